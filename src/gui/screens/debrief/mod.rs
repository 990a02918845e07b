//! After a drill: the verdict, the findings, what was done well, the time taken, the timeline, and the way on.

mod chart;
mod done_well;
mod findings;
mod moment;
mod regrading;
mod study;
mod time_taken;
mod timeline;
mod verdict;

use eframe::egui::{self, RichText, Ui};

use crate::basics::source::FileError;
use crate::basics::units::Tick;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::navigation::{Destination, LessonCourse, Navigation, PracticeStart};
use crate::gui::shell::{AppContext, bars, labels, theme};
use crate::gui::views::reading::{self, ScrollKeys};
use crate::gui::views::replay_wait::ReplayWait;
use crate::storage::{Attempt, MarkNotes};
use crate::text::{Named, tr};
use crate::training::lesson::LessonId;
use crate::training::{Drill, DrillMode};
use moment::{MomentChoice, MomentClick, MomentView};
use regrading::Regrading;
use study::{Study, WayOn};
use timeline::TimelineList;

/// In a narrower window than this, the result and the timeline are shown one at a time.
const WIDTH_FOR_TWO_PAGES: f32 = 980.0;

/// The screen that explains one attempt.
pub struct DebriefScreen {
    attempt: Attempt,
    /// True until a stored attempt has been graded again. Its mark is not shown before then, since it may be untrue.
    awaits_regrading: bool,
    regrading: ReplayWait<Regrading>,
    opening: ReplayWait<Result<Opened, FileError>>,
    /// The moment that is being looked at, in place of the debrief.
    moment: Option<MomentView>,
    /// What grading a stored attempt again has shown. It is empty if the mark was confirmed.
    regrading_notes: Vec<String>,
    /// The remarks on a mark that is kept as it was given.
    kept: MarkNotes,
    replay: ReplayQuality,
    study: Option<Study>,
    studying: BackgroundJob<Study>,
    way_on: Option<WayOn>,
    finding_way_on: BackgroundJob<WayOn>,
    timeline: TimelineList,
    narrow_page: NarrowPage,
}

/// What the attempt has been played again for.
enum Opened {
    Moment(Box<MomentView>),
    Replay(Box<PracticeStart>),
}

/// How well this release can play the attempt again.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ReplayQuality {
    Exact,
    /// The actions play, but some things happen at other instants than they did.
    Different,
    Impossible,
}

/// The half of the debrief that a narrow window shows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum NarrowPage {
    Result,
    Timeline,
}

/// What the user asked for in this frame.
enum Click {
    Leave,
    Replay,
    TryAgain,
    /// A new variant of the same drill, in Practise mode.
    Practise,
    NextDrill,
    Progress,
    Lesson(LessonId),
    Moment(MomentChoice),
}

impl DebriefScreen {
    pub fn new(attempt: Attempt) -> Self {
        Self {
            attempt,
            awaits_regrading: false,
            regrading: ReplayWait::default(),
            opening: ReplayWait::default(),
            moment: None,
            regrading_notes: vec![],
            kept: MarkNotes::default(),
            replay: ReplayQuality::Exact,
            study: None,
            studying: BackgroundJob::default(),
            way_on: None,
            finding_way_on: BackgroundJob::default(),
            timeline: TimelineList::default(),
            narrow_page: NarrowPage::Result,
        }
    }

    /// The debrief of an attempt from the disk, which is graded again first.
    pub fn regrading(attempt: Attempt) -> Self {
        Self { awaits_regrading: true, ..Self::new(attempt) }
    }

    /// Returns false if the user will not wait.
    fn await_regrading(&mut self, ui: &Ui, app: &mut AppContext) -> bool {
        if !self.regrading.is_running() {
            let attempt = self.attempt.clone();
            self.regrading = ReplayWait::start(ui, app, move || Regrading::of(attempt));
        }
        let Some(Regrading { grade, notes, kept, replay }) = self.regrading.show(ui) else {
            return self.regrading.is_running();
        };
        (self.attempt.grade, self.regrading_notes, self.kept, self.replay) = (grade, notes, kept, replay);
        self.awaits_regrading = false;
        true
    }

