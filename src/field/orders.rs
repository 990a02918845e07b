//! What can be done in the field from outside: trains brought in and told what to do, faults set.

use super::driver::{Authority, Coupling, Driver};
use super::{Event, Fault, Field, Placement, Train, TrainName};
use crate::station::{PointId, Station};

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
    Fail(Fault),
    Repair(Fault),
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Impossible {
    #[error("There is already a train called {0}.")]
    NameInUse(TrainName),
    #[error("{train} cannot be put there: {other} is in the way.")]
    InTheWay { train: TrainName, other: TrainName },
    #[error("There is no room for {0} there.")]
    NoRoom(TrainName),
    #[error("{0} is not at the station.")]
    Absent(TrainName),
    #[error("{0} has no engine.")]
    NoEngine(TrainName),
    #[error("{0} has had an accident and cannot move.")]
    Wrecked(TrainName),
    #[error("{0} must stop before it can reverse.")]
    Moving(TrainName),
}

impl Field {
    pub fn order(&mut self, order: Order, station: &Station, events: &mut Vec<Event>) -> Result<(), Impossible> {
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
                    return Err(Impossible::Moving(name));
                }
                train.turn_about(station);
                train.driver = Some(Driver::new(Authority::Shunting));
                events.push(Event::Reversed(name));
            }
            Order::Remove(name) => {
                if !self.knows(&name) {
                    return Err(Impossible::Absent(name));
                }
                self.trains.retain(|train| !train.answers_to(&name));
                self.expected.retain(|(expected, ..)| *expected != name);
                self.refresh_spans(station);
                events.push(Event::Removed(name));
            }
            Order::ShowHandSignal(point) => {
                events.extend(insert(&mut self.lineside.hand_signals, point).map(Event::HandSignalShown));
            }
            Order::WithdrawHandSignal(point) => {
                events.extend(remove(&mut self.lineside.hand_signals, point).map(Event::HandSignalWithdrawn));
            }
            Order::Fail(fault) => events.extend(insert(&mut self.lineside.faults, fault).map(Event::Failed)),
            Order::Repair(fault) => events.extend(remove(&mut self.lineside.faults, fault).map(Event::Repaired)),
        }
        Ok(())
    }

    fn train_mut(&mut self, name: &TrainName) -> Result<&mut Train, Impossible> {
        self.trains.iter_mut().find(|train| train.answers_to(name)).ok_or_else(|| Impossible::Absent(name.clone()))
    }

    fn driver(&mut self, name: &TrainName) -> Result<&mut Driver, Impossible> {
        let train = self.train_mut(name)?;
        if train.is_wrecked() {
            return Err(Impossible::Wrecked(name.clone()));
        }
        train.driver.as_mut().ok_or_else(|| Impossible::NoEngine(name.clone()))
    }
}

/// Returns the item if it was not there before.
fn insert<T: Copy + PartialEq>(set: &mut Vec<T>, item: T) -> Option<T> {
    (!set.contains(&item)).then(|| {
        set.push(item);
        item
    })
}

/// Returns the item if it was there.
fn remove<T: PartialEq>(set: &mut Vec<T>, item: T) -> Option<T> {
    set.iter().position(|other| *other == item).map(|index| set.remove(index))
}
