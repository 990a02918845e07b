//! The lessons: each plays on every panel type, fits its five minutes, and is tied to its drills and rules.

use std::collections::BTreeSet;
use std::path::Path;
use std::time::Duration;

use crate::basics::source::Source;
use crate::railway::script::Step;
use crate::railway::station::{PanelType, Station};
use crate::storage::{LessonDone, Store};
use crate::text::{drill_text_to_store, word_count};
use crate::training::lesson::{Lesson, LessonId};
use crate::training::{Drill, PlaybackMode, Rule};

fn every_lesson() -> impl Iterator<Item = Lesson> {
    LessonId::ALL.into_iter().flat_map(|id| PanelType::ALL.map(|panel_type| Lesson::load(id, panel_type).unwrap()))
}

/// Everything that a trainee reads in a lesson.
fn words_of(lesson: &Lesson) -> String {
    let pages = lesson.pages.iter().flat_map(|page| [&page.heading].into_iter().chain(&page.paragraphs));
    let questions = lesson.questions.iter().flat_map(|it| [&it.ask, &it.right, &it.why].into_iter().chain(&it.wrong));
    pages.chain(questions).map(|prose| format!("{prose} ")).collect()
}

#[test]
fn every_page_plays_and_its_checks_hold_on_every_panel_type() {
    let failures: Vec<String> = every_lesson()
        .filter_map(|lesson| match lesson.pictures() {
            Ok(pictures) => (pictures.len() != lesson.pages.len()).then(|| format!("{:?} lacks a picture", lesson.id)),
            Err(error) => Some(error.to_string()),
        })
        .collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn every_page_checks_what_it_claims_and_is_soon_played() {
    for lesson in every_lesson().filter(|lesson| lesson.panel_type != PanelType::Domino) {
        for page in &lesson.pages {
            let case = format!("{:?} on {:?}: {}", lesson.id, lesson.panel_type, page.heading);
            let mut playback = lesson.playback(page.place);
            let is_check = |step: &Step| matches!(step, Step::Expect(_) | Step::Until(..) | Step::Throughout(..));
            assert!(playback.scene().steps.iter().any(is_check), "{case} checks nothing");
            (0..300).for_each(|_| _ = playback.advance(Duration::from_millis(100), word_count));
            assert_eq!(playback.mode(), PlaybackMode::Paused, "{case} is still playing after 30 seconds");
        }
    }
}

#[test]
fn a_lesson_is_about_five_minutes_of_reading_with_two_or_three_questions() {
    for lesson in every_lesson() {
        // A reader of English as a second language manages about 130 words in a minute.
        let minutes = words_of(&lesson).split_whitespace().count() as f32 / 130.0;
        assert!((2.5..=6.0).contains(&minutes), "{:?} takes {minutes} minutes to read", lesson.id);
        assert!((2..=3).contains(&lesson.questions.len()), "{:?}", lesson.id);
        for question in &lesson.questions {
            let answers: BTreeSet<_> =
                question.wrong.iter().chain([&question.right]).map(|it| it.to_string()).collect();
            assert_eq!(answers.len(), 3, "{}", question.ask);
        }
    }
}

#[test]
fn a_lesson_names_no_control_that_the_panel_type_lacks() {
    for mut lesson in every_lesson() {
        let lacked: &[&str] = match lesson.panel_type {
            PanelType::Siemens => &["knob", "knobs", "CANCEL", "EGRN", "GBN", "POWER"],
            PanelType::Domino => &["knob", "knobs", "CANCEL", "POWER"],
            PanelType::Podanur => &["WWN", "EWN", "EGGN", "EGRN", "EUYN", "EUUYN", "GN", "UN", "WN", "GXYN", "NXYN"],
        };
        // A question's explanation may compare the panel types, so only the pages are searched.
        lesson.questions.clear();
        let text = words_of(&lesson);
        let named =
            text.split(|letter: char| !letter.is_alphanumeric() && letter != '-').find(|it| lacked.contains(it));
        assert_eq!(named, None, "{:?} on {:?}", lesson.id, lesson.panel_type);
    }
}

#[test]
fn every_built_in_drill_has_a_lesson_and_every_lesson_leads_to_a_drill() {
    let course = Drill::course().unwrap();
    let fitted = Station::built_in().flat_map(|station| Drill::course_at(&station.into()));
    for drill in course.iter().cloned().chain(fitted) {
        assert!(drill.lesson().is_some(), "{} has no lesson", drill.id);
    }
    let mut listed: Vec<&String> = LessonId::ALL.into_iter().flat_map(LessonId::drill_ids).collect();
    let mut built_in: Vec<&String> = course.iter().map(|drill| &drill.id).collect();
    listed.sort();
    built_in.sort();
    assert_eq!(listed, built_in);
    for id in LessonId::ALL {
        assert_eq!(LessonId::spelt(id.spelling()), Some(id));
        for panel_type in PanelType::ALL {
            let first = id.drills(panel_type).unwrap().into_iter().next();
            assert_eq!(first.map(|drill| drill.skill), Some(id.skill()), "{id:?} on {panel_type:?}");
        }
    }
    assert!(LessonId::ALL.is_sorted_by_key(|id| id.skill() as usize));
}

#[test]
fn a_drill_and_a_rule_lead_to_the_lesson_that_teaches_them() {
    let lesson_of = |id| Drill::open(id).unwrap().lesson();
    assert_eq!(lesson_of("calling-on-failed-home"), Some(LessonId::CallingOn));
    assert_eq!(lesson_of("lpi-light-engine"), Some(LessonId::Circuits));
    assert_eq!(Drill::open_at("cancel-route", super::lpi()).unwrap().lesson(), Some(LessonId::Cancellation));
    for (rule, drill, lessons) in [
        (Rule::SM3, "points", &[LessonId::Circuits][..]),
        (Rule::Task, "points", &[LessonId::Points]),
        (Rule::SM9, "after-reconnection", &[LessonId::Disconnection]),
        (Rule::SM7, "ewn", &[LessonId::TrackFailures]),
        (Rule::SM1, "shift", &[LessonId::CallingOn, LessonId::TrackFailures]),
    ] {
        assert_eq!(rule.lessons_to_offer(lesson_of(drill)), lessons, "{rule:?} in {drill}");
    }

    // An attempt or an assignment keeps its own copy of the drill, under another name.
    let copy = Source::new("attempt.ron", drill_text_to_store(&Drill::open("points").unwrap()));
    assert_eq!(Drill::on(copy, super::lpi()).unwrap().lesson(), Some(LessonId::Points));
}

#[test]
fn a_lesson_with_no_drills_is_taken_before_the_lesson_that_it_prepares_for() {
    let needed = |done: &[LessonId]| LessonId::Reception.first_needed(&done.iter().copied().collect());
    assert_eq!(needed(&[]), Some(LessonId::Routes));
    assert_eq!(needed(&[LessonId::Routes]), Some(LessonId::Reception));
    assert_eq!(needed(&[LessonId::Routes, LessonId::Reception]), None);
}

#[test]
fn a_users_drill_may_name_its_lesson_and_a_wrong_name_is_explained() {
    let load = |field: &str| {
        let text = format!(
            "Drill(format: 1, id: \"mine\", title: \"Mine\", skill: Panel, station: \"lpi\",\n{field}\n\
             minutes: 5, briefing: \"Lock the panel.\", goals: [(say: \"Lock it.\", when: [PanelLocked])])"
        );
        Drill::load_in(Source::new("mine.ron", text), Path::new(""))
    };
    assert_eq!(load("").unwrap().lesson(), None);
    let named = load("lesson: \"Calling-On\",").unwrap();
    assert_eq!(named.lesson(), Some(LessonId::CallingOn));
    assert!(named.exercise(PanelType::Siemens, 0, None).is_ok());
    let error = load("lesson: \"caling-on\",").unwrap_err().to_string();
    assert!(error.starts_with("mine.ron:2:"), "{error}");
    assert!(error.contains("there is no lesson \"caling-on\"") && error.contains("calling-on"), "{error}");
}

#[test]
fn a_faulty_lesson_is_refused_with_its_place() {
    let load = |format: u32, page: &str| {
        let text = format!(
            "Lesson(format: {format}, title: \"T\", skill: Panel, drills: [], questions: [],\n\
             parts: [(station: \"lpi\", pages: [\n(heading: \"H\", {page})])])"
        );
        let lesson = Lesson::from_source(LessonId::FIRST, Source::new("a.ron", text), PanelType::Podanur);
        lesson.and_then(|lesson| lesson.pictures()).map(|pictures| pictures.len()).map_err(|error| error.to_string())
    };
    assert_eq!(load(1, r#"say: ["S"], steps: [Expect(Lies("11", Normal))]"#), Ok(1));
    for (format, page, place, problem) in [
        (2, r#"say: ["S"]"#, "a.ron:1:", "2"),
        (1, r#"say: ["S"], steps: [Expect(Off("S1"))]"#, "a.ron:3:", "S1"),
        (1, r#"say: ["S"], ring: [Press(["WWN"])]"#, "a.ron:3:", "WWN"),
        (1, r#"say: ["S"], ring: [Wait(1)]"#, "a.ron:3:", "only an action"),
        (1, r#"say: [], also: [(on: [Siemens], say: ["S"])]"#, "a.ron:3:", "one paragraph"),
        (1, r#"say: ["S"], on: [Siemens]"#, "a.ron:1:", "one page"),
    ] {
        let error = load(format, page).unwrap_err();
        assert!(error.starts_with(place) && error[place.len()..].contains(problem), "{page}: {error}");
    }
}

#[test]
fn each_trainee_has_their_own_lessons_and_a_later_releases_lesson_is_passed_over() {
    let home = tempfile::tempdir().unwrap();
    let store = Store::with_spare(home.path(), &home.path().join("spare"));
    store.note_lesson("Trainee One", LessonId::Yard).unwrap();
    store.note_lesson("Trainee Two", LessonId::Points).unwrap();
    let write = |name: &str, lesson: &str| {
        let text = format!(r#"(format:1,trainee:"trainee one",lesson:"{lesson}",finished:"2026-01-01 10:00:00")"#);
        std::fs::write(home.path().join("lessons").join(name), text).unwrap();
    };
    write("by-hand.ron", "calling-on");
    write("later.ron", "automatic-block");
    let records = store.lessons_done();
    assert!(records.damaged.is_empty());
    assert_eq!(LessonDone::by("TRAINEE ONE", &records.whole), [LessonId::Yard, LessonId::CallingOn].into());
}
