# The two teaching examples in assets/demonstrations: a line under repair, and a false green.
#
# Each scene has a heading and a narration, and may have a question for the class with its answer.
# Names such as 21, S20 and first loop are those on the panel of the station Crossing.

## A train is signalled into a line under repair

example-repair-title = A train is signalled into a line under repair
example-repair-known-collars = Collars must be put on the controls of a line that is blocked. That is rule SM9.
example-repair-known-interlocking = The interlocking checks points and track circuits. It is not told that men are at work.
example-assumed-invented = The station, the trains, the people and the times are all invented. This example does not describe any real accident.
example-repair-assumed-track-clear = We assume that the gang has joined the two ends of the gap with a wire, so that the track circuit still shows clear.
example-repair-assumed-sighting = We assume that the loco pilot can see the gap from only 30 m away, and that no flag or other protection has been put out on the ground.
example-repair-controller-calls = Take 56012 into a loop, please. An express is close behind it.
example-repair-begins-heading = A rail is taken out
example-repair-begins-narration = The track supervisor takes the first loop for repair, and his gang lifts out a length of rail. He tells the station master (SM), who answers that he has understood.
example-repair-panel-heading = The panel shows nothing
example-repair-panel-narration = The first loop is dark on the panel, like any clear line. We assume that the gap is bridged with a wire, so its track circuit still shows clear. Only the SM knows that the loop is unsafe.
example-repair-panel-question = What must the SM do now, before any other work?
example-repair-panel-answer = He must put collars on the controls that lead to the first loop. A collar stops his hand when his memory fails.
example-repair-no-collar-heading = The first mistake
example-repair-no-collar-narration = The SM means to put the collars on, but other work comes first. He forgets about them. Nothing on the panel reminds him of the repair.
example-repair-call-heading = The controller wants a loop
example-repair-call-narration = Passenger train 56012 is coming from the east. The controller wants it in a loop, so that an express can pass. The SM usually uses the first loop for this.
example-repair-signalled-heading = The second mistake
example-repair-signalled-narration = The SM sets point 21 for the first loop, and takes off Home signal S20. The points are locked and the tracks show clear, so the signal comes off.
example-repair-signalled-question = No equipment has failed. Why did the interlocking allow this signal?
example-repair-signalled-answer = It checks only the points, the track circuits and the other routes. It knows nothing of men at work, and a track circuit can miss a gap in a rail.
example-repair-runs-in-heading = The train enters the loop
example-repair-runs-in-narration = The loco pilot has a proper signal, so he has no reason to expect danger. He slows to 30 km/h for the points, and runs into the loop.
example-repair-derailed-heading = The train is derailed
example-repair-derailed-narration = The loco pilot sees the gap only 30 metres ahead. He brakes as hard as he can, but the engine runs off the end of the rail.
example-repair-signs-heading = The warnings that were there
example-repair-signs-narration = The SM had been told of the repair, and he had answered. The gang was working in the yard. A collar would have taken a few seconds to put on.
example-repair-signs-question = At which moments could the SM still have prevented this accident?
example-repair-signs-answer = He could have put collars on when he was told. He could have asked whether the repair was finished before he chose the loop. He could have put S20 back at any time before the train passed it.
example-repair-wrong-title = What goes wrong
example-repair-right-told-heading = The SM is told
example-repair-right-told-narration = Again the supervisor takes the first loop for repair, and tells the SM.
example-repair-right-collar-heading = The collars go on at once
example-repair-right-collar-narration = Before he does anything else, the SM puts a collar on each control that could send a train into the first loop. A control with a collar cannot be worked.
example-repair-right-call-heading = The same call comes
example-repair-right-call-narration = Later, the controller asks for a loop. The SM may have forgotten the repair, but he sees the collar. He chooses the second loop.
example-repair-right-arrives-heading = The train arrives safely
example-repair-right-arrives-narration = The train stops on the second loop, and the gang works on. The collars stay on until the supervisor says that the first loop is fit for trains.
example-repair-right-arrives-question = Your duty ends while the repair is still going on. How will the next SM know of it?
example-repair-right-arrives-answer = Tell him when you hand over, and leave the collars on. He will then see them each time that he looks at the panel.
example-repair-right-title = The right procedure
example-notice = The station and the trains are invented.

## A false green over a wrongly detected point

