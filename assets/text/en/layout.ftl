# What is wrong with a station file.
#
# A message whose id ends in -advice says how to mend the problem before it. The two are shown one after the other,
# or on separate lines. Words between backquotes are spellings in the file, and are not translated.
# $name is a name from the file, and $at is a position on the panel such as (4.5, 3). CO1 and IL1 are rule numbers.

# About the file as a whole. Each follows the file's name. $count is always over the limit of several thousand.
layout-no-rails = has no rails
layout-too-many-rails = has { $count } rails
layout-too-many-ends = has { $count } ends
layout-too-many-points = has { $count } points
layout-too-many-signals = has { $count } signals
layout-too-many-lines = has { $count } lines
layout-too-many-overrides = has { $count } overrides
layout-too-many-crossings = has { $count } crossings
layout-too-many-platforms = has { $count } platforms
layout-too-many-twins = has { $count } twins
layout-too-many-counters-and-knobs = has { $count } axle counters and knobs
layout-too-many-keys = has { $count } crank handles, gates and sidings
layout-list-limit = the limit is { $most }

# Names and positions.
layout-duplicate-line = there is already a line named "{ $name }"
layout-duplicate-gear = there is already a piece of gear named "{ $name }"
layout-duplicate-advice = give this one another name
layout-not-a-position = ({ $column }, { $row }) is not a position: use whole or half tiles, from 0 to 2000

# Rails and their ends.
layout-rail-path-unsteady = a rail's path needs two or more positions that go steadily left or steadily right
layout-rail-joins-nothing = this rail joins nothing at { $at }
layout-rail-joins-nothing-advice = join it, or list { $at } under `ends`
layout-neither-joint-nor-point = the rails at { $at } make neither a joint nor a point
layout-neither-joint-nor-point-advice = one rail must meet one or two
layout-end-listed-twice = the end at { $at } is listed twice
layout-end-listed-twice-advice = take one out
layout-end-misplaced = no line ends at { $at }
layout-end-misplaced-advice = move this to where a rail stops
layout-track-has-line = track { $name } already has a line
layout-track-has-line-advice = name another track

# Points.
layout-point-not-listed = the line divides at { $at }, but no entry under `points` is there
layout-point-not-listed-advice = add one
layout-point-needs-straight-leg = exactly one leg of the point at { $at } must be drawn straight on
layout-point-needs-straight-leg-advice = that is its normal lie
layout-point-needs-position = point { $name } needs a position in `at`
layout-point-place-taken = another point is already at { $at }
layout-point-place-taken-advice = take one of them out
layout-point-misplaced = point { $name } is at { $at }, where no line divides
layout-point-misplaced-advice = move it to where one rail meets two
layout-point-on-several-tracks = the three rails of point { $name } at { $at } must be on one track, which locks it
layout-point-on-several-tracks-advice = give them the same `track`

# Crossings and platforms. On a diamond two lines cross on the level. $nearest is a position.
layout-crossing-undecided = two lines cross at { $at }, and the station does not say whether this is a diamond or a bridge
layout-crossing-undecided-advice = put `(at: { $at }, kind: Diamond)` or `(at: { $at }, kind: Bridge)` under `crossings`
layout-four-rails-meet = the rails at { $at } make neither a joint nor a point, because two lines cross there
layout-crossing-listed-twice = the crossing at { $at } is listed twice
layout-crossing-misplaced = no lines cross at { $at }
layout-crossing-misplaced-advice = take this crossing out
layout-crossing-nearest-advice = the nearest place where lines cross is { $nearest }
layout-diamond-needs-tracks = both lines over the diamond at { $at } need a track circuit, to show a vehicle that stands on it
layout-diamond-needs-tracks-advice = give both rails a `track`
layout-diamond-unprotected = trains run over the diamond at { $at } outside any route, so nothing keeps two of them apart there
layout-diamond-before-home-advice = move signal { $signal } back, so that trains reach it before the diamond
layout-diamond-beyond-route-advice = the route of { $signal } ends on the first line, so put that line on the track of the diamond or beyond it
layout-diamond-has-no-top = the lines of the diamond at { $at } are on one level, so neither goes over the other
layout-diamond-has-no-top-advice = take `over` out, or make the crossing a `Bridge`
layout-bridge-track-elsewhere = track "{ $name }" is not on the bridge at { $at }
layout-too-many-diamonds = the station has too many diamonds
layout-platform-not-level = platform { $name } must run from one place to another on the same row
layout-platform-not-level-advice = give `from` and `to` the same row and different columns

