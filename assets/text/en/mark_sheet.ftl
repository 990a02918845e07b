# The mark sheet, as a workbook and as a page to print.

## The heading. A trainee's report has it too.

# This is also the name of a worksheet, so it must have at most 31 letters, and none of these: [ ] : * ? / \
mark_sheet-title = Mark sheet
mark_sheet-numbered-worksheet = Mark sheet { $number }
mark_sheet-practice-title = Record of practice
# This is used only if the assignment names no institute. $institute is then a line to write on.
mark_sheet-institute = Institute: { $institute }
mark_sheet-course = Course: { $course }
mark_sheet-assignment = Assignment: { $title }
mark_sheet-terms = The work was set in { $mode } mode, with a pass mark of { $pass_mark }.
mark_sheet-attempts-allowed = { $count ->
    [one] One attempt was allowed at each task.
   *[other] At each task, { $count } attempts were allowed.
}
mark_sheet-time-limit = { $minutes ->
    [one] Each attempt had one minute.
   *[other] Each attempt had { $minutes } minutes.
}
mark_sheet-opens = The opening time was { $opens }.
mark_sheet-closes = The closing time was { $closes }.
mark_sheet-taken-on = The attempts were made on { $first }.
mark_sheet-taken-between = The attempts were made from { $first } to { $last }.

## The table.

mark_sheet-serial = Sl. No.
mark_sheet-roll-number = Roll or PF No.
mark_sheet-name = Name
# The heading of a task, after its number.
mark_sheet-numbered = { $number }. { $text }
mark_sheet-total = Total
mark_sheet-total-out-of = Total out of { $out_of }
mark_sheet-see-remark = See { $number }
mark_sheet-unlisted = The names below are not on the roster. They are not counted in the class.

## Under the table.

mark_sheet-remark = ({ $number }) { $trainee }. { $sentences }
# $tasks is a list of the numbers of tasks, and $remark is a whole sentence.
mark_sheet-remark-on-tasks = { $count ->
    [one] Task { $tasks }: { $remark }
   *[other] Tasks { $tasks }: { $remark }
}
mark_sheet-task-and-attempt = { $task } (attempt { $number })
mark_sheet-cautions = Notes
mark_sheet-files-skipped = { $count ->
    [one] One file in the class's folder was skipped, because it could not be marked.
   *[other] { $count } files in the class's folder were skipped, because they could not be marked.
}
mark_sheet-key = Each task is marked out of { $full }. The sign { $failure } follows the marks of a task that was not passed. The sign { $no_mark } means that there is no attempt that counts.
mark_sheet-tally = Trainees in the class: { $class }. Passed: { $passed }. Failed: { $failed }. Incomplete: { $incomplete }. Not handed in: { $absent }.
mark_sheet-made-at = This sheet for “{ $title }” was made at { $time }, from the files that were handed in.
mark_sheet-instructor = Instructor
mark_sheet-checked-by = Checked by
mark_sheet-head = Principal or officer in charge
mark_sheet-sign-here = (signature, name and date)

## The worksheet that lists the attempts.

mark_sheet-every-attempt = Every attempt that was handed in
mark_sheet-work = Assignment
mark_sheet-task = Task
mark_sheet-attempt = Attempt
mark_sheet-began = Began
mark_sheet-counts = Counts
mark_sheet-yes = yes
mark_sheet-no = no

mark_sheet-all-seen-live = Seen live: in every attempt at a drill on this sheet, the instructor's PC saw each action as it happened.
