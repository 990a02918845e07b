//! Puts a file's signals and lines on the track graph.

use index_vec::IndexVec;

use super::file::{SignalEntry, StationFile, check_unique};
use super::join::NodesBySpot;
use super::{Direction, Line, NodeKind, Onward, RailId, Signal, SignalId, SignalKind, Station};
use crate::source::{Mark, Mistake};

/// Returns where each signal was written, for errors found while deriving its routes.
pub fn add_gear(
    station: &mut Station,
    file: &StationFile,
    spots: &NodesBySpot,
) -> Result<IndexVec<SignalId, Mark>, Mistake> {
    add_lines(station, file)?;
    let signal_names = || file.signals.iter().flat_map(|s| [&s.name].into_iter().chain(&s.calling_on));
    // Knobs are named after their point or signal, so the two kinds share one set of names.
    check_unique("signal or point", file.points.iter().map(|point| &point.name).chain(signal_names()))?;
    for entry in &file.signals {
        add_signal(station, entry, spots)?;
    }
    let marks: IndexVec<SignalId, Mark> = signal_names().map(|name| name.mark).collect();
    for signal in station.signals.indices() {
        if station.signals[signal].kind == SignalKind::Distant {
            let name = &station.signals[signal].name;
            let ahead = stop_signal_ahead(station, signal).ok_or_else(|| {
                marks[signal].mistake(format!("distant {name} has no stop signal ahead of it on plain line"))
            })?;
            station.signals[signal].warns_of = Some(ahead);
        }
    }
    Ok(marks)
}

fn add_lines(station: &mut Station, file: &StationFile) -> Result<(), Mistake> {
    check_unique("line", file.lines.iter().map(|line| &line.name))?;
    for entry in &file.lines {
        let tracks = station.tracks.iter_enumerated().map(|(id, track)| (id, &track.name));
        let track = entry.track.pick("track", tracks)?;
        if station.tracks[track].line.is_some() {
            return Err(entry.track.mistake(format!("track {} already has a line", entry.track)));
        }
        let line = Line { name: entry.name.text.clone(), called: entry.called.text.clone(), track };
        station.tracks[track].line = Some(station.lines.push(line));
    }
    Ok(())
}

fn add_signal(station: &mut Station, entry: &SignalEntry, spots: &NodesBySpot) -> Result<(), Mistake> {
    let SignalEntry { name, kind, at, towards, calling_on } = entry;
    if *kind == SignalKind::CallingOn {
        return Err(name.mistake(format!(
            "a calling-on signal never stands alone (CO1): give its stop signal `calling_on: \"{name}\"`"
        )));
    }
    let joint = spots.get(at).map(|&node| (node, station.nodes[node].kind));
    let Some((node, NodeKind::Joint { left, right })) = joint else {
        return Err(name.mistake(format!("signal {name} is at {at}, which is not a joint of two rails")));
    };
    let (rear, ahead) = if *towards == Direction::Right { (left, right) } else { (right, left) };
    let (rear_track, track_ahead) = (station.rails[rear].track, station.rails[ahead].track);
    if *kind != SignalKind::Distant && (track_ahead.is_none() || track_ahead == rear_track) {
        return Err(name.mistake(format!("a track must begin at signal {name}, to put it back behind a train")));
    }
    if station.nodes[node].signal(*towards).is_some() {
        return Err(name.mistake(format!("another signal at {at} already faces that way")));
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
    if !(kind.is_reception() || *kind == SignalKind::Starter) {
        return Err(below.mistake(format!(
            "calling-on signal {below} cannot go under the {} {name}: only under an Outer, Home, \
             Routing Home or Starter (CO1)",
            kind.name()
        )));
    }
    if rear_track.is_none() {
        return Err(below.mistake(format!("calling-on signal {below} needs a track in rear of it as its zone")));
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
