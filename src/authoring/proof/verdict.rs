//! How a proof ends, and the words for each ending.

use std::time::Duration;

use super::property::{Reliance, SafetyProperty};
use crate::basics::message::{Message, message};
use crate::railway::station::{Circuits, Spot};

/// The result of trying to prove a station.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProofVerdict {
    Proved(Proof),
    Refuted(Refutation),
    /// The search did not finish, so nothing is claimed either way.
    Stopped(ProofStop),
}

/// The figures and the conditions of a completed proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    pub states: usize,
    pub parts: usize,
    pub routes: usize,
    pub circuits: Circuits,
    /// What the search found that only the SM can make safe.
    pub reliances: Vec<Reliance>,
}

/// A counter-example: a property that is broken, and how to see it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refutation {
    pub property: SafetyProperty,
    pub danger: Message,
    /// The text of a script file. It has been played, and its last step is a check that fails because of the fault.
    pub script: String,
}

/// Why a proof has stopped with no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProofStop {
    States(usize),
    Time(Duration),
    Memory {
        megabytes: usize,
    },
    Cancelled,
    /// The search found this danger, but no script made it happen with the station's real times.
    NotReplayed(Message),
    /// Two lines cross here, and the file does not say whether trains on them can meet.
    UndecidedCrossing(Spot),
    /// The search found no danger, but the file drops a lock that the layout is held to need.
    FileProblems,
}

impl ProofVerdict {
    /// The verdict in one sentence.
    pub fn headline(&self) -> Message {
        match self {
            Self::Proved(_) => message!("proof-proved"),
            Self::Refuted(refutation) => message!("proof-refuted", danger = refutation.danger),
            Self::Stopped(ProofStop::States(states)) => message!("proof-stopped-at-states", states = grouped(*states)),
            Self::Stopped(ProofStop::Time(time)) => message!("proof-stopped-at-time", seconds = time.as_secs()),
            Self::Stopped(ProofStop::Memory { megabytes }) => message!("proof-stopped-at-memory", megabytes),
            Self::Stopped(ProofStop::FileProblems) => message!("proof-file-problems"),
            Self::Stopped(ProofStop::Cancelled) => message!("proof-cancelled"),
            Self::Stopped(ProofStop::NotReplayed(danger)) => message!("proof-not-replayed", danger),
            Self::Stopped(ProofStop::UndecidedCrossing(at)) => message!("proof-undecided-crossing", at),
        }
    }

    /// The paragraphs that go with the headline. A proof holds only with its assumptions, so all are to be shown.
    pub fn details(&self) -> Vec<Message> {
        match self {
            Self::Proved(proof) => proof.details(),
            Self::Refuted(refutation) => vec![
                message!("proof-broken-property", property = refutation.property.statement()),
                message!("proof-how-to-read-script"),
            ],
            Self::Stopped(_) => vec![message!("proof-nothing-claimed")],
        }
    }
}

impl Proof {
    fn details(&self) -> Vec<Message> {
        let Self { parts, routes, .. } = *self;
        let numbered = |(index, text): (usize, Message)| message!("proof-numbered", number = index + 1, text);
        let mut details = vec![
            message!("proof-figures", states = grouped(self.states), parts, routes),
            match self.circuits {
                Circuits::Old => message!("proof-holds-on-old-circuits"),
                Circuits::New => message!("proof-holds-on-new-circuits"),
            },
        ];
        details.extend(SafetyProperty::ALL.map(SafetyProperty::statement).into_iter().enumerate().map(numbered));
        details.extend([message!("proof-assumptions"), message!("proof-split")]);
        if !self.reliances.is_empty() {
            details.push(message!("proof-reliances"));
            details.extend(self.reliances.iter().map(|duty| duty.sentence()).enumerate().map(numbered));
        }
        details.push(message!("proof-not-covered"));
        details
    }
}

/// A large number, with a comma between each three digits.
fn grouped(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}
