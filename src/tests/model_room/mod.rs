//! The model room: trainees who are each other's neighbours, and the program that stands in for them.

mod errors;
mod passing_trains;
mod plans;
mod random;
mod relief;

use crate::basics::source::Source;
use crate::basics::units::{Tick, Ticks};
use crate::classroom::model_room::{LinePlan, ModelRoom, SeatId, neighbour_towards};
use crate::railway::block::{BlockNews, Lapse, Link};
use crate::railway::field::{TrainKind, TrainName};
use crate::railway::script::{Cue, Operation, Player, Step};
use crate::railway::sim::{Action, Sim, Worker};
use crate::railway::station::{Direction, Lines, Neighbour, PanelType, SignalId};
use crate::storage::Attempt;
use crate::text::HasWords;
use crate::training::{Author, Breach, DrillMode, ModelStationMaster, StoredAction};

/// The two westernmost seats. X sends trains east to Y.
const X: SeatId = SeatId::new(0);
const Y: SeatId = SeatId::new(1);
const BOTH_LINES: [Lines; 2] = [Lines::Double, Lines::Single];

const fn minutes(minutes: u32) -> Ticks {
    Ticks::seconds(minutes * 60)
}

/// A line with traffic both ways, whose panel types go round in turn, starting where the seed says.
fn busy_plan(count: usize, lines: Lines, seed: u64) -> LinePlan {
    let mut plan = LinePlan::new(count, lines, seed);
    let panel_types = PanelType::ALL.into_iter().cycle().skip(seed as usize % 3);
    plan.stations.iter_mut().zip(panel_types).for_each(|(station, panel)| station.panel = panel);
    plan
}

/// The same line, with no trains but those that a test brings.
fn quiet_plan(count: usize, lines: Lines, seed: u64) -> LinePlan {
    let plan = busy_plan(count, lines, seed);
    LinePlan { minutes_between_eastbound: None, minutes_between_westbound: None, minutes: 480, ..plan }
}

/// A room, with a model trainee at some of its seats. A test plays the other trainees itself.
struct Class {
    room: ModelRoom,
    models: Vec<(SeatId, ModelStationMaster)>,
}

impl Class {
    /// A room with a trainee at every seat, none of whom does anything by himself.
    fn seated(plan: LinePlan) -> Self {
        let mut room = ModelRoom::begin(plan).unwrap();
        room.seats().for_each(|seat| room.set_worker(seat, Worker::Trainee));
        Self { room, models: vec![] }
    }

    fn of_models(plan: LinePlan) -> Self {
        let mut class = Self::seated(plan);
        class.room.seats().for_each(|seat| class.let_model_work(seat));
        class
    }

    /// Two trainees, and the train 101 standing at X's main line starter for Y.
    fn with_train_at_x(lines: Lines, seed: u64) -> Self {
        let mut class = Self::seated(quiet_plan(2, lines, seed));
        class.place(X, "101", TrainKind::Passenger, Direction::Right);
        class
    }

    fn let_model_work(&mut self, seat: SeatId) {
        self.models.push((seat, ModelStationMaster::default()));
    }

    fn sim(&self, seat: SeatId) -> &Sim {
        self.room.run(seat).sim()
    }

    fn ends(&self, seat: SeatId, towards: Direction) -> &Neighbour {
        let station = self.sim(seat).station();
        &station.neighbours[neighbour_towards(station, towards).unwrap()]
    }

    fn link(&self, seat: SeatId, towards: Direction) -> &Link {
        self.sim(seat).block().link(neighbour_towards(self.sim(seat).station(), towards).unwrap())
    }

    /// The starter of the main line, for trains that run this way.
    fn starter(&self, seat: SeatId, towards: Direction) -> SignalId {
        let station = self.sim(seat).station();
        let mut routes = station.signals[self.ends(seat, towards.opposite()).first_stop_signal].routes.iter();
        routes
            .find_map(|&route| station.routes[route].next_signal.filter(|_| !station.routes[route].diverging))
            .unwrap()
    }

    fn signal_name(&self, seat: SeatId, signal: SignalId) -> String {
        self.sim(seat).station().signals[signal].name.clone()
    }

    fn action(&self, seat: SeatId, step: &str) -> Action {
        let stored = StoredAction { at: Tick::START, author: Author::Trainee, step: step.to_owned() };
        stored.resolve(self.sim(seat).setup()).unwrap().action
    }

    fn act(&mut self, seat: SeatId, step: &str) {
        self.room.act(seat, Author::Trainee, &self.action(seat, step)).unwrap();
    }

