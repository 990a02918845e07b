//! Makes spreadsheets, HTML pages and file names, so that what a user typed is never taken as a formula, a tag or a path.

use std::io;

use html_escape::{encode_double_quoted_attribute, encode_text};

use crate::basics::calendar::ascii_digits;
use crate::text::tr;

// Not for users: CSS.
const STYLE: &str = "body{font-family:sans-serif;margin:2em}table{border-collapse:collapse;width:100%;margin-bottom:2em}\
th,td{border:1px solid #777;padding:.3em .5em;text-align:left;overflow-wrap:anywhere}td{color:#123a8c}.red td{color:#c01818}\
.struck td{text-decoration:line-through}tr{break-inside:avoid}h2{break-after:avoid}\
td,th,h1,h2{unicode-bidi:plaintext}@page{size:A4 landscape}";

// Not for users: an HTML tag.
const GENERATOR: &str = "<meta name=\"generator\" content=\"panel-trainer\">";

const LONGEST_FILE_NAME: usize = 50;

/// The bytes of a CSV file that Excel opens correctly.
pub fn sheet(rows: impl IntoIterator<Item = Vec<String>>) -> io::Result<Vec<u8>> {
    // Excel reads UTF-8 only after a byte-order mark.
    let mut writer =
        csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer("\u{feff}".as_bytes().to_vec());
    for row in rows {
        writer.write_record(row.into_iter().map(never_a_formula))?;
    }
    writer.into_inner().map_err(|error| error.into_error())
}

/// The same, for a table in which any cell may be a name that a user chose.
pub fn sheet_of_names(rows: impl IntoIterator<Item = Vec<String>>) -> io::Result<Vec<u8>> {
    sheet(rows.into_iter().map(|row| row.iter().map(|text| kept_as_text(text)).collect()))
}

fn never_a_formula(text: String) -> String {
    // Excel also obeys the wide forms of these signs, which some keyboards give.
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}") } else { text }
}

/// A user's text for a CSV file. It gets an apostrophe before it if a spreadsheet would otherwise change it, as 00187
/// to 187, or 11/12 to a date. A plain whole number is shown as it was typed, so it is left alone.
pub fn kept_as_text(text: &str) -> String {
    // Not for users: the words that a spreadsheet reads as values.
    const MONTHS: &str = "january february march april may june july august september october november december";
    const TRUTHS: [&str; 2] = ["true", "false"];
    const PARTS_OF_NUMBERS: [&str; 3] = ["e", "am", "pm"];

    /// A spreadsheet shows a longer number with an exponent.
    const MOST_DIGITS: usize = 11;
    let lower = ascii_digits(text.trim()).to_lowercase();
    let is_digits = |part: &str| part.chars().all(|letter| letter.is_ascii_digit());
    let words: Vec<&str> = lower.split(|it: char| !it.is_alphabetic()).filter(|word| !word.is_empty()).collect();
    let is_month = |word: &&str| word.len() >= 3 && MONTHS.split(' ').any(|month| month.starts_with(word));
    let is_changed = if is_digits(&lower) {
        lower.len() > MOST_DIGITS || lower.len() > 1 && lower.starts_with('0')
    } else {
        let has_digit = lower.contains(|letter: char| letter.is_ascii_digit());
        let is_list = lower.contains(' ') && words.is_empty() && !lower.contains(['/', ':']);
        let is_value = words.len() <= 1 && words.iter().all(|word| is_month(word) || PARTS_OF_NUMBERS.contains(word));
        TRUTHS.contains(&lower.as_str()) || has_digit && is_value && !is_list && !lower.ends_with('e')
    };
    if is_changed { format!("'{text}") } else { text.to_owned() }
}

/// HTML in which each text is escaped, and stands inside its own `tag` element.
pub fn cells(tag: &str, texts: &[impl AsRef<str>]) -> String {
    texts.iter().fold(String::new(), |html, text| html + &format!("<{tag}>{}</{tag}>", encode_text(text)))
}

/// A whole HTML page to print, under its title. The title is escaped here, but the body must already be HTML.
pub fn page(title: &str, body_html: &str) -> String {
    let (heading, notice) = (cells("h1", &[title]), cells("p", &[tr!("printout-not-railway-records")]));
    document(title, STYLE, &format!("{heading}{notice}\n{body_html}"))
}

/// A whole HTML page with a style of its own. The title is escaped here, but the body must already be HTML.
pub fn document(title: &str, style: &str, body_html: &str) -> String {
    let language = tr!("printout-language-code");
    let (language, title) = (encode_double_quoted_attribute(&language), encode_text(title));
    // Not for users: HTML tags.
    format!(
        "<!doctype html>\n<html lang=\"{language}\"><meta charset=\"utf-8\">{GENERATOR}<title>{title}</title>\
         <style>{style}</style>\n{body_html}</html>\n"
    )
}

/// Whether a text is the beginning of a page that this program wrote. The first release's pages have only the style.
pub fn is_own_page(beginning: &str) -> bool {
    // Not for users: HTML tags and CSS.
    beginning.contains(GENERATOR) || beginning.contains("</title><style>body{font-family:sans-serif;margin:2em}table{")
}

/// Turns any text into a file name that both Windows and Linux accept, and that cannot lead out of its folder.
pub fn file_name(text: &str) -> String {
    let is_safe = |letter: char| !letter.is_control() && (!letter.is_ascii_punctuation() || "-_()".contains(letter));
    let name: String =
        text.chars().map(|letter| if is_safe(letter) { letter } else { '_' }).take(LONGEST_FILE_NAME).collect();
    let name = name.trim();
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit()).to_ascii_uppercase();
    let is_reserved = ["", "CON", "PRN", "AUX", "NUL", "COM", "LPT"].contains(&stem.as_str()) || name.starts_with('-');
    if is_reserved { format!("_{name}") } else { name.to_owned() }
}
