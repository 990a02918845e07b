//! The table of control: what each route needs, holds and conflicts with.

use super::{Direction, KeyId, Lie, LineId, PointId, RailId, RouteId, SignalId, TrackId};

/// A point, with the lie that a route needs it to have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Setting {
    pub point: PointId,
    pub lie: Lie,
}

/// A siding's hand-worked point, which a shunt route needs reversed. Its key is then out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HandPoint {
    pub point: PointId,
    pub key: KeyId,
}

impl HandPoint {
    pub fn setting(self) -> Setting {
        Setting { point: self.point, lie: Lie::Reverse }
    }
}

/// The kind of movement that a route is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RouteClass {
    Main,
    CallingOn,
    Shunt,
}

/// The part of a route or overlap that lies on one track: a sub-route.
#[derive(Clone, Debug)]
pub struct Section {
    pub track: TrackId,
    pub towards: Direction,
    pub rails: Vec<RailId>,
    /// The points that the train runs over.
    pub points: Vec<Setting>,
    /// The points that keep other vehicles off this section.
    pub isolation: Vec<Setting>,
    /// The crank handles, gates and sidings that must be locked in.
    pub keys: Vec<KeyId>,
    /// The hand-worked points that the train runs over reversed. They are proved and locked, but never thrown.
    pub hand_points: Vec<HandPoint>,
    /// The rails that cross this section on diamonds.
    pub crosses: Vec<RailId>,
    /// The tracks of those rails, unless the train runs over them itself. A vehicle on one may be on the diamond.
    pub foul_tracks: Vec<TrackId>,
}

impl Section {
    pub(super) fn new(track: TrackId, towards: Direction) -> Self {
        Self {
            track,
            towards,
            rails: vec![],
            points: vec![],
            isolation: vec![],
            keys: vec![],
            hand_points: vec![],
            crosses: vec![],
            foul_tracks: vec![],
        }
    }

    /// Its own track, and those that cross it on diamonds.
    pub fn tracks(&self) -> impl Iterator<Item = TrackId> {
        [self.track].into_iter().chain(self.foul_tracks.iter().copied())
    }

    /// The motor points that it needs.
    pub fn settings(&self) -> impl Iterator<Item = Setting> {
        self.points.iter().chain(&self.isolation).copied()
    }

    pub(super) fn need(&mut self, key: KeyId) {
        if !self.keys.contains(&key) {
            self.keys.push(key);
        }
    }

    pub fn holds(&self, point: PointId) -> bool {
        self.settings().any(|setting| setting.point == point) || self.hand_points.iter().any(|it| it.point == point)
    }

    /// Whether two routes conflict here. They may not share a track circuit, which could not tell their trains apart.
    pub fn conflicts_as_routes(&self, other: &Self) -> bool {
        self.track == other.track || self.opposes(other) || self.is_fouled_by(other) || other.is_fouled_by(self)
    }

    /// Whether this section of an overlap conflicts with that section of a route.
    ///
    /// The two may share rails if they go the same way over the same lie (IL7). They may not share only a track
    /// circuit, because the train on the route would put back the signal that proves the overlap (IL11).
    pub fn conflicts_as_overlap(&self, route: &Self) -> bool {
        self.opposes(route) || self.track == route.track && !self.shares_a_rail(route) || self.is_fouled_by(route)
    }

    /// Whether a train on that section would put back a signal over this one, by a track across a diamond (IL11).
    fn is_fouled_by(&self, other: &Self) -> bool {
        self.foul_tracks.contains(&other.track)
    }

    /// Whether this section needs a siding's key out, and that one needs it in.
    fn takes_key_of(&self, other: &Self) -> bool {
        self.hand_points.iter().any(|it| other.keys.contains(&it.key))
    }

    fn shares_a_rail(&self, other: &Self) -> bool {
        self.rails.iter().any(|rail| other.rails.contains(rail))
    }

    /// Whether the two meet head on, cross on a diamond, or need a point both ways. Two overlaps conflict only so.
    pub fn opposes(&self, other: &Self) -> bool {
        self.towards != other.towards && self.shares_a_rail(other)
            || self.crosses.iter().any(|rail| other.rails.contains(rail))
            || self.takes_key_of(other)
            || other.takes_key_of(self)
            || self
                .settings()
                .any(|ours| other.settings().any(|theirs| ours.point == theirs.point && ours.lie != theirs.lie))
    }
}

