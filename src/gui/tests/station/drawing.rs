//! The tools of the drawing: what a click and a drag make, and what they show first.

use eframe::egui::{Event, Key, Rect, Shape};
use egui_kittest::kittest::Queryable as _;

use super::{Window, spot};
use crate::gui::shell::theme;
use crate::gui::tests::fit::DrawnFrame;
use crate::railway::station::{BUILT_IN, Direction, SignalKind, Station};

impl Window {
    /// A single line with a loop. It is signalled both ways.
    fn draw_a_halt(&mut self) -> &mut Self {
        self.drag_tiles((0.5, 4.0), (42.5, 4.0)).click("Loop").drag_tiles((12.0, 4.0), (28.0, 2.0));
        self.click("Signal").click_tiles((4.5, 4.0));
        self.click("Starter").click_tiles((24.5, 4.0)).click_tiles((24.5, 2.0));
        self.click("Advanced starter").click_tiles((34.5, 4.0)).click("◀ Left").click_tiles((7.5, 4.0));
        self.click("Starter")
            .click_tiles((15.5, 4.0))
            .click_tiles((15.5, 2.0))
            .click("Home signal")
            .click_tiles((37.5, 4.0))
    }

    /// How many amber lines are painted, which are those of the ghost.
    fn ghost_lines(&self) -> usize {
        let amber = eframe::egui::epaint::ColorMode::Solid(theme::AMBER);
        let shapes = self.0.output().shapes.iter();
        shapes.filter(|it| matches!(&it.shape, Shape::Path(path) if path.stroke.color == amber)).count()
    }
}

#[test]
fn a_station_is_drawn_on_an_empty_sheet_and_its_panels_and_table_follow() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Begin with an empty sheet");
    window.expect("The station does not work yet").draw_a_halt().expect("No problems").expect("Signal button S1");
    window.click("Gate").click_tiles((32.5, 4.0)).click("Platform").drag_tiles((17.5, 1.0), (22.5, 1.0));
    window.click("Sand hump").click_tiles((26.0, 2.0)).expect("No problems");
    let yard = window.yard();
    let file = yard.file();
    assert_eq!([file.signals.len(), file.points.len(), file.gates.len(), file.platforms.len()], [8, 2, 1, 1]);
    assert!(window.click("Podanur").shows("Knob S1") && !window.shows("Signal button S1"));
    window.click("The table of control").expect("S1 to the");

    (0..13).for_each(|_| _ = window.with_ctrl(Key::Z));
    assert!(window.yard().file().rails.is_empty());
    (0..13).for_each(|_| _ = window.click("Redo"));
    assert!(window.yard() == yard);
}

#[test]
fn a_stroke_shows_its_ghost_first_and_is_made_by_two_clicks_or_dropped_by_escape() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Begin with an empty sheet");
    assert_eq!(window.hover_tiles((9.5, 4.0)).ghost_lines(), 0);
    window.click_tiles((0.5, 4.0)).hover_tiles((9.5, 4.0));
    assert!(window.ghost_lines() > 0 && window.yard().file().rails.is_empty());
    assert_eq!(window.key(Key::Escape).ghost_lines(), 0);
    window.click_tiles((2.5, 4.0)).click_tiles((20.5, 4.0));
    assert_eq!(window.yard().file().rails[0].path, [spot((2.5, 4.0)), spot((20.5, 4.0))]);

    let line = window.yard();
    window
        .button_at_tiles((2.5, 6.0), true)
        .hover_tiles((20.5, 6.0))
        .key(Key::Escape)
        .button_at_tiles((20.5, 6.0), false);
    assert!(window.yard() == line && window.is_down("Track"));
    assert!(window.key(Key::Escape).is_down("Select"));
}

#[test]
fn a_refused_edit_says_why_and_changes_nothing() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Begin with an empty sheet");
    let line = window.drag_tiles((0.5, 4.0), (42.5, 4.0)).yard();
    window.click("Signal").expect("Then click the line where it stands").click_tiles((9.5, 8.0));
    assert!(window.yard() == line && !window.shows("Then click the line where it stands"));
}

