//! The loco pilot: reads signals, hand signals and the line ahead, and picks a speed (CO9).
//!
//! He does not look at blades: he expects to go where the signals have said. Whatever a point does to his train
//! follows from timing alone.

use super::occupation::Obstruction;
use super::stock::Performance;
use super::worksite::work_in_view;
use super::{BookedStop, Booking, FieldEvent, Lineside, OVERHANG, Train, Whistle};
use crate::basics::units::{Mm, Speed, Tick, Ticks};
use crate::railway::station::{
    Direction, EndKind, LineId, Onward, PointId, RailId, RouteId, SignalId, SignalKind, Station,
};

/// From the leading bogie of a standing train to its signal, or to the end of the line.
pub(super) const STAND_BACK: Mm = Mm::metres(12);
/// From the leading bogie to the toe, at a stop hand signal. It keeps the train off the point's track.
const HAND_SIGNAL_STAND_BACK: Mm = Mm::metres(30);
pub(super) const SIGHTING: Mm = Mm::metres(200);
/// A train stands this near to a signal under a stop signal before its crew will take it.
const AT_THE_SIGNAL: Mm = Mm::metres(20);
/// A stop nearer than this is not worth starting for, and counts as reached.
const NEAR_ENOUGH: Mm = Mm(100);
const COUPLING_SPEED: Speed = Speed::kmh(5);
/// Time to sound the whistle and release the brakes.
const STARTING: Ticks = Ticks::seconds(3);
/// How long a booked stop lasts. It is assumed.
const BOOKED_STOP: Ticks = Ticks::seconds(60);

/// What a loco pilot is running on. It decides his speed, and where he must stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MovementAuthority {
    Signalled,
    /// On a calling-on signal, or past a signal at danger: slowly, as far as the next stop signal.
    Caution,
    /// On a shunt signal, or after reversing: slowly, and never off the end of a line unsignalled.
    Shunting,
}

/// Why a train has stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StopFor {
    Signal(SignalId),
    HandSignal(PointId),
    Obstruction,
    /// He has seen the work on this line, which is under repair.
    Worksite(LineId),
    EndOfLine,
    /// He has been told to stop, or has passed a signal at danger.
    Orders,
}

/// How far a loco pilot has got with an order to couple.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Coupling {
    NotAsked,
    /// He has been told to couple, and will first stop short of the vehicles.
    Asked,
    Closing,
}

/// What a loco pilot has been told, and what he has seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Driver {
    pub authority: MovementAuthority,
    pub is_halted: bool,
    pub coupling: Coupling,
    pub waiting_for: Option<StopFor>,
    /// The calling-on signal, or the shunt signal under a starter, that he has stopped at and seen come off.
    pub accepted: Option<SignalId>,
    /// The signal that he has written authority and a pilot to pass.
    pub permit: Option<SignalId>,
    /// A pilot is with him, until he next passes a signal that is off.
    pub is_piloted: bool,
    /// The signal that he has passed at danger, and the direction in which he passed it.
    pub overran: Option<(SignalId, Direction)>,
    /// The route that the last main signal gave him. He keeps it in mind until he next stands.
    pub route: Option<RouteId>,
    /// At a buffer stop, when the crew will have changed ends. It is `None` unless their starter is off.
    pub changes_ends_at: Option<Tick>,
    booked_stop: Option<StationStop>,
    starts_at: Option<Tick>,
}

/// How far a loco pilot has got with a stop that his train is booked to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum StationStop {
    Due,
    Until(Tick),
}

/// What the driver can see at one instant.
pub(super) struct DriverView<'a> {
    pub station: &'a Station,
    pub lineside: &'a Lineside,
    pub obstruction: Option<Obstruction>,
    /// The obstruction is itself drawing up to couple.
    pub is_another_closing: bool,
    pub now: Tick,
}

/// A speed that a train must be down to by a place ahead of it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Restriction {
    pub speed: Speed,
    pub within: Mm,
}

/// What the line ahead asks of a train for some way, while it keeps its rails and nothing else changes.
pub(super) struct LineAhead {
    /// The speed that is allowed now. It only falls as the train runs on.
    pub allowed: Speed,
    pub restrictions: Vec<Restriction>,
    /// How far the train can run before it is as good as at the place where it must stop.
    pub short_of_stop: Option<Mm>,
}

/// The speed that the line ahead allows, and the nearest place where he must stop.
struct Outlook<Note> {
    performance: Performance,
    allowed: Speed,
    stop: Option<(Mm, StopFor)>,
    /// It is told of each restriction that may slow the train.
    note: Note,
}

