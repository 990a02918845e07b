//! What every screen shares: the settings, the speaker, the notices and the storage.

use std::path::{Path, PathBuf};

use eframe::egui::containers::menu::{MenuButton, MenuConfig};
use eframe::egui::{self, RichText, Ui};

use crate::audio::{Bells, Sound, Speaker};
use crate::basics::message::{Message, message};
use crate::basics::source::FileError;
use crate::gui::shell::back_target::BackTarget;
use crate::gui::shell::data_folders::{HOME_ANSWERS_WITHIN, OpenedFolders, open_data_folders};
use crate::gui::shell::live::LiveClass;
use crate::gui::shell::notices::Notices;
use crate::gui::shell::pc_clock::PcClock;
use crate::gui::shell::presenting::PresentationMode;
use crate::gui::shell::storage::Storage;
use crate::gui::shell::{scale, theme};
use crate::railway::block::Beats;
use crate::railway::panel::Alarm;
use crate::railway::sim::{Event, Sim};
use crate::storage::{self, DataFolders, Settings, SettingsFile, Volume};
use crate::text::tr;

const NO_SOUND_NOTE_WIDTH: f32 = 340.0;

/// The state that outlives any one screen. `records.rs` has its methods for reading and saving records.
pub struct AppContext {
    pub settings: Settings,
    pub presenting: PresentationMode,
    /// Where the back button of the present screen leads.
    pub back_target: BackTarget,
    /// The station that was last chosen for free practice, as an index into `stations()`.
    pub practice_station: usize,
    /// None if there is no data folder, or if the file cannot be read or written.
    settings_file: Option<SettingsFile>,
    speaker: Option<Speaker>,
    pub notices: Notices,
    pub live: LiveClass,
    pub storage: Storage,
    pub clock: PcClock,
    /// Picks the variant of each drill, and the questions of each round.
    pub seeds: oorandom::Rand32,
    /// The folder that registers and scripts are exported to. None if there is no data folder.
    pub exports: Option<PathBuf>,
}

impl AppContext {
    /// `home` is the user's data folder, if there is one. The context is silent until it is given a speaker.
    pub fn new(home: Option<&Path>) -> Self {
        let mut notices = Notices::default();
        let found = home.map(|home| open_data_folders(DataFolders::around(home), HOME_ANSWERS_WITHIN));
        let (folders, file, exports) = match found {
            Some(OpenedFolders { folders, settings, exports, notice }) => {
                notice.into_iter().for_each(|notice| notices.add_last(notice));
                (Some(folders), Some(settings), Some(exports))
            }
            None => (None, None, None),
        };
        let file = file.transpose().unwrap_or_else(|error| {
            notices.add_last(message!("notice-settings-unreadable", error));
            None
        });
        let settings = file.as_ref().map(|file| file.stored().clone()).unwrap_or_default();
        Self {
            settings,
            settings_file: file,
            presenting: PresentationMode::default(),
            back_target: BackTarget::Home,
            practice_station: 0,
            speaker: None,
            clock: PcClock::default(),
            notices,
            live: LiveClass::default(),
            storage: Storage::new(folders),
            seeds: oorandom::Rand32::new(jiff::Timestamp::now().as_microsecond().unsigned_abs()),
            exports,
        }
    }

    pub fn with_speaker(self, speaker: Speaker) -> Self {
        Self { speaker: Some(speaker), ..self }
    }

    /// Plays the sounds of `events`, and the alarms of the station whose clock is running. With no such station, the
    /// alarms fall silent.
    pub fn play_sounds(&mut self, running: Option<&Sim>, events: &[Event]) {
        let running = running.filter(|_| !self.is_class_paused());
        let sounding: Vec<Alarm> =
            Alarm::ALL.into_iter().filter(|&alarm| running.is_some_and(|sim| sim.panel().is_sounding(alarm))).collect();
        let has_bells = running.is_some_and(|sim| sim.block().is_on());
        self.sound_alarms(&sounding, if has_bells { Bells::Expected } else { Bells::NotExpected });
        self.speaker.iter().for_each(|speaker| speaker.play(events));
    }

    /// Keeps the speaker ready for [`Self::ring`], with no alarm sounding.
    pub fn expect_bells(&mut self) {
        self.sound_alarms(&[], Bells::Expected);
    }

    fn sound_alarms(&mut self, sounding: &[Alarm], bells: Bells) {
        let gain = if self.settings.muted { 0.0 } else { self.settings.volume.gain() };
        self.speaker.iter_mut().for_each(|speaker| speaker.sound_alarms(sounding, bells, gain));
    }

