//! What follows from the drawing: its problems, its panel and its table of control. They are worked out on another thread.

use std::sync::Arc;

use super::table::ControlTableView;
use crate::authoring::station::{DrawingProblem, DrawingReport, OfferedEdit, OverrideChoice, StationDocument};
use crate::basics::source::Source;
use crate::gui::views::panel::PanelView;
use crate::railway::sim::{Setup, Sim};
use crate::railway::station::{PanelType, RouteId, Station};

/// What a study is of. It is out of date once this has changed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct StudySubject {
    pub revision: u64,
    pub panel_type: PanelType,
}

/// All that is known about one state of the document.
pub(super) struct YardStudy {
    pub subject: StudySubject,
    pub problems: Vec<DrawingProblem>,
    /// It is `None` if the yard does not load.
    pub working: Option<WorkingYard>,
}

/// A yard that loads, with the views of it.
pub(super) struct WorkingYard {
    pub sim: Sim,
    pub panel: PanelView,
    pub table: ControlTableView,
    pub withheld_moves: Vec<OfferedEdit>,
    /// The overrides that a route can take, for the route that they were last asked for.
    pub choices: Option<(RouteId, Vec<OverrideChoice>)>,
}

impl YardStudy {
    /// `source` is the text that the document was read from, if it has not been changed since. The station is then
    /// loaded from that very text, so that it has the same course and the same records as it has everywhere else.
    pub fn of(document: &StationDocument, source: Option<&Source>, subject: StudySubject) -> Self {
        let DrawingReport { station, problems } = document.examine(&document.file().name.text);
        let station = station.map(|station| source.and_then(|source| Station::load(source).ok()).unwrap_or(station));
        let working = station.map(|station| {
            let withheld_moves = document.withheld_moves(&station);
            let (sim, mut panel) =
                (Sim::new(Setup::new(station.into(), Some(subject.panel_type), None)), PanelView::default());
            // Measuring the panel lays it out, which is slow for a large yard.
            panel.whole_size(&sim);
            WorkingYard { sim, panel, table: ControlTableView::default(), withheld_moves, choices: None }
        });
        Self { subject, problems, working }
    }

    /// Keeps the table where it was before the change, and chooses the same row if the table still has it.
    pub fn keep_place_in_table(&mut self, earlier: Self) {
        let Some((now, mut before)) = self.working.as_mut().zip(earlier.working) else { return };
        now.table.take_row_heights(&mut before.table);
        let Some(chosen) = before.table.chosen else { return };
        let ends = |station: &Station, route: RouteId| {
            let route = station.routes.get(route)?;
            Some((station.signals[route.signal].name.clone(), station.lines[route.line].name.clone()))
        };
        let (station, wanted) = (now.sim.station(), ends(before.station(), chosen));
        now.table.chosen = [chosen].into_iter().chain(station.routes.indices()).find(|&it| ends(station, it) == wanted);
    }
}

impl WorkingYard {
    pub fn station(&self) -> &Arc<Station> {
        &self.sim.setup().station
    }
}
