//! Writes a recording as the text of a script or a drill. The prose in that text is always inline.
//!
//! Not for users: the strings here spell the fields and steps of those files. Their prose comes from the catalogue.

use super::{Move, RecordedRun, duties_left_out};
use crate::basics::message::{Message, message};
use crate::basics::source::{FileError, Source};
use crate::basics::units::{Tick, Ticks};
use crate::railway::script::{quoted, spell_any, spell_condition};
use crate::railway::sim::{Condition, Setup, Sim, TimedAction};
use crate::railway::station::Lie;
use crate::text::{HasWords, tr};
use crate::training::{Drill, DrillFlaw, DrillRun, RulesRevision};
use std::sync::Arc;

/// A drill allows twice the time of the recorded run, and this many minutes more.
const SPARE_MINUTES: u32 = 20;

/// Writes steps, with the waits that put each action at the very instant at which it was taken.
struct StepWriter<'a> {
    sim: &'a Sim,
    /// The instant that the steps written so far have reached.
    clock: Tick,
}

impl StepWriter<'_> {
    fn wait_for(&mut self, instant: Tick) -> Option<String> {
        let wait = instant.since(self.clock);
        self.clock = self.clock + wait;
        (wait > Ticks(0)).then(|| format!("Wait({})", wait.as_seconds()))
    }

    fn steps(&mut self, timed_actions: &[TimedAction]) -> Vec<String> {
        let mut steps = Vec::new();
        for timed_action in timed_actions {
            steps.extend(self.wait_for(timed_action.at));
            steps.extend(spell_any(&timed_action.action, self.sim.station()).map(|step| format!("AtOnce({step})")));
        }
        steps
    }
}

impl RecordedRun {
    fn quoted_caption(recorded_move: &Move) -> String {
        let caption = &recorded_move.caption;
        if caption.trim().is_empty() { quoted(&tr!("recorder-default-caption")) } else { quoted(caption) }
    }

    /// The text of a script. The script asks the safety checker to watch it, so it fails where the run did.
    pub fn script(&self, station: &str, remark: &str) -> String {
        let Setup { panel_type, circuits, seed, .. } = self.sim.setup();
        let mut writer = StepWriter { sim: &self.sim, clock: Tick::START };
        let mut steps: Vec<String> =
            self.moves.iter().flat_map(|recorded_move| writer.steps(&recorded_move.timed_actions)).collect();
        steps.extend(writer.wait_for(self.sim.now()));
        format!(
            "// {}\nScript(format: 1, station: {}, panel: {panel_type:?}, circuits: {circuits:?}, seed: {seed}, watch: true, steps: [\n    {},\n])\n",
            remark.replace('\n', " "),
            quoted(station),
            steps.join(",\n    ")
        )
    }

    /// The conditions of each goal: where the trains ended or, if no train was dealt with, how the panel was left.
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
                .filter(|&signal| self.routes_used.iter().any(|&route| station.routes[route].signal == signal))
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

    /// The steps of the model answer. Each waits for what the instructor seems to have waited for, so that a trainee
    /// can follow the answer at any pace.
    fn answer(&self) -> String {
        let mut recording = self.recording.clone();
        let mut writer = StepWriter { sim: &self.sim, clock: Tick::START };
        let answer_steps = self.moves.iter().filter(|recorded_move| recorded_move.is_by_trainee).map(|recorded_move| {
            recording.seek(writer.clock);
            let until = recorded_move.cues.iter().rfind(|cue| !recording.sim().holds(cue)).and_then(|cue| {
                while !recording.sim().holds(cue) && recording.sim().now() < recorded_move.timed_actions[0].at {
                    recording.tick();
                }
                let patience = recording.sim().now().since(writer.clock).whole_seconds() + 3600;
                let step = format!("Until({}, {patience})", spell_condition(cue, self.sim.station())?);
                writer.clock = recording.sim().now();
                Some(step)
            });
            let steps: Vec<String> = until.into_iter().chain(writer.steps(&recorded_move.timed_actions)).collect();
            format!(
                "        (\n            say: {},\n            steps: [{}],\n        ),\n",
                Self::quoted_caption(recorded_move),
                steps.join(", ")
            )
        });
        answer_steps.collect()
    }

    /// The text of a drill. This fails if the run itself would not pass the drill, or if doing nothing would.
    ///
    /// The drill declares the latest rules only if the run has done all their duties. Otherwise a trainee who followed
    /// its model answer would lose marks for them.
    pub fn drill(&self, id: &str, [title, briefing]: [&str; 2], station: &str) -> Result<String, FileError> {
        let Setup { panel_type, circuits, seed, clock, date, .. } = self.sim.setup();
        let refusal = |cause: Message| FileError::whole(title, cause);
        let goals = self.goals().into_iter().filter_map(|when| {
            let say = tr!("recorder-goal", condition = self.sim.words().condition(when.last()?));
            let when: Option<Vec<_>> =
                when.iter().map(|condition| spell_condition(condition, self.sim.station())).collect();
            Some(format!("        (say: {}, when: [{}]),\n", quoted(&say), when?.join(", ")))
        });
        let goals: String = goals.collect();
        if goals.is_empty() {
            return Err(refusal(message!("recorder-no-goal")));
        }
        let staging: Vec<TimedAction> = self
            .moves
            .iter()
            .filter(|recorded_move| !recorded_move.is_by_trainee)
            .flat_map(|recorded_move| recorded_move.timed_actions.clone())
            .collect();
        let happens = StepWriter { sim: &self.sim, clock: Tick::START }.steps(&staging).join(",\n        ");
        let minutes = (self.sim.now().since(Tick::START).whole_seconds() / 30 + SPARE_MINUTES).min(u16::MAX.into());
        let [id, quoted_title, briefing, station] = [id, title, briefing, station].map(quoted);
        let text = format!(
            "Drill(\n    format: 1,\n    id: {id},\n    title: {quoted_title},\n    skill: Trains,\n    station: {station},\n    panels: [{panel_type:?}],\n    \
             circuits: {circuits:?},\n    seed: {seed},\n    date: \"{date}\",\n    clock: \"{clock}\",\n    minutes: {minutes},\n    briefing: {briefing},\n    \
             happens: [\n        {happens}\n    ],\n    goals: [\n{goals}    ],\n    answer: [\n{}    ],\n)\n",
            self.answer()
        );
        // In a drill, a dollar sign would begin a name to be filled.
        let text = text.replace('$', "\\u{24}");
        let drill = Drill::on(Source::new(title, &text), self.sim.setup().station.clone())?;
        match DrillRun::begin(Arc::new(drill.exercise(*panel_type, 0, None)?))?.try_answer() {
            Err(DrillFlaw::AnswerFails(findings)) => {
                let findings: Vec<String> = findings.iter().map(|finding| self.sim.words().finding(finding)).collect();
                Err(refusal(message!("recorder-run-fails", findings = findings.join(" "))))
            }
            Err(DrillFlaw::IdlenessPasses) => Err(refusal(message!("recorder-idleness-passes"))),
            Ok(()) if duties_left_out(&drill)?.is_empty() => {
                let format = "    format: 1,\n";
                Ok(text.replacen(format, &format!("{format}    rules: {},\n", u32::from(RulesRevision::LATEST)), 1))
            }
            Ok(()) => Ok(text),
        }
    }
}
