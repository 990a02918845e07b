//! Makes frames cheap to paint, for a PC that has to paint them in software.
//!
//! egui paints every shape in every frame. These plugins take its finished list of shapes, and give the renderer a
//! cheaper list that makes the same picture. So no screen or view has to know of them.

mod hidden;
mod kept_picture;
mod outlines;
#[cfg(test)]
mod tests;
mod tiles;

use eframe::egui::{self, Context, FullOutput, RawInput};

use crate::gui::shell::theme;
use kept_picture::KeptPicture;

/// The colour that the renderer must clear the window to.
pub const BACKGROUND: egui::Color32 = theme::WALL;
/// egui makes its font texture as wide as the driver allows, and most of a very wide one stays empty.
const FONT_TEXTURE_SIDE: usize = 4096;

/// Whether the pixels of a painted frame can be read back from the renderer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ReadingBack {
    Reliable,
    /// OpenGL lets a driver return anything for the part of a window that is covered or off the screen.
    Doubtful,
}

/// Adds the plugins to the context of a real window.
pub fn install(context: &Context, reading_back: ReadingBack) {
    // egui would drop a shape whose soft edge or sharp corner alone reaches into a patch. `LessPainting` culls instead.
    context.tessellation_options_mut(|options| options.coarse_tessellation_culling = false);
    // Plugins run in this order. The first must see the driver's own limit on textures, and the shapes as drawn.
    if reading_back == ReadingBack::Reliable {
        context.add_plugin(KeptPicture::default());
    }
    context.add_plugin(LessPainting);
    context.add_plugin(outlines::FewerCorners);
}

/// Leaves out the pixels that nobody would see, and keeps the font texture small.
struct LessPainting;

impl egui::Plugin for LessPainting {
    fn debug_name(&self) -> &'static str {
        "less-painting"
    }

    fn input_hook(&mut self, _: &Context, input: &mut RawInput) {
        input.max_texture_side = input.max_texture_side.map(|side| side.min(FONT_TEXTURE_SIDE));
    }

    fn output_hook(&mut self, _: &Context, output: &mut FullOutput) {
        output.shapes.retain(|shape| tiles::painted_area(shape, output.pixels_per_point).is_positive());
        hidden::trim(&mut output.shapes, output.pixels_per_point);
    }
}
