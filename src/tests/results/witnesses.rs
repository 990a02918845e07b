//! What the results make of a live class's witness, and of actions by others that have none.

use std::path::PathBuf;
use std::sync::Arc;

use super::{ClassFolder, Taking, at, columns, short_assignment};
use crate::classroom::model_room::{LinePlan, ModelRoom, SeatId};
use crate::classroom::{Assignment, Roster, Seeds, SeenLive, SheetRemark, Task, Testimony, Witness};
use crate::railway::sim::Condition;
use crate::railway::station::{Lines, PanelType};
use crate::storage::{Attempt, AttemptHeader};
use crate::tests::resolved;
use crate::tests::stored::stored;
use crate::training::{Author, Drill, DrillMode, DrillRun, StoredAction};

const SEEN: [&str; 4] = ["Result", "Best score", "Seen live", "Remarks"];
const UNCONFIRMED: &str = "it holds actions by others that no witness confirms";

fn others_steps(attempt: &Attempt) -> Vec<String> {
    attempt.actions.iter().filter(|it| !it.is_trainees()).map(|it| it.step.clone()).collect()
}

/// Hands an attempt in as the host does, when it has seen all of it.
fn put_witnessed(class: &ClassFolder, attempt: &Attempt) -> PathBuf {
    let path = class.put(attempt);
    Witness::new(attempt, &attempt.actions, 0, &others_steps(attempt)).write_beside(&path).unwrap();
    path
}

/// A class that is set the variant of a drill in which the train is wanted on the Down main.
fn class_on_down_main(id: &str) -> ClassFolder {
    let task = Task { drill: Drill::open(id).unwrap(), panel: PanelType::Siemens };
    let set = |seed| Assignment { tasks: vec![task.clone()], seeds: Seeds::Same(seed), ..short_assignment() };
    let is_down_main = |set: &Assignment| {
        let (_, exercise) = set.begin(&set.tasks[0], &set.trainees[0], 1, at("10:00")).unwrap();
        let tracks = &exercise.setup.station.tracks;
        matches!(exercise.goals[0].when[0], Condition::Arrived(_, track) if tracks[track].name == "DMT")
    };
    ClassFolder::new((0..50).map(set).find(is_down_main).unwrap())
}

fn failed_track_class() -> ClassFolder {
    class_on_down_main("calling-on-failed-track")
}

/// An attempt in which the instructor takes the first steps, and the trainee the others.
fn disturbed(class: &ClassFolder, instructors: &[&str], trainees: Option<&str>) -> Attempt {
    let (header, exercise) = class.set.begin(&class.set.tasks[0], &class.set.trainees[0], 1, at("10:00")).unwrap();
    let mut run = DrillRun::begin(Arc::new(exercise)).unwrap();
    for step in instructors {
        run.apply(&StoredAction { at: run.sim().now(), author: Author::Instructor, step: (*step).to_owned() }).unwrap();
    }
    match trainees {
        Some(steps) => run.perform(resolved(steps, run.sim().setup())),
        None => run.perform_model_answer(),
    }
    run.run_until_settled();
    Attempt::new(header, &run)
}

#[test]
fn the_witness_says_how_much_the_host_saw() {
    let set = short_assignment();
    let attempt = Taking::late_by(7).by(&set.trainees[0], &set);
    let (all, mut other) = (&attempt.actions, attempt.actions.clone());
    other[0].step = "Key(Out)".to_owned();
    let longer = [&all[..], &all[..1]].concat();
    let seen = |seen: &[StoredAction], late| Witness::new(&attempt, seen, late, &[]).seen;
    assert_eq!(seen(all, 0), SeenLive::Whole);
    assert_eq!(seen(all, 1), SeenLive::Partly { late: 1 });
    assert_eq!(seen(&all[..all.len() - 1], 0), SeenLive::Partly { late: 1 });
    assert_eq!(seen(&[], 9), SeenLive::Partly { late: all.len() });
    assert_eq!([seen(&other, 0), seen(&longer, 0)], [SeenLive::Differs; 2]);
}

