//! Which conditions the instructor has put out of the trainee's reach.
//!
//! A failure alone never excuses a train from being brought in or sent on, because the rules give a way round each one.

use super::{Change, Interventions, serves};
use crate::railway::field::{Fault, Gear, TrainName};
use crate::railway::sim::{Condition, Sim};
use crate::railway::station::{PointId, SignalKind};

/// The train that a condition is about.
pub(in crate::training::grader) fn train_named_in(condition: &Condition) -> Option<&TrainName> {
    use Condition::*;
    match condition {
        Standing(train, _)
        | Present(train)
        | OnTrack(train, _)
        | Arrived(train, _)
        | RanThrough(train)
        | PassedOnGreen(train, _)
        | Identified(train)
        | Coupled(train, _)
        | Gone(train)
        | AtHandSignal(train)
        | InSiding(train, _)
        | Remarked(train)
        | Reached(_, train, _)
        | Examined(train) => Some(train),
        _ => None,
    }
}

impl Interventions {
    /// Whether this train is no longer a part of the drill: it was taken away, or it was never able to come.
    pub fn has_lost(&self, train: &TrainName, sim: &Sim) -> bool {
        self.has(&Change::TrainRemoved(train.clone())) || self.kept_away.contains(train) && !sim.field().knows(train)
    }

    /// Whether the instructor has made it impossible, or needless, to bring this about.
    pub fn is_out_of_reach(&self, condition: &Condition, sim: &Sim) -> bool {
        use Condition::*;
        if self.latest.is_none() {
            return false;
        }
        if train_named_in(condition).is_some_and(|train| self.has_lost(train, sim)) {
            return true;
        }
        let station = sim.station();
        let is_upset = |train: &TrainName| self.has(&Change::TrainUpset(train.clone()));
        let is_block_upset = || self.has(&Change::BlockWorkingSwitched) || self.has(&Change::NeighbourUpset);
        match *condition {
            Off(signal) | Aspect(signal, _) | RouteLocked(signal) => {
                self.has_spoilt(|gear| serves(gear, signal, station))
                    || match station.signals[signal].kind {
                        SignalKind::CallingOn => self.has_repaired_for(signal, station) || self.has_removed_a_train(),
                        SignalKind::AdvancedStarter => is_block_upset(),
                        _ => false,
                    }
            }
            Lies(point, _) | Locked(point) => self.has_spoilt_point(point, sim),
            Shows(track, _) => self.has_spoilt(|gear| gear == Gear::Track(track)) || self.has_made_a_remedy_needless(),
            Standing(_, track) | Arrived(_, track) | OnTrack(_, track) => self.has_taken(track),
            InSiding(_, key) => station.keys[key].points().iter().any(|&point| self.has_spoilt_point(point, sim)),
            Coupled(_, ref other) => self.has_lost(other, sim),
            RanThrough(_) | PassedOnGreen(..) => self.has_hindered(),
            Reached(neighbour, ref train, _) => {
                let is_suspended = sim.block().link(neighbour).is_suspended;
                self.has(&Change::BlockWorkingSwitched)
                    || is_upset(train)
                    || is_suspended && self.has(&Change::NeighbourUpset)
            }
            Rung(..) | Answered(_) | Needle(..) | HandleAt(..) | Suspended(_) | Doubted(_) => is_block_upset(),
            Examined(ref train) => is_upset(train) || self.has(&Change::BlockWorkingSwitched),
            OnMains => self.has(&Change::Failed(Fault::Mains)),
            Counter(button, steps) => sim.panel().steps(button) > steps || self.has_made_a_remedy_needless(),
            Entries(book, count) => {
                sim.office().registers().standing(book).count() > count || self.has_made_a_remedy_needless()
            }
            Sounding(_) | Unsealed(_) | Faulty(_) | Clamped(_) | HandSignal(_) | AtHandSignal(_) | Protected(_)
            | KeyFree(_) | KeyOut(_) | NoticeGiven(_) | Offered(_) | GeneratorReady(_) | Disconnected(_)
            | Reported(_) | Remarked(_) | Countersigned(..) => self.has_made_a_remedy_needless(),
            PointsFree(_) => self.has_spoilt(|gear| matches!(gear, Gear::Track(_))),
            Any(ref choices) => choices.iter().all(|choice| self.is_out_of_reach(choice, sim)),
            Not(ref opposite) => self.keeps_true(opposite, sim),
            Identified(_) | Gone(_) | TrainsGone(_) | Accident(_) | Safe | Collared(_) | PanelLocked | Ready(_)
            | Powered | Idle | Questioned | Present(_) | LineCollared(_) | UnderRepair(_) => false,
        }
    }

    /// Whether the instructor has made it impossible, or needless, to put an end to this.
    fn keeps_true(&self, condition: &Condition, sim: &Sim) -> bool {
        let station = sim.station();
        match *condition {
            Condition::RouteLocked(signal) => {
                let routes = sim.interlocking().locks().iter().map(|lock| lock.table(station));
                let mut held = routes.filter(|route| route.signal == signal).flat_map(|route| &route.sections);
                held.any(|section| self.has_failed(Some(Gear::Track(section.track)))) || self.has_removed_a_train()
            }
            Condition::Locked(point) => self.has_spoilt_point(point, sim) || self.has_removed_a_train(),
            Condition::Faulty(fault) => self.has(&Change::Failed(fault)),
            Condition::UnderRepair(line) => self.has_taken(station.lines[line].track),
            Condition::Offered(gear) => self.has_spoilt(|other| other == gear),
            Condition::Powered | Condition::OnMains => self.has(&Change::Repaired(Fault::Mains)),
            Condition::Entries(..) | Condition::Counter(..) => self.has_made_a_remedy_needless(),
            Condition::Not(ref opposite) => self.is_out_of_reach(opposite, sim),
            _ => false,
        }
    }

    /// Whether a fault or a train that the drill meant the trainee to deal with may be gone.
    fn has_made_a_remedy_needless(&self) -> bool {
        let is_drills = |fault: &Fault| !self.has(&Change::Failed(*fault));
        self.any(|change| matches!(change, Change::Repaired(fault) if is_drills(fault))) || self.has_removed_a_train()
    }

    /// Whether the point has been failed, or a track that locks it.
    fn has_spoilt_point(&self, point: PointId, sim: &Sim) -> bool {
        let sections = || sim.station().routes.iter().flat_map(|route| &route.sections);
        // A point that is only slow, or has a loose clamp, can still be set.
        let is_stuck = [Fault::Point, Fault::Obstruction, Fault::WrongDetection].map(|it| Change::Failed(it(point)));
        is_stuck.iter().any(|change| self.has(change))
            || self.has_spoilt(|gear| match gear {
                Gear::Track(track) => sections().any(|section| section.track == track && section.holds(point)),
                Gear::Point(_) | Gear::Signal(_) | Gear::Panel => false,
            })
    }
}
