//! The model room on the host, which owns its clock.
//!
//! A trainee's action is taken the moment it arrives, and whatever it causes is sent to every station at once. The room's
//! inputs are logged before anything is sent, so a restarted host rebuilds all that any trainee has seen.

use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::log_file::LineLog;
use super::saved::SavedClass;
use super::{OpenClass, RoomView, SeatNumber};
use crate::basics::message::{Message, message};
use crate::basics::source::{Cause, FileError};
use crate::basics::units::Tick;
use crate::classroom::live::feed::Feed;
use crate::classroom::live::lock;
use crate::classroom::live::protocol::FromHost;
use crate::classroom::model_room::{LinePlan, ModelRoom, RoomInput, SeatId};
use crate::classroom::{Witness, WorkRecord};
use crate::network::{NetLink, Parting, random_number};
use crate::railway::sim::{Pace, Pacer, Worker};
use crate::storage::AttemptHeader;
use crate::training::{Author, DrillMode, StoredAction};

const CLOCK_STEP: Duration = Duration::from_millis(25);
/// How long a restarted host holds the clock for the trainees' PCs, before the program takes their stations.
const TIME_TO_COME_BACK: Duration = Duration::from_secs(20);
/// A trainee's actions are replayed on their neighbours' PCs too, so they are limited. Each counts as its letters and a
/// fixed amount, which allows about 12,000 in a sitting.
const MOST_BYTES_OF_PRESSES: usize = 1_500_000;
const BYTES_FOR_A_PRESS: usize = 100;
const LONGEST_PRESS_IN_BYTES: usize = 8 << 10;
const TRY_SAVING_EVERY: Duration = Duration::from_secs(5);

/// What the class's file keeps of a model room. The rest is in the room's log.
#[derive(Clone, Deserialize, Serialize)]
pub(super) struct SavedRoom {
    plan: LinePlan,
    log_name: String,
    seating: Vec<Option<(SeatNumber, AttemptHeader)>>,
}

#[derive(Deserialize, Serialize)]
enum RoomLine {
    Input(RoomInput),
    Reached(Tick),
}

/// A trainee at a station.
struct RoomPlace {
    number: SeatNumber,
    feed: Feed,
    link: Option<NetLink>,
    /// The text of the trainee's attempt, once it is in the results folder.
    result: Option<String>,
    bytes_pressed: usize,
}

/// A model room that has been started, and not yet put away.
pub(super) struct Sitting {
    saved: SavedRoom,
    room: Arc<ModelRoom>,
    places: Vec<Option<RoomPlace>>,
    /// There is none if the file cannot be written. The room then runs, but would not outlast the host.
    log: Option<LineLog<RoomLine>>,
    logged_inputs: usize,
    logged_until: Tick,
    held_until: Option<Instant>,
}

impl Sitting {
    fn new(saved: SavedRoom, room: ModelRoom, log: Option<LineLog<RoomLine>>) -> Self {
        let place = |(index, seated): (usize, &Option<(SeatNumber, AttemptHeader)>)| {
            let (number, header) = seated.clone()?;
            Some(RoomPlace {
                number,
                feed: Feed::new(header, room.run(SeatId::new(index))),
                link: None,
                result: None,
                bytes_pressed: 0,
            })
        };
        let places = saved.seating.iter().take(room.seats().count()).enumerate().map(place).collect();
        let (logged_inputs, logged_until) = (room.inputs().len(), room.now());
        Self { saved, room: room.into(), places, log, logged_inputs, logged_until, held_until: None }
    }

    pub fn carry_on(saved: SavedRoom, class: &SavedClass) -> Result<Self, Message> {
        let (log, lines) = LineLog::open(&class.file(&saved.log_name)).map_err(|error| error.message())?;
        let (mut inputs, mut until) = (Vec::new(), Tick::START);
        for line in lines {
            match line {
                RoomLine::Input(input) => {
                    until = until.max(input.at);
                    inputs.push(input);
                }
                RoomLine::Reached(instant) => until = instant,
            }
        }
        let room = ModelRoom::rebuild(saved.plan.clone(), &inputs, until).map_err(|cause| cause.message())?;
        Ok(Self { held_until: Some(Instant::now() + TIME_TO_COME_BACK), ..Self::new(saved, room, Some(log)) })
    }

