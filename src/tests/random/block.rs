//! Random hands on the bells and instruments. Who is in each section is told from the field alone.

use std::sync::Arc;

use crate::authoring::check::{Operator, SHIFT};
use crate::basics::units::{Tick, Ticks};
use crate::railway::block::{
    Advice, Beats, BlockAction, Blunder, Code, Indication, Milestone, Mishap, PhoneMessage, PushButton,
};
use crate::railway::field::{Defect, FieldEvent, Order, Placement, TrainKind, TrainName};
use crate::railway::script::{Operation, Player, PlayerStatus, Step};
use crate::railway::sim::{Action, Event, EventKind, Setup, Sim, Switched};
use crate::railway::station::{Circuits, Direction, Lines, PanelType, SignalKind, Station};
use crate::tests::built_in;
use crate::tests::determinism::follow_the_long_way;

/// A train runs for this long out of sight of both stations.
const UNSEEN: Ticks = Ticks::seconds(180);

fn next_steps(operator: &mut Operator, sim: &Sim) -> Option<Vec<Step>> {
    let (station, field) = (sim.station(), sim.field());
    let id = operator.pick(station.neighbours.indices())?;
    let ends = &station.neighbours[id];
    let names = field.trains().iter().map(|train| &train.name).chain(field.expected().map(|(name, _)| name));
    let names: Vec<TrainName> = names.cloned().collect();
    let train = operator.pick(names.clone());
    let act = |act| Action::Block(id, act);
    let action = match operator.pick(0..100)? {
        0..3 if names.len() < 3 => {
            let kind = operator.pick(TrainKind::ALL)?;
            Action::Field(Order::BringIn(sim.fresh_name(kind), Placement::Approaching(kind, ends.first_stop_signal)))
        }
        0..14 => return operator.set_route(sim),
        14..16 => return operator.take_back(sim),
        16..24 => {
            let line = station.routes[station.signals[ends.last_stop_signal].routes[0]].line;
            return Some(vec![Step::Do(Operation::TakeOff(ends.last_stop_signal, line))]);
        }
        24..30 => {
            let signal =
                operator.pick(station.signals.indices().filter(|&signal| station.signals[signal].kind.is_stop()))?;
            return (!field.lineside().aspects[signal].is_off()).then(|| vec![Step::Do(Operation::PutBack(signal))]);
        }
        30..33 => act(BlockAction::Ring(
            operator.pick(Code::ALL.map(Code::beats).into_iter().chain([Beats { first: 7, after_pause: 0 }]))?,
        )),
        33..36 => act(BlockAction::Handle(operator.pick([
            Indication::LineClosed,
            Indication::LineClear,
            Indication::TrainOnLine,
        ])?)),
        36..39 => act(BlockAction::Push(operator.pick([
            PushButton::TrainGoingTo,
            PushButton::LineClosed,
            PushButton::Cancel,
        ])?)),
        39..42 => act(BlockAction::Phone(operator.pick([
            PhoneMessage::AskLineClear(train?),
            PhoneMessage::ReadBack(None),
            PhoneMessage::GiveNumber,
            PhoneMessage::Refuse,
            PhoneMessage::Holding,
        ])?)),
        42 => Action::Blunder(id, operator.pick([Blunder::Garbles(1), Blunder::MisreadsNumber])?),
        _ if sim.block().link(id).is_suspended => act(BlockAction::Ring(Code::Testing.beats())),
        _ => {
            let coming = sim.block().link(id).coming.as_ref().map(|coming| (coming.train.clone(), Milestone::Closed));
            let towards = station.signals[ends.last_stop_signal].towards;
            let ours = field
                .trains()
                .iter()
                .filter(|train| train.towards == towards)
                .map(|train| (train.name.clone(), Milestone::LineClear));
            let (train, aim) = operator.pick(ours.chain(coming).chain([(TrainName::new("any"), Milestone::Closed)]))?;
            let Advice::Do(advised) = sim.advise(id, &train, aim) else { return None };
            act(advised)
        }
    };
    Some(vec![Step::Act(action)])
}

/// A section, as the side that it is on and, on a double line, its direction of running.
type Section = (Direction, Option<Direction>);

/// Each train's time in a section: from our last stop signal on, or up to our first.
fn occupations(events: &[Event], station: &Station) -> Vec<(Section, Tick, Tick)> {
    let is_double = station.neighbours.iter().all(|ends| ends.lines == Lines::Double);
    let when = |wanted: &dyn Fn(&FieldEvent) -> bool| {
        events
            .iter()
            .find(|event| matches!(&event.what, EventKind::Field(event) if wanted(event)))
            .map(|event| event.at)
    };
    let end = events.last().map_or(Tick::START, |event| event.at);
    let occupation = |event: &Event| match &event.what {
        EventKind::Field(FieldEvent::Passed { train, signal })
            if station.signals[*signal].kind == SignalKind::AdvancedStarter =>
        {
            let (towards, gone) =
                (station.signals[*signal].towards, when(&|event| *event == FieldEvent::Gone(train.clone())));
            Some(((towards, is_double.then_some(towards)), event.at, gone.unwrap_or(end) + UNSEEN))
        }
        EventKind::Field(FieldEvent::Appeared { train, placement: Placement::Approaching(_, home) }) => {
            let passed = when(
                &|event| matches!(event, FieldEvent::Passed { train: name, signal } if name == train && station.post_of(*signal) == *home),
            );
            let towards = station.signals[*home].towards;
            Some((
                (towards.opposite(), is_double.then_some(towards)),
                event.at.earlier_by(UNSEEN),
                passed.unwrap_or(end),
            ))
        }
        _ => None,
    };
    events.iter().filter_map(occupation).collect()
}

