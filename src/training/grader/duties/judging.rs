//! Whether each duty has been done, and whether what was written for it is true.
//!
//! The printed columns are assumed, so a box is required only where SM8 asks for it. Whatever is written must be true.

use super::{CounterUse, Duties, Duty, Failure, OpenedDuty, WrittenEntry};
use crate::basics::units::{Tick, Ticks};
use crate::railway::controls::{Button, Group};
use crate::railway::field::{Fault, Gear, Generator, Supply};
use crate::railway::office::{Book, Cell, Column, Errand, Ink, Memo, Reason, YardJob};
use crate::railway::sim::Sim;
use crate::railway::station::Station;
use crate::railway::wires::KeyPosition;
use crate::training::grader::causes::is_lent;
use crate::training::grader::{Breach, Findings};
use crate::training::{Exercise, RulesRevision, Skill};

/// The columns are assumed, so wrong boxes alone never fail a trainee. At most this many entries lose marks for them.
const MOST_ENTRIES_MARKED: usize = 4;

/// How a duty stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Status {
    Open,
    Done,
    /// Its entry has been made, with these boxes wrong or blank.
    Wrong {
        book: Book,
        number: usize,
        columns: Vec<Column>,
    },
}

/// An entry that has been matched with a duty. One entry in the Signal Failure Register may name several gear.
type UsedEntry = (Book, usize, Option<Gear>);

impl Duties {
    /// How each duty stands, leaving out the first `skipped`.
    pub(super) fn review(&self, skipped: usize, sim: &Sim) -> Vec<(&OpenedDuty, Status)> {
        let mut used = Vec::new();
        self.opened[skipped..].iter().map(|opened| (opened, self.status(opened, &mut used, sim))).collect()
    }

    fn status(&self, opened: &OpenedDuty, used: &mut Vec<UsedEntry>, sim: &Sim) -> Status {
        let (office, lineside, cause) = (sim.office(), sim.field().lineside(), opened.cause);
        let has_sent = |wanted| self.memos.iter().rev().any(|&(memo, sent)| memo == wanted && sent > cause);
        let has_mains = !lineside.faults.contains(&Fault::Mains);
        let is_done = match opened.duty {
            Duty::CounterEntry(ref counter_use) => {
                let entries =
                    CounterUse::books(counter_use.counter).iter().flat_map(|&book| self.papers.standing(book, sim));
                let entries = entries.filter(|entry| {
                    entry.cell(Column::After) == Some(&Cell::Reading(counter_use.reading))
                        && entry.is_filled_after(Column::After, cause)
                });
                return best_entry(entries, None, used, |entry| {
                    self.wrong_in_counter_entry(entry, counter_use, opened, sim)
                });
            }
            Duty::FailureEntry(ref failure) => {
                let entries = self.papers.standing(Book::SignalFailure, sim).filter(|entry| {
                    let is_button = failure.gear == Gear::Panel
                        && entry.cell(Column::Reason) == Some(&Cell::Reason(Reason::ButtonStuck));
                    (is_button || entry.names(Column::Gear, failure.gear.name(sim.station())))
                        && entry.is_filled_after(Column::Gear, cause)
                });
                return best_entry(entries, Some(failure.gear), used, |entry| {
                    self.wrong_in_failure_entry(entry, failure, opened, sim)
                });
            }
            Duty::PowerEntry => {
                let entries = self
                    .papers
                    .standing(Book::PowerFailure, sim)
                    .filter(|entry| entry.is_filled_after(Column::Time, cause));
                return best_entry(entries, None, used, |entry| self.wrong_in_power_entry(entry, opened));
            }
            Duty::FailureMemo(gear) => has_sent(Memo::Repair(gear)),
            Duty::RedInk(ref train) => self.papers.standing(Book::TrainSignal, sim).any(|entry| {
                entry.entry.ink == Ink::Red
                    && entry.entry.cells.keys().any(|&column| entry.is_filled_after(column, cause))
                    && train
                        .as_ref()
                        .is_none_or(|train| entry.names(Column::Train, train.as_str()) || self.is_first_revision())
            }),
            Duty::Countersignature => {
                office.registers().countersigned(Book::SubRoute)
                    >= sim.panel().steps(Button::Group(Group::Euyn)) as usize
            }
            // S&T may refuse to seal EUYN, so that one must be seen done. For EWN the memo is the SM's whole part.
            Duty::Reseal(group) => {
                sim.panel().is_sealed(group)
                    || group == Group::Ewn && office.awaits(&Errand::SignalStaff(Memo::Reseal(group)))
            }
            Duty::ReturnKey(key) => !is_lent(key, sim) || office.awaits(&Errand::Yard(YardJob::BringKey(key))),
            Duty::RemoveResetKey(track) => sim.panel().reset_key(track) == KeyPosition::Out,
            Duty::BackToMains => !has_mains || lineside.power.selected() == Supply::Mains,
            Duty::StopGenerator(generator) => {
                lineside.power.selected() != Supply::Mains || !has_mains || lineside.power.ready_at(generator).is_none()
            }
            Duty::TakeBack(gear) => has_sent(Memo::TakeBack(gear)),
        };
        if is_done { Status::Done } else { Status::Open }
    }

