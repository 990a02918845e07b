//! The pages that say how to use the program itself.

use super::ArticlePart;
use super::article::{HeadedText, lines, section};
use crate::text::tr;

/// A page about one screen of the program, or about something that several screens share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guide {
    Home,
    Course,
    Lesson,
    Drill,
    Desk,
    BlockTable,
    ModelRoom,
    Keys,
    Debrief,
    Progress,
    Practice,
    Demonstration,
    DemonstrationEditor,
    Quiz,
    BellTrainer,
    Assignment,
    JoinClass,
    Classroom,
    DrillEditor,
    LiveClass,
    Station,
    Manual,
}

impl Guide {
    pub const ALL: [Self; 22] = [
        Self::Home,
        Self::Course,
        Self::Lesson,
        Self::Drill,
        Self::Desk,
        Self::BlockTable,
        Self::ModelRoom,
        Self::Keys,
        Self::Debrief,
        Self::Progress,
        Self::Practice,
        Self::Demonstration,
        Self::DemonstrationEditor,
        Self::Quiz,
        Self::BellTrainer,
        Self::Assignment,
        Self::JoinClass,
        Self::Classroom,
        Self::DrillEditor,
        Self::LiveClass,
        Self::Station,
        Self::Manual,
    ];

    /// What a trainee needs in order to work the program in a drill. None of these teaches a railway rule.
    pub const FOR_A_DRILL: [Self; 5] = [Self::Drill, Self::Desk, Self::BlockTable, Self::Keys, Self::Manual];

    pub fn title(self) -> String {
        self.introduction().heading
    }

    fn introduction(self) -> HeadedText {
        match self {
            Self::Home => section!("guide-home"),
            Self::Course => section!("guide-course"),
            Self::Lesson => section!("guide-lesson"),
            Self::Drill => section!("guide-drill"),
            Self::Desk => section!("guide-desk"),
            Self::BlockTable => section!("guide-block-table"),
            Self::ModelRoom => section!("model_room-guide"),
            Self::Keys => section!("guide-keys"),
            Self::Debrief => section!("guide-debrief"),
            Self::Progress => section!("guide-progress"),
            Self::Practice => section!("guide-practice"),
            Self::Demonstration => section!("guide-demonstration"),
            Self::DemonstrationEditor => section!("guide-demonstration-editor"),
            Self::Quiz => section!("guide-quiz"),
            Self::BellTrainer => section!("guide-bell-trainer"),
            Self::Assignment => section!("guide-assignment"),
            Self::Classroom => section!("guide-classroom"),
            Self::DrillEditor => section!("guide-drill-editor"),
            Self::JoinClass => section!("live_guide-join"),
            Self::LiveClass => section!("live_guide-teach"),
            Self::Station => section!("guide-station"),
            Self::Manual => section!("guide-manual"),
        }
    }

