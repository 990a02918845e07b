//! The table of control derived from a layout, and what a bad station file is told.

use super::{lpi, lpi_text_with};
use crate::basics::source::Source;
use crate::railway::station::{Lie, RouteClass, Section, Station};
use crate::training::load_script;

fn row(station: &Station, sections: &[Section]) -> String {
    let cell = |section: &Section| {
        let points = section
            .settings()
            .map(|s| format!(" {}{}", station.points[s.point].name, if s.lie == Lie::Normal { "N" } else { "R" }));
        format!("{}{}", station.tracks[section.track].name, points.collect::<String>())
    };
    sections.iter().map(cell).collect::<Vec<_>>().join(", ")
}

#[test]
fn the_table_of_control_of_lpi() {
    let station = lpi();
    let rows = station.routes.iter().filter(|route| route.class != RouteClass::CallingOn).map(|route| {
        let overlaps: String =
            route.overlaps.iter().map(|overlap| format!(" [{}]", row(&station, &overlap.sections))).collect();
        format!(
            "{}-{}: {}{overlaps}",
            station.signals[route.signal].name,
            station.lines[route.line].name,
            row(&station, &route.sections)
        )
    });
    let expected = [
        "S1-DM: 1T, 11T 11N, DMT [12T 12N 13N]",
        "S1-DL: 1T, 11T 11R, DLT [12AT 12N] [12AT 12R, 12T 12R 13N]",
        "S3-DA: 12T 12N 13N, 6AT",
        "S4-DA: 12AT 12R, 12T 12R 13N, 6AT",
        "S6-DB: 6T",
        "S30-UM: 30T, 20T 20N 13N, UMT [19T 19N]",
        "S30-UL: 30T, 20T 20R, ULT [19AT 19N] [19AT 19R, 19T 19R]",
        "S28-UA: 19T 19N, 25AT",
        "S27-UA: 19AT 19R, 19T 19R, 25AT",
        "S25-UB: 25T",
        "SH14-DM: 12T 13N 12N, DMT",
        "SH14-DL: 12T 13N 12R, 12AT 12R, DLT",
        "SH14-UM: 12T 13R, 20T 13R, UMT",
        "SH15-DA: 20T 13R, 12T 13R, 6AT",
    ];
    assert_eq!(rows.collect::<Vec<_>>(), expected);
}

#[test]
fn each_mistake_is_named_with_its_line() {
    for (old, new, cause) in [
        ("format: 1", "format: 2", "reads format 1, not format 2"),
        ("metres: 400", "metres: -4", "a length must be from 1 to 50000 metres"),
        ("metres: 400", "meters: 400", "no field called \"meters\" here; did you mean metres?"),
        ("(0.5, 3), (1.5, 3)", "(0.3, 3), (1.5, 3)", "use whole or half tiles"),
        ("(0.5, 3), (1.5, 3)", "(0.5, 3)", "two or more positions"),
        ("(0.5, 3), (1.5, 3)", "(0.5, 2), (1.5, 3)", "joins nothing at (0.5, 2)"),
        ("code: \"LPI\"", "code: “LPI”", "curly quotes"),
        ("at: [(9, 3)]", "at: [(9, 3), (4.5, 3)]", "where no line divides"),
        ("name: \"20\"", "name: \"11\"", "already a piece of gear named \"11\""),
        ("name: \"S3\"", "name: \"s1\"", "already a piece of gear named \"s1\""),
        ("kind: Home, at: (4.5, 3)", "kind: Home, at: (5, 3)", "not a joint"),
        ("track: \"DLT\", called", "track: \"DLX\", called", "there is no track \"DLX\"; the nearest names are DLT"),
        ("at: (33.5, 3), towards: Left", "at: (12.5, 3), towards: Left", "signal SH14 has no route"),
        ("kind: Shunt", "kind: CallingOn", "never stands alone (CO1)"),
        (
            "(37.5, 3), towards: Right",
            "(37.5, 3), towards: Right, calling_on: \"C6\"",
            "cannot go under the advanced starter S6",
        ),
        ("loop_kmh: 30", "calling_on_s: -60", "a time must be from 0"),
    ] {
        let text = lpi_text_with(old, new);
        let line =
            1 + text.lines().zip(crate::railway::station::BUILT_IN[0].1.lines()).position(|(a, b)| a != b).unwrap();
        let message = Station::load(&Source::new("yard.ron", text)).unwrap_err().to_string();
        assert!(message.starts_with(&format!("yard.ron:{line}:")) && message.contains(cause), "{new}: {message}");
    }
}

#[test]
fn trains_come_in_towards_the_home_and_never_the_routing_home() {
    let crossing = super::built_in("crossing");
    assert_eq!(crossing.entrances().map(|signal| &*crossing.signals[signal].name).collect::<Vec<_>>(), ["S1", "S20"]);
}

fn first_example(page: &str) -> Source {
    Source::new("example", page.split("```ron").nth(1).unwrap().split("```").next().unwrap())
}

#[test]
fn the_manuals_examples_work() {
    let halt = Station::load(&first_example(include_str!("../../docs/stations.md"))).unwrap();
    let through = r#"Do(TakeOff("S2", "B")), Do(TakeOff("S1", "M")), Approach("P", Passenger, "S1"), Until(Gone("P"), 200),
        Do(PutBack("S1")), Do(PutBack("S2")), Expect(Shows("1T", Dark)), Expect(Shows("2T", Dark))"#;
    super::Trial { station: halt.into(), ..super::everywhere() }.unmirrored().check(through);

    assert_eq!(
        crate::classroom::Assignment::load(&first_example(include_str!("../../docs/instructor.md")))
            .unwrap()
            .tasks
            .len(),
        2
    );
    let overrides = first_example(include_str!("../../docs/stations.md").split("## Overrides").nth(1).unwrap());
    assert!(
        Station::load(&Source::new("lpi", lpi_text_with("options: (loop_kmh: 30)", overrides.text())))
            .unwrap()
            .hazards
            .is_empty()
    );
    assert!(
        crate::authoring::check::check(
            &first_example(include_str!("../../docs/course.md")),
            std::path::Path::new(""),
            "",
            &Default::default()
        )
        .is_clean()
    );
    let (page, folder) = (include_str!("../../docs/scripts.md"), std::path::Path::new(""));
    assert_eq!(load_script(&first_example(page), folder).unwrap().steps.len(), 3);
    let demonstration = first_example(include_str!("../../docs/demonstrations.md"));
    assert_eq!(crate::training::Demonstration::load(&demonstration, folder).unwrap().acts.len(), 1);
}