    fn is_first_revision(&self) -> bool {
        self.rules == RulesRevision::First
    }

    /// The instants that may be written as the time of an event: any from when it happened until it became known.
    /// Drills of the first revision taught the time of writing, so in them that is allowed too.
    fn true_times(&self, entry: &WrittenEntry<'_>, happened: Tick, known_at: Tick) -> Vec<Tick> {
        let minutes =
            (0..=known_at.since(happened).whole_seconds() / 60).map(|minute| happened + Ticks::seconds(60 * minute));
        let written = entry.filled_at(Column::Time).filter(|_| self.is_first_revision());
        minutes.chain([known_at]).chain(written.map(|filled| filled.at)).collect()
    }

    pub(super) fn wrong_in_counter_entry(
        &self,
        entry: &WrittenEntry<'_>,
        used: &CounterUse,
        opened: &OpenedDuty,
        sim: &Sim,
    ) -> Vec<Column> {
        let (station, field) = (sim.station(), sim.field());
        let is_missing = |column| used.is_calling_on() && entry.is_blank(column);
        let known = || {
            field
                .trains()
                .iter()
                .map(|train| &train.name)
                .chain(field.expected().map(|(train, _)| train))
                .chain(field.departed())
        };
        let is_wrong_train = match &used.train {
            Some(train) if used.is_calling_on() && !entry.names(Column::Train, train.as_str()) => true,
            Some(train) => entry.names_wrong_train([train].into_iter(), known()),
            None => entry.names_wrong_train(known(), known()),
        };
        let names_gear = entry.names_in(Column::Gear);
        let is_wrong_gear = !used.gear.is_empty()
            && gear_names(station).any(|name| names_gear(name) && !used.gear.iter().any(|right| right == name));
        let names_counter =
            |group: Group| group.spellings().iter().any(|spelling| entry.names(Column::Counter, spelling));
        let is_wrong_counter = [Group::Coggn, Group::CoCancel]
            .into_iter()
            .any(|group| names_counter(group) && used.counter != Button::Group(group));
        let is_wrong_before =
            entry.cell(Column::Before).is_some_and(|cell| *cell != Cell::Reading(used.reading_before));
        let returns =
            self.returns.iter().filter(|&&(key, at)| used.counter == Button::Key(key) && at >= opened.cause.at);
        // A reading at hand-over belongs to the moment at which it is taken.
        let taken = entry.filled_at(Column::After).filter(|_| used.reading == used.reading_before);
        let times = self.true_times(entry, opened.known_at, taken.map_or(opened.known_at, |filled| filled.at));
        failing([
            (Column::Date, is_missing(Column::Date) || entry.has_wrong_date(opened.known_at)),
            (Column::Time, is_missing(Column::Time) || entry.has_wrong_time(Column::Time, times)),
            (Column::Train, is_wrong_train),
            (Column::Gear, is_wrong_gear),
            (Column::Counter, is_wrong_counter),
            (Column::Before, is_missing(Column::Before) || is_wrong_before),
            (Column::Reason, entry.is_blank(Column::Reason) || entry.has_false_reason(&used.reasons)),
            (Column::Ended, entry.has_wrong_time(Column::Ended, returns.map(|&(_, at)| at))),
        ])
    }

