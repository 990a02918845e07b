//! Makes an edit: all of it, or none of it.

use super::grid::{self, GRID_EDGE, TILE, spot};
use super::{EditOutcome, Piece, StationDocument, StationEdit};
use crate::authoring::builder::{LONGEST_CALLED, LONGEST_CODE, LONGEST_NAME};
use crate::basics::message::{Message, message};
use crate::basics::source::{Name, Source, one_line};
use crate::railway::station::Spot;

impl StationEdit {
    /// The pieces that must be in the drawing for the edit to mean anything.
    fn pieces(&self) -> Vec<Piece> {
        match *self {
            Self::Move { piece, .. } | Self::Delete(piece) | Self::SetLength { piece, .. } => vec![piece],
            Self::Rename(ref names) => names.iter().map(|&(piece, _)| piece).collect(),
            Self::SetSignalKind { signal, .. } | Self::TurnSignal { signal } | Self::SetCallingOn { signal, .. } => {
                vec![Piece::Signal(signal)]
            }
            Self::ShareKnob { signal, with } => [signal].into_iter().chain(with).map(Piece::Signal).collect(),
            Self::SetTrackCircuit { rail, .. } | Self::SetLine { rail, .. } => vec![Piece::Rail(rail)],
            Self::SetAxleCounter { rail, .. } => vec![Piece::Track(rail)],
            Self::SetCalled { line, .. } | Self::SetSidingLine { line, .. } => vec![Piece::Line(line)],
            Self::SetHandWorked { point, .. } | Self::SplitPoint { point } => vec![Piece::Point(point)],
            Self::SetCrankHandle { point, handle } => {
                [Piece::Point(point)].into_iter().chain(handle.map(Piece::CrankHandle)).collect()
            }
            Self::JoinPoints { point, other } => vec![Piece::Point(point), Piece::Point(other)],
            _ => vec![],
        }
    }

    fn places(&self) -> Vec<Spot> {
        match *self {
            Self::DrawTrack { from, to }
            | Self::Loop { from, to }
            | Self::Crossover { from, to }
            | Self::Siding { from, to }
            | Self::Platform { from, to }
            | Self::Move { from, to, .. } => vec![from, to],
            Self::SandHump { at }
            | Self::Joint { at }
            | Self::Signal { at, .. }
            | Self::Gate { at }
            | Self::End { at, .. }
            | Self::Crossing { at, .. } => vec![at],
            Self::MakeRoom { at, tiles, .. } => vec![at, spot(tiles, 0)],
            _ => vec![],
        }
    }
}

/// Words that the instructor has typed, as a name that the file can hold.
fn typed(text: &str, most: usize) -> Result<Name, Message> {
    let text = one_line(text);
    let is_fit = (1..=most).contains(&text.chars().count());
    if is_fit { Ok(text.as_str().into()) } else { Err(message!("drawing-bad-words", most)) }
}

impl StationDocument {
    /// Makes an edit, or leaves the document as it is and says why the edit cannot be made.
    pub fn apply(&mut self, edit: &StationEdit) -> Result<EditOutcome, Message> {
        let is_near = |at: &Spot| [at.x, at.y].iter().all(|tiles| (-GRID_EDGE..=GRID_EDGE).contains(tiles));
        if !edit.places().iter().all(is_near) {
            return Err(message!("drawing-off-the-grid"));
        }
        if !edit.pieces().into_iter().all(|piece| self.has(piece)) {
            return Err(message!("drawing-piece-gone"));
        }
        let mut edited = self.clone();
        let selected = edited.make(edit)?;
        match edit {
            StationEdit::Rename(_) => edited.renew_proposals(),
            _ => edited.settle(self),
        }
        if *edit == StationEdit::ProposeWhatIsMissing {
            edited.propose_twins();
        }
        let shift = edited.keep_on_grid(self);
        if edited.bounds().is_some_and(|[_, most]| most.x.max(most.y) > GRID_EDGE) {
            return Err(message!("drawing-off-the-grid"));
        }
        let shifted = |at: Spot| spot(at.x + shift.x, at.y + shift.y);
        let selected = selected.map(|piece| match piece {
            Piece::Joint(at) => Piece::Joint(shifted(at)),
            Piece::End(at) => Piece::End(shifted(at)),
            Piece::Crossing(at) => Piece::Crossing(shifted(at)),
            other => other,
        });
        edited.anchor_comments();
        *self = edited;
        Ok(EditOutcome { selected: selected.filter(|&piece| self.has(piece)), shift })
    }

