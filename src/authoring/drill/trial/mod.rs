//! The test of a drill: its answer must pass, and doing nothing or going a wrong way must not.
//!
//! It plays the drill many times, so it belongs on a thread of its own.

mod warning;
mod wrong_ways;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub use warning::{Gravity, TrialFinding, TrialRemedy, TrialWarning, WrongWayKey};

use super::document::{DrillDocument, GoalList};
use super::sample::DrillSample;
use crate::basics::progress::Progress;
use crate::basics::source::FileError;
use crate::basics::units::Ticks;
use crate::railway::script::Step;
use crate::railway::station::PanelType;
use crate::text::{HasWords, tr};
use crate::training::{Drill, DrillRun, Exercise, Goal, Grade, RulesRevision};
use warning::Fix;
use wrong_ways::{Stopper, WrongWay};

/// The answer and idleness are tried in at most this many variants on each panel type.
const MOST_VARIANTS: usize = 6;
/// A drill whose gear does not vary is still tried with this many seeds, which vary its timing and its counters.
const FEWEST_VARIANTS: usize = 3;
/// The wrong ways are tried in this many of those variants.
const VARIANTS_FOR_WRONG_WAYS: usize = 2;
const SEEDS_SEARCHED: u64 = 200;

/// Shows how far a test has got, and stops one that is no longer wanted.
#[derive(Debug, Default)]
pub struct TrialControl {
    pub progress: Progress,
    is_stopped: AtomicBool,
}

impl TrialControl {
    pub fn stop(&self) {
        self.is_stopped.store(true, Relaxed);
    }
}

/// The outcome of a test.
#[derive(Clone, Debug, Default)]
pub struct DrillTrial {
    /// The gravest come first.
    pub warnings: Vec<TrialWarning>,
    pub variants: usize,
    /// How many runs of the answer passed, out of how many.
    pub answers: TrialCount,
    /// How many runs in which nothing was done failed.
    pub idle_runs: TrialCount,
    /// How many runs that went a wrong way failed.
    pub wrong_runs: TrialCount,
}

/// How many runs ended as they should.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TrialCount {
    pub good: usize,
    pub tried: usize,
}

impl TrialCount {
    fn count(&mut self, is_good: bool) {
        self.good += usize::from(is_good);
        self.tried += 1;
    }
}

/// Seeds that between them take every choice and both ends, as far as so few can. The first is 0.
fn seeds_for(drill: &Drill) -> Vec<u64> {
    let features = |seed: u64| {
        let variant = drill.variant_for(seed);
        let picks = variant.picks.into_iter().enumerate().map(|(group, pick)| (Some(group), pick));
        picks.chain([(None, usize::from(variant.is_mirrored))]).collect::<Vec<_>>()
    };
    let all: Vec<_> = (0..SEEDS_SEARCHED).map(features).collect();
    let (mut seeds, mut seen) = (vec![0], all[0].clone());
    while seeds.len() < MOST_VARIANTS {
        let novelty = |seed: &usize| {
            let is_new_mix = seeds.iter().all(|&other: &usize| all[other] != all[*seed]);
            all[*seed].iter().filter(|feature| !seen.contains(feature)).count() + usize::from(is_new_mix)
        };
        let best = (0..all.len()).rev().filter(|seed| !seeds.contains(seed)).max_by_key(novelty);
        let Some(best) = best.filter(|best| novelty(best) > 0 || seeds.len() < FEWEST_VARIANTS) else { break };
        seen.extend(all[best].iter().copied());
        seeds.push(best);
    }
    seeds.into_iter().map(|seed| seed as u64).collect()
}

/// Takes these steps, and then waits as a trainee would, until the task is done or the time is up.
fn played(mut run: DrillRun, steps: Vec<Step>) -> DrillRun {
    run.perform(steps.into());
    while !run.is_over() && !run.is_settled() {
        run.perform([Step::Wait(Ticks::seconds(2))].into());
    }
    run
}

fn answered(mut run: DrillRun) -> DrillRun {
    run.perform_model_answer();
    run
}

fn begun(exercise: Exercise) -> Result<DrillRun, FileError> {
    DrillRun::begin(Arc::new(exercise))
}

