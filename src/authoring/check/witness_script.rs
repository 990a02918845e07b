//! Writes a recording as a script, so that a danger which the checker has found can be watched.
//!
//! Not for users: the strings here spell the fields and steps of that file.

use crate::basics::units::{Tick, Ticks};
use crate::railway::script::{Step, quoted, spell_step};
use crate::railway::sim::{Recording, Setup, Sim};

/// The text of a script that takes each possible action at its very instant. The script asks the safety checker to
/// watch it, so it fails where the run did.
pub fn script_of(recording: &Recording, station: &str, remark: &str) -> String {
    let (setup, end) = (recording.sim().setup(), recording.sim().now());
    let (mut sim, mut steps, mut written_to) = (Sim::new(setup.clone()), Vec::new(), Tick::START);
    let mut wait_for = |instant: Tick| {
        let wait = instant.since(std::mem::replace(&mut written_to, instant));
        (wait > Ticks(0)).then_some(Step::Wait(wait))
    };
    for timed_action in recording.timed_actions().iter().take_while(|timed_action| timed_action.at <= end) {
        while sim.now() < timed_action.at {
            sim.tick();
        }
        if sim.try_act(&timed_action.action).is_ok() {
            steps.extend(wait_for(timed_action.at).into_iter().chain([Step::AtOnce(timed_action.action.clone())]));
        }
        sim.take_events();
    }
    steps.extend(wait_for(end));
    let steps: Vec<String> = steps.iter().filter_map(|step| spell_step(step, &setup.station)).collect();
    let Setup { panel_type, circuits, seed, .. } = setup;
    format!(
        "// {}\nScript(format: 1, station: {}, panel: {panel_type:?}, circuits: {circuits:?}, seed: {seed}, watch: true, steps: [\n    {},\n])\n",
        remark.replace('\n', " "),
        quoted(station),
        steps.join(",\n    ")
    )
}
