//! A drill as the editor holds it, and the edits of its title, its goals and the words of its answer.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::spelling::{ConditionSpelling, ProseSpelling, StepSpelling, ValueSpelling};
use super::{Aim, Prohibition};
use crate::railway::sim::Condition;
use crate::railway::station::{Circuits, PanelType, Station};
use crate::text::tr;
use crate::training::{RulesRevision, Skill};

const USUAL_MINUTES: u16 = 45;

/// Everything that a drill file says. It may be unfinished, and it may have mistakes.
#[derive(Clone, Debug, PartialEq)]
pub struct DrillDocument {
    pub(super) station: DocumentStation,
    /// The comments of the file that it was read from, and any lines for the RON reader.
    pub(super) remarks: Vec<String>,
    /// It is empty until the drill is first saved.
    pub(super) id: String,
    pub(super) title: ProseSpelling,
    pub skill: Skill,
    /// The panel types that the drill is set on. There is always at least one.
    pub(super) panels: Vec<PanelType>,
    pub(super) either_way: bool,
    pub(super) vary: Vec<VaryGroup>,
    pub(super) values: BTreeMap<DrillField, ValueSpelling>,
    pub(super) briefing: ProseSpelling,
    pub(super) setting: Vec<StepSpelling>,
    pub(super) blocked: Vec<ValueSpelling>,
    pub(super) happens: Vec<StepSpelling>,
    pub(super) goals: Vec<DocumentGoal>,
    pub(super) never: Vec<DocumentGoal>,
    pub(super) hints: Vec<ProseSpelling>,
    pub(super) answer: Vec<DocumentAnswerStep>,
}

/// The station of a document. Two are equal if their files are.
#[derive(Clone, Debug)]
pub(super) struct DocumentStation(pub Arc<Station>);

impl PartialEq for DocumentStation {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.source.text() == other.0.source.text()
    }
}

/// The choices of which a seed takes one. Each gives values to some `$names`.
pub(super) type VaryGroup = Vec<BTreeMap<String, ValueSpelling>>;

/// The fields of a drill file that each hold one value, in the order in which they are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum DrillField {
    Rules,
    Lesson,
    Circuits,
    Seed,
    Date,
    Clock,
    Minutes,
    Shift,
    HandOver,
    Fits,
    Wording,
}

/// A goal, or a thing that must never happen.
#[derive(Clone, Debug, PartialEq)]
pub struct DocumentGoal {
    pub(super) say: ProseSpelling,
    pub(super) when: Vec<ConditionSpelling>,
    pub(super) must_stay: Option<ValueSpelling>,
    pub(super) on: Option<ValueSpelling>,
    /// The whole goal is one `$name`, which `say` holds.
    pub(super) is_one_name: bool,
}

/// One explained step of the model answer.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct DocumentAnswerStep {
    pub say: ProseSpelling,
    pub steps: Vec<StepSpelling>,
    pub in_vain: Option<ValueSpelling>,
    pub on: Option<ValueSpelling>,
    /// The whole step is one `$name`, which `say` holds.
    pub is_one_name: bool,
}

/// One of the two lists of steps that the drill itself takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StepList {
    /// What is done before the trainee takes over.
    Scene,
    /// What happens while the trainee works.
    Happenings,
}

/// One of the two lists by which an attempt is judged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GoalList {
    Goals,
    Never,
}

impl DrillDocument {
    /// An empty drill for every panel type, which is marked by the latest rules.
    pub fn new(station: Arc<Station>) -> Self {
        let mut document = Self {
            station: DocumentStation(station),
            remarks: vec![],
            id: String::new(),
            title: ProseSpelling::fixed(""),
            skill: Skill::Trains,
            panels: PanelType::ALL.into(),
            either_way: false,
            vary: vec![],
            values: BTreeMap::new(),
            briefing: ProseSpelling::fixed(""),
            setting: vec![],
            blocked: vec![],
            happens: vec![],
            goals: vec![],
            never: vec![],
            hints: vec![],
            answer: vec![],
        };
        document.set_rules(RulesRevision::LATEST);
        document.set_minutes(USUAL_MINUTES);
        document
    }

    pub fn station(&self) -> &Arc<Station> {
        &self.station.0
    }

    pub fn panels(&self) -> &[PanelType] {
        &self.panels
    }

    /// Whether anything names the gear of the station, and so would be lost by moving to another.
    pub fn depends_on_station(&self) -> bool {
        let lengths = [self.setting.len(), self.blocked.len(), self.happens.len(), self.answer.len()];
        lengths.into_iter().chain([self.goals.len(), self.never.len()]).any(|length| length > 0)
    }

    /// Moves the drill to another station. Only its words and its terms go with it.
    pub fn set_station(&mut self, station: Arc<Station>) {
        if self.station == DocumentStation(station.clone()) {
            return;
        }
        let (sample, mut moved) = (self.sample(), Self::new(station));
        let fixed = |prose: &ProseSpelling| ProseSpelling::fixed(&sample.prose(prose));
        (moved.briefing, moved.hints) = (fixed(&self.briefing), self.hints.iter().map(fixed).collect());
        self.values.retain(|field, value| *field != DrillField::Fits && !value.0.contains('$'));
        moved.values.append(&mut self.values);
        (moved.id, moved.title, moved.skill) = (self.id.clone(), self.title.clone(), self.skill);
        moved.panels.clone_from(&self.panels);
        *self = moved;
    }

