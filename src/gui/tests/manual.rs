//! The manual in the window: F1 from each screen, its links and keys, and what it does to the screen under it.

use eframe::egui::{Event, Key, Modifiers, ViewportEvent, ViewportId};
use egui_kittest::kittest::Queryable as _;

use super::Window;
use crate::gui::shell::manual_requests::{self, ManualRequest};
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::screen::Screen;
use crate::gui::{Opening, paint_for_printing};
use crate::manual::{Edition, Guide, Illustration, ManualPage, find_links};
use crate::railway::sim::{Setup, Sim};
use crate::railway::station::{PanelType, Station};
use crate::tests::classroom::{MISTAKES, assignment, taken};
use crate::tests::manual::links::unexplained_abbreviations;
use crate::tests::manual::printing::text_of_well_formed;
use crate::tests::manual::term;
use crate::training::lesson::LessonId;
use crate::training::{Demonstration, DrillMode, RuleNumber};
use eframe::egui::PointerButton;

impl Window {
    fn manual_page(&self) -> Option<ManualPage> {
        self.0.state().manual.as_ref().map(|manual| manual.page())
    }

    fn read(&mut self, page: ManualPage) -> &mut Self {
        manual_requests::send(&self.0.ctx, ManualRequest::Page(page));
        self.settle()
    }

    fn type_anywhere(&mut self, text: &str) -> &mut Self {
        self.0.event(Event::Text(text.to_owned()));
        self.settle()
    }

    fn go_back_by_key(&mut self) -> &mut Self {
        self.0.key_press_modifiers(Modifiers::ALT, Key::ArrowLeft);
        self.settle()
    }

    fn top_of(&self, label: &str) -> f32 {
        self.0.get_by_label(label).rect().top()
    }
}

#[test]
fn f1_and_the_help_button_open_the_right_page_from_every_screen() {
    let home = tempfile::tempdir().unwrap();
    let guide = ManualPage::Guide;
    let demonstration = Demonstration::open("lpi").unwrap();
    let screens = [
        (Destination::Home, guide(Guide::Home)),
        (Destination::Course, guide(Guide::Course)),
        (Destination::Lesson(LessonId::Points), ManualPage::Lesson(LessonId::Points)),
        (
            Destination::practice(Setup::new(crate::tests::lpi(), Some(PanelType::Domino), None)),
            ManualPage::Panel(PanelType::Domino),
        ),
        (Destination::Demonstration(demonstration.into(), PanelType::Podanur), guide(Guide::Demonstration)),
        (Destination::Debrief(taken(&assignment(), 0, "A", MISTAKES[1].0).into()), guide(Guide::Debrief)),
        (Destination::Progress, guide(Guide::Progress)),
        (Destination::Quiz, guide(Guide::Quiz)),
        (Destination::BellTrainer, ManualPage::BellCodes),
        (Destination::Station(crate::tests::lpi().source.clone()), guide(Guide::Station)),
        (Destination::Classroom, guide(Guide::Classroom)),
        (Destination::Assignment(assignment().into()), guide(Guide::Assignment)),
    ];
    let mut window = Window::with_home(Opening::Home, super::SMALL_SCREEN, Some(home.path()));
    for (destination, page) in screens {
        window.0.state_mut().navigate(Navigation::Replace(destination));
        assert_eq!(window.settle().key(Key::F1).expect(&page.title()).manual_page(), Some(page));
        assert_eq!(window.key(Key::F1).manual_page(), None);
        assert_eq!(window.click("Help").manual_page(), Some(page));
        assert_eq!(window.click("Close the manual").manual_page(), None);
    }
}

#[test]
fn in_a_drill_f1_opens_its_lesson_and_offers_its_panel() {
    for mode in [DrillMode::Learn, DrillMode::Practise] {
        let mut window = Window::drill("calling-on-failed-home", PanelType::Podanur, mode);
        assert_eq!(window.key(Key::F1).manual_page(), Some(ManualPage::Lesson(LessonId::CallingOn)));
        window.0.get_all_by_label("How to work the Podanur panel").next().unwrap().click();
        window.settle().expect("Press CANCEL");
    }
}

#[test]
fn the_station_stands_still_and_takes_no_keys_while_the_manual_is_open() {
    let mut window = Window::practice(PanelType::Siemens);
    window.bring_engine_for_rake().click("COGGN").key(Key::F1).expect("The station clock is stopped");
    let stopped_at = window.sim().now();
    window.key(Key::N).key(Key::P).wait(3.0);
    assert_eq!(window.sim().now(), stopped_at);
    // The Esc that closes the manual must not also let go of the button that is held.
    assert_eq!(window.key(Key::Escape).manual_page(), None);
    assert!(window.is_down("COGGN"));
    assert!(window.sim().now().since(stopped_at).0 <= 3, "the time spent reading is not made up");
    assert!(window.expect("LE1 stands at S1").wait(1.0).sim().now().since(stopped_at).0 >= 10);
}

