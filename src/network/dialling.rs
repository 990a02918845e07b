//! The trainee's end: calls a host, and proves the code or this PC's pass.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, UdpSocket};
use std::time::Duration;

use quinn::Connection;
use rustls::pki_types::CertificateDer;
use tokio::time::timeout;

use super::address::is_loopback;
use super::greeting::{End, Greeting, Hello, Knock};
use super::identity::HOST_NAME;
use super::socket::endpoint_on;
use super::{ClassCode, HostFingerprint, Inbox, NetLink, Parting, PcSecret, limits, quic};

/// How long one call rings. QUIC waits ever longer between its tries, so a new call finds a returning host sooner.
const RINGING_TIME: Duration = Duration::from_secs(3);

/// What a PC offers in order to be let in.
#[derive(Clone, Copy)]
pub enum Admission<'a> {
    /// The code. If the PC has met the host before, no other host will do.
    Code(&'a ClassCode, Option<&'a HostFingerprint>),
    /// The pass of a PC that has a seat at this host.
    Pass(&'a HostFingerprint),
}

/// A link to a host that has been proved.
pub struct Dialled {
    pub host: HostFingerprint,
    pub link: NetLink,
    pub inbox: Inbox,
}

/// Calls a host, and waits for its answer.
pub fn dial(
    address: SocketAddr,
    admission: Admission<'_>,
    secret: &PcSecret,
    version: &str,
) -> Result<Dialled, Parting> {
    let runtime = quic::runtime().map_err(|_| Parting::Lost)?;
    runtime.block_on(async {
        let connection = connect(address).await?;
        let host = fingerprint_of(&connection).ok_or(Parting::Lost)?;
        let mut greeting = Greeting::open(&connection, End::Guest).await?;
        let greeted = timeout(limits::GREETING_TIME, greet(&mut greeting, &host, admission, secret, version)).await;
        greeted.unwrap_or(Err(Parting::Lost)).map_err(|reason| reason.close(&connection))?;
        let inbox = Inbox::of_guest(connection.clone(), greeting.receiving, runtime);
        Ok(Dialled { host, link: NetLink::new(connection, greeting.sending, runtime), inbox })
    })
}

pub(super) async fn connect(address: SocketAddr) -> Result<Connection, Parting> {
    let own: IpAddr = match address.ip() {
        ip if is_loopback(ip) => ip,
        IpAddr::V4(_) => Ipv4Addr::UNSPECIFIED.into(),
        IpAddr::V6(_) => Ipv6Addr::UNSPECIFIED.into(),
    };
    let lost = |error: &dyn std::fmt::Debug| {
        log::warn!("{address} cannot be called: {error:?}");
        Parting::Lost
    };
    let endpoint = UdpSocket::bind((own, 0)).and_then(|socket| endpoint_on(socket, None));
    let endpoint = endpoint.map_err(|error| lost(&error))?;
    let settings = quic::guest_settings().map_err(|error| lost(&error))?;
    let ringing = endpoint.connect_with(settings, address, HOST_NAME).map_err(|error| lost(&error))?;
    timeout(RINGING_TIME, ringing).await.map_err(|_| Parting::Lost)?.map_err(|error| Parting::of(&error))
}

fn fingerprint_of(connection: &Connection) -> Option<HostFingerprint> {
    let certificates = connection.peer_identity()?.downcast::<Vec<CertificateDer<'static>>>().ok()?;
    certificates.first().map(HostFingerprint::of)
}

async fn greet(
    greeting: &mut Greeting,
    host: &HostFingerprint,
    admission: Admission<'_>,
    secret: &PcSecret,
    version: &str,
) -> Result<(), Parting> {
    if matches!(admission, Admission::Code(_, Some(known)) | Admission::Pass(known) if known != host) {
        return Err(Parting::OtherHost);
    }
    greeting.say(&Hello { version: version.to_owned() }).await?;
    match admission {
        Admission::Pass(_) => greeting.say(&Knock::Pass(secret.pass_for(host))).await?,
        Admission::Code(code, _) => {
            let (exchange, own_half) = greeting.begin_exchange(code, End::Guest)?;
            greeting.say(&Knock::Code(own_half)).await?;
            let key = exchange.finish(&greeting.hear::<Vec<u8>>().await?)?;
            greeting.say(&key.proof(End::Guest)).await?;
            if !key.is_proof(End::Host, &greeting.hear::<Vec<u8>>().await?) {
                return Err(Parting::WrongCode);
            }
            greeting.say(&secret.pass_for(host)).await?;
        }
    }
    greeting.hear().await
}
