//! When the drill in an attempt counts as the instructor's copy, and what becomes of the mark when it does not.

use std::sync::Arc;

use super::answered;
use crate::basics::source::Source;
use crate::classroom::{AttemptMarker, MarkedAttempt};
use crate::railway::station::{PanelType, Station};
use crate::storage::{Attempt, AttemptHeader, Remark};
use crate::tests::stored::attempts::frozen_attempt;
use crate::tests::stored::stored;
use crate::training::{Drill, DrillMode};

fn replaced(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{old}");
    text.replacen(old, new, 1)
}

/// The text of a passing attempt of today's revision, and its drill. The stored sample never changes.
fn passing_attempt() -> (String, Drill) {
    let drill = frozen_attempt("passing-reception-main-siemens").header.exercise("stored").unwrap().drill;
    let run = answered(drill.exercise(PanelType::Siemens, 3, None).unwrap());
    let attempt = Attempt::new(AttemptHeader::new(run.exercise(), "A", DrillMode::Assess, None), &run);
    assert_eq!(attempt.grade.score, 100);
    (attempt.text().unwrap(), drill)
}

fn marked(text: &str, drill: &Drill) -> MarkedAttempt {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.ron"), text).unwrap();
    AttemptMarker { stations: vec![], assignments: vec![], drills: vec![drill.clone()] }
        .mark(&folder.path().join("a.ron"))
        .unwrap()
}

fn with_station(drill: &Drill, old: &str, new: &str) -> Drill {
    let station = Source::new("changed", replaced(drill.station.source.text(), old, new));
    Drill::from_texts(Source::clone(&drill.source), station).unwrap()
}

#[test]
fn a_station_is_compared_by_what_it_says() {
    let source = Source::read(&stored("station-1.ron")).unwrap();
    let (station, text) = (Arc::new(Station::load(&source).unwrap()), source.text());
    for (copy, is_same) in [
        (text.replace('\n', "\r\n"), true),
        (format!("// A \"comment.\n/* Another\n one. */ {text}"), true),
        (text.replace("\n    ", "\n\t"), true),
        (replaced(text, "metres: 65)", "metres: 65.0,)"), true),
        (replaced(text, "format: 1,", "overrides: [], format: 1,"), true),
        (replaced(text, "options: (", "options: (route_setting: true, "), false),
        (replaced(text, "metres: 65", "metres: 66"), false),
        (replaced(text, "kind: Home", "kind: Starter"), false),
        (text[..text.len() / 2].to_owned(), false),
    ] {
        assert_eq!(station.is_described_by(&Source::new("copy", &copy)), is_same, "{copy}");
    }
}

#[test]
fn a_changed_comment_in_the_station_draws_no_remark() {
    let (text, drill) = passing_attempt();
    let marked = marked(&text, &with_station(&drill, "// Down line", "/* The */ // Down road"));
    assert!(marked.irregularities.is_empty() && marked.notes.remarks.is_empty(), "{marked:?}");
}

#[test]
fn an_attempt_keeps_its_mark_when_the_station_or_the_drill_has_changed_since() {
    let (text, drill) = passing_attempt();
    let harder = Source::new("changed", replaced(drill.source.text(), "when: [", "when: [Not(Safe), "));
    let no_siemens = Source::new("changed", replaced(drill.source.text(), "minutes:", "panels: [Domino], minutes:"));
    let on = |source| Drill::on(source, drill.station.clone()).unwrap();
    for (ours, remarks, passes_today) in [
        (with_station(&drill, "options: (", "options: (key_release_s: 99"), &[Remark::OtherStation][..], None),
        (
            with_station(&drill, "options: (", "options: (line_kmh: 15"),
            &[Remark::OtherStation, Remark::Unconfirmed],
            Some(false),
        ),
        (on(harder), &[Remark::OtherDrill, Remark::Unconfirmed], Some(false)),
        (on(no_siemens), &[Remark::OtherDrill, Remark::Unplayable, Remark::Unconfirmed], None),
    ] {
        let kept = marked(&text, &ours);
        assert_eq!((kept.grade.passed, kept.grade.score, &*kept.irregularities), (true, 100, &[][..]));
        assert_eq!((&*kept.notes.remarks, kept.notes.today.map(|today| today.passed)), (remarks, passes_today));
        // The change is no shelter for a mark that the attempt was never given.
        let tampered = marked(&replaced(&text, "score: 100", "score: 99"), &ours);
        assert_eq!(format!("{:?}", tampered.irregularities), "[GradeDiffers]");
    }
}

#[test]
fn a_mark_from_a_drill_that_was_made_easier_is_not_confirmed() {
    let (text, drill) = passing_attempt();
    let harder = Source::new("ours", replaced(drill.source.text(), "when: [", "when: [Not(Safe), "));
    let ours = Drill::on(harder, drill.station.clone()).unwrap();
    let marked = marked(&replaced(&text, "revision: 2", "revision: 1"), &ours);
    assert_eq!(marked.notes.remarks, [Remark::EarlierRules, Remark::OtherDrill, Remark::Unconfirmed]);
}

#[test]
fn an_earlier_attempt_that_cannot_be_played_keeps_its_mark() {
    let mut attempt = frozen_attempt("passing-reception-main-siemens");
    attempt.actions[0].step = "Press([\"A button that has gone\"])".to_owned();
    let marked = marked(&attempt.text().unwrap(), &attempt.header.exercise("stored").unwrap().drill);
    assert_eq!((marked.grade, marked.irregularities), (attempt.grade, vec![]));
    assert_eq!(marked.notes.remarks, [Remark::EarlierRules, Remark::Unplayable, Remark::Unconfirmed]);
}

#[test]
fn a_copy_may_differ_only_in_what_is_not_graded() {
    let drill = frozen_attempt("passing-hodal-line-under-repair").header.exercise("stored").unwrap().drill;
    let texts = [drill.source.text(), drill.station.source.text()];
    for (old, new, is_same) in [
        ("briefing: \"", "briefing: \"Good morning. ", true),
        ("Say(Controller, \"", "Say(Controller, \"Hello. ", true),
        ("Do(SetPoint(\"11\", Normal))", "Wait(1)", true),
        ("options: ()", "// A new comment.\n options: ( )", true),
        ("\n", "\r\n", true),
        ("minutes: ", "rules: 1, minutes: ", true),
        ("minutes: ", "rules: 2, minutes: ", false),
        ("skill: ", "skill: Panel, // ", false),
        ("Say(Controller", "Say(Pointsman", false),
        ("blocked: [\"DL\"]", "blocked: []", false),
        ("minutes: ", "minutes: 1", false),
        ("minutes: ", "clock: \"03:00\", minutes: ", false),
        ("setting: [", "setting: [Wait(1), ", false),
        ("when: [", "when: [Safe, ", false),
        ("metres: 65", "metres: 66", false),
    ] {
        let edited = texts.map(|text| text.replace(old, new));
        assert_ne!(edited, texts, "{old}");
        let [drill_source, station_source] = edited.map(|text| Source::new("edited", text));
        let copy = Drill::from_texts(drill_source, station_source).unwrap();
        let exercise = copy.exercise(PanelType::Siemens, 3, None).unwrap();
        assert_eq!(
            AttemptHeader::new(&exercise, "A", DrillMode::Assess, None).difference_from(&drill).is_none(),
            is_same,
            "{new}"
        );
    }
}
