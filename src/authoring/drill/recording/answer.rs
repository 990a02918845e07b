//! Turns the station master's moves and waits into the steps of a model answer, for every panel type.

use super::cues::{CueSubject, Cues, not};
use super::moves::{Handling, PanelMove, route_to};
use crate::authoring::drill::document::DocumentAnswerStep;
use crate::authoring::drill::sample::DrillSample;
use crate::authoring::drill::spelling::ValueSpelling;
use crate::authoring::drill::writing::only_on;
use crate::basics::units::{Tick, Ticks};
use crate::railway::controls::{Button, Control, Group, Knob};
use crate::railway::field::FieldEvent;
use crate::railway::interlocking::{CancellationKind, InterlockingEvent, Release};
use crate::railway::office::{CellValue, Errand, Memo, RegisterAction, YardJob};
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Condition, Event, EventKind, Sim};
use crate::railway::station::{ControlKind, Lie, LineId, PanelType, PointId, RouteClass, SignalId, Station};
use crate::text::{HasWords, tr};

/// How long an answer waits for something, beyond the time that the recording waited.
const SPARE_PATIENCE: Ticks = Ticks::seconds(3600);
/// A pause that had no cue is kept only after a move that takes time to work, and is cut to this length.
const LONGEST_PAUSE: Ticks = Ticks::seconds(15);

/// One step of the answer, before it is spelled.
#[derive(Clone, Debug)]
struct RecordedStep {
    say: String,
    steps: Vec<Step>,
    on: Vec<PanelType>,
    in_vain: bool,
    /// The point that the step throws for no purpose that is yet known.
    throw: Option<(PointId, Lie)>,
}

/// Follows a run, and keeps the answer that it amounts to.
#[derive(Clone, Debug, Default)]
pub struct AnswerRecorder {
    recorded: Vec<RecordedStep>,
    cues: Cues,
    last_move: Option<(Tick, PanelMove)>,
    /// The signals that have been taken off, and whose knobs would still be reversed on a Podanur panel.
    reversed: Vec<SignalId>,
    /// Those of them that their train has passed.
    spent: Vec<SignalId>,
    /// The points that a route has held at some time.
    once_locked: Vec<PointId>,
}

fn panels_with(controls: ControlKind) -> Vec<PanelType> {
    PanelType::ALL.into_iter().filter(|panel_type| panel_type.controls() == controls).collect()
}

impl AnswerRecorder {
    /// A recorder for a station whose scene may have left routes set.
    pub fn new(sim: &Sim) -> Self {
        let (station, locks) = (sim.station(), sim.interlocking().locks());
        let signals = |is_wanted: &dyn Fn(SignalId) -> bool| -> Vec<SignalId> {
            locks.iter().map(|lock| station.routes[lock.route].signal).filter(|&signal| is_wanted(signal)).collect()
        };
        let is_timing = |signal| sim.interlocking().timers().any(|timer| station.routes[timer.route].signal == signal);
        // A calling-on signal is still off for a moment after its train has passed it.
        let is_entered = |signal: SignalId| {
            let mut routes = locks.iter().map(|lock| &station.routes[lock.route]);
            routes.any(|it| it.signal == signal && sim.field().train_on(it.sections[0].track, station).is_some())
        };
        Self {
            reversed: signals(&|_| true),
            spent: signals(&|signal| is_entered(signal) || !sim.holds(&Condition::Off(signal)) && !is_timing(signal)),
            once_locked: station.points.indices().filter(|&point| sim.holds(&Condition::Locked(point))).collect(),
            ..Self::default()
        }
    }

    /// Forgets the steps so far, because the answer already has them.
    pub fn begin_afresh(&mut self) {
        let spent = std::mem::take(&mut self.spent);
        self.reversed.retain(|signal| !spent.contains(signal));
        self.recorded.clear();
        self.cues.forget();
    }

    pub fn step_count(&self) -> usize {
        self.recorded.len()
    }

    /// The words of the latest step that a trainee on this panel type would get.
    pub fn latest(&self, panel_type: PanelType) -> Option<&str> {
        self.recorded.iter().rfind(|step| step.on.contains(&panel_type)).map(|step| step.say.as_str())
    }

