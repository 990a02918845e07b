//! The model room: a line of stations on one clock, each worked by a trainee or by the program.
//!
//! Each seat is an ordinary [`DrillRun`]. The room only carries what one seat transmits to the next, where it is recorded
//! as an action of the neighbour. So a seat's attempt replays and is graded alone. Nothing here reads a clock, a file or
//! the network, and the same plan and inputs always make the same room.

mod input;
mod line_view;
mod plan;
mod timetable;

use std::sync::Arc;

pub use input::{RoomCommand, RoomInput, RoomRefusal};
pub use line_view::{SectionState, SectionView, TrainTrace};
pub use plan::{
    DRILL_ID, LinePlan, LineStation, RUNNING_MINUTES, SITTING_MINUTES, STATION_COUNTS, SeatId, TRAIN_INTERVAL_MINUTES,
};

use crate::basics::message::message;
use crate::basics::source::Cause;
use crate::basics::units::{Tick, Ticks};
use crate::railway::controls::Button;
use crate::railway::field::{Order, Placement, TrainKind, TrainName};
use crate::railway::script::spell_for_record;
use crate::railway::sim::{Action, Worker};
use crate::railway::station::{Direction, NeighbourId, Station};
use crate::storage::{Attempt, AttemptHeader};
use crate::training::{Author, DrillMode, DrillRun, ModelStationMaster, StoredAction};
use line_view::{LineScale, SAMPLE_EVERY};
use timetable::Timetable;

/// The timetable offers no more trains at an end while this many are waiting there.
const MOST_WAITING: usize = 2;

/// One station of the line, with whoever works it.
#[derive(Clone)]
struct Seat {
    run: DrillRun,
    stand_in: ModelStationMaster,
    /// How many of the seat's transmissions have been carried to its neighbours.
    carried: usize,
}

/// A sitting in the model room, at one instant.
#[derive(Clone)]
pub struct ModelRoom {
    plan: LinePlan,
    seats: Vec<Seat>,
    now: Tick,
    /// The instructor has ended the sitting before its time.
    is_ended: bool,
    timetable: Timetable,
    inputs: Vec<RoomInput>,
    scale: LineScale,
    traces: Vec<TrainTrace>,
}

/// The neighbour that a station's trains reach when they leave in this direction.
pub fn neighbour_towards(station: &Station, towards: Direction) -> Option<NeighbourId> {
    station.neighbours.position(|ends| station.signals[ends.last_stop_signal].towards == towards)
}

impl ModelRoom {
    /// Opens the room, with the program at every seat.
    pub fn begin(plan: LinePlan) -> Result<Self, Cause> {
        plan.check()?;
        let seat = |id| -> Result<Seat, Cause> {
            let run = DrillRun::begin(Arc::new(plan.exercise(id)?)).map_err(|error| error.cause)?;
            Ok(Seat { run, stand_in: ModelStationMaster::default(), carried: 0 })
        };
        let seats = plan.seats().map(seat).collect::<Result<Vec<_>, _>>()?;
        let (scale, timetable) = (LineScale::new(seats[0].run.sim().station()), Timetable::new(&plan));
        let starting: Vec<_> = Timetable::starting_trains(&plan).collect();
        let mut room =
            Self { plan, seats, now: Tick::START, is_ended: false, timetable, inputs: vec![], scale, traces: vec![] };
        starting.into_iter().for_each(|(seat, towards)| room.place_train(seat, towards));
        room.sample_trains();
        Ok(room)
    }

    /// The room that took these inputs, at `until` or at its last input if that is later.
    pub fn rebuild(plan: LinePlan, inputs: &[RoomInput], until: Tick) -> Result<Self, Cause> {
        let mut room = Self::begin(plan)?;
        for (index, input) in inputs.iter().enumerate() {
            room.run_until(input.at);
            let taken = if room.now == input.at { room.take(&input.what) } else { Err(RoomRefusal::Over) };
            taken.map_err(|refusal| message!("model_room-bad-input", number = index + 1, cause = refusal.message()))?;
        }
        room.run_until(until);
        Ok(room)
    }

    fn take(&mut self, command: &RoomCommand) -> Result<(), RoomRefusal> {
        match *command {
            RoomCommand::Act { seat, author, ref step } => {
                let setup = self.seat(seat)?.run.sim().setup();
                let stored = StoredAction { at: self.now, author, step: step.clone() };
                let action = stored.resolve(setup).map_err(|_| RoomRefusal::NotAllowed)?.action;
                self.act(seat, author, &action)?;
            }
            RoomCommand::SetWorker { seat, worker } => {
                self.seat(seat)?;
                self.set_worker(seat, worker);
            }
            RoomCommand::SendTrain { towards, kind } => _ = self.send_train(towards, kind)?,
            RoomCommand::End => self.end(),
        }
        Ok(())
    }