#[test]
fn quiz_answers_are_saved_when_the_window_is_closed_with_the_manual_open() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::with_home(Opening::Home, super::SMALL_SCREEN, Some(home.path()));
    window.0.state_mut().navigate(Navigation::Replace(Destination::Quiz));
    window.settle().click("Start the round");
    let Screen::Quiz(quiz) = &window.0.state().screen else { panic!("the quiz is not showing") };
    let answer = quiz.question().unwrap().answers[0].to_string();
    window.click(&answer).key(Key::F1);
    window.0.input_mut().viewports.entry(ViewportId::ROOT).or_default().events.push(ViewportEvent::Close);
    window.0.step();
    let store = window.0.state().app_context.storage.store.as_ref().unwrap();
    assert_eq!(Vec::from_iter(store.quiz_rounds().whole.iter().map(|round| round.answers.len())), [1]);
}

#[test]
fn an_assessment_has_only_the_pages_on_the_program_and_no_links() {
    let mut window = Window::drill("calling-on-failed-home", PanelType::Siemens, DrillMode::Assess);
    assert!(!window.click("Briefing").shows("Meaning of"));
    assert_eq!(window.key(Key::F1).expect("closed until you finish").manual_page(), Some(ManualPage::Assessment));
    assert_eq!(window.read(term("coggn")).manual_page(), Some(ManualPage::Assessment));
    window.type_anywhere("COGGN").expect("No page has").key(Key::Escape);
    assert!(!window.read(ManualPage::Guide(Guide::Desk)).expect("Write and sign").shows("Meaning of"));
    assert!(!window.shows("Glossary") && !window.shows("Rule book"));
    assert_eq!(window.key(Key::F1).read(ManualPage::BellCodes).manual_page(), Some(ManualPage::Assessment));
}

#[test]
fn a_term_in_a_briefing_is_explained_without_leaving_the_drill() {
    let mut window = Window::drill("calling-on-failed-home", PanelType::Siemens, DrillMode::Practise);
    let drill = crate::training::Drill::open("calling-on-failed-home").unwrap();
    let briefing = crate::text::briefing(&drill.exercise(PanelType::Siemens, 0, None).unwrap());
    let link = find_links(&briefing).remove(0);
    let ManualPage::Term(first_term) = link.page else { panic!("{link:?}") };
    let name = format!("Meaning of “{}”", &briefing[link.words]);
    assert!(!window.click("Briefing").shows(&first_term.meaning()));
    let within_briefing = window.0.get_by_label(&briefing).rect();
    let places: Vec<_> = window.0.get_all_by_label(&name).map(|node| node.rect().center()).collect();
    let place = places.into_iter().rfind(|&place| within_briefing.contains(place)).unwrap();
    assert_eq!(window.click_at(place, 0.1).expect(&first_term.meaning()).manual_page(), None);
    assert_eq!(window.click("Read more in the manual").manual_page(), Some(link.page));
    window.key(Key::Escape).click("Close");
}

#[test]
fn the_keyboard_alone_searches_reads_follows_links_and_goes_back() {
    let mut window = Window::open(Opening::Home);
    window.key(Key::F1).type_anywhere("f").type_anywhere("ouling mark").expect("pages were found for “fouling mark”");
    assert_eq!(window.key(Key::Enter).manual_page(), Some(term("fouling-mark")));
    let rule = ManualPage::Rule(RuleNumber::SM3);
    for _ in 0..40 {
        if !window.0.get_by_label(&rule.title()).is_focused() {
            window.key(Key::Tab);
        }
    }
    assert_eq!(window.key(Key::Enter).expect("Source: South Central Railway").manual_page(), Some(rule));
    assert_eq!(window.go_back_by_key().manual_page(), Some(term("fouling-mark")));
    window.go_back_by_key().expect("pages were found for “fouling mark”").key(Key::ArrowDown).key(Key::Enter);
    assert!(![term("fouling-mark"), ManualPage::Guide(Guide::Home)].contains(&window.manual_page().unwrap()));
    window.go_back_by_key().key(Key::Escape).expect("If you are new here");
    assert_eq!(window.key(Key::Escape).manual_page(), None);
}

#[test]
fn back_returns_to_the_same_place_in_a_long_page() {
    let mut window = Window::open(Opening::Home);
    let at_first = window.read(ManualPage::Glossary).top_of("Overlap");
    let scrolled = window.key(Key::PageDown).key(Key::PageDown).key(Key::ArrowDown).top_of("Overlap");
    assert!(scrolled < at_first - 1000.0, "{scrolled} {at_first}");
    assert_eq!(window.read(term("overlap")).click("◀ Back").top_of("Overlap"), scrolled);
    assert_eq!(window.key(Key::Home).top_of("Overlap"), at_first);
}

