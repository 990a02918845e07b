//! Joins a file's rails into a graph wherever their ends meet.

use std::collections::BTreeMap;

use super::contact;
use super::file::{EndEntry, PointEntry, RailEntry, StationFile};
use super::{Direction, EndKind, Node, NodeId, NodeKind, Point, PointId, Rail, RailId, Spot, Station, Switch, Track};
use crate::basics::message::message;
use crate::basics::source::{Cause, Mistake, Mistakes, SourcePosition};
use crate::basics::units::Mm;

/// What joining the rails found, for placing the gear on them.
#[derive(Default)]
pub struct LaidTrack {
    pub nodes: BTreeMap<Spot, NodeId>,
    /// Where a mistake has been reported, so that what stands there is not blamed as well.
    pub broken: Vec<Spot>,
}

/// The rails that end at one spot, on each side of it.
struct Meeting {
    at: Spot,
    left: Vec<RailId>,
    right: Vec<RailId>,
    /// Where the last of these rails is written in the file.
    mark: SourcePosition,
}

pub fn lay_track(station: &mut Station, file: &StationFile, mistakes: &mut Mistakes) -> LaidTrack {
    let (mut laid, mut tracks) = (LaidTrack::default(), BTreeMap::new());
    let mut meetings: index_vec::IndexVec<NodeId, Meeting> = index_vec::IndexVec::new();
    for entry in &file.rails {
        let Some((path, ends)) = mistakes.note(left_to_right(entry)) else {
            laid.broken.extend(&entry.path);
            continue;
        };
        let [left, right] = ends.map(|at| {
            *laid
                .nodes
                .entry(at)
                .or_insert_with(|| meetings.push(Meeting { at, left: vec![], right: vec![], mark: entry.mark }))
        });
        (meetings[left].mark, meetings[right].mark) = (entry.mark, entry.mark);
        let track = entry.track.as_ref().map(|name| {
            let new = || {
                station.tracks.push(Track {
                    name: name.text.clone(),
                    rails: vec![],
                    line: None,
                    has_axle_counter: false,
                    gates: vec![],
                })
            };
            *tracks.entry(name.text.to_ascii_uppercase()).or_insert_with(new)
        });
        let speed_limit = station.options.line_speed;
        let rail =
            station.rails.push(Rail { left, right, length: entry.metres, track, path, speed_limit, diamonds: vec![] });
        meetings[left].right.push(rail);
        meetings[right].left.push(rail);
        if let Some(track) = track {
            station.tracks[track].rails.push(rail);
        }
    }
    for crossing in &file.crossings {
        let is_of_four = |&node: &NodeId| meetings[node].left.len() == 2 && meetings[node].right.len() == 2;
        if let Some(node) = laid.nodes.get(&crossing.at).copied().filter(is_of_four) {
            part_lines(station, &mut meetings, node);
            // No gear can stand there, because it could belong to either line.
            laid.nodes.remove(&crossing.at);
        }
    }

    for entry in &file.points {
        station.points.push(Point {
            name: entry.name.text.clone(),
            switches: vec![],
            tracks: vec![],
            is_hand_worked: false,
            key: None,
        });
    }
    for (node, meeting) in meetings.iter_enumerated() {
        let kind = classify(station, file, node, meeting).unwrap_or_else(|mistake| {
            if !laid.broken.contains(&meeting.at) {
                mistakes.add(mistake);
                laid.broken.push(meeting.at);
            }
            NodeKind::End(EndKind::BufferStop)
        });
        station.nodes.push(Node { at: meeting.at, kind, chainage: Mm::ZERO, signals: [None; 2] });
    }
    for (point, entry) in station.points.indices().zip(&file.points) {
        mistakes.note(attach_switches(station, point, entry, &laid));
    }
    for end in file.ends.iter().filter(|end| !laid.broken.contains(&end.at)) {
        mistakes.note(check_end(station, end, &laid));
    }
    laid
}

fn left_to_right(entry: &RailEntry) -> Result<(Vec<Spot>, [Spot; 2]), Mistake> {
    let unsteady = || entry.mark.mistake(message!("layout-rail-path-unsteady"));
    let path = contact::left_to_right(&entry.path).ok_or_else(unsteady)?;
    let ends = [path[0], path[path.len() - 1]];
    Ok((path, ends))
}

/// Makes two joints of four rails that meet at a crossing. The line that comes in from above goes out below.
fn part_lines(station: &mut Station, meetings: &mut index_vec::IndexVec<NodeId, Meeting>, node: NodeId) {
    let Meeting { at, left, right, mark } = &mut meetings[node];
    let [left, right] = [left, right].map(|side| {
        side.sort_by(|&one, &other| slope(station, one, *at).compare(slope(station, other, *at)));
        side.remove(1)
    });
    let second = Meeting { at: *at, left: vec![left], right: vec![right], mark: *mark };
    let second = meetings.push(second);
    (station.rails[left].right, station.rails[right].left) = (second, second);
}

