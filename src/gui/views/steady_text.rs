//! Text that changes, in a box whose height does not.
//!
//! If a bar grew with its text, the panel above it would be resized, and its buttons would move under the pointer.
//! So a long text is set smaller, and one that is longer still scrolls.

use eframe::egui::{self, Color32, FontId, Ui};

/// The largest and the smallest size of a text.
#[derive(Clone, Copy)]
pub struct TextSizes {
    pub usual: f32,
    pub least: f32,
}

/// The height of a paragraph that wraps at this width.
pub fn height_of(ui: &Ui, paragraph: &str, size: f32, width: f32) -> f32 {
    ui.painter().layout(paragraph.to_owned(), FontId::proportional(size), Color32::PLACEHOLDER, width).size().y
}

/// Fills a box of this height and of the whole available width. `show` is given the largest size at which
/// `paragraphs` fit, and must show them at that size. The box scrolls back to the top when they change.
pub fn show(ui: &mut Ui, height: f32, paragraphs: &[&str], sizes: TextSizes, show: impl FnOnce(&mut Ui, f32)) {
    ui.spacing_mut().item_spacing.y = 0.0;
    let width = ui.available_width();
    let fits = |&size: &f32| paragraphs.iter().map(|text| height_of(ui, text, size, width)).sum::<f32>() <= height;
    let mut smaller = std::iter::successors(Some(sizes.usual), |size| Some(size - 1.0).filter(|&it| it >= sizes.least));
    let size = smaller.find(fits).unwrap_or(sizes.least);
    let (id, contents) = (ui.scope_id().with("steady-text"), egui::Id::unique(paragraphs));
    let mut area = egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink(false);
    if ui.data(|data| data.get_temp(id)) != Some(contents) {
        ui.data_mut(|data| data.insert_temp(id, contents));
        area = area.vertical_scroll_offset(0.0);
    }
    area.show(ui, |ui| show(ui, size));
}
