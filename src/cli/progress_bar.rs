//! A progress bar in the terminal, for the commands that take seconds.

use std::io::IsTerminal as _;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::basics::progress::ProgressCount;

/// Work that ends sooner than this shows no bar, which would only flicker.
const SHOWN_AFTER: Duration = Duration::from_millis(300);
const REDRAWN_EVERY: Duration = Duration::from_millis(100);

/// Does the work, and meanwhile shows `label` and a bar that follows `count`. The work itself must print nothing.
///
/// The bar is drawn on standard error, only if that is a terminal, and is rubbed out at the end.
pub fn with_progress_bar<T>(label: String, count: impl Fn() -> ProgressCount + Send, work: impl FnOnce() -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work();
    }
    std::thread::scope(|scope| {
        // The drawing thread stops when the sender is dropped, which also happens if the work panics.
        let (_sender, receiver) = channel::<()>();
        scope.spawn(move || {
            let lasts = |time| receiver.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
            if !lasts(SHOWN_AFTER) {
                return;
            }
            let bar = ProgressBar::new(1).with_style(style()).with_message(label);
            loop {
                let ProgressCount { done, total } = count();
                bar.set_length(total.max(1) as u64);
                bar.set_position(done as u64);
                bar.tick();
                if !lasts(REDRAWN_EVERY) {
                    break bar.finish_and_clear();
                }
            }
        });
        work()
    })
}

/// The bar is plain ASCII, because the font of an old Windows console has no block characters.
fn style() -> ProgressStyle {
    let style = ProgressStyle::with_template("{msg} [{wide_bar}] {percent:>3}%");
    style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ")
}
