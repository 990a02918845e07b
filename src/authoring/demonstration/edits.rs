//! The edits that change which scenes and acts there are. Each returns the scene that the author will want to see next.

use super::{
    DemonstrationDocument, EditedAct, EditedBookmark, EditedScene, RecordedScenes, ScenePlace, StepText, is_blank,
};
use crate::basics::units::Ticks;
use crate::railway::script::{Player, PlayerStatus, Step};
use crate::railway::station::PanelType;
use crate::training::{Demonstration, Playback};

/// The way in which a scene or an act is moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shift {
    Earlier,
    Later,
}

impl Shift {
    /// The index next to this one, if a list of that length has it.
    pub fn from(self, index: usize, length: usize) -> Option<usize> {
        match self {
            Self::Earlier => index.checked_sub(1),
            Self::Later => Some(index + 1).filter(|&next| next < length),
        }
    }
}

/// A place at which the steps of a scene can be parted without changing what happens.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SceneCut {
    /// How far into the scene it falls.
    after: Ticks,
    /// The index of the step that it falls in, or before.
    step: usize,
    parting: StepParting,
}

/// What becomes of the step that a cut falls in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum StepParting {
    /// The cut is before the step.
    Whole,
    /// The step lasts a set time, which is shared between the two scenes.
    Shared { done: Ticks, left: Ticks },
    /// The step waits for something. The first scene waits this long, and the second waits for the thing itself.
    Waited(Ticks),
}

impl SceneCut {
    /// The cut at this time into a scene. An operation of the panel is never parted, so the cut may come after it.
    /// Returns `None` if one of the two scenes would be empty.
    pub fn at(demonstration: &Demonstration, place: ScenePlace, panel_type: PanelType, wanted: Ticks) -> Option<Self> {
        let mut playback = Playback::new(demonstration.clone(), panel_type);
        playback.go_to(place.act, place.scene, panel_type);
        let (steps, mut sim) = (playback.scene().steps.clone(), playback.sim().clone());
        let mut player = Player::new(steps.clone());
        // The step that took up the last tick, and when it began.
        let mut last: Option<(usize, Ticks)> = None;
        for after in (0..).map(Ticks) {
            if player.tick(&mut sim) != Ok(PlayerStatus::Playing) {
                break;
            }
            let step = player.step_index();
            if let Some((earlier, began)) = last.filter(|_| after >= wanted) {
                let done = Ticks(after.0 - began.0);
                let parting = match steps[step] {
                    _ if step != earlier => {
                        return Some(Self { after, step: earlier + 1, parting: StepParting::Whole });
                    }
                    Step::Wait(time) | Step::Throughout(_, time) => {
                        StepParting::Shared { done, left: Ticks(time.0 - done.0) }
                    }
                    Step::Until(..) => StepParting::Waited(done),
                    _ => continue,
                };
                return Some(Self { after, step, parting });
            }
            last = last.filter(|&(earlier, _)| earlier == step).or(Some((step, after)));
        }
        None
    }
}

fn joined(first: &str, second: &str) -> String {
    if first == second { first.to_owned() } else { format!("{first} {second}").trim().to_owned() }
}

impl ScenePlace {
    fn next(self) -> Self {
        Self { scene: self.scene + 1, ..self }
    }
}

impl DemonstrationDocument {
    /// A scene with the picture of this one, and no words or steps.
    fn staged_like(&self, place: ScenePlace) -> EditedScene {
        let EditedScene { close_up, staging, followed, .. } = self.scene(place).clone();
        EditedScene { close_up, staging, followed, ..EditedScene::default() }
    }

    /// Adds a scene in which the clock stands still, for a caption or a question.
    pub fn add_still_scene(&mut self, after: ScenePlace) -> ScenePlace {
        let scene = self.staged_like(after);
        self.acts[after.act].scenes.insert(after.scene + 1, scene);
        after.next()
    }

    /// Adds scenes that were recorded from the end of this one. They take its place if it is quite empty.
    pub fn add_recorded(&mut self, after: ScenePlace, recorded: RecordedScenes) -> ScenePlace {
        if recorded.scenes.is_empty() {
            return after;
        }
        let first = if *self.scene(after) == EditedScene::default() { after } else { after.next() };
        self.panel = self.panel.or(recorded.only_on);
        self.acts[after.act].scenes.splice(first.scene..after.scene + 1, recorded.scenes);
        first
    }

