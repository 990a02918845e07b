//! Writing a station file again, and tracing each of its problems to an entry.

use super::{ORDINARY, changed, with, written, yard};
use crate::basics::source::Source;
use crate::railway::station::file::StationFile;
use crate::railway::station::{BUILT_IN, EntryList, ListedEntry, Station};

#[test]
fn a_file_that_is_written_again_says_the_same() {
    let options = "options: (panel: Podanur, overlap_metres: 180.5, line_kmh: 110, loop_kmh: 15, point_lock_s: 0.7)";
    let texts = ORDINARY.map(yard).into_iter().chain(BUILT_IN.map(|(_, text)| text.to_owned()));
    for text in texts.chain([with(&yard("sidings"), options)]) {
        let source = Source::new("first", &text);
        let again = Source::new("again", written(&StationFile::parse(&source).unwrap()));
        assert!(Station::load(&again).unwrap().is_described_by(&source), "{}", again.text());
        assert!(!again.text().contains(".0,") && !again.text().contains("cancellation_s"), "{}", again.text());
    }
}

#[test]
fn a_stored_station_with_a_bridge_a_platform_and_a_siding_opens_whole() {
    let station = crate::training::read_station(&crate::tests::stored::stored("station-1-crossings.ron")).unwrap();
    assert_eq!((station.crossings.len(), station.platforms.len(), station.hazards.len()), (1, 1, 0));
    assert_eq!((station.lines.iter().filter(|line| line.is_siding).count(), station.routes.len()), (1, 7));
}

#[test]
fn each_problem_is_traced_to_its_entry_and_its_place() {
    use EntryList::*;
    let sidings = yard("sidings");
    let spoilt = |old, new| changed(&sidings, old, new);
    for (text, list, index, at) in [
        (spoilt("(at: (23,5), kind: BufferStop)", ""), Rails, 10, Some("(23, 5)")),
        (spoilt("[(19.5,5),(23,5)]", "[(19.5,5),(19.5,6)]"), Rails, 10, None),
        (spoilt("ends: [", "ends: [(at: (5,5), kind: SandHump), "), Ends, 0, Some("(5, 5)")),
        (spoilt("at: [(14,3)]", "at: [(14,3),(15,3)]"), Points, 1, Some("(15, 3)")),
        (
            spoilt(r#""SH8", kind: Shunt, at: (10.5,1)"#, r#""S\"8", kind: Shunt, at: (11,1)"#),
            Signals,
            4,
            Some("(11, 1)"),
        ),
        (spoilt("(16.5,5), towards: Left", "(16.5,5), towards: Left, calling_on: \"C9\""), Signals, 5, None),
        (spoilt(r#"track: "SDT", called"#, r#"track: "सड़क", called"#), Lines, 3, None),
        (spoilt("to: (24,2)", "to: (24,1)"), Platforms, 0, None),
        (spoilt(r#"point: "15""#, r#"point: "16""#), Sidings, 0, None),
        (with(&sidings, r#"crank_handles: [(name: "CH", points: ["12"])]"#), CrankHandles, 0, None),
        (with(&sidings, r#"gates: [(name: "LC", at: (9,9))]"#), Gates, 0, Some("(9, 9)")),
        (with(&sidings, r#"axle_counters: ["MT", "XT"]"#), AxleCounters, 1, None),
        (with(&sidings, r#"three_position_knobs: [(left: "S2", right: "S2")]"#), Knobs, 0, None),
        (with(&sidings, "crossings: [(at: (9,9), kind: Bridge)]"), Crossings, 0, Some("(9, 9)")),
        (with(&sidings, r#"overrides: [(signal: "S1", line: "M", drop: [Point("11")])]"#), Overrides, 0, None),
        (yard("undecided"), Rails, 6, Some("(8, 2)")),
    ] {
        let problems = Station::examine_entries(&Source::new("yard.ron", text)).problems;
        let first = problems.first().unwrap();
        let place = first.at.map(|at| at.to_string());
        assert_eq!((first.entry, place.as_deref()), (Some(ListedEntry { list, index }), at), "{}", first.error);
    }
}
