//! Watches a replay for the things that were done well.
//!
//! A merit needs both an action by the trainee and its outcome on the ground. Whether it also drew a finding is decided
//! afterwards.

mod outcomes;

use super::{Credit, Merit, Precaution};
use crate::basics::units::Tick;
use crate::railway::block::{BlockEvent, BlockNews};
use crate::railway::field::{Fault, Order, Supply, Train, TrainName};
use crate::railway::interlocking::{CancellationKind, InterlockingEvent, Request, TrackTest};
use crate::railway::office::{Book, Errand, Memo, OfficeEvent, Speech};
use crate::railway::panel::{PanelEvent, PanelRefusal};
use crate::railway::sim::{Action, EventKind, Sim};
use crate::railway::station::{LineId, NeighbourId, PointId, RouteClass, RouteId, SignalId, SignalKind, TrackId};
use crate::railway::wires::KeyPosition;
use crate::training::Exercise;

/// An entry with fewer boxes filled than this is not worth a word of praise.
const LEAST_BOXES: usize = 3;

/// One or more actions at the trainee's panel or desk, which together did one thing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Effort {
    pub first: Tick,
    pub last: Tick,
    pub is_shown: bool,
}

impl Effort {
    pub fn new(at: Tick, is_shown: bool) -> Self {
        Self { first: at, last: at, is_shown }
    }

    fn and(self, other: Self) -> Self {
        let (first, last) = (self.first.min(other.first), self.last.max(other.last));
        Self { first, last, is_shown: self.is_shown || other.is_shown }
    }
}

/// Something that the trainee has begun, whose outcome is awaited.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Begun {
    Errand(Errand),
    Throw(PointId),
    /// A point was thrown while the points still led into this occupied line.
    ThrowNear(LineId),
    /// The signal was asked for. With route setting, its route locks only when the points have moved.
    Signal(SignalId),
    Route(RouteId),
    /// A track that shows a failure has been seen clear on the ground.
    Look(TrackId),
    /// The loco pilot has understood that he will be dealt with on calling-on.
    Advice(TrainName),
    /// The loco pilot has acknowledged that his route will be altered.
    Warning(TrainName),
    OrdinaryCancellation(RouteId),
    CancellationOfUnused(RouteId),
    ChangeOver(Supply),
    BlockWork(NeighbourId),
    Entry(Book, usize),
    Collars(LineId),
    Locking,
}

/// What has been begun and what has been earned, so far in a replay.
pub(super) struct MeritWatcher {
    blocked: Vec<LineId>,
    begun: Vec<(Begun, Effort)>,
    /// Each train that has stopped at a signal, with the post of that signal.
    stops: Vec<(TrainName, SignalId)>,
    credits: Vec<Credit>,
}

impl MeritWatcher {
    pub fn new(exercise: &Exercise, sim: &Sim) -> Self {
        let stop = |train: &Train| Some((train.name.clone(), post_stood_at(train, sim)?));
        let stops = sim.field().trains().iter().filter_map(stop).collect();
        Self { blocked: exercise.blocked.clone(), begun: vec![], stops, credits: vec![] }
    }

    fn begin(&mut self, what: Begun, effort: Effort) {
        self.finish(&what);
        self.begun.push((what, effort));
    }

    fn find(&self, what: &Begun) -> Option<Effort> {
        self.begun.iter().find(|(other, _)| other == what).map(|&(_, effort)| effort)
    }

    fn finish(&mut self, what: &Begun) -> Option<Effort> {
        let index = self.begun.iter().position(|(other, _)| other == what)?;
        Some(self.begun.remove(index).1)
    }

    /// Notes a merit, if there was an effort to earn it. The trainee's own doing takes the place of the same thing shown.
    fn earn(&mut self, merit: Merit, effort: Option<Effort>) {
        let Some(effort) = effort else { return };
        self.credits.retain(|credit| credit.merit != merit || !credit.effort.is_shown);
        if self.credits.iter().all(|credit| credit.merit != merit) {
            self.credits.push(Credit { merit, effort });
        }
    }

    fn earn_by(&mut self, what: &Begun, merit: Merit) {
        let effort = self.finish(what);
        self.earn(merit, effort);
    }

