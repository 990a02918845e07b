//! The witness: what the host of a live class saw of an attempt, kept in a file beside that attempt.
//!
//! An attempt's own file comes from the trainee's PC, so it cannot vouch for itself. A witness is written by the
//! instructor's PC. It is no signature: anyone who can write to the results folder can write one.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use ring::digest::{SHA256, digest};
use serde::{Deserialize, Serialize};

use crate::basics::source::{FileError, FormatOne, Source};
use crate::storage::{Attempt, write_atomically};
use crate::text::tr;
use crate::training::StoredAction;

const EXTENSION: &str = "witness";
/// A trainee chooses much of what goes into a key, so it must be too long to be matched on purpose.
const KEY_BYTES: usize = 16;

/// How much of an attempt the host saw while it was being made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum SeenLive {
    /// It saw every action as it happened.
    Whole,
    /// So many actions reached it only after a lost connection.
    Partly { late: usize },
    /// The attempt is not what the host saw.
    Differs,
}

impl SeenLive {
    pub fn sentence(self) -> String {
        match self {
            Self::Whole => tr!("results-remark-seen-live"),
            Self::Partly { late } => tr!("results-remark-partly-seen-live", late),
            Self::Differs => tr!("results-remark-not-as-seen"),
        }
    }

    /// Its value in CSV and in JSON. An attempt with no witness has no sighting.
    pub fn spelling(sighting: Option<Self>) -> &'static str {
        match sighting {
            Some(Self::Whole) => "yes",
            Some(Self::Partly { .. }) => "partly",
            Some(Self::Differs) => "differs",
            None => "no",
        }
    }
}

/// The host's record of one attempt.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Witness {
    format: FormatOne,
    /// The trainee's name, for someone who reads the file.
    trainee: String,
    /// Says which attempt this is about, whatever was done in it.
    attempt: String,
    /// Says what the attempt held when it was handed in.
    contents: String,
    pub seen: SeenLive,
    /// Whether each action that is not the trainee's is one that the host itself sent.
    pub others_are_hosts: bool,
    /// How many of the actions that the host sent are not in the finished attempt.
    pub orders_missing: usize,
}

/// Files hold these keys, so what goes into them must be the same in every release. The mark is in neither, because
/// it is worked out again from the actions.
fn key(parts: impl IntoIterator<Item = String>) -> String {
    let text: String = parts.into_iter().map(|part| format!("{}:{part}", part.len())).collect();
    digest(&SHA256, text.as_bytes()).as_ref()[..KEY_BYTES].iter().map(|byte| format!("{byte:02x}")).collect()
}

fn attempt_key(attempt: &Attempt) -> String {
    let header = &attempt.header;
    key([
        header.trainee.clone(),
        header.number.as_ref().map(ToString::to_string).unwrap_or_default(),
        header.began.clone(),
        header.drill_id.clone(),
        header.panel.spelling().to_owned(),
        header.assigned.as_ref().and_then(|terms| terms.attempt_number).unwrap_or_default().to_string(),
        // The finished attempt may come by another way than the record of its beginning.
        attempt.is_provisional().to_string(),
    ])
}

fn contents_key(attempt: &Attempt) -> String {
    let header = &attempt.header;
    let terms = [
        header.seed.to_string(),
        format!("{:?}", header.mode),
        header.hours.unwrap_or_default().to_string(),
        u32::from(header.revision).to_string(),
        header.assigned.as_ref().map(|terms| terms.id.clone()).unwrap_or_default(),
        attempt.conduct.as_ref().map(|conduct| format!("{:?}", conduct.ending)).unwrap_or_default(),
        format!("{:.1}", attempt.ended.as_seconds()),
    ];
    let actions = attempt.actions.iter().map(|it| format!("{:.1} {:?} {}", it.at.as_seconds(), it.author, it.step));
    key(terms.into_iter().chain(header.texts().map(str::to_owned)).chain(actions))
}

