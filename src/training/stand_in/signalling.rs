//! How the stand-in receives and despatches trains, and frees the routes that nobody wants.

use super::yard::{is_line_free, main_routes, signals_ahead, train_to_send, trains_promised, trains_towards, way_to};
use crate::basics::message::message;
use crate::basics::units::{Speed, Ticks};
use crate::railway::block::Link;
use crate::railway::field::{Order, Train};
use crate::railway::interlocking::RouteLock;
use crate::railway::office::{CrewCall, Errand, PaperAuthority, YardJob};
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::{Lines, NeighbourId, Route, Section, Setting, SignalId, SignalKind};
use crate::training::autopilot::{self, answer_step, ask};
use crate::training::{AnswerStep, Grader};

/// The speed on a caution order for a section that may be damaged. It is assumed.
const CAUTION_SPEED: Speed = Speed::kmh(15);
/// The time that a loco pilot is given to acknowledge that his route will be altered.
const TIME_TO_ACKNOWLEDGE: Ticks = Ticks::seconds(20);

fn neighbour_ahead(train: &Train, sim: &Sim) -> Option<NeighbourId> {
    sim.station().neighbours.indices().find(|&neighbour| way_to(neighbour, sim) == train.towards)
}

/// The next thing that this train needs, if it can be given now.
pub fn move_on(train: &Train, sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    let (station, name) = (sim.station(), train.name.clone());
    if !train.has_crew() || train.is_wrecked() {
        return None;
    }
    if let Some(signal) = train.overran().filter(|_| !train.is_piloted()) {
        return restart(train, signal, sim);
    }
    if train.is_halted() {
        return Some(answer_step(
            message!("autopilot-let-train-go", train = name),
            Step::Act(Action::Field(Order::Proceed(name))),
        ));
    }
    let post = signals_ahead(train, sim).pop().filter(|&post| !sim.field().lineside().aspects[post].is_off())?;
    match station.signals[post].kind {
        kind if kind.is_reception() => receive(train, post, sim, grader),
        _ if train.is_standing() && sim.block().is_to_be_examined(&name, sim.field()) => {
            ask(message!("autopilot-examine-train", train = name), Errand::Yard(YardJob::Examine(name)), sim)
        }
        _ => despatch(train, post, sim, grader),
    }
}

/// Sends on a train that has passed a signal at on: over clamped points, with a written authority and a pilot (SM11).
fn restart(train: &Train, signal: SignalId, sim: &Sim) -> Option<AnswerStep> {
    let (station, field, name) = (sim.station(), sim.field(), &train.name);
    let (way, say) = (field.way_ahead(train, station), message!("autopilot-restart-train", train = name));
    let is_in_the_way =
        |other: &Train| other.name != *name && way.tracks.iter().any(|&track| other.is_on(track, station));
    let is_section_shared = |(id, link): (NeighbourId, &Link)| {
        station.neighbours[id].last_stop_signal == signal && !link.is_held_by_overrun(field)
    };
    if !train.is_standing()
        || way.unset.is_some()
        || field.trains().iter().any(is_in_the_way)
        || sim.block().links().any(is_section_shared)
    {
        return None;
    }
    let mut facing = way.switches.iter().filter(|switch| switch.facing == train.towards).map(|switch| switch.point);
    if let Some(point) = facing.find(|&point| !field.lineside().points[point].is_clamped) {
        return ask(say, Errand::Yard(YardJob::Clamp(point)), sim);
    }
    let jobs = [YardJob::Deliver(name.clone(), PaperAuthority::PassFailedSignal(signal)), YardJob::Pilot(name.clone())];
    let errands = jobs.map(Errand::Yard);
    (!errands.iter().any(|errand| sim.office().awaits(errand))).then(|| AnswerStep {
        say: say.into(),
        steps: errands.map(|errand| Step::Act(Action::Ask(errand))).into(),
        in_vain: false,
    })
}

/// Receives a train on the main line, or on a loop if it has to cross another.
fn receive(train: &Train, home: SignalId, sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    let (station, opposite) = (sim.station(), train.towards.opposite());
    let is_crossing = station.neighbours.iter().any(|ends| ends.lines == Lines::Single)
        && (trains_towards(opposite, sim).next().is_some() || trains_promised(opposite, sim).next().is_some());
    let locked_line = sim.interlocking().locks_from_post(station, home).next().map(|lock| lock.table(station).line);
    let mut routes: Vec<&Route> = main_routes(home, sim)
        .filter(|route| is_line_free(route.line, sim) && locked_line.is_none_or(|line| line == route.line))
        .collect();
    routes.sort_by_key(|route| route.diverging != is_crossing);
    let (route, overlap) = routes.into_iter().find_map(|route| Some((route, free_overlap(route, sim)?)))?;
    set_and_signal(train, route, overlap, sim, grader)
}

