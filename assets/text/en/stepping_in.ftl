# What is said when the instructor steps into a running drill, or the program stands in for its trainee.

## Lines of the debrief's timeline

stepping_in-failed-track = The instructor failed track { $track }.
# $fault is a statement such as "signal S1 will not come off".
stepping_in-fault = The instructor caused a fault: { $fault }.
# $outcome is a sentence such as "Signal S1 works again."
stepping_in-repair = The instructor put a fault right. { $outcome }
stepping_in-removed = The instructor took { $train } away.
stepping_in-work = The instructor ordered repair work on { $line }.
stepping_in-mishap = The instructor arranged for something to go wrong with { $train }.
stepping_in-blunder = The instructor arranged for trouble in the block working with { $neighbour }.
# $happening is a whole sentence.
stepping_in-other = The instructor stepped in. { $happening }
stepping_in-stand-in = The program was working the station. { $happening }
# $goal is a whole sentence.
stepping_in-goal-set-aside = This goal is not marked, because of what the instructor did: { $goal }

## The coach

stepping_in-own-judgement = The instructor has changed the situation, so the steps of this drill no longer fit. Look at the panel, and decide by the rules what to do next.

## A remark in the class's results

stepping_in-remark = { $count ->
    [one] The instructor stepped in once.
   *[other] The instructor stepped in { $count } times.
}
stepping_in-remark-with-goals = { $remark } { $goals ->
    [one] One goal was not marked because of that.
   *[other] { $goals } goals were not marked because of that.
}
