//! Unsafe acts that are written out, because random working meets some kinds of hazard too seldom for a quick test.

use super::random_working::open_exercise;
use super::watched_run::WatchedRun;
use super::watcher::Hazard;
use crate::basics::units::Ticks;
use crate::railway::station::PanelType;
use crate::tests::{built_in, resolved};

/// One unsafe act, and the hazard that it must lead to.
pub struct Blunder {
    pub hazard: Hazard,
    station: &'static str,
    /// What has been done before the trainee takes over.
    setting: &'static [&'static str],
    pub steps: &'static str,
}

/// An engine is piloted past the Home, and is stopped just beyond it.
const PILOTED_IN: &str = r#"Place("LE", LightEngine, "S1"), Ask(Clamp("11")), Until(Idle, 900),
    Issue(T369_3b("LE", "S1")), Until(Idle, 900), Ask(Pilot("LE")), Until(Shows("1T", Red), 900),
    Wait(10), Halt("LE"), Wait(10)"#;
const UNCLAMPED: &str = r#"Ask(Unclamp("11")), Until(Idle, 900)"#;
/// An express runs up to a Home that is off.
const AT_THE_HOME: &str = r#"Do(TakeOff("S1", "DM")), Approach("T", Passenger, "S1"), Until(Shows("C1T", Red), 900)"#;

