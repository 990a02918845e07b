# The conditions that scripts and drills check. Each is a whole statement with no capital or full stop,
# because other messages take it as an argument: "Wait until { $condition }."
# $key, $gear, $control and $alarm are noun phrases. $marking is engraved on the panel, such as EUYN.

## Why a script stopped. These follow a file name and a line number. $time is such as "2.5 s".

condition-failure-not-so = expected that { $condition }
condition-failure-timed-out = expected within { $time } that { $condition }
condition-failure-did-not-last = expected throughout that { $condition }, which held for only { $time }
condition-failure-too-long = it has run past the limit of { $time } on the station clock

## The conditions.

condition-signal-off = { $signal } is off
condition-track-shows = track { $track } shows { $colour }
condition-point-lies = point { $point } lies { $lie }
condition-point-locked = point { $point } is locked
condition-counter-risen = the { $marking } counter has risen by { $steps }
condition-alarm-sounds = { $alarm } sounds
condition-train-present = { $train } is approaching or in the station
condition-train-on-line = { $train } is on the { $line }
condition-train-on-track = { $train } is on track { $track }
condition-line-collared = a collar protects the { $line }
condition-train-stands = { $train } stands on { $track }
condition-train-arrived = { $train } stands complete on { $track }, inside the fouling marks
condition-train-ran-through = { $train } has run through without stopping
condition-train-passed-on-green = { $train } has passed { $signal } at green
condition-train-identified = you have asked which train is coming, and have been told of { $train }
condition-points-free = the points that lead to the { $line } are free
condition-train-coupled = { $train } is coupled to { $other }
condition-train-gone = { $train } has left
condition-unsealed = { $marking } is unsealed
condition-accident-two-routes = a train has taken two routes
condition-accident-moving-blades = a train has met moving blades
condition-accident-run-through = a train has run through a point
condition-accident-collision = a train has collided
condition-accident-missing-rail = a train has run onto a missing rail
condition-accident-into-gang = a train has run into a gang at work
condition-line-under-repair = the { $line } is under repair
condition-line-not-under-repair = the { $line } is not under repair
condition-no-accident = there has been no accident
condition-point-clamped = point { $point } is clamped
condition-train-in-siding = { $train } stands in siding { $siding }
condition-train-at-hand-signal = { $train } stands at a hand signal
condition-hand-signal-shown = a hand signal is shown at point { $point }
condition-vehicles-protected = a hand signal protects the vehicles on { $track }
condition-key-free = { $key } is free
condition-key-out = { $key } is out
condition-collared = a collar is on { $control }
condition-sm-key-out = the SM's key is out
condition-trains-gone =
    { $count ->
        [one] { $count } train has left
       *[other] { $count } trains have left
    }
condition-route-locked = a route from { $signal } is locked
condition-cancellation-ready = the time is up on the route from { $signal }
condition-notice-given = S&T have given notice to disconnect { $gear }
condition-gear-offered-back = S&T have offered { $gear } back
condition-gear-disconnected = { $gear } is disconnected
condition-on-mains = the changeover switch is on the mains
condition-powered = the panel has power
condition-generator-ready = generator { $number } is up to speed
condition-errands-done = everyone has finished the job that you gave them
condition-reported = someone has said "{ $speech }"
condition-objected = someone has objected
condition-calling-on-noted = the crew of { $train } have noted calling-on in their journal
condition-train-examined = { $train } has been examined
condition-entries =
    { $count ->
        [one] { $count } entry stands in the { $register }
       *[other] { $count } entries stand in the { $register }
    }
condition-entries-countersigned =
    { $count ->
        [one] S&T have signed { $count } entry in the { $register }
       *[other] S&T have signed { $count } entries in the { $register }
    }

## Block working. $neighbour is the next station. $position is such as "Line Clear".

condition-neighbour-rang = { $neighbour } has rung { $beats }
condition-neighbour-answered = { $neighbour } has answered
condition-needle-shows = the { $neighbour } needle shows { $position }
condition-handle-at = the { $neighbour } handle is at { $position }
condition-block-suspended = block working with { $neighbour } is suspended
condition-caution-orders-due = caution orders are due in the { $neighbour } section

## A choice between conditions, and the opposites of conditions.

condition-either = { $first }, or { $second }
condition-route-free = the route from { $signal } is free
condition-point-free = point { $point } is free
condition-sealed = { $marking } is sealed
condition-mains-back = the mains are back
condition-signal-on = { $signal } is on
condition-key-back = { $key } is back in its lock
condition-sm-key-in = the SM's key is in
condition-unpowered = the panel has lost its power
condition-on-generator = the changeover switch is on a generator
condition-gear-not-offered = S&T are not waiting for you to take { $gear } back
condition-some-entry = an entry has been written in the { $register }
condition-not = it is not true that { $condition }
