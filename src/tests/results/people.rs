//! Whose an attempt is: numbers, spellings, names that are not on the roster, and the instructor's corrections.

use super::{ClassFolder, Taking, columns, csv_lines, numbered, short_assignment};
use crate::classroom::{Assignment, Corrections, Reassignment, Roster, RosterEntry};
use crate::storage::Ending;

const WHO: [&str; 3] = ["Trainee", "Attempts", "On the roster"];

fn hand_in_as(class: &ClassFolder, trainee: &RosterEntry, taking: Taking) -> std::path::PathBuf {
    class.put(&taking.by(trainee, &class.set))
}

#[test]
fn a_number_or_a_name_without_its_full_stop_finds_the_trainee() {
    let class = ClassFolder::new(short_assignment());
    hand_in_as(&class, &RosterEntry::named("k ramesh"), Taking::IDLE);
    hand_in_as(&class, &numbered("Kamla Devi", "00188"), Taking::IDLE);
    assert_eq!(
        columns(&class.lines(), &["Roll number", "Trainee", "Attempts", "Remarks"]),
        [
            "'00187|K. Ramesh|1|handed in as k ramesh",
            "'00188|कमला देवी|1|handed in as 00188 Kamla Devi",
            "'00189|Anita Rao|0|",
        ]
    );
}

#[test]
fn namesakes_are_told_apart_by_number_and_a_roster_adds_nobody_twice() {
    let trainees = vec![numbered("A. Kumar", "07"), numbered("A. Kumar", "08")];
    let class = ClassFolder::new(Assignment { trainees, ..short_assignment() });
    class.take(1, Taking::IDLE);
    let roster = Roster::new(vec![numbered("A Kumar", "07"), RosterEntry::named("Late Joiner")]);
    assert_eq!(
        columns(&csv_lines(&class.class().results(&roster, None)), &["Roll number", "Attempts"]),
        ["'07|0", "|0", "'08|1"]
    );
    assert!(!class.results().is_for_another_class_than(&roster));
    assert!(class.results().is_for_another_class_than(&Roster::new(roster.entries[1..].to_vec())));
}

#[test]
fn a_name_that_is_not_on_the_roster_is_not_one_more_trainee_until_it_is_admitted() {
    let class = ClassFolder::new(short_assignment());
    hand_in_as(&class, &RosterEntry::named("Ramesh K"), Taking::IDLE);
    let results = class.results();
    assert_eq!((results.class_size(), results.weak_points.rules.len()), (3, 0));
    assert!(results.rows[3].unlisted_sentence().unwrap().ends_with("This may be 00187 K. Ramesh."));
    assert_eq!(
        columns(&class.lines()[3..], &["Trainee", "On the roster", "Remarks"]),
        ["Ramesh K|no|not on the roster"]
    );
    Corrections::add(class.path(), Reassignment::Admit { trainee: RosterEntry::named("Ramesh K") }).unwrap();
    assert_eq!((class.results().class_size(), &*class.lines()[3]["On the roster"]), (4, "added"));
}

#[test]
fn with_no_roster_spellings_of_one_name_share_a_row_and_nobody_is_a_stranger() {
    let class = ClassFolder::new(Assignment { trainees: vec![], ..short_assignment() });
    for (name, began) in [("K. Ramesh", "10:00"), ("K Ramesh", "10:10"), ("Anita", "10:00")] {
        hand_in_as(&class, &RosterEntry::named(name), Taking { began, ..Taking::IDLE });
    }
    assert_eq!(columns(&class.lines(), &["Attempts", "On the roster"]), ["1|", "2|"]);
}

#[test]
fn a_merger_takes_in_later_attempts_changes_no_attempt_and_can_be_undone() {
    let class = ClassFolder::new(short_assignment());
    let from = RosterEntry::named("Ramesh K");
    let path = hand_in_as(&class, &from, Taking::IDLE);
    let (text, before) = (std::fs::read(&path).unwrap(), class.lines());
    Corrections::add(class.path(), Reassignment::Merge { from: from.clone(), to: class.set.trainees[0].clone() })
        .unwrap();
    let later = hand_in_as(&class, &from, Taking { number: 2, ..Taking::late_by(3) });
    assert_eq!(columns(&class.lines(), &WHO), ["K. Ramesh|2|yes", "कमला देवी|0|yes", "Anita Rao|0|yes"]);
    assert!(class.lines()[0]["Remarks"].starts_with("attempt 1: handed in as Ramesh K, and moved by a correction"));
    std::fs::remove_file(later).unwrap();
    Corrections::undo(class.path(), 1).unwrap();
    assert_eq!((class.lines(), std::fs::read(&path).unwrap()), (before, text));
    assert!([0, 1, 2].iter().all(|&number| Corrections::undo(class.path(), number).is_err()));
    assert_eq!(class.results().skipped, []);
}

#[test]
fn merging_does_not_give_a_trainee_a_further_attempt() {
    let mut set = short_assignment();
    set.examination.attempts = 1.try_into().ok();
    let class = ClassFolder::new(set);
    class.take(0, Taking::IDLE);
    hand_in_as(&class, &RosterEntry::named("Ramesh"), Taking { began: "10:15", ..Taking::late_by(3) });
    let merge = Reassignment::Merge { from: RosterEntry::named("Ramesh"), to: class.set.trainees[0].clone() };
    Corrections::add(class.path(), merge).unwrap();
    assert_eq!(columns(&class.lines(), &["Attempts", "Result"])[0], "2|failed");
}

#[test]
fn one_attempt_is_moved_with_the_record_of_its_beginning_and_whatever_its_file_is_called() {
    let class = ClassFolder::new(short_assignment());
    class.take(0, Taking::IDLE);
    let second = Taking { number: 2, began: "10:10", ..Taking::late_by(3) };
    class.take(0, Taking { delay: None, ending: Ending::Unfinished, ..second });
    let path = class.take(0, second);
    let attempt = class.results().rows[0].cells[0].attempts[1].work.key();
    Corrections::add(class.path(), Reassignment::Move { attempt, to: class.set.trainees[2].clone() }).unwrap();
    std::fs::rename(path, class.path().join("renamed.ron")).unwrap();
    assert_eq!(columns(&class.lines(), &["Attempts", "Result"]), ["1|failed", "0|not handed in", "1|passed"]);
    assert!(!class.lines()[2]["Remarks"].contains("not in the folder"));
}

#[test]
fn a_damaged_or_newer_file_of_corrections_is_named_and_left_as_it_is() {
    for text in ["Corrections(format: 1, corrections: [", "Corrections(format: 2, corrections: [])"] {
        let class = ClassFolder::of_case("copied");
        let path = class.path().join("corrections.ron");
        std::fs::write(&path, text).unwrap();
        assert!(class.results().cautions()[0].contains("corrections.ron"));
        assert!(Corrections::add(class.path(), Reassignment::Admit { trainee: RosterEntry::named("A") }).is_err());
        assert_eq!(std::fs::read_to_string(path).unwrap(), text);
    }
}

#[test]
fn format_1_of_the_corrections_still_applies() {
    let class = ClassFolder::of_case("copied");
    std::fs::copy(crate::tests::stored::stored("corrections-1.ron"), class.path().join("corrections.ron")).unwrap();
    assert_eq!(
        columns(&class.lines(), &WHO),
        ["Trainee One|1|yes", "Trainee Two|0|yes", "Trainee Three|1|yes", "कमला|0|added"]
    );
}
