//! Renaming. A new name reaches every reference to the piece, and the names that were made from the old one.

use std::collections::BTreeSet;

use super::names::{NameSet, NewNames, number_of};
use super::network::{NameKey, RailNetwork};
use super::{Piece, StationDocument};
use crate::basics::message::{Message, message};
use crate::railway::station::SignalKind;

/// The crank handle of the points that no handle lists.
const COMMON_HANDLE: &str = "CH";

impl StationDocument {
    fn key_of(&self, piece: Piece) -> Option<(NameSet, NameKey)> {
        Some((NameSet::of(piece), self.name(piece)?.into()))
    }

    fn holders(&self, key: &(NameSet, NameKey)) -> Vec<Piece> {
        let named = self.named_pieces().into_iter();
        named
            .filter(|&(piece, name)| NameSet::of(piece) == key.0 && NameKey::from(name) == key.1)
            .map(|(piece, _)| piece)
            .collect()
    }

    pub(super) fn rename(&mut self, names: &[(Piece, String)]) -> Result<(), Message> {
        let mut wanted: Vec<(Piece, String)> = Vec::new();
        for (piece, name) in names.iter().map(|(piece, name)| (*piece, name.trim())) {
            let key = self.key_of(piece).ok_or_else(|| message!("drawing-piece-gone"))?;
            if self.name_of(piece) == Some(name) {
                continue;
            }
            if !key.0.accepts(name) {
                return Err(message!("drawing-bad-name", piece = self.describe(piece), most = key.0.longest()));
            }
            if key.0 == NameSet::Gear
                && name.eq_ignore_ascii_case(COMMON_HANDLE)
                && !matches!(piece, Piece::CrankHandle(_))
            {
                return Err(message!("drawing-name-is-common-handle", name));
            }
            if self.holders(&key).len() > 1 {
                self.rename_duplicate(piece, name)?;
            } else {
                wanted.retain(|&(other, _)| self.key_of(other).as_ref() != Some(&key));
                wanted.push((piece, name.to_owned()));
            }
        }
        let typed: Vec<(NameSet, NameKey)> = wanted.iter().filter_map(|&(piece, _)| self.key_of(piece)).collect();
        self.add_swaps(&mut wanted)?;
        let mut new: NewNames =
            wanted.iter().filter_map(|(piece, name)| Some((self.key_of(*piece)?, name.as_str().into()))).collect();
        self.add_derived(&wanted, &mut new);
        for (set, key) in typed {
            match set {
                NameSet::Tracks => self.proposed.tracks.remove(&key),
                NameSet::Lines => self.proposed.lines.remove(&key),
                NameSet::Gear | NameSet::Platforms => false,
            };
        }
        self.replace_names(&new);
        Ok(())
    }

    /// Renames one of two pieces that have the same name. Whatever refers to that name stays with the other.
    fn rename_duplicate(&mut self, piece: Piece, name: &str) -> Result<(), Message> {
        if let Some(&other) = self.holders(&(NameSet::of(piece), NameKey::of(name))).first() {
            return Err(message!("drawing-name-taken", name, other = self.describe(other)));
        }
        self.name_mut(piece).into_iter().for_each(|own| *own = name.into());
        Ok(())
    }

    /// A piece whose name is being taken gets a name that is being given up.
    fn add_swaps(&self, wanted: &mut Vec<(Piece, String)>) -> Result<(), Message> {
        let new_key = |(piece, name): &(Piece, String)| (NameSet::of(*piece), NameKey::of(name));
        let asked = wanted.clone();
        for (index, one) in asked.iter().enumerate() {
            let (piece, name) = one;
            let taken = |other: Piece| message!("drawing-name-taken", name, other = self.describe(other));
            if let Some((other, _)) = asked[..index].iter().find(|other| new_key(other) == new_key(one)) {
                return Err(taken(*other));
            }
            let is_renamed = asked.iter().any(|(other, _)| self.key_of(*other) == Some(new_key(one)));
            let Some(&holder) = self.holders(&new_key(one)).first().filter(|_| !is_renamed) else { continue };
            // The name that is left over is that of the first piece in the chain of those that take each other's names.
            let takes_from =
                |giver: &Piece| asked.iter().find(|it| Some(new_key(it)) == self.key_of(*giver)).map(|it| it.0);
            let first = std::iter::successors(Some(*piece), takes_from).take(asked.len()).last().unwrap_or(*piece);
            if std::mem::discriminant(&holder) != std::mem::discriminant(&first) {
                return Err(taken(holder));
            }
            wanted.extend(self.name_of(first).map(|left_over| (holder, left_over.to_owned())));
        }
        Ok(())
    }

