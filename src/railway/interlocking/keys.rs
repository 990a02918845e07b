//! Giving out and taking back the keys of crank handles, gates and sidings (FA2).

use super::{Interlocking, InterlockingEvent, KeyPosition, RefusalReason, UpdateCycle};
use crate::basics::units::Tick;
use crate::railway::station::{KeyId, Section};

/// What ends the loan of a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relock {
    /// The loan ends when the key is put back in its lock.
    OnReturn,
    WhenTakenBack,
}

/// How far the interlocking has got with lending a crank handle, gate or siding key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum KeyControl {
    Held,
    /// The key waits for its time delay. A route is locked over its gear, so a train may be near.
    Timing {
        due: Tick,
        relock: Relock,
    },
    Given(Relock),
    Out(Relock),
}

impl Interlocking {
    pub(super) fn give_key(
        &mut self,
        key: KeyId,
        relock: Relock,
        cycle: &mut UpdateCycle<'_>,
    ) -> Result<(), RefusalReason> {
        if self.keys[key] != KeyControl::Held {
            return Ok(());
        }
        let station = cycle.station;
        let needs_key = |section: &Section| section.keys.contains(&key);
        let mut is_in_route = self.overlaps.iter().any(|overlap| overlap.sections(station).iter().any(needs_key));
        for lock in &self.locks {
            let overlaps = self.overlaps.iter().filter(|overlap| overlap.route == lock.route);
            let is_over_it = lock
                .held_sections(station)
                .chain(overlaps.flat_map(|overlap| overlap.sections(station)))
                .any(needs_key);
            if is_over_it && lock.clearance.is_live() {
                return Err(RefusalReason::SignalOff(lock.table(station).signal));
            }
            is_in_route |= is_over_it;
        }
        if is_in_route {
            let delay = station.options.key_release;
            self.keys[key] = KeyControl::Timing { due: cycle.now + delay, relock };
            cycle.events.push(InterlockingEvent::KeyTiming { key, delay });
        } else {
            self.keys[key] = KeyControl::Given(relock);
            cycle.events.push(InterlockingEvent::KeyFree { key, after_delay: false });
        }
        Ok(())
    }

    pub(super) fn take_back_key(&mut self, key: KeyId, cycle: &mut UpdateCycle<'_>) -> Result<(), RefusalReason> {
        if cycle.seen.keys[key] == KeyPosition::Out {
            return Err(RefusalReason::KeyNotBack(key));
        }
        if std::mem::replace(&mut self.keys[key], KeyControl::Held) != KeyControl::Held {
            cycle.events.push(InterlockingEvent::KeyLocked(key));
        }
        Ok(())
    }

    pub(super) fn run_keys(&mut self, cycle: &mut UpdateCycle<'_>) {
        for (key, control) in self.keys.iter_mut_enumerated() {
            *control = match (*control, cycle.seen.keys[key]) {
                (KeyControl::Timing { due, relock }, _) if due <= cycle.now => {
                    cycle.events.push(InterlockingEvent::KeyFree { key, after_delay: true });
                    KeyControl::Given(relock)
                }
                (KeyControl::Given(relock), KeyPosition::Out) => KeyControl::Out(relock),
                (KeyControl::Out(Relock::OnReturn), KeyPosition::In) => {
                    cycle.events.push(InterlockingEvent::KeyLocked(key));
                    KeyControl::Held
                }
                (KeyControl::Out(relock), KeyPosition::In) => KeyControl::Given(relock),
                (unchanged, _) => unchanged,
            };
            self.commands.free_keys[key] = matches!(control, KeyControl::Given(_) | KeyControl::Out(_));
        }
    }

    pub(super) fn prove_keys<'a>(&self, sections: impl IntoIterator<Item = &'a Section>) -> Result<(), RefusalReason> {
        let mut keys = sections.into_iter().flat_map(|section| &section.keys);
        keys.find(|&&key| self.keys[key] != KeyControl::Held).map_or(Ok(()), |&key| Err(RefusalReason::KeyGiven(key)))
    }

    pub fn key_control(&self, key: KeyId) -> KeyControl {
        self.keys[key]
    }
}
