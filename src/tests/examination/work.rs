//! Assigned work on a trainee's PC: crashes, handing in, other PCs, and marks that are held back.

use std::path::Path;
use std::sync::Arc;

use super::{allowing, at, examination, ramesh, trainee, worked};
use crate::classroom::{Assignment, DebriefTime, Examination, LocalWork, Outbox, StartRefusal, WorkRecord};
use crate::storage::{Conduct, Ending, Store};
use crate::training::DrillRun;

fn store(home: &Path) -> Store {
    Store::with_spare(home, &home.join("spare"))
}

fn read(set: &Assignment, store: &Store, now: &str) -> LocalWork {
    let mut work = LocalWork::among(&WorkRecord::all_in(store).whole, set, store);
    work.record_interrupted(set, store, Some(at(now)));
    store.save_held();
    assert_eq!(work.damaged, []);
    work
}

fn hand_in(store: &Store, folder: &Path) -> Vec<WorkRecord> {
    let outbox = Outbox { store: store.clone() };
    outbox.post("final", folder).unwrap();
    assert_eq!(outbox.deliver().waiting, []);
    WorkRecord::handed_in_to(folder, "final").unwrap()
}

/// Leaves the journals of a drill and of a paper, as a power cut would after 90 seconds.
fn crash(set: &Assignment, store: &Store) {
    let conduct = Conduct { seconds_used: 90, ..Conduct::begun(at("10:01:30")) };
    let (header, exercise) = set.begin(&set.tasks[0], &ramesh(), 1, at("10:00")).unwrap();
    let (mut journal, mut run) = (store.start_journal(&header), DrillRun::begin(Arc::new(exercise)).unwrap());
    run.perform_model_answer();
    journal.note_shown(&[0, 1]);
    journal.note_shown(&[0]);
    journal.keep(&run).unwrap();
    journal.note_conduct(&conduct);
    let mut journal = store.start_paper_journal(&set.paper(&ramesh(), 1, at("10:00")).unwrap());
    journal.note_answer(1, 0);
    journal.note_answer(1, 2);
    journal.note_conduct(&conduct);
}

fn endings(records: &[WorkRecord]) -> Vec<(Ending, u32)> {
    records.iter().flat_map(WorkRecord::conduct).map(|conduct| (conduct.ending, conduct.seconds_used)).collect()
}

#[test]
fn a_crash_is_handed_in_as_it_stands_and_ends_at_the_closing_time() {
    let (home, shared) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (set, store) =
        (examination(Examination { closes: Some(at("11:00")), ..Default::default() }), store(home.path()));
    crash(&set, &store);
    let work = read(&set, &store, "10:30");
    assert_eq!((work.interrupted_trainees(), work.not_handed_in.len()), (vec![ramesh(); 2], 2));
    let handed_in = hand_in(&store, shared.path());
    assert_eq!(endings(&handed_in), [(Ending::Unfinished, 90); 2]);
    for record in handed_in {
        match record {
            WorkRecord::Drill(attempt) => assert_eq!((attempt.grade.passed, attempt.shown), (false, Some(vec![0]))),
            WorkRecord::Quiz(paper) => {
                assert_eq!(Vec::from_iter(paper.answers.iter().map(|it| it.chosen)), [None, Some(2), None])
            }
        }
    }
    let again = read(&set, &store, "10:40");
    assert!(!again.has_new_records && again.not_handed_in.is_empty() && store.attempts().whole.is_empty());

    assert!(read(&set, &store, "11:00").resumable.is_empty());
    assert_eq!(endings(&hand_in(&store, shared.path())), [(Ending::NotResumed, 90); 2], "the provisional files go");
    assert!(store.unfinished().whole.is_empty() && store.unfinished_papers().whole.is_empty());
}

#[test]
fn a_journal_that_outlives_its_finished_attempt_cannot_be_resumed() {
    let home = tempfile::tempdir().unwrap();
    let (set, store) = (examination(Examination::default()), store(home.path()));
    crash(&set, &store);
    store.save(&worked(&set, &ramesh(), 1, at("10:00"), Ending::GivenUp)).unwrap();
    assert_eq!((read(&set, &store, "10:30").resumable.len(), store.unfinished().whole.len()), (1, 0));
}

#[test]
fn attempts_from_another_pc_count_for_their_own_trainee_only() {
    let (home, shared) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (set, store) = (examination(Examination { attempts: allowing(1), ..Default::default() }), store(home.path()));
    store.save(&worked(&set, &trainee("K Ramesh", ""), 1, at("10:00"), Ending::Left)).unwrap();
    store.save(&worked(&set, &trainee("S. Devi", "00189"), 1, at("10:00"), Ending::Unfinished)).unwrap();
    std::fs::write(shared.path().join("damaged.ron"), "(sitting: (").unwrap();
    let handed_in = hand_in(&store, shared.path());
    let next = |index: usize| {
        Vec::from_iter(set.progress(&set.trainees[index], &handed_in, at("10:30")).iter().map(|it| it.next))
    };
    let used_up = vec![Err(StartRefusal::NoAttemptsLeft), Ok(1)];
    assert_eq!([next(0), next(1), next(2)], [used_up.clone(), vec![Ok(1), Ok(1)], used_up]);
}

#[test]
fn a_held_mark_is_in_no_trainees_history_until_their_own_debrief_opens() {
    let home = tempfile::tempdir().unwrap();
    let rules = Examination { attempts: allowing(1), debrief: DebriefTime::AfterLastAttempt, ..Default::default() };
    let (set, store) = (examination(rules), store(home.path()));
    for trainee in &set.trainees[1..] {
        store.save(&worked(&set, trainee, 1, at("10:00"), Ending::Finished)).unwrap();
    }
    let seen = || Vec::from_iter(set.trainees[1..].iter().map(|it| store.history(&it.name).0.attempts.len()));
    assert_eq!(seen(), [0, 0]);
    store.open_debrief("another assignment", set.trainees[1].name_and_number()).unwrap();
    store.open_debrief("final", set.trainees[2].name_and_number()).unwrap();
    assert_eq!(seen(), [0, 1]);
}

#[test]
fn the_longest_names_still_make_a_file_name() {
    let (home, shared) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (set, store) = (examination(Examination::default()), store(home.path()));
    let mut attempt = worked(&set, &trainee(&"क".repeat(100), ""), 1, at("10:00"), Ending::Unfinished);
    attempt.header.drill_id = "ख".repeat(100);
    store.save(&attempt).unwrap();
    assert_eq!(hand_in(&store, shared.path()).len(), 1);
}
