# What the drill editor's test has found. $findings is one or more whole sentences of the grader.

drill_trial-no-goal = The drill has no goal, so there is nothing to test. Record the answer, or choose a goal on the Goals page.
# $cause says what is wrong, such as that a goal names a train which has been removed.
drill_trial-cannot-start = A trainee could not start the drill. { $cause }
drill_trial-no-answer = The drill has no model answer, so it cannot be tested, and Learn mode has no steps to show. Record one on the Answer page.
drill_trial-answer-fails = Your model answer does not pass. A trainee who followed it would be told this: “{ $findings }” Record the answer again, or change the goals.
drill_trial-answer-loses-marks = Your model answer gets only { $score } marks. A trainee who followed it would be told this: “{ $findings }” You can record more steps on the Answer page.
drill_trial-idleness-passes = A trainee who does nothing at all passes, with { $score } marks.
# $deed is one of the three sentences below.
drill_trial-wrong-way-passes = { $deed } That trainee passes, with { $score } marks.
drill_trial-other-line = A trainee sends the train by the { $taken }, and not by the { $meant }.
drill_trial-no-collar = A trainee puts on no collar.
drill_trial-step-left-out = A trainee leaves out step { $number }: “{ $step }”

drill_trial-found-on = This was found on: { $panel_types }.
drill_trial-found-in-variant = This was found only when the drill was varied, on: { $panel_types }.

## The buttons that put a finding right

drill_trial-offer-goal = Add this goal: { $goal }
drill_trial-offer-never = Add this rule: { $rule }
drill_trial-offer-fewer-panels = Do not set the drill on: { $panel_types }
drill_trial-offer-first-rules = Do not mark the routine duties in this drill
