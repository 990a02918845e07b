//! The model room, with the instructor and two trainees each in a window.

use egui_kittest::kittest::Queryable as _;

use super::{ASHA, Lab};
use crate::gui::shell::screen::Screen;
use crate::gui::tests::Window;
use crate::railway::block::{BlockEvent, BlockNews};
use crate::railway::sim::EventKind;

fn rings_heard(pc: &Window) -> usize {
    let run = pc.0.state().app_context.member().and_then(|member| member.room()).unwrap().run;
    let is_ring =
        |what: &EventKind| matches!(what, EventKind::Block(BlockEvent { what: BlockNews::NeighbourRang(_), .. }));
    run.events().iter().filter(|event| is_ring(&event.what)).count()
}

#[test]
fn a_bell_passes_between_two_windows_and_each_ends_in_a_debrief() {
    let lab = Lab::new();
    let mut desk = lab.instructor(&[ASHA, "Binu"]);
    let [mut asha, mut binu] = [ASHA, "Binu"].map(|name| lab.trainee(desk.host(), name));
    desk.click("Model room").click("Seat trainees at the empty stations").assert_fits_everywhere("laying out");
    desk.click("Open the model room").await_text("End the model room");
    for pc in [&mut asha, &mut binu] {
        pc.await_text("does not stop while you read").click("Close");
        assert!(!pc.shows("Skip ahead") && !pc.shows("Pause"));
    }
    desk.click("Pause everyone");
    asha.await_text("has paused the class");
    desk.assert_fits_everywhere("the line").click("Let everyone go on");
    asha.await_true(|pc| !pc.shows("has paused the class")).assert_fits_everywhere("a seat of the model room");

    let before = rings_heard(&binu);
    asha.key(eframe::egui::Key::E).wait(3.0);
    binu.await_true(|pc| rings_heard(pc) > before);

    desk.0.get_by(|node| node.label().is_some_and(|it| it.starts_with("Open ") && it.contains(ASHA))).click();
    desk.settle().assert_fits_everywhere("a station of the model room");
    desk.click("End the model room").click("End it now").await_text("The model room is over");
    desk.click("Lay out another line").click("Put away the line and the graph").await_text("Open the model room");
    for pc in [&mut asha, &mut binu] {
        pc.await_true(|pc| matches!(pc.0.state().screen, Screen::Debrief(_)));
    }
}
