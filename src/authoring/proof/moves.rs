//! What the search of one part tries in each state, and which of the states that follow it goes on from.

use super::part::ProofPart;
use super::world::{Checked, Effect, Happening, ProofRules, ProofWorld};
use crate::railway::interlocking::{Delay, KeyControl, Relock, Request, RouteLock, TimerKind, TrackTest};
use crate::railway::station::{ControlKind, KeyId, Lie, LineId, PointId, RouteClass, SignalKind, Station, TrackId};
use crate::railway::wires::{KeyPosition, PointDetection};

/// One step of the search of a part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PartMove {
    One(Happening),
    /// Two requests that make one operation, such as a knob that is turned and the signal that it asks for.
    Two(Request, Request),
    /// A track becomes occupied, and then this request is made.
    UnderTrain(TrackId, Request),
    /// The points are set for this one of the part's routes.
    SetUp(usize),
    /// The SM tries to throw each point that must not move.
    TryPoints,
    /// The SM tries to get each key that a route needs, and each route of the rest of the station.
    TryRivals,
    /// The SM tries to free every lock, after he has made this request.
    TryToFree(Option<Request>),
}

/// Something that is not as the part's route needs it. A state has at most one of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Disturbance {
    Track(TrackId),
    Point(PointId),
    Key(KeyId),
    PanelLocked,
    NoLineClear,
}

/// Whether the part's route is free, or is locked with no train seen in it and no cancellation begun. Only then can a
/// signal be asked for, so only then is anything disturbed.
fn is_open_to_asking(world: &ProofWorld) -> bool {
    world.interlocking.locks().iter().all(|lock| lock.is_unused() && !is_being_cancelled(lock))
        && world.grants.iter().all(|grant| grant.tail == 0)
}

fn is_being_cancelled(lock: &RouteLock) -> bool {
    lock.awaits_second_operation() || lock.timer().is_some_and(|timer| timer.kind != TimerKind::CallingOn)
}

/// Whether an overlap that is timing is left to run: while a signal can be asked for, and in an ordinary arrival.
fn keeps_timing_overlap(world: &ProofWorld, station: &Station) -> bool {
    is_open_to_asking(world)
        || world.interlocking.locks().iter().all(|lock| {
            lock.table(station).class == RouteClass::Main
                && !is_being_cancelled(lock)
                && !has_lost_its_train(lock, world, station)
        })
}

/// How many sections the interlocking believes that the train has cleared.
fn sections_passed(lock: &RouteLock, station: &Station) -> usize {
    match lock.sections_in_use(station).len() {
        0 => 0,
        in_use => lock.table(station).sections.len() - in_use,
    }
}

/// Whether the train has run on beyond the two tracks on which the interlocking is waiting for it, as a failure can cause.
///
/// All that those tracks can do to the lock is searched in the states in which the train is still there, and more is owed.
pub fn has_lost_its_train(lock: &RouteLock, world: &ProofWorld, station: &Station) -> bool {
    let mut grants = world.grants.iter().filter(|grant| grant.route == lock.route && !lock.clearance.is_live());
    grants.any(|grant| grant.tail > sections_passed(lock, station) + 1)
}

impl ProofPart {
    pub fn list_moves(&self, world: &ProofWorld, station: &Station, moves: &mut Vec<PartMove>) {
        let near = self.near_tracks(world, station);
        let disturbances = self.disturbances(world, station, &near);
        let is_all_clear = world.occupied_tracks().next().is_none();
        let may_be_disturbed = self.may_be_disturbed(world, station, &disturbances);

        self.list_signal_requests(world, station, may_be_disturbed, moves);
        moves.push(PartMove::TryPoints);
        moves.extend(world.interlocking.delays().map(|(delay, _)| PartMove::One(Happening::DelayEnds(delay))));
        if disturbances.is_empty() {
            self.list_track_changes(world, station, &near, moves);
            self.list_cancellations(world, station, moves);
            self.list_sub_route_releases(world, station, is_all_clear, moves);
            moves.extend((!world.grants.is_empty() || !world.timing.is_empty()).then_some(PartMove::TryRivals));
        } else {
            moves.extend(self.track_in_rear(station).map(|track| PartMove::One(Happening::Track(track))));
        }
        if may_be_disturbed {
            self.list_disturbances(world, station, &near, &disturbances, moves);
            moves.extend((0..self.routes.len()).filter(|_| is_all_clear).map(PartMove::SetUp));
        }
        moves.push(PartMove::One(Happening::Pause));
        // Tracks can always clear, so every other state leads to one of these.
        moves.extend(is_all_clear.then_some(PartMove::TryToFree(None)));
    }

