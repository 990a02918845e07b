//! Who may start, which attempt counts, how time is kept, and what may pass.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use super::{allowing, at, examination, ramesh, worked};
use crate::classroom::{
    AttemptFacts, AttemptMarker, AttemptTimer, ClockReading, CountedAttempt, DebriefTime, Examination, Seeds, Standing,
    StartRefusal, answer_order,
};
use crate::storage::{AnswerPaper, Attempt, AttemptLimits, Conduct, Ending, Interruption, Review};
use crate::training::DrillRun;
use crate::training::quiz::{Question, shared_questions};

fn facts(number: u32, began: &str, score: u32, ending: Ending) -> AttemptFacts {
    let conduct = Some(Conduct { ending, ..Conduct::begun(at(began)) });
    AttemptFacts { began: at(began).spelling(), attempt_number: Some(number), conduct, passed: score >= 70, score }
}

fn finished(number: u32, began: &str, score: u32) -> AttemptFacts {
    facts(number, began, score, Ending::Finished)
}

#[test]
fn an_attempt_may_start_from_the_opening_time_until_just_before_the_closing_time() {
    let rules = Examination { opens: Some(at("10:00")), closes: Some(at("11:00")), ..Examination::default() };
    assert_eq!(rules.may_start(&[], at("09:59:59")), Err(StartRefusal::NotOpenUntil(at("10:00"))));
    assert_eq!([at("10:00"), at("10:59:59")].map(|now| rules.may_start(&[], now)), [Ok(1), Ok(1)]);
    assert_eq!(rules.may_start(&[], at("11:00")), Err(StartRefusal::ClosedAt(at("11:00"))));
}

#[test]
fn every_ending_uses_one_attempt_and_a_provisional_record_does_not_use_a_second() {
    use Ending::*;
    let rules = Examination { attempts: allowing(2), ..Examination::default() };
    for ending in [Finished, GivenUp, Left, WindowClosed, TimeLimit, ClosingTime, NotResumed, Unfinished] {
        let mut records = vec![facts(1, "10:00", 0, Unfinished), facts(1, "10:00", 0, ending)];
        assert_eq!(rules.standings(&records), [Standing::Superseded, Standing::Counts], "{ending:?}");
        assert_eq!(rules.may_start(&records, at("10:30")), Ok(2));
        records.push(facts(2, "10:30", 0, ending));
        assert_eq!(rules.may_start(&records, at("10:40")), Err(StartRefusal::NoAttemptsLeft));
    }
    let first_is_deleted = [finished(2, "10:30", 0)];
    assert_eq!(rules.may_start(&first_is_deleted, at("10:40")), Err(StartRefusal::NoAttemptsLeft));
}

#[test]
fn the_chosen_attempt_counts_in_whatever_order_the_files_are_read() {
    let unsafe_but_high = AttemptFacts { passed: false, ..finished(3, "10:20", 95) };
    let records = [finished(1, "10:00", 40), finished(2, "10:10", 80), unsafe_but_high, finished(4, "10:30", 100)];
    for (counts, score) in [(CountedAttempt::First, 40), (CountedAttempt::Best, 80), (CountedAttempt::Last, 95)] {
        let rules = Examination { attempts: allowing(3), counts, ..Examination::default() };
        for turn in 0..records.len() {
            let mut records = records.clone();
            records.rotate_left(turn);
            let standings = rules.standings(&records);
            let with = |wanted| records.iter().zip(&standings).filter(move |it| *it.1 == wanted).map(|it| it.0.score);
            assert_eq!(Vec::from_iter(with(Standing::Counts)), [score]);
            assert_eq!(Vec::from_iter(with(Standing::OverLimit)), [100]);
        }
    }
}

#[test]
fn a_second_first_attempt_on_another_pc_and_an_attempt_out_of_hours_do_not_count() {
    let rules = Examination { attempts: allowing(1), opens: Some(at("10:00")), ..Examination::default() };
    let records = [finished(1, "10:20", 100), facts(1, "10:05", 0, Ending::Unfinished), finished(1, "09:00", 100)];
    assert_eq!(rules.standings(&records), [Standing::OverLimit, Standing::Counts, Standing::OutsideHours]);
}

