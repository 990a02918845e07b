//! The line of commentary, which says what has just happened or why an action was refused.

use eframe::egui::{Color32, RichText};

use super::{AidLevel, World};
use crate::basics::units::{Tick, Ticks};
use crate::gui::shell::theme;
use crate::railway::block::{BlockEvent, BlockNews};
use crate::railway::controls::Button;
use crate::railway::field::{self, Accident, AccidentKind, FieldEvent, Site, StopFor};
use crate::railway::interlocking::InterlockingEvent;
use crate::railway::office::{OfficeEvent, Person, Report, Speech};
use crate::railway::panel::PanelEvent;
use crate::railway::sim::{Action, Event, EventKind, Sim};
use crate::railway::station::SignalKind;
use crate::text::{HasWords, capitalised, tr};

/// Less important news does not replace more important news for this long, unless the user does something.
const STAYS_FOR: Ticks = Ticks::seconds(12);
const MOST_SENTENCES: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Importance {
    News,
    Warning,
    Accident,
}

enum CommentarySentence {
    Text(String),
    /// The notice that the clock is back at real time. It is taken away if the user speeds the clock up again.
    ClockSlowed,
}

impl CommentarySentence {
    fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::ClockSlowed => tr!("workplace-commentary-clock-slowed"),
        }
    }
}

/// The few sentences under the panel that tell of the latest events.
pub struct Commentary {
    sentences: Vec<CommentarySentence>,
    pub(super) aids: AidLevel,
    importance: Importance,
    /// When the sentences were said. It is `None` once the user has done something since.
    said_at: Option<Tick>,
}

impl Commentary {
    pub fn new(greeting: &str, aids: AidLevel) -> Self {
        Self {
            aids,
            sentences: vec![CommentarySentence::Text(greeting.to_owned())],
            importance: Importance::News,
            said_at: None,
        }
    }

    /// Replaces whatever is shown with a warning.
    pub fn warn(&mut self, warning: &str) {
        *self = Self { importance: Importance::Warning, ..Self::new(warning, self.aids) };
    }

    /// Adds the notice that something urgent has brought the clock back to real time.
    pub fn add_clock_notice(&mut self) {
        self.sentences.push(CommentarySentence::ClockSlowed);
    }

    pub fn remove_clock_notice(&mut self) {
        self.sentences.retain(|sentence| !matches!(sentence, CommentarySentence::ClockSlowed));
    }

    /// Updates the line with the most important of these events.
    pub fn follow(&mut self, events: &[Event], world: &impl World) {
        let sim = world.sim();
        for event in events {
            if matches!(&event.what, EventKind::Acted(action) if !matches!(action, Action::Release(_))) {
                self.said_at = None;
                if self.importance == Importance::Warning {
                    self.sentences.clear();
                }
            }
            let Some((importance, sentence)) = importance_of(&event.what, sim)
                .filter(|_| self.aids >= aids_needed(&event.what))
                .zip(self.sentence(&event.what, world))
            else {
                continue;
            };
            let is_fresh = self
                .said_at
                .is_some_and(|at| self.importance == Importance::Accident || event.at.since(at) < STAYS_FOR);
            if importance < self.importance && is_fresh {
                continue;
            }
            if importance != self.importance || self.said_at != Some(event.at) {
                self.sentences.clear();
            }
            if self.sentences.len() < MOST_SENTENCES {
                self.sentences.push(CommentarySentence::Text(sentence));
                self.sentences.extend(
                    advice_after(&event.what, sim)
                        .filter(|_| self.aids == AidLevel::Everything)
                        .map(CommentarySentence::Text),
                );
            }
            (self.importance, self.said_at) = (importance, Some(event.at));
        }
    }

    /// The sentence for an event. The meaning of a bell code is left out unless the trainee is being taught it.
    fn sentence(&self, event_kind: &EventKind, world: &impl World) -> Option<String> {
        let sim = world.sim();
        match *event_kind {
            EventKind::Field(FieldEvent::Appeared { placement: field::Placement::Approaching(_, signal), .. })
                if world.has_train_to_identify() =>
            {
                Some(tr!("workplace-commentary-unknown-train", signal = sim.words().signal(signal)))
            }
            EventKind::Field(FieldEvent::Stopped { cause: StopFor::Signal(signal), .. })
                if world.has_train_to_identify() =>
            {
                Some(tr!("workplace-commentary-unknown-train-stands", signal = sim.words().signal(signal)))
            }
            EventKind::Block(BlockEvent { neighbour, what: BlockNews::NeighbourRang(beats) })
                if self.aids < AidLevel::Taught =>
            {
                let station = sim.block().link(neighbour).station_name.clone();
                let neighbour = station.unwrap_or_else(|| sim.words().neighbour(neighbour).to_owned());
                Some(tr!("workplace-commentary-rings", neighbour, beats = beats.to_string()))
            }
            _ => sim.words().event(event_kind),
        }
    }

