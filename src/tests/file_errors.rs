//! Errors in files that are written by hand: each names its file and its place, in words that need no Rust.

use std::collections::BTreeSet;
use std::path::Path;

use super::lpi;
use crate::basics::source::{FileError, Source};
use crate::classroom::{Assignment, Corrections, Roster};
use crate::railway::script::WrittenStep;
use crate::railway::station::{PanelType, Station};
use crate::storage::{AnswerPaper, Attempt, Settings};
use crate::training::{Demonstration, Drill, load_script};

fn error_in_steps(steps: &str) -> String {
    Source::new("a.ron", steps).parse::<Vec<WrittenStep>>().unwrap_err().message().to_string()
}

#[test]
fn each_kind_of_slip_in_a_step_is_named_with_its_place_and_its_choices() {
    let cases = [
        (
            "[Expect(Accident(Derailment))]",
            "a.ron:1:18: there is no kind of accident called \"Derailment\"; choose from TwoRoutes (a derailment",
        ),
        (
            "[Aproach(\"T\", Goods, \"S1\")]",
            "a.ron:1:2: there is no step called \"Aproach\"; did you mean Approach? The choices are Press, Hold,",
        ),
        ("[Turn(\"11\", reverse)]", "did you mean Reverse? The choices are Normal, Reverse"),
        (
            "[Turn(\"11\", \"Reverse\")]",
            "1:13: \"Turn\" needs one of its usual words (with no quotes) here, but it has `\"Reverse\"`; did you mean Reverse?",
        ),
        ("[Turn(\"11\", 1)]", "but it has `1`; choose from Normal, Reverse"),
        ("[Halt(T)]", "1:7: \"Halt\" needs text in straight double quotes (\") here, but it has `T`"),
        ("[Halt]", "1:2: \"Halt\" needs its details after it"),
        ("[Halt(\"T\", \"U\")]", "1:12: \"Halt\" on line 1 has too many values"),
        ("[Approach(\"T\", Goods)]", "1:2: \"Approach\" needs 3 values in its brackets, but it has 2"),
        ("[Expect(Safe(1))]", "\"Safe\" stands alone"),
        ("[Wait(1)\n Wait(2)]", "2:2: a comma or a closing ] is missing before `Wait`"),
        ("[Wait(1]", "must be closed with ) before `]`"),
        ("[\nWait(1),", "the [ on line 1 has no ] to close it"),
        ("[Wait(1)])", "1:10: the last bracket has already been closed"),
        ("[Wait(ten)]", "\"Wait\" needs a number here, but it has `ten`"),
        ("[Wait(10s)]", "needs a plain number (with no unit"),
        ("[Sign(CallingOn, -1)]", "1:18: "),
        ("[StartGenerator(300)]", "1:17: this number is too large or too small for its place"),
        ("[Press(\"S1\")]", "\"Press\" needs a list in square brackets [ ] here"),
        ("[Book(\"T\", (lin: \"DM\"))]", "1:13: there is no field called \"lin\" here; did you mean line?"),
        ("[Book(\"T\", (line: \"DM\", line: \"DL\"))]", "1:25: the field \"line\" is given twice"),
        ("[Book(\"T\", (line = \"DM\"))]", "needs a colon (:), but it has `=`"),
        ("[Halt(\"T), Halt(\"U\")]", "check the quotes (\") of the text that begins on line 1"),
        ("[Halt(\"T)]", "1:7: this text has no closing quote"),
        ("[Say(Controller, 5)]", "but it has `5`"),
        ("[# wait\nWait(1)]", "begin a comment with //"),
        ("[Book(\"T\", (line: , stop: Stops))]", "the field \"line\" has no value"),
        ("[Halt(\u{1b})]", "but it has `U+001B`"),
        ("[/* wait", "has no */ to end it"),
    ];
    let wrong = cases.map(|(steps, wanted)| (error_in_steps(steps), wanted));
    let wrong: Vec<_> = wrong.iter().filter(|(error, wanted)| !error.contains(wanted)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_misspelt_field_that_a_drill_needs_is_pointed_out() {
    let text = include_str!("../../assets/drills/points.ron").replacen("title:", "titel:", 1);
    let line = text.lines().position(|line| line.contains("titel")).unwrap() + 1;
    let error = Drill::on(Source::new("a.ron", text), lpi()).err().unwrap();
    assert_eq!(error.place.unwrap().line, line);
    assert!(error.cause.to_string().contains("if \"titel\" is meant for it, write title"), "{}", error.cause);
}

#[test]
fn an_error_in_a_drill_gives_the_column_of_the_file_and_not_of_its_filled_in_text() {
    let goal = r#"Standing("$train", "$berth"), Not(RouteLocked("C1"))"#;
    for wrong in ["Accident(Wrong), Gone(\"$train\")", "Off(\"Wrong\")"] {
        let text =
            include_str!("../../tests/stored/drill-1.ron").replacen(goal, &format!(r#"Gone("$train"), {wrong}"#), 1);
        let drill = Drill::on(Source::new("a.ron", &text), lpi());
        let place = drill.and_then(|drill| drill.exercise(PanelType::Domino, 0, None)).err().unwrap().place.unwrap();
        let from_place = &text.lines().nth(place.line - 1).unwrap()[place.column - 1..];
        assert!(from_place.starts_with("Wrong"), "{from_place}");
    }
}

/// What people type by mistake, and what sets off each of the parser's rarer errors.
const SLIPS: [&str; 44] = [
    "",
    "",
    "",
    "Wrong",
    "wrong",
    "\"Wrong\"",
    "“a”",
    "'a'",
    "''",
    "7",
    "-7",
    "0",
    "300",
    "70000",
    "1.5",
    "1,5",
    "1e999",
    "99999999999999999999999999999999999999999",
    "5s",
    "0x1g",
    "0b2",
    "_1",
    "1_.0_",
    "true",
    "None",
    "Some(1)",
    "()",
    "(1)",
    "(a: 1)",
    "[]",
    "[1]",
    "{}",
    "{1: 2}",
    "(",
    ")",
    "]",
    "\"",
    "\"\\q\"",
    "b\"a\"",
    "r#",
    "a-b",
    "/*",
    "#![enable(a)]",
    "1..2",
];

/// The text with one word, number, quoted text or mark replaced by a slip, or with a slip put before it.
fn with_slip(text: &str, random: &mut oorandom::Rand32) -> String {
    let mut below = |count: usize| random.rand_u32() as usize % count;
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let mut pieces = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '/' if rest.starts_with("//") => rest.find('\n'),
            '"' => rest[1..].find('"').map(|end| end + 2),
            _ if is_in_word(first) => rest.find(|letter| !is_in_word(letter)),
            _ => Some(first.len_utf8()),
        };
        let (start, length) = (text.len() - rest.len(), length.unwrap_or(rest.len()));
        pieces.push(start..start + length);
        rest = rest[length..].trim_start();
    }
    let piece = pieces[below(pieces.len())].clone();
    let end = if below(5) == 0 { piece.start } else { piece.end };
    format!("{}{}{}", &text[..piece.start], SLIPS[below(SLIPS.len())], &text[end..])
}

/// The words of an error that only a programmer would know. A word of the file itself, or a choice, is not one.
fn programmers_words<'a>(error: &'a str, file: &str) -> Vec<&'a str> {
    const KNOWN: &str = "enum struct variant variants tuple newtype unit-like sequence map option optional string str \
        integer unsigned signed float floating boolean bool char byte bytes identifier elements element serde ron raw \
        rust usize isize u8 u16 u32 u64 i8 i16 i32 i64 f32 f64 vec nonzero unexpected expected deserialize eof utf";
    let before_choices = ["choose from", "The choices are", "did you mean", "a file that begins with"]
        .iter()
        .fold(error, |error, choices| error.split(choices).next().unwrap_or(error));
    let is_own = |word: &str| file.split(|letter: char| !letter.is_alphanumeric()).any(|own| own == word);
    let is_type_name = |word: &str| {
        word.starts_with(char::is_uppercase)
            && word.chars().skip(2).any(char::is_uppercase)
            && word.contains(char::is_lowercase)
    };
    let words = before_choices.split(|letter: char| !letter.is_alphanumeric());
    let suspects =
        words.filter(|word| KNOWN.split(' ').any(|known| known.eq_ignore_ascii_case(word)) || is_type_name(word));
    // What the error quotes from the file may have been cut short.
    suspects
        .filter(|word| !is_own(word) && !before_choices.contains(&format!("{word}…")))
        .chain(error.matches("::"))
        .collect()
}

