# The words that a demonstration is given until its author changes them. They are written into the author's file.
# A heading has no full stop. The SM is the station master.

## What is left without a name.

demonstration_scene-untitled = A demonstration with no title
demonstration_scene-untitled-what-if = Another way
demonstration_scene-first-act = What happened
demonstration_scene-numbered-act = Act { $number }
demonstration_scene-numbered = Scene { $number }

## Headings for what the SM does. $line is such as "Down loop". $key is such as "crank handle CH1".

# $lie is "normal" or "reverse".
demonstration_scene-sets-point = The SM sets point { $point } to { $lie }
demonstration_scene-sets-points = The SM sets the points
demonstration_scene-takes-off = The SM takes off { $signal } for the { $line }
demonstration_scene-calls-on = The SM asks for calling-on signal { $signal }, for the { $line }
demonstration_scene-puts-back = The SM puts { $signal } back
demonstration_scene-cancels = The SM cancels the route from { $signal }
demonstration_scene-finishes-cancelling = The SM completes the cancellation of the route from { $signal }
demonstration_scene-cancels-calling-on = The SM applies calling-on cancellation
demonstration_scene-gives-key = The SM releases { $key }
demonstration_scene-emergency-operation = The SM uses an emergency operation
demonstration_scene-refused = The panel does not obey the SM
demonstration_scene-collars = The SM puts collars on the panel
# $register is the title of a register.
demonstration_scene-register = The SM writes in the { $register }
demonstration_scene-block = The SM works the block with { $neighbour }
demonstration_scene-talk = The SM speaks with the staff
demonstration_scene-orders = The SM gives an order to { $train }
demonstration_scene-power = The SM attends to the power supply

## Headings for what the instructor arranges.

demonstration_scene-circumstances = How things stand at the station
demonstration_scene-stabled = { $train } is stabled at the station
demonstration_scene-failure = Something fails
demonstration_scene-repair = The failure is put right
# $speaker is such as "Controller".
demonstration_scene-speaks = { $speaker } speaks

## Headings for what trains and timers do.

demonstration_scene-approaches = { $train } approaches the station
demonstration_scene-waits-at = { $train } waits at { $signal }
demonstration_scene-starts = { $train } starts
demonstration_scene-passes = { $train } passes { $signal }
demonstration_scene-stops = { $train } comes to a stand
demonstration_scene-couples = { $train } joins { $other }
demonstration_scene-leaves = { $train } leaves the station
demonstration_scene-comes-off = Calling-on signal { $signal } comes off
demonstration_scene-accident = { $train } has an accident
demonstration_scene-after-accident = The result of the accident
demonstration_scene-time-passes = Time passes
