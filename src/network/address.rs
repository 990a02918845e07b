//! The address that a class listens on, as it is chosen, shown and typed.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};

use crate::basics::calendar::ascii_digits;
use crate::basics::message::{Message, message};

/// The UDP port of a class, unless another is given. An address with this port is shown and typed without it.
const USUAL_PORT: u16 = 47_810;

fn chosen_listen_address() -> Option<SocketAddr> {
    let typed = std::env::var("PANEL_TRAINER_LISTEN").ok().filter(|typed| !typed.is_empty())?;
    // A mistake in the setting must not open the class to more of the network than was meant.
    Some(parse_address(&typed).unwrap_or_else(|_| {
        log::warn!("PANEL_TRAINER_LISTEN is not an address, so only loopback is used");
        (Ipv4Addr::LOCALHOST, USUAL_PORT).into()
    }))
}

/// Where the window listens: on every network of this PC, unless `PANEL_TRAINER_LISTEN` gives an address.
pub fn default_listen_address() -> SocketAddr {
    match cfg!(test) {
        true => (Ipv4Addr::LOCALHOST, 0).into(),
        false => chosen_listen_address().unwrap_or((Ipv4Addr::UNSPECIFIED, USUAL_PORT).into()),
    }
}

/// Whether the program may search for classes. It may not when it is kept to loopback.
pub fn may_search() -> bool {
    !is_loopback(default_listen_address().ip())
}

pub(super) fn is_loopback(ip: IpAddr) -> bool {
    ip.to_canonical().is_loopback()
}

/// Reads an address such as `192.168.1.20` or `192.168.1.20:47810`. Names are not looked up, as a lab has no name server.
pub fn parse_address(typed: &str) -> Result<SocketAddr, Message> {
    let plain: String = ascii_digits(typed).split_whitespace().collect();
    let plain = plain.to_lowercase().replace("localhost", &Ipv4Addr::LOCALHOST.to_string());
    let without_port = || plain.parse::<IpAddr>().map(|ip| SocketAddr::new(ip, USUAL_PORT));
    plain.parse().or_else(|_| without_port()).map_err(|_| message!("network-not-an-address", typed = typed.trim()))
}

/// An address as a trainee should type it.
pub fn spell_address(address: SocketAddr) -> String {
    if address.port() == USUAL_PORT { address.ip().to_string() } else { address.to_string() }
}

/// The addresses at which other PCs can reach a class that listens here. It is empty if this PC is on no network.
pub fn addresses_to_show(listening: SocketAddr) -> Vec<SocketAddr> {
    if !listening.ip().is_unspecified() {
        return vec![listening];
    }
    let mut networks = if_addrs::get_if_addrs().unwrap_or_default();
    networks.retain(|network| network.ip().is_ipv4() && !network.is_loopback());
    // An address that Windows gave itself is the only one in a lab with no router, but elsewhere it is the least likely.
    networks.sort_by_key(|network| (!network.is_oper_up(), network.is_link_local()));
    networks.iter().map(|network| SocketAddr::new(network.ip(), listening.port())).collect()
}