/// The test of one variant on one panel type.
struct TrialCase<'a> {
    document: &'a DrillDocument,
    sample: DrillSample,
    seed: u64,
    fresh: DrillRun,
    answered: DrillRun,
    grade: Grade,
}

impl DrillTrial {
    /// Returns `None` if it was stopped.
    pub fn of(document: &DrillDocument, control: &TrialControl) -> Option<Self> {
        let mut trial = Self::default();
        let drill = match document.drill() {
            _ if document.goals.is_empty() => return Some(trial.with_only(TrialFinding::NoGoal)),
            Ok(drill) => drill,
            Err(error) => return Some(trial.with_only(TrialFinding::CannotStart(error.cause))),
        };
        let seeds = seeds_for(&drill);
        trial.variants = seeds.len();
        control.progress.begin(seeds.len() * drill.panels.len());
        for (number, &seed) in seeds.iter().enumerate() {
            for &panel_type in &drill.panels {
                match drill.exercise(panel_type, seed, None).and_then(begun) {
                    Ok(fresh) => {
                        let answered = answered(fresh.clone());
                        let (sample, grade) = (document.sample_for(seed), answered.grade());
                        let case = TrialCase { document, sample, seed, fresh, answered, grade };
                        trial.try_case(&case, number < VARIANTS_FOR_WRONG_WAYS, control)?;
                    }
                    Err(error) => trial.warn(TrialFinding::CannotStart(error.cause), panel_type, seed, || None),
                }
                control.progress.advance();
            }
        }
        trial.offer_fewer_panel_types(&drill.panels);
        trial.warnings.sort_by_key(|warning| warning.finding.gravity());
        Some(trial)
    }

    fn with_only(mut self, finding: TrialFinding) -> Self {
        self.warnings = vec![TrialWarning { finding, panels: vec![], seed: 0, remedy: None }];
        self
    }

    /// Adds a warning, or adds the panel type to an earlier warning of the same thing.
    fn warn(
        &mut self,
        finding: TrialFinding,
        panel_type: PanelType,
        seed: u64,
        remedy: impl FnOnce() -> Option<TrialRemedy>,
    ) {
        match self.warnings.iter_mut().find(|warning| warning.finding.is_like(&finding)) {
            Some(known) if known.panels.contains(&panel_type) => {}
            Some(known) => known.panels.push(panel_type),
            None => self.warnings.push(TrialWarning { finding, panels: vec![panel_type], seed, remedy: remedy() }),
        }
    }

    /// A drill that cannot be worked on some panel types can still be set on the others.
    fn offer_fewer_panel_types(&mut self, panels: &[PanelType]) {
        for warning in self.warnings.iter_mut().filter(|warning| warning.panels.len() < panels.len()) {
            if matches!(warning.finding, TrialFinding::CannotStart(_) | TrialFinding::AnswerFails { .. }) {
                warning.remedy = Some(TrialRemedy(Fix::LeaveOut(warning.panels.clone())));
            }
        }
    }

    fn try_case(&mut self, case: &TrialCase<'_>, tries_wrong_ways: bool, control: &TrialControl) -> Option<()> {
        let (exercise, seed) = (case.fresh.exercise(), case.seed);
        let panel_type = exercise.setup.panel_type;
        let findings = || case.grade.findings.iter().map(|it| case.answered.sim().words().finding(it)).collect();
        self.answers.count(case.grade.passed);
        if exercise.answer.is_empty() && !exercise.drill.is_shift {
            self.warn(TrialFinding::NoAnswer, panel_type, seed, || None);
        } else if !case.grade.passed {
            self.warn(TrialFinding::AnswerFails { findings: findings() }, panel_type, seed, || None);
        } else if !case.grade.findings.is_empty() {
            let finding = TrialFinding::AnswerLosesMarks { score: case.grade.score, findings: findings() };
            self.warn(finding, panel_type, seed, || case.first_rules());
        }
        let idle = played(case.fresh.clone(), vec![]).grade();
        self.idle_runs.count(!idle.passed);
        if idle.passed {
            let stoppers = || WrongWay::all(&case.answered).into_iter().flat_map(|way| way.stoppers(&case.answered));
            let finding = TrialFinding::IdlenessPasses { score: idle.score };
            self.warn(finding, panel_type, seed, || case.remedy(stoppers().collect(), &[]));
        }
        let is_sound = tries_wrong_ways && case.grade.passed && !idle.passed && !exercise.drill.is_shift;
        for way in WrongWay::all(&case.answered).into_iter().filter(|_| is_sound) {
            if control.is_stopped.load(Relaxed) {
                return None;
            }
            let steps = way.steps(&case.answered);
            let run = played(case.fresh.clone(), steps.clone());
            let grade = run.grade();
            if grade.passed && !way.was_taken(&run, &case.answered) {
                continue;
            }
            self.wrong_runs.count(!grade.passed);
            if grade.passed {
                let finding = case.passing(&way, &grade);
                self.warn(finding, panel_type, seed, || case.remedy(way.stoppers(&case.answered), &steps));
            }
        }
        (!control.is_stopped.load(Relaxed)).then_some(())
    }
}

