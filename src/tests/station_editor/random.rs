//! Seeded random edits, of good files and of spoilt ones. `EDIT_SEEDS=500` tries more seeds.

use oorandom::Rand32;

use super::files::every_station_file;
use super::open;
use crate::authoring::edit_history::EditHistory;
use crate::authoring::station::{CrossingChoice, GridAxis, Piece, ProblemWeight, StationDocument, StationEdit};
use crate::basics::source::Source;
use crate::basics::units::Mm;
use crate::railway::station::{Direction, EndKind, SignalKind, Spot};

/// The only faults that edits may give a station that had none: those that the instructor has yet to draw or decide.
const UNFINISHED: [&str; 11] = [
    "problem-no-track",
    "problem-home-has-no-route",
    "problem-starter-has-no-route",
    "problem-signal-has-no-route",
    "problem-distant-warns-of-nothing",
    "problem-override-does-not-fit",
    "problem-last-route-forbidden",
    "problem-signal-needs-track",
    "problem-calling-on-needs-zone",
    "problem-gate-misplaced",
    "problem-diamond-needs-tracks",
];

struct Hand(Rand32);

impl Hand {
    fn below(&mut self, count: usize) -> usize {
        self.0.rand_u32() as usize % count.max(1)
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn near(&mut self, at: Spot, across: usize, down: usize) -> Spot {
        let mut offset = |most: usize| self.below(2 * most + 1) as i32 - most as i32;
        Spot { x: at.x + offset(across), y: at.y + offset(down) }
    }

    fn edit(&mut self, yard: &StationDocument) -> StationEdit {
        let file = yard.file();
        // An index may be one too many, as it is after an undo.
        let [rail, point, other, signal, line] =
            [file.rails.len(), file.points.len(), file.points.len(), file.signals.len(), file.lines.len()]
                .map(|count| self.below(count + 1));
        let mut pieces: Vec<Piece> = yard.numbers().iter().map(|it| it.piece).collect();
        pieces.extend((0..=file.rails.len()).map(Piece::Rail).chain([
            Piece::Station,
            Piece::Knob(0),
            Piece::Override(0),
        ]));
        pieces
            .extend(yard.joints().into_iter().map(Piece::Joint).chain(file.ends.iter().map(|end| Piece::End(end.at))));
        let crossings: Vec<Spot> =
            yard.crossings().into_iter().map(|(at, _)| at).chain([Spot { x: 9, y: 6 }]).collect();
        pieces.extend(crossings.iter().copied().map(Piece::Crossing));
        let piece = self.pick(&pieces);
        let at = self.near(yard.spots_of(piece).first().copied().unwrap_or(Spot { x: 9, y: 6 }), 2, 0);
        let (from, to, is_wanted) = (at, self.near(at, 24, 8), self.below(2) == 0);
        let kinds = [
            SignalKind::Distant,
            SignalKind::Outer,
            SignalKind::Home,
            SignalKind::RoutingHome,
            SignalKind::Starter,
            SignalKind::AdvancedStarter,
            SignalKind::Shunt,
            SignalKind::CallingOn,
        ];
        let (kind, towards) = (self.pick(&kinds), self.pick(&[Direction::Left, Direction::Right]));
        let choices = [
            CrossingChoice::Diamond,
            CrossingChoice::Bridge,
            CrossingChoice::SingleSlip(towards),
            CrossingChoice::DoubleSlip,
        ];
        match self.below(36) {
            0..=5 => StationEdit::DrawTrack { from, to },
            6 => StationEdit::Loop { from, to },
            7 => StationEdit::Crossover { from, to },
            8 => StationEdit::Siding { from, to },
            9 => StationEdit::SandHump { at },
            10 => StationEdit::Joint { at },
            11 | 12 => StationEdit::Signal { at, kind, towards },
            13 => StationEdit::Gate { at },
            14 => StationEdit::Platform { from, to },
            15 => StationEdit::End {
                at,
                kind: self.pick(&[EndKind::BlockSection, EndKind::SandHump, EndKind::BufferStop]),
            },
            16 | 17 => StationEdit::Crossing { at: self.pick(&crossings), choice: self.pick(&choices) },
            18..=21 => StationEdit::Move { piece, from, to: self.near(at, 8, if is_wanted { 4 } else { 0 }) },
            22..=24 => StationEdit::Delete(piece),
            25 => StationEdit::MakeRoom {
                axis: self.pick(&[GridAxis::Columns, GridAxis::Rows]),
                at,
                tiles: self.pick(&[-2, -1, 1, 2, i32::MIN]),
            },
            26 => StationEdit::Rename(vec![(
                piece,
                self.pick(&["S1", "S3", "11", "101", "DM", "11T", "c1", "", "\""]).to_owned(),
            )]),
            27 => StationEdit::SetLength { piece, length: Mm::metres(self.pick(&[0, 1, 90, 700, 50_000])) },
            28 if is_wanted => StationEdit::SetSignalKind { signal, kind },
            28 => StationEdit::TurnSignal { signal },
            29 if is_wanted => StationEdit::SetCallingOn { signal, is_wanted: self.below(2) == 0 },
            29 => StationEdit::ShareKnob { signal, with: Some(self.below(file.signals.len())) },
            30 => StationEdit::SetTrackCircuit { rail, is_wanted },
            31 => {
                self.pick(&[StationEdit::SetLine { rail, is_wanted }, StationEdit::SetAxleCounter { rail, is_wanted }])
            }
            32 => self.pick(&[
                StationEdit::SetSidingLine { line, is_wanted },
                StationEdit::SetCalled { line, called: "a\n\"b\" // c".to_owned() },
            ]),
            33 => self.pick(&[
                StationEdit::SetHandWorked { point, is_wanted },
                StationEdit::SetCrankHandle { point, handle: is_wanted.then_some(0) },
            ]),
            34 => self.pick(&[StationEdit::JoinPoints { point, other }, StationEdit::SplitPoint { point }]),
            _ => StationEdit::ProposeWhatIsMissing,
        }
    }
}

fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("EDIT_SEEDS").map_or(14, |count| count.parse().unwrap())
}

