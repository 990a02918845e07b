//! Block working (BL1 to BL7), and the Train Signal Register that records it.

use super::duties::{Duties, WrittenEntry};
use super::ground::Ground;
use super::journeys::{Journey, Journeys};
use super::{Breach, Findings, Grader};
use crate::basics::calendar::ascii_digits;
use crate::basics::units::Tick;
use crate::railway::block::{
    BlockEvent, BlockNews, Indication, Lapse, Milestone, PassageStage, PhoneReply, Transmission,
};
use crate::railway::field::{Defect, Train, TrainName};
use crate::railway::office::{Book, Cell, Column, Reason, Report};
use crate::railway::sim::{Condition, Sim};
use crate::railway::station::{Lie, Line, Lines, NeighbourId, Onward, RailId, Station};

/// The register's columns are assumed, so its entries alone never fail a trainee.
const MOST_ENTRIES_MARKED: usize = 4;

/// The trains that have been worked by bell, and so must be in the register.
#[derive(Clone, Debug, Default)]
pub(super) struct BlockRecord {
    /// Each train whose Line Clear was cancelled, and when.
    cancelled: Vec<(TrainName, Tick)>,
    /// Each train that has come or gone, with when it first did, and on which kind of line.
    worked: Vec<(TrainName, Tick, Lines)>,
}

/// The rails that must be clear for Line Clear to be given (BL7). They run from the block section to the outermost
/// facing points on a double line, and to the advanced starter on a single line.
pub(super) fn approach_rails(neighbour: NeighbourId, station: &Station) -> Vec<RailId> {
    let ends = &station.neighbours[neighbour];
    let (mut rails, home) = (ends.approach.clone(), &station.signals[ends.first_stop_signal]);
    match ends.lines {
        Lines::Single => rails.extend(&station.signals[ends.last_stop_signal].beyond),
        Lines::Double => {
            let mut rail = home.rear;
            // Where no facing points come first, the berthing line ends the approach.
            let is_berth = |rail: RailId| {
                let line = station.rails[rail].track.and_then(|track| station.tracks[track].line);
                line.is_some_and(|line| station.is_berthing_line(line))
            };
            while !matches!(station.onward(rail, home.towards), Onward::Facing(_))
                && let Some(next) = station.next_rail(rail, home.towards, |_| Lie::Normal)
                && !is_berth(next)
            {
                rails.push(next);
                rail = next;
            }
        }
    }
    rails
}

/// Whether the train came from this neighbour with no tail lamp, and neither the staff here nor the station ahead
/// have vouched that it is complete.
fn may_be_incomplete(train: &TrainName, neighbour: NeighbourId, sim: &Sim) -> bool {
    let is_closed_ahead = |(id, _)| id != neighbour && sim.block().has_reached(id, train, Milestone::Closed);
    let is_ours = sim.block().log().iter().any(|(_, event)| {
        event.neighbour == neighbour
            && matches!(&event.what, BlockNews::Heard(PhoneReply::Number(name, _)) if name == train)
    });
    let has_been_sent = sim
        .block()
        .transmitted()
        .iter()
        .any(|(to, sent)| *to == neighbour && matches!(sent, Transmission::Entered(name, _) if name == train));
    sim.field().defect(train) == Some(Defect::NoTailLamp)
        && !is_ours
        && !has_been_sent
        && !sim.block().links().any(is_closed_ahead)
        && !sim.holds(&Condition::Reported(Report::ArrivedComplete(train.clone())))
}

impl BlockRecord {
    pub fn note(
        &mut self,
        &BlockEvent { neighbour, ref what }: &BlockEvent,
        ground: &Ground,
        sim: &Sim,
        findings: &mut Findings,
    ) {
        let (link, lines, now) = (sim.block().link(neighbour), sim.station().neighbours[neighbour].lines, sim.now());
        let is_going = |train: &TrainName| link.going.as_ref().is_some_and(|going| going.train == *train);
        match what {
            BlockNews::Lapse(lapse) => {
                findings.add(Breach::Block(neighbour, lines, lapse.clone()), now);
                // The handle frees a linked neighbour's signal, whether or not he has asked.
                if link.is_linked
                    && *lapse == Lapse::HandleOutOfTurn(Indication::LineClear)
                    && let Some(breach) = judge_line_clear(&link.train_to_be_accepted(), neighbour, ground, sim)
                {
                    findings.add(breach, now);
                }
            }
            BlockNews::Reached(train, Milestone::LineClear) if !is_going(train) => {
                judge_line_clear(train, neighbour, ground, sim)
                    .into_iter()
                    .for_each(|breach| findings.add(breach, now));
            }
            BlockNews::Reached(train, Milestone::Closed) if may_be_incomplete(train, neighbour, sim) => {
                findings.add(Breach::ClearedWithoutTailLamp(lines, train.clone()), now);
            }
            BlockNews::Reached(train, Milestone::Cancelled) => self.cancelled.push((train.clone(), now)),
            BlockNews::Reached(train, milestone @ (Milestone::Entered | Milestone::Arrived))
                if is_going(train) == (*milestone == Milestone::Entered)
                    && self.worked.iter().all(|(name, ..)| name != train) =>
            {
                self.worked.push((train.clone(), now, lines));
            }
            _ => {}
        }
    }

