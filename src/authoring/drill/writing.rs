//! Writes a document as the text of a drill.
//!
//! Not for users: the strings here spell the fields of the file.

use std::sync::Arc;

use super::document::{DocumentAnswerStep, DocumentGoal, DrillDocument, DrillField};
use super::spelling::{ConditionSpelling, ProseSpelling, ValueSpelling, literal};
use crate::basics::source::{FileError, Source};
use crate::railway::script::quoted;
use crate::railway::station::PanelType;
use crate::text::tr;
use crate::training::Drill;

impl DrillField {
    fn key(self) -> &'static str {
        match self {
            Self::Rules => "rules",
            Self::Lesson => "lesson",
            Self::Circuits => "circuits",
            Self::Seed => "seed",
            Self::Date => "date",
            Self::Clock => "clock",
            Self::Minutes => "minutes",
            Self::Shift => "shift",
            Self::HandOver => "hand_over",
            Self::Fits => "fits",
            Self::Wording => "wording",
        }
    }
}

fn joined<'a>(items: impl Iterator<Item = &'a String>) -> String {
    items.map(String::as_str).collect::<Vec<_>>().join(", ")
}

/// A list with one item on each line.
fn list(items: impl Iterator<Item = impl AsRef<str>>) -> String {
    let lines: String = items.map(|item| format!("        {},\n", item.as_ref())).collect();
    if lines.is_empty() { "[]".to_owned() } else { format!("[\n{lines}    ]") }
}

fn entry(say: &ProseSpelling, items: String, optional: [(&str, &Option<ValueSpelling>); 2]) -> String {
    let optional = optional.into_iter().filter_map(|(key, value)| Some(format!("{key}: {}", value.as_ref()?.0)));
    let fields = [format!("say: {}", say.0), items].into_iter().chain(optional);
    format!("(\n{}        )", fields.map(|field| format!("            {field},\n")).collect::<String>())
}

impl DocumentGoal {
    fn text(&self) -> String {
        let when = format!("when: [{}]", joined(self.when.iter().map(|it| &it.0)));
        let optional = [("must_stay", &self.must_stay), ("on", &self.on)];
        if self.is_one_name { self.say.0.clone() } else { entry(&self.say, when, optional) }
    }
}

impl DocumentAnswerStep {
    fn text(&self) -> String {
        let steps = format!("steps: [{}]", joined(self.steps.iter().map(|it| &it.0)));
        let optional = [("in_vain", &self.in_vain), ("on", &self.on)];
        if self.is_one_name { self.say.0.clone() } else { entry(&self.say, steps, optional) }
    }
}

/// The value of an `on` field, which is left out if it would name every panel type.
pub(super) fn only_on(panels: &[PanelType]) -> Option<ValueSpelling> {
    (!PanelType::ALL.iter().all(|panel_type| panels.contains(panel_type))).then(|| ValueSpelling(format!("{panels:?}")))
}

impl DrillDocument {
    /// The text of the drill as it stands. `station` is how it is to name its station.
    pub fn text(&self, station: &str) -> String {
        let mut fields = vec![
            ("format", "1".to_owned()),
            ("id", literal(&self.id)),
            ("title", self.title.0.clone()),
            ("skill", format!("{:?}", self.skill)),
            ("station", literal(station)),
        ];
        fields.extend(only_on(&self.panels).map(|panels| ("panels", panels.0)));
        fields.extend(self.values.iter().map(|(field, value)| (field.key(), value.0.clone())));
        fields.extend(self.either_way.then(|| ("either_way", "true".to_owned())));
        let groups = self.vary.iter().map(|group| {
            let choices = group.iter().map(|choice| {
                let values: Vec<String> =
                    choice.iter().map(|(name, it)| format!("{}: {}", quoted(name), it.0)).collect();
                format!("            {{{}}},\n", values.join(", "))
            });
            format!("[\n{}        ]", choices.collect::<String>())
        });
        fields.extend((!self.vary.is_empty()).then(|| ("vary", list(groups))));
        fields.push(("briefing", self.briefing.0.clone()));
        let lists = [
            ("blocked", list(self.blocked.iter().map(|it| &it.0))),
            ("setting", list(self.setting.iter().map(|it| &it.0))),
            ("happens", list(self.happens.iter().map(|it| &it.0))),
            ("goals", list(self.goals.iter().map(DocumentGoal::text))),
            ("never", list(self.never.iter().map(DocumentGoal::text))),
            ("hints", list(self.hints.iter().map(|it| &it.0))),
            ("answer", list(self.answer.iter().map(DocumentAnswerStep::text))),
        ];
        fields.extend(lists.into_iter().filter(|(key, items)| *key == "goals" || items != "[]"));
        let remarks: String = self.remarks.iter().map(|remark| format!("{remark}\n")).collect();
        let fields: String = fields.into_iter().map(|(key, value)| format!("    {key}: {value},\n")).collect();
        format!("{remarks}Drill(\n{fields})\n")
    }

