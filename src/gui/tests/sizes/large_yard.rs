//! A panel that is too large for the window: its labels stay at reading size, and it scrolls.

use std::sync::Arc;

use eframe::egui::{Event, Key, Modifiers, MouseWheelUnit, PointerButton, Pos2, Rect, Role, TouchPhase, Vec2, vec2};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable as _;

use crate::authoring::builder::{Loop, MOST_LOOPS_A_SIDE, Side, StationPlan};
use crate::gui::Opening;
use crate::gui::shell::theme;
use crate::gui::tests::Window;
use crate::gui::tests::fit::{DrawnFrame, ScreenSetup};
use crate::gui::views::control_id::ControlId;
use crate::gui::views::panel::{PanelControl, PanelUse, PanelView};
use crate::railway::controls::{Button, Control, Group, Knob};
use crate::railway::sim::{Setup, Sim};
use crate::railway::station::{Direction, Lines, PanelType, Station};
use crate::text::{HasWords, capitalised};
use crate::training::Focus;

/// The largest yard that the builder makes with this many lines.
fn largest_built(lines: Lines) -> Arc<Station> {
    let (sides, ends) = ([Side::Above, Side::Below], vec![Direction::Left, Direction::Right]);
    let loops = sides.into_iter().flat_map(|side| {
        (0..MOST_LOOPS_A_SIDE).map(move |_| Loop { side, metres: 700, sand_humps: true, common: false })
    });
    let plan = StationPlan {
        name: "Venkatanarasimharajuvari".to_owned(),
        lines,
        loops: loops.collect(),
        sidings: sides.to_vec(),
        crossovers: if lines == Lines::Double { ends.clone() } else { vec![] },
        gates: ends,
        branch: lines == Lines::Single,
        ..StationPlan::default()
    };
    plan.station().unwrap().into()
}

pub(in crate::gui::tests) fn large_yards() -> [(&'static str, Arc<Station>); 3] {
    [
        ("junction", crate::tests::built_in("junction")),
        ("the largest double line", largest_built(Lines::Double)),
        ("the largest single line", largest_built(Lines::Single)),
    ]
}

pub(super) fn is_in_view<State>(harness: &Harness<'_, State>, name: &str) -> bool {
    let frame = DrawnFrame::of(harness);
    frame.parts.iter().any(|part| part.name == name && frame.shows_whole(part))
}

impl Window {
    fn junction(panel_type: PanelType) -> Self {
        let mut window =
            Self::open(Opening::Practice(Setup::new(crate::tests::built_in("junction"), Some(panel_type), None)));
        window.on_screen(ScreenSetup::LAPTOP);
        window
    }

    pub(super) fn place_of(&self, name: &str) -> Rect {
        self.0.get_by_label(name).rect()
    }

    pub(super) fn drag(&mut self, from: Pos2, by: Vec2) -> &mut Self {
        let button = |pos, pressed| Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        };
        let (halfway, to) = (from + by / 2.0, from + by);
        let moves = [Event::PointerMoved(halfway), Event::PointerMoved(to)];
        [Event::PointerMoved(from), button(from, true)]
            .into_iter()
            .chain(moves)
            .chain([button(to, false)])
            .for_each(|event| self.0.event(event));
        self.settle()
    }

    fn turn_wheel(&mut self, at: Pos2, points: f32, modifiers: Modifiers) -> &mut Self {
        self.0.hover_at(at);
        self.0.event(Event::MouseWheel {
            unit: MouseWheelUnit::Point,
            delta: vec2(0.0, points),
            phase: TouchPhase::Move,
            source: eframe::egui::MouseWheelSource::Wheel,
            modifiers,
        });
        self.wait(1.0)
    }

    /// A place on the diagram that has no control.
    fn on_diagram(&self) -> Pos2 {
        let view = self.0.get_all_by_role(Role::ScrollView).next().unwrap().rect();
        let frame = DrawnFrame::of(&self.0);
        let mut places = (0..40_u8).map(|step| view.center() + vec2(f32::from(step) * 7.0, 0.0));
        places.find(|&place| !frame.parts.iter().any(|part| part.area.expand(8.0).contains(place))).unwrap()
    }
}

#[test]
fn every_control_of_a_large_yard_can_be_reached_and_has_its_label_at_reading_size() {
    for (index, (name, station)) in large_yards().into_iter().enumerate() {
        for panel_type in PanelType::ALL {
            let mut window = Window::open(Opening::Practice(Setup::new(station.clone(), Some(panel_type), None)));
            let case = format!("{name}, {panel_type:?}");
            // The builder's yards are checked only on the screen that has least room.
            match index {
                0 => window.assert_fits_everywhere(&case),
                _ => window.on_screen(ScreenSetup::OLD_MONITOR_LARGE_TEXT).assert_fits(&case),
            };
        }
    }
}

