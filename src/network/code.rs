//! The code that lets a trainee into a class.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::random_number;
use crate::basics::calendar::ascii_digits;
use crate::basics::message::{Message, message};

const DIGITS: usize = 8;

/// Eight digits, which the instructor shows to the class. They never cross the network.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(try_from = "String", into = "String")]
pub struct ClassCode(String);

impl ClassCode {
    pub fn random() -> Result<Self, Message> {
        Ok(Self(format!("{:08}", random_number()? % 100_000_000)))
    }

    pub fn digits(&self) -> &str {
        &self.0
    }
}

/// Spaces and hyphens may stand between the digits, as people copy them from the screen.
impl FromStr for ClassCode {
    type Err = Message;

    fn from_str(typed: &str) -> Result<Self, Message> {
        let digits: String = ascii_digits(typed).chars().filter(|&it| !it.is_whitespace() && it != '-').collect();
        let is_code = digits.len() == DIGITS && digits.bytes().all(|byte| byte.is_ascii_digit());
        is_code.then_some(Self(digits)).ok_or_else(|| message!("network-code-is-eight-digits"))
    }
}

impl TryFrom<String> for ClassCode {
    type Error = Message;

    fn try_from(typed: String) -> Result<Self, Message> {
        typed.parse()
    }
}

impl From<ClassCode> for String {
    fn from(code: ClassCode) -> Self {
        code.0
    }
}

/// The code in two groups of four, which is easier to read across a room.
impl fmt::Display for ClassCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (first, second) = self.0.split_at(DIGITS / 2);
        write!(f, "{first} {second}")
    }
}
