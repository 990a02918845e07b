//! The yard editor without its window: files opened and saved, yards drawn, gear renamed, problems mended.
//!
//! Positions here are in half tiles, as the pointer gives them.

mod drawing;
mod files;
mod moving;
mod naming;
mod plans;
mod problems;
mod random;
mod shipped;

use std::sync::Arc;

use super::builder::work_every_route;
use crate::authoring::check::{Tally, work_a_shift};
use crate::authoring::station::{DrawingProblem, NameGroup, Piece, StationDocument, StationEdit};
use crate::basics::source::Source;
use crate::basics::units::Mm;
use crate::railway::station::{BUILT_IN, Direction, RouteClass, SignalKind, Spot, Station};

type Place = (i32, i32);

fn at((x, y): Place) -> Spot {
    Spot { x, y }
}

#[track_caller]
fn open(text: &str) -> StationDocument {
    StationDocument::of_source(&Source::new("yard.ron", text)).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// Its Down main is on row 6 from column 25 to 43, with the loop on row 2. The Up lines are on rows 10 and 14.
fn lpi() -> StationDocument {
    open(BUILT_IN[0].1)
}

impl StationDocument {
    #[track_caller]
    fn edit(&mut self, edit: StationEdit) -> Option<Piece> {
        self.apply(&edit).unwrap_or_else(|refusal| panic!("{edit:?}: {refusal}\n{}", self.text())).selected
    }

    #[track_caller]
    fn refusal(&mut self, edit: StationEdit) -> String {
        let before = self.clone();
        let refusal = self.apply(&edit).unwrap_err();
        assert_eq!(*self, before);
        refusal.id.into_owned()
    }

    #[track_caller]
    fn track(&mut self, from: Place, to: Place) {
        self.edit(StationEdit::DrawTrack { from: at(from), to: at(to) });
    }

    #[track_caller]
    fn signal(&mut self, kind: SignalKind, place: Place, towards: Direction) {
        self.edit(StationEdit::Signal { at: at(place), kind, towards });
    }

    #[track_caller]
    fn drag(&mut self, piece: Piece, from: Place, to: Place) {
        self.edit(StationEdit::Move { piece, from: at(from), to: at(to) });
    }

    /// Renames at once each `OLD=NEW` of a list with spaces between.
    #[track_caller]
    fn renumber(&mut self, names: &str) {
        let pairs = names.split_whitespace().map(|pair| pair.split_once('=').unwrap());
        self.edit(StationEdit::Rename(pairs.map(|(old, new)| (self.named(old), new.to_owned())).collect()));
    }

    #[track_caller]
    fn named(&self, name: &str) -> Piece {
        let found = self.numbers().into_iter().find(|it| it.name == name);
        found.unwrap_or_else(|| panic!("there is no {name}\n{}", self.text())).piece
    }

    /// The names of one group, in alphabetical order.
    fn names(&self, group: NameGroup) -> String {
        let mut names: Vec<String> =
            self.numbers().into_iter().filter(|it| it.group == group).map(|it| it.name).collect();
        names.sort();
        names.join(" ")
    }

    #[track_caller]
    fn metres(&self, name: &str) -> i64 {
        self.length_of(self.named(name)).unwrap().0 / 1000
    }

    fn problems(&self) -> Vec<DrawingProblem> {
        self.examine("yard.ron").problems
    }

    /// The station, which must have no problem of any kind.
    #[track_caller]
    fn sound(&self) -> Arc<Station> {
        let report = self.examine("yard.ron");
        let problems: Vec<String> = report.problems.iter().map(|problem| problem.message.to_string()).collect();
        assert!(problems.is_empty(), "{problems:#?}\n{}", self.text());
        Arc::new(report.station.unwrap())
    }

    /// The main routes, as `SIGNAL-LINE` in alphabetical order.
    #[track_caller]
    fn main_routes(&self) -> String {
        let station = self.examine("yard.ron").station.unwrap_or_else(|| Station::clone(&self.sound()));
        let main = station.routes.iter().filter(|route| route.class == RouteClass::Main);
        let mut routes: Vec<String> =
            main.map(|it| format!("{}-{}", station.signals[it.signal].name, station.lines[it.line].name)).collect();
        routes.sort();
        routes.join(" ")
    }

    /// Checks that an engine can be worked over every route, and that a shift of random working is safe.
    #[track_caller]
    fn assert_works(&self) {
        let station = self.sound();
        assert_runs_forwards(&station);
        work_every_route(&station, 0);
        let danger = work_a_shift(&station, &station, 1, &mut Tally::default()).err().map(|found| found.danger);
        assert_eq!(danger, None, "{}", self.text());
    }
}

/// Checks that the lines agree about their lengths well enough for the field to show none running backwards.
#[track_caller]
fn assert_runs_forwards(station: &Station) {
    for rail in &station.rails {
        let on_the_ground = station.nodes[rail.right].chainage - station.nodes[rail.left].chainage;
        assert!(on_the_ground > Mm::ZERO, "{:?} runs backwards\n{}", rail.path, station.source.text());
    }
}
