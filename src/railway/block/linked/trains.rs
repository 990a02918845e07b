//! Follows each train from one station of a model room to the next (BL1, BL2, BL5, BL6).

use super::state::{SectionTrain, TIME_TO_HEED};
use super::{Far, Handover, Near, SectionEnd, Transmission};
use crate::basics::units::Tick;
use crate::railway::block::passage::{Passage, PassageStage};
use crate::railway::block::telephone::{INSPECTION_TIME, OFFERS_AGAIN_AFTER};
use crate::railway::block::{Indication, Lapse, LinkWork, Milestone};
use crate::railway::field::{Defect, Train, TrainKind, TrainName};

impl LinkWork<'_> {
    pub(super) fn follow_linked_trains(&mut self) {
        self.follow_departures();
        self.follow_arrivals();
        if self.is_last_stop_signal_off()
            && let Some(train) = self.link.train_neighbour_must_hold.take()
        {
            self.lapse(Lapse::SentBeforeHold(train));
        }
        let now = self.now;
        self.link.exchange[Near].refused_at.take_if(|at| *at + OFFERS_AGAIN_AFTER <= now);
    }

    fn follow_departures(&mut self) {
        let (station, field) = (self.surroundings.station, self.surroundings.field);
        for (name, kind) in std::mem::take(&mut self.link.exchange.heading_out) {
            if field.train(&name).is_none() && field.has_gone(&name) {
                self.hand_over(name, kind);
            }
        }
        let is_back = |it: &&SectionTrain| {
            it.emerges_at.is_none() && field.train(&it.name).is_none_or(|train| !self.is_beyond(train))
        };
        let back: Vec<_> = self.link.exchange.trains_from(Near).filter(is_back).map(|it| it.name.clone()).collect();
        back.into_iter().for_each(|name| self.transmit(Transmission::CameBack(name)));

        let outwards = station.signals[self.neighbour_station.last_stop_signal].towards;
        for train in field.trains().iter().filter(|train| train.has_crew() && train.towards == outwards) {
            let is_beyond = self.is_beyond(train);
            if is_beyond || self.is_on_approach(train) {
                self.link.exchange.heading_out.push((train.name.clone(), train.kind()));
            }
            if is_beyond && self.link.exchange.trains.iter().all(|it| !train.answers_to(&it.name)) {
                self.send_in(&train.name, train.kind(), Some(train));
            }
        }
    }

    fn is_on_approach(&self, train: &Train) -> bool {
        train.rails().any(|rail| self.neighbour_station.approach.contains(&rail))
    }

    /// Gives a train that has run out of sight to the neighbour. One that left by the wrong line, or was turned back
    /// before it had arrived, has passed no last stop signal, and so enters the section only now.
    fn hand_over(&mut self, train: TrainName, kind: TrainKind) {
        if self.link.trains_coming().any(|name| *name == train) {
            self.transmit(Transmission::Arrived(train.clone()));
        }
        if self.link.trains_going().all(|name| *name != train) {
            self.send_in(&train, kind, None);
        }
        let run = self.link.going.as_ref().filter(|going| going.train == train).and_then(|going| going.run.as_ref());
        let unseen = self.go_out_of_sight(&train, run.map_or(Tick::NEVER, |run| run.overdue_at)).since(self.now);
        let defect = self.surroundings.field.defect(&train);
        self.transmit(Transmission::OutOfSight(Handover { train, kind, defect, unseen }));
    }

    /// Judges the despatch of a train, and tells the neighbour's instrument of it. `seen` is the train, if it is in sight.
    fn send_in(&mut self, name: &TrainName, kind: TrainKind, seen: Option<&Train>) {
        let (link, field, now) = (&*self.link, self.surroundings.field, self.now);
        let going = link.going.as_ref();
        let is_under_signals = seen.is_some_and(|train| !train.is_piloted() && !train.is_shunting());
        // The neighbour may take his Line Clear back when the train can no longer stop.
        let was_robbed = is_under_signals && going.is_some_and(|it| it.is_withdrawn && it.stage == PassageStage::Asked);
        let has_line_clear = seen.is_some() && (link.going_stage() == Some(PassageStage::LineClear) || was_robbed);
        let named = going.filter(|going| has_line_clear && seen.is_some_and(|train| !train.answers_to(&going.train)));
        let ahead = link.exchange.trains_from(Near).find(|it| !it.is_cleared);
        let has_had_time = |since: Tick| now.since(since) >= TIME_TO_HEED || !is_under_signals;
        let is_cautioned = seen.is_some_and(|it| {
            it.is_cautioned_beyond(self.neighbour_station.last_stop_signal, self.surroundings.station)
        });
        let is_doubted = link.doubted_until.is_some_and(|until| has_had_time(until.earlier_by(INSPECTION_TIME)));
        let train = || name.clone();
        let lapses = [
            (!has_line_clear).then(|| Lapse::NoLineClear(train())),
            named.map(|going| Lapse::WrongTrain { named: going.train.clone(), sent: train() }),
            ahead.map(|ahead| Lapse::IntoOccupiedSection { sent: train(), ahead: ahead.name.clone() }),
            link.train_neighbour_must_hold.clone().map(Lapse::SentBeforeHold),
            link.exchange[Near].obstructed_at.map(|_| Lapse::IntoObstruction(train())),
            link.exchange[Far].obstructed_at.filter(|&at| has_had_time(at)).map(|_| Lapse::ObstructionIgnored(train())),
            self.records.must_examine(name, field).then(|| Lapse::NotExamined(train())),
            (is_doubted && !is_cautioned).then(|| Lapse::NoCautionOrder(train())),
        ];
        lapses.into_iter().flatten().for_each(|lapse| self.lapse(lapse));
        self.link.train_neighbour_must_hold = None;
        self.transmit(Transmission::Entered(train(), kind));
        self.link.going.iter_mut().for_each(|going| going.defect = field.defect(name));
    }

    pub(super) fn take_entry(&mut self, sender: SectionEnd, name: &TrainName, kind: TrainKind) {
        let (run, is_single, now) = (Some(self.begin_run(kind)), self.is_single(), self.now);
        let link = &mut *self.link;
        let is_known_ahead = match is_single {
            true => true,
            false => {
                link.handle_at(sender.other()) == Indication::LineClear && !link.exchange[sender].has_used_line_clear
            }
        };
        let asked = link.sent_by_mut(sender).take().filter(|passage| passage.stage <= PassageStage::LineClear);
        let mut passage = asked.unwrap_or_else(|| Passage::new(name.clone(), PassageStage::InSection, now));
        passage.reach(PassageStage::InSection, now);
        *link.sent_by_mut(sender) = Some(Passage { train: name.clone(), run, is_misread: false, ..passage });
        link.sent_by_mut(sender.other()).take_if(|opposing| is_single && opposing.stage < PassageStage::LineClear);
        link.exchange[sender].has_used_line_clear = true;
        link.exchange[sender].next_offer.take_if(|(train, _)| train == name);
        let (name, emerges_at) = (name.clone(), None);
        link.exchange.trains.push(SectionTrain {
            name: name.clone(),
            sender,
            emerges_at,
            has_emerged: false,
            is_known_ahead,
            is_cleared: false,
        });
        self.reach_milestone(&name, Milestone::Entered);
    }

    pub(super) fn take_handover(&mut self, sender: SectionEnd, handover: &Handover) {
        let emerges_at = Some(self.now + handover.unseen);
        let trains = self.link.exchange.trains.iter_mut();
        trains.filter(|it| it.name == handover.train).for_each(|it| it.emerges_at = emerges_at);
        let passage = self.link.sent_by_mut(sender).as_mut().filter(|passage| passage.train == handover.train);
        passage.and_then(|passage| passage.run.as_mut()).into_iter().for_each(|run| run.emerges_at = emerges_at);
    }

    /// Takes a train out of the section. Returns its passage, unless that has been closed or another train has followed.
    fn leave_section(&mut self, sender: SectionEnd, name: &TrainName) -> Option<&mut Passage> {
        self.link.exchange.trains.retain(|it| it.name != *name);
        self.link.sent_by_mut(sender).as_mut().filter(|it| it.train == *name && it.stage == PassageStage::InSection)
    }

    pub(super) fn take_return(&mut self, sender: SectionEnd, name: &TrainName) {
        let now = self.now;
        self.leave_section(sender, name).into_iter().for_each(|passage| passage.reach(PassageStage::Back, now));
    }

    pub(super) fn take_arrival(&mut self, sender: SectionEnd, name: &TrainName) {
        let now = self.now;
        let before = self.leave_section(sender, name).map(|passage| {
            let before = passage.clone();
            passage.reach(PassageStage::Arrived, now);
            before
        });
        self.reach_milestone(name, Milestone::Arrived);
        let Some(passage) = before.filter(|_| !self.link.is_suspended) else { return };
        let exchange = &self.link.exchange;
        match sender {
            Near if exchange.has_hindered_since(passage.since, now) => {}
            Near => passage.lapses(self.neighbour_station.lines).for_each(|lapse| self.lapse(lapse)),
            Far => {
                let was_told =
                    exchange.told_of_entry_at.is_some_and(|at| at >= passage.since && now.since(at) >= TIME_TO_HEED);
                if was_told && !self.is_single() && self.link.handle != Indication::TrainOnLine {
                    self.lapse(Lapse::HandleNotOnLine(passage.train));
                }
            }
        }
    }

    fn follow_arrivals(&mut self) {
        let (station, field) = (self.surroundings.station, self.surroundings.field);
        let is_home_worked = self.surroundings.is_knob_reversed.is_none() || self.is_home_reversed();
        for coming in self.link.coming.iter_mut().filter(|coming| coming.stage >= PassageStage::LineClear) {
            coming.was_home_worked |= is_home_worked;
        }
        for coming in self.link.exchange.trains.iter_mut().filter(|it| it.sender == Far) {
            coming.has_emerged |= coming.emerges_at.is_some() && field.train(&coming.name).is_some();
        }
        let is_in = |train: &Train| {
            !self.is_on_approach(train)
                && self.neighbour_station.threshold.is_none_or(|track| !train.is_on(track, station))
        };
        let has_arrived =
            |it: &&SectionTrain| it.emerges_at.is_some() && field.train(&it.name).map_or(!field.knows(&it.name), is_in);
        let arrived: Vec<_> =
            self.link.exchange.trains_from(Far).filter(has_arrived).map(|it| it.name.clone()).collect();
        for name in arrived {
            let is_unknown_in_rear =
                self.link.doubted_until.is_none() && self.link.coming.as_ref().is_none_or(|it| it.warning().is_none());
            if is_unknown_in_rear && field.defect(&name) == Some(Defect::FallingGoods) {
                self.link.train_to_report = Some(name.clone());
            }
            self.transmit(Transmission::Arrived(name));
        }
    }
}
