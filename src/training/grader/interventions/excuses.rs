//! The findings that are the instructor's doing, and the duties that the instructor opened too late to be done.

use super::{Change, Interventions, serves};
use crate::basics::units::Tick;
use crate::railway::field::{Fault, Gear, Misrouting, TrainName};
use crate::railway::sim::Sim;
use crate::training::grader::duties::TIME_FOR_A_DUTY;
use crate::training::grader::{Breach, Finding, Findings};

impl Interventions {
    /// Takes away those of the findings from index `first` on that have just been made, and are not the trainee's fault.
    pub fn excuse_acts(&self, findings: &mut Findings, first: usize, is_instructors_batch: bool, sim: &Sim) {
        if self.latest.is_some() && findings.all().len() > first {
            let is_unsafe = |finding: &Finding| match finding.breach {
                Breach::Accident(_) => false,
                Breach::PointNotInspected(_) => true,
                _ => finding.critical,
            };
            let has_worked_unsafely = !is_instructors_batch && findings.all().iter().any(is_unsafe);
            findings.withdraw(first, |finding| match finding.breach {
                // The end of the work only brings to light that its collars were never put on.
                Breach::BlockedLineUncollared(_) => false,
                _ if is_instructors_batch => true,
                Breach::Accident(_) => self.has_hindered() && !has_worked_unsafely,
                ref breach => self.has_caused(breach, sim),
            });
        }
    }

    fn has_caused(&self, breach: &Breach, sim: &Sim) -> bool {
        let station = sim.station();
        match *breach {
            Breach::ThroughTrainStopped { ref train, signal } => {
                self.has_spoilt(|gear| serves(gear, signal, station))
                    || self.has_spoilt_panel()
                    || self.has_upset_traffic()
                    || self.has(&Change::TrainUpset(train.clone()))
            }
            Breach::Misrouted { misrouting: Misrouting::Line { booked, .. }, ref train } => {
                let is_on_way = |gear| {
                    let mut ways_in = station.routes.iter().filter(|route| route.line == booked);
                    gear == Gear::Track(station.lines[booked].track)
                        || matches!(gear, Gear::Point(point) if ways_in.any(|it| it.settings().any(|it| it.point == point)))
                };
                self.has_spoilt(is_on_way) || self.has(&Change::TrainUpset(train.clone()))
            }
            // The trainee may have had no way to learn that the fault had gone.
            Breach::NeedlessCallingOn(signal) | Breach::NeedlessPiloting(signal) => {
                self.has_repaired_for(signal, station) || self.has_removed_a_train()
            }
            Breach::NeedlessEuyn(route) => self.has_repaired_for(station.routes[route].signal, station),
            Breach::ClearedWithoutTailLamp(_, ref train) => self.has(&Change::DefectAfterArrival(train.clone())),
            _ => false,
        }
    }

    /// Whether trains may have had to wait for one another, or for Line Clear.
    pub(super) fn has_upset_traffic(&self) -> bool {
        self.any(|it| matches!(it, Change::Traffic | Change::BlockWorkingSwitched | Change::NeighbourUpset))
    }

    /// Whether a train has been taken away, other than one that the instructor himself brought in.
    pub(super) fn has_removed_a_train(&self) -> bool {
        self.any(|change| matches!(change, Change::TrainRemoved(train) if !self.own_trains.contains(train)))
    }

    /// Takes away those of the findings from index `first` on that are for things left undone at the end, if the
    /// instructor left no time or no way to do them.
    pub fn excuse_omissions(&self, findings: &mut Findings, first: usize, sim: &Sim) {
        if self.latest.is_none() {
            return;
        }
        findings.withdraw(first, |finding| self.has_prevented(finding, sim));
        let is_paper_owed = findings.all().iter().any(|finding| {
            matches!(
                finding.breach,
                Breach::ReadingNotEntered { .. }
                    | Breach::FailureNotEntered(_)
                    | Breach::FailureNotReported(_)
                    | Breach::PowerFailureNotEntered
                    | Breach::NoRedInk(_)
            )
        });
        findings.withdraw(first, |finding| finding.breach == Breach::NoPaperwork && !is_paper_owed);
    }

    fn has_prevented(&self, finding: &Finding, sim: &Sim) -> bool {
        let is_recent = |at: Tick| sim.now().since(at) < TIME_FOR_A_DUTY;
        let lately =
            |is_it: &dyn Fn(&Change) -> bool| self.changes.iter().any(|(at, change)| is_recent(*at) && is_it(change));
        let has_disturbed = |train: &TrainName| {
            self.has(&Change::TrainRemoved(train.clone()))
                || lately(&|change| *change == Change::BlockWorkingSwitched)
                || lately(&|change| *change == Change::TrainUpset(train.clone()))
        };
        match finding.breach {
            Breach::FailureNotEntered(gear) | Breach::FailureNotReported(gear) => {
                is_recent(finding.at) && self.has_failed(Some(gear))
            }
            Breach::PowerFailureNotEntered => is_recent(finding.at) && self.has_failed(None),
            Breach::LeftOnGenerator | Breach::GeneratorLeftRunning(_) => {
                lately(&|change| *change == Change::Repaired(Fault::Mains))
            }
            Breach::PointsNotSetAway(_) | Breach::PointsSetAwayLate(_) => {
                let holds_points = |gear| match gear {
                    Gear::Point(_) => true,
                    Gear::Track(track) => sim.station().tracks[track].line.is_none(),
                    Gear::Signal(_) | Gear::Panel => false,
                };
                self.has_spoilt(holds_points)
                    || self.has_spoilt_panel()
                    || lately(&|change| !matches!(change, Change::Failed(_) | Change::Notice(_)))
            }
            Breach::OccupiedLineUncollared(line) => {
                lately(&|change| *change == Change::TrackTaken(sim.station().lines[line].track))
            }
            Breach::SectionLeftOpen(_, ref train) | Breach::TrainNotEntered(_, ref train) => has_disturbed(train),
            // What is still owed to a neighbour at the end is owed for the train that is going to him.
            Breach::Block(neighbour, ..) => {
                sim.block().link(neighbour).going.as_ref().is_some_and(|going| has_disturbed(&going.train))
            }
            _ => false,
        }
    }
}
