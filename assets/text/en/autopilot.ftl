# The next step of a shift, which Learn mode shows. A shift has no fixed answer, so each step is worked out.
# $gear is a name such as "point 11". $register is the title of a register. S&T are the signal staff.

autopilot-nothing-to-do = Nothing needs you now. Watch the panel for the next train or failure.
autopilot-silence-alarm = An alarm is sounding. Silence the alarm, and then look at the panel to find its cause.
autopilot-knob-to-normal = Signal { $signal } is on again. Turn its knob to normal, so that it is ready for the next train.
autopilot-change-ends = { $train } has ended its journey at the buffer stop. Tell its loco pilot to set back to the starter, so that it can be despatched.
autopilot-take-off = { $train } needs signal { $signal } next. Take off { $signal } to the { $line }.
autopilot-set-point = Point { $point } does not lie for the { $line }. Set the point first, because the signal cannot come off until it is set.
autopilot-set-points-away = A train is standing on the { $line }. Set the points away from that line, so that no other train can run into it.
autopilot-set-away-from-repair = The { $line } is under repair. Set the points away from that line, so that no train can run into it.
autopilot-verify-track = Track { $track } shows occupied, and { $train } must run over it. Send the pointsman to see whether it is really clear.
autopilot-report-failure = There is a failure of { $gear }. Report it to S&T in writing, so that they come and repair it.
autopilot-accept-notice = S&T have given notice to disconnect { $gear }. Accept their notice on form T/351, so that they can start work.
autopilot-take-back = S&T have finished with { $gear }, and it has been tested. Take it back from them.
autopilot-enter-failure = Every failure must be recorded. Enter the failure of { $gear } in the { $register }.
autopilot-enter-counter = A counter on the panel has gone up, and every such use must be explained. Make an entry in the { $register }.

## The further steps at a seat of the model room. $neighbour is West or East.

autopilot-work-block = Take the next step in the block working with { $neighbour }.
autopilot-work-home-knob = The block instrument is locked, because the knob of { $signal } was not reversed for the last train. Turn that knob to reverse, and then back to normal.
autopilot-ready-panel = The panel cannot be worked as it is. Put the SM's key in, free every button, and turn each point knob to agree with its points.
autopilot-collar-line = No train may be signalled into the { $line } now. Put collars on the controls of that line.
autopilot-remove-collar = A collar is no longer needed, because its line is clear. Take the collar off.
autopilot-let-train-go = { $train } has been told to stop. Tell its loco pilot that he may go on when his signal is off.
autopilot-examine-train = Something is wrong with { $train }. Have the train examined before it goes on.
autopilot-caution-train = The section ahead may be damaged. Give { $train } a caution order before it leaves.
autopilot-restart-train = { $train } has passed a signal at on. Have the facing points clamped, and then give it a written authority and a pilot.
autopilot-stop-for-obstruction = Obstruction danger has been rung. Put { $signal } back, so that no train enters the section.
autopilot-free-route = No train is going to use the route from { $signal }. Put the signal back, and cancel the route.
autopilot-keep-power-on = The power supply needs attention. Use a generator while the mains are off, and go back to the mains when no train is signalled.
autopilot-enter-power-failure = The mains have failed. Make an entry in the Power Failure Register.
autopilot-enter-train = { $train } has been worked by the block instrument. Enter it in the Train Signal Register.
autopilot-end-hand-working = Nothing is being worked by hand now. Have the hand signals withdrawn, the clamps taken off and the keys brought back.
