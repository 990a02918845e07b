//! The edits that an instructor makes to a station, as plain values.

use super::Piece;
use crate::basics::message::Message;
use crate::basics::units::Mm;
use crate::railway::station::file::OverrideEntry;
use crate::railway::station::{Direction, EndKind, Options, SignalKind, Spot};

/// One change to a station, as an instructor thinks of it. [`super::StationDocument::apply`] makes it.
///
/// A position is where the pointer was, to the nearest half tile. The edit snaps it to the grid and to the track.
#[derive(Clone, Debug, PartialEq)]
pub enum StationEdit {
    /// Draws track between any two places. It bends where it must, makes a point where it leaves or meets a line, and
    /// has an end where it stops.
    DrawTrack {
        from: Spot,
        to: Spot,
    },
    /// Draws a loop with both its points. `from` is on a line, and `to` is the opposite corner of the loop.
    Loop {
        from: Spot,
        to: Spot,
    },
    /// Joins the line at `from` to the line at `to`, with one number for both ends.
    Crossover {
        from: Spot,
        to: Spot,
    },
    /// Draws a siding from the line at `from` to a buffer stop at `to`. Its point is worked by hand.
    Siding {
        from: Spot,
        to: Spot,
    },
    /// Puts a sand hump straight on from the bend at which a loop turns in. Its point is worked with the loop's point.
    SandHump {
        at: Spot,
    },
    Joint {
        at: Spot,
    },
    /// Puts up a signal, with its joint and the lines that its routes need. The kind `CallingOn` goes under the stop
    /// signal that is there, and so does a `Shunt` signal that faces the same way.
    Signal {
        at: Spot,
        kind: SignalKind,
        towards: Direction,
    },
    /// Puts a level crossing gate on a road that crosses every running line in that column.
    Gate {
        at: Spot,
    },
    Platform {
        from: Spot,
        to: Spot,
    },
    /// Says what lies beyond the end of a line.
    End {
        at: Spot,
        kind: EndKind,
    },
    /// Says what there is where two lines cross.
    Crossing {
        at: Spot,
        choice: CrossingChoice,
    },
    /// Drags a piece that was grabbed at `from`. Gear slides along the track. A point or an end takes its rails with
    /// it, and a level rail takes its whole line up or down.
    Move {
        piece: Piece,
        from: Spot,
        to: Spot,
    },
    /// Takes a piece out, and heals the track that is left. Deleting a joint or a track circuit joins two into one.
    Delete(Piece),
    /// Inserts this many columns or rows at `at`, or removes them if `tiles` is negative.
    MakeRoom {
        axis: GridAxis,
        at: Spot,
        tiles: i32,
    },
    /// Gives new names all at once. A name that another piece has is swapped with that piece.
    Rename(Vec<(Piece, String)>),
    /// Sets the length of a rail or of a whole track circuit.
    SetLength {
        piece: Piece,
        length: Mm,
    },
    SetSignalKind {
        signal: usize,
        kind: SignalKind,
    },
    TurnSignal {
        signal: usize,
    },
    SetCallingOn {
        signal: usize,
        is_wanted: bool,
    },
    /// Puts two signals on one three-position knob, or gives the signal a knob of its own.
    ShareKnob {
        signal: usize,
        with: Option<usize>,
    },
    /// Gives a track circuit to the stretch of line that has this rail, or takes it away.
    SetTrackCircuit {
        rail: usize,
        is_wanted: bool,
    },
    /// Whether routes end on the track circuit that has this rail.
    SetLine {
        rail: usize,
        is_wanted: bool,
    },
    SetAxleCounter {
        rail: usize,
        is_wanted: bool,
    },
    /// Sets what the station master calls a line.
    SetCalled {
        line: usize,
        called: String,
    },
    /// Makes a point the hand-worked point of a siding, or a motor point.
    SetHandWorked {
        point: usize,
        is_wanted: bool,
    },
    /// Whether a line is a siding, to which only shunt routes lead.
    SetSidingLine {
        line: usize,
        is_wanted: bool,
    },
    /// Gives a point to a crank handle. `None` makes a new handle.
    SetCrankHandle {
        point: usize,
        handle: Option<usize>,
    },
    /// Works two points together, under the number of the first.
    JoinPoints {
        point: usize,
        other: usize,
    },
    /// Gives each end of a crossover its own number.
    SplitPoint {
        point: usize,
    },
    SetStationName(String),
    SetCode(String),
    SetOptions(Box<Options>),
    /// Changes a row of the table of control. [`super::StationDocument::override_choices`] gives those that a row can take.
    Override(OverrideEntry),
    /// Adds whatever joints, track circuits, lines and crank handles the drawing lacks, and pairs the two ends as twins.
    ProposeWhatIsMissing,
}

/// What an instructor may choose where two lines cross.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CrossingChoice {
    Diamond,
    Bridge,
    /// A diamond with one curve, by which a train can turn from the level line onto the other as it goes this way.
    SingleSlip(Direction),
    DoubleSlip,
}

/// The columns or the rows of the tile grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GridAxis {
    Columns,
    Rows,
}

/// An edit that the window offers as a button, such as the remedy for a problem.
#[derive(Clone, Debug, PartialEq)]
pub struct OfferedEdit {
    pub label: Message,
    pub edit: StationEdit,
}

/// What an edit did, for the window to follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EditOutcome {
    /// The piece that was made or changed. Any `Piece` from before the edit may now mean something else.
    pub selected: Option<Piece>,
    /// How far the whole drawing was moved right and down, to keep it on the grid.
    pub shift: Spot,
}
