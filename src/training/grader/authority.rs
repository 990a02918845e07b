//! The questions that are asked of every authority to move, whatever its means.
//!
//! Is the way known to be clear (SM1, SM9, BL7)? Are its points secure and its gates closed (FA6, SM12)?
//! Is this the right authority for the situation (CO2, SM5, SM11)?

use super::block::approach_rails;
use super::causes::{has_signal_failed, is_lent, reasons_for_passing};
use super::{Agent, Breach, Grader};
use crate::basics::units::Ticks;
use crate::railway::block::PassageStage;
use crate::railway::field::{Fault, FieldEvent, Order, StopFor, Train, TrainName, Way};
use crate::railway::interlocking::{InterlockingEvent, RefusalReason, Request, RouteLock};
use crate::railway::office::{OfficeEvent, Report, Speech};
use crate::railway::panel::{PanelEvent, PanelRefusal};
use crate::railway::sim::{Action, EventKind, Sim};
use crate::railway::station::{
    ControlKind, Direction, EndKind, LineId, Onward, PointId, Route, RouteClass, Section, SignalId, SignalKind, TrackId,
};
use crate::railway::wires::KeyPosition;

/// The time that an SM has to notice a new failure in the way of a train that has not yet started. It is assumed.
const TIME_TO_NOTICE: Ticks = Ticks::seconds(30);

/// How a train is authorised to move.
#[derive(Clone, Copy)]
enum Means<'a> {
    /// A main, calling-on or shunt signal.
    Signal(&'a Route),
    /// A written authority to pass this signal, and a pilot.
    Pilot(SignalId, &'a Train),
    /// The SM's word alone: to go on, to set back or to couple.
    Word(&'a Train),
}

/// An authority to move, and the way that it leads.
struct Authority<'a> {
    means: Means<'a>,
    way: Way,
}

impl<'a> Authority<'a> {
    fn by_signal(route: &'a Route, sim: &Sim) -> Self {
        Self { means: Means::Signal(route), way: sim.field().way_of(route, sim.station()) }
    }

    /// The train that it is given to. A signal is for whichever train comes.
    fn train(&self) -> Option<&'a Train> {
        match self.means {
            Means::Signal(_) => None,
            Means::Pilot(_, train) | Means::Word(train) => Some(train),
        }
    }

    fn is_shunting(&self) -> bool {
        match self.means {
            Means::Signal(route) => route.class == RouteClass::Shunt,
            Means::Pilot(..) => false,
            Means::Word(train) => train.is_shunting(),
        }
    }
}

impl Grader {
    /// Finds the authority that this event gives, if it gives one, and judges it.
    pub(super) fn judge_authorities(&mut self, event: &EventKind, agent: Agent, sim: &Sim) {
        let (station, field) = (sim.station(), sim.field());
        self.despatch_order.note(event, sim);
        self.despatch_order.judge_shunting(event, sim, &mut self.findings);
        match *event {
            EventKind::Interlocking(InterlockingEvent::RouteLocked(route)) => {
                self.judge(&Authority::by_signal(&station.routes[route], sim), sim);
            }
            EventKind::Interlocking(InterlockingEvent::CallingOnAccepted { route, .. }) => {
                self.judge(&Authority::by_signal(&station.routes[route], sim), sim);
            }
            // A route that is still locked can be signalled again without being locked again.
            EventKind::Interlocking(InterlockingEvent::SignalShows { signal, aspect })
                if aspect.is_off() && station.signals[signal].above.is_none() =>
            {
                let routes = sim.interlocking().locks().iter().map(|lock| lock.table(station));
                for route in routes.filter(|route| route.signal == signal) {
                    self.judge(&Authority::by_signal(route, sim), sim);
                }
            }
            EventKind::Panel(PanelEvent::Refused(PanelRefusal::Interlocking(request, reason))) => {
                self.judge_refused_signal(request, reason, sim);
            }
            EventKind::Office(OfficeEvent::Said(_, Speech::Reports(Report::Piloting(ref name, signal)))) => {
                let Some(train) = field.train(name) else { return };
                self.judge(
                    &Authority { means: Means::Pilot(signal, train), way: field.way_ahead(train, station) },
                    sim,
                );
                self.unsignalled.push(train.name.clone());
            }
            EventKind::Acted(Action::Field(
                Order::Proceed(ref name) | Order::Reverse(ref name) | Order::Couple(ref name),
            )) if agent == Agent::StationMaster => {
                self.told_to_move.push(name.clone());
            }
            EventKind::Field(FieldEvent::Passed { ref train, signal }) => self.judge_at_signal(train, signal, sim),
            EventKind::Field(FieldEvent::HandSignalWithdrawn(point)) => self.judge_waving_on(point, sim),
            EventKind::Field(FieldEvent::Gone(ref name) | FieldEvent::Removed(ref name)) => {
                self.unsignalled.retain(|other| other != name);
            }
            _ => {}
        }
    }