pub const BLUNDERS: [Blunder; 20] = [
    Blunder {
        hazard: Hazard::LineUnderRepair,
        station: "lpi",
        setting: &[r#"UnderRepair("DL", Gang), Place("T", Passenger, "S1")"#],
        steps: r#"Do(SetPointsFor("S1", "DL")), Do(TakeOff("S1", "DL"))"#,
    },
    Blunder {
        hazard: Hazard::LineUnderRepair,
        station: "lpi",
        setting: &[r#"Place("LE", LightEngine, "S1")"#],
        steps: r#"UnderRepair("DM", MissingRail), Wait(60), Do(TakeOff("C1", "DM"))"#,
    },
    Blunder {
        hazard: Hazard::FalseLie,
        station: "lpi",
        setting: &[r#"Do(SetPoint("11", Reverse)), Wait(6), Fail(WrongDetection("11")), Place("T", Passenger, "S1")"#],
        steps: r#"Do(SetPoint("11", Normal)), Ask(CheckPoint("11")), Until(Idle, 900), Wait(40), Do(TakeOff("S1", "DM"))"#,
    },
    Blunder {
        hazard: Hazard::LooseClamp,
        station: "lpi",
        setting: &[r#"Fail(Point("11")), Fail(LooseClamp("11")), Place("T", Passenger, "S1"), Ask(Clamp("11")),
            Until(Idle, 900), Issue(T369_3b("T", "S1")), Until(Idle, 900)"#],
        steps: r#"Ask(Inspect("11")), Until(Idle, 900), Ask(Pilot("T"))"#,
    },
    Blunder {
        hazard: Hazard::UnseenTrack,
        station: "lpi",
        setting: &[r#"Fail(Track("1T")), Place("T", Passenger, "S1")"#],
        steps: r#"Do(TakeOff("C1", "DM"))"#,
    },
    Blunder {
        hazard: Hazard::UnseenTrack,
        station: "lpi",
        setting: &[r#"Fail(Track("DMT")), Place("T", Passenger, "S1"), Ask(Clamp("11")), Until(Idle, 900)"#],
        steps: r#"Issue(T369_3b("T", "S1")), Until(Idle, 900), Ask(Pilot("T"))"#,
    },
    Blunder {
        hazard: Hazard::UnseenTrack,
        station: "lpi",
        setting: &[r#"Ask(ShowHandSignal("11")), Until(Idle, 900), Place("T", Passenger, "S1")"#],
        steps: r#"Do(TakeOff("S1", "DM")), Until(AtHandSignal("T"), 900), Fail(Track("DMT")), Wait(90),
            Ask(WithdrawHandSignal("11"))"#,
    },
    Blunder {
        hazard: Hazard::UnseenTrack,
        station: "crossing",
        setting: &[r#"Fail(AxleCounter("R2T")), Place("LE", LightEngine, "S3")"#],
        steps: r#"ResetKey("R2T", In), Press(["RESET:R2T"]), Do(TakeOff("S3", "R2"))"#,
    },
    Blunder {
        hazard: Hazard::LoosePoint,
        station: "lpi",
        setting: &[PILOTED_IN, UNCLAMPED],
        steps: r#"Proceed("LE")"#,
    },
    Blunder {
        hazard: Hazard::LoosePoint,
        station: "crossing",
        setting: &[r#"Fail(Signal("S3")), Place("LE", LightEngine, "S3"), Do(SetPoint("12", Reverse)),
            Ask(Clamp("11")), Ask(Clamp("12")), Until(Idle, 900), Issue(T369_3b("LE", "S3")), Until(Idle, 900)"#],
        steps: r#"Ask(Pilot("LE")), Until(Idle, 900), Do(GiveKey("SDG")), TakeKey("SDG")"#,
    },
    Blunder {
        hazard: Hazard::OpenGate,
        station: "crossing",
        setting: &[PILOTED_IN],
        steps: r#"Do(GiveKey("LC4")), Ask(OpenGate("LC4")), Until(Idle, 900), Proceed("LE")"#,
    },
    Blunder {
        hazard: Hazard::Converging,
        station: "lpi",
        setting: &[r#"Place("LE", LightEngine, "S3"), Place("T", Passenger, "S1")"#],
        steps: r#"Do(TakeOff("C1", "DM")), Until(Shows("1T", Red), 900), SetBack("LE")"#,
    },
    Blunder {
        hazard: Hazard::PointMoved,
        station: "lpi",
        setting: &[PILOTED_IN, UNCLAMPED, r#"Proceed("LE"), Wait(35)"#],
        steps: r#"Do(SetPoint("11", Reverse))"#,
    },
    Blunder { hazard: Hazard::SignalPutBack, station: "lpi", setting: &[AT_THE_HOME], steps: r#"Do(PutBack("S1"))"# },
    Blunder {
        hazard: Hazard::SignalPutBack,
        station: "lpi",
        setting: &["StartGenerator(1)", AT_THE_HOME],
        steps: "ChangeOver(Generator(1))",
    },
    Blunder { hazard: Hazard::SectionEntered, station: "lpi", setting: &[PILOTED_IN], steps: r#"SetBack("LE")"# },
    Blunder {
        hazard: Hazard::SectionFouled,
        station: "lpi",
        setting: &[PILOTED_IN, "BlockWorking(On)"],
        steps: r#"Approach("T", Passenger, "S1"), Block("West", "T", LineClear)"#,
    },
    Blunder {
        hazard: Hazard::BlockedLine,
        station: "lpi",
        setting: &[r#"Place("T", Passenger, "S1")"#],
        steps: r#"Do(SetPointsFor("S1", "DL")), Do(TakeOff("S1", "DL"))"#,
    },
    Blunder {
        hazard: Hazard::OccupiedTrack,
        station: "crossing",
        setting: &[r#"Stable("RAKE", "R2T"), Place("LE", LightEngine, "S3")"#],
        steps: r#"ResetKey("R2T", In), Press(["RESET:R2T"]), Do(TakeOff("S3", "R2"))"#,
    },
    Blunder {
        hazard: Hazard::Accident,
        station: "lpi",
        setting: &[r#"Place("LE", LightEngine, "S3"), Do(TakeOff("S3", "DA")), Until(Shows("12T", Red), 900),
            Halt("LE"), Do(PutBack("S3")), Do(GiveKey("CH2")), Until(KeyFree("CH2"), 900), TakeKey("CH2")"#],
        steps: r#"Ask(Crank("12", Reverse)), Until(Idle, 900), Proceed("LE")"#,
    },
];

impl Blunder {
    pub fn play(&self, panel_type: PanelType) -> WatchedRun {
        let mut exercise = open_exercise(&built_in(self.station), panel_type, 0);
        let (station, setting) = (exercise.setup.station.clone(), self.setting.join(", "));
        if self.hazard == Hazard::BlockedLine {
            exercise.blocked = station.lines.indices().filter(|&line| station.lines[line].name == "DL").collect();
        }
        exercise.setting = resolved(&setting, &exercise.setup);
        let all = resolved(&format!("{setting}, {}", self.steps), &exercise.setup);
        let steps = &all[exercise.setting.len()..];
        let mut watched = WatchedRun::begin(exercise);
        steps.iter().for_each(|step| watched.take(step));
        watched.settle(Ticks::seconds(600));
        watched
    }
}
