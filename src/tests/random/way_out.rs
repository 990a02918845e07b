//! From wherever random working has led, repair and the documented releases restore the station.

use crate::basics::units::Ticks;
use crate::railway::controls::{Button, Control, Group, Knob};
use crate::railway::field::{Order, Supply};
use crate::railway::interlocking::KeyControl;
use crate::railway::office::{Errand, GateMove, Memo, RepairStage, YardJob};
use crate::railway::panel::{Alarm, Strip};
use crate::railway::script::{Operation, Player, PlayerStatus, Step};
use crate::railway::sim::{Action, Condition, Sim};
use crate::railway::station::{Lie, RouteClass, SignalKind};
use crate::railway::wires::{Aspect, KeyPosition, PointDetection};
use crate::text::HasWords;

fn take(sim: &mut Sim, steps: impl Fn(&Sim) -> Vec<Step>) {
    let mut player =
        Player::new([steps(sim), vec![Step::Until(Condition::Idle, Ticks::seconds(6 * 3600))]].concat().into());
    while player.tick(sim).unwrap() == PlayerStatus::Playing {}
}

fn acts(actions: impl IntoIterator<Item = Action>) -> Vec<Step> {
    actions.into_iter().map(Step::Act).collect()
}

fn yard(job: YardJob) -> Action {
    Action::Ask(Errand::Yard(job))
}

pub fn restore(sim: &mut Sim) {
    take(sim, |_| vec![]);
    take(sim, clear_the_field);
    take(sim, |sim| {
        let waiting = sim.office().repairs().iter().filter(|(_, stage)| matches!(stage, RepairStage::Offered { .. }));
        let lineside = sim.field().lineside();
        let jobs = (lineside.hand_signals.iter().map(|&point| YardJob::WithdrawHandSignal(point)))
            .chain(lineside.protected.iter().map(|&track| YardJob::WithdrawProtection(track)))
            .chain(
                sim.station().points.indices().filter(|&point| lineside.points[point].is_clamped).map(YardJob::Unclamp),
            );
        acts(jobs.map(yard).chain(waiting.map(|&(gear, _)| Action::Ask(Errand::SignalStaff(Memo::TakeBack(gear))))))
    });
    take(sim, |sim| {
        let worked = sim.station().signals.iter_enumerated().filter(|(_, signal)| signal.kind != SignalKind::Distant);
        worked
            .map(|(signal, _)| Step::Do(Operation::PutBack(signal)))
            .chain([Step::Wait(Ticks::seconds(250))])
            .collect()
    });
    take(sim, bring_keys_in);
    take(sim, |sim| sim.station().keys.indices().map(|key| Step::Do(Operation::TakeBackKey(key))).collect());
    take(sim, cancel_routes);
    // A point that has stalled is worked over and back.
    for lie in [Lie::Reverse, Lie::Normal] {
        take(sim, |sim| {
            sim.station()
                .motor_points()
                .map(|point| Step::Do(Operation::SetPoint(point, lie)))
                .chain([Step::Wait(Ticks::seconds(6))])
                .collect()
        });
    }
    take(sim, |_| acts([Action::Press(vec![Button::Group(Group::Nxyn)])]));
}

fn clear_the_field(sim: &Sim) -> Vec<Step> {
    let (station, panel_type, field) = (sim.station(), sim.setup().panel_type, sim.field());
    let trains = field.trains().iter().map(|train| &train.name).chain(field.expected().map(|(name, _)| name));
    let mut trains: Vec<_> = trains.cloned().map(Order::Remove).collect();
    // The expected ones first, or each would come in as the one before it went.
    trains.reverse();
    let orders = trains.into_iter().chain(field.faults().map(Order::Repair)).chain([Order::ChangeOver(Supply::Mains)]);
    let controls = Button::all(station, panel_type)
        .into_iter()
        .map(Control::Button)
        .chain(Knob::all(station, panel_type).into_iter().map(Control::Knob));
    let collars = controls.filter(|&control| sim.panel().is_collared(control)).map(Action::Uncollar);
    [
        acts(orders.map(Action::Field).chain(collars).chain([Action::Key(KeyPosition::In)])),
        vec![Step::Wait(Ticks::seconds(2))],
    ]
    .concat()
}

fn bring_keys_in(sim: &Sim) -> Vec<Step> {
    let out =
        sim.station().keys.iter_enumerated().filter(|&(key, _)| sim.field().lineside().keys[key] == KeyPosition::Out);
    acts(out.flat_map(|(key, gear)| match gear.points() {
        [] => vec![Action::Ask(Errand::Gate(key, GateMove::Close))],
        &[point] if gear.is_siding() => vec![yard(YardJob::Crank(point, Lie::Normal)), Action::ReturnKey(key)],
        _ => vec![Action::ReturnKey(key)],
    }))
}

/// Only the ordinary release of each kind of route: with every fault repaired, no emergency one is needed.
fn cancel_routes(sim: &Sim) -> Vec<Step> {
    let routes: Vec<_> = sim.interlocking().locks().iter().map(|lock| lock.table(sim.station())).collect();
    let begin = routes.iter().map(|route| match (route.class, sim.setup().circuits) {
        (RouteClass::CallingOn, crate::railway::station::Circuits::Old) => {
            Operation::CancelCallingOn(route.signal, route.line)
        }
        _ => Operation::Cancel(route.signal),
    });
    let finish = routes.iter().map(|route| Step::Do(Operation::FinishCancel(route.signal, route.line)));
    let wait = Step::Wait(Ticks::seconds(241));
    begin.map(Step::Do).chain([wait.clone()]).chain(finish).chain([wait]).collect()
}

/// What is still not as it is in a station at rest.
pub fn what_is_left(sim: &Sim) -> Vec<String> {
    let (station, lamps, words) = (sim.station(), sim.lamps(), sim.words());
    let is_normal =
        |point| lamps.seen.points[point] == PointDetection::Set(Lie::Normal) && !sim.holds(&Condition::Locked(point));
    let is_at_rest =
        |signal: crate::railway::station::SignalId| lamps.signal(signal) == Aspect::at_rest(&station.signals[signal]);
    (sim.interlocking().locks().iter().map(|lock| words.route(lock.route)))
        .chain(
            station
                .tracks
                .indices()
                .filter(|&track| lamps.track(track) != Strip::Dark)
                .map(|track| words.track(track).to_owned()),
        )
        .chain(station.points.indices().filter(|&point| !is_normal(point)).map(|point| words.point(point).to_owned()))
        .chain(
            station
                .signals
                .indices()
                .filter(|&signal| !is_at_rest(signal))
                .map(|signal| words.signal(signal).to_owned()),
        )
        .chain(
            station
                .keys
                .indices()
                .filter(|&key| sim.interlocking().key_control(key) != KeyControl::Held)
                .map(|key| words.key(key)),
        )
        .chain(Alarm::ALL.into_iter().filter(|&alarm| sim.panel().is_sounding(alarm)).map(|alarm| format!("{alarm:?}")))
        .collect()
}