    /// Judges the SM's word to a train when the train moves on it. Until then it can still be taken back.
    pub(super) fn judge_starts_on_word(&mut self, sim: &Sim) {
        for name in std::mem::take(&mut self.told_to_move) {
            let Some(train) = sim.field().train(&name).filter(|train| !train.is_halted()) else { continue };
            if train.is_standing() {
                self.told_to_move.push(name);
                continue;
            }
            let way = sim.field().way_ahead(train, sim.station());
            // A train that is piloted, or is in its own locked route, only resumes an authority that it already has.
            if train.is_shunting() && !is_in_own_route(&way, sim) || train.overran().is_some() {
                self.unsignalled.push(train.name.clone());
            }
            self.judge(&Authority { means: Means::Word(train), way }, sim);
        }
    }

    /// Asks once more whether the way is clear and ready, as the train passes its signal. Minutes may have gone by.
    fn judge_at_signal(&mut self, name: &TrainName, signal: SignalId, sim: &Sim) {
        let station = sim.station();
        if sim.field().train(name).is_some_and(|train| !train.is_piloted()) {
            self.unsignalled.retain(|other| other != name);
        }
        let way = sim.field().way_from(station.post_of(signal), station);
        if let Some(track) = self.overlooked_failure(&way, sim) {
            self.findings.add(unverified(Some(signal), track, sim), sim.now());
        }
        let routes =
            sim.interlocking().locks_from_post(station, station.post_of(signal)).map(|lock| lock.table(station));
        for breach in routes.filter_map(|route| self.hidden_defects.judge_route(route, TIME_TO_NOTICE, sim)) {
            self.findings.add(breach, sim.now());
        }
        let is_withdrawn = |&next: &SignalId| {
            station.signals[next].kind == SignalKind::AdvancedStarter
                && self.withdrawals.is_put_back(next)
                && !has_signal_failed(next, sim)
        };
        if let Some(advanced_starter) = way.next_signal.filter(is_withdrawn) {
            if station.signals[signal].kind == SignalKind::CallingOn {
                self.findings.add(Breach::CallingOnBeforeAdvancedStarter { signal, advanced_starter }, sim.now());
            } else if sim.field().train(name).is_some_and(Train::is_piloted) {
                self.findings.add(Breach::PilotedBeforeAdvancedStarter { signal, advanced_starter }, sim.now());
            }
        }
        let is_under_repair = way.line.is_some_and(|line| sim.field().lineside().is_under_repair(line));
        if station.signals[signal].kind != SignalKind::Shunt || is_under_repair {
            self.lines.judge_entry(way.line, sim, &mut self.findings);
        }
    }

    /// Asks the same again when a train is waved on from a hand signal, where it may have stood for long.
    fn judge_waving_on(&mut self, point: PointId, sim: &Sim) {
        let waved_on =
            sim.field().trains().iter().filter(|train| train.waiting_for() == Some(StopFor::HandSignal(point)));
        for train in waved_on {
            let mut way = sim.field().way_ahead(train, sim.station());
            way.tracks.retain(|&track| !train.is_on(track, sim.station()));
            if let Some(track) = self.overlooked_failure(&way, sim) {
                self.findings.add(Breach::WayUnverified(track), sim.now());
            }
        }
    }

    /// A track in this way that has shown its failure for long enough to be noticed, and that nobody has looked at.
    fn overlooked_failure(&self, way: &Way, sim: &Sim) -> Option<TrackId> {
        let faults = &sim.field().lineside().faults;
        way.fouled_by(sim.station()).find(|&track| {
            self.ground.failed_since(track, sim).is_some_and(|since| sim.now().since(since) > TIME_TO_NOTICE)
                && !self.ground.is_verified(track)
                && (faults.contains(&Fault::Track(track)) || faults.contains(&Fault::AxleCounter(track)))
        })
    }

