//! The panel, drawn and worked as a piece of equipment, for every panel type.

mod arrangement;
mod auxiliaries;
mod bridge;
mod canvas;
mod console;
mod control;
mod diagram;
mod fittings;
mod following;
mod highlight;
mod knob;
mod miniature;
mod overview;
pub mod palette;
mod panel_input;
mod parts;
mod picking;
mod piece;
mod placer;
mod post;
mod scrolling;
mod sheet;
mod slots;
mod widgets;
mod yard;

use std::cell::RefCell;
use std::sync::Arc;

use eframe::egui::{self, Key, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};

pub use arrangement::OVERVIEW_HEIGHT;
pub use control::PanelControl;
pub use miniature::Miniatures;
pub use palette::SPOTLIGHT;
pub use picking::{GearPicking, PickedGear};
pub use piece::PanelPiece;
pub use post::colour as lamp_colour;

use crate::gui::views::control_id::ControlId;
use crate::railway::controls::{Button, Control};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::RouteId;
use crate::text::tr;
use crate::training::Focus;
use arrangement::{PanelArrangement, PanelPlan, PanelRegion, READING_UNIT};
pub use canvas::Canvas;
use following::{Follower, PanelAttention, Sightings};
use overview::Overview;
use panel_input::PanelInput;
use scrolling::{OffsetRange, PanelScroll};
use widgets::{PanelAccess, PanelWidgets};

/// An enlarged part of the panel is drawn at no more than this many points to a tile.
const ENLARGED_UNIT: f32 = 46.0;
const ZOOM_BUTTON_WIDTH: f32 = 116.0;

/// What the user can do with a panel that is shown.
#[derive(Clone, Copy)]
pub enum PanelUse {
    /// The user works the panel.
    Work,
    /// The user watches someone else work the panel. The gear in focus is lit.
    Look(Option<Focus>),
    /// A click picks a piece of gear.
    Pick,
    /// An illustration, with nothing to hover over. It always shows the whole panel, however small.
    Picture,
}

/// One panel on the screen, with its layout, the part of it that is in view, and the buttons that the user is holding.
#[derive(Default)]
pub struct PanelView {
    /// The layout for the station and the panel type that were last shown.
    plan: Option<Arc<PanelPlan>>,
    panel_input: PanelInput,
    /// The controls that the next answer step needs.
    pub pointed_out: Vec<ControlId>,
    pub picking: GearPicking,
    pub picked: Option<PickedGear>,
    /// The gear that the instructor has lit on this panel.
    pub spotlit: Option<Focus>,
    pub lit_route: Option<RouteId>,
    /// Whether the view closes in on the gear in focus and the controls that are pointed out, as a lesson needs.
    pub enlarges: bool,
    scroll: PanelScroll,
    follower: Follower,
}

impl PanelView {
    /// The button that is held down, and waits for the second button of its pair.
    pub fn latched(&self) -> Option<Button> {
        self.panel_input.latched()
    }

    /// Whether a click puts a collar on a control or takes it off.
    pub fn collar_mode(&mut self) -> &mut bool {
        &mut self.panel_input.is_collaring
    }

    /// Whether the user is holding any button down.
    pub fn is_held(&self) -> bool {
        self.panel_input.is_holding()
    }

    fn plan(&mut self, sim: &Sim) -> Arc<PanelPlan> {
        let (station, panel_type) = (&sim.setup().station, sim.setup().panel_type);
        self.plan
            .take_if(|plan| plan.fittings.panel_type != panel_type || !Arc::ptr_eq(&plan.fittings.station, station));
        self.plan.get_or_insert_with(|| PanelPlan::new(sim).into()).clone()
    }

    /// The least size in which the whole panel can be read without scrolling.
    pub fn whole_size(&mut self, sim: &Sim) -> Vec2 {
        self.plan(sim).whole_size()
    }

    fn ringed(&self) -> impl Iterator<Item = PanelControl> {
        self.pointed_out.iter().filter_map(|id| if let ControlId::Panel(control) = id { Some(*control) } else { None })
    }

