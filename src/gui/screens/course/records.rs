//! What the course screen reads from the disk. It is read on another thread.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::basics::source::FileError;
use crate::classroom::name_key;
use crate::gui::shell::trainee_records::{RecordReader, built_in_stations};
use crate::railway::station::Station;
use crate::storage::{Attempt, AttemptHeader, LibraryFolder, QuizScore, Store, UnfinishedAttempt};
use crate::training::Drill;
use crate::training::lesson::LessonId;

/// The drills and stations on this PC, the names of its trainees, and the present trainee's records.
#[derive(Default)]
pub(super) struct CourseRecords {
    /// The built-in drills, and then the user's own.
    pub main_course: Vec<Drill>,
    /// The other stations that the course can be taken at.
    pub stations: Vec<Arc<Station>>,
    pub trainees: Vec<String>,
    pub attempts: Vec<Attempt>,
    pub lessons_done: BTreeSet<LessonId>,
    pub best_quiz: Option<QuizScore>,
    /// Each keeps its journal locked.
    pub unfinished: Vec<UnfinishedAttempt>,
    /// The latest assigned attempt that is unfinished. Only its assignment can resume it or give it up.
    pub unfinished_assigned: Option<AttemptHeader>,
}

impl CourseRecords {
    pub fn read(reader: &mut RecordReader) -> Result<Self, FileError> {
        let main_course = [Drill::course()?, reader.read_library(LibraryFolder::Drills, Drill::read)].concat();
        let is_elsewhere = |station: &Arc<Station>| {
            main_course.iter().all(|drill| !drill.is_built_in() || drill.station_name != station.source.label())
        };
        let stations = built_in_stations().iter().cloned().chain(reader.own_stations()).filter(is_elsewhere).collect();
        let (notes, mut attempts) = (reader.read_store(Store::trainees), reader.read_store(Store::attempts));
        let mut unfinished = reader.read_store(Store::unfinished);
        let headers = attempts.iter().map(|it| &it.header).chain(unfinished.iter().map(|it| &it.header));
        let names = notes.iter().map(|note| &note.name).chain(headers.map(|header| &header.trainee));
        let mut trainees: Vec<String> = names.cloned().collect();
        trainees.sort_by_cached_key(|name| name_key(name));
        trainees.dedup_by_key(|name| name_key(name));
        attempts.retain(|attempt| reader.is_trainee(&attempt.header.trainee));
        unfinished.retain(|unfinished| reader.is_trainee(&unfinished.header.trainee));
        let assigned = unfinished.extract_if(.., |unfinished| unfinished.header.assigned.is_some());
        Ok(Self {
            unfinished_assigned: assigned.map(|unfinished| unfinished.header).last(),
            best_quiz: notes.iter().filter(|note| reader.is_trainee(&note.name)).filter_map(|note| note.quiz).max(),
            lessons_done: reader.lessons_done(),
            main_course,
            stations,
            trainees,
            attempts,
            unfinished,
        })
    }
}
