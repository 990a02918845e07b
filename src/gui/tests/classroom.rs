//! The instructor's desk, the timeline, assignments and the class view.

use std::path::Path;

use eframe::egui::Key;
use egui_kittest::kittest::Queryable as _;

use super::{SMALL_SCREEN, Window};
use crate::gui::Opening;
use crate::gui::shell::screen::Screen;
use crate::gui::views::workplace::World as _;
use crate::railway::station::PanelType;
use crate::storage::{Library, LibraryFolder, Store};
use crate::tests::classroom::{MISTAKES, assignment, taken};
use crate::tests::stored::attempts::frozen_attempt;
use crate::text::HasWords;
use crate::training::Demonstration;

impl Window {
    /// Waits for text that is the result of work on another thread.
    #[track_caller]
    pub(super) fn await_text(&mut self, text: &str) -> &mut Self {
        self.await_that(|window| window.shows(text));
        self.expect(text)
    }

    /// Waits for work on another thread. Its answer may come in any frame, and egui places new rows and columns only in
    /// the frames after that, so the window settles again before anything in it is clicked.
    pub(super) fn await_that(&mut self, holds: impl Fn(&Self) -> bool) {
        for _ in 0..3000 {
            if holds(self.settle()) && holds(self.settle()) {
                return;
            }
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
    }

    pub(super) fn at(home: &Path, opening: Opening) -> Self {
        Self::with_home(opening, SMALL_SCREEN, Some(home))
    }

    /// Clicks the gear that has this name on the panel, which picks it for the instructor's desk.
    fn click_on_desk(&mut self, name: &str) -> &mut Self {
        self.0.get_all_by_label(name).next().unwrap().scroll_to_me();
        let pos = self.settle().0.get_all_by_label(name).next().unwrap().rect().center();
        self.click_at(pos, 3.0 * super::FRAME_SECONDS)
    }

    fn lpi_at(heading: &str) -> Self {
        let mut window = Window::open(Opening::Demonstration(Demonstration::open("lpi").unwrap(), PanelType::Podanur));
        while !window.shows(heading) {
            window.click("Next ▶");
        }
        window
    }
}

#[test]
fn the_instructor_fails_gear_by_clicking_it_and_sees_the_findings() {
    let mut window = Window::open(Opening::Home);
    window.click("Classroom").click("Reception on the loop").click("Close").expect("Findings so far: none");
    window.click_on_desk("Track 11T: dark").click("Track 11T shows occupied").expect("Track 11T: red");
    window.type_in("Speak as the controller", "Hurry up.").key(Key::Enter).expect("Controller: Hurry up.");
    window.click_on_desk("Track 1T: dark").expect("Rusty rail on 1T");
    for name in ["Point button 11", "WWN"] {
        window.0.get_all_by_label(name).last().unwrap().scroll_to_me();
        window.settle().0.get_all_by_label(name).last().unwrap().click();
        window.settle();
    }
    window.expect("SM4: You tried to work point 11");
}

#[test]
fn a_practice_is_wound_back_taken_over_and_restored() {
    let mut window = Window::practice(PanelType::Siemens);
    window.wait(2.0).click("Point button 11").click("WWN").wait(8.0).expect("Point 11 is set reverse");
    let point = window.sim().station().points.indices().next().unwrap();
    let is_reversed =
        |window: &Window| window.sim().field().lineside().lie(point) == crate::railway::station::Lie::Reverse;
    window.click("Instructor ▾").click("Timeline").click("Pause").click("Bookmark");
    (0..3).for_each(|_| _ = window.key(Key::PageUp));
    assert!(!is_reversed(window.click("Back a second").click("Take over").click("Resume").wait(12.0)));
    assert!(!is_reversed(window.click("As it was")));
    assert!(is_reversed(window.click("Resume").wait(12.0).expect("Resume")), "the replay stops at its end");
}

#[test]
fn one_hand_derails_the_engine_on_old_circuits_and_not_on_new() {
    let mut window = Window::lpi_at("The second mistake");
    window.click("What if ▾").click("With old and new circuits side by side").click("Resume").wait(0.8);
    window.0.get_all_by_label("Knob 11").min_by(|a, b| a.rect().top().total_cmp(&b.rect().top())).unwrap().click();
    window.wait(5.0).expect("LE has taken two routes");
    let Screen::Practice(practice) = &window.0.state().screen else { panic!("this is not practice") };
    assert!(practice.world.twin().unwrap().field().accidents().is_empty());
}

#[test]
fn on_rusty_rail_the_point_track_never_shows_the_engine() {
    let mut window = Window::lpi_at("The second mistake");
    window
        .click("What if ▾")
        .click("With rusty rail on the points")
        .click("Resume")
        .wait(8.0)
        .expect("Track 11T: dark");
    assert!(window.sim().field().trains().iter().any(|train| {
        train.front_track(window.sim().station()).is_some_and(|track| window.sim().words().track(track) == "11T")
    }));
}

#[test]
fn presenting_keeps_every_narration_whole_and_steps_by_clicker() {
    let demonstration = Demonstration::open("lpi").unwrap();
    let mut window = Window::open(Opening::Demonstration(demonstration.clone(), PanelType::Siemens));
    assert!(!window.key(Key::F5).shows("Take the controls"));
    for scene in demonstration.acts.iter().flat_map(|act| &act.scenes) {
        while !window.shows(&scene.narration.to_string()) {
            window.key(Key::PageDown);
        }
        let [narration, notice] = [&scene.narration.to_string(), &demonstration.notice.to_string()]
            .map(|text| window.0.get_by_label(text).rect());
        assert!(narration.bottom() <= notice.top(), "{}", scene.heading);
    }
    window.key(Key::F5).expect("Take the controls");
}

#[test]
fn a_practice_is_kept_as_a_demonstration() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::at(home.path(), Opening::Home);
    window.click("Start practice").click("Send in a train ▾").click("Passenger train from the left, to S1");
    window.click("Signal button S1").click("Route button DM").skip_until("stands at S3");
    window.click("Instructor ▾").click("Keep this as a demonstration");
    window.await_text("Play this scene").type_in("Title of the demonstration", "My demonstration");
    window.click("Save").click("OK").click("◀ Back");
    window
        .click("◀ Home")
        .click("Yes, leave it")
        .click("Classroom")
        .click("My demonstration")
        .expect("is approaching S1");
}

