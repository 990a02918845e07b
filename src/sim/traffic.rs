//! Trains that come by themselves, from a seed.

use serde::Deserialize;

use crate::field::{Field, Order, Placement, TrainKind, TrainName};
use crate::station::Station;
use crate::units::{Tick, Ticks};

const FIRST_TRAIN_IN: Ticks = Ticks::seconds(5);
const HEADWAY_SECONDS: std::ops::Range<u32> = 180..420;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Switched {
    On,
    Off,
}

#[derive(Clone, Debug)]
pub(super) struct Traffic {
    seed: u64,
    random: oorandom::Rand32,
    next_at: Option<Tick>,
}

impl Traffic {
    pub fn new(seed: u64) -> Self {
        Self { seed, random: oorandom::Rand32::new_inc(seed, 1), next_at: None }
    }

    pub fn switch(&mut self, switched: Switched, now: Tick) {
        self.next_at = (switched == Switched::On).then(|| self.next_at.unwrap_or(now + FIRST_TRAIN_IN));
    }

    pub fn switched(&self) -> Switched {
        if self.next_at.is_some() { Switched::On } else { Switched::Off }
    }

    /// No train is offered where one is already waiting to come in.
    pub fn next_train(&mut self, station: &Station, field: &Field, now: Tick) -> Option<Order> {
        self.next_at.filter(|&at| at <= now)?;
        self.next_at = Some(now + Ticks::seconds(self.random.rand_range(HEADWAY_SECONDS)));
        let open: Vec<_> = station.entrances().filter(|&signal| field.expected().all(|(_, at)| at != signal)).collect();
        let signal = *open.get(self.random.rand_u32() as usize % open.len().max(1))?;
        let kind = match self.random.rand_range(0..10) {
            0..6 => TrainKind::Passenger,
            6..9 => TrainKind::Goods,
            _ => TrainKind::LightEngine,
        };
        Some(Order::BringIn(fresh_name(kind, self.seed, field), Placement::Approaching(kind, signal)))
    }
}

pub(super) fn fresh_name(kind: TrainKind, seed: u64, field: &Field) -> TrainName {
    let mut count = 0;
    loop {
        count += 1;
        let name = TrainName::new(&match kind {
            TrainKind::Passenger => (17_000 + seed % 600 + 7 * count).to_string(),
            TrainKind::Goods => format!("G{count}"),
            TrainKind::LightEngine => format!("LE{count}"),
        });
        if !field.knows(&name) && !field.has_gone(&name) {
            return name;
        }
    }
}
