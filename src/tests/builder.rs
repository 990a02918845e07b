//! Whatever the builder is told, its station passes `check` and works every route.

use std::path::Path;
use std::sync::Arc;

use super::{built_in, play};
use crate::authoring::builder::{
    GearKind, Loop, MOST_LOOPS_A_SIDE, PlanTimer, ROAD_METRES, Side, StationPlan, TIMER_SECONDS,
};
use crate::authoring::check::{Tally, check, work_a_shift};
use crate::railway::sim::Setup;
use crate::railway::station::{Circuits, Direction, Lines, PanelType, RouteClass, Station};

/// A plan chosen by the seed. Small seeds give small stations.
pub fn random_plan(seed: u64) -> StationPlan {
    let mut random = oorandom::Rand32::new(seed);
    let mut below = |count: usize| random.rand_u32() as usize % count;
    let metres =
        |share: usize| ROAD_METRES.start() + (ROAD_METRES.end() - ROAD_METRES.start()) * [0, 2, 3, 10][share] / 10;
    let is_double = seed.is_multiple_of(2);
    let mut plan = StationPlan {
        lines: if is_double { Lines::Double } else { Lines::Single },
        loops: vec![],
        main_metres: metres(below(4)),
        ..StationPlan::default()
    };
    for (side, end) in [(Side::Above, Direction::Left), (Side::Below, Direction::Right)] {
        for _ in 0..below((seed as usize / 3 + 1).min(MOST_LOOPS_A_SIDE) + 1) {
            plan.loops.push(Loop { side, metres: metres(below(4)), sand_humps: below(3) > 0, common: false });
        }
        plan.sidings.extend((below(2) == 0).then_some(side));
        plan.gates.extend((below(2) == 0).then_some(end));
        plan.crossovers.extend((is_double && below(2) == 0).then_some(end));
    }
    (plan.branch, plan.route_setting) = (!is_double && below(2) == 0, below(3) == 0);
    (plan.panel, plan.circuits) = (PanelType::ALL[below(3)], [Circuits::Old, Circuits::New][below(2)]);
    for option in PlanTimer::ALL.map(PlanTimer::option) {
        plan.timers.extend([*TIMER_SECONDS.start(), 180].get(below(6)).map(|&seconds| (option.to_owned(), seconds)));
    }
    for (index, named) in plan.gear().into_iter().enumerate() {
        match named.piece {
            GearKind::Home | GearKind::Starter if below(4) == 0 => plan.without_calling_on.push(named.role),
            GearKind::Home | GearKind::Starter if below(4) == 0 => {
                _ = plan.numbers.insert(named.role, format!("S{}", 100 + index))
            }
            GearKind::Point if below(4) == 0 => _ = plan.numbers.insert(named.role, format!("{}", 300 + index)),
            _ => {}
        }
    }
    plan
}

pub fn built(seed: u64) -> Arc<Station> {
    random_plan(seed).station().unwrap_or_else(|cause| panic!("seed {seed}: {cause}")).into()
}

#[test]
fn every_station_loads_and_gives_its_answers_back() {
    for seed in 0..300 {
        let station = built(seed);
        assert_eq!(StationPlan::of(&station.source), Some(random_plan(seed)));
        assert!(
            station.hazards.is_empty() && station.neighbours.len() == 2 + usize::from(random_plan(seed).branch),
            "seed {seed}"
        );
    }
}

#[test]
fn every_station_passes_check() {
    for seed in 0..3 {
        let report = check(&built(seed).source, Path::new(""), "", &Default::default());
        assert!(
            report.is_clean(),
            "seed {seed}: {:?} {:?}",
            report.problems,
            report.violation.map(|witness| witness.danger)
        );
    }
    // The other stations get one shift of random working each.
    for seed in 3..40 {
        let outcome = work_a_shift(&built(seed), &built(seed), seed, &mut Tally::default());
        assert!(outcome.is_ok(), "seed {seed}: {:?}", outcome.err().map(|violation| violation.danger));
    }
}

pub fn work_every_route(station: &Arc<Station>, first_panel_type: usize) {
    for (index, route) in station.routes.iter().enumerate() {
        let (signal, line) = (&station.signals[route.signal].name, &station.lines[route.line]);
        let arrived = match route.next_signal.is_some() || route.class == RouteClass::Shunt {
            true => format!(r#"Standing("LE", "{}")"#, station.tracks[line.track].name),
            false => r#"Gone("LE")"#.to_owned(),
        };
        let steps = format!(
            r#"Do(SetPointsFor("{signal}", "{0}")), Place("LE", LightEngine, "{signal}"), Do(TakeOff("{signal}", "{0}")),
            Until({arrived}, 1500), Expect(Safe)"#,
            line.name
        );
        play(Setup::new(station.clone(), Some(PanelType::ALL[(first_panel_type + index) % 3]), None), &steps);
    }
}

#[test]
fn a_train_can_be_worked_over_every_route() {
    (0..24).for_each(|seed| work_every_route(&built(seed), seed as usize));
    (0..3).for_each(|panel_type| work_every_route(&built_in("junction"), panel_type));
}

#[test]
fn the_junction_is_large_and_sets_its_own_routes() {
    let junction = built_in("junction");
    let roads = junction.lines.indices().filter(|&line| junction.is_berthing_line(line)).count();
    assert!(
        roads >= 8 && junction.routes.len() >= 100 && junction.neighbours.len() == 3 && junction.options.route_setting
    );
    assert!(junction.is_described_by(&StationPlan::of(&junction.source).unwrap().station().unwrap().source));
}

#[test]
fn two_pieces_of_gear_cannot_share_a_number() {
    let numbers = [("Down main track".to_owned(), "umt".to_owned())].into();
    let cause = StationPlan { numbers, ..StationPlan::default() }.station().unwrap_err();
    assert_eq!(cause.to_string(), "the Down main track and the Up main track are both UMT: change one of them");
}
