//! Tables that are written with tags: web pages, Excel's XML spreadsheets, and the contents of an .ods file.
//!
//! Not for users: the names of tags and attributes.

use std::collections::BTreeSet;

use quick_xml::events::{BytesStart, Event};

use super::workbook::damaged;
use crate::basics::source::Cause;
use crate::classroom::roster::table::{MOST_COLUMNS, MOST_ROWS, RosterSheet};

/// Tags whose contents are not shown in a cell.
const UNSHOWN: [&str; 6] = ["script", "style", "title", "annotation", "comment", "textarea"];

pub fn is_tagged(text: &str) -> bool {
    let lower = text.to_ascii_lowercase();
    text.trim_start().starts_with('<') && ["<table", ":table", "<html", "<?xml"].iter().any(|tag| lower.contains(tag))
}

/// The value of a tag's attribute, whatever its prefix and letter case.
pub fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let found = tag.html_attributes().flatten().find(|it| it.key.local_name().as_ref().eq_ignore_ascii_case(name))?;
    Some(html_escape::decode_html_entities(&found.value).into_owned())
}

fn count(tag: &BytesStart<'_>, name: &str) -> Option<usize> {
    attribute(tag, name)?.trim().parse::<u32>().ok().map(|count| count as usize)
}

pub fn read(text: &str) -> Result<Vec<RosterSheet>, Cause> {
    let text = without_scripts(text);
    let mut reader = quick_xml::Reader::from_str(&text);
    let config = reader.config_mut();
    (config.check_end_names, config.allow_unmatched_ends) = (false, true);
    (config.allow_dangling_amp, config.expand_empty_elements) = (true, true);
    let mut tables = TaggedTables::default();
    loop {
        match reader.read_event().map_err(|error| damaged(&error))? {
            Event::Start(tag) => tables.open(&tag),
            Event::End(tag) => tables.close(&tag.local_name().as_ref().to_ascii_lowercase()),
            Event::Text(text) => tables.write(&text.replace('\n', " ")),
            Event::CData(text) => tables.write(&text),
            Event::GeneralRef(name) => tables.write(&html_escape::decode_html_entities(&format!("&{};", &*name))),
            Event::Eof => break,
            _ => {}
        }
    }
    if tables.open_tables > 0 {
        return Err(damaged(&"</table>"));
    }
    tables.finish_sheet();
    Ok(tables.sheets)
}

/// The page without its scripts, in which "<" begins no tag.
fn without_scripts(text: &str) -> String {
    let (lower, mut kept, mut from) = (text.to_ascii_lowercase(), String::new(), 0);
    while let Some(start) = lower[from..].find("<script").map(|at| from + at)
        && let Some(length) = lower[start..].find("</script>")
    {
        kept.push_str(&text[from..start]);
        from = start + length + "</script>".len();
    }
    kept + &text[from..]
}

/// The tables that have been read so far. All the tables of a web page make one sheet.
#[derive(Default)]
struct TaggedTables {
    sheets: Vec<RosterSheet>,
    sheet: RosterSheet,
    hidden_rows: BTreeSet<usize>,
    /// The styles of an .ods file that hide a sheet, and the style that is being defined.
    hiding_styles: Vec<String>,
    style: Option<String>,
    open_tables: usize,
    unshown_depth: usize,
    row: usize,
    /// How many times the row is repeated, and its cells so far.
    row_count: usize,
    row_cells: Vec<(usize, String)>,
    column: usize,
    cell: Option<OpenCell>,
    /// For each column, the last row that a cell from above reaches down to.
    covered_until: Vec<usize>,
}

struct OpenCell {
    text: String,
    width: usize,
    count: usize,
}

impl TaggedTables {
    fn open(&mut self, tag: &BytesStart<'_>) {
        match tag.local_name().as_ref().to_ascii_lowercase().as_str() {
            name if UNSHOWN.contains(&name) => {
                self.style = attribute(tag, "name");
                self.unshown_depth += 1;
            }
            "table-properties" if attribute(tag, "display").is_some_and(|it| it == "false") => {
                self.hiding_styles.extend(self.style.take());
            }
            "worksheet" => self.begin_sheet(tag),
            "table" => {
                self.open_tables += 1;
                if tag.name().as_ref() == "table:table" {
                    self.begin_sheet(tag);
                } else if !self.sheet.rows.is_empty() {
                    self.finish_row();
                    self.row += 1;
                }
            }
            "tr" | "row" | "table-row" => self.begin_row(tag),
            "td" | "th" | "cell" | "table-cell" | "covered-table-cell" => self.begin_cell(tag),
            "br" | "p" | "div" | "line-break" => self.write("\n"),
            "s" | "tab" => self.write(" "),
            _ => {}
        }
    }