#[test]
fn every_sheet_says_what_was_seen_live_and_no_witness_is_a_stray_file() {
    let class = ClassFolder::new(short_assignment());
    let [first, second] = [0, 1].map(|it| Taking::late_by(7 + it as u32).by(&class.set.trainees[it], &class.set));
    put_witnessed(&class, &first);
    let page = |class: &ClassFolder| {
        let folder = tempfile::tempdir().unwrap();
        class.results().save_page(&folder.path().join("marks.html")).unwrap();
        std::fs::read_to_string(folder.path().join("marks.html")).unwrap()
    };
    assert!(page(&class).contains("Seen live: in every attempt"));
    Witness::new(&second, &second.actions, 1, &[]).write_beside(&class.put(&second)).unwrap();
    class.take(2, Taking::late_by(30));
    assert_eq!(
        columns(&class.lines(), &SEEN),
        [
            "passed|100|yes|",
            "passed|100|partly|seen live, except 1 of its actions, which came after a lost connection",
            "passed|100|no|"
        ]
    );
    let page = page(&class);
    assert!(!page.contains("in every attempt") && page.contains("saw every action") && page.contains("Partly seen"));
    let results = class.results();
    assert_eq!(results.skipped, []);
    assert!(!results.lines().flat_map(|it| it.cell.remarks()).any(SheetRemark::needs_attention));
}

#[test]
fn a_witness_counts_when_it_comes_late_and_when_the_attempt_is_renamed_or_copied() {
    let folder = ClassFolder::new(short_assignment());
    let attempt = Taking::late_by(7).by(&folder.set.trainees[0], &folder.set);
    let path = folder.put(&attempt);
    let mut class = folder.class();
    let mut seen = || {
        class.refresh().unwrap();
        let results = class.results(&Roster::default(), None);
        (columns(&super::csv_lines(&results)[..1], &["Attempts", "Seen live"]).remove(0), results.skipped.len())
    };
    assert_eq!(seen(), ("1|no".to_owned(), 0));
    let witness = Witness::new(&attempt, &attempt.actions, 0, &[]).write_beside(&path).unwrap();
    assert_eq!(seen(), ("1|yes".to_owned(), 0));
    std::fs::create_dir(folder.path().join("a")).unwrap();
    std::fs::copy(&path, folder.path().join("a/copy.ron")).unwrap();
    std::fs::rename(&path, folder.path().join("renamed.ron")).unwrap();
    assert_eq!(seen(), ("1|yes".to_owned(), 0));
    std::fs::write(&witness, "Witness(format: 1, trai").unwrap();
    assert_eq!(seen(), ("1|no".to_owned(), 1), "a damaged witness is named");
}

