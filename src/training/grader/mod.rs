//! The grader judges the trainee's conduct by the railway's rules.
//!
//! It sees the field as it really is, and never the model answer. It asks the same questions of every movement,
//! whatever authorised it, and it keeps a list of the duties that each failure and emergency operation opens.

mod attendance;
mod authority;
mod block;
mod breach;
mod causes;
mod despatch_order;
mod detention;
mod duties;
mod emergency;
mod finding;
mod goals;
mod ground;
mod hand_working;
mod hidden_defects;
mod interventions;
mod journeys;
mod lines;
mod movements;
mod path;
mod prohibitions;
mod reconnection;
mod weights;
mod withdrawal;

pub use breach::{Breach, EmergencyRelease, PointWork, Shortfall};
pub use duties::{CounterUse, Duty};
pub use finding::{FULL_MARKS, Finding, Grade, PASS_MARK, Rule};
pub use goals::GoalState;

use std::sync::Arc;

use super::{Exercise, RulesRevision};
use crate::basics::units::Tick;
use crate::railway::field::{FieldEvent, Train, TrainName};
use crate::railway::sim::{Action, Condition, Event, EventKind, Sim};
use crate::railway::station::{LineId, Route, TrackId};
use finding::Findings;

/// Who brought a batch of events about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Agent {
    /// The trainee, or the program in the trainee's place.
    StationMaster,
    Instructor,
    /// The drill, a neighbour, or the passing of time.
    Others,
}

/// Watches an attempt as it is played, and can say at any moment what its grade is.
#[derive(Clone, Debug)]
pub struct Grader {
    findings: Findings,
    ground: ground::Ground,
    journeys: journeys::Journeys,
    movements: movements::Movements,
    /// The trains that the trainee has told to move with no signal, and that have not yet started.
    told_to_move: Vec<TrainName>,
    /// The trains that are running on a written authority or on the SM's word, of which the interlocking knows nothing.
    unsignalled: Vec<TrainName>,
    despatch_order: despatch_order::DespatchOrder,
    withdrawals: withdrawal::Withdrawals,
    emergencies: emergency::Emergencies,
    hand_working: hand_working::HandWorking,
    hidden_defects: hidden_defects::HiddenDefects,
    reconnections: reconnection::Reconnections,
    lines: lines::OccupiedLines,
    duties: duties::Duties,
    detention: detention::Detention,
    block: block::BlockRecord,
    goals: goals::GoalProgress,
    prohibitions: prohibitions::ProhibitionWatch,
    interventions: interventions::Interventions,
    attendance: attendance::Attendance,
    /// The exercise, if it is a seat of a model room. The trainee's work is judged each time that he leaves the seat.
    seat: Option<Arc<Exercise>>,
}

impl Grader {
    pub fn new(exercise: &Exercise) -> Self {
        Self {
            findings: Findings::new(exercise.rules),
            ground: ground::Ground::default(),
            journeys: journeys::Journeys::default(),
            movements: movements::Movements::default(),
            told_to_move: vec![],
            unsignalled: vec![],
            despatch_order: despatch_order::DespatchOrder::default(),
            withdrawals: withdrawal::Withdrawals::default(),
            emergencies: emergency::Emergencies::default(),
            hand_working: hand_working::HandWorking::default(),
            hidden_defects: hidden_defects::HiddenDefects::default(),
            reconnections: reconnection::Reconnections::default(),
            lines: lines::OccupiedLines::new(exercise),
            duties: duties::Duties::new(exercise.rules),
            detention: detention::Detention::new(exercise),
            block: block::BlockRecord::default(),
            goals: goals::GoalProgress::new(exercise),
            prohibitions: prohibitions::ProhibitionWatch::new(exercise),
            interventions: interventions::Interventions::default(),
            attendance: attendance::Attendance::default(),
            seat: exercise.is_seat().then(|| Arc::new(exercise.clone())),
        }
    }

    /// Hands the station to the trainee, who answers for nothing in the setting except the failures that it leaves.
    pub fn take_over(&mut self, exercise: &Exercise, sim: &Sim) {
        self.findings = Findings::new(exercise.rules);
        self.findings.count_from(self.attendance.answerable_from());
        self.duties.take_over(exercise.hand_over, sim);
        self.lines.take_over(sim);
        self.goals = goals::GoalProgress::new(exercise);
        self.prohibitions = prohibitions::ProhibitionWatch::new(exercise);
        self.block = block::BlockRecord::default();
        self.detention = detention::Detention::new(exercise);
    }

