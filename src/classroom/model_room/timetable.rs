//! The trains that the line starts with, and those that are offered at its two ends. The plan's seed fixes them all.

use super::{LinePlan, SeatId};
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{TrainKind, TrainName};
use crate::railway::station::Direction;

const FIRST_TRAIN_SECONDS: std::ops::Range<u32> = 20..90;
/// The time to the next train, in hundredths of the plan's interval.
const INTERVAL_PERCENT: std::ops::Range<u32> = 80..121;

/// When the next train is due at each end, and what it will be.
#[derive(Clone, Debug)]
pub struct Timetable {
    random: oorandom::Rand32,
    due: Vec<(Direction, Tick)>,
    /// How many numbers have been given out.
    numbered: u32,
}

impl Timetable {
    pub fn new(plan: &LinePlan) -> Self {
        let mut timetable = Self { random: oorandom::Rand32::new_inc(plan.seed, 7), due: vec![], numbered: 0 };
        for towards in [Direction::Right, Direction::Left] {
            let Some(minutes) = plan.minutes_between_trains(towards) else { continue };
            // An end station that starts with a train of its own is given time to send it on.
            let has_train = Self::starting_trains(plan).any(|it| it == (plan.first_seat(towards), towards));
            let wait =
                if has_train { u32::from(minutes) * 60 } else { timetable.random.rand_range(FIRST_TRAIN_SECONDS) };
            timetable.due.push((towards, Tick::START + Ticks::seconds(wait)));
        }
        timetable
    }

    /// The seats at which a train stands at the start, so that every trainee has one to send or to receive at once.
    pub fn starting_trains(plan: &LinePlan) -> impl Iterator<Item = (SeatId, Direction)> {
        let has_traffic = |towards| plan.minutes_between_trains(towards).is_some();
        let pairs = plan.seats().step_by(2).filter_map(|west| Some((west, plan.next_seat(west, Direction::Right)?)));
        pairs.enumerate().filter_map(move |(index, (west, east))| {
            let mut choices = [(west, Direction::Right), (east, Direction::Left)];
            choices.rotate_left(index % 2);
            choices.into_iter().find(|&(_, towards)| has_traffic(towards))
        })
    }

    /// The direction of a train that is now due, if one is.
    pub fn take_due(&mut self, plan: &LinePlan, now: Tick) -> Option<Direction> {
        let (towards, due) = self.due.iter_mut().find(|(_, due)| *due <= now)?;
        let seconds = u32::from(plan.minutes_between_trains(*towards)?) * 60;
        *due = now + Ticks::seconds(seconds * self.random.rand_range(INTERVAL_PERCENT) / 100);
        Some(*towards)
    }

    pub fn next_kind(&mut self) -> TrainKind {
        match self.random.rand_range(0..10) {
            0..6 => TrainKind::Passenger,
            6..9 => TrainKind::Goods,
            _ => TrainKind::LightEngine,
        }
    }

    /// A number that has not been given out before.
    pub fn next_name(&mut self, kind: TrainKind) -> TrainName {
        self.numbered += 1;
        TrainName::new(&match kind {
            TrainKind::Passenger => (12_700 + self.numbered).to_string(),
            TrainKind::Goods => format!("G{}", 400 + self.numbered),
            TrainKind::LightEngine => format!("LE{}", 800 + self.numbered),
        })
    }
}

impl LinePlan {
    /// The seat that a train reaches first when it runs through the line in this direction.
    pub fn first_seat(&self, towards: Direction) -> SeatId {
        SeatId::new(match towards {
            Direction::Right => 0,
            Direction::Left => self.stations.len().saturating_sub(1),
        })
    }
}
