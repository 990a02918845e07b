//! The station's supply: mains, two generators and the changeover switch (FA4).

use serde::Deserialize;

use crate::basics::message::{Message, message};
use crate::basics::units::{Tick, Ticks};

const RUNNING_UP: Ticks = Ticks::seconds(20);
/// How long the panel is dark during a changeover. This break is why the movement in hand is finished first.
const CHANGEOVER_BREAK: Ticks = Ticks::seconds(1);

/// One of the station's two generators.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "u8")]
pub enum Generator {
    One,
    Two,
}

impl Generator {
    pub const ALL: [Self; 2] = [Self::One, Self::Two];

    pub fn number(self) -> usize {
        self as usize + 1
    }
}

impl TryFrom<u8> for Generator {
    type Error = Message;

    fn try_from(number: u8) -> Result<Self, Message> {
        let found = Self::ALL.into_iter().find(|generator| generator.number() == usize::from(number));
        found.ok_or_else(|| message!("impossible-generator-number", number))
    }
}

/// Where the changeover switch takes the panel's power from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub enum Supply {
    #[default]
    Mains,
    Generator(Generator),
}

/// The state of the generators and of the changeover switch.
#[derive(Clone, Debug, Default)]
pub struct Power {
    started_at: [Option<Tick>; 2],
    selected: Supply,
    made_at: Tick,
    /// When a changeover last broke a supply that was live.
    broken_live_at: Option<Tick>,
}

impl Power {
    pub(super) fn start(&mut self, generator: Generator, now: Tick) {
        self.started_at[generator as usize].get_or_insert(now);
    }

    pub(super) fn stop(&mut self, generator: Generator) {
        self.started_at[generator as usize] = None;
    }

    pub(super) fn change_over(&mut self, to: Supply, has_mains: bool, now: Tick) {
        let was_live = self.is_live(has_mains, now);
        if std::mem::replace(&mut self.selected, to) != to {
            self.made_at = now + CHANGEOVER_BREAK;
            self.broken_live_at = was_live.then_some(now);
        }
    }

    pub fn was_broken_live(&self, at: Tick) -> bool {
        self.broken_live_at == Some(at)
    }

    pub fn selected(&self) -> Supply {
        self.selected
    }

    /// How long this generator has been running. Returns `None` if it is stopped.
    pub fn running_for(&self, generator: Generator, now: Tick) -> Option<Ticks> {
        self.started_at[generator as usize].map(|at| now.since(at))
    }

    /// When this generator is, or will be, ready to take the load. Returns `None` if it is stopped.
    pub fn ready_at(&self, generator: Generator) -> Option<Tick> {
        self.started_at[generator as usize].map(|at| at + RUNNING_UP)
    }

    pub fn is_ready(&self, generator: Generator, now: Tick) -> bool {
        self.running_for(generator, now).is_some_and(|time| time >= RUNNING_UP)
    }

    /// Whether a generator is running up, or a changeover is under way.
    pub(super) fn is_changing(&self, now: Tick) -> bool {
        now < self.made_at || self.started_at.iter().flatten().any(|&at| now < at + RUNNING_UP)
    }

    pub(super) fn comes_ready(&self, now: Tick) -> Option<Generator> {
        Generator::ALL.into_iter().find(|&generator| self.running_for(generator, now) == Some(RUNNING_UP))
    }

    pub(super) fn is_live(&self, has_mains: bool, now: Tick) -> bool {
        now >= self.made_at
            && match self.selected {
                Supply::Mains => has_mains,
                Supply::Generator(generator) => self.is_ready(generator, now),
            }
    }
}
