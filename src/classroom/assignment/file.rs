//! Reads and writes the file of an assignment.
//!
//! A setting that is not used is left out, so an assignment that needs nothing new still opens in earlier releases.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{Assignment, Seeds, Task};
use crate::basics::message::message;
use crate::basics::source::{FileError, FormatOne, Source};
use crate::classroom::{Examination, QuizPart, RosterEntry};
use crate::railway::station::PanelType;
use crate::storage::RollNumber;
use crate::text::{drill_text_to_store, tr};
use crate::training::quiz::shared_questions;
use crate::training::{Drill, DrillMode};

#[derive(Deserialize, Serialize)]
#[serde(rename = "Assignment", deny_unknown_fields)]
struct AssignmentFile {
    format: FormatOne,
    id: String,
    title: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    institute: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    course: String,
    mode: DrillMode,
    pass_mark: u32,
    #[serde(default)]
    seeds: Seeds,
    #[serde(default)]
    folder: Option<PathBuf>,
    /// The class, if nobody in it has a number.
    #[serde(default)]
    trainees: Vec<String>,
    /// The class, with roll or PF numbers.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    roster: Vec<WrittenTrainee>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    examination: Option<Examination>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    quiz: Option<QuizPart>,
    #[serde(default)]
    tasks: Vec<WrittenTask>,
}

#[derive(Deserialize, Serialize)]
#[serde(rename = "Trainee", deny_unknown_fields)]
struct WrittenTrainee {
    name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    number: Option<String>,
}

#[derive(Deserialize, Serialize)]
#[serde(rename = "Task", deny_unknown_fields)]
struct WrittenTask {
    drill: String,
    panel: PanelType,
    /// The text of the drill, and the text of its station. They may be left out for a built-in drill.
    #[serde(default)]
    texts: Option<(String, String)>,
}

impl WrittenTask {
    fn load(self, file: &str) -> Result<Task, FileError> {
        let Self { drill: id, panel, texts } = self;
        let drill = match texts {
            Some((drill, station)) => {
                let station = Source::new(tr!("marking-station-in-assignment", file, id), station);
                Drill::from_texts(Source::new(tr!("marking-drill-in-assignment", file, id), drill), station)
            }
            None => Drill::built_in(&id).unwrap_or_else(|| {
                let problem = message!("marking-no-such-drill", id);
                Err(FileError::whole(file, problem.with_advice(message!("marking-no-such-drill-advice"))))
            }),
        }?;
        drill.exercise(panel, 0, None).map(|_| Task { drill, panel })
    }
}

impl Assignment {
    pub fn open(path: &Path) -> Result<Self, FileError> {
        Self::load(&Source::read(path)?)
    }

    pub fn load(source: &Source) -> Result<Self, FileError> {
        let assignment = Self::read_unchecked(source)?;
        assignment.problems_in(source).into_iter().next().map_or(Ok(assignment), Err)
    }

    /// Every problem of the file, for whoever writes one by hand.
    pub fn examine(source: &Source) -> Vec<FileError> {
        Self::read_unchecked(source).map_or_else(|error| vec![error], |assignment| assignment.problems_in(source))
    }

    fn problems_in(&self, source: &Source) -> Vec<FileError> {
        let placed = self.problems().into_iter().map(|problem| source.mark_of(&problem.near).mistake(problem.cause));
        placed.map(|mistake| source.explain(mistake)).collect()
    }

    fn read_unchecked(source: &Source) -> Result<Self, FileError> {
        let file: AssignmentFile = source.parse()?;
        if file.tasks.is_empty() && file.quiz.is_none() || file.pass_mark > 100 {
            return Err(FileError::whole(source.label(), message!("marking-assignment-incomplete")));
        }
        let numbered = |WrittenTrainee { name, number }| RosterEntry {
            name,
            number: number.and_then(|number| RollNumber::new(&number)),
        };
        let named = file.trainees.into_iter().map(RosterEntry::named);
        Ok(Self {
            tasks: file.tasks.into_iter().map(|task| task.load(source.label())).collect::<Result<_, _>>()?,
            trainees: file.roster.into_iter().map(numbered).chain(named).collect(),
            examination: file.examination.unwrap_or_default(),
            id: file.id,
            title: file.title,
            institute: file.institute,
            course: file.course,
            mode: file.mode,
            pass_mark: file.pass_mark,
            seeds: file.seeds,
            folder: file.folder,
            quiz: file.quiz,
        })
    }

    /// The contents of the assignment's file.
    pub fn text(&self) -> std::io::Result<String> {
        let Self { id, title, institute, course, mode, pass_mark, seeds, folder, trainees, examination, tasks, quiz } =
            self.clone();
        let task = |Task { drill, panel }| WrittenTask {
            texts: Some((drill_text_to_store(&drill), drill.station.source.text().to_owned())),
            drill: drill.id,
            panel,
        };
        let numbered = |RosterEntry { name, number }| WrittenTrainee { name, number: number.map(|it| it.to_string()) };
        let (trainees, roster) = match trainees.iter().any(|trainee| trainee.number.is_some()) {
            true => (vec![], trainees.into_iter().map(numbered).collect()),
            false => (trainees.into_iter().map(|trainee| trainee.name).collect(), vec![]),
        };
        let with_pool = |quiz: QuizPart| {
            let pool = quiz.pool(shared_questions().unwrap_or_default());
            QuizPart { from: pool.into_iter().map(|question| question.id.clone()).collect(), ..quiz }
        };
        let file = AssignmentFile {
            format: FormatOne,
            id,
            title,
            institute,
            course,
            mode,
            pass_mark,
            seeds,
            folder,
            trainees,
            roster,
            examination: examination.is_set().then_some(examination),
            quiz: quiz.map(with_pool),
            tasks: tasks.into_iter().map(task).collect(),
        };
        ron::ser::to_string_pretty(&file, crate::basics::source::file_layout().struct_names(true))
            .map_err(std::io::Error::other)
    }
}
