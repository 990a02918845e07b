//! Finds where two frames differ, by dividing the window into square tiles.
//!
//! A tile's pixels depend only on the shapes that reach into it, and on their order. If those are equal in two frames,
//! so are the pixels.

use std::ops::Range;
use std::sync::Arc;

use eframe::egui::epaint::{ClippedShape, PathShape, TextShape};
use eframe::egui::{Color32, ColorImage, Rect, Shape, TextureId, Vec2, pos2};

/// The side of a tile, in pixels, where a point is one pixel.
const TILE_SIDE: usize = 32;
/// How far a shape's soft edge, and its rounding to pixels, may take it outside its bounds.
const SPILL_PIXELS: f32 = 2.0;

/// The size and the scale of a frame. Frames can be compared only if these are equal.
#[derive(Clone, Copy, PartialEq)]
pub struct TileGrid {
    pub pixels: [usize; 2],
    pixels_per_point: f32,
}

/// A block of whole tiles.
#[derive(Clone)]
pub struct TileBlock {
    columns: Range<usize>,
    rows: Range<usize>,
}

impl TileGrid {
    pub fn new(points: Vec2, pixels_per_point: f32) -> Self {
        Self { pixels: [points.x, points.y].map(|side| (side * pixels_per_point).round() as usize), pixels_per_point }
    }

    fn side(self) -> usize {
        TILE_SIDE * (self.pixels_per_point.round() as usize).max(1)
    }

    fn columns(self) -> usize {
        self.pixels[0].div_ceil(self.side())
    }

    fn rows(self) -> usize {
        self.pixels[1].div_ceil(self.side())
    }

    pub fn tile_count(self) -> usize {
        self.columns() * self.rows()
    }

    /// The whole window, in points.
    pub fn window(self) -> Rect {
        self.area(&TileBlock { columns: 0..self.columns(), rows: 0..self.rows() })
    }

    /// The part of the window that a block covers, in points.
    pub fn area(self, block: &TileBlock) -> Rect {
        let edge =
            |tile: usize, axis: usize| (tile * self.side()).min(self.pixels[axis]) as f32 / self.pixels_per_point;
        let corner = |column, row| pos2(edge(column, 0), edge(row, 1));
        Rect::from_min_max(corner(block.columns.start, block.rows.start), corner(block.columns.end, block.rows.end))
    }

    /// The indices of the tiles that an area reaches into.
    fn tiles_under(self, area: Rect) -> impl Iterator<Item = usize> {
        let tiles = area * (self.pixels_per_point / self.side() as f32);
        let span = |from: f32, to: f32, count: usize| from as usize..(to.ceil() as usize).min(count);
        let rows = if area.is_positive() { span(tiles.top(), tiles.bottom(), self.rows()) } else { 0..0 };
        self.tiles_of(&TileBlock { columns: span(tiles.left(), tiles.right(), self.columns()), rows })
    }

    fn tiles_of(self, block: &TileBlock) -> impl Iterator<Item = usize> + use<> {
        let (width, columns) = (self.columns(), block.columns.clone());
        block.rows.clone().flat_map(move |row| columns.clone().map(move |column| row * width + column))
    }

    /// For each tile, whether an image of the window has only this colour there.
    pub fn plain_tiles(self, image: &ColorImage, colour: Color32) -> Vec<bool> {
        let mut is_plain = vec![true; self.tile_count()];
        for (y, line) in image.pixels.chunks(image.width().max(1)).enumerate() {
            for (is_plain, pixels) in
                is_plain[y / self.side() * self.columns()..].iter_mut().zip(line.chunks(self.side()))
            {
                *is_plain = *is_plain && pixels.iter().all(|&pixel| pixel == colour);
            }
        }
        is_plain
    }

    /// Gathers the marked tiles into blocks that do not overlap.
    pub fn blocks(self, is_marked: &[bool]) -> Vec<TileBlock> {
        let mut blocks: Vec<TileBlock> = Vec::new();
        for (row, marks) in is_marked.chunks(self.columns().max(1)).enumerate() {
            let mut column = 0;
            for run in marks.chunk_by(|left, right| left == right) {
                let columns = column..column + run.len();
                column = columns.end;
                match blocks.iter_mut().find(|above| run[0] && above.rows.end == row && above.columns == columns) {
                    Some(above) => above.rows.end += 1,
                    None if run[0] => blocks.push(TileBlock { columns, rows: row..row + 1 }),
                    None => {}
                }
            }
        }
        blocks
    }
}

/// The shapes of one frame, with a list for each tile of those that reach into it.
pub struct TiledFrame {
    pub grid: TileGrid,
    pub shapes: Vec<ClippedShape>,
    /// Indices into `shapes`, in the order of painting.
    tiles: Vec<Vec<u32>>,
}

