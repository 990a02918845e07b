//! Wrongly detected points and loose clamps: what the SM has learnt of them, and what he cannot be blamed for.
//!
//! No source obliges an SM to notice that a point did not flash, so he answers for a wrong detection only once someone
//! has told him how the point really lies.

use super::{Breach, Findings};
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{Accident, Fault, FieldEvent, Site, TrainName, Way};
use crate::railway::office::{OfficeEvent, Report, Speech};
use crate::railway::sim::{Condition, Event, EventKind, Sim};
use crate::railway::station::{PointId, Route, Section};
use crate::training::Exercise;

/// What is known of the defects that the panel cannot show.
#[derive(Clone, Debug, Default)]
pub(super) struct HiddenDefects {
    /// The defects that the SM has been told of and that have not been put right, each with when he was told.
    known: Vec<(Fault, Tick)>,
    /// The points whose loose clamp the SM would have found, had he made the inspection that was due (FA7).
    overlooked: Vec<PointId>,
    /// The trains that have met a defect of which the SM could not have known, and have not since stopped unharmed.
    victims: Vec<TrainName>,
    /// The trains that such a defect has sent the wrong way at any time. They may never get where they were wanted.
    sent_astray: Vec<TrainName>,
}

/// The point that this report shows to be wrongly detected, if the SM compares it with his panel.
pub(super) fn false_lie_told_by(report: &Report, sim: &Sim) -> Option<PointId> {
    match *report {
        Report::NoObstruction(point, _)
        | Report::Inspected { point, lie: Some(_), .. }
        | Report::Clamped(point, _)
        | Report::PointLayWrong(point) => sim.field().lineside().false_lie(point).map(|_| point),
        _ => None,
    }
}

impl HiddenDefects {
    fn has_known(&self, fault: Fault, time: Ticks, sim: &Sim) -> bool {
        self.known.iter().any(|&(known, told_at)| known == fault && sim.now().since(told_at) >= time)
    }

    /// The station as the SM has reason to believe it to be, if that is not how it is. His acts are judged against it.
    pub fn as_believed(&self, sim: &Sim) -> Option<Sim> {
        sim.as_panel_shows(sim.field().lineside().faults.iter().filter_map(|fault| match *fault {
            Fault::WrongDetection(point) if !self.has_known(*fault, Ticks(0), sim) => Some(point),
            _ => None,
        }))
    }

    /// Takes a batch of events, with the station as it really is. It is called before anything else judges them.
    pub fn learn(&mut self, events: &[Event], sim: &Sim, findings: &Findings) {
        for event in events {
            match event.what {
                EventKind::Field(FieldEvent::MetFalseLie { ref train, point })
                    if !findings.has(&Breach::SignalOverFalseLie(point))
                        && !findings.has(&Breach::PointNotSecured { train: train.clone(), point }) =>
                {
                    self.victims.push(train.clone());
                    self.sent_astray.push(train.clone());
                }
                EventKind::Field(FieldEvent::Stopped { ref train, .. })
                    if sim.field().train(train).is_some_and(|stopped| !stopped.is_wrecked()) =>
                {
                    self.victims.retain(|victim| victim != train);
                }
                EventKind::Field(FieldEvent::ClampGaveWay { ref train, point }) => {
                    let could_have_known = findings.has(&Breach::SentOverLooseClamp(point))
                        || self.overlooked.contains(&point) && findings.has(&Breach::PointNotInspected(point));
                    self.victims.extend((!could_have_known).then(|| train.clone()));
                }
                EventKind::Field(FieldEvent::Repaired(fault)) => self.known.retain(|&(known, _)| known != fault),
                EventKind::Office(OfficeEvent::Said(_, Speech::Reports(ref report))) => match *report {
                    Report::ClampLoose(point) => self.known.push((Fault::LooseClamp(point), event.at)),
                    Report::Piloting(..) => {
                        let is_loose =
                            |&point: &PointId| sim.field().lineside().faults.contains(&Fault::LooseClamp(point));
                        self.overlooked = sim.station().points.indices().filter(is_loose).collect();
                    }
                    _ => self
                        .known
                        .extend(false_lie_told_by(report, sim).map(|point| (Fault::WrongDetection(point), event.at))),
                },
                _ => {}
            }
        }
    }

    /// The breach, if a signal is given while the SM has known for this long that one of its points is wrongly
    /// detected, unless that point is clamped in the right lie. Isolation and overlap points count too (IL1).
    pub fn judge_route(&self, route: &Route, known_for: Ticks, sim: &Sim) -> Option<Breach> {
        let (station, lineside) = (sim.station(), sim.field().lineside());
        let overlaps = sim.interlocking().overlaps().iter().filter(|overlap| {
            let held_for = &station.routes[overlap.route];
            held_for.signal == route.signal && held_for.line == route.line
        });
        let in_overlap = overlaps.flat_map(|overlap| overlap.sections(station)).flat_map(Section::settings);
        let mut points = route.settings().chain(in_overlap).map(|setting| setting.point);
        let is_known_false = |&point: &PointId| {
            self.has_known(Fault::WrongDetection(point), known_for, sim)
                && (lineside.false_lie(point).is_some() || !lineside.points[point].is_clamped)
        };
        points.find(is_known_false).map(Breach::SignalOverFalseLie)
    }

    /// The breach, if this way leads over a point whose clamp is known to be loose. A signal proves the machine's own
    /// lock, so under one the clamp matters only where that lock is not holding.
    pub fn judge_clamps(&self, way: &Way, is_signalled: bool, sim: &Sim) -> Option<Breach> {
        let is_known_loose = |&point: &PointId| {
            self.has_known(Fault::LooseClamp(point), Ticks(0), sim)
                && sim.field().lineside().points[point].is_clamped
                && (!is_signalled || sim.field().lineside().hangs_on_loose_clamp(point))
        };
        way.switches.iter().map(|switch| switch.point).find(is_known_loose).map(Breach::SentOverLooseClamp)
    }

    /// Whether the trainee answers for this accident. At a worksite he does if he let a train in once he knew of it.
    pub fn is_answerable_for(&self, accident: &Accident, findings: &Findings) -> bool {
        !self.victims.contains(&accident.train)
            && match &accident.site {
                Site::Worksite(line) => findings.has(&Breach::SentToBlockedLine(*line)),
                Site::Train(other) => !self.victims.contains(other),
                Site::Switch(_) | Site::BufferStop => true,
            }
    }

    /// Whether this breach is only that a train, which a hidden defect sent astray, did not then do what was wanted.
    pub fn excuses(&self, breach: &Breach, exercise: &Exercise) -> bool {
        let is_about_victim = |condition: &Condition| match condition {
            Condition::Standing(train, _)
            | Condition::OnTrack(train, _)
            | Condition::Arrived(train, _)
            | Condition::RanThrough(train)
            | Condition::PassedOnGreen(train, _)
            | Condition::Coupled(train, _) => self.sent_astray.contains(train),
            _ => false,
        };
        match breach {
            Breach::GoalMissed { index, .. } => {
                exercise.goals.get(*index).is_some_and(|goal| goal.when.iter().any(is_about_victim))
            }
            Breach::ThroughTrainStopped { train, .. } => self.sent_astray.contains(train),
            _ => false,
        }
    }
}
