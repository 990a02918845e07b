# The titles of the lists that an instructor chooses from in the drill editor.

## Things to stage

drill_choice-train-comes = A train comes
drill_choice-train-stands = A train stands at a starter
drill_choice-stabled = Vehicles are stabled
drill_choice-line-under-repair = A line is under repair
drill_choice-line-blocked = A line is blocked
drill_choice-booking = A train's timetable
drill_choice-points = Points
drill_choice-put-right = Something is put right
drill_choice-notice = S&T give notice
drill_choice-neighbours = Other stations and traffic
drill_choice-train-trouble = Trouble with a train

## Triggers, and things that must never happen

drill_choice-train-stops = A train stops
drill_choice-train-enters = A train enters a track
drill_choice-train-enters-line = A train enters a line
drill_choice-train-leaves = A train leaves
drill_choice-signal-off = A signal is taken off
drill_choice-route-locked = A route is set
drill_choice-route-free = A route is free
drill_choice-collars = Collars
drill_choice-keys-and-clamps = Keys and clamps
drill_choice-seals-and-keys = Seals and keys
drill_choice-block-working = Block working

## Goals

drill_choice-receive = Receive a train
drill_choice-run-through = Run a train through
drill_choice-send-on = Send a train on
drill_choice-signals = Signals and routes
drill_choice-registers = Registers
drill_choice-other = Other goals
