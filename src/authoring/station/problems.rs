//! What is wrong with a drawing, on the piece concerned, in words that speak of the drawing.
//!
//! The loader is the one judge of whether a station loads. Its errors are told apart by their ids, and worded afresh.

use super::grid::{LINE_SPACING, TILE, is_level_at};
use super::lengths::BERTH;
use super::names::number_of;
use super::roles::TrackRole;
use super::{CrossingChoice, GridAxis, OfferedEdit, Piece, StationDocument, StationEdit};
use crate::authoring::builder::ROAD_METRES;
use crate::basics::message::{Message, message};
use crate::basics::source::Source;
use crate::basics::units::Mm;
use crate::railway::station::file::SignalEntry;
use crate::railway::station::{Direction, EndKind, EntryList, EntryProblem, ListedEntry, SignalKind, Station};

/// A remedy is tried before it is offered, so only this many problems get one.
const MOST_WITH_REMEDIES: usize = 30;

/// How much a problem matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ProblemWeight {
    StopsLoading,
    /// The station works, but is unsafe, incomplete or confusing.
    Warning,
}

/// One thing that is wrong with a drawing.
#[derive(Clone, Debug)]
pub struct DrawingProblem {
    pub piece: Piece,
    pub weight: ProblemWeight,
    /// What is wrong and what to do, in whole sentences.
    pub message: Message,
    /// Edits that would mend it, the likeliest first.
    pub remedies: Vec<OfferedEdit>,
}

/// What examining a drawing has found.
pub struct DrawingReport {
    /// The station, if the drawing makes one.
    pub station: Option<Station>,
    /// The problems, with those that stop the station from loading first.
    pub problems: Vec<DrawingProblem>,
}

fn offer(label: Message, edit: StationEdit) -> OfferedEdit {
    OfferedEdit { label, edit }
}

fn piece_of(ListedEntry { list, index }: ListedEntry, document: &StationDocument) -> Option<Piece> {
    Some(match list {
        EntryList::Rails => Piece::Rail(index),
        EntryList::Ends => Piece::End(document.file.ends.get(index)?.at),
        EntryList::Points => Piece::Point(index),
        EntryList::Crossings => Piece::Crossing(document.file.crossings.get(index)?.at),
        EntryList::Signals => Piece::Signal(index),
        EntryList::Lines => Piece::Line(index),
        EntryList::Platforms => Piece::Platform(index),
        EntryList::CrankHandles => Piece::CrankHandle(index),
        EntryList::Gates => Piece::Gate(index),
        EntryList::Sidings => Piece::Siding(index),
        EntryList::AxleCounters => Piece::Station,
        EntryList::Knobs => Piece::Knob(index),
        EntryList::Overrides => Piece::Override(index),
    })
}

impl StationDocument {
    /// Loads the station if it can be loaded, and finds every problem. `label` is what errors call its file.
    pub fn examine(&self, label: &str) -> DrawingReport {
        let loaded = Station::examine_entries(&Source::new(label, self.text()));
        let mut problems: Vec<DrawingProblem> = loaded.problems.iter().map(|problem| self.reword(problem)).collect();
        // A signal and the calling-on signal under it have the same fault together.
        problems.dedup_by(|one, other| (one.piece, &one.message) == (other.piece, &other.message));
        problems.extend(self.warnings(loaded.station.as_ref()));
        problems.sort_by_key(|problem| problem.weight);
        let mut tried: Vec<(StationEdit, bool)> = Vec::new();
        for (place, problem) in problems.iter_mut().enumerate() {
            problem.remedies.retain(|OfferedEdit { edit, .. }| {
                // A large file may have hundreds of crossings, and the answer to one can always be given.
                if matches!(
                    edit,
                    StationEdit::Crossing { choice: CrossingChoice::Bridge | CrossingChoice::Diamond, .. }
                        | StationEdit::Delete(Piece::Rail(_))
                ) {
                    return true;
                }
                let known = tried.iter().find(|(other, _)| other == edit).map(|&(_, helps)| helps);
                known.unwrap_or_else(|| {
                    let mut trial = self.clone();
                    let helps = place < MOST_WITH_REMEDIES && trial.apply(edit).is_ok() && trial != *self;
                    tried.push((edit.clone(), helps));
                    helps
                })
            });
        }
        DrawingReport { station: loaded.station, problems }
    }

