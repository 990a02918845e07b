//! Paints the yard diagram: tracks, strips, joints, signals and lettering.

use eframe::egui::{Color32, Pos2, Rect, Vec2, vec2};

use super::bridge::parts_in_sight;
use super::canvas::Canvas;
use super::palette::{self, BLACK, PanelColours, RED, WHITE, YELLOW};
use super::widgets::PanelWidgets;
use super::yard::{GATE_SIZE, Lettering, TRACK_WIDTH, YardLayout, ZONE_LAMP_RADIUS, sign};
use crate::railway::panel::{Lamps, Light, Strip};
use crate::railway::station::{Direction, EndKind, NodeKind, RailId};
use crate::text::{HasWords, Named, tr};

const STRIP_WIDTH: f32 = 0.15;

pub fn paint(canvas: &Canvas, yard: &YardLayout, lamps: Lamps<'_>) {
    let colours = &palette::colours(lamps.panel.panel_type());
    let is_rail_seen = |path: &[Pos2]| canvas.sees(Rect::from_points(path));
    for &at in &yard.gates {
        for side in [-0.5, 0.5] {
            let kerb = at + vec2(side * GATE_SIZE.x, 0.0);
            canvas.line([kerb - vec2(0.0, GATE_SIZE.y / 2.0), kerb + vec2(0.0, GATE_SIZE.y / 2.0)], 0.06, BLACK);
            let boom = at + vec2(0.0, side * GATE_SIZE.y * 0.7);
            canvas.line([boom - vec2(GATE_SIZE.x / 2.0, 0.0), boom + vec2(GATE_SIZE.x / 2.0, 0.0)], 0.08, RED);
        }
    }
    for &slab in &yard.platforms {
        canvas.slab(slab, 0.0, colours.sheet.lerp_to_gamma(WHITE, 0.5));
        canvas.outline(slab, 0.0, 0.04, colours.small_lettering);
    }
    for (rail, path) in yard.rails.iter_enumerated().filter(|(_, path)| is_rail_seen(path)) {
        match yard.bridges.is_empty() {
            true => canvas.polyline(path, TRACK_WIDTH, BLACK),
            false => {
                parts_in_sight(path, rail, &yard.bridges).iter().for_each(|it| canvas.polyline(it, TRACK_WIDTH, BLACK))
            }
        }
    }
    yard.bridges.iter().for_each(|bridge| bridge.paint(canvas));
    paint_nodes(canvas, yard, lamps, colours);
    for post in yard.posts.iter().filter(|post| canvas.sees(post.head())) {
        post.paint(canvas, lamps);
    }
    for rail in yard.rails.indices().filter(|&rail| is_rail_seen(&yard.rails[rail])) {
        paint_strips(canvas, yard, lamps, rail);
    }
    // On a diamond, a dark strip must not hide the lit one that it crosses.
    let is_on_diamond = |&rail: &RailId| lamps.station.diamonds_on(rail).next().is_some();
    for rail in yard.rails.indices().filter(is_on_diamond).filter(|&rail| lamps.rail(rail) != Strip::Dark) {
        paint_strips(canvas, yard, lamps, rail);
    }
    for &(point, at) in &yard.lock_dots {
        canvas.lamp(at, 0.095, WHITE, lamps.point_locked(point));
    }
    for &(signal, at) in &yard.zone_lamps {
        canvas.lamp(at, ZONE_LAMP_RADIUS, YELLOW, lamps.zone(signal));
    }
    for label in yard.labels.iter().filter(|label| canvas.sees(label.area)) {
        let colour = if label.lettering == Lettering::Gear { colours.lettering } else { colours.small_lettering };
        canvas.text(label.area.center(), label.lettering.size(), &label.text, colour);
    }
}