    fn wrong_in_failure_entry(
        &self,
        entry: &WrittenEntry<'_>,
        failure: &Failure,
        opened: &OpenedDuty,
        sim: &Sim,
    ) -> Vec<Column> {
        let memos =
            self.memos.iter().filter(|&&(memo, sent)| memo == Memo::Repair(failure.gear) && sent > opened.cause);
        let written = entry.filled_at(Column::Advised).filter(|_| self.is_first_revision());
        let advised = memos.map(|&(_, sent)| sent).chain(written).map(|moment| moment.at);
        let repairs = self.failures.of(Some(failure.gear)).filter_map(|record| record.ended);
        let mut natures = failure.natures.clone();
        // A track that stays red behind a train also keeps the route from releasing.
        let has_held_route =
            self.opened.iter().any(
                |other| matches!(&other.duty, Duty::CounterEntry(used) if used.reasons.contains(&Reason::RouteStuck)),
            ) || sim.interlocking().locks().iter().any(|lock| !lock.is_unused());
        natures.extend((has_held_route && matches!(failure.gear, Gear::Track(_))).then_some(Reason::RouteStaysLocked));
        failing([
            (Column::Date, entry.has_wrong_date(failure.began)),
            (Column::Time, entry.has_wrong_time(Column::Time, self.true_times(entry, failure.began, opened.known_at))),
            (Column::Reason, entry.has_false_reason(&natures)),
            (Column::Advised, entry.has_wrong_time(Column::Advised, advised)),
            (Column::Ended, entry.has_wrong_time(Column::Ended, repairs.filter(|&at| at >= failure.began))),
        ])
    }

    fn wrong_in_power_entry(&self, entry: &WrittenEntry<'_>, opened: &OpenedDuty) -> Vec<Column> {
        let used =
            self.supplies.iter().filter(|&&(_, since)| since > opened.cause).map(|&(generator, _)| match generator {
                Generator::One => Reason::GeneratorOne,
                Generator::Two => Reason::GeneratorTwo,
            });
        let mut supplies: Vec<Reason> = used.collect();
        supplies.extend(supplies.is_empty().then_some(Reason::NoGenerator));
        // The supply is restored when the mains return, or when the station goes back to them.
        let returned =
            self.failures.of(None).filter_map(|record| record.ended).filter(|&at| at >= opened.cause.at).min();
        let changed_back = returned
            .into_iter()
            .flat_map(|at| self.changes_to_mains.iter().copied().filter(move |&change| change >= at));
        failing([
            (Column::Date, entry.has_wrong_date(opened.cause.at)),
            (
                Column::Time,
                entry.has_wrong_time(Column::Time, self.true_times(entry, opened.cause.at, opened.known_at)),
            ),
            (Column::Reason, entry.has_false_reason(&supplies)),
            (Column::Ended, entry.has_wrong_time(Column::Ended, changed_back.chain(returned))),
        ])
    }

