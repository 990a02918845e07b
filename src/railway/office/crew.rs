//! Loco pilots and guards: what they say, and which written authorities they will take (CO9, FA6).

use super::pointsman::{arrival_report, train};
use super::{CrewCall, Objection, Office, OfficeSurroundings, PaperAuthority, Person, Report};
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{FieldEvent, Order, StopFor, Train, TrainName, Way, Whistle};
use crate::railway::station::{PointId, SignalId, SignalKind};
use crate::railway::wires::KeyPosition;

/// How long a crew stand at a reception signal before they call the SM.
const CALLS_AFTER: Ticks = Ticks::seconds(8);
const DETAINED_AFTER: Ticks = Ticks::seconds(10 * 60);

/// What the office remembers about the crews of the trains.
#[derive(Clone, Debug, Default)]
pub(super) struct Crews {
    /// The trains standing at reception signals, and since when.
    waiting: Vec<(TrainName, SignalId, Tick)>,
    /// The written authorities that crews have taken, while they wait to be piloted.
    authorities: Vec<(TrainName, PaperAuthority)>,
    /// The crews that have objected to the route from a signal, each with that signal's post.
    objecting: Vec<(TrainName, SignalId)>,
}

impl Crews {
    pub fn calls_due(&self) -> impl Iterator<Item = Tick> {
        self.waiting.iter().flat_map(|&(.., since)| [since + CALLS_AFTER, since + DETAINED_AFTER])
    }
}

impl Office {
    /// A crew who stand at a signal that is off for the wrong route object, and will not start until it is put back or
    /// they are told to go on. A crew who are already running can only object as they pass it.
    pub(super) fn watch_bookings(&mut self, around: &mut OfficeSurroundings<'_>) {
        let (station, field) = (around.station, &*around.field);
        let passing = around.field_events.iter().filter_map(|event| match event {
            FieldEvent::Passed { train, signal } => Some((field.train(train)?, station.post_of(*signal))),
            _ => None,
        });
        let standing = field.trains().iter().filter(|train| train.is_standing() && train.has_crew());
        let standing =
            standing.filter_map(|train| Some((train, station.signal_ahead(train.front_rail(), train.towards)?)));
        let mut orders = Vec::new();
        for (train, post) in
            passing.chain(standing.filter(|&(_, post)| is_off(post, around) && !is_for_shunting(post, around)))
        {
            let booking = field.booking(&train.name);
            let Some(misrouting) =
                booking.and_then(|booking| booking.misrouting(post, &field.way_from(post, station), station))
            else {
                continue;
            };
            if !self.crews.objecting.contains(&(train.name.clone(), post)) {
                self.answer(Person::LocoPilot(train.name.clone()), Err(Objection::Misrouted(misrouting)), around.now);
                if train.is_standing() {
                    self.crews.objecting.push((train.name.clone(), post));
                    orders.push(Order::Halt(train.name.clone()));
                }
            }
        }
        let satisfied = self.crews.objecting.extract_if(.., |&mut (_, post)| !is_off(post, around));
        orders.extend(satisfied.map(|(train, _)| Order::Proceed(train)));
        orders.into_iter().for_each(|order| around.order(order));
    }

