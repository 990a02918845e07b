//! A script played unseen, so that it can be watched and wound back in free practice.

use std::path::Path;
use std::sync::Arc;

use crate::basics::message::message;
use crate::basics::source::{FileError, Source};
use crate::basics::units::Tick;
use crate::railway::script::{Player, PlayerStatus, Script};
use crate::railway::sim::{Recording, Sim, TimedAction};
use crate::railway::station::Station;
use crate::text::HasWords;
use crate::training::load_script;

/// All that a script did.
pub struct PlayedScript {
    pub recording: Recording,
    /// The step that failed, if one did. The recording ends there.
    pub failure: Option<FileError>,
}

impl PlayedScript {
    pub fn read(path: &Path) -> Result<Self, FileError> {
        let source = Source::read(path)?;
        Ok(Self::play(load_script(&source, path.parent().unwrap_or(path))?, &source))
    }

    /// Plays a script at this station, whichever station the script names. The station need not have a file.
    pub fn at(station: &Arc<Station>, source: &Source) -> Result<Self, FileError> {
        Ok(Self::play(Script::examine(source, |_| Ok(station.clone()))?, source))
    }

    fn play(script: Script, source: &Source) -> Self {
        let (mut sim, mut player) = (Sim::new(script.setup), Player::new(script.steps));
        let failure = loop {
            match player.tick(&mut sim) {
                Ok(PlayerStatus::Playing) => player.skip_quiet_ticks(&mut sim),
                Ok(PlayerStatus::Finished) => break None,
                Err(failure) => break Some(sim.words().failure(&failure)),
            }
        };
        let failure = failure.map(|failure| {
            let (step, elapsed) = (player.step_index(), sim.now().since(Tick::START));
            let cause = message!("terminal-step-failed", number = step + 1, elapsed, failure);
            source.explain(script.marks[step].mistake(cause))
        });
        let timed_actions = TimedAction::from_events(&sim.take_events()).collect();
        Self { recording: Recording::of(sim.setup().clone(), timed_actions, sim.now()), failure }
    }
}
