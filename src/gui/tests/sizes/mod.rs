//! The text size setting, and the screens at each size of screen and text.

mod desk_and_course;
mod every_screen;
mod field_view;
pub(super) mod large_yard;

use eframe::egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable as _;

use super::Window;
use super::fit::ScreenSetup;
use crate::classroom::Assignment;
use crate::gui::Opening;
use crate::railway::sim::Setup;
use crate::railway::station::PanelType;
use crate::storage::{Library, LibraryFolder};
use crate::tests::classroom::{MISTAKES, assignment, taken};
use crate::training::Demonstration;

impl Window {
    fn pixels_high(&self, name: &str) -> f32 {
        self.0.get_by_label(name).rect().height() * self.0.ctx.pixels_per_point()
    }
}

#[test]
fn the_text_size_makes_things_larger_and_is_kept() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::at(home.path(), Opening::Home);
    let normal = window.pixels_high("Settings ▾");
    window.click("Settings ▾").click("150%").settle();
    assert!(window.pixels_high("Settings ▾") >= normal * 1.45);

    let mut window = Window::at(home.path(), Opening::Home);
    // The harness gives its size in points, even if the first frame has zoomed. A real window keeps its pixels.
    let zoom = window.0.ctx.zoom_factor();
    window.0.set_size(super::SMALL_SCREEN / zoom);
    assert_eq!(window.settle().0.ctx.zoom_factor(), 1.5);
    for (key, zoom) in [(Key::Plus, 1.5), (Key::Minus, 1.25), (Key::Num0, 1.0), (Key::Minus, 1.0), (Key::Equals, 1.25)]
    {
        window.0.key_press_modifiers(Modifiers::COMMAND, key);
        assert_eq!(window.settle().0.ctx.zoom_factor(), zoom, "{key:?}");
    }
}

#[test]
fn the_settings_menu_fits() {
    let mut window = Window::open(Opening::Home);
    window.click("Settings ▾").assert_fits_everywhere("the settings menu");
    window.on_screen(ScreenSetup::OLD_MONITOR_LARGE_TEXT).assert_fits("the settings menu").expect("Text size");
}

#[test]
fn free_practice_fits_with_trains_timers_and_menus() {
    for panel_type in PanelType::ALL {
        Window::practice(panel_type).assert_fits_everywhere(&format!("{panel_type:?}"));
    }
    let mut window = Window::practice(PanelType::Siemens);
    window
        .bring_engine_for_rake()
        .click("Point button 11")
        .click("WWN")
        .click("Skip ahead")
        .click("COGGN")
        .click("Route button DL");
    window
        .click("Pause")
        .click("Signal button S3")
        .click("Route button UL")
        .assert_fits_everywhere("a timer and a refusal");
    window.click("Instructor ▾").click("Timeline").assert_fits_everywhere("the timeline");
    window.click("Instructor ▾").assert_fits_everywhere("the instructor's menu");
    window.key(Key::Escape).key(Key::F5).assert_fits_everywhere("presenting");

    let mut window = Window::open(Opening::Practice(Setup::new(crate::tests::built_in("junction"), None, None)));
    for setup in ScreenSetup::ALL {
        for menu in ["Send in a train ▾", "Faults ▾", "Instructor ▾"] {
            window.on_screen(setup).click(menu).assert_fits(menu).key(Key::Escape);
        }
    }
}

#[test]
fn the_instructors_desk_and_the_two_circuits_fit() {
    for (panel_type, choice) in [PanelType::Domino, PanelType::Podanur].into_iter().flat_map(|panel_type| {
        ["Desk beside the panel", "Old and new circuits side by side"].map(|choice| (panel_type, choice))
    }) {
        let mut window = Window::practice(panel_type);
        window.click("Instructor ▾").click(choice).assert_fits_everywhere(&format!("{choice}, {panel_type:?}"));
    }
}

#[test]
fn each_tab_of_the_desk_fits() {
    for station in ["lpi", "crossing"] {
        let mut window = Window::open(Opening::Practice(Setup::new(crate::tests::built_in(station), None, None)));
        for tab in ["Walkie-talkie", "Forms", "Registers", "Power", "Block"] {
            window.click(tab).assert_fits_everywhere(tab);
        }
        window.click("Send in a train ▾").click("Block working").assert_fits_everywhere("the block instruments");
    }
}

#[test]
fn every_step_of_the_demonstration_fits() {
    let demonstration = Demonstration::open("lpi").unwrap();
    let last = demonstration.acts.last().unwrap().scenes.last().unwrap().narration.to_string();
    for (setup, panel_type) in ScreenSetup::ALL.into_iter().zip(PanelType::ALL.into_iter().cycle()) {
        let mut window = Window::open(Opening::Demonstration(demonstration.clone(), panel_type));
        window.on_screen(setup);
        while !window.assert_fits("the demonstration").shows(&last) {
            window.click("Next ▶").wait(0.3).click("Next ▶");
        }
    }
    let mut window = Window::open(Opening::Demonstration(demonstration, PanelType::Podanur));
    window.click("What is known, and what is assumed").assert_fits_everywhere("the sources").click("Close");
    window.key(Key::F5).assert_fits_everywhere("presenting");
}

#[test]
fn the_bell_trainer_fits() {
    let mut window = Window::open(Opening::Home);
    window.click("Learn the bell codes").assert_fits_everywhere("the table of codes");
    window.click("Listen and name").assert_fits_everywhere("a question");
    window.click("Call attention").assert_fits_everywhere("a verdict");
    window.click("Beat the code").assert_fits_everywhere("the plunger");
}

#[test]
fn the_classroom_and_an_assignment_fit() {
    let (home, shared) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (name, work) = ("Venkata Naga Satya Subrahmanyeswara Rao Pulavarthi", home.path().join("work.ron"));
    let set = Assignment {
        title: "Reception, despatch and calling-on, for the second week of the course".to_owned(),
        ..assignment()
    };
    Library::new(home.path()).keep(LibraryFolder::AssignmentsSet, "set", &set.text().unwrap()).unwrap();
    std::fs::write(&work, set.text().unwrap()).unwrap();
    std::fs::write(shared.path().join("a.ron"), taken(&set, 0, name, MISTAKES[1].0).text().unwrap()).unwrap();
    let mut window = Window::at(home.path(), Opening::File(shared.path().to_owned()));
    window.await_text("1 of 1").0.get_by_label_contains("✗ 60").click();
    window.settle().assert_fits_everywhere("the results");
    window.click("2. Set work").assert_fits_everywhere("setting work");
    window.click("1. Demonstrate").assert_fits_everywhere("demonstrating").expect("Settings ▾");
    Window::at(home.path(), Opening::File(work)).assert_fits_everywhere("an assignment").expect("Settings ▾");
}

#[test]
fn the_keyboard_scrolls_a_list_to_the_control_that_it_reaches() {
    let mut window = Window::open(Opening::Home);
    window.click("Your own station").click("Begin with the questions").on_screen(ScreenSetup::OLD_MONITOR_LARGE_TEXT);
    let last = "Name of the Up block section";
    assert!(!window.0.ctx.content_rect().intersects(window.place_of(last)));
    window.0.get_by_label(last).focus();
    assert!(window.wait(0.3).0.ctx.content_rect().contains_rect(window.place_of(last)));
}
