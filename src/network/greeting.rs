//! The first messages of a link, in which each end proves that it knows the code without sending it.
//!
//! SPAKE2 gives both ends one key only if they have the same code and the same TLS session. So a PC in the middle is found
//! out, and a PC that listens or takes part learns nothing that would let it try codes by itself.

use quinn::{Connection, RecvStream, SendStream};
use ring::hmac;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use spake2::{Ed25519Group, Identity, Password, Spake2};

use super::link::{frame, parse, read_frame};
use super::{ClassCode, Parting, limits};

/// The first message. Every release must go on sending and reading it, so that two releases can tell that they differ.
#[derive(Deserialize, Serialize)]
pub(super) struct Hello {
    pub version: String,
}

/// How a trainee's PC asks to be let in.
#[derive(Deserialize, Serialize)]
pub(super) enum Knock {
    /// The PC's half of the exchange.
    Code(Vec<u8>),
    /// The pass of a PC that has joined this host before. It needs no code, so other PCs' guesses cannot keep it out.
    Pass(Vec<u8>),
}

/// The two ends of a link.
#[derive(Clone, Copy)]
pub(super) enum End {
    Guest,
    Host,
}

impl End {
    fn name(self) -> &'static [u8] {
        match self {
            Self::Guest => b"guest",
            Self::Host => b"host",
        }
    }
}

/// A link that is still being greeted.
pub(super) struct Greeting {
    pub connection: Connection,
    pub sending: SendStream,
    pub receiving: RecvStream,
}

impl Greeting {
    pub async fn open(connection: &Connection, end: End) -> Result<Self, Parting> {
        let streams = match end {
            End::Guest => connection.open_bi().await,
            End::Host => connection.accept_bi().await,
        };
        let (sending, receiving) = streams.map_err(|error| Parting::of(&error))?;
        Ok(Self { connection: connection.clone(), sending, receiving })
    }

    pub async fn say(&mut self, message: &impl Serialize) -> Result<(), Parting> {
        self.sending.write_all(&frame(message)).await.map_err(|_| Parting::from_closed(&self.connection))
    }

    pub async fn hear<T: DeserializeOwned>(&mut self) -> Result<T, Parting> {
        parse(&read_frame(&self.connection, &mut self.receiving, limits::GREETING_BYTES).await?)
    }

    /// Begins the exchange. Returns it with the half that is to be sent.
    pub fn begin_exchange(&self, code: &ClassCode, end: End) -> Result<(KeyExchange, Vec<u8>), Parting> {
        let mut session = [0; 32];
        let exported = self.connection.export_keying_material(&mut session, b"EXPORTER-panel-trainer-code", b"");
        exported.map_err(|_| Parting::Lost)?;
        let identity = |end: End| Identity::new(&[&session[..], end.name()].concat());
        let (code, guest, host) = (Password::new(code.digits()), identity(End::Guest), identity(End::Host));
        let (exchange, half) = match end {
            End::Guest => Spake2::start_a(&code, &guest, &host),
            End::Host => Spake2::start_b(&code, &guest, &host),
        };
        Ok((KeyExchange(exchange), half))
    }
}

/// An exchange that waits for the other end's half.
pub(super) struct KeyExchange(Spake2<Ed25519Group>);

impl KeyExchange {
    pub fn finish(self, other_half: &[u8]) -> Result<AgreedKey, Parting> {
        let key = self.0.finish(other_half).map_err(|_| Parting::Malformed)?;
        Ok(AgreedKey(hmac::Key::new(hmac::HMAC_SHA256, &key)))
    }
}

/// The key that an exchange gave. Each end signs its own name with it, to show that it has the same one.
pub(super) struct AgreedKey(hmac::Key);

impl AgreedKey {
    pub fn proof(&self, by: End) -> Vec<u8> {
        hmac::sign(&self.0, by.name()).as_ref().to_vec()
    }

    pub fn is_proof(&self, by: End, proof: &[u8]) -> bool {
        hmac::verify(&self.0, by.name(), proof).is_ok()
    }
}
