//! Where a signal leads, found by walking the rails.
//!
//! It reads the layout: rails, points, signals, keys, diamonds, and which lines are sidings. It shares no code with the
//! derivation of routes, and never looks at the table of control.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::basics::units::Mm;
use crate::railway::station::{
    Direction, EndKind, KeyId, Lie, NodeKind, PointId, RailId, Setting, SignalId, SignalKind, Station, Switch, TrackId,
};

/// The part of a way that lies on one track.
#[derive(Debug, PartialEq, Eq)]
pub struct WayStretch {
    pub track: TrackId,
    pub rails: Vec<RailId>,
    /// The points that a train runs over here, each with the lie that lets it pass.
    pub points: Vec<Setting>,
    /// The points that turn other vehicles away from this stretch.
    pub guards: Vec<Setting>,
    /// The keys of those points, and of the gates on this track.
    pub keys: Vec<KeyId>,
    /// The rails that cross this stretch on a diamond.
    pub crossed: Vec<RailId>,
}

impl WayStretch {
    pub fn settings(&self) -> impl Iterator<Item = Setting> + Clone {
        self.points.iter().chain(&self.guards).copied()
    }

    /// The keys that must be locked in. That of a siding is at its point while a movement runs into the siding or out.
    pub fn keys_needed(&self, station: &Station) -> impl Iterator<Item = KeyId> {
        self.keys.iter().copied().filter(|&key| {
            let gear = &station.keys[key];
            !(gear.is_siding() && self.points.iter().any(|it| it.lie == Lie::Reverse && gear.points() == [it.point]))
        })
    }

    /// Whether the two meet head on, cross on a diamond, or need a motor point both ways.
    pub fn fouls(&self, other: &Self, is_head_on: bool, station: &Station) -> bool {
        let mut motor_points = self.settings().filter(|setting| !station.points[setting.point].is_hand_worked);
        is_head_on && self.rails.iter().any(|rail| other.rails.contains(rail))
            || self.crossed.iter().any(|rail| other.rails.contains(rail))
            || motor_points.any(|ours| other.settings().any(|it| it.point == ours.point && it.lie != ours.lie))
    }

    /// The tracks on which a vehicle would be in the way of a train on this stretch.
    pub fn tracks(&self, station: &Station) -> impl Iterator<Item = TrackId> {
        std::iter::once(self.track).chain(self.crossed.iter().filter_map(|&rail| station.rails[rail].track))
    }
}

/// The rails of a route or of an overlap, as the points lie.
#[derive(Debug, PartialEq, Eq)]
pub struct WalkedWay {
    pub towards: Direction,
    pub stretches: Vec<WayStretch>,
    /// Whether it gets to a place where a movement may end, and does not run off the track circuits first.
    pub is_complete: bool,
    /// The last stretch with a point that the interlocking must hold.
    pub last_point: Option<usize>,
    /// That stretch, or the last one with a diamond if that comes later.
    pub last_junction: Option<usize>,
    /// A hash of the rails, which decide everything else. It is kept because every state is hashed.
    digest: u64,
}

impl Hash for WalkedWay {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.digest);
    }
}

impl WalkedWay {
    /// The way from a signal to the next stop signal or buffer stop. From a shunt signal or an advanced starter it ends
    /// sooner if it comes to the end of a line.
    pub fn from_signal(station: &Station, signal: SignalId, lie: &impl Fn(PointId) -> Lie) -> Self {
        let signal = &station.signals[signal];
        let (towards, is_main) = (signal.towards, !matches!(signal.kind, SignalKind::Shunt | SignalKind::CallingOn));
        let ends_on_a_line = matches!(signal.kind, SignalKind::Shunt | SignalKind::AdvancedStarter);
        let mut way = Self::walk(station, signal.rear, towards, lie, |stretch, rail, _| {
            stop_signal_at(station, rail, towards).is_some()
                || matches!(node_ahead(station, rail, towards), NodeKind::End(EndKind::BufferStop))
                || ends_on_a_line && is_end_of_a_line(station, stretch, rail, towards)
        });
        if is_main {
            way.add_guards(station, None);
        }
        way.finished(station)
    }

