//! The defects of a point that the interlocking cannot see, and what they do to a train.
//!
//! How each behaves is assumed. No source describes one.

use super::{Blades, Fault, Field, FieldEvent, Gear, Lineside};
use crate::railway::station::{Lie, PointId, RailId, Station};

impl Lineside {
    /// The lie that a wrongly detected point shows, if its blades are not really over that way.
    pub fn false_lie(&self, point: PointId) -> Option<Lie> {
        let machine = &self.points[point];
        let is_false = self.faults.contains(&Fault::WrongDetection(point))
            && machine.blades() != Blades::Over(machine.commanded());
        is_false.then_some(machine.commanded())
    }

    /// Whether a loose clamp is all that holds the blades, because the machine has failed or was cranked.
    pub fn hangs_on_loose_clamp(&self, point: PointId) -> bool {
        let machine = &self.points[point];
        machine.is_clamped
            && self.faults.contains(&Fault::LooseClamp(point))
            && (!machine.is_locked_by_motor()
                || self.faults.contains(&Fault::Point(point))
                || self.disconnected.contains(&Gear::Point(point)))
    }
}

impl Field {
    /// Sees what the points do to a train that has just moved, and whose leading bogie was on `front_before`.
    pub(super) fn meet_hidden_defects(
        &mut self,
        index: usize,
        front_before: RailId,
        station: &Station,
        events: &mut Vec<FieldEvent>,
    ) {
        if self.lineside.faults.is_empty() {
            return;
        }
        let train = &self.trains[index];
        let mut is_newly_crossed = false;
        for (rail, next) in train.rails().zip(train.rails().skip(1)) {
            is_newly_crossed |= rail == front_before;
            let Some((switch, _)) = station.switch_between(rail, next, train.towards) else { continue };
            let (point, is_facing) = (switch.point, switch.facing == train.towards);
            // A piloted train goes where the clamped blades take it, and the panel has no part in that.
            if is_newly_crossed && !train.is_piloted() && self.lineside.false_lie(point).is_some() {
                events.push(FieldEvent::MetFalseLie { train: train.name.clone(), point });
            }
            // A trailing wheel presses the blades home. A facing one shakes them open behind it.
            let is_closed = self.lineside.points[point].blades() != Blades::Moving;
            if is_facing && is_closed && self.lineside.hangs_on_loose_clamp(point) {
                self.lineside.points[point].fall_open();
                events.push(FieldEvent::ClampGaveWay { train: train.name.clone(), point });
            }
        }
    }

    /// Puts the blades of a wrongly detected point where the panel shows them. It is only for a copy of the field.
    pub fn make_indication_true(&mut self, point: PointId) {
        if let Some(shown) = self.lineside.false_lie(point) {
            self.lineside.points[point].set_by_hand(shown);
        }
    }
}
