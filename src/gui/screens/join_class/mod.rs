//! A trainee joins a live class, says who they are, and waits for the instructor.

mod finding;
mod waiting;

use eframe::egui::{RichText, Ui};

use crate::basics::source::one_line;
use crate::classroom::RosterEntry;
use crate::classroom::live::{ListedName, Member, MemberStatus, SeatRefusal};
use crate::gui::shell::navigation::Navigation;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::name_choice::{NAME_WIDTH, name_buttons, text_box};
use crate::gui::views::reading;
use crate::storage::{RollNumber, name_key};
use crate::text::tr;
use finding::FindingPage;

/// The screen that leads a trainee into a class. Which page it shows depends only on how far the PC has got.
#[derive(Default)]
pub struct JoinClassScreen {
    finding: FindingPage,
    /// The name as it is typed, or the part of it that the list is searched for.
    name: String,
    number: String,
}

impl JoinClassScreen {
    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        let is_leaving = bars::top(ui, "join", |ui| {
            let is_leaving = ui.button(app.back_target.button_label()).clicked();
            let is_seated = app.seated_trainee().is_some();
            ui.label(theme::strong(
                if is_seated { tr!("join_screen-your-class") } else { tr!("join_screen-title") },
                16.0,
            ));
            bars::row_end(ui, |ui| app.settings_menu(ui));
            is_leaving
        });
        let status = app.member().map(Member::status);
        self.finding.search_while(status.is_none(), ui.ctx());
        let next = reading::page(ui, ("join-page", status.as_ref().map(std::mem::discriminant)), |ui| {
            match status {
                None | Some(MemberStatus::Out(_)) => self.finding.show(ui, app),
                Some(MemberStatus::Connecting | MemberStatus::TakingSeat) => {
                    reading::waiting(ui, tr!("join_screen-calling"));
                    stop_button(ui, app);
                }
                Some(MemberStatus::Choosing { title, names, refusal }) => {
                    let chosen = self.choose_name(ui, &title, &names, refusal);
                    chosen.zip(app.member()).into_iter().for_each(|(trainee, member)| member.take_seat(trainee));
                    stop_button(ui, app);
                }
                Some(MemberStatus::Seated { title, trainee, .. }) => return waiting::show(ui, &title, &trainee, app),
            }
            None
        });
        if is_leaving && app.seated_trainee().is_none() {
            app.leave_class();
            app.live.refusal = None;
        }
        next.or(is_leaving.then_some(Navigation::Pop))
    }

    fn choose_name(
        &mut self,
        ui: &mut Ui,
        title: &str,
        names: &[ListedName],
        refusal: Option<SeatRefusal>,
    ) -> Option<RosterEntry> {
        ui.label(theme::strong(title, 20.0));
        refusal.into_iter().for_each(|it| _ = ui.label(RichText::new(it.message().to_string()).color(theme::DANGER)));
        if names.is_empty() { self.type_name(ui) } else { self.pick_name(ui, names) }
    }

    fn type_name(&mut self, ui: &mut Ui) -> Option<RosterEntry> {
        ui.label(theme::strong(tr!("assignment_screen-type-name"), 16.0).color(theme::AMBER));
        let boxes = ui.horizontal_wrapped(|ui| {
            text_box(ui, &mut self.name, tr!("assignment_screen-name-box"), NAME_WIDTH)
                | text_box(ui, &mut self.number, tr!("assignment_screen-number-box"), NAME_WIDTH)
        });
        let typed = RosterEntry { name: one_line(&self.name), number: RollNumber::new(&self.number) };
        let is_ready = !typed.name.is_empty();
        let button = ui.add_enabled_ui(is_ready, |ui| theme::main_button(ui, &tr!("assignment_screen-go-on"), 15.0));
        (is_ready && (button.inner.clicked() || boxes.inner)).then_some(typed)
    }

    /// A name that is taken can still be chosen, so that the host can say why it is refused and what to do.
    fn pick_name(&mut self, ui: &mut Ui, names: &[ListedName]) -> Option<RosterEntry> {
        let search = ui.horizontal_wrapped(|ui| {
            ui.label(theme::strong(tr!("assignment_screen-choose-name"), 16.0).color(theme::AMBER));
            text_box(ui, &mut self.name, tr!("assignment_screen-search-box"), 220.0)
        });
        let known: Vec<RosterEntry> = names.iter().map(|listed| listed.trainee.clone()).collect();
        let key = name_key(&self.name);
        let found = (0..known.len()).filter(|&index| name_key(&known[index].label()).contains(&key));
        let (taken, free): (Vec<usize>, Vec<usize>) = found.partition(|&index| names[index].is_taken);
        let mut chosen = name_buttons(ui, &known, &free);
        if !taken.is_empty() {
            ui.label(theme::quiet(tr!("join_screen-taken-names")));
            chosen = name_buttons(ui, &known, &taken).or(chosen);
        }
        ui.label(theme::quiet(tr!("join_screen-not-listed")));
        match free[..] {
            [only] if search.inner && taken.is_empty() => Some(known[only].clone()),
            _ => chosen,
        }
    }
}

fn stop_button(ui: &mut Ui, app: &mut AppContext) {
    ui.add_space(8.0);
    if ui.button(tr!("join_screen-stop")).clicked() {
        app.leave_class();
        ui.ctx().request_repaint();
    }
}
