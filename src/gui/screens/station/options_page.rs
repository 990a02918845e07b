//! The page of the station's name, its circuits, and the times, distances and speeds of its Station Working Rules.

use eframe::egui::Ui;

use super::editor::StationEditor;
use super::text_boxes::{BoxSubject, number};
use crate::authoring::builder::{PlanTimer, TIMER_SECONDS};
use crate::authoring::station::StationEdit;
use crate::basics::message::{Message, message};
use crate::basics::units::{Mm, Speed, Ticks};
use crate::gui::shell::{labels, theme};
use crate::gui::views::reading;
use crate::railway::station::{Circuits, Options, PanelType};
use crate::text::{Named, capitalised, tr};

const LABEL_WIDTH: f32 = 340.0;

/// One number among the options.
enum OptionNumber<'a> {
    /// A timer of the interlocking, which has the builder's limits.
    Timer(&'a mut Ticks),
    Time(&'a mut Ticks),
    Distance(&'a mut Mm),
    Speed(&'a mut Speed),
    /// An empty box means that there is no limit.
    SpeedLimit(&'a mut Option<Speed>),
}

fn numbers(options: &mut Options) -> Vec<(String, OptionNumber<'_>)> {
    use OptionNumber::{Distance, Speed, SpeedLimit, Time, Timer};
    vec![
        (PlanTimer::CallingOn.label(), Timer(&mut options.calling_on_delay)),
        (PlanTimer::Cancellation.label(), Timer(&mut options.cancellation)),
        (PlanTimer::CallingOnCancellation.label(), Timer(&mut options.calling_on_cancellation)),
        (PlanTimer::EmergencyCancellation.label(), Timer(&mut options.emergency_cancellation)),
        (PlanTimer::OverlapRelease.label(), Timer(&mut options.overlap_release)),
        (PlanTimer::KeyRelease.label(), Timer(&mut options.key_release)),
        (PlanTimer::Running.label(), Timer(&mut options.running)),
        (tr!("station_screen-option-passenger-overdue"), Time(&mut options.passenger_overdue)),
        (tr!("station_screen-option-goods-overdue"), Time(&mut options.goods_overdue)),
        (tr!("station_screen-option-block-cancellation"), Time(&mut options.block_cancellation)),
        (tr!("station_screen-option-point-unlock"), Time(&mut options.point_unlock)),
        (tr!("station_screen-option-point-travel"), Time(&mut options.point_travel)),
        (tr!("station_screen-option-point-lock"), Time(&mut options.point_lock)),
        (tr!("station_screen-option-point-alarm"), Time(&mut options.point_alarm)),
        (tr!("station_screen-option-button-alarm"), Time(&mut options.button_alarm)),
        (tr!("station_screen-option-overlap"), Distance(&mut options.overlap)),
        (tr!("station_screen-option-fouling"), Distance(&mut options.fouling)),
        (tr!("station_screen-option-stop-short"), Distance(&mut options.stop_short)),
        (tr!("station_screen-option-line-speed"), Speed(&mut options.line_speed)),
        (tr!("station_screen-option-turnout-speed"), Speed(&mut options.turnout_speed)),
        (tr!("station_screen-option-caution-speed"), Speed(&mut options.caution_speed)),
        (tr!("station_screen-option-loop-speed"), SpeedLimit(&mut options.loop_speed)),
    ]
}

impl OptionNumber<'_> {
    fn text(&self) -> String {
        match self {
            Self::Timer(time) | Self::Time(time) => time.as_seconds().to_string(),
            Self::Distance(distance) => distance.as_metres().to_string(),
            Self::Speed(speed) => speed.whole_kmh().to_string(),
            Self::SpeedLimit(limit) => limit.map(|speed| speed.whole_kmh().to_string()).unwrap_or_default(),
        }
    }

    fn heading(&self) -> String {
        match self {
            Self::Timer(_) | Self::Time(_) => tr!("station_screen-times"),
            Self::Distance(_) => tr!("station_screen-distances"),
            Self::Speed(_) | Self::SpeedLimit(_) => tr!("station_screen-speeds"),
        }
    }

    /// Whether the two are under one heading.
    fn is_with(&self, other: &Self) -> bool {
        matches!(
            (self, other),
            (Self::Timer(_) | Self::Time(_), Self::Timer(_) | Self::Time(_))
                | (Self::Distance(_), Self::Distance(_))
                | (Self::Speed(_) | Self::SpeedLimit(_), Self::Speed(_) | Self::SpeedLimit(_))
        )
    }
}

/// The options with one number changed to what has been typed.
pub fn with_number(options: &Options, index: usize, text: &str) -> Result<Options, Message> {
    fn read<T: TryFrom<f64>>(text: &str) -> Result<T, Message> {
        T::try_from(number(text)?).map_err(|_| message!("station_screen-number-out-of-range", text))
    }
    let mut changed = options.clone();
    match numbers(&mut changed).into_iter().nth(index).map(|(_, number)| number) {
        Some(OptionNumber::Timer(time)) => {
            *time = read(text)?;
            if !TIMER_SECONDS.contains(&time.whole_seconds()) {
                let (least, most) = TIMER_SECONDS.into_inner();
                return Err(message!("station_screen-timer-out-of-range", least, most));
            }
        }
        Some(OptionNumber::Time(time)) => *time = read(text)?,
        Some(OptionNumber::Distance(distance)) => *distance = read(text)?,
        Some(OptionNumber::Speed(speed)) => *speed = read(text)?,
        Some(OptionNumber::SpeedLimit(limit)) => *limit = (!text.is_empty()).then(|| read(text)).transpose()?,
        None => {}
    }
    Ok(changed)
}

fn choices(ui: &mut Ui, options: &mut Options) {
    ui.horizontal_wrapped(|ui| {
        ui.label(tr!("station_screen-own-panel"));
        for panel_type in PanelType::ALL {
            ui.radio_value(&mut options.panel, panel_type, panel_type.name())
                .accessible_name(tr!("station_screen-own-panel-is", panel_type = panel_type.name()));
        }
    });
    ui.horizontal_wrapped(|ui| {
        for circuits in [Circuits::Old, Circuits::New] {
            ui.radio_value(&mut options.circuits, circuits, capitalised(&labels::circuits(circuits)));
        }
    });
    ui.label(theme::quiet(tr!("station_screen-circuits-help")));
    ui.checkbox(&mut options.route_setting, tr!("station_screen-route-setting"));
    ui.checkbox(&mut options.knob_then_coggn, tr!("station_screen-knob-then-coggn"));
    ui.checkbox(&mut options.overlap_unlit, tr!("station_screen-overlap-unlit"));
}

impl StationEditor {
    pub fn options_page(&mut self, ui: &mut Ui) {
        self.advice_line(ui, tr!("station_screen-options-help"), false);
        let file = self.history.present().file();
        let mut options = file.options.clone();
        reading::page(ui, "options", |ui| {
            let mut row = |ui: &mut Ui, subject, present: &str, label: String, width| {
                ui.horizontal(|ui| {
                    ui.vertical(|ui| {
                        ui.set_width(LABEL_WIDTH);
                        ui.add_space(4.0);
                        ui.label(&label);
                    });
                    self.boxes.show(ui, subject, present, label, width);
                });
            };
            row(ui, BoxSubject::StationName, &file.name.text, tr!("station_screen-station-name"), 230.0);
            row(ui, BoxSubject::Code, &file.code.text, tr!("station_screen-station-code"), 70.0);
            reading::heading(ui, tr!("station_screen-panel-and-circuits"));
            choices(ui, &mut options);
            let numbers: Vec<_> = numbers(&mut options).into_iter().enumerate().collect();
            for group in numbers.chunk_by(|(_, one), (_, other)| one.1.is_with(&other.1)) {
                group.first().into_iter().for_each(|(_, (_, number))| reading::heading(ui, number.heading()));
                for (index, (label, number)) in group {
                    row(ui, BoxSubject::OptionNumber(*index), &number.text(), label.clone(), 70.0);
                }
            }
        });
        if options != file.options {
            self.apply(&StationEdit::SetOptions(options.into()));
        }
    }
}
