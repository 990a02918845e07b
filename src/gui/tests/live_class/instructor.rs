//! The instructor's side.

use egui_kittest::kittest::Queryable as _;

use super::{ASHA, LONG_NAME, Lab, reception};
use crate::classroom::live::SavedClass;
use crate::gui::tests::Window;
use crate::gui::tests::fit::ScreenSetup;
use crate::training::{Drill, DrillMode};

impl Window {
    /// Where the tile of this trainee is, as a row and then a column.
    fn tile_place(&self, name: &str) -> [i32; 2] {
        let corner = self.0.get_by_label_contains(&format!("{name}. ")).rect().min;
        [corner.y as i32, corner.x as i32]
    }
}

#[test]
fn a_class_is_started_kept_open_carried_on_and_ended() {
    let lab = Lab::new();
    let mut desk = lab.pc("host");
    desk.click("Start a class").expect("Allow access").assert_fits_everywhere("starting a class");
    assert!(desk.0.state().app_context.host().is_none());
    desk.fill("Title of the class", "Batch 7").click("Open the class").await_text("Nobody is connected yet");
    let (code, results) = (desk.host().code().to_string(), desk.host().results_folder().to_owned());
    assert!(results.is_dir() && results.ends_with("Batch 7"), "{results:?}");
    desk.expect(&code).assert_fits_everywhere("the code");
    desk.click("Results").expect("Your class is open").assert_fits_everywhere("results, with a class open");
    desk.click("See the class").key(eframe::egui::Key::F1).expect("Allow an app through").click("See the class");
    assert!(desk.try_to_close());
    desk.expect("Your class is still open").assert_fits_everywhere("closing the window").click("Close the program");
    drop(desk);

    let mut desk = lab.pc("host");
    desk.await_text("was not ended").click("Go back to the class").await_text(&code);
    drop(desk);

    let mut desk = lab.pc("host");
    desk.click("Start a class").await_text("Carry on with this class");
    desk.assert_fits_everywhere("an interrupted class").click("Carry on with this class").await_text(&code);
    desk.click("End the class").expect("No trainee has work").click("Yes, end it").await_text("The class has ended");
    assert!(desk.0.state().app_context.host().is_none() && SavedClass::all(&lab.folder("host")).whole.is_empty());
}

#[test]
fn a_wall_of_sixty_fits_and_a_raised_hand_comes_first() {
    let lab = Lab::new();
    let others: Vec<String> = (1..=58).map(|number| format!("Trainee {number:02}")).collect();
    let names: Vec<&str> = others.iter().map(String::as_str).chain([ASHA, LONG_NAME]).collect();
    let mut desk = lab.instructor(&names);
    let [mut asha, mut rao] = [ASHA, LONG_NAME].map(|name| {
        let mut pc = lab.pc(name);
        pc.click("Join a class").call(desk.host(), desk.host().code().digits()).await_text(name);
        pc.fill("Search by name or number", name).key(eframe::egui::Key::Enter).await_text("You have joined");
        pc
    });
    asha.begin_drill(&reception(), DrillMode::Assess);
    desk.await_text("No findings").on_screen(ScreenSetup::LAPTOP).0.remove_cursor();
    assert!(desk.settle().tile_place(ASHA) < desk.tile_place(LONG_NAME));
    assert!(desk.0.ctx.content_rect().contains_rect(desk.0.get_by_label_contains("Trainee 58. ").rect()));
    rao.click("Raise my hand");
    assert!(desk.await_text("Hand raised").tile_place(LONG_NAME) < desk.tile_place(ASHA));
    desk.assert_fits_everywhere("the wall").click_starting(LONG_NAME).assert_fits_everywhere("a trainee with no drill");
    desk.click("Lower the hand").click("Free the name").click("Free it");
    rao.await_text("has freed your name");

    desk.click("Wall").click_starting(ASHA).expect("No findings").assert_fits_everywhere("a trainee's panel");
    desk.click("Instructor's desk").expect("No findings").assert_fits_everywhere("the desk of a trainee's panel");
    desk.click("Present").expect("not shown on the projector").assert_fits_everywhere("the projector");
    assert!(!desk.shows("No findings") && !desk.click("Wall").shows("No findings"));
}

#[test]
fn an_order_for_everyone_copes_with_different_stations_and_says_whom_it_reached() {
    let lab = Lab::new();
    let mut desk = lab.instructor(&[ASHA, "Binu", "Chitra"]);
    let [mut asha, mut binu, mut chitra] = [ASHA, "Binu", "Chitra"].map(|name| lab.trainee(desk.host(), name));
    asha.begin_drill(&reception(), DrillMode::Practise);
    binu.begin_drill(&Drill::course_at(&crate::tests::built_in("junction"))[0], DrillMode::Practise);
    desk.await_text("Gear of").click("Send in a train ▾");
    desk.0.get_all_by_label_contains("Light engine from the left").next().unwrap().click();
    desk.settle().expect("Your order reached 2 trainees.").expect("It did not reach one trainee.");
    desk.assert_fits_everywhere("whom an order reached").click("Show the names").expect("Asha Verma, Binu");
    desk.assert_fits_everywhere("the names that an order reached").click("Close");
    desk.click("Speak").fill("What you want to say", "Why the delay?").assert_fits_everywhere("speaking");
    desk.click("Say it as the controller");
    for pc in [&mut asha, &mut binu] {
        let steps = pc.await_true(|pc| pc.instructors_steps().len() == 2).instructors_steps();
        assert!(steps[0].starts_with("Approach(") && steps[1].contains("Why the delay?"), "{steps:?}");
    }
    desk.click("Pause everyone");
    chitra.await_text("has paused the class");
    desk.click("Let everyone go on").click("End the class").expect("in the middle of an attempt");
    desk.expect("Asha Verma, Binu").assert_fits_everywhere("ending too soon").click("Keep the class open");
}

#[test]
fn one_drill_is_started_for_everyone_and_its_attempt_appears_in_results() {
    let lab = Lab::new();
    let mut desk = lab.instructor(&[ASHA]);
    let mut asha = lab.trainee(desk.host(), ASHA);
    desk.click("Start work").assert_fits_everywhere("starting work").click("Start this drill for everyone");
    desk.click("Results");
    let drill = Drill::course().unwrap()[0].title.to_string();
    asha.take("Start", &drill).click("Finish").click("Finish now").await_text("Not passed");
    desk.await_text(ASHA).click("See the class").await_text("1 handed in");
}
