//! Trains station masters on Siemens, Domino and Podanur interlocking panels.
//!
//! The program's interface is its command line and its file formats, so the library exports only
//! [`main`]. `docs/architecture.md` maps the modules.

// Without the window, the parts of the engine that only the window reads go unused.
#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]

#[cfg(feature = "gui")]
mod audio;
mod authoring;
mod basics;
#[cfg(feature = "bench")]
mod bench;
mod classroom;
mod cli;
#[cfg(feature = "gui")]
mod gui;
// Without the window, the command line still reads what it was asked to open, and then says that it cannot.
#[cfg(not(feature = "gui"))]
#[path = "gui/shell/opening.rs"]
mod gui;
mod manual;
mod network;
mod railway;
mod storage;
#[cfg(test)]
mod tests;
mod text;
mod training;

#[cfg(feature = "bench")]
#[doc(hidden)]
pub use bench::benchmark;
pub use cli::main;
