//! A link between two PCs. Each message is four bytes of length and then JSON.

use std::num::NonZeroU32;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use governor::{DefaultDirectRateLimiter, RateLimiter};
use quinn::{Connection, ConnectionError, RecvStream, SendStream};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tokio::runtime::Handle;
use tokio::sync::mpsc;

use super::limits;
use crate::basics::message::{Message, message};

/// Why a link has ended, or could not be made. The end that closes a link tells the other.
///
/// Every release must go on understanding `OtherVersion`.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum Parting {
    /// Nothing answers, or the other PC has fallen silent.
    Lost,
    WrongCode,
    TooManyGuesses {
        wait_seconds: u64,
    },
    OtherVersion {
        host: String,
        guest: String,
    },
    /// The host does not know this PC, which must then give the code.
    NotKnown,
    /// The host at this address is not the one that this PC joined.
    OtherHost,
    Oversized,
    Malformed,
    Flooding,
    ClassEnded,
    /// The instructor has freed the trainee's name.
    SeatFreed,
    /// The trainee has left the class.
    Left,
}

impl Parting {
    /// The reason, as it is told to a trainee.
    pub fn message(&self) -> Message {
        match self {
            Self::Lost => message!("network-no-answer"),
            Self::WrongCode | Self::NotKnown => message!("network-wrong-code"),
            Self::TooManyGuesses { wait_seconds } => message!("network-too-many-guesses", seconds = wait_seconds),
            Self::OtherVersion { host, guest } => {
                let plain = |version: &str| version.replace(char::is_control, " ");
                message!("network-other-version", host = plain(host), own = plain(guest))
            }
            Self::OtherHost => message!("network-other-host"),
            Self::Oversized => message!("network-oversized"),
            Self::Malformed => message!("network-malformed"),
            Self::Flooding => message!("network-flooding"),
            Self::ClassEnded => message!("network-class-ended"),
            Self::SeatFreed => message!("network-seat-freed"),
            Self::Left => message!("network-left"),
        }
    }

    pub(super) fn spelling(&self) -> Vec<u8> {
        serde_json::to_vec(self).unwrap_or_default()
    }

    pub(super) fn of(error: &ConnectionError) -> Self {
        match error {
            ConnectionError::ApplicationClosed(close) => serde_json::from_slice(&close.reason).unwrap_or(Self::Lost),
            _ => Self::Lost,
        }
    }

    /// Why a connection can no longer be read or written.
    pub(super) fn from_closed(connection: &Connection) -> Self {
        connection.close_reason().map_or(Self::Lost, |error| Self::of(&error))
    }

    /// Closes a connection for this reason.
    pub(super) fn close(self, connection: &Connection) -> Self {
        if connection.close_reason().is_none() {
            connection.close(0_u8.into(), &self.spelling());
        }
        self
    }
}

pub(super) fn frame(message: &impl Serialize) -> Vec<u8> {
    let body = serde_json::to_vec(message).unwrap_or_default();
    [&u32::try_from(body.len()).unwrap_or(u32::MAX).to_be_bytes()[..], &body].concat()
}

/// Reads one message. Memory is taken only as its bytes arrive, and none at all if it claims to be too large.
pub(super) async fn read_frame(
    connection: &Connection,
    stream: &mut RecvStream,
    most_bytes: usize,
) -> Result<Vec<u8>, Parting> {
    let mut length = [0; 4];
    stream.read_exact(&mut length).await.map_err(|_| Parting::from_closed(connection))?;
    let length = usize::try_from(u32::from_be_bytes(length)).ok().filter(|&length| length <= most_bytes);
    let (length, mut body) = (length.ok_or(Parting::Oversized)?, Vec::new());
    while body.len() < length {
        let chunk = stream.read_chunk(length - body.len(), true).await.ok().flatten();
        body.extend_from_slice(&chunk.ok_or_else(|| Parting::from_closed(connection))?.bytes);
    }
    Ok(body)
}

