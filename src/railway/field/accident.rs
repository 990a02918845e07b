//! Accidents at points: what each bogie finds when it reaches the blades.

use serde::Deserialize;

use super::{Blades, Lineside, Train, TrainName};
use crate::basics::units::Mm;
use crate::railway::station::{LineId, RailId, Station, Switch};

/// The ways in which a train can be wrecked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum AccidentKind {
    /// One bogie took one leg of a facing point, and a later bogie the other.
    TwoRoutes,
    MovingBlades,
    /// A trailing point was set against the train.
    RunThrough,
    Collision,
    /// The train ran off the end of a rail that had been taken out.
    MissingRail,
    /// The train could not stop short of men at work.
    IntoGang,
}

/// An accident: what happened, to which train, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Accident {
    pub kind: AccidentKind,
    pub train: TrainName,
    pub site: Site,
}

/// What a train met in its accident.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Site {
    Switch(Switch),
    Train(TrainName),
    BufferStop,
    Worksite(LineId),
}

/// The state of a train after an accident. It slides to a stand and stays there.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Wreck {
    stray: Option<Stray>,
    /// How far the train has slid since the accident.
    pub slid: Mm,
}

/// The bogies that have left the path of the leading one.
#[derive(Clone, Copy, Debug)]
struct Stray {
    first: Mm,
    left: RailId,
    took: RailId,
}

impl Wreck {
    /// The rail that a bogie is really on, if it has strayed from `taken`.
    pub fn stray_rail(self, taken: RailId, behind: Mm) -> Option<RailId> {
        self.stray.filter(|stray| stray.left == taken && behind >= stray.first).map(|stray| stray.took)
    }
}

pub(super) fn are_blades_right(train: &Train, station: &Station, lineside: &Lineside) -> bool {
    let mut switches = train
        .rails()
        .zip(train.rails().skip(1))
        .filter_map(|(rail, next)| station.switch_between(rail, next, train.towards));
    switches.all(|(switch, taken)| lineside.points[switch.point].blades() == Blades::Over(taken))
}

/// The first bogie that met blades wrong for it during the `step` that the train has just run.
pub(super) fn check_blades(
    train: &Train,
    step: Mm,
    station: &Station,
    lineside: &Lineside,
) -> Option<(Accident, Wreck)> {
    let mut toe = Mm::ZERO;
    for (rail, next) in train.rails().zip(train.rails().skip(1)) {
        toe += station.rails[rail].length;
        let Some((switch, taken)) = station.switch_between(rail, next, train.towards) else { continue };
        let blades = lineside.points[switch.point].blades();
        if blades == Blades::Over(taken) {
            continue;
        }
        let has_crossed = |&behind: &Mm| train.front - behind > toe && train.front - behind - step <= toe;
        let Some(first) = train.bogies().flat_map(|(_, bogies)| bogies).find(has_crossed) else { continue };
        let (kind, stray) = match blades {
            Blades::Moving => (AccidentKind::MovingBlades, None),
            Blades::Over(lie) if switch.facing == train.towards => {
                (AccidentKind::TwoRoutes, Some(Stray { first, left: next, took: switch.leg(lie) }))
            }
            Blades::Over(_) => (AccidentKind::RunThrough, None),
        };
        return Some((
            Accident { kind, train: train.name.clone(), site: Site::Switch(switch) },
            Wreck { stray, slid: Mm::ZERO },
        ));
    }
    None
}
