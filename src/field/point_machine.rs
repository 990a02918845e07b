//! A point machine unlocks, drives the blades over and locks again, and cannot be stopped (IL3).

use crate::station::{Lie, Options};
use crate::units::Ticks;

/// What a wheel finds at the toe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blades {
    Over(Lie),
    Moving,
}

#[derive(Clone, Copy, Debug)]
pub struct PointMachine {
    /// Where the blades last stood fully over.
    lie: Lie,
    throw: Option<Throw>,
}

#[derive(Clone, Copy, Debug)]
struct Throw {
    to: Lie,
    elapsed: Ticks,
    blades: Blades,
}

impl Default for PointMachine {
    fn default() -> Self {
        Self { lie: Lie::Normal, throw: None }
    }
}

impl PointMachine {
    pub(super) fn drive_to(&mut self, to: Lie) {
        if self.throw.is_none() && self.lie != to {
            self.throw = Some(Throw { to, elapsed: Ticks(0), blades: Blades::Over(self.lie) });
        }
    }

    /// Returns the new lie at the instant that the machine locks.
    pub(super) fn advance(&mut self, options: &Options) -> Option<Lie> {
        let throw = self.throw.as_mut()?;
        throw.elapsed.0 += 1;
        let (unlocked, over) = (options.point_unlock.0, options.point_unlock.0 + options.point_travel.0);
        let is_locked = throw.elapsed.0 >= over + options.point_lock.0;
        if throw.elapsed.0 > over || is_locked {
            self.lie = throw.to;
            throw.blades = Blades::Over(throw.to);
        } else if throw.elapsed.0 > unlocked {
            throw.blades = Blades::Moving;
        }
        self.throw.take_if(|_| is_locked).map(|throw| throw.to)
    }

    pub fn blades(&self) -> Blades {
        self.throw.map_or(Blades::Over(self.lie), |throw| throw.blades)
    }

    pub fn last_lie(&self) -> Lie {
        self.lie
    }

    /// None while a throw is under way.
    pub fn locked_lie(&self) -> Option<Lie> {
        self.throw.is_none().then_some(self.lie)
    }

    /// For drawing: 0 at normal and 1 at reverse, as they stood `ticks_ago`.
    pub fn travel(&self, options: &Options, ticks_ago: f32) -> f32 {
        let (to, done) = self.throw.map_or((self.lie, 1.0), |throw| {
            let moving_for = throw.elapsed.0 as f32 - ticks_ago - options.point_unlock.0 as f32;
            (throw.to, (moving_for / options.point_travel.0.max(1) as f32).clamp(0.0, 1.0))
        });
        if to == Lie::Reverse { done } else { 1.0 - done }
    }
}
