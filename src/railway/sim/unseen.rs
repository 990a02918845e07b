//! What the panel cannot show: lines that are handed over for repair, and points that lie against their indication.

use super::Sim;
use crate::railway::field::FieldEvent;
use crate::railway::office::{Errand, Person, Report, Speech, YardJob};
use crate::railway::station::{LineId, PointId};

impl Sim {
    /// Begins the work that may begin, and tells the SM of all work that has just begun or ended.
    pub(super) fn attend_to_line_work(&mut self) {
        if !self.field.waiting_work().is_empty() {
            let promised = self.promised_lines();
            self.field.begin_work(&promised, &self.setup.station, &mut self.pending_events.field);
        }
        for event in &self.pending_events.field {
            let report = match *event {
                FieldEvent::WorkBegun(line, kind) => Report::LineUnderRepair(line, kind),
                FieldEvent::WorkEnded(line) => Report::LineFit(line),
                _ => continue,
            };
            self.office.say(Person::PermanentWay, Speech::Reports(report), self.now);
        }
    }

    /// The lines to which the SM has already locked a route, or is having a train piloted. He could not fairly be told
    /// to keep trains out of those.
    fn promised_lines(&self) -> Vec<LineId> {
        let station = self.station();
        let locked = self.interlocking.locks().iter().map(|lock| lock.table(station).line);
        let piloted = self.office.errands().filter_map(|(errand, _)| {
            let Errand::Yard(YardJob::Pilot(name)) = errand else { return None };
            let train = self.field.train(name)?;
            let post = train.overran().or(station.signal_ahead(train.front_rail(), train.towards))?;
            self.field.way_from(post, station).line
        });
        locked.chain(piloted).collect()
    }

    /// A copy of the station in which these wrongly detected points lie as the panel shows them, which is all that the
    /// SM can know. It is `None` if they do so already.
    pub fn as_panel_shows(&self, points: impl Iterator<Item = PointId>) -> Option<Self> {
        let mut copy: Option<Self> = None;
        for point in points.filter(|&point| self.field.lineside().false_lie(point).is_some()) {
            copy.get_or_insert_with(|| self.clone()).field.make_indication_true(point);
        }
        copy
    }
}
