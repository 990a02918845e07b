//! A lab of processes: their folders, their output, and the results that they leave.

use std::io::{BufRead as _, BufReader, Read};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_panel-trainer");
pub const CODE: &str = "00420042";
pub const TRAINEES: [&str; 3] = ["Trainee One", "Trainee Two", "कमला देवी"];
const DRILLS: [&str; 4] = ["points", "reception-main", "despatch", "cancel-route"];
/// The drills and the quiz.
pub const PARTS: usize = DRILLS.len() + 1;

/// Waits for something that another process does. The limit only keeps a broken test from hanging.
#[track_caller]
pub fn until<T>(mut look: impl FnMut() -> Option<T>) -> T {
    let began = Instant::now();
    loop {
        if let Some(found) = look() {
            return found;
        }
        assert!(began.elapsed() < Duration::from_secs(150), "it never happened");
        std::thread::sleep(Duration::from_millis(5));
    }
}

/// A process, which is killed when this is dropped.
pub struct Running {
    child: Child,
    output: Arc<Mutex<String>>,
    readers: Vec<std::thread::JoinHandle<()>>,
}

impl Running {
    pub fn start(command: &mut Command) -> Self {
        let mut child = command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let output = Arc::<Mutex<String>>::default();
        let read = |stream: Box<dyn Read + Send>| {
            let (output, lines) = (output.clone(), BufReader::new(stream).lines().map_while(Result::ok));
            std::thread::spawn(move || lines.for_each(|line| *output.lock().unwrap() += &(line + "\n")))
        };
        let readers = vec![read(Box::new(child.stdout.take().unwrap())), read(Box::new(child.stderr.take().unwrap()))];
        Self { child, output, readers }
    }

    #[cfg(target_os = "linux")]
    pub fn id(&self) -> u32 {
        self.child.id()
    }

    pub fn output(&self) -> String {
        self.output.lock().unwrap().clone()
    }

    #[track_caller]
    pub fn until_it_says(&self, words: &str) {
        until(|| self.output().contains(words).then_some(()));
    }

    /// The exit status, and all that was printed.
    #[track_caller]
    pub fn finish(mut self) -> (i32, String) {
        let status = until(|| self.child.try_wait().unwrap());
        self.readers.drain(..).for_each(|reader| reader.join().unwrap());
        (status.code().unwrap(), self.output())
    }

    #[track_caller]
    pub fn succeeds(self) -> String {
        let (status, output) = self.finish();
        assert_eq!(status, 0, "{output}");
        output
    }

    /// The address that a host says it is listening on.
    pub fn address(&self) -> String {
        until(|| Some(self.output().split_once("listening on ")?.1.split_once(' ')?.0.to_owned()))
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
        if std::thread::panicking() {
            eprintln!("--- a process printed:\n{}", self.output());
        }
    }
}

/// An assignment, a results folder, and a data folder for each PC.
pub struct Lab(tempfile::TempDir);

impl Lab {
    pub fn new() -> Self {
        let lab = Self(tempfile::tempdir().unwrap());
        let tasks = DRILLS.map(|drill| format!("(drill: {drill:?}, panel: Domino)")).join(", ");
        let trainees = TRAINEES.map(|name| format!("\"{name}\"")).join(", ");
        let assignment = format!(
            "Assignment(format: 1, id: \"final\", title: \"Final test\", mode: Assess, pass_mark: 80, trainees: [{trainees}],
            examination: (attempts: 1), quiz: (questions: 5), tasks: [{tasks}])"
        );
        std::fs::write(lab.path("final.ron"), assignment).unwrap();
        lab
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Starts the program on the PC that has this name. `program` is the command that runs it there.
    pub fn run(&self, mut program: Command, pc: &str, arguments: &[&str]) -> Running {
        program.args(arguments).current_dir(self.0.path()).env("PANEL_TRAINER_HOME", self.path(pc));
        Running::start(program.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY"))
    }

    pub fn host(&self, program: Command, address: &str) -> Running {
        let host = self.run(
            program,
            "host",
            &["host", "final.ron", "--listen", address, "--code", CODE, "--results", "results"],
        );
        host.until_it_says("listening on");
        host
    }

    pub fn join(&self, program: Command, address: &str, trainee: &str) -> Running {
        self.run(program, trainee, &["join", address, "--code", CODE, "--trainee", trainee, "--model"])
    }

    /// How many attempts and papers are in the results folder.
    pub fn arrived(&self) -> usize {
        let names = std::fs::read_dir(self.path("results"))
            .unwrap()
            .map(|file| file.unwrap().file_name().into_string().unwrap());
        names.filter(|name| name.ends_with(".ron") && name != "Final test.ron").count()
    }

    /// Takes the results folder away, so that no trainee can finish until it is put back.
    pub fn hide_results(&self) {
        until(|| self.path("results/Final test.ron").exists().then_some(()));
        std::fs::rename(self.path("results"), self.path("hidden")).unwrap();
    }

    pub fn restore_results(&self) {
        std::fs::rename(self.path("hidden"), self.path("results")).unwrap();
    }

    /// Checks that each of the first so many trainees has one passed attempt at each part. Returns the column "Seen live".
    #[track_caller]
    pub fn assert_each_attempt_arrived_once(&self, trainee_count: usize) -> Vec<String> {
        assert_eq!(self.arrived(), trainee_count * PARTS);
        let report = self.run(Command::new(PROGRAM), "marker", &["class", "results", "--csv", "class.csv"]).succeeds();
        assert!(report.contains("Files skipped: 0."), "{report}");
        let mut sheet = csv::Reader::from_path(self.path("class.csv")).unwrap();
        let mut lines: Vec<std::collections::BTreeMap<String, String>> =
            sheet.deserialize().map(Result::unwrap).collect();
        lines.retain(|line| TRAINEES[..trainee_count].contains(&line["Trainee"].as_str()));
        assert_eq!(lines.len(), trainee_count * PARTS);
        for line in &lines {
            assert_eq!([&line["Attempts"], &line["Result"], &line["Best score"]], ["1", "passed", "100"], "{line:?}");
        }
        lines
            .iter()
            .filter(|line| DRILLS.contains(&line["Drill"].as_str()))
            .map(|line| line["Seen live"].clone())
            .collect()
    }
}
