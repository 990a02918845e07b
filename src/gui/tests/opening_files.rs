//! Files that the program is started on, alone or several at once.

use std::path::{Path, PathBuf};

use super::Window;
use crate::basics::units::Tick;
use crate::gui::Opening;
use crate::gui::shell::screen::Screen;
use crate::railway::station::BUILT_IN;
use crate::tests::classroom::{MISTAKES, assignment, taken};

const SCRIPT: &str = include_str!("../../../tests/scripts/calling-on-old-siemens.ron");

type ScreenCheck = fn(&Screen) -> bool;

fn write(folder: &Path, name: &str, text: &str) -> PathBuf {
    std::fs::write(folder.join(name), text).unwrap();
    folder.join(name)
}

#[test]
fn several_files_of_every_kind_are_opened_in_turn_and_a_missing_one_is_named() {
    let (home, folder) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let file = |name, text: &str| write(folder.path(), name, text);
    let files: [(PathBuf, ScreenCheck); 8] = [
        (file("प्रयास 1.ron", &taken(&assignment(), 0, "A", MISTAKES[1].0).text().unwrap()), |it| {
            matches!(it, Screen::Debrief(_))
        }),
        (file("check", include_str!("../../../assets/demonstrations/lpi.ron")), |it| {
            matches!(it, Screen::Demonstration(_))
        }),
        (file("A DRILL.RON", include_str!("../../../tests/cases/marks/wait-booked.drill.ron")), |it| {
            matches!(it, Screen::Course(_))
        }),
        (file("स्टेशन.ron", BUILT_IN[0].1), |it| matches!(it, Screen::Station(_))),
        (file("Batch No. 5.csv", "Name\nAsha Rao\n"), |it| matches!(it, Screen::Classroom(_))),
        (folder.path().to_owned(), |it| matches!(it, Screen::Classroom(_))),
        (file("work.ron", &assignment().text().unwrap()), |it| matches!(it, Screen::Assignment(_))),
        (file("script.ron", SCRIPT), |it| matches!(it, Screen::Practice(_))),
    ];
    let paths = [folder.path().join("absent.ron")].into_iter().chain(files.iter().map(|(path, _)| path.clone()));
    let mut window = Window::at(home.path(), Opening::SeveralFiles(paths.collect()));
    window.expect("absent.ron").expect("8 more files are waiting to be opened. The next is प्रयास 1.ron").click("OK");
    window.assert_fits_everywhere("the bar of waiting files");
    for (path, is_its_screen) in files {
        assert!(is_its_screen(&window.click("Open the next file").0.state().screen), "{path:?}");
    }
    assert!(!window.click_starting("◀").shows("Open the next file"));
}

#[test]
fn waiting_files_are_kept_out_of_sight_at_a_panel_and_can_be_given_up() {
    let folder = tempfile::tempdir().unwrap();
    let paths = ["first.ron", "second.ron"].map(|name| write(folder.path(), name, SCRIPT));
    let mut window = Window::open(Opening::SeveralFiles(paths.into()));
    assert!(!window.shows("second.ron"));
    window.click("◀ Home").expect("One more file is waiting to be opened: second.ron");
    assert!(!window.click("Do not open the rest").shows("second.ron"));
}

#[test]
fn a_script_is_watched_from_its_start_and_a_step_that_fails_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let steps = r#"Script(format: 1, station: "lpi", panel: Siemens, steps: [Wait(5),
        Press(["GN:S1", "UN:DM"]), Wait(20), Expect(Off("S3"))])"#;
    let mut window = Window::open(Opening::File(write(folder.path(), "fails.ron", steps)));
    assert_eq!(window.expect("step 4 failed").sim().now(), Tick::START);
    assert!(!window.shows("S1 is off"));
    window.click("Resume").skip_until("S1 is off");
}