    pub(super) fn watch_crews(&mut self, around: &OfficeSurroundings<'_>) {
        let (station, now) = (around.station, around.now);
        for event in around.field_events.iter() {
            let (name, report) = match event {
                FieldEvent::Stopped { train, cause: StopFor::Signal(signal) }
                    if station.signals[*signal].kind.is_reception() =>
                {
                    self.crews.waiting.push((train.clone(), *signal, now));
                    continue;
                }
                FieldEvent::Whistled { train: name, whistle: Whistle::ShortLongShort } => {
                    let post = around
                        .field
                        .train(name)
                        .and_then(|train| station.signal_ahead(train.front_rail(), train.towards));
                    let Some(signal) = post.and_then(|post| station.signals[post].calling_on) else { continue };
                    (name, Report::CallingOnIsOff(signal))
                }
                FieldEvent::Passed { train, signal } => {
                    self.crews.authorities.retain(|(holder, _)| holder != train);
                    if station.signals[*signal].kind != SignalKind::CallingOn {
                        continue;
                    }
                    (train, Report::Remarked(*signal))
                }
                FieldEvent::Stopped { train, cause: cause @ StopFor::Worksite(_) } => (train, Report::Standing(*cause)),
                FieldEvent::MetFalseLie { train, point } => (train, Report::PointLayWrong(*point)),
                FieldEvent::Accident(accident) => (&accident.train, Report::Accident),
                _ => continue,
            };
            self.answer(Person::LocoPilot(name.clone()), Ok(report), now);
        }

        let mut waiting = std::mem::take(&mut self.crews.waiting);
        waiting.retain(|(name, signal, _)| {
            around.field.train(name).and_then(Train::waiting_for) == Some(StopFor::Signal(*signal))
        });
        // Nobody asks about a train whose signal is already off, or that is about to be piloted.
        let is_unanswered = |(name, signal, _): &&(TrainName, SignalId, Tick)| {
            !is_off(*signal, around) && !around.field.train(name).is_some_and(Train::is_piloted_past_next_signal)
        };
        for (name, signal, since) in waiting.iter().filter(is_unanswered) {
            if now.since(*since) == CALLS_AFTER {
                self.answer(Person::LocoPilot(name.clone()), Ok(Report::AtSignal(*signal)), now);
            } else if now.since(*since) == DETAINED_AFTER {
                self.answer(Person::Controller, Ok(Report::Detained(name.clone(), *signal)), now);
            }
        }
        self.crews.waiting = waiting;
    }

    pub(super) fn answer_crew_call(&mut self, name: TrainName, call: CrewCall, around: &OfficeSurroundings<'_>) {
        let Some(train) = around.field.train(&name).filter(|train| train.has_crew()) else {
            return self.answer(Person::Controller, Err(Objection::NoSuchTrain(name)), around.now);
        };
        let (person, outcome) = match call {
            // A light engine has no guard.
            CrewCall::Guard if train.is_light_engine() => {
                (Person::LocoPilot(name.clone()), arrival_report(name, around))
            }
            CrewCall::Guard => (Person::Guard(name.clone()), arrival_report(name, around)),
            _ if train.is_wrecked() => (Person::LocoPilot(name), Ok(Report::Accident)),
            CrewCall::AdviseCallingOn => (Person::LocoPilot(name), Ok(Report::Understood)),
            CrewCall::AdviseRouteChange if train.is_standing() => (Person::LocoPilot(name), Ok(Report::WillNotStart)),
            CrewCall::AdviseRouteChange => (Person::LocoPilot(name), Ok(Report::Running(train.speed))),
            CrewCall::Position => (
                Person::LocoPilot(name),
                Ok(train.waiting_for().map_or(Report::Running(train.speed), Report::Standing)),
            ),
        };
        self.answer(person, outcome, around.now);
    }

    pub(super) fn hand_authority(
        &mut self,
        name: TrainName,
        authority: PaperAuthority,
        around: &mut OfficeSurroundings<'_>,
    ) {
        let outcome = examine(&name, authority, around).map(|_| Report::AuthorityTaken(authority));
        match (authority, &outcome) {
            (_, Err(Objection::NoSuchTrain(_))) => return self.answer(Person::Pointsman, outcome, around.now),
            (_, Err(_)) => {}
            (PaperAuthority::CautionOrder(track, speed), Ok(_)) => {
                around.order(Order::Restrict(name.clone(), track, speed))
            }
            (_, Ok(_)) => {
                self.crews.authorities.retain(|(holder, _)| *holder != name);
                self.crews.authorities.push((name.clone(), authority));
            }
        }
        self.answer(Person::LocoPilot(name), outcome, around.now);
    }

