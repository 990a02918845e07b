//! The command `new-station`, which gives the builder its answers from the command line.

use std::path::{Path, PathBuf};

use clap::ValueEnum;

use super::{BadInput, CircuitsArgument, PanelArgument, Verdict, print};
use crate::authoring::builder::{GearKind, GearNumbering, Loop, PlannedGear, Side, StationPlan, YardDesign};
use crate::basics::source::Source;
use crate::railway::station::{Direction, Lines};
use crate::storage::{Inputs, file_name, is_occupied, write_output};
use crate::text::tr;

/// The arguments of `new-station`.
#[derive(clap::Args)]
pub struct NewStationArguments {
    #[arg(help = tr!("plan-help-name"))]
    name: String,
    #[arg(long, short, value_name = "FILE", visible_alias = "output", help = tr!("plan-help-out"))]
    out: Option<PathBuf>,
    #[arg(long, value_name = "FILE", help = tr!("plan-help-from"))]
    from: Option<PathBuf>,
    #[arg(long, help = tr!("plan-help-code"))]
    code: Option<String>,
    #[arg(long, ignore_case = true, help = tr!("plan-help-line"))]
    line: Option<LineArgument>,
    #[arg(long, value_name = "METRES", help = tr!("plan-help-main"))]
    main: Option<u32>,
    #[arg(long, value_name = "LOOPS", value_delimiter = ',', help = tr!("plan-help-loops"))]
    loops: Vec<String>,
    #[arg(long, value_name = "ENDS", value_delimiter = ',', ignore_case = true, help = tr!("plan-help-crossovers"))]
    crossovers: Vec<EndArgument>,
    #[arg(long, value_name = "ENDS", value_delimiter = ',', ignore_case = true, help = tr!("plan-help-facing-crossovers"))]
    facing_crossovers: Vec<EndArgument>,
    #[arg(long, value_name = "SIDES", value_delimiter = ',', ignore_case = true, help = tr!("plan-help-sidings"))]
    sidings: Vec<SideArgument>,
    #[arg(long, value_name = "ENDS", value_delimiter = ',', ignore_case = true, help = tr!("plan-help-gates"))]
    gates: Vec<EndArgument>,
    #[arg(long, help = tr!("plan-help-branch"))]
    branch: bool,
    #[arg(long, value_name = "SIGNALS", value_delimiter = ',', help = tr!("plan-help-calling-on"))]
    calling_on: Vec<String>,
    #[arg(long, value_name = "OLD=NEW", value_delimiter = ',', help = tr!("plan-help-number"))]
    number: Vec<String>,
    #[arg(long, value_name = "BUTTON=NAME", help = tr!("plan-help-called"))]
    called: Vec<String>,
    #[arg(long, value_name = "OPTION=SECONDS", value_delimiter = ',', help = tr!("plan-help-timer"))]
    timer: Vec<String>,
    #[arg(long, value_name = "P", ignore_case = true, help = tr!("plan-help-panel"))]
    panel: Option<PanelArgument>,
    #[arg(long, value_name = "C", ignore_case = true, help = tr!("plan-help-circuits"))]
    circuits: Option<CircuitsArgument>,
    #[arg(long, help = tr!("plan-help-route-setting"))]
    route_setting: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum LineArgument {
    Single,
    Double,
}

#[derive(Clone, Copy, ValueEnum)]
enum EndArgument {
    West,
    East,
}

#[derive(Clone, Copy, ValueEnum)]
enum SideArgument {
    Above,
    Below,
}

const SIDES: [Side; 2] = [Side::Above, Side::Below];

/// Reads one item of `--loops`. Loops that name no side go above and below in turn.
fn read_loop(index: usize, text: &str) -> Result<Loop, String> {
    let mut one = Loop { side: SIDES[index % 2], metres: 720, sand_humps: true, common: false };
    for part in text.to_lowercase().split(':') {
        match part.trim() {
            "above" | "down" => one.side = Side::Above,
            "below" | "up" => one.side = Side::Below,
            "common" => one.common = true,
            "no-hump" => one.sand_humps = false,
            metres => one.metres = metres.parse().map_err(|_| tr!("plan-not-a-loop", text))?,
        }
    }
    Ok(one)
}

fn gear_numbered<'a>(gear: &'a [PlannedGear], name: &str) -> Result<&'a PlannedGear, String> {
    gear.iter().find(|one| one.name.eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
        let names: Vec<&str> = gear.iter().map(|one| one.name.as_str()).collect();
        tr!("plan-no-such-number", name, names = names.join(", "))
    })
}

fn split_at_equals(text: &str) -> Result<(&str, &str), String> {
    text.split_once('=').ok_or_else(|| tr!("plan-needs-equals-sign", text))
}

