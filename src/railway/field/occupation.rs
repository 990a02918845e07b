//! Which stretches of rail the trains cover or foul, and what lies ahead of each train.

use super::{Field, OVERHANG, Train};
use crate::basics::units::Mm;
use crate::railway::station::{Direction, RailId, Station};

/// A stretch of one rail, measured from its left end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub train: usize,
    pub rail: RailId,
    pub from: Mm,
    pub to: Mm,
    /// The train is on the other leg of a point, or on the other line of a diamond, too near for anything to pass it here.
    pub is_fouling: bool,
}

impl Span {
    /// The span between two distances, which are run along the rail in the given direction.
    fn along(station: &Station, train: usize, rail: RailId, towards: Direction, runs: [Mm; 2]) -> Self {
        let [a, b] = runs.map(|run| station.rails[rail].measured_from_left(run, towards));
        Self { train, rail, from: a.min(b), to: a.max(b), is_fouling: false }
    }

    fn runs(&self, station: &Station, towards: Direction) -> [Mm; 2] {
        let [a, b] = [self.from, self.to].map(|at| station.rails[self.rail].measured_from_left(at, towards));
        [a.min(b), a.max(b)]
    }
}

/// Adds the stretch of each other rail that vehicles on this span foul at a diamond.
fn add_spans_across_diamonds(station: &Station, span: Span, spans: &mut Vec<Span>) {
    for (crossed, diamond) in station.diamonds_on(span.rail) {
        let ([near, far], [from, to]) = [span.rail, crossed].map(|rail| station.fouling_stretch(diamond, rail)).into();
        if span.from < far && near < span.to {
            spans.push(Span { train: span.train, rail: crossed, from, to, is_fouling: true });
        }
    }
}

pub(super) fn add_spans(station: &Station, index: usize, train: &Train, spans: &mut Vec<Span>) {
    let mut start = Mm::ZERO;
    for rail in train.rails() {
        let length = station.rails[rail].length;
        let runs = [(train.tail() - start).max(Mm::ZERO), (train.front - start).min(length)];
        start += length;
        let span = Span::along(station, index, rail, train.towards, runs);
        spans.push(span);
        for (switch, lie) in station.legs_of(rail) {
            let [near, far] = span.runs(station, switch.facing);
            let mark = station.fouling_distance(&switch);
            if near < mark {
                let other_leg = switch.leg(lie.opposite());
                let beside = Span::along(station, index, other_leg, switch.facing, [near, far.min(mark)]);
                spans.push(Span { is_fouling: true, ..beside });
            }
        }
        add_spans_across_diamonds(station, span, spans);
    }
}

/// The nearest vehicle in a train's way.
#[derive(Clone, Copy, Debug)]
pub(super) struct Obstruction {
    pub train: usize,
    /// The distance from buffer to buffer.
    pub gap: Mm,
    pub is_fouling: bool,
}

/// The nearest vehicle ahead of a train, along the way that `next_rail` gives, and no further off than `within`.
pub(super) fn obstruction_ahead(
    station: &Station,
    next_rail: impl Fn(RailId) -> Option<RailId>,
    spans: &[Span],
    (index, train): (usize, &Train),
    within: Mm,
) -> Option<Obstruction> {
    let mut rail = train.front_rail();
    let mut to_start = train.room_on_rail(station) - station.rails[rail].length;
    while to_start <= within + OVERHANG + OVERHANG {
        let nearest = (spans.iter())
            .filter(|span| span.rail == rail && span.train != index)
            .map(|span| (span, span.runs(station, train.towards).map(|run| to_start + run)))
            .filter(|(_, [_, far])| *far > Mm::ZERO)
            .min_by_key(|(span, [near, _])| (*near, span.is_fouling));
        if let Some((span, [near, _])) = nearest {
            let gap = near - OVERHANG - OVERHANG;
            return (gap <= within).then_some(Obstruction { train: span.train, gap, is_fouling: span.is_fouling });
        }
        to_start += station.rails[rail].length;
        rail = next_rail(rail)?;
    }
    None
}

impl Field {
    /// The nearest vehicle that a train would really run into, as the blades lie.
    pub(super) fn obstruction_in_path(&self, index: usize, within: Mm, station: &Station) -> Option<Obstruction> {
        let train = self.trains.get(index).filter(|_| self.trains.len() > 1)?;
        let next_rail = |rail| self.lineside.next_rail(rail, train.towards, station);
        obstruction_ahead(station, next_rail, &self.spans, (index, train), within)
    }

    /// The nearest vehicle on the way that the train's loco pilot expects to go.
    pub(super) fn obstruction_in_view(&self, index: usize, within: Mm, station: &Station) -> Option<Obstruction> {
        let train = &self.trains[index];
        let driver = train.driver.filter(|_| self.trains.len() > 1)?;
        let next_rail = |rail| driver.expected_rail(rail, train.towards, station, &self.lineside);
        obstruction_ahead(station, next_rail, &self.spans, (index, train), within)
    }

    /// All that the moving trains may cover or foul before one of them runs onto another rail or off one.
    pub(super) fn reach_of_moving_trains(&self, station: &Station) -> Vec<Span> {
        let mut spans = Vec::new();
        for (index, train) in self.trains.iter().enumerate().filter(|(_, train)| !train.is_standing()) {
            let whole = |rail: RailId| Span {
                train: index,
                rail,
                from: Mm::ZERO,
                to: station.rails[rail].length,
                is_fouling: false,
            };
            for rail in train.rails() {
                spans.push(whole(rail));
                add_spans_across_diamonds(station, whole(rail), &mut spans);
                for (switch, lie) in station.legs_of(rail) {
                    let runs = [Mm::ZERO, station.fouling_distance(&switch)];
                    spans.push(Span::along(station, index, switch.leg(lie.opposite()), switch.facing, runs));
                }
            }
        }
        spans
    }

    pub(super) fn refresh_spans(&mut self, station: &Station) {
        self.spans.clear();
        for (index, train) in self.trains.iter().enumerate() {
            add_spans(station, index, train, &mut self.spans);
        }
    }

    /// A train that `newcomer` would touch if it were put down where it is.
    pub(super) fn train_touching(&self, station: &Station, newcomer: &Train) -> Option<&Train> {
        let mut own = Vec::new();
        add_spans(station, self.trains.len(), newcomer, &mut own);
        let buffers = OVERHANG + OVERHANG;
        let touches = |other: &&Span| {
            own.iter().any(|span| {
                !span.is_fouling
                    && span.rail == other.rail
                    && span.from < other.to + buffers
                    && other.from < span.to + buffers
            })
        };
        self.spans.iter().find(touches).map(|span| &self.trains[span.train])
    }
}
