//! The page on which trainees say who they are.
//!
//! A name that is only like a known one is never taken as that trainee, or as a new one, without the trainee's saying so.

use eframe::egui::{RichText, Ui};

use super::reading_work::WorkReader;
use crate::basics::source::one_line;
use crate::classroom::{Assignment, Identity, RosterEntry, identify, name_key};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::name_choice::{NAME_WIDTH, name_buttons, text_box};
use crate::storage::{RollNumber, is_guest};
use crate::text::tr;

/// What has been typed on the page.
#[derive(Default)]
pub(super) struct NamePage {
    name: String,
    number: String,
    /// The trainee has said that the assignment's list does not have their name.
    is_unlisted: bool,
}

impl NamePage {
    /// An assignment that has no list begins with the name that was last used on this PC.
    pub fn new(assignment: &Assignment, app: &AppContext) -> Self {
        let last = app.settings.trainee.clone().filter(|name| assignment.trainees.is_empty() && !is_guest(name));
        Self { name: last.unwrap_or_default(), ..Self::default() }
    }

    /// Returns the trainee, once they have been chosen.
    pub fn show(&mut self, ui: &mut Ui, assignment: &Assignment, work: &WorkReader) -> Option<RosterEntry> {
        let interrupted = work.local.interrupted_trainees();
        if !interrupted.is_empty() {
            ui.horizontal_wrapped(|ui| {
                ui.label(RichText::new(tr!("assignment_screen-interrupted-trainees")).color(theme::AMBER));
                ui.label(theme::strong(crate::gui::shell::labels::trainees(&interrupted), 15.0));
            });
        }
        let known = known_trainees(assignment, work);
        match assignment.trainees.is_empty() || self.is_unlisted {
            true => self.typing(ui, assignment, &known),
            false => self.list(ui, &known),
        }
    }

    fn list(&mut self, ui: &mut Ui, known: &[RosterEntry]) -> Option<RosterEntry> {
        let search = ui.horizontal_wrapped(|ui| {
            ui.label(theme::strong(tr!("assignment_screen-choose-name"), 16.0).color(theme::AMBER));
            text_box(ui, &mut self.name, tr!("assignment_screen-search-box"), 220.0)
        });
        let (typed, key) = (one_line(&self.name), name_key(&self.name));
        let (exact, mut shown) = match identify(known, &typed, None) {
            Identity::Is(index) => (Some(index), vec![index]),
            Identity::Nearly(indices) => (None, indices),
            Identity::NotListed => (None, vec![]),
        };
        let containing = (0..known.len()).filter(|&index| name_key(&known[index].label()).contains(&key));
        shown.extend(containing.filter(|index| !shown.contains(index)).collect::<Vec<_>>());
        if shown.is_empty() {
            ui.label(tr!("assignment_screen-no-such-name"));
        }
        let clicked = name_buttons(ui, known, &shown);
        ui.add_space(6.0);
        self.is_unlisted = ui.button(tr!("assignment_screen-not-on-list")).clicked();
        clicked.or(exact.filter(|_| search.inner && shown.len() == 1).map(|index| known[index].clone()))
    }

    fn typing(&mut self, ui: &mut Ui, assignment: &Assignment, known: &[RosterEntry]) -> Option<RosterEntry> {
        ui.label(theme::strong(tr!("assignment_screen-type-name"), 16.0).color(theme::AMBER));
        let boxes = ui.horizontal_wrapped(|ui| {
            text_box(ui, &mut self.name, tr!("assignment_screen-name-box"), NAME_WIDTH)
                | text_box(ui, &mut self.number, tr!("assignment_screen-number-box"), NAME_WIDTH)
        });
        let typed = RosterEntry { name: one_line(&self.name), number: RollNumber::new(&self.number) };
        let go_on = |ui: &mut Ui, is_ready: bool| {
            let button =
                ui.add_enabled_ui(is_ready, |ui| theme::main_button(ui, &tr!("assignment_screen-go-on"), 15.0));
            is_ready && (button.inner.clicked() || boxes.inner)
        };
        let chosen = match identify(known, &typed.name, typed.number.as_ref()) {
            _ if typed.name.is_empty() => go_on(ui, false).then_some(typed),
            Identity::Is(index) => {
                if known[index] != typed {
                    ui.horizontal_wrapped(|ui| {
                        ui.label(tr!("assignment_screen-known-as"));
                        ui.label(theme::strong(known[index].label(), 15.0));
                    });
                }
                go_on(ui, true).then(|| known[index].clone())
            }
            Identity::Nearly(indices) => {
                ui.label(RichText::new(tr!("assignment_screen-near-names")).color(theme::AMBER));
                let clicked = name_buttons(ui, known, &indices);
                let is_new = ui.button(tr!("assignment_screen-different-person")).clicked();
                clicked.or(is_new.then(|| apart_from(known, typed)))
            }
            Identity::NotListed => {
                if !assignment.trainees.is_empty() {
                    ui.label(tr!("assignment_screen-unlisted-warning"));
                }
                go_on(ui, true).then_some(typed)
            }
        };
        if self.is_unlisted && ui.button(tr!("assignment_screen-back-to-list")).clicked() {
            *self = Self::default();
        }
        chosen
    }
}

/// The trainees of the list, and then any others who have done work for this assignment.
fn known_trainees(assignment: &Assignment, work: &WorkReader) -> Vec<RosterEntry> {
    let mut known = assignment.trainees.clone();
    for author in work.local.records.iter().chain(&work.in_folder).map(|record| record.trainee()) {
        if !known.contains(&author) && !known.iter().any(|trainee| assignment.is_work_of(trainee, &author)) {
            known.push(author);
        }
    }
    known
}

/// A new trainee whose name is already another's gets a count after it, as a roster would give. Their records on a
/// shared PC then stay apart.
fn apart_from(known: &[RosterEntry], typed: RosterEntry) -> RosterEntry {
    let is_free = |name: &String| known.iter().all(|other| name_key(&other.name) != name_key(name));
    let counted = (2..known.len() + 3).map(|count| format!("{} ({count})", typed.name));
    let name = [typed.name.clone()].into_iter().chain(counted).find(is_free).unwrap_or_default();
    // A number that is another trainee's would make this work theirs.
    let is_taken = |number: &RollNumber| known.iter().flat_map(|it| &it.number).any(|it| it.key() == number.key());
    RosterEntry { name, number: typed.number.filter(|number| !is_taken(number)) }
}