    /// Takes the events of one action or of one tick. It must be called as soon as they have happened.
    pub fn observe(&mut self, events: &[Event], agent: Agent, sim: &Sim) {
        self.hidden_defects.learn(events, sim, &self.findings);
        let believed = self.hidden_defects.as_believed(sim);
        let sim = believed.as_ref().unwrap_or(sim);
        let findings_before = self.findings.all().len();
        if agent == Agent::Instructor {
            self.interventions.note_action(events, sim);
        }
        for Event { at, what } in events {
            self.interventions.note(what, sim);
            self.ground.note(what, sim);
            self.journeys.note(what, sim, &mut self.findings);
            self.judge_authorities_of_either_worker(what, agent, sim);
            self.movements.note(what, events, sim, &mut self.findings);
            self.judge_work_in_path(what, events, sim);
            self.judge_emergency_facilities(what, sim);
            self.judge_withdrawals(what, agent, sim);
            self.hand_working.note(what, &self.ground, sim, &mut self.findings);
            self.reconnections.note(what, sim, &mut self.findings);
            self.lines.note(what, sim, &mut self.findings);
            self.duties.note(what, &self.ground, &self.journeys, sim);
            self.detention.note(what, agent);
            match what {
                EventKind::Block(event) if !self.attendance.excuses(event, *at) => {
                    self.attendance.note(event, sim, &mut self.findings);
                    self.block.note(event, &self.ground, sim, &mut self.findings);
                }
                EventKind::Acted(Action::Relief(worker)) => self.relieve(*worker, sim),
                EventKind::Field(FieldEvent::Accident(accident))
                    if self.hidden_defects.is_answerable_for(accident, &self.findings) =>
                {
                    self.findings.add(Breach::Accident(accident.clone()), *at);
                }
                _ => {}
            }
        }
        self.judge_starts_on_either_workers_word(sim);
        self.ground.follow_trains(sim);
        self.movements.follow_trains(sim, &mut self.findings);
        self.lines.count_time(sim);
        self.detention.forget_places(|track| self.interventions.has_taken(track));
        self.detention.count_time(&self.ground, sim);
        self.attendance.follow_neighbours(sim, &mut self.findings);
        self.interventions.excuse_acts(&mut self.findings, findings_before, agent == Agent::Instructor, sim);
    }

    /// Does what [`Self::observe`] would have done for each tick up to now, when all of them were uneventful.
    pub fn pass_time(&mut self, sim: &Sim) {
        let believed = self.hidden_defects.as_believed(sim);
        let sim = believed.as_ref().unwrap_or(sim);
        self.movements.follow_trains(sim, &mut self.findings);
        self.lines.pass_time(sim);
        self.detention.pass_time(sim.now());
    }

    /// Notes the goals that have come true. It is not called once the time allowed is up.
    pub fn follow_goals(&mut self, exercise: &Exercise, sim: &Sim) {
        self.goals.follow(exercise, &self.interventions, sim);
        self.prohibitions.follow(exercise, sim, &mut self.findings);
    }

