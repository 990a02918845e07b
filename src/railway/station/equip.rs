//! Puts a file's signals and lines on the track graph.

use index_vec::IndexVec;

use super::file::{LineEntry, SignalEntry, StationFile, check_unique};
use super::join::LaidTrack;
use super::{Direction, Line, NodeKind, Onward, RailId, Signal, SignalId, SignalKind, Station};
use crate::basics::message::message;
use crate::basics::source::{Mistake, Mistakes, SourcePosition};

/// Adds the lines and signals. Returns where each signal is written, for errors found while deriving its routes.
pub fn add_gear(
    station: &mut Station,
    file: &StationFile,
    laid: &LaidTrack,
    mistakes: &mut Mistakes,
) -> IndexVec<SignalId, SourcePosition> {
    check_unique(|name| message!("layout-duplicate-line", name), file.lines.iter().map(|line| &line.name), mistakes);
    file.lines.iter().for_each(|entry| _ = mistakes.note(add_line(station, entry)));
    let mut marks = IndexVec::new();
    for entry in file.signals.iter().filter(|entry| !laid.broken.contains(&entry.at)) {
        mistakes.note(add_signal(station, entry, laid));
        marks.resize(station.signals.len(), entry.name.mark);
    }
    // Distants are checked only if nothing else is wrong, because a gap in the track would make them errors too.
    for signal in station.signals.indices().filter(|_| mistakes.is_empty()).collect::<Vec<_>>() {
        if station.signals[signal].kind == SignalKind::Distant {
            let name = &station.signals[signal].name;
            let mistake = || {
                marks[signal].mistake(
                    message!("layout-distant-warns-of-nothing", name)
                        .with_advice(message!("layout-distant-warns-of-nothing-advice")),
                )
            };
            station.signals[signal].warns_of = mistakes.note(stop_signal_ahead(station, signal).ok_or_else(mistake));
        }
    }
    marks
}

fn add_line(station: &mut Station, entry: &LineEntry) -> Result<(), Mistake> {
    let track = entry.track.pick(
        |name| message!("unknown-track", name),
        station.tracks.iter_enumerated().map(|(id, track)| (id, &track.name)),
    )?;
    if station.tracks[track].line.is_some() {
        return Err(entry.track.mistake(
            message!("layout-track-has-line", name = entry.track).with_advice(message!("layout-track-has-line-advice")),
        ));
    }
    let line = Line::new(entry.name.text.clone(), entry.called.text.clone(), track);
    station.tracks[track].line = Some(station.lines.push(line));
    Ok(())
}

fn add_signal(station: &mut Station, entry: &SignalEntry, laid: &LaidTrack) -> Result<(), Mistake> {
    let SignalEntry { name, kind, at, towards, calling_on } = entry;
    if *kind == SignalKind::CallingOn {
        return Err(name.mistake(
            message!("layout-calling-on-alone").with_advice(message!("layout-calling-on-alone-advice", name)),
        ));
    }
    let joint = laid.nodes.get(at).map(|&node| (node, station.nodes[node].kind));
    let Some((node, NodeKind::Joint { left, right })) = joint else {
        return Err(name.mistake(
            message!("layout-signal-not-at-joint", name, at).with_advice(message!("layout-signal-not-at-joint-advice")),
        ));
    };
    let (rear, ahead) = if *towards == Direction::Right { (left, right) } else { (right, left) };
    let (rear_track, track_ahead) = (station.rails[rear].track, station.rails[ahead].track);
    if *kind != SignalKind::Distant && (track_ahead.is_none() || track_ahead == rear_track) {
        return Err(name.mistake(
            message!("layout-signal-needs-track", name).with_advice(message!("layout-signal-needs-track-advice")),
        ));
    }
    if station.nodes[node].signal(*towards).is_some() {
        return Err(name.mistake(
            message!("layout-signal-place-taken", at).with_advice(message!("layout-signal-place-taken-advice")),
        ));
    }
    let signal = Signal {
        name: name.text.clone(),
        kind: *kind,
        node,
        towards: *towards,
        rear,
        calling_on: None,
        above: None,
        warns_of: None,
        beyond: match kind {
            SignalKind::AdvancedStarter => plain_line_beyond(station, rear, *towards).collect(),
            _ => vec![],
        },
        routes: vec![],
    };
    let id = station.signals.push(signal.clone());
    station.nodes[node].signals[*towards as usize] = Some(id);

    let Some(below) = calling_on else { return Ok(()) };
    let misplaced = match kind {
        SignalKind::Outer | SignalKind::Home | SignalKind::RoutingHome | SignalKind::Starter => None,
        SignalKind::Distant => Some(message!("layout-calling-on-under-distant", below, name)),
        SignalKind::AdvancedStarter => Some(message!("layout-calling-on-under-advanced-starter", below, name)),
        SignalKind::Shunt => Some(message!("layout-calling-on-under-shunt", below, name)),
        // A calling-on signal that stands alone was refused above.
        SignalKind::CallingOn => None,
    };
    if let Some(problem) = misplaced {
        return Err(below.mistake(problem.with_advice(message!("layout-calling-on-under-advice"))));
    }
    if rear_track.is_none() {
        return Err(below.mistake(
            message!("layout-calling-on-needs-zone", below)
                .with_advice(message!("layout-calling-on-needs-zone-advice")),
        ));
    }
    let below = Signal { name: below.text.clone(), kind: SignalKind::CallingOn, above: Some(id), ..signal };
    station.signals[id].calling_on = Some(station.signals.push(below));
    Ok(())
}

fn plain_line_beyond(station: &Station, rail: RailId, towards: Direction) -> impl Iterator<Item = RailId> {
    let next = move |&rail: &RailId| match station.onward(rail, towards) {
        Onward::Plain(next) => Some(next),
        _ => None,
    };
    std::iter::successors(next(&rail), next)
}

fn stop_signal_ahead(station: &Station, distant: SignalId) -> Option<SignalId> {
    let Signal { rear, towards, .. } = station.signals[distant];
    let mut signals = plain_line_beyond(station, rear, towards).filter_map(|rail| station.signal_ahead(rail, towards));
    signals.find(|&signal| station.signals[signal].kind.is_stop())
}
