//! Keeps an editor's unsaved work on disk, as it changes.

use std::sync::{Arc, Mutex};

use crate::basics::locking::lock;
use crate::basics::message::message;
use crate::gui::shell::AppContext;
use crate::storage::{Draft, DraftFile};

/// Writes one editor's draft on the disk thread. If the disk is slower than the typing, only the latest is written.
#[derive(Default)]
pub struct DraftKeeper {
    /// `None` until the first draft is kept.
    file: Option<DraftFile>,
    progress: Arc<Mutex<DraftProgress>>,
}

#[derive(Default)]
struct DraftProgress {
    waiting: Option<Draft>,
    has_failed: bool,
}

impl DraftKeeper {
    /// A keeper that goes on with a draft that was found on the disk.
    pub fn resuming(file: DraftFile) -> Self {
        Self { file: Some(file), ..Self::default() }
    }

    /// Call it after each change to the document. A failure gives one notice, and no more until a draft has been written.
    pub fn keep(&mut self, draft: Draft, app: &mut AppContext) {
        let Some(library) = &app.storage.library else { return };
        let (file, progress) =
            (self.file.get_or_insert_with(|| library.new_draft_file()).clone(), self.progress.clone());
        if lock(&progress).waiting.replace(draft).is_some() {
            return;
        }
        let write = move || {
            let draft = lock(&progress).waiting.take()?;
            let failure = file.write(&draft).err();
            let had_failed = std::mem::replace(&mut lock(&progress).has_failed, failure.is_some());
            failure.filter(|_| !had_failed)
        };
        app.write_to_disk(write, |failure, app| {
            failure.into_iter().for_each(|error| app.notify(message!("editing-draft-not-kept", error)));
        });
    }

    /// Whether the work would be lost by leaving now, because its draft cannot be written.
    pub fn is_failing(&self, app: &AppContext) -> bool {
        app.storage.library.is_none() || lock(&self.progress).has_failed
    }

    /// Deletes the draft. Call it once the document has been saved, or has been undone to what was saved.
    pub fn discard(&mut self, app: &mut AppContext) {
        if let Some(file) = std::mem::take(self).file {
            app.write_to_disk(move || file.delete(), |(), _| ());
        }
    }
}
