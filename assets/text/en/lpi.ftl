# The demonstration of the derailment at LPI, which is assets/demonstrations/lpi.ron.
#
# Each scene has a heading and a narration. Names such as 11, 1T and Down loop are those on the panel.
# Only what the Fly Leaf gives may be said as fact. Whatever else matters to the story is said to be assumed.

## The line that stays on the screen

lpi-notice = The yard, the panel, the timings and all that is spoken are assumed.

## What is known

lpi-known-date = It happened at LPI (Lingampalli) on 28 December 2013, at 18:55.
lpi-known-engine-on-calling-on = A light engine was being received on calling-on, onto the empty Gautami rake, which was stabled at the station.
lpi-known-early-cancellation = The station master (SM) began calling-on cancellation as soon as the engine had passed the signal. It had not cleared the points.
lpi-known-point-worked = As the engine was passing the point, he worked that point without checking the panel for the engine.
lpi-known-derailment = The point moved under the engine, which took two routes and derailed.
lpi-known-source = The source is South Central Railway's Safety Fly Leaf 01/2014. It gives the cause as a failure of the SM.

## What is assumed

lpi-assumed-yard = The yard, its numbers, the line that the rake stood on and the panel type are assumed. The source gives none of them.
lpi-assumed-old-circuits = We assume that the station had the old calling-on circuits, and that no equipment had failed.
lpi-assumed-wait-at-hand-signal = We assume that the engine waited at a pointsman's hand signal while the 240 seconds ran out, and that he then waved it on by himself. The source mentions no pointsman in the accident, and no order from the SM. The hand signal is drawn as a flag only so that it is easy to see.
lpi-assumed-motive = The source does not say why the SM cancelled early, or why he worked the point.
lpi-assumed-words = All that the SM does before the cancellation is assumed, and so is every word on the walkie-talkie.
lpi-assumed-instant-of-throw = We assume that the point was started just before the first wheels reached its track. An occupied track locks its point, and the source does not say why that lock did not act.
lpi-assumed-dimensions = We assume that the toe of the point is 3 m past the track joint, that the bogies are 12 m apart, and that the speed is 15 km/h. The point machine takes 2 s to unlock, 1.5 s to move and 1.5 s to lock. With these figures, the point must be started within a period of about 1.3 s.

## Act: What happened

lpi-accident-title = What happened
lpi-accident-evening-heading = 28 December 2013, evening
lpi-accident-evening-narration = The empty Gautami rake is stabled at the station. We have put it on the Down loop. In seven minutes a light engine will derail at the point that we call 11. Watch for the two mistakes of the station master (SM).
lpi-accident-engine-at-home-heading = The engine comes to the Home signal
lpi-accident-engine-at-home-narration = The engine is to join the Gautami rake. The loop is occupied, so the Home signal cannot come off. The engine stops in the calling-on zone, just before the signal. A lamp lights on the panel, and a buzzer sounds.
lpi-accident-road-set-heading = The SM sets the route
lpi-accident-road-set-narration = We assume that the SM begins correctly. He tells the loco pilot, and sets point 11 to reverse for the loop. A pointsman shows red short of that point. The SM asks for calling-on, and the route locks at once.
lpi-accident-sixty-seconds-heading = The delay of 60 seconds
lpi-accident-sixty-seconds-narration = A calling-on signal never comes off at once. After 60 seconds, a small yellow light shows on the signal post, and a white slit lights on the panel.
lpi-accident-signal-passed-heading = The engine passes the signal
lpi-accident-signal-passed-narration = The engine draws past the signal, which goes back on behind it. But the engine has not cleared the points. In our yard it is still nearly 300 metres from point 11.
lpi-accident-first-mistake-heading = The first mistake
lpi-accident-first-mistake-narration = The SM applies calling-on cancellation now, as soon as the engine has passed the signal. On old circuits, this frees the route after 240 seconds. The circuits do not check where the engine is.
lpi-accident-timer-runs-heading = The 240 seconds run out
lpi-accident-timer-runs-narration = We assume that the engine waits at the pointsman's stop hand signal, short of the point. Track 1T shows red on the panel all this time, so the SM could see where the engine is. Watch the timer.
lpi-accident-timer-runs-question = What locks point 11 now?
lpi-accident-timer-runs-answer = Nothing locks it. The route is free, and the engine has not reached the point's track. The padlock is only the machine's own lock.
lpi-accident-point-free-heading = The pointsman shows green
lpi-accident-point-free-narration = The route is free, but the pointsman cannot know that. He sees the point set for the loop. We assume that he shows green, and that the SM does not know it. The engine starts towards the point.
lpi-accident-second-mistake-heading = The second mistake
lpi-accident-second-mistake-narration = The SM works point 11 without looking for the engine on his panel. We assume that its wheels are just short of the point's track, so the point machine starts. It cannot be stopped now.
lpi-accident-blades-move-heading = The blades move under the engine
lpi-accident-blades-move-narration = While the point machine unlocks, the front bogie enters the loop. A bogie is a set of wheels, and the engine has two. Now watch the yellow blades. They move across between the two bogies.
lpi-accident-two-routes-heading = The engine takes two routes
lpi-accident-two-routes-narration = The rear bogie finds the point set for the main line. The front bogie is going into the loop, and the rear bogie is going straight on.
lpi-accident-off-the-rails-heading = The wheels leave the rails
lpi-accident-off-the-rails-narration = The two lines move apart, but the engine cannot. Its wheels are forced over the rails.
lpi-accident-derailed-heading = The engine derails at 18:55
lpi-accident-derailed-narration = The Fly Leaf names two failures. The SM cancelled before the engine had cleared the points. Then he worked a point without checking the panel for the engine.
lpi-accident-derailed-question = When could the SM have prevented this?
lpi-accident-derailed-answer = He could have waited before he cancelled. After that, he could still have looked at the panel.