fn starting_files() -> Vec<String> {
    let mut files = every_station_file();
    files.retain(|text| text.len() < 12_000);
    files.push(StationDocument::empty().text());
    files
}

#[test]
fn random_edits_keep_the_drawing_whole_and_are_saved_and_undone_exactly() {
    let (files, mut made) = (starting_files(), 0);
    for seed in seeds() {
        let mut hand = Hand(Rand32::new(seed));
        let mut history = EditHistory::new(open(&files[seed as usize % files.len()]));
        let mut states = vec![history.present().text()];
        for _ in 0..30 {
            let edit = hand.edit(history.present());
            let outcome = history.edit(|yard| yard.apply(&edit));
            let (yard, before) = (history.present(), states.last().unwrap());
            let text = yard.text();
            if text == *before {
                continue;
            }
            assert!(outcome.is_ok_and(|outcome| outcome.selected.is_none_or(|piece| yard.has(piece))));
            assert_eq!(open(&text).text(), text, "seed {seed}: {edit:?}");
            assert!(!text.contains("\"#"), "seed {seed}: {edit:?} left a passing name\n{text}");
            for problem in yard.problems().iter().filter(|problem| problem.weight == ProblemWeight::StopsLoading) {
                let place = yard.spots_of(problem.piece);
                assert!(
                    UNFINISHED.contains(&&*problem.message.id),
                    "seed {seed}: {edit:?}: {} {place:?}\n{before}\n{text}",
                    problem.message
                );
            }
            states.push(text);
        }
        made += states.len();
        while let Some(text) = states.pop() {
            assert_eq!(history.present().text(), text, "seed {seed}");
            history.undo();
        }
    }
    assert!(made > 10 * seeds().count(), "only {made} edits were made");
}

#[test]
fn a_spoilt_file_can_be_edited_and_every_remedy_can_be_taken() {
    let (files, mut remedies) = (starting_files(), 0);
    for seed in seeds() {
        let mut hand = Hand(Rand32::new(seed));
        let mut text: Vec<char> = files[seed as usize % files.len()].chars().collect();
        let digits: Vec<usize> = (0..text.len()).filter(|&index| text[index].is_ascii_digit()).collect();
        (0..8).for_each(|_| text[hand.pick(&digits)] = hand.pick(&['0', '1', '3', '5']));
        let Ok(mut yard) = StationDocument::of_source(&Source::new("", String::from_iter(text))) else { continue };
        for _ in 0..8 {
            let offered: Vec<_> = yard.problems().into_iter().flat_map(|problem| problem.remedies).collect();
            if !offered.is_empty() && hand.below(3) == 0 {
                yard.edit(hand.pick(&offered).edit);
                remedies += 1;
            }
            _ = yard.apply(&hand.edit(&yard));
            assert_eq!(open(&yard.text()), yard, "seed {seed}");
        }
    }
    assert!(remedies > 5, "only {remedies} remedies were taken");
}
