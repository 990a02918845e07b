//! The page on which all the gear is given the station's own numbers, one box after another.

use std::rc::Rc;

use eframe::egui::{self, Key, Ui, vec2};

use super::drawing::SheetGesture;
use super::editor::{StationEditor, is_cramped};
use super::text_boxes::{self, BoxSubject};
use super::workspace::{central, lower};
use crate::authoring::station::{NameGroup, NamedPiece, Piece};
use crate::gui::shell::theme;
use crate::gui::views::reading::{self, ScrollKeys};
use crate::railway::station::SignalKind;
use crate::text::{capitalised, tr};

const LEAST_CELL_WIDTH: f32 = 300.0;
const BOX_WIDTH: f32 = 64.0;

/// The named pieces of one revision of the document, and the group of them that is showing.
#[derive(Default)]
pub(super) struct NumberList {
    pieces: Option<(u64, Rc<[NamedPiece]>)>,
    group: Option<NameGroup>,
}

fn groups() -> [(NameGroup, String); 6] {
    [
        (NameGroup::Signals, tr!("station_screen-signals")),
        (NameGroup::Points, tr!("station_screen-points")),
        (NameGroup::Keys, tr!("station_screen-keys")),
        (NameGroup::Tracks, tr!("station_screen-tracks")),
        (NameGroup::Lines, tr!("station_screen-route-buttons")),
        (NameGroup::Platforms, tr!("station_screen-platforms")),
    ]
}

impl StationEditor {
    pub fn numbers_page(&mut self, ui: &mut Ui) {
        let revision = self.history.revision();
        self.numbers.pieces.take_if(|(known, _)| *known != revision);
        let listed =
            || {
                let (document, groups) = (self.history.present(), groups());
                let mut pieces = document.numbers();
                // Calling-on signals and distants take their numbers from the stop signals, so they come after those.
                pieces.sort_by_key(|named| {
let is_distant = matches!(named.piece, Piece::Signal(it) if document.file().signals[it].kind == SignalKind::Distant);
(groups.iter().position(|(group, _)| *group == named.group), matches!(named.piece, Piece::CallingOn(_)), is_distant)
});
                (revision, pieces.into())
            };
        let pieces = self.numbers.pieces.get_or_insert_with(listed).1.clone();
        // Advice about the name that is being typed lasts only as long as it is true.
        let remark = self.remark.clone();
        self.remark = self.boxes.name_warning(self.document()).map(|warning| warning.to_string()).or(remark.clone());
        if self.remark.is_none() {
            let of_a_name =
                self.problems().iter().find(|problem| pieces.iter().any(|named| named.piece == problem.piece));
            self.remark = of_a_name.map(|problem| problem.message.to_string());
        }
        self.advice_line(ui, tr!("station_screen-numbers-help"), !is_cramped(ui));
        self.remark = remark;
        if is_cramped(ui) {
            return central(ui, |ui| self.number_boxes(ui, &pieces));
        }
        lower(ui, 0.47, |ui| self.number_boxes(ui, &pieces));
        let Some(SheetGesture::Click(place)) = central(ui, |ui| self.sheet(ui)) else { return };
        let name = place.piece.and_then(|piece| self.document().name_of(piece));
        let by_name = || pieces.iter().find(|named| Some(named.name.as_str()) == name);
        if let Some(named) = pieces.iter().find(|named| Some(named.piece) == place.piece).or_else(by_name) {
            self.go_to_number(ui, named);
        }
    }

    fn go_to_number(&mut self, ui: &Ui, named: &NamedPiece) {
        self.numbers.group = Some(named.group);
        text_boxes::enter(ui, BoxSubject::Name(named.piece));
        ui.ctx().request_repaint();
    }

    fn number_boxes(&mut self, ui: &mut Ui, pieces: &[NamedPiece]) {
        let has = |group: &NameGroup| pieces.iter().any(|named| named.group == *group);
        let Some(mut shown) = self.numbers.group.filter(has).or(pieces.first().map(|named| named.group)) else {
            ui.label(theme::quiet(tr!("station_screen-nothing-to-number")));
            return;
        };
        ui.horizontal_wrapped(|ui| {
            groups()
                .into_iter()
                .filter(|(group, _)| has(group))
                .for_each(|(group, title)| _ = ui.selectable_value(&mut shown, group, title));
        });
        self.numbers.group = Some(shown);
        ui.separator();
        let own: Vec<(usize, &NamedPiece)> = pieces.iter().enumerate().filter(|(_, it)| it.group == shown).collect();
        let mut entered = None;
        reading::scrolling(ui, ("numbers", shown as u8), ScrollKeys::Left, |ui| {
            let columns = (ui.available_width() / LEAST_CELL_WIDTH).max(1.0) as usize;
            let width = ui.available_width() / columns as f32 - ui.spacing().item_spacing.x;
            for row in own.chunks(columns) {
                ui.horizontal_top(|ui| {
                    for &(index, named) in row {
                        let layout = egui::Layout::left_to_right(egui::Align::Center);
                        let cell =
                            ui.allocate_ui_with_layout(vec2(width, ui.spacing().interact_size.y), layout, |ui| {
                                ui.set_width(width);
                                self.number_box(ui, named)
                            });
                        entered = entered.or(cell.inner.then_some(index));
                    }
                });
            }
        });
        if let Some(next) = entered.and_then(|index| pieces.get(index + 1)) {
            self.go_to_number(ui, next);
        }
    }

    /// Returns whether Enter was pressed in the box.
    fn number_box(&mut self, ui: &mut Ui, named: &NamedPiece) -> bool {
        let name = tr!("station_screen-number-of", gear = named.description);
        let response = self.boxes.show(ui, BoxSubject::Name(named.piece), &named.name, name, BOX_WIDTH);
        let problem = self.problems().iter().find(|problem| problem.piece == named.piece);
        let colour = problem.map_or(theme::TEXT, |problem| super::problems::colour(problem.weight));
        ui.add(egui::Label::new(egui::RichText::new(capitalised(&named.description.to_string())).color(colour)).wrap());
        if response.has_focus() && self.chosen.replace(named.piece) != Some(named.piece) {
            self.drawing.bring_into_view(self.document().spots_of(named.piece));
        }
        response.lost_focus() && ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, Key::Enter))
    }
}
