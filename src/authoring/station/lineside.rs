//! What lies across or beside the track: gates, platforms, and the crossing of one line by another.

use super::grid::{self, BOTH_WAYS, LINE_SPACING, TILE, spot};
use super::laying::TrackPurpose;
use super::lengths::usual_length;
use super::network::RailNetwork;
use super::{CrossingChoice, Piece, StationDocument};
use crate::basics::message::{Message, message};
use crate::railway::station::file::{CrossingEntry, GateEntry, PlatformEntry, crossing_places};
use crate::railway::station::{CrossingKind, Direction, Spot};

/// How far each point of a slip is from the middle of its diamond.
const SLIP: i32 = TILE;
const SHORTEST_PLATFORM: i32 = 2 * TILE;

impl StationDocument {
    pub(super) fn gate_places(&self) -> impl Iterator<Item = Spot> {
        self.file.gates.iter().flat_map(|gate| [gate.at].into_iter().chain(gate.also_at.iter().copied()))
    }

    /// Whether a gate can protect a line here: the line is level, and has a track circuit.
    pub(super) fn can_have_gate(&self, at: Spot) -> bool {
        let is_under = |path: &[Spot]| grid::is_level_at(path, at) && grid::is_level_at(path, spot(at.x + 1, at.y));
        self.file.rails.iter().any(|rail| rail.track.is_some() && is_under(&rail.path))
    }

    /// The places at which a road through `at` crosses lines that lie side by side, from the top down.
    pub(super) fn road_through(&self, at: Spot) -> Vec<Spot> {
        let mut rows: Vec<Spot> =
            self.file.rails.iter().filter_map(|rail| grid::place_in_column(&rail.path, at.x)).collect();
        rows.sort_unstable();
        rows.dedup();
        let mut groups = rows.chunk_by(|above, below| below.y - above.y <= 2 * LINE_SPACING);
        groups.find(|group| group.contains(&at)).map(<[Spot]>::to_vec).unwrap_or_default()
    }

    /// The road for a gate that is put near `at`. It keeps clear of points, signals, joints and other roads if it can.
    pub(super) fn snap_to_road(&self, at: Spot, moved: Option<usize>) -> Result<Vec<Spot>, Message> {
        let network = self.network();
        let near = self.track_near(at, [2 * TILE, TILE]);
        let row = near.first().ok_or_else(|| message!("drawing-not-on-track"))?.y;
        let others = self.file.gates.iter().enumerate().filter(|&(gate, _)| Some(gate) != moved);
        let taken: Vec<Spot> = others.map(|(_, gate)| gate.at).collect();
        let places = near
            .into_iter()
            .filter(|&place| place.y == row && grid::is_half_column(place) && self.can_have_gate(place));
        let roads = places.map(|place| self.road_through(place)).filter(|road| {
            road.iter()
                .all(|&place| self.is_on_level_track(place) && !self.has_signal_at(place) && !taken.contains(&place))
        });
        let road = roads.min_by_key(|road| road.iter().any(|&place| network.shape(place).is_some()));
        let road = road.ok_or_else(|| message!("drawing-gate-needs-level-track"))?;
        Ok(road.into_iter().filter(|&place| self.can_have_gate(place)).collect())
    }

    pub(super) fn set_road(&mut self, gate: usize, road: &[Spot]) {
        if let [first, others @ ..] = road {
            (self.file.gates[gate].at, self.file.gates[gate].also_at) = (*first, others.to_vec());
        }
    }

    pub(super) fn put_gate(&mut self, at: Spot) -> Result<Piece, Message> {
        let road = self.snap_to_road(at, None)?;
        let name = self.free_name((1..).map(|number| format!("LC{number}")));
        self.file.gates.push(GateEntry { name, at, also_at: vec![] });
        self.set_road(self.file.gates.len() - 1, &road);
        Ok(Piece::Gate(self.file.gates.len() - 1))
    }