#[test]
fn a_repair_by_the_instructor_counts_only_if_the_host_sent_it() {
    let steps = r#"Ask(Repair(Track("DMT"))), Write(SignalFailure, (time: "then", gear: "DMT")),
        Do(TakeOff("S1", "DM")), Wait(600), Do(SetPointsAway("DM"))"#;
    let honest = failed_track_class();
    let repaired = disturbed(&honest, &[r#"Repair(Track("DMT"))"#], Some(steps));
    put_witnessed(&honest, &repaired);
    let line = format!("passed|{}|yes|actions by the instructor: 1", repaired.grade.score);
    assert_eq!(columns(&honest.lines()[..1], &SEEN), [line], "{:?}", repaired.grade);

    let unwitnessed = failed_track_class();
    unwitnessed.put(&repaired);
    let never_sent = failed_track_class();
    Witness::new(&repaired, &repaired.actions, 0, &[]).write_beside(&never_sent.put(&repaired)).unwrap();
    let edited_later = failed_track_class();
    let mut as_seen = repaired.clone();
    as_seen.actions.retain(StoredAction::is_trainees);
    std::fs::write(put_witnessed(&edited_later, &as_seen), repaired.text().unwrap()).unwrap();
    for (class, seen) in [(unwitnessed, "no"), (never_sent, "yes"), (edited_later, "differs")] {
        let line = &class.lines()[0];
        assert_eq!([&line["Result"], &line["Seen live"]], ["failed", seen]);
        assert!(line["Remarks"].ends_with(UNCONFIRMED), "{line:?}");
        let lowered = SheetRemark::Unwitnessed { score_if_confirmed: Some(repaired.grade.score) };
        assert!(class.results().lines().flat_map(|it| it.cell.remarks()).any(|it| *it == lowered));
    }
}

#[test]
fn one_order_of_the_host_confirms_one_action() {
    let class = failed_track_class();
    let attempt = disturbed(&class, &["Repair(Mains)", "Repair(Mains)"], None);
    let is_confirmed = |sent: &[String]| Witness::new(&attempt, &attempt.actions, 0, sent).others_are_hosts;
    let sent = others_steps(&attempt);
    assert!(is_confirmed(&sent) && !is_confirmed(&sent[..1]));
    let with_one_ignored = [&sent[..], &["Fail(Mains)".to_owned()]].concat();
    Witness::new(&attempt, &attempt.actions, 0, &with_one_ignored).write_beside(&class.put(&attempt)).unwrap();
    assert!(class.results().lines().flat_map(|it| it.cell.remarks()).any(|it| *it == SheetRemark::OrdersMissing(1)));
}

#[test]
fn deleting_the_witness_does_not_wipe_out_unsafe_working_after_a_fault() {
    let class = class_on_down_main("reception-main");
    let steps = r#"Do(SetPointsFor("S1", "DM")), Wait(420), Do(Acknowledge), Do(TakeOff("C1", "DM")), Wait(600)"#;
    let attempt = disturbed(&class, &[r#"Fail(Track("DMT"))"#], Some(steps));
    assert!(attempt.grade.findings.iter().any(|finding| finding.critical), "{:?}", attempt.grade);
    assert!(attempt.replay_alone("").unwrap().grade().findings.iter().all(|finding| !finding.critical));
    class.put(&attempt);
    let line = &class.lines()[0];
    assert_eq!([&line["Result"], &line["Remarks"]], ["failed", UNCONFIRMED]);
}

#[test]
fn a_witness_vouches_for_the_drill_of_a_model_room_and_for_no_other() {
    let class = ClassFolder::new(short_assignment());
    let exercise = Drill::open("points").unwrap().exercise(PanelType::Domino, 0, None).unwrap();
    let run = DrillRun::begin(Arc::new(exercise)).unwrap();
    put_witnessed(
        &class,
        &Attempt::new(AttemptHeader::new(run.exercise(), "K. Ramesh", DrillMode::Assess, None), &run),
    );
    let (room, seat) = (ModelRoom::begin(LinePlan::new(2, Lines::Double, 1)).unwrap(), SeatId::new(1));
    let attempt = room.attempt(seat, room.header(seat, "Anita Rao", DrillMode::Assess));
    let path = class.put(&attempt);
    assert_eq!(class.results().skipped.len(), 2);
    Witness::new(&attempt, &attempt.actions, 0, &others_steps(&attempt)).write_beside(&path).unwrap();
    let practice: Vec<_> = class.lines().into_iter().filter(|line| line["Work"] == "practice").collect();
    let expected = format!("Anita Rao|{}|yes|", attempt.header.title);
    assert_eq!(columns(&practice, &["Trainee", "Title of drill", "Seen live", "Remarks"]), [expected]);
    assert_eq!(class.results().skipped.len(), 1);
}

#[test]
fn a_stored_witness_still_confirms_its_attempt() {
    let path = stored("live-1/attempt.ron");
    let attempt = Attempt::open(&path).unwrap();
    let testimony = Testimony::on(&attempt, &path);
    assert_eq!((testimony.seen, testimony.has_unconfirmed_actions), (Some(SeenLive::Partly { late: 1 }), false));
    let run = attempt.replay(attempt.ended, "").unwrap();
    assert_eq!(run.timed_actions().iter().filter(|it| it.author == Author::Instructor).count(), 2);
}
