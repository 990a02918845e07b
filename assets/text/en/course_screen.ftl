# The course: the list of lessons and drills, and the progress of one trainee.

## The top bar.

course_screen-title = The course ▾
course_screen-title-at-station = The course at { $station } ▾
course_screen-main-course = The main course
course_screen-at-station = At { $station }
# The trainee's name follows this.
course_screen-trainee = Trainee:
course_screen-no-trainees = Type your name beside this, to keep your own record.
course_screen-new-trainee = A new trainee's name
course_screen-add-trainee = Add

## An attempt that was not finished.

# $began is a date and a time.
course_screen-unfinished = You began "{ $drill }" on { $began }, and left it unfinished.
course_screen-resume = Carry on with it
course_screen-open-its-assignment = Open its assignment
course_screen-give-up-warning = This attempt belongs to { $trainee }. It will not be kept.
course_screen-give-up-confirm = Yes, give it up
course_screen-give-up = Give it up

## The list of drills, grouped by skill.

course_screen-advice = Take each lesson, and then the drills under it. A drill fills its bar when you pass it in Practise or Assess.
course_screen-best-quiz = Your best round of the quiz: { $right } out of { $asked }.
# The name of a progress bar, for a screen reader.
course_screen-skill-progress = Progress in { $skill }

## A lesson in the list, and what may stand beside it.

course_screen-lesson = Lesson: { $title }
course_screen-lesson-next = take next
course_screen-lesson-done = ✓ done

## Beside a drill: the mode to take it in next, and the best mode that it has been passed in.

course_screen-learn-next = learn next
course_screen-practise-next = practise next
course_screen-assess-next = assess next
course_screen-learnt = learnt
course_screen-practised = practised
course_screen-assessed = ✓ assessed

## The chosen drill.

course_screen-mode-learn = Learn: each step is explained
course_screen-mode-practise = Practise: hints and rewind if you ask
course_screen-mode-assess = Assess: the bare panel
course_screen-shift-hours = { $hours ->
    [one] { $hours } hour
   *[other] { $hours } hours
}
course_screen-start = Start
course_screen-lesson-comes-first = Take the lesson "{ $title }" before this drill. It takes about five minutes.
course_screen-take-lesson = Take the lesson
course_screen-revise-lesson = Revise the lesson: { $title }

## Earlier attempts at the chosen drill. $began is a date and a time, and $mode is Learn, Practise or Assess.

course_screen-attempt-passed = { $began }  { $mode }: passed, { $score }
course_screen-attempt-failed = { $began }  { $mode }: not passed, { $score }
course_screen-attempt-tooltip = Open its debrief
# One of these stands with a mark that an earlier release gave.
course_screen-earlier-rules = Marked under earlier rules.
course_screen-earlier-rules-unconfirmed = Marked under earlier rules, and not confirmed.
course_screen-earlier-rules-passes-today = Marked under earlier rules. Today it passes with { $score }.
course_screen-earlier-rules-fails-today = Marked under earlier rules. Today it fails with { $score }.
