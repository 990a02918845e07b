//! Drills, the debrief, the quiz and the records behind them.

use std::path::Path;

use eframe::egui::Key;
use egui_kittest::kittest::Queryable as _;

use super::{SMALL_SCREEN, Window};
use crate::gui::Opening;
use crate::railway::station::PanelType;
use crate::storage::Store;
use crate::training::{Drill, DrillMode, quiz};

fn opening(id: &str, panel_type: PanelType, mode: Option<DrillMode>) -> Opening {
    Opening::Drill { drill: Drill::open(id).unwrap().into(), panel_type: Some(panel_type), mode, seed: Some(0) }
}

impl Window {
    pub(super) fn drill(id: &str, panel_type: PanelType, mode: DrillMode) -> Self {
        Self::open(opening(id, panel_type, Some(mode)))
    }

    fn course(home: &Path) -> Self {
        Self::with_home(opening("points", PanelType::Siemens, None), SMALL_SCREEN, Some(home))
    }

    fn has(&self, name: &str) -> bool {
        self.0.query_by_label(name).is_some()
    }

    pub(super) fn be_shown_everything(&mut self) -> &mut Self {
        for _ in 0..80 {
            if self.has("Show me") {
                self.click("Show me").wait(1.5);
            }
        }
        self.expect("That was the last step")
    }
}

#[test]
fn show_me_plays_a_drill_through_to_full_marks() {
    for panel_type in [PanelType::Siemens, PanelType::Podanur] {
        let mut window = Window::drill("lpi-light-engine", panel_type, DrillMode::Learn);
        window.expect("Step 1 of").expect("Tell the pointsman").be_shown_everything();
        window.click("Finish").expect("100 marks out of 100");
    }
}

#[test]
fn a_signal_that_is_put_back_by_mistake_is_asked_for_again() {
    let mut window = Window::drill("reception-main", PanelType::Siemens, DrillMode::Learn);
    window.click("Point button 11").click("WWN").skip_until("Point 11 is set normal");
    window.click("Signal button S1").click("Route button DM").wait(1.0).click("Signal button S1").click("EGGN");
    window.expect("You put signal S1 back, but it is still needed.").click("Skip ahead").expect("nothing to wait for");
    assert!(window.sim().now().as_seconds() < 30.0 && !window.shows("Press Skip ahead"));
    window.be_shown_everything().click("Finish").expect("100 marks out of 100");
}

#[test]
fn practice_gives_hints_reasons_and_rewind() {
    let mut window = Window::drill("reception-loop", PanelType::Siemens, DrillMode::Practise);
    window.click("Signal button S1").click("Route button DL").expect("Point 11 must be set reverse");
    window
        .click("Hint")
        .expect("Point 11 leads to the loop")
        .click("Hint")
        .click("Hint")
        .expect("Click point button 11, then WWN");
    window.click("Point button 11").click("WWN").skip_until("Point 11 is set reverse").click("Rewind");
    let point = window.sim().station().points.indices().next().unwrap();
    assert_eq!(window.sim().field().lineside().lie(point), crate::railway::station::Lie::Normal);
    assert!(!window.is_down("Point button 11"));
}

#[test]
fn assessment_is_the_bare_panel() {
    let mut window = Window::drill("reception-loop", PanelType::Siemens, DrillMode::Assess);
    window.click("Signal button S1").click("Route button DL");
    assert!(["Field view", "Hint", "Rewind", "Show me"].iter().all(|aid| !window.has(aid)));
    assert!(!window.shows("Point 11 must be set reverse"), "no reason is given for the refusal");
    assert!(window.has("Skip ahead") && window.has("Walkie-talkie"));
}

#[test]
fn a_finding_opens_its_moment_and_can_be_tried_again() {
    let mut window = Window::drill("release-old-circuits", PanelType::Siemens, DrillMode::Practise);
    window.click("Signal button S1").click("CO-CANCEL").click_starting("Route button DM");
    let cancelled_at = window.sim().now();
    window.click("Finish").click("Finish now").expect("SM3: Critical").expect("Safety Fly Leaf 01/2014");
    window.await_debrief().expect("You pressed signal button S1 with CO-CANCEL.");
    window.expect("You applied cancellation").click("See that moment of finding 1");
    window.expect("Track 1T: red").click("Try again from here");
    assert!(window.sim().now() < cancelled_at && cancelled_at.since(window.sim().now()).whole_seconds() < 2);
    assert!(window.sim().interlocking().timers().next().is_none() && !window.is_down("Signal button S1"));
    window.expect("Practise").expect("Hint");
}

