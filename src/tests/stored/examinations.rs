//! The files of an examination, as the release that brought examinations wrote them.

use super::stored;
use crate::basics::source::Source;
use crate::classroom::{Assignment, DebriefTime};
use crate::storage::{AnswerPaper, Attempt, Ending, Origin, RecordFolder, Store};

#[test]
fn an_examination_still_sets_the_same_variant_and_marks_its_paper_the_same() {
    let set = Assignment::open(&stored("examination-1.ron")).unwrap();
    assert_eq!(
        (set.trainees[0].label(), set.examination.debrief),
        ("00187 K. Ramesh".into(), DebriefTime::AfterLastAttempt)
    );
    let paper: AnswerPaper = Source::read(&stored("answer-paper-1.ron")).unwrap().parse().unwrap();
    let mark = set.mark_paper(&paper).unwrap();
    assert_eq!((mark.right, mark.asked, mark.is_as_set), (1, 5, true));

    let attempt = Attempt::open(&stored("examined-attempt-1.ron")).unwrap();
    assert_eq!(
        (attempt.header.seed, attempt.header.origin),
        (set.seed_for(&set.tasks[0], &attempt.header), Some(Origin::Window))
    );
    let conduct = attempt.conduct.unwrap();
    assert_eq!((conduct.ending, conduct.seconds_used, conduct.interruptions.len()), (Ending::WindowClosed, 18, 1));
    assert!(!attempt.grade.passed && !attempt.grade.findings.is_empty());
}

#[test]
fn the_records_of_an_examination_on_a_trainees_pc_open_whole() {
    let home = tempfile::tempdir().unwrap();
    for (folder, name) in [
        (RecordFolder::Journals, "examination-1.journal"),
        (RecordFolder::PaperJournals, "unfinished-paper-1.journal"),
        (RecordFolder::Attempts, "examined-attempt-1.ron"),
        (RecordFolder::OpenDebriefs, "open-debrief-1.ron"),
        (RecordFolder::Receipts, "receipt-1.ron"),
    ] {
        std::fs::create_dir(home.path().join(folder.name())).unwrap();
        std::fs::copy(stored(name), home.path().join(folder.name()).join(name)).unwrap();
    }
    let store = Store::with_spare(home.path(), &home.path().join("spare"));
    assert_eq!(store.unfinished().whole[0].conduct_so_far().seconds_used, 10);
    assert_eq!(store.unfinished_papers().whole[0].paper.answers[0].chosen, Some(2));
    let attempt = &store.all_attempts().whole[0];
    assert!(store.open_debriefs().lets_see(attempt, attempt.conduct.as_ref().unwrap().ended_at));
    assert_eq!(store.receipts().len(), 1);
}
