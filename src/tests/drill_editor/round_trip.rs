//! Whatever is opened in the editor is saved again with nothing lost.

use std::sync::Arc;

use super::{answers_grade, loop_under_repair};
use crate::authoring::drill::{DrillDocument, DrillSummary, SavedDrill};
use crate::basics::source::Source;
use crate::railway::station::{PanelType, Station};
use crate::storage::{DraftKind, Library, LibraryFolder};
use crate::tests::lpi;
use crate::tests::stored::stored;
use crate::text::HasWords;
use crate::training::{Drill, DrillRun, Exercise};

/// Everything that a trainee is told or shown.
fn told(exercise: &Exercise) -> Vec<String> {
    let run = DrillRun::begin(Arc::new(exercise.clone())).unwrap();
    let words = run.sim().words();
    let goals = exercise.goals.iter().chain(&exercise.never).map(|goal| goal.say.to_string());
    let answer = exercise.answer.iter().map(|it| format!("{} {:?} {}", it.say, it.steps, it.in_vain));
    let prose = exercise.hints.iter().chain([&exercise.briefing]).map(ToString::to_string);
    goals.chain(answer).chain(prose).chain([words.steps(&exercise.setting), words.steps(&exercise.happens)]).collect()
}

#[track_caller]
fn assert_same(first: &Drill, second: &Drill, seeds: std::ops::Range<u64>) {
    let heading = |drill: &Drill| (PanelType::ALL.map(|it| drill.panels.contains(&it)), drill.skill, drill.lesson());
    assert_eq!(heading(first), heading(second), "{}", first.id);
    for &panel_type in &first.panels {
        for seed in seeds.clone() {
            let [one, other] = [first, second].map(|drill| drill.exercise(panel_type, seed, None).unwrap());
            assert!(one.is_graded_like(&other), "{} on {panel_type:?} with seed {seed}", first.id);
            assert_eq!(told(&one), told(&other), "{}", first.id);
        }
    }
}

fn saved_copy(drill: &Drill, library: &Library) -> Drill {
    Drill::read(&DrillDocument::copy_of(drill).unwrap().save(library, None, 7).unwrap().path).unwrap()
}

#[test]
fn every_built_in_drill_is_saved_as_the_same_exercise_with_the_same_marks() {
    let home = tempfile::tempdir().unwrap();
    let library = Library::new(home.path());
    let fitted = Station::built_in().flat_map(|station| Drill::course_at(&Arc::new(station)));
    for drill in Drill::course().unwrap().into_iter().chain(fitted) {
        let copy = saved_copy(&drill, &library);
        assert!(!copy.is_built_in() && copy.id != drill.id && copy.title.to_string().contains("(my copy)"));
        assert_same(&drill, &copy, 0..6);
        for (&panel_type, seed) in drill.panels.iter().zip(1..).filter(|_| !drill.is_shift) {
            let marks = |drill: &Drill| {
                let grade = answers_grade(drill, panel_type, seed);
                (grade.passed, grade.score)
            };
            assert_eq!(marks(&drill), marks(&copy), "{}", drill.id);
        }
        std::fs::remove_file(copy.source.label()).unwrap();
    }
}

#[test]
fn every_built_in_drill_is_shown_in_whole_sentences_with_no_name_to_fill() {
    for drill in Drill::course().unwrap().into_iter().chain(Drill::course_at(&lpi())) {
        let summary = DrillSummary::of(&DrillDocument::of(&drill).unwrap());
        let steps = summary.scene.iter().chain(&summary.happenings);
        assert!(steps.clone().all(|step| !step.has_mistake), "{}", drill.id);
        let entries = summary.goals.iter().chain(&summary.answer);
        let entries = entries.flat_map(|it| [it.substance.clone(), it.say.clone().unwrap().words]);
        let others = summary.groups.iter().flatten().chain(&summary.blocked).chain([&summary.briefing.words]).cloned();
        for sentence in steps.map(|step| step.sentence.clone()).chain(entries).chain(others) {
            assert!(!sentence.is_empty() && !sentence.contains(['$', '{']), "{}: {sentence}", drill.id);
            assert!(!sentence.contains("Message("), "{}: {sentence}", drill.id);
        }
    }
}

const HAND_WRITTEN: &str = r##"#![enable(implicit_some)]
// For the refresher course.
Drill(
    format: 1, id: "mine", title: "It costs \u{24}5 \\", skill: Failures, station: "lpi", panels: Some([Podanur, Siemens]),
    minutes: $minutes, circuits: $circuits, either_way: true, hand_over: false, date: "01/02/2027",
    vary: [[
        {"minutes": "30", "circuits": "Old", "line": "DM", "scene": "[Wait(2), Stable(\"R\", \"ULT\"),]",
         "goal": "(say: \"Off.\", when: [Off(\"S1\")])"},
        {"minutes": "40", "circuits": "New", "line": "DL", "scene": "[]", "goal": "(say: \"Set.\", when: [RouteLocked(\"S1\")])"},
    ]],
    briefing: r#"Receive $train
        on the $called."#, /* kept short */
    setting: $scene,
    happens: [
        Wait($delay), // Not too soon.
        Approach("$train", Passenger, "S1")
    ],
    goals: [$goal, Goal(say: "In.", when: [Present("$train")], must_stay: true, on: [Siemens])],
    never: [(say: "Stay.", when: [Gone("$train")])],
    answer: [Answer(say: "Go.", steps: [Do(SetPointsFor("S1", "$line")), Do(TakeOff("S1", "$line"))], in_vain: false)],
)"##;

