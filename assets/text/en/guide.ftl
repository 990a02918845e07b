# The manual's pages on the program itself. Each "-heading" goes with the message that has the same id without it.
# In that message each line is one paragraph, or one numbered step if the id ends in "-steps". The first heading of a
# page is its title. Name each button exactly as its own screen does.
#
# The pages on a drill, the desk, the block table, the keys and the manual can be read during an assessment. They must
# say how to use the program, and never what a railway rule is.

guide-column-key = Key or mouse
guide-column-does = What it does

## The home screen.

guide-home-heading = The home screen
guide-home = This program teaches you to work a station's panel as its station master does. You cannot damage anything, so try whatever you like.
guide-home-steps-heading = If you are new here
guide-home-steps =
    Click the picture of the panel type that your station has.
    Press “Start the first lesson”, or “Open the course”.
    Take each lesson, and then the drills that follow it.
    Press F1 whenever you need help. The manual opens at the page for that screen.
guide-home-other-heading = The other ways in
guide-home-other =
    Free practice gives you a station to work as you like, with no marks. The LPI derailment is a demonstration that you watch. The quiz asks questions on the rules, and “Learn the bell codes” trains your ear and your hand.
    If your instructor shows you the code of a class, press “Join a class”. If you have been given a file of drills, press “Open an assignment”. “Start a class”, Classroom and “Your own station” are for instructors.
guide-home-settings-heading = Settings
guide-home-settings = The Settings menu changes the size of the text and the volume. If you find colours hard to tell apart, tick “Add shapes to the colours”. A warning mark on the Settings button means that this PC has no working speaker or headset.

## The course.

guide-course-heading = The course
guide-course = The course lists every lesson and drill, in the order in which to take them. It keeps your progress separately for each panel type.
guide-course-steps-heading = To take the course
guide-course-steps =
    Type your name at the top, and press Add. Until you do, your work is kept under the name Guest.
    Choose the lesson or the drill that is marked “next”.
    For a drill, read its briefing, choose a mode, and press Start.
guide-course-modes-heading = The three modes
guide-course-modes =
    In Learn mode, a coach gives you each step, and rings the control that you need.
    In Practise mode, you work alone. You can ask for a hint, and you can undo an action.
    In Assess mode, you have only the panel and the desk, as a real station master has. There is no field view, and there are no hints.
    A drill counts as passed when you pass it in Practise mode or in Assess mode. The lines, the trains and the times change with each attempt.
guide-course-station-heading = The course at your own station
guide-course-station =
    Click the title at the top of the course screen, and choose a station. The program then makes drills for the gear of that station, such as its loops, gates, sidings and calling-on signals. They use the station's own timers and calling-on circuits.
    The program first plays each drill itself, to make sure that it can be passed. This may take a few seconds.
    A drill is left out if the station does not have the gear for it. Those drills are listed under the others, each with its reason.
    At a terminal platform, a train waits at the buffer stop until you take off its starter. Its crew then change ends, and it leaves. This program assumes that changing ends takes 30 seconds. If the starter has failed, tell the loco pilot to set back, so that the train comes up to the signal.

## A lesson.

guide-lesson-heading = Taking a lesson
guide-lesson =
    A lesson has a few pages, and takes about five minutes. Each page shows the panel and the ground, and rings the part that it is about. You only watch. The program works the panel for you.
    Press Next when you have read a page, or Previous to go back. The line above the words says whether the picture is still playing. “Show the end” jumps to the end of its movement, and “Play again” repeats it.
    A word with a dotted line under it is in the glossary. Rest the pointer on it, or click it, to see what it means.
    The questions at the end carry no marks. They only check that you have understood.

## A drill.

guide-drill-heading = Working in a drill
guide-drill = A drill gives you one task at a station. The program marks what you do, in whatever order you do it.
guide-drill-steps-heading = To work a drill
guide-drill-steps =
    Read the briefing. The Briefing button shows it again at any time.
    Work the panel with the mouse. To press two buttons together, click the first, and then click the second.
    Use the tabs at the top to speak to people, to write forms, and to make entries in the registers.
    When you are only waiting, press “Skip ahead”. The clock moves on to the next thing that needs you.
    When the work and the registers are done, press Finish.
