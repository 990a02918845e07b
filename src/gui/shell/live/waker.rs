//! How the threads of a live class wake the window.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use eframe::egui::{Context, ViewportId};

use crate::classroom::live::Wake;

/// How long the window waits before it draws the news of a class. News that comes meanwhile is drawn in the same frame.
const WHILE_WATCHED: Duration = Duration::from_millis(60);
const OTHERWISE: Duration = Duration::from_secs(1);

/// Wakes the window. Sixty trainees send news all the time, so the host's is gathered into few frames.
#[derive(Clone, Default)]
pub(super) struct Waker {
    window: Arc<OnceLock<Context>>,
    is_wall_showing: Arc<AtomicBool>,
}

impl Waker {
    pub fn attach(&self, window: &Context, is_wall_showing: bool) {
        self.window.get_or_init(|| window.clone());
        self.is_wall_showing.store(is_wall_showing, Ordering::Relaxed);
    }

    pub fn for_host(&self) -> Wake {
        let waker = self.clone();
        let delay =
            |waker: &Self| if waker.is_wall_showing.load(Ordering::Relaxed) { WHILE_WATCHED } else { OTHERWISE };
        Arc::new(move || waker.wake_after(delay(&waker)))
    }

    pub fn for_member(&self) -> Wake {
        let waker = self.clone();
        Arc::new(move || waker.wake_after(Duration::ZERO))
    }

    fn wake_after(&self, delay: Duration) {
        self.window.get().into_iter().for_each(|window| window.request_repaint_after_for(delay, ViewportId::ROOT));
    }
}
