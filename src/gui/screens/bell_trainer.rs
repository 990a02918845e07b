//! The bell-code trainer: name a code that rings, or beat one that is named.

use std::time::Duration;

use eframe::egui::{self, Key, Rect, RichText, Role, Sense, Ui, Vec2, WidgetInfo, pos2, vec2};

use crate::gui::shell::keys::presses;
use crate::gui::shell::navigation::Navigation;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::block::{Plunger, is_struck};
use crate::gui::views::panel::Canvas;
use crate::railway::block::{Beats, Code};
use crate::text::{Named, capitalised, named_beats, tr};
use crate::training::quiz::shuffled;

#[derive(Clone, Copy, PartialEq, Eq)]
enum BellExercise {
    Listen,
    Beat,
}

/// The screen that teaches the bell codes. A round asks every code once.
pub struct BellTrainerScreen {
    exercise: BellExercise,
    pub round: Vec<Code>,
    /// The answer that was given to each question so far.
    given: Vec<Beats>,
    question_index: usize,
    /// Whether the table of codes is showing in place of the round.
    is_studying: bool,
    plunger: Plunger,
    /// When the present code began to ring, in seconds by the window's clock. None until it has rung.
    rang_at: Option<f64>,
}

fn table_of_codes(ui: &mut Ui, app: &AppContext) {
    ui.label(RichText::new(tr!("bell_screen-table-introduction")).size(16.0));
    ui.add_space(8.0);
    for code in Code::ALL {
        ui.horizontal(|ui| {
            if ui.add_sized([70.0, 36.0], egui::Button::new(theme::strong(code.beats().to_string(), 16.0))).clicked() {
                app.ring(code.beats());
            }
            ui.add_sized(
                [290.0, 36.0],
                egui::Label::new(RichText::new(code.beats().dots()).size(16.0).color(theme::AMBER)),
            );
            ui.add(egui::Label::new(RichText::new(capitalised(&code.name())).size(16.0)).wrap());
        });
    }
}

impl BellTrainerScreen {
    pub fn new(app: &mut AppContext) -> Self {
        Self { is_studying: true, ..Self::new_round(BellExercise::Listen, app) }
    }