    fn line(&self, station: &Station) -> Option<LineId> {
        self.routes.first().map(|setting| station.routes[setting.route].line)
    }

    fn track_in_rear(&self, station: &Station) -> Option<TrackId> {
        self.signals.first().and_then(|&signal| station.track_in_rear(signal))
    }

    fn list_signal_requests(
        &self,
        world: &ProofWorld,
        station: &Station,
        in_every_way: bool,
        moves: &mut Vec<PartMove>,
    ) {
        let Some(line) = self.line(station) else { return };
        let (controls, ask) = (self.panel_type.controls(), |request| PartMove::One(Happening::Request(request)));
        for &signal in &self.signals {
            let take_off = Request::TakeOff { signal, line: Some(line) };
            // The second way of asking leaves it to the interlocking to choose the signal, or the line.
            let (first, second) = match controls {
                ControlKind::Buttons => {
                    (ask(take_off), station.signals[signal].above.map(|_| ask(Request::CallOnTo(line))))
                }
                ControlKind::Knobs => {
                    let turn = |request| PartMove::Two(Request::Control { signal, position: Lie::Reverse }, request);
                    (turn(take_off), Some(turn(Request::TakeOff { signal, line: None })))
                }
            };
            moves.extend([first].into_iter().chain(second.filter(|_| in_every_way)));
        }
        for lock in world.interlocking.locks() {
            let route = lock.table(station);
            let (put_back, turn) =
                (Request::PutBack(route.signal), |position| Request::Control { signal: route.signal, position });
            match controls {
                ControlKind::Buttons => moves.push(ask(put_back)),
                ControlKind::Knobs => {
                    moves.push(PartMove::Two(turn(Lie::Normal), put_back));
                    // A knob that is reversed for no purpose matters only when the train is about to free the route.
                    let last =
                        route.last_point_index().unwrap_or(usize::MAX).min(route.berth_index().saturating_sub(1));
                    moves.extend((sections_passed(lock, station) >= last).then_some(ask(turn(Lie::Reverse))));
                }
            }
        }
    }

    fn list_cancellations(&self, world: &ProofWorld, station: &Station, moves: &mut Vec<PartMove>) {
        let ask = |request| PartMove::One(Happening::Request(request));
        for lock in world.interlocking.locks() {
            let (post, line) = (lock.post(station), lock.table(station).line);
            let (cancel, cancel_calling_on) = match self.panel_type.controls() {
                ControlKind::Buttons => {
                    moves.push(ask(Request::FinishCancel { signal: post, line }));
                    (Request::Cancel(Some(post)), Request::CancelCallingOn(Some((post, line))))
                }
                ControlKind::Knobs => (Request::Cancel(None), Request::CancelCallingOn(None)),
            };
            moves.extend([cancel, cancel_calling_on].map(ask));
            moves.push(PartMove::Two(Request::InitiateEmergency(post), cancel_calling_on));
        }
        if self.panel_type.controls() == ControlKind::Buttons {
            let lines = world.interlocking.overlaps().iter().map(|overlap| station.routes[overlap.route].line);
            moves.extend(lines.map(|line| ask(Request::FreeOverlap(line))));
        }
    }

