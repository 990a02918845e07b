//! The host's end: listens while a class is open, and lets in the PCs that prove the code.

use std::net::{IpAddr, SocketAddr, UdpSocket};
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use governor::clock::MonotonicClock;
use quinn::{Connection, Endpoint, Incoming};
use tokio::runtime::Handle;
use tokio::time::timeout;

use super::discovery::Announcement;
use super::gate::{CodeVerdict, Gate};
use super::greeting::{End, Greeting, Hello, Knock};
use super::socket::endpoint_on;
use super::{ClassCode, HostIdentity, Inbox, NetLink, Parting, PcKey, limits, quic};
use crate::basics::locking::lock;
use crate::basics::message::{Message, message};

/// How long closing waits for the trainees' PCs to be told.
const TIME_TO_SAY_GOODBYE: Duration = Duration::from_millis(500);

/// A PC that has been let in.
pub struct Guest {
    pub key: PcKey,
    pub link: NetLink,
    pub inbox: Inbox,
}

/// The class behind a listener.
pub trait Reception: Send + Sync + 'static {
    /// Whether this PC has a seat, and so may come back without the code. It must answer at once.
    fn knows(&self, key: &PcKey) -> bool;

    /// Serves a PC until its link ends. Each has a thread of its own, so that none can keep another waiting.
    fn serve(&self, guest: Guest);
}

/// All that is needed to greet a PC.
struct Door {
    code: ClassCode,
    version: String,
    gate: Mutex<Gate<MonotonicClock>>,
    reception: Arc<dyn Reception>,
    runtime: Handle,
}

/// A link's place in the gate's count, which it gives up when it is dropped.
struct CountedLink(Arc<Door>, IpAddr);

impl Drop for CountedLink {
    fn drop(&mut self) {
        self.0.gate().leave(self.1);
    }
}

impl Door {
    fn gate(&self) -> MutexGuard<'_, Gate<MonotonicClock>> {
        lock(&self.gate)
    }

    async fn answer_calls(self: Arc<Self>, endpoint: Endpoint) {
        while let Some(call) = endpoint.accept().await {
            let address = call.remote_address().ip();
            if !call.remote_address_validated() {
                // The caller must show that the address is its own, so that it cannot use up another PC's limits.
                _ = call.retry();
            } else if self.gate().enter(address) {
                self.runtime.spawn(self.clone().answer(call, CountedLink(self.clone(), address)));
            } else {
                call.refuse();
            }
        }
    }

    async fn answer(self: Arc<Self>, call: Incoming, counted: CountedLink) {
        let Ok(Ok(connection)) = timeout(limits::GREETING_TIME, call.into_future()).await else { return };
        match timeout(limits::GREETING_TIME, self.greet(&connection)).await.unwrap_or(Err(Parting::Lost)) {
            Ok(guest) => {
                let serving = std::thread::Builder::new().spawn(move || {
                    self.reception.serve(guest);
                    drop(counted);
                });
                _ = serving.inspect_err(|error| log::warn!("a PC cannot be served: {error}"));
            }
            Err(reason) => _ = reason.close(&connection),
        }
    }

    async fn greet(&self, connection: &Connection) -> Result<Guest, Parting> {
        let mut greeting = Greeting::open(connection, End::Host).await?;
        // The link is closed while its streams are still open, so that the other end hears the reason first.
        let key = self.identify(&mut greeting).await.map_err(|reason| reason.close(connection))?;
        let Greeting { connection, sending, receiving } = greeting;
        let inbox = Inbox::of_host(connection.clone(), receiving, &self.runtime);
        Ok(Guest { key, link: NetLink::new(connection, sending, &self.runtime), inbox })
    }

    async fn identify(&self, greeting: &mut Greeting) -> Result<PcKey, Parting> {
        let Hello { version } = greeting.hear().await?;
        if version != self.version {
            return Err(Parting::OtherVersion {
                host: self.version.clone(),
                guest: version.chars().take(60).collect(),
            });
        }
        let key = match greeting.hear().await? {
            Knock::Pass(pass) => {
                Some(PcKey::of(&pass)).filter(|key| self.reception.knows(key)).ok_or(Parting::NotKnown)?
            }
            Knock::Code(guests_half) => {
                self.check_code(greeting, &guests_half).await?;
                PcKey::of(&greeting.hear::<Vec<u8>>().await?)
            }
        };
        greeting.say(&()).await.map(|()| key)
    }

    /// The guest proves the code first. Were the host first, a guest could try a code without being counted.
    async fn check_code(&self, greeting: &mut Greeting, guests_half: &[u8]) -> Result<(), Parting> {
        let (exchange, own_half) = greeting.begin_exchange(&self.code, End::Host)?;
        let key = exchange.finish(guests_half)?;
        greeting.say(&own_half).await?;
        let proof: Vec<u8> = greeting.hear().await?;
        let verdict = self.gate().judge(greeting.connection.remote_address().ip(), || key.is_proof(End::Guest, &proof));
        match verdict {
            CodeVerdict::Right => greeting.say(&key.proof(End::Host)).await,
            CodeVerdict::Wrong => Err(Parting::WrongCode),
            CodeVerdict::MustWait(wait) => Err(Parting::TooManyGuesses { wait_seconds: wait.as_secs() + 1 }),
        }
    }
}

/// An open port. Dropping it closes the port and every link, and the trainees' PCs then try to come back.
pub struct OpenPort {
    endpoint: Endpoint,
    address: SocketAddr,
    runtime: Handle,
    announcement: Option<Announcement>,
}

impl OpenPort {
    /// Takes the port. Nothing is answered until `admit` is called.
    pub fn bind(address: SocketAddr, identity: &HostIdentity) -> Result<Self, Message> {
        let cannot_listen = |error: std::io::Error| match error.kind() {
            std::io::ErrorKind::AddrInUse => message!("network-port-in-use", port = address.port().to_string()),
            _ => message!("network-cannot-listen", address = address.to_string(), error),
        };
        let (runtime, settings) = (quic::runtime()?.clone(), quic::host_settings(identity)?);
        let socket = UdpSocket::bind(address).map_err(cannot_listen)?;
        let address = socket.local_addr().map_err(cannot_listen)?;
        let endpoint = {
            let _inside = runtime.enter();
            endpoint_on(socket, Some(settings))
        };
        Ok(Self { endpoint: endpoint.map_err(cannot_listen)?, address, runtime, announcement: None })
    }

    /// Lets in the PCs that have this code and this version. Unless the address is loopback, the title is announced.
    pub fn admit(&mut self, title: &str, code: ClassCode, version: String, reception: Arc<dyn Reception>) {
        let gate = Mutex::new(Gate::new(MonotonicClock));
        let door = Door { code, version, gate, reception, runtime: self.runtime.clone() };
        self.runtime.spawn(Arc::new(door).answer_calls(self.endpoint.clone()));
        self.announcement = Announcement::begin(title, self.address);
    }

    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// Ends every link, and waits a moment for the reason to be sent.
    pub fn close(&mut self, reason: &Parting) {
        self.announcement = None;
        self.endpoint.close(0_u8.into(), &reason.spelling());
        self.runtime.block_on(async { _ = timeout(TIME_TO_SAY_GOODBYE, self.endpoint.wait_idle()).await });
    }
}

impl Drop for OpenPort {
    fn drop(&mut self) {
        self.close(&Parting::Lost);
    }
}