/// Returns how many trains were in a section, and how many pairs shared one.
fn operate(station: &Arc<Station>, seed: u64, block: Switched) -> (usize, usize) {
    let mut sim = Sim::new(Setup {
        seed,
        ..Setup::new(station.clone(), Some(PanelType::ALL[seed as usize % 3]), Some(Circuits::New))
    });
    let mut operator = Operator::new(seed, station.clone());
    sim.act(&Action::BlockWorking(block));
    while sim.now().since(Tick::START) < SHIFT {
        let steps = next_steps(&mut operator, &sim).into_iter().flatten().chain([Step::Wait(Ticks(15))]);
        let mut player = Player::new(steps.collect());
        while player.tick(&mut sim) == Ok(PlayerStatus::Playing) {}
    }
    let all = occupations(&sim.take_events(), station);
    let shared = |(index, one): (usize, &(Section, Tick, Tick))| {
        all[..index].iter().filter(|other| other.0 == one.0 && other.1 < one.2 && one.1 < other.2).count()
    };
    (all.len(), all.iter().enumerate().map(shared).sum())
}

#[test]
fn two_trains_are_never_signalled_into_one_section() {
    for station in ["lpi", "crossing"].map(built_in) {
        let runs: Vec<_> = (0..24).map(|seed| operate(&station, seed, Switched::On)).collect();
        assert!(runs.iter().all(|&(_, shared)| shared == 0), "{}: {runs:?}", station.name);
        assert!(runs.iter().map(|(trains, _)| trains).sum::<usize>() > 4 * runs.len(), "{}: {runs:?}", station.name);
        assert!((0..6).any(|seed| operate(&station, seed, Switched::Off).1 > 0), "the check must be able to fail");
    }
}

/// Something that goes wrong with a train or a neighbour, and that sets one of block working's timers going.
fn trouble(operator: &mut Operator, sim: &Sim) -> Option<Action> {
    let field = sim.field();
    let names = field.trains().iter().map(|train| &train.name).chain(field.expected().map(|(name, _)| name));
    let (id, train) = (operator.pick(sim.station().neighbours.indices())?, operator.pick(names.cloned())?);
    let mishaps = [
        Mishap::Stalls(Ticks::seconds(25 * 60)),
        Mishap::Detained(Ticks::seconds(200)),
        Mishap::NoVhf,
        Mishap::SeenInRear(Defect::NoTailLamp),
    ];
    let others = [
        Action::Blunder(id, Blunder::DoubtsSection),
        Action::Blunder(id, Blunder::MisreadsNumber),
        Action::Block(id, BlockAction::Ring(Code::StopAndExamine.beats())),
    ];
    operator.pick(mishaps.map(|mishap| Action::Mishap(train.clone(), mishap)).into_iter().chain(others))
}

#[test]
fn the_shortcuts_over_quiet_ticks_change_no_event_of_block_working() {
    for (seed, name) in (0..16).zip(["lpi", "crossing"].into_iter().cycle()) {
        let station = built_in(name);
        let setup = Setup { seed, ..Setup::new(station.clone(), Some(PanelType::ALL[seed as usize % 3]), None) };
        let (mut quick, mut long) = (Sim::new(setup.clone()), Sim::new(setup));
        let mut operator = Operator::new(seed, station);
        quick.act(&Action::BlockWorking(Switched::On));
        for round in 1..900 {
            let trouble = trouble(&mut operator, &quick).filter(|_| round % 25 == 0).map(Step::AtOnce);
            // A long pause lets the neighbour's patience and the instrument's timers run out.
            let pause = Step::Wait(if round % 30 == 0 { Ticks::seconds(400) } else { Ticks(25) });
            let steps = next_steps(&mut operator, &quick).into_iter().flatten().chain(trouble).chain([pause]);
            let mut player = Player::new(steps.collect());
            while player.tick(&mut quick) == Ok(PlayerStatus::Playing) {
                player.skip_quiet_ticks(&mut quick);
            }
        }
        let events = quick.take_events();
        follow_the_long_way(&mut long, &events, quick.now());
        let is_possible = |event: &&Event| !matches!(event.what, EventKind::Impossible(_));
        assert!(events.iter().filter(is_possible).eq(long.take_events().iter().filter(is_possible)), "{name}, {seed}");
        assert!(quick.block().links().eq(long.block().links()), "{name}, {seed}");
    }
}
