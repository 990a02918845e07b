//! The card that names the trainee and asks, before an attempt is started, resumed or given up.

use eframe::egui::{RichText, Ui};

use super::AssignmentScreen;
use super::parts::title;
use super::reading_work::FolderState;
use crate::basics::message::{Message, message};
use crate::classroom::{Assignment, AssignmentPart, AttemptTimer, InterruptedWork, PartProgress, RosterEntry, WorkKey};
use crate::gui::shell::navigation::{Destination, DrillStart, PaperStart, run_so_far};
use crate::gui::shell::question_card::{self, Consent, ConsentButtons};
use crate::gui::shell::trainee_records::RecordReader;
use crate::gui::shell::{AppContext, invigilation, theme};
use crate::gui::views::reading;
use crate::storage::{AttemptLimits, Ending, UnfinishedPaper};
use crate::text::tr;

/// What the trainee is being asked to confirm.
#[derive(Clone, Copy)]
pub(super) enum Asking {
    Start(AssignmentPart),
    Resume(AssignmentPart, WorkKey),
    GiveUp(AssignmentPart, WorkKey),
}

impl AssignmentScreen {
    pub(super) fn ask(&mut self, ui: &Ui, app: &mut AppContext) -> Option<Destination> {
        let (asking, trainee) = (self.asking?, self.trainee.clone()?);
        let (Asking::Start(part) | Asking::Resume(part, _) | Asking::GiveUp(part, _)) = asking;
        let progress = self.work.progress.as_ref().and_then(|it| it.parts.iter().find(|it| it.part == part));
        let progress = progress.filter(|_| !self.work.is_checking(&self.assignment));
        let next = progress.and_then(|progress| progress.next.ok());
        let go_ahead = match asking {
            Asking::Start(_) => next.map(|_| tr!("assignment_screen-start-confirm")),
            Asking::Resume(..) => progress.map(|_| tr!("assignment_screen-resume-confirm")),
            Asking::GiveUp(..) => progress.map(|_| tr!("course_screen-give-up-confirm")),
        };
        let advised = if matches!(asking, Asking::GiveUp(..)) { Consent::Refused } else { Consent::Given };
        let buttons = ConsentButtons { advised, go_ahead, go_back: tr!("confirm-go-back") };
        let consent = question_card::ask(ui, "assignment-question", buttons, |ui| {
            ui.label(theme::strong(title(&self.assignment, part), 18.0));
            ui.horizontal_wrapped(|ui| {
                ui.label(tr!("assignment_screen-attempt-belongs-to"));
                ui.label(theme::strong(trainee.label(), 18.0).color(theme::AMBER));
            });
            ui.label(match app.seated_trainee() {
                Some(_) => tr!("join_screen-if-not-you"),
                None => tr!("assignment_screen-if-not-you"),
            });
            ui.separator();
            match progress {
                None => reading::waiting(ui, tr!("assignment_screen-reading")),
                Some(progress) => {
                    let sentences = self.consequences(asking, progress, app);
                    sentences.into_iter().for_each(|sentence| _ = ui.label(RichText::new(sentence).size(15.0)));
                }
            }
        })?;
        self.asking = None;
        match asking {
            _ if consent == Consent::Refused => None,
            Asking::Start(_) => self.start(part, &trainee, next?, app),
            Asking::Resume(_, key) => Some(self.resume(key, &trainee, app)),
            Asking::GiveUp(_, key) => {
                self.give_up(key, app);
                self.read_records(app);
                None
            }
        }
    }

    /// What will happen if the trainee goes ahead, or why they cannot.
    fn consequences(&self, asking: Asking, progress: &PartProgress, app: &AppContext) -> Vec<String> {
        let (rules, now) = (&self.assignment.examination, app.clock.reading());
        let mut limits = self.assignment.terms(1).limits;
        limits.is_one_sitting |= progress.part == AssignmentPart::Quiz;
        let (opening, timer) = match (asking, progress.next) {
            (Asking::GiveUp(..), _) => return vec![tr!("assignment_screen-give-up-warning")],
            (Asking::Start(_), Err(refusal)) => return vec![refusal.message().to_string()],
            (Asking::Start(_), Ok(number)) => {
                let opening = match rules.attempts {
                    Some(allowed) => tr!("assignment_screen-attempt-of", number, count = allowed.count()),
                    None => tr!("assignment_screen-attempt-number", number),
                };
                (opening, Some(AttemptTimer::begin(limits, now)))
            }
            (Asking::Resume(_, key), _) => {
                let conduct =
                    progress.attempts.iter().find(|it| it.record.key() == key).and_then(|it| it.record.conduct());
                (
                    tr!("assignment_screen-resume-explained"),
                    conduct.map(|it| AttemptTimer::resume(limits, it.clone(), now)),
                )
            }
        };
        let left = timer.and_then(|timer| timer.time_left(now));
        let time = left.map(|left| tr!("assignment_screen-time-runs", time_left = invigilation::time_left(left.span)));
        let is_unchecked = self.work.folder_state == FolderState::Unreachable && rules.attempts.is_some();
        let sentences = [
            Some(opening),
            time,
            limits.is_one_sitting.then(|| tr!("assignment_screen-one-sitting")),
            is_unchecked.then(|| tr!("assignment_screen-folder-unchecked")),
        ];
        sentences.into_iter().flatten().collect()
    }

