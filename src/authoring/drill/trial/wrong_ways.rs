//! The wrong ways of working a drill that the test tries. Each is the model answer, spoilt in one way.

use crate::authoring::drill::staging::throw_time;
use crate::authoring::drill::variation::signal_beyond;
use crate::authoring::drill::{Aim, Prohibition};
use crate::railway::controls::{Button, Control};
use crate::railway::field::{FieldEvent, TrainName};
use crate::railway::interlocking::InterlockingEvent;
use crate::railway::office::{Errand, Memo, RegisterAction, Report, YardJob};
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Condition, EventKind};
use crate::railway::station::{LineId, RouteId, SignalId, SignalKind, Station};
use crate::railway::wires::KeyPosition;
use crate::training::{DrillRun, Exercise};

/// One wrong way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WrongWay {
    /// A train is signalled from this signal to `taken`, where the answer sends it to `meant`.
    OtherLine {
        signal: SignalId,
        meant: LineId,
        taken: LineId,
    },
    NoCollar,
    /// The step of the exercise's answer at this index is left out.
    StepLeftOut(usize),
}

/// A goal or a prohibition that might stop a wrong way.
#[derive(Clone, Debug)]
pub enum Stopper {
    Aim(Aim),
    Prohibition(Prohibition),
}

fn is_collar(step: &Step) -> bool {
    matches!(step, Step::Do(Operation::CollarLine(_)) | Step::Act(Action::Collar(_)) | Step::AtOnce(Action::Collar(_)))
}

/// Whether a step is one that a trainee could be blamed for leaving out, and that no other wrong way leaves out.
fn is_work(step: &Step) -> bool {
    match step {
        Step::Do(Operation::Acknowledge) => false,
        Step::Do(_) | Step::Act(_) | Step::AtOnce(_) | Step::Block(..) => !is_collar(step),
        Step::If(_, step) => is_work(step),
        Step::Wait(_) | Step::Expect(_) | Step::Until(..) | Step::Throughout(..) => false,
    }
}

/// Whether the steps only turn back knobs whose signals are on already. The recorder adds those by itself.
fn only_tidies_knobs(steps: &[Step]) -> bool {
    steps.chunks(2).all(|pair| matches!(pair, [Step::Until(Condition::Not(_), _), Step::Do(Operation::PutBack(_))]))
}

fn all_steps(exercise: &Exercise) -> impl Iterator<Item = &Step> {
    exercise.answer.iter().flat_map(|answer_step| &answer_step.steps)
}

/// The routes that a run locked, in order.
fn routes_locked(answered: &DrillRun) -> Vec<RouteId> {
    let locked = answered.events().iter().filter_map(|event| match event.what {
        EventKind::Interlocking(InterlockingEvent::RouteLocked(route)) => Some(route),
        _ => None,
    });
    locked.collect()
}

/// Turns the steps for one line into those for another.
struct Diversion<'a> {
    station: &'a Station,
    signal: SignalId,
    meant: LineId,
    taken: LineId,
}

