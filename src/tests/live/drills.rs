//! A drill on the wall, the instructor's hand in it, and its arrival in the results.

use super::*;
use crate::basics::units::Ticks;
use crate::classroom::live::{Activity, NotReached};
use crate::railway::sim::Action;
use crate::railway::wires::KeyPosition;
use crate::training::{Author, DrillMode, StoredAction};

const SEEN: [&str; 3] = ["Trainee", "Result", "Seen live"];

fn until_on_wall(lab: &Lab, index: usize, run: &DrillRun) {
    until_true(|| {
        lab.seat(index).run().is_some_and(|seen| (seen.sim().now(), seen.events()) == (run.sim().now(), run.events()))
    });
}

pub(super) fn controllers_words(run: &DrillRun) -> Action {
    let step = r#"Say(Controller, "Is the express through yet?")"#.to_owned();
    StoredAction { at: run.sim().now(), author: Author::Instructor, step }.resolve(run.sim().setup()).unwrap().action
}

#[test]
fn the_wall_has_the_trainees_own_events_and_the_sheet_says_that_it_was_seen() {
    let lab = Lab::new();
    let pc = Pc::seated(&lab, "Anita Rao");
    let (header, mut run) = pc.begin();
    run.perform_model_answer();
    pc.member.show_drill(&header, &run);
    until_on_wall(&lab, 2, &run);
    pc.save(&header, &run, Ending::Finished);
    pc.until_delivered();
    assert_eq!(lab.sheet(&SEEN), ["Anita Rao|passed|yes"]);
    pc.member.show_activity(Activity::Debrief);
    until_true(|| lab.seat(2).activity == Activity::Debrief && lab.seat(2).run().is_none());
    assert_eq!((lab.seat(2).received, lab.seat(2).undelivered), (1, 0));
}

#[test]
fn what_the_instructor_does_is_the_instructors_even_after_the_host_restarts() {
    let mut lab = Lab::new();
    let pc = Pc::seated(&lab, "Anita Rao");
    let (header, mut run) = pc.begin();
    until_on_wall(&lab, 2, &run);
    let words = controllers_words(&run);
    assert_eq!(lab.host().act(&lab.seat(0), &words), Err(NotReached::NoDrillRunning));
    lab.host().act(&lab.seat(2), &words).unwrap();
    run.intervene(&until(|| pc.member.take_interventions(&header, &run).pop()));
    run.perform_model_answer();
    pc.member.show_drill(&header, &run);
    until_on_wall(&lab, 2, &run);
    lab.restart();
    until_on_wall(&lab, 2, &run);
    let attempt = pc.save(&header, &run, Ending::Finished);
    pc.until_delivered();
    assert_eq!(attempt.actions[0].author, Author::Instructor);
    assert_eq!(lab.sheet(&SEEN), ["Anita Rao|passed|yes"]);
    assert!(!lab.sheet(&["Remarks"])[0].contains("no witness confirms"));
}

#[test]
fn a_drill_goes_on_without_the_host_and_arrives_once_as_partly_seen() {
    let mut lab = Lab::new();
    let pc = Pc::seated(&lab, "Anita Rao");
    let (header, mut run) = pc.begin();
    pc.save(&header, &run, Ending::Unfinished);
    until_true(|| lab.records().len() == 1);
    lab.stop();
    until_true(|| !pc.is_connected());
    run.perform_model_answer();
    let attempt = pc.save(&header, &run, Ending::Finished);
    until_true(|| pc.member.undelivered() == Some(1));
    lab.restart();
    pc.until_delivered();
    // The host forgets that it has the attempt, as it could in a power cut, and is sent it again.
    lab.stop();
    let classes = std::fs::read_dir(lab.folder.path().join("live-classes")).unwrap();
    classes.for_each(|class| std::fs::remove_file(class.unwrap().path().join("seen.log")).unwrap());
    lab.restart();
    until_true(|| lab.seat(2).received == 1);
    assert_eq!(lab.records(), [WorkRecord::Drill(attempt.into())]);
    assert_eq!(lab.sheet(&SEEN), ["Anita Rao|passed|partly"]);
}

