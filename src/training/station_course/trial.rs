//! Plays a drill with each choice of gear, and keeps the choices with which it is a fair test.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::cast::Cast;
use super::{CourseTopic, Omission, casting, template};
use crate::basics::source::{FileError, Source};
use crate::basics::units::Tick;
use crate::railway::station::{PanelType, Station};
use crate::training::{Drill, DrillFlaw, DrillRun};

/// A drill has at most this many variants, which keeps a large yard quick to try.
const MOST_VARIANTS: usize = 6;
/// Of the choices that are equally good, at most this many may fail before the rest are passed over.
const MOST_FAILURES: usize = 8;

/// Why a drill is not offered with one choice of gear.
#[derive(Debug)]
// Not for users: a note to the compiler.
#[expect(dead_code, reason = "the fields are for the log")]
enum TrialFailure {
    DoesNotBegin(FileError),
    Flawed(PanelType, DrillFlaw),
}

/// The text of a topic's drill at this station, with only the variants that have passed their trial.
pub fn tried_text(topic: CourseTopic, station: &Arc<Station>) -> Result<String, Omission> {
    let casts = casting::casts(topic, station)?;
    let (mut body, mut passed, mut failures) = (None, Vec::new(), BTreeMap::new());
    for (index, cast) in in_order_of_trial(&casts) {
        let is_worse = passed.first().is_some_and(|&first: &usize| casts[first].rank < cast.rank);
        if passed.len() == MOST_VARIANTS || is_worse {
            break;
        }
        let (own_body, failures) = (template::body(topic, cast), failures.entry(cast.rank).or_insert(0));
        if *failures == MOST_FAILURES || body.as_ref().is_some_and(|body| *body != own_body) {
            continue;
        }
        match try_cast(topic, &own_body, cast, station) {
            Ok(()) => {
                body = Some(own_body);
                passed.push(index);
            }
            Err(failure) => {
                log::debug!("a variant of {} is left out: {failure:?}", topic.id_at(station));
                *failures += 1;
            }
        }
    }
    passed.sort_unstable();
    let variants: Vec<&Cast<'_>> = passed.into_iter().map(|index| &casts[index]).collect();
    Ok(template::drill_text(topic, &body.ok_or(Omission::CannotBePassed)?, &variants, station))
}

/// The best choices come first. Among equals the starting signals take turns, so that each end of the yard is used.
fn in_order_of_trial<'a, 'b>(casts: &'a [Cast<'b>]) -> Vec<(usize, &'a Cast<'b>)> {
    let mut counts = BTreeMap::new();
    let turn_of = |cast: &Cast<'_>| {
        let count = counts.entry((cast.rank, cast.start)).or_insert(0);
        *count += 1;
        (cast.rank, *count)
    };
    let turns: Vec<(u8, usize)> = casts.iter().map(turn_of).collect();
    let mut ordered: Vec<_> = casts.iter().enumerate().collect();
    ordered.sort_by_key(|&(index, _)| turns[index]);
    ordered
}

/// On each panel type, the model answer must lose no mark, and doing nothing must fail.
fn try_cast(topic: CourseTopic, body: &str, cast: &Cast<'_>, station: &Arc<Station>) -> Result<(), TrialFailure> {
    let source = Source::new(topic.spelling(), template::drill_text(topic, body, &[cast], station));
    let drill = Drill::on(source, station.clone()).map_err(TrialFailure::DoesNotBegin)?;
    for &panel_type in &drill.panels {
        // Seed 0 brings the train soonest, and so leaves the least time.
        let run = drill.exercise(panel_type, 0, None).and_then(|exercise| DrillRun::begin(Arc::new(exercise)));
        let flaw = run.map_err(TrialFailure::DoesNotBegin)?.flaw_for_full_marks();
        flaw.map_or(Ok(()), |flaw| Err(TrialFailure::Flawed(panel_type, flaw)))?;
    }
    Ok(())
}

impl DrillRun {
    /// What keeps this run, which has just begun, from being a fair test whose model answer earns full marks.
    pub(in crate::training) fn flaw_for_full_marks(mut self) -> Option<DrillFlaw> {
        let mut idle = self.clone();
        self.perform(self.exercise().answer.iter().flat_map(|answer_step| answer_step.steps.clone()).collect());
        if self.are_goals_met() {
            self.run_until_settled();
        }
        let grade = self.grade();
        if !grade.passed || !grade.findings.is_empty() {
            return Some(DrillFlaw::AnswerFails(grade.findings));
        }
        idle.run_to(Tick::NEVER);
        (idle.are_goals_met() || idle.grade().passed).then_some(DrillFlaw::IdlenessPasses)
    }
}

/// An account of every choice of gear at this station that fails its trial, whether or not the course would try it.
#[cfg(test)]
pub fn failed_trials(station: &Arc<Station>) -> Vec<String> {
    let failures_of = |topic: CourseTopic| {
        let casts = casting::casts(topic, station).unwrap_or_default();
        let account = |cast: &Cast<'_>| {
            let failure = try_cast(topic, &template::body(topic, cast), cast, station).err()?;
            Some(format!("{}: {:?}: {failure:?}", topic.id_at(station), cast.values().collect::<Vec<_>>()))
        };
        casts.iter().filter_map(account).collect::<Vec<_>>()
    };
    CourseTopic::ALL.into_iter().flat_map(failures_of).collect()
}
