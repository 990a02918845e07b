//! Turns what the search has found into a script, and plays that on a real `Sim` to make sure that it shows the fault.
//!
//! Not for users: the strings here spell the fields and names of that script.

use std::sync::Arc;

use super::property::{SignalFlaw, StuckLock, Unsafety};
use super::world::{Effect, Happening, ProofRules, ProofWorld, UnsafeTrail};
use crate::basics::source::Source;
use crate::basics::units::Ticks;
use crate::railway::controls::{Button, Group, Knob};
use crate::railway::field::{Fault, Order, Placement, TrainKind, TrainName};
use crate::railway::interlocking::{Request, RouteLock, TrackTest};
use crate::railway::office::{Errand, GateMove, Memo, YardJob};
use crate::railway::panel::Strip;
use crate::railway::script::{Operation, Player, PlayerStatus, Script, ScriptFailure, Step, quoted, spell_step};
use crate::railway::sim::{Action, Condition, Setup, Sim};
use crate::railway::station::{
    ControlKind, KeyId, Lie, PanelType, RouteId, Section, SignalId, SignalKind, Station, TrackId,
};
use crate::railway::wires::KeyPosition;

/// The longest that a script waits for a point or a person.
const PATIENCE: Ticks = Ticks::seconds(3600);

/// What makes a track show occupied in the script.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Occupier {
    /// A light engine, wherever there is a signal for it to stand at. It is a failure anywhere else.
    Engine,
    Failure,
}

/// The text of a script that ends in a check which the fault breaks. It is `None` if no script shows the fault.
///
/// That can happen because the search lets time delays end in any order, and a real clock does not.
pub fn script_for(found: &UnsafeTrail, panel_type: PanelType, rules: &ProofRules, file_name: &str) -> Option<String> {
    let station = &rules.station;
    let uses_oyn = found.trail.iter().any(|it| matches!(it, Happening::Request(Request::FreeOverlap(_))));
    let setup = Setup::new(station.clone(), Some(if uses_oyn { PanelType::Domino } else { panel_type }), None);
    let start = ProofWorld::at_rest(station, setup.panel_type.wiring(setup.circuits));
    let trail = shortened(found, &start, rules);
    [Occupier::Engine, Occupier::Failure].into_iter().find_map(|occupier| {
        let mut writer = WitnessWriter { sim: Sim::new(setup.clone()), steps: vec![], occupier, engines: vec![] };
        let mut world = start.clone();
        for &happening in &trail {
            let before = world.clone();
            _ = world.take(happening, rules);
            writer.follow(happening, &before, &world)?;
        }
        let (evidence, broken) = checks(found.unsafety, &world, station)?;
        writer.steps.extend(evidence.into_iter().chain([broken]).map(Step::Expect));
        writer.steps.retain(|step| *step != Step::Wait(Ticks(0)));
        // The station may have no file yet, so the script is tried under a name of its own.
        let is_shown = fails_at_its_end(&spell(&writer.steps, &setup, "station.ron")?, station, &world);
        spell(&writer.steps, &setup, file_name).filter(|_| is_shown)
    })
}

/// The trail without the happenings that the fault does not need.
fn shortened(found: &UnsafeTrail, start: &ProofWorld, rules: &ProofRules) -> Vec<Happening> {
    let mut trail = found.trail.clone();
    // That a lock is stuck is shown by all that was tried, so nothing is left out.
    if matches!(found.unsafety, Unsafety::Stuck(_)) {
        return trail;
    }
    let still_fails = |trail: &[Happening]| {
        let mut world = start.clone();
        let first = trail.iter().map(|&it| world.take(it, rules)).enumerate().find(|(_, it)| *it != Ok(Effect::Taken));
        matches!(first, Some((at, Err(again))) if at + 1 == trail.len() && again.unsafety == found.unsafety)
    };
    // A point is thrown and then arrives, so happenings are also left out in twos.
    for length in [2, 1] {
        for at in (0..trail.len()).rev() {
            let Some(rest) = trail.get(at + length..) else { continue };
            let shorter = [&trail[..at], rest].concat();
            if still_fails(&shorter) {
                trail = shorter;
            }
        }
    }
    trail
}

