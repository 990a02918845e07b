//! A point machine unlocks, drives the blades over and locks again, and cannot be stopped (IL3).

use crate::basics::units::Ticks;
use crate::railway::station::{Lie, Options};
use crate::railway::wires::PointDetection;

/// A slow point takes this many times as long as a sound one. It is assumed.
pub const SLOW_POINT_FACTOR: u32 = 3;

/// How a motor answers a new command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum MotorResponse {
    Sound,
    Slow,
    Dead,
}

/// What keeps a running motor from getting the blades over.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hindrance {
    pub is_obstructed: bool,
    pub is_held_by_clamp: bool,
}

/// What a wheel finds at the toe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blades {
    Over(Lie),
    /// The blades are moving, or have stalled part way.
    Moving,
}

/// The motor and the blades of one point.
#[derive(Clone, Copy, Debug)]
pub struct PointMachine {
    /// Where the blades last stood fully over.
    lie: Lie,
    blades: Blades,
    /// The last command from the interlocking. The motor answers only a change, so a cranked point stays as it was
    /// left.
    last_command: Lie,
    motor: Motor,
    /// How many times longer than usual the present throw takes.
    slowness: u32,
    /// The blades were last moved by hand, and not by the motor.
    is_cranked: bool,
    pub is_clamped: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Motor {
    Locked,
    Running {
        to: Lie,
        elapsed: Ticks,
    },
    /// The motor ran its full time without getting the blades over, and has left them unlocked.
    Stalled,
}

impl Default for PointMachine {
    fn default() -> Self {
        Self {
            lie: Lie::Normal,
            blades: Blades::Over(Lie::Normal),
            last_command: Lie::Normal,
            motor: Motor::Locked,
            slowness: 1,
            is_cranked: false,
            is_clamped: false,
        }
    }
}

impl PointMachine {
    pub(super) fn obey(&mut self, command: Lie, response: MotorResponse) {
        let is_new = std::mem::replace(&mut self.last_command, command) != command;
        if is_new && response != MotorResponse::Dead && self.locked_lie() != Some(command) {
            self.motor = Motor::Running { to: command, elapsed: Ticks(0) };
            self.slowness = if response == MotorResponse::Slow { SLOW_POINT_FACTOR } else { 1 };
            self.is_cranked = false;
        }
    }

    pub(super) fn set_by_hand(&mut self, lie: Lie) {
        (self.lie, self.blades, self.motor) = (lie, Blades::Over(lie), Motor::Locked);
        self.is_cranked = true;
    }

    /// Leaves the blades standing part open, with nothing holding them.
    pub(super) fn fall_open(&mut self) {
        (self.blades, self.motor) = (Blades::Moving, Motor::Stalled);
    }

    pub(super) fn is_locked_by_motor(&self) -> bool {
        self.motor == Motor::Locked && !self.is_cranked
    }

    /// The lie that the interlocking last called for.
    pub(super) fn commanded(&self) -> Lie {
        self.last_command
    }

    /// Runs the motor for one tick. Returns the new lie at the instant that the machine locks.
    pub(super) fn advance(&mut self, options: &Options, hindrance: Hindrance) -> Option<Lie> {
        let Motor::Running { to, elapsed } = self.motor else { return None };
        let elapsed = Ticks(elapsed.0 + 1);
        let unlocked = options.point_unlock.0 * self.slowness;
        let over = unlocked + options.point_travel.0 * self.slowness;
        let is_time_up = elapsed.0 >= over + options.point_lock.0 * self.slowness;
        let can_get_over = to == self.lie || !hindrance.is_obstructed && !hindrance.is_held_by_clamp;
        if (elapsed.0 > over || is_time_up) && can_get_over {
            (self.lie, self.blades) = (to, Blades::Over(to));
        } else if elapsed.0 > unlocked && !hindrance.is_held_by_clamp {
            self.blades = Blades::Moving;
        }
        self.motor = match is_time_up {
            false => Motor::Running { to, elapsed },
            true if can_get_over => Motor::Locked,
            true => Motor::Stalled,
        };
        self.locked_lie()
    }

    pub fn blades(&self) -> Blades {
        self.blades
    }

    pub fn last_lie(&self) -> Lie {
        self.lie
    }

    pub fn locked_lie(&self) -> Option<Lie> {
        (self.motor == Motor::Locked).then_some(self.lie)
    }

    /// Where the motor is taking it, if it is running.
    pub fn running_to(&self) -> Option<Lie> {
        match self.motor {
            Motor::Running { to, .. } => Some(to),
            Motor::Locked | Motor::Stalled => None,
        }
    }

    pub(super) fn detection(&self) -> PointDetection {
        match self.motor {
            Motor::Locked => PointDetection::Set(self.lie),
            Motor::Running { .. } => PointDetection::Moving,
            Motor::Stalled => PointDetection::Lost,
        }
    }

    /// How far over the blades stood `ticks_ago`, from 0 at normal to 1 at reverse. It is used only for drawing.
    pub fn travel(&self, options: &Options, ticks_ago: f32) -> f32 {
        const STALLED_AT: f32 = 0.6;
        let from_last_lie = match (self.blades, self.motor) {
            (Blades::Over(_), _) => 0.0,
            (Blades::Moving, Motor::Running { to, elapsed }) if to != self.lie => {
                let moving_for = (elapsed.0 as f32 - ticks_ago) / self.slowness as f32 - options.point_unlock.0 as f32;
                let share = moving_for / options.point_travel.0.max(1) as f32;
                if share > 1.0 { STALLED_AT } else { share.max(0.0) }
            }
            (Blades::Moving, _) => STALLED_AT,
        };
        if self.lie == Lie::Normal { from_last_lie } else { 1.0 - from_last_lie }
    }
}
