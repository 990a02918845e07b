//! Chooses the gear for each drill from the layout, or says what the layout lacks.

mod block;
mod calling_on;
mod failures;
mod trains;
mod yard_gear;

use super::cast::Cast;
use super::ways::{Arrival, YardWays};
use super::{CourseTopic, Omission};
use crate::railway::station::{Circuits, Lines, Station};

/// Every choice of gear for a drill. The list is never empty.
type Casts<'a> = Result<Vec<Cast<'a>>, Omission>;

pub fn casts(topic: CourseTopic, station: &Station) -> Casts<'_> {
    let ways = &YardWays::of(station);
    match topic {
        CourseTopic::ReceptionMain => trains::on_main_line(ways),
        CourseTopic::ReceptionLoop => trains::on_loop(ways),
        CourseTopic::ReceptionPlatform => trains::on_terminal_platform(ways),
        CourseTopic::Despatch => trains::despatch(ways),
        CourseTopic::RunThrough => trains::run_through(ways),
        CourseTopic::TurnRound => trains::turn_round(ways),
        CourseTopic::CommonLoop => trains::common_loop(ways),
        CourseTopic::CancelRoute => trains::any_reception(ways),
        CourseTopic::EmergencyCrossover => yard_gear::emergency_crossover(ways),
        CourseTopic::Shunting => yard_gear::shunting(ways),
        CourseTopic::ShuntOverCrossover => yard_gear::shunt_over_crossover(ways),
        CourseTopic::ShuntIntoSiding => yard_gear::shunt_into_siding(ways),
        CourseTopic::Siding => yard_gear::siding(ways),
        CourseTopic::LevelCrossing => yard_gear::level_crossing(ways),
        CourseTopic::AxleCounterReset => yard_gear::axle_counter(ways),
        CourseTopic::FailedHome => calling_on::failed_home(ways),
        CourseTopic::FailedTrack => calling_on::failed_track(ways),
        CourseTopic::ObstructedLine => calling_on::obstructed_line(ways),
        CourseTopic::FailedStarter => calling_on::failed_starter(ways),
        CourseTopic::ReleaseOld => calling_on::release(Circuits::Old, ways),
        CourseTopic::ReleaseNew => calling_on::release(Circuits::New, ways),
        CourseTopic::Ewn => calling_on::ewn(ways),
        CourseTopic::EmergencyCancellation => calling_on::emergency_cancellation(ways),
        CourseTopic::Euyn => failures::euyn(ways),
        CourseTopic::FlashingPoint => failures::flashing_point(ways),
        CourseTopic::PilotFailedTrack => failures::pilot_failed_track(ways),
        CourseTopic::BlockDoubleLine => block::block_working(Lines::Double, ways),
        CourseTopic::BlockSingleLine => block::block_working(Lines::Single, ways),
    }
}

/// The items, or else the reason that there are none.
fn some<T>(items: impl IntoIterator<Item = T>, reason: Omission) -> Result<Vec<T>, Omission> {
    Some(Vec::from_iter(items)).filter(|items| !items.is_empty()).ok_or(reason)
}

fn arrivals<'w, 'a>(ways: &'w YardWays<'a>) -> Result<impl Iterator<Item = &'w Arrival<'a>>, Omission> {
    Ok(some(&ways.arrivals, Omission::NoReception)?.into_iter())
}
