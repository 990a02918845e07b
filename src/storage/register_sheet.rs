//! A register as a CSV file.
//!
//! Not for users: other programs read these files, so their names, headings and fixed values never change.

use std::io;

use super::export::entry_cells;
use crate::railway::office::{Book, Cell, Column, Entry, Ink};
use crate::text::cell_text;

pub(super) fn file_name(book: Book) -> &'static str {
    match book {
        Book::CallingOn => "calling-on.csv",
        Book::RouteCancellation => "route-cancellation.csv",
        Book::SubRoute => "sub-route.csv",
        Book::SignalFailure => "signal-failure.csv",
        Book::CrankHandle => "crank-handle.csv",
        Book::AxleCounter => "axle-counter.csv",
        Book::PowerFailure => "power-failure.csv",
        Book::TrainSignal => "train-signal-tsr.csv",
    }
}

fn heading(book: Book, column: Column) -> &'static str {
    match (column, book) {
        (Column::Date, _) => "Date",
        (Column::Time, Book::SignalFailure | Book::PowerFailure) => "Failed",
        (Column::Time, Book::CrankHandle) => "Taken",
        (Column::Time, Book::TrainSignal) => "Arrived",
        (Column::Time, _) => "Time",
        (Column::Train, _) => "Train",
        (Column::Gear, Book::CallingOn | Book::RouteCancellation) => "Signal",
        (Column::Gear, Book::SubRoute) => "Point",
        (Column::Gear, Book::CrankHandle) => "Key",
        (Column::Gear, Book::AxleCounter) => "Section",
        (Column::Gear, Book::TrainSignal) => "Line",
        (Column::Gear, _) => "Gear",
        (Column::Reason, Book::SignalFailure) => "Nature of failure",
        (Column::Reason, Book::PowerFailure) => "Supply used",
        (Column::Reason, Book::TrainSignal) => "Remarks",
        (Column::Reason, _) => "Reason",
        (Column::Counter, _) => "Counter",
        (Column::Before, _) => "Before",
        (Column::After, Book::CallingOn) => "After",
        (Column::After, _) => "Reading",
        (Column::Advised, _) => "S&T told",
        (Column::Ended, Book::CrankHandle) => "Returned",
        (Column::Ended, Book::PowerFailure) => "Restored",
        (Column::Ended, Book::TrainSignal) => "Left",
        (Column::Ended, _) => "Put right",
        (Column::PrivateNumber, _) => "Private no.",
    }
}

fn box_text(cell: &Cell) -> String {
    match cell {
        Cell::Text(typed) => super::kept_as_text(typed),
        Cell::Date(_) | Cell::Time(_) | Cell::Reading(_) | Cell::Reason(_) => cell_text(cell),
    }
}

pub(super) fn contents(book: Book, entries: &[Entry]) -> io::Result<Vec<u8>> {
    let headings = ["No."]
        .into_iter()
        .chain(book.columns().iter().map(|&column| heading(book, column)))
        .chain(["SM"])
        .chain(book.is_countersigned().then_some("S&T"))
        .chain(["Ink", "Struck through"]);
    let rows = entries.iter().enumerate().map(|(index, entry)| {
        let ink = if entry.ink == Ink::Red { "red" } else { "blue" };
        let struck = if entry.is_struck { "yes" } else { "" };
        entry_cells(book, index, entry, "signed", box_text)
            .into_iter()
            .chain([ink, struck].map(str::to_owned))
            .collect()
    });
    super::sheet([headings.map(str::to_owned).collect()].into_iter().chain(rows))
}
