//! The field view: its size, folding it away, and its labels. Also the spotlight over it.

use eframe::egui::{Key, Shape, vec2};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable as _;

use crate::gui::Opening;
use crate::gui::shell::theme;
use crate::gui::tests::Window;
use crate::gui::tests::fit::{DrawnFrame, ScreenSetup};
use crate::gui::views::field::{Camera, FieldView, FieldViewOptions};
use crate::railway::sim::{Setup, Sim};
use crate::railway::station::PanelType;
use crate::training::{Demonstration, Focus};

const DIVIDER: &str = "Height of the field view";

#[test]
fn the_field_view_is_resized_and_folded_away_and_stays_so() {
    let home = tempfile::tempdir().unwrap();
    let open = || Window::at(home.path(), Opening::Practice(Setup::new(crate::tests::lpi(), None, None)));
    let height = |window: &Window| window.place_of("The field").height();
    let mut window = open();
    let (usual, panel, divider) = (height(&window), window.place_of("Panel"), window.place_of(DIVIDER).center());
    let smaller = height(window.drag(divider, vec2(0.0, -100.0)));
    assert!((usual - smaller - 100.0).abs() < 10.0 && window.place_of("Panel").height() > panel.height() + 90.0);

    let mut window = open();
    assert_eq!(height(&window), smaller);
    window.0.get_by_label(DIVIDER).focus();
    assert!(height(window.settle().key(Key::ArrowDown)) > smaller + 10.0);
    let divider = window.place_of(DIVIDER).center();
    assert!(
        window.drag(divider, vec2(0.0, 2000.0)).place_of("Panel").height() >= 199.0,
        "the panel is not squeezed out"
    );
    let divider = window.place_of(DIVIDER).center();
    assert!(!window.drag(divider, vec2(0.0, 10.0 - divider.y)).shows(DIVIDER));

    let mut window = open();
    assert!(!window.shows(DIVIDER));
    assert_eq!(height(window.click("Field view")), usual);
}

#[test]
fn in_a_low_window_the_field_view_and_the_desk_take_turns_with_the_panel() {
    let mut window = Window::practice(PanelType::Siemens);
    window.on_screen(ScreenSetup::LAPTOP_LARGE_TEXT);
    assert!(window.shows("Signal button S1") && window.0.query_by_label("The field").is_none());
    for tab in ["Field view", "Registers"] {
        assert!(!window.click(tab).shows("Signal button S1"), "{tab}");
        window.click("Overview of the yard").expect("Signal button S1");
    }
    window.on_screen(ScreenSetup::LAPTOP).expect(DIVIDER);
}

#[test]
fn each_close_up_names_its_gear_and_no_label_overlaps_another() {
    for name in ["lpi", "crossing", "junction"] {
        let sim = Sim::new(Setup::new(crate::tests::built_in(name), None, None));
        let station = sim.station();
        let points =
            station.points.iter_enumerated().map(|(id, point)| (Focus::Point(id), format!("Point {}:", point.name)));
        let posts =
            station.signals.iter_enumerated().filter(|(_, signal)| signal.above.or(signal.starter_above).is_none());
        let gear: Vec<_> = points.chain(posts.map(|(id, signal)| (Focus::Signal(id), signal.name.clone()))).collect();
        for size in [vec2(1350.0, 238.0), vec2(1008.0, 120.0), vec2(420.0, 180.0)] {
            let show = |ui: &mut eframe::egui::Ui, (field, focus): &mut (FieldView, _)| {
                field.show(ui, ui.max_rect(), &sim, FieldViewOptions { camera: Camera::On(*focus), ticks_ago: 0.0 })
            };
            let builder = Harness::builder().with_size(size).with_context_setup(theme::install);
            let mut harness = builder.build_ui_state(show, (FieldView::new(station), None));
            for (focus, label) in &gear {
                // A new view starts on the whole yard, and is checked on its way in as well.
                *harness.state_mut() = (FieldView::new(station), Some(*focus));
                for steps in [1, 5, 3, 12] {
                    harness.run_steps(steps);
                    assert_eq!(DrawnFrame::of(&harness).faults(), [""; 0], "{name}, {label}, {size}");
                }
                let is_named = DrawnFrame::of(&harness).texts.iter().any(|text| text.text.starts_with(label));
                assert!(is_named, "{name}, {label}, {size}");
            }
        }
    }
}

#[test]
fn the_spotlight_dims_the_panel_but_not_the_caption() {
    let demonstration = Demonstration::open("lpi").unwrap();
    let narration = demonstration.acts[0].scenes[0].narration.to_string();
    for (mut window, caption) in [
        (Window::open(Opening::Demonstration(demonstration, PanelType::Siemens)), narration.as_str()),
        (Window::practice(PanelType::Siemens), "Send in a train."),
    ] {
        for _ in ["in a window", "in full screen"] {
            let panel = window.place_of("Panel");
            window.0.hover_at(panel.center());
            let caption = window.key(Key::S).0.get_by_label_contains(caption).rect();
            let is_dimming = |shape: &Shape| matches!(shape, Shape::Circle(ring) if ring.stroke.width > 500.0);
            let dimmed = window.0.output().shapes.iter().find(|clipped| is_dimming(&clipped.shape)).unwrap().clip_rect;
            assert!(dimmed.contains_rect(panel) && !dimmed.intersects(caption), "{dimmed} and {caption}");
            window.key(Key::F5);
        }
    }
}
