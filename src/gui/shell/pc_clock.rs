//! The real clocks, as the window reads them. Examinations are timed by them, and a test can move them on.

use std::time::{Duration, Instant};

use crate::basics::calendar::RealTime;
use crate::classroom::ClockReading;

/// The PC's time of day, and the time for which the program has been running.
pub struct PcClock {
    started: Instant,
    /// How far both clocks are ahead of the truth. Only a test makes it more than zero.
    pub ahead: Duration,
}

impl Default for PcClock {
    fn default() -> Self {
        Self { started: Instant::now(), ahead: Duration::ZERO }
    }
}

impl PcClock {
    pub fn now(&self) -> RealTime {
        RealTime::now().after(self.ahead)
    }

    pub fn reading(&self) -> ClockReading {
        ClockReading { time: self.now(), running: self.started.elapsed() + self.ahead }
    }
}