impl<Note: FnMut(Restriction)> Outlook<Note> {
    fn slow_to(&mut self, speed: Speed, within: Mm) {
        if speed < self.allowed {
            self.allowed = self.performance.approach_speed(within, speed, self.allowed);
            (self.note)(Restriction { speed, within });
        }
    }

    fn stop_within(&mut self, distance: Mm, cause: StopFor) {
        let distance = if distance < NEAR_ENOUGH { Mm::ZERO } else { distance };
        self.slow_to(Speed::REST, distance);
        if self.stop.is_none_or(|(nearest, _)| distance < nearest) {
            self.stop = Some((distance, cause));
        }
    }
}

impl Driver {
    pub fn new(authority: MovementAuthority) -> Self {
        Self {
            authority,
            is_halted: false,
            coupling: Coupling::NotAsked,
            waiting_for: None,
            accepted: None,
            permit: None,
            is_piloted: false,
            overran: None,
            route: None,
            changes_ends_at: None,
            booked_stop: None,
            starts_at: None,
        }
    }

    /// The instant until which he will go on standing, if nothing that he can see changes. `None` if he may do
    /// something in any tick.
    pub fn stands_until(self) -> Option<Tick> {
        match (self.starts_at.or(self.changes_ends_at), self.booked_stop) {
            _ if self.coupling != Coupling::NotAsked => None,
            (Some(start), _) => Some(start),
            (None, Some(StationStop::Until(end))) => Some(end),
            (None, _) => self.waiting_for.map(|_| Tick::NEVER),
        }
    }

    pub fn is_about_to_start(self) -> bool {
        !self.is_halted && (self.starts_at.or(self.changes_ends_at).is_some() || self.waiting_for.is_none())
    }

    pub fn take_booking(&mut self, booking: Booking) {
        self.booked_stop = (booking.stop == Some(BookedStop::Stops)).then_some(StationStop::Due);
    }

    pub fn is_making_booked_stop(self) -> bool {
        matches!(self.booked_stop, Some(StationStop::Until(_)))
    }

    /// The speed that he changes to from `present` in one tick, if the line allows `allowed`.
    pub fn next_speed(&self, present: Speed, allowed: Speed, performance: &Performance) -> Speed {
        let Performance { power, service_brake, emergency_brake, .. } = performance;
        let most = match self.is_halted {
            true => (present.0 - service_brake.per_tick().0).max(0),
            false => present.0 + power.per_tick().0,
        };
        allowed.min(Speed(most)).max(Speed(present.0 - emergency_brake.per_tick().0))
    }

    /// The speed for the coming tick.
    pub fn drive(&mut self, train: &Train, view: &DriverView<'_>, events: &mut Vec<FieldEvent>) -> Speed {
        if train.is_standing() {
            self.watch_subsidiaries(train, view);
            let post = view.station.signal_ahead(train.front_rail(), train.towards);
            self.overran.take_if(|&mut (signal, _)| post == Some(signal));
        }
        let outlook = self.look_ahead(train, view, Mm::ZERO, |_| {});
        let cause = if self.is_halted { Some(StopFor::Orders) } else { outlook.stop.map(|(_, cause)| cause) };
        let speed = self.next_speed(train.speed, outlook.allowed, &outlook.performance);
        if speed == Speed::REST {
            self.stand(train, cause, events);
            self.make_booked_stop(view);
            // Of two engines told to couple to each other, one waits.
            if cause == Some(StopFor::Obstruction) && self.coupling == Coupling::Asked && !view.is_another_closing {
                self.coupling = Coupling::Closing;
            }
        } else if train.is_standing() && !self.is_ready_to_start(train, view, events) {
            return Speed::REST;
        }
        speed
    }

    /// The speed at which a train may be found running, were it to appear here.
    pub fn running_speed(&self, train: &Train, view: &DriverView<'_>) -> Speed {
        self.look_ahead(train, view, Mm::ZERO, |_| {}).allowed
    }

    /// All that he would heed in running on for this distance, apart from what has yet to come into his sight.
    pub fn line_ahead(&self, train: &Train, view: &DriverView<'_>, distance: Mm) -> LineAhead {
        let mut restrictions = Vec::new();
        let Outlook { allowed, stop, .. } = self.look_ahead(train, view, distance, |it| restrictions.push(it));
        LineAhead { allowed, restrictions, short_of_stop: stop.map(|(distance, _)| distance - NEAR_ENOUGH) }
    }

    fn stand(&mut self, train: &Train, cause: Option<StopFor>, events: &mut Vec<FieldEvent>) {
        (self.starts_at, self.route) = (None, None);
        if let Some(cause) = cause.filter(|_| self.waiting_for != cause) {
            events.push(FieldEvent::Stopped { train: train.name.clone(), cause });
        }
        self.waiting_for = cause;
    }

