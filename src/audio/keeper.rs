//! The thread that finds a sound device, and finds another whenever there is none.
//!
//! Opening a device can take seconds, and so can closing one that has failed, so the window does neither.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::Duration;

use rodio::mixer::Mixer;

use super::device::{Device, FailureCallback};

const LOOK_EVERY: Duration = Duration::from_secs(2);

/// Every how many looks the other devices are tried as well as the default one. Listing them is slow.
const LOOKS_FOR_EACH_SEARCH: usize = 5;

/// Why the keeper's thread is woken.
enum Wakeup {
    DeviceFailed,
    Stop,
}

/// Keeps a sound device open for as long as this value lives.
pub struct DeviceKeeper {
    wakeups: Sender<Wakeup>,
    /// The mixer of each device that has been opened, and a None for each time that there is no device.
    changes: Receiver<Option<Mixer>>,
}

impl DeviceKeeper {
    /// `on_change` is called from the keeper's thread when `latest_change` has something new.
    pub fn start(on_change: impl Fn() + Send + 'static) -> Self {
        let ((wakeups, woken), (changed, changes)) = (channel(), channel());
        let failures = wakeups.clone();
        let on_failure: FailureCallback = Arc::new(move || _ = failures.send(Wakeup::DeviceFailed));
        let report = move |mixer| {
            _ = changed.send(mixer);
            on_change();
        };
        std::thread::spawn(move || keep_a_device(&on_failure, &woken, report));
        Self { wakeups, changes }
    }

    /// A keeper that looks for no device.
    #[cfg(test)]
    pub fn idle() -> Self {
        Self { wakeups: channel().0, changes: channel().1 }
    }

    /// What has become of the device since the last call: the mixer of a new one, or None if there is now none.
    pub fn latest_change(&self) -> Option<Option<Mixer>> {
        self.changes.try_iter().last()
    }
}

impl Drop for DeviceKeeper {
    fn drop(&mut self) {
        _ = self.wakeups.send(Wakeup::Stop);
    }
}

fn keep_a_device(on_failure: &FailureCallback, wakeups: &Receiver<Wakeup>, report: impl Fn(Option<Mixer>)) {
    let mut is_reported_missing = false;
    let mut looks = 0;
    loop {
        // A sound server that is restarting must have the first chance, or we would take the card from under it.
        let open = if looks % LOOKS_FOR_EACH_SEARCH == 0 { Device::open_any } else { Device::open_default };
        let device = open(on_failure);
        looks = if device.is_some() { 1 } else { looks + 1 };
        if let Some(device) = &device {
            if is_reported_missing {
                log::info!("a sound device has been opened");
            }
            is_reported_missing = false;
            report(Some(device.mixer().clone()));
            while !device.has_failed() {
                if !matches!(wakeups.recv(), Ok(Wakeup::DeviceFailed)) {
                    return;
                }
            }
        }
        if !std::mem::replace(&mut is_reported_missing, true) {
            log::warn!("there is no sound device, and one will be looked for every few seconds");
            report(None);
        }
        drop(device);
        if !matches!(wakeups.recv_timeout(LOOK_EVERY), Ok(Wakeup::DeviceFailed) | Err(RecvTimeoutError::Timeout)) {
            return;
        }
    }
}
