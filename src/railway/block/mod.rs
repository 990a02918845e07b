//! Absolute block working (BL): bells, instruments, and the stations on either side.
//!
//! In this module "the SM" and "our" mean the trainee's station, and "the neighbour" is the simulated station master at
//! the other end of a block section. A "going" train leaves our station, and a "coming" train is sent to it.
//! In a model room the neighbour may be the next seat instead, and `linked` then works the section.

mod action;
mod advice;
mod beat_listener;
mod bell;
mod code;
mod deadlines;
mod event;
mod instrument;
mod link;
mod linked;
mod neighbour;
mod passage;
mod routine;
mod telephone;
mod trains;

use std::collections::BTreeMap;

use index_vec::IndexVec;

pub use action::{
    BlockAction, Blunder, Chase, Indication, Milestone, Mishap, PhoneAnswer, PhoneMessage, PrivateNumber, PushButton,
};
pub use advice::Advice;
pub use beat_listener::BeatListener;
pub use code::{Beats, Code};
pub use event::{BlockEvent, BlockNews, BlockRefusal, Lapse, PhoneReply};
pub use link::Link;
pub use linked::{Handover, Transmission};
pub use passage::{Passage, PassageStage, warning_for};
pub use routine::YardReadiness;

use crate::basics::units::Tick;
use crate::railway::field::{Field, TrainName};
use crate::railway::station::{Neighbour, NeighbourId, SignalId, Station};

/// What block working can see, for one instant.
#[derive(Clone, Copy)]
pub struct BlockSurroundings<'a> {
    pub station: &'a Station,
    pub field: &'a Field,
    pub now: Tick,
    /// The last stop signals for which a script has withheld Line Clear.
    pub withheld: &'a [SignalId],
    /// Says whether a signal's knob is reversed. It is `None` on a panel that has no knobs.
    pub is_knob_reversed: Option<&'a dyn Fn(SignalId) -> bool>,
}

/// The records that the links to all the neighbours share.
#[derive(Clone, Debug)]
struct BlockRecords {
    random: oorandom::Rand32,
    /// The mishaps that have been arranged, and have not yet happened.
    mishaps: Vec<(TrainName, Mishap)>,
    /// The trains that a neighbour is holding back, and until when.
    detained: Vec<(TrainName, Tick)>,
    /// The trains that the SM has been told to stop and examine.
    to_examine: Vec<TrainName>,
    numbers: Vec<(TrainName, PrivateNumber)>,
    log: Vec<(Tick, BlockEvent)>,
    milestones: BTreeMap<TrainName, Vec<(NeighbourId, Milestone)>>,
    /// Everything that has been sent to linked neighbours, in order.
    transmitted: Vec<(NeighbourId, Transmission)>,
    /// How many entries of the log have been passed on as events.
    reported_count: usize,
}

/// The state of block working with every neighbour.
#[derive(Clone, Debug)]
pub struct Block {
    is_on: bool,
    links: IndexVec<NeighbourId, Link>,
    records: BlockRecords,
}

/// One link, borrowed with everything that is needed to work it for one instant.
struct LinkWork<'a> {
    id: NeighbourId,
    neighbour_station: &'a Neighbour,
    link: &'a mut Link,
    records: &'a mut BlockRecords,
    surroundings: BlockSurroundings<'a>,
    now: Tick,
}

impl Block {
    pub fn new(station: &Station, seed: u64) -> Self {
        let mut random = oorandom::Rand32::new_inc(seed, 6);
        let links = station.neighbours.iter().map(|ends| Link::new(ends.lines, random.rand_range(20..400))).collect();
        let records = BlockRecords {
            random,
            mishaps: vec![],
            detained: vec![],
            to_examine: vec![],
            numbers: vec![],
            log: vec![],
            milestones: BTreeMap::new(),
            transmitted: vec![],
            reported_count: 0,
        };
        Self { is_on: false, links, records }
    }

    fn working<'a>(&'a mut self, id: NeighbourId, surroundings: BlockSurroundings<'a>) -> LinkWork<'a> {
        let (link, records) = (&mut self.links[id], &mut self.records);
        LinkWork {
            id,
            neighbour_station: &surroundings.station.neighbours[id],
            link,
            records,
            surroundings,
            now: surroundings.now,
        }
    }