#[test]
fn a_held_debrief_opens_at_its_time_and_no_sooner() {
    let is_open = |debrief, has_finished, now| {
        Examination { debrief, closes: Some(at("11:00")), ..Examination::default() }
            .is_debrief_open(has_finished, at(now))
    };
    assert!(is_open(DebriefTime::AtOnce, false, "10:00"));
    assert!(!is_open(DebriefTime::AtClosing, true, "10:59:59") && is_open(DebriefTime::AtClosing, false, "11:00"));
    assert!(!is_open(DebriefTime::AfterLastAttempt, false, "10:30"));
    assert!(
        is_open(DebriefTime::AfterLastAttempt, true, "10:30") && is_open(DebriefTime::AfterLastAttempt, false, "11:00")
    );
}

fn reading(time: &str, minutes_running: u64) -> ClockReading {
    ClockReading { time: at(time), running: Duration::from_secs(60 * minutes_running) }
}

#[test]
fn a_power_cut_neither_gives_time_nor_takes_it_and_is_recorded() {
    let limits = AttemptLimits { minutes: Some(20.try_into().unwrap()), ..AttemptLimits::default() };
    let stood = AttemptTimer::begin(limits, reading("10:00", 5)).conduct(Ending::Unfinished, reading("10:12", 17));
    let timer = AttemptTimer::resume(limits, stood, reading("10:45", 1));
    assert_eq!(timer.time_left(reading("10:45", 1)).unwrap().span, Duration::from_secs(8 * 60));
    assert_eq!(
        [timer.time_up(reading("10:52", 8)), timer.time_up(reading("10:53", 9))],
        [None, Some(Ending::TimeLimit)]
    );
    let conduct = timer.conduct(Ending::TimeLimit, reading("10:54", 10));
    assert_eq!(conduct.seconds_used, 20 * 60);
    assert_eq!(conduct.interruptions, [Interruption { stopped: at("10:12"), resumed: at("10:45") }]);
    assert!(conduct.interruptions[0].to_string().contains("02/03/2099 10:12, and was resumed 33 minutes later"));
}

#[test]
fn the_closing_time_cuts_an_attempt_short_even_if_the_clock_is_put_back() {
    let limits =
        AttemptLimits { minutes: Some(20.try_into().unwrap()), closes: Some(at("10:10")), ..Default::default() };
    let timer = AttemptTimer::begin(limits, reading("10:00", 0));
    assert_eq!(timer.time_up(reading("10:09", 9)), None);
    for now in [reading("10:10", 10), reading("08:00", 10), reading("10:10", 1)] {
        assert_eq!(timer.time_up(now), Some(Ending::ClosingTime));
    }
}

#[test]
fn an_attempt_that_was_walked_away_from_never_passes_for_the_trainee_or_the_instructor() {
    use Ending::*;
    let (set, folder) = (examination(Examination::default()), tempfile::tempdir().unwrap());
    let marker = AttemptMarker { stations: vec![], assignments: vec![set.clone()], drills: vec![] };
    let passing = [Finished, TimeLimit, ClosingTime, NotResumed];
    for ending in passing.into_iter().chain([GivenUp, Left, WindowClosed, Unfinished]) {
        let (attempt, path) = (worked(&set, &ramesh(), 1, at("10:00"), ending), folder.path().join("a.ron"));
        assert_eq!((attempt.grade.score, attempt.grade.passed), (100, passing.contains(&ending)), "{ending:?}");
        assert_eq!(attempt.review(Some(&attempt.replay(attempt.ended, "a").unwrap())), Review::Confirmed);
        std::fs::write(&path, attempt.text().unwrap()).unwrap();
        let marked = marker.mark(&path).unwrap();
        assert_eq!((marked.grade.passed, marked.irregularities.len()), (attempt.grade.passed, 0), "{ending:?}");
    }
}

