//! An exercise: the variant of a drill that one seed and one panel type give.

use std::sync::Arc;

use super::Drill;
use super::file::{DrillFile, WrittenAnswerStep, WrittenGoal};
use super::vary::{self, Choices, DrillVariant, VariantPicker};
use crate::basics::message::{Message, ToArgument, message};
use crate::basics::prose::{Prose, WrittenProse};
use crate::basics::source::{FileError, Mistakes, Problems, Source};
use crate::basics::units::Ticks;
use crate::railway::field::{Fault, Order, TrainName};
use crate::railway::office::{Book, Errand, Memo, RegisterAction};
use crate::railway::script::{Resolver, Step, WrittenStep};
use crate::railway::sim::{Action, Condition, Setup};
use crate::railway::station::{LineId, PanelType};
use crate::training::{RulesRevision, Unworded, prose};

const MOST_MINUTES: u32 = 6000;
/// The lengths, in hours, that a trainee may choose for a shift.
pub const SHIFT_HOURS: [u8; 3] = [2, 4, 8];

/// Something that the trainee must achieve.
#[derive(Clone, Debug)]
pub struct Goal {
    pub say: Prose,
    /// The conditions, which must come true in this order.
    pub when: Vec<Condition>,
    /// The last condition must still be true when the drill ends.
    pub must_stay: bool,
}

/// One explained step of the model answer.
#[derive(Clone, Debug)]
pub struct AnswerStep {
    pub say: Prose,
    pub steps: Vec<Step>,
    /// The panel is meant to refuse this step.
    pub in_vain: bool,
}

/// One variant of a drill on one panel type, with every name looked up.
#[derive(Clone, Debug)]
pub struct Exercise {
    pub drill: Drill,
    pub setup: Setup,
    pub rules: RulesRevision,
    pub time_allowed: Ticks,
    pub briefing: Prose,
    /// The steps that are played before the trainee takes over.
    pub setting: Arc<[Step]>,
    /// The steps that are played while the trainee works.
    pub happens: Arc<[Step]>,
    /// The lines that need collars, and that no train may be signalled into.
    pub blocked: Vec<LineId>,
    /// The trainee must write down the readings of the counters.
    pub hand_over: bool,
    pub goals: Vec<Goal>,
    /// The things that must never happen. One has happened once all its conditions have come true, in their order.
    pub never: Vec<Goal>,
    pub hints: Vec<Prose>,
    pub answer: Vec<AnswerStep>,
}

impl Drill {
    /// The variant for this panel type and seed. `hours` lengthens a shift.
    pub fn exercise(&self, panel_type: PanelType, seed: u64, hours: Option<u8>) -> Result<Exercise, FileError> {
        Ok(self.examine(panel_type, seed, hours)?)
    }

    /// The same as [`Self::exercise`], but it reports every mistake in the file and not only the first.
    pub fn examine(&self, panel_type: PanelType, seed: u64, hours: Option<u8>) -> Result<Exercise, Problems> {
        if !self.panels.contains(&panel_type) {
            return Err(FileError::whole(self.source.label(), self.not_set_on(panel_type)).into());
        }
        let source = self.variant(seed)?;
        let file: DrillFile = source.parse()?;
        let minutes_asked_for = hours.filter(|_| self.is_shift).map_or(0, |hours| u32::from(hours) * 60);
        let time_allowed = Ticks::seconds(u32::from(file.minutes).max(minutes_asked_for) * 60);
        let usual = Setup::new(self.station.clone(), Some(panel_type), file.circuits);
        let setup = Setup {
            seed: file.seed.unwrap_or(seed),
            clock: file.clock.unwrap_or(usual.clock),
            date: file.date.unwrap_or(usual.date),
            ..usual
        };
        let mut mistakes = Mistakes::default();
        let exercise = self.resolve(&file, setup, time_allowed, &mut mistakes);
        mistakes.or(&source, exercise)
    }

    fn not_set_on(&self, wanted: PanelType) -> Message {
        let name = |panel_type| Unworded::panel_type(panel_type, &self.station).to_argument();
        let panel_types = self.panels[1..].iter().fold(name(self.panels[0]), |others, &last| {
            message!("training-panel-types", others, last = name(last)).to_argument()
        });
        message!("training-drill-not-on-panel-type", panel_types, wanted = name(wanted))
    }