    /// The two ends of a platform that is drawn between these places: on a clear row, next to a line.
    pub(super) fn snap_to_platform(&self, from: Spot, to: Spot) -> Result<[Spot; 2], Message> {
        let left = from.x.min(to.x) | 1;
        let right = (from.x.max(to.x) | 1).max(left + SHORTEST_PLATFORM);
        let row_of = |y: i32| (left..=right).map(move |x| spot(x, y));
        let is_fit = |&y: &i32| {
            let is_beside = |at: Spot| [-TILE, TILE].iter().any(|down| self.is_on_level_track(spot(at.x, y + down)));
            y % TILE == 0 && !row_of(y).any(|at| self.is_on_track(at)) && row_of(y).any(is_beside)
        };
        // A platform that is dragged along a line goes to the side towards which the pointer strayed.
        let rows = (from.y - TILE..=from.y + TILE).filter(is_fit);
        let row = rows.min_by_key(|y| ((y - from.y).abs(), (y - to.y).abs()));
        row.map(|y| [spot(left, y), spot(right, y)]).ok_or_else(|| message!("drawing-platform-needs-room"))
    }

    pub(super) fn put_platform(&mut self, from: Spot, to: Spot) -> Result<Piece, Message> {
        let [from, to] = self.snap_to_platform(from, to)?;
        let is_free = |name: &String| !self.file.platforms.iter().any(|platform| platform.name.is(name));
        let name = (1..).map(|number: u32| number.to_string()).find(is_free).unwrap_or_default();
        self.file.platforms.push(PlatformEntry { name: name.as_str().into(), from, to });
        Ok(Piece::Platform(self.file.platforms.len() - 1))
    }

    /// Every place where two lines cross, with what is there. That is `None` until the instructor has said.
    pub fn crossings(&self) -> Vec<(Spot, Option<CrossingChoice>)> {
        let network = self.network();
        let opposite = |switch: Spot| self.opposite_switch(&network, switch).filter(|(far, _)| *far > switch);
        let crossovers: Vec<Vec<usize>> = network.nodes().filter_map(opposite).map(|(_, rails)| rails).collect();
        let choice = |at: Spot| {
            let listed = self.file.crossings.iter().find(|crossing| crossing.at == at).map(|crossing| crossing.kind);
            let slips: Vec<Direction> =
                BOTH_WAYS.into_iter().filter(|&way| slip_curve(&network, at, way).is_some()).collect();
            let rails: Vec<usize> = self.rails_through(at).collect();
            let share_a_track =
                |one: usize, other: usize| network.track(one).is_some_and(|it| Some(it) == network.track(other));
            let is_one_track = rails.len() > 1 && rails.iter().all(|&rail| share_a_track(rail, rails[0]));
            // The two crossovers of a scissors share a track circuit, and so cross on the level too.
            let is_scissors =
                match crossovers.iter().filter(|it| rails.iter().any(|rail| it.contains(rail))).collect::<Vec<_>>()[..]
                {
                    [one, other] => one.iter().any(|&ours| other.iter().any(|&theirs| share_a_track(ours, theirs))),
                    _ => false,
                };
            match (listed, &slips[..]) {
                (Some(CrossingKind::Bridge), _) => Some(CrossingChoice::Bridge),
                (_, [towards]) => Some(CrossingChoice::SingleSlip(*towards)),
                (_, [_, _]) => Some(CrossingChoice::DoubleSlip),
                (Some(CrossingKind::Diamond), _) => Some(CrossingChoice::Diamond),
                (None, _) => (is_one_track || is_scissors).then_some(CrossingChoice::Diamond),
            }
        };
        crossing_places(&self.file.rails).into_iter().map(|at| (at, choice(at))).collect()
    }

    pub(super) fn choose_crossing(&mut self, at: Spot, choice: CrossingChoice) -> Result<Piece, Message> {
        let near = grid::nearest_first(crossing_places(&self.file.rails), at, [TILE, TILE]);
        let &at = near.first().ok_or_else(|| message!("drawing-no-crossing-here"))?;
        let (kind, slips) = match choice {
            CrossingChoice::Bridge => (CrossingKind::Bridge, vec![]),
            CrossingChoice::Diamond => (CrossingKind::Diamond, vec![]),
            CrossingChoice::SingleSlip(towards) => (CrossingKind::Diamond, vec![towards]),
            CrossingChoice::DoubleSlip => (CrossingKind::Diamond, BOTH_WAYS.to_vec()),
        };
        for towards in BOTH_WAYS {
            match (slip_curve(&self.network(), at, towards), slips.contains(&towards)) {
                (Some(curve), false) => self.remove_rails(vec![curve]),
                (None, true) => self.add_slip(at, towards).ok_or_else(|| message!("drawing-slip-needs-room"))?,
                (Some(_), true) | (None, false) => {}
            }
        }
        if kind == CrossingKind::Diamond {
            let crossed: Vec<usize> = self.rails_through(at).collect();
            crossed.into_iter().try_for_each(|rail| self.set_track_circuit(rail, true))?;
        }
        if choice == CrossingChoice::Diamond {
            self.fence_diamond(at);
        }
        if !self.file.crossings.iter().any(|crossing| crossing.at == at && crossing.kind == kind) {
            self.file.crossings.retain(|crossing| crossing.at != at);
            self.file.crossings.push(CrossingEntry { at, kind, over: None, mark: Default::default() });
        }
        Ok(Piece::Crossing(at))
    }

