//! Joins a file's rails into a graph wherever their ends meet.

use std::collections::BTreeMap;

use super::file::{RailEntry, StationFile, check_unique};
use super::{Direction, Node, NodeId, NodeKind, Point, PointId, Rail, RailId, Spot, Station, Switch, Track, TrackId};
use crate::source::{Mistake, Name};
use crate::units::Mm;

pub type NodesBySpot = BTreeMap<Spot, NodeId>;

/// The rails that end at one spot, on each side of it.
struct Meeting {
    at: Spot,
    left: Vec<RailId>,
    right: Vec<RailId>,
}

pub fn lay_track(station: &mut Station, file: &StationFile) -> Result<NodesBySpot, Mistake> {
    let mut spots = NodesBySpot::new();
    let mut meetings: index_vec::IndexVec<NodeId, Meeting> = index_vec::IndexVec::new();
    for entry in &file.rails {
        let (path, ends) = left_to_right(entry)?;
        let [left, right] = ends
            .map(|at| *spots.entry(at).or_insert_with(|| meetings.push(Meeting { at, left: vec![], right: vec![] })));
        let track = entry.track.as_ref().map(|name| track_named(station, name));
        let speed_limit = station.options.line_speed;
        let rail = station.rails.push(Rail { left, right, length: entry.metres, track, path, speed_limit });
        meetings[left].right.push(rail);
        meetings[right].left.push(rail);
        if let Some(track) = track {
            station.tracks[track].rails.push(rail);
        }
    }

    check_unique("point", file.points.iter().map(|point| &point.name))?;
    for entry in &file.points {
        station.points.push(Point {
            name: entry.name.text.clone(),
            switches: vec![],
            tracks: vec![],
            is_hand_worked: false,
        });
    }
    for (node, meeting) in meetings.iter_enumerated() {
        let kind = classify(station, file, node, meeting)?;
        station.nodes.push(Node { at: meeting.at, kind, chainage: Mm::ZERO, signals: [None; 2] });
    }
    attach_switches(station, file, &spots)?;
    check_ends(station, file, &spots)?;
    Ok(spots)
}

fn left_to_right(entry: &RailEntry) -> Result<(Vec<Spot>, [Spot; 2]), Mistake> {
    let mut path = entry.path.clone();
    if path.first() > path.last() {
        path.reverse();
    }
    match path[..] {
        [first, .., last] if path.is_sorted_by(|a, b| a.x < b.x) => Ok((path, [first, last])),
        _ => {
            Err(entry.mark.mistake("a rail's path needs two or more positions that go steadily left or steadily right"))
        }
    }
}

fn track_named(station: &mut Station, name: &Name) -> TrackId {
    station.tracks.position(|track| name.is(&track.name)).unwrap_or_else(|| {
        station.tracks.push(Track { name: name.text.clone(), rails: vec![], line: None, has_axle_counter: false })
    })
}

fn classify(station: &Station, file: &StationFile, node: NodeId, meeting: &Meeting) -> Result<NodeKind, Mistake> {
    let at = meeting.at;
    let blame = |cause: String| {
        let rail = meeting.left.iter().chain(&meeting.right).max();
        rail.map(|rail| file.rails[rail.index()].mark).unwrap_or_default().mistake(cause)
    };
    let (toe, legs, facing) = match (&meeting.left[..], &meeting.right[..]) {
        (&[left], &[right]) => return Ok(NodeKind::Joint { left, right }),
        ([_], []) | ([], [_]) => {
            let end = file.ends.iter().find(|end| end.at == at);
            return end
                .map(|end| NodeKind::End(end.kind))
                .ok_or_else(|| blame(format!("this rail joins nothing at {at}: join it, or list {at} under `ends`")));
        }
        (&[toe], &[a, b]) => (toe, [a, b], Direction::Right),
        (&[a, b], &[toe]) => (toe, [a, b], Direction::Left),
        _ => {
            return Err(blame(format!(
                "the rails at {at} make neither a joint nor a point: one rail must meet one or two"
            )));
        }
    };
    let point = file
        .points
        .iter()
        .position(|point| point.at.contains(&at))
        .ok_or_else(|| blame(format!("the line divides at {at}, but no entry under `points` is there")))?;
    let straight = |leg| slope(station, leg, at).is_parallel(slope(station, toe, at));
    let (normal, reverse) = match legs {
        [a, b] if straight(a) && !straight(b) => (a, b),
        [a, b] if straight(b) && !straight(a) => (b, a),
        _ => {
            return Err(blame(format!(
                "exactly one leg of the point at {at} must be drawn straight on: that is its normal lie"
            )));
        }
    };
    Ok(NodeKind::Switch(Switch { point: PointId::new(point), node, toe, normal, reverse, facing }))
}

struct Slope {
    across: i32,
    down: i32,
}

impl Slope {
    fn is_parallel(&self, other: Self) -> bool {
        self.down * other.across == other.down * self.across
    }
}

/// How a rail is drawn where it touches `at`.
fn slope(station: &Station, rail: RailId, at: Spot) -> Slope {
    let path = &station.rails[rail].path;
    let pair = if path[0] == at { 0 } else { path.len() - 2 };
    Slope { across: path[pair + 1].x - path[pair].x, down: path[pair + 1].y - path[pair].y }
}

fn attach_switches(station: &mut Station, file: &StationFile, spots: &NodesBySpot) -> Result<(), Mistake> {
    for (point, entry) in station.points.indices().zip(&file.points) {
        let name = &entry.name;
        if entry.at.is_empty() {
            return Err(name.mistake(format!("point {name} needs a position in `at`")));
        }
        for at in &entry.at {
            let switch = match spots.get(at).map(|&node| station.nodes[node].kind) {
                Some(NodeKind::Switch(switch)) if switch.point == point => switch,
                Some(NodeKind::Switch(_)) => {
                    return Err(name.mistake(format!("another point is already at {at}")));
                }
                _ => return Err(name.mistake(format!("point {name} is at {at}, where no line divides"))),
            };
            let tracks = [switch.toe, switch.normal, switch.reverse].map(|rail| station.rails[rail].track);
            let Some(track) = tracks[0].filter(|_| tracks.iter().all(|track| *track == tracks[0])) else {
                return Err(name
                    .mistake(format!("the three rails of point {name} at {at} must be on one track, which locks it")));
            };
            let diverging = &mut station.rails[switch.reverse].speed_limit;
            *diverging = (*diverging).min(station.options.turnout_speed);
            let point = &mut station.points[point];
            point.switches.push(switch);
            if !point.tracks.contains(&track) {
                point.tracks.push(track);
            }
        }
    }
    Ok(())
}

fn check_ends(station: &Station, file: &StationFile, spots: &NodesBySpot) -> Result<(), Mistake> {
    for end in &file.ends {
        match spots.get(&end.at).map(|&node| station.nodes[node].kind) {
            Some(NodeKind::End(kind)) if kind == end.kind => {}
            Some(NodeKind::End(_)) => {
                return Err(end.mark.mistake(format!("the end at {} is listed twice", end.at)));
            }
            _ => return Err(end.mark.mistake(format!("no line ends at {}", end.at))),
        }
    }
    Ok(())
}
