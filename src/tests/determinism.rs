//! The same station, seed and actions give the same events, at any pace or frame rate.

use std::time::Duration;

use super::{lpi, play, resolved};
use crate::authoring::check::Operator;
use crate::basics::units::{Tick, Ticks};
use crate::railway::script::{Cue, Player, PlayerStatus, Step};
use crate::railway::sim::{Action, Event, EventKind, Pace, Pacer, Setup, Sim, Switched, TimedAction};
use crate::railway::station::PanelType;

const A_BUSY_SPELL: &str = r#"Traffic(On), Stable("RAKE", "DLT"), Place("LE", LightEngine, "S1"), Do(SetPoint("11", Reverse)), Wait(4),
    Do(TakeOff("C1", "DL")), Do(TakeOff("S30", "UM")), Wait(70), Fail(Point("12")), Wait(200), Do(PutBack("C1")),
    Do(CancelCallingOn("C1", "DL")), Do(TakeOff("S28", "UA")), Do(TakeOff("S25", "UB")), Wait(900)"#;

#[test]
fn pace_and_frame_rate_change_no_event() {
    for panel_type in PanelType::ALL {
        let setup = Setup { seed: 7, ..Setup::new(lpi(), Some(panel_type), None) };
        let (_, expected) = play(setup.clone(), A_BUSY_SPELL);
        assert!(expected.len() > 30);
        for (multiple, frame_millis) in [(1, 16..17), (60, 16..17), (1, 0..900), (60, 0..900), (4, 1..3000)] {
            let (mut sim, mut player) = (Sim::new(setup.clone()), Player::new(resolved(A_BUSY_SPELL, &setup)));
            let (mut pacer, mut random, mut events) = (Pacer::default(), oorandom::Rand32::new(1), Vec::new());
            let mut is_playing = true;
            while is_playing {
                let frame = Duration::from_millis(random.rand_range(frame_millis.clone()).into());
                is_playing = (0..pacer.ticks_due(frame, Pace::times(multiple)))
                    .all(|_| player.tick(&mut sim) == Ok(PlayerStatus::Playing));
                events.extend(sim.take_events());
            }
            assert!(events == expected, "{panel_type:?} at {multiple}x with frames of {frame_millis:?} ms");
        }
    }
}

#[test]
fn uneven_frames_lose_no_time() {
    let mut pacer = Pacer::default();
    let frames = [1, 7, 16, 33, 443, 500].map(Duration::from_millis);
    assert_eq!(frames.iter().map(|&frame| pacer.ticks_due(frame, Pace::REAL)).sum::<u64>(), 10);
    assert_eq!(frames.iter().map(|&frame| pacer.ticks_due(frame, Pace::times(60))).sum::<u64>(), 600);
}

#[test]
fn another_seed_brings_other_traffic() {
    let traffic = |seed| play(Setup { seed, ..Setup::new(lpi(), None, None) }, "Traffic(On), Wait(900)").1;
    assert!(traffic(1) == traffic(1) && traffic(1) != traffic(2));
}

#[test]
fn skipping_stops_at_the_next_event_and_does_nothing_when_none_is_due() {
    let (mut sim, _) = play(
        Setup::new(lpi(), None, None),
        r#"Place("LE", LightEngine, "S1"), Halt("LE"), Wait(0.8), Do(TakeOff("C1", "DM"))"#,
    );
    for is_due in [true, false] {
        assert_eq!(sim.skip_to_next_event(), is_due);
        assert_eq!(sim.now().since(Tick::START), Ticks::seconds(61));
    }
}

pub(super) fn follow_the_long_way(long: &mut Sim, events: &[Event], end: Tick) {
    for timed_action in TimedAction::from_events(events) {
        while long.now() < timed_action.at {
            long.tick_the_long_way();
        }
        long.act(&timed_action.action);
    }
    while long.now() < end {
        long.tick_the_long_way();
    }
}

