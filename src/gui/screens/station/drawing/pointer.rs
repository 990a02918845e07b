//! Turns the mouse and the arrow keys into gestures on the sheet.
//!
//! A stroke is made by dragging, or by one click at each of its ends. The arrow keys move a cursor, and Enter clicks.

use eframe::egui::{CursorIcon, EventFilter, Key, PointerButton, Pos2, Response, Vec2, vec2};

use super::marks::SheetPainter;
use crate::authoring::station::Piece;
use crate::railway::station::Spot;

/// A stroke that comes this near to the edge of the view scrolls it, in points.
const SCROLLING_EDGE: f32 = 10.0;
/// How fast it then scrolls, in points a second.
const SCROLLING_SPEED: f32 = 260.0;

/// What the pointer takes hold of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SheetGrip {
    /// A click chooses a piece and a drag moves it. A drag that begins on nothing moves the view.
    Pieces,
    /// A click points a piece out, and every drag moves the view.
    Looking,
    OnePlace,
    TwoPlaces,
}

impl SheetGrip {
    pub fn is_for_pieces(self) -> bool {
        matches!(self, Self::Pieces | Self::Looking)
    }

    fn can_drag(self, from: SheetPlace) -> bool {
        match self {
            Self::Looking => false,
            Self::Pieces => from.piece.is_some(),
            Self::OnePlace | Self::TwoPlaces => true,
        }
    }
}

/// A position on the grid, with the piece that was pointed at there.
#[derive(Clone, Copy, PartialEq)]
pub struct SheetPlace {
    pub spot: Spot,
    pub piece: Option<Piece>,
}

/// What the user is doing on the sheet in this frame.
#[derive(Clone, Copy, PartialEq)]
pub enum SheetGesture {
    Hover(SheetPlace),
    Click(SheetPlace),
    /// A stroke that is not finished yet.
    Stretch {
        from: SheetPlace,
        to: Spot,
    },
    Stroke {
        from: SheetPlace,
        to: Spot,
    },
}

/// The state of the gesture in hand.
#[derive(Default)]
pub struct SheetPointer {
    /// Where the stroke in hand began.
    anchor: Option<SheetPlace>,
    /// Where the arrow keys have put the cursor. Moving the mouse takes it away.
    key_cursor: Option<Spot>,
    is_panning: bool,
    /// How far the view is to be moved.
    pan: Vec2,
}

impl SheetPointer {
    pub fn cancel(&mut self) -> bool {
        self.anchor.take().is_some()
    }

    pub fn is_on_keys(&self) -> bool {
        self.key_cursor.is_some()
    }

    pub fn take_pan(&mut self) -> Vec2 {
        std::mem::take(&mut self.pan)
    }

    pub fn follow_shift(&mut self, shift: Spot) {
        self.key_cursor = self.key_cursor.map(|at| Spot { x: at.x + shift.x, y: at.y + shift.y });
    }

