//! Derives the table of control by walking the track graph from each signal.

use index_vec::IndexVec;

use super::{
    Direction, EndKind, HandPoint, Lie, Onward, Overlap, RailId, Route, RouteClass, Section, Setting, SignalId,
    SignalKind, Station, Switch,
};
use crate::basics::message::message;
use crate::basics::source::{Mistakes, SourcePosition};
use crate::basics::units::Mm;

/// The limit on the search. It needs one, because the paths double at every facing point.
const MOST_STEPS: usize = 2_000_000;
const MOST_ROUTES: usize = 5_000;

pub fn add_routes(station: &mut Station, marks: &IndexVec<SignalId, SourcePosition>, mistakes: &mut Mistakes) {
    let mut steps_left = MOST_STEPS;
    for signal in station.signals.indices() {
        if station.signals[signal].kind == SignalKind::Distant {
            continue;
        }
        let name = &station.signals[signal].name;
        let is_shunting = station.signals[signal].kind == SignalKind::Shunt;
        let mut search = Search { station, towards: station.signals[signal].towards, is_shunting, steps_left };
        let routes = search.routes_from(signal);
        steps_left = search.steps_left;
        if steps_left == 0 || station.routes.len() + routes.len() > MOST_ROUTES {
            return mistakes.add(
                marks[signal].mistake(
                    message!("layout-too-many-routes", name)
                        .with_advice(message!("layout-too-many-routes-advice", most = MOST_ROUTES)),
                ),
            );
        }
        if routes.is_empty() {
            mistakes.add(marks[signal].mistake(
                message!("layout-signal-has-no-route", name).with_advice(message!("layout-signal-has-no-route-advice")),
            ));
        }
        station.signals[signal].routes = routes.into_iter().map(|route| station.routes.push(route)).collect();
    }
    for route in station.routes.iter().filter(|route| turns_out_by_hand(station, route)).cloned().collect::<Vec<_>>() {
        station.lines[route.line].is_siding = true;
    }
}

/// Whether the route ends in a siding, which it enters by a hand-worked point.
fn turns_out_by_hand(station: &Station, route: &Route) -> bool {
    let towards = station.signals[route.signal].towards;
    let is_turn_out = |(switch, lie): (Switch, Lie)| {
        switch.facing == towards && lie == Lie::Reverse && station.points[switch.point].is_hand_worked
    };
    route.rails().flat_map(|rail| station.legs_of(rail)).any(is_turn_out)
        && station.routes.iter().all(|other| other.line != route.line || other.class == RouteClass::Shunt)
}

/// Takes out of `foul_tracks` those that the train runs over itself, here or in the sections `before`.
fn excuse_own_tracks(sections: &mut [Section], before: &[Section]) {
    let own: Vec<_> = before.iter().chain(&*sections).map(|section| section.track).collect();
    sections.iter_mut().for_each(|section| section.foul_tracks.retain(|track| !own.contains(track)));
}

/// A path along the track, as far as the search has followed it.
#[derive(Clone)]
struct PartialRoute {
    sections: Vec<Section>,
    last: RailId,
    length: Mm,
    diverging: bool,
}

impl PartialRoute {
    fn beyond(last: RailId) -> Self {
        Self { sections: vec![], last, length: Mm::ZERO, diverging: false }
    }
}

fn any_opposes(sections: &[Section], setting: Setting) -> bool {
    sections
        .iter()
        .flat_map(|section| &section.points)
        .any(|other| other.point == setting.point && other.lie != setting.lie)
}

struct Search<'a> {
    station: &'a Station,
    towards: Direction,
    /// Only a shunt route may take a hand-worked point reversed.
    is_shunting: bool,
    steps_left: usize,
}

