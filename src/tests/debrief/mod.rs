//! What the debrief and the progress page say, and the records that they are drawn from.

mod guest;
mod praise;
mod quiz_rounds;
mod revision;
mod time;

use std::path::PathBuf;
use std::sync::Arc;

use crate::railway::script::Step;
use crate::railway::station::PanelType;
use crate::storage::{Attempt, AttemptHeader, Store};
use crate::training::appraisal::{Appraisal, AppraisedAttempt};
use crate::training::{Drill, DrillMode, DrillRun};

fn begun(drill: &Drill, panel_type: PanelType, seed: u64) -> DrillRun {
    DrillRun::begin(Arc::new(drill.exercise(panel_type, seed, None).unwrap())).unwrap()
}

fn model_steps(run: &DrillRun) -> Vec<Step> {
    run.exercise().answer.iter().flat_map(|answer_step| answer_step.steps.clone()).collect()
}

/// Plays the first variant of a drill on Siemens, with the steps of its model answer changed.
fn played(id: &str, change: impl FnOnce(&mut Vec<Step>)) -> DrillRun {
    let mut run = begun(&Drill::open(id).unwrap(), PanelType::Siemens, 0);
    let mut steps = model_steps(&run);
    change(&mut steps);
    run.perform(steps.into());
    if !run.timed_actions().is_empty() {
        run.run_until_settled();
    }
    run
}

fn appraised(run: &DrillRun) -> Appraisal {
    Appraisal::of(run, AppraisedAttempt::default()).unwrap()
}

fn attempt_by(trainee: &str, run: &DrillRun, mode: DrillMode) -> Attempt {
    Attempt::new(AttemptHeader::new(run.exercise(), trainee, mode, None), run)
}

/// A store in a temporary folder.
struct TemporaryStore {
    folder: tempfile::TempDir,
    store: Store,
}

impl TemporaryStore {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { store: Store::with_spare(&folder.path().join("home"), &folder.path().join("spare")), folder }
    }

    fn path(&self, tail: &str) -> PathBuf {
        self.folder.path().join(tail)
    }

    /// Puts a file where a folder should be, so that nothing can be written there.
    fn block(&self, tail: &str) {
        std::fs::create_dir_all(self.path(tail).parent().unwrap()).unwrap();
        std::fs::write(self.path(tail), "").unwrap();
    }

    fn unblock(&self, tail: &str) {
        std::fs::remove_file(self.path(tail)).unwrap();
    }
}
