//! The thread that finds a sound device, rests it during silences, and finds another whenever there is none.
//!
//! Opening a device can take seconds, and so can closing one that has failed, so the window does neither.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, Instant};

use rodio::mixer::Mixer;

use super::demand::{Demand, DeviceNeed};
use super::device::{Device, FailureCallback};

const LOOK_EVERY: Duration = Duration::from_secs(2);

/// Every how many looks the other devices are tried as well as the default one. Listing them is slow.
const LOOKS_FOR_EACH_SEARCH: usize = 5;

/// Why the keeper's thread is woken.
enum Wakeup {
    DeviceFailed,
    Asked(DeviceNeed),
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

    /// Makes sure that the device is playing for as long as it is needed.
    pub fn ask(&self, need: DeviceNeed) {
        _ = self.wakeups.send(Wakeup::Asked(need));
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
    let (mut looks, mut demand) = (0, Demand::new(Instant::now()));
    loop {
        // A sound server that is restarting must have the first chance, or we would take the card from under it.
        let open = if looks % LOOKS_FOR_EACH_SEARCH == 0 { Device::open_any } else { Device::open_default };
        let mut device = open(on_failure);
        looks = if device.is_some() { 1 } else { looks + 1 };
        if let Some(device) = &mut device {
            if is_reported_missing {
                log::info!("a sound device has been opened");
            }
            is_reported_missing = false;
            report(Some(device.mixer().clone()));
            if play_until_it_fails(device, &mut demand, wakeups).is_break() {
                return;
            }
        }
        if !std::mem::replace(&mut is_reported_missing, true) {
            log::warn!("there is no sound device, and one will be looked for every few seconds");
            report(None);
        }
        drop(device);
        let next_look = Instant::now() + LOOK_EVERY;
        while let Some(left) = next_look.checked_duration_since(Instant::now()) {
            if await_wakeup(left, &mut demand, wakeups).is_break() {
                return;
            }
        }
    }
}

/// Breaks if the thread must stop.
fn play_until_it_fails(device: &mut Device, demand: &mut Demand, wakeups: &Receiver<Wakeup>) -> ControlFlow<()> {
    demand.note_new_device(Instant::now());
    loop {
        let time_left = demand.time_left(Instant::now());
        match time_left {
            _ if device.has_failed() => {}
            Some(_) => device.wake(),
            None => device.rest(),
        }
        if device.has_failed() {
            return ControlFlow::Continue(());
        }
        await_wakeup(time_left.unwrap_or(Duration::MAX), demand, wakeups)?;
    }
}

/// Breaks if the thread must stop.
fn await_wakeup(limit: Duration, demand: &mut Demand, wakeups: &Receiver<Wakeup>) -> ControlFlow<()> {
    match wakeups.recv_timeout(limit) {
        Ok(Wakeup::Asked(need)) => demand.note(need, Instant::now()),
        Ok(Wakeup::DeviceFailed) | Err(RecvTimeoutError::Timeout) => {}
        Ok(Wakeup::Stop) | Err(RecvTimeoutError::Disconnected) => return ControlFlow::Break(()),
    }
    ControlFlow::Continue(())
}