    /// Makes the change itself, and gives the piece to select.
    fn make(&mut self, edit: &StationEdit) -> Result<Option<Piece>, Message> {
        match *edit {
            StationEdit::DrawTrack { from, to } => return self.draw_track(from, to),
            StationEdit::Loop { from, to } => return self.draw_loop(from, to),
            StationEdit::Crossover { from, to } => return self.draw_crossover(from, to),
            StationEdit::Siding { from, to } => return self.draw_siding(from, to),
            StationEdit::SandHump { at } => return self.draw_sand_hump(at),
            StationEdit::Joint { at } => {
                let at = self.snap_to_joint(at, false).ok_or_else(|| message!("drawing-not-on-track"))?;
                return self.make_joint(at).map(|()| Some(Piece::Joint(at)));
            }
            StationEdit::Signal { at, kind, towards } => return self.put_up_signal(at, kind, towards).map(Some),
            StationEdit::Gate { at } => return self.put_gate(at).map(Some),
            StationEdit::Platform { from, to } => return self.put_platform(from, to).map(Some),
            StationEdit::End { at, kind } => {
                let network = self.network();
                let near =
                    grid::nearest_first(network.nodes().filter(|&node| network.is_end(node)), at, [2 * TILE, TILE]);
                let &at = near.first().ok_or_else(|| message!("drawing-no-end-here"))?;
                if !matches!(self.file.ends.iter().filter(|end| end.at == at).collect::<Vec<_>>()[..], [end] if end.kind == kind)
                {
                    self.set_end(at, kind);
                }
                return Ok(Some(Piece::End(at)));
            }
            StationEdit::Crossing { at, choice } => return self.choose_crossing(at, choice).map(Some),
            StationEdit::Move { piece, from, to } => return self.move_piece(piece, from, to),
            StationEdit::Delete(piece) => return self.delete(piece).map(|()| None),
            StationEdit::MakeRoom { axis, at, tiles } => self.make_room(axis, at, tiles)?,
            StationEdit::Rename(ref names) => self.rename(names)?,
            StationEdit::SetLength { piece, length } => self.set_length(piece, length)?,
            StationEdit::SetSignalKind { signal, kind } => self.set_signal_kind(signal, kind)?,
            StationEdit::TurnSignal { signal } => self.turn_signal(signal)?,
            StationEdit::SetCallingOn { signal, is_wanted } => self.set_calling_on(signal, is_wanted)?,
            StationEdit::ShareKnob { signal, with } => self.share_knob(signal, with)?,
            StationEdit::SetTrackCircuit { rail, is_wanted } => self.set_track_circuit(rail, is_wanted)?,
            StationEdit::SetLine { rail, is_wanted } => self.set_line(rail, is_wanted)?,
            StationEdit::SetAxleCounter { rail, is_wanted } => {
                let track = self.file.rails[rail].track.clone();
                self.file.axle_counters.retain(|listed| Some(listed) != track.as_ref());
                self.file.axle_counters.extend(track.filter(|_| is_wanted));
            }
            StationEdit::SetCalled { line, ref called } => {
                self.file.lines[line].called = typed(called, LONGEST_CALLED)?;
                self.proposed.lines.remove(&(&self.file.lines[line].name).into());
            }
            StationEdit::SetSidingLine { line, is_wanted } => self.file.lines[line].siding = is_wanted,
            StationEdit::SetHandWorked { point, is_wanted } => self.set_hand_worked(point, is_wanted),
            StationEdit::SetCrankHandle { point, handle } => self.set_crank_handle(point, handle)?,
            StationEdit::JoinPoints { point, other } => return self.join_points(point, other),
            StationEdit::SplitPoint { point } => self.split_point(point),
            StationEdit::SetStationName(ref name) => self.file.name = typed(name, LONGEST_NAME)?,
            StationEdit::SetCode(ref code) => self.file.code = typed(code, LONGEST_CODE)?,
            StationEdit::SetOptions(ref options) => {
                self.file.options = (**options).clone();
                // The reader of the file knows the range of every option.
                self.file.options = Self::of_source(&Source::new("", self.text()))
                    .map_err(|error| message!("drawing-bad-option", cause = error.cause))?
                    .file
                    .options;
            }
            StationEdit::Override(ref entry) => return Ok(Some(self.add_override(entry))),
            StationEdit::ProposeWhatIsMissing => self.supply_what_is_missing(),
        }
        Ok(edit.pieces().first().copied())
    }

    fn set_line(&mut self, rail: usize, is_wanted: bool) -> Result<(), Message> {
        if is_wanted {
            self.set_track_circuit(rail, true)?;
        }
        let Some(track) = self.file.rails[rail].track.clone() else { return Ok(()) };
        if !is_wanted {
            self.file.lines.retain(|line| line.track != track);
        } else if self.line_on(&(&track).into()).is_none() {
            let network = self.network();
            let roles = self.track_roles(&network);
            self.add_line(track.clone(), roles.get(&(&track).into()) == Some(&super::roles::TrackRole::Siding));
            self.propose_line_names(&network, &roles);
            // The instructor asked for this line, so it stays even if no route needs it.
            self.file.lines.last().into_iter().for_each(|line| _ = self.proposed.lines.remove(&(&line.name).into()));
        }
        Ok(())
    }
}
