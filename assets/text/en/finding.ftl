# What the grader tells a trainee about each thing that was wrong.
# A finding says what the trainee did, then why that is dangerous or wrong, and then what is right.

# The drill's own goals.
finding-prohibited = You broke this rule of the drill: { $rule }
finding-goal-missed = You did not complete this task: { $goal }
finding-goal-needs-first = You did not complete this task: { $goal } Its first part was never done. That part is done when { $condition }.
finding-goal-other-line = You did not complete this task: { $goal } The train is on the { $line } instead.

# Calling-on.
finding-calling-on-zone-clear = You asked for calling-on when no train was in the calling-on zone, track { $track }. The signal cannot come off then. Wait until the train has stopped at the signal.
finding-calling-on-before-stand = You asked for the calling-on signal { $signal } before the train had stopped at it. A train must start from a stand, so that it comes in slowly. Wait until it has stopped.
finding-calling-on-unverified = You gave the calling-on signal { $signal } when track { $track } had failed, and the route had not been verified on the ground since the last train. Calling-on does not check the track, so a vehicle could be there. Send a pointsman first, and wait for his answer.
finding-calling-on-before-advanced-starter = You gave the calling-on signal { $signal } before the advanced starter { $advanced_starter } was off. The train could start with nowhere to go. Take Line Clear, take off the advanced starter, set the points, and give calling-on last.
finding-point-before-advanced-starter = You set point { $point } before the advanced starter was off. For a despatch on calling-on, the rule gives the order. Take off the advanced starter first, and then set the points.
finding-no-hand-signal-at-point = { $train } ran over point { $point } to an obstructed line without being stopped there by a hand signal. Calling-on does not warn the loco pilot of the vehicles. A pointsman must stop the train at the facing point, and only then wave it on.
finding-no-hand-signal-at-obstruction = { $train } came up to the vehicles on track { $track } with no stop hand signal short of them. It could have run into them. A pointsman must show stop there until the train has stopped.

# Points.
finding-two-points-at-once = You worked point { $point } while point { $moving } was still moving. Points must be worked one at a time. Wait until the first point shows a steady light.
finding-point-not-free = You tried to work point { $point } when it was not free. Do not depend on the lock to stop you. Look at the panel first, and work a point only when it is free.
finding-point-thrown-under-train = You worked point { $point } under { $train }. A point that moves under a train derails it. Wait until the whole train is clear of the point.
finding-point-thrown-in-path = You worked point { $point } in the path of { $train }. The train could derail on the moving point, or run onto the wrong line. Wait until the whole train has passed the point.
finding-point-tried-under-train = You tried to work point { $point } under { $train }. If the lock had failed, the train could have derailed. Wait until the whole train is clear of the point.
finding-point-tried-in-path = You tried to work point { $point } in the path of { $train }. If the lock had failed, the train could have derailed. Wait until the whole train has passed the point.
finding-point-cranked-under-train = You ordered point { $point } to be worked by hand under { $train }. A point that moves under a train derails it. Wait until the whole train is clear of the point.
finding-point-cranked-in-path = You ordered point { $point } to be worked by hand in the path of { $train }. The train could derail, or run onto the wrong line. Wait until the whole train has passed the point.
finding-point-unclamped-under-train = You told the pointsman to unclamp point { $point } under { $train }. Without its clamp, the point could move and derail the train. Leave the clamp on until the whole train has passed.
finding-point-unclamped-in-path = You told the pointsman to unclamp point { $point } in the path of { $train }. Without its clamp, the point could move and derail the train. Leave the clamp on until the whole train has passed.
finding-point-disconnected-under-train = You gave point { $point } to the signal staff (S&T) while { $train } was on it. They could move the point and derail the train. Give it to them only after the whole train has passed.
finding-point-disconnected-in-path = You gave point { $point } to the signal staff (S&T) while it was in the path of { $train }. They could move the point and derail the train. Give it to them only after the whole train has passed.