    pub(super) fn parts(self) -> Vec<ArticlePart> {
        let sections = match self {
            Self::Home => vec![
                steps(section!("guide-home-steps")),
                prose(section!("guide-home-other")),
                prose(section!("guide-home-settings")),
            ],
            Self::Course => vec![
                steps(section!("guide-course-steps")),
                prose(section!("guide-course-modes")),
                prose(section!("guide-course-station")),
            ],
            Self::Drill => vec![
                steps(section!("guide-drill-steps")),
                prose(section!("guide-drill-help")),
                prose(section!("guide-drill-clock")),
                prose(section!("guide-drill-marks")),
            ],
            Self::Desk => vec![
                steps(section!("guide-desk-talk-steps")),
                steps(section!("guide-desk-form-steps")),
                steps(section!("guide-desk-register-steps")),
                prose(section!("guide-desk-mistakes")),
                prose(section!("guide-desk-power")),
            ],
            Self::BlockTable => vec![
                steps(section!("guide-block-table-bell-steps")),
                prose(section!("guide-block-table-instruments")),
                prose(section!("guide-block-table-telephone")),
            ],
            Self::ModelRoom => vec![
                steps(section!("model_room-guide-sending")),
                steps(section!("model_room-guide-receiving")),
                prose(section!("model_room-guide-mistakes")),
                prose(section!("model_room-guide-marks")),
                prose(section!("model_room-guide-assumed")),
            ],
            Self::Keys => vec![vec![table_of_keys()]],
            Self::Practice => vec![
                steps(section!("guide-practice-steps")),
                prose(section!("guide-practice-clock")),
                prose(section!("guide-practice-trains")),
                prose(section!("guide-practice-field")),
                prose(section!("guide-practice-timeline")),
            ],
            Self::Assignment => {
                vec![
                    steps(section!("guide-assignment-steps")),
                    prose(section!("guide-assignment-time")),
                    prose(section!("guide-assignment-leaving")),
                    prose(section!("guide-assignment-away")),
                ]
            }
            Self::Classroom => vec![
                prose(section!("guide-classroom-demonstrate")),
                steps(section!("guide-classroom-set-steps")),
                prose(section!("guide-classroom-results")),
                prose(section!("guide-classroom-proof")),
            ],
            Self::DemonstrationEditor => vec![
                steps(section!("guide-demonstration-editor-steps")),
                prose(section!("guide-demonstration-editor-scenes")),
                prose(section!("guide-demonstration-editor-picture")),
                prose(section!("guide-demonstration-editor-keeping")),
            ],
            Self::JoinClass => vec![
                steps(section!("live_guide-join-steps")),
                prose(section!("live_guide-join-during")),
                prose(section!("live_guide-join-trouble")),
            ],
            Self::LiveClass => vec![
                steps(section!("live_guide-teach-start-steps")),
                steps(section!("live_guide-teach-firewall-steps")),
                prose(section!("live_guide-teach-wall")),
                prose(section!("live_guide-teach-orders")),
                steps(section!("live_guide-teach-work-steps")),
                steps(section!("live_guide-teach-room-steps")),
                prose(section!("live_guide-teach-trouble")),
                prose(section!("live_guide-teach-end")),
            ],
            Self::DrillEditor => vec![
                steps(section!("guide-drill-editor-steps")),
                prose(section!("guide-drill-editor-answer")),
                prose(section!("guide-drill-editor-test")),
                prose(section!("guide-drill-editor-keeping")),
            ],
            Self::Station => vec![
                steps(section!("guide-station-steps")),
                prose(section!("guide-station-drawing")),
                prose(section!("guide-station-problems")),
                prose(section!("proof-guide")),
                prose(section!("guide-station-keeping")),
            ],
            Self::Manual => vec![prose(section!("guide-manual-print"))],
            Self::Lesson | Self::Debrief | Self::Progress | Self::Demonstration | Self::Quiz | Self::BellTrainer => {
                vec![]
            }
        };
        [ArticlePart::paragraphs(&self.introduction().text), sections.concat()].concat()
    }
}

fn prose(section: HeadedText) -> Vec<ArticlePart> {
    [vec![ArticlePart::Heading(section.heading)], ArticlePart::paragraphs(&section.text)].concat()
}

fn steps(section: HeadedText) -> Vec<ArticlePart> {
    vec![ArticlePart::Heading(section.heading), ArticlePart::Steps(lines(&section.text))]
}

fn table_of_keys() -> ArticlePart {
    let keys = [
        section!("guide-keys-help"),
        section!("guide-keys-size"),
        section!("guide-keys-move"),
        section!("guide-keys-work"),
        section!("guide-keys-keep"),
        section!("guide-keys-let-go"),
        section!("guide-keys-collar"),
        section!("guide-keys-pause"),
        section!("guide-keys-skip"),
        section!("guide-keys-bells"),
        section!("guide-keys-zoom"),
        section!("guide-keys-present"),
        section!("guide-keys-spotlight"),
        section!("guide-keys-step"),
    ];
    ArticlePart::Table {
        headings: vec![tr!("guide-column-key"), tr!("guide-column-does")],
        rows: keys.map(|key| vec![key.heading, key.text]).into(),
    }
}
