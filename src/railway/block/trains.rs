//! Follows each train into, through and out of the section (BL1, BL2, BL5, BL6).

use super::passage::{Passage, PassageStage, SectionRun};
use super::{Code, Indication, Lapse, LinkWork, Milestone, Mishap, PhoneReply};
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{Defect, Train, TrainKind, TrainName};

/// How long the SM has for the steps that BL5 says to take "immediately". This time is an assumption.
pub(super) const TIME_TO_ACT: Ticks = Ticks::seconds(5 * 60);
/// The stand-in name for a train that is not yet known, when block working is switched on with the last stop signal
/// off.
// Not for users: it is a train name that is compared, and that stored attempts hold in their events.
const UNNAMED_TRAIN: &str = "the next train";
/// About how much of its run between two seats of a model room a train makes in sight of one or the other.
const TIME_IN_SIGHT: Ticks = Ticks::seconds(2 * 60);
/// The crew call this long after their train falls overdue.
const CREW_CALL_DELAY: Ticks = Ticks::seconds(60);

impl super::Link {
    /// The train that Line Clear would now be for. If none has been offered, it is whichever comes next.
    pub fn train_to_be_accepted(&self) -> TrainName {
        let offered = self.coming.as_ref().filter(|coming| coming.stage < PassageStage::LineClear);
        offered.map_or_else(|| TrainName::new(UNNAMED_TRAIN), |coming| coming.train.clone())
    }
}

impl<'a> LinkWork<'a> {
    /// Adopts any train that is already leaving when block working is switched on, as if it had been properly
    /// signalled.
    pub(super) fn adopt_trains_under_way(&mut self) {
        let (towards, field) = (
            self.surroundings.station.signals[self.neighbour_station.last_stop_signal].towards,
            self.surroundings.field,
        );
        if let Some(train) = self.leaving() {
            let run = Some(self.begin_run(train.kind()));
            let passage = Passage::new(train.name.clone(), PassageStage::InSection, self.now);
            self.link.going = Some(Passage { run, rung: vec![Code::Entering], ..passage });
        } else if self.is_last_stop_signal_off() {
            let next = field.trains().iter().find(|train| train.has_crew() && train.towards == towards);
            self.link.going = Some(Passage::new(
                next.map_or(TrainName::new(UNNAMED_TRAIN), |train| train.name.clone()),
                PassageStage::LineClear,
                self.now,
            ));
        }
    }

    pub(super) fn follow_trains(&mut self) {
        self.follow_going();
        self.follow_coming();
        self.forget_way_in_of_returning_trains();
        self.check_time_limits();
        self.record_milestones();
        if self.is_last_stop_signal_off()
            && let Some(train) = self.link.train_neighbour_must_hold.take()
        {
            self.lapse(Lapse::SentBeforeHold(train));
        }
    }

    /// A train that has come in, and can now only go back to this neighbour, has yet to be offered for that journey.
    fn forget_way_in_of_returning_trains(&mut self) {
        let (station, id) = (self.surroundings.station, self.id);
        let outwards = station.signals[self.neighbour_station.last_stop_signal].towards;
        for train in self.surroundings.field.trains() {
            let is_in_hand = self.link.going.iter().chain(&self.link.coming).any(|passage| passage.train == train.name);
            if !is_in_hand
                && (train.towards == outwards || train.signal_for_return(station).is_some())
                && let Some(reached) = self.records.milestones.get_mut(&train.name)
                && reached.contains(&(id, Milestone::Closed))
            {
                reached.retain(|&(at, it)| at != id || matches!(it, Milestone::Arrived | Milestone::Closed));
            }
        }
    }

    pub(super) fn is_beyond(&self, train: &Train) -> bool {
        let beyond = &self.surroundings.station.signals[self.neighbour_station.last_stop_signal].beyond;
        train.rails().any(|rail| beyond.contains(&rail))
    }