# Signals.
layout-signal-not-at-joint = signal { $name } is at { $at }, which is not a joint of two rails
layout-signal-not-at-joint-advice = split the rail there, or move the signal
layout-signal-needs-track = a track must begin at signal { $name }, to put it back behind a train
layout-signal-needs-track-advice = give the rail beyond it a `track` of its own
layout-signal-place-taken = another signal at { $at } already faces that way
layout-signal-place-taken-advice = move one of them. Only a starter and one shunt signal can share a post
layout-shunt-under-advanced-starter-advice = move the shunt signal. Under an advanced starter it would lead into the block section, and this trainer does not simulate shunting there on a signal
layout-distant-warns-of-nothing = distant { $name } has no stop signal ahead of it on plain line
layout-distant-warns-of-nothing-advice = move it, or turn it round
layout-signal-has-no-route = signal { $name } has no route
layout-signal-has-no-route-advice = it needs tracks all the way to one listed under `lines`, and a reception signal needs an overlap or sand hump beyond that
layout-too-many-routes = there are too many ways onward from signal { $name }
layout-too-many-routes-advice = the limit is { $most } routes in a station

# Calling-on signals. $below is the name of the calling-on signal.
layout-calling-on-alone = a calling-on signal never stands alone (CO1)
layout-calling-on-alone-advice = give its stop signal `calling_on: "{ $name }"`
layout-calling-on-under-distant = calling-on signal { $below } cannot go under the distant signal { $name }
layout-calling-on-under-advanced-starter = calling-on signal { $below } cannot go under the advanced starter { $name }
layout-calling-on-under-shunt = calling-on signal { $below } cannot go under the shunt signal { $name }
layout-calling-on-under-advice = put it only under an Outer, Home, Routing Home or Starter (CO1)
layout-calling-on-needs-zone = calling-on signal { $below } needs a track in rear of it as its zone
layout-calling-on-needs-zone-advice = give that rail a `track`

# Gates, crank handles, sidings and shared knobs. $key is the name of a crank handle or siding.
layout-gate-misplaced = gate { $name } is at { $at }, which is not on a level stretch of track
layout-gate-misplaced-advice = move it onto one
layout-point-has-key = point { $name } already belongs to { $key }
layout-point-has-key-advice = list it once
layout-knob-needs-two-signals = a three-position knob works two different signals
layout-knob-needs-two-signals-advice = name another
layout-signal-has-knob = signal { $name } is already on a three-position knob
layout-signal-has-knob-advice = list it once

# Overrides of the table of control. $lie is "normal" or "reverse". $lock is one of the layout-lock messages.
layout-last-route-forbidden = this would leave { $signal } with no route
layout-last-route-forbidden-advice = take the signal out instead
layout-override-contradicts = this override both forbids and permits its routes
layout-override-contradicts-advice = take out `forbid`, or take out `only` and `allow`
layout-only-needs-via = this override permits only one path, but does not say which
layout-only-needs-via-advice = list a point of that path under `via`
layout-no-path-via = no permitted path from { $signal } to { $line } runs over point { $name } { $lie }
layout-no-path-via-advice = `table` lists the points of each path
layout-point-needed-both-ways = this route needs point { $name } { $lie }
layout-point-needed-both-ways-advice = it cannot have it both ways
layout-needed-lock-dropped = the route from { $signal } to { $line } needs { $lock }, which this override drops (IL1)
layout-needed-lock-dropped-advice = take it out of `drop`
layout-no-such-lock = { $lock } is not among the locks of the route from { $signal } to { $line }
layout-no-such-lock-advice = `table` lists them
layout-lock-point = point { $name }
layout-lock-track = track { $name }
layout-lock-key = { $name }
layout-lock-overlap = the overlap
layout-lock-overlap-over-point = the overlap over point { $name } { $lie }