    /// Adds the names that were made from the old names, unless that would make two names the same.
    fn add_derived(&self, renamed: &[(Piece, String)], new: &mut NewNames) {
        let network = self.network();
        let mut derived = NewNames::new();
        for (piece, name) in renamed {
            for (follower, name) in self.derived_names(&network, *piece, name) {
                if let Some(key) = self.key_of(follower).filter(|key| !new.contains_key(key) && key.0.accepts(&name)) {
                    derived.entry(key).or_insert_with(|| name.as_str().into());
                }
            }
        }
        let declared = self.declared_names();
        loop {
            let unchanged = declared.iter().filter(|key| !new.contains_key(key) && !derived.contains_key(key)).cloned();
            let mut taken: BTreeSet<_> =
                unchanged.chain(new.iter().map(|((set, _), name)| (*set, name.into()))).collect();
            let before = derived.len();
            derived.retain(|(set, _), name| taken.insert((*set, NameKey::from(&*name))));
            if derived.len() == before {
                return new.extend(derived);
            }
        }
    }

    /// The pieces whose names were made from that of this piece, each with the name that is made from the new one.
    fn derived_names(&self, network: &RailNetwork, piece: Piece, new: &str) -> Vec<(Piece, String)> {
        let Some(old) = self.name_of(piece) else { return vec![] };
        let (old_number, new_number) = (number_of(old), number_of(new));
        // Each stem is the start of an old name, and what takes its place.
        let follow = |follower: Piece, stems: &[(String, String)], endings: &[&str]| {
            let name = self.name_of(follower)?.to_ascii_uppercase();
            stems.iter().find_map(|(old, new)| {
                let ending = name.strip_prefix(&old.to_ascii_uppercase()).filter(|ending| endings.contains(ending))?;
                Some((follower, format!("{new}{ending}")))
            })
        };
        let stem = |start: &str| (format!("{start}{old_number}"), format!("{start}{new_number}"));
        let whole = (old.to_owned(), new.to_owned());
        let tracks_at = || self.spots_of(piece).into_iter().flat_map(|at| network.rails_at(at)).map(Piece::Track);
        let track_endings = ["T", "AT", "BT", "CT", "WT", "ET"];
        match piece {
            Piece::Point(_) | Piece::CallingOn(_) => {
                tracks_at().filter_map(|track| follow(track, std::slice::from_ref(&whole), &track_endings)).collect()
            }
            Piece::Line(line) => {
                let own = self.rails_named(&self.file.lines[line].track);
                let nodes = own.iter().flat_map(|&rail| self.file.rails[rail].path.iter().copied());
                let near = nodes.flat_map(|at| network.rails_at(at)).map(Piece::Track);
                near.filter_map(|track| follow(track, std::slice::from_ref(&whole), &track_endings)).collect()
            }
            Piece::Signal(signal) => {
                let is_distant = |&other: &usize| {
                    let it = &self.file.signals[other];
                    it.kind == SignalKind::Distant
                        && self.stop_signal_beyond(network, it.at, it.towards) == Some(signal)
                };
                let distants =
                    (0..self.file.signals.len()).filter(is_distant).map(Piece::Signal).filter_map(|distant| {
                        follow(distant, std::slice::from_ref(&whole), &["D", "ID", "DD"])
                            .or_else(|| follow(distant, &[stem("D")], &[""]))
                    });
                let is_named_after_point = |&track: &Piece| {
                    let rails = self.rails_of(track);
                    network.has_motor_switch(&rails) && self.file.points.iter().any(|point| point.name.is(old_number))
                };
                let tracks = tracks_at().filter(|track| !is_named_after_point(track));
                (follow(Piece::CallingOn(signal), &[stem("C"), stem("CO")], &[""]).into_iter())
                    .chain(distants)
                    .chain(tracks.filter_map(|track| follow(track, &[stem(""), stem("C"), stem("CO")], &track_endings)))
                    .collect()
            }
            _ => vec![],
        }
    }
}
