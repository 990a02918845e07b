//! Takes the text of a drill apart into a document, keeping the spelling of every piece.

use std::collections::BTreeMap;
use std::sync::Arc;

use ron::value::RawValue;
use serde::Deserialize;

use super::document::{DocumentAnswerStep, DocumentGoal, DocumentStation, DrillDocument, DrillField};
use super::spelling::{ConditionSpelling, ProseSpelling, StepSpelling, ValueSpelling, is_bare_name, literal};
use crate::basics::source::{FileError, FormatOne, Source};
use crate::railway::script::quoted;
use crate::railway::station::{PanelType, Station};
use crate::text::tr;
use crate::training::drill_text::{TextRegion, blank_bare_names, characters};
use crate::training::{Drill, Skill};

type RawField<'a> = Option<&'a RawValue>;

/// A drill file with each field left as text. A field that is not known here is refused, and so cannot be dropped.
#[derive(Deserialize)]
#[serde(rename = "Drill", deny_unknown_fields)]
struct RawDrill<'a> {
    #[serde(rename = "format")]
    _format: FormatOne,
    #[serde(rename = "station")]
    _station: String,
    id: String,
    skill: Skill,
    panels: Option<Vec<PanelType>>,
    #[serde(default)]
    either_way: bool,
    #[serde(default, borrow)]
    vary: Vec<Vec<BTreeMap<String, &'a RawValue>>>,
    title: &'a RawValue,
    briefing: &'a RawValue,
    rules: RawField<'a>,
    lesson: RawField<'a>,
    circuits: RawField<'a>,
    seed: RawField<'a>,
    date: RawField<'a>,
    clock: RawField<'a>,
    minutes: RawField<'a>,
    shift: RawField<'a>,
    hand_over: RawField<'a>,
    fits: RawField<'a>,
    wording: RawField<'a>,
    setting: RawField<'a>,
    blocked: RawField<'a>,
    happens: RawField<'a>,
    goals: RawField<'a>,
    never: RawField<'a>,
    hints: RawField<'a>,
    answer: RawField<'a>,
}

/// A goal or a step of the answer, with each field left as text.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RawEntry<'a> {
    #[serde(borrow)]
    say: &'a RawValue,
    #[serde(alias = "steps")]
    when: RawField<'a>,
    #[serde(alias = "in_vain")]
    must_stay: RawField<'a>,
    on: RawField<'a>,
}

/// A piece of a file, with a copy that parses because each bare `$name` in it has become a plain word.
struct FilePiece<'a> {
    text: &'a str,
    blanked: Source,
}

impl<'a> FilePiece<'a> {
    fn new(label: &str, text: &'a str) -> Self {
        Self { text, blanked: Source::new(label, blank_bare_names(text)) }
    }

    /// The true spelling of a value that was parsed from the copy. Blanking keeps every offset.
    fn spelling(&self, value: &RawValue) -> String {
        let value = value.trim().get_ron();
        let start = value.as_ptr().addr() - self.blanked.text().as_ptr().addr();
        self.text[start..start + value.len()].to_owned()
    }
}

/// Splits lists and entries. It notes each `$name` that stands for a whole list.
struct Splitter<'a> {
    label: &'a str,
    list_names: Vec<String>,
}

impl Splitter<'_> {
    fn items(&mut self, list: Option<String>) -> Result<Vec<String>, FileError> {
        let Some(list) = list else { return Ok(vec![]) };
        if let Some(name) = list.strip_prefix('$') {
            self.list_names.push(name.to_owned());
            return Ok(vec![list]);
        }
        let piece = FilePiece::new(self.label, &list);
        Ok(piece.blanked.parse::<Vec<&RawValue>>()?.into_iter().map(|item| piece.spelling(item)).collect())
    }

    /// Reads a goal. A step of the answer has the same shape, under other names.
    fn entry(&mut self, text: String) -> Result<DocumentGoal, FileError> {
        if is_bare_name(&text) {
            return Ok(DocumentGoal {
                say: ProseSpelling(text),
                when: vec![],
                must_stay: None,
                on: None,
                is_one_name: true,
            });
        }
        // The word before the bracket is optional, and differs between the kinds of entry.
        let piece = FilePiece::new(self.label, text.trim_start_matches(char::is_alphabetic));
        let raw: RawEntry<'_> = piece.blanked.parse()?;
        let value = |raw: RawField<'_>| raw.map(|raw| ValueSpelling(piece.spelling(raw)));
        Ok(DocumentGoal {
            say: ProseSpelling(piece.spelling(raw.say)),
            when: self.items(raw.when.map(|raw| piece.spelling(raw)))?.into_iter().map(ConditionSpelling).collect(),
            must_stay: value(raw.must_stay),
            on: value(raw.on),
            is_one_name: false,
        })
    }

    fn entries(&mut self, list: Option<String>) -> Result<Vec<DocumentGoal>, FileError> {
        self.items(list)?.into_iter().map(|item| self.entry(item)).collect()
    }
}

