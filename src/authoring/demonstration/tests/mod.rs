//! The demonstration document: nothing is lost by opening it, splitting never changes what happens, and runs are worded well.

use std::sync::Arc;

use super::{DemonstrationDocument, RecordedScenes, RunBookmark, SceneCut, ScenePlace, Shift};
use crate::basics::source::Source;
use crate::basics::units::{Tick, Ticks};
use crate::railway::sim::{Pace, Recording, Setup, Sim, TimedAction};
use crate::railway::station::{Circuits, PanelType};
use crate::tests::stored::stored;
use crate::tests::{lpi, play};
use crate::training::{Demonstration, Drill, DrillRun, Staging};

fn opened(demonstration: &Demonstration) -> DemonstrationDocument {
    DemonstrationDocument::read(&demonstration.source, &demonstration.station).unwrap()
}

fn run(panel_type: PanelType, steps: &str) -> Recording {
    let (sim, events) = play(Setup::new(lpi(), Some(panel_type), Some(Circuits::Old)), steps);
    Recording::of(sim.setup().clone(), TimedAction::from_events(&events).collect(), sim.now())
}

fn headings(document: &DemonstrationDocument) -> Vec<String> {
    document.places().map(|place| document.heading(place)).collect()
}

fn at(act: usize, scene: usize) -> ScenePlace {
    ScenePlace { act, scene }
}

/// All that a class could be shown of a demonstration, with its prose in words.
fn contents(demonstration: &Demonstration) -> String {
    let Demonstration { title, basis, notice, known, assumed, panels, acts, what_ifs, .. } = demonstration;
    let mut lines = vec![format!("{title} {basis:?} {notice} {panels:?}")];
    lines.extend(known.iter().chain(assumed).map(ToString::to_string));
    for what_if in what_ifs {
        let explanation = what_if.explanation.as_ref().map(ToString::to_string);
        lines.push(format!("{} {explanation:?} {:?} {}", what_if.title, what_if.actions, what_if.compares_circuits));
    }
    for (index, act) in acts.iter().enumerate() {
        let (sim, stops) = (demonstration.opening_sim(index, panels[0]), demonstration.outline(index, panels[0]).stops);
        let Setup { circuits, seed, clock, date, .. } = sim.setup();
        lines.push(format!("{} {circuits:?} {seed} {clock} {date} {stops:?}", act.title));
        for scene in &act.scenes {
            let shown = &scene.presentation;
            let staging = (scene.pace, scene.focus, shown.staging, &shown.followed, scene.steps.len());
            lines.push(format!("{} {} {staging:?}", scene.heading, scene.narration));
            let question =
                shown.question.iter().flat_map(|question| [&question.ask].into_iter().chain(&question.answer));
            lines.extend(question.map(ToString::to_string));
            lines.extend(shown.bookmarks.iter().map(|bookmark| format!("{:?} {}", bookmark.after, bookmark.label)));
        }
    }
    lines.join("\n")
}

#[test]
fn every_demonstration_is_opened_and_saved_with_nothing_lost() {
    let samples = ["demonstration-1.ron", "demonstration-1-staged.ron"].map(|name| Demonstration::read(&stored(name)));
    for demonstration in Demonstration::built_in().chain(samples).map(Result::unwrap) {
        let document = opened(&demonstration);
        assert!(!document.file_text().contains("Message("), "an author can change only words that are inline");
        let saved = document.rehearse(&demonstration.station).unwrap();
        assert_eq!(contents(&saved), contents(&demonstration));
        assert_eq!(opened(&saved), document);
    }
}

#[test]
fn any_words_come_back_from_a_draft_and_an_unfinished_document_still_plays() {
    let mut document = opened(&Demonstration::open("lpi").unwrap());
    for words in ["", "  ", "सिकंदराबाद \"A\" \\ $5\n// no comment", "Message(\"lpi-notice\")", "ends in Message("]
    {
        (document.title, document.known[0], document.what_ifs[0].title) = (words.into(), words.into(), words.into());
        let scene = document.scene_mut(at(0, 1));
        (scene.heading, scene.caption, scene.answer) = (words.into(), words.into(), "No question yet.".into());
        assert_eq!(
            DemonstrationDocument::read(&Source::new("draft", document.draft_text()), &lpi()).unwrap(),
            document
        );
        assert!(document.restaged(&lpi()).is_ok(), "{words}");
    }
}

