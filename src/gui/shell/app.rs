//! The program's window: the stack of screens, and the work that is done in every frame.

use std::path::{Path, PathBuf};
use std::time::Duration;

use eframe::egui::{self, Ui};

use crate::basics::message::Message;
use crate::gui::screens::manual::ManualScreen;
use crate::gui::shell::manual_requests::{self, ManualRequest};
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::opening::Opening;
pub use crate::gui::shell::screen::Screen;
use crate::gui::shell::trainee_records::RecordReader;
use crate::gui::shell::waiting_files::WaitingFiles;
use crate::gui::shell::{AppContext, first_window, focus, guest_offer, keys, scale, theme};
use crate::gui::views::replay_wait::ReplayWait;
use crate::storage::LoadedFiles;
use crate::text::tr;

/// Everything that the window holds.
pub struct App {
    /// The screen that is showing.
    pub screen: Screen,
    /// The screens to go back to, each as it was left. The last is the nearest.
    kept_screens: Vec<Screen>,
    /// While another screen is awaited, the present screen is not drawn, and gets no time and no input.
    awaited: Option<ReplayWait<LoadedFiles<Result<Navigation, Message>>>>,
    /// While the manual is open, it is drawn in place of the screen. The screen then gets no time and no input.
    pub manual: Option<ManualScreen>,
    /// The control that had the keyboard when the manual was opened.
    focus_under_manual: Option<egui::Id>,
    pub app_context: AppContext,
    waiting_files: WaitingFiles,
    /// When the last frame was drawn, in seconds by the window's clock. None while the window is hidden.
    last_frame_at: Option<f64>,
    /// Whether `logic` has been called since the last frame was drawn.
    awaits_frame: bool,
}

impl App {
    pub fn new(opening: Opening, mut app_context: AppContext) -> Self {
        let mut waiting_files = WaitingFiles::default();
        let is_resuming = matches!(opening, Opening::Resume);
        let screen = Screen::first(opening, &mut waiting_files, &mut app_context);
        let mut app = Self {
            screen,
            app_context,
            waiting_files,
            kept_screens: vec![],
            awaited: None,
            manual: None,
            focus_under_manual: None,
            last_frame_at: None,
            awaits_frame: false,
        };
        app.update_back_target();
        if is_resuming {
            app.navigate(Navigation::Replace(Destination::resuming_latest()));
        }
        app
    }

    pub fn navigate(&mut self, navigation: Navigation) {
        self.awaited = None;
        match navigation {
            Navigation::Push(later @ Destination::AfterReplay(_)) => self.await_screen(later, Navigation::Push),
            Navigation::Replace(later @ Destination::AfterReplay(_)) => self.await_screen(later, Navigation::Replace),
            Navigation::Push(destination) => {
                let Some(opened) = Screen::open(destination, &mut self.app_context) else { return };
                self.kept_screens.push(std::mem::replace(&mut self.screen, opened));
            }
            Navigation::Replace(destination) => {
                let Some(opened) = Screen::open(destination, &mut self.app_context) else { return };
                self.screen = opened;
            }
            Navigation::Pop => {
                let Some(kept) = self.kept_screens.pop() else {
                    let (destination, _) = self.screen.default_way_back();
                    return self.navigate(Navigation::Replace(destination));
                };
                self.screen = kept;
                self.screen.refresh_on_return(&mut self.app_context);
            }
        }
        self.update_back_target();
        self.app_context.play_sounds(None, &[]);
    }

    fn await_screen(&mut self, destination: Destination, navigation: fn(Destination) -> Navigation) {
        let reader = RecordReader::new(&self.app_context);
        let work = move || reader.noting_damage(|reader| destination.worked_out(reader).map(navigation));
        self.awaited = Some(ReplayWait::queue(&mut self.app_context, work));
    }

    /// Goes to the awaited screen once it is ready. If it cannot be opened, or the user cancels, the present screen
    /// comes back. Returns whether the wait goes on.
    fn show_wait(&mut self, ui: &mut Ui) -> bool {
        let Some(wait) = &mut self.awaited else { return false };
        let outcome = wait.show(ui).and_then(|found| self.app_context.report_damaged(found).pop());
        if wait.is_running() {
            egui::CentralPanel::default().frame(theme::bar()).show(ui, |_| {});
            return true;
        }
        self.awaited = None;
        match outcome {
            Some(Ok(navigation)) => self.navigate(navigation),
            failed => {
                failed.and_then(Result::err).into_iter().for_each(|notice| self.app_context.notify(notice));
                self.screen.refresh_on_return(&mut self.app_context);
            }
        }
        false
    }

    fn update_back_target(&mut self) {
        let (_, by_default) = self.screen.default_way_back();
        self.app_context.back_target = self.kept_screens.last().map_or(by_default, Screen::as_back_target);
    }

