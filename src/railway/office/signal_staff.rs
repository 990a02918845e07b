//! The SI and ESM, who come on a written memo (XI, SM7, SM9). All their times are assumed.

use super::{ANSWERING, Book, Memo, Objection, Office, OfficeSurroundings, Person, Report};
use crate::basics::units::{Tick, Ticks};
use crate::railway::controls::{Button, Group};
use crate::railway::field::{FieldEvent, Gear, Order};
use crate::railway::station::{Overlap, SignalId};
use crate::railway::wires::Aspect;

const COMING: Ticks = Ticks::seconds(6 * 60);
/// They wait about this long after their last job before they go.
const STAYING: Ticks = Ticks::seconds(15 * 60);
const AT_THE_PANEL: Ticks = Ticks::seconds(30);
const EXAMINING: Ticks = Ticks::seconds(3 * 60);
const MENDING: Ticks = Ticks::seconds(10 * 60);

/// How far a repair has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RepairStage {
    /// S&T wait for the SM to accept T/351. They do not touch a point or a signal without it.
    AwaitingDisconnection,
    Mending {
        until: Tick,
    },
    /// The gear is connected again, for the SM to test and take back.
    Offered {
        was_tested: bool,
    },
}

/// The S&T staff, and the repairs that they have in hand.
#[derive(Clone, Debug, Default)]
pub(super) struct SignalStaff {
    /// When their last job ends. It is `None` until they are first called.
    free_at: Option<Tick>,
    repairs: Vec<(Gear, RepairStage)>,
}

impl SignalStaff {
    pub fn is_working(&self) -> bool {
        self.mended_at().next().is_some()
    }

    pub fn mended_at(&self) -> impl Iterator<Item = Tick> {
        self.repairs.iter().filter_map(|&(_, stage)| match stage {
            RepairStage::Mending { until } => Some(until),
            _ => None,
        })
    }

    fn stage(&self, gear: Gear) -> Option<RepairStage> {
        self.repairs.iter().find(|&&(other, _)| other == gear).map(|&(_, stage)| stage)
    }

    fn set_stage(&mut self, gear: Gear, stage: Option<RepairStage>) {
        self.repairs.retain(|&(other, _)| other != gear);
        self.repairs.extend(stage.map(|stage| (gear, stage)));
    }
}

impl Office {
    pub fn repairs(&self) -> &[(Gear, RepairStage)] {
        &self.signal_staff.repairs
    }

    /// S&T come of their own accord, for maintenance.
    pub fn give_notice(&mut self, gear: Gear, now: Tick) {
        self.signal_staff.set_stage(gear, Some(RepairStage::AwaitingDisconnection));
        self.signal_staff.free_at = self.signal_staff.free_at.max(Some(now));
    }

    pub(super) fn send_for_signal_staff(
        &mut self,
        memo: Memo,
        around: &OfficeSurroundings<'_>,
    ) -> Result<Tick, Objection> {
        let (staff, now) = (&mut self.signal_staff, around.now);
        let takes = match (memo, memo_gear(memo).and_then(|gear| staff.stage(gear))) {
            (Memo::Disconnect(_) | Memo::WaivePaper(_), Some(RepairStage::AwaitingDisconnection))
            | (Memo::TakeBack(_), Some(RepairStage::Offered { .. })) => {
                return Ok(now + ANSWERING);
            }
            (Memo::Disconnect(gear) | Memo::WaivePaper(gear), _) => return Err(Objection::NoNotice(gear)),
            (Memo::TakeBack(gear), _) => return Err(Objection::NotReady(gear)),
            (Memo::Repair(_), _) => EXAMINING,
            (Memo::Unseal(_) | Memo::Reseal(_) | Memo::Sign, _) => AT_THE_PANEL,
        };
        let is_here = |&free_at: &Tick| now.since(free_at) < STAYING || !staff.repairs.is_empty();
        let due = staff.free_at.filter(is_here).map_or(now + COMING, |free_at| free_at.max(now)) + takes;
        staff.free_at = Some(due);
        Ok(due)
    }

