//! The search of one part, breadth first, by the stateright model checker.

use std::collections::HashSet;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};

use stateright::{Checker, Model, Path, Property};

use super::limits::{ProofAllowance, StateRoom};
use super::moves::PartMove;
use super::part::{ProofPart, RouteSetting};
use super::property::Unsafety;
use super::world::{Checked, ProofRules, ProofWorld, UnsafeTrail};
use crate::basics::locking::lock;

const PROPERTY: &str = "safe";

/// What the searches of all the parts share.
pub struct WholeProof {
    pub rules: ProofRules,
    pub routes: Vec<RouteSetting>,
    pub allowance: ProofAllowance,
}

/// A state of the search.
#[derive(Clone, Debug, PartialEq, Hash)]
pub enum SearchState {
    Safe(Box<ProofWorld>, StateRoom),
    Unsafe(Unsafety),
}

/// One part of a station, as a model that stateright can search.
pub struct PartSearch {
    proof: Arc<WholeProof>,
    part: ProofPart,
    /// What has been found before and could not be replayed. The search looks for something else.
    ignored: Vec<Unsafety>,
    /// The holdings against which every other route has been tried, and done no harm.
    harmless: Mutex<HashSet<u64>>,
    /// A copy of a state that a move has been tried on. Most moves change nothing, so it often serves for the next.
    spare: Mutex<Option<Box<ProofWorld>>>,
    first_met: OnceLock<Unsafety>,
    /// The search is over, and its moves are being made again. No limit or shortcut may then cut them short.
    is_over: AtomicBool,
}

/// How the search of a part ended. If the allowance has run out, it shows nothing unless it found something.
pub struct PartOutcome {
    pub states: usize,
    pub found: Option<UnsafeTrail>,
}

impl PartSearch {
    pub fn new(proof: &Arc<WholeProof>, part: &ProofPart, ignored: &[Unsafety]) -> Self {
        let (harmless, spare, first_met, is_over) = Default::default();
        Self {
            proof: proof.clone(),
            part: part.clone(),
            ignored: ignored.to_vec(),
            harmless,
            spare,
            first_met,
            is_over,
        }
    }

    pub fn run(self) -> PartOutcome {
        let checker = self.checker().spawn_bfs().join();
        let (search, states) = (checker.model(), checker.unique_state_count());
        search.is_over.store(true, Relaxed);
        search.proof.allowance.finish_part(states);
        // Whether the part is safe rests on what the search met, and never on whether the path to it can be found again.
        let found = search.first_met.get().map(|&unsafety| {
            search.trail_of(unsafety, checker.discovery(PROPERTY).map(Path::into_actions).unwrap_or_default())
        });
        PartOutcome { states, found }
    }

    fn at_rest(&self) -> ProofWorld {
        let station = &self.proof.rules.station;
        ProofWorld::at_rest(station, self.part.panel_type.wiring(station.options.circuits))
    }

    /// Makes the moves again, this time keeping every happening.
    fn trail_of(&self, unsafety: Unsafety, moves: Vec<PartMove>) -> UnsafeTrail {
        let mut world = ProofWorld { trail: Some(vec![]), ..self.at_rest() };
        let found = moves.into_iter().find_map(|next| self.make(&mut world, next).err());
        found.unwrap_or_else(|| world.broken_by(unsafety))
    }

    /// Makes a move. Returns whether the search goes on from the state that it leaves.
    fn make(&self, world: &mut ProofWorld, next: PartMove) -> Checked<bool> {
        let WholeProof { rules, routes, .. } = &*self.proof;
        if next != PartMove::TryRivals {
            return self.part.make(world, next, rules);
        }
        let (holding, mut harmless) = (world.holding(&rules.station), lock(&self.harmless));
        if self.is_over.load(Relaxed) || !harmless.contains(&holding) {
            world.clone().try_rivals(&self.part, routes, rules)?;
            harmless.insert(holding);
        }
        Ok(false)
    }

    fn keep(&self, world: Box<ProofWorld>) -> SearchState {
        SearchState::Safe(world, self.proof.allowance.room())
    }
}

impl Model for PartSearch {
    type State = SearchState;
    type Action = PartMove;

    fn init_states(&self) -> Vec<SearchState> {
        vec![self.keep(Box::new(self.at_rest()))]
    }

    fn actions(&self, state: &SearchState, moves: &mut Vec<PartMove>) {
        if let SearchState::Safe(world, _) = state
            && (self.is_over.load(Relaxed) || self.proof.allowance.allows_another_state())
        {
            self.part.list_moves(world, &self.proof.rules.station, moves);
        }
    }

    fn next_state(&self, state: &SearchState, next: PartMove) -> Option<SearchState> {
        let SearchState::Safe(world, _) = state else { return None };
        let mut spare = lock(&self.spare);
        let mut after = spare.take().filter(|spare| spare == world).unwrap_or_else(|| world.clone());
        match self.make(&mut after, next) {
            Ok(true) if after != *world => Some(self.keep(after)),
            Ok(_) => {
                *spare = Some(after);
                None
            }
            Err(found) if self.ignored.contains(&found.unsafety) => None,
            Err(found) => {
                self.first_met.get_or_init(|| found.unsafety);
                Some(SearchState::Unsafe(found.unsafety))
            }
        }
    }

    /// The five properties are one to stateright, so that it stops at the first and shortest counter-example.
    fn properties(&self) -> Vec<Property<Self>> {
        vec![Property::always(PROPERTY, |_, state| matches!(state, SearchState::Safe(..)))]
    }
}
