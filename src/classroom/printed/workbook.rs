//! The mark sheet as an Excel workbook, with a list of every attempt on a worksheet of its own.

use std::io;

use rust_xlsxwriter::{Format, FormatAlign, Worksheet, XlsxError};

use super::mark_sheet::{COLUMNS_ON_A_PAGE, FAILURE_SIGN, MarkSheet, NO_MARK_SIGN, SheetLine, SheetMark};
use crate::classroom::Results;
use crate::classroom::results::{PlacedCell, SheetRemark};
use crate::storage::workbook::{
    ListWorksheet, TALLEST_ROW, boxed_format, heading_format, height_for, plain_format, printable_worksheet, workbook,
    write_across, write_text,
};
use crate::text::tr;

/// The width of A4 paper in landscape, within its margins. Every width here is in digits.
const PAGE_WIDTH: f64 = 138.0;
/// The height of that paper within its margins, in points.
const PAGE_HEIGHT: f64 = 510.0;
const SERIAL_WIDTH: f64 = 4.0;
const ROLL_NUMBER_WIDTH: f64 = 13.0;
const NARROWEST_NAME: f64 = 22.0;
const TURNED_TASK_WIDTH: f64 = 5.5;
const WIDEST_TASK: f64 = 24.0;
/// The widths of the total, the result and the remarks.
const TRAILING_WIDTHS: [f64; 3] = [7.5, 11.0, 8.5];
/// The last lines of the heading, which name the assignment and its terms, are repeated on every page.
const REPEATED_LINES: u32 = 2;
/// The columns before the marks.
const LEADING_COLUMNS: u16 = 3;

/// Writes one mark sheet from the top down.
struct MarksWriter {
    sheet: Worksheet,
    widths: Vec<f64>,
    /// The last column on the first page across. The text above and below the table goes no further.
    last_text_column: u16,
    /// The height of each row that has been written.
    heights: Vec<f64>,
}

fn column_widths(marks: &MarkSheet) -> Vec<f64> {
    let trailing = &TRAILING_WIDTHS[TRAILING_WIDTHS.len() - marks.trailing_headings().len()..];
    let room = PAGE_WIDTH - SERIAL_WIDTH - ROLL_NUMBER_WIDTH - trailing.iter().sum::<f64>();
    let count = marks.tasks.len() as f64;
    let least = if marks.has_turned_headings() { TURNED_TASK_WIDTH } else { 2.0 * TURNED_TASK_WIDTH };
    let task = ((room - 1.4 * NARROWEST_NAME) / count.max(1.0)).clamp(least, WIDEST_TASK);
    let name = (room - task * count).max(NARROWEST_NAME);
    let tasks = marks.tasks.iter().map(|_| task);
    [SERIAL_WIDTH, ROLL_NUMBER_WIDTH, name].into_iter().chain(tasks).chain(trailing.iter().copied()).collect()
}

impl MarksWriter {
    fn new(name: &str, marks: &MarkSheet) -> Result<Self, XlsxError> {
        let (mut sheet, widths) = (printable_worksheet(name)?, column_widths(marks));
        for (column, &width) in (0..).zip(&widths) {
            sheet.set_column_width(column, width)?;
        }
        let mut last_text_column = widths.len() as u16 - 1;
        if marks.tasks.len() > COLUMNS_ON_A_PAGE {
            // The marks go on across further pages, each of which repeats the names.
            last_text_column = LEADING_COLUMNS + COLUMNS_ON_A_PAGE as u16 - 1;
            let pages = (marks.tasks.len() + 1).div_ceil(COLUMNS_ON_A_PAGE) as u16;
            sheet.set_print_fit_to_pages(pages, 0).set_repeat_columns(0, LEADING_COLUMNS - 1)?;
        }
        sheet.set_screen_gridlines(false);
        Ok(Self { sheet, widths, last_text_column, heights: vec![] })
    }

    fn row(&self) -> u32 {
        self.heights.len() as u32
    }

    fn end_row(&mut self, height: f64) -> Result<(), XlsxError> {
        self.sheet.set_row_height(self.row(), height.min(TALLEST_ROW))?;
        self.heights.push(height.min(TALLEST_ROW));
        Ok(())
    }

    fn text_width(&self) -> f64 {
        self.widths[..=usize::from(self.last_text_column)].iter().sum()
    }

    /// A row of text across the page. `size` is the size of its letters, with 1 for the usual size.
    fn paragraph(&mut self, text: &str, format: &Format, size: f64) -> Result<(), XlsxError> {
        let row = self.row();
        write_across(&mut self.sheet, row, (0, self.last_text_column), text, format)?;
        self.end_row(size * height_for(text, 1.15 * self.text_width() / size))
    }

