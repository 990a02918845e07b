//! A refresh of a class's results grades only the files that are new or changed.

use super::classroom::{MISTAKES, assignment, taken};
use crate::classroom::{Assignment, AttemptMarker, Class, Roster};

#[test]
fn a_refresh_grades_only_what_is_new_or_changed() {
    let (folder, own) = (tempfile::tempdir().unwrap(), assignment());
    let other = Assignment { id: "week-3".to_owned(), ..assignment() };
    let save = |file: &str, text: String| std::fs::write(folder.path().join(file), text).unwrap();
    let hand_in = |set: &Assignment, trainee: &str, mistake: usize| {
        save(&format!("{trainee}.ron"), taken(set, 0, trainee, MISTAKES[mistake].0).text().unwrap());
    };
    let mut class =
        Class::new(folder.path(), AttemptMarker { stations: vec![], assignments: vec![own.clone()], drills: vec![] });
    let mut graded_and_skipped = || {
        class.refresh().unwrap();
        (class.progress.count().done, class.results(&Roster::default(), None).skipped.len())
    };

    ["A", "B", "C"].into_iter().for_each(|trainee| hand_in(&own, trainee, 0));
    assert_eq!(graded_and_skipped(), (3, 0));
    assert_eq!(graded_and_skipped(), (0, 0));
    hand_in(&own, "B", 1);
    hand_in(&other, "D", 0);
    assert_eq!(graded_and_skipped(), (2, 1), "D's assignment is not known yet");
    save("week-3.ron", other.text().unwrap());
    assert_eq!(graded_and_skipped(), (1, 0), "only D's attempt depends on the assignment that has come");
}
