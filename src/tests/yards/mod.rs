//! Ordinary yards that the builder does not make: common loops, terminals, sidings, diamonds and slips.
//!
//! The yards are in `tests/cases/yards`. Each expected table was worked out from the rules, and must hold however the
//! yard is turned over.

mod crossings;
mod diamond_cover;
mod file;
mod paths;
mod sidings;

use std::sync::Arc;

use super::{Trial, everywhere};
use crate::authoring::check::{Tally, work_a_shift};
use crate::basics::source::Source;
use crate::railway::station::file::StationFile;
use crate::railway::station::{HandPoint, Lie, Route, RouteClass, Section, Setting, Spot, Station};

pub const ORDINARY: [&str; 8] =
    ["common-loop", "terminal", "three-way", "two-paths", "diamond", "double-slip", "sidings", "across"];

pub fn yard(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/cases/yards/{name}.station.ron", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The text with one passage changed.
#[track_caller]
fn changed(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "there is no {old}");
    text.replacen(old, new, 1)
}

/// The text with one more field.
fn with(text: &str, field: &str) -> String {
    changed(text, " signals:", &format!(" {field},\n signals:"))
}

#[track_caller]
pub fn load(text: &str) -> Station {
    Station::load(&Source::new("yard.ron", text)).unwrap_or_else(|error| panic!("{error}"))
}

#[track_caller]
fn refusal(text: &str) -> String {
    Station::load(&Source::new("yard.ron", text)).map(|_| ()).unwrap_err().to_string()
}

fn at(text: &str) -> Trial {
    everywhere().unmirrored().station(text)
}

fn written(file: &StationFile) -> String {
    ron::to_string(file).unwrap()
}

/// The yard as it is, from end to end, upside down, and both.
pub fn turned_every_way(text: &str) -> [String; 4] {
    [(false, false), (true, false), (false, true), (true, true)].map(|(is_mirrored, is_upside_down)| {
        let mut file = StationFile::parse(&Source::new("yard.ron", text)).unwrap();
        let spots = (file.rails.iter_mut().flat_map(|rail| &mut rail.path))
            .chain(file.ends.iter_mut().map(|end| &mut end.at))
            .chain(file.points.iter_mut().flat_map(|point| &mut point.at))
            .chain(file.crossings.iter_mut().map(|crossing| &mut crossing.at))
            .chain(file.gates.iter_mut().flat_map(|gate| gate.also_at.iter_mut().chain([&mut gate.at])))
            .chain(file.platforms.iter_mut().flat_map(|platform| [&mut platform.from, &mut platform.to]))
            .chain(file.signals.iter_mut().map(|signal| &mut signal.at));
        for at in spots {
            *at = Spot {
                x: if is_mirrored { 200 - at.x } else { at.x },
                y: if is_upside_down { 40 - at.y } else { at.y },
            };
        }
        file.signals.iter_mut().filter(|_| is_mirrored).for_each(|signal| signal.towards = signal.towards.opposite());
        written(&file)
    })
}

fn name_of(station: &Station, route: &Route) -> String {
    format!("{}-{}", station.signals[route.signal].name, station.lines[route.line].name)
}

/// The points of these sections, each once: those that are run over, and then after a slash those that isolate.
fn points_of(station: &Station, sections: &[Section]) -> String {
    let spell = |settings: Vec<Setting>| {
        let mut names: Vec<String> = Vec::new();
        for Setting { point, lie } in settings {
            let name = format!("{}{}", station.points[point].name, if lie == Lie::Normal { 'N' } else { 'R' });
            names.extend(Some(name).filter(|name| !names.contains(name)));
        }
        names.join(" ")
    };
    let by_hand = sections.iter().flat_map(|it| &it.hand_points).copied().map(HandPoint::setting);
    let taken = spell(sections.iter().flat_map(|it| &it.points).copied().chain(by_hand).collect());
    let isolation = spell(sections.iter().flat_map(|it| &it.isolation).copied().collect());
    if isolation.is_empty() { taken } else { format!("{taken}/{isolation}") }
}

/// Each main and shunt route with its points, and the points of each overlap in brackets.
fn table(station: &Station) -> Vec<String> {
    let row = |route: &Route| {
        let overlaps = route.overlaps.iter().map(|overlap| format!("[{}]", points_of(station, &overlap.sections)));
        let cells = [name_of(station, route), points_of(station, &route.sections)].into_iter().chain(overlaps);
        cells.filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(" ")
    };
    station.routes.iter().filter(|route| route.class != RouteClass::CallingOn).map(row).collect()
}

#[track_caller]
fn assert_table(text: &str, expected: &[&str]) {
    for turned in turned_every_way(text) {
        let station = load(&turned);
        assert_eq!(table(&station), expected);
        assert_eq!(station.hazards, []);
    }
}

#[track_caller]
fn conflict(station: &Station, one: &str, other: &str) -> bool {
    let [one, other] = [one, other].map(|name| station.routes.iter().find(|it| name_of(station, it) == name).unwrap());
    assert_eq!(one.conflicts_with(other), other.conflicts_with(one));
    one.conflicts_with(other)
}

/// The first danger that random working of `station` shows, to a checker that goes by the layout.
fn danger_in(station: Station, intact: Station, seeds: std::ops::Range<u64>) -> Option<String> {
    let (station, intact) = (Arc::new(station), Arc::new(intact));
    seeds.into_iter().find_map(|seed| Some(work_a_shift(&station, &intact, seed, &mut Tally::default()).err()?.danger))
}

#[test]
fn random_working_of_each_yard_is_safe_on_every_panel_type() {
    for name in ORDINARY {
        let station = load(&yard(name));
        assert_eq!(danger_in(station.clone(), station, 0..6), None, "{name}");
    }
}
