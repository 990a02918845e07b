//! Staging a demonstration for a class, and making one in the editor.

use std::path::Path;

use eframe::egui::{Key, Role};
use egui_kittest::kittest::{NodeT as _, Queryable as _};

use super::Window;
use super::fit::{DrawnFrame, ScreenSetup};
use crate::basics::units::Ticks;
use crate::gui::Opening;
use crate::gui::shell::screen::Screen;
use crate::railway::office::{Errand, Speech, YardJob};
use crate::railway::station::PanelType;
use crate::training::{Basis, Demonstration, Playback, PlaybackMode, Staging};

impl Window {
    fn playback(&mut self) -> &mut Playback {
        let Screen::Demonstration(screen) = &mut self.0.state_mut().screen else { panic!("no demonstration is open") };
        &mut screen.playback
    }

    /// Stops this many tenths of a second into the scene of the first act that has this heading.
    fn stop_in(&mut self, heading: &str, tenths: u32) -> &mut Self {
        let playback = self.playback();
        let scenes = &playback.demonstration().acts[0].scenes;
        let scene = scenes.iter().position(|scene| scene.heading.to_string() == heading).unwrap();
        playback.go_to_moment((0, scene), Ticks(tenths), playback.panel_type());
        self.wait(1.5)
    }

    #[track_caller]
    fn expect_painted(&mut self, text: &str) -> &mut Self {
        let painted: Vec<_> = DrawnFrame::of(&self.0).texts.into_iter().map(|painted| painted.text).collect();
        assert!(painted.iter().any(|painted| painted == text), "no {text:?} among {painted:#?}");
        self
    }

    fn retype(&mut self, name: &str, text: &str) -> &mut Self {
        let is_box = |role| matches!(role, Role::TextInput | Role::MultilineTextInput);
        self.0.get_by(|node| is_box(node.role()) && node.label().as_deref() == Some(name)).focus();
        self.settle().0.key_press_modifiers(eframe::egui::Modifiers::COMMAND, Key::A);
        self.settle().0.event(eframe::egui::Event::Text(text.to_owned()));
        self.settle()
    }

    fn choose(&mut self, menu: &str, choice: &str) -> &mut Self {
        self.0.get_by_role_and_label(Role::ComboBox, menu).click();
        self.settle().click(choice)
    }

    /// Waits until the editor has played its document through.
    fn rehearsed(&mut self) -> &mut Self {
        self.await_that(|window| {
            window.0.query_by_label("Preview").is_some_and(|it| !it.accesskit_node().is_disabled())
        });
        self.settle()
    }
}

fn lpi(panel_type: PanelType) -> Opening {
    Opening::Demonstration(Demonstration::open("lpi").unwrap(), panel_type)
}

fn only_saved(home: &Path) -> Demonstration {
    let files: Vec<_> =
        std::fs::read_dir(home.join("demonstrations")).unwrap().map(|file| file.unwrap().path()).collect();
    assert_eq!(files.len(), 1, "{files:?}");
    Demonstration::read(&files[0]).unwrap()
}

#[test]
fn the_decisive_moments_fill_the_screen_and_show_what_the_engine_says() {
    for (panel_type, setup) in PanelType::ALL.into_iter().zip(ScreenSetup::ALL) {
        let mut window = Window::open(lpi(panel_type));
        window.on_screen(setup).key(Key::F5);
        window
            .stop_in("The 240 seconds run out", 1500)
            .expect_painted("Red: stop")
            .expect("C1 calling-on cancellation");
        window.stop_in("The pointsman shows green", 20).expect_painted("Green: proceed").assert_fits("the green");
        window.stop_in("The second mistake", 13).expect_painted("THE SM'S HANDS").assert_fits("the hands");
        assert!(window.playback().hands().is_some());
        window.stop_in("The blades move under the engine", 16).expect_painted("Point 11: BLADES MOVING");
        window.expect_painted("Front bogie:\nto the Down loop").expect_painted("Rear bogie").assert_fits("the blades");
        let (field, screen) = (window.0.get_by_label("The field").rect(), window.0.ctx.content_rect());
        assert!(field.width() > 0.66 * screen.width() && field.height() > 0.6 * screen.height(), "{field}");
        window.stop_in("The engine takes two routes", 14).expect_painted("Rear bogie:\nto the Down main");
        window.stop_in("The wheels leave the rails", 60).expect_painted("Rear bogie:\nOFF THE RAILS");
    }
}

#[test]
fn in_the_accident_the_sm_gives_no_order_to_wave_the_engine_on() {
    let recording = Demonstration::open("lpi").unwrap().recording(0, PanelType::Siemens);
    let is_order = |speech: &Speech| matches!(speech, Speech::Asks(Errand::Yard(YardJob::WithdrawHandSignal(_))));
    assert!(!recording.sim().office().transcript().iter().any(|line| is_order(&line.speech)));
    assert_eq!(recording.sim().field().lineside().waved_on.len(), 1);
}

