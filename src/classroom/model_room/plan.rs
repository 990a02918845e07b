//! The plan of a model room's line, and the station and the drill that it gives each seat.

use std::ops::RangeInclusive;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::authoring::builder::{PlanTimer, StationPlan};
use crate::basics::message::{Message, message};
use crate::basics::source::{Cause, FormatOne, Source};
use crate::railway::script::quoted;
use crate::railway::station::{Direction, Lines, PanelType, Station};
use crate::text::tr;
use crate::training::{Drill, Exercise, RulesRevision};

pub const STATION_COUNTS: RangeInclusive<usize> = 2..=8;
pub const SITTING_MINUTES: RangeInclusive<u16> = 10..=480;
pub const TRAIN_INTERVAL_MINUTES: RangeInclusive<u16> = 10..=120;
pub const RUNNING_MINUTES: RangeInclusive<u16> = 3..=15;
/// The id of the drill that every seat of every model room is given.
pub const DRILL_ID: &str = "model-room";

/// One seat of a model room. The seats are counted from 0, at the west end of the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize, Serialize)]
#[serde(transparent)]
pub struct SeatId(usize);

impl SeatId {
    pub const fn new(index: usize) -> Self {
        Self(index)
    }

    pub const fn index(self) -> usize {
        self.0
    }
}

/// One station of the line.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct LineStation {
    pub name: String,
    pub code: String,
    pub panel: PanelType,
}

/// All that the instructor chooses for a sitting in the model room. With the inputs, it fixes everything that happens.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename = "Line", deny_unknown_fields)]
pub struct LinePlan {
    pub format: FormatOne,
    pub lines: Lines,
    /// The stations, from west to east.
    pub stations: Vec<LineStation>,
    /// The length of the sitting, by the station clock.
    pub minutes: u16,
    /// About how often a train is offered at the west end. It is `None` if only the instructor sends trains that way.
    pub minutes_between_eastbound: Option<u16>,
    pub minutes_between_westbound: Option<u16>,
    /// The normal running time from one station to the next.
    pub running_minutes: u16,
    pub seed: u64,
}

impl LineStation {
    /// The station that a new plan has at this place: "Station A", "Station B" and so on.
    pub fn usual(seat: SeatId) -> Self {
        let letter = ('A'..='Z').cycle().nth(seat.index()).unwrap_or('A').to_string();
        Self {
            name: tr!("model_room-usual-station-name", letter),
            code: format!("ST{letter}"),
            panel: PanelType::Siemens,
        }
    }
}

impl LinePlan {
    pub fn new(station_count: usize, lines: Lines, seed: u64) -> Self {
        let interval = Some(match lines {
            Lines::Double => 15,
            Lines::Single => 25,
        });
        Self {
            format: FormatOne,
            lines,
            stations: (0..station_count).map(SeatId).map(LineStation::usual).collect(),
            minutes: 60,
            minutes_between_eastbound: interval,
            minutes_between_westbound: interval,
            running_minutes: 5,
            seed,
        }
    }

    pub fn seats(&self) -> impl DoubleEndedIterator<Item = SeatId> + use<> {
        (0..self.stations.len()).map(SeatId)
    }

    /// The next seat in that direction. It is `None` at the end of the line, where the neighbour is simulated.
    pub fn next_seat(&self, seat: SeatId, towards: Direction) -> Option<SeatId> {
        let index = match towards {
            Direction::Left => seat.0.checked_sub(1)?,
            Direction::Right => seat.0.checked_add(1)?,
        };
        (index < self.stations.len()).then_some(SeatId(index))
    }

    pub fn minutes_between_trains(&self, towards: Direction) -> Option<u16> {
        match towards {
            Direction::Left => self.minutes_between_westbound,
            Direction::Right => self.minutes_between_eastbound,
        }
    }

    /// Says what is wrong with the plan, if anything is.
    pub fn check(&self) -> Result<(), Message> {
        if !STATION_COUNTS.contains(&self.stations.len()) {
            let (least, most) = STATION_COUNTS.into_inner();
            return Err(message!("model_room-station-count", least, most, given = self.stations.len()));
        }
        self.check_times()?;
        let is_same = |one: &str, other: &str| one.trim().to_lowercase() == other.trim().to_lowercase();
        for (index, LineStation { name, code, .. }) in self.stations.iter().enumerate() {
            (self.station_plan(&self.stations[index]).check_name_and_code())
                .map_err(|problem| message!("model_room-bad-station", number = index + 1, problem))?;
            if self.stations[..index].iter().any(|other| is_same(&other.name, name)) {
                return Err(message!("model_room-same-name", name));
            }
            if self.stations[..index].iter().any(|other| is_same(&other.code, code)) {
                return Err(message!("model_room-same-code", code));
            }
        }
        Ok(())
    }