fn paint_nodes(canvas: &Canvas, yard: &YardLayout, lamps: Lamps<'_>, colours: &PanelColours) {
    let station = lamps.station;
    for node in &station.nodes {
        let at = yard.at(node.at);
        match node.kind {
            NodeKind::Joint { left, right } if station.rails[left].track != station.rails[right].track => {
                let across = (yard.rails[right][1] - at).normalized().rot90() * (TRACK_WIDTH / 2.0 + 0.01);
                canvas.line([at - across, at + across], 0.07, colours.sheet);
            }
            NodeKind::End(EndKind::SandHump | EndKind::BufferStop) => {
                canvas.line([at - vec2(0.0, 0.36), at + vec2(0.0, 0.36)], 0.2, BLACK);
            }
            NodeKind::End(EndKind::BlockSection) => {}
            NodeKind::Joint { .. } | NodeKind::Switch(_) => canvas.disc(at, TRACK_WIDTH / 2.0, BLACK),
        }
    }
    // An arrow on each approach shows the way that trains come.
    for signal in station.entrances() {
        let ahead = sign(station.signals[signal].towards);
        for &rail in station.approach_to(signal).iter().flatten().filter(|&&rail| station.rails[rail].track.is_none()) {
            let at = yard.rails[rail][0].lerp(yard.rails[rail][1], 0.5);
            let barbs = [vec2(-0.14, -0.11), vec2(0.14, 0.0), vec2(-0.14, 0.11)];
            canvas.polygon(barbs.map(|barb| at + barb * ahead), colours.sheet);
        }
    }
}

fn paint_strips(canvas: &Canvas, yard: &YardLayout, lamps: Lamps<'_>, rail: RailId) {
    if lamps.station.rails[rail].track.is_none() {
        return;
    }
    let strip = lamps.rail(rail);
    let colour = |strip| match strip {
        Strip::Dark => None,
        Strip::White => Some(WHITE),
        Strip::Red => Some(RED),
    };
    let mut cells: Vec<([Pos2; 2], Option<Color32>)> =
        cells(&yard.rails[rail]).map(|ends| (ends, colour(strip))).collect();
    for (switch, lie) in lamps.station.legs_of(rail) {
        let (index, near) = if switch.facing == Direction::Right { (0, 0) } else { (cells.len() - 1, 1) };
        let (ends, lit) = &mut cells[index];
        // The two legs meet at the toe, so the first strip of each leg starts a little way from it.
        ends[near] = ends[near].lerp(ends[1 - near], 0.25);
        match lamps.point_lie(switch.point) {
            (shown, light) if shown == lie => *lit = colour(strip.max(Strip::White)).filter(|_| canvas.is_lit(light)),
            (_, Light::Flashing) if strip != Strip::Red => *lit = None,
            _ => {}
        }
    }
    // A strip that would reach under a bridge is left out.
    cells.retain(|(ends, _)| {
        yard.bridges.is_empty()
            || matches!(&parts_in_sight(ends, rail, &yard.bridges)[..], [part] if part[0].x == ends[0].x && part[1].x >= ends[1].x - 0.01)
    });
    for (ends, lit) in cells {
        canvas.slit(ends, STRIP_WIDTH, lit);
    }
}

/// Divides a rail into strips: about one to a tile, and at least one to each straight piece.
fn cells(path: &[Pos2]) -> impl Iterator<Item = [Pos2; 2]> {
    path.windows(2).flat_map(|pair| {
        let count = pair[0].distance(pair[1]).round().max(1.0);
        let step: Vec2 = (pair[1] - pair[0]) / count;
        let gap = step.normalized() * 0.2;
        (0..count as u32).map(move |index| {
            let start = pair[0] + step * index as f32;
            [start + gap, start + step - gap]
        })
    })
}

/// Gives the tracks, signals and lamps of the diagram their words, for tooltips and for a screen reader.
pub fn describe(widgets: &PanelWidgets<'_>, yard: &YardLayout) {
    let (lamps, words) = (widgets.sim.lamps(), widgets.sim.words());
    for (track, &area) in yard.track_names.iter_enumerated() {
        widgets.indication(area, ("track", track), || {
            tr!("panel-reading-track", track = words.track(track), colour = lamps.track(track).name())
        });
    }
    for post in &yard.posts {
        let reads = |signal| words.signal_aspect(signal, lamps.signal(signal));
        let signals = [post.signal].into_iter().chain(lamps.station.signals[post.signal].calling_on);
        widgets.indication(post.head(), ("post", post.signal), || {
            signals.clone().map(reads).collect::<Vec<_>>().join("; ")
        });
    }
    for &(signal, at) in &yard.zone_lamps {
        let reads = || tr!("panel-reading-zone-lamp", signal = words.signal(signal), light = lamps.zone(signal).name());
        widgets.indication(Rect::from_center_size(at, Vec2::splat(0.5)), ("zone", signal), reads);
    }
    for (index, &(point, at)) in yard.lock_dots.iter().enumerate() {
        let reads =
            || tr!("panel-reading-lock-dot", point = words.point(point), light = lamps.point_locked(point).name());
        widgets.indication(Rect::from_center_size(at, Vec2::splat(0.3)), ("dot", index), reads);
    }
}
