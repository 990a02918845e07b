//! The entries of a station as the builder gathers them, and the document that they make.
//!
//! Not for users: the comments of a built file are stored spellings.

use std::collections::BTreeMap;

use super::role::{GearRole, Road};
use super::{GearNumbering, StationPlan};
use crate::authoring::station::{FIRST_POINT_NUMBER, NameSet, StationDocument, number_of};
use crate::basics::message::message;
use crate::basics::source::{Cause, Name, SourcePosition, one_line};
use crate::basics::units::Mm;
use crate::railway::station::file::{
    CrankHandleEntry, EndEntry, GateEntry, LineEntry, PointEntry, RailEntry, SidingEntry, SignalEntry, StationFile,
};
use crate::railway::station::{Direction, EndKind, SignalKind, Spot};

/// The kind of a piece of gear.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GearKind {
    Signal,
    /// A Home, which may have a calling-on signal under it.
    Home,
    /// A starter, which may have a calling-on signal under it.
    Starter,
    Point,
    Key,
    Track,
    Line,
}

/// A piece of gear that the builder has placed, and that the user may renumber.
#[derive(Clone, Debug)]
pub struct PlannedGear {
    pub piece: GearKind,
    /// Its key in `StationPlan::numbers` and `StationPlan::without_calling_on`. Show `description` instead.
    pub role: String,
    /// What it is for, in the user's language, such as "Down Home".
    pub description: String,
    pub name: String,
    /// For the route button of a road, what the road is called. `StationPlan::called` changes that.
    pub called: Option<String>,
}

/// A station while it is being laid out: the entries of each list, and the gear that has been named.
pub struct Sheet<'a> {
    plan: &'a StationPlan,
    pub gear: Vec<PlannedGear>,
    file: StationFile,
    /// The comments in the list of rails, each with the index of the rail that it stands above.
    remarks: Vec<(usize, String)>,
    last_signal_number: u32,
    last_point_number: u32,
    /// The motor points at the left end, and at the right.
    motor_points: [Vec<Name>; 2],
}

/// The comment above each list of a station file.
const LISTS: [(&str, &str); 8] = [
    ("rails", "Positions are (column, row) on the panel. Rails join where their ends meet."),
    ("ends", "Where the lines stop."),
    ("points", "The leg that is drawn straight is the normal lie."),
    ("signals", "Each stands at a joint, and speaks to trains going that way."),
    ("lines", "Where routes end. Each has a route button on Siemens and Domino."),
    ("crank_handles", "One for each end of the yard."),
    ("gates", "Level crossings."),
    ("sidings", "Their points are worked by hand."),
];

impl<'a> Sheet<'a> {
    pub fn new(plan: &'a StationPlan) -> Self {
        Self {
            plan,
            gear: vec![],
            file: StationFile::empty(plan.code.trim().into(), plan.name.trim().into()),
            remarks: vec![],
            last_signal_number: 0,
            last_point_number: match plan.numbering {
                GearNumbering::First => 50,
                GearNumbering::Distinct => FIRST_POINT_NUMBER - 1,
            },
            motor_points: [vec![], vec![]],
        }
    }

    /// Lists a piece of gear, and returns its name: the one that the plan gives, or else `usual`.
    pub fn name(&mut self, piece: GearKind, role: &GearRole, usual: String) -> String {
        let (role, description) = (role.stored(), role.description().to_string());
        let name = self.plan.numbers.get(&role).map_or(usual, |name| name.trim().to_owned());
        self.gear.push(PlannedGear { piece, role, description, name: name.clone(), called: None });
        name
    }

    /// Adds a comment to the list of rails.
    pub fn remark(&mut self, words: String) {
        self.remarks.push((self.file.rails.len(), words));
    }

    pub fn rail(&mut self, track: Option<&str>, path: &[Spot], metres: u32) {
        let (track, metres) = (track.map(Name::from), Mm::metres(metres.into()));
        self.file.rails.push(RailEntry { track, path: path.to_vec(), metres, mark: SourcePosition::default() });
    }

    pub fn end(&mut self, at: Spot, kind: EndKind) {
        self.file.ends.push(EndEntry { at, kind, mark: SourcePosition::default() });
    }

    /// Adds a point, and returns its name. `end` says which crank handle works it. A siding's point has none.
    pub fn point(&mut self, role: &GearRole, at: &[Spot], end: Option<Direction>) -> String {
        self.last_point_number += 1;
        let name = self.name(GearKind::Point, role, self.last_point_number.to_string());
        self.file.points.push(PointEntry { name: name.as_str().into(), at: at.to_vec() });
        end.into_iter().for_each(|end| self.motor_points[end as usize].push(name.as_str().into()));
        name
    }

