//! The user's choices, kept from one run to the next.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::basics::source::{FileError, FormatOne, Source};
use crate::railway::station::{Circuits, PanelType};

/// How loud the sounds are, from 0 to 100.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(transparent)]
pub struct Volume(pub u8);

impl Volume {
    pub const FULL: Self = Self(100);

    /// The factor to multiply samples by. It is squared, so that equal steps of volume sound about equal.
    pub fn gain(self) -> f32 {
        (f32::from(self.0.min(Self::FULL.0)) / 100.0).powi(2)
    }
}

/// How large the text is, as a percentage of its normal size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(from = "u16", into = "u16")]
pub struct TextSize(u16);

impl TextSize {
    pub const NORMAL: Self = Self(100);
    pub const LARGEST: Self = Self(150);
    pub const CHOICES: [Self; 3] = [Self::NORMAL, Self(125), Self::LARGEST];

    pub fn percent(self) -> u16 {
        self.0
    }

    pub fn factor(self) -> f32 {
        f32::from(self.0) / 100.0
    }

    pub fn larger(self) -> Self {
        Self::CHOICES.into_iter().find(|&choice| choice > self).unwrap_or(self)
    }

    pub fn smaller(self) -> Self {
        Self::CHOICES.into_iter().rfind(|&choice| choice < self).unwrap_or(self)
    }

    fn is_normal(&self) -> bool {
        *self == Self::NORMAL
    }
}

/// A size that is out of range becomes the nearest one in range, so that no file can make the window unusable.
impl From<u16> for TextSize {
    fn from(percent: u16) -> Self {
        Self(percent).clamp(Self::NORMAL, Self::LARGEST)
    }
}

impl From<TextSize> for u16 {
    fn from(text_size: TextSize) -> Self {
        text_size.0
    }
}

/// The height of the field view, as a percentage of the room that it shares with the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(transparent)]
pub struct FieldShare(pub u8);

/// An instant of a demonstration at which a bookmark was set, or at which one of its author's was removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct BookmarkChange {
    /// The act and the scene are counted from 0.
    pub act: usize,
    pub scene: usize,
    /// How far into the scene it is, in tenths of a second.
    pub ticks: u32,
}

/// The choices that the user has made. A newer field is not written until it is used, so that an earlier release on the
/// same PC can still read the file.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    format: FormatOne,
    pub volume: Volume,
    pub muted: bool,
    /// Whether lamps and strips show shapes as well as colours.
    pub shapes: bool,
    #[serde(skip_serializing_if = "TextSize::is_normal")]
    pub text_size: TextSize,
    pub field_view: bool,
    /// None until the user has resized the field view.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field_share: Option<FieldShare>,
    pub panel: PanelType,
    pub circuits: Circuits,
    /// The name of the trainee who last used this PC.
    pub trainee: Option<String>,
    /// Where the instructor last looked for results.
    pub class_folder: Option<PathBuf>,
    /// The changes to the bookmarks of each demonstration, under its path or its built-in name.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub bookmarks: BTreeMap<String, Vec<BookmarkChange>>,
}

impl Settings {
    /// A second change at one instant undoes the first.
    pub fn change_bookmark(&mut self, demonstration: String, change: BookmarkChange) {
        let changes = self.bookmarks.entry(demonstration).or_default();
        match changes.iter().position(|&earlier| earlier == change) {
            Some(index) => _ = changes.remove(index),
            None => changes.push(change),
        }
        self.bookmarks.retain(|_, changes| !changes.is_empty());
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            format: FormatOne,
            volume: Volume(70),
            muted: false,
            shapes: false,
            text_size: TextSize::NORMAL,
            field_view: true,
            field_share: None,
            panel: PanelType::Siemens,
            circuits: Circuits::Old,
            trainee: None,
            class_folder: None,
            bookmarks: BTreeMap::new(),
        }
    }
}

/// The file of settings, with the settings that were last read from it or saved to it.
pub struct SettingsFile {
    path: PathBuf,
    stored: Settings,
}

impl SettingsFile {
    /// Reads the settings, or gives the defaults if there is no file. A file that cannot be read is an error, so
    /// that it is never overwritten.
    pub fn open(home: &Path) -> Result<Self, FileError> {
        let path = home.join("settings.ron");
        let stored = if path.exists() { Source::read(&path)?.parse()? } else { Settings::default() };
        Ok(Self { path, stored })
    }

    pub fn stored(&self) -> &Settings {
        &self.stored
    }

    /// If the settings have changed, returns the work of saving them, which can be done on another thread.
    pub fn changed_to(&mut self, settings: &Settings) -> Option<impl FnOnce() -> Result<(), FileError> + use<>> {
        if self.stored == *settings {
            return None;
        }
        self.stored = settings.clone();
        let (path, text) = (
            self.path.clone(),
            ron::ser::to_string_pretty(settings, crate::basics::source::file_layout().struct_names(true)),
        );
        Some(move || super::save_as(&path, text.map_err(io::Error::other)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn choices_come_back_in_the_next_run() {
        let home = tempfile::tempdir().unwrap();
        let chosen = Settings { volume: Volume(15), muted: true, panel: PanelType::Podanur, ..Settings::default() };
        let chosen = Settings { text_size: TextSize::LARGEST, field_share: Some(FieldShare(40)), ..chosen };
        SettingsFile::open(home.path()).unwrap().changed_to(&chosen).unwrap()().unwrap();
        assert_eq!(SettingsFile::open(home.path()).unwrap().stored(), &chosen);
    }

    #[test]
    fn format_1_opens_whole() {
        let source = Source::new("settings.ron", include_str!("../../tests/stored/settings-1.ron"));
        let expected = Settings {
            format: FormatOne,
            volume: Volume(35),
            muted: true,
            shapes: true,
            text_size: TextSize::NORMAL,
            field_view: false,
            field_share: None,
            panel: PanelType::Domino,
            circuits: Circuits::New,
            trainee: Some("కమల".to_owned()),
            class_folder: None,
            bookmarks: BTreeMap::new(),
        };
        assert_eq!(source.parse(), Ok(expected));
    }

    #[test]
    fn a_text_size_out_of_range_becomes_the_nearest_in_range() {
        for (written, percent) in [(0, 100), (125, 125), (9000, 150)] {
            let settings: Settings =
                Source::new("settings.ron", format!("Settings(text_size: {written})")).parse().unwrap();
            assert_eq!(settings.text_size.percent(), percent);
        }
    }

    #[test]
    fn a_damaged_or_later_file_is_named_with_its_line() {
        let home = tempfile::tempdir().unwrap();
        for text in ["Settings(\n  volume: loud)", "Settings(\n  format: 2)"] {
            std::fs::write(home.path().join("settings.ron"), text).unwrap();
            let error = SettingsFile::open(home.path()).err().unwrap();
            assert!(error.to_string().contains("settings.ron:2:"), "{error}");
        }
    }
}
