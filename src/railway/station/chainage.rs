//! How far along the line each node is, from the lengths of the rails.

use std::collections::VecDeque;

use index_vec::{IndexVec, index_vec};

use super::{NodeId, Station};
use crate::basics::units::Mm;

/// Sets the chainage of every node. Lines that never meet or cross are lined up by their columns on the diagram.
pub fn measure(station: &mut Station) {
    let mut neighbours: IndexVec<NodeId, Vec<(NodeId, Mm)>> = index_vec![vec![]; station.nodes.len()];
    for rail in &station.rails {
        neighbours[rail.left].push((rail.right, rail.length));
        neighbours[rail.right].push((rail.left, Mm::ZERO - rail.length));
    }
    let middle = station.nodes.iter().map(|node| node.at.x).sum::<i32>() / station.nodes.len().max(1) as i32;
    let mut seeds: Vec<NodeId> = station.nodes.indices().collect();
    seeds.sort_by_key(|&node| (station.nodes[node].at.x - middle).abs());
    let mut along: IndexVec<NodeId, Option<Mm>> = index_vec![None; station.nodes.len()];
    for seed in seeds {
        if along[seed].is_some() {
            continue;
        }
        let placed = along.iter_enumerated().filter_map(|(node, chainage)| Some((node, (*chainage)?)));
        let nearest = placed.min_by_key(|&(node, _)| (station.nodes[node].at.x - station.nodes[seed].at.x).abs());
        let mut open = VecDeque::from([(seed, nearest.map_or(Mm::ZERO, |(_, chainage)| chainage))]);
        while let Some((node, chainage)) = open.pop_front().or_else(|| across_a_crossing(station, &along)) {
            if along[node].is_none() {
                along[node] = Some(chainage);
                open.extend(neighbours[node].iter().map(|&(next, length)| (next, chainage + length)));
            }
        }
    }
    for (node, chainage) in station.nodes.iter_mut().zip(along) {
        node.chainage = chainage.unwrap_or_default();
    }
}

/// A node that is not yet placed, on a line that crosses one that is, with the chainage that makes the two meet there.
fn across_a_crossing(station: &Station, along: &IndexVec<NodeId, Option<Mm>>) -> Option<(NodeId, Mm)> {
    let mut ways = station.crossings.iter().filter(|it| it.is_listed).flat_map(|it| [(it, 0, 1), (it, 1, 0)]);
    ways.find_map(|(crossing, ours, theirs)| {
        let [placed, other] = [ours, theirs].map(|side| station.rails[crossing.rails[side]].left);
        let chainage = along[placed]? + crossing.from_left[ours] - crossing.from_left[theirs];
        along[other].is_none().then_some((other, chainage))
    })
}

impl Station {
    /// The middle of the tracks given, along the line.
    pub fn middle_of<'a>(&self, tracks: impl IntoIterator<Item = &'a super::Track>) -> Mm {
        let rails = tracks.into_iter().flat_map(|track| &track.rails).map(|&rail| &self.rails[rail]);
        let ends = rails.map(|rail| (self.nodes[rail.left].chainage, self.nodes[rail.right].chainage));
        let (left, right) = ends.reduce(|all, one| (all.0.min(one.0), all.1.max(one.1))).unwrap_or_default();
        Mm(left.0.midpoint(right.0))
    }
}
