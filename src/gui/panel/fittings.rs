//! Each slot of the console: its control, and the counter, lamps and marking that go with it.

use eframe::egui::{Color32, Pos2, Rect, Vec2, vec2};

use super::console::{Fitting, MARKING_TEXT, Slot};
use super::palette::{BLACK, GREEN, RED, WHITE, YELLOW};
use super::parts::COUNTER_SIZE;
use super::widgets::Widgets;
use crate::panel::{Alarm, Button, Group, Knob, Light};
use crate::station::{Lie, PointId};

impl Widgets<'_> {
    pub fn slot(&mut self, slot: Slot) {
        let marking = match slot.fitting {
            Fitting::Knob(knob) => return self.knob_slot(knob, slot),
            Fitting::Button(group) => {
                self.group_slot(group, slot);
                group.marking(self.sim.setup().face)
            }
            Fitting::Key => {
                self.key(slot.at);
                "SM'S KEY"
            }
            Fitting::Alarm(alarm) => {
                self.alarm_lamp(alarm, slot.at, 0.2);
                alarm_marking(alarm)
            }
        };
        self.canvas.text(slot.marking_at, MARKING_TEXT, marking, if slot.is_on_desk { Color32::WHITE } else { BLACK });
    }

    fn read_lamp(&self, at: Pos2, radius: f32, colour: Color32, light: Light, name: &str) {
        self.canvas.lamp(at, radius, colour, light);
        self.indication(Rect::from_center_size(at, Vec2::splat(radius * 2.4)), name, || {
            format!("{name}: {}", light.name())
        });
    }

    fn alarm_lamp(&self, alarm: Alarm, at: Pos2, radius: f32) {
        self.read_lamp(at, radius, RED, self.sim.lamps().alarm(alarm), &format!("{} lamp", alarm_marking(alarm)));
    }

    fn group_slot(&mut self, group: Group, slot: Slot) {
        let marking = group.marking(self.sim.setup().face);
        if let Some(reading) = self.sim.panel().reading(group) {
            let at = slot.at - vec2(0.0, if slot.is_on_desk { 1.12 } else { 1.0 });
            // Only the steps roll: another run's first reading is simply there.
            let steps = self.sim.panel().steps(group) as f32;
            let yet_to_roll = (steps - self.glide((group, "drums"), steps, 0.35)).clamp(0.0, 1.0);
            self.canvas.counter(at, reading as f32 - yet_to_roll);
            self.indication(Rect::from_center_size(at, COUNTER_SIZE), ("counter", group), || {
                format!("{marking} counter: {reading:05}")
            });
        }
        let beside = slot.at + vec2(0.72, 0.0);
        match (group, self.sim.lamps().timing(group)) {
            (_, Some(light)) => self.read_lamp(beside, 0.14, WHITE, light, &format!("{marking} lamp")),
            (Group::Wxyn, _) => self.alarm_lamp(Alarm::PointFailure, beside, 0.14),
            (Group::Gxyn, _) => self.alarm_lamp(Alarm::SignalFailure, beside, 0.14),
            _ => {}
        }
        self.button(Button::Group(group), slot.at);
    }

    fn knob_slot(&mut self, knob: Knob, slot: Slot) {
        for (side, letter) in [(-1.0, "N"), (1.0, "R")] {
            self.canvas.text(slot.at + vec2(side * 0.47, -0.7), 0.28, letter, Color32::WHITE);
        }
        if let Knob::Point(point) = knob {
            self.point_lamps(point, slot.at - vec2(0.0, 1.2));
        }
        self.knob(knob, slot.at);
        self.canvas.plate(Rect::from_center_size(slot.marking_at, vec2(1.26, 0.5)), Color32::from_gray(240));
        self.canvas.text(slot.marking_at, MARKING_TEXT, knob.name(self.sim.station()), BLACK);
    }

    fn point_lamps(&self, point: PointId, at: Pos2) {
        let (lamps, words) = (self.sim.lamps(), self.sim.words());
        let (shown, light) = lamps.knob_lie(point);
        let of = |lie| if lie == shown { light } else { Light::Dark };
        for (across, colour, light, meaning) in [
            (-0.42, GREEN, of(Lie::Normal), "normal"),
            (0.0, WHITE, lamps.point_free(point), "free"),
            (0.42, YELLOW, of(Lie::Reverse), "reverse"),
        ] {
            self.read_lamp(
                at + vec2(across, 0.0),
                0.14,
                colour,
                light,
                &format!("Point {} {meaning} lamp", words.point(point)),
            );
        }
    }
}

fn alarm_marking(alarm: Alarm) -> &'static str {
    match alarm {
        Alarm::CallingOn => "CALLING-ON",
        Alarm::ButtonHeld => "NCR",
        Alarm::PointFailure => "POINT FAILURE",
        Alarm::SignalFailure => "SIGNAL FAILURE",
    }
}
