# A class's results, as the window, the terminal, the mark sheet and the reports all give them.

## The columns. $mode is Learn, Practise or Assess.

results-column-task = { $drill } ({ $panel_type })
results-column-quiz = Quiz
results-column-practice = Practice in { $mode } mode: { $drill } ({ $panel_type })
results-practice = Practice
results-practice-explained = These attempts are practice. They do not count in any assignment. The best attempt in each mode is shown.

## Which attempt counts, and the result of a whole assignment.

results-best-counts = The best attempt counts.
results-first-counts = The first attempt counts.
results-last-counts = The last attempt counts.
results-attempt-counts = Attempt { $number } counts.
results-marks-out-of = { $marks } out of { $out_of }
results-overall-passed = Passed
results-overall-failed = Failed
results-overall-incomplete = Incomplete
results-overall-nothing = Not handed in
results-how-result-is-found = A trainee passes only by passing every task. An unsafe act fails a task, whatever its marks. “Incomplete” means that no task was failed, but some task has no mark.
results-questions-right = Questions answered rightly: { $right } of { $asked }.
results-findings-today = These are the findings by today's rules.

## Remarks on an attempt. Each states a fact, and accuses nobody.

# $remark is one of the sentences below.
results-remark-on-attempt = Attempt { $number }: { $remark }
# $irregularity is a whole sentence without its capital and full stop.
results-remark-edited = Edited: { $irregularity }.
results-remark-seen-live = Seen live: the instructor's PC saw every action as it happened.
results-remark-partly-seen-live = { $late ->
    [one] Partly seen live: one action reached the instructor's PC only after a lost connection.
   *[other] Partly seen live: { $late } actions reached the instructor's PC only after a lost connection.
}
results-remark-not-as-seen = The attempt in the file is not the same as what the instructor's PC saw in the live class. A power cut just after an action can cause this. So can a change to the file.
results-remark-orders-missing = { $count ->
    [one] One action that the instructor sent is not in the attempt. A lost connection, a rewind or the end of the attempt can cause this.
   *[other] { $count } actions that the instructor sent are not in the attempt. A lost connection, a rewind or the end of the attempt can cause this.
}
results-remark-unwitnessed = The attempt holds actions by the instructor or by another station, and no record of a live class confirms them. They have not raised its mark.
results-remark-unwitnessed-lowered = The attempt holds actions by the instructor or by another station, and no record of a live class confirms them. It was marked without them. With them it would have { $score } marks.
results-remark-made-by-model = The attempt was made by a command with --model, which plays the model answer.
results-remark-made-by-script = The attempt was made by the command drill --script, which plays a written list of steps.
results-remark-tried-again = The attempt goes on from a moment of an earlier attempt.
results-remark-repeats-model = The actions repeat the model answer, each at the same tenth of a second.
# $trainees is a list of names.
results-remark-same-actions = { $more ->
    [0] The actions and their times are identical to those of { $trainees }.
   *[other] The actions and their times are identical to those of { $trainees } and { $more } more.
}
results-remark-spelt-as = The attempt was handed in as “{ $trainee }”.
results-remark-moved-from = The attempt was handed in as “{ $trainee }”, and a correction has moved it here.
results-remark-other-mode = The attempt is not in the mode that its assignment sets, so it is shown as practice.
results-remark-paper-differs = The paper does not have the questions or the pass mark that were set. It was marked on those that were set.
results-remark-earlier-missing = Attempt { $number } is not in the folder.

## The same remarks in a word or two, for a cell of the table.

results-tag-edited = edited
results-tag-seen-live = seen live
results-tag-partly-seen-live = partly seen live
results-tag-not-as-seen = not as seen live
results-tag-unwitnessed = actions not confirmed
results-tag-model-answer = model answer
results-tag-script = made by a script
results-tag-same-actions = identical to another
results-tag-moved = moved here
results-tag-earlier-missing = an attempt is missing
results-tag-resumed = resumed
results-tag-given-up = given up
results-tag-time-ran-out = time ran out
results-tag-unfinished = not finished
results-tag-over-limit = too many attempts
results-tag-outside-hours = outside the opening times

## Names that are not on the roster, and the instructor's corrections. $made and $began are each a date and a time.

results-unlisted = “{ $trainee }” is not on the roster, and is not counted in the class.
results-unlisted-but-like = “{ $trainee }” is not on the roster, and is not counted in the class. This may be { $likely }.
results-admitted = A correction has added this trainee to the class.
results-corrections = Corrections
results-correction-merge = Correction { $number }, made { $made }: all attempts handed in as “{ $from }” belong to { $to }.
results-correction-move = Correction { $number }, made { $made }: the attempt at { $drill } ({ $panel_type }) that began { $began }, handed in as “{ $from }”, belongs to { $to }.
results-correction-move-quiz = Correction { $number }, made { $made }: the quiz paper that began { $began }, handed in as “{ $from }”, belongs to { $to }.
results-correction-admit = Correction { $number }, made { $made }: { $trainee } is added to the class.

## What the results as a whole rest on.

results-assignment-from-folder = “{ $title }” was marked against the file { $file } in the class's folder, because this PC has no copy of its own. Anyone who can write to that folder could have changed the file.
results-still-open = “{ $title }” is open until { $closes }. Trainees may still be at work, so a mark or a “Failed” is not final yet.
results-withheld = The marks of “{ $title }” are held back on a trainee's PC until the examination is over. They can be seen on the PC on which it was set.
# $error names a file or a folder, and says what is wrong with it.
results-gap = These results may be incomplete. { $error }

## What is wrong with a file. Each follows the name of the file.

results-no-such-correction = has no correction number { $number } that is in force
results-corrections-elsewhere = holds corrections that are not used here. They are used only when the folder that holds this file is chosen
results-quiz-not-set = is a quiz paper, but its assignment has no quiz
results-not-marked-here = is not one of the attempts in these results

## The command `class`.

results-usage-folder = The folder that attempts were handed in to, or the assignment's file in that folder
results-usage-xlsx = Save the mark sheet as this Excel workbook
results-usage-page = Save the mark sheet as this web page, for printing
results-usage-merge = Give all the attempts under the first name or number to the trainee who has the second
results-usage-reassign = Give the attempt in this file to the trainee who has this name or number
results-usage-admit = Count this name, which is not on the roster, as one of the class
results-usage-undo = Undo the correction that has this number
results-terminal-assignment = Assignment: { $title }. { $rule }
results-terminal-unlisted-advice = Use --merge to give those attempts to a trainee of the class, or --admit to add the name to the class.
results-terminal-teach-again = { $rule } was broken by { $count } of { $trainees }. Teach this lesson again: { $lesson }.
results-terminal-topic-missed = { $count } of { $trainees } missed a quiz question from this lesson: { $lesson }.
results-terminal-nobody = Nobody in these results has the name or number “{ $typed }”.
results-terminal-nobody-but-like = Nobody in these results has exactly the name or number “{ $typed }”. Did you mean { $likely }?
results-terminal-target-unlisted = “{ $trainee }” is not on the roster. Give a trainee of the class, or first add this name with --admit.
results-terminal-same-trainee = Those attempts already belong to { $trainee }.
results-terminal-already-of-class = { $trainee } is already counted in the class.
results-terminal-grading = Grading the attempts
results-terminal-saving = Saving the reports