    fn heading(&mut self, marks: &MarkSheet) -> Result<(), XlsxError> {
        let centred = plain_format().set_align(FormatAlign::Center);
        let bold = |points: f64| centred.clone().set_bold().set_font_size(points);
        self.paragraph(&marks.heading.institute, &bold(14.0), 1.6)?;
        for line in [&marks.kind, &marks.heading.course, &marks.heading.assignment] {
            self.paragraph(line, &bold(10.0), 1.15)?;
        }
        self.paragraph(&marks.heading.terms, &centred, 1.0)
    }

    fn column_headings(&mut self, marks: &MarkSheet) -> Result<(), XlsxError> {
        let (row, level) = (self.row(), heading_format());
        let turned = heading_format().set_font_size(8).set_rotation(90).set_align(FormatAlign::Bottom);
        let (leading, trailing) = (MarkSheet::leading_headings(), marks.trailing_headings());
        let headings = (leading.iter().map(|text| (text, false)))
            .chain(marks.tasks.iter().map(|text| (text, marks.has_turned_headings())))
            .chain(trailing.iter().map(|text| (text, false)));
        let mut height: f64 = 0.0;
        for ((column, (text, is_turned)), &width) in (0..).zip(headings).zip(&self.widths) {
            write_text(&mut self.sheet, row, column, text, if is_turned { &turned } else { &level })?;
            // A turned heading has room for three lines.
            height =
                height.max(if is_turned { 2.0 * text.chars().count() as f64 + 15.0 } else { height_for(text, width) });
        }
        self.sheet.set_repeat_rows(row - REPEATED_LINES, row)?.set_freeze_panes(row + 1, LEADING_COLUMNS)?;
        self.end_row(height)
    }

    fn line(&mut self, line: &SheetLine) -> Result<(), XlsxError> {
        let (row, left, centred) = (self.row(), boxed_format(), boxed_format().set_align(FormatAlign::Center));
        let failed = centred.clone().set_bold().set_font_color(0xB00000).set_num_format(format!("0\"{FAILURE_SIGN}\""));
        let sheet = &mut self.sheet;
        let mut number = |column: u16, number: Option<u32>, absent: &str, format: &Format| match number {
            Some(number) => sheet.write_number_with_format(row, column, number, format).map(|_| ()),
            None => write_text(sheet, row, column, absent, format),
        };
        number(0, line.serial, "", &centred)?;
        for (column, mark) in (LEADING_COLUMNS..).zip(&line.marks) {
            let is_failure = matches!(mark, Some(SheetMark { passed: false, .. }));
            number(column, mark.map(|mark| mark.score), NO_MARK_SIGN, if is_failure { &failed } else { &centred })?;
        }
        let (after_marks, last) = (LEADING_COLUMNS + line.marks.len() as u16, self.widths.len() as u16 - 1);
        let mut texts = vec![(1, line.roll_number().to_owned(), &left), (2, line.trainee.name.clone(), &left)];
        if let Some(total) = line.total {
            number(after_marks, line.total_marks(), NO_MARK_SIGN, &centred.clone().set_bold())?;
            texts.push((after_marks + 1, total.result.word(), &centred));
        }
        texts.push((last, line.remark_reference(), &centred));
        let mut height: f64 = 0.0;
        for (column, text, format) in texts {
            write_text(&mut self.sheet, row, column, &text, format)?;
            height = height.max(height_for(&text, 1.1 * self.widths[usize::from(column)]));
        }
        self.end_row(height)
    }

    /// A line to sign on for each signatory, side by side.
    fn signatures(&mut self, signatories: &[String]) -> Result<(), XlsxError> {
        let mut edge = 0.0;
        let middles = self.widths[..=usize::from(self.last_text_column)].iter().map(|width| {
            edge += width;
            edge - width / 2.0
        });
        let share = self.text_width() / signatories.len().max(1) as f64;
        let owners: Vec<usize> = middles.map(|middle| (middle / share) as usize).collect();
        let centred = plain_format().set_align(FormatAlign::Center);
        self.end_row(36.0)?;
        let row = self.row();
        for (index, signatory) in signatories.iter().enumerate() {
            let (first, last) = (owners.iter().position(|&it| it == index), owners.iter().rposition(|&it| it == index));
            let Some(span) = first.zip(last).map(|(first, last)| (first as u16, last as u16)) else { continue };
            for (row, text) in (row..).zip([&"_".repeat(28), signatory, &tr!("mark_sheet-sign-here")]) {
                write_across(&mut self.sheet, row, span, text, &centred)?;
            }
        }
        (0..3).try_for_each(|_| self.end_row(14.0))
    }

