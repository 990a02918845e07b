//! Exports the registers, as a CSV file for each, as one workbook and as one page to print.

use std::fmt::Write as _;
use std::io;
use std::path::{Path, PathBuf};

use rust_xlsxwriter::{Worksheet, XlsxError};

use super::workbook::{ListWorksheet, boxed_format, workbook};
use super::{Inputs, cells, register_sheet, write_output};
use crate::basics::source::FileError;
use crate::railway::office::{Book, Cell, Column, Entry, Ink, Registers};
use crate::text::{Named, cell_text, column_heading, tr};

const PAGE_FILE_NAME: &str = "registers.html";
const WORKBOOK_FILE_NAME: &str = "registers.xlsx";

/// Writes a CSV file for each register that has entries, and a workbook and a page of them all.
/// Returns the path of the page.
pub fn export_registers(
    registers: &Registers,
    station: &str,
    folder: &Path,
    inputs: &Inputs,
) -> Result<PathBuf, FileError> {
    let write = |name: &str, bytes: io::Result<Vec<u8>>| {
        let path = folder.join(name);
        write_output(&path, bytes, inputs).map(|()| path)
    };
    for book in used_books(registers) {
        write(register_sheet::file_name(book), register_sheet::contents(book, registers.entries(book)))?;
    }
    if used_books(registers).next().is_some() {
        write(WORKBOOK_FILE_NAME, workbook(used_books(registers).map(|book| worksheet(book, registers, station))))?;
    }
    write(PAGE_FILE_NAME, Ok(page(registers, station).into_bytes()))
}

fn used_books(registers: &Registers) -> impl Iterator<Item = Book> {
    Book::ALL.into_iter().filter(|&book| !registers.entries(book).is_empty())
}

fn page_headings(book: Book) -> Vec<String> {
    [tr!("printout-entry-number")]
        .into_iter()
        .chain(book.columns().iter().map(|&column| column_heading(book, column)))
        .chain([tr!("printout-station-master")])
        .chain(book.is_countersigned().then(|| tr!("printout-signal-staff")))
        .collect()
}

/// The number, boxes and signatures of the entry at `index`. The word `signed` stands for a signature, and
/// `text` gives the text of a box.
pub(super) fn entry_cells(
    book: Book,
    index: usize,
    entry: &Entry,
    signed: &str,
    text: fn(&Cell) -> String,
) -> Vec<String> {
    let signature = |is_signed: bool| if is_signed { signed } else { "" }.to_owned();
    let boxes = book.columns().iter().map(|column| entry.cells.get(column).map(text).unwrap_or_default());
    let countersignature = book.is_countersigned().then(|| signature(entry.is_countersigned));
    [(index + 1).to_string()]
        .into_iter()
        .chain(boxes)
        .chain([signature(entry.is_signed)])
        .chain(countersignature)
        .collect()
}

/// One register, with every box as text. A spreadsheet that opens the CSV file drops the zeros of a reading like 00187.
fn worksheet(book: Book, registers: &Registers, station: &str) -> Result<Worksheet, XlsxError> {
    let boxes = book.columns().iter().map(|&column| if column == Column::Reason { 36.0 } else { 12.0 });
    let widths = [5.0].into_iter().chain(boxes).chain(std::iter::repeat(8.0));
    let title = tr!("printout-register-title", register = book.name(), station);
    let name = register_sheet::file_name(book).trim_end_matches(".csv");
    let mut list = ListWorksheet::new(name, &title, page_headings(book).into_iter().zip(widths).collect())?;
    for (index, entry) in registers.entries(book).iter().enumerate() {
        let format = boxed_format().set_font_color(if entry.ink == Ink::Red { 0xC01818 } else { 0x123A8C });
        let format = if entry.is_struck { format.set_font_strikethrough() } else { format };
        list.add(&entry_cells(book, index, entry, &tr!("printout-signed"), cell_text), &format)?;
    }
    Ok(list.finish())
}

fn page(registers: &Registers, station: &str) -> String {
    let (mut html, signed) = (String::new(), tr!("printout-signed"));
    for book in used_books(registers) {
        let (title, headings) = (cells("h2", &[book.name()]), cells("th", &page_headings(book)));
        _ = writeln!(html, "{title}<table><thead><tr>{headings}</tr></thead>");
        for (index, entry) in registers.entries(book).iter().enumerate() {
            let classes = [(entry.ink == Ink::Red).then_some("red"), entry.is_struck.then_some("struck")];
            let classes: Vec<&str> = classes.into_iter().flatten().collect();
            let row = cells("td", &entry_cells(book, index, entry, &signed, cell_text));
            _ = writeln!(html, "<tr class=\"{}\">{row}</tr>", classes.join(" "));
        }
        html.push_str("</table>\n");
    }
    super::page(&tr!("printout-registers-title", station), &html)
}
