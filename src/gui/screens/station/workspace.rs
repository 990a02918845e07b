//! The pages that are built round the drawing and the panel: drawing, the table of control, and the panel itself.

use eframe::egui::{self, Key, RichText, Ui};

use super::drawing::{SheetGesture, SheetGrip, SheetOverlay};
use super::editor::{StationEditor, StationPage, is_cramped};
use super::keeping::StationExport;
use super::study::WorkingYard;
use super::tools::DrawingTool;
use crate::authoring::station::{Piece, StationEdit};
use crate::gui::shell::{AppContext, bars, keys, theme};
use crate::gui::views::panel::PanelUse;
use crate::gui::views::reading::{self, ScrollKeys};
use crate::railway::station::{PanelType, RouteId};
use crate::text::{Named, tr};
use crate::training::Focus;

const SIDE_PANEL_WIDTH: f32 = 290.0;
const NARROW_SIDE_PANEL_WIDTH: f32 = 245.0;

/// What is shown under the drawing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LowerPane {
    Panel,
    Table,
    Closed,
}

pub fn central<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    egui::CentralPanel::default().frame(theme::bar()).show(ui, contents).inner
}

/// A pane that takes this share of the height that is left.
pub fn lower(ui: &mut Ui, share: f32, contents: impl FnOnce(&mut Ui)) {
    let height = (ui.available_height() * share).round();
    theme::strip(egui::Panel::bottom("station-lower")).exact_size(height).resizable(false).show(ui, contents);
}

fn side_panel(ui: &mut Ui, id: impl egui::AsIdSalt, contents: impl FnOnce(&mut Ui)) {
    let width = if is_cramped(ui) { NARROW_SIDE_PANEL_WIDTH } else { SIDE_PANEL_WIDTH };
    let panel = theme::strip(egui::Panel::right("station-side")).frame(theme::bar().fill(theme::CARD));
    panel.exact_size(width).resizable(false).show(ui, |ui| reading::scrolling(ui, id, ScrollKeys::Left, contents));
}

impl StationEditor {
    pub fn chosen_row(&self) -> Option<RouteId> {
        self.working_yard()?.table.chosen
    }

    pub fn choose_row(&mut self, route: Option<RouteId>) {
        self.study.iter_mut().flat_map(|study| &mut study.working).for_each(|yard| yard.table.chosen = route);
    }

    pub fn choose_piece(&mut self, piece: Option<Piece>) {
        (self.chosen, self.remark) = (piece, None);
        self.choose_row(None);
    }

    /// Shows the drawing in the rest of a `Ui`.
    pub fn sheet(&mut self, ui: &mut Ui) -> Option<SheetGesture> {
        let study = self.study.as_ref().filter(|study| study.subject.revision == self.history.revision());
        let yard = study.and_then(|study| study.working.as_ref());
        let is_drawing = self.page == StationPage::Draw;
        let overlay = SheetOverlay {
            document: self.history.present(),
            chosen: self.chosen,
            pointed_out: self.pointed_out.take(),
            route: yard.and_then(|yard| Some((yard.sim.station(), yard.table.chosen?))),
            problems: study.map_or(&[], |study| &study.problems),
            ghost: self.tools.ghost().filter(|_| is_drawing),
            grip: if is_drawing { self.tools.tool.grip() } else { SheetGrip::Looking },
        };
        self.drawing.show(ui, &overlay)
    }

    pub fn draw_page(&mut self, ui: &mut Ui, app: &mut AppContext) {
        self.drawing_keys(ui);
        if !is_cramped(ui) {
            bars::top(ui, "station-tools", |ui| self.tool_bar(ui));
        }
        self.advice_line(ui, self.tools.tool.advice(), true);
        // A yard that does not load has no panel, and its problems take that place.
        let has_problems_below = !is_cramped(ui)
            && self.lower_pane != LowerPane::Closed
            && self.study.as_ref().is_some_and(|study| study.working.is_none());
        side_panel(ui, ("piece", self.chosen, self.chosen_row()), |ui| {
            self.tools.settings(ui);
            match (self.chosen_row(), self.chosen) {
                (Some(route), _) => self.route_form(ui, route),
                (None, Some(piece)) => self.piece_form(ui, piece),
                (None, None) => {}
            }
            if !has_problems_below {
                self.problem_list(ui);
            }
            if self.chosen.is_none() && self.chosen_row().is_none() && self.tools.tool == DrawingTool::Select {
                self.legend(ui);
            }
        });
        if !is_cramped(ui) {
            self.lower_pane(ui, has_problems_below, app);
        }
        // An edit in the side panel must reach the drawing before it is painted.
        self.follow_edits(ui, app);
        let gesture = central(ui, |ui| self.sheet(ui));
        self.follow_gesture(ui, gesture);
    }

    fn drawing_keys(&mut self, ui: &Ui) {
        if !keys::are_free(ui.ctx()) || egui::Popup::is_any_open(ui.ctx()) {
            return;
        }
        if let Some(piece) = self.chosen.filter(|_| keys::presses(ui, &[Key::Delete]) > 0) {
            self.apply(&StationEdit::Delete(piece));
        }
        if keys::presses(ui, &[Key::Escape]) > 0 && !self.drawing.cancel_stroke() {
            self.take_up(DrawingTool::Select);
            self.choose_row(None);
        }
    }

