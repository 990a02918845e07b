//! Turns a station's document into the figures of its drawing, whether or not the station loads.

use std::collections::{BTreeMap, BTreeSet};

use eframe::egui::{Color32, Pos2, Rect, pos2, vec2};

use super::figure::{Caption, Figure, PostSymbol, Symbol, TileSize};
use crate::authoring::station::{Piece, StationDocument};
use crate::gui::shell::theme;
use crate::railway::station::{Direction, SignalKind, Spot};
use crate::text::tr;

/// The colours of track circuits. None is near the red of a problem or the amber of a ghost.
const CIRCUIT_COLOURS: [Color32; 5] = [
    Color32::from_rgb(104, 184, 255),
    Color32::from_rgb(122, 216, 128),
    Color32::from_rgb(240, 150, 210),
    Color32::from_rgb(170, 132, 255),
    Color32::from_rgb(222, 200, 160),
];
/// For a track circuit that touches all the other colours.
const SPARE_CIRCUIT_COLOUR: Color32 = Color32::from_rgb(96, 224, 216);
/// The tiles that an empty sheet shows, which are enough for a wayside station.
const EMPTY_SHEET: Rect = Rect::from_min_max(pos2(0.0, 0.0), pos2(56.0, 9.0));
/// A line that is level for this many half tiles has room for what it is called, beside the name of its track circuit.
const LEAST_NAMED_ROAD: i32 = 16;
/// How near the pointer must be to gear, and to a rail, in points.
const GEAR_REACH: f32 = 3.0;
const RAIL_REACH: f32 = 8.0;

/// Everything that is drawn, from the lowest figure to the topmost.
#[derive(Default)]
pub struct YardPicture {
    pub figures: Vec<Figure>,
}

/// What an edit would add to a picture, and what it would take away.
#[derive(Default)]
pub struct Ghost {
    pub added: Vec<Symbol>,
    pub removed: Vec<Symbol>,
}

fn caption(piece: Piece, text: &str, colour: Color32, is_bold: bool) -> Caption {
    Caption { piece, text: text.to_owned(), colour, is_bold }
}

impl YardPicture {
    pub fn of(document: &StationDocument) -> Self {
        let (file, mut figures) = (document.file(), Vec::new());
        let number = |piece| document.name_of(piece).map(|name| caption(piece, name, theme::TEXT, true));
        let mut add = |piece, symbol, caption: Option<Caption>| {
            figures.push(Figure { piece, symbol, caption });
        };
        for (piece, platform) in (0..).map(Piece::Platform).zip(&file.platforms) {
            add(
                piece,
                Symbol::Platform([platform.from, platform.to]),
                Some(caption(piece, &tr!("station_screen-platform-label", name = platform.name), theme::QUIET, false)),
            );
        }
        for (piece, gate) in (0..).map(Piece::Gate).zip(&file.gates) {
            add(piece, Symbol::Gate(gate.at), number(piece));
            gate.also_at.iter().for_each(|&at| add(piece, Symbol::Gate(at), None));
        }
        let under_rails = std::mem::take(&mut figures);
        let mut figures = [under_rails, rail_figures(document)].concat();
        let mut add = |piece, symbol, caption: Option<Caption>| {
            figures.push(Figure { piece, symbol, caption });
        };
        for (at, choice) in document.crossings() {
            add(Piece::Crossing(at), Symbol::Crossing(at, choice), None);
        }
        document.joints().into_iter().for_each(|at| add(Piece::Joint(at), Symbol::Joint(at), None));
        let beside = neighbouring_spots(document);
        let beside = |at: Spot| beside.get(&at).into_iter().flatten();
        for end in &file.ends {
            let outwards =
                if beside(end.at).any(|next| next.x > end.at.x) { Direction::Left } else { Direction::Right };
            add(Piece::End(end.at), Symbol::End { at: end.at, kind: end.kind, outwards }, None);
        }
        for (piece, point) in (0..).map(Piece::Point).zip(&file.points) {
            let siding = siding_of(document, &point.name.text);
            let text = siding.map_or_else(
                || point.name.text.clone(),
                |siding| format!("{} {}", point.name, file.sidings[siding].name),
            );
            for &at in &point.at {
                let branch_rises = beside(at).any(|next| next.y < at.y);
                add(
                    piece,
                    Symbol::Switch { at, branch_rises, is_hand_worked: siding.is_some() },
                    Some(caption(piece, &text, theme::TEXT, true)),
                );
            }
        }
        for (index, signal) in file.signals.iter().enumerate() {
            let post = PostSymbol { at: signal.at, towards: signal.towards, kind: signal.kind, signals_under: 0 };
            let has_shunt_under = signal.kind != SignalKind::Shunt
                && file
                    .signals
                    .iter()
                    .any(|it| (it.at, it.towards, it.kind) == (post.at, post.towards, SignalKind::Shunt));
            let signals_under = u8::from(has_shunt_under) + u8::from(signal.calling_on.is_some());
            add(
                Piece::Signal(index),
                Symbol::Signal(PostSymbol { signals_under, ..post }),
                number(Piece::Signal(index)),
            );
            if let Some(name) = &signal.calling_on {
                let (piece, signals_under) = (Piece::CallingOn(index), signals_under - 1);
                let symbol = Symbol::Signal(PostSymbol { kind: SignalKind::CallingOn, signals_under, ..post });
                add(piece, symbol, Some(caption(piece, &name.text, theme::TEXT, false)));
            }
        }
        Self { figures }
    }

