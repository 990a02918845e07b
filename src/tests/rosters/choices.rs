//! What the instructor chooses is what is read.

use super::read_with;
use crate::classroom::roster::{ChosenColumn, ChosenNumbers, ChosenRows, RosterChoices, RowChoice};

const CLASS: &str = "Batch 12\nNo,Name,Father's Name,PF No,Locker\n1,Asha Rao,Mohan Rao,00187,51\n2,Imran Khan,Yusuf Khan,00203,52\n,Total\n";

fn with_columns(lists: &[&str]) -> RosterChoices {
    let names = lists.iter().map(|parts| parts.split('+').map(ChosenColumn::parse).collect()).collect();
    RosterChoices { names, ..RosterChoices::default() }
}

#[test]
fn a_column_is_chosen_by_letter_number_or_heading() {
    for column in ["C", "c", "3", "father's name", "Fathers Name"] {
        assert_eq!(
            read_with(CLASS.as_bytes(), &with_columns(&[column])),
            "Mohan Rao #00187 | Yusuf Khan #00203",
            "{column}"
        );
    }
    for column in ["F", "0", "Village"] {
        assert!(read_with(CLASS.as_bytes(), &with_columns(&[column])).contains(&format!("no column \"{column}\"")));
    }
    assert_eq!(read_with(b"Alpha,Bravo\nAsha Rao,Mohan Rao\n", &with_columns(&["Bravo"])), "Mohan Rao");
}

#[test]
fn columns_are_joined_or_read_as_lists() {
    let text = b"Asha,Rao\nImran,Khan\n";
    assert_eq!(read_with(text, &with_columns(&["A+B"])), "Asha Rao | Imran Khan");
    assert_eq!(read_with(text, &with_columns(&["B+A"])), "Rao Asha | Khan Imran");
    assert_eq!(read_with(text, &with_columns(&["A", "B"])), "Asha | Imran | Rao | Khan");
}

#[test]
fn numbers_are_chosen_or_done_without() {
    let read = |numbers| read_with(CLASS.as_bytes(), &RosterChoices { numbers, ..RosterChoices::default() });
    assert_eq!(read(ChosenNumbers::From(vec![ChosenColumn::parse("Locker")])), "Asha Rao #51 | Imran Khan #52");
    assert_eq!(read(ChosenNumbers::Unnumbered), "Asha Rao | Imran Khan");
}

#[test]
fn rows_are_taken_and_left_out() {
    let read = |text: &str, rows| read_with(text.as_bytes(), &RosterChoices { rows, ..RosterChoices::default() });
    let (take, leave_out) =
        (|rows| ChosenRows::Numbered(rows, RowChoice::Take), |rows| ChosenRows::Numbered(rows, RowChoice::LeaveOut));
    assert_eq!(read(CLASS, vec![take(5..=5), leave_out(3..=3)]), "Imran Khan #00203 | Total");
    assert!(read(CLASS, vec![take(9..=9)]).contains("Row 9 cannot be taken"));
    let in_doubt = "No,Name\n1,Asha Rao\n\n,R. K. Sharma\n";
    assert_eq!(read(in_doubt, vec![take(4..=4)]), "Asha Rao | R. K. Sharma");
    assert_eq!(read(in_doubt, vec![leave_out(4..=4)]), "Asha Rao");
}
