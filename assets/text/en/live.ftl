# The live class: why the host refuses something, and what the commands `host`, `join` and `classes` print.

live-name-not-listed = That name is not on the class list. Choose a name from the list, or ask the instructor.
live-not-a-name = Give your own name. It can have up to { $most } letters.
live-name-taken = Another PC has already taken that name. If it is your name, ask the instructor to free it.
live-name-in-use = That name is being used in another window of this program. Close that window first.
live-class-is-full = The class is full, and can take no more names.

live-record-unreadable = The instructor's PC could not read one of your attempts. The attempt is still on this PC. Tell the instructor.
live-record-of-another = One attempt was not taken, because it has another trainee's name. The attempt is still on this PC.
live-record-already-handed-in = One attempt was not taken, because the instructor's PC already has a different copy of it. Your copy is still on this PC.
live-record-too-much = The instructor's PC cannot take so much work from one trainee. Your attempts are still on this PC. Tell the instructor.
live-record-not-saved = The instructor's PC cannot save attempts at present. Your attempts are safe on this PC, and they will be sent again.

live-not-connected = The trainee's PC is not connected.
live-no-drill-running = No drill is running there.
live-room-is-running = The last model room has not finished. End it before you start another.
live-room-closed = The model room was closed before this PC was given its attempt.

live-no-data-folder = This PC has no data folder for the class. Set PANEL_TRAINER_HOME to a folder that you can write to.
live-cannot-search = This PC cannot search for classes. Searching is turned off when PANEL_TRAINER_LISTEN is a loopback address, such as 127.0.0.1.
live-no-class-found = No class was found. If one is open, the network may be blocking announcements. Trainees can still join by typing its address.

live-host-listening = The class is listening on { $address } with the code { $code }. Press Ctrl+C to stop it.
live-host-address = Trainees can join at { $address }
live-host-joined = { $trainee } has joined.
live-host-received =
    { $count ->
        [one] { $trainee } has handed in one attempt.
       *[other] { $trainee } has handed in { $count } attempts.
    }
live-host-gone = { $trainee } is no longer connected.

live-join-joined = { $trainee } has joined the class "{ $class }".
live-join-played = The model answer of "{ $title }" has been played.
live-join-answered-quiz = The quiz has been answered.
live-join-handed-in = The instructor's PC has every attempt.