#[test]
fn running_out_of_time_passes_at_no_instant_before_the_work_is_done() {
    let set = crate::classroom::Assignment { pass_mark: 0, ..examination(Examination::default()) };
    let whole = worked(&set, &ramesh(), 1, at("10:00"), Ending::Finished);
    let actions = whole.replay(whole.ended, "a").unwrap().timed_actions().to_vec();
    let (mut run, mut actions) =
        (DrillRun::begin(Arc::new(whole.header.exercise("a").unwrap())).unwrap(), actions.iter().peekable());
    let stopped = Attempt {
        conduct: Some(Conduct { ending: Ending::TimeLimit, ..Conduct::begun(at("10:00")) }),
        ..whole.clone()
    };
    while run.sim().now() < whole.ended {
        while let Some(timed) = actions.next_if(|timed| timed.at <= run.sim().now()) {
            run.act(&timed.action);
        }
        let is_done = actions.peek().is_none() && run.are_goals_met() && !run.sim().field().is_anything_moving();
        assert!(is_done || !stopped.grade_again(&run).passed, "at {:?}", run.sim().now());
        run.tick();
    }
    assert!(stopped.grade_again(&run).passed);
}

#[test]
fn fresh_variants_differ_for_each_attempt_and_namesakes_get_their_own() {
    let mut set = examination(Examination { fresh_variants: true, ..Examination::default() });
    let seeds = |set: &crate::classroom::Assignment, trainee: usize| -> Vec<u64> {
        (1..=5)
            .map(|number| set.begin(&set.tasks[0], &set.trainees[trainee], number, at("10:00")).unwrap().0.seed)
            .collect()
    };
    set.trainees[2].name = set.trainees[1].name.clone();
    assert_eq!(BTreeSet::from_iter([seeds(&set, 1), seeds(&set, 2)].concat()).len(), 10);
    set.seeds = Seeds::Same(7);
    assert_eq!((seeds(&set, 0)[0], seeds(&set, 0)), (7, seeds(&set, 1)));
    assert_eq!(BTreeSet::from_iter(seeds(&set, 0)).len(), 5);
    set.examination.fresh_variants = false;
    assert_eq!(seeds(&set, 0), [7; 5]);
}

fn answer_rightly(paper: &mut AnswerPaper, count: usize) {
    for answer in paper.answers.iter_mut().take(count) {
        let question = shared_questions().unwrap().iter().find(|it| it.id == answer.question).unwrap();
        answer.chosen = answer_order(question, paper.seed).iter().position(|&index| index == Question::RIGHT_ANSWER);
    }
}

#[test]
fn a_paper_is_marked_from_its_answers_on_the_questions_that_were_set() {
    let set = examination(Examination::default());
    let mut paper = set.paper(&ramesh(), 1, at("10:00")).unwrap();
    let mark = |paper: &AnswerPaper| set.mark_paper(paper).map(|it| (it.score, it.passed, it.is_as_set)).unwrap();
    paper.conduct.ending = Ending::TimeLimit;
    assert_eq!(mark(&paper), (0, false, true));
    answer_rightly(&mut paper, 2);
    assert_eq!(mark(&paper), (66, false, true));
    let mut edited = paper.clone();
    edited.answers[2] = edited.answers[0].clone();
    assert_eq!(mark(&edited), (66, false, false));
    paper.answers[2].chosen = Some(99);
    assert_eq!(mark(&paper), (66, false, true));
    answer_rightly(&mut paper, 3);
    assert_eq!(mark(&paper), (100, true, true));
    paper.conduct.ending = Ending::Left;
    assert_eq!(mark(&paper), (100, false, true));
}

#[test]
fn the_right_answer_is_in_no_favoured_place() {
    let questions = shared_questions().unwrap().iter().filter(|question| question.answers.len() == 3);
    let mut places = [0_usize; 3];
    for (question, seed) in questions.flat_map(|question| (0..30).map(move |seed| (question, seed))) {
        places[answer_order(question, seed).iter().position(|&index| index == Question::RIGHT_ANSWER).unwrap()] += 1;
    }
    let total: usize = places.iter().sum();
    assert!(total > 300 && places.iter().all(|&count| count * 4 > total), "{places:?}");
}
