//! The plain sentences that an instructor chooses from: things to stage, triggers, goals and prohibitions.

use super::document::{DrillDocument, StepList};
use super::sample::DrillSample;
use super::staging::DrillTrain;
use super::{Aim, Prohibition, StagedThing};
use crate::basics::units::Ticks;
use crate::railway::block::{Blunder, Milestone, Mishap};
use crate::railway::controls::Group;
use crate::railway::field::{
    BookedStop, Booking, Defect, Fault, Gear, Order, Placement, TrainKind, TrainName, WorkKind, stabling_room,
};
use crate::railway::office::Book;
use crate::railway::script::Operation;
use crate::railway::sim::{Action, Condition, Switched};
use crate::railway::station::{KeyId, Lie, LineId, PointId, SignalId, SignalKind, Station};
use crate::text::{capitalised, tr};

/// Some choices of one kind, each with its sentence.
#[derive(Clone, Debug)]
pub struct ChoiceGroup<T> {
    pub title: String,
    pub choices: Vec<(String, T)>,
}

/// What can be chosen for one drill, given its station and the trains and faults that it has so far.
pub struct DrillChoices {
    sample: DrillSample,
    trains: Vec<DrillTrain>,
    staged: Vec<Action>,
}

fn groups<T>(lists: Vec<(String, Vec<T>)>, sentence: impl Fn(&T) -> String) -> Vec<ChoiceGroup<T>> {
    let group = |(title, choices): (String, Vec<T>)| ChoiceGroup {
        title,
        choices: choices.into_iter().map(|choice| (sentence(&choice), choice)).collect(),
    };
    lists.into_iter().filter(|(_, choices)| !choices.is_empty()).map(group).collect()
}

/// Every one of `firsts` with every one of `seconds`.
fn pairs<A: Clone, B: Clone, T>(firsts: &[A], seconds: &[B], make: impl Fn(A, B) -> T) -> Vec<T> {
    let with_each = |first: &A| seconds.iter().map(|second| make(first.clone(), second.clone())).collect::<Vec<T>>();
    firsts.iter().flat_map(with_each).collect()
}

fn each<A: Clone, T>(items: &[A], make: impl Fn(A) -> T) -> Vec<T> {
    items.iter().cloned().map(make).collect()
}

fn order(order: Order) -> StagedThing {
    StagedThing::Act(Action::Field(order))
}

impl DrillChoices {
    pub fn of(document: &DrillDocument) -> Self {
        let sample = document.sample();
        Self { trains: document.trains(&sample), staged: document.staged_actions(&sample), sample }
    }

    fn station(&self) -> &Station {
        &self.sample.station
    }

    fn lines(&self) -> Vec<LineId> {
        self.station().lines.indices().filter(|&line| self.station().is_berthing_line(line)).collect()
    }

    fn signals(&self, suits: impl Fn(SignalKind) -> bool) -> Vec<SignalId> {
        self.station().signals.indices().filter(|&signal| suits(self.station().signals[signal].kind)).collect()
    }

    fn worked_signals(&self) -> Vec<SignalId> {
        self.signals(|kind| kind != SignalKind::Distant)
    }

    fn points(&self) -> Vec<PointId> {
        self.station().motor_points().collect()
    }

    fn keys(&self) -> Vec<KeyId> {
        self.station().keys.indices().collect()
    }

    fn crewed_trains(&self) -> Vec<TrainName> {
        self.trains.iter().filter(|train| train.kind.is_some()).map(|train| train.name.clone()).collect()
    }

    /// A name that no train of the drill has. The first are those of the first variant, so that they can vary.
    fn fresh_name(&self, kind: Option<TrainKind>) -> TrainName {
        let name = |count: usize| match (kind, count) {
            (Some(TrainKind::Passenger), 1) => "12701".to_owned(),
            (Some(TrainKind::Passenger), 2) => "17201".to_owned(),
            (Some(TrainKind::Passenger), _) => (18_500 + count).to_string(),
            (Some(TrainKind::Goods), 1) => "G401".to_owned(),
            (Some(TrainKind::Goods), _) => format!("G{}", 600 + count),
            (Some(TrainKind::LightEngine), _) => format!("LE{count}"),
            (None, _) => format!("RAKE{count}"),
        };
        let is_free = |name: &String| self.trains.iter().all(|train| !train.name.as_str().eq_ignore_ascii_case(name));
        TrainName::new(&(1..=self.trains.len() + 1).map(name).find(is_free).unwrap_or_default())
    }

