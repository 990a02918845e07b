//! Attempts that were saved by the first release, replayed by this one.
//!
//! `tests/stored/attempts-1.tar.gz` holds the files just as that release wrote them. Those named `passing-` are the
//! model answers of every drill. Those named `idle-` do nothing, and those named `careless-` break rules.

use std::io::Read as _;
use std::sync::Arc;

use rayon::prelude::*;

use crate::basics::source::Source;
use crate::classroom::{Assignment, AttemptMarker, Seeds, Task};
use crate::storage::{AssignmentTerms, Attempt, Remark, Review};
use crate::text::HasWords;
use crate::training::{Drill, DrillRun, RulesRevision};

/// The name and the text of each file.
fn frozen_files() -> Vec<(String, String)> {
    let packed = std::fs::File::open(super::stored("attempts-1.tar.gz")).unwrap();
    let mut archive = tar::Archive::new(flate2::read::GzDecoder::new(packed));
    let read = |mut entry: tar::Entry<'_, _>| {
        let (name, mut text) = (entry.path().unwrap().display().to_string(), String::new());
        entry.read_to_string(&mut text).unwrap();
        (name, text)
    };
    archive.entries().unwrap().map(Result::unwrap).map(read).collect()
}

/// Each attempt, with the name of its file.
pub fn frozen_attempts() -> Vec<(String, Attempt)> {
    frozen_files().into_iter().map(|(name, text)| (name.clone(), Source::new(name, text).parse().unwrap())).collect()
}

/// The first attempt whose file has a name that begins so.
pub fn frozen_attempt(beginning: &str) -> Attempt {
    let (name, text) = frozen_files().into_iter().find(|(name, _)| name.starts_with(beginning)).unwrap();
    Source::new(name, text).parse().unwrap()
}

#[test]
fn every_frozen_attempt_opens_whole_and_is_written_again_as_it_was() {
    let files = frozen_files();
    assert_eq!(files.len(), 169);
    for (name, text) in files {
        let attempt: Attempt = Source::new(&name, &text).parse().unwrap();
        assert_eq!(attempt.header.revision, RulesRevision::First, "{name}");
        // The name of a handed-in file comes from its text, so another text would be handed in a second time.
        assert!(attempt.text().unwrap() == text, "{name}");
    }
}

#[test]
fn every_frozen_attempt_is_replayed_and_keeps_its_mark() {
    frozen_attempts().into_par_iter().for_each(|(name, attempt)| {
        let run = attempt.replay(attempt.ended, &name).unwrap();
        let Review::Kept(notes) = attempt.review(Some(&run)) else { panic!("{name} has lost its mark") };
        let today = attempt.grade_again(&run);
        match today.agrees_with(&attempt.grade) {
            true => assert_eq!((notes.remarks, notes.today), (vec![Remark::EarlierRules], None), "{name}"),
            false => {
                let expected = (vec![Remark::EarlierRules, Remark::Unconfirmed], Some(today));
                assert_eq!((notes.remarks, notes.today), expected, "{name}");
            }
        }
    });
}

#[test]
fn in_a_class_every_frozen_attempt_keeps_its_mark_and_none_is_called_edited() {
    let (folder, (mut marker, _)) = (tempfile::tempdir().unwrap(), AttemptMarker::own(None));
    // One attempt was made at a drill of the instructor's own.
    marker.drills.push(Drill::read(&super::stored("../cases/marks/approach-foul.drill.ron")).unwrap());
    frozen_attempts().into_par_iter().for_each(|(name, attempt)| {
        let path = folder.path().join(&name);
        std::fs::write(&path, attempt.text().unwrap()).unwrap();
        let (marked, _) = marker.replay(&path).unwrap();
        assert_eq!((marked.grade, marked.irregularities), (attempt.grade, vec![]), "{name}");
        assert_eq!(marked.notes.remarks[0], Remark::EarlierRules, "{name}");
    });
}

#[test]
fn the_released_drills_still_pass_by_their_own_answers() {
    let passing: Vec<_> = frozen_attempts().into_iter().filter(|(name, _)| name.starts_with("passing-")).collect();
    assert!(passing.len() >= 40);
    let failure = |(name, attempt): (String, Attempt)| {
        let mut run = DrillRun::begin(Arc::new(attempt.header.exercise(&name).unwrap())).unwrap();
        run.perform_model_answer();
        let grade = run.sim().words().grade(&run.grade());
        (!grade.passed).then(|| format!("{name}: {:?}", grade.findings))
    };
    let failures: Vec<String> = passing.into_par_iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn what_was_unsafe_in_the_first_release_still_fails() {
    let is_unsafe = |attempt: &Attempt| attempt.grade.findings.iter().any(|finding| finding.critical);
    let unsafe_attempts: Vec<_> = frozen_attempts().into_iter().filter(|(_, attempt)| is_unsafe(attempt)).collect();
    assert!(unsafe_attempts.len() >= 5);
    for (name, attempt) in unsafe_attempts {
        assert!(!attempt.replay(attempt.ended, &name).unwrap().grade().passed, "{name}");
    }
}

#[test]
fn a_hand_in_still_matches_an_assignment_of_the_first_release() {
    let mut earlier = frozen_attempt("passing-reception-loop-");
    earlier.header.assigned = Some(AssignmentTerms::new("week-1", 70));
    let (header, drill) = (&earlier.header, earlier.header.exercise("earlier").unwrap().drill);
    let set = Assignment {
        id: "week-1".to_owned(),
        mode: header.mode,
        pass_mark: 70,
        seeds: Seeds::Same(header.seed),
        tasks: vec![Task { drill, panel: header.panel }],
        ..crate::tests::classroom::assignment()
    };
    let set = Assignment::load(&Source::new("set", set.text().unwrap())).unwrap();
    let taken_today = crate::tests::classroom::taken(&set, 0, "A", |_| false);
    let (folder, marker) =
        (tempfile::tempdir().unwrap(), AttemptMarker { stations: vec![], assignments: vec![set], drills: vec![] });
    for (attempt, first_remark) in [(earlier, Some(Remark::EarlierRules)), (taken_today, None)] {
        let path = folder.path().join("handed-in.ron");
        std::fs::write(&path, attempt.text().unwrap()).unwrap();
        let marked = marker.mark(&path).unwrap();
        assert!(marked.grade.passed && marked.irregularities.is_empty(), "{marked:?}");
        assert_eq!(marked.notes.remarks.first().copied(), first_remark);
        assert!(marked.notes.remarks.iter().all(|it| ![Remark::OtherDrill, Remark::OtherStation].contains(it)));
    }
}
