//! Starting on a PC whose graphics are missing or broken, and starting from the desktop with no console.

use std::os::unix::fs::PermissionsExt as _;
use std::path::PathBuf;
use std::process::Command;

use crate::desktop::{Desktop, wait_until};
use crate::place;

const PRACTICE: [&str; 6] = ["practice", "lpi", "--panel", "siemens", "--circuits", "old"];
const OPENGL_LIBRARIES: [&str; 4] = ["libGL.so.1", "libGL.so", "libEGL.so.1", "libEGL.so"];
#[cfg(feature = "wgpu")]
const MENU_COLOUR: [u8; 3] = [45, 49, 57];
const VULKAN_LIBRARIES: [&str; 1] = ["libvulkan.so.1"];

/// A desktop whose own libraries and programs are found before the system's.
struct LabPc {
    desktop: Desktop,
    program: PathBuf,
}

impl LabPc {
    /// Its only dialog program is xmessage, behind a script that keeps the text of each dialog.
    fn new() -> Self {
        let desktop = Desktop::start_without_sound();
        let script = format!(
            "#!/bin/sh\necho \"$@\" >> '{}'\nexec /usr/bin/xmessage \"$@\"\n",
            desktop.path("dialog").display()
        );
        std::fs::write(desktop.path("xmessage"), script).unwrap();
        std::fs::set_permissions(desktop.path("xmessage"), std::fs::Permissions::from_mode(0o755)).unwrap();
        Self { desktop, program: env!("CARGO_BIN_EXE_panel-trainer").into() }
    }

    /// An empty file is found in place of each library, and cannot be loaded.
    fn without(self, libraries: &[&str]) -> Self {
        libraries.iter().for_each(|name| std::fs::write(self.desktop.path(name), "").unwrap());
        self
    }

    /// The OpenGL driver takes down any process that loads it.
    fn with_crashing_opengl(self) -> Self {
        let (source, library) = (self.desktop.path("driver.c"), self.desktop.path(OPENGL_LIBRARIES[0]));
        std::fs::write(&source, "__attribute__((constructor)) void load(void) { __builtin_trap(); }").unwrap();
        assert!(Command::new("cc").args(["-shared", "-o"]).args([library, source]).status().unwrap().success());
        self
    }

    /// The launcher is the same program under another name.
    fn with_launcher(mut self) -> Self {
        let launcher = self.desktop.path("panel-trainer-window");
        if std::fs::hard_link(&self.program, &launcher).is_err() {
            assert!(Command::new("cp").args([&self.program, &launcher]).status().unwrap().success());
        }
        self.program = launcher;
        self
    }

    /// Starts the program, and returns the id of its window or of its dialog.
    fn start(&mut self, arguments: &[&str]) -> String {
        let (mut command, folder) = (self.desktop.command(self.program.to_str().unwrap()), self.desktop.path(""));
        command.args(arguments).current_dir(&folder).env("LD_LIBRARY_PATH", &folder).env("PATH", &folder);
        self.desktop.open_window_of(command)
    }

    /// Starts the program, closes its dialog, and returns what that said. The program must then end with status 2.
    fn dialog_after(&mut self, arguments: &[&str]) -> String {
        let dialog = self.start(arguments);
        self.close(&dialog)
    }

    fn close(&mut self, dialog: &str) -> String {
        let text = std::fs::read_to_string(self.desktop.path("dialog")).expect("a dialog");
        std::fs::remove_file(self.desktop.path("dialog")).unwrap();
        self.desktop.xdotool(&format!("windowkill {dialog}"));
        assert_eq!(self.desktop.await_end(), Some(2), "{text}");
        text
    }

    fn log(&self) -> String {
        self.desktop.records("logs").concat()
    }

    /// Whether the left half of the yard has its red lamps.
    fn shows_signals(&self) -> bool {
        self.desktop.pixels([150, 300], [500, 240]).iter().filter(|&&[red, green, _]| red > 240 && green < 90).count()
            > 50
    }
}

#[cfg(feature = "wgpu")]
#[test]
fn with_no_opengl_another_renderer_draws_the_panel_and_takes_clicks() {
    let mut pc = LabPc::new().without(&OPENGL_LIBRARIES);
    pc.start(&PRACTICE);
    wait_until("the panel shows", || pc.shows_signals());
    wait_until("the log names the renderer", || pc.log().contains("drawing with vulkan"));
    assert!(pc.log().contains("opengl has failed"), "{}", pc.log());
    pc.desktop.click(place("Send in a train ▾"));
    let menu = place("Light engine from the left, to S1");
    wait_until("the menu is open", || pc.desktop.pixels(menu, [60, 30]).contains(&MENU_COLOUR));
    pc.desktop.kill_trainer();
}

