//! What must be done before the model answer can go on, because the station is not as the answer expects.

use super::{Awaited, NextMove};
use crate::railway::block::{BlockAction, Code};
use crate::railway::controls::{Button, Control, Group};
use crate::railway::interlocking::Clearance;
use crate::railway::office::{CrewCall, Errand, Memo, Report, YardJob};
use crate::railway::panel::Alarm;
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Condition, Sim};
use crate::railway::station::{Lie, LineId, NeighbourId, PointId, RouteClass, Setting, SignalId};
use crate::railway::wires::KeyPosition;
use crate::training::{DrillRun, Skill};

/// The reason for a move that is not in the model answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detour {
    AlarmSounds(Alarm),
    ButtonStuck(Button),
    NeighbourWaits(NeighbourId),
    KeyIsOut,
    Collared(Control),
    /// The point does not lie as the step needs.
    PointLiesWrong(PointId),
    /// The trainee has thrown another point than the one that the step asks for.
    OtherPointThrown {
        thrown: PointId,
        wanted: PointId,
    },
    /// Such a point has come to rest, and the drill has no use for it.
    StrayPoint {
        thrown: PointId,
        wanted: PointId,
    },
    /// The trainee has put back a signal that a train still needs.
    SignalPutBack(SignalId),
    /// An errand has ended without the result that the step is waiting for.
    ErrandFruitless,
}

impl DrillRun {
    /// The move that must come before the planned one, with its reason.
    pub(super) fn detour(&self, planned: &NextMove) -> Option<(Detour, NextMove)> {
        let sim = self.sim();
        let (detour, next) = match planned {
            NextMove::Finish => answer_neighbour(planned, sim),
            NextMove::Wait(awaited) => silence_alarm(sim)
                .or_else(|| answer_neighbour(planned, sim))
                .or_else(|| self.wait_for_other_point(awaited))
                .or_else(|| self.do_again(awaited)),
            NextMove::Work(_) | NextMove::Act(_) => answer_neighbour(planned, sim)
                .or_else(|| free_controls(planned, sim))
                .or_else(|| self.put_stray_point_back(planned))
                .or_else(|| set_point_for_signal(planned, sim)),
        }?;
        free_controls(&next, sim).or(Some((detour, next)))
    }

    /// Says why the step has to wait, if that is for a point which the trainee has thrown in place of the right one.
    fn wait_for_other_point(&self, awaited: &Awaited) -> Option<(Detour, NextMove)> {
        let Awaited::Point(thrown) = *awaited else { return None };
        let answer_step = self.coach.answer_step(&self.exercise().answer)?;
        let Step::Do(Operation::SetPoint(wanted, _)) = *answer_step.steps.first()? else { return None };
        (wanted != thrown && self.coach.memory.has_thrown(thrown))
            .then(|| (Detour::OtherPointThrown { thrown, wanted }, NextMove::Wait(awaited.clone())))
    }

    /// In a drill on the panel itself, undoes the throw of a point that no step asks for.
    fn put_stray_point_back(&self, planned: &NextMove) -> Option<(Detour, NextMove)> {
        let NextMove::Work(Operation::SetPoint(wanted, _)) = *planned else { return None };
        let (sim, exercise) = (self.sim(), self.exercise());
        let is_asked_for = |point| {
            let mut steps = exercise.answer.iter().flat_map(|answer_step| &answer_step.steps);
            steps.any(|step| matches!(*step, Step::Do(Operation::SetPoint(asked, _)) if asked == point))
        };
        let thrown = sim.station().motor_points().filter(|_| exercise.drill.skill == Skill::Panel).find(|&point| {
            self.coach.memory.has_thrown(point)
                && !is_asked_for(point)
                && sim.interlocking().commands().points[point] == Lie::Reverse
                && sim.interlocking().holder_of(sim.station(), point).is_none()
        })?;
        Some((Detour::StrayPoint { thrown, wanted }, NextMove::Work(Operation::SetPoint(thrown, Lie::Normal))))
    }

