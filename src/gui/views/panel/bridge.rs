//! A bridge on the yard diagram: the lower line is broken, and the upper one runs between two parapets.

use std::ops::Range;

use eframe::egui::{Pos2, Vec2, lerp};
use index_vec::IndexVec;

use super::canvas::Canvas;
use super::palette::BLACK;
use crate::railway::station::{Crossing, RailId, Station};

/// From the middle of the upper line to each parapet, in tiles.
const PARAPET: f32 = 0.33;
const LONGEST_HALF_GAP: f32 = 1.3;

/// Where a bridge is drawn.
pub struct BridgeLayout {
    lower: RailId,
    /// The columns in which the lower line is left out.
    gap: Range<f32>,
    pub parapets: [[Pos2; 4]; 2],
}

/// The place on a path in this column, and the way that the path runs there.
fn place_on(path: &[Pos2], column: f32) -> (Pos2, Vec2) {
    let next = path.partition_point(|bend| bend.x <= column).clamp(1, path.len() - 1);
    let (from, to) = (path[next - 1], path[next]);
    (from.lerp(to, (column - from.x) / (to.x - from.x)), (to - from).normalized())
}

impl BridgeLayout {
    pub fn new(bridge: &Crossing, station: &Station, paths: &IndexVec<RailId, Vec<Pos2>>) -> Self {
        let [upper, lower] = bridge.rails;
        let share = bridge.from_left[0].as_metres() / station.rails[upper].length.as_metres();
        let column = lerp(paths[upper][0].x..=paths[upper][paths[upper].len() - 1].x, share);
        let [(middle, along), (_, below)] = bridge.rails.map(|rail| place_on(&paths[rail], column));
        let (sine, cosine) = (along.rot90().dot(below).abs().max(0.01), along.dot(below).abs());
        // The lower line ends square, so on a skew bridge it must stop further off for its corners to clear the parapets.
        let half_gap = ((PARAPET + 0.1 + 0.18 * cosine) / sine).min(LONGEST_HALF_GAP);
        let half_length = (0.3 + (0.18 + PARAPET * cosine) / sine).min(LONGEST_HALF_GAP);
        let parapets = [-1.0, 1.0].map(|side| {
            [(-half_length - 0.14, 0.14), (-half_length, 0.0), (half_length, 0.0), (half_length + 0.14, 0.14)]
                .map(|(on, out)| middle + along * on + along.rot90() * side * (PARAPET + out))
        });
        Self { lower, gap: column - half_gap * below.x..column + half_gap * below.x, parapets }
    }

    pub fn paint(&self, canvas: &Canvas) {
        self.parapets.iter().for_each(|parapet| canvas.polyline(parapet, 0.07, BLACK));
    }
}

/// The parts of a path along this rail that no bridge hides. The path runs from left to right.
pub fn parts_in_sight(path: &[Pos2], rail: RailId, bridges: &[BridgeLayout]) -> Vec<Vec<Pos2>> {
    let mut parts = vec![path.to_vec()];
    for BridgeLayout { gap, .. } in bridges.iter().filter(|bridge| bridge.lower == rail) {
        let split = |part: Vec<Pos2>| {
            let (first, last) = (part[0].x, part[part.len() - 1].x);
            [first..last.min(gap.start), first.max(gap.end)..last].into_iter().filter(|it| !it.is_empty()).map(
                move |it| {
                    let bends = part.iter().copied().filter(|bend| it.start < bend.x && bend.x < it.end);
                    let [start, end] = [it.start, it.end].map(|column| place_on(&part, column).0);
                    [start].into_iter().chain(bends).chain([end]).collect::<Vec<_>>()
                },
            )
        };
        parts = parts.into_iter().flat_map(split).collect();
    }
    parts
}