    /// Takes one event. `effort` is the trainee's action that caused it at once, if one did.
    pub fn note(&mut self, event: &EventKind, effort: Option<Effort>, sim: &Sim) {
        if let Some(effort) = effort {
            self.note_own_action(event, effort, sim);
        }
        match *event {
            EventKind::Field(ref event) => self.note_field(event, sim),
            EventKind::Office(OfficeEvent::Said(ref person, Speech::Reports(ref report))) => {
                self.note_report(person, report, sim)
            }
            EventKind::Interlocking(InterlockingEvent::RouteLocked(route)) => {
                let asked = self.finish(&Begun::Signal(sim.station().routes[route].signal));
                effort.or(asked).into_iter().for_each(|effort| self.begin(Begun::Route(route), effort));
            }
            EventKind::Interlocking(InterlockingEvent::RouteFreed { route, .. }) => {
                self.finish(&Begun::Route(route));
                self.finish(&Begun::OrdinaryCancellation(route));
                self.earn_by(&Begun::CancellationOfUnused(route), Merit::UnusedRouteCancelled(route));
            }
            EventKind::Interlocking(InterlockingEvent::CancellationLapsed { route, .. }) => {
                self.finish(&Begun::CancellationOfUnused(route));
            }
            EventKind::Block(BlockEvent { neighbour, what: BlockNews::Reached(ref train, milestone) }) => {
                self.note_milestone(neighbour, train, milestone, sim)
            }
            _ => {}
        }
        let supply = sim.field().lineside().power.selected();
        if sim.lamps().seen.has_power {
            let merit = match supply {
                Supply::Mains => Merit::BackOnMains,
                Supply::Generator(generator) => Merit::OnGenerator(generator),
            };
            self.earn_by(&Begun::ChangeOver(supply), merit);
        }
    }

    fn note_own_action(&mut self, event: &EventKind, effort: Effort, sim: &Sim) {
        let station = sim.station();
        match *event {
            EventKind::Acted(Action::Ask(ref errand)) => {
                if let Errand::SignalStaff(Memo::Repair(gear)) = *errand
                    && sim.field().lineside().faults.iter().any(|fault| fault.gear() == Some(gear))
                {
                    self.earn(Merit::FailureReported(gear), Some(effort));
                }
                self.begin(Begun::Errand(errand.clone()), effort);
            }
            EventKind::Acted(Action::Key(KeyPosition::Out)) => self.begin(Begun::Locking, effort),
            EventKind::Acted(Action::Key(KeyPosition::In)) => _ = self.finish(&Begun::Locking),
            EventKind::Acted(Action::Collar(_)) => {
                let under_repair = sim.field().lineside().worksites.iter().map(|site| site.line);
                for line in self.blocked.clone().into_iter().chain(under_repair).chain(sim.lines_holding_vehicles()) {
                    if sim.is_line_collared(line) && self.find(&Begun::Collars(line)).is_none() {
                        self.begin(Begun::Collars(line), effort);
                    }
                }
            }
            EventKind::Acted(Action::Field(Order::ChangeOver(supply))) => {
                let has_mains = !sim.field().lineside().faults.contains(&Fault::Mains);
                if has_mains == (supply == Supply::Mains) {
                    self.begin(Begun::ChangeOver(supply), effort);
                }
            }
            EventKind::Acted(Action::Block(neighbour, _)) => {
                let so_far = self.find(&Begun::BlockWork(neighbour)).map_or(effort, |earlier| earlier.and(effort));
                self.begin(Begun::BlockWork(neighbour), so_far);
            }
            EventKind::Office(OfficeEvent::Wrote { book, number, ref entry }) if entry.cells.len() >= LEAST_BOXES => {
                let so_far = self.find(&Begun::Entry(book, number)).map_or(effort, |earlier| earlier.and(effort));
                self.begin(Begun::Entry(book, number), so_far);
            }
            EventKind::Panel(PanelEvent::Asked(Request::MovePoint { point, test: TrackTest::Made, .. })) => {
                self.begin(Begun::Throw(point), effort)
            }
            EventKind::Panel(PanelEvent::Asked(Request::TakeOff { signal, .. })) => {
                self.begin(Begun::Signal(signal), effort)
            }
            EventKind::Panel(PanelEvent::Refused(PanelRefusal::Interlocking(Request::MovePoint { point, .. }, _))) => {
                self.finish(&Begun::Throw(point));
            }
            EventKind::Panel(PanelEvent::Asked(Request::Cancel(post))) => {
                let locks = sim.interlocking().locks().iter();
                for lock in locks.filter(|lock| post.is_none_or(|post| lock.post(station) == post)) {
                    self.begin(Begun::OrdinaryCancellation(lock.route), effort);
                }
            }
            EventKind::Panel(PanelEvent::AxleCounterReset(track)) => {
                self.use_looks([track], Precaution::AxleCounterReset, effort)
            }
            EventKind::Interlocking(event) => self.note_interlocking(event, effort, sim),
            _ => {}
        }
    }

    fn note_interlocking(&mut self, event: InterlockingEvent, effort: Effort, sim: &Sim) {
        let station = sim.station();
        match event {
            InterlockingEvent::PointCalled { point, test: TrackTest::Skipped, .. } => {
                self.use_looks(station.points[point].tracks.iter().copied(), Precaution::Ewn, effort)
            }
            InterlockingEvent::PointCalled { test: TrackTest::Made, .. } => {
                for line in sim.lines_holding_vehicles().filter(|&line| sim.ways_in(line).next().is_some()) {
                    self.begin(Begun::ThrowNear(line), effort);
                }
            }
            InterlockingEvent::CallingOnAccepted { route, .. } => self.note_calling_on(route, effort, sim),
            InterlockingEvent::CancellationBegun { route, kind, .. } => {
                self.note_cancellation(route, kind, effort, sim)
            }
            InterlockingEvent::SubRouteFreed { route, .. } => {
                self.use_looks(station.routes[route].tracks_short_of_berth(), Precaution::EmergencyRelease, effort)
            }
            _ => {}
        }
    }

