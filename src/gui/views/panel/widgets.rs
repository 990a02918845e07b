//! The controls of the panel as egui widgets. Each is made known to the pointer, the keyboard and a screen reader, and
//! is then painted.

use std::cell::RefCell;

use eframe::egui::accesskit;
use eframe::egui::{
    self, CursorIcon, Event, Pos2, Rect, Response, Role, Sense, TouchPhase, Ui, Vec2, WidgetInfo, vec2,
};

use super::PanelControl;
use super::arrangement::PanelRegion;
use super::canvas::Canvas;
use super::following::{DrawnControl, Sightings};
use super::palette::{self, SPOTLIGHT, WHITE};
use super::panel_input::{PanelInput, Pointer, PressKind};
use super::parts::BUTTON_RADIUS;
use super::scrolling::OffsetRange;
use crate::gui::views::control_id::ControlId;
use crate::railway::controls::{Button, Control, Group};
use crate::railway::office::{Errand, Memo};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::PanelType;
use crate::railway::wires::KeyPosition;
use crate::text::{HasWords, capitalised, tr};

pub const MOVING_SECONDS: f32 = 0.12;
/// How long a control that has been worked stays ringed, so that the eye can find it.
pub const RINGED_SECONDS: f32 = 1.6;

/// How much the user may do with the panel.
pub enum PanelAccess<'a> {
    Work(&'a mut PanelInput),
    /// The user cannot work the controls, but tooltips still say what they are.
    Look,
    Picture,
}

/// Everything that is needed to show the panel's controls and lamps in one frame.
pub struct PanelWidgets<'a> {
    pub ui: &'a Ui,
    /// The id of the whole panel. A control keeps its id when it moves to another region.
    pub id: egui::Id,
    pub canvas: &'a Canvas,
    pub sim: &'a Sim,
    pub access: PanelAccess<'a>,
    pub pointed_out: &'a [ControlId],
    pub region: &'a PanelRegion,
    /// How far the panel is scrolled, in points.
    pub offset: Vec2,
    /// Whether the view cannot be scrolled, so that whatever is outside it is left out.
    pub is_fixed: bool,
    pub sightings: &'a RefCell<Sightings>,
}

