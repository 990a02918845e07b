//! A trainee who is played by the program, for checking a lab and for tests.
//!
//! It joins, plays the model answer of each task at full speed, and stays until the host has every attempt. Seated in a model
//! room, it works its station until the room is over.

use std::path::Path;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, sync_channel};
use std::time::{Duration, Instant};

use super::{Activity, ClassPlace, GivenWork, Member, MemberStatus, RoomSeat};
use crate::basics::calendar::RealTime;
use crate::basics::message::{Message, message};
use crate::basics::source::FileError;
use crate::basics::units::Tick;
use crate::classroom::{AssignmentPart, RosterEntry, WorkRecord, answer_order};
use crate::network::Parting;
use crate::storage::{Attempt, Conduct, Ending, Origin, Store};
use crate::training::quiz::{Question, shared_questions};
use crate::training::{DrillRun, ModelStationMaster};

/// How long it waits for a host that it has lost, and for a host that cannot write its folder.
const PATIENCE: Duration = Duration::from_secs(120);
/// The program ends next. Unless the host has been told by then, it keeps the name in use for some seconds.
const TIME_TO_CLOSE_THE_LINK: Duration = Duration::from_millis(50);
/// How many times it waits its turn when other PCs' wrong codes have shut the door.
const MOST_WAITS_AT_THE_DOOR: usize = 3;

/// Why the model trainee did not finish.
#[derive(Debug, PartialEq, Eq)]
pub enum ModelFailure {
    /// The host would not have the trainee, the work or an attempt, or it did not answer.
    Refused(Message),
    /// Something is wrong on this PC.
    Local(Message),
}

impl From<FileError> for ModelFailure {
    fn from(error: FileError) -> Self {
        Self::Local(error.message())
    }
}

/// What the model trainee has just done.
pub enum ModelProgress<'a> {
    Joined { class: &'a str, trainee: &'a RosterEntry },
    Played { title: &'a str },
    AnsweredQuiz,
    HandedIn,
}

struct ModelTrainee<'a> {
    member: Member,
    changes: Receiver<()>,
    store: &'a Store,
    report: &'a mut dyn FnMut(ModelProgress<'_>),
}

