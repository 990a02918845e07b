//! What can be done in the field from outside: trains brought in and told what to do, faults set.

use super::driver::{Coupling, Driver};
use super::{
    Arrangement, Booking, Defect, Fault, Field, FieldEvent, Gear, Generator, Persistence, Placement, Supply, Train,
    TrainName, Trigger, WorkKind,
};
use crate::basics::units::Speed;
use crate::railway::station::{KeyId, Lie, LineId, PointId, SignalId, Station, TrackId};
use crate::railway::wires::KeyPosition;

/// Something that is done in the field by a person or a script, and not through the interlocking.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Order {
    BringIn(TrainName, Placement),
    Halt(TrainName),
    Proceed(TrainName),
    Reverse(TrainName),
    /// Draw up to the vehicles ahead and couple to them, after first stopping short.
    Couple(TrainName),
    Remove(TrainName),
    ShowHandSignal(PointId),
    WithdrawHandSignal(PointId),
    Protect(TrackId),
    WithdrawProtection(TrackId),
    /// Pass this signal at danger, with caution.
    Permit(TrainName, SignalId),
    Book(TrainName, Booking),
    Restrict(TrainName, TrackId, Speed),
    GiveDefect(TrainName, Defect),
    /// Examines a train, and puts right whatever is found.
    Examine(TrainName),
    Fail(Arrangement),
    Repair(Fault),
    /// Ends a fault without mending its cause.
    Dislodge(Fault),
    ResetAxleCounter(TrackId),
    MoveKey(KeyId, KeyPosition),
    SetByHand(PointId, Lie),
    Clamp(PointId),
    Unclamp(PointId),
    Disconnect(Gear),
    Reconnect(Gear),
    StartGenerator(Generator),
    StopGenerator(Generator),
    ChangeOver(Supply),
    /// Takes a line for repair, as soon as no train is on it or has been let towards it.
    BeginWork(LineId, WorkKind),
    EndWork(LineId),
}

impl Order {
    /// The order for a fault that appears at once, and stays until it is repaired.
    pub fn fail(fault: Fault) -> Self {
        Self::Fail(Arrangement { fault, trigger: Trigger::Now, persistence: Persistence::Permanent })
    }
}

/// Why an order cannot be carried out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OrderError {
    NameInUse(TrainName),
    InTheWay {
        train: TrainName,
        other: TrainName,
    },
    /// The other train is running towards the place, and could not be sure of stopping short of it.
    InFrontOfTrain {
        train: TrainName,
        other: TrainName,
    },
    NoRoom(TrainName),
    LineUnderRepair(TrainName),
    Absent(TrainName),
    NoEngine(TrainName),
    Wrecked(TrainName),
    Moving(TrainName),
}

