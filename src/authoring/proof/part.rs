//! The split of a station into parts that are searched one by one. `docs/proof.md` gives the argument for it.
//!
//! This decides only where to look, so it may read the table of control. What is safe is decided in `watch`.

use std::collections::BTreeSet;

use super::way::{WalkedWay, WayStretch};
use crate::railway::station::{
    KeyId, Lie, PanelType, PointId, Route, RouteClass, RouteId, Section, Setting, SignalId, Station, TrackId,
};

/// A route with one of its overlaps, and how the points must lie for it.
#[derive(Clone, Debug)]
pub struct RouteSetting {
    pub route: RouteId,
    pub settings: Vec<Setting>,
    /// Every track that the route or its overlap has to do with, by the table or by the layout.
    pub tracks: BTreeSet<TrackId>,
    points: BTreeSet<PointId>,
    keys: BTreeSet<KeyId>,
}

impl RouteSetting {
    /// Every route of the station, once for each of its overlaps.
    pub fn all(station: &Station) -> Vec<Self> {
        let mut all = Vec::new();
        for (id, route) in station.routes.iter_enumerated() {
            let overlaps = route.overlaps.iter().filter(|_| route.class == RouteClass::Main);
            let mut overlaps: Vec<&[Section]> = overlaps.map(|overlap| &overlap.sections[..]).collect();
            if overlaps.is_empty() {
                overlaps.push(&[]);
            }
            all.extend(overlaps.into_iter().map(|overlap| Self::new(station, id, route, overlap)));
        }
        all
    }

    /// The table alone would not do, because a lock that has been dropped from it must still be tried.
    fn new(station: &Station, id: RouteId, route: &Route, overlap: &[Section]) -> Self {
        let sections = || route.sections.iter().chain(overlap);
        let by_hand = sections().flat_map(|section| &section.hand_points);
        let by_hand = by_hand.map(|hand| Setting { point: hand.point, lie: Lie::Reverse });
        let settings: Vec<Setting> = sections().flat_map(Section::settings).chain(by_hand).collect();

        let lie = |point| lie_in(&settings, point);
        let way = WalkedWay::from_signal(station, route.signal, &lie);
        let beyond = way.overlap(station, &lie).filter(|_| station.signals[route.signal].kind.is_reception());
        let stretches = || way.stretches.iter().chain(beyond.iter().flat_map(|beyond| &beyond.stretches));

        let on_the_way = stretches().flat_map(WayStretch::settings);
        let points: BTreeSet<PointId> = on_the_way.chain(settings.iter().copied()).map(|it| it.point).collect();
        let keys = (sections().flat_map(|section| &section.keys))
            .chain(stretches().flat_map(|stretch| &stretch.keys))
            .copied()
            .collect();
        let tracks = (sections().map(|section| section.track))
            .chain(route.tracks_to_prove(overlap))
            .chain(stretches().flat_map(|stretch| stretch.tracks(station)))
            .chain(station.track_in_rear(route.signal))
            .collect();
        Self { route: id, settings, tracks, points, keys }
    }

    /// How a point lies when the route is set up. Every point that the route does not name lies normal.
    pub fn lie_of(&self, point: PointId) -> Lie {
        lie_in(&self.settings, point)
    }
}

fn lie_in(settings: &[Setting], point: PointId) -> Lie {
    settings.iter().find(|setting| setting.point == point).map_or(Lie::Normal, |setting| setting.lie)
}

/// The routes from one post to one line, with the gear that they touch, behind one kind of panel.
#[derive(Clone, Debug)]
pub struct ProofPart {
    pub panel_type: PanelType,
    pub routes: Vec<RouteSetting>,
    pub signals: Vec<SignalId>,
    pub points: Vec<PointId>,
    pub keys: Vec<KeyId>,
    pub tracks: Vec<TrackId>,
}

impl ProofPart {
    /// The parts of a station. Those of its own panel type come first, so that a counter-example is shown on that.
    pub fn all(station: &Station, routes: &[RouteSetting]) -> Vec<Self> {
        let ends = |setting: &RouteSetting| {
            let route = &station.routes[setting.route];
            (station.post_of(route.signal), route.line)
        };
        let groups: BTreeSet<_> = routes.iter().map(ends).collect();
        // A point that no route touches must still stay still under a train.
        let is_apart = |point: &PointId| routes.iter().all(|route| !route.points.contains(point));
        let mut parts = Vec::new();
        for panel_type in panel_types(station) {
            for &group in &groups {
                let routes = routes.iter().filter(|route| ends(route) == group).cloned().collect();
                parts.push(Self::new(station, panel_type, routes, None));
            }
            let apart = station.points.indices().filter(is_apart);
            parts.extend(apart.map(|point| Self::new(station, panel_type, vec![], Some(point))));
        }
        parts
    }

    fn new(station: &Station, panel_type: PanelType, routes: Vec<RouteSetting>, point: Option<PointId>) -> Self {
        let points = distinct(routes.iter().flat_map(|route| &route.points).copied().chain(point));
        let keys = routes.iter().flat_map(|route| &route.keys).copied();
        let switches = points.iter().flat_map(|&point| &station.points[point].switches);
        let under_points = switches.filter_map(|switch| station.rails[switch.toe].track);
        Self {
            panel_type,
            signals: distinct(routes.iter().map(|setting| station.routes[setting.route].signal)),
            keys: distinct(keys.chain(points.iter().filter_map(|&point| station.key_of(point)))),
            tracks: distinct(routes.iter().flat_map(|route| &route.tracks).copied().chain(under_points)),
            points,
            routes,
        }
    }

    pub fn has_route(&self, route: RouteId) -> bool {
        self.routes.iter().any(|setting| setting.route == route)
    }
}

fn distinct<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect::<BTreeSet<T>>().into_iter().collect()
}

/// One panel type for each way in which the interlocking is wired. Siemens and Domino share one.
fn panel_types(station: &Station) -> Vec<PanelType> {
    let wiring = |panel_type: PanelType| panel_type.wiring(station.options.circuits);
    let mut chosen = vec![station.options.panel];
    for panel_type in PanelType::ALL {
        if chosen.iter().all(|&other| wiring(other) != wiring(panel_type)) {
            chosen.push(panel_type);
        }
    }
    chosen
}
