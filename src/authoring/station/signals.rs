//! Signals: putting one up with the joint and the track circuits that it needs, and changing it.

use super::grid::{self, BOTH_WAYS, TILE};
use super::names::number_of;
use super::network::RailNetwork;
use super::{GridAxis, Piece, StationDocument};
use crate::basics::message::{Message, message};
use crate::basics::source::Name;
use crate::basics::units::Mm;
use crate::railway::station::file::{KnobEntry, SignalEntry};
use crate::railway::station::{Direction, EndKind, SignalKind, Spot};

/// How far a calling-on zone is drawn in rear of its signal.
const ZONE: i32 = 2 * TILE;
/// A signal takes over a proposed joint that is no further away than this, and so leaves no sliver of track circuit.
const JOINT_PULL: i32 = 5;
/// The line from a distant to the calling-on zone, and the line in rear of the distant.
const DISTANT_TO_ZONE: Mm = Mm::metres(935);
const BEFORE_DISTANT: Mm = Mm::metres(400);

pub fn may_have_calling_on(kind: SignalKind) -> bool {
    kind.is_reception() || kind == SignalKind::Starter
}

impl StationDocument {
    pub(super) fn stop_signal_at(&self, at: Spot, towards: Direction) -> Option<usize> {
        self.file
            .signals
            .iter()
            .position(|signal| signal.at == at && signal.towards == towards && signal.kind.is_stop())
    }

    /// The first stop signal that a train meets on plain line beyond a node.
    pub(super) fn stop_signal_beyond(&self, network: &RailNetwork, at: Spot, towards: Direction) -> Option<usize> {
        let [_, ahead] = network.either_side(at, towards)?;
        network.plain_line(ahead, towards).find_map(|rail| self.stop_signal_at(network.end_of(rail, towards), towards))
    }

    pub(super) fn put_up_signal(&mut self, at: Spot, kind: SignalKind, towards: Direction) -> Result<Piece, Message> {
        if kind == SignalKind::CallingOn {
            let posts = self.file.signals.iter().filter(|signal| may_have_calling_on(signal.kind));
            let near = grid::nearest_first(posts.map(|signal| signal.at), at, [TILE + 1, TILE]);
            let above = near
                .first()
                .and_then(|&at| [towards, towards.opposite()].into_iter().find_map(|way| self.stop_signal_at(at, way)));
            let above = above.ok_or_else(|| message!("drawing-calling-on-needs-stop-signal"))?;
            self.set_calling_on(above, true)?;
            return Ok(Piece::CallingOn(above));
        }
        let snap = |document: &Self, at: Spot| {
            document.snap_to_joint(at, true).ok_or_else(|| message!("drawing-signal-needs-level-line"))
        };
        let mut at = snap(self, at)?;
        // A distant that is put on another is the outer of two. There is seldom room in rear, so room is made.
        if kind == SignalKind::Distant
            && self.file.signals.iter().any(|it| (it.kind, it.at, it.towards) == (kind, at, towards))
        {
            let (column, outer) = if towards == Direction::Right { (at.x - 1, at.x) } else { (at.x, at.x + 2 * TILE) };
            self.make_room(GridAxis::Columns, grid::spot(column, at.y), 2)?;
            at = snap(self, grid::spot(outer, at.y))?;
        }
        self.file.signals.push(SignalEntry { name: Name::from("#"), kind, at, towards, calling_on: None });
        let signal = self.file.signals.len() - 1;
        if kind == SignalKind::Home {
            self.file.signals[signal].calling_on = Some(Name::from("#"));
        }
        self.plant(signal)?;
        self.file.signals[signal].name = self.name_for_signal(signal);
        if kind == SignalKind::Home {
            self.file.signals[signal].calling_on = Some(self.name_for_calling_on(signal));
        }
        Ok(Piece::Signal(signal))
    }

    fn name_for_signal(&self, index: usize) -> Name {
        let signal = &self.file.signals[index];
        let taken: Vec<&str> = self.file.signals.iter().map(|other| number_of(&other.name.text)).collect();
        let numbers = (1..).map(|number: u32| number.to_string()).filter(|number| !taken.contains(&number.as_str()));
        match signal.kind {
            SignalKind::Distant => {
                let home = self.stop_signal_beyond(&self.network(), signal.at, signal.towards);
                let after_home = home
                    .into_iter()
                    .flat_map(|home| ["D", "DD"].map(|end| format!("{}{end}", self.file.signals[home].name)));
                self.free_name(after_home.chain(numbers.map(|number| format!("D{number}"))))
            }
            SignalKind::Shunt => self.free_name(numbers.map(|number| format!("SH{number}"))),
            _ => self.free_name(numbers.map(|number| format!("S{number}"))),
        }
    }

