//! A step of a model answer never describes a state that has not come yet.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::begun;
use super::prose::{built_in_drills, message_of};
use crate::basics::message::{Argument, Message};
use crate::basics::source::Source;
use crate::railway::field::StopFor;
use crate::railway::script::{Operation, Resolver, Step, WrittenCondition};
use crate::railway::sim::Sim;
use crate::railway::station::ControlKind;
use crate::training::Exercise;

/// A step of the answer, at the instant when it comes onto the screen.
struct ShownStep<'a> {
    message: &'a Message,
    sim: &'a Sim,
}

impl ShownStep<'_> {
    /// Whether a condition holds. In its spelling, `$signal` stands for that argument of the message, in quotes.
    fn holds(&self, spelling: &str) -> bool {
        let filled = self.message.arguments.iter().fold(spelling.to_owned(), |text, (name, argument)| match argument {
            Argument::Text(value) => text.replace(&format!("${name}"), &format!("{value:?}")),
            _ => text,
        });
        let written: WrittenCondition = Source::new("claim", filled).parse().unwrap();
        let resolver = Resolver::new(self.sim.station(), self.sim.setup().panel_type).knowing_every_train();
        self.sim.holds(&resolver.condition(&written).unwrap())
    }

    fn is_a_train_at_a_signal(&self) -> bool {
        self.sim.field().trains().iter().any(|train| matches!(train.waiting_for(), Some(StopFor::Signal(_))))
    }

    /// Whether there is a train, and every train stands inside the fouling marks.
    fn is_every_train_in(&self) -> bool {
        let field = self.sim.field();
        let is_in = |train| field.is_in_clear(train, self.sim.station()) && train.is_standing();
        !field.trains().is_empty() && field.trains().iter().all(is_in)
    }

    fn is_a_line_occupied(&self) -> bool {
        self.sim.lines_holding_vehicles().next().is_some()
    }
}

/// The end of a message's id, and what its words say is already so.
type Claim = (&'static str, fn(&ShownStep<'_>) -> bool);

