# The instructions in Learn mode and in hints, which say how to take the next step of a drill. "Skip ahead", "Show me",
# "Rewind" and "Finish" are the labels of buttons. "Walkie-talkie", "Forms", "Registers", "Power" and "Block" are the
# tabs of the desk. $gear, $key, $control and $button are names such as "point 11", "crank handle CH1" and "WWN".

## Waiting.

# $condition is a whole statement, such as "point 11 is free".
how-wait-until = Wait until { $condition }.
how-wait-for-change = At present, { $condition }. Wait until this changes.
how-wait-and-watch = Watch the panel, and wait for something to change.
how-wait-for-staff = Wait until the staff have finished what you asked for. They will tell you on the walkie-talkie.
how-wait-for-reaction = Wait for the answer on the walkie-talkie.
how-wait-for-signal-off = Wait until signal { $signal } comes off.
how-wait-for-signal-on = Wait until signal { $signal } goes back to on.
# $lie is "normal" or "reverse".
how-wait-for-lie = Wait until point { $point } is set { $lie }.
how-wait-for-point = Point { $point } is still moving. Wait until it has stopped.
how-wait-for-dark-track = Wait until the strip of track { $track } goes dark.
how-wait-for-stop-on-line = Wait until { $train } has stopped on the { $line }.
how-wait-for-stop-on-track = Wait until { $train } has stopped on track { $track }.
how-wait-for-cancellation = Wait until the cancellation time for the route from { $signal } has run out.
how-wait-for-counter = Watch the { $counter } counter, and wait until it goes up.
how-wait-for-hand-signal = Wait until the pointsman reports that he is showing stop at point { $point }.
how-wait-for-protection = Wait until the pointsman reports that he is showing stop short of the vehicles on track { $track }.
how-wait-for-unsealing = Wait until S&T have taken the seal off { $button }.
how-wait-for-resealing = Wait until S&T have sealed { $button } again.
how-wait-for-power-lamp = Watch the power lamp on the panel, and wait until it lights.
how-wait-for-entries = This step goes on when the { $register } is up to date. Check its entries in the Registers tab.
how-wait-for-countersignature = Wait until S&T have signed the { $register }.
how-wait-for-track-report = Wait until the pointsman reports what he has seen on track { $track }.
how-wait-for-arrival-report = Wait for the report on whether { $train } has arrived complete.
how-wait-for-call-from-signal = Wait until the loco pilot calls you from signal { $signal }.
how-wait-for-point-report = Wait until the pointsman reports what he has found in point { $point }.
how-wait-for-gear-report = Wait for S&T's report on { $gear }.
how-wait-for-key-back = Wait until { $key } is back in its lock.
how-wait-for-repair = Wait until S&T have repaired { $gear }.
how-wait-at-instrument = The { $neighbour } instrument needs nothing from you yet. Wait for { $train }, and listen for the bell.
how-wait-for-answer = Wait for { $neighbour } to answer.
how-wait-for-end = You have taken every step. Wait until the work that you have started is complete.
# Follows any of the waits above.
how-wait-can-skip = Press Skip ahead to pass the time.

## Why something else must be done first. An instruction follows each of these.

# $alarm is a name such as "the calling-on buzzer".
how-first-alarm = { $alarm } is sounding.
how-first-stuck-button = A button has stuck down, so its buzzer is sounding.
how-first-neighbour = { $neighbour } is waiting for you at the block instrument.
how-first-key = The SM's key is out, so the panel is locked.
how-first-collar = This step needs { $control }, but a collar is on it.
how-first-point = Point { $point } does not lie as this step needs, so set it first.
how-first-stray-point = You worked point { $thrown }, but this step asks for point { $wanted }. First put point { $thrown } back.
how-first-other-point = You worked point { $thrown }, but this step asks for point { $wanted }.
how-first-signal = You put signal { $signal } back, but it is still needed. Take it off again.
how-first-ask-again = You have not had the answer that this step needs, so ask again.

## Working the panel.

