//! Fonts, colours and widgets of everything around the panel.

use std::sync::Arc;

use eframe::egui::{
    self, Color32, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, Frame, Margin, Response, RichText,
    Stroke, TextStyle, Ui, vec2,
};

use crate::text::tr;

macro_rules! noto {
    ($($script:literal),*) => {
        [$(($script, include_bytes!(concat!("../../../assets/fonts/NotoSans", $script, "-Regular.ttf")).as_slice())),*]
    };
}

/// The fonts of the Indian scripts. They are built in because an offline PC may have none.
// Not for users: the names of the font files.
const INDIAN_SCRIPTS: [(&str, &[u8]); 11] = noto![
    "Devanagari",
    "Bengali",
    "Gurmukhi",
    "Gujarati",
    "Oriya",
    "Tamil",
    "Telugu",
    "Kannada",
    "Malayalam",
    "OlChiki",
    "MeeteiMayek"
];

pub const WALL: Color32 = Color32::from_rgb(32, 35, 41);
pub const CARD: Color32 = Color32::from_rgb(45, 49, 57);
pub const TEXT: Color32 = Color32::from_rgb(232, 235, 238);
pub const QUIET: Color32 = Color32::from_rgb(165, 178, 192);
pub const AMBER: Color32 = Color32::from_rgb(250, 208, 70);
pub const DANGER: Color32 = Color32::from_rgb(255, 110, 96);
pub const GOOD: Color32 = Color32::from_rgb(110, 214, 140);
pub const INK: Color32 = Color32::from_rgb(22, 26, 24);

pub const BLUE_INK: Color32 = Color32::from_rgb(18, 58, 150);
pub const RED_INK: Color32 = Color32::from_rgb(196, 24, 24);
const PAPER: Color32 = Color32::from_rgb(247, 242, 224);

/// Gives a `Ui` the look of paper: a cream background and dark text.
pub fn on_paper(ui: &mut Ui) {
    ui.painter().rect_filled(ui.max_rect(), 3.0, PAPER);
    let visuals = ui.visuals_mut();
    *visuals = egui::Visuals::light();
    visuals.widgets.noninteractive.fg_stroke.color = INK;
    visuals.widgets.inactive.fg_stroke.color = INK;
    visuals.widgets.inactive.weak_bg_fill = Color32::from_rgb(228, 221, 196);
    visuals.widgets.inactive.bg_fill = Color32::from_rgb(214, 206, 178);
}

pub fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

pub fn strong(text: impl Into<String>, size: f32) -> RichText {
    RichText::new(text).font(bold(size)).color(TEXT)
}

/// Text of less importance, in a dimmer colour.
pub fn quiet(text: impl Into<String>) -> RichText {
    RichText::new(text).color(QUIET)
}

/// The frame of a bar or a page: the background colour and a small margin.
pub fn bar() -> Frame {
    Frame::NONE.fill(WALL).inner_margin(Margin::symmetric(10, 5))
}

/// Gives a panel at an edge of the window the frame of a bar.
pub fn strip(panel: egui::Panel) -> egui::Panel {
    panel.frame(bar()).show_separator_line(false)
}

/// Shows a card over everything else. Returns whether the card stays open.
pub fn modal(ui: &Ui, id: &str, contents: impl FnOnce(&mut Ui)) -> bool {
    overlay(ui, id, contents, |ui| main_button(ui, &tr!("window-close"), 14.0))
}

/// Like [`modal`], but with a plain Close button, because the card has a main button of its own.
pub fn form_card(ui: &Ui, id: &str, contents: impl FnOnce(&mut Ui)) -> bool {
    overlay(ui, id, contents, |ui| ui.button(tr!("window-close")))
}

