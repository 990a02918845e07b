//! The drawing tools: what each is called, what it says, and the edit that it makes of a gesture.

use eframe::egui::{self, Ui};

use super::drawing::{Ghost, SheetGesture, SheetGrip, YardPicture};
use super::editor::StationEditor;
use crate::authoring::station::{GridAxis, StationDocument, StationEdit};
use crate::gui::shell::theme;
use crate::railway::station::{Direction, EndKind, SignalKind, Spot};
use crate::text::{Named, capitalised, tr};

pub const SIGNAL_KINDS: [SignalKind; 7] = [
    SignalKind::Distant,
    SignalKind::Outer,
    SignalKind::Home,
    SignalKind::RoutingHome,
    SignalKind::Starter,
    SignalKind::AdvancedStarter,
    SignalKind::Shunt,
];

/// What the pointer does on the drawing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum DrawingTool {
    Select,
    Track,
    Points,
    Loop,
    Crossover,
    Siding,
    SandHump,
    End,
    Signal,
    Joint,
    Gate,
    Platform,
    Room,
}

impl DrawingTool {
    const GROUPS: [&[Self]; 4] = [
        &[Self::Select],
        &[Self::Track, Self::Points, Self::Loop, Self::Crossover, Self::Siding, Self::SandHump, Self::End],
        &[Self::Signal, Self::Joint, Self::Gate, Self::Platform],
        &[Self::Room],
    ];

    fn name(self) -> String {
        match self {
            Self::Select => tr!("station_screen-tool-select"),
            Self::Track => tr!("station_screen-tool-track"),
            Self::Points => tr!("station_screen-tool-points"),
            Self::Loop => tr!("station_screen-tool-loop"),
            Self::Crossover => tr!("station_screen-tool-crossover"),
            Self::Siding => tr!("station_screen-tool-siding"),
            Self::SandHump => tr!("station_screen-tool-sand-hump"),
            Self::End => tr!("station_screen-tool-end"),
            Self::Signal => tr!("station_screen-tool-signal"),
            Self::Joint => tr!("station_screen-tool-joint"),
            Self::Gate => tr!("station_screen-tool-gate"),
            Self::Platform => tr!("station_screen-tool-platform"),
            Self::Room => tr!("station_screen-tool-room"),
        }
    }

    pub fn advice(self) -> String {
        match self {
            Self::Select => tr!("station_screen-advice-select"),
            Self::Track => tr!("station_screen-advice-track"),
            Self::Points => tr!("station_screen-advice-points"),
            Self::Loop => tr!("station_screen-advice-loop"),
            Self::Crossover => tr!("station_screen-advice-crossover"),
            Self::Siding => tr!("station_screen-advice-siding"),
            Self::SandHump => tr!("station_screen-advice-sand-hump"),
            Self::End => tr!("station_screen-advice-end"),
            Self::Signal => tr!("station_screen-advice-signal"),
            Self::Joint => tr!("station_screen-advice-joint"),
            Self::Gate => tr!("station_screen-advice-gate"),
            Self::Platform => tr!("station_screen-advice-platform"),
            Self::Room => tr!("station_screen-advice-room"),
        }
    }

    pub fn grip(self) -> SheetGrip {
        match self {
            Self::Select => SheetGrip::Pieces,
            Self::SandHump | Self::End | Self::Signal | Self::Joint | Self::Gate => SheetGrip::OnePlace,
            Self::Track | Self::Points | Self::Loop | Self::Crossover | Self::Siding | Self::Platform | Self::Room => {
                SheetGrip::TwoPlaces
            }
        }
    }
}

/// What an edit would do to one revision of the document.
struct EditPreview {
    edit: StationEdit,
    revision: u64,
    /// It is `None` if the edit would be refused.
    ghost: Option<Ghost>,
}

/// The tool in hand, with its settings and the ghost of what it would make.
pub(super) struct Toolbox {
    pub tool: DrawingTool,
    signal_kind: SignalKind,
    towards: Direction,
    end_kind: EndKind,
    preview: Option<EditPreview>,
}

impl Toolbox {
    pub fn for_document(document: &StationDocument) -> Self {
        Self {
            tool: if document.file().rails.is_empty() { DrawingTool::Track } else { DrawingTool::Select },
            signal_kind: SignalKind::Home,
            towards: Direction::Right,
            end_kind: EndKind::BufferStop,
            preview: None,
        }
    }

    /// What the gesture in hand would do, or an error if it would be refused.
    pub fn ghost(&self) -> Option<Result<&Ghost, ()>> {
        Some(self.preview.as_ref()?.ghost.as_ref().ok_or(()))
    }

