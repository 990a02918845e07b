//! Works out the stations' own courses on another thread, because each drill is played before it is offered.

use std::sync::Arc;

use super::AppContext;
use super::background_job::{BackgroundJob, UNNOTICED_WAIT};
use crate::basics::progress::Progress;
use crate::classroom::AttemptMarker;
use crate::railway::station::Station;
use crate::training::{Drill, StationCourse};

/// The working out of one station's course.
pub struct CourseTrial {
    station: Arc<Station>,
    progress: Arc<Progress>,
    /// It is `None` until the trial is first asked for its result.
    job: Option<BackgroundJob<StationCourse>>,
}

impl CourseTrial {
    pub fn new(station: Arc<Station>) -> Self {
        Self { station, progress: Arc::default(), job: None }
    }

    /// Returns the course, once, when it is ready.
    pub fn poll(&mut self, app: &mut AppContext) -> Option<StationCourse> {
        if let Some(job) = &mut self.job {
            return job.finished();
        }
        let (station, progress) = (self.station.clone(), self.progress.clone());
        let job = app.storage.courses.add(move || StationCourse::of(&station, &progress));
        self.job.insert(job).finished_within(UNNOTICED_WAIT)
    }

    pub fn station(&self) -> &Station {
        &self.station
    }

    /// The part that is done, from 0 to 1.
    pub fn fraction(&self) -> f32 {
        self.progress.count().fraction()
    }
}

/// The working out of the courses of all an instructor's stations, whose drills are then listed after the others.
#[derive(Default)]
pub struct LibraryCourses(BackgroundJob<Vec<Drill>>);

impl LibraryCourses {
    pub fn begin(marker: &AttemptMarker, app: &mut AppContext) -> Self {
        let stations = marker.stations.clone();
        Self(app.storage.courses.add(move || stations.iter().flat_map(Drill::course_at).collect()))
    }

    /// Gives the marker the drills when they are ready. Returns whether it has just done so.
    pub fn add_to(&mut self, marker: &mut AttemptMarker) -> bool {
        self.0.finished().map(|drills| marker.drills.extend(drills)).is_some()
    }

    pub fn is_running(&self) -> bool {
        self.0.is_running()
    }
}
