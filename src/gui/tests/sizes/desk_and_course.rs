//! The registers and the course's card in a small window with large text.

use egui_kittest::kittest::Queryable as _;

use super::large_yard::is_in_view;
use crate::gui::Opening;
use crate::gui::tests::Window;
use crate::gui::tests::fit::ScreenSetup;
use crate::railway::controls::{Button, Group};
use crate::railway::office::Book;
use crate::railway::station::PanelType;
use crate::text::{column_heading, register_spine};
use crate::training::{Drill, DrillMode};

#[test]
fn every_box_of_a_new_entry_is_in_view_at_once() {
    for setup in ScreenSetup::ALL {
        let mut window = Window::drill("cancel-route", PanelType::Siemens, DrillMode::Learn);
        window.click("Registers");
        for book in Book::ALL.into_iter().filter(|&book| book != Book::AxleCounter) {
            window.on_screen(ScreenSetup::LAPTOP).click(&register_spine(book)).on_screen(setup);
            let boxes =
                book.columns().iter().map(|&column| format!("{} of the new entry", column_heading(book, column)));
            for name in boxes.chain(["Write and sign".to_owned()]) {
                assert!(is_in_view(&window.0, &name), "{name} of {book:?} on {setup:?}");
            }
        }
    }
}

#[test]
fn a_register_that_hides_the_panel_repeats_its_own_counters() {
    let mut window = Window::drill("calling-on-failed-home", PanelType::Siemens, DrillMode::Assess);
    let [calling_on, cancellation, other] =
        [("COGGN", Group::Coggn), ("CO-CANCEL", Group::CoCancel), ("EUYN", Group::Euyn)].map(|(marking, group)| {
            format!(" {marking} {:05} ", window.sim().panel().reading(Button::Group(group)).unwrap())
        });
    assert!(!window.click("Registers").shows("Counters on the panel"));
    for setup in [ScreenSetup::LAPTOP_LARGE_TEXT, ScreenSetup::OLD_MONITOR_LARGE_TEXT] {
        window.on_screen(setup);
        assert!(is_in_view(&window.0, &calling_on) && is_in_view(&window.0, &cancellation), "{setup:?}");
        assert!(!window.shows(&other));
    }
}

#[test]
fn the_course_gives_most_of_its_card_to_the_briefing_and_keeps_start_in_view() {
    let drill = Drill::open("tour-siemens").unwrap();
    let mut window = Window::open(Opening::Drill { drill: drill.into(), panel_type: None, mode: None, seed: Some(0) });
    for setup in [ScreenSetup::LAPTOP_LARGE_TEXT, ScreenSetup::OLD_MONITOR_LARGE_TEXT] {
        let height = window.on_screen(setup).0.ctx.content_rect().height();
        let briefing = window.0.get_by_label_contains("You are the station master").rect();
        let modes = window.0.get_by_label_contains("Learn: each step").rect();
        assert!(modes.top() - briefing.top() > height * 0.45, "{setup:?}: {briefing} and {modes}");
        assert!(is_in_view(&window.0, "Start") && is_in_view(&window.0, "Take the lesson"), "{setup:?}");
    }
    window.click_starting("Learn: each step").click("Assess: the bare panel").click("Start");
    assert_eq!(window.drill_screen().mode(), DrillMode::Assess);
}