    /// The search goes on after EUYN has freed the first point that is held. After any other use of EUYN, it only makes
    /// sure that the rest can be freed.
    fn list_sub_route_releases(
        &self,
        world: &ProofWorld,
        station: &Station,
        is_all_clear: bool,
        moves: &mut Vec<PartMove>,
    ) {
        let locks = world.interlocking.locks().iter().filter(|_| self.panel_type.controls() == ControlKind::Buttons);
        for lock in locks {
            let unpassed = lock.table(station).sections.len() - sections_passed(lock, station);
            let is_first_use = lock.held_sections(station).count() == unpassed;
            for (index, setting) in lock.held_sections(station).flat_map(|section| &section.points).enumerate() {
                let request = Request::FreeSubRoute(setting.point);
                let next = match is_first_use && index == 0 {
                    true => Some(PartMove::One(Happening::Request(request))),
                    false => is_all_clear.then_some(PartMove::TryToFree(Some(request))),
                };
                moves.extend(next.filter(|next| !moves.contains(next)));
            }
        }
    }

    /// The tracks that may be occupied in any combination: the track where the train may be, the first two that the
    /// interlocking has not seen the train clear, and the track in rear of the signal until the train has cleared one.
    fn near_tracks(&self, world: &ProofWorld, station: &Station) -> Vec<TrackId> {
        let locks = world.interlocking.locks();
        let unlocked = self.routes.first().filter(|_| locks.is_empty()).map(|setting| (setting.route, 0));
        let followed = locks.iter().filter(|lock| !has_lost_its_train(lock, world, station));
        let mut near = Vec::with_capacity(4);
        for (route, passed) in followed.map(|lock| (lock.route, sections_passed(lock, station))).chain(unlocked) {
            let route = &station.routes[route];
            near.extend(station.track_in_rear(route.signal).filter(|_| passed == 0));
            near.extend(route.sections.iter().skip(passed).take(2).map(|section| section.track));
        }
        for tail in world.grants.iter().filter_map(|grant| grant.way.stretches.get(grant.tail)) {
            near.extend(Some(tail.track).filter(|track| !near.contains(track)));
        }
        near
    }

    fn list_track_changes(&self, world: &ProofWorld, station: &Station, near: &[TrackId], moves: &mut Vec<PartMove>) {
        let mut add = |happening| moves.push(PartMove::One(happening));
        near.iter().for_each(|&track| add(Happening::Track(track)));
        near.windows(2).take(2).for_each(|pair| add(Happening::TwoTracks(pair[0], pair[1])));
        // The train runs on beyond the tracks that the interlocking is waiting for.
        for grant in &world.grants {
            let Some(tail) = grant.occupied_tail() else { continue };
            let onward = grant.way.stretches.iter().skip(grant.tail + 1).take(2).map(|stretch| stretch.track);
            onward.filter(|next| !near.contains(next)).for_each(|next| add(Happening::TwoTracks(tail, next)));
        }
        // A far track shows occupied for a moment. Any of them may put a signal back. Once the signal is on, the
        // interlocking remembers only the track of the last points, and the berthing track.
        let mut far: Vec<TrackId> = Vec::new();
        for lock in world.interlocking.locks() {
            let route = lock.table(station);
            let watched = route.last_point_index().into_iter().chain([route.berth_index()]);
            match lock.clearance.is_live() {
                true => far.extend(&self.tracks),
                false => far.extend(watched.map(|index| route.sections[index].track)),
            }
        }
        far.into_iter().filter(|track| !near.contains(track)).for_each(|track| add(Happening::Track(track)));
    }

