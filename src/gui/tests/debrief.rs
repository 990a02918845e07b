//! The debrief, the progress page, the quiz, and keeping Guest's progress.

use std::path::Path;
use std::sync::Arc;

use eframe::egui::Key;
use egui_kittest::kittest::{NodeT as _, Queryable as _};

use super::Window;
use super::fit::ScreenSetup;
use crate::gui::Opening;
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::screen::Screen;
use crate::railway::script::Step;
use crate::railway::station::PanelType;
use crate::storage::{Attempt, AttemptHeader, GUEST_NAME, Store};
use crate::text::explain;
use crate::training::lesson::LessonId;
use crate::training::quiz::{self, Question, QuizScope};
use crate::training::{Drill, DrillMode, DrillRun, Rule, Skill};

/// An attempt on Siemens in Practise mode, with the steps of the model answer changed. It is saved in the data folder.
fn saved(home: &Path, trainee: &str, id: &str, change: impl FnOnce(&mut Vec<Step>)) -> Attempt {
    let exercise = Arc::new(Drill::open(id).unwrap().exercise(PanelType::Siemens, 0, None).unwrap());
    let mut steps = exercise.answer.iter().flat_map(|answer_step| answer_step.steps.clone()).collect();
    change(&mut steps);
    let mut run = DrillRun::begin(exercise.clone()).unwrap();
    run.perform(steps.into());
    let attempt = Attempt::new(AttemptHeader::new(&exercise, trainee, DrillMode::Practise, None), &run);
    Store::new(home).save(&attempt).unwrap();
    attempt
}

fn two_points_at_once(steps: &mut Vec<Step>) {
    steps.remove(1);
}

impl Window {
    fn go_to(&mut self, destination: Destination) -> &mut Self {
        self.0.state_mut().navigate(Navigation::Push(destination));
        self.settle()
    }

    fn debrief_of(home: &Path, attempt: Attempt) -> Self {
        let mut window = Window::at(home, Opening::Home);
        window.go_to(Destination::Course).go_to(Destination::Debrief(attempt.into())).await_debrief();
        window
    }

    pub(super) fn await_debrief(&mut self) -> &mut Self {
        self.await_that(|window| matches!(&window.0.state().screen, Screen::Debrief(debrief) if !debrief.is_busy()));
        self.settle()
    }

    /// Works a control as the keyboard does, wherever it has scrolled to.
    #[track_caller]
    fn press(&mut self, name: &str) -> &mut Self {
        self.0.get_by_label(name).focus();
        self.settle().key(Key::Enter)
    }

    fn asked(&self) -> Option<Question> {
        let Screen::Quiz(quiz) = &self.0.state().screen else { panic!("this is not the quiz") };
        quiz.question().cloned()
    }

    fn answer(&mut self, is_right: bool) -> Question {
        let question = self.asked().unwrap();
        self.press(&question.answers[usize::from(!is_right)].to_string());
        question
    }
}

#[test]
fn a_pass_is_explained_and_leads_on_through_the_next_lesson() {
    let home = tempfile::tempdir().unwrap();
    let slow = |steps: &mut Vec<Step>| steps.insert(0, Step::Wait(crate::basics::units::Ticks::seconds(65)));
    let mut window = Window::debrief_of(home.path(), saved(home.path(), GUEST_NAME, "tour-siemens", slow));
    window.expect("What you did well").expect("left the panel locked").expect("Nobody else can then move a point");
    window.expect("Time lost against the model answer: 1 min 5 s").expect("Trains and signals").expect("S6 is off");
    window.assert_fits_everywhere("the debrief of a pass").click("Next drill");
    assert!(matches!(window.0.state().screen, Screen::Lesson(_)));
    window.expect(&LessonId::Points.title().to_string());
}

