//! The registers tab, where the SM chooses a register and writes in it.

use std::collections::BTreeMap;

use eframe::egui::{self, Key, RichText, Ui, vec2};

use super::register_page::{ROW_HEIGHT, RegisterPage, RuledColumn, colour};
use super::suggestions::{self, BoxText};
use super::{DeskControl, counters};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::control_id::{ControlId, bring_into_view};
use crate::gui::views::menus::confirmed;
use crate::railway::office::{Book, CellValue, Column, EntryCells, Ink, RegisterAction};
use crate::railway::sim::{Action, Sim};
use crate::text::{column_heading, register_spine, tr};

/// One box of one register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct BoxId {
    pub book: Book,
    /// The number of the entry. The new entry has none.
    pub entry: Option<usize>,
    pub column: Column,
}

/// The shelf of registers: which one is open, and what is being typed in it.
pub struct RegisterShelf {
    pub(super) book: Book,
    pub(super) ink: Ink,
    /// The text that has been typed but not yet written. A draft is kept when its register is closed.
    pub(super) drafts: BTreeMap<BoxId, BoxText>,
    error_text: Option<String>,
    /// Whether the desk covers the panel, so that its counters cannot be read there.
    pub(super) is_panel_hidden: bool,
}

impl Default for RegisterShelf {
    fn default() -> Self {
        Self {
            book: Book::CallingOn,
            ink: Ink::Blue,
            drafts: BTreeMap::new(),
            error_text: None,
            is_panel_hidden: false,
        }
    }
}

