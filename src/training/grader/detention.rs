//! Trains that are kept waiting while nothing is being done that could move them (SM10).

use super::causes::{has_point_failed, is_lent, reasons_for_passing};
use super::ground::Ground;
use super::{Agent, Breach, Findings};
use crate::basics::units::{Tick, Ticks};
use crate::railway::controls::Group;
use crate::railway::field::{BookedStop, Gear, Generator, Order, StopFor, Train, TrainName};
use crate::railway::interlocking::{KeyControl, TimerKind};
use crate::railway::office::{Errand, GateMove, Memo, YardJob};
use crate::railway::sim::{Action, Condition, EventKind, Sim};
use crate::railway::station::{KeyId, LineId, PointId, Route, RouteId, Section, SignalId, TrackId};
use crate::training::{Exercise, RulesRevision};

/// The time that an SM has to think and to write. It is assumed.
pub(super) const GRACE: Ticks = Ticks::seconds(5 * 60);

/// Something that takes time, and that a train may fairly be kept waiting for.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Remedy {
    Errand(Errand),
    Timer(RouteId, TimerKind),
    KeyRelease(KeyId),
    Generator,
    BlockCancellation,
}

/// One train's wait.
#[derive(Clone, Debug)]
struct Wait {
    train: TrainName,
    /// The signal that it last stood at.
    signal: Option<SignalId>,
    avoidable: Ticks,
    /// When the avoidable time ran past the grace.
    overdue_at: Option<Tick>,
    /// The remedies that have been tried at that signal, each with when it was due to end. A second try excuses no waiting.
    tried: Vec<(Remedy, Tick)>,
    /// If nothing changes, every tick after this instant is avoidable.
    excused_until: Tick,
}

impl Wait {
    /// Counts the ticks after `from`, up to and including `to`, as avoidable.
    fn count(&mut self, from: Tick, to: Tick) {
        let grace_left = Ticks(GRACE.0.saturating_sub(self.avoidable.0));
        self.avoidable.0 += to.since(from).0;
        self.overdue_at = self.overdue_at.or((self.avoidable > GRACE).then_some(from + grace_left + Ticks::ONE));
    }
}

/// How long each train has been kept waiting without need.
#[derive(Clone, Debug)]
pub(super) struct Detention {
    /// The trains that the drill wants sent on. It is `None` in a shift, where all are.
    to_despatch: Option<Vec<TrainName>>,
    /// The tracks that the drill wants each train brought onto.
    wanted: Vec<(TrainName, TrackId)>,
    blocked: Vec<LineId>,
    /// The trains that the trainee has told to stop.
    halted: Vec<TrainName>,
    waits: Vec<Wait>,
    counted_to: Tick,
    rules: RulesRevision,
}

impl Detention {
    pub fn new(exercise: &Exercise) -> Self {
        let leaving = exercise.goals.iter().flat_map(|goal| &goal.when).filter_map(|condition| match condition {
            Condition::Gone(train) | Condition::RanThrough(train) => Some(train.clone()),
            _ => None,
        });
        let to_despatch = (!exercise.drill.is_shift).then(|| leaving.collect());
        Self {
            to_despatch,
            wanted: exercise.wanted_places(),
            blocked: exercise.blocked.clone(),
            halted: vec![],
            waits: vec![],
            counted_to: Tick::START,
            rules: exercise.rules,
        }
    }

    pub fn note(&mut self, event: &EventKind, agent: Agent) {
        if let EventKind::Acted(Action::Field(Order::Halt(train))) = event {
            self.halted.retain(|other| other != train);
            self.halted.extend((agent == Agent::StationMaster).then(|| train.clone()));
        }
    }

