//! Yards that are drawn from nothing, or added to, work with only what the editor proposes.

use super::{at, lpi, open};
use crate::authoring::station::{CrossingChoice, NameGroup, Piece, StationDocument, StationEdit};
use crate::basics::units::Mm;
use crate::railway::station::Direction::{Left, Right};
use crate::railway::station::SignalKind::{AdvancedStarter, CallingOn, Distant, Home, Outer, Shunt, Starter};
use crate::railway::station::{CrossingKind, EndKind, Lines, RouteClass};
use crate::training::Drill;

/// A single line on row 6 with a loop on row 2, and its signals in the order in which they are given.
pub fn crossing_station(order: [usize; 10]) -> StationDocument {
    let signals = [
        (Home, (13, 6), Right),
        (Starter, (53, 6), Right),
        (Starter, (53, 2), Right),
        (AdvancedStarter, (69, 6), Right),
        (Home, (75, 6), Left),
        (Starter, (35, 6), Left),
        (Starter, (35, 2), Left),
        (AdvancedStarter, (19, 6), Left),
        (Distant, (5, 6), Right),
        (Distant, (83, 6), Left),
    ];
    let mut yard = StationDocument::empty();
    yard.track((1, 6), (87, 6));
    yard.edit(StationEdit::Loop { from: at((28, 6)), to: at((60, 2)) });
    order.map(|index| signals[index]).into_iter().for_each(|(kind, place, towards)| yard.signal(kind, place, towards));
    yard
}

pub const IN_ORDER: [usize; 10] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/// Two lines on rows 2 and 6, each with a Home, a starter and an advanced starter.
fn double_line() -> StationDocument {
    let mut yard = StationDocument::empty();
    for (row, towards, columns) in [(2, Right, [9, 61, 91]), (6, Left, [91, 39, 9])] {
        yard.track((1, row), (99, row));
        [Home, Starter, AdvancedStarter]
            .into_iter()
            .zip(columns)
            .for_each(|(kind, x)| yard.signal(kind, (x, row), towards));
    }
    yard
}

#[test]
fn a_line_a_loop_and_ten_signals_make_a_station_with_a_course() {
    let yard = crossing_station(IN_ORDER);
    assert_eq!(yard.names(NameGroup::Tracks), "101T 102T 4AT 4T 8AT 8T C1T C5T L1T MT");
    assert_eq!(yard.names(NameGroup::Lines), "EA EB L1 M WA WB");
    assert_eq!(yard.names(NameGroup::Keys), "CH1 CH2");
    assert_eq!(["M", "L1", "C1T"].map(|name| yard.metres(name)), [720, 720, 65]);
    assert_eq!(yard.main_routes(), "S1-L1 S1-M S2-EA S3-EA S4-EB S5-L1 S5-M S6-WA S7-WA S8-WB");
    yard.assert_works();
    let station = yard.sound();
    assert_eq!(station.neighbours.iter().map(|it| it.lines).collect::<Vec<_>>(), [Lines::Single; 2]);
    // The drill of a failed starter needs a calling-on signal under a starter.
    let mut with_calling_on = yard.clone();
    with_calling_on.signal(CallingOn, (53, 6), Right);
    let drills = Drill::course_at(&with_calling_on.sound()).len();
    assert!(drills >= 9, "{drills}");
}

#[test]
fn the_order_in_which_the_signals_are_put_up_does_not_matter() {
    let mut random = oorandom::Rand32::new(1);
    for _ in 0..12 {
        let mut order = IN_ORDER;
        (1..order.len()).for_each(|last| order.swap(last, random.rand_range(0..last as u32 + 1) as usize));
        let yard = crossing_station(order);
        let station = yard.sound();
        assert_eq!(yard.names(NameGroup::Lines), "EA EB L1 M WA WB", "{order:?}");
        assert_eq!((station.routes.len(), yard.metres("M")), (14, 720), "{order:?}");
        for home in station.entrances() {
            let approach: Mm = station.approach_to(home).unwrap().iter().map(|&rail| station.rails[rail].length).sum();
            assert!(approach >= Mm::metres(1200), "{order:?}\n{}", yard.text());
            assert_eq!(station.rails[station.signals[home].rear].length, Mm::metres(65), "{order:?}\n{}", yard.text());
        }
    }
}

#[test]
fn a_loop_is_the_same_whether_it_is_drawn_whole_or_in_two_strokes() {
    let [mut whole, mut strokes] = [(); 2].map(|()| StationDocument::empty());
    whole.track((1, 6), (87, 6));
    whole.edit(StationEdit::Loop { from: at((60, 6)), to: at((28, 2)) });
    strokes.track((87, 6), (1, 6));
    strokes.track((28, 6), (45, 2));
    strokes.track((45, 2), (60, 6));
    assert_eq!(whole.joints(), strokes.joints());
    assert_eq!((strokes.file().ends.len(), strokes.file().points.len()), (2, 2));
}

