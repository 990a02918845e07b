//! Shortcuts over ticks in which nothing can happen. They give the same events as going the long way.

use super::Sim;
use crate::interlocking::KeyControl;
use crate::wires::PointDetection;

/// The first round after a change may leave work for the second.
const CALM_ENOUGH: u8 = 2;

impl Sim {
    pub(super) fn note_calm(&mut self, has_news: bool) {
        let is_timing = self.panel.is_being_worked()
            || !self.seen.has_power
            || self.seen.points.iter().any(|point| !matches!(point, PointDetection::Set(_)))
            || self
                .station()
                .keys
                .indices()
                .any(|key| matches!(self.interlocking.key_control(key), KeyControl::Timing { .. }));
        let is_same = self.seen == self.seen_before;
        if !is_same {
            self.seen_before.clone_from(&self.seen);
        }
        self.calm = if has_news || is_timing || !is_same { 0 } else { self.calm.saturating_add(1) };
        self.next_due = self.interlocking.timers().map(|timer| timer.due).min();
    }

    fn is_calm(&self) -> bool {
        self.calm >= CALM_ENOUGH && !self.block.is_on() && self.next_due.is_none_or(|due| self.now < due)
    }

    /// The interlocking and the panel would find nothing to do.
    pub(super) fn is_settled(&self) -> bool {
        let has_news = !self.reports.field.is_empty() || !self.reports.panel.is_empty() || self.office.has_events();
        self.is_calm() && !has_news && !self.panel.is_being_worked() && self.seen == self.seen_before
    }

    /// Nor would the field or the staff.
    pub(super) fn is_asleep(&self) -> bool {
        self.is_calm() && self.field.is_dormant() && self.office.is_dormant()
    }

    #[cfg(test)]
    pub fn tick_the_long_way(&mut self) {
        self.calm = 0;
        self.tick();
    }
}
