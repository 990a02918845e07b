//! Leads the trainee through an entry in a register, one box at a time.

use super::registers::{BoxId, RegisterShelf};
use super::{DeskControl, suggestions};
use crate::basics::calendar::TimeOfDay;
use crate::basics::units::Ticks;
use crate::gui::views::control_id::Lead;
use crate::railway::office::{Book, Cell, CellValue, Column, Ink, RegisterAction};
use crate::railway::sim::Sim;
use crate::text::{HasWords, cell_text, column_heading, register_spine, tr};

/// The longest that a trainee is expected to take over one entry.
const MOST_MINUTES_WRITING: u32 = 15;

pub fn book_of(action: &RegisterAction) -> Book {
    let (RegisterAction::Write(book, ..)
    | RegisterAction::Complete(book, ..)
    | RegisterAction::Sign(book, _)
    | RegisterAction::Strike(book, _)) = *action;
    book
}

impl RegisterShelf {
    /// The next thing to click or type, to carry out an action in a register.
    pub fn lead(&self, action: &RegisterAction, sim: &Sim) -> Lead {
        let book = book_of(action);
        if self.book != book {
            return Lead::to(DeskControl::Register(book), tr!("how-register-choose", spine = register_spine(book)));
        }
        match *action {
            RegisterAction::Write(_, _, ink) if ink != self.ink => {
                let words = match ink {
                    Ink::Red => tr!("how-register-red-ink"),
                    Ink::Blue => tr!("how-register-blue-ink"),
                };
                Lead::to(DeskControl::Ink(ink), words)
            }
            RegisterAction::Write(_, ref cells, _) => match self.lead_to_box(action, None, cells, sim) {
                Some(lead) => lead.after(&tr!("how-register-new-entry")),
                None => Lead::to(DeskControl::WriteAndSign, tr!("how-register-write")),
            },
            // Each box of a written entry goes into the register by itself.
            RegisterAction::Complete(_, number, ref cells) => {
                let Some(first @ &(column, _)) = cells.first() else { return Lead::default() };
                let to_enter = || {
                    let words = tr!("how-register-box-enter", heading = column_heading(book, column));
                    Lead::to(DeskControl::Box(BoxId { book, entry: Some(number), column }), words)
                };
                let lead = self.lead_to_box(action, Some(number), std::slice::from_ref(first), sim);
                lead.unwrap_or_else(to_enter).after(&tr!("how-register-old-entry", number))
            }
            RegisterAction::Sign(_, number) => Lead::to(DeskControl::Sign(number), tr!("how-register-sign", number)),
            RegisterAction::Strike(_, number) => {
                Lead::to(DeskControl::Strike(number), tr!("how-register-strike", number))
            }
        }
    }

    /// Leads to the leftmost of these boxes that does not hold what it should. It is `None` if all are right.
    fn lead_to_box(
        &self,
        action: &RegisterAction,
        entry: Option<usize>,
        cells: &[(Column, CellValue)],
        sim: &Sim,
    ) -> Option<Lead> {
        let book = book_of(action);
        book.columns().iter().find_map(|&column| {
            let (_, value) = cells.iter().find(|(other, _)| *other == column)?;
            let (id, wanted) = (BoxId { book, entry, column }, sim.cell_for(action, column, value));
            let written = self.drafts.get(&id).and_then(|draft| draft.cell(column).ok().flatten());
            let is_right = match written {
                Some(Cell::Time(time)) if let Cell::Time(right) = wanted => is_near_enough(time, right, sim),
                Some(written) => is_same(&written, &wanted),
                None => *value == CellValue::Today && entry.is_none(),
            };
            (!is_right).then(|| fill_box(id, &wanted, sim).after(&source_of(value, &wanted, sim)))
        })
    }
}

/// Whether a written time will do. The minute may turn just as the trainee presses "now". The clock also runs on while
/// he fills in the other boxes, so a time that has lately been the present one still counts as the present.
fn is_near_enough(written: TimeOfDay, wanted: TimeOfDay, sim: &Sim) -> bool {
    let minutes_ago = |minutes: u32| sim.clock_at(sim.now().earlier_by(Ticks::seconds(60 * minutes)));
    let was_lately_now = (0..=MOST_MINUTES_WRITING).any(|minutes| written.minutes_from(minutes_ago(minutes)) == 0);
    written.minutes_from(wanted) <= 1 || wanted == minutes_ago(0) && was_lately_now
}

/// Whether two cells read the same. A register shows times only to the minute.
fn is_same(written: &Cell, wanted: &Cell) -> bool {
    written.to_string().eq_ignore_ascii_case(&wanted.to_string())
}

fn fill_box(id: BoxId, wanted: &Cell, sim: &Sim) -> Lead {
    let (heading, text) = (column_heading(id.book, id.column), cell_text(wanted));
    let choices = suggestions::for_box(id.book, id.column, sim).into_iter();
    match choices.filter_map(|choice| choice.cell(id.column).ok().flatten()).find(|cell| is_same(cell, wanted)) {
        Some(_) if id.column.is_time() => Lead::to(DeskControl::BoxButton(id), tr!("how-register-box-now", heading)),
        Some(cell) => Lead::to(DeskControl::BoxButton(id), tr!("how-register-box-choose", heading, text))
            .with_choice(DeskControl::BoxChoice(cell)),
        None => Lead::to(DeskControl::Box(id), tr!("how-register-box-type", heading, text)).typing(text),
    }
}

/// The sentence that says where the value of a box comes from. It is empty if the step itself gives the value.
fn source_of(value: &CellValue, wanted: &Cell, sim: &Sim) -> String {
    let text = cell_text(wanted);
    match *value {
        CellValue::Given(_) | CellValue::Today | CellValue::Now => String::new(),
        CellValue::Then => tr!("how-register-why-then", time = text),
        CellValue::PrivateNumber => tr!("how-register-why-private-number", number = text),
        CellValue::Reading { counter, steps_ago: 0 } => {
            tr!("how-register-why-reading", counter = sim.words().marking(counter), reading = text)
        }
        CellValue::Reading { counter, .. } => {
            tr!("how-register-why-earlier-reading", counter = sim.words().marking(counter))
        }
    }
}