    /// Shows the panel, and returns the user's actions. If `shapes`, coloured lamps also carry a mark.
    pub fn show(&mut self, ui: &mut Ui, area: Rect, sim: &Sim, usage: PanelUse, shapes: bool) -> Vec<Action> {
        if area.size().min_elem() < 1.0 {
            return vec![];
        }
        let mut ui = ui.new_child(egui::UiBuilder::new().max_rect(area).id_salt("panel"));
        ui.shrink_clip_rect(area);
        let (plan, base) = (self.plan(sim), Canvas::plain(&ui, shapes));
        let usage = match (usage, self.picking) {
            (PanelUse::Work, GearPicking::Everywhere) => PanelUse::Pick,
            _ => usage,
        };
        let focus = match usage {
            PanelUse::Look(focus) => focus,
            PanelUse::Work | PanelUse::Pick | PanelUse::Picture => {
                self.spotlit.or(self.picked.and_then(PickedGear::focus))
            }
        };
        let enlarged = self.enlarged(&plan, area, sim, focus);
        let is_fixed = enlarged.is_some() || matches!(usage, PanelUse::Picture);
        let arrangement = enlarged.unwrap_or_else(|| match usage {
            PanelUse::Picture => plan.whole(area),
            PanelUse::Work | PanelUse::Look(_) | PanelUse::Pick => plan.readable(area, self.scroll.zoom),
        });
        if matches!(usage, PanelUse::Work) {
            // Every reception begins at a Home signal, so the user who works a large yard starts at the leftmost one.
            let homes = || {
                sim.station().entrances().map(|signal| highlight::area(arrangement.yard, sim, Focus::Signal(signal)))
            };
            let leftmost =
                || homes().filter(Rect::is_positive).map(|home| home.center()).min_by(|a, b| a.x.total_cmp(&b.x));
            self.scroll.begin_at(leftmost, &arrangement);
        }
        sheet::paint_frame(&base, area, &arrangement, sim.setup().panel_type);
        let overview = match usage {
            PanelUse::Picture => None,
            PanelUse::Work | PanelUse::Look(_) | PanelUse::Pick => {
                self.take_gestures(&mut ui, &base, &arrangement, sim, usage)
            }
        };

        let (yard, offset) = (arrangement.yard, self.scroll.offset(&arrangement));
        let canvas = base.of_region(&arrangement.diagram, offset);
        sheet::paint(&canvas, arrangement.console.as_ref(), sim.setup().panel_type);
        let spot = focus.map(|focus| highlight::spotlight(&canvas, yard, sim, focus));
        let route = self.lit_route.map(|route| highlight::route(&canvas, yard, sim, route));
        diagram::paint(&canvas, yard, sim.lamps());
        let sightings = self.show_controls(&mut ui, &base, &arrangement, sim, usage, is_fixed);

        let attention = PanelAttention {
            ringed: self.ringed().collect(),
            held: self.latched(),
            focus,
            route: self.lit_route,
            view_size: arrangement.diagram.view.size().round(),
        };
        let lit = spot.into_iter().chain(route.into_iter().flatten()).filter(Rect::is_positive);
        let lit = lit.map(|tiles| OffsetRange::showing(canvas.area(tiles), &arrangement.diagram, offset));
        if let Some(range) = self.follower.wanted(attention, &sightings, lit, matches!(usage, PanelUse::Look(_))) {
            self.scroll.reveal(&ui, range, &arrangement);
        }
        if let Some(overview) = overview {
            let ring_of = |button| match self.ringed().any(|it| it.button() == Some(button)) {
                true => Some(SPOTLIGHT),
                false => (self.latched() == Some(button)).then_some(palette::HELD),
            };
            let marks = yard.buttons.iter().filter_map(|&(button, at)| Some((at, ring_of(button)?)));
            overview.paint_yard(&base, yard, sim);
            let spot = spot.filter(Rect::is_positive).map(|spot| (spot.center(), SPOTLIGHT));
            overview.paint_view(&base, canvas.tiles(arrangement.diagram.view), marks.chain(spot));
        }
        self.actions(&ui)
    }

    /// Shows only the overview strip, while something else needs the panel's room. Returns whether it was clicked.
    pub fn show_folded(&mut self, ui: &Ui, strip: Rect, sim: &Sim, shapes: bool, actions: &mut Vec<Action>) -> bool {
        let plan = self.plan(sim);
        let overview = Overview::new(ui, strip, plan.compact_yard(), sim, tr!("panel-view-folded-tooltip"));
        overview.paint_yard(&Canvas::plain(ui, shapes), plan.compact_yard(), sim);
        actions.extend(self.actions(ui));
        overview.response.clicked()
    }

    fn actions(&mut self, ui: &Ui) -> Vec<Action> {
        if ui.input(|input| input.key_pressed(Key::Escape)) {
            self.panel_input.let_go();
        }
        self.panel_input.take_actions()
    }