#[rustfmt::skip]
const CLAIMS: &[Claim] = &[
    ("signal-on-and-off", |step| step.holds("Aspect($signal, Red)")),
    ("knob-to-normal-frees-route", |step| step.holds("Not(Off($signal))")),
    ("knob-to-normal-frees-instrument", |step| step.holds("Not(Off($signal))")),
    ("set-points-away", |step| step.is_a_line_occupied()),
    ("collar-point-knob", |step| step.holds("Lies($point, Normal)")),
    ("start-timed-cancellation", |step| step.holds("RouteLocked($signal)") && step.holds("Not(Off($signal))")),
    ("steady-dot-needs-second-operation", |step| step.holds("RouteLocked($signal)") && step.holds("Ready($signal)")),
    ("register-freed-route", |step| step.holds(match step.sim.setup().panel_type.controls() {
        ControlKind::Buttons => r#"Counter("EUUYN", 1)"#,
        ControlKind::Knobs => r#"Counter("CANCEL", 1)"#,
    })),
    ("verify-red-track", |step| step.holds("Shows($track, Red)")),
    ("home-has-failed", |step| step.holds("RouteLocked($signal)") && step.holds("Not(Off($signal))")),
    ("give-calling-on", |step| step.is_a_train_at_a_signal()),
    ("calling-on-after-delay", |step| step.holds("RouteLocked($signal)")),
    ("calling-on-and-wait", |step| step.holds("RouteLocked($signal)")),
    ("register-calling-on", |step| step.holds(r#"Not(Counter("COGGN", 0))"#)),
    ("crossover-to-normal", |step| step.holds("Lies($point, Reverse)")),
    ("wave-on", |step| step.holds(r#"AtHandSignal("LE")"#)),
    ("cancel-inside-fouling-mark", |step| step.is_every_train_in()),
    ("register-cancellation", |step| step.holds(r#"Counter("CO-CANCEL", 1)"#)),
    ("register-reading-and-reason", |step| step.holds(r#"Counter("CO-CANCEL", 1)"#)),
    ("point-is-free", |step| step.is_every_train_in() && step.holds("Not(Locked($point))")),
    ("cancel-stuck-route", |step| step.is_every_train_in() && step.holds("RouteLocked($signal)")),
    ("cancel-route-held-by-red-track", |step| step.is_every_train_in() && step.holds("RouteLocked($signal)")),
    ("press-euyn", |step| step.is_every_train_in() && step.holds(r#"Unsealed("EUYN")"#)),
    ("register-and-sign", |step| step.holds(r#"Counter("EUYN", 1)"#)),
    ("exchange-numbers", |step| step.holds("Clamped($point)")),
    ("have-handle-brought-back", |step| step.is_every_train_in()),
    ("start-generator", |step| step.holds("Faulty(Mains)")),
    ("change-over-to-generator", |step| step.holds("GeneratorReady(1)")),
    ("change-back-to-mains", |step| step.is_every_train_in() && step.holds("Not(Faulty(Mains))")),
    ("ring-four-and-close", |step| step.is_every_train_in()),
    ("bell-with-line-closed", |step| step.is_every_train_in()),
    ("act-on-overdue-train", |step| step.holds("Reached($neighbour, $train, Overdue)")),
    ("ask-which-is-first", |step| step.holds(r#"Any([Shows("C1T", Red), Shows("C30T", Red)])"#)),
    ("accept-disconnection", |step| step.is_every_train_in() && step.holds("Not(Locked($point))")),
];

/// Plays the answer, and returns each claim that a step made, with whether it was true when the step was first shown.
pub fn claims_made(exercise: Exercise) -> Vec<(&'static str, bool)> {
    let (mut run, mut made) = (begun(exercise), Vec::new());
    for step in &run.exercise().clone().answer {
        let shown = ShownStep { message: message_of(&step.say), sim: run.sim() };
        let claim = CLAIMS.iter().find(|(id, _)| {
            shown.message.id.strip_prefix("exercise-step-") == Some(id)
                || shown.message.id.strip_prefix("exercise-own-step-") == Some(id)
        });
        // The coach does not show a step that has no point to set away.
        let is_hidden =
            matches!(step.steps[..], [Step::Do(it @ Operation::SetPointsAway(_))] if it.is_needless(run.sim()));
        made.extend(claim.filter(|_| !is_hidden).map(|(id, is_true)| (*id, is_true(&shown))));
        run.perform(step.steps.as_slice().into());
    }
    made
}

/// Each built-in drill on each of its panel types. The seed changes from one to the next, and so do the line and the end.
fn exercises() -> Vec<Exercise> {
    let drills = built_in_drills();
    let pairs = drills.iter().flat_map(|drill| drill.panels.iter().map(move |&panel_type| (drill, panel_type)));
    (0..).zip(pairs).map(|(seed, (drill, panel_type))| drill.exercise(panel_type, seed, None).unwrap()).collect()
}

#[test]
fn what_a_step_says_has_happened_is_so_when_the_step_is_shown() {
    let play = |exercise: Exercise| {
        let place = format!("{} on {:?}", exercise.drill.id, exercise.setup.panel_type);
        claims_made(exercise).into_iter().map(move |(id, is_true)| (id, is_true, place.clone()))
    };
    let made: Vec<_> = exercises().into_par_iter().flat_map_iter(play).collect();
    let untrue: Vec<_> = made.iter().filter(|(_, is_true, _)| !is_true).collect();
    assert!(untrue.is_empty(), "{untrue:#?}");
    let met: BTreeSet<&str> = made.iter().map(|&(id, ..)| id).collect();
    assert_eq!(met, CLAIMS.iter().map(|&(id, _)| id).collect(), "a claim is listed for a step that no drill has");
}

#[test]
fn a_step_that_begins_with_a_wait_tells_the_trainee_to_wait() {
    let steps = exercises().into_iter().flat_map(|exercise| exercise.answer);
    let waits = steps.filter(|step| matches!(step.steps.first(), Some(Step::Until(..))));
    let texts: BTreeSet<String> = waits.map(|step| step.say.to_string()).collect();
    let silent: Vec<_> = texts.iter().filter(|text| !text.to_lowercase().contains("wait")).collect();
    assert!(texts.len() >= 40 && silent.is_empty(), "{silent:#?}");
}
