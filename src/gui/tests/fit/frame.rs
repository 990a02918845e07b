//! What one frame has drawn, and what is wrong with it.

use std::collections::HashMap;

use eframe::egui::accesskit::NodeId;
use eframe::egui::epaint::TextShape;
use eframe::egui::{LayerId, Order, Rect, Role, Shape};
use egui_kittest::Harness;
use egui_kittest::kittest::NodeT as _;

/// The least size of text that counts as readable, in points.
const READING_SIZE: f32 = 10.0;

/// One piece of painted text.
pub struct PaintedText {
    pub text: String,
    /// The box round the ink of each line.
    pub lines: Vec<Rect>,
    pub size: f32,
    clip: Rect,
    is_elided: bool,
}

/// A control, a label or a scroll bar, as a screen reader knows it.
pub struct ScreenPart {
    pub id: NodeId,
    pub role: Role,
    pub name: String,
    pub area: Rect,
    /// The part of `area` that is in view.
    seen: Rect,
    is_control: bool,
}

/// The text and the controls of the topmost card or menu, or else of the whole window.
pub struct DrawnFrame {
    pub texts: Vec<PaintedText>,
    pub parts: Vec<ScreenPart>,
    /// For each axis, the places at which something that scrolls goes out of view.
    scrolling_edges: [Vec<f32>; 2],
}

fn flatten<'a>(shape: &'a Shape, clip: Rect, into: &mut Vec<(&'a Shape, Rect)>) {
    match shape {
        Shape::Vec(shapes) => shapes.iter().for_each(|shape| flatten(shape, clip, into)),
        _ => into.push((shape, clip)),
    }
}

impl PaintedText {
    fn new(shape: &TextShape, clip: Rect) -> Self {
        let galley = &shape.galley;
        let lines =
            galley.rows.iter().map(|row| row.visuals.mesh_bounds.translate(shape.pos.to_vec2() + row.pos.to_vec2()));
        Self {
            text: galley.text().chars().take(60).collect(),
            lines: lines.filter(Rect::is_positive).collect(),
            size: galley.job.sections.iter().map(|section| section.format.font_id.size).fold(f32::INFINITY, f32::min),
            clip,
            is_elided: galley.elided,
        }
    }

    fn seen_lines(&self) -> impl Iterator<Item = Rect> {
        self.lines.iter().map(|line| line.shrink(1.0).intersect(self.clip)).filter(Rect::is_positive)
    }
}

impl DrawnFrame {
    pub fn of<State>(harness: &Harness<'_, State>) -> Self {
        let (context, window) = (&harness.ctx, harness.ctx.content_rect());
        let mut shapes = Vec::new();
        for clipped in &harness.output().shapes {
            flatten(&clipped.shape, clipped.clip_rect.intersect(window), &mut shapes);
        }
        // Shapes do not say which layer they are on. A card or a menu begins with a frame that fills its area.
        let floating: Vec<(LayerId, Rect)> = context.memory(|memory| {
            let layers =
                memory.areas().visible_layer_ids().into_iter().filter(|layer| layer.order != Order::Background);
            layers.filter_map(|layer| Some((layer, memory.area_rect(layer.id)?))).collect()
        });
        let frame_of = |area: Rect| {
            let fills = |rect: Rect| rect.min.distance(area.min) < 3.0 && rect.max.distance(area.max) < 3.0;
            shapes.iter().rposition(|(shape, _)| matches!(shape, Shape::Rect(frame) if fills(frame.rect)))
        };
        let topmost =
            floating.iter().filter_map(|&(layer, area)| Some((frame_of(area)?, layer))).max_by_key(|top| top.0);
        let texts = shapes[topmost.map_or(0, |top| top.0)..].iter().filter_map(|&(shape, clip)| match shape {
            Shape::Text(text) => Some(PaintedText::new(text, clip)),
            _ => None,
        });

        let widgets: HashMap<_, _> = context.viewport(|viewport| {
            let layers =
                viewport.prev_pass.widgets.layers().filter(|(layer, _)| topmost.is_none_or(|top| top.1 == **layer));
            layers.flat_map(|(_, widgets)| widgets).map(|widget| (widget.id.accesskit_id(), *widget)).collect()
        });
        let (mut parts, mut scrolling_edges) = (Vec::new(), [vec![], vec![]]);
        for node in harness.root().children_recursive().map(|node| node.accesskit_node()) {
            let Some(widget) = widgets.get(&node.locate().0).filter(|widget| widget.rect.is_positive()) else {
                continue;
            };
            let (role, area) = (node.role(), widget.rect);
            for (axis, edges) in scrolling_edges.iter_mut().enumerate() {
                if role == Role::ScrollView || role == Role::ScrollBar && area.size()[axis] > area.size()[1 - axis] {
                    edges.extend([area.min[axis], area.max[axis]]);
                }
            }
            let name = node.label().or(node.value()).unwrap_or_default();
            let is_control = widget.sense.senses_click() && !matches!(role, Role::GenericContainer | Role::Unknown);
            if (is_control || role == Role::Label && !name.is_empty()) && role != Role::ScrollBar {
                let (name, seen) = (name.chars().take(60).collect(), widget.interact_rect.intersect(window));
                parts.push(ScreenPart { id: node.locate().0, role, name, area, seen, is_control });
            }
        }
        Self { texts: texts.collect(), parts, scrolling_edges }
    }

