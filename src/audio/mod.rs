//! Plays the sounds of events and alarms, through rodio.

mod alsa_messages;
mod demand;
mod device;
mod keeper;
mod stream;
mod synth;

use std::num::NonZero;
use std::sync::Arc;

use rodio::buffer::SamplesBuffer;
use rodio::mixer::Mixer;
use rodio::{Player, Source as _};

use crate::railway::block::{BlockAction, BlockEvent, BlockNews};
use crate::railway::field::FieldEvent;
use crate::railway::office::{self, OfficeEvent};
use crate::railway::panel::{Alarm, PanelEvent};
use crate::railway::sim::{Action, Event, EventKind};
use demand::DeviceNeed;
use keeper::DeviceKeeper;
pub use synth::Sound;

/// Whether there is a sound device.
enum Output {
    /// The first look for one has not ended.
    Unknown,
    Missing,
    Working(Mixer),
}

/// Whether the block bell may ring at any moment.
///
/// Some speakers, such as a projector's, lose the start of a sound that follows a rest. A bell that has lost a beat is
/// another code, so the device does not rest while one is expected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bells {
    Expected,
    NotExpected,
}

/// Plays sounds on whichever sound device is working.
pub struct Speaker {
    output: Output,
    /// None until `poll_device` is first called.
    keeper: Option<DeviceKeeper>,
    on_change: Arc<dyn Fn() + Send + Sync>,
    alarms: Vec<(Alarm, Player)>,
    gain: f32,
    /// Whether the keeper has been told not to let the device rest.
    holds_device: bool,
}

impl Speaker {
    /// `on_change` is called, from another thread, when a sound device has been found or lost. No device is looked for
    /// until `poll_device` is called.
    pub fn new(on_change: impl Fn() + Send + Sync + 'static) -> Self {
        let on_change = Arc::new(on_change);
        Self { output: Output::Unknown, keeper: None, on_change, alarms: vec![], gain: 0.0, holds_device: false }
    }

    /// A speaker that has looked for a device, and found none.
    #[cfg(test)]
    pub fn without_device() -> Self {
        Self { output: Output::Missing, keeper: Some(DeviceKeeper::idle()), ..Self::new(|| {}) }
    }

    /// Takes over a device that has been found, or lets go of one that has been lost. It never waits, so call it in
    /// every frame. Returns whether anything has changed.
    pub fn poll_device(&mut self) -> bool {
        let on_change = self.on_change.clone();
        let keeper = self.keeper.get_or_insert_with(|| DeviceKeeper::start(move || on_change()));
        let Some(mixer) = keeper.latest_change() else { return false };
        self.output = mixer.map_or(Output::Missing, Output::Working);
        self.alarms.clear();
        true
    }

    pub fn has_no_device(&self) -> bool {
        matches!(self.output, Output::Missing)
    }

    pub fn is_sounding(&self) -> bool {
        !self.alarms.is_empty()
    }

    /// Keeps exactly these alarms sounding, and sets how loud everything is.
    pub fn sound_alarms(&mut self, sounding: &[Alarm], bells: Bells, gain: f32) {
        self.gain = gain;
        let is_needed = gain > 0.0 && (bells == Bells::Expected || !sounding.is_empty());
        if let Some(keeper) = self.keeper.as_ref().filter(|_| is_needed != self.holds_device) {
            keeper.ask(if is_needed { DeviceNeed::UntilReleased } else { DeviceNeed::Released });
            self.holds_device = is_needed;
        }
        let Output::Working(mixer) = &self.output else { return };
        // Dropping a player stops it.
        self.alarms.retain(|(alarm, _)| sounding.contains(alarm));
        for &alarm in sounding {
            if self.alarms.iter().all(|(playing, _)| *playing != alarm) {
                let player = Player::connect_new(mixer);
                player.set_volume(gain);
                player.append(buffer(Sound::Alarm(alarm)).repeat_infinite());
                self.alarms.push((alarm, player));
            }
        }
        self.alarms.iter().for_each(|(_, player)| player.set_volume(gain));
    }

    /// Plays the sounds of these events. A fast clock can give many events in one frame, so each sound plays only once.
    pub fn play(&self, events: &[Event]) {
        let mut played = Vec::new();
        for sound in events.iter().filter_map(|event| sound_of(&event.what)) {
            if !played.contains(&sound) {
                self.play_one(sound);
                played.push(sound);
            }
        }
    }

    pub fn play_one(&self, sound: Sound) {
        if let (Output::Working(mixer), Some(keeper)) = (&self.output, &self.keeper)
            && self.gain > 0.0
        {
            let samples = buffer(sound);
            keeper.ask(DeviceNeed::For(samples.total_duration().unwrap_or_default()));
            mixer.add(samples.amplify(self.gain));
        }
    }
}

fn buffer(sound: Sound) -> SamplesBuffer {
    const RATE: NonZero<u32> = NonZero::new(synth::SAMPLE_RATE).unwrap();
    SamplesBuffer::new(NonZero::<u16>::MIN, RATE, sound.samples())
}

fn sound_of(event_kind: &EventKind) -> Option<Sound> {
    match event_kind {
        EventKind::Acted(Action::Press(_) | Action::Hold(_)) => Some(Sound::Button),
        EventKind::Acted(Action::Turn(..) | Action::Key(_) | Action::Block(_, BlockAction::Handle(_))) => {
            Some(Sound::Knob)
        }
        EventKind::Block(BlockEvent { what: BlockNews::NeighbourRang(beats), .. }) => Some(Sound::Bell(*beats)),
        EventKind::Block(BlockEvent { what: BlockNews::Heard(_), .. }) => Some(Sound::Call),
        EventKind::Panel(PanelEvent::CounterStepped { .. }) => Some(Sound::Counter),
        EventKind::Field(FieldEvent::Whistled { whistle, .. }) => Some(Sound::Whistle(*whistle)),
        EventKind::Field(FieldEvent::Accident(_)) => Some(Sound::Crash),
        EventKind::Office(OfficeEvent::Said(by, _)) if *by != office::Person::StationMaster => Some(Sound::Call),
        _ => None,
    }
}