impl TiledFrame {
    pub fn new(shapes: Vec<ClippedShape>, grid: TileGrid) -> Self {
        let mut tiles = vec![Vec::new(); grid.tile_count()];
        for (index, shape) in (0..).zip(&shapes) {
            grid.tiles_under(painted_area(shape, grid.pixels_per_point)).for_each(|tile| tiles[tile].push(index));
        }
        Self { grid, shapes, tiles }
    }

    /// For each tile, whether it may look different in an earlier frame. With no frame to compare, every tile may.
    /// Only the tiles that are asked about are compared, and the others count as unchanged.
    pub fn changes_since(&self, earlier: Option<&Self>, is_asked: impl Fn(usize) -> bool) -> Vec<bool> {
        let Some(earlier) = earlier.filter(|earlier| earlier.grid == self.grid) else {
            return (0..self.tiles.len()).map(is_asked).collect();
        };
        // A shape that reaches into many tiles is compared only once.
        let mut equal_to = vec![None; self.shapes.len()];
        let mut are_equal = |(&new, &old): (&u32, &u32)| {
            let (shape, old_shape) = (&self.shapes[new as usize], &earlier.shapes[old as usize]);
            let known = &mut equal_to[new as usize];
            let is_equal = *known == Some(old)
                || shape.clip_rect == old_shape.clip_rect
                    && shape.transform_after_tessellation == old_shape.transform_after_tessellation
                    && look_alike(&shape.shape, &old_shape.shape);
            *known = is_equal.then_some(old).or(*known);
            is_equal
        };
        let mut differ = |new: &[u32], old: &[u32]| new.len() != old.len() || !new.iter().zip(old).all(&mut are_equal);
        (0..self.tiles.len()).map(|tile| is_asked(tile) && differ(&self.tiles[tile], &earlier.tiles[tile])).collect()
    }

    /// The shapes that reach into a block, in the order of painting, and clipped to the block.
    pub fn shapes_in(&self, block: &TileBlock) -> impl Iterator<Item = ClippedShape> {
        let mut indices: Vec<u32> = self.grid.tiles_of(block).flat_map(|tile| &self.tiles[tile]).copied().collect();
        indices.sort_unstable();
        indices.dedup();
        let area = self.grid.area(block);
        indices.into_iter().map(move |index| {
            let shape = self.shapes[index as usize].clone();
            ClippedShape { clip_rect: shape.clip_rect.intersect(area), ..shape }
        })
    }
}

/// Whether two shapes are sure to paint the same pixels. A picture or a callback may change while its shape does not.
fn look_alike(new: &Shape, old: &Shape) -> bool {
    match (new, old) {
        (Shape::Vec(new), Shape::Vec(old)) => {
            new.len() == old.len() && new.iter().zip(old).all(|(new, old)| look_alike(new, old))
        }
        // egui hands out the same layout for the same text, so the glyphs need not be compared one by one.
        (Shape::Text(new), Shape::Text(old)) if Arc::ptr_eq(&new.galley, &old.galley) => {
            let rest = |text: &TextShape| {
                let TextShape { pos, galley: _, underline, fallback_color, override_text_color, opacity_factor, angle } =
                    *text;
                (pos, underline, fallback_color, override_text_color, opacity_factor, angle)
            };
            rest(new) == rest(old)
        }
        (Shape::Callback(_), _) => false,
        _ => new.texture_id() == TextureId::default() && new == old,
    }
}

/// The part of a shape's reach that is not clipped away.
pub fn painted_area(clipped: &ClippedShape, pixels_per_point: f32) -> Rect {
    (clipped.transform_after_tessellation * reach(&clipped.shape, pixels_per_point)).intersect(clipped.clip_rect)
}

/// An area that holds every pixel that a shape paints.
pub fn reach(shape: &Shape, pixels_per_point: f32) -> Rect {
    let (bounds, spill) = (|| shape.visual_bounding_rect(), SPILL_PIXELS / pixels_per_point);
    match shape {
        Shape::Vec(shapes) => shapes.iter().fold(Rect::NOTHING, |all, shape| all | reach(shape, pixels_per_point)),
        Shape::Path(path) => bounds().expand((path.stroke.width + spill) * sharpest_corner(path)),
        // An underline lies below the glyphs.
        Shape::Text(text) => (bounds() | text.galley.rect.translate(text.pos.to_vec2())).expand(spill),
        _ => bounds().expand(spill),
    }
}

/// How many times further than elsewhere the outline of a path sticks out at its sharpest corner.
fn sharpest_corner(path: &PathShape) -> f32 {
    let points = &path.points;
    if !path.closed {
        // egui cuts off the corners of an open path if they are sharper than a right angle.
        return std::f32::consts::SQRT_2;
    }
    let heading = |from: usize| (points[(from + 1) % points.len()] - points[from % points.len()]).normalized();
    let corners = (0..points.len()).map(|side| (heading(side) + heading(side + 1)).length() / 2.0);
    corners.filter(|&bluntness| bluntness > 0.0).fold(1.0, |most, bluntness| bluntness.recip().max(most))
}
