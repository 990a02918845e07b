//! The default headings and captions of a recorded run. They name operations and trains, and never a single button.

use super::moves::RunMove;
use crate::authoring::demonstration::CloseUp;
use crate::railway::field::{FieldEvent, Order, Placement};
use crate::railway::interlocking::{InterlockingEvent, Release, Request};
use crate::railway::office::{Book, OfficeEvent};
use crate::railway::panel::PanelEvent;
use crate::railway::script::Operation;
use crate::railway::sim::{Action, EventKind, Sim};
use crate::railway::station::{NeighbourId, SignalId, SignalKind};
use crate::text::{HasWords, Named, tr};
use crate::training::is_done_by_hand;

/// How much a happening says about a scene. The weightiest gives the heading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    Beginning,
    Progress,
    /// The movement is over, and so is its scene.
    Conclusion,
}

/// The kind of thing that a scene is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Points,
    Collars,
    Register(Book),
    Block(NeighbourId),
    Talk,
    /// What the instructor arranges: vehicles, faults and the like.
    Circumstances,
    Train(Weight),
    Accident,
    Other,
}

impl Topic {
    /// The heading of a scene with several moves on this topic, or `None` if each such move needs its own scene.
    pub fn heading_for_several(self, sim: &Sim) -> Option<String> {
        Some(match self {
            Self::Points => tr!("demonstration_scene-sets-points"),
            Self::Collars => tr!("demonstration_scene-collars"),
            Self::Register(book) => tr!("demonstration_scene-register", register = book.name()),
            Self::Block(neighbour) => tr!("demonstration_scene-block", neighbour = sim.words().neighbour(neighbour)),
            Self::Talk => tr!("demonstration_scene-talk"),
            Self::Circumstances => tr!("demonstration_scene-circumstances"),
            Self::Train(_) | Self::Accident | Self::Other => return None,
        })
    }
}

/// What a scene is about.
pub struct SceneSubject {
    pub topic: Topic,
    pub heading: String,
    pub close_up: Option<CloseUp>,
}

impl SceneSubject {
    fn plain(topic: Topic, heading: String) -> Self {
        Self { topic, heading, close_up: None }
    }

    fn of_topic(topic: Topic, sim: &Sim) -> Option<Self> {
        let close_up = if let Topic::Register(book) = topic { Some(CloseUp::Register(book)) } else { None };
        Some(Self { topic, heading: topic.heading_for_several(sim)?, close_up })
    }

    fn of_signal(signal: SignalId, heading: String, sim: &Sim) -> Self {
        Self { topic: Topic::Other, heading, close_up: Some(CloseUp::Signal(sim.words().signal(signal).to_owned())) }
    }
}

/// What a move is about, or `None` if it is too slight for a scene, as silencing a buzzer or a stray press is.
pub fn subject_of_move(made: &RunMove, sim: &Sim) -> Option<SceneSubject> {
    let events = || made.events.iter().map(|event| &event.what);
    if events().any(|event| matches!(event, EventKind::Panel(PanelEvent::Refused(_)))) {
        return Some(SceneSubject::plain(Topic::Other, tr!("demonstration_scene-refused")));
    }
    let has_effect = events().any(|event| matches!(event, EventKind::Interlocking(_)));
    let mut operations = made.operations.iter().filter(|_| has_effect);
    (operations.find_map(|&(_, operation)| subject_of_operation(operation, sim)))
        .or_else(|| events().find_map(|event| subject_of_effect(event, sim)))
        .or_else(|| made.timed_actions.iter().find_map(|timed_action| subject_of_action(&timed_action.action, sim)))
}

fn subject_of_operation(operation: Operation, sim: &Sim) -> Option<SceneSubject> {
    let words = sim.words();
    let (signal, heading) = match operation {
        Operation::SetPoint(point, lie) => {
            let point = words.point(point);
            let heading = tr!("demonstration_scene-sets-point", point, lie = lie.name());
            return Some(SceneSubject {
                topic: Topic::Points,
                heading,
                close_up: Some(CloseUp::Point(point.to_owned())),
            });
        }
        Operation::GiveKey(key) => {
            return Some(SceneSubject::plain(Topic::Other, tr!("demonstration_scene-gives-key", key = words.key(key))));
        }
        Operation::TakeOff(id, line) if sim.station().signals[id].kind == SignalKind::CallingOn => {
            (id, tr!("demonstration_scene-calls-on", signal = words.signal(id), line = words.line(line)))
        }
        Operation::TakeOff(id, line) => {
            (id, tr!("demonstration_scene-takes-off", signal = words.signal(id), line = words.line(line)))
        }
        Operation::PutBack(id) => (id, tr!("demonstration_scene-puts-back", signal = words.signal(id))),
        Operation::Cancel(id) => (id, tr!("demonstration_scene-cancels", signal = words.signal(id))),
        Operation::FinishCancel(id, _) => {
            (id, tr!("demonstration_scene-finishes-cancelling", signal = words.signal(id)))
        }
        Operation::CancelCallingOn(id, _) => (id, tr!("demonstration_scene-cancels-calling-on")),
        _ => return None,
    };
    Some(SceneSubject::of_signal(signal, heading, sim))
}

