//! Learn mode, worked by a trainee who clicks only what is ringed and types only what he is told.

use eframe::egui::{Event, Key, Modifiers, PointerButton, Pos2, Role, Shape, vec2};
use egui_kittest::kittest::Queryable as _;

use super::Window;
use super::fit::ScreenSetup;
use crate::basics::source::Source;
use crate::basics::units::Ticks;
use crate::gui::Opening;
use crate::gui::screens::drill::DrillScreen;
use crate::gui::shell::screen::Screen;
use crate::gui::views::control_id::ControlId;
use crate::gui::views::panel::SPOTLIGHT;
use crate::railway::block::BlockAction;
use crate::railway::office::Book;
use crate::railway::script::Step;
use crate::railway::sim::Action;
use crate::railway::station::PanelType;
use crate::text::{HasWords, capitalised};
use crate::training::{Drill, DrillMode, NextMove};

impl Window {
    pub(super) fn learning(drill: Drill, panel_type: PanelType, seed: u64) -> Self {
        let (panel_type, mode) = (Some(panel_type), Some(DrillMode::Learn));
        Self::open(Opening::Drill { drill: drill.into(), panel_type, mode, seed: Some(seed) })
    }

    pub(super) fn drill_screen(&mut self) -> &mut DrillScreen {
        let Screen::Drill(drill) = &mut self.0.state_mut().screen else { panic!("the drill has ended") };
        drill
    }

    /// The middle of the ring that is painted where it can be seen. There must be just one.
    fn ring_in_view(&mut self) -> Result<Pos2, String> {
        let on_panel = match self.drill_screen().lead.controls[0] {
            ControlId::Panel(control) => Some(capitalised(&control.name(self.sim().words()))),
            _ => None,
        };
        let rings = |is_round: bool| -> Vec<Pos2> {
            let centres = self.0.output().shapes.iter().filter_map(|painted| {
                let centre = match &painted.shape {
                    Shape::Circle(ring) if is_round && ring.stroke.color == SPOTLIGHT => ring.center,
                    Shape::Rect(ring) if !is_round && ring.stroke.color == SPOTLIGHT => ring.rect.center(),
                    _ => return None,
                };
                painted.clip_rect.contains(centre).then_some(centre)
            });
            centres.collect()
        };
        match (rings(false).as_slice(), on_panel) {
            (&[centre], _) => Ok(centre),
            // The overview strip repeats a round ring.
            ([], Some(name)) => {
                let control = self.0.get_by_role_and_label(Role::Button, &name).rect().center();
                let is_on_it = |centre: &Pos2| centre.distance(control) < 2.0;
                rings(true).into_iter().find(is_on_it).ok_or(format!("{name} has no ring in view"))
            }
            (centres, _) => Err(format!("{} rings are in view", centres.len())),
        }
    }

    fn click_with(&mut self, pos: Pos2, button: PointerButton) {
        self.0.event(Event::PointerMoved(pos));
        for pressed in [true, false] {
            self.0.event(Event::PointerButton { pos, button, pressed, modifiers: Modifiers::NONE });
        }
        self.settle();
    }

    /// Does the one thing that the ring and its sentence ask for, or lets a second pass if nothing is ringed.
    pub(super) fn follow_ring(&mut self) -> Result<(), String> {
        let (lead, next) = (self.drill_screen().lead.clone(), self.drill_screen().world.run.prompt().next);
        if lead.controls.contains(&ControlId::Rewind) {
            return Err("the trainee is told to rewind".to_owned());
        }
        if lead.controls.is_empty() {
            if !next.is_wait() {
                return Err(format!("nothing is ringed for {next:?}"));
            }
            self.drill_screen().world.run.perform([Step::Wait(Ticks::seconds(1))].into());
            self.0.step();
            return Ok(());
        }
        // A panel that is larger than the window glides to the ring.
        if self.ring_in_view().is_err() {
            self.wait(0.6);
        }
        let says = |words: &str| lead.words.contains(words);
        let sideways = 4.0 * (f32::from(says("right half")) - f32::from(says("left half")));
        let at = self.ring_in_view().map_err(|fault| format!("{fault} for {lead:?}"))? + vec2(sideways, 0.0);
        let before = self.sim().now();
        match next {
            NextMove::Act(Action::Block(_, BlockAction::Ring(code))) if says("plunger") => {
                (0..code.first).for_each(|_| self.click_with(at, PointerButton::Primary));
                self.wait(if code.after_pause > 0 { 1.0 } else { 0.0 });
                (0..code.after_pause).for_each(|_| self.click_with(at, PointerButton::Primary));
                while self.drill_screen().lead.controls.is_empty()
                    && self.drill_screen().world.run.prompt().next == next
                {
                    self.wait(0.2);
                }
            }
            _ if says("Enter key") => _ = self.key(Key::Enter),
            _ => {
                self.click_with(at, if says("Right-click") { PointerButton::Secondary } else { PointerButton::Primary })
            }
        }
        if let Some(text) = lead.to_type {
            assert!(lead.words.contains(&text), "{} does not say what to type", lead.words);
            self.0.event(Event::Text(text));
        }
        self.settle();
        if lead.controls == [ControlId::SkipAhead] && self.sim().now().since(before) < Ticks::seconds(5) {
            return Err(format!("Skip ahead is refused in {next:?}"));
        }
        Ok(())
    }

