//! Simpler outlines must change little, and the other plugins no pixel at all. A plain rasteriser paints each frame with them and without them.

use std::collections::HashMap;
use std::sync::Arc;

use eframe::egui::epaint::{ClippedShape, ImageData, Primitive, Vertex};
use eframe::egui::{
    self, Color32, ColorImage, Context, FullOutput, Pos2, RawInput, Rect, ScreenshotCallback, Shape, Stroke, TextureId,
    Ui, Vec2, ViewportCommand, ViewportId, pos2, vec2,
};

use super::outlines::FewerCorners;
use super::{BACKGROUND, ReadingBack, install, tiles};
use crate::gui::Opening;
use crate::gui::shell::app::App;
use crate::gui::shell::{AppContext, theme};
use crate::railway::sim::Setup;
use crate::railway::station::PanelType;

/// A window with a renderer of its own, which takes screenshots when eframe does.
struct PaintedWindow {
    context: Context,
    textures: HashMap<TextureId, ColorImage>,
    screenshots: Vec<ScreenshotCallback>,
    /// The pixels that were painted in the last frame, each as often as it was painted.
    filled: usize,
    triangles: usize,
}

impl PaintedWindow {
    fn new(reading_back: Option<ReadingBack>) -> Self {
        let window = Self::without_plugins();
        match reading_back {
            Some(reading_back) => install(&window.context, reading_back),
            None => window.context.add_plugin(FewerCorners),
        }
        window
    }

    fn without_plugins() -> Self {
        let context = Context::default();
        theme::install(&context);
        // Every shape is painted, so that none that the plugins wrongly leave out is missed.
        context.tessellation_options_mut(|options| options.coarse_tessellation_culling = false);
        Self { context, textures: HashMap::new(), screenshots: vec![], filled: 0, triangles: 0 }
    }

    fn frame(&mut self, input: RawInput, show: impl FnMut(&mut Ui)) -> Arc<ColorImage> {
        let FullOutput { mut textures_delta, shapes, pixels_per_point, viewport_output, .. } =
            self.context.run_ui(input, show);
        for (id, delta) in textures_delta.set.drain().flat_map(|(id, all)| all.into_iter().map(move |it| (id, it))) {
            let ImageData::Color(image) = delta.image;
            match (delta.pos, self.textures.get_mut(&id)) {
                (Some([left, top]), Some(texture)) => (image.pixels.iter().enumerate())
                    .for_each(|(at, &pixel)| texture[(left + at % image.width(), top + at / image.width())] = pixel),
                _ => _ = self.textures.insert(id, (*image).clone()),
            }
        }
        let image = Arc::new(self.paint(shapes, pixels_per_point));
        textures_delta.free.drain().for_each(|id| _ = self.textures.remove(&id));
        self.screenshots.drain(..).for_each(|callback| callback.complete(image.clone()));
        for command in &viewport_output[&ViewportId::ROOT].commands {
            if let ViewportCommand::Screenshot(callback) = command {
                self.screenshots.push(callback.clone());
            }
        }
        image
    }

    fn paint(&mut self, shapes: Vec<ClippedShape>, scale: f32) -> ColorImage {
        let size = (self.context.viewport_rect().size() * scale).round();
        let mut image = ColorImage::filled([size.x as usize, size.y as usize], BACKGROUND);
        (self.filled, self.triangles) = (0, 0);
        for clipped in self.context.tessellate(shapes, scale) {
            let Primitive::Mesh(mesh) = clipped.primitive else { panic!("a callback cannot be painted") };
            let scissor =
                Rect::from_min_max((clipped.clip_rect.min * scale).round(), (clipped.clip_rect.max * scale).round());
            let scissor = scissor.intersect(Rect::from_min_size(Pos2::ZERO, size));
            for corners in mesh.indices.as_chunks::<3>().0 {
                let corners =
                    corners.map(|at| mesh.vertices[at as usize]).map(|it| Vertex { pos: it.pos * scale, ..it });
                self.filled += fill(&mut image, scissor, corners, &self.textures[&mesh.texture_id]);
                self.triangles += 1;
            }
        }
        image
    }
}

