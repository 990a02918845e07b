# The drill editor, and the page of the classroom that leads to it.

## The classroom's page

drill_editor-list-tab = Write a drill
drill_editor-list-new-heading = A new drill
drill_editor-list-new-advice = Set a scene, work the answer on the panel, and let the program test the drill for you.
drill_editor-list-new = New drill
drill_editor-list-open-file = Open a drill from a file
drill_editor-list-file-kind = Drill
drill_editor-list-own-heading = Your own drills
drill_editor-list-own-none = You have not saved a drill yet.
drill_editor-list-own-advice = These are in the course on this PC. To give one to a class, go to Set work.
drill_editor-list-change = Change
drill_editor-list-change-named = Change “{ $title }”
drill_editor-list-copy = Copy
drill_editor-list-copy-named = Copy “{ $title }”
drill_editor-list-built-in-heading = Copy a drill of the course
drill_editor-list-built-in-advice = Click a drill to get a copy that you can change. The drill itself stays as it is.

## Around the pages

drill_editor-heading = Drill editor
drill_editor-back = ◀ Drill editor
drill_editor-opening = The drill is being opened.
drill_editor-preparing = The scene is being set.
drill_editor-page-title = Title
drill_editor-page-scene = Scene
drill_editor-page-happenings = What happens
drill_editor-page-answer = Answer
drill_editor-page-goals = Goals
drill_editor-page-variation = What varies
drill_editor-page-test = Test and save
drill_editor-numbered-page = { $number }. { $page }
drill_editor-next = Next: { $page } ▶
drill_editor-state-saved = The drill is saved.
drill_editor-state-not-saved = The drill is not saved yet.
drill_editor-kept-as-draft = Your drill is not saved, but your work has been kept. To carry on with it, go to Classroom, and then to “Write a drill”.
drill_editor-leave-warning = Your drill is not saved, and a spare copy of it could not be kept. If you leave, your work will be lost.
drill_editor-leave-confirm = Leave and lose it
drill_editor-work-on = Your panel type:
# $row names a row of a list, such as "Step 2".
drill_editor-remove = Remove: { $row }
drill_editor-move-up = Move up: { $row }
drill_editor-move-down = Move down: { $row }
drill_editor-words-vary = Other attempts have other words here. If you change these words, every attempt will get yours.
drill_editor-entry-varies = The whole of this entry differs between attempts. To change it, first stop that on the page “What varies”.

## Title

drill_editor-title-heading = What is the drill called?
drill_editor-title-advice = Trainees see this title in their course.
drill_editor-title-needed = The drill needs a title before it can be saved.
drill_editor-title = Title of the drill
drill_editor-title-example = For example: A reception in the morning rush
drill_editor-briefing-heading = What is the trainee told?
drill_editor-briefing-advice = This briefing is shown before the drill begins. Say what the situation is, and name any line that is blocked or under repair.
drill_editor-briefing = Briefing
drill_editor-station-heading = Where is it set?
drill_editor-station-advice = Choose the station, its circuits, and the panel types that the drill is for.
drill_editor-station-warning = If you choose another station, the scene, the answer and the goals are cleared. Undo brings them back.
drill_editor-terms-heading = How is it listed and marked?
drill_editor-terms-advice = Choose the part of the course that the drill is listed in. Unsafe acts fail a trainee in every drill.
drill_editor-minutes = Minutes allowed, by the station clock:
drill_editor-routine-duties = Mark the routine duties too, such as setting the points away from an occupied line
drill_editor-hand-over = The trainee takes over the duty, and must write down the readings of the counters
drill_editor-hints-heading = Hints
drill_editor-hints-advice = A trainee in Practise mode can ask for these. You need not give any.
drill_editor-hint = Hint { $number }
drill_editor-add-hint = Add a hint

## Scene, and what happens

drill_editor-scene-heading = What does the trainee find?
drill_editor-scene-advice = The scene is how the station stands when the drill begins: a line under repair, stabled vehicles, or gear that has failed. Trains that come later go on the next page.
drill_editor-add-to-scene = Add to the scene
drill_editor-set-scene-by-hand = Set it on the panel
drill_editor-scene-picture = This is how the station stands when the drill begins.
drill_editor-scene-fails = The scene cannot be set. { $cause }
drill_editor-happenings-heading = What happens while the trainee works?
drill_editor-happenings-advice = Send in a train, or make gear fail. These things happen in order, from the top. A wait holds back everything below it.
drill_editor-add-happening = Add something that happens
drill_editor-nothing-yet = Nothing has been added yet.
drill_editor-wait-seconds = Wait for this many seconds:

## The card of sentences

drill_editor-choose-staging = Choose a kind on the left, and then click a sentence.
drill_editor-choose-trigger = Click the sentence that must come true first.
drill_editor-choose-goal = Choose a kind of goal on the left, and then click a sentence.
drill_editor-choose-never = Choose a kind of rule on the left, and then click a sentence.
drill_editor-choose-next-part = Click the sentence that must come true next.
drill_editor-when = When?
drill_editor-at-the-start = At the start
drill_editor-at-once = Straight after the last thing
drill_editor-after-time = After a time
drill_editor-on-trigger = When something else has happened
drill_editor-seconds-before = Seconds to wait first:
# $trigger is a whole sentence.
drill_editor-trigger-chosen = It will happen when this comes true: { $trigger }
drill_editor-controller-says = Or type what the controller is to say
drill_editor-add-call = Add this call
drill_editor-power = Power
# $kind is the title of a kind of fault.
drill_editor-fault-kind = Fault: { $kind }

