//! Track circuits: cutting them at joints, joining them, and proposing the joints that a point needs.

use std::collections::BTreeSet;

use super::StationDocument;
use super::grid::{self, BOTH_WAYS};
use super::network::{NameKey, RailNetwork};
use crate::basics::message::{Message, message};
use crate::basics::source::Name;
use crate::railway::station::file::crossing_places;
use crate::railway::station::{Direction, EndKind, Spot};

/// How far from a point the joint at its toe is proposed, and the joint on each leg.
const TOE_JOINT: i32 = 3;
pub const LEG_JOINT: i32 = 7;

impl StationDocument {
    /// A new track circuit. It has a passing name until the edit ends, when its name and its length are proposed.
    pub(super) fn new_track(&mut self) -> Name {
        let is_free = |name: &Name| {
            let is_used = self.file.rails.iter().any(|rail| rail.track.as_ref() == Some(name));
            !is_used && !self.proposed.tracks.contains(&name.into())
        };
        let name =
            (0..).map(|number| Name::from(&*format!("#{number}"))).find(is_free).unwrap_or_else(|| Name::from("#"));
        self.proposed.tracks.insert((&name).into());
        self.proposed.lengths.insert((&name).into());
        name
    }

    pub(super) fn set_track(&mut self, rails: &[usize], track: Option<&Name>) {
        rails.iter().for_each(|&rail| self.file.rails[rail].track = track.cloned());
    }

    pub(super) fn give_new_track(&mut self, rails: &[usize]) -> Name {
        let track = self.new_track();
        self.set_track(rails, Some(&track));
        track
    }

    pub(super) fn line_on(&self, track: &NameKey) -> Option<usize> {
        self.file.lines.iter().position(|line| NameKey::from(&line.track) == *track)
    }

    pub(super) fn is_proposed_track(&self, track: Option<&NameKey>) -> bool {
        track.is_some_and(|track| self.proposed.tracks.contains(track))
    }

    /// Makes joints at these places. Where a track circuit falls into parts, one keeps the name and the rest are new.
    ///
    /// A place that does not divide its track circuit, because other rails lead round it, does not become a joint.
    pub(super) fn cut_at(&mut self, places: &[Spot]) {
        let before = self.network();
        let had_points = |track: &NameKey| {
            let listed = |at: Spot| before.is_motor_switch(at) && self.point_at(at).is_some();
            before.rails_of(track).iter().any(|&rail| BOTH_WAYS.iter().any(|&way| listed(before.end_of(rail, way))))
        };
        let touched = places.iter().flat_map(|&at| self.rails_through(at)).filter_map(|rail| before.track(rail));
        let tracks: BTreeSet<(NameKey, bool)> = touched.map(|track| (track.clone(), had_points(track))).collect();
        places.iter().for_each(|&at| self.split_at(at));
        let network = self.network();
        for (track, had_points) in tracks {
            let mut parts = self.parts_of(&network, &track, places);
            let is_line = self.line_on(&track).is_some();
            parts.sort_by_cached_key(|part| {
                let keeps_its_use = network.has_motor_switch(part) == (had_points && !is_line);
                let width: i32 = part.iter().map(|&rail| network.width(rail)).sum();
                (is_line && self.ends_routes(&network, part), keeps_its_use, width)
            });
            parts.pop();
            for part in parts {
                let new = self.give_new_track(&part);
                if !self.proposed.lengths.contains(&track) {
                    self.proposed.lengths.remove(&(&new).into());
                }
            }
        }
        places.iter().for_each(|&at| self.dissolve(at));
    }

    /// The parts of a track circuit that touch these places, if it were cut there. Rails that cross stay together.
    fn parts_of(&self, network: &RailNetwork, track: &NameKey, cuts: &[Spot]) -> Vec<Vec<usize>> {
        let is_on_track = |rail: usize| network.track(rail) == Some(track);
        let mut parts: Vec<Vec<usize>> = Vec::new();
        for rail in cuts.iter().flat_map(|&at| network.rails_at(at)).filter(|&rail| is_on_track(rail)) {
            if !parts.iter().any(|part| part.contains(&rail)) {
                parts.push(network.spread(rail, |at, next| !cuts.contains(&at) && is_on_track(next)));
            }
        }
        let own: Vec<_> = network.rails_of(track).into_iter().map(|rail| self.file.rails[rail].clone()).collect();
        for at in crossing_places(&own) {
            let crosses = |part: &mut Vec<usize>| self.rails_through(at).any(|rail| part.contains(&rail));
            let crossing: Vec<usize> = parts.extract_if(.., crosses).flatten().collect();
            parts.extend((!crossing.is_empty()).then_some(crossing));
        }
        parts
    }

