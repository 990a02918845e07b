//! How much a proof may use, and how much it has used.

use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use super::ProofStop;
use crate::railway::station::Station;

const MEGABYTE: usize = 1 << 20;
/// What stateright keeps for each state that it has seen, with room for its table to double.
const BYTES_FOR_A_SEEN_STATE: usize = 64;
/// What a state that waits to be searched takes, apart from its gear: its lists, its locks and the moves that led to it.
const BYTES_FOR_A_WAITING_STATE: usize = 1536;
const BYTES_FOR_A_PIECE_OF_GEAR: usize = 12;
/// The clock is read once in this many states.
const STATES_BETWEEN_LOOKS: usize = 64;

/// The limits at which a proof stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ProofLimits {
    pub states: usize,
    pub time: Duration,
    /// The memory that the states may take, by an estimate that errs on the large side.
    pub megabytes: usize,
}

impl Default for ProofLimits {
    fn default() -> Self {
        Self { states: 200_000_000, time: Duration::from_secs(3600), megabytes: 500 }
    }
}

/// A state's place in memory. The places that exist are counted, and all of them are alike.
#[derive(Clone, Debug, PartialEq)]
pub struct StateRoom(Arc<()>);

impl Hash for StateRoom {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

/// What is left of the limits. The searches of all the parts draw on it together.
pub struct ProofAllowance {
    limits: ProofLimits,
    is_cancelled: Arc<AtomicBool>,
    began: Instant,
    bytes_for_a_waiting_state: usize,
    room: StateRoom,
    states: AtomicUsize,
    /// The states of the parts that are finished. Their memory has been given back.
    forgotten_states: AtomicUsize,
    stop: OnceLock<ProofStop>,
}

impl ProofAllowance {
    pub fn new(station: &Station, limits: ProofLimits, is_cancelled: Arc<AtomicBool>) -> Self {
        let gear = station.signals.len() + station.points.len() + station.tracks.len() + station.keys.len();
        Self {
            limits,
            is_cancelled,
            began: Instant::now(),
            bytes_for_a_waiting_state: BYTES_FOR_A_WAITING_STATE + gear * BYTES_FOR_A_PIECE_OF_GEAR,
            room: StateRoom(Arc::new(())),
            states: AtomicUsize::new(0),
            forgotten_states: AtomicUsize::new(0),
            stop: OnceLock::new(),
        }
    }

    pub fn room(&self) -> StateRoom {
        self.room.clone()
    }

    /// Counts one more state as searched, unless a limit has been reached.
    pub fn allows_another_state(&self) -> bool {
        if self.stop.get().is_some() {
            return false;
        }
        let states = self.states.fetch_add(1, Relaxed);
        let seen = states.saturating_sub(self.forgotten_states.load(Relaxed));
        let bytes = seen * BYTES_FOR_A_SEEN_STATE + Arc::strong_count(&self.room.0) * self.bytes_for_a_waiting_state;
        let ProofLimits { time, megabytes, .. } = self.limits;
        let stop = if self.is_cancelled.load(Relaxed) {
            ProofStop::Cancelled
        } else if states >= self.limits.states {
            ProofStop::States(self.limits.states)
        } else if bytes / MEGABYTE >= megabytes {
            ProofStop::Memory { megabytes }
        } else if states.is_multiple_of(STATES_BETWEEN_LOOKS) && self.began.elapsed() >= time {
            ProofStop::Time(time)
        } else {
            return true;
        };
        self.stop.get_or_init(|| stop);
        false
    }

    pub fn finish_part(&self, states: usize) {
        self.forgotten_states.fetch_add(states, Relaxed);
    }

    /// The limit that has been reached, if any has. Some part has then not been searched to its end.
    pub fn stop(&self) -> Option<ProofStop> {
        self.stop.get().cloned()
    }
}