#[test]
fn the_shortcuts_over_quiet_ticks_change_no_event() {
    for (seed, name) in (0..36).zip(["lpi", "crossing", "lpi", "junction"].into_iter().cycle()) {
        let station = super::built_in(name);
        let setup = Setup::new(station.clone(), Some(PanelType::ALL[seed as usize % 3]), None);
        let (mut quick, mut long, mut operator) =
            (Sim::new(setup.clone()), Sim::new(setup), Operator::new(seed, station));
        // Long pauses let the station fall asleep, and faults then find it so.
        quick.act(&Action::RandomFaults(Switched::On));
        quick.act(&Action::Traffic([Switched::On, Switched::Off][seed as usize / 4 % 2]));
        for round in 0..60 {
            let pause = Step::Wait(Ticks::seconds(if round % 4 == 0 { 300 } else { 1 }));
            let mut player = Player::new(operator.next_steps(&quick).into_iter().chain([pause]).collect());
            while player.tick(&mut quick) == Ok(PlayerStatus::Playing) {
                player.skip_quiet_ticks(&mut quick);
            }
        }
        let events = quick.take_events();
        follow_the_long_way(&mut long, &events, quick.now());
        let acts = |event: &&Event| !matches!(event.what, EventKind::Impossible(_));
        assert!(events.iter().filter(acts).eq(long.take_events().iter().filter(acts)), "{name}, seed {seed}");
    }
}