#[test]
fn a_trainee_keeps_their_own_record() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::course(home.path());
    window.type_in("A new trainee's name", "परीक्षार्थी").key(Key::Enter).click("Start");
    window.click("Show me").wait(1.5).click("◀ Course").click("Carry on with it").expect("Step 2 of");
    window.be_shown_everything().click("Finish").click("Back to the course").expect("learnt");

    let mut window = Window::course(home.path());
    window.expect("Trainee: परीक्षार्थी").expect("learnt").type_in("A new trainee's name", "Second").key(Key::Enter);
    assert!(!window.shows("learnt"));
}

#[test]
fn an_attempt_that_no_disk_will_take_is_held_until_one_does() {
    let folder = tempfile::tempdir().unwrap();
    let blocked = folder.path().join("blocked");
    std::fs::write(&blocked, "").unwrap();
    let store = Store::with_spare(&blocked.join("home"), &blocked.join("spare"));
    let mut window = Window::drill("points", PanelType::Siemens, DrillMode::Assess);
    window.0.state_mut().app_context.storage.store = Some(store.clone());
    window.click("Finish").click("Finish now").expect("It is holding your attempt");
    std::fs::remove_file(blocked).unwrap();
    window.await_that(|_| !store.attempts().whole.is_empty());
    assert_eq!(store.attempts().whole.len(), 1);
}

#[test]
fn a_round_of_the_quiz_is_explained_and_marked() {
    let questions = quiz::questions().unwrap();
    let mut window = Window::open(Opening::Home);
    window.click("Take the quiz").click("Start the round");
    for number in 0..10 {
        let is_showing = |question: &&quiz::Question| {
            window.has(&question.ask.to_string())
                && question.answers.iter().all(|answer| window.has(&answer.to_string()))
        };
        let question = questions.iter().find(is_showing).unwrap();
        let is_wrong = number < 3;
        window.click(&question.answers[usize::from(is_wrong)].to_string()).expect(if is_wrong {
            "Your answer is wrong."
        } else {
            "Your answer is right."
        });
        window.click("Next");
    }
    window.expect("7 right, out of 10.");
}

#[test]
fn no_key_works_behind_the_briefing() {
    let mut window = Window::drill("reception-main", PanelType::Siemens, DrillMode::Assess);
    let before = window.click("Briefing").sim().now();
    assert_eq!(window.key(Key::N).key(Key::N).sim().now(), before);
}

#[test]
fn a_key_that_is_held_down_acts_once() {
    let mut window = Window::drill("reception-main", PanelType::Siemens, DrillMode::Assess);
    for _ in 0..2 {
        window.0.key_down(Key::P);
        window.settle().expect("Resume");
    }
}

#[test]
fn a_learner_who_signals_the_wrong_line_is_told_at_once_and_can_rewind() {
    let mut window = Window::drill("reception-loop", PanelType::Siemens, DrillMode::Learn);
    window.click("Signal button S1").click("Route button DM").wait(1.0).await_text("Press Rewind until");
    window.click("Rewind").click("Resume").be_shown_everything().click("Finish").expect("100 marks out of 100");
}

#[test]
fn a_train_on_the_wrong_line_is_named_and_is_tried_again_from_the_beginning() {
    let mut window = Window::drill("reception-loop", PanelType::Siemens, DrillMode::Practise);
    let began = window.sim().now();
    window.click("Signal button S1").click("Route button DM").skip_until("stands at S3");
    window.click("Finish").click("Finish now").expect("The train is on the Down main instead.");
    window.click("See that moment of finding 1");
    assert!(window.click("Try again from the beginning").sim().now() <= began);
    assert!(window.sim().interlocking().locks().is_empty());
}
