//! The two block instruments: the SGE instrument of a double line, and the push-button tokenless instrument of a single
//! line.
//!
//! The markings in capitals are engraved on the real instruments, so they are not translated.

use std::time::Duration;

use eframe::egui::{
    AsIdSalt, Color32, CursorIcon, Id, Key, Pos2, Rect, Response, Role, Sense, Ui, Vec2, WidgetInfo, pos2, vec2,
};

use super::{BlockControl, InstrumentState, Plunger, is_struck};
use crate::basics::units::TICKS_PER_SECOND;
use crate::gui::views::control_id::ControlId;
use crate::gui::views::panel::Canvas;
use crate::gui::views::panel::palette::{BLACK, BRASS, GREEN, RED, SPOTLIGHT, STEEL, WHITE, YELLOW};
use crate::railway::block::{BlockAction, BlockNews, Indication, Link, PassageStage, PushButton};
use crate::railway::panel::Light;
use crate::railway::sim::{Action, Sim};
use crate::railway::station::Lines;
use crate::text::{HasWords, Named, tr};

pub const SIZE: Vec2 = vec2(12.4, 10.4);
const TEAK: Color32 = Color32::from_rgb(104, 62, 34);
const ENAMEL: Color32 = Color32::from_rgb(74, 92, 96);
const LETTERING: f32 = 0.5;
/// A station with a longer name than this has only its side on the name plate.
const LETTERS_ON_A_PLATE: usize = 9;
const PLUNGER: Pos2 = pos2(9.3, 8.5);

/// One of the two dials of the SGE instrument.
#[derive(Clone, Copy, Debug, Hash)]
enum Dial {
    TrainGoingTo,
    TrainComingFrom,
}

impl Dial {
    fn marking(self) -> &'static str {
        match self {
            Self::TrainGoingTo => "TRAIN GOING TO",
            Self::TrainComingFrom => "TRAIN COMING FROM",
        }
    }

    fn label(self) -> String {
        match self {
            Self::TrainGoingTo => tr!("block_table-indicator-going-to-dial"),
            Self::TrainComingFrom => tr!("block_table-indicator-coming-from-dial"),
        }
    }
}

/// One of the lamps of the tokenless instrument.
#[derive(Clone, Copy, Debug, Hash)]
enum TokenlessLamp {
    LineClosed,
    TrainGoingTo,
    TrainComingFrom,
    TrainOnLine,
    Cancelling,
}

impl TokenlessLamp {
    fn marking(self) -> &'static str {
        match self {
            Self::LineClosed => "LINE CLOSED",
            Self::TrainGoingTo => "TRAIN GOING TO",
            Self::TrainComingFrom => "TRAIN COMING FROM",
            Self::TrainOnLine => "TRAIN ON LINE",
            Self::Cancelling => "CANCELLING",
        }
    }

    fn label(self) -> String {
        match self {
            Self::LineClosed => tr!("block_table-indicator-line-closed-lamp"),
            Self::TrainGoingTo => tr!("block_table-indicator-going-to-lamp"),
            Self::TrainComingFrom => tr!("block_table-indicator-coming-from-lamp"),
            Self::TrainOnLine => tr!("block_table-indicator-on-line-lamp"),
            Self::Cancelling => tr!("block_table-indicator-cancelling-lamp"),
        }
    }
}

/// How far a needle or the handle swings for an indication, from -1 at the left to 1 at the right.
fn swing(indication: Indication) -> f32 {
    match indication {
        Indication::TrainOnLine => -1.0,
        Indication::LineClosed => 0.0,
        Indication::LineClear => 1.0,
    }
}

fn pointing(swing: f32) -> Vec2 {
    Vec2::angled(swing * 0.85 - std::f32::consts::FRAC_PI_2)
}

