//! The argument for the split says that a route gets into no state in a whole station that the search of its part misses.
//! These tests look for such a state: by a search with no split on a tiny yard, and by random working on larger ones.

use std::collections::{BTreeSet, HashSet};
use std::hash::{BuildHasher, Hash, RandomState};
use std::sync::Arc;

use oorandom::Rand32;
use stateright::{Checker, Model};

use super::whole_station::WholeStation;
use super::{SMALL_YARD, load, small_yard_with, verdict, whole_proof, yard};
use crate::authoring::proof::ProofVerdict;
use crate::authoring::proof::moves::has_lost_its_train;
use crate::authoring::proof::part::ProofPart;
use crate::authoring::proof::search::{PartSearch, SearchState};
use crate::authoring::proof::world::{Happening, ProofRules, ProofWorld};
use crate::railway::interlocking::{Delay, Request};
use crate::railway::station::{PanelType, Station};

/// A Home that leads over one point to a main line or a dead end, and a last stop signal over the overlap.
const TINY_YARD: &str = r#"Station(format: 1, code: "TNY", name: "Tiny",
    rails: [
        (path: [(0, 3), (4.5, 3)], metres: 1200),
        (track: "11T", path: [(4.5, 3), (6, 3)], metres: 40),
        (track: "11T", path: [(6, 3), (9.5, 3)], metres: 110),
        (track: "11T", path: [(6, 3), (8, 1), (9.5, 1)], metres: 110),
        (track: "MT", path: [(9.5, 3), (15.5, 3)], metres: 720),
        (track: "LT", path: [(9.5, 1), (15.5, 1)], metres: 720),
        (track: "2T", path: [(15.5, 3), (19.5, 3)], metres: 200),
    ],
    ends: [(at: (0, 3), kind: BlockSection), (at: (19.5, 3), kind: BlockSection), (at: (15.5, 1), kind: BufferStop)],
    points: [(name: "11", at: [(6, 3)])],
    signals: [
        (name: "S1", kind: Home, at: (4.5, 3), towards: Right),
        (name: "S2", kind: AdvancedStarter, at: (15.5, 3), towards: Right),
    ],
    lines: [(name: "M", track: "MT", called: "main line"), (name: "L", track: "LT", called: "loop"), (name: "E", track: "2T", called: "block section")],
    options: (),
)"#;

/// Gives every reachable state of a model to `visit`, and returns how many there are.
fn visit_all<M: Model<State: Hash>>(model: &M, mut visit: impl FnMut(&M::State)) -> usize {
    let (hasher, mut open) = (RandomState::new(), model.init_states());
    let mut seen: HashSet<u64> = open.iter().map(|state| hasher.hash_one(state)).collect();
    while let Some(state) = open.pop() {
        visit(&state);
        open.extend(model.next_states(&state).into_iter().filter(|next| seen.insert(hasher.hash_one(next))));
    }
    seen.len()
}

/// A state as one part sees it: what the interlocking remembers of the part's routes, and what is owed to them.
fn seen_from(part: &ProofPart, world: &ProofWorld, with_grants: bool) -> String {
    let locks = world.interlocking.locks().iter().filter(|lock| part.has_route(lock.route));
    let overlaps = world.interlocking.overlaps().iter().filter(|overlap| part.has_route(overlap.route));
    // An overlap that is timing, and the first half of an emergency cancellation, are not kept by the search.
    let overlaps = overlaps.filter(|held| world.interlocking.delays().all(|(it, _)| it != Delay::Overlap(held.route)));
    let grants = world.grants.iter().filter(|grant| with_grants && part.has_route(grant.route));
    let grants = grants.map(|it| (it.route, it.state, it.tail, it.occupied_tail(), it.overlap.is_some()));
    let (locks, overlaps, grants): (Vec<_>, Vec<_>, Vec<_>) =
        (locks.map(|lock| lock.memory()).collect(), overlaps.collect(), grants.collect());
    format!("{locks:?} {overlaps:?} {grants:?}")
}

/// Each part of a station behind one panel type, with every state that its search reaches.
struct SearchedParts(Vec<(ProofPart, HashSet<String>)>);

impl SearchedParts {
    fn of(station: &Arc<Station>, panel_type: PanelType) -> Self {
        let proof = whole_proof(ProofRules::new(station.clone()));
        let parts = ProofPart::all(station, &proof.routes).into_iter();
        let search = |part: ProofPart| {
            let mut reached = HashSet::new();
            visit_all(&PartSearch::new(&proof, &part, &[]), |state| match state {
                SearchState::Safe(world, _) => reached.extend([true, false].map(|it| seen_from(&part, world, it))),
                SearchState::Unsafe(unsafety) => panic!("{unsafety:?}"),
            });
            (part, reached)
        };
        Self(parts.filter(|part| part.panel_type.controls() == panel_type.controls()).map(search).collect())
    }

    /// How each part sees the state, if its search has not reached that.
    fn missed(&self, world: &ProofWorld, station: &Station) -> Vec<String> {
        // The search does not follow a route that EUYN has partly freed through every further use of EUYN.
        let is_followed = |part: &ProofPart| {
            world.interlocking.locks().iter().filter(|lock| part.has_route(lock.route)).all(|lock| {
                let unpassed = match lock.sections_in_use(station) {
                    [] => &lock.table(station).sections,
                    in_use => in_use,
                };
                lock.held_sections(station).count() == unpassed.len()
            })
        };
        let views = self.0.iter().filter(|(part, _)| is_followed(part));
        let is_lost = |lock| has_lost_its_train(lock, world, station);
        let with_grants =
            |part: &ProofPart| !world.interlocking.locks().iter().any(|it| part.has_route(it.route) && is_lost(it));
        let views = views.map(|(part, reached)| (seen_from(part, world, with_grants(part)), reached));
        views.filter(|(view, reached)| !reached.contains(view)).map(|(view, _)| view).collect()
    }
}

