//! One variant of a document, in which the editor shows everything and takes every edit.
//!
//! The instructor sees "12701" and "Down main", and never `$train` or `$line`. What he adds is spelled with the
//! names again, so that it varies with the rest of the drill.

use std::sync::Arc;

use serde::de::DeserializeOwned;

use super::document::{DocumentAnswerStep, DocumentGoal, DrillDocument, DrillField};
use super::spelling::{
    ConditionSpelling, NamedValue, ProseSpelling, StepSpelling, ValueSpelling, uses_name, with_names,
};
use super::writing::only_on;
use super::{Aim, Prohibition};
use crate::basics::prose::WrittenProse;
use crate::basics::source::{Cause, Name, Source};
use crate::railway::script::{Resolver, Step, WrittenCondition, WrittenStep, quoted, spell_condition, spell_step};
use crate::railway::sim::Condition;
use crate::railway::station::{LineId, PanelType, Station};
use crate::text::{Words, tr};
use crate::training::drill_text::{DrillVariant, Wording, escape_dollars, fill, mirror};

/// The names that every drill may use for its trains.
pub(super) const TRAIN_NAMES: [&str; 3] = ["train", "train2", "goods"];

/// Reads the pieces of a document as one variant has them, and spells new pieces from that variant's terms.
#[derive(Clone, Debug)]
pub struct DrillSample {
    pub(super) station: Arc<Station>,
    /// The panel types of the drill. The first is used wherever the type makes no difference.
    pub(super) panels: Vec<PanelType>,
    pub(super) variant: DrillVariant,
    /// The trains and the gear that vary, each with its value in this variant.
    varying: Vec<NamedValue>,
    wording: Wording,
}

impl DrillDocument {
    /// The first variant, which takes the first of every choice.
    pub fn sample(&self) -> DrillSample {
        self.sample_for(0)
    }

    pub(super) fn sample_for(&self, seed: u64) -> DrillSample {
        let variant = self.heading().map(|heading| heading.variant_for(seed)).unwrap_or_default();
        let (text, station) = (self.draft_text(), self.station());
        let do_trains_vary = TRAIN_NAMES.iter().any(|name| uses_name(&text, name));
        let is_varying = |name: &str, value: &str| match TRAIN_NAMES.contains(&name) {
            true => uses_name(&text, name) || do_trains_vary && !text.contains(&quoted(value)),
            false => is_gear(value, station),
        };
        let mut varying: Vec<NamedValue> = (variant.choices.iter())
            .filter(|(name, value)| *name != "delay" && is_varying(name, value))
            .map(|(name, value)| NamedValue { name: name.clone(), value: value.clone() })
            .collect();
        // Of two names that have one value, the later is used.
        varying.sort_by_key(|it| uses_name(&text, &it.name));
        let wording =
            self.values.get(&DrillField::Wording).and_then(|it| ron::from_str(&it.0).ok()).unwrap_or_default();
        DrillSample { station: station.clone(), panels: self.panels.clone(), variant, varying, wording }
    }

    /// The title, as it was typed.
    pub fn title(&self) -> String {
        self.sample().prose(&self.title)
    }
}

fn is_gear(value: &str, station: &Station) -> bool {
    station.lines.iter().any(|line| [&line.name, &line.called, &line.in_sentence].iter().any(|name| *name == value))
        || station.tracks.iter().any(|track| track.name == value)
        || station.signals.iter().any(|signal| signal.name == value)
        || station.points.iter().any(|point| point.name == value)
}