    pub fn saved(&self) -> SavedRoom {
        self.saved.clone()
    }

    pub fn view(&self) -> RoomView {
        RoomView {
            room: self.room.clone(),
            seating: self.places.iter().map(|place| place.as_ref().map(|it| it.number)).collect(),
            is_waiting_for_trainees: self.held_until.is_some() && !self.room.is_over(),
            headers: self.places.iter().map(|place| place.as_ref().map(|it| it.feed.header.clone())).collect(),
        }
    }

    fn occupied(&mut self) -> impl Iterator<Item = (SeatId, &mut RoomPlace)> {
        self.places.iter_mut().enumerate().filter_map(|(index, place)| Some((SeatId::new(index), place.as_mut()?)))
    }

    /// Gives each station to its trainee if they are connected, and otherwise to the program.
    fn assign_workers(&mut self) {
        let workers: Vec<_> = (self.occupied())
            .map(|(seat, place)| (seat, if place.link.is_some() { Worker::Trainee } else { Worker::Program }))
            .collect();
        let are_all_back = workers.iter().all(|&(_, worker)| worker == Worker::Trainee);
        self.held_until.take_if(|until| are_all_back || *until <= Instant::now());
        for (seat, worker) in workers {
            if self.held_until.is_none() && !self.room.is_over() && self.room.worker(seat) != worker {
                Arc::make_mut(&mut self.room).set_worker(seat, worker);
            }
        }
    }

    /// Logs what is new, and then tells each trainee's PC.
    fn publish(&mut self) -> Result<(), FileError> {
        let room = self.room.clone();
        let inputs = room.inputs()[self.logged_inputs..].iter().cloned().map(RoomLine::Input);
        let reached = (room.now() != self.logged_until).then_some(RoomLine::Reached(room.now()));
        (self.logged_inputs, self.logged_until) = (room.inputs().len(), room.now());
        let mut logged = Ok(());
        for line in inputs.chain(reached) {
            logged = self.log.as_mut().map_or(Ok(()), |log| log.add(&line));
        }
        for (seat, place) in self.occupied() {
            place.feed.follow(room.run(seat));
            if let Some(link) = &place.link {
                place.feed.take_update().into_iter().for_each(|update| link.send(&FromHost::Room(update)));
            }
        }
        logged
    }
}

impl OpenClass {
    /// Changes the sitting, if there is one, and tells everyone what came of it.
    fn change_sitting<T>(&self, change: impl FnOnce(&mut Sitting) -> T) -> Option<T> {
        let (outcome, logged) = lock(&self.room).as_mut().map(|sitting| (change(sitting), sitting.publish()))?;
        self.report(logged);
        (self.wake)();
        Some(outcome)
    }

    /// Changes the room, if one is running.
    pub(super) fn change_room<T>(&self, change: impl FnOnce(&mut ModelRoom) -> T) -> Option<T> {
        self.change_sitting(|sitting| (!sitting.room.is_over()).then(|| change(Arc::make_mut(&mut sitting.room))))?
    }

