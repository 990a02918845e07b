//! The railway rules as scripts, each played on every panel type and in both directions of running.
//!
//! Tests are written for the Down line of `lpi` and mirrored for the Up. `Do` ends 1 s after it
//! takes effect, so `Throughout(a, 58.9), Wait(0.1), Expect(b)` pins a 60 s delay to the tick.

mod block;
pub mod builder;
mod calling_on;
mod cases;
mod checking;
pub mod classroom;
mod course;
mod crossing;
mod debrief;
mod determinism;
mod double_distants;
mod drill_editor;
pub mod examination;
mod failing_disks;
mod failures;
mod field;
mod file_errors;
mod hazards;
mod interlocking;
mod lessons;
mod live;
mod lpi;
pub mod manual;
mod model_room;
mod moves_together;
pub mod mutation;
mod panel_types;
mod procedures;
mod random;
mod recording;
mod refreshing;
mod registers;
pub mod results;
pub mod rosters;
mod shared_posts;
mod station_editor;
mod stations;
pub mod stored;
pub mod yards;

use std::path::Path;
use std::sync::Arc;

use crate::basics::source::Source;
use crate::railway::script::{Player, PlayerStatus, Resolver, Step, WrittenStep};
use crate::railway::sim::{Event, Setup, Sim};
use crate::railway::station::{BUILT_IN, Circuits, PanelType, Station};
use crate::text::HasWords;

const BUTTONS: &[PanelType] = &[PanelType::Siemens, PanelType::Domino];
const KNOBS: &[PanelType] = &[PanelType::Podanur];

fn mirrored(steps: &str) -> String {
    crate::training::mirror(steps, &lpi().twins)
}

pub fn lpi() -> Arc<Station> {
    built_in("lpi")
}

pub fn built_in(name: &str) -> Arc<Station> {
    Arc::new(Station::load(&crate::training::find_station(name, Path::new("")).unwrap().unwrap()).unwrap())
}

/// The text of `lpi` with one passage changed.
fn lpi_text_with(old: &str, new: &str) -> String {
    let text = BUILT_IN[0].1;
    assert!(text.contains(old), "lpi has no {old}");
    text.replacen(old, new, 1)
}

pub fn resolved(steps: &str, setup: &Setup) -> Arc<[Step]> {
    let source = Source::new("steps", format!("[{steps}]"));
    let mut resolver = Resolver::new(&setup.station, setup.panel_type);
    let written: Vec<WrittenStep> = source.parse().unwrap();
    written.iter().map(|step| resolver.step(step).unwrap_or_else(|mistake| panic!("{}", mistake.cause))).collect()
}

/// Panics with the whole story if a check fails.
#[track_caller]
pub fn play(setup: Setup, steps: &str) -> (Sim, Vec<Event>) {
    let resolved = resolved(steps, &setup);
    let (mut sim, mut player) = (Sim::new(setup), Player::new(resolved));
    loop {
        match player.tick(&mut sim) {
            Ok(PlayerStatus::Playing) => {}
            Ok(PlayerStatus::Finished) => break,
            Err(failure) => {
                let events = sim.take_events();
                let story = events.iter().filter_map(|e| Some(format!("{:?} {}\n", e.at, sim.words().event(&e.what)?)));
                let (Setup { panel_type, circuits, .. }, step) = (sim.setup(), player.step_index() + 1);
                let (story, cause) = (story.collect::<String>(), sim.words().failure(&failure));
                panic!("{story}{panel_type:?}, {circuits:?} circuits, step {step} at {:?}: {cause}", sim.now());
            }
        }
    }
    let events = sim.take_events();
    (sim, events)
}

/// Which panels, circuits and directions a script is played on.
#[derive(Clone)]
struct Trial {
    station: Arc<Station>,
    panel_types: &'static [PanelType],
    circuits: Vec<Circuits>,
    is_mirrored: bool,
}

fn everywhere() -> Trial {
    Trial {
        station: lpi(),
        panel_types: &PanelType::ALL,
        circuits: vec![Circuits::Old, Circuits::New],
        is_mirrored: true,
    }
}

fn crossing() -> Trial {
    Trial { station: built_in("crossing"), ..everywhere().unmirrored() }
}

fn on(panel_types: &'static [PanelType]) -> Trial {
    Trial { panel_types, ..everywhere() }
}

impl Trial {
    fn circuits(self, circuits: Circuits) -> Self {
        Self { circuits: vec![circuits], ..self }
    }

    fn options(self, options: &str) -> Self {
        self.station(&lpi_text_with("options: (", &format!("options: ({options}, ")))
    }

    fn station(self, text: &str) -> Self {
        Self { station: Arc::new(Station::load(&Source::new("station", text)).unwrap()), ..self }
    }

    fn unmirrored(self) -> Self {
        Self { is_mirrored: false, ..self }
    }

    #[track_caller]
    fn check(&self, steps: &str) -> Vec<(Sim, Vec<Event>)> {
        let mut runs = Vec::new();
        for steps in [Some(steps.to_owned()), self.is_mirrored.then(|| mirrored(steps))].into_iter().flatten() {
            for &panel_type in self.panel_types {
                for &circuits in &self.circuits {
                    runs.push(play(Setup::new(self.station.clone(), Some(panel_type), Some(circuits)), &steps));
                }
            }
        }
        runs
    }
}