    /// The tiles that the yard takes up.
    pub fn bounds(&self) -> Rect {
        const TILE: TileSize = TileSize(30.0);
        let area = self.figures.iter().map(|figure| figure.symbol.area(TILE)).reduce(Rect::union);
        area.map_or(EMPTY_SHEET, |area| area / TILE.0)
    }

    /// The piece whose symbol is at this place on the sheet. Gear comes before the rail that it stands on.
    pub fn piece_at(&self, place: Pos2, tile: TileSize) -> Option<Piece> {
        let within_reach = self.figures.iter().rev().filter_map(|figure| {
            let (is_rail, distance) =
                (matches!(figure.symbol, Symbol::Rail { .. }), figure.symbol.distance_to(place, tile));
            (distance <= if is_rail { RAIL_REACH } else { GEAR_REACH }).then_some((is_rail, distance, figure.piece))
        });
        within_reach.min_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1))).map(|(.., piece)| piece)
    }

    /// The position on the grid that a place on the sheet means: on a rail if one is near, or else on a whole row.
    pub fn spot_at(&self, place: Pos2, tile: TileSize) -> Spot {
        let halves = place.to_vec2() / tile.0 * 2.0;
        let on_row = Spot { x: halves.x.round() as i32, y: (halves.y / 2.0).round() as i32 * 2 };
        let rails = || self.figures.iter().map(|it| &it.symbol).filter(|it| matches!(it, Symbol::Rail { .. }));
        let is_on_rail = |spot: &Spot| rails().any(|rail| rail.distance_to(tile.at(*spot), tile) < 0.5);
        let around = [vec2(0.0, 0.0), vec2(1.0, 0.0), vec2(0.0, 1.0), vec2(1.0, 1.0)].map(|step| halves.floor() + step);
        let nearest = around.map(|at| Spot { x: at.x as i32, y: at.y as i32 }).into_iter().filter(is_on_rail);
        nearest.min_by(|&a, &b| tile.at(a).distance(place).total_cmp(&tile.at(b).distance(place))).unwrap_or(on_row)
    }

    /// The symbols with each rail cut into its shortest steps, so that a rail that is only divided is still the same.
    fn parts(&self, shift: Spot) -> (BTreeSet<[Spot; 2]>, Vec<Symbol>) {
        let back = |spot: Spot| Spot { x: spot.x - shift.x, y: spot.y - shift.y };
        let (mut steps, mut gear) = (BTreeSet::new(), Vec::new());
        for mut symbol in self.figures.iter().map(|figure| figure.symbol.clone()) {
            match &mut symbol {
                Symbol::Rail { path, .. } => {
                    steps.extend(path.windows(2).flat_map(|pair| shortest_steps(back(pair[0]), back(pair[1]))));
                    continue;
                }
                Symbol::Platform(ends) => *ends = ends.map(back),
                Symbol::Gate(at)
                | Symbol::Crossing(at, _)
                | Symbol::Joint(at)
                | Symbol::Switch { at, .. }
                | Symbol::End { at, .. }
                | Symbol::Signal(PostSymbol { at, .. }) => *at = back(*at),
            }
            gear.push(symbol);
        }
        (steps, gear)
    }

    /// How `after` differs from this picture. `shift` is how far the edit moved the whole drawing.
    pub fn ghost_of(&self, after: &Self, shift: Spot) -> Ghost {
        let only_in = |one: &(BTreeSet<[Spot; 2]>, Vec<Symbol>), other: &(BTreeSet<[Spot; 2]>, Vec<Symbol>)| {
            let rail = |step: &[Spot; 2]| Symbol::Rail { path: step.to_vec(), colour: Some(theme::TEXT) };
            let gear = one.1.iter().filter(|symbol| !other.1.contains(symbol)).cloned();
            one.0.difference(&other.0).map(rail).chain(gear).collect()
        };
        let (before, after) = (self.parts(Spot { x: 0, y: 0 }), after.parts(shift));
        Ghost { added: only_in(&after, &before), removed: only_in(&before, &after) }
    }
}

