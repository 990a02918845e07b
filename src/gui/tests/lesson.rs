//! The lesson screen, and the ways to it from the home screen and the course.

use std::path::Path;

use eframe::egui::Key;
use egui_kittest::kittest::Queryable as _;

use super::{SMALL_SCREEN, Window};
use crate::gui::Opening;
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::screen::Screen;
use crate::railway::sim::{Condition, Sim};
use crate::railway::station::{Lie, PanelType};
use crate::storage::{LessonDone, Store};
use crate::training::DrillMode;
use crate::training::lesson::{Lesson, LessonId};

const NEXT: &str = "Next ▶";

impl Window {
    fn at_home(home: &Path) -> Self {
        Self::with_home(Opening::Home, SMALL_SCREEN, Some(home))
    }

    fn open_lesson(&mut self, id: LessonId, panel_type: PanelType) -> &mut Self {
        self.0.state_mut().app_context.settings.panel = panel_type;
        self.0.state_mut().navigate(Navigation::Push(Destination::Lesson(id)));
        self.settle()
    }

    fn lesson_sim(&self) -> &Sim {
        let Screen::Lesson(screen) = &self.0.state().screen else { panic!("this is not a lesson") };
        screen.sim().unwrap()
    }

    /// Turns every page, and answers every question rightly.
    fn finish_lesson(&mut self, id: LessonId) -> &mut Self {
        let lesson = Lesson::load(id, self.0.state().app_context.settings.panel).unwrap();
        for page in &lesson.pages {
            self.expect(&page.paragraphs[0].to_string()).click(NEXT);
        }
        for question in &lesson.questions {
            self.click(&question.right.to_string()).expect("That is right.").click(NEXT);
        }
        self.expect("You answered every question correctly.")
    }
}

#[test]
fn a_newcomer_is_led_from_the_home_screen_through_two_lessons_to_the_first_drill() {
    for (panel_type, name) in
        [(PanelType::Siemens, "Siemens"), (PanelType::Domino, "Domino"), (PanelType::Podanur, "Podanur")]
    {
        let home = tempfile::tempdir().unwrap();
        let mut window = Window::at_home(home.path());
        window.click(name).click("Start the first lesson").expect("Lesson: The yard and its signals");
        assert_eq!(window.lesson_sim().setup().panel_type, panel_type);
        window
            .finish_lesson(LessonId::Yard)
            .click("Next lesson")
            .finish_lesson(LessonId::Panel)
            .click("Start the drill");
        let Screen::Drill(drill) = &window.0.state().screen else { panic!("no drill has started") };
        assert_eq!(drill.world.run.exercise().drill.id, format!("tour-{}", name.to_lowercase()));

        let mut later = Window::at_home(home.path());
        assert!(!later.shows("Start the first lesson"));
        later.click("Open the course");
        assert_eq!(later.0.query_all_by_label("✓ done").count(), 2);
    }
}

#[test]
fn a_page_plays_by_itself_stops_at_its_end_and_can_be_played_again() {
    let mut window = Window::open(Opening::Home);
    window.open_lesson(LessonId::Points, PanelType::Siemens).expect("Page 1 of 6").key(Key::PageDown);
    let point = window.lesson_sim().station().points.position(|point| point.name == "11").unwrap();
    let lies = |window: &Window, lie| window.lesson_sim().holds(&Condition::Lies(point, lie));
    assert!(lies(&window, Lie::Normal));
    window.wait(9.0).expect("Page 2 of 6").expect("WWN");
    assert!(lies(&window, Lie::Reverse));
    window.click("Play again");
    assert!(lies(&window, Lie::Normal));
    window.click("Siemens ▾").click("Podanur").expect("Page 2 of 6").expect("Then turn the knob.");
    assert!(!window.shows("WWN"));
}

#[test]
fn a_wrong_answer_is_explained_and_a_lesson_counts_only_when_its_questions_are_answered() {
    let home = tempfile::tempdir().unwrap();
    let done = || LessonDone::by("Guest", &Store::new(home.path()).lessons_done().whole);
    let mut window = Window::at_home(home.path());
    window.open_lesson(LessonId::Power, PanelType::Podanur);
    (0..10).for_each(|_| _ = window.key(Key::PageDown));
    window.expect("Question 1 of 2").click("Call S&T, and wait for them").expect("That is not right.");
    window.expect("✗  Call S&T").expect("✓  Acknowledge, start").expect("The generator must be running");

    // The first answer stands, even after a look back at the pages.
    window.click_starting("✓  Acknowledge").click("◀ Previous").click(NEXT).expect("That is not right.").click(NEXT);
    assert!(done().is_empty());
    window.click("After that movement has finished").click(NEXT).expect("You answered 1 of the 2 questions");
    assert_eq!(done(), [LessonId::Power].into());
    window.click("Take this lesson again").expect("Page 1 of").finish_lesson(LessonId::Power);
    assert_eq!(Store::new(home.path()).lessons_done().whole.len(), 1);
}

