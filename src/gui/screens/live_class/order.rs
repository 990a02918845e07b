//! The order of the tiles on the wall: those in trouble first, but never changing under the instructor's hand.

use std::time::Instant;

/// How much a trainee needs the instructor. The least value comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum HelpNeeded {
    /// The hand that was raised first comes first.
    RaisedHand(Instant),
    /// An accident, or a finding that fails the drill.
    Unsafe,
    LostConnection,
    Findings,
    Nothing,
    NotJoined,
}

/// What the pointer is doing on the wall.
#[derive(Clone, Copy)]
pub(super) enum PointerOnWall<Key> {
    Away,
    /// It has moved in the last moments, so the instructor may be aiming at any tile.
    Moving,
    RestsOn(Key),
}

/// The order for this frame. `needs` is in the order of the class list, which decides between equal needs.
pub(super) fn arranged<Key: Copy + Eq>(
    before: &[Key],
    needs: &[(Key, HelpNeeded)],
    pointer: PointerOnWall<Key>,
) -> Vec<Key> {
    let mut by_need = needs.to_vec();
    by_need.sort_by_key(|&(_, need)| need);
    let mut order: Vec<Key> = by_need.into_iter().map(|(key, _)| key).collect();
    let place_before = |key: Key| before.iter().position(|&other| other == key);
    match pointer {
        PointerOnWall::Away => {}
        PointerOnWall::Moving => order.sort_by_key(|&key| place_before(key).unwrap_or(usize::MAX)),
        PointerOnWall::RestsOn(key) => {
            if let Some(place) = place_before(key).filter(|_| order.contains(&key)) {
                order.retain(|&other| other != key);
                order.insert(place.min(order.len()), key);
            }
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trouble_comes_first_except_under_the_pointer() {
        let needs = [
            (0, HelpNeeded::Nothing),
            (1, HelpNeeded::Nothing),
            (2, HelpNeeded::Unsafe),
            (3, HelpNeeded::RaisedHand(Instant::now())),
        ];
        assert_eq!(arranged(&[0, 1, 2], &needs, PointerOnWall::Away), [3, 2, 0, 1]);
        assert_eq!(arranged(&[1, 0, 2], &needs, PointerOnWall::Moving), [1, 0, 2, 3]);
        assert_eq!(arranged(&[0, 1, 2], &needs, PointerOnWall::RestsOn(1)), [3, 1, 2, 0]);
        assert_eq!(arranged(&[9, 1, 2], &needs, PointerOnWall::RestsOn(9)), [3, 2, 0, 1]);
    }
}
