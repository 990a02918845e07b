//! The tile grid, as pure functions: paths, the places on them, and snapping. Every distance is in half tiles.
//!
//! Lines lie on whole rows. Points stand on whole columns, and joints, signals and ends on half columns.

use crate::railway::station::{Direction, Spot};

pub const TILE: i32 = 2;
/// The usual distance from one line to the next.
pub const LINE_SPACING: i32 = 2 * TILE;
/// The last column and the last row that a file can hold.
pub const GRID_EDGE: i32 = 2000 * TILE;
pub const BOTH_WAYS: [Direction; 2] = [Direction::Left, Direction::Right];

pub fn spot(x: i32, y: i32) -> Spot {
    Spot { x, y }
}

/// The change of `x` in one step that way.
pub fn step(towards: Direction) -> i32 {
    if towards == Direction::Right { 1 } else { -1 }
}

/// The direction from one place to another. Straight up or down counts as right.
pub fn heading(from: Spot, to: Spot) -> Direction {
    if to.x < from.x { Direction::Left } else { Direction::Right }
}

pub fn is_half_column(at: Spot) -> bool {
    at.x % TILE != 0
}

/// The nearest whole number of tiles. Half a tile goes towards zero.
pub fn whole_tiles(distance: i32) -> i32 {
    distance / TILE * TILE
}

/// The place for the free end of a line: on a whole row and a half column.
pub fn snap_to_free_end(at: Spot) -> Spot {
    spot(at.x | 1, whole_tiles(at.y))
}

/// The places within reach of `at`, the nearest first.
pub fn nearest_first(places: impl IntoIterator<Item = Spot>, at: Spot, [across, down]: [i32; 2]) -> Vec<Spot> {
    let is_near = |place: &Spot| (place.x - at.x).abs() <= across && (place.y - at.y).abs() <= down;
    let mut near: Vec<Spot> = places.into_iter().filter(is_near).collect();
    // A row further off counts for more than a column, so that the pointer stays on the line that it is over.
    near.sort_by_key(|place| ((place.x - at.x).abs() + 3 * (place.y - at.y).abs(), *place));
    near.dedup();
    near
}

pub fn left_to_right(path: &[Spot]) -> Vec<Spot> {
    let mut path = path.to_vec();
    if path.first() > path.last() {
        path.reverse();
    }
    path
}

/// Whether a path goes steadily left or steadily right, as every rail must.
pub fn is_steady(path: &[Spot]) -> bool {
    path.len() > 1 && left_to_right(path).is_sorted_by(|a, b| a.x < b.x)
}

/// Each straight part of a path, with its left end first.
pub fn segments(path: &[Spot]) -> impl Iterator<Item = [Spot; 2]> {
    path.windows(2).map(|pair| [pair[0].min(pair[1]), pair[0].max(pair[1])])
}

/// The place at which a path passes this column, if that is on the grid.
pub fn place_in_column(path: &[Spot], x: i32) -> Option<Spot> {
    let [left, right] = segments(path).find(|[left, right]| left.x < right.x && (left.x..=right.x).contains(&x))?;
    let (rise, run) = ((right.y - left.y) * (x - left.x), right.x - left.x);
    (rise % run == 0).then(|| spot(x, left.y + rise / run))
}

pub fn passes(path: &[Spot], at: Spot) -> bool {
    place_in_column(path, at.x) == Some(at)
}

/// Whether the path is level at this place, on one side at least.
pub fn is_level_at(path: &[Spot], at: Spot) -> bool {
    segments(path).any(|[left, right]| left.y == at.y && right.y == at.y && (left.x..=right.x).contains(&at.x))
}

/// Every place of the grid on a path, from left to right.
pub fn places_on(path: &[Spot]) -> impl DoubleEndedIterator<Item = Spot> {
    let columns = || path.iter().map(|at| at.x);
    (columns().min().unwrap_or(1)..=columns().max().unwrap_or(0)).filter_map(|x| place_in_column(path, x))
}

/// The part of a path between two places on it, from left to right.
pub fn part_between(path: &[Spot], left: Spot, right: Spot) -> Vec<Spot> {
    let inside = left_to_right(path).into_iter().filter(|at| left.x < at.x && at.x < right.x);
    [left].into_iter().chain(inside).chain([right]).collect()
}

/// The same path without the corners at which it does not turn.
pub fn straightened(path: &[Spot]) -> Vec<Spot> {
    let mut corners: Vec<Spot> = Vec::new();
    for &at in path {
        match corners[..] {
            [.., last] if last == at => continue,
            [.., before, last] if is_parallel([before, last], [last, at]) => _ = corners.pop(),
            _ => {}
        }
        corners.push(at);
    }
    corners
}

pub fn is_parallel([a, b]: [Spot; 2], [c, d]: [Spot; 2]) -> bool {
    (b.y - a.y) * (d.x - c.x) == (d.y - c.y) * (b.x - a.x)
}

/// A path that runs level from `from` for `lead`, slants at 45 degrees to the row of `to`, and runs level to `to`.
pub fn bent_path(from: Spot, to: Spot, lead: i32) -> Vec<Spot> {
    let (way, rise) = (step(heading(from, to)), (to.y - from.y).abs());
    let bends = [spot(from.x + way * lead, from.y), spot(from.x + way * (lead + rise), to.y)];
    straightened(&[from, bends[0], bends[1], to])
}