    fn new_round(exercise: BellExercise, app: &mut AppContext) -> Self {
        let round = shuffled(Code::ALL.len(), &mut app.seeds).into_iter().map(|index| Code::ALL[index]).collect();
        Self {
            exercise,
            round,
            given: vec![],
            question_index: 0,
            is_studying: false,
            plunger: Plunger::default(),
            rang_at: None,
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        app.expect_bells();
        let top = bars::top(ui, "bell-codes", |ui| self.top_bar(ui, app));
        egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| {
            let column = ui.max_rect().shrink2(vec2(((ui.available_width() - 900.0) / 2.0).max(0.0), 8.0));
            let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(column));
            egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| match self.round.get(self.question_index) {
                _ if self.is_studying => table_of_codes(ui, app),
                Some(&code) => self.question(ui, code, app),
                None => self.result(ui, app),
            });
        });
        top.then_some(Navigation::Pop)
    }

    /// Returns whether the user is leaving.
    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> bool {
        let is_leaving = ui.button(app.back_target.button_label()).clicked();
        ui.label(theme::strong(tr!("bell_screen-title"), 16.0));
        self.is_studying |= ui.selectable_label(self.is_studying, tr!("bell_screen-table-tab")).clicked();
        for (exercise, title) in
            [(BellExercise::Listen, tr!("bell_screen-listen-tab")), (BellExercise::Beat, tr!("bell_screen-beat-tab"))]
        {
            if ui.selectable_label(self.exercise == exercise && !self.is_studying, title).clicked() {
                *self = Self::new_round(exercise, app);
            }
        }
        if !self.is_studying {
            ui.label(theme::quiet(tr!(
                "window-count-of-total",
                count = self.round.len().min(self.question_index + 1),
                total = self.round.len()
            )));
        }
        bars::row_end(ui, |ui| app.settings_menu(ui));
        is_leaving
    }

    fn question(&mut self, ui: &mut Ui, code: Code, app: &AppContext) {
        let height = (ui.ctx().content_rect().height() * 0.22).min(170.0);
        let (area, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
        let canvas = Canvas::fitted(ui, area, Vec2::splat(3.0), false);
        let answer = match self.exercise {
            BellExercise::Listen => self.listen(ui, &canvas, code, app),
            BellExercise::Beat => self.beat(ui, &canvas, code, app),
        };
        if let Some(answer) = answer.filter(|_| self.given.len() == self.question_index) {
            self.given.push(answer);
            // In a low window, the verdict would be out of view.
            ui.scroll_to_rect(Rect::from_min_size(ui.cursor().min, vec2(1.0, 130.0)), None);
        }
        let Some(&given) = self.given.get(self.question_index) else { return };
        let (verdict, colour) = match given == code.beats() {
            true => (tr!("bell_screen-right", code = named_beats(given)), theme::GOOD),
            false => {
                (tr!("bell_screen-wrong", given = named_beats(given), code = named_beats(code.beats())), theme::DANGER)
            }
        };
        ui.label(RichText::new(verdict).size(18.0).color(colour));
        if theme::main_button(ui, &tr!("window-next-question"), 15.0).clicked() {
            ui.scroll_to_rect(area, None);
            (self.question_index, self.rang_at, self.plunger) = (self.question_index + 1, None, Plunger::default());
            ui.ctx().request_repaint();
        }
    }

    fn listen(&mut self, ui: &mut Ui, canvas: &Canvas, code: Code, app: &AppContext) -> Option<Beats> {
        let now = ui.input(|input| input.time);
        ui.horizontal_wrapped(|ui| {
            ui.label(theme::strong(tr!("bell_screen-listen-question"), 20.0));
            self.rang_at.take_if(|_| ui.button(tr!("bell_screen-ring-again")).clicked());
        });
        let rang_at = *self.rang_at.get_or_insert_with(|| {
            app.ring(code.beats());
            now
        });
        let since = Duration::try_from_secs_f64(now - rang_at).unwrap_or_default();
        canvas.bell(pos2(1.5, 1.5), is_struck(code.beats(), since, ui.ctx()));
        // The names are listed alphabetically, because the order of their beats would give the answer away.
        let mut codes = Code::ALL;
        codes.sort_by_cached_key(|code| code.name());
        let mut chosen = None;
        ui.columns(2, |columns| {
            for (index, code) in codes.into_iter().enumerate() {
                let ui = &mut columns[index * 2 / codes.len()];
                let button = egui::Button::new(RichText::new(capitalised(&code.name())).size(16.0));
                chosen = chosen.or(ui.add(button.min_size(vec2(0.0, 34.0))).clicked().then(|| code.beats()));
            }
        });
        chosen
    }

    fn beat(&mut self, ui: &mut Ui, canvas: &Canvas, code: Code, app: &AppContext) -> Option<Beats> {
        let (centre, keys) = (pos2(1.5, 1.5), [Key::W, Key::E]);
        let area = canvas.area(Rect::from_center_size(centre, Vec2::splat(2.2)));
        let response = ui.interact(area, ui.scope_id().with("plunger"), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, tr!("bell_screen-plunger")));
        canvas.plunger(
            centre,
            response.is_pointer_button_down_on() || ui.input(|input| keys.iter().any(|&key| input.key_down(key))),
        );
        for _ in 0..Plunger::beats_on(&response, ui) + presses(ui, &keys) {
            app.click_plunger();
            self.plunger.beat(ui.ctx());
        }
        ui.label(theme::strong(tr!("bell_screen-beat-question", name = code.name()), 20.0));
        ui.label(theme::quiet(tr!("bell_screen-beat-help")));
        ui.label(
            RichText::new(self.plunger.so_far().map(|beats| beats.dots()).unwrap_or_default())
                .size(22.0)
                .color(theme::AMBER),
        );
        self.plunger.finish(ui.ctx(), false)
    }

    fn result(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let missed: Vec<Code> = self
            .round
            .iter()
            .zip(&self.given)
            .filter(|(code, given)| code.beats() != **given)
            .map(|(code, _)| *code)
            .collect();
        ui.label(theme::strong(
            tr!("window-round-result", right = self.round.len() - missed.len(), asked = self.round.len()),
            30.0,
        ));
        for code in missed {
            ui.label(RichText::new(tr!("bell_screen-to-learn", code = named_beats(code.beats()))).size(17.0));
        }
        if theme::main_button(ui, &tr!("window-another-round"), 17.0).clicked() {
            *self = Self::new_round(self.exercise, app);
        }
    }
}
