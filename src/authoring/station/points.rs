//! Points and their keys: listing a new point, pairing the ends of a crossover, sidings and crank handles.

use super::grid::{self, TILE};
use super::laying::TrackPurpose;
use super::names::{NameSet, names_in_override};
use super::network::RailNetwork;
use super::{Piece, StationDocument};
use crate::basics::message::{Message, message};
use crate::railway::station::file::{CrankHandleEntry, PointEntry, SidingEntry};
use crate::railway::station::{EndKind, Spot};

/// Points are numbered from here, so that no point looks like a signal, as 51 looks like S1.
pub const FIRST_POINT_NUMBER: u32 = 101;

impl StationDocument {
    pub(super) fn point_at(&self, at: Spot) -> Option<usize> {
        self.file.points.iter().position(|point| point.at.contains(&at))
    }

    pub(super) fn siding_of(&self, point: usize) -> Option<usize> {
        self.file.sidings.iter().position(|siding| siding.point == self.file.points[point].name)
    }

    pub(super) fn point_of_siding(&self, siding: usize) -> Option<usize> {
        self.file.points.iter().position(|point| point.name == self.file.sidings[siding].point)
    }

    /// The switch at the other end of a crossover, with the rails between the two.
    pub(super) fn opposite_switch(&self, network: &RailNetwork, at: Spot) -> Option<(Spot, Vec<usize>)> {
        let switch = network.switch(at)?;
        let rails: Vec<usize> = network.plain_line(switch.reverse, switch.facing).collect();
        let far = network.far_end(&rails, switch.facing)?;
        let slants = rails.iter().flat_map(|&rail| grid::segments(&self.file.rails[rail].path));
        let level: i32 = slants.filter(|[left, right]| left.y == right.y).map(|[left, right]| right.x - left.x).sum();
        let is_crossover = rails.last() == Some(&network.switch(far)?.reverse) && far.y != at.y && level <= 2 * TILE;
        is_crossover.then_some((far, rails))
    }

    /// Gives a new switch its number: that of the other end of its crossover, or else a new one.
    pub(super) fn list_point(&mut self, at: Spot, purpose: TrackPurpose) {
        let network = self.network();
        if self.point_at(at).is_some() || network.switch(at).is_none() {
            return;
        }
        let partner = self.opposite_switch(&network, at).and_then(|(far, _)| self.point_at(far));
        if let Some(partner) = partner.filter(|&partner| self.file.points[partner].at.len() == 1) {
            return self.file.points[partner].at.push(at);
        }
        let point = self.add_point(at);
        match purpose {
            TrackPurpose::Running => self.propose_crank_handle(point),
            TrackPurpose::Siding => _ = self.add_siding(point),
        }
    }

    fn add_point(&mut self, at: Spot) -> usize {
        let numbers = self.file.points.iter().filter_map(|point| point.name.text.parse::<u16>().ok());
        let first = numbers.max().map_or(FIRST_POINT_NUMBER, |highest| u32::from(highest) + 1);
        let name = self.free_name((first..).map(|number| number.to_string()));
        self.file.points.push(PointEntry { name, at: vec![at] });
        self.file.points.len() - 1
    }

    fn add_siding(&mut self, point: usize) -> usize {
        let name = self.free_name((1..).map(|number| format!("SDG{number}")));
        self.file.sidings.push(SidingEntry { name, point: self.file.points[point].name.clone() });
        self.file.sidings.len() - 1
    }

    /// The place for the joint that would part a sand hump's point from the line that it protects (IL11).
    pub(super) fn missing_hump_joint(&self, network: &RailNetwork, at: Spot) -> Option<Spot> {
        let switch = network.switch(at)?;
        let straight: Vec<usize> = network.plain_line(switch.normal, switch.facing).collect();
        network.end_kind(*straight.last()?, switch.facing).filter(|&kind| kind == EndKind::SandHump)?;
        let (far, rails) = self.opposite_switch(network, at)?;
        let is_shared = rails.iter().all(|&rail| network.track(rail) == network.track(switch.toe));
        let places = rails.iter().flat_map(|&rail| grid::places_on(&self.file.rails[rail].path));
        let free = places.filter(|&place| is_shared && self.is_on_plain_line(network, place));
        free.min_by_key(|place| (2 * place.x - at.x - far.x).abs())
    }

    pub(super) fn give_hump_own_track(&mut self, at: Spot) {
        let joint = self.missing_hump_joint(&self.network(), at);
        self.cut_at(joint.as_slice());
    }

    fn handle_of(&self, point: usize) -> Option<usize> {
        self.file.crank_handles.iter().position(|handle| handle.points.contains(&self.file.points[point].name))
    }