/// Paints the pixels whose centres are inside a triangle, and returns how many there are.
fn fill(image: &mut ColorImage, scissor: Rect, corners: [Vertex; 3], texture: &ColorImage) -> usize {
    let [a, b, c] = corners.map(|corner| corner.pos);
    let area = Rect::from_points(&[a, b, c]).intersect(scissor);
    let spanned = |from: Pos2, to: Pos2, [x, y]: [f64; 2]| {
        let [from_x, from_y, to_x, to_y] = [from.x, from.y, to.x, to.y].map(f64::from);
        (to_x - from_x) * (y - from_y) - (to_y - from_y) * (x - from_x)
    };
    let (whole, mut count) = (spanned(a, b, [c.x.into(), c.y.into()]), 0);
    for y in area.top() as usize..area.bottom().ceil() as usize {
        for x in area.left() as usize..area.right().ceil() as usize {
            // The centre is moved a little, so that it never lies on the edge between two triangles.
            let centre = [x as f64 + 0.500_013, y as f64 + 0.500_007];
            let [u, v] = [spanned(b, c, centre) / whole, spanned(c, a, centre) / whole];
            if u > 0.0 && v > 0.0 && u + v < 1.0 {
                let [u, v, w] = [u as f32, v as f32, (1.0 - u - v) as f32];
                let place = corners[0].uv * u + corners[1].uv.to_vec2() * v + corners[2].uv.to_vec2() * w;
                let texel = texture
                    [((place.x * texture.width() as f32) as usize, (place.y * texture.height() as f32) as usize)];
                let [red, green, blue, alpha] = std::array::from_fn(|channel| {
                    let [a, b, c] = corners.map(|corner| f32::from(corner.color[channel]));
                    ((a * u + b * v + c * w) * f32::from(texel[channel]) / 255.0).round() as u8
                });
                let mixed = image[(x, y)].blend(Color32::from_rgba_premultiplied(red, green, blue, alpha));
                image[(x, y)] = Color32::from_rgb(mixed.r(), mixed.g(), mixed.b());
                count += 1;
            }
        }
    }
    count
}

fn input(size: Vec2, seconds: f64) -> RawInput {
    let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, size));
    RawInput { screen_rect, time: Some(seconds), max_texture_side: Some(2048), ..Default::default() }
}

#[track_caller]
fn assert_same(cheap: &ColorImage, plain: &ColorImage, what: &str) {
    assert_eq!(cheap.size, plain.size, "{what}");
    let first = cheap.pixels.iter().zip(&plain.pixels).position(|(cheap, plain)| cheap != plain);
    assert_eq!(first.map(|at| (at % plain.width(), at / plain.width())), None, "{what}: this pixel differs");
}

#[test]
fn practice_looks_the_same_on_each_panel_and_a_tick_of_the_clock_costs_one_layer() {
    let size = vec2(800.0, 520.0);
    for panel_type in PanelType::ALL {
        let open = |reading_back| {
            let setup = Setup::new(crate::tests::lpi(), Some(panel_type), None);
            (PaintedWindow::new(reading_back), App::new(Opening::Practice(setup), AppContext::new(None)))
        };
        let mut windows = [open(Some(ReadingBack::Reliable)), open(None)];
        for second in 0..7 {
            let [cheap, plain] =
                windows.each_mut().map(|(window, app)| window.frame(input(size, second.into()), |ui| app.show(ui)));
            assert_same(&cheap, &plain, &format!("{panel_type:?} at {second} s"));
        }
        let [(cheap, _), (plain, _)] = windows;
        assert!(cheap.triangles * 20 < plain.triangles, "{} of {}", cheap.triangles, plain.triangles);
        assert!((cheap.filled as f32) < size.x * size.y * 1.1, "{} of {}", cheap.filled, plain.filled);
    }
}

#[test]
fn simpler_outlines_save_a_sixth_of_the_triangles_and_only_shade_the_edges_a_little() {
    let practice = || Opening::Practice(Setup::new(crate::tests::lpi(), Some(PanelType::Siemens), None));
    for opening in [(|| Opening::Home) as fn() -> Opening, practice] {
        let [(simple, fewer), (exact, all)] =
            [PaintedWindow::new(None), PaintedWindow::without_plugins()].map(|mut window| {
                let mut app = App::new(opening(), AppContext::new(None));
                window.frame(input(vec2(1350.0, 672.0), 0.0), |ui| app.show(ui));
                app.app_context.storage.replays.wait();
                (window.frame(input(vec2(1350.0, 672.0), 0.0), |ui| app.show(ui)), window.triangles)
            });
        let difference = |(one, other): (&Color32, &Color32)| (0..3).map(|at| one[at].abs_diff(other[at])).max();
        let worst = simple.pixels.iter().zip(&exact.pixels).filter_map(difference).max().unwrap();
        assert!(fewer * 6 < all * 5, "{fewer} of {all}");
        assert!(worst < 100, "{worst}");
    }
}

