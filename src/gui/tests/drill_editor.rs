//! The drill editor, worked as an instructor would work it.

use std::path::Path;

use eframe::egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable as _;

use super::Window;
use crate::gui::shell::opening::Opening;
use crate::gui::shell::screen::Screen;
use crate::training::Drill;

const TITLE: &str = "Loop under repair";

impl Window {
    fn at_drill_list(home: &Path) -> Self {
        let mut window = Window::at(home, Opening::Home);
        window.click("Classroom").await_text("Write a drill").click("Write a drill");
        window
    }

    /// Scrolls to a control, and clicks it.
    #[track_caller]
    fn reach(&mut self, name: &str) -> &mut Self {
        self.0.get_by_label(name).scroll_to_me();
        self.wait(0.5).click(name)
    }

    fn set_the_loop_under_repair(&mut self) -> &mut Self {
        self.click("New drill").type_in("Title of the drill", TITLE);
        self.type_in("Briefing", "The Down loop is under repair. Receive the passenger train.");
        self.click("Next: Scene ▶").click("Add to the scene").click("A line is under repair");
        self.click("The Down loop is under repair: a gang is at work on the Down loop.");
        self.click("Next: What happens ▶").click("Add something that happens");
        self.click("Passenger train 12701 comes towards signal S1.")
    }

    fn begin_recording(&mut self) -> &mut Self {
        self.click("4. Answer").click("Record the answer").await_text("Finish recording")
    }

    fn collar_the_loop(&mut self) -> &mut Self {
        self.0.get_by_label("Route button DL").click_secondary();
        self.settle()
    }

    fn record_the_reception(&mut self) -> &mut Self {
        self.begin_recording().collar_the_loop().expect("Recorded: “Put a collar on the controls of the Down loop");
        self.click("Signal button S1").click("Route button DM").wait(1.5).click("Finish recording")
    }
}

#[test]
fn a_new_instructor_makes_the_loop_under_repair_drill_and_it_fails_a_trainee_who_uses_the_loop() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::at_drill_list(home.path());
    window.set_the_loop_under_repair().record_the_reception().expect("Take off signal S1 for the Down main.");
    window.click("Next: Goals ▶").expect("The goal is met when 12701 stands complete on DMT");
    window.click("Next: What varies ▶").click("Next: Test and save ▶").await_text("The drill is ready");
    window
        .expect("Your answer passed 9 times out of 9")
        .click("Save the drill")
        .expect("is saved. It is now in the course");
    window.click("OK").click("◀ Classroom").await_text("Change “Loop under repair”");
    assert!(!window.shows("You have not saved your work"));
    window.click("2. Set work").expect(TITLE);

    window
        .click("◀ Home")
        .click("Open the course")
        .await_text(TITLE)
        .reach(TITLE)
        .click("Assess: the bare panel")
        .click("Start");
    window
        .click("Point button 11")
        .click("WWN")
        .wait(10.0)
        .click("Signal button S1")
        .click("Route button DL")
        .wait(1.5);
    assert!(!window.sim().interlocking().locks().is_empty(), "the panel cannot know of the repair");
    window.click("Finish").click("Finish now").await_text("Not passed").expect("Down loop");
    assert!(window.shows("SM9") && !window.shows("100 marks out of 100"));
}

#[test]
fn unsaved_work_outlasts_leaving_and_a_crash_in_the_middle_of_a_recording() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::at_drill_list(home.path());
    window.set_the_loop_under_repair().click("◀ Classroom").expect("your work has been kept").click("OK");
    window.await_text("You have not saved your work on “Loop under repair”").click("Carry on with it");
    window.begin_recording().collar_the_loop();
    // Nothing that closing the window would do is done.
    std::mem::forget(window);
    let mut window = Window::at_drill_list(home.path());
    window.click("Carry on with it").click("2. Scene").expect("a gang is at work on the Down loop");
    window.click("4. Answer").expect("Put a collar on the controls of the Down loop");
    window
        .click("◀ Classroom")
        .click("OK")
        .await_text("Throw it away")
        .click("Throw it away")
        .click("Throw the changes away");
    assert!(!Window::at_drill_list(home.path()).shows("You have not saved your work"));
}