#[test]
fn next_drill_starts_the_drill_when_its_lesson_is_done() {
    let home = tempfile::tempdir().unwrap();
    Store::new(home.path()).note_lesson(GUEST_NAME, LessonId::Points).unwrap();
    let mut window = Window::debrief_of(home.path(), saved(home.path(), GUEST_NAME, "tour-siemens", |_| {}));
    window.key(Key::Tab).key(Key::Enter);
    let Screen::Drill(drill) = &window.0.state().screen else { panic!("the first control starts the next drill") };
    assert_eq!(drill.world.run.exercise().drill.id, "points");
}

#[test]
fn another_trainees_attempt_has_its_lessons_but_no_way_on() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::debrief_of(home.path(), saved(home.path(), "Ravi", "points", |_| {}));
    assert!(!window.expect("What you did well").expect("Replay").shows("Next drill"));
}

#[test]
fn a_finding_links_to_its_rule_and_its_lesson() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::debrief_of(home.path(), saved(home.path(), GUEST_NAME, "points", two_points_at_once));
    assert!(!window.expect("SM4: 10 marks lost").shows("You worked point 11 only when"));
    window.press(&format!("Open the lesson “{}”", LessonId::Points.title()));
    assert!(matches!(window.0.state().screen, Screen::Lesson(_)));
    window.click("◀ Debrief").await_debrief().press("SM4").expect(&explain(Rule::SM4).title);
    assert!(!window.shows("SM4: 10 marks lost"), "the manual is open over the debrief");
}

#[test]
fn every_page_of_a_failure_fits() {
    let home = tempfile::tempdir().unwrap();
    let attempt = saved(home.path(), GUEST_NAME, "calling-on-failed-home", |steps| steps.truncate(steps.len() / 2));
    let mut window = Window::debrief_of(home.path(), attempt);
    window.expect("Not passed").assert_fits_everywhere("the debrief of a failure");
    window.on_screen(ScreenSetup::OLD_MONITOR_LARGE_TEXT).click("Timeline").assert_fits("the timeline");
    window.click("Your result").press("See that moment of finding 1").assert_fits_everywhere("a moment");
}

#[test]
fn the_keyboard_reaches_the_end_of_a_long_page() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::debrief_of(home.path(), saved(home.path(), GUEST_NAME, "tour-siemens", |_| {}));
    let bottom = window.on_screen(ScreenSetup::OLD_MONITOR_LARGE_TEXT).0.ctx.content_rect().bottom();
    let is_in_view = |window: &Window| window.0.get_by_label("See my progress").rect().bottom() <= bottom;
    assert!(!is_in_view(&window));
    (0..6).for_each(|_| _ = window.key(Key::PageDown).wait(0.5));
    assert!(is_in_view(&window));
    (0..6).for_each(|_| _ = window.key(Key::PageUp).wait(0.5));
    for _ in 0..60 {
        if !window.0.get_by_label("See my progress").accesskit_node().is_focused() {
            window.key(Key::Tab);
        }
    }
    assert!(is_in_view(window.wait(0.5)));
    window.key(Key::Enter).await_text("By skill and panel type");
}

#[test]
fn what_show_me_did_is_taught_but_not_praised() {
    let mut window = Window::drill("points", PanelType::Siemens, DrillMode::Learn);
    window.be_shown_everything().click("Finish").await_debrief();
    assert!(
        !window
            .expect("“Show me” may have worked these steps")
            .expect("Work one point at a time")
            .shows("you did well")
    );
    window.press("Practise this drill by myself").expect("Practise: ");
}

#[test]
fn the_progress_page_suggests_a_broken_rule_until_it_is_put_right() {
    let home = tempfile::tempdir().unwrap();
    saved(home.path(), "Ravi", "tour-siemens", Vec::clear);
    let broken = saved(home.path(), GUEST_NAME, "points", two_points_at_once);
    let mut window = Window::at(home.path(), Opening::Home);
    window.press("Your progress").await_text(&explain(Rule::SM4).title).assert_fits_everywhere("the progress page");
    assert!(!window.expect("on Siemens: you have passed 1 of 2 drills").shows("You did not complete"));
    window.press(&format!("Practise the drill: {}", broken.header.title)).expect("Practise: ");

    let mut clean = saved(home.path(), "Ravi", "points", |_| {});
    (clean.header.trainee, clean.header.began) = (GUEST_NAME.to_owned(), "9999-01-01 00:00:00".to_owned());
    Store::new(home.path()).save(&clean).unwrap();
    window.0.state_mut().navigate(Navigation::Pop);
    window.await_text("There is nothing to revise now");
}

