# The captions in the field view, which shows the tracks and trains on the ground. Keep them short.

## The view as a whole.

# What a screen reader calls the view.
field-view-name = The field
field-view-zoom-in-hint = click a point or signal for a closer look
field-view-zoom-out-hint = click for the whole yard
field-view-title = ON THE GROUND
# The line between the field view and the panel.
field-divider-name = Height of the field view
field-divider-tooltip = Drag this line to make the field view larger or smaller. Drag it to the top to fold the field view away. Click it twice for the usual size.

## A point seen from close by. $lie is normal or reverse.

field-point-clamped = Point { $point }: clamped { $lie }
field-point-set = Point { $point }: set { $lie }
field-point-stalled = Point { $point }: stalled
field-point-moving = Point { $point }: BLADES MOVING
field-point-locking = Point { $point }: locking
field-point-unlocking = Point { $point }: unlocking
# For a point whose detection is false. $truth is one of the messages above.
field-point-shown-as =
    { $truth },
    but the panel shows { $lie }
field-point-fouling-mark = fouling mark

## A level crossing gate.

field-platform = platform { $name }
field-gate-open = { $gate } open
field-gate-closed = { $gate } closed

## People and work on the line.

field-hand-signal-red = Red: stop
field-hand-signal-green = Green: proceed
field-gang = Gang at work
field-missing-rail = Rail missing

## The two bogies of a leading vehicle, seen from close by. $bogie is one of the first two. $line is such as "Down loop".

field-bogie-front = Front bogie
field-bogie-rear = Rear bogie
field-bogie-going-to =
    { $bogie }:
    to the { $line }
field-bogie-off-rails =
    { $bogie }:
    OFF THE RAILS

## Trains.

field-train-accident = { $train }: accident
# A train that is out of view. The arrow shows which way it is going.
field-train-distant-rightwards = { $train } ▶ { $metres } m
field-train-distant-leftwards = { $metres } m ◀ { $train }
