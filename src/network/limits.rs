//! The limits that keep one PC from disturbing a class. `docs/network.md` states each of them.

use std::num::NonZeroU32;
use std::time::Duration;

use governor::Quota;

/// How often something may happen: so many times at once, and after that at a steady rate.
#[derive(Clone, Copy, Debug)]
pub struct Rate {
    pub at_once: u32,
    pub per_minute: u32,
}

impl Rate {
    pub(super) fn quota(self) -> Quota {
        let at_least_one = |count| NonZeroU32::new(count).unwrap_or(NonZeroU32::MIN);
        Quota::per_minute(at_least_one(self.per_minute)).allow_burst(at_least_one(self.at_once))
    }
}

/// The largest message from a PC that has not yet proved the code.
pub const GREETING_BYTES: usize = 1024;
/// The largest message from a trainee's PC. The attempt of a long shift is the largest that is needed.
pub const GUEST_MESSAGE_BYTES: usize = 8 << 20;
/// The largest message from the host, which is an assignment.
pub const HOST_MESSAGE_BYTES: usize = 32 << 20;
/// A link is dropped when this much waits to be sent on it, because the other PC is not reading.
pub const BACKLOG_BYTES: usize = 64 << 20;

pub const GUEST_MESSAGES: Rate = Rate { at_once: 2000, per_minute: 12_000 };
pub const GUEST_KILOBYTES: Rate = Rate { at_once: 64 * 1024, per_minute: 30 * 1024 };

pub const WRONG_CODES_FROM_ONE_ADDRESS: Rate = Rate { at_once: 5, per_minute: 12 };
pub const WRONG_CODES_IN_ALL: Rate = Rate { at_once: 100, per_minute: 60 };
pub const CALLS_FROM_ONE_ADDRESS: Rate = Rate { at_once: 1000, per_minute: 600 };

pub const LINKS_IN_ALL: usize = 512;
/// Many trainees share one address in a lab of thin clients. The limit does not apply to loopback.
pub const LINKS_FROM_ONE_ADDRESS: usize = 80;

/// A link on which nothing has been heard for this long is lost.
pub const SILENCE: Duration = Duration::from_secs(6);
pub const KEEP_ALIVE_EVERY: Duration = Duration::from_secs(1);
/// The time that a PC has to connect and to prove the code.
pub const GREETING_TIME: Duration = Duration::from_secs(8);
