//! Writing in the registers, and exporting them.

use super::{lpi, play};
use crate::railway::office::{Book, Cell, CellValue, Column, RegisterAction, RegisterError};
use crate::railway::sim::{Action, ActionError, Setup, Sim};
use crate::storage::{Inputs, export_registers, fresh_folder};

pub(super) fn after(steps: &str) -> Sim {
    play(Setup::new(lpi(), None, None), steps).0
}

#[test]
fn times_dates_and_readings_are_read_as_people_write_them() {
    for (column, spellings, expected) in [
        (
            Column::Time,
            &["18:55", "1855", "18.55", " 18 55 ", "18-55", "1855 hrs", "18:55:20", "१८:५५", "౧౮౫౫"][..],
            "18:55",
        ),
        (Column::Ended, &["905", "0905", "9:05", "9.05"], "09:05"),
        (Column::After, &["00187", "187", " 0187", "१८७"], "00187"),
        (Column::Date, &["28/12/2013", "28-12-13", "28.12.2013", "2013-12-28"], "28/12/2013"),
    ] {
        for text in spellings {
            assert_eq!(Cell::read(column, text).unwrap().unwrap().to_string(), expected, "{text}");
        }
    }
    for (column, text) in [
        (Column::Time, "25:00"),
        (Column::Time, "18.5"),
        (Column::Time, "18"),
        (Column::After, "-3"),
        (Column::After, "123456"),
        (Column::Date, "31/02/2014"),
        (Column::Date, "12/28/2013"),
    ] {
        assert!(Cell::read(column, text).unwrap_err().to_string().contains(text), "{text}");
    }
}

#[test]
fn an_entry_is_completed_or_struck_through_but_never_changed() {
    let mut sim = after(
        r#"Write(PowerFailure, (time: "1000")), Complete(PowerFailure, 1, (ended: "1030")), Write(PowerFailure, (time: "1100")), Strike(PowerFailure, 2), Expect(Entries(PowerFailure, 1))"#,
    );
    let before = sim.office().registers().entries(Book::PowerFailure).to_vec();
    for (register_action, error) in [
        (
            RegisterAction::Complete(Book::PowerFailure, 1, vec![(Column::Time, CellValue::Now)]),
            RegisterError::AlreadyFilled,
        ),
        (RegisterAction::Sign(Book::PowerFailure, 2), RegisterError::Struck(2)),
        (RegisterAction::Strike(Book::PowerFailure, 0), RegisterError::NoSuchEntry(Book::PowerFailure, 0)),
    ] {
        assert_eq!(sim.try_act(&Action::Books(register_action)), Err(ActionError::Books(error)));
    }
    assert!(before.len() == 2 && sim.office().registers().entries(Book::PowerFailure) == before);
}

#[test]
fn the_date_turns_at_midnight() {
    let setup = Setup {
        clock: "23:59".to_owned().try_into().unwrap(),
        date: "31/12/2013".to_owned().try_into().unwrap(),
        ..Setup::new(lpi(), None, None)
    };
    assert_eq!(
        [59, 60].map(|seconds| play(setup.clone(), &format!("Wait({seconds})")).0.date().to_string()),
        ["31/12/2013", "01/01/2014"]
    );
}

#[test]
fn what_was_written_stays_text_in_the_sheet_and_on_the_page() {
    let sim = after(
        r#"WriteInRed(TrainSignal, (train: "=1+1", gear: "डाउन लूप", time: "1855", reason: "<b>late</b>, \"very\"")), Sign(TrainSignal, 1), Strike(TrainSignal, 1)"#,
    );
    let parent = tempfile::tempdir().unwrap();
    let folder = fresh_folder(parent.path(), "out");
    let page = std::fs::read_to_string(
        export_registers(sim.office().registers(), "A & B", &folder, &Inputs::default()).unwrap(),
    )
    .unwrap();
    assert_eq!(
        std::fs::read_to_string(folder.join("train-signal-tsr.csv")).unwrap(),
        "\u{feff}No.,Date,Train,Private no.,Line,Arrived,Left,Remarks,SM,Ink,Struck through\r\n\
         1,01/01/2026,'=1+1,,डाउन लूप,18:55,,\"<b>late</b>, \"\"very\"\"\",signed,red,yes\r\n"
    );
    assert!(
        page.contains("<h1>Registers: A &amp; B</h1>")
            && page.contains("<tr class=\"red struck\">")
            && page.contains("&lt;b&gt;late"),
        "{page}"
    );
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 3);
    assert_ne!(fresh_folder(parent.path(), "out"), folder);
}

/// The expected names and headings are those that the first release wrote.
#[test]
fn every_sheet_keeps_its_released_name_and_headings() {
    let steps = Book::ALL.map(|book| format!("Write({book:?}, (time: \"1000\"))"));
    let folder = tempfile::tempdir().unwrap();
    export_registers(after(&steps.join(", ")).office().registers(), "", folder.path(), &Inputs::default()).unwrap();
    let released: [_; Book::ALL.len()] = [
        ("axle-counter.csv", "No.,Date,Time,Section,Reason,Reading,SM,Ink,Struck through"),
        ("calling-on.csv", "No.,Date,Time,Train,Signal,Reason,Counter,Before,After,SM,Ink,Struck through"),
        ("crank-handle.csv", "No.,Date,Taken,Key,Reason,Reading,Returned,SM,Ink,Struck through"),
        ("power-failure.csv", "No.,Date,Failed,Supply used,Restored,SM,Ink,Struck through"),
        ("route-cancellation.csv", "No.,Date,Time,Train,Signal,Reason,Reading,SM,Ink,Struck through"),
        ("signal-failure.csv", "No.,Date,Failed,Gear,Nature of failure,S&T told,Put right,SM,S&T,Ink,Struck through"),
        ("sub-route.csv", "No.,Date,Time,Point,Reason,Reading,SM,S&T,Ink,Struck through"),
        ("train-signal-tsr.csv", "No.,Date,Train,Private no.,Line,Arrived,Left,Remarks,SM,Ink,Struck through"),
    ];
    for (name, headings) in released {
        let sheet = std::fs::read_to_string(folder.path().join(name)).unwrap();
        assert!(sheet.starts_with(&format!("\u{feff}{headings}\r\n")) && sheet.ends_with(",blue,\r\n"), "{sheet}");
    }
}
