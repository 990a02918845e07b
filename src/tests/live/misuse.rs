//! A trainee who knows the code, and sends what the program never would.

use super::drills::controllers_words;
use super::*;
use crate::basics::units::{Tick, Ticks};
use crate::classroom::live::{FromHost, FromTrainee, RunUpdate, version};
use crate::network::{Admission, Dialled, Parting, PcSecret, dial};
use crate::tests::results::Taking;
use crate::training::{Author, StoredAction};

/// A link on which the test itself writes each message.
pub(super) struct BareLink(pub Dialled);

impl BareLink {
    fn unseated(lab: &Lab) -> Self {
        let admission = Admission::Code(&lab.place.code, None);
        Self(dial(lab.place.addresses[0], admission, &PcSecret::new().unwrap(), &version()).unwrap())
    }

    pub fn seated(lab: &Lab, name: &str) -> Self {
        let mut bare = Self::unseated(lab);
        bare.0.link.send(&FromTrainee::TakeSeat { trainee: RosterEntry::named(name), program: 1 });
        bare.heard_until(|message| matches!(message, FromHost::Seated { .. }));
        bare
    }

    fn heard_until(&mut self, is_last: impl Fn(&FromHost) -> bool) -> Vec<FromHost> {
        let mut heard = Vec::new();
        while !heard.last().is_some_and(&is_last) {
            heard.push(self.0.inbox.receive().unwrap());
        }
        heard
    }

    /// Whether the host kept the record. The host has then dealt with every earlier message too.
    pub fn hand_in(&mut self, text: String) -> bool {
        self.0.link.send(&FromTrainee::Record { ticket: 1, text });
        let answer = self.heard_until(|message| matches!(message, FromHost::Receipt { .. })).pop();
        matches!(answer, Some(FromHost::Receipt { outcome: Ok(()), .. }))
    }

    pub fn parting(&mut self) -> Parting {
        std::iter::repeat_with(|| self.0.inbox.receive::<FromHost>()).find_map(Result::err).unwrap()
    }
}

fn attempt_by(trainee: &RosterEntry) -> Attempt {
    Taking::late_by(0).by(trainee, &short_assignment())
}

#[test]
fn work_cannot_be_handed_in_under_another_name_or_number() {
    let (lab, list) = (Lab::new(), short_assignment().trainees);
    let mut bare = BareLink::seated(&lab, "Anita Rao");
    let own_name = RosterEntry { name: list[2].name.clone(), ..list[0].clone() };
    let own_number = RosterEntry { name: list[0].name.clone(), ..list[2].clone() };
    for author in [&list[0], &own_name, &own_number, &RosterEntry::named("../../Anita Rao")] {
        assert!(!bare.hand_in(attempt_by(author).text().unwrap()), "{author:?}");
    }
    for text in ["", "(((", &short_assignment().text().unwrap()] {
        assert!(!bare.hand_in(text.to_owned()));
    }
    assert_eq!(lab.records(), []);
    assert!((0..3).all(|_| bare.hand_in(attempt_by(&list[2]).text().unwrap())));
    assert_eq!(lab.records().len(), 1);
}

#[test]
fn an_action_that_only_claims_to_be_the_instructors_is_remarked_on() {
    let lab = Lab::new();
    let pc = Pc::seated(&lab, "Anita Rao");
    let (header, mut run) = pc.begin();
    run.intervene(&controllers_words(&run));
    run.perform_model_answer();
    pc.save(&header, &run, Ending::Finished);
    pc.until_delivered();
    assert!(lab.sheet(&["Remarks"])[0].contains("no witness confirms"), "{:?}", lab.sheet(&["Remarks"]));
}

