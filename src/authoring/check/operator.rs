//! A random station master, who does sensible things in any order, and also some things that make no sense.

use std::sync::Arc;

use crate::basics::units::Ticks;
use crate::railway::controls::{Button, Control, Group, Knob};
use crate::railway::field::{Arrangement, Fault, Generator, Order, Persistence, Placement, Supply, TrainKind, Trigger};
use crate::railway::office::{Errand, GateMove, Memo, PaperAuthority, YardJob};
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::{ControlKind, HandPoint, Lie, Route, Station};
use crate::railway::wires::{KeyPosition, Lamp};

const WALK: Ticks = Ticks::seconds(240);

/// Chooses random steps for working a station. The same seed gives the same choices.
pub struct Operator {
    random: oorandom::Rand32,
    /// The station with its true table of control, even when the station under test has had a lock taken out.
    station: Arc<Station>,
}

impl Operator {
    pub fn new(seed: u64, station: Arc<Station>) -> Self {
        Self { random: oorandom::Rand32::new(seed), station }
    }

    pub fn pick<T>(&mut self, items: impl IntoIterator<Item = T>) -> Option<T> {
        let mut items: Vec<T> = items.into_iter().collect();
        (!items.is_empty()).then(|| items.swap_remove(self.random.rand_u32() as usize % items.len()))
    }

    pub fn next_steps(&mut self, sim: &Sim) -> Vec<Step> {
        let steps = match self.random.rand_range(0..100) {
            0..25 => self.set_route(sim),
            25..50 => self.take_back(sim),
            50..56 => self.throw_point(),
            56..60 => self.use_the_staff(sim),
            60..70 => self.work_any_control(sim).map(|action| vec![Step::Act(action)]),
            70..90 => self.give_any_field_order(sim).map(|order| vec![Step::Act(Action::Field(order))]),
            _ => Some(vec![Step::Wait(Ticks(self.random.rand_range(1..1300)))]),
        };
        steps.unwrap_or_default()
    }

    pub fn set_route(&mut self, sim: &Sim) -> Option<Vec<Step>> {
        let station = self.station.clone();
        // Most routes are set for a train. Otherwise few trains would get through the station.
        let train = self.pick(sim.field().trains()).filter(|_| self.random.rand_range(0..3) > 0);
        let post = train.and_then(|train| station.signal_ahead(train.front_rail(), train.towards));
        let post = post.map(|post| &station.signals[post]);
        let route: &Route = self.pick(station.routes.iter().filter(|route| {
            post.is_none_or(|post| station.signals[route.signal].is_ahead_of(post.rear, post.towards))
        }))?;
        let overlap = self.pick(&route.overlaps).into_iter().flat_map(|overlap| overlap.settings());
        let points =
            route.settings().chain(overlap).map(|setting| Step::Do(Operation::SetPoint(setting.point, setting.lie)));
        let key = Step::Act(Action::Key(KeyPosition::In));
        // The pointsman needs some minutes to walk to a siding's point.
        let by_hand = route.hand_points().flat_map(|HandPoint { point, key }| {
            let job = Action::Ask(Errand::Yard(YardJob::Crank(point, Lie::Reverse)));
            [Step::Do(Operation::GiveKey(key)), Step::Act(Action::TakeKey(key)), Step::Act(job), Step::Wait(WALK)]
        });
        let settling = Step::Wait(Ticks(self.random.rand_range(20..90)));
        Some(
            [key]
                .into_iter()
                .chain(by_hand)
                .chain(points)
                .chain([settling, Step::Do(Operation::TakeOff(route.signal, route.line))])
                .collect(),
        )
    }

    /// Puts back the signal of a locked route, and tries one of the ways of cancelling the route.
    pub fn take_back(&mut self, sim: &Sim) -> Option<Vec<Step>> {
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
        let point = self.pick(self.station.clone().motor_points())?;
        Some(vec![Step::Do(Operation::SetPoint(point, self.pick(Lie::ALL)?))])
    }

    fn work_any_control(&mut self, sim: &Sim) -> Option<Action> {
        let (station, panel_type) = (sim.station(), sim.setup().panel_type);
        let groups = Group::fitted_on(panel_type).iter().copied();
        Some(match self.random.rand_range(0..10) {
            0 => Action::Key(KeyPosition::Out),
            1 => Action::Ask(Errand::SignalStaff(Memo::Unseal(self.pick(groups.filter(|group| group.has_seal()))?))),
            2..7 => match panel_type.controls() {
                ControlKind::Buttons => self.press_any_pair(sim)?,
                ControlKind::Knobs => Action::Turn(self.pick(Knob::all(station, panel_type))?, self.pick(Lie::ALL)?),
            },
            _ => self.press_any_pair(sim)?,
        })
    }

    /// Presses a group button together with any button.
    fn press_any_pair(&mut self, sim: &Sim) -> Option<Action> {
        let panel_type = sim.setup().panel_type;
        let group = *self.pick(Group::fitted_on(panel_type))?;
        Some(Action::Press(vec![Button::Group(group), self.pick(Button::all(sim.station(), panel_type))?]))
    }

