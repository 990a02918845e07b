//! Seeded random operation, under a checker that shares no logic with the interlocking.

mod block;
mod checker;
mod operator;
mod way_out;

use std::sync::Arc;

use super::{built_in, lpi};
use crate::script::{Player, Progress};
use crate::sim::{Happening, Setup, Sim};
use crate::station::{Circuits, Face, RouteId, Station};
use crate::units::{Tick, Ticks};
use crate::{field, interlocking};
use checker::Checker;
use operator::Operator;

const SHIFT: Ticks = Ticks::seconds(2 * 3600);

/// Enough of what happened to show that a run was no idle one.
#[derive(Default)]
struct Tally {
    routes_locked: Vec<RouteId>,
    signals_off: usize,
    trains_gone: usize,
}

/// The seed also picks the face and the circuits.
fn operate(under_test: &Arc<Station>, true_table: &Arc<Station>, seed: u64, tally: &mut Tally) -> Result<Sim, String> {
    let (face, circuits) = (Face::ALL[seed as usize % 3], [Circuits::Old, Circuits::New][seed as usize % 2]);
    let mut sim = Sim::new(Setup::new(under_test.clone(), Some(face), Some(circuits)));
    let (mut operator, mut checker) = (Operator::new(seed, true_table.clone()), Checker::default());
    while sim.now().since(Tick::START) < SHIFT {
        let mut player = Player::new(operator.next_steps(&sim).into());
        while player.tick(&mut sim) == Ok(Progress::Playing) {
            checker
                .watch(&sim)
                .map_err(|danger| format!("seed {seed}, {face:?}, {circuits:?}, {:?}: {danger}", sim.now()))?;
        }
        for event in sim.take_events() {
            match event.what {
                Happening::Interlocking(interlocking::Event::RouteLocked(route)) => tally.routes_locked.push(route),
                Happening::Interlocking(interlocking::Event::SignalShows { aspect, .. }) => {
                    tally.signals_off += usize::from(aspect.is_off())
                }
                Happening::Field(field::Event::Gone(_)) => tally.trains_gone += 1,
                _ => {}
            }
        }
    }
    Ok(sim)
}

#[test]
fn random_operation_never_clears_an_unsafe_signal_or_moves_a_locked_point() {
    let mut route_setting = Station::clone(&lpi());
    route_setting.options.route_setting = true;
    for (station, seeds) in [(lpi(), 0..48), (Arc::new(route_setting), 48..60), (built_in("crossing"), 60..96)] {
        let mut tally = Tally::default();
        for seed in seeds.clone() {
            operate(&station, &station, seed, &mut tally).unwrap();
        }
        let unused: Vec<_> = station.routes.indices().filter(|route| !tally.routes_locked.contains(route)).collect();
        let runs = seeds.count();
        assert!(unused.is_empty(), "routes never set: {unused:?}");
        assert!(
            tally.signals_off > 20 * runs && tally.trains_gone > runs,
            "{} off, {} gone",
            tally.signals_off,
            tally.trains_gone
        );
    }
}

#[test]
fn the_checker_catches_a_lock_removed_on_purpose() {
    fn home_to_main(station: &mut Station) -> &mut crate::station::Route {
        &mut station.routes[RouteId::new(0)]
    }
    type Sabotage = fn(&mut Station);
    let sabotages: [(&str, Sabotage); 6] = [
        ("CH1 is not locked in", |station| home_to_main(station).sections[1].keys.clear()),
        ("point 11", |station| home_to_main(station).sections[1].points.clear()),
        ("1T is occupied", |station| _ = home_to_main(station).sections.remove(0)),
        ("S1 is off though", |station| home_to_main(station).overlaps.clear()),
        ("moved while its track was occupied", |station| {
            station.points.iter_mut().for_each(|point| point.tracks.clear())
        }),
        ("locked point", |station| station.options.cancellation = Ticks::seconds(5)),
    ];
    for (expected, sabotage) in sabotages {
        let (mut broken, sound) = (Station::clone(&lpi()), lpi());
        sabotage(&mut broken);
        let broken = Arc::new(broken);
        let danger = (0..48).find_map(|seed| operate(&broken, &sound, seed, &mut Tally::default()).err());
        assert!(
            danger.as_ref().is_some_and(|danger| danger.contains(expected)),
            "expected {expected}, found {danger:?}"
        );
    }
}

#[test]
fn every_lock_has_a_way_out() {
    let mut locks_found = 0;
    for (station, seed) in
        [lpi(), built_in("crossing")].iter().flat_map(|station| (100..130).map(move |seed| (station, seed)))
    {
        let mut sim = operate(station, station, seed, &mut Tally::default()).unwrap();
        locks_found += sim.interlocking().locks().len();
        way_out::restore(&mut sim);
        assert_eq!(way_out::what_is_left(&sim), Vec::<String>::new(), "{}, seed {seed}", station.name);
    }
    assert!(locks_found > 60, "only {locks_found} routes were left locked");
}
