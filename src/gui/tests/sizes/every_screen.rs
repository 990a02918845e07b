//! Each screen as it opens, and the drill screen with each kind of content, at every size.

use super::large_yard::is_in_view;
use crate::basics::message::message;
use crate::gui::Opening;
use crate::gui::shell::navigation::{Destination, DrillStart, Navigation};
use crate::gui::tests::Window;
use crate::gui::tests::fit::ScreenSetup;
use crate::gui::views::instructor::DeskPlacement;
use crate::manual::ManualPage;
use crate::railway::sim::Setup;
use crate::railway::station::PanelType;
use crate::storage::{Attempt, AttemptHeader};
use crate::tests::classroom::assignment;
use crate::training::lesson::LessonId;
use crate::training::{Demonstration, Drill, DrillMode, DrillRun};

const LONG_NAME: &str = "Venkata Naga Satya Subrahmanyeswara Rao Pulavarthi";

fn drill(drill: &Drill, panel_type: PanelType, mode: DrillMode, instructor_desk: Option<DeskPlacement>) -> Destination {
    let start = DrillStart::New { exercise: drill.exercise(panel_type, 0, None).unwrap(), mode, hours: None };
    Destination::Drill { start: start.into(), shows_briefing: true, instructor_desk }
}

fn opened(destination: Destination) -> Window {
    let mut window = Window::open(Opening::Home);
    window.0.state_mut().app_context.settings.trainee = Some(LONG_NAME.to_owned());
    window.0.state_mut().navigate(Navigation::Push(destination));
    window.settle();
    window
}

#[test]
fn every_screen_fits_under_a_notice_and_has_the_settings_in_view() {
    let (junction, points) = (crate::tests::built_in("junction"), Drill::open("points").unwrap());
    let exercise = points.exercise(PanelType::Domino, 0, None).unwrap();
    let header = AttemptHeader::new(&exercise, LONG_NAME, DrillMode::Assess, None);
    let attempt = Attempt::new(header, &DrillRun::begin(exercise.clone().into()).unwrap());
    let demonstration = Demonstration::open("lpi").unwrap();
    for (name, destination) in [
        ("home", Destination::Home),
        ("practice", Destination::practice(Setup::new(crate::tests::lpi(), Some(PanelType::Podanur), None))),
        ("demonstration", Destination::Demonstration(demonstration.into(), PanelType::Domino)),
        ("course", Destination::Course),
        ("course at the junction", Destination::CourseAtStation(junction.clone())),
        ("lesson", Destination::Lesson(LessonId::FIRST)),
        ("drill", Destination::drill(DrillStart::New { exercise, mode: DrillMode::Learn, hours: None })),
        ("debrief", Destination::Debrief(attempt.into())),
        ("progress", Destination::Progress),
        ("quiz", Destination::Quiz),
        ("bell codes", Destination::BellTrainer),
        ("station", Destination::Stations),
        ("classroom", Destination::Classroom),
        ("assignment", Destination::Assignment(assignment().into())),
    ] {
        let mut window = opened(destination);
        window.0.state_mut().app_context.notify(message!("notice-no-sound"));
        for setup in ScreenSetup::ALL {
            assert!(is_in_view(&window.on_screen(setup).0, "Settings ▾"), "{name}, {setup:?}");
        }
        window.assert_fits_everywhere(name);
    }
    let mut window = Window::open(Opening::Home);
    window.key(eframe::egui::Key::F1).expect(&ManualPage::Contents.title()).expect("Settings ▾");
    window.assert_fits_everywhere("manual");
}

#[test]
fn every_drill_fits_on_the_smallest_screen_with_its_briefing() {
    for (index, one) in Drill::course().unwrap().iter().enumerate() {
        let mut window = opened(drill(one, one.panels[index % one.panels.len()], DrillMode::ALL[index / 3 % 3], None));
        window.on_screen(ScreenSetup::OLD_MONITOR_LARGE_TEXT).assert_fits(&one.id).click("Close").assert_fits(&one.id);
    }
}

#[test]
fn a_drill_at_the_junction_fits_in_each_mode_and_with_the_instructors_desk() {
    let course = Drill::course_at(&crate::tests::built_in("junction"));
    for (panel_type, mode, desk) in [
        (PanelType::Podanur, DrillMode::Learn, None),
        (PanelType::Domino, DrillMode::Practise, None),
        (PanelType::Siemens, DrillMode::Assess, Some(DeskPlacement::Docked)),
    ] {
        let mut window = opened(drill(&course[0], panel_type, mode, desk));
        window.click("Close").assert_fits_everywhere(&format!("{mode:?}"));
    }
}

#[test]
fn the_main_buttons_of_the_home_screen_are_in_view_on_a_laptop() {
    let activities = ["Start the first lesson", "Start practice", "Watch it", "Take the quiz"];
    for setup in [ScreenSetup::LAPTOP, ScreenSetup::LAPTOP_LARGE_TEXT] {
        let mut window = opened(Destination::Home);
        window.on_screen(setup);
        for name in activities.into_iter().chain(["Open an assignment", "Classroom", "Your own station"]) {
            assert!(is_in_view(&window.0, name), "{name} on {setup:?}");
        }
    }
}
