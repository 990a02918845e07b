//! A document in words, as the editor's pages show it.

use super::LineSwap;
use super::document::{DocumentGoal, DrillDocument, DrillField, VaryGroup};
use super::sample::DrillSample;
use super::spelling::{ProseSpelling, StepSpelling, ValueSpelling, is_bare_name};
use crate::basics::units::Ticks;
use crate::railway::field::Order;
use crate::railway::script::Step;
use crate::railway::sim::Action;
use crate::railway::station::{Circuits, PanelType};
use crate::text::{Named, tr};
use crate::training::RulesRevision;
use crate::training::drill_text::fill;

/// Everything in a document, as its first variant has it.
#[derive(Clone, Debug)]
pub struct DrillSummary {
    pub sample: DrillSample,
    pub title: String,
    pub briefing: ProseSummary,
    pub hints: Vec<ProseSummary>,
    pub minutes: u16,
    pub circuits: Circuits,
    pub rules: RulesRevision,
    pub hand_over: bool,
    pub is_shift: bool,
    pub blocked: Vec<String>,
    /// A sentence for each line that the drill puts under repair, which says how that is marked.
    pub under_repair: Vec<String>,
    pub scene: Vec<StepSummary>,
    pub happenings: Vec<StepSummary>,
    pub goals: Vec<GoalSummary>,
    pub never: Vec<GoalSummary>,
    pub answer: Vec<GoalSummary>,
    /// Each of these three is `None` if the drill has nothing of the kind to vary.
    pub do_train_numbers_vary: Option<bool>,
    pub does_timing_vary: Option<bool>,
    pub either_way: Option<bool>,
    pub do_counters_vary: bool,
    pub chooses_own_route: bool,
    pub line_swaps: Vec<LineSwap>,
    /// For each group of which an attempt takes one choice, a description of each choice.
    pub groups: Vec<Vec<String>>,
}

/// Words that the instructor may change.
#[derive(Clone, Debug)]
pub struct ProseSummary {
    pub words: String,
    /// Other variants have other words altogether, which a change would replace.
    pub has_other_versions: bool,
}

/// One step that the drill takes.
#[derive(Clone, Debug)]
pub struct StepSummary {
    pub sentence: String,
    /// The length, if the step is a wait that is the same in every attempt.
    pub wait: Option<Ticks>,
    pub has_mistake: bool,
}

/// A goal, a prohibition or a step of the answer.
#[derive(Clone, Debug)]
pub struct GoalSummary {
    /// It is `None` if the whole entry differs between attempts, and so cannot be reworded.
    pub say: Option<ProseSummary>,
    /// What is really checked, or really done.
    pub substance: String,
    pub must_stay: bool,
    /// A sentence that names its panel types, if it is not for them all.
    pub only_on: Option<String>,
}

/// The names of some panel types, as a list within a sentence.
pub(super) fn panel_names(panels: &[PanelType]) -> String {
    let names = panels.iter().map(|panel_type| panel_type.name());
    names.reduce(|first, second| tr!("drill_making-list", first, second)).unwrap_or_default()
}

impl DrillSample {
    fn prose_summary(&self, prose: &ProseSpelling) -> ProseSummary {
        ProseSummary { words: self.prose(prose), has_other_versions: is_bare_name(&prose.0) }
    }

    fn step_summary(&self, text: &StepSpelling) -> StepSummary {
        let steps = match self.steps(text, self.panels[0]) {
            Ok(steps) => steps,
            Err(cause) => {
                return StepSummary {
                    sentence: tr!("drill_making-step-mistake", cause),
                    wait: None,
                    has_mistake: true,
                };
            }
        };
        let (sentence, does_vary) = (self.words().steps(&steps), text.0.contains('$'));
        let (sentence, wait) = match steps[..] {
            [Step::Wait(time)] if !does_vary => (sentence, Some(time)),
            _ if is_bare_name(&text.0) || matches!(steps[..], [Step::Wait(_)]) => {
                (tr!("drill_making-step-varies", sentence), None)
            }
            _ => (sentence, None),
        };
        StepSummary { sentence, wait, has_mistake: false }
    }