    /// Gives a point to the handle of the nearest point at its end of the station, or to a new handle.
    pub(super) fn propose_crank_handle(&mut self, point: usize) {
        let Some(&at) = self.file.points[point].at.first() else { return };
        if self.handle_of(point).is_some() || self.siding_of(point).is_some() {
            return;
        }
        let network = self.network();
        let others = (0..self.file.points.len()).filter(|&other| other != point && self.siding_of(other).is_none());
        let nearest = (others.filter_map(|other| Some((other, *self.file.points[other].at.first()?))))
            .filter(|&(_, other)| network.side_of(other) == network.side_of(at))
            .min_by_key(|&(_, other)| (other.x - at.x).abs());
        match nearest.map(|(other, _)| self.handle_of(other)) {
            // Points that no handle lists share one handle, and this point joins them.
            Some(None) => {}
            Some(handle) => _ = self.give_to_handle(point, handle),
            None => _ = self.give_to_handle(point, None),
        }
    }

    pub(super) fn give_to_handle(&mut self, point: usize, handle: Option<usize>) -> usize {
        let name = self.file.points[point].name.clone();
        self.file.crank_handles.iter_mut().for_each(|handle| handle.points.retain(|listed| *listed != name));
        let handle = handle.unwrap_or_else(|| {
            let name = self.free_name((1..).map(|number| format!("CH{number}")));
            self.file.crank_handles.push(CrankHandleEntry { name, points: vec![] });
            self.file.crank_handles.len() - 1
        });
        self.file.crank_handles[handle].points.push(name);
        handle
    }

    pub(super) fn set_crank_handle(&mut self, point: usize, handle: Option<usize>) -> Result<(), Message> {
        if self.siding_of(point).is_some() {
            return Err(message!("drawing-siding-point-has-no-handle"));
        }
        self.give_to_handle(point, handle);
        Ok(())
    }

    pub(super) fn set_hand_worked(&mut self, point: usize, is_wanted: bool) {
        let name = self.file.points[point].name.clone();
        match (self.siding_of(point), is_wanted) {
            (None, true) => {
                self.file.crank_handles.iter_mut().for_each(|handle| handle.points.retain(|listed| *listed != name));
                self.add_siding(point);
            }
            (Some(siding), false) => {
                self.file.sidings.remove(siding);
                let switches = self.file.points[point].at.clone();
                self.fence_switches(&switches, None);
                self.propose_crank_handle(point);
            }
            (None, false) | (Some(_), true) => {}
        }
    }

    pub(super) fn join_points(&mut self, point: usize, other: usize) -> Result<Option<Piece>, Message> {
        if point == other {
            return Err(message!("drawing-join-needs-two-points"));
        }
        let switches = self.file.points[other].at.clone();
        self.file.points[point].at.extend(switches);
        let kept = self.file.points[point].name.clone();
        let lost = self.file.points.remove(other).name;
        let named = self.file.overrides.iter_mut().flat_map(names_in_override);
        named
            .filter(|(set, name)| *set == NameSet::Gear && **name == lost)
            .for_each(|(_, name)| name.clone_from(&kept));
        Ok(Some(Piece::Point(point - usize::from(other < point))))
    }

    pub(super) fn split_point(&mut self, point: usize) {
        let (handle, is_hand_worked) = (self.handle_of(point), self.siding_of(point).is_some());
        let switches = &mut self.file.points[point].at;
        for at in switches.split_off(switches.len().min(1)) {
            let new = self.add_point(at);
            if is_hand_worked {
                self.add_siding(new);
            } else if handle.is_some() {
                self.give_to_handle(new, handle);
            }
        }
    }

    /// Puts the three rails of a point on one track circuit, as the point needs.
    pub(super) fn unite_tracks_of_switch(&mut self, at: Spot) {
        let network = self.network();
        let Some(switch) = network.switch(at) else { return };
        let rails = [switch.toe, switch.normal, switch.reverse];
        let of_points = rails.iter().filter(|&&rail| network.track(rail).is_some_and(|it| self.line_on(it).is_none()));
        let commonest =
            of_points.max_by_key(|&&rail| rails.iter().filter(|&&it| network.track(it) == network.track(rail)).count());
        if rails.iter().all(|&rail| network.track(rail).is_some() && network.track(rail) == network.track(switch.toe)) {
            return;
        }
        let track = commonest.and_then(|&rail| self.file.rails[rail].track.clone()).unwrap_or_else(|| self.new_track());
        let key = (&track).into();
        // Only the nearest tile and a half of a rail changes its track circuit, so that a berth keeps its own.
        let strays: Vec<usize> = rails.into_iter().filter(|&rail| network.track(rail) != Some(&key)).collect();
        let near = |&rail: &usize| {
            let mut places: Vec<Spot> = grid::places_on(&self.file.rails[rail].path).collect();
            places.sort_by_key(|place| (place.x - at.x).abs());
            places.get(TILE as usize + 1).copied().filter(|&place| self.is_on_plain_line(&network, place))
        };
        let joints: Vec<Spot> = strays.iter().filter_map(near).collect();
        joints.into_iter().for_each(|joint| self.split_at(joint));
        let rails: Vec<usize> = self.network().rails_at(at).collect();
        self.set_track(&rails, Some(&track));
        self.proposed.lengths.remove(&key);
    }
}