    /// Deals with a file or folder that the user has dropped on the window.
    pub fn take_dropped(&mut self, path: &Path) {
        if let Some(navigation) = self.screen.take_dropped(path, &mut self.app_context) {
            self.navigate(navigation);
        }
    }

    pub fn show(&mut self, ui: &mut Ui) {
        scale::apply(ui.ctx(), &mut self.app_context.settings.text_size);
        keys::take_from_other_windows(ui);
        focus::scroll_to_keyboard(ui.ctx());
        let now = ui.input(|input| input.time);
        let since = now - self.last_frame_at.replace(now).unwrap_or(now);
        let frame = Duration::try_from_secs_f64(since).unwrap_or_default();

        self.watch_class(ui.ctx());
        self.watch_attempt(ui.ctx());
        self.show_class_bars(ui);
        self.app_context.notices.show(ui);
        let frame = if self.app_context.is_class_paused() { Duration::ZERO } else { frame };
        manual_requests::set_access(ui, self.screen.manual_access());
        let is_f1_pressed = keys::presses(ui, &[egui::Key::F1]) > 0;
        // The screen must see that the window is closing, because it may have something to save.
        self.manual.take_if(|_| ui.input(|input| input.viewport().close_requested()));
        if self.manual.is_some() {
            self.show_manual(ui, is_f1_pressed);
        } else if !self.show_wait(ui) {
            self.show_screen(ui, frame);
            if let Some(request) = manual_requests::take(ui).or(is_f1_pressed.then_some(ManualRequest::ThisScreen)) {
                self.open_manual(ui, request);
            }
        }
        self.screen.show_to_class(ui.ctx(), &self.app_context);
        self.app_context.show_class_cards(ui, self.screen.is_in_one_sitting());
        self.app_context.storage.deliver_outbox(ui.ctx());
        self.app_context.retry_unsaved(ui.ctx());
        // The settings are not written while a slider is being dragged.
        if !ui.input(|input| input.pointer.any_down()) {
            self.app_context.save_settings();
        }
    }

    /// Takes in the news of a live class, and opens whatever its instructor has started. The present screen is kept.
    fn watch_class(&mut self, context: &egui::Context) {
        let is_wall_showing = matches!(self.screen, Screen::LiveClass(_)) && self.manual.is_none();
        self.app_context.watch_class(context, is_wall_showing);
        if self.screen.is_in_one_sitting() || self.awaited.is_some() {
            return;
        }
        let Some(destination) = self.app_context.take_summons() else { return };
        context.request_repaint();
        let is_at_it = |screen: &Screen| match (screen, &destination) {
            (Screen::Assignment(open), Destination::Assignment(given)) => open.is_of(given),
            _ => false,
        };
        // Nothing is opened twice. A second screen of one assignment would offer the attempt that is running.
        let is_at_station = matches!((&self.screen, &destination), (Screen::RoomSeat(seat), Destination::RoomSeat) if seat.latest(&self.app_context).is_some());
        if is_at_station || self.kept_screens.iter().any(is_at_it) {
            return;
        }
        if let Screen::Quiz(quiz) = &mut self.screen {
            quiz.save_answers(&mut self.app_context);
        }
        // The debrief of the model room must not lead back to the debrief of another attempt.
        let is_old_debrief = matches!((&self.screen, &destination), (Screen::Debrief(_), Destination::RoomSeat));
        let is_spent =
            matches!(self.screen, Screen::Home(_) | Screen::RoomSeat(_)) || is_at_it(&self.screen) || is_old_debrief;
        self.navigate(if is_spent { Navigation::Replace(destination) } else { Navigation::Push(destination) });
        self.manual = None;
        egui::Popup::close_all(context);
    }

    fn show_class_bars(&mut self, ui: &mut Ui) {
        self.app_context.trainee_bar(ui, self.screen.is_in_one_sitting());
        let is_at_home = matches!(self.screen, Screen::Home(_));
        let is_at_class = matches!(self.screen, Screen::LiveClass(_));
        let navigation = if !(is_at_class && self.manual.is_none()) && self.app_context.hosting_bar(ui) {
            self.manual = None;
            match self.kept_screens.last() {
                _ if is_at_class => None,
                Some(Screen::LiveClass(_)) if matches!(self.screen, Screen::Classroom(_)) => Some(Navigation::Pop),
                _ if is_at_home => Some(Navigation::Replace(Destination::LiveClass)),
                _ => Some(Navigation::Push(Destination::LiveClass)),
            }
        } else {
            let offers = is_at_home && self.manual.is_none();
            offers.then(|| self.app_context.offer_unfinished_class(ui)).flatten().map(Navigation::Replace)
        };
        navigation.into_iter().for_each(|navigation| self.navigate(navigation));
    }