impl TrialCase<'_> {
    /// The finding for a wrong way that passed.
    fn passing(&self, way: &WrongWay, grade: &Grade) -> TrialFinding {
        let (exercise, words) = (self.fresh.exercise(), self.fresh.sim().words());
        let (way, deed) = match *way {
            WrongWay::OtherLine { signal, meant, taken } => {
                let deed = tr!("drill_trial-other-line", taken = words.line(taken), meant = words.line(meant));
                // The same wrong way has other names in another variant, so it is known by its place in the list.
                let others = WrongWay::all(&self.answered);
                let place = others.iter().position(|other| *other == WrongWay::OtherLine { signal, meant, taken });
                (WrongWayKey::OtherLine(place.unwrap_or_default()), deed)
            }
            WrongWay::NoCollar => (WrongWayKey::NoCollar, tr!("drill_trial-no-collar")),
            WrongWay::StepLeftOut(index) => {
                let is_here = |on| self.sample.panels_of(on).contains(&exercise.setup.panel_type);
                let mut places = self.document.answer.iter().enumerate().filter(|(_, it)| is_here(it.on.as_ref()));
                let place = places.nth(index).map_or(index, |(place, _)| place);
                let step = exercise.answer.get(index).map(|it| it.say.to_string()).unwrap_or_default();
                (WrongWayKey::StepLeftOut(place), tr!("drill_trial-step-left-out", number = place + 1, step))
            }
        };
        TrialFinding::WrongWayPasses { way, deed, score: grade.score, loses_marks: grade.score < self.grade.score }
    }

    /// The first of these that the answer satisfies, and that fails a trainee who takes these steps.
    fn remedy(&self, stoppers: Vec<Stopper>, steps: &[Step]) -> Option<TrialRemedy> {
        stoppers.into_iter().find_map(|stopper| {
            let (mut exercise, station) = (Exercise::clone(self.fresh.exercise()), &self.sample.station);
            let goal = |when, must_stay| Goal { say: "".into(), when, must_stay };
            let fix = match &stopper {
                Stopper::Aim(aim) => {
                    exercise.goals.push(goal(aim.conditions(station), aim.must_stay()));
                    let sentence = aim.sentence(self.sample.words());
                    Fix::Add { list: GoalList::Goals, goal: self.sample.spell_aim(aim), sentence }
                }
                Stopper::Prohibition(prohibition) => {
                    exercise.never.push(goal(vec![prohibition.condition(station)], false));
                    let sentence = prohibition.sentence(self.sample.words());
                    Fix::Add { list: GoalList::Never, goal: self.sample.spell_prohibition(prohibition), sentence }
                }
            };
            let fresh = begun(exercise).ok()?;
            let works = !played(fresh.clone(), steps.to_vec()).grade().passed && answered(fresh).grade().passed;
            works.then_some(TrialRemedy(fix))
        })
    }

    /// Marking by the first rules, if the answer loses fewer marks by them.
    fn first_rules(&self) -> Option<TrialRemedy> {
        let exercise = Exercise { rules: RulesRevision::First, ..Exercise::clone(self.fresh.exercise()) };
        (answered(begun(exercise).ok()?).grade().score > self.grade.score).then_some(TrialRemedy(Fix::FirstRules))
    }
}