#[test]
fn a_wrong_answer_never_has_a_tick_and_is_revised_until_it_is_right() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::at(home.path(), Opening::Home);
    window.press("Take the quiz").assert_fits_everywhere("the choice of questions");
    window.click(&crate::text::Named::name(Skill::Incidents)).click("Podanur").click("Start the round");
    let mut asked = Vec::new();
    while window.asked().is_some() {
        asked.push(window.answer(false));
        assert!(!window.expect("✗ Your answer is wrong.").shows("✓"));
        window.key(Key::Enter);
    }
    assert!(!window.expect(&format!("0 right, out of {}.", asked.len())).shows("✓"));
    for Question { answers, why, lesson, .. } in &asked {
        assert_eq!(lesson.skill(), Skill::Incidents);
        window.expect(&format!("You chose: {}", answers[1])).expect(&format!("The right answer: {}", answers[0]));
        window.expect(&why.to_string());
    }
    window.assert_fits_everywhere("the result of the quiz").go_to(Destination::Progress);

    window.await_text("You gave a wrong answer").press(&format!("Ask me again: {}", asked[0].lesson.title()));
    while window.asked().is_some() {
        window.answer(true);
        window.expect("✓ Your answer is right.").click("Next");
    }
    window.click("◀ Progress").await_text("There is nothing to revise now");
}

#[test]
fn the_longest_question_and_one_with_a_panel_fit() {
    let questions = quiz::questions().unwrap();
    let length = |question: &&Question| question.ask.to_string().len() + question.why.to_string().len();
    let (pictured, plain): (Vec<_>, Vec<_>) = questions.iter().partition(|question| question.panel.is_some());
    for question in [pictured, plain].map(|kind| kind.into_iter().max_by_key(length).unwrap()) {
        let mut window = Window::open(Opening::Home);
        window
            .go_to(Destination::QuizRound(QuizScope { only: Some(vec![question.id.clone()]), ..QuizScope::default() }));
        window.assert_fits_everywhere("a question").answer(false);
        window.assert_fits_everywhere("an answer");
    }
}

#[test]
fn answers_that_no_disk_will_take_are_held_even_if_the_round_is_left_early() {
    let folder = tempfile::tempdir().unwrap();
    let blocked = folder.path().join("blocked");
    std::fs::write(&blocked, "").unwrap();
    let store = Store::with_spare(&blocked.join("home"), &blocked.join("spare"));
    let mut window = Window::open(Opening::Home);
    window.0.state_mut().app_context.storage.store = Some(store.clone());
    let question = window.go_to(Destination::QuizRound(QuizScope::default())).answer(false);
    window.click("◀ Home").expect("Your quiz answers are held");
    std::fs::remove_file(blocked).unwrap();
    window.await_that(|_| !store.quiz_rounds().whole.is_empty());
    assert_eq!(store.history(GUEST_NAME).0.missed_questions(), [question.id]);
}

#[test]
fn a_guest_who_gives_a_name_is_asked_and_can_change_his_mind() {
    let home = tempfile::tempdir().unwrap();
    saved(home.path(), GUEST_NAME, "points", |_| {});
    let attempts_of = |trainee| Store::new(home.path()).history(trainee).0.attempts.len();
    let mut window = Window::at(home.path(), Opening::Home);
    window.go_to(Destination::Course).type_in("A new trainee's name", "Asha").key(Key::Enter);
    window.expect("Attempts at drills: 1").assert_fits_everywhere("the offer").click("Leave it with Guest");
    assert_eq!([GUEST_NAME, "Asha"].map(attempts_of), [1, 0]);

    window.press("Your progress").await_text("It may be mine").click("It may be mine").click("Keep it under my name");
    assert!(!window.await_text("on Siemens: you have passed 1 of 2 drills").shows("It may be mine"));
    assert_eq!([GUEST_NAME, "Asha"].map(attempts_of), [0, 1]);
}

