//! The settings of QUIC and TLS, and the one thread that drives them.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use quinn::crypto::rustls::{QuicClientConfig, QuicServerConfig};
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::crypto::{CryptoProvider, verify_tls12_signature, verify_tls13_signature};
use rustls::pki_types::{CertificateDer, ServerName, UnixTime};
use rustls::{DigitallySignedStruct, SignatureScheme};
use tokio::runtime::{Builder, Handle};

use super::{HostIdentity, limits};
use crate::basics::message::{Message, message};

/// QUIC's own first guess is for the internet, and would make a lost packet cost a second.
const FIRST_GUESS_OF_ROUND_TRIP: Duration = Duration::from_millis(40);

pub(super) fn cannot_start(error: impl std::fmt::Display) -> Message {
    message!("network-cannot-start", error = error.to_string())
}

/// The runtime of all links. Its thread starts when a class is first started or joined, and sleeps when there is none.
pub(super) fn runtime() -> Result<&'static Handle, Message> {
    static RUNTIME: OnceLock<std::io::Result<Handle>> = OnceLock::new();
    let start = || {
        let runtime = Builder::new_current_thread().enable_all().build()?;
        let handle = runtime.handle().clone();
        std::thread::Builder::new().spawn(move || runtime.block_on(std::future::pending::<()>()))?;
        Ok(handle)
    };
    RUNTIME.get_or_init(start).as_ref().map_err(cannot_start)
}

#[expect(
    deprecated,
    reason = "ring lacks only post-quantum key exchange, and it builds for Windows with no more tools"
)]
fn cryptography() -> Arc<CryptoProvider> {
    Arc::new(rustls::crypto::ring::default_provider())
}

/// A link has one stream, which the trainee's PC opens.
fn transport(streams_from_other_end: u8) -> Arc<quinn::TransportConfig> {
    let mut transport = quinn::TransportConfig::default();
    transport
        .max_concurrent_bidi_streams(streams_from_other_end.into())
        .max_concurrent_uni_streams(0_u8.into())
        .datagram_receive_buffer_size(None)
        .max_idle_timeout(limits::SILENCE.try_into().ok())
        .keep_alive_interval(Some(limits::KEEP_ALIVE_EVERY))
        .initial_rtt(FIRST_GUESS_OF_ROUND_TRIP);
    Arc::new(transport)
}

pub(super) fn host_settings(identity: &HostIdentity) -> Result<quinn::ServerConfig, Message> {
    let tls = rustls::ServerConfig::builder_with_provider(cryptography())
        .with_protocol_versions(&[&rustls::version::TLS13])
        .and_then(|tls| {
            tls.with_no_client_auth().with_single_cert(vec![identity.certificate()], identity.private_key())
        })
        .map_err(cannot_start)?;
    let mut settings =
        quinn::ServerConfig::with_crypto(Arc::new(QuicServerConfig::try_from(tls).map_err(cannot_start)?));
    // A link stays at its address, because the limits are counted by address.
    settings.transport_config(transport(1)).migration(false).max_incoming(limits::LINKS_IN_ALL);
    settings.incoming_buffer_size(64 << 10);
    Ok(settings)
}

pub(super) fn guest_settings() -> Result<quinn::ClientConfig, Message> {
    let provider = cryptography();
    let tls = rustls::ClientConfig::builder_with_provider(provider.clone())
        .with_protocol_versions(&[&rustls::version::TLS13])
        .map_err(cannot_start)?
        .dangerous()
        .with_custom_certificate_verifier(Arc::new(AnyCertificateWithItsKey(provider)))
        .with_no_client_auth();
    let mut settings = quinn::ClientConfig::new(Arc::new(QuicClientConfig::try_from(tls).map_err(cannot_start)?));
    settings.transport_config(transport(0));
    Ok(settings)
}

/// Accepts any certificate whose private key the host really has.
///
/// A lab has no authority that could vouch for a certificate. The greeting proves the host instead, by the code or by
/// its fingerprint, before anything else is sent.
#[derive(Debug)]
struct AnyCertificateWithItsKey(Arc<CryptoProvider>);

impl ServerCertVerifier for AnyCertificateWithItsKey {
    fn verify_server_cert(
        &self,
        _: &CertificateDer<'_>,
        _: &[CertificateDer<'_>],
        _: &ServerName<'_>,
        _: &[u8],
        _: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        signed: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls12_signature(signed, certificate, signature, &self.0.signature_verification_algorithms)
    }

    fn verify_tls13_signature(
        &self,
        signed: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls13_signature(signed, certificate, signature, &self.0.signature_verification_algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.0.signature_verification_algorithms.supported_schemes()
    }
}
