//! Any station file opens as a document, and saving it loses nothing.

use super::{lpi, open};
use crate::authoring::builder::StationPlan;
use crate::authoring::station::{StationDocument, StationEdit};
use crate::basics::source::Source;
use crate::railway::station::file::StationFile;
use crate::railway::station::{BUILT_IN, Station};

/// The built-in stations, the yards of the other tests, and the stored sample.
pub fn every_station_file() -> Vec<String> {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut paths: Vec<_> =
        std::fs::read_dir(root.join("tests/cases/yards")).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.to_string_lossy().ends_with(".station.ron"));
    paths.sort();
    paths.push(root.join("tests/stored/built-station-1.ron"));
    let others = paths.iter().map(|path| std::fs::read_to_string(path).unwrap());
    BUILT_IN.iter().map(|(_, text)| (*text).to_owned()).chain(others).collect()
}

#[test]
fn every_station_is_saved_as_the_same_station_with_its_plan_and_its_comments() {
    for text in every_station_file() {
        let saved = open(&text).text();
        let [before, after] = [&text, &saved].map(|text| Source::new("yard.ron", text));
        assert!(StationFile::have_same_content(&before, &after), "{saved}");
        assert_eq!(StationPlan::of(&before), StationPlan::of(&after));
        assert_eq!(open(&saved).text(), saved);
        let comments = text.lines().filter_map(|line| Some(&line[line.find("//")?..]));
        comments.for_each(|comment| assert!(saved.contains(comment.trim_end()), "{comment} is lost"));
    }
}

#[test]
fn a_saved_file_has_one_entry_to_a_line_and_only_the_options_that_differ() {
    let saved = lpi().text();
    for passage in [
        "\n        // Down line, left to right\n        (path: [(0.5, 3), (1.5, 3)], metres: 400),\n",
        "\n        (name: \"S1\", kind: Home, at: (4.5, 3), towards: Right, calling_on: \"C1\"),\n",
        "\n    // Every other option is at its default.\n    options: (\n        loop_kmh: 30,\n    ),\n)\n",
    ] {
        assert!(saved.contains(passage), "{passage}\n{saved}");
    }
}

#[test]
fn a_comment_stays_with_its_entry_while_others_come_and_go() {
    let mut yard = lpi();
    yard.edit(StationEdit::Joint { at: super::at((33, 6)) });
    yard.renumber("20=21");
    let text = yard.text();
    assert!(text.contains("// Up line, right to left\n        (path: [(40.5, 5), (39.5, 5)]"), "{text}");
    assert_eq!(text.matches("//").count(), BUILT_IN[0].1.matches("//").count());
}

#[test]
fn comments_of_every_form_are_kept_and_names_are_not_taken_for_them() {
    let text = "#![enable(implicit_some)]\n/* one\n /* two */ */ Station(format: 1, // three\n code: r#\"A//\"B\"#, name: \"स्टेशन \\\\\",
        rails: [(path: [(0, 1), (4, 1)], /* four */ metres: 9), // five\n], ends: [ // six\n], signals: [], lines: [],
        // seven\n gates: [], plan: (unknown: [1, // eight\n 2]), editor: (later: true)) // nine";
    let saved = open(text).text();
    for kept in ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "स्टेशन", "unknown", "later"]
    {
        assert_eq!(saved.matches(kept).count(), 1, "{kept}\n{saved}");
    }
    assert_eq!((&*open(&saved).file().code.text, &*open(&saved).file().name.text), ("A//\"B", "स्टेशन \\"));
    assert_eq!(open(&saved).text(), saved);
}

#[test]
fn a_file_with_errors_opens_and_keeps_them_through_an_edit_elsewhere() {
    let text = BUILT_IN[0].1.replace("at: (33.5, 3)", "at: (34.5, 3)").replace("\"13\", \"20\"]", "\"13\", \"99\"]");
    let mut yard = open(&text);
    yard.edit(StationEdit::Joint { at: super::at((13, 6)) });
    let pieces: Vec<_> = yard.problems().iter().map(|problem| problem.piece).collect();
    assert_eq!(pieces, [yard.named("SH14"), yard.named("CH2")]);
    assert!(Station::load(&Source::new("", yard.text())).is_err());
}

#[test]
fn an_empty_drawing_is_saved_and_opened() {
    let empty = StationDocument::empty();
    assert_eq!(open(&empty.text()), empty);
    assert_eq!(empty.problems()[0].message.id, "problem-no-track");
}

#[test]
fn the_form_is_offered_only_while_the_drawing_is_what_it_made_but_its_answers_stay_in_the_file() {
    let plan = StationPlan::default();
    let mut yard = StationDocument::of_plan(&plan).unwrap();
    assert_eq!(open(&yard.text()).plan().as_ref(), Some(&plan));
    yard.renumber("DM=dm");
    assert_eq!(yard.plan(), None);
    assert_eq!(StationPlan::of(&Source::new("", yard.text())), Some(plan));
}
