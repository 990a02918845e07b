//! Two of the built-in stations are made by the builder's form and the editor's edits, and by nothing else.

use super::{at, open};
use crate::authoring::builder::{Loop, Side, StationPlan};
use crate::authoring::station::{CrossingChoice, GridAxis, Piece, StationDocument, StationEdit};
use crate::railway::station::Direction::{Left, Right};
use crate::railway::station::{Lines, SignalKind};

impl StationDocument {
    /// Takes out spare columns, from right to left, so that the panel fits a small screen.
    fn close_up(&mut self, columns: &[(i32, i32)]) {
        for &(x, tiles) in columns {
            self.edit(StationEdit::MakeRoom { axis: GridAxis::Columns, at: at((x, 0)), tiles: -tiles });
        }
    }

    fn call(&mut self, line: &str, called: &str) {
        let Piece::Line(line) = self.named(line) else { panic!("{line} is not a line") };
        self.edit(StationEdit::SetCalled { line, called: called.to_owned() });
    }
}

fn wayside() -> StationDocument {
    let plan = StationPlan {
        name: "Wayside".to_owned(),
        code: "WSD".to_owned(),
        loops: [Side::Above, Side::Below]
            .map(|side| Loop { side, metres: 720, sand_humps: true, common: side == Side::Above })
            .into(),
        crossovers: vec![Right],
        facing_crossovers: vec![Left],
        gates: vec![Left],
        ..StationPlan::default()
    };
    let mut yard = StationDocument::of_plan(&plan).unwrap();
    yard.edit(StationEdit::Siding { from: at((70, 14)), to: at((81, 18)) });
    yard.edit(StationEdit::Platform { from: at((69, 0)), to: at((87, 0)) });
    yard.edit(StationEdit::Platform { from: at((69, 14)), to: at((87, 14)) });
    yard.close_up(&[(124, 2), (117, 2), (82, 2), (66, 1), (32, 2), (18, 3), (0, 4)]);
    yard.drag(Piece::Gate(0), (14, 8), (11, 8));
    yard.renumber("S4=S1 S1=S3 S2=S4 S5=S6 S9=S30 S6=S28 S7=S27 S3=S26 S8=S25 SH10=SH7 SH11=SH8 SH12=SH23 SH13=SH24");
    yard.renumber("106=11 105=12 101=13 103=14 109=15 102=17 104=18 107=19 108=20 SDG1=SDG LC1=LC42");
    yard.renumber("DWT=11T UWT=12T CLWT=13T ULWT=14T CLET=17T DET=19T UET=20T");
    yard.add_heading("A typical wayside station on a double line. It is invented, and was drawn in the yard editor.");
    yard
}

fn double_junction() -> StationDocument {
    let plan = StationPlan {
        name: "Double junction".to_owned(),
        code: "DJN".to_owned(),
        lines: Lines::Double,
        crossovers: vec![Left],
        route_setting: true,
        ..StationPlan::default()
    };
    let mut yard = StationDocument::of_plan(&plan).unwrap();
    yard.edit(StationEdit::MakeRoom { axis: GridAxis::Columns, at: at((89, 0)), tiles: 8 });
    yard.track((92, 10), (126, 20));
    yard.track((94, 6), (125, 16));
    yard.edit(StationEdit::Crossing { at: at((98, 10)), choice: CrossingChoice::Diamond });
    yard.signal(SignalKind::AdvancedStarter, (117, 16), Right);
    yard.signal(SignalKind::Home, (117, 20), Left);
    yard.signal(SignalKind::Distant, (125, 20), Left);
    yard.edit(StationEdit::Platform { from: at((55, 0)), to: at((75, 0)) });
    yard.edit(StationEdit::Platform { from: at((55, 18)), to: at((75, 18)) });
    yard.close_up(&[(108, 2), (66, 3), (18, 2), (0, 3)]);
    yard.renumber(
        "S3=S1 S1=S3 S2=S4 S4=S6 S11=S8 S8=S30 S12=S32 S5=S28 S6=S27 S7=S25 SH9=SH14 SH10=SH15 DA2=BA DB2=BB",
    );
    yard.renumber("101=11 103=13 105=12 102=18 104=19 106=20 107=21 DWT=11T UWT=12T ULWT=13T DLET=18T DET=21T UET=20T");
    yard.call("BA", "branch approach");
    yard.call("BB", "branch block section");
    yard.add_heading(
        "A junction of two double lines, with route setting. It is invented, and was drawn in the yard editor.",
    );
    yard
}

#[test]
fn the_shipped_files_are_what_the_editor_makes() {
    for (name, made) in [("wayside", wayside()), ("double-junction", double_junction())] {
        let path = format!("{}/panels/{name}.ron", env!("CARGO_MANIFEST_DIR"));
        if std::env::var_os("WRITE_STATIONS").is_some() {
            std::fs::write(&path, made.text()).unwrap();
        }
        let shipped = open(&std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n"));
        assert_eq!(made.text(), shipped.text(), "the editor no longer makes {name}");
    }
}

#[test]
fn the_wayside_station_has_the_routes_of_its_kind_and_none_over_its_emergency_crossovers() {
    let yard = wayside();
    let routes = "S1-CL S1-DM S25-UB S26-UA S27-UA S28-UA S3-DA S30-CL S30-UL S30-UM S4-DA S6-DB";
    assert_eq!(yard.main_routes(), routes);
    let station = yard.sound();
    let emergency = station.points.indices().filter(|&point| station.is_emergency_crossover(point));
    assert_eq!(emergency.map(|point| &station.points[point].name).collect::<Vec<_>>(), ["11", "19"]);
    assert!(station.keys.iter().any(|key| key.is_gate()) && station.keys.iter().any(|key| key.is_siding()));
    yard.assert_works();
}

#[test]
fn at_the_double_junction_only_the_moves_that_cross_conflict() {
    let yard = double_junction();
    let routes = "S1-DL S1-DM S25-UB S27-UA S28-UA S3-BA S3-DA S30-UL S30-UM S32-UL S32-UM S4-BA S4-DA S6-DB S8-BB";
    assert_eq!(yard.main_routes(), routes);
    let station = yard.sound();
    let route = |signal: &str, line: &str| {
        let mut routes = station.routes.iter();
        routes.find(|it| station.signals[it.signal].name == signal && station.lines[it.line].name == line).unwrap()
    };
    let conflicts = [("DA", "S30"), ("BA", "S32"), ("DA", "S32"), ("BA", "S30")]
        .map(|(line, home)| route("S3", line).conflicts_with(route(home, "UM")));
    assert_eq!(conflicts, [false, false, false, true]);
    assert!(station.options.route_setting && station.neighbours.len() == 3);
    assert!(station.neighbours.iter().all(|neighbour| neighbour.lines == Lines::Double));
    yard.assert_works();
}
