# The bars round the panel: the clock, the commentary and the row of trains.

## The station clock.

workplace-clock-resume = Resume
workplace-clock-pause = Pause
workplace-clock-skip = Skip ahead
# N is a key of the keyboard.
workplace-clock-skip-tooltip = Moves the clock on to the next thing that needs you (N).
# Why time cannot be skipped while a button of the panel is held down.
workplace-clock-let-go-first = You are holding a button down. Press Esc to let it go, and then you can skip ahead.
workplace-clock-nothing-due = Nothing is due in the next 30 minutes. Send in a train, or work the panel.

## The line that says what has just happened.

workplace-commentary-clock-slowed = The clock is back at 1×.
# $neighbour is the next station. $beats is a bell code, such as 2 or 6-1.
workplace-commentary-rings = { $neighbour } rings { $beats }.
# $button is a name such as "signal button S1".
workplace-commentary-button-held = { $button } is held down. Now press the button that goes with it, or Esc to let go.
# The trainee has still to find out which train this is.
workplace-commentary-unknown-train = A train is approaching { $signal }.
workplace-commentary-unknown-train-stands = A train stands at { $signal }.
# Follows the news that a train has stopped short of some vehicles.
workplace-commentary-how-to-couple = Its button, just above, tells it to couple.
workplace-commentary-after-collision = A line that shows clear may not be. Start again when you have seen enough.
workplace-commentary-after-worksite = The panel cannot show that a line is under repair. Only a collar keeps trains out. Start again when you have seen enough.
workplace-commentary-after-hidden-defect = The point had a defect that the interlocking could not see. Start again when you have seen enough.
workplace-commentary-after-derailment = Never work a point in the path of a train that has passed its signal. Start again when you have seen enough.

## The row under the panel.

# A running timer, such as "C1 calling-on delay: 60 s".
workplace-row-timer = { $timer }: { $time_left }
workplace-row-collars = Collars
workplace-row-collars-tooltip = While this is ticked, a click puts a collar on a control or takes it off. A right click always does.
workplace-row-no-trains = No trains at the station.

## What a train is doing. Each is the label of a button, so it has no full stop.

workplace-train-expected = { $train } waits to approach { $signal }
workplace-train-wrecked = { $train } has had an accident
workplace-train-stabled = { $train } is stabled
workplace-train-at-signal = { $train } stands at { $signal }
workplace-train-at-hand-signal = { $train } stands at the hand signal short of point { $point }
workplace-train-at-obstruction = { $train } stands short of the vehicles ahead
workplace-train-at-worksite = { $train } stands short of the repair work
workplace-train-at-end-of-line = { $train } stands at the end of its line
workplace-train-halted = { $train } stands until you give the word
workplace-train-starting = { $train } is starting
workplace-train-running = { $train } runs at { $kmh } km/h

## The orders in a train's menu.

workplace-order-halt = Stop and wait
workplace-order-proceed = Go on
workplace-order-couple = Draw up and couple
workplace-order-set-back = Set back the other way
workplace-order-remove = Remove this train

## The titles of the two stations when old and new circuits are compared.

workplace-circuits-old-accident = OLD CIRCUITS: ACCIDENT
workplace-circuits-new-accident = NEW CIRCUITS: ACCIDENT
workplace-circuits-old = OLD CIRCUITS
workplace-circuits-new = NEW CIRCUITS
