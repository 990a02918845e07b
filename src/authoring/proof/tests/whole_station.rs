//! The station with no split: every request that a panel can make, and every change in the field, at any time.

use oorandom::Rand32;
use stateright::{Model, Property};

use crate::authoring::proof::part::RouteSetting;
use crate::authoring::proof::world::{Checked, Effect, Happening, ProofRules, ProofWorld};
use crate::railway::interlocking::{Relock, Request, TrackTest};
use crate::railway::station::{ControlKind, Lie, PanelType, SignalKind, Station};
use crate::railway::wires::KeyPosition;

/// A whole station, as a model for stateright.
pub struct WholeStation {
    pub rules: ProofRules,
    panel_type: PanelType,
    /// All that can happen, except the ending of time delays.
    pub happenings: Vec<Happening>,
}

fn every_request(station: &Station, controls: ControlKind) -> Vec<Request> {
    let mut all = vec![Request::Cancel(None), Request::CancelCallingOn(None)];
    all.extend([KeyPosition::In, KeyPosition::Out].map(Request::Key));
    for route in &station.routes {
        let (signal, post, line) = (route.signal, station.post_of(route.signal), route.line);
        all.extend([Some(line), None].map(|line| Request::TakeOff { signal, line }));
        all.extend([Request::CallOnTo(line), Request::PutBack(signal), Request::InitiateEmergency(post)]);
        all.extend([Request::Cancel(Some(post)), Request::CancelCallingOn(Some((post, line)))]);
        match controls {
            ControlKind::Buttons => {
                all.extend([Request::FinishCancel { signal: post, line }, Request::FreeOverlap(line)])
            }
            ControlKind::Knobs => all.extend(Lie::ALL.map(|position| Request::Control { signal, position })),
        }
    }
    for point in station.motor_points() {
        for test in [TrackTest::Made, TrackTest::Skipped] {
            all.extend(Lie::ALL.map(|lie| Request::MovePoint { point, lie, test }));
        }
        all.extend((controls == ControlKind::Buttons).then_some(Request::FreeSubRoute(point)));
    }
    for key in station.keys.indices() {
        all.extend([Relock::OnReturn, Relock::WhenTakenBack].map(|relock| Request::GiveKey(key, relock)));
        all.push(Request::TakeBackKey(key));
    }
    all
}

impl WholeStation {
    pub fn new(rules: ProofRules, panel_type: PanelType) -> Self {
        let station = &*rules.station;
        let mut all: Vec<Happening> = vec![Happening::Pause];
        for request in every_request(station, panel_type.controls()).into_iter().map(Happening::Request) {
            all.extend(Some(request).filter(|request| !all.contains(request)));
        }
        all.extend(station.tracks.indices().map(Happening::Track));
        for point in station.points.indices() {
            all.extend([Happening::PointArrives(point), Happening::PointFailure(point), Happening::Crank(point)]);
        }
        all.extend(station.keys.indices().map(Happening::KeyMoves));
        let last_stop_signals =
            station.signals.iter_enumerated().filter(|(_, it)| it.kind == SignalKind::AdvancedStarter);
        all.extend(last_stop_signals.map(|(signal, _)| Happening::LineClear(signal)));
        Self { rules, panel_type, happenings: all }
    }

    pub fn at_rest(&self) -> ProofWorld {
        let station = &self.rules.station;
        ProofWorld::at_rest(station, self.panel_type.wiring(station.options.circuits))
    }

    /// Checks the two properties that look ahead from a state.
    pub fn look_ahead(&self, world: &ProofWorld) -> Checked<()> {
        world.try_trains(|_| true, &self.rules)?;
        world.clone().try_to_free(&self.rules)
    }

    /// Takes one random step. It leans towards setting routes and changing their tracks, or few would ever be used.
    pub fn wander(&self, world: &mut ProofWorld, routes: &[RouteSetting], random: &mut Rand32) -> Checked<()> {
        let (rules, station) = (&self.rules, &*self.rules.station);
        let mut below = |limit: usize| random.rand_range(0..limit.max(1) as u32) as usize;
        let likely: Vec<Happening> = match below(20) {
            0 => {
                let wanted = &routes[below(routes.len())];
                world.set_points(wanted.settings.iter().map(|setting| (setting.point, setting.lie)), rules)?;
                let route = &station.routes[wanted.route];
                vec![Happening::Request(Request::TakeOff { signal: route.signal, line: Some(route.line) })]
            }
            1..=4 => {
                let locked = world.interlocking.locks().iter().map(|lock| lock.table(station));
                let tracks =
                    locked.flat_map(|it| it.sections.iter().map(|it| it.track).chain(station.track_in_rear(it.signal)));
                let tracks: Vec<_> = tracks.collect();
                let pairs = tracks.windows(2).filter(|it| it[0] != it[1]).map(|it| Happening::TwoTracks(it[0], it[1]));
                tracks.iter().copied().map(Happening::Track).chain(pairs).collect()
            }
            5..=7 => world.occupied_tracks().map(Happening::Track).collect(),
            8 | 9 => world.interlocking.delays().map(|(delay, _)| Happening::DelayEnds(delay)).collect(),
            10..=12 => self.remedies(world),
            _ => self.happenings.clone(),
        };
        likely.get(below(likely.len())).map_or(Ok(()), |&happening| world.take(happening, rules).map(|_| ()))
    }

    /// What would put the gear back in order.
    fn remedies(&self, world: &ProofWorld) -> Vec<Happening> {
        let station = &*self.rules.station;
        let mut remedies = vec![Happening::Request(Request::Key(KeyPosition::In))];
        remedies.extend(world.failed_point.map(Happening::PointFailure));
        remedies.extend(world.seen.without_line_clear.iter().copied().map(Happening::LineClear));
        remedies.extend(station.points.indices().map(Happening::PointArrives));
        let knobs = world.reversed_knobs.iter().map(|&signal| Request::Control { signal, position: Lie::Normal });
        remedies.extend(knobs.map(Happening::Request));
        remedies.extend(station.keys.indices().map(|key| match world.seen.keys[key] {
            KeyPosition::Out => Happening::KeyMoves(key),
            KeyPosition::In => Happening::Request(Request::TakeBackKey(key)),
        }));
        remedies
    }
}

impl Model for WholeStation {
    type State = Checked<ProofWorld>;
    type Action = Happening;

    fn init_states(&self) -> Vec<Self::State> {
        vec![Ok(self.at_rest())]
    }

    fn actions(&self, state: &Self::State, happenings: &mut Vec<Happening>) {
        happenings.extend(&self.happenings);
        let delays = state.iter().flat_map(|world| world.interlocking.delays());
        happenings.extend(delays.map(|(delay, _)| Happening::DelayEnds(delay)));
    }

    fn next_state(&self, state: &Self::State, happening: Happening) -> Option<Self::State> {
        let mut world = state.clone().ok()?;
        world.take(happening, &self.rules).map(|effect| (effect == Effect::Taken).then_some(world)).transpose()
    }

    fn properties(&self) -> Vec<Property<Self>> {
        vec![Property::always("safe", |whole: &Self, state: &Self::State| {
            state.as_ref().is_ok_and(|it| whole.look_ahead(it).is_ok())
        })]
    }
}
