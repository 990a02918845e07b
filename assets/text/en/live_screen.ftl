# The instructor's screens of a live class.

## Starting a class.

live_screen-title = Start a class
live_screen-title-tooltip = See and reach every trainee's panel over the lab's network.
live_screen-open-title = Your open class
live_screen-title-heading = Title of the class
# The title of a class that has been given none.
live_screen-usual-title = Class of { $date }
live_screen-names-heading = Who may join
live_screen-names-of-roster = { $count ->
    [one] The one trainee of your roster
   *[other] The { $count } trainees of your roster
}
live_screen-names-of-assignment = The list of the assignment “{ $title }” ({ $count })
live_screen-names-typed = Anyone who has the code. Each trainee types their own name.
live_screen-folder-heading = Folder for the results
live_screen-choose-folder = Choose another folder
live_screen-firewall-heading = If Windows asks about its firewall
live_screen-firewall = The first time, Windows may ask whether this program may use the network. Tick both “Private networks” and “Public networks”, and press “Allow access”. If you press Cancel, no trainee can join.
live_screen-open-class = Open the class
live_screen-open-class-note = This PC listens to the network only while the class is open.
live_screen-please-wait = Please wait.
live_screen-interrupted = The class “{ $title }”, begun on { $began }, was not ended.
live_screen-interrupted-note = If you carry on, the class keeps its code, and the trainees' PCs come back by themselves.
live_screen-carry-on = Carry on with this class
live_screen-forget = Forget this class
live_screen-forget-warning = Its code will stop working. The results that have arrived are kept.
live_screen-forget-confirm = Forget it

## The page with the code.

live_screen-how-to-join = Press “Join a class”, choose this class, and type this code:
live_screen-if-not-listed = If the class is not listed, type this address:
live_screen-other-addresses = If that does not work, try: { $addresses }
live_screen-no-network = This PC is not on a network, so nobody can join. Connect its cable, and then end the class and start it again.
live_screen-joined = { $count ->
    [0] Nobody is connected yet.
    [one] One trainee is connected.
   *[other] { $count } trainees are connected.
}
live_screen-firewall-reminder = If Windows asks about its firewall, press “Allow access”. If nobody can join, press F1.

## The top bar, and the bar on other screens.

live_screen-back-tooltip = The class stays open.
live_screen-code-tab = Code
live_screen-wall-tab = Wall
live_screen-room-tab = Model room
live_screen-results = Results
live_screen-pause = Pause everyone
live_screen-resume = Let everyone go on
live_screen-pause-tooltip = A pause stops every trainee's station clock and time limit. It does not move an examination's closing time.
live_screen-see-class = See the class
live_screen-still-open = { $count ->
    [one] Your class is open, and one trainee is connected.
   *[other] Your class is open, and { $count } trainees are connected.
}
live_screen-hands-raised = { $count ->
    [one] One hand is raised.
   *[other] { $count } hands are raised.
}
live_screen-hands-of = { $count ->
    [one] A hand is raised: { $trainees }
   *[other] { $count } hands are raised: { $trainees }
}
live_screen-is-paused = Everyone is paused.
live_screen-trouble = The class goes on, but one of its files cannot be saved. The trainees' PCs keep their work. { $error }

## The wall. The words on a tile must be very short.

live_screen-for-everyone = For everyone:
live_screen-summary = { $connected } of { $count } connected. The code is { $code }.
live_screen-empty-wall = Nobody has joined yet. Each trainee's panel will appear here.
live_screen-not-joined = Has not joined
live_screen-doing-waiting = Waiting
live_screen-doing-lesson = Lesson: { $lesson }
live_screen-doing-practice = Free practice at { $station }
live_screen-doing-quiz = Answering a quiz
live_screen-doing-debrief = Reading a debrief
live_screen-doing-other = Not in a drill
live_screen-hand-raised = Hand raised
live_screen-not-connected = Not connected
live_screen-no-findings = No findings
live_screen-findings = { $count ->
    [one] 1 finding
   *[other] { $count } findings
}
live_screen-unsafe = { $count ->
    [one] Unsafe: 1 finding
   *[other] Unsafe: { $count } findings
}
live_screen-handed-in = { $count } handed in

## One trainee's page.