    /// `place_at` is given a position on the screen.
    pub fn follow(
        &mut self,
        response: &Response,
        grip: SheetGrip,
        sheet: &SheetPainter<'_>,
        place_at: impl Fn(Pos2) -> SheetPlace,
    ) -> Option<SheetGesture> {
        if let Some(spot) = self.follow_keys(response, sheet, &place_at) {
            let place = SheetPlace { spot, ..place_at(sheet.tile.at(spot) + sheet.origin) };
            let is_pressed = |key| response.ctx.input(|input| input.key_pressed(key));
            return Some(match () {
                // The space bar picks a piece up, as pressing the mouse's button does.
                () if is_pressed(Key::Space) && grip == SheetGrip::Pieces && self.anchor.is_none() => {
                    self.anchor = place.piece.map(|_| place);
                    SheetGesture::Click(place)
                }
                () if is_pressed(Key::Enter) || is_pressed(Key::Space) => self.click(place, grip),
                () => self.hover(place),
            });
        }
        let (pressed_at, frame_time) = response.ctx.input(|input| (input.pointer.press_origin(), input.stable_dt));
        if response.drag_started() {
            let from = pressed_at.map(&place_at).filter(|_| response.drag_started_by(PointerButton::Primary));
            // A hand that slips while it makes the second click of a stroke must not begin another.
            self.anchor = self.anchor.or(from.filter(|from| grip.can_drag(*from)));
            self.is_panning = from.is_none() || self.anchor.is_none();
        }
        if self.is_panning {
            self.is_panning = response.dragged();
            self.pan -= response.drag_delta();
            response.ctx.set_cursor_icon(CursorIcon::Grabbing);
            response.ctx.request_repaint();
            return None;
        }
        let at = response.interact_pointer_pos().or(response.hover_pos())?;
        let place = place_at(sheet.painter.clip_rect().clamp(at));
        if response.dragged() {
            let beyond = at - sheet.painter.clip_rect().shrink(SCROLLING_EDGE).clamp(at);
            if beyond != Vec2::ZERO {
                self.pan += beyond.normalized() * SCROLLING_SPEED * frame_time.min(0.1);
                response.ctx.request_repaint();
            }
        }
        if response.secondary_clicked() {
            self.cancel();
        }
        if response.drag_stopped() {
            let from = self.anchor.take()?;
            return Some(match grip {
                SheetGrip::OnePlace => SheetGesture::Click(place),
                _ if from.spot == place.spot => self.click(from, grip),
                _ => SheetGesture::Stroke { from, to: place.spot },
            });
        }
        response.ctx.set_cursor_icon(match (grip, place.piece) {
            (SheetGrip::Pieces | SheetGrip::Looking, Some(_)) => CursorIcon::PointingHand,
            (SheetGrip::Pieces | SheetGrip::Looking, None) => CursorIcon::Default,
            (SheetGrip::OnePlace | SheetGrip::TwoPlaces, _) => CursorIcon::Crosshair,
        });
        Some(match grip {
            _ if response.clicked_by(PointerButton::Primary) => self.click(place, grip),
            SheetGrip::Looking | SheetGrip::OnePlace => SheetGesture::Hover(place),
            SheetGrip::Pieces | SheetGrip::TwoPlaces => self.hover(place),
        })
    }

    fn hover(&self, place: SheetPlace) -> SheetGesture {
        self.anchor.map_or(SheetGesture::Hover(place), |from| SheetGesture::Stretch { from, to: place.spot })
    }

    fn click(&mut self, place: SheetPlace, grip: SheetGrip) -> SheetGesture {
        match self.anchor.take() {
            Some(from) if from.spot != place.spot => SheetGesture::Stroke { from, to: place.spot },
            None if grip == SheetGrip::TwoPlaces => {
                self.anchor = Some(place);
                self.hover(place)
            }
            _ => SheetGesture::Click(place),
        }
    }

    /// Returns the cursor, while the keyboard is working the drawing.
    fn follow_keys(
        &mut self,
        response: &Response,
        sheet: &SheetPainter<'_>,
        place_at: impl Fn(Pos2) -> SheetPlace,
    ) -> Option<Spot> {
        let is_mouse_used = response.ctx.input(|input| input.pointer.delta() != Vec2::ZERO || input.pointer.any_down());
        if !response.has_focus() || is_mouse_used {
            self.key_cursor = None;
            return None;
        }
        let arrows =
            EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: self.anchor.is_some(), tab: false };
        response.ctx.memory_mut(|memory| memory.set_focus_lock_filter(response.id, arrows));
        let count = |key| response.ctx.input(|input| input.num_presses(key) as i32);
        let stride = if response.ctx.input(|input| input.modifiers.shift) { 8 } else { 1 };
        let (across, down) =
            (count(Key::ArrowRight) - count(Key::ArrowLeft), count(Key::ArrowDown) - count(Key::ArrowUp));
        let view = sheet.painter.clip_rect();
        if response.gained_focus() || (across, down) != (0, 0) {
            let from = self.key_cursor.unwrap_or_else(|| place_at(view.center()).spot);
            let to = Spot { x: from.x + across * stride, y: from.y + down * stride };
            let on_screen = sheet.tile.at(to) + sheet.origin;
            self.pan += on_screen - view.shrink2(vec2(16.0, 16.0).min(view.size() / 2.0)).clamp(on_screen);
            self.key_cursor = Some(to);
        }
        self.key_cursor
    }
}
