//! The window, worked by the accessible names of its controls.

mod block;
mod buttons;
mod classroom;
mod coach;
mod course;
mod debrief;
mod demonstration;
mod desk;
mod drill_editor;
mod examination;
mod fit;
mod instructor_desk;
mod knobs;
mod layout;
mod lesson;
mod live_class;
mod manual;
mod model_room_views;
mod navigation;
mod opening_files;
mod results;
mod rings;
mod screens;
mod scripts;
mod set_work;
mod sizes;
mod slow_disk;
mod station;
mod station_course;

use eframe::egui::{Event, Modifiers, PointerButton, Pos2, Role, Vec2, vec2};
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT as _, Queryable as _};

use crate::gui::Opening;
use crate::gui::shell::app::App;
use crate::gui::shell::screen::Screen;
use crate::gui::shell::{AppContext, theme};
use crate::railway::sim::{Setup, Sim};
use crate::railway::station::{Circuits, PanelType};

const SMALL_SCREEN: Vec2 = vec2(1366.0, 768.0);
const FRAME_SECONDS: f32 = 0.05;

struct Window(Harness<'static, App>);

impl Window {
    fn sized(opening: Opening, size: Vec2) -> Self {
        Self::with_home(opening, size, None)
    }

    fn with_home(opening: Opening, size: Vec2, home: Option<&std::path::Path>) -> Self {
        let builder = Harness::builder().with_size(size).with_step_dt(FRAME_SECONDS).with_context_setup(theme::install);
        let mut window = Self(builder.build_eframe(|_| App::new(opening, AppContext::new(home))));
        window.settle();
        window
    }

    fn open(opening: Opening) -> Self {
        Self::sized(opening, SMALL_SCREEN)
    }

    fn practice(panel_type: PanelType) -> Self {
        Self::open(Opening::Practice(Setup::new(crate::tests::lpi(), Some(panel_type), Some(Circuits::Old))))
    }

    fn settle(&mut self) -> &mut Self {
        for _ in 0..3 {
            self.0.step();
            self.0.state().app_context.storage.disk.wait();
            self.0.state().app_context.storage.replays.wait();
            self.0.state().app_context.storage.courses.wait();
        }
        self
    }

    #[track_caller]
    fn click(&mut self, name: &str) -> &mut Self {
        self.0.get_by_label(name).click();
        self.settle()
    }

    #[track_caller]
    fn click_starting(&mut self, name: &str) -> &mut Self {
        self.0
            .get_by(|node| node.role() == Role::Button && node.label().is_some_and(|label| label.starts_with(name)))
            .click();
        self.settle()
    }

    #[track_caller]
    fn shift_click(&mut self, name: &str) -> &mut Self {
        self.0.get_by_label(name).click_modifiers(Modifiers::SHIFT);
        self.settle()
    }

    fn click_at(&mut self, pos: Pos2, seconds_held: f32) -> &mut Self {
        let event =
            |pressed| Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE };
        self.0.event(Event::PointerMoved(pos));
        self.settle().0.event(event(true));
        self.wait(seconds_held).0.event(event(false));
        self.settle()
    }

    fn key(&mut self, key: eframe::egui::Key) -> &mut Self {
        self.0.key_press(key);
        self.settle()
    }

    fn wait(&mut self, seconds: f32) -> &mut Self {
        self.0.run_steps((seconds / FRAME_SECONDS) as usize);
        self
    }

    fn words(&self) -> Vec<String> {
        let nodes = self.0.root().children_recursive().map(|node| node.accesskit_node());
        nodes.filter_map(|node| node.label().or(node.value())).collect()
    }

    fn shows(&self, text: &str) -> bool {
        self.words().iter().any(|words| words.contains(text))
    }

    #[track_caller]
    fn expect(&mut self, text: &str) -> &mut Self {
        assert!(self.shows(text), "no \"{text}\" among {:#?}", self.words());
        self
    }

    #[track_caller]
    fn skip_until(&mut self, text: &str) -> &mut Self {
        for _ in 0..20 {
            if !self.shows(text) {
                self.click("Skip ahead");
            }
        }
        self.expect(text)
    }

    #[track_caller]
    fn is_down(&self, name: &str) -> bool {
        self.0.get_by_label(name).accesskit_node().toggled() == Some(eframe::egui::accesskit::Toggled::True)
    }

    fn sim(&self) -> &Sim {
        match &self.0.state().screen {
            Screen::Practice(practice) => practice.world.recording.sim(),
            Screen::Demonstration(demonstration) => demonstration.playback.sim(),
            Screen::Drill(drill) => drill.world.run.sim(),
            Screen::DrillEditor(editor) => editor.sim().unwrap(),
            _ => panic!("this screen has no station"),
        }
    }

    /// Puts a rake on the Down loop, and brings a light engine to a stand at the Home signal.
    fn bring_engine_for_rake(&mut self) -> &mut Self {
        self.click("Send in a train ▾").click("Stable a rake on the Down loop");
        self.click("Send in a train ▾").click("Light engine from the left, to S1").skip_until("LE1 stands at S1")
    }
}
