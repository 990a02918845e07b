# The trainee's screens of a live class.

## Joining.

join_screen-title = Join a class
join_screen-title-tooltip = Your instructor shows the code of the class.
join_screen-your-class = Your class
join_screen-class-heading = 1.  Choose your class
join_screen-found-class = { $title } (at { $address })
join_screen-searching = No class has been found yet. Wait a moment, or type the address that your instructor's screen shows.
join_screen-cannot-search = This PC cannot search for classes. Type the address that your instructor's screen shows.
join_screen-or-type = If your class is not listed, type the address that your instructor's screen shows.
join_screen-address = Address
join_screen-code-heading = 2.  Type the code of 8 digits
join_screen-join = Join
join_screen-needs-class = First choose a class, or type its address.
join_screen-calling = This PC is calling the instructor's PC.
join_screen-stop = Do not join
join_screen-taken-names = These names are in use on other PCs:
join_screen-not-listed = If your name is not here, tell your instructor.
join_screen-was-in-class = { $trainee } was in the class “{ $title }” on this PC.
join_screen-go-back = Go back to the class
join_screen-not-now = Not now
join_screen-forget = Forget that class

## The page of a trainee who has joined.

join_screen-waiting = You have joined the class. When your instructor starts some work, it opens here by itself.
join_screen-what-is-seen = Your instructor can see your panel in any drill. Each attempt that you finish is handed in by itself.
join_screen-open-work = Open the assignment
join_screen-to-station = Go to your station
join_screen-study-meanwhile = Open the course while you wait
join_screen-leave = Leave the class
join_screen-leave-warning = You will need the code in order to join again.
join_screen-leave-with-work = { $count ->
    [one] One attempt has not yet reached your instructor.
   *[other] { $count } attempts have not yet reached your instructor.
}
join_screen-leave-confirm = Leave now

## On every screen.

join_screen-raise-hand = Raise my hand
join_screen-lower-hand = Lower my hand
join_screen-hand-tooltip = A raised hand puts your panel first on your instructor's screen.
join_screen-connected = Connected to the class.
join_screen-connection-lost = The class cannot be reached. Your work is kept, and will be sent later.
join_screen-work-waits = Your instructor's new work will open when this attempt ends.
join_screen-note = Your instructor says: { $words }
join_screen-paused = Your instructor has paused the class
join_screen-paused-note = The station clock has stopped, and so has your time limit if you have one. You will go on from where you were.
# $reason is a whole sentence, such as "The instructor has ended the class."
join_screen-out-with-work = { $reason } { $count ->
    [one] One attempt did not reach your instructor, and is kept on this PC.
   *[other] { $count } attempts did not reach your instructor, and are kept on this PC.
}

## Handing in.

join_screen-if-not-you = If that is not you, go back and tell your instructor.
join_screen-hands-itself-in = Each attempt is handed in to your instructor by itself. Nothing is waiting to be sent.
join_screen-handing-in = Your work is kept on this PC, and is being sent to your instructor. You need do nothing.

## The model room.

join_screen-room-greeting = You are now working this station. The model room has one clock for all its stations.
join_screen-room-clock-runs = The clock of the model room is running, and does not stop while you read this.
join_screen-room-cannot-skip = Time cannot be skipped, because the model room has one clock for all its stations.
join_screen-room-lost = The class cannot be reached, so your controls do nothing. The program works your station until you are back.
join_screen-room-stay = Your station needs you until the instructor ends the model room.
join_screen-room-cannot-be-tried-again = A station of the model room cannot be worked again alone, because it needs the stations on either side. The course has drills in block working.
