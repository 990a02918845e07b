//! The drill editor's document: opening and saving, recording, what varies, and the test of a drill.

mod recording;
mod round_trip;
mod trial;
mod variation;

use std::sync::Arc;

use super::lpi;
use crate::authoring::drill::{
    AnswerReach, AnswerSession, DrillChoices, DrillDocument, DrillTrial, StagingMoment, StepList, TrialControl,
};
use crate::basics::source::Source;
use crate::railway::script::{Cue, Player, Resolver, Step, WrittenStep};
use crate::railway::station::{PanelType, Station};
use crate::training::{Drill, DrillRun, Grade};

fn steps(written: &str, station: &Station, panel_type: PanelType) -> Arc<[Step]> {
    let written: Vec<WrittenStep> = Source::new("steps", format!("[{written}]")).parse().unwrap();
    let mut resolver = Resolver::new(station, panel_type).knowing_every_train();
    written.iter().map(|step| resolver.step(step).unwrap()).collect()
}

/// Adds the choice that has this sentence, as the instructor would.
fn stage(document: &mut DrillDocument, list: StepList, moment: StagingMoment, sentence: &str) {
    let groups = DrillChoices::of(document).staging(list, vec![]);
    let all: Vec<_> = groups.into_iter().flat_map(|group| group.choices).collect();
    let found = all.iter().find(|(other, _)| other.contains(sentence));
    let (_, staging) = found.unwrap_or_else(|| panic!("no {sentence} among {all:#?}"));
    document.add_staging(list, &moment, staging);
}

/// Works these steps with the controls of this panel type, while they are recorded.
fn work(session: &mut AnswerSession, steps: Arc<[Step]>) {
    let mut player = Player::new(steps);
    loop {
        match player.cue(session.run().sim()).unwrap() {
            Cue::Act(action) => session.act(&action),
            Cue::Tick if session.run().is_over() => panic!("the run is over"),
            Cue::Tick => session.tick(),
            Cue::Finished => break,
        }
    }
}

fn record(document: &mut DrillDocument, panel_type: PanelType, written: &str) {
    let mut session = AnswerSession::begin(document, panel_type, 0, AnswerReach::EveryPanelType).unwrap();
    work(&mut session, steps(written, document.station(), panel_type));
    session.settled().add_to(document);
}

fn begun(drill: &Drill, panel_type: PanelType, seed: u64) -> DrillRun {
    DrillRun::begin(Arc::new(drill.exercise(panel_type, seed, None).unwrap())).unwrap()
}

fn answers_grade(drill: &Drill, panel_type: PanelType, seed: u64) -> Grade {
    let mut run = begun(drill, panel_type, seed);
    run.perform_model_answer();
    run.grade()
}

fn grade_of(document: &DrillDocument, panel_type: PanelType, written: &str) -> Grade {
    let mut run = begun(&document.drill().unwrap(), panel_type, 0);
    run.perform(steps(written, document.station(), panel_type));
    run.run_until_settled();
    run.grade()
}

fn tested(document: &DrillDocument) -> DrillTrial {
    DrillTrial::of(document, &TrialControl::default()).unwrap()
}

fn warnings(trial: &DrillTrial) -> Vec<String> {
    trial.warnings.iter().map(|warning| format!("{} {:?}", warning.sentences(), warning.panels)).collect()
}

const THROUGH_THE_MAIN: &str = r#"Do(TakeOff("S6", "DB")), Do(TakeOff("S3", "DA")), Do(TakeOff("S1", "DM"))"#;
const THROUGH_THE_LOOP: &str = r#"Do(TakeOff("S6", "DB")), Do(SetPointsFor("S1", "DL")), Do(SetPointsFor("S4", "DA")),
    Do(TakeOff("S4", "DA")), Do(TakeOff("S1", "DL")), Until(Gone("12701"), 1800)"#;

fn with_a_train() -> DrillDocument {
    let mut document = DrillDocument::new(lpi());
    document.set_title("A train");
    stage(&mut document, StepList::Happenings, StagingMoment::AtOnce, "Passenger train 12701 comes towards signal S1.");
    document
}

/// The Down loop is under repair, and a train is received on the main line.
fn loop_under_repair(recorded_on: PanelType) -> DrillDocument {
    let mut document = with_a_train();
    document.set_briefing("The Down loop is under repair. Receive 12701.");
    stage(&mut document, StepList::Scene, StagingMoment::AtOnce, "a rail is out of the Down loop");
    record(&mut document, recorded_on, r#"Wait(5), Do(CollarLine("DL")), Do(TakeOff("S1", "DM"))"#);
    document
}
