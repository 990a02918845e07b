# Overrides of the table of control, in the yard editor. $lie is "normal" or "reverse". $points is such as "11N 12R".
override-route = { $signal } to { $line }
override-path = { $signal } to { $line } over { $points }

# $route is one of the two above. $changes is one or more of the sentences below, which are also the choices of a menu.
override-whole = Route { $route }: { $changes }
override-two-sentences = { $first } { $second }
override-changes-nothing = Nothing is changed.
override-is-forbidden = The route is forbidden.
override-is-only-path = No other path to this line is permitted.
override-is-allowed = The route is allowed, although it is not a normal move.
override-needs-point = Point { $name } must be { $lie }.
override-needs-track = Track { $name } must be clear.
override-needs-key = The key of { $name } must be in.
override-conflicts = The route from { $signal } to { $line } must not be set.
override-drops-point = Point { $name } is not locked.
override-drops-track = Track { $name } need not be clear.
override-drops-key = The key of { $name } need not be in.
override-drops-overlap = No overlap is needed.
override-drops-overlap-over = The overlap over point { $name } { $lie } is not used.

# Buttons.
override-forbid = Forbid this route
override-keep-only = Permit only this path to { $line }
override-allow-wrong-line = Allow { $route }, which runs on the wrong line
override-allow-zigzag = Allow { $route }, which crosses over and back again
