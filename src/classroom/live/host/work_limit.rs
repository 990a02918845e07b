//! Slows down a trainee whose messages cost too much to replay, so that the others keep their share of the host.

use std::time::{Duration, Instant};

/// How long one trainee may keep a core busy at a stretch. After that they get a fifth of a core.
const BUSY_TIME_AT_ONCE: Duration = Duration::from_secs(10);
const RESTS_FOR_EACH_BUSY_TIME: u32 = 4;

/// The work that has been done for one seat, on all the links that it has had.
#[derive(Default)]
pub(super) struct WorkLimit {
    /// When that work will have been paid for.
    paid_until: Option<Instant>,
}

impl WorkLimit {
    /// Counts work that has been done between these instants, and says how long to rest before doing more.
    pub fn rest_after(&mut self, began: Instant, ended: Instant) -> Duration {
        let cost = |busy: Duration| busy * (RESTS_FOR_EACH_BUSY_TIME + 1);
        let paid_until = self.paid_until.map_or(began, |until| until.max(began)) + cost(ended - began);
        self.paid_until = Some(paid_until);
        paid_until.saturating_duration_since(ended + cost(BUSY_TIME_AT_ONCE))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_seat_that_is_always_busy_comes_down_to_a_fifth_of_a_core() {
        let (mut limit, mut now, second) = (WorkLimit::default(), Instant::now(), Duration::from_secs(1));
        let mut work_for_a_second = || {
            let rest = limit.rest_after(now, now + second);
            now += second + rest;
            rest.as_secs()
        };
        let rests: Vec<u64> = (0..30).map(|_| work_for_a_second()).collect();
        assert_eq!((&rests[..10], &rests[20..]), (&[0; 10][..], &[4; 10][..]));
    }
}