    /// Takes the events of a tick, or of an action that was not the station master's.
    pub fn note(&mut self, events: &[Event], sim: &Sim) {
        self.cues.note(events, sim);
        let station = sim.station();
        for event in events {
            match event.what {
                EventKind::Field(FieldEvent::Passed { signal, .. } | FieldEvent::PassedAtDanger { signal, .. }) => {
                    self.spend(signal, station);
                }
                EventKind::Interlocking(InterlockingEvent::RouteFreed {
                    route,
                    by: Release::Cancellation(CancellationKind::Ordinary),
                }) => {
                    let (signal, line) = (station.routes[route].signal, station.routes[route].line);
                    self.add_wait(vec![Condition::Ready(signal)], sim);
                    self.add(
                        vec![Step::Do(Operation::FinishCancel(signal, line))],
                        panels_with(ControlKind::Buttons),
                        sim,
                    );
                }
                _ => {}
            }
        }
    }

    /// Notes that the signals on this post have done their work.
    fn spend(&mut self, signal: SignalId, station: &Station) {
        let is_on_post = |other: &&SignalId| station.post_of(**other) == station.post_of(signal);
        let done: Vec<SignalId> = self.reversed.iter().filter(is_on_post).copied().collect();
        self.spent.retain(|other| !done.contains(other));
        self.spent.extend(done);
    }

    /// Takes an action of the station master.
    pub fn note_handling(&mut self, handling: &Handling<'_>) {
        let Some(panel_move) = handling.panel_move() else { return };
        let (sim, station) = (handling.before, handling.before.station());
        if matches!(panel_move, PanelMove::Work(Operation::PutBack(signal)) if self.spent.contains(&signal)) {
            return;
        }
        // A route cannot be cancelled while its knob is reversed, even if its signal never came off.
        if let PanelMove::Work(Operation::Cancel(signal) | Operation::CancelCallingOn(signal, _))
        | PanelMove::TryInVain(Operation::Cancel(signal)) = panel_move
        {
            self.spend(signal, station);
        }
        self.add_waits_for(Some(&panel_move), sim);
        match panel_move {
            PanelMove::TryInVain(operation) => {
                self.add_worded(
                    tr!("drill_making-try-in-vain", step = sim.words().steps(&[Step::Do(operation)])),
                    vec![Step::Do(operation)],
                    PanelType::ALL.into(),
                );
                self.recorded.last_mut().into_iter().for_each(|last| last.in_vain = true);
            }
            PanelMove::Work(operation) => self.add_operation(operation, handling),
            PanelMove::Collar(ref lines) => lines.iter().for_each(|&line| self.add_collar(line, sim)),
            PanelMove::Uncollar(ref lines) => lines.iter().for_each(|&line| self.add_uncollar(line, sim)),
            PanelMove::Plain(ref action) => self.add_action(action, handling),
        }
        let locked = station.points.indices().filter(|&point| handling.after.holds(&Condition::Locked(point)));
        let newly_locked: Vec<PointId> = locked.filter(|point| !self.once_locked.contains(point)).collect();
        self.once_locked.extend(newly_locked);
        self.last_move = Some((sim.now(), panel_move));
    }

    fn add(&mut self, steps: Vec<Step>, on: Vec<PanelType>, sim: &Sim) {
        let shown: Vec<Step> = steps.iter().filter(|step| !matches!(step, Step::Until(..))).cloned().collect();
        self.add_worded(sim.words().steps(&shown), steps, on);
    }

    fn add_worded(&mut self, say: String, steps: Vec<Step>, on: Vec<PanelType>) {
        self.recorded.push(RecordedStep { say, steps, on, in_vain: false, throw: None });
    }

    fn until(&self, condition: Condition, sim: &Sim) -> Step {
        let waited = sim.now().since(self.last_move.as_ref().map_or(Tick::START, |(at, _)| *at));
        Step::Until(condition, Ticks::seconds(waited.whole_seconds() / 60 * 60 + SPARE_PATIENCE.whole_seconds()))
    }

    fn add_wait(&mut self, conditions: Vec<Condition>, sim: &Sim) {
        for condition in conditions {
            let say = sim.words().wait_for(&condition);
            self.add_worded(say, vec![self.until(condition, sim)], PanelType::ALL.into());
        }
    }