    /// Repeats an earlier step whose effect has been lost, so that the wait would never end.
    fn do_again(&self, awaited: &Awaited) -> Option<(Detour, NextMove)> {
        let sim = self.sim();
        let is_awaited = |is_it: &dyn Fn(&Condition) -> bool| matches!(awaited, Awaited::Condition(it) if is_it(it));
        let (detour, step) = self.coach.steps_taken(&self.exercise().answer).find_map(|step| match *step {
            Step::Do(Operation::SetPoint(point, lie))
                if is_awaited(&|condition| *condition == Condition::Lies(point, lie))
                    && sim.interlocking().commands().points[point] != lie =>
            {
                Some((Detour::PointLiesWrong(point), step))
            }
            Step::Do(Operation::TakeOff(signal, line))
                if self.coach.memory.has_put_back(signal) && is_locked_and_on(signal, line, sim) =>
            {
                Some((Detour::SignalPutBack(signal), step))
            }
            Step::Act(Action::Ask(ref errand))
                if is_awaited(&|condition| brings_about(errand, condition)) && !sim.office().awaits(errand) =>
            {
                Some((Detour::ErrandFruitless, step))
            }
            _ => None,
        })?;
        Some((detour, NextMove::of(step, sim)))
    }
}

/// Whether the route is still locked and unused, with its signal on and no cancellation begun.
fn is_locked_and_on(signal: SignalId, line: LineId, sim: &Sim) -> bool {
    sim.interlocking().locks().iter().any(|lock| {
        let route = lock.table(sim.station());
        (route.signal, route.line, lock.clearance) == (signal, line, Clearance::On)
            && lock.is_unused()
            && lock.timer().is_none()
            && !lock.awaits_second_operation()
    })
}

fn brings_about(errand: &Errand, condition: &Condition) -> bool {
    match (errand, condition) {
        (Errand::Yard(YardJob::Verify(asked)), Condition::Reported(Report::TrackClear(track)))
        | (Errand::Yard(YardJob::Protect(asked)), Condition::Protected(track)) => asked == track,
        (Errand::Yard(YardJob::ShowHandSignal(asked)), Condition::HandSignal(point))
        | (Errand::Yard(YardJob::Clamp(asked)), Condition::Clamped(point)) => asked == point,
        (Errand::Yard(YardJob::Examine(asked)), Condition::Examined(train))
        | (
            Errand::Crew(asked, CrewCall::Guard) | Errand::Yard(YardJob::ConfirmArrival(asked)),
            Condition::Reported(Report::ArrivedComplete(train)),
        ) => asked == train,
        (Errand::SignalStaff(Memo::Unseal(asked)), Condition::Unsealed(group)) => asked == group,
        (&Errand::SignalStaff(Memo::Reseal(asked)), Condition::Not(opposite)) => {
            **opposite == Condition::Unsealed(asked)
        }
        _ => false,
    }
}

/// An alarm that is sounding, with the button that silences it.
pub(super) fn sounding_alarm(sim: &Sim) -> Option<(Alarm, Group)> {
    let sounding = Alarm::ALL.into_iter().filter(|&alarm| sim.panel().is_sounding(alarm));
    sounding.filter_map(|alarm| Some((alarm, alarm.silenced_by(sim.setup().panel_type)?))).next()
}

/// A stuck button whose buzzer is sounding.
pub(super) fn stuck_button(sim: &Sim) -> Option<Button> {
    let buttons =
        sim.panel().is_sounding(Alarm::ButtonHeld).then(|| Button::all(sim.station(), sim.setup().panel_type));
    buttons?.into_iter().find(|&button| sim.panel().is_stuck(button))
}

/// Each neighbour who is waiting for the SM, with what he is waiting for.
pub(super) fn waiting_neighbours(sim: &Sim) -> impl Iterator<Item = (NeighbourId, BlockAction)> {
    let links = sim.block().links().filter(|(_, link)| link.has_answered_everything());
    links.filter_map(|(id, link)| Some((id, link.awaited(sim.station().neighbours[id].lines, sim.now())?)))
}

