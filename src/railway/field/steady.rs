//! Stretches of time in which nothing happens in the field but that trains run on along the rails that they are on.
//!
//! The loco pilots then need not read the line again in every tick, so such a stretch can be passed in one step.

use super::Field;
use super::accident::are_blades_right;
use super::driver::{Driver, DriverView, Restriction, SIGHTING};
use super::occupation::{Span, obstruction_ahead};
use super::stock::Performance;
use crate::basics::units::{Mm, Speed, Tick, Ticks};
use crate::railway::station::Station;

/// How the field will go on from some instant, if nothing from outside it changes.
#[derive(Clone, Debug, Default)]
pub struct SteadyStretch {
    /// The first instant at which something else may happen.
    pub until: Tick,
    runs: Vec<SteadyRun>,
}

/// Where a train's leading bogie is along its path, and its speed.
#[derive(Clone, Copy, Debug)]
struct Motion {
    front: Mm,
    speed: Speed,
}

/// All that decides the speed of one moving train during a steady stretch.
#[derive(Clone, Debug)]
struct SteadyRun {
    train: usize,
    driver: Driver,
    performance: Performance,
    /// The place from which the restrictions are measured, and the speed that was allowed there.
    origin: Motion,
    restrictions: Vec<Restriction>,
    /// The leading bogie can get this far with no rail gained or lost, and with nothing new in sight.
    furthest: Mm,
}

impl SteadyRun {
    fn next_speed(&self, motion: Motion) -> Speed {
        let run = motion.front - self.origin.front;
        let allowed = self.restrictions.iter().fold(self.origin.speed, |most, restriction| {
            self.performance.approach_speed(restriction.within - run, restriction.speed, most)
        });
        self.driver.next_speed(motion.speed, allowed, &self.performance)
    }

    /// Runs on for `most` ticks, or until the train would stop or get too far. Returns how many ticks it has run.
    fn go(&self, motion: &mut Motion, most: Ticks) -> Ticks {
        let mut left = i64::from(most.0);
        while left > 0 {
            let speed = self.next_speed(*motion);
            let (step, room) = (speed.per_tick(), self.furthest - motion.front);
            if step <= Mm::ZERO || step > room {
                break;
            }
            let ticks = if speed == motion.speed { self.ticks_at_speed(*motion, left.min(room.0 / step.0)) } else { 1 };
            *motion = Motion { front: motion.front + Mm(step.0 * ticks), speed };
            left -= ticks;
        }
        Ticks(most.0 - left as u32)
    }

    /// Some number of ticks, up to `most`, for which a train that keeps its speed in the coming tick goes on keeping it.
    fn ticks_at_speed(&self, motion: Motion, most: i64) -> i64 {
        // The speed that the line allows only falls, so it is enough to look from the far end.
        let holds = |&ticks: &i64| {
            let front = motion.front + Mm(motion.speed.per_tick().0 * (ticks - 1));
            self.next_speed(Motion { front, ..motion }) == motion.speed
        };
        std::iter::successors(Some(most), |ticks| Some(ticks / 2))
            .take_while(|&ticks| ticks > 1)
            .find(holds)
            .unwrap_or(1)
    }
}

impl Field {
    /// Whether no point is moving, the power supply is steady, and no fault is due in the next tick.
    pub fn is_lineside_at_rest(&self) -> bool {
        self.next_fault_due().is_none_or(|due| self.now + Ticks::ONE < due)
            && !self.lineside.power.is_changing(self.now)
            && !self.is_a_point_running()
    }

