//! Works out the next step of a shift from the state of the station, because a shift has no fixed answer.
//!
//! The autopilot keeps every train to the main line, which suits the faults that a shift brings. It uses a loop
//! only while the main line is under repair.

use super::{AnswerStep, CounterUse, Duty, Grader, Subject, Unworded, stand_in};
use crate::basics::message::{Message, message};
use crate::basics::units::Ticks;
use crate::railway::controls::Knob;
use crate::railway::field::{Gear, Order, Train};
use crate::railway::interlocking::Clearance;
use crate::railway::office::{
    Book, Cell, CellValue, Column, EntryCells, Errand, Ink, Memo, Reason, RegisterAction, RepairStage, YardJob,
};
use crate::railway::panel::Alarm;
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::{Lie, LineId, Overlap, Route, Section, Setting, SignalId, SignalKind, TrackId};

pub(super) fn next_answer_step(sim: &Sim, grader: &Grader) -> AnswerStep {
    let step = match grader.is_of_a_seat() {
        true => stand_in::steps_in_order(sim, grader).next(),
        false => next_step_of_shift(sim, grader),
    };
    step.unwrap_or_else(|| answer_step(message!("autopilot-nothing-to-do"), Step::Wait(Ticks::seconds(2))))
}

fn next_step_of_shift(sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    silence_alarm(sim)
        .or_else(|| turn_knob_back(sim))
        .or_else(|| collar_line_under_repair(sim))
        .or_else(|| sim.field().trains().iter().find_map(|train| signal_train(train, sim, grader)))
        .or_else(|| protect_line(grader.line_to_protect(sim)?, sim))
        .or_else(|| duty_owed(sim, grader))
        .or_else(|| attend_to_staff(sim))
}

/// The step that does the first memo or register entry that is owed.
pub(super) fn duty_owed(sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    grader.duties_owed(sim).into_iter().find_map(|duty| do_duty(duty, sim))
}

pub(super) fn answer_step(say: Message, step: Step) -> AnswerStep {
    AnswerStep { say: say.into(), steps: vec![step], in_vain: false }
}

/// Asks for an errand, unless it has been asked for already.
pub(super) fn ask(say: Message, errand: Errand, sim: &Sim) -> Option<AnswerStep> {
    (!sim.office().awaits(&errand)).then(|| answer_step(say, Step::Act(Action::Ask(errand))))
}

fn named(gear: Gear, sim: &Sim) -> Unworded {
    Unworded::new(Subject::Gear(gear), sim)
}

pub(super) fn silence_alarm(sim: &Sim) -> Option<AnswerStep> {
    let is_sounding = Alarm::ALL.into_iter().any(|alarm| alarm != Alarm::ButtonHeld && sim.panel().is_sounding(alarm));
    is_sounding.then(|| answer_step(message!("autopilot-silence-alarm"), Step::Do(Operation::Acknowledge)))
}

pub(super) fn turn_knob_back(sim: &Sim) -> Option<AnswerStep> {
    let station = sim.station();
    let is_live = |signal| {
        sim.interlocking()
            .locks()
            .iter()
            .any(|lock| lock.table(station).signal == signal && lock.clearance != Clearance::On)
    };
    let signal = station
        .signals
        .indices()
        .find(|&signal| sim.panel().position(Knob::Signal(signal)) == Lie::Reverse && !is_live(signal))?;
    Some(answer_step(
        message!("autopilot-knob-to-normal", signal = station.signals[signal].name),
        Step::Do(Operation::PutBack(signal)),
    ))
}

fn collar_line_under_repair(sim: &Sim) -> Option<AnswerStep> {
    let line =
        sim.field().lineside().worksites.iter().map(|site| site.line).find(|&line| !sim.is_line_collared(line))?;
    // Where a point's knob takes the collar, the point is first set away, or the collar would bar every other line too.
    if sim.ways_in(line).any(|route| sim.throws_away_from(route, &[]).is_some()) {
        let say = message!("autopilot-set-away-from-repair", line = sim.station().lines[line].in_sentence);
        return Some(answer_step(say, Step::Do(Operation::SetPointsAway(line))));
    }
    let say = message!("autopilot-collar-line", line = sim.station().lines[line].in_sentence);
    Some(answer_step(say, Step::Do(Operation::CollarLine(line))))
}

