//! What is known of an act before it is shown: when each scene begins, and what the SM's hands will do.
//!
//! A hand has to be seen reaching for a control before the control is worked, so the picture needs to look ahead.

use crate::basics::units::{Tick, Ticks};
use crate::railway::sim::{Action, TimedAction};

/// How long a hand stays on a control that it does not have to hold.
const TOUCH: Ticks = Ticks(8);
/// A movement of the hands is in sight for this long before it begins, and after it ends.
const REACH: Ticks = Ticks(9);
const WITHDRAWAL: Ticks = Ticks(4);

/// One hand on one control.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Touch {
    /// What is done to the control. A press has only the one button.
    pub action: Action,
    pub from: Tick,
    pub until: Tick,
}

/// The touches that make one operation, such as two buttons that are pressed together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HandMovement {
    /// The index of the scene in which it begins.
    pub scene: usize,
    /// There is always at least one, and they are in the order in which they begin.
    pub touches: Vec<Touch>,
}

impl HandMovement {
    fn begins_at(&self) -> Tick {
        self.touches[0].from
    }

    fn ends_at(&self) -> Tick {
        self.touches.iter().map(|touch| touch.until).fold(self.begins_at(), Ord::max)
    }

    /// Whether the hands are over the panel at this instant of that scene.
    pub fn is_in_sight(&self, scene: usize, now: Tick) -> bool {
        self.scene <= scene && now + REACH >= self.begins_at() && now.earlier_by(WITHDRAWAL) < self.ends_at()
    }
}

/// The times of one act on one panel type.
#[derive(Clone, Debug, Default)]
pub struct ActOutline {
    /// The start of each scene, and then the end of the last scene.
    pub stops: Vec<Tick>,
    pub hand_movements: Vec<HandMovement>,
}

impl ActOutline {
    pub fn length_of(&self, scene: usize) -> Ticks {
        self.stops[scene + 1].since(self.stops[scene])
    }

    /// The scene that an instant falls in, and how far into it. The start of a scene belongs to that scene.
    pub fn place_of(&self, instant: Tick) -> (usize, Ticks) {
        let scene = self.stops[..self.stops.len() - 1].iter().rposition(|&start| start <= instant).unwrap_or(0);
        (scene, instant.since(self.stops[scene]))
    }

    /// The movement of the hands that is in sight, if any is. Of two, it is the one that is under way.
    pub fn hands_in_sight(&self, scene: usize, now: Tick) -> Option<&HandMovement> {
        let mut in_sight = self.hand_movements.iter().filter(|movement| movement.is_in_sight(scene, now));
        in_sight
            .clone()
            .rfind(|movement| movement.begins_at() <= now && now < movement.ends_at())
            .or(in_sight.next_back())
    }

    /// The movement whose controls are worth a close look: the one in sight, or else the scene's last so far, or else
    /// its first.
    pub fn movement_to_watch(&self, scene: usize, now: Tick) -> Option<&HandMovement> {
        let mut own = self.hand_movements.iter().filter(|movement| movement.scene == scene);
        self.hands_in_sight(scene, now).or(own.clone().rfind(|movement| movement.begins_at() <= now)).or(own.next())
    }

    pub(super) fn note(&mut self, scene: usize, TimedAction { at, action }: TimedAction) {
        let touch = |action, until| Touch { action, from: at, until };
        let touches = match action {
            Action::Press(ref buttons) => {
                buttons.iter().map(|&button| touch(Action::Press(vec![button]), at + action.duration())).collect()
            }
            Action::Hold(_) => vec![touch(action, Tick::NEVER)],
            Action::Release(button) => {
                let touches = self.hand_movements.iter_mut().flat_map(|movement| &mut movement.touches);
                let held = touches.filter(|touch| touch.action == Action::Hold(button) && touch.until == Tick::NEVER);
                return held.for_each(|touch| touch.until = at);
            }
            _ if is_done_by_hand(&action) => vec![touch(action, at + TOUCH)],
            _ => return,
        };
        match self.hand_movements.last_mut() {
            _ if touches.is_empty() => {}
            Some(last) if last.ends_at() == Tick::NEVER => last.touches.extend(touches),
            _ => self.hand_movements.push(HandMovement { scene, touches }),
        }
    }
}

/// Whether the action is the working of a control of the panel.
pub fn is_done_by_hand(action: &Action) -> bool {
    use Action::{BreakSeal, Collar, Hold, Key, Press, Pull, Release, ResetKey, ReturnKey, TakeKey, Turn, Uncollar};
    matches!(action, Press(_) | Hold(_) | Release(_) | Pull(_) | Turn(..) | BreakSeal(_) | Collar(_) | Uncollar(_))
        || matches!(action, Key(_) | ResetKey(..) | TakeKey(_) | ReturnKey(_))
}
