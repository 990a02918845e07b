//! Keeping the progress that was made as Guest.

use std::fs;

use super::quiz_rounds::round;
use super::{TemporaryStore, attempt_by, played};
use crate::storage::{AssignmentTerms, Attempt, GUEST_NAME, Review};
use crate::training::DrillMode;
use crate::training::lesson::LessonId;

/// A store in which Guest has one record of each kind, and Ravi has an attempt.
fn with_guest_records() -> TemporaryStore {
    let (disk, run) = (TemporaryStore::new(), played("points", |_| {}));
    disk.store.save(&attempt_by(GUEST_NAME, &run, DrillMode::Practise)).unwrap();
    disk.store.save(&attempt_by("Ravi", &run, DrillMode::Assess)).unwrap();
    disk.store.start_journal(&attempt_by(GUEST_NAME, &run, DrillMode::Learn).header).keep(&run).unwrap();
    disk.store.save_quiz_round(&round(GUEST_NAME, &[("two-points", false)])).unwrap();
    disk.store.note_lesson(GUEST_NAME, LessonId::Points).unwrap();
    disk
}

impl TemporaryStore {
    /// The numbers of a trainee's attempts, unfinished drills, quiz rounds and lessons.
    fn counts(&self, trainee: &str) -> [usize; 4] {
        let (history, _) = self.store.history(trainee);
        let unfinished = self.store.unfinished().whole.iter().filter(|it| it.header.trainee == trainee).count();
        [history.attempts.len(), unfinished, history.quiz_rounds.len(), history.lessons_done.len()]
    }

    fn keep_for(&self, trainee: &str) {
        self.store.keep_guest_progress(&self.store.guest_progress(), trainee).unwrap();
    }
}

#[test]
fn every_kind_of_record_goes_to_the_name_and_later_ones_stay_with_guest() {
    let disk = with_guest_records();
    disk.store.note_trainee(GUEST_NAME, Some((7, 10))).unwrap();
    let found = disk.store.guest_progress();
    assert_eq!([found.attempts, found.unfinished_drills, found.quiz_rounds, found.lessons], [1, 1, 2, 1]);
    disk.keep_for("Asha");
    assert_eq!(["Asha", GUEST_NAME, "Ravi"].map(|name| disk.counts(name)), [[1; 4], [0; 4], [1, 0, 0, 0]]);
    assert!(
        disk.store.trainees().whole.iter().all(|note| note.name == "Asha") && disk.store.guest_progress().is_empty()
    );

    disk.store.note_lesson(GUEST_NAME, LessonId::Yard).unwrap();
    disk.keep_for("Ravi");
    assert_eq!(["Asha", "Ravi"].map(|name| disk.counts(name)), [[1; 4], [1, 0, 0, 1]]);
}

#[test]
fn a_kept_attempt_is_confirmed_and_so_is_a_kept_drill_that_is_finished_later() {
    let disk = with_guest_records();
    disk.keep_for("Asha");
    let unfinished = disk.store.unfinished().whole.pop().unwrap();
    let run = unfinished.header.replay(&unfinished.actions, unfinished.reached, "journal").unwrap();
    disk.store.save(&Attempt::new(unfinished.header, &run)).unwrap();
    unfinished.journal.discard();
    assert_eq!(disk.counts("Asha"), [2, 0, 1, 1]);
    for attempt in disk.store.history("Asha").0.attempts {
        assert_eq!(attempt.review(attempt.replay(attempt.ended, "kept").ok().as_ref()), Review::Confirmed);
    }
}

#[test]
fn an_attempt_of_the_first_release_is_kept_without_a_byte_of_it_changing() {
    let disk = TemporaryStore::new();
    let mut old: Attempt = ron::from_str(include_str!("../../../tests/stored/attempt-1.ron")).unwrap();
    old.header.trainee = GUEST_NAME.to_owned();
    let path = disk.store.save(&old).unwrap();
    let bytes = fs::read(&path).unwrap();
    disk.keep_for("Asha");
    let kept = disk.store.history("Asha").0.attempts.pop().unwrap();
    assert!(matches!(kept.review(kept.replay(kept.ended, "kept").ok().as_ref()), Review::Kept(_)));
    assert_eq!((fs::read(path).unwrap(), kept.grade), (bytes, old.grade));
}

#[test]
fn an_attempt_at_an_assignment_is_not_kept_because_its_variant_belongs_to_the_name() {
    let disk = TemporaryStore::new();
    let mut attempt = attempt_by(GUEST_NAME, &played("points", |_| {}), DrillMode::Assess);
    attempt.header.assigned = Some(AssignmentTerms::new("week-1", 70));
    disk.store.save(&attempt).unwrap();
    assert!(disk.store.guest_progress().is_empty());
}

#[test]
fn when_nothing_can_be_written_all_stays_with_guest_and_a_second_try_works() {
    let disk = with_guest_records();
    let found = disk.store.guest_progress();
    disk.block("home/kept-progress");
    disk.block("spare");
    let error = disk.store.keep_guest_progress(&found, "Asha").unwrap_err();
    assert!(error.to_string().contains("kept-progress"), "{error}");
    assert_eq!([GUEST_NAME, "Asha"].map(|name| disk.counts(name)), [[1; 4], [0; 4]]);

    disk.unblock("home/kept-progress");
    for _ in 0..2 {
        disk.store.keep_guest_progress(&found, "Asha").unwrap();
        assert_eq!([GUEST_NAME, "Asha"].map(|name| disk.counts(name)), [[0; 4], [1; 4]]);
    }
}

#[test]
fn records_that_are_kept_in_the_spare_folder_stay_kept_when_they_are_brought_back() {
    let disk = TemporaryStore::new();
    disk.block("home");
    disk.store.save(&attempt_by(GUEST_NAME, &played("points", |_| {}), DrillMode::Learn)).unwrap();
    disk.keep_for("Asha");
    disk.unblock("home");
    disk.store.recover_spare_attempts();
    fs::remove_dir_all(disk.path("spare")).unwrap();
    assert_eq!([GUEST_NAME, "Asha"].map(|name| disk.counts(name)[0]), [0, 1]);
}

#[test]
fn a_damaged_note_is_reported_and_its_records_can_be_kept_again() {
    let disk = with_guest_records();
    disk.keep_for("Asha");
    let note = fs::read_dir(disk.path("home/kept-progress")).unwrap().next().unwrap().unwrap().path();
    fs::write(&note, &fs::read(&note).unwrap()[..40]).unwrap();
    assert!(disk.store.history("Asha").1[0].to_string().contains("kept-progress"));
    assert_eq!(disk.counts(GUEST_NAME), [1; 4]);
    disk.keep_for("Asha");
    assert_eq!(disk.counts("Asha"), [1; 4]);
}

#[test]
fn format_1_of_the_note_opens_whole() {
    let disk = TemporaryStore::new();
    let path = disk.store.note_lesson(GUEST_NAME, LessonId::Points).unwrap();
    fs::rename(path, disk.path("home/lessons/lessons-tmpA1b2C3.ron")).unwrap();
    fs::create_dir(disk.path("home/kept-progress")).unwrap();
    fs::write(disk.path("home/kept-progress/a.ron"), include_str!("../../../tests/stored/kept-progress-1.ron"))
        .unwrap();
    assert_eq!(disk.store.history("कमला").0.lessons_done, [LessonId::Points].into());
}