    fn seat(&self, seat: SeatId) -> Result<&Seat, RoomRefusal> {
        let seat = self.seats.get(seat.index()).ok_or(RoomRefusal::NoSuchSeat)?;
        if self.is_over() || seat.run.is_over() { Err(RoomRefusal::Over) } else { Ok(seat) }
    }

    fn record(&mut self, what: RoomCommand) {
        self.inputs.push(RoomInput { at: self.now, what });
    }

    /// Takes an action of the seat's trainee or of the instructor. Whatever it sends reaches the next seat at once.
    pub fn act(&mut self, seat: SeatId, author: Author, action: &Action) -> Result<(), RoomRefusal> {
        let run = &self.seat(seat)?.run;
        match author {
            Author::Trainee if run.worker() != Some(Worker::Trainee) => return Err(RoomRefusal::NotSeated),
            _ if !author.may_take(action) => return Err(RoomRefusal::NotAllowed),
            Author::Trainee => {}
            Author::Instructor => self.check_instructors_action(run, action)?,
            Author::Neighbour | Author::StandIn => return Err(RoomRefusal::NotAllowed),
        }
        self.record(RoomCommand::Act { seat, author, step: spell_for_record(action, run.sim().station()) });
        self.act_at(seat, author, action);
        Ok(())
    }

    /// Refuses what would make two seats disagree about a section or a train.
    fn check_instructors_action(&self, run: &DrillRun, action: &Action) -> Result<(), RoomRefusal> {
        let (station, block) = (run.sim().station(), run.sim().block());
        match action {
            Action::FromNeighbour(..) => Err(RoomRefusal::NotAllowed),
            Action::BlockWorking(_) | Action::Traffic(_) => Err(RoomRefusal::FixedInRoom),
            Action::Field(Order::BringIn(name, _)) if self.is_name_in_use(name) => {
                Err(RoomRefusal::NameInUse(name.clone()))
            }
            Action::Field(Order::BringIn(_, Placement::Approaching(_, signal)))
                if block
                    .links()
                    .any(|(id, link)| link.is_linked && station.neighbours[id].first_stop_signal == *signal) =>
            {
                Err(RoomRefusal::FromSeat)
            }
            _ => Ok(()),
        }
    }

    /// Whether any seat has, or has had, a train of this name.
    fn is_name_in_use(&self, name: &TrainName) -> bool {
        self.seats.iter().map(|seat| seat.run.sim().field()).any(|field| field.knows(name) || field.has_gone(name))
            || self.traces.iter().any(|trace| trace.name == *name)
    }

    fn act_at(&mut self, seat: SeatId, author: Author, action: &Action) {
        self.seats[seat.index()].run.act_as(author, action);
        self.carry_transmissions();
    }

    /// Gives each seat what its neighbours have transmitted, until nothing is left to carry.
    fn carry_transmissions(&mut self) {
        let is_waiting = |seat: &Seat| seat.carried < seat.run.sim().block().transmitted().len();
        while let Some(index) = self.seats.iter().position(is_waiting) {
            let sender = &mut self.seats[index];
            let (sim, carried) = (sender.run.sim(), sender.carried);
            let (neighbour, transmission) = sim.block().transmitted()[carried].clone();
            let towards = sim.station().signals[sim.station().neighbours[neighbour].last_stop_signal].towards;
            sender.carried += 1;
            if let Some(receiver) =
                self.plan.next_seat(SeatId::new(index), towards).map(|it| &mut self.seats[it.index()])
                && let Some(from) = neighbour_towards(receiver.run.sim().station(), towards.opposite())
            {
                receiver.run.act_as(Author::Neighbour, &Action::FromNeighbour(from, transmission));
            }
        }
    }

    /// Moves the clock on by one tick.
    pub fn tick(&mut self) {
        self.tick_with(DrillRun::tick);
    }

    /// Runs one tick with no shortcut, so that tests can compare the two ways.
    #[cfg(test)]
    pub fn tick_the_long_way(&mut self) {
        self.tick_with(DrillRun::tick_the_long_way);
    }

    fn tick_with(&mut self, tick: fn(&mut DrillRun)) {
        if self.is_over() {
            return;
        }
        // Every seat reaches the instant before any hears from another, as it does when it is replayed alone.
        self.now = self.now + Ticks::ONE;
        self.seats.iter_mut().for_each(|seat| tick(&mut seat.run));
        self.carry_transmissions();
        while let Some(towards) = self.timetable.take_due(&self.plan, self.now) {
            if self.trains_waiting(towards) < MOST_WAITING {
                let kind = self.timetable.next_kind();
                self.offer_train(towards, kind, Author::Neighbour);
            }
        }
        for id in self.plan.seats() {
            let seat = &mut self.seats[id.index()];
            if seat.run.worker() == Some(Worker::Program) {
                let actions = seat.stand_in.next_actions(&seat.run);
                actions.iter().for_each(|action| self.act_at(id, Author::StandIn, action));
            }
        }
        if self.now.since(Tick::START).0.is_multiple_of(SAMPLE_EVERY.0) {
            self.sample_trains();
        }
    }

