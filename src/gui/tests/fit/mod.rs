//! Checks that a screen fits: no text is cut off, too small or on top of other text, and every control can be reached.
//!
//! Bring a `Window` to the state that you want checked, and call `assert_fits_everywhere` on it.

mod frame;
mod self_test;

use std::collections::{BTreeSet, HashSet};

use eframe::egui::{Vec2, accesskit, vec2};
use egui_kittest::kittest::NodeT as _;

use super::Window;
use crate::gui::shell::first_window;
use crate::storage::TextSize;
pub(super) use frame::DrawnFrame;

/// A size of screen with a text size. The window has what a title bar and a task bar leave of the screen.
#[derive(Clone, Copy, Debug)]
pub(super) struct ScreenSetup(pub Vec2, pub TextSize);

impl ScreenSetup {
    pub const LAPTOP: Self = Self(vec2(1366.0, 768.0), TextSize::NORMAL);
    pub const LAPTOP_LARGE_TEXT: Self = Self(vec2(1366.0, 768.0), TextSize::LARGEST);
    pub const OLD_MONITOR: Self = Self(vec2(1024.0, 768.0), TextSize::NORMAL);
    pub const OLD_MONITOR_LARGE_TEXT: Self = Self(vec2(1024.0, 768.0), TextSize::LARGEST);
    pub const ALL: [Self; 4] = [Self::LAPTOP, Self::OLD_MONITOR, Self::LAPTOP_LARGE_TEXT, Self::OLD_MONITOR_LARGE_TEXT];
}

impl Window {
    /// Gives the window the size that it opens with on this screen, and sets the text size.
    pub(super) fn on_screen(&mut self, ScreenSetup(screen, text_size): ScreenSetup) -> &mut Self {
        self.resize(first_window::size_on(screen), text_size)
    }

    fn resize(&mut self, pixels: Vec2, text_size: TextSize) -> &mut Self {
        let zoom = self.0.ctx.zoom_factor();
        self.0.set_size(pixels / zoom).state_mut().app_context.settings.text_size = text_size;
        self.0.run_steps(5);
        self
    }

    /// Checks the screen that is showing on each `ScreenSetup`, and then gives the window its size back. If a card or a
    /// menu is open, that is what is checked.
    #[track_caller]
    pub(super) fn assert_fits_everywhere(&mut self, case: &str) -> &mut Self {
        let size = self.0.ctx.content_rect().size() * self.0.ctx.zoom_factor();
        let text_size = self.0.state().app_context.settings.text_size;
        let mut faults = Vec::new();
        for setup in ScreenSetup::ALL {
            let found = faults_of(&mut self.on_screen(setup).0);
            let ScreenSetup(screen, text_size) = setup;
            faults.extend(
                found.iter().take(12).map(|fault| format!("{} at {}%: {fault}", screen.x, text_size.percent())),
            );
        }
        assert!(faults.is_empty(), "{case} does not fit:\n{}", faults.join("\n"));
        self.resize(size, text_size)
    }

    /// Checks the screen that is showing, at its present size.
    #[track_caller]
    pub(super) fn assert_fits(&mut self, case: &str) -> &mut Self {
        let faults = faults_of(&mut self.0);
        assert!(faults.is_empty(), "{case} does not fit in {}: {faults:#?}", self.0.ctx.content_rect().size());
        self
    }
}

/// Everything that is wrong with what a harness shows. Whatever is out of view is scrolled to, as a screen reader would
/// do it, and each view on the way is checked too.
pub(super) fn faults_of<State>(harness: &mut egui_kittest::Harness<'_, State>) -> BTreeSet<String> {
    // With no pointer there is no tooltip.
    harness.remove_cursor();
    harness.run_steps(3);
    let first = DrawnFrame::of(harness);
    let (mut faults, mut reached) = (BTreeSet::new(), HashSet::new());
    let mut look = |frame: &DrawnFrame, reached: &mut HashSet<_>| {
        faults.extend(frame.faults());
        reached.extend(frame.parts.iter().filter(|part| frame.shows_whole(part)).map(|part| part.id));
    };
    look(&first, &mut reached);
    let mut unreachable = Vec::new();
    for part in &first.parts {
        // The part may be in a list that is itself out of view, so the containers round it are scrolled as well.
        let outer_moves = [(2, Scroll::To), (4, Scroll::To), (6, Scroll::To)].into_iter();
        let nudges =
            [Scroll::Down, Scroll::Up].into_iter().flat_map(|way| (1..=12).map(move |generation| (generation, way)));
        let moves = outer_moves.chain(nudges).flat_map(|outer| [outer, (0, Scroll::To)]);
        for (generation, way) in [(0, Scroll::To)].into_iter().chain(moves) {
            if reached.contains(&part.id) || unreachable.len() >= 6 {
                break;
            }
            if scroll(harness, part.id, generation, way).is_none() {
                // A long list has dropped this row, which was just out of view.
                reached.insert(part.id);
            }
            look(&DrawnFrame::of(harness), &mut reached);
        }
        if !reached.contains(&part.id) && unreachable.len() < 6 {
            unreachable.push(format!("{:?} {:?} at {} cannot be brought into view", part.role, part.name, part.area));
        }
    }
    faults.extend(unreachable);
    faults
}

#[derive(Clone, Copy)]
enum Scroll {
    To,
    Down,
    Up,
}

/// Scrolls the list that holds a node, or that holds its container this many generations up. Returns `None` if the node
/// has gone.
fn scroll<State>(
    harness: &mut egui_kittest::Harness<'_, State>,
    id: accesskit::NodeId,
    generation: usize,
    way: Scroll,
) -> Option<()> {
    let node = harness.root().children_recursive().find(|node| node.accesskit_node().locate().0 == id)?;
    let node = std::iter::successors(Some(node), |node| node.parent()).take(generation + 1).last()?;
    match way {
        Scroll::To => node.scroll_to_me(),
        Scroll::Down => node.scroll_down(),
        Scroll::Up => node.scroll_up(),
    }
    harness.run_steps(3);
    Some(())
}