    fn check_times(&self) -> Result<(), Message> {
        let outside = |range: RangeInclusive<u16>, given: u16| {
            (!range.contains(&given)).then(|| [*range.start(), *range.end(), given].map(u32::from))
        };
        if let Some([least, most, given]) = outside(SITTING_MINUTES, self.minutes) {
            return Err(message!("model_room-sitting-length", least, most, given));
        }
        if let Some([least, most, given]) = outside(RUNNING_MINUTES, self.running_minutes) {
            return Err(message!("model_room-running-time", least, most, given));
        }
        let mut intervals = self.minutes_between_eastbound.into_iter().chain(self.minutes_between_westbound);
        match intervals.find_map(|minutes| outside(TRAIN_INTERVAL_MINUTES, minutes)) {
            Some([least, most, given]) => Err(message!("model_room-train-interval", least, most, given)),
            None => Ok(()),
        }
    }

    /// Every station has the builder's usual yard, which has a loop on each side of the main lines.
    fn station_plan(&self, station: &LineStation) -> StationPlan {
        StationPlan {
            name: station.name.trim().to_owned(),
            code: station.code.trim().to_owned(),
            lines: self.lines,
            panel: station.panel,
            timers: [(PlanTimer::Running.option().to_owned(), u32::from(self.running_minutes) * 60)].into(),
            ..StationPlan::default()
        }
    }

    /// The exercise of one seat. Its drill and station are whole texts, so the seat's attempt needs no other file.
    pub fn exercise(&self, seat: SeatId) -> Result<Exercise, Cause> {
        self.check()?;
        let planned = self.stations.get(seat.0).ok_or_else(|| message!("model_room-no-such-seat"))?;
        let station = Arc::new(self.station_plan(planned).station()?);
        let text = self.drill_text(seat, &station);
        let seed =
            self.seed.wrapping_mul(*STATION_COUNTS.end() as u64).wrapping_add(seat.0 as u64) % u64::from(u32::MAX);
        let drill = Drill::on(Source::new(DRILL_ID, text), station);
        drill.and_then(|drill| drill.exercise(planned.panel, seed, None)).map_err(|error| error.cause)
    }

    fn drill_text(&self, seat: SeatId, station: &Station) -> String {
        // A dollar sign in a drill would begin the name of a value.
        let prose = |text: String| quoted(&text).replace('$', "\\u{24}");
        let side = |towards| match self.next_seat(seat, towards) {
            Some(next) => tr!("model_room-neighbour-is-seat", station = self.stations[next.0].name.trim()),
            None => tr!("model_room-neighbour-is-simulated"),
        };
        let title = prose(tr!("model_room-title"));
        let (west, east) = (side(Direction::Left), side(Direction::Right));
        let briefing = prose(tr!("model_room-briefing", station = station.name, west, east));
        let goal = prose(tr!("model_room-goal"));
        let hints = [tr!("model_room-hint-answer"), tr!("model_room-hint-register")].map(prose).join(", ");

        // Not for users: the spelling of a drill file.
        let linked = station.neighbours.iter().filter_map(|ends| {
            let next = self.next_seat(seat, station.signals[ends.last_stop_signal].towards)?;
            let (side, name) = (quoted(&ends.name), prose(self.stations[next.0].name.trim().to_owned()));
            Some(format!(
                ", AtOnce(FromNeighbour({side}, Connected)), AtOnce(FromNeighbour({side}, StationName({name})))"
            ))
        });
        format!(
            "Drill(\n    format: 1,\n    rules: {},\n    id: \"{DRILL_ID}\",\n    title: {title},\n    skill: Block,\n    \
             station: {},\n    minutes: {},\n    shift: true,\n    briefing: {briefing},\n    \
             setting: [AtOnce(BlockWorking(On)){}, AtOnce(Relief(Program))],\n    \
             goals: [(say: {goal}, when: [Safe], must_stay: true)],\n    hints: [{hints}],\n)\n",
            u32::from(RulesRevision::LATEST),
            prose(station.code.clone()),
            self.minutes,
            linked.collect::<String>(),
        )
    }
}