    pub fn goal_states<'a>(
        &'a self,
        exercise: &'a Exercise,
        sim: &'a Sim,
        is_time_up: bool,
    ) -> impl Iterator<Item = GoalState> {
        self.goals.states(exercise, self.goal_excuses(is_time_up), sim)
    }

    fn goal_excuses(&self, is_time_up: bool) -> goals::GoalExcuses<'_> {
        let has_block_lapse = || self.findings.all().iter().any(|it| matches!(it.breach, Breach::Block(..)));
        let was_time_too_short =
            is_time_up && self.interventions.has_hindered() && !self.detention.is_any_overdue() && !has_block_lapse();
        goals::GoalExcuses { interventions: &self.interventions, detention: &self.detention, was_time_too_short }
    }

    /// When the instructor last changed anything.
    pub fn latest_intervention(&self) -> Option<Tick> {
        self.interventions.latest()
    }

    /// Whether the instructor has made it impossible, or needless, to bring this about.
    pub fn is_out_of_reach(&self, condition: &Condition, sim: &Sim) -> bool {
        self.interventions.is_out_of_reach(condition, sim)
    }

    pub fn findings_so_far(&self) -> &[Finding] {
        self.findings.all()
    }

    /// The latest duties that are still open.
    pub fn duties_owed(&self, sim: &Sim) -> Vec<Duty> {
        self.duties.owed(sim)
    }

    /// Whether a duty that arose before `time_up` is still open, and is so recent that the trainee could not fairly
    /// have done it. The drill then goes on for a few minutes more.
    pub fn has_fresh_duty(&self, time_up: Tick, sim: &Sim) -> bool {
        let is_fresh = |at: Tick| at <= time_up && sim.now().since(at) < duties::TIME_FOR_A_DUTY;
        self.duties.open_since(sim).chain(self.block.open_since(sim)).any(is_fresh)
    }

    /// A train that stands for the SM, while nothing is being done to move it.
    pub fn train_kept_waiting<'a>(&'a self, sim: &'a Sim) -> Option<&'a Train> {
        self.detention.kept_waiting(&self.ground, sim).next()
    }

    /// A line whose points have been left lying for the vehicles on it for half the time allowed.
    pub fn line_to_protect(&self, sim: &Sim) -> Option<LineId> {
        self.lines.left_open(sim)
    }

    /// A failed track that must be verified on the ground before a train takes this route on calling-on.
    pub fn failure_to_verify(&self, route: &Route, sim: &Sim) -> Option<TrackId> {
        self.ground.failure_to_verify(route, sim)
    }

    /// The grade, were the attempt to end now. `time_up` is when the time allowed ran out, if it has.
    pub fn grade(&self, exercise: &Exercise, sim: &Sim, time_up: Option<Tick>) -> Grade {
        let believed = self.hidden_defects.as_believed(sim);
        let sim = believed.as_ref().unwrap_or(sim);
        let mut findings = self.findings.clone();
        self.judge_what_is_left(exercise, sim, time_up, &mut findings);
        self.attendance.judge_part_taken(sim, &mut findings);
        findings.excuse(|breach| self.hidden_defects.excuses(breach, exercise));
        findings.into_grade()
    }

    /// Finds what the trainee has left undone, were he to stop now.
    fn judge_what_is_left(&self, exercise: &Exercise, sim: &Sim, time_up: Option<Tick>, findings: &mut Findings) {
        // Only the instructor can end a sitting of the model room, so its time is up whenever it ends.
        let time_up = time_up.or(self.seat.is_some().then(|| sim.now()));
        let findings_before = findings.all().len();
        self.lines.judge_collars(sim, findings);
        self.detention.judge(findings);
        self.attendance.judge_waits(sim.now(), findings);
        // After an accident there is no time for the books, and no goal to speak of.
        if sim.field().accidents().is_empty() {
            // What falls due at the very end is left to the next SM, unless the drill has given time for it.
            let due_until = match time_up {
                Some(time_up) if exercise.gives_time_for_duties() => time_up,
                Some(time_up) => time_up.earlier_by(duties::TIME_FOR_A_DUTY),
                None => sim.now(),
            };
            self.duties.judge(exercise, due_until, sim, findings);
            self.block.judge(due_until, &self.journeys, &self.duties, sim, findings);
            self.lines.judge_at_end(due_until, sim, findings);
            self.interventions.excuse_omissions(findings, findings_before, sim);
            let excuses = self.goal_excuses(time_up.is_some());
            self.goals.judge(exercise, excuses, time_up.is_some(), sim, findings);
        }
    }
}

impl Exercise {
    /// Each train that a goal wants brought onto a track, with that track.
    fn wanted_places(&self) -> Vec<(TrainName, TrackId)> {
        let places = self.goals.iter().flat_map(|goal| &goal.when).filter_map(|condition| match condition {
            Condition::Standing(train, track) | Condition::Arrived(train, track) => Some((train.clone(), *track)),
            _ => None,
        });
        places.collect()
    }

    /// Whether the drill runs on past its time while a fresh duty is open. A shift hands over to the next SM instead.
    pub(super) fn gives_time_for_duties(&self) -> bool {
        self.rules >= RulesRevision::Second && !self.drill.is_shift
    }
}