/// How many of these actions match a step that was sent, with no step used twice.
fn count_sent<'a>(actions: impl Iterator<Item = &'a StoredAction>, sent: &[String]) -> usize {
    let mut unused: BTreeMap<&str, usize> = BTreeMap::new();
    sent.iter().for_each(|step| *unused.entry(step).or_default() += 1);
    let mut use_up = |step: &str| unused.get_mut(step).filter(|count| **count > 0).map(|count| *count -= 1);
    actions.filter_map(|action| use_up(&action.step)).count()
}

impl Witness {
    /// Compares an attempt that has been handed in with what the host knows of it.
    ///
    /// `seen` is the actions that reached the host before the attempt did, and `late` of those came only after a lost
    /// connection. `sent` is the step of each action that the host itself ordered or took for this attempt.
    pub fn new(handed_in: &Attempt, seen: &[StoredAction], late: usize, sent: &[String]) -> Self {
        let others = || handed_in.actions.iter().filter(|it| !it.is_trainees());
        let matched = count_sent(others(), sent);
        let unseen = handed_in.actions.strip_prefix(seen).map(<[_]>::len);
        Self {
            format: FormatOne,
            trainee: handed_in.header.trainee.clone(),
            attempt: attempt_key(handed_in),
            contents: contents_key(handed_in),
            seen: match unseen.map(|unseen| unseen + late.min(seen.len())) {
                Some(0) => SeenLive::Whole,
                Some(late) => SeenLive::Partly { late },
                None => SeenLive::Differs,
            },
            others_are_hosts: matched == others().count(),
            orders_missing: if handed_in.is_provisional() { 0 } else { sent.len() - matched },
        }
    }

    /// The name does not depend on that of the attempt's file, so the attempt may be renamed.
    fn path(attempt_key: &str, attempt_path: &Path) -> PathBuf {
        attempt_path.with_file_name(format!("seen-live-{attempt_key}.{EXTENSION}"))
    }

    /// Writes the witness in the folder of the attempt's file, so that it lasts through a power cut.
    pub fn write_beside(&self, attempt_path: &Path) -> io::Result<PathBuf> {
        let text = ron::ser::to_string_pretty(self, crate::basics::source::file_layout().struct_names(true));
        let path = Self::path(&self.attempt, attempt_path);
        write_atomically(&path, (text.map_err(io::Error::other)? + "\n").as_bytes()).map(|()| path)
    }

    pub fn open(path: &Path) -> Result<Self, FileError> {
        Source::read(path)?.parse()
    }

    pub(super) fn is_named_like_one(path: &Path) -> bool {
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION))
    }
}

/// What its witness, or the lack of one, says of an attempt's file as it now is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Testimony {
    /// Where the witness is, or would be.
    pub(super) path: PathBuf,
    /// It is `None` if there is no witness that can be read.
    pub seen: Option<SeenLive>,
    /// The attempt holds actions by others than the trainee, and no witness vouches for them.
    pub has_unconfirmed_actions: bool,
    /// How many actions the instructor sent that the attempt does not hold.
    pub orders_missing: usize,
}

impl Testimony {
    /// Looks for the witness of the attempt that was read from this path.
    pub fn on(attempt: &Attempt, attempt_path: &Path) -> Self {
        let key = attempt_key(attempt);
        let path = Witness::path(&key, attempt_path);
        let witness = path.is_file().then(|| Witness::open(&path).ok()).flatten().filter(|it| it.attempt == key);
        let seen = (witness.as_ref())
            .map(|witness| if witness.contents == contents_key(attempt) { witness.seen } else { SeenLive::Differs });
        let orders_missing = witness.as_ref().map_or(0, |witness| witness.orders_missing);
        let mut testimony = Self { path, seen, has_unconfirmed_actions: false, orders_missing };
        let is_confirmed = testimony.is_as_seen() && witness.is_some_and(|witness| witness.others_are_hosts);
        testimony.has_unconfirmed_actions = !is_confirmed && !attempt.actions.iter().all(StoredAction::is_trainees);
        testimony
    }

    /// Whether the host received this very attempt, and found nothing in it against what it had seen.
    pub fn is_as_seen(&self) -> bool {
        matches!(self.seen, Some(SeenLive::Whole | SeenLive::Partly { .. }))
    }
}