#[test]
fn splitting_at_any_instant_and_joining_again_change_nothing_that_happens() {
    let lpi_demonstration = Demonstration::open("lpi").unwrap();
    let (original, mut random, mut cuts) = (opened(&lpi_demonstration), oorandom::Rand32::new(17), 0);
    for (place, panel_type) in original.places().zip(PanelType::ALL.into_iter().cycle()) {
        let length = lpi_demonstration.outline(place.act, panel_type).length_of(place.scene);
        let wanted = Ticks(random.rand_range(1..length.0.max(2)));
        let Some(cut) = SceneCut::at(&lpi_demonstration, place, panel_type, wanted) else {
            assert!(length.0 < wanted.0 + 25, "only the last operation of {place:?} may stand in the way");
            continue;
        };
        let mut document = original.clone();
        document.toggle_bookmark(place, length);
        let second = document.split_scene(place, &cut);
        let split = document.restaged(&lpi()).unwrap();
        let [before, after] = [&lpi_demonstration, &split].map(|it| it.recording(place.act, panel_type));
        assert_eq!((before.timed_actions(), before.end()), (after.timed_actions(), after.end()), "{place:?}");
        let outline = split.outline(place.act, panel_type);
        assert!((wanted.0..wanted.0 + 25).contains(&outline.length_of(place.scene).0), "{place:?}");
        assert_eq!(document.scene(second).bookmarks[0].after, outline.length_of(second.scene));
        document.join_with_next(place, outline.length_of(place.scene));
        let (joined, was) = (document.scene(place), original.scene(place));
        assert_eq!(
            (&joined.caption, &joined.question, joined.bookmarks[0].after),
            (&was.caption, &was.question, length)
        );
        cuts += 1;
    }
    assert!(cuts > 15, "{cuts}");
}

#[test]
fn the_first_scene_that_an_edit_makes_impossible_is_named() {
    let original = opened(&Demonstration::open("lpi").unwrap());
    let failure_after = |edit: fn(&mut DemonstrationDocument) -> ScenePlace| {
        let mut document = original.clone();
        edit(&mut document);
        document.rehearse(&lpi()).err().map(|failure| failure.place)
    };
    assert_eq!(
        failure_after(|document| document.delete_scene(at(0, 1))),
        Some(Some(at(0, 1))),
        "the engine never comes"
    );
    assert_eq!(failure_after(|document| document.move_scene(at(2, 1), Shift::Earlier)), Some(Some(at(2, 0))));
    assert_eq!(failure_after(|document| document.move_scene(at(0, 0), Shift::Later)), None);
    assert_eq!(failure_after(|document| document.begin_act_at(at(0, 5))), None);
}

const RECEPTION: &str = r#"Wait(30), Approach("17007", Passenger, "S1"), Wait(2), Hold("GN:S3"), Wait(1), Release("GN:S3"),
    Hold("WN:11"), Wait(1), Hold("WWN"), Release("WWN"), Release("WN:11"), Wait(7),
    Hold("WN:12"), Wait(1), Hold("WWN"), Release("WWN"), Release("WN:12"), Wait(7),
    Hold("GN:S1"), Wait(1), Hold("UN:DL"), Release("UN:DL"), Release("GN:S1"), Until(Standing("17007", "DLT"), 600), Wait(1)"#;

