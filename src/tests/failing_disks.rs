//! Records, journals and handing in, when a folder is on a server, is away, or cannot be written.

use std::fs;
use std::path::{Path, PathBuf};

use super::classroom::{MISTAKES, assignment, taken};
use super::stored::stored;
use crate::classroom::Outbox;
use crate::storage::{Attempt, DataFolders, Library, LibraryFolder, OutputKind, RecordFolder, SaveTrouble, Store};

/// A PC whose data folder is apart from its local folder, as on Windows.
struct Pc(tempfile::TempDir);

impl Pc {
    fn new() -> Self {
        let pc = Self(tempfile::tempdir().unwrap());
        fs::create_dir(pc.path("share")).unwrap();
        pc
    }

    fn path(&self, tail: &str) -> PathBuf {
        self.0.path().join(tail)
    }

    fn folders(&self) -> DataFolders {
        let [home, local, spare, temporary] = ["home", "local", "spare", "temporary"].map(|name| self.path(name));
        DataFolders { home, local, spare: Some(spare), temporary }
    }

    /// The store of a new run of the program.
    fn start(&self) -> Store {
        Store::in_folders(self.folders())
    }

    /// A file in a folder's place refuses every user, which permissions would not.
    fn block(&self, folders: &[&str]) {
        folders.iter().for_each(|folder| fs::write(self.path(folder), "").unwrap());
    }

    fn unblock(&self, folder: &str) {
        fs::remove_file(self.path(folder)).unwrap();
    }

    fn count(&self, folder: &str) -> usize {
        fs::read_dir(self.path(folder)).map_or(0, Iterator::count)
    }

    fn put_stored(&self, sample: &str, folder: &str) {
        fs::create_dir_all(self.path(folder)).unwrap();
        fs::copy(stored(sample), self.path(folder).join(sample)).unwrap();
    }
}

fn attempt(trainee: &str) -> Attempt {
    taken(&assignment(), 1, trainee, MISTAKES[0].0)
}

#[test]
fn a_journal_is_written_in_the_local_folder_and_never_touches_the_data_folder() {
    let pc = Pc::new();
    drop(pc.start().start_journal(&attempt("A").header));
    assert!(pc.count("local/unfinished") == 1 && !pc.path("home").exists());
    assert_eq!(pc.start().unfinished().whole[0].header.trainee, "A");
}

#[test]
fn a_journal_that_the_first_release_left_is_resumed_and_then_deleted() {
    for folder in ["home/unfinished", "temporary/unfinished"] {
        let pc = Pc::new();
        pc.put_stored("unfinished-1.journal", folder);
        let store = pc.start();
        let mut found = store.unfinished().whole.pop().unwrap();
        let mut run = found.header.replay(&found.actions, found.reached, "journal").unwrap();
        run.tick();
        found.journal.keep(&run).unwrap();
        drop(found);
        let found = store.unfinished().whole.pop().unwrap();
        assert_eq!(found.reached, run.sim().now());
        store.save_in_place_of(&Attempt::new(found.header, &run), Some(found.journal)).unwrap();
        assert_eq!((pc.count(folder), pc.count("home/attempts")), (0, 1));
    }
}

#[test]
fn a_journal_that_no_folder_takes_says_so_and_is_written_whole_when_one_does() {
    let (pc, attempt) = (Pc::new(), attempt("A"));
    let run = attempt.replay(attempt.ended, "").unwrap();
    pc.block(&["home", "local", "spare", "temporary"]);
    let mut journal = pc.start().start_journal(&attempt.header);
    let has_failed = (0..6000).any(|_| {
        std::thread::sleep(std::time::Duration::from_millis(10));
        journal.keep(&run).is_err()
    });
    assert!(has_failed);
    pc.unblock("spare");
    drop(journal);
    assert_eq!(pc.start().unfinished().whole[0].actions, attempt.actions);
}