    fn only_on(&self, on: Option<&ValueSpelling>) -> Option<String> {
        let panels = self.panels_of(on);
        let is_for_all = self.panels.iter().all(|panel_type| panels.contains(panel_type));
        (!is_for_all).then(|| tr!("drill_making-only-on", panel_types = panel_names(&panels)))
    }

    fn goal_summary(&self, goal: &DocumentGoal) -> GoalSummary {
        GoalSummary {
            say: (!goal.is_one_name).then(|| self.prose_summary(&goal.say)),
            substance: self.checks(goal),
            must_stay: self.value(goal.must_stay.as_ref()).unwrap_or(false),
            only_on: self.only_on(goal.on.as_ref()),
        }
    }

    /// Each choice is described by the lines that it names, or else by its steps, or else by its values.
    fn group_summary(&self, group: &VaryGroup) -> Vec<String> {
        let describe = |choice: &std::collections::BTreeMap<String, ValueSpelling>| {
            let texts: Vec<String> = choice.values().filter_map(|value| self.value(Some(value))).collect();
            let lines = choice.values().filter_map(|value| self.line(value));
            let lines: Vec<String> = lines.map(|line| self.station.lines[line].called.clone()).collect();
            let steps = texts.iter().filter_map(|text| self.steps(&StepSpelling(text.clone()), self.panels[0]).ok());
            match steps.map(|steps| self.words().steps(&steps)).next() {
                _ if !lines.is_empty() => lines.join(", "),
                Some(sentences) => sentences,
                None => fill(&texts.join(", "), &self.variant.choices),
            }
        };
        group.iter().map(describe).collect()
    }
}

impl DrillSummary {
    pub fn of(document: &DrillDocument) -> Self {
        let sample = document.sample();
        let field = |field| document.values.get(&field);
        let blocked = document.blocked.iter().map(|name| {
            let line = sample.line(name).map_or(name.0.clone(), |line| sample.words().line(line).to_owned());
            tr!("drill_making-line-blocked", line)
        });
        let answer = document.answer.iter().map(|answer_step| GoalSummary {
            say: (!answer_step.is_one_name).then(|| sample.prose_summary(&answer_step.say)),
            substance: sample.answer_step_sentences(answer_step),
            must_stay: false,
            only_on: sample.only_on(answer_step.on.as_ref()),
        });
        let under_repair = document.staged_actions(&sample).into_iter().filter_map(|action| match action {
            Action::Field(Order::BeginWork(line, _)) => {
                Some(tr!("drill_making-line-under-repair", line = sample.words().line(line)))
            }
            _ => None,
        });
        let (numbers, timing) = (document.do_train_numbers_vary(), document.does_timing_vary());
        Self {
            title: sample.prose(&document.title),
            briefing: sample.prose_summary(&document.briefing),
            hints: document.hints.iter().map(|hint| sample.prose_summary(hint)).collect(),
            minutes: sample.value(field(DrillField::Minutes)).unwrap_or_default(),
            circuits: sample.value(field(DrillField::Circuits)).unwrap_or(sample.station.options.circuits),
            rules: sample.value(field(DrillField::Rules)).unwrap_or_default(),
            hand_over: sample.value(field(DrillField::HandOver)).unwrap_or(false),
            is_shift: sample.value(field(DrillField::Shift)).unwrap_or(false),
            blocked: blocked.collect(),
            under_repair: under_repair.collect(),
            scene: document.setting.iter().map(|text| sample.step_summary(text)).collect(),
            happenings: document.happens.iter().map(|text| sample.step_summary(text)).collect(),
            goals: document.goals.iter().map(|goal| sample.goal_summary(goal)).collect(),
            never: document.never.iter().map(|goal| sample.goal_summary(goal)).collect(),
            answer: answer.collect(),
            do_train_numbers_vary: (numbers || !document.numbered_trains(&sample).is_empty()).then_some(numbers),
            does_timing_vary: (timing || !document.happens.is_empty()).then_some(timing),
            either_way: (!sample.station.twins.is_empty()).then_some(document.either_way),
            do_counters_vary: sample.value::<u64>(field(DrillField::Seed)).is_none(),
            chooses_own_route: field(DrillField::Fits).is_some(),
            line_swaps: document.line_swaps(),
            groups: document.vary.iter().map(|group| sample.group_summary(group)).collect(),
            sample,
        }
    }
}
