//! A train at the buffer stop of a terminal platform, whose crew change ends when its starter is taken off.

use super::driver::{Driver, MovementAuthority};
use super::{Field, FieldEvent, StopFor, Train};
use crate::basics::units::{Tick, Ticks};
use crate::railway::station::{EndKind, Onward, SignalId, SignalKind, Station};

/// How long after the starter comes off the train is ready to move the other way. It is assumed.
const CHANGING_ENDS: Ticks = Ticks::seconds(30);

impl Train {
    /// The starter or last stop signal by which it would leave again, if it stands at a buffer stop.
    pub fn signal_for_return(&self, station: &Station) -> Option<SignalId> {
        self.waiting_for().filter(|&cause| cause == StopFor::EndOfLine)?;
        let (line, back) = (station.line_of(self.front_rail())?, self.towards.opposite());
        let (_, Onward::End(EndKind::BufferStop)) = station.end_of_plain_line(self.front_rail(), self.towards) else {
            return None;
        };
        let mut leaving = station.signals.iter_enumerated().filter(|(_, signal)| {
            matches!(signal.kind, SignalKind::Starter | SignalKind::AdvancedStarter)
                && signal.towards == back
                && station.line_of(signal.rear) == Some(line)
        });
        leaving.next().map(|(id, _)| id).filter(|_| self.rails().all(|rail| station.line_of(rail) == Some(line)))
    }

    /// Makes it face the other way. Its loco pilot then runs as a shunt move, until he passes a main signal.
    pub(super) fn reverse(&mut self, station: &Station, events: &mut Vec<FieldEvent>) {
        let mut driver = Driver::new(MovementAuthority::Shunting);
        driver.overran = self.driver.and_then(|before| before.overran);
        self.turn_about(station);
        self.driver = Some(driver);
        events.push(FieldEvent::Reversed(self.name.clone()));
    }
}

impl Field {
    /// Lets the crew of this train begin, give up or finish changing ends. Returns whether anything has changed.
    pub(super) fn change_ends(
        &mut self,
        index: usize,
        station: &Station,
        now: Tick,
        events: &mut Vec<FieldEvent>,
    ) -> bool {
        let train = &self.trains[index];
        // With other vehicles on the line, the starter may not be meant for this train.
        let is_alone = || {
            let mut others = self.trains.iter().filter(|other| other.name != train.name);
            train.front_track(station).is_some_and(|track| !others.any(|other| other.is_on(track, station)))
        };
        let is_wanted = !train.is_halted()
            && train.signal_for_return(station).is_some_and(|signal| self.lineside.aspects[signal].is_off())
            && is_alone();
        let train = &mut self.trains[index];
        let Some(driver) = &mut train.driver else { return false };
        let before = driver.changes_ends_at;
        driver.changes_ends_at = is_wanted.then(|| before.unwrap_or(now + CHANGING_ENDS));
        if driver.changes_ends_at.is_some_and(|due| due <= now) {
            train.reverse(station, events);
            return true;
        }
        driver.changes_ends_at != before
    }
}
