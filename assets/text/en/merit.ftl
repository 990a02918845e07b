# What the debrief says of each thing that was done well.
#
# The first message of a group says what the trainee did. The one that ends in -why says why that matters. It is also
# shown alone, for a step that "Show me" worked, so it must not say that the trainee did anything.
# $route and $gear are noun phrases, such as "the route from S1 to the Down loop" and "point 11".

## The panel, and ordinary trains.

merit-panel-locked = You took out the SM's key, and left the panel locked.
merit-panel-locked-why = Lock the panel whenever it is not in use. Nobody else can then move a point or take off a signal.
merit-point-worked = You worked point { $point } only when it was free, and not together with another point.
merit-point-worked-why = Work one point at a time, and only when it is free. A point that moves under a train can derail that train.
merit-without-stop = You took off { $signal } in good time, so { $train } did not have to stop there.
merit-without-stop-why = A train that stops at a signal without need loses time, and it delays the trains behind it.
merit-from-stand = You set the route and took off { $signal }, and { $train } started on that signal.
merit-from-stand-why = A main signal comes off only when its points are set and locked and its track is clear. That makes it the safest way to move a train.
merit-shunted = You moved { $train } on shunt signal { $signal }.
merit-shunted-why = A shunt signal locks the points for the move. It does not check that the line ahead is clear.
merit-points-set-away = You set the points away from the { $line } while a train or vehicles stood on that line.
merit-points-set-away-why = Set the points away from an occupied line. If another train passes the Home signal at danger, it then runs onto a clear line.
merit-line-collared = You put collars on the controls of the { $line }.
merit-line-collared-why = A collar stops you from signalling a train onto a blocked or occupied line by mistake.

## Cancelling.

merit-unused-route-cancelled = You cancelled { $route } before a train had entered it, and you waited for the time delay.
merit-unused-route-cancelled-why = A route stays locked after its signal is put back. The time delay keeps the points still for a train that may be too near to stop.
merit-told-of-change = You told the loco pilot of { $train } before you cancelled his route.
merit-told-of-change-why = A loco pilot who has seen his signal off might start at any moment. He must be told, and must acknowledge, before his route is altered.
merit-cancelled-after-train = You began to cancel { $route } only after the whole train was clear of the points.
merit-cancelled-after-train-why = The locked route is what holds the points ahead of a train. If it is cancelled too early, a point can be moved in front of the train or under it.
merit-ordinary-first = You tried ordinary cancellation on { $route } before you used the emergency cancellation.
merit-ordinary-first-why = Emergency cancellation does not check the track circuits. Use it only when ordinary cancellation has failed.

## Looking at the ground.

merit-verified-for-calling-on = You had track { $track } checked on the ground before you gave calling-on.
merit-verified-for-cranking = You had track { $track } checked on the ground before its point was cranked.
merit-verified-why = A track that shows red may have failed, or a vehicle may be standing on it. Only a look on the ground can tell you which.
merit-verified-for-release = You had track { $track } checked on the ground before you used the emergency release.
merit-verified-for-ewn = You had track { $track } checked on the ground before you used EWN, the emergency point button.
merit-verified-for-release-why = An emergency operation does not check the track circuits. A look on the ground is then the only check that no vehicle is there.
merit-verified-for-reset = You had track { $track } checked on the ground before you reset its axle counter.
merit-verified-for-reset-why = A reset makes the track show clear, even if a vehicle is standing on it. So the line must be seen clear first.

## Calling-on, and piloting.

merit-calling-on-after-stop = You gave calling-on signal { $signal } only after { $train } had stopped at it.
merit-calling-on-after-stop-why = The line beyond a calling-on signal may be occupied. The train must stop first, so that it enters slowly and can stop short of anything ahead.
merit-advised = You told the loco pilot of { $train } that he would be given calling-on.
merit-advised-why = Tell the loco pilot about calling-on whenever you can. He then knows which signal to look for.
merit-advanced-starter-first = You took off advanced starter { $advanced_starter } before you gave calling-on signal { $signal }.
merit-advanced-starter-first-why = When a starter has failed, get Line Clear and take off the advanced starter first. The train then has a clear way out before it moves.
merit-hand-signal = You had a stop hand signal shown at point { $point }, and { $train } stopped there.
merit-hand-signal-why = A stop hand signal at the facing point brings the train to a stand before it enters the obstructed line.
merit-protected = You had a stop hand signal shown short of the vehicles on track { $track }, and { $train } stopped short of them.
merit-protected-why = The signal does not tell the loco pilot where the vehicles are. A hand signal 45 metres short of them shows him where to stop.
merit-piloted = You had { $train } piloted past { $signal } on a written authority.
merit-piloted-why = The interlocking does not protect a train that moves without a signal. The clamped points, the written authority and the pilot take its place.

## Failures, and papers. S&T are the signal and telecom staff.

merit-point-checked = You had point { $point } checked for an obstruction.
merit-point-checked-why = A point often flashes only because a stone lies between its rails. Have it checked before you declare it failed.
merit-failure-reported = You reported the failure of { $gear } to the signal staff (S&T) in writing.
merit-failure-reported-why = The signal staff can repair a failure only when they know of it. A written memo also records when they were told.
merit-disconnected-on-memo = You gave { $gear } to the signal staff (S&T) only on a disconnection memo.
merit-disconnected-on-memo-why = Gear that is being worked on cannot be trusted. The disconnection memo makes sure that you and the signal staff both know that it is out of use.
merit-tested = You took { $gear } back from the signal staff (S&T) only after it had been tested.
merit-tested-why = Gear may be connected wrongly after work on it. A test finds such a fault before a train does.
merit-resealed = You had the signal staff (S&T) seal { $marking } again.
merit-resealed-why = An emergency button is kept sealed, so that nobody can use it by mistake or without a record.
merit-on-generator = You changed over to generator { $number } while the mains were off.
merit-on-generator-why = The signals and points need power. The generator keeps the station working until the mains return.
merit-back-on-mains = You changed back to the mains when no movement was in hand.
merit-back-on-mains-why = Finish the movement in hand before you change the supply. A break in the supply can put a signal back in front of a train.
merit-entry-made = You made an entry in the { $register }.
merit-entry-made-why = The registers account for every counted operation and every failure. The next station master depends on them.
merit-train-entry-why = The Train Signal Register is the written record of each train. It shows afterwards what was done, and when.

## Block working. $neighbour is the name of the next station.

merit-line-clear = You and { $neighbour } agreed Line Clear for { $train }.
merit-line-clear-why = Neither station can see the block section. Line Clear is their agreement that one train, and only one, may enter it.
merit-section-closed = You and { $neighbour } closed the block section after { $train }.
merit-section-closed-why = The block section is closed only when the whole train has come out of it. Until then no other train may be accepted.
merit-line-clear-cancelled = You and { $neighbour } cancelled the Line Clear for { $train }.
merit-line-clear-cancelled-why = A Line Clear that will not be used must be cancelled. Both stations then know that no train is coming on it.
merit-warned = You and { $neighbour } exchanged the warning about { $train }.
merit-warned-why = The crew cannot see the whole of their own train. A warning from one station lets the next station stop the train and deal with it.
merit-chased = When { $train } was overdue, you spoke to { $neighbour }, told the controller, and had someone sent into the section.
merit-chased-why = An overdue train may have had an accident, and its crew may be unable to call for help.

## A length of time.

merit-seconds = { $seconds } s
merit-minutes = { $minutes } min
merit-minutes-and-seconds = { $minutes } min { $seconds } s
