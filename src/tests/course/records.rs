//! Attempts, journals and trainees on disk.

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::{answered, begun, drills_on_each_panel};
use crate::basics::units::{Tick, Ticks};
use crate::railway::office::{OfficeEvent, Speech};
use crate::railway::sim::{Action, Event, EventKind};
use crate::railway::station::PanelType;
use crate::storage::{Attempt, AttemptHeader, CourseProgress, Review, Store};
use crate::training::{Drill, DrillMode, DrillRun, RulesRevision, Skill};

struct Disk {
    folder: TempDir,
    store: Store,
}

impl Disk {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { store: Store::with_spare(&folder.path().join("home"), &folder.path().join("spare")), folder }
    }

    fn path(&self, tail: &str) -> PathBuf {
        self.folder.path().join(tail)
    }

    fn resumed(&self) -> DrillRun {
        let unfinished = self.store.unfinished().whole.pop().unwrap();
        unfinished.header.replay(&unfinished.actions, unfinished.reached, "journal").unwrap()
    }
}

fn header(run: &DrillRun, mode: DrillMode) -> AttemptHeader {
    AttemptHeader::new(run.exercise(), "ఎస్. లక్ష్మి \"senior\"\n", mode, None)
}

fn model(id: &str) -> DrillRun {
    answered(Drill::open(id).unwrap().exercise(PanelType::Siemens, 3, None).unwrap())
}

fn attempt(id: &str, mode: DrillMode) -> Attempt {
    let run = model(id);
    Attempt::new(header(&run, mode), &run)
}

fn up_to(whole: &DrillRun, instant: Tick) -> DrillRun {
    DrillRun::replay(whole.exercise().clone(), whole.timed_actions(), instant).unwrap()
}

#[test]
fn resuming_at_random_instants_gives_the_events_of_an_unbroken_run() {
    let mut random = oorandom::Rand32::new(4);
    for (seed, (drill, panel_type)) in (0..).zip(drills_on_each_panel()).step_by(2) {
        let whole = answered(drill.exercise(panel_type, seed, None).unwrap());
        let (disk, mut run) = (Disk::new(), begun(drill.exercise(panel_type, seed, None).unwrap()));
        let mut journal = disk.store.start_journal(&header(&run, DrillMode::Assess));
        let length = whole.sim().now().since(whole.began_at()).0;
        let mut breaks: Vec<Tick> =
            (0..3).map(|_| whole.began_at() + Ticks(random.rand_range(0..length + 1))).collect();
        breaks.sort();
        for instant in breaks.into_iter().chain([whole.sim().now()]) {
            loop {
                match whole.timed_actions().get(run.timed_actions().len()) {
                    Some(timed_action) if timed_action.at == run.sim().now() => run.act(&timed_action.action),
                    _ if run.sim().now() < instant => run.tick(),
                    _ => break,
                }
            }
            journal.keep(&run).unwrap();
            drop(journal);
            run = disk.resumed();
            journal = disk.store.unfinished().whole.pop().unwrap().journal;
        }
        // A journal keeps the words that were spoken, and not their place in the message catalogue.
        let is_same = |(resumed, unbroken): (&Event, &Event)| match (&resumed.what, &unbroken.what) {
            (EventKind::Acted(Action::Say(..)), EventKind::Acted(Action::Say(..)))
            | (EventKind::Office(OfficeEvent::Said(_, Speech::Words(_))), EventKind::Office(_)) => {
                resumed.at == unbroken.at
            }
            _ => resumed == unbroken,
        };
        assert_eq!(run.events().len(), whole.events().len());
        assert!(run.events().iter().zip(whole.events()).all(is_same), "{} on {panel_type:?}", drill.id);
        let worded = |run: &DrillRun| Attempt::new(header(run, DrillMode::Assess), run).events;
        assert_eq!(worded(&run), worded(&whole));
        assert_eq!(run.grade(), whole.grade());
    }
}