    /// What this seed chooses.
    pub fn variant_for(&self, seed: u64) -> DrillVariant {
        let mut picker = VariantPicker::new(seed);
        let variant = picker.choose(&self.choice_groups, &self.station);
        DrillVariant { is_mirrored: self.either_way && picker.below(2) == 1, ..variant }
    }

    /// The groups of which a seed takes one choice each. The routes that the drill fits, if any, are the first group.
    pub fn choice_groups(&self) -> &[Vec<Choices>] {
        &self.choice_groups
    }

    /// The text of the drill, filled and perhaps mirrored as this seed decides.
    fn variant(&self, seed: u64) -> Result<Source, FileError> {
        let DrillVariant { choices, is_mirrored, .. } = self.variant_for(seed);
        let mut text = vary::fill(self.source.text(), &choices);
        if let Some((place, name)) = vary::first_unfilled(&text) {
            let known: Vec<String> = choices.keys().map(|name| format!("${name}")).collect();
            let cause = message!("training-name-without-value", name = format!("${name}"))
                .with_advice(message!("training-name-without-value-advice", names = known.join(", ")));
            return Err(FileError { file: self.source.label().to_owned(), place: Some(place), cause });
        }
        if is_mirrored {
            text = vary::mirror(&text, &self.station.twins);
        }
        Ok(self.source.filled_in(text))
    }

    /// Prose that has a mistake comes out blank. The mistake stops the exercise from being used.
    fn paragraph(&self, written: &WrittenProse, mistakes: &mut Mistakes) -> Prose {
        mistakes.note(prose::paragraph(written, &self.station)).map_or_else(|| "".into(), |it| self.wording.apply(it))
    }

    fn resolve(&self, file: &DrillFile, setup: Setup, time_allowed: Ticks, mistakes: &mut Mistakes) -> Exercise {
        let panel_type = setup.panel_type;
        let applies = |panel_types: &Option<Vec<PanelType>>| {
            panel_types.as_ref().is_none_or(|panel_types| panel_types.contains(&panel_type))
        };
        let mut resolver = Resolver::new(&self.station, panel_type);
        let mut steps = |written: &[WrittenStep], mistakes: &mut Mistakes| -> Vec<Step> {
            mistakes.each(written.iter().map(|step| Ok(self.wording.apply_to_step(resolver.step(step)?))))
        };
        let (setting, happens) = (steps(&file.setting, mistakes).into(), steps(&file.happens, mistakes).into());
        let answer_step = |written: &WrittenAnswerStep| AnswerStep {
            say: self.paragraph(&written.say.0, mistakes),
            steps: steps(&written.steps, mistakes),
            in_vain: written.in_vain,
        };
        let answer = file.answer.iter().filter(|written| applies(&written.on)).map(answer_step).collect();
        let mut goal = |written: &WrittenGoal| {
            if written.when.is_empty() {
                let cause = message!("training-goal-without-condition")
                    .with_advice(message!("training-goal-without-condition-advice"));
                mistakes.add(written.say.position().mistake(cause));
            }
            Goal {
                say: self.paragraph(&written.say.0, mistakes),
                must_stay: written.must_stay,
                when: mistakes.each(written.when.iter().map(|condition| resolver.condition(condition))),
            }
        };
        let goals: Vec<Goal> = file.goals.iter().filter(|written| applies(&written.on)).map(&mut goal).collect();
        let never = file.never.iter().filter(|written| applies(&written.on)).map(goal).collect();
        if goals.is_empty() {
            let cause = message!("training-no-goal", panel_type = Unworded::panel_type(panel_type, &self.station))
                .with_advice(message!("training-no-goal-advice"));
            mistakes.add(file.title.position().mistake(cause));
        }
        if time_allowed > Ticks::seconds(MOST_MINUTES * 60) {
            let cause = message!("training-drill-too-long")
                .with_advice(message!("training-drill-too-long-advice", minutes = MOST_MINUTES));
            mistakes.add(file.title.position().mistake(cause));
        }
        Exercise {
            drill: self.clone(),
            blocked: mistakes.each(file.blocked.iter().map(|line| resolver.line(line))),
            setup,
            rules: file.rules,
            time_allowed,
            briefing: self.paragraph(&file.briefing, mistakes),
            setting,
            happens,
            hand_over: file.hand_over,
            goals,
            never,
            hints: file.hints.iter().map(|hint| self.paragraph(hint, mistakes)).collect(),
            answer,
        }
    }
}

