//! What the watcher has heard the SM being told of dangers that his panel cannot show.
//!
//! Such a danger is a hazard only if he was told in time. Otherwise the train is a victim, and so is whatever it hits.

use super::watcher::Hazard;
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{Accident, Blades, Fault, Site, Train, TrainName};
use crate::railway::office::{Report, Speech};
use crate::railway::sim::Sim;
use crate::railway::station::{LineId, PointId, TrackId};
use crate::railway::wires::PointDetection;

/// A warning counts for a train that passes its signal at least this long after it.
const TIME_TO_ACT: Ticks = Ticks::seconds(35);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Danger {
    Work(LineId),
    FalseLie(PointId),
    LooseClamp(PointId),
}

/// The warnings that still stand, and the trains that met a danger without one.
#[derive(Clone, Debug, Default)]
pub struct Warnings {
    /// Each danger, with the instant from which the SM could have acted on it.
    standing: Vec<(Danger, Tick)>,
    victims: Vec<TrainName>,
}

fn lies_against_panel(point: PointId, sim: &Sim) -> bool {
    let blades = sim.field().lineside().points[point].blades();
    matches!(sim.lamps().seen.points[point], PointDetection::Set(shown) if blades != Blades::Over(shown))
}

impl Warnings {
    pub fn hear(&mut self, speech: &Speech, sim: &Sim) {
        let Speech::Reports(report) = speech else { return };
        let later = sim.now() + TIME_TO_ACT;
        match *report {
            Report::LineUnderRepair(line, _) => self.standing.push((Danger::Work(line), later)),
            Report::LineFit(line) => self.forget(Danger::Work(line)),
            Report::ClampLoose(point) => self.standing.push((Danger::LooseClamp(point), sim.now())),
            Report::NoObstruction(point, _) | Report::Inspected { point, .. } | Report::PointLayWrong(point)
                if lies_against_panel(point, sim) =>
            {
                self.standing.push((Danger::FalseLie(point), later));
            }
            Report::Clamped(point, _) => self.forget(Danger::LooseClamp(point)),
            _ => {}
        }
    }

    /// Whatever was said before the trainee took over, he has had time to act on.
    pub fn hand_over(&mut self) {
        self.standing.iter_mut().for_each(|(_, from)| *from = Tick::START);
    }

    pub fn forget_what_is_mended(&mut self, fault: Fault) {
        match fault {
            Fault::WrongDetection(point) => self.forget(Danger::FalseLie(point)),
            Fault::LooseClamp(point) => self.forget(Danger::LooseClamp(point)),
            _ => {}
        }
    }

    fn forget(&mut self, danger: Danger) {
        self.standing.retain(|&(other, _)| other != danger);
    }

    /// Whether a leave that was given at `given` went against a warning. If not, the train is a victim.
    fn was_warned(&mut self, danger: Danger, train: &TrainName, given: Tick) -> bool {
        let was_warned = self.standing.iter().any(|&(other, from)| other == danger && from <= given);
        self.victims.extend((!was_warned).then(|| train.clone()));
        was_warned
    }

    /// The hazard at a point that a train has just reached.
    pub fn at_point(&mut self, point: PointId, train: &Train, given: Tick, sim: &Sim) -> Option<Hazard> {
        let lineside = sim.field().lineside();
        let machine = &lineside.points[point];
        if lineside.faults.contains(&Fault::WrongDetection(point))
            && lies_against_panel(point, sim)
            && !train.is_piloted()
        {
            let is_in_route = sim.interlocking().holder_of(sim.station(), point).is_some();
            (self.was_warned(Danger::FalseLie(point), &train.name, given) && is_in_route).then_some(Hazard::FalseLie)
        } else if lineside.faults.contains(&Fault::LooseClamp(point))
            && machine.is_clamped
            && machine.blades() == Blades::Moving
        {
            self.was_warned(Danger::LooseClamp(point), &train.name, given).then_some(Hazard::LooseClamp)
        } else {
            None
        }
    }

    /// The hazard on a track that a train has just entered.
    pub fn on_track(&mut self, track: TrackId, train: &TrainName, given: Tick, sim: &Sim) -> Option<Hazard> {
        let line = sim.station().tracks[track].line.filter(|&line| sim.field().lineside().is_under_repair(line))?;
        self.was_warned(Danger::Work(line), train, given).then_some(Hazard::LineUnderRepair)
    }

    /// A train that has stopped unharmed is in the SM's hands again.
    pub fn note_safe_stop(&mut self, train: &TrainName) {
        self.victims.retain(|victim| victim != train);
    }

    pub fn is_victim(&self, train: &TrainName) -> bool {
        self.victims.contains(train)
    }

    pub fn could_be_foreseen(&self, accident: &Accident) -> bool {
        !self.is_victim(&accident.train) && !matches!(&accident.site, Site::Train(other) if self.is_victim(other))
    }
}
