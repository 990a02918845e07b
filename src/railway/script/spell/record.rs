//! Spells any action at all, for the record of a run.
//!
//! Not for users: these are the spellings of steps in files.

use super::{Names, quoted, spell_any, train};
use crate::railway::field::Order;
use crate::railway::sim::Action;
use crate::railway::station::Station;

/// The text that `Resolver::recorded_action` reads back as this action.
///
/// It is a step of a script, except for the orders that only the staff give. Scripts have no step for those.
pub fn spell_for_record(action: &Action, station: &Station) -> String {
    let by_staff = || match action {
        Action::Field(order) => Names(station).staff_order(order).map(|order| format!("Staff({order})")),
        _ => None,
    };
    // A new action that has been given no spelling must not vanish from a record. Reading it back is an error.
    spell_any(action, station).or_else(by_staff).unwrap_or_else(|| format!("{action:?}"))
}

impl Names<'_> {
    fn staff_order(&self, order: &Order) -> Option<String> {
        Some(match *order {
            Order::Protect(track) => format!("Protect({})", self.track(track)),
            Order::WithdrawProtection(track) => format!("WithdrawProtection({})", self.track(track)),
            Order::Permit(ref name, signal) => {
                format!("Permit({}, {})", train(name), quoted(&self.0.signals[signal].name))
            }
            Order::Restrict(ref name, track, speed) => {
                format!("Restrict({}, {}, {})", train(name), self.track(track), speed.whole_kmh())
            }
            Order::Examine(ref name) => format!("Examine({})", train(name)),
            Order::Dislodge(fault) => format!("Dislodge({})", self.fault(fault)),
            Order::ResetAxleCounter(track) => format!("ResetAxleCounter({})", self.track(track)),
            Order::MoveKey(key, position) => format!("MoveKey({}, {position:?})", self.key(key)),
            Order::SetByHand(point, lie) => format!("SetByHand({}, {lie:?})", self.point(point)),
            Order::Clamp(point) => format!("Clamp({})", self.point(point)),
            Order::Unclamp(point) => format!("Unclamp({})", self.point(point)),
            Order::Disconnect(gear) => format!("Disconnect({})", self.gear(gear)),
            Order::Reconnect(gear) => format!("Reconnect({})", self.gear(gear)),
            _ => return None,
        })
    }
}