    /// The stretch that begins now and ends by `limit`, if there is one. In the last tick no train may have changed
    /// anything but its speed and place.
    pub fn steady_stretch(&self, limit: Tick, station: &Station) -> Option<SteadyStretch> {
        self.is_lineside_at_rest().then_some(())?;
        let mut until = self.next_fault_due().map_or(limit, |due| due.min(limit));
        let reach = if self.trains.len() > 1 { self.reach_of_moving_trains(station) } else { vec![] };
        let mut runs = Vec::new();
        for (index, train) in self.trains.iter().enumerate() {
            match train.driver {
                _ if !train.is_standing() => runs.push(self.steady_run(index, &reach, station)?),
                None => {}
                Some(_) if train.is_wrecked() => {}
                Some(driver) => {
                    until = until.min(driver.stands_until()?);
                    // He would have to react to a train that moves in his sight.
                    self.gap_in_view(index, &reach, SIGHTING, station).is_none().then_some(())?;
                }
            }
        }
        for run in &runs {
            let most = until.since(self.now + Ticks::ONE);
            until = until.min(self.now + run.go(&mut self.motion_of(run), most) + Ticks::ONE);
        }
        Some(SteadyStretch { until, runs })
    }

    /// `reach` is all that the moving trains may come to cover.
    fn steady_run(&self, index: usize, reach: &[Span], station: &Station) -> Option<SteadyRun> {
        let (train, lineside) = (&self.trains[index], &self.lineside);
        // Work on the line comes into sight, and is struck, in the middle of a rail.
        let driver = train.driver.filter(|_| !train.is_wrecked() && lineside.worksites.is_empty())?;
        let on_rail = train.room_on_rail(station);
        // A train that is leaving has its front beyond the last rail.
        let mut room = if on_rail < Mm::ZERO { on_rail + train.wheelbase } else { on_rail };
        if train.path.len() > 1 {
            room = room.min(station.rails[train.path[0]].length - train.tail());
        }
        let out_of_sight = |gap: Mm| gap - SIGHTING - Mm(1);
        let as_blades_lie = |rail| lineside.next_rail(rail, train.towards, station);
        let obstruction = self.obstruction_in_view(index, SIGHTING + room, station);
        let in_sight = obstruction.filter(|ahead| ahead.gap <= SIGHTING);
        let limits = [
            self.gap_in_view(index, reach, SIGHTING + room, station).map(out_of_sight),
            obstruction_ahead(station, as_blades_lie, reach, (index, train), room).map(|ahead| ahead.gap),
            obstruction.filter(|_| in_sight.is_none()).map(|ahead| out_of_sight(ahead.gap)),
            self.obstruction_in_path(index, room, station).map(|ahead| ahead.gap),
        ];
        let room = limits.into_iter().flatten().fold(room, Ord::min);
        if room <= train.speed.per_tick() || !are_blades_right(train, station, lineside) {
            return None;
        }
        let view = DriverView { station, lineside, obstruction: in_sight, is_another_closing: false, now: self.now };
        let line = driver.line_ahead(train, &view, room);
        Some(SteadyRun {
            train: index,
            driver,
            performance: train.kind.performance(),
            origin: Motion { front: train.front, speed: line.allowed },
            restrictions: line.restrictions.into_iter().filter(|it| it.speed < line.allowed).collect(),
            furthest: train.front + line.short_of_stop.map_or(room, |short| short.min(room)),
        })
    }

    /// The distance to the nearest of these spans, on the way that a train's loco pilot expects to go.
    fn gap_in_view(&self, index: usize, spans: &[Span], within: Mm, station: &Station) -> Option<Mm> {
        let train = &self.trains[index];
        let driver = train.driver.filter(|_| spans.iter().any(|span| span.train != index))?;
        let next_rail = |rail| driver.expected_rail(rail, train.towards, station, &self.lineside);
        obstruction_ahead(station, next_rail, spans, (index, train), within).map(|ahead| ahead.gap)
    }

    fn motion_of(&self, run: &SteadyRun) -> Motion {
        Motion { front: self.trains[run.train].front, speed: self.trains[run.train].speed }
    }

    /// Moves the field on to `now` in one step. The time must lie within the stretch.
    pub fn carry_on_until(&mut self, now: Tick, stretch: &SteadyStretch, station: &Station) {
        let ticks = now.since(std::mem::replace(&mut self.now, now));
        for run in &stretch.runs {
            let mut motion = self.motion_of(run);
            run.go(&mut motion, ticks);
            (self.trains[run.train].front, self.trains[run.train].speed) = (motion.front, motion.speed);
        }
        if !stretch.runs.is_empty() {
            self.refresh_spans(station);
        }
    }
}
