//! The live class: the instructor's [`Host`] and each trainee's [`Member`], with no window.
//!
//! Only actions cross the network, and each end replays them. In an ordinary drill the trainee's PC owns the clock, so the
//! drill goes on through a lost connection. In the model room the host owns it. `docs/network.md` has the whole design.

mod feed;
mod host;
mod member;
mod model_trainee;
mod protocol;

use std::sync::Arc;

use crate::basics::locking::lock;

pub use host::{ClassSetup, ClassView, Host, NotReached, RoomView, SavedClass, SeatNumber, SeatView, Whom};
pub use member::{ClassPlace, GivenWork, Member, MemberStatus, RoomSeat, SavedSeat};
pub use model_trainee::{ModelFailure, ModelProgress, play_as_model};
pub use protocol::{Activity, ListedName, SeatRefusal};
#[cfg(test)]
pub(crate) use protocol::{FromHost, FromTrainee, RunUpdate, version};

/// Tells whoever shows a host or a member that something has changed. It is called from other threads.
pub type Wake = Arc<dyn Fn() + Send + Sync>;
