//! The tools that draw track. Each turns two places of the pointer into the paths that the instructor may have meant.

use super::grid::{self, BOTH_WAYS, LINE_SPACING, TILE, spot};
use super::laying::TrackPurpose;
use super::{Piece, StationDocument};
use crate::basics::message::{Message, message};
use crate::railway::station::{Direction, Spot};

/// The least level length of a loop, which leaves room for its two joints and a berth between them.
const SHORTEST_LOOP: i32 = 6 * TILE;
const HUMP: i32 = 5;
const SHORTEST_SIDING: i32 = 5;

/// What the pointer is on at one end of new track.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Footing {
    End(Spot),
    Line(Spot),
    Open(Spot),
}

impl Footing {
    fn at(self) -> Spot {
        let (Self::End(at) | Self::Line(at) | Self::Open(at)) = self;
        at
    }
}

impl StationDocument {
    /// What is at `at`, and then the places on the same line to try if a point does not fit there.
    fn footings(&self, at: Spot) -> Vec<Footing> {
        let network = self.network();
        let ends = grid::nearest_first(network.nodes().filter(|&node| network.is_end(node)), at, [TILE, 1]);
        match (ends.first(), self.places_for_point(at)) {
            (Some(&end), _) => vec![Footing::End(end)],
            (None, places) if places.is_empty() => vec![Footing::Open(grid::snap_to_free_end(at))],
            (None, places) => places.into_iter().map(Footing::Line).collect(),
        }
    }

    /// The places at which a point may stand on the line that is under the pointer, the nearest first.
    fn places_for_point(&self, at: Spot) -> Vec<Spot> {
        let Some(&nearest) = self.track_near(at, [1, 1]).first() else { return vec![] };
        let mut places = self.track_near(spot(at.x, nearest.y), [2 * TILE, 1]);
        places.retain(|&place| !grid::is_half_column(place) && place.y % TILE == 0);
        if places.is_empty() { vec![nearest] } else { places }
    }

    fn piece_on(&self, path: &[Spot]) -> Option<Piece> {
        let places: Vec<Spot> = grid::places_on(path).collect();
        let middle = places.get(places.len() / 2)?;
        let next = places.get(places.len() / 2 - 1)?;
        self.rails_through(*middle).find(|&rail| grid::passes(&self.file.rails[rail].path, *next)).map(Piece::Rail)
    }

    fn point_at_either_end(&self, path: &[Spot]) -> Option<usize> {
        [path.first()?, path.last()?].into_iter().find_map(|&at| self.point_at(at))
    }

    pub(super) fn draw_track(&mut self, from: Spot, to: Spot) -> Result<Option<Piece>, Message> {
        let (starts, stops) = (self.footings(from), self.footings(to));
        let pairs = starts.iter().flat_map(|&start| stops.iter().map(move |&stop| (start, stop)));
        let paths: Vec<Vec<Spot>> =
            pairs.flat_map(|(start, stop)| paths_between(start, stop, grid::heading(from, to))).collect();
        let laid = self.lay_first_that_fits(paths, TrackPurpose::Running)?;
        Ok(self.piece_on(&laid))
    }

    pub(super) fn draw_crossover(&mut self, from: Spot, to: Spot) -> Result<Option<Piece>, Message> {
        let starts = self.places_for_point(from);
        let row = self.track_near(to, [TILE, TILE - 1]).first().map(|at| at.y);
        let way = grid::step(grid::heading(from, to));
        let paths: Vec<Vec<Spot>> = (starts.iter())
            .filter_map(|&start| Some(vec![start, spot(start.x + way * (row? - start.y).abs(), row?)]))
            .filter(|path| path[0].y != path[1].y && self.is_on_track(path[1]))
            .collect();
        if paths.is_empty() {
            return Err(message!("drawing-crossover-needs-two-lines"));
        }
        let laid = self.lay_first_that_fits(paths, TrackPurpose::Running)?;
        Ok(self.point_at_either_end(&laid).map(Piece::Point))
    }

