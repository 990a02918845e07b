//! The trainee's side, against a host that has no window.

use std::time::Duration;

use super::{ASHA, LONG_NAME, Lab, reception};
use crate::classroom::live::{Activity, Host, SavedClass, Whom};
use crate::classroom::{Assignment, Examination, WorkRecord};
use crate::gui::shell::screen::Screen;
use crate::railway::field::{Arrangement, Fault, Order, Persistence, Trigger};
use crate::railway::sim::Action;
use crate::tests::examination::{allowing, examination};
use crate::training::DrillMode;

const DRILL: &str = "Reception on the main line";

fn timed_examination() -> Assignment {
    examination(Examination { minutes: Some(10.try_into().unwrap()), attempts: allowing(1), ..Examination::default() })
}

#[test]
fn each_refusal_is_put_in_words_and_what_was_typed_is_kept() {
    let lab = Lab::new();
    let host = lab.host(&[ASHA, LONG_NAME]);
    let _asha = lab.trainee(&host, ASHA);
    let mut pc = lab.pc("second");
    pc.click("Join a class").click("Join").expect("First choose a class").assert_fits_everywhere("finding a class");
    pc.fill("Address", "the lab").click("Join").expect("is not an address");
    pc.call(&host, "123").expect("has 8 digits");
    let wrong = if host.code().digits() == "00000000" { "11111111" } else { "00000000" };
    pc.call(&host, wrong).await_text("That is not the code").expect(&host.listening_at().to_string());
    pc.call(&host, &host.code().to_string()).await_text("in use on other PCs").click(ASHA);
    pc.await_text(&crate::classroom::live::SeatRefusal::TakenByAnotherPc.message().to_string());
    pc.assert_fits_everywhere("the names").click(LONG_NAME).await_text("You have joined");
    pc.assert_fits_everywhere("the waiting page").click("Leave the class").click("Leave now").expect("Type the code");
    pc.await_class(&host, |class| !class.seats[1].is_connected);
}

#[test]
fn a_drill_shows_on_the_wall_and_takes_the_instructors_fault_as_the_instructors() {
    let lab = Lab::new();
    let host = lab.host(&[]);
    let mut pc = lab.pc("pc");
    pc.click("Join a class").call(&host, host.code().digits()).await_text("Go on");
    pc.fill("Your name", LONG_NAME).key(eframe::egui::Key::Enter).await_text("You have joined");
    pc.click("◀ Home").assert_fits_everywhere("home, in a class").click("Start practice");
    pc.await_class(&host, |class| matches!(class.seats[0].activity, Activity::Practice(_)));
    pc.begin_drill(&reception(), DrillMode::Learn).await_class(&host, |class| class.seats[0].run().is_some());

    let fault = Arrangement { fault: Fault::Mains, trigger: Trigger::Now, persistence: Persistence::Permanent };
    host.act(&host.view().seats[0], &Action::Field(Order::Fail(fault))).unwrap();
    pc.await_true(|pc| pc.instructors_steps().len() == 1);
    pc.await_class(&host, |class| class.seats[0].run().is_some_and(|run| run.sim().field().faults().count() == 1));
    pc.click("Raise my hand").await_class(&host, |class| class.seats[0].hand_raised_at.is_some());
    host.lower_hand(host.view().seats[0].number);
    host.send_note(Whom::Everyone, "Look at the board.");
    pc.await_text("Raise my hand").await_text("Your instructor says: Look at the board.");
    pc.click("OK").assert_fits_everywhere("a drill, in a class");
}

#[test]
fn an_examination_opens_over_work_in_hand_is_paused_and_hands_itself_in() {
    let lab = Lab::new();
    let host = lab.host(&[ASHA]);
    let mut pc = lab.trainee(&host, ASHA);
    let practised_to = pc.begin_drill(&reception(), DrillMode::Practise).wait(1.0).run().sim().now();
    host.start_assignment(&timed_examination());
    pc.await_text("Nothing is waiting to be sent").assert_fits_everywhere("a live assignment");
    assert!(!pc.shows("Hand in somewhere else"));
    pc.take("Start", DRILL).wait(0.5);

    host.set_paused(true);
    let paused_at = pc.await_text("has paused the class").run().sim().now();
    pc.0.state_mut().app_context.clock.ahead += Duration::from_secs(3600);
    assert_eq!(pc.wait(1.0).key(eframe::egui::Key::N).run().sim().now(), paused_at);
    pc.assert_fits_everywhere("the pause");
    host.set_paused(false);
    pc.await_true(|pc| !pc.shows("has paused the class"));
    assert!(pc.wait(0.5).run().sim().now() > paused_at);

    host.start_assignment(&Assignment { id: "next".into(), title: "Second paper".into(), ..timed_examination() });
    pc.await_text("will open when this attempt ends").click("Finish").click("Finish now").await_text("Second paper");
    pc.await_class(&host, |class| class.seats[0].received == 1);
    let records = WorkRecord::handed_in_to(&lab.folder("results"), "final").unwrap();
    let finished: Vec<_> = records.iter().filter_map(WorkRecord::conduct).filter(|it| !it.is_provisional()).collect();
    assert!(matches!(finished[..], [only] if only.seconds_used < 600), "{finished:?}");

    while !matches!(pc.0.state().screen, Screen::Drill(_)) {
        pc.click_starting("◀");
    }
    assert!(pc.run().sim().now() >= practised_to);
}

#[test]
fn a_drill_goes_on_without_the_host_and_a_restarted_pc_goes_back_to_its_seat() {
    let lab = Lab::new();
    let host = lab.host(&[ASHA]);
    let mut pc = lab.trainee(&host, ASHA);
    pc.begin_drill(&reception(), DrillMode::Practise);
    drop(host);
    let lost_at = pc.await_text("The class cannot be reached").run().sim().now();
    assert!(pc.wait(0.5).run().sim().now() > lost_at);
    pc.click("Finish").click("Finish now");
    drop(pc);

    let saved = SavedClass::all(&lab.folder("host")).whole.remove(0);
    let host = Host::carry_on(saved, std::sync::Arc::new(|| {})).unwrap();
    let mut pc = lab.pc(ASHA);
    pc.await_text("Asha Verma was in the class").assert_fits_everywhere("the offer to go back");
    pc.click("Go back to the class").await_text("You have joined");
    pc.await_class(&host, |class| class.seats[0].received == 1);
    host.end().unwrap();
    assert!(!pc.await_text("The instructor has ended the class").shows("Raise my hand"));
}