guide-drill-help-heading = Help while you work
guide-drill-help =
    In Learn mode, each step is written under the panel. “Show me” does that step for you.
    In Practise mode, press Hint when you do not know what to do.
    In both modes, Rewind undoes your last action, and the bottom line says why the panel has refused something. A real panel gives no reason, and so Assess mode gives none.
guide-drill-clock-heading = The clock
guide-drill-clock =
    Pause stops the station clock. The clock also stops while the briefing or the manual is open.
    You may leave a drill at any time. The course then offers to carry on with it.
guide-drill-marks-heading = Marks
guide-drill-marks =
    You start with 100 marks, and you pass with 70, unless your instructor has set another pass mark. An unsafe act fails the drill, even if no harm came of it. So does a task that is left undone.
    In a live class, your instructor may fail some gear or send a train. Deal with it by the rules. The time of the drill then begins again, and you lose no marks for a goal that the instructor has made impossible.

## The desk.

guide-desk-heading = The walkie-talkie, forms and registers
guide-desk = The tabs at the top of the window open the things on your desk. They open above the panel, in place of the field view.
guide-desk-talk-steps-heading = To speak to someone
guide-desk-talk-steps =
    Open the Walkie-talkie tab, and choose the person.
    Choose what to say.
    Wait for the answer. A person who must walk to a place needs some minutes to get there.
guide-desk-form-steps-heading = To write a form
guide-desk-form-steps =
    Open the Forms tab, and choose the form.
    Click each blank, and choose what goes in it.
    Press the button that signs and sends the form.
guide-desk-register-steps-heading = To make an entry in a register
guide-desk-register-steps =
    Open the Registers tab, and choose the register.
    Fill in the boxes of the new entry, at the foot of the page. The small arrow beside a box offers choices. Read each counter from the panel, and type its number.
    Choose the colour of the ink, if you need to.
    Press “Write and sign”.
guide-desk-mistakes-heading = Times, numbers and mistakes
guide-desk-mistakes =
    You may type a time as 18:55, 1855 or 18.55, and a counter reading as 00187 or 187. Give the day first in a date.
    A box that you left blank can be filled in later. To correct an entry, press “Strike through”, and write the entry again.
guide-desk-power-heading = The Power tab
guide-desk-power = This tab shows the mains and the two generators. It has a button to start or stop each generator, and the changeover switch.

## The block table.

guide-block-table-heading = The block instruments and the bell
guide-block-table = The Block tab has one instrument for the station to the west, and one for the station to the east. Each has its own bell and its own telephone.
guide-block-table-bell-steps-heading = To ring a code
guide-block-table-bell-steps =
    Click the plunger once for each beat. You may instead tap the W key for the west bell, or the E key for the east bell.
    Beat evenly. If the code has a pause, leave a gap about twice as long as your usual one.
    Stop. The code ends after a short silence.
guide-block-table-instruments-heading = The instruments
guide-block-table-instruments =
    To turn the handle of a double-line instrument, click the position that you want. On a single-line instrument, click the button first, and then the bell.
    Trains pass in the picture between the two instruments. Watch each one there.
guide-block-table-telephone-heading = The telephone
guide-block-table-telephone = “Ask Line Clear” names a train to the other station. To repeat a number that you are given, type it and press “Read back”. “Give a PN” accepts a train that is offered to you. Everything else is under Say.

## The debrief.

guide-debrief-heading = The debrief
guide-debrief =
    The debrief follows each drill. It gives your marks, what you did well, and each mistake with the rule behind it. Click the number of a rule to read that rule in the rule book.
    It also compares your time with the model answer. The model answer takes no time to think, so expect to be slower.
    “What happened, and when” lists what you did beside what the trains did. Choose any line to see the panel and the ground at that moment. “Try again from here” then lets you take over just before it, in Practise mode.
    Replay plays your whole attempt again, and “Next drill” goes on with the course. Earlier attempts are listed in the course, under their drill.

