//! The form of one scene: its words, its picture, its pace and its question.

use eframe::egui::Ui;

use super::fields;
use crate::authoring::demonstration::{CloseUp, EditedScene};
use crate::gui::shell::theme;
use crate::railway::office::Book;
use crate::railway::sim::Pace;
use crate::railway::station::Station;
use crate::text::{Named, tr};
use crate::training::Staging;

const PACES: [f64; 13] = [0.05, 0.1, 0.2, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 12.0, 20.0, 30.0, 60.0];

fn staging_in_words(staging: &Staging) -> String {
    match staging {
        Staging::Both => tr!("demonstration_editor-staging-both"),
        Staging::Panel => tr!("demonstration_editor-staging-panel"),
        Staging::Field => tr!("demonstration_editor-staging-field"),
        Staging::Wheels => tr!("demonstration_editor-staging-wheels"),
    }
}

fn close_up_in_words(close_up: Option<&CloseUp>) -> String {
    match close_up {
        None => tr!("demonstration_editor-close-up-none"),
        Some(CloseUp::Point(name)) => tr!("demonstration_editor-close-up-point", name),
        Some(CloseUp::Signal(name)) => tr!("demonstration_editor-close-up-signal", name),
        Some(CloseUp::Track(name)) => tr!("demonstration_editor-close-up-track", name),
        Some(CloseUp::Register(book)) => book.name(),
    }
}

fn pace_in_words(pace: &Pace) -> String {
    let rounded = |multiple: f32| ((multiple * 10.0).round() / 10.0).to_string();
    match pace.cmp(&Pace::REAL) {
        std::cmp::Ordering::Less => tr!("demonstration_editor-pace-slow", times = rounded(1.0 / pace.multiple())),
        std::cmp::Ordering::Equal => tr!("demonstration_editor-pace-real"),
        std::cmp::Ordering::Greater => tr!("demonstration_editor-pace-fast", times = rounded(pace.multiple())),
    }
}

fn close_ups(station: &Station) -> impl Iterator<Item = Option<CloseUp>> {
    let points = station.points.iter().map(|point| CloseUp::Point(point.name.clone()));
    let signals = station.signals.iter().map(|signal| CloseUp::Signal(signal.name.clone()));
    let tracks = station.tracks.iter().map(|track| CloseUp::Track(track.name.clone()));
    [None].into_iter().chain(points.chain(signals).chain(tracks).chain(Book::ALL.map(CloseUp::Register)).map(Some))
}

/// `trains` are the trains that the picture could follow.
pub fn show(ui: &mut Ui, scene: &mut EditedScene, station: &Station, trains: &[String]) {
    fields::text(ui, tr!("demonstration_editor-heading"), &mut scene.heading, 1);
    fields::text(ui, tr!("demonstration_editor-caption"), &mut scene.caption, 4);
    fields::choice(ui, tr!("demonstration_editor-staging"), &mut scene.staging, Staging::ALL, staging_in_words);
    let name = tr!("demonstration_editor-close-up");
    fields::choice(ui, name, &mut scene.close_up, close_ups(station), |close_up| close_up_in_words(close_up.as_ref()));
    if matches!(scene.staging, Staging::Field | Staging::Wheels) || scene.followed.is_some() {
        let choices = [None].into_iter().chain(trains.iter().cloned().map(Some));
        fields::choice(ui, tr!("demonstration_editor-follow"), &mut scene.followed, choices, |train| {
            train.clone().unwrap_or_else(|| tr!("demonstration_editor-follow-none"))
        });
    }
    let paces = PACES.into_iter().filter_map(|multiple| Pace::try_from(multiple).ok());
    fields::choice(ui, tr!("demonstration_editor-pace"), &mut scene.pace, paces, pace_in_words);
    fields::text(ui, tr!("demonstration_editor-question"), &mut scene.question, 2);
    if !scene.question.is_empty() || !scene.answer.is_empty() {
        fields::text(ui, tr!("demonstration_editor-answer"), &mut scene.answer, 2);
        ui.label(theme::quiet(tr!("demonstration_editor-question-note")).small());
    }
    if !scene.bookmarks.is_empty() {
        fields::name_above(ui, &tr!("demonstration_editor-bookmarks"));
    }
    let removal = |number| tr!("demonstration_editor-remove-bookmark", number);
    fields::removable(ui, &mut scene.bookmarks, removal, |ui, _, bookmark| {
        let name = tr!("demonstration_editor-bookmark-at", seconds = format!("{:.1}", bookmark.after.as_seconds()));
        fields::text(ui, name, &mut bookmark.label, 1);
    });
}