#[test]
fn the_course_puts_each_lesson_before_its_drills_and_offers_it_until_it_is_done() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::at_home(home.path());
    window.click("Open the course").expect("take next");
    let words = window.words();
    let place = |text: &str| words.iter().rposition(|words| words == text).unwrap();
    assert_eq!(words.iter().filter(|words| words.starts_with("Lesson: ")).count(), LessonId::ALL.len());
    let rows = ["Lesson: The yard and its signals", "Lesson: Points", "Working points", "Lesson: Receiving a train"];
    assert!(rows.map(place).is_sorted());

    window.click("Working points").expect("Take the lesson \"Points\" before this drill.").click("Take the lesson");
    window.finish_lesson(LessonId::Points).click("◀ Course").expect("✓ done").click("Revise the lesson: Points");
    window.expect("Page 1 of 6");
}

#[test]
fn a_lesson_that_was_opened_from_a_drill_leads_back_to_that_drill() {
    let mut window = Window::drill("points", PanelType::Siemens, DrillMode::Learn);
    window.open_lesson(LessonId::Points, PanelType::Siemens).expect("◀ Drill").finish_lesson(LessonId::Points);
    assert!(!window.shows("Start the drill"));
    window.click("Return to the drill");
    assert!(matches!(window.0.state().screen, Screen::Drill(_)));
}

#[test]
fn the_home_screen_and_the_course_fit_every_window() {
    let mut window = Window::open(Opening::Home);
    window.assert_fits_everywhere("home");
    window.click("Open the course").assert_fits_everywhere("course");
}

#[track_caller]
fn assert_page_fits(id: LessonId, panel_type: PanelType, page: usize) {
    let mut window = Window::open(Opening::Home);
    window.open_lesson(id, panel_type);
    (1..page).for_each(|_| _ = window.key(Key::PageDown));
    window.assert_fits_everywhere(&format!("page {page} of {id:?}"));
}

#[test]
fn a_page_with_the_ground_fits_every_window() {
    assert_page_fits(LessonId::Yard, PanelType::Siemens, 1);
    assert_page_fits(LessonId::Panel, PanelType::Podanur, 3);
}

#[test]
fn a_page_with_a_register_or_the_forms_fits_every_window() {
    assert_page_fits(LessonId::Registers, PanelType::Domino, 2);
    assert_page_fits(LessonId::Registers, PanelType::Siemens, 4);
}

#[test]
fn a_page_with_the_power_room_fits_every_window() {
    assert_page_fits(LessonId::Power, PanelType::Siemens, 3);
}

#[test]
fn a_page_with_a_block_instrument_fits_every_window() {
    assert_page_fits(LessonId::BlockEmergencies, PanelType::Siemens, 2);
}

#[test]
fn a_question_and_the_ending_fit_every_window() {
    let mut window = Window::open(Opening::Home);
    window.open_lesson(LessonId::StuckRoutes, PanelType::Podanur);
    (0..10).for_each(|_| _ = window.key(Key::PageDown));
    window.click("The next train is waiting at the Home").assert_fits_everywhere("question");
    window.open_lesson(LessonId::Yard, PanelType::Siemens).finish_lesson(LessonId::Yard).assert_fits_everywhere("end");
}

#[test]
fn a_page_says_that_it_is_still_playing_and_can_jump_to_its_end() {
    let mut window = Window::open(Opening::Home);
    assert!(!window.open_lesson(LessonId::Yard, PanelType::Siemens).shows("The picture"), "nothing moves on page 1");
    window.click(NEXT).click(NEXT).click(NEXT).expect("The picture is still playing");
    let is_standing = |window: &Window| window.lesson_sim().field().trains().iter().any(|train| train.is_standing());
    assert!(!is_standing(&window));
    assert!(is_standing(window.click("Show the end").expect("The picture has played to its end.")));
    assert!(!is_standing(window.click("Play again").expect("The picture is still playing")));
}

#[test]
fn lessons_of_the_course_at_a_station_lead_to_that_stations_drills() {
    let mut window = Window::open(Opening::Home);
    window.0.state_mut().navigate(Navigation::Push(Destination::CourseAtStation(crate::tests::built_in("junction"))));
    window.settle().click("Take the lesson").finish_lesson(LessonId::Routes).click("Next lesson");
    window.finish_lesson(LessonId::Reception).click("Start the drill");
    assert_eq!(window.drill_screen().world.run.exercise().drill.id, "reception-main-at-jct");
}
