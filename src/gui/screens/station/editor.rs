//! An open station: its history, the bars of the editor, and the work that follows each edit.

use eframe::egui::{self, RichText, Ui};

use super::OpenedStation;
use super::drawing::DrawingView;
use super::form::BuilderForm;
use super::keeping::{LeavingFor, StationKeeping};
use super::numbers_page::NumberList;
use super::proving::Assurance;
use super::study::{StudySubject, WorkingYard, YardStudy};
use super::text_boxes::TextBoxes;
use super::tools::Toolbox;
use super::use_page::CourseSurvey;
use super::workspace::LowerPane;
use crate::authoring::edit_history::EditHistory;
use crate::authoring::station::{DrawingProblem, NameGroup, Piece, StationDocument, StationEdit};
use crate::gui::shell::background_job::{BackgroundJob, UNNOTICED_WAIT};
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::editing;
use crate::railway::station::PanelType;
use crate::text::tr;

/// A window that is lower or narrower than this has menus in place of rows of buttons, and shows less at once.
const LEAST_ROOM_FOR_ALL_PARTS: egui::Vec2 = egui::vec2(980.0, 560.0);

/// One page of the editor. They are in the order in which a new station is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum StationPage {
    Questions,
    Draw,
    Numbers,
    Options,
    Table,
    Panel,
    Use,
}

impl StationPage {
    const ALL: [Self; 7] =
        [Self::Questions, Self::Draw, Self::Numbers, Self::Options, Self::Table, Self::Panel, Self::Use];

    fn name(self) -> String {
        match self {
            Self::Questions => tr!("station_screen-page-questions"),
            Self::Draw => tr!("station_screen-page-draw"),
            Self::Numbers => tr!("station_screen-page-numbers"),
            Self::Options => tr!("station_screen-page-options"),
            Self::Table => tr!("station_screen-page-table"),
            Self::Panel => tr!("station_screen-page-panel"),
            Self::Use => tr!("station_screen-page-use"),
        }
    }
}

/// Where the editor asks to go.
pub(super) enum StationExit {
    Navigate(Navigation),
    ToChooser,
}

/// An open document, with the state of every page.
pub(super) struct StationEditor {
    pub history: EditHistory<StationDocument>,
    /// The revision that the drawing and the draft are of.
    followed: u64,
    pub keeping: StationKeeping,
    pub page: StationPage,
    pub chosen: Option<Piece>,
    /// The piece whose problem the pointer is on in this frame.
    pub pointed_out: Option<Piece>,
    /// What the user is told about the last thing that was asked for, in place of the page's advice.
    pub remark: Option<String>,
    pub study: Option<YardStudy>,
    studying: BackgroundJob<YardStudy>,
    pub drawing: DrawingView,
    pub tools: Toolbox,
    pub boxes: TextBoxes,
    pub form: BuilderForm,
    pub numbers: NumberList,
    pub lower_pane: LowerPane,
    /// The panel type that is being looked at. Looking does not change the one that the user has chosen to work on.
    pub panel_type: PanelType,
    /// Whether the panel is shrunk until all of it is in view, however small its words then are.
    pub shows_whole_panel: bool,
    pub assurance: Assurance,
    pub course: CourseSurvey,
}

pub fn is_cramped(ui: &Ui) -> bool {
    (ui.ctx().content_rect().size() - LEAST_ROOM_FOR_ALL_PARTS).min_elem() < 0.0
}

impl StationEditor {
    pub fn new(opened: OpenedStation, context: &egui::Context, app: &AppContext) -> Self {
        let mut drawing = DrawingView::default();
        drawing.redraw(&opened.document);
        Self {
            keeping: StationKeeping::new(&opened, context, app),
            tools: Toolbox::for_document(&opened.document),
            history: EditHistory::new(opened.document),
            followed: 0,
            page: opened.page,
            chosen: None,
            pointed_out: None,
            remark: None,
            study: None,
            studying: BackgroundJob::default(),
            drawing,
            boxes: TextBoxes::default(),
            form: BuilderForm::default(),
            numbers: NumberList::default(),
            lower_pane: LowerPane::Panel,
            panel_type: app.settings.panel,
            shows_whole_panel: false,
            assurance: Assurance::default(),
            course: CourseSurvey::default(),
        }
    }

    pub fn document(&self) -> &StationDocument {
        self.history.present()
    }

    /// The study of the document as it is now. It is `None` while that is being worked out.
    pub fn present_study(&self) -> Option<&YardStudy> {
        self.study.as_ref().filter(|study| study.subject.revision == self.history.revision())
    }

    pub fn problems(&self) -> &[DrawingProblem] {
        self.present_study().map_or(&[], |study| &study.problems)
    }

    pub fn working_yard(&self) -> Option<&WorkingYard> {
        self.present_study()?.working.as_ref()
    }

    /// Makes an edit, or tells the user why it cannot be made. Returns whether it was made.
    pub fn apply(&mut self, edit: &StationEdit) -> bool {
        let others = if let StationEdit::Delete(piece) = edit { self.gear_names(Some(*piece)) } else { vec![] };
        let outcome = self.history.edit(|document| document.apply(edit));
        self.remark = outcome.as_ref().err().map(ToString::to_string);
        let Ok(outcome) = outcome else { return false };
        self.chosen = outcome.selected;
        self.drawing.follow_shift(outcome.shift);
        if !others.is_empty() {
            let left = self.gear_names(None);
            let gone: Vec<String> = others.into_iter().filter(|name| !left.contains(name)).collect();
            self.remark = (!gone.is_empty()).then(|| tr!("station_screen-deleted-with-it", names = gone.join(", ")));
        }
        true
    }