impl PanelWidgets<'_> {
    /// An egui id that differs for each panel type, so that nothing is animated when the panel type is changed.
    fn id(&self, salt: impl egui::AsIdSalt) -> egui::Id {
        self.id.with(self.sim.setup().panel_type as usize).with(salt)
    }

    /// A value that moves smoothly to `to` over this many seconds.
    pub fn animated(&self, salt: impl egui::AsIdSalt, to: f32, seconds: f32) -> f32 {
        self.ui.ctx().animate_value_with_time(self.id(salt).with("glide"), to, seconds)
    }

    /// Adds a widget, and has the panel scroll to it when the keyboard or a screen reader comes to it.
    fn interact(&self, area: Rect, id: egui::Id, sense: Sense) -> Option<Response> {
        if matches!(self.access, PanelAccess::Picture) || self.is_fixed && !self.region.view.contains_rect(area) {
            return None;
        }
        let is_asked_for =
            self.ui.input(|input| input.has_accesskit_action_request(id, accesskit::Action::ScrollIntoView));
        let response = self.ui.interact(area, id, sense);
        if is_asked_for || response.gained_focus() {
            self.sightings.borrow_mut().asked_for = Some(OffsetRange::showing(area, self.region, self.offset));
        }
        Some(response)
    }

    /// Makes a painted control known to the pointer, the keyboard and a screen reader, and rings it if it is pointed
    /// out. Returns its response if the user may work it.
    fn control(
        &self,
        at: Pos2,
        radius: f32,
        control: PanelControl,
        is_on: bool,
        purpose: impl FnOnce() -> String,
    ) -> Option<Response> {
        let area = self.canvas.area(Rect::from_center_size(at, Vec2::splat(radius * 2.0 + 0.2)));
        let is_live = matches!(self.access, PanelAccess::Work(_));
        let in_view_at = OffsetRange::showing(area, self.region, self.offset);
        let seen_at = self.region.view.contains(area.center()).then_some(area);
        self.sightings.borrow_mut().controls.push(DrawnControl { control, is_on, in_view_at, seen_at });
        if self.pointed_out.contains(&ControlId::Panel(control)) {
            self.canvas.glow(at, radius * 2.0, SPOTLIGHT);
            self.canvas.ring(at, radius + 0.1, 0.13, SPOTLIGHT);
        }
        // To egui a long press is a drag and not a click, so controls sense drags too.
        let response =
            self.interact(area, self.id(control), if is_live { Sense::click_and_drag() } else { Sense::hover() })?;
        response.widget_info(|| {
            WidgetInfo::selected(Role::Button, is_live, is_on, capitalised(&control.name(self.sim.words())))
        });
        if response.has_focus() {
            self.canvas.outline(self.canvas.tiles(area), 0.15, 0.15, palette::BLACK);
            self.canvas.outline(self.canvas.tiles(area), 0.15, 0.08, WHITE);
        }
        let response = response.on_hover_ui(|ui| _ = ui.label(purpose()));
        is_live.then(|| response.on_hover_cursor(CursorIcon::PointingHand))
    }

    /// Gives a painted lamp, counter or label its words, for a tooltip and for a screen reader.
    pub fn indication(&self, tiles: Rect, salt: impl egui::AsIdSalt, reads: impl Fn() -> String) {
        if let Some(response) = self.interact(self.canvas.area(tiles), self.id(salt).with("reads"), Sense::hover()) {
            response.widget_info(|| WidgetInfo::labeled(Role::Label, true, reads()));
            response.on_hover_ui(|ui| _ = ui.label(reads()));
        }
    }

    pub fn button(&mut self, button: Button, at: Pos2) {
        let (sim, panel_type) = (self.sim, self.sim.setup().panel_type);
        let is_down = sim.panel().is_down(button);
        let control = Control::Button(button);
        let response =
            self.control_with_collar(control, at, BUTTON_RADIUS, is_down, || sim.words().button_purpose(button));
        let mut was_touched = false;
        if let (Some(response), PanelAccess::Work(panel_input)) = (&response, &mut self.access) {
            match button {
                Button::Group(group) if sim.panel().is_sealed(group) => {
                    offer_unsealing(response, group, sim, self.pointed_out, panel_input)
                }
                _ if sim.panel().is_stuck(button) || sim.panel().is_collared(control) => {
                    if response.clicked() {
                        panel_input.act(if is_down { Action::Pull(button) } else { Action::Press(vec![button]) });
                    }
                }
                _ => was_touched = work_button(response, button, sim, panel_input),
            }
        }
        if !self.canvas.sees(Rect::from_pos(at)) {
            return;
        }
        // The button goes down at once and springs back slowly, so that even a short press is seen.
        let is_pressed = is_down || was_touched;
        let is_pointed_out =
            self.pointed_out.contains(&ControlId::Panel(PanelControl::ButtonOrKnob(Control::Button(button))));
        let ring = match self.access {
            // The trainee must find a stuck button without help, so it is not ringed.
            _ if sim.panel().is_stuck(button) => egui::Color32::TRANSPARENT,
            PanelAccess::Work(_) if !is_pointed_out => palette::HELD,
            PanelAccess::Work(_) | PanelAccess::Look | PanelAccess::Picture => SPOTLIGHT,
        };
        let fade = |salt, seconds| {
            let id = self.id(button).with(salt);
            self.ui.ctx().animate_bool_with_time(id, is_pressed, if is_pressed { 0.0 } else { seconds })
        };
        let ringed_for = if matches!(self.access, PanelAccess::Look) { RINGED_SECONDS } else { 0.3 };
        self.canvas.ring(at, BUTTON_RADIUS + 0.07, 0.11, ring.gamma_multiply(fade("ring", ringed_for)));
        self.canvas.button(at, palette::button_cap(button, sim.station(), panel_type), fade("depth", 0.2));
        if let Button::Group(group) = button {
            let has_white_dot = match panel_type {
                PanelType::Siemens => group == Group::Euyn,
                PanelType::Domino | PanelType::Podanur => false,
            };
            if has_white_dot {
                self.canvas.disc(at - vec2(0.0, 0.02), 0.08, WHITE);
            }
            if group.has_seal() {
                self.canvas.seal(at, sim.panel().is_sealed(group));
            }
        }
        if sim.panel().is_collared(control) {
            self.canvas.collar(at, BUTTON_RADIUS);
        }
    }

    pub fn key(
        &mut self,
        at: Pos2,
        key: PanelControl,
        purpose: impl FnOnce() -> String,
        position: KeyPosition,
        on_click: Action,
    ) {
        let is_in = position == KeyPosition::In;
        let response = self.control(at, 0.42, key, is_in, purpose);
        if let (Some(response), PanelAccess::Work(panel_input)) = (&response, &mut self.access)
            && (response.clicked() || response.drag_stopped())
        {
            panel_input.act(on_click);
        }
        self.canvas.key(at, self.animated(("key", key), f32::from(u8::from(is_in)), MOVING_SECONDS));
    }

    /// Adds a control that can take a collar. Returns its response, unless clicks are being used for collars.
    pub fn control_with_collar(
        &mut self,
        control: Control,
        at: Pos2,
        radius: f32,
        is_on: bool,
        purpose: impl FnOnce() -> String,
    ) -> Option<Response> {
        let response = self.control(at, radius, PanelControl::ButtonOrKnob(control), is_on, purpose)?;
        let PanelAccess::Work(panel_input) = &mut self.access else { return None };
        let is_by_key = response.has_focus() && crate::gui::shell::keys::shortcut(&response.ctx, egui::Key::C);
        if response.clicked_by(egui::PointerButton::Secondary)
            || is_by_key
            || panel_input.is_collaring && response.clicked()
        {
            panel_input.act(if self.sim.panel().is_collared(control) {
                Action::Uncollar(control)
            } else {
                Action::Collar(control)
            });
        }
        (!panel_input.is_collaring).then_some(response)
    }
}