impl DrillSample {
    pub fn words(&self) -> Words<'_> {
        self.words_on(self.panels[0])
    }

    pub(super) fn words_on(&self, panel_type: PanelType) -> Words<'_> {
        Words { station: &self.station, panel_type }
    }

    fn resolver(&self, panel_type: PanelType) -> Resolver<'_> {
        Resolver::new(&self.station, panel_type).knowing_every_train()
    }

    fn parse<T: DeserializeOwned>(&self, spelling: &str) -> Result<T, Cause> {
        let text = self.mirrored(fill(spelling, &self.variant.choices));
        Source::new("", text).parse().map_err(|error| error.cause)
    }

    /// Mirroring is its own reverse, so this serves for reading and for spelling.
    fn mirrored(&self, text: String) -> String {
        if self.variant.is_mirrored { mirror(&text, &self.station.twins) } else { text }
    }

    pub(super) fn value<T: DeserializeOwned>(&self, value: Option<&ValueSpelling>) -> Option<T> {
        self.parse::<Option<T>>(&value?.0).ok().flatten()
    }

    pub(super) fn line(&self, name: &ValueSpelling) -> Option<LineId> {
        self.resolver(self.panels[0]).line(&self.value::<Name>(Some(name))?).ok()
    }

    /// The panel types that an `on` field allows.
    pub(super) fn panels_of(&self, on: Option<&ValueSpelling>) -> Vec<PanelType> {
        self.value(on).unwrap_or(PanelType::ALL.into())
    }

    fn first_panel_of(&self, on: Option<&ValueSpelling>) -> PanelType {
        let allowed = self.panels_of(on);
        let first = self.panels.iter().find(|panel_type| allowed.contains(panel_type)).or(allowed.first());
        first.copied().unwrap_or(self.panels[0])
    }

    pub(super) fn prose(&self, prose: &ProseSpelling) -> String {
        let resolver = self.resolver(self.panels[0]);
        let spoken_name = |name: &Name| Ok(self.station.lines[resolver.line(name)?].in_sentence.clone());
        let read = self.parse::<WrittenProse>(&prose.0).ok().and_then(|written| written.resolve(spoken_name).ok());
        read.map(|prose| self.wording.apply(prose).to_string()).unwrap_or_default()
    }

    /// One piece gives several steps if it is a `$name` whose value has several.
    pub(super) fn steps(&self, text: &StepSpelling, panel_type: PanelType) -> Result<Vec<Step>, Cause> {
        let mut resolver = self.resolver(panel_type);
        let resolve =
            |written: &WrittenStep| Ok(self.wording.apply_to_step(resolver.step(written).map_err(|it| it.cause)?));
        self.parse::<Vec<WrittenStep>>(&format!("[{}\n]", text.0))?.iter().map(resolve).collect()
    }

    fn conditions(&self, text: &ConditionSpelling, panel_type: PanelType) -> Result<Vec<Condition>, Cause> {
        let resolver = self.resolver(panel_type);
        let written = self.parse::<Vec<WrittenCondition>>(&format!("[{}]", text.0))?;
        written.iter().map(|written| resolver.condition(written).map_err(|mistake| mistake.cause)).collect()
    }

    /// A statement of all that a goal checks, in its order.
    pub(super) fn checks(&self, goal: &DocumentGoal) -> String {
        let panel_type = self.first_panel_of(goal.on.as_ref());
        let statements = goal.when.iter().flat_map(|text| match self.conditions(text, panel_type) {
            Ok(conditions) => conditions.iter().map(|it| self.words_on(panel_type).condition(it)).collect(),
            Err(cause) => vec![cause.to_string()],
        });
        statements.reduce(|first, second| tr!("drill_making-and-then", first, second)).unwrap_or_default()
    }

    /// The sentences that say what a step of the answer really does.
    pub(super) fn answer_step_sentences(&self, answer_step: &DocumentAnswerStep) -> String {
        let panel_type = self.first_panel_of(answer_step.on.as_ref());
        let sentences = answer_step.steps.iter().map(|text| match self.steps(text, panel_type) {
            Ok(steps) => self.words_on(panel_type).steps(&steps),
            Err(cause) => cause.to_string(),
        });
        sentences.collect::<Vec<_>>().join(" ")
    }

    /// Makes a spelling in this variant's terms into one for every variant.
    fn generalised(&self, spelling: &str) -> String {
        with_names(&escape_dollars(&self.mirrored(spelling.to_owned())), &self.varying)
    }

    pub(super) fn spell_prose(&self, words: &str) -> ProseSpelling {
        ProseSpelling(self.generalised(&quoted(words)))
    }

    pub(super) fn spell_line(&self, line: LineId) -> ValueSpelling {
        ValueSpelling(self.generalised(&quoted(&self.station.lines[line].name)))
    }

    pub(super) fn spell_step(&self, step: &Step) -> Option<StepSpelling> {
        spell_step(step, &self.station).map(|spelling| StepSpelling(self.generalised(&spelling)))
    }

    pub(super) fn spell_condition(&self, condition: &Condition) -> Option<ConditionSpelling> {
        spell_condition(condition, &self.station).map(|spelling| ConditionSpelling(self.generalised(&spelling)))
    }

    pub(super) fn spell_aim(&self, aim: &Aim) -> DocumentGoal {
        let must_stay = aim.must_stay().then(|| ValueSpelling(true.to_string()));
        DocumentGoal { must_stay, ..self.spell_goal(&aim.sentence(self.words()), &aim.conditions(&self.station)) }
    }

    pub(super) fn spell_prohibition(&self, prohibition: &Prohibition) -> DocumentGoal {
        self.spell_goal(&prohibition.sentence(self.words()), &[prohibition.condition(&self.station)])
    }

    /// The goal is for those panel types that have whatever it names.
    fn spell_goal(&self, sentence: &str, conditions: &[Condition]) -> DocumentGoal {
        let when: Vec<ConditionSpelling> = conditions.iter().filter_map(|it| self.spell_condition(it)).collect();
        let has_means = |panel_type: &PanelType| when.iter().all(|text| self.conditions(text, *panel_type).is_ok());
        let on = only_on(&PanelType::ALL.into_iter().filter(has_means).collect::<Vec<_>>());
        DocumentGoal { say: self.spell_prose(sentence), when, must_stay: None, on, is_one_name: false }
    }
}
