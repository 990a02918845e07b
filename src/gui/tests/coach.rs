//! What the coach says in the window, and that saying it never moves the panel.

use eframe::egui::{Event, Key, Rect, Role};
use egui_kittest::kittest::Queryable as _;

use super::Window;
use super::fit::{DrawnFrame, ScreenSetup};
use crate::basics::units::Ticks;
use crate::gui::views::control_id::ControlId;
use crate::railway::script::Step;
use crate::railway::station::PanelType;
use crate::training::{Drill, DrillMode};

impl Window {
    fn panel_area(&self) -> Rect {
        self.0.get_by_role_and_label(Role::Group, &crate::text::tr!("panel-view-name")).rect()
    }

    fn dawdle_for_minutes(&mut self, minutes: u32) -> &mut Self {
        self.drill_screen().world.run.perform([Step::Wait(Ticks::seconds(60 * minutes))].into());
        self.settle()
    }

    /// Clicks a box and types in it, without clearing it first.
    fn overtype(&mut self, name: &str, text: &str) -> &mut Self {
        self.click("Date of the new entry").click(name).0.event(Event::Text(text.to_owned()));
        self.settle()
    }

    fn is_led_to(&mut self, words: &str) -> bool {
        self.drill_screen().lead.words.contains(words)
    }
}

#[test]
fn only_the_button_to_click_next_has_the_orange_ring() {
    for panel_type in [PanelType::Siemens, PanelType::Domino] {
        let mut window = Window::drill("points", panel_type, DrillMode::Learn);
        assert_eq!(window.ringed_controls(), ["Point button 11"]);
        window.click("Point button 11").expect("You are holding point button 11 down. Now click WWN");
        assert_eq!(window.ringed_controls(), ["WWN"]);
    }
}

#[test]
fn the_wrong_point_is_named_and_put_back_before_the_right_one_is_worked() {
    for panel_type in PanelType::ALL {
        let mut window = Window::drill("points", panel_type, DrillMode::Learn);
        match panel_type {
            PanelType::Siemens | PanelType::Domino => window.click("Point button 13").click("WWN"),
            PanelType::Podanur => window.click("Knob 13"),
        };
        window.expect("You worked point 13, but this step asks for point 11.").expect("Step 1 of");
        assert!(!window.shows("was still moving") && !window.shows("put point 13 back"));
        window.wait(6.0).expect("First put point 13 back.").follow_rings_to_full_marks().unwrap();
    }
}

#[test]
fn each_general_hint_says_that_there_is_more_and_the_step_comes_last() {
    let mut window = Window::drill("cancel-route", PanelType::Siemens, DrillMode::Practise);
    let (hints, panel) = (window.drill_screen().world.run.exercise().hints.clone(), window.panel_area());
    assert!(!hints.is_empty() && !window.shows("Press Hint again"));
    for hint in hints {
        window.click("Hint").expect(&hint.to_string()).expect("Press Hint again").assert_fits_everywhere("a hint");
        assert_eq!((window.ringed_controls().len(), window.panel_area()), (0, panel));
    }
    assert!(!window.click("Hint").shows("Press Hint again"));
    assert_eq!((window.ringed_controls().len(), window.panel_area()), (1, panel));
    window.click("Hint").expect("minutes left");
}

#[test]
fn a_time_box_takes_a_minute_either_way_and_typing_replaces_it() {
    const BOX: &str = "Time of the new entry";
    let mut window = Window::drill("cancel-route", PanelType::Siemens, DrillMode::Learn);
    window.follow_rings_until("under “Time”").unwrap();
    window.click("Pause");
    let time = |window: &Window, later: u32, earlier: u32| {
        let instant = (window.sim().now() + Ticks::seconds(60 * later)).earlier_by(Ticks::seconds(60 * earlier));
        window.sim().clock_at(instant).to_the_minute()
    };
    let cases = [(time(&window, 0, 0), true), (time(&window, 1, 0), true), (time(&window, 0, 1), true)];
    for (text, is_accepted) in cases.into_iter().chain([(time(&window, 2, 0), false), ("03:00".to_owned(), false)]) {
        assert_eq!(window.overtype(BOX, &text).0.get_by_label(BOX).value(), Some(text.clone()));
        assert_eq!(!window.is_led_to("under “Time”"), is_accepted, "{text}");
    }
    // A slow writer is not sent back to a box that was right when he filled it.
    assert!(!window.click("Time of the new entry: now").dawdle_for_minutes(3).is_led_to("under “Time”"));
}

#[test]
fn the_panel_stands_still_from_the_first_step_to_the_last() {
    for (id, panel_type, setup) in [
        ("tour-podanur", PanelType::Podanur, ScreenSetup::LAPTOP),
        ("reception-loop", PanelType::Siemens, ScreenSetup::OLD_MONITOR),
        ("points", PanelType::Domino, ScreenSetup::LAPTOP_LARGE_TEXT),
        ("run-through", PanelType::Siemens, ScreenSetup::OLD_MONITOR_LARGE_TEXT),
    ] {
        let mut window = Window::learning(Drill::open(id).unwrap(), panel_type, 1);
        let panel = window.on_screen(setup).panel_area();
        for _ in 0..200 {
            if window.drill_screen().lead.controls != [ControlId::Finish] {
                window.follow_ring().unwrap();
                assert_eq!(window.panel_area(), panel, "{id}: {:?}", window.drill_screen().lead);
            }
        }
        window.expect("That was the last step");
    }
}

#[test]
fn the_panel_stands_still_for_a_warning_a_refusal_and_a_timer() {
    for setup in ScreenSetup::ALL {
        let mut window = Window::drill("points", PanelType::Siemens, DrillMode::Learn);
        let panel = window.on_screen(setup).panel_area();
        window
            .on_screen(ScreenSetup::LAPTOP)
            .click("Point button 11")
            .click("WWN")
            .click("Point button 12")
            .click("WWN");
        assert_eq!(window.await_text("Carry on").on_screen(setup).panel_area(), panel, "{setup:?}");

        let mut window = Window::practice(PanelType::Podanur);
        let panel = window.on_screen(setup).panel_area();
        window
            .on_screen(ScreenSetup::LAPTOP)
            .click("Knob S1")
            .click("Knob S1")
            .click("CANCEL")
            .click("Knob 11")
            .key(Key::P);
        assert_eq!(window.sim().interlocking().timers().count(), 1);
        assert_eq!(window.on_screen(setup).panel_area(), panel, "{setup:?}");
    }
}

#[test]
fn a_train_that_must_be_identified_is_not_named_when_it_approaches() {
    let mut window = Window::drill("delhi-two-trains", PanelType::Siemens, DrillMode::Assess);
    assert!(!window.expect("A train is approaching S1.").shows("a passenger train, is approaching"));
    Window::drill("reception-main", PanelType::Siemens, DrillMode::Assess)
        .skip_until("a passenger train, is approaching");
}

#[test]
fn the_goals_and_the_time_left_are_whole_without_scrolling() {
    for (id, mode) in [
        ("reception-main", DrillMode::Assess),
        ("tour-siemens", DrillMode::Assess),
        ("delhi-two-trains", DrillMode::Practise),
    ] {
        let mut window = Window::drill(id, PanelType::Siemens, mode);
        for setup in ScreenSetup::ALL {
            let frame = DrawnFrame::of(&window.on_screen(setup).0);
            let time_left = frame.parts.iter().find(|part| part.name.contains("minutes left")).unwrap();
            assert!(frame.shows_whole(time_left), "{id} on {setup:?}");
        }
    }
}