# Emergency facilities.
finding-ordinary-cancellation-not-tried = You used the emergency cancellation on { $route } without trying ordinary cancellation. The emergency method does not check the tracks, so use it only after ordinary cancellation has failed.
finding-euyn-before-arrival = You used EUYN before { $train } was in complete. EUYN frees the points at once, even in front of a train or under it. First make sure that the whole train is in.
finding-euyn-unverified = You used EUYN when track { $track } had not been seen clear on the ground. EUYN does not check the track, so a vehicle could be there. Send a pointsman first, and wait for his answer.
finding-emergency-cancellation-before-arrival = You used emergency calling-on cancellation before { $train } was in complete. It frees the points wherever the train is. First make sure that the whole train is in.
finding-emergency-cancellation-unverified = You used emergency calling-on cancellation when track { $track } had not been seen clear on the ground. A vehicle could be standing there. Send a pointsman first, and wait for his answer.
finding-ewn-unverified = You used EWN when track { $track } had not been seen clear on the ground. EWN can move a point under a vehicle. Send a pointsman first, and wait for his answer.
finding-ewn-before-memo = You used EWN before you had called the signal staff (S&T). EWN only gets round the failure, and does not repair it. Send S&T a memo about the track first.
finding-reset-unverified = You reset the axle counter of { $track } when that line had not been seen clear on the ground. After a reset, the line shows clear even if a vehicle is on it. Send a pointsman first, and wait for his answer.
finding-supply-broken = You broke the power supply while a train movement was in hand. A break puts the signals back in front of the loco pilot. Finish the movement before you change over or stop the generator.

# Blocked lines, and gear in the hands of S&T. $gear is a name such as "point 11".
finding-paper-waived = You let the signal staff (S&T) work on { $gear } with no disconnection memo. A train could then be signalled over gear that is not safe. Accept form T/351 before they begin.
finding-taken-back-untested = You took { $gear } back from the signal staff (S&T) without testing it. It could have been reconnected wrongly. Test it from the panel before you take it back.
finding-signal-over-false-lie = You took off a signal that needs point { $point }, after you had been told that the panel does not show that point truly. The train could go onto the wrong line. Treat the point as failed: call S&T, and have it cranked, clamped and padlocked.
finding-sent-over-loose-clamp = You sent a train over point { $point } after its clamp had been found loose. The blades could open under the train. Have the point clamped again first.
finding-sent-to-blocked-line = You sent a train towards the { $line }, which is blocked or under repair. It could hit vehicles or men there, or derail where a rail has been taken out. Send the train to a clear line.
finding-blocked-line-uncollared = The { $line } is blocked or under repair, and its controls had no collar. A train could be signalled onto it by mistake. Put the collar on before you take off any signal, and leave it on.

# Registers and memos. $boxes is a list of the names of boxes, which are at the end of this file.
finding-reading-not-entered = The { $counter } counter showed { $reading }, and the { $register } has no entry with that reading after the operation. Every reading must be accounted for. Write it in that register, with the reason.
finding-failure-not-entered = You did not write the failure of { $gear } in the Signal Failure Register. The next SM and the signal staff depend on that record. Enter every failure, with its time.
finding-failure-not-reported = You sent the signal staff (S&T) no memo about { $gear }. A failure that is not reported will not be repaired. Send a written memo for every failure.
finding-euyn-not-signed = The use of EUYN was not signed by both you and the signal staff (S&T). Both of you are answerable for it. Sign the entry in the Sub-route Register, and then ask S&T to sign.

# Block working.
finding-cancellation-reason-missing = You did not record why the Line Clear of { $train } was cancelled. Every cancellation must be explained. Write the reason in the remarks of the Train Signal Register.

# The drill's goals, and the timetable.
finding-shift-left-early = You left before the end of the shift. Trains were still to come, so stay at the panel until the time is up.
finding-detention = { $minutes ->
    [one] { $train } stood for { $minutes } minute while nothing was being done that could move it. This delays other trains too. Signal a train promptly, and use the emergency facilities if its signal will not come off.
   *[other] { $train } stood for { $minutes } minutes while nothing was being done that could move it. This delays other trains too. Signal a train promptly, and use the emergency facilities if its signal will not come off.
}
finding-wrong-line = { $train } is booked for the { $booked }, but you sent it to the { $line }. Check which train it is, and where it is booked, before you set its route.
finding-wrong-direction = { $train } is booked to go to { $neighbour }, but you sent it another way. Check which train it is, and where it is going, before you set its route.
finding-through-train-stopped = { $train } is booked to run through, but it had to stop at { $signal }. This delays it and the trains behind it. Take off all its signals before it comes near.

