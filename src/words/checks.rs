//! Why a script's check failed.

use super::Words;
use super::events::{alarm_name, aspect_shown};
use crate::field::AccidentKind;
use crate::script::Failure;
use crate::sim::Condition;

impl Words<'_> {
    pub fn failure(&self, failure: &Failure) -> String {
        match failure {
            Failure::NotSo(condition) => format!("expected that {}", self.condition(condition)),
            Failure::TimedOut(condition, time) => format!("expected within {time} that {}", self.condition(condition)),
            Failure::BrokeAfter(condition, time) => {
                format!("expected throughout that {}, which held for only {time}", self.condition(condition))
            }
            Failure::Impossible(impossible) => impossible.to_string(),
        }
    }

    fn condition(&self, condition: &Condition) -> String {
        match condition {
            Condition::Off(signal) => format!("{} is off", self.signal(*signal)),
            Condition::Aspect(signal, aspect) => format!("{} {}", self.signal(*signal), aspect_shown(*aspect)),
            Condition::Shows(track, strip) => format!("track {} shows {}", self.track(*track), strip.name()),
            Condition::Lies(point, lie) => format!("point {} lies {}", self.point(*point), lie.name()),
            Condition::Locked(point) => format!("point {} is locked", self.point(*point)),
            Condition::Counter(group, steps) => {
                format!("the {} counter has risen by {steps}", group.marking(self.face))
            }
            Condition::Sounding(alarm) => format!("{} sounds", alarm_name(*alarm)),
            Condition::Standing(train, track) => format!("{train} stands on {}", self.track(*track)),
            Condition::Coupled(one, other) => format!("{one} is coupled to {other}"),
            Condition::Gone(train) => format!("{train} has left"),
            Condition::Unsealed(group) => format!("{} is unsealed", group.marking(self.face)),
            Condition::Accident(kind) => {
                let deed = match kind {
                    AccidentKind::TwoRoutes => "taken two routes",
                    AccidentKind::MovingBlades => "met moving blades",
                    AccidentKind::RunThrough => "run through a point",
                    AccidentKind::Collision => "collided",
                };
                format!("a train has {deed}")
            }
            Condition::Safe => "there has been no accident".to_owned(),
            Condition::Not(opposite) => format!("it is not so that {}", self.condition(opposite)),
        }
    }
}
