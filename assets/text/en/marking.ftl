# Assignments, the marking of attempts that are handed in, and the table of a class's results.

## What is wrong with an assignment. Each follows the name of the file.

marking-assignment-incomplete = an assignment needs at least one task, and a pass mark from 0 to 100
marking-no-such-drill = there is no drill "{ $id }"
marking-no-such-drill-advice = give an id that `drills` lists
# An assignment holds drills and their stations. In an error, these name the part that is at fault.
marking-drill-in-assignment = { $file } (its drill { $id })
marking-station-in-assignment = { $file } (the station of { $id })

## Why a file in the class's folder is skipped. Each follows the name of the file.

marking-not-an-attempt = is not an attempt
marking-folder-too-deep = was not read, because it is more than { $levels } folders deep. Move its attempts higher up, or choose this folder itself
marking-unknown-drill = is an attempt at "{ $drill }", of which you have no copy
marking-no-witness = is an attempt from a model room, and it cannot be marked without the record that the instructor's PC made of it. That record is missing from this folder, or the attempt has been changed since
marking-unknown-assignment = is an attempt for an assignment of which you have no copy
marking-task-not-set = is an attempt at "{ $drill }" on { $panel_type }, which its assignment does not set

## Signs that an attempt has been edited

marking-grade-differs = the mark in the file is not the mark that its actions earn
marking-drill-differs = the drill in the file is not the same as your copy
marking-terms-differ = the seed, mode or pass mark is not what was set
marking-forbidden-actions = it holds actions that no trainee can take, which were left out

## The table of results, in the terminal and on a trainee's report

marking-heading-trainee = Trainee
marking-heading-drill = Drill
marking-heading-panel-type = Panel
marking-heading-attempts = Attempts
marking-heading-result = Result
marking-heading-score = Marks
marking-heading-mode = Mode
marking-heading-rules-broken = Rules broken
marking-heading-remarks = Remarks
marking-heading-drill-title = Title of drill
marking-passed = passed
marking-failed = failed
marking-not-handed-in = not handed in
marking-not-counted = not counted
