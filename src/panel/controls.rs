//! The buttons and knobs that each face carries, and their names in scripts.

use crate::station::{Face, LineId, PointId, SignalId, SignalKind, Station};

/// A button that serves the whole panel rather than one piece of gear.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Group {
    Wwn,
    Ewn,
    Eggn,
    Coggn,
    CoCancel,
    Euuyn,
    Euyn,
    Oyn,
    Cancel,
    Ack,
    Wxyn,
    Gxyn,
}

impl Group {
    pub fn on(face: Face) -> &'static [Self] {
        use Group::*;
        match face {
            Face::Siemens => &[Wwn, Ewn, Eggn, Coggn, CoCancel, Euuyn, Euyn, Ack, Wxyn, Gxyn],
            Face::Domino => &[Wwn, Ewn, Eggn, Coggn, CoCancel, Euuyn, Euyn, Oyn, Ack, Wxyn, Gxyn],
            Face::Podanur => &[Coggn, CoCancel, Cancel, Ack],
        }
    }

    /// Its name in scripts, then its other spellings.
    pub fn spellings(self) -> &'static [&'static str] {
        match self {
            Self::Wwn => &["WWN"],
            Self::Ewn => &["EWN"],
            Self::Eggn => &["EGGN", "EGRN"],
            Self::Coggn => &["COGGN", "COGN", "COGEN"],
            Self::CoCancel => &["CO-CANCEL"],
            Self::Euuyn => &["EUUYN"],
            Self::Euyn => &["EUYN"],
            Self::Oyn => &["OYN"],
            Self::Cancel => &["CANCEL"],
            Self::Ack => &["ACK"],
            Self::Wxyn => &["WXYN"],
            Self::Gxyn => &["GXYN"],
        }
    }

    /// What is engraved beside it.
    pub fn marking(self, face: Face) -> &'static str {
        self.spellings()[usize::from(self == Self::Eggn && face == Face::Domino)]
    }

    pub fn has_counter(self, face: Face) -> bool {
        match self {
            Self::Coggn | Self::CoCancel | Self::Euuyn | Self::Euyn | Self::Oyn | Self::Cancel => true,
            Self::Ewn | Self::Eggn => face == Face::Domino,
            _ => false,
        }
    }

    pub fn has_seal(self) -> bool {
        matches!(self, Self::Ewn | Self::Euyn)
    }

    pub fn works_alone(self, face: Face) -> bool {
        face.has_knobs() || matches!(self, Self::Ack | Self::Wxyn | Self::Gxyn)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Button {
    /// GN. A calling-on signal shares the button of the signal over it.
    Signal(SignalId),
    /// WN.
    Point(PointId),
    /// UN.
    Route(LineId),
    Group(Group),
}

impl Button {
    pub fn all(station: &Station, face: Face) -> Vec<Self> {
        let mut buttons: Vec<Self> = Group::on(face).iter().copied().map(Self::Group).collect();
        if !face.has_knobs() {
            let has_button = |&signal: &SignalId| {
                !matches!(station.signals[signal].kind, SignalKind::Distant | SignalKind::CallingOn)
            };
            buttons.extend(station.signals.indices().filter(has_button).map(Self::Signal));
            buttons.extend(station.points.indices().map(Self::Point));
            buttons.extend(station.lines.indices().map(Self::Route));
        }
        buttons
    }

    pub fn name(self, station: &Station) -> String {
        match self {
            Self::Signal(signal) => format!("GN:{}", station.signals[signal].name),
            Self::Point(point) => format!("WN:{}", station.points[point].name),
            Self::Route(line) => format!("UN:{}", station.lines[line].name),
            Self::Group(group) => group.spellings()[0].to_owned(),
        }
    }

    pub fn works_alone(self, face: Face) -> bool {
        matches!(self, Self::Group(group) if group.works_alone(face))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Knob {
    Point(PointId),
    Signal(SignalId),
}

impl Knob {
    pub fn all(station: &Station, face: Face) -> Vec<Self> {
        let signals = station.signals.iter_enumerated().filter(|(_, signal)| signal.kind != SignalKind::Distant);
        let knobs = signals.map(|(signal, _)| Self::Signal(signal)).chain(station.points.indices().map(Self::Point));
        knobs.filter(|_| face.has_knobs()).collect()
    }

    pub fn name(self, station: &Station) -> &str {
        match self {
            Self::Point(point) => &station.points[point].name,
            Self::Signal(signal) => &station.signals[signal].name,
        }
    }
}
