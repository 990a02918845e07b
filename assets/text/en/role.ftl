# What each piece of gear in a built station is for. The builder lists these beside the numbers of the gear.
# They also stand inside sentences, after "the", so they have no article and no capital of their own.

# The ends of the station, for $end. These two and the next three are also the values of $line.
role-west = west
role-east = east
role-down = Down
role-up = Up
role-branch = branch

# The lines on which routes end, for $road.
role-down-main = Down main
role-up-main = Up main
role-main-line = main line
role-down-loop = Down loop
role-up-loop = Up loop
role-loop = loop
role-numbered-down-loop = Down loop { $number }
role-numbered-up-loop = Up loop { $number }
role-numbered-loop = loop { $number }
role-common-loop = common loop
role-numbered-common-loop = common loop { $number }
role-approach = { $line } approach
role-block-section = { $line } block section

# Signals. $signal is a Home or a starter from this list.
role-distant = { $line } distant
role-home = { $line } Home
role-starter = { $road } starter
role-starter-at-end = { $road } { $end } starter
role-advanced-starter = { $line } advanced starter
role-calling-on = { $signal } calling-on
role-outer-shunt-signal = { $end } crossover outer shunt signal
role-inner-shunt-signal = { $end } crossover inner shunt signal

# Points, crank handles, gates and sidings. "Upper" and "lower" are as drawn on the panel.
role-loop-point = { $road } { $end } point
role-branch-point = branch point
role-crossover = { $end } crossover
role-facing-crossover = { $end } facing crossover
role-upper-siding-point = upper siding point
role-lower-siding-point = lower siding point
role-upper-siding = upper siding
role-lower-siding = lower siding
role-gate = { $end } gate
role-crank-handle = { $end } crank handle

# Track circuits and route buttons.
role-road-track = { $road } track
role-down-point-track = Down { $end } point track
role-up-point-track = Up { $end } point track
role-point-track = { $end } point track
role-sand-hump-track = { $road } { $end } sand hump track
role-home-track = { $line } Home track
role-calling-on-zone = { $line } Home calling-on zone
role-route-button = { $road } route button