/// The tiny yard. Without `has_all_gear`, no key is used, no point fails and Line Clear is always given.
fn unsplit(station: &Arc<Station>, panel_type: PanelType, has_all_gear: bool) -> WholeStation {
    let mut whole = WholeStation::new(ProofRules::new(station.clone()), panel_type);
    whole.happenings.retain(|happening| {
        let uses_a_key = matches!(happening, Happening::Request(Request::Key(_) | Request::GiveKey(..)));
        has_all_gear || !uses_a_key && !matches!(happening, Happening::PointFailure(_) | Happening::LineClear(_))
    });
    whole
}

fn assert_unsplit_search_agrees(has_all_gear: bool) {
    let station = load(TINY_YARD);
    for panel_type in [PanelType::Domino, PanelType::Podanur] {
        let (whole, parts) = (unsplit(&station, panel_type, has_all_gear), SearchedParts::of(&station, panel_type));
        let states = visit_all(&whole, |state| {
            let world = state.as_ref().unwrap();
            whole.look_ahead(world).unwrap();
            assert_eq!(parts.missed(world, &station), [""; 0]);
        });
        println!("{panel_type:?}: {states} states with no split");
        assert!(states > 5_000);
    }
}

#[test]
fn a_search_with_no_split_finds_nothing_that_the_parts_miss() {
    assert_unsplit_search_agrees(false);
}

#[test]
#[ignore = "it searches millions of states"]
fn a_search_with_no_split_and_all_the_gear_finds_nothing_that_the_parts_miss() {
    assert_unsplit_search_agrees(true);
}

#[test]
fn a_search_with_no_split_refutes_what_the_parts_refute() {
    for lock in [r#"Point("11")"#, r#"Track("MT")"#, r#"Track("2T")"#, r#"Key("CH")"#, "Overlap"] {
        let dropped = format!(r#"overrides: [(signal: "S1", line: "M", drop: [{lock}])], options: ()"#);
        let station = load(&TINY_YARD.replace("options: ()", &dropped));
        assert!(unsplit(&station, PanelType::Siemens, true).checker().spawn_bfs().join().discovery("safe").is_some());
        assert!(matches!(verdict(&station), ProofVerdict::Refuted(_)), "{lock}");
    }
}

/// Works the whole station at random, with any number of routes, occupied tracks and disturbed gear at once.
fn assert_random_working_stays_in_the_parts(station: &Arc<Station>, seeds: u64) {
    for panel_type in [PanelType::Domino, PanelType::Podanur] {
        let (whole, parts) = (unsplit(station, panel_type, true), SearchedParts::of(station, panel_type));
        let routes = &whole_proof(ProofRules::new(station.clone())).routes;
        let (mut missed, mut met, mut most_locks) = (BTreeSet::new(), BTreeSet::new(), 0);
        for seed in 0..seeds {
            let (mut world, mut random) = (whole.at_rest(), Rand32::new(seed));
            for _ in 0..500 {
                whole.wander(&mut world, routes, &mut random).unwrap();
                whole.look_ahead(&world).unwrap();
                assert_eq!(world.interlocking.delays().map(|(_, due)| due).min(), world.interlocking.next_due());
                missed.extend(parts.missed(&world, station));
                met.extend(world.interlocking.locks().iter().map(|lock| lock.memory()));
                most_locks = most_locks.max(world.interlocking.locks().len());
            }
        }
        println!("{} on {panel_type:?}: {} states of a lock met, {most_locks} locks at once", station.name, met.len());
        assert!(
            missed.is_empty(),
            "{} missed on {panel_type:?}: {:#?}",
            missed.len(),
            Vec::from_iter(missed.iter().take(12))
        );
        assert!(met.len() > 30 && most_locks > 1);
    }
}

#[test]
fn random_working_of_a_small_yard_finds_nothing_that_the_parts_miss() {
    assert_random_working_stays_in_the_parts(&load(SMALL_YARD), 30);
    assert_random_working_stays_in_the_parts(&small_yard_with("options: (circuits: New, route_setting: true)"), 30);
}

#[test]
fn random_working_of_yards_with_diamonds_or_sidings_finds_nothing_that_the_parts_miss() {
    for name in ["across", "double-slip", "sidings"] {
        assert_random_working_stays_in_the_parts(&load(&yard(name)), 30);
    }
}

#[test]
#[ignore = "it searches every built-in station"]
fn random_working_of_each_built_in_station_finds_nothing_that_the_parts_miss() {
    Station::built_in().for_each(|station| assert_random_working_stays_in_the_parts(&Arc::new(station), 1_000));
}

#[test]
fn each_route_comes_off_and_is_taken_by_a_train_in_the_search_of_its_part() {
    let station = small_yard_with("options: (circuits: New)");
    let proof = whole_proof(ProofRules::new(station.clone()));
    for part in ProofPart::all(&station, &proof.routes) {
        let (mut off, mut entered) = (BTreeSet::new(), BTreeSet::new());
        visit_all(&PartSearch::new(&proof, &part, &[]), |state| {
            let SearchState::Safe(world, _) = state else { panic!("{state:?}") };
            for lock in world.interlocking.locks() {
                off.extend(
                    world.interlocking.commands().aspects[lock.table(&station).signal].is_off().then_some(lock.route),
                );
                entered.extend((!lock.sections_in_use(&station).is_empty()).then_some(lock.route));
            }
        });
        let routes: BTreeSet<_> = part.routes.iter().map(|setting| setting.route).collect();
        assert_eq!((&off, &entered), (&routes, &routes));
    }
}
