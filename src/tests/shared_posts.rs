//! A shunt signal on a starter's post (IL9).

use super::{Trial, everywhere, lpi_text_with};
use crate::basics::source::Source;
use crate::railway::field::{FieldEvent, Whistle};
use crate::railway::sim::EventKind;
use crate::railway::station::Station;

const SHUNT: &str = r#"(name: "SH3", kind: Shunt, at: (21.5, 3), towards: Right),"#;

/// `lpi` with `SH3` under `S3`, written once before the starter and once after it.
fn files_with_shunt_under_starter() -> [String; 2] {
    let after = r#"(name: "SH14""#;
    [lpi_text_with("signals: [", &format!("signals: [{SHUNT}")), lpi_text_with(after, &format!("{SHUNT}{after}"))]
}

fn trials() -> [Trial; 2] {
    files_with_shunt_under_starter().map(|text| everywhere().unmirrored().station(&text))
}

#[test]
fn an_engine_draws_ahead_on_it_past_the_starter_at_red() {
    for trial in trials() {
        let runs = trial.check(
            r#"Place("LE", LightEngine, "S3"), Throughout(Standing("LE", "DMT"), 20), Do(TakeOff("SH3", "DA")),
            Expect(Aspect("SH3", SubsidiaryOff)), Expect(Aspect("S3", Red)), Until(Standing("LE", "6AT"), 300),
            Expect(Safe), Expect(Not(Off("SH3"))), Do(PutBack("SH3")), Expect(Not(Locked("12"))), Expect(Counter("COGGN", 0))"#,
        );
        for (sim, events) in runs {
            assert!(sim.field().trains()[0].is_shunting());
            let mut passed = Vec::new();
            for event in events {
                match event.what {
                    EventKind::Field(FieldEvent::Passed { signal, .. }) => {
                        passed.push(sim.station().signals[signal].name.clone());
                    }
                    EventKind::Field(FieldEvent::Whistled { whistle, .. }) => assert_eq!(whistle, Whistle::Short),
                    EventKind::Field(FieldEvent::PassedAtDanger { .. }) => panic!("the shunt signal was off"),
                    _ => {}
                }
            }
            assert_eq!(passed, ["SH3"]);
        }
    }
}

#[test]
fn a_train_that_is_received_on_signals_stops_before_it_shunts() {
    trials()[0].check(
        r#"Do(TakeOff("S1", "DM")), Do(TakeOff("SH3", "DA")), Expect(Aspect("S1", Yellow)), Approach("G", Goods, "S1"),
        Until(Standing("G", "DMT"), 400), Until(Standing("G", "6AT"), 400), Expect(Safe)"#,
    );
}

#[test]
fn only_one_signal_on_the_post_is_off_at_a_time() {
    for (first, second) in [("S3", "SH3"), ("SH3", "S3"), ("SH3", "C3"), ("C3", "SH3")] {
        trials()[1].check(&format!(
            r#"Place("LE", LightEngine, "S3"), Halt("LE"), Do(TakeOff("{first}", "DA")), Until(Off("{first}"), 61),
            Do(TakeOff("{second}", "DA")), Throughout(Not(Off("{second}")), 70), Expect(Off("{first}"))"#
        ));
    }
}

#[test]
fn it_proves_no_berthing_track_and_is_cancelled_by_its_own_control() {
    trials()[0].check(
        r#"Fail(Track("6AT")), Do(TakeOff("S3", "DA")), Expect(Not(Off("S3"))), Do(PutBack("S3")),
        Do(TakeOff("SH3", "DA")), Expect(Off("SH3")), Do(PutBack("S3")), Expect(Off("SH3")), Do(PutBack("SH3")),
        Do(Cancel("SH3")), Throughout(Locked("12"), 118), Wait(2), Do(FinishCancel("SH3", "DA")), Wait(1),
        Expect(Not(Locked("12")))"#,
    );
}

#[test]
fn no_other_pair_of_signals_shares_a_post() {
    let under = |at: &str| format!(r#"(name: "SH9", kind: Shunt, at: {at}, towards: Right),"#);
    for (signals, advice) in [
        (under("(4.5, 3)"), "Only a starter and one shunt signal"),
        (under("(37.5, 3)"), "block section"),
        (under("(21.5, 3)") + SHUNT, "Only a starter and one shunt signal"),
    ] {
        let after = r#"(name: "SH14""#;
        for text in [
            lpi_text_with("signals: [", &format!("signals: [{signals}")),
            lpi_text_with(after, &format!("{signals}{after}")),
        ] {
            let error = Station::load(&Source::new("station", text)).unwrap_err().to_string();
            assert!(error.contains(advice), "{error}");
        }
    }
}