#[test]
fn a_built_in_drill_is_copied_changed_with_undo_tried_and_saved_to_a_file() {
    let (home, stick) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let mut window = Window::at_drill_list(home.path());
    window.reach("Reception on the main line").click("5. Goals").click("Remove: Goal 2");
    assert!(!window.shows("Goal 2"));
    window.0.key_press_modifiers(Modifiers::COMMAND, Key::Z);
    window.settle().expect("Goal 2");
    window.reach("Add something that must never happen").click("12701 must never enter the Down loop.");
    window.expect("The trainee fails if 12701 is on the Down loop.").click("Undo").click("Redo").expect("Rule 1");
    window.click("7. Test and save").await_text("Your answer passed");
    for mode in ["Learn", "Practise", "Assess"] {
        window
            .reach(&format!("Try it in {mode} mode"))
            .expect("(my copy)")
            .click("Close")
            .click("Finish")
            .click("Finish now");
        window.await_text("Not passed").click("◀ Drill editor");
    }
    let app = window.0.state_mut();
    assert!(app.app_context.storage.store.as_ref().unwrap().attempts().whole.is_empty());
    let Screen::DrillEditor(editor) = &mut app.screen else { panic!("this is not the editor") };
    editor.save_to_file(&stick.path().join("mine.ron"), &mut app.app_context);
    window.settle();
    let drill = Drill::read(&stick.path().join("mine.ron")).unwrap();
    assert_eq!(drill.exercise(drill.panels[0], 3, None).unwrap().never.len(), 1);
}

#[test]
fn a_practice_is_kept_as_a_drill_with_its_goals_showing_and_then_learnt() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::at(home.path(), Opening::Home);
    window.click("Start practice").click("Send in a train ▾").click("Passenger train from the left, to S1");
    window.click("Signal button S1").click("Route button DM").skip_until("stands at S3");
    window.click("Instructor ▾").click("Keep this as a drill").await_text("What must the trainee achieve?");
    window.expect("stands complete on DMT").click("7. Test and save").type_in("Title of the drill", "My drill");
    window.await_text("Your model answer gets only 90 marks").reach("Do not mark the routine duties in this drill");
    window.await_text("The drill is ready").click("Save the drill").click("OK").click("◀ Back");
    window
        .click("◀ Home")
        .click("Yes, leave it")
        .click("Open the course")
        .await_text("My drill")
        .reach("My drill")
        .click("Start");
    for _ in 0..30 {
        if window.shows("Show me") {
            window.click("Show me").wait(1.5);
        }
    }
    window.click("Finish").await_text("100 marks out of 100");
}

#[test]
fn every_page_of_the_editor_fits() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::at_drill_list(home.path());
    window.set_the_loop_under_repair().click("Add something that happens").assert_fits_everywhere("things that happen");
    window.click("When something else has happened").assert_fits_everywhere("triggers").click("12701 stands on DMT.");
    window
        .assert_fits_everywhere("a chosen trigger")
        .click("After a time")
        .click("Goods train G401 comes towards signal S30.");
    window.assert_fits_everywhere("what happens").click("Undo");
    window.click("2. Scene").await_text("This is how the station stands").assert_fits_everywhere("the scene");
    window
        .click("Set it on the panel")
        .await_text("Finish recording")
        .click("Pause")
        .assert_fits_everywhere("setting the scene");
    window.click("◀ Do not record").begin_recording().assert_fits_everywhere("recording");
    window.click("◀ Do not record").record_the_reception().assert_fits_everywhere("the answer");
    window.click("1. Title").reach("Add a hint").assert_fits_everywhere("the title");
    window.click("6. What varies").assert_fits_everywhere("what varies");
    window.click("5. Goals").click("Add a goal").assert_fits_everywhere("the choice of goals");
    window.click("Send a train on").click("Send 12701 on its way.").assert_fits_everywhere("the goals");
    window.click("7. Test and save").await_text("does not pass").assert_fits_everywhere("the test");
    window.click("Save it anyway").click("OK").click("1. Title").type_in("Title of the drill", "!");
    window.click("◀ Classroom").click("OK").await_text("Carry on with it").assert_fits_everywhere("the list of drills");
}
