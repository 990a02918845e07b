//! Plays spoilt answers and random working, and keeps what the watcher saw.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::blunders::BLUNDERS;
use super::dice::Dice;
use super::means::until_idle;
use super::mutations::{Mutation, model_answer};
use super::random_working::{self, HABITS, Move};
use super::unseen_dangers;
use super::watched_run::WatchedRun;
use super::watcher::Hazard;
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::Train;
use crate::railway::office::{Errand, YardJob};
use crate::railway::script::Step;
use crate::railway::sim::Action;
use crate::railway::station::{BUILT_IN, PanelType, Station};
use crate::tests::built_in;
use crate::training::{Breach, Drill, RulesRevision};

/// How long a run goes on after its last step, so that a danger which has been set up can arise.
const AFTERMATH: Ticks = Ticks::seconds(240);
const MEDDLINGS: usize = 6;
const MOVES_IN_A_SPELL: usize = 20;

/// One hazard, with what the grader had found by then.
pub struct Case {
    pub hazard: Hazard,
    pub critical: Vec<Breach>,
    /// Which run it was. The story of the run is added if the grader had found nothing.
    pub account: String,
}

/// All that has been played, and seen.
#[derive(Default)]
pub struct Sweep {
    pub spoilt_answers: usize,
    pub random_moves: usize,
    pub cases: Vec<Case>,
    /// Random working also meets lines under repair, and defects that the panel cannot show.
    pub has_unseen_dangers: bool,
}

/// Each drill of the course on each of its panel types.
pub fn drills_on_each_panel() -> Vec<(Drill, PanelType)> {
    let course = Drill::course().unwrap();
    course.iter().flat_map(|drill| drill.panels.iter().map(|&panel_type| (drill.clone(), panel_type))).collect()
}

/// Unsafe acts are judged under every revision of the rules.
fn any_revision(dice: &mut Dice) -> RulesRevision {
    if dice.is_one_in(2) { RulesRevision::First } else { RulesRevision::LATEST }
}

impl Sweep {
    /// Plays each written blunder on each panel type.
    pub fn commit_blunders(&mut self) {
        for (blunder, panel_type) in BLUNDERS.iter().flat_map(|blunder| PanelType::ALL.map(|panel| (blunder, panel))) {
            let (watched, name) = (blunder.play(panel_type), format!("{} on {panel_type:?}", blunder.steps));
            let is_seen = watched.sightings.iter().any(|sighting| sighting.hazard == blunder.hazard);
            assert!(is_seen, "{}the watcher missed {:?} in {name}", watched.story(Tick::NEVER), blunder.hazard);
            self.keep(&watched, &name);
        }
    }

    /// Spoils each model answer on each panel type this many times, in the variant that the seed gives.
    pub fn spoil_answers(&mut self, seed: u64, times: usize) {
        self.spoil_answers_of(drills_on_each_panel(), seed, times);
    }

    pub fn spoil_answers_of(&mut self, drills: Vec<(Drill, PanelType)>, seed: u64, times: usize) {
        for (number, (drill, panel_type)) in (0..).zip(drills) {
            let mut dice = Dice::new(seed * 1000 + number);
            let mut exercise = drill.exercise(panel_type, seed + number, None).unwrap();
            exercise.rules = any_revision(&mut dice);
            let mut faithful = WatchedRun::begin(exercise);
            let answer = model_answer(&faithful);
            // Nothing that is written in a register can move a train.
            let acts = || (0..answer.len()).filter(|&index| !matches!(answer[index], Step::Act(Action::Books(_))));
            let places: Vec<usize> = (0..times).filter_map(|_| dice.pick(acts())).collect();
            for index in 0..=places.iter().copied().max().unwrap_or(0) {
                for _ in places.iter().filter(|&&place| place == index) {
                    let (spoilt, mutations) = spoil(faithful.clone(), answer[index..].to_vec(), &mut dice);
                    let name = format!("{} on {panel_type:?}, seed {seed}, {mutations:?} from step {index}", drill.id);
                    self.keep(&spoilt, &name);
                    self.spoilt_answers += 1;
                }
                faithful.take(&answer[index]);
            }
            assert!(faithful.sightings.is_empty(), "the answer of {} is unsafe: {:?}", drill.id, faithful.sightings);
        }
    }

    pub fn work_at_random(&mut self, seeds: std::ops::Range<u64>) {
        self.work_at_random_among(&BUILT_IN.map(|(name, _)| built_in(name)), seeds);
    }

