//! The mark sheet, the reports and the registers, as workbooks and as pages.

use std::io::Read as _;
use std::path::Path;

use calamine::{Data, Reader as _, Xlsx, open_workbook};

use super::examinations::{paper, with_quiz};
use super::{ClassFolder, Taking, numbered, short_assignment};
use crate::classroom::{Assignment, Corrections, Reassignment, RosterEntry, Task};
use crate::railway::station::PanelType;
use crate::storage::{Inputs, export_registers, kept_as_text};
use crate::training::Drill;

/// The rows of the first worksheet, without their empty cells. No worksheet may have a formula.
fn rows(path: &Path) -> Vec<Vec<Data>> {
    let mut book: Xlsx<_> = open_workbook(path).unwrap();
    for name in book.sheet_names() {
        assert!(book.worksheet_formula(&name).unwrap().is_empty(), "{name}");
    }
    let range = book.worksheet_range_at(0).unwrap().unwrap();
    range.rows().map(|row| row.iter().filter(|&cell| *cell != Data::Empty).cloned().collect()).collect()
}

fn text(text: &str) -> Data {
    Data::String(text.to_owned())
}

/// The workbook's rows, the page, and each trainee's report.
fn saved(class: &ClassFolder) -> (Vec<Vec<Data>>, String, Vec<String>) {
    let (results, out) = (class.results(), tempfile::tempdir().unwrap());
    let path = |name: &str| out.path().join(name);
    results.save_workbook(&path("a.xlsx")).unwrap();
    results.save_page(&path("a.html")).unwrap();
    results.save_reports(&path("reports"), &Default::default()).unwrap();
    let mut reports: Vec<_> = std::fs::read_dir(path("reports")).unwrap().map(|it| it.unwrap().path()).collect();
    reports.sort();
    let read = |path| std::fs::read_to_string(path).unwrap();
    (rows(&path("a.xlsx")), read(path("a.html")), reports.into_iter().map(read).collect())
}

#[test]
fn the_mark_sheet_has_its_heading_marks_totals_corrections_and_signatures() {
    let class = ClassFolder::new(with_quiz());
    class.put(&Taking::late_by(3).by(&RosterEntry::named("Ramesh K"), &class.set));
    class.put(&Taking::IDLE.by(&RosterEntry::named("A Stranger"), &class.set));
    class.put_text(&paper(&class.set, 0, 4).text().unwrap());
    class.take(1, Taking::IDLE);
    let merge = Reassignment::Merge { from: RosterEntry::named("Ramesh K"), to: class.set.trainees[0].clone() };
    Corrections::add(class.path(), merge).unwrap();
    let (rows, page, _) = saved(&class);
    let number = Data::Float;
    assert_eq!(
        rows[6..9],
        [
            vec![
                number(1.),
                text("00187"),
                text("K. Ramesh"),
                number(100.),
                number(80.),
                number(180.),
                text("Passed"),
                text("See 1")
            ],
            vec![number(2.), text("00188"), text("कमला देवी"), number(0.), text("–"), number(0.), text("Failed")],
            vec![number(3.), text("00189"), text("Anita Rao"), text("–"), text("–"), text("–"), text("Not handed in")],
        ]
    );
    assert_eq!(rows[10][0], text("A Stranger"), "a name that is not on the roster has no serial number");
    assert!(
        page.contains("<td>2</td><td>00188</td><td>कमला देवी</td><td><b>0*</b></td><td>–</td><td>0</td><td>Failed</td>")
    );
    let workbook: String = rows.iter().flatten().map(Data::to_string).collect();
    for wanted in [
        "Example Institute",
        "Course: Batch 12",
        "Assignment: Final test",
        "1. Reception on the main line (Siemens)",
        "Total out of 200",
        "all attempts handed in as “Ramesh K” belong to 00187 K. Ramesh",
        "Trainees in the class: 3. Passed: 1. Failed: 1. Incomplete: 0. Not handed in: 1.",
        "Principal or officer in charge",
    ] {
        assert!(workbook.contains(wanted) && page.contains(wanted), "{wanted}");
    }
}

#[test]
fn a_report_has_the_same_heading_the_findings_and_what_to_revise() {
    let class = ClassFolder::new(with_quiz());
    class.take(0, Taking::IDLE);
    class.put_text(&paper(&class.set, 0, 4).text().unwrap());
    class.take(1, Taking::late_by(3));
    let (_, _, reports) = saved(&class);
    for wanted in ["Example Institute", "Course: Batch 12", "Assignment: Final test"] {
        assert!(reports.iter().all(|report| report.contains(wanted)), "{wanted}");
    }
    let revision = reports[0].split_once("What to revise").unwrap();
    for wanted in ["number 00187", "Total: 80 out of 200. Result: Failed.", "Receive 12701", "rightly: 4 of 5"] {
        assert!(revision.0.contains(wanted), "{wanted}");
    }
    assert!(revision.1.contains("<td>Receiving a train</td>") && revision.1.contains("<td>Quiz</td>"));
    assert!(reports[1].contains("nothing that needs to be revised") && reports[2].contains("No attempt has been"));
}