    /// Breaks the pages so that the rows from `ending` onwards, which hold the signatures, stay on one page.
    ///
    /// A spreadsheet has no such setting, so every break is placed here, a little before the page is full.
    fn break_pages(&mut self, headings: usize, ending: usize) -> Result<(), XlsxError> {
        let repeated: f64 = self.heights[headings - REPEATED_LINES as usize..=headings].iter().sum();
        let (mut breaks, mut used) = (Vec::new(), 0.0);
        for (row, &height) in self.heights.iter().enumerate() {
            let needed = if row == ending { self.heights[row..].iter().sum() } else { height };
            if row > headings + 1 && row <= ending && used + needed > PAGE_HEIGHT {
                breaks.push(row as u32);
                used = repeated;
            }
            used += height;
        }
        // Excel allows about a thousand breaks. It places any further ones itself.
        breaks.truncate(1000);
        self.sheet.set_page_breaks(&breaks).map(|_| ())
    }
}

fn marks_worksheet(name: &str, marks: &MarkSheet) -> Result<Worksheet, XlsxError> {
    let mut writer = MarksWriter::new(name, marks)?;
    writer.heading(marks)?;
    let headings = writer.heights.len();
    writer.column_headings(marks)?;
    for (index, line) in marks.lines.iter().enumerate() {
        if marks.begins_unlisted(index) {
            writer.paragraph(&tr!("mark_sheet-unlisted"), &boxed_format().set_bold(), 1.0)?;
        }
        writer.line(line)?;
    }
    let plain = plain_format();
    for section in &marks.sections {
        writer.paragraph(&section.title, &plain_format().set_bold().set_align(FormatAlign::Bottom), 1.4)?;
        section.paragraphs.iter().try_for_each(|text| writer.paragraph(text, &plain, 1.0))?;
    }
    let ending = writer.heights.len();
    writer.end_row(6.0)?;
    marks.key.iter().try_for_each(|text| writer.paragraph(text, &plain, 1.0))?;
    if !marks.signatories.is_empty() {
        writer.signatures(&marks.signatories)?;
    }
    writer.break_pages(headings, ending)?;
    Ok(writer.sheet)
}

fn attempts_worksheet(results: &Results) -> Result<Worksheet, XlsxError> {
    let columns = vec![
        (tr!("mark_sheet-roll-number"), ROLL_NUMBER_WIDTH),
        (tr!("mark_sheet-name"), NARROWEST_NAME),
        (tr!("mark_sheet-work"), 14.0),
        (tr!("mark_sheet-task"), 30.0),
        (tr!("mark_sheet-attempt"), 8.0),
        (tr!("mark_sheet-began"), 16.0),
        (tr!("marking-heading-score"), 6.0),
        (tr!("marking-heading-result"), 7.0),
        (tr!("mark_sheet-counts"), 8.0),
        (tr!("marking-heading-remarks"), 40.0),
    ];
    let mut list = ListWorksheet::new(&tr!("marking-heading-attempts"), &tr!("mark_sheet-every-attempt"), columns)?;
    let format = boxed_format();
    for PlacedCell { row, column, cell } in results.lines() {
        let set = column.key.assignment().and_then(|id| results.assignment(id));
        for attempt in &cell.attempts {
            let texts = [
                row.trainee.number.as_ref().map(ToString::to_string).unwrap_or_default(),
                row.trainee.name.clone(),
                set.map_or_else(|| tr!("results-practice"), |set| set.title.clone()),
                column.heading(),
                attempt.number.to_string(),
                attempt.began_text(),
                attempt.facts.score.to_string(),
                attempt.result_word(),
                if attempt.counts && set.is_some() { tr!("mark_sheet-yes") } else { tr!("mark_sheet-no") },
                attempt.remarks.iter().map(SheetRemark::sentence).collect::<Vec<_>>().join(" "),
            ];
            list.add(&texts, &format)?;
        }
    }
    Ok(list.finish())
}

pub(super) fn contents(results: &Results) -> io::Result<Vec<u8>> {
    // A worksheet's name may not hold what users type, because Excel forbids many letters in it.
    let sheets = (1_u32..).zip(MarkSheet::all(results)).map(|(number, marks)| {
        let name = match marks.total_heading {
            None => tr!("results-practice"),
            Some(_) if results.assignments.len() == 1 => tr!("mark_sheet-title"),
            Some(_) => tr!("mark_sheet-numbered-worksheet", number),
        };
        marks_worksheet(&name, &marks)
    });
    workbook(sheets.chain([attempts_worksheet(results)]))
}