#[test]
fn an_offer_that_cannot_be_saved_says_so_and_stays_open() {
    let folder = tempfile::tempdir().unwrap();
    let (home, blocked) = (folder.path().join("home"), folder.path().join("home/kept-progress"));
    saved(&home, GUEST_NAME, "points", |_| {});
    std::fs::write(&blocked, "").unwrap();
    let store = Store::with_spare(&home, &blocked.join("spare"));
    let mut window = Window::at(&home, Opening::Home);
    window.0.state_mut().app_context.storage.store = Some(store.clone());
    window.go_to(Destination::Course).type_in("A new trainee's name", "Asha").key(Key::Enter);
    window.click("Keep it under my name").expect("Nothing has been lost").assert_fits_everywhere("a failed offer");
    std::fs::remove_file(blocked).unwrap();
    assert!(!window.click("Keep it under my name").shows("Keep this progress"));
    assert_eq!(store.history("Asha").0.attempts.len(), 1);
}

#[test]
fn marks_lost_beyond_the_full_marks_are_explained() {
    let home = tempfile::tempdir().unwrap();
    let mut attempt = saved(home.path(), "Asha", "points", two_points_at_once);
    assert!(!Window::debrief_of(home.path(), attempt.clone()).shows("Together these findings"));
    attempt = saved(home.path(), "Asha", "points", |steps| {
        two_points_at_once(steps);
        steps.truncate(2);
    });
    let lost: u32 = attempt.grade.findings.iter().map(|finding| finding.marks_lost).sum();
    assert!(lost > 100, "{:?}", attempt.grade);
    Window::debrief_of(home.path(), attempt).expect(&format!("Together these findings cost {lost} marks."));
}

#[test]
fn the_timeline_speaks_to_the_trainee() {
    let home = tempfile::tempdir().unwrap();
    for id in ["tour-siemens", "block-double-line", "block-single-line", "lpi-light-engine"] {
        let attempt = saved(home.path(), "Asha", id, |_| {});
        let lines = attempt.lines_for_trainee(Some(&attempt.replay(attempt.ended, id).unwrap()));
        assert_eq!(lines.len(), attempt.events.len());
        let mut own = lines.iter().filter(|line| line.by_trainee).map(|line| line.text.as_str());
        assert!(own.clone().any(|text| text.starts_with("You ")), "{id}");
        assert_eq!(own.find(|text| text.starts_with("The SM") || text.starts_with("SM")), None, "{id}");
    }
}

#[test]
fn the_signature_of_the_signal_staff_is_not_among_what_the_trainee_did() {
    let home = tempfile::tempdir().unwrap();
    let attempt = saved(home.path(), "Asha", "euyn", |_| {});
    let entries = attempt.events.iter().filter(|line| line.text.starts_with("Sub-route (EUYN) Register"));
    let whose: Vec<_> = entries.map(|line| (line.text.contains("signed by S&T"), line.by_trainee)).collect();
    assert!(whose.contains(&(true, false)) && whose.iter().all(|(is_theirs, is_own)| is_theirs != is_own), "{whose:?}");
}

#[test]
fn a_lesson_opened_from_a_debrief_is_for_the_panel_type_of_the_attempt() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::debrief_of(home.path(), saved(home.path(), "Asha", "points", two_points_at_once));
    window.0.state_mut().app_context.settings.panel = PanelType::Podanur;
    window.click_starting("Open the lesson").expect("Siemens ▾");
}
