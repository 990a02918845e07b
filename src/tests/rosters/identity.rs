//! Which trainee a typed name or number means.

use crate::basics::source::Source;
use crate::classroom::{Identity, Roster, RosterEntry, identify};
use crate::storage::RollNumber;

fn class() -> Vec<RosterEntry> {
    let entries = [
        ("K. Ramesh", "00187"),
        ("Smt. Asha Rao", "00203"),
        ("Imran Khan", "7"),
        ("Imran Khan (2)", "8"),
        ("Trainee 11", ""),
    ];
    entries.map(|(name, number)| RosterEntry { name: name.to_owned(), number: RollNumber::new(number) }).into()
}

#[test]
fn capitals_stops_spaces_and_the_script_of_digits_make_no_other_trainee() {
    for typed in ["K Ramesh", "k.ramesh", " K.  RAMESH ", "00187", "००१८७"] {
        assert_eq!(identify(&class(), typed, None), Identity::Is(0), "{typed}");
    }
    assert_eq!(identify(&class(), "Imran Khan", RollNumber::new("8").as_ref()), Identity::Is(3));
}

#[test]
fn a_near_name_is_only_suggested() {
    for (typed, near) in [
        ("Ramesh K", vec![0]),
        ("Kota Ramesh", vec![0]),
        ("K. Ramseh", vec![0]),
        ("S. Ramesh", vec![0]),
        ("Ramesh", vec![0]),
        ("187", vec![0]),
        ("Asha Rao", vec![1]),
        ("I. Khan", vec![2, 3]),
    ] {
        assert_eq!(identify(&class(), typed, None), Identity::Nearly(near), "{typed}");
    }
}

#[test]
fn a_name_and_a_number_that_disagree_are_left_to_a_person() {
    assert_eq!(identify(&class(), "K. Ramesh", RollNumber::new("00203").as_ref()), Identity::Nearly(vec![1, 0]));
    assert_eq!(identify(&class(), "K. Ramesh", RollNumber::new("999").as_ref()), Identity::Nearly(vec![0]));
}

#[test]
fn a_stranger_is_not_listed() {
    for typed in ["Meena Kumari", "Trainee 12", "S. Suresh", "K", "00188", "", "..."] {
        assert_eq!(identify(&class(), typed, None), Identity::NotListed, "{typed}");
    }
}

#[test]
fn a_stored_roster_keeps_its_numbers() {
    let stored = Source::read(&crate::tests::stored::stored("roster-1-numbered.ron")).unwrap();
    assert_eq!(stored.parse::<Roster>().unwrap().entries, class());
    assert_eq!(ron::to_string(&Roster::new(class())).unwrap(), stored.text().trim());
}