/// The conditions that show how things stand, and the condition that ought to hold and does not.
fn checks(unsafety: Unsafety, world: &ProofWorld, station: &Station) -> Option<(Vec<Condition>, Condition)> {
    let not = |condition| Condition::Not(Box::new(condition));
    let is_locked = |route: RouteId| Condition::RouteLocked(station.routes[route].signal);
    let is_red = |track| Condition::Shows(track, Strip::Red);
    Some(match unsafety {
        Unsafety::Conflict { second, .. } => (vec![], not(is_locked(second))),
        Unsafety::PointUnderTrain { point, from, track } => (vec![is_red(track)], Condition::Lies(point, from)),
        Unsafety::PointInRoute { point, from, .. } => (vec![], Condition::Lies(point, from)),
        Unsafety::SignalOff(signal, SignalFlaw::SignalAheadIsOn) => {
            (vec![], not(Condition::Aspect(signal, world.interlocking.commands().aspects[signal])))
        }
        Unsafety::SignalOff(signal, flaw) => {
            let evidence = match flaw {
                SignalFlaw::PointNotSet(setting) if world.failed_point == Some(setting.point) => {
                    Some(Condition::Faulty(Fault::Point(setting.point)))
                }
                SignalFlaw::PointNotSet(setting) => Some(not(Condition::Lies(setting.point, setting.lie))),
                SignalFlaw::TrackOccupied(track) => Some(is_red(track)),
                SignalFlaw::KeyIsFree(key) => Some(Condition::KeyFree(key)),
                SignalFlaw::ZoneIsClear(track) => Some(not(is_red(track))),
                SignalFlaw::NoRoute
                | SignalFlaw::LeadsNowhere
                | SignalFlaw::OverlapTooShort
                | SignalFlaw::NoLineClear
                | SignalFlaw::SignalAheadIsOn => None,
            };
            (evidence.into_iter().collect(), not(Condition::Off(signal)))
        }
        Unsafety::PutBackByRequest(signal) => (vec![], Condition::Off(signal)),
        Unsafety::PutBackByTrain { signal, track, .. } => (vec![is_red(track)], Condition::Off(signal)),
        Unsafety::Stuck(StuckLock::Route(route)) => (vec![], not(is_locked(route))),
        Unsafety::Stuck(StuckLock::Overlap(route)) => {
            let held = world.interlocking.overlaps().iter().find(|held| held.route == route)?;
            let sections = held.sections(station);
            let is_held = match sections.iter().flat_map(Section::settings).next() {
                Some(setting) => Condition::Locked(setting.point),
                None => Condition::Shows(sections.first()?.track, Strip::White),
            };
            (vec![], not(is_held))
        }
        Unsafety::KeyInRoute { key, .. } | Unsafety::Stuck(StuckLock::Key(key)) => {
            (vec![], not(Condition::KeyFree(key)))
        }
    })
}

fn spell(steps: &[Step], setup: &Setup, file_name: &str) -> Option<String> {
    let steps: Option<Vec<String>> = steps.iter().map(|step| spell_step(step, &setup.station)).collect();
    let Setup { panel_type, circuits, .. } = setup;
    Some(format!(
        "Script(format: 1, station: {}, panel: {panel_type:?}, circuits: {circuits:?}, steps: [\n    {},\n])\n",
        quoted(file_name),
        steps?.join(",\n    ")
    ))
}

/// Whether the script holds up to its last step, fails there, and leaves the station as the search said.
fn fails_at_its_end(text: &str, station: &Arc<Station>, expected: &ProofWorld) -> bool {
    let Ok(script) = Script::examine(&Source::new("", text), |_| Ok(station.clone())) else { return false };
    let (mut sim, mut player) = (Sim::new(script.setup), Player::new(script.steps.clone()));
    let has_failed = matches!(play(&mut player, &mut sim), Err(ScriptFailure::NotSo(_)));
    let routes = |locks: &[RouteLock]| -> Vec<RouteId> { locks.iter().map(|lock| lock.route).collect() };
    has_failed
        && player.step_index() + 1 == script.steps.len()
        && sim.lamps().seen.tracks == expected.seen.tracks
        && routes(sim.interlocking().locks()) == routes(expected.interlocking.locks())
}

