//! The command `class`, which marks a folder of attempts and prints the class's results.

mod corrections;

use std::path::{Path, PathBuf};

use super::progress_bar::with_progress_bar;
use super::roster::RosterArguments;
use super::{BadInput, Verdict, print, print_error, print_table};
use crate::basics::progress::Progress;
use crate::classroom::{Assignment, AttemptMarker, Class, Results, Roster};
use crate::storage::{Inputs, Library, home};
use crate::text::tr;
use corrections::CorrectionArguments;

/// The arguments of the command `class`.
#[derive(clap::Args)]
pub struct ClassArguments {
    #[arg(required_unless_present = "assignment", help = tr!("results-usage-folder"))]
    folder: Option<PathBuf>,
    #[arg(long, value_name = "FILE", help = tr!("results-usage-xlsx"))]
    xlsx: Option<PathBuf>,
    #[arg(long, visible_alias = "html", value_name = "FILE", help = tr!("results-usage-page"))]
    page: Option<PathBuf>,
    #[arg(long, value_name = "FILE", help = tr!("usage-class-csv"))]
    csv: Option<PathBuf>,
    #[arg(long, value_name = "FOLDER", help = tr!("usage-class-reports"))]
    reports: Option<PathBuf>,
    #[arg(long, value_name = "FILE", help = tr!("usage-class-assignment"))]
    assignment: Option<PathBuf>,
    #[command(flatten)]
    roster: RosterArguments,
    #[command(flatten)]
    corrections: CorrectionArguments,
}

/// The folder that the assignment in this file is handed in to.
fn hand_in_folder(set: &Assignment, file: &Path) -> PathBuf {
    let beside = file.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    set.folder.clone().unwrap_or_else(|| beside.to_owned())
}

/// A class's folder, with all that its results are worked out from.
struct ClassSession {
    class: Class,
    roster: Roster,
    only: Option<Assignment>,
    library: Option<Library>,
}

impl ClassSession {
    /// The results as the folder now stands. Only the files that are new are marked.
    fn results(&mut self) -> Result<Results, BadInput> {
        let progress = self.class.progress.clone();
        with_progress_bar(
            tr!("results-terminal-grading"),
            || progress.count(),
            || self.class.refresh_for(self.library.as_ref()),
        )?;
        Ok(self.class.results(&self.roster, self.only.as_ref()))
    }
}

pub fn run(arguments: ClassArguments) -> Result<Verdict, BadInput> {
    let (given_file, folder) = match &arguments.folder {
        Some(path) if path.is_file() && arguments.assignment.is_none() => (Some(path), None),
        folder => (arguments.assignment.as_ref(), folder.clone()),
    };
    let only = given_file.map(|file| Assignment::open(file)).transpose()?;
    let folder = folder.or_else(|| Some(hand_in_folder(only.as_ref()?, given_file?))).unwrap_or_default();
    let roster = arguments.roster.read()?;
    let given: Vec<&PathBuf> = given_file.into_iter().chain(arguments.roster.path()).collect();
    let files = [&arguments.csv, &arguments.xlsx, &arguments.page];
    files.into_iter().flatten().try_for_each(|output| Inputs::of(given.clone()).refuse(output))?;

    let library = home().map(|home| Library::new(&home));
    let (mut marker, damaged) = AttemptMarker::own(library.as_ref());
    marker.assignments.splice(..0, only.clone());
    let mut session = ClassSession { class: Class::new(&folder, marker), roster, only, library };
    arguments.corrections.apply(&mut session)?;
    let mut results = session.results()?;
    results.skipped.retain(|error| !given.iter().any(|it| same_file::is_same_file(it, &error.file).unwrap_or(false)));
    results.inputs = std::mem::take(&mut results.inputs).and(given);
    for error in damaged.iter().chain(&results.skipped) {
        print_error(&tr!("terminal-file-skipped", error));
    }
    results.cautions().iter().for_each(|caution| print_error(caution));

    arguments.csv.map(|path| results.save_sheet(&path)).transpose()?;
    arguments.xlsx.map(|path| results.save_workbook(&path)).transpose()?;
    arguments.page.map(|path| results.save_page(&path)).transpose()?;
    if let Some(folder) = arguments.reports {
        let progress = Progress::default();
        let save = || results.save_reports(&folder, &progress);
        with_progress_bar(tr!("results-terminal-saving"), || progress.count(), save)?;
    }
    print_tables(&results);
    print_summary(&results);
    Ok(Verdict::Succeeded)
}

/// Prints a sentence that holds what users typed. Control characters become spaces, as they do in a table.
fn print_sentence(sentence: &str) {
    print(&sentence.replace(char::is_control, " "));
}

fn print_tables(results: &Results) {
    for set in results.assignments.iter().map(|shown| &shown.set) {
        print_sentence(&tr!("results-terminal-assignment", title = set.title, rule = set.counting_rule()));
        print_table(&results.table(Some(set)));
        print("");
        if results.columns_of(Some(&set.id)).count() > 1 {
            print_table(&results.totals_table(set));
            print("");
        }
    }
    if results.has_practice() {
        print(&tr!("results-practice-explained"));
    }
    if results.has_practice() || results.assignments.is_empty() {
        print_table(&results.table(None));
        print("");
    }
}

fn print_summary(results: &Results) {
    let trainees = results.class_size();
    for broken in &results.weak_points.rules {
        let (rule, count) = (format!("{:?}", broken.rule), broken.trainees.len());
        print(&match broken.lesson {
            Some(lesson) => tr!("results-terminal-teach-again", rule, count, trainees, lesson = lesson.title()),
            None => tr!("terminal-rule-broken-by", rule, count, trainees),
        });
    }
    for topic in &results.weak_points.topics {
        let count = topic.trainees.len();
        print(&tr!("results-terminal-topic-missed", count, trainees, lesson = topic.lesson.title()));
    }
    let unlisted: Vec<String> = results.unlisted().filter_map(|row| row.unlisted_sentence()).collect();
    unlisted.iter().for_each(|sentence| print_sentence(sentence));
    if !unlisted.is_empty() {
        print(&tr!("results-terminal-unlisted-advice"));
    }
    results.corrections.in_force().for_each(|(number, correction)| print_sentence(&correction.sentence(number)));
    print(&tr!("terminal-files-left-out", skipped = results.skipped.len(), duplicates = results.duplicates));
}
