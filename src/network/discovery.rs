//! Announcing a class and searching for classes, with multicast DNS.
//!
//! Anyone on the network can read or imitate an announcement, so it holds only the title and the address.

use std::collections::BTreeMap;
use std::net::SocketAddr;
use std::sync::{Arc, Mutex};

use mdns_sd::{IfKind, ResolvedService, ServiceDaemon, ServiceEvent, ServiceInfo};

use super::address::is_loopback;
use super::{may_search, random_number};
use crate::basics::locking::lock;

const SERVICE: &str = "_panel-trainer._udp.local.";
const TITLE_KEY: &str = "title";
/// One field of an announcement holds 255 bytes, with its key.
const LONGEST_TITLE_IN_BYTES: usize = 240;
const MOST_CLASSES: usize = 50;
const MOST_ADDRESSES_OF_A_CLASS: usize = 4;

/// The thread that speaks multicast DNS. Dropping it withdraws what it announced.
struct Responder(ServiceDaemon);

impl Responder {
    fn start() -> mdns_sd::Result<Self> {
        let responder = Self(ServiceDaemon::new()?);
        responder.0.disable_interface(vec![IfKind::IPv6, IfKind::LoopbackV4])?;
        Ok(responder)
    }
}

impl Drop for Responder {
    fn drop(&mut self) {
        _ = self.0.shutdown();
    }
}

/// A class that is being announced.
pub(super) struct Announcement {
    _responder: Responder,
}

impl Announcement {
    /// Nothing is announced for a loopback address. A failure is only logged, because trainees can type the address.
    pub fn begin(title: &str, address: SocketAddr) -> Option<Self> {
        if is_loopback(address.ip()) {
            return None;
        }
        let name = format!("class-{:016x}", random_number().ok()?);
        let announce = || {
            let responder = Responder::start()?;
            let fields = [(TITLE_KEY, &title[..title.floor_char_boundary(LONGEST_TITLE_IN_BYTES)])];
            let is_everywhere = address.ip().is_unspecified();
            let ip = if is_everywhere { String::new() } else { address.ip().to_string() };
            let service = ServiceInfo::new(SERVICE, &name, &format!("{name}.local."), ip, address.port(), &fields[..])?;
            responder.0.register(if is_everywhere { service.enable_addr_auto() } else { service })?;
            mdns_sd::Result::Ok(Self { _responder: responder })
        };
        announce().inspect_err(|error| log::warn!("the class cannot be announced: {error}")).ok()
    }
}

/// A class that has announced itself.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct FoundClass {
    pub title: String,
    /// There is at least one. A host that is on several networks has several.
    pub addresses: Vec<SocketAddr>,
}

impl FoundClass {
    fn of(service: &ResolvedService) -> Option<Self> {
        let ips = service.get_addresses_v4().into_iter().filter(|ip| !ip.is_loopback());
        let mut addresses: Vec<SocketAddr> = ips.map(|ip| (ip, service.get_port()).into()).collect();
        addresses.sort();
        addresses.truncate(MOST_ADDRESSES_OF_A_CLASS);
        let title = service.get_property_val_str(TITLE_KEY).unwrap_or_default().replace(char::is_control, " ");
        (!addresses.is_empty()).then_some(Self { title, addresses })
    }
}

/// A search for classes, which goes on until it is dropped.
pub struct ClassSearch {
    _responder: Responder,
    found: Arc<Mutex<BTreeMap<String, FoundClass>>>,
}

impl ClassSearch {
    /// `wake` is called when the list changes. There is no search if it is turned off, or cannot be started.
    pub fn begin(wake: impl Fn() + Send + 'static) -> Option<Self> {
        if !may_search() {
            return None;
        }
        let started = Responder::start().and_then(|responder| Ok((responder.0.browse(SERVICE)?, responder)));
        let (events, responder) =
            started.inspect_err(|error| log::warn!("classes cannot be searched for: {error}")).ok()?;
        let search = Self { _responder: responder, found: Arc::default() };
        let found = search.found.clone();
        let follow = move || {
            while let Ok(event) = events.recv() {
                let mut found = lock(&found);
                match event {
                    ServiceEvent::ServiceResolved(service) if found.len() < MOST_CLASSES => {
                        found.extend(FoundClass::of(&service).map(|class| (service.fullname.clone(), class)));
                    }
                    ServiceEvent::ServiceRemoved(_, name) => _ = found.remove(&name),
                    _ => continue,
                }
                drop(found);
                wake();
            }
        };
        std::thread::Builder::new().spawn(follow).ok().map(|_| search)
    }

    /// The classes in the order of their titles. One that was killed and started again is listed once.
    pub fn classes(&self) -> Vec<FoundClass> {
        let mut classes: Vec<_> = lock(&self.found).values().cloned().collect();
        classes.sort();
        classes.dedup();
        classes
    }
}