    pub fn run_until(&mut self, instant: Tick) {
        while self.now < instant && !self.is_over() {
            self.tick();
        }
    }

    /// Gives a seat to its trainee or to the program. The other takes over in whatever state it has been left.
    pub fn set_worker(&mut self, seat: SeatId, worker: Worker) {
        let Some(run) = self.seat(seat).ok().map(|it| &it.run).filter(|run| run.worker() != Some(worker)) else {
            return;
        };
        let (sim, panel) = (run.sim(), run.sim().panel());
        let mut held = Button::all(sim.station(), sim.setup().panel_type);
        held.retain(|&button| worker == Worker::Trainee && panel.is_down(button) && !panel.is_stuck(button));
        self.record(RoomCommand::SetWorker { seat, worker });
        self.seats[seat.index()].stand_in = ModelStationMaster::default();
        // The program takes its hands off the panel before it goes.
        for action in held.into_iter().map(Action::Release).chain([Action::Relief(worker)]) {
            self.act_at(seat, Author::StandIn, &action);
        }
    }

    /// Has a train offered at the end of the line from which it runs in this direction. Returns its number.
    pub fn send_train(&mut self, towards: Direction, kind: TrainKind) -> Result<TrainName, RoomRefusal> {
        self.seat(self.plan.first_seat(towards))?;
        self.record(RoomCommand::SendTrain { towards, kind });
        Ok(self.offer_train(towards, kind, Author::Instructor))
    }

    fn trains_waiting(&self, towards: Direction) -> usize {
        let sim = self.run(self.plan.first_seat(towards)).sim();
        sim.field().expected().filter(|&(_, signal)| sim.station().signals[signal].towards == towards).count()
    }

    fn fresh_name(&mut self, kind: TrainKind) -> TrainName {
        loop {
            let name = self.timetable.next_name(kind);
            if !self.is_name_in_use(&name) {
                return name;
            }
        }
    }

    fn offer_train(&mut self, towards: Direction, kind: TrainKind, author: Author) -> TrainName {
        let (seat, name) = (self.plan.first_seat(towards), self.fresh_name(kind));
        let station = self.run(seat).sim().station();
        if let Some(rear) = neighbour_towards(station, towards.opposite()) {
            let placement = Placement::Approaching(kind, station.neighbours[rear].first_stop_signal);
            self.act_at(seat, author, &Action::Field(Order::BringIn(name.clone(), placement)));
        }
        name
    }

    /// Stands a train at the main line starter of a seat.
    fn place_train(&mut self, seat: SeatId, towards: Direction) {
        let kind = self.timetable.next_kind();
        let name = self.fresh_name(kind);
        let station = self.run(seat).sim().station();
        let home =
            neighbour_towards(station, towards.opposite()).map(|rear| station.neighbours[rear].first_stop_signal);
        let mut routes = home.into_iter().flat_map(|home| &station.signals[home].routes).map(|&id| &station.routes[id]);
        if let Some(starter) = routes.find(|route| !route.diverging).and_then(|route| route.next_signal) {
            self.act_at(
                seat,
                Author::Neighbour,
                &Action::Field(Order::BringIn(name, Placement::Standing(kind, starter))),
            );
        }
    }

    /// Ends the sitting before its time. Nobody loses marks for what there was not yet time to do.
    pub fn end(&mut self) {
        if !self.is_over() {
            self.record(RoomCommand::End);
            self.is_ended = true;
        }
    }

    /// Whether the time is up, the instructor has ended the sitting, or accidents have ended the work at every seat.
    pub fn is_over(&self) -> bool {
        self.is_ended || self.seats.iter().all(|seat| seat.run.is_over())
    }

    pub fn now(&self) -> Tick {
        self.now
    }

    pub fn plan(&self) -> &LinePlan {
        &self.plan
    }

    pub fn seats(&self) -> impl DoubleEndedIterator<Item = SeatId> + use<> {
        self.plan.seats()
    }

    /// The run of one of [`Self::seats`].
    pub fn run(&self, seat: SeatId) -> &DrillRun {
        &self.seats[seat.index()].run
    }

    pub fn worker(&self, seat: SeatId) -> Worker {
        self.run(seat).worker().unwrap_or(Worker::Program)
    }

    /// Every input so far. The list is only ever added to.
    pub fn inputs(&self) -> &[RoomInput] {
        &self.inputs
    }

    /// The header of a seat's attempt. A trainee's PC can make the seat's run from it.
    pub fn header(&self, seat: SeatId, trainee: &str, mode: DrillMode) -> AttemptHeader {
        AttemptHeader::new(self.run(seat).exercise(), trainee, mode, None)
    }

    /// A seat's attempt as it now stands.
    pub fn attempt(&self, seat: SeatId, header: AttemptHeader) -> Attempt {
        Attempt::new(header, self.run(seat))
    }
}
