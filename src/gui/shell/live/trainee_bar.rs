//! What a trainee in a class sees on every screen: a thin bar, and a card while the class is paused.

use eframe::egui::{self, Color32, RichText, Ui};

use super::status_bar;
use crate::classroom::live::{Member, MemberStatus};
use crate::gui::shell::{AppContext, theme};
use crate::text::tr;

fn hand_button(ui: &mut Ui, member: &Member) {
    let is_raised = member.is_hand_raised();
    let label = if is_raised { tr!("join_screen-lower-hand") } else { tr!("join_screen-raise-hand") };
    if ui.add(egui::Button::new(label).selected(is_raised)).on_hover_text(tr!("join_screen-hand-tooltip")).clicked() {
        member.set_hand_raised(!is_raised);
        ui.ctx().request_repaint();
    }
}

impl AppContext {
    /// `is_busy` says that the trainee is in an attempt which nothing may interrupt.
    pub fn trainee_bar(&self, ui: &mut Ui, is_busy: bool) {
        let Some(attendance) = &self.live.attendance else { return };
        let MemberStatus::Seated { trainee, is_connected, .. } = attendance.member.status() else { return };
        status_bar(ui, "trainee-status", |ui| {
            hand_button(ui, &attendance.member);
            let (words, colour) = match attendance.member.delivery_trouble() {
                _ if !is_connected => (tr!("join_screen-connection-lost"), theme::AMBER),
                Some(trouble) => (trouble.to_string(), theme::AMBER),
                None if is_busy && attendance.has_work_waiting() => (tr!("join_screen-work-waits"), theme::AMBER),
                None => (tr!("join_screen-connected"), theme::QUIET),
            };
            ui.label(RichText::new(words).size(13.0).color(colour));
            // The name gives way to a warning, so that the bar keeps its height and no control moves.
            if colour == theme::QUIET {
                ui.label(theme::quiet(trainee.label()).size(13.0));
            }
        });
    }

    /// An examination is hidden altogether, because its time is not running.
    pub(super) fn cover_if_paused(&self, ui: &Ui, is_examined: bool) {
        let Some(member) = self.member().filter(|member| member.is_paused()) else { return };
        let backdrop = if is_examined { theme::WALL } else { Color32::from_black_alpha(110) };
        let card = egui::Modal::new(egui::Id::unique("class-paused")).frame(theme::card()).backdrop_color(backdrop);
        let shown = card.show(ui.ctx(), |ui| {
            ui.set_width(420.0);
            ui.label(theme::strong(tr!("join_screen-paused"), 20.0).color(theme::AMBER));
            ui.label(tr!("join_screen-paused-note"));
            hand_button(ui, member);
        });
        // A briefing or another card may have been opened since.
        ui.ctx().move_to_top(shown.response.layer_id);
    }
}
