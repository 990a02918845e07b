//! The lab's network: encrypted links between the instructor's PC and the trainees' PCs, and finding a class.
//!
//! Nothing here knows what the messages mean. QUIC carries them, and the class's code is proved with SPAKE2.
//! `docs/network.md` gives the reasons and the limits.

mod address;
mod code;
mod dialling;
mod discovery;
mod gate;
mod greeting;
mod identity;
pub mod limits;
mod link;
mod listener;
mod quic;
mod socket;
#[cfg(test)]
mod tests;

pub use address::{addresses_to_show, default_listen_address, may_search, parse_address, spell_address};
pub use code::ClassCode;
pub use dialling::{Admission, Dialled, dial};
pub use discovery::{ClassSearch, FoundClass};
pub use identity::{HostFingerprint, HostIdentity, PcKey, PcSecret, random_number};
pub use link::{Inbox, NetLink, Parting};
pub use listener::{Guest, OpenPort, Reception};