    /// The text for a draft, which keeps its station beside it and so need not name one that can be found.
    pub fn draft_text(&self) -> String {
        self.text("draft")
    }

    /// The document with words in each box that must not be blank, and without blank hints.
    pub(super) fn with_blanks_filled(&self) -> Self {
        let (sample, mut filled) = (self.sample(), self.clone());
        let is_blank = |prose: &ProseSpelling| prose.0.trim_matches(['"', ' ']).is_empty();
        filled.hints.retain(|hint| !is_blank(hint));
        for goal in filled.goals.iter_mut().filter(|goal| is_blank(&goal.say)) {
            goal.say = sample.spell_prose(&tr!("drill_making-goal-reach", condition = sample.checks(goal)));
        }
        for rule in filled.never.iter_mut().filter(|rule| is_blank(&rule.say)) {
            rule.say = sample.spell_prose(&tr!("drill_making-never-reach", condition = sample.checks(rule)));
        }
        for answer_step in filled.answer.iter_mut().filter(|answer_step| is_blank(&answer_step.say)) {
            answer_step.say = sample.spell_prose(&sample.answer_step_sentences(answer_step));
        }
        filled.name_if_nameless();
        filled
    }

    fn name_if_nameless(&mut self) {
        if self.id.trim().is_empty() {
            "draft".clone_into(&mut self.id);
        }
        if self.title.0.trim_matches(['"', ' ']).is_empty() {
            self.set_title(&tr!("editing-untitled"));
        }
    }

    /// The drill as a trainee would get it, even if it has no title yet.
    pub fn drill(&self) -> Result<Drill, FileError> {
        self.with_blanks_filled().load()
    }

    fn load(&self) -> Result<Drill, FileError> {
        let text = self.text(self.station().source.label());
        Drill::on(Source::new(tr!("drill_making-label"), text), Arc::clone(self.station()))
    }

    /// The drill with only its heading, from which its variants are worked out.
    pub(super) fn heading(&self) -> Result<Drill, FileError> {
        let (vary, mut values) = (self.vary.clone(), self.values.clone());
        values.remove(&DrillField::Lesson);
        let mut heading = Self { vary, values, either_way: self.either_way, ..Self::new(self.station().clone()) };
        heading.name_if_nameless();
        heading.load()
    }

    /// The drill with a goal that is never met and with plenty of time, so that it can be worked on any panel type
    /// before it has goals of its own.
    pub(super) fn rehearsal(&self) -> Result<Drill, FileError> {
        const MINUTES: u16 = 600;
        let mut rehearsal = self.with_blanks_filled();
        let (say, when) = (rehearsal.title.clone(), vec![ConditionSpelling("Not(Safe)".to_owned())]);
        rehearsal.goals = vec![DocumentGoal { say, when, must_stay: None, on: None, is_one_name: false }];
        rehearsal.never.clear();
        rehearsal.panels = PanelType::ALL.into();
        rehearsal.set_minutes(MINUTES);
        rehearsal.load()
    }
}
