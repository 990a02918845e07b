//! What follows every edit: whatever stood on track that has gone goes too, and the proposals are brought up to date.
//!
//! Only what the edit has spoilt is cleared away. A mistake that the file had before is left, and is shown as a problem.

use std::collections::BTreeSet;

use super::StationDocument;
use super::grid::{self, TILE, spot};
use super::names::{NameSet, is_twin_of, name_in_dropped, names_in_added};
use super::network::NameKey;
use crate::basics::source::Name;
use crate::railway::station::file::{OverrideEntry, crossing_places};
use crate::railway::station::{Lie, Spot};

fn has_changes(entry: &OverrideEntry) -> bool {
    entry.forbid || entry.only || entry.allow || !entry.add.is_empty() || !entry.drop.is_empty()
}

impl StationDocument {
    pub(super) fn settle(&mut self, before: &Self) {
        if self.file.rails != before.file.rails {
            self.drop_gear_off_track(before);
            self.follow_crossings(before);
            self.extend_roads(before);
        }
        let network = self.network();
        let roles = self.track_roles(&network);
        let is_needed = |track: &Name| roles.get(&track.into()).is_some_and(|role| role.needs_line());
        self.file.lines.retain(|line| is_needed(&line.track) || !self.proposed.lines.contains(&(&line.name).into()));
        let (declared, were) = (self.declared_names(), before.declared_names());
        let was_track_lost = |name: &Name| {
            let key = (NameSet::Tracks, name.into());
            were.contains(&key) && !declared.contains(&key)
        };
        self.file.lines.retain(|line| !was_track_lost(&line.track));
        self.drop_lost_references(before);
        let old_roles = before.track_roles(&before.network());
        let doing_without = old_roles.into_iter().filter(|(track, role)| {
            role.needs_line() && (before.line_on(track).is_none() || self.file.rails == before.file.rails)
        });
        self.add_needed_lines(&network, &roles, &doing_without.map(|(track, _)| track).collect());
        self.renew_proposals();
    }

    /// Works out every proposed name and length again.
    pub(super) fn renew_proposals(&mut self) {
        let declared = self.declared_names();
        let exists = |set: NameSet, key: &NameKey| declared.contains(&(set, key.clone()));
        self.proposed.tracks.retain(|track| exists(NameSet::Tracks, track));
        self.proposed.lengths.retain(|track| exists(NameSet::Tracks, track));
        self.proposed.lines.retain(|line| exists(NameSet::Lines, line));
        if self.proposed != super::Proposals::default() {
            let network = self.network();
            let roles = self.track_roles(&network);
            self.propose_lengths(&network, &roles);
            self.propose_line_names(&network, &roles);
            self.propose_track_names(&network, &roles);
        }
    }

    fn drop_gear_off_track(&mut self, before: &Self) {
        let (old, new) = (before.network(), self.network());
        self.file.ends.retain(|end| new.is_end(end.at) || !old.is_end(end.at));
        self.file.signals.retain(|signal| new.is_plain(signal.at) || !old.is_plain(signal.at));
        self.file.points.retain_mut(|point| {
            let had_switches = !point.at.is_empty();
            point.at.retain(|&at| new.switch(at).is_some() || old.switch(at).is_none());
            !point.at.is_empty() || !had_switches
        });
        for gate in (0..self.file.gates.len()).rev() {
            let mut road = self.spots_of(super::Piece::Gate(gate));
            road.retain(|&at| self.is_on_track(at) || !before.is_on_track(at));
            self.set_road(gate, &road);
            if road.is_empty() {
                self.file.gates.remove(gate);
            }
        }
    }

    /// Keeps the answer for each crossing that has only moved, and forgets that of each crossing that has gone.
    fn follow_crossings(&mut self, before: &Self) {
        if self.file.crossings.is_empty() {
            return;
        }
        let (old, new) = (crossing_places(&before.file.rails), crossing_places(&self.file.rails));
        self.file.crossings.retain_mut(|crossing| match old.iter().position(|&at| at == crossing.at) {
            Some(place) if old.len() == new.len() && !new.contains(&crossing.at) => {
                crossing.at = new[place];
                true
            }
            Some(_) => new.contains(&crossing.at),
            None => true,
        });
        let mut seen = BTreeSet::new();
        self.file.crossings.retain(|crossing| seen.insert(crossing.at) || old == new);
    }

    /// A gate must protect a new line that crosses its road.
    fn extend_roads(&mut self, before: &Self) {
        for gate in 0..self.file.gates.len() {
            let known: Vec<Spot> = self.gate_places().collect();
            let mut road = self.road_through(self.file.gates[gate].at);
            road.retain(|&at| !known.contains(&at) && self.can_have_gate(at) && !before.can_have_gate(at));
            self.file.gates[gate].also_at.extend(road);
        }
    }

