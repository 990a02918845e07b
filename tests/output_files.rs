//! What the commands do with the files and the streams that they are told to write.
#![cfg(test)]

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

/// A folder to run commands in. It has a station, a script, a drill's steps, a roster and a class of one attempt.
struct Desk(tempfile::TempDir);

/// Each command that writes one named file. `OUT` stands for that file, and the text is part of what is written.
const WRITERS: [(&str, &str); 4] = [
    ("class class --roster roster.csv --csv OUT", "Asha,points"),
    ("class class --page OUT", "<html"),
    ("drill points --model --save OUT", "sitting:"),
    ("new-station Halt --out OUT", "rails:"),
];

impl Desk {
    fn new() -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        fs::write(desk.path("roster.csv"), "Name\nAsha\nRavi\n").unwrap();
        fs::write(desk.path("station.ron"), include_str!("../panels/lpi.ron")).unwrap();
        fs::write(desk.path("drill.ron"), include_str!("../assets/drills/points.ron")).unwrap();
        fs::write(desk.path("assignment.ron"), include_str!("stored/assignment-1.ron")).unwrap();
        fs::write(desk.path("script.ron"), "Script(format: 1, station: \"station.ron\", steps: [Wait(1)])").unwrap();
        desk.succeed("drill points --model --save class/a.ron --trainee Asha");
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_panel-trainer"));
        command.args(line.split(' ')).current_dir(self.0.path()).env("PANEL_TRAINER_HOME", self.path("home"));
        command
    }

    #[track_caller]
    fn succeed(&self, line: &str) -> String {
        let output = self.command(line).output().unwrap();
        assert!(output.status.success(), "{line}: {}", errors(&output));
        String::from_utf8(output.stdout).unwrap()
    }

    /// The command must be refused in words that name `named`, and leave the file `kept` as it was.
    #[track_caller]
    fn assert_refused(&self, line: &str, named: &str, kept: &str) {
        let before = self.read(kept);
        let output = self.command(line).output().unwrap();
        assert!(output.status.code() == Some(2) && errors(&output).contains(named), "{line}: {}", errors(&output));
        assert_eq!(self.read(kept), before, "{line}");
    }
}