how-panel-let-go = You are holding { $button } down, and this step does not need it. Click it again to let it go.
how-panel-leave-collar-mode = The Collars box is ticked, so a click would only move a collar. Click the box to clear it.
how-panel-silence-alarm = Click { $button } to silence the alarm.
# $position is "normal" or "reverse".
how-panel-turn-knob = Click knob { $knob } to turn it to { $position }.
how-panel-turn-knob-left = Click the left half of { $control } to turn it to { $signal }.
how-panel-turn-knob-right = Click the right half of { $control } to turn it to { $signal }.
how-panel-turn-knob-back = Knob { $knob } must be turned back before it will work again. Click it to turn it to { $position }.
how-panel-sm-key-in = Click the SM's key to put it in.
how-panel-sm-key-out = Click the SM's key to take it out.
how-panel-take-key = Click { $key }, the key beside its lamp, to take it out.
how-panel-return-key = Click { $key }, the key beside its lamp, to put it back.
how-panel-reset-key = Click the Reset key of track { $track }.
how-panel-break-seal = Click { $button }. Then choose to break its seal.
how-panel-pull-up = Click { $button } to pull it up.
how-panel-collar = Right-click { $control } to put a collar on it.
how-panel-uncollar = Right-click { $control } to take its collar off.
how-panel-click-two = Click { $first }, then { $second }. The first button stays down until you click the second.
how-panel-click-three = Click { $first }, then { $second }, then { $third }. The first button stays down until you click the third.
how-panel-click = Click { $button }.
how-panel-click-with-held = You are holding { $held } down. Now click { $button }, which has the orange ring.

## The walkie-talkie. $request is the whole sentence that the SM says. One of the how-talk messages follows it.

how-ask-pointsman = Tell the pointsman: “{ $request }”
how-ask-assistant = Tell the ASM: “{ $request }”
how-ask-crew = Tell the crew: “{ $request }”
how-ask-signal-staff = Tell S&T: “{ $request }”
how-ask-gateman = Tell the gateman: “{ $request }”
how-ask-controller = Tell the controller: “{ $request }”
how-ask-reply = Answer the call with these words: “{ $request }”
# Each of the next four is a $request to a loco pilot.
how-order-halt = { $train }, stop and wait.
how-order-proceed = { $train }, you may go on.
how-order-couple = { $train }, draw up and couple.
how-order-set-back = { $train }, set back the other way.
how-talk-open = Open the Walkie-talkie tab.
# $listener is the label of a button, such as "Pointsman".
how-talk-choose-listener = Click “{ $listener }”, beside “Speak to”.
how-talk-click-phrase = Click the button with these words.
# $phrase is the label of a menu, and $choice is an entry of that menu.
how-talk-choose = Click “{ $phrase }”, and choose { $choice } from its list.
how-talk-not-offered = The walkie-talkie does not offer these words at present. Show me will say them for you.

## Forms. $form is the number and title of a form.

how-form-open = Open the Forms tab, to fill in form { $form }.
how-form-choose = Click { $form } in the list of forms.
how-form-fill = Click the ringed blank on the form, and choose { $value } from its list.
how-form-send = The form is filled in. Read it, and then click “{ $button }”.
how-form-not-offered = This form cannot be filled in as the step needs at present. Show me will send it for you.

## Registers. $register is the full title, and $spine the short one in the list. $heading is the heading of a column.

how-register-open = Open the Registers tab, to write in the { $register }.
how-register-choose = Click “{ $spine }” in the list of registers.
how-register-red-ink = This entry must be in red ink. Click “Red ink”.
how-register-blue-ink = This entry is written in ordinary ink. Click “Blue ink”.
how-register-new-entry = Fill in the new entry, at the foot of the page.
how-register-old-entry = Complete entry { $number }.
how-register-box-type = Click the box under “{ $heading }”, and type { $text }.
how-register-box-choose = Click ▾ in the box under “{ $heading }”, and choose “{ $text }”.
how-register-box-now = Click “now” in the box under “{ $heading }”, to write the present time.
how-register-box-enter = The box under “{ $heading }” is right. Press the Enter key to write it in.
# Each of the next four comes before the instruction for a box, and says where its value comes from.
how-register-why-then = This happened at { $time }.
how-register-why-private-number = The last private number was { $number }.
how-register-why-reading = The { $counter } counter on the panel now shows { $reading }.
how-register-why-earlier-reading = Before this use, the { $counter } counter showed one less than it does now.
how-register-write = The entry is filled in. Click “Write and sign”.
how-register-sign = Click “Sign” in entry { $number }.
how-register-strike = Click “Strike through” in entry { $number }, and then confirm it.

