//! The list of lessons, and which lesson teaches each drill and each rule.

use std::collections::BTreeSet;
use std::sync::OnceLock;

use super::file::LessonHeading;
use crate::basics::message::message;
use crate::basics::prose::Prose;
use crate::basics::source::{FileError, Mistake, Name, Source};
use crate::railway::station::PanelType;
use crate::training::{Drill, Rule, Skill};

macro_rules! lessons {
    ($($id:ident $spelling:literal),* $(,)?) => {
        /// One of the built-in lessons. The order is that of the course.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum LessonId {
            $($id),*
        }

        impl LessonId {
            pub const ALL: [Self; [$($spelling),*].len()] = [$(Self::$id),*];

            /// The name of the lesson in files and in JSON. It is never translated or changed.
            pub fn spelling(self) -> &'static str {
                match self {
                    $(Self::$id => $spelling),*
                }
            }

            pub(super) fn source(self) -> Source {
                Source::new(self.spelling(), match self {
                    $(Self::$id => include_str!(concat!("../../../assets/lessons/", $spelling, ".ron"))),*
                })
            }
        }
    };
}

lessons! {
    Yard "yard",
    Panel "panel",
    Points "points",
    Routes "routes",
    Reception "reception",
    Despatch "despatch",
    Shunting "shunting",
    SingleLine "single-line",
    Cancellation "cancellation",
    BlockedLines "blocked-lines",
    CallingOn "calling-on",
    TrackFailures "track-failures",
    ObstructedLine "obstructed-line",
    Circuits "circuits",
    StuckRoutes "stuck-routes",
    PointFailures "point-failures",
    Power "power",
    SignalFailures "signal-failures",
    Disconnection "disconnection",
    Registers "registers",
    BlockWorking "block-working",
    SingleLineBlock "single-line-block",
    BlockCorrections "block-corrections",
    BlockEmergencies "block-emergencies",
    FailedStarter "failed-starter",
    Vigilance "vigilance",
}

/// What a list of lessons needs to know about one lesson.
struct LessonListing {
    title: Prose,
    skill: Skill,
    drill_ids: Vec<String>,
}

impl LessonId {
    /// The lesson that a newcomer begins with.
    pub const FIRST: Self = Self::ALL[0];