fn despatch(train: &Train, post: SignalId, sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    let (station, neighbour) = (sim.station(), neighbour_ahead(train, sim)?);
    let (link, last_stop_signal) = (sim.block().link(neighbour), station.neighbours[neighbour].last_stop_signal);
    if !may_leave(train, neighbour, sim) {
        return None;
    }
    if link.doubted_until.is_some() && !train.is_cautioned_beyond(last_stop_signal, station) {
        let track = station.signals[last_stop_signal].beyond.iter().find_map(|&rail| station.rails[rail].track)?;
        let order = YardJob::Deliver(train.name.clone(), PaperAuthority::CautionOrder(track, CAUTION_SPEED));
        let say = message!("autopilot-caution-train", train = train.name);
        return ask(say, Errand::Yard(order), sim).filter(|_| train.is_standing());
    }
    let signal = if sim.field().lineside().aspects[last_stop_signal].is_off() { post } else { last_stop_signal };
    let route = main_routes(signal, sim).next()?;
    set_and_signal(train, route, free_overlap(route, sim)?, sim, grader)
}

/// Whether this train is the next for the neighbour, and has Line Clear.
fn may_leave(train: &Train, neighbour: NeighbourId, sim: &Sim) -> bool {
    let link = sim.block().link(neighbour);
    let is_signalled_out =
        sim.field().lineside().aspects[sim.station().neighbours[neighbour].last_stop_signal].is_off();
    let has_line_clear = link.has_line_clear_for(&train.name) || is_signalled_out && link.frees_last_stop_signal();
    has_line_clear
        && train_to_send(neighbour, sim) == Some(&train.name)
        && link.train_neighbour_must_hold.is_none()
        && link.trains_going().next().is_none()
        && !link.is_section_obstructed()
}

/// The shortest overlap with which this route could be set now. It is empty for a route that needs none.
fn free_overlap<'a>(route: &'a Route, sim: &Sim) -> Option<&'a [Section]> {
    let mut overlaps: Vec<&[Section]> = route.overlaps.iter().map(|overlap| overlap.sections.as_slice()).collect();
    overlaps.extend(overlaps.is_empty().then_some(&[][..]));
    overlaps.sort_by_key(|overlap| overlap.len());
    overlaps.into_iter().find(|overlap| can_be_set(route, overlap, sim))
}

fn can_be_set(route: &Route, overlap: &[Section], sim: &Sim) -> bool {
    let (station, interlocking) = (sim.station(), sim.interlocking());
    let sections = || route.sections.iter().chain(overlap);
    let is_in_the_way = |lock: &RouteLock| match lock.post(station) == route.signal {
        true => {
            lock.clearance.is_live() || !lock.is_unused() || lock.timer().is_some() || lock.awaits_second_operation()
        }
        false => lock.held_sections(station).any(|held| {
            route.sections.iter().any(|ours| ours.conflicts_as_routes(held))
                || overlap.iter().any(|ours| ours.conflicts_as_overlap(held))
        }),
    };
    let mut held_overlaps = interlocking.overlaps().iter().flat_map(|held| held.sections(station));
    !interlocking.locks().iter().any(is_in_the_way)
        && !held_overlaps.any(|held| sections().any(|ours| ours.opposes(held)))
        && sections().all(|section| sim.field().train_on(section.track, station).is_none())
        && sections().flat_map(Section::settings).all(|setting| is_set(setting, sim) || is_free(setting, sim))
}

fn is_set(setting: Setting, sim: &Sim) -> bool {
    Operation::SetPoint(setting.point, setting.lie).is_needless(sim)
}

fn is_free(setting: Setting, sim: &Sim) -> bool {
    let (station, point) = (sim.station(), setting.point);
    sim.interlocking().commands().points[point] != setting.lie
        && sim.interlocking().holder_of(station, point).is_none()
        && station.points[point].tracks.iter().all(|&track| !sim.lamps().seen.is_occupied(track))
}

fn set_and_signal(train: &Train, route: &Route, overlap: &[Section], sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    let sections = || route.sections.iter().chain(overlap);
    match sections().flat_map(Section::settings).find(|&setting| !is_set(setting, sim)) {
        Some(setting) => autopilot::set_point(setting, route, sim),
        None => autopilot::take_off_or_call_on(
            train,
            route,
            &sections().map(|it| it.track).collect::<Vec<_>>(),
            sim,
            grader,
        ),
    }
}

