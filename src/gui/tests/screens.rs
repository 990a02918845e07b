//! Home, the clock of free practice, and the demonstration.

use eframe::egui::Key;
use egui_kittest::kittest::Queryable as _;

use super::Window;
use crate::basics::units::Ticks;
use crate::gui::Opening;
use crate::railway::field::AccidentKind;
use crate::railway::station::{Circuits, PanelType};
use crate::training::Demonstration;

#[test]
fn home_opens_practice_on_the_chosen_panel_and_circuits() {
    let mut window = Window::open(Opening::Home);
    window.click("Podanur").click("New circuits").click("Start practice");
    assert_eq!((window.sim().setup().panel_type, window.sim().setup().circuits), (PanelType::Podanur, Circuits::New));
    window.click("◀ Home").click("Watch it").expect("This is a reconstruction.").expect("Knob C1");
}

#[test]
fn the_clock_pauses_and_runs_fast_until_an_alarm() {
    let mut window = Window::practice(PanelType::Domino);
    let mut passes_in_a_second = |control| {
        let before = window.click(control).sim().now();
        window.wait(1.0).sim().now().since(before)
    };
    assert_eq!(["Pause", "1×", "60×"].map(&mut passes_in_a_second), [Ticks(0), Ticks(10), Ticks(600)]);
    window
        .click("Send in a train ▾")
        .click("Goods train from the right, to S30")
        .wait(4.0)
        .expect("Train at C30 lamp: flashing");
    let before = window.sim().now();
    assert_eq!(window.wait(1.0).sim().now().since(before), Ticks(10));
}

#[test]
fn skipping_says_when_nothing_is_due_and_finds_traffic() {
    let mut window = Window::practice(PanelType::Siemens);
    window
        .click("Skip ahead")
        .expect("Nothing is due")
        .click("Send in a train ▾")
        .click("Let traffic run")
        .key(Key::N)
        .expect("is approaching");
}

#[test]
fn a_slow_press_is_still_a_click() {
    let mut window = Window::practice(PanelType::Siemens);
    let pos = window.0.get_by_label("Send in a train ▾").rect().center();
    window.click_at(pos, 3.0).expect("Let traffic run");
}

#[test]
fn a_fault_is_set_and_put_right_from_the_menu() {
    let mut window = Window::practice(PanelType::Siemens);
    window.click("Faults ▾").click("Track shows occupied").click("DMT").expect("Track DMT: red");
    window.click("Put right: track DMT shows occupied").expect("Track DMT: dark");
}

#[test]
fn the_demonstration_steps_to_its_timer_and_its_accident_on_every_panel_type() {
    for panel_type in PanelType::ALL {
        let mut window = Window::open(Opening::Demonstration(Demonstration::open("lpi").unwrap(), panel_type));
        window.click("What is known, and what is assumed").expect("old calling-on circuits").click("Close");
        while !window.shows("C1 calling-on cancellation: 23") {
            window.click("Next ▶");
        }
        while !window.shows("The engine derails at 18:55") {
            window.key(Key::PageDown);
        }
        assert_eq!(window.sim().field().accidents()[0].kind, AccidentKind::TwoRoutes);
        assert!(window.click("2. The right procedure").sim().field().accidents().is_empty());
    }
}

#[test]
fn the_user_can_take_the_controls_and_cause_the_derailment() {
    let mut window = Window::open(Opening::Demonstration(Demonstration::open("lpi").unwrap(), PanelType::Podanur));
    while !window.shows("The second mistake") {
        window.click("Next ▶");
    }
    window.click("Take the controls").click("Resume").wait(0.8).click("Knob 11").wait(5.0);
    window.expect("LE has taken two routes at point 11 and is derailed.");
}

#[test]
fn starting_again_asks_first_once_there_is_something_to_lose() {
    let mut window = Window::practice(PanelType::Siemens);
    assert_eq!(window.bring_engine_for_rake().click("Start again").sim().field().trains().len(), 2);
    assert!(window.click("Yes, start again").sim().field().trains().is_empty());
}

#[test]
fn the_demonstration_is_returned_to_at_the_step_where_it_was_left() {
    let mut window = Window::open(Opening::Demonstration(Demonstration::open("lpi").unwrap(), PanelType::Siemens));
    window.click("Next ▶").click("Next ▶").click("Next ▶").click("What if ▾").click("With rusty rail on the points");
    let taken_at = window.expect("at every point are rusty").sim().now();
    window.click("Resume").wait(2.0).click("Start again");
    assert!(window.sim().now() == taken_at && window.sim().field().faults().count() > 0);
    assert_eq!(window.click("◀ Demo").expect("Play").sim().now(), taken_at);
}

#[test]
fn a_run_that_has_been_wound_back_is_not_lost_unasked() {
    let mut window = Window::practice(PanelType::Siemens);
    window.bring_engine_for_rake().click("Instructor ▾").click("Timeline").click("Back a second");
    window.click("◀ Home").expect("Yes, leave it");
}

#[test]
fn one_skip_in_free_practice_sees_a_train_through_its_signals() {
    let mut window = Window::practice(PanelType::Podanur);
    window.click("Knob S6").click("Knob S3").click("Knob S1");
    window.click("Send in a train ▾").click("Light engine from the left, to S1");
    assert_eq!(window.click("Skip ahead").sim().field().departed().count(), 1);
}

#[test]
fn the_home_screen_says_which_circuits_a_station_has() {
    let mut window = Window::open(Opening::Home);
    window.expect("Lingampalli starts on old circuits.").click_starting("At Lingampalli").click_starting("Junction");
    window.expect("Junction starts on new circuits.");
}

#[test]
fn a_numbered_line_is_named_so_that_it_can_follow_the_article() {
    let junction = crate::railway::sim::Setup::new(crate::tests::built_in("junction"), None, None);
    let mut window = Window::open(Opening::Practice(junction));
    window
        .click("Send in a train ▾")
        .expect("Stable a rake on the No. 1 loop")
        .expect("Stable a rake on the main line");
}
