//! Where each bogie is to be drawn: on its rail, or off it after a derailment.
//!
//! The engine says which rail a bogie took, where the accident was, and how far the train has slid since. How a wheel
//! climbs off the rail in that distance is only a picture, and is worked out here from those three facts alone.

use eframe::egui::{Pos2, Vec2, emath::Rot2, remap_clamp, vec2};

use super::FieldPainter;
use super::ground::sign;
use crate::basics::units::Mm;
use crate::railway::field::{Accident, AccidentKind, Position, Site, Train};
use crate::railway::station::Lie;

/// How far to one side a derailed bogie comes to lie, in metres. It leaves every wheel clear of every rail.
const THROWN_ASIDE: f32 = 0.55;
/// The distance in which a wheel climbs the rail and drops off it, in metres.
pub const CLIMB: f32 = 4.0;
/// Bogies that take two routes stay on them for this many metres, until the body can twist no further.
const TWO_ROUTES_RUN: f32 = 5.0;

/// One bogie on the screen.
#[derive(Clone, Copy)]
pub struct BogiePose {
    pub position: Position,
    pub centre: Pos2,
    /// The way that it points, as a unit vector on the screen.
    pub heading: Vec2,
    /// How many metres it has run since its wheels began to leave the rails.
    pub run_off: f32,
}

impl BogiePose {
    pub fn is_off_rails(&self) -> bool {
        self.run_off > CLIMB * 0.4
    }
}

/// How far a train has run in this part of its last tick.
pub fn run_since(train: &Train, ticks_ago: f32) -> Mm {
    Mm((train.speed.per_tick().0 as f32 * ticks_ago) as i64)
}

impl FieldPainter<'_> {
    pub fn accident_of(&self, train: &Train) -> Option<&Accident> {
        self.sim.field().accidents().iter().find(|accident| train.is_wrecked() && train.answers_to(&accident.train))
    }

    /// The bogie that is `behind` the leading one, as it was `earlier` along its way. `number` counts the bogies from 0.
    pub fn pose(&self, train: &Train, number: usize, behind: Mm, earlier: Mm) -> BogiePose {
        let (station, back) = (self.sim.station(), run_since(train, self.ticks_ago) + earlier);
        let position = train.position(station, behind, back);
        let ground = self.ground.at(station, position);
        let just_before = self.ground.at(station, train.position(station, behind, back + Mm(500)));
        let along = (self.projection.at(ground) - self.projection.at(just_before)).normalized();
        let along = if along == Vec2::ZERO { vec2(sign(train.towards), 0.0) } else { along };
        let slid = train.slid().map_or(0.0, |slid| (slid - back).as_metres());
        let (run_off, side) = self.derailment(train, ground, slid).unwrap_or((0.0, 0.0));
        let share = remap_clamp(run_off, 0.0..=CLIMB, 0.0..=1.0);
        let off = share * share * (3.0 - 2.0 * share);
        // Derailed vehicles zigzag, and each wheel jolts over the sleepers.
        let side = if (number / 2).is_multiple_of(2) { side } else { -side };
        let (jolt, twist) = ((run_off * 4.8).sin() * off, if number.is_multiple_of(2) { 0.13 } else { 0.24 });
        BogiePose {
            position,
            centre: self.projection.at(ground + vec2(0.0, side * THROWN_ASIDE * off + jolt * 0.025)),
            heading: Rot2::from_angle(side * sign(train.towards) * twist * off + jolt * 0.02) * along,
            run_off,
        }
    }

    /// How far a bogie at this place has run off the rails, and the side of the line that it is thrown to.
    fn derailment(&self, train: &Train, ground: Pos2, slid: f32) -> Option<(f32, f32)> {
        let (station, accident) = (self.sim.station(), self.accident_of(train)?);
        let beyond = |site: Pos2| (ground.x - site.x) * sign(train.towards);
        let (run, side) = match accident.site {
            Site::Switch(switch) => {
                let toe = self.ground.nodes[switch.node];
                let heel = |lie| self.ground.nodes[station.rails[switch.leg(lie)].end(switch.facing)].y - toe.y;
                // Only the vehicle that met the blades is thrown off, with those that follow it over them.
                let reach = train.bogies().map(|(vehicle, _)| vehicle.bogie_centres()).next()?.as_metres() + 3.0;
                let run = if beyond(toe) <= slid + reach { beyond(toe).min(slid) } else { 0.0 };
                let on_rails = if accident.kind == AccidentKind::TwoRoutes { TWO_ROUTES_RUN } else { 0.0 };
                (run - on_rails, Lie::ALL.map(heel).iter().sum::<f32>().signum())
            }
            Site::Worksite(line) if accident.kind == AccidentKind::MissingRail => {
                let site =
                    self.sim.field().lineside().worksite(line).map(|site| self.ground.at(station, site.position));
                (site.map_or(slid, beyond), -1.0)
            }
            Site::Worksite(_) | Site::Train(_) | Site::BufferStop => return None,
        };
        Some((run.max(0.0), side))
    }
}
