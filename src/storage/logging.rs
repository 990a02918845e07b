//! The log: a small file in the local data folder, for whoever has to find a fault. It is never shown in the terminal.
//!
//! Several copies of the program may share the log. So the file is opened afresh for each line, and its size is
//! read from the disk. A logger that kept the file open would go on writing to it after another copy had rotated it.
//! Nothing is created until there is a line to write, and a line that cannot be written is dropped.

use std::fs::{self, File};
use std::io::{self, Write as _};
use std::path::PathBuf;

use log::{Level, LevelFilter, Log, Metadata, Record};

const CURRENT_FILE: &str = "panel-trainer.log";
const PREVIOUS_FILE: &str = "panel-trainer.previous.log";
const FULL_FILE_BYTES: u64 = 256 * 1024;
const LONGEST_MESSAGE: usize = 2_000;

/// Sends the messages of the `log` crate to the folder `logs` in the local data folder.
pub fn start_logging() {
    let Some(home) = super::local_home() else { return };
    let logger = FileLogger { folder: home.join("logs"), full_file_bytes: FULL_FILE_BYTES };
    if log::set_boxed_logger(Box::new(logger)).is_ok() {
        log::set_max_level(LevelFilter::Info);
    }
}

/// Appends to the current file. When that file is full, it replaces the previous file, and a new one is begun.
struct FileLogger {
    folder: PathBuf,
    full_file_bytes: u64,
}

impl FileLogger {
    fn append(&self, line: &str) -> io::Result<()> {
        let mut file = self.open_current_file()?;
        if file.metadata()?.len() >= self.full_file_bytes {
            self.rotate(file)?;
            file = self.open_current_file()?;
        }
        // The line is written in one piece, so that the lines of two copies do not mix.
        file.write_all(line.as_bytes())
    }

    fn open_current_file(&self) -> io::Result<File> {
        // Windows will not lock a file that is open only for appending.
        let open = || File::options().create(true).read(true).append(true).open(self.folder.join(CURRENT_FILE));
        open().or_else(|_| fs::create_dir_all(&self.folder).and_then(|()| open()))
    }

    fn rotate(&self, full_file: File) -> io::Result<()> {
        // Two copies may find the file full at the same moment. The lock makes the second wait, and it then sees that
        // the work is done. On a file system that has no locks, the worst result is that old lines are lost early.
        _ = full_file.lock();
        let current = self.folder.join(CURRENT_FILE);
        if current.metadata().is_ok_and(|file| file.len() >= self.full_file_bytes) {
            fs::rename(current, self.folder.join(PREVIOUS_FILE))?;
        }
        Ok(())
    }
}

impl Log for FileLogger {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        let is_ours = metadata.target().split("::").next() == Some(env!("CARGO_CRATE_NAME"));
        metadata.level() <= if is_ours { Level::Info } else { Level::Warn }
    }

    fn log(&self, record: &Record<'_>) {
        if self.enabled(record.metadata()) {
            _ = self.append(&log_line(record));
        }
    }

    fn flush(&self) {}
}

/// One line: the time in UTC, the process, the level, the module and the message.
fn log_line(record: &Record<'_>) -> String {
    let message: String = record.args().to_string().chars().take(LONGEST_MESSAGE).collect();
    let message = message.replace(char::is_control, " ");
    let (time, process) = (jiff::Timestamp::now(), std::process::id());
    format!("{time:.3} [{process}] {} {}: {message}\n", record.level(), record.target())
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    fn logger(home: &Path, full_file_bytes: u64) -> FileLogger {
        FileLogger { folder: home.join("logs"), full_file_bytes }
    }

    fn log(logger: &FileLogger, level: Level, target: &str, message: &str) {
        logger.log(&Record::builder().level(level).target(target).args(format_args!("{message}")).build());
    }

    /// The messages in both files, oldest first.
    fn messages(home: &Path) -> Vec<String> {
        let read = |name| fs::read_to_string(home.join("logs").join(name)).unwrap_or_default();
        let text = read(PREVIOUS_FILE) + &read(CURRENT_FILE);
        text.lines().map(|line| line.split_once(": ").unwrap().1.to_owned()).collect()
    }

    fn file_sizes(home: &Path) -> Vec<u64> {
        home.join("logs").read_dir().unwrap().map(|file| file.unwrap().metadata().unwrap().len()).collect()
    }

    #[test]
    fn libraries_log_only_warnings_and_nothing_is_created_before_the_first_line() {
        let parent = tempfile::tempdir().unwrap();
        let home = parent.path().join("home");
        let logger = logger(&home, FULL_FILE_BYTES);
        log(&logger, Level::Info, "winit::window", "their news");
        log(&logger, Level::Debug, module_path!(), "our detail");
        assert!(!home.exists());
        log(&logger, Level::Warn, "winit::window", "their warning");
        log(&logger, Level::Info, module_path!(), "our\nnews");
        log(&logger, Level::Error, module_path!(), &"क".repeat(100_000));
        assert_eq!(messages(&home), ["their warning", "our news", &"क".repeat(LONGEST_MESSAGE)]);
    }

    #[test]
    fn two_copies_keep_the_latest_lines_in_order_in_two_small_files() {
        let home = tempfile::tempdir().unwrap();
        let copies = [logger(home.path(), 1_000), logger(home.path(), 1_000)];
        for number in 0..500 {
            log(&copies[number % 2], Level::Warn, "test", &number.to_string());
        }
        let sizes = file_sizes(home.path());
        assert!(sizes.len() == 2 && sizes.iter().all(|&size| size < 1_100), "{sizes:?}");
        let kept: Vec<usize> = messages(home.path()).iter().map(|message| message.parse().unwrap()).collect();
        assert!(kept.len() > 15);
        assert_eq!(kept, Vec::from_iter(500 - kept.len()..500));
    }

    #[test]
    fn copies_that_fill_the_file_at_the_same_moment_rotate_it_once_and_lose_no_line() {
        let home = tempfile::tempdir().unwrap();
        let together = std::sync::Barrier::new(4);
        // The 400 lines come to more than one full file, and less than two.
        std::thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(|| {
                    let logger = logger(home.path(), 16_000);
                    together.wait();
                    (0..100).for_each(|_| log(&logger, Level::Warn, "test", "a whole line"));
                });
            }
        });
        assert_eq!(file_sizes(home.path()).len(), 2);
        assert_eq!(messages(home.path()), ["a whole line"; 400]);
    }

    #[test]
    fn a_folder_that_cannot_be_written_is_passed_over_and_the_log_does_not_grow() {
        let home = tempfile::tempdir().unwrap();
        let logger = logger(home.path(), 1);
        // A file in a folder's place refuses every user, which permissions would not.
        fs::write(&logger.folder, "").unwrap();
        log(&logger, Level::Error, "test", "no folder");
        fs::remove_file(&logger.folder).unwrap();
        fs::create_dir_all(logger.folder.join(PREVIOUS_FILE)).unwrap();
        log(&logger, Level::Error, "test", "kept");
        log(&logger, Level::Error, "test", "the full file cannot be rotated");
        assert_eq!(messages(home.path()), ["kept"]);
    }
}
