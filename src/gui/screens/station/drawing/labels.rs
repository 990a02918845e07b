//! Finds a place for each label of the drawing, where it touches no other label, no track and no gear.

use std::collections::HashMap;
use std::sync::Arc;

use eframe::egui::{Align2, FontId, Galley, Painter, Pos2, Rect, Vec2, vec2};

use super::figure::{Caption, Figure, Symbol, TileSize};

use crate::gui::shell::theme;

const TEXT_SIZE: f32 = 11.5;
/// The space that is kept round a label, in points.
const CLEARANCE: f32 = 1.5;
const CELL: f32 = 48.0;
/// A label that has had to move further than this has a line that leads to its piece.
const NEAR_ENOUGH: f32 = 9.0;
const RING_STEP: f32 = 4.0;
const MOST_RINGS: u8 = 90;

/// A label, with the place that has been found for it.
pub struct PlacedLabel {
    pub caption: Caption,
    pub area: Rect,

    /// The place that the label names, if the label could not stand beside it.
    pub leads_to: Option<Pos2>,
}

/// The areas that are taken, filed by the cells of a coarse grid so that a large yard is searched quickly.
#[derive(Default)]
struct TakenAreas(HashMap<[i32; 2], Vec<Rect>>);

impl TakenAreas {
    fn cells(area: Rect) -> impl Iterator<Item = [i32; 2]> {
        let cell = |length: f32| (length / CELL).floor() as i32;
        (cell(area.left())..=cell(area.right()))
            .flat_map(move |x| (cell(area.top())..=cell(area.bottom())).map(move |y| [x, y]))
    }

    fn take(&mut self, area: Rect) {
        Self::cells(area).for_each(|cell| self.0.entry(cell).or_default().push(area));
    }

    fn is_free(&self, area: Rect) -> bool {
        // Two labels side by side must not read as one.
        let area = area.expand2(vec2(2.0 * CLEARANCE, CLEARANCE));
        Self::cells(area).filter_map(|cell| self.0.get(&cell)).flatten().all(|taken| !taken.intersects(area))
    }
}

/// A place where a label may stand: that side of the label is put at that position.
#[derive(Clone, Copy)]
struct LabelChoice(Align2, Pos2);

/// The places for the label of a figure, from the best to the worst.
fn choices(symbol: &Symbol, tile: TileSize) -> Vec<LabelChoice> {
    let area = symbol.area(tile).expand2(vec2(2.0 * CLEARANCE + 0.5, CLEARANCE + 0.5));
    let above = LabelChoice(Align2::CENTER_BOTTOM, area.center_top());
    let below = LabelChoice(Align2::CENTER_TOP, area.center_bottom());
    let left = LabelChoice(Align2::RIGHT_CENTER, area.left_center());
    let right = LabelChoice(Align2::LEFT_CENTER, area.right_center());
    match symbol {
        Symbol::Signal(post) if post.ahead() > 0.0 => {
            vec![above, LabelChoice(Align2::RIGHT_BOTTOM, area.left_bottom() - vec2(0.0, 1.0)), right]
        }
        Symbol::Signal(_) => vec![below, LabelChoice(Align2::LEFT_TOP, area.right_top() + vec2(0.0, 1.0)), left],
        Symbol::Rail { path, .. } => {
            let level = path.windows(2).map(|pair| [tile.at(pair[0]), tile.at(pair[1])]);
            let longest = level.max_by_key(|[from, to]| (from.y == to.y, (to.x - from.x).abs() as i32));
            let [from, to] = longest.unwrap_or([area.center(); 2]);
            let gap = vec2(0.0, tile.rail_width() / 2.0 + CLEARANCE + 1.0);
            let beside = |share| {
                let at = from.lerp(to, share);
                [LabelChoice(Align2::CENTER_TOP, at + gap), LabelChoice(Align2::CENTER_BOTTOM, at - gap)]
            };
            [0.5, 0.35, 0.65, 0.2, 0.8].into_iter().flat_map(beside).collect()
        }
        Symbol::Switch { branch_rises: true, .. } => vec![below, above],
        _ => vec![above, below, left, right],
    }
}

/// The moves that are tried, from the shortest to the longest. A label that moves up or down soon seems to belong to
/// another line, so it moves sideways more readily.
fn nudges() -> impl Iterator<Item = Vec2> {
    const WAYS: [Vec2; 8] = [
        vec2(1.0, 0.0),
        vec2(-1.0, 0.0),
        vec2(0.0, 0.6),
        vec2(0.0, -0.6),
        vec2(1.0, 0.6),
        vec2(-1.0, 0.6),
        vec2(1.0, -0.6),
        vec2(-1.0, -0.6),
    ];
    let rings = (1..=MOST_RINGS).flat_map(|ring| WAYS.map(|way| way * RING_STEP * f32::from(ring)));
    std::iter::once(Vec2::ZERO).chain(rings)
}

/// The words, ready to paint. They must not be kept, because egui makes its letters again when the text size changes.
pub fn lay_out(caption: &Caption, painter: &Painter) -> Arc<Galley> {
    let font = if caption.is_bold { theme::bold(TEXT_SIZE) } else { FontId::proportional(TEXT_SIZE) };
    painter.layout_no_wrap(caption.text.clone(), font, caption.colour)
}

/// Places every label. The numbers of signals and points choose first.
pub fn place(figures: &[Figure], tile: TileSize, painter: &Painter) -> Vec<PlacedLabel> {
    let mut taken = TakenAreas::default();
    figures.iter().flat_map(|figure| figure.symbol.covered_areas(tile)).for_each(|area| taken.take(area));
    let mut wanted: Vec<(usize, &Caption)> =
        figures.iter().enumerate().filter_map(|(index, figure)| Some((index, figure.caption.as_ref()?))).collect();
    wanted.sort_by_key(|(_, caption)| !caption.is_bold);
    let mut placed = Vec::new();
    for (figure, caption) in wanted {
        let galley = lay_out(caption, painter);
        let choices = choices(&figures[figure].symbol, tile);
        let mut tries = nudges().flat_map(|nudge| choices.iter().map(move |&choice| (choice, nudge)));
        let free = tries.find_map(|(LabelChoice(side, at), nudge)| {
            let area = side.anchor_size(at + nudge, galley.size());
            taken.is_free(area).then(|| (area, (area.distance_to_pos(at) > NEAR_ENOUGH).then_some(at)))
        });
        if let Some((area, leads_to)) = free {
            taken.take(area);
            placed.push(PlacedLabel { caption: caption.clone(), area, leads_to });
        }
    }
    placed
}
