//! An examination in the window, as trainees take it on shared and separate PCs.

use std::path::PathBuf;
use std::time::Duration;

use eframe::egui::{Key, ViewportCommand, ViewportEvent, ViewportId};
use egui_kittest::kittest::Queryable as _;

use super::Window;
use crate::basics::calendar::RealTime;
use crate::classroom::{Assignment, DebriefTime, Examination, WorkRecord};
use crate::gui::Opening;
use crate::gui::shell::screen::Screen;
use crate::storage::{Conduct, Ending};
use crate::tests::examination::{allowing, examination};
use crate::training::DrillMode;
use crate::training::quiz::{Question, shared_questions};

const RAMESH: &str = "00187 K. Ramesh";
const DRILL: &str = "Reception on the main line";
const QUIZ: &str = "Quiz of 3 questions";

/// A shared folder that holds an assignment, and the data folders of some PCs.
struct Classroom(tempfile::TempDir);

impl Classroom {
    fn with(set: &Assignment) -> Self {
        let room = Self(tempfile::tempdir().unwrap());
        std::fs::create_dir(room.shared()).unwrap();
        std::fs::write(room.shared().join("final.ron"), set.text().unwrap()).unwrap();
        room
    }

    fn shared(&self) -> PathBuf {
        self.0.path().join("shared")
    }

    fn pc(&self, name: &str, opening: Opening) -> Window {
        Window::at(&self.0.path().join(name), opening)
    }

    fn sit(&self, pc: &str, trainee: &str) -> Window {
        let mut window = self.pc(pc, Opening::File(self.shared().join("final.ron")));
        window.click_starting(trainee).await_text(QUIZ);
        window
    }

    fn handed_in(&self) -> Vec<Conduct> {
        let records = WorkRecord::handed_in_to(&self.shared(), "final").unwrap();
        let mut conducts: Vec<Conduct> = records.iter().flat_map(WorkRecord::conduct).cloned().collect();
        conducts.sort_by_key(|conduct| format!("{:?}", conduct.ending));
        conducts
    }

    #[track_caller]
    fn await_endings(&self, window: &mut Window, endings: &[Ending]) {
        let found = || Vec::from_iter(self.handed_in().iter().map(|conduct| conduct.ending));
        window.await_that(|_| found() == endings);
        assert_eq!(found(), endings);
    }
}

impl Window {
    /// Clicks a button of a part's card, and confirms that the attempt is the trainee's own.
    #[track_caller]
    pub(super) fn take(&mut self, button: &str, part: &str) -> &mut Self {
        let name = format!("{button}: {part}");
        self.await_text(&name).click(&name).await_text("That is me").settle().click_starting("That is me");
        if matches!(self.0.state().screen, Screen::Drill(_)) { self.click("Close") } else { self }
    }

    fn let_minutes_pass(&mut self, minutes: u64) -> &mut Self {
        self.0.state_mut().app_context.clock.ahead += Duration::from_secs(60 * minutes);
        self.settle()
    }

    /// Returns whether the program refused to close.
    pub(super) fn try_to_close(&mut self) -> bool {
        self.0.input_mut().viewports.entry(ViewportId::ROOT).or_default().events.push(ViewportEvent::Close);
        self.0.step();
        let is_refused =
            self.0.output().viewport_output[&ViewportId::ROOT].commands.contains(&ViewportCommand::CancelClose);
        self.settle();
        is_refused
    }

    fn is_greyed(&self, name: &str) -> bool {
        egui_kittest::kittest::NodeT::accesskit_node(&self.0.get_by_label(name)).is_disabled()
    }

    fn answer_rightly(&mut self) -> &mut Self {
        let asked = |question: &&Question| {
            self.shows(&question.ask.to_string()) && question.answers.iter().all(|it| self.shows(&it.to_string()))
        };
        let question = shared_questions().unwrap().iter().find(asked).unwrap();
        self.click(&question.answers[Question::RIGHT_ANSWER].to_string())
    }
}

fn timed(attempts: i64) -> Examination {
    Examination { attempts: allowing(attempts), minutes: Some(20.try_into().unwrap()), ..Examination::default() }
}