impl Diversion<'_> {
    /// The signal that does for the other line what this one does for the line that was meant.
    fn signal(&self, signal: SignalId) -> SignalId {
        let post = self.station.post_of(self.signal);
        let [meant, taken] = [self.meant, self.taken].map(|line| signal_beyond(post, line, self.station));
        match taken.filter(|_| meant == Some(self.station.post_of(signal))) {
            Some(taken) if meant == Some(signal) => taken,
            Some(taken) => self.station.signals[taken].calling_on.unwrap_or(taken),
            None => signal,
        }
    }

    fn line(&self, line: LineId) -> LineId {
        if line == self.meant { self.taken } else { line }
    }

    fn route(&self, signal: SignalId, line: LineId) -> Option<RouteId> {
        let (signal, line) = (self.signal(signal), self.line(line));
        self.station.signals[signal].routes.iter().copied().find(|&route| self.station.routes[route].line == line)
    }

    fn condition(&self, condition: &Condition) -> Condition {
        let [meant, taken] = [self.meant, self.taken].map(|line| self.station.lines[line].track);
        match condition.clone() {
            Condition::Standing(train, track) if track == meant => Condition::Standing(train, taken),
            Condition::Arrived(train, track) if track == meant => Condition::Arrived(train, taken),
            Condition::OnTrack(train, track) if track == meant => Condition::OnTrack(train, taken),
            Condition::Off(signal) => Condition::Off(self.signal(signal)),
            Condition::PointsFree(line) => Condition::PointsFree(self.line(line)),
            Condition::Not(opposite) => Condition::Not(Box::new(self.condition(&opposite))),
            other => other,
        }
    }

    /// Sets the points of a route. Those of its overlap are left alone if the route ahead already holds them.
    fn points_for(&self, id: RouteId) -> Vec<Step> {
        let (route, whole) = (&self.station.routes[id], Step::Do(Operation::SetPointsFor(id)));
        let unless = |condition, step| Step::If(Condition::Not(Box::new(condition)), Box::new(step));
        let Some(next) = route.next_signal else { return vec![whole] };
        let own = route.settings().flat_map(|it| {
            let steps = [Step::Do(Operation::SetPoint(it.point, it.lie)), Step::Wait(throw_time(self.station))];
            steps.map(|step| unless(Condition::Lies(it.point, it.lie), step))
        });
        [unless(Condition::RouteLocked(next), whole)].into_iter().chain(own).collect()
    }

    fn take_off(&self, signal: SignalId, line: LineId) -> Vec<Step> {
        let Some(id) = self.route(signal, line) else { return vec![] };
        let route = &self.station.routes[id];
        let is_changed = (route.signal, route.line) != (signal, line);
        let points = if is_changed { self.points_for(id) } else { vec![] };
        points.into_iter().chain([Step::Do(Operation::TakeOff(route.signal, route.line))]).collect()
    }

    fn steps(&self, step: &Step) -> Vec<Step> {
        match *step {
            _ if is_collar(step) => vec![],
            Step::Do(Operation::TakeOff(signal, line)) => self.take_off(signal, line),
            Step::Do(Operation::SetPointsFor(route)) => {
                let route = self.route(self.station.routes[route].signal, self.station.routes[route].line);
                route.map(|route| self.points_for(route)).unwrap_or_default()
            }
            Step::Do(Operation::PutBack(signal)) => vec![Step::Do(Operation::PutBack(self.signal(signal)))],
            Step::Do(Operation::SetPointsAway(line)) => vec![Step::Do(Operation::SetPointsAway(self.line(line)))],
            // The points are set for the other line, so a wait for the lie of one might never end.
            Step::Until(Condition::Lies(..), _) => {
                vec![Step::Wait(throw_time(self.station))]
            }
            Step::Until(ref condition, time) => vec![Step::Until(self.condition(condition), time)],
            _ => vec![step.clone()],
        }
    }
}

impl WrongWay {
    /// The wrong ways that differ from this run of the model answer.
    pub(super) fn all(answered: &DrillRun) -> Vec<Self> {
        let (exercise, station) = (answered.exercise(), answered.sim().station());
        let mut ways = Vec::new();
        for route in routes_locked(answered).into_iter().map(|route| &station.routes[route]) {
            let lines = station.signals[route.signal].routes.iter().map(|&other| station.routes[other].line);
            for taken in lines.filter(|&line| line != route.line && station.is_berthing_line(line)) {
                let way = Self::OtherLine { signal: route.signal, meant: route.line, taken };
                ways.extend((station.is_berthing_line(route.line) && !ways.contains(&way)).then_some(way));
            }
        }
        ways.extend(all_steps(exercise).any(is_collar).then_some(Self::NoCollar));
        let needed = exercise
            .answer
            .iter()
            .enumerate()
            .filter(|(_, it)| !it.in_vain && it.steps.iter().any(is_work) && !only_tidies_knobs(&it.steps));
        ways.extend(needed.map(|(index, _)| Self::StepLeftOut(index)));
        ways
    }

    /// What a trainee who went this way would do.
    pub(super) fn steps(&self, answered: &DrillRun) -> Vec<Step> {
        let (exercise, station) = (answered.exercise(), answered.sim().station());
        match *self {
            Self::OtherLine { signal, meant, taken } => {
                let diversion = Diversion { station, signal, meant, taken };
                if all_steps(exercise).any(|step| matches!(step, Step::Do(Operation::TakeOff(..)))) {
                    return all_steps(exercise).flat_map(|step| diversion.steps(step)).collect();
                }
                // The answer is a list of hand movements, so its routes are set afresh, from the last to the first.
                let mut routes: Vec<_> = routes_locked(answered).into_iter().map(|it| &station.routes[it]).collect();
                routes.sort_by_key(|route| {
                    let kind = station.signals[route.signal].kind;
                    (kind != SignalKind::AdvancedStarter, kind != SignalKind::Starter)
                });
                routes.into_iter().flat_map(|route| diversion.take_off(route.signal, route.line)).collect()
            }
            Self::NoCollar => all_steps(exercise).filter(|step| !is_collar(step)).cloned().collect(),
            Self::StepLeftOut(index) => {
                let others = exercise.answer.iter().enumerate().filter(|&(other, _)| other != index);
                others.flat_map(|(_, answer_step)| answer_step.steps.clone()).collect()
            }
        }
    }

