//! The derailment at LPI, which must follow from the ordinary rules, and its demonstration.

use std::time::Duration;

use super::{everywhere, lpi};
use crate::basics::source::Source;
use crate::basics::units::Ticks;
use crate::railway::field::{AccidentKind, Fault, Order};
use crate::railway::panel::Strip;
use crate::railway::script::{Operation, Player, PlayerStatus, Step};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::{Circuits, Lie, PanelType};
use crate::text::word_count;
use crate::training::{Demonstration, Playback, PlaybackMode};

const WAITING_AFTER_CANCELLATION: &str = r#"Stable("RAKE", "DLT"), Place("LE", LightEngine, "S1"), Do(SetPoint("11", Reverse)), Wait(4),
    ShowHandSignal("11"), Do(TakeOff("C1", "DL")), Until(Off("C1"), 60), Until(Shows("C1T", Dark), 60),
    Do(PutBack("C1")), Do(CancelCallingOn("C1", "DL")), Wait(245), Expect(Standing("LE", "1T"))"#;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Outcome {
    WrongLine,
    Derailed(AccidentKind),
    Held,
}

/// Waves the engine on, and throws the point at each tick of the next 20 s in turn. Returns each
/// run of equal outcomes with its length, and the tick at which the point's track first shows red.
fn sweep(mut waiting: Sim) -> (Vec<(Outcome, u32)>, Option<u32>) {
    let point = waiting.field().lineside().hand_signals[0];
    let track = waiting.station().points[point].tracks[0];
    let loop_track = waiting.field().trains()[0].front_track(waiting.station());
    waiting.act(&Action::Field(Order::WithdrawHandSignal(point)));
    let (mut outcomes, mut red_at) = (Vec::new(), None);
    for tick in 0..200 {
        red_at = red_at.or((waiting.lamps().track(track) == Strip::Red).then_some(tick));
        let mut sim = waiting.clone();
        let mut player =
            Player::new([Step::Do(Operation::SetPoint(point, Lie::Normal)), Step::Wait(Ticks::seconds(50))].into());
        while player.tick(&mut sim) == Ok(PlayerStatus::Playing) {}
        outcomes.push(match sim.field().accidents().first() {
            Some(accident) => Outcome::Derailed(accident.kind),
            None if sim.field().trains()[1].front_track(sim.station()) == loop_track => Outcome::Held,
            None => Outcome::WrongLine,
        });
        waiting.tick();
        waiting.take_events();
    }
    (outcomes.chunk_by(|a, b| a == b).map(|run| (run[0], run.len() as u32)).collect(), red_at)
}

#[test]
fn on_old_circuits_the_instant_of_the_throw_decides_the_outcome() {
    for (sim, _) in everywhere().circuits(Circuits::Old).check(WAITING_AFTER_CANCELLATION) {
        let (runs, red_at) = sweep(sim);
        let [
            (Outcome::WrongLine, early),
            (Outcome::Derailed(AccidentKind::MovingBlades), blades),
            (Outcome::Derailed(AccidentKind::TwoRoutes), window),
            (Outcome::Held, _),
        ] = runs[..]
        else {
            panic!("{runs:?}");
        };
        // The blades travel for 1.5 s. Unlocking takes 2 s, less the 0.72 s from joint to toe.
        assert_eq!(blades, 15);
        assert!((12..=14).contains(&window), "{window}");
        assert_eq!(
            Some(early + blades + window),
            red_at,
            "track locking takes over as the first wheels drop the track"
        );
    }
}