    /// Names and adds a signal, with a calling-on signal under it if the plan wants one. Returns its name.
    pub fn signal(&mut self, role: &GearRole, kind: SignalKind, at: Spot, towards: Direction) -> String {
        self.last_signal_number += 1;
        let piece = match kind {
            SignalKind::Home => GearKind::Home,
            SignalKind::Starter => GearKind::Starter,
            _ => GearKind::Signal,
        };
        let usual = format!("{}{}", if kind == SignalKind::Shunt { "SH" } else { "S" }, self.last_signal_number);
        let name = self.name(piece, role, usual);
        let has_calling_on = piece != GearKind::Signal && !self.plan.without_calling_on.contains(&role.stored());
        let below = has_calling_on.then(|| {
            self.name(GearKind::Signal, &GearRole::CallingOn(Box::new(role.clone())), format!("C{}", number_of(&name)))
        });
        self.post(&name, kind, at, towards, below);
        name
    }

    /// Adds the entry of a signal that has been named.
    pub fn post(&mut self, name: &str, kind: SignalKind, at: Spot, towards: Direction, below: Option<String>) {
        let calling_on = below.as_deref().map(Name::from);
        self.file.signals.push(SignalEntry { name: name.into(), kind, at, towards, calling_on });
    }

    /// Adds a line on which routes end, and returns the name of its track.
    pub fn line(&mut self, road: Road, usual_track: String) -> String {
        let role = GearRole::RouteButton(road);
        let name = self.name(GearKind::Line, &role, road.usual_name());
        let typed = self.plan.called.get(&role.stored());
        self.gear.last_mut().into_iter().for_each(|gear| gear.called = Some(typed.cloned().unwrap_or(road.stored())));
        let called = typed.map(|called| one_line(called)).filter(|called| !called.is_empty()).unwrap_or(road.stored());
        let track = self.name(GearKind::Track, &GearRole::RoadTrack(road), usual_track);
        let [name, called] = [name, called].map(|text| text.as_str().into());
        self.file.lines.push(LineEntry { name, track: track.as_str().into(), called, siding: false });
        track
    }

    pub fn gate(&mut self, role: &GearRole, usual: &str, at: Spot, others: &[Spot]) {
        let name = self.name(GearKind::Key, role, usual.to_owned()).as_str().into();
        self.file.gates.push(GateEntry { name, at, also_at: others.to_vec() });
    }

    pub fn siding(&mut self, role: &GearRole, usual: &str, point: &str) {
        let name = self.name(GearKind::Key, role, usual.to_owned()).as_str().into();
        self.file.sidings.push(SidingEntry { name, point: point.into() });
    }

    pub fn add_crank_handles(&mut self) {
        for (end, usual) in [(Direction::Left, "CH1"), (Direction::Right, "CH2")] {
            let points = std::mem::take(&mut self.motor_points[end as usize]);
            if !points.is_empty() {
                let name = self.name(GearKind::Key, &GearRole::CrankHandle(end), usual.to_owned()).as_str().into();
                self.file.crank_handles.push(CrankHandleEntry { name, points });
            }
        }
    }

    /// Checks the names before loading does, because to the loader two tracks with one name are one track.
    fn check_names(&self) -> Result<(), Cause> {
        let mut seen = BTreeMap::new();
        for PlannedGear { piece, description: gear, name, .. } in &self.gear {
            let set_of_names = match piece {
                GearKind::Track => NameSet::Tracks,
                GearKind::Line => NameSet::Lines,
                GearKind::Signal | GearKind::Home | GearKind::Starter | GearKind::Point | GearKind::Key => {
                    NameSet::Gear
                }
            };
            if !set_of_names.accepts(name) {
                return Err(message!("plan-bad-number", gear, most = set_of_names.longest()).into());
            }
            if let Some(other) = seen.insert((set_of_names, name.to_ascii_uppercase()), gear) {
                let advice = message!("plan-shared-number-advice");
                return Err(message!("plan-shared-number", other, gear, name).with_advice(advice));
            }
        }
        Ok(())
    }

    pub fn into_document(self) -> Result<StationDocument, Cause> {
        self.check_names()?;
        let file = StationFile { options: self.plan.options(), ..self.file };
        let counts = [file.points.len(), file.crank_handles.len(), file.gates.len(), file.sidings.len()];
        let optional = ["points", "crank_handles", "gates", "sidings"].into_iter().zip(counts);
        let absent: Vec<&str> = optional.filter(|&(_, count)| count == 0).map(|(list, _)| list).collect();
        let mut document = StationDocument::of_file(file);
        document.add_heading("Made by the station builder. docs/stations.md explains the format.");
        for (list, remark) in LISTS.into_iter().filter(|(list, _)| !absent.contains(list)) {
            document.add_comment(list, None, remark);
        }
        self.remarks.iter().for_each(|(rail, words)| document.add_comment("rails", Some(*rail), words));
        document.add_comment("plan", None, "The builder's answers. Only the builder reads them.");
        Ok(document)
    }
}