    fn close(&mut self, name: &str) {
        match name {
            _ if UNSHOWN.contains(&name) => self.unshown_depth = self.unshown_depth.saturating_sub(1),
            "td" | "th" | "cell" | "table-cell" | "covered-table-cell" => self.finish_cell(),
            "table" => {
                self.finish_row();
                self.open_tables = self.open_tables.saturating_sub(1);
            }
            _ => {}
        }
    }

    fn write(&mut self, text: &str) {
        if let Some(cell) = self.cell.as_mut().filter(|_| self.unshown_depth == 0) {
            cell.text.push_str(text);
        }
    }

    fn begin_sheet(&mut self, tag: &BytesStart<'_>) {
        self.finish_sheet();
        self.sheet.name = attribute(tag, "name").unwrap_or_default();
        self.sheet.is_hidden = attribute(tag, "style-name").is_some_and(|style| self.hiding_styles.contains(&style));
    }

    fn finish_sheet(&mut self) {
        self.finish_row();
        let (mut sheet, hidden) = (std::mem::take(&mut self.sheet), std::mem::take(&mut self.hidden_rows));
        sheet.hide_rows(|row| hidden.contains(&row));
        self.sheets.extend((!sheet.rows.is_empty() || !sheet.name.is_empty()).then_some(sheet));
        (self.row, self.covered_until) = (0, Vec::new());
    }

    fn begin_row(&mut self, tag: &BytesStart<'_>) {
        self.finish_row();
        self.row = count(tag, "index").unwrap_or(0).max(self.row + 1);
        (self.row_count, self.column) = (count(tag, "number-rows-repeated").unwrap_or(1), 0);
        let is_hidden = attribute(tag, "hidden").is_some_and(|it| it != "0")
            || attribute(tag, "visibility").is_some_and(|it| it != "visible")
            || attribute(tag, "style").is_some_and(|it| it.replace(' ', "").contains("display:none"));
        if is_hidden {
            self.hidden_rows.insert(self.row);
        }
    }

    fn finish_row(&mut self) {
        self.finish_cell();
        let (cells, count) = (std::mem::take(&mut self.row_cells), std::mem::take(&mut self.row_count).max(1));
        if !cells.is_empty() && !self.sheet.is_cut_short {
            for row in self.row..self.row + count.min(MOST_ROWS + 1) {
                cells.iter().for_each(|(column, text)| self.sheet.put(row.max(1), *column, text));
            }
        }
        self.row += count - 1;
    }

    fn begin_cell(&mut self, tag: &BytesStart<'_>) {
        self.finish_cell();
        while self.covered_until.get(self.column).is_some_and(|&last| last >= self.row) {
            self.column += 1;
        }
        self.column = count(tag, "index").map_or(self.column, |index| index.saturating_sub(1));
        let width = count(tag, "colspan").or(count(tag, "mergeacross").map(|more| more + 1)).unwrap_or(1).max(1);
        if let Some(height) = count(tag, "rowspan") {
            self.covered_until.resize(MOST_COLUMNS, 0);
            let last = (self.row + height).saturating_sub(1);
            self.covered_until.iter_mut().skip(self.column).take(width).for_each(|until| *until = last);
        }
        let count = count(tag, "number-columns-repeated").unwrap_or(1);
        self.cell = Some(OpenCell { text: String::new(), width, count });
    }

    fn finish_cell(&mut self) {
        if let Some(OpenCell { text, width, count }) = self.cell.take() {
            let columns = (self.column..MOST_COLUMNS).take(if text.trim().is_empty() { 0 } else { count });
            self.row_cells.extend(columns.map(|column| (column, text.clone())));
            self.column = self.column.saturating_add(width.saturating_mul(count));
        }
    }
}
