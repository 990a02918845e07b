//! The mark sheet as an HTML page to print.
//!
//! Not for users: HTML tags and CSS.

use std::ops::Range;

use super::mark_sheet::{COLUMNS_ON_A_PAGE, FAILURE_SIGN, MarkSheet, NO_MARK_SIGN, SheetLine, SheetMark};
use crate::classroom::Results;
use crate::storage::{cells, document};
use crate::text::tr;

/// The look that the mark sheet and the reports share.
const STYLE: &str = "body{font:10pt/1.35 Arial,Helvetica,'Nirmala UI',sans-serif;margin:1.5em;color:#000;background:#fff}\
@media print{body{margin:0}}header{text-align:center;margin-bottom:.6em;overflow-wrap:anywhere}\
h1{font-size:15pt;margin:0}h2{font-size:12pt;margin:.15em 0}h3{font-size:11pt;margin:1em 0 .3em}\
h4{font-size:10pt;margin:.8em 0 .2em}h3,h4{break-after:avoid}header p{margin:0;font-weight:bold}\
p{margin:.25em 0;overflow-wrap:anywhere}table{border-collapse:collapse;width:100%;margin:.4em 0}\
th,td{border:1px solid #000;padding:.15em .35em;text-align:left}th{background:#eee;font-size:8.5pt}\
td,th,p,h1,h3{unicode-bidi:plaintext}tr{break-inside:avoid}section+section{break-before:page;margin-top:2em}.red td{font-weight:bold}\
.ending{break-inside:avoid}.signatures{display:flex;gap:3em;margin-top:4em;break-inside:avoid}\
.signatures div{flex:1;border-top:1px solid #000;text-align:center}footer{margin-top:1em;font-size:8pt}";

const SHEET_STYLE: &str = "@page{size:A4 landscape;margin:12mm;\
@bottom-right{content:counter(page) ' / ' counter(pages);font:8pt Arial,sans-serif}}\
table{font-size:9pt;table-layout:fixed}section>p,.ending>p{font-size:9pt}th,td{text-align:center;padding:.15em .2em}\
td:nth-child(2),td:nth-child(3),td[colspan]{text-align:left;overflow-wrap:anywhere}th{overflow-wrap:anywhere}\
.turned{vertical-align:bottom;padding:.2em 0}\
.turned div{writing-mode:vertical-rl;transform:rotate(180deg);margin:auto;text-align:left;font-size:7pt;line-height:1.1}";

/// A whole page with the shared look, and with `own_style` added to it.
pub(super) fn styled_page(title: &str, own_style: &str, sections: impl Iterator<Item = String>) -> String {
    let body: String = sections.map(|section| format!("<section>{section}</section>\n")).collect();
    document(title, &format!("{STYLE}{own_style}"), &body)
}

/// The last things on a sheet or a report, which are kept on one page: a line for each signature, and the notice.
pub(super) fn ending_html(paragraphs: &[String], signatories: &[String]) -> String {
    let line = |signatory: &String| format!("<div>{}</div>", cells("p", &[signatory, &tr!("mark_sheet-sign-here")]));
    let lines: String = signatories.iter().map(line).collect();
    let (paragraphs, notice) = (cells("p", paragraphs), cells("footer", &[tr!("printout-not-railway-records")]));
    format!("<div class=\"ending\">{paragraphs}<div class=\"signatures\">{lines}</div>{notice}</div>")
}

fn mark_html(mark: &Option<SheetMark>) -> String {
    match mark {
        Some(SheetMark { score, passed: true }) => format!("<td>{score}</td>"),
        Some(SheetMark { score, passed: false }) => format!("<td><b>{score}{FAILURE_SIGN}</b></td>"),
        None => cells("td", &[NO_MARK_SIGN]),
    }
}

fn line_html(line: &SheetLine, tasks: Range<usize>) -> String {
    let serial = line.serial.map(|serial| serial.to_string()).unwrap_or_default();
    let marks: String = line.marks[tasks].iter().map(mark_html).collect();
    let total = line.total_marks().map_or_else(|| NO_MARK_SIGN.to_owned(), |marks| marks.to_string());
    let totals = line.total.map(|it| cells("td", &[total, it.result.word()])).unwrap_or_default();
    let who = cells("td", &[&serial, line.roll_number(), &line.trainee.name]);
    format!("<tr>{who}{marks}{totals}{}</tr>\n", cells("td", &[line.remark_reference()]))
}

/// The table with the columns of some of the tasks.
fn table_html(sheet: &MarkSheet, tasks: Range<usize>) -> String {
    let (headings, trailing) = (&sheet.tasks[tasks.clone()], sheet.trailing_headings());
    let longest = headings.iter().map(|heading| heading.chars().count()).max().unwrap_or(0);
    // A turned heading has room for three lines.
    let millimetres = (longest * 2 / 3).clamp(25, 90);
    let heading = |text: &String| match sheet.has_turned_headings() {
        true => {
            format!("<th class=\"turned\"><div style=\"height:{millimetres}mm\">{}</div></th>", cells("span", &[text]))
        }
        false => cells("th", &[text]),
    };
    let task_width = if sheet.has_turned_headings() { 3.7 } else { (48.0 / headings.len().max(1) as f64).min(16.0) };
    let column = |percent: f64| format!("<col style=\"width:{percent}%\">");
    let trailing_widths = [5.0, 9.5, 6.5].into_iter().skip(3 - trailing.len());
    let widths: String = headings.iter().map(|_| task_width).chain(trailing_widths).map(column).collect();
    let mut html = format!(
        "<table><colgroup>{}{}<col>{widths}</colgroup><thead><tr>{}{}{}</tr></thead>\n",
        column(3.0),
        column(10.0),
        cells("th", &MarkSheet::leading_headings()),
        headings.iter().map(heading).collect::<String>(),
        cells("th", &trailing)
    );
    for (index, line) in sheet.lines.iter().enumerate() {
        if sheet.begins_unlisted(index) {
            let (span, title) = (3 + headings.len() + trailing.len(), cells("b", &[tr!("mark_sheet-unlisted")]));
            html += &format!("<tr><td colspan=\"{span}\">{title}</td></tr>\n");
        }
        html += &line_html(line, tasks.clone());
    }
    html + "</table>\n"
}

fn sheet_html(sheet: &MarkSheet) -> String {
    let mut html = sheet.heading.html(&sheet.kind);
    let count = sheet.tasks.len();
    let in_a_table = count.div_ceil(count.div_ceil(COLUMNS_ON_A_PAGE).max(1)).max(1);
    html.extend(
        (0..count.max(1)).step_by(in_a_table).map(|first| table_html(sheet, first..count.min(first + in_a_table))),
    );
    for section in &sheet.sections {
        html += &(cells("h3", &[&section.title]) + &cells("p", &section.paragraphs));
    }
    html + &ending_html(&sheet.key, &sheet.signatories)
}

pub(super) fn contents(results: &Results) -> String {
    let sheets = MarkSheet::all(results);
    let title = sheets.first().map(|sheet| format!("{} – {}", sheet.kind, sheet.heading.assignment));
    styled_page(&title.unwrap_or_default(), SHEET_STYLE, sheets.iter().map(sheet_html))
}
