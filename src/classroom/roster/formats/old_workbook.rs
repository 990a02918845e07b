//! Rosters in .xls files.
//!
//! calamine reads the cells. It tells neither which rows are hidden nor a number's format, so this module finds those
//! in the workbook's records, which Microsoft's specification MS-XLS describes.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read as _};

use calamine::{Reader as _, Xls, XlsError};

use super::workbook::{damaged, has_password, not_a_spreadsheet, whole_sheets};
use crate::basics::source::Cause;
use crate::classroom::roster::table::RosterSheet;

const BEGINNING: usize = 0x0809;
const END: usize = 0x000a;
const PASSWORD: usize = 0x002f;
const SHEET: usize = 0x0085;
const NUMBER_FORMAT: usize = 0x041e;
const CELL_STYLE: usize = 0x00e0;
const ROW: usize = 0x0208;
/// The records of one number: in full, in short, and as the result of a formula.
const NUMBERS: [usize; 3] = [0x0203, 0x027e, 0x0006];
const RUN_OF_NUMBERS: usize = 0x00bd;
const ROW_IS_HIDDEN: usize = 0x20;

#[derive(Default)]
struct SheetAppearance {
    hidden_rows: BTreeSet<usize>,
    /// The style of each cell that holds a number, by row and column.
    styles: BTreeMap<(usize, usize), usize>,
}

pub fn read(bytes: &[u8]) -> Result<Vec<RosterSheet>, Cause> {
    let stream = workbook_stream(bytes)?;
    let (mut formats, mut style_formats, mut appearances) = (BTreeMap::new(), Vec::new(), Vec::new());
    for (kind, data) in records(&stream) {
        match kind {
            PASSWORD => return Err(has_password()),
            NUMBER_FORMAT => formats.extend(word(data, 0).zip(format_code(data))),
            CELL_STYLE => style_formats.push(word(data, 2)),
            SHEET => {
                let start = word(data, 0).zip(word(data, 2)).map(|(low, high)| low + (high << 16));
                appearances.push(start.and_then(|start| stream.get(start..)).map(appearance).unwrap_or_default());
            }
            _ => {}
        }
    }
    let mut workbook = Xls::new(Cursor::new(bytes)).map_err(|error: XlsError| damaged(&error))?;
    let mut sheets = whole_sheets(&mut workbook, |sheet, row, column| {
        let style = appearances.get(sheet)?.styles.get(&(row, column))?;
        formats.get(&(*style_formats.get(*style)?)?).map(String::as_str)
    })?;
    for (sheet, appearance) in sheets.iter_mut().zip(&appearances) {
        sheet.hide_rows(|row| appearance.hidden_rows.contains(&row));
    }
    Ok(sheets)
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Cause> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    // Not for users: the names of the parts of a file.
    if file.exists("EncryptedPackage") {
        return Err(has_password());
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.exists(name)).ok_or_else(not_a_spreadsheet)?;

    let mut stream = Vec::new();
    let outcome = file.open_stream(name).and_then(|part| part.take(bytes.len() as u64).read_to_end(&mut stream));
    outcome.map(|_| stream).map_err(|error| damaged(&error))
}

/// The number in the two bytes at this place.
fn word(data: &[u8], at: usize) -> Option<usize> {
    Some(u16::from_le_bytes([*data.get(at)?, *data.get(at + 1)?]).into())
}

/// The kind and the data of each record, as far as the end of the sheet or other part that the stream begins with.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let mut depth = 0;
    std::iter::from_fn(move || {
        let kind = word(stream, 0)?;
        let (data, rest) = stream.get(4..)?.split_at_checked(word(stream, 2)?)?;
        stream = rest;
        depth += i32::from(kind == BEGINNING) - i32::from(kind == END);
        (depth > 0).then_some((kind, data))
    })
}

fn format_code(data: &[u8]) -> Option<String> {
    let (length, is_wide, letters) = (word(data, 2)?, data.get(4)? & 1 == 1, data.get(5..)?);
    let letter = |at: usize| if is_wide { word(letters, 2 * at) } else { letters.get(at).map(|&byte| byte.into()) };
    (0..length).map(|at| char::from_u32(letter(at)? as u32)).collect()
}

fn appearance(stream: &[u8]) -> SheetAppearance {
    let mut sheet = SheetAppearance::default();
    for (kind, data) in records(stream) {
        let Some((row, column)) = word(data, 0).map(|row| row + 1).zip(word(data, 2)) else { continue };
        let numbers = match kind {
            RUN_OF_NUMBERS => data.len().saturating_sub(6) / 6,
            _ => usize::from(NUMBERS.contains(&kind)),
        };
        sheet.styles.extend((0..numbers).filter_map(|at| Some(((row, column + at), word(data, 4 + 6 * at)?))));
        if kind == ROW && word(data, 12).is_some_and(|flags| flags & ROW_IS_HIDDEN != 0) {
            sheet.hidden_rows.insert(row);
        }
    }
    sheet
}
