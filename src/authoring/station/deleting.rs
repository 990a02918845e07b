//! Deleting, and healing the track that is left: a point that leads nowhere goes, and its line is made whole again.

use std::collections::BTreeSet;

use super::grid::BOTH_WAYS;
use super::laying::likely_end;
use super::network::{NodeShape, RailNetwork};
use super::{Piece, StationDocument};
use crate::basics::message::{Message, message};
use crate::railway::station::{Direction, EndKind, Spot};

impl StationDocument {
    pub(super) fn delete(&mut self, piece: Piece) -> Result<(), Message> {
        let network = self.network();
        match piece {
            Piece::Station => return Err(message!("drawing-station-cannot-be-deleted")),
            Piece::Rail(rail) => self.remove_rails(vec![rail]),
            Piece::Track(_) => {
                let ends =
                    self.rails_of(piece).into_iter().flat_map(|rail| BOTH_WAYS.map(|way| network.end_of(rail, way)));
                let mut joints: Vec<Spot> =
                    ends.filter(|&at| network.is_joint(at) && !self.has_signal_at(at)).collect();
                joints.retain(|&at| network.rails_at(at).all(|rail| network.track(rail).is_some()));
                let &joint = joints.first().ok_or_else(|| message!("drawing-track-between-signals"))?;
                // It is this track circuit that gives up its name.
                if let Some(track) = self.name(piece).cloned() {
                    self.file.lines.retain(|line| line.track != track);
                    let other = network
                        .rails_at(joint)
                        .find_map(|rail| self.file.rails[rail].track.clone().filter(|it| *it != track));
                    self.set_track(&self.rails_of(piece), other.as_ref());
                    self.dissolve(joint);
                }
            }
            Piece::Joint(at) => self.remove_joint(at)?,
            Piece::End(at) if network.is_end(at) => self.remove_rails(network.rails_at(at).collect()),
            Piece::End(at) => self.file.ends.retain(|end| end.at != at),
            Piece::Crossing(at) => self.file.crossings.retain(|crossing| crossing.at != at),
            Piece::Point(point) => self.delete_point(&network, point),
            Piece::Siding(siding) => match self.point_of_siding(siding) {
                Some(point) => self.delete_point(&network, point),
                None => _ = self.file.sidings.remove(siding),
            },
            Piece::Signal(signal) => {
                let at = self.file.signals.remove(signal).at;
                self.heal_joint(at);
            }
            Piece::CallingOn(signal) => self.file.signals[signal].calling_on = None,
            Piece::Line(index) => _ = self.file.lines.remove(index),
            Piece::Gate(index) => _ = self.file.gates.remove(index),
            Piece::CrankHandle(index) => _ = self.file.crank_handles.remove(index),
            Piece::Platform(index) => _ = self.file.platforms.remove(index),
            Piece::Knob(index) => _ = self.file.three_position_knobs.remove(index),
            Piece::Override(index) => _ = self.file.overrides.remove(index),
        }
        Ok(())
    }

    /// Takes out the leg by which a point turns out. A dead end that it led to goes with it.
    fn delete_point(&mut self, network: &RailNetwork, point: usize) {
        let places = self.file.points[point].at.iter().filter(|&&at| self.point_at(at) == Some(point));
        let switches: Vec<_> = places.filter_map(|&at| network.switch(at)).collect();
        // A point that a file has put in the wrong place is only taken off the list, so that no good track is lost.
        if switches.len() < self.file.points[point].at.len().max(1) {
            self.file.points.remove(point);
            return;
        }
        let legs = switches.into_iter().flat_map(|switch| {
            let leg: Vec<usize> = network.plain_line(switch.reverse, switch.facing).collect();
            let end = leg.last().and_then(|&last| network.end_kind(last, switch.facing));
            if end.is_some_and(|kind| kind != EndKind::BlockSection) { leg } else { vec![switch.reverse] }
        });
        self.remove_rails(legs.collect());
    }