example-green-title = A false green over a wrongly detected point
example-green-known-flashing = The indication of a point flashes while the point moves. It is steady only when the point is set and locked.
example-green-known-memo = The signal staff (S&T) may work on gear only under a disconnection memo, and the gear is tested before it is taken back. That is rule SM9.
example-green-known-first-train = After a reconnection, the first main line train in each direction is not received on green. That is rule FA8.
example-green-assumed-fault = We assume that a wiring mistake cuts off the motor of the point, and makes the panel show whichever position is asked for.
example-green-assumed-times = We assume that a sound point takes 5 seconds to go over, and that the express stays on the rails as it turns into the loop.
example-green-assumed-marks = No rule in our sources tells an SM to time the flashing. In a drill, a trainee loses no marks for failing to notice it.
example-green-staff-call = We have just changed some wires for point 21. It was a small job, so we gave you no memo.
example-green-sound-heading = How a sound point behaves
example-green-sound-narration = A goods train is to wait in the first loop, so the station master (SM) sets point 21 to reverse. Watch the indication. It flashes for five seconds while the blades move, and then it is steady.
example-green-goods-heading = The goods train arrives
example-green-goods-narration = Goods train G41 runs in from the east, and stops in the first loop. An express will pass it on the main line later.
example-green-wires-heading = The first warning sign
example-green-wires-narration = The signal staff (S&T) say that they have changed some wires for point 21. They gave no disconnection memo, and nobody has tested the point. The SM lets the matter pass.
example-green-wires-question = What is wrong with the way that this work was done?
example-green-wires-answer = S&T must give a disconnection memo before they touch the gear. The gear must be tested before the SM takes it back.
example-green-at-once-heading = The second warning sign
example-green-at-once-narration = The SM now sets point 21 back to normal, away from the goods train. Watch the indication closely. It shows normal at once.
example-green-at-once-question = What was different from the first time that point 21 was worked?
example-green-at-once-answer = The indication did not flash for five seconds. Blades cannot move so quickly, so the panel was not showing the real point.
example-green-blades-heading = The blades have not moved
example-green-blades-narration = This is what the SM cannot see. The panel shows point 21 normal, for the main line. On the ground it still lies reverse, and leads to the goods train.
example-green-signal-heading = The false green
example-green-signal-narration = The SM puts collars on for the occupied loop. For the express he takes off the advanced starter, the starter and the Home signal. The interlocking believes the false indication, so Home signal S20 shows green.
example-green-express-heading = The express comes at full speed
example-green-express-narration = Green tells the loco pilot that he will run through on the main line. He has no reason to slow down.
example-green-collision-heading = The express is turned into the loop
example-green-collision-narration = Point 21 turns the express into the first loop. The loco pilot brakes at once, but he is far too close. The express hits the rear of the goods train.
example-green-signs-heading = The signs that could have been reported
example-green-signs-narration = The wiring mistake was not made by the SM. But he accepted work that had no memo and no test, and that breaks rule SM9. He also missed a second sign, when the point changed with no flashing.
example-green-signs-question = You see an indication that behaves strangely, but the signal will come off. What do you do?
example-green-signs-answer = Keep the signal at on. Send someone to see how the point really lies, and report what you saw to S&T in writing.
example-green-wrong-title = What goes wrong
example-green-right-signs-heading = The same two signs
example-green-right-signs-narration = The goods train is in the loop, and the collars for that loop are on. S&T have changed the wires. Again point 21 shows normal at once. This time the SM notices, and he keeps the Home signal at on.
example-green-right-look-heading = A pointsman goes to look
example-green-right-look-narration = The SM sends a pointsman to point 21. The pointsman reports that it lies reverse, while the panel shows normal. The panel cannot be trusted for this point.
example-green-right-report-heading = The failure is reported
example-green-right-report-narration = The SM puts the control back to reverse, so that the panel agrees with the ground. He sends S&T a memo, tells the controller, and writes the failure in the register.
example-green-right-report-question = A train comes before the point is mended. How will you receive it?
example-green-right-report-answer = Treat the point as failed. Have it cranked, clamped and padlocked, inspect it yourself, and have the train piloted in on a written authority.
example-green-right-mended-heading = S&T mend it under a memo
example-green-right-mended-narration = S&T find the wrong wires. This time they ask for the point on form T/351, which is the disconnection memo. They mend it, and offer it back.
example-green-right-tested-heading = The point is tested
example-green-right-tested-narration = The SM works point 21. It flashes for five seconds, and the blades really move. He takes the point back. The collars stay on, because the goods train is still in the loop.
example-green-right-express-heading = The express is received with care
example-green-right-express-narration = The next train is an express from the west. After a reconnection, the first main line train in each direction is not received on green. The SM brings it in on yellow signals, and it stops safely on the main line.
example-green-right-express-question = The report cost the express some minutes. Was the SM right to cause that delay?
example-green-right-express-answer = Yes. A delay can be made up, but a false green gives the loco pilot no warning at all.
example-green-right-title = The SM reports the signs
