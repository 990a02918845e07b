//! Cuts away the parts of large backgrounds that a later background hides.
//!
//! The panel lies on a plate, which lies on a frame, which lies on the wall. In software each layer costs as much as
//! the one that is seen.

use eframe::egui::emath::{GuiRounding as _, TSTransform};
use eframe::egui::epaint::{ClippedShape, RectShape};
use eframe::egui::{Rect, Shape};

/// A smaller area than this, in square points, is cheaper to paint than to cut around.
const LEAST_AREA: f32 = 20_000.0;
/// The soft edge of a shape lets a little of what is under it show through.
const SOFT_EDGE_PIXELS: f32 = 2.0;

/// Replaces each large rectangle by those parts of it that can be seen.
pub fn trim(shapes: &mut Vec<ClippedShape>, pixels_per_point: f32) {
    let mut covers: Vec<Rect> = Vec::new();
    for index in (0..shapes.len()).rev() {
        let Some((rectangle, area)) = large_rectangle(&shapes[index]) else { continue };
        let clip = shapes[index].clip_rect;
        let hidden = covers.iter().map(|cover| cover.intersect(clip)).filter(|cover| is_large(cover.intersect(area)));
        let seen = hidden.fold(vec![clip], |parts, hole| parts.iter().flat_map(|&part| around(part, hole)).collect());
        covers.extend(solid_part(rectangle, clip, pixels_per_point));
        if seen != [clip] {
            let shape = shapes[index].shape.clone();
            let parts = seen.into_iter().map(|clip| ClippedShape::new(clip, shape.clone()));
            shapes.splice(index..=index, parts);
        }
    }
}

fn is_large(area: Rect) -> bool {
    area.is_positive() && area.area() >= LEAST_AREA
}

/// The shape and the area that it paints, if it is a large filled rectangle.
fn large_rectangle(clipped: &ClippedShape) -> Option<(&RectShape, Rect)> {
    let Shape::Rect(rectangle) = &clipped.shape else { return None };
    let area = rectangle.rect.intersect(clipped.clip_rect);
    let is_in_place = clipped.transform_after_tessellation == TSTransform::IDENTITY;
    (is_in_place && rectangle.fill.a() > 0 && is_large(area)).then_some((rectangle, area))
}

/// The whole pixels in which a rectangle hides everything under it.
fn solid_part(rectangle: &RectShape, clip: Rect, pixels_per_point: f32) -> Option<Rect> {
    let RectShape { rect, corner_radius: radius, fill, stroke, blur_width, brush, angle, .. } = rectangle;
    let is_solid = fill.is_opaque() && brush.is_none() && *blur_width == 0.0 && *angle == 0.0;
    let corner = f32::from(radius.nw.max(radius.ne).max(radius.sw).max(radius.se));
    let inside = rect.shrink(corner + stroke.width + SOFT_EDGE_PIXELS / pixels_per_point).intersect(clip);
    (is_solid && is_large(inside)).then(|| inside.round_to_pixels(pixels_per_point))
}

/// The parts of an area that are above, below, left and right of a hole.
fn around(area: Rect, hole: Rect) -> Vec<Rect> {
    let hole = hole.intersect(area);
    if !hole.is_positive() {
        return vec![area];
    }
    let level = Rect::from_x_y_ranges(area.x_range(), hole.y_range());
    let parts = [
        area.with_max_y(hole.top()),
        area.with_min_y(hole.bottom()),
        level.with_max_x(hole.left()),
        level.with_min_x(hole.right()),
    ];
    parts.into_iter().filter(Rect::is_positive).collect()
}
