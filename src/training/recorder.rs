//! Writes what was just done as a demonstration, or as a drill with that run as its model answer.

use std::sync::Arc;

use super::{Demonstration, Drill, Run};
use crate::block::{self, News};
use crate::field;
use crate::interlocking;
use crate::script::{quoted, spell, spell_any, spell_condition};
use crate::sim::{Action, Condition, Deed, Event, Happening, Reel, Setup, Sim};
use crate::source::{FileError, Source};
use crate::station::{Lie, RouteId};
use crate::units::{Tick, Ticks};

/// A wait is hurried through in about this long.
const SCENE_SECONDS: u32 = 8;
const MOST_SENTENCES: usize = 3;
const SPARE_MINUTES: u32 = 20;

/// One deed, or the several that make one movement of the hands.
pub struct Move {
    deeds: Vec<Deed>,
    is_trainees: bool,
    /// What came true between the last one and this.
    cues: Vec<Condition>,
    /// The instructor may reword it.
    pub caption: String,
}

pub struct Recording {
    pub moves: Vec<Move>,
    reel: Reel,
    /// As it was left.
    sim: Sim,
    /// Those that were locked at some time.
    routes: Vec<RouteId>,
}

/// Puts each deed at the very instant at which it was done.
struct Scribe<'a> {
    sim: &'a Sim,
    clock: Tick,
}

impl Scribe<'_> {
    fn wait_for(&mut self, instant: Tick) -> Option<String> {
        let wait = instant.since(self.clock);
        self.clock = self.clock + wait;
        (wait > Ticks(0)).then(|| format!("Wait({})", wait.as_seconds()))
    }

    fn steps(&mut self, deeds: &[Deed]) -> Vec<String> {
        let mut steps = Vec::new();
        for deed in deeds {
            steps.extend(self.wait_for(deed.at));
            steps.extend(spell_any(&deed.action, self.sim.station()).map(|step| format!("AtOnce({step})")));
        }
        steps
    }
}

/// What a trainee could be told to wait for.
fn condition_of(happening: &Happening, sim: &Sim) -> Option<Condition> {
    let signal_of = |route: RouteId| sim.station().routes[route].signal;
    Some(match *happening {
        Happening::Field(field::Event::Stopped { ref train, .. }) => {
            Condition::Standing(train.clone(), sim.field().train(train)?.front_track(sim.station())?)
        }
        Happening::Field(field::Event::Gone(ref train)) => Condition::Gone(train.clone()),
        Happening::Field(field::Event::PointSet { point, lie, .. }) => Condition::Lies(point, lie),
        Happening::Interlocking(interlocking::Event::SignalShows { signal, aspect }) if aspect.is_off() => {
            Condition::Off(signal)
        }
        Happening::Interlocking(interlocking::Event::CancellationReady(route)) => Condition::Ready(signal_of(route)),
        Happening::Interlocking(interlocking::Event::RouteFreed { route, .. }) => {
            Condition::Not(Box::new(Condition::RouteLocked(signal_of(route))))
        }
        Happening::Block(block::Event { neighbour, what: News::HeRang(beats) }) => Condition::Rung(neighbour, beats),
        Happening::Block(block::Event { neighbour, what: News::Reached(ref train, milestone) }) => {
            Condition::Reached(neighbour, train.clone(), milestone)
        }
        Happening::Office(_) => Condition::Idle,
        _ => return None,
    })
    .filter(|condition| sim.holds(condition))
}

impl Recording {
    /// As far as the instant at which the reel stands. What could not be done is left out.
    pub fn of(reel: &Reel) -> Self {
        let mut recording =
            Self { moves: vec![], reel: reel.clone(), sim: Sim::new(reel.sim().setup().clone()), routes: vec![] };
        let (mut cues, mut held) = (Vec::new(), Vec::new());
        for deed in reel.deeds().iter().take_while(|deed| deed.at <= reel.sim().now()) {
            cues.extend(recording.run_to(deed.at));
            let is_possible = recording.sim.try_act(&deed.action).is_ok();
            let events = recording.take_events();
            if !is_possible {
                continue;
            }
            let is_trainees = spell(&deed.action, recording.sim.station()).is_some();
            let is_follow_on =
                !held.is_empty() || matches!(deed.action, Action::Books(crate::office::Clerical::Sign(..)));
            if recording.moves.last().is_none_or(|last| !is_follow_on || last.is_trainees != is_trainees) {
                recording.moves.push(Move {
                    deeds: vec![],
                    is_trainees,
                    cues: if is_trainees { std::mem::take(&mut cues) } else { vec![] },
                    caption: String::new(),
                });
            }
            match deed.action {
                Action::Hold(button) => held.push(button),
                Action::Release(button) => held.retain(|&other| other != button),
                _ => {}
            }
            recording.add(deed, &events);
        }
        recording.run_to(reel.sim().now());
        recording
    }