    pub fn switch_on(&mut self, surroundings: BlockSurroundings<'_>) {
        if !std::mem::replace(&mut self.is_on, true) {
            self.links.indices().for_each(|id| self.working(id, surroundings).adopt_trains_under_way());
        }
    }

    pub fn switch_off(&mut self) {
        self.is_on = false;
        self.links.iter_mut().for_each(|link| *link = Link::new(link.lines, link.cancellations));
    }

    pub fn act(&mut self, id: NeighbourId, action: &BlockAction, surroundings: BlockSurroundings<'_>) {
        let is_on = self.is_on;
        let mut working = self.working(id, surroundings);
        // The neighbour first gives every reply that is due, so that a quick trainee is not marked down.
        while working.give_next_reply() {}
        working.link.keep_busy(crate::basics::units::Ticks(0), surroundings.now);
        let outcome = match *action {
            _ if !is_on => Err(BlockRefusal::NotInUse),
            _ if working.link.is_linked => working.act_linked(action),
            BlockAction::Ring(beats) => working.ring(beats),
            BlockAction::Handle(to) => working.turn_handle(to),
            BlockAction::Push(button) => working.push(button),
            BlockAction::Phone(ref message) => working.phone(message),
        };
        outcome.unwrap_or_else(|refusal| working.log_event(BlockNews::Refused(refusal)));
    }

    pub fn blunder(&mut self, id: NeighbourId, blunder: Blunder, surroundings: BlockSurroundings<'_>) {
        // A linked neighbour makes his own mistakes.
        if !self.links[id].is_linked {
            self.working(id, surroundings).blunder(blunder);
        }
    }

    /// Takes what a linked neighbour has done.
    pub fn receive(&mut self, id: NeighbourId, transmission: &Transmission, surroundings: BlockSurroundings<'_>) {
        if self.is_on {
            self.working(id, surroundings).receive(transmission);
        }
    }

    /// Everything that has been sent to linked neighbours, in order.
    pub fn transmitted(&self) -> &[(NeighbourId, Transmission)] {
        &self.records.transmitted
    }

    pub fn arrange_mishap(&mut self, train: TrainName, mishap: Mishap) {
        self.records.mishaps.push((train, mishap));
    }

    /// Brings every link up to date with the trains and the clock. A second call at the same instant changes nothing.
    pub fn work(&mut self, surroundings: BlockSurroundings<'_>) {
        for id in self.links.indices().take(if self.is_on { usize::MAX } else { 0 }) {
            let mut working = self.working(id, surroundings);
            if working.link.is_linked {
                working.work_linked();
            } else {
                working.follow_trains();
                working.run_neighbour();
            }
        }
    }

    /// Each first stop signal that is under block working, with the train that may now come into sight of that signal.
    pub fn gates(&self, station: &Station, now: Tick) -> impl Iterator<Item = (SignalId, Option<TrainName>)> {
        self.links().map(move |(id, link)| {
            let is_due = |coming: &&passage::Passage| {
                coming.run.as_ref().and_then(|run| run.emerges_at).is_some_and(|at| at <= now)
            };
            let train = match link.is_linked {
                true => link.exchange.train_due(now),
                false => link.coming.as_ref().filter(is_due).map(|coming| coming.train.clone()),
            };
            (station.neighbours[id].first_stop_signal, train)
        })
    }

    pub fn is_on(&self) -> bool {
        self.is_on
    }

    pub fn link(&self, id: NeighbourId) -> &Link {
        &self.links[id]
    }

    /// The link to each neighbour. There are none while block working is off.
    pub fn links(&self) -> impl Iterator<Item = (NeighbourId, &Link)> {
        self.links.iter_enumerated().filter(|_| self.is_on)
    }

    pub fn log(&self) -> &[(Tick, BlockEvent)] {
        &self.records.log
    }

    pub fn has_events(&self) -> bool {
        self.records.reported_count < self.records.log.len()
    }