/// The index of the siding whose point has this name.
pub fn siding_of(document: &StationDocument, point: &str) -> Option<usize> {
    document.file().sidings.iter().position(|siding| siding.point.is(point))
}

fn shortest_steps(one: Spot, other: Spot) -> impl Iterator<Item = [Spot; 2]> {
    let (from, to) = (one.min(other), one.max(other));
    let (across, down) = (to.x - from.x, to.y - from.y);
    let count = if down == 0 || down.abs() == across { across.max(1) } else { 1 };
    let at = move |step: i32| Spot { x: from.x + across * step / count, y: from.y + down * step / count };
    (0..count).map(move |step| [at(step), at(step + 1)])
}

/// For each place on a rail's path, the places that come next along the rails.
fn neighbouring_spots(document: &StationDocument) -> BTreeMap<Spot, Vec<Spot>> {
    let mut beside: BTreeMap<Spot, Vec<Spot>> = BTreeMap::new();
    for pair in document.file().rails.iter().flat_map(|rail| rail.path.windows(2)) {
        beside.entry(pair[0]).or_default().push(pair[1]);
        beside.entry(pair[1]).or_default().push(pair[0]);
    }
    beside
}

/// The rails. A track circuit never has the colour of one that it touches, and its longest level rail has its name.
fn rail_figures(document: &StationDocument) -> Vec<Figure> {
    let file = document.file();
    let track_of = |rail: usize| Some(file.rails[rail].track.as_ref()?.text.to_ascii_uppercase());
    let mut circuits: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    (0..file.rails.len())
        .for_each(|rail| track_of(rail).into_iter().for_each(|it| circuits.entry(it).or_default().push(rail)));
    let mut figures: Vec<Figure> = (0..)
        .map(Piece::Rail)
        .zip(&file.rails)
        .map(|(piece, rail)| Figure {
            piece,
            symbol: Symbol::Rail { path: rail.path.clone(), colour: None },
            caption: None,
        })
        .collect();
    let spots = |rails: &[usize]| rails.iter().flat_map(|&rail| file.rails[rail].path.clone()).collect::<Vec<_>>();
    let mut circuits: Vec<(String, Vec<usize>)> = circuits.into_iter().collect();
    circuits.sort_by_cached_key(|(_, rails)| spots(rails).into_iter().min());
    let origin = file.rails.iter().flat_map(|rail| &rail.path).min().copied().unwrap_or(Spot { x: 0, y: 0 });
    let mut colours_at: BTreeMap<Spot, Vec<Color32>> = BTreeMap::new();
    for (name, rails) in circuits {
        let spots = spots(&rails);
        // The first choice depends only on where in the yard the circuit begins, so an edit elsewhere leaves it alone.
        let first =
            spots.iter().min().map_or(0, |at| ((at.x - origin.x) / 2 + at.y - origin.y).unsigned_abs() as usize);
        let choices =
            CIRCUIT_COLOURS.into_iter().cycle().skip(first % CIRCUIT_COLOURS.len()).take(CIRCUIT_COLOURS.len());
        let touching =
            |colour: &Color32| spots.iter().filter_map(|at| colours_at.get(at)).any(|it| it.contains(colour));
        let own = choices.chain([SPARE_CIRCUIT_COLOUR]).min_by_key(touching).unwrap_or(theme::TEXT);
        spots.into_iter().for_each(|at| colours_at.entry(at).or_default().push(own));
        for &rail in &rails {
            figures[rail].symbol = Symbol::Rail { path: file.rails[rail].path.clone(), colour: Some(own) };
        }
        let level_length = |rail: &usize| {
            let level = file.rails[*rail].path.windows(2).filter(|pair| pair[0].y == pair[1].y);
            level.map(|pair| (pair[1].x - pair[0].x).abs()).max()
        };
        let Some(rail) = rails.into_iter().max_by_key(level_length) else { continue };
        let line = file.lines.iter().find(|line| line.track.is(&name));
        let called =
            line.filter(|_| level_length(&rail) >= Some(LEAST_NAMED_ROAD)).map(|line| line.called.text.as_str());
        let words: Vec<&str> = document.name_of(Piece::Track(rail)).into_iter().chain(called).collect();
        figures[rail].caption = Some(caption(Piece::Track(rail), &words.join(" · "), own, false));
    }
    figures
}