/// Takes part in a class under this name or number. What an earlier run has done is not done again.
pub fn play_as_model(
    place: &ClassPlace,
    name: &str,
    store: &Store,
    local: &Path,
    report: &mut dyn FnMut(ModelProgress<'_>),
) -> Result<(), ModelFailure> {
    let mut waits = 0;
    loop {
        let (changed, changes) = sync_channel(1);
        let member = Member::join(place.clone(), store.clone(), local, Arc::new(move || _ = changed.try_send(())));
        let mut model = ModelTrainee { member: member.map_err(ModelFailure::Local)?, changes, store, report };
        let outcome = model.take_seat(name).and_then(|trainee| model.work(&trainee));
        match model.member.status() {
            MemberStatus::Out(Parting::TooManyGuesses { wait_seconds }) if waits < MOST_WAITS_AT_THE_DOOR => {
                waits += 1;
                std::thread::sleep(Duration::from_secs(wait_seconds).min(PATIENCE));
            }
            _ => {
                drop(model);
                std::thread::sleep(TIME_TO_CLOSE_THE_LINK);
                return outcome;
            }
        }
    }
}

impl ModelTrainee<'_> {
    /// Waits until `look` gives something, the member is out, or the host has been away for too long.
    fn wait_for<T>(&self, mut look: impl FnMut(&Member) -> Option<T>) -> Result<T, ModelFailure> {
        let mut last_well = Instant::now();
        loop {
            let status = self.member.status();
            if let Some(found) = look(&self.member) {
                return Ok(found);
            }
            match (status, self.member.delivery_trouble()) {
                (MemberStatus::Out(reason), _) => return Err(ModelFailure::Refused(reason.message())),
                (MemberStatus::Seated { is_connected: true, .. }, None) => last_well = Instant::now(),
                (_, trouble) if last_well.elapsed() > PATIENCE || self.member.is_refused_for_good() => {
                    return Err(ModelFailure::Refused(trouble.unwrap_or_else(|| Parting::Lost.message())));
                }
                _ => {}
            }
            _ = self.changes.recv_timeout(Duration::from_secs(1));
        }
    }

    fn take_seat(&mut self, name: &str) -> Result<RosterEntry, ModelFailure> {
        let seated = self.wait_for(|member| match member.status() {
            MemberStatus::Seated { title, trainee, .. } => Some(Ok((title, trainee))),
            MemberStatus::Choosing { refusal: Some(refusal), .. } => Some(Err(refusal.message())),
            MemberStatus::Choosing { refusal: None, .. } => {
                member.take_seat(RosterEntry::named(name));
                None
            }
            MemberStatus::Connecting | MemberStatus::TakingSeat | MemberStatus::Out(_) => None,
        });
        let (class, trainee) = seated?.map_err(ModelFailure::Refused)?;
        (self.report)(ModelProgress::Joined { class: &class, trainee: &trainee });
        Ok(trainee)
    }

    fn work(&mut self, trainee: &RosterEntry) -> Result<(), ModelFailure> {
        let is_in_room =
            |member: &Member| member.room().is_some_and(|seat| !seat.run.is_over() && seat.result.is_none());
        self.wait_for(|member| (is_in_room(member) || member.given_work().is_some()).then_some(()))?;
        let outcome = match self.member.given_work().filter(|_| !is_in_room(&self.member)) {
            Some(work) => self.do_assignment(&work, trainee),
            None => self.work_station(),
        };
        // Whatever has been played is handed in, even if the rest was refused.
        self.member.show_activity(Activity::Waiting);
        self.member.deliver();
        self.wait_for(|member| (member.undelivered() == Some(0)).then_some(()))?;
        outcome.inspect(|()| (self.report)(ModelProgress::HandedIn))
    }

    fn do_assignment(&mut self, work: &GivenWork, trainee: &RosterEntry) -> Result<(), ModelFailure> {
        let (assignment, local) = (&work.assignment, WorkRecord::all_in(self.store).whole);
        for progress in assignment.progress(trainee, local.iter().chain(work.earlier.iter()), RealTime::now()) {
            if progress.attempts.iter().any(|attempt| !attempt.record.is_provisional()) {
                continue;
            }
            self.wait_for(|member| (!member.is_paused()).then_some(()))?;
            let attempt_number = progress.next.map_err(|refusal| ModelFailure::Refused(refusal.message()))?;
            let conduct = Conduct { ending: Ending::Finished, ..Conduct::begun(RealTime::now()) };
            let record = match progress.part {
                AssignmentPart::Drill(index) => {
                    let (header, exercise) =
                        assignment.begin(&assignment.tasks[index], trainee, attempt_number, conduct.ended_at)?;
                    let (header, mut run) = (header.made_by(Origin::ModelAnswer), DrillRun::begin(exercise.into())?);
                    self.member.show_drill(&header, &run);
                    run.perform_model_answer();
                    self.member.show_drill(&header, &run);
                    (self.report)(ModelProgress::Played { title: &header.title });
                    WorkRecord::Drill(Attempt::conducted(header, &run, conduct).into())
                }
                AssignmentPart::Quiz => {
                    let (mut paper, questions) =
                        (assignment.paper(trainee, attempt_number, conduct.ended_at)?, shared_questions()?);
                    for answer in &mut paper.answers {
                        let order =
                            questions.iter().find(|it| it.id == answer.question).map(|it| answer_order(it, paper.seed));
                        answer.chosen =
                            order.and_then(|order| order.iter().position(|&it| it == Question::RIGHT_ANSWER));
                    }
                    paper.conduct = conduct;
                    (self.report)(ModelProgress::AnsweredQuiz);
                    WorkRecord::Quiz(paper.into())
                }
            };
            record.save(self.store, None)?;
            self.member.deliver();
        }
        Ok(())
    }

    fn work_station(&mut self) -> Result<(), ModelFailure> {
        let (mut station_master, mut last_turn) = (ModelStationMaster::default(), Tick::START);
        // Its own actions that the run will have when all that it has sent have come back, and when it stops waiting for them.
        let mut awaited = (0, Instant::now());
        let result = self.wait_for(|member| {
            let Some(RoomSeat { run, result, .. }) = member.room() else { return Some(None) };
            let taken = run.timed_actions().iter().filter(|action| action.is_trainees()).count();
            if run.sim().now() != last_turn && (taken >= awaited.0 || awaited.1 <= Instant::now()) {
                let actions = station_master.next_actions(&run);
                actions.iter().for_each(|action| member.press(action));
                (last_turn, awaited) =
                    (run.sim().now(), (taken + actions.len(), Instant::now() + Duration::from_secs(2)));
            }
            result.map(Some)
        })?;
        let attempt = result.ok_or_else(|| ModelFailure::Refused(message!("live-room-closed")))?;
        (self.report)(ModelProgress::Played { title: &attempt.header.title });
        Ok(())
    }
}