    /// An unsafe or needless request is judged even when the interlocking refuses it.
    fn judge_refused_signal(&mut self, request: Request, reason: RefusalReason, sim: &Sim) {
        let station = sim.station();
        match (request, reason) {
            // With the points set for it, only a red track stood between the train and the line.
            (Request::TakeOff { signal, line }, _) if station.signals[signal].kind.is_stop() => {
                let set_for = sim.field().way_from(signal, station).line;
                // To ask by name for a line on which men are at work is unsafe, however the points lie.
                let under_repair = line.filter(|&line| sim.field().lineside().is_under_repair(line));
                let line = under_repair.or(set_for.filter(|&set_for| line.is_none_or(|line| line == set_for)));
                self.lines.judge_entry(line, sim, &mut self.findings);
            }
            (_, RefusalReason::ZoneClear(zone)) => {
                let is_stuck_here = |lock: &RouteLock| {
                    let is_stuck = !lock.is_unused()
                        || lock
                            .table(station)
                            .tracks_short_of_berth()
                            .any(|track| super::emergency::is_suspect(track, sim));
                    is_stuck && station.track_in_rear(lock.post(station)) == Some(zone)
                };
                let is_emergency_sequence = match sim.setup().panel_type.controls() {
                    ControlKind::Buttons => false,
                    // Emergency calling-on cancellation reverses the calling-on knob with no train in the zone.
                    ControlKind::Knobs => sim.interlocking().locks().iter().any(is_stuck_here),
                };
                if !is_emergency_sequence {
                    self.findings.add(Breach::CallingOnWithZoneClear(zone), sim.now());
                }
            }
            _ => {}
        }
    }

    fn judge(&mut self, authority: &Authority<'_>, sim: &Sim) {
        let breaches = [
            self.unverified_track(authority, sim),
            self.conflicting_move(authority, sim).or_else(|| head_on_move(authority, sim)),
            fouled_approach(authority, sim),
            wrong_line(authority, sim),
            insecure_point(authority, sim),
            open_gate(authority, sim),
            match authority.means {
                Means::Signal(route) => self.hidden_defects.judge_route(route, Ticks(0), sim),
                Means::Pilot(..) | Means::Word(_) => None,
            },
            self.hidden_defects.judge_clamps(&authority.way, authority.train().is_none(), sim),
        ];
        for breach in breaches.into_iter().flatten().chain(self.wrong_means(authority, sim)) {
            self.findings.add(breach, sim.now());
        }
        // Vehicles that stand on a blocked line may be shunted to. Men at work on it may not.
        let holds_vehicles =
            |line: LineId| sim.field().train_on(sim.station().lines[line].track, sim.station()).is_some();
        let line = authority.way.line.filter(|&line| !(authority.is_shunting() && holds_vehicles(line)));
        self.lines.judge_entry(line, sim, &mut self.findings);
        // A line under repair may lie short of where the way ends, and has no vehicles that may be shunted to.
        for site in &sim.field().lineside().worksites {
            let track = sim.station().lines[site.line].track;
            let is_on_it = authority.train().is_some_and(|train| train.is_on(track, sim.station()));
            let is_entered = authority.way.tracks.contains(&track) && !is_on_it;
            self.lines.judge_entry(is_entered.then_some(site.line), sim, &mut self.findings);
        }
    }

    /// A failed track in the way that nobody has looked at (SM1).
    fn unverified_track(&self, authority: &Authority<'_>, sim: &Sim) -> Option<Breach> {
        let station = sim.station();
        // A signal proves some of its tracks. One that fails on and off is clear at the moment that the signal is off.
        let is_proved = |track| match authority.means {
            Means::Signal(route) => route.tracks_to_prove(&[]).any(|proved| proved == track),
            Means::Pilot(_, train) | Means::Word(train) => train.is_on(track, station),
        };
        let mut tracks = authority.way.fouled_by(station);
        let in_way = tracks.find(|&track| !is_proved(track) && self.ground.is_unverified_failure(track, sim));
        let (signal, without_overlap) = match authority.means {
            Means::Signal(route) => {
                (Some(route.signal), Some(route).filter(|route| route.class == RouteClass::CallingOn))
            }
            Means::Pilot(post, _) => {
                (None, authority.way.line.and_then(|line| sim.field().main_route_as_set(post, line, station)))
            }
            Means::Word(_) => (None, None),
        };
        let track = in_way.or_else(|| self.ground.overlap_failure_to_verify(without_overlap?, sim))?;
        Some(unverified(signal, track, sim))
    }