/// The subject of a move that is known best by what it brings about.
fn subject_of_effect(event: &EventKind, sim: &Sim) -> Option<SceneSubject> {
    let words = sim.words();
    let (topic, heading) = match *event {
        EventKind::Field(FieldEvent::Appeared { ref train, placement }) => match placement {
            Placement::Stabled(_) => (Topic::Circumstances, tr!("demonstration_scene-stabled", train)),
            Placement::Standing(_, at) => {
                (Topic::Other, tr!("demonstration_scene-waits-at", train, signal = words.signal(at)))
            }
            Placement::Approaching(..) => (Topic::Other, tr!("demonstration_scene-approaches", train)),
        },
        EventKind::Field(FieldEvent::Failed(_)) => (Topic::Circumstances, tr!("demonstration_scene-failure")),
        EventKind::Field(FieldEvent::Repaired(_)) => (Topic::Other, tr!("demonstration_scene-repair")),
        EventKind::Office(OfficeEvent::Wrote { book, .. } | OfficeEvent::Struck { book, .. }) => {
            return SceneSubject::of_topic(Topic::Register(book), sim);
        }
        EventKind::Panel(PanelEvent::Asked(
            Request::FreeSubRoute(_) | Request::FreeOverlap(_) | Request::ResetAxleCounter(_),
        )) => (Topic::Other, tr!("demonstration_scene-emergency-operation")),
        _ => return None,
    };
    Some(SceneSubject::plain(topic, heading))
}

fn subject_of_action(action: &Action, sim: &Sim) -> Option<SceneSubject> {
    let topic = match action {
        Action::Collar(_) => Topic::Collars,
        Action::Block(neighbour, _) => Topic::Block(*neighbour),
        Action::Ask(_) | Action::Reply(..) => Topic::Talk,
        Action::Say(speaker, _) => {
            let heading = tr!("demonstration_scene-speaks", speaker = sim.words().person(speaker));
            return Some(SceneSubject::plain(Topic::Talk, heading));
        }
        Action::Field(Order::Halt(train) | Order::Proceed(train) | Order::Reverse(train) | Order::Couple(train)) => {
            return Some(SceneSubject::plain(Topic::Other, tr!("demonstration_scene-orders", train)));
        }
        Action::Field(Order::StartGenerator(_) | Order::StopGenerator(_) | Order::ChangeOver(_)) => {
            return Some(SceneSubject::plain(Topic::Other, tr!("demonstration_scene-power")));
        }
        Action::Field(Order::Book(..)) => return None,
        Action::Field(_) => Topic::Circumstances,
        _ => return None,
    };
    SceneSubject::of_topic(topic, sim)
}

/// What a happening is about, if it is a train's movement or the end of a wait.
pub fn subject_of_happening(event: &EventKind, sim: &Sim) -> Option<(Weight, SceneSubject)> {
    let words = sim.words();
    let (weight, heading) = match *event {
        EventKind::Field(FieldEvent::Appeared { ref train, placement: Placement::Approaching(..) }) => {
            (Weight::Beginning, tr!("demonstration_scene-approaches", train))
        }
        EventKind::Field(FieldEvent::Started(ref train)) => {
            (Weight::Beginning, tr!("demonstration_scene-starts", train))
        }
        EventKind::Field(
            FieldEvent::Passed { ref train, signal } | FieldEvent::PassedAtDanger { ref train, signal },
        ) => (Weight::Progress, tr!("demonstration_scene-passes", train, signal = words.signal(signal))),
        EventKind::Field(FieldEvent::Stopped { ref train, .. } | FieldEvent::RanIntoSandHump(ref train)) => {
            (Weight::Conclusion, tr!("demonstration_scene-stops", train))
        }
        EventKind::Field(FieldEvent::Coupled { ref train, ref to }) => {
            (Weight::Conclusion, tr!("demonstration_scene-couples", train, other = to))
        }
        EventKind::Field(FieldEvent::Gone(ref train)) => (Weight::Conclusion, tr!("demonstration_scene-leaves", train)),
        EventKind::Interlocking(InterlockingEvent::SignalShows { signal, aspect })
            if aspect.is_off() && sim.station().signals[signal].kind == SignalKind::CallingOn =>
        {
            (Weight::Conclusion, tr!("demonstration_scene-comes-off", signal = words.signal(signal)))
        }
        _ => return None,
    };
    Some((weight, SceneSubject::plain(Topic::Train(weight), heading)))
}

/// The sentence that an event adds to the caption of a scene on this topic, if it is worth one.
pub fn sentence_for(event: &EventKind, topic: Option<Topic>, sim: &Sim) -> Option<String> {
    use InterlockingEvent as Locking;
    let is_worth_it = match *event {
        EventKind::Acted(ref action) => matches!(action, Action::Collar(_)) || !is_done_by_hand(action),
        EventKind::Field(FieldEvent::Whistled { .. }) | EventKind::Impossible(_) => false,
        EventKind::Field(_) => true,
        EventKind::Interlocking(Locking::SignalShows { signal, aspect }) => {
            aspect.is_off() && sim.station().signals[signal].kind != SignalKind::Distant
        }
        EventKind::Interlocking(
            Locking::PointCalled { .. }
            | Locking::SectionFreed { .. }
            | Locking::RouteFreed { by: Release::Train, .. }
            | Locking::OverlapFreed { .. }
            | Locking::CancellationReady(_),
        ) => false,
        EventKind::Interlocking(_) => true,
        EventKind::Panel(event) => matches!(event, PanelEvent::Refused(_) | PanelEvent::AlarmSounds(_)),
        // What is said is shown over the field in any case.
        EventKind::Office(OfficeEvent::Said(..)) => topic == Some(Topic::Talk),
        EventKind::Office(_) => false,
        EventKind::Block(_) => matches!(topic, Some(Topic::Block(_))),
    };
    sim.words().event(event).filter(|_| is_worth_it)
}
