# The progress page, and the card that offers to keep what was done as Guest.

progress_screen-title = Your progress
# The back button of a screen that was opened from this page.
progress_screen-back = ◀ Progress
progress_screen-reading = Your records are being read.
progress_screen-go-to-course = Go to the course
progress_screen-take-quiz = Take the quiz

## What to revise. $drill and $lesson are titles.

progress_screen-revise = What to revise
progress_screen-not-begun = You have not yet finished a drill or answered a quiz question. When you have, this page will show what you should revise.
progress_screen-nothing-to-revise = There is nothing to revise now. You have no recent mistake that has not been put right.
progress_screen-revise-advice = These come from your last { $count } attempts and your last { $count } quiz rounds. A rule leaves this list when you pass its drill without breaking that rule. A pass in Learn mode does not clear a mistake that was made in Practise or Assess mode. A question leaves when you answer it correctly.
progress_screen-rule-broken = { $count ->
    [one] You broke this rule in the drill “{ $drill }”, on the { $panel_type } panel.
   *[other] You broke this rule in { $count } attempts. The last was the drill “{ $drill }”, on the { $panel_type } panel.
}
progress_screen-was-unsafe = { $count ->
    [one] That was an unsafe act.
   *[other] At least one of these was an unsafe act.
}
progress_screen-task-not-done = You did not complete the task of this drill on the { $panel_type } panel.
progress_screen-questions-missed = { $count ->
    [one] You gave a wrong answer to one quiz question on this subject.
   *[other] You gave a wrong answer to { $count } quiz questions on this subject.
}
# Each message that ends in -name is what a screen reader says for the button before it.
progress_screen-practise = Practise the drill
progress_screen-practise-name = Practise the drill: { $drill }
progress_screen-see-attempt = See that attempt
progress_screen-see-attempt-name = See that attempt: { $drill }
progress_screen-ask-again = Ask me again
progress_screen-ask-again-name = Ask me again: { $lesson }
progress_screen-show-more = Show { $count } more

## The table.

progress_screen-by-skill = By skill and panel type
progress_screen-skill = Skill
progress_screen-lessons = Lessons
progress_screen-quiz = Quiz
progress_screen-assessed = { $count } assessed
progress_screen-learnt = { $count } in Learn
progress_screen-table-advice = Under each panel type are the drills that you have passed in Practise or Assess mode. A drill that you have passed only in Learn mode does not count yet. Under Quiz are the questions to which your latest answer was right.
# What a screen reader says for a cell.
progress_screen-lessons-name = { $skill }: you have done { $count } of { $total } lessons.
progress_screen-drills-name = { $skill }, on { $panel_type }: you have passed { $count } of { $total } drills.
progress_screen-quiz-name = { $skill }: you have answered { $count } of { $total } quiz questions correctly.

## Guest is the name of a trainee who has not given a name.

progress_screen-you-are-guest = You are working as Guest. Give your name on the course screen, and you can keep this progress under that name.
progress_screen-guest-waiting = Some work on this PC was done as Guest.
progress_screen-guest-review = It may be mine
progress_screen-guest-title = Keep this progress under your name?
progress_screen-guest-found = This work was done on this PC as Guest, without a name:
progress_screen-guest-lessons = Lessons finished: { $count }
progress_screen-guest-attempts = Attempts at drills: { $count }
progress_screen-guest-unfinished = Unfinished drills: { $count }
progress_screen-guest-rounds = Quiz rounds: { $count }
progress_screen-guest-advice = Keep it only if you did it yourself. If you are not sure, leave it with Guest. You can still keep it later, from the page “Your progress”.
progress_screen-guest-keep = Keep it under my name
progress_screen-guest-leave = Leave it with Guest
# $error says what went wrong with a file. It begins with the name of the file, and has no full stop of its own.
progress_screen-guest-failed = { $error }. Nothing has been lost, and the work is still under Guest. Make room on the disk, and try again.

## Notices about saving a round of the quiz.

progress_screen-round-held = { $error }. Your quiz answers are held, and will be saved as soon as there is room. Leave the program open.
progress_screen-round-in-spare-folder = The data folder cannot be written. Your quiz answers are saved on this PC as { $path }, and will be moved to the data folder at a later start.
progress_screen-round-unsaved-on-closing = Your quiz answers have not been saved. Make room on the disk, or close again to lose them.