/// The move that silences an alarm or acknowledges a bell, if either is due.
pub(super) fn answer_call(sim: &Sim) -> Option<(Detour, NextMove)> {
    let is_ringing = |&(neighbour, _): &(NeighbourId, _)| sim.block().link(neighbour).unacknowledged().is_some();
    // To repeat "Is line clear?" is to give Line Clear, which the trainee must judge for himself.
    let is_acknowledgement = |(_, action): &(_, BlockAction)| matches!(action, BlockAction::Ring(beats) if beats.code() != Some(Code::IsLineClear));
    let bell = || waiting_neighbours(sim).filter(is_ringing).find(is_acknowledgement);
    let answer = |(id, action)| (Detour::NeighbourWaits(id), NextMove::Act(Action::Block(id, action)));
    silence_alarm(sim)
        .map(|(detour, next)| free_controls(&next, sim).unwrap_or((detour, next)))
        .or_else(|| bell().map(answer))
}

fn silence_alarm(sim: &Sim) -> Option<(Detour, NextMove)> {
    let pull = || stuck_button(sim).map(|button| (Detour::ButtonStuck(button), NextMove::Act(Action::Pull(button))));
    sounding_alarm(sim)
        .map(|(alarm, _)| (Detour::AlarmSounds(alarm), NextMove::Work(Operation::Acknowledge)))
        .or_else(pull)
}

/// A bell is answered at once. Whatever else a neighbour wants is done when the trainee is free.
fn answer_neighbour(planned: &NextMove, sim: &Sim) -> Option<(Detour, NextMove)> {
    let in_hand = match *planned {
        NextMove::Act(Action::Block(neighbour, _)) | NextMove::Wait(Awaited::Block(neighbour, ..)) => Some(neighbour),
        _ => None,
    };
    let is_free = matches!(planned, NextMove::Wait(_) | NextMove::Finish);
    let (neighbour, action) = waiting_neighbours(sim)
        .find(|&(id, _)| in_hand != Some(id) && (is_free || sim.block().link(id).unacknowledged().is_some()))?;
    Some((Detour::NeighbourWaits(neighbour), NextMove::Act(Action::Block(neighbour, action))))
}

/// Takes away whatever stops the controls of a move from working: the locked panel, or a collar.
fn free_controls(next: &NextMove, sim: &Sim) -> Option<(Detour, NextMove)> {
    let controls_of = |action: Action| match action {
        Action::Press(buttons) => buttons.into_iter().map(Control::Button).collect(),
        Action::Hold(button) => vec![Control::Button(button)],
        Action::Turn(knob, _) => vec![Control::Knob(knob.physical_knob(sim.station()))],
        _ => vec![],
    };
    let controls: Vec<Control> = next.actions(sim).into_iter().flat_map(controls_of).collect();
    let needs_key =
        !controls.is_empty() && !matches!(next, NextMove::Work(Operation::Acknowledge | Operation::PutBack(_)));
    if needs_key && sim.interlocking().key() == KeyPosition::Out {
        return Some((Detour::KeyIsOut, NextMove::Act(Action::Key(KeyPosition::In))));
    }
    let collared = controls.into_iter().find(|&control| sim.panel().is_collared(control))?;
    Some((Detour::Collared(collared), NextMove::Act(Action::Uncollar(collared))))
}

/// Sets a free point that lies wrong for the signal which is to be taken off.
fn set_point_for_signal(planned: &NextMove, sim: &Sim) -> Option<(Detour, NextMove)> {
    let (station, interlocking) = (sim.station(), sim.interlocking());
    let NextMove::Work(Operation::TakeOff(signal, line)) = *planned else { return None };
    let mut routes = station.signals[signal].routes.iter().map(|&route| &station.routes[route]);
    let route = routes.find(|route| route.line == line).filter(|_| !station.options.route_setting)?;
    let is_wrong = |setting: &Setting| interlocking.commands().points[setting.point] != setting.lie;
    let needs_overlap = route.class == RouteClass::Main
        && route.overlaps.iter().all(|overlap| overlap.settings().any(|setting| is_wrong(&setting)));
    let overlap = route.overlaps.first().filter(|_| needs_overlap).into_iter().flat_map(|overlap| overlap.settings());
    let Setting { point, lie } = route.settings().chain(overlap).find(is_wrong)?;
    let can_throw = !station.points[point].is_hand_worked && interlocking.holder_of(station, point).is_none();
    can_throw.then_some((Detour::PointLiesWrong(point), NextMove::Work(Operation::SetPoint(point, lie))))
}
