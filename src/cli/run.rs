//! The command `run`, which plays a script with no window.

use std::path::Path;

use super::progress_bar::with_progress_bar;
use super::{BadInput, Verdict, print, print_error};
use crate::authoring::check::SafetyChecker;
use crate::basics::message::message;
use crate::basics::progress::Progress;
use crate::basics::source::{FileError, Source};
use crate::basics::units::Tick;
use crate::railway::script::{Player, PlayerStatus};
use crate::railway::sim::Sim;
use crate::storage::{Inputs, export_registers};
use crate::text::{HasWords, tr};
use crate::training::load_script;

pub fn run(path: &Path, log: bool, registers: Option<&Path>) -> Result<Verdict, BadInput> {
    let source = Source::read(path)?;
    let script = load_script(&source, path.parent().unwrap_or(path)).map_err(FileError::from)?;
    let mut sim = Sim::new(script.setup);
    let mut player = Player::new(script.steps.clone());
    let mut checker = script.is_watched.then(|| SafetyChecker::new(&sim.station().options));
    let progress = Progress::default();
    progress.begin(script.steps.len());
    let mut play = || loop {
        let status = player.tick(&mut sim);
        progress.reach(player.step_index());
        let events = sim.take_events();
        for event in events.iter().filter(|_| log) {
            if let Some(sentence) = sim.words().event(&event.what) {
                let (clock, seconds) = (sim.clock_at(event.at), format!("{:8.1}", event.at.as_seconds()));
                print(&tr!("terminal-event", clock, seconds, event = sentence));
            }
        }
        let danger = checker.as_mut().and_then(|checker| checker.watch(&sim).err());
        match (danger, status) {
            (Some(danger), _) => break Err(danger),
            (_, Err(failure)) => break Err(sim.words().failure(&failure)),
            (_, Ok(PlayerStatus::Finished)) => break Ok(()),
            (_, Ok(PlayerStatus::Playing)) if script.is_watched => {}
            (_, Ok(PlayerStatus::Playing)) => player.skip_quiet_ticks(&mut sim),
        }
    };
    // The log shows the progress itself, and a bar would be drawn among its lines.
    let outcome =
        if log { play() } else { with_progress_bar(tr!("terminal-progress-playing"), || progress.count(), play) };
    if let Some(folder) = registers {
        let inputs = Inputs::of([source.label(), sim.station().source.label()]);
        export_registers(sim.office().registers(), &sim.station().name, folder, &inputs)?;
    }
    let elapsed = sim.now().since(Tick::START);
    let Err(failure) = outcome else {
        print(&tr!("terminal-script-held", steps = script.steps.len(), elapsed));
        return Ok(Verdict::Succeeded);
    };
    let step = player.step_index();
    let cause = message!("terminal-step-failed", number = step + 1, elapsed, failure);
    print_error(&source.explain(script.marks[step].mistake(cause)).to_string());
    Ok(Verdict::Failed)
}
