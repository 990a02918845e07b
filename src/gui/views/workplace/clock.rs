//! The station clock, and how fast it runs.

use std::time::Duration;

use eframe::egui::{self, Ui, vec2};

use super::World;
use crate::basics::units::{TICKS_PER_SECOND, Tick, Ticks};
use crate::gui::shell::theme;
use crate::gui::views::control_id::ControlId;
use crate::railway::block::{BlockEvent, BlockNews};
use crate::railway::field::FieldEvent;
use crate::railway::panel::PanelEvent;
use crate::railway::sim::{Event, EventKind, Pace, Pacer, Sim};
use crate::text::tr;

const SPEEDS: [u32; 4] = [1, 4, 16, 60];

/// The clock that runs the simulation at the pace that the user has chosen.
pub struct Clock {
    pub is_paused: bool,
    /// Whether another PC runs the station, as in the model room. The user then has no say in its pace.
    pub is_led: bool,
    /// The controls that the next answer step needs.
    pub pointed_out: Vec<ControlId>,
    chosen_pace: Pace,
    pacer: Pacer,
    /// Whether the clock ran in the last frame. Time spent paused is not made up when it starts again.
    was_running: bool,
}

impl Default for Clock {
    fn default() -> Self {
        Self {
            is_paused: false,
            is_led: false,
            pointed_out: vec![],
            chosen_pace: Pace::REAL,
            pacer: Pacer::default(),
            was_running: false,
        }
    }
}

impl Clock {
    /// The pace to run at, or `None` while paused. While a button is held or a bell code is being beaten, the clock
    /// keeps real time. Otherwise a held button would raise its alarm at once.
    pub fn pace_now(&self, is_hand_busy: bool) -> Option<Pace> {
        (!self.is_paused).then_some(if is_hand_busy { Pace::REAL } else { self.chosen_pace })
    }

    /// Runs the ticks that are due in this frame, and returns their events. An alarm, the block bell or an accident
    /// brings the clock back to real time at that tick.
    pub fn run(&mut self, world: &mut impl World, frame: Duration, pace: Option<Pace>) -> Vec<Event> {
        let mut events = world.take_events();
        let was_running = std::mem::replace(&mut self.was_running, pace.is_some());
        let ticks = pace.filter(|_| was_running).map_or(0, |pace| self.pacer.ticks_due(frame, pace));
        for _ in 0..ticks {
            world.tick();
            let latest = world.take_events();
            let is_urgent = latest.iter().any(|event| {
                matches!(
                    event.what,
                    EventKind::Panel(PanelEvent::AlarmSounds(_))
                        | EventKind::Field(FieldEvent::Accident(_))
                        | EventKind::Block(BlockEvent { what: BlockNews::NeighbourRang(_), .. })
                )
            });
            events.extend(latest);
            if is_urgent && pace > Some(Pace::REAL) {
                self.chosen_pace = Pace::REAL;
                break;
            }
        }
        events
    }

    /// How far behind the last tick to draw moving things, so that they move smoothly.
    pub fn ticks_ago(&self) -> f32 {
        self.pacer.ticks_ago()
    }

    /// How long the window may sleep before something on it could change.
    pub fn next_frame(&self, sim: &Sim, pace: Pace, is_animated: bool) -> Duration {
        const SMOOTH: Duration = Duration::from_millis(33);
        let ticks = if sim.field().is_anything_moving() {
            1
        } else {
            let to_clock = TICKS_PER_SECOND - sim.now().since(Tick::START).0 % TICKS_PER_SECOND;
            let to_timers = sim
                .interlocking()
                .timers()
                .map(|timer| timer.due.since(sim.now()).0.saturating_sub(1) % TICKS_PER_SECOND + 1);
            sim.time_to_next_event(Ticks(to_timers.fold(to_clock, u32::min))).0
        };
        let ticks_to_go = (ticks - 1) as f32 + self.ticks_ago();
        let wait = Duration::from_secs_f32(ticks_to_go / TICKS_PER_SECOND as f32 / pace.multiple());
        if is_animated { SMOOTH } else { wait.max(SMOOTH) }
    }

    /// Shows the time and the buttons of the clock. Returns whether the user asked to skip ahead.
    pub fn controls(&mut self, ui: &mut Ui, sim: &Sim) -> bool {
        let time = theme::strong(sim.clock_at(sim.now()).to_string(), 21.0);
        ui.label(if self.is_paused { time.color(theme::AMBER) } else { time });
        if self.is_led {
            return false;
        }
        let pause = egui::Button::new(if self.is_paused {
            tr!("workplace-clock-resume")
        } else {
            tr!("workplace-clock-pause")
        })
        .selected(self.is_paused);
        let pause = ui.add(pause.min_size(vec2(76.0, 0.0))).on_hover_text("P");
        ControlId::Resume.ring_if_pointed_out(ui, &pause, &self.pointed_out);
        self.is_paused ^= pause.clicked();
        ui.spacing_mut().item_spacing.x = 3.0;
        for multiple in SPEEDS {
            let pace = Pace::times(multiple);
            if ui.add(egui::Button::new(format!("{multiple}×")).selected(self.chosen_pace == pace)).clicked() {
                (self.chosen_pace, self.is_paused) = (pace, false);
            }
        }
        ui.add_space(4.0);
        let skip = ui.button(tr!("workplace-clock-skip")).on_hover_text(tr!("workplace-clock-skip-tooltip"));
        ControlId::SkipAhead.ring_if_pointed_out(ui, &skip, &self.pointed_out);
        skip.clicked()
    }
}
