//! Decides where the scenes of a run begin, and gives each its words, its pace and its picture.

use super::moves::{ReplayedRun, RunItem};
use super::wording::{SceneSubject, Topic, Weight, sentence_for, subject_of_happening, subject_of_move};
use crate::authoring::demonstration::{CloseUp, EditedScene};
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{Accident, FieldEvent, Site};
use crate::railway::sim::{Event, EventKind, Pace, Sim};
use crate::text::tr;
use crate::training::Staging;

/// A caption has no more sentences than a class can read while the scene plays.
const MOST_SENTENCES: usize = 3;
/// What happens this soon after a move belongs to the scene of that move.
const CONSEQUENCES: Ticks = Ticks::seconds(6);
/// Moves on one topic share a scene if they follow within this time.
const SAME_BREATH: Ticks = Ticks::seconds(45);
/// An accident is shown in slow motion from this long before it until this long after.
const AROUND_ACCIDENT: Ticks = Ticks::seconds(3);
/// The pace of a long scene is raised until the scene takes about this long.
const SCENE_SECONDS: u32 = 10;
const PACES: [u32; 8] = [1, 2, 4, 8, 12, 20, 30, 60];

/// A scene that has everything but its steps.
pub struct ScenePlan {
    pub start: Tick,
    pub scene: EditedScene,
    /// What its heading is about. It has none until something worth a heading has happened in it.
    topic: Option<Topic>,
    sentences: Vec<String>,
}

struct Divider<'a> {
    sim: &'a Sim,
    done: Vec<ScenePlan>,
    open: ScenePlan,
    /// When the latest action was taken. No scene begins before it.
    last_action: Tick,
    /// When the open scene has shown what it is about. A train's movement after that gets a scene of its own.
    complete_at: Option<Tick>,
}

impl ScenePlan {
    fn new(start: Tick) -> Self {
        Self { start, scene: EditedScene::default(), topic: None, sentences: vec![] }
    }

    fn be_about(&mut self, SceneSubject { topic, heading, close_up }: SceneSubject) {
        (self.topic, self.scene.heading, self.scene.close_up) = (Some(topic), heading, close_up);
    }

    fn finish(&mut self, end: Tick) {
        if self.topic.is_none() {
            self.scene.heading = tr!("demonstration_scene-time-passes");
        }
        // The end of a train's movement matters more than its beginning.
        let spare = self.sentences.len().saturating_sub(MOST_SENTENCES);
        let skipped = if matches!(self.topic, Some(Topic::Train(_))) { spare } else { 0 };
        self.scene.caption = match self.sentences.is_empty() {
            true => tr!("event-statement", statement = self.scene.heading),
            false => self.sentences[skipped..].iter().take(MOST_SENTENCES).cloned().collect::<Vec<_>>().join(" "),
        };
        if self.scene.pace == Pace::REAL {
            let wanted = end.since(self.start).whole_seconds() / SCENE_SECONDS;
            self.scene.pace = Pace::times(PACES.into_iter().rfind(|&pace| pace <= wanted).unwrap_or(1));
        }
    }
}

impl Divider<'_> {
    fn begin_scene(&mut self, start: Tick) {
        let start = start.max(self.open.start).max(self.last_action);
        let mut ended = std::mem::replace(&mut self.open, ScenePlan::new(start));
        ended.finish(start);
        self.done.push(ended);
        self.complete_at = None;
    }

    fn tell(&mut self, event: &Event) {
        let sentence = sentence_for(&event.what, self.open.topic, self.sim);
        self.open.sentences.extend(sentence.filter(|_| self.open.sentences.len() < 4 * MOST_SENTENCES));
    }

    /// Slow motion never runs on past its accident, whatever comes next.
    fn end_slow_motion(&mut self, now: Tick) {
        if let Some(end) = self.complete_at.filter(|&end| end < now && self.open.topic == Some(Topic::Accident)) {
            let EditedScene { close_up, followed, .. } = self.open.scene.clone();
            self.begin_scene(end);
            let heading = tr!("demonstration_scene-after-accident");
            self.open.be_about(SceneSubject { topic: Topic::Other, heading, close_up });
            (self.open.scene.staging, self.open.scene.followed) = (Staging::Wheels, followed);
        }
    }

    fn begin_move(&mut self, at: Tick, subject: SceneSubject) {
        let is_soon = at.since(self.last_action) <= SAME_BREATH;
        match subject.topic.heading_for_several(self.sim) {
            Some(heading) if is_soon && self.open.topic == Some(subject.topic) => {
                self.open.be_about(SceneSubject { heading, ..subject });
            }
            _ if self.open.topic.is_none() => self.open.be_about(subject),
            _ => {
                self.begin_scene(at);
                self.open.be_about(subject);
            }
        }
    }

    fn show_accident(&mut self, at: Tick, accident: &Accident) {
        if self.open.topic.is_some() || self.open.start < at.earlier_by(AROUND_ACCIDENT) {
            self.begin_scene(at.earlier_by(AROUND_ACCIDENT));
        }
        let close_up = match accident.site {
            Site::Switch(switch) => Some(CloseUp::Point(self.sim.station().points[switch.point].name.clone())),
            _ => None,
        };
        let heading = tr!("demonstration_scene-accident", train = accident.train);
        self.open.be_about(SceneSubject { topic: Topic::Accident, heading, close_up });
        let scene = &mut self.open.scene;
        (scene.staging, scene.pace) = (Staging::Wheels, Pace::try_from(0.25).unwrap_or(Pace::REAL));
        (scene.followed, self.complete_at) = (Some(accident.train.to_string()), Some(at + AROUND_ACCIDENT));
    }

    fn follow_train(&mut self, at: Tick, weight: Weight, subject: SceneSubject) {
        if let Some(end) = self.complete_at.filter(|&end| end < at) {
            self.begin_scene(end);
        }
        let is_news = match self.open.topic {
            None => true,
            Some(Topic::Train(earlier)) => weight >= earlier,
            Some(_) => false,
        };
        if is_news {
            self.open.be_about(subject);
            self.complete_at = (weight == Weight::Conclusion).then(|| at + Ticks::seconds(2));
        }
    }
}

/// The scenes of a run, in order. A run in which nothing was done and no time passed has none.
pub fn divide(run: &ReplayedRun) -> Vec<ScenePlan> {
    let (sim, open) = (&run.sim, ScenePlan::new(run.start));
    let mut divider = Divider { sim, done: vec![], open, last_action: run.start, complete_at: None };
    for item in &run.items {
        match item {
            RunItem::Move(made) => {
                divider.end_slow_motion(made.begins_at());
                if let Some(subject) = subject_of_move(made, sim) {
                    divider.begin_move(made.begins_at(), subject);
                    divider.complete_at = Some(made.ends_at() + CONSEQUENCES);
                }
                divider.last_action = made.ends_at();
                made.events.iter().for_each(|event| divider.tell(event));
            }
            RunItem::Happening(event) => {
                divider.end_slow_motion(event.at);
                if let EventKind::Field(FieldEvent::Accident(accident)) = &event.what {
                    divider.show_accident(event.at, accident);
                } else if let Some((weight, subject)) = subject_of_happening(&event.what, sim) {
                    divider.follow_train(event.at, weight, subject);
                }
                divider.tell(event);
            }
        }
    }
    divider.end_slow_motion(run.end);
    if !run.items.is_empty() || run.end > run.start {
        divider.begin_scene(run.end);
    }
    divider.done
}