    /// Whether a stop signal or a buffer stop ends these rails.
    fn ends_routes(&self, network: &RailNetwork, rails: &[usize]) -> bool {
        rails.iter().any(|&rail| {
            BOTH_WAYS.into_iter().any(|towards| {
                network.end_kind(rail, towards) == Some(EndKind::BufferStop)
                    || self.stop_signal_at(network.end_of(rail, towards), towards).is_some()
            })
        })
    }

    /// Puts new points on track circuits of their own, with a joint on each side where there is room for one.
    ///
    /// `new_track` is that of the rail that is being drawn, which is divided by its own rule.
    pub(super) fn fence_switches(&mut self, switches: &[Spot], new_track: Option<&NameKey>) {
        let network = self.network();
        let mut joints = Vec::new();
        for (at, switch) in switches.iter().filter_map(|&at| Some((at, network.switch(at)?))) {
            let rails = [
                (switch.toe, switch.facing.opposite(), TOE_JOINT),
                (switch.normal, switch.facing, LEG_JOINT),
                (switch.reverse, switch.facing, LEG_JOINT),
            ];
            let old = rails.into_iter().filter(|&(rail, ..)| new_track.is_none() || network.track(rail) != new_track);
            joints
                .extend(old.filter_map(|(rail, towards, distance)| self.fence(&network, at, rail, towards, distance)));
        }
        self.cut_at(&joints);
        for &at in switches {
            if self.rails_through(at).any(|rail| self.file.rails[rail].track.is_none()) {
                self.track_bare_switch(at, &joints);
            }
        }
    }

    /// Gives a track circuit to the rails round a point that had none, as far as these joints.
    fn track_bare_switch(&mut self, at: Spot, joints: &[Spot]) {
        joints.iter().for_each(|&joint| self.split_at(joint));
        let network = self.network();
        let Some(rail) = network.rails_at(at).find(|&rail| network.track(rail).is_none()) else { return };
        let rails = network.spread(rail, |at, next| !joints.contains(&at) && network.track(next).is_none());
        let track = self.give_new_track(&rails);
        self.proposed.lengths.remove(&(&track).into());
    }

    /// The place for a joint at this distance from a point. There is none if a joint or another point is near enough.
    fn fence(&self, network: &RailNetwork, from: Spot, rail: usize, towards: Direction, distance: i32) -> Option<Spot> {
        let run = network.run(rail, towards);
        let stop = network.far_end(&run, towards)?;
        let least_beyond = match network.track(rail) {
            _ if network.switch(stop).is_some() => LEG_JOINT + 4,
            Some(track) if self.line_on(track).is_some() => 2,
            _ => 5,
        };
        let room = (stop.x - from.x).abs() - least_beyond;
        (distance..=room.min(distance + 6)).find_map(|out| {
            let x = from.x + grid::step(towards) * out;
            let at = run.iter().find_map(|&rail| grid::place_in_column(&self.file.rails[rail].path, x))?;
            (grid::is_half_column(at) && self.is_on_level_track(at) && self.is_on_plain_line(network, at)).then_some(at)
        })
    }

    /// Makes a joint that the instructor has asked for, or that a signal needs.
    pub(super) fn make_joint(&mut self, at: Spot) -> Result<(), Message> {
        let rail = self.rails_through(at).next().ok_or_else(|| message!("drawing-not-on-track"))?;
        if self.file.rails[rail].track.is_some() {
            self.cut_at(&[at]);
        } else if !self.network().is_joint(at) {
            // The side nearer the middle of the station gets the track circuit.
            self.split_at(at);
            let network = self.network();
            self.track_ahead(at, network.side_of(at).opposite());
        }
        if self.network().is_joint(at) { Ok(()) } else { Err(message!("drawing-joint-divides-nothing")) }
    }