fn signal_train(train: &Train, sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    let station = sim.station();
    if train.signal_for_return(station).is_some() {
        let say = message!("autopilot-change-ends", train = train.name);
        return Some(answer_step(say, Step::Act(Action::Field(Order::Reverse(train.name.clone())))));
    }
    let mut rails = std::iter::successors(Some(train.front_rail()), |&rail| {
        station.next_rail(rail, train.towards, |point| sim.field().lineside().lie(point))
    });
    let post = rails.find_map(|rail| {
        station.signal_ahead(rail, train.towards).filter(|&signal| station.signals[signal].kind.is_stop())
    })?;
    let route = main_route(post, sim)?;
    let last_stop_signal = route.next_signal.filter(|&next| station.signals[next].kind == SignalKind::AdvancedStarter);
    match last_stop_signal.filter(|&next| !sim.field().lineside().aspects[next].is_off()) {
        Some(next) => clear_route(train, main_route(next, sim)?, sim, grader),
        None => clear_route(train, route, sim, grader),
    }
}

fn main_route(signal: SignalId, sim: &Sim) -> Option<&Route> {
    let routes = sim.station().signals[signal].routes.iter().map(|&route| &sim.station().routes[route]);
    // A train on a terminal platform leaves only by the way that the next one comes in, so that one needs another line.
    let is_taken = |route: &Route| {
        route.next_signal.is_none()
            && sim.field().train_on(sim.station().lines[route.line].track, sim.station()).is_some()
    };
    let usable = routes.filter(|route| !sim.field().lineside().is_under_repair(route.line));
    usable.min_by_key(|route| (is_taken(route), route.diverging))
}

fn clear_route(train: &Train, route: &Route, sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    let station = sim.station();
    let lock = sim.interlocking().locks_from_post(station, route.signal).next();
    let overlap = route.overlaps.first().into_iter().flat_map(|overlap| &overlap.sections);
    let tracks: Vec<_> = route.sections.iter().chain(overlap).flat_map(Section::tracks).collect();
    let is_in_use = lock.is_some_and(|lock| lock.clearance.is_live() || !lock.is_unused());
    if is_in_use || tracks.iter().any(|&track| sim.field().train_on(track, station).is_some()) {
        return None;
    }
    let is_unset = |setting: &Setting| sim.field().lineside().points[setting.point].locked_lie() != Some(setting.lie);
    let needs_overlap = route.overlaps.iter().all(|overlap| overlap.settings().any(|setting| is_unset(&setting)));
    let overlap = route.overlaps.first().filter(|_| needs_overlap).into_iter().flat_map(Overlap::settings);
    match route.settings().chain(overlap).find(is_unset) {
        Some(setting) => set_point(setting, route, sim),
        None => take_off_or_call_on(train, route, &tracks, sim, grader),
    }
}

/// Sets one point for this route, if it is free and no other point is moving.
pub(super) fn set_point(setting: Setting, route: &Route, sim: &Sim) -> Option<AnswerStep> {
    let station = sim.station();
    let say = message!(
        "autopilot-set-point",
        point = station.points[setting.point].name,
        line = station.lines[route.line].in_sentence
    );
    let is_free = sim.interlocking().holder_of(station, setting.point).is_none() && !sim.field().is_a_point_running();
    is_free.then(|| answer_step(say, Step::Do(Operation::SetPoint(setting.point, setting.lie))))
}

/// Signals a route whose points are set. If the signal or one of `tracks` has failed, the train is called on instead.
pub(super) fn take_off_or_call_on(
    train: &Train,
    route: &Route,
    tracks: &[TrackId],
    sim: &Sim,
    grader: &Grader,
) -> Option<AnswerStep> {
    let station = sim.station();
    let lock = sim.interlocking().locks_from_post(station, route.signal).next();
    let take_off = |signal: SignalId| {
        let say = message!(
            "autopilot-take-off",
            signal = station.signals[signal].name,
            train = train.name,
            line = station.lines[route.line].in_sentence
        );
        Some(answer_step(say, Step::Do(Operation::TakeOff(signal, route.line))))
    };
    let failed = tracks.iter().copied().find(|&track| sim.lamps().seen.is_occupied(track));
    // A signal that would not come off may have been repaired since. It is then tried again, before any calling-on.
    let gear = Gear::Signal(route.signal);
    let is_out_of_order =
        !sim.field().faults_of(gear).is_empty() || sim.field().lineside().disconnected.contains(&gear);
    if failed.is_none() && !(is_out_of_order && lock.is_some_and(|lock| lock.clearance == Clearance::Failed)) {
        return take_off(route.signal);
    }
    match grader.failure_to_verify(route, sim) {
        Some(track) => {
            let say = message!("autopilot-verify-track", track = station.tracks[track].name, train = train.name);
            ask(say, Errand::Yard(YardJob::Verify(track)), sim)
        }
        None if train.waiting_for() == Some(crate::railway::field::StopFor::Signal(route.signal)) => {
            take_off(station.signals[route.signal].calling_on?)
        }
        None => None,
    }
}