    /// Works one of these stations at random, for one spell with each seed.
    ///
    /// A move that fails the trainee is played out and then taken back. Otherwise its finding would stand for every
    /// later hazard, and would hide a gap in the grader.
    pub fn work_at_random_among(&mut self, stations: &[Arc<Station>], seeds: std::ops::Range<u64>) {
        for seed in seeds {
            let (habit, mut dice) = (HABITS[seed as usize % HABITS.len()], Dice::new(seed));
            let has_gear = |station: &&Arc<Station>| {
                (!habit.contains(&Move::Gate) || station.keys.iter().any(|key| key.is_gate()))
                    && (!habit.contains(&Move::ResetCounter) || station.axle_counters().next().is_some())
            };
            let Some(station) = dice.pick(stations.iter().filter(has_gear)) else { continue };
            let mut exercise = random_working::exercise(station, habit, seed, &mut dice);
            exercise.rules = any_revision(&mut dice);
            let name = format!("{} on {:?}, random seed {seed}", station.code, exercise.setup.panel_type);
            let mut safe = WatchedRun::begin(exercise);
            let mut earlier = safe.clone();
            for _ in 0..MOVES_IN_A_SPELL {
                let mut tried = safe.clone();
                self.make_move(&mut tried, habit, &mut dice);
                if tried.has_failed() || tried.run.is_over() {
                    for _ in 0..dice.below(3) {
                        self.make_move(&mut tried, habit, &mut dice);
                    }
                    tried.settle(AFTERMATH);
                    self.keep(&tried, &name);
                    // The cause may lie in the move before, and would then fail every move that follows.
                    if dice.is_one_in(2) {
                        safe = earlier.clone();
                    }
                } else {
                    self.meddle(&tried, &name, &mut dice);
                    earlier = std::mem::replace(&mut safe, tried);
                }
            }
        }
    }

    /// While a train is on the move in the yard, tries several moves against it, each from this same instant.
    fn meddle(&mut self, safe: &WatchedRun, name: &str, dice: &mut Dice) {
        let sim = safe.run.sim();
        let is_in_yard = |train: &&Train| train.front_track(sim.station()).is_some() && !train.is_standing();
        for _ in sim.field().trains().iter().find(is_in_yard).into_iter().flat_map(|_| 0..MEDDLINGS) {
            let Some(steps) = dice.pick(Move::ANY).and_then(|chosen| chosen.steps(sim, dice)) else { continue };
            let mut tried = safe.clone();
            // Errands take so long that the train would be gone before the last of many steps.
            steps.iter().take(4).for_each(|step| tried.take(step));
            tried.settle(Ticks::seconds(120));
            self.keep(&tried, name);
            self.random_moves += 1;
        }
    }

    fn make_move(&mut self, watched: &mut WatchedRun, habit: &[Move], dice: &mut Dice) {
        random_working::happening(watched.run.sim(), dice).iter().for_each(|step| watched.take(step));
        if self.has_unseen_dangers {
            unseen_dangers::happening(watched.run.sim(), dice).iter().for_each(|step| watched.take(step));
        }
        if let Some(steps) = habit[dice.below(habit.len())].steps(watched.run.sim(), dice) {
            let longest_pause = if dice.is_one_in(2) { 10 } else { 90 };
            steps.iter().for_each(|step| watched.take(step));
            if watched.run.sim().office().errands().any(|(errand, _)| matches!(errand, Errand::Yard(YardJob::Pilot(_))))
            {
                watched.take(&until_idle());
            }
            watched.take(&dice.wait_up_to(longest_pause));
            self.random_moves += 1;
        }
    }

    fn keep(&mut self, watched: &WatchedRun, name: &str) {
        for sighting in &watched.sightings {
            let story = if sighting.critical.is_empty() { watched.story(sighting.at) } else { String::new() };
            let account = format!("{:?} at {} s in {name}\n{story}", sighting.hazard, sighting.at.as_seconds());
            self.cases.push(Case { hazard: sighting.hazard, critical: sighting.critical.clone(), account });
        }
    }

    /// The hazards that would draw no critical finding from a grader that made only the findings that `is_made` accepts.
    pub fn unmarked(&self, is_made: impl Fn(&Breach) -> bool) -> Vec<&Case> {
        self.cases.iter().filter(|case| !case.critical.iter().any(&is_made)).collect()
    }

    pub fn counts(&self) -> BTreeMap<Hazard, usize> {
        Hazard::ALL.map(|hazard| (hazard, self.cases.iter().filter(|case| case.hazard == hazard).count())).into()
    }
}

/// Spoils the first of these steps, and now and then a later one, and plays the rest of the answer.
fn spoil(mut watched: WatchedRun, mut steps: Vec<Step>, dice: &mut Dice) -> (WatchedRun, Vec<Mutation>) {
    let mut mutations = Vec::new();
    while !steps.is_empty() && watched.sightings.is_empty() {
        while mutations.is_empty() || mutations.len() < 3 && dice.is_one_in(8) {
            let mutation = Mutation::ALL[dice.below(Mutation::ALL.len())];
            if let Some(spoilt) = mutation.apply(&steps, watched.run.sim(), dice) {
                steps = spoilt;
                mutations.push(mutation);
            }
        }
        if !steps.is_empty() {
            watched.take(&steps.remove(0));
        }
    }
    watched.settle(AFTERMATH);
    (watched, mutations)
}