    fn edit_for(&self, gesture: SheetGesture) -> Option<StationEdit> {
        let (start, to) = match gesture {
            SheetGesture::Hover(place) | SheetGesture::Click(place) => return self.edit_at(place.spot),
            SheetGesture::Stretch { from, to } | SheetGesture::Stroke { from, to } => (from, to),
        };
        let from = Some(start.spot).filter(|&from| from != to)?;
        Some(match self.tool {
            DrawingTool::Select => StationEdit::Move { piece: start.piece?, from, to },
            DrawingTool::Track | DrawingTool::Points => StationEdit::DrawTrack { from, to },
            DrawingTool::Loop => StationEdit::Loop { from, to },
            DrawingTool::Crossover => StationEdit::Crossover { from, to },
            DrawingTool::Siding => StationEdit::Siding { from, to },
            DrawingTool::Platform => StationEdit::Platform { from, to },
            DrawingTool::Room => match (to.x - from.x, to.y - from.y) {
                (across, down) if across.abs() >= down.abs() => {
                    StationEdit::MakeRoom { axis: GridAxis::Columns, at: from, tiles: across / 2 }
                }
                (_, down) => StationEdit::MakeRoom { axis: GridAxis::Rows, at: from, tiles: down / 2 },
            },
            DrawingTool::SandHump | DrawingTool::End | DrawingTool::Signal | DrawingTool::Joint | DrawingTool::Gate => {
                return None;
            }
        })
    }

    fn edit_at(&self, at: Spot) -> Option<StationEdit> {
        Some(match self.tool {
            DrawingTool::SandHump => StationEdit::SandHump { at },
            DrawingTool::End => StationEdit::End { at, kind: self.end_kind },
            DrawingTool::Signal => StationEdit::Signal { at, kind: self.signal_kind, towards: self.towards },
            DrawingTool::Joint => StationEdit::Joint { at },
            DrawingTool::Gate => StationEdit::Gate { at },
            _ => return None,
        })
    }

    /// The settings of the tool in hand, for the side panel.
    pub fn settings(&mut self, ui: &mut Ui) {
        match self.tool {
            DrawingTool::Signal => {
                ui.label(theme::strong(tr!("station_screen-next-signal"), 15.0));
                ui.horizontal_wrapped(|ui| {
                    for kind in SIGNAL_KINDS.into_iter().chain([SignalKind::CallingOn]) {
                        ui.add(egui::Button::new(capitalised(&kind.name())).selected(self.signal_kind == kind))
                            .clicked()
                            .then(|| self.signal_kind = kind);
                    }
                });
                ui.label(tr!("station_screen-for-trains-going"));
                ui.horizontal_wrapped(|ui| {
                    ui.radio_value(&mut self.towards, Direction::Left, tr!("station_screen-going-left"));
                    ui.radio_value(&mut self.towards, Direction::Right, tr!("station_screen-going-right"));
                });
            }
            DrawingTool::End => {
                ui.label(theme::strong(tr!("station_screen-next-end"), 15.0));
                end_kinds(ui, &mut self.end_kind);
            }
            _ => return,
        }
        ui.separator();
    }
}

pub fn end_kinds(ui: &mut Ui, kind: &mut EndKind) {
    ui.radio_value(kind, EndKind::BlockSection, tr!("station_screen-end-block-section"));
    ui.radio_value(kind, EndKind::BufferStop, tr!("station_screen-end-buffer-stop"));
    ui.radio_value(kind, EndKind::SandHump, tr!("station_screen-end-sand-hump"));
}

impl StationEditor {
    pub fn take_up(&mut self, tool: DrawingTool) {
        (self.tools.tool, self.remark, self.chosen) = (tool, None, None);
        self.drawing.cancel_stroke();
    }

    fn tool_button(&mut self, ui: &mut Ui, tool: DrawingTool) {
        if ui.add(egui::Button::new(tool.name()).selected(self.tools.tool == tool)).clicked() {
            self.take_up(tool);
        }
    }

    pub fn tool_bar(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.x = 4.0;
        for group in DrawingTool::GROUPS {
            group.iter().for_each(|&tool| self.tool_button(ui, tool));
            ui.add_space(8.0);
        }
    }

    pub fn tool_menu(&mut self, ui: &mut Ui) {
        ui.menu_button(tr!("station_screen-tool-menu", tool = self.tools.tool.name()), |ui| {
            crate::gui::views::menus::in_columns(ui, DrawingTool::GROUPS.concat(), |ui, tool| {
                self.tool_button(ui, tool)
            });
        });
    }

    /// Makes the edit of a finished gesture, or else works out the ghost of the gesture in hand.
    pub fn follow_gesture(&mut self, ui: &Ui, gesture: Option<SheetGesture>) {
        let mut edit = gesture.and_then(|gesture| self.tools.edit_for(gesture));
        match (gesture, &edit) {
            (Some(SheetGesture::Click(_) | SheetGesture::Stroke { .. }), Some(made)) => {
                self.apply(made);
                self.choose_row(None);
                edit = None;
            }
            (Some(SheetGesture::Click(place)), None) => self.choose_piece(place.piece),
            _ => {}
        }
        let (revision, preview) = (self.history.revision(), self.tools.preview.as_ref());
        if preview.map(|it| (&it.edit, it.revision)) != edit.as_ref().map(|edit| (edit, revision)) {
            self.tools.preview = edit.map(|edit| {
                let mut after = self.document().clone();
                let outcome = after.apply(&edit).ok();
                let ghost =
                    outcome.map(|outcome| self.drawing.picture().ghost_of(&YardPicture::of(&after), outcome.shift));
                EditPreview { edit, revision, ghost }
            });
            ui.ctx().request_repaint();
        }
    }
}
