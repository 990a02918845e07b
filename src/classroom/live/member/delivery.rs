//! Delivers the trainee's records to the host.
//!
//! The records stay in the trainee's own store. What is still to be sent is worked out afresh on every link, from the store and
//! the host's own list, so there is no queue that a crash could lose.

use std::collections::{BTreeMap, BTreeSet};
use std::time::{Duration, Instant};

use super::{MemberCore, MemberState};
use crate::basics::calendar::RealTime;
use crate::classroom::WorkRecord;
use crate::classroom::live::host::may_hand_in;
use crate::classroom::live::lock;
use crate::classroom::live::protocol::{FromTrainee, RecordRefusal};
use crate::network::{Parting, limits};

/// How soon a record is sent again, when the host could not write it.
const TRY_AGAIN_AFTER: Duration = Duration::from_secs(5);

/// How far one record has got on this link. Its fingerprint is its ticket.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ParcelState {
    Sent,
    Refused(RecordRefusal),
    Kept,
}

/// The state of delivering.
#[derive(Default)]
pub(super) struct Deliveries {
    /// Whether the store is to be read again.
    pub is_due: bool,
    /// Whether the class is ending, so that the link is to be closed when nothing more can be delivered.
    pub is_last_call: bool,
    /// The ids of the class's assignments.
    pub assignments: BTreeSet<String>,
    is_reading: bool,
    /// When the trainee first joined this class.
    joined: Option<RealTime>,
    /// The finished records that the last reading of the store found.
    finished: BTreeSet<u64>,
    states: BTreeMap<u64, ParcelState>,
    /// The records that the host has, and for which this PC has not yet written a receipt.
    unreceipted: BTreeSet<u64>,
    try_again_at: Option<Instant>,
    told_count: Option<usize>,
}

impl Deliveries {
    pub fn begin_link(&mut self, joined: RealTime, received: Vec<u64>) {
        self.states = received.iter().map(|&fingerprint| (fingerprint, ParcelState::Kept)).collect();
        self.unreceipted.extend(received);
        (self.joined, self.is_due, self.told_count) = (Some(joined), true, None);
    }

    pub fn answered(&mut self, ticket: u64, outcome: Result<(), RecordRefusal>) {
        self.states.insert(ticket, outcome.map_or_else(ParcelState::Refused, |()| ParcelState::Kept));
        self.unreceipted.extend(outcome.ok().map(|()| ticket));
        if outcome == Err(RecordRefusal::CannotBeSaved) {
            self.try_again_at = Some(Instant::now() + TRY_AGAIN_AFTER);
        }
    }

    fn waiting(&self) -> usize {
        self.finished.iter().filter(|ticket| self.states.get(ticket) != Some(&ParcelState::Kept)).count()
    }

    pub fn count(&self) -> Option<usize> {
        (!self.is_due && !self.is_reading && self.unreceipted.is_empty()).then(|| self.waiting())
    }

    pub fn refusal(&self) -> Option<RecordRefusal> {
        self.finished.iter().find_map(|ticket| match self.states.get(ticket) {
            Some(&ParcelState::Refused(refusal)) => Some(refusal),
            _ => None,
        })
    }
}

/// A record that is this class's to have.
struct Parcel {
    ticket: u64,
    text: String,
    is_finished: bool,
}

impl MemberState {
    fn send_parcels(&mut self, parcels: Vec<Parcel>) {
        self.deliveries.finished = parcels.iter().filter(|it| it.is_finished).map(|it| it.ticket).collect();
        // The host must have seen an attempt's last actions before it is given the attempt.
        self.send_feed();
        for Parcel { ticket, text, .. } in parcels {
            let sent = self.deliveries.states.get(&ticket);
            if self.is_connected() && matches!(sent, None | Some(ParcelState::Refused(RecordRefusal::CannotBeSaved))) {
                // Escaping for JSON makes a record's text longer, but not twice as long.
                let fits = text.len() < limits::GUEST_MESSAGE_BYTES / 2;
                self.deliveries.states.insert(
                    ticket,
                    if fits { ParcelState::Sent } else { ParcelState::Refused(RecordRefusal::TooMuch) },
                );
                fits.then(|| self.send(&FromTrainee::Record { ticket, text }));
            }
        }
    }
}

impl MemberCore {
    /// Runs until the member is out.
    pub(super) fn deliver_records(&self) {
        loop {
            let mut state = lock(&self.state);
            let deliveries = &mut state.deliveries;
            deliveries.is_due |= deliveries.try_again_at.take_if(|at| *at <= Instant::now()).is_some();
            let (waiting, unreceipted) = (deliveries.waiting(), deliveries.unreceipted.clone());
            if deliveries.told_count.replace(waiting) != Some(waiting) {
                state.send(&FromTrainee::Undelivered(waiting));
            }
            if !unreceipted.is_empty() {
                drop(state);
                let noted = self.store.add_receipt(unreceipted.clone());
                noted.unwrap_or_else(|error| log::warn!("attempts were delivered, but that cannot be noted: {error}"));
                self.change(|state| state.deliveries.unreceipted.retain(|it| !unreceipted.contains(it)));
            } else if state.is_out() {
                return;
            } else if let (true, Some(joined), Some(trainee)) =
                (state.deliveries.is_due, state.deliveries.joined, state.trainee.clone())
            {
                (state.deliveries.is_due, state.deliveries.is_reading) = (false, true);
                let given = state.deliveries.assignments.clone();
                drop(state);
                let (joined, mut records) = (joined.spelling(), WorkRecord::every_one_in(&self.store).whole);
                records.retain(|record| {
                    let is_of_class = record.began() >= joined.as_str() || given.iter().any(|id| record.is_for(id));
                    is_of_class && may_hand_in(&trainee, record)
                });
                let parcel = |record: &WorkRecord| {
                    Some(Parcel {
                        ticket: record.fingerprint(),
                        text: record.text().ok()?,
                        is_finished: !record.is_provisional(),
                    })
                };
                let parcels = records.iter().filter_map(parcel).collect();
                self.change(|state| {
                    state.send_parcels(parcels);
                    state.deliveries.is_reading = false;
                });
            } else {
                let deliveries = &state.deliveries;
                if deliveries.is_last_call && deliveries.states.values().all(|&it| it != ParcelState::Sent) {
                    state.link.iter().for_each(|link| link.close(Parting::ClassEnded));
                }
                drop(self.wait(state, TRY_AGAIN_AFTER));
            }
        }
    }
}
