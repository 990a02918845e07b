//! The pieces of a drawing that can be chosen, with where each is and what it is called.

use super::StationDocument;
use super::grid::{self, spot};
use super::network::NameKey;
use crate::basics::message::{Message, message};
use crate::basics::source::Name;
use crate::basics::units::Mm;
use crate::railway::station::file::crossing_places;
use crate::railway::station::{EndKind, SignalKind, Spot};

/// Something in a drawing that can be chosen, or that can have a problem. An index is into that list of the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Piece {
    /// The station as a whole.
    Station,
    Rail(usize),
    /// A track circuit, by any rail that it covers.
    Track(usize),
    Joint(Spot),
    End(Spot),
    Crossing(Spot),
    Point(usize),
    Signal(usize),
    /// A calling-on signal, by the stop signal over it.
    CallingOn(usize),
    Line(usize),
    Gate(usize),
    Siding(usize),
    CrankHandle(usize),
    Platform(usize),
    Knob(usize),
    Override(usize),
}

/// The field that holds the name of a piece, borrowed in the way that is given.
macro_rules! name_field {
    ($file:expr, $piece:expr, $get:ident, $optional:ident, $($borrow:tt)+) => {
        match $piece {
            Piece::Track(rail) => $file.rails.$get(rail)?.track.$optional(),
            Piece::Point(index) => Some($($borrow)+ $file.points.$get(index)?.name),
            Piece::Signal(index) => Some($($borrow)+ $file.signals.$get(index)?.name),
            Piece::CallingOn(index) => $file.signals.$get(index)?.calling_on.$optional(),
            Piece::Line(index) => Some($($borrow)+ $file.lines.$get(index)?.name),
            Piece::Gate(index) => Some($($borrow)+ $file.gates.$get(index)?.name),
            Piece::Siding(index) => Some($($borrow)+ $file.sidings.$get(index)?.name),
            Piece::CrankHandle(index) => Some($($borrow)+ $file.crank_handles.$get(index)?.name),
            Piece::Platform(index) => Some($($borrow)+ $file.platforms.$get(index)?.name),
            Piece::Station | Piece::Rail(_) | Piece::Joint(_) | Piece::End(_) | Piece::Crossing(_) => None,
            Piece::Knob(_) | Piece::Override(_) => None,
        }
    };
}

impl StationDocument {
    pub(super) fn name(&self, piece: Piece) -> Option<&Name> {
        name_field!(self.file, piece, get, as_ref, &)
    }

    pub(super) fn name_mut(&mut self, piece: Piece) -> Option<&mut Name> {
        name_field!(self.file, piece, get_mut, as_mut, &mut)
    }

    /// The number or name of a piece, if it is of a kind that has one.
    pub fn name_of(&self, piece: Piece) -> Option<&str> {
        self.name(piece).map(|name| name.text.as_str())
    }

    /// Whether the drawing has this piece. One that was chosen before an edit or an undo may have gone.
    pub fn has(&self, piece: Piece) -> bool {
        let file = &self.file;
        match piece {
            Piece::Station => true,
            Piece::Rail(index) => index < file.rails.len(),
            Piece::Joint(at) => self.network().is_joint(at),
            Piece::End(at) => file.ends.iter().any(|end| end.at == at) || self.network().is_end(at),
            Piece::Crossing(at) => {
                file.crossings.iter().any(|crossing| crossing.at == at) || crossing_places(&file.rails).contains(&at)
            }
            Piece::Knob(index) => index < file.three_position_knobs.len(),
            Piece::Override(index) => index < file.overrides.len(),
            _ => self.name(piece).is_some(),
        }
    }

    pub(super) fn rails_named(&self, track: &Name) -> Vec<usize> {
        let is_on = |&rail: &usize| self.file.rails[rail].track.as_ref().is_some_and(|name| name.is(&track.text));
        (0..self.file.rails.len()).filter(is_on).collect()
    }

    fn signal_named(&self, name: &Name) -> Option<Piece> {
        let has_name = |signal: &crate::railway::station::file::SignalEntry| {
            signal.name == *name || signal.calling_on.as_ref() == Some(name)
        };
        self.file.signals.iter().position(has_name).map(Piece::Signal)
    }

    /// The indices of the rails that a piece is made of.
    pub fn rails_of(&self, piece: Piece) -> Vec<usize> {
        if !self.has(piece) {
            return vec![];
        }
        match piece {
            Piece::Rail(rail) => vec![rail],
            Piece::Track(_) => self.name(piece).map(|track| self.rails_named(track)).unwrap_or_default(),
            Piece::Line(line) => self.rails_named(&self.file.lines[line].track),
            Piece::Point(_) | Piece::Siding(_) => {
                let network = self.network();
                let switches = self.spots_of(piece).into_iter().filter_map(|at| network.switch(at));
                match piece {
                    Piece::Siding(_) => switches.flat_map(|it| network.plain_line(it.reverse, it.facing)).collect(),
                    _ => switches.map(|switch| switch.reverse).collect(),
                }
            }
            _ => vec![],
        }
    }

