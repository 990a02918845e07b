# The prose that the drill editor writes into a drill, and its descriptions of a drill.
# $condition is a statement with no capital or full stop, such as "point 11 lies reverse".

## Goals, as the trainee is told them

drill_making-goal-receive = Receive { $train } on the { $line }.
drill_making-goal-run-through = Run { $train } through on the { $line }, without stopping it.
drill_making-goal-receive-safely = Receive { $train } safely.
drill_making-goal-run-through-safely = Run { $train } through safely, without stopping it.
drill_making-goal-receive-and-send-on = Receive { $train } on the { $line }, and then send it on.
drill_making-goal-send-on-by = Send { $train } on by way of the { $line }.
drill_making-goal-send-on = Send { $train } on its way.
drill_making-goal-collar = Protect the { $line } with a collar.
drill_making-goal-take-off = Take off signal { $signal }.
drill_making-goal-free-route = Leave the route from { $signal } free after it has been set.
drill_making-goal-reach = See to it that { $condition }.

## Things that must never happen

drill_making-never-enter = { $train } must never enter the { $line }.
drill_making-never-stop = { $train } must never be stopped at signal { $signal }.
drill_making-never-leave = { $train } must not leave the station.
drill_making-never-set-route = No route may be set from signal { $signal }.
drill_making-never-set-point = Point { $point } must never lie { $lie }.
drill_making-never-unseal = The seal of { $marking } must not be broken.
drill_making-never-reach = It must never happen that { $condition }.

## Steps of a recorded answer

drill_making-points-before-collar = Make sure that the points are set away from the { $line }. On this panel the collar goes on the knob of a point.
# $step is a whole sentence.
drill_making-try-in-vain = { $step } The panel will refuse, but you must try this first.
drill_making-take-collars-off = Take the collar off the controls of the { $line }.

## Descriptions

drill_making-statement = { $condition }.
# Both are statements. The result is a statement too.
drill_making-and-then = { $first }, and then { $second }
drill_making-list = { $first }, { $second }
drill_making-line-blocked = The { $line } is blocked. It needs a collar, and no train may be signalled into it.
drill_making-line-under-repair = While the { $line } is under repair, it needs a collar, and no train may be signalled into it.
# $sentence is one or more whole sentences.
drill_making-step-varies = { $sentence } (This differs between attempts.)
drill_making-step-mistake = This step has a mistake: { $cause }
drill_making-only-on = This is only for these panel types: { $panel_types }.

## Saving

drill_making-title-of-copy = { $title } (my copy)
# This stands in place of a file's name in an error.
drill_making-label = The drill
drill_making-needs-title = it has no title yet
# The name of the file that is saved beside a drill.
drill_making-station-file = { $station } station
