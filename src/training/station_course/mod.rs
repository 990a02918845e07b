//! A station's own course: the drills that its layout has the gear for, and the reason for each that it has not.
//!
//! A drill is written out from a template with the station's own names, and is played on each of its panel types
//! before it is offered. Its text names all its gear, so a stored attempt does not depend on how that gear was chosen.

mod cast;
mod casting;
mod omission;
mod template;
mod topic;
mod trial;
mod ways;

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use rayon::prelude::*;

pub use omission::Omission;
pub(super) use topic::CourseTopic;
#[cfg(test)]
pub use trial::failed_trials;

use super::Drill;
use crate::basics::progress::Progress;
use crate::basics::prose::Prose;
use crate::basics::source::Source;
use crate::railway::station::Station;

/// The courses of this many stations are remembered. It is more than the stations of most libraries.
const MOST_REMEMBERED: usize = 64;

/// The drills of one station, in the order in which they are taken.
#[derive(Clone, Debug, Default)]
pub struct StationCourse {
    pub drills: Vec<Drill>,
    pub left_out: Vec<LeftOutDrill>,
}

/// A drill that a station's course does not have.
#[derive(Clone, Debug)]
pub struct LeftOutDrill {
    /// The id that it would have had.
    pub id: String,
    pub title: Prose,
    pub reason: Omission,
}

impl LeftOutDrill {
    /// The drills in groups that each have one reason, so that a reason need be given only once.
    pub fn by_reason(drills: &[Self]) -> Vec<Vec<&Self>> {
        let reasons = cast::distinct(drills.iter().map(|drill| drill.reason));
        reasons.into_iter().map(|reason| drills.iter().filter(|drill| drill.reason == reason).collect()).collect()
    }
}

/// The text of each topic's drill at one station, or the reason that there is none. Each is worked out only once.
type Outcomes = [OnceLock<Result<String, Omission>>; CourseTopic::ALL.len()];

fn outcomes_at(station: &Station) -> Arc<Outcomes> {
    static REMEMBERED: Mutex<Vec<(Arc<Source>, Arc<Outcomes>)>> = Mutex::new(Vec::new());
    let mut remembered = REMEMBERED.lock().unwrap_or_else(PoisonError::into_inner);
    let known = remembered.iter().position(|(source, _)| source.text() == station.source.text());
    let outcomes = known.map_or_else(|| Arc::new([const { OnceLock::new() }; _]), |index| remembered.remove(index).1);
    remembered.insert(0, (station.source.clone(), outcomes.clone()));
    remembered.truncate(MOST_REMEMBERED);
    outcomes
}

impl CourseTopic {
    /// The drill of this topic at a station. The first call for a station plays the drill, which takes some time.
    pub(super) fn drill_at(self, station: &Arc<Station>) -> Result<Drill, Omission> {
        let text = outcomes_at(station)[self as usize].get_or_init(|| trial::tried_text(self, station)).clone()?;
        Drill::on(Source::new(self.spelling(), text), station.clone()).map_err(|_| Omission::CannotBePassed)
    }
}

impl StationCourse {
    /// Works out the course. It may take seconds, so it must not be called on the drawing thread.
    pub fn of(station: &Arc<Station>, progress: &Progress) -> Self {
        progress.begin(CourseTopic::ALL.len());
        let try_topic = |topic: CourseTopic| {
            let drill = topic.drill_at(station);
            progress.advance();
            drill.map_err(|reason| LeftOutDrill { id: topic.id_at(station), title: topic.title().into(), reason })
        };
        let mut course = Self::default();
        for outcome in CourseTopic::ALL.into_par_iter().map(try_topic).collect::<Vec<_>>() {
            match outcome {
                Ok(drill) => course.drills.push(drill),
                Err(left_out) => course.left_out.push(left_out),
            }
        }
        course
    }

    /// Whether this is the id of a drill that the station's course has, or might have had.
    pub fn could_have(drill_id: &str, station: &Station) -> bool {
        CourseTopic::with_id(drill_id, station).is_some()
    }
}
