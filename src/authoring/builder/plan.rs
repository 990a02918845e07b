//! The answers that the builder is given. They are kept in the station file, so that it can be opened again.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::basics::message::{Message, message};
use crate::basics::units::{Speed, Ticks};
use crate::railway::station::{Circuits, Direction, Lines, Options, PanelType};
use crate::text::tr;

pub const MOST_LOOPS_A_SIDE: usize = 5;
pub const ROAD_METRES: RangeInclusive<u32> = 450..=2000;
pub const LONGEST_NAME: usize = 24;
pub const LONGEST_CODE: usize = 5;
/// The most letters in what a road is called.
pub const LONGEST_CALLED: usize = 40;
pub const TIMER_SECONDS: RangeInclusive<u32> = 30..=900;

/// One of a station's timers that a plan may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlanTimer {
    CallingOn,
    Cancellation,
    CallingOnCancellation,
    EmergencyCancellation,
    OverlapRelease,
    KeyRelease,
    Running,
}

impl PlanTimer {
    pub const ALL: [Self; 7] = [
        Self::CallingOn,
        Self::Cancellation,
        Self::CallingOnCancellation,
        Self::EmergencyCancellation,
        Self::OverlapRelease,
        Self::KeyRelease,
        Self::Running,
    ];

    /// The spelling of its option in a station file.
    pub fn option(self) -> &'static str {
        match self {
            Self::CallingOn => "calling_on_s",
            Self::Cancellation => "cancellation_s",
            Self::CallingOnCancellation => "calling_on_cancellation_s",
            Self::EmergencyCancellation => "emergency_cancellation_s",
            Self::OverlapRelease => "overlap_release_s",
            Self::KeyRelease => "key_release_s",
            Self::Running => "running_s",
        }
    }

    /// Its label on the builder's form.
    pub fn label(self) -> String {
        match self {
            Self::CallingOn => tr!("plan-timer-calling-on"),
            Self::Cancellation => tr!("plan-timer-cancellation"),
            Self::CallingOnCancellation => tr!("plan-timer-calling-on-cancellation"),
            Self::EmergencyCancellation => tr!("plan-timer-emergency-cancellation"),
            Self::OverlapRelease => tr!("plan-timer-overlap-release"),
            Self::KeyRelease => tr!("plan-timer-key-release"),
            Self::Running => tr!("plan-timer-running"),
        }
    }

    /// Its time among a station's options.
    pub fn time_in(self, options: &mut Options) -> &mut Ticks {
        match self {
            Self::CallingOn => &mut options.calling_on_delay,
            Self::Cancellation => &mut options.cancellation,
            Self::CallingOnCancellation => &mut options.calling_on_cancellation,
            Self::EmergencyCancellation => &mut options.emergency_cancellation,
            Self::OverlapRelease => &mut options.overlap_release,
            Self::KeyRelease => &mut options.key_release,
            Self::Running => &mut options.running,
        }
    }
}

/// A side of the main line, as it is drawn on the panel. On a double line the Down loops are above.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum Side {
    Above,
    Below,
}

/// One loop line of a plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Loop {
    pub side: Side,
    pub metres: u32,
    pub sand_humps: bool,
    /// On a double line, the trains of both lines can use it. A loop of a single line always serves both ways.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub common: bool,
}

/// The way in which the builder lays a plan out. A stored plan keeps its own, and so gives the same station again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum YardDesign {
    /// Each end of a running line is one track circuit, and only the turnouts limit the speed in a loop.
    First,
    /// Each sand hump has a track circuit of its own (IL11), and each loop has a speed limit (IL14).
    Second,
}

impl YardDesign {
    /// The design of every station that is built or changed now.
    pub const LATEST: Self = Self::Second;

    fn first() -> Self {
        Self::First
    }

    fn is_first(&self) -> bool {
        *self == Self::First
    }
}

/// The numbers that gear has unless a plan changes them. A stored plan keeps its own, because drills name its gear.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum GearNumbering {
    /// Points begin at 51, which looks like S1. The distant of S8 is D8, which looks like the route button DB.
    First,
    /// No name looks like another.
    Distinct,
}

impl GearNumbering {
    fn first() -> Self {
        Self::First
    }

    fn is_first(&self) -> bool {
        *self == Self::First
    }
}

/// The answers from which the builder makes a station.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename = "Plan")]
#[serde(default, deny_unknown_fields)]
pub struct StationPlan {
    pub name: String,
    pub code: String,
    pub lines: Lines,
    pub main_metres: u32,
    /// The loops. Those on each side are in order from the main line outwards.
    pub loops: Vec<Loop>,
    /// The sides that have a siding, which leads off the outermost line.
    pub sidings: Vec<Side>,
    /// The ends of a double line that have a trailing crossover.
    pub crossovers: Vec<Direction>,
    /// The ends of a double line that have a facing crossover.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub facing_crossovers: Vec<Direction>,
    /// The ends that have a level crossing gate.
    pub gates: Vec<Direction>,
    /// Whether a second single line leaves at the east end.
    pub branch: bool,
    pub panel: PanelType,
    pub circuits: Circuits,
    pub route_setting: bool,
    /// The seconds of each timer that has been changed, by the spelling of its option.
    pub timers: BTreeMap<String, u32>,
    /// The stored roles of the Homes and starters that have no calling-on signal.
    pub without_calling_on: Vec<String>,
    /// The numbers that have been changed, by the stored role of the gear.
    pub numbers: BTreeMap<String, String>,
    /// What the roads are called that do not have their usual names, by the stored role of the route button.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub called: BTreeMap<String, String>,
    /// A plan that names no design has the first.
    #[serde(default = "YardDesign::first", skip_serializing_if = "YardDesign::is_first")]
    pub design: YardDesign,
    #[serde(default = "GearNumbering::first", skip_serializing_if = "GearNumbering::is_first")]
    pub numbering: GearNumbering,
}