    fn lower_pane(&mut self, ui: &mut Ui, has_problems: bool, app: &AppContext) {
        if self.lower_pane != LowerPane::Closed {
            lower(ui, 0.42, |ui| match self.lower_pane {
                _ if has_problems => {
                    ui.label(RichText::new(tr!("station_screen-problems-below")).color(theme::AMBER));
                    reading::scrolling(ui, "problems", ScrollKeys::Left, |ui| self.problem_list(ui));
                }
                LowerPane::Table => self.table(ui),
                LowerPane::Panel | LowerPane::Closed => self.panel(ui, app),
            });
        }
        bars::fitted(ui, egui::Panel::bottom("station-lower-tabs"), |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.label(theme::quiet(tr!("station_screen-show-below")));
                for panel_type in PanelType::ALL {
                    let is_shown = self.lower_pane == LowerPane::Panel && self.panel_type == panel_type;
                    if ui.selectable_label(is_shown, panel_type.name()).clicked() {
                        (self.lower_pane, self.panel_type) = (LowerPane::Panel, panel_type);
                    }
                }
                ui.selectable_value(&mut self.lower_pane, LowerPane::Table, tr!("station_screen-table-tab"));
                ui.selectable_value(&mut self.lower_pane, LowerPane::Closed, tr!("station_screen-nothing-below"));
            });
        });
    }

    /// The yard as it last loaded, for the panel and the table. If there is none, this says why.
    fn yard_or_reason(&mut self, ui: &mut Ui) -> Option<&mut WorkingYard> {
        match &mut self.study {
            None => reading::waiting(ui, tr!("station_screen-working-out")),
            Some(study) if study.working.is_none() => {
                ui.label(RichText::new(tr!("station_screen-does-not-work")).color(theme::AMBER));
            }
            Some(study) => return study.working.as_mut(),
        }
        None
    }

    /// The chosen piece as the panel knows it, so that the panel moves to it.
    fn focus(&self) -> Option<Focus> {
        let (station, piece) = (self.working_yard()?.station(), self.chosen?);
        let piece = if let Piece::Rail(rail) = piece { Piece::Track(rail) } else { piece };
        let name = self.document().name_of(piece)?;
        match piece {
            Piece::Signal(_) | Piece::CallingOn(_) => station.signals.position(|it| it.name == name).map(Focus::Signal),
            Piece::Point(_) => station.points.position(|it| it.name == name).map(Focus::Point),
            Piece::Track(_) => station.tracks.position(|it| it.name == name).map(Focus::Track),
            _ => None,
        }
    }

    pub fn panel(&mut self, ui: &mut Ui, app: &AppContext) {
        let is_whole = self.shows_whole_panel && self.page == StationPage::Panel;
        let usage = if is_whole { PanelUse::Picture } else { PanelUse::Look(self.focus()) };
        let Some(WorkingYard { sim, panel, table, .. }) = self.yard_or_reason(ui) else { return };
        panel.lit_route = table.chosen;
        panel.show(ui, ui.available_rect_before_wrap(), sim, usage, app.settings.shapes);
    }

    fn table(&mut self, ui: &mut Ui) {
        let Some(WorkingYard { sim, table, .. }) = self.yard_or_reason(ui) else { return };
        let before = table.chosen;
        table.show(ui, sim);
        if table.chosen != before {
            let station = sim.station();
            let rails = table.chosen.iter().flat_map(|&route| &station.routes[route].sections).flat_map(|it| &it.rails);
            let places = rails.flat_map(|&rail| station.rails[rail].path.clone()).collect();
            self.drawing.bring_into_view(places);
            (self.chosen, self.remark) = (None, None);
        }
    }

    pub fn table_page(&mut self, ui: &mut Ui) {
        self.advice_line(ui, tr!("station_screen-table-help"), !is_cramped(ui));
        side_panel(ui, ("route", self.chosen_row()), |ui| {
            if let Some(route) = self.chosen_row() {
                self.route_form(ui, route);
            } else if let Some(routes) = self.working_yard().map(|yard| yard.station().routes.len()) {
                ui.label(theme::strong(tr!("station_screen-table-heading", routes), 15.0));
                if ui.button(tr!("station_screen-save-table")).clicked() {
                    self.ask_where_to_export(ui, StationExport::Table);
                }
                ui.separator();
            }
            self.override_list(ui);
        });
        if is_cramped(ui) {
            return central(ui, |ui| self.table(ui));
        }
        lower(ui, 0.52, |ui| self.table(ui));
        central(ui, |ui| self.sheet(ui));
    }

    pub fn panel_page(&mut self, ui: &mut Ui, app: &AppContext) {
        bars::top(ui, "station-panel-types", |ui| {
            ui.label(theme::quiet(tr!("station_screen-show-on")));
            PanelType::ALL.into_iter().for_each(|it| _ = ui.selectable_value(&mut self.panel_type, it, it.name()));
            ui.checkbox(&mut self.shows_whole_panel, tr!("station_screen-whole-panel"));
            ui.label(theme::quiet(tr!("station_screen-preview-help")));
        });
        central(ui, |ui| self.panel(ui, app));
    }
}
