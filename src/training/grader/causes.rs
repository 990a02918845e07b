//! Why a main signal cannot be taken off. These are the true reasons for calling-on or a written authority (CO2).

use super::ground::Ground;
use crate::railway::field::{Fault, Gear};
use crate::railway::interlocking::KeyControl;
use crate::railway::office::Reason;
use crate::railway::sim::Sim;
use crate::railway::station::{KeyId, LineId, Overlap, PointId, Section, SignalId, TrackId};
use crate::railway::wires::{Lamp, PointDetection};

/// Every reason that keeps the main signal on this post from being taken off for this line. It is empty if there is none.
pub(super) fn reasons_for_passing(post: SignalId, line: LineId, ground: &Ground, sim: &Sim) -> Vec<Reason> {
    let (station, field) = (sim.station(), sim.field());
    let Some(route) = field.main_route_as_set(post, line, station) else { return vec![Reason::OverlapNotAvailable] };
    let mut reasons = failures_in(&route.sections, ground, sim);
    let is_unusable = |overlap: &Overlap| {
        let is_held_against = overlap.settings().any(|setting| {
            sim.interlocking().commands().points[setting.point] != setting.lie
                && sim.interlocking().holder_of(station, setting.point).is_some()
        });
        let is_opposed = sim
            .interlocking()
            .locks()
            .iter()
            .flat_map(|lock| lock.held_sections(station))
            .any(|held| overlap.sections.iter().any(|ours| ours.conflicts_as_overlap(held)));
        let is_unavailable = |section: &Section| {
            section.tracks().any(|track| sim.lamps().seen.is_occupied(track))
                || section.keys.iter().any(|&key| is_lent(key, sim))
        };
        is_held_against
            || is_opposed
            || overlap.sections.iter().any(is_unavailable)
            || !failures_in(&overlap.sections, ground, sim).is_empty()
    };
    if !route.overlaps.is_empty() && route.overlaps.iter().all(is_unusable) {
        reasons.extend(route.overlaps.iter().flat_map(|overlap| failures_in(&overlap.sections, ground, sim)));
        reasons.push(Reason::OverlapNotAvailable);
    }
    let is_stuck = sim.interlocking().locks_from_post(station, post).any(|lock| !lock.is_unused());
    reasons.extend(is_stuck.then_some(Reason::RouteStuck));
    reasons.extend((!sim.lamps().seen.has_power).then_some(Reason::PowerFailure));
    // The rules also call a signal failed when the failure of other gear holds it on.
    let is_next_red_out = route.next_signal.is_some_and(|next| sim.lamps().seen.signals[next].is_fused(Lamp::Red));
    let is_gear_at_fault = reasons.iter().any(|&reason| reason != Reason::OverlapNotAvailable);
    if has_signal_failed(post, sim) || is_next_red_out || is_gear_at_fault {
        reasons.push(Reason::SignalFailed);
    }
    if route.sections.iter().flat_map(Section::tracks).any(|track| field.train_on(track, station).is_some()) {
        reasons.push(Reason::ObstructedLine);
    }
    reasons
}

/// The kinds of failure that the tracks and points of these sections have.
pub(super) fn failures_in(sections: &[Section], ground: &Ground, sim: &Sim) -> Vec<Reason> {
    let failed = sections.iter().flat_map(Section::tracks).filter(|&track| ground.has_failed(track, sim));
    let mut reasons: Vec<Reason> = failed.map(|track| track_failure(track, sim)).collect();
    if sections.iter().flat_map(Section::settings).any(|setting| has_point_failed(setting.point, sim)) {
        reasons.push(Reason::PointFailed);
    }
    reasons
}

fn track_failure(track: TrackId, sim: &Sim) -> Reason {
    if sim.station().tracks[track].has_axle_counter { Reason::AxleCounterFailed } else { Reason::TrackCircuitFailed }
}

pub(super) fn has_point_failed(point: PointId, sim: &Sim) -> bool {
    sim.lamps().seen.points[point] == PointDetection::Lost || is_out_of_order(Gear::Point(point), sim)
}

pub(super) fn has_signal_failed(signal: SignalId, sim: &Sim) -> bool {
    is_out_of_order(Gear::Signal(signal), sim)
}

/// Whether the gear is disconnected, or has a fault other than rusty rail, which shows no sign of itself.
fn is_out_of_order(gear: Gear, sim: &Sim) -> bool {
    sim.field().lineside().disconnected.contains(&gear)
        || sim.field().faults_of(gear).iter().any(|fault| !matches!(fault, Fault::RustyRail(_)))
}

/// Whether the interlocking has given this key out, or is about to.
pub(super) fn is_lent(key: KeyId, sim: &Sim) -> bool {
    sim.interlocking().key_control(key) != KeyControl::Held
}
