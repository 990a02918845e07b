# Keeping a run of free practice as a demonstration or a drill.

## Prose that is written into the new file

recorder-default-caption = Watch the panel.
# $condition is a whole statement, such as "point 11 lies reverse".
recorder-goal = At the end, { $condition }.

## Why the run cannot be kept. Each follows the title that it was to have.

recorder-no-goal = no train has been dealt with and nothing set, so there is no goal for a drill
# $findings is one or more whole sentences.
recorder-run-fails = this run would not pass, so it cannot be a model answer. { $findings }
recorder-idleness-passes = a trainee who did nothing would pass it
