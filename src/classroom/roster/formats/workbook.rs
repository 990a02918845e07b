//! Rosters in .xlsx, .xlsb and .ods files, each of which is a zip archive.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::io::{Cursor, Read as _};

use calamine::{Data, Reader, SheetType, SheetVisible, Xlsb, Xlsx, XlsxError};
use quick_xml::events::{BytesStart, Event};

use super::tagged::{self, attribute};
use crate::basics::message::message;
use crate::basics::source::Cause;
use crate::classroom::roster::table::RosterSheet;

/// The limit on a workbook's size once it is unpacked.
const MOST_UNPACKED_MEGABYTES: u64 = 128;
/// Excel keeps only this many digits of a number, and turns the rest into zeros.
const EXACT_DIGITS: i32 = 15;

type ZippedFile<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

/// The cause to give for a workbook that cannot be read. The details mean nothing to a user, and go to the log.
pub fn damaged(error: &dyn Display) -> Cause {
    log::warn!("a workbook cannot be read: {error}");
    message!("roster-damaged").with_advice(message!("roster-damaged-advice"))
}

pub fn not_a_spreadsheet() -> Cause {
    message!("roster-not-a-spreadsheet").with_advice(message!("roster-not-a-spreadsheet-advice"))
}

pub fn read(bytes: &[u8]) -> Result<Vec<RosterSheet>, Cause> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    check_parts(&mut archive)?;
    let has =
        |start: &str| (0..archive.len()).any(|at| archive.clone().by_index(at).is_ok_and(|it| is_named(&it, start)));
    if has("xl/workbook.bin") {
        let mut workbook = Xlsb::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
        whole_sheets(&mut workbook, |_, _, _| None)
    } else if has("xl/") {
        read_xlsx(bytes, &mut archive).map_err(|error| damaged(&error))
    } else if part(&mut archive, "mimetype").is_some_and(|kind| kind.contains("spreadsheet")) {
        tagged::read(&part(&mut archive, "content.xml").unwrap_or_default())
    } else {
        Err(not_a_spreadsheet())
    }
}

fn is_named(file: &zip::read::ZipFile<'_, Cursor<&[u8]>>, start: &str) -> bool {
    file.name_raw().to_ascii_lowercase().starts_with(start.as_bytes())
}

pub fn has_password() -> Cause {
    message!("roster-has-password").with_advice(message!("roster-has-password-advice"))
}

/// Unpacks every part and throws it away. That tests its checksum, and finds its size before any of it is kept.
fn check_parts(archive: &mut ZippedFile<'_>) -> Result<(), Cause> {
    let mut room = MOST_UNPACKED_MEGABYTES << 20;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|error| damaged(&error))?;
        let size = std::io::copy(&mut part.take(room + 1), &mut std::io::sink()).map_err(|error| damaged(&error))?;
        room = room.checked_sub(size).ok_or_else(|| {
            let problem = message!("roster-workbook-too-large", megabytes = MOST_UNPACKED_MEGABYTES);
            problem.with_advice(message!("roster-too-large-advice"))
        })?;
    }
    let is_locked = archive.by_name("encrypted-package").is_ok()
        || part(archive, "META-INF/manifest.xml").is_some_and(|manifest| manifest.contains("encryption-data"));
    if is_locked { Err(has_password()) } else { Ok(()) }
}

fn part(archive: &mut ZippedFile<'_>, name: &str) -> Option<String> {
    std::io::read_to_string(archive.by_name(name).ok()?).ok()
}

fn empty_sheet(listed: &calamine::Sheet) -> RosterSheet {
    let is_hidden = listed.visible != SheetVisible::Visible;
    RosterSheet { name: listed.name.clone(), is_hidden, ..RosterSheet::default() }
}

