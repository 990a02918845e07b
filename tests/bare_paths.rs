//! A path in place of a command. There is no desktop here, so a path that is taken for a file ends in that error.
#![cfg(all(target_os = "linux", feature = "gui"))]
#![cfg(test)]

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt as _;
use std::path::Path;
use std::process::Command;

const WANTED_A_WINDOW: &str = "no desktop was found";

/// What the program printed on standard error. It must have ended with status 2.
fn error_in(folder: &Path, arguments: &[impl AsRef<OsStr>], renderer: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_panel-trainer"));
    command.args(arguments).current_dir(folder).env("PANEL_TRAINER_HOME", folder.join("home"));
    command.env("PANEL_TRAINER_RENDERER", renderer).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn a_path_is_told_from_a_command_and_from_a_mistyped_command() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["मेरा काम.ron", "plain", "check", "-dash.ron"] {
        std::fs::write(folder.path().join(name), "").unwrap();
    }
    for (arguments, expected) in [
        (&["मेरा काम.ron"][..], WANTED_A_WINDOW),
        (&["plain"], WANTED_A_WINDOW),
        (&["."], WANTED_A_WINDOW),
        (&["./check"], WANTED_A_WINDOW),
        (&["--", "check"], WANTED_A_WINDOW),
        (&["--", "-dash.ron"], WANTED_A_WINDOW),
        (&["absent.ron", "plain", "check"], WANTED_A_WINDOW),
        (&["open", "plain", "check"], WANTED_A_WINDOW),
        (&["absent.ron"], "absent.ron: cannot be read"),
        (&["no folder/absent", "absent.ron"], "no folder/absent: cannot be read"),
        (&["check"], "Usage: panel-trainer check <FILE>"),
        (&["practise"], "unrecognized subcommand 'practise'"),
        (&["gade", "मेरा काम.ron"], "unrecognized subcommand 'gade'"),
        (&["plain", "--json"], "unexpected argument '--json'"),
        (&["--nonsuch"], "unexpected argument '--nonsuch'"),
    ] {
        let error = error_in(folder.path(), arguments, "");
        assert!(error.contains(expected), "{arguments:?}: {error}");
    }
}

#[test]
fn a_name_that_is_not_unicode_is_still_a_path() {
    let (folder, name) = (tempfile::tempdir().unwrap(), OsStr::from_bytes(b"caf\xe9"));
    std::fs::write(folder.path().join(name), "").unwrap();
    assert!(error_in(folder.path(), &[name], "").contains(WANTED_A_WINDOW));
}

#[test]
fn a_renderer_that_is_not_known_is_refused_by_name() {
    let error = error_in(tempfile::tempdir().unwrap().path(), &["."], "metal");
    assert!(error.contains("PANEL_TRAINER_RENDERER is set to \"metal\"") && error.contains("opengl"), "{error}");
}