fn errors(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

#[test]
fn no_command_overwrites_what_it_reads_under_any_name() {
    let desk = Desk::new();
    fs::write(desk.path("class/torn.ron"), &desk.read("class/a.ron")[..3]).unwrap();
    let class = "class class --roster roster.csv --assignment assignment.ron --csv OUT";
    let drill = "drill drill.ron --script script.ron --save OUT";
    for (number, (line, input)) in [
        (class, "roster.csv"),
        (class, "assignment.ron"),
        (class, "class/a.ron"),
        (class, "class/torn.ron"),
        ("class class --roster roster.csv --xlsx OUT", "roster.csv"),
        ("class class --page OUT", "class/torn.ron"),
        (drill, "drill.ron"),
        (drill, "script.ron"),
        ("drill reception-main --station station.ron --model --save OUT", "station.ron"),
        ("new-station Halt --out OUT", "station.ron"),
    ]
    .into_iter()
    .enumerate()
    {
        let names = [
            input.to_owned(),
            format!("class/../{input}"),
            format!("hard-{number}.csv"),
            #[cfg(unix)]
            format!("soft-{number}.csv"),
        ];
        fs::hard_link(desk.path(input), desk.path(&names[2])).unwrap();
        #[cfg(unix)]
        std::os::unix::fs::symlink(input, desk.path(&names[3])).unwrap();
        names.iter().for_each(|name| desk.assert_refused(&line.replace("OUT", name), name, input));
    }
}

#[test]
fn a_folder_of_pages_does_not_overwrite_an_input_that_has_the_name_of_a_page() {
    let desk = Desk::new();
    for input in ["script.ron", "station.ron"] {
        fs::hard_link(desk.path(input), desk.path("registers.html")).unwrap();
        desk.assert_refused("run script.ron --registers .", "registers.html", input);
        fs::remove_file(desk.path("registers.html")).unwrap();
    }
    desk.succeed("class class --roster roster.csv --reports pages");
    let page = fs::read_dir(desk.path("pages")).unwrap().next().unwrap().unwrap().path();
    fs::remove_file(&page).unwrap();
    fs::hard_link(desk.path("roster.csv"), &page).unwrap();
    desk.assert_refused("class class --roster roster.csv --reports pages", "roster.csv", "roster.csv");
}

#[test]
fn a_sheet_replaces_an_earlier_sheet_but_none_of_the_programs_own_files() {
    let desk = Desk::new();
    fs::copy(desk.path("class/a.ron"), desk.path("other.ron")).unwrap();
    for name in ["other.ron", "station.ron", "drill.ron", "script.ron", "assignment.ron"] {
        desk.assert_refused(&format!("class class --csv {name}"), "is not overwritten", name);
    }
    fs::write(desk.path("class/sheet.csv"), "Station,Name\nLPI,Asha\n").unwrap();
    desk.succeed("class class --csv class/sheet.csv");
    assert!(desk.read("class/sheet.csv").contains("Asha,points"));
}

#[test]
fn a_file_with_two_names_has_the_new_contents_under_both() {
    let desk = Desk::new();
    fs::write(desk.path("first.csv"), "old\n".repeat(1000)).unwrap();
    fs::hard_link(desk.path("first.csv"), desk.path("second.csv")).unwrap();
    desk.succeed("class class --csv second.csv");
    assert!(desk.read("first.csv").contains("Asha,points") && !desk.read("first.csv").contains("old\n"));
}

#[test]
fn a_read_only_file_is_left_as_it_is() {
    let desk = Desk::new();
    fs::write(desk.path("final.csv"), "signed").unwrap();
    let mut permissions = fs::metadata(desk.path("final.csv")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(desk.path("final.csv"), permissions).unwrap();
    desk.assert_refused("class class --csv final.csv", "final.csv", "final.csv");
}

#[test]
fn a_folder_that_is_missing_is_made() {
    let desk = Desk::new();
    for (number, (line, written)) in WRITERS.into_iter().enumerate() {
        desk.succeed(&line.replace("OUT", &format!("new/{number}/out")));
        assert!(desk.read(&format!("new/{number}/out")).contains(written), "{line}");
    }
}

#[test]
fn a_name_that_the_window_cannot_show_is_kept_whole_in_every_file() {
    // It has the two letters that no built-in font has, and a mark that stops two letters from joining.
    const URDU: &str = "شاہد\u{200c}علی نے";
    let desk = Desk::new();
    assert!(
        desk.command("drill points --model --save class/b.ron --trainee").arg(URDU).output().unwrap().status.success()
    );
    fs::write(desk.path("roster.csv"), format!("Name\n{URDU}\n")).unwrap();
    assert!(desk.succeed("class class --roster roster.csv --csv sheet.csv --reports pages").contains(URDU));
    let rows = desk.read("sheet.csv").lines().filter(|row| row.starts_with(URDU)).count();
    assert_eq!(rows, 1, "the roster and the attempt are one trainee");
    assert!(desk.read("sheet.csv").contains(&format!("{URDU},points")));
    let pages = fs::read_dir(desk.path("pages")).unwrap().map(|page| page.unwrap().path());
    let own: Vec<PathBuf> = pages.filter(|page| page.to_str().unwrap().contains(URDU)).collect();
    assert!(fs::read_to_string(&own[0]).unwrap().contains(URDU));
}

#[cfg(target_os = "linux")]
mod linux {
    use std::fs::File;
    use std::os::unix::fs::{FileTypeExt as _, PermissionsExt as _, symlink};
    use std::process::Stdio;

    use super::*;

    /// Each command that prints something when it succeeds.
    const PRINTERS: [&str; 15] = [
        "--help",
        "--version",
        "class --help",
        "drills",
        "drills --json",
        "table lpi",
        "table lpi --csv",
        "run script.ron",
        "run script.ron --log",
        "check script.ron",
        "check roster.csv",
        "drill points --model",
        "grade class/a.ron",
        "grade class/a.ron --json",
        "class class",
    ];

    #[test]
    fn a_link_stays_a_link_and_its_file_is_written_even_if_it_is_new() {
        let desk = Desk::new();
        for (number, (line, written)) in WRITERS.into_iter().enumerate() {
            let (link, file) = (format!("class/.link-{number}"), format!("file-{number}"));
            symlink(format!("../{file}"), desk.path(&link)).unwrap();
            symlink(&link, desk.path(&format!("outer-{number}"))).unwrap();
            desk.succeed(&line.replace("OUT", &format!("outer-{number}")));
            assert!(desk.path(&link).is_symlink() && desk.read(&file).contains(written), "{line}");
        }
        fs::set_permissions(desk.path("file-0"), fs::Permissions::from_mode(0o640)).unwrap();
        assert!(desk.read("file-0").contains("Ravi"));
        desk.succeed("class class --csv outer-0");
        assert!(desk.path("outer-0").is_symlink() && !desk.read("file-0").contains("Ravi"));
        assert_eq!(fs::metadata(desk.path("file-0")).unwrap().permissions().mode() & 0o777, 0o640);

        symlink("circle", desk.path("circle")).unwrap();
        desk.assert_refused("class class --csv circle", "circle", "roster.csv");
        assert!(desk.path("circle").is_symlink());
    }

    #[test]
    fn a_named_pipe_is_given_the_bytes_and_stays_a_pipe() {
        let desk = Desk::new();
        assert!(Command::new("mkfifo").arg(desk.path("pipe")).status().unwrap().success());
        for (line, written) in WRITERS {
            let pipe = desk.path("pipe");
            let reader = std::thread::spawn(move || fs::read_to_string(pipe).unwrap());
            desk.succeed(&line.replace("OUT", "pipe"));
            assert!(fs::metadata(desk.path("pipe")).unwrap().file_type().is_fifo(), "{line}");
            assert!(reader.join().unwrap().contains(written), "{line}");
        }
    }

    /// The devices are named through links, so that a program that replaced what it was given would spoil only a link.
    #[test]
    fn a_device_is_written_to_and_a_full_one_is_an_error() {
        let desk = Desk::new();
        for device in ["null", "full", "stdout"] {
            symlink(format!("/dev/{device}"), desk.path(device)).unwrap();
        }
        for (line, written) in WRITERS {
            assert!(!desk.succeed(&line.replace("OUT", "null")).contains(written), "{line}");
            assert!(desk.succeed(&line.replace("OUT", "stdout")).contains(written), "{line}");
            desk.assert_refused(&line.replace("OUT", "full"), "full: cannot be saved", "roster.csv");

            // Standard output is now a file that has something in it already, and more is printed after these bytes.
            let mut log = File::create(desk.path("log")).unwrap();
            std::io::Write::write_all(&mut log, b"earlier\n").unwrap();
            assert!(desk.command(&line.replace("OUT", "stdout")).stdout(log).status().unwrap().success(), "{line}");
            assert!(desk.read("log").starts_with("earlier\n") && desk.read("log").contains(written), "{line}");
        }
    }

    /// The command is held up at a named pipe until its bar has been seen. `script` gives it a terminal.
    #[test]
    fn a_slow_command_shows_a_bar_on_a_terminal() {
        let desk = Desk::new();
        fs::create_dir(desk.path("manual")).unwrap();
        assert!(Command::new("mkfifo").arg(desk.path("manual/index.html")).status().unwrap().success());
        // This ends the command as soon as it goes on.
        fs::write(desk.path("manual/podanur"), "").unwrap();
        let mut terminal = Command::new("script");
        terminal.args(["-qc", "\"$TRAINER\" manual manual --panel podanur", "screen"]).arg("--flush");
        terminal.env("TRAINER", env!("CARGO_BIN_EXE_panel-trainer")).env("TERM", "xterm").env("SHELL", "/bin/sh");
        terminal.env("PANEL_TRAINER_HOME", desk.path("home")).current_dir(desk.path(""));
        let mut terminal = terminal.stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
        let is_seen = (0..600).any(|_| {
            std::thread::sleep(std::time::Duration::from_millis(100));
            fs::read_to_string(desk.path("screen")).is_ok_and(|screen| screen.contains("Writing the manual ["))
        });
        desk.read("manual/index.html");
        terminal.wait().unwrap();
        assert!(is_seen, "{}", desk.read("screen"));
    }

    #[test]
    fn no_command_succeeds_if_what_it_prints_is_lost() {
        let desk = Desk::new();
        for line in PRINTERS {
            assert!(!desk.succeed(line).is_empty(), "{line}");
            let full = File::options().write(true).open("/dev/full").unwrap();
            for stream in [full, File::open(desk.path("roster.csv")).unwrap()] {
                let output = desk.command(line).stdout(stream).output().unwrap();
                let says_why = errors(&output).contains("standard output cannot be written");
                assert!(output.status.code() == Some(2) && says_why, "{line}: {output:?}");
            }
        }
    }

    #[test]
    fn a_closed_pipe_is_no_success_but_needs_no_message_and_loses_no_file() {
        let desk = Desk::new();
        // A socket can be closed for every process that has it. A pipe would stay open in a child that another test is
        // just starting.
        let (reader, writer) = std::os::unix::net::UnixStream::pair().unwrap();
        reader.shutdown(std::net::Shutdown::Both).unwrap();
        let mut command = desk.command("run script.ron --log --registers out");
        let output = command.stdout(Stdio::from(std::os::fd::OwnedFd::from(writer))).output().unwrap();
        assert_eq!((output.status.code(), errors(&output).as_str()), (Some(2), ""));
        assert!(desk.path("out/registers.html").is_file());
    }
}
