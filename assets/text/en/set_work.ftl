# The classroom's second page, on which an instructor makes an assignment.

## The list of drills.

set_work-choose-drills = Choose the drills
set_work-search = Search the drills
set_work-search-hint = Search, such as: calling-on
set_work-how-to-choose = Open a group. To set a drill, click a panel type. To read its briefing, click its title.
set_work-nothing-found = No drill has those words in its title, its group or its station. Try fewer words.
set_work-own-drills = Your own drills
# This stands before the title of a drill that the instructor recorded or wrote.
set_work-own-mark = Yours
set_work-drills-at-station = General drills at { $station }
set_work-group = { $group } ({ $count })
set_work-group-with-chosen = { $group } ({ $chosen } of { $count } chosen)
# The next two are the names of buttons, for a screen reader.
set_work-drill-on-panel = { $drill } on { $panel_type }
set_work-read-briefing = Read the briefing of { $drill }
set_work-not-on-panel = This drill cannot be taken on this panel type.

## The card with a drill's briefing. The panel types follow each colon.

set_work-briefing-for = Show the briefing for:
set_work-another-variant = Show another variant
set_work-drill-facts =
    The station is { $station }, and the skill is "{ $skill }". { $minutes ->
        [one] The drill allows { $minutes } minute by the station's clock.
       *[other] The drill allows { $minutes } minutes by the station's clock.
    } The lines and trains may differ from one variant to another.
set_work-set-it-on = Set this drill on:

## The terms.

set_work-set-terms = Set the terms
set_work-start-from-earlier = Start from an earlier assignment ▾
set_work-title = Title
set_work-title-hint = Such as: Week 2
set_work-institute = Institute
set_work-course = Course
set_work-for-mark-sheet = For the mark sheet
set_work-tasks-heading = Drills chosen
set_work-no-tasks = No drill has been chosen yet.
set_work-task = { $number }. { $drill } ({ $panel_type })
set_work-remove-task = Take out { $task }
set_work-raise-task = Move up { $task }
set_work-class-heading = Class
set_work-list-class =
    { $count ->
        [one] List the { $count } trainee of the roster
       *[other] List the { $count } trainees of the roster
    }
set_work-names-are-picked = Each trainee picks their name from the list, and the results show who has handed in nothing.
set_work-names-are-typed = The assignment has no list of the class, so each trainee types their own name.
set_work-import-roster = Import the list of the class
set_work-import-other-roster = Import another list
set_work-marking-heading = Mode and marks
set_work-pass-mark = Pass mark
set_work-variants-differ = Each trainee has different lines, trains and timings
set_work-variants-same = Every trainee has the same lines, trains and timings
# The number of the variant follows this.
set_work-variant = variant
set_work-hand-in-heading = Handing in
set_work-hand-in-beside-file = Attempts are handed in to the shared folder or USB stick that holds the assignment's file.
set_work-hand-in-folder = Attempts are handed in to { $folder }.
set_work-use-other-folder = Hand in to another folder
set_work-use-other-folder-dialog = Choose the folder to hand in to
set_work-use-folder-of-file = Hand in beside the file

## Saving.

set_work-save = Save the assignment
set_work-save-dialog = Save it on the shared folder or USB stick
set_work-needs-drill = First choose a drill, or add quiz questions.
set_work-needs-title = First give the assignment a title.
set_work-needs-settings = First correct the examination settings.
set_work-saved = Saved as { $path }. Trainees open it from the home screen. Their attempts will show under Results.
