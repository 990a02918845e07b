//! A live class in the window: an instructor and trainees, each with a window, joined on loopback.

mod instructor;
mod model_room;
mod trainee;

use std::path::PathBuf;

use eframe::egui::Role;
use egui_kittest::kittest::Queryable as _;

use super::Window;
use crate::classroom::RosterEntry;
use crate::classroom::live::{ClassSetup, ClassView, Host};
use crate::gui::Opening;
use crate::gui::shell::navigation::{Destination, DrillStart, Navigation};
use crate::gui::shell::screen::Screen;
use crate::network::default_listen_address;
use crate::railway::station::PanelType;
use crate::training::{Author, Drill, DrillMode, DrillRun};

const ASHA: &str = "Asha Verma";
const LONG_NAME: &str = "Venkata Naga Satya Subrahmanyeswara Rao Pulavarthi";

/// The data folders of a lab's PCs.
struct Lab(tempfile::TempDir);

impl Lab {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn folder(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn pc(&self, name: &str) -> Window {
        Window::at(&self.folder(name), Opening::Home)
    }

    fn setup(&self, names: &[&str]) -> ClassSetup {
        let (trainees, results) = (names.iter().copied().map(RosterEntry::named).collect(), self.folder("results"));
        ClassSetup { title: "Batch 7".into(), trainees, results, listen: default_listen_address(), code: None }
    }

    /// A host with no window.
    fn host(&self, names: &[&str]) -> Host {
        Host::open(self.setup(names), &self.folder("host"), std::sync::Arc::new(|| {})).unwrap()
    }

    /// The instructor's window, at the wall of an open class.
    fn instructor(&self, names: &[&str]) -> Window {
        let mut window = self.pc("host");
        window.0.state_mut().app_context.start_class(self.setup(names));
        window.settle().click("See the class");
        window
    }

    /// The window of a trainee who has joined, on a PC of their own.
    fn trainee(&self, host: &Host, name: &str) -> Window {
        let mut window = self.pc(name);
        window.click("Join a class").call(host, host.code().digits()).await_text(name).click(name);
        window.await_text("You have joined the class");
        window
    }
}

impl Window {
    fn host(&self) -> &Host {
        self.0.state().app_context.host().unwrap()
    }

    fn run(&self) -> &DrillRun {
        let Screen::Drill(drill) = &self.0.state().screen else { panic!("no drill among {:#?}", self.words()) };
        &drill.world.run
    }

    /// Types in place of whatever a box holds.
    fn fill(&mut self, name: &str, text: &str) -> &mut Self {
        self.0.get_by_role_and_label(Role::TextInput, name).focus();
        self.settle().0.key_press_modifiers(eframe::egui::Modifiers::COMMAND, eframe::egui::Key::A);
        self.settle().0.get_by_role_and_label(Role::TextInput, name).type_text(text);
        self.settle()
    }

    fn call(&mut self, host: &Host, code: &str) -> &mut Self {
        self.fill("Address", &host.listening_at().to_string()).fill("2.  Type the code of 8 digits", code).click("Join")
    }

    fn begin_drill(&mut self, drill: &Drill, mode: DrillMode) -> &mut Self {
        let exercise = drill.exercise(drill.panel_type_for(Some(PanelType::Domino)), 0, None).unwrap();
        self.0.state_mut().navigate(Navigation::Push(Destination::drill(DrillStart::New {
            exercise,
            mode,
            hours: None,
        })));
        self.settle()
    }

    #[track_caller]
    fn await_true(&mut self, holds: impl Fn(&Self) -> bool) -> &mut Self {
        self.await_that(&holds);
        assert!(holds(self), "it never came about, with {:#?}", self.words());
        self
    }

    #[track_caller]
    fn await_class(&mut self, host: &Host, holds: impl Fn(ClassView) -> bool) -> &mut Self {
        self.await_true(|_| holds(host.view()))
    }

    fn instructors_steps(&self) -> Vec<String> {
        self.run().stored_actions(0).filter(|it| it.author == Author::Instructor).map(|it| it.step).collect()
    }
}

fn reception() -> Drill {
    Drill::open("reception-main").unwrap()
}