    pub fn set_title(&mut self, title: &str) {
        self.title = ProseSpelling::fixed(title);
    }

    pub fn set_briefing(&mut self, words: &str) {
        self.briefing = self.sample().spell_prose(words);
    }

    pub fn set_minutes(&mut self, minutes: u16) {
        self.set_value(DrillField::Minutes, &minutes);
    }

    pub fn set_circuits(&mut self, circuits: Circuits) {
        self.set_value(DrillField::Circuits, &format!("{circuits:?}"));
    }

    pub fn set_rules(&mut self, rules: RulesRevision) {
        self.set_value(DrillField::Rules, &u32::from(rules));
    }

    /// Whether the trainee must write down the readings of the counters.
    pub fn set_hand_over(&mut self, is_wanted: bool) {
        self.set_value(DrillField::HandOver, &is_wanted);
    }

    pub(super) fn set_value(&mut self, field: DrillField, value: &dyn ToString) {
        self.values.insert(field, ValueSpelling(value.to_string()));
    }

    /// Sets the drill on a panel type, or takes it off. The last panel type stays.
    pub fn set_on_panel(&mut self, panel_type: PanelType, is_set: bool) {
        let is_wanted = |other: &PanelType| if *other == panel_type { is_set } else { self.panels.contains(other) };
        let panels: Vec<PanelType> = PanelType::ALL.into_iter().filter(is_wanted).collect();
        if !panels.is_empty() {
            self.panels = panels;
        }
    }

    pub fn add_hint(&mut self) {
        self.hints.push(ProseSpelling::fixed(""));
    }

    pub fn reword_hint(&mut self, index: usize, words: &str) {
        let prose = self.sample().spell_prose(words);
        self.hints.get_mut(index).into_iter().for_each(|hint| *hint = prose.clone());
    }

    pub fn remove_hint(&mut self, index: usize) {
        remove(&mut self.hints, index);
    }

    pub(super) fn goal_list(&mut self, list: GoalList) -> &mut Vec<DocumentGoal> {
        match list {
            GoalList::Goals => &mut self.goals,
            GoalList::Never => &mut self.never,
        }
    }

    pub fn add_aim(&mut self, aim: &Aim) {
        let sample = self.sample();
        let mut goal = sample.spell_aim(aim);
        // Where repairs leave only one line, finding it is the trainee's task, so the words must not name it.
        match *aim {
            Aim::Receive(ref train, line) if self.is_only_line_left(line, &sample) => {
                goal.say = sample.spell_prose(&tr!("drill_making-goal-receive-safely", train));
            }
            Aim::RunThrough(ref train, line) if self.is_only_line_left(line, &sample) => {
                goal.say = sample.spell_prose(&tr!("drill_making-goal-run-through-safely", train));
            }
            _ => {}
        }
        self.add_goal(GoalList::Goals, goal);
    }

    pub fn add_prohibition(&mut self, prohibition: &Prohibition) {
        self.add_goal(GoalList::Never, self.sample().spell_prohibition(prohibition));
    }

    /// Adds a goal, unless the list already has one that checks the same.
    pub(super) fn add_goal(&mut self, list: GoalList, goal: DocumentGoal) {
        let goals = self.goal_list(list);
        if !goals.iter().any(|other| (&other.when, &other.on) == (&goal.when, &goal.on)) {
            goals.push(goal);
        }
    }

    /// Makes a goal ask for one more thing, after all that it asks for already.
    pub fn extend_goal(&mut self, list: GoalList, index: usize, condition: &Condition) {
        let condition = self.sample().spell_condition(condition);
        if let Some(goal) = self.goal_list(list).get_mut(index).filter(|goal| !goal.is_one_name) {
            goal.when.extend(condition);
        }
    }

    pub fn reword_goal(&mut self, list: GoalList, index: usize, words: &str) {
        let prose = self.sample().spell_prose(words);
        if let Some(goal) = self.goal_list(list).get_mut(index).filter(|goal| !goal.is_one_name) {
            goal.say = prose;
        }
    }

    pub fn set_goal_must_stay(&mut self, index: usize, must_stay: bool) {
        if let Some(goal) = self.goals.get_mut(index) {
            goal.must_stay = must_stay.then(|| ValueSpelling(true.to_string()));
        }
    }

    pub fn remove_goal(&mut self, list: GoalList, index: usize) {
        remove(self.goal_list(list), index);
    }

    pub fn reword_answer_step(&mut self, index: usize, words: &str) {
        let prose = self.sample().spell_prose(words);
        if let Some(answer_step) = self.answer.get_mut(index).filter(|it| !it.is_one_name) {
            answer_step.say = prose;
        }
    }

    pub fn remove_answer_step(&mut self, index: usize) {
        remove(&mut self.answer, index);
    }

    /// Exchanges a step of the answer with the one after it.
    pub fn move_answer_step_down(&mut self, index: usize) {
        swap_with_next(&mut self.answer, index);
    }
}

pub(super) fn remove<T>(items: &mut Vec<T>, index: usize) {
    if index < items.len() {
        items.remove(index);
    }
}

pub(super) fn swap_with_next<T>(items: &mut [T], index: usize) {
    if index + 1 < items.len() {
        items.swap(index, index + 1);
    }
}