    /// The numbers of the signals, points, gates, sidings and handles, apart from that of one piece.
    fn gear_names(&self, apart_from: Option<Piece>) -> Vec<String> {
        let is_gear = |group: NameGroup| matches!(group, NameGroup::Signals | NameGroup::Points | NameGroup::Keys);
        let named = self.document().numbers().into_iter();
        named.filter(|it| is_gear(it.group) && Some(it.piece) != apart_from).map(|it| it.name).collect()
    }

    /// Makes an edit that the side panel asked for. The panel stays at its piece, if the edit names no other.
    pub fn apply_to_chosen(&mut self, edit: &StationEdit) {
        let chosen = self.chosen.filter(|_| !matches!(edit, StationEdit::Delete(_)));
        if self.apply(edit) {
            self.chosen = self.chosen.or(chosen);
        }
    }

    pub fn turn_to(&mut self, page: StationPage) {
        if std::mem::replace(&mut self.page, page) != page {
            (self.remark, self.chosen) = (None, None);
            self.choose_row(None);
            self.drawing.cancel_stroke();
            self.drawing.frame_afresh();
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<StationExit> {
        self.take_typing(ui);
        self.follow_keeping(ui, app);
        self.follow_edits(ui, app);
        let mut destination = bars::top(ui, "station", |ui| self.top_bar(ui, app));
        self.follow_edits(ui, app);
        bars::top(ui, "station-pages", |ui| self.page_bar(ui));
        match self.page {
            StationPage::Questions => self.questions_page(ui, app),
            StationPage::Draw => self.draw_page(ui, app),
            StationPage::Numbers => self.numbers_page(ui),
            StationPage::Options => self.options_page(ui),
            StationPage::Table => self.table_page(ui),
            StationPage::Panel => self.panel_page(ui, app),
            StationPage::Use => destination = destination.or(self.use_page(ui, app)),
        }
        self.follow_edits(ui, app);
        let exit = self.ask_about_leaving(ui, app);
        exit.or(destination.map(|destination| StationExit::Navigate(Navigation::Push(destination))))
    }

    /// Brings the drawing and the draft up to date with the document, and has its study brought up to date too.
    pub fn follow_edits(&mut self, ui: &Ui, app: &mut AppContext) {
        let revision = self.history.revision();
        if std::mem::replace(&mut self.followed, revision) != revision {
            self.drawing.redraw(self.history.present());
            self.chosen = self.chosen.filter(|&piece| self.history.present().has(piece));
            self.assurance.withdraw();
            self.keep_draft(app);
            ui.ctx().request_repaint();
        }
        let mut finished = self.studying.finished();
        let subject = StudySubject { revision, panel_type: self.panel_type };
        if !self.studying.is_running()
            && finished.as_ref().or(self.study.as_ref()).is_none_or(|it| it.subject != subject)
        {
            let (document, source) = (self.document().clone(), self.unchanged_source());
            self.studying = app.storage.replays.add(move || YardStudy::of(&document, source.as_deref(), subject));
            finished = self.studying.finished_within(UNNOTICED_WAIT).or(finished);
        }
        if let Some(mut study) = finished {
            if let Some(earlier) = self.study.take() {
                study.keep_place_in_table(earlier);
            }
            self.study = Some(study);
            ui.ctx().request_repaint();
        }
    }

    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        if ui.button(app.back_target.button_label()).clicked() {
            self.keeping.leaving = Some(LeavingFor::EarlierScreen);
        }
        if ui.button(tr!("station_screen-other-station")).clicked() {
            self.keeping.leaving = Some(LeavingFor::Chooser);
        }
        let revision = self.history.revision();
        editing::undo_buttons(ui, &mut self.history);
        if self.history.revision() != revision {
            (self.chosen, self.remark) = (None, None);
            self.drawing.cancel_stroke();
        }
        self.save_button(ui, app);
        let mut destination = None;
        if !is_cramped(ui) {
            ui.separator();
            destination = self.ways_to_use(ui, [tr!("station_screen-practise"), tr!("station_screen-course")]);
            ui.label(theme::strong(&self.document().file().name.text, 15.0));
        }
        bars::row_end(ui, |ui| app.settings_menu(ui));
        destination
    }

    fn page_bar(&mut self, ui: &mut Ui) {
        let mut page = self.page;
        let mut pages = |ui: &mut Ui| {
            StationPage::ALL
                .into_iter()
                .for_each(|it| _ = ui.selectable_value(&mut page, it, RichText::new(it.name()).size(15.0)));
        };
        if is_cramped(ui) {
            ui.menu_button(tr!("station_screen-pages-menu", page = self.page.name()), pages);
        } else {
            pages(ui);
        }
        self.turn_to(page);
        if is_cramped(ui) && self.page == StationPage::Draw {
            self.tool_menu(ui);
        }
        bars::row_end(ui, |ui| self.problem_count(ui));
    }

    /// The line that says what to do on this page, or why the last thing could not be done. It keeps its height, so
    /// that the drawing under it stays still.
    pub fn advice_line(&mut self, ui: &mut Ui, advice: String, has_zoom: bool) {
        bars::fitted(ui, egui::Panel::top("station-advice"), |ui| {
            let room = egui::vec2(ui.available_width(), if is_cramped(ui) { 50.0 } else { 33.0 });
            ui.allocate_ui_with_layout(room, egui::Layout::right_to_left(egui::Align::Center), |ui| {
                ui.set_min_size(room);
                if has_zoom {
                    self.drawing.zoom_buttons(ui);
                }
                let remark = self.remark.as_ref().map(|remark| RichText::new(remark).color(theme::AMBER));
                ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                    ui.add(egui::Label::new(remark.unwrap_or_else(|| RichText::new(advice))).wrap());
                });
            });
        });
    }
}