    /// Whether a run really went this way. A step that the answer did not need leaves nothing out.
    pub(super) fn was_taken(&self, run: &DrillRun, answered: &DrillRun) -> bool {
        match *self {
            Self::OtherLine { signal, taken, .. } => routes_locked(run).into_iter().any(|route| {
                let route = &run.sim().station().routes[route];
                (route.signal, route.line) == (signal, taken)
            }),
            Self::NoCollar | Self::StepLeftOut(_) => run.timed_actions().len() < answered.timed_actions().len(),
        }
    }

    /// The goals and prohibitions that might stop it, the most natural first.
    pub(super) fn stoppers(&self, answered: &DrillRun) -> Vec<Stopper> {
        let (exercise, sim) = (answered.exercise(), answered.sim());
        match *self {
            Self::OtherLine { taken, .. } => {
                let forbid = |train| Stopper::Prohibition(Prohibition::Enter(train, taken));
                trains_in(answered).into_iter().map(forbid).collect()
            }
            Self::NoCollar => {
                let named = all_steps(exercise).filter_map(|step| match *step {
                    Step::Do(Operation::CollarLine(line))
                    | Step::Act(Action::Collar(Control::Button(Button::Route(line)))) => Some(line),
                    _ => None,
                });
                let others = sim.station().lines.indices().filter(|&line| sim.station().is_berthing_line(line));
                named.chain(others).map(|line| Stopper::Aim(Aim::Collar(line))).collect()
            }
            Self::StepLeftOut(index) => {
                let steps = exercise.answer.get(index).into_iter().flat_map(|answer_step| &answer_step.steps);
                steps.flat_map(|step| achievements(step, answered)).map(Stopper::Aim).collect()
            }
        }
    }
}

fn trains_in(run: &DrillRun) -> Vec<TrainName> {
    let mut trains = Vec::new();
    for event in run.events() {
        if let EventKind::Field(FieldEvent::Passed { train, .. }) = &event.what
            && !trains.contains(train)
        {
            trains.push(train.clone());
        }
    }
    trains
}

/// The aims that this step may bring about.
fn achievements(step: &Step, answered: &DrillRun) -> Vec<Aim> {
    let sim = answered.sim();
    let reach = |condition| vec![Aim::Reach(condition)];
    match *step {
        Step::Do(Operation::SetPoint(point, lie)) => vec![Aim::SetPoint(point, lie)],
        Step::Do(Operation::SetPointsFor(_) | Operation::SetPointsAway(_)) => {
            sim.station().motor_points().map(|point| Aim::SetPoint(point, sim.field().lineside().lie(point))).collect()
        }
        Step::Do(Operation::TakeOff(signal, _)) => {
            vec![Aim::TakeOff(signal), Aim::Reach(Condition::RouteLocked(signal))]
        }
        Step::Do(
            Operation::PutBack(signal)
            | Operation::Cancel(signal)
            | Operation::FinishCancel(signal, _)
            | Operation::CancelCallingOn(signal, _),
        ) => vec![Aim::FreeRoute(signal)],
        Step::Do(Operation::GiveKey(key)) => reach(Condition::KeyFree(key)),
        Step::Block(neighbour, ref train, milestone) => reach(Condition::Reached(neighbour, train.clone(), milestone)),
        Step::Act(ref action) | Step::AtOnce(ref action) => match *action {
            Action::Books(RegisterAction::Write(book, ..)) => vec![Aim::WriteIn(book)],
            Action::Key(KeyPosition::Out) => reach(Condition::PanelLocked),
            Action::TakeKey(key) => reach(Condition::KeyOut(key)),
            Action::Ask(Errand::SignalStaff(Memo::Disconnect(gear))) => reach(Condition::Disconnected(gear)),
            Action::Ask(Errand::Yard(ref job)) => match *job {
                YardJob::Verify(track) => reach(Condition::Reported(Report::TrackClear(track))),
                YardJob::ConfirmArrival(ref train) => {
                    reach(Condition::Reported(Report::ArrivedComplete(train.clone())))
                }
                YardJob::Clamp(point) => reach(Condition::Clamped(point)),
                YardJob::ShowHandSignal(point) => reach(Condition::HandSignal(point)),
                YardJob::Protect(track) => reach(Condition::Protected(track)),
                YardJob::Examine(ref train) => reach(Condition::Examined(train.clone())),
                _ => vec![],
            },
            _ => vec![],
        },
        _ => vec![],
    }
}