#[test]
fn each_way_of_leaving_is_handed_in_and_uses_an_attempt_on_every_pc() {
    let room = Classroom::with(&examination(timed(3)));
    let mut window = room.sit("one", RAMESH);
    window.take("Start", DRILL).expect(RAMESH).expect("Time left").assert_fits_everywhere("an examined drill");
    room.await_endings(&mut window, &[Ending::Unfinished]);
    window.click("◀ Assignment").assert_fits("leaving").click("Give up the attempt").await_text("2 attempts left");

    assert!(window.take("Take again", DRILL).try_to_close());
    window.assert_fits_everywhere("closing").click("Go back to the attempt").expect("Time left");
    assert!(window.try_to_close());
    window.click("Give up the attempt and close");
    drop(window);

    let mut window = room.sit("two", RAMESH);
    window.take("Take again", DRILL).click("Pause").key(Key::F1).let_minutes_pass(19);
    assert!(matches!(window.0.state().screen, Screen::Drill(_)));
    window.let_minutes_pass(1).expect("Your time is up").expect("marks out of 100").click("◀ Assignment");
    room.await_endings(&mut window, &[Ending::Left, Ending::TimeLimit, Ending::WindowClosed]);
    window
        .await_text("Attempt 3")
        .expect("no attempt left")
        .assert_fits_everywhere("an examination that has been taken");

    let mut window = room.sit("three", RAMESH);
    assert!(window.await_text("no attempt left").is_greyed(&format!("Take again: {DRILL}")));
    window.click("Change trainee").click("00188 S. Devi").take("Start", DRILL);
}

#[test]
fn after_a_crash_only_its_own_trainee_carries_on_with_the_time_that_was_left() {
    let room = Classroom::with(&examination(timed(1)));
    let mut window = room.sit("one", "00189 S. Devi (2)");
    window.take("Start", DRILL).let_minutes_pass(12);
    drop(window);

    let mut window = room.pc("one", Opening::Home);
    window.await_text("One attempt is unfinished").expect("00189 S. Devi (2)").assert_fits_everywhere("a reminder");
    window.click("Open the course").expect("00189 S. Devi (2)");
    assert!(!window.shows("Give it up"));
    window.click("Open its assignment").await_text("is waiting on this PC").assert_fits_everywhere("the list of names");
    window.click("00188 S. Devi").await_text(QUIZ);
    assert!(!window.shows("Carry on") && !window.shows("Give it up"));
    drop(window);

    let mut window = room.pc("one", Opening::Resume);
    window.let_minutes_pass(45).click_starting("00189 S. Devi (2)");
    window
        .take("Carry on", DRILL)
        .let_minutes_pass(7)
        .expect("Time left")
        .let_minutes_pass(1)
        .expect("Your time is up");
    room.await_endings(&mut window, &[Ending::TimeLimit]);
    assert_eq!(room.handed_in()[0].interruptions.len(), 1);
}

#[test]
fn giving_up_an_interrupted_attempt_hands_it_in() {
    let room = Classroom::with(&examination(Examination::default()));
    room.sit("one", RAMESH).take("Start", DRILL);
    let mut window = room.sit("one", RAMESH);
    window
        .click(&format!("Give it up: {DRILL}"))
        .await_text("Yes, give it up")
        .settle()
        .assert_fits_everywhere("giving up");
    window.click("Yes, give it up").await_text("The attempt was given up");
    room.await_endings(&mut window, &[Ending::GivenUp]);
}

#[test]
fn class_work_in_learn_mode_can_be_put_aside_and_is_handed_in_meanwhile() {
    let room = Classroom::with(&Assignment { mode: DrillMode::Learn, ..examination(Examination::default()) });
    let mut window = room.sit("one", RAMESH);
    window.take("Start", DRILL).click("◀ Assignment").take("Carry on", DRILL).be_shown_everything().click("Finish");
    room.await_endings(window.expect("100 marks out of 100"), &[Ending::Finished]);
}

