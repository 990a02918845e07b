//! The page of the goals, and of the things that must never happen.

use eframe::egui::{RichText, Ui};

use super::DrillEditor;
use super::chooser::ChooserCard;
use super::parts::{self, RowPlace};
use crate::authoring::drill::{DrillSummary, GoalList, GoalSummary};
use crate::authoring::edit_history::EditSource;
use crate::gui::shell::theme;
use crate::text::tr;

impl DrillEditor {
    pub(super) fn goals_page(&mut self, ui: &mut Ui, summary: &DrillSummary) {
        parts::introduction(ui, tr!("drill_editor-goals-heading"), tr!("drill_editor-goals-advice"));
        if summary.goals.is_empty() {
            ui.label(RichText::new(tr!("drill_editor-no-goals")).color(theme::AMBER));
        }
        self.goal_rows(ui, GoalList::Goals, &summary.goals);
        parts::introduction(ui, tr!("drill_editor-never-heading"), tr!("drill_editor-never-advice"));
        summary.blocked.iter().chain(&summary.under_repair).for_each(|sentence| _ = ui.label(sentence));
        self.goal_rows(ui, GoalList::Never, &summary.never);
    }

    fn goal_rows(&mut self, ui: &mut Ui, list: GoalList, goals: &[GoalSummary]) {
        for (index, goal) in goals.iter().enumerate() {
            let name = match list {
                GoalList::Goals => tr!("drill_editor-goal", number = index + 1),
                GoalList::Never => tr!("drill_editor-rule", number = index + 1),
            };
            let place = RowPlace { index, ordered_among: None };
            if parts::row(ui, &name, place, |ui| self.goal(ui, list, index, &name, goal)).is_some() {
                self.history.edit(|document| document.remove_goal(list, index));
            }
        }
        let add = match list {
            GoalList::Goals => tr!("drill_editor-add-goal"),
            GoalList::Never => tr!("drill_editor-add-never"),
        };
        if ui.button(theme::strong(add, 15.0)).clicked() {
            self.chooser = Some(ChooserCard::of_goals(self.history.present(), list));
        }
    }

    fn goal(&mut self, ui: &mut Ui, list: GoalList, index: usize, name: &str, goal: &GoalSummary) {
        let Some(say) = &goal.say else {
            ui.label(tr!("drill_editor-entry-varies"));
            return;
        };
        if let Some(words) = parts::prose_box(ui, name.to_owned(), say, 1) {
            self.history
                .edit_from(EditSource::new((list, index)), |document| document.reword_goal(list, index, &words));
        }
        ui.label(theme::quiet(match list {
            GoalList::Goals => tr!("drill_editor-goal-checks", condition = goal.substance),
            GoalList::Never => tr!("drill_editor-rule-checks", condition = goal.substance),
        }));
        goal.only_on.iter().for_each(|only_on| _ = ui.label(RichText::new(only_on).color(theme::AMBER)));
        ui.horizontal_wrapped(|ui| {
            let extend = ui.button(tr!("drill_editor-add-part"));
            if extend.accessible_name(tr!("drill_editor-add-part-to", row = name)).clicked() {
                self.chooser = Some(ChooserCard::of_next_part(self.history.present(), list, index));
            }
            let mut must_stay = goal.must_stay;
            if list == GoalList::Goals && ui.checkbox(&mut must_stay, tr!("drill_editor-must-stay")).changed() {
                self.history.edit(|document| document.set_goal_must_stay(index, must_stay));
            }
        });
    }
}