#[test]
fn whatever_users_typed_stays_text() {
    let typed =
        ["=1+1", "<script>&amp;", "+91 12", "12/05", "1E5", "@x", "&P{=A1}", "_x000D_", "https://example.invalid"];
    let trainees = typed.iter().map(|it| numbered(it, it)).collect();
    let (title, institute, course) = ("[a]:*?/\\ <i>".to_owned(), "=A1".to_owned(), "</h1>".repeat(9000));
    let class = ClassFolder::new(Assignment { title, institute, course, trainees, ..short_assignment() });
    class.take(1, Taking::IDLE);
    let (rows, page, reports) = saved(&class);
    assert_eq!(rows[0], [text("=A1")]);
    for (row, typed) in rows[6..].iter().zip(typed) {
        assert_eq!(row[1..3], [text(typed), text(typed)]);
    }
    for html in reports.iter().chain([&page]) {
        assert!(!html.contains("<script") && !html.contains("<i>") && html.matches("</h1>").count() == 1);
    }
    assert!(page.contains("&lt;script&gt;&amp;amp;"));
}

#[test]
fn a_text_that_a_spreadsheet_would_change_is_guarded_in_a_csv_file() {
    let changed =
        ["00187", "123456789012", "11/12", "1-2", "1E5", "1.50", "10:30", "5%", "(5)", "1-Jan", "May 5", "True"];
    changed.iter().for_each(|text| assert_eq!(kept_as_text(text), format!("'{text}")));
    let safe = ["", "0", "12701", "11N", "1T 11T", "12 13", "11E", "Week 2", "May", "कमला", "S1-DL"];
    safe.iter().for_each(|text| assert_eq!(kept_as_text(text), *text));
}

#[test]
fn a_counter_reading_keeps_its_zeros_in_the_workbook_of_registers() {
    let sim = crate::tests::registers::after(r#"Write(CallingOn, (train: "04321", before: "187", reason: "=A1"))"#);
    let folder = tempfile::tempdir().unwrap();
    export_registers(sim.office().registers(), "LPI", folder.path(), &Inputs::default()).unwrap();
    let entry = &rows(&folder.path().join("registers.xlsx"))[2];
    assert!(["04321", "00187", "=A1"].iter().all(|wanted| entry.contains(&text(wanted))), "{entry:?}");
    assert!(std::fs::read_to_string(folder.path().join("calling-on.csv")).unwrap().contains(",'04321,"));
}

/// One XML part of a workbook. A workbook is a ZIP file, in which each part is deflated just after its name.
fn part(workbook: &[u8], name: &str) -> String {
    let start = workbook.windows(name.len()).position(|bytes| bytes == name.as_bytes()).unwrap();
    let extra = usize::from(u16::from_le_bytes([workbook[start - 2], workbook[start - 1]]));
    let mut xml = String::new();
    flate2::read::DeflateDecoder::new(&workbook[start + name.len() + extra..]).read_to_string(&mut xml).unwrap();
    xml
}

#[test]
fn a_large_sheet_is_set_up_to_print_with_its_headings_on_every_page() {
    let drills = Drill::course().unwrap().into_iter().filter(|drill| drill.panels.contains(&PanelType::Siemens));
    let tasks: Vec<Task> = drills.take(20).map(|drill| Task { drill, panel: PanelType::Siemens }).collect();
    let trainees: Vec<_> = (1..=30).map(|it| numbered(&format!("प्रशिक्षु {it}"), &format!("{it:05}"))).collect();
    for (count, pages_across) in [(12, 1), (20, 2)] {
        let set = Assignment { tasks: tasks[..count].to_vec(), trainees: trainees.clone(), ..short_assignment() };
        let class = ClassFolder::new(set);
        let (results, path) = (class.class().results(&Default::default(), Some(&class.set)), class.path().join("a"));
        results.save_workbook(&path).unwrap();
        let workbook = std::fs::read(&path).unwrap();
        let sheet = part(&workbook, "xl/worksheets/sheet1.xml");
        for wanted in ["fitToPage=\"1\"", "paperSize=\"9\"", "orientation=\"landscape\"", "fitToHeight=\"0\"", "<brk "]
        {
            assert!(sheet.contains(wanted), "{wanted}");
        }
        assert_eq!(sheet.contains("fitToWidth=\"2\""), pages_across == 2);
        assert!(part(&workbook, "xl/workbook.xml").contains("'Mark sheet'!$4:$6"));
        results.save_page(&path).unwrap();
        assert_eq!(std::fs::read_to_string(&path).unwrap().matches("<thead>").count(), pages_across);
    }
}

#[test]
fn no_output_replaces_an_attempt() {
    let class = ClassFolder::new(short_assignment());
    let path = class.take(0, Taking::IDLE);
    let (results, before) = (class.results(), std::fs::read(&path).unwrap());
    assert!(
        [results.save_sheet(&path), results.save_workbook(&path), results.save_page(&path)].iter().all(Result::is_err)
    );
    assert_eq!(std::fs::read(&path).unwrap(), before);
}
