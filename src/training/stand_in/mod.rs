//! The program as the station master of a seat in a model room.
//!
//! It works out each step from the state of the station and remembers no plan. So it can take over from a trainee at
//! any moment, and hand back at any moment. It sees one seat's run, and nothing of the other seats.

mod housekeeping;
mod signalling;
mod yard;

use super::autopilot::{self, answer_step};
use super::{AnswerStep, Breach, DrillRun, Grader};
use crate::basics::message::message;
use crate::basics::units::{Tick, Ticks};
use crate::railway::block::{PassageStage, YardReadiness};
use crate::railway::controls::Knob;
use crate::railway::office::{Errand, YardJob};
use crate::railway::script::{Cue, Player, Step};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::{Lie, NeighbourId, SignalId};

/// The time from the start of one step to the start of the next, which is about what a hand would take.
const PACE: Ticks = Ticks::seconds(2);
/// How often the station is looked at while nothing happens in it.
const IDLE_LOOK_EVERY: Ticks = Ticks::seconds(10);
/// A step that has been taken this often within [`RECENTLY`] is having no effect, and gives way to the other work.
const MOST_TRIES: usize = 3;
const RECENTLY: Ticks = Ticks::seconds(20);

/// A station master who works one seat of a model room by the rules.
#[derive(Clone, Debug, Default)]
pub struct ModelStationMaster {
    /// Plays the hand movements of the step in hand.
    player: Option<Player>,
    last_look_at: Option<Tick>,
    /// How many events the run had when there was last nothing to do.
    idle_at_event_count: Option<usize>,
    recent_steps: Vec<(Tick, Vec<Step>)>,
}

impl ModelStationMaster {
    /// What he does at this instant. Call it once a tick, when his earlier actions have reached the run.
    pub fn next_actions(&mut self, run: &DrillRun) -> Vec<Action> {
        if self.player.is_none() && !run.is_over() {
            self.look(run);
        }
        // Each hand movement takes at least a tick, so no instant has two.
        match self.player.as_mut().map(|player| player.cue(run.sim())) {
            Some(Ok(Cue::Act(action))) => return vec![action],
            Some(Ok(Cue::Finished) | Err(_)) => self.player = None,
            Some(Ok(Cue::Tick)) | None => {}
        }
        vec![]
    }

    fn look(&mut self, run: &DrillRun) {
        let (now, event_count) = (run.sim().now(), run.events().len());
        let interval = if self.idle_at_event_count == Some(event_count) { IDLE_LOOK_EVERY } else { PACE };
        if self.last_look_at.is_some_and(|at| now.since(at) < interval) {
            return;
        }
        self.last_look_at = Some(now);
        self.recent_steps.retain(|(at, _)| now.since(*at) < RECENTLY);
        let is_worth_trying =
            |step: &AnswerStep| self.recent_steps.iter().filter(|(_, steps)| *steps == step.steps).count() < MOST_TRIES;
        let step = steps_in_order(run.sim(), &run.grader).find(is_worth_trying);
        self.idle_at_event_count = step.is_none().then_some(event_count);
        if let Some(step) = step {
            self.player = Some(Player::new(step.steps.as_slice().into()));
            self.recent_steps.push((now, step.steps));
        }
    }
}

/// Everything that could be done now, with the most pressing first. Each is worked out only when it is asked for.
pub(super) fn steps_in_order<'a>(sim: &'a Sim, grader: &'a Grader) -> impl Iterator<Item = AnswerStep> + 'a {
    type Concern = fn(&Sim, &Grader) -> Option<AnswerStep>;
    let first: [Concern; 5] = [
        |sim, _| housekeeping::ready_panel(sim),
        |sim, _| autopilot::silence_alarm(sim),
        |sim, _| autopilot::turn_knob_back(sim),
        |sim, _| signalling::stop_for_obstruction(sim),
        |sim, _| housekeeping::collar_lines(sim),
    ];
    let last: [Concern; 9] = [
        |sim, _| housekeeping::keep_power_on(sim),
        signalling::protect_line,
        |sim, _| signalling::free_unwanted_route(sim),
        autopilot::duty_owed,
        housekeeping::enter_train,
        housekeeping::enter_power_failure,
        |sim, _| autopilot::attend_to_staff(sim),
        |sim, _| housekeeping::remove_collar(sim),
        |sim, _| housekeeping::end_hand_working(sim),
    ];
    (first.into_iter().filter_map(move |concern| concern(sim, grader)))
        .chain(sim.block().links().filter_map(move |(neighbour, _)| work_block(neighbour, sim, grader)))
        .chain(sim.field().trains().iter().filter_map(move |train| signalling::move_on(train, sim, grader)))
        .chain(last.into_iter().filter_map(move |concern| concern(sim, grader)))
        .map(move |step| housekeeping::past_collars(step, sim))
}

fn work_block(neighbour: NeighbourId, sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    let (station, link) = (sim.station(), sim.block().link(neighbour));
    let (ends, aspects) = (&station.neighbours[neighbour], &sim.field().lineside().aspects);
    let offered = link.coming.as_ref().filter(|coming| coming.stage < PassageStage::LineClear);
    let objection = offered.and_then(|coming| grader.objection_to_line_clear(&coming.train, neighbour, sim));
    let is_normal =
        |signal: SignalId| !aspects[signal].is_off() && sim.panel().position(Knob::Signal(signal)) == Lie::Normal;
    let yard = YardReadiness {
        train_to_send: yard::train_to_send(neighbour, sim),
        has_room: offered.is_some() && yard::has_room(neighbour, sim),
        is_approach_clear: objection.is_none(),
        is_home_normal: ends.home_signals(station).all(is_normal),
        is_last_stop_signal_on: !aspects[ends.last_stop_signal].is_off(),
    };
    if link.needs_home_worked() {
        let turns =
            [Lie::Reverse, Lie::Normal].map(|lie| Step::Act(Action::Turn(Knob::Signal(ends.first_stop_signal), lie)));
        let say = message!("autopilot-work-home-knob", signal = station.signals[ends.first_stop_signal].name);
        return Some(AnswerStep { say: say.into(), steps: turns.into(), in_vain: false });
    }
    match (sim.block().routine_step(neighbour, &yard, sim.field(), sim.now()), objection) {
        (Some(action), _) => Some(answer_step(
            message!("autopilot-work-block", neighbour = ends.name),
            Step::Act(Action::Block(neighbour, action)),
        )),
        (None, Some(Breach::LineClearUnverified { offered, track })) => {
            let say = message!("autopilot-verify-track", track = station.tracks[track].name, train = offered);
            autopilot::ask(say, Errand::Yard(YardJob::Verify(track)), sim)
        }
        (None, _) => None,
    }
}
