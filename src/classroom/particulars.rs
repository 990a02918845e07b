//! What the class's results need to know about an attempt, apart from its grade.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::fingerprint;
use crate::basics::units::Tick;
use crate::railway::script::{Cue, Player};
use crate::railway::sim::Action;
use crate::storage::{Attempt, Conduct, Origin, RollNumber};
use crate::training::{Author, DrillRun, GoalState};

/// The facts about one attempt from which remarks are made. They depend on no other attempt.
#[derive(Clone, Debug)]
pub struct AttemptParticulars {
    pub number: Option<RollNumber>,
    pub origin: Option<Origin>,
    pub attempt_number: Option<u32>,
    pub conduct: Option<Conduct>,
    /// A number that is the same for the same actions at the same instants. It is `None` if there are no actions.
    /// Corrections store it, so it must be the same in every release.
    pub actions: Option<u64>,
    /// At how many different instants the trainee acted with the clock running. "Show me" does not count.
    pub chosen_instants: usize,
    pub ended: Tick,
    /// The attempt is assigned work, and its actions are those of the model answer, each at the same tick.
    pub repeats_model_answer: bool,
    /// How many actions of the instructor the mark allows for, and how many goals they put out of reach.
    pub interventions: usize,
    pub goals_set_aside: usize,
}

impl AttemptParticulars {
    /// `run` is the replay of the attempt, if it can be played.
    pub(super) fn new(attempt: &Attempt, run: Option<&DrillRun>) -> Self {
        let (start, shown) = (run.map_or(Tick::START, DrillRun::began_at), attempt.shown_actions());
        let own = attempt.actions.iter().enumerate().filter(|(index, it)| it.is_trainees() && !shown.contains(index));
        let instants: BTreeSet<Tick> = own.map(|(_, it)| it.at).filter(|&at| at > start).collect();
        let spelt: String = attempt
            .actions
            .iter()
            .filter(|it| it.is_trainees())
            .map(|it| format!("{:.1}{}", it.at.as_seconds(), it.step.replace(' ', "")))
            .collect();
        let (header, terms) = (&attempt.header, attempt.header.assigned.as_ref());
        let may_hide_model = terms.is_some() && header.origin != Some(Origin::ModelAnswer);
        Self {
            number: header.number.clone(),
            origin: header.origin,
            attempt_number: terms.and_then(|terms| terms.attempt_number),
            conduct: attempt.conduct.clone(),
            actions: (!spelt.is_empty()).then(|| fingerprint(&spelt)),
            chosen_instants: instants.len(),
            ended: attempt.ended,
            interventions: run
                .map_or(0, |run| run.timed_actions().iter().filter(|it| it.author == Author::Instructor).count()),
            goals_set_aside: run.map_or(0, |run| run.goal_states().filter(|&it| it == GoalState::SetAside).count()),
            repeats_model_answer: may_hide_model && run.is_some_and(repeats_model_answer),
        }
    }

    /// Whether the program took the actions, so that no trainee chose their instants.
    pub fn is_by_no_hand(&self) -> bool {
        self.repeats_model_answer || matches!(self.origin, Some(Origin::ModelAnswer | Origin::Script))
    }
}

/// Whether the actions are exactly those of the model answer.
///
/// The model answer is played only as far as its first difference, which in a trainee's own work is the first action.
fn repeats_model_answer(run: &DrillRun) -> bool {
    let taken = run.timed_actions();
    // A hand can match the model answer if all of it is done before the clock runs. But it presses one button at a time.
    let is_chord = |action: &Action| matches!(action, Action::Press(buttons) if buttons.len() > 1);
    if !taken.iter().any(|it| it.at > run.began_at() || is_chord(&it.action)) {
        return false;
    }
    let Ok(mut model) = DrillRun::begin(Arc::clone(run.exercise())) else { return false };
    let mut player = Player::new(run.exercise().answer.iter().flat_map(|step| step.steps.clone()).collect());
    let mut left = taken.iter().peekable();
    while !model.is_over() {
        let now = model.sim().now();
        match player.cue(model.sim()) {
            Ok(Cue::Act(action)) if left.next().is_some_and(|it| it.at == now && it.action == action) => {
                model.act(&action);
            }
            Ok(Cue::Tick) if left.peek().is_none_or(|it| it.at > now) => model.tick(),
            Ok(Cue::Act(_) | Cue::Tick) => return false,
            Ok(Cue::Finished) | Err(_) if !run.exercise().drill.is_shift => break,
            Ok(Cue::Finished) | Err(_) => match model.next_answer_step() {
                Some(step) => player = Player::new(step.steps.into()),
                None => break,
            },
        }
    }
    left.next().is_none()
}