    pub(super) fn start_room(&self, plan: LinePlan, seating: &[Option<SeatNumber>]) -> Result<(), Cause> {
        let room = ModelRoom::begin(plan.clone())?;
        let mut seated: Vec<Option<(SeatNumber, AttemptHeader)>> = Vec::new();
        for (seat, &number) in room.seats().zip(seating.iter().chain(std::iter::repeat(&None))) {
            let number = number.filter(|number| seated.iter().flatten().all(|(earlier, _)| earlier != number));
            seated.push(number.and_then(|number| {
                let trainee = lock(&self.state).seats.get(number)?.trainee.clone();
                let mut header = room.header(seat, &trainee.name, DrillMode::Assess);
                header.number = trainee.number;
                Some((number, header))
            }));
        }
        let saved = SavedRoom { plan, log_name: format!("room-{:016x}.log", random_number()?), seating: seated };
        let log = LineLog::open(&self.saved.file(&saved.log_name)).inspect_err(|error| self.report(Err(error.clone())));
        let numbers: Vec<SeatNumber> = saved.seating.iter().flatten().map(|(number, _)| *number).collect();
        let mut sitting = lock(&self.room);
        if let Some(earlier) = sitting.as_mut() {
            if !earlier.room.is_over() || earlier.occupied().any(|(_, place)| place.result.is_none()) {
                return Err(message!("live-room-is-running").into());
            }
            earlier.occupied().flat_map(|(_, place)| &place.link).for_each(|link| link.send(&FromHost::RoomClosed));
        }
        // The clock waits until every trainee who is here has their station.
        let held_until = Some(Instant::now() + TIME_TO_COME_BACK);
        *sitting = Some(Sitting { held_until, ..Sitting::new(saved, room, log.ok().map(|(log, _)| log)) });
        drop(sitting);
        numbers.into_iter().for_each(|number| self.attend_room(number));
        self.change_sitting(|sitting| {
            sitting.held_until = None;
            sitting.assign_workers();
        });
        Ok(())
    }

    /// Brings the room up to date with whether this trainee is connected, and on which link.
    pub(super) fn attend_room(&self, number: SeatNumber) {
        self.change_sitting(|sitting| {
            let state = lock(&self.state);
            // When the host itself is going, the trainees have not dropped out.
            let (link, is_closing) = (state.link_of(number), state.is_closing);
            drop(state);
            let room = sitting.room.clone();
            for (seat, place) in sitting.occupied().filter(|(_, place)| place.number == number) {
                let is_same = place.link.as_ref().zip(link.as_ref()).is_some_and(|(old, new)| old.is_same(new));
                place.link.clone_from(&link);
                if let Some(link) = link.as_ref().filter(|_| !is_same) {
                    place.feed.follow(room.run(seat));
                    place.feed.start_again();
                    let result = place.result.clone().map(FromHost::RoomResult);
                    place
                        .feed
                        .take_update()
                        .map(FromHost::Room)
                        .into_iter()
                        .chain(result)
                        .for_each(|it| link.send(&it));
                }
            }
            drop(room);
            if !is_closing {
                sitting.assign_workers();
            }
        });
    }

    /// Tells a PC that has just come that its trainee is in no room. One may have closed while the PC was away.
    pub(super) fn close_any_room_without(&self, number: SeatNumber, link: &NetLink) {
        let mut sitting = lock(&self.room);
        if sitting.as_mut().is_none_or(|sitting| sitting.occupied().all(|(_, place)| place.number != number)) {
            link.send(&FromHost::RoomClosed);
        }
    }

    /// Takes a trainee's action at their own station. One that comes while the clock is stopped is passed over.
    pub(super) fn press_in_room(&self, number: SeatNumber, link: &NetLink, step: String) -> Result<(), Parting> {
        if step.len() > LONGEST_PRESS_IN_BYTES {
            return Err(Parting::Oversized);
        }
        let is_paused = lock(&self.state).is_paused;
        let outcome = self.change_sitting(|sitting| {
            let is_running = !is_paused && !sitting.room.is_over();
            let is_own =
                |place: &RoomPlace| place.number == number && place.link.as_ref().is_some_and(|it| it.is_same(link));
            let Some((seat, place)) = sitting.occupied().find(|(_, place)| is_running && is_own(place)) else {
                return Ok(());
            };
            place.bytes_pressed += BYTES_FOR_A_PRESS + step.len();
            if place.bytes_pressed > MOST_BYTES_OF_PRESSES {
                return Err(Parting::Flooding);
            }
            let stored = StoredAction { at: sitting.room.now(), author: Author::Trainee, step };
            // The room refuses whatever a trainee may not do.
            if let Ok(pressed) = stored.resolve(sitting.room.run(seat).sim().setup()) {
                _ = Arc::make_mut(&mut sitting.room).act(seat, Author::Trainee, &pressed.action);
            }
            Ok(())
        });
        outcome.unwrap_or(Ok(()))
    }

