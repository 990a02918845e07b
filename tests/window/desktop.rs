//! A private screen and sound server, with the real program running on them.

use std::io::{BufRead as _, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

pub const SAMPLE_RATE: usize = 8000;
/// Only a bound on waiting: nothing here is a test of speed.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Desktop {
    children: Vec<Child>,
    display: String,
    folder: tempfile::TempDir,
}

impl Drop for Desktop {
    fn drop(&mut self) {
        for child in self.children.iter_mut().rev() {
            _ = child.kill();
            _ = child.wait();
        }
    }
}

#[track_caller]
pub fn wait_until(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < PATIENCE, "gave up waiting until {what}");
        std::thread::sleep(Duration::from_millis(100));
    }
}

impl Desktop {
    pub fn start() -> Self {
        let mut desktop = Self::start_without_sound();
        desktop.start_sound();
        desktop
    }

    pub fn start_without_sound() -> Self {
        Self::of_size([1366, 768])
    }

    /// A screen of this size, with no sound server and no window manager.
    pub fn of_size([width, height]: [i32; 2]) -> Self {
        let mut screen = Command::new("Xvfb")
            .args(["-displayfd", "1", "-screen", "0", &format!("{width}x{height}x24"), "-nolisten", "tcp", "-noreset"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .expect("Xvfb, which ./dev test installs");
        let mut number = String::new();
        BufReader::new(screen.stdout.take().unwrap()).read_line(&mut number).unwrap();
        let desktop = Self {
            children: vec![screen],
            display: format!(":{}", number.trim()),
            folder: tempfile::tempdir().unwrap(),
        };

        std::fs::write(desktop.path("asound.conf"), "pcm.!default { type pulse }\n").unwrap();
        desktop
    }

    /// Starts the sound server, and a new recording of what it plays.
    pub fn start_sound(&mut self) {
        let socket =
            format!("module-native-protocol-unix auth-anonymous=1 socket={}", self.path("sound.socket").display());
        let sink = "module-null-sink sink_name=room norewinds=1";
        self.spawn(
            "pulseaudio",
            &["-n", "--exit-idle-time=-1", "--use-pid-file=no", "-L", sink, "-L", &socket],
            Stdio::null(),
        );
        wait_until("the sound server is up", || self.command("pactl").arg("info").output().unwrap().status.success());
        let recording = std::fs::File::create(self.path("sound.raw")).unwrap();
        let rate = format!("--rate={SAMPLE_RATE}");
        self.spawn(
            "parec",
            &["-d", "room.monitor", "--format=s16le", "--channels=1", &rate, "--latency-msec=50"],
            recording.into(),
        );
    }

    /// Stops the sound server, as when a headset is pulled out. This works only once, and only after `start`.
    pub fn stop_sound(&mut self) {
        for mut child in self.children.drain(1..3) {
            _ = child.kill();
            _ = child.wait();
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.env("DISPLAY", &self.display).env_remove("WAYLAND_DISPLAY").env("WINIT_X11_SCALE_FACTOR", "1");
        command
            .env("PULSE_SERVER", format!("unix:{}", self.path("sound.socket").display()))
            .env("ALSA_CONFIG_PATH", self.path("asound.conf"));
        command.env("DBUS_SESSION_BUS_ADDRESS", "disabled:");
        for variable in ["HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "PANEL_TRAINER_HOME"] {
            command.env(variable, self.folder.path());
        }
        command
    }

    fn spawn(&mut self, program: &str, arguments: &[&str], output: Stdio) {
        let child = self.command(program).args(arguments).stdout(output).stderr(Stdio::null()).spawn();
        self.children.push(child.unwrap_or_else(|error| panic!("{program}, which ./dev test installs: {error}")));
    }

    pub fn xdotool(&self, arguments: &str) -> String {
        String::from_utf8(self.command("xdotool").args(arguments.split(' ')).output().unwrap().stdout).unwrap()
    }

    /// Opens the program, and puts its window at the top left of the screen.
    pub fn open_trainer(&mut self, arguments: &[&str]) {
        let window = self.open_trainer_anywhere(arguments);
        self.xdotool(&format!("windowmove {window} 0 0 windowfocus {window}"));
    }

    /// The left, top, width and height of a window.
    pub fn geometry(&self, window: &str) -> [i32; 4] {
        let lines = self.xdotool(&format!("getwindowgeometry --shell {window}"));
        ["X=", "Y=", "WIDTH=", "HEIGHT="]
            .map(|key| lines.lines().find_map(|line| line.strip_prefix(key)).unwrap().parse().unwrap())
    }

    /// Opens the program, and returns the id of its window.
    pub fn open_trainer_anywhere(&mut self, arguments: &[&str]) -> String {
        let mut trainer = self.command(env!("CARGO_BIN_EXE_panel-trainer"));
        trainer.args(arguments);
        self.open_window_of(trainer)
    }

    /// Like `open_trainer_anywhere`, for a command that the test has prepared.
    pub fn open_window_of(&mut self, mut trainer: Command) -> String {
        let terminal = std::fs::File::create(self.path("terminal.txt")).unwrap();
        self.children.push(trainer.stdout(terminal.try_clone().unwrap()).stderr(terminal).spawn().unwrap());
        self.await_window()
    }

    /// Waits until the program has ended by itself, and returns its exit status.
    pub fn await_end(&mut self) -> Option<i32> {
        let trainer = self.children.last_mut().unwrap();
        wait_until("the program ends", || trainer.try_wait().unwrap().is_some());
        self.children.pop().unwrap().wait().unwrap().code()
    }

    /// The id of the program's window, or of its dialog.
    pub fn await_window(&self) -> String {
        let mut window = String::new();
        wait_until("the window opens", || {
            window = self.xdotool("search --onlyvisible --name Panel.Trainer").trim().to_owned();
            !window.is_empty()
        });
        window
    }

    /// Kills the program with no chance to tidy up, as in a power cut.
    pub fn kill_trainer(&mut self) {
        let mut trainer = self.children.pop().unwrap();
        trainer.kill().unwrap();
        trainer.wait().unwrap();
        wait_until("its window has gone", || self.xdotool("search --onlyvisible --name Panel.Trainer").is_empty());
    }

    /// All that the program has printed, on standard output and standard error.
    pub fn terminal(&self) -> String {
        std::fs::read_to_string(self.path("terminal.txt")).unwrap()
    }

    /// The text of each file in a folder of the program's records.
    pub fn records(&self, folder: &str) -> Vec<String> {
        let paths = std::fs::read_dir(self.path(folder)).into_iter().flatten().map(|entry| entry.unwrap().path());
        paths.filter(|path| path.extension().is_some()).filter_map(|path| std::fs::read_to_string(path).ok()).collect()
    }

    /// Waits for the screen to answer each movement, so that a slow machine loses no click.
    pub fn click(&self, [x, y]: [u16; 2]) {
        let around = |desktop: &Self| desktop.pixels([x.saturating_sub(20), y.saturating_sub(12)], [40, 24]);
        self.xdotool(&format!("mousemove {x} {y} sleep 0.3"));
        let before = around(self);
        self.xdotool("mousedown 1");
        wait_until("the control goes down", || around(self) != before);
        self.xdotool("mouseup 1 sleep 0.4");
    }

    pub fn pixels(&self, [x, y]: [u16; 2], [width, height]: [u16; 2]) -> Vec<[u8; 3]> {
        let crop = format!("{width}x{height}+{x}+{y}");
        let picture = self
            .command("import")
            .args(["-silent", "-window", "root", "-crop", &crop, "-depth", "8", "rgb:-"])
            .output();
        picture.unwrap().stdout.as_chunks().0.to_vec()
    }

    /// The samples that have been recorded so far, each from -1 to 1.
    pub fn sound(&self) -> Vec<f32> {
        let bytes = std::fs::read(self.path("sound.raw")).unwrap();
        bytes.as_chunks().0.iter().map(|&pair| f32::from(i16::from_le_bytes(pair)) / 32768.0).collect()
    }
}
