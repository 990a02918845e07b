//! Makes one variant of a drill's text from a seed, by filling its `$names` and mirroring its gear.
//!
//! This works on the text and keeps its line breaks, so that an error in any variant is reported on the right line.

use std::collections::BTreeMap;

use super::syntax::{TextRegion, characters};
use crate::basics::prose::{WrittenArgument, WrittenProse};
use crate::basics::source::LineAndColumn;
use crate::railway::script::quoted;
use crate::railway::station::Station;

// Not for users: how a message begins in a file.
pub const MESSAGE_OPENING: &str = "Message(";

/// The text that replaces each `$name`.
pub type Choices = BTreeMap<String, String>;

/// One choice of a `vary` group, as the file gives it. A value may be a whole message.
pub type WrittenChoices = BTreeMap<String, WrittenProse>;

/// All that a seed decides about a drill's text.
#[derive(Clone, Debug, Default)]
pub struct DrillVariant {
    pub choices: Choices,
    /// The index of the choice that was taken from each group.
    pub picks: Vec<usize>,
    pub is_mirrored: bool,
}

/// Makes the random choices of one variant. Seed 0 takes the first of every choice, and does not mirror the drill.
pub struct VariantPicker {
    random: oorandom::Rand32,
    takes_first: bool,
}

impl VariantPicker {
    pub fn new(seed: u64) -> Self {
        Self { random: oorandom::Rand32::new_inc(seed, 5), takes_first: seed == 0 }
    }

    /// Picks a number that is less than `count`.
    pub fn below(&mut self, count: usize) -> usize {
        if self.takes_first { 0 } else { self.random.rand_u32() as usize % count.max(1) }
    }

    /// Picks values for the names that every drill may use, and then one choice from each of the drill's groups.
    pub fn choose(&mut self, groups: &[Vec<Choices>], station: &Station) -> DrillVariant {
        let mut chosen = Choices::from([
            ("train".to_owned(), (12_701 + self.below(99)).to_string()),
            ("train2".to_owned(), (17_201 + self.below(99)).to_string()),
            ("goods".to_owned(), format!("G{}", 401 + self.below(99))),
            ("delay".to_owned(), (20 + self.below(60)).to_string()),
        ]);
        let picks: Vec<usize> = groups.iter().map(|group| self.below(group.len())).collect();
        for (group, &pick) in groups.iter().zip(&picks) {
            // A value may use the names that were chosen before it.
            for (name, value) in group.get(pick).into_iter().flatten() {
                chosen.insert(name.clone(), fill(value, &chosen));
            }
        }
        // An entry in a register gives a line by its spoken name, so `$called` comes with `$line`.
        let line =
            chosen.get("line").and_then(|name| station.lines.iter().find(|it| it.name.eq_ignore_ascii_case(name)));
        if let Some(line) = line {
            chosen.entry("called".to_owned()).or_insert_with(|| escape_name(&line.called));
        }
        DrillVariant { choices: chosen, picks, is_mirrored: false }
    }
}

/// The text that each value puts in place of its `$name`. A message is spelled as a file spells it.
pub fn spell_choices(written: WrittenChoices) -> Choices {
    // Not for users: the spelling of a message in a file.
    let spell_argument = |(name, argument): (String, WrittenArgument)| match argument {
        WrittenArgument::Text(text) => format!("{}: {}", quoted(&name), quoted(&text)),
        WrittenArgument::Line(line) => format!("{}: Line({})", quoted(&name), quoted(&line.text)),
    };
    let spell = |value| match value {
        WrittenProse::Inline(text, _) => text,
        WrittenProse::Message { id, arguments } => {
            let arguments: Vec<String> = arguments.into_iter().map(spell_argument).collect();
            format!("{MESSAGE_OPENING}{}, {{{}}})", quoted(&id.text), arguments.join(", "))
        }
    };
    written.into_iter().map(|(name, value)| (name, spell(value))).collect()
}

/// Makes a name from the station safe to stand between quotes in a drill.
pub fn escape_name(name: &str) -> String {
    escape_dollars(&name.replace('\\', "\\\\").replace('"', "\\\""))
}

/// Spells each dollar sign in quoted text so that it does not begin a `$name`.
pub fn escape_dollars(text: &str) -> String {
    text.replace('$', "\\u{24}")
}

/// Replaces each `$name` by its value. A name that has no value is left as it is.
pub fn fill(text: &str, choices: &Choices) -> String {
    let mut pieces = text.split('$');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_at(piece.find(|letter| !is_in_name(letter)).unwrap_or(piece.len()));
        filled.push_str(&choices.get(name).map_or_else(|| format!("${name}"), |value| value.replace('\n', " ")));
        filled.push_str(rest);
    }
    filled
}

/// The first `$name` outside a comment that is still there after filling.
pub fn first_unfilled(text: &str) -> Option<(LineAndColumn, &str)> {
    text.find('$')?;
    text.lines().enumerate().find_map(|(index, line)| {
        let line = line.split("//").next().unwrap_or_default();
        let mut starts = line.match_indices('$').map(|(start, _)| start);
        let start = starts.find(|start| line[start + 1..].starts_with(|letter: char| letter.is_ascii_alphabetic()))?;
        let name = line[start + 1..].split(|letter| !is_in_name(letter)).next()?;
        Some((LineAndColumn { line: index + 1, column: line[..start].chars().count() + 1 }, name))
    })
}

fn is_in_name(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || letter == '_'
}

/// Makes each `$name` outside quotes a plain word of the same length, so that the text parses before it is filled.
pub fn blank_bare_names(text: &str) -> String {
    let blank = |(_, letter, region)| if letter == '$' && region != TextRegion::Quoted { '_' } else { letter };
    characters(text).map(blank).collect()
}

/// Swaps each word inside quotes for its twin. The id of a message and the names of its arguments are left alone.
pub fn mirror(text: &str, twins: &[(String, String)]) -> String {
    let (mut mirrored, mut word) = (String::with_capacity(text.len()), String::new());
    let (mut was_quoted, mut is_label) = (false, false);
    for (offset, letter, region) in characters(text) {
        let is_quoted = region == TextRegion::Quoted;
        if is_quoted && !was_quoted {
            is_label = opens_label(text, offset);
        }
        was_quoted = is_quoted;
        if is_quoted && !is_label && letter.is_alphanumeric() {
            word.push(letter);
            continue;
        }
        if word.is_empty() {
            mirrored.push(letter);
            continue;
        }
        // A name may be in any letter case, but "down" in a sentence is no name.
        let is_name = letter == '"' && mirrored.ends_with(['"', ':']);
        let twin = twins.iter().find_map(|(one, other)| {
            [(one, other), (other, one)]
                .into_iter()
                .find(|(from, _)| **from == word || is_name && from.eq_ignore_ascii_case(&word))
        });
        mirrored.push_str(twin.map_or(&word, |(_, to)| to));
        mirrored.push(letter);
        word.clear();
    }
    mirrored + &word
}

/// Whether the quote at this offset opens the id of a message or the key of a map.
fn opens_label(text: &str, offset: usize) -> bool {
    let is_key = |(inside, after): (&str, &str)| !inside.ends_with('\\') && after.trim_start().starts_with(':');
    text[..offset].trim_end().ends_with(MESSAGE_OPENING) || text[offset + 1..].split_once('"').is_some_and(is_key)
}