#[test]
fn the_window_can_learn_when_an_alarm_will_sound() {
    let (sim, _) = play(Setup::new(lpi(), Some(PanelType::Siemens), None), r#"AtOnce(Hold("WWN")), Wait(9.3)"#);
    assert_eq!([Ticks(10), Ticks(4)].map(|limit| sim.time_to_next_event(limit)), [Ticks(7), Ticks(4)]);
}

#[test]
fn nor_do_they_for_a_train_running_alone() {
    let spells = [
        r#"Do(TakeOff("S6", "DB")), Do(TakeOff("S3", "DA")), Do(TakeOff("S1", "DM")), Approach("T", KIND, "S1"), Approach("U", KIND, "S1")"#,
        r#"Do(TakeOff("S1", "DM")), Approach("T", KIND, "S1"), Wait(47), Do(PutBack("S1"))"#,
        r#"Stable("RAKE", "DLT"), Do(SetPoint("11", Reverse)), Place("T", KIND, "S1"), Wait(5), Do(TakeOff("C1", "DL"))"#,
        r#"Fail(RustyRail("1T")), Fail(RustyRail("11T")), Do(TakeOff("S1", "DM")), Approach("T", KIND, "S1"), Wait(200), Do(TakeOff("S3", "DA"))"#,
    ];
    for (spell, kind) in
        spells.into_iter().flat_map(|spell| ["Passenger", "Goods", "LightEngine"].map(|kind| (spell, kind)))
    {
        let setup = Setup::new(lpi(), Some(PanelType::Siemens), None);
        let steps = resolved(&format!("{}, Wait(700)", spell.replace("KIND", kind)), &setup);
        let (mut quick, mut long, mut player) = (Sim::new(setup.clone()), Sim::new(setup), Player::new(steps));
        while player.tick(&mut quick) == Ok(PlayerStatus::Playing) {
            player.skip_quiet_ticks(&mut quick);
        }
        let events = quick.take_events();
        follow_the_long_way(&mut long, &events, quick.now());
        assert!(events == long.take_events(), "{kind}: {spell}");
        let fronts =
            |sim: &Sim| sim.field().trains().iter().map(|train| train.chainage(sim.station())).collect::<Vec<_>>();
        assert_eq!(fronts(&quick), fronts(&long), "{kind}: {spell}");
    }
}

/// Plays steps with every shortcut. Returns the events, and how many ticks were not skipped.
fn play_the_quick_way(setup: &Setup, steps: &str) -> (Vec<Event>, u32) {
    let (mut sim, mut player, mut ticks) = (Sim::new(setup.clone()), Player::new(resolved(steps, setup)), 0);
    while player.tick(&mut sim).unwrap() == PlayerStatus::Playing {
        player.skip_quiet_ticks(&mut sim);
        ticks += 1;
    }
    (sim.take_events(), ticks)
}

fn play_the_long_way(setup: &Setup, steps: &str) -> Vec<Event> {
    let (mut sim, mut player) = (Sim::new(setup.clone()), Player::new(resolved(steps, setup)));
    loop {
        match player.cue(&sim).unwrap() {
            Cue::Act(action) => sim.act(&action),
            Cue::Tick => sim.tick_the_long_way(),
            Cue::Finished => return sim.take_events(),
        }
    }
}

#[test]
fn a_train_that_is_belled_in_and_out_is_mostly_skipped_over_with_the_same_events() {
    let steps = r#"BlockWorking(On), Approach("T", KIND, "S1"), Block("West", "T", OnLine), Block("East", "T", LineClear),
        Do(TakeOff("S6", "DB")), Do(TakeOff("S3", "DA")), Do(TakeOff("S1", "DM")), Throughout(Off("S1"), 30),
        Block("East", "T", OnLine), Block("West", "T", Closed), Until(Gone("T"), 900), Block("East", "T", Closed), Wait(600)"#;
    for kind in ["Passenger", "Goods", "LightEngine"] {
        let (setup, steps) = (Setup::new(lpi(), Some(PanelType::Siemens), None), steps.replace("KIND", kind));
        let (events, ticks_run) = play_the_quick_way(&setup, &steps);
        assert!(events == play_the_long_way(&setup, &steps), "{kind}");
        let until_last_event = events.last().unwrap().at.since(Tick::START);
        assert!(ticks_run < until_last_event.0 / 3, "{kind}: {ticks_run} ticks of {until_last_event:?} were run");
    }
}

#[test]
fn trains_that_gain_speed_brake_or_wait_for_one_another_are_in_the_same_places_after_every_skip() {
    let (mut ticks_run, mut moving_ticks, mut skips_of_two_trains) = (0, 0, 0);
    for (seed, name) in (0..9).zip(["lpi", "crossing", "junction"].into_iter().cycle()) {
        let setup = Setup { seed, ..Setup::new(super::built_in(name), Some(PanelType::Siemens), None) };
        let mut operator = Operator::new(seed, setup.station.clone());
        let (mut quick, mut long) = (Sim::new(setup.clone()), Sim::new(setup));
        let motions = |sim: &Sim| -> Vec<_> {
            sim.field().trains().iter().map(|train| (train.chainage(sim.station()), train.speed)).collect()
        };
        quick.act(&Action::Traffic(Switched::On));
        for _ in 0..80 {
            let steps = operator.next_steps(&quick).into_iter().chain([Step::Wait(Ticks::seconds(20))]);
            let mut player = Player::new(steps.collect());
            loop {
                let status = player.tick(&mut quick);
                let moving = quick.field().trains().iter().filter(|train| !train.is_standing()).count();
                let before = quick.now();
                if status == Ok(PlayerStatus::Playing) {
                    player.skip_quiet_ticks(&mut quick);
                }
                follow_the_long_way(&mut long, &quick.take_events(), quick.now());
                assert_eq!(motions(&quick), motions(&long), "{name}, seed {seed}, at {:?}", quick.now());
                if moving > 0 {
                    ticks_run += 1;
                    moving_ticks += 1 + quick.now().since(before).0;
                    skips_of_two_trains += u32::from(moving > 1 && quick.now() > before);
                }
                if status != Ok(PlayerStatus::Playing) {
                    break;
                }
            }
        }
    }
    assert!(ticks_run * 2 < moving_ticks, "{ticks_run} of {moving_ticks} ticks with a moving train were run");
    assert!(skips_of_two_trains > 0, "{skips_of_two_trains}");
}