    /// The places at which a marker shows a piece. The station as a whole has none.
    pub fn spots_of(&self, piece: Piece) -> Vec<Spot> {
        let file = &self.file;
        let of_all =
            |pieces: Vec<Option<Piece>>| pieces.into_iter().flatten().flat_map(|it| self.spots_of(it)).collect();
        match piece {
            Piece::Joint(at) | Piece::End(at) | Piece::Crossing(at) => vec![at],
            _ if !self.has(piece) => vec![],
            Piece::Station => vec![],
            Piece::Rail(_) | Piece::Track(_) | Piece::Line(_) => {
                let paths = self.rails_of(piece).into_iter().map(|rail| &file.rails[rail].path);
                let longest =
                    paths.clone().flat_map(|path| grid::segments(path)).max_by_key(|[left, right]| right.x - left.x);
                let middle = longest.map(|[left, right]| spot(left.x.midpoint(right.x), left.y.midpoint(right.y)));
                middle.or_else(|| paths.flatten().next().copied()).into_iter().collect()
            }
            Piece::Point(point) => file.points[point].at.clone(),
            Piece::Signal(signal) | Piece::CallingOn(signal) => vec![file.signals[signal].at],
            Piece::Gate(gate) => [&[file.gates[gate].at], &file.gates[gate].also_at[..]].concat(),
            Piece::Platform(index) => {
                let (from, to) = (file.platforms[index].from, file.platforms[index].to);
                vec![spot(from.x.midpoint(to.x), from.y)]
            }
            Piece::Siding(siding) => of_all(vec![self.point_of_siding(siding).map(Piece::Point)]),
            Piece::CrankHandle(handle) => {
                let named = |name: &Name| file.points.iter().position(|point| point.name == *name).map(Piece::Point);
                of_all(file.crank_handles[handle].points.iter().map(named).collect())
            }
            Piece::Knob(index) => {
                let knob = &file.three_position_knobs[index];
                of_all(vec![self.signal_named(&knob.left), self.signal_named(&knob.right)])
            }
            Piece::Override(index) => of_all(vec![self.signal_named(&file.overrides[index].signal)]),
        }
    }

    /// The length of a rail, or of the longest way through a track circuit or a line.
    pub fn length_of(&self, piece: Piece) -> Option<Mm> {
        match piece {
            Piece::Rail(rail) => self.file.rails.get(rail).map(|rail| rail.metres),
            Piece::Track(_) | Piece::Line(_) => {
                let track = self.file.rails[*self.rails_of(piece).first()?].track.as_ref().map(NameKey::from)?;
                Some(self.length_of_rails(&super::lengths::way_through(&self.network(), &track)))
            }
            _ => None,
        }
    }

    /// What a piece is, such as "signal S1". That of an override is a whole sentence.
    pub fn describe(&self, piece: Piece) -> Message {
        let name = self.name_of(piece).unwrap_or_default();
        match piece {
            Piece::Joint(_) => message!("piece-joint"),
            Piece::Crossing(_) => message!("piece-crossing"),
            _ if !self.has(piece) => message!("piece-station"),
            Piece::Station => message!("piece-station"),
            Piece::Rail(rail) => match &self.file.rails[rail].track {
                Some(track) => message!("piece-rail", track),
                None => message!("piece-rail-without-track"),
            },
            Piece::Track(_) => message!("piece-track", name),

            Piece::End(at) => match self.file.ends.iter().find(|end| end.at == at).map(|end| end.kind) {
                Some(EndKind::BlockSection) => message!("piece-block-section"),
                Some(EndKind::SandHump) => message!("piece-sand-hump"),
                Some(EndKind::BufferStop) => message!("piece-buffer-stop"),
                None => message!("piece-end"),
            },

            Piece::Point(_) => message!("piece-point", name),
            Piece::Signal(signal) if self.file.signals[signal].kind == SignalKind::Shunt => {
                message!("piece-shunt-signal", name)
            }
            Piece::Signal(_) => message!("piece-signal", name),
            Piece::CallingOn(_) => message!("piece-calling-on", name),
            Piece::Line(_) => message!("piece-line", name),
            Piece::Gate(_) => message!("piece-gate", name),
            Piece::Siding(_) => message!("piece-siding", name),
            Piece::CrankHandle(_) => message!("piece-crank-handle", name),
            Piece::Platform(_) => message!("piece-platform", name),
            Piece::Knob(index) => {
                let knob = &self.file.three_position_knobs[index];
                message!("piece-knob", left = knob.left, right = knob.right)
            }
            Piece::Override(index) => super::overrides::describe(&self.file.overrides[index]),
        }
    }
}
