//! Checks a file for its author: it finds every problem at once, and then tries the file in use.

mod checker;
mod operator;
mod render;
mod traffic;
mod witness_script;

use std::path::Path;
use std::sync::Arc;

pub use checker::SafetyChecker;
pub use operator::Operator;
pub use traffic::{SHIFT, Tally, work_a_shift};

use crate::basics::message::message;
use crate::basics::progress::Progress;
use crate::basics::source::{FileError, FileKind, Problems, Source};
use crate::classroom::Assignment;
use crate::railway::station::Station;
use crate::storage::{AnswerPaper, Attempt};
use crate::text::{HasWords, Named, tr};
use crate::training::{Demonstration, Drill, DrillFlaw, DrillRun, load_script};

/// The fewest and the most shifts of random working that a station gets.
const SHIFTS: std::ops::RangeInclusive<usize> = 1..=24;
/// The number of shifts times the pieces of gear. A large yard is slower to work, so it gets fewer shifts.
const GEAR_SHIFTS: usize = 3_000;
const MOST_ROUTES_NAMED: usize = 6;
const DRILL_SEEDS: u64 = 8;

/// All that checking a file has found.
#[derive(Default)]
pub struct CheckReport {
    pub problems: Vec<FileError>,
    pub violation: Option<Counterexample>,
    /// Sentences that say how much was tried. It is `None` if the file would not load.
    pub tried: Option<String>,
}

/// A danger that the safety checker saw, and a script that makes it happen again.
#[derive(Clone, Debug)]
pub struct Counterexample {
    pub danger: String,
    pub script: String,
}

impl CheckReport {
    pub fn is_clean(&self) -> bool {
        self.problems.is_empty() && self.violation.is_none()
    }
}

/// Checks a file of any kind. If it is a station, a script that replays a danger will call it `station_name`.
pub fn check(source: &Source, folder: &Path, station_name: &str, progress: &Progress) -> CheckReport {
    let clean_report = |tried: String| CheckReport { tried: Some(tried), ..CheckReport::default() };
    let outcome = match source.kind() {
        Some(FileKind::Station) | None => {
            Station::examine(source).map(|station| check_station(station.into(), station_name, progress))
        }
        Some(FileKind::Drill) => {
            Drill::load_in(source.clone(), folder).map(|drill| check_drill(&drill, progress)).map_err(Problems::from)
        }
        Some(FileKind::Script) => load_script(source, folder).map(|_| clean_report(tr!("trial-script-loads"))),
        Some(FileKind::Demonstration) => Demonstration::load(source, folder)
            .map(|_| clean_report(tr!("trial-demonstration-plays")))
            .map_err(Problems::from),
        Some(FileKind::Assignment) => match Assignment::examine(source).split_first() {
            None => Ok(clean_report(tr!("trial-assignment-loads"))),
            Some((first, others)) => Err(Problems::from(first.clone()).with(others)),
        },
        Some(FileKind::AnswerPaper) => {
            source.parse::<AnswerPaper>().map(|_| clean_report(tr!("examination-paper-loads"))).map_err(Problems::from)
        }
        Some(FileKind::Attempt) => source
            .parse::<Attempt>()
            .and_then(|attempt| attempt.replay(attempt.ended, source.label()))
            .map(|_| clean_report(tr!("trial-attempt-replays")))
            .map_err(Problems::from),
    };
    let mut report =
        outcome.unwrap_or_else(|problems| CheckReport { problems: problems.all(), ..CheckReport::default() });
    report.problems.sort_by_key(|problem| problem.place.map(|place| (place.line, place.column)));
    // The same fault may be met on each panel type and seed.
    report.problems.dedup_by(|one, other| one == other);
    report
}

