//! One action of the instructor, given to trainees who may be at different stations.

use crate::basics::source::Source;
use crate::railway::field::{Order, Placement, stabling_room};
use crate::railway::script::{Resolver, Step, WrittenStep, spell_any};
use crate::railway::sim::{Action, Sim};

/// The action that does at `target` what `action` does at `model`. It is `None` if that cannot be done there.
///
/// Gear is matched by its name. A train comes from the same side, under a name that is free at `target`.
pub fn action_at(target: &Sim, action: &Action, model: &Sim) -> Option<Action> {
    let station = target.station();
    match action {
        Action::Field(Order::BringIn(_, Placement::Approaching(kind, signal))) => {
            let wanted = &model.station().signals[*signal];
            let same_side = || station.entrances().filter(|&other| station.signals[other].towards == wanted.towards);
            let entrance =
                same_side().find(|&other| station.signals[other].name == wanted.name).or(same_side().next())?;
            Some(Action::Field(Order::BringIn(target.fresh_name(*kind), Placement::Approaching(*kind, entrance))))
        }
        Action::Field(Order::BringIn(name, _)) if target.field().knows(name) => None,
        Action::Field(Order::Remove(name) | Order::GiveDefect(name, _)) | Action::Mishap(name, _)
            if !target.field().knows(name) =>
        {
            None
        }
        Action::Blunder(..) | Action::Mishap(..) if !target.block().is_on() => None,
        _ => by_names(target, action, model).filter(|action| match *action {
            Action::Field(Order::BringIn(_, Placement::Stabled(track))) => stabling_room(station, track).is_some(),
            _ => true,
        }),
    }
}

fn by_names(target: &Sim, action: &Action, model: &Sim) -> Option<Action> {
    let written: WrittenStep = Source::new("", spell_any(action, model.station())?).parse().ok()?;
    match Resolver::new(target.station(), target.setup().panel_type).knowing_every_train().step(&written) {
        Ok(Step::Act(action)) => Some(action),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::railway::field::{Arrangement, Fault, Persistence, TrainKind, TrainName, Trigger};
    use crate::railway::sim::Setup;
    use crate::tests::{built_in, lpi};

    fn sims() -> [Sim; 2] {
        [lpi(), built_in("junction")].map(|station| Sim::new(Setup::new(station, None, None)))
    }

    #[test]
    fn a_fault_reaches_only_the_stations_that_have_gear_of_that_name() {
        let [wayside, junction] = sims();
        let fail = |signal| {
            let fault = Fault::Signal(signal);
            Action::Field(Order::Fail(Arrangement {
                fault,
                trigger: Trigger::Now,
                persistence: Persistence::Permanent,
            }))
        };
        let mut missed = 0;
        for (id, signal) in junction.station().signals.iter_enumerated() {
            let namesake = wayside.station().signals.iter_enumerated().find(|(_, other)| other.name == signal.name);
            let found = action_at(&wayside, &fail(id), &junction);
            assert!(found.is_none() || found == namesake.map(|(id, _)| fail(id)), "{}", signal.name);
            missed += usize::from(found.is_none());
        }
        assert!((1..junction.station().signals.len()).contains(&missed), "{missed}");
    }

    #[test]
    fn a_train_comes_from_the_same_side_under_a_free_name() {
        let [mut wayside, junction] = sims();
        for signal in junction.station().entrances() {
            let placement = Placement::Approaching(TrainKind::ALL[0], signal);
            let sent = action_at(&wayside, &Action::Field(Order::BringIn(TrainName::new("A"), placement)), &junction);
            let Some(Action::Field(Order::BringIn(name, Placement::Approaching(_, entrance)))) = &sent else {
                panic!("{sent:?}");
            };
            assert!(!wayside.field().knows(name));
            assert_eq!(wayside.station().signals[*entrance].towards, junction.station().signals[signal].towards);
            sent.iter().for_each(|action| wayside.act(action));
        }
        assert_eq!(action_at(&wayside, &Action::Field(Order::Remove(TrainName::new("A"))), &junction), None);
    }
}