/// One block instrument, as it is shown and worked in one frame.
pub struct Instrument<'a> {
    pub ui: &'a Ui,
    pub canvas: &'a Canvas,
    pub sim: &'a Sim,
    pub state: &'a mut InstrumentState,
    /// The key of the keyboard that also beats the plunger.
    pub key: Key,
    pub pointed_out: &'a [ControlId],
    pub actions: &'a mut Vec<Action>,
}

impl Instrument<'_> {
    /// Shows the instrument, and returns how many times its plunger was beaten.
    pub fn show(&mut self) -> usize {
        let (canvas, id, sim) = (self.canvas, self.state.neighbour, self.sim);
        let (ends, link) = (&sim.station().neighbours[id], sim.block().link(id));
        let case = Rect::from_min_size(Pos2::ZERO, SIZE);
        canvas.plate(case, if ends.lines == Lines::Double { TEAK } else { ENAMEL });
        let corners = case.shrink(0.3);
        [corners.left_top(), corners.right_top(), corners.left_bottom(), corners.right_bottom()]
            .into_iter()
            .for_each(|at| canvas.screw(at));
        let name = link.station_name.as_ref().filter(|name| name.chars().count() <= LETTERS_ON_A_PLATE);
        let title = if link.is_suspended {
            tr!("block_table-plate-suspended")
        } else {
            name.unwrap_or(&ends.name).to_uppercase()
        };
        canvas
            .plate(Rect::from_center_size(pos2(3.3, 0.9), vec2(5.4, 1.0)), if link.is_suspended { RED } else { BRASS });
        canvas.text(pos2(3.3, 0.9), 0.65, &title, BLACK);
        canvas.bell(pos2(9.3, 1.3), self.is_bell_struck());
        match ends.lines {
            Lines::Double => self.show_sge(link),
            Lines::Single => self.show_tokenless(link),
        }
        let response = self.control(Rect::from_center_size(PLUNGER, Vec2::splat(2.2)), BlockControl::Plunger, false);
        let is_keyed = self.ui.input(|input| input.key_down(self.key)) && !self.ui.ctx().text_edit_focused();
        canvas.plunger(PLUNGER, response.is_pointer_button_down_on() || is_keyed);
        canvas.text(PLUNGER + vec2(0.0, 1.4), LETTERING, &tr!("block_table-plate-bell", key = self.key.name()), WHITE);
        Plunger::beats_on(&response, self.ui)
    }

    fn is_bell_struck(&self) -> bool {
        let log = self.sim.block().log().iter().rev().filter(|(_, event)| event.neighbour == self.state.neighbour);
        let mut rings =
            log.filter_map(
                |(at, event)| if let BlockNews::NeighbourRang(beats) = event.what { Some((*at, beats)) } else { None },
            );
        rings.next().is_some_and(|(at, beats)| {
            is_struck(beats, Duration::from_secs(self.sim.now().since(at).0.into()) / TICKS_PER_SECOND, self.ui.ctx())
        })
    }

    /// Makes a painted control known to the pointer, the keyboard and a screen reader.
    fn control(&self, tiles: Rect, control: BlockControl, is_on: bool) -> Response {
        let response = self.ui.interact(self.canvas.area(tiles), self.widget_id(control), Sense::click_and_drag());
        response.widget_info(|| {
            let name = control.accessible_name(self.sim.words().neighbour(self.state.neighbour));
            WidgetInfo::selected(Role::Button, true, is_on, name)
        });
        if self.pointed_out.contains(&ControlId::Block(self.state.neighbour, control)) {
            self.canvas.outline(tiles, 0.4, 0.18, SPOTLIGHT);
        } else if response.has_focus() || response.hovered() {
            self.canvas.outline(tiles, 0.4, 0.06, WHITE);
        }
        response.on_hover_cursor(CursorIcon::PointingHand)
    }

    /// Gives a painted dial, lamp or counter its words, for a tooltip and for a screen reader.
    fn indicator(&self, tiles: Rect, salt: impl AsIdSalt, indicator: &str, reading: &str) {
        let words = self.sim.words();
        let text = || {
            tr!("block_table-indicator-reading", neighbour = words.neighbour(self.state.neighbour), indicator, reading)
        };
        let response = self.ui.interact(self.canvas.area(tiles), self.widget_id(("indicator", salt)), Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, text()));
        response.on_hover_ui(|ui| _ = ui.label(text()));
    }

    fn widget_id(&self, salt: impl AsIdSalt) -> Id {
        self.ui.scope_id().with(self.state.neighbour).with(salt)
    }

    /// The swing of a needle or of the handle, as it moves smoothly towards an indication.
    fn animated_swing(&self, salt: impl AsIdSalt, indication: Indication) -> f32 {
        self.ui.ctx().animate_value_with_time(self.widget_id(("swing", salt)), swing(indication), 0.25)
    }

    /// Paints a marking of several lines.
    fn paint_marking(&self, centre: Pos2, lines: &[&str], colour: Color32) {
        for (index, line) in lines.iter().enumerate() {
            let below = (index as f32 - (lines.len() - 1) as f32 / 2.0) * LETTERING * 1.1;
            self.canvas.text(centre + vec2(0.0, below), LETTERING, line, colour);
        }
    }

    fn show_sge(&mut self, link: &Link) {
        self.dial(1.7, Dial::TrainGoingTo, link.needle());
        self.dial(5.95, Dial::TrainComingFrom, link.handle);
        let hub = pos2(9.3, 5.9);
        let positions: [(_, _, &[&str]); 3] = [
            (Indication::TrainOnLine, pos2(7.8, 4.4), &["TRAIN", "ON LINE"]),
            (Indication::LineClosed, pos2(9.3, 3.1), &["LINE", "CLOSED"]),
            (Indication::LineClear, pos2(10.95, 4.4), &["LINE", "CLEAR"]),
        ];
        for (to, at, lettering) in positions {
            let label = Rect::from_center_size(at, vec2(2.45, 1.25));
            self.canvas.plate(label, BRASS);
            self.paint_marking(at, lettering, BLACK);
            let response = self.control(label, BlockControl::Handle(to), link.handle == to);
            if response.clicked() || response.drag_stopped() {
                self.actions.push(Action::Block(self.state.neighbour, BlockAction::Handle(to)));
            }
        }
        let along = pointing(self.animated_swing("handle", link.handle));
        self.canvas.disc(hub, 1.05, BLACK);
        self.canvas.ring(hub, 0.95, 0.07, STEEL);
        self.canvas.capsule([hub - along * 0.7, hub + along * 1.2], 0.62, Color32::from_gray(60));
        self.canvas.line([hub + along * 0.2, hub + along * 1.4], 0.14, WHITE);
    }

    fn dial(&self, top: f32, dial: Dial, indication: Indication) {
        let (canvas, dial_plate) = (self.canvas, Rect::from_min_size(pos2(0.3, top), vec2(6.15, 4.0)));
        canvas.slab(dial_plate.expand(0.1), 0.35, BRASS);
        canvas.slab(dial_plate, 0.3, WHITE);
        let pivot = dial_plate.center_bottom() - vec2(0.0, 0.95);
        let sectors: [(f32, _, &[&str]); 3] = [
            (-1.0, Color32::from_rgb(236, 110, 96), &["TRAIN", "ON", "LINE"]),
            (0.0, Color32::from_gray(222), &["LINE", "CLOSED"]),
            (1.0, Color32::from_rgb(110, 206, 130), &["LINE", "CLEAR"]),
        ];
        for (middle, colour, _) in sectors {
            let arc = (-4..=4_i8).map(|step| pivot + pointing(middle + f32::from(step) / 8.0) * 2.9);
            canvas.polygon([pivot].into_iter().chain(arc), colour);
        }
        for (middle, _, lettering) in sectors {
            let at = pivot + vec2(middle * 1.85, middle.abs() * 0.95 - 2.3);
            for (index, line) in lettering.iter().enumerate() {
                canvas.text(at + vec2(0.0, (index as f32 - 0.5) * 0.48), LETTERING, line, BLACK);
            }
        }
        let along = pointing(self.animated_swing(dial, indication));
        canvas.polygon(
            [pivot + along * 1.65, pivot + along.rot90() * 0.17, pivot - along * 0.3, pivot - along.rot90() * 0.17],
            BLACK,
        );
        canvas.disc(pivot, 0.12, BRASS);
        canvas.text(dial_plate.center_bottom() - vec2(0.0, 0.35), LETTERING, dial.marking(), BLACK);
        self.indicator(dial_plate, ("dial", dial), &dial.label(), &indication.name());
    }

    fn show_tokenless(&mut self, link: &Link) {
        let is_set = |stage: Option<PassageStage>| stage >= Some(PassageStage::LineClear);
        let stages = [link.going_stage(), link.coming_stage()];
        let is_on_line = stages
            .iter()
            .any(|stage| matches!(stage, Some(PassageStage::InSection | PassageStage::Arrived | PassageStage::Back)));
        let lamps = [
            (TokenlessLamp::LineClosed, WHITE, !stages.into_iter().any(is_set)),
            (TokenlessLamp::TrainGoingTo, GREEN, is_set(stages[0])),
            (TokenlessLamp::TrainComingFrom, GREEN, is_set(stages[1])),
            (TokenlessLamp::TrainOnLine, RED, is_on_line),
            (TokenlessLamp::Cancelling, YELLOW, link.is_cancelling()),
        ];
        for (row, (lamp, colour, is_lit)) in lamps.into_iter().enumerate() {
            let at = pos2(1.1, 2.2 + row as f32 * 0.95);
            let light = if is_lit { Light::Steady } else { Light::Dark };
            self.canvas.lamp(at, 0.3, colour, light);
            let plate = Rect::from_min_size(at + vec2(0.6, -0.36), vec2(6.25, 0.72));
            self.canvas.slab(plate, 0.08, BLACK);
            self.canvas.text(plate.center(), LETTERING, lamp.marking(), WHITE);
            self.indicator(plate.with_min_x(0.7), ("lamp", lamp), &lamp.label(), &light.name());
        }
        let buttons: [(_, _, _, &[&str]); 3] = [
            (PushButton::TrainGoingTo, pos2(2.0, 7.9), Color32::from_rgb(34, 150, 70), &["TRAIN", "GOING TO"]),
            (PushButton::LineClosed, pos2(5.4, 7.9), Color32::from_gray(235), &["LINE", "CLOSED"]),
            (PushButton::Cancel, pos2(10.0, 4.7), Color32::from_rgb(200, 34, 30), &["CANCEL"]),
        ];
        let large = Canvas { unit: self.canvas.unit * 2.0, ..self.canvas.clone() };
        for (button, at, cap, lettering) in buttons {
            let is_down = self.state.latched == Some(button);
            let response =
                self.control(Rect::from_center_size(at, Vec2::splat(1.8)), BlockControl::Push(button), is_down);
            if response.clicked() || response.drag_stopped() {
                self.state.latched = (!is_down).then_some(button);
            }
            large.button(at / 2.0, cap, f32::from(u8::from(is_down)));
            self.paint_marking(at + vec2(0.0, 1.0 + 0.25 * lettering.len() as f32), lettering, WHITE);
        }
        large.counter(pos2(10.0, 3.0) / 2.0, link.cancellations as f32);
        self.indicator(
            Rect::from_center_size(pos2(10.0, 3.0), vec2(3.9, 1.2)),
            "counter",
            &tr!("block_table-indicator-cancel-counter"),
            &format!("{:05}", link.cancellations),
        );
    }
}
