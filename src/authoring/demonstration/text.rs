//! Reads the document from the text of a demonstration's file, and writes that text again.
//!
//! Not for users: the strings here spell the fields and steps of that file.

use std::fmt;

use ron::value::RawValue;
use serde::{Deserialize, Deserializer};

use super::{CloseUp, DemonstrationDocument, EditedAct, EditedScene, EditedWhatIf, is_blank};
use crate::basics::message::message;
use crate::basics::prose::WrittenProse;
use crate::basics::source::{FileError, Source};
use crate::basics::units::Ticks;
use crate::railway::script::{Resolver, quoted};
use crate::railway::sim::Pace;
use crate::railway::station::Station;
use crate::training::Staging;

/// One step of a script, as a file spells it.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(from = "Box<RawValue>")]
pub struct StepText(pub(super) String);

impl From<Box<RawValue>> for StepText {
    fn from(raw: Box<RawValue>) -> Self {
        Self(raw.trim().get_ron().to_owned())
    }
}

impl fmt::Display for StepText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl StepText {
    pub(super) fn wait(time: Ticks) -> Self {
        Self(format!("Wait({})", time.as_seconds()))
    }

    /// The same step with another time. The time of `Wait` or `Throughout` is the last thing in its brackets.
    pub(super) fn lasting(&self, time: Ticks) -> Self {
        let inside = self.0.trim_end_matches(|letter: char| letter == ')' || letter == ',' || letter.is_whitespace());
        let before_time = inside.rfind(['(', ',']).map_or(inside, |end| &inside[..=end]);
        let space = if before_time.ends_with(',') { " " } else { "" };
        Self(format!("{before_time}{space}{})", time.as_seconds()))
    }
}

pub(super) fn or_empty<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    Option::deserialize(deserializer).map(Option::unwrap_or_default)
}

pub(super) fn or_real_time<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Pace, D::Error> {
    Ok(Option::deserialize(deserializer)?.unwrap_or(Pace::REAL))
}

/// The text with the words of each message of the catalogue in its place, so that an author can change them.
fn with_words_inline(text: &str, station: &Station) -> String {
    let resolver = Resolver::new(station, station.options.panel);
    // Inside a string the quotes of a message would be escaped, so only a real message is read as one.
    let words_at = |start: usize| {
        let raw = <&RawValue>::deserialize(&mut ron::Deserializer::from_str(&text[start..]).ok()?).ok()?.trim();
        let written @ WrittenProse::Message { .. } = raw.into_rust().ok()? else { return None };
        let prose = written.resolve(|name| Ok(station.lines[resolver.line(name)?].in_sentence.clone())).ok()?;
        Some((start + raw.get_ron().len(), prose.to_string()))
    };
    let (mut inline, mut copied) = (String::new(), 0);
    for (start, _) in text.match_indices("Message") {
        if let Some((end, words)) = words_at(start).filter(|_| start >= copied) {
            inline.extend([&text[copied..start], &quoted(&words)]);
            copied = end;
        }
    }
    inline + &text[copied..]
}

/// The fields of one bracket, each on a line of its own.
struct Fields {
    depth: usize,
    text: String,
}

impl Fields {
    fn new(depth: usize) -> Self {
        Self { depth, text: String::new() }
    }

    fn indent(&self, more: usize) -> String {
        "    ".repeat(self.depth + more)
    }

    fn value(mut self, name: &str, value: Option<impl fmt::Display>) -> Self {
        if let Some(value) = value {
            self.text += &format!("{}{name}: {value},\n", self.indent(1));
        }
        self
    }

    fn words(self, name: &str, words: &str) -> Self {
        self.value(name, Some(quoted(words)))
    }

    fn optional_words(self, name: &str, words: &str) -> Self {
        self.value(name, (!is_blank(words)).then(|| quoted(words)))
    }

