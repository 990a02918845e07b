//! Opens a station file as a document, and writes the document as a file with one entry to a line.
//!
//! Not for users: the strings here spell the fields of that file.

use ron::extensions::Extensions;
use ron::ser::PrettyConfig;
use ron::value::RawValue;
use serde::Serialize;

use super::comments::{self, INDENT};
use super::{Proposals, StationDocument};
use crate::authoring::builder::StationPlan;
use crate::basics::source::{Cause, FileError, Source};
use crate::railway::station::file::StationFile;

/// A value as RON, with a line for each of its fields, and for each entry of a field down to this depth.
fn written(value: &impl Serialize, depth: usize) -> String {
    let write = |has_escapes| {
        let layout = PrettyConfig::new().new_line("\n").indentor(INDENT).depth_limit(depth).escape_strings(has_escapes);
        let options = ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME);
        // Only a value that nests too deeply can fail, and none of ours nests at all.
        options.to_string_pretty(value, layout).unwrap_or_default()
    };
    // Escapes would make the vowel signs of an Indian script unreadable. A line break in a name must have one.
    let text = write(true);
    if text.contains("\\u{") && !text.contains("\\n") && !text.contains("\\r") { write(false) } else { text }
}

/// A value as RON that can stand as a field of the file.
fn written_as_field(value: &impl Serialize, depth: usize) -> String {
    written(value, depth).replace('\n', &format!("\n{INDENT}"))
}

impl StationDocument {
    /// Opens any station file whose punctuation and spellings are right, whatever else is wrong with it.
    pub fn of_source(source: &Source) -> Result<Self, FileError> {
        let mut file: StationFile = source.parse()?;
        if !file.rails.is_empty() {
            // This refuses a list that is over the limit.
            file = StationFile::parse(source)?;
        }
        let proposed: Option<Proposals> = file.editor.as_ref().and_then(|notes| notes.into_rust().ok());
        file.editor.take_if(|_| proposed.is_some());
        let mut document =
            Self { file, comments: comments::read(source.text()), proposed: proposed.unwrap_or_default() };
        document.anchor_comments();
        Ok(document)
    }

    /// The station that the builder makes of these answers, or the answer that is wrong.
    pub fn of_plan(plan: &StationPlan) -> Result<Self, Cause> {
        let mut document = plan.lay_out()?;
        document.file.plan = RawValue::from_boxed_ron(written_as_field(plan, 2).into()).ok();
        document.anchor_comments();
        Ok(document)
    }

    /// The builder's answers, if the drawing is still just what the builder made of them.
    pub fn plan(&self) -> Option<StationPlan> {
        let plan: StationPlan = Source::new("", self.file.plan.as_ref()?.get_ron()).parse().ok()?;
        (plan.lay_out().ok()?.entries() == self.entries()).then_some(plan)
    }

    /// The fields that describe the station, with no comments.
    fn entries(&self) -> String {
        written(&StationFile { plan: None, editor: None, ..self.file.clone() }, 2)
    }

    pub(super) fn anchor_comments(&mut self) {
        if self.has_comments_in_lists() {
            let entries = self.entries();
            comments::anchor(&mut self.comments, &comments::fields_of(&entries));
        }
    }

    /// The text of the station's file.
    pub fn text(&self) -> String {
        let as_read = |raw: &Option<Box<RawValue>>| raw.as_ref().map(|raw| raw.trim().get_ron().to_owned());
        let proposed = (self.proposed != Proposals::default()).then(|| written_as_field(&self.proposed, 1));
        let notes = [("plan", as_read(&self.file.plan)), ("editor", proposed.or_else(|| as_read(&self.file.editor)))];
        let notes = notes.map(|(name, value)| value.map(|value| (name, format!("{INDENT}{name}: {value},"))));
        let entries = self.entries();
        let mut fields = comments::fields_of(&entries);
        fields.extend(notes.iter().flatten().map(|(name, line)| comments::WrittenField { name, lines: vec![line] }));
        comments::write(&self.comments, &fields)
    }
}
