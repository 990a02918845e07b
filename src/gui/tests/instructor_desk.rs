//! The instructor's desk beside the panel, with its gear picked on that panel.

use egui_kittest::kittest::Queryable as _;

use super::{FRAME_SECONDS, Window};
use crate::railway::field::Fault;
use crate::railway::station::PanelType;

impl Window {
    fn with_docked_desk(panel_type: PanelType) -> Self {
        let mut window = Self::practice(panel_type);
        window.click("Instructor ▾").click("Desk beside the panel");
        window
    }

    /// Clicks with the mouse on the gear that has this name. The panel is drawn after the desk, which may name it too.
    fn point_at(&mut self, name: &str) -> &mut Self {
        let place = self.0.get_all_by_label(name).last().unwrap().rect().center();
        self.click_at(place, 3.0 * FRAME_SECONDS)
    }
}

#[test]
fn the_docked_desk_has_no_panel_of_its_own_and_leaves_the_main_one_whole() {
    for panel_type in PanelType::ALL {
        let window = Window::with_docked_desk(panel_type);
        let desk = window.0.get_by_label("Instructor's desk").rect();
        for track in ["Track C1T: dark", "Track C30T: dark", "Track 6T: dark", "Track 25T: dark"] {
            let place = window.0.get_by_label(track).rect();
            assert!(place.left() >= 0.0 && place.right() < desk.left(), "{track} on {panel_type:?} is at {place:?}");
        }
    }
}

#[test]
fn a_line_is_put_under_repair_by_clicking_it_and_the_notice_stays_until_it_is_given_back() {
    for panel_type in PanelType::ALL {
        let mut window = Window::with_docked_desk(panel_type);
        let place_before = window.0.get_by_label("Track 1T: dark").rect();
        window.point_at("Track DLT: dark").click("Under repair, with a rail taken out");
        window.expect("Track supervisor: The Down loop is under repair").wait(1.0);
        window.expect("Under repair:\nDown loop").expect("Track DLT: dark");
        assert_eq!(window.0.get_by_label("Track 1T: dark").rect(), place_before, "the panel has moved");
        window.click("Under repair, with a rail taken out").expect("The Down loop is fit for trains");
        assert!(!window.shows("Under repair:"));
    }
}

#[test]
fn buttons_are_worked_until_the_instructor_asks_to_pick_them() {
    let mut window = Window::with_docked_desk(PanelType::Siemens);
    window.point_at("Point button 11").point_at("WWN").wait(7.0).expect("Point 11 is set reverse");
    window.click("Pick buttons and knobs too").point_at("Point button 11");
    window.click("Point 11 is detected wrongly, and does not move when it is worked");
    let point = window.sim().station().points.indices().next().unwrap();
    assert_eq!(window.sim().field().lineside().faults, [Fault::WrongDetection(point)]);
    window.click("Pick buttons and knobs too").point_at("Point button 11").point_at("WWN").wait(2.0);
    window.expect("Point 11 shows normal, but lies reverse").click("Done").expect("Click a track, a point or a signal");
}

#[test]
fn the_desk_fits_with_gear_picked_and_a_line_under_repair() {
    let mut window = Window::with_docked_desk(PanelType::Domino);
    window.point_at("Track DLT: dark").click("Under repair, with a gang on the line");
    window.assert_fits_everywhere("a line under repair");
}