    /// Adds what was waited for before a move, or before the end.
    fn add_waits_for(&mut self, next: Option<&PanelMove>, sim: &Sim) {
        let cues = self.cues.take(sim);
        let is_train_done = |condition: &Condition| matches!(condition, Condition::Standing(..) | Condition::Gone(_));
        let needs_routes = matches!(next, Some(PanelMove::Work(Operation::SetPoint(..) | Operation::TakeOff(..))));
        let needs_knobs = cues.iter().any(|(_, condition)| is_train_done(condition))
            || match next {
                Some(PanelMove::Work(Operation::TakeOff(signal, _))) => self.spent.contains(signal),
                // The block instrument is not free until the knobs are normal.
                Some(PanelMove::Plain(Action::Block(..))) => true,
                Some(PanelMove::Work(Operation::Acknowledge) | PanelMove::Plain(_)) => false,
                Some(_) | None => true,
            };
        let (mut waits, mut freed, mut has_cue) = (vec![], vec![], false);
        for (subject, condition) in cues {
            has_cue = true;
            match subject {
                CueSubject::RouteFreed if needs_routes => freed.push(condition),
                CueSubject::RouteFreed => {}
                // The wait for a point belongs to the step that threw it.
                CueSubject::Point(_) if let Some(last) = self.recorded.len().checked_sub(1) => {
                    let until = self.until(condition, sim);
                    self.recorded[last].steps.push(until);
                }
                _ => waits.push(condition),
            }
        }
        if let Some((at, last_move)) = self.last_move.as_ref().filter(|_| !has_cue && next.is_some())
            && matches!(last_move, PanelMove::Work(Operation::SetPoint(..)) | PanelMove::Plain(Action::Block(..)))
            && let Some(last) = self.recorded.last_mut()
        {
            let pause = sim.now().since(*at).min(LONGEST_PAUSE);
            last.steps.extend((pause > Ticks(0)).then_some(Step::Wait(pause)));
        }
        self.add_wait(waits, sim);
        if needs_knobs || !freed.is_empty() {
            self.add_knobs_to_normal(sim);
        }
        if matches!(next, Some(PanelMove::Work(Operation::TakeOff(..)))) {
            self.add_wait(freed, sim);
        }
    }

    fn add_knobs_to_normal(&mut self, sim: &Sim) {
        let spent = std::mem::take(&mut self.spent);
        self.reversed.retain(|signal| !spent.contains(signal));
        let put_back =
            |&signal: &SignalId| [self.until(not(Condition::Off(signal)), sim), Step::Do(Operation::PutBack(signal))];
        let steps: Vec<Step> = spent.iter().flat_map(put_back).collect();
        if !steps.is_empty() {
            self.add_worded(tr!("exercise-step-knobs-to-normal"), steps, panels_with(ControlKind::Knobs));
        }
    }

    fn add_operation(&mut self, operation: Operation, handling: &Handling<'_>) {
        let (sim, everywhere) = (handling.before, Vec::from(PanelType::ALL));
        match operation {
            Operation::SetPoint(point, lie) => return self.add_throw(point, lie, sim),
            Operation::TakeOff(signal, line) => {
                self.add_points_for(signal, line, sim);
                self.reversed.retain(|&other| other != signal);
                self.reversed.push(signal);
            }
            Operation::PutBack(signal) => self.reversed.retain(|&other| other != signal),
            Operation::FinishCancel(..) => {
                return self.add(vec![Step::Do(operation)], panels_with(ControlKind::Buttons), sim);
            }
            _ => {}
        }
        self.add(vec![Step::Do(operation)], everywhere, sim);
    }

    /// A throw that turns the only way into an occupied line away from it is recorded as that.
    fn add_throw(&mut self, point: PointId, lie: Lie, sim: &Sim) {
        let is_turned_away = |&line: &LineId| match sim.ways_in(line).collect::<Vec<_>>()[..] {
            [route] => sim
                .throws_away_from(route, &[])
                .is_some_and(|it| it.iter().map(|it| (it.point, it.lie)).eq([(point, lie)])),
            _ => false,
        };
        let protected = sim.lines_holding_vehicles().find(is_turned_away);
        let operation = protected.map_or(Operation::SetPoint(point, lie), Operation::SetPointsAway);
        let free = self.once_locked.contains(&point).then(|| self.until(not(Condition::Locked(point)), sim));
        self.add(free.into_iter().chain([Step::Do(operation)]).collect(), PanelType::ALL.into(), sim);
        self.recorded.last_mut().into_iter().for_each(|last| last.throw = protected.is_none().then_some((point, lie)));
    }