    fn give_any_field_order(&mut self, sim: &Sim) -> Option<Order> {
        let (station, field) = (sim.station(), sim.field());
        let train = self.pick(field.trains());
        Some(match self.random.rand_range(0..20) {
            0..6 if field.trains().len() + field.expected().count() < 4 => {
                let kind = self.pick(TrainKind::ALL)?;
                Order::BringIn(sim.fresh_name(kind), Placement::Approaching(kind, self.pick(station.entrances())?))
            }
            6..8 => {
                let (fault, track) = (self.fault(sim)?, self.pick(station.tracks.indices())?);
                let trigger = self.pick([Trigger::Now, Trigger::Now, Trigger::Enters(track)])?;
                Order::Fail(Arrangement {
                    fault,
                    trigger,
                    persistence: self.pick([Persistence::Permanent, Persistence::Intermittent])?,
                })
            }
            8..14 => Order::Repair(self.pick(field.faults())?),
            14 if train?.is_standing() => Order::Remove(train?.name.clone()),
            15 => Order::Halt(train?.name.clone()),
            16 if train?.is_light_engine() => Order::Reverse(train?.name.clone()),
            17 => Order::Couple(train?.name.clone()),
            _ => Order::Proceed(train?.name.clone()),
        })
    }

    /// Gives the staff a random job. Most often it puts a key back, because a key that is out stops most other work.
    fn use_the_staff(&mut self, sim: &Sim) -> Option<Vec<Step>> {
        let station = sim.station();
        let (key, point) = (self.pick(station.keys.indices())?, self.pick(station.points.indices())?);
        let (gear, is_gate) = (&station.keys[key], station.keys[key].is_gate());
        let ask = |errand| Step::Act(Action::Ask(errand));
        let yard = |job| ask(Errand::Yard(job));
        Some(match self.random.rand_range(0..14) {
            0 if is_gate => vec![Step::Do(Operation::GiveKey(key)), ask(Errand::Gate(key, GateMove::Open))],
            0 => {
                let job = YardJob::Crank(*self.pick(gear.points())?, self.pick(Lie::ALL)?);
                vec![Step::Do(Operation::GiveKey(key)), Step::Act(Action::TakeKey(key)), yard(job)]
            }
            1 => vec![yard(self.pick([
                YardJob::Clamp(point),
                YardJob::ShowHandSignal(point),
                YardJob::CheckPoint(point),
            ])?)],
            2 => vec![yard(YardJob::WithdrawHandSignal(point)), yard(YardJob::Unclamp(point))],
            3 => vec![ask(Errand::SignalStaff(Memo::Repair(self.pick(sim.field().faults())?.gear()?)))],
            4 => vec![ask(Errand::SignalStaff(Memo::Disconnect(self.pick(sim.office().repairs())?.0)))],
            5 => {
                let train = self.pick(sim.field().trains())?;
                let authority =
                    PaperAuthority::PassFailedSignal(station.signal_ahead(train.front_rail(), train.towards)?);
                vec![yard(YardJob::Deliver(train.name.clone(), authority)), yard(YardJob::Pilot(train.name.clone()))]
            }
            6 => {
                let supply = self.pick([Supply::Mains, Supply::Generator(Generator::One)])?;
                [Order::StartGenerator(Generator::One), Order::ChangeOver(supply)]
                    .map(|order| Step::Act(Action::Field(order)))
                    .into()
            }
            7 => vec![Step::Act(Action::Collar(Control::Button(
                self.pick(Button::all(station, sim.setup().panel_type))?,
            )))],
            _ => {
                let put_back =
                    if is_gate { ask(Errand::Gate(key, GateMove::Close)) } else { Step::Act(Action::ReturnKey(key)) };
                // A siding that routes lead into is often left open, and its key comes away only from a normal point.
                let is_routed = station.routes.iter().flat_map(Route::hand_points).find(|it| it.key == key);
                let close = is_routed.filter(|it| sim.field().lineside().lie(it.point) == Lie::Reverse);
                let close = close.map(|it| [yard(YardJob::Crank(it.point, Lie::Normal)), Step::Wait(WALK)]);
                close.into_iter().flatten().chain([put_back, Step::Do(Operation::TakeBackKey(key))]).collect()
            }
        })
    }

    fn fault(&mut self, sim: &Sim) -> Option<Fault> {
        let station = sim.station();
        Some(match self.random.rand_range(0..12) {
            7 => Fault::Obstruction(self.pick(station.points.indices())?),
            8 => Fault::SubRoute(self.pick(station.tracks.indices())?),
            9 => Fault::AxleCounter(self.pick(station.axle_counters())?),
            10 => Fault::Button(self.pick(Button::all(station, sim.setup().panel_type))?),
            11 => Fault::Mains,
            0..3 => Fault::Track(self.pick(station.tracks.indices())?),
            3 => Fault::RustyRail(self.pick(station.tracks.indices())?),
            4 => Fault::Point(self.pick(station.motor_points())?),
            5 => Fault::Signal(self.pick(station.signals.indices())?),
            _ => {
                let signal = self.pick(station.signals.indices())?;
                Fault::Lamp(signal, *self.pick(Lamp::fitted(station.signals[signal].kind))?)
            }
        })
    }
}