    /// Has the way on found again, because a lesson or a drill may have been done since.
    pub fn forget_way_on(&mut self) {
        (self.way_on, self.finding_way_on) = (None, BackgroundJob::default());
    }

    /// Whether anything is still being worked out on another thread.
    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.study.is_none() || self.way_on.is_none()
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        if self.awaits_regrading && !self.await_regrading(ui, app) {
            return Some(Navigation::Pop);
        }
        if self.awaits_regrading {
            egui::CentralPanel::default().frame(theme::bar()).show(ui, |_| {});
            return None;
        }
        self.work_in_background(ui.ctx(), app);
        match self.opening.show(ui).and_then(|opened| app.report_error(opened)) {
            Some(Opened::Moment(moment)) => self.moment = Some(*moment),
            Some(Opened::Replay(start)) => return Some(Navigation::Push(Destination::Practice(start))),
            None => {}
        }
        if let Some(moment) = &mut self.moment {
            match moment.show(ui, app)? {
                MomentClick::TryAgain(before) => return Some(self.try_again(before)),
                MomentClick::Close => self.moment = None,
            }
            ui.ctx().request_repaint();
            return None;
        }
        let in_bar = self.verdict_bar(ui, app);
        let in_pages = match ui.available_width() >= WIDTH_FOR_TWO_PAGES {
            true => self.both_pages(ui),
            false => self.one_page(ui),
        };
        let click = in_bar.or(in_pages)?;
        ui.ctx().request_repaint();
        self.opening = ReplayWait::default();
        self.follow(click, ui, app)
    }

    fn work_in_background(&mut self, context: &egui::Context, app: &AppContext) {
        self.study = self.study.take().or(self.studying.finished());
        if self.study.is_none() && !self.studying.is_running() {
            let attempt = self.attempt.clone();
            self.studying.start(context, move || Study::of(&attempt));
        }
        self.way_on = self.way_on.take().or(self.finding_way_on.finished());
        if self.way_on.is_none() && !self.finding_way_on.is_running() {
            match WayOn::search(&self.attempt, app) {
                Some(search) => self.finding_way_on.start(context, search),
                None => self.way_on = Some(WayOn::OutsideCourse),
            }
        }
    }

    fn both_pages(&mut self, ui: &mut Ui) -> Option<Click> {
        let side = theme::strip(egui::Panel::right("timeline")).exact_size(ui.available_width() * 0.46);
        // The result is read first, so its controls must come before the timeline's for the Tab key.
        let side_area = side.resizable(false).show(ui, |ui| ui.max_rect()).inner;
        let in_result = reading::page(ui, "result", |ui| self.result_page(ui, false));
        let mut side = ui.new_child(egui::UiBuilder::new().id_salt("timeline").max_rect(side_area));
        side.set_clip_rect(side_area);
        in_result.or(reading::scrolling(&mut side, "timeline", ScrollKeys::Left, |ui| {
            if let Some(Study { appraised: Some(appraised), .. }) = &self.study {
                time_taken::show(ui, appraised);
            }
            self.timeline_page(ui)
        }))
    }

    fn one_page(&mut self, ui: &mut Ui) -> Option<Click> {
        bars::top(ui, "debrief-pages", |ui| {
            ui.selectable_value(&mut self.narrow_page, NarrowPage::Result, tr!("debrief_screen-result-page"));
            ui.selectable_value(&mut self.narrow_page, NarrowPage::Timeline, tr!("debrief_screen-timeline-page"));
        });
        match self.narrow_page {
            NarrowPage::Result => reading::page(ui, "result", |ui| self.result_page(ui, true)),
            NarrowPage::Timeline => reading::page(ui, "timeline", |ui| self.timeline_page(ui)),
        }
    }

    /// `shows_time` is false when the time is shown beside this page, over the timeline.
    fn result_page(&self, ui: &mut Ui, shows_time: bool) -> Option<Click> {
        let header = &self.attempt.header;
        let (drill, panel_type, mode) = (&header.title, header.panel.name(), header.mode.name());
        ui.label(theme::quiet(tr!("debrief_screen-attempt", drill, panel_type, mode, began = header.began)));
        ui.label(theme::quiet(labels::trainee(&header.trainee)));
        if !self.regrading_notes.is_empty() {
            ui.label(RichText::new(self.regrading_notes.join(" ")).color(theme::AMBER));
        }
        let in_findings = self.findings(ui);
        match self.study.as_ref().map(|study| &study.appraised) {
            None => reading::waiting(ui, tr!("debrief_screen-studying")),
            Some(None) => _ = ui.label(theme::quiet(tr!("debrief_screen-cannot-study"))),
            Some(Some(appraised)) => {
                done_well::show(ui, appraised);
                if shows_time {
                    time_taken::show(ui, appraised);
                }
            }
        }
        let in_way_on = self.way_on_card(ui);
        ui.add_space(8.0);
        in_findings.or(in_way_on)
    }

    fn timeline_page(&mut self, ui: &mut Ui) -> Option<Click> {
        reading::heading(ui, tr!("debrief_screen-timeline"));
        let Some(study) = &self.study else {
            reading::waiting(ui, tr!("debrief_screen-studying"));
            return None;
        };
        if let Some(appraised) = &study.appraised {
            chart::show(ui, &self.attempt, appraised);
        }
        self.timeline.show(ui, &self.attempt, study).map(Click::Moment)
    }

    fn follow(&mut self, click: Click, ui: &Ui, app: &mut AppContext) -> Option<Navigation> {
        Some(match (click, &self.way_on) {
            (Click::Leave, _) => Navigation::Pop,
            (Click::TryAgain, _) => self.try_again(Tick::START),
            (Click::Progress, _) => Navigation::Push(Destination::Progress),
            (Click::Lesson(lesson), Some(WayOn::InCourse { drill, .. })) => {
                Navigation::Push(Destination::lesson_for(lesson, drill, self.attempt.header.panel))
            }
            (Click::Lesson(lesson), _) => {
                Navigation::Push(Destination::LessonIn(lesson, LessonCourse::main(self.attempt.header.panel)))
            }
            (Click::Replay, _) => {
                let attempt = self.attempt.clone();
                let caveat = (self.replay == ReplayQuality::Different).then(|| tr!("debrief_screen-plays-differently"));
                self.opening = ReplayWait::start(ui, app, move || {
                    let run = attempt.replay(attempt.ended, &attempt.header.title)?;
                    let (trainee, findings) = (attempt.header.trainee, attempt.grade.findings);
                    Ok(Opened::Replay(PracticeStart::replay(&run, trainee, findings, caveat).into()))
                });
                return None;
            }
            (Click::Moment(_), _) if self.replay == ReplayQuality::Impossible => return None,
            (Click::Moment(choice), _) => {
                let (attempt, quality) = (self.attempt.clone(), self.replay);
                let open = move || Ok(Opened::Moment(MomentView::new(&attempt, choice, quality)?.into()));
                self.opening = ReplayWait::start(ui, app, open);
                return None;
            }
            (Click::Practise, Some(WayOn::InCourse { drill, .. })) => self.start(drill, DrillMode::Practise, app)?,
            (Click::NextDrill, Some(WayOn::InCourse { next: Some(next), .. })) => match next.lesson {
                Some(lesson) => {
                    app.settings.panel = self.attempt.header.panel;
                    Navigation::Replace(Destination::lesson_for(lesson, &next.drill, self.attempt.header.panel))
                }
                None => self.start(&next.drill, next.mode, app)?,
            },
            (Click::Practise | Click::NextDrill, _) => return None,
        })
    }

    /// Starts a new variant of a drill, on the panel type of this attempt.
    fn start(&self, drill: &Drill, mode: DrillMode, app: &mut AppContext) -> Option<Navigation> {
        let destination = Destination::briefed_drill(drill, self.attempt.header.panel, mode, app.fresh_seed());
        app.report_error(destination).map(Navigation::Replace)
    }

    fn try_again(&self, before: Tick) -> Navigation {
        Navigation::Replace(Destination::trying_again(self.attempt.clone(), before))
    }
}