#[cfg(feature = "wgpu")]
#[test]
fn the_launcher_outlives_a_driver_that_crashes() {
    let mut pc = LabPc::new().with_crashing_opengl().with_launcher();
    pc.start(&PRACTICE);
    wait_until("the panel shows", || pc.shows_signals());
    wait_until("the log names the renderer", || pc.log().contains("drawing with vulkan"));
}

#[test]
fn when_nothing_can_draw_a_dialog_and_the_terminal_and_the_log_say_why() {
    let mut pc = LabPc::new().without(&OPENGL_LIBRARIES).without(&VULKAN_LIBRARIES);
    for text in [pc.dialog_after(&PRACTICE), pc.desktop.terminal()] {
        assert!(text.contains("OpenGL 2: this PC has no driver") && text.contains("libgl1-mesa-dri"), "{text}");
        assert_eq!(text.contains("Vulkan: this PC has no driver"), cfg!(feature = "wgpu"), "{text}");
        assert!(text.contains(pc.desktop.path("logs").to_str().unwrap()) && !text.contains(".rs"), "{text}");
    }
    assert!(pc.log().contains("opengl has failed"), "{}", pc.log());
}

#[test]
fn the_launcher_reports_a_driver_that_crashes_and_a_window_that_is_lost() {
    let mut pc = LabPc::new().with_crashing_opengl().without(&VULKAN_LIBRARIES).with_launcher();
    assert!(pc.dialog_after(&[]).contains("OpenGL 2: it failed while it was starting."));

    let mut pc = LabPc::new().with_launcher();
    let window = pc.start(&[]);
    wait_until("it is drawing", || pc.log().contains("drawing with opengl"));
    let process = pc.desktop.xdotool(&format!("getwindowpid {window}"));
    assert!(Command::new("sh").args(["-c", &format!("kill -ABRT {process}")]).status().unwrap().success());
    wait_until("there is a dialog", || pc.desktop.path("dialog").exists());
    let dialog = pc.desktop.await_window();
    assert!(pc.close(&dialog).contains("The window has closed unexpectedly."));
}

#[test]
fn the_launcher_shows_usage_errors_and_bad_files_and_the_plain_program_only_prints_them() {
    let mut pc = LabPc::new().with_launcher();
    for (arguments, cause) in
        [(&["practise"][..], "practice"), (&["मेरा काम.ron"], "मेरा काम.ron"), (&["drill", "nonsuch"], "nonsuch")]
    {
        assert!(pc.dialog_after(arguments).contains(cause), "{arguments:?}");
        let mut plain = pc.desktop.command(env!("CARGO_BIN_EXE_panel-trainer"));
        let output = plain.args(arguments).env("PATH", pc.desktop.path("")).output().unwrap();
        assert!(output.status.code() == Some(2) && String::from_utf8(output.stderr).unwrap().contains(cause));
        assert!(!pc.desktop.path("dialog").exists());
    }
}

#[test]
fn a_bare_path_opens_its_file() {
    let mut pc = LabPc::new();
    let script = r#"Script(format: 1, station: "lpi", panel: Siemens, steps: [Wait(5)])"#;
    std::fs::write(pc.desktop.path("मेरा काम"), script).unwrap();
    pc.start(&["मेरा काम"]);
    let is_panel_grey = |pixel: &&[u8; 3]| pixel.iter().all(|level| (180..220).contains(level));
    wait_until("the panel fills the window", || {
        pc.desktop.pixels([40, 380], [1270, 1]).iter().filter(is_panel_grey).count() > 300
            && pc.desktop.pixels([20, 330], [20, 20]).iter().filter(is_panel_grey).count() > 200
    });
}

#[test]
fn frames_that_are_patched_from_a_picture_leave_no_trace() {
    let mut pc = LabPc::new();
    // The pointer starts in the middle of the screen, where it would light up a control.
    pc.desktop.xdotool("mousemove 1365 767");
    let window = pc.start(&PRACTICE);
    pc.desktop.xdotool(&format!("windowfocus {window}"));
    wait_until("the panel shows", || pc.shows_signals());
    let station = |pc: &LabPc| pc.desktop.pixels([0, 40], [1350, 540]);
    // The first frames are still finding their sizes, so the picture to compare with is one that has stood still.
    let mut before = station(&pc);
    wait_until("the station stands still", || {
        pc.desktop.xdotool("sleep 2");
        let earlier = std::mem::replace(&mut before, station(&pc));
        earlier == before
    });
    for name in ["WWN", "Point button 11", "Send in a train ▾"] {
        let [x, y] = place(name);
        pc.desktop.xdotool(&format!("mousemove {x} {y} sleep 1"));
    }
    pc.desktop.click(place("Send in a train ▾"));
    wait_until("the menu covers the station", || station(&pc) != before);
    pc.desktop.xdotool("sleep 3 key Escape mousemove 1365 767");
    wait_until("the station is as it was", || station(&pc) == before);
}
