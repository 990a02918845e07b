//! The page on which a trainee picks a class or types its address, and gives the code.

use std::net::SocketAddr;

use eframe::egui::{self, Key, RichText, Ui};

use crate::basics::message::{Message, message};
use crate::classroom::live::{ClassPlace, SavedSeat};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::reading;
use crate::network::{ClassSearch, FoundClass, parse_address, spell_address};
use crate::text::tr;

/// What the trainee has chosen and typed.
#[derive(Default)]
pub(super) struct FindingPage {
    /// The outer `None` means that the page is not showing, and the inner that this PC cannot search.
    search: Option<Option<ClassSearch>>,
    chosen: Option<FoundClass>,
    address: String,
    code: String,
}

impl FindingPage {
    /// The network is searched only while this page is showing.
    pub fn search_while(&mut self, is_showing: bool, context: &egui::Context) {
        self.search.take_if(|_| !is_showing);
        if is_showing && self.search.is_none() {
            let context = context.clone();
            self.search = Some(ClassSearch::begin(move || context.request_repaint()));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let found = self.search.iter().flatten().next().map(ClassSearch::classes);
        self.show_with(ui, found.as_deref(), app);
    }

    /// `found` is `None` if this PC cannot search.
    fn show_with(&mut self, ui: &mut Ui, found: Option<&[FoundClass]>, app: &mut AppContext) {
        offer_to_go_back(ui, app);
        let is_entered = reading::card(ui, |ui| self.class_choice(ui, found));
        reading::card(ui, |ui| {
            let label = ui.label(theme::strong(tr!("join_screen-code-heading"), 16.0));
            let row = ui.horizontal_wrapped(|ui| {
                let edit = egui::TextEdit::singleline(&mut self.code).font(theme::bold(24.0)).char_limit(16);
                let field = ui.add(edit.desired_width(190.0)).labelled_by(label.id);
                let is_next = self.chosen.is_some() && self.code.is_empty() && ui.memory(|it| it.focused().is_none());
                if is_entered || is_next {
                    field.request_focus();
                }
                theme::main_button(ui, &tr!("join_screen-join"), 16.0).clicked() || was_entered(&field)
            });
            if row.inner {
                match self.place() {
                    Ok(place) => app.join_class(place),
                    Err(mistake) => app.live.refusal = Some(mistake),
                }
                ui.ctx().request_repaint();
            }
            if let Some(refusal) = &app.live.refusal {
                ui.label(RichText::new(refusal.to_string()).size(15.0).color(theme::DANGER));
            }
        });
    }

    /// Returns whether Enter was pressed in the box of the address.
    fn class_choice(&mut self, ui: &mut Ui, found: Option<&[FoundClass]>) -> bool {
        ui.label(theme::strong(tr!("join_screen-class-heading"), 16.0));
        let classes = found.unwrap_or_default();
        self.chosen.take_if(|chosen| !classes.contains(chosen));
        if let ([only], true) = (classes, self.address.is_empty()) {
            self.chosen = Some(only.clone());
        }
        for class in classes {
            let address = class.addresses.first().copied().map(spell_address).unwrap_or_default();
            let label = RichText::new(tr!("join_screen-found-class", title = class.title, address)).size(16.0);
            if ui.radio(self.chosen.as_ref() == Some(class), label).clicked() {
                (self.chosen, self.address) = (Some(class.clone()), String::new());
            }
        }
        ui.label(theme::quiet(match found {
            None => tr!("join_screen-cannot-search"),
            Some([]) => tr!("join_screen-searching"),
            Some(_) => tr!("join_screen-or-type"),
        }));
        let row = ui.horizontal(|ui| {
            let label = ui.label(tr!("join_screen-address"));
            let edit = egui::TextEdit::singleline(&mut self.address).font(theme::bold(16.0)).char_limit(60);
            ui.add(edit.desired_width(260.0)).labelled_by(label.id)
        });
        self.chosen.take_if(|_| !self.address.is_empty());
        was_entered(&row.inner)
    }

    fn place(&self) -> Result<ClassPlace, Message> {
        let addresses: Vec<SocketAddr> = match &self.chosen {
            Some(class) => class.addresses.clone(),
            None if self.address.trim().is_empty() => return Err(message!("join_screen-needs-class")),
            None => vec![parse_address(&self.address)?],
        };
        Ok(ClassPlace { addresses, code: self.code.parse()? })
    }
}

fn was_entered(field: &egui::Response) -> bool {
    field.lost_focus() && field.ctx.input(|input| input.key_pressed(Key::Enter))
}

fn offer_to_go_back(ui: &mut Ui, app: &mut AppContext) {
    let Some(seat) = app.live.unfinished.seat.clone() else { return };
    reading::card(ui, |ui| {
        let words = tr!("join_screen-was-in-class", title = seat.title, trainee = seat.trainee.label());
        ui.label(theme::strong(words, 16.0).color(theme::AMBER));
        ui.horizontal_wrapped(|ui| {
            if theme::main_button(ui, &tr!("join_screen-go-back"), 15.0).clicked() {
                app.rejoin_class(seat);
            }
            if let (true, Some(local)) = (ui.button(tr!("join_screen-forget")).clicked(), app.storage.local.clone()) {
                app.live.unfinished.seat = None;
                app.storage.disk.add(move || SavedSeat::forget(&local));
            }
        });
    });
}

#[cfg(test)]
mod tests {
    use egui_kittest::Harness;
    use egui_kittest::kittest::Queryable as _;

    use super::*;

    #[test]
    fn a_lone_class_is_chosen_by_itself_and_one_of_several_by_a_click() {
        let class =
            |title: &str, port| FoundClass { title: title.into(), addresses: vec![([127, 0, 0, 1], port).into()] };
        let (page, mut app) =
            (FindingPage { code: "1234 5678".into(), ..FindingPage::default() }, AppContext::new(None));
        let mut harness = Harness::builder().with_context_setup(theme::install).build_ui_state(
            |ui, (page, found): &mut (FindingPage, Vec<FoundClass>)| page.show_with(ui, Some(found), &mut app),
            (page, vec![]),
        );
        let port = |page: &FindingPage| page.place().map(|place| place.addresses[0].port());
        assert_eq!(port(&harness.state().0), Err(message!("join_screen-needs-class")));
        harness.state_mut().1.push(class("Batch A", 1));
        harness.step();
        assert_eq!(port(&harness.state().0), Ok(1));
        harness.state_mut().1.push(class("Batch B", 2));
        harness.step();
        harness.get_by_label_contains("Batch B").click();
        harness.run_steps(2);
        assert_eq!(port(&harness.state().0), Ok(2));
    }
}