## Act: The right procedure

lpi-procedure-title = The right procedure
lpi-procedure-same-evening-heading = The same evening, the same circuits
lpi-procedure-same-evening-narration = The engine stands in the calling-on zone. The pointsmen are showing red at point 11 and short of the Gautami rake. The SM sets the point and asks for calling-on, just as before.
lpi-procedure-signal-passed-heading = The engine passes the signal
lpi-procedure-signal-passed-narration = After 60 seconds the signal comes off, and the engine draws past it. In the accident, this was the moment at which the SM cancelled.
lpi-procedure-waiting-heading = The SM waits
lpi-procedure-waiting-narration = Track 1T shows red, which tells the SM that the engine has not reached the point. He does not cancel, so the route stays locked for as long as the engine waits at the hand signal.
lpi-procedure-locked-point-heading = The engine passes over a locked point
lpi-procedure-locked-point-narration = The SM tells the pointsman to show green. He follows the engine on the panel: first 1T shows red, then 11T, and then both are clear. He makes sure that the engine is inside the fouling mark, clear of the main line.
lpi-procedure-cancellation-heading = Now the SM cancels
lpi-procedure-cancellation-narration = The whole engine is inside the fouling mark. Only now does the SM apply calling-on cancellation.
lpi-procedure-coupling-heading = The engine joins the Gautami rake
lpi-procedure-coupling-narration = The engine stops at the hand signal, 45 metres short of the rake. It is then called forward to couple. When the 240 seconds run out, nothing is near the point.
lpi-procedure-register-heading = The register
lpi-procedure-register-narration = Every calling-on is written in the register, with the date, the time, the train and the reason. The SM adds the reading of each counter before and after, and signs.
lpi-procedure-look-first-heading = Look, then work the point
lpi-procedure-look-first-narration = The SM checks that tracks 1T and 11T are clear. Only then does he set the point for the main line. Remember the rule: do not apply calling-on cancellation until the whole train is inside the fouling mark.

## Act: The same mistake on new circuits

lpi-new-circuits-title = The same mistake on new circuits
lpi-new-circuits-same-moves-heading = New circuits, and the same actions
lpi-new-circuits-same-moves-narration = On new circuits, the train itself frees a calling-on route, as it frees any other route. The SM will now repeat everything that he did in the accident.
lpi-new-circuits-signal-passed-heading = The engine passes the signal
lpi-new-circuits-signal-passed-narration = After 60 seconds the small yellow light shows, and the engine draws past the signal.
lpi-new-circuits-first-mistake-heading = The first mistake again
lpi-new-circuits-first-mistake-narration = The SM applies calling-on cancellation, far too early. No timer starts, because the new circuits ignore this cancellation.
lpi-new-circuits-time-passes-heading = The 240 seconds pass
lpi-new-circuits-time-passes-narration = The engine waits at the hand signal. The strips stay white, and point 11 stays locked. Then the pointsman shows green.
lpi-new-circuits-second-mistake-heading = The second mistake again
lpi-new-circuits-second-mistake-narration = The SM works point 11 at the same instant as before. The route still locks the point, so the blades do not move. Both bogies go into the loop.
lpi-new-circuits-still-wrong-heading = The engine is safe, but the SM was still wrong
lpi-new-circuits-still-wrong-narration = The engine frees the route behind itself. But the SM made both mistakes, and on old circuits they would have derailed it. Find out which circuits your station has. On both kinds, do not cancel the route or work its points until the whole train is in.

## The choices in the menu "What if", each of which carries on in free practice

lpi-what-if-rusty-rail = With rusty rail on the points
lpi-what-if-rusty-rail-explained = The rails at every point are rusty, so the track circuits there will not detect a light engine. Press Resume when you are ready.
lpi-what-if-both-circuits = With old and new circuits side by side
