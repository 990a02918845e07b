//! Dates and times of day, read as people write them.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::message::Message;
use crate::basics::message::{message, shown_as_text};
use crate::basics::units::{TICKS_PER_SECOND, Ticks};

/// What the station clock reads. Files give it as `"18:55"` or `"18:55:30"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct TimeOfDay {
    seconds: u32,
}

impl TimeOfDay {
    pub const MORNING: Self = Self { seconds: 10 * 3600 };

    /// The time without its seconds, such as "18:55".
    pub fn to_the_minute(self) -> String {
        format!("{:02}:{:02}", self.seconds / 3600, self.seconds / 60 % 60)
    }

    /// The minutes between two times, taking the shorter way round the clock.
    pub fn minutes_from(self, other: Self) -> u32 {
        let apart = (self.seconds / 60).abs_diff(other.seconds / 60);
        apart.min(24 * 60 - apart)
    }

    /// How many midnights pass in `span`, starting from this time of day.
    pub fn days_in(self, span: Ticks) -> u32 {
        (self.seconds + span.0 / TICKS_PER_SECOND) / (24 * 3600)
    }

    pub fn after(self, span: Ticks) -> Self {
        Self { seconds: (self.seconds + span.0 / TICKS_PER_SECOND) % (24 * 3600) }
    }
}

impl TryFrom<String> for TimeOfDay {
    type Error = Message;

    fn try_from(text: String) -> Result<Self, Message> {
        // People write 18:55, 18.55, 18-55, 1855 and 18 55, often with "hrs".
        let digits = ascii_digits(text.trim().to_lowercase().trim_end_matches(['h', 'r', 's', '.', ' ']));
        let parts: Option<Vec<u32>> = match digits.parse::<u32>() {
            Ok(number) if (3..=4).contains(&digits.len()) => Some(vec![number / 100, number % 100]),
            _ => {
                let parts = digits.split([':', '.', '-', ' ']).filter(|part| !part.is_empty());
                // "18.5" could be 18:05, 18:30 or 18:50.
                parts
                    .enumerate()
                    .map(|(index, part)| part.parse().ok().filter(|_| index == 0 || part.len() == 2))
                    .collect()
            }
        };
        match parts.as_deref() {
            Some(&[h @ 0..24, m @ 0..60]) => Ok(Self { seconds: h * 3600 + m * 60 }),
            Some(&[h @ 0..24, m @ 0..60, s @ 0..60]) => Ok(Self { seconds: h * 3600 + m * 60 + s }),
            _ => Err(message!("unit-not-a-time-of-day", text)),
        }
    }
}

impl fmt::Display for TimeOfDay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let s = self.seconds;
        write!(f, "{:02}:{:02}:{:02}", s / 3600, s / 60 % 60, s % 60)
    }
}

/// A day of the calendar. People and files give it day first, as `"28/12/2013"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct Date(pub jiff::civil::Date);

impl Date {
    /// The date of a run that gives none. A run must not depend on the real date.
    pub const ANY: Self = Self(jiff::civil::date(2026, 1, 1));

    pub fn after(self, days: u32) -> Self {
        Self(self.0.saturating_add(jiff::SignedDuration::from_hours(24 * i64::from(days))))
    }
}

impl TryFrom<String> for Date {
    type Error = Message;

    fn try_from(text: String) -> Result<Self, Message> {
        let parts: Option<Vec<i16>> =
            ascii_digits(&text).split(['/', '.', '-']).map(|part| part.trim().parse().ok()).collect();
        let date = match parts.as_deref() {
            Some(&[day @ 1..=31, month @ 1..=12, year @ 0..100]) => Some((2000 + year, month, day)),
            Some(
                &[day @ 1..=31, month @ 1..=12, year @ 1900..=9999]
                | &[year @ 1900..=9999, month @ 1..=12, day @ 1..=31],
            ) => Some((year, month, day)),
            _ => None,
        };
        let date = date.and_then(|(year, month, day)| jiff::civil::Date::new(year, month as i8, day as i8).ok());
        date.map(Self).ok_or_else(|| message!("unit-not-a-date", text))
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}/{:02}/{}", self.0.day(), self.0.month(), self.0.year())
    }
}

/// Replaces the digits of Indian scripts with 0 to 9. A keyboard set to such a script types that script's digits.
pub fn ascii_digits(text: &str) -> String {
    // Devanagari to Malayalam are blocks of 128, each with its digits at the same place.
    let digit = |letter: char| {
        (0x0900..0x0d80)
            .contains(&u32::from(letter))
            .then(|| char::from_digit((u32::from(letter) % 128).checked_sub(0x66)?, 10))
    };
    text.chars().map(|letter| digit(letter).flatten().unwrap_or(letter)).collect()
}

/// A moment by the PC's own clock, to the second. Files give it as `"2026-12-24 14:00"` or `"24/12/2026 14:00"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(try_from = "String", into = "String")]
pub struct RealTime(jiff::civil::DateTime);

shown_as_text!(RealTime);

impl RealTime {
    pub fn now() -> Self {
        let now = jiff::ZonedDateTime::now().datetime();
        Self(now.with().subsec_nanosecond(0).build().unwrap_or(now))
    }

    pub fn on(date: Date, time: TimeOfDay) -> Self {
        Self(date.0.at(0, 0, 0, 0)).after(Duration::from_secs(time.seconds.into()))
    }

    pub fn after(self, span: Duration) -> Self {
        Self(self.0.saturating_add(Duration::from_secs(span.as_secs())))
    }

    /// The time from `earlier` to this moment. It is zero if `earlier` is in fact later.
    pub fn since(self, earlier: Self) -> Duration {
        self.0.duration_since(earlier.0).try_into().unwrap_or_default()
    }

    pub fn date(self) -> Date {
        Date(self.0.date())
    }

    pub fn time(self) -> TimeOfDay {
        TimeOfDay { seconds: self.since(Self(self.0.start_of_day())).as_secs() as u32 }
    }

    /// The spelling in files, such as `2026-12-20 14:05:09`. Times in this form sort as text.
    pub fn spelling(self) -> String {
        self.0.strftime("%Y-%m-%d %H:%M:%S").to_string()
    }
}

impl TryFrom<String> for RealTime {
    type Error = Message;

    fn try_from(text: String) -> Result<Self, Message> {
        let read = |(date, time): (&str, &str)| {
            Some(Self::on(date.to_owned().try_into().ok()?, time.to_owned().try_into().ok()?))
        };
        text.trim().split_once([' ', 'T']).and_then(read).ok_or_else(|| message!("examination-not-a-time", text))
    }
}

impl From<RealTime> for String {
    fn from(time: RealTime) -> Self {
        time.spelling()
    }
}

/// The date and the time to the minute, such as "24/12/2026 14:00".
impl fmt::Display for RealTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.date(), self.time().to_the_minute())
    }
}
