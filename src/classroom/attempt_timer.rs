//! The real time that an assigned attempt has used, and has left.
//!
//! It is measured by how long the program has run, so pausing, skipping or changing the PC's clock cannot stretch it.

use std::time::Duration;

use crate::basics::calendar::RealTime;
use crate::storage::{AttemptLimits, Conduct, Ending, Interruption};

/// What the PC's two clocks read at one instant.
#[derive(Clone, Copy, Debug)]
pub struct ClockReading {
    /// The date and the time of day, which a user can change.
    pub time: RealTime,
    /// How long the program has been running, which a user cannot change.
    pub running: Duration,
}

/// The time until an attempt is stopped, with the reason that it will then have ended for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeLeft {
    pub span: Duration,
    pub ending: Ending,
}

/// Times one attempt, from when it was begun or resumed.
#[derive(Clone, Debug)]
pub struct AttemptTimer {
    limits: AttemptLimits,
    /// How the attempt stood at `since`.
    earlier: Conduct,
    since: ClockReading,
}

impl AttemptTimer {
    pub fn begin(limits: AttemptLimits, now: ClockReading) -> Self {
        Self { limits, earlier: Conduct::begun(now.time), since: now }
    }

    /// Goes on with the time that the attempt had left. The time for which it was stopped is recorded, and not counted.
    pub fn resume(limits: AttemptLimits, mut earlier: Conduct, now: ClockReading) -> Self {
        earlier.interruptions.push(Interruption { stopped: earlier.ended_at, resumed: now.time });
        Self { limits, earlier, since: now }
    }

    fn run_for(&self, now: ClockReading) -> Duration {
        now.running.saturating_sub(self.since.running)
    }

    fn used(&self, now: ClockReading) -> Duration {
        Duration::from_secs(self.earlier.seconds_used.into()) + self.run_for(now)
    }

    /// It is `None` if the attempt has no time limit and no closing time.
    pub fn time_left(&self, now: ClockReading) -> Option<TimeLeft> {
        let to_limit = self.limits.minutes.map(|limit| limit.duration().saturating_sub(self.used(now)));
        let to_closing = (self.limits.closes)
            .map(|closes| closes.since(now.time).min(closes.since(self.since.time).saturating_sub(self.run_for(now))));
        let ends = [(to_limit, Ending::TimeLimit), (to_closing, Ending::ClosingTime)].into_iter();
        ends.filter_map(|(span, ending)| Some(TimeLeft { span: span?, ending })).min_by_key(|left| left.span)
    }

    /// The ending of the attempt, if its time is up.
    pub fn time_up(&self, now: ClockReading) -> Option<Ending> {
        self.time_left(now).filter(|left| left.span.is_zero()).map(|left| left.ending)
    }

    /// The conduct of the attempt, were it to end now.
    pub fn conduct(&self, ending: Ending, now: ClockReading) -> Conduct {
        let used = self.limits.minutes.map_or(self.used(now), |limit| self.used(now).min(limit.duration()));
        let seconds_used = used.as_secs().try_into().unwrap_or(u32::MAX);
        Conduct { ending, ended_at: now.time, seconds_used, interruptions: self.earlier.interruptions.clone() }
    }
}