    /// When each signal that is still owed to a neighbour fell due.
    pub fn open_since(&self, sim: &Sim) -> impl Iterator<Item = Tick> {
        owed_to_neighbours(sim).into_iter().map(|(_, since)| since)
    }

    pub fn judge(&self, due_until: Tick, journeys: &Journeys, duties: &Duties, sim: &Sim, findings: &mut Findings) {
        for (breach, since) in owed_to_neighbours(sim).into_iter().filter(|&(_, since)| since <= due_until) {
            findings.add(breach, since);
        }
        let entries = |train: &TrainName| entries_for(train, duties, sim).collect::<Vec<_>>();
        for (train, at) in self.cancelled.iter().filter(|&&(_, at)| at <= due_until) {
            if !entries(train).iter().any(explains_cancellation) {
                findings.add(Breach::CancellationReasonMissing(train.clone()), *at);
            }
        }
        // A number that was written down before the train was even offered records nothing.
        let is_entered = |train: &TrainName| {
            let known_from = journeys.all().find(|journey| journey.train == *train).map(|journey| journey.known_from);
            entries(train).iter().any(|entry| Some(entry.last_filled_at()) >= known_from)
        };
        let missing = self.worked.iter().filter(|(train, at, _)| *at <= due_until && !is_entered(train));
        let missing = missing.map(|(train, at, lines)| (Breach::TrainNotEntered(*lines, train.clone()), *at));
        let wrong = journeys.all().filter_map(|journey| {
            let entries = entries(&journey.train);
            let mut columns: Vec<Column> =
                entries.iter().flat_map(|entry| wrong_boxes(entry, journey, journeys, sim)).collect();
            columns.sort();
            columns.dedup();
            let at = entries.last()?.filled_at(Column::Train)?.at;
            let lines = sim.station().neighbours.first().map_or(Lines::Double, |ends| ends.lines);
            (!columns.is_empty())
                .then(|| (Breach::TrainEntryWrong { lines, train: journey.train.clone(), columns }, at))
        });
        let known =
            || journeys.all().map(|journey| &journey.train).chain(sim.field().expected().map(|(train, _)| train));
        let invented = (duties.papers.standing(Book::TrainSignal, sim))
            .filter(|entry| entry.is_by_trainee() && entry.names_wrong_train(known(), known()))
            .map(|entry| (Breach::EntryInvented { book: entry.book, number: entry.number }, entry.last_filled_at()));
        missing
            .chain(wrong)
            .chain(invented)
            .take(MOST_ENTRIES_MARKED)
            .for_each(|(breach, at)| findings.add(breach, at));
    }
}

impl Grader {
    /// What would be wrong in giving this neighbour Line Clear now, if anything would.
    pub fn objection_to_line_clear(&self, offered: &TrainName, neighbour: NeighbourId, sim: &Sim) -> Option<Breach> {
        judge_line_clear(offered, neighbour, &self.ground, sim)
    }

    /// One of the latest trains that the Train Signal Register lacks, with the remark that its entry needs.
    pub fn train_to_enter(&self, sim: &Sim) -> Option<(TrainName, Option<Reason>)> {
        let entries = |train| entries_for(train, &self.duties, sim).rev();
        let mut cancelled = self.block.cancelled.iter().rev().take(MOST_ENTRIES_MARKED).map(|(train, _)| train);
        let mut worked = self.block.worked.iter().rev().take(MOST_ENTRIES_MARKED).map(|(train, ..)| train);
        match cancelled.find(|train| !entries(train).any(|entry| explains_cancellation(&entry))) {
            Some(train) => {
                let journey = self.journeys.all().find(|journey| journey.train == *train)?;
                Some((train.clone(), Some(*journey.remarks.iter().rfind(|reason| is_for_cancellation(reason))?)))
            }
            None => worked.find(|train| entries(train).next().is_none()).map(|train| (train.clone(), None)),
        }
    }
}

fn entries_for<'a>(
    train: &TrainName,
    duties: &'a Duties,
    sim: &'a Sim,
) -> impl DoubleEndedIterator<Item = WrittenEntry<'a>> {
    duties.papers.standing(Book::TrainSignal, sim).filter(|entry| entry.names(Column::Train, train.as_str()))
}

