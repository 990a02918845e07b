//! The people whom the station master can send for.

use crate::panel::Group;
use crate::units::{Tick, Ticks};

/// How long S&T take to come on a memo (assumed).
const S_AND_T_COME_IN: Ticks = Ticks::seconds(6 * 60);

/// What a memo asks of S&T.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Errand {
    Unseal(Group),
    Reseal(Group),
}

#[derive(Clone, Debug, Default)]
pub struct Office {
    errands: Vec<(Errand, Tick)>,
}

impl Office {
    pub fn ask(&mut self, errand: Errand, now: Tick) {
        if !self.awaits(errand) {
            self.errands.push((errand, now + S_AND_T_COME_IN));
        }
    }

    pub fn awaits(&self, errand: Errand) -> bool {
        self.errands.iter().any(|&(asked, _)| asked == errand)
    }

    /// An errand for which S&T have now arrived.
    pub fn take_due(&mut self, now: Tick) -> Option<Errand> {
        let index = self.errands.iter().position(|&(_, due)| due <= now)?;
        Some(self.errands.remove(index).0)
    }
}
