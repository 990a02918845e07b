# The model room: a line of stations, each worked by a trainee or by the program.

## The drill that each seat is given. $west and $east are each one of the two messages about a neighbour.

model_room-usual-station-name = Station { $letter }
model_room-title = Model room
model_room-briefing = You are the station master at { $station }. Receive each train that is offered to you, and send it on by block working. West: { $west } East: { $east } You are marked only on what you do yourself.
model_room-neighbour-is-seat = The next station is { $station }, which another trainee may be working.
model_room-neighbour-is-simulated = The line ends on this side, and the program works the next station.
model_room-goal = Work the station safely until the sitting ends.
model_room-hint-answer = Nobody answers the bell or the telephone for you. Repeat every bell code, and accept or refuse every train that is offered.
model_room-hint-register = Enter each train in the Train Signal Register, and give the reason for each Line Clear that is cancelled.

## Events at a seat. $neighbour is West or East.

model_room-program-takes-over = The program takes over the station. Nothing that it does counts in the trainee's marks.
model_room-trainee-takes-over = The trainee takes over the station.
# $position is such as "Line Clear".
model_room-neighbour-turns-handle = { $neighbour } turns his handle to { $position }.
# $button is such as "Train Going To".
model_room-neighbour-presses = { $neighbour } presses { $button } with the bell.

## Findings that only a seat of the model room can have.

model_room-finding-kept-waiting = You kept { $neighbour } waiting for more than 10 minutes at the block instrument. His trains could not move in that time. Answer the bell, accept or refuse each train, and close the section as soon as a train is in.
model_room-finding-refused-needlessly = You refused { $train } when your station was empty and nothing was wrong. The train had to wait for no reason. Accept a train whenever the line is clear for it.
model_room-finding-too-short = You worked the station for less than half of the sitting. That is too little to be marked, even if it was not your fault. Ask your instructor for another sitting.
model_room-finding-sitting-too-short = The instructor ended the sitting before you had worked a train. That is not your fault, and you lose no marks. There is nothing yet for which a pass could be given.
model_room-finding-no-train-worked = Trains were offered to your station, and you did not accept or offer any train yourself. What the program does in your place is not counted as your work.

## What is wrong with the plan of a line.

model_room-station-count = A line must have from { $least } to { $most } stations. This one has { $given }.
model_room-bad-station = Station number { $number } cannot be used. { $problem }
model_room-same-name = Two stations are called { $name }. Give each station a name of its own.
model_room-same-code = Two stations have the code { $code }. Give each station a code of its own.
model_room-sitting-length = A sitting must last from { $least } to { $most } minutes, and not { $given }.
model_room-running-time = The running time between two stations must be from { $least } to { $most } minutes, and not { $given }.
model_room-train-interval = The time between two trains must be from { $least } to { $most } minutes, and not { $given }.

## Why the room did not do something.

model_room-no-such-seat = The line has no such station.
model_room-over = The work at this station has ended, so nothing more can be done there.
model_room-not-seated = The program is working this station now. The trainee must take the seat again first.
model_room-not-allowed = That action cannot be taken at a station of the model room.
model_room-fixed = In the model room, block working is always on and the trains come from the two ends of the line. This cannot be changed at one station.
model_room-train-from-seat = A train can come from that side only when the next station sends it. Send the train in at an end of the line instead.
model_room-name-in-use = The number { $train } has already been used on this line. Choose another number.
# $cause is one of the messages above.
model_room-bad-input = Entry { $number } in the record of the model room does not fit the sitting. { $cause }

## The page of the manual.

model_room-guide-heading = Working in the model room
model_room-guide =
    In the model room, each trainee works one station of a line, and the next station is another trainee. Your bell rings at his table, and your handle moves his needle. A train that leaves your panel arrives at his.
    Nobody answers for you, and nobody answers for him. The program works the two ends of the line. It also works any station that has no trainee.
model_room-guide-sending-heading = To send a train
model_room-guide-sending =
    Ring 1 beat, and wait until he repeats it.
    Press “Ask Line Clear”, and choose the train.
    Wait for his private number. Type it, and press “Read back”.
    On a double line, ring 2 beats and wait for your needle to show Line Clear. On a single line, press Train Going To with the bell.
    Take off the advanced starter, and then the starter.
    On a double line, ring 1 beat and then 3 beats when the train has passed the advanced starter.
model_room-guide-receiving-heading = To receive a train
model_room-guide-receiving =
    Repeat every bell code that he rings.
    When he offers a train, press “Give a PN”. If you cannot take the train, refuse it under Say.
    Check the number that he reads back. If it is wrong, correct him under Say.
    On a double line, turn the handle to Line Clear after his 2 beats, and to Train On Line after his 3 beats.
    Receive the train, see that it is complete, and put the Home signal back to normal.
    On a double line, ring 1 beat and then 4 beats, and turn the handle to Line Closed. On a single line, press Line Closed with the bell.
model_room-guide-mistakes-heading = When the other trainee makes a mistake
model_room-guide-mistakes =
    If his beats are not a code, ring 5 beats. He repeats them, and then rings the right code. If that is wrong too, tell him under Say that block working is suspended.
    The Answer menu has the other things that you may need to tell him. For example, you can tell him to name the train first, or that the section is not yet closed.
model_room-guide-marks-heading = Your marks
model_room-guide-marks =
    You are marked only on what you do yourself. His mistakes cost you nothing. A train that waits for his answer costs you nothing either, if you have called him.
    If your PC loses the class, the program works your station until you come back. Nothing that it does, or leaves undone, counts for you or against you. What you had already left undone for 5 minutes still counts.
    You cannot pass unless you have offered or accepted a train yourself. You must also have worked the station for at least half of the sitting.
model_room-guide-assumed-heading = What is assumed
model_room-guide-assumed =
    No rule book gives the following. They are our own choices.
    You have 3 minutes to answer a bell code or an offer. A neighbour who waits for more than 10 minutes has been detained without need. So has a train that you refuse when your station is empty and in order.
    You have 2 minutes to act on the other station's 3 beats, his 6 beats or his word that the section may be damaged. You also have 2 minutes to look round when you come back to your seat.
    After a refusal, you need not offer the train again for 5 minutes.
    On a double line, each turn of the handle to Line Clear frees the other station's advanced starter for one train, whatever has been rung. On a single line, the instrument gives no Line Clear while any train is in the section.
    A train that has run past the advanced starter at on may go on with a written authority, if no other train is in the section.
    The words under Answer are ours. Trains do not collide or overtake while they are out of sight in a section, and the marks tell you of the danger instead.
