//! Lays a plan out on the panel. All positions here are in half tiles.
//!
//! The roads stand side by side in the middle. At each end is a throat, in which each loop steps
//! in to the road next to it, and beyond that plain line to the next station.

use super::role::{GearRole, OuterLine, Road, RunningLine, stored_end};
use super::sheet::{GearKind, Sheet};
use super::{GearNumbering, Loop, Side, StationPlan, YardDesign};
use crate::authoring::station::{NameSet, number_of};
use crate::railway::station::{Direction, EndKind, Lines, SignalKind, Spot};

const ROW: i32 = 4;
/// The length of a road between its two throats.
const BERTH: i32 = 24;
/// The distance from the end of a berth to the first point.
const LEAD: i32 = 7;
/// The distance from one turnout to the next. A turnout crosses one row, and the next point is as far on again.
const STEP: i32 = 2 * ROW;
const HUMP: i32 = 5;
const BRANCH: i32 = 20;
/// The length of the track just outside the throat.
const APPROACH: i32 = 10;
const GATE_ROOM: i32 = 4;
/// The room for all that lies beyond the approach track.
const OUTSIDE: i32 = 17;
const THROAT_METRES_A_STEP: u32 = 13;
/// The length of a crossover from either of its points to the joint in its middle.
const HALF_CROSSOVER_METRES: u32 = 45;

/// A running line, with its place on the panel.
struct PlacedLine {
    line: RunningLine,
    row: i32,
    /// The sides on which its loops lie.
    sides: &'static [Side],
}

/// A main line or loop, with its place on the panel.
#[derive(Clone, Copy)]
struct PlacedRoad {
    road: Road,
    row: i32,
    metres: u32,
}

/// Which way a crossover lies for the trains of both lines.
#[derive(Clone, Copy, PartialEq, Eq)]
enum CrossoverKind {
    Trailing,
    Facing,
}

impl PlacedRoad {
    /// Whether trains leave the road towards this end.
    fn is_left_towards(&self, end: Direction, running: &PlacedLine) -> bool {
        matches!(self.road, Road::CommonLoop(_)) || running.line.towards().is_none_or(|towards| towards == end)
    }
}

/// A plan while it is being laid out.
struct Layout<'a> {
    plan: &'a StationPlan,
    sheet: Sheet<'a>,
    /// The column at which the berths begin.
    berth_left: i32,
    longest_road: u32,
}

/// The change of row from a road to the next one on that side.
fn across(side: Side) -> i32 {
    if side == Side::Above { -ROW } else { ROW }
}

pub fn lay_out(plan: &StationPlan) -> Sheet<'_> {
    let top = 2 + ROW * (plan.loops_on(Side::Above).count() as i32 + i32::from(plan.sidings.contains(&Side::Above)));
    let running_lines = match plan.lines {
        Lines::Single => vec![PlacedLine { line: RunningLine::Single, row: top, sides: &[Side::Above, Side::Below] }],
        Lines::Double => vec![
            PlacedLine { line: RunningLine::Down, row: top, sides: &[Side::Above] },
            PlacedLine { line: RunningLine::Up, row: top + ROW, sides: &[Side::Below] },
        ],
    };
    let longest_road = plan.loops.iter().map(|one| one.metres).fold(plan.main_metres, u32::max);
    let mut layout = Layout { plan, sheet: Sheet::new(plan), berth_left: 0, longest_road };
    // Berths end on half columns, and so points fall on whole ones.
    layout.berth_left = (layout.approach_end(Direction::Left) + OUTSIDE) | 1;
    let mut throats = Vec::new();
    for running in &running_lines {
        layout.add_roads(running);
        throats.push([Direction::Left, Direction::Right].map(|end| layout.add_end(running, end)));
    }
    for end in [Direction::Left, Direction::Right] {
        if let [down, up] = &throats[..] {
            layout.add_crossovers(end, top, [&down[end as usize], &up[end as usize]]);
        }
        let at = |row| layout.at(end, layout.throat_end(end) + 3, row);
        let others: Vec<Spot> = running_lines[1..].iter().map(|running| at(running.row)).collect();
        let first = at(top);
        if plan.gates.contains(&end) {
            layout.sheet.gate(&GearRole::Gate(end), ["LC1", "LC2"][end as usize], first, &others);
        }
    }
    layout.sheet.add_crank_handles();
    layout.sheet
}