#[test]
fn each_button_and_knob_comes_into_view_with_its_name_when_it_is_ringed() {
    let station = crate::tests::built_in("junction");
    for panel_type in PanelType::ALL {
        let sim = Sim::new(Setup::new(station.clone(), Some(panel_type), None));
        let show = |ui: &mut eframe::egui::Ui, panel: &mut PanelView| {
            _ = panel.show(ui, ui.max_rect(), &sim, PanelUse::Work, false)
        };
        let builder = Harness::builder().with_size(vec2(672.0, 270.0)).with_context_setup(theme::install);
        let mut harness = builder.build_ui_state(show, PanelView::default());
        let buttons = Button::all(&station, panel_type).into_iter().map(Control::Button);
        let knobs = Knob::all(&station, panel_type).into_iter().map(|knob| Control::Knob(knob.physical_knob(&station)));
        for control in buttons.chain(knobs) {
            harness.state_mut().pointed_out = vec![ControlId::Panel(PanelControl::ButtonOrKnob(control))];
            harness.run_steps(2);
            let name = capitalised(&sim.words().control(control));
            assert!(is_in_view(&harness, &name), "{panel_type:?}: {name}");
            let gear = match control {
                Control::Button(Button::Signal(signal)) | Control::Knob(Knob::Signal(signal)) => {
                    &station.signals[signal].name
                }
                Control::Button(Button::Point(point)) | Control::Knob(Knob::Point(point)) => {
                    &station.points[point].name
                }
                Control::Button(Button::Route(line)) => &station.lines[line].name,
                _ => continue,
            };
            let place = harness.get_by_label(&name).rect().center();
            let mut labels =
                DrawnFrame::of(&harness).texts.into_iter().filter(|text| text.text.split(' ').any(|word| word == gear));
            assert!(
                labels.any(|label| label.size >= 10.0 && label.lines[0].distance_to_pos(place) < 70.0),
                "{panel_type:?}: {name}"
            );
        }
    }
}

#[test]
fn the_wheel_a_drag_and_the_overview_move_the_yard_but_not_the_group_buttons() {
    for (panel_type, moving, pinned) in [
        (PanelType::Siemens, "Signal button S1", ["WWN", "EUUYN", "NXYN"]),
        (PanelType::Domino, "Signal button S1", ["WWN", "OYN", "GBN"]),
        (PanelType::Podanur, "Knob S1", ["ACK", "CANCEL", "COGGN"]),
    ] {
        let mut window = Window::junction(panel_type);
        let (places, mut x) = (pinned.map(|name| window.place_of(name)), window.place_of(moving).left());
        let mut moved = |window: &mut Window| {
            window.0.remove_cursor();
            window.settle();
            assert_eq!(pinned.map(|name| window.place_of(name)), places, "{panel_type:?}");
            assert!(pinned.iter().all(|name| is_in_view(&window.0, name)), "{panel_type:?}");
            let now = window.place_of(moving).left();
            now - std::mem::replace(&mut x, now)
        };
        let (diagram, overview) = (window.on_diagram(), window.place_of("Overview of the yard"));
        assert!((moved(window.drag(diagram, vec2(-200.0, 0.0))) + 200.0).abs() < 1.0, "{panel_type:?}");
        assert!(moved(window.turn_wheel(overview.center(), 120.0, Modifiers::NONE)) > 100.0, "{panel_type:?}");
        assert!(moved(window.click_at(overview.right_center() - vec2(5.0, 0.0), 0.1)) < -200.0, "{panel_type:?}");
        window.0.get_by_label("Overview of the yard").focus();
        assert!(moved(window.settle().key(Key::ArrowLeft)) > 100.0, "{panel_type:?}");
    }
}

#[test]
fn one_wheel_goes_down_the_yard_and_then_along_it() {
    let mut window = Window::junction(PanelType::Siemens);
    let (diagram, before) = (window.on_diagram(), window.place_of("Signal button S1"));
    let down = window.turn_wheel(diagram, -900.0, Modifiers::NONE).place_of("Signal button S1");
    assert!(down.top() < before.top() && down.left() == before.left(), "{before} to {down}");
    let along = window.turn_wheel(diagram, -100.0, Modifiers::NONE).place_of("Signal button S1");
    assert!(along.top() == down.top() && along.left() < down.left(), "{down} to {along}");
}

