//! The kinds of file that a roster comes in, whole and damaged. LibreOffice saved the samples named "office".

use std::io::{Cursor, Write as _};

use rust_xlsxwriter::{Format, Workbook};

use super::{account, assert_refused, read, read_with, sample, workbook};
use crate::classroom::roster::RosterChoices;

const OFFICE_FILES: [&str; 3] = ["office.xlsx", "office.xls", "office.ods"];

fn bytes(name: &str) -> Vec<u8> {
    std::fs::read(sample(name)).unwrap()
}

#[test]
fn a_workbook_keeps_leading_zeros_and_leaves_out_what_is_hidden() {
    for name in OFFICE_FILES {
        assert_eq!(read(bytes(name)), "Asha Rao #00187 | K. Ramesh #00203 | रमेश कुमार #50812345678", "{name}");
        let account = account(bytes(name)).join("\n");
        for said in
            ["\"Batch 12\": The names were taken from column D", "Row 7", "It is hidden", "\"Last year\" is hidden"]
        {
            assert!(account.contains(said), "{name} lacks {said}: {account}");
        }
    }
}

#[test]
fn an_xml_spreadsheet_named_xls_is_read() {
    let outcome = read_with(&bytes("office-xml.xls"), &RosterChoices { sheets: vec![2], ..RosterChoices::default() });
    assert!(
        outcome.starts_with("Asha Rao #") && outcome.contains("रमेश कुमार #50812345678") && !outcome.contains("Left"),
        "{outcome}"
    );
}

#[test]
fn merged_cells_in_a_web_page_keep_the_columns_in_place() {
    let page = "<table><tr><td colspan=3>Batch 12<tr><th>Division<th>Name<th>PF No\
        <tr><td rowspan='2'>Delhi<td>Asha&nbsp;D&#39;Souza<td>00187<tr><td><b>K.</b> Ramesh</td><td>00203</td></tr></table>";
    assert_eq!(read(page), "Asha D'Souza #00187 | K. Ramesh #00203");
    assert_refused(page.trim_end_matches("</table>"), "damaged");
}

#[test]
fn a_number_is_read_with_every_digit_and_with_what_its_format_adds() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["Name", "PF No"]).unwrap();
    let numbers =
        [(187.0, "00000"), (50_812_345_678.0, "0.00E+00"), (42.0, "\"SM/\"000"), (1_234_567.0, "000"), (1.2e17, "0")];
    for (row, (number, format)) in (1..).zip(numbers) {
        sheet.write(row, 0, format!("Trainee {row}")).unwrap();
        sheet.write_with_format(row, 1, number, &Format::new().set_num_format(format)).unwrap();
    }
    let expected = "Trainee 1 #00187 | Trainee 2 #50812345678 | Trainee 3 #SM/042 | Trainee 4 #1234567 | Trainee 5";
    assert_eq!(read(book.save_to_buffer().unwrap()), expected);
}

#[test]
fn of_several_sheets_only_one_that_plainly_has_the_class_is_read_unasked() {
    let [a, b]: [&[&[&str]]; 2] = [&[&["Name"], &["Asha Rao"]], &[&["Name"], &["Imran Khan"]]];
    assert_eq!(read(workbook(&[("Stations", &[&["Kazipet"], &["Dornakal"]]), ("A", a), ("Copy", a)])), "Asha Rao");
    let both = workbook(&[("A", a), ("B", b)]);
    assert_refused(&both, "\"A\", \"B\". Choose the sheet with --roster-sheet");
    for (sheets, expected) in [(vec![1], "Imran Khan"), (vec![0, 1], "Asha Rao | Imran Khan")] {
        assert_eq!(read_with(&both, &RosterChoices { sheets, ..RosterChoices::default() }), expected);
    }
    let mut book = Workbook::new();
    book.add_worksheet();
    book.add_worksheet().set_hidden(true).write_column(0, 0, ["Name", "Asha Rao"]).unwrap();
    assert_refused(book.save_to_buffer().unwrap(), "which is hidden");
}

#[test]
fn text_is_read_in_any_encoding_that_windows_saves() {
    assert_eq!(read(b"Name,Post\nZo\xc3\xab,\xff\nZoe\xcc\x88,\n"), "Zoë | Zoe\u{308} (2)");
    assert_eq!(read(b"Father\x92s Name,Name\rX,Zo\xeb\xa0D\x92Souza\r\x1a"), "Zoë D’Souza");
    assert_eq!(read("Name\nएक\n".encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<u8>>()), "एक");
}

fn compound_file(stream: &str, contents: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(vec![])).unwrap();
    file.create_stream(stream).unwrap().write_all(contents).unwrap();
    file.into_inner().into_inner()
}

fn archive(part: &str, contents: &[u8], times: usize) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(vec![]));
    archive.start_file(part, zip::write::SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    (0..times).for_each(|_| archive.write_all(contents).unwrap());
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_file_that_cannot_be_used_says_why() {
    assert_refused(compound_file("EncryptedPackage", b"x"), "password");
    assert_refused(compound_file("Workbook", b"\x09\x08\x00\x00\x2f\x00\x02\x00\x01\x00"), "password");
    assert_refused(compound_file("WordDocument", b"x"), "copy the table into Excel");
    assert_refused(archive("word/document.xml", b"x", 1), "copy the table into Excel");
    assert_refused(b"%PDF-1.7\nName\nAsha Rao", "not a spreadsheet");
    assert_refused(archive("xl/sharedStrings.xml", &[b' '; 1 << 20], 129), "more than 128 megabytes");
    assert_refused("Asha Rao\n".repeat(5_001), "limit of 5000 names");
    assert_refused("1\n".repeat(20_001), "limit of 20000 rows");
    assert_refused("Name\nOne\n\n\n????\n", "class.csv:5:1: Excel has turned");
    assert_refused("No,Name\n1,\"One\n2,Two\n3,Three\n", "class.csv:2:1: a quotation mark");
    assert_refused("", "no names");
    assert_refused("Name\n", "no names");
}

#[test]
fn a_stray_cell_in_the_far_corner_costs_nothing() {
    let mut book = Workbook::new();
    book.add_worksheet().write_column(0, 0, ["Name", "Asha Rao"]).unwrap().write(1_048_575, 16_383, "x").unwrap();
    assert_eq!(read(book.save_to_buffer().unwrap()), "Asha Rao");
}

#[test]
fn a_workbook_that_was_cut_short_gives_the_whole_class_or_is_refused() {
    for name in OFFICE_FILES {
        let (whole, expected) = (bytes(name), read(bytes(name)));
        for length in (8..whole.len()).step_by(211) {
            let outcome = read(&whole[..length]);
            assert!(outcome == expected || outcome.contains("is damaged"), "{name} cut at {length}: {outcome}");
        }
    }
}

#[test]
fn no_spoilt_byte_causes_a_panic_or_a_trainee_without_a_name() {
    let mut random = oorandom::Rand32::new(15);
    for name in ["office.xlsx", "office.xls", "office-xml.xls", "cells.txt"] {
        let whole = bytes(name);
        for _ in 0..60 {
            let mut spoilt = whole.clone();
            for _ in 0..random.rand_range(1..6) {
                spoilt[random.rand_range(0..whole.len() as u32) as usize] = random.rand_u32() as u8;
            }
            assert!(read(spoilt).split(" | ").all(|trainee| !trainee.trim().is_empty()), "{name}");
        }
    }
}