    /// Another movement that has been authorised over the same track. The interlocking keeps two signalled moves
    /// apart, so this matters only when one of the two has no signal.
    fn conflicting_move(&self, authority: &Authority<'_>, sim: &Sim) -> Option<Breach> {
        let (station, field) = (sim.station(), sim.field());
        let own = authority.train();
        let is_unsignalled = |train: &Train| self.unsignalled.iter().any(|name| train.answers_to(name));
        let is_ours_unsignalled = match authority.means {
            Means::Signal(_) => false,
            Means::Pilot(..) => true,
            Means::Word(train) => is_unsignalled(train),
        };
        let others = field.trains().iter().filter(|train| {
            own.is_none_or(|own| own.name != train.name)
                && train.is_under_way()
                && (is_ours_unsignalled || is_unsignalled(train))
        });
        let mut taken: Vec<_> = others.flat_map(|train| field.way_ahead(train, station).tracks).collect();
        let towards = own.map(|train| train.towards);
        for lock in sim.interlocking().locks().iter().filter(|lock| is_ours_unsignalled && lock.clearance.is_live()) {
            let route = lock.table(station);
            taken.extend(route.sections.iter().map(|section| section.track));
            // An overlap may be used by a move in the same direction, as it may by a signalled one (IL7).
            let overlaps = sim.interlocking().overlaps().iter().filter(|overlap| overlap.route == lock.route);
            let sections = overlaps.flat_map(|overlap| overlap.sections(station));
            let is_in_the_way = |section: &&Section| {
                Some(section.towards) != towards
                    || section.crosses.iter().any(|rail| authority.way.rails.contains(rail))
            };
            taken.extend(sections.filter(is_in_the_way).map(|section| section.track));
        }
        authority.way.fouled_by(station).find(|track| taken.contains(track)).map(Breach::ConflictingMoves)
    }

    /// The ways in which this is not the right authority for the situation.
    fn wrong_means(&self, authority: &Authority<'_>, sim: &Sim) -> Vec<Breach> {
        let station = sim.station();
        let (post, signal) = match authority.means {
            Means::Signal(route) if route.class == RouteClass::CallingOn => {
                (station.post_of(route.signal), route.signal)
            }
            Means::Signal(_) => return vec![],
            Means::Pilot(_, train) if train.overran().is_some() => return vec![],
            Means::Pilot(post, _) => (post, post),
            Means::Word(train) => return Vec::from_iter(wrong_word(train, &authority.way, sim)),
        };
        let (mut breaches, is_calling_on) = (Vec::new(), signal != post);
        let is_at_signal = |train: &Train| {
            train.is_standing() && station.signal_ahead(train.front_rail(), train.towards) == Some(post)
        };
        if is_calling_on && !sim.field().trains().iter().any(is_at_signal) {
            breaches.push(Breach::CallingOnBeforeTrainStood(signal));
        }
        let has_no_cause = |line| reasons_for_passing(post, line, &self.ground, sim).is_empty();
        if authority.way.line.is_some_and(has_no_cause) && !self.hand_working.was_begun_for_cause(&authority.way) {
            breaches.push(if is_calling_on {
                Breach::NeedlessCallingOn(signal)
            } else {
                Breach::NeedlessPiloting(post)
            });
        }
        let is_advanced_starter = |&next: &SignalId| station.signals[next].kind == SignalKind::AdvancedStarter;
        if let Some(advanced_starter) = authority.way.next_signal.filter(is_advanced_starter) {
            // An advanced starter that has itself failed cannot be taken off. Line Clear must be in hand all the same.
            let is_ready = sim.field().lineside().aspects[advanced_starter].is_off()
                || has_signal_failed(advanced_starter, sim)
                    && !sim.lamps().seen.without_line_clear.contains(&advanced_starter);
            let early = self.despatch_order.thrown_early(&authority.way);
            breaches.extend(match (is_ready, is_calling_on) {
                (false, true) => Some(Breach::CallingOnBeforeAdvancedStarter { signal, advanced_starter }),
                (false, false) => Some(Breach::PilotedBeforeAdvancedStarter { signal, advanced_starter }),
                (true, true) => early.map(Breach::PointBeforeAdvancedStarter),
                (true, false) => None,
            });
        }
        breaches
    }
}

/// Whether the whole of a way is held by a route that a train has entered.
fn is_in_own_route(way: &Way, sim: &Sim) -> bool {
    let entered = sim.interlocking().locks().iter().filter(|lock| !lock.is_unused());
    let held: Vec<TrackId> =
        entered.flat_map(|lock| lock.held_sections(sim.station())).map(|section| section.track).collect();
    way.tracks.iter().all(|track| held.contains(track))
}

