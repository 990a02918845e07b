//! What stands in the registers, when each box was filled, and what its words name.
//!
//! The SM's own words are never wrong in themselves. They are searched only for the names of gear and trains.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::{CounterUse, Moment};
use crate::basics::calendar::ascii_digits;
use crate::basics::units::Tick;
use crate::railway::controls::Button;
use crate::railway::field::TrainName;
use crate::railway::office::{Book, Cell, Column, Entry, OfficeEvent, Reason};
use crate::railway::sim::{EventKind, Sim};

/// A time in an entry may be this far from the event's. It is assumed.
const TIME_LEEWAY_MINUTES: u32 = 5;
/// A number with this many digits, in the box for a train, is taken to be a train's number.
const DIGITS_OF_A_TRAIN: usize = 3;

/// How a written reading stands to the counters of its register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum WrittenReading {
    NeverShown,
    /// It is that of one of Domino's extra counters, which are not graded (SM8).
    Ungraded,
    /// A counter showed it at the start, so no operation brought it about.
    Inherited,
    SteppedTo,
}

impl WrittenReading {
    fn of(written: u32, book: Book, sim: &Sim) -> Self {
        let on_counter = |counter: Button| {
            let books = CounterUse::books(counter);
            let reading = sim.panel().reading(counter).filter(|_| books.is_empty() || books.contains(&book))?;
            let steps_ago = reading.checked_sub(written)?;
            match steps_ago.cmp(&sim.panel().steps(counter)) {
                Ordering::Less | Ordering::Equal if books.is_empty() => Some(Self::Ungraded),
                Ordering::Less => Some(Self::SteppedTo),
                Ordering::Equal => Some(Self::Inherited),
                Ordering::Greater => None,
            }
        };
        let counters = Button::all(sim.station(), sim.setup().panel_type).into_iter();
        counters.filter_map(on_counter).max().unwrap_or(Self::NeverShown)
    }
}

/// When each box of each entry was filled.
#[derive(Clone, Debug, Default)]
pub struct Papers {
    filled: BTreeMap<(Book, usize, Column), Moment>,
    /// What each entry's reading was, when it was written.
    readings: BTreeMap<(Book, usize), WrittenReading>,
    /// How many entries each register had when the trainee took over.
    inherited: BTreeMap<Book, usize>,
}

impl Papers {
    pub(super) fn take_over(&mut self, sim: &Sim) {
        self.inherited =
            Book::ALL.into_iter().map(|book| (book, sim.office().registers().entries(book).len())).collect();
    }

    pub(super) fn note(&mut self, event: &EventKind, now: Moment, sim: &Sim) {
        let EventKind::Office(OfficeEvent::Wrote { book, number, ref entry }) = *event else { return };
        for (&column, cell) in &entry.cells {
            let is_new = *self.filled.entry((book, number, column)).or_insert(now) == now;
            if let (true, Column::After, &Cell::Reading(written)) = (is_new, column, cell) {
                self.readings.insert((book, number), WrittenReading::of(written, book, sim));
            }
        }
    }

    /// The entries of a register that have not been struck through.
    pub fn standing<'a>(&'a self, book: Book, sim: &'a Sim) -> impl DoubleEndedIterator<Item = WrittenEntry<'a>> {
        let entries = sim.office().registers().entries(book).iter().enumerate().filter(|(_, entry)| !entry.is_struck);
        entries.map(move |(index, entry)| WrittenEntry { book, number: index + 1, entry, papers: self, sim })
    }
}

/// One entry, with the means to check each of its boxes.
#[derive(Clone, Copy)]
pub struct WrittenEntry<'a> {
    pub book: Book,
    pub number: usize,
    pub entry: &'a Entry,
    papers: &'a Papers,
    sim: &'a Sim,
}

impl WrittenEntry<'_> {
    pub fn cell(&self, column: Column) -> Option<&Cell> {
        self.entry.cells.get(&column)
    }

    pub fn is_blank(&self, column: Column) -> bool {
        self.cell(column).is_none()
    }

    pub(in crate::training::grader) fn filled_at(&self, column: Column) -> Option<Moment> {
        self.papers.filled.get(&(self.book, self.number, column)).copied()
    }

    pub(super) fn is_filled_after(&self, column: Column, cause: Moment) -> bool {
        self.filled_at(column).is_some_and(|filled| filled > cause)
    }

    pub fn is_by_trainee(&self) -> bool {
        self.papers.inherited.get(&self.book).is_none_or(|&count| self.number > count)
    }

    pub(super) fn reading(&self) -> Option<WrittenReading> {
        self.papers.readings.get(&(self.book, self.number)).copied()
    }

    /// When its last box was filled.
    pub fn last_filled_at(&self) -> Tick {
        self.entry.cells.keys().filter_map(|&column| self.filled_at(column)).max().unwrap_or_default().at
    }

    fn words(&self, column: Column) -> Vec<String> {
        self.cell(column).map(|cell| words(&cell.to_string())).unwrap_or_default()
    }

    /// Whether this name stands in the box, in any letter case. "Track 1t" names 1T.
    pub fn names(&self, column: Column, name: &str) -> bool {
        self.names_in(column)(name)
    }

    /// The same test as [`Self::names`], for many names. It reads the box only once.
    pub fn names_in(&self, column: Column) -> impl Fn(&str) -> bool {
        let written = self.words(column);
        move |name| {
            let name = if written.is_empty() { vec![] } else { words(name) };
            !name.is_empty() && written.windows(name.len()).any(|run| run == name)
        }
    }

    /// Whether the box for a train names a known train, or gives a train number, that is not among the right ones.
    pub fn names_wrong_train<'t>(
        &self,
        right: impl Iterator<Item = &'t TrainName>,
        known: impl Iterator<Item = &'t TrainName>,
    ) -> bool {
        let right: Vec<String> = right.flat_map(|train| words(train.as_str())).collect();
        let known: Vec<String> = known.flat_map(|train| words(train.as_str())).collect();
        let is_a_train = |word: &String| {
            known.contains(word) || word.chars().filter(char::is_ascii_digit).count() >= DIGITS_OF_A_TRAIN
        };
        self.words(Column::Train).iter().any(|word| is_a_train(word) && !right.iter().any(|right| word.contains(right)))
    }

    /// Whether the box holds a time that is near none of these instants. A blank box is not wrong.
    pub fn has_wrong_time(&self, column: Column, instants: impl IntoIterator<Item = Tick>) -> bool {
        let Some(&Cell::Time(written)) = self.cell(column) else { return false };
        !instants.into_iter().any(|at| written.minutes_from(self.sim.clock_at(at)) <= TIME_LEEWAY_MINUTES)
    }

    /// Whether the date is neither that of the event nor that of the writing. A blank box is not wrong.
    pub fn has_wrong_date(&self, event: Tick) -> bool {
        let Some(&Cell::Date(written)) = self.cell(Column::Date) else { return false };
        let instants = [event].into_iter().chain(self.filled_at(Column::Date).map(|filled| filled.at));
        !instants.into_iter().any(|at| self.sim.date_at(at) == written)
    }

    /// Whether a reason has been chosen from this register's list, and is not among these true ones.
    pub fn has_false_reason(&self, true_reasons: &[Reason]) -> bool {
        matches!(self.cell(Column::Reason), Some(Cell::Reason(reason))
            if Reason::offered_in(self.book).contains(reason) && !true_reasons.contains(reason))
    }
}

/// The runs of letters and digits in a text, in small letters and with ordinary digits.
fn words(text: &str) -> Vec<String> {
    let text = ascii_digits(text).to_lowercase();
    text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}
