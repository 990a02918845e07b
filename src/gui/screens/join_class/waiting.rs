//! The page of a trainee who has a seat: what the instructor has started, and the way out of the class.

use eframe::egui::{RichText, Ui};

use crate::classroom::RosterEntry;
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::menus::guarded_button;
use crate::gui::views::reading;
use crate::text::tr;

pub(super) fn show(ui: &mut Ui, title: &str, trainee: &RosterEntry, app: &mut AppContext) -> Option<Navigation> {
    let member = app.member()?;
    let mut next = None;
    reading::card(ui, |ui| {
        ui.label(theme::strong(title, 20.0));
        ui.horizontal_wrapped(|ui| {
            ui.label(tr!("assignment_screen-you-are"));
            ui.label(theme::strong(trainee.label(), 18.0).color(theme::AMBER));
        });
        ui.label(RichText::new(tr!("join_screen-waiting")).size(16.0));
        ui.label(tr!("join_screen-what-is-seen"));
        ui.horizontal_wrapped(|ui| {
            if member.room().is_some_and(|seat| seat.result.is_none())
                && theme::main_button(ui, &tr!("join_screen-to-station"), 15.0).clicked()
            {
                next = Some(Navigation::Push(Destination::RoomSeat));
            }
            if let Some(work) = member.given_work()
                && theme::main_button(ui, &tr!("join_screen-open-work"), 15.0).clicked()
            {
                next = Some(Navigation::Push(Destination::Assignment(work.assignment.as_ref().clone().into())));
            }
            if ui.button(tr!("join_screen-study-meanwhile")).clicked() {
                next = Some(Navigation::Push(Destination::Course));
            }
        });
    });
    let warning = match member.undelivered() {
        Some(count @ 1..) => tr!("join_screen-leave-with-work", count),
        _ => tr!("join_screen-leave-warning"),
    };
    if guarded_button(ui, &tr!("join_screen-leave"), Some([&warning, &tr!("join_screen-leave-confirm")])) {
        app.leave_class();
        ui.ctx().request_repaint();
    }
    next
}
