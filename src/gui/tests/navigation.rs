//! The stack of screens: every way in, and every way back.

use std::path::{Path, PathBuf};

use super::Window;
use crate::gui::Opening;
use crate::gui::shell::back_target::BackTarget;
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::railway::station::{BUILT_IN, PanelType};
use crate::tests::classroom::{MISTAKES, assignment, taken};
use crate::training::{Demonstration, DrillMode};

impl Window {
    fn drop_file(&mut self, path: &Path) -> &mut Self {
        self.0.state_mut().take_dropped(path);
        self.settle()
    }

    /// Goes back until the home screen is reached, and returns the screens that it came to.
    #[track_caller]
    fn way_home(&mut self) -> Vec<BackTarget> {
        let (app, mut way) = (self.0.state_mut(), Vec::new());
        while app.screen.as_back_target() != BackTarget::Home {
            let promised = app.app_context.back_target;
            app.navigate(Navigation::Pop);
            assert_eq!(app.screen.as_back_target(), promised, "the back button names the screen that it leads to");
            way.push(promised);
        }
        way
    }
}

fn write_attempt(folder: &Path) -> PathBuf {
    let path = folder.join("attempt.ron");
    std::fs::write(&path, taken(&assignment(), 0, "A", MISTAKES[1].0).text().unwrap()).unwrap();
    path
}

#[test]
fn a_screen_that_the_program_started_on_has_a_way_back() {
    use BackTarget::{Course, Home};
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(Window::drill("points", PanelType::Siemens, DrillMode::Assess).way_home(), [Course, Home]);
    assert_eq!(Window::open(Opening::File(write_attempt(folder.path()))).way_home(), [Course, Home]);
    assert_eq!(Window::open(Opening::Resume).expect("The course ▾").way_home(), [Home]);
    assert_eq!(Window::open(Opening::File(folder.path().join("absent.ron"))).expect("absent.ron").way_home(), []);
    let mut window = Window::open(Opening::Demonstration(Demonstration::open("lpi").unwrap(), PanelType::Siemens));
    assert_eq!(window.click("Take the controls").way_home(), [BackTarget::Demonstration, Home]);
}

#[test]
fn a_drill_and_its_debrief_replace_each_other_and_a_replay_is_pushed() {
    use BackTarget::{Course, Debrief, Home, Station};
    let mut window = Window::open(Opening::Home);
    window.click("Your own station").click("Lingampalli").click("Take its course").click("Start");
    window.click("Finish").click("Finish now").click("Practise it again");
    window.click("Finish").click("Finish now").click("Replay");
    assert_eq!(window.way_home(), [Debrief, Course, Station, Home]);
}

#[test]
fn a_dropped_file_keeps_the_screens_that_may_hold_work() {
    use BackTarget::{Classroom, Course, Home, Station};
    let folder = tempfile::tempdir().unwrap();
    let (attempt, station) = (write_attempt(folder.path()), folder.path().join("yard.ron"));
    std::fs::write(&station, BUILT_IN[0].1).unwrap();
    let mut window = Window::open(Opening::Home);
    assert_eq!(
        window.click("Classroom").drop_file(&station).drop_file(&attempt).way_home(),
        [Station, Classroom, Home]
    );
    assert_eq!(window.settle().click("Take the quiz").drop_file(&station).way_home(), [Home]);
    assert_eq!(window.settle().click("Open the course").drop_file(&station).way_home(), [Home]);
    assert_eq!(window.settle().click("Open the course").drop_file(&attempt).way_home(), [Course, Home]);
    window.settle().click("Start practice").drop_file(&station).expect("Leave this panel first").expect("Skip ahead");
}

#[test]
fn a_destination_that_cannot_be_opened_leaves_the_stack_as_it_was() {
    let mut window = Window::open(Opening::Home);
    let absent = Destination::AssignmentFile("absent.ron".into());
    window.click("Classroom").0.state_mut().navigate(Navigation::Push(absent));
    assert_eq!(window.settle().expect("absent.ron").expect("Import a roster").way_home(), [BackTarget::Home]);
}
