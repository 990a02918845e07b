# The classroom's third page, Results.

## Its buttons and dialogs.

results_screen-no-folder = Choose the folder or USB stick that the attempts were handed in to, or drop it on this window.
results_screen-choose-folder = Choose the folder
results_screen-choose-folder-dialog = Choose the folder of attempts
results_screen-every-attempt = All assignments
results_screen-grading = Grading { $done } of { $total }
results_screen-save = Save or print ▾
results_screen-saving = Saving
results_screen-save-workbook = Save the mark sheet for Excel
results_screen-save-page = Save the mark sheet as a page to print
results_screen-save-reports = Save a report for each trainee
results_screen-save-list = Save a plain list (CSV) for other programs
# The name of a new folder.
results_screen-reports-folder-name = Reports
# The names of new files, without their endings. $kind is "Mark sheet" or "Results", and $title is the assignment's.
results_screen-list-name = Results
results_screen-file-name = { $kind } - { $title }

## The grid of trainees and tasks. $mark is ✓ for a pass and ✗ for a failure.

results_screen-no-attempts = No attempt has been handed in yet. Each one will appear here when it arrives.
results_screen-assigned-work = Assigned work
results_screen-practice = Practice, which does not count
results_screen-model-room-and-practice = Model room and practice
# $rule is a sentence that says which attempt counts.
results_screen-caption = Marks for “{ $title }”. { $rule } A trainee must pass every task. Click a mark to see the attempts.
results_screen-caption-of-several = Each mark is that of the attempt that counts. Click a mark to see the attempts.
results_screen-total = Result and total
results_screen-column-of-assignment = { $title }: { $heading }
results_screen-unlisted-name = { $trainee } (not on the roster)
results_screen-cell-empty = none
results_screen-cell-not-set = not assigned
# The next two are for a mark that is kept as it was given.
results_screen-cell-as-given = { $mark } { $score } as given
results_screen-cell-with-today = { $mark } { $score }, today { $mark_today } { $score_today }
# The next two stand under a mark, if there were several attempts.
results_screen-cell-best-of-several = best of { $attempts } attempts
results_screen-cell-one-of-several = attempt { $number } of { $attempts } counts
# For a screen reader.
results_screen-name-button = { $trainee }: correct whose attempts these are
# For a screen reader. $cell is the text of the cell.
results_screen-cell-name = { $trainee }, { $drill }: { $cell }

## The cell or the name that was clicked.

# $result is "passed" or "failed".
results_screen-attempt = { $score ->
    [one] Attempt { $number }: { $score } mark, { $result }
   *[other] Attempt { $number }: { $score } marks, { $result }
}
results_screen-began = It began at { $began }.
results_screen-this-counts = This attempt counts.
results_screen-nothing-in-cell = No attempt at this task has been handed in.
results_screen-nothing-from-trainee = This trainee has handed in nothing.
results_screen-question-missed = Missed: { $question }
results_screen-open-in-replay = Open in replay
results_screen-replay-of-earlier-attempt = An earlier release marked this attempt, so you may not see exactly what happened then.

## Corrections.

results_screen-unlisted = Names that are not on the roster
results_screen-merge-advice = If all these attempts are really another trainee's, give them to that trainee. No attempt's file is changed, and you can undo it.
results_screen-merge-with = Give these attempts to { $trainee }
results_screen-merge = Give these attempts to another trainee ▾
results_screen-move = Give this attempt to another trainee ▾
results_screen-admit = Add this name to the class
results_screen-undo = Undo correction { $number }
results_screen-roster-left-out = The roster on this PC has nobody in common with the assignment's own list, so only that list is used.

## The whole class.

results_screen-no-rule-broken = No rule has been broken
results_screen-rules-broken = Rules most often broken
results_screen-topics-missed = Quiz topics most often missed
results_screen-teach-again = Teach again: { $lesson }
results_screen-duplicates = Duplicates, counted once: { $count }.
results_screen-files-skipped = Files skipped: { $count }
