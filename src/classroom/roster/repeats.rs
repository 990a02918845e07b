//! Names and numbers that stand in a roster more than once.

use std::collections::{BTreeMap, BTreeSet};

use super::choices::{RosterChoices, RowChoice};
use super::outcome::{LeftOutReason, ReadRow, RosterReading, RosterWarning, RowVerdict};
use super::vocabulary::words;
use crate::storage::name_key;

/// Leaves no two trainees with one name or one number, because they would then share a record.
pub fn tell_trainees_apart(reading: &mut RosterReading, choices: &RosterChoices) {
    let RosterReading { rows, warnings, .. } = reading;
    let is_taken = |row: &ReadRow| row.verdict == RowVerdict::Taken;
    let mut by_number: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    let mut unnumbered = Vec::new();
    for (index, row) in rows.iter().enumerate().filter(|(_, row)| is_taken(row)) {
        match row.entry.as_ref().and_then(|entry| entry.number.as_ref()) {
            Some(number) => by_number.entry(number.key()).or_default().push(index),
            None => unnumbered.push(row.place.row),
        }
    }
    for warning in warnings.iter() {
        if let RosterWarning::RoundedNumbers(rounded) = warning {
            unnumbered.retain(|row| !rounded.contains(row));
        }
    }
    if !by_number.is_empty() && !unnumbered.is_empty() {
        warnings.push(RosterWarning::MissingNumbers(unnumbered));
    }
    for sharing in by_number.values().filter(|sharing| sharing.len() > 1) {
        let mut names = BTreeSet::new();
        for &index in sharing {
            let row = &mut rows[index];
            let is_new = names.insert(row.entry.as_ref().map(|entry| words(&entry.name).concat()));
            if !is_new && choices.about(row.place) != Some(RowChoice::Take) {
                row.verdict = RowVerdict::LeftOut(LeftOutReason::Repeated);
            }
        }
        let left: Vec<usize> = sharing.iter().copied().filter(|&index| is_taken(&rows[index])).collect();
        if left.len() > 1 {
            let numbers: Vec<_> = left.iter().filter_map(|&index| rows[index].entry.as_mut()?.number.take()).collect();
            let places = left.iter().map(|&index| rows[index].place.row).collect();
            warnings.extend(numbers.into_iter().next().map(|number| RosterWarning::SharedNumber(number, places)));
        }
    }
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for row in rows.iter_mut().filter(|row| is_taken(row)) {
        let Some(entry) = &mut row.entry else { continue };
        let (written, mut is_renamed) = (entry.name.clone(), false);
        while counts.contains_key(&name_key(&entry.name)) {
            let count = counts.entry(name_key(&written)).or_default();
            *count += 1;
            (entry.name, is_renamed) = (format!("{written} ({count})"), true);
        }
        counts.insert(name_key(&entry.name), 1);
        warnings.extend(is_renamed.then(|| RosterWarning::Namesake(row.place.row, entry.name.clone())));
    }
}