#[test]
fn a_route_is_set_between_buttons_that_are_not_in_view_together() {
    let mut window = Window::junction(PanelType::Siemens);
    window.on_screen(ScreenSetup::OLD_MONITOR);
    assert!(!is_in_view(&window.click("Overview of the yard").0, "Signal button S20"));
    window.0.get_by_label("Signal button S20").focus();
    assert!(is_in_view(&window.settle().0, "Signal button S20"), "the view follows the keyboard");
    assert!(window.click("Signal button S20").is_down("Signal button S20") && !is_in_view(&window.0, "Route button M"));
    let diagram = window.on_diagram();
    window.drag(diagram, vec2(-400.0, 0.0)).click("Overview of the yard");
    assert!(window.is_down("Signal button S20") && is_in_view(&window.0, "Route button M"));
    window.click("Route button M").wait(1.0);
    assert!(!window.sim().interlocking().locks().is_empty());
}

#[test]
fn ctrl_with_the_wheel_zooms_and_a_button_goes_back() {
    let mut window = Window::practice(PanelType::Siemens);
    let (normal, panel) = (window.place_of("Signal button S1"), window.place_of("Panel"));
    assert!(!window.shows("Overview of the yard"), "the whole panel fits");
    let zoomed = window.turn_wheel(panel.center(), 100.0, Modifiers::COMMAND).place_of("Signal button S1");
    assert!(zoomed.width() > normal.width() * 1.3 && is_in_view(&window.0, "WWN"));
    assert_eq!(window.click("Normal size").place_of("Signal button S1"), normal);
}

#[test]
fn the_overview_shows_a_track_that_is_out_of_view_turn_red() {
    let mut window = Window::junction(PanelType::Domino);
    let red_lines = |window: &Window| {
        let strip = window.place_of("Overview of the yard");
        let is_red_line = |shape: &eframe::egui::Shape| {
            matches!(shape, eframe::egui::Shape::LineSegment { points, stroke }
                if stroke.color == crate::gui::views::panel::palette::RED && strip.contains(points[0]))
        };
        window.0.output().shapes.iter().filter(|clipped| is_red_line(&clipped.shape)).count()
    };
    assert_eq!(red_lines(window.click("Overview of the yard")), 0);
    window.click("Send in a train ▾").click("Light engine from the left, to S20").skip_until("stands at S20");
    assert!(!is_in_view(&window.0, "Signal button S20") && red_lines(&window) > 0);
}

#[test]
fn an_enlarged_part_is_larger_and_in_view() {
    let sim = Sim::new(Setup::new(crate::tests::lpi(), Some(PanelType::Siemens), None));
    let focus =
        Focus::Point(sim.station().points.indices().find(|&point| sim.station().points[point].name == "20").unwrap());
    let wwn = ControlId::Panel(PanelControl::ButtonOrKnob(Control::Button(Button::Group(Group::Wwn))));
    for (focus, pointed_out, name) in [(Some(focus), vec![], "Point button 20"), (None, vec![wwn], "WWN")] {
        let mut panel = PanelView::default();
        (panel.enlarges, panel.pointed_out) = (true, pointed_out);
        let builder = Harness::builder().with_size(vec2(420.0, 220.0)).with_context_setup(theme::install);
        let harness = builder.build_ui(|ui| _ = panel.show(ui, ui.max_rect(), &sim, PanelUse::Look(focus), false));
        let [view, button] = ["Panel", name].map(|name| harness.get_by_label(name).rect());
        assert!(view.contains_rect(button) && button.width() > 36.0, "{name} is at {button}");
    }
}

#[test]
fn a_paused_panel_that_has_scrolled_asks_for_no_more_frames() {
    for setup in ScreenSetup::ALL {
        let mut window = Window::junction(PanelType::Podanur);
        window.on_screen(setup).click("Pause").click("Overview of the yard").0.remove_cursor();
        assert!(!window.wait(2.0).0.ctx.has_requested_repaint(), "{setup:?}: {:?}", window.0.ctx.repaint_causes());
    }
}

#[test]
fn a_large_yard_opens_with_a_home_signal_in_view() {
    for (name, station) in large_yards() {
        for setup in [ScreenSetup::LAPTOP, ScreenSetup::OLD_MONITOR] {
            let opening = Opening::Practice(Setup::new(station.clone(), Some(PanelType::Siemens), None));
            let window = Window::sized(opening, crate::gui::shell::first_window::size_on(setup.0));
            let button =
                |home: crate::railway::station::SignalId| format!("Signal button {}", station.signals[home].name);
            assert!(station.entrances().any(|home| is_in_view(&window.0, &button(home))), "{name} on {setup:?}");
        }
    }
}
