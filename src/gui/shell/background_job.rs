//! Work that is done off the window's thread, so that the window goes on answering.

use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use eframe::egui;

/// How long one frame may wait for work that a screen cannot be drawn without. Most work ends sooner, and the user
/// then sees no page of waiting flash by.
pub const UNNOTICED_WAIT: Duration = Duration::from_millis(40);

/// At most one piece of work on another thread, with a result of type `T`.
pub struct BackgroundJob<T>(Option<Receiver<T>>);

impl<T> Default for BackgroundJob<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T: Send + 'static> BackgroundJob<T> {
    /// Starts the work. Any earlier work runs on to its end, but its result is thrown away.
    pub fn start(&mut self, context: &egui::Context, work: impl FnOnce() -> T + Send + 'static) {
        let ((sender, receiver), context) = (channel(), context.clone());
        std::thread::spawn(move || {
            _ = sender.send(work());
            context.request_repaint();
        });
        self.0 = Some(receiver);
    }

    /// A job that finishes when its result is given to the sender.
    pub fn awaiting() -> (Sender<T>, Self) {
        let (sender, receiver) = channel();
        (sender, Self(Some(receiver)))
    }

    pub fn is_running(&self) -> bool {
        self.0.is_some()
    }

    /// Returns the result, once, when the work has finished.
    pub fn finished(&mut self) -> Option<T> {
        self.finished_within(Duration::ZERO)
    }

    /// Like [`Self::finished`], but waits up to `limit` for the result.
    pub fn finished_within(&mut self, limit: Duration) -> Option<T> {
        let outcome = self.0.as_ref()?.recv_timeout(limit);
        self.0.take_if(|_| !matches!(outcome, Err(RecvTimeoutError::Timeout)));
        outcome.ok()
    }
}

/// One thread that does each piece of work that it is given, in order. Dropping it waits for all of them, so that
/// closing the window loses nothing that was to be written.
#[derive(Default)]
pub struct JobQueue {
    /// The thread is started by the first piece of work.
    jobs: Option<Sender<Box<dyn FnOnce() + Send>>>,
    window: Arc<OnceLock<egui::Context>>,
}

impl JobQueue {
    /// From now on, the window is drawn again whenever a piece of work has finished.
    pub fn wake(&self, window: &egui::Context) {
        self.window.get_or_init(|| window.clone());
    }

    /// The work is done whether or not the job that is returned is kept.
    pub fn add<T: Send + 'static>(&mut self, work: impl FnOnce() -> T + Send + 'static) -> BackgroundJob<T> {
        let jobs = self.jobs.get_or_insert_with(|| {
            let (jobs, waiting) = channel::<Box<dyn FnOnce() + Send>>();
            // A panic has been reported by its hook, and must not stop the records after it from being saved.
            let run = |job| _ = std::panic::catch_unwind(std::panic::AssertUnwindSafe(job));
            std::thread::spawn(move || waiting.into_iter().for_each(run));
            jobs
        });
        let ((sender, receiver), window) = (channel(), self.window.clone());
        _ = jobs.send(Box::new(move || {
            _ = sender.send(work());
            window.get().into_iter().for_each(egui::Context::request_repaint);
        }));
        BackgroundJob(Some(receiver))
    }

    /// Stops waiting for the work so far, when the window closes and nobody needs its result.
    pub fn abandon(&mut self) {
        self.jobs = None;
    }

    /// Waits until all the work so far has been done.
    pub fn wait(&self) {
        let (sender, receiver) = channel();
        if self.jobs.as_ref().is_some_and(|jobs| jobs.send(Box::new(move || _ = sender.send(()))).is_ok()) {
            _ = receiver.recv();
        }
    }
}

impl Drop for JobQueue {
    fn drop(&mut self) {
        self.wait();
    }
}

/// Does work on another thread, and waits for it no longer than this. The work itself cannot be stopped.
pub fn with_time_limit<T: Send + 'static>(limit: Duration, work: impl FnOnce() -> T + Send + 'static) -> Option<T> {
    let (sender, receiver) = channel();
    std::thread::spawn(move || _ = sender.send(work()));
    receiver.recv_timeout(limit).ok()
}
