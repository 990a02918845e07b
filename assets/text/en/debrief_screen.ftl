# The debrief, which follows a drill.

## The verdict.

debrief_screen-passed = Passed
debrief_screen-not-passed = Not passed
debrief_screen-marks = { $score ->
    [one] { $score } mark out of 100.
   *[other] { $score } marks out of 100.
}
# One of the next three sentences follows the marks of an attempt that has failed.
debrief_screen-failed-unsafe = An unsafe act fails the drill, even if no harm came of it.
debrief_screen-failed-task = The task was not done.
debrief_screen-failed-marks = The pass mark is { $pass_mark }.
# $mode is Learn, Practise or Assess, and $began is a date and a time.
debrief_screen-attempt = { $drill }. { $panel_type }, { $mode }, { $began }.
debrief_screen-grade-overturned = The grade in the file, with a score of { $score }, is not what its actions earn. The grade that they earn is shown.
debrief_screen-plays-differently = This release plays the attempt differently, so you may not see exactly what happened then.
debrief_screen-cannot-replay = This attempt can no longer be replayed: { $error }
debrief_screen-back-to-course = Back to the course
debrief_screen-replay = Replay
debrief_screen-practise-again = Practise it again
debrief_screen-next-drill = Next drill
# In a narrow window, these two choose the page that is shown.
debrief_screen-result-page = Your result
debrief_screen-timeline-page = Timeline
debrief_screen-studying = The attempt is being compared with the model answer.
debrief_screen-cannot-study = This release cannot play the attempt exactly as it was played. So it cannot say what was done well, or compare the time.

## The findings. $rule is the number of a rule, such as SM3.

debrief_screen-findings = Findings
debrief_screen-no-findings = There are none. Nothing was unsafe, and nothing was missed.
# The next two are for an attempt that keeps a mark from an earlier release.
debrief_screen-no-findings-then = None was made when the attempt was marked.
debrief_screen-findings-today = Findings by today's rules, which do not change the mark
debrief_screen-accident-not-counted = There was an accident, but it is not counted against you, because you could not have known of its cause in time. Replay the attempt to see what happened on the ground.
debrief_screen-more-lost-than-full = Together these findings cost { $marks } marks. A drill has only { $full } marks, and a mark never goes below 0. So your mark is 0.
debrief_screen-see-moment = See that moment
# What a screen reader says for that button.
debrief_screen-see-moment-name = See that moment of finding { $number }
# A link with the number of a rule follows this, and then the title of that rule.
debrief_screen-in-the-rule-book = In the rule book:
debrief_screen-open-lesson = Open the lesson “{ $lesson }”
debrief_screen-critical-finding = { $marks ->
    [one] { $rule }: Critical, and { $marks } mark lost
   *[other] { $rule }: Critical, and { $marks } marks lost
}
debrief_screen-finding = { $marks ->
    [one] { $rule }: { $marks } mark lost
   *[other] { $rule }: { $marks } marks lost
}
debrief_screen-rule = The rule: { $text }
debrief_screen-why = Why it matters: { $text }
debrief_screen-source = Source: { $documents }
debrief_screen-source-of-numbered-rule = Source: { $documents }. { $rule } is this trainer's own number for the rule.

## What was done well. The things themselves are in merit.ftl.

debrief_screen-done-well = What you did well
debrief_screen-and-more = { $count ->
    [one] You did the same once more.
   *[other] You did the same { $count } more times.
}
debrief_screen-to-remember = What to remember
# It says "may" because the use of "Show me" is not known for an older attempt, or one that was resumed.
debrief_screen-was-shown = “Show me” may have worked these steps for you, so they are not listed as your own. Try them by yourself in Practise mode.

## The time. $own, $model and $time are lengths of time, such as "2 min 5 s".

debrief_screen-time = Your time
debrief_screen-time-lost = Time lost against the model answer: { $time }
debrief_screen-no-time-lost = Time lost against the model answer: none
debrief_screen-task-times = You completed the task in { $own }. The model answer completes it in { $model }.
debrief_screen-task-not-timed = You did not complete the task, so there is no time to compare. The model answer completes it in { $model }.
debrief_screen-train-waited = { $train } was kept waiting for { $time }.
debrief_screen-train-waited-needlessly = { $train } was kept waiting for { $time }. With the model answer it does not wait.
debrief_screen-train-waits = { $train } was kept waiting for { $time }. With the model answer it waits for { $model }.
debrief_screen-shift-waits = Your trains were kept waiting for { $own } in all. With the model answer they wait for { $model }.
debrief_screen-time-advice = The model answer works this same drill with no time for thought, so expect to be slower. This comparison does not change your marks. Safety always comes before speed.

## What comes next. $drill and $lesson are titles, and $mode is Learn, Practise or Assess.

debrief_screen-what-next = What comes next
debrief_screen-learnt-advice = You passed in Learn mode, which gives you every step. The drill counts towards your progress when you pass it in Practise or Assess mode.
debrief_screen-failed-advice = Read each finding and open its lesson. Then press “Practise it again”.
debrief_screen-next-is-drill = “Next drill” starts “{ $drill }” in { $mode } mode.
debrief_screen-next-is-lesson = A new topic begins. “Next drill” first opens the lesson “{ $lesson }”, which prepares you for the drill “{ $drill }”.
debrief_screen-no-next-drill = You have passed every other drill of this course in Assess mode on this panel type.
debrief_screen-practise-alone = Practise this drill by myself
debrief_screen-see-progress = See my progress

## The timeline.

debrief_screen-timeline = What happened, and when
debrief_screen-timeline-advice = Choose any line to see the panel and the ground at that moment.
debrief_screen-clock = Time
debrief_screen-what-you-did = What you did
debrief_screen-what-trains-did = Trains and signals
debrief_screen-show-everything = Show all that happened
debrief_screen-nothing-done = You did nothing in this attempt.
debrief_screen-earlier = ◀ Earlier
debrief_screen-later = Later ▶
debrief_screen-part = Part { $number } of { $count }
# The picture above the list. The first two are names of its rows.
debrief_screen-chart-you = You
debrief_screen-chart-trains = Trains
debrief_screen-chart-name = A picture of your actions and the trains over time. The list below gives the same events in words.
debrief_screen-chart-key-actions = Each white mark is one of your actions.
debrief_screen-chart-key-findings = A red ring is a finding.
debrief_screen-chart-key-trains = A green bar is a moving train, and a taller yellow bar is a waiting train.
debrief_screen-chart-key-model = The model answer completes the task at the broken line.

## Looking at one moment of the attempt.

debrief_screen-try-again-from-beginning = Try again from the beginning
debrief_screen-try-again-from-here = Try again from here
debrief_screen-close-moment = ◀ Back to the debrief
