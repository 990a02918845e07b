# What happens at the station, as the list of events shows it.
# $route, $key and $alarm are noun phrases, such as "the route from S1 to the Down loop" and "crank handle CH1".
# $lie is "normal" or "reverse". $delay is a time such as "120 s". $marking is engraved on the panel, such as EUYN.

## In the office. $register is the title of a register.

event-said = { $speaker }: { $speech }
event-entry-struck = Entry { $number } of the { $register } is struck through.
# This and the next two are items in the list of what an entry holds.
event-entry-in-red = in red
event-entry-signed = signed
event-entry-countersigned = signed by S&T
# $contents is the list of what the entry holds, with commas.
event-entry-written = { $register }, entry { $number }: { $contents }.

## In the field.

event-point-set = Point { $point } is set { $lie }.
event-point-not-detected = Point { $point } has gone to { $lie }, but is not detected.
# $fault is a statement from fault.ftl.
event-fault = Fault: { $fault }.
event-generator-ready = Generator { $number } is up to speed.
event-key-out = { $key } is out.
event-key-in = { $key } is in.
event-hand-signal-shown = A stop hand signal is shown at point { $point }.
event-hand-signal-withdrawn = The hand signal at point { $point } is withdrawn.

## Trains. $kind is such as "goods train".

event-train-stabled = { $train } is stabled on { $track }.
event-train-appears-standing = { $train }, a { $kind }, stands at { $signal }.
event-train-approaching = { $train }, a { $kind }, is approaching { $signal }.
event-train-whistles = { $train } whistles.
event-train-whistles-for-calling-on = { $train } whistles short, long, short, to tell the guard that the calling-on signal is off.
event-train-started = { $train } starts.
event-train-passed = { $train } passes { $signal }.
event-train-passed-at-danger = { $train } could not stop, and has passed { $signal } at danger.
event-train-reversed = { $train } is ready to set back.
event-train-coupled = { $train } is coupled to { $other }.
event-train-in-sand-hump = { $train } has run into the sand hump.
event-train-gone = { $train } has left for the next station.
event-train-removed = { $train } has been taken away.
event-train-stands-at-signal = { $train } stands at { $signal }.
event-train-stands-at-hand-signal = { $train } stands at the hand signal short of point { $point }.
event-train-stands-at-obstruction = { $train } stands short of the vehicles ahead.
event-train-stands-at-end-of-line = { $train } stands at the end of its line.
event-train-stands-for-orders = { $train } stands until you tell it to go on.

## In the interlocking.

event-point-starts-untested = Point { $point } starts to move to { $lie }, with no check that its track is clear.
event-point-starts = Point { $point } starts to move to { $lie }.
event-route-locked = { $route } is locked.
event-calling-on-accepted = { $signal } will come off in { $delay }.
event-key-timing = A route is locked over its points or its gate, so { $key } will be free only after { $delay }.
event-key-free = { $key } is free to be taken out.
event-key-locked = { $key } is locked in.
event-signal-back-to-red = { $signal } goes back to red.
event-signal-back-on = { $signal } goes back on.
event-signal-put-back = { $signal } is put back. Its route stays locked.
# $reason is a whole sentence from refusal.ftl.
event-signal-held-on = { $signal } is held on. { $reason }
event-signal-failed = { $signal } has failed. Its route stays locked.
event-track-freed = Track { $track } is freed behind the train.
event-sub-route-freed = The sub-route over point { $point } is freed.
event-route-freed-by-train = { $route } is freed by the train.
event-route-freed = { $route } is freed.
event-overlap-freed = The overlap beyond the { $line } is freed.
event-cancellation-ready = The cancellation time is up for { $route }. Now do the second operation. Press the signal button with EUUYN, keep the signal button down, and press the route button.
# $reason is a whole sentence from refusal.ftl.
event-cancellation-lapsed = Cancellation has not freed { $route }. { $reason }
event-route-cancellation-begun = Route cancellation has begun for the route from { $signal } to the { $line }. It takes { $delay }.
event-calling-on-cancellation-begun = Calling-on cancellation has begun for the route from { $signal } to the { $line }. It takes { $delay }.
event-emergency-cancellation-begun = Emergency calling-on cancellation has begun for the route from { $signal } to the { $line }. It takes { $delay }.

## On the panel.

event-counter-stepped = The { $marking } counter reads { $reading }.
event-alarm-sounds = { $alarm } sounds.
event-alarm-stops = { $alarm } stops.
event-unsealed = { $marking } is unsealed and can be used.
event-axle-counter-reset = The axle counter of { $track } is reset.
event-resealed = S&T have sealed { $marking } again.

## What a signal shows. Each is a whole statement with no full stop, because it is also used as a label.

event-aspect-dark = { $signal } is dark
event-aspect-red = { $signal } is on, at red
event-aspect-yellow = { $signal } is off, at yellow
event-aspect-yellow-with-route = { $signal } is off, at yellow with the route indicator
event-aspect-double-yellow = { $signal } is off, at double yellow
event-aspect-outer-distant-on = { $signal } is on, at double yellow
event-aspect-green = { $signal } is off, at green
event-aspect-caution = { $signal } is on, at yellow
event-aspect-subsidiary-on = { $signal } is on
event-aspect-subsidiary-off = { $signal } is off
# Adds the full stop to a whole statement that has none, such as one of those above.
event-statement = { $statement }.

## The names of the alarms.

event-alarm-name-calling-on = the calling-on buzzer
event-alarm-name-button-held = the buzzer for a button held down (NCR)
event-alarm-name-point-failure = the point failure alarm
event-alarm-name-power = the power buzzer
event-alarm-name-signal-failure = the signal failure alarm

## Lines under repair, and defects that the interlocking cannot see.

event-work-ended = The repair of the { $line } is finished.
event-train-stands-at-worksite = { $train } has stopped short of the repair work on the { $line }.
event-point-shown-at-once = Point { $point } shows { $lie } at once. It did not flash first.
event-met-false-lie = { $train } has reached point { $point }, which does not lie as the panel shows.
event-clamp-gave-way = The loose clamp on point { $point } has given way under { $train }.
