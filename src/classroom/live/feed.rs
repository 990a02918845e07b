//! The two ends of a run that one PC plays and another follows.

use std::sync::Arc;

use super::protocol::RunUpdate;
use crate::basics::units::{Tick, Ticks};
use crate::storage::AttemptHeader;
use crate::training::{AuthoredAction, DrillRun, StoredAction};

/// No drill is as long as this on the station clock.
const LONGEST_RUN: Ticks = Ticks::seconds(48 * 3600);
/// No trainee takes as many actions in one drill.
const MOST_ACTIONS: usize = 50_000;

/// How much of a run the other PC has been told.
#[derive(Clone, Copy)]
struct Told {
    /// How many of the actions that it has are still right.
    kept: usize,
    count: usize,
    now: Tick,
}

/// A run as the PC that plays it last saw it, and what is still to be told of it.
pub(super) struct Feed {
    pub header: Arc<AttemptHeader>,
    actions: Vec<StoredAction>,
    last_action: Option<AuthoredAction>,
    now: Tick,
    told: Option<Told>,
}

impl Feed {
    pub fn new(header: AttemptHeader, run: &DrillRun) -> Self {
        let mut feed = Self { header: header.into(), actions: vec![], last_action: None, now: Tick::START, told: None };
        feed.follow(run);
        feed
    }

    /// Takes note of how the run now stands. It may have been rewound.
    pub fn follow(&mut self, run: &DrillRun) {
        let in_its_place = self.actions.len().checked_sub(1).and_then(|last| run.timed_actions().get(last));
        if in_its_place != self.last_action.as_ref() || run.sim().now() < self.now {
            let kept = run.stored_actions(0).zip(&self.actions).take_while(|(new, old)| new == *old).count();
            self.actions.truncate(kept);
            self.told.iter_mut().for_each(|told| told.kept = told.kept.min(kept));
        }
        self.actions.extend(run.stored_actions(self.actions.len()));
        (self.last_action, self.now) = (run.timed_actions().last().cloned(), run.sim().now());
    }

    /// Whether there is more to tell than that time has passed.
    pub fn has_news(&self) -> bool {
        self.told.is_none_or(|told| told.kept < told.count.max(self.actions.len()))
    }

    /// What the other PC must be told to be up to date, if anything.
    pub fn take_update(&mut self) -> Option<RunUpdate> {
        let (has_news, now, count) = (self.has_news(), self.now, self.actions.len());
        match self.told.replace(Told { kept: count, count, now }) {
            None => {
                Some(RunUpdate::Whole { header: Box::new((*self.header).clone()), actions: self.actions.clone(), now })
            }
            Some(told) if has_news || told.now != now => {
                Some(RunUpdate::More { kept: told.kept, actions: self.actions[told.kept..].to_vec(), now })
            }
            Some(_) => None,
        }
    }

    /// The next update is the whole run, because the link is a new one.
    pub fn start_again(&mut self) {
        self.told = None;
    }
}

/// An update that no run of this program could have given.
#[derive(Debug)]
pub(super) struct Unfollowable;

/// A run that is replayed from another PC's updates.
pub(super) struct FollowedRun {
    pub header: Arc<AttemptHeader>,
    pub run: Arc<DrillRun>,
    actions: Vec<StoredAction>,
}

impl FollowedRun {
    /// The run after an update. `earlier` is the run before it, if there was one.
    pub fn updated(earlier: Option<Self>, update: &RunUpdate) -> Result<Self, Unfollowable> {
        let (RunUpdate::Whole { actions, now, .. } | RunUpdate::More { actions, now, .. }) = update;
        let mut followed = match (update, earlier) {
            (RunUpdate::Whole { header, .. }, _) => {
                let exercise = header.exercise(&header.drill_id).map_err(|_| Unfollowable)?;
                let run = DrillRun::begin(exercise.into()).map_err(|_| Unfollowable)?;
                Self { header: Arc::new((**header).clone()), run: run.into(), actions: vec![] }
            }
            (&RunUpdate::More { kept, .. }, Some(earlier)) => {
                let first_instant = actions.first().map_or(*now, |first| first.at);
                let goes_on = kept == earlier.actions.len() && first_instant >= earlier.run.sim().now();
                if goes_on { earlier } else { earlier.rewound(kept)? }
            }
            (RunUpdate::More { .. }, None) => return Err(Unfollowable),
        };
        followed.play(actions, *now).map(|()| followed)
    }

    fn rewound(self, kept: usize) -> Result<Self, Unfollowable> {
        let run = DrillRun::begin(self.run.exercise().clone()).map_err(|_| Unfollowable)?;
        let mut rewound = Self { header: self.header, run: run.into(), actions: vec![] };
        let kept = self.actions.get(..kept).ok_or(Unfollowable)?;
        rewound.play(kept, kept.last().map_or(Tick::START, |last| last.at)).map(|()| rewound)
    }

    fn play(&mut self, actions: &[StoredAction], until: Tick) -> Result<(), Unfollowable> {
        let is_too_long = until.since(Tick::START) > LONGEST_RUN || self.actions.len() + actions.len() > MOST_ACTIONS;
        if is_too_long || actions.iter().any(|action| action.at > until) {
            return Err(Unfollowable);
        }
        let run = Arc::make_mut(&mut self.run);
        if let Err(error) = actions.iter().try_for_each(|action| run.apply(action)) {
            log::info!("a run of another PC cannot be followed: {error:?}");
            return Err(Unfollowable);
        }
        run.run_to(until);
        self.actions.extend_from_slice(actions);
        Ok(())
    }
}