#[test]
fn a_journal_cut_off_anywhere_resumes_from_its_last_whole_line() {
    let (disk, whole) = (Disk::new(), model("reception-loop"));
    let mut journal = disk.store.start_journal(&header(&whole, DrillMode::Learn));
    journal.wait_for_disk();
    let (path, heading) = (journal.path().to_owned(), fs::read(journal.path()).unwrap().len());
    journal.keep(&whole).unwrap();
    drop(journal);
    let bytes = fs::read(&path).unwrap();
    for length in (heading..bytes.len()).step_by(7) {
        fs::write(&path, &bytes[..length]).unwrap();
        let lines = bytes[heading..length].iter().filter(|&&byte| byte == b'\n').count();
        assert_eq!(disk.resumed().timed_actions(), &whole.timed_actions()[..lines]);
        disk.store.unfinished().whole.pop().unwrap().journal.keep(&whole).unwrap();
        assert_eq!(disk.resumed().timed_actions(), whole.timed_actions(), "the torn line is written over");
    }
}

#[test]
fn a_journal_forgets_what_was_rewound() {
    let (disk, whole) = (Disk::new(), model("points"));
    let earlier = up_to(&whole, whole.timed_actions()[0].at);
    let mut journal = disk.store.start_journal(&header(&whole, DrillMode::Practise));
    journal.keep(&whole).unwrap();
    journal.keep(&earlier).unwrap();
    drop(journal);
    assert!(earlier.timed_actions().len() < whole.timed_actions().len());
    assert_eq!(disk.resumed().events(), earlier.events());
}

#[test]
fn two_copies_of_the_program_keep_out_of_each_others_way() {
    let (disk, first) = (Disk::new(), attempt("points", DrillMode::Learn));
    let second = Attempt { ended: first.ended + Ticks::ONE, ..first.clone() };
    let mut journal = disk.store.start_journal(&first.header);
    journal.wait_for_disk();
    assert!(disk.store.unfinished().whole.is_empty(), "it is still being written");
    drop(journal);
    assert_eq!(disk.store.unfinished().whole.len(), 1);
    std::thread::scope(|scope| {
        for attempt in [&first, &second] {
            scope.spawn(|| disk.store.save(attempt).unwrap());
        }
    });
    let saved = disk.store.attempts().whole;
    assert!(saved.len() == 2 && saved.contains(&first) && saved.contains(&second));
}

#[test]
fn a_damaged_file_is_reported_and_left_as_it_is() {
    let (disk, attempt) = (Disk::new(), attempt("points", DrillMode::Learn));
    let path = disk.store.save(&attempt).unwrap();
    let half = &attempt.text().unwrap().into_bytes()[..3000];
    fs::write(&path, half).unwrap();
    let journal = disk.store.start_journal(&attempt.header).path().to_owned();
    let scribbled = [fs::read(&journal).unwrap(), b"Did(\0\0\0\n".to_vec()].concat();
    fs::write(&journal, &scribbled).unwrap();

    disk.store.save(&attempt).unwrap();
    let (attempts, unfinished) = (disk.store.attempts(), disk.store.unfinished());
    assert_eq!(attempts.whole, [attempt]);
    assert_eq!(Path::new(&attempts.damaged[0].file), path);
    assert_eq!(unfinished.damaged[0].place.map(|place| place.line), Some(2));
    assert_eq!((fs::read(path).unwrap(), fs::read(journal).unwrap()), (half.to_vec(), scribbled));
}

#[test]
fn what_the_data_folder_refuses_waits_in_the_spare_folder() {
    let (disk, attempt) = (Disk::new(), attempt("points", DrillMode::Learn));
    // A file in a folder's place refuses every user, which permissions would not.
    fs::write(disk.path("home"), "").unwrap();
    assert!(disk.store.is_spare(&disk.store.save(&attempt).unwrap()));
    disk.store.recover_spare_attempts();
    assert_eq!(disk.store.attempts().whole, std::slice::from_ref(&attempt));

    fs::remove_file(disk.path("home")).unwrap();
    disk.store.recover_spare_attempts();
    fs::remove_dir_all(disk.path("spare")).unwrap();
    assert_eq!(disk.store.attempts().whole, [attempt]);
}

