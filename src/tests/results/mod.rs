//! A class's results: what counts, what is remarked, whose it is, and how it is saved.

mod cells;
mod documents;
pub mod examinations;
mod people;
mod remarks;
mod witnesses;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::basics::calendar::RealTime;
use crate::basics::units::Ticks;
use crate::classroom::{Assignment, AttemptMarker, Class, Results, Roster, RosterEntry, Seeds, Task};
use crate::railway::script::Step;
use crate::railway::station::PanelType;
use crate::storage::{Attempt, Conduct, Ending, RollNumber};
use crate::training::{Drill, DrillRun};

pub fn case(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/class").join(name)
}

pub fn numbered(name: &str, number: &str) -> RosterEntry {
    RosterEntry { name: name.to_owned(), number: RollNumber::new(number) }
}

pub fn at(time: &str) -> RealTime {
    format!("2026-12-24 {time}").try_into().unwrap()
}

/// An assignment of one short drill, in the same variant for a class of three.
pub fn short_assignment() -> Assignment {
    Assignment {
        id: "final".to_owned(),
        title: "Final test".to_owned(),
        institute: "Example Institute".to_owned(),
        course: "Batch 12".to_owned(),
        seeds: Seeds::Same(0),
        trainees: vec![numbered("K. Ramesh", "00187"), numbered("कमला देवी", "00188"), numbered("Anita Rao", "00189")],
        tasks: vec![Task { drill: Drill::open("reception-main").unwrap(), panel: PanelType::Siemens }],
        ..Assignment::draft()
    }
}

/// How the first task of an assignment is taken.
#[derive(Clone, Copy)]
pub struct Taking {
    pub number: u32,
    pub began: &'static str,
    /// How many ticks later than the model answer the trainee acts. With `None` the trainee does nothing.
    pub delay: Option<u32>,
    pub ending: Ending,
}

impl Taking {
    pub const IDLE: Self = Self { number: 1, began: "10:00", delay: None, ending: Ending::Finished };

    pub const fn late_by(ticks: u32) -> Self {
        Self { delay: Some(ticks), ..Self::IDLE }
    }

    pub fn by(self, trainee: &RosterEntry, set: &Assignment) -> Attempt {
        let (header, exercise) = set.begin(&set.tasks[0], trainee, self.number, at(self.began)).unwrap();
        let mut run = DrillRun::begin(Arc::new(exercise)).unwrap();
        if let Some(delay) = self.delay {
            let answer = run.exercise().answer.iter().flat_map(|step| step.steps.clone());
            run.perform([Step::Wait(Ticks(delay))].into_iter().chain(answer).collect());
            run.run_until_settled();
        }
        Attempt::conducted(header, &run, Conduct { ending: self.ending, ..Conduct::begun(at(self.began)) })
    }
}

/// One line of the CSV file, by the headings of its columns.
pub type CsvLine = BTreeMap<String, String>;

/// A class's folder, and the instructor's own copy of its assignment.
pub struct ClassFolder {
    pub folder: tempfile::TempDir,
    pub set: Assignment,
}

impl ClassFolder {
    pub fn new(set: Assignment) -> Self {
        Self { folder: tempfile::tempdir().unwrap(), set }
    }

    /// The folder of one of the cases, with the assignment that they were all made for.
    pub fn of_case(name: &str) -> Self {
        let class = Self::new(Assignment::open(&case("week.ron")).unwrap());
        for file in std::fs::read_dir(case(name)).unwrap().map(Result::unwrap) {
            std::fs::copy(file.path(), class.path().join(file.file_name())).unwrap();
        }
        class
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    pub fn put_text(&self, text: &str) -> PathBuf {
        let path = self.path().join(format!("{}.ron", std::fs::read_dir(self.path()).unwrap().count()));
        std::fs::write(&path, text).unwrap();
        path
    }

    pub fn put(&self, attempt: &Attempt) -> PathBuf {
        self.put_text(&attempt.text().unwrap())
    }

    /// Hands in an attempt by the trainee at this place in the assignment's list.
    pub fn take(&self, trainee: usize, taking: Taking) -> PathBuf {
        self.put(&taking.by(&self.set.trainees[trainee], &self.set))
    }

    pub fn class(&self) -> Class {
        let drills = vec![Drill::open("reception-main").unwrap()];
        let mut class =
            Class::new(self.path(), AttemptMarker { stations: vec![], assignments: vec![self.set.clone()], drills });
        class.refresh().unwrap();
        class
    }

    pub fn results(&self) -> Results {
        self.class().results(&Roster::default(), None)
    }

    pub fn lines(&self) -> Vec<CsvLine> {
        csv_lines(&self.results())
    }
}

pub fn csv_lines(results: &Results) -> Vec<CsvLine> {
    let folder = tempfile::tempdir().unwrap();
    results.save_sheet(&folder.path().join("class.csv")).unwrap();
    let mut reader = csv::Reader::from_path(folder.path().join("class.csv")).unwrap();
    reader.deserialize().map(Result::unwrap).collect()
}

/// Some columns of every line, with "|" between them.
pub fn columns(lines: &[CsvLine], headings: &[&str]) -> Vec<String> {
    lines.iter().map(|line| headings.iter().map(|&it| line[it].as_str()).collect::<Vec<_>>().join("|")).collect()
}
