//! Finds where rails cross or touch in the drawing, apart from where their ends join. It is exact, and uses no floats.

use std::cmp::Ordering;

use super::Spot;
use super::file::RailEntry;

/// The parts of a half tile in which places are worked out. Two heights that differ at all differ by many parts.
const PARTS: i64 = 1 << 32;
/// The search stops at this many contacts. A drawing has that many only if its positions are arbitrary.
pub(super) const MOST_CONTACTS: usize = 100_000;

/// A place where two paths cross or touch.
#[derive(Clone, Copy, Debug)]
pub(super) struct RailContact {
    /// The indices of the two paths, the lower first.
    pub paths: [usize; 2],
    /// The nearest whole or half tile.
    pub at: Spot,
    /// The exact column, in `PARTS`.
    x: i64,
}

impl RailContact {
    /// How much of `whole` lies to the left of the contact, if it is spread evenly across the columns of the path.
    pub fn share_of(self, whole: i64, path: &[Spot]) -> i64 {
        let (left, right) = (parts(path[0].x), parts(path[path.len() - 1].x));
        (i128::from(whole) * i128::from(self.x - left) / i128::from(right - left)) as i64
    }

    /// How steep the path is at the contact. The number is only for comparing with another.
    pub fn steepness(self, path: &[Spot]) -> i64 {
        let [from, to] = piece_at(path, self.x);
        parts(to.y - from.y).abs() / i64::from(to.x - from.x)
    }
}

fn parts(half_tiles: i32) -> i64 {
    i64::from(half_tiles) * PARTS
}

/// The straight piece of the path that holds this column.
fn piece_at(path: &[Spot], x: i64) -> [Spot; 2] {
    let next = path.partition_point(|spot| parts(spot.x) <= x).clamp(1, path.len() - 1);
    [path[next - 1], path[next]]
}

fn height(path: &[Spot], x: i64) -> i64 {
    let [from, to] = piece_at(path, x);
    parts(from.y) + (i64::from(to.y - from.y) * (x - parts(from.x))).div_euclid(i64::from(to.x - from.x))
}

/// The path from left to right, if it goes steadily one way.
pub(super) fn left_to_right(path: &[Spot]) -> Option<Vec<Spot>> {
    let mut path = path.to_vec();
    if path.first() > path.last() {
        path.reverse();
    }
    (path.len() >= 2 && path.is_sorted_by(|a, b| a.x < b.x)).then_some(path)
}

/// Every contact between the paths, each of which runs from left to right. `are_joined` says whether two paths that
/// both end at a place are joined there.
pub(super) fn contacts(paths: &[&[Spot]], are_joined: impl Fn([usize; 2], Spot) -> bool) -> Vec<RailContact> {
    let rows_of =
        |path: &&[Spot]| path.iter().fold((i32::MAX, 0), |(top, bottom), it| (top.min(it.y), bottom.max(it.y)));
    let rows: Vec<(i32, i32)> = paths.iter().map(rows_of).collect();
    let mut order: Vec<usize> = (0..paths.len()).collect();
    order.sort_by_key(|&index| paths[index][0].x);
    let mut found = Vec::new();
    for (place, &one) in order.iter().enumerate() {
        let right = paths[one][paths[one].len() - 1].x;
        for &other in order[place + 1..].iter().take_while(|&&other| paths[other][0].x <= right) {
            if rows[one].0 > rows[other].1 || rows[other].0 > rows[one].1 || found.len() >= MOST_CONTACTS {
                continue;
            }
            let pair = [one.min(other), one.max(other)];
            let is_end =
                |at: Spot| pair.iter().all(|&it| paths[it].first() == Some(&at) || paths[it].last() == Some(&at));
            let contact = |x: i64| {
                let [column, row] = [x, height(paths[one], x)].map(|exact| ((exact + PARTS / 2) / PARTS) as i32);
                RailContact { paths: pair, at: Spot { x: column, y: row }, x }
            };
            for stretch in shared_stretches(paths[one], paths[other]) {
                let is_join = |&x: &i64| x % PARTS == 0 && is_end(contact(x).at) && are_joined(pair, contact(x).at);
                if !stretch.iter().any(is_join) {
                    found.push(contact(stretch[0].midpoint(stretch[1])));
                }
            }
        }
    }
    found.sort_by_key(|contact| (contact.at, contact.paths));
    found
}

/// The first and last column of each stretch that two paths share. Where they only cross, the two are the same.
fn shared_stretches(one: &[Spot], other: &[Spot]) -> Vec<[i64; 2]> {
    let both = one[0].x.max(other[0].x)..=one[one.len() - 1].x.min(other[other.len() - 1].x);
    let mut bends: Vec<i64> = one.iter().chain(other).filter(|it| both.contains(&it.x)).map(|it| parts(it.x)).collect();
    bends.sort_unstable();
    bends.dedup();
    let mut stretches: Vec<[i64; 2]> = Vec::new();
    let mut before: Option<(i64, i64)> = None;
    for x in bends {
        let gap = height(one, x) - height(other, x);
        match (before.map(|(_, gap)| gap.cmp(&0)), gap.cmp(&0), stretches.last_mut()) {
            (Some(Ordering::Equal), Ordering::Equal, Some(stretch)) => stretch[1] = x,
            (_, Ordering::Equal, _) => stretches.push([x, x]),
            (Some(was), now, _) if was == now.reverse() => stretches.extend(before.map(|(from, gap_before)| {
                let share = i128::from(x - from) * i128::from(gap_before) / i128::from(gap_before - gap);
                [from + share as i64; 2]
            })),
            _ => {}
        }
        before = Some((x, gap));
    }
    stretches
}

/// Every place at which an entry of `crossings` may stand. The rails need not make a station that loads.
pub fn crossing_places(rails: &[RailEntry]) -> Vec<Spot> {
    let paths: Vec<Vec<Spot>> = rails.iter().filter_map(|rail| left_to_right(&rail.path)).collect();
    let paths: Vec<&[Spot]> = paths.iter().map(Vec::as_slice).collect();
    let mut sides = std::collections::BTreeMap::<Spot, [usize; 2]>::new();
    for path in &paths {
        sides.entry(path[0]).or_default()[0] += 1;
        sides.entry(path[path.len() - 1]).or_default()[1] += 1;
    }
    let found = contacts(&paths, |_, at| sides.get(&at) != Some(&[2, 2]));
    let mut places: Vec<Spot> = found.into_iter().map(|contact| contact.at).collect();
    places.dedup();
    places
}
