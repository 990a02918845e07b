//! The sound device, which may be unplugged at any moment.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use rodio::cpal::traits::{HostTrait as _, StreamTrait as _};
use rodio::cpal::{self, ErrorKind};
use rodio::mixer::Mixer;
use rodio::source::EmptyCallback;

use super::alsa_messages::divert_to_log;
use super::stream;

/// A function that the sound thread calls when its device fails.
pub type FailureCallback = Arc<dyn Fn() + Send + Sync>;

/// Errors that have followed one another closely.
///
/// ALSA gives the same error while a sound server is getting ready as when the server has gone. The errors go on
/// only in the second case.
#[derive(Clone, Default)]
struct ErrorStreak {
    span: Option<std::ops::Range<Instant>>,
}

impl ErrorStreak {
    const LONGEST_GAP: Duration = Duration::from_millis(250);
    const PATIENCE: Duration = Duration::from_secs(1);

    /// Notes an error, and returns whether errors have now gone on for long enough to mean that the device is lost.
    fn has_persisted_at(&mut self, now: Instant) -> bool {
        let since = self.span.take().filter(|span| now - span.end <= Self::LONGEST_GAP).map_or(now, |span| span.start);
        self.span = Some(since..now);
        now - since >= Self::PATIENCE
    }
}

/// An open sound device.
pub struct Device {
    stream: cpal::Stream,
    mixer: Mixer,
    is_resting: bool,
    has_failed: Arc<AtomicBool>,
}

impl Device {
    pub fn open_default(on_failure: &FailureCallback) -> Option<Self> {
        divert_to_log();
        let device = cpal::default_host().default_output_device().and_then(|device| Self::open(device, on_failure));
        divert_to_log();
        device
    }

    /// Opens the default device, or else any other device that makes a sound.
    pub fn open_any(on_failure: &FailureCallback) -> Option<Self> {
        let is_real = |device: &cpal::Device| {
            cpal::traits::DeviceTrait::description(device)
                .is_ok_and(|about| about.driver().is_some_and(|driver| driver != "null"))
        };
        let device = Self::open_default(on_failure).or_else(|| {
            cpal::default_host()
                .output_devices()
                .ok()?
                .filter(is_real)
                .find_map(|device| Self::open(device, on_failure))
        });
        divert_to_log();
        device
    }

    fn open(device: cpal::Device, on_failure: &FailureCallback) -> Option<Self> {
        let has_failed = Arc::new(AtomicBool::new(false));
        let (flag, on_failure) = (has_failed.clone(), on_failure.clone());
        let mut errors = ErrorStreak::default();
        let on_error = move |error: cpal::Error| {
            divert_to_log();
            let plays_on = match error.kind() {
                ErrorKind::Xrun | ErrorKind::DeviceChanged | ErrorKind::RealtimeDenied => true,
                ErrorKind::BackendError if cfg!(target_os = "linux") => !errors.has_persisted_at(Instant::now()),
                _ => false,
            };
            if !plays_on && !flag.swap(true, Ordering::Relaxed) {
                log::warn!("the sound device has failed: {error}");
                on_failure();
            }
        };
        let (stream, mixer) = stream::open(&device, &on_error)?;
        // ALSA's messages are diverted thread by thread. This source makes no sound, but it runs on the sound thread.
        mixer.add(EmptyCallback::new(Box::new(divert_to_log)));
        stream.play().ok()?;
        Some(Self { stream, mixer, is_resting: false, has_failed })
    }

    /// Pauses the stream. The device stays open, so that it can start again at once. One that cannot pause plays on.
    pub fn rest(&mut self) {
        self.is_resting = self.is_resting || self.stream.pause().is_ok();
    }

    pub fn wake(&mut self) {
        if std::mem::take(&mut self.is_resting)
            && let Err(error) = self.stream.play()
        {
            log::warn!("the sound device cannot be started again: {error}");
            self.has_failed.store(true, Ordering::Relaxed);
        }
    }

    /// Whether the device has failed. A failed device must be dropped, or its thread would keep a core busy.
    pub fn has_failed(&self) -> bool {
        self.has_failed.load(Ordering::Relaxed)
    }

    pub fn mixer(&self) -> &Mixer {
        &self.mixer
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn persist(milliseconds: impl IntoIterator<Item = u64>) -> bool {
        let (start, mut errors) = (Instant::now(), ErrorStreak::default());
        milliseconds.into_iter().any(|after| errors.has_persisted_at(start + Duration::from_millis(after)))
    }

    #[test]
    fn only_errors_that_go_on_unbroken_mean_that_the_device_has_gone() {
        assert!(!persist(0..50));
        assert!(!persist((0..600).chain(900..1500)));
        assert!(persist(0..=1000));
    }
}