    /// Ends an assigned attempt whose time is up, or which the closing of the window puts aside.
    fn watch_attempt(&mut self, context: &egui::Context) {
        if let Some(navigation) = self.screen.watch(context, &mut self.app_context) {
            self.manual = None;
            self.navigate(navigation);
            context.request_repaint();
        }
    }

    fn show_screen(&mut self, ui: &mut Ui, frame: Duration) {
        let wanted_file = (!self.screen.is_at_a_panel()).then(|| self.waiting_files.show(ui)).flatten();
        if let Some(navigation) = self.screen.show(ui, frame, &mut self.app_context) {
            self.navigate(navigation);
            ui.ctx().request_repaint();
        } else if let Some(path) = wanted_file.or_else(|| self.first_dropped(ui)) {
            self.take_dropped(&path);
            ui.ctx().request_repaint();
        }
        if guest_offer::show(ui, self.screen.can_be_interrupted(), &mut self.app_context) {
            self.screen.refresh_on_return(&mut self.app_context);
        }
        if self.screen.can_be_presented() {
            self.app_context.presenting.show(ui);
        } else {
            self.app_context.presenting.switch(ui.ctx(), false);
        }
    }

    /// The first of the files that were dropped in this frame. The others wait, unless all are about to be refused.
    fn first_dropped(&mut self, ui: &Ui) -> Option<PathBuf> {
        let taken = if self.screen.is_at_a_panel() { 1 } else { usize::MAX };
        let dropped = |input: &egui::InputState| {
            input.raw.dropped_files.iter().take(taken).map(|file| file.path().to_owned()).collect()
        };
        self.waiting_files.first_of(ui.input(dropped))
    }

    fn open_manual(&mut self, context: &egui::Context, request: ManualRequest) {
        let opening = self.screen.manual_opening(&self.app_context);
        let Some(opening) = self.app_context.report_error(opening) else { return };
        let page = match request {
            ManualRequest::ThisScreen => None,
            ManualRequest::Page(page) => Some(page),
        };
        self.manual = Some(ManualScreen::open(opening, page, context.cumulative_frame_nr()));
        self.focus_under_manual = context.memory(egui::Memory::focused);
        self.app_context.play_sounds(None, &[]);
        egui::Popup::close_all(context);
        context.request_repaint();
    }

    fn show_manual(&mut self, ui: &mut Ui, is_f1_pressed: bool) {
        let Some(manual) = &mut self.manual else { return };
        let stays_open = manual.show(ui, &mut self.app_context) && !is_f1_pressed;
        if let Some(ManualRequest::Page(page)) = manual_requests::take(ui) {
            manual.go_to(page);
            egui::Popup::close_all(ui);
        }
        keep_other_windows_open(ui);
        if !stays_open {
            // The window may have been idle since the last frame, and that time is not the station's.
            (self.manual, self.last_frame_at) = (None, None);
            self.focus_under_manual.into_iter().for_each(|id| ui.memory_mut(|memory| memory.request_focus(id)));
            ui.ctx().request_repaint();
        }
    }
}

/// egui closes a window that is not drawn. The instructor's own window must stay where it has been put.
fn keep_other_windows_open(context: &egui::Context) {
    let windows: Vec<egui::ViewportId> = context.input(|input| input.raw.viewports.keys().copied().collect());
    for id in windows.into_iter().filter(|&id| id != egui::ViewportId::ROOT) {
        context.show_viewport_immediate(id, egui::ViewportBuilder::default(), |ui, _| {
            egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| ui.label(tr!("manual-clock-stopped")));
            keys::pass_to_main_window(ui);
        });
    }
}

impl eframe::App for App {
    /// Runs before each frame, and also while the window is hidden. The station clock stops while the window is
    /// hidden, so the alarms fall silent too.
    fn logic(&mut self, context: &egui::Context, _: &mut eframe::Frame) {
        let are_all_hidden =
            context.input(|input| input.raw.viewports.values().all(|window| window.visible() == Some(false)));
        // Wayland does not say that a window is covered, but it stops asking for frames. Two calls of this function
        // with no frame between them show that this has happened.
        if are_all_hidden || std::mem::replace(&mut self.awaits_frame, true) {
            self.last_frame_at = None;
            self.app_context.play_sounds(None, &[]);
            self.watch_class(context);
            self.watch_attempt(context);
            self.screen.show_to_class(context, &self.app_context);
            self.app_context.storage.deliver_outbox(context);
            self.app_context.retry_unsaved(context);
        }
        // Opening the sound device is slow, so it is not done until the window is showing.
        if context.cumulative_frame_nr() > 0 {
            self.app_context.poll_speaker(context);
        }
        if self.app_context.is_sounding() {
            context.request_repaint_after(Duration::from_secs(1));
        }
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.awaits_frame = false;
        first_window::maximise_once_shown(ui.ctx());
        self.show(ui);
    }
}
