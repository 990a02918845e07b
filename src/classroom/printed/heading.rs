//! The heading that the mark sheet and every trainee's report share.

use crate::basics::calendar::RealTime;
use crate::classroom::{Assignment, CountedAttempt, Examination, Results};
use crate::storage::cells;
use crate::text::{Named, tr};

/// A line on which a pen can write what the assignment does not say.
const BLANK: &str = "________________________________________";

/// The institute, the course and the assignment, with the terms on which the work was done.
pub(super) struct SheetHeading {
    pub institute: String,
    pub course: String,
    pub assignment: String,
    /// The mode, the pass mark, the settings of the examination and the dates, as sentences.
    pub terms: String,
}

impl Assignment {
    /// Says which attempt gives the mark.
    pub fn counting_rule(&self) -> String {
        match self.examination.counts {
            CountedAttempt::Best => tr!("results-best-counts"),
            CountedAttempt::First => tr!("results-first-counts"),
            CountedAttempt::Last => tr!("results-last-counts"),
        }
    }

    fn term_sentences(&self) -> Vec<String> {
        let Examination { attempts, minutes, opens, closes, .. } = self.examination;
        let terms = [
            Some(tr!("mark_sheet-terms", mode = self.mode.name(), pass_mark = self.pass_mark)),
            attempts.map(|allowed| tr!("mark_sheet-attempts-allowed", count = allowed.count())),
            attempts.is_none_or(|allowed| allowed.count() > 1).then(|| self.counting_rule()),
            minutes.map(|limit| tr!("mark_sheet-time-limit", minutes = limit.minutes())),
            opens.map(|opens| tr!("mark_sheet-opens", opens)),
            closes.map(|closes| tr!("mark_sheet-closes", closes)),
        ];
        terms.into_iter().flatten().collect()
    }
}

/// Says on which days the attempts were made, if there are any.
fn dates(results: &Results, assignment: Option<&str>) -> Option<String> {
    let cells = results.rows.iter().flat_map(|row| results.cells_of(row, assignment));
    let began = cells.flat_map(|placed| &placed.cell.attempts).map(|attempt| &attempt.facts.began);
    let (first, last) = began.fold(None, |span: Option<(&String, &String)>, began| {
        Some(span.map_or((began, began), |(first, last)| (first.min(began), last.max(began))))
    })?;
    let date = |time: &String| RealTime::try_from(time.clone()).ok().map(RealTime::date);
    let (first, last) = (date(first)?, date(last)?);
    Some(if first == last { tr!("mark_sheet-taken-on", first) } else { tr!("mark_sheet-taken-between", first, last) })
}

impl SheetHeading {
    /// The heading of an assignment, or with `None` of the practice.
    pub fn new(results: &Results, set: Option<&Assignment>) -> Self {
        // Practice has no institute or course, so it takes those of the work that is shown beside it.
        let named = set.or(results.assignments.first().map(|shown| &shown.set));
        let (institute, course) = named.map_or(("", ""), |set| (set.institute.trim(), set.course.trim()));
        let mut terms = set.map_or_else(|| vec![tr!("results-practice-explained")], Assignment::term_sentences);
        terms.extend(dates(results, set.map(|set| set.id.as_str())));
        Self {
            institute: match institute {
                "" => tr!("mark_sheet-institute", institute = BLANK),
                given => given.to_owned(),
            },
            course: tr!("mark_sheet-course", course = if course.is_empty() { BLANK } else { course }),
            assignment: set
                .map_or_else(|| tr!("results-practice"), |set| tr!("mark_sheet-assignment", title = set.title)),
            terms: terms.join(" "),
        }
    }

    /// The heading in HTML. `kind` says what the document is.
    pub fn html(&self, kind: &str) -> String {
        let (lines, terms) = (cells("p", &[&self.course, &self.assignment]), cells("small", &[&self.terms]));
        format!("<header>{}{}{lines}{terms}</header>\n", cells("h1", &[&self.institute]), cells("h2", &[kind]))
    }
}
