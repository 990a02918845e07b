//! The controls with which an instructor makes an assignment into an examination, and gives it a quiz.

use std::time::Duration;

use eframe::egui::{self, RichText, Ui};

use crate::basics::calendar::{Date, RealTime, TimeOfDay};
use crate::basics::message::Message;
use crate::classroom::{Assignment, AttemptsAllowed, CountedAttempt, DebriefTime, Examination, QuizPart};
use crate::gui::shell::{bars, theme};
use crate::railway::station::PanelType;
use crate::storage::TimeLimit;
use crate::text::{Named, tr};
use crate::training::Skill;
use crate::training::quiz::{QUESTIONS_IN_A_ROUND, shared_questions};

const USUAL_MINUTES: i64 = 20;
const USUAL_OPEN_FOR: Duration = Duration::from_secs(2 * 3600);

/// The examination settings of an assignment that is being made. It keeps the times as they are typed.
#[derive(Default)]
pub struct ExaminationSettings {
    opens: Option<TypedTime>,
    closes: Option<TypedTime>,
}

/// A date and a time of day, as they stand in their two boxes.
struct TypedTime {
    date: String,
    time: String,
}

/// What one row for a time is called, and what a screen reader calls its boxes.
struct TimeNames {
    row: String,
    date: String,
    time: String,
}

impl TypedTime {
    fn of(moment: RealTime) -> Self {
        Self { date: moment.date().to_string(), time: moment.time().to_the_minute() }
    }

    fn read(&self) -> Result<RealTime, Message> {
        Ok(RealTime::on(Date::try_from(self.date.clone())?, TimeOfDay::try_from(self.time.clone())?))
    }
}

impl ExaminationSettings {
    pub fn show(&mut self, ui: &mut Ui, draft: &mut Assignment) {
        ui.label(theme::strong(tr!("examination_settings-heading"), 15.0));
        ui.label(theme::quiet(tr!("examination_settings-optional")));
        attempts(ui, &mut draft.examination);
        time_limit(ui, &mut draft.examination);
        self.hours(ui, &mut draft.examination);
        debrief(ui, &mut draft.examination.debrief);
        ui.add_space(4.0);
        quiz(ui, &mut draft.quiz);
        for problem in self.problems(draft) {
            ui.label(RichText::new(problem.to_string()).color(theme::DANGER));
        }
    }

    /// Whether the settings may be saved. If they may not, `show` gives the reasons.
    pub fn is_complete(&self, draft: &Assignment) -> bool {
        self.problems(draft).is_empty()
    }

    fn problems(&self, draft: &Assignment) -> Vec<Message> {
        let unread = [&self.opens, &self.closes].into_iter().flatten().filter_map(|typed| typed.read().err());
        let past = draft.examination.closes.filter(|_| draft.examination.has_closed(RealTime::now()));
        let past = past.map(|closes| crate::basics::message::message!("examination_settings-closes-in-past", closes));
        unread.chain(draft.problems().into_iter().map(|problem| problem.cause)).chain(past).collect()
    }

    fn hours(&mut self, ui: &mut Ui, settings: &mut Examination) {
        let now = RealTime::now();
        let names = TimeNames {
            row: tr!("examination_settings-opens"),
            date: tr!("examination_settings-opening-date"),
            time: tr!("examination_settings-opening-time"),
        };
        time_row(ui, names, &mut self.opens, &mut settings.opens, now);
        let names = TimeNames {
            row: tr!("examination_settings-closes"),
            date: tr!("examination_settings-closing-date"),
            time: tr!("examination_settings-closing-time"),
        };
        let usual = settings.opens.unwrap_or(now).after(USUAL_OPEN_FOR);
        time_row(ui, names, &mut self.closes, &mut settings.closes, usual);
        if settings.opens.or(settings.closes).is_some() {
            ui.label(theme::quiet(tr!("examination_settings-clocks")));
        }
    }
}

/// A tick box that gives a setting its usual value, or takes the setting away.
fn switch<T>(ui: &mut Ui, label: String, setting: &mut Option<T>, usual: impl FnOnce() -> Option<T>) {
    let mut is_on = setting.is_some();
    if ui.checkbox(&mut is_on, label).changed() {
        *setting = is_on.then(usual).flatten();
    }
}

/// A box for a setting that is a whole number from 1 to `most`.
fn number<T: Copy + Into<i64> + TryFrom<i64>>(ui: &mut Ui, name: String, setting: &mut T, most: i64) {
    let mut value: i64 = (*setting).into();
    ui.add(egui::DragValue::new(&mut value).range(1..=most).speed(0.1)).accessible_name(name);
    *setting = T::try_from(value).unwrap_or(*setting);
}

