# The rules of block working that the trainee has broken.
# Each says what the trainee did, then why that is dangerous or wrong, and then what is right.
# $neighbour is the next station, and "he" is its station master. $beats is a bell code, such as 2 or 6-1.
# $defect is such as "a vehicle on fire".

## Asking for and giving Line Clear, and signalling the train.

lapse-no-attention = You rang a code to { $neighbour } without calling his attention first. He could miss some of the beats. Ring one beat before each code, and wait for his answer.
lapse-no-number = You asked { $neighbour } for Line Clear on the instrument before the private number had been read back. The number proves that he has accepted the train. Name the train on the telephone, and read his number back first.
lapse-number-not-corrected = { $neighbour } read back a wrong private number for { $train }, and you did not correct him. The two stations then have different records. Listen to the number, and correct him if it is wrong.
lapse-unacknowledged = { $neighbour } rang the code { $beats }, and you did not answer. He cannot know that you heard it. Answer every code by repeating it.
lapse-offer-unanswered = { $neighbour } offered { $train }, and you gave him no answer, so the train had to wait. Accept the train with a private number, or tell him that you cannot accept it.
# $sent and $named are two trains.
lapse-wrong-train = You sent { $sent } to { $neighbour } on the Line Clear that he gave for { $named }. He is then expecting the wrong train. Cancel that Line Clear, and ask for a new one for the train that is going.
lapse-into-obstruction = You sent { $train } to { $neighbour } after ringing 6 beats (obstruction danger). The train could run into the obstruction. Send no train until you have rung 4 beats (obstruction removed).
lapse-obstruction-ignored = You sent { $train } to { $neighbour } after he had rung 6 beats (obstruction danger). The train could run into the obstruction. Send no train until he has rung 4 beats (obstruction removed).
# $sent and $ahead are two trains.
lapse-into-occupied-section = You sent { $sent } to { $neighbour } while { $ahead } was still in the section. The two trains could collide. Send no train until he has told you that the last one is out of the section.
lapse-out-of-section-not-sent = You accepted another train from { $neighbour } without ringing 4 beats (train out of section) for { $train }. He had not been told that the section was clear. Close the section behind each train before you accept the next.
lapse-no-line-clear = { $train } went into the section towards { $neighbour } without Line Clear. Another train could be in that section. Take Line Clear before you let any train leave.
lapse-entering-too-soon = You rang 3 beats (train entering section) to { $neighbour } before { $train } had entered the section. The code must tell him the truth. Wait until the train has passed the advanced starter.
lapse-entering-not-sent = { $train } reached { $neighbour }, and you had not rung 3 beats (train entering section). He did not know that the train was in the section. Ring 3 beats as soon as a train passes the advanced starter.
lapse-line-clear-too-soon = You turned the handle to Line Clear before { $neighbour } had rung 2 beats (is line clear) and you had repeated them. The handle frees his advanced starter, so turn it only after that exchange.
lapse-handle-out-of-turn = You turned the handle for { $neighbour } to { $position } when no train was in the section. The instrument then showed something that was not true. Turn the handle only after the bell code that calls for it.
lapse-handle-not-on-line = { $train } came from { $neighbour }, and your handle was not at Train On Line. The instrument did not show that the section was occupied. Turn the handle as soon as you have repeated his 3 beats.
lapse-cleared-too-soon = You told { $neighbour } that the section was clear while { $train } was still in it. He could then send a second train into the section. Wait until the train is in complete.

## Cancelling Line Clear.

lapse-cancelled-in-section = You rang 5 beats (cancel last signal) to { $neighbour } while { $train } was in the section. He could believe that the section is empty. Cancel only if the train has not left, or has come back complete.
lapse-cancelled-without-bell = You cancelled the Line Clear for { $train } without ringing 5 beats to { $neighbour }. Both stations must know of a cancellation. Ring 5 beats first, and wait for him to repeat them.
lapse-sent-before-hold = You signalled a train towards { $neighbour } before he had said that he would hold { $train }. The two trains could meet on the single line. Ask him on the telephone first, and wait for his word.

## Errors on the bell.

lapse-guessed = { $neighbour } rang { $beats }, which is not a bell code, and you did not answer with "signal given in error". If you guess, the two of you may believe different things. Answer wrong beats with 5 beats.
lapse-wrong-twice = You rang wrong beats to { $neighbour } twice in a row, so block working was suspended. Count your beats, and ring them evenly.
lapse-not-suspended = { $neighbour } rang wrong beats a second time, and you did not suspend block working. The bell could no longer be trusted. Tell him on the telephone that block working is suspended.
lapse-suspended-needlessly = You suspended block working with { $neighbour } before his second try had failed. A suspension delays every train. First answer with 5 beats, and let him ring the code again.

## Overdue trains, and trains with a defect.

lapse-overdue-not-conferred = { $train } was overdue, and you did not speak to { $neighbour } about it. The train could have had an accident. Ask him on the block telephone as soon as a train is overdue.
lapse-overdue-control-not-told = { $train } was overdue, and you did not tell the controller. It is the controller who gets the relief trains ready. Tell him as soon as a train is overdue.
lapse-overdue-nobody-sent = { $train } was overdue, and you sent nobody into the section. Its crew may be unable to call for help. Send someone to find the train as soon as it is overdue.
lapse-not-warned = { $train } left your station with { $defect }, and you did not warn { $neighbour }. The crew may not know of the danger. Ring the warning code to the station ahead at once.
lapse-wrong-warning = { $train } had { $defect }, and you rang the wrong code for it. The next SM acts on the code that he hears. The right code is { $beats }.
lapse-not-described = You did not tell { $neighbour } that { $train } had { $defect }. He needs to know what to look for. After the warning code, tell him on the telephone what you saw.
lapse-rear-not-told = Goods were falling off { $train }, and you did not tell { $neighbour }, the station in rear. His next train could run into them. Tell him on the telephone that the section may be damaged.
lapse-not-examined = You were told to stop and examine { $train }, but you let it go on to { $neighbour }. The defect could cause an accident. Keep the starter on, and have the train examined.
lapse-cleared-unexamined = You rang 4 beats to { $neighbour } before { $train } had been examined. After "stop and examine train", those beats tell him that all is right. Have the train examined first.
lapse-no-caution-order = { $train } entered the section towards { $neighbour }, which may be damaged, with no caution order for a low speed. It could derail there. Give form T/409 for a low speed on the track beyond the last stop signal.