impl Search<'_> {
    fn routes_from(&mut self, signal: SignalId) -> Vec<Route> {
        let (station, towards) = (self.station, self.towards);
        let kind = station.signals[signal].kind;
        let class = match kind {
            SignalKind::CallingOn => RouteClass::CallingOn,
            SignalKind::Shunt => RouteClass::Shunt,
            _ => RouteClass::Main,
        };
        let stop_signal = |rail| station.signal_ahead(rail, towards).filter(|&s| station.signals[s].kind.is_stop());
        let ends_on_first_line = matches!(kind, SignalKind::Shunt | SignalKind::AdvancedStarter);
        let paths = self.explore(station.signals[signal].rear, |path| {
            stop_signal(path.last).is_some()
                || matches!(station.onward(path.last, towards), Onward::End(EndKind::BufferStop))
                || ends_on_first_line
                    && station.line_of(path.last).is_some()
                    && leaves_track(station, path.last, towards)
                    && !station.turns_into_siding(path.last, towards)
        });

        let mut routes = Vec::new();
        for path in paths {
            let Some(line) = station.line_of(path.last) else { continue };
            let mut lines = path.sections.iter().filter_map(|section| station.tracks[section.track].line);
            if class != RouteClass::Shunt && lines.any(|line| station.lines[line].is_siding) {
                continue;
            }
            // A dead end that is on the track of the line which it leaves has no route button of its own.
            if class == RouteClass::Shunt && station.turns_into_siding(path.last, towards) {
                continue;
            }
            let next_signal = stop_signal(path.last);
            let mut overlaps = Vec::new();
            if kind.is_reception() && next_signal.is_some() {
                overlaps = self.overlaps_beyond(&path);
                if overlaps.is_empty() {
                    continue;
                }
            }
            let mut sections = path.sections;
            excuse_own_tracks(&mut sections, &[]);
            if class == RouteClass::Main {
                self.isolate(&mut sections, &[]);
            }
            routes.push(Route {
                signal,
                class,
                line,
                sections,
                overlaps,
                next_signal,
                diverging: path.diverging,
                also_clear: vec![],
                unproved: vec![],
                also_conflicts: vec![],
            });
        }
        routes
    }

    /// The overlaps that a route may take.
    ///
    /// A panel proves whole tracks, so an overlap runs to the first joint past its length (IL7). If it crosses the
    /// next track on a diamond it must prove that track anyway, and so runs on through it.
    fn overlaps_beyond(&mut self, route: &PartialRoute) -> Vec<Overlap> {
        let (station, towards) = (self.station, self.towards);
        let paths = self.explore(route.last, |path| {
            matches!(station.onward(path.last, towards), Onward::End(EndKind::SandHump))
                || path.length >= station.options.overlap
                    && leaves_track(station, path.last, towards)
                    && !crosses_next_track(station, path, towards)
        });
        paths
            .into_iter()
            .filter(|path| !path.sections.iter().flat_map(|s| &s.points).any(|&s| any_opposes(&route.sections, s)))
            .map(|mut path| {
                excuse_own_tracks(&mut path.sections, &route.sections);
                self.isolate(&mut path.sections, &route.sections);
                Overlap { sections: path.sections }
            })
            .collect()
    }

    /// Every path beyond `rail` up to where it is `complete`, those over normal points first.
    fn explore(&mut self, rail: RailId, complete: impl Fn(&PartialRoute) -> bool) -> Vec<PartialRoute> {
        let mut found = Vec::new();
        let mut open = vec![PartialRoute::beyond(rail)];
        while let Some(path) = open.pop().filter(|_| self.steps_left > 0) {
            self.steps_left -= 1;
            if !path.sections.is_empty() && complete(&path) {
                found.push(path);
                continue;
            }
            match self.station.onward(path.last, self.towards) {
                Onward::End(_) => {}
                Onward::Plain(next) => open.extend(self.extend(path, next, None)),
                Onward::Trailing(switch, lie) => open.extend(self.extend(path, switch.toe, Some((switch, lie)))),
                Onward::Facing(switch) => {
                    self.steps_left =
                        self.steps_left.saturating_sub(path.sections.iter().map(|section| section.rails.len()).sum());
                    for lie in [Lie::Reverse, Lie::Normal] {
                        open.extend(self.extend(path.clone(), switch.leg(lie), Some((switch, lie))));
                    }
                }
            }
        }
        found
    }

    /// The path with one more rail. It is `None` if the rail has no track, or if one point would have to lie both ways.
    fn extend(&self, mut path: PartialRoute, rail: RailId, over: Option<(Switch, Lie)>) -> Option<PartialRoute> {
        let track = self.station.rails[rail].track?;
        let setting = over.map(|(switch, lie)| Setting { point: switch.point, lie });
        if setting.is_some_and(|setting| any_opposes(&path.sections, setting)) {
            return None;
        }
        if path.sections.last().is_none_or(|section| section.track != track) {
            path.sections.push(Section::new(track, self.towards));
        }
        let section = path.sections.last_mut()?;
        self.station.tracks[track].gates.iter().for_each(|&gate| section.need(gate));
        section.rails.push(rail);
        for (crossed, _) in self.station.diamonds_on(rail) {
            section.crosses.push(crossed);
            section
                .foul_tracks
                .extend(self.station.rails[crossed].track.filter(|it| !section.foul_tracks.contains(it)));
        }
        if let Some(setting @ Setting { point, lie }) = setting {
            let is_hand_worked = self.station.points[point].is_hand_worked;
            // A siding's key can be in only with its point normal, so the key stands for that lie.
            match self.station.key_of(point) {
                Some(key) if is_hand_worked && lie == Lie::Reverse => {
                    section.hand_points.push(self.is_shunting.then_some(HandPoint { point, key })?);
                }
                key => key.into_iter().for_each(|key| section.need(key)),
            }
            section.points.extend(Some(setting).filter(|it| !is_hand_worked && !section.points.contains(it)));
            let mut by_hand = path.sections.iter().flat_map(|section| &section.hand_points);
            if is_hand_worked && by_hand.any(|it| path.sections.iter().any(|section| section.keys.contains(&it.key))) {
                return None;
            }
        }
        path.diverging |= setting.is_some_and(|setting| setting.lie == Lie::Reverse);
        path.length += self.station.rails[rail].length;
        path.last = rail;
        Some(path)
    }

    /// Adds the point that shuts off each leg that the train does not take, and each line across a listed diamond.
    fn isolate(&self, sections: &mut [Section], before: &[Section]) {
        for index in 0..sections.len() {
            let unused_legs = sections[index].rails.iter().flat_map(|&rail| self.station.legs_of(rail));
            let diamonds = sections[index].rails.iter().flat_map(|&rail| self.station.diamonds_on(rail));
            let lines_across = diamonds
                .filter(|(_, diamond)| diamond.is_listed)
                .flat_map(|(crossed, _)| [(crossed, Direction::Left), (crossed, Direction::Right)]);
            let guards: Vec<Setting> = (unused_legs.map(|(switch, lie)| (switch.leg(lie.opposite()), switch.facing)))
                .chain(lines_across)
                .filter_map(|(rail, away)| self.guard_along(rail, away))
                .filter(|&guard| !any_opposes(sections, guard) && !any_opposes(before, guard))
                .collect();
            for guard in guards {
                if !sections[index].holds(guard.point) {
                    sections[index]
                        .isolation
                        .extend(Some(guard).filter(|guard| !self.station.points[guard.point].is_hand_worked));
                    self.station.key_of(guard.point).into_iter().for_each(|key| sections[index].need(key));
                }
            }
        }
    }

    /// The first point along a leg, if that point turns vehicles away from the leg when it lies normal.
    ///
    /// A trap point does so, and so does the far end of a crossover.
    fn guard_along(&self, mut rail: RailId, away: Direction) -> Option<Setting> {
        loop {
            if self.station.line_of(rail).is_some() {
                return None;
            }
            match self.station.onward(rail, away) {
                Onward::Plain(next) => rail = next,
                Onward::Trailing(switch, Lie::Reverse) => {
                    return Some(Setting { point: switch.point, lie: Lie::Normal });
                }
                _ => return None,
            }
        }
    }
}

fn crosses_next_track(station: &Station, path: &PartialRoute, towards: Direction) -> bool {
    let Onward::Plain(next) = station.onward(path.last, towards) else { return false };
    path.sections.iter().flat_map(|section| &section.foul_tracks).any(|&track| station.rails[next].track == Some(track))
}

fn leaves_track(station: &Station, rail: RailId, towards: Direction) -> bool {
    match station.onward(rail, towards) {
        Onward::End(_) => true,
        Onward::Plain(next) => station.rails[next].track != station.rails[rail].track,
        Onward::Facing(_) | Onward::Trailing(..) => false,
    }
}
