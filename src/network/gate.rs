//! Counts calls, links and wrong codes for each address, and says who must wait.

use std::collections::HashMap;
use std::net::IpAddr;
use std::time::Duration;

use governor::RateLimiter;
use governor::clock::{Clock, Reference as _};
use governor::middleware::NoOpMiddleware;
use governor::state::{InMemoryState, NotKeyed};

use super::address::is_loopback;
use super::limits::{self, Rate};

/// No lab has more addresses than this. Beyond it, those with no link are forgotten, and the limit for all still holds.
const MOST_ADDRESSES: usize = 4096;

type Limiter<C> = RateLimiter<NotKeyed, InMemoryState, C, NoOpMiddleware<<C as Clock>::Instant>>;

/// The wrong codes that one address, or the whole network, has given.
struct WrongCodes<C: Clock> {
    limiter: Limiter<C>,
    /// No code is looked at before this instant.
    shut_until: Option<C::Instant>,
}

impl<C: Clock + Clone> WrongCodes<C> {
    fn new(rate: Rate, clock: &C) -> Self {
        // The wrong code that the limiter first refuses has been looked at too.
        let quota = Rate { at_once: rate.at_once - 1, ..rate }.quota();
        Self { limiter: RateLimiter::direct_with_clock(quota, clock.clone()), shut_until: None }
    }

    fn time_to_wait(&mut self, now: C::Instant) -> Duration {
        let wait = self.shut_until.map_or(Duration::ZERO, |until| until.duration_since(now).into());
        if wait.is_zero() && self.shut_until.take().is_some() {
            // The wait has paid for the code that was refused.
            _ = self.limiter.check();
        }
        wait
    }

    fn add(&mut self) {
        self.shut_until = self.limiter.check().err().map(|refusal| refusal.earliest_possible());
    }
}

struct Caller<C: Clock> {
    links: usize,
    calls: Limiter<C>,
    wrong_codes: WrongCodes<C>,
}

/// What became of a code that a PC gave.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum CodeVerdict {
    Right,
    Wrong,
    /// The code was not looked at, so the PC has learnt nothing about it.
    MustWait(Duration),
}

/// The counts for one class.
pub(super) struct Gate<C: Clock> {
    clock: C,
    callers: HashMap<IpAddr, Caller<C>>,
    links: usize,
    wrong_codes: WrongCodes<C>,
}

impl<C: Clock + Clone> Gate<C> {
    pub fn new(clock: C) -> Self {
        let wrong_codes = WrongCodes::new(limits::WRONG_CODES_IN_ALL, &clock);
        Self { clock, callers: HashMap::new(), links: 0, wrong_codes }
    }

    fn caller(&mut self, address: IpAddr) -> &mut Caller<C> {
        if self.callers.len() > MOST_ADDRESSES {
            self.callers.retain(|_, caller| caller.links > 0);
        }
        self.callers.entry(address).or_insert_with(|| Caller {
            links: 0,
            calls: RateLimiter::direct_with_clock(limits::CALLS_FROM_ONE_ADDRESS.quota(), self.clock.clone()),
            wrong_codes: WrongCodes::new(limits::WRONG_CODES_FROM_ONE_ADDRESS, &self.clock),
        })
    }

    /// Counts a new link, if there is room for it. Each `true` must be followed by one `leave`.
    pub fn enter(&mut self, address: IpAddr) -> bool {
        let is_full = self.links >= limits::LINKS_IN_ALL;
        let caller = self.caller(address);
        let has_room = !is_full && (caller.links < limits::LINKS_FROM_ONE_ADDRESS || is_loopback(address));
        let may_enter = has_room && caller.calls.check().is_ok();
        caller.links += usize::from(may_enter);
        self.links += usize::from(may_enter);
        may_enter
    }

    pub fn leave(&mut self, address: IpAddr) {
        let caller = self.caller(address);
        caller.links = caller.links.saturating_sub(1);
        self.links = self.links.saturating_sub(1);
    }

    /// Judges a code. Looking and counting are one step, so that many guesses made together gain nothing.
    pub fn judge(&mut self, address: IpAddr, is_right: impl FnOnce() -> bool) -> CodeVerdict {
        let now = self.clock.now();
        let wait = self.wrong_codes.time_to_wait(now).max(self.caller(address).wrong_codes.time_to_wait(now));
        if !wait.is_zero() {
            return CodeVerdict::MustWait(wait);
        }
        if is_right() {
            return CodeVerdict::Right;
        }
        self.wrong_codes.add();
        self.caller(address).wrong_codes.add();
        CodeVerdict::Wrong
    }
}