fn check_station(station: Arc<Station>, name: &str, progress: &Progress) -> CheckReport {
    let shifts = (GEAR_SHIFTS / (station.signals.len() + station.points.len() + station.tracks.len()).max(1))
        .clamp(*SHIFTS.start(), *SHIFTS.end());
    let mut tally = Tally::default();
    progress.begin(shifts);
    let violation = (0..shifts as u64)
        .find_map(|seed| work_a_shift(&station, &station, seed, &mut tally).inspect(|_| progress.advance()).err());
    let tried = describe_random_working(&station, &tally);
    let violation = violation.map(|violation| {
        let script = witness_script::script_of(&violation.recording, name, &violation.danger);
        Counterexample { danger: violation.danger, script }
    });
    CheckReport { problems: station.hazards.clone(), violation, tried: Some(tried) }
}

/// Says how much of the station the random working has tried.
fn describe_random_working(station: &Station, tally: &Tally) -> String {
    let never_set: Vec<String> = (station.routes.iter_enumerated())
        .filter(|(id, _)| !tally.routes_locked.contains(id))
        .map(|(_, route)| {
            tr!("trial-route", signal = station.signals[route.signal].name, line = station.lines[route.line].name)
        })
        .collect();
    let mut sentences = vec![
        tr!("trial-station-hours", hours = tally.shifts as u32 * SHIFT.whole_seconds() / 3600),
        tr!(
            "trial-station-tally",
            routes_set = tally.routes_locked.len(),
            routes = station.routes.len(),
            signals_off = tally.signals_off,
            trains = tally.trains_gone
        ),
    ];
    if (1..=MOST_ROUTES_NAMED).contains(&never_set.len()) {
        sentences.push(tr!("trial-routes-never-set", routes = never_set.join(", ")));
    }
    if !station.withheld.is_empty() {
        sentences.push(tr!("trial-routes-withheld", routes = station.withheld.len()));
    }
    sentences.push(tr!("trial-not-a-proof"));
    sentences.join(" ")
}

fn check_drill(drill: &Drill, progress: &Progress) -> CheckReport {
    let mut problems: Vec<FileError> = Vec::new();
    let seeds = if drill.is_shift { 1 } else { DRILL_SEEDS };
    progress.begin(drill.panels.len() * seeds as usize);
    for (panel_type, seed) in drill.panels.iter().flat_map(|&panel_type| (0..seeds).map(move |seed| (panel_type, seed)))
    {
        let run = drill.examine(panel_type, seed, None).and_then(|exercise| Ok(DrillRun::begin(Arc::new(exercise))?));
        let found = run.map_or_else(Problems::all, |run| check_answer(run, seed).into_iter().collect());
        problems.extend(
            found.into_iter().filter(|new| problems.iter().all(|known| known.place != new.place)).collect::<Vec<_>>(),
        );
        progress.advance();
    }
    let panel_types: Vec<String> = drill.panels.iter().map(|panel_type| panel_type.name()).collect();
    let tried =
        [tr!("trial-drill-seeds", seeds, panel_types = panel_types.join(", ")), tr!("trial-not-a-proof")].join(" ");
    CheckReport { problems, violation: None, tried: Some(tried) }
}

/// Checks that the model answer passes the drill, and that doing nothing fails it.
fn check_answer(run: DrillRun, seed: u64) -> Option<FileError> {
    let (source, panel_type) = (run.exercise().drill.source.clone(), run.exercise().setup.panel_type.name());
    let sim = run.sim().clone();
    let (field, cause) = match run.try_answer().err()? {
        DrillFlaw::AnswerFails(findings) => {
            let findings: Vec<String> = findings
                .iter()
                .map(|finding| {
                    tr!("trial-finding", rule = format!("{:?}", finding.rule), finding = sim.words().finding(finding))
                })
                .collect();
            let advice = message!("trial-answer-fails-advice", findings = findings.join(" "));
            ("answer:", message!("trial-answer-fails", panel_type, seed).with_advice(advice))
        }
        DrillFlaw::IdlenessPasses => {
            let advice = message!("trial-doing-nothing-passes-advice");
            ("goals:", message!("trial-doing-nothing-passes", panel_type, seed).with_advice(advice))
        }
    };
    Some(source.explain(source.mark_of(field).or(source.mark_of("title:")).mistake(cause)))
}