    /// The gear that this train is waiting to run over, if it is waiting for the SM and he has a way to move it.
    fn awaited<'a>(&self, train: &Train, sim: &'a Sim) -> Option<AwaitedGear<'a>> {
        let station = sim.station();
        let signal = match train.waiting_for()? {
            StopFor::Signal(signal) => Some(signal),
            StopFor::Orders if self.halted.contains(&train.name) => {
                station.signal_ahead(train.front_rail(), train.towards)
            }
            StopFor::HandSignal(_) => None,
            StopFor::Orders | StopFor::Obstruction | StopFor::Worksite(_) | StopFor::EndOfLine => return None,
        };
        let is_to_leave = self.to_despatch.as_ref().is_none_or(|trains| trains.contains(&train.name))
            || sim.field().booking(&train.name).is_some_and(|booking| booking.stop == Some(BookedStop::RunsThrough));
        let is_coming_in = !sim.field().is_in_clear(train, station)
            && signal.is_none_or(|signal| station.signals[signal].kind.is_reception());
        let is_at_reception_signal = signal.is_some_and(|signal| station.signals[signal].kind.is_reception());
        let mut places = self.wanted.iter().filter(|(name, _)| *name == train.name).peekable();
        let is_to_be_shunted = self.rules >= RulesRevision::Second
            && places.peek().is_some()
            && places.all(|&(_, track)| !train.is_on(track, station));
        if !(is_to_leave || is_coming_in || is_at_reception_signal || is_to_be_shunted) || train.is_making_booked_stop()
        {
            return None;
        }
        let routes =
            signal.into_iter().flat_map(|signal| &station.signals[signal].routes).map(|&route| &station.routes[route]);
        let routes: Vec<&Route> = routes.collect();
        (signal.is_none() || routes.iter().any(|route| self.is_way_out(route, train, sim)))
            .then_some(AwaitedGear { signal, routes })
    }

    fn is_way_out(&self, route: &Route, train: &Train, sim: &Sim) -> bool {
        let (station, field) = (sim.station(), sim.field());
        let is_barred =
            |signal| sim.lamps().seen.without_line_clear.contains(&signal) && !sim.could_have_line_clear(signal);
        // A disconnected point can be clamped, but the drills of the first revision were written to wait for it.
        let is_excused = self.rules == RulesRevision::First
            && route.settings().any(|setting| field.lineside().disconnected.contains(&Gear::Point(setting.point)));
        let is_taken = !train.is_light_engine() && field.train_on(station.lines[route.line].track, station).is_some();
        let booked_line = field.booking(&train.name).and_then(|booking| booking.line);
        let is_forbidden = self.blocked.contains(&route.line)
            || field.lineside().is_under_repair(route.line)
            || station.signals[route.signal].kind.is_reception()
                && station.is_berthing_line(route.line)
                && booked_line.is_some_and(|line| line != route.line);
        !is_excused
            && !is_taken
            && !is_forbidden
            && !is_barred(route.signal)
            && route.next_signal.is_none_or(|next| !is_barred(next))
    }

    /// Stops expecting trains to be brought onto the tracks that can no longer take them.
    pub fn forget_places(&mut self, is_taken: impl Fn(TrackId) -> bool) {
        self.wanted.retain(|&(_, track)| !is_taken(track));
    }

    /// Whether this train waits for the SM, who has a way to move it.
    pub fn is_waiting(&self, train: &Train, sim: &Sim) -> bool {
        self.awaited(train, sim).is_some()
    }

    pub fn is_any_overdue(&self) -> bool {
        self.waits.iter().any(|wait| wait.overdue_at.is_some())
    }

    pub fn kept_waiting<'a>(&'a self, ground: &'a Ground, sim: &'a Sim) -> impl Iterator<Item = &'a Train> {
        sim.field().trains().iter().filter(move |train| {
            let tried = self.waits.iter().rfind(|wait| wait.train == train.name).map_or(&[][..], |wait| &wait.tried);
            self.awaited(train, sim).is_some_and(|gear| {
                gear.excused_until(&gear.remedies(train, ground, sim), tried, train, sim) < sim.now()
            })
        })
    }

    pub fn count_time(&mut self, ground: &Ground, sim: &Sim) {
        if std::mem::replace(&mut self.counted_to, sim.now()) == sim.now() {
            return;
        }
        self.waits.iter_mut().for_each(|wait| wait.excused_until = Tick::NEVER);
        for train in sim.field().trains() {
            let Some(gear) = self.awaited(train, sim) else { continue };
            let index = self.waits.iter().rposition(|wait| wait.train == train.name).unwrap_or_else(|| {
                self.waits.push(Wait {
                    train: train.name.clone(),
                    signal: None,
                    avoidable: Ticks(0),
                    overdue_at: None,
                    tried: vec![],
                    excused_until: Tick::NEVER,
                });
                self.waits.len() - 1
            });
            let (wait, remedies) = (&mut self.waits[index], gear.remedies(train, ground, sim));
            if std::mem::replace(&mut wait.signal, gear.signal) != gear.signal {
                wait.tried.clear();
            }
            let excused_until = gear.excused_until(&remedies, &wait.tried, train, sim);
            if excused_until < sim.now() {
                wait.count(sim.now().earlier_by(Ticks::ONE), sim.now());
            }
            wait.excused_until = excused_until;
            for (remedy, due) in remedies {
                if wait.tried.iter().all(|(other, _)| *other != remedy) {
                    wait.tried.push((remedy, due));
                }
            }
        }
    }

    /// Counts the ticks up to `now`, in which nothing has changed.
    pub fn pass_time(&mut self, now: Tick) {
        let counted_to = std::mem::replace(&mut self.counted_to, now);
        for wait in self.waits.iter_mut().filter(|wait| wait.excused_until < now) {
            wait.count(counted_to.max(wait.excused_until), now);
        }
    }

    pub fn judge(&self, findings: &mut Findings) {
        for wait in &self.waits {
            if let Some(at) = wait.overdue_at {
                findings.add(Breach::Detention { train: wait.train.clone(), time: wait.avoidable }, at);
            }
        }
    }
}

