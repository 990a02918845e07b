//! Stretches of time in which the field goes on just as it is, and so can be passed in one step.

use super::accident::are_blades_right;
use super::driver::{Driver, DriverView, SIGHTING};
use super::{Field, Train};
use crate::basics::units::{Mm, Tick, Ticks};
use crate::railway::station::Station;

impl Field {
    /// Whether no point is moving, the power supply is steady, and no fault is due in the next tick.
    pub fn is_lineside_at_rest(&self) -> bool {
        self.next_fault_due().is_none_or(|due| self.now + Ticks::ONE < due)
            && !self.lineside.power.is_changing(self.now)
            && !self.is_a_point_running()
    }

    /// The first instant at which the field may change by itself, other than by a train running on at its speed.
    pub fn steady_until(&self, station: &Station) -> Option<Tick> {
        let of_trains = self.steady_for(station).map(|ticks| self.now + ticks + Ticks::ONE);
        of_trains.into_iter().chain(self.next_fault_due()).min()
    }

    /// For how many ticks every train will keep its speed and its rails, if nothing else changes. `None` means for
    /// ever.
    fn steady_for(&self, station: &Station) -> Option<Ticks> {
        let is_waiting = |train: &Train| train.is_standing() && train.driver.is_none_or(Driver::is_waiting);
        let mut active = self.trains.iter().enumerate().filter(|(_, train)| !is_waiting(train));
        let ticks = match (active.next(), active.next()) {
            _ if !self.is_lineside_at_rest() => 0,
            (None, _) => return None,
            // A second crew would have to react to this train, so only a lone train is skipped over.
            (Some((index, _)), None) if self.trains.iter().filter(|train| train.has_crew()).count() == 1 => {
                self.cruising_ticks(index, station).unwrap_or(0)
            }
            _ => 0,
        };
        Some(Ticks(ticks))
    }

    fn cruising_ticks(&self, index: usize, station: &Station) -> Option<u32> {
        let train = &self.trains[index];
        let driver =
            train.driver.filter(|driver| driver.is_just_driving() && !train.is_standing() && !train.is_wrecked())?;
        let view = DriverView {
            station,
            lineside: &self.lineside,
            obstruction: None,
            is_another_closing: false,
            now: self.now,
        };
        if driver.running_speed(train, &view) != train.speed || !are_blades_right(train, station, &self.lineside) {
            return None;
        }
        // The look from the far end of the rail, below, would miss work that lies in its middle.
        if self.lineside.has_work_on(train.front_rail()) {
            return None;
        }
        let (step, room) = (train.speed.per_tick(), train.room_on_rail(station));
        // A train that is leaving has its front beyond the last rail.
        let for_front = if room < Mm::ZERO { room + train.wheelbase } else { room };
        let for_tail =
            if train.path.len() > 1 { station.rails[train.path[0]].length - train.tail() } else { for_front };
        let most = for_front.min(for_tail).0.checked_div(step.0)?;
        // The speed that the line allows only falls along a rail, so it is enough to look from the far end.
        let mut later = train.clone();
        let holds = |&ticks: &i64| {
            let run = Mm(step.0 * ticks);
            later.front = train.front + run;
            driver.running_speed(&later, &view) == train.speed
                && self.obstruction_in_view(index, SIGHTING + run, station).is_none()
                && self.obstruction_in_path(index, run, station).is_none()
        };
        std::iter::successors(Some(most), |ticks| Some(ticks / 3))
            .take_while(|&ticks| ticks > 1)
            .find(holds)?
            .try_into()
            .ok()
    }

    /// Moves the field on to `now` in one step. The time must be one that `steady_until` has allowed.
    pub fn carry_on_until(&mut self, now: Tick, station: &Station) {
        let ticks = i64::from(now.since(std::mem::replace(&mut self.now, now)).0);
        if let Some(train) = self.trains.iter_mut().find(|train| !train.is_standing()) {
            train.front += Mm(train.speed.per_tick().0 * ticks);
            self.refresh_spans(station);
        }
    }
}