fn play(player: &mut Player, sim: &mut Sim) -> Result<(), ScriptFailure> {
    while player.tick(sim)? == PlayerStatus::Playing {
        player.skip_quiet_ticks(sim);
    }
    Ok(())
}

/// Writes the steps for each happening, and plays them as it goes, to learn how long each wait must be.
struct WitnessWriter {
    sim: Sim,
    steps: Vec<Step>,
    occupier: Occupier,
    /// The tracks on which an engine has been placed, in order. It is `None` once that engine has been taken away.
    engines: Vec<Option<TrackId>>,
}

impl WitnessWriter {
    fn follow(&mut self, happening: Happening, before: &ProofWorld, after: &ProofWorld) -> Option<()> {
        let station = self.sim.setup().station.clone();
        let field = |order| Step::Act(Action::Field(order));
        let steps = match happening {
            Happening::Request(request) => self.request(request, after, &station)?,
            Happening::Track(track) | Happening::TrainEnters(_, track) => self.change_track(track, after, &station),
            // The train is on the next track before it has left the last.
            Happening::TwoTracks(one, other) => {
                let order = if after.seen.is_occupied(one) { [one, other] } else { [other, one] };
                order.into_iter().flat_map(|track| self.change_track(track, after, &station)).collect()
            }
            Happening::PointArrives(point) => vec![Step::Until(Condition::Lies(point, after.lies[point]), PATIENCE)],
            Happening::PointFailure(point) => match after.failed_point {
                Some(_) => vec![field(Order::fail(Fault::Point(point)))],
                None => vec![field(Order::Repair(Fault::Point(point)))],
            },
            Happening::Crank(point) => {
                let lie = before.lies[point].opposite();
                errand(Errand::Yard(YardJob::Crank(point, lie)), Condition::Lies(point, lie))
            }
            Happening::KeyMoves(key) => move_key(key, after.seen.keys[key], &station),
            Happening::LineClear(signal) => match after.seen.without_line_clear.contains(&signal) {
                true => vec![Step::Act(Action::WithholdLineClear(signal))],
                false => vec![Step::Act(Action::GrantLineClear(signal))],
            },
            Happening::DelayEnds(delay) => {
                let running = self.sim.interlocking().delays().filter(|&(running, _)| running == delay);
                running.map(|(_, due)| Step::Wait(due.since(self.sim.now()))).collect()
            }
            Happening::Pause => vec![Step::Wait(Ticks::ONE)],
        };
        play(&mut Player::new(steps.as_slice().into()), &mut self.sim).ok()?;
        self.steps.extend(steps);
        Some(())
    }

