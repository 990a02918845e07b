//! Spells a trainee's action as a script step.
//!
//! Recordings keep names and not indices, so that a later release can still read them.
//!
//! Not for users: these are the spellings of steps in files.

mod record;
mod staging;
mod steps;

pub use record::spell_for_record;
pub use staging::spell_any;
pub use steps::{spell_condition, spell_step};

use crate::railway::block::{BlockAction, PhoneMessage};
use crate::railway::controls::{Button, Control};
use crate::railway::field::{Gear, Order, Supply, TrainName};
use crate::railway::office::{
    Cell, CellValue, ControlCall, CrewCall, EntryCells, Errand, GateMove, Ink, Memo, PaperAuthority, Person,
    RegisterAction, YardJob,
};
use crate::railway::sim::Action;
use crate::railway::station::{KeyId, PointId, Station, TrackId};

/// The text as a RON string.
///
/// The ron crate would also escape the vowel signs of Indian scripts, which nobody could then edit.
pub fn quoted(text: &str) -> String {
    let escaped = |letter: char| match letter {
        '"' | '\\' | '\u{a0}' => letter.escape_default().to_string(),
        _ if letter.is_control() => letter.escape_default().to_string(),
        _ => letter.to_string(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}

/// The step for a trainee's action.
///
/// It is `None` for what only a drill or an instructor may do: bring in trains, set faults, or speak for others.
pub fn spell(action: &Action, station: &Station) -> Option<String> {
    let names = Names(station);
    Some(match *action {
        Action::Press(ref buttons) => {
            format!("Press([{}])", buttons.iter().map(|&b| names.button(b)).collect::<Vec<_>>().join(", "))
        }
        Action::Hold(button) => format!("Hold({})", names.button(button)),
        Action::Release(button) => format!("Release({})", names.button(button)),
        Action::Pull(button) => format!("Pull({})", names.button(button)),
        Action::Turn(knob, position) => format!("Turn({}, {position:?})", quoted(knob.name(station))),
        Action::Key(position) => format!("Key({position:?})"),
        Action::ResetKey(track, position) => format!("ResetKey({}, {position:?})", names.track(track)),
        Action::TakeKey(key) => format!("TakeKey({})", names.key(key)),
        Action::ReturnKey(key) => format!("ReturnKey({})", names.key(key)),
        Action::BreakSeal(group) => format!("BreakSeal({})", names.button(Button::Group(group))),
        Action::Collar(control) => format!("Collar({})", names.control(control)),
        Action::Uncollar(control) => format!("Uncollar({})", names.control(control)),
        Action::Ask(ref errand) => names.errand(errand),
        Action::Reply(ref caller, reply) => format!("Reply({}, {reply:?})", person(caller)),
        Action::Block(neighbour, ref act) => block_act(&quoted(&station.neighbours[neighbour].name), act),
        Action::Books(ref register_action) => names.register_action(register_action),
        Action::Field(Order::Halt(ref name)) => format!("Halt({})", train(name)),
        Action::Field(Order::Proceed(ref name)) => format!("Proceed({})", train(name)),
        Action::Field(Order::Reverse(ref name)) => format!("SetBack({})", train(name)),
        Action::Field(Order::Couple(ref name)) => format!("Couple({})", train(name)),
        Action::Field(Order::StartGenerator(generator)) => format!("StartGenerator({})", generator.number()),
        Action::Field(Order::StopGenerator(generator)) => format!("StopGenerator({})", generator.number()),
        Action::Field(Order::ChangeOver(Supply::Mains)) => "ChangeOver(Mains)".to_owned(),
        Action::Field(Order::ChangeOver(Supply::Generator(generator))) => {
            format!("ChangeOver(Generator({}))", generator.number())
        }
        _ => return None,
    })
}

fn block_act(neighbour: &str, act: &BlockAction) -> String {
    match act {
        BlockAction::Ring(beats) => format!("Bell({neighbour}, \"{beats}\")"),
        BlockAction::Handle(to) => format!("Handle({neighbour}, {to:?})"),
        BlockAction::Push(button) => format!("BellWith({neighbour}, {button:?})"),
        BlockAction::Phone(message) => format!("Phone({neighbour}, {})", phone_message(message)),
    }
}

fn phone_message(message: &PhoneMessage) -> String {
    match message {
        PhoneMessage::AskLineClear(name) => format!("AskLineClear({})", train(name)),
        PhoneMessage::ReadBack(None) => "ReadBack".to_owned(),
        PhoneMessage::ReadBack(Some(number)) => format!("ReadBackAs({number})"),
        PhoneMessage::Chase(chase) => format!("{chase:?}"),
        message => format!("{message:?}"),
    }
}

fn train(name: &TrainName) -> String {
    quoted(name.as_str())
}

fn person(person: &Person) -> String {
    match person {
        Person::LocoPilot(name) => format!("LocoPilot({})", train(name)),
        Person::Guard(name) => format!("Guard({})", train(name)),
        _ => format!("{person:?}"),
    }
}

struct Names<'a>(&'a Station);

impl Names<'_> {
    fn button(&self, button: Button) -> String {
        quoted(&button.name(self.0))
    }

    fn control(&self, control: Control) -> String {
        match control {
            Control::Button(button) => self.button(button),
            Control::Knob(knob) => quoted(knob.name(self.0)),
        }
    }

    fn track(&self, track: TrackId) -> String {
        quoted(&self.0.tracks[track].name)
    }

    fn point(&self, point: PointId) -> String {
        quoted(&self.0.points[point].name)
    }

    fn key(&self, key: KeyId) -> String {
        quoted(&self.0.keys[key].name)
    }

    fn gear(&self, gear: Gear) -> String {
        match gear {
            Gear::Track(track) => format!("Track({})", self.track(track)),
            Gear::Point(point) => format!("Point({})", self.point(point)),
            Gear::Signal(signal) => format!("Signal({})", quoted(&self.0.signals[signal].name)),
            Gear::Panel => "Panel".to_owned(),
        }
    }

    fn errand(&self, errand: &Errand) -> String {
        let (verb, object) = match *errand {
            Errand::Yard(YardJob::Deliver(ref name, authority)) => {
                return format!("Issue({})", self.form(name, authority));
            }
            Errand::SignalStaff(Memo::Disconnect(gear)) => return format!("Issue(T351({}))", self.gear(gear)),
            Errand::Yard(YardJob::Verify(track)) => ("Verify", self.track(track)),
            Errand::Yard(YardJob::ConfirmArrival(ref name)) => ("ConfirmArrival", train(name)),
            Errand::Yard(YardJob::ShowHandSignal(point)) => ("ShowHandSignal", self.point(point)),
            Errand::Yard(YardJob::WithdrawHandSignal(point)) => ("WithdrawHandSignal", self.point(point)),
            Errand::Yard(YardJob::Protect(track)) => ("Protect", self.track(track)),
            Errand::Yard(YardJob::WithdrawProtection(track)) => ("WithdrawProtection", self.track(track)),
            Errand::Yard(YardJob::CheckPoint(point)) => ("CheckPoint", self.point(point)),
            Errand::Yard(YardJob::Crank(point, lie)) => ("Crank", format!("{}, {lie:?}", self.point(point))),
            Errand::Yard(YardJob::Clamp(point)) => ("Clamp", self.point(point)),
            Errand::Yard(YardJob::Unclamp(point)) => ("Unclamp", self.point(point)),
            Errand::Yard(YardJob::BringKey(key)) => ("BringKey", self.key(key)),
            Errand::Yard(YardJob::Pilot(ref name)) => ("Pilot", train(name)),
            Errand::Yard(YardJob::Examine(ref name)) => ("Examine", train(name)),
            Errand::Crew(ref name, CrewCall::Position) => ("Position", train(name)),
            Errand::Crew(ref name, CrewCall::AdviseCallingOn) => ("AdviseCallingOn", train(name)),
            Errand::Crew(ref name, CrewCall::AdviseRouteChange) => ("AdviseRouteChange", train(name)),
            Errand::Inspect(point) => ("Inspect", self.point(point)),
            Errand::GiveNumber(point) => ("GiveNumber", self.point(point)),
            Errand::Crew(ref name, CrewCall::Guard) => ("Guard", train(name)),
            Errand::SignalStaff(Memo::Unseal(group)) => ("Unseal", self.button(Button::Group(group))),
            Errand::SignalStaff(Memo::Reseal(group)) => ("Reseal", self.button(Button::Group(group))),
            Errand::SignalStaff(Memo::Repair(gear)) => ("Repair", self.gear(gear)),
            Errand::SignalStaff(Memo::TakeBack(gear)) => ("TakeBack", self.gear(gear)),
            Errand::SignalStaff(Memo::WaivePaper(gear)) => ("WaivePaper", self.gear(gear)),
            Errand::Gate(gate, GateMove::Close) => ("CloseGate", self.key(gate)),
            Errand::Gate(gate, GateMove::Open) => ("OpenGate", self.key(gate)),
            Errand::Control(ControlCall::ReportFailure(gear)) => ("ReportFailure", self.gear(gear)),
            Errand::SignalStaff(Memo::Sign) => return "Ask(Sign)".to_owned(),
            Errand::Control(ControlCall::ReportPowerFailure) => return "Ask(ReportPowerFailure)".to_owned(),
            Errand::Control(ControlCall::ReportAccident) => return "Ask(ReportAccident)".to_owned(),
            Errand::Control(ControlCall::NextTrains) => return "Ask(NextTrains)".to_owned(),
        };
        format!("Ask({verb}({object}))")
    }

    fn form(&self, name: &TrainName, authority: PaperAuthority) -> String {
        let (name, signals) = (train(name), &self.0.signals);
        match authority {
            PaperAuthority::PassFailedSignal(signal) => format!("T369_3b({name}, {})", quoted(&signals[signal].name)),
            PaperAuthority::ObstructedLine(signal, line) => {
                format!("T509({name}, {}, {})", quoted(&signals[signal].name), quoted(&self.0.lines[line].name))
            }
            PaperAuthority::CautionOrder(track, speed) => {
                format!("T409({name}, {}, {})", self.track(track), speed.whole_kmh())
            }
        }
    }

    fn register_action(&self, register_action: &RegisterAction) -> String {
        match register_action {
            RegisterAction::Write(book, writing, Ink::Blue) => format!("Write({book:?}, ({}))", self.boxes(writing)),
            RegisterAction::Write(book, writing, Ink::Red) => {
                format!("WriteInRed({book:?}, ({}))", self.boxes(writing))
            }
            RegisterAction::Complete(book, number, writing) => {
                format!("Complete({book:?}, {number}, ({}))", self.boxes(writing))
            }
            RegisterAction::Sign(book, number) => format!("Sign({book:?}, {number})"),
            RegisterAction::Strike(book, number) => format!("Strike({book:?}, {number})"),
        }
    }

    fn boxes(&self, writing: &EntryCells) -> String {
        let text = |value: &CellValue| match *value {
            CellValue::Given(Cell::Time(time)) => time.to_string(),
            CellValue::Given(ref cell) => cell.to_string(),
            CellValue::Today => "today".to_owned(),
            CellValue::Then => "then".to_owned(),
            CellValue::Now => "now".to_owned(),
            CellValue::PrivateNumber => "last".to_owned(),
            CellValue::Reading { counter, steps_ago: 0 } => counter.name(self.0),
            CellValue::Reading { counter, .. } => format!("{} - 1", counter.name(self.0)),
        };
        writing
            .iter()
            .map(|(column, value)| format!("{}: {}", column.key(), quoted(&text(value))))
            .collect::<Vec<_>>()
            .join(", ")
    }
}
