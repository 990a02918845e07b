//! Tells the user something in a dialog of the system's own, which needs no renderer.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::text::tr;

/// The name of the program that has no console. `Cargo.toml` gives it.
const LAUNCHER_NAME: &str = "panel-trainer-window";

static IS_WINDOW_WANTED: AtomicBool = AtomicBool::new(false);

/// What a dialog says.
#[derive(Clone, Copy)]
enum DialogKind {
    Error,
    Information,
}

/// Whether this is the program that is started from the desktop, where nobody sees what it prints.
pub(super) fn is_launcher() -> bool {
    #[cfg(windows)]
    if std::os::windows::io::AsRawHandle::as_raw_handle(&std::io::stderr()).is_null() {
        return true;
    }
    let program = std::env::current_exe().unwrap_or_default();
    program.file_stem().is_some_and(|name| name.eq_ignore_ascii_case(LAUNCHER_NAME))
}

/// From now on the user is waiting for a window, and may not be looking at any terminal.
pub(super) fn expect_window() {
    IS_WINDOW_WANTED.store(true, Ordering::Relaxed);
}

/// Shows an error in a dialog, unless this is a command that works in the terminal alone.
pub fn tell(text: &str) {
    tell_as(DialogKind::Error, text);
}

/// Like [`tell`], for something that is no error.
pub fn inform(text: &str) {
    tell_as(DialogKind::Information, text);
}

/// Returns when the dialog has been closed.
fn tell_as(kind: DialogKind, text: &str) {
    if is_launcher() || IS_WINDOW_WANTED.load(Ordering::Relaxed) {
        let title = tr!("window-title");
        // On the window's own thread a dialog would go on handling the window's events, in the middle of a panic.
        std::thread::scope(|scope| {
            if std::thread::Builder::new().spawn_scoped(scope, || show(kind, &title, text)).is_err() {
                show(kind, &title, text);
            }
        });
    }
}

#[cfg(not(target_os = "linux"))]
fn show(kind: DialogKind, title: &str, text: &str) {
    let level = match kind {
        DialogKind::Error => rfd::MessageLevel::Error,
        DialogKind::Information => rfd::MessageLevel::Info,
    };
    rfd::MessageDialog::new().set_title(title).set_level(level).set_description(text).show();
}

/// Linux has no dialog of its own, and rfd knows only zenity. The first of these programs that is installed is used.
#[cfg(target_os = "linux")]
fn show(kind: DialogKind, title: &str, text: &str) {
    use std::process::{Command, Stdio};

    if ["DISPLAY", "WAYLAND_DISPLAY"].iter().all(|name| std::env::var_os(name).is_none_or(|value| value.is_empty())) {
        return;
    }
    let (for_zenity, for_kdialog) = match kind {
        DialogKind::Error => ("--error", "--error"),
        DialogKind::Information => ("--info", "--msgbox"),
    };
    // Not for users: the arguments of other programs.
    let programs: [(&str, &[&str]); 3] = [
        ("zenity", &[for_zenity, "--no-markup", "--width=560", "--title", title, "--text"]),
        ("kdialog", &["--title", title, for_kdialog]),
        ("xmessage", &["-center", "-title", title, "-geometry", "720x320", "-xrm", "*message.wrap: word"]),
    ];

    let is_shown = programs.into_iter().any(|(program, arguments)| {
        Command::new(program).args(arguments).arg(text).stdout(Stdio::null()).stderr(Stdio::null()).status().is_ok()
    });
    if !is_shown {
        log::warn!("no dialog could be shown, because zenity, kdialog and xmessage are all missing");
    }
}
