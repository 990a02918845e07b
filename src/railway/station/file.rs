//! The station file, as written.

use ron::value::RawValue;
use serde::{Deserialize, Serialize};

pub use super::contact::crossing_places;
use super::outline::StationOutline;
use super::{CrossingKind, Direction, EndKind, Lie, Options, SignalKind, Spot};
use crate::basics::message::{Message, message};
use crate::basics::source::{FileError, FormatOne, Mistakes, Name, Source, SourcePosition};
use crate::basics::units::Mm;

pub(super) const MOST_OF_EACH: usize = 5_000;

/// A whole station file, with its names not yet looked up.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Station", deny_unknown_fields)]
pub struct StationFile {
    pub format: FormatOne,
    pub code: Name,
    pub name: Name,
    pub rails: Vec<RailEntry>,
    pub ends: Vec<EndEntry>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub points: Vec<PointEntry>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub crossings: Vec<CrossingEntry>,
    pub signals: Vec<SignalEntry>,
    pub lines: Vec<LineEntry>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub platforms: Vec<PlatformEntry>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub crank_handles: Vec<CrankHandleEntry>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub gates: Vec<GateEntry>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sidings: Vec<SidingEntry>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub axle_counters: Vec<Name>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub three_position_knobs: Vec<KnobEntry>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub twins: Vec<(String, String)>,
    #[serde(default)]
    pub options: Options,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub overrides: Vec<OverrideEntry>,
    /// The answers from which the builder made the station. Only the builder reads them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub plan: Option<Box<RawValue>>,
    /// The yard editor's notes. Only the editor reads them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub editor: Option<Box<RawValue>>,
}

/// An entry of `overrides`: a change to the routes from one signal to one line.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Override", deny_unknown_fields)]
pub struct OverrideEntry {
    pub signal: Name,
    pub line: Name,
    /// The entry is only for the paths that run over these points, lying so.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub via: Vec<(Name, Lie)>,
    /// No other path to the line is permitted.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub only: bool,
    /// Asks for a route that is otherwise withheld, because it zigzags or runs on the wrong line.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub allow: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub add: Vec<AddedLock>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub drop: Vec<DroppedLock>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub forbid: bool,
}

impl OverrideEntry {
    /// An entry for the routes from a signal to a line, which changes nothing yet.
    pub fn new(signal: Name, line: Name) -> Self {
        Self { signal, line, via: vec![], only: false, allow: false, add: vec![], drop: vec![], forbid: false }
    }
}

/// A lock that an override adds to a route.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Lock")]
pub enum AddedLock {
    Point(Name, Lie),
    Track(Name),
    Key(Name),
    /// The route from that signal to that line.
    Conflict(Name, Name),
}

/// A lock that an override takes away from a route.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Lock")]
pub enum DroppedLock {
    Point(Name),
    Track(Name),
    Key(Name),
    Overlap,
    /// Only the overlaps that need this point in this lie.
    OverlapOver(Name, Lie),
}

/// An entry of `rails`: an unbroken piece of line.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Rail", deny_unknown_fields)]
pub struct RailEntry {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub track: Option<Name>,
    pub path: Vec<Spot>,
    pub metres: Mm,
    #[serde(skip)]
    pub mark: SourcePosition,
}

/// An entry of `ends`: a place where the line stops.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "End", deny_unknown_fields)]
pub struct EndEntry {
    pub at: Spot,
    pub kind: EndKind,
    #[serde(skip)]
    pub mark: SourcePosition,
}

/// An entry of `points`, with the position of each of its switches.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Point", deny_unknown_fields)]
pub struct PointEntry {
    pub name: Name,
    pub at: Vec<Spot>,
}

/// An entry of `signals`, with any calling-on signal under it.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Signal", deny_unknown_fields)]
pub struct SignalEntry {
    pub name: Name,
    pub kind: SignalKind,
    pub at: Spot,
    pub towards: Direction,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub calling_on: Option<Name>,
}

/// An entry of `lines`: a track on which routes end.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Line", deny_unknown_fields)]
pub struct LineEntry {
    pub name: Name,
    pub track: Name,
    pub called: Name,
    /// Only shunt routes lead into it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub siding: bool,
}

/// An entry of `crossings`: what there is where two lines cross on the panel.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Crossing", deny_unknown_fields)]
pub struct CrossingEntry {
    pub at: Spot,
    pub kind: CrossingKind,
    /// For a bridge, the track that is on top.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub over: Option<Name>,
    #[serde(skip)]
    pub mark: SourcePosition,
}