## Progress.

guide-progress-heading = Your progress
guide-progress =
    “What to revise” lists the rules that you have broken in recent drills, and the questions that you have missed in the quiz. Each has a way to read about it and to try again.
    “By skill and panel type” shows how many lessons, drills and quiz questions you have done in each skill.
    If you have worked as Guest, give your name on the course screen. You can then keep that progress under your name.

## Free practice.

guide-practice-heading = Free practice
guide-practice = Here you work a station as you like, and nothing is marked. When the panel refuses something, the bottom line says why.
guide-practice-steps-heading = To begin
guide-practice-steps =
    Open “Send in a train”, and choose a train.
    Set its points, and take off its signal.
    Watch the train in the field view, and watch the strips on the panel turn red under it.
    When you are ready for more, open Faults, and make something fail.
guide-practice-clock-heading = The clock
guide-practice-clock = Pause stops the clock, and the buttons beside it make it run faster. “Skip ahead” moves it on to the next thing that may need you. The clock goes back to real time when an alarm sounds.
guide-practice-trains-heading = The trains
guide-practice-trains = Each train has a button under the panel, which says what the train is doing. Click it to tell the train to stop, to go on, to couple or to set back, or to remove the train.
guide-practice-field-heading = The field view, and a large panel
guide-practice-field =
    The field view shows what is really on the ground. Click a point or a signal in it for a closer look. Drag the line under it to make it larger or smaller.
    If the yard is too long for the window, the panel scrolls. A strip then shows the whole yard. Click the strip to move to that place.
guide-practice-timeline-heading = Going back in time
guide-practice-timeline = The timeline is in the Instructor menu. Drag it to see any earlier moment. If you work a control there, you take over from that moment. “As it was” brings back what really happened.

## A demonstration.

guide-demonstration-heading = Watching a demonstration
guide-demonstration =
    A demonstration plays by itself, with a caption for each step. Press Play to let it run, or Next to see one step at a time. Back goes to the step before.
    “Take the controls” lets you carry on from that moment in free practice. “What if” plays the same actions in other conditions.
    Play stops at a question for the class. Press “Show the answer”, or Next, to see the answer.
    You may change the panel type at any moment, and the demonstration keeps its place. Press Bookmark to mark a moment. Your bookmarks are there again the next time that you open it on this PC.
    The demonstration of the derailment at LPI is a reconstruction. The screen lists what is known, and what is assumed. In a close view, the gaps at the blades and the width of the track are drawn larger than life.
    Two more demonstrations are teaching examples: a train that is signalled into a line under repair, and a false green. They are invented, and are not reconstructions.

## The demonstration editor.

guide-demonstration-editor-heading = Making a demonstration
guide-demonstration-editor = A demonstration is a row of scenes. You record it by working the panel, and the program divides your run into scenes. Then you choose the words and the picture of each scene.
guide-demonstration-editor-steps-heading = To make one
guide-demonstration-editor-steps =
    Open Classroom. Choose the panel type and the station, and press “Make a demonstration”.
    Send in trains and work the panel, as you want the class to see it. Then press “Finish recording”.
    Click each scene in the list. Change its heading and its caption. Add a question for the class if you want one.
    Press Preview to see it as the class will.
    Type a title, and press Save.
guide-demonstration-editor-scenes-heading = Changing the scenes
guide-demonstration-editor-scenes =
    To make two scenes of one, move the slider under the picture and press “Split here”. “Join with next” does the opposite. Neither changes what happens.
    The Add menu records more scenes after the chosen one. It also adds a scene in which time stands still, or a new act. An act starts again from an empty station.
    When you move or delete a scene, whatever happens in it is moved or deleted too. A later scene may then become impossible, and the editor tells you which. Undo takes back any change.
guide-demonstration-editor-picture-heading = The picture
guide-demonstration-editor-picture =
    “What the class sees” shares the screen between the panel and the field. For the most important moments, make the field large. An enlarged piece of the panel then stands beside it, with the hands of the SM on the controls.
    The close-up is the point, signal or track that the scene is about. To show a derailment, choose the wheels and the rails, and slow motion. A fast scene slows down by itself while the SM works a control.
    Click “About this demonstration” to make the screen say that it is a teaching example, or a reconstruction.