    /// What the line says now, in its colour. `latched` is the button that the user is holding down.
    pub fn text(&self, sim: &Sim, latched: Option<Button>) -> RichText {
        let colour: Color32 = match self.importance {
            Importance::News => theme::TEXT,
            Importance::Warning => theme::AMBER,
            Importance::Accident => theme::DANGER,
        };
        match latched.filter(|_| self.said_at.is_none() || self.importance == Importance::News) {
            Some(button) => {
                let button = sim.words().button(button);
                RichText::new(capitalised(&tr!("workplace-commentary-button-held", button)))
            }
            None => RichText::new(self.sentences.iter().map(CommentarySentence::text).collect::<Vec<_>>().join(" "))
                .color(colour),
        }
    }
}

/// The lowest level of aids at which the user is told of an event.
fn aids_needed(event_kind: &EventKind) -> AidLevel {
    match event_kind {
        EventKind::Block(BlockEvent { what: BlockNews::NeighbourRang(_) | BlockNews::Heard(_), .. }) => AidLevel::Bare,
        // A new train is always announced, because the station in rear would have told the SM of it.
        EventKind::Office(_)
        | EventKind::Impossible(_)
        | EventKind::Field(FieldEvent::Accident(_) | FieldEvent::Appeared { .. }) => AidLevel::Bare,
        EventKind::Field(FieldEvent::Failed(_) | FieldEvent::FaultGone(_) | FieldEvent::Repaired(_))
        | EventKind::Acted(Action::Field(field::Order::Fail(_)) | Action::Traffic(_)) => AidLevel::Everything,
        _ => AidLevel::Explained,
    }
}

/// Advice for the moments at which a newcomer may not know what to do next, or what went wrong.
fn advice_after(event_kind: &EventKind, sim: &Sim) -> Option<String> {
    match event_kind {
        EventKind::Field(FieldEvent::Stopped { cause: StopFor::Obstruction, .. }) => {
            Some(tr!("workplace-commentary-how-to-couple"))
        }
        EventKind::Field(FieldEvent::Accident(Accident { site: Site::Worksite(_), .. })) => {
            Some(tr!("workplace-commentary-after-worksite"))
        }
        EventKind::Field(FieldEvent::Accident(Accident { site: Site::Switch(switch), .. }))
            if sim.field().lineside().false_lie(switch.point).is_some()
                || sim.field().lineside().hangs_on_loose_clamp(switch.point) =>
        {
            Some(tr!("workplace-commentary-after-hidden-defect"))
        }
        EventKind::Field(FieldEvent::Accident(accident)) if accident.kind == AccidentKind::Collision => {
            Some(tr!("workplace-commentary-after-collision"))
        }
        EventKind::Field(FieldEvent::Accident(_)) => Some(tr!("workplace-commentary-after-derailment")),
        _ => None,
    }
}

/// How important an event is. It is `None` for an event that the panel itself shows plainly enough.
fn importance_of(event_kind: &EventKind, sim: &Sim) -> Option<Importance> {
    use InterlockingEvent as Locking;
    match *event_kind {
        EventKind::Field(FieldEvent::Accident(_) | FieldEvent::PassedAtDanger { .. }) => Some(Importance::Accident),
        EventKind::Panel(PanelEvent::Refused(_))
        | EventKind::Impossible(_)
        | EventKind::Office(OfficeEvent::Said(
            _,
            Speech::Objects(_)
            | Speech::Reports(Report::LineUnderRepair(..) | Report::ClampLoose(_) | Report::PointLayWrong(_)),
        ))
        | EventKind::Block(BlockEvent {
            what: BlockNews::Refused(_) | BlockNews::Lapse(_) | BlockNews::Suspended,
            ..
        })
        | EventKind::Interlocking(
            Locking::SignalDropped { .. } | Locking::SignalFailed(_) | Locking::CancellationLapsed { .. },
        ) => Some(Importance::Warning),
        EventKind::Interlocking(Locking::SignalShows { signal, .. })
            if sim.station().signals[signal].kind == SignalKind::Distant =>
        {
            None
        }
        EventKind::Acted(Action::Press(_) | Action::Hold(_) | Action::Release(_) | Action::Turn(..))
        | EventKind::Interlocking(Locking::SectionFreed { .. })
        | EventKind::Field(FieldEvent::WorkBegun(..) | FieldEvent::WorkEnded(_))
        | EventKind::Office(OfficeEvent::Said(Person::StationMaster, _) | OfficeEvent::Wrote { .. })
        | EventKind::Block(BlockEvent { what: BlockNews::SmRang(_) | BlockNews::SmSaid(..), .. })
        | EventKind::Panel(PanelEvent::AlarmStops(_)) => None,
        _ => Some(Importance::News),
    }
}