    /// Parts a diamond from the points near it, so that a train on those points does not foul the other line.
    fn fence_diamond(&mut self, at: Spot) {
        let network = self.network();
        let arms = self.rails_through(at).flat_map(|rail| BOTH_WAYS.map(|towards| (rail, towards)));
        let joint = |(rail, towards): (usize, Direction)| {
            let run = network.run(rail, towards);
            let switch = network.far_end(&run, towards).filter(|&end| network.is_motor_switch(end))?;
            let room = (switch.x - at.x) * grid::step(towards);
            let places = run.iter().flat_map(|&rail| grid::places_on(&self.file.rails[rail].path));
            let is_fit = |&place: &Spot| {
                (TILE..=room - TILE).contains(&((place.x - at.x) * grid::step(towards)))
                    && (grid::is_half_column(place) || !self.is_on_level_track(place))
                    && self.is_on_plain_line(&network, place)
            };
            places.filter(is_fit).min_by_key(|place| (place.x - at.x).abs())
        };
        let joints: Vec<Spot> = arms.filter_map(joint).collect();
        self.cut_at(&joints);
        // A vehicle just beyond a joint that is this close would be foul of the diamond.
        BOTH_WAYS.into_iter().for_each(|towards| self.heal_joint(spot(at.x + grid::step(towards), at.y)));
    }

    /// Adds one curve to a diamond, and puts the diamond with all its points on one track circuit.
    fn add_slip(&mut self, at: Spot, towards: Direction) -> Option<()> {
        let slant = [-1, 1].into_iter().find(|&down| self.is_on_track(spot(at.x + 1, at.y + down)))?;
        let arm = |out: i32| [spot(at.x + out, at.y), spot(at.x + out, at.y + out * slant)];
        let network = self.network();
        let has_slip = slip_curve(&network, at, towards.opposite()).is_some();
        let way = grid::step(towards);
        let curve = grid::left_to_right(&[arm(-way * SLIP)[0], arm(way * SLIP)[1]]);
        let inside: Vec<Spot> = (-SLIP - 1..=SLIP + 1).flat_map(arm).filter(|&place| place != at).collect();
        let needed = if has_slip { &curve } else { &inside };
        if !needed.iter().all(|&place| self.is_on_plain_line(&network, place) && !self.has_signal_at(place)) {
            return None;
        }
        if !has_slip {
            let joints = [arm(-SLIP - 1), arm(SLIP + 1)].concat();
            joints.iter().for_each(|&joint| self.split_at(joint));
            let is_inside =
                |rail: &usize| self.file.rails[*rail].path.iter().all(|it| *it == at || inside.contains(it));
            let rails: Vec<usize> = (0..self.file.rails.len()).filter(is_inside).collect();
            let track = self.give_new_track(&rails);
            self.proposed.lengths.remove(&(&track).into());
            self.cut_at(&joints);
            inside.iter().chain([&at]).for_each(|&place| self.dissolve(place));
        }
        curve.iter().for_each(|&place| self.split_at(place));
        let track = self.file.rails[self.rails_through(at).next()?].track.clone();
        let along = self.distance_on_the_ground(curve[0], curve[1]).filter(|length| *length >= usual_length(1));
        self.add_rail(track, curve.clone(), along.unwrap_or(usual_length(2 * SLIP)).min(usual_length(40 * SLIP)));
        curve.iter().for_each(|&place| self.list_point(place, TrackPurpose::Running));
        Some(())
    }
}

/// The rail of a slip by which a train on the level line, going that way, turns onto the other line.
fn slip_curve(network: &RailNetwork, crossing: Spot, towards: Direction) -> Option<usize> {
    let way = grid::step(towards);
    let switch = network.switch(spot(crossing.x - way * SLIP, crossing.y)).filter(|switch| switch.facing == towards)?;
    let far = network.end_of(switch.reverse, towards);
    (far.x == crossing.x + way * SLIP && (far.y - crossing.y).abs() == SLIP).then_some(switch.reverse)
}