guide-demonstration-editor-keeping-heading = Changing it later
guide-demonstration-editor-keeping =
    In Classroom, press Edit under one of your own demonstrations. Press Copy under any demonstration to change a copy of it.
    Changes that you have not saved are kept as a draft, even if the PC loses power. Classroom lists the drafts. A recording becomes part of the draft when you press “Finish recording”.

## The quiz.

guide-quiz-heading = The quiz
guide-quiz =
    A round of the quiz has up to ten questions. You may limit them to one topic, or to one panel type. Then press “Start the round”.
    Click the answer that you think is right. The quiz then explains the right answer, and gives the number of its rule. Click that number to read the rule.
    The quiz asks only about rules that have a source. It never asks about anything that is assumed.

## The bell trainer.

guide-bell-trainer-heading = Learning the bell codes
guide-bell-trainer =
    Under “The codes”, click a code to hear it.
    Under “Listen and name”, the bell rings, and you choose what the code means.
    Under “Beat the code”, you are given a meaning, and you ring its code. Click the plunger, or tap the W key or the E key.

## An assignment.

guide-assignment-heading = Taking an assignment
guide-assignment = An assignment is a list of drills that your instructor has set, and it may have a quiz. It fixes the mode, the panel type and the pass mark. An examination may also limit your attempts and your time. The terms are written at the top of the assignment.
guide-assignment-steps-heading = To take it
guide-assignment-steps =
    Click your own name. If the assignment has no list of names, type your name.
    Press Start beside each task in turn. Check your name, and start the attempt.
    When the work is done, press Finish. The attempt is handed in by itself.
    On a shared PC, press “Change trainee” before the next person starts.
guide-assignment-time-heading = The time limit
guide-assignment-time = The time limit is real time. Pause stops only the station's clock, and the limit also runs while you read this manual. Skip ahead and the faster speeds do not use it up. When the time is up, the attempt is marked as it stands.
guide-assignment-leaving-heading = Leaving an attempt
guide-assignment-leaving =
    In an examination or in Assess mode, going back or closing the window ends the attempt. It is handed in, it counts as one of your attempts, and it cannot pass.
    After a crash or a power cut, open the assignment on the same PC, click your name, and press “Carry on”. You have the time that you had left, unless the closing time comes first.
guide-assignment-away-heading = If the folder cannot be reached
guide-assignment-away = Your attempts stay on this PC, and are handed in as soon as the folder can be reached again. To use a USB stick instead, press “Hand in somewhere else”.

## The classroom.

guide-classroom-heading = The classroom, for instructors
guide-classroom = None of the classroom's pages needs a network. A shared folder or a USB stick is enough.
guide-classroom-demonstrate-heading = Demonstrate
guide-classroom-demonstrate =
    Work a station in front of the class, play a demonstration, or put a trainee on a drill. You have a desk of your own, from which you can make any gear fail and send in trains. Put that desk in its own window, and the projector shows only the panel.
    Click a track, a point or a signal on the panel, and the desk lists its faults. Tick a fault to set it, and untick it to repair it. Click a line to put it under repair, with a gang or a missing rail. The Faults menu offers all the same things.
    Press F5 for full screen with large captions. To keep what you have done as a demonstration or a drill, use the Instructor menu.
guide-classroom-set-steps-heading = To set work
guide-classroom-set-steps =
    If you have a list of the class, press “Import a roster”. Choose the Excel or CSV file, or paste the cells. Check the names that are shown, and then press the yellow button to use them.
    Open a group of drills, or search for a drill. Click its title to read the briefing. Click a panel type to set the drill on that panel.
    Give a title, a mode and a pass mark. Give the institute and the course if you want them on the mark sheet.
    Press “Save the assignment”, and save it on the shared folder or the USB stick. Trainees open that file from their home screen.
