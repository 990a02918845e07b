//! What Station Working Rules may change, with the defaults.

use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

use crate::basics::units::{Mm, Speed, Ticks};

/// The panel type: the make of the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum PanelType {
    Siemens,
    Domino,
    Podanur,
}

impl PanelType {
    pub const ALL: [Self; 3] = [Self::Siemens, Self::Domino, Self::Podanur];

    /// The name of the panel type in commands and in JSON.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::Siemens => "siemens",
            Self::Domino => "domino",
            Self::Podanur => "podanur",
        }
    }

    /// What the signals and points of this panel type are worked with.
    pub fn controls(self) -> ControlKind {
        match self {
            Self::Siemens | Self::Domino => ControlKind::Buttons,
            Self::Podanur => ControlKind::Knobs,
        }
    }
}

/// What the signals and points of a panel are worked with.
///
/// Match on it with no catch-all arm, so that the compiler finds every place that a new kind must be taught to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ControlKind {
    /// Buttons that spring back, and are pressed in pairs.
    Buttons,
    /// Knobs that stay where they are turned.
    Knobs,
}

/// How a calling-on route is freed (CO6, CO7).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize, Serialize)]
pub enum Circuits {
    Old,
    New,
}

/// The timers, distances, speeds and circuits that differ from station to station.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Options {
    /// Used when a command or script names no panel.
    pub panel: PanelType,
    /// Used when a command or script names no circuits.
    pub circuits: Circuits,
    /// Asking for a route throws its points (IL2).
    pub route_setting: bool,
    /// On Podanur, calling-on needs a press of COGGN after its knob.
    pub knob_then_coggn: bool,
    /// On Podanur, the strips of an overlap stay dark.
    pub overlap_unlit: bool,
    #[serde(rename = "overlap_metres")]
    pub overlap: Mm,
    /// The distance from the toe of a point to its fouling mark.
    #[serde(rename = "fouling_metres")]
    pub fouling: Mm,
    #[serde(rename = "line_kmh")]
    pub line_speed: Speed,
    #[serde(rename = "turnout_kmh")]
    pub turnout_speed: Speed,
    /// The speed all along a loop (IL14). A file that gives none limits the speed only over the turnouts.
    #[serde(rename = "loop_kmh")]
    pub loop_speed: Option<Speed>,
    /// The speed of a train that moves on a calling-on or shunt signal (CO9).
    #[serde(rename = "caution_kmh")]
    pub caution_speed: Speed,
    #[serde(rename = "stop_short_metres")]
    pub stop_short: Mm,
    #[serde(rename = "cancellation_s")]
    pub cancellation: Ticks,
    #[serde(rename = "overlap_release_s")]
    pub overlap_release: Ticks,
    #[serde(rename = "calling_on_s")]
    pub calling_on_delay: Ticks,
    #[serde(rename = "calling_on_cancellation_s")]
    pub calling_on_cancellation: Ticks,
    #[serde(rename = "emergency_cancellation_s")]
    pub emergency_cancellation: Ticks,
    /// The delay in freeing a crank handle or gate key while a route is locked over its gear.
    #[serde(rename = "key_release_s")]
    pub key_release: Ticks,
    #[serde(rename = "point_unlock_s")]
    pub point_unlock: Ticks,
    #[serde(rename = "point_travel_s")]
    pub point_travel: Ticks,
    #[serde(rename = "point_lock_s")]
    pub point_lock: Ticks,
    #[serde(rename = "point_alarm_s")]
    pub point_alarm: Ticks,
    #[serde(rename = "button_alarm_s")]
    pub button_alarm: Ticks,
    /// The normal running time to the next station.
    #[serde(rename = "running_s")]
    pub running: Ticks,
    /// How long after the normal running time a passenger train is overdue (BL5).
    #[serde(rename = "passenger_overdue_s")]
    pub passenger_overdue: Ticks,
    #[serde(rename = "goods_overdue_s")]
    pub goods_overdue: Ticks,
    /// The delay in cancelling Line Clear on a tokenless instrument (BL2).
    #[serde(rename = "block_cancellation_s")]
    pub block_cancellation: Ticks,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            panel: PanelType::Siemens,
            circuits: Circuits::Old,
            route_setting: false,
            knob_then_coggn: false,
            overlap_unlit: false,
            overlap: Mm::metres(120),
            fouling: Mm::metres(50),
            line_speed: Speed::kmh(100),
            turnout_speed: Speed::kmh(30),
            loop_speed: None,
            caution_speed: Speed::kmh(15),
            stop_short: Mm::metres(45),
            cancellation: Ticks::seconds(120),
            overlap_release: Ticks::seconds(120),
            calling_on_delay: Ticks::seconds(60),
            calling_on_cancellation: Ticks::seconds(240),
            emergency_cancellation: Ticks::seconds(240),
            key_release: Ticks::seconds(120),
            point_unlock: Ticks(20),
            point_travel: Ticks(15),
            point_lock: Ticks(15),
            point_alarm: Ticks::seconds(10),
            button_alarm: Ticks::seconds(10),
            running: Ticks::seconds(300),
            passenger_overdue: Ticks::seconds(600),
            goods_overdue: Ticks::seconds(1200),
            block_cancellation: Ticks::seconds(90),
        }
    }
}

/// Writes only the options that differ from their defaults.
impl Serialize for Options {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let usual = Self::default();
        macro_rules! write_changed {
            ($($field:ident: $spelling:literal),*) => {{
                // The pattern names every field, so a new option cannot be forgotten here.
                let Self { $($field),* } = self;
                let count = [$(*$field != usual.$field),*].into_iter().filter(|&differs| differs).count();
                // Not for users: the name of the options in a file.
                let mut written = serializer.serialize_struct("Options", count)?;
                $(if *$field != usual.$field {
                    written.serialize_field($spelling, $field)?;
                })*
                written.end()
            }};
        }
        write_changed!(
            panel: "panel",
            circuits: "circuits",
            route_setting: "route_setting",
            knob_then_coggn: "knob_then_coggn",
            overlap_unlit: "overlap_unlit",
            overlap: "overlap_metres",
            fouling: "fouling_metres",
            line_speed: "line_kmh",
            turnout_speed: "turnout_kmh",
            loop_speed: "loop_kmh",
            caution_speed: "caution_kmh",
            stop_short: "stop_short_metres",
            cancellation: "cancellation_s",
            overlap_release: "overlap_release_s",
            calling_on_delay: "calling_on_s",
            calling_on_cancellation: "calling_on_cancellation_s",
            emergency_cancellation: "emergency_cancellation_s",
            key_release: "key_release_s",
            point_unlock: "point_unlock_s",
            point_travel: "point_travel_s",
            point_lock: "point_lock_s",
            point_alarm: "point_alarm_s",
            button_alarm: "button_alarm_s",
            running: "running_s",
            passenger_overdue: "passenger_overdue_s",
            goods_overdue: "goods_overdue_s",
            block_cancellation: "block_cancellation_s"
        )
    }
}