/// The signal that a train stands at, and the routes from it. A train that stands between signals has neither.
struct AwaitedGear<'a> {
    signal: Option<SignalId>,
    routes: Vec<&'a Route>,
}

impl AwaitedGear<'_> {
    fn sections(&self) -> impl Iterator<Item = &Section> {
        self.routes
            .iter()
            .flat_map(|route| route.sections.iter().chain(route.overlaps.iter().flat_map(|overlap| &overlap.sections)))
    }

    fn has_track(&self, track: TrackId) -> bool {
        self.sections().flat_map(Section::tracks).any(|own| own == track)
    }

    fn has_point(&self, point: PointId) -> bool {
        self.sections().any(|section| section.holds(point))
    }

    fn has_key(&self, key: KeyId) -> bool {
        self.sections().any(|section| section.keys.contains(&key))
    }

    /// The last instant at which the wait is excused, if nothing changes. It is excused while a remedy is being tried
    /// for the first time, and while another train is moving in this one's way.
    fn excused_until(&self, remedies: &[(Remedy, Tick)], tried: &[(Remedy, Tick)], train: &Train, sim: &Sim) -> Tick {
        let (station, field) = (sim.station(), sim.field());
        let end_of_first_try = |(remedy, due): &(Remedy, Tick)| {
            tried.iter().find(|(other, _)| other == remedy).map_or(sim.now().max(*due), |&(_, first_due)| first_due)
        };
        let is_in_the_way = |other: &Train| {
            other.name != train.name
                && !other.is_standing()
                && (self.sections().any(|section| other.is_on(section.track, station))
                    || sim.interlocking().locks().iter().any(|lock| {
                        lock.held_sections(station).any(|held| self.has_track(held.track))
                            && field.run_to_signal(lock.post(station), other, station).is_some()
                    })
                    || field.way_ahead(other, station).tracks.iter().any(|&track| self.has_track(track)))
        };
        match field.trains().iter().any(is_in_the_way) {
            true => Tick::NEVER,
            false => remedies.iter().map(end_of_first_try).max().unwrap_or(Tick::START),
        }
    }

    /// Everything in hand that can help to move this train, each with when it will be done.
    fn remedies(&self, train: &Train, ground: &Ground, sim: &Sim) -> Vec<(Remedy, Tick)> {
        let (station, interlocking) = (sim.station(), sim.interlocking());
        let errands = sim.office().errands().filter(|(errand, _)| self.is_helped_by(errand, train, ground, sim));
        let mut remedies: Vec<_> = errands.map(|(errand, due)| (Remedy::Errand(errand.clone()), due)).collect();
        let timers = interlocking.timers().filter(|timer| {
            let route = &station.routes[timer.route];
            let mut sections = route.sections.iter().chain(route.overlaps.iter().flat_map(|overlap| &overlap.sections));
            sections.any(|section| {
                self.has_track(section.track) || section.settings().any(|setting| self.has_point(setting.point))
            })
        });
        remedies.extend(timers.map(|timer| (Remedy::Timer(timer.route, timer.kind), timer.due)));
        for key in station.keys.indices() {
            if let KeyControl::Timing { due, .. } = interlocking.key_control(key)
                && self.has_key(key)
            {
                remedies.push((Remedy::KeyRelease(key), due));
            }
        }
        let power = &sim.field().lineside().power;
        let ready_at = Generator::ALL.into_iter().filter_map(|generator| power.ready_at(generator));
        remedies.extend(
            ready_at.filter(|&at| sim.now() < at && !sim.lamps().seen.has_power).map(|at| (Remedy::Generator, at)),
        );
        if sim.block().links().any(|(_, link)| link.is_cancelling()) {
            remedies.push((Remedy::BlockCancellation, sim.now() + station.options.block_cancellation));
        }
        remedies
    }

    fn is_helped_by(&self, errand: &Errand, train: &Train, ground: &Ground, sim: &Sim) -> bool {
        let station = sim.station();
        let needs_hand_working = || {
            self.signal.is_none_or(|signal| {
                self.routes.iter().any(|route| !reasons_for_passing(signal, route.line, ground, sim).is_empty())
            })
        };
        // Between signals, the train's own way is all that matters.
        let is_on_way = |point| {
            self.has_point(point) || self.signal.is_none() && sim.field().way_ahead(train, station).has_point(point)
        };
        match *errand {
            Errand::Yard(ref job) => match *job {
                YardJob::Verify(track) => self.has_track(track) && needs_hand_working() && !ground.is_verified(track),
                YardJob::CheckPoint(point) => is_on_way(point) && has_point_failed(point, sim),
                YardJob::Crank(point, _) | YardJob::Clamp(point) | YardJob::ShowHandSignal(point) => {
                    is_on_way(point) && needs_hand_working()
                }
                YardJob::Unclamp(point) => is_on_way(point) && sim.field().lineside().points[point].is_clamped,
                YardJob::WithdrawHandSignal(point) => is_on_way(point),
                YardJob::Protect(track) => {
                    (self.has_track(track) || self.signal.is_none()) && sim.field().train_on(track, station).is_some()
                }
                YardJob::BringKey(key) => self.has_key(key),
                YardJob::Deliver(ref name, _) | YardJob::Pilot(ref name) => train.answers_to(name),
                YardJob::Examine(ref name) => train.answers_to(name) && sim.field().defect(name).is_some(),
                YardJob::ConfirmArrival(_) | YardJob::WithdrawProtection(_) => false,
            },
            Errand::Inspect(point) => is_on_way(point) && sim.field().lineside().points[point].is_clamped,
            Errand::Gate(gate, GateMove::Close) => self.has_key(gate) && (is_lent(gate, sim) || needs_hand_working()),
            Errand::SignalStaff(Memo::Unseal(Group::Euyn)) => sim
                .interlocking()
                .locks()
                .iter()
                .any(|lock| !lock.is_unused() && lock.held_sections(station).any(|held| self.has_track(held.track))),
            Errand::Gate(_, GateMove::Open)
            | Errand::SignalStaff(_)
            | Errand::Crew(..)
            | Errand::Control(_)
            | Errand::GiveNumber(_) => false,
        }
    }
}