#[test]
fn a_sand_hump_is_worked_with_the_point_of_its_loop_and_has_its_own_track() {
    let mut yard = crossing_station(IN_ORDER);
    yard.edit(StationEdit::SandHump { at: at((57, 1)) });
    yard.track((32, 2), (27, 2));
    assert_eq!(yard.names(NameGroup::Points), "101 102");
    assert_eq!(yard.file().ends.iter().filter(|end| end.kind == EndKind::SandHump).count(), 2);
    assert!(yard.names(NameGroup::Tracks).starts_with("101AT 101T 102AT 102T "));
    yard.assert_works();
    assert_eq!(yard.refusal(StationEdit::SandHump { at: at((44, 6)) }), "drawing-hump-needs-bend");
}

#[test]
fn track_from_one_line_to_another_is_a_crossover_with_one_number_and_a_joint_in_its_middle() {
    let mut yard = double_line();
    yard.track((74, 6), (85, 2));
    assert_eq!(
        yard.file().points.iter().map(|point| point.at.clone()).collect::<Vec<_>>(),
        [[at((74, 6)), at((78, 2))]]
    );
    assert!(yard.joints().contains(&at((76, 4))));
    yard.assert_works();
}

#[test]
fn two_crossovers_that_cross_are_a_scissors_and_need_no_answer() {
    let mut yard = double_line();
    yard.edit(StationEdit::Crossover { from: at((74, 6)), to: at((78, 2)) });
    yard.edit(StationEdit::Crossover { from: at((74, 2)), to: at((78, 6)) });
    assert!(yard.sound().crossings.iter().all(|it| it.kind == Some(CrossingKind::Diamond)));
    assert_eq!(yard.crossings(), [(at((76, 4)), Some(CrossingChoice::Diamond))]);
}

#[test]
fn a_line_across_another_asks_what_is_there_and_can_become_a_slip_and_a_diamond_again() {
    let mut yard = double_line();
    yard.track((72, 2), (99, 10));
    yard.signal(AdvancedStarter, (95, 10), Right);
    let crossing = at((76, 6));
    let [problem] = &yard.problems()[..] else { panic!("{:?}", yard.problems()) };
    assert_eq!(
        (problem.piece, problem.remedies.len(), yard.crossings()),
        (Piece::Crossing(crossing), 3, vec![(crossing, None)])
    );
    for (choice, points) in [
        (CrossingChoice::Bridge, 1),
        (CrossingChoice::Diamond, 1),
        (CrossingChoice::SingleSlip(Left), 2),
        (CrossingChoice::DoubleSlip, 3),
        (CrossingChoice::SingleSlip(Right), 2),
        (CrossingChoice::Diamond, 1),
    ] {
        yard.edit(StationEdit::Crossing { at: crossing, choice });
        assert_eq!((yard.crossings(), yard.file().points.len()), (vec![(crossing, Some(choice))], points));
        yard.sound();
        if choice == CrossingChoice::DoubleSlip {
            yard.assert_works();
        }
    }
}

#[test]
fn a_loop_beside_a_hand_written_one_agrees_with_it_about_its_length() {
    let mut yard = open(&lpi().text());
    yard.edit(StationEdit::MakeRoom { axis: crate::authoring::station::GridAxis::Columns, at: at((38, 0)), tiles: 3 });
    let outcome = yard.apply(&StationEdit::Loop { from: at((24, 2)), to: at((52, -2)) }).unwrap();
    assert_eq!(outcome.shift, at((0, 4)));
    yard.signal(Starter, (45, 2), Right);
    assert_eq!(yard.names(NameGroup::Lines), "DA DB DL DL2 DM UA UB UL UM");
    assert_eq!((yard.metres("DM"), yard.metres("DL")), (720, 720));
    yard.assert_works();
}

#[test]
fn a_siding_has_a_key_and_gets_a_shunt_route_once_it_has_a_track_circuit() {
    let mut yard = crossing_station(IN_ORDER);
    let Some(siding) = yard.edit(StationEdit::Siding { from: at((40, 6)), to: at((51, 10)) }) else { panic!() };
    assert_eq!((yard.name_of(siding), yard.metres("M")), (Some("SDG1"), 720));
    yard.assert_works();
    let rail = *yard.rails_of(siding).last().unwrap();
    yard.edit(StationEdit::SetTrackCircuit { rail, is_wanted: true });
    yard.signal(Shunt, (35, 6), Right);
    let station = yard.examine("").station.unwrap();
    assert!(station.routes.iter().any(|it| it.class == RouteClass::Shunt && station.lines[it.line].is_siding));
}