    fn take_events(&mut self) -> Vec<Event> {
        let events = self.sim.take_events();
        self.routes.extend(events.iter().filter_map(|event| match event.what {
            Happening::Interlocking(interlocking::Event::RouteLocked(route)) => Some(route),
            _ => None,
        }));
        events
    }

    /// Returns what came true on the way.
    fn run_to(&mut self, instant: Tick) -> Vec<Condition> {
        let mut cues = Vec::new();
        while self.sim.now() < instant {
            self.sim.tick();
            let events = self.take_events();
            cues.extend(events.iter().filter_map(|event| condition_of(&event.what, &self.sim)));
        }
        cues
    }

    fn add(&mut self, deed: &Deed, events: &[Event]) {
        let Some(latest) = self.moves.last_mut() else { return };
        latest.deeds.push(deed.clone());
        let told = events.iter().filter(|_| !matches!(deed.action, Action::Release(_)));
        for sentence in told.filter_map(|event| self.sim.words().happening(&event.what)).take(MOST_SENTENCES) {
            latest.caption = format!("{} {sentence}", latest.caption).trim().to_owned();
        }
    }

    fn caption_of(one: &Move) -> String {
        quoted(if one.caption.trim().is_empty() { "Watch the panel." } else { &one.caption })
    }

    /// `station` is how the file is to name its station. It is played through before it is returned.
    pub fn demonstration(&self, title: &str, station: &str) -> Result<String, FileError> {
        let Setup { face, circuits, seed, clock, date, .. } = self.sim.setup();
        let mut scribe = Scribe { sim: &self.sim, clock: Tick::START };
        let first = self.moves.first().ok_or_else(|| FileError::whole(title, "nothing has been done yet"))?;
        let setting = scribe.wait_for(first.deeds[0].at).unwrap_or_default();
        let ends = self.moves.iter().skip(1).map(|next| next.deeds[0].at).chain([self.sim.now()]);
        let scenes = self.moves.iter().zip(ends).map(|(one, end)| {
            let began = one.deeds[0].at;
            let mut steps = scribe.steps(&one.deeds);
            steps.extend(scribe.wait_for(end));
            let (heading, pace) = (self.sim.clock_at(began), (end.since(began).whole_seconds() / SCENE_SECONDS).clamp(1, 60));
            format!("        (\n            heading: \"{heading}\",\n            say: {},\n            pace: {pace},\n            steps: [{}],\n        ),\n", Self::caption_of(one), steps.join(", "))
        });
        let (title, station, scenes) = (quoted(title), quoted(station), scenes.collect::<String>());
        let text = format!(
            "Demonstration(\n    format: 1,\n    title: {title},\n    station: {station},\n    panel: {face:?},\n    seed: {seed},\n    date: \"{date}\",\n    \
             acts: [(title: \"As it was worked\", circuits: {circuits:?}, clock: \"{clock}\", setting: [{setting}], scenes: [\n{scenes}    ])],\n)\n"
        );
        Demonstration::on(&Source::new("The recording", &text), self.sim.setup().station.clone()).map(|_| text)
    }

    /// It has the safety checker watch it, so that it fails where the run did.
    pub fn script(&self, station: &str, remark: &str) -> String {
        let Setup { face, circuits, seed, .. } = self.sim.setup();
        let mut scribe = Scribe { sim: &self.sim, clock: Tick::START };
        let mut steps: Vec<String> = self.moves.iter().flat_map(|one| scribe.steps(&one.deeds)).collect();
        steps.extend(scribe.wait_for(self.sim.now()));
        format!(
            "// {}\nScript(format: 1, station: {}, panel: {face:?}, circuits: {circuits:?}, seed: {seed}, watch: true, steps: [\n    {},\n])\n",
            remark.replace('\n', " "),
            quoted(station),
            steps.join(",\n    ")
        )
    }

