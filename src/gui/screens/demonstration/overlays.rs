//! What is written over the field in a demonstration: the running timer, the talk on the walkie-talkie, and the pace.

use eframe::egui::{self, Align2, Color32, Rect, RichText, Role, Sense, Ui, WidgetInfo, vec2};

use super::DemonstrationScreen;
use crate::basics::units::Ticks;
use crate::gui::shell::theme;
use crate::gui::views::station_view::countdown;
use crate::railway::interlocking::{CancellationKind, Timer, TimerKind};
use crate::railway::sim::Pace;
use crate::railway::station::Options;
use crate::text::{HasWords, tr};

const OVERLAY: Color32 = Color32::from_black_alpha(215);
/// A timer that has run out stays in the picture for this long, so that the class sees it end.
const RUN_OUT_SHOWN_FOR: Ticks = Ticks::seconds(10);
/// The last seconds of a timer are shown in red.
const NEARLY_OUT: Ticks = Ticks::seconds(30);

fn full_time(kind: TimerKind, options: &Options) -> Ticks {
    match kind {
        TimerKind::CallingOn => options.calling_on_delay,
        TimerKind::Cancellation(CancellationKind::Ordinary) => options.cancellation,
        TimerKind::Cancellation(CancellationKind::CallingOn) => options.calling_on_cancellation,
        TimerKind::Cancellation(CancellationKind::Emergency) => options.emergency_cancellation,
        TimerKind::Overlap => options.overlap_release,
    }
}

impl DemonstrationScreen {
    /// Shows all the overlays, `scale` times their usual size, and keeps the field's own labels from under them.
    pub(super) fn show_overlays(&mut self, ui: &mut Ui, field: Rect, timer: Option<Timer>, scale: f32) {
        let corner = field.with_min_x(field.left() + field.width() * 0.54).shrink(6.0);
        let timer = timer.and_then(|timer| self.show_timer(ui, corner, Align2::RIGHT_TOP, timer, scale.powf(0.75)));
        let pace = self.show_pace(ui, field, scale);
        // Nobody speaks in slow motion, and a report of an accident must not come before the class has seen it.
        let has_talk = self.playback.scene().pace >= Pace::REAL;
        let above_pace = field.with_max_y(pace.map_or(field.bottom(), |pace| pace.top()));
        let talk = has_talk.then(|| self.show_talk(ui, above_pace, scale)).flatten();
        let covered: Vec<Rect> = [timer, pace, talk].into_iter().flatten().collect();
        if self.station_view.field.covered != covered {
            self.station_view.field.covered = covered;
            ui.ctx().request_repaint();
        }
    }

