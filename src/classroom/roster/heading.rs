//! What the heading of a column says is in it.

use super::vocabulary::{self as known, WordSet, words};

/// How surely a heading means the trainee's name. The surest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NameRank {
    /// "Name of the trainee".
    OfTrainee,
    /// "Name", or "Name of the employee".
    Plain,
    /// "Name of station master", or "Name and designation".
    Qualified,
    /// "Trainee", without the word "name".
    Implied,
    /// The name of something that is not known here.
    Doubtful,
}

/// A part of a name that has a column of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NamePart {
    First,
    Middle,
    Surname,
    Initials,
}

/// A kind of number by which a trainee is known. Where a roster has several, the first is preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NumberKind {
    Roll,
    ProvidentFund,
    Other,
}

/// What a column holds, going by its heading.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ColumnRole {
    Name(NameRank),
    Part(NamePart),
    /// Shri or Smt.
    Honorific,
    Number(NumberKind),
    Serial,
    /// Something that is not the trainee's name, such as a father's name or a station.
    Other,
    #[default]
    Unknown,
}

impl ColumnRole {
    pub fn is_name(self) -> bool {
        matches!(self, Self::Name(_) | Self::Part(_))
    }
}

/// A cell, read as if it were a heading.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ColumnHeading {
    pub text: String,
    pub role: ColumnRole,
    /// Whether its words are all words of headings. "Railway" is certain, and "Northern Railway" is not.
    pub is_certain: bool,
    /// Whether it has the word "name", in any language.
    pub says_name: bool,
    /// Whether its cells hold something else after the name, as under "Name and father's name".
    pub has_more_than_name: bool,
}

const PARTS: [(&WordSet, NamePart); 4] = [
    (&known::FIRST_NAME, NamePart::First),
    (&known::MIDDLE_NAME, NamePart::Middle),
    (&known::SURNAME, NamePart::Surname),
    (&known::INITIALS, NamePart::Initials),
];

impl ColumnHeading {
    pub fn of(text: &str) -> Self {
        let pieces = pieces(text);
        let roles: Vec<ColumnRole> = pieces.iter().map(|piece| role_of(piece)).collect();
        let is_name = |role: &ColumnRole| matches!(role, ColumnRole::Name(_));
        let leading = roles.iter().position(|&role| role != ColumnRole::Unknown);
        let mut role = leading.map_or(ColumnRole::Unknown, |at| roles[at]);
        let later = &roles[leading.map_or(0, |at| at + 1)..];
        let has_more_than_name =
            is_name(&role) && later.iter().any(|role| matches!(role, ColumnRole::Other | ColumnRole::Number(_)));
        match (role, later) {
            // "Name (First)", but not "Name with initials" or "Name (surname first)".
            (ColumnRole::Name(_), &[ColumnRole::Part(part)])
                if part != NamePart::Initials
                    && text.contains('(')
                    && pieces.last().is_some_and(|it| it.len() == 1) =>
            {
                role = ColumnRole::Part(part);
            }
            (ColumnRole::Name(rank @ (NameRank::OfTrainee | NameRank::Plain)), _) if has_more_than_name => {
                role = ColumnRole::Name(if rank == NameRank::Plain { NameRank::Qualified } else { rank });
            }
            (
                ColumnRole::Name(NameRank::Implied)
                | ColumnRole::Honorific
                | ColumnRole::Serial
                | ColumnRole::Number(_),
                _,
            )
            | (ColumnRole::Part(NamePart::Initials), _) => role = later.iter().copied().find(is_name).unwrap_or(role),
            _ => {}
        }
        if matches!(text.trim(), "#" | "№") {
            role = ColumnRole::Serial;
        }
        // What follows a colon is a value, so the cell is a label and no heading.
        if text.split_once(':').is_some_and(|(_, value)| value.contains(char::is_alphanumeric)) {
            role = ColumnRole::Unknown;
        }
        let says_name = pieces.iter().any(|piece| known::NAME.has_any(piece));
        let is_certain = match role {
            ColumnRole::Unknown | ColumnRole::Honorific | ColumnRole::Name(NameRank::Doubtful) => false,
            _ => says_name || pieces.iter().flatten().all(|word| is_heading_word(word)),
        };
        Self { text: crate::basics::source::one_line(text), role, is_certain, says_name, has_more_than_name }
    }
}

fn is_person(word: &str) -> bool {
    [&known::TRAINEES, &known::EMPLOYEES, &known::TRAINEE_POSTS].iter().any(|set| set.has(word))
}

pub fn is_heading_word(word: &str) -> bool {
    let sets = [
        &known::NAME,
        &known::OTHER_PEOPLE,
        &known::THINGS,
        &known::FILLERS,
        &known::PREPOSITIONS,
        &known::SERIAL,
        &known::NUMBER,
        &known::ROLL,
        &known::PROVIDENT_FUND,
        &known::REGISTRATION,
    ];
    is_person(word) || sets.iter().chain(PARTS.iter().map(|(set, _)| set)).any(|set| set.has(word))
}