## Answer

drill_editor-answer-heading = How should it be done?
drill_editor-answer-advice = Work the drill yourself, as a good station master would. The program writes down your steps for all three panel types, and proposes the goals.
drill_editor-shift-answer = This drill is a shift, so the program works out its answer by itself.
drill_editor-record = Record the answer
drill_editor-record-again = Record the answer again
drill_editor-record-more = Record more steps at the end
drill_editor-record-for-one = Record for this panel type only, and leave the answer of the others as it is
drill_editor-record-from-here = Record again from here
drill_editor-record-from-step = Record again from step { $number }
drill_editor-steps-heading = The steps
drill_editor-steps-advice = A trainee in Learn mode is shown these words, one step at a time. You can change them. The program has added any steps that another panel type or another variant needs.
drill_editor-step = Step { $number }
drill_editor-step-words = Words of step { $number }
# $steps is one or more whole sentences.
drill_editor-step-does = What the step does: { $steps }

## Recording

drill_editor-finish-recording = Finish recording
drill_editor-drop-recording = ◀ Do not record
drill_editor-drop-recording-warning = What you have recorded this time will not be kept.
drill_editor-drop-recording-confirm = Do not keep it
drill_editor-greeting-buttons = Click one button, and then the button that goes with it. To put on a collar, right-click a button.
drill_editor-greeting-knobs = Click a knob to turn it. To put on a collar, right-click a knob.
drill_editor-recording-scene = You are setting the scene. Work the panel, or use your desk on the right. When all is ready, press “Finish recording”.
drill_editor-recording-answer = Do what the trainee should do, and then press “Finish recording”. The clock starts at your first move, or when you press Resume.
# $step is one or more whole sentences.
drill_editor-recording-latest = Recorded: “{ $step }” When you have done everything, press “Finish recording”.
drill_editor-recording-over = The drill has ended with an accident, or its time is up. Press “Do not record”, and try again.

## Goals

drill_editor-goals-heading = What must the trainee achieve?
drill_editor-goals-advice = A trainee who misses any goal fails. Trainees see these words, and you can change them.
drill_editor-no-goals = There is no goal yet. Record the answer, and the program will propose the goals. Or add one yourself.
drill_editor-goal = Goal { $number }
drill_editor-goal-checks = The goal is met when { $condition }.
drill_editor-must-stay = This must still be true at the end
drill_editor-add-part = Add a further part
drill_editor-add-part-to = Add a further part to { $row }
drill_editor-add-goal = Add a goal
drill_editor-never-heading = What must never happen?
drill_editor-never-advice = An accident or an unsafe act always fails a trainee. Here you can add rules of your own. A trainee is shown one only after breaking it, so give any warning in the briefing.
drill_editor-rule = Rule { $number }
drill_editor-rule-checks = The trainee fails if { $condition }.
drill_editor-add-never = Add something that must never happen

## What varies

drill_editor-variation-heading = What differs from one attempt to the next?
drill_editor-variation-advice = If something differs, a trainee cannot learn the drill by heart. The briefing, the goals and the answer change to match, but the title does not. You may leave this page as it is.
drill_editor-vary-numbers = The numbers of the trains
drill_editor-vary-timing = The time before anything happens, from 20 to 79 seconds
drill_editor-vary-end = The direction: the drill may be set on the Up side or on the Down side
drill_editor-vary-counters = The readings of the counters, and any trains that come by themselves
drill_editor-vary-lines = The lines: the { $first } and the { $second } may change places
drill_editor-chooses-own-route = This drill chooses one of the station's routes for each attempt.
drill_editor-vary-group = Each attempt gets one of these. The editor shows the first.
drill_editor-vary-choice = { $number }. { $choice }

## Test and save

drill_editor-test-heading = Is the drill fair?
drill_editor-test-advice = The program takes the drill many times. It follows your answer, it does nothing at all, and it tries wrong ways.
drill_editor-testing = The drill is being tested.
drill_editor-test-progress = How far the test has got
drill_editor-test-broke = The test could not be finished. Change anything in the drill to start it again.
drill_editor-test-good = ✓ The drill is ready.
drill_editor-test-bad = The drill needs your attention.
drill_editor-tested-answers = Your answer passed { $good } times out of { $tried }. It was tried in { $variants } variants on each panel type.
drill_editor-tested-idleness = Doing nothing failed { $good } times out of { $tried }.
drill_editor-tested-wrong-ways = A wrong way (another line, no collar, or a step left out) failed { $good } times out of { $tried }.
drill_editor-finding-unusable = This must be put right
drill_editor-finding-unfair = Warning
drill_editor-finding-remark = This costs marks, but does not fail a trainee
drill_editor-try-heading = Try it as a trainee
drill_editor-try-advice = These attempts are not kept in anybody's record.
drill_editor-try-in = Try it in { $mode } mode
drill_editor-save = Save the drill
drill_editor-save-anyway = Save it anyway
drill_editor-save-to-file = Save to a file
drill_editor-save-dialog = Save the drill to a file
drill_editor-saved = “{ $title }” is saved. It is now in the course on this PC, and you can set it in an assignment.
# $error names the drill or its file, and gives the cause.
drill_editor-not-saved = The drill was not saved. { $error }