    /// Takes out rails, and the legs of points that would then lead nowhere.
    pub(super) fn remove_rails(&mut self, rails: Vec<usize>) {
        let network = self.network();
        let mut gone: BTreeSet<usize> = rails.iter().copied().collect();
        let mut open = rails;
        while let Some(rail) = open.pop() {
            for towards in BOTH_WAYS {
                open.extend(
                    self.left_dangling(&network, rail, towards, &gone).into_iter().filter(|&it| gone.insert(it)),
                );
            }
        }
        let freed: BTreeSet<Spot> =
            gone.iter().flat_map(|&rail| BOTH_WAYS.map(|way| network.end_of(rail, way))).collect();
        let were_switches = freed.iter().filter(|&&at| network.switch(at).is_some());
        let tracks: BTreeSet<_> =
            were_switches.flat_map(|&at| network.rails_at(at)).filter_map(|rail| network.track(rail)).collect();
        let carried = gone.iter().flat_map(|&rail| BOTH_WAYS.map(|way| (way, network.end_kind(rail, way))));
        let carried: Vec<(Direction, EndKind)> = carried.filter_map(|(way, kind)| Some((way, kind?))).collect();
        for rail in gone.into_iter().rev() {
            self.file.rails.remove(rail);
        }

        let left = self.network();
        self.file.signals.retain(|signal| !freed.contains(&signal.at) || left.is_plain(signal.at));
        self.file.ends.retain(|end| !freed.contains(&end.at));
        for &at in freed.iter().filter(|&&at| left.is_end(at)) {
            for towards in BOTH_WAYS.into_iter().filter(|&towards| left.leaving(at, towards).is_empty()) {
                let kind = carried.iter().find(|&&(way, _)| way == towards).map(|&(_, kind)| kind);
                self.set_end(at, kind.unwrap_or_else(|| likely_end(&left, at, towards)));
            }
        }
        let ends = tracks
            .into_iter()
            .flat_map(|track| left.rails_of(track))
            .flat_map(|rail| BOTH_WAYS.map(|way| left.end_of(rail, way)));
        let joints: BTreeSet<Spot> = ends.filter(|&at| left.is_joint(at)).collect();
        freed.into_iter().for_each(|at| self.dissolve(at));
        joints.into_iter().for_each(|at| self.heal_joint(at));
    }

    /// The rails beyond one end of a rail that have no use once it has gone.
    fn left_dangling(
        &self,
        network: &RailNetwork,
        rail: usize,
        towards: Direction,
        gone: &BTreeSet<usize>,
    ) -> Vec<usize> {
        let at = network.end_of(rail, towards);
        let leads_to_hump = |leg: usize| {
            network.plain_line(leg, towards).last().and_then(|last| network.end_kind(last, towards))
                == Some(EndKind::SandHump)
        };
        match network.shape(at) {
            // Two legs cannot stay without their toe.
            Some(NodeShape::Switch(switch)) if switch.toe == rail && !gone.contains(&switch.normal) => {
                [switch.reverse].into_iter().chain(leads_to_hump(switch.normal).then_some(switch.normal)).collect()
            }
            Some(NodeShape::Plain { .. }) => {
                let Some([_, next]) = network.either_side(at, towards) else { return vec![] };
                let onward: Vec<usize> = network.plain_line(next, towards).collect();
                let stub = onward
                    .iter()
                    .position(|&it| !network.is_plain(network.end_of(it, towards)))
                    .map_or(&onward[..], |last| &onward[..=last]);
                let Some((&last, switch)) =
                    stub.last().and_then(|last| Some((last, network.switch(network.end_of(*last, towards))?)))
                else {
                    return vec![];
                };
                let is_short = stub.iter().all(|&it| network.track(it) == network.track(last))
                    && (last == switch.reverse || self.is_point_track(network, last));
                let is_useless = last != switch.toe || leads_to_hump(switch.normal);
                if is_short && is_useless { stub.to_vec() } else { vec![] }
            }
            _ => vec![],
        }
    }
}