fn is_for_cancellation(reason: &Reason) -> bool {
    matches!(reason, Reason::CancelledDetained | Reason::CancelledCameBack)
}

fn explains_cancellation(entry: &WrittenEntry<'_>) -> bool {
    match entry.cell(Column::Reason) {
        Some(Cell::Reason(reason)) => is_for_cancellation(reason),
        other => other.is_some(),
    }
}

/// Line Clear is given only with the approach known to be clear (BL7).
fn judge_line_clear(offered: &TrainName, neighbour: NeighbourId, ground: &Ground, sim: &Sim) -> Option<Breach> {
    let (station, field) = (sim.station(), sim.field());
    let rails = approach_rails(neighbour, station);
    let is_foul = |train: &&Train| {
        train.rails().any(|rail| rails.contains(&rail))
            || train.is_under_way() && field.way_ahead(train, station).rails.iter().any(|rail| rails.contains(rail))
    };
    if let Some(foul) = field.trains().iter().filter(|train| !train.answers_to(offered)).find(is_foul) {
        return Some(Breach::LineClearWithApproachFoul { offered: offered.clone(), foul: foul.name.clone() });
    }
    let mut tracks = rails.iter().filter_map(|&rail| station.rails[rail].track);
    let track = tracks.find(|&track| ground.is_unverified_failure(track, sim))?;
    Some(Breach::LineClearUnverified { offered: offered.clone(), track })
}

/// What would be a breach if the attempt ended now, each with when it fell due.
fn owed_to_neighbours(sim: &Sim) -> Vec<(Breach, Tick)> {
    let mut owed = Vec::new();
    for (neighbour, link) in sim.block().links().filter(|(_, link)| !link.is_suspended) {
        let lines = sim.station().neighbours[neighbour].lines;
        let lapses = link.lapses_if_left(lines, sim.now()).into_iter();
        owed.extend(lapses.map(|(lapse, since)| (Breach::Block(neighbour, lines, lapse), since)));
        let is_in = |train: &TrainName| sim.field().defect(train).is_none() && !link.is_awaiting_acknowledgement();
        if let Some(coming) =
            link.coming.as_ref().filter(|coming| coming.stage == PassageStage::Arrived && is_in(&coming.train))
        {
            owed.push((Breach::SectionLeftOpen(lines, coming.train.clone()), coming.since));
        }
    }
    owed
}

/// A box may be left blank, but what is written must be true.
fn wrong_boxes(entry: &WrittenEntry<'_>, journey: &Journey, journeys: &Journeys, sim: &Sim) -> Vec<Column> {
    let (station, train) = (sim.station(), &journey.train);
    let is_given =
        |number| sim.block().numbers().iter().any(|(name, given)| name == train && u32::from(*given) == number);
    let written = entry.cell(Column::PrivateNumber).map(|cell| ascii_digits(&cell.to_string())).unwrap_or_default();
    let mut numbers = written.split(|letter: char| !letter.is_ascii_digit()).filter_map(|run| run.parse::<u32>().ok());
    let is_named = |line: &Line| entry.names(Column::Gear, &line.called) || entry.names(Column::Gear, &line.name);
    let is_wrong_line = !journey.lines.is_empty()
        && station.lines.iter().any(is_named)
        && !journey.lines.iter().any(|&line| is_named(&station.lines[line]));
    // A time is true only of something that had happened when it was written.
    let is_wrong_time = |column, instants: &[Tick]| {
        let filled = entry.filled_at(column).map(|filled| filled.at);
        entry.has_wrong_time(column, instants.iter().copied().filter(|&at| Some(at) <= filled))
    };
    let mut remarks = [journey.remarks.as_slice(), &journeys.general_remarks].concat();
    let is_to_be_examined =
        journey.remarks.contains(&Reason::DefectSeen) && !journey.remarks.contains(&Reason::RanThrough);
    remarks.extend((sim.field().was_examined(train) || is_to_be_examined).then_some(Reason::StoppedAndExamined));
    remarks.extend(sim.field().defect(train).map(|_| Reason::DefectSeen));
    let first_seen = journey.arrivals.iter().chain(&journey.departures).min().copied();
    [
        (Column::Date, entry.has_wrong_date(first_seen.unwrap_or(sim.now()))),
        (Column::PrivateNumber, numbers.any(|number| !is_given(number))),
        (Column::Gear, is_wrong_line),
        (Column::Time, !journey.was_placed && is_wrong_time(Column::Time, &journey.arrivals)),
        (Column::Ended, is_wrong_time(Column::Ended, &journey.departures)),
        (Column::Reason, entry.has_false_reason(&remarks)),
    ]
    .into_iter()
    .filter_map(|(column, is_wrong)| is_wrong.then_some(column))
    .collect()
}