/// Sets one point away from a line that holds a train (SM13).
pub fn protect_line(sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    let line = grader.line_to_protect(sim).filter(|_| !sim.field().is_a_point_running())?;
    let setting = sim.ways_in(line).filter_map(|route| sim.throws_away_from(route, &[])).flatten().next()?;
    let say = message!("autopilot-set-points-away", line = sim.station().lines[line].in_sentence);
    Some(answer_step(say, Step::Do(Operation::SetPoint(setting.point, setting.lie))))
}

/// Puts a last stop signal back when "obstruction danger" has been rung for the section beyond it.
pub fn stop_for_obstruction(sim: &Sim) -> Option<AnswerStep> {
    let obstructed = sim.block().links().filter(|(_, link)| link.is_section_obstructed());
    let mut signals = obstructed.map(|(neighbour, _)| sim.station().neighbours[neighbour].last_stop_signal);
    let signal = signals.find(|&signal| sim.field().lineside().aspects[signal].is_off())?;
    let say = message!("autopilot-stop-for-obstruction", signal = sim.station().signals[signal].name);
    Some(answer_step(say, Step::Do(Operation::PutBack(signal))))
}

/// Puts back and cancels a route that no train is going to use, or that has stuck behind its train.
pub fn free_unwanted_route(sim: &Sim) -> Option<AnswerStep> {
    let station = sim.station();
    sim.interlocking().locks().iter().find_map(|lock| {
        let Route { signal, line, .. } = *lock.table(station);
        let steps = match lock.clearance.is_live() {
            _ if lock.awaits_second_operation() => vec![Step::Do(Operation::FinishCancel(signal, line))],
            _ if lock.timer().is_some() || is_wanted(lock, sim) => return None,
            true => vec![Step::Do(Operation::PutBack(signal))],
            false => {
                let facing = |train: &&Train| signals_ahead(train, sim).first() == Some(&lock.post(station));
                let trains = trains_towards(station.signals[signal].towards, sim).filter(facing);
                let call = |train: &Train| Action::Ask(Errand::Crew(train.name.clone(), CrewCall::AdviseRouteChange));
                let warnings = trains.flat_map(|train| [Step::Act(call(train)), Step::Wait(TIME_TO_ACKNOWLEDGE)]);
                warnings.chain([Operation::PutBack(signal), Operation::Cancel(signal)].map(Step::Do)).collect()
            }
        };
        let say = message!("autopilot-free-route", signal = station.signals[signal].name);
        Some(AnswerStep { say: say.into(), steps, in_vain: false })
    })
}

/// Whether a train is in this route, or will use it.
fn is_wanted(lock: &RouteLock, sim: &Sim) -> bool {
    let (station, field) = (sim.station(), sim.field());
    let (post, route) = (lock.post(station), lock.table(station));
    let (kind, towards) = (station.signals[post].kind, station.signals[post].towards);
    let is_passing = |train: &Train| {
        lock.held_sections(station).any(|section| train.is_on(section.track, station))
            && !(train.is_standing() && field.is_in_clear(train, station))
    };
    if field.trains().iter().any(is_passing) || !lock.is_unused() {
        return field.trains().iter().any(is_passing);
    }
    let is_outside =
        |train: &Train| signals_ahead(train, sim).first().is_some_and(|&it| station.signals[it].kind.is_reception());
    let is_one_to_come = trains_promised(towards, sim).next().is_some() || trains_towards(towards, sim).any(is_outside);
    let mut facing = trains_towards(towards, sim).filter(|train| signals_ahead(train, sim).contains(&post));
    let neighbour = station.neighbours.indices().find(|&neighbour| way_to(neighbour, sim) == towards);
    let may_go = |train: &Train| neighbour.is_some_and(|neighbour| may_leave(train, neighbour, sim));
    match kind {
        _ if kind.is_reception() => is_one_to_come && is_line_free(route.line, sim),
        SignalKind::AdvancedStarter if lock.clearance.is_live() => {
            neighbour.is_some_and(|neighbour| train_to_send(neighbour, sim).is_some())
        }
        SignalKind::AdvancedStarter => trains_towards(towards, sim).any(may_go),
        _ if lock.clearance.is_live() => is_one_to_come || facing.next().is_some(),
        _ => facing.any(may_go),
    }
}