    fn list(self, name: &str, items: impl IntoIterator<Item = impl fmt::Display>) -> Self {
        let lines: String = items.into_iter().map(|item| format!("{}{item},\n", self.indent(2))).collect();
        let list = (!lines.is_empty()).then(|| format!("[\n{lines}{}]", self.indent(1)));
        self.value(name, list)
    }

    fn end(self) -> String {
        format!("(\n{}{})", self.text, self.indent(0))
    }
}

/// The spelling of a choice that has no fields, which is its name in the code.
fn choice(value: impl fmt::Debug) -> String {
    format!("{value:?}")
}

impl DemonstrationDocument {
    /// Reads a demonstration, or the draft of one. `station` gives the names of the lines that its messages speak of.
    pub fn read(source: &Source, station: &Station) -> Result<Self, FileError> {
        let document: Self = Source::new(source.label(), with_words_inline(source.text(), station)).parse()?;
        if document.acts.is_empty() {
            Err(FileError::whole(source.label(), message!("training-no-act")))
        } else if document.acts.iter().any(|act| act.scenes.is_empty()) {
            Err(FileError::whole(source.label(), message!("training-no-scene")))
        } else {
            Ok(document)
        }
    }

    /// The document just as it stands, which [`Self::read`] gives back. It may have headings that are empty.
    pub fn draft_text(&self) -> String {
        let paragraphs = |list: &[String]| Vec::from_iter(list.iter().map(|text| quoted(text)));
        let fields = Fields::new(0)
            .value("format", Some(u32::from(self.format)))
            .words("title", &self.title)
            .words("station", &self.station)
            .value("panel", self.panel.map(choice))
            .value("seed", (self.seed != 0).then_some(self.seed))
            .value("date", self.date.map(|date| quoted(&date.to_string())))
            .value("basis", self.basis.map(choice))
            .optional_words("notice", &self.notice)
            .list("known", paragraphs(&self.known))
            .list("assumed", paragraphs(&self.assumed))
            .list("what_ifs", self.what_ifs.iter().map(EditedWhatIf::text))
            .list("acts", self.acts.iter().map(EditedAct::text));
        format!("Demonstration{}\n", fields.end())
    }
}

impl EditedWhatIf {
    fn text(&self) -> String {
        let fields = Fields::new(2).words("title", &self.title).optional_words("say", &self.explanation);
        fields.list("steps", &self.steps).value("compare_circuits", self.compare_circuits.then_some(true)).end()
    }
}

impl EditedAct {
    fn text(&self) -> String {
        Fields::new(2)
            .words("title", &self.title)
            .value("circuits", Some(choice(self.circuits)))
            .value("clock", self.clock.map(|clock| quoted(&clock.to_string())))
            .list("setting", &self.setting)
            .list("scenes", self.scenes.iter().map(EditedScene::text))
            .end()
    }
}

impl EditedScene {
    fn text(&self) -> String {
        let look = self.close_up.as_ref().map(|close_up| match close_up {
            CloseUp::Point(name) => format!("Point({})", quoted(name)),
            CloseUp::Signal(name) => format!("Signal({})", quoted(name)),
            CloseUp::Track(name) => format!("Track({})", quoted(name)),
            CloseUp::Register(book) => format!("Register({book:?})"),
        });
        let bookmarks = (self.bookmarks.iter())
            .map(|bookmark| format!("(after: {}, label: {})", bookmark.after.as_seconds(), quoted(&bookmark.label)));
        Fields::new(4)
            .words("heading", &self.heading)
            .words("say", &self.caption)
            .value("pace", (self.pace != Pace::REAL).then(|| self.pace.multiple()))
            .value("look", look)
            .value("stage", (self.staging != Staging::default()).then(|| choice(self.staging)))
            .value("follow", self.followed.as_deref().map(quoted))
            .optional_words("ask", &self.question)
            .optional_words("answer", &self.answer)
            .list("bookmarks", bookmarks)
            .list("steps", &self.steps)
            .end()
    }
}