/// Decides whether the rails that meet here make an end, a joint or a switch.
fn classify(station: &Station, file: &StationFile, node: NodeId, meeting: &Meeting) -> Result<NodeKind, Mistake> {
    let at = meeting.at;
    let blame = |cause: Cause| meeting.mark.mistake(cause);
    let (toe, legs, facing) = match (&meeting.left[..], &meeting.right[..]) {
        (&[left], &[right]) => return Ok(NodeKind::Joint { left, right }),
        ([_], []) | ([], [_]) => {
            let end = file.ends.iter().find(|end| end.at == at);
            return end.map(|end| NodeKind::End(end.kind)).ok_or_else(|| {
                blame(
                    message!("layout-rail-joins-nothing", at)
                        .with_advice(message!("layout-rail-joins-nothing-advice", at)),
                )
            });
        }
        (&[toe], &[a, b]) => (toe, [a, b], Direction::Right),
        (&[a, b], &[toe]) => (toe, [a, b], Direction::Left),
        ([_, _], [_, _]) => {
            return Err(blame(
                message!("layout-four-rails-meet", at).with_advice(message!("layout-crossing-undecided-advice", at)),
            ));
        }
        _ => {
            return Err(blame(
                message!("layout-neither-joint-nor-point", at)
                    .with_advice(message!("layout-neither-joint-nor-point-advice")),
            ));
        }
    };
    let point = file.points.iter().position(|point| point.at.contains(&at)).ok_or_else(|| {
        blame(message!("layout-point-not-listed", at).with_advice(message!("layout-point-not-listed-advice")))
    })?;
    let straight = |leg| slope(station, leg, at).is_parallel(slope(station, toe, at));
    let (normal, reverse) = match legs {
        [a, b] if straight(a) && !straight(b) => (a, b),
        [a, b] if straight(b) && !straight(a) => (b, a),
        _ => {
            return Err(blame(
                message!("layout-point-needs-straight-leg", at)
                    .with_advice(message!("layout-point-needs-straight-leg-advice")),
            ));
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
        self.compare(other).is_eq()
    }

    fn compare(&self, other: Self) -> std::cmp::Ordering {
        (self.down * other.across).cmp(&(other.down * self.across))
    }
}

/// How a rail is drawn where it touches `at`.
fn slope(station: &Station, rail: RailId, at: Spot) -> Slope {
    let path = &station.rails[rail].path;
    let pair = if path[0] == at { 0 } else { path.len() - 2 };
    Slope { across: path[pair + 1].x - path[pair].x, down: path[pair + 1].y - path[pair].y }
}

fn attach_switches(station: &mut Station, point: PointId, entry: &PointEntry, laid: &LaidTrack) -> Result<(), Mistake> {
    let name = &entry.name;
    if entry.at.is_empty() {
        return Err(name.mistake(message!("layout-point-needs-position", name)));
    }
    for at in entry.at.iter().filter(|at| !laid.broken.contains(at)) {
        let switch = match laid.nodes.get(at).map(|&node| station.nodes[node].kind) {
            Some(NodeKind::Switch(switch)) if switch.point == point => switch,
            Some(NodeKind::Switch(_)) => {
                return Err(name.mistake(
                    message!("layout-point-place-taken", at).with_advice(message!("layout-point-place-taken-advice")),
                ));
            }
            _ => {
                return Err(name.mistake(
                    message!("layout-point-misplaced", name, at).with_advice(message!("layout-point-misplaced-advice")),
                ));
            }
        };
        let tracks = [switch.toe, switch.normal, switch.reverse].map(|rail| station.rails[rail].track);
        let Some(track) = tracks[0].filter(|_| tracks.iter().all(|track| *track == tracks[0])) else {
            return Err(name.mistake(
                message!("layout-point-on-several-tracks", name, at)
                    .with_advice(message!("layout-point-on-several-tracks-advice")),
            ));
        };
        let diverging = &mut station.rails[switch.reverse].speed_limit;
        *diverging = (*diverging).min(station.options.turnout_speed);
        let point = &mut station.points[point];
        point.switches.push(switch);
        if !point.tracks.contains(&track) {
            point.tracks.push(track);
        }
    }
    Ok(())
}

fn check_end(station: &Station, end: &EndEntry, laid: &LaidTrack) -> Result<(), Mistake> {
    match laid.nodes.get(&end.at).map(|&node| station.nodes[node].kind) {
        Some(NodeKind::End(kind)) if kind == end.kind => Ok(()),
        Some(NodeKind::End(_)) => Err(end.mark.mistake(
            message!("layout-end-listed-twice", at = end.at).with_advice(message!("layout-end-listed-twice-advice")),
        )),
        _ => Err(end.mark.mistake(
            message!("layout-end-misplaced", at = end.at).with_advice(message!("layout-end-misplaced-advice")),
        )),
    }
}