    /// The panel, closed in on what is pointed out. Returns `None` if nothing is, or if it could not all be read at once.
    fn enlarged<'a>(
        &self,
        plan: &'a PanelPlan,
        area: Rect,
        sim: &Sim,
        focus: Option<Focus>,
    ) -> Option<PanelArrangement<'a>> {
        let part_at = |unit| {
            let sheet = plan.cropped(area, unit);
            let own_button = match focus {
                Some(Focus::Point(point)) => Some(Button::Point(point)),
                Some(Focus::Signal(signal)) => Some(Button::Signal(sim.station().post_of(signal))),
                Some(Focus::Track(_) | Focus::Register(_)) | None => None,
            };
            let own_button = own_button.map(|button| PanelControl::ButtonOrKnob(Control::Button(button)));
            let controls =
                self.ringed().chain(own_button).filter_map(|control| highlight::control_area(&sheet, control));
            let part =
                following::area_round(controls.chain(focus.map(|focus| highlight::area(sheet.yard, sim, focus))))?;
            Some((part.expand2(vec2(0.8, 0.3)), sheet))
        };
        // The fittings spread out on a sheet that is made wider to fill the area, so the part is measured twice.
        let unit_for = |part: Rect| (area.size() / part.size()).min_elem().min(ENLARGED_UNIT).floor();
        let unit = unit_for(self.enlarges.then(|| part_at(ENLARGED_UNIT))??.0);
        if unit < READING_UNIT || unit <= plan.fitted_unit(area.size()) {
            return None;
        }
        let (part, mut sheet) = part_at(unit)?;
        let wanted = sheet.diagram.origin + part.center().to_vec2() * unit - area.center();
        sheet.diagram.origin -= wanted.clamp(Vec2::ZERO, sheet.slack);
        sheet.slack = Vec2::ZERO;
        Some(sheet)
    }

    /// Lets the user scroll, zoom and pick. Returns the overview strip, if the arrangement has one.
    fn take_gestures(
        &mut self,
        ui: &mut Ui,
        base: &Canvas,
        arrangement: &PanelArrangement<'_>,
        sim: &Sim,
        usage: PanelUse,
    ) -> Option<Overview> {
        let is_picking = matches!(usage, PanelUse::Pick) || self.picking != GearPicking::Off;
        let sense = if is_picking { Sense::CLICK | Sense::DRAG } else { Sense::DRAG };
        let name = || if is_picking { tr!("panel-view-name-when-picking") } else { tr!("panel-view-name") };
        let background = ui.interact(ui.max_rect(), ui.scope_id().with("background"), sense);
        background.widget_info(|| WidgetInfo::labeled(Role::Group, true, name()));
        self.scroll.glide(ui, arrangement);
        self.scroll.follow_pointer(ui, &background, arrangement);
        arrangement.scroll_bar.into_iter().for_each(|bar| self.scroll.show_bar(ui, bar, arrangement));
        let offset = self.scroll.offset(arrangement);
        if let Some(at) = background.interact_pointer_pos().filter(|_| background.clicked()) {
            self.picked = picking::pick(at, base, arrangement, offset, sim.station());
            ui.ctx().request_repaint();
        }
        let is_zoomed = self.scroll.zoom > 1.0;
        let overview = arrangement.overview.map(|strip| {
            let (strip, button) =
                strip.split_left_right_at_x(strip.right() - if is_zoomed { ZOOM_BUTTON_WIDTH } else { 0.0 });
            if is_zoomed && ui.put(button.shrink(2.0), egui::Button::new(tr!("panel-view-zoom-out"))).clicked() {
                self.scroll.zoom = 1.0;
                ui.ctx().request_repaint();
            }
            let overview = Overview::new(ui, strip, arrangement.yard, sim, tr!("panel-view-overview-tooltip"));
            let seen = base.of_region(&arrangement.diagram, offset).tiles(arrangement.diagram.view);
            self.scroll.move_by(overview.wanted_move(ui, seen, arrangement.diagram.unit), arrangement);
            overview
        });
        // Two fingers that hold two buttons must not count as a pinch.
        let can_zoom = !self.is_held() && !self.enlarges && ui.rect_contains_pointer(arrangement.diagram.view);
        if let Some(pointer) = ui.ctx().pointer_hover_pos().filter(|_| can_zoom) {
            self.scroll.zoom_about(ui, pointer, arrangement);
        }
        overview
    }

    /// Shows the controls and lamps of each region. `is_fixed` says that the view cannot be scrolled.
    fn show_controls(
        &mut self,
        ui: &mut Ui,
        base: &Canvas,
        arrangement: &PanelArrangement<'_>,
        sim: &Sim,
        usage: PanelUse,
        is_fixed: bool,
    ) -> Sightings {
        let (offset, id, sightings) = (self.scroll.offset(arrangement), ui.scope_id(), RefCell::default());
        let regions = || [&arrangement.diagram].into_iter().chain(&arrangement.fittings);
        for (index, region) in regions().enumerate() {
            let mut ui = ui.new_child(egui::UiBuilder::new().max_rect(region.view).id_salt(index));
            ui.shrink_clip_rect(region.view);
            let canvas = base.of_region(region, offset);
            sheet::paint_backing(&canvas, region, sim.setup().panel_type);
            let is_cropped =
                |region: &PanelRegion| region.scrolls.any() && (is_fixed || arrangement.slack != Vec2::ZERO);
            if is_cropped(region) && !matches!(usage, PanelUse::Picture) {
                let view = ui.interact(region.view, ui.scope_id().with("view"), Sense::hover());
                view.widget_info(|| WidgetInfo::new(Role::ScrollView));
            }
            let access = match usage {
                PanelUse::Work => PanelAccess::Work(&mut self.panel_input),
                PanelUse::Look(_) | PanelUse::Pick => PanelAccess::Look,
                PanelUse::Picture => PanelAccess::Picture,
            };
            let (pointed_out, sightings) = (&self.pointed_out, &sightings);
            let mut widgets = PanelWidgets {
                ui: &ui,
                id,
                canvas: &canvas,
                sim,
                access,
                pointed_out,
                region,
                offset,
                is_fixed,
                sightings,
            };
            region.slots.iter().for_each(|&slot| widgets.slot(slot));
            if index == 0 {
                diagram::describe(&widgets, arrangement.yard);
                arrangement.yard.buttons.iter().for_each(|&(button, at)| widgets.button(button, at));
            }
        }
        sightings.into_inner()
    }
}
