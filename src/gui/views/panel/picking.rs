//! Finds the piece of gear that a click on the panel was meant for.

use eframe::egui::{Pos2, Rect, Vec2};

use super::arrangement::PanelArrangement;
use super::canvas::Canvas;
use super::parts::BUTTON_RADIUS;
use super::slots::{ConsoleSlot, Fitting};
use super::yard::YardLayout;
use crate::railway::controls::{Button, Knob};
use crate::railway::field::Gear;
use crate::railway::station::Station;
use crate::training::Focus;

/// A click further than this many tiles from everything picks nothing.
const REACH: f32 = 0.9;
/// A point counts as this many tiles nearer than it is, so that it is picked before the track that it lies on.
const POINT_RADIUS: f32 = 0.6;

/// The gear or button that the instructor has clicked on a panel.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PickedGear {
    Gear(Gear),
    Button(Button),
}

/// Where a click picks gear on a panel that is being worked.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum GearPicking {
    #[default]
    Off,
    /// The buttons and knobs work as usual, and a click anywhere else picks.
    BetweenControls,
    /// The buttons and knobs are picked too, and cannot be worked.
    Everywhere,
}

impl PickedGear {
    pub fn focus(self) -> Option<Focus> {
        match self {
            Self::Gear(Gear::Track(track)) => Some(Focus::Track(track)),
            Self::Gear(Gear::Point(point)) | Self::Button(Button::Point(point)) => Some(Focus::Point(point)),
            Self::Gear(Gear::Signal(signal)) | Self::Button(Button::Signal(signal)) => Some(Focus::Signal(signal)),
            Self::Gear(Gear::Panel) | Self::Button(_) => None,
        }
    }
}

fn distance_to_line(at: Pos2, from: Pos2, to: Pos2) -> f32 {
    let share = ((at - from).dot(to - from) / from.distance_sq(to)).clamp(0.0, 1.0);
    at.distance(from.lerp(to, share))
}

/// What was clicked at this place on the screen, while the panel was scrolled by `offset`.
pub fn pick(
    at: Pos2,
    base: &Canvas,
    arrangement: &PanelArrangement<'_>,
    offset: Vec2,
    station: &Station,
) -> Option<PickedGear> {
    let region =
        [&arrangement.diagram].into_iter().chain(&arrangement.fittings).find(|region| region.view.contains(at))?;
    let tile = base.of_region(region, offset).tiles(Rect::from_pos(at)).min;
    let mut all = near_fittings(tile, &region.slots, station);
    if arrangement.diagram.view.contains(at) {
        all.extend(near_diagram(tile, arrangement.yard, station));
    }
    all.into_iter()
        .filter(|(distance, _)| *distance < REACH)
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, picked)| picked)
}

/// Each piece of gear on the diagram, with its distance from a place.
fn near_diagram(at: Pos2, yard: &YardLayout, station: &Station) -> Vec<(f32, PickedGear)> {
    let rails = station
        .rails
        .iter_enumerated()
        .filter_map(|(id, rail)| Some((&yard.rails[id], PickedGear::Gear(Gear::Track(rail.track?)))));
    let tracks = rails
        .flat_map(|(path, track)| path.windows(2).map(move |pair| (distance_to_line(at, pair[0], pair[1]), track)));
    let names = yard
        .track_names
        .iter_enumerated()
        .map(|(track, name)| (name.distance_to_pos(at), PickedGear::Gear(Gear::Track(track))));
    let switches = station.points.iter().flat_map(|point| &point.switches);
    let points = switches.map(|switch| {
        (
            at.distance(yard.at(station.nodes[switch.node].at)) - POINT_RADIUS,
            PickedGear::Gear(Gear::Point(switch.point)),
        )
    });
    let posts =
        yard.posts.iter().map(|post| (post.head().distance_to_pos(at), PickedGear::Gear(Gear::Signal(post.signal))));
    let buttons =
        yard.buttons.iter().map(|&(button, place)| (at.distance(place) - BUTTON_RADIUS, PickedGear::Button(button)));
    tracks.chain(names).chain(points).chain(posts).chain(buttons).collect()
}

fn near_fittings(at: Pos2, slots: &[ConsoleSlot], station: &Station) -> Vec<(f32, PickedGear)> {
    let fittings = slots.iter().filter_map(|slot| match slot.fitting {
        Fitting::Button(group) if !group.has_seal() => Some((slot.at, PickedGear::Button(Button::Group(group)))),
        Fitting::Knob(Knob::Point(point)) => Some((slot.at, PickedGear::Gear(Gear::Point(point)))),
        Fitting::Knob(Knob::Signal(signal)) => Some((slot.at, PickedGear::Gear(Gear::Signal(station.post_of(signal))))),
        _ => None,
    });
    fittings.map(|(place, picked)| (at.distance(place) - BUTTON_RADIUS, picked)).collect()
}
