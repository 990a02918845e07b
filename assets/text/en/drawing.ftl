# Why an edit of a station's drawing cannot be made. $piece and $other are messages from piece.ftl.

drawing-piece-gone = That piece is no longer in the drawing.
drawing-off-the-grid = The drawing cannot reach that far.
drawing-not-on-track = There is no plain track here. Point at a line, away from its points and its ends.

# Track.
drawing-too-short = Drag further to the left or to the right. Track cannot go straight up or down.
drawing-track-is-there = There is track here already.
drawing-point-on-joint = A point cannot stand on a joint or at a signal. Start a little further along the line.
drawing-track-does-not-fit = The new track would run into a point, a signal or an end. Draw it a little further along, or use the Make room tool first.
drawing-crossover-needs-two-lines = A crossover joins two lines. Drag from one line to the other, to the left or to the right.
drawing-loop-needs-room = A loop must start and finish on the same line, with a clear row beside that line. Start on the line, and drag along it and outwards.
drawing-siding-needs-room = A siding must start on a line, and needs a clear row beside that line. Start on the line, and drag along it and outwards.
drawing-hump-needs-bend = A sand hump runs straight on from the bend at which a loop turns in. Point at that bend, and leave three clear columns beyond it.
drawing-no-end-here = No line ends here. Point at the end of a line.
drawing-no-crossing-here = No lines cross here. Draw one line across another first.
drawing-slip-needs-room = A slip needs a level line and a slanting line, with no point or signal within two columns of the diamond.

# Joints and track circuits.
drawing-joint-divides-nothing = A joint here would not divide the track circuit, because other rails of the same track circuit lead round it. Put the joint on plain line, away from the points.
drawing-joint-has-signal = Signal { $signal } needs this joint. Move or delete the signal first.
drawing-point-needs-track = This track circuit locks a point, so it cannot be taken away.
drawing-track-between-signals = This track circuit cannot be joined to the next one, because a signal or the end of the track circuits lies between them.

# Signals and points.
drawing-signal-needs-level-line = A signal stands on level track, away from points and ends.
drawing-post-taken = Signal { $signal } already faces that way here. Only a starter and one shunt signal can share a post.
drawing-calling-on-needs-stop-signal = A calling-on signal goes under an Outer, a Home, a Routing Home or a starter. Choose one of those.
drawing-knob-needs-two-signals = A three-position knob works two different signals. A distant has no knob.
drawing-siding-point-has-no-handle = The point of a siding is freed by the siding's key, so it has no crank handle.
drawing-join-needs-two-points = Choose two different points.

# Gates and platforms.
drawing-gate-needs-level-track = A gate needs level track that has a track circuit, and its road must not cross a point or a signal. Choose another column.
drawing-platform-needs-room = A platform needs a clear row next to a level line.

# Moving and deleting.
drawing-piece-cannot-move = This cannot be moved.
drawing-move-does-not-fit = There is no room for that. The track would run into other track.
drawing-move-spoils-gate = A gate would no longer be on level track that has a track circuit. Move the gate first.
drawing-room-is-in-use = That column or row is in use, so it cannot be removed.
drawing-station-cannot-be-deleted = Choose a piece of the drawing to delete.

# Names, lengths and options. $name is what the user has typed.
drawing-bad-name = The name of { $piece } must have from 1 to { $most } letters and digits, with no spaces.
drawing-name-taken = { $name } is already the name of { $other }.
drawing-name-is-common-handle = { $name } is kept for the crank handle of the points that have no other.
drawing-name-looks-like = On the panel, { $name } would look like { $other }.
drawing-bad-words = This needs from 1 to { $most } letters.
drawing-bad-length = A length must be from 1 to { $most } metres.
drawing-piece-has-no-length = Only a rail, a track circuit or a line has a length.
drawing-bad-option = That value cannot be used: { $cause }.
