# What is wrong with a station's drawing. Each is shown beside the piece that it is about.
# $name is a number or name. $piece and $other are messages from piece.ftl. $what is the sentence of an override.

problem-no-track = There is no track yet. Draw a line from left to right.
problem-no-way-in = No train can come in yet. Put a Home on a line that leads in from a block section.
problem-no-neighbour = There is no next station yet, so there is no block working. One end of the station needs both an advanced starter for trains that leave and a Home for trains that come in.
problem-no-way-out = No train can leave yet. Put an advanced starter on a line that leads out to a block section.

# Track.
problem-rail-turns-back = This rail turns back on itself, or goes straight up. Delete it, and draw it again.
problem-rails-tangle = Too many rails meet at one end of this rail. A point joins one line to two. Delete this rail, and draw it to another place.
problem-no-straight-leg = The line divides at one end of this rail, but the point needs exactly one leg that goes straight on. Delete this rail, and draw it again.
problem-point-has-no-number = The line divides at one end of this rail, but the point there has no number.
problem-end-undecided = The line stops here. Say what lies beyond it, or drag the end onto another line.
problem-end-misplaced = No line stops at { $piece }.
problem-crossing-undecided = Two lines cross here. Say whether they cross on the level, which is a diamond, or by a bridge. Until you do, nothing keeps two trains apart here.
problem-crossing-misplaced = A diamond or a bridge is marked here, but no lines cross.
problem-diamond-unprotected = Trains run over this diamond outside any route, so nothing keeps two of them apart here. Drag the Home or the advanced starter of that line to the far side of the diamond, away from the station.
problem-diamond-needs-tracks = Both lines over this diamond need a track circuit, to show a vehicle that stands on it.

# Points, keys and lines.
problem-point-misplaced = Point { $name } is not at a place of its own where the line divides.
problem-point-on-several-tracks = The three rails of point { $name } must be on one track circuit, which locks the point under a train.
problem-hump-shares-track = The sand hump of point { $name } is on the same track circuit as the line beside it. No train can be signalled along that line while the sand hump is an overlap.
problem-point-has-two-keys = A point of { $piece } already belongs to another crank handle or siding.
problem-two-lines-on-track = Line { $name } is on a track circuit that already has a route button.
problem-line-has-no-starter = One end of { $piece } has no starter, so no train that is going that way can be received on the line.
problem-line-is-short = Line { $name } is only { $metres } m long. A drill needs at least { $least } m to receive a train.
problem-belongs-to-nothing = The point or track circuit of { $piece } is not in the drawing.
problem-axle-counter-lost = An axle counter belongs to a track circuit that is not in the drawing.
problem-gate-misplaced = Gate { $name } must be on level track that has a track circuit.
problem-platform-not-level = Platform { $name } must lie along one row. Delete it, and draw it again.
problem-knob = Something is wrong with { $piece }. It needs two different signals that are in the drawing and have no other knob.

# Signals.
problem-signal-not-at-joint = Signal { $name } is not at a joint in the track.
problem-signal-needs-track = A new track circuit must begin at signal { $name }, to put the signal back behind a train.
problem-post-taken = Another signal already faces the same way as { $name } here. Only a starter and one shunt signal can share a post. Drag one of them away.
problem-distant-warns-of-nothing = Distant { $name } has no stop signal ahead of it on plain line. Put a Home ahead of it, or turn it round.
problem-calling-on-alone = Calling-on signal { $name } stands alone. Delete it, and give its stop signal a calling-on signal.
problem-calling-on-misplaced = Signal { $name } cannot have a calling-on signal. Only an Outer, a Home, a Routing Home or a starter can.
problem-calling-on-needs-zone = The calling-on signal under { $name } needs a track circuit in rear of it, to show that a train is waiting.
problem-home-has-no-route = Signal { $name } leads nowhere yet. It needs a starter or a buffer stop ahead of it, with track circuits all the way. Beyond a starter there must be { $metres } m of track circuit, or a sand hump.
problem-starter-has-no-route = Starter { $name } leads nowhere yet. It needs an advanced starter ahead of it, with track circuits all the way.
problem-signal-has-no-route = Signal { $name } leads nowhere yet. It needs track circuits ahead of it, as far as one that has a route button.

# Names and labels.
problem-signals-overlap = Signals { $name } and { $other } would be drawn over each other on the panel. Drag one of them along its line, or put another row between the two lines.
problem-same-name = Two pieces are both named { $name }.
problem-names-look-alike = On the panel, { $piece } looks like { $other }. A trainee could take one for the other.

# Overrides.
problem-needed-lock-dropped = An override takes away a lock that the layout needs, so the station is not safe. { $what }
problem-last-route-forbidden = An override would leave its signal with no route. Delete the signal instead. { $what }
problem-override-does-not-fit = An override does not fit the table of control as it now is. { $what }

# $cause is an error of the station file.
problem-other = There is a problem with { $piece }: { $cause }.
