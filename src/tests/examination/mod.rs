//! Examinations: their rules, their files, and the work that is kept on a trainee's PC.

mod files;
mod rules;
mod work;

use std::sync::Arc;

use crate::basics::calendar::RealTime;
use crate::classroom::{Assignment, AttemptsAllowed, Examination, QuizPart, RosterEntry, Task};
use crate::railway::station::PanelType;
use crate::storage::{Attempt, Conduct, Ending, RollNumber};
use crate::training::{Drill, DrillRun};

/// A time on a day that is still to come.
pub fn at(time: &str) -> RealTime {
    RealTime::try_from(format!("2099-03-02 {time}")).unwrap()
}

pub fn allowing(attempts: i64) -> Option<AttemptsAllowed> {
    Some(attempts.try_into().unwrap())
}

pub fn trainee(name: &str, number: &str) -> RosterEntry {
    RosterEntry { name: name.to_owned(), number: RollNumber::new(number) }
}

pub fn ramesh() -> RosterEntry {
    trainee("K. Ramesh", "00187")
}

/// One drill and a quiz of three questions, for a class in which two trainees have one name.
pub fn examination(examination: Examination) -> Assignment {
    Assignment {
        id: "final".to_owned(),
        title: "Final examination".to_owned(),
        trainees: vec![ramesh(), trainee("S. Devi", "00188"), trainee("S. Devi (2)", "00189")],
        tasks: vec![Task { drill: Drill::open("reception-main").unwrap(), panel: PanelType::Siemens }],
        quiz: Some(QuizPart { questions: 3, topics: vec![], panel: None, from: vec![] }),
        examination,
        ..Assignment::draft()
    }
}

/// An attempt at the first task in which all the work was done.
pub fn worked(set: &Assignment, trainee: &RosterEntry, number: u32, began: RealTime, ending: Ending) -> Attempt {
    let (header, exercise) = set.begin(&set.tasks[0], trainee, number, began).unwrap();
    let mut run = DrillRun::begin(Arc::new(exercise)).unwrap();
    run.perform_model_answer();
    Attempt::conducted(header, &run, Conduct { ending, ..Conduct::begun(began) })
}