live_screen-lower-hand = Lower the hand
live_screen-desk = Instructor's desk
live_screen-desk-tooltip = See the locks, timers and faults, and click a piece of gear to fail it.
live_screen-free-name = Free the name
live_screen-free-name-tooltip = Do this when the trainee must move to another PC, or when someone has chosen the wrong name.
live_screen-free-name-warning = That PC will be put out of the class. The work that has arrived is kept.
live_screen-free-name-confirm = Free it
live_screen-no-panel = The trainee's panel appears here while they are in a drill or in the model room.
live_screen-findings-held = The findings of an examination are not shown on the projector.

## Trains, faults and speech.

live_screen-needs-drill = This needs a trainee who is connected and is in a drill.
live_screen-model-station = Gear of { $station } ▾
live_screen-model-station-tooltip = The trainees are at different stations. The menus list the gear of this one. At another station, a fault goes to the gear of the same name, and a train comes from the same side.
live_screen-speak = Speak
live_screen-speak-to-all = Speak to everyone
live_screen-speak-to-one = Speak to { $trainee }
live_screen-speech-box = What you want to say
live_screen-as-controller = Say it as the controller
live_screen-as-controller-note = It is heard in the drill, and is kept in the attempt.
live_screen-as-instructor = Send it as my message
live_screen-as-instructor-note = It is shown at the top of any screen.
live_screen-reached = { $count ->
    [0] Your order reached nobody.
    [one] Your order reached one trainee.
   *[other] Your order reached { $count } trainees.
}
live_screen-reached-one = Your order reached { $trainee }.
live_screen-missed = { $count ->
    [one] It did not reach one trainee.
   *[other] It did not reach { $count } trainees.
}
live_screen-show-names = Show the names
live_screen-no-such-gear = The drill at { $station } does not have the gear or the train that you chose.

## Starting work.

live_screen-start-work = Start work
live_screen-work-note = The work opens on every trainee's PC, and for anyone who joins later. Each trainee then presses Start. Whatever they were doing is kept.
live_screen-one-drill = One drill
live_screen-chosen-drill = The drill to start: { $drill }
live_screen-drill-at-station = { $drill }, at { $station }
live_screen-start-drill = Start this drill for everyone
# The title of the assignment that is made for one drill.
live_screen-drill-title = { $drill }, { $time }
live_screen-assignments = An assignment or an examination
live_screen-set-work = Make a new assignment
live_screen-start-assignment = Start for everyone
live_screen-start-named = Start for everyone: { $title }
live_screen-already-started = This is the work that the class has now.
live_screen-started = “{ $title }” has been sent to the class.

## The model room.

live_screen-end-room = End the model room
live_screen-end-room-warning = Every station stops now, and each trainee gets a debrief.
    Anyone who has worked for less than 5 minutes cannot pass.
live_screen-end-room-confirm = End it now
live_screen-room-over = The model room is over. Its attempts are in Results. If there is assigned work too, press “Model room and practice” there.
live_screen-close-room = Lay out another line
live_screen-close-room-warning = The line and the graph will be gone. The attempts are kept.
live_screen-close-room-confirm = Put away the line and the graph
live_screen-room-waits = The clock is stopped while the trainees' PCs come back.
live_screen-back-to-line = ◀ The whole line

## Ending the class.

live_screen-end = End the class
live_screen-end-title = End the class?
live_screen-end-received = { $count ->
    [0] No attempt has arrived.
    [one] One attempt has arrived.
   *[other] { $count } attempts have arrived.
}
live_screen-end-at-work = These trainees are in the middle of an attempt:
live_screen-end-undelivered = These trainees have finished work that has not yet arrived:
live_screen-end-disconnected = These trainees are not connected, and may have work that has not arrived:
live_screen-end-all-in = No trainee has work that is still to come.
live_screen-end-work-is-kept = Work that has not arrived stays on the trainee's PC. If it is for an assignment, it arrives when you start that assignment in another class. The trainee can also hand it in to a folder.
live_screen-end-confirm = Yes, end it
live_screen-end-anyway = End it without that work
live_screen-keep-open = Keep the class open
live_screen-ended = The class has ended. Its results are in { $folder }.
live_screen-not-ended = The class has been put aside and not ended, because some attempts cannot be saved. Press “Start a class” to carry on with it. { $error }
live_screen-close-title = Your class is still open
live_screen-close-warning = If you close the program, the trainees' drills go on, but no work arrives and the model room stops. You can carry on with the class when you start the program again.
live_screen-close-confirm = Close the program
live_screen-back = ◀ Class