    /// The steps that make a request. It is `None` if the panel has no control for it.
    fn request(&self, request: Request, after: &ProofWorld, station: &Station) -> Option<Vec<Step>> {
        let has_knobs = self.sim.setup().panel_type.controls() == ControlKind::Knobs;
        let press = |button, group| Step::Act(Action::Press(vec![button, Button::Group(group)]));
        let locked = || self.sim.interlocking().locks().iter().map(|lock| lock.table(station));
        let operation = match request {
            Request::Key(position) => return Some(vec![Step::Act(Action::Key(position))]),
            // The operation that follows a knob turns it, unless the knob is all that moves.
            Request::Control { signal, position } => {
                let turn = Step::Act(Action::Turn(Knob::Signal(signal), position));
                let is_alone = position == Lie::Normal || locked().any(|it| it.signal == signal);
                return Some(is_alone.then_some(turn).into_iter().collect());
            }
            Request::MovePoint { point, lie, test: TrackTest::Made } => Operation::SetPoint(point, lie),
            Request::MovePoint { point, lie, .. } if has_knobs => Operation::SetPoint(point, lie),
            Request::MovePoint { point, .. } => {
                return Some(vec![Step::Act(Action::BreakSeal(Group::Ewn)), press(Button::Point(point), Group::Ewn)]);
            }
            Request::TakeOff { signal, line: Some(line) } => Operation::TakeOff(signal, line),
            Request::TakeOff { line: None, .. } | Request::CallOnTo(_) => {
                let granted = after.interlocking.locks().last()?.table(station);
                Operation::TakeOff(granted.signal, granted.line)
            }
            Request::PutBack(signal) => Operation::PutBack(signal),
            Request::Cancel(post) => Operation::Cancel(post.or_else(|| Some(locked().next()?.signal))?),
            Request::FinishCancel { signal, line } => Operation::FinishCancel(signal, line),
            // It is a part of the operation that cancels the main route.
            Request::InitiateEmergency(_) | Request::ResetAxleCounter(_) => return Some(vec![]),
            Request::CancelCallingOn(ends) => {
                let is_meant = |signal, line| ends.is_none_or(|ends| ends == (station.post_of(signal), line));
                let route = locked().find(|route| is_meant(route.signal, route.line))?;
                Operation::CancelCallingOn(route.signal, route.line)
            }
            Request::FreeSubRoute(point) => {
                let unseal = errand(Errand::SignalStaff(Memo::Unseal(Group::Euyn)), Condition::Unsealed(Group::Euyn));
                return Some([unseal, vec![press(Button::Point(point), Group::Euyn)]].concat());
            }
            Request::FreeOverlap(line) => return Some(vec![press(Button::Route(line), Group::Oyn)]),
            Request::GiveKey(key, _) => Operation::GiveKey(key),
            Request::TakeBackKey(key) => Operation::TakeBackKey(key),
        };
        Some(vec![Step::Do(operation)])
    }

    fn change_track(&mut self, track: TrackId, after: &ProofWorld, station: &Station) -> Vec<Step> {
        let name = |index: usize| TrainName::new(&format!("LE{}", index + 1));
        let placed = self.engines.iter().position(|&engine| engine == Some(track));
        let signal = signal_on(track, station).filter(|_| self.occupier == Occupier::Engine);
        let orders = match (after.seen.is_occupied(track), placed, signal) {
            (true, _, Some(signal)) => {
                let engine = name(self.engines.len());
                self.engines.push(Some(track));
                vec![
                    Order::BringIn(engine.clone(), Placement::Standing(TrainKind::LightEngine, signal)),
                    Order::Halt(engine),
                ]
            }
            (true, _, None) => vec![Order::fail(Fault::Track(track))],
            (false, Some(index), _) => {
                self.engines[index] = None;
                vec![Order::Remove(name(index))]
            }
            (false, None, _) => vec![Order::Repair(Fault::Track(track))],
        };
        let steps = orders.into_iter().map(|order| Step::Act(Action::Field(order)));
        // A person who watches needs a moment to see each change.
        steps.chain([Step::Wait(Ticks::seconds(1))]).collect()
    }
}

/// A signal at which an engine can stand on this track. One that has calling-on under it is best.
fn signal_on(track: TrackId, station: &Station) -> Option<SignalId> {
    let signals = station.signals.iter_enumerated().filter(|(_, signal)| {
        station.rails[signal.rear].track == Some(track)
            && !matches!(signal.kind, SignalKind::Distant | SignalKind::CallingOn)
    });
    signals.min_by_key(|(_, signal)| signal.calling_on.is_none()).map(|(id, _)| id)
}

fn errand(errand: Errand, done: Condition) -> Vec<Step> {
    vec![Step::Act(Action::Ask(errand)), Step::Until(done, PATIENCE)]
}

fn move_key(key: KeyId, to: KeyPosition, station: &Station) -> Vec<Step> {
    let (is_out, is_gate) = (Condition::KeyOut(key), station.keys[key].is_gate());
    let is_in = Condition::Not(Box::new(is_out.clone()));
    match to {
        KeyPosition::Out if is_gate => errand(Errand::Gate(key, GateMove::Open), is_out),
        KeyPosition::In if is_gate => errand(Errand::Gate(key, GateMove::Close), is_in),
        KeyPosition::Out => vec![Step::Act(Action::TakeKey(key))],
        KeyPosition::In => vec![Step::Act(Action::ReturnKey(key)), Step::Until(is_in, PATIENCE)],
    }
}
