//! Two distant signals before one Home (IL13).

use super::{KNOBS, Trial, everywhere, lpi_text_with};
use crate::railway::station::SignalKind;
use crate::railway::wires::Aspect;
use crate::text::HasWords;

/// `lpi` with an outer distant, `OD`, in rear of `S1D`.
fn with_outer_distant() -> Trial {
    let outer = r#"signals: [(name: "OD", kind: Distant, at: (1, 3), towards: Right),"#;
    let rails = "(path: [(0.5, 3), (1, 3)], metres: 400), (path: [(1, 3), (1.5, 3)], metres: 1000)";
    let text = lpi_text_with("signals: [", outer).replacen("(path: [(0.5, 3), (1.5, 3)], metres: 400)", rails, 1);
    everywhere().unmirrored().station(&text)
}

fn showing(outer: &str, inner: &str, home: &str) -> String {
    format!(r#"Expect(Aspect("OD", {outer})), Expect(Aspect("S1D", {inner})), Expect(Aspect("S1", {home})),"#)
}

const MAIN: &str = r#"Do(TakeOff("S1", "DM")),"#;
const THROUGH: &str = r#"Do(TakeOff("S6", "DB")), Do(TakeOff("S3", "DA")), Do(TakeOff("S1", "DM")),"#;
const LOOP: &str = r#"Do(SetPoint("11", Reverse)), Wait(5), Do(TakeOff("S1", "DL")),"#;

#[test]
fn the_outer_distant_is_green_for_the_main_line_and_otherwise_double_yellow() {
    let at_rest = showing("DoubleYellow", "Caution", "Red");
    for (steps, aspects) in [
        ("", at_rest.clone()),
        (MAIN, showing("Green", "DoubleYellow", "Yellow")),
        (THROUGH, showing("Green", "Green", "Green")),
        (LOOP, showing("DoubleYellow", "DoubleYellow", "YellowWithRoute")),
    ] {
        with_outer_distant().check(&format!(r#"{steps} {aspects} Do(PutBack("S1")), {at_rest}"#));
    }
}

#[test]
fn a_failed_outer_distant_never_shows_a_single_yellow() {
    for (fault, with_home_off, with_home_on) in [
        (r#"Signal("OD")"#, "DoubleYellow", "DoubleYellow"),
        (r#"Lamp("OD", Green)"#, "DoubleYellow", "DoubleYellow"),
        (r#"Lamp("OD", Yellow)"#, "Green", "Dark"),
    ] {
        with_outer_distant().check(&format!(
            r#"Fail({fault}), {THROUGH} Expect(Aspect("OD", {with_home_off})),
            Do(PutBack("S1")), Expect(Aspect("OD", {with_home_on}))"#
        ));
    }
}

#[test]
fn it_warns_of_an_inner_distant_that_has_failed() {
    let aspects = showing("DoubleYellow", "Caution", "Green");
    with_outer_distant().check(&format!(r#"Fail(Signal("S1D")), {THROUGH} {aspects}"#));
}

#[test]
fn its_double_yellow_is_called_on_and_the_distant_of_the_other_line_is_single() {
    let trial = Trial { panel_types: KNOBS, ..with_outer_distant() };
    let (sim, _) = trial.check(r#"Expect(Aspect("S30D", Caution))"#).remove(0);
    let distants = sim.station().signals.iter_enumerated().filter(|(_, signal)| signal.kind == SignalKind::Distant);
    let words: Vec<String> = distants.map(|(id, _)| sim.words().signal_aspect(id, Aspect::DoubleYellow)).collect();
    assert_eq!(words, ["OD is on, at double yellow", "S1D is off, at double yellow", "S30D is off, at double yellow"]);
}
