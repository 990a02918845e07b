//! Registers as spreadsheets and as a page to print. What users wrote stays text in both.

use std::fmt::Write as _;
use std::io;
use std::path::{Path, PathBuf};

use html_escape::encode_text;

use crate::office::{Book, Entry, Ink, Registers};
use crate::source::FileError;

const PAGE: &str = "registers.html";
const STYLE: &str = "body{font-family:sans-serif;margin:2em}table{border-collapse:collapse;width:100%;margin-bottom:2em}\
th,td{border:1px solid #777;padding:.3em .5em;text-align:left;overflow-wrap:anywhere}td{color:#123a8c}.red td{color:#c01818}\
.struck td{text-decoration:line-through}tr{break-inside:avoid}h2{break-after:avoid}@page{size:A4 landscape}";

/// Writes a sheet for each register that has entries, and one page of them all. Returns the page.
pub fn export_registers(registers: &Registers, station: &str, folder: &Path) -> Result<PathBuf, FileError> {
    let write = |name: &str, bytes: io::Result<Vec<u8>>| {
        let path = folder.join(name);
        let written = bytes.and_then(|bytes| super::write_atomically(&path, &bytes));
        written
            .map(|()| path.clone())
            .map_err(|error| FileError::whole(&path.display().to_string(), format!("cannot be saved: {error}")))
    };
    for book in used_books(registers) {
        let words: Vec<&str> = book.short_title().split([' ', '(', ')']).filter(|word| !word.is_empty()).collect();
        write(&format!("{}.csv", words.join("-").to_lowercase()), sheet(book, registers.entries(book)))?;
    }
    write(PAGE, Ok(page(registers, station).into_bytes()))
}

/// A folder under `parent` that does not exist yet, so that no earlier export is overwritten.
pub fn fresh_folder(parent: &Path, name: &str) -> PathBuf {
    let mut folder = parent.join(name);
    for copy in 2.. {
        if !folder.exists() {
            break;
        }
        folder = parent.join(format!("{name} ({copy})"));
    }
    folder
}

fn used_books(registers: &Registers) -> impl Iterator<Item = Book> {
    Book::ALL.into_iter().filter(|&book| !registers.entries(book).is_empty())
}

fn headings(book: Book) -> Vec<&'static str> {
    let printed = book.columns().iter().map(|&(_, heading)| heading);
    ["No."].into_iter().chain(printed).chain(["SM"]).chain(book.is_countersigned().then_some("S&T")).collect()
}

fn row(book: Book, index: usize, entry: &Entry) -> Vec<String> {
    let signature = |is_signed: bool| if is_signed { "signed" } else { "" }.to_owned();
    let cells =
        book.columns().iter().map(|(column, _)| entry.cells.get(column).map(ToString::to_string).unwrap_or_default());
    let countersignature = book.is_countersigned().then(|| signature(entry.is_countersigned));
    [(index + 1).to_string()]
        .into_iter()
        .chain(cells)
        .chain([signature(entry.is_signed)])
        .chain(countersignature)
        .collect()
}

fn sheet(book: Book, entries: &[Entry]) -> io::Result<Vec<u8>> {
    // Excel reads UTF-8 only after a byte-order mark.
    let mut writer =
        csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer("\u{feff}".as_bytes().to_vec());
    writer.write_record(headings(book).into_iter().chain(["Ink", "Struck through"]))?;
    for (index, entry) in entries.iter().enumerate() {
        let marks = [if entry.ink == Ink::Red { "red" } else { "blue" }, if entry.is_struck { "yes" } else { "" }];
        writer
            .write_record(row(book, index, entry).into_iter().map(never_a_formula).chain(marks.map(str::to_owned)))?;
    }
    writer.into_inner().map_err(|error| error.into_error())
}

fn never_a_formula(text: String) -> String {
    if text.starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}

fn page(registers: &Registers, station: &str) -> String {
    let title = encode_text(station);
    let mut html = format!(
        "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>Registers: {title}</title><style>{STYLE}</style>\n\
         <h1>{title}</h1><p>Written in training. These are not railway records.</p>\n"
    );
    for book in used_books(registers) {
        let cells = |tag: &str, texts: &[String]| {
            texts.iter().fold(String::new(), |html, text| html + &format!("<{tag}>{}</{tag}>", encode_text(text)))
        };
        let headings: Vec<String> = headings(book).into_iter().map(str::to_owned).collect();
        _ = writeln!(html, "<h2>{}</h2><table><thead><tr>{}</tr></thead>", book.title(), cells("th", &headings));
        for (index, entry) in registers.entries(book).iter().enumerate() {
            let classes = [(entry.ink == Ink::Red).then_some("red"), entry.is_struck.then_some("struck")];
            let classes: Vec<&str> = classes.into_iter().flatten().collect();
            _ = writeln!(html, "<tr class=\"{}\">{}</tr>", classes.join(" "), cells("td", &row(book, index, entry)));
        }
        html.push_str("</table>\n");
    }
    html + "</html>\n"
}
