//! How far a long piece of work has got.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// A count that the threads doing some work keep up, while another thread shows it.
#[derive(Debug, Default)]
pub struct Progress {
    done: AtomicUsize,
    total: AtomicUsize,
}

/// How many steps are done, out of how many. The total is 0 until it is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ProgressCount {
    pub done: usize,
    pub total: usize,
}

impl Progress {
    /// Starts the count again, for work of this many steps.
    pub fn begin(&self, total: usize) {
        self.done.store(0, Relaxed);
        self.total.store(total, Relaxed);
    }

    /// Counts one more step as done.
    pub fn advance(&self) {
        self.done.fetch_add(1, Relaxed);
    }

    /// Sets the number of steps that are done.
    pub fn reach(&self, done: usize) {
        self.done.store(done, Relaxed);
    }

    pub fn count(&self) -> ProgressCount {
        ProgressCount { done: self.done.load(Relaxed), total: self.total.load(Relaxed) }
    }
}

impl ProgressCount {
    /// The part that is done, from 0 to 1.
    pub fn fraction(self) -> f32 {
        (self.done as f32 / self.total.max(1) as f32).min(1.0)
    }
}