    /// Starts the time of a booked stop when he stands at a starter, and ends it when the time is up.
    fn make_booked_stop(&mut self, view: &DriverView<'_>) {
        let is_at_starter = matches!(self.waiting_for, Some(StopFor::Signal(signal)) if view.station.signals[signal].kind == SignalKind::Starter);
        self.booked_stop = match self.booked_stop {
            Some(StationStop::Due) if is_at_starter => Some(StationStop::Until(view.now + BOOKED_STOP)),
            Some(StationStop::Until(end)) if end <= view.now => None,
            unchanged => unchanged,
        };
    }

    fn is_ready_to_start(&mut self, train: &Train, view: &DriverView<'_>, events: &mut Vec<FieldEvent>) -> bool {
        let now = view.now;
        let is_called_on = self.accepted.is_some_and(|below| view.station.signals[below].kind == SignalKind::CallingOn);
        let starts_at = *self.starts_at.get_or_insert_with(|| {
            let whistle = if is_called_on { Whistle::ShortLongShort } else { Whistle::Short };
            events.push(FieldEvent::Whistled { train: train.name.clone(), whistle });
            now + STARTING
        });
        let is_ready = now >= starts_at;
        if is_ready {
            (self.starts_at, self.waiting_for) = (None, None);
            events.push(FieldEvent::Started(train.name.clone()));
        }
        is_ready
    }

    fn watch_subsidiaries(&mut self, train: &Train, view: &DriverView<'_>) {
        let post = view.station.signal_ahead(train.front_rail(), train.towards);
        self.accepted = post.into_iter().flat_map(|post| view.station.signals[post].subsidiaries()).find(|&below| {
            view.lineside.aspects[below].is_off()
                && !view.lineside.taken.contains(&below)
                && train.room_on_rail(view.station) <= AT_THE_SIGNAL
        });
    }

    /// The authority that a signal gives him, or None if he must stop at it.
    pub fn read(&self, post: SignalId, station: &Station, lineside: &Lineside) -> Option<MovementAuthority> {
        let signal = &station.signals[post];
        let is_off = |signal: SignalId| lineside.aspects[signal].is_off();
        // A train that came in on signals must stop at the starter before it draws ahead on the shunt signal under it.
        let may_shunt =
            |shunt| is_off(shunt) && (self.authority == MovementAuthority::Shunting || self.accepted == Some(shunt));
        match signal.kind {
            SignalKind::Distant => Some(self.authority),
            // A shunt signal within a running route is not meant for the train on that route.
            SignalKind::Shunt if self.authority != MovementAuthority::Shunting => Some(self.authority),
            SignalKind::Shunt => is_off(post).then_some(MovementAuthority::Shunting),
            SignalKind::Starter if self.booked_stop.is_some() => None,
            _ if is_off(post) => Some(MovementAuthority::Signalled),
            _ if signal.shunt_below.is_some_and(may_shunt) => Some(MovementAuthority::Shunting),
            _ if self.permit == Some(post) => Some(MovementAuthority::Caution),
            _ => signal
                .calling_on
                .filter(|&below| is_off(below) && self.accepted == Some(below))
                .map(|_| MovementAuthority::Caution),
        }
    }

    /// The rail that he expects to take after this one.
    ///
    /// On a signalled route it is the route's, however the blades lie. Anywhere else he drives by sight.
    pub fn expected_rail(
        &self,
        rail: RailId,
        towards: Direction,
        station: &Station,
        lineside: &Lineside,
    ) -> Option<RailId> {
        if let Onward::Facing(switch) = station.onward(rail, towards) {
            let routes = self.route.iter().chain(&lineside.signalled).map(|&route| &station.routes[route]);
            let signalled = routes
                .filter(|route| station.signals[route.signal].towards == towards)
                .find_map(|route| [switch.normal, switch.reverse].into_iter().find(|&leg| route.runs_over(leg)));
            if signalled.is_some() {
                return signalled;
            }
        }
        lineside.next_rail(rail, towards, station)
    }

