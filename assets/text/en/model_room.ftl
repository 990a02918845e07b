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