impl RegisterShelf {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        sim: &Sim,
        app: &mut AppContext,
        pointed_out: &[ControlId],
        actions: &mut Vec<Action>,
    ) {
        let [mut spines, mut paper] = super::split(ui, 156.0);
        egui::ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).show(&mut spines, |ui| {
            egui::Frame::NONE.inner_margin(3).show(ui, |ui| self.show_spines(ui, sim, pointed_out));
        });
        self.show_page(&mut paper, sim, app, pointed_out, actions);
    }

    fn show_spines(&mut self, ui: &mut Ui, sim: &Sim, pointed_out: &[ControlId]) {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.spacing_mut().interact_size.y = 24.0;
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        for book in Book::ALL
            .into_iter()
            .filter(|&book| book != Book::AxleCounter || sim.station().axle_counters().next().is_some())
        {
            let spine = ui.selectable_value(&mut self.book, book, register_spine(book));
            ControlId::Desk(DeskControl::Register(book)).ring_if_pointed_out(ui, &spine, pointed_out);
            if spine.changed() {
                self.error_text = None;
            }
        }
    }

    fn show_page(
        &mut self,
        paper: &mut Ui,
        sim: &Sim,
        app: &mut AppContext,
        pointed_out: &[ControlId],
        actions: &mut Vec<Action>,
    ) {
        let mut page = RegisterPage::open(paper, self.book);
        page.ringed_entry = pointed_out.iter().find_map(written_entry_of);
        let scroll =
            egui::ScrollArea::vertical().id_salt(self.book as usize).stick_to_bottom(true).min_scrolled_height(0.0);
        let scroll = scroll.auto_shrink([false, true]);
        // A low or narrow desk has no room to keep the title and the new entry in view, so the whole page scrolls.
        if page.is_folded() || self.is_panel_hidden {
            scroll.show(paper, |ui| {
                self.show_head(ui, &page, sim, app, pointed_out);
                self.show_entries(ui, &page, sim, pointed_out, actions);
                self.show_new_entry(ui, &page, sim, pointed_out, actions);
                if self.is_panel_hidden {
                    counters::show(ui, self.book, sim);
                }
                self.show_error(ui);
            });
        } else {
            self.show_head(paper, &page, sim, app, pointed_out);
            let rows_below = if self.error_text.is_some() { 2.0 } else { 1.0 };
            let room = ((paper.available_height() / ROW_HEIGHT).floor() - rows_below).max(0.0) * ROW_HEIGHT;
            scroll.max_height(room).show(paper, |ui| self.show_entries(ui, &page, sim, pointed_out, actions));
            self.show_new_entry(paper, &page, sim, pointed_out, actions);
            self.show_error(paper);
        }
        page.blank_lines(paper);
    }

    fn show_error(&self, ui: &mut Ui) {
        if let Some(error_text) = &self.error_text {
            let label = egui::Label::new(RichText::new(error_text).color(theme::RED_INK)).wrap();
            let shown = egui::Frame::NONE.inner_margin(egui::Margin::symmetric(8, 4)).show(ui, |ui| ui.add(label));
            bring_into_view(ui, ui.scope_id().with(error_text), shown.response.rect);
        }
    }

    fn show_head(
        &mut self,
        ui: &mut Ui,
        page: &RegisterPage,
        sim: &Sim,
        app: &mut AppContext,
        pointed_out: &[ControlId],
    ) {
        let beside_title = |ui: &mut Ui| {
            if ui.button(tr!("desk-register-export")).clicked() {
                app.export_registers(sim);
            }
            for (ink, name) in [(Ink::Red, tr!("desk-register-red-ink")), (Ink::Blue, tr!("desk-register-blue-ink"))] {
                let choice = ui.radio_value(&mut self.ink, ink, RichText::new(name).color(colour(ink)));
                ControlId::Desk(DeskControl::Ink(ink)).ring_if_pointed_out(ui, &choice, pointed_out);
            }
        };
        page.head(ui, Some(beside_title));
    }

    fn show_entries(
        &mut self,
        ui: &mut Ui,
        page: &RegisterPage,
        sim: &Sim,
        pointed_out: &[ControlId],
        actions: &mut Vec<Action>,
    ) {
        for (index, entry) in sim.office().registers().entries(self.book).iter().enumerate() {
            page.entry(ui, index + 1, entry, |ui, ruled_column| {
                actions.extend(self.amend(ui, index + 1, ruled_column, sim, pointed_out).map(Action::Books))
            });
        }
    }

    fn show_new_entry(
        &mut self,
        ui: &mut Ui,
        page: &RegisterPage,
        sim: &Sim,
        pointed_out: &[ControlId],
        actions: &mut Vec<Action>,
    ) {
        let (entries, mut is_done) = (sim.office().registers().entries(self.book), false);
        page.row(ui, "new", |ui, ruled_column| match ruled_column {
            RuledColumn::Number => _ = ui.label((entries.len() + 1).to_string()),
            RuledColumn::Box(column) => {
                is_done |= self.typing_box(ui, None, column, sim, pointed_out) == Some(BoxFinished::ByEnter)
            }
            RuledColumn::Margin => {
                let label = theme::strong(tr!("desk-register-write-and-sign"), 13.0).color(theme::INK);
                let button = ui.add(egui::Button::new(label).fill(theme::AMBER));
                ControlId::Desk(DeskControl::WriteAndSign).ring_if_pointed_out(ui, &button, pointed_out);
                is_done |= button.clicked();
            }
            RuledColumn::Signature | RuledColumn::Countersignature => {}
        });
        if let Some(writing) = is_done.then(|| self.take_draft(None, self.book.columns().iter().copied())).flatten() {
            actions.extend(
                [
                    RegisterAction::Write(self.book, writing, self.ink),
                    RegisterAction::Sign(self.book, entries.len() + 1),
                ]
                .map(Action::Books),
            );
            self.ink = Ink::Blue;
        }
    }

    /// Shows the control for an empty box of a written entry. The user can fill the box, sign the entry or strike it
    /// through.
    fn amend(
        &mut self,
        ui: &mut Ui,
        number: usize,
        ruled_column: RuledColumn,
        sim: &Sim,
        pointed_out: &[ControlId],
    ) -> Option<RegisterAction> {
        match ruled_column {
            RuledColumn::Box(column) => {
                self.typing_box(ui, Some(number), column, sim, pointed_out)?;
                Some(RegisterAction::Complete(self.book, number, self.take_draft(Some(number), [column].into_iter())?))
            }
            RuledColumn::Signature => {
                let button = ui.button(tr!("desk-register-sign"));
                ControlId::Desk(DeskControl::Sign(number)).ring_if_pointed_out(ui, &button, pointed_out);
                button.clicked().then_some(RegisterAction::Sign(self.book, number))
            }
            RuledColumn::Margin => {
                let button = ui.small_button(tr!("desk-register-strike"));
                ControlId::Desk(DeskControl::Strike(number)).ring_if_pointed_out(ui, &button, pointed_out);
                confirmed(&button, [&tr!("desk-register-strike-warning"), &tr!("desk-register-strike-confirm")])
                    .then_some(RegisterAction::Strike(self.book, number))
            }
            RuledColumn::Number | RuledColumn::Countersignature => None,
        }
    }

    /// Shows a box that can be typed in. Returns how the user finished with it, if that happened in this frame.
    fn typing_box(
        &mut self,
        ui: &mut Ui,
        entry: Option<usize>,
        column: Column,
        sim: &Sim,
        pointed_out: &[ControlId],
    ) -> Option<BoxFinished> {
        let id = BoxId { book: self.book, entry, column };
        let heading = column_heading(id.book, column);
        let name = match entry {
            Some(number) => tr!("desk-register-box-of-entry", heading, number),
            None => tr!("desk-register-box-of-new-entry", heading),
        };
        let first_text =
            || if column == Column::Date && entry.is_none() { sim.date().to_string() } else { String::new() };
        let draft = self.drafts.entry(id).or_insert_with(|| first_text().into());
        let choices = suggestions::for_box(id.book, column, sim);
        let button_width = match choices.len() {
            0 => 0.0,
            _ if column.is_time() => 36.0,
            _ => 22.0,
        };
        ui.spacing_mut().item_spacing.x = 1.0;
        ui.spacing_mut().button_padding = vec2(3.0, 2.0);
        ui.spacing_mut().interact_size = vec2(20.0, 22.0);
        let edit = egui::TextEdit::singleline(&mut draft.text)
            .text_color(colour(self.ink))
            .margin(vec2(2.0, 3.0))
            .char_limit(200);
        let response = ui.add_sized([ui.available_width() - button_width, 23.0], edit).accessible_name(name.clone());
        // A box is too narrow to edit in, so typing replaces what it holds.
        if response.gained_focus()
            && let Some(mut state) = egui::TextEdit::load_state(ui.ctx(), response.id)
        {
            let ends = [0, draft.text.chars().count()].map(egui::text::CCursor::new);
            state.cursor.set_char_range(Some(egui::text::CCursorRange::two(ends[0], ends[1])));
            state.store(ui.ctx(), response.id);
        }
        let (button_id, mut chosen) = (ControlId::Desk(DeskControl::BoxButton(id)), None);
        if column.is_time() {
            let now =
                ui.add(egui::Button::new(RichText::new(tr!("desk-register-now")).size(12.0)).sense(egui::Sense::CLICK));
            button_id.ring_if_pointed_out(ui, &now, pointed_out);
            chosen = choices
                .into_iter()
                .next()
                .filter(|_| now.accessible_name(tr!("desk-register-box-now", name)).clicked());
        } else if !choices.is_empty() {
            let button = ui
                .add(egui::Button::new("▾").min_size(vec2(20.0, 22.0)).sense(egui::Sense::CLICK))
                .accessible_name(tr!("desk-register-box-choose", name));
            let contents = |_: &mut Ui| choices.into_iter().map(|choice| (choice.text.clone(), choice)).collect();
            let id_of = |choice: &BoxText| Some(DeskControl::BoxChoice(choice.cell(column).ok()??).into());
            chosen = button_id.menu(ui, &button, pointed_out, contents, id_of);
        }
        ControlId::Desk(DeskControl::Box(id)).ring_if_pointed_out(ui, &response, pointed_out);
        if let Some(choice) = chosen {
            *draft = choice;
            self.error_text = None;
            return Some(BoxFinished::ByChoiceOrLeaving);
        }
        if response.changed() {
            (self.error_text, draft.reason) = (None, None);
        }
        let is_enter = ui.input(|input| input.key_pressed(Key::Enter));
        (response.lost_focus() && (is_enter || !draft.text.is_empty())).then_some(if is_enter {
            BoxFinished::ByEnter
        } else {
            BoxFinished::ByChoiceOrLeaving
        })
    }

    /// Takes the draft of these columns, ready to be written. If it cannot be written, the draft is kept and the reason
    /// is shown.
    fn take_draft(&mut self, entry: Option<usize>, columns: impl Iterator<Item = Column>) -> Option<EntryCells> {
        let book = self.book;
        let mut writing = EntryCells::new();
        for column in columns {
            match self.drafts.get(&BoxId { book, entry, column }).map_or(Ok(None), |draft| draft.cell(column)) {
                Ok(cell) => writing.extend(cell.map(|cell| (column, CellValue::Given(cell)))),
                Err(cause) => {
                    self.error_text =
                        Some(tr!("desk-register-box-error", heading = column_heading(book, column), cause));
                    return None;
                }
            }
        }
        if writing.iter().all(|(column, _)| *column == Column::Date && entry.is_none()) {
            self.error_text = entry.is_none().then(|| tr!("desk-register-new-entry-blank"));
            return None;
        }
        if entry.is_none() && writing.iter().all(|(column, _)| *column != Column::Date) {
            writing.insert(0, (Column::Date, CellValue::Today));
        }
        self.error_text = None;
        self.drafts.retain(|id, _| {
            (id.book, id.entry) != (book, entry) || writing.iter().all(|(written, _)| *written != id.column)
        });
        Some(writing)
    }
}

/// The number of the written entry that a control is in.
fn written_entry_of(control: &ControlId) -> Option<usize> {
    match *control {
        ControlId::Desk(DeskControl::Box(id) | DeskControl::BoxButton(id)) => id.entry,
        ControlId::Desk(DeskControl::Sign(number) | DeskControl::Strike(number)) => Some(number),
        _ => None,
    }
}

/// How the user finished with a box.
#[derive(Clone, Copy, PartialEq, Eq)]
enum BoxFinished {
    ByEnter,
    ByChoiceOrLeaving,
}
