//! What is said of one trainee: their task, and how it is going.

use eframe::egui::Color32;

use super::order::HelpNeeded;
use crate::classroom::live::{Activity, SeatView};
use crate::gui::shell::theme;
use crate::text::tr;
use crate::training::{DrillMode, Finding};

/// Who can see the instructor's window.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Audience {
    Instructor,
    /// The window is on the projector.
    Class,
}

/// The findings so far. It is `None` if there is no drill, or if they are an examination's and the class is looking.
pub(super) fn findings(seat: &SeatView, audience: Audience) -> Option<&[Finding]> {
    let header = seat.header.as_ref()?;
    let is_held = header.mode == DrillMode::Assess
        || header.assigned.as_ref().is_some_and(|terms| terms.limits.is_debrief_held || terms.limits.is_one_sitting);
    seat.run().filter(|_| audience == Audience::Instructor || !is_held).map(|run| run.findings_so_far())
}

pub(super) fn need(seat: &SeatView, audience: Audience) -> HelpNeeded {
    let findings = findings(seat, audience).unwrap_or_default();
    match seat {
        SeatView { has_joined: false, .. } => HelpNeeded::NotJoined,
        SeatView { hand_raised_at: Some(since), .. } => HelpNeeded::RaisedHand(*since),
        _ if findings.iter().any(|finding| finding.critical) => HelpNeeded::Unsafe,
        SeatView { is_connected: false, .. } => HelpNeeded::LostConnection,
        _ if !findings.is_empty() => HelpNeeded::Findings,
        _ => HelpNeeded::Nothing,
    }
}

/// What the trainee is doing, or was doing when they were last heard.
pub(super) fn task(seat: &SeatView) -> String {
    match (&seat.header, &seat.activity) {
        (Some(header), _) => header.title.clone(),
        (None, _) if !seat.has_joined => tr!("live_screen-not-joined"),
        (None, Activity::Waiting) => tr!("live_screen-doing-waiting"),
        (None, Activity::Lesson(lesson)) => tr!("live_screen-doing-lesson", lesson),
        (None, Activity::Practice(station)) => tr!("live_screen-doing-practice", station),
        (None, Activity::Quiz) => tr!("live_screen-doing-quiz"),
        (None, Activity::Debrief) => tr!("live_screen-doing-debrief"),
        (None, Activity::Elsewhere) => tr!("live_screen-doing-other"),
    }
}

/// Some words about a trainee, and the colour to show them in.
pub(super) struct Badge {
    pub words: String,
    pub colour: Color32,
}

/// All that the instructor should know of the trainee, the most urgent first.
pub(super) fn badges(seat: &SeatView, audience: Audience) -> Vec<Badge> {
    let badge = |words, colour| Badge { words, colour };
    let of_findings = findings(seat, audience).map(|findings| match findings.len() {
        0 => badge(tr!("live_screen-no-findings"), theme::GOOD),
        count if findings.iter().any(|it| it.critical) => badge(tr!("live_screen-unsafe", count), theme::DANGER),
        count => badge(tr!("live_screen-findings", count), theme::AMBER),
    });
    let all = [
        seat.hand_raised_at.map(|_| badge(tr!("live_screen-hand-raised"), HAND)),
        (seat.has_joined && !seat.is_connected).then(|| badge(tr!("live_screen-not-connected"), theme::TEXT)),
        of_findings,
        (seat.received > 0).then(|| badge(tr!("live_screen-handed-in", count = seat.received), theme::QUIET)),
    ];
    all.into_iter().flatten().collect()
}

/// The colour of a raised hand, which must not look like that of a finding.
pub(super) const HAND: Color32 = Color32::from_rgb(120, 200, 255);
