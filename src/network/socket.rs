//! The UDP socket under QUIC.
//!
//! quinn asks the system for options that make QUIC faster, and fails if any is refused, as it is under Wine. A class
//! does not need them, so a plain socket is used there.

use std::io::{self, IoSliceMut};
use std::net::{SocketAddr, UdpSocket};
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use quinn::udp::{RecvMeta, Transmit};
use quinn::{AsyncUdpSocket, Endpoint, EndpointConfig, Runtime as _, ServerConfig, TokioRuntime, UdpPoller};
use tokio::io::ReadBuf;

/// One end of QUIC on this socket. It accepts calls only if it has a host's settings. Call it inside the runtime.
pub(super) fn endpoint_on(socket: UdpSocket, as_host: Option<ServerConfig>) -> io::Result<Endpoint> {
    let socket = TokioRuntime.wrap_udp_socket(socket.try_clone()?).or_else(|refusal| {
        log::info!("a plain socket is used, because the system refused an option: {refusal}");
        PlainSocket::wrap(socket)
    })?;
    Endpoint::new_with_abstract_socket(EndpointConfig::default(), as_host, socket, Arc::new(TokioRuntime))
}

/// A socket that sends and receives one packet at a time, with no options.
#[derive(Debug)]
pub(super) struct PlainSocket {
    receiver: tokio::net::UdpSocket,
    sender: UdpSocket,
}

impl PlainSocket {
    pub(super) fn wrap(socket: UdpSocket) -> io::Result<Arc<dyn AsyncUdpSocket>> {
        let sender = socket.try_clone()?;
        // On Windows each handle to a socket may have its own mode.
        [&socket, &sender].into_iter().try_for_each(|handle| handle.set_nonblocking(true))?;
        Ok(Arc::new(Self { receiver: tokio::net::UdpSocket::from_std(socket)?, sender }))
    }
}

impl AsyncUdpSocket for PlainSocket {
    fn create_io_poller(self: Arc<Self>) -> Pin<Box<dyn UdpPoller>> {
        Box::pin(AlwaysWritable)
    }

    /// A packet that cannot be sent counts as lost, and QUIC sends its contents again.
    fn try_send(&self, transmit: &Transmit<'_>) -> io::Result<()> {
        _ = self.sender.send_to(transmit.contents, transmit.destination);
        Ok(())
    }

    fn poll_recv(
        &self,
        context: &mut Context<'_>,
        buffers: &mut [IoSliceMut<'_>],
        received: &mut [RecvMeta],
    ) -> Poll<io::Result<usize>> {
        let Some((buffer, received)) = buffers.first_mut().zip(received.first_mut()) else { return Poll::Ready(Ok(0)) };
        let mut packet = ReadBuf::new(buffer);
        // Windows reports a packet that is too long as an error, and any error would end every link of the class.
        let Ok(addr) = ready!(self.receiver.poll_recv_from(context, &mut packet)) else {
            context.waker().wake_by_ref();
            return Poll::Pending;
        };
        let len = packet.filled().len();
        *received = RecvMeta { addr, len, stride: len, ..RecvMeta::default() };
        Poll::Ready(Ok(1))
    }

    fn local_addr(&self) -> io::Result<SocketAddr> {
        self.sender.local_addr()
    }
}

/// Tells quinn that it never has to wait before sending.
#[derive(Debug)]
struct AlwaysWritable;

impl UdpPoller for AlwaysWritable {
    fn poll_writable(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
        Poll::Ready(Ok(()))
    }
}