fn random_shape(random: &mut oorandom::Rand32, context: &Context, size: Vec2) -> Shape {
    let kind = random.rand_range(0..16);
    let mut number = |most: f32| random.rand_float() * most;
    let opacity = if number(1.0) < 0.7 { 255 } else { number(255.0) as u8 };
    let colour = Color32::from_rgba_unmultiplied(number(255.0) as u8, number(255.0) as u8, 90, opacity);
    let (place, stroke) = (pos2(number(size.x), number(size.y)), Stroke::new(number(6.0), colour));
    let mut near = || place + vec2(number(80.0) - 40.0, number(80.0) - 40.0);
    match kind {
        0..3 => Shape::circle_filled(place, near().distance(place), colour),
        3..6 => Shape::line(vec![near(), near(), near()], stroke),
        6..9 => Shape::convex_polygon(vec![near(), near(), near()], colour, stroke),
        9..12 => Shape::line_segment([near(), near()], stroke),
        12..15 => context.fonts_mut(|fonts| {
            Shape::text(fonts, place, egui::Align2::CENTER_TOP, "S1 सिग्नल", theme::bold(15.0), colour)
        }),
        _ => Shape::rect_filled(Rect::from_center_size(place, size * number(1.6)), number(20.0), colour),
    }
}

#[test]
fn shapes_that_come_and_go_and_change_places_leave_no_trace_at_any_scale() {
    let mut patched_frames = 0;
    for (seed, zoom) in [(1, 1.0), (2, 1.25), (3, 1.65)] {
        let mut windows = [PaintedWindow::new(Some(ReadingBack::Reliable)), PaintedWindow::new(None)];
        let (mut random, mut size) = (oorandom::Rand32::new(seed), vec2(420.0, 300.0));
        // Each shape is made again from its seed in every frame, as a view makes its own.
        let mut scene: Vec<u64> = (0..60).map(|_| random.rand_u32().into()).collect();
        for frame in 0..24 {
            let [one, other] = [0; 2].map(|_| random.rand_range(0..scene.len() as u32) as usize);
            match frame % 4 {
                _ if frame == 14 => size.x += 20.0,
                0 => scene.insert(one, random.rand_u32().into()),
                1 => _ = scene.remove(one),
                2 => scene.swap(one, other),
                _ => {}
            }
            let [cheap, plain] = windows.each_mut().map(|window| {
                let mut input = input(size, frame.into());
                input.viewports.entry(ViewportId::ROOT).or_default().native_pixels_per_point = Some(zoom);
                window.frame(input, |ui| {
                    for &seed in &scene {
                        let clip = ui.max_rect().shrink((seed % 5 * 9) as f32 * 0.7);
                        let shape = random_shape(&mut oorandom::Rand32::new(seed), ui.ctx(), size);
                        ui.painter().with_clip_rect(clip).add(shape);
                    }
                })
            });
            assert_same(&cheap, &plain, &format!("seed {seed}, frame {frame}"));
            patched_frames += usize::from(windows[0].triangles * 3 < windows[1].triangles * 2);
        }
    }
    assert!(patched_frames >= 15, "the picture was used in only {patched_frames} frames");
}

#[test]
fn no_shape_is_painted_outside_its_reach() {
    let mut window = PaintedWindow::new(None);
    window.frame(input(Vec2::splat(8.0), 0.0), |_| {});
    let mut random = oorandom::Rand32::new(7);
    for _ in 0..3000 {
        let shape = random_shape(&mut random, &window.context, vec2(300.0, 220.0));
        let clipped = ClippedShape::new(Rect::EVERYTHING, shape.clone());
        for clipped in window.context.tessellate(vec![clipped], 1.0) {
            let Primitive::Mesh(mesh) = clipped.primitive else { continue };
            assert!(tiles::reach(&shape, 1.0).contains_rect(mesh.calc_bounds()), "{shape:?}");
        }
    }
}

#[test]
fn a_screenshot_with_missing_pixels_is_not_kept() {
    let (mut window, mut spoilt) = (PaintedWindow::new(Some(ReadingBack::Reliable)), 0);
    for frame in 0..10 {
        for callback in window.screenshots.drain(..) {
            callback.complete(Arc::new(ColorImage::filled([64, 64], Color32::TRANSPARENT)));
            spoilt += 1;
        }
        let image = window.frame(input(Vec2::splat(64.0), frame.into()), |ui| {
            ui.painter().rect_filled(ui.max_rect(), 0.0, Color32::RED);
        });
        assert_eq!(image[(32, 32)], Color32::RED);
    }
    assert!(spoilt > 0);
}