    fn renumbering(&self, piece: Piece) -> Option<OfferedEdit> {
        let old = self.name_of(piece)?;
        let start: String = old.strip_suffix(number_of(old)).unwrap_or_default().chars().take(2).collect();
        let name = match piece {
            Piece::Point(_) => self.free_name((super::FIRST_POINT_NUMBER..).map(|number| number.to_string())),
            Piece::Track(_) => self.free_name((1..).map(|number| format!("X{number}T"))),
            Piece::Signal(_) if start.is_empty() => {
                let lettered = Some(format!("S{old}")).filter(|name| super::NameSet::Gear.accepts(name));
                self.free_name(lettered.into_iter().chain((1..).map(|number| format!("S{number}"))))
            }
            _ if start.is_empty() => {
                self.free_name((2..).map(|number| format!("{}{number}", old.chars().take(3).collect::<String>())))
            }
            _ => self.free_name((1..).map(|number| format!("{start}{number}"))),
        };
        let label = message!("remedy-rename", piece = self.describe(piece), name);
        Some(offer(label, StationEdit::Rename(vec![(piece, name.text)])))
    }

    fn reword(&self, EntryProblem { error, entry, at }: &EntryProblem) -> DrawingProblem {
        let mut piece = entry.and_then(|entry| piece_of(entry, self)).unwrap_or(Piece::Station);
        let id: &str = &error.cause.problem.id;
        if let (Piece::Signal(signal), "layout-duplicate-gear") = (piece, id) {
            let own = &self.file.signals[signal].name;
            if self
                .named_pieces()
                .iter()
                .filter(|(it, name)| *name == own && !matches!(it, Piece::Track(_) | Piece::Line(_)))
                .count()
                < 2
            {
                piece = Piece::CallingOn(signal);
            }
        }
        match (id, *at) {
            ("layout-rail-joins-nothing", Some(at)) => piece = Piece::End(at),
            ("layout-crossing-undecided" | "layout-four-rails-meet" | "layout-diamond-unprotected", Some(at)) => {
                piece = Piece::Crossing(at)
            }
            _ => {}
        }
        let (name, it) = (self.name_of(piece).unwrap_or_default(), self.describe(piece));
        let delete = offer(message!("remedy-delete", piece = it), StationEdit::Delete(piece));
        let supply = offer(message!("remedy-supply"), StationEdit::ProposeWhatIsMissing);
        let nudge = self
            .spots_of(piece)
            .first()
            .map(|&at| offer(message!("remedy-move-onto-track"), StationEdit::Move { piece, from: at, to: at }));
        let mut weight = ProblemWeight::StopsLoading;
        let (message, remedies) = match (id, piece) {
            ("layout-no-rails", _) => (message!("problem-no-track"), vec![]),
            ("layout-rail-path-unsteady", _) => (message!("problem-rail-turns-back"), vec![delete]),
            ("layout-neither-joint-nor-point", _) => (message!("problem-rails-tangle"), vec![delete]),
            ("layout-point-needs-straight-leg", _) => (message!("problem-no-straight-leg"), vec![delete]),
            ("layout-point-not-listed", _) => (message!("problem-point-has-no-number"), vec![supply]),
            ("layout-rail-joins-nothing" | "layout-end-listed-twice", Piece::End(at)) => {
                let kinds = [
                    (message!("remedy-block-section"), EndKind::BlockSection),
                    (message!("remedy-buffer-stop"), EndKind::BufferStop),
                    (message!("remedy-sand-hump"), EndKind::SandHump),
                ];
                (
                    message!("problem-end-undecided"),
                    kinds.map(|(label, kind)| offer(label, StationEdit::End { at, kind })).into(),
                )
            }
            ("layout-end-misplaced", _) => (message!("problem-end-misplaced", piece = it), vec![delete]),
            ("layout-crossing-misplaced", _) => (message!("problem-crossing-misplaced"), vec![delete]),
            ("layout-diamond-unprotected", Piece::Crossing(at)) => {
                weight = ProblemWeight::Warning;
                let bridge = StationEdit::Crossing { at, choice: CrossingChoice::Bridge };
                (message!("problem-diamond-unprotected"), vec![offer(message!("remedy-bridge"), bridge)])
            }
            (_, Piece::Crossing(at)) => {
                if id == "layout-crossing-undecided" {
                    weight = ProblemWeight::Warning;
                }
                let choices = [
                    (message!("remedy-diamond"), CrossingChoice::Diamond),
                    (message!("remedy-bridge"), CrossingChoice::Bridge),
                ];
                let message = match id {
                    "layout-diamond-needs-tracks" => message!("problem-diamond-needs-tracks"),
                    _ => message!("problem-crossing-undecided"),
                };
                let answers = choices.map(|(label, choice)| offer(label, StationEdit::Crossing { at, choice }));
                let slant = self.rails_through(at).find(|&rail| !is_level_at(&self.file.rails[rail].path, at));
                let remove =
                    slant.map(|rail| offer(message!("remedy-remove-slant"), StationEdit::Delete(Piece::Rail(rail))));
                (message, answers.into_iter().chain(remove).collect())
            }
            ("layout-duplicate-gear" | "layout-duplicate-line", _) => {
                (message!("problem-same-name", name), self.renumbering(piece).into_iter().collect())
            }
            ("layout-track-has-line", _) => (message!("problem-two-lines-on-track", name), vec![delete]),
            ("layout-point-on-several-tracks", _) => (message!("problem-point-on-several-tracks", name), vec![supply]),
            (_, Piece::Point(_)) => (message!("problem-point-misplaced", name), vec![delete]),
            (_, Piece::Signal(signal)) => {
                let (message, first) = self.reword_for_signal(id, signal, nudge, supply);
                (
                    message.unwrap_or_else(|| message!("problem-other", piece = it, cause = error.cause)),
                    first.into_iter().chain([delete]).collect(),
                )
            }
            ("layout-gate-misplaced", _) => {
                (message!("problem-gate-misplaced", name), nudge.into_iter().chain([delete]).collect())
            }
            ("layout-platform-not-level", _) => (message!("problem-platform-not-level", name), vec![delete]),
            ("layout-point-has-key", _) => (message!("problem-point-has-two-keys", piece = it), vec![delete]),
            (_, Piece::Knob(_)) => (message!("problem-knob", piece = it), vec![delete]),
            (_, Piece::Override(_)) => {
                let message = match id {
                    "layout-needed-lock-dropped" => {
                        weight = ProblemWeight::Warning;
                        message!("problem-needed-lock-dropped", what = it)
                    }
                    "layout-last-route-forbidden" => message!("problem-last-route-forbidden", what = it),
                    _ => message!("problem-override-does-not-fit", what = it),
                };
                (message, vec![offer(message!("remedy-remove-override"), StationEdit::Delete(piece))])
            }
            ("unknown-track" | "unknown-point", Piece::Station) => {
                (message!("problem-axle-counter-lost"), vec![supply])
            }
            ("unknown-track" | "unknown-point", _) => {
                (message!("problem-belongs-to-nothing", piece = it), vec![delete, supply])
            }
            _ => (message!("problem-other", piece = it, cause = error.cause), vec![]),
        };
        DrawingProblem { piece, weight, message, remedies }
    }

