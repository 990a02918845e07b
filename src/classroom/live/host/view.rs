//! The class at one instant, for the instructor's screen.

use std::sync::Arc;
use std::time::Instant;

use super::SeatNumber;
use super::seats::{ClassSeat, ClassState};
use crate::classroom::live::Activity;
use crate::classroom::model_room::{ModelRoom, SeatId};
use crate::classroom::{Assignment, RosterEntry};
use crate::storage::AttemptHeader;
use crate::training::DrillRun;

/// The class at one instant.
#[derive(Clone)]
pub struct ClassView {
    /// In the order of the class list, or else of joining. A listed trainee who has not joined has a seat too.
    pub seats: Vec<SeatView>,
    pub is_paused: bool,
    pub assignment: Option<Arc<Assignment>>,
    pub room: Option<RoomView>,
}

/// The model room at one instant.
#[derive(Clone)]
pub struct RoomView {
    pub room: Arc<ModelRoom>,
    /// The trainee of each station, from west to east.
    pub seating: Vec<Option<SeatNumber>>,
    /// Whether the clock is being held, after a restart of the host, for the trainees to come back.
    pub is_waiting_for_trainees: bool,
    pub(super) headers: Vec<Option<Arc<AttemptHeader>>>,
}

#[derive(Clone)]
enum WatchedRun {
    Drill(Arc<DrillRun>),
    Room(Arc<ModelRoom>, SeatId),
}

/// One trainee at one instant.
#[derive(Clone)]
pub struct SeatView {
    pub number: SeatNumber,
    pub trainee: RosterEntry,
    /// Whether a PC has this name, connected or not.
    pub has_joined: bool,
    pub is_connected: bool,
    pub hand_raised_at: Option<Instant>,
    /// What the trainee is doing, if there is no run.
    pub activity: Activity,
    /// The header of the run, if there is one.
    pub header: Option<Arc<AttemptHeader>>,
    /// How many finished attempts and papers have arrived.
    pub received: usize,
    /// How many more the trainee's PC had, when it was last heard.
    pub undelivered: usize,
    /// How many assigned attempts have been begun and not finished.
    pub unfinished: usize,
    run: Option<WatchedRun>,
}

impl SeatView {
    fn new(number: SeatNumber, seat: &ClassSeat, room: Option<&RoomView>) -> Self {
        let in_room = room.filter(|view| !view.room.is_over()).and_then(|view| {
            let index = view.seating.iter().position(|&seated| seated == Some(number))?;
            Some((view.headers.get(index)?.clone()?, WatchedRun::Room(view.room.clone(), SeatId::new(index))))
        });
        let (header, run) =
            in_room.or(seat.drill.clone().map(|(header, run)| (header, WatchedRun::Drill(run)))).unzip();
        Self {
            number,
            trainee: seat.trainee.clone(),
            has_joined: seat.pc.is_some(),
            is_connected: seat.occupant.is_some(),
            hand_raised_at: seat.hand_raised_at,
            activity: seat.activity.clone(),
            header,
            received: seat.received.iter().filter(|record| !record.is_provisional).count(),
            undelivered: seat.undelivered,
            unfinished: seat.received.iter().filter(|record| record.is_provisional).count(),
            run,
        }
    }

    /// The trainee's drill, or their station in the model room. That of a disconnected trainee is as it was last heard.
    pub fn run(&self) -> Option<&DrillRun> {
        self.run.as_ref().map(|run| match run {
            WatchedRun::Drill(run) => run,
            WatchedRun::Room(room, seat) => room.run(*seat),
        })
    }

    /// The trainee's station, while they are in a running model room.
    pub fn room_seat(&self) -> Option<SeatId> {
        match self.run {
            Some(WatchedRun::Room(_, seat)) => Some(seat),
            Some(WatchedRun::Drill(_)) | None => None,
        }
    }
}

impl ClassState {
    pub fn view(&self, room: Option<RoomView>) -> ClassView {
        // A typed name that was given up before any work was done is a mistake, and need not be shown.
        let is_shown = |seat: &ClassSeat| self.has_list || seat.is_used();
        let shown = self.seats.iter_enumerated().filter(|(_, seat)| is_shown(seat));
        ClassView {
            seats: shown.map(|(number, seat)| SeatView::new(number, seat, room.as_ref())).collect(),
            is_paused: self.is_paused,
            assignment: self.assignment.as_ref().map(|started| started.assignment.clone()),
            room,
        }
    }
}
