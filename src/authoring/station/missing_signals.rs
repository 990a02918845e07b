//! Signals that a drawing seems to lack, judged from the track and the signals that are there.

use super::grid::BOTH_WAYS;
use super::lengths::way_through;
use super::network::{NameKey, RailNetwork};
use super::{Piece, StationDocument, StationEdit};
use crate::basics::units::Mm;
use crate::railway::station::{Direction, EndKind, Route, RouteClass, SignalKind, Station};

/// Whether a route from a reception signal runs right through this track, and on to an advanced starter.
fn is_run_through(station: &Station, track: &NameKey, towards: Direction) -> bool {
    let is_over_track =
        |route: &Route| route.tracks_short_of_berth().any(|it| NameKey::of(&station.tracks[it].name) == *track);
    station.routes.iter().filter(|route| route.class == RouteClass::Main).any(|route| {
        let signal = &station.signals[route.signal];
        let leads_out = route.next_signal.is_some_and(|next| station.signals[next].kind == SignalKind::AdvancedStarter);
        signal.kind.is_reception() && signal.towards == towards && leads_out && is_over_track(route)
    })
}

/// Whether the first point beyond this rail leads straight on to a sand hump.
fn has_hump_ahead(network: &RailNetwork, rail: usize, towards: Direction) -> bool {
    let switch =
        network.plain_line(rail, towards).last().and_then(|last| network.switch(network.end_of(last, towards)));
    let straight =
        switch.filter(|it| it.facing == towards).and_then(|it| network.plain_line(it.normal, towards).last());
    straight.is_some_and(|last| network.end_kind(last, towards) == Some(EndKind::SandHump))
}

impl StationDocument {
    /// Each line that trains leave in a direction for which it has no starter, with the edit that puts one up.
    ///
    /// A sand hump shows that they do. So does a route that runs through a line which is at least `least` long.
    pub(super) fn missing_starters(
        &self,
        network: &RailNetwork,
        station: Option<&Station>,
        least: Mm,
    ) -> Vec<(Piece, StationEdit)> {
        let mut missing = Vec::new();
        for (index, line) in self.file.lines.iter().enumerate().filter(|(_, line)| !line.siding) {
            let track = NameKey::from(&line.track);
            let way = way_through(network, &track);
            let is_long = self.length_of_rails(&way) >= least;
            for (towards, last) in BOTH_WAYS.into_iter().zip([way.first(), way.last()]) {
                let Some(&last) = last else { continue };
                let has_signal = network
                    .plain_line(last, towards)
                    .any(|rail| self.stop_signal_at(network.end_of(rail, towards), towards).is_some());
                let is_left = has_hump_ahead(network, last, towards)
                    || is_long && station.is_some_and(|station| is_run_through(station, &track, towards));
                if is_left && !has_signal {
                    let at = network.end_of(last, towards);
                    missing.push((Piece::Line(index), StationEdit::Signal { at, kind: SignalKind::Starter, towards }));
                }
            }
        }
        missing
    }

    /// The edit that gives a distant a Home to warn of, at the far end of the first track circuit beyond it.
    pub(super) fn home_for_distant(&self, distant: usize) -> Option<StationEdit> {
        let (network, signal) = (self.network(), self.file.signals.get(distant)?);
        let towards = signal.towards;
        let [_, ahead] = network.either_side(signal.at, towards)?;
        let zone = network.plain_line(ahead, towards).find(|&rail| network.track(rail).is_some())?;
        let at = network.far_end(&network.run(zone, towards), towards)?;
        network.is_joint(at).then_some(StationEdit::Signal { at, kind: SignalKind::Home, towards })
    }
}
