//! A station's own course, at the built-in stations, at ordinary yards turned every way, and at the builder's.

mod earlier;
mod offered;
mod working;

use std::sync::Arc;

use rayon::prelude::*;

use super::{plain_words, true_steps};
use crate::basics::progress::Progress;
use crate::basics::source::Source;
use crate::basics::units::Tick;
use crate::railway::station::Station;
use crate::tests::builder::built;
use crate::tests::yards::{ORDINARY, turned_every_way, yard};
use crate::training::{Drill, DrillRun, Exercise, NextMove, StationCourse, failed_trials};

/// The yards in `tests/cases/yards` that are only for the course.
const FOR_THE_COURSE: [&str; 2] = ["outer-and-home", "shunt-below-starter"];

fn station(text: &str) -> Arc<Station> {
    Arc::new(Station::load(&Source::new("yard.ron", text)).unwrap_or_else(|error| panic!("{error}")))
}

fn course(station: &Arc<Station>) -> StationCourse {
    StationCourse::of(station, &Progress::default())
}

fn yard_texts() -> impl Iterator<Item = String> {
    ORDINARY.into_iter().chain(FOR_THE_COURSE).map(yard)
}

/// The yards that were written by hand.
pub fn yards() -> Vec<Arc<Station>> {
    yard_texts().map(|text| station(&text)).collect()
}

/// What is wrong with one variant of a drill on one panel type.
fn flaws(exercise: Exercise) -> Vec<String> {
    let name = format!("{} on {:?}, seed {}", exercise.drill.id, exercise.setup.panel_type, exercise.setup.seed);
    let untrue = true_steps::claims_made(exercise.clone()).into_iter().filter(|(_, is_true)| !is_true);
    let mut flaws: Vec<String> = untrue.map(|(step, _)| format!("{name}: the step {step} is untrue")).collect();
    let begun = DrillRun::begin(Arc::new(exercise)).unwrap();
    let (mut idle, mut answered, led) = (begun.clone(), begun.clone(), begun.clone().led_to_the_end(|_| {}));
    idle.run_to(Tick::NEVER);
    answered.perform_model_answer();
    flaws.extend((begun.grade().passed || idle.grade().passed).then(|| format!("{name}: doing nothing passes")));
    flaws.extend((led.prompt().next != NextMove::Finish).then(|| format!("{name}: stuck at {:?}", led.prompt().next)));
    for (who, grade) in [("the answer", answered.grade()), ("the coach", led.grade())] {
        flaws.extend((!grade.passed || grade.score != 100).then(|| format!("{name}: {who} gets {grade:?}")));
    }
    flaws
}

/// Plays each drill of each station. `variants` gives the panel types, by their place, and seeds for the nth drill.
fn assert_fair(stations: &[Arc<Station>], variants: impl Fn(usize) -> Vec<(usize, u64)>) {
    let drills = stations.iter().flat_map(|station| course(station).drills);
    let exercises = drills.enumerate().flat_map(|(index, drill)| {
        let exercise =
            move |(panel, seed)| drill.exercise(drill.panels[panel % drill.panels.len()], seed, None).unwrap();
        variants(index).into_iter().map(exercise)
    });
    let exercises: Vec<Exercise> = exercises.collect();
    println!("{} exercises at {} stations", exercises.len(), stations.len());
    assert!(exercises.len() >= stations.len());
    let flaws: Vec<String> = exercises.into_par_iter().flat_map_iter(flaws).collect();
    assert!(flaws.is_empty(), "{}", flaws.join("\n"));
}

fn on_each_panel(index: usize) -> Vec<(usize, u64)> {
    (0..3).map(|panel| (panel, (1 + 3 * index + panel) as u64)).collect()
}

fn on_one_panel(index: usize) -> Vec<(usize, u64)> {
    vec![(index, 1 + index as u64)]
}

#[test]
fn each_drill_at_a_built_in_station_is_fair_and_can_be_coached() {
    assert_fair(&Vec::from_iter(Station::built_in().map(Arc::new)), on_each_panel);
}

#[test]
fn each_drill_at_an_ordinary_yard_is_fair_and_can_be_coached() {
    assert_fair(&yards(), on_each_panel);
}

#[test]
fn each_drill_at_a_station_of_the_builder_is_fair_and_can_be_coached() {
    assert_fair(&Vec::from_iter((0..6).map(built)), on_one_panel);
}

#[test]
fn a_yard_has_the_same_course_when_it_is_turned_round() {
    let ids = |station: &Arc<Station>| Vec::from_iter(course(station).drills.into_iter().map(|drill| drill.id));
    for text in yard_texts() {
        let turned = station(&turned_every_way(&text)[3]);
        assert_eq!(ids(&turned), ids(&station(&text)));
        assert_fair(&[turned], on_one_panel);
    }
}

#[test]
fn every_text_is_in_whole_sentences() {
    let stations = yards().into_iter().chain((0..4).map(built)).chain([crate::tests::built_in("crossing")]);
    plain_words::assert_in_whole_sentences(stations.flat_map(|station| Drill::course_at(&station)).collect());
}

/// `SWEEP_FROM` in the environment moves it to other plans, and `SWEEP_ROUNDS` changes their number. It also prints each
/// choice of gear that fails its trial.
#[test]
#[ignore = "it takes some minutes"]
fn long_sweep_of_courses() {
    let setting = |name, usual| std::env::var(name).map_or(usual, |text| text.parse().unwrap());
    let from = setting("SWEEP_FROM", 0);
    let turned = yard_texts().filter(|_| from == 0).flat_map(|text| turned_every_way(&text)).map(|text| station(&text));
    let built_in = Station::built_in().filter(|_| from == 0).map(Arc::new);
    let stations: Vec<_> =
        turned.chain(built_in).chain((from..from + setting("SWEEP_ROUNDS", 40)).map(built)).collect();
    stations.par_iter().flat_map_iter(failed_trials).for_each(|account| println!("{account}"));
    assert_fair(&stations, on_each_panel);
}