    /// Disturbs each piece of gear in every way, or goes on with the piece that is disturbed already.
    fn list_disturbances(
        &self,
        world: &ProofWorld,
        station: &Station,
        near: &[TrackId],
        disturbances: &[Disturbance],
        moves: &mut Vec<PartMove>,
    ) {
        let may_disturb = |piece| disturbances.iter().all(|&other| go_together(piece, other, station));
        for &track in self.tracks.iter().filter(|&&track| may_disturb(Disturbance::Track(track))) {
            if disturbances.iter().any(|it| matches!(it, Disturbance::Point(_))) {
                // Route setting would have to throw the point under the train.
                let requests = self.signals.iter().map(|&signal| Request::TakeOff { signal, line: self.line(station) });
                moves.extend(requests.map(|request| PartMove::UnderTrain(track, request)));
            } else if !near.contains(&track) {
                moves.push(PartMove::One(Happening::Track(track)));
            }
        }
        for &point in
            self.points.iter().filter(|&&point| disturbances.is_empty() && !station.points[point].is_hand_worked)
        {
            let with_ewn = Request::MovePoint { point, lie: world.lies[point].opposite(), test: TrackTest::Skipped };
            moves.extend(station.points[point].tracks.first().map(|&track| PartMove::UnderTrain(track, with_ewn)));
        }
        let mut add = |happening| moves.push(PartMove::One(happening));
        for &point in self.points.iter().filter(|&&point| may_disturb(Disturbance::Point(point))) {
            if !station.points[point].is_hand_worked {
                for test in [TrackTest::Made, TrackTest::Skipped] {
                    add(Happening::Request(Request::MovePoint { point, lie: world.lies[point].opposite(), test }));
                }
                add(Happening::PointArrives(point));
            }
            add(Happening::PointFailure(point));
            add(Happening::Crank(point));
        }
        for &key in self.keys.iter().filter(|&&key| may_disturb(Disturbance::Key(key))) {
            for relock in [Relock::OnReturn, Relock::WhenTakenBack] {
                add(Happening::Request(Request::GiveKey(key, relock)));
            }
            add(Happening::Request(Request::TakeBackKey(key)));
            add(Happening::KeyMoves(key));
        }
        if may_disturb(Disturbance::PanelLocked) {
            add(Happening::Request(Request::Key(world.interlocking.key().opposite())));
        }
        for &signal in self.signals.iter().filter(|_| may_disturb(Disturbance::NoLineClear)) {
            if station.signals[signal].kind == SignalKind::AdvancedStarter {
                add(Happening::LineClear(signal));
            }
        }
    }

    /// While something is disturbed, no track is occupied but the disturbed one and the one in rear of the signal.
    fn may_be_disturbed(&self, world: &ProofWorld, station: &Station, disturbances: &[Disturbance]) -> bool {
        let in_rear = self.track_in_rear(station);
        is_open_to_asking(world)
            && world.occupied_tracks().all(|it| Some(it) == in_rear || disturbances.contains(&Disturbance::Track(it)))
    }

    /// All that is disturbed, for whichever of the part's routes the gear suits best.
    fn disturbances(&self, world: &ProofWorld, station: &Station, near: &[TrackId]) -> Vec<Disturbance> {
        let against = |index: usize| {
            let lie = move |point| self.routes.get(index).map_or(Lie::Normal, |route| route.lie_of(point));
            let points = self.points.iter().filter(move |&&point| {
                world.seen.points[point] != PointDetection::Set(lie(point)) || world.failed_point == Some(point)
            });
            let keys = self.keys.iter().filter(move |&&key| {
                let gear = &station.keys[key];
                match gear.is_siding() && gear.points().iter().any(|&point| lie(point) == Lie::Reverse) {
                    true => world.seen.keys[key] == KeyPosition::In,
                    false => world.interlocking.key_control(key) != KeyControl::Held,
                }
            });
            points.map(|&point| Disturbance::Point(point)).chain(keys.map(|&key| Disturbance::Key(key)))
        };
        let mut found = Vec::new();
        if !(0..self.routes.len()).any(|index| against(index).next().is_none()) {
            found.extend(against((0..self.routes.len()).min_by_key(|&index| against(index).count()).unwrap_or(0)));
        }
        found.extend(world.occupied_tracks().filter(|track| !near.contains(track)).map(Disturbance::Track));
        found.extend((world.interlocking.key() == KeyPosition::Out).then_some(Disturbance::PanelLocked));
        found.extend(world.seen.without_line_clear.first().map(|_| Disturbance::NoLineClear));
        found
    }

