# Faults in the gear, and accidents.

## What is wrong. Each is a whole statement with no capital or full stop, because it is also used as a label.

fault-track = track { $track } shows occupied
fault-rusty-rail = rusty rail on { $track } hides a light engine
fault-signal = signal { $signal } will not come off
fault-lamp = the { $colour } lamp of { $signal } is out
fault-axle-counter = the axle counter of { $track } has miscounted
fault-sub-route = the sub-route on { $track } will not release
fault-obstruction = a stone is in point { $point }
# $button is such as "signal button S1".
fault-button = { $button } is stuck down
fault-mains = the mains have failed
fault-point = point { $point } is not detected
fault-wrong-detection = point { $point } is detected wrongly, and does not move when it is worked
fault-slow-point = point { $point } is slow
fault-loose-clamp = the clamp for point { $point } is loose
fault-work-gang = a gang is at work on the { $line }
fault-work-missing-rail = a rail is out of the { $line }

## The fault has ended.

fault-track-gone = The track circuit of { $track } works again.
fault-rusty-rail-gone = The rails of { $track } are clean again.
fault-signal-gone = Signal { $signal } works again.
fault-lamp-gone = The { $colour } lamp of { $signal } works again.
fault-axle-counter-gone = The axle counter of { $track } counts correctly again.
fault-sub-route-gone = The sub-route on { $track } works again.
fault-obstruction-gone = The stone is out of point { $point }.
fault-button-gone = { $button } is no longer stuck.
fault-mains-gone = The mains are back.
fault-point-gone = The detection of point { $point } works again.
fault-wrong-detection-gone = The panel shows point { $point } truly again.
fault-slow-point-gone = Point { $point } goes over in its usual time again.
fault-loose-clamp-gone = The clamp for point { $point } grips firmly again.

## Accidents. $site is another train's name, or one of the first three messages.

fault-accident-site-point = point { $point }
fault-accident-site-buffer-stop = the buffer stop
fault-accident-site-line = the { $line }
fault-accident-two-routes = { $train } has taken two routes at { $site } and is derailed.
fault-accident-moving-blades = { $train } has met the moving blades of { $site } and is derailed.
fault-accident-run-through = { $train } has run through { $site }, which was set against it.
fault-accident-collision = { $train } has collided with { $site }.
fault-accident-missing-rail = { $train } has run off the rails on { $site }, where a rail had been taken out.
fault-accident-into-gang = { $train } could not stop, and has run into the gang at work on { $site }.

## The cause of an error in a file.

fault-unknown-line-for-repair = there is no line "{ $name }" on which trains are received, and only such a line can be under repair