#[test]
fn a_held_attempt_is_read_like_a_saved_one_and_its_journal_stays_until_it_is_safe() {
    let (pc, attempt) = (Pc::new(), attempt("A"));
    let store = pc.start();
    let mut journal = store.start_journal(&attempt.header);
    journal.wait_for_disk();
    store.holding().save_in_place_of(&attempt, Some(journal)).unwrap();
    assert!(!pc.path("home").exists(), "holding waits for no disk");

    pc.block(&["home", "spare", "temporary"]);
    let try_twice = || {
        store.save_held();
        store.save_held();
        assert_eq!(store.attempts().whole, std::slice::from_ref(&attempt));
        store.take_save_troubles()
    };
    assert!(matches!(try_twice()[..], [(RecordFolder::Attempts, SaveTrouble::Refused(_))]));
    assert!(store.would_lose(RecordFolder::Attempts));

    pc.unblock("temporary");
    assert!(matches!(try_twice()[..], [(_, SaveTrouble::InTemporaryFolder(_))]));
    assert_eq!((pc.count("temporary/attempts"), pc.count("local/unfinished"), store.holds_any()), (1, 1, true));

    pc.unblock("spare");
    assert!(matches!(try_twice()[..], [(_, SaveTrouble::InSpareFolder(_))]));
    assert_eq!((pc.count("temporary/attempts"), pc.count("local/unfinished"), store.holds_any()), (0, 0, false));
    assert_eq!(pc.count("spare/attempts"), 1);
}

#[test]
fn what_the_first_release_left_in_the_temporary_folder_is_taken_to_the_best_folder_there_is() {
    let pc = Pc::new();
    pc.put_stored("attempt-1.ron", "temporary/attempts");
    let counts = || ["home/attempts", "spare/attempts", "temporary/attempts"].map(|folder| pc.count(folder));
    pc.block(&["home"]);
    pc.start().recover_spare_attempts();
    assert_eq!(counts(), [0, 1, 0]);
    pc.unblock("home");
    pc.start().recover_spare_attempts();
    assert_eq!(counts(), [1, 0, 0]);
}

#[test]
fn the_spare_folder_outlasts_a_restart_and_belongs_to_one_data_folder() {
    let [first, second] = ["/srv/कमला", "/srv/राम"].map(|home| DataFolders::around(Path::new(home)));
    assert_ne!(first.spare, second.spare);
    assert_eq!(first.local, first.home, "a chosen data folder keeps its own journals");
    assert_eq!(first.temporary, std::env::temp_dir().join("panel-trainer-srv"), "as the first release named it");
    let user = directories::BaseDirs::new().unwrap();
    assert!(first.spare.unwrap().starts_with(user.state_dir().unwrap_or(user.data_local_dir())));
}

#[test]
fn the_work_of_a_run_without_the_data_folder_is_taken_home_by_the_next() {
    let (pc, attempt) = (Pc::new(), attempt("A"));
    let away = pc.folders().without_home().unwrap();
    Library::new(&away.home).keep(LibraryFolder::Stations, "yard", "Station()").unwrap();
    Store::in_folders(away).save(&attempt).unwrap();
    assert!(!pc.path("home").exists());
    pc.start().recover_spare_attempts();
    assert_eq!(["home/attempts", "home/stations", "spare/attempts"].map(|folder| pc.count(folder)), [1, 1, 0]);
}

#[test]
fn handing_in_needs_no_folder_on_the_pc_that_can_be_written() {
    for blocked in [&["home"][..], &["home", "spare", "temporary"]] {
        let pc = Pc::new();
        pc.block(blocked);
        let outbox = Outbox { store: pc.start() };
        outbox.store.holding().save(&attempt("A")).unwrap();
        outbox.post("week-2", &pc.path("share")).unwrap();
        assert_eq!(outbox.deliver().delivered, [(pc.path("share"), 1)]);
        assert!(pc.count("share") == 1 && outbox.deliver().delivered.is_empty());
    }
}