# Authorities to move.
finding-way-unverified = You authorised a movement when track { $track } had failed, and the way had not been verified on the ground since the last train. A vehicle could be there. Send a pointsman first, and wait for his answer.
finding-conflicting-moves = You authorised two movements over track { $track } at the same time. One had no signal, so the interlocking could not keep them apart. Let one movement finish before you allow the other.
finding-point-not-secured = You moved { $train } towards point { $point } with no signal, when that point was not both correctly set and held. The train could derail there. First see that each point is set, and is either locked or clamped.
finding-gate-not-locked = You authorised a movement over level crossing gate { $gate } when the gate was not closed and locked. The train could hit road traffic. Have the gate closed and locked first.
finding-gate-opened-in-path = You let level crossing gate { $gate } be opened in the path of { $train }, which already had authority to run over it. The train could hit road traffic. Keep the gate locked until the train has passed.
finding-restarted-without-authority = { $train } had passed { $signal } at danger, and you restarted it with no written authority and no pilot. No signal protected its path. Have the points clamped, give form T/369(3b), and have the train piloted.
finding-piloted-onto-wrong-line = You had { $train } piloted with the points set for the wrong line. No signal would stop it before the block section, where another train could be coming towards it. Follow the train's whole path on the panel before you issue a written authority.
finding-despatched-on-shunt-signal = You sent { $train } into the block section after it had left its line on shunt signal { $signal }. A shunt signal is for shunting only, and it checks less than the starter does. Despatch a train on its starter.
finding-sent-out-without-authority = You let { $train } run towards a block section with no Line Clear and no authority to proceed. Another train could be in that section. Take Line Clear, and take off the advanced starter first.
finding-needless-calling-on = You used the calling-on signal { $signal } when no failure and no vehicle kept the main signal on. Calling-on does not check the track. Use it only for a failure or an obstructed line.
finding-needless-piloting = You had a train piloted past { $signal } when that signal could have been taken off. Piloting gives up the protection of the interlocking. Always use the signal if it works.
finding-piloted-before-advanced-starter = You had a train piloted past { $signal } before the advanced starter { $advanced_starter } was off. The train could start with nowhere to go. Take off the advanced starter first.

# Authorities that were taken away.
finding-cancelled-under-movement = You applied cancellation when { $train } had passed { $signal } and was not yet clear of the points. The points could then be worked in front of the train. Wait until the whole train is clear of them.
finding-put-back-in-face = You put { $signal } back in the face of { $train }, which was running towards it. The loco pilot might not be able to stop. Put a signal back in front of a running train only to prevent an accident.
finding-put-back-ahead = You put { $signal } back when it was off for { $train }, which was already coming. A loco pilot must be able to trust a signal. Put it back in front of a running train only to prevent an accident.
finding-route-altered-untold = You cancelled the route from { $signal } before the loco pilot of { $train } had been told and had acknowledged. He had seen the signal off, so he might have started. Tell him first, and wait for his answer.

# Points that are worked by hand.
finding-cranked-unverified = You had point { $point } cranked when track { $track } had failed, and had not been seen clear on the ground. A vehicle could be standing on the point. Send a pointsman first, and wait for his answer.
finding-no-obstruction-check = You treated point { $point } as failed without having it checked for an obstruction. The cause is often only a stone between the blades. Send a pointsman to look first.
finding-point-not-tried-again = You treated point { $point } as failed without working it to and fro four times. A point that is only stiff may come right. Try it four or five times first.
finding-number-not-exchanged = A train went towards point { $point } before you had exchanged private numbers with the assistant station master (ASM) who cranked it. The numbers prove that he has reported it set. Give him yours before the train moves.
finding-point-not-inspected = You had a train piloted past a failed signal without inspecting the clamped point { $point } yourself. The panel cannot prove that the point is safe. Go and see it before the train moves.
finding-gate-without-number = You had a train piloted past a failed signal without having gate { $gate } closed under a private number. No signal was proving that the gate was closed. Have the gateman close it and give you his number first.

# Lines that hold vehicles, and gear that has been reconnected.
finding-points-not-set-away = You left the points set for the { $line }, which is occupied. A train that passed its signal at danger would run into that line. Set the points for a clear line as soon as they are free.
finding-points-set-away-late = The points stayed set for the occupied { $line } for more than two minutes after they were free. During that time another train could have run into that line. Set them for a clear line at once.
finding-occupied-line-uncollared = Vehicles were left standing on the { $line }, and you put no collar on its controls. A train could be signalled towards them by mistake. Put a collar on the controls of a line where vehicles are stabled, or where a train waits for another.
finding-not-taken-back = The signal staff (S&T) had reconnected { $gear }, and you did not take it back. Until you do, it is not known to be fit for trains. Test it, and then tell S&T that you take it back.
finding-green-after-reconnection = { $train } was the first main-line train after a reconnection, and you received it with { $signal } at green. If the gear were wired wrongly, the train would meet it at full speed. Keep the starter on until the train has passed the Home at yellow.

