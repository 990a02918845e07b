//! The instants at which block working may act because time has passed, and for no other reason.
//!
//! The simulation skips the ticks between them. So every comparison with the clock in this module's neighbours must
//! have its instant here. An instant at which nothing turns out to happen costs a few ticks, and does no harm.

use super::neighbour::{DESPATCH_TIME, PATIENCE, RINGS_AGAIN_AFTER, WAIT_AFTER_MISREADING};
use super::passage::Passage;
use super::trains::TIME_TO_ACT;
use super::{Block, Link};
use crate::basics::units::Tick;
use crate::railway::field::EXAMINATION;
use crate::railway::station::Station;

impl Block {
    /// The first instant after `now` at which a neighbour or an instrument may act unprompted.
    pub fn next_due(&self, now: Tick, station: &Station) -> Option<Tick> {
        let of_links = self.links().flat_map(|(_, link)| link.deadlines(station));
        let of_trains = self.records.detained.iter().map(|&(_, until)| until);
        of_links.chain(of_trains).filter(|&due| due > now).min()
    }
}

impl Link {
    fn deadlines(&self, station: &Station) -> impl Iterator<Item = Tick> {
        [self.answers_at, self.listens_until, self.offers_from]
            .into_iter()
            .chain(self.doubted_until)
            .chain(self.exchange.deadlines())
            .chain(self.call.map(|call| call.last_rung_at + RINGS_AGAIN_AFTER))
            .chain(self.delayed_replies.iter().map(|&(at, _)| at))
            .chain(self.passages().flat_map(|passage| passage.deadlines(station)))
    }
}

impl Passage {
    fn deadlines(&self, station: &Station) -> impl Iterator<Item = Tick> {
        let waits = [PATIENCE, WAIT_AFTER_MISREADING, DESPATCH_TIME, EXAMINATION, station.options.block_cancellation];
        let of_run = (self.run.iter())
            .flat_map(|run| [run.overdue_at, run.overdue_at + TIME_TO_ACT].into_iter().chain(run.emerges_at));
        waits.into_iter().map(|wait| self.since + wait).chain(of_run)
    }
}