    fn reword_for_signal(
        &self,
        id: &str,
        signal: usize,
        nudge: Option<OfferedEdit>,
        supply: OfferedEdit,
    ) -> (Option<Message>, Vec<OfferedEdit>) {
        let (name, kind) = (&self.file.signals[signal].name, self.file.signals[signal].kind);
        let turn = offer(message!("remedy-turn", name), StationEdit::TurnSignal { signal });
        let no_calling_on =
            offer(message!("remedy-no-calling-on"), StationEdit::SetCallingOn { signal, is_wanted: false });
        let (message, remedies) = match id {
            "layout-signal-not-at-joint" => {
                (message!("problem-signal-not-at-joint", name), nudge.into_iter().collect())
            }
            "layout-signal-needs-track" => (message!("problem-signal-needs-track", name), vec![supply]),
            "layout-signal-place-taken" => (message!("problem-post-taken", name), vec![]),
            "layout-distant-warns-of-nothing" => {
                let home = self.home_for_distant(signal).map(|edit| offer(message!("remedy-home"), edit));
                (message!("problem-distant-warns-of-nothing", name), home.into_iter().collect())
            }
            "layout-calling-on-alone" => (message!("problem-calling-on-alone", name), vec![]),
            "layout-calling-on-needs-zone" => {
                (message!("problem-calling-on-needs-zone", name), vec![supply, no_calling_on])
            }
            _ if id.starts_with("layout-calling-on-under-") => {
                (message!("problem-calling-on-misplaced", name), vec![no_calling_on])
            }
            "layout-signal-has-no-route" => {
                let message = match kind {
                    _ if kind.is_reception() => {
                        message!("problem-home-has-no-route", name, metres = self.file.options.overlap.0 / 1000)
                    }
                    SignalKind::Starter => message!("problem-starter-has-no-route", name),
                    _ => message!("problem-signal-has-no-route", name),
                };
                (message, vec![supply, turn])
            }
            _ => return (None, vec![]),
        };
        (Some(message), remedies)
    }

