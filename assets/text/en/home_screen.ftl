# The first screen.

## The headings, and the note at the foot.

home_screen-subtitle = Work a station's interlocking panel as its station master does.
home_screen-choose-panel = 1.  Choose your panel
home_screen-choose-activity = 2.  Choose what to do
home_screen-disclaimer = A training aid, approved by no railway. Your Station Working Rules come first.

## How each panel type is recognised.

home_screen-siemens = Push buttons, pressed two at a time.
home_screen-domino = Small square tiles, with push buttons.
home_screen-podanur = A row of knobs under the diagram.

## The four cards. Each has a title, a description and a button.

home_screen-course-title = The course
home_screen-course-for-newcomers = New here? The first lesson takes five minutes, and needs no knowledge of a panel.
home_screen-course-description = Lessons and drills that lead you from a first look at the panel to every procedure.
home_screen-first-lesson-button = Start the first lesson
home_screen-course-button = Open the course
home_screen-practice-title = Free practice
home_screen-practice-description = Work trains and failures at your own pace, with no marks.
home_screen-old-circuits-tooltip = After calling-on, you must cancel its route yourself.
home_screen-new-circuits-tooltip = After calling-on, the train frees the route behind it.
# Choosing a station also chooses its circuits. $circuits is "old circuits" or "new circuits".
home_screen-own-circuits = { $station } starts on { $circuits }.
home_screen-practice-button = Start practice
home_screen-practice-yards-are-invented = The built-in yards are invented.
home_screen-practice-station-menu = At { $station } ▾
home_screen-demonstration-title = The LPI derailment
home_screen-demonstration-description = In 2013 a calling-on route was cancelled too early, and a light engine took two routes. A narrated reconstruction in three acts.
home_screen-teaching-examples = Two more examples ▾
home_screen-demonstration-button = Watch it
home_screen-quiz-title = Quiz
home_screen-quiz-description = Ten questions on the rules, each with its explanation. Or train your ear and hand:
home_screen-bell-codes-button = Learn the bell codes
home_screen-quiz-button = Take the quiz

## The row for classes and instructors.

home_screen-in-a-class = In a class:
home_screen-open-assignment = Open an assignment
home_screen-open-assignment-tooltip = Or drop its file on this window.
# The kind of file that the file dialog lists.
home_screen-file-kind = Panel Trainer files
home_screen-your-assignments = Your assignments ▾
home_screen-for-instructors = For instructors:
home_screen-classroom = Classroom
home_screen-classroom-tooltip = Demonstrate, set work, and see the results.
home_screen-own-station = Your own station
home_screen-own-station-tooltip = Build it, see its table of control, and check it.

## The line about an assignment that needs attention. The trainees' names follow each message that ends with a colon.

home_screen-not-handed-in = { $count ->
    [one] One attempt has not been handed in:
   *[other] { $count } attempts have not been handed in:
}
home_screen-unfinished = { $count ->
    [one] One attempt is unfinished:
   *[other] { $count } attempts are unfinished:
}
home_screen-open-it = Open
# The name of that button, for a screen reader.
home_screen-open-named-assignment = Open the assignment { $title }
