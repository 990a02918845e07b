//! The fields of an attempt as its file has them.
//!
//! A grade that is held back is written as hexadecimal digits, so that a trainee who looks at the file does not see the
//! mark. That is a courtesy and not a lock: anyone who knows how can read it.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Attempt, AttemptHeader, Conduct, TimelineLine};
use crate::basics::message::{Message, message};
use crate::basics::units::Tick;
use crate::text::WordedGrade;
use crate::training::StoredAction;

/// An [`Attempt`] as it is written. It has either `grade` or `sealed_grade`.
#[derive(Deserialize, Serialize)]
#[serde(rename = "Attempt")]
pub(super) struct AttemptFile {
    sitting: AttemptHeader,
    ended: Tick,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[serde(deserialize_with = "read_bare", serialize_with = "write_bare")]
    grade: Option<WordedGrade>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    sealed_grade: Option<String>,
    actions: Vec<StoredAction>,
    events: Vec<TimelineLine>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    shown: Option<Vec<usize>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    conduct: Option<Conduct>,
}

/// The grade is written without `Some(…)`, as it always has been.
fn write_bare<S: Serializer>(grade: &Option<WordedGrade>, serializer: S) -> Result<S::Ok, S::Error> {
    match grade {
        Some(grade) => grade.serialize(serializer),
        None => serializer.serialize_none(),
    }
}

fn read_bare<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<WordedGrade>, D::Error> {
    WordedGrade::deserialize(deserializer).map(Some)
}

fn seal(grade: &WordedGrade) -> Option<String> {
    Some(ron::to_string(grade).ok()?.bytes().map(|byte| format!("{byte:02x}")).collect())
}

fn unseal(digits: &str) -> Option<WordedGrade> {
    let byte = |at: usize| u8::from_str_radix(digits.get(at..at + 2)?, 16).ok();
    ron::de::from_bytes(&(0..digits.len()).step_by(2).map(byte).collect::<Option<Vec<u8>>>()?).ok()
}

impl From<Attempt> for AttemptFile {
    fn from(Attempt { header, ended, grade, actions, events, shown, conduct }: Attempt) -> Self {
        let is_held = header.assigned.as_ref().is_some_and(|terms| terms.limits.is_debrief_held);
        let sealed_grade = is_held.then(|| seal(&grade)).flatten();
        let grade = sealed_grade.is_none().then_some(grade);
        Self { sitting: header, ended, grade, sealed_grade, actions, events, shown, conduct }
    }
}

impl TryFrom<AttemptFile> for Attempt {
    type Error = Message;

    fn try_from(file: AttemptFile) -> Result<Self, Message> {
        let AttemptFile { sitting, ended, grade, sealed_grade, actions, events, shown, conduct } = file;
        let grade = grade.or_else(|| unseal(&sealed_grade?)).ok_or_else(|| message!("examination-no-grade"))?;
        Ok(Self { header: sitting, ended, grade, actions, events, shown, conduct })
    }
}
