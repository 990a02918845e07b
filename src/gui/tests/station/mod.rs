//! The yard editor, worked by the names of its controls and by the pointer on its drawing.

mod drawing;
mod fitting;
mod keeping;
mod proving;

use std::path::Path;

use eframe::egui::{Event, Key, Modifiers, PointerButton, Pos2, Role};
use egui_kittest::kittest::{NodeT as _, Queryable as _};

use super::Window;
use crate::authoring::station::StationDocument;
use crate::gui::Opening;
use crate::gui::shell::screen::Screen;
use crate::railway::sim::Setup;
use crate::railway::station::{PanelType, Spot};

/// A column and a row of the grid.
type Tiles = (f32, f32);

fn spot((column, row): Tiles) -> Spot {
    Spot { x: (column * 2.0) as i32, y: (row * 2.0) as i32 }
}

impl Window {
    /// The editor, after this button on the page that chooses what to open.
    fn yard_editor(home: &Path, start: &str) -> Self {
        let mut window = Self::at(home, Opening::Home);
        window.click("Your own station").click(start).settle();
        window
    }

    fn yard(&self) -> StationDocument {
        let Screen::Station(screen) = &self.0.state().screen else { panic!("the editor is not showing") };
        screen.sheet().unwrap().0.clone()
    }

    fn on_sheet(&self, tiles: Tiles) -> Pos2 {
        let Screen::Station(screen) = &self.0.state().screen else { panic!("the editor is not showing") };
        screen.sheet().unwrap().1(spot(tiles)).unwrap()
    }

    fn hover_tiles(&mut self, tiles: Tiles) -> &mut Self {
        self.0.event(Event::PointerMoved(self.on_sheet(tiles)));
        self.settle()
    }

    fn click_tiles(&mut self, tiles: Tiles) -> &mut Self {
        self.click_at(self.on_sheet(tiles), super::FRAME_SECONDS)
    }

    fn button_at_tiles(&mut self, tiles: Tiles, pressed: bool) -> &mut Self {
        let (pos, button) = (self.on_sheet(tiles), PointerButton::Primary);
        self.hover_tiles(tiles).0.event(Event::PointerButton { pos, button, pressed, modifiers: Modifiers::NONE });
        self.settle()
    }

    fn drag_tiles(&mut self, from: Tiles, to: Tiles) -> &mut Self {
        self.button_at_tiles(from, true).button_at_tiles(to, false)
    }

    /// Clicks a box, and types over what it holds.
    fn type_over(&mut self, name: &str, text: &str) -> &mut Self {
        self.0.get_by_role_and_label(Role::TextInput, name).scroll_to_me();
        self.wait(0.5).0.get_by_role_and_label(Role::TextInput, name).click();
        self.settle().0.event(Event::Text(text.to_owned()));
        self.settle()
    }

    fn fill_box(&mut self, name: &str, text: &str) -> &mut Self {
        self.type_over(name, text).key(Key::Enter)
    }

    /// Clicks the first button whose name holds these words.
    fn click_first(&mut self, words: &str) -> &mut Self {
        let is_wanted = |label: String| label.contains(words);
        let is_button = |node: &egui_kittest::Node<'_>| {
            node.accesskit_node().role() == Role::Button && node.accesskit_node().label().is_some_and(is_wanted)
        };
        self.0.root().children_recursive().find(is_button).unwrap().click();
        self.settle()
    }

    fn with_ctrl(&mut self, key: Key) -> &mut Self {
        self.0.key_press_modifiers(Modifiers::COMMAND, key);
        self.settle()
    }

    fn signal_names(&self) -> Vec<String> {
        self.yard().file().signals.iter().map(|signal| signal.name.text.clone()).collect()
    }
}

#[test]
fn a_station_is_built_numbered_checked_saved_and_has_a_course() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Begin with the questions");
    window.click("Single line").click("Add upper loop").click("Gate, east end").expect("LC2");
    window
        .type_over("The station's name", "Halt")
        .type_over("Name of the main line", "Road 2")
        .click("Go on to the drawing")
        .click("On the drawing: signal S1")
        .fill_box("Its number", "S71");
    window.expect("Signal button S71").click("5. Table of control");
    assert!(window.yard().file().lines.iter().any(|line| line.called.text == "Road 2"));
    let row = window.click("S71 to the east approach").0.get_by_label("S71 to the east approach");
    assert!(row.accesskit_node().description().unwrap().contains("Controls: GN:S71 with UN:EA"));
    window.click("7. Prove and use").click("Check the station").await_text("No problem was found");
    window.await_text("The course has").click("Save").expect("is saved");
    window.click("Open its course").await_text("Start").click("Start").be_shown_everything();
    window.click("Finish").expect("100 marks out of 100");
    window.click("Back to the course").await_text("The course at Halt").expect("learnt");

    Window::yard_editor(home.path(), "Open Halt").expect("Signal button S71").expect("Saved");
}