#[test]
fn a_piece_is_dragged_changed_in_the_side_panel_and_deleted_by_key() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Lingampalli");
    let s6 = |window: &Window| window.yard().file().signals.iter().find(|it| it.name.text == "S6").cloned();
    window.drag_tiles((38.0, 2.5), (36.0, 2.5));
    assert_eq!(s6(&window).unwrap().at, spot((35.5, 3.0)));
    window.click("Turn it to face the other way");
    assert_eq!(s6(&window).unwrap().towards, Direction::Left);
    window.click("Kind: advanced starter ▾").click("Shunt signal");
    assert_eq!(s6(&window).unwrap().kind, SignalKind::Shunt);
    assert!(s6(window.key(Key::Delete)).is_none() && !window.shows("has gone too"));
    (0..3).for_each(|_| _ = window.with_ctrl(Key::Z));
    assert_eq!(s6(&window).unwrap().kind, SignalKind::AdvancedStarter);

    window.click_tiles((14.0, 1.0)).fill_box("Length of the track circuit, in metres", "650");
    window.fill_box("What the line is called", "Road 1").click("The table of control").expect("S1 to the Road 1");
    let station = Station::load(&crate::basics::source::Source::new("yard", window.yard().text())).unwrap();
    let berth = station.tracks.iter().find(|track| track.name == "DLT").unwrap();
    assert_eq!(station.rails[berth.rails[0]].length.as_metres(), 650.0);
}

#[test]
fn deleting_a_road_names_the_gear_that_goes_with_it() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Lingampalli");
    window.click_tiles((14.0, 1.0)).key(Key::Delete);
    assert!(window.words().iter().any(|words| words.contains("has gone too") && words.contains("S4")));
}

#[test]
fn a_line_is_drawn_with_the_keyboard_alone() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Begin with an empty sheet");
    window.0.get_by_label_contains("The drawing of the yard").focus();
    window.settle().key(Key::Enter);
    (0..13).for_each(|_| _ = window.key(Key::ArrowRight));
    let rails = window.key(Key::Enter).yard().file().rails.clone();
    assert!(rails.len() == 1 && (11..=13).contains(&(rails[0].path[1].x - rails[0].path[0].x)), "{rails:?}");
}

#[test]
fn making_room_moves_only_what_is_beyond_and_zooming_keeps_the_pointer_s_place() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Lingampalli");
    let columns = |window: &Window| window.yard().file().signals.iter().map(|it| it.at.x).collect::<Vec<_>>();
    let before = columns(&window);
    window.click("Make room").drag_tiles((19.0, 4.0), (22.0, 4.0));
    assert_eq!(columns(&window), before.iter().map(|&x| if x > 38 { x + 6 } else { x }).collect::<Vec<_>>());

    let (near, far) = (window.on_sheet((9.0, 3.0)), window.on_sheet((19.0, 3.0)));
    window.hover_tiles((9.0, 3.0)).0.event(Event::Zoom(2.0));
    assert!(window.settle().on_sheet((9.0, 3.0)).distance(near) < 2.0);
    assert!((window.on_sheet((19.0, 3.0)).x - near.x - 2.0 * (far.x - near.x)).abs() < 2.0);
    let sheet = window.click("Fit").0.get_by_label_contains("The drawing of the yard").rect();
    assert!(sheet.contains(window.on_sheet((0.5, 3.0))) && sheet.contains(window.on_sheet((43.5, 5.0))));
}

#[test]
fn at_any_zoom_all_the_gear_is_labelled_and_no_label_touches_another_or_a_track() {
    let home = tempfile::tempdir().unwrap();
    for &(_, text) in &BUILT_IN[..4] {
        let station = Station::load(&crate::basics::source::Source::new("yard", text)).unwrap();
        let mut window = Window::yard_editor(home.path(), &station.name);
        window.click("Nothing").click("Fit");
        let painted = DrawnFrame::of(&window.0).texts;
        let names = station.signals.iter().map(|it| &it.name).chain(station.tracks.iter().map(|it| &it.name));
        for name in names.chain(station.points.iter().map(|it| &it.name)) {
            assert!(painted.iter().any(|text| text.text.split(' ').next() == Some(name)), "{name} at {}", station.name);
        }
        for zoom in ["Zoom out", "Zoom out", "Zoom out", "Fit", "Zoom in", "Zoom in"] {
            window.click(zoom).assert_fits(&station.name);
            let labels: Vec<Rect> = window.0.get_all_by_label_contains("On the drawing:").map(|it| it.rect()).collect();
            for pair in station.rails.iter().flat_map(|rail| rail.path.windows(2)) {
                let [from, to] = [pair[0], pair[1]].map(|at| window.on_sheet((at.column(), at.row())));
                let mut along = (0..=200_u8).map(|step| from.lerp(to, f32::from(step) / 200.0));
                assert!(!along.any(|at| labels.iter().any(|label| label.expand(1.5).contains(at))), "{}", station.name);
            }
        }
    }
}