    /// A train that is past our last stop signal, and going away.
    fn leaving(&self) -> Option<&'a Train> {
        let towards = self.surroundings.station.signals[self.neighbour_station.last_stop_signal].towards;
        let is_arriving = |train: &Train| {
            self.link
                .coming
                .as_ref()
                .is_some_and(|coming| coming.stage == PassageStage::InSection && train.answers_to(&coming.train))
        };
        let mut trains = self.surroundings.field.trains().iter();
        trains
            .find(|train| train.has_crew() && train.towards == towards && self.is_beyond(train) && !is_arriving(train))
    }

    pub(super) fn begin_run(&self, kind: TrainKind) -> SectionRun {
        let options = &self.surroundings.station.options;
        let margin = if kind == TrainKind::Passenger { options.passenger_overdue } else { options.goods_overdue };
        SectionRun {
            overdue_at: self.now + options.running + margin,
            emerges_at: None,
            chased: vec![],
            is_judged: false,
        }
    }

    /// Takes a train out of sight of both stations. Returns when the train will be seen again.
    pub(super) fn go_out_of_sight(&mut self, train: &TrainName, overdue_at: Tick) -> Tick {
        let stall = |mishap| if let Mishap::Stalls(span) = mishap { Some(span) } else { None };
        let running = self.surroundings.station.options.running.0;
        let unseen = Ticks(if self.link.is_linked { running.saturating_sub(TIME_IN_SIGHT.0) } else { running / 5 * 3 });
        let emerges_at = self.now + unseen + self.records.take_mishap(train, stall).unwrap_or_default();
        let calls_at = overdue_at + CREW_CALL_DELAY;
        if calls_at < emerges_at {
            let has_vhf = self.records.take_mishap(train, |mishap| (mishap == Mishap::NoVhf).then_some(())).is_none();
            let reply = if has_vhf { PhoneReply::Stalled } else { PhoneReply::CrewRangControl };
            self.link.delayed_replies.push((calls_at, reply(train.clone(), emerges_at.since(calls_at))));
        }
        emerges_at
    }

    fn follow_going(&mut self) {
        let (field, now) = (self.surroundings.field, self.now);
        let Some(mut going) = self.link.going.take_if(|going| going.stage == PassageStage::InSection) else {
            let is_new = |train: &&Train| {
                self.link
                    .going
                    .as_ref()
                    .is_none_or(|going| going.stage != PassageStage::Arrived || !train.answers_to(&going.train))
            };
            return self.leaving().filter(is_new).into_iter().for_each(|train| self.enter_going(train));
        };
        match (field.train(&going.train), &mut going.run) {
            (Some(train), Some(run)) if run.emerges_at.is_none() => {
                if !self.is_beyond(train) {
                    going.reach(PassageStage::Back, now);
                }
            }
            (_, Some(run)) if run.emerges_at.is_none() => {
                run.emerges_at = Some(self.go_out_of_sight(&going.train, run.overdue_at))
            }
            (_, Some(run)) if run.emerges_at > Some(now) => {}
            _ => {
                going.reach(PassageStage::Arrived, now);
                self.judge_arrival_there(&going);
            }
        }
        self.link.going = Some(going);
    }

    fn enter_going(&mut self, train: &Train) {
        let name = &train.name;
        let held = self.link.going.take().filter(|going| going.stage == PassageStage::LineClear);
        let mut going = held.unwrap_or_else(|| {
            self.lapse(Lapse::NoLineClear(name.clone()));
            Passage::new(name.clone(), PassageStage::InSection, self.now)
        });
        if !train.answers_to(&going.train) && going.train.as_str() != UNNAMED_TRAIN {
            self.lapse(Lapse::WrongTrain { named: going.train.clone(), sent: name.clone() });
        }
        going.reach(PassageStage::InSection, self.now);
        (going.train, going.defect) = (name.clone(), self.surroundings.field.defect(name));
        going.run = Some(self.begin_run(train.kind()));
        self.link.going = Some(going);
        self.reach_milestone(name, Milestone::Entered);
        if let Some(held) = self.link.train_neighbour_must_hold.take() {
            self.lapse(Lapse::SentBeforeHold(held));
        }
        if self.link.is_obstructed {
            self.lapse(Lapse::IntoObstruction(name.clone()));
        }
        if self.records.must_examine(name, self.surroundings.field) {
            self.lapse(Lapse::NotExamined(name.clone()));
        }
        if self.link.doubted_until.is_some()
            && !train.is_cautioned_beyond(self.neighbour_station.last_stop_signal, self.surroundings.station)
        {
            self.lapse(Lapse::NoCautionOrder(name.clone()));
        }
    }

    fn judge_arrival_there(&mut self, going: &Passage) {
        let train = going.train.clone();
        self.reach_milestone(&train, Milestone::Arrived);
        if self.link.is_suspended {
            return;
        }
        going.lapses(self.neighbour_station.lines).for_each(|lapse| self.lapse(lapse));
    }

    /// Sends the neighbour's train into the section.
    pub(super) fn enter_coming(&mut self) {
        let Some(mut coming) = self.link.coming.take() else { return };
        let mut run = self.begin_run(self.surroundings.field.expected_kind(&coming.train).unwrap_or(TrainKind::Goods));
        run.emerges_at = Some(self.go_out_of_sight(&coming.train, run.overdue_at));
        let seen = |mishap| if let Mishap::SeenInRear(defect) = mishap { Some(defect) } else { None };
        (coming.defect, coming.run) = (self.records.take_mishap(&coming.train, seen), Some(run));
        coming.reach(PassageStage::InSection, self.now);
        self.reach_milestone(&coming.train, Milestone::Entered);
        self.link.coming = Some(coming);
    }

    fn follow_coming(&mut self) {
        let (station, field, now) = (self.surroundings.station, self.surroundings.field, self.now);
        let is_outside = |train: &Train| train.rails().any(|rail| self.neighbour_station.approach.contains(&rail));
        let is_ours = |train: &Train| self.link.going.as_ref().is_some_and(|going| train.answers_to(&going.train));
        let inwards = station.signals[self.neighbour_station.first_stop_signal].towards;
        let stranger = field
            .trains()
            .iter()
            .find(|train| train.has_crew() && train.towards == inwards && is_outside(train) && !is_ours(train));
        if let Some(train) = stranger.filter(|_| self.link.coming_stage() != Some(PassageStage::InSection)) {
            self.adopt_placed_train(train);
        }
        let is_home_worked = self.surroundings.is_knob_reversed.is_none() || self.is_home_reversed();
        let (is_single, handle) = (self.is_single(), self.link.handle);
        let Some(coming) = &mut self.link.coming else { return };
        let train = coming.train.clone();
        coming.was_home_worked |= is_home_worked && coming.stage >= PassageStage::LineClear;
        let is_in = |train: &Train| {
            !is_outside(train) && self.neighbour_station.threshold.is_none_or(|track| !train.is_on(track, station))
        };
        match coming.stage {
            stage if stage < PassageStage::LineClear && !field.knows(&train) => {
                (self.link.coming, self.link.call) = (None, None)
            }
            PassageStage::LineClear if !field.knows(&train) && !coming.is_withdrawn => coming.is_withdrawn = true,
            PassageStage::Asked if handle == Indication::LineClear => {
                coming.reach(PassageStage::LineClear, now);
                self.reach_milestone(&train, Milestone::LineClear);
            }
            PassageStage::LineClear if !is_single && handle != Indication::LineClear && !coming.is_withdrawn => {
                coming.reach(PassageStage::Asked, now)
            }
            PassageStage::InSection if field.train(&train).map_or(!field.knows(&train), is_in) => {
                coming.reach(PassageStage::Arrived, now);
                let is_unknown_to_neighbour = coming.defect.is_none() && self.link.doubted_until.is_none();
                self.link.train_to_report = field
                    .defect(&train)
                    .filter(|&defect| is_unknown_to_neighbour && defect == Defect::FallingGoods)
                    .map(|_| train.clone())
                    .or(self.link.train_to_report.take());
                self.reach_milestone(&train, Milestone::Arrived);
                if !is_single && handle != Indication::TrainOnLine && !self.link.is_suspended {
                    self.lapse(Lapse::HandleNotOnLine(train));
                }
            }
            PassageStage::Arrived
                if handle == Indication::LineClosed && coming.has_rung(Code::OutOfSection) && !is_single =>
            {
                self.close_coming()
            }
            PassageStage::Cancelling
                if if is_single {
                    now.since(coming.since) >= station.options.block_cancellation
                } else {
                    handle == Indication::LineClosed
                } =>
            {
                (self.link.coming, self.link.train_neighbour_must_hold) = (None, is_single.then(|| train.clone()));
                self.reach_milestone(&train, Milestone::Cancelled);
            }
            _ => {}
        }
    }

    /// Adopts a train that was placed in the section by a script or an instructor, as if it had been properly
    /// signalled.
    fn adopt_placed_train(&mut self, train: &Train) {
        let passage = Passage::new(train.name.clone(), PassageStage::InSection, self.now);
        self.link.coming = Some(Passage { rung: vec![Code::Entering], was_home_worked: true, ..passage });
        self.link.call = None;
        match self.is_single() {
            true => _ = self.link.going.take_if(|going| !going.has_entered()),
            false => self.link.handle = Indication::TrainOnLine,
        }
    }

    pub(super) fn check_time_limits(&mut self) {
        let (now, delay) = (self.now, self.surroundings.station.options.block_cancellation);
        // A linked section ends its own cancellations. On a double line they wait for the neighbour's handle.
        if !self.link.is_linked
            && let Some(going) = self
                .link
                .going
                .take_if(|going| going.stage == PassageStage::Cancelling && now.since(going.since) >= delay)
        {
            self.reach_milestone(&going.train, Milestone::Cancelled);
            self.queue_reply(PhoneReply::WillYouHold(going.train.clone()));
            self.link.train_we_must_hold = Some(going.train);
        }
        let mut lapses = Vec::new();
        for passage in self.link.going.iter_mut().chain(&mut self.link.coming) {
            let Some(overdue_at) = passage.run.as_ref().filter(|run| !run.is_judged).map(|run| run.overdue_at) else {
                continue;
            };
            if now >= overdue_at + TIME_TO_ACT {
                lapses.extend(
                    passage.overdue_steps_not_taken(now).map(|chase| Lapse::NotChased(passage.train.clone(), chase)),
                );
                passage.run.iter_mut().for_each(|run| run.is_judged = true);
            }
        }
        // The station in rear is told at the latest when the train has been dealt with here.
        let field = self.surroundings.field;
        let is_settled = |train: &TrainName| {
            field.was_examined(train) || self.records.has_reached_anywhere_but(self.id, train, Milestone::Arrived)
        };
        if self.link.train_to_report.as_ref().is_some_and(is_settled) {
            lapses.extend(self.link.train_to_report.take().map(Lapse::RearNotTold));
        }
        lapses.into_iter().for_each(|lapse| self.lapse(lapse));
    }

    pub(super) fn record_milestones(&mut self) {
        let (link, now, is_single) = (&*self.link, self.now, self.is_single());
        let mut reached = Vec::new();
        let passages = (link.going.iter().map(|going| (going, true)))
            .chain(link.coming.iter().map(|coming| (coming, link.handle == Indication::TrainOnLine)));
        for (passage, shows_on_line) in passages.filter(|(passage, _)| passage.stage >= PassageStage::LineClear) {
            let is_on_line = passage.has_entered() && (is_single || shows_on_line && passage.has_rung(Code::Entering));
            let is_warned =
                passage.warning().is_some_and(|code| code == Code::NoTailLamp || passage.described.is_some());
            let is_overdue = passage.run.as_ref().is_some_and(|run| run.is_overdue(now));
            for (is_so, milestone) in
                [(is_on_line, Milestone::OnLine), (is_warned, Milestone::Warned), (is_overdue, Milestone::Overdue)]
            {
                reached.extend(is_so.then(|| (passage.train.clone(), milestone)));
            }
        }
        reached.into_iter().for_each(|(train, milestone)| self.reach_milestone(&train, milestone));
    }
}