    /// Shows the last two things that were said in this scene, in a corner. Returns the area that they cover.
    fn show_talk(&self, ui: &mut Ui, field: Rect, scale: f32) -> Option<Rect> {
        let sim = self.playback.sim();
        let began = sim.now().earlier_by(self.playback.time_in_scene());
        let said = sim.office().transcript().iter().rev().take_while(|line| line.at >= began);
        let said = Vec::from_iter(said.take(2).map(|line| {
            tr!("event-said", speaker = sim.words().person(&line.by), speech = sim.words().speech(&line.speech))
        }));
        said.first()?;
        let size = vec2(field.width() * 0.5, if scale > 1.0 { field.height() * 0.3 } else { field.height() - 8.0 });
        let corner = Rect::from_min_size(field.left_top() + vec2(6.0, 4.0), size);
        let frame = egui::Frame::NONE.fill(OVERLAY).corner_radius(8).inner_margin(egui::Margin::symmetric(9, 4));
        let shown = frame.show(&mut ui.new_child(egui::UiBuilder::new().max_rect(corner)), |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            egui::ScrollArea::vertical().min_scrolled_height(0.0).stick_to_bottom(true).show(ui, |ui| {
                for (age, line) in said.iter().enumerate().take(if scale > 1.0 { 1 } else { 2 }).rev() {
                    let colour = if age == 0 { theme::TEXT } else { theme::QUIET };
                    ui.label(RichText::new(line).size((15.0 * scale.powf(0.6)).round()).color(colour));
                }
            });
        });
        Some(shown.response.rect)
    }

    /// The timer that is running, or else one that has only just run out.
    pub(super) fn timer_to_show(&mut self) -> Option<Timer> {
        let sim = self.playback.sim();
        let running = sim.interlocking().timers().find(|timer| timer.kind != TimerKind::Overlap);
        let has_just_run_out = |timer: &Timer| (timer.due..timer.due + RUN_OUT_SHOWN_FOR).contains(&sim.now());
        self.last_timer = running.or(self.last_timer.filter(has_just_run_out));
        self.last_timer
    }

    /// Shows a timer as a number and as a bar that empties, if it fits in `room`. Returns the area that it covers.
    pub(super) fn show_timer(&self, ui: &Ui, room: Rect, align: Align2, timer: Timer, scale: f32) -> Option<Rect> {
        let (sim, painter) = (self.playback.sim(), ui.painter());
        let (what, left, ticks_left) = (sim.words().timer(timer), countdown(sim, timer), timer.due.since(sim.now()));
        let is_cancellation = matches!(timer.kind, TimerKind::Cancellation(_));
        let colour = if is_cancellation && ticks_left <= NEARLY_OUT { theme::DANGER } else { theme::AMBER };
        let title_font = theme::bold((14.0 * scale.powf(0.6)).round());
        let title = painter.layout(what.clone(), title_font, theme::TEXT, room.width() - 20.0);
        let seconds = painter.layout_no_wrap(left.clone(), theme::bold((38.0 * scale).round()), colour);
        let bar_height = 7.0 * scale * scale;
        let size = vec2(
            (title.size().x.max(180.0 * scale) + 20.0).min(room.width()),
            title.size().y + seconds.size().y + bar_height + 13.0,
        );
        let card = align.align_size_within_rect(size, room);
        room.expand(1.0).contains_rect(card).then_some(())?;
        painter.rect_filled(card, 8.0, OVERLAY);
        let bar = card.shrink2(vec2(10.0, 7.0)).with_min_y(card.bottom() - 7.0 - bar_height);
        let share = ticks_left.0 as f32 / full_time(timer.kind, &sim.station().options).0.max(1) as f32;
        painter.rect_filled(bar, 3.0, Color32::from_gray(70));
        painter.rect_filled(bar.with_max_x(bar.left() + bar.width() * share.min(1.0)), 3.0, colour);
        painter.galley(bar.center_top() - vec2(seconds.size().x / 2.0, seconds.size().y + 1.0), seconds, colour);
        painter.galley(card.center_top() + vec2(-title.size().x / 2.0, 5.0), title, theme::TEXT);
        let response = ui.interact(card, ui.scope_id().with("timer"), Sense::hover());
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Label, true, tr!("demonstration_screen-timer", timer = what, time_left = left))
        });
        Some(card)
    }

    /// Shows the speed of play, if it is not real time. Returns the area that it covers.
    fn show_pace(&self, ui: &Ui, field: Rect, scale: f32) -> Option<Rect> {
        let pace = Some(self.playback.pace()).filter(|&pace| pace != Pace::REAL && self.playback.is_in_motion())?;
        let text = match pace < Pace::REAL {
            true => tr!("demonstration_screen-slow-motion"),
            false => format!("▶▶ {}×", pace.multiple()),
        };
        let galley = ui.painter().layout_no_wrap(text, theme::bold((18.0 * scale.powf(0.6)).round()), theme::AMBER);
        let place = Align2::LEFT_BOTTOM.anchor_size(field.left_bottom() + vec2(12.0, -8.0), galley.size());
        ui.painter().rect_filled(place.expand2(vec2(6.0, 2.0)), 6.0, OVERLAY);
        ui.painter().galley(place.min, galley, theme::AMBER);
        Some(place.expand2(vec2(6.0, 2.0)))
    }
}
