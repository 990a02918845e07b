//! Looks up the names in errands, forms and register entries.

use super::Resolver;
use crate::basics::message::{Message, message};
use crate::basics::source::{Mistake, Name};
use crate::railway::field::Gear;
use crate::railway::office::{
    Book, Cell, CellValue, Column, ControlCall, CrewCall, EntryCells, Errand, GateMove, Memo, PaperAuthority, Person,
    Report, YardJob,
};
use crate::railway::script::file::{
    WrittenCells, WrittenErrand, WrittenForm, WrittenGear, WrittenPerson, WrittenReport,
};
use crate::railway::station::{Key, KeyId};

impl Resolver<'_> {
    pub(super) fn errand(&self, errand: &WrittenErrand) -> Result<Errand, Mistake> {
        use Errand::{Control, Crew, Gate, SignalStaff, Yard};
        use WrittenErrand as W;
        Ok(match errand {
            W::Verify(track) => Yard(YardJob::Verify(self.track(track)?)),
            W::ConfirmArrival(train) => Yard(YardJob::ConfirmArrival(self.train(train)?)),
            W::ShowHandSignal(point) => Yard(YardJob::ShowHandSignal(self.point(point)?)),
            W::WithdrawHandSignal(point) => Yard(YardJob::WithdrawHandSignal(self.point(point)?)),
            W::Protect(track) => Yard(YardJob::Protect(self.track(track)?)),
            W::WithdrawProtection(track) => Yard(YardJob::WithdrawProtection(self.track(track)?)),
            W::CheckPoint(point) => Yard(YardJob::CheckPoint(self.point(point)?)),
            W::Crank(point, lie) => Yard(YardJob::Crank(self.point(point)?, *lie)),
            W::Clamp(point) => Yard(YardJob::Clamp(self.point(point)?)),
            W::Unclamp(point) => Yard(YardJob::Unclamp(self.point(point)?)),
            W::BringKey(key) => Yard(YardJob::BringKey(self.own_key(key)?)),
            W::WaivePaper(gear) => SignalStaff(Memo::WaivePaper(self.gear(gear)?)),
            W::Pilot(train) => Yard(YardJob::Pilot(self.train(train)?)),
            W::Examine(train) => Yard(YardJob::Examine(self.train(train)?)),
            W::Position(train) => Crew(self.train(train)?, CrewCall::Position),
            W::AdviseCallingOn(train) => Crew(self.train(train)?, CrewCall::AdviseCallingOn),
            W::AdviseRouteChange(train) => Crew(self.train(train)?, CrewCall::AdviseRouteChange),
            W::Inspect(point) => Errand::Inspect(self.point(point)?),
            W::GiveNumber(point) => Errand::GiveNumber(self.point(point)?),
            W::Guard(train) => Crew(self.train(train)?, CrewCall::Guard),
            W::Unseal(name) => SignalStaff(Memo::Unseal(self.sealed(name)?)),
            W::Reseal(name) => SignalStaff(Memo::Reseal(self.sealed(name)?)),
            W::Sign => SignalStaff(Memo::Sign),
            W::Repair(gear) => SignalStaff(Memo::Repair(self.gear(gear)?)),
            W::TakeBack(gear) => SignalStaff(Memo::TakeBack(self.gear(gear)?)),
            W::CloseGate(gate) => Gate(self.gate(gate)?, GateMove::Close),
            W::OpenGate(gate) => Gate(self.gate(gate)?, GateMove::Open),
            W::ReportFailure(gear) => Control(ControlCall::ReportFailure(self.gear(gear)?)),
            W::ReportPowerFailure => Control(ControlCall::ReportPowerFailure),
            W::ReportAccident => Control(ControlCall::ReportAccident),
            W::NextTrains => Control(ControlCall::NextTrains),
        })
    }

    fn gate(&self, name: &Name) -> Result<KeyId, Mistake> {
        self.key_that(name, |name| message!("unknown-gate", name), Key::is_gate)
    }

    pub(super) fn form(&self, form: &WrittenForm) -> Result<Errand, Mistake> {
        let (train, authority) = match form {
            WrittenForm::T351(gear) => return Ok(Errand::SignalStaff(Memo::Disconnect(self.gear(gear)?))),
            WrittenForm::T369_3b(train, signal) => (train, PaperAuthority::PassFailedSignal(self.post(signal)?)),
            WrittenForm::T509(train, signal, line) => {
                (train, PaperAuthority::ObstructedLine(self.post(signal)?, self.line(line)?))
            }
            WrittenForm::T409(train, track, speed) => (train, PaperAuthority::CautionOrder(self.track(track)?, *speed)),
        };
        Ok(Errand::Yard(YardJob::Deliver(self.train(train)?, authority)))
    }

    pub(super) fn gear(&self, gear: &WrittenGear) -> Result<Gear, Mistake> {
        Ok(match gear {
            WrittenGear::Track(name) => Gear::Track(self.track(name)?),
            WrittenGear::Point(name) => Gear::Point(self.point(name)?),
            WrittenGear::Signal(name) => Gear::Signal(self.signal(name)?),
            WrittenGear::Panel => Gear::Panel,
        })
    }

    pub(super) fn person(&self, speaker: &WrittenPerson) -> Result<Person, Mistake> {
        Ok(match speaker {
            WrittenPerson::StationMaster => Person::StationMaster,
            WrittenPerson::Assistant => Person::Assistant,
            WrittenPerson::Pointsman => Person::Pointsman,
            WrittenPerson::LocoPilot(train) => Person::LocoPilot(self.train(train)?),
            WrittenPerson::Guard(train) => Person::Guard(self.train(train)?),
            WrittenPerson::SignalStaff => Person::SignalStaff,
            WrittenPerson::Gateman => Person::Gateman,
            WrittenPerson::PermanentWay => Person::PermanentWay,
            WrittenPerson::Controller => Person::Controller,
        })
    }

    pub(super) fn report(&self, report: &WrittenReport) -> Result<Report, Mistake> {
        use WrittenReport as W;
        Ok(match report {
            W::Clear(track) => Report::TrackClear(self.track(track)?),
            W::Occupied(track, train) => Report::TrackOccupied(self.track(track)?, self.train(train)?),
            W::Complete(train) => Report::ArrivedComplete(self.train(train)?),
            W::NotInClear(train) => Report::NotInClear(self.train(train)?),
            W::AtSignal(signal) => Report::AtSignal(self.signal(signal)?),
            W::ObstructionCleared(point) => Report::ObstructionCleared(self.point(point)?),
            W::ClampLoose(point) => Report::ClampLoose(self.point(point)?),
            W::NothingWrong(gear) => Report::NothingWrong(self.gear(gear)?),
            W::Tested(gear) => Report::HandedBack { gear: self.gear(gear)?, was_tested: true },
        })
    }

    pub(super) fn writing(&self, book: Book, boxes: &WrittenCells) -> Result<EntryCells, Mistake> {
        let filled = boxes.by_column().into_iter().filter_map(|(column, text)| Some((column, text?)));
        filled.map(|(column, text)| Ok((column, self.value(book, column, text)?))).collect()
    }

    fn value(&self, book: Book, column: Column, text: &Name) -> Result<CellValue, Mistake> {
        if !book.columns().contains(&column) {
            let columns: Vec<&str> = book.columns().iter().map(|column| column.key()).collect();
            let problem = message!("steps-no-such-column", register = register_title(book), column = column.key());
            let accepted = message!("steps-register-columns", columns = columns.join(", "));
            return Err(text.mistake(problem.with_accepted(accepted)));
        }
        if column == Column::Date && text.is("today") {
            Ok(CellValue::Today)
        } else if column.is_time() && text.is("now") {
            Ok(CellValue::Now)
        } else if column.is_time() && text.is("then") {
            Ok(CellValue::Then)
        } else if column == Column::PrivateNumber && text.is("last") {
            Ok(CellValue::PrivateNumber)
        } else if column.is_reading() && text.text.starts_with(char::is_alphabetic) {
            let earlier = text.text.strip_suffix(" - 1");
            let counter = self.counter(&Name { text: earlier.unwrap_or(&text.text).to_owned(), mark: text.mark })?;
            Ok(CellValue::Reading { counter, steps_ago: earlier.map_or(0, |_| 1) })
        } else {
            let cell = Cell::read(column, &text.text).map_err(|cause| text.mistake(cause))?;
            cell.map(CellValue::Given).ok_or_else(|| text.mistake(message!("steps-blank-box")))
        }
    }
}

fn register_title(book: Book) -> Message {
    match book {
        Book::CallingOn => message!("register-title-calling-on"),
        Book::RouteCancellation => message!("register-title-route-cancellation"),
        Book::SubRoute => message!("register-title-sub-route"),
        Book::SignalFailure => message!("register-title-signal-failure"),
        Book::CrankHandle => message!("register-title-crank-handle"),
        Book::AxleCounter => message!("register-title-axle-counter"),
        Book::PowerFailure => message!("register-title-power-failure"),
        Book::TrainSignal => message!("register-title-train-signal"),
    }
}