/// The words of each thing that a heading names: "नाम / Name & Designation" has three.
fn pieces(text: &str) -> Vec<Vec<String>> {
    // Not for users: short forms that offices write, and the words that they stand for.
    const SHORT_FORMS: [(&str, &str); 11] = [
        ("’", "'"),
        ("'s", " "),
        ("(s)", " "),
        ("s/shri", "shri"),
        ("s/sri", "shri"),
        ("s/no", "sl no"),
        ("f/name", "father name"),
        ("f/h", "father"),
        ("s/o", "father"),
        ("d/o", "father"),
        ("w/o", "husband"),
    ];

    let text = SHORT_FORMS.iter().fold(text.to_lowercase(), |text, (short, long)| text.replace(short, long));
    let mut pieces = Vec::new();
    for piece in text.split(['/', '&', '(', ')', ',', '|', '+', '[', ']']) {
        let words = spelt_out(words(piece));
        pieces.extend(words.split(|word| known::CONJUNCTIONS.has(word)).filter(|it| !it.is_empty()).map(<[_]>::to_vec));
    }
    pieces
}

/// Joins the letters of "P.F.", and parts the words of "EmpName" and "RollNo".
fn spelt_out(words: Vec<String>) -> Vec<String> {
    let is_letter = |word: &String| word.len() == 1 && word.starts_with(char::is_alphabetic);
    let joined = words.chunk_by(|one, next| is_letter(one) && is_letter(next)).map(<[String]>::concat);
    let part = |word: String| {
        let parts = ["name", "number", "no", "id", "code"].into_iter().find_map(|end| {
            let start = word.strip_suffix(end).filter(|start| start.len() > 1 && is_heading_word(start))?;
            Some(vec![start.to_owned(), end.to_owned()])
        });
        parts.filter(|_| !is_heading_word(&word)).unwrap_or_else(|| vec![word])
    };
    joined.flat_map(part).collect()
}

fn role_of(words: &[String]) -> ColumnRole {
    let name_at = words.iter().position(|word| known::NAME.has(word));
    let are_known = words.iter().all(|word| is_heading_word(word));
    let part = PARTS.iter().find(|(set, _)| set.has_any(words)).map(|&(_, part)| part);
    let is_about_thing = known::THINGS.has_any(words);
    let has_person = words.iter().any(|word| is_person(word));
    let last = words.iter().rev().find(|word| !known::FILLERS.has(word)).map_or("", String::as_str);
    let follows_name = |word: &String| known::OTHER_PEOPLE.has(word) || word.starts_with("desig");
    if name_at == Some(0) && words.get(1).is_some_and(follows_name) {
        // "Name S/o" and "Name Designation" may be two headings with nothing between them.
        ColumnRole::Name(NameRank::Doubtful)
    } else if known::OTHER_PEOPLE.has_any(words) {
        ColumnRole::Other
    } else if let Some(part) = part.filter(|_| !is_about_thing && (name_at.is_some() || are_known)) {
        ColumnRole::Part(part)
    } else if let Some(at) = name_at {
        role_of_name(&words[..at], &words[at + 1..])
    } else if known::ROLL.has_any(words) && are_known {
        ColumnRole::Number(NumberKind::Roll)
    } else if known::PROVIDENT_FUND.has_any(words) && are_known {
        ColumnRole::Number(NumberKind::ProvidentFund)
    } else if known::REGISTRATION.has_any(words) && !is_about_thing && are_known && last != "personal"
        || known::NUMBER.has(last) && (has_person && !is_about_thing || words == ["id"] || words == ["id", "no"])
    {
        ColumnRole::Number(NumberKind::Other)
    } else if words.iter().all(|word| known::SERIAL.has(word) || known::NUMBER.has(word)) && words != ["code"] {
        ColumnRole::Serial
    } else if is_person(last) && are_known && !known::NUMBER.has_any(words) && !known::TOTALS.has_any(words) {
        ColumnRole::Name(NameRank::Implied)
    } else if known::HONORIFICS.has_all(words) || known::HONORIFIC_HEADINGS.has_all(words) {
        ColumnRole::Honorific
    } else if is_about_thing {
        ColumnRole::Other
    } else {
        ColumnRole::Unknown
    }
}

/// Whose name a heading means, from the words before and after "name". The last word that says whose it is decides:
/// "Name of railway employee" is a person's, and "Employee's railway name" is not.
fn role_of_name(before: &[String], after: &[String]) -> ColumnRole {
    let subject = |words: &[String]| -> Vec<String> {
        let words = words.iter().skip_while(|word| *word == "of").take_while(|word| !known::PREPOSITIONS.has(word));
        let is_filler = |word: &str| known::FILLERS.has(word) || known::NAME.has(word) || known::HONORIFICS.has(word);
        words.filter(|word| !is_filler(word) && !word.starts_with(char::is_numeric)).cloned().collect()
    };
    let (before, has_of) = (subject(before), after.first().is_some_and(|word| word == "of"));
    let after = subject(after);
    let subject = if has_of && !after.is_empty() || before.is_empty() { after } else { before };
    let Some(last) = subject.last() else { return ColumnRole::Name(NameRank::Plain) };
    let person_at = subject.iter().position(|word| is_person(word));
    // In "Names of trainees, pro ASM course" the last word is too far from the person to be something of theirs.
    let is_of_thing =
        person_at.map_or(known::THINGS.has_any(&subject), |at| known::THINGS.has(last) && subject.len() <= at + 2);
    if is_of_thing {
        ColumnRole::Other
    } else if known::TRAINEES.has_any(&subject) {
        ColumnRole::Name(NameRank::OfTrainee)
    } else if known::EMPLOYEES.has_any(&subject) {
        ColumnRole::Name(NameRank::Plain)
    } else if person_at.is_some() || known::NUMBER.has(last) || known::SERIAL.has(last) {
        ColumnRole::Name(NameRank::Qualified)
    } else {
        ColumnRole::Name(NameRank::Doubtful)
    }
}