fn overlay(ui: &Ui, id: &str, contents: impl FnOnce(&mut Ui), close: fn(&mut Ui) -> Response) -> bool {
    let modal = egui::Modal::new(egui::Id::unique(id)).frame(card()).show(ui.ctx(), |ui| {
        // This leaves room for the card's margins, the Close button and a little of the screen behind.
        let room = ui.ctx().content_rect().size() - vec2(56.0, 104.0);
        ui.set_width(room.x.min(900.0));
        egui::ScrollArea::vertical().max_height(room.y).min_scrolled_height(room.y).show(ui, contents);
        ui.add_space(8.0);
        close(ui).clicked()
    });
    !modal.inner && !modal.should_close()
}

pub fn card() -> Frame {
    Frame::NONE.fill(CARD).corner_radius(10).inner_margin(18)
}

/// The one button on a screen that a newcomer should press.
pub fn main_button(ui: &mut Ui, text: &str, size: f32) -> Response {
    let button = egui::Button::new((egui::Atom::grow(), strong(text, size).color(INK), egui::Atom::grow())).fill(AMBER);
    ui.add(button.min_size(vec2(size * 7.5, size * 2.1)))
}

/// Sets the fonts, the colours and the spacing of the whole window.
pub fn install(context: &egui::Context) {
    let mut fonts = FontDefinitions::empty();
    for (name, bytes) in
        [("regular", dejavu::sans::regular()), ("bold", dejavu::sans::bold())].into_iter().chain(INDIAN_SCRIPTS)
    {
        fonts.font_data.insert(name.to_owned(), Arc::new(FontData::from_static(bytes)));
    }
    for (family, font) in
        [(FontFamily::Proportional, "regular"), (FontFamily::Monospace, "regular"), (bold(1.0).family, "bold")]
    {
        fonts.families.insert(
            family,
            [font].into_iter().chain(INDIAN_SCRIPTS.map(|(name, _)| name)).map(str::to_owned).collect(),
        );
    }
    context.set_fonts(fonts);
    context.set_theme(egui::Theme::Dark);
    // Ctrl+Q must not quit, because Q is beside a bell key. The zoom keys are off because the window sets its scale.
    context.options_mut(|options| (options.quit_shortcuts, options.zoom_with_keyboard) = (vec![], false));
    // A slow hand or a slow PC must not lose a click.
    context.options_mut(|options| options.input_options.max_click_duration = f64::INFINITY);
    context.global_style_mut(|style| {
        for (text_style, size) in [(TextStyle::Small, 12.0), (TextStyle::Body, 14.0), (TextStyle::Button, 14.0)] {
            style.text_styles.insert(text_style, FontId::proportional(size));
        }
        style.text_styles.insert(TextStyle::Heading, bold(20.0));
        style.spacing.button_padding = vec2(9.0, 4.0);
        style.spacing.interact_size.y = 26.0;
        style.spacing.item_spacing = vec2(7.0, 5.0);
        // A scroll bar is always drawn in full, because it is the only sign that there is more to see.
        style.spacing.scroll = egui::style::ScrollStyle::solid();
        style.spacing.scroll.bar_width = 8.0;
        style.interaction.selectable_labels = false;
        let visuals = &mut style.visuals;
        (visuals.panel_fill, visuals.window_fill) = (WALL, CARD);
        visuals.selection.bg_fill = Color32::from_rgb(52, 96, 150);
        visuals.selection.stroke = Stroke::new(1.0, Color32::WHITE);
        let widgets = &mut visuals.widgets;
        widgets.inactive.weak_bg_fill = Color32::from_rgb(62, 68, 79);
        widgets.inactive.bg_fill = Color32::from_rgb(78, 85, 98);
        widgets.hovered.weak_bg_fill = Color32::from_rgb(82, 90, 104);
        for widget in [
            &mut widgets.noninteractive,
            &mut widgets.inactive,
            &mut widgets.hovered,
            &mut widgets.active,
            &mut widgets.open,
        ] {
            widget.fg_stroke.color = TEXT;
            widget.corner_radius = CornerRadius::same(5);
        }
    });
}
