//! The simulation of one station. It owns the panel, interlocking, field, office and block, and steps them in a fixed
//! order.
//!
//! The same station, seed and actions give the same events, because nothing here reads a clock or a file, or depends on
//! the order of a hash map.

mod action;
mod condition;
mod event;
mod lines;
mod pace;
mod quiet;
mod recording;
mod register_values;
mod traffic;
mod unseen;

use std::borrow::Cow;
use std::sync::Arc;

pub use action::{Action, ActionError, Worker};
pub use condition::Condition;
pub use event::{Event, EventKind};
pub use pace::{Pace, Pacer};
pub use recording::{Recording, TimedAction};
pub use traffic::Switched;

use crate::basics::calendar::{Date, TimeOfDay};
use crate::basics::units::{Tick, Ticks};
use crate::railway::block::{self, Advice, Block, BlockSurroundings, Milestone};
use crate::railway::controls::Knob;
use crate::railway::field::{Fault, Field, FieldEvent, TrainChange, TrainKind, TrainName};
use crate::railway::interlocking::{Interlocking, InterlockingEvent, UpdateCycle};
use crate::railway::office::{Office, OfficeSurroundings};
use crate::railway::panel::{Lamps, Panel, PanelConnections, PanelEvent};
use crate::railway::station::{Circuits, ControlKind, Lie, NeighbourId, PanelType, SignalId, Station};
use crate::railway::wires::Detection;
use quiet::QuietTicks;
use traffic::Traffic;

const LONGEST_SKIP: Ticks = Ticks::seconds(30 * 60);

/// The choices that a simulation starts from.
#[derive(Clone, Debug)]
pub struct Setup {
    pub station: Arc<Station>,
    pub panel_type: PanelType,
    pub circuits: Circuits,
    pub seed: u64,
    /// The time of day at the start.
    pub clock: TimeOfDay,
    pub date: Date,
}

impl Setup {
    /// A setup that uses the station's own panel type and circuits where none is given.
    pub fn new(station: Arc<Station>, panel_type: Option<PanelType>, circuits: Option<Circuits>) -> Self {
        Self {
            panel_type: panel_type.unwrap_or(station.options.panel),
            circuits: circuits.unwrap_or(station.options.circuits),
            station,
            seed: 0,
            clock: TimeOfDay::MORNING,
            date: Date::ANY,
        }
    }
}

/// The events that each part has reported, and that have not yet been given a time and put in order.
#[derive(Clone, Debug, Default)]
struct PendingEvents {
    field: Vec<FieldEvent>,
    interlocking: Vec<InterlockingEvent>,
    panel: Vec<PanelEvent>,
}

/// One station being worked, at one instant. A clone can be run ahead without changing the original.
#[derive(Clone, Debug)]
pub struct Sim {
    setup: Setup,
    now: Tick,
    panel: Panel,
    interlocking: Interlocking,
    /// What the wires from the field last reported to the interlocking.
    seen: Detection,
    field: Field,
    office: Office,
    block: Block,
    traffic: Traffic,
    /// The last stop signals for which a script has withheld Line Clear.
    withheld: Vec<SignalId>,
    quiet: QuietTicks,
    pending_events: PendingEvents,
    occasions: register_values::Occasions,
    events: Vec<Event>,
}

impl Sim {
    pub fn new(setup: Setup) -> Self {
        let station = &setup.station;
        Self {
            now: Tick::START,
            panel: Panel::new(station, setup.panel_type, setup.seed),
            interlocking: Interlocking::new(station, setup.panel_type.wiring(setup.circuits)),
            seen: Detection::at_rest(station),
            field: Field::new(station, setup.seed),
            office: Office::new(station, setup.seed),
            block: Block::new(station, setup.seed),
            traffic: Traffic::new(setup.seed),
            withheld: vec![],
            quiet: QuietTicks::new(Detection::at_rest(station)),
            pending_events: PendingEvents::default(),
            occasions: register_values::Occasions::default(),
            events: vec![],
            setup,
        }
    }

    /// Moves the station clock on by one tick.
    pub fn tick(&mut self) {
        let next = self.now + Ticks::ONE;
        self.skip_quiet_ticks(next);
        if self.now == next {
            self.quiet.was_uneventful = true;
            return;
        }
        if self.traffic.next_due().is_some_and(|due| due <= self.now) {
            self.send_traffic();
        }
        let is_only_rolling = self.is_only_rolling();
        self.now = next;
        let change = self.field.advance(&self.setup.station, self.now, &mut self.pending_events.field);
        let has_only_rolled = is_only_rolling && change < TrainChange::Rails && self.has_no_events();
        self.quiet.was_uneventful = has_only_rolled && change < TrainChange::Conduct;
        if !has_only_rolled {
            self.with_office(|office, surroundings| office.work(surroundings));
            self.settle();
        }
        if change == TrainChange::Nothing {
            self.plan_quiet_ticks();
        }
    }

