//! Tests of the proof: its verdicts, the locks that it must miss when they are dropped, and the argument for its split.
//!
//! The long tests are ignored. `./dev test --release --lib proof -- --ignored --nocapture` runs them.

mod dropped_locks;
mod split;
mod verdicts;
mod whole_station;

use std::sync::Arc;

use super::part::ProofPart;
use super::search::WholeProof;
use super::world::ProofRules;
use super::{ProofLimits, ProofVerdict, prove, prove_parts};
use crate::basics::progress::Progress;
use crate::basics::source::Source;
use crate::railway::station::{RouteId, Station};
use crate::tests::yards::yard;

/// A single line with a dead-end loop behind a trap point, a gate, calling-on and a shunt signal.
const SMALL_YARD: &str = r#"Station(format: 1, code: "SML", name: "Small",
    rails: [
        (path: [(0, 3), (2.5, 3)], metres: 1200),
        (track: "1T", path: [(2.5, 3), (4.5, 3)], metres: 200),
        (track: "11T", path: [(4.5, 3), (6, 3)], metres: 40),
        (track: "11T", path: [(6, 3), (9.5, 3)], metres: 110),
        (track: "11T", path: [(6, 3), (7, 2)], metres: 50),
        (track: "12T", path: [(7, 2), (8, 1)], metres: 50),
        (track: "12T", path: [(6.5, 1), (8, 1)], metres: 60),
        (track: "12T", path: [(8, 1), (9.5, 1)], metres: 30),
        (track: "MT", path: [(9.5, 3), (15.5, 3)], metres: 720),
        (track: "LT", path: [(9.5, 1), (15.5, 1)], metres: 720),
        (track: "2T", path: [(15.5, 3), (19.5, 3)], metres: 200),
        (path: [(19.5, 3), (22, 3)], metres: 1200),
    ],
    ends: [(at: (0, 3), kind: BlockSection), (at: (22, 3), kind: BlockSection), (at: (6.5, 1), kind: SandHump), (at: (15.5, 1), kind: BufferStop)],
    points: [(name: "11", at: [(6, 3)]), (name: "12", at: [(8, 1)])],
    signals: [
        (name: "S1", kind: Home, at: (4.5, 3), towards: Right, calling_on: "C1"),
        (name: "S2", kind: AdvancedStarter, at: (15.5, 3), towards: Right),
        (name: "S4", kind: Home, at: (19.5, 3), towards: Left),
        (name: "S5", kind: AdvancedStarter, at: (9.5, 3), towards: Left),
        (name: "SH6", kind: Shunt, at: (9.5, 1), towards: Left),
    ],
    lines: [
        (name: "M", track: "MT", called: "main line"), (name: "L", track: "LT", called: "loop"),
        (name: "W", track: "1T", called: "west block section"), (name: "E", track: "2T", called: "east block section"),
    ],
    gates: [(name: "LC", at: (17.5, 3))],
    options: (circuits: Old),
)"#;

fn load(text: &str) -> Arc<Station> {
    Arc::new(Station::load(&Source::new("yard.ron", text)).unwrap())
}

/// The small yard, with this text in place of its options.
fn small_yard_with(ending: &str) -> Arc<Station> {
    load(&SMALL_YARD.replace("options: (circuits: Old)", ending))
}

fn verdict(station: &Arc<Station>) -> ProofVerdict {
    prove(station, "yard.ron", ProofLimits::default(), &Progress::default(), &Arc::default())
}

fn whole_proof(rules: ProofRules) -> Arc<WholeProof> {
    WholeProof::new(rules, ProofLimits::default(), Arc::default())
}

/// The verdict of only the parts that hold this route, which is quicker. A danger that they find, a whole proof finds.
fn verdict_on_route(rules: ProofRules, route: RouteId) -> ProofVerdict {
    let proof = whole_proof(rules);
    let mut parts = ProofPart::all(&proof.rules.station, &proof.routes);
    parts.retain(|part| part.has_route(route));
    prove_parts(&proof, &parts, "yard.ron", &Progress::default())
}

fn route_named(station: &Station, signal: &str, line: &str) -> RouteId {
    station
        .routes
        .position(|it| station.signals[it.signal].name == signal && station.lines[it.line].name == line)
        .unwrap()
}

fn name_of(station: &Station, route: RouteId) -> String {
    let route = &station.routes[route];
    format!("{}-{}", station.signals[route.signal].name, station.lines[route.line].name)
}
