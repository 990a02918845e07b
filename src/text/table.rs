//! The table of control, as an appendix to the Station Working Rules would set it out.

use super::{Words, tr};
use crate::railway::station::{Lie, Route, RouteClass, RouteId, Section, Setting};

/// The heading of each column of the table of control.
pub fn table_headings() -> [String; 9] {
    [
        tr!("appendix-heading-signal"),
        tr!("appendix-heading-to"),
        tr!("appendix-heading-controls"),
        tr!("appendix-heading-points"),
        tr!("appendix-heading-overlap"),
        tr!("appendix-heading-isolation"),
        tr!("appendix-heading-tracks"),
        tr!("appendix-heading-keys"),
        tr!("appendix-heading-conflicts"),
    ]
}

/// Lists the names of gear with spaces between them, and leaves out repeats.
fn distinct_names(names: impl Iterator<Item = impl AsRef<str>>) -> String {
    let mut distinct: Vec<String> = Vec::new();
    for name in names {
        if !distinct.iter().any(|listed| listed == name.as_ref()) {
            distinct.push(name.as_ref().to_owned());
        }
    }
    distinct.join(" ")
}

/// Joins the parts of a cell with spaces, and leaves out the parts that are empty.
fn joined_parts(parts: impl IntoIterator<Item = String>) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

impl Words<'_> {
    /// The whole table: the headings, and then a row for each route.
    pub fn table(&self) -> impl Iterator<Item = Vec<String>> {
        let rows = self.station.routes.indices().map(|route| self.table_row(route));
        std::iter::once(table_headings()).chain(rows).map(Vec::from)
    }

    /// The row of one route, with a cell under each of [`table_headings`].
    pub fn table_row(&self, id: RouteId) -> [String; 9] {
        let route = &self.station.routes[id];
        let overlaps = route.overlaps.iter().map(|overlap| self.overlap_cell(route, &overlap.sections));
        [
            self.signal(route.signal).to_owned(),
            self.station.lines[route.line].called.clone(),
            self.controls_cell(route),
            self.settings_cell(route.sections.iter().flat_map(|section| {
                section.points.iter().copied().chain(section.hand_points.iter().map(|it| it.setting()))
            })),
            overlaps.reduce(|first, second| tr!("appendix-either-overlap", first, second)).unwrap_or_default(),
            self.settings_cell(route.sections.iter().flat_map(|section| &section.isolation).copied()),
            self.tracks_cell(route),
            self.keys_cell(&route.sections),
            self.conflicts_cell(id),
        ]
    }

    fn controls_cell(&self, route: &Route) -> String {
        let (signal, line) = (self.signal(route.signal), &self.station.lines[route.line].name);
        match route.class {
            RouteClass::CallingOn => tr!("appendix-calling-on-controls", line, signal),
            RouteClass::Main | RouteClass::Shunt => tr!("appendix-controls", signal, line),
        }
    }

    fn settings_cell(&self, settings: impl Iterator<Item = Setting>) -> String {
        distinct_names(settings.map(|setting| {
            format!("{}{}", self.point(setting.point), if setting.lie == Lie::Normal { 'N' } else { 'R' })
        }))
    }

    fn tracks_cell(&self, route: &Route) -> String {
        match self.station.track_in_rear(route.signal).filter(|_| route.class == RouteClass::CallingOn) {
            Some(zone) => joined_parts([
                tr!("appendix-track-occupied", track = self.track(zone)),
                distinct_names(route.also_clear.iter().map(|&track| self.track(track))),
            ]),
            None => distinct_names(route.tracks_to_prove(&[]).map(|track| self.track(track))),
        }
    }

    fn keys_cell(&self, sections: &[Section]) -> String {
        distinct_names(sections.iter().flat_map(|section| &section.keys).map(|&key| &self.station.keys[key].name))
    }

    fn conflicts_cell(&self, id: RouteId) -> String {
        let (station, route) = (self.station, &self.station.routes[id]);
        let conflicting = station.routes.iter_enumerated().filter(|&(other_id, other)| {
            other_id != id && (route.also_conflicts.contains(&other_id) || route.conflicts_with(other))
        });
        joined_parts(
            conflicting.map(|(_, other)| format!("{}-{}", self.signal(other.signal), station.lines[other.line].name)),
        )
    }

    /// The tracks, points and keys of one overlap, such as "12T 12N 13N CH2".
    fn overlap_cell(&self, route: &Route, sections: &[Section]) -> String {
        let tracks = sections.iter().flat_map(Section::tracks).filter(|track| !route.unproved.contains(track));
        joined_parts([
            distinct_names(tracks.map(|track| self.track(track))),
            self.settings_cell(sections.iter().flat_map(Section::settings)),
            self.keys_cell(sections),
        ])
    }
}
