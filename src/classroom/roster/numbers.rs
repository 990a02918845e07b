//! Roll and PF numbers, as spreadsheets write them and spoil them.

use super::name_cell::is_short_code;
use crate::storage::RollNumber;

/// The letters of an HRMS ID, which has no digits.
const HRMS_LETTERS: usize = 6;

/// What a cell of the column of numbers holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NumberCell {
    Number(RollNumber),
    /// A number such as 1.23E+10, whose last digits Excel has dropped.
    Rounded,
    /// Nothing, or a word such as "Awaited".
    Missing,
}

impl NumberCell {
    pub fn of(text: &str) -> Self {
        let text = text.trim().trim_start_matches(['\'', '`']);
        let are_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let number = |text: &str| RollNumber::new(text).map_or(Self::Missing, Self::Number);
        if let Some((mantissa, exponent)) = text.to_ascii_uppercase().split_once('E')
            && (exponent.starts_with('+') || mantissa.contains('.'))
            && let (digits, Ok(exponent)) = (mantissa.replacen(['.', ','], "", 1), exponent.parse::<u16>())
            && are_digits(&digits)
        {
            return if digits.len() == usize::from(exponent) + 1 { number(&digits) } else { Self::Rounded };
        }
        let whole = [".0", ".00", ",0", ",00"].iter().find_map(|zeros| text.strip_suffix(zeros)).unwrap_or(text);
        let is_grouped = whole.split(',').all(are_digits) && whole.rsplit(',').next().is_some_and(|it| it.len() == 3);
        let is_hrms_id = text.len() == HRMS_LETTERS
            && text
                .split_at_checked(HRMS_LETTERS / 2)
                .is_some_and(|(start, end)| is_short_code(start) && is_short_code(end));
        if are_digits(whole) || is_grouped {
            number(&whole.replace(',', ""))
        } else if text.contains(char::is_numeric) && !text.starts_with('#') || is_hrms_id {
            number(text)
        } else {
            Self::Missing
        }
    }

    pub fn number(self) -> Option<RollNumber> {
        match self {
            Self::Number(number) => Some(number),
            Self::Rounded | Self::Missing => None,
        }
    }
}

/// Whether a cell under no heading looks like a roll or PF number, and not like a mark, a date or a mobile number.
pub fn looks_like_roll_number(text: &str) -> bool {
    let digits = text.chars().filter(char::is_ascii_digit).count();
    let is_mobile = digits == 10 && text.starts_with(['6', '7', '8', '9']);
    (digits > 3 || digits > 2 && text.starts_with('0'))
        && !is_mobile
        && text.chars().all(|it| it.is_ascii_alphanumeric())
}
