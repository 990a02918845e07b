//! The flags of `class` that correct whose attempts are whose.

use std::path::Path;

use super::ClassSession;
use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::classroom::{Corrections, Identity, Reassignment, Results, RosterEntry, identify, labels};
use crate::cli::BadInput;
use crate::text::tr;

/// The corrections that are asked for. Each is saved in the class's folder, and holds until it is undone.
#[derive(clap::Args)]
pub struct CorrectionArguments {
    #[arg(long, num_args = 2, value_names = ["FROM", "TO"], help = tr!("results-usage-merge"))]
    merge: Vec<String>,
    #[arg(long, num_args = 2, value_names = ["FILE", "TO"], help = tr!("results-usage-reassign"))]
    reassign: Vec<String>,
    #[arg(long, value_name = "NAME", help = tr!("results-usage-admit"))]
    admit: Vec<String>,
    #[arg(long, value_name = "NUMBER", help = tr!("results-usage-undo"))]
    undo: Vec<usize>,
}

impl CorrectionArguments {
    pub(super) fn apply(&self, session: &mut ClassSession) -> Result<(), BadInput> {
        let folder = session.class.folder.clone();
        self.undo.iter().try_for_each(|&number| Corrections::undo(&folder, number))?;
        for name in &self.admit {
            Corrections::add(&folder, admission(&session.results()?, name)?)?;
        }
        for [from, to] in self.merge.as_chunks().0 {
            Corrections::add(&folder, merger(&session.results()?, from, to)?)?;
        }
        for [file, to] in self.reassign.as_chunks().0 {
            let file =
                Some(Path::new(file).to_owned()).filter(|path| path.exists()).unwrap_or_else(|| folder.join(file));
            Corrections::add(&folder, reassignment(&session.results()?, &file, to)?)?;
        }
        Ok(())
    }
}

/// Those who are of the class, or those who are not.
fn trainees(results: &Results, is_of_class: bool) -> Vec<RosterEntry> {
    results.rows.iter().filter(|row| row.is_of_class() == is_of_class).map(|row| row.trainee.clone()).collect()
}

/// The one trainee whom a name or number means. A near match is only suggested.
fn pick(among: &[RosterEntry], typed: &str) -> Result<RosterEntry, BadInput> {
    match among.iter().position(|it| it.label() == typed).map_or_else(|| identify(among, typed, None), Identity::Is) {
        Identity::Is(index) => Ok(among[index].clone()),
        Identity::Nearly(indices) => {
            let likely: Vec<RosterEntry> = indices.into_iter().map(|index| among[index].clone()).collect();
            Err(tr!("results-terminal-nobody-but-like", typed, likely = labels(&likely)).into())
        }
        Identity::NotListed => Err(tr!("results-terminal-nobody", typed).into()),
    }
}

fn pick_of_class(results: &Results, typed: &str) -> Result<RosterEntry, BadInput> {
    pick(&trainees(results, true), typed).map_err(|error| match pick(&trainees(results, false), typed) {
        Ok(unlisted) => tr!("results-terminal-target-unlisted", trainee = unlisted.label()).into(),
        Err(_) => error,
    })
}

/// A name that is not on the roster is preferred, because that is the usual one to be corrected.
fn pick_anyone(results: &Results, typed: &str) -> Result<RosterEntry, BadInput> {
    let unlisted = trainees(results, false);
    pick(&unlisted, typed).or_else(|_| pick(&[unlisted, trainees(results, true)].concat(), typed))
}

fn admission(results: &Results, typed: &str) -> Result<Reassignment, BadInput> {
    let trainee = pick_anyone(results, typed)?;
    match trainees(results, true).contains(&trainee) {
        true => Err(tr!("results-terminal-already-of-class", trainee = trainee.label()).into()),
        false => Ok(Reassignment::Admit { trainee }),
    }
}

fn other_than(owner: &RosterEntry, to: RosterEntry) -> Result<RosterEntry, BadInput> {
    if *owner == to { Err(tr!("results-terminal-same-trainee", trainee = to.label()).into()) } else { Ok(to) }
}

fn merger(results: &Results, from: &str, to: &str) -> Result<Reassignment, BadInput> {
    let from = pick_anyone(results, from)?;
    Ok(Reassignment::Merge { to: other_than(&from, pick_of_class(results, to)?)?, from })
}

fn reassignment(results: &Results, file: &Path, to: &str) -> Result<Reassignment, BadInput> {
    let mut attempts =
        results.lines().flat_map(|it| it.cell.attempts.iter().map(move |attempt| (it.row, &attempt.work)));
    let found = attempts.find(|(_, work)| same_file::is_same_file(work.path(), file).unwrap_or(false));
    let (row, work) =
        found.ok_or_else(|| FileError::whole(&file.display().to_string(), message!("results-not-marked-here")))?;
    Ok(Reassignment::Move { attempt: work.key(), to: other_than(&row.trainee, pick_of_class(results, to)?)? })
}
