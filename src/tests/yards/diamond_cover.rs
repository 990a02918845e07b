//! A diamond is covered by a route for as long as a train needs it.

use super::{at, changed, load, with, yard};
use crate::railway::station::Circuits;

#[test]
fn a_route_keeps_a_diamond_beyond_its_last_point_until_the_train_has_cleared_it() {
    let past_the_point = r#"Until(OnTrack("E", "1T"), 200), Until(Not(OnTrack("E", "11T")), 60), Wait(1)"#;
    let trial = at(&yard("point-then-diamond"));
    trial.check(&format!(
        r#"Place("E", LightEngine, "S1"), Do(TakeOff("S1", "M")), {past_the_point}, Do(PutBack("S1")), Do(TakeOff("S3", "BB")),
        Expect(OnTrack("E", "1T")), Expect(Not(Off("S3"))), Until(Standing("E", "MT"), 200), Do(TakeOff("S3", "BB")), Expect(Off("S3"))"#
    ));
    trial.circuits(Circuits::New).check(&format!(
        r#"Place("E", LightEngine, "S1"), Do(TakeOff("C1", "M")), {past_the_point}, Halt("E"), Do(PutBack("C1")), Do(Cancel("S1")),
        Wait(125), Do(FinishCancel("S1", "M")), Do(TakeOff("S3", "BB")), Expect(Not(Off("S3")))"#
    ));
}

#[test]
fn a_diamond_that_no_route_covers_is_a_problem() {
    let moved_back = r#"(name: "S1", kind: Home, at: (2.5,1), towards: Right), (name: "S2", kind: AdvancedStarter, at: (6.5,1), towards: Right)"#;
    for (signals, advice) in [
        (
            r#"(name: "S2", kind: AdvancedStarter, at: (2.5,1), towards: Right)"#,
            "the route of S2 ends on the first line",
        ),
        (r#"(name: "S1", kind: Home, at: (9.5,3), towards: Right)"#, "move signal S1 back"),
    ] {
        let text = changed(&with(&yard("undecided"), "crossings: [(at: (8, 2), kind: Diamond)]"), moved_back, signals);
        let end = if signals.contains("Home") { "BufferStop" } else { "BlockSection" };
        let text = changed(&text, "(14,3), kind: BlockSection", &format!("(14,3), kind: {end}"));
        let hazards = load(&text).hazards;
        assert!(matches!(&hazards[..], [it] if it.to_string().contains(advice)), "{hazards:?}");
        assert_eq!(load(&changed(&text, "kind: Diamond", "kind: Bridge")).hazards, []);
    }
}
