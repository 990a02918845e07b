//! Importing a roster, and making an assignment.

use std::path::Path;

use eframe::egui::Event;
use egui_kittest::kittest::{NodeT as _, Queryable as _};

use super::Window;
use crate::classroom::Assignment;
use crate::gui::Opening;
use crate::gui::shell::screen::Screen;
use crate::storage::{Library, LibraryFolder};
use crate::tests::rosters::{sample, workbook};

impl Window {
    fn setting_work(home: &Path) -> Self {
        let mut window = Self::at(home, Opening::Home);
        window.click("Classroom").click("2. Set work");
        window
    }

    fn paste(&mut self, text: &str) -> &mut Self {
        self.0.event(Event::Paste(text.to_owned()));
        self.settle()
    }

    fn can_click(&self, name: &str) -> bool {
        self.0.query_by_label(name).is_some_and(|node| !node.accesskit_node().is_disabled())
    }

    /// Clicks a control that may first have to be waited for, and scrolled to.
    #[track_caller]
    pub(super) fn click_when_ready(&mut self, name: &str) -> &mut Self {
        self.await_that(|window| window.can_click(name));
        self.0.get_by_label(name).scroll_to_me();
        self.wait(0.5).click(name)
    }

    /// Does what the save dialog would, and returns the assignment that was written.
    fn save_assignment(&mut self, path: &Path) -> Assignment {
        assert!(self.can_click("Save the assignment"));
        let app = self.0.state_mut();
        let Screen::Classroom(classroom) = &mut app.screen else { panic!("this is not the classroom") };
        classroom.save_assignment(path, &mut app.app_context);
        self.await_text("Saved as");
        Assignment::open(path).unwrap()
    }
}

#[test]
fn a_dropped_workbook_is_previewed_corrected_kept_and_listed_in_the_assignment() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::setting_work(home.path());
    window.0.state_mut().take_dropped(&sample("office.xlsx"));
    window.await_text("00187 Asha Rao").expect("column D (\"Name of the trainee\")").expect("It is a total.");
    window.expect("It is hidden in the spreadsheet.").assert_fits_everywhere("a roster's preview");
    window.click_when_ready("Take row 7: 3 | 00999 | X Y | Left Early | BZA").await_text("Use these 4 trainees");
    window
        .click_when_ready("Take row 6: 2 | 00203 | K. Suresh | K. Ramesh | KZJ")
        .await_text("You chose to leave it out.");
    window.click_when_ready("Use these 3 trainees").expect("3 in the class");

    let mut window = Window::setting_work(home.path());
    window.type_in("Title", "Week 2 ").type_in("Institute", "ZRTI").type_in("Course", "Pro SM");
    window.type_in("Search the drills", "reception main").click("Reception on the main line on Domino");
    let saved = window.save_assignment(&home.path().join("week.ron"));
    let labels: Vec<String> = saved.trainees.iter().map(|entry| entry.label()).collect();
    assert_eq!(labels, ["00187 Asha Rao", "00999 Left Early", "50812345678 रमेश कुमार"]);
    assert_eq!([saved.title, saved.institute, saved.course], ["Week 2", "ZRTI", "Pro SM"]);
    assert_eq!(saved.tasks[0].drill.id, "reception-main");
    window.click_when_ready("List the 3 trainees of the roster");
    assert!(window.click("OK").save_assignment(&home.path().join("open.ron")).trainees.is_empty());
    assert_eq!(Window::setting_work(home.path()).0.get_by_label("Institute").value().unwrap(), "ZRTI");
}

#[test]
fn pasted_cells_that_are_ambiguous_wait_for_the_instructor() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::setting_work(home.path());
    window.paste("Asha\tRao\t51\r\nImran\tKhan\t52\r\n").await_text("could be in any of these columns: A, B");
    assert!(!window.assert_fits_everywhere("an ambiguous roster").can_click("Use this roster"));
    window.click("A ▾").click("It has the names").await_text("A: names");
    window.click("B ▾").click("It has the rest of each name, such as the surname").await_text("B: names");
    window.click("C ▾").click("It has the roll or PF numbers").await_text("52 Imran Khan");
    window.click("C: numbers ▾").click("Do not use it").await_text("C ▾");
    window.click("Undo my choices").await_text("could be in any").click("Cancel").expect("Choose the drills");
    assert!(!window.shows("in the class"));

    window.paste("No\tName\n1\tAsha Rao\n\n\tR. K. Sharma\n").await_text("It is not clear whether row 4");
    window
        .assert_fits_everywhere("a row in doubt")
        .click_when_ready("Leave it out")
        .click_when_ready("Use this trainee");
    window.expect("The class has 1 name, Asha Rao.").type_in("Title", "A").paste("B");
    assert!(!window.shows("Check the roster"), "text that is pasted into a box is no roster");
}

#[test]
fn the_instructor_chooses_the_sheets_and_a_bad_file_changes_nothing() {
    let home = tempfile::tempdir().unwrap();
    let path = home.path().join("class.xlsx");
    let bytes = workbook(&[("Batch A", &[&["Name"], &["Asha Rao"]]), ("Batch B", &[&["Name"], &["Imran Khan"]])]);
    std::fs::write(&path, &bytes).unwrap();
    let mut window = Window::at(home.path(), Opening::File(path.clone()));
    window.await_text("More than one sheet has names").click("Batch B").await_text("Imran Khan");
    window.click("Batch A").click_when_ready("Use these 2 trainees");
    std::fs::write(&path, &bytes[..900]).unwrap();
    window.0.state_mut().take_dropped(&path);
    window.await_text("is damaged").assert_fits_everywhere("a roster that cannot be read").expect("2 in the class");
    window.click("Paste from Excel").wait(1.0).expect("There is nothing to paste");
}

#[test]
fn drills_are_grouped_searched_previewed_and_ordered() {
    let home = tempfile::tempdir().unwrap();
    let own = std::fs::read_to_string(crate::tests::stored::stored("recorded-drill-1.ron")).unwrap();
    Library::new(home.path()).keep(LibraryFolder::Drills, "own", &own).unwrap();
    let mut window = Window::setting_work(home.path());
    window.expect("Your own drills (1)").expect("General drills at").expect("First choose a drill");
    assert_eq!(window.0.query_all_by_label("Yours").count(), 1);
    assert!(!window.shows("Reception on the loop"), "the groups of the course begin closed");
    window.type_in("Search the drills", "CALLING ON failed track");
    assert!(!window.shows("Your own drills") && !window.shows("Reception on the loop"));
    let drill = "Calling-on for a failed track circuit";
    window
        .click(&format!("{drill} on Siemens"))
        .click(&format!("{drill} on Podanur"))
        .expect("First give the assignment a title");
    window.click(&format!("Move up 2. {drill} (Podanur)")).click(&format!("Take out 2. {drill} (Siemens)"));
    window.expect(&format!("1. {drill} (Podanur)")).expect("(1 of").assert_fits_everywhere("setting work");
    let exercise = crate::training::Drill::open("calling-on-failed-track").unwrap();
    let exercise = exercise.exercise(exercise.panel_type_for(None), 0, None).unwrap();
    window.click(&format!("Read the briefing of {drill}")).expect(&crate::text::briefing(&exercise));
    window
        .assert_fits_everywhere("a briefing")
        .click("Close")
        .type_in("Search the drills", "xyz")
        .expect("No drill has those words");
}