#[test]
fn an_attempt_waits_on_the_pc_while_the_results_folder_is_away() {
    let lab = Lab::new();
    let pc = Pc::seated(&lab, "Anita Rao");
    let ((header, run), away) = (pc.begin(), lab.folder.path().join("away"));
    std::fs::rename(lab.results_folder(), &away).unwrap();
    pc.save(&header, &run, Ending::GivenUp);
    until(|| pc.member.delivery_trouble());
    assert!(lab.host().take_trouble().is_some() && pc.store.receipts().is_empty());
    until_true(|| lab.seat(2).undelivered == 1);
    std::fs::rename(&away, lab.results_folder()).unwrap();
    pc.until_delivered();
    assert_eq!((lab.records().len(), pc.store.receipts().len()), (1, 1));
}

#[test]
fn practice_during_the_class_arrives_but_not_older_practice_or_another_users() {
    let lab = Lab::new();
    let pc = Pc::seated(&lab, "Anita Rao");
    let (_, run) = pc.begin();
    let practice = |name| AttemptHeader::new(run.exercise(), name, DrillMode::Practise, None);
    let mut old = practice("Anita Rao");
    old.began = "2020-01-01 09:00:00".to_owned();
    let today = Attempt::new(practice("Anita Rao"), &run);
    for attempt in [&Attempt::new(old, &run), &Attempt::new(practice("K. Ramesh"), &run), &today] {
        pc.store.save(attempt).unwrap();
    }
    pc.member.deliver();
    pc.until_delivered();
    assert_eq!(lab.records(), [WorkRecord::Drill(today.into())]);
}

#[test]
fn a_trainee_who_moves_to_another_pc_is_given_their_own_records_and_no_others() {
    let lab = Lab::new();
    for name in ["K. Ramesh", "Anita Rao"] {
        let pc = Pc::seated(&lab, name);
        let (header, run) = pc.begin();
        pc.save(&header, &run, Ending::GivenUp);
        pc.until_delivered();
    }
    lab.host().free_seat(lab.seat(2).number);
    let moved = Pc::seated(&lab, "Anita Rao");
    let earlier = until(|| moved.member.given_work()).earlier;
    assert_eq!(earlier.iter().map(|record| record.trainee().name).collect::<Vec<_>>(), ["Anita Rao"]);
}

#[test]
fn a_mistake_that_is_taken_back_in_an_assessment_is_noticed() {
    let lab = Lab::new();
    let pc = Pc::seated(&lab, "Anita Rao");
    let (header, mut run) = pc.begin();
    let mut first_try = run.clone();
    first_try.run_to(run.sim().now() + Ticks::seconds(5));
    first_try.act(&Action::Key(KeyPosition::Out));
    pc.member.show_drill(&header, &first_try);
    until_on_wall(&lab, 2, &first_try);
    run.perform_model_answer();
    pc.save(&header, &run, Ending::Finished);
    pc.until_delivered();
    assert_eq!(lab.sheet(&["Seen live"]), ["differs"]);
}

#[test]
fn ending_the_class_collects_what_the_pcs_still_have() {
    let mut lab = Lab::new();
    let pc = Pc::seated(&lab, "Anita Rao");
    let (header, run) = pc.begin();
    pc.until_delivered();
    pc.store.save(&Attempt::new(header, &run)).unwrap();
    lab.host.take().unwrap().end().unwrap();
    assert_eq!(lab.records().len(), 1);
}

#[test]
fn a_results_folder_that_was_emptied_is_filled_again_when_the_class_is_carried_on() {
    let mut lab = Lab::new();
    let pc = Pc::seated(&lab, "Anita Rao");
    let (header, run) = pc.begin();
    pc.save(&header, &run, Ending::GivenUp);
    pc.until_delivered();
    lab.stop();
    std::fs::remove_dir_all(lab.results_folder()).and_then(|()| std::fs::create_dir(lab.results_folder())).unwrap();
    lab.restart();
    until_true(|| lab.seat(2).received == 1);
    assert_eq!(lab.sheet(&["Assignment", "Result"]), ["Final test|failed"]);
}

#[test]
fn work_for_an_earlier_assignment_of_the_class_still_arrives() {
    let (lab, first) = (Lab::new(), short_assignment());
    lab.host().start_assignment(&crate::classroom::Assignment { id: "second".to_owned(), ..short_assignment() });
    until_true(|| lab.host().view().assignment.is_some_and(|it| it.id == "second"));
    let pc = Pc::calling(&lab);
    let mut attempt = crate::tests::results::Taking::IDLE.by(&first.trainees[2], &first);
    attempt.header.began = "2020-01-01 09:00:00".to_owned();
    pc.store.save(&attempt).unwrap();
    pc.choose("Anita Rao");
    until_true(|| lab.records().len() == 1);
}