#[test]
fn progress_leads_through_learning_and_practice_to_assessment() {
    let course = Drill::course().unwrap();
    let next = |attempts: &[Attempt]| {
        let progress = CourseProgress { course: &course, attempts, panel_type: PanelType::Siemens };
        let drill = progress.suggestion().unwrap();
        (drill.id.clone(), progress.mode_for(drill), progress.of_skill(Skill::Panel).0)
    };
    let mut attempts = vec![];
    for expected in [
        ("tour-siemens", DrillMode::Learn, 0),
        ("tour-siemens", DrillMode::Practise, 0),
        ("points", DrillMode::Learn, 1),
        ("points", DrillMode::Practise, 1),
        ("tour-siemens", DrillMode::Assess, 2),
        ("points", DrillMode::Assess, 2),
        ("reception-main", DrillMode::Learn, 2),
    ] {
        let idle = begun(Drill::open(expected.0).unwrap().exercise(PanelType::Siemens, 0, None).unwrap());
        attempts.push(Attempt::new(header(&idle, expected.1), &idle));
        let (id, mode, passed) = next(&attempts);
        assert_eq!((id.as_str(), mode, passed), expected);
        attempts.push(attempt(&id, mode));
    }
}

#[test]
fn records_of_the_first_format_open_whole() {
    let disk = Disk::new();
    for (subfolder, name) in
        [("attempts", "attempt-1.ron"), ("trainees", "trainee-1.ron"), ("unfinished", "unfinished-1.journal")]
    {
        fs::create_dir_all(disk.path("home").join(subfolder)).unwrap();
        let stored = crate::tests::stored::stored(name);
        fs::copy(stored, disk.path("home").join(subfolder).join(name)).unwrap();
    }
    let attempt = disk.store.attempts().whole.pop().unwrap();
    assert_eq!((attempt.header.drill_id.as_str(), attempt.grade.passed), ("lpi-light-engine", false));
    assert!(matches!(attempt.review(Some(&attempt.replay(attempt.ended, "stored").unwrap())), Review::Kept(_)));
    let trainee = disk.store.trainees().whole.pop().unwrap();
    assert_eq!((trainee.name.as_str(), trainee.quiz), ("परीक्षार्थी", Some((7, 10))));
    assert_eq!(disk.resumed().goals_met().filter(|&is_met| is_met).count(), 1);

    // Today's rules mark the resumed attempt, so its mark can be checked.
    let (run, begun_earlier) = (disk.resumed(), disk.store.unfinished().whole.pop().unwrap().header);
    assert_eq!(begun_earlier.revision, RulesRevision::First);
    let finished = Attempt::open(&disk.store.save(&Attempt::new(begun_earlier, &run)).unwrap()).unwrap();
    assert_eq!(finished.review(finished.replay(finished.ended, "").ok().as_ref()), Review::Confirmed);
}

#[test]
fn a_journal_holds_the_revision_of_the_rules() {
    let disk = Disk::new();
    drop(disk.store.start_journal(&header(&model("points"), DrillMode::Learn)));
    assert_eq!(disk.store.unfinished().whole[0].header.revision, RulesRevision::LATEST);
}

#[test]
fn a_pass_from_the_first_release_still_counts_in_the_course() {
    let attempts = [crate::tests::stored::attempts::frozen_attempt("passing-reception-main-siemens")];
    let progress = CourseProgress { course: &[], attempts: &attempts, panel_type: PanelType::Siemens };
    assert_eq!(progress.best(&Drill::open("reception-main").unwrap()), Some(DrillMode::Assess));
}
