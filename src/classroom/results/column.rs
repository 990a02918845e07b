//! The columns of a class's results. Assigned work and practice never share one.

use super::MarkedWork;
use crate::classroom::{Assignment, model_room};
use crate::railway::station::PanelType;
use crate::text::{Named, tr};
use crate::training::lesson::LessonId;
use crate::training::{Drill, DrillMode};

/// Which attempts a column holds. An assignment is given by its id.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ColumnKey {
    Task {
        assignment: String,
        drill_id: String,
        panel: PanelType,
    },
    Quiz {
        assignment: String,
    },
    /// Each mode has a column of its own, so that an attempt with the coach never hides one without.
    Practice {
        drill_id: String,
        panel: PanelType,
        mode: DrillMode,
    },
}

impl ColumnKey {
    pub fn assignment(&self) -> Option<&str> {
        match self {
            Self::Task { assignment, .. } | Self::Quiz { assignment } => Some(assignment),
            Self::Practice { .. } => None,
        }
    }

    pub fn is_practice(&self) -> bool {
        self.assignment().is_none()
    }

    pub fn is_model_room(&self) -> bool {
        self.drill().is_some_and(|(drill_id, _)| drill_id == model_room::DRILL_ID)
    }

    /// The id of the drill, and the panel type. A quiz has neither.
    pub fn drill(&self) -> Option<(&str, PanelType)> {
        match self {
            Self::Task { drill_id, panel, .. } | Self::Practice { drill_id, panel, .. } => Some((drill_id, *panel)),
            Self::Quiz { .. } => None,
        }
    }
}

/// One column of the results.
#[derive(Clone)]
pub struct ResultsColumn {
    pub key: ColumnKey,
    /// The title of the drill, or the word for the quiz.
    pub title: String,
    /// The lesson that teaches the drill.
    pub lesson: Option<LessonId>,
}

impl ResultsColumn {
    /// The title, with all that tells it from another column of the same assignment, or from other practice.
    pub fn heading(&self) -> String {
        let drill = &self.title;
        match &self.key {
            ColumnKey::Task { panel, .. } => tr!("results-column-task", drill, panel_type = panel.name()),
            ColumnKey::Quiz { .. } => drill.clone(),
            ColumnKey::Practice { panel, mode, .. } => {
                tr!("results-column-practice", drill, panel_type = panel.name(), mode = mode.name())
            }
        }
    }

    /// A column for each task of an assignment, and one for its quiz.
    pub(super) fn of_assignment(set: &Assignment) -> Vec<Self> {
        let mut columns: Vec<Self> = Vec::new();
        for task in &set.tasks {
            let key =
                ColumnKey::Task { assignment: set.id.clone(), drill_id: task.drill.id.clone(), panel: task.panel };
            if columns.iter().all(|column| column.key != key) {
                columns.push(Self::of_drill(key, &task.drill));
            }
        }
        let quiz = ColumnKey::Quiz { assignment: set.id.clone() };
        columns.extend(set.quiz.as_ref().map(|_| Self { key: quiz, title: tr!("results-column-quiz"), lesson: None }));
        columns
    }

    /// A column for each kind of practice among `work`, in the order of `drills`. A model room's comes after those.
    pub(super) fn of_practice<'a>(
        work: impl Iterator<Item = (&'a ColumnKey, &'a MarkedWork)>,
        drills: &[&Drill],
    ) -> Vec<Self> {
        let mut columns: Vec<([usize; 3], Self)> = Vec::new();
        for (key, work) in work {
            if let ColumnKey::Practice { drill_id, panel, mode } = key
                && columns.iter().all(|(_, column)| column.key != *key)
                && let Some(marked) = work.as_drill()
            {
                let place = drills.iter().position(|drill| drill.id == *drill_id);
                let column = match place {
                    Some(place) => Self::of_drill(key.clone(), drills[place]),
                    None => Self { key: key.clone(), title: marked.title.clone(), lesson: None },
                };
                columns.push(([place.unwrap_or(drills.len()), *panel as usize, *mode as usize], column));
            }
        }
        columns.sort_by_key(|(place, _)| *place);
        columns.into_iter().map(|(_, column)| column).collect()
    }

    fn of_drill(key: ColumnKey, drill: &Drill) -> Self {
        Self { key, title: drill.title.to_string(), lesson: drill.lesson() }
    }
}
