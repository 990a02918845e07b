//! The measurements of docs/performance.md that have to be taken from inside the program.
//!
//! Not for users: only developers run the benchmarks.

mod live_class;

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::authoring::proof::{Proof, ProofLimits, ProofVerdict, prove};
use crate::basics::progress::Progress;
use crate::basics::source::Source;
use crate::basics::units::{Tick, Ticks};
use crate::classroom::{AttemptMarker, Class};
use crate::railway::sim::{Action, Setup, Sim, Switched};
use crate::railway::station::{BUILT_IN, PanelType, Station};
use crate::storage::{Attempt, AttemptHeader};
use crate::text::Named;
use crate::training::{Drill, DrillMode, DrillRun, find_station, unknown_station};

type BenchResult<T = ()> = Result<T, Box<dyn std::error::Error>>;

const HOUR: u32 = Ticks::seconds(3600).0;
/// How many rows of the diagram lie between one copy of the junction and the next.
const JUNCTION_ROWS: usize = 24;

/// With no arguments it measures the engine. `proofs` measures only the proofs, and `class SIZE` a live class.
pub fn benchmark() -> BenchResult {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => engine(),
        ["proofs"] => proofs(),
        ["class", size] => live_class::host(size.parse()?),
        ["trainees", size, address, code, folder] => {
            live_class::trainees(size.parse()?, address, code, Path::new(folder))
        }
        _ => Err("usage: engine-bench [proofs | class SIZE]".into()),
    }
}

fn engine() -> BenchResult {
    // Freed memory is used again and would hide growth, so the measurements of memory come first.
    yards()?;
    long_shift()?;
    timeline()?;
    regrading()?;
    proofs()?;
    frames()
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let began = Instant::now();
    (work(), began.elapsed())
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort_unstable();
    times.get(times.len() / 2).copied().unwrap_or_default()
}

fn resident_kb() -> BenchResult<usize> {
    let status = std::fs::read_to_string("/proc/self/status")?;
    Ok(status.split("RssAnon:").nth(1).and_then(|rest| rest.split_whitespace().next()).ok_or("no RssAnon")?.parse()?)
}

/// An entry of the junction's file, renamed and moved down for that copy.
fn moved(entry: &str, copy: usize) -> String {
    let renamed: Vec<String> = entry
        .split('"')
        .enumerate()
        .map(|(index, part)| if index % 2 == 1 { format!("{part}X{copy}") } else { part.to_owned() })
        .collect();
    let lowered = |piece: &str| {
        let (row, rest) = piece.split_once(')')?;
        Some(format!("{}){rest}", row.parse::<usize>().ok()? + copy * JUNCTION_ROWS))
    };
    let renamed = renamed.join("\"");
    let pieces: Vec<&str> = renamed.split(", ").collect();
    pieces.iter().map(|piece| lowered(piece).unwrap_or((*piece).to_owned())).collect::<Vec<_>>().join(", ")
}

/// A large station, made of this many copies of the built-in junction.
fn junctions(copies: usize) -> Source {
    let (yard, answers) = BUILT_IN[2].1.split_once("    options:").unwrap_or_default();
    let lines = yard.lines().flat_map(|line| match line.starts_with("        (") {
        true => (0..copies).map(|copy| moved(line, copy)).collect(),
        false => vec![line.to_owned()],
    });
    Source::new("junctions", format!("{}\noptions:{answers}", lines.collect::<Vec<_>>().join("\n")))
}

fn yards() -> BenchResult {
    let mut kept = Vec::new();
    for copies in [1, 10] {
        let (source, before) = (junctions(copies), resident_kb()?);
        let mut loads = Vec::new();
        for _ in 0..20 {
            let (station, took) = timed(|| Station::load(&source));
            kept.push(Sim::new(Setup::new(station?.into(), None, None)));
            loads.push(took);
        }
        let (memory, mut sim) = ((resident_kb()? - before) / loads.len(), kept.last().ok_or("no yard")?.clone());
        sim.act(&Action::Traffic(Switched::On));
        let ((), took) = timed(|| (0..HOUR).for_each(|_| sim.tick_the_long_way()));
        println!(
            "{copies} junctions, {} routes: load {:.2?}, a tick with no shortcut {:.2?}, {memory} kB",
            sim.station().routes.len(),
            loads.iter().min().copied().unwrap_or_default(),
            took / HOUR
        );
    }
    std::mem::forget(kept);
    Ok(())
}