    pub(super) fn draw_loop(&mut self, from: Spot, to: Spot) -> Result<Option<Piece>, Message> {
        let way = grid::step(grid::heading(from, to));
        let mut paths = Vec::new();
        for start in self.places_for_point(from) {
            let row = row_beside(start, to);
            let rise = (row - start.y).abs();
            let width = (to.x - start.x).abs().max(2 * rise + SHORTEST_LOOP);
            for stop in self.places_for_point(spot(start.x + way * width, start.y)) {
                let corners = [spot(start.x + way * rise, row), spot(stop.x - way * rise, row)];
                let is_clear = !grid::places_on(&corners).any(|at| self.is_on_track(at));
                if stop.y == start.y && (stop.x - start.x).abs() >= 2 * rise + SHORTEST_LOOP && is_clear {
                    paths.push(vec![start, corners[0], corners[1], stop]);
                }
            }
        }
        if paths.is_empty() {
            return Err(message!("drawing-loop-needs-room"));
        }
        let laid = self.lay_first_that_fits(paths, TrackPurpose::Running)?;
        Ok(self.piece_on(&laid))
    }

    pub(super) fn draw_siding(&mut self, from: Spot, to: Spot) -> Result<Option<Piece>, Message> {
        let way = grid::step(grid::heading(from, to));
        let path_from = |start: Spot| {
            let row = row_beside(start, to);
            let width = ((to.x | 1) - start.x).abs().max((row - start.y).abs() + SHORTEST_SIDING);
            grid::bent_path(start, spot(start.x + way * width, row), 0)
        };
        let mut paths: Vec<Vec<Spot>> = self.places_for_point(from).into_iter().map(path_from).collect();
        paths.retain(|path| grid::places_on(path).filter(|&at| self.is_on_track(at)).count() == 1);
        if paths.is_empty() {
            return Err(message!("drawing-siding-needs-room"));
        }
        let laid = self.lay_first_that_fits(paths, TrackPurpose::Siding)?;
        Ok(self.point_at_either_end(&laid).and_then(|point| self.siding_of(point)).map(Piece::Siding))
    }

    pub(super) fn draw_sand_hump(&mut self, at: Spot) -> Result<Option<Piece>, Message> {
        let network = self.network();
        let corners = self.file.rails.iter().flat_map(|rail| rail.path.iter().copied());
        let mut paths = Vec::new();
        for corner in grid::nearest_first(corners, at, [3 * TILE, TILE]) {
            let beside = |towards| spot(corner.x + grid::step(towards), corner.y);
            let open: Vec<Direction> =
                BOTH_WAYS.into_iter().filter(|&way| !self.is_on_level_track(beside(way))).collect();
            if let ([towards], true) = (&open[..], self.is_on_plain_line(&network, corner)) {
                paths.push(vec![corner, spot(corner.x + grid::step(*towards) * HUMP, corner.y)]);
            }
        }
        paths.retain(|path| !self.is_on_track(path[1]));
        if paths.is_empty() {
            return Err(message!("drawing-hump-needs-bend"));
        }
        let laid = self.lay_first_that_fits(paths, TrackPurpose::Running)?;
        let end = self.file.ends.iter_mut().find(|end| laid.contains(&end.at));
        Ok(end.map(|end| {
            end.kind = crate::railway::station::EndKind::SandHump;
            Piece::End(end.at)
        }))
    }
}

/// The whole row nearest to the pointer that is far enough from a line for another line.
fn row_beside(line: Spot, pointer: Spot) -> i32 {
    let apart = grid::whole_tiles(pointer.y - line.y);
    line.y + if pointer.y < line.y { apart.min(-LINE_SPACING) } else { apart.max(LINE_SPACING) }
}

/// The ways to draw track from one footing to another, the most natural first.
fn paths_between(start: Footing, stop: Footing, towards: Direction) -> Vec<Vec<Spot>> {
    let (from, mut to, way) = (start.at(), stop.at(), grid::step(towards));
    let rise = (to.y - from.y).abs();
    // A slant needs as many columns as it crosses rows, and a free end needs a little level line as well.
    let least = if rise > 0 && matches!(stop, Footing::Open(_)) { rise + 1 + from.x % TILE } else { rise };
    if (to.x - from.x) * way < least {
        if matches!(stop, Footing::End(_)) {
            return vec![];
        }
        to.x = from.x + way * least;
    }
    let spare = (to.x - from.x).abs() - rise;
    // Bends fall on whole columns, so that a point can be put there later.
    let on_whole_column = |lead: i32| if (from.x + lead) % TILE == 0 { lead } else { (lead + 1).min(spare) };
    let leads = match (start, stop) {
        (Footing::Line(_), _) => vec![0, spare],
        (_, Footing::Line(_)) => vec![spare],
        (Footing::End(_), Footing::Open(_)) => vec![on_whole_column(0), on_whole_column(spare / 2)],
        _ => vec![on_whole_column(spare / 2), on_whole_column(0), spare],
    };
    leads.into_iter().map(|lead| grid::bent_path(from, to, lead)).collect()
}