    /// Follows the ring until it is on Finish, or until the instruction has these words.
    pub(super) fn follow_rings_until(&mut self, words: &str) -> Result<(), String> {
        let mut numbers: Vec<usize> = vec![];
        for _ in 0..600 {
            let number = self.0.query_by(|node| node.value().is_some_and(|text| text.starts_with("Step ")));
            let number = number.and_then(|node| node.value()?.split(' ').nth(1)?.parse::<usize>().ok());
            numbers.extend(number.filter(|number| numbers.last() != Some(number)));
            if numbers.windows(2).any(|pair| pair[1] != pair[0] + 1) {
                return Err(format!("the steps are numbered {numbers:?}"));
            }
            let lead = &self.drill_screen().lead;
            if lead.controls == [ControlId::Finish] || lead.words.contains(words) {
                return Ok(());
            }
            self.follow_ring()?;
        }
        Err(format!("it sticks at {:?}", self.drill_screen().lead))
    }

    pub(super) fn follow_rings_to_full_marks(&mut self) -> Result<(), String> {
        self.follow_rings_until("That was the last step")?;
        let findings = self.drill_screen().world.run.grade().findings;
        findings.is_empty().then_some(()).ok_or(format!("{findings:?}"))
    }
}

/// Follows the ring through every `of`th drill of the course, beginning with drill number `part`.
fn follow_part_of_the_course(part: usize, of: usize) {
    let course = Drill::course().unwrap();
    let drills = course.iter().filter(|drill| !drill.is_shift).enumerate().skip(part).step_by(of);
    let faults = drills.filter_map(|(index, drill)| {
        let panel_type = drill.panels[index % drill.panels.len()];
        let mut window = Window::learning(drill.clone(), panel_type, index as u64);
        window.expect("Step 1 of");
        Some(format!("{} on {panel_type:?}: {}", drill.id, window.follow_rings_to_full_marks().err()?))
    });
    assert_eq!(faults.collect::<Vec<_>>(), Vec::<String>::new());
}

#[test]
fn the_ring_leads_through_half_of_the_drills() {
    follow_part_of_the_course(0, 2);
}

#[test]
fn the_ring_leads_through_the_other_half_of_the_drills() {
    follow_part_of_the_course(1, 2);
}

#[test]
fn the_ring_leads_through_an_operation_of_four_movements_on_knobs() {
    let mut window = Window::drill("emergency-cancellation", PanelType::Podanur, DrillMode::Learn);
    window.follow_rings_to_full_marks().unwrap();
}

#[test]
fn the_ring_stays_in_view_on_a_small_screen_with_large_text() {
    for id in ["flashing-point", "block-double-line"] {
        let mut window = Window::drill(id, PanelType::Siemens, DrillMode::Learn);
        window.on_screen(ScreenSetup::OLD_MONITOR_LARGE_TEXT).follow_rings_to_full_marks().expect(id);
    }
}

