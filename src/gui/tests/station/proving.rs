//! The Prove button: its verdicts, cancelling it, and watching a danger that it has found.

use super::Window;
use crate::basics::source::Source;
use crate::gui::Opening;
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::screen::Screen;
use crate::railway::station::{RouteId, Station};

fn small_yard() -> Station {
    Station::load(&Source::new("yard", include_str!("../../../../tests/cases/yards/two-paths.station.ron"))).unwrap()
}

impl Window {
    fn editor_of_small_yard() -> Self {
        let mut window = Window::open(Opening::Home);
        let source = small_yard().source;
        window.0.state_mut().navigate(Navigation::Push(Destination::Station(source)));
        window.settle().settle();
        window
    }

    fn prove(&mut self) -> &mut Self {
        self.click("7. Prove and use")
            .click("Prove the station")
            .await_that(|window| window.shows("Prove the station"));
        self
    }
}

#[test]
fn a_verdict_is_withdrawn_when_the_yard_changes() {
    let mut window = Window::editor_of_small_yard();
    window.prove().expect("proved safe").assert_fits_everywhere("a proof");
    window.click("4. Options").click("Asking for a route throws its points").click("7. Prove and use");
    assert!(!window.expect("the last result no longer holds").shows("proved safe"));
}

#[test]
fn a_cancelled_proof_claims_nothing() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Lingampalli");
    window.click("7. Prove and use").click("Prove the station").expect("The station is being proved");
    assert!(!window.click("Cancel").await_text("cancelled").shows("proved safe"));
}

#[test]
fn a_danger_is_watched_at_the_unsaved_station_and_the_editor_is_as_it_was() {
    let mut window = Window::editor_of_small_yard();
    let station = small_yard();
    let route = &station.routes[RouteId::new(0)];
    let (signal, line) = (&station.signals[route.signal].name, &station.lines[route.line].called);
    window.click("5. Table of control").click_first(&format!("{signal} to the {line}")).click("Leave a lock out ▾");
    window.click_first(&station.tracks[route.sections[0].track].name);
    let yard = window.expect("problem").yard();
    window.prove().assert_fits_everywhere("a danger").click("Watch it happen on the panel").settle();
    assert!(matches!(window.0.state().screen, Screen::Practice(_)));
    assert_eq!(window.sim().station().source.text(), yard.text());
    assert!(window.click_starting("◀").expect("Watch it happen on the panel").yard() == yard);
}