fn read_xlsx(bytes: &[u8], archive: &mut ZippedFile<'_>) -> Result<Vec<RosterSheet>, XlsxError> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let mut sheets = Vec::new();
    for listed in workbook.sheets_metadata().to_vec() {
        let mut sheet = empty_sheet(&listed);
        if listed.typ == SheetType::WorkSheet {
            let mut cells = workbook.worksheet_cells_reader(&listed.name)?;
            while let Some((cell, style)) = cells.next_cell_with_style_id()?.filter(|_| !sheet.is_cut_short) {
                let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
                let text = cell_text(&cell.get_value().clone().into(), format.map(|it| it.format_code.as_str()));
                let (row, column) = cell.get_position();
                sheet.put(row as usize + 1, column as usize, &text);
            }
            let hidden = hidden_rows(archive, &listed.name).unwrap_or_default();
            sheet.hide_rows(|row| hidden.contains(&row));
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

/// Reads each sheet at once. `format` gives the number format of a cell, from its sheet, row and column.
pub fn whole_sheets<'a, 'f, Workbook: Reader<Cursor<&'a [u8]>, Error: Display>>(
    workbook: &mut Workbook,
    format: impl Fn(usize, usize, usize) -> Option<&'f str>,
) -> Result<Vec<RosterSheet>, Cause> {
    let mut sheets = Vec::new();
    for (index, listed) in workbook.sheets_metadata().to_vec().iter().enumerate() {
        let mut sheet = empty_sheet(listed);
        if listed.typ == SheetType::WorkSheet {
            let range = workbook.worksheet_range(&listed.name).map_err(|error| damaged(&error))?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, value) in range.used_cells() {
                let (row, column) = (top as usize + row + 1, left as usize + column);
                sheet.put(row, column, &cell_text(value, format(index, row, column)));
            }
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

/// The numbers of a sheet's hidden rows, which calamine does not tell.
fn hidden_rows(archive: &mut ZippedFile<'_>, sheet: &str) -> Option<BTreeSet<usize>> {
    let look_up = |xml: &str, tag_name: &str, key: &str, value: &str, wanted: &str| {
        let mut found = None;
        each_tag(xml, tag_name, |tag| {
            if attribute(tag, key).is_some_and(|it| it == value) {
                found = attribute(tag, wanted);
            }
        });
        found
    };
    let link = look_up(&part(archive, "xl/workbook.xml")?, "sheet", "name", sheet, "id")?;
    let path = look_up(&part(archive, "xl/_rels/workbook.xml.rels")?, "relationship", "id", &link, "target")?;
    let path = path.strip_prefix('/').map_or_else(|| format!("xl/{path}"), str::to_owned);
    let (mut hidden, mut row) = (BTreeSet::new(), 0_usize);
    each_tag(&part(archive, &path)?, "row", |tag| {
        row = attribute(tag, "r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1));
        if attribute(tag, "hidden").is_some_and(|it| it == "1" || it == "true") {
            hidden.insert(row);
        }
    });
    Some(hidden)
}

fn each_tag(xml: &str, name: &str, mut visit: impl FnMut(&BytesStart<'_>)) {
    let mut reader = quick_xml::Reader::from_str(xml);
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) if tag.local_name().as_ref().eq_ignore_ascii_case(name) => {
                visit(&tag);
            }
            Ok(Event::Eof) | Err(_) => return,
            Ok(_) => {}
        }
    }
}

fn cell_text(value: &Data, format: Option<&str>) -> String {
    match value {
        Data::Int(number) => number_text(*number as f64, format),
        Data::Float(number) => number_text(*number, format),
        Data::DateTime(time) => {
            let (year, month, day, ..) = time.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        other => other.to_string(),
    }
}

/// A number with all its digits, and with the zeros and fixed text that a format such as `"PF"00000` adds.
fn number_text(number: f64, format: Option<&str>) -> String {
    if number.abs() >= 10_f64.powi(EXACT_DIGITS) {
        return format!("{number:.5E}").replace('E', "E+");
    }
    let plain = number.to_string();
    let pattern = format.filter(|_| plain.bytes().all(|byte| byte.is_ascii_digit())).and_then(digit_pattern);
    let Some(pattern) = pattern else { return plain };
    let (mut digits, first_place) = (plain.chars().rev(), pattern.iter().position(Option::is_none));
    let mut backwards = Vec::new();
    for (place, fixed) in pattern.iter().enumerate().rev() {
        backwards.push(fixed.or_else(|| digits.next()).unwrap_or('0'));
        if Some(place) == first_place {
            backwards.extend(&mut digits);
        }
    }
    backwards.into_iter().rev().collect()
}

/// A format of zeros and fixed text, with None at each place for a digit. Any other format has no pattern.
fn digit_pattern(format: &str) -> Option<Vec<Option<char>>> {
    let (mut letters, mut pattern) = (format.split(';').next()?.chars(), Vec::new());
    while let Some(letter) = letters.next() {
        match letter {
            '0' => pattern.push(None),
            '#' => {}
            '-' | '/' | ' ' => pattern.push(Some(letter)),
            '\\' => pattern.push(Some(letters.next()?)),
            '"' => pattern.extend(letters.by_ref().take_while(|&letter| letter != '"').map(Some)),
            '[' => _ = letters.find(|&letter| letter == ']'),
            '_' => _ = letters.next(),
            _ => return None,
        }
    }
    pattern.contains(&None).then_some(pattern)
}