    fn start(
        &self,
        part: AssignmentPart,
        trainee: &RosterEntry,
        number: u32,
        app: &mut AppContext,
    ) -> Option<Destination> {
        let (now, folder) = (app.clock.now(), self.folder.clone());
        app.settings.trainee = Some(trainee.name.clone());
        Some(match part {
            AssignmentPart::Drill(index) => {
                let begun = self.assignment.begin(self.assignment.tasks.get(index)?, trainee, number, now);
                let (header, exercise) = app.report_error(begun)?;
                briefed(DrillStart::Assigned { header, exercise, folder })
            }
            AssignmentPart::Quiz => {
                let paper = app.report_error(self.assignment.paper(trainee, number, now))?;
                Destination::AnswerPaper(PaperStart { paper, journal: None, folder }.into())
            }
        })
    }

    fn resume(&self, key: WorkKey, trainee: &RosterEntry, app: &mut AppContext) -> Destination {
        let (assignment, folder) = (self.assignment.clone(), self.folder.clone());
        app.settings.trainee = Some(trainee.name.clone());
        Destination::after_replay(move |reader| {
            // After a long power cut, the instructor may have given out the assignment again with a later closing time.
            let renew = |limits: &mut AttemptLimits| {
                let set = assignment.terms(1).limits;
                (limits.closes, limits.is_one_sitting) = (set.closes, limits.is_one_sitting || set.is_one_sitting);
            };
            Ok(match interrupted(&assignment, key, reader)? {
                InterruptedWork::Drill(mut unfinished) => {
                    unfinished.header.assigned.iter_mut().for_each(|terms| renew(&mut terms.limits));
                    let run = run_so_far(&unfinished)?;
                    briefed(DrillStart::ResumeAssigned { unfinished: *unfinished, run, folder })
                }
                InterruptedWork::Quiz(unfinished) => {
                    let UnfinishedPaper { mut paper, journal } = *unfinished;
                    renew(&mut paper.assigned.limits);
                    Destination::AnswerPaper(PaperStart { paper, journal: Some(journal), folder }.into())
                }
            })
        })
    }

    /// The work is done on the disk thread, so the next reading of the records, which is done there too, sees it.
    fn give_up(&self, key: WorkKey, app: &mut AppContext) {
        let Some(store) = app.storage.store.as_ref().map(|store| store.holding()) else { return };
        let (assignment, mut reader) = (self.assignment.clone(), RecordReader::new(app));
        let (id, folder) = (assignment.id.clone(), self.folder.clone());
        let end = move || {
            let work = interrupted(&assignment, key, &mut reader)?;
            let record = work.ended(Ending::GivenUp);
            record.and_then(|record| record.save(&store, Some(work.into_journal()))).map_err(|error| error.message())
        };
        app.write_to_disk(end, move |ended, app| match ended {
            Ok(_) => {
                app.storage.save_held();
                folder.iter().for_each(|folder| app.hand_in(&id, folder));
            }
            Err(notice) => app.notify(notice),
        });
    }
}

/// Locks the journal of an attempt. Another window may have taken it since the list was made.
fn interrupted(assignment: &Assignment, key: WorkKey, reader: &mut RecordReader) -> Result<InterruptedWork, Message> {
    let all = reader.read_store(|store| InterruptedWork::all_for(assignment, store));
    all.into_iter().find(|work| work.key() == key).ok_or_else(|| message!("assignment_screen-cannot-resume"))
}

fn briefed(start: DrillStart) -> Destination {
    Destination::Drill { start: start.into(), shows_briefing: true, instructor_desk: None }
}
