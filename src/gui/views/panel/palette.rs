//! The colours of each panel type.

use eframe::egui::Color32;

use crate::railway::controls::{Button, Group, Knob};
use crate::railway::station::{PanelType, SignalKind, Station};

pub const RED: Color32 = Color32::from_rgb(255, 48, 34);
pub const YELLOW: Color32 = Color32::from_rgb(255, 200, 16);
pub const GREEN: Color32 = Color32::from_rgb(36, 226, 92);
pub const WHITE: Color32 = Color32::from_rgb(255, 253, 236);
pub const UNLIT: Color32 = Color32::from_rgb(72, 78, 76);
pub const BLACK: Color32 = Color32::from_rgb(26, 30, 29);
pub const STEEL: Color32 = Color32::from_rgb(206, 210, 212);
pub const BRASS: Color32 = Color32::from_rgb(205, 168, 74);
/// The colour of the ring round anything that is being pointed out.
pub const SPOTLIGHT: Color32 = Color32::from_rgb(255, 132, 0);
/// The colour of the ring round a button that the user is holding. It must not look like the ring that says "click here".
pub const HELD: Color32 = Color32::from_rgb(0, 150, 200);

const CAP_RED: Color32 = Color32::from_rgb(200, 34, 30);
const CAP_BLUE: Color32 = Color32::from_rgb(32, 88, 196);
const CAP_YELLOW: Color32 = Color32::from_rgb(238, 192, 28);
const CAP_BLACK: Color32 = Color32::from_rgb(36, 36, 38);
const CAP_GREY: Color32 = Color32::from_rgb(134, 138, 142);
const CAP_WHITE: Color32 = Color32::from_rgb(240, 240, 236);

/// The colours of the body and the lettering of one panel type.
pub struct PanelColours {
    pub sheet: Color32,
    pub frame: Color32,
    /// The band or desk that carries the common controls.
    pub console: Color32,
    pub lettering: Color32,
    pub small_lettering: Color32,
}

pub fn colours(panel_type: PanelType) -> PanelColours {
    let rgb = Color32::from_rgb;
    let (sheet, frame, console) = match panel_type {
        PanelType::Siemens => (rgb(196, 202, 207), rgb(118, 126, 134), rgb(168, 177, 186)),
        PanelType::Domino => (rgb(168, 179, 164), rgb(44, 54, 48), rgb(168, 179, 164)),
        PanelType::Podanur => (rgb(222, 216, 190), rgb(104, 68, 38), rgb(78, 101, 88)),
    };
    PanelColours { sheet, frame, console, lettering: BLACK, small_lettering: rgb(52, 60, 58) }
}

pub fn button_cap(button: Button, station: &Station, panel_type: PanelType) -> Color32 {
    if matches!(button, Button::Signal(signal) if station.signals[signal].kind == SignalKind::Shunt) {
        return CAP_YELLOW;
    }
    let (sub_route_cap, route_cap) = match panel_type {
        PanelType::Siemens => (CAP_BLUE, CAP_GREY),
        PanelType::Domino => (CAP_GREY, CAP_WHITE),
        PanelType::Podanur => return CAP_GREY,
    };
    match button {
        Button::Signal(_) | Button::Group(Group::Eggn | Group::Coggn) => CAP_RED,
        Button::Group(Group::Euyn) => sub_route_cap,
        Button::Point(_) | Button::Group(Group::Wwn | Group::Ewn) => CAP_BLUE,
        Button::Route(_) | Button::Group(Group::Oyn) => route_cap,
        Button::Group(Group::Gbn) => Color32::from_rgb(34, 150, 70),
        Button::Group(Group::Gbrn) => CAP_BLACK,
        Button::Group(_) | Button::Key(_) | Button::Reset(_) => CAP_GREY,
    }
}

pub fn knob_cap(knob: Knob, station: &Station) -> Color32 {
    match knob {
        Knob::Point(_) => CAP_BLACK,
        Knob::Siding(_) => CAP_WHITE,
        Knob::Signal(signal) if station.signals[signal].kind == SignalKind::Shunt => CAP_YELLOW,
        Knob::Signal(_) => CAP_RED,
    }
}