#[test]
fn a_reminder_outlasts_the_run_and_goes_only_when_every_attempt_has_arrived() {
    let pc = Pc::new();
    let (first_run, stick) = (Outbox { store: pc.start() }, pc.path("stick"));
    first_run.store.save(&attempt("A")).unwrap();
    first_run.store.save(&attempt("B")).unwrap();
    first_run.post("week-2", &pc.path("share")).unwrap();
    first_run.deliver();
    // A folder has taken the name of one attempt's file, so that one cannot be written.
    let taken_name = stick.join(fs::read_dir(pc.path("share")).unwrap().next().unwrap().unwrap().file_name());
    fs::create_dir_all(&taken_name).unwrap();
    fs::remove_dir(pc.path("home/outbox")).unwrap();
    pc.block(&["home/outbox"]);
    first_run.post("week-2", &stick).unwrap();
    assert_eq!((first_run.deliver().waiting.len(), pc.count("spare/outbox")), (1, 1));

    fs::remove_dir(taken_name).unwrap();
    assert_eq!(Outbox { store: pc.start() }.deliver().delivered, [(stick, 2)]);
    assert_eq!((pc.count("stick"), pc.count("spare/outbox")), (2, 0));
}

#[test]
fn a_reminder_of_the_first_release_is_acted_on_unless_another_folder_has_been_chosen_since() {
    let pc = Pc::new();
    let outbox = Outbox { store: pc.start() };
    outbox.store.save(&attempt("A")).unwrap();
    let leave_reminder = |name: &str, folder: &str| {
        let folder = ron::to_string(&pc.path(folder)).unwrap();
        let text = format!("(format:1,assignment:\"week-2\",folder:{folder})");
        crate::storage::save_new(&pc.path("home/outbox"), name, &text).unwrap();
    };
    leave_reminder("week-2", "share");
    assert_eq!(outbox.deliver().delivered, [(pc.path("share"), 1)]);
    leave_reminder("week-2 again", "lost stick");
    outbox.post("week-2", &pc.path("share")).unwrap();
    assert!(outbox.deliver().waiting.is_empty() && pc.count("home/outbox") == 0);
}

#[cfg(unix)]
#[test]
fn a_reminder_stays_while_the_folder_of_attempts_cannot_be_listed() {
    let pc = Pc::new();
    fs::create_dir(pc.path("home")).unwrap();
    std::os::unix::fs::symlink("attempts", pc.path("home/attempts")).unwrap();
    let outbox = Outbox { store: pc.start() };
    outbox.post("week-2", &pc.path("share")).unwrap();
    assert_eq!((outbox.deliver().waiting.len(), pc.count("home/outbox")), (1, 1));
}

#[test]
fn the_longest_name_in_an_indian_script_can_be_handed_in() {
    let (pc, mut attempt) = (Pc::new(), attempt(&"क".repeat(100)));
    attempt.header.drill_id = "ख".repeat(60);
    let outbox = Outbox { store: pc.start() };
    outbox.store.save(&attempt).unwrap();
    outbox.post("week-2", &pc.path("share")).unwrap();
    assert_eq!(outbox.deliver().delivered, [(pc.path("share"), 1)]);
}

#[test]
fn a_name_from_a_save_dialog_gets_its_ending_and_overwrites_nothing_unasked() {
    let pc = Pc::new();
    pc.block(&["Old.xlsx"]);
    for (typed, saved) in [
        ("Results", "Results.xlsx"),
        ("Batch No. 5", "Batch No. 5.xlsx"),
        ("Batch 20.12.2026", "Batch 20.12.2026.xlsx"),
        ("Batch No.", "Batch No.xlsx"),
        ("Results.ron", "Results.ron.xlsx"),
        ("Results.CSV", "Results.CSV"),
        ("Old.xlsx", "Old.xlsx"),
        ("Old", "Old (2).xlsx"),
    ] {
        let kinds = [OutputKind::Workbook, OutputKind::Csv];
        assert_eq!(OutputKind::complete_name(&kinds, pc.path(typed)), pc.path(saved));
    }
}