#[test]
fn a_line_that_ends_at_a_buffer_stop_is_a_terminal_platform() {
    let mut yard = StationDocument::empty();
    yard.track((1, 2), (61, 2));
    yard.edit(StationEdit::End { at: at((60, 2)), kind: EndKind::BufferStop });
    yard.track((30, 2), (57, 6));
    for (kind, place, towards) in
        [(Home, (9, 2), Right), (AdvancedStarter, (17, 2), Left), (Starter, (37, 2), Left), (Starter, (37, 6), Left)]
    {
        yard.signal(kind, place, towards);
    }
    assert_eq!(yard.main_routes(), "S1-L1 S1-M S2-WB S3-WA S4-WA");
    assert_eq!(yard.sound().neighbours.len(), 1);
}

#[test]
fn a_gate_covers_every_line_of_its_road_and_one_that_is_drawn_later() {
    let mut yard = double_line();
    yard.edit(StationEdit::Gate { at: at((49, 3)) });
    assert_eq!(yard.spots_of(Piece::Gate(0)), [at((49, 2)), at((49, 6))]);
    yard.edit(StationEdit::Loop { from: at((32, 6)), to: at((68, 10)) });
    assert_eq!(yard.spots_of(Piece::Gate(0)).len(), 3);
    yard.edit(StationEdit::Delete(Piece::Rail(
        yard.file().rails.iter().position(|it| it.path.iter().all(|at| at.y == 10)).unwrap(),
    )));
    assert_eq!(yard.spots_of(Piece::Gate(0)).len(), 2);
}

#[test]
fn signals_of_the_other_kinds_get_what_they_need() {
    let mut yard = crossing_station(IN_ORDER);
    yard.edit(StationEdit::MakeRoom { axis: crate::authoring::station::GridAxis::Columns, at: at((6, 0)), tiles: 4 });
    yard.signal(Outer, (11, 6), Right);
    yard.signal(Distant, (3, 6), Right);
    yard.signal(Shunt, (62, 6), Right);
    yard.signal(CallingOn, (61, 2), Left);
    assert_eq!(yard.spots_of(yard.named("SH10")), yard.spots_of(yard.named("S2")));
    assert!(yard.names(NameGroup::Signals).starts_with("C1 C3 C5 ") && yard.main_routes().contains("S9-"));
    yard.assert_works();
    assert_eq!(
        yard.refusal(StationEdit::Signal { at: at((61, 6)), kind: Starter, towards: Right }),
        "drawing-post-taken"
    );
    assert_eq!(
        yard.refusal(StationEdit::Signal { at: at((61, 30)), kind: Starter, towards: Right }),
        "drawing-signal-needs-level-line"
    );
}

#[test]
fn a_distant_that_is_put_on_another_is_given_room_in_rear_of_it() {
    let mut yard = super::lpi();
    yard.signal(Distant, (79, 10), Left);
    yard.signal(Distant, (3, 6), Right);
    assert_eq!(yard.sound().signals.iter().filter(|signal| signal.inner_distant.is_some()).count(), 2);
    let rows: Vec<String> = yard.numbers().iter().map(|it| format!("{} {}", it.name, it.description)).collect();
    assert!(
        ["S1D inner distant from the west", "S30DD outer distant from the east"]
            .iter()
            .all(|row| rows.iter().any(|it| it == row)),
        "{rows:?}"
    );
}

#[test]
fn a_typed_length_stays_and_the_lines_beside_it_keep_in_step() {
    for mut yard in [crossing_station(IN_ORDER), StationDocument::of_plan(&Default::default()).unwrap()] {
        let [one, other] =
            if yard.file().signals.len() == 10 && yard.plan().is_none() { ["M", "L1"] } else { ["DM", "DL"] };
        for (name, metres) in [(other, 686), (one, 1500), (other, 460)] {
            yard.edit(StationEdit::SetLength { piece: yard.named(name), length: Mm::metres(metres) });
            assert_eq!(yard.metres(name), metres);
            super::assert_runs_forwards(&yard.sound());
        }
        assert_eq!(yard.metres(one), 1500);
        assert_eq!(
            yard.refusal(StationEdit::SetLength { piece: yard.named(one), length: Mm::ZERO }),
            "drawing-bad-length"
        );
    }
}

#[test]
fn the_two_ends_are_paired_as_twins_only_if_they_match() {
    let mut yard =
        open(&lpi().text().lines().filter(|line| !line.starts_with("        (\"")).collect::<Vec<_>>().join("\n"));
    assert!(yard.file().twins.is_empty());
    let mut lopsided = yard.clone();
    yard.edit(StationEdit::ProposeWhatIsMissing);
    let is_proposed = |(one, other): &(String, String)| yard.file().twins.contains(&(one.clone(), other.clone()));
    assert_eq!(lpi().file().twins.iter().filter(|pair| !is_proposed(pair)).count(), 0, "{:?}", yard.file().twins);
    lopsided.edit(StationEdit::Delete(lopsided.named("C4")));
    lopsided.edit(StationEdit::ProposeWhatIsMissing);
    assert!(lopsided.file().twins.is_empty());
}
