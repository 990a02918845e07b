//! The scripts that the docs say a name may be written in, against the fonts that are built in.

use std::ops::RangeInclusive;

use eframe::egui::{FontId, Key};

use super::{SMALL_SCREEN, Window};
use crate::gui::Opening;
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::theme;

/// Each script as the docs name it, with its place in Unicode and a name that is written in it.
const SCRIPTS: [(&str, RangeInclusive<char>, &str); 12] = [
    ("Latin", 'A'..='\u{17f}', "Śrīnivāsa Kṛṣṇa D’Souza"),
    ("Bengali", '\u{980}'..='\u{9ff}', "শ্রীকৃষ্ণ বৰুৱা"),
    ("Devanagari", '\u{900}'..='\u{97f}', "श्रीकृष्ण क़ुरैशी"),
    ("Gujarati", '\u{a80}'..='\u{aff}', "શ્રીકૃષ્ણ પટેલ"),
    ("Gurmukhi", '\u{a00}'..='\u{a7f}', "ਹਰਪ੍ਰੀਤ ਸਿੰਘ"),
    ("Kannada", '\u{c80}'..='\u{cff}', "ಶ್ರೀಕೃಷ್ಣ ಗೌಡ"),
    ("Malayalam", '\u{d00}'..='\u{d7f}', "കൃഷ്ണൻ നായര്\u{200d}"),
    ("Meetei Mayek", '\u{abc0}'..='\u{abff}', "ꯇꯣꯝꯕ ꯁꯤꯡꯍ"),
    ("Odia", '\u{b00}'..='\u{b7f}', "ଶ୍ରୀକୃଷ୍ଣ ମହାନ୍ତି"),
    ("Ol Chiki", '\u{1c50}'..='\u{1c7f}', "ᱨᱟᱜᱷᱩᱱᱟᱛᱷ ᱢᱩᱨᱢᱩ"),
    ("Tamil", '\u{b80}'..='\u{bff}', "ஸ்ரீநிவாசன் கிருஷ்ணன்"),
    ("Telugu", '\u{c00}'..='\u{c7f}', "శ్రీకృష్ణ రెడ్డి"),
];

/// Letters of old manuscripts, which Unicode added after these fonts were made.
const ARCHAIC: [char; 5] = ['\u{c5c}', '\u{c5d}', '\u{cdc}', '\u{cdd}', '\u{cf3}'];

fn listed_in_docs() -> Vec<String> {
    let docs = crate::basics::source::one_line(include_str!("../../../docs/course.md"));
    let (_, onwards) = docs.split_once("A name may be written in any of these scripts: ").unwrap();
    onwards.split_once('.').unwrap().0.replace(" and ", ", ").split(", ").map(str::to_owned).collect()
}

#[test]
fn every_script_that_the_docs_list_has_all_its_letters_and_digits_in_every_font() {
    assert_eq!(listed_in_docs(), SCRIPTS.map(|(script, ..)| script));
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::with_home(Opening::Home, SMALL_SCREEN, Some(home.path()));
    window.0.state_mut().navigate(Navigation::Push(Destination::Course));
    for (script, block, name) in SCRIPTS {
        // The harness panics on a letter that no font has, which covers the marks that join letters too.
        window.settle().type_in("A new trainee's name", name).key(Key::Enter).expect(&format!("Trainee: {name}"));
        for font in [FontId::proportional(14.0), FontId::monospace(14.0), theme::bold(14.0)] {
            let letters = block.clone().filter(|letter| letter.is_alphanumeric() && !ARCHAIC.contains(letter));
            let missing: Vec<char> =
                window.0.ctx.fonts_mut(|fonts| letters.filter(|&letter| !fonts.has_glyph(&font, letter)).collect());
            assert!(missing.is_empty(), "{script} in {font:?} lacks {missing:?}");
        }
    }
}
