//! The sound device, which may be unplugged at any moment.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use rodio::cpal::traits::HostTrait as _;
use rodio::cpal::{self, BufferSize, ErrorKind};
use rodio::mixer::Mixer;
use rodio::{DeviceSinkBuilder, MixerDeviceSink};

/// About 20 ms. With rodio's own 50 ms, twice over, a buzzer would start late.
const BUFFER_FRAMES: u32 = 1024;

/// Called from the sound thread when its device fails.
pub type Alert = Arc<dyn Fn() + Send + Sync>;

/// ALSA gives the same error while a sound server is getting ready as when it has gone. Only the second goes on.
#[derive(Clone, Default)]
struct Complaints {
    run: Option<std::ops::Range<Instant>>,
}

impl Complaints {
    const LONGEST_GAP: Duration = Duration::from_millis(250);
    const PATIENCE: Duration = Duration::from_secs(1);

    fn persist_at(&mut self, now: Instant) -> bool {
        let since = self.run.take().filter(|run| now - run.end <= Self::LONGEST_GAP).map_or(now, |run| run.start);
        self.run = Some(since..now);
        now - since >= Self::PATIENCE
    }
}

pub struct Device {
    sink: MixerDeviceSink,
    has_failed: Arc<AtomicBool>,
}

impl Device {
    pub fn open_default(alert: &Alert) -> Option<Self> {
        Self::open(cpal::default_host().default_output_device()?, alert)
    }

    /// The default, or else any that makes a sound.
    pub fn open_any(alert: &Alert) -> Option<Self> {
        let is_real = |device: &cpal::Device| {
            cpal::traits::DeviceTrait::description(device)
                .is_ok_and(|about| about.driver().is_some_and(|driver| driver != "null"))
        };
        Self::open_default(alert).or_else(|| {
            cpal::default_host().output_devices().ok()?.filter(is_real).find_map(|device| Self::open(device, alert))
        })
    }

    fn open(device: cpal::Device, alert: &Alert) -> Option<Self> {
        let has_failed = Arc::new(AtomicBool::new(false));
        let (flag, alert) = (has_failed.clone(), alert.clone());
        let mut complaints = Complaints::default();
        let on_error = move |error: cpal::Error| {
            let plays_on = match error.kind() {
                ErrorKind::Xrun | ErrorKind::DeviceChanged | ErrorKind::RealtimeDenied => true,
                ErrorKind::BackendError if cfg!(target_os = "linux") => !complaints.persist_at(Instant::now()),
                _ => false,
            };
            if !plays_on && !flag.swap(true, Ordering::Relaxed) {
                alert();
            }
        };
        let builder = DeviceSinkBuilder::from_device(device).ok()?.with_buffer_size(BufferSize::Fixed(BUFFER_FRAMES));
        let mut sink = builder.with_error_callback(on_error).open_sink_or_fallback().ok()?;
        sink.log_on_drop(false);
        Some(Self { sink, has_failed })
    }

    /// It must then be dropped, or its thread would spin.
    pub fn has_failed(&self) -> bool {
        self.has_failed.load(Ordering::Relaxed)
    }

    pub fn mixer(&self) -> &Mixer {
        self.sink.mixer()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn persist(milliseconds: impl IntoIterator<Item = u64>) -> bool {
        let (start, mut complaints) = (Instant::now(), Complaints::default());
        milliseconds.into_iter().any(|after| complaints.persist_at(start + Duration::from_millis(after)))
    }

    #[test]
    fn only_errors_that_go_on_unbroken_mean_that_the_device_has_gone() {
        assert!(!persist(0..50));
        assert!(!persist((0..600).chain(900..1500)));
        assert!(persist(0..=1000));
    }
}