## The power room.

how-power-open = Open the Power tab, which has the generators and the changeover switch.
how-power-start = Click “Start generator { $number }”.
how-power-stop = Click “Stop generator { $number }”.
# $supply is "the mains" or a name such as "generator 1".
how-power-change-over = On the changeover switch, click “On { $supply }”.

## Block working. Each follows a sentence that says what is to be sent. $neighbour is the next station.

how-block-open = Open the Block tab.
how-block-choose-instrument = Click “{ $neighbour }” above the telephone, to see that instrument.
how-block-beat = { $beats ->
    [one] Click the bell plunger once.
   *[other] Click the bell plunger { $beats } times, at a steady pace.
}
how-block-beat-with-pause = Click the bell plunger { $beats } times, pause for one or two seconds, and then give { $more } more.
how-block-let-go = The { $button } button is held down, and is not needed. Click it again to let it go.
how-block-handle = Click the ringed plate beside the handle.
how-block-type-number = Click the ringed box, and type { $number }.
how-block-click = Click “{ $button }”.
how-block-choose = Click “{ $button }”, and choose the ringed entry.

## Why Skip ahead does nothing.

# $alarm is a name with a capital letter, such as "The calling-on buzzer".
how-skip-alarm = { $alarm } is sounding. Press { $button }, and then you can skip ahead.
how-skip-stuck-button = A button has stuck down. Click { $button } to pull it up, and then you can skip ahead.
how-skip-some-button-stuck = A button has stuck down. Find it and pull it up, and then you can skip ahead.
# $advice is a whole sentence that says what to do.
how-skip-neighbour-with-advice = { $neighbour } is waiting for you, so you cannot skip ahead yet. Open the Block tab. { $advice }
how-skip-neighbour = { $neighbour } is waiting for you. Deal with that in the Block tab, and then you can skip ahead.
how-skip-train-at-signal = { $train } is waiting at signal { $signal }, and skipping would delay it. Do what is needed to move the train on.
# The trainee has still to find out which train this is.
how-skip-unknown-train = A train is waiting at signal { $signal }, and skipping would delay it. Do what the briefing asks.
how-skip-train-at-hand-signal = { $train } is waiting at the hand signal short of point { $point }. When it is safe, tell the pointsman to wave it on.
how-skip-train-halted = { $train } is waiting for your word. When it is safe, tell the loco pilot to go on.
how-skip-through-train = { $train } is booked to run through, but signal { $signal } is on. Skipping would stop the train there. Do what the briefing asks, or let the clock run.
how-skip-line-open = The points still lie for the { $line }, where a train is standing. Set them for a clear line, and then you can skip ahead.
how-skip-line-needs-you = The train on the { $line } has arrived, and a duty follows from that. Do it first, or let the clock run.
how-skip-step-not-taken = There is nothing to wait for. Take the step that is shown under the panel, beginning with the ringed control.
how-skip-wait-never-ends = What this step waits for will not happen as things stand. Press Rewind to undo your last action.
how-skip-nothing-due = Nothing will happen until you act, and the task is not done yet. Press Briefing to read the task again.
how-skip-task-done = Nothing more is due. When the registers are up to date, press Finish.
# Assess mode does not say whether the task is done.
how-skip-nothing-more = Nothing will happen until you act. When the task and the registers are done, press Finish.
how-skip-showing = Show me is still working the panel. You can skip ahead when it has finished.
