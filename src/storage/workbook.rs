//! Makes Excel workbooks in which every text stays text, and which are ready to print.

use std::io;
use std::path::Path;

use calamine::Reader as _;
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, IgnoreError, Workbook, Worksheet, XlsxError};

use crate::text::tr;

// Not for users: a name inside the file, by which the program knows its own workbooks even after Excel has saved them.
const OWN_NAME: &str = "MadeByPanelTrainer";

// Not for users: the name of a font.
const FONT: &str = "Arial";

const FONT_POINTS: f64 = 9.0;
/// The height of a line. It leaves room for the vowel signs of Indian scripts.
const LINE_POINTS: f64 = 13.0;
/// Excel allows no taller row.
pub const TALLEST_ROW: f64 = 409.0;
/// Excel allows no longer text in a cell.
const LONGEST_TEXT: usize = 32_000;
/// An old Excel shows a longer text as "####" if its cell has the text format. It is text without that format too.
const LONGEST_IN_TEXT_FORMAT: usize = 255;
const A4: u8 = 9;

/// The look of a cell that stands outside any table.
pub fn plain_format() -> Format {
    let format = Format::new().set_font_name(FONT).set_font_size(FONT_POINTS);
    format.set_text_wrap().set_align(FormatAlign::VerticalCenter)
}

/// The look of a cell of a table.
pub fn boxed_format() -> Format {
    plain_format().set_border(FormatBorder::Thin)
}

pub fn heading_format() -> Format {
    boxed_format().set_bold().set_align(FormatAlign::Center).set_background_color(0xEEEEEE)
}

/// The height of a row in which `text` wraps in a cell that is `width` digits wide.
///
/// A spreadsheet does not fit a row to merged cells, so the height is worked out here, and errs on the tall side.
pub fn height_for(text: &str, width: f64) -> f64 {
    let (room, mut lines, mut used) = (width.max(1.0), 1.0, 0.0);
    for word in text.split_whitespace() {
        let letter_width = |letter: char| if letter.is_uppercase() { 1.25 } else { 0.95 };
        let length: f64 = word.chars().map(letter_width).sum();
        if used > 0.0 && used + length > room {
            (lines, used) = (lines + 1.0, 0.0);
        }
        lines += ((length - 0.01) / room).floor();
        used += length % room + 0.5;
    }
    (lines * LINE_POINTS + 2.0).min(TALLEST_ROW)
}

/// A worksheet that prints on A4 paper in landscape, one page wide, with its pages numbered.
pub fn printable_worksheet(name: &str) -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    sheet.set_name(name)?.set_paper_size(A4).set_landscape().set_print_fit_to_pages(1, 0);
    sheet.set_margins(0.5, 0.5, 0.5, 0.65, 0.3, 0.3).set_print_center_horizontally(true);
    // In a footer, "&L" and "&R" begin its left and right parts, and "&P" and "&N" are page numbers.
    let (notice, pages) = (tr!("printout-not-railway-records"), tr!("printout-page-of", page = "&P", pages = "&N"));
    sheet.set_footer(format!("&L&8{}&R&8{pages}", notice.replace('&', "&&")));
    Ok(sheet)
}

/// Writes a text that no spreadsheet takes for a number, a date or a formula, even when the cell is edited.
pub fn write_text(sheet: &mut Worksheet, row: u32, column: u16, text: &str, format: &Format) -> Result<(), XlsxError> {
    let text: String = text.chars().map(|it| if it.is_control() { ' ' } else { it }).take(LONGEST_TEXT).collect();
    let format = match text.chars().count() <= LONGEST_IN_TEXT_FORMAT {
        true => format.clone().set_num_format("@"),
        false => format.clone().set_quote_prefix(),
    };
    if !text.is_empty() && text.chars().all(|letter| letter.is_ascii_digit()) {
        // Excel would otherwise offer to turn 00187 into 187.
        sheet.ignore_error(row, column, IgnoreError::NumberStoredAsText)?;
    }
    sheet.write_string_with_format(row, column, text, &format).map(|_| ())
}

/// Writes a text across the columns from `first` to `last`.
pub fn write_across(
    sheet: &mut Worksheet,
    row: u32,
    (first, last): (u16, u16),
    text: &str,
    format: &Format,
) -> Result<(), XlsxError> {
    if first < last {
        sheet.merge_range(row, first, row, last, "", format)?;
    }
    write_text(sheet, row, first, text, format)
}

/// A list under a title and a row of headings, both of which are repeated on every page.
pub struct ListWorksheet {
    sheet: Worksheet,
    widths: Vec<f64>,
    next_row: u32,
}

impl ListWorksheet {
    /// Each column is given by its heading and its width in digits.
    pub fn new(name: &str, title: &str, columns: Vec<(String, f64)>) -> Result<Self, XlsxError> {
        let (headings, widths): (Vec<_>, Vec<_>) = columns.into_iter().unzip();
        let mut sheet = printable_worksheet(name)?;
        for (column, &width) in (0..).zip(&widths) {
            sheet.set_column_width(column, width)?;
        }
        let whole = (0, widths.len().saturating_sub(1) as u16);
        write_across(&mut sheet, 0, whole, title, &plain_format().set_bold())?;
        sheet.set_row_height(0, height_for(title, widths.iter().sum()) + 6.0)?;
        sheet.set_repeat_rows(0, 1)?.set_freeze_panes(2, 0)?;
        let mut list = Self { sheet, widths, next_row: 1 };
        list.add(&headings, &heading_format())?;
        Ok(list)
    }

    pub fn add(&mut self, texts: &[String], format: &Format) -> Result<(), XlsxError> {
        for (column, text) in (0..).zip(texts) {
            write_text(&mut self.sheet, self.next_row, column, text, format)?;
        }
        let heights = texts.iter().zip(&self.widths).map(|(text, &width)| height_for(text, width));
        self.sheet.set_row_height(self.next_row, heights.fold(LINE_POINTS, f64::max))?;
        self.next_row += 1;
        Ok(())
    }

    pub fn finish(self) -> Worksheet {
        self.sheet
    }
}

/// The bytes of a workbook that has these worksheets.
pub fn workbook(sheets: impl IntoIterator<Item = Result<Worksheet, XlsxError>>) -> io::Result<Vec<u8>> {
    let assemble = || {
        let mut workbook = Workbook::new();
        // Widths are counted in digits of the default font. Every PC has this one, or another of the same widths.
        workbook.set_default_format(&Format::new().set_font_name(FONT).set_font_size(10), 17, 64)?;
        for sheet in sheets {
            workbook.push_worksheet(sheet?);
        }
        workbook.define_name(OWN_NAME, "=1")?.save_to_buffer()
    };
    assemble().map_err(io::Error::other)
}

/// Whether this program made the workbook in a file.
pub fn is_own_workbook(path: &Path) -> bool {
    let opened = calamine::open_workbook::<calamine::Xlsx<_>, _>(path);
    opened.is_ok_and(|book| book.defined_names().iter().any(|(name, _)| name == OWN_NAME))
}