/// An entry of `platforms`. A platform is only drawn.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Platform", deny_unknown_fields)]
pub struct PlatformEntry {
    pub name: Name,
    pub from: Spot,
    pub to: Spot,
}

/// An entry of `crank_handles`, with the points that the handle works.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "CrankHandle", deny_unknown_fields)]
pub struct CrankHandleEntry {
    pub name: Name,
    pub points: Vec<Name>,
}

/// An entry of `gates`: a level crossing.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Gate", deny_unknown_fields)]
pub struct GateEntry {
    pub name: Name,
    pub at: Spot,
    /// Where the same road crosses other lines.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub also_at: Vec<Spot>,
}

/// An entry of `sidings`, with its hand-worked point.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Siding", deny_unknown_fields)]
pub struct SidingEntry {
    pub name: Name,
    pub point: Name,
}

/// An entry of `three_position_knobs`: two signals that share a knob.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Knob", deny_unknown_fields)]
pub struct KnobEntry {
    pub left: Name,
    pub right: Name,
}

impl StationFile {
    /// A file with nothing in it but its code and its name.
    pub fn empty(code: Name, name: Name) -> Self {
        Self {
            format: FormatOne,
            code,
            name,
            rails: vec![],
            ends: vec![],
            points: vec![],
            crossings: vec![],
            signals: vec![],
            lines: vec![],
            platforms: vec![],
            crank_handles: vec![],
            gates: vec![],
            sidings: vec![],
            axle_counters: vec![],
            three_position_knobs: vec![],
            twins: vec![],
            options: Options::default(),
            overrides: vec![],
            plan: None,
            editor: None,
        }
    }

    pub fn parse(source: &Source) -> Result<Self, FileError> {
        let mut file: Self = source.parse()?;
        if let Some(problem) = file.overlong_list() {
            let limit = message!("layout-list-limit", most = MOST_OF_EACH);
            return Err(FileError::whole(source.label(), problem.with_accepted(limit)));
        }
        if file.rails.is_empty() {
            return Err(FileError::whole(source.label(), message!("layout-no-rails")));
        }
        source.parse::<StationOutline<'_>>()?.mark_entries(&mut file);
        Ok(file)
    }

    /// Whether two files say the same. Their comments, their layout, the order of their fields, a default that is
    /// written out, the builder's answers and the editor's notes do not count.
    pub fn have_same_content(one: &Source, other: &Source) -> bool {
        let content = |source: &Source| source.parse().ok().map(|file| Self { plan: None, editor: None, ..file });
        one.text() == other.text() || content(one).is_some_and(|one| Some(one) == content(other))
    }

    /// Says which list is longer than the limit, if one is.
    fn overlong_list(&self) -> Option<Message> {
        let check = |count: usize, problem: fn(usize) -> Message| (count > MOST_OF_EACH).then(|| problem(count));
        let counters_and_knobs = self.axle_counters.len() + self.three_position_knobs.len();
        let keys = self.crank_handles.len() + self.gates.len() + self.sidings.len();
        check(self.rails.len(), |count| message!("layout-too-many-rails", count))
            .or_else(|| check(self.ends.len(), |count| message!("layout-too-many-ends", count)))
            .or_else(|| check(self.points.len(), |count| message!("layout-too-many-points", count)))
            .or_else(|| check(self.signals.len(), |count| message!("layout-too-many-signals", count)))
            .or_else(|| check(self.lines.len(), |count| message!("layout-too-many-lines", count)))
            .or_else(|| check(self.overrides.len(), |count| message!("layout-too-many-overrides", count)))
            .or_else(|| check(self.crossings.len(), |count| message!("layout-too-many-crossings", count)))
            .or_else(|| check(self.platforms.len(), |count| message!("layout-too-many-platforms", count)))
            .or_else(|| check(self.twins.len(), |count| message!("layout-too-many-twins", count)))
            .or_else(|| check(counters_and_knobs, |count| message!("layout-too-many-counters-and-knobs", count)))
            .or_else(|| check(keys, |count| message!("layout-too-many-keys", count)))
    }
}

/// Refuses the second of two things of one kind that share a name. `duplicate` says that the name is taken.
pub(super) fn check_unique<'a>(
    duplicate: fn(&Name) -> Message,
    names: impl Iterator<Item = &'a Name>,
    mistakes: &mut Mistakes,
) {
    let mut seen = std::collections::BTreeSet::new();
    for name in names.filter(|name| !seen.insert(name.text.to_ascii_uppercase())) {
        mistakes.add(name.mistake(duplicate(name).with_advice(message!("layout-duplicate-advice"))));
    }
}
