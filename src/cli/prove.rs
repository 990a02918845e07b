//! The command `check --prove`, which proves a station safe or writes a script that shows it is not.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use clap::Args;

use super::progress_bar::with_progress_bar;
use super::{BadInput, Verdict, print, print_error};
use crate::authoring::check::CheckReport;
use crate::authoring::proof::{ProofLimits, ProofVerdict, prove};
use crate::basics::progress::Progress;
use crate::basics::source::{FileKind, Source};
use crate::railway::station::Station;
use crate::storage::save_new;
use crate::text::tr;
use crate::training::{Drill, find_station};

/// The flags of `check` that ask for a proof, and limit it.
#[derive(Args)]
pub struct ProofArguments {
    #[arg(long, help = tr!("proof-usage"))]
    pub prove: bool,
    #[arg(long, value_name = "N", requires = "prove", help = tr!("proof-usage-states"))]
    max_states: Option<usize>,
    #[arg(long, value_name = "N", requires = "prove", help = tr!("proof-usage-seconds"))]
    max_seconds: Option<u64>,
    #[arg(long, value_name = "N", requires = "prove", help = tr!("proof-usage-megabytes"))]
    max_megabytes: Option<usize>,
}

impl ProofArguments {
    fn limits(&self) -> ProofLimits {
        let usual = ProofLimits::default();
        ProofLimits {
            states: self.max_states.unwrap_or(usual.states),
            time: self.max_seconds.map_or(usual.time, Duration::from_secs),
            megabytes: self.max_megabytes.unwrap_or(usual.megabytes),
        }
    }
}

pub fn run(name: &str, arguments: &ProofArguments) -> Result<Verdict, BadInput> {
    let source = match find_station(name, Path::new("")) {
        Some(source) => source?,
        None if Drill::built_in(name).is_some() => return Err(tr!("proof-only-stations", file = name).into()),
        None => return Err(tr!("authoring-nothing-to-check", name).into()),
    };
    let station = load(&source)?;
    let path = Path::new(source.label());
    let (file_name, progress) = (path.file_name().unwrap_or_default().to_string_lossy(), Progress::default());
    let work = || prove(&station, &file_name, arguments.limits(), &progress, &Arc::default());
    let verdict = with_progress_bar(tr!("proof-progress"), || progress.count(), work);

    print(&verdict.headline().to_string());
    verdict.details().iter().for_each(|paragraph| print(&paragraph.to_string()));
    if let ProofVerdict::Refuted(refutation) = &verdict {
        let name = format!("{}-counter-example", path.file_stem().unwrap_or_default().display());
        let script = format!("// {}\n{}", refutation.danger.to_string().replace(['\n', '\r'], " "), refutation.script);
        match save_new(path.parent().unwrap_or(path), &name, &script) {
            Ok(saved) => print(&tr!("authoring-danger-script-saved", path = saved)),
            Err(error) => {
                print_error(&error.to_string());
                script.lines().for_each(print);
            }
        }
    }
    if !station.hazards.is_empty() {
        return Ok(Verdict::Failed);
    }
    Ok(match verdict {
        ProofVerdict::Proved(_) => Verdict::Succeeded,
        ProofVerdict::Refuted(_) => Verdict::Failed,
        ProofVerdict::Stopped(_) => Verdict::Undecided,
    })
}

/// Loads the station, and prints its problems as `check` does.
fn load(source: &Source) -> Result<Arc<Station>, BadInput> {
    if source.kind().is_some_and(|kind| kind != FileKind::Station) {
        return Err(tr!("proof-only-stations", file = source.label()).into());
    }
    let (station, problems) = match Station::examine(source) {
        Ok(station) => (Some(station.clone()), station.hazards),
        Err(problems) => (None, problems.all()),
    };
    let count = problems.len();
    CheckReport { problems, ..CheckReport::default() }.problems_in(source).lines().for_each(print_error);
    station.map(Arc::new).ok_or_else(|| tr!("authoring-file-unusable", file = source.label(), count).into())
}
