//! What is said of the whole class, beside the grid: what needs the instructor, and what to teach again.

use eframe::egui::{self, RichText, Sense, Ui, vec2};

use super::{ResultsRequest, ShownResults, details, trainee_label};
use crate::classroom::{Results, RosterEntry};
use crate::gui::shell::theme;
use crate::gui::views::linked_text;
use crate::text::{explain, tr};
use crate::training::lesson::LessonId;

/// No list here is longer than this, so that a folder of the wrong files cannot slow the window.
const LONGEST_LIST: usize = 200;
/// How many topics of the quiz are suggested.
const MOST_TOPICS: usize = 5;

pub(super) fn show(ui: &mut Ui, shown: &ShownResults) -> Option<ResultsRequest> {
    let results = &shown.results;
    for caution in results.cautions().into_iter().take(LONGEST_LIST) {
        ui.label(RichText::new(caution).color(theme::AMBER).size(13.0));
    }
    if shown.is_roster_left_out {
        ui.label(theme::quiet(tr!("results_screen-roster-left-out")).size(13.0));
    }
    let requests = [unlisted_names(ui, results), corrections(ui, results), rules(ui, results), topics(ui, results)];
    skipped_files(ui, results);
    requests.into_iter().flatten().next()
}

fn unlisted_names(ui: &mut Ui, results: &Results) -> Option<ResultsRequest> {
    let mut unlisted = results.unlisted().filter_map(|row| Some((row, row.unlisted_sentence()?))).peekable();
    unlisted.peek()?;
    ui.label(theme::strong(tr!("results_screen-unlisted"), 16.0).color(theme::AMBER));
    let mut change = None;
    for (index, (row, sentence)) in unlisted.take(LONGEST_LIST).enumerate() {
        ui.label(sentence);
        change = ui.push_id(index, |ui| details::merge_buttons(ui, results, row)).inner.or(change);
    }
    ui.separator();
    change.map(ResultsRequest::Correct)
}

fn corrections(ui: &mut Ui, results: &Results) -> Option<ResultsRequest> {
    let mut in_force = results.corrections.in_force().peekable();
    in_force.peek()?;
    ui.label(theme::strong(tr!("results-corrections"), 16.0));
    let mut undone = None;
    for (number, correction) in in_force {
        ui.label(RichText::new(correction.sentence(number)).size(13.0));
        if ui.button(tr!("results_screen-undo", number)).clicked() {
            undone = Some(ResultsRequest::Undo(number));
        }
    }
    ui.separator();
    undone
}

/// A bar that shows how many of the class are meant, and names them when it is pointed at.
fn bar(ui: &mut Ui, trainees: &[RosterEntry], class_size: usize) {
    let longest = (ui.available_width() - 90.0).max(20.0);
    let length = (longest * trainees.len() as f32 / class_size.max(1) as f32).max(4.0);
    let (area, bar) = ui.allocate_exact_size(vec2(length, 18.0), Sense::hover());
    ui.painter().rect_filled(area, 3.0, theme::AMBER);
    bar.on_hover_ui(|ui| trainees.iter().take(30).for_each(|trainee| _ = ui.label(trainee_label(trainee))));
    ui.label(tr!("window-count-of-total", count = trainees.len(), total = class_size));
}

fn teach_again(ui: &mut Ui, lesson: LessonId) -> Option<ResultsRequest> {
    let button = egui::Button::new(tr!("results_screen-teach-again", lesson = lesson.title())).wrap();
    let is_clicked = ui.add(button).clicked();
    ui.add_space(6.0);
    is_clicked.then_some(ResultsRequest::Lesson(lesson))
}

fn rules(ui: &mut Ui, results: &Results) -> Option<ResultsRequest> {
    let (broken, class_size, mut request) = (&results.weak_points.rules, results.class_size(), None);
    if broken.is_empty() && !results.withheld.is_empty() {
        return None;
    }
    let title =
        if broken.is_empty() { tr!("results_screen-no-rule-broken") } else { tr!("results_screen-rules-broken") };
    ui.label(theme::strong(title, 16.0));
    for it in broken {
        ui.horizontal(|ui| {
            ui.add_sized([66.0, 20.0], |ui: &mut Ui| linked_text::rule_link(ui, it.rule));
            bar(ui, &it.trainees, class_size);
        });
        ui.label(theme::quiet(explain(it.rule).title).size(13.0));
        request = it.lesson.and_then(|lesson| teach_again(ui, lesson)).or(request);
    }
    request
}

fn topics(ui: &mut Ui, results: &Results) -> Option<ResultsRequest> {
    let (missed, mut request) = (&results.weak_points.topics, None);
    missed.first()?;
    ui.label(theme::strong(tr!("results_screen-topics-missed"), 16.0));
    for it in missed.iter().take(MOST_TOPICS) {
        ui.horizontal(|ui| bar(ui, &it.trainees, results.class_size()));
        request = teach_again(ui, it.lesson).or(request);
    }
    request
}

fn skipped_files(ui: &mut Ui, results: &Results) {
    if results.duplicates > 0 {
        ui.label(theme::quiet(tr!("results_screen-duplicates", count = results.duplicates)));
    }
    if !results.skipped.is_empty() {
        let title = tr!("results_screen-files-skipped", count = results.skipped.len());
        egui::CollapsingHeader::new(title).id_salt("files-skipped").show(ui, |ui| {
            for error in results.skipped.iter().take(LONGEST_LIST) {
                ui.label(RichText::new(error.to_string()).size(12.0));
            }
        });
    }
}