#[test]
fn the_words_that_the_parser_uses_are_recognised() {
    let error = "Unexpected variant named `Derailment` in enum `AccidentKind`, or a u32";
    assert_eq!(programmers_words(error, "Derailment"), ["Unexpected", "variant", "enum", "AccidentKind", "u32"]);
}

#[test]
fn no_slip_in_any_kind_of_file_is_explained_in_the_words_of_rust() {
    type Reader = fn(&Source) -> Option<FileError>;
    let drill: Reader =
        |source| Drill::on(source.clone(), lpi()).and_then(|it| it.exercise(PanelType::Domino, 0, None)).err();
    let station: Reader = |source| Station::load(source).err();
    let assignment: Reader = |source| Assignment::examine(source).into_iter().next();
    let files: [(&str, Reader); 13] = [
        (include_str!("../../panels/crossing.ron"), station),
        (include_str!("../../tests/stored/built-station-1.ron"), station),
        (include_str!("../../tests/stored/script-1.ron"), |source| {
            load_script(source, Path::new("")).err().map(Into::into)
        }),
        (include_str!("../../assets/drills/flashing-point.ron"), drill),
        (include_str!("../../tests/stored/recorded-drill-1.ron"), drill),
        (include_str!("../../tests/stored/demonstration-1.ron"), |source| {
            Demonstration::load(source, Path::new("")).err()
        }),
        (include_str!("../../tests/stored/assignment-1.ron"), assignment),
        (include_str!("../../tests/stored/examination-1.ron"), assignment),
        (include_str!("../../tests/stored/roster-1.ron"), |source| source.parse::<Roster>().err()),
        (include_str!("../../tests/stored/corrections-1.ron"), |source| source.parse::<Corrections>().err()),
        (include_str!("../../tests/stored/settings-1.ron"), |source| source.parse::<Settings>().err()),
        (include_str!("../../tests/stored/answer-paper-1.ron"), |source| source.parse::<AnswerPaper>().err()),
        (include_str!("../../tests/stored/attempt-1.ron"), |source| source.parse::<Attempt>().err()),
    ];
    let (mut wrong, mut kinds) = (BTreeSet::new(), BTreeSet::new());
    for (seed, (text, read)) in (0..).zip(files) {
        let (mut random, mut refused) = (oorandom::Rand32::new(seed), 0);
        for _ in 0..300 {
            let spoilt = with_slip(text, &mut random);
            let Some(error) = read(&Source::new("spoilt", &spoilt)) else { continue };
            let (words, id) = (error.cause.to_string(), &error.cause.problem.id);
            let is_placed =
                error.file.starts_with("spoilt") && error.place.is_some() || !id.starts_with("file-syntax-");
            if !is_placed || !programmers_words(&words, &spoilt).is_empty() || id == "file-syntax-not-understood" {
                wrong.insert(format!("file {seed}: {}", error.message()));
            }
            kinds.insert(id.to_string());
            refused += 1;
        }
        assert!(refused > 150, "only {refused} slips in file {seed} were refused");
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert!(kinds.iter().filter(|id| id.starts_with("file-syntax-")).count() >= 18, "{kinds:?}");
}