    fn instruct(&mut self, seat: SeatId, step: &str) {
        self.room.act(seat, Author::Instructor, &self.action(seat, step)).unwrap();
    }

    fn place(&mut self, seat: SeatId, train: &str, kind: TrainKind, towards: Direction) {
        let starter = self.signal_name(seat, self.starter(seat, towards));
        self.instruct(seat, &format!("Place({train:?}, {kind:?}, {starter:?})"));
    }

    /// The name by which X knows Y, or Y knows X.
    fn other(seat: SeatId) -> &'static str {
        if seat == X { "East" } else { "West" }
    }

    fn ring(&mut self, seat: SeatId, beats: &str) {
        self.act(seat, &format!("Bell({:?}, {beats:?})", Self::other(seat)));
    }

    fn say(&mut self, seat: SeatId, message: &str) {
        self.act(seat, &format!("Phone({:?}, {message})", Self::other(seat)));
    }

    fn turn_handle(&mut self, to: &str) {
        self.act(Y, &format!("Handle(\"West\", {to})"));
    }

    fn push(&mut self, seat: SeatId, button: &str) {
        self.act(seat, &format!("BellWith({:?}, {button})", Self::other(seat)));
    }

    /// One of X and Y rings these beats, and the other repeats them.
    fn exchange(&mut self, caller: SeatId, beats: &str) {
        self.ring(caller, beats);
        self.ring(if caller == X { Y } else { X }, beats);
    }

    fn signal(&mut self, caller: SeatId, beats: &str) {
        self.exchange(caller, "1");
        self.exchange(caller, beats);
    }

    /// X takes Line Clear from Y by the rules (BL1, BL2).
    fn take_line_clear(&mut self, train: &str) {
        self.exchange(X, "1");
        self.say(X, &format!("AskLineClear({train:?})"));
        self.say(Y, "GiveNumber");
        self.say(X, "ReadBack");
        match self.room.plan().lines {
            Lines::Single => self.push(X, "TrainGoingTo"),
            Lines::Double => {
                self.exchange(X, "2");
                self.turn_handle("LineClear");
            }
        }
    }

    fn operate(&mut self, seat: SeatId, operation: Operation) {
        let mut player = Player::new([Step::Do(operation)].into());
        loop {
            match player.cue(self.sim(seat)).unwrap() {
                Cue::Act(action) => self.room.act(seat, Author::Trainee, &action).unwrap(),
                Cue::Tick => self.tick(),
                Cue::Finished => return,
            }
        }
    }

    /// Asks for the straight route from a signal. Returns whether the signal came off.
    fn take_off(&mut self, seat: SeatId, signal: SignalId) -> bool {
        let station = self.sim(seat).station();
        let mut routes = station.signals[signal].routes.iter().map(|&route| &station.routes[route]);
        let line = routes.find(|route| !route.diverging).unwrap().line;
        self.operate(seat, Operation::TakeOff(signal, line));
        self.sim(seat).field().lineside().aspects[signal].is_off()
    }

    fn take_off_last_stop_signal(&mut self) -> bool {
        self.take_off(X, self.ends(X, Direction::Right).last_stop_signal)
    }

    /// X signals the train at its starter out, and waits until it has entered the section.
    fn send(&mut self, train: &str) {
        let signals = [self.ends(X, Direction::Right).last_stop_signal, self.starter(X, Direction::Right)];
        signals.into_iter().for_each(|signal| assert!(self.take_off(X, signal), "{}", self.story(X)));
        self.until(minutes(4), |class| class.link(X, Direction::Right).trains_going().any(|it| it.as_str() == train));
        self.put_knobs_back(X, &signals);
    }

    /// Y receives the train on the main line, and waits until it is out of the section.
    fn receive(&mut self, train: &str) {
        let home = self.ends(Y, Direction::Left).first_stop_signal;
        assert!(self.take_off(Y, home), "{}", self.story(Y));
        self.until(minutes(40), |class| class.link(Y, Direction::Left).trains_coming().all(|it| it.as_str() != train));
        self.put_knobs_back(Y, &[home]);
    }

    fn put_knobs_back(&mut self, seat: SeatId, signals: &[SignalId]) {
        for operation in signals.iter().map(|&signal| Operation::PutBack(signal)) {
            if !operation.is_needless(self.sim(seat)) {
                self.operate(seat, operation);
            }
        }
    }

    fn tick(&mut self) {
        self.room.tick();
        for (seat, model) in self.models.iter_mut() {
            if self.room.worker(*seat) == Worker::Trainee {
                for action in model.next_actions(self.room.run(*seat)) {
                    self.room.act(*seat, Author::Trainee, &action).unwrap();
                }
            }
        }
    }

    fn wait(&mut self, span: Ticks) {
        (0..span.0).for_each(|_| self.tick());
    }

    #[track_caller]
    fn until(&mut self, limit: Ticks, is_so: impl Fn(&Self) -> bool) {
        let end = self.room.now() + limit;
        while !is_so(self) {
            let stories = || self.room.seats().map(|seat| self.story(seat)).collect::<Vec<_>>().join("\n\n");
            assert!(self.room.now() < end && !self.room.is_over(), "{:?}\n{}", self.room.sections(), stories());
            self.tick();
        }
    }

    /// Waits until no train is left on the line or at its ends, and every section is closed.
    #[track_caller]
    fn until_line_is_empty(&mut self, limit: Ticks) {
        self.until(limit, |class| {
            class.room.seats().map(|seat| class.sim(seat)).all(|sim| {
                sim.field().trains().is_empty()
                    && sim.field().expected().next().is_none()
                    && sim.block().links().all(|(_, link)| link.going.is_none() && link.coming.is_none())
            })
        });
    }

    /// The last of what has happened at a seat, for the message of a test that fails.
    fn story(&self, seat: SeatId) -> String {
        let (sim, events) = (self.sim(seat), self.room.run(seat).events());
        let lines =
            crate::storage::Attempt::new(self.room.header(seat, "", DrillMode::Practise), self.room.run(seat)).events;
        let latest = lines[lines.len().saturating_sub(30)..].iter().map(|line| format!("{line:?}"));
        let trains: Vec<_> = sim.field().trains().iter().map(|it| (&it.name, it.towards, it.waiting_for())).collect();
        let heading =
            format!("{seat:?} {:?} at {:?}, {} events, {trains:?}", sim.setup().panel_type, sim.now(), events.len());
        [heading].into_iter().chain(latest).collect::<Vec<_>>().join("\n")
    }

    fn breaches(&self, seat: SeatId) -> Vec<Breach> {
        self.room.run(seat).grade().findings.into_iter().map(|finding| finding.breach).collect()
    }

    /// The breaches of the block rules at a seat so far.
    fn lapses(&self, seat: SeatId) -> Vec<Lapse> {
        let findings = self.room.run(seat).findings_so_far().iter();
        findings
            .filter_map(|it| if let Breach::Block(_, _, lapse) = &it.breach { Some(lapse.clone()) } else { None })
            .collect()
    }

    fn has_critical_finding(&self, seat: SeatId) -> bool {
        self.room.run(seat).findings_so_far().iter().any(|finding| finding.critical)
    }

    fn has_logged(&self, seat: SeatId, news: &BlockNews) -> bool {
        self.sim(seat).block().log().iter().any(|(_, event)| event.what == *news)
    }

    #[track_caller]
    fn assert_no_findings(&self) {
        for seat in self.room.seats() {
            let findings = self.room.run(seat).grade().findings;
            let worded: Vec<_> = findings.iter().map(|it| (it.at, self.sim(seat).words().finding(it))).collect();
            assert!(findings.is_empty(), "{:?}\n{worded:#?}\n{}", self.room.plan(), self.story(seat));
        }
    }

    /// Each seat's attempt, written out and read back with no room, gives the events and the grade that it had live.
    #[track_caller]
    fn assert_seats_replay_alone(&self) {
        for seat in self.room.seats() {
            let written = self.room.attempt(seat, self.room.header(seat, "Trainee", DrillMode::Assess));
            let read: Attempt = Source::new("attempt", written.text().unwrap()).parse().unwrap();
            let (live, alone) = (self.room.run(seat), read.replay(read.ended, "attempt").unwrap());
            let difference = live.events().iter().zip(alone.events()).find(|(live, alone)| live != alone);
            assert_eq!((difference, alone.events().len()), (None, live.events().len()), "{seat:?}");
            assert_eq!(alone.grade(), live.grade(), "{seat:?}");
            assert_eq!(read.grade_again(&alone), written.grade, "{seat:?}");
        }
    }

    /// Every train that has been on the line has left it at the far end, and passed no station twice.
    #[track_caller]
    fn assert_every_train_ran_through(&self) {
        for trace in self.room.trains() {
            let passed = |seat| self.sim(seat).field().departed().filter(|&name| *name == trace.name).count();
            let mut counts: Vec<usize> = self.room.seats().map(passed).collect();
            if trace.towards == Direction::Left {
                counts.reverse();
            }
            assert!(counts.is_sorted() && counts.last() == Some(&1), "{} passed {counts:?}", trace.name);
        }
    }
}

fn name(train: &str) -> TrainName {
    TrainName::new(train)
}
