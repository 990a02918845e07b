//! The commands `host`, `join` and `classes`, as real processes.
#![cfg(test)]

mod lab;
mod loopback;
#[cfg(target_os = "linux")]
mod namespaces;