#[test]
fn each_kind_of_page_fits_every_window() {
    let mut window = Window::practice(PanelType::Domino);
    window.key(Key::F1).assert_fits_everywhere("a panel").key(Key::End).assert_fits_everywhere("its markings");
    let lesson = ManualPage::Lesson(LessonId::Points);
    for page in [ManualPage::Contents, lesson, term("coggn"), ManualPage::Rule(RuleNumber::CO5), ManualPage::BellCodes]
    {
        window.read(page).assert_fits_everywhere(&page.title());
    }
    window.type_anywhere("euuyn").assert_fits_everywhere("the results of a search");
}

fn lettering(svg: &str) -> Vec<String> {
    let texts = svg.split("<text").skip(1).map(|rest| rest.split_once("</text>").unwrap().0);
    texts.map(|text| text_of_well_formed(&format!("<text{text}</text>"))).collect()
}

#[test]
fn every_marking_on_every_panel_is_in_the_glossary() {
    for station in Station::built_in().map(std::sync::Arc::new) {
        let mut gear: Vec<&String> = station.tracks.iter().map(|it| &it.name).collect();
        gear.extend(station.lines.iter().map(|it| &it.name).chain(station.keys.iter().map(|it| &it.name)));
        let sims = PanelType::ALL.map(|panel_type| Sim::new(Setup::new(station.clone(), Some(panel_type), None)));
        for svg in paint_for_printing(sims.map(|sim| Illustration { sim, lesson_page: None }).into()) {
            let engraved = lettering(&svg);
            assert!(["SM'S KEY", "CO-CANCEL"].iter().all(|it| engraved.contains(&it.to_string())), "{engraved:?}");
            let names = station.neighbours.iter().map(|it| &it.name).chain([&station.name, &station.code]);
            let names = names.chain(station.lines.iter().map(|it| &it.called));
            let names = names.cloned().collect::<Vec<_>>().join(" ").to_uppercase();
            for word in engraved.iter().flat_map(|text| unexplained_abbreviations(text)) {
                assert!(gear.contains(&&word) || names.contains(&word), "{word} at {}", station.name);
            }
        }
    }
    for marking in ["N", "R", "TRAIN GOING TO", "TRAIN COMING FROM", "TRAIN ON LINE", "LINE CLOSED", "CANCELLING"] {
        assert_eq!(find_links(marking).pop().map(|link| link.words), Some(0..marking.len()), "{marking}");
    }
}

#[test]
fn a_printed_picture_has_the_panel_and_the_field_as_the_window_draws_them() {
    let edition = Edition::general(PanelType::Siemens).unwrap();
    let [panel] = &paint_for_printing(ManualPage::Panel(PanelType::Podanur).illustrations(&edition).unwrap())[..]
    else {
        panic!("the page on a panel has one picture")
    };
    assert!(text_of_well_formed(panel).contains("CANCEL") && panel.matches("<circle").count() > 50);

    let illustrations = ManualPage::Lesson(LessonId::CallingOn).illustrations(&edition).unwrap();
    let count = illustrations.len();
    let pictures = paint_for_printing(illustrations);
    assert_eq!(
        pictures.iter().collect::<std::collections::BTreeSet<_>>().len(),
        count,
        "each page has its own picture"
    );
    assert!(pictures.iter().all(|svg| text_of_well_formed(svg).contains("COGGN") && !svg.contains("NaN")));
    assert!(pictures.iter().any(|svg| svg.contains("ON THE GROUND")));
}

#[test]
fn a_term_is_explained_after_a_double_click_a_slow_click_and_an_unsteady_click() {
    let press = |pos, pressed| Event::PointerButton {
        pos,
        button: PointerButton::Primary,
        pressed,
        modifiers: Modifiers::NONE,
    };
    for (clicks, seconds, slip) in [(1, 0.05, 0.0), (2, 0.05, 0.0), (1, 1.5, 0.0), (1, 0.1, 9.0)] {
        let mut window = Window::drill("points", PanelType::Siemens, DrillMode::Learn);
        let start = window.0.get_by_label("Meaning of “detected”").rect().center();
        let end = start + eframe::egui::vec2(slip, 0.0);
        for _ in 0..clicks {
            window.0.event(Event::PointerMoved(start));
            window.0.event(press(start, true));
            window.wait(seconds).0.event(Event::PointerMoved(end));
            window.0.event(press(end, false));
            window.0.step();
        }
        assert!(window.settle().shows("Read more in the manual"), "{clicks} of {seconds} s, slipping {slip}");
        assert!(!window.click("Pause").shows("Read more in the manual"));
    }
}