#[test]
fn the_questions_remember_a_change_of_mind_and_never_replace_a_changed_drawing_unasked() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Begin with the questions");
    let answers = ["Trailing crossover, west end", "Facing crossover, east end", "Up loop 1 is a common loop"];
    answers.iter().for_each(|answer| _ = window.click(answer));
    let built = window.expect("No problems").yard();
    window.click("Single line").expect("No problems").click("Double line");
    assert!(answers.iter().all(|answer| window.is_down(answer)) && window.yard() == built);

    window.click("2. Draw").click("On the drawing: signal S1").click("Delete it");
    let changed = window.click("1. Questions").expect("not what the questions made").yard();
    assert!(!window.shows("Double line"));
    window.click("Begin again with the questions").expect("Double line");
    assert!(window.yard() == built && window.click("Undo").yard() == changed);
}

#[test]
fn enter_leads_through_the_numbers_and_only_a_number_that_was_not_typed_is_swapped() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Lingampalli");
    let mut listed = window.click("3. Numbers").yard().numbers();
    listed.retain(|named| named.name.starts_with('S') && !named.name.ends_with('D'));
    let name_of = |window: &Window, index: usize| window.yard().name_of(listed[index].piece).unwrap().to_owned();
    window.fill_box(&format!("Number of the {}", listed[0].description), "X7");
    window.0.event(Event::Text("X8".to_owned()));
    window.settle().key(Key::Enter);
    assert_eq!([name_of(&window, 0), name_of(&window, 1)], ["X7", "X8"]);

    let [third, fourth] = [name_of(&window, 2), name_of(&window, 3)];
    window.0.event(Event::Text(fourth.clone()));
    window.settle().key(Key::Enter).expect(&format!("had the number {fourth}"));
    assert_eq!([name_of(&window, 2), name_of(&window, 3)], [fourth, third]);

    let kept = window.yard();
    window.0.event(Event::Text("X7".to_owned()));
    assert!(window.settle().key(Key::Enter).expect("You have already given X7").yard() == kept);
    window.0.event(Event::Text("Y1".to_owned()));
    assert!(window.settle().key(Key::Escape).yard() == kept);
}

#[test]
fn an_option_is_taken_even_when_its_page_is_left_at_once_and_a_bad_one_is_refused() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Lingampalli");
    window.click("4. Options").click("Asking for a route throws its points");
    window.fill_box("Route cancellation", "soon").expect("“soon” is not a number");
    window.fill_box("Route cancellation", "5").expect("from 30 to 900 seconds");
    let options = window.type_over("Route cancellation", "90").click("2. Draw").yard().file().options.clone();
    assert!(options.route_setting && options.cancellation.whole_seconds() == 90);
}

#[test]
fn a_row_of_the_table_is_overridden_and_the_override_is_taken_back() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Lingampalli");
    let opened = window.click("5. Table of control").yard();
    let cells = |window: &Window| window.0.get_by_label("S1 to the Down main").accesskit_node().description().unwrap();
    assert!(!cells(&window).contains("19N"));
    window.click("S1 to the Down main").click("Also lock a point ▾").click_first("19");
    assert!(cells(window.settle()).contains("19N") && window.is_down("S1 to the Down main"));
    assert!(window.click("Take back change 1").yard().file().overrides.is_empty());
    assert_eq!(window.yard().text(), opened.text());
}

#[test]
fn any_spoilt_station_that_loads_can_be_drawn() {
    let survivors: Vec<_> = crate::tests::mutation::surviving_stations(400).collect();
    assert!(survivors.len() > 5, "only {} loaded", survivors.len());
    for (seed, station) in survivors {
        let mut window =
            Window::open(Opening::Practice(Setup::new(station, Some(PanelType::ALL[seed as usize % 3]), None)));
        window
            .click("Send in a train ▾")
            .click("Let traffic run")
            .click("Skip ahead")
            .click("Block")
            .click("Turn block working on")
            .expect("Panel");
    }
}