#[test]
fn a_trainee_hands_in_when_the_stick_is_back() {
    let folder = tempfile::tempdir().unwrap();
    let [home, stick, away] = ["home", "stick", "away"].map(|name| folder.path().join(name));
    std::fs::create_dir(&stick).unwrap();
    std::fs::write(stick.join("work.ron"), assignment().text().unwrap()).unwrap();
    let mut window = Window::at(&home, Opening::File(stick.join("work.ron")));
    std::fs::rename(&stick, &away).unwrap();
    window.type_in("Your name", "A").click("Go on").take("Start", "Reception on the main line");
    window.click("Finish").click("Finish now").click("◀ Assignment").await_text("Not passed: 0");
    window.await_text("Your attempts are kept");
    std::fs::rename(&away, &stick).unwrap();
    window.await_text("Attempts: 1.");
    assert_eq!(std::fs::read_dir(&stick).unwrap().count(), 2);
    let mut window = Window::at(&home, Opening::Home);
    window
        .await_text("Your assignments")
        .click("Your assignments ▾")
        .click("Week 2")
        .click("Go on")
        .await_text("Not passed: 0");
}

#[test]
fn the_class_view_takes_in_files_as_they_arrive_and_replays_one() {
    let (home, shared) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    Library::new(home.path()).keep(LibraryFolder::AssignmentsSet, "set", &assignment().text().unwrap()).unwrap();
    std::fs::write(home.path().join("class.csv"), "Name\nAbsent\nA\n").unwrap();
    let mut window = Window::at(home.path(), Opening::File(shared.path().to_owned()));
    window.0.state_mut().take_dropped(&home.path().join("class.csv"));
    window.await_text("Use these 2 trainees").click("Use these 2 trainees").click("OK");
    window.await_text("No attempt has been handed in yet");
    std::fs::write(shared.path().join("a.ron"), taken(&assignment(), 0, "A", MISTAKES[1].0).text().unwrap()).unwrap();
    window.await_text("1 of 2").expect("Absent, Reception on the main line: none");
    window.0.get_by_label_contains("✗ 60").click();
    window.settle().click("Open in replay");
    window.0.get_by_label_contains("SM1: You gave").click();
    assert!(window.settle().sim().interlocking().timers().next().is_some(), "calling-on has just been accepted");
    window.click("◀ Classroom").expect("Rules most often broken");
}

#[test]
fn an_earlier_attempt_shows_its_mark_with_todays_beside_it_on_every_screen() {
    let (home, shared) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let mut attempt = frozen_attempt("passing-reception-main-siemens");
    attempt.header.trainee = "Guest".to_owned();
    attempt.actions.clear();
    let path = shared.path().join("a.ron");
    std::fs::write(&path, attempt.text().unwrap()).unwrap();
    Store::new(home.path()).save(&attempt).unwrap();

    let mut class = Window::at(home.path(), Opening::File(shared.path().to_owned()));
    class.await_text("✓ 100, today ✗ 0").0.get_by_label_contains("✓ 100").click();
    assert!(!class.settle().expect("could not be confirmed").shows("dited"));
    class.click("Open in replay").expect("An earlier release marked this attempt");

    let mut debrief = Window::at(home.path(), Opening::File(path));
    debrief.expect("100 marks out of 100").expect("today, it fails with 0").expect("Findings by today's rules");
    assert!(!debrief.shows("Nothing was unsafe"));
    debrief.click("Replay").expect("plays the attempt differently");

    let mut course = Window::at(home.path(), Opening::Home);
    course.click("Open the course").click("Reception on the main line").expect("passed, 100");
    course.await_text("Today it fails with 0");
}

#[test]
fn each_example_opens_from_the_home_screen_and_says_that_it_is_not_a_reconstruction() {
    for (_, title) in Demonstration::teaching_examples() {
        let mut window = Window::open(Opening::Home);
        window.click("Two more examples ▾").click(&title.to_string());
        window.expect("This is a teaching example, not a reconstruction.").assert_fits_everywhere("a teaching example");
    }
}
