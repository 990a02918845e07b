//! Proposes twins: the names that play the same part in each direction, by which a drill can be set either way.
//!
//! Not for users: the words that are paired are stored spellings.

use super::StationDocument;
use crate::basics::source::Source;
use crate::railway::station::{Route, SignalId, Station};

/// Pairs of names. Each name has one twin, which may be itself.
#[derive(Default)]
struct Pairing(Vec<(String, String)>);

impl Pairing {
    /// Pairs two names, and says whether the pair is new. It is `None` if either has another twin.
    fn pair(&mut self, one: &str, other: &str) -> Option<bool> {
        match self.0.iter().find(|(a, b)| [one, other].iter().any(|name| name == a || name == b)) {
            Some((a, b)) => (a == one && b == other || a == other && b == one).then_some(false),
            None => {
                self.0.push((one.to_owned(), other.to_owned()));
                Some(true)
            }
        }
    }

    /// Pairs two signals, and all that their routes lead over and to. It is `None` if the two do not match.
    fn pair_signals(&mut self, station: &Station, ids: [SignalId; 2]) -> Option<()> {
        let [one, other] = ids.map(|signal| &station.signals[signal]);
        let is_alike = one.kind == other.kind && one.routes.len() == other.routes.len();
        if !self.pair(&one.name, &other.name).filter(|_| is_alike)? {
            return Some(());
        }
        self.pair_optional(station, [one.calling_on, other.calling_on])?;
        let distant_of = |signal| station.signals.indices().find(|&it| station.signals[it].warns_of == Some(signal));
        self.pair_optional(station, ids.map(distant_of))?;
        if let [Some(ours), Some(theirs)] = ids.map(|signal| station.track_in_rear(signal)) {
            self.pair(&station.tracks[ours].name, &station.tracks[theirs].name)?;
        }
        let mut routes = one.routes.iter().zip(&other.routes);
        routes.try_for_each(|(&ours, &theirs)| {
            self.pair_routes(station, [&station.routes[ours], &station.routes[theirs]])
        })
    }

    fn pair_optional(&mut self, station: &Station, signals: [Option<SignalId>; 2]) -> Option<()> {
        match signals {
            [Some(one), Some(other)] => self.pair_signals(station, [one, other]),
            [None, None] => Some(()),
            _ => None,
        }
    }

    fn pair_routes(&mut self, station: &Station, [one, other]: [&Route; 2]) -> Option<()> {
        (one.sections.len() == other.sections.len()).then_some(())?;
        self.pair(&station.lines[one.line].name, &station.lines[other.line].name)?;
        for (ours, theirs) in one.sections.iter().zip(&other.sections) {
            self.pair(&station.tracks[ours.track].name, &station.tracks[theirs.track].name)?;
            // A crossover at only one end does no harm, so long as every route leaves it normal.
            let worked = |section: &crate::railway::station::Section| -> Vec<_> {
                section.points.iter().filter(|it| !station.is_emergency_crossover(it.point)).copied().collect()
            };
            let (ours, theirs) = (worked(ours), worked(theirs));
            ours.iter().map(|it| it.lie).eq(theirs.iter().map(|it| it.lie)).then_some(())?;
            for (ours, theirs) in ours.iter().zip(&theirs) {
                self.pair(&station.points[ours.point].name, &station.points[theirs.point].name)?;
            }
        }
        self.pair_optional(station, [one.next_signal, other.next_signal])
    }
}

/// The twins of a station that has one way in from each side, if its two directions match.
fn twins_of(station: &Station) -> Option<Vec<(String, String)>> {
    let [one, other] = station.entrances().collect::<Vec<_>>()[..] else { return None };
    (station.signals[one].towards != station.signals[other].towards).then_some(())?;
    let mut pairing = Pairing::default();
    pairing.pair_signals(station, [one, other])?;
    for (one, other) in [("Down", "Up"), ("DOWN", "UP"), ("West", "East")] {
        pairing.pair(one, other)?;
    }
    Some(pairing.0.into_iter().filter(|(one, other)| one != other).collect())
}

impl StationDocument {
    /// Pairs the two ends of the station, if they match and the file has no twins yet.
    pub(super) fn propose_twins(&mut self) {
        if self.file.twins.is_empty() {
            let station = Station::load(&Source::new("", self.text())).ok();
            self.file.twins = station.as_ref().and_then(twins_of).unwrap_or_default();
        }
    }
}
