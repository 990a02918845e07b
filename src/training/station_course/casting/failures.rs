//! The gear for the drills in which a point or a track fails, and calling-on is not the way out.

use super::calling_on::calling_on_for;
use super::{Casts, arrivals, some};
use crate::railway::office::{Errand, GateMove, Reason, YardJob};
use crate::railway::script::Step;
use crate::railway::sim::{Action, Condition};
use crate::railway::station::{Lie, PointId, Setting, Station, TrackId};
use crate::training::station_course::Omission;
use crate::training::station_course::cast::{Cast, distinct, throws, until};
use crate::training::station_course::ways::{Arrival, YardWays};

/// The true reason to give in a register when this track shows red with nothing on it.
pub fn cause_of_red(track: TrackId, station: &Station) -> Reason {
    if station.tracks[track].has_axle_counter { Reason::AxleCounterFailed } else { Reason::TrackCircuitFailed }
}

/// The points that the train runs over beyond its last reception signal.
fn points_run_over(arrival: &Arrival<'_>) -> Vec<Setting> {
    distinct(arrival.route.sections.iter().flat_map(|section| section.points.iter().copied()))
}

/// The route sticks from a failed track onwards, and one sub-route there has points, so that one use of EUYN frees it.
pub fn euyn<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let mut casts = Vec::new();
    for arrival in arrivals(ways)? {
        let sections = &arrival.route.sections[..arrival.route.berth_index()];
        let Some(last) = sections.iter().rposition(|section| !section.points.is_empty()) else { continue };
        let plain_before = last.checked_sub(1).filter(|&index| sections[index].points.is_empty());
        for (rank, failed) in [(0, plain_before), (1, Some(last))] {
            let Some(track) = failed.map(|index| sections[index].track) else { continue };
            let cast = Cast::of_arrival(arrival, ways.station).track("track", track).ranked(rank);
            casts.push(cast.point("point", sections[last].points[0].point).reason("cause", Reason::TrackCircuitFailed));
        }
    }
    some(casts, Omission::NoPointsForReception)
}

/// The names for piloting a train in. Every point but the one that has `failed` is set from the panel.
fn piloted<'a>(arrival: &Arrival<'_>, failed: Option<PointId>, station: &'a Station) -> Cast<'a> {
    let ask = |errand| Step::Act(Action::Ask(errand));
    let and_wait = |errands: Vec<Errand>| {
        let wait = (!errands.is_empty()).then(|| until(Condition::Idle));
        errands.into_iter().map(ask).chain(wait)
    };
    let settings = points_run_over(arrival);
    let points = || settings.iter().map(|setting| setting.point);
    let sound = || settings.iter().copied().filter(|setting| Some(setting.point) != failed);
    let is_unclamped = |it: Setting| until(Condition::Not(Box::new(Condition::Clamped(it.point))));
    let keys = distinct(arrival.route.sections.iter().flat_map(|section| section.keys.iter().copied()));
    let gates = keys.into_iter().filter(|&key| station.keys[key].is_gate());
    Cast::of_arrival(arrival, station)
        .steps("set_sound_points", throws(sound()))
        .steps("clamp", points().map(|point| ask(Errand::Yard(YardJob::Clamp(point)))))
        .steps("wait_for_clamps", points().map(|point| until(Condition::Clamped(point))))
        .steps("inspect", points().flat_map(|point| and_wait(vec![Errand::Inspect(point)])))
        .steps("close_gates", and_wait(gates.map(|gate| Errand::Gate(gate, GateMove::Close)).collect()))
        .steps(
            "unclamp",
            sound().map(|it| ask(Errand::Yard(YardJob::Unclamp(it.point)))).chain(sound().map(is_unclamped)),
        )
}

/// The point is best one that must be cranked, on a short way in, so that few others need clamps.
pub fn flashing_point<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let station = ways.station;
    let mut casts = Vec::new();
    for arrival in arrivals(ways)? {
        let settings = points_run_over(arrival);
        for &Setting { point, lie } in &settings {
            let Some(handle) = station.key_of(point) else { continue };
            let cast =
                piloted(arrival, Some(point), station).point("point", point).name("handle", &station.keys[handle].name);
            let is_cranked = lie == Lie::Reverse;
            casts.push(cast.flag("crank", is_cranked).ranked(2 * u8::from(!is_cranked) + u8::from(settings.len() > 3)));
        }
    }
    some(casts, Omission::NoPointsForReception)
}

pub fn pilot_failed_track<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let without_calling_on = arrivals(ways)?.filter(|arrival| calling_on_for(arrival.route, ways.station).is_none());
    let casts = without_calling_on.map(|arrival| piloted(arrival, None, ways.station).track("track", arrival.berth()));
    some(casts, Omission::CallingOnEverywhere)
}
