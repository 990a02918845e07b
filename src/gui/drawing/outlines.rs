//! Gives round shapes no more corners than the screen's pixels can show.
//!
//! egui gives a button's disc 32 corners however small it is, and a lamp's slit has ten even in a thumbnail. Each corner
//! is three triangles, and in software a whole frame costs more in setting those up than in filling them.

use std::f32::consts::{PI, TAU};
use std::sync::Arc;

use eframe::egui::epaint::{CircleShape, PathShape};
use eframe::egui::{self, Context, FullOutput, Mesh, Pos2, Shape, Stroke, Vec2};

/// How far an outline may stray from the true one, in pixels. The soft edge of every shape is a whole pixel wide.
const LEEWAY_PIXELS: f32 = 0.16;

/// The longest side that may replace two, as a multiple of how far the corner between them may stick out.
const LONGEST_SHORT_CUT: f32 = 16.0;

/// egui copies a disc of up to this radius from a texture, with only two triangles.
const LARGEST_COPIED_DISC_PIXELS: f32 = 6.7;

/// A glow that is narrower than this has no shape that can be seen.
const LEAST_ROUND_GLOW_PIXELS: f32 = 12.0;

/// The plugin that simplifies the outlines. It must run last, so that only what is painted is simplified.
pub struct FewerCorners;

impl egui::Plugin for FewerCorners {
    fn debug_name(&self) -> &'static str {
        "fewer-corners"
    }

    fn output_hook(&mut self, _: &Context, output: &mut FullOutput) {
        for clipped in &mut output.shapes {
            simplify(&mut clipped.shape, output.pixels_per_point * clipped.transform_after_tessellation.scaling);
        }
    }
}

fn simplify(shape: &mut Shape, scale: f32) {
    match shape {
        Shape::Circle(disc) if disc.stroke.is_empty() && disc.radius * scale > LARGEST_COPIED_DISC_PIXELS => {
            *shape = polygon_for(*disc, LEEWAY_PIXELS / scale);
        }
        Shape::Path(path) => drop_slight_corners(path, 2.0 * LEEWAY_PIXELS / scale),
        Shape::Mesh(mesh) if is_fan(mesh) && mesh.calc_bounds().width() * scale < LEAST_ROUND_GLOW_PIXELS => {
            *mesh = Arc::new(with_every_other_side(mesh));
        }
        _ => {}
    }
}

/// Its corners lie outside the disc and the middles of its sides inside, so that it covers the same area.
fn polygon_for(disc: CircleShape, leeway: f32) -> Shape {
    // The middle of a side is about r(π/n)²/2 nearer to the centre than the corners are.
    let sides = (PI * (disc.radius / (3.0 * leeway)).sqrt() / 2.0).ceil() * 2.0;
    let radius = disc.radius * (TAU / sides / (TAU / sides).sin()).sqrt();
    let corners = (0..sides as u32).map(|corner| disc.center + Vec2::angled(TAU * corner as f32 / sides) * radius);
    Shape::convex_polygon(corners.collect(), disc.fill, Stroke::NONE)
}

/// Drops each corner that is nearly in line with those beside it, but never two in a row.
fn drop_slight_corners(path: &mut PathShape, leeway: f32) {
    const FEWEST_WORTH_IT: usize = 8;
    let points = &mut path.points;
    if points.len() < FEWEST_WORTH_IT {
        return;
    }
    let (mut kept, mut has_just_dropped) = (1, false);
    for index in 1..points.len() {
        let is_slight = |&next: &Pos2| distance_from_side(points[index], [points[kept - 1], next]) <= leeway;
        let next = points.get(index + 1).or(points.first().filter(|_| path.closed));
        // A corner at the end of a long side stays. Without it, the whole of that side would move.
        let is_in_curve = |next: &&Pos2| next.distance(points[kept - 1]) <= LONGEST_SHORT_CUT * leeway;
        has_just_dropped = !has_just_dropped && next.filter(is_in_curve).is_some_and(is_slight);
        if !has_just_dropped {
            points[kept] = points[index];
            kept += 1;
        }
    }
    points.truncate(kept);
}

fn distance_from_side(point: Pos2, [from, to]: [Pos2; 2]) -> f32 {
    let along = ((point - from).dot(to - from) / from.distance_sq(to).max(f32::EPSILON)).clamp(0.0, 1.0);
    point.distance(from.lerp(to, along))
}

/// Whether the mesh is a closed fan of plain triangles round its first vertex, as a lamp's glow is.
fn is_fan(mesh: &Mesh) -> bool {
    let sides = mesh.vertices.len().saturating_sub(1) as u32;
    let fan = (0..sides).flat_map(|side| [0, 1 + side, 1 + (side + 1) % sides]);
    mesh.texture_id == egui::TextureId::default() && sides >= 12 && mesh.indices.iter().copied().eq(fan)
}

fn with_every_other_side(fan: &Mesh) -> Mesh {
    let vertices: Vec<_> = fan.vertices.iter().take(1).chain(fan.vertices.iter().skip(1).step_by(2)).copied().collect();
    let sides = vertices.len() as u32 - 1;
    let indices = (0..sides).flat_map(|side| [0, 1 + side, 1 + (side + 1) % sides]).collect();
    Mesh { indices, vertices, texture_id: fan.texture_id }
}
