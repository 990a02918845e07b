//! The editor's text boxes. What is typed becomes an edit when the box is left, and not at each key.
//!
//! Otherwise S12 could not be typed without first taking the number of S1.

use std::collections::BTreeSet;

use eframe::egui::text::{CCursor, CCursorRange};
use eframe::egui::{self, Id, Key, Rect, Response, Ui};

use super::editor::StationEditor;
use super::options_page;
use crate::authoring::station::{NamedPiece, Piece, StationDocument, StationEdit};
use crate::basics::message::{Message, message};
use crate::basics::units::Mm;
use crate::text::tr;

const LONGEST_TEXT: usize = 60;

/// What the text of a box is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum BoxSubject {
    Name(Piece),
    Length(Piece),
    /// What the line with this index is called.
    Called(usize),
    StationName,
    Code,
    /// The number at this index among the options.
    OptionNumber(usize),
}

struct UnfinishedText {
    subject: BoxSubject,
    text: String,
    area: Rect,
}

/// The state that all the boxes share. Only one can be typed in at a time.
#[derive(Default)]
pub(super) struct TextBoxes {
    unfinished: Option<UnfinishedText>,
    /// The names that have been typed since the editor was opened, in capitals.
    typed_names: BTreeSet<String>,
}

impl BoxSubject {
    pub fn id(self) -> Id {
        Id::unique(("station-box", self))
    }

    fn edit(self, text: &str, document: &StationDocument) -> Result<StationEdit, Message> {
        let text = text.trim().to_owned();
        Ok(match self {
            Self::Name(piece) => StationEdit::Rename(vec![(piece, text)]),
            Self::Length(piece) => {
                let length =
                    Mm::try_from(number(&text)?).map_err(|_| message!("station_screen-number-out-of-range", text))?;
                StationEdit::SetLength { piece, length }
            }
            Self::Called(line) => StationEdit::SetCalled { line, called: text },
            Self::StationName => StationEdit::SetStationName(text),
            Self::Code => StationEdit::SetCode(text),
            Self::OptionNumber(index) => {
                StationEdit::SetOptions(options_page::with_number(&document.file().options, index, &text)?.into())
            }
        })
    }
}

pub fn number(text: &str) -> Result<f64, Message> {
    text.parse().map_err(|_| message!("station_screen-not-a-number", text))
}

impl TextBoxes {
    /// Shows a box that has `present` in it until something else is typed. `name` is its accessible name.
    pub fn show(&mut self, ui: &mut Ui, subject: BoxSubject, present: &str, name: String, width: f32) -> Response {
        let own = self.unfinished.as_ref().filter(|unfinished| unfinished.subject == subject);
        let mut text = own.map_or(present, |unfinished| &unfinished.text).to_owned();
        let edit = egui::TextEdit::singleline(&mut text).id(subject.id()).desired_width(width).char_limit(LONGEST_TEXT);
        let response = ui.add(edit).accessible_name(name);
        select_on_entry(&response);
        if response.changed() {
            self.unfinished = Some(UnfinishedText { subject, text, area: response.rect });
        }
        if response.lost_focus() {
            ui.ctx().request_repaint();
        }
        response
    }

    /// The advice about a name that is being typed, if it could be mistaken for another.
    pub fn name_warning(&self, document: &StationDocument) -> Option<Message> {
        match self.unfinished.as_ref()? {
            UnfinishedText { subject: BoxSubject::Name(piece), text, .. } => document.name_warning(*piece, text.trim()),
            _ => None,
        }
    }
}

/// Gives the keyboard to a box, with its text selected.
pub fn enter(ui: &Ui, subject: BoxSubject) {
    ui.memory_mut(|memory| memory.request_focus(subject.id()));
    select_all(ui.ctx(), subject.id());
}

/// Selects the text of a box that has just been entered, so that typing replaces it. The click that enters the box
/// would place the cursor again in each frame until the button is let go.
pub fn select_on_entry(text_box: &Response) {
    let (context, memory) = (&text_box.ctx, text_box.id.with("entering"));
    let was_entering = context.data_mut(|data| data.remove_temp::<bool>(memory)).is_some();
    if (text_box.gained_focus() || was_entering) && !text_box.changed() {
        select_all(context, text_box.id);
        if context.input(|input| input.pointer.any_down()) {
            context.data_mut(|data| data.insert_temp(memory, true));
        }
    }
}

fn select_all(context: &egui::Context, text_box: Id) {
    let mut state = egui::TextEdit::load_state(context, text_box).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::new(LONGEST_TEXT))));
    state.store(context, text_box);
}

impl StationEditor {
    /// Makes the edit for a box that has been left. Call it first in a frame, so that a button which is clicked next
    /// already finds the edit made. Escape drops what was typed.
    pub fn take_typing(&mut self, ui: &Ui) {
        let is_left = |unfinished: &mut UnfinishedText| {
            let is_asked_for_more = ui.input(|input| {
                let is_pressed_outside = input.pointer.any_pressed()
                    && input.pointer.interact_pos().is_some_and(|at| !unfinished.area.contains(at));
                let is_shortcut = input.modifiers.command && [Key::Z, Key::S].iter().any(|&key| input.key_pressed(key));
                is_pressed_outside || is_shortcut || input.viewport().close_requested()
            });
            is_asked_for_more || !ui.memory(|memory| memory.has_focus(unfinished.subject.id()))
        };
        let Some(UnfinishedText { subject, text, .. }) = self.boxes.unfinished.take_if(is_left) else { return };
        if ui.input(|input| input.key_pressed(Key::Escape)) {
            return;
        }
        let chosen = self.chosen;
        match subject.edit(&text, self.document()) {
            Ok(edit) if matches!(subject, BoxSubject::Name(_)) => {
                // Enter has already gone on to the next box, where the refusal would soon be typed over.
                if !self.rename(&edit, text.trim()) && !ui.input(|input| input.pointer.any_pressed()) {
                    enter(ui, subject);
                }
            }
            Ok(edit) => _ = self.apply(&edit),
            Err(refusal) => self.remark = Some(refusal.to_string()),
        }
        self.chosen = chosen;
    }

    /// Gives a piece this name, and returns whether that was done. A name that the program gave to another piece is
    /// swapped with it. One that the instructor has typed is never taken away.
    fn rename(&mut self, edit: &StationEdit, taken: &str) -> bool {
        let mut after = self.document().clone();
        let can_be_made = after.apply(edit).is_ok();
        let loses_it = |named: &NamedPiece| {
            named.name.eq_ignore_ascii_case(taken)
                && after.name_of(named.piece).is_some_and(|name| !name.eq_ignore_ascii_case(taken))
        };
        let loser = self.document().numbers().into_iter().find(loses_it).filter(|_| can_be_made);
        if let Some(loser) = loser.as_ref().filter(|_| self.boxes.typed_names.contains(&taken.to_ascii_uppercase())) {
            self.remark = Some(tr!("station_screen-name-already-given", taken, description = loser.description));
            return false;
        }
        if !self.apply(edit) {
            return false;
        }
        self.boxes.typed_names.insert(taken.to_ascii_uppercase());
        self.remark = loser.map(|NamedPiece { piece, description, .. }| {
            tr!("station_screen-names-swapped", taken, description, name = after.name_of(piece).unwrap_or_default())
        });
        true
    }
}
