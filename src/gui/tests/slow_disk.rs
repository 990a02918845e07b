//! The window while the disk is slow or away, and while there is no sound device.

use std::path::Path;
use std::sync::mpsc::{Sender, channel};

use egui_kittest::kittest::Queryable as _;

use super::Window;
use crate::audio::Speaker;
use crate::gui::Opening;
use crate::gui::shell::AppContext;
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::trainee_records::RecordReader;
use crate::railway::station::PanelType;
use crate::storage::{SettingsFile, Store};
use crate::training::{Drill, DrillMode};

impl Window {
    /// Keeps the disk thread busy until what is returned is dropped.
    fn stall_disk(&mut self) -> Sender<()> {
        let (release, released) = channel();
        self.0.state_mut().app_context.storage.disk.add(move || released.recv());
        release
    }

    /// Keeps the thread that reads and replays busy until what is returned is dropped.
    fn stall_reading(&mut self) -> Sender<()> {
        let (release, released) = channel();
        self.0.state_mut().app_context.storage.replays.add(move || released.recv());
        release
    }

    /// Unlike `click`, this does not wait for the disk.
    fn click_at_once(&mut self, name: &str) -> &mut Self {
        self.0.get_by_label(name).click();
        self.wait(0.2)
    }

    fn assessment(home: &Path) -> Self {
        let (drill, mode) = (Drill::open("points").unwrap().into(), Some(DrillMode::Assess));
        Self::at(home, Opening::Drill { drill, panel_type: Some(PanelType::Siemens), mode, seed: Some(0) })
    }
}

#[test]
fn the_window_goes_on_while_nothing_can_be_written_and_closing_it_loses_nothing() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::assessment(home.path());
    let stalled = window.stall_disk();
    window.click_at_once("Finish").click_at_once("Finish now").expect("marks out of 100");
    let app = &mut window.0.state_mut().app_context;
    app.settings.muted = true;
    app.note_trainee(None);
    assert_eq!(RecordReader::new(app).attempts().len(), 1, "every screen finds the attempt already");
    window.wait(0.2).expect("Muted");
    for written_later in ["attempts", "trainees", "settings.ron"] {
        assert!(!home.path().join(written_later).exists(), "{written_later}");
    }

    drop((stalled, window));
    let store = Store::new(home.path());
    assert_eq!((store.attempts().whole.len(), store.trainees().whole.len(), store.unfinished().whole.len()), (1, 1, 0));
    assert!(SettingsFile::open(home.path()).unwrap().stored().muted);
}

#[test]
fn an_attempt_in_the_temporary_folder_is_not_called_saved() {
    let (home, folder) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let mut window = Window::assessment(home.path());
    // The store's temporary folder is inside its spare folder, so only the folder of attempts is blocked there.
    std::fs::write(folder.path().join("attempts"), "").unwrap();
    let store = Store::with_spare(&folder.path().join("attempts/home"), folder.path());
    window.0.state_mut().app_context.storage.store = Some(store);
    window.click("Finish").click("Finish now").expect("may be deleted when this PC restarts");
    window.assert_fits_everywhere("the notice of the temporary folder");
}

#[test]
fn a_missing_sound_device_takes_no_room_and_is_explained_in_the_settings() {
    let mut window = Window::practice(PanelType::Siemens);
    let before = window.0.get_by_label("Signal button S1").rect();
    window.0.state_mut().app_context = AppContext::new(None).with_speaker(Speaker::without_device());
    assert_eq!(window.settle().0.get_by_label("Signal button S1").rect(), before);
    window.click("Settings ⚠").expect("Sound will start by itself").assert_fits_everywhere("no sound");
}

#[test]
fn a_slow_replay_shows_a_card_that_can_be_cancelled_and_no_mark_before_it_is_checked() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::assessment(home.path());
    window.click("Finish").click("Finish now").await_debrief();
    let release = window.stall_reading();
    window.click_at_once("Replay").wait(0.5).expect("is being played again").click_at_once("Cancel");
    assert!(!window.expect("marks out of 100").shows("is being played again"));

    let attempt = Store::new(home.path()).attempts().whole.remove(0);
    window.0.state_mut().navigate(Navigation::Replace(Destination::DebriefOfStoredAttempt(attempt.into())));
    assert!(!window.wait(0.5).expect("is being played again").shows("marks out of 100"));
    drop(release);
    window.settle().expect("marks out of 100").click("Replay").expect("◀ Debrief");
}

#[test]
fn the_home_screen_and_the_course_go_on_answering_while_records_are_slow_to_read() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::assessment(home.path());
    let stalled = window.stall_reading();
    window.0.state_mut().navigate(Navigation::Replace(Destination::Home));
    window.wait(0.2).expect("Siemens");
    window.0.state_mut().navigate(Navigation::Replace(Destination::Course));
    assert!(!window.wait(0.2).expect("Your records are being read").shows("Guest"));
    drop(stalled);
    assert!(!window.settle().expect("Guest").shows("Your records are being read"));
}

#[test]
fn a_slow_resuming_can_be_cancelled_and_the_attempt_is_then_offered_again() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::assessment(home.path());
    window.click("Point button 11").click("WWN").click("◀ Course");
    let stalled = window.stall_reading();
    window.click_at_once("Carry on with it").wait(0.5).expect("is being played again").click_at_once("Cancel");
    drop(stalled);
    window.settle().click("Carry on with it").expect("Point button 11");
}

#[test]
fn a_slow_trying_again_leaves_the_debrief_only_when_it_is_ready() {
    const TRY_AGAIN: &str = "Practise it again";
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::assessment(home.path());
    window.click("Finish").click("Finish now").await_debrief();
    let stalled = window.stall_reading();
    window.click_at_once(TRY_AGAIN).wait(0.5).click_at_once("Cancel").expect("marks out of 100");
    window.click_at_once(TRY_AGAIN).wait(0.5).expect("is being played again");
    drop(stalled);
    assert!(!window.settle().expect("Point button 11").shows("marks out of 100"));
}