#[test]
fn a_users_own_drill_is_led_in_sentences() {
    let text = r#"Drill(format: 1, id: "mine", title: "Mine", skill: Trains, station: "lpi", circuits: New, minutes: 30,
        briefing: "Try the desk.", setting: [Place("G1", Goods, "S3"), Say(Pointsman, "May I go for tea?")],
        goals: [(say: "Use the desk.", when: [Reported(Clear("DLT")), Entries(TrainSignal, 1)])],
        answer: [(say: "Do it all.", steps: [
            Reply(Pointsman, TrainNotClear), Halt("G1"), Ask(Verify("DLT")), Until(Reported(Clear("DLT")), 600),
            Write(TrainSignal, (time: "now", train: "G1", reason: "Waiting for crew")),
            Hold("WN:11"), Press(["WWN"]), Release("WN:11"), Until(Lies("11", Reverse), 60),
        ])])"#;
    let drill = Drill::from_texts(Source::new("mine.ron", text), (*crate::tests::lpi().source).clone()).unwrap();
    let mut window = Window::learning(drill, PanelType::Siemens, 0);
    for words in [
        "Answer the call with these words: “Wait. The train is not yet clear.” Open the Walkie-talkie tab.",
        "Tell the crew: “G1, stop and wait.” Click “Stop and wait”, and choose G1 from its list.",
        "Wait until the pointsman reports what he has seen on track DLT.",
        "Click ▾ in the box under “Train”, and choose “G1”.",
        "Click “now” in the box under “Arrived”, to write the present time.",
        "Click the box under “Remarks”, and type Waiting for crew.",
        "Click WWN.",
        "Wait until point 11 is set reverse.",
    ] {
        window.follow_rings_until(words).unwrap();
        assert!(window.shows(words), "{words}: {:?}", window.drill_screen().lead);
    }
    assert_eq!(window.sim().office().registers().entries(Book::TrainSignal).len(), 1);
}

#[test]
fn the_ring_leads_back_from_a_wrong_button_and_a_wrong_entry_in_a_box() {
    let mut window = Window::drill("cancel-route", PanelType::Siemens, DrillMode::Learn);
    window.click("Point button 12").expect("You are holding point button 12 down");
    window.follow_rings_until("under “Reading”").unwrap();
    window.type_in("Time of the new entry", "x").expect("under “Time”");
    window.follow_rings_to_full_marks().unwrap();
}

#[test]
fn a_mistake_is_shown_under_the_instruction_and_can_be_accepted() {
    let mut window = Window::drill("points", PanelType::Siemens, DrillMode::Learn);
    window.click("Point button 11").click("WWN").click("Point button 12").click("WWN").await_text("Carry on");
    window.expect("You worked point 12 while point 11 was still moving");
    for setup in ScreenSetup::ALL {
        let bottom = window.on_screen(setup).0.ctx.content_rect().bottom();
        let [step, warning] = ["Step ", "You worked point"]
            .map(|words| window.0.get_by(|node| node.value().is_some_and(|text| text.starts_with(words))).rect());
        assert!(step.bottom() <= warning.top() && step.bottom() < bottom, "{setup:?}");
    }
    window.assert_fits_everywhere("a mistake").click("Carry on");
    assert!(!window.shows("You worked point 12"));
}

#[test]
fn the_controller_at_lpi_can_be_told_to_wait() {
    let mut window = Window::drill("lpi-light-engine", PanelType::Siemens, DrillMode::Learn);
    window.follow_rings_until("Wave the train on").unwrap();
    window.assert_fits_everywhere("a call").click("Answer ▾").click("Wait. The engine is not yet clear.");
    window
        .click_starting("Walkie-talkie")
        .expect("SM: Wait. The engine is not yet clear.")
        .expect("Controller: Understood.");
    window.follow_rings_to_full_marks().unwrap();
}

#[test]
fn the_briefing_offers_the_lesson_except_in_assess_mode() {
    let mut window = Window::drill("points", PanelType::Siemens, DrillMode::Learn);
    window.click("Briefing").assert_fits_everywhere("the briefing").click_starting("Open the lesson");
    assert!(matches!(window.0.state().screen, Screen::Lesson(_)));
    assert!(!Window::drill("points", PanelType::Siemens, DrillMode::Assess).click("Briefing").shows("Open the lesson"));
}

#[test]
fn every_tab_of_the_desk_fits_in_a_drill() {
    let mut window = Window::drill("calling-on-failed-starter", PanelType::Siemens, DrillMode::Learn);
    window.follow_rings_until("Signal failure").unwrap();
    window.click("Pause").click("Block");
    window.click_starting("Walkie-talkie").assert_fits_everywhere("the walkie-talkie");
    for tab in ["Forms", "Registers", "Power", "Block"] {
        window.click(tab).assert_fits_everywhere(tab);
    }
}

#[test]
fn the_goals_and_the_longest_title_fit() {
    let course = Drill::course().unwrap();
    let longest = course.iter().max_by_key(|drill| drill.title.to_string().len()).unwrap();
    Window::drill(&longest.id, longest.panels[0], DrillMode::Practise).assert_fits_everywhere("the longest title");
    Window::drill("tour-domino", PanelType::Domino, DrillMode::Practise).assert_fits_everywhere("four goals");
}