impl NewStationArguments {
    fn plan_before_numbering(&self) -> Result<StationPlan, BadInput> {
        let opened = |path: &Path| -> Result<StationPlan, BadInput> {
            let plan = StationPlan::of(&Source::read(path)?).ok_or_else(|| tr!("plan-not-from-builder", path))?;
            Ok(StationPlan { design: YardDesign::LATEST, ..plan })
        };
        let code: String = self.name.chars().filter(|letter| letter.is_alphanumeric()).take(3).collect();
        let mut plan = self
            .from
            .as_deref()
            .map_or(Ok(StationPlan { code: code.to_uppercase(), ..StationPlan::default() }), opened)?;
        (plan.name, plan.code) = (self.name.clone(), self.code.clone().unwrap_or(plan.code));
        plan.lines = self.line.map_or(plan.lines, |line| match line {
            LineArgument::Single => Lines::Single,
            LineArgument::Double => Lines::Double,
        });
        plan.main_metres = self.main.unwrap_or(plan.main_metres);
        if !self.loops.is_empty() {
            let loops = self.loops.iter().filter(|text| !text.eq_ignore_ascii_case("none")).enumerate();
            plan.loops = loops.map(|(index, text)| read_loop(index, text)).collect::<Result<_, _>>()?;
        }
        for (ends, given) in [
            (&mut plan.crossovers, &self.crossovers),
            (&mut plan.facing_crossovers, &self.facing_crossovers),
            (&mut plan.gates, &self.gates),
        ] {
            ends.extend(given.iter().map(|&end| match end {
                EndArgument::West => Direction::Left,
                EndArgument::East => Direction::Right,
            }));
        }
        plan.sidings.extend(self.sidings.iter().map(|&side| match side {
            SideArgument::Above => Side::Above,
            SideArgument::Below => Side::Below,
        }));
        (plan.branch, plan.route_setting) = (plan.branch || self.branch, plan.route_setting || self.route_setting);
        (plan.panel, plan.circuits) =
            (self.panel.map_or(plan.panel, Into::into), self.circuits.map_or(plan.circuits, Into::into));
        for text in &self.timer {
            let (option, seconds) = split_at_equals(text)?;
            plan.timers
                .insert(option.to_owned(), seconds.parse().map_err(|_| tr!("plan-not-seconds", text = seconds))?);
        }
        Ok(plan)
    }

    fn plan(&self) -> Result<StationPlan, BadInput> {
        // Scripts name the gear that this command makes, so it keeps the numbers that it has always given.
        let mut plan = StationPlan { numbering: GearNumbering::First, ..self.plan_before_numbering()? };
        // A mistake in the shape is reported before any mistake in the numbers.
        plan.station()?;
        let usual = plan.gear();
        for text in &self.number {
            let (old, new) = split_at_equals(text)?;
            plan.numbers.insert(gear_numbered(&usual, old)?.role.clone(), new.to_owned());
        }
        let roads: Vec<PlannedGear> = plan.gear().into_iter().filter(|gear| gear.called.is_some()).collect();
        for text in &self.called {
            let (name, called) = split_at_equals(text)?;
            let names = roads.iter().map(|road| road.name.as_str()).collect::<Vec<_>>().join(", ");
            let road = gear_numbered(&roads, name).map_err(|_| tr!("plan-no-such-road", name, names))?;
            plan.called.insert(road.role.clone(), called.to_owned());
        }
        if !self.calling_on.is_empty() {
            let homes_and_starters: Vec<PlannedGear> = plan
                .gear()
                .into_iter()
                .filter(|named| matches!(named.piece, GearKind::Home | GearKind::Starter))
                .collect();
            plan.without_calling_on = homes_and_starters.iter().map(|named| named.role.clone()).collect();
            for name in &self.calling_on {
                match name.to_lowercase().as_str() {
                    "none" => {}
                    "homes" => plan.without_calling_on.retain(|role| {
                        homes_and_starters.iter().all(|named| named.role != *role || named.piece != GearKind::Home)
                    }),
                    _ => gear_numbered(&homes_and_starters, name)
                        .map(|named| plan.without_calling_on.retain(|role| *role != named.role))?,
                }
            }
        }
        Ok(plan)
    }
}

pub fn run(arguments: &NewStationArguments) -> Result<Verdict, BadInput> {
    let plan = arguments.plan()?;
    let station = plan.station()?;
    let path = arguments.out.clone().unwrap_or_else(|| format!("{}.ron", file_name(&arguments.name)).into());
    if is_occupied(&path) {
        return Err(tr!("plan-file-exists", path).into());
    }
    write_output(&path, Ok(station.source.text()), &Inputs::of(&arguments.from))?;
    super::print_table(&plan.gear().into_iter().map(|gear| vec![gear.name, gear.description]).collect::<Vec<_>>());
    print(&tr!("plan-saved", path, routes = station.routes.len()));
    Ok(Verdict::Succeeded)
}

#[cfg(test)]
mod tests {
    use clap::{Args as _, FromArgMatches as _};

    use super::NewStationArguments;
    use crate::railway::station::Station;

    fn station(flags: &str) -> Station {
        let command = NewStationArguments::augment_args(clap::Command::new("new-station"));
        let matches = command.get_matches_from(["new-station", "Halt"].into_iter().chain(flags.split(' ')));
        NewStationArguments::from_arg_matches(&matches).unwrap().plan().ok().unwrap().station().unwrap()
    }

    fn points(station: &Station) -> Vec<&str> {
        station.points.iter().map(|point| point.name.as_str()).collect()
    }

    #[test]
    fn the_command_gives_the_first_numbering() {
        assert_eq!(points(&station("--number 51=11")), ["11", "52", "53", "54"]);
        assert_eq!(points(&station("--loops above,below")), ["51", "52", "53", "54"]);
    }

    #[test]
    fn a_common_loop_brings_its_two_crossovers_and_can_be_named() {
        let station = station("--loops above:common --facing-crossovers west --called cl=Road1");
        assert_eq!(points(&station).len(), 5);
        assert!(station.lines.iter().any(|line| line.name == "CL" && line.called == "Road1"));
    }
}
