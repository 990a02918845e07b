//! No work is lost: drafts, leaving, saving, and files that have problems or are changed by another program.

use std::path::Path;

use super::Window;
use crate::basics::source::Source;
use crate::gui::Opening;
use crate::railway::sim::Setup;
use crate::railway::station::{BUILT_IN, Station};
use crate::storage::{Library, LibraryFolder};
use crate::training::{Drill, read_station};

fn count(home: &Path, folder: &str) -> usize {
    home.join(folder).read_dir().map_or(0, Iterator::count)
}

impl Window {
    fn rename_signal(&mut self, from: &str, to: &str) -> &mut Self {
        self.click(&format!("On the drawing: signal {from}")).fill_box("Its number", to)
    }
}

#[test]
fn a_yard_that_does_not_work_yet_survives_a_crash_and_stays_out_of_the_library() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Begin with an empty sheet");
    window.drag_tiles((0.5, 4.0), (42.5, 4.0)).click("Signal").click("Distant signal").click_tiles((3.5, 4.0));
    let text = window.click("Save").expect("cannot be saved until").yard().text();
    assert_eq!([count(home.path(), "stations"), count(home.path(), "drafts")], [0, 1]);
    std::mem::forget(window);
    assert_eq!(Window::yard_editor(home.path(), "Carry on with it").yard().text(), text);
}

#[test]
fn the_first_stored_draft_of_a_station_opens() {
    let home = tempfile::tempdir().unwrap();
    let stored = include_str!("../../../../tests/stored/station-draft-1.ron");
    Library::new(home.path()).keep(LibraryFolder::Drafts, "draft", stored).unwrap();
    assert_eq!(Window::yard_editor(home.path(), "Carry on with it").signal_names(), ["S1", "D2"]);
}

#[test]
fn leaving_asks_only_about_unsaved_work_and_does_what_is_chosen() {
    let home = tempfile::tempdir().unwrap();
    let counts = || [count(home.path(), "stations"), count(home.path(), "drafts")];
    let mut window = Window::yard_editor(home.path(), "Lingampalli");
    window.click("Another station").click("Lingampalli").rename_signal("S3", "S73");
    window.click("Another station").click("Stay here").click("Another station").click("Throw them away");
    assert_eq!(counts(), [0, 0]);
    window.click("Lingampalli").rename_signal("S3", "S73").click("Another station").click("Keep them for later");
    assert_eq!(counts(), [0, 1]);
    window.click("Carry on with it").click("Another station").click("Save and leave").settle();
    assert_eq!(counts(), [1, 0]);
    window.click("Open Lingampalli").rename_signal("S73", "S74").click("Save").expect("is saved");
    assert_eq!(counts(), [1, 0]);
    window.click("Another station").click("Remove Lingampalli").click("Yes, remove it");
    assert!(counts() == [0, 0] && !window.shows("Open Lingampalli"));
}

#[test]
fn saving_leaves_alone_a_station_at_which_a_drill_is_set() {
    let home = tempfile::tempdir().unwrap();
    let library = Library::new(home.path());
    library.keep(LibraryFolder::Stations, "Lingampalli", BUILT_IN[0].1).unwrap();
    let drill =
        Drill::open("reception-main").unwrap().source.text().replace("\"lpi\"", "\"../stations/Lingampalli.ron\"");
    let drill = library.keep(LibraryFolder::Drills, "mine", &drill).unwrap();
    let mut window = Window::yard_editor(home.path(), "Open Lingampalli");
    window.rename_signal("S1", "S71").click("Save").expect("The earlier one is kept too").click("OK");
    window.rename_signal("S71", "S72").click("Save");
    assert_eq!(count(home.path(), "stations"), 2);
    assert_eq!(Drill::read(&drill).unwrap().station.source.text(), BUILT_IN[0].1);
}

#[test]
fn a_file_with_a_problem_opens_is_mended_and_is_never_written_to() {
    let (home, folder) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (path, broken) =
        (folder.path().join("yard.ron"), BUILT_IN[0].1.replace("(at: (26.5, 1), kind: SandHump),", ""));
    assert!(Station::load(&Source::new("yard", &broken)).is_err());
    std::fs::write(&path, &broken).unwrap();
    let mut window = Window::at(home.path(), Opening::File(path.clone()));
    window.settle().expect("1 problem").expect("The station does not work yet").assert_fits_everywhere("a problem");
    window.click("A sand hump").expect("No problems").click("Save");
    assert!(count(home.path(), "stations") == 1 && std::fs::read_to_string(&path).unwrap() == broken);
}

#[test]
fn a_file_reloads_when_it_is_saved_and_a_mistake_leaves_the_last_good_station() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("yard.ron");
    for is_practice in [false, true] {
        std::fs::write(&path, BUILT_IN[0].1).unwrap();
        let practice = Opening::Practice(Setup::new(read_station(&path).unwrap().into(), None, None));
        let mut window = Window::open(if is_practice { practice } else { Opening::File(path.clone()) });
        std::fs::write(&path, BUILT_IN[0].1.replace("\"SH14\"", "\"SH99\"")).unwrap();
        window.await_text("Signal button SH99");
        std::fs::write(&path, BUILT_IN[0].1.replace("kind: Shunt", "kind: Shunting")).unwrap();
        window.await_text("Shunting").expect("yard.ron:").expect("Signal button SH99");
    }
}

#[test]
fn when_both_the_file_and_the_drawing_change_neither_is_lost() {
    let home = tempfile::tempdir().unwrap();
    let path = Library::new(home.path()).keep(LibraryFolder::Stations, "Lingampalli", BUILT_IN[0].1).unwrap();
    let mut window = Window::yard_editor(home.path(), "Open Lingampalli");
    window.rename_signal("S3", "S73");
    let by_hand = BUILT_IN[0].1.replace("\"SH14\"", "\"SH99\"");
    std::fs::write(&path, &by_hand).unwrap();
    window.await_text("Another program has changed").click("Save");
    assert!(count(home.path(), "stations") == 2 && std::fs::read_to_string(&path).unwrap() == by_hand);
}