impl Field {
    pub fn order(&mut self, order: Order, station: &Station, events: &mut Vec<FieldEvent>) -> Result<(), OrderError> {
        match order {
            Order::BringIn(name, placement) => self.bring_in(name, placement, station, events)?,
            Order::Halt(name) => self.driver(&name)?.is_halted = true,
            Order::Proceed(name) => self.driver(&name)?.is_halted = false,
            Order::Couple(name) => {
                let driver = self.driver(&name)?;
                driver.is_halted = false;
                if driver.coupling == Coupling::NotAsked {
                    driver.coupling = Coupling::Asked;
                }
            }
            Order::Reverse(name) => {
                self.driver(&name)?;
                let train = self.train_mut(&name)?;
                if !train.is_standing() {
                    return Err(OrderError::Moving(name));
                }
                train.reverse(station, events);
            }
            Order::Remove(name) => {
                if !self.knows(&name) {
                    return Err(OrderError::Absent(name));
                }
                self.trains.retain(|train| !train.answers_to(&name));
                self.expected.retain(|(expected, ..)| *expected != name);
                self.refresh_spans(station);
                events.push(FieldEvent::Removed(name));
            }
            Order::ShowHandSignal(point) => {
                events.extend(insert(&mut self.lineside.hand_signals, point).map(FieldEvent::HandSignalShown));
            }
            Order::WithdrawHandSignal(point) => {
                if remove(&mut self.lineside.hand_signals, point).is_some() {
                    self.lineside.waved_on.retain(|&(other, _)| other != point);
                    self.lineside.waved_on.push((point, self.now));
                    events.push(FieldEvent::HandSignalWithdrawn(point));
                }
            }
            Order::Protect(track) => _ = insert(&mut self.lineside.protected, track),
            Order::WithdrawProtection(track) => _ = remove(&mut self.lineside.protected, track),
            Order::Permit(name, signal) => {
                let driver = self.driver(&name)?;
                let is_behind_him = driver.overran.is_some_and(|(overran, _)| overran == signal);
                (driver.permit, driver.is_piloted, driver.is_halted) =
                    ((!is_behind_him).then_some(signal), true, false);
            }
            Order::Book(name, booking) => self.book(name, booking, station),
            Order::Restrict(name, track, speed) => self.train_mut(&name)?.caution_orders.push((track, speed)),
            Order::GiveDefect(name, defect) => self.defects.push((name, Some(defect))),
            Order::Examine(name) => self.defects.push((name, None)),
            Order::Fail(arrangement) => self.arrange(arrangement, station, events),
            Order::Repair(fault) => self.repair(fault, events),
            Order::Dislodge(fault) => self.clear_for_now(fault, events),
            Order::ResetAxleCounter(track) => {
                self.clear_for_now(Fault::AxleCounter(track), events);
                let present = self.trains.iter().filter(|train| train.is_on(track, station));
                self.uncounted.extend(present.map(|train| (track, train.name.clone())));
            }
            // A key that is locked in simply does not come.
            Order::MoveKey(key, KeyPosition::Out) if !self.lineside.free_keys[key] => {}
            Order::MoveKey(key, to) => {
                if std::mem::replace(&mut self.lineside.keys[key], to) != to {
                    events.push(FieldEvent::KeyMoved { key, to });
                }
            }
            Order::SetByHand(point, lie) => {
                self.lineside.points[point].set_by_hand(lie);
                let is_detected = !self.lineside.faults.contains(&Fault::Point(point));
                events.push(FieldEvent::PointSet { point, lie, is_detected });
            }
            Order::Clamp(point) => self.lineside.points[point].is_clamped = true,
            Order::Unclamp(point) => self.lineside.points[point].is_clamped = false,
            Order::Disconnect(gear) => _ = insert(&mut self.lineside.disconnected, gear),
            Order::Reconnect(gear) => _ = remove(&mut self.lineside.disconnected, gear),
            Order::BeginWork(line, kind) => self.order_work(line, kind, station),
            Order::EndWork(line) => self.end_work(line, events),
            Order::StartGenerator(generator) => self.lineside.power.start(generator, self.now),
            Order::StopGenerator(generator) => self.lineside.power.stop(generator),
            Order::ChangeOver(supply) => {
                self.lineside.power.change_over(supply, !self.lineside.faults.contains(&Fault::Mains), self.now)
            }
        }
        Ok(())
    }

    fn train_mut(&mut self, name: &TrainName) -> Result<&mut Train, OrderError> {
        self.trains.iter_mut().find(|train| train.answers_to(name)).ok_or_else(|| OrderError::Absent(name.clone()))
    }

    fn driver(&mut self, name: &TrainName) -> Result<&mut Driver, OrderError> {
        let train = self.train_mut(name)?;
        if train.is_wrecked() {
            return Err(OrderError::Wrecked(name.clone()));
        }
        train.driver.as_mut().ok_or_else(|| OrderError::NoEngine(name.clone()))
    }
}

/// Adds an item to a set. Returns the item if it was not there before.
fn insert<T: Copy + PartialEq>(set: &mut Vec<T>, item: T) -> Option<T> {
    (!set.contains(&item)).then(|| {
        set.push(item);
        item
    })
}

/// Removes an item from a set. Returns the item if it was there.
fn remove<T: PartialEq>(set: &mut Vec<T>, item: T) -> Option<T> {
    set.iter().position(|other| *other == item).map(|index| set.remove(index))
}
