# The instructor's classroom, which has three pages.

## The top bar. A roster is the list of the names in a class.

classroom_screen-title = Classroom
classroom_screen-demonstrate-tab = 1. Demonstrate
classroom_screen-set-work-tab = 2. Set work
classroom_screen-results-tab = 3. Results
classroom_screen-import-roster = Import a roster
classroom_screen-import-roster-tooltip = A CSV file from Excel, with a column of names.
classroom_screen-roster-file-kind = Spreadsheets saved as CSV
classroom_screen-add-assignment = Add an assignment set elsewhere
classroom_screen-add-assignment-tooltip = Choose your own copy of the assignment, and not a copy that trainees could have changed.
classroom_screen-add-assignment-dialog = Choose your copy of the assignment
classroom_screen-assignment-file-kind = Assignments
classroom_screen-roster-menu = { $count } in the class ▾
classroom_screen-roster-imported = { $count ->
    [one] The class has { $count } name, { $first }.
   *[other] The class has { $count } names, from { $first } to { $last }.
}

## Page 1: Demonstrate.

classroom_screen-desk-docked = Your desk beside the panel
classroom_screen-desk-in-own-window = Your desk in its own window, so that the projector shows only the panel
classroom_screen-practice-heading = Work a station
classroom_screen-practice-description = You can make any gear fail, send in trains, speak as the controller, and go back in time.
classroom_screen-practice-button = Open it
classroom_screen-demonstrations-heading = Play a demonstration
classroom_screen-demonstrations-description = To make your own, work a station. Then open its Instructor menu, and choose to keep what you did.
classroom_screen-drills-heading = Put a trainee on a drill
classroom_screen-drills-description = Your desk shows the trainee's mistakes as they happen.
classroom_screen-remove-tooltip = Remove it
classroom_screen-remove-warning = It will be taken off this list.
# The name of the ✗ button, for a screen reader.
classroom_screen-remove = Remove { $title }

## Page 2: Set work.

classroom_screen-choose-drills = Choose the drills
classroom_screen-set-terms = Set the terms
classroom_screen-start-from-earlier = Start from an earlier assignment ▾
classroom_screen-assignment-title = Title
classroom_screen-assignment-title-hint = A title, such as: Week 2
classroom_screen-pass-mark = Pass mark
classroom_screen-variants-differ = Each trainee has different lines, trains and timings
classroom_screen-variants-same = Every trainee has the same lines, trains and timings
classroom_screen-hand-in-beside-file = Attempts are handed in to the shared folder or USB stick that holds the assignment's file.
classroom_screen-use-other-folder = Hand in to another folder
classroom_screen-use-other-folder-dialog = Choose the folder to hand in to
classroom_screen-use-folder-of-file = Hand in beside the file
classroom_screen-save-assignment = Save the assignment
classroom_screen-save-assignment-dialog = Save it on the shared folder or USB stick
classroom_screen-assignment-incomplete = An assignment needs a title and at least one drill. To add a drill, click the panel type on which it is to be taken.
# The number of the variant follows this.
classroom_screen-variant = variant
# The name of a button, for a screen reader.
classroom_screen-drill-on-panel-button = { $drill } on { $panel_type }
classroom_screen-hand-in-folder = Attempts are handed in to { $folder }.
classroom_screen-numbered-task = { $number }. { $drill } ({ $panel_type })
classroom_screen-assignment-saved = Saved as { $path }. Trainees open it from the home screen. Their attempts will show under Results.