guide-classroom-results-heading = Results
guide-classroom-results =
    Choose the folder to which the attempts were handed in. The table gives the marks of the attempt that counts at each task. Click a mark to see the findings, and to replay an attempt. Practice is in a table of its own, and never counts.
    Each attempt is marked again on your own PC. A remark tells you if its file was edited, if it only repeats the model answer, or if its actions are identical to those of another trainee. A remark is a fact for you to judge.
    “Seen live” means that your PC saw each action as it happened, in a live class. Your PC records that in a small witness file beside the attempt. Copy those files together with the attempts. Without its witness, an attempt gets no allowance for what you did to the drill.
    A name that is not on the roster is listed below the class. You can give its attempts to the right trainee, or add it to the class. You can undo either, and the mark sheet shows what you did.
    Press “Save or print” for the mark sheet, which has lines for signatures, and for a report on each trainee.
guide-classroom-proof-heading = What the files cannot prove
guide-classroom-proof =
    Anyone who can open the shared folder can read, change, copy or delete the files in it. So a sheet with no remark does not prove that the work was honest.
    The files cannot show who sat at the PC, whether someone helped, or whether the clock of that PC was right. They cannot show that no attempt was deleted. A copy that was changed with care will not be noticed. Anyone who can write to the folder can also write a witness file.
    For an examination that matters, have an invigilator in the room. Copy the folder to your own PC as soon as the examination ends.

## The drill editor.

guide-drill-editor-heading = Writing your own drill
guide-drill-editor = In the classroom, open “Write a drill”. You can make a new drill, change one of your own, or copy any drill of the course. You choose from sentences and work the panel, and you never have to write a file.
guide-drill-editor-steps-heading = To make a drill
guide-drill-editor-steps =
    Press “New drill”. Type a title and a briefing, and choose the station.
    On the Scene page, add what the trainee finds, such as a line under repair, stabled vehicles or a fault. You can also set the scene on the panel itself.
    On the page “What happens”, add the trains and the faults that come later. Each can come at once, after a time, or when something else has happened.
    On the Answer page, press “Record the answer”. Work the panel as the trainee should, and then press “Finish recording”.
    On the Goals page, read the goals that the program has proposed. Add any others, and anything that must never happen.
    On the page “What varies”, tick whatever is to differ between attempts.
    On the last page, read what the test has found. Try the drill in each mode, and then press “Save the drill”.
guide-drill-editor-answer-heading = The answer
guide-drill-editor-answer =
    The program writes down what you mean by each move, and what you waited for. So an answer that you record on one panel type is also the answer on the others. Anything that the panel refused is left out.
    Some buttons are not on every panel type. If your answer needs one, the test tells you. You can then record an answer for the other panel type alone, or take the drill off that panel type.
guide-drill-editor-test-heading = The test
guide-drill-editor-test =
    The test takes the drill on each panel type, in several variants. Your answer must pass, and doing nothing must fail. The test also sends the train by another line, puts on no collar, and leaves out each step in turn.
    If a wrong way passes, a warning says so. Where a goal would stop it, the warning has a button that adds the goal. The test cannot think of every wrong way, so try the drill yourself too.
guide-drill-editor-keeping-heading = Saving, and unsaved work
guide-drill-editor-keeping =
    A saved drill is in the course on this PC, and on the page “Set work”. An assignment carries the drill to the trainees' PCs. To give the drill to another instructor, press “Save to a file”.
    Undo takes back any change. If you leave without saving, or the PC fails, your work is kept. You will find it on the page “Write a drill”.
    In free practice, “Keep this as a drill” in the Instructor menu makes a drill of what you have just done.

## The yard editor.

guide-station-heading = Drawing your own station
guide-station = Here you draw your own yard, and the program makes its panel and its table of control. You can then practise at that station, and take a course there.
guide-station-steps-heading = To make a station
guide-station-steps =
    Press “Begin with the questions”. Give the station's name, and choose the yard that is most like yours.
    On the Draw page, add or move whatever is different in your yard.
    On the Numbers page, type each number as your Station Working Rules give it. Press Enter to go to the next box.
    On the Options page, choose the circuits and set the timers.
    Compare the table of control with your own. Click a row to light that route, and to change its locks.
    On the last page, press “Prove the station”, and wait for the result. After any change, prove the station again.
    Press Save. Then press “Open its course”.