    /// Where the trains ended, or failing that how the panel was left.
    fn goals(&self) -> Vec<Vec<Condition>> {
        let (station, field) = (self.sim.station(), self.sim.field());
        let standing = field.trains().iter().filter(|train| train.has_crew() && train.is_standing());
        let berthed = standing
            .filter_map(|train| Some((train, train.front_track(station)?)))
            .filter(|&(_, track)| station.tracks[track].line.is_some());
        let trains = (field.departed().map(|train| Condition::Gone(train.clone())))
            .chain(berthed.map(|(train, track)| Condition::Standing(train.name.clone(), track)));
        let mut goals: Vec<_> = trains.map(|condition| vec![condition]).collect();
        if goals.is_empty() {
            for signal in station
                .signals
                .indices()
                .filter(|&signal| self.routes.iter().any(|&route| station.routes[route].signal == signal))
            {
                let locked = Condition::RouteLocked(signal);
                goals.push(if self.sim.holds(&locked) {
                    vec![locked]
                } else {
                    vec![locked.clone(), Condition::Not(Box::new(locked))]
                });
            }
            let thrown = station.points.indices().map(|point| Condition::Lies(point, Lie::Reverse));
            goals.extend(thrown.filter(|thrown| self.sim.holds(thrown)).map(|thrown| vec![thrown]));
        }
        goals
    }

    /// Each step waits for what the instructor seems to have waited for, so that it can be learnt at any pace.
    fn answer(&self) -> String {
        let mut reel = self.reel.clone();
        let mut scribe = Scribe { sim: &self.sim, clock: Tick::START };
        let lessons = self.moves.iter().filter(|one| one.is_trainees).map(|one| {
            reel.seek(scribe.clock);
            let until = one.cues.iter().rfind(|cue| !reel.sim().holds(cue)).and_then(|cue| {
                while !reel.sim().holds(cue) && reel.sim().now() < one.deeds[0].at {
                    reel.tick();
                }
                let patience = reel.sim().now().since(scribe.clock).whole_seconds() + 3600;
                let step = format!("Until({}, {patience})", spell_condition(cue, self.sim.station())?);
                scribe.clock = reel.sim().now();
                Some(step)
            });
            let steps: Vec<String> = until.into_iter().chain(scribe.steps(&one.deeds)).collect();
            format!(
                "        (\n            say: {},\n            steps: [{}],\n        ),\n",
                Self::caption_of(one),
                steps.join(", ")
            )
        });
        lessons.collect()
    }

    /// Refuses a run that would not pass, and one that doing nothing would match.
    pub fn drill(&self, id: &str, [title, briefing]: [&str; 2], station: &str) -> Result<String, FileError> {
        let Setup { face, circuits, seed, clock, date, .. } = self.sim.setup();
        let refusal = |cause: &str| FileError::whole(title, cause);
        let goals = self.goals().into_iter().filter_map(|when| {
            let say = format!("At the end, {}.", self.sim.words().condition(when.last()?));
            let when: Option<Vec<_>> =
                when.iter().map(|condition| spell_condition(condition, self.sim.station())).collect();
            Some(format!("        (say: {}, when: [{}]),\n", quoted(&say), when?.join(", ")))
        });
        let goals: String = goals.collect();
        if goals.is_empty() {
            return Err(refusal("no train has been dealt with and nothing set, so there is no goal for a drill"));
        }
        let staging: Vec<Deed> =
            self.moves.iter().filter(|one| !one.is_trainees).flat_map(|one| one.deeds.clone()).collect();
        let happens = Scribe { sim: &self.sim, clock: Tick::START }.steps(&staging).join(",\n        ");
        let minutes = (self.sim.now().since(Tick::START).whole_seconds() / 30 + SPARE_MINUTES).min(u16::MAX.into());
        let [id, quoted_title, briefing, station] = [id, title, briefing, station].map(quoted);
        let text = format!(
            "Drill(\n    format: 1,\n    id: {id},\n    title: {quoted_title},\n    skill: Trains,\n    station: {station},\n    panels: [{face:?}],\n    \
             circuits: {circuits:?},\n    seed: {seed},\n    date: \"{date}\",\n    clock: \"{clock}\",\n    minutes: {minutes},\n    briefing: {briefing},\n    \
             happens: [\n        {happens}\n    ],\n    goals: [\n{goals}    ],\n    answer: [\n{}    ],\n)\n",
            self.answer()
        );
        // In a drill, a dollar sign would begin a name to be filled.
        let text = text.replace('$', "\\u{24}");
        let drill = Drill::on(Source::new(title, &text), self.sim.setup().station.clone())?;
        let mut run = Run::begin(Arc::new(drill.exercise(*face, 0, None)?))?;
        let mut idle = run.clone();
        run.perform_model_answer();
        idle.see_out();
        let findings: Vec<String> = run.grade().findings.into_iter().map(|finding| finding.text).collect();
        match (run.grade().passed, idle.grade().passed) {
            (false, _) => Err(refusal(&format!(
                "this run would not pass, so it cannot be a model answer. {}",
                findings.join(" ")
            ))),
            (_, true) => Err(refusal("a trainee who did nothing would pass it")),
            _ => Ok(text),
        }
    }
}
