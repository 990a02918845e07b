# The screen that takes a trainee through a lesson: its pages, its questions, and its end.

## The bars at the top and the bottom. The tooltips name keys.

lesson_screen-title = Lesson: { $title }
lesson_screen-back = ◀ Previous
lesson_screen-back-tooltip = Left arrow or Page Up
lesson_screen-next = Next ▶
lesson_screen-next-tooltip = Right arrow or Page Down
lesson_screen-answer-first = Choose an answer first.
lesson_screen-from-the-start = Take this lesson again
lesson_screen-page = Page { $number } of { $count }
lesson_screen-question = Question { $number } of { $count }
lesson_screen-finished = Finished
# The name of the progress bar, for a screen reader.
lesson_screen-progress = Progress in this lesson
# The back button of a lesson that was opened from a drill.
lesson_screen-back-to-drill = ◀ Drill

## Under the pictures.

lesson_screen-play-again = Play again
lesson_screen-show-the-end = Show the end
# These two stand above the words of a page on which something moves. Each must fit on one short line.
lesson_screen-still-playing = Watch. The picture is still playing.
lesson_screen-played = The picture has played to its end.
# The name of the bar under them, for a screen reader.
lesson_screen-picture-progress = How far the picture has played
lesson_screen-slow-motion = Slow motion
# The station clock runs so many times faster than real time.
lesson_screen-faster = ▶▶ { $multiple }×

## The questions.

lesson_screen-questions-earn-no-marks = Check what you have learnt. These questions carry no marks.
lesson_screen-right = That is right.
lesson_screen-wrong = That is not right. The right answer is "{ $answer }".

## The end.

lesson_screen-done = You have finished this lesson.
lesson_screen-all-right = You answered every question correctly.
lesson_screen-some-wrong = You answered { $right } of the { $asked } questions correctly. You can read the pages again whenever you wish.
lesson_screen-drill-comes-next = Now do it yourself on the panel, in the drill "{ $drill }".
lesson_screen-drill-comes-later = If you have worked a panel before, you can go straight to the drill "{ $drill }".
lesson_screen-start-drill = Start the drill
lesson_screen-lesson-comes-next = The next lesson is "{ $lesson }".
lesson_screen-next-lesson = Next lesson
lesson_screen-drill-is-waiting = Your drill is waiting, just as you left it.
lesson_screen-return-to-drill = Return to the drill
