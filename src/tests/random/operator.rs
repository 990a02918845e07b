//! A station master who does sensible things in no sensible order, and some that make no sense.

use std::sync::Arc;

use crate::field::{Fault, Order, Placement, TrainKind};
use crate::interlocking::KeyPosition;
use crate::office::Errand;
use crate::panel::{Button, Group, Knob};
use crate::script::{Operation, Step};
use crate::sim::{Action, Sim};
use crate::station::{Lie, Route, Station};
use crate::units::Ticks;
use crate::wires::Lamp;

pub struct Operator {
    random: oorandom::Rand32,
    /// The true table, even when the station under test has had a lock taken out.
    station: Arc<Station>,
}

impl Operator {
    pub fn new(seed: u64, station: Arc<Station>) -> Self {
        Self { random: oorandom::Rand32::new(seed), station }
    }

    fn pick<T>(&mut self, items: impl IntoIterator<Item = T>) -> Option<T> {
        let mut items: Vec<T> = items.into_iter().collect();
        (!items.is_empty()).then(|| items.swap_remove(self.random.rand_u32() as usize % items.len()))
    }

    pub fn next_steps(&mut self, sim: &Sim) -> Vec<Step> {
        let steps = match self.random.rand_range(0..100) {
            0..25 => self.set_route(),
            25..50 => self.take_back(sim),
            50..60 => self.throw_point(),
            60..70 => self.fumble(sim).map(|action| vec![Step::Act(action)]),
            70..90 => self.meddle_in_field(sim).map(|order| vec![Step::Act(Action::Field(order))]),
            _ => Some(vec![Step::Wait(Ticks(self.random.rand_range(1..1300)))]),
        };
        steps.unwrap_or_default()
    }

    fn set_route(&mut self) -> Option<Vec<Step>> {
        let station = self.station.clone();
        let route: &Route = self.pick(&station.routes)?;
        let overlap = self.pick(&route.overlaps).into_iter().flat_map(|overlap| overlap.settings());
        let points =
            route.settings().chain(overlap).map(|setting| Step::Do(Operation::SetPoint(setting.point, setting.lie)));
        let key = Step::Act(Action::Key(KeyPosition::In));
        let settling = Step::Wait(Ticks(self.random.rand_range(20..90)));
        Some(
            [key]
                .into_iter()
                .chain(points)
                .chain([settling, Step::Do(Operation::TakeOff(route.signal, route.line))])
                .collect(),
        )
    }

    fn take_back(&mut self, sim: &Sim) -> Option<Vec<Step>> {
        let route = self.pick(sim.interlocking().locks())?.table(sim.station());
        let (signal, line) = (route.signal, route.line);
        let has_calling_on = sim.station().signals[sim.station().post_of(signal)].calling_on.is_some();
        let cancellation = match self.random.rand_range(0..3) {
            0 if has_calling_on => Operation::CancelCallingOn(signal, line),
            1 => Operation::Cancel(signal),
            _ => Operation::FinishCancel(signal, line),
        };
        Some(vec![Step::Do(Operation::PutBack(signal)), Step::Do(cancellation)])
    }

    fn throw_point(&mut self) -> Option<Vec<Step>> {
        let point = self.pick(self.station.points.indices())?;
        Some(vec![Step::Do(Operation::SetPoint(point, self.pick(Lie::ALL)?))])
    }

    fn fumble(&mut self, sim: &Sim) -> Option<Action> {
        let (station, face) = (sim.station(), sim.setup().face);
        let groups = Group::on(face).iter().copied();
        Some(match self.random.rand_range(0..10) {
            0 => Action::Key(KeyPosition::Out),
            1 => Action::Ask(Errand::Unseal(self.pick(groups.filter(|group| group.has_seal()))?)),
            2..7 if face.has_knobs() => Action::Turn(self.pick(Knob::all(station, face))?, self.pick(Lie::ALL)?),
            _ => Action::Press(vec![Button::Group(self.pick(groups)?), self.pick(Button::all(station, face))?]),
        })
    }

    fn meddle_in_field(&mut self, sim: &Sim) -> Option<Order> {
        let (station, field) = (sim.station(), sim.field());
        let train = self.pick(field.trains());
        Some(match self.random.rand_range(0..20) {
            0..6 if field.trains().len() + field.expected().count() < 4 => {
                let kind = self.pick(TrainKind::ALL)?;
                Order::BringIn(sim.fresh_name(kind), Placement::Approaching(kind, self.pick(station.entrances())?))
            }
            6..8 => Order::Fail(self.fault(station)?),
            8..14 => Order::Repair(*self.pick(&field.lineside().faults)?),
            14 if train?.is_wrecked() || train?.is_halted() => Order::Remove(train?.name.clone()),
            15 => Order::Halt(train?.name.clone()),
            16 if train?.is_light_engine() => Order::Reverse(train?.name.clone()),
            17 => Order::Couple(train?.name.clone()),
            _ => Order::Proceed(train?.name.clone()),
        })
    }

    fn fault(&mut self, station: &Station) -> Option<Fault> {
        Some(match self.random.rand_range(0..7) {
            0..3 => Fault::Track(self.pick(station.tracks.indices())?),
            3 => Fault::RustyRail(self.pick(station.tracks.indices())?),
            4 => Fault::Point(self.pick(station.points.indices())?),
            5 => Fault::Signal(self.pick(station.signals.indices())?),
            _ => Fault::Lamp(self.pick(station.signals.indices())?, self.pick(Lamp::ALL)?),
        })
    }
}
