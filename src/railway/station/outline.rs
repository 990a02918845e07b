//! Where each entry of a station file is written, so that a problem can be traced to the entry that has it.

use ron::value::RawValue;
use serde::Deserialize;

use super::file::{AddedLock, DroppedLock, OverrideEntry, StationFile};
use super::{Spot, Station};
use crate::basics::source::{FileError, LineAndColumn, Name, Source, marks};

/// One of the lists of a station file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryList {
    Rails,
    Ends,
    Points,
    Crossings,
    Signals,
    Lines,
    Platforms,
    CrankHandles,
    Gates,
    Sidings,
    AxleCounters,
    Knobs,
    Overrides,
}

/// An entry of a station file, by its place in its list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ListedEntry {
    pub list: EntryList,
    pub index: usize,
}

/// A problem in a station file, with what has the problem.
#[derive(Clone, Debug)]
pub struct EntryProblem {
    pub error: FileError,
    /// It is `None` for a problem of the whole file.
    pub entry: Option<ListedEntry>,
    /// The place on the panel, if the problem names one.
    pub at: Option<Spot>,
}

/// What loading a station file has found.
pub struct ExaminedEntries {
    /// The station, if the file loads. It may have problems all the same.
    pub station: Option<Station>,
    pub problems: Vec<EntryProblem>,
}

/// The entries as raw text. The parser gives no positions for values, so the file is read a second time.
#[derive(Default, Deserialize)]
#[serde(rename = "Station", default, bound(deserialize = "'de: 'a"))]
pub(super) struct StationOutline<'a> {
    rails: Vec<&'a RawValue>,
    ends: Vec<&'a RawValue>,
    points: Vec<&'a RawValue>,
    crossings: Vec<&'a RawValue>,
    signals: Vec<&'a RawValue>,
    lines: Vec<&'a RawValue>,
    platforms: Vec<&'a RawValue>,
    crank_handles: Vec<&'a RawValue>,
    gates: Vec<&'a RawValue>,
    sidings: Vec<&'a RawValue>,
    axle_counters: Vec<&'a RawValue>,
    three_position_knobs: Vec<&'a RawValue>,
    overrides: Vec<&'a RawValue>,
}

/// Gives each name the position of its entry, if it has none of its own. A name that holds an escape has none.
fn mark_names<T>(entries: &mut [T], texts: &[&RawValue], names: fn(&mut T) -> Vec<&mut Name>) {
    for (entry, mark) in entries.iter_mut().zip(marks(texts)) {
        names(entry).into_iter().for_each(|name| name.mark = name.mark.or(mark));
    }
}

fn names_of_override(entry: &mut OverrideEntry) -> Vec<&mut Name> {
    let added = entry.add.iter_mut().flat_map(|lock| match lock {
        AddedLock::Point(name, _) | AddedLock::Track(name) | AddedLock::Key(name) => vec![name],
        AddedLock::Conflict(signal, line) => vec![signal, line],
    });
    let dropped = entry.drop.iter_mut().filter_map(|lock| match lock {
        DroppedLock::Point(name) | DroppedLock::Track(name) | DroppedLock::Key(name) => Some(name),
        DroppedLock::OverlapOver(name, _) => Some(name),
        DroppedLock::Overlap => None,
    });
    let via = entry.via.iter_mut().map(|(name, _)| name);
    [&mut entry.signal, &mut entry.line].into_iter().chain(via).chain(added).chain(dropped).collect()
}

impl StationOutline<'_> {
    pub fn mark_entries(&self, file: &mut StationFile) {
        file.rails.iter_mut().zip(marks(&self.rails)).for_each(|(rail, mark)| rail.mark = mark);
        file.ends.iter_mut().zip(marks(&self.ends)).for_each(|(end, mark)| end.mark = mark);
        file.crossings.iter_mut().zip(marks(&self.crossings)).for_each(|(crossing, mark)| crossing.mark = mark);
        mark_names(&mut file.crossings, &self.crossings, |it| it.over.iter_mut().collect());
        mark_names(&mut file.points, &self.points, |it| vec![&mut it.name]);
        mark_names(&mut file.signals, &self.signals, |it| it.calling_on.iter_mut().chain([&mut it.name]).collect());
        mark_names(&mut file.lines, &self.lines, |it| vec![&mut it.name, &mut it.track]);
        mark_names(&mut file.platforms, &self.platforms, |it| vec![&mut it.name]);
        mark_names(&mut file.crank_handles, &self.crank_handles, |it| {
            it.points.iter_mut().chain([&mut it.name]).collect()
        });
        mark_names(&mut file.gates, &self.gates, |it| vec![&mut it.name]);
        mark_names(&mut file.sidings, &self.sidings, |it| vec![&mut it.name, &mut it.point]);
        mark_names(&mut file.axle_counters, &self.axle_counters, |it| vec![it]);
        mark_names(&mut file.three_position_knobs, &self.three_position_knobs, |it| vec![&mut it.left, &mut it.right]);
        mark_names(&mut file.overrides, &self.overrides, names_of_override);
    }

    /// The entry whose text holds this place of the file.
    fn entry_at(&self, LineAndColumn { line, column }: LineAndColumn, source: &Source) -> Option<ListedEntry> {
        let line = source.text().lines().nth(line.checked_sub(1)?)?;
        let letter = line[line.char_indices().nth(column.checked_sub(1)?)?.0..].as_ptr();
        let lists = [
            (EntryList::Rails, &self.rails),
            (EntryList::Ends, &self.ends),
            (EntryList::Points, &self.points),
            (EntryList::Crossings, &self.crossings),
            (EntryList::Signals, &self.signals),
            (EntryList::Lines, &self.lines),
            (EntryList::Platforms, &self.platforms),
            (EntryList::CrankHandles, &self.crank_handles),
            (EntryList::Gates, &self.gates),
            (EntryList::Sidings, &self.sidings),
            (EntryList::AxleCounters, &self.axle_counters),
            (EntryList::Knobs, &self.three_position_knobs),
            (EntryList::Overrides, &self.overrides),
        ];
        lists.into_iter().find_map(|(list, texts)| {
            let index = texts.iter().position(|text| text.get_ron().as_bytes().as_ptr_range().contains(&letter))?;
            Some(ListedEntry { list, index })
        })
    }
}

impl Station {
    /// Loads a station if it can be loaded, and traces each error and each hazard to its entry in the file.
    pub fn examine_entries(source: &Source) -> ExaminedEntries {
        let (errors, station) = match Self::examine(source) {
            Ok(station) => (station.hazards.clone(), Some(station)),
            Err(problems) => (problems.all(), None),
        };
        let outline: StationOutline<'_> =
            if errors.is_empty() { StationOutline::default() } else { source.parse().unwrap_or_default() };
        let trace = |error: FileError| EntryProblem {
            entry: error.place.and_then(|place| outline.entry_at(place, source)),
            at: Spot::named_in(&error.cause.problem),
            error,
        };
        ExaminedEntries { station, problems: errors.into_iter().map(trace).collect() }
    }
}
