# The proof of a station: `check FILE --prove`, and the button for it in the station editor.

proof-usage = Prove the station safe, by searching the states of its interlocking
proof-usage-states = With --prove, stop after this many states
proof-usage-seconds = With --prove, stop after this many seconds
proof-usage-megabytes = With --prove, stop before the states take more than this many megabytes of memory
proof-progress = Proving the station
proof-only-stations = { $file } is not a station file, and only a station can be proved

## The verdict. $danger is one of the dangers below.

proof-proved = The station is proved safe, under the assumptions that follow.
proof-refuted = The station is not safe. { $danger }
proof-stopped-at-states = The proof stopped before its end, at its limit of { $states } states.
proof-stopped-at-time = { $seconds ->
    [one] The proof stopped before its end, at its limit of one second.
   *[other] The proof stopped before its end, at its limit of { $seconds } seconds.
}
proof-stopped-at-memory = The proof stopped before its end, at its limit of { $megabytes } megabytes of memory.
proof-cancelled = The proof was cancelled before its end.
proof-not-replayed = The proof has no answer. The search found a danger, but no script could make that danger happen with the real times of this station. The danger was this: { $danger }
proof-undecided-crossing = The proof cannot begin. Two lines cross at { $at }, and the station does not say whether that is a diamond or a bridge.
proof-file-problems = The search found no danger, but the station is not accepted as proved, because checking its file reports a problem. Mend that problem, and then prove the station again.
proof-nothing-claimed = Nothing is proved. This does not mean that the station is safe, and it does not mean that the station is unsafe.
proof-broken-property = This rule is broken: { $property }
proof-how-to-read-script = A script shows how this happens. The last step of the script checks what ought to be true, and that check fails. Where the script fails a track circuit, a train on that track would have the same effect.

## What a proof shows. A state is one combination of locks, signals, points, keys and tracks.

proof-figures = The search went through { $states } states, in { $parts } parts. A state is one combination of locks, signals, points, keys and occupied tracks. Routes covered: { $routes }.
proof-holds-on-old-circuits = These five rules always hold, on all three panel types, with the old calling-on circuits that this station has:
proof-holds-on-new-circuits = These five rules always hold, on all three panel types, with the new calling-on circuits that this station has:
# One item of a list. $text is a whole message.
proof-numbered = { $number }. { $text }
proof-property-no-conflict = Two routes that conflict are never granted together.
proof-property-points-stay = No point moves under a train, or in a route or overlap that is still needed.
proof-property-signals-are-safe = No signal is off into danger.
proof-property-nothing-is-put-back = No granted movement puts back the signal of another movement.
proof-property-locks-can-be-freed = Every lock can be freed, once the trains have gone and the failure is repaired.
proof-assumptions = The SM may work any control at any time, and time delays may end in any order. There may be two trains, and one failed track or point. It is assumed that a train never passes a signal that is on, and that a track never shows clear under a train.
proof-split = The station was searched one route at a time, and each route was tried against every other route. That covers the whole station only if other routes and other gear can do no more to a route than refuse it or put its signal back. The program's own tests check this, but the search does not prove it.
proof-reliances = The interlocking does not protect a train from the following actions. The proof assumes that the SM first makes sure that no train is in the way:
proof-relies-calling-on-cancellation = Calling-on cancellation. On old circuits it frees the route wherever the train is. The SM must wait until the whole train is inside the fouling mark (rules CO6 and SM3).
proof-relies-cancellation-at-points = Ordinary cancellation of a calling-on route, after the last track with a point has shown red. A failure can make that track red before the train gets there. The SM must know that the train has arrived complete (rules CO7 and SM6).
proof-relies-emergency-cancellation = Emergency calling-on cancellation of a main route. It frees the route wherever the train is (rules CO8 and SM7).
proof-relies-sub-route-release = Freeing a sub-route with EUYN. It frees the points at once, wherever the train is (rule SM7).
proof-relies-emergency-point-operation = Throwing a point with EWN. It moves the point although the point's track shows occupied (rule SM7).
proof-relies-overlap-release = Freeing an overlap with OYN, on a Domino panel. It works as soon as the berthing track shows occupied, even if the train is still moving.
proof-relies-overlap-time = Using an overlap after its time has run. The time begins when the berthing track shows occupied, and a failure of that track can begin it before the train is in (rule IL7).
proof-relies-hand-working = Moving a point by hand, with a crank handle or a siding key. The key is freed after its time delay, even if a route is still locked over the point (rules FA2 and SM4).
proof-not-covered = The proof is about this program's interlocking for this file, and not about any real station. It does not cover failures of lamps or power, the lengths of the time delays, block working, or movements that are made without a signal. It does not show that a gate stays shut until the train has passed it (rule SM12).

## The dangers. Each is a whole sentence. $route, $first and $second are made by proof-route.

proof-route = the route from { $signal } to the { $line }
proof-conflict = The interlocking grants { $second } while it still has to protect { $first }, and the two conflict.
proof-point-under-train = Point { $point } moves while its track, { $track }, is occupied.
proof-point-in-route = Point { $point } moves while { $route } still needs it.
proof-key-in-route = The key of { $key } is freed with no time delay, while { $route } still needs it.
proof-off-with-short-overlap = { $signal } is off although the line beyond the next stop signal ends before the overlap does.
proof-off-with-no-route = { $signal } is off although no route has been granted for it.
proof-off-to-nowhere = { $signal } is off although the points lead to no signal, buffer stop or line.
proof-off-with-point-not-set = { $signal } is off although point { $point } is not detected { $lie }.
proof-off-with-track-occupied = { $signal } is off although track { $track } is occupied.
proof-off-with-key-free = { $signal } is off although the key of { $key } is not locked in.
proof-off-with-zone-clear = { $signal } is off although no train is in its calling-on zone, { $track }.
proof-off-with-no-line-clear = { $signal } is off although the station ahead has not given Line Clear.
proof-off-with-signal-ahead-on = { $signal } shows that the next stop signal is off, although that signal is on.
proof-put-back-by-request = { $signal } goes back to danger when the interlocking accepts a request for something else.
proof-put-back-by-train = The train that is signalled by { $other } puts { $signal } back to danger when it enters track { $track }.
proof-route-stuck = No cancellation frees { $route }, although every track is clear.
proof-overlap-stuck = Nothing frees the overlap of { $route }, although every track is clear.
proof-key-stuck = The key of { $key } cannot be locked in again.

## The manual's page about building a station.

proof-guide-heading = What a proof tells you
proof-guide =
    Press “Prove the station”. The program tries each route with every use of the controls, with trains, and with a failed track or point. A small station takes some seconds, and a large junction takes some minutes.

    If the station is proved, read the assumptions under the verdict. They list what the interlocking leaves to the SM, such as calling-on cancellation on old circuits.

    If a danger is found, you can watch it happen on the panel. It is usually caused by a lock that has been taken out of the table of control.

    If the proof stops before its end, nothing is proved.