    /// Saves the attempts of a room that is over, and gives each trainee their own.
    pub(super) fn save_room_attempts(&self) -> Result<(), FileError> {
        let _saving = lock(&self.saving_attempts);
        let mut unsaved = Vec::new();
        if let Some(sitting) = lock(&self.room).as_mut().filter(|sitting| sitting.room.is_over()) {
            let room = sitting.room.clone();
            let places = sitting.occupied().filter(|(_, place)| place.result.is_none());
            unsaved
                .extend(places.map(|(seat, place)| (room.clone(), seat, place.number, (*place.feed.header).clone())));
        }
        if !unsaved.is_empty() {
            // Were the end of the room lost in a power cut, the room would go on and give each trainee a second attempt.
            let synced =
                lock(&self.room).as_ref().and_then(|sitting| sitting.log.as_ref()).map_or(Ok(()), LineLog::sync);
            self.report(synced);
        }
        for (room, seat, number, header) in unsaved {
            let attempt = room.attempt(seat, header);
            let sent: Vec<String> =
                attempt.actions.iter().filter(|it| !it.is_trainees()).map(|it| it.step.clone()).collect();
            let witness = Witness::new(&attempt, &attempt.actions, 0, &sent);
            let record = WorkRecord::Drill(attempt.into());
            self.keep_record(number, &record, Some(witness))?;
            self.change_sitting(|sitting| {
                for (_, place) in sitting.occupied().filter(|(_, place)| place.number == number) {
                    let text = place.result.insert(record.text().unwrap_or_default());
                    place.link.iter().for_each(|link| link.send(&FromHost::RoomResult(text.clone())));
                }
            });
        }
        Ok(())
    }

    pub(super) fn close_room(&self) -> Result<(), FileError> {
        self.save_room_attempts()?;
        let closed = lock(&self.room).take_if(|sitting| sitting.room.is_over());
        if let Some(mut sitting) = closed {
            sitting.occupied().flat_map(|(_, place)| &place.link).for_each(|link| link.send(&FromHost::RoomClosed));
            self.save();
            (self.wake)();
        }
        Ok(())
    }
}

/// Runs the clock of each model room of a class, until the class is closed.
pub(super) fn run_clock(class: &Weak<OpenClass>) {
    let (mut pacer, mut last_step, mut next_saving) = (Pacer::default(), Instant::now(), Instant::now());
    while let Some(class) = class.upgrade().filter(|class| !lock(&class.state).is_closing) {
        let ticks = pacer.ticks_due(std::mem::replace(&mut last_step, Instant::now()).elapsed(), Pace::REAL);
        let is_over = lock(&class.room).as_ref().map(|sitting| sitting.room.is_over());
        if is_over == Some(false) && ticks > 0 && !lock(&class.state).is_paused {
            class.change_sitting(|sitting| {
                sitting.assign_workers();
                if sitting.held_until.is_none() {
                    (0..ticks).for_each(|_| Arc::make_mut(&mut sitting.room).tick());
                }
            });
        } else if is_over == Some(true) && next_saving <= last_step {
            let saved = class.save_room_attempts();
            next_saving = if saved.is_ok() { last_step } else { last_step + TRY_SAVING_EVERY };
            class.report(saved);
        }
        drop(class);
        std::thread::sleep(if is_over == Some(false) { CLOCK_STEP } else { CLOCK_STEP * 4 });
    }
}