#[test]
fn no_screen_shows_a_held_mark_until_the_closing_time() {
    let hours = |count: u64| Some(RealTime::now().after(Duration::from_secs(3600 * count)));
    let rules =
        Examination { opens: hours(1), closes: hours(2), debrief: DebriefTime::AtClosing, ..Default::default() };
    let room = Classroom::with(&examination(rules));
    let mut window = room.sit("one", RAMESH);
    assert!(window.expect("The examination opens at").is_greyed(&format!("Start: {DRILL}")));
    window.let_minutes_pass(61).take("Start", DRILL).click("Finish").click("Finish now");
    room.await_endings(window.await_text("The mark is not shown yet"), &[Ending::Finished]);
    assert!(!window.shows("Debrief") && !window.shows("did not pass"));

    let files = std::fs::read_dir(room.shared()).unwrap().map(|entry| entry.unwrap().path());
    let own_file = files.filter(|path| !path.ends_with("final.ron")).last().unwrap();
    for pc in ["one", "two"] {
        assert!(!room.pc(pc, Opening::File(own_file.clone())).expect("held back").shows("marks out of"));
    }
    assert!(!room.pc("one", Opening::Home).click("Open the course").click(DRILL).shows("Assess: not passed"));

    window.take("Start", QUIZ).answer_rightly().let_minutes_pass(60).expect("The closing time has come");
    window.await_text("Not passed: 33").click(&format!("Debrief of attempt 1: {DRILL}")).expect("marks out of 100");
    drop(window);
    room.pc("one", Opening::Home).click("Open the course").click(DRILL).expect("Assess: not passed");
}

#[test]
fn a_quiz_keeps_its_answers_through_a_crash_and_gives_no_verdict_until_it_is_finished() {
    let room = Classroom::with(&examination(timed(1)));
    let mut window = room.sit("one", RAMESH);
    window.take("Start", QUIZ).answer_rightly().assert_fits_everywhere("an answer paper");
    assert!(!window.shows("Right") && !window.shows("Why"));
    drop(window);
    let mut window = room.sit("one", RAMESH);
    window
        .take("Carry on", QUIZ)
        .expect("question 2 of 3")
        .answer_rightly()
        .click("Finish")
        .expect("One question has no");
    window.click("Finish the quiz").await_text("Not passed: 66").click(&format!("Debrief of attempt 1: {QUIZ}"));
    window.expect("2 of 3").expect("You gave no answer").assert_fits_everywhere("the debrief of a paper");
    room.await_endings(&mut window, &[Ending::Finished]);
}

#[test]
fn a_name_that_is_nearly_on_the_list_never_silently_makes_a_new_trainee() {
    let room = Classroom::with(&examination(Examination::default()));
    let typed = |name: &str| {
        let mut window = room.pc("one", Opening::File(room.shared().join("final.ron")));
        window.click("My name is not on the list").type_in("Your name", name);
        window
    };
    typed("K Ramesh").expect("already knows you").click("Go on").expect(RAMESH);
    let mut window = typed("Ramesh K");
    assert!(!window.assert_fits_everywhere("a near name").shows("Go on"));
    window.click(RAMESH).expect("Change trainee");
    let mut window = typed("K. Ramesh");
    window.type_in("Roll or PF number, if you have one", "00300").click("No, I am a different person");
    window.expect("00300 K. Ramesh (2)");
}

#[test]
fn the_home_screen_names_work_until_it_is_handed_in() {
    let room = Classroom::with(&examination(Examination::default()));
    let (mut window, away) = (room.sit("one", RAMESH), room.0.path().join("away"));
    std::fs::rename(room.shared(), &away).unwrap();
    window.take("Start", DRILL).click("Finish").click("Finish now");
    drop(window);
    let mut window = room.pc("one", Opening::Home);
    window.await_text("One attempt has not been handed in").expect(RAMESH);
    std::fs::rename(&away, room.shared()).unwrap();
    window.await_that(|window| !window.shows("has not been handed in"));
    assert!(!window.shows("has not been handed in"));
    room.await_endings(&mut window, &[Ending::Finished]);
}

#[test]
fn a_setting_that_cannot_work_is_explained_and_cannot_be_saved() {
    let (home, save) = (tempfile::tempdir().unwrap(), "Save the assignment");
    let mut window = Window::at(home.path(), Opening::Home);
    window.click("Classroom").click("2. Set work").type_in("Title", "Final");
    let choose = |window: &mut Window, name: &str| {
        window.settle().0.get_by_label(name).scroll_to_me();
        window.wait(0.5).click(name).is_greyed(save)
    };
    assert!(!choose(&mut window, "Add quiz questions"));
    assert!(choose(&mut window, "at the closing time") && window.shows("no closing time is set"));
    for name in ["Close at a set time", "Open at a set time", "Limit the minutes for each attempt"] {
        assert!(!choose(&mut window, name), "{name}");
    }
    assert!(window.type_in("Closing time", "x").is_greyed(save));
    window.assert_fits_everywhere("the examination settings");
}