    /// The overlap beyond this way: to a sand hump, or to the first joint past the station's overlap length (IL7).
    pub fn overlap(&self, station: &Station, lie: &impl Fn(PointId) -> Lie) -> Option<Self> {
        let (last, towards) = (self.last_rail()?, self.towards);
        stop_signal_at(station, last, towards)?;
        let mut overlap = Self::walk(station, last, towards, lie, |_, rail, length| {
            matches!(node_ahead(station, rail, towards), NodeKind::End(EndKind::SandHump))
                || length >= station.options.overlap && is_last_of_its_track(station, rail, towards)
        });
        overlap.add_guards(station, Some(self));
        Some(overlap.finished(station))
    }

    pub fn last_rail(&self) -> Option<RailId> {
        self.stretches.last()?.rails.last().copied()
    }

    /// The index of the stretch on which the movement ends.
    pub fn berth(&self) -> usize {
        self.stretches.len().saturating_sub(1)
    }

    pub fn has_same_rails(&self, other: &Self) -> bool {
        self.stretches.iter().map(|stretch| &stretch.rails).eq(other.stretches.iter().map(|stretch| &stretch.rails))
    }

    /// Walks on from the end of `rail` until `is_end` accepts the last stretch, its last rail and the length so far.
    fn walk(
        station: &Station,
        mut rail: RailId,
        towards: Direction,
        lie: &impl Fn(PointId) -> Lie,
        is_end: impl Fn(&WayStretch, RailId, Mm) -> bool,
    ) -> Self {
        let mut way =
            Self { towards, stretches: vec![], is_complete: false, last_point: None, last_junction: None, digest: 0 };
        let mut length = Mm::ZERO;
        while let Some((next, setting)) = step(station, rail, towards, lie) {
            let Some(track) = station.rails[next].track else { break };
            if way.stretches.last().is_none_or(|stretch| stretch.track != track) {
                let (rails, points, guards, keys, crossed) = Default::default();
                way.stretches.push(WayStretch { track, rails, points, guards, keys, crossed });
            }
            let Some(stretch) = way.stretches.last_mut() else { break };
            stretch.rails.push(next);
            stretch.points.extend(setting);
            rail = next;
            length += station.rails[rail].length;
            if is_end(stretch, rail, length) {
                way.is_complete = true;
                break;
            }
        }
        way
    }

    /// Adds the isolation (IL1). Along each leg that the train does not take, and each line that crosses on a listed
    /// diamond, the first point must lie normal if that turns vehicles away. A point that this way, or the way `before`
    /// it, runs over reversed cannot do so.
    fn add_guards(&mut self, station: &Station, before: Option<&Self>) {
        let run_over = self.stretches.iter().chain(before.iter().flat_map(|way| &way.stretches));
        let reversed: Vec<PointId> = (run_over.flat_map(|stretch| &stretch.points))
            .filter_map(|setting| (setting.lie == Lie::Reverse).then_some(setting.point))
            .collect();
        for stretch in &mut self.stretches {
            let mut flanks = Vec::new();
            let switches = stretch.points.iter().flat_map(|setting| &station.points[setting.point].switches);
            for switch in switches.filter(|switch| stretch.rails.contains(&switch.toe)) {
                let unused = if stretch.rails.contains(&switch.normal) { switch.reverse } else { switch.normal };
                flanks.push((unused, switch.facing));
            }
            let diamonds = stretch.rails.iter().flat_map(|&rail| station.diamonds_on(rail));
            for (crossed, _) in diamonds.filter(|(_, diamond)| diamond.is_listed) {
                flanks.extend([(crossed, Direction::Left), (crossed, Direction::Right)]);
            }
            let traps = flanks.into_iter().filter_map(|(rail, away)| trap_along(station, rail, away));
            let traps = traps.filter(|point| !reversed.contains(point));
            stretch.guards = traps.map(|point| Setting { point, lie: Lie::Normal }).collect();
        }
    }

    fn finished(mut self, station: &Station) -> Self {
        let mut hasher = DefaultHasher::new();
        for (index, stretch) in self.stretches.iter_mut().enumerate() {
            let keys = station.keys.iter_enumerated().filter(|(_, key)| {
                key.crosses(stretch.track) || stretch.settings().any(|setting| key.points().contains(&setting.point))
            });
            stretch.keys = keys.map(|(id, _)| id).collect();
            let diamonds = stretch.rails.iter().flat_map(|&rail| station.diamonds_on(rail));
            stretch.crossed = diamonds.map(|(crossed, _)| crossed).collect();
            if stretch.points.iter().any(|&setting| !is_held_by_its_key(station, setting)) {
                self.last_point = Some(index);
            }
            if self.last_point.is_some_and(|last| last == index || !stretch.crossed.is_empty()) {
                self.last_junction = Some(index);
            }
            (&stretch.rails, &stretch.guards).hash(&mut hasher);
        }
        self.digest = hasher.finish();
        self
    }
}

