//! Keeps a picture of an earlier frame, and paints afresh only the tiles that differ from it.
//!
//! The picture is a screenshot, so it is exactly what the renderer itself painted. A frame in which one lamp has
//! changed is then a few dozen rectangles and shapes, instead of some thousands.

use std::sync::{Arc, mpsc};

use eframe::egui::epaint::{ClippedShape, Mesh};
use eframe::egui::{
    self, Color32, ColorImage, Context, FullOutput, Pos2, RawInput, Rect, TextureHandle, TextureOptions, Ui, ViewportId,
};

use super::BACKGROUND;
use super::tiles::{TileGrid, TiledFrame};

/// A shape is painted once for each block that it reaches into, so too many blocks cost more than a whole frame.
const MOST_BLOCKS: usize = 48;
/// A screenshot that has not come after this many frames is given up.
const PATIENCE_IN_FRAMES: u64 = 30;
/// The window is still being shown and sized in its first frames.
const FIRST_SETTLED_FRAME: u64 = 3;
/// The desktop asks for a burst of frames as the window opens. A screen that then stays still needs no picture.
const OPENING_SECONDS: f64 = 1.0;

/// The plugin that keeps the picture of the main window.
#[derive(Default)]
pub struct KeptPicture {
    picture: Option<FramePicture>,
    awaited: Option<AwaitedPicture>,
    previous: Option<Arc<TiledFrame>>,
    /// How many tiles have been painted that a newer picture would have saved. A picture costs about as much as
    /// painting every tile once, so a new one is taken when this reaches that many.
    wasted_tiles: usize,
    /// The size of the pass that is ending. None if that is a pass of another window.
    grid: Option<TileGrid>,
    largest_texture_side: usize,
}

/// The pixels of a frame, with the shapes that made them.
struct FramePicture {
    texture: TextureHandle,
    frame: Arc<TiledFrame>,
    /// The tiles that show only the background. Clearing the window paints those, at almost no cost.
    is_blank: Vec<bool>,
}

/// A screenshot that has been asked for.
struct AwaitedPicture {
    /// The number of the frame that it is of. eframe takes it in the frame after the request.
    frame_number: u64,
    /// None until that frame has been drawn.
    frame: Option<Arc<TiledFrame>>,
    image: egui::mutex::Mutex<mpsc::Receiver<Arc<ColorImage>>>,
}

impl KeptPicture {
    fn ask_for_picture(&mut self, context: &Context) {
        let (sender, image) = mpsc::channel();
        context.request_screenshot(move |image| _ = sender.send(image));
        let (frame_number, image) = (context.cumulative_frame_nr() + 1, egui::mutex::Mutex::new(image));
        self.awaited = Some(AwaitedPicture { frame_number, frame: None, image });
    }

    fn receive_picture(&mut self, context: &Context) {
        let Some(awaited) = &self.awaited else { return };
        let image = awaited.image.lock().try_recv().ok();
        if image.is_none() && context.cumulative_frame_nr() < awaited.frame_number + PATIENCE_IN_FRAMES {
            return;
        }
        self.wasted_tiles = 0;
        let Some((image, frame)) = image.zip(self.awaited.take().and_then(|awaited| awaited.frame)) else { return };
        // The window may have been resized meanwhile. Pixels that the driver did not give are left transparent.
        if image.size == frame.grid.pixels && image.pixels.iter().all(Color32::is_opaque) {
            let is_blank = frame.grid.plain_tiles(&image, BACKGROUND);
            let texture = match self.picture.take().map(|old| old.texture).filter(|old| old.size() == image.size) {
                Some(mut texture) => {
                    texture.set_partial([0, 0], image, TextureOptions::NEAREST);
                    texture
                }
                // `load_texture` would hold the picture to the limit that is set for the font texture.
                None => {
                    let textures = context.tex_manager();
                    let id = textures.write().alloc("kept-picture".to_owned(), image.into(), TextureOptions::NEAREST);
                    TextureHandle::new(textures, id)
                }
            };
            self.picture = Some(FramePicture { texture, frame, is_blank });
        }
    }

