//! The table of control on the screen. Clicking a row chooses its route.

use std::cell::OnceCell;

use eframe::egui::{self, Sense, Ui};

use crate::gui::shell::theme;
use crate::gui::views::wrapping_table::{TableColumns, WrappingTable};
use crate::railway::sim::Sim;
use crate::railway::station::RouteId;
use crate::text::{HasWords, table_headings, tr};

/// The least width of each column. A wider table stretches them all alike, and a narrower one scrolls.
const LEAST_WIDTHS: [f32; 9] = [58.0, 96.0, 150.0, 80.0, 90.0, 80.0, 100.0, 90.0, 170.0];

/// A station's table of control, with the route that the user has chosen.
#[derive(Default)]
pub struct ControlTableView {
    pub chosen: Option<RouteId>,
    /// The cells of each row. A row is worked out only when it first comes into view, because finding the conflicts
    /// of a route means comparing it with every other route.
    rows: Vec<OnceCell<[String; 9]>>,
    table: WrappingTable,
}

impl ControlTableView {
    /// Takes the measured heights of the rows of an earlier table, so that the same rows stay in view.
    pub fn take_row_heights(&mut self, earlier: &mut Self) {
        self.table = std::mem::take(&mut earlier.table);
    }

    pub fn show(&mut self, ui: &mut Ui, sim: &Sim) {
        self.rows.resize(sim.station().routes.len(), OnceCell::new());
        let stretch = ((ui.available_width() - 20.0) / LEAST_WIDTHS.iter().sum::<f32>()).max(1.0);
        let widths = LEAST_WIDTHS.map(|width| width * stretch).to_vec();
        let columns = TableColumns { headings: table_headings().to_vec(), widths, text_size: 12.0 };
        let cells = |index: usize| self.rows[index].get_or_init(|| sim.words().table_row(RouteId::new(index)));
        let texts = |index| cells(index).iter().map(|cell| (cell.clone(), theme::TEXT)).collect();
        self.table.show(ui, columns, self.rows.len(), texts, |ui, index, row| {
            let (route, cells) = (RouteId::new(index), cells(index));
            let is_chosen = self.chosen == Some(route);
            let response = ui.interact(row.area, ui.scope_id().with(index), Sense::click());
            response.widget_info(|| {
                let name = tr!("station_screen-table-row", signal = cells[0], line = cells[1]);
                egui::WidgetInfo::selected(egui::Role::Button, true, is_chosen, name)
            });
            // The cells are only painted, so a screen reader is given them in words.
            ui.ctx().accesskit_node_builder(response.id, |node| {
                let filled = table_headings().into_iter().zip(cells).filter(|(_, cell)| !cell.is_empty());
                let parts: Vec<_> =
                    filled.map(|(heading, cell)| tr!("station_screen-table-cell", heading, cell)).collect();
                node.set_description(parts.join(" "));
            });
            let fill = match () {
                () if is_chosen => ui.visuals().selection.bg_fill,
                () if response.hovered() || response.has_focus() => ui.visuals().widgets.hovered.weak_bg_fill,
                () if index.is_multiple_of(2) => theme::CARD,
                () => theme::WALL,
            };
            ui.painter().rect_filled(row.area, 2.0, fill);
            if response.clicked() {
                self.chosen = (!is_chosen).then_some(route);
                ui.ctx().request_repaint();
            }
        });
    }
}