/// Whether it is a siding's point that lies normal. Only its key holds such a point, and no route does.
pub fn is_held_by_its_key(station: &Station, setting: Setting) -> bool {
    station.points[setting.point].is_hand_worked && setting.lie == Lie::Normal
}

/// The stop signal at the end of this rail.
pub fn stop_signal_at(station: &Station, rail: RailId, towards: Direction) -> Option<SignalId> {
    let node = &station.nodes[station.rails[rail].end(towards)];
    node.signal(towards).filter(|&signal| station.signals[signal].kind.is_stop())
}

/// The first stop signal that a train meets after it has passed this signal.
pub fn next_stop_signal(station: &Station, signal: SignalId, lie: &impl Fn(PointId) -> Lie) -> Option<SignalId> {
    let (mut rail, towards) = (station.signals[signal].rear, station.signals[signal].towards);
    loop {
        (rail, _) = step(station, rail, towards, lie)?;
        if let Some(found) = stop_signal_at(station, rail, towards) {
            return Some(found);
        }
    }
}

fn node_ahead(station: &Station, rail: RailId, towards: Direction) -> NodeKind {
    station.nodes[station.rails[rail].end(towards)].kind
}

/// The next rail, and the point that joins the two. A trailing point is given with the lie that the train needs.
fn step(
    station: &Station,
    rail: RailId,
    towards: Direction,
    lie: &impl Fn(PointId) -> Lie,
) -> Option<(RailId, Option<Setting>)> {
    match node_ahead(station, rail, towards) {
        NodeKind::End(_) => None,
        NodeKind::Joint { left, right } => Some((if left == rail { right } else { left }, None)),
        NodeKind::Switch(Switch { point, toe, normal, reverse, .. }) => {
            let (next, lie) = match lie(point) {
                Lie::Normal if rail == toe => (normal, Lie::Normal),
                Lie::Reverse if rail == toe => (reverse, Lie::Reverse),
                _ => (toe, if rail == normal { Lie::Normal } else { Lie::Reverse }),
            };
            Some((next, Some(Setting { point, lie })))
        }
    }
}

fn is_last_of_its_track(station: &Station, rail: RailId, towards: Direction) -> bool {
    step(station, rail, towards, &|_| Lie::Normal)
        .is_none_or(|(next, _)| station.rails[next].track != station.rails[rail].track)
}

/// Whether a train has come to the end of a line here. It has not if it has turned off the line towards a siding.
fn is_end_of_a_line(station: &Station, stretch: &WayStretch, rail: RailId, towards: Direction) -> bool {
    let line_of = |rail: RailId| Some(&station.lines[station.tracks[station.rails[rail].track?].line?]);
    let Some(line) = line_of(rail).filter(|_| is_last_of_its_track(station, rail, towards)) else { return false };
    let next = step(station, rail, towards, &|_| Lie::Normal);
    let is_siding_next = next.and_then(|(next, _)| line_of(next)).is_some_and(|next| next.is_siding);
    let has_turned_off = stretch.points.last().is_some_and(|setting| {
        let switches = &station.points[setting.point].switches;
        switches.iter().any(|switch| switch.facing == towards && stretch.rails.contains(&switch.reverse))
    });
    line.is_siding || !(has_turned_off && is_siding_next)
}

/// The first point beyond this rail, if the rails to it are its reverse road and no line comes first.
fn trap_along(station: &Station, mut rail: RailId, away: Direction) -> Option<PointId> {
    while station.rails[rail].track.is_none_or(|track| station.tracks[track].line.is_none()) {
        if let NodeKind::Switch(switch) = node_ahead(station, rail, away) {
            return (switch.reverse == rail).then_some(switch.point);
        }
        (rail, _) = step(station, rail, away, &|_| Lie::Normal)?;
    }
    None
}
