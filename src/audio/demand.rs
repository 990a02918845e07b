//! When the sound device is needed, and when it may rest.
//!
//! A stream of silence costs nearly as much processor time as the idle window does, so it is paused.

use std::time::{Duration, Instant};

/// How long the device plays on after the last sound. One sound is often soon followed by another.
const LINGERING: Duration = Duration::from_secs(10);

/// How long a device plays after it is opened, so that one which does not really work is found out.
const TRIAL: Duration = Duration::from_secs(2);

/// What the speaker asks of the device.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeviceNeed {
    /// A sound of this length has been started.
    For(Duration),
    UntilReleased,
    Released,
}

/// The sum of what has been asked of the device.
pub struct Demand {
    is_held: bool,
    until: Instant,
}

impl Demand {
    pub fn new(now: Instant) -> Self {
        Self { is_held: false, until: now }
    }

    pub fn note_new_device(&mut self, now: Instant) {
        self.until = now + TRIAL;
    }

    pub fn note(&mut self, need: DeviceNeed, now: Instant) {
        let length = match need {
            DeviceNeed::For(length) => length,
            DeviceNeed::UntilReleased | DeviceNeed::Released => {
                self.is_held = need == DeviceNeed::UntilReleased;
                Duration::ZERO
            }
        };
        self.until = self.until.max(now + length + LINGERING);
    }

    /// How much longer the device must play, unless more is asked of it. None if it may rest now.
    pub fn time_left(&self, now: Instant) -> Option<Duration> {
        let left = if self.is_held { Duration::MAX } else { self.until.saturating_duration_since(now) };
        Some(left).filter(|left| !left.is_zero())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_device_rests_only_after_the_longest_sound_has_ended_and_never_while_it_is_held() {
        let start = Instant::now();
        let (at, seconds) = (|seconds| start + Duration::from_secs(seconds), Duration::from_secs);
        let mut demand = Demand::new(start);
        demand.note_new_device(start);
        assert_eq!([1, 2].map(|after| demand.time_left(at(after))), [Some(seconds(1)), None]);

        demand.note(DeviceNeed::For(seconds(20)), at(100));
        demand.note(DeviceNeed::For(seconds(1)), at(101));
        assert_eq!([129, 130].map(|after| demand.time_left(at(after))), [Some(seconds(1)), None]);

        demand.note(DeviceNeed::UntilReleased, at(200));
        demand.note(DeviceNeed::For(seconds(1)), at(201));
        demand.note_new_device(at(300));
        assert!(demand.time_left(at(9000)).is_some());
        demand.note(DeviceNeed::Released, at(9000));
        assert_eq!([9009, 9010].map(|after| demand.time_left(at(after))), [Some(seconds(1)), None]);
    }
}
