//! Loads a station again whenever its file is saved.

use std::path::Path;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use eframe::egui;

use crate::basics::source::{FileError, Source};
use crate::railway::station::Station;

const LOOK_EVERY: Duration = Duration::from_millis(400);

/// Watches the file of one station from another thread. `Loaded` is what the file's text is made into.
pub struct StationWatcher<Loaded = Station> {
    changes: Receiver<Result<Loaded, FileError>>,
    /// The watching thread stops when this is dropped.
    _alive: Arc<()>,
}

impl StationWatcher {
    /// Starts to watch the station's file. Returns None if the station did not come from a file.
    pub fn of(station: &Station, context: &egui::Context) -> Option<Self> {
        Self::of_source(&station.source, context, Station::load)
    }
}

impl<Loaded: Send + 'static> StationWatcher<Loaded> {
    /// Starts to watch the file that a text was read from. Returns None if there is no such file.
    pub fn of_source(
        source: &Source,
        context: &egui::Context,
        load: fn(&Source) -> Result<Loaded, FileError>,
    ) -> Option<Self> {
        let path = Some(Path::new(source.label())).filter(|path| path.is_file())?.to_owned();
        let ((sender, changes), alive, context) = (channel(), Arc::new(()), context.clone());
        let (is_wanted, mut known) = (Arc::downgrade(&alive), source.text().to_owned());
        std::thread::spawn(move || {
            while is_wanted.strong_count() > 0 {
                // While an editor saves, the file may be missing or empty for a moment.
                if let Some(source) =
                    Source::read(&path).ok().filter(|source| !source.text().is_empty() && source.text() != known)
                {
                    source.text().clone_into(&mut known);
                    _ = sender.send(load(&source));
                    context.request_repaint();
                }
                std::thread::sleep(LOOK_EVERY);
            }
        });
        Some(Self { changes, _alive: alive })
    }

    /// The station as it was last saved, if its file has changed since the last call.
    pub fn latest_change(&self) -> Option<Result<Loaded, FileError>> {
        self.changes.try_iter().last()
    }
}