    /// Pilots a train past its signal. The crew need their written authority, and the pointsman needs every point set,
    /// clamped and padlocked.
    pub(super) fn pilot(&mut self, name: TrainName, around: &mut OfficeSurroundings<'_>) {
        let held = self.crews.authorities.iter().find(|(holder, _)| *holder == name).map(|&(_, authority)| authority);
        let signal = match held.ok_or(Objection::NoAuthority).and_then(|authority| examine(&name, authority, around)) {
            Ok(Some(signal)) => signal,
            refused => {
                return self.answer(
                    Person::LocoPilot(name),
                    Err(refused.err().unwrap_or(Objection::NoAuthority)),
                    around.now,
                );
            }
        };
        let (station, lineside) = (around.station, around.field.lineside());
        let way = way_past(signal, &name, around);
        let is_secure = |point: PointId| {
            let is_locked_siding = station.points[point].is_hand_worked
                && station.key_of(point).is_some_and(|key| lineside.keys[key] == KeyPosition::In);
            lineside.points[point].is_clamped || is_locked_siding
        };
        let open_gate = way.gates(station).find(|&gate| lineside.keys[gate] == KeyPosition::Out);
        let objection = (way.unset.map(Objection::PointNotSet))
            .or(way
                .switches
                .iter()
                .map(|switch| switch.point)
                .find(|&point| !is_secure(point))
                .map(Objection::NotClamped))
            .or(open_gate.map(Objection::GateNotClosed));
        let outcome = match objection {
            Some(objection) => Err(objection),
            None => around.done(Order::Permit(name.clone(), signal), Report::Piloting(name, signal)),
        };
        self.answer(Person::Pointsman, outcome, around.now);
    }
}

/// Whether any signal on this post is off.
fn is_off(post: SignalId, around: &OfficeSurroundings<'_>) -> bool {
    let mut signals = [post].into_iter().chain(around.station.signals[post].subsidiaries());
    signals.any(|signal| around.field.lineside().aspects[signal].is_off())
}

/// Whether it is the shunt signal on this post that is off. That sends the train nowhere, so it cannot misroute it.
fn is_for_shunting(post: SignalId, around: &OfficeSurroundings<'_>) -> bool {
    around.station.signals[post].shunt_below.is_some_and(|shunt| around.field.lineside().aspects[shunt].is_off())
}

/// The way that a written authority for this signal opens. For a train that has overrun it, that is what is left.
fn way_past(signal: SignalId, name: &TrainName, around: &OfficeSurroundings<'_>) -> Way {
    match around.field.train(name).filter(|train| train.overran() == Some(signal)) {
        Some(train) => around.field.way_ahead(train, around.station),
        None => around.field.way_from(signal, around.station),
    }
}

/// The crew's check of a written authority. Returns the signal that it lets them pass, if it is that kind of
/// authority.
fn examine(
    name: &TrainName,
    authority: PaperAuthority,
    around: &OfficeSurroundings<'_>,
) -> Result<Option<SignalId>, Objection> {
    let (station, field) = (around.station, &*around.field);
    let train = train(name, around)
        .ok()
        .filter(|train| train.has_crew())
        .ok_or_else(|| Objection::NoSuchTrain(name.clone()))?;
    if !train.is_standing() {
        return Err(Objection::NotStanding);
    }
    let (named, named_line) = match authority {
        PaperAuthority::PassFailedSignal(signal) => (signal, None),
        PaperAuthority::ObstructedLine(signal, line) => (signal, Some(line)),
        PaperAuthority::CautionOrder(track, _) => {
            let is_ahead = station.can_reach(train.front_rail(), train.towards, track);
            return if is_ahead { Ok(None) } else { Err(Objection::NotOnMyWay(track)) };
        }
    };
    let standing_at = station.signal_ahead(train.front_rail(), train.towards);
    if standing_at != Some(named) && train.overran() != Some(named) {
        return Err(Objection::WrongSignal { named, standing_at });
    }
    let gear = &station.signals[named];
    if let Some(off) =
        [named].into_iter().chain(gear.subsidiaries()).find(|&signal| field.lineside().aspects[signal].is_off())
    {
        return Err(Objection::SignalIsOff(off));
    }
    if around.without_line_clear.contains(&named) {
        return Err(Objection::NoLineClear);
    }
    let way = way_past(named, name, around);
    let mut others = field.trains().iter().filter(|other| !other.answers_to(name));
    let obstruction = others.find(|other| way.fouled_by(station).any(|track| other.is_on(track, station)));
    match (named_line, obstruction) {
        (Some(named), _) if way.line != Some(named) => Err(Objection::WrongLine { named, set_for: way.line }),
        (Some(line), None) => Err(Objection::LineNotObstructed(line)),
        (None, Some(other)) => Err(Objection::LineObstructed(other.name.clone())),
        _ => Ok(Some(named)),
    }
}