    fn name_for_calling_on(&self, signal: usize) -> Name {
        let after_signal = format!("C{}", number_of(&self.file.signals[signal].name.text));
        self.free_name([after_signal].into_iter().chain((1..).map(|number| format!("C{number}"))))
    }

    /// Gives a signal what it needs at the place where it stands.
    pub(super) fn plant(&mut self, index: usize) -> Result<(), Message> {
        let SignalEntry { kind, at, towards, .. } = self.file.signals[index];
        let shares_post = |other: SignalKind| {
            matches!((kind, other), (SignalKind::Starter, SignalKind::Shunt) | (SignalKind::Shunt, SignalKind::Starter))
        };
        let mut others = self.file.signals.iter().enumerate().filter(|&(other, _)| other != index).map(|(_, it)| it);
        if let Some(other) = others.find(|it| it.at == at && it.towards == towards && !shares_post(it.kind)) {
            return Err(message!("drawing-post-taken", signal = other.name));
        }
        if kind == SignalKind::Distant {
            self.plant_distant(at, towards);
            return Ok(());
        }
        if !self.network().is_joint(at) {
            self.split_at(at);
            self.pull_joint(at);
        }
        self.extend_zone_back_to(at, towards);
        self.track_ahead(at, towards);
        self.make_joint(at)?;
        if kind.is_reception() {
            self.clear_approach(index);
        }
        if self.file.signals[index].calling_on.is_some() {
            self.track_zone(at, towards);
        }
        Ok(())
    }

    fn plant_distant(&mut self, at: Spot, towards: Direction) {
        let is_new_node = self.network().shape(at).is_none();
        self.split_at(at);
        let sides = self.network().either_side(at, towards).filter(|_| is_new_node);
        for (rail, least) in sides.into_iter().flatten().zip([BEFORE_DISTANT, DISTANT_TO_ZONE]) {
            let rail = &mut self.file.rails[rail];
            if rail.track.is_none() {
                rail.metres = rail.metres.max(least);
            }
        }
    }

    /// Moves a nearby joint that the editor proposed to this node.
    fn pull_joint(&mut self, at: Spot) {
        let network = self.network();
        let pull = |towards: Direction| {
            let [_, ahead] = network.either_side(at, towards)?;
            let sliver = network.run(ahead, towards);
            let joint = network.far_end(&sliver, towards).filter(|joint| (joint.x - at.x).abs() <= JOINT_PULL)?;
            let [_, beyond] = network.either_side(joint, towards).filter(|_| !self.has_signal_at(joint))?;
            let tracks = [network.track(ahead)?, network.track(beyond)?];
            let is_movable = tracks.iter().any(|&track| self.is_proposed_track(Some(track)))
                && !tracks.iter().any(|track| self.is_zone(&network, track) && !self.is_zone_of(&network, at, track))
                && sliver.iter().all(|&rail| network.is_plain(network.end_of(rail, towards)));
            is_movable.then_some((joint, sliver, beyond))
        };
        let nearest = BOTH_WAYS.into_iter().filter_map(pull).min_by_key(|(joint, ..)| (joint.x - at.x).abs());
        if let Some((joint, sliver, beyond)) = nearest {
            let track = self.file.rails[beyond].track.clone();
            self.set_track(&sliver, track.as_ref());
            self.dissolve(joint);
        }
    }

    /// Whether this track circuit touches the node, and so seems a zone only because of the signal that is being put there.
    fn is_zone_of(&self, network: &RailNetwork, at: Spot, track: &super::network::NameKey) -> bool {
        let is_here = |signal: &SignalEntry| signal.at == at && signal.calling_on.is_some();
        self.file.signals.iter().any(is_here) && network.rails_at(at).any(|rail| network.track(rail) == Some(track))
    }

    /// A signal in rear of a calling-on zone, such as an Outer, needs a track circuit all the way. The zone serves.
    fn extend_zone_back_to(&mut self, at: Spot, towards: Direction) {
        let network = self.network();
        let Some([_, ahead]) = network.either_side(at, towards).filter(|&[_, it]| network.track(it).is_none()) else {
            return;
        };
        let bare = network.run(ahead, towards);
        let Some(joint) = network.far_end(&bare, towards).filter(|&joint| !self.has_signal_at(joint)) else { return };
        let Some([_, zone]) = network.either_side(joint, towards) else { return };
        if network.track(zone).is_some_and(|track| self.is_zone(&network, track)) {
            let track = self.file.rails[zone].track.clone();
            self.set_track(&bare, track.as_ref());
            self.dissolve(joint);
        }
    }

