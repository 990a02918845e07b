//! Runs the window in a second process of this program, and watches how that process ends.
//!
//! A process whose renderer has failed is no place to try another: winit's event loop can be made only once, and does
//! not survive a panic. And a driver that crashes takes its process with it, so only another process can report that.
//!
//! The watched process is given the same arguments. It reports one line on its standard output.

use std::io::{self, BufRead as _, BufReader, Write as _};
use std::process::{Command, ExitStatus, Stdio};

use serde::{Deserialize, Serialize};

use super::renderer::{RENDERER_VARIABLE, Renderer};
use super::{StartFailure, WindowEnding, window};
use crate::gui::shell::opening::Opening;

const WATCHED_VARIABLE: &str = "PANEL_TRAINER_WATCHED";
/// The exit status of a panic. The crash report has told the user already.
const PANIC_STATUS: u8 = 101;
/// The exit status of an error that has been reported already.
const ERROR_STATUS: u8 = 2;

/// What the watched process tells the watching one.
#[derive(Serialize, Deserialize)]
enum StartReport {
    Shown,
    Failed(StartFailure),
}

impl StartReport {
    fn send(&self) {
        // A driver may have left a line of its own unfinished.
        _ = writeln!(io::stdout(), "\n{}", serde_json::to_string(self).unwrap_or_default());
    }
}

/// Whether this process was started by [`run_watched`].
pub fn is_watched() -> bool {
    std::env::var_os(WATCHED_VARIABLE).is_some()
}

/// The part of the watched process. A failure to start is left for the watching process to deal with.
pub fn run_and_report(renderer: Renderer, opening: Opening) -> WindowEnding {
    // Whoever ends the watching process means to end the program. Its pipe then closes.
    std::thread::spawn(|| {
        if io::copy(&mut io::stdin(), &mut io::sink()).is_ok_and(|bytes| bytes > 0) {
            std::process::exit(1);
        }
    });
    window::run(renderer, opening, || StartReport::Shown.send()).unwrap_or_else(|failure| {
        StartReport::Failed(failure).send();
        WindowEnding::Closed
    })
}

/// Opens the window in another process, and returns when that has ended. The error means that none could be started.
pub fn run_watched(renderer: Renderer) -> io::Result<Result<WindowEnding, StartFailure>> {
    let mut process = Command::new(std::env::current_exe()?)
        .args(std::env::args_os().skip(1))
        .envs([(RENDERER_VARIABLE, renderer.spelling()), (WATCHED_VARIABLE, "1")])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    // One byte tells this pipe from an input that was empty from the start. The pipe stays open until the end.
    let mut lifeline = process.stdin.take();
    lifeline.iter_mut().for_each(|pipe| _ = pipe.write_all(b"\n"));
    let report = process.stdout.take().and_then(|pipe| {
        let mut lines = BufReader::new(pipe).split(b'\n').map_while(Result::ok);
        lines.find_map(|line| serde_json::from_slice(&line).ok())
    });
    let status = process.wait()?;
    if !status.success() {
        log::error!("the window's process, with {}, has ended with {status}", renderer.spelling());
    }
    Ok(outcome(report, status))
}

fn outcome(report: Option<StartReport>, status: ExitStatus) -> Result<WindowEnding, StartFailure> {
    match (report, status.code().and_then(|code| u8::try_from(code).ok())) {
        (Some(StartReport::Failed(failure)), _) => Err(failure),
        (_, Some(0)) => Ok(WindowEnding::Closed),
        (_, Some(status @ (ERROR_STATUS | PANIC_STATUS))) => Ok(WindowEnding::Reported(status)),
        // The Task Manager ends a process with this status, and so does the end of an X11 session.
        (Some(StartReport::Shown), Some(status @ 1)) => Ok(WindowEnding::Reported(status)),
        (Some(StartReport::Shown), _) => Ok(WindowEnding::Lost),
        (None, _) => Err(StartFailure::Crashed),
    }
}