impl Exercise {
    /// The trains that the drill brings in. It is `None` for a shift, whose traffic names its own trains.
    pub fn trains(&self) -> Option<Vec<TrainName>> {
        let named = self.setting.iter().chain(self.happens.iter()).filter_map(|step| match step {
            Step::Act(Action::Field(Order::BringIn(name, _)))
            | Step::AtOnce(Action::Field(Order::BringIn(name, _))) => Some(name.clone()),
            _ => None,
        });
        (!self.drill.is_shift).then(|| named.collect())
    }

    /// Whether the setting leaves a failure that it does not report, which the trainee then answers for.
    pub fn leaves_unreported_failure(&self) -> bool {
        let actions = || {
            self.setting.iter().filter_map(|step| match step {
                Step::Act(action) | Step::AtOnce(action) => Some(action),
                _ => None,
            })
        };
        let is_dealt_with = |fault: Fault| {
            let is_reported =
                |gear| actions().any(|action| *action == Action::Ask(Errand::SignalStaff(Memo::Repair(gear))));
            let is_entered =
                actions().any(|action| matches!(action, Action::Books(RegisterAction::Write(Book::SignalFailure, ..))));
            is_entered && fault.gear().is_some_and(is_reported)
                || actions().any(|action| *action == Action::Field(Order::Repair(fault)))
        };
        actions().any(|action| matches!(action, Action::Field(Order::Fail(arranged)) if !is_dealt_with(arranged.fault)))
    }

    /// Whether the two exercises are the same in all that is graded. Their prose and their answers may differ.
    pub fn is_graded_like(&self, other: &Self) -> bool {
        // Every field is named, so that whoever adds one must decide whether it is graded.
        let Self {
            drill,
            setup: Setup { station, panel_type, circuits, seed, clock, date },
            rules,
            time_allowed,
            setting,
            happens,
            blocked,
            hand_over,
            goals,
            never,
            briefing: _,
            hints: _,
            answer: _,
        } = self;
        let setup = &other.setup;
        station.is_described_by(&setup.station.source)
            && drill.skill == other.drill.skill
            && (*panel_type, *circuits, *seed) == (setup.panel_type, setup.circuits, setup.seed)
            && (*clock, *date, *time_allowed) == (setup.clock, setup.date, other.time_allowed)
            && (*rules, drill.is_shift, *hand_over, blocked)
                == (other.rules, other.drill.is_shift, other.hand_over, &other.blocked)
            && are_same_but_for_words(setting, &other.setting)
            && are_same_but_for_words(happens, &other.happens)
            && goals
                .iter()
                .map(|goal| (&goal.when, goal.must_stay))
                .eq(other.goals.iter().map(|goal| (&goal.when, goal.must_stay)))
            && never.iter().map(|rule| &rule.when).eq(other.never.iter().map(|rule| &rule.when))
    }
}

/// Compares two lists of steps, but not the words that a `Say` step speaks.
fn are_same_but_for_words(steps: &[Step], others: &[Step]) -> bool {
    steps.len() == others.len()
        && steps.iter().zip(others).all(|pair| match pair {
            (Step::Act(Action::Say(speaker, _)), Step::Act(Action::Say(other, _)))
            | (Step::AtOnce(Action::Say(speaker, _)), Step::AtOnce(Action::Say(other, _))) => speaker == other,
            (Step::If(condition, step), Step::If(other_condition, other)) => {
                condition == other_condition
                    && are_same_but_for_words(std::slice::from_ref(step), std::slice::from_ref(other))
            }
            (step, other) => step == other,
        })
}