    /// What the loader accepts, but an instructor would want to know of.
    fn warnings(&self, station: Option<&Station>) -> Vec<DrawingProblem> {
        let mut warnings = Vec::new();
        let mut warn = |piece, message, remedies| {
            warnings.push(DrawingProblem { piece, weight: ProblemWeight::Warning, message, remedies })
        };
        let network = self.network();
        if let Some(station) = station {
            if station.entrances().next().is_none() {
                warn(Piece::Station, message!("problem-no-way-in"), vec![]);
            } else if !self.file.signals.iter().any(|signal| signal.kind == SignalKind::AdvancedStarter) {
                warn(Piece::Station, message!("problem-no-way-out"), vec![]);
            } else if station.neighbours.is_empty() {
                warn(Piece::Station, message!("problem-no-neighbour"), vec![]);
            }
        }
        for (point, entry) in self.file.points.iter().enumerate() {
            if let Some(at) = entry.at.iter().find_map(|&at| self.missing_hump_joint(&network, at)) {
                let remedy = offer(message!("remedy-hump-track"), StationEdit::Joint { at });
                warn(Piece::Point(point), message!("problem-hump-shares-track", name = entry.name), vec![remedy]);
            }
        }
        let roles = self.track_roles(&network);
        let least = Mm::metres((*ROAD_METRES.start()).into());
        for (piece, edit) in self.missing_starters(&network, station, least) {
            let message = message!("problem-line-has-no-starter", piece = self.describe(piece));
            warn(piece, message, vec![offer(message!("remedy-starter"), edit)]);
        }
        for (index, line) in self.file.lines.iter().enumerate().filter(|(_, line)| !line.siding) {
            let (piece, is_berth) = (Piece::Line(index), roles.get(&(&line.track).into()) == Some(&TrackRole::Berth));
            if let Some(length) = self.length_of(piece).filter(|&length| is_berth && length < least) {
                let remedy = offer(
                    message!("remedy-lengthen", metres = BERTH.0 / 1000),
                    StationEdit::SetLength { piece, length: BERTH },
                );
                let message = message!(
                    "problem-line-is-short",
                    name = line.name,
                    metres = length.0 / 1000,
                    least = least.0 / 1000
                );
                warn(piece, message, vec![remedy]);
            }
        }
        // Each signal is drawn on the left of its trains, so these two would both be between their lines.
        for (index, upper) in self.file.signals.iter().enumerate().filter(|(_, it)| it.towards == Direction::Left) {
            let is_in_the_way = |lower: &&SignalEntry| {
                lower.towards == Direction::Right
                    && (1..=LINE_SPACING).contains(&(lower.at.y - upper.at.y))
                    && (lower.at.x - upper.at.x).abs() < 2 * TILE
            };
            if let Some(lower) = self.file.signals.iter().find(is_in_the_way) {
                let edit = StationEdit::MakeRoom { axis: GridAxis::Rows, at: upper.at, tiles: 1 };
                let message = message!("problem-signals-overlap", name = upper.name, other = lower.name);
                warn(Piece::Signal(index), message, vec![offer(message!("remedy-insert-row"), edit)]);
            }
        }
        for [piece, other] in self.confusable_pieces() {
            let message =
                message!("problem-names-look-alike", piece = self.describe(piece), other = self.describe(other));
            warn(piece, message, self.renumbering(piece).into_iter().collect());
        }
        warnings
    }
}