impl Layout<'_> {
    /// The position that is `out` beyond the berths towards that end, on the row `y`.
    fn at(&self, end: Direction, out: i32, y: i32) -> Spot {
        Spot { x: if end == Direction::Left { self.berth_left - out } else { self.berth_left + BERTH + out }, y }
    }

    /// Where the outermost loop of a side turns in. On a single line the two sides must not meet the main together.
    fn first_turn(&self, side: Side) -> i32 {
        let is_level = self.plan.loops_on(Side::Above).count() == self.plan.loops_on(Side::Below).count();
        LEAD + if self.plan.lines == Lines::Single && is_level && side == Side::Below { ROW + 2 } else { 0 }
    }

    /// Where a side's first loop meets the main line.
    fn join_at(&self, side: Side) -> Option<i32> {
        let count = self.plan.loops_on(side).count() as i32;
        (count > 0).then(|| self.first_turn(side) + STEP * (count - 1) + ROW)
    }

    fn loops_end(&self) -> i32 {
        [Side::Above, Side::Below].into_iter().filter_map(|side| self.join_at(side)).max().unwrap_or(LEAD)
    }

    fn has_branch(&self, end: Direction) -> bool {
        self.plan.branch && end == Direction::Right
    }

    fn throat_end(&self, end: Direction) -> i32 {
        let more = match self.crossovers(end).count() as i32 {
            _ if self.has_branch(end) => BRANCH,
            0 => 0,
            count => ROW + STEP * count,
        };
        self.loops_end() + more + 3
    }

    fn approach_end(&self, end: Direction) -> i32 {
        self.throat_end(end) + APPROACH + if self.plan.gates.contains(&end) { GATE_ROOM } else { 0 }
    }

    /// The crossovers at an end, from the inside outwards, each with how far out its inner point is.
    fn crossovers(&self, end: Direction) -> impl Iterator<Item = (CrossoverKind, i32)> + use<> {
        let trailing = self.plan.has_trailing_crossover(end).then_some(CrossoverKind::Trailing);
        let facing = self.plan.has_facing_crossover(end).then_some(CrossoverKind::Facing);
        trailing.into_iter().chain(facing).zip((self.loops_end() + ROW..).step_by(STEP as usize))
    }

    /// Crossovers that lie both ways must be as long as the lines beside them, or the lines would not stay in step.
    fn half_crossover_metres(&self) -> u32 {
        let has_facing = [Direction::Left, Direction::Right].into_iter().any(|end| self.plan.has_facing_crossover(end));
        if has_facing { THROAT_METRES_A_STEP * ROW.unsigned_abs() / 2 } else { HALF_CROSSOVER_METRES }
    }

    /// How far out each crossover meets this line.
    fn crossovers_on(&self, running: &PlacedLine, end: Direction) -> impl Iterator<Item = i32> + use<> {
        let is_leaving = running.line.towards() == Some(end);
        self.crossovers(end)
            .map(move |(kind, near)| near + if is_leaving == (kind == CrossoverKind::Trailing) { ROW } else { 0 })
    }

    /// The main road of a running line, and then its loops.
    fn roads_of(&self, running: &PlacedLine) -> Vec<PlacedRoad> {
        let mut roads =
            vec![PlacedRoad { road: Road::Main(running.line), row: running.row, metres: self.plan.main_metres }];
        let is_common = |one: &Loop| one.common && self.plan.lines == Lines::Double;
        let on_own_sides = running.sides.iter().flat_map(|&side| self.plan.loops_on(side));
        let loop_count = on_own_sides.filter(|one| !is_common(one)).count();
        let common_count = self.plan.loops.iter().filter(|one| is_common(one)).count();
        let common_above = self.plan.loops_on(Side::Above).filter(is_common).count();
        let (mut loops, mut commons) = (0, if running.line == RunningLine::Up { common_above } else { 0 });
        for &side in running.sides {
            for (place, one) in (1..).zip(self.plan.loops_on(side)) {
                *(if is_common(&one) { &mut commons } else { &mut loops }) += 1;
                let road = match is_common(&one) {
                    true => Road::CommonLoop((common_count > 1).then_some(commons)),
                    false => Road::Loop(running.line, (loop_count > 1).then_some(loops)),
                };
                roads.push(PlacedRoad { road, row: running.row + place * across(side), metres: one.metres });
            }
        }
        roads
    }

    fn add_roads(&mut self, running: &PlacedLine) {
        // Not for users: a comment in the file, which is a stored spelling.
        self.sheet.remark(format!("The {}roads", running.line.stored_prefix()));

        for placed @ PlacedRoad { road, row, metres } in self.roads_of(running) {
            let track = self.sheet.line(road, format!("{}T", road.usual_name()));
            let is_outermost = |&&side: &&Side| {
                row == running.row + across(side) * self.plan.loops_on(side).count() as i32
                    && self.plan.sidings.contains(&side)
            };
            let (mut from, mut metres_left) = (self.at(Direction::Left, 0, row), metres);
            for &side in running.sides.iter().filter(is_outermost).collect::<Vec<_>>() {
                let toe = Spot { x: from.x + if metres_left == metres { 5 } else { 12 }, y: row };
                self.sheet.rail(Some(&track), &[from, toe], 60);
                self.add_siding(side, toe, &track);
                (from, metres_left) = (toe, metres_left - 60);
            }
            self.sheet.rail(Some(&track), &[from, self.at(Direction::Right, 0, row)], metres_left);
            for end in
                [Direction::Right, Direction::Left].into_iter().filter(|&end| placed.is_left_towards(end, running))
            {
                let is_both_ways = placed.is_left_towards(end.opposite(), running);
                let role = if is_both_ways { GearRole::StarterAtEnd(road, end) } else { GearRole::Starter(road) };
                self.sheet.signal(&role, SignalKind::Starter, self.at(end, 0, row), end);
            }
        }
    }

    fn add_siding(&mut self, side: Side, toe: Spot, track: &str) {
        let [turn, joint, stop] = [ROW, ROW + 1, ROW + 6].map(|on| Spot { x: toe.x + on, y: toe.y + across(side) });
        self.sheet.rail(Some(track), &[toe, turn, joint], 60);
        self.sheet.rail(None, &[joint, stop], 200);
        self.sheet.end(stop, EndKind::BufferStop);
        let usual = if side == Side::Above { "SDG1" } else { "SDG2" };
        let point = self.sheet.point(&GearRole::SidingPoint(side), &[toe], None);
        self.sheet.siding(&GearRole::Siding(side), usual, &point);
    }

    /// Adds a rail for each of `pieces`, which lists the distance out and the row of each place that it passes.
    ///
    /// A road that is shorter than the longest has its length made up in the west throat.
    fn add_throat_rails(&mut self, track: &str, end: Direction, pieces: &[Vec<(i32, i32)>], road_metres: u32) {
        let mut padding = if end == Direction::Left { self.longest_road - road_metres } else { 0 };
        for piece in pieces {
            let path: Vec<Spot> = piece.iter().map(|&(out, row)| self.at(end, out, row)).collect();
            let metres =
                piece[0].0.abs_diff(piece[piece.len() - 1].0) * THROAT_METRES_A_STEP + std::mem::take(&mut padding);
            self.sheet.rail(Some(track), &path, metres);
        }
    }

    /// Adds the throat at one end of a running line, and all that lies beyond it. Returns the track of the throat.
    fn add_end(&mut self, running: &PlacedLine, end: Direction) -> String {
        // Not for users: a comment in the file, which is a stored spelling.
        self.sheet.remark(format!("The {}{} end", running.line.stored_prefix(), stored_end(end)));

        let usual = format!("{}{}T", running.line.letter(), OuterLine::Single(end).letter());
        let track = self.sheet.name(GearKind::Track, &GearRole::PointTrack(running.line, end), usual);
        let mut cuts: Vec<i32> = running
            .sides
            .iter()
            .filter_map(|&side| self.join_at(side))
            .chain(self.crossovers_on(running, end))
            .collect();
        let branch_at = self.has_branch(end).then(|| self.loops_end() + STEP);
        cuts.extend([0, self.throat_end(end)].into_iter().chain(branch_at));
        cuts.sort_unstable();
        let pieces: Vec<_> = cuts.windows(2).map(|pair| vec![(pair[0], running.row), (pair[1], running.row)]).collect();
        self.add_throat_rails(&track, end, &pieces, self.plan.main_metres);
        let roads = self.roads_of(running);
        for &side in running.sides {
            let loops: Vec<Loop> = self.plan.loops_on(side).collect();
            let mut inner_track = track.clone();
            for (index, &one) in loops.iter().enumerate() {
                let row = running.row + across(side) * (index as i32 + 1);
                let Some(placed) = roads.iter().find(|placed| placed.row == row) else { continue };
                let outer = (loops.len() - 1 - index) as i32;
                let has_hump = one.sand_humps && placed.is_left_towards(end, running);
                let own_track = if has_hump && self.plan.design != YardDesign::First {
                    let usual = format!("{}{}T", placed.road.usual_name(), OuterLine::Single(end).letter());
                    self.sheet.name(GearKind::Track, &GearRole::SandHumpTrack(placed.road, end), usual)
                } else {
                    inner_track.clone()
                };
                self.add_turn_in(
                    [&own_track, &inner_track],
                    end,
                    Loop { sand_humps: has_hump, ..one },
                    [outer, row],
                    &GearRole::LoopPoint(placed.road, end),
                );
                inner_track = own_track;
            }
        }
        self.add_outer_line(end, running.row, running.line.towards(), running.line.beyond(end));
        if let Some(out) = branch_at {
            let row = running.row + 2 * ROW;
            self.add_throat_rails(
                &track,
                end,
                &[vec![(out, running.row), (out + 2 * ROW, row), (self.throat_end(end), row)]],
                self.longest_road,
            );
            self.sheet.point(&GearRole::BranchPoint, &[self.at(end, out, running.row)], Some(end));
            self.add_outer_line(end, row, None, OuterLine::Branch);
        }
        track
    }

    /// Adds the rails and the point by which a loop joins the next road inwards.
    ///
    /// `outer` is how many loops lie outside this one. The loop's rails are on `track`, and the road that it joins is on
    /// `inner_track`. If the two differ, they meet half way along the turnout.
    fn add_turn_in(
        &mut self,
        [track, inner_track]: [&str; 2],
        end: Direction,
        one: Loop,
        [outer, row]: [i32; 2],
        role: &GearRole,
    ) {
        let turn = self.first_turn(one.side) + STEP * outer;
        let (start, join) = (if outer > 0 { turn - ROW } else { 0 }, (turn + ROW, row - across(one.side)));
        let mut pieces = Vec::from_iter((outer > 0).then(|| vec![(0, row), (start, row)]));
        let mut switches = vec![self.at(end, join.0, join.1)];
        if one.sand_humps {
            pieces.extend([vec![(start, row), (turn, row)], vec![(turn, row), (turn + HUMP, row)]]);
            pieces.extend((track == inner_track).then(|| vec![(turn, row), join]));
            switches.push(self.at(end, turn, row));
            self.sheet.end(self.at(end, turn + HUMP, row), EndKind::SandHump);
        } else {
            pieces.push(vec![(start, row), (turn, row), join]);
        }
        self.add_throat_rails(track, end, &pieces, one.metres);
        if track != inner_track {
            let half_way = (turn + ROW / 2, row - across(one.side) / 2);
            for (track, ends) in [(track, [(turn, row), half_way]), (inner_track, [half_way, join])] {
                self.sheet.rail(
                    Some(track),
                    &ends.map(|(out, row)| self.at(end, out, row)),
                    self.half_crossover_metres(),
                );
            }
        }
        self.sheet.point(role, &switches, Some(end));
    }

    /// Adds the line from the throat to the next station, with the signals for whichever ways trains run there.
    fn add_outer_line(&mut self, end: Direction, row: i32, towards: Option<Direction>, line: OuterLine) {
        let (has_way_in, has_way_out) = (towards != Some(end), towards != Some(end.opposite()));
        let (mut out, first_joint) = (self.throat_end(end), self.approach_end(end));
        let second_joint = first_joint + if has_way_out { 8 } else { 0 };
        let mut pieces: Vec<(Option<String>, i32, u32)> = Vec::new();
        if has_way_out {
            let name = self.sheet.signal(
                &GearRole::AdvancedStarter(line),
                SignalKind::AdvancedStarter,
                self.at(end, first_joint, row),
                end,
            );
            let number = number_of(&name);
            pieces.push((Some(self.sheet.line(Road::Approach(line), format!("{number}AT"))), first_joint, 250));
            pieces.push((Some(self.sheet.line(Road::BlockSection(line), format!("{number}T"))), second_joint, 200));
        }
        if has_way_in {
            let inwards = end.opposite();
            let name =
                self.sheet.signal(&GearRole::Home(line), SignalKind::Home, self.at(end, second_joint, row), inwards);
            if !has_way_out {
                pieces.push((
                    Some(self.sheet.name(
                        GearKind::Track,
                        &GearRole::HomeTrack(line),
                        format!("{}T", number_of(&name)),
                    )),
                    first_joint,
                    300,
                ));
            }
            let zone =
                self.sheet.name(GearKind::Track, &GearRole::CallingOnZone(line), format!("C{}T", number_of(&name)));
            pieces.extend([
                (Some(zone), second_joint + 4, 65),
                (None, second_joint + 7, 935),
                (None, second_joint + 9, 400),
            ]);
            let usual = Some(format!("{name}D"))
                .filter(|usual| self.plan.numbering == GearNumbering::Distinct && NameSet::Gear.accepts(usual))
                .unwrap_or_else(|| format!("D{}", number_of(&name)));
            let distant = self.sheet.name(GearKind::Signal, &GearRole::Distant(line), usual);
            self.sheet.post(&distant, SignalKind::Distant, self.at(end, second_joint + 7, row), inwards, None);
        }
        for (track, to, metres) in pieces {
            self.sheet.rail(
                track.as_deref(),
                &[self.at(end, std::mem::replace(&mut out, to), row), self.at(end, to, row)],
                metres,
            );
        }
        self.sheet.end(self.at(end, out, row), EndKind::BlockSection);
    }

    /// Adds the crossovers of one end. A trailing one has a shunt signal for setting back over it, and one for coming
    /// out again.
    fn add_crossovers(&mut self, end: Direction, top: i32, [down, up]: [&str; 2]) {
        let [leaving, coming] =
            if end == Direction::Right { [(down, top), (up, top + ROW)] } else { [(up, top + ROW), (down, top)] };
        let metres = self.half_crossover_metres();
        for (kind, near) in self.crossovers(end) {
            let (role, [(inner_track, inner_row), (outer_track, outer_row)]) = match kind {
                CrossoverKind::Trailing => (GearRole::Crossover(end), [coming, leaving]),
                CrossoverKind::Facing => (GearRole::FacingCrossover(end), [leaving, coming]),
            };
            // Not for users: a comment in the file, which is a stored spelling.
            self.sheet.remark(format!("The {}", role.stored()));

            let places = [(near, inner_row), (near + ROW / 2, top + ROW / 2), (near + ROW, outer_row)];
            let [inner, half_way, outer] = places.map(|(out, row)| self.at(end, out, row));
            self.sheet.rail(Some(inner_track), &[inner, half_way], metres);
            self.sheet.rail(Some(outer_track), &[half_way, outer], metres);
            self.sheet.point(&role, &[outer, inner], Some(end));
        }
        if self.plan.has_trailing_crossover(end) {
            let (outer, inner) = (self.at(end, self.throat_end(end), leaving.1), self.at(end, 0, coming.1));
            self.sheet.signal(&GearRole::OuterShuntSignal(end), SignalKind::Shunt, outer, end.opposite());
            self.sheet.signal(&GearRole::InnerShuntSignal(end), SignalKind::Shunt, inner, end);
        }
    }
}