/// The track beyond the next stop signal that is kept clear in case a train overruns.
#[derive(Clone, Debug)]
pub struct Overlap {
    pub sections: Vec<Section>,
}

impl Overlap {
    pub fn settings(&self) -> impl Iterator<Item = Setting> {
        self.sections.iter().flat_map(Section::settings)
    }
}

/// One row of the table of control: a way from a signal to a line.
#[derive(Clone, Debug)]
pub struct Route {
    pub signal: SignalId,
    pub class: RouteClass,
    pub line: LineId,
    /// The sections in running order. There is at least one, and the last is the berthing track.
    pub sections: Vec<Section>,
    /// The overlaps, of which the route needs any one. The list is empty for a route that needs none.
    pub overlaps: Vec<Overlap>,
    pub next_signal: Option<SignalId>,
    /// Whether the route takes a turnout.
    pub diverging: bool,
    /// Further tracks that an override requires to be clear.
    pub also_clear: Vec<TrackId>,
    /// The tracks that an override excuses from being clear.
    pub unproved: Vec<TrackId>,
    /// Further routes that an override makes conflict with this one.
    pub also_conflicts: Vec<RouteId>,
}

impl Route {
    pub fn tracks_short_of_berth(&self) -> impl Iterator<Item = TrackId> {
        self.sections[..self.berth_index()].iter().map(|section| section.track)
    }

    pub fn settings(&self) -> impl Iterator<Item = Setting> {
        self.sections.iter().flat_map(Section::settings)
    }

    pub fn hand_points(&self) -> impl Iterator<Item = HandPoint> {
        self.sections.iter().flat_map(|section| &section.hand_points).copied()
    }

    /// Its rails, in running order.
    pub fn rails(&self) -> impl Iterator<Item = RailId> + Clone {
        self.sections.iter().flat_map(|section| &section.rails).copied()
    }

    pub fn runs_over(&self, rail: RailId) -> bool {
        self.sections.iter().any(|section| section.rails.contains(&rail))
    }

    pub fn berth_index(&self) -> usize {
        self.sections.len().saturating_sub(1)
    }

    /// The last section that has a point, or the section of a diamond beyond that. A train must clear both.
    pub fn last_point_index(&self) -> Option<usize> {
        let point = self.sections.iter().rposition(|it| !it.points.is_empty() || !it.hand_points.is_empty())?;
        Some(self.sections.iter().rposition(|it| !it.crosses.is_empty()).map_or(point, |diamond| diamond.max(point)))
    }

    /// The tracks that must show clear for the signal to be off, when the route is set with this overlap.
    pub fn tracks_to_prove<'a>(&'a self, overlap: &'a [Section]) -> impl Iterator<Item = TrackId> {
        let shunted_onto = self.sections.last().filter(|_| self.class == RouteClass::Shunt);
        let across_berth = shunted_onto.into_iter().flat_map(|berth| berth.foul_tracks.iter().copied());
        let own = self.proved_sections().iter().chain(overlap).flat_map(Section::tracks).chain(across_berth);
        own.filter(|track| !self.unproved.contains(track)).chain(self.also_clear.iter().copied())
    }

    /// Whether the two routes can never be set together, whichever overlaps they take.
    pub fn conflicts_with(&self, other: &Self) -> bool {
        let clash = |ours: &[Section], theirs: &[Section], conflicts: fn(&Section, &Section) -> bool| {
            ours.iter().any(|a| theirs.iter().any(|b| conflicts(a, b)))
        };
        let choices = |route: &Self| route.overlaps.len().max(1);

        clash(&self.sections, &other.sections, Section::conflicts_as_routes)
            || (0..choices(self)).all(|a| {
                (0..choices(other)).all(|b| {
                    let (ours, theirs) = (self.overlap(a), other.overlap(b));
                    clash(ours, &other.sections, Section::conflicts_as_overlap)
                        || clash(theirs, &self.sections, Section::conflicts_as_overlap)
                        || clash(ours, theirs, Section::opposes)
                })
            })
    }

    fn overlap(&self, choice: usize) -> &[Section] {
        self.overlaps.get(choice).map_or(&[], |overlap| &overlap.sections)
    }

    /// The sections whose tracks must show clear for the signal to be off (IL1, IL9, CO5).
    fn proved_sections(&self) -> &[Section] {
        match self.class {
            RouteClass::Main => &self.sections,
            RouteClass::Shunt => &self.sections[..self.berth_index()],
            RouteClass::CallingOn => &[],
        }
    }
}