    /// Gives credit for each of these tracks that was seen clear before this effort.
    fn use_looks(&mut self, tracks: impl IntoIterator<Item = TrackId>, before: Precaution, effort: Effort) {
        for track in tracks {
            let look = self.find(&Begun::Look(track));
            self.earn(Merit::TrackVerified { track, before }, look.map(|look| look.and(effort)));
        }
    }

    fn note_calling_on(&mut self, route: RouteId, effort: Effort, sim: &Sim) {
        let (station, route) = (sim.station(), &sim.station().routes[route]);
        let (signal, post) = (route.signal, station.post_of(route.signal));
        let overlaps = station.main_route(post, route.line).into_iter().flat_map(|main| &main.overlaps);
        let sections = route.sections.iter().chain(overlaps.flat_map(|overlap| &overlap.sections));
        self.use_looks(sections.map(|section| section.track), Precaution::CallingOn, effort);

        if let Some(train) = sim.field().trains().iter().find(|train| post_stood_at(train, sim) == Some(post)) {
            self.earn_by(&Begun::Advice(train.name.clone()), Merit::LocoPilotAdvised(train.name.clone()));
            self.earn(Merit::CallingOnAfterStop { signal, train: train.name.clone() }, Some(effort));
        }
        if let Some(advanced_starter) = route.next_signal
            && station.signals[advanced_starter].kind == SignalKind::AdvancedStarter
            && sim.field().lineside().aspects[advanced_starter].is_off()
        {
            let mut routes = station.signals[advanced_starter].routes.iter();
            let taking_off = routes.find_map(|&route| self.find(&Begun::Route(route)));
            self.earn(Merit::AdvancedStarterFirst { advanced_starter, signal }, taking_off.map(|it| it.and(effort)));
        }
    }

    fn note_cancellation(&mut self, id: RouteId, kind: CancellationKind, effort: Effort, sim: &Sim) {
        let (station, field, route) = (sim.station(), sim.field(), &sim.station().routes[id]);
        let is_unused = sim.interlocking().locks().iter().any(|lock| lock.route == id && lock.is_unused());
        let post = station.post_of(route.signal);
        let waiting = field.trains().iter().find(|train| post_stood_at(train, sim) == Some(post));
        // A failed track can make a route look used, so there must also be a train that has arrived or left.
        let is_after_train = !is_unused
            && (field.departed().next().is_some()
                || field
                    .trains()
                    .iter()
                    .any(|train| train.has_crew() && train.is_on(station.lines[route.line].track, station)));
        match kind {
            CancellationKind::Emergency => {
                let tried = self.find(&Begun::OrdinaryCancellation(id));
                self.earn(Merit::OrdinaryCancellationTriedFirst(id), tried.map(|tried| tried.and(effort)));
                self.use_looks(route.tracks_short_of_berth(), Precaution::EmergencyRelease, effort);
            }
            _ if is_after_train && route.class == RouteClass::CallingOn => {
                self.earn(Merit::CallingOnCancelledAfterTrain(id), Some(effort))
            }
            _ if is_after_train => self.earn(Merit::RouteCancelledAfterTrain(id), Some(effort)),
            CancellationKind::Ordinary if is_unused => self.begin(Begun::CancellationOfUnused(id), effort),
            CancellationKind::Ordinary | CancellationKind::CallingOn => {}
        }
        if let Some(Train { name, .. }) = waiting {
            self.earn_by(&Begun::Warning(name.clone()), Merit::LocoPilotToldOfChange(name.clone()));
        }
    }

    /// All that was earned, with those things that count only if they still stand at the end.
    pub fn into_credits(mut self, sim: &Sim) -> Vec<Credit> {
        for (what, effort) in std::mem::take(&mut self.begun) {
            let is_standing = |book, number: usize| {
                sim.office().registers().entries(book).get(number - 1).is_some_and(|entry| !entry.is_struck)
            };
            match what {
                Begun::Locking => self.earn(Merit::PanelLocked, Some(effort)),
                Begun::Collars(line) if sim.is_line_collared(line) => {
                    self.earn(Merit::LineCollared(line), Some(effort))
                }
                Begun::Entry(book, number) if is_standing(book, number) => {
                    self.earn(Merit::EntryMade(book), Some(effort))
                }
                _ => {}
            }
        }
        self.credits.sort_by_key(Credit::at);
        self.credits
    }
}

/// The post of the signal that this train is standing at, if it has a crew and is standing at one.
fn post_stood_at(train: &Train, sim: &Sim) -> Option<SignalId> {
    sim.station().signal_ahead(train.front_rail(), train.towards).filter(|_| train.is_standing() && train.has_crew())
}