    pub(super) fn finish_memo(&mut self, memo: Memo, around: &mut OfficeSurroundings<'_>) {
        let mending = RepairStage::Mending { until: around.now + MENDING };
        let outcome = match (memo, memo_gear(memo).and_then(|gear| self.signal_staff.stage(gear))) {
            (Memo::Unseal(group), _) => {
                around.panel.unseal(group, around.panel_events);
                Ok(Report::Unsealed(group))
            }
            (Memo::Sign, _) => self.sign_registers().then_some(Report::Signed).ok_or(Objection::NothingToSign),
            (Memo::Reseal(Group::Euyn), _)
                if self.registers.countersigned(Book::SubRoute)
                    < around.panel.steps(Button::Group(Group::Euyn)) as usize =>
            {
                Err(Objection::RegisterIncomplete)
            }
            (Memo::Reseal(group), _) => {
                around.panel.reseal(group, around.panel_events);
                Ok(Report::Resealed(group))
            }
            (Memo::Repair(_), Some(RepairStage::Mending { .. })) => Ok(Report::Understood),
            (Memo::Repair(gear), _) if around.field.faults_of(gear).is_empty() => Ok(Report::NothingWrong(gear)),
            (Memo::Repair(gear @ (Gear::Point(_) | Gear::Signal(_))), _) => {
                self.signal_staff.set_stage(gear, Some(RepairStage::AwaitingDisconnection));
                Ok(Report::NeedsDisconnection(gear))
            }
            (Memo::Repair(gear) | Memo::WaivePaper(gear), _) => {
                self.signal_staff.set_stage(gear, Some(mending));
                return self.say(Person::SignalStaff, super::Speech::BeginsMending(gear, MENDING), around.now);
            }
            (Memo::Disconnect(gear), _) if is_in_use(gear, around) => Err(Objection::GearInUse(gear)),
            (Memo::Disconnect(gear), _) => {
                self.signal_staff.set_stage(gear, Some(mending));
                around.done(Order::Disconnect(gear), Report::Disconnected(gear))
            }
            (Memo::TakeBack(gear), Some(RepairStage::Offered { was_tested })) => {
                self.signal_staff.set_stage(gear, None);
                Ok(Report::HandedBack { gear, was_tested })
            }
            (Memo::TakeBack(gear), _) => Err(Objection::NotReady(gear)),
        };
        self.answer(Person::SignalStaff, outcome, around.now);
    }

    fn sign_registers(&mut self) -> bool {
        let signed = self.registers.countersign();
        let has_signed = !signed.is_empty();
        self.events.extend(signed);
        has_signed
    }

    pub(super) fn watch_repairs(&mut self, around: &mut OfficeSurroundings<'_>) {
        for index in (0..self.signal_staff.repairs.len()).rev() {
            match self.signal_staff.repairs[index] {
                (gear, RepairStage::Mending { until }) if until <= around.now => self.finish_mending(gear, around),
                (gear, RepairStage::Offered { .. }) if is_being_tested(gear, around) => {
                    self.signal_staff.repairs[index].1 = RepairStage::Offered { was_tested: true };
                }
                _ => {}
            }
        }
    }

    fn finish_mending(&mut self, gear: Gear, around: &mut OfficeSurroundings<'_>) {
        let staff = &mut self.signal_staff;
        staff.free_at = staff.free_at.max(Some(around.now));
        let was_disconnected = around.field.lineside().disconnected.contains(&gear);
        staff.set_stage(gear, was_disconnected.then_some(RepairStage::Offered { was_tested: false }));
        let faults = around.field.faults_of(gear);
        if faults.is_empty() && !was_disconnected {
            self.answer(Person::SignalStaff, Ok(Report::NothingWrong(gear)), around.now);
        }
        for fault in faults {
            let outcome = around.done(Order::Repair(fault), Report::Repaired(fault));
            self.answer(Person::SignalStaff, outcome, around.now);
        }
        if was_disconnected {
            let outcome = around.done(Order::Reconnect(gear), Report::ReadyForTest(gear));
            self.answer(Person::SignalStaff, outcome, around.now);
        }
    }
}

fn memo_gear(memo: Memo) -> Option<Gear> {
    match memo {
        Memo::Repair(gear) | Memo::Disconnect(gear) | Memo::WaivePaper(gear) | Memo::TakeBack(gear) => Some(gear),
        Memo::Unseal(_) | Memo::Reseal(_) | Memo::Sign => None,
    }
}

fn is_in_use(gear: Gear, around: &OfficeSurroundings<'_>) -> bool {
    let (station, field) = (around.station, &*around.field);
    let mut off = station
        .signals
        .indices()
        .filter(|&signal| station.signals[signal].warns_of.is_none() && field.lineside().aspects[signal].is_off());
    let Gear::Point(point) = gear else { return off.any(|signal| gear == Gear::Signal(signal)) };
    let is_needed_by = |signal: SignalId| {
        let way = field.way_from(signal, station);
        let routes = station.signals[signal].routes.iter().map(|&route| &station.routes[route]);
        let mut overlaps = routes.filter(|route| Some(route.line) == way.line).flat_map(|route| &route.overlaps);
        let is_set =
            |overlap: &Overlap| overlap.settings().all(|setting| field.lineside().lie(setting.point) == setting.lie);
        way.has_point(point)
            || overlaps.any(|overlap| is_set(overlap) && overlap.settings().any(|setting| setting.point == point))
    };
    off.any(is_needed_by) || station.points[point].tracks.iter().any(|&track| field.train_on(track, station).is_some())
}

/// A point is tested by throwing it, and a signal by taking it off.
fn is_being_tested(gear: Gear, around: &OfficeSurroundings<'_>) -> bool {
    match gear {
        Gear::Point(tested) => around
            .field_events
            .iter()
            .any(|event| matches!(event, FieldEvent::PointSet { point, .. } if *point == tested)),
        Gear::Signal(signal) => {
            let aspect = around.field.lineside().aspects[signal];
            aspect.is_off() && aspect != Aspect::at_rest(&around.station.signals[signal])
        }
        Gear::Track(_) | Gear::Panel => false,
    }
}