    fn drop_lost_references(&mut self, before: &Self) {
        // A siding goes with its point and a handle with its last point, and an override may name either.
        for _ in 0..2 {
            let (declared, were) = (self.declared_names(), before.declared_names());
            let on_panel: BTreeSet<&NameKey> =
                declared.iter().filter(|(set, _)| *set != NameSet::Platforms).map(|(_, key)| key).collect();
            let lost: Vec<&str> = (before.named_pieces().into_iter())
                .filter(|(_, name)| !on_panel.contains(&NameKey::from(*name)))
                .map(|(_, name)| name.text.as_str())
                .collect();
            self.file
                .twins
                .retain(|(one, other)| !lost.iter().any(|name| is_twin_of(one, name) || is_twin_of(other, name)));
            self.drop_references(&|set, name| {
                let key = (set, name.into());
                were.contains(&key) && !declared.contains(&key)
            });
            let was_empty =
                |name: &Name| before.file.crank_handles.iter().any(|it| it.name == *name && it.points.is_empty());
            self.file.crank_handles.retain(|handle| !handle.points.is_empty() || was_empty(&handle.name));
        }
    }

    /// Takes out whatever refers to a name that has gone.
    pub(super) fn drop_references(&mut self, is_gone: &dyn Fn(NameSet, &Name) -> bool) {
        let file = &mut self.file;
        let is_there = |name: &Name| !is_gone(NameSet::Gear, name);
        file.lines.retain(|line| !is_gone(NameSet::Tracks, &line.track));
        file.axle_counters.retain(|track| !is_gone(NameSet::Tracks, track));
        file.crossings
            .iter_mut()
            .for_each(|crossing| _ = crossing.over.take_if(|track| is_gone(NameSet::Tracks, track)));
        file.crank_handles.iter_mut().for_each(|handle| handle.points.retain(is_there));
        file.sidings.retain(|siding| is_there(&siding.point));
        file.three_position_knobs.retain(|knob| is_there(&knob.left) && is_there(&knob.right));
        file.overrides.retain_mut(|entry| {
            let had_changes = has_changes(entry);
            // The path over the straight of a point is still there when the point has gone.
            let paths = entry.via.len();
            entry.via.retain(|(point, lie)| is_there(point) || *lie == Lie::Reverse);
            entry.only &= !entry.via.is_empty() || paths == 0;
            entry.add.retain_mut(|lock| !names_in_added(lock).into_iter().any(|(set, name)| is_gone(set, name)));
            entry.drop.retain_mut(|lock| !name_in_dropped(lock).is_some_and(|(set, name)| is_gone(set, name)));
            let has_purpose = has_changes(entry) || !had_changes;
            let has_route = is_there(&entry.signal) && !is_gone(NameSet::Lines, &entry.line);
            has_purpose && has_route && entry.via.iter().all(|(point, _)| is_there(point))
        });
    }

    /// The least column and row in use, and the greatest.
    pub(super) fn bounds(&self) -> Option<[Spot; 2]> {
        let platforms = self.file.platforms.iter().flat_map(|platform| [platform.from, platform.to]);
        let places = self.file.rails.iter().flat_map(|rail| rail.path.iter().copied()).chain(platforms);
        let gear = (self.file.signals.iter().map(|signal| signal.at))
            .chain(self.file.ends.iter().map(|end| end.at))
            .chain(self.file.crossings.iter().map(|crossing| crossing.at))
            .chain(self.file.points.iter().flat_map(|point| point.at.iter().copied()))
            .chain(self.gate_places());
        let widen = |[least, most]: [Spot; 2], [at, _]: [Spot; 2]| {
            [spot(least.x.min(at.x), least.y.min(at.y)), spot(most.x.max(at.x), most.y.max(at.y))]
        };
        places.chain(gear).map(|at| [at; 2]).reduce(widen)
    }

    /// Moves the whole drawing right and down, if the edit has taken it off the grid or into the top row.
    pub(super) fn keep_on_grid(&mut self, before: &Self) -> Spot {
        let least = |document: &Self| document.bounds().map_or(spot(TILE, TILE), |[least, _]| least);
        let (old, new) = (least(before), least(self));
        let needed = |least: i32, now: i32| grid::whole_tiles((least - now).max(0) + 1);
        let shift = spot(needed(0, new.x), needed(old.y.min(TILE), new.y));
        let shifted = |at: Spot| spot(at.x + shift.x, at.y + shift.y);
        self.move_track(shifted);
        self.move_lineside(shifted);
        self.file.crossings.iter_mut().for_each(|crossing| crossing.at = shifted(crossing.at));
        shift
    }
}
