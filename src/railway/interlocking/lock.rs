//! What is remembered about a locked route and a locked overlap.

use super::passage::SectionPassage;
use super::{Timer, TimerKind};
use crate::basics::units::Tick;
use crate::railway::station::{Route, RouteId, Section, SignalId, Station};

/// How far the route's signal has got. `On` is final: one operation clears it once (IL1).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Clearance {
    /// Route setting is still throwing the points.
    AwaitingPoints,
    Delayed {
        until: Tick,
    },
    Off,
    /// The signal was asked for, but has failed and stays on.
    Failed,
    On,
}

impl Clearance {
    pub fn is_live(self) -> bool {
        !matches!(self, Self::On | Self::Failed)
    }
}

/// The ways in which the SM can cancel a route.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CancellationKind {
    Ordinary,
    CallingOn,
    /// Calling-on cancellation used on a main route (CO8).
    Emergency,
}

/// How far the cancellation of a route has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Cancellation {
    Timing { kind: CancellationKind, due: Tick },
    Ready,
}

/// Whether emergency calling-on cancellation can reach the route (CO8).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Emergency {
    Unavailable,
    Available,
    Initiated,
}

/// A route that is locked, with the state of its signal and the progress of its train.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RouteLock {
    pub route: RouteId,
    pub clearance: Clearance,
    pub(super) has_been_off: bool,
    pub(super) passage: SectionPassage,
    /// Whether each of the route's sections is still held.
    pub(super) held: Vec<bool>,
    pub(super) cancellation: Option<Cancellation>,
    pub(super) emergency: Emergency,
}

impl RouteLock {
    pub fn table<'a>(&self, station: &'a Station) -> &'a Route {
        &station.routes[self.route]
    }

    pub fn post(&self, station: &Station) -> SignalId {
        station.post_of(self.table(station).signal)
    }

    pub fn held_sections<'a>(&'a self, station: &'a Station) -> impl Iterator<Item = &'a Section> {
        let sections = self.table(station).sections.iter();
        sections.zip(&self.held).filter_map(|(section, &held)| held.then_some(section))
    }

    /// The sections that a train which has entered has yet to clear.
    pub fn sections_in_use<'a>(&self, station: &'a Station) -> &'a [Section] {
        self.table(station).sections.get(self.passage.passed..).filter(|_| self.passage.entered).unwrap_or_default()
    }

    pub fn awaits_second_operation(&self) -> bool {
        self.cancellation == Some(Cancellation::Ready)
    }

    pub fn timer(&self) -> Option<Timer> {
        let (kind, due) = match (self.clearance, self.cancellation) {
            (Clearance::Delayed { until }, _) => (TimerKind::CallingOn, until),
            (_, Some(Cancellation::Timing { kind, due })) => (TimerKind::Cancellation(kind), due),
            _ => return None,
        };
        Some(Timer { route: self.route, kind, due })
    }

    /// Whether no train has been seen in the route, and all of it is still held.
    pub fn is_unused(&self) -> bool {
        !self.passage.entered && self.held.iter().all(|&held| held)
    }
}

/// An overlap that is locked beyond the end of a route.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OverlapLock {
    pub route: RouteId,
    /// The index of this overlap among those of the route.
    pub(super) choice: usize,
    /// When it will free. The time starts when the train takes the berthing track.
    pub(super) frees_at: Option<Tick>,
}

impl OverlapLock {
    pub fn sections<'a>(&self, station: &'a Station) -> &'a [Section] {
        &station.routes[self.route].overlaps[self.choice].sections
    }
}
