//! Names as a file spells them, each with its position in the file.

use std::fmt;

use serde::de::{self, Deserialize, Deserializer, Visitor};

use super::{Cause, Mistake};
use crate::basics::message::{Message, message};

/// Where in a `Source` something was read.
///
/// ron reports no positions for values that parse, but it lends slices of the text, and the
/// address of such a slice is as good as a position.
#[derive(Clone, Copy, Debug, Default)]
pub struct SourcePosition(Option<usize>);

impl SourcePosition {
    pub(super) fn of(slice: &str) -> Self {
        Self(Some(slice.as_ptr().addr()))
    }

    pub(super) fn offset_in(self, text: &str) -> Option<usize> {
        self.0?.checked_sub(text.as_ptr().addr())
    }

    /// This position if it is known, and otherwise `fallback`.
    pub fn or(self, fallback: Self) -> Self {
        Self(self.0.or(fallback.0))
    }

    pub fn mistake(self, cause: impl Into<Cause>) -> Mistake {
        Mistake { mark: self, cause: cause.into() }
    }
}

/// Where a value was read is no part of the value, so positions never make two values differ.
impl PartialEq for SourcePosition {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// A name as a file spells it. Letter case and outer spaces do not count.
#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub mark: SourcePosition,
}

impl Name {
    pub fn is(&self, other: &str) -> bool {
        self.text.eq_ignore_ascii_case(other)
    }

    pub fn mistake(&self, cause: impl Into<Cause>) -> Mistake {
        self.mark.mistake(cause)
    }

    /// The choice that has this name, or else a mistake that offers the nearest names.
    ///
    /// `unknown` says that there is no such thing: `|name| message!("unknown-track", name)`. It is a function so that
    /// a name that is found costs no message.
    pub fn pick<T, S: AsRef<str>>(
        &self,
        unknown: impl FnOnce(&Self) -> Message,
        choices: impl IntoIterator<Item = (T, S)>,
    ) -> Result<T, Mistake> {
        const MOST_OFFERED: usize = 6;
        let mut others = Vec::new();
        for (choice, name) in choices {
            if self.is(name.as_ref()) {
                return Ok(choice);
            }
            others.push(name);
        }
        let wanted: String = self.text.to_uppercase().chars().take(40).collect();
        others.sort_by_cached_key(|name| strsim::levenshtein(&wanted, &name.as_ref().to_uppercase()));
        let names = others.iter().take(MOST_OFFERED).map(AsRef::as_ref).collect::<Vec<&str>>().join(", ");
        let problem = unknown(self);
        Err(match others.len() {
            0 => self.mistake(problem),
            1..=MOST_OFFERED => self.mistake(problem.with_accepted(message!("unknown-choose-from", names))),
            _ => self.mistake(problem.with_accepted(message!("unknown-nearest-names", names))),
        })
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        super::one_line(&self.text).eq_ignore_ascii_case(&super::one_line(&other.text))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        Self { text: text.to_owned(), mark: SourcePosition::default() }
    }
}

impl serde::Serialize for Name {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.text)
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(NameVisitor)
    }
}

struct NameVisitor;

impl<'de> Visitor<'de> for NameVisitor {
    type Value = Name;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", message!("file-expected-name"))
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Name, E> {
        Ok(Name { mark: SourcePosition::of(text), ..self.visit_str::<E>(text)? })
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Name, E> {
        match text.trim() {
            "" => Err(E::custom(message!("file-name-is-empty"))),
            text => Ok(text.into()),
        }
    }
}
