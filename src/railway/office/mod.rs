//! The station master's office: the people he can call, the papers he issues and the books he keeps.
//!
//! People see the field itself, never the panel, and report what they see when they get there.

mod calls;
mod controller;
mod crew;
mod errand;
mod gateman;
mod pointsman;
mod registers;
mod signal_staff;
mod speech;

pub use calls::Reply;
pub use errand::{ControlCall, CrewCall, Errand, GateMove, Memo, PaperAuthority, YardJob};
pub use registers::{
    Book, Cell, CellValue, Column, Entry, EntryCells, Ink, Reason, RegisterAction, RegisterError, Registers,
};
pub use signal_staff::RepairStage;
pub use speech::{Objection, Person, Report, Speech, SpokenLine};

use std::collections::BTreeMap;

use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{Field, FieldEvent, Order};
use crate::railway::panel::{Panel, PanelEvent};
use crate::railway::station::{SignalId, Station};

/// How long it takes to be answered by someone who need not go anywhere.
const ANSWERING: Ticks = Ticks::seconds(5);

/// Something that was said, or written in a register.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OfficeEvent {
    Said(Person, Speech),
    /// An entry was written, completed or signed. This is the entry as it now stands.
    Wrote {
        book: Book,
        number: usize,
        entry: Entry,
    },
    Struck {
        book: Book,
        number: usize,
    },
}

/// What the office's people can see and touch, for one instant.
pub struct OfficeSurroundings<'a> {
    pub station: &'a Station,
    pub now: Tick,
    pub field: &'a mut Field,
    pub field_events: &'a mut Vec<FieldEvent>,
    /// The panel, of which people touch only the seals and read only the counters.
    pub panel: &'a mut Panel,
    pub panel_events: &'a mut Vec<PanelEvent>,
    pub without_line_clear: &'a [SignalId],
}

impl OfficeSurroundings<'_> {
    /// Gives an order to the field. People first check that it can be done, so the field never refuses.
    fn order(&mut self, order: Order) {
        _ = self.field.order(order, self.station, self.field_events);
    }

    fn done(&mut self, order: Order, report: Report) -> Result<Report, Objection> {
        self.order(order);
        Ok(report)
    }
}

#[derive(Clone, Debug)]
struct PendingErrand {
    errand: Errand,
    due: Tick,
}

/// The people around the SM, the errands that they have in hand, and the registers.
#[derive(Clone, Debug)]
pub struct Office {
    jobs: Vec<PendingErrand>,
    pointsmen: pointsman::Pointsmen,
    crews: crew::Crews,
    signal_staff: signal_staff::SignalStaff,
    gates: gateman::Gates,
    random: oorandom::Rand32,
    registers: Registers,
    transcript: Vec<SpokenLine>,
    events: Vec<OfficeEvent>,
}

impl Office {
    pub fn new(station: &Station, seed: u64) -> Self {
        Self {
            jobs: vec![],
            pointsmen: pointsman::Pointsmen::new(station),
            crews: crew::Crews::default(),
            signal_staff: signal_staff::SignalStaff::default(),
            gates: gateman::Gates::default(),
            random: oorandom::Rand32::new_inc(seed, 3),
            registers: Registers::default(),
            transcript: vec![],
            events: vec![],
        }
    }