    /// The unchanged tiles from the picture, and the shapes of the others. None if painting the whole frame is as cheap.
    fn patched_picture(&self, frame: &TiledFrame, is_changed: &[bool]) -> Option<Vec<ClippedShape>> {
        let picture = self.picture.as_ref()?;
        let (grid, blocks) = (frame.grid, frame.grid.blocks(is_changed));
        if blocks.len() > MOST_BLOCKS || is_mostly_marked(is_changed) {
            return None;
        }
        let is_copied: Vec<bool> =
            is_changed.iter().zip(&picture.is_blank).map(|(changed, blank)| !changed && !blank).collect();
        let (mut copies, window) = (Mesh::with_texture(picture.texture.id()), grid.window());
        for area in grid.blocks(&is_copied).iter().map(|block| grid.area(block)) {
            let in_texture = |corner: Pos2| (corner.to_vec2() / window.size()).to_pos2();
            copies.add_rect_with_uv(
                area,
                Rect::from_min_max(in_texture(area.min), in_texture(area.max)),
                Color32::WHITE,
            );
        }
        let patches = blocks.iter().flat_map(|block| frame.shapes_in(block));
        Some([ClippedShape::new(window, copies)].into_iter().chain(patches).collect())
    }
}

fn is_mostly_marked(tiles: &[bool]) -> bool {
    tiles.iter().filter(|&&is_marked| is_marked).count() * 2 > tiles.len()
}

impl egui::Plugin for KeptPicture {
    fn debug_name(&self) -> &'static str {
        "kept-picture"
    }

    fn input_hook(&mut self, _: &Context, input: &mut RawInput) {
        self.largest_texture_side = input.max_texture_side.unwrap_or(self.largest_texture_side);
    }

    fn on_end_pass(&mut self, ui: &mut Ui) {
        let context = ui.ctx();
        self.grid = (context.viewport_id() == ViewportId::ROOT)
            .then(|| TileGrid::new(context.viewport_rect().size(), context.pixels_per_point()));
        let Some(grid) = self.grid else { return };
        self.receive_picture(context);
        let is_worth_taking = self.wasted_tiles >= grid.tile_count() && self.awaited.is_none();
        let can_be_taken = grid.pixels.iter().all(|side| (1..=self.largest_texture_side).contains(side))
            && context.cumulative_frame_nr() >= FIRST_SETTLED_FRAME
            && context.input(|input| input.time >= OPENING_SECONDS && input.viewport().visible() != Some(false));
        if is_worth_taking && can_be_taken {
            self.ask_for_picture(context);
        }
    }

    fn output_hook(&mut self, context: &Context, output: &mut FullOutput) {
        let frame_number = context.cumulative_frame_nr_for(ViewportId::ROOT);
        // The user is waiting for the first frame, and nothing is gained by comparing it.
        let Some(grid) = self.grid.take().filter(|_| frame_number > 0) else { return };
        let frame = Arc::new(TiledFrame::new(std::mem::take(&mut output.shapes), grid));
        let is_changed = frame.changes_since(self.picture.as_ref().map(|picture| &*picture.frame), |_| true);
        output.shapes = self.patched_picture(&frame, &is_changed).unwrap_or_else(|| frame.shapes.clone());

        let is_moving = frame.changes_since(self.previous.as_deref(), |tile| is_changed[tile]);
        // While most of the window moves, as in scrolling, no picture would be used.
        if !is_mostly_marked(&is_moving) {
            let wasted = is_changed.iter().zip(is_moving).filter(|&(&is_changed, is_moving)| is_changed && !is_moving);
            self.wasted_tiles += wasted.count();
        }
        if let Some(awaited) = self.awaited.as_mut().filter(|awaited| awaited.frame_number == frame_number) {
            awaited.frame = Some(frame.clone());
        }
        self.previous = Some(frame);
    }
}
