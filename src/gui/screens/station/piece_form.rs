//! The side panel for the chosen piece: its number, its length and its kind.

use eframe::egui::{self, RichText, Ui};

use super::drawing::siding_of;
use super::editor::StationEditor;
use super::text_boxes::{BoxSubject, TextBoxes};
use super::tools::{SIGNAL_KINDS, end_kinds};
use crate::authoring::station::{CrossingChoice, Piece, StationDocument, StationEdit};

use crate::gui::shell::{bars, theme};
use crate::railway::station::{Direction, SignalKind, Spot};
use crate::text::{Named, capitalised, tr};

const SHORT_BOX: f32 = 72.0;

/// The form of one piece while it is being shown, with the edit that it has been asked for.
struct PieceForm<'a> {
    document: &'a StationDocument,
    boxes: &'a mut TextBoxes,
    edit: Option<StationEdit>,
}

impl StationEditor {
    pub fn piece_form(&mut self, ui: &mut Ui, piece: Piece) {
        let document = self.history.present();
        if !document.has(piece) {
            return;
        }
        ui.label(theme::strong(capitalised(&document.describe(piece).to_string()), 15.0));
        let mut form = PieceForm { document, boxes: &mut self.boxes, edit: None };
        form.show(ui, piece);
        let mut edit = form.edit;
        if let Some(warning) = self.boxes.name_warning(document) {
            ui.label(RichText::new(warning.to_string()).color(theme::AMBER));
        }
        if ui.button(tr!("station_screen-delete")).on_hover_text(tr!("station_screen-delete-tooltip")).clicked() {
            edit = Some(StationEdit::Delete(piece));
        }
        ui.separator();
        edit.into_iter().for_each(|edit| self.apply_to_chosen(&edit));
    }
}