    fn scrolls_at(&self, axis: usize, edge: f32) -> bool {
        self.scrolling_edges[axis].iter().any(|scrolling| (scrolling - edge).abs() < 14.0)
    }

    /// Whether all of `area` is inside `view`, except where `view` ends at something that scrolls.
    fn is_cut_only_by_scrolling(&self, area: Rect, view: Rect) -> bool {
        (0..2).all(|axis| {
            (area.min[axis] > view.min[axis] - 1.5 || self.scrolls_at(axis, view.min[axis]))
                && (area.max[axis] < view.max[axis] + 1.5 || self.scrolls_at(axis, view.max[axis]))
        })
    }

    /// Whether a part is in view. One that is larger than the scrolling view that it is in has only to fill that view.
    pub fn shows_whole(&self, part: &ScreenPart) -> bool {
        let (area, seen) = (part.area, part.seen);
        let fills_view = |axis: usize| {
            let ends = [seen.min[axis], seen.max[axis]];
            ends.iter().all(|&end| self.scrolls_at(axis, end)) && seen.size()[axis] > 24.0
        };
        seen.is_positive() && (0..2).all(|axis| seen.size()[axis] > area.size()[axis] - 3.0 || fills_view(axis))
    }

    pub fn faults(&self) -> Vec<String> {
        let mut faults = Vec::new();
        for (index, painted) in self.texts.iter().enumerate() {
            let text = &painted.text;
            // What has been typed scrolls inside its own box.
            let is_typed = self.parts.iter().any(|part| {
                matches!(part.role, Role::TextInput | Role::MultilineTextInput)
                    && part.area.expand(3.0).contains_rect(painted.clip)
            });
            // The digit of a counter rolls past a window of its own size.
            let is_on_drum =
                text.parse::<u8>().is_ok_and(|digit| digit < 10) && painted.clip.size().max_elem() < painted.size * 1.3;
            let cut = painted.lines.iter().find(|&&line| !self.is_cut_only_by_scrolling(line, painted.clip));
            if let Some(line) = cut.filter(|_| !is_typed && !is_on_drum) {
                faults.push(format!("{text:?} at {line} is cut off by {}", painted.clip));
            }
            if painted.is_elided {
                faults.push(format!("{text:?} is cut short with dots"));
            }
            if painted.size < READING_SIZE && !painted.lines.is_empty() {
                faults.push(format!("{text:?} is only {} points high", painted.size));
            }
            let touches = |other: &&PaintedText| {
                painted.seen_lines().any(|line| other.seen_lines().any(|other| other.intersects(line)))
            };
            faults.extend(
                self.texts[..index].iter().filter(touches).map(|other| format!("{text:?} overlaps {:?}", other.text)),
            );
        }
        // A link may run over several lines, and a flag of the timeline stands on its slider.
        let controls: Vec<_> = self
            .parts
            .iter()
            .filter(|part| part.is_control && part.role != Role::Link && part.area.width() > 13.0)
            .collect();
        for (index, control) in controls.iter().enumerate() {
            // A control may lie on a larger one, such as a card that can be clicked.
            let overlaps = |other: &&&ScreenPart| {
                // A control that is half scrolled out of a group still lies on it.
                let lies_on_group = other.role == Role::Group && other.area.contains_rect(control.seen);
                other.seen.shrink(3.0).intersect(control.seen.shrink(3.0)).is_positive()
                    && !other.area.shrink(2.0).contains_rect(control.area)
                    && !control.area.shrink(2.0).contains_rect(other.area)
                    && !lies_on_group
                    && other.role != Role::Label
                    && control.role != Role::Label
            };
            let overlapped = controls[..index].iter().filter(overlaps);
            faults.extend(overlapped.map(|other| format!("the control {:?} overlaps {:?}", control.name, other.name)));
        }
        faults
    }
}
