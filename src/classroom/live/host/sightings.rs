//! What the host has seen of each attempt, what it has sent into it, and which records it has received.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::SeatNumber;
use super::log_file::LineLog;
use super::records::ReceivedRecord;
use crate::basics::source::FileError;
use crate::classroom::live::protocol::RunUpdate;
use crate::classroom::{Witness, WorkKey};
use crate::storage::Attempt;
use crate::training::{DrillMode, StoredAction};

/// No more than this is noted of one seat's actions, so that one PC cannot fill the host's disk.
const MOST_BYTES_FOR_A_SEAT: usize = 32 << 20;
/// What an action or an attempt is counted as, beside the letters of its step.
const BYTES_FOR_AN_ITEM: usize = 64;

/// When the host learnt of an action.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize, Serialize)]
enum Learnt {
    AsItHappened,
    Afterwards,
}

#[derive(Deserialize, Serialize)]
enum SightingLine {
    Saw { seat: SeatNumber, work: WorkKey, kept: usize, actions: Vec<StoredAction>, learnt: Learnt },
    Sent { seat: SeatNumber, work: WorkKey, step: String },
    Received { seat: SeatNumber, record: ReceivedRecord },
}

/// What the host knows of one attempt.
#[derive(Default)]
struct SeenAttempt {
    actions: Vec<(StoredAction, Learnt)>,
    /// The actions that were seen and then taken back.
    withdrawn: Vec<StoredAction>,
    /// The steps that the instructor sent.
    sent: Vec<String>,
}

#[derive(Default)]
struct SeatSightings {
    attempts: BTreeMap<WorkKey, SeenAttempt>,
    bytes: usize,
}

/// The sightings of a class, in memory and in a log.
pub(super) struct HostLog {
    log: LineLog<SightingLine>,
    seats: BTreeMap<SeatNumber, SeatSightings>,
}

impl HostLog {
    /// Also gives the records that had been received, oldest first.
    pub fn open(path: &Path) -> Result<(Self, Vec<(SeatNumber, ReceivedRecord)>), FileError> {
        let (log, lines) = LineLog::open(path)?;
        let (mut sightings, mut received) = (Self { log, seats: BTreeMap::new() }, Vec::new());
        for line in lines {
            match line {
                SightingLine::Received { seat, record } => received.push((seat, record)),
                line => sightings.remember(line),
            }
        }
        Ok((sightings, received))
    }

    fn remember(&mut self, line: SightingLine) {
        match line {
            SightingLine::Saw { seat, work, kept, actions, learnt } => {
                let seat = self.seats.entry(seat).or_default();
                seat.bytes +=
                    BYTES_FOR_AN_ITEM + actions.iter().map(|it| BYTES_FOR_AN_ITEM + it.step.len()).sum::<usize>();
                let SeenAttempt { actions: seen, withdrawn, .. } = seat.attempts.entry(work).or_default();
                withdrawn.extend(seen.drain(kept.min(seen.len())..).map(|(action, _)| action));
                seen.extend(actions.into_iter().map(|action| (action, learnt)));
            }
            SightingLine::Sent { seat, work, step } => {
                self.seats.entry(seat).or_default().attempts.entry(work).or_default().sent.push(step);
            }
            SightingLine::Received { .. } => {}
        }
    }

    fn note(&mut self, line: SightingLine) -> Result<(), FileError> {
        let written = self.log.add(&line);
        self.remember(line);
        written
    }

    fn of(&self, seat: SeatNumber, work: WorkKey) -> Option<&SeenAttempt> {
        self.seats.get(&seat)?.attempts.get(&work)
    }

    /// Whatever is new in a whole run happened while the host was not watching.
    pub fn note_update(&mut self, seat: SeatNumber, work: WorkKey, update: &RunUpdate) -> Result<(), FileError> {
        let seen = self.of(seat, work).map_or(&[][..], |sighting| &sighting.actions);
        let (kept, actions, learnt) = match update {
            RunUpdate::More { kept, actions, .. } => (*kept, &actions[..], Learnt::AsItHappened),
            RunUpdate::Whole { actions, .. } => {
                let kept = actions.iter().zip(seen).take_while(|(action, (seen, _))| *action == seen).count();
                (kept, &actions[kept..], Learnt::Afterwards)
            }
        };
        let is_full = self.seats.get(&seat).is_some_and(|seat| seat.bytes > MOST_BYTES_FOR_A_SEAT);
        if is_full || self.of(seat, work).is_some() && kept == seen.len() && actions.is_empty() {
            return Ok(());
        }
        self.note(SightingLine::Saw { seat, work, kept, actions: actions.to_vec(), learnt })
    }

    pub fn note_sent(&mut self, seat: SeatNumber, work: WorkKey, step: &str) -> Result<(), FileError> {
        self.note(SightingLine::Sent { seat, work, step: step.to_owned() })
    }

    pub fn note_received(&mut self, seat: SeatNumber, record: ReceivedRecord) -> Result<(), FileError> {
        self.note(SightingLine::Received { seat, record })
    }

    pub fn has_seen(&self, seat: SeatNumber) -> bool {
        self.seats.contains_key(&seat)
    }

    /// What the host can say of an attempt that this seat has handed in. There is nothing to say of one that it never
    /// saw, and that has no actions.
    pub fn witness(&self, seat: SeatNumber, attempt: &Attempt) -> Option<Witness> {
        let nothing = SeenAttempt::default();
        let sighting = self.of(seat, WorkKey::of_drill(&attempt.header));
        let sighting = sighting.or((!attempt.actions.is_empty()).then_some(&nothing))?;
        let mut seen: Vec<StoredAction> = sighting.actions.iter().map(|(action, _)| action.clone()).collect();
        let late = sighting.actions.iter().filter(|(_, learnt)| *learnt == Learnt::Afterwards).count();
        if attempt.is_provisional() {
            // The trainee may have gone on since this record was made.
            seen.truncate(attempt.actions.len());
        } else if attempt.header.mode == DrillMode::Assess {
            // An assessment cannot be rewound, so whatever was taken back is missing from what was handed in.
            seen.extend_from_slice(&sighting.withdrawn);
        }
        Some(Witness::new(attempt, &seen, late, &sighting.sent))
    }
}
