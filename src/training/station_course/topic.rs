//! The list of the drills that a station's own course may have.

use crate::basics::message::{Message, message};
use crate::railway::station::{PanelType, Station};

macro_rules! topics {
    ($($topic:ident $spelling:literal $template:literal $title:expr;)*) => {
        /// One drill of a station's own course, before any gear has been chosen for it. The order is that of the course.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum CourseTopic {
            $($topic),*
        }

        impl CourseTopic {
            pub const ALL: [Self; [$($spelling),*].len()] = [$(Self::$topic),*];

            /// The first part of its drill's id. Attempts hold it, so it is never changed.
            pub fn spelling(self) -> &'static str {
                match self {
                    $(Self::$topic => $spelling),*
                }
            }

            pub(super) fn template(self) -> &'static str {
                match self {
                    $(Self::$topic => include_str!(concat!("../../../assets/drills/own-station/", $template, ".ron"))),*
                }
            }

            pub(super) fn title(self) -> Message {
                match self {
                    $(Self::$topic => $title),*
                }
            }
        }
    };
}

topics! {
    ReceptionMain "reception-main" "reception" message!("title-reception-main");
    ReceptionLoop "reception-loop" "reception" message!("title-any-station-reception-loop");
    ReceptionPlatform "reception-platform" "reception" message!("title-reception-platform");
    Despatch "despatch" "despatch" message!("title-despatch");
    RunThrough "run-through" "run-through" message!("title-run-through");
    TurnRound "turn-round" "turn-round" message!("title-turn-round");
    CommonLoop "common-loop" "common-loop" message!("title-common-loop");
    EmergencyCrossover "emergency-crossover" "emergency-crossover" message!("title-emergency-crossover");
    Shunting "shunting" "shunting" message!("title-shunting");
    ShuntOverCrossover "shunt-over-crossover" "shunt-over-crossover" message!("title-shunt-over-crossover");
    ShuntIntoSiding "shunt-into-siding" "shunting" message!("title-shunt-into-siding");
    Siding "siding" "siding" message!("title-siding");
    LevelCrossing "level-crossing" "level-crossing" message!("title-level-crossing");
    CancelRoute "cancel-route" "cancel-route" message!("title-cancel-route");
    FailedHome "calling-on-failed-home" "calling-on-failed-home" message!("title-calling-on-failed-home");
    FailedTrack "calling-on-failed-track" "calling-on-failed-track" message!("title-any-station-calling-on-failed-track");
    ObstructedLine "calling-on-obstructed-line" "calling-on-obstructed-line" message!("title-calling-on-obstructed-line");
    FailedStarter "calling-on-failed-starter" "calling-on-failed-starter" message!("title-calling-on-failed-starter");
    ReleaseOld "release-old-circuits" "release" message!("title-release-old-circuits");
    ReleaseNew "release-new-circuits" "release" message!("title-release-new-circuits");
    AxleCounterReset "axle-counter-reset" "axle-counter-reset" message!("title-axle-counter-reset");
    Ewn "ewn" "ewn" message!("title-ewn");
    Euyn "euyn" "euyn" message!("title-euyn");
    EmergencyCancellation "emergency-cancellation" "emergency-cancellation" message!("title-emergency-cancellation");
    FlashingPoint "flashing-point" "flashing-point" message!("title-any-station-flashing-point");
    PilotFailedTrack "pilot-failed-track" "pilot-failed-track" message!("title-pilot-failed-track");
    BlockDoubleLine "block-double-line" "block-double-line" message!("title-block-double-line");
    BlockSingleLine "block-single-line" "block-single-line" message!("title-block-single-line");
}

impl CourseTopic {
    pub fn id_at(self, station: &Station) -> String {
        format!("{}-at-{}", self.spelling(), station.code.to_lowercase())
    }

    /// The topic whose drill at this station has this id.
    pub fn with_id(drill_id: &str, station: &Station) -> Option<Self> {
        let spelling = drill_id.strip_suffix(&station.code.to_lowercase())?.strip_suffix("-at-")?;
        Self::ALL.into_iter().find(|topic| topic.spelling() == spelling)
    }

    /// The topic that a user means by this name, which may leave out the station's code.
    pub fn named(name: &str, station: &Station) -> Option<Self> {
        let name = name.to_lowercase();
        Self::with_id(&name, station).or(Self::ALL.into_iter().find(|topic| topic.spelling() == name))
    }

    /// The panel types that have the controls for it.
    pub(super) fn panel_types(self) -> Vec<PanelType> {
        let has_controls = |panel_type: &PanelType| match panel_type {
            PanelType::Siemens | PanelType::Domino => true,
            PanelType::Podanur => !matches!(self, Self::Ewn | Self::Euyn),
        };
        PanelType::ALL.into_iter().filter(has_controls).collect()
    }
}
