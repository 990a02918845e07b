//! The course at a user's own station: the wait while its drills are tried, the reasons, and the coach's ring.

use std::sync::Arc;
use std::sync::mpsc::channel;

use super::Window;
use crate::basics::source::Source;
use crate::gui::Opening;
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::railway::station::Station;
use crate::tests::built_in;
use crate::tests::yards::yard;
use crate::training::Drill;

fn station(text: String) -> Arc<Station> {
    Station::load(&Source::new("yard.ron", text)).unwrap().into()
}

fn open_course(window: &mut Window, station: Arc<Station>) {
    window.0.state_mut().navigate(Navigation::Push(Destination::CourseAtStation(station)));
}

#[test]
fn the_window_answers_while_the_drills_are_tried_and_then_says_why_some_are_left_out() {
    let mut window = Window::open(Opening::Home);
    let (release, released) = channel::<()>();
    window.0.state_mut().app_context.storage.courses.add(move || released.recv());
    open_course(&mut window, station(yard("terminal")));
    for _ in 0..2 {
        window.wait(0.1).0.state().app_context.storage.replays.wait();
    }
    window.wait(0.1).expect("The drills are being tried at Terminal.");
    assert!(!window.shows("Reception on a terminal platform"));
    drop(release);
    window.settle().expect("Reception on a terminal platform at Terminal").expect("Drills that are left out (15)");
    window.expect("This station has no shunt signal.").assert_fits_everywhere("the course at a terminal");
}

#[test]
fn a_station_with_no_drills_gives_the_reasons() {
    let mut window = Window::open(Opening::Home);
    open_course(&mut window, station(yard("terminal").replace("metres: 650", "metres: 300")));
    window.settle().settle().expect("This station has no drills.").expect("450 m or more");
    window.assert_fits_everywhere("a course with no drills");
}

#[test]
fn the_ring_leads_through_the_drills_that_only_a_stations_own_course_has() {
    let drills = [
        ("siding", built_in("crossing")),
        ("siding", station(yard("sidings"))),
        ("level-crossing", built_in("crossing")),
        ("axle-counter-reset", built_in("crossing")),
        ("turn-round", station(yard("terminal"))),
        ("pilot-failed-track", station(yard("sidings"))),
    ];
    for (index, (id, station)) in drills.into_iter().enumerate() {
        let drill = Drill::open_at(id, station).unwrap();
        let mut window = Window::learning(drill.clone(), drill.panels[index % 3], 0);
        assert_eq!(window.follow_rings_to_full_marks(), Ok(()), "{id}");
    }
}
