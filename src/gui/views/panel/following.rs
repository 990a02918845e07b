//! Decides what a scrolling panel brings into view by itself: whatever is ringed, lit, or worked by someone else.

use eframe::egui::{Rect, Vec2};

use super::PanelControl;
use super::scrolling::OffsetRange;
use crate::railway::controls::Button;
use crate::railway::station::RouteId;
use crate::training::Focus;

/// One control, as it was drawn in this frame.
#[derive(Clone, Copy)]
pub struct DrawnControl {
    pub control: PanelControl,
    /// Whether it is down, turned or in.
    pub is_on: bool,
    pub in_view_at: OffsetRange,
    /// Where it is on the screen, if it is in view.
    pub seen_at: Option<Rect>,
}

/// What the controls and lamps have reported while they were drawn.
#[derive(Default)]
pub struct Sightings {
    pub controls: Vec<DrawnControl>,
    /// Something that the keyboard or a screen reader has just come to.
    pub asked_for: Option<OffsetRange>,
}

/// What is being pointed out. The view moves only when this changes, so the user is free to scroll away.
#[derive(Clone, Default, PartialEq)]
pub struct PanelAttention {
    pub ringed: Vec<PanelControl>,
    pub held: Option<Button>,
    pub focus: Option<Focus>,
    pub route: Option<RouteId>,
    pub view_size: Vec2,
}

/// What the panel last showed, to tell what has changed.
#[derive(Default)]
pub struct Follower {
    attention: PanelAttention,
    states: Vec<(PanelControl, bool)>,
    /// The controls, while someone else works them.
    pub drawn: Vec<DrawnControl>,
}

impl Follower {
    /// Returns what must now be brought into view. `lit` has the areas of the focus and the route, the most important
    /// first. `is_watching` says that someone else is working the panel.
    pub fn wanted(
        &mut self,
        attention: PanelAttention,
        sightings: &Sightings,
        lit: impl Iterator<Item = OffsetRange>,
        is_watching: bool,
    ) -> Option<OffsetRange> {
        let was = std::mem::take(&mut self.states);
        let has_moved = |drawn: &&DrawnControl| is_watching && was.contains(&(drawn.control, !drawn.is_on));
        // A button that springs back is not news.
        let is_news = |drawn: &&DrawnControl| drawn.is_on || drawn.control.button().is_none();
        let mut wanted: Vec<_> = sightings.controls.iter().filter(has_moved).filter(is_news).copied().collect();
        if is_watching {
            self.drawn.clone_from(&sightings.controls);
            self.states = sightings.controls.iter().map(|drawn| (drawn.control, drawn.is_on)).collect();
        }
        if self.attention == attention && wanted.is_empty() {
            return sightings.asked_for;
        }
        // The button that is already held comes last, because the hand needs the other one now.
        let mut ringed = attention.ringed.clone();
        ringed.sort_by_key(|control| attention.held.is_some() && control.button() == attention.held);
        wanted.extend(
            ringed.iter().filter_map(|&control| sightings.controls.iter().find(|drawn| drawn.control == control)),
        );
        self.attention = attention;
        let ranges = wanted.iter().map(|drawn| drawn.in_view_at).chain(lit);
        sightings.asked_for.or(ranges.reduce(OffsetRange::and_if_possible))
    }
}

/// The smallest area that holds all of these, or `None` if there are none.
pub fn area_round(areas: impl IntoIterator<Item = Rect>) -> Option<Rect> {
    areas.into_iter().filter(Rect::is_positive).reduce(Rect::union)
}