    /// Gives a track circuit to the line ahead of a node, if it has none.
    pub(super) fn track_ahead(&mut self, at: Spot, towards: Direction) {
        let network = self.network();
        let Some([_, ahead]) = network.either_side(at, towards).filter(|&[_, it]| network.track(it).is_none()) else {
            return;
        };
        self.give_new_track(&network.run(ahead, towards));
    }

    /// Joins the track circuits on the two sides of a joint. The name that means more is kept.
    pub(super) fn remove_joint(&mut self, at: Spot) -> Result<(), Message> {
        if let Some(signal) = self.file.signals.iter().find(|signal| signal.at == at) {
            return Err(message!("drawing-joint-has-signal", signal = signal.name));
        }
        let network = self.network();
        let mut sides = network.either_side(at, Direction::Right).ok_or_else(|| message!("drawing-piece-gone"))?;
        sides.sort_by_key(|&rail| {
            let track = network.track(rail);
            (track.is_some(), track.and_then(|it| self.line_on(it)).is_some(), !self.is_proposed_track(track))
        });
        let [lost, kept] = sides;
        let rails = match network.track(lost) {
            Some(track) => network.rails_of(track),
            None => network.spread(lost, |at, next| !self.has_signal_at(at) && network.track(next).is_none()),
        };
        let track = self.file.rails[kept].track.clone();
        self.set_track(&rails, track.as_ref());
        self.dissolve(at);
        Ok(())
    }

    /// Takes out a joint that the editor proposed, once the signal or point for which it was proposed has gone.
    pub(super) fn heal_joint(&mut self, at: Spot) {
        let network = self.network();
        let Some(sides) = network.either_side(at, Direction::Right) else { return };
        let is_plain =
            |track: &NameKey| !network.has_motor_switch(&network.rails_of(track)) && !self.is_zone(&network, track);
        let tracks = sides.map(|rail| network.track(rail));
        let lines = tracks.iter().flatten().filter(|track| self.line_on(track).is_some()).count();
        if tracks.iter().all(|track| track.is_some_and(is_plain))
            && tracks.iter().any(|&track| self.is_proposed_track(track))
            && (lines < 2 || tracks.iter().flatten().any(|track| self.has_proposed_line(track)))
        {
            // A joint that still has a signal stays.
            _ = self.remove_joint(at);
        }
        self.dissolve(at);
    }

    pub(super) fn has_proposed_line(&self, track: &NameKey) -> bool {
        self.line_on(track).is_some_and(|line| self.proposed.lines.contains(&(&self.file.lines[line].name).into()))
    }

    /// Whether a calling-on signal has this track circuit in rear of it.
    pub(super) fn is_zone(&self, network: &RailNetwork, track: &NameKey) -> bool {
        let with_calling_on = self.file.signals.iter().filter(|it| it.calling_on.is_some() && it.kind.is_reception());
        with_calling_on
            .filter_map(|signal| network.either_side(signal.at, signal.towards))
            .any(|[rear, _]| network.track(rear) == Some(track))
    }

    /// Gives a stretch of line a track circuit, or takes one away.
    pub(super) fn set_track_circuit(&mut self, rail: usize, is_wanted: bool) -> Result<(), Message> {
        let network = self.network();
        match (network.track(rail), is_wanted) {
            (None, true) => {
                let rails = network.spread(rail, |_, next| network.track(next).is_none());
                let track = self.give_new_track(&rails);
                self.proposed.lengths.remove(&(&track).into());
            }
            (Some(track), false) => {
                let rails = network.rails_of(track);
                let has_switch =
                    |&rail: &usize| BOTH_WAYS.iter().any(|&way| network.switch(network.end_of(rail, way)).is_some());
                if rails.iter().any(has_switch) {
                    return Err(message!("drawing-point-needs-track"));
                }
                self.set_track(&rails, None);
            }
            (None, false) | (Some(_), true) => {}
        }
        Ok(())
    }

    /// Every place at which the track circuit changes.
    pub fn joints(&self) -> Vec<Spot> {
        let network = self.network();
        network.nodes().filter(|&at| network.is_joint(at)).collect()
    }
}