    pub fn drain_events(&mut self) -> impl Iterator<Item = BlockEvent> {
        let from = std::mem::replace(&mut self.records.reported_count, self.records.log.len());
        self.records.log[from..].iter().map(|(_, event)| event.clone())
    }

    pub fn has_reached(&self, id: NeighbourId, train: &TrainName, milestone: Milestone) -> bool {
        self.records.has_reached(id, train, milestone)
    }

    /// Every private number that has been given or received, with its train.
    pub fn numbers(&self) -> &[(TrainName, PrivateNumber)] {
        &self.records.numbers
    }
}

impl BlockRecords {
    fn milestones_of(&self, train: &TrainName) -> &[(NeighbourId, Milestone)] {
        self.milestones.get(train).map_or(&[], Vec::as_slice)
    }

    fn has_reached(&self, id: NeighbourId, train: &TrainName, milestone: Milestone) -> bool {
        self.milestones_of(train).contains(&(id, milestone))
    }

    fn has_reached_anywhere_but(&self, id: NeighbourId, train: &TrainName, milestone: Milestone) -> bool {
        self.milestones_of(train).iter().any(|&(at, reached)| at != id && reached == milestone)
    }

    /// Whether the SM was told to stop and examine this train, and it has not yet been examined.
    fn must_examine(&self, train: &TrainName, field: &Field) -> bool {
        self.to_examine.contains(train) && !field.was_examined(train)
    }

    /// Removes the first of a train's mishaps that `pick` accepts, and returns what `pick` made of it.
    fn take_mishap<T>(&mut self, train: &TrainName, pick: impl Fn(Mishap) -> Option<T>) -> Option<T> {
        let index = self.mishaps.iter().position(|(name, mishap)| name == train && pick(*mishap).is_some())?;
        pick(self.mishaps.remove(index).1)
    }
}

impl LinkWork<'_> {
    fn log_event(&mut self, what: BlockNews) {
        self.records.log.push((self.now, BlockEvent { neighbour: self.id, what }));
    }

    fn lapse(&mut self, lapse: Lapse) {
        self.log_event(BlockNews::Lapse(lapse));
    }

    fn reach_milestone(&mut self, train: &TrainName, milestone: Milestone) {
        let reached = self.records.milestones.entry(train.clone()).or_default();
        if milestone == Milestone::Cancelled {
            // The train must be offered again, so its earlier milestones no longer count.
            reached.retain(|&(at, _)| at != self.id);
        }
        // A train that goes back to where it came from begins a new passage of the same section.
        let has_come_in = |milestone| matches!(milestone, Milestone::Arrived | Milestone::Closed);
        let is_setting_out = self
            .link
            .going
            .as_ref()
            .is_some_and(|going| going.train == *train && going.stage <= PassageStage::InSection);
        if is_setting_out && !has_come_in(milestone) && reached.iter().any(|&(at, it)| at == self.id && has_come_in(it))
        {
            reached.retain(|&(at, _)| at != self.id);
        }
        if !reached.contains(&(self.id, milestone)) {
            reached.push((self.id, milestone));
            self.log_event(BlockNews::Reached(train.clone(), milestone));
        }
    }

    fn queue_reply(&mut self, reply: PhoneReply) {
        self.link.replies.push_back(link::PendingReply::Say(reply));
    }

    fn is_single(&self) -> bool {
        self.neighbour_station.lines == crate::railway::station::Lines::Single
    }

    fn is_last_stop_signal_off(&self) -> bool {
        self.surroundings.field.lineside().aspects[self.neighbour_station.last_stop_signal].is_off()
    }

    fn suspend(&mut self) {
        let is_neighbour_at_fault = self.link.neighbour_errors > 1;
        let link = &mut *self.link;
        (link.call, link.has_attention, link.our_errors, link.neighbour_errors) = (None, false, 0, 0);
        if !std::mem::replace(&mut link.is_suspended, true) {
            self.log_event(BlockNews::Suspended);
            let in_hand: Vec<_> =
                self.link.passages().filter(|_| is_neighbour_at_fault).map(|passage| passage.train.clone()).collect();
            in_hand.iter().for_each(|train| self.reach_milestone(train, Milestone::Suspended));
        }
        self.queue_reply(PhoneReply::Suspended);
    }
}
