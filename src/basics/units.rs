//! Time, distance and speed as whole numbers, so that every run repeats exactly.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Sub, SubAssign};

use serde::{Deserialize, Serialize, Serializer};

use super::message::{Message, message};

pub const TICKS_PER_SECOND: u32 = 10;

/// An instant, counted in ticks from the start of a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize, Serialize)]
#[serde(transparent)]
pub struct Tick(u32);

/// A length of time. Files give it in seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "f64")]
pub struct Ticks(pub u32);

impl Tick {
    pub const START: Self = Self(0);
    pub const NEVER: Self = Self(u32::MAX);

    pub fn as_seconds(self) -> f64 {
        f64::from(self.0) / f64::from(TICKS_PER_SECOND)
    }

    pub fn from_seconds(seconds: f64) -> Self {
        Self((seconds * f64::from(TICKS_PER_SECOND)).round() as u32)
    }

    pub fn earlier_by(self, span: Ticks) -> Self {
        Self(self.0.saturating_sub(span.0))
    }

    /// The time from `earlier` to this instant. It is zero if `earlier` is in fact later.
    pub fn since(self, earlier: Self) -> Ticks {
        Ticks(self.0.saturating_sub(earlier.0))
    }
}

impl Add<Ticks> for Tick {
    type Output = Self;

    fn add(self, span: Ticks) -> Self {
        Self(self.0.saturating_add(span.0))
    }
}

impl Ticks {
    pub const ONE: Self = Self(1);
    /// The limit on any one time in a file, and on the length of a whole script.
    pub const LONGEST: Self = Self::seconds(1_000_000);

    pub const fn seconds(seconds: u32) -> Self {
        Self(seconds * TICKS_PER_SECOND)
    }

    pub fn as_seconds(self) -> f64 {
        Tick(self.0).as_seconds()
    }

    /// The seconds rounded up, as a countdown shows them.
    pub fn whole_seconds(self) -> u32 {
        self.0.div_ceil(TICKS_PER_SECOND)
    }
}

impl TryFrom<f64> for Ticks {
    type Error = Message;

    fn try_from(seconds: f64) -> Result<Self, Message> {
        if (0.0..=Self::LONGEST.as_seconds()).contains(&seconds) {
            Ok(Self((seconds * f64::from(TICKS_PER_SECOND)).round() as u32))
        } else {
            Err(message!("unit-time-out-of-range", most = Self::LONGEST.whole_seconds(), given = seconds.to_string()))
        }
    }
}

impl fmt::Display for Ticks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        message!("unit-seconds", seconds = self.as_seconds().to_string()).fmt(f)
    }
}

/// A distance in millimetres. Files give it in metres.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "f64")]
pub struct Mm(pub i64);

impl Mm {
    pub const ZERO: Self = Self(0);

    pub const fn metres(metres: i64) -> Self {
        Self(metres * 1000)
    }

    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }

    /// The distance in metres. It is not exact, so use it only for drawing and wording.
    pub fn as_metres(self) -> f32 {
        self.0 as f32 / 1000.0
    }
}

impl TryFrom<f64> for Mm {
    type Error = Message;

    fn try_from(metres: f64) -> Result<Self, Message> {
        if (1.0..=50_000.0).contains(&metres) {
            Ok(Self((metres * 1000.0).round() as i64))
        } else {
            Err(message!("unit-length-out-of-range", given = metres.to_string()))
        }
    }
}

impl Add for Mm {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Mm {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl AddAssign for Mm {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl SubAssign for Mm {
    fn sub_assign(&mut self, other: Self) {
        self.0 -= other.0;
    }
}

impl Sum for Mm {
    fn sum<I: Iterator<Item = Self>>(lengths: I) -> Self {
        lengths.fold(Self::ZERO, Add::add)
    }
}

/// A speed in millimetres a second. Files give it in km/h.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "f64")]
pub struct Speed(pub i64);

impl Speed {
    pub const REST: Self = Self(0);

    pub const fn kmh(kmh: i64) -> Self {
        Self(kmh * 10_000 / 36)
    }

    pub fn whole_kmh(self) -> i64 {
        (self.0 * 36 + 5_000) / 10_000
    }

    pub fn per_tick(self) -> Mm {
        Mm(self.0 / i64::from(TICKS_PER_SECOND))
    }
}

impl TryFrom<f64> for Speed {
    type Error = Message;

    fn try_from(kmh: f64) -> Result<Self, Message> {
        if (5.0..=200.0).contains(&kmh) {
            Ok(Self::kmh(kmh.round() as i64))
        } else {
            Err(message!("unit-speed-out-of-range", given = kmh.to_string()))
        }
    }
}

/// A rate of gaining or losing speed, in millimetres a second each second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Acceleration(pub i64);

impl Acceleration {
    pub fn per_tick(self) -> Speed {
        Speed(self.0 / i64::from(TICKS_PER_SECOND))
    }
}

/// Writes a number as an author would: a whole one has no decimal point.
pub fn serialize_number<S: Serializer>(number: f64, serializer: S) -> Result<S::Ok, S::Error> {
    if number.fract() == 0.0 { serializer.serialize_i64(number as i64) } else { serializer.serialize_f64(number) }
}

impl Serialize for Ticks {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_number(self.as_seconds(), serializer)
    }
}

impl Serialize for Mm {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_number(self.0 as f64 / 1000.0, serializer)
    }
}

impl Serialize for Speed {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_i64(self.whole_kmh())
    }
}