fn shift(hours: u8) -> BenchResult<DrillRun> {
    let mut run = DrillRun::begin(Arc::new(Drill::open("shift")?.exercise(PanelType::Siemens, 1, Some(hours))?))?;
    run.perform_model_answer();
    Ok(run)
}

fn long_shift() -> BenchResult {
    let before = resident_kb()?;
    let run = shift(80)?;
    let (memory, recorded) = (resident_kb()? - before, size_of_val(run.events()) + size_of_val(run.timed_actions()));
    let mut recording = run.recording();
    // Some hours are busier than others, so only ticks in which something moves are compared.
    let mut busy_tick_from = |hour: u32| {
        recording.seek(Tick::START + Ticks(hour * HOUR));
        let ticks = (0..8 * HOUR).map(|_| (timed(|| recording.tick()).1, recording.sim().field().is_anything_moving()));
        let busy: Vec<Duration> = ticks.filter_map(|(took, is_busy)| is_busy.then_some(took)).collect();
        busy.iter().sum::<Duration>() / busy.len().max(1) as u32
    };
    // The shortest of several rounds is taken, because other work on the machine can only add time.
    let rounds: Vec<[Duration; 3]> = (0..7).map(|_| [0, 8, 72].map(&mut busy_tick_from)).collect();
    let [first, second, last] =
        [0, 1, 2].map(|spell| rounds.iter().map(|round| round[spell]).min().unwrap_or_default());
    println!(
        "80-hour shift, {} trains: {memory} kB, of which events and actions {} kB; a busy tick {first:.2?} in the first 8 hours, {second:.2?} in the second, {last:.2?} in the last",
        run.sim().field().departed().count(),
        recorded / 1024
    );
    Ok(())
}

fn timeline() -> BenchResult {
    let run = shift(8)?;
    let ((mut recording, opening), mut random) = (timed(|| run.recording()), oorandom::Rand32::new(1));
    let seeks = (0..500).map(|_| timed(|| recording.seek(Tick::START + Ticks(random.rand_range(0..8 * HOUR)))).1);
    println!(
        "8-hour shift: opened in {opening:.2?}; slowest of 500 random instants {:.2?}",
        seeks.max().unwrap_or_default()
    );
    Ok(())
}

fn regrading() -> BenchResult {
    let (folder, course) = (tempfile::tempdir()?, Drill::course()?);
    let hand_in = |numbers: Range<u64>| -> BenchResult {
        for (number, drill) in numbers.zip(course.iter().cycle()) {
            let mut run = DrillRun::begin(Arc::new(drill.exercise(drill.panels[0], number, None)?))?;
            run.perform_model_answer();
            let header =
                AttemptHeader::new(run.exercise(), &format!("Trainee {}", number / 40), DrillMode::Assess, None);
            std::fs::write(folder.path().join(format!("{number}.ron")), Attempt::new(header, &run).text()?)?;
        }
        Ok(())
    };
    let mut class =
        Class::new(folder.path(), AttemptMarker { stations: vec![], assignments: vec![], drills: course.clone() });
    for numbers in [0..10_000, 10_000..10_030] {
        hand_in(numbers)?;
        let (refreshed, grading) = timed(|| class.refresh());
        refreshed?;
        let (results, adding) = timed(|| class.results(&Default::default(), None));
        println!(
            "{} new attempts graded in {grading:.2?}, and the whole class added up in {adding:.2?}; {} skipped",
            class.progress.count().done,
            results.skipped.len()
        );
    }
    Ok(())
}

fn proofs() -> BenchResult {
    for station in Station::built_in().map(Arc::new) {
        let work = || prove(&station, "", ProofLimits::default(), &Progress::default(), &Arc::default());
        match timed(work) {
            (ProofVerdict::Proved(Proof { states, parts, routes, .. }), took) => {
                println!("{} proved in {took:.1?}: {routes} routes, {states} states in {parts} parts", station.name)
            }
            (other, _) => return Err(other.headline().into()),
        }
    }
    Ok(())
}

fn frames() -> BenchResult {
    let junction =
        Arc::new(Station::load(&find_station("junction", Path::new("")).ok_or_else(|| unknown_station("junction"))??)?);
    for panel_type in PanelType::ALL {
        let mut frame = crate::gui::unseen(Setup::new(junction.clone(), Some(panel_type), None));
        let (built, meshed): (Vec<_>, Vec<_>) = (0..300).map(|_| frame()).unzip();
        println!(
            "A frame of junction on {}: built in {:.2?}, and tessellated in {:.2?}",
            panel_type.name(),
            median(built),
            median(meshed)
        );
    }
    Ok(())
}