impl PieceForm<'_> {
    fn show(&mut self, ui: &mut Ui, piece: Piece) {
        match piece {
            Piece::Rail(rail) => {
                if self.document.rails_of(Piece::Track(rail)).len() != 1 {
                    self.length(ui, piece, tr!("station_screen-rail-length"));
                }
                self.track(ui, rail);
            }
            Piece::Track(rail) => self.track(ui, rail),
            Piece::Line(line) => self.line(ui, line),
            Piece::Signal(signal) => self.signal(ui, signal),
            Piece::Point(point) => self.point(ui, point),
            Piece::End(at) => self.end(ui, at),
            Piece::Crossing(at) => self.crossing(ui, at),
            Piece::Joint(_) => _ = ui.label(theme::quiet(tr!("station_screen-joint-help"))),
            Piece::CallingOn(_) | Piece::Gate(_) | Piece::Platform(_) | Piece::Siding(_) | Piece::CrankHandle(_) => {
                self.name(ui, piece, tr!("station_screen-number"));
            }
            Piece::Station | Piece::Knob(_) | Piece::Override(_) => {}
        }
    }

    fn text_row(&mut self, ui: &mut Ui, subject: BoxSubject, present: &str, label: String) {
        ui.horizontal(|ui| {
            self.boxes.show(ui, subject, present, label.clone(), SHORT_BOX);
            ui.add(egui::Label::new(label).wrap());
        });
    }

    fn name(&mut self, ui: &mut Ui, piece: Piece, label: String) {
        if let Some(name) = self.document.name_of(piece) {
            self.text_row(ui, BoxSubject::Name(piece), name, label);
        }
    }

    fn length(&mut self, ui: &mut Ui, piece: Piece, label: String) {
        if let Some(length) = self.document.length_of(piece) {
            self.text_row(ui, BoxSubject::Length(piece), &length.as_metres().to_string(), label);
        }
    }

    fn tick(&mut self, ui: &mut Ui, mut is_ticked: bool, label: String, edit: impl FnOnce(bool) -> StationEdit) {
        if ui.checkbox(&mut is_ticked, label).changed() {
            self.edit = Some(edit(is_ticked));
        }
    }

    fn menu(&mut self, ui: &mut Ui, title: String, choices: impl Iterator<Item = (String, StationEdit)>) {
        let button = egui::containers::menu::MenuButton::from_button(egui::Button::new(title).wrap());
        button.ui(ui, |ui| {
            bars::long_menu(ui, |ui| {
                self.edit = choices.filter(|(name, _)| ui.button(name).clicked()).last().map(|(_, edit)| edit);
            });
        });
    }

    fn track(&mut self, ui: &mut Ui, rail: usize) {
        let file = self.document.file();
        let track = file.rails[rail].track.as_ref();
        let circuit = |is_wanted| StationEdit::SetTrackCircuit { rail, is_wanted };
        self.tick(ui, track.is_some(), tr!("station_screen-has-track-circuit"), circuit);
        let Some(track) = track else { return };
        self.name(ui, Piece::Track(rail), tr!("station_screen-track-name"));
        self.length(ui, Piece::Track(rail), tr!("station_screen-track-length"));
        let has_counter = file.axle_counters.contains(track);
        let counter = |is_wanted| StationEdit::SetAxleCounter { rail, is_wanted };
        self.tick(ui, has_counter, tr!("station_screen-has-axle-counter"), counter);
        let line = file.lines.iter().position(|line| line.track == *track);
        self.tick(ui, line.is_some(), tr!("station_screen-is-line"), |is_wanted| StationEdit::SetLine {
            rail,
            is_wanted,
        });
        line.into_iter().for_each(|line| self.line(ui, line));
    }

    fn line(&mut self, ui: &mut Ui, line: usize) {
        let (entry, label) = (&self.document.file().lines[line], tr!("station_screen-called"));
        self.name(ui, Piece::Line(line), tr!("station_screen-route-button"));
        ui.label(&label);
        self.boxes.show(ui, BoxSubject::Called(line), &entry.called.text, label, f32::INFINITY);
        let siding = |is_wanted| StationEdit::SetSidingLine { line, is_wanted };
        self.tick(ui, entry.siding, tr!("station_screen-is-siding-line"), siding);
    }

    fn signal(&mut self, ui: &mut Ui, signal: usize) {
        let file = self.document.file();
        let entry = &file.signals[signal];
        self.name(ui, Piece::Signal(signal), tr!("station_screen-number"));
        let kinds = SIGNAL_KINDS.map(|kind| (capitalised(&kind.name()), StationEdit::SetSignalKind { signal, kind }));
        self.menu(ui, tr!("station_screen-kind-menu", kind = entry.kind.name()), kinds.into_iter());
        if ui.button(tr!("station_screen-turn-signal")).clicked() {
            self.edit = Some(StationEdit::TurnSignal { signal });
        }
        if entry.kind.is_stop() || entry.calling_on.is_some() {
            let calling_on = |is_wanted| StationEdit::SetCallingOn { signal, is_wanted };
            self.tick(ui, entry.calling_on.is_some(), tr!("station_screen-has-calling-on"), calling_on);
            self.name(ui, Piece::CallingOn(signal), tr!("station_screen-calling-on-number"));
        }
        let (at, towards, kind) = (entry.at, entry.towards, SignalKind::Shunt);
        let has_shunt = file.signals.iter().any(|it| (it.at, it.towards, it.kind) == (at, towards, kind));
        if entry.kind == SignalKind::Starter && !has_shunt && ui.button(tr!("station_screen-add-shunt")).clicked() {
            self.edit = Some(StationEdit::Signal { at, kind, towards });
        }
        if entry.kind == SignalKind::Distant {
            ui.label(theme::quiet(tr!("station_screen-distant-help")));
            return;
        }
        let partner = file.three_position_knobs.iter().find_map(|knob| match () {
            () if knob.left == entry.name => Some(&knob.right),
            () => (knob.right == entry.name).then_some(&knob.left),
        });
        let title = partner
            .map_or_else(|| tr!("station_screen-own-knob-menu"), |name| tr!("station_screen-shared-knob-menu", name));
        let others = file
            .signals
            .iter()
            .enumerate()
            .filter(|(_, it)| it.towards != entry.towards && it.kind != SignalKind::Distant);
        let shared = others.map(|(with, other)| (tr!("station_screen-share-knob", name = other.name), Some(with)));
        let choices = [(tr!("station_screen-own-knob"), None)].into_iter().chain(shared);
        self.menu(ui, title, choices.map(|(name, with)| (name, StationEdit::ShareKnob { signal, with })));
    }

    fn point(&mut self, ui: &mut Ui, point: usize) {
        let file = self.document.file();
        let entry = &file.points[point];
        self.name(ui, Piece::Point(point), tr!("station_screen-number"));
        let siding = siding_of(self.document, &entry.name.text);
        let by_hand = |is_wanted| StationEdit::SetHandWorked { point, is_wanted };
        self.tick(ui, siding.is_some(), tr!("station_screen-is-hand-worked"), by_hand);
        match siding {
            Some(siding) => self.name(ui, Piece::Siding(siding), tr!("station_screen-siding-name")),
            None => {
                let own = file.crank_handles.iter().find(|it| it.points.contains(&entry.name));
                let title = own.map_or_else(
                    || tr!("station_screen-common-handle-menu"),
                    |handle| tr!("station_screen-handle-menu", name = handle.name),
                );
                let handles =
                    file.crank_handles.iter().enumerate().map(|(index, it)| (it.name.text.clone(), Some(index)));
                let choices = handles.chain([(tr!("station_screen-new-handle"), None)]);
                self.menu(
                    ui,
                    title,
                    choices.map(|(name, handle)| (name, StationEdit::SetCrankHandle { point, handle })),
                );
            }
        }
        if entry.at.len() > 1 && ui.button(tr!("station_screen-split-point")).clicked() {
            self.edit = Some(StationEdit::SplitPoint { point });
        }
        if entry.at.len() == 1 && file.points.len() > 1 {
            let others = file.points.iter().enumerate().filter(|&(other, _)| other != point);
            let choices = others.map(|(other, it)| (it.name.text.clone(), StationEdit::JoinPoints { point, other }));
            self.menu(ui, tr!("station_screen-join-points-menu"), choices);
        }
    }

    fn end(&mut self, ui: &mut Ui, at: Spot) {
        let Some(end) = self.document.file().ends.iter().find(|end| end.at == at) else { return };
        let mut kind = end.kind;
        end_kinds(ui, &mut kind);
        self.edit = (kind != end.kind).then_some(StationEdit::End { at, kind });
    }

    fn crossing(&mut self, ui: &mut Ui, at: Spot) {
        let present = self.document.crossings().into_iter().find(|(place, _)| *place == at).and_then(|(_, it)| it);
        for (choice, label) in [
            (CrossingChoice::Diamond, tr!("station_screen-diamond")),
            (CrossingChoice::Bridge, tr!("station_screen-bridge")),
            (CrossingChoice::SingleSlip(Direction::Left), tr!("station_screen-slip-left")),
            (CrossingChoice::SingleSlip(Direction::Right), tr!("station_screen-slip-right")),
            (CrossingChoice::DoubleSlip, tr!("station_screen-double-slip")),
        ] {
            if ui.radio(present == Some(choice), label).clicked() {
                self.edit = Some(StationEdit::Crossing { at, choice });
            }
        }
    }
}