    fn send_traffic(&mut self) {
        let (station, field) = (&self.setup.station, &self.field);
        for order in
            [self.traffic.next_train(station, field, self.now), self.traffic.next_fault(station, field, self.now)]
                .into_iter()
                .flatten()
        {
            // Neither order can fail: a fault can always be set, and the train has a name that is not in use.
            _ = self.field.order(order, &self.setup.station, &mut self.pending_events.field);
            self.quiet.reset();
        }
    }

    /// Does an action at once, without time passing. An action that is impossible becomes an event.
    pub fn act(&mut self, action: &Action) {
        if let Err(error) = self.try_act(action) {
            self.emit(EventKind::Impossible(error));
        }
    }

    /// Like [`Self::act`], but returns an error for what cannot be done in the field or in a register. A refusal by the
    /// panel is an event, and not an error.
    pub fn try_act(&mut self, action: &Action) -> Result<(), ActionError> {
        self.quiet.reset();
        self.emit(EventKind::Acted(action.clone()));
        self.perform(action)?;
        self.settle();
        Ok(())
    }

    /// Runs on to the next event that wants attention. If there is none within half an hour, no time passes and this
    /// returns false.
    pub fn skip_to_next_event(&mut self) -> bool {
        let mut ahead = self.clone();
        let is_found = (0..LONGEST_SKIP.0).any(|_| {
            let before = ahead.events.len();
            ahead.tick();
            ahead.events[before..].iter().any(|event| event.what.wants_attention())
        });
        if is_found {
            *self = ahead;
        }
        is_found
    }

    /// The time until the next event of any kind. It is at most `limit`, and at least one tick.
    pub fn time_to_next_event(&self, limit: Ticks) -> Ticks {
        let mut ahead = self.clone();
        ahead.take_events();
        Ticks(
            (1..limit.0)
                .find(|_| {
                    ahead.tick();
                    !ahead.events.is_empty()
                })
                .unwrap_or(limit.0.max(1)),
        )
    }

    /// Runs one round of updates, which carries a change through the field, detection, interlocking and panel.
    fn settle(&mut self) {
        self.attend_to_line_work();
        self.field.obey(self.interlocking.commands(), &mut self.pending_events.field);
        self.field.detect(&self.setup.station, &mut self.seen);
        self.with_block(|block, surroundings| block.work(surroundings));
        self.notice_block_working();
        self.find_line_clear();
        let stuck = self.field.lineside().faults.iter().filter_map(|fault| match *fault {
            Fault::Button(button) => Some(button),
            _ => None,
        });
        self.panel.stick(stuck, self.now);
        if self.is_settled() {
            return;
        }
        let is_interlocking_settled = self.is_interlocking_settled();
        self.with_panel(|panel, connections| {
            if !is_interlocking_settled {
                connections.interlocking.update(&mut connections.cycle);
            }
            panel.update(connections);
        });
        self.field.obey(self.interlocking.commands(), &mut self.pending_events.field);

        let PendingEvents { field, interlocking, panel } = &mut self.pending_events;
        let event_kinds = (field.drain(..).map(EventKind::Field))
            .chain(interlocking.drain(..).map(EventKind::Interlocking))
            .chain(panel.drain(..).map(EventKind::Panel))
            .chain(self.office.drain_events().map(EventKind::Office))
            .chain(self.block.drain_events().map(EventKind::Block));
        let before = self.events.len();
        self.events.extend(event_kinds.map(|what| Event { at: self.now, what }));
        self.events[before..].iter().for_each(|event| self.occasions.note(&event.what, self.now));
        self.count_calm_round(self.events.len() > before);
    }

    /// Works out which last stop signals have no Line Clear. Without block working, Line Clear is given unless a script
    /// withholds it, or a train is coming the other way on a single line.
    fn find_line_clear(&mut self) {
        let station = &self.setup.station;
        let is_opposed =
            |&signal: &SignalId| !station.signals[signal].beyond.is_empty() && self.field.is_opposed(signal, station);
        self.seen.without_line_clear.clone_from(&self.withheld);
        self.seen.without_line_clear.extend(station.signals.indices().filter(is_opposed));
        let locked = self.block.links().filter(|(_, link)| !link.frees_last_stop_signal());
        self.seen.without_line_clear.extend(locked.map(|(id, _)| station.neighbours[id].last_stop_signal));
    }

