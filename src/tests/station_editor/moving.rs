//! Dragging, making room and deleting.

use super::drawing::{IN_ORDER, crossing_station};
use super::{at, lpi};
use crate::authoring::station::{GridAxis, NameGroup, Piece, StationDocument, StationEdit};
use crate::text::HasWords;

fn table(yard: &StationDocument) -> Vec<Vec<String>> {
    crate::railway::sim::Sim::new(crate::railway::sim::Setup::new(yard.sound(), None, None)).words().table().collect()
}

fn lengths(yard: &StationDocument) -> Vec<i64> {
    yard.file().rails.iter().map(|rail| rail.metres.0).collect()
}

fn slants_are_true(yard: &StationDocument) -> bool {
    let mut pairs = yard.file().rails.iter().flat_map(|rail| rail.path.windows(2));
    pairs.all(|pair| pair[0].y == pair[1].y || (pair[0].y - pair[1].y).abs() == (pair[0].x - pair[1].x).abs())
}

#[test]
fn what_is_dragged_takes_what_is_attached_and_changes_no_route_and_no_length() {
    for (name, from, to, follower, places) in [
        ("S1", (9, 6), (11, 6), "C1T", vec![(9, 6)]),
        ("S3", (43, 6), (39, 7), "C3", vec![(39, 6)]),
        ("13", (62, 6), (60, 6), "13", vec![(60, 6), (56, 10)]),
        ("12", (52, 6), (50, 6), "12", vec![(50, 6), (46, 2)]),
        ("UL", (40, 14), (40, 16), "S27", vec![(33, 16)]),
    ] {
        let mut yard = lpi();
        yard.drag(yard.named(name), from, to);
        assert_eq!(yard.spots_of(yard.named(follower)), places.into_iter().map(at).collect::<Vec<_>>(), "{name}");
        assert_eq!((table(&yard), lengths(&yard)), (table(&lpi()), lengths(&lpi())), "{name}");
        assert!(slants_are_true(&yard), "{name}");
    }
}

#[test]
fn a_signal_that_is_dragged_to_another_line_gets_a_joint_there_and_keeps_its_name() {
    let mut yard = lpi();
    yard.drag(yard.named("SH15"), (55, 10), (51, 14));
    assert_eq!(yard.spots_of(yard.named("SH15")), [at((51, 14))]);
    assert!(yard.joints().contains(&at((51, 14))));
}

#[test]
fn a_line_cannot_be_dragged_onto_another() {
    let mut yard = lpi();
    let edit = StationEdit::Move { piece: yard.named("DL"), from: at((30, 2)), to: at((30, 6)) };
    assert_eq!(yard.refusal(edit), "drawing-move-does-not-fit");
}

#[test]
fn room_can_be_made_anywhere_and_only_spare_room_can_be_taken_away() {
    let columns = (0..82).step_by(3).map(|x| (GridAxis::Columns, (x, 0)));
    for (axis, place) in columns.chain((1..15).map(|y| (GridAxis::Rows, (0, y)))) {
        let mut yard = lpi();
        yard.edit(StationEdit::MakeRoom { axis, at: at(place), tiles: 2 });
        assert_eq!(table(&yard), table(&lpi()), "{place:?}");
        assert!(slants_are_true(&yard), "{place:?}\n{}", yard.text());
    }
    for (axis, place) in [(GridAxis::Columns, (38, 0)), (GridAxis::Rows, (0, 8))] {
        let mut yard = lpi();
        yard.edit(StationEdit::MakeRoom { axis, at: at(place), tiles: 2 });
        yard.edit(StationEdit::MakeRoom { axis, at: at(place), tiles: -2 });
        assert_eq!(yard.text(), lpi().text());
    }
    assert_eq!(
        lpi().refusal(StationEdit::MakeRoom { axis: GridAxis::Columns, at: at((19, 0)), tiles: -1 }),
        "drawing-room-is-in-use"
    );
}

#[test]
fn deleting_a_loop_takes_its_points_its_hump_and_its_signal_and_leaves_a_working_station() {
    let mut yard = lpi();
    yard.edit(StationEdit::Delete(Piece::Rail(yard.rails_of(yard.named("DL"))[0])));
    assert_eq!(yard.names(NameGroup::Points), "13 19 20");
    assert_eq!(yard.file().ends.len(), 5);
    assert!(
        !["\"S4\"", "\"DL\"", "\"12AT\"", "\"11\""].iter().any(|name| yard.text().contains(name)),
        "{}",
        yard.text()
    );
    yard.assert_works();
}

#[test]
fn deleting_what_was_just_drawn_gives_back_the_routes_and_the_joints() {
    let edits = [
        StationEdit::Siding { from: at((40, 6)), to: at((51, 10)) },
        StationEdit::Joint { at: at((45, 2)) },
        StationEdit::Signal {
            at: at((43, 6)),
            kind: crate::railway::station::SignalKind::Shunt,
            towards: crate::railway::station::Direction::Left,
        },
        StationEdit::SandHump { at: at((56, 2)) },
        StationEdit::Gate { at: at((23, 6)) },
    ];
    for edit in edits {
        let (mut yard, before) = (crossing_station(IN_ORDER), crossing_station(IN_ORDER));
        let made = yard.edit(edit.clone()).unwrap();
        yard.edit(StationEdit::Delete(made));
        assert_eq!(yard.main_routes(), before.main_routes(), "{edit:?}");
        assert_eq!(yard.file().ends.len(), 2, "{edit:?}");
        assert_eq!(
            yard.joints().len(),
            before.joints().len() + usize::from(matches!(edit, StationEdit::SandHump { .. })),
            "{edit:?}"
        );
    }
}

#[test]
fn deleting_a_crossover_by_its_point_or_by_either_half_leaves_both_lines_whole() {
    let halves = lpi().rails_of(lpi().named("13")).into_iter().map(Piece::Rail);
    for piece in halves.chain([lpi().named("13")]) {
        let mut yard = lpi();
        yard.edit(StationEdit::Delete(piece));
        assert_eq!((yard.names(NameGroup::Points), yard.file().ends.len()), ("11 12 19 20".to_owned(), 6));
        assert_eq!(yard.file().rails.len(), lpi().file().rails.len() - 4);
        assert_eq!(yard.metres("12T"), lpi().metres("12T"));
    }
}

#[test]
fn a_joint_that_has_a_signal_cannot_be_deleted() {
    assert_eq!(lpi().refusal(StationEdit::Delete(Piece::Joint(at((43, 6))))), "drawing-joint-has-signal");
}