    /// What can be added to a list. `faults` are the station's faults, under the titles of their kinds.
    pub fn staging(&self, list: StepList, faults: Vec<(String, Vec<Fault>)>) -> Vec<ChoiceGroup<StagedThing>> {
        let (station, lines, trains) = (self.station(), self.lines(), self.crewed_trains());
        let bring = |kind, placement| order(Order::BringIn(self.fresh_name(kind), placement));
        let entrances: Vec<SignalId> = station.entrances().collect();
        let coming = pairs(&entrances, &TrainKind::ALL, |at, kind| bring(Some(kind), Placement::Approaching(kind, at)));
        let starters = self.signals(|kind| kind == SignalKind::Starter);
        let standing = pairs(&starters, &TrainKind::ALL, |at, kind| bring(Some(kind), Placement::Standing(kind, at)));
        let berths = lines.iter().map(|&line| station.lines[line].track);
        let roomy = berths.filter(|&track| stabling_room(station, track).is_some());
        let book =
            |train, (line, stop)| order(Order::Book(train, Booking { line: Some(line), stop: Some(stop), to: None }));
        let stops = pairs(&lines, &[BookedStop::Stops, BookedStop::RunsThrough], |line, stop| (line, stop));
        let (coming, repair) = (
            (tr!("drill_choice-train-comes"), coming),
            (
                tr!("drill_choice-line-under-repair"),
                pairs(&lines, &WorkKind::ALL, |it, kind| order(Order::BeginWork(it, kind))),
            ),
        );
        let mut lists = match list {
            StepList::Scene => {
                vec![repair, (tr!("drill_choice-line-blocked"), each(&lines, StagedThing::BlockLine)), coming]
            }
            StepList::Happenings => vec![coming, repair],
        };
        lists.extend([
            (tr!("drill_choice-train-stands"), standing),
            (tr!("drill_choice-stabled"), roomy.map(|track| bring(None, Placement::Stabled(track))).collect()),
            (tr!("drill_choice-booking"), pairs(&trains, &stops, book)),
        ]);
        if list == StepList::Scene {
            let set_point = |point, lie| StagedThing::Work(Operation::SetPoint(point, lie));
            lists.push((tr!("drill_choice-points"), pairs(&self.points(), &Lie::ALL, set_point)));
        }
        lists.extend(faults.into_iter().map(|(title, faults)| (title, each(&faults, |it| order(Order::fail(it))))));
        lists.extend([
            (tr!("drill_choice-put-right"), self.repairs()),
            (tr!("drill_choice-notice"), self.notices()),
            (tr!("drill_choice-neighbours"), self.neighbours()),
            (tr!("drill_choice-train-trouble"), self.train_troubles()),
        ]);
        groups(lists, |staging| staging.sentence(self.sample.words()))
    }

    fn repairs(&self) -> Vec<StagedThing> {
        let repairs = self.staged.iter().filter_map(|action| match *action {
            Action::Field(Order::Fail(arrangement)) => Some(order(Order::Repair(arrangement.fault))),
            Action::Field(Order::BeginWork(line, _)) => Some(order(Order::EndWork(line))),
            _ => None,
        });
        repairs.collect()
    }

    fn notices(&self) -> Vec<StagedThing> {
        let gear =
            self.points().into_iter().map(Gear::Point).chain(self.worked_signals().into_iter().map(Gear::Signal));
        gear.map(|gear| StagedThing::Act(Action::GiveNotice(gear))).collect()
    }

    fn neighbours(&self) -> Vec<StagedThing> {
        let neighbours: Vec<_> = self.station().neighbours.indices().collect();
        let last_signals = self.signals(|kind| kind == SignalKind::AdvancedStarter);
        let blunders = [Blunder::Garbles(1), Blunder::Garbles(2), Blunder::MisreadsNumber, Blunder::DoubtsSection];
        let actions = [
            vec![Action::BlockWorking(Switched::On), Action::Traffic(Switched::On), Action::Traffic(Switched::Off)],
            each(&last_signals, Action::WithholdLineClear),
            each(&last_signals, Action::GrantLineClear),
            pairs(&neighbours, &blunders, Action::Blunder),
        ];
        actions.into_iter().flatten().map(StagedThing::Act).collect()
    }

    fn train_troubles(&self) -> Vec<StagedThing> {
        let trains = self.crewed_trains();
        let (stall, detention) = (Ticks::seconds(40 * 60), Ticks::seconds(10 * 60));
        let mishaps =
            [Mishap::Stalls(stall), Mishap::Detained(detention), Mishap::SeenInRear(Defect::Fire), Mishap::NoVhf];
        let mut troubles = pairs(&trains, &Defect::ALL, |train, defect| order(Order::GiveDefect(train, defect)));
        troubles.extend(pairs(&trains, &mishaps, |train, mishap| StagedThing::Act(Action::Mishap(train, mishap))));
        troubles
    }

    /// The things that can come true. They serve as triggers, and as further parts of a goal.
    pub fn conditions(&self) -> Vec<ChoiceGroup<Condition>> {
        groups(self.condition_lists(), |condition| {
            capitalised(&tr!("drill_making-statement", condition = self.sample.words().condition(condition)))
        })
    }