pub fn is_shifted(response: &Response) -> bool {
    let is_shifted_click = |event: &Event| match event {
        Event::PointerButton { modifiers, .. } | Event::Key { modifiers, .. } => modifiers.shift,
        _ => false,
    };
    response.ctx.input(|input| input.modifiers.shift || input.events.iter().any(is_shifted_click))
}

/// Passes the presses of the mouse, the keyboard and fingers on to `panel_input`. Returns whether the button was touched in
/// this frame.
fn work_button(response: &Response, button: Button, sim: &Sim, panel_input: &mut PanelInput) -> bool {
    let (touches, has_fingers) = response.ctx.input(|input| {
        let touches: Vec<_> = (input.events.iter())
            .filter_map(|event| match *event {
                Event::Touch { id, phase, pos, .. } => Some((Pointer::Finger(id), phase, pos)),
                _ => None,
            })
            .collect();
        (touches, input.any_touches())
    });
    // COGGN, CO-CANCEL and EUUYN can be the second of three buttons. They then do nothing unless the signal button stays down.
    let is_middle = match (panel_input.latched(), button) {
        (Some(Button::Signal(_)), Button::Group(Group::CoCancel | Group::Coggn)) => true,
        (Some(Button::Signal(signal)), Button::Group(Group::Euuyn)) => {
            sim.interlocking().locks_from_post(sim.station(), signal).any(|lock| lock.awaits_second_operation())
        }
        _ => false,
    };
    let press_kind = match (button.works_alone(sim.setup().panel_type), is_middle || is_shifted(response)) {
        (true, _) => PressKind::Alone,
        (false, true) => PressKind::KeepFirst,
        (false, false) => PressKind::Ordinary,
    };
    let mut was_touched = false;
    // The window system also reports the first finger as the mouse, and it must not count twice.
    if touches.is_empty() && !has_fingers {
        let is_held = response.is_pointer_button_down_on() && response.ctx.input(|input| input.pointer.primary_down());
        was_touched = is_held || response.clicked();
        if was_touched {
            panel_input.press(Pointer::Mouse, button, press_kind);
        }
        if !is_held && panel_input.under(Pointer::Mouse) == Some(button) {
            panel_input.lift(Pointer::Mouse);
        }
    }
    for (finger, phase, pos) in touches {
        let is_uncovered = || response.ctx.layer_id_at(pos).is_none_or(|layer| layer == response.layer_id);
        match phase {
            TouchPhase::Start if response.interact_rect.contains(pos) && is_uncovered() => {
                panel_input.press(finger, button, press_kind);
                was_touched = true;
            }
            TouchPhase::End | TouchPhase::Cancel if panel_input.under(finger) == Some(button) => {
                panel_input.lift(finger)
            }
            _ => {}
        }
    }
    was_touched
}

/// Opens the menu of a sealed button. Breaking a seal is a deliberate act, so it takes a second click.
fn offer_unsealing(
    response: &Response,
    group: Group,
    sim: &Sim,
    pointed_out: &[ControlId],
    panel_input: &mut PanelInput,
) {
    egui::Popup::menu(response).show(|ui| {
        ui.set_max_width(280.0);
        ui.add(egui::Label::new(sim.words().refusal(crate::railway::panel::PanelRefusal::Sealed(group))).wrap());
        let memo = Errand::SignalStaff(Memo::Unseal(group));
        let (offer, action) = match group.is_unsealed_by_staff() {
            true => (tr!("panel-seal-send-memo"), Action::Ask(memo.clone())),
            false => (tr!("panel-seal-break"), Action::BreakSeal(group)),
        };
        if sim.office().awaits(&memo) {
            ui.label(tr!("panel-seal-memo-sent"));
            return;
        }
        let (button, sealed) = (ui.button(offer), PanelControl::ButtonOrKnob(Control::Button(Button::Group(group))));
        ControlId::Panel(sealed).ring_if_pointed_out(ui, &button, pointed_out);
        if button.clicked() {
            panel_input.act(action);
        }
    });
}
