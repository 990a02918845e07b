//! The menu above each column of the preview, with which the instructor says what the column holds.

use eframe::egui::{RichText, Ui};

use crate::classroom::roster::{ChosenColumn, ChosenNumbers, NameList, RosterChoices, SheetColumn};
use crate::gui::shell::theme;
use crate::text::tr;

/// The columns that are being read now.
pub struct ColumnsInUse {
    names: Vec<Vec<SheetColumn>>,
    numbers: Vec<SheetColumn>,
}

impl ColumnsInUse {
    pub fn of<'a>(lists: impl Iterator<Item = &'a NameList>) -> Self {
        let (mut names, mut numbers) = (Vec::<Vec<SheetColumn>>::new(), Vec::new());
        for list in lists {
            names.push(list.names.iter().map(|it| it.column).collect());
            numbers.extend(list.number.as_ref().map(|it| it.column));
        }
        names.sort();
        names.dedup();
        numbers.sort();
        numbers.dedup();
        Self { names, numbers }
    }

    pub fn has_names_in(&self, column: SheetColumn) -> bool {
        self.names.iter().flatten().any(|&it| it == column)
    }

    pub fn has_numbers_in(&self, column: SheetColumn) -> bool {
        self.numbers.contains(&column)
    }

    pub fn menu(&self, ui: &mut Ui, column: SheetColumn, choices: &mut RosterChoices) {
        let (has_names, has_numbers) = (self.has_names_in(column), self.has_numbers_in(column));
        let title = match (has_names, has_numbers) {
            (true, _) => RichText::new(tr!("roster-preview-column-of-names", column)).color(theme::GOOD),
            (_, true) => RichText::new(tr!("roster-preview-column-of-numbers", column)).color(theme::GOOD),
            _ => RichText::new(tr!("roster-preview-column-unused", column)),
        };
        ui.menu_button(title, |ui| {
            let mut names = self.names.clone();
            if ui.button(tr!("roster-preview-use-as-names")).clicked() {
                choose_names(choices, vec![vec![column]]);
            }
            if !has_names && !names.is_empty() {
                if ui.button(tr!("roster-preview-use-as-part")).clicked() {
                    let nearest = names.iter().rposition(|parts| parts[0] < column).unwrap_or(0);
                    names[nearest].push(column);
                    choose_names(choices, names.clone());
                }
                if ui.button(tr!("roster-preview-use-as-list")).clicked() {
                    names.push(vec![column]);
                    names.sort();
                    choose_names(choices, names.clone());
                }
            }
            let other_numbers = self.numbers.iter().copied().filter(|&other| other != column && self.names.len() > 1);
            if !has_names && !has_numbers && ui.button(tr!("roster-preview-use-as-numbers")).clicked() {
                choose_numbers(choices, std::iter::once(column).chain(other_numbers.clone()));
            }
            let is_needed = has_names && names.concat().len() == 1;
            if (has_names || has_numbers) && !is_needed && ui.button(tr!("roster-preview-use-as-nothing")).clicked() {
                if has_names {
                    names.iter_mut().for_each(|parts| parts.retain(|&part| part != column));
                    choose_names(choices, names);
                } else {
                    choose_numbers(choices, other_numbers);
                }
            }
        });
    }
}

fn choose_names(choices: &mut RosterChoices, lists: Vec<Vec<SheetColumn>>) {
    let lists = lists.into_iter().filter(|parts| !parts.is_empty());
    choices.names = lists.map(|parts| parts.into_iter().map(ChosenColumn::At).collect()).collect();
}

fn choose_numbers(choices: &mut RosterChoices, columns: impl Iterator<Item = SheetColumn>) {
    let columns: Vec<ChosenColumn> = columns.map(ChosenColumn::At).collect();
    choices.numbers = if columns.is_empty() { ChosenNumbers::Unnumbered } else { ChosenNumbers::From(columns) };
}
