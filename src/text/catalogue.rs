//! The message catalogue: the Fluent files in `assets/text`, and the turning of a message into its sentence.
//!
//! The first word of an id names its file, so `refusal-key-out` is in `refusal.ftl`. A file is parsed when one of
//! its messages is first needed, which keeps the program quick to start.

use std::fmt;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use crate::basics::message::{Argument, Message};
use crate::basics::prose::Prose;

/// The sentence for a message: `tr!("event-train-started", train)`. Its arguments are those of `message!`.
macro_rules! tr {
    ($($message:tt)*) => { $crate::text::sentence(&$crate::basics::message::message!($($message)*)) };
}
pub(crate) use tr;

/// One Fluent file inside the program.
struct CatalogueFile {
    name: &'static str,
    text: &'static str,
    parsed: OnceLock<FluentBundle<FluentResource>>,
}

macro_rules! catalogue_files {
    ($($name:literal),* $(,)?) => {
        static FILES: [CatalogueFile; [$($name),*].len()] = [$(CatalogueFile {
            name: $name,
            text: include_str!(concat!("../../assets/text/en/", $name, ".ftl")),
            parsed: OnceLock::new(),
        }),*];
    };
}

catalogue_files! {
    "action",
    "appendix",
    "assignment_screen",
    "authoring",
    "autopilot",
    "bell_screen",
    "block_table",
    "classroom_screen",
    "condition",
    "confirm",
    "control",
    "course_screen",
    "danger",
    "debrief_screen",
    "demonstration_editor",
    "demonstration_scene",
    "demonstration_screen",
    "desk",
    "drawing",
    "drill_choice",
    "drill_editor",
    "drill_making",
    "drill_screen",
    "drill_trial",
    "editing",
    "event",
    "examination",
    "examination_settings",
    "example",
    "exercise",
    "fault",
    "field",
    "file",
    "finding",
    "forms",
    "gear",
    "glossary",
    "guide",
    "help",
    "home_screen",
    "how",
    "impossible",
    "instructor",
    "instrument",
    "invigilation",
    "join_screen",
    "lapse",
    "layout",
    "lesson",
    "lesson_file",
    "lesson_screen",
    "lesson_title",
    "live",
    "live_guide",
    "live_screen",
    "lpi",
    "manual",
    "mark_sheet",
    "marking",
    "merit",
    "model_room",
    "name",
    "network",
    "notice",
    "override",
    "panel",
    "phone",
    "phrase",
    "piece",
    "plan",
    "practice_screen",
    "printout",
    "problem",
    "progress_screen",
    "proof",
    "question",
    "quiz_screen",
    "refusal",
    "register",
    "remedy",
    "results",
    "results_screen",
    "role",
    "room_screen",
    "roster",
    "rule",
    "script_step",
    "set_work",
    "start",
    "station_screen",
    "stepping_in",
    "steps",
    "storage",
    "talk",
    "terminal",
    "timeline",
    "title",
    "training",
    "trial",
    "unit",
    "unknown",
    "usage",
    "value",
    "window",
    "working_question",
    "workplace",
}

impl CatalogueFile {
    fn bundle(&self) -> &FluentBundle<FluentResource> {
        self.parsed.get_or_init(|| {
            // The tests refuse a file that has a fault. Should one get through, the file's other messages still work.
            let resource = FluentResource::try_new(self.text.to_owned()).unwrap_or_else(|(resource, _)| resource);
            let mut bundle = FluentBundle::new_concurrent(Vec::from_iter("en".parse().ok()));
            // The invisible marks that Fluent puts around an argument would end up in CSV files and stored attempts.
            bundle.set_use_isolating(false);
            bundle.add_resource_overriding(resource);
            bundle
        })
    }
}

/// The text of a message. A message that the catalogue lacks is shown as its id.
pub fn sentence(message: &Message) -> String {
    let file_name = message.id.split('-').next();
    let bundle = FILES.iter().find(|file| Some(file.name) == file_name).map(CatalogueFile::bundle);
    let Some((bundle, pattern)) = bundle.and_then(|bundle| Some((bundle, bundle.get_message(&message.id)?.value()?)))
    else {
        log::error!("the catalogue has no message {}", message.id);
        return message.id.to_string();
    };
    let arguments: FluentArgs<'_> =
        message.arguments.iter().map(|(name, argument)| (name.as_ref(), fluent_value(argument))).collect();
    let mut errors = Vec::new();
    let text = bundle.format_pattern(pattern, Some(&arguments), &mut errors).into_owned();
    if !errors.is_empty() {
        log::error!("the message {} could not be completed: {errors:?}", message.id);
    }
    text
}

/// The text of a message whose id is put together from parts. `tests/source` must know each such family of ids.
pub fn catalogued(id: String) -> String {
    sentence(&Message { id: id.into(), arguments: vec![] })
}

fn fluent_value(argument: &Argument) -> FluentValue<'_> {
    match argument {
        Argument::Text(text) => text.as_str().into(),
        Argument::Number(number) => (*number).into(),
        Argument::Message(message) => sentence(message).into(),
        Argument::Deferred(value) => value.to_string().into(),
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&sentence(self))
    }
}

impl fmt::Display for Prose {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Inline(text) => text.fmt(f),
            Self::Catalogued(message) => message.fmt(f),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basics::units::Ticks;

    #[test]
    fn every_file_in_the_folder_is_inside_the_program() {
        let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/text/en")).unwrap();
        let mut on_disk: Vec<String> = folder.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
        on_disk.sort();
        assert_eq!(FILES.iter().map(|file| format!("{}.ftl", file.name)).collect::<Vec<_>>(), on_disk);
    }

    #[test]
    fn an_argument_is_shown_as_it_is_and_may_be_another_message() {
        assert_eq!(tr!("unit-seconds", seconds = "{ $x } कमला"), "{ $x } कमला s");
        assert_eq!(tr!("unit-seconds", seconds = Ticks(15)), "1.5 s s");
    }

    #[test]
    fn a_message_that_is_missing_is_shown_as_its_id() {
        for id in ["unit-furlongs", "nowhere-at-all", ""] {
            assert_eq!(sentence(&Message { id: id.into(), arguments: vec![] }), id);
        }
    }
}
