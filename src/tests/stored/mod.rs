//! The files that instructors write and make, as format 1 had them. The samples are never edited.

pub mod attempts;
mod examinations;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::authoring::builder::StationPlan;
use crate::authoring::station::StationDocument;
use crate::basics::source::Source;
use crate::basics::units::Ticks;
use crate::railway::script::{Player, PlayerStatus};
use crate::railway::sim::Sim;
use crate::railway::station::{PanelType, Station};
use crate::training::{Demonstration, Drill, DrillRun, load_script, read_station};

pub fn stored(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored").join(name)
}

#[test]
fn a_written_station_opens_whole() {
    let station = read_station(&stored("station-1.ron")).unwrap();
    assert_eq!((station.options.panel, station.routes.len()), (PanelType::Podanur, 24));
    assert!(station.keys.iter().any(|key| key.is_gate()) && station.keys.iter().any(|key| key.is_siding()));
    assert!(
        station.axle_counters().count() == 1 && !station.shared_knobs.is_empty() && station.options.knob_then_coggn
    );
}

#[test]
fn a_built_station_opens_in_the_builder_with_its_answers() {
    let source = Source::read(&stored("built-station-1.ron")).unwrap();
    let rebuilt = StationPlan::of(&source).unwrap().station().unwrap();
    // The builder offers its form only for a station that it would make just so.
    assert!(rebuilt.is_described_by(&source));
    assert_eq!(StationDocument::of_source(&source).unwrap().plan(), StationPlan::of(&source));
    for station in [&Station::load(&source).unwrap(), &rebuilt] {
        assert_eq!(
            (&*station.name, station.routes.len(), station.options.cancellation),
            ("Stored Halt", 23, Ticks::seconds(90))
        );
        assert!(station.signals.iter().any(|signal| signal.name == "S70"));
    }
}

#[test]
fn a_drawn_station_opens_with_its_answers_and_its_proposals() {
    let [wayside, junction] =
        ["drawn-station-1.ron", "drawn-station-1-proposals.ron"].map(|name| Source::read(&stored(name)).unwrap());
    let plan = StationPlan::of(&wayside).unwrap();
    assert!(plan.loops[0].common && plan.facing_crossovers.len() == 1 && plan.station().is_ok());
    assert!(Station::load(&wayside).is_ok() && Station::load(&junction).is_ok());
    // Notes that the editor could not read would be left in the file as they were.
    let document = StationDocument::of_source(&junction).unwrap();
    assert!(document.file().editor.is_none() && document.text().contains("proposed_tracks"));
}

#[test]
fn written_and_recorded_drills_still_pass_on_their_answers() {
    for name in ["drill-1.ron", "recorded-drill-1.ron"] {
        let drill = Drill::read(&stored(name)).unwrap();
        for (&panel_type, seed) in drill.panels.iter().zip(0..) {
            let run = DrillRun::begin(Arc::new(drill.exercise(panel_type, seed, None).unwrap())).unwrap();
            assert!(run.try_answer().is_ok(), "{name} on {panel_type:?}");
        }
    }
}

#[test]
fn a_recorded_demonstration_plays_through() {
    let demonstration = Demonstration::read(&stored("demonstration-1.ron")).unwrap();
    assert_eq!((&*demonstration.title.to_string(), demonstration.acts[0].scenes.len()), ("Main line reception", 6));
}

#[test]
fn a_script_still_holds() {
    let script = load_script(&Source::read(&stored("script-1.ron")).unwrap(), Path::new("")).unwrap();
    let (mut sim, mut player) = (Sim::new(script.setup), Player::new(script.steps));
    while player.tick(&mut sim).unwrap() == PlayerStatus::Playing {}
    assert_eq!(player.step_index() + 1, 23);
}