guide-station-drawing-heading = Drawing
guide-station-drawing =
    Choose a tool above the drawing. The line under the tools says how to use that tool. The drawing shows in amber what your click or drag will make. You can also click once at each end, in place of a drag.

    With the Select tool, click a piece to see its number, length and kind in the side panel. Drag a piece to move it. Press the Delete key to take it out. Press Esc to stop a drag, and press Undo to take back any change.

    The program puts in the joints, track circuits and route buttons for you. Each track circuit has its own colour. If two lines cross, click the crossing, and say whether it is a diamond or a bridge.

    To draw without a mouse, press Tab until you reach the drawing. The arrow keys then move a cursor, Enter clicks, and the space bar picks a piece up.
guide-station-problems-heading = Problems
guide-station-problems =
    A piece that has a problem is ringed on the drawing. The side panel says what is wrong, and often has a button that mends it.

    While there is a red problem, the station has no panel and cannot be saved. An amber problem is only a warning.
guide-station-keeping-heading = Keeping your work
guide-station-keeping =
    The program keeps a spare copy after each change. If the PC stops, open “Your own station” again and press “Carry on with it”.

    To use the station on another PC, press “Save it as a file” on the last page, and take that file there.

## The mouse and the keyboard. After the first pair, each heading names keys, and its text says what they do.

guide-keys-heading = The mouse and the keyboard
guide-keys = Everything can be done with the mouse alone, or with the keyboard alone.
guide-keys-help-heading = F1
guide-keys-help = Opens the manual, or closes it.
guide-keys-size-heading = Ctrl with + or -
guide-keys-size = Makes the text larger or smaller.
guide-keys-move-heading = Tab, and the arrows
guide-keys-move = Move from one control to another.
guide-keys-work-heading = Click, Space or Enter
guide-keys-work = Works the control. The first button of a pair stays down until you press the second.
guide-keys-keep-heading = Shift
guide-keys-keep = Hold it while you press the second button, to keep the first button down. With Space, it turns a three-position knob to the left.
guide-keys-let-go-heading = Esc
guide-keys-let-go = Lets go of a button that is held down.
guide-keys-collar-heading = Right click, or C
guide-keys-collar = Puts a collar on the control, or takes it off.
guide-keys-pause-heading = P
guide-keys-pause = Stops the clock, or starts it again.
guide-keys-skip-heading = N
guide-keys-skip = Skips ahead.
guide-keys-bells-heading = W and E
guide-keys-bells = Beat the west bell and the east bell.
guide-keys-zoom-heading = The mouse wheel
guide-keys-zoom = Scrolls a panel that is too large for the window. You can also drag a bare part of the panel. Hold Ctrl while you turn the wheel to make the panel larger or smaller.
guide-keys-present-heading = F5
guide-keys-present = Fills the screen with the panel, for a projector.
guide-keys-spotlight-heading = S
guide-keys-spotlight = Puts a spotlight where you point.
guide-keys-step-heading = Page Down and Page Up
guide-keys-step = Go to the next step or the step before, in a lesson or a demonstration.

## The manual itself.

guide-manual-heading = Using this manual
guide-manual =
    Press F1, or the Help button, on any screen. The station clock stops while the manual is open. Press F1 again, or Esc, to go back to exactly where you were.
    To search, simply begin to type. Choose a page with the up and down arrows, and press Enter.
    The arrows, Page Up, Page Down, Home and End move through a page. Tab moves to the next link, and Enter follows it. Alt with the left arrow goes back.
    A word with a dotted line under it is in the glossary. Rest the pointer on it, or click it, to see its meaning without leaving the page. That also works in lessons, briefings and hints.
guide-manual-print-heading = Printing the manual
guide-manual-print = The command “panel-trainer manual FOLDER” writes the whole manual into a folder, with its pictures. Open index.html from that folder in a web browser, and print it from there.