pub(super) fn parse<T: DeserializeOwned>(body: &[u8]) -> Result<T, Parting> {
    serde_json::from_slice(body).map_err(|_| Parting::Malformed)
}

/// The sending end of a link. Sending never waits. Its clones are the same link.
#[derive(Clone)]
pub struct NetLink {
    connection: Connection,
    frames: mpsc::UnboundedSender<Vec<u8>>,
    backlog_bytes: Arc<AtomicUsize>,
}

impl NetLink {
    pub(super) fn new(connection: Connection, mut stream: SendStream, runtime: &Handle) -> Self {
        let ((frames, mut waiting), backlog_bytes) =
            (mpsc::unbounded_channel::<Vec<u8>>(), Arc::<AtomicUsize>::default());
        let backlog = backlog_bytes.clone();
        runtime.spawn(async move {
            while let Some(frame) = waiting.recv().await
                && stream.write_all(&frame).await.is_ok()
            {
                backlog.fetch_sub(frame.len(), Ordering::Relaxed);
            }
        });
        Self { connection, frames, backlog_bytes }
    }

    /// A message that is sent on a link that has ended is dropped. The reading end reports the loss.
    pub fn send(&self, message: &impl Serialize) {
        self.send_bytes(frame(message));
    }

    pub(super) fn send_bytes(&self, frame: Vec<u8>) {
        if self.backlog_bytes.fetch_add(frame.len(), Ordering::Relaxed) > limits::BACKLOG_BYTES {
            self.close(Parting::Lost);
        } else {
            _ = self.frames.send(frame);
        }
    }

    /// Ends the link at once. What has not yet been sent is dropped.
    pub fn close(&self, reason: Parting) {
        reason.close(&self.connection);
    }

    pub fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.backlog_bytes, &other.backlog_bytes)
    }
}

/// How much a trainee's PC may still send.
struct FloodGuard {
    messages: DefaultDirectRateLimiter,
    kilobytes: DefaultDirectRateLimiter,
}

impl FloodGuard {
    fn allows(&self, bytes: usize) -> bool {
        let kilobytes = u32::try_from(bytes / 1024).ok().and_then(NonZeroU32::new);
        self.messages.check().is_ok()
            && kilobytes.is_none_or(|count| matches!(self.kilobytes.check_n(count), Ok(Ok(()))))
    }
}

/// The reading end of a link. Dropping it ends the link.
pub struct Inbox {
    connection: Connection,
    stream: RecvStream,
    runtime: Handle,
    most_bytes: usize,
    flood_guard: Option<FloodGuard>,
}

impl Inbox {
    pub(super) fn of_host(connection: Connection, stream: RecvStream, runtime: &Handle) -> Self {
        let flood_guard = Some(FloodGuard {
            messages: RateLimiter::direct(limits::GUEST_MESSAGES.quota()),
            kilobytes: RateLimiter::direct(limits::GUEST_KILOBYTES.quota()),
        });
        Self { connection, stream, runtime: runtime.clone(), most_bytes: limits::GUEST_MESSAGE_BYTES, flood_guard }
    }

    pub(super) fn of_guest(connection: Connection, stream: RecvStream, runtime: &Handle) -> Self {
        Self { connection, stream, runtime: runtime.clone(), most_bytes: limits::HOST_MESSAGE_BYTES, flood_guard: None }
    }

    /// Waits for the next message. One that breaks a limit ends the link.
    pub fn receive<T: DeserializeOwned>(&mut self) -> Result<T, Parting> {
        let body = self.runtime.block_on(read_frame(&self.connection, &mut self.stream, self.most_bytes));
        let message = body.and_then(|body| match self.flood_guard.as_ref().is_none_or(|it| it.allows(body.len())) {
            true => parse(&body),
            false => Err(Parting::Flooding),
        });
        message.map_err(|reason| reason.close(&self.connection))
    }
}

impl Drop for Inbox {
    fn drop(&mut self) {
        Parting::Lost.close(&self.connection);
    }
}
