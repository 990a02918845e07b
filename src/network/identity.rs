//! How the host and a trainee's PC know each other again after a lost connection or a restart.
//!
//! Every trainee knows the code, so the code alone cannot tell the instructor from a trainee, or one trainee from another.

use ring::rand::{SecureRandom as _, SystemRandom};
use ring::{digest, hmac};
use rustls::pki_types::{CertificateDer, PrivateKeyDer, PrivatePkcs8KeyDer};
use serde::{Deserialize, Serialize};

use crate::basics::message::{Message, message};

/// The name in every host's certificate. A host is known by its fingerprint and not by this.
pub(super) const HOST_NAME: &str = "panel-trainer";

fn random_bytes<const COUNT: usize>() -> Result<[u8; COUNT], Message> {
    let mut bytes = [0; COUNT];
    SystemRandom::new().fill(&mut bytes).map_err(|_| message!("network-no-random-numbers"))?;
    Ok(bytes)
}

/// A number from the system's source of secret random numbers.
pub fn random_number() -> Result<u64, Message> {
    random_bytes().map(u64::from_le_bytes)
}

fn hash(bytes: &[u8]) -> Vec<u8> {
    digest::digest(&digest::SHA256, bytes).as_ref().to_vec()
}

/// The certificate and the private key of one class. The host keeps them, so that it is the same host after a restart.
#[derive(Clone, Deserialize, Serialize)]
pub struct HostIdentity {
    certificate: Vec<u8>,
    private_key: Vec<u8>,
}

impl HostIdentity {
    pub fn new() -> Result<Self, Message> {
        let made = rcgen::generate_simple_self_signed([HOST_NAME.to_owned()]);
        let made = made.map_err(|error| message!("network-cannot-start", error = error.to_string()))?;
        Ok(Self { certificate: made.cert.der().to_vec(), private_key: made.signing_key.serialize_der() })
    }

    pub(super) fn certificate(&self) -> CertificateDer<'static> {
        self.certificate.clone().into()
    }

    pub(super) fn private_key(&self) -> PrivateKeyDer<'static> {
        PrivatePkcs8KeyDer::from(self.private_key.clone()).into()
    }
}

/// The hash of a host's certificate. A trainee's PC goes back only to the host that it first joined.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct HostFingerprint(Vec<u8>);

impl HostFingerprint {
    pub(super) fn of(certificate: &CertificateDer<'_>) -> Self {
        Self(hash(certificate))
    }
}

/// The secret of a trainee's PC, which never leaves it.
#[derive(Clone, Deserialize, Serialize)]
pub struct PcSecret([u8; 32]);

impl PcSecret {
    pub fn new() -> Result<Self, Message> {
        random_bytes().map(Self)
    }

    /// What this PC shows to one host. It is of no use with any other host.
    pub(super) fn pass_for(&self, host: &HostFingerprint) -> Vec<u8> {
        hmac::sign(&hmac::Key::new(hmac::HMAC_SHA256, &self.0), &host.0).as_ref().to_vec()
    }
}

/// What the host knows a trainee's PC by. It is the hash of the PC's pass, so it cannot itself be used to get in.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct PcKey(Vec<u8>);

impl PcKey {
    pub(super) fn of(pass: &[u8]) -> Self {
        Self(hash(pass))
    }
}
