//! Proves a station's interlocking safe by searching its states, or finds a script that shows it is not.
//!
//! It runs the real interlocking code. `docs/proof.md` says what is assumed, what is proved, and why a station may be
//! searched in parts.
//!
//! | module | its job |
//! |---|---|
//! | `world` | one state, and everything that can happen in it |
//! | `way`, `grant`, `watch`, `property` | the properties, written from the layout alone |
//! | `part`, `moves`, `attempts`, `rivals` | the split, and what is tried in each state of a part |
//! | `search`, `limits` | the search of a part, and when it must stop |
//! | `replay`, `verdict` | the script of a counter-example, and the words |

mod attempts;
mod grant;
mod limits;
mod moves;
mod part;
mod property;
mod replay;
mod rivals;
mod search;
#[cfg(test)]
mod tests;
mod verdict;
mod watch;
mod way;
mod world;

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

pub use limits::ProofLimits;
pub use verdict::{Proof, ProofStop, ProofVerdict, Refutation};

use crate::basics::progress::Progress;
use crate::railway::station::Station;
use limits::ProofAllowance;
use part::{ProofPart, RouteSetting};
use property::Unsafety;
use search::{PartOutcome, PartSearch, WholeProof};
use world::ProofRules;

/// How many dangers in one part may fail to replay, before its search is given up.
const MOST_UNREPLAYED: usize = 8;

/// Tries to prove a station, on all the cores of the PC. A counter-example's script calls the station `file_name`.
pub fn prove(
    station: &Arc<Station>,
    file_name: &str,
    limits: ProofLimits,
    progress: &Progress,
    is_cancelled: &Arc<AtomicBool>,
) -> ProofVerdict {
    if let Some(crossing) = station.crossings.iter().find(|crossing| crossing.kind.is_none()) {
        return ProofVerdict::Stopped(ProofStop::UndecidedCrossing(crossing.at));
    }
    let proof = WholeProof::new(ProofRules::new(station.clone()), limits, is_cancelled.clone());
    let parts = ProofPart::all(station, &proof.routes);
    prove_parts(&proof, &parts, file_name, progress)
}

impl WholeProof {
    fn new(rules: ProofRules, limits: ProofLimits, is_cancelled: Arc<AtomicBool>) -> Arc<Self> {
        let allowance = ProofAllowance::new(&rules.station, limits, is_cancelled);
        Arc::new(Self { routes: RouteSetting::all(&rules.station), allowance, rules })
    }
}

fn prove_parts(proof: &Arc<WholeProof>, parts: &[ProofPart], file_name: &str, progress: &Progress) -> ProofVerdict {
    let station = &*proof.rules.station;
    let (all_states, unreplayed) = (AtomicUsize::new(0), OnceLock::new());
    progress.begin(parts.len());
    // The first part that has a counter-example gives it, so the verdict is the same however many cores there are.
    let refutation = parts.par_iter().find_map_first(|part| {
        let mut ignored: Vec<Unsafety> = Vec::new();
        while ignored.len() < MOST_UNREPLAYED && proof.allowance.stop().is_none() {
            let PartOutcome { states, found } = PartSearch::new(proof, part, &ignored).run();
            all_states.fetch_add(states, Relaxed);
            log::debug!(
                "{:?} {:?}: {states} states",
                part.panel_type,
                part.routes.first().map(|setting| setting.route)
            );
            let Some(found) = found else { break };
            let danger = found.unsafety.sentence(station);
            if let Some(script) = replay::script_for(&found, part.panel_type, &proof.rules, file_name) {
                return Some(Refutation { property: found.unsafety.property(), danger, script });
            }
            log::warn!("a danger was found that did not replay: {found:?}");
            unreplayed.get_or_init(|| ProofStop::NotReplayed(danger));
            ignored.push(found.unsafety);
        }
        progress.advance();
        None
    });
    match (refutation, unreplayed.into_inner().or(proof.allowance.stop())) {
        (Some(refutation), _) => ProofVerdict::Refuted(refutation),
        (None, Some(stop)) => ProofVerdict::Stopped(stop),
        (None, None) if !station.hazards.is_empty() => ProofVerdict::Stopped(ProofStop::FileProblems),
        (None, None) => ProofVerdict::Proved(Proof {
            states: all_states.into_inner(),
            parts: parts.len(),
            routes: station.routes.len(),
            circuits: station.options.circuits,
            reliances: proof.rules.reliances(),
        }),
    }
}