#[test]
fn on_rusty_rail_the_point_can_be_thrown_right_under_the_engine() {
    let rusty = format!(r#"Fail(RustyRail("11T")), {WAITING_AFTER_CANCELLATION}"#);
    for (sim, _) in everywhere().circuits(Circuits::Old).check(&rusty) {
        let (runs, red_at) = sweep(sim);
        let derailing: u32 =
            runs.iter().filter(|(outcome, _)| matches!(outcome, Outcome::Derailed(_))).map(|(_, ticks)| ticks).sum();
        // From blades that finish as the first bogie comes, to blades that start as the second does: 1.5 s and 12 m.
        assert!(red_at.is_none() && (43..=45).contains(&derailing), "{runs:?}");
    }
}

#[test]
fn on_new_circuits_no_instant_does_harm() {
    for rail in ["", r#"Fail(RustyRail("11T")),"#] {
        for (sim, _) in everywhere().circuits(Circuits::New).check(&format!("{rail} {WAITING_AFTER_CANCELLATION}")) {
            assert_eq!(sweep(sim).0, [(Outcome::Held, 200)]);
        }
    }
}

#[test]
fn the_demonstration_derails_at_18_55_in_its_first_act_only() {
    for panel_type in PanelType::ALL {
        let mut playback = Playback::new(Demonstration::open("lpi").unwrap(), panel_type);
        let mut endings = Vec::new();
        for _ in 0..3 {
            playback.play();
            while !playback.is_act_over() {
                if playback.mode() == PlaybackMode::Paused {
                    assert!(playback.question().is_some(), "only a question stops play");
                    playback.play();
                }
                playback.advance(Duration::from_millis(100), word_count);
            }
            let sim = playback.sim();
            endings.push(sim.field().accidents().iter().map(|accident| accident.kind).collect::<Vec<_>>());
            assert!(endings.len() > 1 || sim.clock_at(sim.now()).to_string().starts_with("18:55"));
        }
        assert_eq!(endings, [vec![AccidentKind::TwoRoutes], vec![], vec![]], "{panel_type:?}");
    }
}

#[test]
fn stepping_plays_one_scene_and_waits_and_going_back_plays_it_the_same() {
    let mut playback = Playback::new(Demonstration::open("lpi").unwrap(), PanelType::Podanur);
    let mut step = |step: fn(&mut Playback)| {
        step(&mut playback);
        let events: Vec<_> = (0..600).flat_map(|_| playback.advance(Duration::from_millis(100), word_count)).collect();
        assert_eq!(playback.mode(), PlaybackMode::Paused);
        (playback.place(), events)
    };
    assert_eq!(step(Playback::step_forward).0, (0, 0));
    let second = step(Playback::step_forward);
    assert!(second.0 == (0, 1) && !second.1.is_empty());
    assert_eq!(step(Playback::step_forward).0, (0, 2));
    assert_eq!(step(Playback::step_back), ((0, 1), vec![]));
    assert_eq!(step(Playback::step_forward), second);
}

#[test]
fn the_what_ifs_rust_every_point_or_compare_the_circuits() {
    let demonstration = Demonstration::open("lpi").unwrap();
    let [rusty, compared] = &demonstration.what_ifs[..] else { panic!("{:?}", demonstration.what_ifs) };
    for &track in demonstration.station.points.iter().flat_map(|point| &point.tracks) {
        assert!(rusty.actions.contains(&Action::Field(Order::fail(Fault::RustyRail(track)))));
    }
    assert!(!rusty.compares_circuits && compared.compares_circuits && compared.actions.is_empty());
}

#[test]
fn another_demonstration_has_only_the_what_ifs_of_its_own_file() {
    let load = |what_ifs: &str| {
        let text = format!(
            r#"Demonstration(format: 1, title: "Own", station: "lpi",
                {what_ifs}
                acts: [(title: "One", circuits: New, scenes: [(heading: "Quiet", say: "")])])"#
        );
        Demonstration::on(&Source::new("own", text), lpi())
    };
    assert!(load("").unwrap().what_ifs.is_empty());
    let dark = load(r#"what_ifs: [(title: "In the dark", steps: [Fail(Mains)])],"#).unwrap();
    assert_eq!(dark.what_ifs[0].actions, [Action::Field(Order::fail(Fault::Mains))]);
    for (step, explanation) in [("Wait(5)", "must all be actions"), (r#"Fail(Track("99T"))"#, "99T")] {
        let error = load(&format!(r#"what_ifs: [(title: "Wrong", steps: [{step}])],"#)).unwrap_err();
        assert!(error.place.is_some_and(|place| place.line == 2) && error.to_string().contains(explanation), "{error}");
    }
}

#[test]
fn a_step_that_fails_in_rehearsal_is_named_with_its_cause() {
    let text = r#"Demonstration(format: 1, title: "Own", station: "lpi", acts: [(title: "One", circuits: New,
        scenes: [(heading: "Wrong", say: "", steps: [Wait(1), Expect(Off("S1"))])])])"#;
    let load = || Demonstration::on(&Source::new("own", text), lpi()).unwrap_err();
    let error = load().to_string();
    assert!(error.contains("step 2 here fails on Siemens: expected that") && error.contains("S1"), "{error}");
    assert_eq!(load(), load());
}