fn do_duty(duty: Duty, sim: &Sim) -> Option<AnswerStep> {
    let text = |text: &str| CellValue::Given(Cell::Text(text.to_owned()));
    let reason = |reasons: &[Reason], book| {
        let listed = reasons.iter().find(|reason| Reason::offered_in(book).contains(reason));
        listed.map(|&reason| (Column::Reason, CellValue::Given(Cell::Reason(reason))))
    };
    let title = |book| Unworded::new(Subject::Register(book), sim);
    let (say, book, mut cells): (Message, Book, EntryCells) = match duty {
        Duty::FailureMemo(gear) => {
            let say = message!("autopilot-report-failure", gear = named(gear, sim));
            return ask(say, Errand::SignalStaff(Memo::Repair(gear)), sim);
        }
        Duty::FailureEntry(failure) => {
            let cells = [
                (Column::Time, CellValue::Given(Cell::Time(sim.clock_at(failure.began)))),
                (Column::Gear, text(failure.gear.name(sim.station()))),
            ];
            let book = Book::SignalFailure;
            let say = message!("autopilot-enter-failure", gear = named(failure.gear, sim), register = title(book));
            (say, book, cells.into_iter().chain(reason(&failure.natures, book)).collect())
        }
        Duty::CounterEntry(used) => {
            let book = *CounterUse::books(used.counter).first()?;
            let reading = |reading| CellValue::Given(Cell::Reading(reading));
            let cells = [
                Some((Column::Time, CellValue::Given(Cell::Time(sim.clock_at(used.at))))),
                used.train.map(|train| (Column::Train, text(train.as_str()))),
                used.gear.first().map(|gear| (Column::Gear, text(gear))),
                reason(&used.reasons, book),
                Some((Column::Before, reading(used.reading_before))),
                Some((Column::After, reading(used.reading))),
            ];
            let say = message!("autopilot-enter-counter", register = title(book));
            (say, book, cells.into_iter().flatten().filter(|(column, _)| book.columns().contains(column)).collect())
        }
        // The autopilot never does what gives rise to the others, and S&T's gear is seen to below.
        _ => return None,
    };
    cells.insert(0, (Column::Date, CellValue::Today));
    Some(answer_step(say, Step::Act(Action::Books(RegisterAction::Write(book, cells, Ink::Blue)))))
}

pub(super) fn protect_line(line: LineId, sim: &Sim) -> Option<AnswerStep> {
    let say = message!("autopilot-set-points-away", line = sim.station().lines[line].in_sentence);
    (!Operation::SetPointsAway(line).is_needless(sim))
        .then(|| answer_step(say, Step::Do(Operation::SetPointsAway(line))))
}

pub(super) fn attend_to_staff(sim: &Sim) -> Option<AnswerStep> {
    let is_off = |gear| matches!(gear, Gear::Signal(signal) if sim.field().lineside().aspects[signal].is_off());
    sim.office().repairs().iter().find_map(|&(gear, stage)| match stage {
        RepairStage::AwaitingDisconnection if !is_off(gear) => {
            let say = message!("autopilot-accept-notice", gear = named(gear, sim));
            ask(say, Errand::SignalStaff(Memo::Disconnect(gear)), sim)
        }
        RepairStage::Offered { was_tested: true } => {
            let say = message!("autopilot-take-back", gear = named(gear, sim));
            ask(say, Errand::SignalStaff(Memo::TakeBack(gear)), sim)
        }
        _ => None,
    })
}
