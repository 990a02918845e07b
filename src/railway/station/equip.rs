//! Puts a file's signals and lines on the track graph.

use index_vec::IndexVec;

use super::file::{LineEntry, SignalEntry, StationFile, check_unique};
use super::join::LaidTrack;
use super::{Direction, Line, NodeKind, Onward, RailId, Signal, SignalId, SignalKind, Station};
use crate::basics::message::message;
use crate::basics::source::{Cause, Mistake, Mistakes, SourcePosition};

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
            station.signals[signal].inner_distant = distant_ahead(station, signal);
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
    let already_there = station.nodes[node].signal(*towards);
    if let Some(problem) = already_there.and_then(|other| why_not_on_one_post(&station.signals[other], entry)) {
        return Err(name.mistake(problem));
    }
    let signal = Signal {
        name: name.text.clone(),
        kind: *kind,
        node,
        towards: *towards,
        rear,
        calling_on: None,
        above: None,
        shunt_below: None,
        starter_above: None,
        warns_of: None,
        inner_distant: None,
        beyond: match kind {
            SignalKind::AdvancedStarter => plain_line_beyond(station, rear, *towards).collect(),
            _ => vec![],
        },
        routes: vec![],
    };
    let id = station.signals.push(signal.clone());
    let head = already_there.map_or(id, |other| share_post(station, [other, id]));
    station.nodes[node].signals[*towards as usize] = Some(head);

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

/// Only a starter and one shunt signal may stand at one place and face one way (IL9).
fn why_not_on_one_post(there: &Signal, entry: &SignalEntry) -> Option<Cause> {
    use SignalKind::{AdvancedStarter, Shunt, Starter};
    let at = entry.at;
    let advice = match (there.kind, entry.kind) {
        (Starter, Shunt) | (Shunt, Starter) if there.shunt_below.is_none() => return None,
        (AdvancedStarter, Shunt) | (Shunt, AdvancedStarter) => message!("layout-shunt-under-advanced-starter-advice"),
        _ => message!("layout-signal-place-taken-advice"),
    };
    Some(message!("layout-signal-place-taken", at).with_advice(advice))
}

/// Puts a shunt signal under a starter, in whichever order they are given. Returns the starter.
fn share_post(station: &mut Station, mut pair: [SignalId; 2]) -> SignalId {
    pair.sort_by_key(|&signal| station.signals[signal].kind == SignalKind::Shunt);
    let [starter, shunt] = pair;
    station.signals[starter].shunt_below = Some(shunt);
    station.signals[shunt].starter_above = Some(starter);
    starter
}

fn plain_line_beyond(station: &Station, rail: RailId, towards: Direction) -> impl Iterator<Item = RailId> {
    let next = move |&rail: &RailId| match station.onward(rail, towards) {
        Onward::Plain(next) => Some(next),
        _ => None,
    };
    std::iter::successors(next(&rail), next)
}

/// The signals on the plain line beyond this one that face the same way, from the nearest.
fn signals_beyond(station: &Station, signal: SignalId) -> impl Iterator<Item = SignalId> {
    let Signal { rear, towards, .. } = station.signals[signal];
    plain_line_beyond(station, rear, towards).filter_map(move |rail| station.signal_ahead(rail, towards))
}

fn stop_signal_ahead(station: &Station, distant: SignalId) -> Option<SignalId> {
    signals_beyond(station, distant).find(|&signal| station.signals[signal].kind.is_stop())
}

/// The next distant that warns of the same stop signal.
fn distant_ahead(station: &Station, distant: SignalId) -> Option<SignalId> {
    signals_beyond(station, distant)
        .take_while(|&signal| !station.signals[signal].kind.is_stop())
        .find(|&signal| station.signals[signal].kind == SignalKind::Distant)
}
