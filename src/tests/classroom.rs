//! A class sets, takes and hands in an assignment; and rosters as Excel saves them.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::basics::source::Source;
use crate::classroom::roster::RosterSource;
use crate::classroom::{Assignment, AttemptMarker, Class, Outbox, Results, Roster, Seeds, SheetRemark, Task};
use crate::railway::office::{Book, Errand, Memo, RegisterAction, Report, YardJob};
use crate::railway::script::Step;
use crate::railway::sim::{Action, Condition};
use crate::railway::station::PanelType;
use crate::storage::{Attempt, Library, Store};
use crate::text::WordedGrade;
use crate::training::{Drill, DrillMode, DrillRun, RulesRevision};

pub fn assignment() -> Assignment {
    let task = |id, panel| Task { drill: Drill::open(id).unwrap(), panel };
    Assignment {
        id: "week-2".to_owned(),
        title: "Week 2".to_owned(),
        mode: DrillMode::Assess,
        pass_mark: 95,
        tasks: vec![task("calling-on-failed-track", PanelType::Siemens), task("reception-main", PanelType::Podanur)],
        ..Assignment::draft()
    }
}

pub type Omission = fn(&Step) -> bool;

/// What each kind of trainee leaves out of the first drill, the rule that this breaks, and the marks left.
pub const MISTAKES: [(Omission, &str, u32); 4] = [
    (|_| false, "", 100),
    (
        |step| {
            matches!(
                step,
                Step::Act(Action::Ask(Errand::Yard(YardJob::Verify(_))))
                    | Step::Until(Condition::Reported(Report::TrackClear(_)), _)
            )
        },
        "SM1",
        60,
    ),
    (|step| matches!(step, Step::Act(Action::Books(RegisterAction::Write(Book::CallingOn, ..)))), "SM8", 90),
    // With no memo, the time at which the register says that S&T were advised is false too.
    (|step| matches!(step, Step::Act(Action::Ask(Errand::SignalStaff(Memo::Repair(_))))), "SM8", 85),
];

pub fn taken(assignment: &Assignment, task: usize, trainee: &str, omits: Omission) -> Attempt {
    let exercise = Arc::new(assignment.exercise(&assignment.tasks[task], trainee).unwrap());
    let mut run = DrillRun::begin(exercise.clone()).unwrap();
    run.perform(
        exercise.answer.iter().flat_map(|answer_step| answer_step.steps.clone()).filter(|step| !omits(step)).collect(),
    );
    run.run_until_settled();
    Attempt::new(assignment.header(&exercise, trainee), &run)
}

fn outbox(home: &Path) -> Outbox {
    Outbox { store: Store::with_spare(home, &home.join("spare")) }
}

fn results(folder: &Path, roster: &Roster) -> Results {
    let saved = Assignment::load(&Source::new("saved", assignment().text().unwrap())).unwrap();
    let mut class = Class::new(
        folder,
        AttemptMarker { stations: vec![], assignments: vec![saved], drills: Drill::course().unwrap() },
    );
    class.refresh().unwrap();
    class.results(roster, None)
}

/// The columns that the CSV file has always had. `tests::results` tests the others.
const RELEASED_COLUMNS: usize = 13;

fn sheet(results: &Results) -> Vec<Vec<String>> {
    let folder = tempfile::tempdir().unwrap();
    results.save_sheet(&folder.path().join("class.csv")).unwrap();
    let bytes = std::fs::read(folder.path().join("class.csv")).unwrap();
    let reader = csv::Reader::from_reader(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap());
    reader
        .into_records()
        .map(|record| record.unwrap().iter().take(RELEASED_COLUMNS).map(str::to_owned).collect())
        .collect()
}