    /// Takes the proposed track circuit off the line outside a first stop signal, and makes that line long enough.
    fn clear_approach(&mut self, index: usize) {
        let (network, signal) = (self.network(), &self.file.signals[index]);
        let back = signal.towards.opposite();
        let Some([rear, _]) = network.either_side(signal.at, signal.towards) else { return };
        let approach = network.run(rear, back);
        let is_whole = network.track(rear).is_some_and(|track| {
            self.proposed.tracks.contains(track) && network.rails_of(track).len() == approach.len()
        });
        let is_under_gate = |&rail: &usize| self.gate_places().any(|at| grid::passes(&self.file.rails[rail].path, at));
        let leads_out =
            approach.last().is_some_and(|&last| network.end_kind(last, back) == Some(EndKind::BlockSection));
        let is_needed = self.file.signals.iter().any(|other| other.at == signal.at && other.towards == back);
        if is_whole && leads_out && !is_needed && !approach.iter().any(is_under_gate) {
            self.set_track(&approach, None);
            for (&rail, length) in
                approach.iter().zip([DISTANT_TO_ZONE].into_iter().chain(std::iter::repeat(BEFORE_DISTANT)))
            {
                self.file.rails[rail].metres = if approach.len() == 1 { length + BEFORE_DISTANT } else { length };
            }
        }
    }

    /// Gives a calling-on signal a track circuit in rear of it, if there is none.
    fn track_zone(&mut self, at: Spot, towards: Direction) {
        let (network, back) = (self.network(), towards.opposite());
        let Some([rear, _]) = network.either_side(at, towards).filter(|&[it, _]| network.track(it).is_none()) else {
            return;
        };
        let whole = self.file.rails[rear].metres;
        let reach = ZONE.min(network.width(rear) - TILE);
        let joint = grid::place_in_column(&self.file.rails[rear].path, at.x + grid::step(back) * reach);
        if let Some(joint) = joint.filter(|&joint| reach > 0 && self.is_on_plain_line(&network, joint)) {
            self.split_rail(rear, joint);
            let outside = self.network().leaving(joint, back).to_vec();
            outside.into_iter().for_each(|rail| self.file.rails[rail].metres = whole);
        }
        let zone = self.network().leaving(at, back).to_vec();
        self.give_new_track(&zone);
    }

    pub(super) fn set_calling_on(&mut self, signal: usize, is_wanted: bool) -> Result<(), Message> {
        let SignalEntry { kind, at, towards, ref calling_on, .. } = self.file.signals[signal];
        if !is_wanted {
            self.file.signals[signal].calling_on = None;
        } else if !may_have_calling_on(kind) {
            return Err(message!("drawing-calling-on-needs-stop-signal"));
        } else {
            let name = calling_on.clone().unwrap_or_else(|| self.name_for_calling_on(signal));
            self.file.signals[signal].calling_on = Some(name);
            self.track_zone(at, towards);
        }
        Ok(())
    }

    pub(super) fn set_signal_kind(&mut self, signal: usize, kind: SignalKind) -> Result<(), Message> {
        if kind == SignalKind::CallingOn {
            return Err(message!("drawing-calling-on-needs-stop-signal"));
        }
        let entry = &mut self.file.signals[signal];
        entry.kind = kind;
        entry.calling_on.take_if(|_| !may_have_calling_on(kind));
        self.plant(signal)
    }

    pub(super) fn turn_signal(&mut self, signal: usize) -> Result<(), Message> {
        self.file.signals[signal].towards = self.file.signals[signal].towards.opposite();
        self.plant(signal)
    }

    pub(super) fn share_knob(&mut self, signal: usize, with: Option<usize>) -> Result<(), Message> {
        let pair: Vec<&SignalEntry> = [signal].into_iter().chain(with).map(|index| &self.file.signals[index]).collect();
        let is_listed = |name: &Name| pair.iter().any(|signal| signal.name == *name);
        self.file.three_position_knobs.retain(|knob| !is_listed(&knob.left) && !is_listed(&knob.right));
        let [one, other] = pair[..] else { return Ok(()) };
        if with == Some(signal) || pair.iter().any(|signal| signal.kind == SignalKind::Distant) {
            return Err(message!("drawing-knob-needs-two-signals"));
        }
        let [left, right] = if one.towards == Direction::Right && other.towards == Direction::Left {
            [other, one]
        } else {
            [one, other]
        };
        self.file.three_position_knobs.push(KnobEntry { left: left.name.clone(), right: right.name.clone() });
        Ok(())
    }
}
