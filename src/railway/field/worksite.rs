//! Lines under repair: where the work is, when it may begin, and what becomes of a train that runs up to it.
//!
//! The track circuit shows none of it, so only the SM's collars keep a train out (SM9). All the distances are assumed.

use serde::Deserialize;

use super::accident::{Site, Wreck};
use super::driver::Driver;
use super::{Accident, AccidentKind, Field, FieldEvent, Lineside, Position, Train};
use crate::basics::units::Mm;
use crate::railway::station::{LineId, Station};

/// What is being done to a line that is under repair. Scripts spell these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum WorkKind {
    /// A gang is at work between the rails.
    Gang,
    /// A length of rail has been taken out. The gap is bonded across, so the track still shows clear.
    MissingRail,
}

impl WorkKind {
    pub const ALL: [Self; 2] = [Self::Gang, Self::MissingRail];

    /// How far off a loco pilot can see it.
    fn sighting(self) -> Mm {
        match self {
            Self::Gang => super::driver::SIGHTING,
            Self::MissingRail => Mm::metres(30),
        }
    }

    fn accident(self) -> AccidentKind {
        match self {
            Self::Gang => AccidentKind::IntoGang,
            Self::MissingRail => AccidentKind::MissingRail,
        }
    }
}

/// The work on one line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Worksite {
    pub line: LineId,
    pub kind: WorkKind,
    /// It is at the middle of the line's longest rail.
    pub position: Position,
}

impl Worksite {
    fn on(line: LineId, kind: WorkKind, station: &Station) -> Option<Self> {
        let rails = &station.tracks[station.lines[line].track].rails;
        let rail = *rails.iter().max_by_key(|&&rail| station.rails[rail].length)?;
        Some(Self { line, kind, position: Position { rail, from_left: Mm(station.rails[rail].length.0 / 2) } })
    }

    /// The distance from the work to the end of its rail that this train is making for.
    fn short_of_end(&self, train: &Train, station: &Station) -> Mm {
        let rail = &station.rails[self.position.rail];
        rail.length - rail.measured_from_left(self.position.from_left, train.towards)
    }
}

impl Lineside {
    pub fn worksite(&self, line: LineId) -> Option<&Worksite> {
        self.worksites.iter().find(|site| site.line == line)
    }

    pub fn is_under_repair(&self, line: LineId) -> bool {
        self.worksite(line).is_some()
    }
}

impl Field {
    /// The work that has been ordered, and that waits for its line to be free of trains.
    pub fn waiting_work(&self) -> &[Worksite] {
        &self.waiting_work
    }

    pub(super) fn order_work(&mut self, line: LineId, kind: WorkKind, station: &Station) {
        self.waiting_work.retain(|site| site.line != line);
        if self.lineside.worksite(line).is_none_or(|site| site.kind != kind) {
            self.waiting_work.extend(Worksite::on(line, kind, station));
        }
    }

    pub(super) fn end_work(&mut self, line: LineId, events: &mut Vec<FieldEvent>) {
        self.waiting_work.retain(|site| site.line != line);
        let ended = self.lineside.worksites.extract_if(.., |site| site.line == line);
        events.extend(ended.map(|site| FieldEvent::WorkEnded(site.line)));
    }

    /// Begins the waiting work on each line that has no train on it or making for it, and that is not `promised` to one.
    pub fn begin_work(&mut self, promised: &[LineId], station: &Station, events: &mut Vec<FieldEvent>) {
        for site in std::mem::take(&mut self.waiting_work) {
            let track = station.lines[site.line].track;
            let needs_line = |train: &Train| {
                train.is_on(track, station)
                    || train.is_under_way() && self.way_ahead(train, station).tracks.contains(&track)
            };
            if promised.contains(&site.line) || self.trains.iter().any(needs_line) {
                self.waiting_work.push(site);
            } else {
                self.lineside.worksites.retain(|other| other.line != site.line);
                self.lineside.worksites.push(site);
                events.push(FieldEvent::WorkBegun(site.line, site.kind));
            }
        }
    }
}

/// The nearest work that a loco pilot can see on the way that he expects to go, and how far ahead it is.
pub(super) fn work_in_view(
    driver: &Driver,
    train: &Train,
    station: &Station,
    lineside: &Lineside,
) -> Option<(Mm, LineId)> {
    if lineside.worksites.is_empty() {
        return None;
    }
    let (mut rail, mut to_end) = (train.front_rail(), train.room_on_rail(station));
    loop {
        if let Some(site) = lineside.worksites.iter().find(|site| site.position.rail == rail) {
            let distance = to_end - site.short_of_end(train, station);
            return (distance > Mm::ZERO && distance <= site.kind.sighting()).then_some((distance, site.line));
        }
        if to_end > super::driver::SIGHTING {
            return None;
        }
        rail = driver.expected_rail(rail, train.towards, station, lineside)?;
        to_end += station.rails[rail].length;
    }
}

/// The accident, if the leading bogie has reached a worksite during the `step` that the train has just run.
pub(super) fn check_worksites(
    train: &Train,
    step: Mm,
    station: &Station,
    lineside: &Lineside,
) -> Option<(Accident, Wreck)> {
    let site = lineside.worksites.iter().find(|site| site.position.rail == train.front_rail())?;
    let beyond = site.short_of_end(train, station) - train.room_on_rail(station);
    (beyond >= Mm::ZERO && beyond < step).then(|| {
        let accident =
            Accident { kind: site.kind.accident(), train: train.name.clone(), site: Site::Worksite(site.line) };
        (accident, Wreck::default())
    })
}
