//! The drum counters, and what steps each.

use super::{Event, Group};
use crate::interlocking::{self, CancellationKind, Release, TrackTest};
use crate::station::{Face, SignalKind, Station};

/// Five drums.
const ROLLOVER: u32 = 100_000;

#[derive(Clone, Copy, Debug)]
struct Counter {
    group: Group,
    first_reading: u32,
    steps: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Counters(Vec<Counter>);

impl Counters {
    pub fn new(face: Face, seed: u64) -> Self {
        let mut random = oorandom::Rand32::new(seed);
        let counted = Group::on(face).iter().filter(|group| group.has_counter(face));
        Self(counted.map(|&group| Counter { group, first_reading: random.rand_range(20..1000), steps: 0 }).collect())
    }

    pub fn count(&mut self, happened: &[interlocking::Event], station: &Station, events: &mut Vec<Event>) {
        for event in happened {
            let groups = stepped_by(event, station);
            if let Some(counter) = self.0.iter_mut().find(|counter| groups.contains(&counter.group)) {
                counter.steps += 1;
                events.push(Event::CounterStepped { counter: counter.group, reading: counter.reading() });
            }
        }
    }

    pub fn reading(&self, group: Group) -> Option<u32> {
        self.find(group).map(Counter::reading)
    }

    pub fn steps(&self, group: Group) -> u32 {
        self.find(group).map_or(0, |counter| counter.steps)
    }

    fn find(&self, group: Group) -> Option<&Counter> {
        self.0.iter().find(|counter| counter.group == group)
    }
}

impl Counter {
    fn reading(&self) -> u32 {
        (self.first_reading + self.steps) % ROLLOVER
    }
}

/// A face has at most one of the counters given.
fn stepped_by(event: &interlocking::Event, station: &Station) -> &'static [Group] {
    use interlocking::Event::*;
    match *event {
        SignalShows { signal, aspect } if aspect.is_off() && station.signals[signal].kind == SignalKind::CallingOn => {
            &[Group::Coggn]
        }
        RouteFreed { by: Release::Cancellation(CancellationKind::Ordinary), .. } => &[Group::Euuyn, Group::Cancel],
        RouteFreed { by: Release::Cancellation(_), .. } => &[Group::CoCancel],
        SubRouteFreed(_) => &[Group::Euyn],
        OverlapFreed { by: Release::OverlapButton, .. } => &[Group::Oyn],
        PointCalled { test: TrackTest::Skipped, .. } => &[Group::Ewn],
        SignalPutBack(_) => &[Group::Eggn],
        _ => &[],
    }
}
