//! The classroom's page of results.

use egui_kittest::kittest::Queryable as _;

use super::Window;
use crate::classroom::{Assignment, DebriefTime, RosterEntry};
use crate::gui::Opening;
use crate::gui::shell::screen::Screen;
use crate::storage::{Ending, Library, LibraryFolder};
use crate::tests::results::examinations::{paper, with_quiz};
use crate::tests::results::{ClassFolder, Taking, numbered, short_assignment};

/// The results of a folder, on the PC on which its assignment was set.
fn results_of(class: &ClassFolder) -> (Window, tempfile::TempDir) {
    let home = tempfile::tempdir().unwrap();
    Library::new(home.path()).keep(LibraryFolder::AssignmentsSet, "set", &class.set.text().unwrap()).unwrap();
    (Window::at(home.path(), Opening::File(class.path().to_owned())), home)
}

#[test]
fn practice_is_in_a_table_of_its_own() {
    let class = ClassFolder::of_case("learn-hides-failure");
    let (mut window, _home) = results_of(&class);
    assert!(!window.await_text("Trainee Two, Reception on the main line: ✗ 0").shows("✓ 100"));
    window.click("Practice, which does not count").expect("✓ 100").expect("They do not count in any assignment");
    assert!(!window.assert_fits_everywhere("the practice").shows("✗ 0"));
}

#[test]
fn several_attempts_are_put_in_words_and_a_broken_rule_leads_to_its_lesson() {
    let class = ClassFolder::new(short_assignment());
    class.take(0, Taking { ending: Ending::GivenUp, ..Taking::IDLE });
    class.take(0, Taking { number: 2, ..Taking::late_by(3) });
    class.take(1, Taking::late_by(0));
    let (mut window, _home) = results_of(&class);
    window.await_text("✓ 100, best of 2 attempts").expect("✓ 100, model answer");
    window.click_starting("00187 K. Ramesh, Reception").expect("This attempt counts").expect("was given up");
    window.click("Teach again: Receiving a train").expect("◀ Classroom");
    assert!(!window.shows("Rules most often broken"));
}

#[test]
fn a_stranger_is_merged_one_attempt_is_moved_and_both_are_undone() {
    let class = ClassFolder::new(short_assignment());
    class.put(&Taking::late_by(3).by(&RosterEntry::named("Ramesh K"), &class.set));
    let (mut window, _home) = results_of(&class);
    window.await_text("Ramesh K (not on the roster)").click("Give these attempts to 00187 K. Ramesh");
    window.await_text("K. Ramesh, Reception on the main line: ✓ 100, moved here");
    assert!(!window.shows("not on the roster"));
    window.click_starting("00187 K. Ramesh, Reception").click("Give this attempt to another trainee ▾");
    window.click("00189 Anita Rao").await_text("Anita Rao, Reception on the main line: ✓ 100");
    assert_eq!(class.lines()[2]["Result"], "passed", "the correction is in the folder");
    window.click("Undo correction 2").await_text("K. Ramesh, Reception on the main line: ✓ 100");
    window.click("Undo correction 1").await_text("Ramesh K (not on the roster)");
    window.click("Add this name to the class").await_text("Ramesh K is added to the class");
}

#[test]
fn every_part_of_the_page_fits() {
    let mut set =
        Assignment { title: "The final examination in panel working, for the twelfth batch".to_owned(), ..with_quiz() };
    set.trainees[0] = numbered("Venkata Naga Satya Subrahmanyeswara Rao Pulavarthi", "24409812345");
    set.examination.opens = Some(crate::tests::results::at("09:00"));
    let class = ClassFolder::new(set);
    class.put(&Taking::IDLE.by(&RosterEntry::named("Pulavarthi Subrahmanyeswara Rao"), &class.set));
    class.take(0, Taking { ending: Ending::TimeLimit, ..Taking::IDLE });
    class.take(1, Taking { began: "08:00", ..Taking::late_by(0) });
    class.put_text(&paper(&class.set, 0, 3).text().unwrap());
    let (mut window, _home) = results_of(&class);
    window.await_text("Failed, 60 out of 200").expect("outside the opening times").expect("Quiz topics most often");
    window.assert_fits_everywhere("a name that is not on the roster");
    window.0.get_by_label_contains("Quiz: ✗ 60").click();
    window.settle().expect("rightly: 3 of 5").assert_fits_everywhere("a quiz paper");
    window.click("Save or print ▾").expect("Save the mark sheet for Excel").expect("Save a report for each trainee");
}

#[test]
fn a_trainee_cannot_see_held_marks_by_adding_the_assignment_as_an_instructor_would() {
    let mut set = short_assignment();
    (set.examination.attempts, set.examination.debrief) = (2.try_into().ok(), DebriefTime::AfterLastAttempt);
    let (class, home) = (ClassFolder::new(set), tempfile::tempdir().unwrap());
    class.take(0, Taking::late_by(3));
    let library = Library::new(home.path());
    let copy = library.keep(LibraryFolder::AssignmentsGiven, "set", &class.set.text().unwrap()).unwrap();
    std::fs::copy(&copy, class.path().join("set.ron")).unwrap();
    let mut window = Window::at(home.path(), Opening::File(class.path().to_owned()));
    assert!(!window.await_text("are held back").shows("No attempt has been handed in"));

    let state = window.0.state_mut();
    let Screen::Classroom(classroom) = &mut state.screen else { panic!("this is not the classroom") };
    classroom.open_path(&copy, &mut state.app_context);
    assert!(!window.await_text("was opened on this PC to be taken").shows("✓ 100"));
    assert!(library.read(LibraryFolder::AssignmentsSet, Assignment::open).whole.is_empty());
}
