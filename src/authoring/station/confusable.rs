//! Names that a trainee could take for one another on a panel, such as 51 and S1.

use std::collections::BTreeMap;

use super::names::NameSet;
use super::{Piece, StationDocument};
use crate::basics::message::{Message, message};

/// A name as it looks at a glance. Two names that look alike have the same appearance.
pub fn appearance(name: &str) -> String {
    let look = |letter: char| match letter.to_ascii_uppercase() {
        'S' => '5',
        'O' => '0',
        'I' => '1',
        'B' => '8',
        'Z' => '2',
        other => other,
    };
    name.trim().chars().map(look).collect()
}

impl StationDocument {
    /// Whether the likeness of these two pieces' names does no harm, or is reported in another way.
    fn may_look_alike(&self, pieces: [Piece; 2], names: [&str; 2]) -> bool {
        let is_same = names[0].eq_ignore_ascii_case(names[1]);
        match pieces {
            [Piece::Platform(_), _] | [_, Piece::Platform(_)] => true,
            [Piece::Line(line), Piece::Track(rail)] | [Piece::Track(rail), Piece::Line(line)] => {
                is_same && self.file.rails[rail].track.as_ref() == Some(&self.file.lines[line].track)
            }
            [one, other] => is_same && NameSet::of(one) == NameSet::of(other),
        }
    }

    /// Each piece whose name looks like that of an earlier piece, with that piece.
    pub(super) fn confusable_pieces(&self) -> Vec<[Piece; 2]> {
        let mut first: BTreeMap<String, (Piece, &str)> = BTreeMap::new();
        let mut pairs = Vec::new();
        for (piece, name) in self.named_pieces() {
            let &mut (earlier, earlier_name) = first.entry(appearance(&name.text)).or_insert((piece, &name.text));
            if !self.may_look_alike([piece, earlier], [&name.text, earlier_name]) {
                pairs.push([piece, earlier]);
            }
        }
        pairs
    }

    /// A warning, if this name for the piece would look like the name of another piece.
    pub fn name_warning(&self, piece: Piece, name: &str) -> Option<Message> {
        let (own, name) = (self.name(piece)?, name.trim());
        let (other, _) = self.named_pieces().into_iter().find(|&(other, its_name)| {
            let is_itself = NameSet::of(other) == NameSet::of(piece) && its_name == own;
            !is_itself
                && appearance(&its_name.text) == appearance(name)
                && !self.may_look_alike([piece, other], [name, &its_name.text])
        })?;
        Some(message!("drawing-name-looks-like", name, other = self.describe(other)))
    }
}
