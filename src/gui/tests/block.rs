//! Bells, instruments and the bell-code trainer.

use eframe::egui::Key;

use super::Window;
use crate::classroom::model_room::{LinePlan, SeatId};
use crate::gui::Opening;
use crate::gui::shell::app::Screen;
use crate::railway::block::{Code, PhoneAnswer, PhoneMessage, Transmission};
use crate::railway::station::{Lines, PanelType};
use crate::text::{Named, block_message, capitalised};
use crate::training::DrillMode;

impl Window {
    fn beat(&mut self, plunger: &str, beats: u8) -> &mut Self {
        (0..beats).for_each(|_| _ = self.click(plunger).wait(0.15));
        self
    }

    /// Beats a code to a neighbour, and waits for the answer.
    fn ring(&mut self, neighbour: &str, beats: u8) -> &mut Self {
        self.beat(&format!("{neighbour} plunger"), beats).wait(7.0)
    }

    fn read_back(&mut self, neighbour: &str) -> &mut Self {
        let number = self.sim().block().numbers().last().unwrap().1.to_string();
        self.type_in(&format!("{neighbour}'s private number"), &number).key(Key::Enter).wait(4.0)
    }

    fn code_asked(&self, index: usize) -> Code {
        let Screen::BellTrainer(ear) = &self.0.state().screen else { panic!("this is not the bell-code trainer") };
        ear.round[index]
    }
}

#[test]
fn line_clear_is_given_on_the_sge_instrument_in_assess_mode() {
    let mut window = Window::drill("block-double-line", PanelType::Siemens, DrillMode::Assess);
    window.skip_until("West rings 1.").ring("West", 1).expect("Is line clear for 12701?");
    window.click("West Give a PN").wait(7.0).expect("West rings 2.");
    assert!(!window.shows("(is line clear)"), "only Learn names the code");
    // The handle is turned before the last beat has died away.
    window.beat("West plunger", 2).click("West handle to Line Clear").expect("West Train Coming From dial: Line Clear");
    window.skip_until("West rings 1.").ring("West", 1).ring("West", 3).click("West handle to Train On Line");
    window.click("West handle to Line Closed").expect("West Train Coming From dial: Train On Line");
    let findings = window.drill_screen().world.run.grade().findings;
    assert!(findings.iter().all(|finding| finding.rule != crate::training::Rule::BL1), "{findings:?}");
}

#[test]
fn a_code_is_heard_by_key_whatever_the_clocks_speed() {
    let mut window = Window::practice(PanelType::Domino);
    window.click("Block").click("Turn block working on").click("60×").key(Key::E).wait(3.0).click("60×");
    for gap in [0.1, 0.15, 0.1, 0.2, 0.1, 0.9, 0.1, 4.0] {
        window.key(Key::E).wait(gap);
    }
    window.expect("You: ●●●●●● – ●●  6-2 (no tail lamp or board)");
}

#[test]
fn line_clear_is_cancelled_and_taken_on_the_tokenless_instrument() {
    let mut window = Window::drill("block-cancel-line-clear", PanelType::Podanur, DrillMode::Learn);
    window.expect("East Train Going To lamp: lit").expect("Ring 1 (call attention) to East");
    window.ring("East", 1).ring("East", 5).click("East Cancel button").click("East plunger");
    window.expect("East Cancelling lamp: lit").skip_until("East Line Closed lamp: lit").wait(4.0);
    window.ring("East", 1).click("East Ask Line Clear ▾").click("for 12701").wait(3.0).read_back("East");
    window.click("East Train Going To button").click("East plunger").expect("East Train Going To lamp: lit");
}

#[test]
fn a_passing_train_can_be_watched_in_assess_mode() {
    let mut window = Window::drill("block-stop-and-examine", PanelType::Siemens, DrillMode::Assess);
    assert!(!window.shows("falling"));
    window.skip_until("G401 is passing, with goods falling off");
}

#[test]
fn show_me_works_the_instruments_through_to_full_marks() {
    let mut window = Window::drill("block-signal-in-error", PanelType::Podanur, DrillMode::Learn);
    window.be_shown_everything().click("Finish").expect("100 marks out of 100");
}

#[test]
fn the_bell_code_trainer_marks_the_ear_and_the_hand() {
    let mut window = Window::open(Opening::Home);
    window.click("Learn the bell codes").expect("Stop and examine").click("Listen and name");
    for index in 0..Code::ALL.len() {
        let answer = window.code_asked(index.max(1));
        window.click(&capitalised(&answer.name())).expect(if index == 0 { "You gave" } else { "Right" }).click("Next");
    }
    window.expect("11 right, out of 12.").click("Beat the code");
    for index in 0..Code::ALL.len() {
        let beats = window.code_asked(index).beats();
        window.beat("Plunger", beats.first).wait(0.7).beat("Plunger", beats.after_pause).wait(3.0).click("Next");
    }
    window.expect("12 right, out of 12.");
}

#[test]
fn learn_mode_rings_the_plunger_of_the_right_neighbour_only() {
    let window = Window::drill("block-cancel-line-clear", PanelType::Podanur, DrillMode::Learn);
    assert_eq!(window.ringed_controls(), ["East plunger"]);
}

#[test]
fn every_answer_can_be_given_to_a_trainee_and_none_is_offered_for_a_simulated_neighbour() {
    let drill = Box::new(LinePlan::new(2, Lines::Single, 0).exercise(SeatId::new(0)).unwrap().drill);
    let mut window =
        Window::open(Opening::Drill { drill, panel_type: None, mode: Some(DrillMode::Assess), seed: Some(0) });
    assert!(!window.shows("West Answer"));
    for message in PhoneAnswer::all().map(PhoneMessage::Answer) {
        window.click("East Answer ▾").click(&block_message(&message, None));
        let sent = window.sim().block().transmitted().last().map(|(_, sent)| sent.clone());
        assert_eq!(sent, Some(Transmission::Phone(message, None)));
    }
    window.assert_fits_everywhere("a seat of the model room");
}
