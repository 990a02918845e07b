//! The report that is left if the program itself fails. A drill in progress has its journal.

use std::backtrace::Backtrace;
use std::io::Write as _;
use std::path::Path;

use crate::storage::{local_home, save_as};
use crate::text::tr;

/// From now on, a panic leaves a report and tells the user where it is. `tell` reaches a user who has no console.
///
/// The details of a panic name source files on the computer that built the program. They mean nothing to a user, so
/// they go only to the report and the log.
pub fn report_panics(tell: fn(&str)) {
    std::panic::set_hook(Box::new(move |panic| {
        log::error!("{panic}");
        let details = format!("{panic}\n\n{}", Backtrace::force_capture());
        let message = leave_report(&local_home().unwrap_or_else(std::env::temp_dir), &details);
        _ = writeln!(std::io::stderr(), "{message}");
        tell(&message);
    }));
}

/// Saves the report, and returns what to tell the user.
fn leave_report(home: &Path, details: &str) -> String {
    let report = home.join("crashes").join(format!("{}.txt", jiff::Timestamp::now().strftime("%Y-%m-%d %H-%M-%S%.3f")));
    // Not for users: the report is read by developers.
    let text = format!("Panel Trainer {} on {}\n{details}\n", env!("CARGO_PKG_VERSION"), std::env::consts::OS);

    match save_as(&report, Ok(text)) {
        Ok(()) => tr!("storage-crashed", report),
        Err(error) => tr!("storage-crashed-without-report", error),
    }
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    const CRASH_VARIABLE: &str = "PANEL_TRAINER_TEST_CRASH";

    /// A panic hook belongs to the whole process, so the test runs itself again in a process of its own.
    #[test]
    fn a_crash_names_its_source_file_in_the_report_and_the_log_but_not_in_the_terminal() {
        if std::env::var_os(CRASH_VARIABLE).is_some() {
            crate::storage::start_logging();
            super::report_panics(|_| {});
            panic!("the cause");
        }
        let home = tempfile::tempdir().unwrap();
        let output = Command::new(std::env::current_exe().unwrap())
            .args(["storage::crash::tests::a_crash_names", "--nocapture"])
            .env(CRASH_VARIABLE, "1")
            .env("PANEL_TRAINER_HOME", home.path())
            .output()
            .unwrap();
        let only_file = |folder| home.path().join(folder).read_dir().unwrap().next().unwrap().unwrap().path();
        let terminal = String::from_utf8(output.stderr).unwrap();
        assert!(terminal.contains(only_file("crashes").to_str().unwrap()), "{terminal}");
        assert!(!terminal.contains("crash.rs"), "{terminal}");
        for folder in ["crashes", "logs"] {
            let text = std::fs::read_to_string(only_file(folder)).unwrap();
            assert!(text.contains("the cause") && text.contains("crash.rs"), "{text}");
        }
    }
}