    fn condition_lists(&self) -> Vec<(String, Vec<Condition>)> {
        let (station, trains, signals) = (self.station(), self.crewed_trains(), self.worked_signals());
        let not = |condition| Condition::Not(Box::new(condition));
        let tracks: Vec<_> = station.tracks.indices().collect();
        let mut stopping = each(&self.lines(), |line| station.lines[line].track);
        stopping.extend(station.entrances().filter_map(|signal| station.track_in_rear(signal)));
        let (neighbours, points, keys): (Vec<_>, _, _) =
            (station.neighbours.indices().collect(), self.points(), self.keys());
        let stages = pairs(&neighbours, &[Milestone::LineClear, Milestone::OnLine, Milestone::Closed], |a, b| (a, b));
        vec![
            (tr!("drill_choice-train-stops"), pairs(&trains, &stopping, Condition::Standing)),
            (tr!("drill_choice-train-enters"), pairs(&trains, &tracks, Condition::OnTrack)),
            (tr!("drill_choice-train-leaves"), each(&trains, Condition::Gone)),
            (tr!("drill_choice-signal-off"), each(&signals, Condition::Off)),
            (tr!("drill_choice-route-locked"), each(&signals, Condition::RouteLocked)),
            (tr!("drill_choice-route-free"), each(&signals, |signal| not(Condition::RouteLocked(signal)))),
            (tr!("drill_choice-points"), pairs(&points, &Lie::ALL, Condition::Lies)),
            (tr!("drill_choice-collars"), each(&self.lines(), Condition::LineCollared)),
            (
                tr!("drill_choice-keys-and-clamps"),
                [each(&keys, Condition::KeyOut), each(&points, Condition::Clamped), vec![Condition::PanelLocked]]
                    .concat(),
            ),
            (
                tr!("drill_choice-block-working"),
                pairs(&trains, &stages, |train, (neighbour, stage)| Condition::Reached(neighbour, train, stage)),
            ),
        ]
    }

    pub fn aims(&self) -> Vec<ChoiceGroup<Aim>> {
        let (trains, lines, signals) = (self.crewed_trains(), self.lines(), self.worked_signals());
        let stabled: Vec<TrainName> =
            self.trains.iter().filter(|it| it.kind.is_none()).map(|it| it.name.clone()).collect();
        let sent_on = [
            each(&trains, Aim::SendOn),
            pairs(&trains, &lines, Aim::SendOnBy),
            pairs(&trains, &lines, Aim::ReceiveAndSendOn),
        ];
        let other = self.condition_lists().into_iter().flat_map(|(_, conditions)| conditions).filter(|condition| {
            matches!(condition, Condition::KeyOut(_) | Condition::Clamped(_) | Condition::Reached(..))
        });
        let couplings = pairs(&trains, &stabled, Condition::Coupled);
        let lists = vec![
            (tr!("drill_choice-receive"), pairs(&trains, &lines, Aim::Receive)),
            (tr!("drill_choice-run-through"), pairs(&trains, &lines, Aim::RunThrough)),
            (tr!("drill_choice-send-on"), sent_on.concat()),
            (tr!("drill_choice-collars"), each(&lines, Aim::Collar)),
            (tr!("drill_choice-signals"), [each(&signals, Aim::TakeOff), each(&signals, Aim::FreeRoute)].concat()),
            (tr!("drill_choice-points"), pairs(&self.points(), &Lie::ALL, Aim::SetPoint)),
            (tr!("drill_choice-registers"), each(&Book::ALL, Aim::WriteIn)),
            (tr!("drill_choice-other"), couplings.into_iter().chain(other).map(Aim::Reach).collect()),
        ];
        groups(lists, |aim| aim.sentence(self.sample.words()))
    }

    pub fn prohibitions(&self) -> Vec<ChoiceGroup<Prohibition>> {
        let (station, trains) = (self.station(), self.crewed_trains());
        let stops = self.signals(SignalKind::is_stop).into_iter();
        let stops: Vec<_> = stops.filter_map(|signal| Some((signal, station.track_in_rear(signal)?))).collect();

        let sealed = [Group::Ewn, Group::Euyn].into_iter().map(Prohibition::Unseal);
        let keys = each(&self.keys(), |key| Prohibition::Reach(Condition::KeyOut(key)));
        let lists = vec![
            (tr!("drill_choice-train-enters-line"), pairs(&trains, &self.lines(), Prohibition::Enter)),
            (
                tr!("drill_choice-train-stops"),
                pairs(&trains, &stops, |train, (signal, track)| Prohibition::StopAt(train, signal, track)),
            ),
            (tr!("drill_choice-train-leaves"), each(&trains, Prohibition::Leave)),
            (tr!("drill_choice-route-locked"), each(&self.worked_signals(), Prohibition::SetRouteFrom)),
            (tr!("drill_choice-points"), pairs(&self.points(), &Lie::ALL, Prohibition::SetPoint)),
            (tr!("drill_choice-seals-and-keys"), sealed.chain(keys).collect()),
        ];
        groups(lists, |prohibition| prohibition.sentence(self.sample.words()))
    }
}