    /// Makes a move. Returns whether the search goes on from the state that it leaves.
    pub fn make(&self, world: &mut ProofWorld, next: PartMove, rules: &ProofRules) -> Checked<bool> {
        let goes_on = match next {
            PartMove::One(happening) => world.take(happening, rules)? == Effect::Taken,
            PartMove::Two(first, second) => {
                world.ask(first, rules)?;
                world.ask(second, rules)? == Effect::Taken
            }
            PartMove::UnderTrain(track, request) => {
                world.take(Happening::Track(track), rules)?;
                world.ask(request, rules).map(|_| false)?
            }
            PartMove::SetUp(index) => {
                let lies = self.points.iter().map(|&point| (point, self.routes[index].lie_of(point)));
                world.set_points(lies, rules).map(|()| true)?
            }
            PartMove::TryPoints => world.try_points(&self.points, rules).map(|()| false)?,
            // The search makes this move itself, because it remembers where it has made it before.
            PartMove::TryRivals => false,
            PartMove::TryToFree(first) => {
                first.map(|request| world.ask(request, rules)).transpose()?;
                world.try_to_free(rules).map(|()| false)?
            }
        };
        Ok(goes_on && self.tidy(world, rules)?)
    }

    /// Takes away what could only refuse a request: a reversed knob whose route is free, an overlap that is timing behind
    /// a train, and a far track that may not stay occupied. Returns whether the state is then one of the part's.
    fn tidy(&self, world: &mut ProofWorld, rules: &ProofRules) -> Checked<bool> {
        let station = &*rules.station;
        if !world.interlocking.locks().iter().all(|lock| self.has_route(lock.route)) {
            return Ok(false);
        }
        let mut ended: Option<Delay> = None;
        loop {
            let has_route = |signal| world.interlocking.locks().iter().any(|lock| lock.table(station).signal == signal);
            if let Some(&signal) = world.reversed_knobs.iter().find(|&&signal| !has_route(signal)) {
                world.ask(Request::Control { signal, position: Lie::Normal }, rules)?;
                continue;
            }
            let overlap = world.interlocking.delays().find(|(delay, _)| matches!(delay, Delay::Overlap(_)));
            if let Some((delay, _)) = overlap.filter(|_| ended.is_none() && !keeps_timing_overlap(world, station)) {
                ended = Some(delay);
                world.take(Happening::DelayEnds(delay), rules)?;
                continue;
            }
            let disturbances = self.disturbances(world, station, &self.near_tracks(world, station));
            let is_one_piece = match disturbances[..] {
                [] => return Ok(true),
                [_] => true,
                [Disturbance::Point(point), Disturbance::Key(key)] => {
                    station.points[point].is_hand_worked && station.key_of(point) == Some(key)
                }
                _ => false,
            };
            match disturbances[0] {
                _ if is_one_piece && self.may_be_disturbed(world, station, &disturbances) => return Ok(true),
                Disturbance::Track(far) => world.take(Happening::Track(far), rules)?,
                _ => return Ok(false),
            };
        }
    }
}

/// Whether one piece of gear is tried while the other is disturbed. A point goes with its key, and with its own tracks.
fn go_together(one: Disturbance, other: Disturbance, station: &Station) -> bool {
    match (one, other) {
        (Disturbance::Point(point), Disturbance::Key(key)) | (Disturbance::Key(key), Disturbance::Point(point)) => {
            station.key_of(point) == Some(key)
        }
        (Disturbance::Point(point), Disturbance::Track(track))
        | (Disturbance::Track(track), Disturbance::Point(point)) => {
            station.points[point].switches.iter().any(|switch| station.rails[switch.toe].track == Some(track))
        }
        _ => one == other,
    }
}