#[test]
fn changing_the_panel_type_keeps_the_instant_and_the_question() {
    let mut window = Window::open(lpi(PanelType::Siemens));
    let place = window.stop_in("The blades move under the engine", 16).playback().place();
    window.click("Siemens ▾").click("Podanur").expect_painted("Point 11: BLADES MOVING");
    assert_eq!((window.playback().place(), window.playback().time_in_scene()), (place, Ticks(16)));
    assert_eq!((window.sim().setup().panel_type, window.playback().mode()), (PanelType::Podanur, PlaybackMode::Paused));
    window.stop_in("The 240 seconds run out", 10).click("Next ▶").expect("What locks point 11 now?");
    assert!(!window.click("Podanur ▾").click("Domino").expect("What locks point 11 now?").shows("Nothing locks it."));
    window.key(Key::PageDown).expect("Nothing locks it.").assert_fits_everywhere("a question with its answer");
}

#[test]
fn slow_motion_never_steps_backwards_and_a_fast_scene_waits_for_the_hands() {
    let mut playback = Playback::new(Demonstration::open("lpi").unwrap(), PanelType::Domino).waiting_for_hands();
    playback.go_to(0, 8, PanelType::Domino);
    playback.play();
    let shown = |playback: &Playback| playback.sim().now().as_seconds() - f64::from(playback.ticks_ago()) / 10.0;
    while !playback.is_act_over() {
        let before = shown(&playback);
        playback.advance(std::time::Duration::from_millis(20), crate::text::word_count);
        assert!((-1e-4..0.025).contains(&(shown(&playback) - before)), "a jump at {before}");
    }

    let text = r#"Demonstration(format: 1, title: "T", station: "lpi", acts: [(title: "A", circuits: New, scenes: [
        (heading: "H", say: "", pace: 60, steps: [Wait(30), Do(SetPoint("11", Reverse)), Wait(30)])])])"#;
    let fast = Demonstration::on(&crate::basics::source::Source::new("fast", text), crate::tests::lpi()).unwrap();
    let (mut playback, mut frames_with_hands) = (Playback::new(fast, PanelType::Siemens).waiting_for_hands(), 0);
    playback.play();
    while !playback.is_act_over() {
        playback.advance(std::time::Duration::from_millis(100), crate::text::word_count);
        frames_with_hands += u32::from(playback.hands().is_some());
    }
    assert!((20..=25).contains(&frames_with_hands), "{frames_with_hands}");
}

#[test]
fn a_bookmark_is_there_in_the_next_run_and_goes_into_a_copy() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::at(home.path(), lpi(PanelType::Siemens));
    let marked = window.stop_in("The first mistake", 25).click("Bookmark").sim().now();
    drop(window);
    let mut window = Window::at(home.path(), lpi(PanelType::Podanur));
    assert_eq!(window.click_starting("18:50").sim().now(), marked);
    window.click("Edit").rehearsed().click("Save").expect("is saved as");
    assert_eq!(only_saved(home.path()).acts[0].scenes[5].presentation.bookmarks[0].after, Ticks(25));
}

#[test]
fn a_demonstration_is_recorded_worded_left_unsaved_saved_and_changed_later() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::at(home.path(), Opening::Home);
    window.click("Classroom").click("Make a demonstration").assert_fits_everywhere("recording");
    window.click("Send in a train ▾").click("Light engine from the left, to S1");
    window.click("Signal button S1").click("Route button DM").skip_until("stands at S3").click("Finish recording");
    window.rehearsed().click("2. The SM takes off S1 for the Down main").retype("Heading", "The Home comes off");
    window.retype("Question for the class", "What is locked?").retype("Answer", "The route.");
    window.choose("What the class sees", "The field, large").choose("Train to follow", "LE1");
    window.assert_fits_everywhere("a scene");
    window.click("Forward a tenth of a second").click("Forward a tenth of a second").click("Split here").rehearsed();
    window.expect("3. The Home comes off").click("Undo").rehearsed();
    assert!(!window.shows("3. The Home comes off"));
    window.click("About this demonstration").choose("What the screen calls it", "A teaching example");
    window
        .click("Add a fact")
        .assert_fits_everywhere("the whole")
        .click("Act 1: What happened")
        .assert_fits_everywhere("an act");
    window.click("Save").expect("Type a title").click("OK").retype("Title of the demonstration", "A reception");

    drop(window);
    let mut window = Window::at(home.path(), Opening::Home);
    window.click("Classroom").expect("A reception").click_starting("Carry on").rehearsed();
    window.click("Preview").expect("This is a teaching example, not a reconstruction.").click("◀ Editor");
    window.click("Save").click("OK").expect("Saved").click("◀ Classroom");
    assert!(window.0.query_by_label_contains("Carry on").is_none(), "a saved demonstration leaves no draft");
    let saved = only_saved(home.path());
    let scene = &saved.acts[0].scenes[1];
    assert_eq!(
        (saved.basis, scene.presentation.staging, saved.panels.len()),
        (Some(Basis::TeachingExample), Staging::Field, 3)
    );
    assert_eq!(scene.presentation.question.as_ref().unwrap().ask.to_string(), "What is locked?");

    window.assert_fits_everywhere("the list").click("Edit A reception").rehearsed().click("Delete scene");
    window.await_text("can no longer happen").assert_fits_everywhere("a scene that fails").click("Undo").rehearsed();
    window.retype("Caption", "Here comes the engine.").click("Save");
    assert_eq!(only_saved(home.path()).acts[0].scenes[0].narration.to_string(), "Here comes the engine.");
}