#[test]
fn the_hosts_own_messages_a_second_name_and_work_without_a_seat_end_the_link() {
    let lab = Lab::new();
    let honest = Pc::seated(&lab, "K. Ramesh");
    let as_instructor = BareLink::seated(&lab, "Anita Rao");
    as_instructor.0.link.send(&FromHost::Pause { is_paused: true });
    let as_two = BareLink::seated(&lab, "00188");
    as_two.0.link.send(&FromTrainee::TakeSeat { trainee: RosterEntry::named("K. Ramesh"), program: 1 });
    let unseated = BareLink::unseated(&lab);
    unseated.0.link.send(&FromTrainee::Record { ticket: 1, text: attempt_by(&honest.trainee()).text().unwrap() });
    for mut bare in [as_instructor, as_two, unseated] {
        assert_eq!(bare.parting(), Parting::Malformed);
    }
    assert!(honest.is_connected() && !lab.host().view().is_paused && lab.records().is_empty());
}

#[test]
fn nothing_of_one_trainees_work_is_sent_to_another() {
    let lab = Lab::new();
    let honest = Pc::seated(&lab, "K. Ramesh");
    let (header, mut run) = honest.begin();
    run.perform_model_answer();
    honest.save(&header, &run, Ending::Finished);
    honest.until_delivered();
    let mut listener = BareLink::seated(&lab, "Anita Rao");
    let heard = listener.heard_until(|message| matches!(message, FromHost::Assignment { .. }));
    assert_eq!(heard[..heard.len() - 1], [FromHost::RoomClosed]);
    lab.host().act(&lab.seat(0), &controllers_words(&run)).unwrap();
    until(|| honest.member.take_interventions(&header, &run).pop());
    lab.host().set_paused(true);
    assert_eq!(listener.heard_until(|_| true), [FromHost::Pause { is_paused: true }]);
}

#[test]
fn a_run_that_cannot_be_replayed_is_only_left_off_the_wall() {
    let lab = Lab::new();
    let (mut bare, attempt) = (BareLink::seated(&lab, "Anita Rao"), attempt_by(&short_assignment().trainees[2]));
    let whole = RunUpdate::Whole {
        header: attempt.header.clone().into(),
        actions: attempt.actions.clone(),
        now: attempt.ended,
    };
    let (kept, now) = (attempt.actions.len(), attempt.ended);
    let one = |at, step: &str| vec![StoredAction { at, author: Author::Trainee, step: step.to_owned() }];
    for spoilt in [
        RunUpdate::More { kept: usize::MAX, actions: vec![], now },
        RunUpdate::More { kept, actions: vec![], now: Tick::NEVER },
        RunUpdate::More { kept, actions: one(Tick::START, "Key(Out)"), now },
        RunUpdate::More { kept, actions: one(now + Ticks(u32::MAX / 2), "Key(Out)"), now },
        RunUpdate::More { kept, actions: one(now, "Press([\"no such button\"])"), now },
        RunUpdate::More { kept, actions: one(now, "Repair(Mains)"), now },
        RunUpdate::More { kept, actions: one(now, &"(".repeat(100_000)), now },
    ] {
        for (update, is_shown) in [(whole.clone(), true), (spoilt, false)] {
            bare.0.link.send(&FromTrainee::Run(update));
            bare.hand_in(String::new());
            assert_eq!(lab.seat(2).run().is_some(), is_shown);
        }
    }
    assert!(bare.hand_in(attempt.text().unwrap()));
}

#[test]
fn a_better_copy_of_an_assigned_attempt_cannot_follow_the_first() {
    let (lab, set) = (Lab::new(), short_assignment());
    let (mut bare, failed) = (BareLink::seated(&lab, "Anita Rao"), Taking::IDLE.by(&set.trainees[2], &set));
    assert!(bare.hand_in(failed.text().unwrap()));
    assert!(!bare.hand_in(attempt_by(&set.trainees[2]).text().unwrap()));
    assert_eq!(lab.sheet(&["Result", "Seen live"]), ["failed|no"]);
}

#[test]
fn where_names_are_typed_a_classmates_roll_number_hands_in_nothing() {
    let lab = Lab::with_list(vec![]);
    lab.host().start_assignment(&short_assignment());
    let honest = Pc::seated(&lab, "Anita Rao");
    honest.begin();
    assert!(!BareLink::seated(&lab, "00189").hand_in(attempt_by(&RosterEntry::named("00189")).text().unwrap()));
    assert!(BareLink::seated(&lab, "00187").hand_in(attempt_by(&RosterEntry::named("00187")).text().unwrap()));
}
