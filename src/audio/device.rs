//! The sound device, which may be unplugged at any moment.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rodio::cpal::traits::HostTrait as _;
use rodio::cpal::{self, BufferSize, ErrorKind};
use rodio::mixer::Mixer;
use rodio::{DeviceSinkBuilder, MixerDeviceSink};

/// About 20 ms. With rodio's own 50 ms, twice over, a buzzer would start late.
const BUFFER_FRAMES: u32 = 1024;

/// Called from the sound thread when its device fails.
pub type Alert = Arc<dyn Fn() + Send + Sync>;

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
        let on_error = move |error: cpal::Error| {
            let plays_on =
                matches!(error.kind(), ErrorKind::Xrun | ErrorKind::DeviceChanged | ErrorKind::RealtimeDenied);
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