    /// Judges every duty that became known by `due_until`.
    pub fn judge(&self, exercise: &Exercise, due_until: Tick, sim: &Sim, findings: &mut Findings) {
        let mut review = self.review(0, sim);
        review.retain(|(opened, _)| opened.known_at <= due_until);
        let mut wrong_entries = Vec::new();
        for (opened, status) in &review {
            match status {
                Status::Done => {}
                // In a shift, gear is tested by the next train that needs it, which may come after the shift.
                Status::Open if exercise.drill.is_shift && matches!(opened.duty, Duty::TakeBack(_)) => {}
                Status::Open => findings.add(omission(&opened.duty), opened.known_at),
                &Status::Wrong { book, number, ref columns } => {
                    wrong_entries
                        .push((Breach::EntryWrong { book, number, columns: columns.clone() }, opened.known_at));
                }
            }
        }
        let invented = Book::ALL.into_iter().flat_map(|book| self.papers.standing(book, sim));
        let is_marked = |entry: &WrittenEntry<'_>| {
            let is_this = |status: &Status| matches!(*status, Status::Wrong { book, number, .. } if (book, number) == (entry.book, entry.number));
            review.iter().any(|(_, status)| is_this(status))
        };
        let invented =
            invented.filter(|entry| entry.is_by_trainee() && !is_marked(entry) && self.is_invented(entry, sim));
        wrong_entries.extend(
            invented.map(|entry| {
                (Breach::EntryInvented { book: entry.book, number: entry.number }, entry.last_filled_at())
            }),
        );
        wrong_entries.into_iter().take(MOST_ENTRIES_MARKED).for_each(|(breach, at)| findings.add(breach, at));

        let is_about_papers =
            exercise.hand_over || !matches!(exercise.drill.skill, Skill::Panel | Skill::Trains | Skill::Block);
        let mut papers = review
            .iter()
            .filter(|(opened, _)| {
                matches!(
                    opened.duty,
                    Duty::CounterEntry(_)
                        | Duty::FailureEntry(_)
                        | Duty::FailureMemo(_)
                        | Duty::PowerEntry
                        | Duty::RedInk(_)
                )
            })
            .peekable();
        if is_about_papers && papers.peek().is_some() && papers.all(|(_, status)| *status == Status::Open) {
            findings.add(Breach::NoPaperwork, sim.now());
        }
    }
}

/// How a duty stands by the truest of the entries that could be for it. That entry then serves no other duty.
fn best_entry<'a>(
    entries: impl Iterator<Item = WrittenEntry<'a>>,
    gear: Option<Gear>,
    used: &mut Vec<UsedEntry>,
    wrong_boxes: impl Fn(&WrittenEntry<'a>) -> Vec<Column>,
) -> Status {
    let unused = entries.filter(|entry| !used.contains(&(entry.book, entry.number, gear)));
    let best = unused.map(|entry| (wrong_boxes(&entry), entry)).min_by_key(|(columns, _)| columns.len());
    let Some((columns, WrittenEntry { book, number, .. })) = best else { return Status::Open };
    used.push((book, number, gear));
    if columns.is_empty() { Status::Done } else { Status::Wrong { book, number, columns } }
}

fn failing(checks: impl IntoIterator<Item = (Column, bool)>) -> Vec<Column> {
    checks.into_iter().filter_map(|(column, is_wrong)| is_wrong.then_some(column)).collect()
}

fn gear_names(station: &Station) -> impl Iterator<Item = &str> {
    Gear::all(station).map(|gear| gear.name(station)).chain(station.keys.iter().map(|key| key.name.as_str()))
}

/// The breach for a duty that was left open.
fn omission(duty: &Duty) -> Breach {
    match *duty {
        Duty::CounterEntry(CounterUse { counter, reading, .. }) => Breach::ReadingNotEntered {
            counter,
            reading,
            book: CounterUse::books(counter).first().copied().unwrap_or(Book::CallingOn),
        },
        Duty::FailureEntry(Failure { gear, .. }) => Breach::FailureNotEntered(gear),
        Duty::FailureMemo(gear) => Breach::FailureNotReported(gear),
        Duty::PowerEntry => Breach::PowerFailureNotEntered,
        Duty::RedInk(ref train) => Breach::NoRedInk(train.clone()),
        Duty::Countersignature => Breach::EuynNotSigned,
        Duty::Reseal(group) => Breach::LeftUnsealed(group),
        Duty::ReturnKey(key) => Breach::KeyLeftOut(key),
        Duty::RemoveResetKey(track) => Breach::ResetKeyLeftIn(track),
        Duty::BackToMains => Breach::LeftOnGenerator,
        Duty::StopGenerator(generator) => Breach::GeneratorLeftRunning(generator),
        Duty::TakeBack(gear) => Breach::NotTakenBack(gear),
    }
}
