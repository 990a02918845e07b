//! What is painted must fit, and must not run together.

use eframe::egui::{Rect, Shape, vec2};
use egui_kittest::kittest::Queryable as _;

use super::fit::ScreenSetup;
use super::{SMALL_SCREEN, Window};
use crate::gui::Opening;
use crate::railway::sim::Setup;
use crate::railway::station::PanelType;
use crate::tests::yards::{ORDINARY, load, yard};
use crate::training::{Demonstration, DrillMode};

mod places {
    include!("../../../tests/window/places.rs");
}

/// Each piece of text within `area`, with the box round its ink.
fn lettering(window: &Window, area: Rect) -> Vec<(String, Rect)> {
    let texts = window.0.output().shapes.iter().filter_map(|clipped| match &clipped.shape {
        Shape::Text(text) => Some((text.galley.text().to_owned(), text.visual_bounding_rect())),
        _ => None,
    });
    texts.filter(|(_, ink)| area.intersects(*ink)).collect()
}

/// Points along every track and signal post, each with the half width of its line.
fn linework(window: &Window, area: Rect) -> Vec<Rect> {
    let mut dots = Vec::new();
    for clipped in window.0.output().shapes.iter().filter(|clipped| area.expand(1.0).contains_rect(clipped.clip_rect)) {
        let (points, width) = match &clipped.shape {
            Shape::Path(path) if !path.closed => (&path.points[..], path.stroke.width),
            _ => continue,
        };
        for pair in points.windows(2) {
            let steps = pair[0].distance(pair[1]) as u32 / 2;
            let along = (1..steps).map(|step| pair[0].lerp(pair[1], step as f32 / steps as f32));
            dots.extend(along.map(|at| Rect::from_center_size(at, vec2(0.7, 0.7) * width)));
        }
    }
    dots
}

#[test]
fn no_lettering_on_a_panel_is_cut_off_or_touches_other_lettering_or_a_track() {
    for (panel_type, size) in PanelType::ALL
        .into_iter()
        .flat_map(|panel_type| [SMALL_SCREEN, vec2(1920.0, 1080.0)].map(|size| (panel_type, size)))
    {
        for (station, band) in ["lpi", "crossing"]
            .into_iter()
            .flat_map(|station| ["Pause", "Field view", "Registers"].map(|band| (station, band)))
        {
            let mut window = Window::sized(
                Opening::Practice(Setup::new(crate::tests::built_in(station), Some(panel_type), None)),
                size,
            );
            assert_legible(window.click(band), &format!("{station}, {panel_type:?}"));
        }
    }
}

#[test]
fn nor_does_any_at_the_junction_or_at_a_station_that_the_builder_makes() {
    let stations = (0..40)
        .map(|seed| (format!("seed {seed}"), crate::tests::builder::built(seed)))
        .chain(super::sizes::large_yard::large_yards().map(|(name, station)| (name.to_owned(), station)));
    for ((name, station), panel_type) in
        stations.flat_map(|station| PanelType::ALL.map(|panel_type| (station.clone(), panel_type)))
    {
        // Each window is large enough for the whole panel. The tall one spreads the rows apart.
        let mut window =
            Window::sized(Opening::Practice(Setup::new(station, Some(panel_type), None)), vec2(12000.0, 3600.0));
        assert_legible(&window, &format!("{name}, {panel_type:?}"));
        window.0.set_size(vec2(9000.0, 9000.0));
        assert_legible(window.click("Field view"), &format!("{name}, {panel_type:?}, tall"));
    }
}

#[test]
fn nor_does_any_at_a_common_loop_a_terminal_a_slip_or_a_bridge() {
    let bridged = yard("across").replace("Diamond", "Bridge");
    for (index, text) in ORDINARY.map(yard).into_iter().chain([bridged]).enumerate() {
        for panel_type in PanelType::ALL {
            let setup = Setup::new(load(&text).into(), Some(panel_type), None);
            let window = Window::sized(Opening::Practice(setup), vec2(4000.0, 1500.0));
            assert_legible(&window, &format!("yard {index}, {panel_type:?}"));
        }
    }
}

#[track_caller]
fn assert_legible(window: &Window, case: &str) {
    let area = window.0.get_by_label("Panel").rect();
    let (texts, lines) = (lettering(window, area), linework(window, area));
    assert!(texts.len() > 20 && !lines.is_empty(), "{case}: {} labels, {} dots of track", texts.len(), lines.len());
    for (index, (text, ink)) in texts.iter().enumerate() {
        assert!(area.contains_rect(*ink), "{case}: {text} is cut off");
        assert!(!lines.iter().any(|line| line.intersects(*ink)), "{case}: {text} touches a line");
        let touched = texts[..index].iter().find(|(_, other)| other.shrink(0.5).intersects(ink.shrink(0.5)));
        assert!(touched.is_none(), "{case}: {text} touches {touched:?}");
    }
}

#[test]
fn every_narration_fits_above_the_notice_on_a_small_screen() {
    let demonstration = Demonstration::open("lpi").unwrap();
    let mut window = Window::open(Opening::Demonstration(demonstration.clone(), PanelType::Siemens));
    for scene in demonstration.acts.iter().flat_map(|act| &act.scenes) {
        let [narration, notice] = [&scene.narration.to_string(), &demonstration.notice.to_string()].map(|text| {
            while !window.shows(text) {
                window.click("Next ▶");
            }
            window.0.get_by_label(text).rect()
        });
        assert!(narration.bottom() <= notice.top(), "{}", scene.heading);
    }
}

/// The test of the real window cannot ask where a control is, so it keeps a list.
#[test]
fn the_real_window_test_clicks_in_the_right_places() {
    let mut windows = [
        Window::practice(PanelType::Siemens),
        Window::drill("reception-main", PanelType::Siemens, DrillMode::Practise),
    ];
    windows.iter_mut().for_each(|window| _ = window.on_screen(ScreenSetup::LAPTOP));
    let mut wrong = Vec::new();
    let places = places::PLACES.map(|place| (0, place)).into_iter().chain(places::DRILL_PLACES.map(|place| (1, place)));
    for (which, (name, [x, y])) in places {
        let window = &mut windows[which];
        if name.starts_with("Stable") {
            window.click("Send in a train ▾");
        }
        let area = window.0.get_by_label(name).rect();
        if !area.shrink(3.0).contains([x.into(), y.into()].into()) {
            wrong.push(format!("(\"{name}\", [{:.0}, {:.0}]),", area.center().x, area.center().y));
        }
    }
    assert!(wrong.is_empty(), "tests/window/places.rs should say:\n{}", wrong.join("\n"));
}

#[test]
fn a_register_keeps_its_width_beside_the_instructors_desk() {
    let mut window = Window::practice(PanelType::Siemens);
    let width = |window: &Window| window.0.get_by_label("Reason of the new entry").rect().width();
    let alone = width(window.click("Registers"));
    assert!(width(window.click("Instructor ▾").click("Desk beside the panel")) > alone * 0.9);
}