    pub fn ask(&mut self, errand: Errand, around: &mut OfficeSurroundings<'_>) {
        let now = around.now;
        self.say(Person::StationMaster, Speech::Asks(errand.clone()), now);
        let last_in_yard = self.jobs.iter().rfind(|job| matches!(job.errand, Errand::Yard(_)));
        if let Some(due) = last_in_yard.filter(|job| job.errand == errand).map(|job| job.due) {
            // A pointsman who is told the same thing twice does it once.
            return self.say(Person::Pointsman, Speech::WillTake(due.since(now)), now);
        }
        let (person, due) = match &errand {
            Errand::Yard(job) => (Person::Pointsman, self.send_pointsman(job, around)),
            Errand::Crew(train, _) => (Person::LocoPilot(train.clone()), Ok(now + ANSWERING)),
            Errand::SignalStaff(memo) => (Person::SignalStaff, self.send_for_signal_staff(*memo, around)),
            Errand::Gate(_, way) => (Person::Gateman, Ok(now + way.takes())),
            Errand::Control(_) => (Person::Controller, Ok(now + ANSWERING)),
            Errand::Inspect(point) => (Person::StationMaster, Ok(now + self.time_to_inspect(*point, around.station))),
            Errand::GiveNumber(_) => (Person::Assistant, Ok(now + ANSWERING)),
        };
        match due {
            Ok(due) => {
                if due.since(now) > ANSWERING {
                    let speech = if person == Person::StationMaster { Speech::WillBeBack } else { Speech::WillTake };
                    self.say(person, speech(due.since(now)), now);
                }
                self.jobs.push(PendingErrand { errand, due });
            }
            Err(objection) => self.say(person, Speech::Objects(objection), now),
        }
    }

    pub fn has_events(&self) -> bool {
        !self.events.is_empty()
    }

    /// When someone will next do or say something, if nothing happens in the field.
    pub fn next_due(&self, now: Tick) -> Tick {
        let calls = self.crews.calls_due().filter(|&due| due > now).chain(self.gates.calls_due());
        self.jobs
            .iter()
            .map(|job| job.due)
            .chain(calls)
            .chain(self.signal_staff.mended_at())
            .min()
            .unwrap_or(Tick::NEVER)
    }

    /// Finishes the errands that are due, and lets people speak of what has just happened.
    pub fn work(&mut self, around: &mut OfficeSurroundings<'_>) {
        while let Some(index) = self.jobs.iter().position(|job| job.due <= around.now) {
            match self.jobs.remove(index).errand {
                Errand::Yard(job) => self.finish_yard_job(job, around),
                Errand::Crew(train, call) => self.answer_crew_call(train, call, around),
                Errand::SignalStaff(memo) => self.finish_memo(memo, around),
                Errand::Gate(gate, way) => self.move_gate(gate, way, around),
                Errand::Control(call) => self.answer_control_call(call, around),
                Errand::Inspect(point) => {
                    let seen = self.find_loose_clamp(point, around).unwrap_or(pointsman::inspection(point, around));
                    self.answer(Person::StationMaster, Ok(seen), around.now)
                }
                Errand::GiveNumber(_) => self.answer(Person::Assistant, Ok(Report::Understood), around.now),
            }
        }
        self.watch_bookings(around);
        self.watch_crews(around);
        self.watch_repairs(around);
        self.watch_gates(around);
    }

    pub fn say(&mut self, by: Person, speech: Speech, at: Tick) {
        self.events.push(OfficeEvent::Said(by.clone(), speech.clone()));
        self.transcript.push(SpokenLine { at, by, speech });
    }

    fn answer(&mut self, by: Person, outcome: Result<Report, Objection>, at: Tick) {
        self.say(by, outcome.map_or_else(Speech::Objects, Speech::Reports), at);
    }

    pub fn write_registers(
        &mut self,
        register_action: &RegisterAction,
        cells: BTreeMap<Column, Cell>,
    ) -> Result<(), RegisterError> {
        self.registers.apply(register_action, cells).map(|event| self.events.push(event))
    }

    pub fn drain_events(&mut self) -> impl Iterator<Item = OfficeEvent> {
        self.events.drain(..)
    }

    /// The errands in hand, each with when it will be done.
    pub fn errands(&self) -> impl Iterator<Item = (&Errand, Tick)> {
        self.jobs.iter().map(|job| (&job.errand, job.due))
    }

    pub fn awaits(&self, errand: &Errand) -> bool {
        self.errands().any(|(asked, _)| asked == errand)
    }

    /// Whether everyone has done what they were asked.
    pub fn is_idle(&self) -> bool {
        self.jobs.is_empty() && !self.signal_staff.is_working()
    }

    pub fn transcript(&self) -> &[SpokenLine] {
        &self.transcript
    }

    pub fn registers(&self) -> &Registers {
        &self.registers
    }
}