impl DrillDocument {
    /// The drill itself, to be changed.
    pub fn of(drill: &Drill) -> Result<Self, FileError> {
        Self::read(&drill.source, drill.station.clone())
    }

    /// A new drill that is the same as this one. It keeps the lesson that teaches the first.
    pub fn copy_of(drill: &Drill) -> Result<Self, FileError> {
        let mut document = Self::of(drill)?;
        document.set_title(&tr!("drill_making-title-of-copy", title = document.title()));
        if let Some(lesson) = drill.lesson() {
            document.set_value(DrillField::Lesson, &literal(lesson.spelling()));
        }
        document.id.clear();
        Ok(document)
    }

    /// Reads the text of a drill, which may be unfinished. The station that it names is not looked for.
    pub fn read(source: &Source, station: Arc<Station>) -> Result<Self, FileError> {
        let piece = FilePiece::new(source.label(), source.text());
        let raw: RawDrill<'_> = piece.blanked.parse()?;
        let spelling = |raw: RawField<'_>| raw.map(|raw| piece.spelling(raw));
        let values = [
            (DrillField::Rules, raw.rules),
            (DrillField::Lesson, raw.lesson),
            (DrillField::Circuits, raw.circuits),
            (DrillField::Seed, raw.seed),
            (DrillField::Date, raw.date),
            (DrillField::Clock, raw.clock),
            (DrillField::Minutes, raw.minutes),
            (DrillField::Shift, raw.shift),
            (DrillField::HandOver, raw.hand_over),
            (DrillField::Fits, raw.fits),
            (DrillField::Wording, raw.wording),
        ];
        let choice = |choice: &BTreeMap<String, &RawValue>| {
            choice.iter().map(|(name, value)| (name.clone(), ValueSpelling(piece.spelling(value)))).collect()
        };
        let answer_step = |entry: DocumentGoal| DocumentAnswerStep {
            say: entry.say,
            steps: entry.when.into_iter().map(|text| StepSpelling(text.0)).collect(),
            in_vain: entry.must_stay,
            on: entry.on,
            is_one_name: entry.is_one_name,
        };
        let mut splitter = Splitter { label: source.label(), list_names: vec![] };
        let mut document = Self {
            station: DocumentStation(station),
            remarks: vec![],
            id: raw.id,
            title: ProseSpelling(piece.spelling(raw.title)),
            skill: raw.skill,
            panels: raw.panels.filter(|panels| !panels.is_empty()).unwrap_or(PanelType::ALL.into()),
            either_way: raw.either_way,
            vary: raw.vary.iter().map(|group| group.iter().map(choice).collect()).collect(),
            values: values
                .into_iter()
                .filter_map(|(field, raw)| Some((field, ValueSpelling(spelling(raw)?))))
                .collect(),
            briefing: ProseSpelling(piece.spelling(raw.briefing)),
            setting: splitter.items(spelling(raw.setting))?.into_iter().map(StepSpelling).collect(),
            blocked: splitter.items(spelling(raw.blocked))?.into_iter().map(ValueSpelling).collect(),
            happens: splitter.items(spelling(raw.happens))?.into_iter().map(StepSpelling).collect(),
            goals: splitter.entries(spelling(raw.goals))?,
            never: splitter.entries(spelling(raw.never))?,
            hints: splitter.items(spelling(raw.hints))?.into_iter().map(ProseSpelling).collect(),
            answer: splitter.entries(spelling(raw.answer))?.into_iter().map(answer_step).collect(),
        };
        document.unwrap_lists(&splitter.list_names);
        let kept = remarks_in(&document.draft_text());
        document.remarks = remarks_in(source.text()).into_iter().filter(|remark| !kept.contains(remark)).collect();
        Ok(document)
    }

    /// A name that stood for a whole list now stands inside the list's brackets, so its values lose their own.
    fn unwrap_lists(&mut self, names: &[String]) {
        let text = self.draft_text();
        let values = self.vary.iter_mut().flatten().flatten().filter(|(name, _)| names.contains(name));
        for (name, value) in values {
            let list = ron::from_str::<String>(&value.0).unwrap_or_default();
            if let Some(items) = list.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
                let items = items.trim().trim_end_matches(',');
                // An item on a line of its own has a comma after it, which an empty list must turn into a comment.
                let has_own_line = text.lines().any(|line| line.trim() == format!("${name},"));
                value.0 = quoted(if items.is_empty() && has_own_line { "//" } else { items });
            }
        }
    }
}

/// The lines for the RON reader, and then the comments.
fn remarks_in(text: &str) -> Vec<String> {
    let mut remarks: Vec<String> = text.lines().filter(|line| line.starts_with("#![")).map(str::to_owned).collect();
    let mut was_comment = false;
    for (_, letter, region) in characters(text) {
        let is_comment = region == TextRegion::Comment;
        if is_comment && !was_comment {
            remarks.push("/".to_owned());
        }
        remarks.last_mut().filter(|_| is_comment && letter != '\r').into_iter().for_each(|remark| remark.push(letter));
        was_comment = is_comment;
    }
    remarks
}
