//! Reads an action back from the record of a run.

use serde::Deserialize;

use super::Resolver;
use crate::basics::message::message;
use crate::basics::source::{FileError, Mistake, Name, Source};
use crate::basics::units::Speed;
use crate::railway::field::Order;
use crate::railway::script::Step;
use crate::railway::script::file::{WrittenFault, WrittenGear, WrittenStep};
use crate::railway::sim::Action;
use crate::railway::station::Lie;
use crate::railway::wires::KeyPosition;

/// A recorded action that is not a step of a script.
#[derive(Deserialize)]
enum WrittenRecord {
    Staff(WrittenStaffOrder),
}

/// An order that only the staff give, as written.
#[derive(Deserialize)]
enum WrittenStaffOrder {
    Protect(Name),
    WithdrawProtection(Name),
    Permit(Name, Name),
    Restrict(Name, Name, Speed),
    Examine(Name),
    Dislodge(WrittenFault),
    ResetAxleCounter(Name),
    MoveKey(Name, KeyPosition),
    SetByHand(Name, Lie),
    Clamp(Name),
    Unclamp(Name),
    Disconnect(WrittenGear),
    Reconnect(WrittenGear),
}

impl Resolver<'_> {
    /// The action that `spell_for_record` wrote as the text of `source`.
    pub fn recorded_action(&mut self, source: &Source) -> Result<Action, FileError> {
        let step = match source.parse::<WrittenStep>() {
            Ok(step) => self.step(&step),
            Err(error) => {
                let WrittenRecord::Staff(order) = source.parse().map_err(|_| error)?;
                self.staff_order(&order).map(|order| Step::Act(Action::Field(order)))
            }
        };
        match step.map_err(|mistake| source.explain(mistake))? {
            Step::Act(action) => Ok(action),
            _ => Err(FileError::whole(source.label(), message!("storage-not-an-action"))),
        }
    }

    fn staff_order(&self, order: &WrittenStaffOrder) -> Result<Order, Mistake> {
        use WrittenStaffOrder as W;
        Ok(match order {
            W::Protect(track) => Order::Protect(self.track(track)?),
            W::WithdrawProtection(track) => Order::WithdrawProtection(self.track(track)?),
            W::Permit(train, signal) => Order::Permit(self.train(train)?, self.post(signal)?),
            W::Restrict(train, track, speed) => Order::Restrict(self.train(train)?, self.track(track)?, *speed),
            W::Examine(train) => Order::Examine(self.train(train)?),
            W::Dislodge(fault) => Order::Dislodge(self.fault(fault)?),
            W::ResetAxleCounter(track) => Order::ResetAxleCounter(self.axle_counter(track)?),
            W::MoveKey(key, position) => Order::MoveKey(self.key(key)?, *position),
            W::SetByHand(point, lie) => Order::SetByHand(self.point(point)?, *lie),
            W::Clamp(point) => Order::Clamp(self.point(point)?),
            W::Unclamp(point) => Order::Unclamp(self.point(point)?),
            W::Disconnect(gear) => Order::Disconnect(self.gear(gear)?),
            W::Reconnect(gear) => Order::Reconnect(self.gear(gear)?),
        })
    }
}
