//! The station master's desk, which opens beside the panel in place of the field view.

mod answers;
mod blanks;
mod control;
mod counters;
mod forms;
mod phrases;
mod power;
mod register_lead;
mod register_page;
mod registers;
mod suggestions;
mod walkie_talkie;

use eframe::egui::{self, Rect, Ui};

pub use answers::menu as answer_menu;
pub use control::DeskControl;
pub use register_page::show_open as show_register;

use crate::gui::shell::{AppContext, theme};
use crate::gui::views::block::BlockTable;
use crate::gui::views::control_id::{ControlId, Lead};
use crate::railway::office::Person;
use crate::railway::sim::{Action, Sim};
use crate::text::{HasWords, Named, tr};

/// One part of the desk. At most one is open at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeskTab {
    WalkieTalkie,
    Forms,
    Registers,
    Power,
    Block,
}

/// The desk, with the state of each of its tabs.
pub struct Desk {
    pub block: BlockTable,
    open: Option<DeskTab>,
    /// The controls that the next answer step needs.
    pub pointed_out: Vec<ControlId>,
    walkie_talkie: walkie_talkie::WalkieTalkie,
    forms: forms::FormPad,
    registers: registers::RegisterShelf,
    /// How many lines of the transcript have been on the screen.
    lines_read: usize,
}

impl Desk {
    pub fn new(block: BlockTable) -> Self {
        Self {
            block,
            open: None,
            pointed_out: vec![],
            walkie_talkie: walkie_talkie::WalkieTalkie::default(),
            forms: forms::FormPad::default(),
            registers: registers::RegisterShelf::default(),
            lines_read: 0,
        }
    }

    /// The next thing to click or type, to carry out an action. It is `None` if the action is not done at the desk.
    pub fn lead(&self, action: &Action, sim: &Sim) -> Option<Lead> {
        let in_tab = |tab, opening: String, lead: Lead| match self.open == Some(tab) {
            true => lead,
            false => Lead::to(DeskControl::Tab(tab), opening),
        };
        Some(match action {
            Action::Books(writing) => {
                let opening = tr!("how-register-open", register = register_lead::book_of(writing).name());
                in_tab(DeskTab::Registers, opening, self.registers.lead(writing, sim))
            }
            Action::Block(neighbour, action) => {
                in_tab(DeskTab::Block, tr!("how-block-open"), self.block.lead(*neighbour, action, sim))
                    .after(&sim.words().block_advice(*neighbour, action))
            }
            _ if let Some(lead) = power::lead(action) => in_tab(DeskTab::Power, tr!("how-power-open"), lead),
            _ if let Some((form, values)) = forms::Form::for_action(action) => {
                let opening = tr!("how-form-open", form = form.label());
                in_tab(DeskTab::Forms, opening, self.forms.lead(form, &values, sim))
            }
            _ => in_tab(DeskTab::WalkieTalkie, tr!("how-talk-open"), self.walkie_talkie.lead(action, sim)?)
                .after(&walkie_talkie::what_to_say(action, sim)?),
        })
    }

    /// Opens the first tab that is pointed out, if there is one.
    pub fn open_pointed_out(&mut self) {
        let tab = self.pointed_out.iter().find_map(|control| match control {
            ControlId::Desk(DeskControl::Tab(tab)) => Some(*tab),
            _ => None,
        });
        self.open = tab.or(self.open);
    }

    pub fn open(&mut self, tab: DeskTab) {
        self.open = Some(tab);
    }

    pub fn close(&mut self) {
        self.open = None;
    }

    /// Tells the desk whether it covers the panel. A register then repeats the counters that it needs.
    pub fn set_covers_panel(&mut self, covers_panel: bool) {
        self.registers.is_panel_hidden = covers_panel;
    }

    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    /// Shows the buttons that open the tabs. A click on the tab that is open closes it.
    pub fn tabs(&mut self, ui: &mut Ui, sim: &Sim, field_view: Option<&mut bool>, has_block: bool) {
        if let Some(field_view) = field_view {
            let shows_field = *field_view && !self.is_open();
            if ui.add(egui::Button::new(tr!("desk-tab-field-view")).selected(shows_field)).clicked() {
                (*field_view, self.open) = (!shows_field, None);
            }
        }
        let unread = sim
            .office()
            .transcript()
            .iter()
            .skip(self.lines_read)
            .filter(|said| said.by != Person::StationMaster)
            .count();
        let is_rung = sim.block().links().any(|(_, link)| link.unacknowledged().is_some());
        let tabs = [DeskTab::WalkieTalkie, DeskTab::Forms, DeskTab::Registers, DeskTab::Power];
        for tab in tabs.into_iter().chain(has_block.then_some(DeskTab::Block)) {
            let title = match tab {
                DeskTab::WalkieTalkie if unread > 0 => tr!("desk-tab-walkie-talkie-unread", unread),
                DeskTab::WalkieTalkie => tr!("desk-tab-walkie-talkie"),
                DeskTab::Forms => tr!("desk-tab-forms"),
                DeskTab::Registers => tr!("desk-tab-registers"),
                DeskTab::Power => tr!("desk-tab-power"),
                DeskTab::Block => tr!("desk-tab-block"),
            };
            let needs_attention = tab == DeskTab::WalkieTalkie && unread > 0 || tab == DeskTab::Block && is_rung;
            let colour = if needs_attention { theme::AMBER } else { theme::TEXT };
            let button =
                ui.add(egui::Button::new(egui::RichText::new(title).color(colour)).selected(self.open == Some(tab)));
            ControlId::Desk(DeskControl::Tab(tab)).ring_if_pointed_out(ui, &button, &self.pointed_out);
            if button.clicked() {
                self.open = Some(tab).filter(|&tab| self.open != Some(tab));
            }
        }
    }

    pub fn show(&mut self, ui: &mut Ui, area: Rect, sim: &Sim, app: &mut AppContext, actions: &mut Vec<Action>) {
        let Some(tab) = self.open else { return };
        let ui = &mut on_card(ui, area);
        match tab {
            DeskTab::WalkieTalkie => {
                self.walkie_talkie.show(ui, sim, &self.pointed_out, actions);
                self.lines_read = sim.office().transcript().len();
            }
            DeskTab::Forms => self.forms.show(ui, sim, &self.pointed_out, actions),
            DeskTab::Registers => self.registers.show(ui, sim, app, &self.pointed_out, actions),
            DeskTab::Power => power::show(ui, sim, &self.pointed_out, actions),
            DeskTab::Block => self.block.show(ui, sim, app, &self.pointed_out, actions),
        }
    }
}

/// Paints a card over an area, and returns a `Ui` for what goes on it.
fn on_card(ui: &mut Ui, area: Rect) -> Ui {
    ui.painter().rect_filled(area, 8.0, theme::CARD);
    let mut child = ui.new_child(egui::UiBuilder::new().max_rect(area.shrink(7.0)).id_salt("desk"));
    child.shrink_clip_rect(area);
    child
}

/// Splits a `Ui` into a strip of this width on the left, and the rest.
fn split(ui: &mut Ui, left_width: f32) -> [Ui; 2] {
    let area = ui.max_rect();
    let parts = [
        ("left", area.with_max_x(area.left() + left_width)),
        ("right", area.with_min_x(area.left() + left_width + 10.0)),
    ];
    parts.map(|(salt, part)| ui.new_child(egui::UiBuilder::new().max_rect(part).id_salt(salt)))
}
