# What is wrong with the file of a drill or a demonstration.
# Each follows the file's name. A message whose id ends in -advice says how to mend the problem before it.
# Words between backticks are spelled so in the file, and are not translated.

## Prose. The parser puts these after its own word "Expected".

training-expected-prose = text in quotes
training-expected-argument = text in quotes, or `Line` with the name of a line

## Drills

training-no-such-drill = there is no such drill
training-no-such-drill-advice = give a file, or an id that `drills` lists
training-no-such-fitting-drill = no station's own course has such a drill
training-no-such-fitting-drill-advice = give a file, or an id that `drills --station` lists
training-either-way-without-twins = `either_way` needs a station that lists its `twins`
# $needs is the list in the drill's `fits` field.
training-no-route-fits = { $station } has no route that is all of { $needs }
training-no-route-fits-advice = take this drill at another station
# $panel_types is the name of one panel type, or the list below.
training-drill-not-on-panel-type = this drill is set on { $panel_types }, not on { $wanted }
training-panel-types = { $others } and { $last }
# $name is a name such as $train, and $names lists those that have a value.
training-name-without-value = nothing gives `{ $name }` a value
training-name-without-value-advice = there are { $names }
training-goal-without-condition = this goal has nothing in `when`
training-goal-without-condition-advice = give it a condition
training-no-goal = doing nothing would pass this drill on { $panel_type }
training-no-goal-advice = give it a goal
training-unknown-revision = this release knows revisions 1 to { $latest } of the rules, and not revision { $number }
training-drill-too-long = this drill lasts longer than the limit
training-drill-too-long-advice =
    { $minutes ->
        [one] give it { $minutes } minute or less
       *[other] give it { $minutes } minutes or fewer
    }

## Demonstrations

training-no-such-demonstration = there is no such demonstration
training-no-such-demonstration-advice = give a file, or one of { $names }
training-no-act = a demonstration needs at least one act
training-no-scene = an act needs at least one scene
# $step is the number of the step, and $failure is a whole message that says what went wrong.
training-setting-fails = step { $step } of its setting fails: { $failure }
training-step-fails = step { $step } here fails on { $panel_type }: { $failure }
training-what-if-not-action = the steps of a what-if must all be actions
training-what-if-not-action-advice = leave out `Do`, `Block`, waits and checks

## Before a drill

# Each adds a last paragraph to $briefing, which is the drill's own text.
training-briefing =
    { $briefing }

    In every drill, an unsafe act fails you, even if the panel refuses it. A train that waits for you without need costs marks.
training-briefing-with-failure =
    { $briefing }

    Nobody has yet reported or registered any failure that you find. Send the signal staff (S&T) a memo about each one, and write it in the Signal Failure Register. In every drill, an unsafe act fails you, even if the panel refuses it. A train that waits for you without need costs marks.

## The drills that a station's own course does not have, and the reason for each.

training-left-out-heading = Drills that are left out ({ $count })
training-left-out-no-drills = This station has no drills. The reasons are below.
training-left-out-trying = The drills are being tried at { $station }. This is done to make sure that each of them can be passed.
training-left-out-trying-stations = The drills of the stations' own courses are being tried. They will be listed here in a moment.
training-left-out-progress = Trying the drills
# For the terminal.
training-left-out-summary = { $count ->
    [0] The course of this station has no drills.
    [one] The course of this station has one drill.
   *[other] The course of this station has { $count } drills.
} These drills are left out:
training-left-out-cannot-open = this drill is left out of the course at { $station }

## Reasons. Each follows the title of the drill.

training-left-out-no-reception = No Home signal of this station leads from the block section to a line of { $metres } m or more. The passenger train of this drill needs that length.
training-left-out-no-departure = No line of { $metres } m or more has signals that lead to an advanced starter. A train cannot be despatched without them.
training-left-out-no-main-line = No line runs straight through this station, so it has no main line to receive a train on.
training-left-out-no-loop = This station has no loop of { $metres } m or more. A loop is a line beside the main line, with a signal at its far end.
training-left-out-no-terminal-platform = No line on which trains are received ends at a buffer stop, so this station has no terminal platform.
training-left-out-no-way-back = No terminal platform has a starter that leads back to an advanced starter.
training-left-out-no-through-line = No line leads straight from a Home signal to an advanced starter, so no train can run through at speed.
training-left-out-no-common-loop = This station has no common loop. That is a loop on a double line which takes both Up and Down trains.
training-left-out-no-emergency-crossover = This station has no emergency crossover. That is a crossover between the two main lines which trains do not normally use.
training-left-out-no-shunt-signal = This station has no shunt signal.
training-left-out-no-shunt-over-crossover = No shunt signal of this station leads over an emergency crossover.
training-left-out-only-shunts-by-hand = Every shunt route of this station passes over the point of a siding, which is worked by hand.
training-left-out-no-motor-siding = No shunt signal of this station leads into a siding over points that are worked from the panel.
training-left-out-no-siding = This station has no siding that is unlocked with a key.
training-left-out-siding-out-of-reach = No engine that stands at a signal can set back into a siding of this station. It would need another signal on the way.
training-left-out-no-gate = This station has no level crossing gate.
training-left-out-no-axle-counter = This station has no axle counter.
training-left-out-no-train-over-gear = This station has the gear for this drill, but no train is signalled over that gear when it is received or despatched.
training-left-out-no-calling-on-for-reception = No signal that receives a train at this station has a calling-on signal below it.
training-left-out-no-calling-on-for-despatch = No starter of this station has a calling-on signal below it.
training-left-out-calling-on-everywhere = Every signal that receives a train at this station has a calling-on signal. So a failed track is worked with calling-on, and no train has to be piloted for it.
training-left-out-no-facing-point = No calling-on route leads over a facing point to a line with room for a rake. This drill needs that point for the first stop hand signal.
training-left-out-no-other-line = Each calling-on signal of this station leads to only one line. The route frees by itself, and there is no point to set afterwards.
training-left-out-no-point-for-ewn = No calling-on route of this station needs just one point to be reversed in a track. This drill needs such a point.
training-left-out-no-points-for-reception = No route that suits this drill passes over points on its way to the line.
training-left-out-no-neighbour = Block working needs a neighbouring station. That needs a Home signal and an advanced starter at the same end of the yard, and no end of this yard has both.
training-left-out-old-circuits = This station has the old calling-on circuits, and this drill is for the new ones.
training-left-out-new-circuits = This station has the new calling-on circuits, and this drill is for the old ones.
training-left-out-no-double-line = No train comes to this station over a double line.
training-left-out-no-single-line = No train comes to this station over a single line.
training-left-out-cannot-be-passed = The program tried this drill at this station, and the usual method did not earn full marks. A very short track, a very long timer or an override may be the cause. The drill is left out, so that no trainee is failed unfairly.
