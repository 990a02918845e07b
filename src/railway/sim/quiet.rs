//! Skipping the ticks in which nothing can happen. It gives the same events as running every tick, but is faster.

use super::Sim;
use crate::basics::units::{Tick, Ticks};
use crate::railway::block::Link;
use crate::railway::field::SteadyStretch;
use crate::railway::wires::Detection;

/// How many calm rounds must pass before ticks are skipped. The first round after a change may leave work for the
/// second.
const CALM_ROUNDS_NEEDED: u8 = 2;

/// What the simulation knows about how long nothing will happen.
#[derive(Clone, Debug)]
pub(super) struct QuietTicks {
    /// How many rounds of updates in a row have changed nothing.
    calm_rounds: u8,
    /// The same count for the interlocking alone, to which a button that merely stays down is no change.
    calm_rounds_of_interlocking: u8,
    /// When the next timer of the interlocking, the panel or block working is due.
    next_due: Option<Tick>,
    /// The detection as it was in the last round.
    seen_before: Detection,
    /// The links to the neighbours as they were in the last round.
    links_before: Vec<Link>,
    /// Until its end nothing happens, except that trains run on along the rails that they are on.
    stretch: SteadyStretch,
    pub was_uneventful: bool,
}

impl QuietTicks {
    pub fn new(seen: Detection) -> Self {
        Self {
            calm_rounds: 0,
            calm_rounds_of_interlocking: 0,
            next_due: None,
            seen_before: seen,
            links_before: vec![],
            stretch: SteadyStretch::default(),
            was_uneventful: false,
        }
    }

    /// Makes the next ticks run in full, because something has changed.
    pub fn reset(&mut self) {
        (self.calm_rounds, self.stretch.until, self.was_uneventful) = (0, Tick::START, false);
        self.calm_rounds_of_interlocking = 0;
    }
}

impl Sim {
    /// Whether the next tick is one in which nothing would happen.
    pub fn is_quiet(&self) -> bool {
        self.now + Ticks::ONE < self.quiet.stretch.until
    }

    /// Whether the last tick changed nothing but the time, and the speed and place of trains that kept their rails.
    /// Whoever watches the station then need not look at anything else again.
    pub fn was_uneventful(&self) -> bool {
        self.quiet.was_uneventful
    }

    /// Moves the clock over the ticks in which nothing would happen, but not past `limit`.
    pub fn skip_quiet_ticks(&mut self, limit: Tick) {
        if self.is_quiet() {
            self.now = self.now.max(limit.min(self.quiet.stretch.until.earlier_by(Ticks::ONE)));
            self.field.carry_on_until(self.now, &self.quiet.stretch, &self.setup.station);
        }
    }

    /// Tells the field which trains may come into sight, and ends the calm if block working has done anything. A link
    /// can change with no event, and act on that a tick later.
    pub(super) fn notice_block_working(&mut self) {
        let has_new_admissions = self.field.set_admissions(self.block.gates(&self.setup.station, self.now));
        let links = || self.block.links().map(|(_, link)| link);
        if has_new_admissions || self.block.has_events() || !links().eq(&self.quiet.links_before) {
            self.quiet.links_before.clear();
            self.quiet.links_before.extend(links().cloned());
            self.quiet.reset();
        }
    }

    /// Counts the round that has just ended as calm, or starts the count again if anything changed or is being timed.
    pub(super) fn count_calm_round(&mut self, has_events: bool) {
        let timers = [
            self.interlocking.next_due(),
            self.panel.next_due(self.now, self.station()),
            self.block.next_due(self.now, self.station()),
        ];
        let quiet = &mut self.quiet;
        let is_same = self.seen == quiet.seen_before;
        if !is_same {
            quiet.seen_before.clone_from(&self.seen);
        }
        let counted = |rounds: u8, is_calm: bool| if is_calm { rounds.saturating_add(1) } else { 0 };
        let is_calm = !has_events && is_same && self.seen.has_power;
        quiet.calm_rounds_of_interlocking = counted(quiet.calm_rounds_of_interlocking, is_calm);
        quiet.calm_rounds = counted(quiet.calm_rounds, is_calm && !self.panel.is_being_worked());
        quiet.next_due = timers.into_iter().flatten().min();
    }

    fn is_calm(&self) -> bool {
        self.quiet.calm_rounds >= CALM_ROUNDS_NEEDED && self.quiet.next_due.is_none_or(|due| self.now < due)
    }

    /// Whether no event is waiting for the interlocking or the panel, and none of their timers is due.
    pub(super) fn has_no_events(&self) -> bool {
        self.is_calm()
            && self.pending_events.field.is_empty()
            && self.pending_events.panel.is_empty()
            && !self.office.has_events()
    }

    /// Whether the interlocking and the panel need no update: no event is waiting, no button is down, and the detection
    /// has not changed.
    pub(super) fn is_settled(&self) -> bool {
        self.has_no_events() && !self.panel.is_being_worked() && self.seen == self.quiet.seen_before
    }

    /// Whether the interlocking needs no update, although the panel may.
    pub(super) fn is_interlocking_settled(&self) -> bool {
        self.quiet.calm_rounds_of_interlocking >= CALM_ROUNDS_NEEDED
            && self.quiet.next_due.is_none_or(|due| self.now < due)
            && self.pending_events.panel.is_empty()
            && self.seen == self.quiet.seen_before
    }

    /// Whether the only thing that can change the detection in the next tick is a train that reaches or leaves a rail.
    pub(super) fn is_only_rolling(&self) -> bool {
        self.field.is_lineside_at_rest() && self.now + Ticks::ONE < self.office.next_due(self.now)
    }

    /// If the station is calm, works out the next instant at which anything can happen.
    pub(super) fn plan_quiet_ticks(&mut self) {
        if self.is_calm() {
            let due_times = [self.quiet.next_due, self.traffic.next_due()].into_iter().flatten();
            let limit = due_times.fold(self.office.next_due(self.now), Ord::min);
            self.quiet.stretch = self.field.steady_stretch(limit, self.station()).unwrap_or_default();
        }
    }

    /// Runs one tick with no shortcut, so that tests and benchmarks can compare the two ways.
    #[cfg(any(test, feature = "bench"))]
    pub fn tick_the_long_way(&mut self) {
        self.quiet.reset();
        self.tick();
    }
}
