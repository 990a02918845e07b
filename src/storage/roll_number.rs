//! A trainee's roll number or PF (provident fund) number.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::basics::message::shown_as_text;
use crate::basics::source::one_line;

/// The digit zero of each Indian script. The other nine digits follow it in order.
const INDIAN_ZEROS: [char; 9] = ['०', '০', '੦', '૦', '୦', '௦', '౦', '೦', '൦'];

/// The number by which an office knows a trainee. It is text, because it may have leading zeros and letters.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize, Serialize)]
#[serde(transparent)]
pub struct RollNumber(String);

shown_as_text!(RollNumber);

impl RollNumber {
    /// Returns None if the text has no letter or digit.
    pub fn new(text: &str) -> Option<Self> {
        text.contains(char::is_alphanumeric).then(|| Self(one_line(text)))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The form in which numbers are compared. It ignores letter case, spaces and the script of the digits.
    pub fn key(&self) -> String {
        let western = |letter: char| {
            let digit = |&zero: &char| char::from_digit(u32::from(letter).checked_sub(zero.into())?, 10);
            INDIAN_ZEROS.iter().find_map(digit).unwrap_or(letter)
        };
        self.0.to_uppercase().chars().filter(|letter| !letter.is_whitespace()).map(western).collect()
    }
}

impl fmt::Display for RollNumber {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}