    pub fn is_sounding(&self) -> bool {
        self.speaker.as_ref().is_some_and(Speaker::is_sounding)
    }

    /// Follows the coming and going of the sound device. The Settings menu shows when there is none.
    pub fn poll_speaker(&mut self, context: &egui::Context) {
        if self.speaker.as_mut().is_some_and(Speaker::poll_device) {
            context.request_repaint();
        }
    }

    pub fn ring(&self, beats: Beats) {
        self.speaker.iter().for_each(|speaker| speaker.play_one(Sound::Bell(beats)));
    }

    pub fn click_plunger(&self) {
        self.speaker.iter().for_each(|speaker| speaker.play_one(Sound::Knob));
    }

    /// Writes the settings to the disk if they have changed.
    pub fn save_settings(&mut self) {
        let Some(save) = self.settings_file.as_mut().and_then(|file| file.changed_to(&self.settings)) else { return };
        self.write_to_disk(save, |outcome, app| {
            if let Err(error) = outcome
                && app.settings_file.take().is_some()
            {
                app.notices.add_last(message!("notice-settings-unwritable", error));
            }
        });
    }

    /// Saves the registers in a new folder, as a page to print and as spreadsheets.
    pub fn export_registers(&mut self, sim: &Sim) {
        let Some(exports) = self.exports.clone() else {
            return self.notify(message!("notice-no-folder"));
        };
        let name =
            tr!("notice-registers-folder-name", date = sim.date(), time = sim.clock_at(sim.now()).to_the_minute())
                .replace(['/', ':'], "-");
        let (registers, station) = (sim.office().registers().clone(), sim.station().name.clone());
        let export = move || {
            let folder = storage::fresh_folder(&exports, &name);
            storage::export_registers(&registers, &station, &folder, &storage::Inputs::default())
        };
        self.write_to_disk(export, |saved, app| {
            if let Some(page) = app.report_error(saved) {
                app.notify_saved(message!("notice-registers-saved", path = page), page);
            }
        });
    }

    pub fn fresh_seed(&mut self) -> u64 {
        self.seeds.rand_range(1..1_000_000).into()
    }

    pub fn notify(&mut self, notice: Message) {
        self.notices.add_first(notice, None);
    }

    /// Gives a notice that has a button to open the saved file or folder.
    pub fn notify_saved(&mut self, notice: Message, path: PathBuf) {
        self.notices.add_first(notice, Some(path));
    }

    /// Returns the value, or gives the error as a notice and returns None.
    pub fn report_error<T>(&mut self, outcome: Result<T, FileError>) -> Option<T> {
        outcome.map_err(|error| self.notify(error.message())).ok()
    }

    /// The Help button and the Settings menu, which every screen has.
    pub fn settings_menu(&mut self, ui: &mut Ui) {
        super::manual_requests::help_button(ui);
        self.settings_menu_alone(ui);
    }

    pub fn settings_menu_alone(&mut self, ui: &mut Ui) {
        let has_no_sound = self.speaker.as_ref().is_some_and(Speaker::has_no_device);
        let title = match (has_no_sound, self.settings.muted) {
            (true, _) => RichText::new(tr!("window-settings-no-sound")).color(theme::AMBER),
            (false, true) => RichText::new(tr!("window-settings-muted")),
            (false, false) => RichText::new(tr!("window-settings")),
        };
        let stays_open = MenuConfig::new().close_behavior(egui::PopupCloseBehavior::CloseOnClickOutside);
        let (button, _) = MenuButton::new(title).config(stays_open).ui(ui, |ui| {
            if has_no_sound {
                ui.set_max_width(NO_SOUND_NOTE_WIDTH);
                // A menu would stretch each line of the note to its full width.
                ui.vertical(|ui| {
                    ui.add(egui::Label::new(RichText::new(tr!("window-no-sound")).color(theme::AMBER)).wrap())
                });
                ui.separator();
            }
            scale::text_size_choice(ui, &mut self.settings.text_size);
            ui.separator();
            ui.horizontal(|ui| {
                let label = ui.label(tr!("window-volume"));
                ui.add(egui::Slider::new(&mut self.settings.volume.0, 0..=Volume::FULL.0).show_value(false))
                    .labelled_by(label.id);
            });
            ui.checkbox(&mut self.settings.muted, tr!("window-mute"));
            ui.separator();
            ui.checkbox(&mut self.settings.shapes, tr!("window-shapes"));
        });
        if has_no_sound {
            button.on_hover_text(tr!("window-no-sound"));
        }
    }
}
