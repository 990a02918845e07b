//! Proposes lines, and names for lines and track circuits, from what each track circuit is for.
//!
//! Not for users: the names of gear are stored spellings.

use std::collections::BTreeSet;

use super::confusable::appearance;
use super::grid::BOTH_WAYS;
use super::laying::{TrackPurpose, likely_end};
use super::names::{NameSet, NewNames, first_unlike, number_of};
use super::network::{NameKey, RailNetwork};
use super::roles::{TrackRole, TrackRoles};
use super::{Piece, StationDocument};
use crate::authoring::builder::Road;
use crate::basics::source::Name;
use crate::railway::station::SignalKind;
use crate::railway::station::file::LineEntry;

impl StationDocument {
    /// Makes a track circuit a line. Its name is proposed when the edit ends.
    pub(super) fn add_line(&mut self, track: Name, is_siding: bool) {
        let name = self.free_name((0..).map(|number| format!("#L{number}")));
        self.proposed.lines.insert((&name).into());
        self.file.lines.push(LineEntry { called: name.clone(), name, track, siding: is_siding });
    }

    /// Adds a line to each track circuit that needs one, unless it has been doing without.
    pub(super) fn add_needed_lines(&mut self, network: &RailNetwork, roles: &TrackRoles, without: &BTreeSet<NameKey>) {
        for (track, role) in roles.iter().filter(|(track, role)| role.needs_line() && !without.contains(track)) {
            let name = network.rails_of(track).first().and_then(|&rail| self.file.rails[rail].track.clone());
            if let Some(name) = name.filter(|_| self.line_on(track).is_none()) {
                self.add_line(name, *role == TrackRole::Siding);
            }
        }
    }

    /// How the names look that are not about to be proposed again.
    fn settled_appearances(&self, open: &[NameSet]) -> BTreeSet<String> {
        let is_settled = |&(piece, name): &(Piece, &Name)| match NameSet::of(piece) {
            NameSet::Platforms => false,
            NameSet::Lines if open.contains(&NameSet::Lines) => !self.proposed.lines.contains(&name.into()),
            NameSet::Tracks => !self.proposed.tracks.contains(&name.into()),
            NameSet::Gear | NameSet::Lines => true,
        };
        self.named_pieces().into_iter().filter(is_settled).map(|(_, name)| appearance(&name.text)).collect()
    }

    pub(super) fn propose_line_names(&mut self, network: &RailNetwork, roles: &TrackRoles) {
        let (mut taken, mut new) = (self.settled_appearances(&[NameSet::Lines]), NewNames::new());
        for index in 0..self.file.lines.len() {
            let (old, track) =
                (NameKey::from(&self.file.lines[index].name), NameKey::from(&self.file.lines[index].track));
            let Some(&role) = roles.get(&track).filter(|_| self.proposed.lines.contains(&old)) else { continue };
            let road = self.road_of(network, &track, role);
            let (usual, called) =
                road.map_or(("SL".to_owned(), "siding".to_owned()), |road| (road.usual_name(), road.stored()));
            // A name of one letter is too easily lost on a panel.
            let plain = (usual.len() > 1 || matches!(road, Some(Road::Main(_)))).then(|| usual.clone());
            let first = if plain.is_some() { 2 } else { 1 };
            let name =
                first_unlike(&taken, plain.into_iter().chain((first..).map(|number| format!("{usual}{number}"))));
            let number = name.text.strip_prefix(&usual).unwrap_or_default();
            self.file.lines[index].called = format!("{called} {number}").trim().into();
            taken.insert(appearance(&name.text));
            new.insert((NameSet::Lines, old), name);
        }
        self.replace_names(&new);
    }

    pub(super) fn propose_track_names(&mut self, network: &RailNetwork, roles: &TrackRoles) {
        let (mut taken, mut new) = (self.settled_appearances(&[]), NewNames::new());
        let mut open: Vec<(&NameKey, TrackRole)> = roles
            .iter()
            .filter(|(track, _)| self.proposed.tracks.contains(track))
            .map(|(track, role)| (track, *role))
            .collect();
        // The order must not depend on the old names, or two proposals could change places at each edit.
        open.sort_by_cached_key(|&(track, role)| {
            let rails = network.rails_of(track);
            let has_hump = |&rail: &usize| BOTH_WAYS.iter().any(|&way| network.end_kind(rail, way).is_some());
            (
                role,
                rails.iter().any(has_hump),
                rails.iter().flat_map(|&rail| self.file.rails[rail].path.iter().copied()).min(),
            )
        });
        for (track, role) in open {
            let signal_number = |signal: usize| number_of(&self.file.signals[signal].name.text);
            let stem = match role {
                TrackRole::Berth | TrackRole::Siding => {
                    self.line_on(track).map(|line| self.file.lines[line].name.text.clone())
                }
                TrackRole::Approach(signal) => Some(format!("{}A", signal_number(signal))),
                TrackRole::Block(signal) | TrackRole::Beyond(signal) => Some(signal_number(signal).to_owned()),
                TrackRole::CallingOnZone(signal) => self.name_of(Piece::CallingOn(signal)).map(str::to_owned),
                TrackRole::Points(point) => Some(self.file.points[point].name.text.clone()),
                TrackRole::Plain => None,
            };
            let own = stem.iter().flat_map(|stem| ["T", "AT", "BT", "CT"].map(|ending| format!("{stem}{ending}")));
            let own = own.filter(|name| NameSet::Tracks.accepts(name));
            let name = first_unlike(&taken, own.chain((1..).map(|number| format!("X{number}T"))));
            taken.insert(appearance(&name.text));
            new.insert((NameSet::Tracks, track.clone()), name);
        }
        self.replace_names(&new);
    }

    /// Supplies whatever a hand-written file, or a drawing from which things were deleted, lacks.
    pub(super) fn supply_what_is_missing(&mut self) {
        let network = self.network();
        for at in network.nodes() {
            if network.is_end(at) && !self.file.ends.iter().any(|end| end.at == at) {
                let open = BOTH_WAYS.into_iter().find(|&towards| network.leaving(at, towards).is_empty());
                open.into_iter().for_each(|towards| self.set_end(at, likely_end(&network, at, towards)));
            }
        }
        for at in network.nodes().filter(|&at| network.switch(at).is_some()) {
            self.unite_tracks_of_switch(at);
            self.list_point(at, TrackPurpose::Running);
        }
        network.nodes().filter(|&at| network.switch(at).is_some()).for_each(|at| self.give_hump_own_track(at));
        for signal in 0..self.file.signals.len() {
            let (entry, network) = (&self.file.signals[signal], self.network());
            let is_planted = network.either_side(entry.at, entry.towards).is_some_and(|[rear, ahead]| {
                let has_zone = entry.calling_on.is_none() || network.track(rear).is_some();
                entry.kind == SignalKind::Distant
                    || network.is_joint(entry.at) && network.track(ahead).is_some() && has_zone
            });
            let mut trial = self.clone();
            if !is_planted && self.is_on_plain_line(&network, entry.at) && trial.plant(signal).is_ok() {
                *self = trial;
            }
        }
        let declared = self.declared_names();
        self.drop_references(&|set, name| !declared.contains(&(set, name.into())));
        let network = self.network();
        self.add_needed_lines(&network, &self.track_roles(&network), &BTreeSet::new());
    }
}