#[test]
fn a_run_is_divided_into_whole_operations_and_movements_and_plays_on_every_panel_type() {
    let recording = run(PanelType::Siemens, RECEPTION);
    let bookmark = RunBookmark { at: recording.end().earlier_by(Ticks(5)), label: "Here".into() };
    let document = DemonstrationDocument::of_run(&recording, &[bookmark]);
    let expected = [
        "17007 approaches the station",
        "The SM sets the points",
        "The SM takes off S1 for the Down loop",
        "17007 comes to a stand",
    ];
    assert_eq!(headings(&document), expected);
    assert!(document.places().all(|place| !document.scene(place).caption.contains("button")));
    let demonstration = document.rehearse(&lpi()).unwrap();
    assert_eq!(demonstration.panels, PanelType::ALL);
    let outline = demonstration.outline(0, PanelType::Podanur);
    assert_eq!(outline.stops[0], Tick::START + Ticks::seconds(30), "the wait before the first action is not shown");
    assert_eq!(outline.stops[3] + document.scene(at(0, 3)).bookmarks[0].after, recording.end().earlier_by(Ticks(5)));
    assert!(document.scene(at(0, 3)).pace > Pace::REAL);
}

#[test]
fn an_accident_in_a_run_is_shown_in_slow_motion_from_close_by() {
    let recording = Demonstration::open("lpi").unwrap().recording(0, PanelType::Podanur);
    let document = DemonstrationDocument::of_run(&recording, &[]);
    let place = document.places().find(|&place| document.heading(place) == "LE has an accident").unwrap();
    assert!(document.scene(place).staging == Staging::Wheels && document.scene(place).pace < Pace::REAL);
    let demonstration = document.rehearse(&lpi()).unwrap();
    for &panel_type in &demonstration.panels {
        let accidents = |scene| demonstration.recording_before(0, scene, panel_type).sim().field().accidents().to_vec();
        assert_eq!(
            (accidents(place.scene), &accidents(place.scene + 1)[..]),
            (vec![], recording.sim().field().accidents())
        );
    }
}

#[test]
fn scenes_that_are_recorded_later_carry_on_from_the_chosen_scene() {
    let mut document =
        DemonstrationDocument::of_run(&run(PanelType::Siemens, r#"Place("P", Passenger, "S1"), Wait(9)"#), &[]);
    let before = document.rehearse(&lpi()).unwrap().recording(0, PanelType::Podanur);
    let whole = run(PanelType::Podanur, r#"Place("P", Passenger, "S1"), Wait(12), Turn("S1", Reverse), Wait(5)"#);
    let place = document.add_recorded(at(0, 0), RecordedScenes::after(&before, &whole, &[]));
    assert_eq!((place, &*document.heading(place)), (at(0, 1), "The SM takes off S1 for the Down main"));
    let ended = document.rehearse(&lpi()).unwrap().recording(0, PanelType::Domino);
    assert_eq!((ended.end(), ended.sim().interlocking().locks().len()), (whole.end(), 1));
}

#[test]
fn each_model_answer_can_be_kept_as_a_demonstration_that_ends_the_same() {
    for (number, drill) in Drill::course().unwrap().iter().filter(|drill| !drill.is_shift).enumerate() {
        let exercise = drill.exercise(drill.panels[number % drill.panels.len()], 3, None).unwrap();
        let mut run = DrillRun::begin(Arc::new(exercise)).unwrap();
        run.perform_model_answer();
        let document = DemonstrationDocument::of_run(&run.recording(), &[]);
        let kept = document.rehearse(&run.sim().setup().station).unwrap();
        let yard = |sim: &Sim| {
            let trains = sim.field().trains().iter().map(|train| (&train.name, train.front_track(sim.station())));
            format!("{:?}", (trains.collect::<Vec<_>>(), &sim.field().lineside().aspects))
        };
        for &panel_type in &kept.panels {
            assert_eq!(yard(kept.recording(0, panel_type).sim()), yard(run.sim()), "{} on {panel_type:?}", drill.id);
        }
        let is_worded = |heading: &String| !heading.contains(':') && !heading.contains("button");
        assert!(
            headings(&document).iter().all(is_worded) && !document.file_text().contains("Message("),
            "{}",
            drill.id
        );
    }
}
