//! Measures a live class on loopback. The host is this process, and all the trainees' PCs are one other process.
//!
//! Not for users: only developers run the benchmarks.

use std::collections::HashMap;
use std::io::{BufRead as _, BufReader};
use std::net::Ipv4Addr;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc::{Receiver, sync_channel};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant, SystemTime};

use super::{BenchResult, resident_kb};
use crate::basics::units::Ticks;
use crate::classroom::RosterEntry;
use crate::classroom::live::{ClassPlace, ClassSetup, Host, Member, MemberStatus, Wake};
use crate::classroom::model_room::{LinePlan, neighbour_towards};
use crate::railway::block::{BlockAction, Code};
use crate::railway::script::Player;
use crate::railway::sim::Action;
use crate::railway::station::{Direction, Lines};
use crate::storage::{Attempt, AttemptHeader, DataFolders, Store};
use crate::training::{Author, Drill, DrillMode, DrillRun};

const LENGTH: Duration = Duration::from_secs(60);
const STATIONS: usize = 8;
const TRAINEES_FRAME: Duration = Duration::from_millis(50);
/// The station clock of a drill runs ten times as fast as the real one, so each trainee acts ten times as often.
const TICKS_IN_A_FRAME: Ticks = Ticks(5);
const WALLS_FRAME: Duration = Duration::from_millis(16);
const TIME_BETWEEN_BELLS: Duration = Duration::from_secs(1);

/// The time by a clock that both processes share.
fn micros_now() -> u128 {
    SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros()
}

fn waking() -> (Wake, Receiver<()>) {
    let (changed, changes) = sync_channel(1);
    (Arc::new(move || _ = changed.try_send(())), changes)
}

fn processor_seconds() -> BenchResult<f64> {
    let status = std::fs::read_to_string("/proc/self/stat")?;
    let times = status.rsplit(") ").next().unwrap_or_default().split(' ').skip(11).take(2);
    Ok(times.map(str::parse::<f64>).sum::<Result<f64, _>>()? / 100.0)
}

fn spread(mut micros: Vec<u128>) -> String {
    micros.sort_unstable();
    let at = |percent: usize| {
        micros.get((micros.len() * percent).div_ceil(100).saturating_sub(1)).map_or(f64::NAN, |&it| it as f64 / 1e3)
    };
    format!("median {:.1} ms, 99th percentile {:.1} ms, worst {:.1} ms, of {}", at(50), at(99), at(100), micros.len())
}

/// Holds a class of this size. Eight trainees are in a model room, and the others take the drills of the course.
pub fn host(size: usize) -> BenchResult {
    let (folder, (wake, changes)) = (tempfile::tempdir()?, waking());
    let trainees = (0..size).map(|index| RosterEntry::named(format!("Trainee {index}"))).collect();
    let (results, listen) = (folder.path().join("results"), (Ipv4Addr::LOCALHOST, 0).into());
    let setup = ClassSetup { title: "Benchmark".to_owned(), trainees, results, listen, code: None };
    let host = Host::open(setup, folder.path(), wake).map_err(|cause| cause.to_string())?;
    let mut pcs = Command::new(std::env::current_exe()?);
    pcs.args(["trainees", &size.to_string(), &host.listening_at().to_string(), host.code().digits()])
        .arg(folder.path());
    let (mut pcs, called) = (pcs.stdout(Stdio::piped()).spawn()?, Instant::now());
    let output = BufReader::new(pcs.stdout.take().ok_or("no output")?);
    let lines = std::thread::spawn(|| output.lines().map_while(Result::ok).collect::<Vec<_>>());
    while !host.view().seats.iter().all(|seat| seat.is_connected) {
        changes.recv_timeout(LENGTH)?;
    }
    let joining = called.elapsed();
    let plan = LinePlan::new(STATIONS, Lines::Double, 1);
    let plan = LinePlan { minutes_between_eastbound: None, minutes_between_westbound: None, ..plan };
    let seating: Vec<_> = host.view().seats.iter().take(STATIONS).map(|seat| Some(seat.number)).collect();
    host.start_room(plan, &seating).map_err(|cause| cause.message().to_string())?;

    // For each attempt, by its seed: when each of its actions was first on the wall.
    let mut on_wall: HashMap<u64, Vec<u128>> = HashMap::new();
    let (began, processor_before, mut most_kb) = (Instant::now(), processor_seconds()?, 0);
    while pcs.try_wait()?.is_none() {
        std::thread::sleep(WALLS_FRAME);
        for seat in host.view().seats.iter().filter(|seat| seat.room_seat().is_none()) {
            if let Some((header, run)) = seat.header.as_ref().zip(seat.run()) {
                on_wall.entry(header.seed).or_default().resize(run.timed_actions().len(), micros_now());
            }
        }
        most_kb = most_kb.max(resident_kb()?);
    }
    let cores = (processor_seconds()? - processor_before) / began.elapsed().as_secs_f64();
    let (mut actions, mut bells, mut saved, mut unseen) = (vec![], vec![], 0, 0);
    for line in lines.join().map_err(|_| "no output")? {
        match line.split(' ').collect::<Vec<_>>()[..] {
            ["action", seed, index, at] => {
                match on_wall.get(&seed.parse()?).and_then(|it| it.get(index.parse::<usize>().ok()?)) {
                    Some(seen) => actions.push(seen.saturating_sub(at.parse()?)),
                    None => unseen += 1,
                }
            }
            ["bell", micros] => bells.push(micros.parse()?),
            ["saved"] => saved += 1,
            _ => return Err(line.into()),
        }
    }
    let received: usize = host.view().seats.iter().map(|seat| seat.received).sum();
    println!("a class of {size}: all joined in {:.2} s; {received} of {saved} attempts arrived", joining.as_secs_f64());
    println!("  from an action to the wall: {}; {unseen} never shown", spread(actions));
    println!("  from a bell to the next station: {}", spread(bells));
    println!("  the host: {:.0}% of a core, and {:.0} MB at most", cores * 100.0, most_kb as f64 / 1024.0);
    Ok(())
}