    /// Makes two scenes of one. The first keeps the words, and the second gets the question, which comes at the end.
    pub fn split_scene(&mut self, place: ScenePlace, cut: &SceneCut) -> ScenePlace {
        let mut second = self.staged_like(place);
        let first = self.scene_mut(place);
        second.steps = first.steps.split_off(cut.step);
        match cut.parting {
            StepParting::Whole => {}
            StepParting::Shared { done, left } => {
                first.steps.push(second.steps[0].lasting(done));
                second.steps[0] = second.steps[0].lasting(left);
            }
            StepParting::Waited(done) => first.steps.push(StepText::wait(done)),
        }
        let later = first.bookmarks.extract_if(.., |bookmark| bookmark.after >= cut.after);
        second.bookmarks =
            later.map(|bookmark| EditedBookmark { after: Ticks(bookmark.after.0 - cut.after.0), ..bookmark }).collect();
        (second.question, second.answer) = (std::mem::take(&mut first.question), std::mem::take(&mut first.answer));
        (second.heading, second.pace) = (first.heading.clone(), first.pace);
        self.acts[place.act].scenes.insert(place.scene + 1, second);
        place.next()
    }

    /// Makes one scene of this one, which lasts `length`, and the next. No caption, question or bookmark is lost.
    pub fn join_with_next(&mut self, place: ScenePlace, length: Ticks) -> ScenePlace {
        if Shift::Later.from(place.scene, self.acts[place.act].scenes.len()).is_some() {
            let second = self.acts[place.act].scenes.remove(place.scene + 1);
            let first = self.scene_mut(place);
            if is_blank(&first.heading) {
                first.heading = second.heading;
            }
            first.caption = joined(&first.caption, &second.caption);
            first.question = joined(&first.question, &second.question);
            first.answer = joined(&first.answer, &second.answer);
            let later = second.bookmarks.into_iter();
            first.bookmarks.extend(later.map(|it| EditedBookmark { after: Ticks(it.after.0 + length.0), ..it }));
            first.steps.extend(second.steps);
        }
        place
    }

    /// Moves a scene within its act, with all that happens in it.
    pub fn move_scene(&mut self, place: ScenePlace, shift: Shift) -> ScenePlace {
        let scenes = &mut self.acts[place.act].scenes;
        let scene = shift.from(place.scene, scenes.len()).unwrap_or(place.scene);
        scenes.swap(place.scene, scene);
        ScenePlace { scene, ..place }
    }

    /// Deletes a scene, with all that happens in it. The only scene of an act is emptied instead.
    pub fn delete_scene(&mut self, place: ScenePlace) -> ScenePlace {
        let scenes = &mut self.acts[place.act].scenes;
        scenes.remove(place.scene);
        scenes.extend(scenes.is_empty().then(EditedScene::default));
        self.nearest(place)
    }

    /// Makes the act open at this scene. What happened in the scenes before it still happens, unseen.
    pub fn begin_act_at(&mut self, place: ScenePlace) -> ScenePlace {
        let act = &mut self.acts[place.act];
        act.setting.extend(act.scenes.drain(..place.scene).flat_map(|scene| scene.steps));
        ScenePlace { scene: 0, ..place }
    }

    /// Adds an act that starts from an empty station.
    pub fn add_act(&mut self, after: usize) -> ScenePlace {
        let EditedAct { circuits, clock, .. } = self.acts[after];
        self.acts.insert(after + 1, EditedAct::blank(String::new(), circuits, clock));
        ScenePlace { act: after + 1, scene: 0 }
    }

    /// Adds a copy of an act, in which the story can be given another ending.
    pub fn copy_act(&mut self, act: usize) -> ScenePlace {
        self.acts.insert(act + 1, EditedAct { title: String::new(), ..self.acts[act].clone() });
        ScenePlace { act: act + 1, scene: 0 }
    }

    pub fn move_act(&mut self, place: ScenePlace, shift: Shift) -> ScenePlace {
        let act = shift.from(place.act, self.acts.len()).unwrap_or(place.act);
        self.acts.swap(place.act, act);
        ScenePlace { act, ..place }
    }

    /// Deletes an act, unless it is the only one.
    pub fn delete_act(&mut self, act: usize) -> ScenePlace {
        if self.acts.len() > 1 {
            self.acts.remove(act);
        }
        self.nearest(ScenePlace { act, scene: 0 })
    }

    /// Sets a bookmark at this instant of a scene, or takes away the one that is there.
    pub fn toggle_bookmark(&mut self, place: ScenePlace, after: Ticks) {
        let bookmarks = &mut self.scene_mut(place).bookmarks;
        match bookmarks.iter().position(|bookmark| bookmark.after == after) {
            Some(index) => _ = bookmarks.remove(index),
            None => bookmarks.push(EditedBookmark { after, label: String::new() }),
        }
        bookmarks.sort_by_key(|bookmark| bookmark.after);
    }
}
