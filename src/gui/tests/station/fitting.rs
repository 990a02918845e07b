//! Every page of the editor, and each kind of side panel, at every size.

use eframe::egui::Key;

use super::Window;
use crate::gui::Opening;
use crate::gui::tests::fit::ScreenSetup;

#[test]
fn the_choice_of_station_and_every_page_fit() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Begin with the questions");
    window.click("Up loop 1 is a common loop").click("Save").click("Gate, west end");
    for page in ["1. Questions", "2. Draw", "3. Numbers", "4. Options", "5. Table of control", "6. Panel"] {
        window.click(page).assert_fits_everywhere(page);
    }
    window.click("7. Prove and use").await_text("The course has").assert_fits_everywhere("using it");
    window.click("Another station").assert_fits_everywhere("leaving");
    let mut window = Window::at(home.path(), Opening::Home);
    window.click("Your own station").expect("Carry on with it").assert_fits_everywhere("choosing");
}

#[test]
fn each_side_panel_fits() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Lingampalli");
    for (piece, at) in
        [("a signal", (5.4, 2.5)), ("a point", (9.0, 3.0)), ("a road", (14.0, 1.0)), ("an end", (26.5, 1.0))]
    {
        window.click_tiles(at).expect("Delete it").assert_fits_everywhere(piece);
    }
    window.key(Key::Escape).click("Signal").assert_fits_everywhere("the signal tool");
    window.click("5. Table of control").click("S1 to the Down main").assert_fits_everywhere("a row");
}

#[test]
fn a_small_window_has_every_page_and_tool_in_a_menu() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::yard_editor(home.path(), "Begin with an empty sheet");
    window.assert_fits_everywhere("an empty sheet").on_screen(ScreenSetup::OLD_MONITOR_LARGE_TEXT);
    window.click("Tool: Track ▾").assert_fits("the tools").click("Make room").expect("Tool: Make room");
    window.assert_fits("the longest advice").click("Page 2. Draw ▾").click("7. Prove and use");
    window.expect("The station does not work yet").assert_fits("nothing to prove");
}