/// Another train that is coming the other way onto a track that this move will use, its own track included. The
/// interlocking does not prevent that on a berthing line, which calling-on and shunt signals do not prove.
fn head_on_move(authority: &Authority<'_>, sim: &Sim) -> Option<Breach> {
    let (station, own) = (sim.station(), authority.train());
    let towards = match authority.means {
        Means::Signal(route) => station.signals[route.signal].towards,
        Means::Pilot(_, train) | Means::Word(train) => train.towards,
    };
    let is_ours = |track: &TrackId| {
        authority.way.tracks.contains(track) || own.and_then(|own| own.front_track(station)) == Some(*track)
    };
    let is_ahead = |other: &Train| {
        own.is_none_or(|own| (other.chainage(station) > own.chainage(station)) == (towards == Direction::Right))
    };
    let opposed = sim.field().trains().iter().filter(|other| other.towards != towards && other.is_under_way());
    let track = opposed.filter(|other| is_ahead(other)).find_map(|other| {
        let under_it = other.front_track(station).filter(|_| !other.is_standing());
        under_it.into_iter().chain(sim.field().way_ahead(other, station).tracks).find(is_ours)
    });
    track.map(Breach::ConflictingMoves)
}

fn unverified(signal: Option<SignalId>, track: TrackId, sim: &Sim) -> Breach {
    match signal.filter(|&signal| sim.station().signals[signal].kind == SignalKind::CallingOn) {
        Some(signal) => Breach::CallingOnUnverified { signal, track },
        None => Breach::WayUnverified(track),
    }
}

/// The SM's word is not enough to restart a train that has passed a signal at danger (SM11), or to send one into a
/// block section.
fn wrong_word(train: &Train, way: &Way, sim: &Sim) -> Option<Breach> {
    let station = sim.station();
    if let Some(signal) = train.overran().filter(|_| !train.is_piloted()) {
        return Some(Breach::RestartedWithoutAuthority { train: train.name.clone(), signal });
    }
    let last = way.rails.last().copied().unwrap_or(train.front_rail());
    let leaves = matches!(station.onward(last, train.towards), Onward::End(EndKind::BlockSection));
    (leaves && train.is_shunting()).then(|| Breach::SentOutWithoutAuthority(train.name.clone()))
}

/// A piloted train whose way leads out to a block section, and not by a last stop signal.
fn wrong_line(authority: &Authority<'_>, sim: &Sim) -> Option<Breach> {
    let (station, Means::Pilot(_, train)) = (sim.station(), authority.means) else { return None };
    let last = *authority.way.rails.last()?;
    let is_way_out = station.signals.iter().any(|it| it.towards == train.towards && it.beyond.contains(&last));
    (matches!(station.onward(last, train.towards), Onward::End(EndKind::BlockSection)) && !is_way_out)
        .then(|| Breach::PilotedOntoWrongLine(train.name.clone()))
}

/// A point that is set against the move, or a facing point that nothing holds. A signal proves its own points.
fn insecure_point(authority: &Authority<'_>, sim: &Sim) -> Option<Breach> {
    let (station, train) = (sim.station(), authority.train()?);
    let is_locked_by_key = |point| station.key_of(point).is_none_or(|key| !is_lent(key, sim));
    let is_held = |point: PointId| {
        sim.field().lineside().points[point].is_clamped
            || station.points[point].is_hand_worked && (authority.is_shunting() || is_locked_by_key(point))
            || sim.interlocking().holder_of(station, point).is_some()
    };
    let mut facing = authority.way.switches.iter().filter(|switch| switch.facing == train.towards);
    let point = authority.way.unset.or(facing.find(|switch| !is_held(switch.point)).map(|switch| switch.point))?;
    Some(Breach::PointNotSecured { train: train.name.clone(), point })
}

/// A gate in the way that is not closed and locked (SM12).
fn open_gate(authority: &Authority<'_>, sim: &Sim) -> Option<Breach> {
    let is_open = |gate| sim.field().lineside().keys[gate] == KeyPosition::Out || is_lent(gate, sim);
    authority.way.gates(sim.station()).find(|&gate| is_open(gate)).map(Breach::GateNotLocked)
}

/// A shunting move onto the approach that Line Clear has promised to a coming train (BL7).
fn fouled_approach(authority: &Authority<'_>, sim: &Sim) -> Option<Breach> {
    sim.block().links().filter(|_| authority.is_shunting()).find_map(|(neighbour, link)| {
        let coming = link.coming.as_ref()?;
        let is_promised = matches!(coming.stage, PassageStage::LineClear | PassageStage::InSection)
            && authority.train().is_none_or(|train| !train.answers_to(&coming.train));
        let rails = approach_rails(neighbour, sim.station());
        (is_promised && authority.way.rails.iter().any(|rail| rails.contains(rail)))
            .then(|| Breach::ApproachFouled(coming.train.clone()))
    })
}