    fn with_block(&mut self, work: impl FnOnce(&mut Block, BlockSurroundings<'_>)) {
        let is_knob_reversed = |signal| self.panel.position(Knob::Signal(signal)) == Lie::Reverse;
        let is_knob_reversed: Option<&dyn Fn(SignalId) -> bool> = match self.setup.panel_type.controls() {
            ControlKind::Buttons => None,
            ControlKind::Knobs => Some(&is_knob_reversed),
        };
        let (station, field, withheld) = (&*self.setup.station, &self.field, &*self.withheld);
        work(&mut self.block, BlockSurroundings { station, field, now: self.now, withheld, is_knob_reversed });
    }

    /// What the SM should do next at a neighbour's instrument, to bring a train to the milestone `aim`.
    pub fn advise(&self, neighbour: NeighbourId, train: &TrainName, aim: Milestone) -> Advice {
        let (station, field, withheld) = (self.station(), &self.field, &*self.withheld);
        self.block.advise(
            neighbour,
            train,
            aim,
            BlockSurroundings { station, field, now: self.now, withheld, is_knob_reversed: None },
        )
    }

    /// Whether the station beyond this last stop signal would give Line Clear if the SM asked for it.
    pub fn could_have_line_clear(&self, signal: SignalId) -> bool {
        let is_free = |(id, link): (NeighbourId, &block::Link)| {
            let neighbour_station = &self.station().neighbours[id];
            neighbour_station.last_stop_signal == signal && link.is_open_to_us(neighbour_station.lines)
        };
        !self.withheld.contains(&signal) && self.block.links().any(is_free)
    }

    fn with_office(&mut self, work: impl FnOnce(&mut Office, &mut OfficeSurroundings<'_>)) {
        let mut without_line_clear = Cow::from(&self.seen.without_line_clear);
        for (id, _) in self.block.links().filter(|(_, link)| link.is_held_by_overrun(&self.field)) {
            without_line_clear.to_mut().retain(|&signal| signal != self.setup.station.neighbours[id].last_stop_signal);
        }
        let mut surroundings = OfficeSurroundings {
            station: &self.setup.station,
            now: self.now,
            field: &mut self.field,
            field_events: &mut self.pending_events.field,
            panel: &mut self.panel,
            panel_events: &mut self.pending_events.panel,
            without_line_clear: &without_line_clear,
        };
        work(&mut self.office, &mut surroundings);
    }

    fn with_panel(&mut self, work: impl FnOnce(&mut Panel, &mut PanelConnections<'_>)) {
        let PendingEvents { interlocking, panel, .. } = &mut self.pending_events;
        let cycle = UpdateCycle { station: &self.setup.station, seen: &self.seen, now: self.now, events: interlocking };
        work(&mut self.panel, &mut PanelConnections { interlocking: &mut self.interlocking, cycle, events: panel });
    }

    fn emit(&mut self, what: EventKind) {
        self.occasions.note(&what, self.now);
        self.events.push(Event { at: self.now, what });
    }

    /// Removes and returns the events that have happened since the last call.
    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    pub fn station(&self) -> &Station {
        &self.setup.station
    }

    pub fn now(&self) -> Tick {
        self.now
    }

    pub fn clock_at(&self, instant: Tick) -> TimeOfDay {
        self.setup.clock.after(instant.since(Tick::START))
    }

    pub fn date(&self) -> Date {
        self.date_at(self.now)
    }

    pub fn date_at(&self, instant: Tick) -> Date {
        self.setup.date.after(self.setup.clock.days_in(instant.since(Tick::START)))
    }

    pub fn panel(&self) -> &Panel {
        &self.panel
    }

    pub fn lamps(&self) -> Lamps<'_> {
        Lamps { station: self.station(), panel: &self.panel, interlocking: &self.interlocking, seen: &self.seen }
    }

    pub fn interlocking(&self) -> &Interlocking {
        &self.interlocking
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    pub fn office(&self) -> &Office {
        &self.office
    }

    pub fn block(&self) -> &Block {
        &self.block
    }

    pub fn traffic(&self) -> Switched {
        self.traffic.switched()
    }

    /// A train number that no train in this run has had.
    pub fn fresh_name(&self, kind: TrainKind) -> TrainName {
        traffic::fresh_name(kind, self.setup.seed, &self.field)
    }
}