    /// Says "set the points for this route" in place of the throws that did so. The step is added even if the points
    /// lay right already, because they may not in another variant.
    fn add_points_for(&mut self, signal: SignalId, line: LineId, sim: &Sim) {
        let Some(id) = route_to(signal, line, sim) else { return };
        let (route, operation) = (&sim.station().routes[id], Operation::SetPointsFor(id));
        let overlap = route.overlaps.first().filter(|_| route.class == RouteClass::Main);
        let settings: Vec<_> = route.settings().chain(overlap.into_iter().flat_map(|it| it.settings())).collect();
        if settings.is_empty() || !operation.is_needless(sim) {
            return;
        }
        let is_for_route = |step: &&RecordedStep| settings.iter().any(|it| step.throw == Some((it.point, it.lie)));
        let throws = self.recorded.iter().rev().take_while(is_for_route).count();
        let mut thrown: Vec<PointId> =
            self.recorded.iter().rev().take(throws).filter_map(|it| Some(it.throw?.0)).collect();
        thrown.sort();
        thrown.dedup();
        // A point that was thrown twice was being tried again, which is a step of its own.
        let merged = if thrown.len() == throws { throws } else { 0 };
        let earlier = self.recorded.split_off(self.recorded.len() - merged).into_iter().flat_map(|step| step.steps);
        let waits = earlier.filter(|step| matches!(step, Step::Until(Condition::Not(_), _)));
        self.add(waits.chain([Step::Do(operation)]).collect(), PanelType::ALL.into(), sim);
    }

    /// On a panel with knobs the collar goes on a point, which must first be set for another line.
    fn add_collar(&mut self, line: LineId, sim: &Sim) {
        let station = sim.station();
        let is_clear = |other: LineId| {
            other != line
                && station.is_berthing_line(other)
                && !sim.is_line_collared(other)
                && !sim.field().lineside().is_under_repair(other)
                && sim.lines_holding_vehicles().all(|held| held != other)
        };
        let is_panel_idle = sim.interlocking().locks().is_empty();
        let ways_in = station.routes.iter_enumerated().filter(|&(id, route)| {
            route.line == line
                && route.class == RouteClass::Main
                && station.signals[route.signal].kind.is_reception()
                && (is_panel_idle || sim.ways_in(line).any(|way_in| way_in == id))
        });
        let elsewhere = ways_in.filter_map(|(_, way_in)| {
            let others =
                station.signals[way_in.signal].routes.iter().copied().filter(|&it| is_clear(station.routes[it].line));
            others.min_by_key(|&other| Operation::SetPointsFor(other).movements(sim).len())
        });
        let away: Vec<Step> = elsewhere.take(1).map(|route| Step::Do(Operation::SetPointsFor(route))).collect();
        if !away.is_empty() {
            let say = tr!("drill_making-points-before-collar", line = sim.words().line(line));
            self.add_worded(say, away, panels_with(ControlKind::Knobs));
        }
        self.add(vec![Step::Do(Operation::CollarLine(line))], PanelType::ALL.into(), sim);
    }

    fn add_uncollar(&mut self, line: LineId, sim: &Sim) {
        let say = tr!("drill_making-take-collars-off", line = sim.words().line(line));
        for controls in [ControlKind::Buttons, ControlKind::Knobs] {
            let take_off =
                |control| Step::If(Condition::Collared(control), Box::new(Step::Act(Action::Uncollar(control))));
            let steps = controls_of(line, controls, sim.station()).into_iter().map(take_off).collect();
            self.add_worded(say.clone(), steps, panels_with(controls));
        }
    }