#[test]
fn hand_written_and_earlier_kept_drills_lose_nothing() {
    let home = tempfile::tempdir().unwrap();
    let library = Library::new(home.path());
    let stored =
        ["drill-1.ron", "recorded-drill-1.ron", "edited-drill-1.ron"].map(|name| Drill::read(&stored(name)).unwrap());
    for drill in stored.into_iter().chain([Drill::on(Source::new("mine", HAND_WRITTEN), lpi()).unwrap()]) {
        let saved = Drill::read(&DrillDocument::of(&drill).unwrap().save(&library, None, 7).unwrap().path).unwrap();
        assert_eq!(saved.title.to_string(), drill.title.to_string());
        assert_eq!(saved.id == drill.id, Drill::built_in(&drill.id).is_none(), "only an id that is taken is changed");
        assert_same(&drill, &saved, 0..8);
    }
}

#[test]
fn the_comments_of_a_file_are_kept_once_however_often_it_is_saved() {
    let mut text = HAND_WRITTEN.to_owned();
    for _ in 0..3 {
        text = DrillDocument::read(&Source::new("mine", text), lpi()).unwrap().text("lpi");
    }
    for comment in ["// For the refresher course.", "// Not too soon.", "#![enable"] {
        assert_eq!(text.matches(comment).count(), 1, "{text}");
    }
}

#[test]
fn whatever_is_typed_reads_back_and_breaks_nothing() {
    for typed in ["", "a ", "\"", "ends in \\", "$train // $x", "गाड़ी 12701", "Message(\"a-b\")", "{train} ), ]"]
    {
        let mut document = loop_under_repair(PanelType::Siemens);
        document.set_train_numbers_vary(true);
        document.set_title(typed);
        document.set_briefing(typed);
        document.reword_answer_step(0, typed);
        let reopened = DrillDocument::of_draft(&document.draft(None), "draft").unwrap();
        let summary = DrillSummary::of(&reopened);
        assert!(reopened == document, "{typed}");
        assert_eq!([summary.title.as_str(), &summary.briefing.words], [typed; 2]);
        assert!(document.drill().unwrap().exercise(PanelType::Domino, 5, None).is_ok(), "{typed}");
    }
}

#[test]
fn saving_again_replaces_the_drill_and_a_second_drill_gets_its_own_id() {
    let home = tempfile::tempdir().unwrap();
    let (library, mut document) = (Library::new(home.path()), loop_under_repair(PanelType::Siemens));
    let first = document.save(&library, None, 1).unwrap();
    document.set_title("Renamed");
    assert_eq!(document.save(&library, SavedDrill::at(&first.path).as_ref(), 2).unwrap(), first);
    let reopened = DrillDocument::of(&Drill::read(&first.path).unwrap()).unwrap();
    assert_ne!(reopened.save(&library, None, 3).unwrap().id, first.id);
    let titles = library.read(LibraryFolder::Drills, Drill::read).whole.into_iter().map(|it| it.title.to_string());
    assert_eq!(titles.collect::<Vec<_>>(), ["Renamed", "Renamed"]);
}

#[test]
fn an_unfinished_drill_is_not_saved() {
    let home = tempfile::tempdir().unwrap();
    let (library, mut document) = (Library::new(home.path()), DrillDocument::new(lpi()));
    assert!(document.save(&library, None, 1).unwrap_err().cause.to_string().contains("no title"));
    document.set_title("Empty");
    assert!(document.save(&library, None, 1).unwrap_err().cause.to_string().contains("goal"));
    assert!(library.read(LibraryFolder::Drills, Drill::read).whole.is_empty());
}

#[test]
fn a_drill_at_a_users_station_is_saved_to_a_file_with_that_station_beside_it() {
    let (stick, mut document) = (tempfile::tempdir().unwrap(), DrillDocument::new(lpi()));
    document.set_station(Arc::new(crate::training::read_station(&stored("built-station-1.ron")).unwrap()));
    document.set_title("Ours");
    let aim = crate::authoring::drill::DrillChoices::of(&document).aims().remove(0).choices.remove(0).1;
    document.add_aim(&aim);
    document.save_to_file(&stick.path().join("ours.ron"), None, 1).unwrap();
    assert_eq!(Drill::read(&stick.path().join("ours.ron")).unwrap().station.name, "Stored Halt");
}

#[test]
fn a_draft_of_the_first_format_opens() {
    let home = tempfile::tempdir().unwrap();
    let library = Library::new(home.path());
    library.keep(LibraryFolder::Drafts, "draft", Source::read(&stored("draft-1.ron")).unwrap().text()).unwrap();
    let (_, draft) = library.drafts(DraftKind::Drill).whole.remove(0);
    let summary = DrillSummary::of(&DrillDocument::of_draft(&draft, "draft").unwrap());
    assert_eq!((summary.title.as_str(), summary.scene.len(), summary.goals.len()), ("A train", 1, 1));
}