/// Plays every trainee of a class, and prints a line for each thing that the host is to time.
pub fn trainees(size: usize, address: &str, code: &str, folder: &Path) -> BenchResult {
    let place = ClassPlace { addresses: vec![address.parse()?], code: code.parse().map_err(|_| "no code")? };
    let (course, rung_at) = (Drill::course()?, Mutex::default());
    let everyone_seated = std::sync::Barrier::new(size);
    let play = |index: usize| -> BenchResult {
        let (home, (wake, changes)) = (folder.join(index.to_string()), waking());
        let store = Store::in_folders(DataFolders { spare: None, ..DataFolders::around(&home) });
        let member = Member::join(place.clone(), store.clone(), &home, wake).map_err(|cause| cause.to_string())?;
        let name = format!("Trainee {index}");
        while !matches!(member.status(), MemberStatus::Seated { .. }) {
            if matches!(member.status(), MemberStatus::Choosing { .. }) {
                member.take_seat(RosterEntry::named(&name));
            }
            if changes.recv_timeout(LENGTH).is_err() {
                eprintln!("{name} has not joined: {:?}", member.status());
                std::process::exit(1);
            }
        }
        everyone_seated.wait();
        match index < STATIONS {
            true => ring_bells(index, &member, &changes, &rung_at),
            false => take_drills(index, &name, &member, &store, &course),
        }
    };
    std::thread::scope(|scope| {
        for index in 0..size {
            scope.spawn(move || play(index).unwrap_or_else(|error| println!("trainee {index} failed: {error}")));
        }
    });
    Ok(())
}

/// Rings the next station to the east, and times the bells that come from the west.
fn ring_bells(
    index: usize,
    member: &Member,
    changes: &Receiver<()>,
    rung_at: &Mutex<[Vec<Instant>; STATIONS]>,
) -> BenchResult {
    while member.room().is_none() {
        changes.recv_timeout(LENGTH)?;
    }
    // Nobody rings until every station is listening.
    let (began, mut next_bell, mut heard) = (Instant::now(), Instant::now() + TIME_BETWEEN_BELLS, 0);
    let from_neighbour =
        |run: &DrillRun| run.timed_actions().iter().filter(|it| it.author == Author::Neighbour).count();
    while began.elapsed() < LENGTH {
        let run = member.room().ok_or("no room")?.run;
        let mut rung_at = rung_at.lock().map_err(|_| "a trainee failed")?;
        if let Some(west) = index.checked_sub(1) {
            let count = from_neighbour(&run).min(rung_at[west].len());
            rung_at[west][heard..count].iter().for_each(|rung| println!("bell {}", rung.elapsed().as_micros()));
            heard = count;
        }
        if index + 1 < STATIONS && next_bell <= Instant::now() {
            let east = neighbour_towards(run.sim().station(), Direction::Right).ok_or("no neighbour")?;
            rung_at[index].push(Instant::now());
            member.press(&Action::Block(east, BlockAction::Ring(Code::Attention.beats())));
            next_bell += TIME_BETWEEN_BELLS;
        }
        drop(rung_at);
        _ = changes.recv_timeout(TRAINEES_FRAME);
    }
    Ok(())
}

fn take_drills(index: usize, name: &str, member: &Member, store: &Store, course: &[Drill]) -> BenchResult {
    // The trainees do not all begin in the same frame.
    std::thread::sleep(Duration::from_secs(1) + Duration::from_millis(index as u64 * 137 % 1000));
    let began = Instant::now();
    for (drill, round) in course.iter().filter(|drill| !drill.is_shift).cycle().skip(index).zip(0..) {
        let seed = index as u64 * 1000 + round;
        let exercise = Arc::new(drill.exercise(drill.panel_type_for(None), seed, None)?);
        let header = AttemptHeader::new(&exercise, name, DrillMode::Practise, None);
        let mut player = Player::new(exercise.answer.iter().flat_map(|step| step.steps.clone()).collect());
        let (mut run, mut is_playing) = (DrillRun::begin(exercise)?, true);
        while is_playing && began.elapsed() < LENGTH {
            let before = run.timed_actions().len();
            for _ in 0..TICKS_IN_A_FRAME.0 {
                is_playing &= !run.is_over() && run.follow(&mut player);
                run.tick();
            }
            let now = micros_now();
            member.show_drill(&header, &run);
            (before..run.timed_actions().len()).for_each(|action| println!("action {seed} {action} {now}"));
            std::thread::sleep(TRAINEES_FRAME);
        }
        store.save_in_place_of(&Attempt::new(header, &run), None)?;
        member.deliver();
        println!("saved");
        // The trainee looks at the finished panel for a moment.
        std::thread::sleep(Duration::from_secs(2));
        if began.elapsed() >= LENGTH {
            break;
        }
    }
    while member.undelivered() != Some(0) && began.elapsed() < LENGTH * 2 {
        std::thread::sleep(TRAINEES_FRAME);
    }
    Ok(())
}