    /// The lesson that has this spelling.
    pub fn spelt(spelling: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|id| id.spelling() == spelling)
    }

    /// The lesson that a file names.
    pub(in crate::training) fn named(name: &Name) -> Result<Self, Mistake> {
        name.pick(|name| message!("unknown-lesson", name), Self::ALL.map(|id| (id, id.spelling())))
    }

    /// The lesson that teaches the built-in drill, or the drill for any station, that has this id.
    pub(in crate::training) fn teaching(drill_id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|id| id.drill_ids().iter().any(|taught| taught == drill_id))
    }

    pub fn title(self) -> Prose {
        self.listing().title.clone()
    }

    /// The part of the course in which the lesson is listed.
    pub fn skill(self) -> Skill {
        self.listing().skill
    }

    /// The ids of the built-in drills that this lesson teaches. There are none if it only prepares for the next lesson.
    pub fn drill_ids(self) -> &'static [String] {
        &self.listing().drill_ids
    }

    /// The lesson that follows this one in the course.
    pub fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }

    /// The lesson to take next on the way to this lesson's drills, or None if `done` holds all that they need.
    ///
    /// A lesson that has no drills of its own prepares for the lesson after it, so it comes first.
    pub fn first_needed(self, done: &BTreeSet<Self>) -> Option<Self> {
        let preparation = Self::ALL[..self as usize].iter().rev().take_while(|id| id.drill_ids().is_empty());
        preparation.copied().chain([self]).filter(|id| !done.contains(id)).min()
    }

    /// The drills that follow this lesson on a panel type: its own, or else those of the lesson that it prepares for.
    pub fn drills(self, panel_type: PanelType) -> Result<Vec<Drill>, FileError> {
        let mut onwards = std::iter::successors(Some(self), |id| id.next());
        let ids = onwards.find_map(|id| Some(id.drill_ids()).filter(|ids| !ids.is_empty())).unwrap_or_default();
        let drills: Vec<Drill> = ids.iter().filter_map(|id| Drill::built_in(id)).collect::<Result<_, _>>()?;
        Ok(drills.into_iter().filter(|drill| drill.panels.contains(&panel_type)).collect())
    }

    /// Like [`LessonId::drills`], for another course than the main one.
    pub fn drills_among(self, course: &[Drill]) -> Vec<Drill> {
        course.iter().filter(|drill| drill.lesson().is_some_and(|own| self.leads_to(own))).cloned().collect()
    }

    /// The next lesson that some drill of this course needs.
    pub fn next_for(self, course: &[Drill]) -> Option<Self> {
        let mut later = std::iter::successors(self.next(), |id| id.next());
        later.find(|id| course.iter().filter_map(Drill::lesson).any(|own| id.leads_to(own)))
    }

    /// Whether this is the other lesson, or prepares for it.
    fn leads_to(self, other: Self) -> bool {
        self <= other && Self::ALL[self as usize..other as usize].iter().all(|id| id.drill_ids().is_empty())
    }

    fn listing(self) -> &'static LessonListing {
        static LISTINGS: [OnceLock<LessonListing>; LessonId::ALL.len()] = [const { OnceLock::new() }; _];
        LISTINGS[self as usize].get_or_init(|| {
            // The tests load every lesson. Should a faulty one get through, the other lessons can still be listed.
            self.read_listing().unwrap_or_else(|| {
                log::error!("the heading of the lesson {} cannot be read", self.spelling());
                LessonListing { title: self.spelling().into(), skill: Skill::Panel, drill_ids: vec![] }
            })
        })
    }

    fn read_listing(self) -> Option<LessonListing> {
        let LessonHeading { title, skill, drills, .. } = self.source().parse().ok()?;
        let title = title.0.resolve(|line| Ok(line.text.clone())).ok()?;
        Some(LessonListing { title, skill, drill_ids: drills })
    }
}

impl Rule {
    /// The lessons that teach this rule. A drill's own task, and an accident, belong to no one lesson.
    pub fn lessons(self) -> &'static [LessonId] {
        match self {
            Self::SM1 => &[LessonId::CallingOn, LessonId::TrackFailures],
            Self::FA5 => &[LessonId::TrackFailures],
            Self::SM2 => &[LessonId::ObstructedLine],
            Self::SM3 => &[LessonId::Circuits],
            Self::SM4 => &[LessonId::Points],
            Self::SM5 => &[LessonId::FailedStarter],
            Self::SM6 | Self::SM11 => &[LessonId::Cancellation],
            Self::SM7 => &[LessonId::StuckRoutes, LessonId::TrackFailures],
            Self::SM8 => &[LessonId::Registers],
            Self::SM9 => &[LessonId::BlockedLines, LessonId::Disconnection],
            Self::SM10 | Self::CO2 => &[LessonId::CallingOn],
            Self::SM12 => &[LessonId::SingleLine],
            Self::SM13 => &[LessonId::Reception, LessonId::BlockedLines],
            Self::FA1 | Self::FA2 | Self::FA6 | Self::FA7 => &[LessonId::PointFailures],
            Self::FA4 => &[LessonId::Power],
            Self::IL9 => &[LessonId::Shunting],
            Self::FA8 => &[LessonId::Disconnection],
            Self::BL1 | Self::BL7 => &[LessonId::BlockWorking],
            Self::BL2 => &[LessonId::SingleLineBlock],
            Self::BL3 | Self::BL4 => &[LessonId::BlockCorrections],
            Self::BL5 | Self::BL6 => &[LessonId::BlockEmergencies],
            Self::Task | Self::Accident => &[],
        }
    }

    /// The lessons to offer to one who has broken this rule in a drill whose own lesson is `own`.
    pub fn lessons_to_offer(self, own: Option<LessonId>) -> Vec<LessonId> {
        match own {
            Some(own) if self.lessons().is_empty() || self.lessons().contains(&own) => vec![own],
            _ => self.lessons().to_vec(),
        }
    }
}
