//! Drills and attempts from before a station's own course was written out for each station.

use std::path::PathBuf;
use std::sync::Arc;

use super::station;
use crate::classroom::AttemptMarker;
use crate::railway::station::{Circuits, PanelType};
use crate::storage::{Attempt, AttemptHeader};
use crate::tests::yards::yard;
use crate::training::{Drill, DrillMode, DrillRun};

/// Attempts that the earlier release saved at the yard `common-loop`, whose table then had zigzag routes too.
fn stored_attempts() -> Vec<PathBuf> {
    let folder = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/stored/own-station-1");
    std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn an_earlier_attempt_earns_the_same_mark_and_is_not_called_another_version() {
    let marker = AttemptMarker { stations: vec![station(&yard("common-loop"))], ..AttemptMarker::default() };
    assert!(stored_attempts().len() >= 3);
    for path in stored_attempts() {
        let attempt = Attempt::open(&path).unwrap();
        let run = attempt.replay(attempt.ended, "stored").unwrap();
        assert!(attempt.grade.passed && attempt.grade_again(&run).agrees_with(&attempt.grade), "{path:?}");
        let mut forms = marker.drills_with_id(&attempt.header.drill_id);
        assert!(forms.any(|drill| attempt.header.difference_from(&drill).is_none()), "{path:?}");
        assert!(marker.mark(&path).is_ok());
    }
}

#[test]
fn the_drill_for_old_circuits_still_opens_by_its_id_at_a_station_with_new_ones() {
    let drill = Drill::open_at("Release-Old-Circuits-at-CML", station(&yard("common-loop"))).unwrap();
    assert_eq!(drill.id, "release-old-circuits-at-cml");
    assert_eq!(drill.exercise(PanelType::Domino, 0, None).unwrap().setup.circuits, Circuits::Old);
}

#[test]
fn an_attempt_holds_its_whole_drill_and_is_known_to_the_instructor() {
    let terminal = station(&yard("terminal"));
    let marker = AttemptMarker { stations: vec![terminal.clone()], ..AttemptMarker::default() };
    for (seed, drill) in (1..).zip(Drill::course_at(&terminal)) {
        let mut run = DrillRun::begin(Arc::new(drill.exercise(PanelType::Domino, seed, None).unwrap())).unwrap();
        run.perform_model_answer();
        let attempt = Attempt::new(AttemptHeader::new(run.exercise(), "A", DrillMode::Assess, None), &run);
        let again = attempt.replay(attempt.ended, "stored").unwrap();
        let copy = &again.exercise().drill;
        assert_eq!(
            (again.grade(), &copy.id, copy.title.to_string()),
            (run.grade(), &drill.id, drill.title.to_string())
        );
        assert!(copy.is_fitted() && copy.lesson().is_some());
        assert_eq!(attempt.header.difference_from(&marker.drills_with_id(&drill.id).next().unwrap()), None);
    }
}