impl Default for StationPlan {
    fn default() -> Self {
        Self {
            name: tr!("plan-default-name"),
            code: "STN".to_owned(),
            lines: Lines::Double,
            main_metres: 720,
            loops: [Side::Above, Side::Below]
                .map(|side| Loop { side, metres: 720, sand_humps: true, common: false })
                .into(),
            sidings: vec![],
            crossovers: vec![],
            facing_crossovers: vec![],
            gates: vec![],
            branch: false,
            panel: PanelType::Siemens,
            circuits: Circuits::New,
            route_setting: false,
            timers: BTreeMap::new(),
            without_calling_on: vec![],
            numbers: BTreeMap::new(),
            called: BTreeMap::new(),
            design: YardDesign::LATEST,
            numbering: GearNumbering::Distinct,
        }
    }
}

impl StationPlan {
    pub fn loops_on(&self, side: Side) -> impl Iterator<Item = Loop> {
        self.loops.iter().copied().filter(move |one| one.side == side)
    }

    /// Whether a side of a double line has a common loop.
    fn has_common_loop(&self, side: Side) -> bool {
        self.lines == Lines::Double && self.loops_on(side).any(|one| one.common)
    }

    /// Whether an end has a trailing crossover. The trains of the far line leave a common loop by one.
    pub fn has_trailing_crossover(&self, end: Direction) -> bool {
        self.crossovers.contains(&end)
            || self.has_common_loop(if end == Direction::Left { Side::Above } else { Side::Below })
    }

    /// Whether an end has a facing crossover. The trains of the far line reach a common loop by one.
    pub fn has_facing_crossover(&self, end: Direction) -> bool {
        self.facing_crossovers.contains(&end)
            || self.has_common_loop(if end == Direction::Right { Side::Above } else { Side::Below })
    }

    /// The options of the station.
    pub fn options(&self) -> Options {
        let mut options = Options {
            panel: self.panel,
            circuits: self.circuits,
            route_setting: self.route_setting,
            loop_speed: (self.design != YardDesign::First).then_some(Speed::kmh(30)),
            ..Options::default()
        };
        for timer in PlanTimer::ALL {
            if let Some(&seconds) = self.timers.get(timer.option()).filter(|it| TIMER_SECONDS.contains(it)) {
                *timer.time_in(&mut options) = Ticks::seconds(seconds);
            }
        }
        options
    }

    /// Checks the answers that decide how the yard is laid out.
    pub(super) fn check_shape(&self) -> Result<(), Message> {
        let mut lengths = self.loops.iter().map(|one| one.metres).chain([self.main_metres]);
        if let Some(metres) = lengths.find(|metres| !ROAD_METRES.contains(metres)) {
            let (least, most) = ROAD_METRES.into_inner();
            return Err(message!("plan-line-length", least, most, metres));
        }
        if [Side::Above, Side::Below].iter().any(|&side| self.loops_on(side).count() > MOST_LOOPS_A_SIDE) {
            return Err(message!("plan-too-many-loops", most = MOST_LOOPS_A_SIDE));
        }
        match self.lines {
            Lines::Single if !self.crossovers.is_empty() || !self.facing_crossovers.is_empty() => {
                Err(message!("plan-crossover-needs-double-line"))
            }
            Lines::Double if self.branch => Err(message!("plan-branch-needs-single-line")),
            Lines::Single | Lines::Double => Ok(()),
        }
    }

    pub fn check_name_and_code(&self) -> Result<(), Message> {
        let fits = |text: &str, most: usize| (1..=most).contains(&text.trim().chars().count());
        if !fits(&self.name, LONGEST_NAME) {
            return Err(message!("plan-name-length", most = LONGEST_NAME));
        }
        if !fits(&self.code, LONGEST_CODE) {
            return Err(message!("plan-code-length", most = LONGEST_CODE));
        }
        if self.called.values().any(|called| called.trim().chars().count() > LONGEST_CALLED) {
            return Err(message!("plan-called-length", most = LONGEST_CALLED));
        }
        Ok(())
    }

    pub(super) fn check_timers(&self) -> Result<(), Message> {
        let options = PlanTimer::ALL.map(PlanTimer::option);
        for (option, seconds) in &self.timers {
            if !options.contains(&option.as_str()) || !TIMER_SECONDS.contains(seconds) {
                let (least, most) = TIMER_SECONDS.into_inner();
                return Err(message!("plan-bad-timer", option, seconds, least, most, options = options.join(", ")));
            }
        }
        Ok(())
    }
}