fn attempts(ui: &mut Ui, settings: &mut Examination) {
    ui.horizontal_wrapped(|ui| {
        switch(ui, tr!("examination_settings-limit-attempts"), &mut settings.attempts, || 1.try_into().ok());
        if let Some(allowed) = &mut settings.attempts {
            number(ui, tr!("examination_settings-attempts"), allowed, AttemptsAllowed::MOST.into());
        }
    });
    if settings.attempts.is_some_and(|allowed| allowed.count() == 1) {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        ui.label(tr!("examination_settings-counts"));
        ui.radio_value(&mut settings.counts, CountedAttempt::Best, tr!("examination_settings-counts-best"));
        ui.radio_value(&mut settings.counts, CountedAttempt::First, tr!("examination_settings-counts-first"));
        ui.radio_value(&mut settings.counts, CountedAttempt::Last, tr!("examination_settings-counts-last"));
    });
    ui.checkbox(&mut settings.fresh_variants, tr!("examination_settings-fresh-variants"));
}

fn time_limit(ui: &mut Ui, settings: &mut Examination) {
    ui.horizontal_wrapped(|ui| {
        switch(ui, tr!("examination_settings-limit-time"), &mut settings.minutes, || USUAL_MINUTES.try_into().ok());
        if let Some(limit) = &mut settings.minutes {
            number(ui, tr!("examination_settings-minutes"), limit, TimeLimit::MOST_MINUTES.into());
        }
    });
    if settings.minutes.is_some() {
        ui.label(theme::quiet(tr!("examination_settings-real-minutes")));
    }
}

fn time_row(ui: &mut Ui, names: TimeNames, typed: &mut Option<TypedTime>, set: &mut Option<RealTime>, usual: RealTime) {
    ui.horizontal_wrapped(|ui| {
        switch(ui, names.row.clone(), set, || Some(usual));
        let Some(moment) = set else { return *typed = None };
        let typed = typed.get_or_insert_with(|| TypedTime::of(*moment));
        bars::together(ui, &names.row, |ui| {
            ui.add_sized([100.0, 22.0], egui::TextEdit::singleline(&mut typed.date)).accessible_name(names.date);
            ui.add_sized([60.0, 22.0], egui::TextEdit::singleline(&mut typed.time)).accessible_name(names.time);
        });
        *moment = typed.read().unwrap_or(*moment);
    });
}

fn debrief(ui: &mut Ui, debrief: &mut DebriefTime) {
    ui.label(tr!("examination_settings-debrief"));
    ui.radio_value(debrief, DebriefTime::AtOnce, tr!("examination_settings-debrief-at-once"));
    ui.radio_value(debrief, DebriefTime::AfterLastAttempt, tr!("examination_settings-debrief-after-last"));
    ui.radio_value(debrief, DebriefTime::AtClosing, tr!("examination_settings-debrief-at-closing"));
}

fn quiz(ui: &mut Ui, part: &mut Option<QuizPart>) {
    let all = || shared_questions().unwrap_or_default();
    ui.horizontal_wrapped(|ui| {
        let usual = || Some(QuizPart { questions: QUESTIONS_IN_A_ROUND, topics: vec![], panel: None, from: vec![] });
        switch(ui, tr!("examination_settings-quiz"), part, usual);
        if let Some(quiz) = part {
            ui.add(egui::DragValue::new(&mut quiz.questions).range(1..=all().len()).speed(0.1))
                .accessible_name(tr!("examination_settings-questions"));
        }
    });
    let Some(quiz) = part else { return };
    let before = (quiz.topics.clone(), quiz.panel);
    ui.label(theme::quiet(tr!("examination_settings-topics")));
    ui.horizontal_wrapped(|ui| {
        for topic in Skill::ALL.into_iter().filter(|&topic| all().iter().any(|it| it.lesson.skill() == topic)) {
            let mut is_chosen = quiz.topics.contains(&topic);
            if ui.checkbox(&mut is_chosen, topic.name()).changed() {
                quiz.topics.retain(|&other| other != topic);
                quiz.topics.extend(is_chosen.then_some(topic));
            }
        }
    });
    ui.horizontal_wrapped(|ui| {
        ui.radio_value(&mut quiz.panel, None, tr!("examination_settings-any-panel"));
        for panel_type in PanelType::ALL {
            let label = tr!("examination_settings-one-panel", panel_type = panel_type.name());
            ui.radio_value(&mut quiz.panel, Some(panel_type), label);
        }
    });
    // An earlier assignment lists the questions of its own topics, and that list would keep out those of a new topic.
    if before != (quiz.topics.clone(), quiz.panel) {
        quiz.from.clear();
    }
    ui.label(theme::quiet(tr!("examination_settings-pool", count = quiz.pool(all()).len())));
}