    fn add_action(&mut self, action: &Action, handling: &Handling<'_>) {
        let sim = handling.before;
        let awaited = match *action {
            Action::Ask(Errand::SignalStaff(Memo::TakeBack(gear))) => Some(Condition::Offered(gear)),
            Action::Ask(Errand::SignalStaff(Memo::Disconnect(gear))) => Some(Condition::NoticeGiven(gear)),
            _ => None,
        };
        self.add_wait(awaited.into_iter().filter(|condition| sim.holds(condition)).collect(), sim);
        if let Action::Ask(errand) = action {
            self.cues.await_errand(errand, handling.after);
        }
        let answered = match *action {
            Action::Block(neighbour, _) => Some(Condition::Answered(neighbour)).filter(|it| sim.holds(it)),
            _ => None,
        };
        let first: Vec<Step> = answered.map(|condition| self.until(condition, sim)).into_iter().collect();
        let mut versions: Vec<(Action, Vec<PanelType>)> = Vec::new();
        for panel_type in PanelType::ALL {
            let version = on_panel(action, sim.setup().panel_type, panel_type);
            match versions.iter_mut().find(|(known, _)| *known == version) {
                Some((_, on)) => on.push(panel_type),
                None => versions.push((version, vec![panel_type])),
            }
        }
        for (version, on) in versions {
            self.add([first.clone(), vec![Step::Act(version)]].concat(), on, sim);
        }
        // Only Domino needs a button to lock a key again.
        if let Action::ReturnKey(key) | Action::Ask(Errand::Yard(YardJob::BringKey(key))) = *action
            && sim.setup().panel_type != PanelType::Domino
        {
            let steps = vec![self.until(not(Condition::KeyOut(key)), sim), Step::Do(Operation::TakeBackKey(key))];
            self.add(steps, vec![PanelType::Domino], sim);
        }
    }

    /// The answer as it stands, with what was waited for at the end. Each step is for those of `panels` that have
    /// whatever it names.
    pub fn answer(&self, panels: &[PanelType], sample: &DrillSample, sim: &Sim) -> Vec<DocumentAnswerStep> {
        let mut finished = self.clone();
        finished.add_waits_for(None, sim);
        let spell = |recorded: RecordedStep| {
            let steps: Vec<_> = recorded.steps.iter().filter_map(|step| sample.spell_step(step)).collect();
            let has_means =
                |it: &PanelType| panels.contains(it) && steps.iter().all(|step| sample.steps(step, *it).is_ok());
            let on: Vec<PanelType> = recorded.on.into_iter().filter(has_means).collect();
            let say = sample.spell_prose(&recorded.say);
            let in_vain = recorded.in_vain.then(|| ValueSpelling(true.to_string()));
            (!on.is_empty()).then(|| DocumentAnswerStep { say, steps, in_vain, on: only_on(&on), is_one_name: false })
        };
        finished.recorded.into_iter().filter_map(spell).collect()
    }
}

/// The controls on which a collar protects this line.
fn controls_of(line: LineId, controls: ControlKind, station: &Station) -> Vec<Control> {
    let mut found = Vec::new();
    for route in station.routes.iter().filter(|route| route.line == line && route.class == RouteClass::Main) {
        let knobs = route.settings().map(|setting| Knob::Point(setting.point)).chain([Knob::Signal(route.signal)]);
        let of_route: Vec<Control> = match controls {
            ControlKind::Buttons => vec![Control::Button(Button::Route(line))],
            ControlKind::Knobs => knobs.map(|knob| Control::Knob(knob.physical_knob(station))).collect(),
        };
        for control in of_route {
            if !found.contains(&control)
                && !matches!(control, Control::Knob(Knob::Point(it)) if station.points[it].is_hand_worked)
            {
                found.push(control);
            }
        }
    }
    found
}

/// An entry of the cancellation counter's reading names another counter on another panel type.
fn on_panel(action: &Action, recorded_on: PanelType, panel_type: PanelType) -> Action {
    let mut version = action.clone();
    if let Action::Books(RegisterAction::Write(_, cells, _) | RegisterAction::Complete(_, _, cells)) = &mut version {
        for (_, value) in cells {
            if let CellValue::Reading { counter, .. } = value
                && *counter == Button::Group(Group::cancellation(recorded_on))
            {
                *counter = Button::Group(Group::cancellation(panel_type));
            }
        }
    }
    version
}