fn files(folder: &Path) -> BTreeSet<PathBuf> {
    std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn thirty_trainees_hand_in_at_once_and_the_sheet_has_exactly_their_mistakes() {
    let shared = tempfile::tempdir().unwrap();
    let file = shared.path().join("Week 2.ron");
    std::fs::write(&file, assignment().text().unwrap()).unwrap();
    let (name, together) = (|number: usize| format!("प्रशिक्षु {number:02}"), std::sync::Barrier::new(30));
    std::thread::scope(|scope| {
        for number in 0..30 {
            let (shared, file, together) = (shared.path(), &file, &together);
            scope.spawn(move || {
                let (home, given) = (tempfile::tempdir().unwrap(), Assignment::open(file).unwrap());
                let outbox = outbox(home.path());
                for task in 0..if number == 29 { 1 } else { 2 } {
                    outbox.store.save(&taken(&given, task, &name(number), MISTAKES[number % 4].0)).unwrap();
                }
                outbox.post(&given.id, shared).unwrap();
                together.wait();
                assert!(outbox.deliver().waiting.is_empty());
            });
        }
    });
    let results = results(shared.path(), &Roster::default());
    let line = |number, task: [&str; 3], [attempts, result, score, mode, rules]: [&str; 5]| {
        let revision = if attempts == "0" { "" } else { "2" };
        [&name(number), task[0], task[1], attempts, result, score, mode, rules, "", task[2], "", "", revision]
            .map(str::to_owned)
            .to_vec()
    };
    let expected = (0..30).flat_map(|number| {
        let (_, rule, score) = MISTAKES[number % 4];
        let first = ["1", if score >= 95 { "passed" } else { "failed" }, &score.to_string(), "Assess", rule];
        let second =
            if number == 29 { ["0", "not handed in", "", "", ""] } else { ["1", "passed", "100", "Assess", ""] };
        [
            line(number, ["calling-on-failed-track", "Siemens", "Calling-on for a failed track circuit"], first),
            line(number, ["reception-main", "Podanur", "Reception on the main line"], second),
        ]
    });
    // These attempts are played from the model answer, and are remarked on for that. None is called edited.
    let mut lines = sheet(&results);
    lines.iter_mut().for_each(|line| line[8].clear());
    assert_eq!(lines, expected.collect::<Vec<_>>());
    assert!(!results.lines().flat_map(|it| it.cell.remarks()).any(|it| matches!(it, SheetRemark::Edited(_))));
    let chart: Vec<_> =
        results.weak_points.rules.iter().map(|it| (format!("{:?}", it.rule), it.trainees.len())).collect();
    assert_eq!(chart, [("SM8".to_owned(), 14), ("SM1".to_owned(), 8)]);
    assert!(results.skipped.is_empty() && results.duplicates == 0);
}

#[test]
fn attempts_are_kept_while_the_folder_is_away_and_handed_in_once() {
    let home = tempfile::tempdir().unwrap();
    let stick = home.path().join("stick");
    let first_run = outbox(home.path());
    first_run.store.save(&taken(&assignment(), 1, "A", MISTAKES[0].0)).unwrap();
    first_run.post("week-2", &stick).unwrap();
    assert!(first_run.deliver().waiting.len() == 1 && !stick.exists());
    std::fs::create_dir(&stick).unwrap();
    assert_eq!(outbox(home.path()).deliver().delivered, [(stick.clone(), 1)]);
    first_run.post("week-2", &stick).unwrap();
    first_run.deliver();
    assert!(files(&stick).len() == 1 && first_run.deliver().delivered.is_empty());
}

#[test]
fn an_edited_attempt_gets_its_true_grade_and_shows_up() {
    let honest = taken(&assignment(), 0, "A", MISTAKES[1].0).text().unwrap();
    for (old, new, remark) in [
        ("score: 60", "score: 100", "grade in the file"),
        ("  minutes: ", "  minutes: 1", "drill in the file"),
        ("pass_mark: 95", "pass_mark: 5", "not what was set"),
        ("actions: [", "actions: [(1, \"Repair(Track(\\\"DMT\\\"))\"),", "no trainee can take"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let edited = honest.replacen(old, new, 1);
        assert_ne!(edited, honest);
        std::fs::write(folder.path().join("a.ron"), edited).unwrap();
        let results = results(folder.path(), &Roster::default());
        assert_eq!(results.skipped, []);
        let line = &sheet(&results)[0];
        assert!(line[4..6] == ["failed", "60"] && line[8].contains(remark), "{new}: {line:?}");
    }
}

#[test]
fn a_lowered_revision_leaves_the_mark_unconfirmed_with_the_true_grade_beside_it() {
    let honest = taken(&assignment(), 0, "A", MISTAKES[1].0);
    let mut forged = honest.clone();
    forged.header.revision = RulesRevision::First;
    forged.grade = WordedGrade { passed: true, score: 100, findings: vec![] };
    let (folder, reports) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    std::fs::write(folder.path().join("a.ron"), forged.text().unwrap()).unwrap();
    let alone = results(folder.path(), &Roster::default());
    let line = &sheet(&alone)[0];
    assert_eq!(line[4..6], ["passed", "100"]);
    assert_eq!(line[8], "marked under an earlier revision of the rules; the mark could not be confirmed");
    assert_eq!(line[10..], ["failed", &honest.grade.score.to_string(), "1"]);
    alone.save_reports(reports.path(), &Default::default()).unwrap();
    let page = std::fs::read_to_string(reports.path().join("01 A.html")).unwrap();
    assert!(["could not be confirmed", "today, it fails", "SM1"].iter().all(|text| page.contains(text)), "{page}");

    std::fs::write(folder.path().join("b.ron"), honest.text().unwrap()).unwrap();
    assert_eq!(
        sheet(&results(folder.path(), &Roster::default()))[0][4],
        "failed",
        "the copy that can be checked counts"
    );
}

#[test]
fn damaged_and_foreign_files_are_named_and_a_duplicate_counts_once() {
    let folder = tempfile::tempdir().unwrap();
    let text = taken(&assignment(), 1, "A", MISTAKES[0].0).text().unwrap();
    let foreign = text.replace("\"week-2\"", "\"another\"");
    std::fs::create_dir(folder.path().join("PC 4")).unwrap();
    for (name, text) in [
        ("a.ron", &*text),
        ("PC 4/A - Copy.RON", &text),
        ("cut.ron", &text[..900]),
        ("empty.ron", ""),
        ("other.ron", &foreign),
        ("photo.jpg", "x"),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let results = results(folder.path(), &Roster::default());
    let named: Vec<_> = results.skipped.iter().map(|error| Path::new(&error.file).file_name().unwrap()).collect();
    assert_eq!(named, ["cut.ron", "empty.ron", "other.ron", "photo.jpg"]);
    assert_eq!((results.duplicates, results.rows[0].cells[1].attempts.len()), (1, 1));
}

#[test]
fn awkward_names_stay_text_in_sheets_pages_and_file_names() {
    let (home, shared) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let outbox = outbox(home.path());
    for name in ["=SUM(A1)", "<script>x</script>", "../../up", "a\\b: CON"] {
        outbox.store.save(&taken(&assignment(), 1, name, MISTAKES[0].0)).unwrap();
    }
    outbox.post("week-2", shared.path()).unwrap();
    outbox.deliver();
    let results = results(shared.path(), &Roster::default());
    let names: BTreeSet<String> = sheet(&results).into_iter().map(|line| line[0].clone()).collect();
    assert_eq!(names, ["'=SUM(A1)", "<script>x</script>", "../../up", "a\\b: CON"].map(str::to_owned).into());
    let reports = home.path().join("reports");
    results.save_reports(&reports, &Default::default()).unwrap();
    let pages: String = files(&reports).iter().map(|path| std::fs::read_to_string(path).unwrap()).collect();
    assert!(pages.contains("&lt;script&gt;x") && !pages.contains("<script>"));
    for folder in [shared.path(), &reports] {
        assert_eq!(files(folder).len(), 4);
        assert!(
            files(folder).iter().all(|path| !path
                .file_name()
                .unwrap()
                .to_str()
                .unwrap()
                .contains(['\\', ':', '<', '=']))
        );
    }
}

fn imported(bytes: &[u8]) -> Result<Vec<String>, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("class.csv"), bytes).unwrap();
    let imported = RosterSource::open(&folder.path().join("class.csv")).and_then(|it| it.import(&Default::default()));
    imported.map(|imported| imported.roster.names()).map_err(|error| error.to_string())
}

#[test]
fn a_roster_is_read_however_excel_saved_it() {
    let titled = "Names of trainees, batch 12;;\r\n;;\r\nRoll No;Father's name;Name of trainee\r\n1;X;एक\r\n;;\r\n2;Y;\"Two, B\"\r\n";
    let utf16 = |text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    for bytes in [
        titled.as_bytes().to_vec(),
        format!("\u{feff}sep=;\r\n{titled}").into_bytes(),
        utf16(&titled.replace(';', "\t")),
        "Name\nएक\n\n\"Two, B\"".into(),
        "Names of the trainees\nName\nएक\n\"Two, B\"".into(),
        "क्रम,नाम\n1, एक \n2,\"Two,  B\"\n".into(),
        "1,एक,SC\n2,\"Two, B\",SC\n".into(),
        "First name,Last name\nएक,\n\"Two,\",B\n".into(),
    ] {
        assert_eq!(
            imported(&bytes),
            Ok(vec!["एक".to_owned(), "Two, B".to_owned()]),
            "{}",
            String::from_utf8_lossy(&bytes)
        );
    }
    assert_eq!(imported(b"Name,Post\nZo\xc3\xab,\xff\nZoe\xcc\x88,\n").unwrap(), ["Zoë", "Zoe\u{308} (2)"]);
    assert_eq!(imported(b"Name\nZo\xeb\nZo\xeb\n").unwrap(), ["Zoë", "Zoë (2)"]);
}

#[test]
fn a_roster_that_cannot_be_used_says_why() {
    for (bytes, cause) in [
        (&b"Name\nOne\n????\n"[..], "class.csv:3:1: Excel has turned"),
        (b"Name\nOne\n\n\n????\n", "class.csv:5:1: Excel has turned"),
        (b"No,Name\n1,\"One\n2,Two\n3,Three\n", "class.csv:2:1: a quotation mark"),
        (b"PK\x03\x04\x14\0\x06\0", "is damaged"),
        (b"", "no names"),
        (b"Name\n", "no names"),
    ] {
        assert!(imported(bytes).is_err_and(|error| error.contains(cause)), "{cause}");
    }
}

#[test]
fn format_1_of_each_classroom_file_opens_whole() {
    let stored = |name: &str| Source::read(&super::stored::stored(name)).unwrap();
    let set = Assignment::load(&stored("assignment-1.ron")).unwrap();
    assert_eq!(
        (set.pass_mark, set.seeds, &*Roster::new(set.trainees.clone()).names(), set.tasks[0].panel),
        (80, Seeds::ByName, &["कमला".to_owned()][..], PanelType::Domino)
    );
    // FNV-1a of "week-2 reception-main कमला", less its millions.
    assert_eq!(set.exercise(&set.tasks[0], " कमला").unwrap().setup.seed, 499_742);
    assert_eq!(stored("roster-1.ron").parse::<Roster>().unwrap().names(), ["One", "कमला"]);
    let home = tempfile::tempdir().unwrap();
    crate::storage::save_new(&home.path().join("outbox"), "note", stored("hand-in-1.ron").text()).unwrap();
    assert_eq!(outbox(home.path()).deliver().waiting[0].file, "no/such/stick");
}

#[test]
fn a_damaged_hand_in_note_or_station_is_named() {
    let home = tempfile::tempdir().unwrap();
    let library = Library::new(home.path());
    crate::storage::save_new(&home.path().join("outbox"), "note", "HandIn(").unwrap();
    library.keep(crate::storage::LibraryFolder::Stations, "yard", "Station(").unwrap();
    assert!(outbox(home.path()).deliver().waiting[0].file.ends_with("note.ron"));
    assert!(AttemptMarker::own(Some(&library)).1[0].file.ends_with("yard.ron"));
}