# Duties that were left open, and entries that are not true.
finding-no-paperwork = You did none of the register entries or memos that were due. They are part of this drill, so it cannot be passed without them. Use the Registers and Forms tabs of the desk before you finish.
finding-entry-wrong = In entry { $number } of the { $register }, these boxes are wrong or blank: { $boxes }. A register must show what really happened. Fill a blank box, or strike a wrong entry through and write it again.
finding-entry-invented = Entry { $number } of the { $register } does not agree with what had happened when you wrote it. Check its train, its gear and its counter readings. Strike it through, and write the true entry after the event.
finding-power-failure-not-entered = You did not write the failure of the mains in the Power Failure Register. Every failure must be on record. Enter the time at which the mains failed, and the supply that you used.
finding-no-red-ink = You used emergency calling-on cancellation, and did not record it in the Train Signal Register in red ink. Red ink shows that the usual checks were set aside. Choose red ink before you write the entry.
finding-no-red-ink-for-train = The route of { $train } was freed by emergency calling-on cancellation, and that train is not in the Train Signal Register in red ink. Red ink shows that the usual checks were set aside. Choose red ink before you write the entry.
finding-left-unsealed = You left { $marking } unsealed, so it could be used again without anyone knowing. Send the signal staff (S&T) a memo to seal it as soon as you have used it.
finding-key-left-out = You did not have { $key } put back and locked in. No signal over its points can be taken off until then. Have it brought back as soon as the work is done.
finding-reset-key-left-in = You left the reset key of { $track } in the panel, so the axle counter could be reset by mistake. Take the key out after the reset.
finding-left-on-generator = The mains had come back, and you left the station on a generator. The generator is only a standby supply. Change back to the mains when no movement is in hand.
finding-generator-left-running = You left generator { $number } running after the station was back on the mains. It uses fuel that will be needed at the next failure. Stop it after you have changed back.

# Line Clear, and the Train Signal Register.
finding-line-clear-approach-foul = You gave Line Clear for { $train } while { $other } was on the approach, or was moving onto it. If the train ran past the Home signal, the two could collide. Give Line Clear only when the approach is clear.
finding-line-clear-unverified = You gave Line Clear for { $train } when track { $track } had failed, and had not been verified on the ground. A vehicle could be standing just beyond the Home signal. Send a pointsman first, and wait for his answer.
finding-approach-fouled = You authorised a shunting movement onto the approach after giving Line Clear for { $train }. If that train ran past the Home signal, the two could collide. Keep the approach clear until the train is in.
finding-section-left-open = { $train } had arrived complete, and you did not close the block section behind it. No other train can use the section until it is closed. Close it as soon as you know that the train is complete.
finding-cleared-without-tail-lamp = { $train } had no tail lamp or tail board, and you closed the section behind it without learning that it was complete. A part of the train could still be in the section. Ask the guard first.
finding-train-not-entered = You did not enter { $train } in the Train Signal Register. That register is the record of the block section. Enter every train that you send or receive.
finding-train-entry-wrong = In the Train Signal Register, these boxes are wrong for { $train }: { $boxes }. A register must show what really happened. Strike a wrong entry through, and write it again.

# The boxes of an entry.
finding-box-date = date
finding-box-time-of-arrival = time of arrival
finding-box-time = time
finding-box-train = train
finding-box-gear = gear
finding-box-reason = reason
finding-box-counter = counter
finding-box-reading-before = reading before
finding-box-reading-after = reading after
finding-box-advised = time at which S&T were told
finding-box-time-of-leaving = time of leaving
finding-box-time-of-ending = time of ending
finding-box-private-number = private number
finding-siding-unlocked-in-path = You gave out the key of siding { $siding } while { $train } was on its way over the siding's point. With the key out, nothing holds that point. Keep the key in until the whole train has passed.
finding-track-disconnected-in-path = You let S&T disconnect track { $track } while { $train } had authority to run over it. A disconnected track cannot show whether it is clear. Sign the T/351 only after the train has passed.
finding-needless-euyn = You used EUYN on the route from { $signal }, which was not stuck. EUYN frees the points at once, so an approaching train gets no time to stop. Use ordinary cancellation, and wait for its timer.
