# The instructor's classroom, and its pages.

## The top bar. A roster is the list of the names in a class.

classroom_screen-title = Classroom
classroom_screen-demonstrate-tab = 1. Demonstrate
classroom_screen-set-work-tab = 2. Set work
classroom_screen-results-tab = 3. Results
classroom_screen-import-roster = Import a roster
classroom_screen-add-assignment = Add an assignment set elsewhere
classroom_screen-add-assignment-tooltip = Choose your own copy of the assignment, and not a copy that trainees could have changed.
classroom_screen-add-assignment-dialog = Choose your copy of the assignment
classroom_screen-assignment-file-kind = Assignments
classroom_screen-roster-menu = { $count } in the class ▾

## Page 1: Demonstrate.

classroom_screen-desk-docked = Your desk beside the panel
classroom_screen-desk-in-own-window = Your desk in its own window, so that the projector shows only the panel
classroom_screen-practice-heading = Work a station
classroom_screen-practice-description = You can make any gear fail, send in trains, speak as the controller, and go back in time.
classroom_screen-practice-button = Open it
classroom_screen-demonstrations-heading = Play a demonstration
classroom_screen-demonstrations-description = Click a title to play it. You can also make your own, or change a copy of any of these.
classroom_screen-drills-heading = Put a trainee on a drill
classroom_screen-drills-description = Your desk shows the trainee's mistakes as they happen.
classroom_screen-remove-tooltip = Remove it
classroom_screen-remove-warning = It will be taken off this list.
# The name of the ✗ button, for a screen reader.
classroom_screen-remove = Remove { $title }
classroom_screen-taken-on-this-pc = This examination was opened on this PC to be taken, and its marks are still held back. Add it on the instructor's PC, or wait until the examination has closed.
