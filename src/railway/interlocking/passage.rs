//! Following a train through its route by the track circuits alone (IL5, IL12).

use super::{Clearance, RouteLock, UpdateCycle};
use crate::basics::units::{Tick, Ticks};
use crate::railway::station::{Route, RouteClass, SignalKind};
use crate::railway::wires::Detection;

/// How long a track must show clear, without a break, when the next track proves nothing (IL12).
const STEADY_CLEAR: Ticks = Ticks::seconds(3);

/// What the track of one section shows, and whether that tells of a train.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum TrackEvidence {
    Clear,
    /// It went red while the track before it was red, as it does under a train.
    RedInOrder,
    /// It was red before the train could have reached it.
    AlreadyRed,
}

/// What the track circuits have shown of the train.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct SectionPassage {
    pub entered: bool,
    /// How many sections have been occupied and cleared in order.
    pub passed: usize,
    /// The last track with a point has shown red (CO7).
    pub reached_points: bool,
    /// When the first section that is not yet passed will have shown clear for long enough (IL12).
    pub steady_at: Option<Tick>,
    /// That section was occupied when it was last looked at.
    on_next: bool,
    /// While the first track was occupied the second was clear, so its dropping will be in order.
    second_was_clear: bool,
    /// One entry for each section of the route.
    evidence: Vec<TrackEvidence>,
}

impl SectionPassage {
    /// The state of a route that has just been locked.
    pub fn awaiting(table: &Route, seen: &Detection) -> Self {
        let evidence = table.sections.iter().map(|section| match seen.is_occupied(section.track) {
            true => TrackEvidence::AlreadyRed,
            false => TrackEvidence::Clear,
        });
        Self {
            entered: false,
            passed: 0,
            reached_points: false,
            steady_at: None,
            on_next: seen.is_occupied(table.sections[0].track),
            second_was_clear: false,
            evidence: evidence.collect(),
        }
    }

    fn note_tracks(&mut self, table: &Route, seen: &Detection) {
        let mut is_previous_red = false;
        for (evidence, section) in self.evidence.iter_mut().zip(&table.sections) {
            let is_red = seen.is_occupied(section.track);
            *evidence = match *evidence {
                _ if !is_red => TrackEvidence::Clear,
                TrackEvidence::Clear if is_previous_red => TrackEvidence::RedInOrder,
                TrackEvidence::Clear => TrackEvidence::AlreadyRed,
                unchanged => unchanged,
            };
            is_previous_red = is_red;
        }
    }

    /// A section is passed when it clears with the next one occupied: at once if that one dropped in order, and
    /// otherwise when it has stayed clear. The berthing track keeps its train, so it is passed with the section
    /// before it.
    fn advance(&mut self, table: &Route, in_rear: Option<bool>, cycle: &UpdateCycle<'_>) {
        let berth = table.berth_index();
        let occupied = |index: usize| cycle.seen.is_occupied(table.sections[index].track);
        let can_release = |index: usize| !cycle.seen.stuck_sections.contains(&table.sections[index].track);
        let at = self.passed;
        // A next track that was red all along proves nothing, unless the train has left the track in rear.
        let is_a_train = at > 0 || self.second_was_clear || self.entered && in_rear != Some(true);
        let steady_at = self.steady_at.take();
        if at < berth && (self.on_next && is_a_train || steady_at.is_some()) && !occupied(at) && occupied(at + 1) {
            self.entered = true;
            let steady_at = steady_at.unwrap_or(cycle.now + STEADY_CLEAR);
            if self.evidence[at + 1] == TrackEvidence::RedInOrder || steady_at <= cycle.now {
                self.passed += usize::from(can_release(at));
            } else {
                self.steady_at = Some(steady_at);
            }
        }
        // A route of one track is done when the train is wholly on it; a route out of the station, when it has gone.
        let is_way_out = cycle.station.signals[table.signal].kind == SignalKind::AdvancedStarter;
        let is_wholly_in = in_rear == Some(false) && (table.next_signal.is_some() || !is_way_out);
        let has_arrived = berth > 0 || self.entered && (is_wholly_in || !occupied(berth));
        if self.passed == berth && has_arrived && can_release(berth) {
            self.passed += 1;
        }
        self.on_next = self.passed <= berth && occupied(self.passed);
    }

    /// Starts the wait for a steady track afresh, because no track can be seen without power.
    pub fn restart_wait(&mut self, now: Tick) {
        self.steady_at = self.steady_at.map(|_| now + STEADY_CLEAR);
    }
}

impl RouteLock {
    pub(super) fn follow_train(&mut self, cycle: &UpdateCycle<'_>) {
        let (station, seen) = (cycle.station, cycle.seen);
        let table = self.table(station);
        let occupied = |index: usize| table.sections.get(index).is_some_and(|section| seen.is_occupied(section.track));
        let in_rear = station.track_in_rear(table.signal).map(|track| seen.is_occupied(track));
        let passage = &mut self.passage;
        passage.note_tracks(table, seen);
        passage.reached_points |= table.last_point_index().is_some_and(occupied);

        // A failed track can look like a train, so entry also needs a train in rear and a reason to move.
        let first_dropped = passage.passed == 0 && occupied(0) && !passage.on_next;
        let may_move = self.has_been_off || table.berth_index() == 0;
        passage.entered |= first_dropped && in_rear != Some(false) && may_move;
        // A calling-on route's first track may be red already. Its zone clearing tells of the train
        // instead; or, if other vehicles stay in the zone, its second track dropping.
        let has_gone_by = in_rear == Some(false) || passage.second_was_clear && occupied(0) && occupied(1);
        if table.class == RouteClass::CallingOn && self.clearance == Clearance::Off && has_gone_by {
            (passage.entered, self.clearance) = (true, Clearance::On);
        }
        passage.advance(table, in_rear, cycle);
        passage.second_was_clear = occupied(0) && (passage.second_was_clear || !occupied(1));
    }
}
