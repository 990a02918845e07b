//! The `wording` field, which makes a stored copy of a drill independent of the message catalogue.
//!
//! Attempts and assignments keep the text of their drill. A later release may reword or remove a message that the
//! drill uses, so the copy carries its own: `wording: {"exercise-goal-despatch": "Despatch {train}."}`.

use std::collections::BTreeMap;
use std::ops::Range;

use ron::value::RawValue;
use serde::Deserialize;

use super::syntax::{TextRegion, characters};
use super::{Drill, vary};
use crate::basics::message::{Argument, Message};
use crate::basics::prose::{Prose, WrittenProse};
use crate::basics::source::Source;
use crate::railway::script::{Step, quoted};
use crate::railway::sim::Action;

/// The English for each message id. In it, `{train}` stands for the argument `train`.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(transparent)]
pub struct Wording(BTreeMap<String, String>);

/// The fields of a drill file that tell where its wording is to be written.
#[derive(Deserialize)]
#[serde(rename = "Drill")]
struct DrillOutline<'a> {
    #[serde(borrow)]
    format: &'a RawValue,
    #[serde(borrow, default)]
    wording: Option<&'a RawValue>,
}

impl Wording {
    /// Makes a message into inline prose if there is wording for its id. Other prose is returned as it is.
    pub fn apply(&self, prose: Prose) -> Prose {
        match &prose {
            Prose::Catalogued(message) if let Some(pattern) = self.0.get(message.id.as_ref()) => {
                with_arguments(pattern, message).into()
            }
            Prose::Catalogued(_) | Prose::Inline(_) => prose,
        }
    }

    /// Does the same for the words of a `Say` step.
    pub fn apply_to_step(&self, mut step: Step) -> Step {
        match &mut step {
            Step::Act(Action::Say(_, words)) | Step::AtOnce(Action::Say(_, words)) => {
                *words = self.apply(words.clone())
            }
            Step::If(_, inner) => **inner = self.apply_to_step((**inner).clone()),
            _ => {}
        }
        step
    }

    fn spelled(&self) -> String {
        let entries = self.0.iter().map(|(id, pattern)| format!("        {}: {},\n", quoted(id), quoted(pattern)));
        vary::escape_dollars(&format!("{{\n{}    }}", entries.collect::<String>()))
    }
}

/// Replaces each `{name}` by the message's argument of that name. Any other brace is kept.
fn with_arguments(pattern: &str, message: &Message) -> String {
    let mut pieces = pattern.split('{');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let filled = piece.split_once('}').and_then(|(name, rest)| {
            match message.arguments.iter().find(|(known, _)| known == name)? {
                (_, Argument::Text(value)) => Some([value.as_str(), rest]),
                _ => None,
            }
        });
        text.extend(filled.unwrap_or(["{", piece]));
    }
    text
}

/// Each message in the text of a drill, for every variant and panel type. Each argument is given as its `{name}`.
fn messages_in(text: &str) -> impl Iterator<Item = Message> {
    let starts = characters(text)
        .filter(|&(offset, _, region)| region == TextRegion::Code && text[offset..].starts_with(vary::MESSAGE_OPENING));
    starts.filter_map(|(offset, ..)| {
        match WrittenProse::deserialize(&mut ron::Deserializer::from_str(&text[offset..]).ok()?).ok()? {
            WrittenProse::Message { id, arguments } => {
                let placeholder = |name: String| (name.clone().into(), Argument::Text(format!("{{{name}}}")));
                Some(Message { id: id.text.into(), arguments: arguments.into_keys().map(placeholder).collect() })
            }
            WrittenProse::Inline(..) => None,
        }
    })
}

/// Where a value that was parsed from `source` stands in its text.
fn range_of(value: &RawValue, source: &Source) -> Range<usize> {
    let value = value.trim().get_ron();
    let start = value.as_ptr().addr() - source.text().as_ptr().addr();
    start..start + value.len()
}

impl Drill {
    /// The text of the drill, with wording for every message that it uses. `english` gives the text of a message.
    ///
    /// Wording that the drill already has is kept. A drill whose prose is all inline is returned unchanged.
    pub fn text_with_wording(&self, english: impl Fn(&Message) -> String) -> String {
        self.worded_text.get_or_init(|| self.add_wording(english)).clone()
    }

    fn add_wording(&self, english: impl Fn(&Message) -> String) -> String {
        let mut text = self.source.text().to_owned();
        let mut wording = Wording::clone(&self.wording);
        for message in messages_in(&text) {
            wording.0.entry(message.id.to_string()).or_insert_with(|| english(&message));
        }
        if wording.0.len() == self.wording.0.len() {
            return text;
        }
        // Blanking keeps every offset. The blanked text parsed when the drill was loaded, so it parses now.
        let blanked = Source::new(self.source.label(), vary::blank_bare_names(&text));
        match blanked.parse::<DrillOutline<'_>>() {
            Ok(DrillOutline { wording: Some(old), .. }) => {
                text.replace_range(range_of(old, &blanked), &wording.spelled());
            }
            Ok(DrillOutline { format, wording: None }) => {
                // Not for users: the spelling of a field.
                text.insert_str(range_of(format, &blanked).end, &format!(",\n    wording: {}", wording.spelled()));
            }
            Err(error) => log::error!("the wording of a drill could not be stored: {error:?}"),
        }
        text
    }
}
