//! The builder's common loops, facing crossovers and named roads, and the numbers that it gives.

use crate::authoring::builder::{GearNumbering, StationPlan};
use crate::authoring::station::StationDocument;
use crate::railway::station::{Direction, Lines, RouteClass};
use crate::tests::builder::random_plan;

/// A double line with common loops and facing crossovers, chosen by the seed.
pub fn random_double_line(seed: u64) -> StationPlan {
    let (mut plan, mut random) = (random_plan(2 * seed), oorandom::Rand32::new(seed));
    plan.loops.iter_mut().for_each(|one| one.common = random.rand_range(0..3) == 0);
    plan.facing_crossovers =
        [Direction::Left, Direction::Right].into_iter().filter(|_| random.rand_range(0..3) == 0).collect();
    plan.numbers.clear();
    plan
}

#[test]
fn both_homes_lead_to_every_common_loop_and_to_no_other_line_of_the_far_side() {
    for seed in 0..40 {
        let plan = random_double_line(seed);
        let document = StationDocument::of_plan(&plan).unwrap();
        let station = document.sound();
        assert_eq!(document.plan().as_ref(), Some(&plan));
        for (id, line) in station.lines.iter_enumerated().filter(|&(id, _)| station.is_berthing_line(id)) {
            let main = || station.routes.iter().filter(|route| route.class == RouteClass::Main);
            let arrivals = main().filter(|route| route.line == id).count();
            let departures = main().filter(|route| station.track_in_rear(route.signal) == Some(line.track)).count();
            let ways = if line.name.starts_with("CL") { 2 } else { 1 };
            assert_eq!((arrivals, departures), (ways, ways), "seed {seed}, {}", line.name);
        }
        let commons = station.lines.iter().filter(|line| line.name.starts_with("CL")).count();
        assert_eq!(commons, plan.loops.iter().filter(|one| one.common).count());
    }
}

#[test]
fn stations_with_common_loops_work() {
    let plans =
        (0..).map(random_double_line).filter(|plan| plan.loops.len() < 4 && plan.loops.iter().any(|one| one.common));
    plans.take(4).for_each(|plan| StationDocument::of_plan(&plan).unwrap().assert_works());
}

#[test]
fn no_two_usual_names_look_alike_but_a_released_plan_keeps_its_own() {
    for seed in 0..40 {
        let plan = StationPlan { numbers: Default::default(), ..random_plan(seed) };
        StationDocument::of_plan(&plan).unwrap().sound();
    }
    let first =
        StationDocument::of_plan(&StationPlan { numbering: GearNumbering::First, ..Default::default() }).unwrap();
    assert_eq!(
        first.problems()[0].message.to_string(),
        "On the panel, point 51 looks like signal S1. A trainee could take one for the other."
    );
}

#[test]
fn a_road_is_called_what_the_plan_says() {
    let mut plan = StationPlan::default();
    let road = plan.gear().into_iter().find(|gear| gear.name == "DL").unwrap();
    assert_eq!(road.called.as_deref(), Some("Down loop"));
    plan.called.insert(road.role.clone(), " Road  1 ".to_owned());
    assert!(plan.station().unwrap().lines.iter().any(|line| line.name == "DL" && line.called == "Road 1"));
    plan.called.insert(road.role, "x".repeat(41));
    assert_eq!(plan.station().unwrap_err().problem.id, "plan-called-length");
}

#[test]
fn a_single_line_has_no_facing_crossover() {
    let plan = StationPlan { lines: Lines::Single, facing_crossovers: vec![Direction::Left], ..Default::default() };
    assert_eq!(plan.station().unwrap_err().problem.id, "plan-crossover-needs-double-line");
}
