//! Trains station masters on Siemens, Domino and Podanur interlocking panels.
//!
//! The program's interface is its command line and its file formats, so the library exports only
//! [`main`]. `docs/architecture.md` maps the modules.

// Without the window, the parts of the engine that only the window reads go unused.
#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]

#[cfg(feature = "gui")]
mod audio;
#[cfg(feature = "bench")]
mod bench;
mod block;
mod builder;
mod calendar;
mod check;
mod classroom;
mod cli;
mod crash;
mod field;
#[cfg(feature = "gui")]
mod gui;
mod interlocking;
mod office;
mod opening;
mod panel;
mod records;
mod script;
mod sim;
mod source;
mod station;
#[cfg(test)]
mod tests;
mod training;
mod units;
mod wires;
mod words;

#[cfg(feature = "bench")]
#[doc(hidden)]
pub use bench::benchmark;
pub use cli::main;