    /// Looks as far as he needs to in order to brake, and `further` beyond that.
    fn look_ahead<Note: FnMut(Restriction)>(
        &self,
        train: &Train,
        view: &DriverView<'_>,
        further: Mm,
        note: Note,
    ) -> Outlook<Note> {
        let DriverView { station, lineside, .. } = *view;
        let performance = train.kind.performance();
        let limits = train.rails().map(|rail| train.limit_on(rail, station));
        let mut outlook =
            Outlook { performance, allowed: limits.fold(performance.top_speed, Ord::min), stop: None, note };
        if self.authority != MovementAuthority::Signalled || self.accepted.is_some() || self.permit.is_some() {
            outlook.slow_to(station.options.caution_speed, Mm::ZERO);
        }
        let is_protected = train.front_track(station).is_some_and(|track| lineside.protected.contains(&track));
        match view.obstruction {
            Some(ahead) if self.coupling == Coupling::Closing && !ahead.is_fouling && !is_protected => {
                outlook.slow_to(COUPLING_SPEED, Mm::ZERO);
                outlook.stop_within(ahead.gap, StopFor::Obstruction);
            }
            Some(ahead) => outlook.stop_within(ahead.gap - station.options.stop_short, StopFor::Obstruction),
            None => {}
        }
        if let Some((distance, line)) = work_in_view(self, train, station, lineside) {
            outlook.stop_within(distance - station.options.stop_short, StopFor::Worksite(line));
        }

        let horizon = performance.braking_distance(outlook.allowed) + SIGHTING + further;
        let (mut rail, mut distance) = (train.front_rail(), train.room_on_rail(station));
        let mut reader = *self;
        while distance <= horizon {
            if let Some((stand_back, cause)) = reader.stop_at_end_of(rail, train, view) {
                outlook.stop_within(distance - stand_back, cause);
                break;
            }
            let Some(next) = self.expected_rail(rail, train.towards, station, lineside) else { break };
            outlook.slow_to(train.limit_on(next, station), distance);
            rail = next;
            distance += station.rails[next].length;
        }
        outlook
    }

    /// Whether the authority that he holds carries him beyond the end of this rail, with no signal's leave.
    /// A hand signal only delays him, so it does not end his authority.
    pub fn runs_on_from(&mut self, rail: RailId, train: &Train, view: &DriverView<'_>) -> bool {
        let station = view.station;
        let is_shunting = self.authority == MovementAuthority::Shunting;
        let needs_signal = station.signal_ahead(rail, train.towards).is_some_and(|post| {
            let kind = station.signals[post].kind;
            kind.is_stop() && self.permit != Some(post) || kind == SignalKind::Shunt && is_shunting
        });
        let line = station.rails[rail].track.and_then(|track| station.tracks[track].line);
        let leaves_berth = line.is_some_and(|line| is_shunting && station.is_berthing_line(line))
            && self.permit.is_none()
            && !station.turns_into_siding(rail, train.towards)
            && matches!(station.onward(rail, train.towards), Onward::Plain(next) if station.rails[next].track.is_some_and(|next| Some(next) != station.rails[rail].track));
        !needs_signal
            && !leaves_berth
            && matches!(self.stop_at_end_of(rail, train, view), None | Some((_, StopFor::HandSignal(_))))
    }

    /// Why he must stop at the end of this rail, and how far short of it. If a signal there lets him pass, he takes up
    /// its authority, as he will when he reaches it.
    fn stop_at_end_of(&mut self, rail: RailId, train: &Train, view: &DriverView<'_>) -> Option<(Mm, StopFor)> {
        let DriverView { station, lineside, .. } = *view;
        if let Some(post) = station.signal_ahead(rail, train.towards) {
            let Some(authority) = self.read(post, station, lineside) else {
                return Some((STAND_BACK, StopFor::Signal(post)));
            };
            self.authority = authority;
            return None;
        }
        let track = station.rails[rail].track;
        let is_on_line = track.is_some_and(|track| station.tracks[track].line.is_some());
        match station.onward(rail, train.towards) {
            Onward::End(EndKind::BlockSection) => None,
            Onward::End(_) => Some((OVERHANG + OVERHANG, StopFor::EndOfLine)),
            Onward::Facing(switch) if lineside.hand_signals.contains(&switch.point) => {
                Some((HAND_SIGNAL_STAND_BACK, StopFor::HandSignal(switch.point)))
            }
            // A train that sets back from the block section comes right in.
            Onward::Plain(_)
                if station.neighbours.iter().any(|ends| {
                    train.rails().any(|rail| station.signals[ends.last_stop_signal].beyond.contains(&rail))
                }) =>
            {
                None
            }
            Onward::Plain(next)
                if self.authority == MovementAuthority::Shunting
                    && is_on_line
                    && !station.turns_into_siding(rail, train.towards)
                    && station.rails[next].track.is_some_and(|next| Some(next) != track) =>
            {
                Some((STAND_BACK, StopFor::EndOfLine))
            }
            _ => None,
        }
    }
}
