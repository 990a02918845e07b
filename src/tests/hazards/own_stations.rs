//! The same evidence at other yards: their own courses are spoilt, and they are worked at random.

use std::ops::Range;

use rayon::prelude::*;

use super::assert_none_unmarked;
use super::sweep::Sweep;
use crate::tests::built_in;
use crate::tests::course::own_station::yards;
use crate::training::Drill;

/// Each drill is taken on one panel type, which changes from drill to drill and from seed to seed.
fn sweep(answer_seeds: Range<u64>, spoilings: usize, random_seeds: Range<u64>) -> Sweep {
    let stations = [yards(), vec![built_in("crossing")]].concat();
    let sweep_at = |station: &_| {
        let mut sweep = Sweep::default();
        for seed in answer_seeds.clone() {
            let on_a_panel = |(index, drill): (usize, Drill)| (drill.clone(), drill.panels[index % drill.panels.len()]);
            let drills = (seed as usize..).zip(Drill::course_at(station)).map(on_a_panel).collect();
            sweep.spoil_answers_of(drills, seed, spoilings);
        }
        sweep.work_at_random_among(std::slice::from_ref(station), random_seeds.clone());
        sweep
    };
    stations.par_iter().map(sweep_at).reduce(Sweep::default, |mut all, one| {
        all.spoilt_answers += one.spoilt_answers;
        all.random_moves += one.random_moves;
        all.cases.extend(one.cases);
        all
    })
}

#[test]
fn every_hazard_at_another_yard_draws_a_critical_finding() {
    let sweep = sweep(0..1, 2, 0..2);
    assert_none_unmarked(&sweep);
    assert!(sweep.counts().values().filter(|&&count| count > 0).count() >= 3, "{:?}", sweep.counts());
}

/// `SWEEP_FROM` in the environment moves it to other seeds, and `SWEEP_ROUNDS` changes its length.
#[test]
#[ignore = "it takes some minutes"]
fn long_sweep_at_other_yards() {
    let setting = |name, usual| std::env::var(name).map_or(usual, |text| text.parse().unwrap());
    let from = setting("SWEEP_FROM", 0);
    let to = from + setting("SWEEP_ROUNDS", 3);
    let sweep = sweep(from..to, 6, 16 * from..16 * to);
    let Sweep { spoilt_answers, random_moves, .. } = sweep;
    println!("{spoilt_answers} spoilt answers and {random_moves} random moves gave: {:?}", sweep.counts());
    assert_none_unmarked(&sweep);
}
