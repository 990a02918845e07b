//! The real clocks, as the window reads them. Examinations are timed by them, and a test can move them on.

use std::time::{Duration, Instant};

use crate::basics::calendar::RealTime;
use crate::classroom::ClockReading;

/// The PC's time of day, and the time for which the program has been running.
pub struct PcClock {
    started: Instant,
    /// How far both clocks are ahead of the truth. Only a test makes it more than zero.
    pub ahead: Duration,
    /// The time that has passed while a class was paused, apart from the present pause.
    held_for: Duration,
    /// The running time at which the present pause began.
    held_at: Option<Duration>,
}

impl Default for PcClock {
    fn default() -> Self {
        Self { started: Instant::now(), ahead: Duration::ZERO, held_for: Duration::ZERO, held_at: None }
    }
}

impl PcClock {
    pub fn now(&self) -> RealTime {
        RealTime::now().after(self.ahead)
    }

    pub fn reading(&self) -> ClockReading {
        ClockReading { time: self.now(), running: self.held_at.unwrap_or_else(|| self.running()) }
    }

    fn running(&self) -> Duration {
        (self.started.elapsed() + self.ahead).saturating_sub(self.held_for)
    }

    /// Stops the running time, or lets it go on from where it was stopped. The time of day is never stopped.
    pub fn hold(&mut self, is_held: bool) {
        match (self.held_at, is_held) {
            (None, true) => self.held_at = Some(self.running()),
            (Some(held_at), false) => {
                self.held_for += self.running().saturating_sub(held_at);
                self.held_at = None;
            }
            (None, false) | (Some(_), true) => {}
        }
    }
}
