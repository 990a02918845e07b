# The words of the lessons in assets/lessons.
#
# Each page has a heading and one or more paragraphs. A paragraph whose id ends in "buttons" is shown on Siemens and
# Domino, and one that ends in the name of a panel type is shown on that type only. Each question has its right answer,
# its wrong answers, and why the right answer is right. Names such as S1, 1T and WWN are those on the panel.

## The yard and its signals

lesson-yard-welcome-heading = The ground and the panel
lesson-yard-welcome-1 = The upper picture shows the yard of a station: its tracks and signals, seen from above. The lower picture shows its panel: the board in your office from which you work the station.
lesson-yard-welcome-2 = You are the station master, or SM. You choose the line for each train, and you give it permission to move. You cannot see most of the yard from your office, so the panel shows it to you with lamps.

lesson-yard-lines-heading = Main lines and loops
lesson-yard-lines-1 = This station is on a double line. Down trains run from left to right, and Up trains run from right to left.
lesson-yard-lines-2 = Each direction has a straight main line, and a loop beside it. One train can wait on the loop while another passes. In a moment, a train will be standing on the Down loop. The panel never draws a train. It shows red lamps where the train is. Watch for them inside the orange frame.

lesson-yard-points-heading = Points choose the line
lesson-yard-points-1 = A train cannot steer. Where a line divides, two movable rails guide its wheels. These rails are the blades, and the whole device is called a point.
lesson-yard-points-2 = Every point has a number. Watch point 11 on the ground. Its blades move, so that it leads to the loop and no longer to the main line.

lesson-yard-home-heading = The Home signal guards the station
lesson-yard-home-1 = A train needs a long distance to stop, so its driver, the loco pilot, cannot drive by sight. He obeys signals. Without them, he would see a train ahead too late.
lesson-yard-home-2 = A stop signal that shows red is said to be "on". No train may pass it. The first stop signal of this station is the Home, S1. Watch a train come and stop there.

lesson-yard-off-heading = "Off" means that the train may pass
lesson-yard-off-1 = When a signal lets a train pass, it is "off". Take care with this word: a signal that is off is still lit. To "take off" a signal is to change it from red to yellow or green.
lesson-yard-off-2 = Yellow means: go on, and be ready to stop at the next signal. Green means: go on. The SM now takes off the Home, and on the ground it shows yellow.
lesson-yard-off-buttons = Your panel shows green for every stop signal that is off.

lesson-yard-starter-heading = The starter holds the train in the station
lesson-yard-starter-1 = The train enters the Down main. Behind it, the Home goes back to red by itself, so that no second train can follow.
lesson-yard-starter-2 = Each line has a stop signal at its far end, called the starter. The starter of the Down main is S3. It is on, so the train stops there.

lesson-yard-advanced-heading = The advanced starter is the last stop signal
lesson-yard-advanced-1 = After the starter comes the advanced starter, S6. It is also called the last stop signal. Beyond it is the block section: the line to the next station.
lesson-yard-advanced-2 = Only one train may be in a block section at a time. So S6 can be taken off only when the next station has agreed to take the train. That agreement is called Line Clear.

lesson-yard-distant-heading = The distant signal gives warning
lesson-yard-distant-1 = Far out, before the Home, stands the distant signal. It never shows red. It warns the loco pilot of what the Home shows, so that he can brake in time. You do not work it: it follows the Home.
lesson-yard-distant-2 = So a train meets four signals, in this order: the distant, the Home, the starter and the advanced starter.
lesson-yard-distant-buttons = This panel does not show the distant signal.

lesson-yard-on-question = A stop signal is "on". What must the train do?
lesson-yard-on-right = Stop, because the signal shows red
lesson-yard-on-wrong-1 = Go, because the signal is switched on
lesson-yard-on-wrong-2 = Go slowly, because the signal shows yellow
lesson-yard-on-why = "On" means red, and the train must stop. "Off" means that the train may pass.

lesson-yard-order-question = In which order does a train meet the stop signals of this station?
lesson-yard-order-right = The Home, the starter, the advanced starter
lesson-yard-order-wrong-1 = The starter, the Home, the advanced starter
lesson-yard-order-wrong-2 = The Home, the advanced starter, the starter
lesson-yard-order-why = The Home lets a train in. The starter lets it leave its line. The advanced starter lets it into the block section.

lesson-yard-point-question = What does a point do?
lesson-yard-point-right = It guides a train onto one line or another
lesson-yard-point-wrong-1 = It tells the loco pilot to stop
lesson-yard-point-wrong-2 = It counts the trains that pass
lesson-yard-point-why = A train cannot steer. The blades of the point decide which line it takes.

## Buttons, lamps and counters

lesson-panel-key-heading = The SM's key
lesson-panel-key-1 = The panel is a diagram of the yard, with controls and lamps. Behind it is the interlocking: equipment that checks each of your orders, and refuses an unsafe one.
lesson-panel-key-2 = The panel obeys you only while the SM's key is in. Lock the panel with this key whenever you leave it. Otherwise anyone who enters the office could move a point or take off a signal. With the key out, a signal can still be put back to red. Here the SM puts the key in.

lesson-panel-pairs-heading = Buttons work in pairs
lesson-panel-pairs-1 = One button alone moves nothing, so a touch by accident is harmless. You press two together. One says which gear you mean, and the other says what to do with it.
lesson-panel-pairs-2 = Each point has a blue point button, called WN. WWN is the common button for working points. Here the button of point 11 is pressed with WWN, and the point moves. With a mouse, click one button and then the other.

lesson-panel-knobs-heading = Knobs stay where you turn them
lesson-panel-knobs-1 = A row of numbered knobs stands under the diagram. Black knobs work points, red knobs work signals, and yellow knobs work shunt signals.
lesson-panel-knobs-2 = A knob stands at N, for normal, or at R, for reverse. Here knob 11 is turned to R, and point 11 moves. With a mouse, click a knob to turn it.

lesson-panel-signals-heading = Taking a signal off
lesson-panel-signals-buttons-1 = Each stop signal has a red signal button, called GN. Each line has a route button, called UN, in the middle of its track.
lesson-panel-signals-buttons-2 = To take off a signal, press its button with the button of the line that the train will go to. Here S1 is pressed with DL, the Down loop. The signal on the panel changes from red to green.
lesson-panel-signals-podanur-1 = To take off a signal, first set the points, and then turn the signal's knob to R. This panel has no button for choosing a line. The train goes wherever the points lead.
lesson-panel-signals-podanur-2 = Here knob S1 is turned to R. The signal on the panel shows the same colour as the signal on the ground.

lesson-panel-strips-heading = Dark, white and red
lesson-panel-strips-1 = The line is divided into lengths, such as 1T and 11T. Each length has a track circuit: a small current in the rails, which detects the wheels of a train.
lesson-panel-strips-2 = The strips of lamps show each track circuit. Dark means clear. White means that the track is reserved for a train. Red means occupied. Watch the white turn red as a train comes in.

lesson-panel-back-heading = Putting a signal back
lesson-panel-back = To "put back" a signal is to return it to red. The white strips stay lit, because the line is still reserved. A later lesson shows how to free it.
lesson-panel-back-siemens = Press the signal's button with EGGN, the red button for putting signals back.
lesson-panel-back-domino = Press the signal's button with EGRN, the red button for putting signals back. Other panels mark it EGGN.
lesson-panel-back-podanur = Turn the signal's knob back to N. Do the same after every train, because a knob does not return by itself.

lesson-panel-counters-heading = Counters remember
lesson-panel-counters-1 = Some operations set aside a safety check. Each of these has a counter, which goes up by one at every use. You write the new number in a register, with your reason.
lesson-panel-counters-2 = COGGN is the calling-on button, for a train that cannot have its ordinary signal. CO-CANCEL cancels a calling-on route. Later lessons teach these.
lesson-panel-counters-buttons = EUUYN is the route cancellation button. Watch its counter go up.
lesson-panel-counters-podanur = CANCEL is the route cancellation button. Watch its counter go up.

lesson-panel-alarms-heading = Lamps can be wrong
lesson-panel-alarms-1 = Watch the Down main turn red, and then look at the ground: no train is there. Its track circuit has failed. The panel shows only what its wires tell it.
lesson-panel-alarms-2 = When the panel finds a fault in a point or a signal, a buzzer sounds. Silencing the buzzer does not mend the fault.
lesson-panel-alarms-buttons = WXYN silences the alarm for points, and GXYN the alarm for signals. These buttons work alone.
lesson-panel-alarms-podanur = In this trainer, the ACK button silences it. ACK stands for acknowledge.

lesson-panel-red-question = A strip on the panel shows red. What do you know?
lesson-panel-red-right = The track is occupied, or its track circuit has failed
lesson-panel-red-wrong-1 = A train is certainly standing there
lesson-panel-red-wrong-2 = The track is reserved for a train
lesson-panel-red-why = A failed track circuit looks just like a train. Treat red as occupied until someone has looked at the ground.

lesson-panel-leave-question = You must leave the office for a few minutes. What do you do with the panel?
lesson-panel-leave-right = Lock it with the SM's key
lesson-panel-leave-wrong-1 = Leave it, because the interlocking keeps it safe
lesson-panel-leave-wrong-2 = Switch off its power
lesson-panel-leave-why = With the SM's key out, nobody else can move a point or take off a signal.

lesson-panel-counter-question = Why do some buttons have a counter?
lesson-panel-counter-right = So that every use is recorded, and must be explained
lesson-panel-counter-wrong-1 = To count the trains that pass
lesson-panel-counter-wrong-2 = To show when the button is worn out
lesson-panel-counter-why = These operations set aside a safety check. Each step of the counter needs an entry in a register.

## Points

lesson-points-lie-heading = Normal and reverse
lesson-points-lie-1 = A point has two positions. Its usual position is called normal, and the other is called reverse. We say that the point "lies" normal or reverse.
lesson-points-lie-2 = Point 11 lies normal, for the Down main. A train that comes from the left meets the tips of the blades first. For that train, 11 is a facing point: it decides where the train goes.
lesson-points-lie-buttons = On the panel, one lit strip beside the point shows which way it lies.
lesson-points-lie-podanur = Above the point's knob, a green lamp means normal, and a yellow lamp means reverse.

lesson-points-throw-heading = Working a point
lesson-points-throw = A motor unlocks the blades, moves them across, and locks them again. This takes a few seconds.
lesson-points-throw-buttons = Press the point's blue button together with WWN, the common button for working points. The strip flashes while the point moves. It is steady again when the point is locked.
lesson-points-throw-podanur = First see that the white lamp above the knob is lit. It means that the point is free. Then turn the knob. The yellow lamp flashes while the point moves, and is steady when the point is locked.

lesson-points-detected-heading = What "detected" means
lesson-points-detected-1 = Contacts at the point check that the blades are fully across and locked. The point is then "detected", and its lamp is steady. Even a small gap could let a wheel take the wrong side of a blade.
lesson-points-detected-2 = Here a stone stops the blades. The point is not detected, so its lamp keeps flashing, and no signal can be taken off over it.

lesson-points-crossover-heading = Two ends with one number
lesson-points-crossover-1 = Two points that join one line to another form a crossover. Both ends have the same number, and one operation moves both. Crossover 13 joins the Down line to the Up line.
lesson-points-crossover-2 = Work only one number at a time. Wait until its lamp is steady before you work the next.

lesson-points-locked-heading = A point under a train is locked
lesson-points-locked-1 = A train is now passing over point 11, and track 11T shows red. The SM tries to work the point. Nothing moves.
lesson-points-locked-2 = While the track circuit of a point shows red, the interlocking will not start the motor. This is called track locking.

lesson-points-derailed-heading = When a point moves under a train
lesson-points-derailed-1 = Track locking does not stop a point that has already started to move. Here a route has been cancelled too early, so nothing holds point 11. The SM works it just before an engine reaches it, while the track still shows clear.
lesson-points-derailed-2 = The front wheels go towards the loop. The blades move, and the rear wheels go along the main line. The engine takes two routes, and derails. So never work a point under a train, or in front of a train that has passed its signal.

lesson-points-flashing-question = The lamp of a point keeps flashing. What does it mean?
lesson-points-flashing-right = The point is not detected as set and locked
lesson-points-flashing-wrong-1 = The point is locked for a train
lesson-points-flashing-wrong-2 = A train is standing on the point
lesson-points-flashing-why = A steady lamp means that the blades are fully across and locked. Until then, the point is not safe for a train.

lesson-points-two-question = You must change two points. How do you work them?
lesson-points-two-right = One at a time, waiting for each lamp to be steady
lesson-points-two-wrong-1 = Both together, to save time
lesson-points-two-wrong-2 = The second as soon as the first starts to flash
lesson-points-two-why = The rules forbid working two points at once. Finish one point, and see it detected, before you begin the next.

lesson-points-path-question = A train has passed its signal, but has not yet reached the point. May you work that point?
lesson-points-path-right = No. Wait until the whole train has passed over it
lesson-points-path-wrong-1 = Yes, if the point's track still shows clear
lesson-points-path-wrong-2 = Yes, if the train is moving slowly
lesson-points-path-why = The train might reach the point while the blades are moving. Track locking cannot stop a point that has already started.

## Routes, overlaps and locking

lesson-routes-route-heading = A route is a reserved path
lesson-routes-route-1 = A route is the path of a train from one signal to the next. When you ask for a signal, the interlocking checks the route. Every point must be correctly set and detected, and every track must be clear.
lesson-routes-route-2 = If all is well, it locks the route, and only then does the signal come off. The white strips show the route from the Home, S1, to the Down main.

lesson-routes-locking-heading = The route locks its points
lesson-routes-locking-1 = The loco pilot trusts the signal, so nothing in his path may change. The SM now tries to work point 11, and it does not move.
lesson-routes-locking-2 = Without this locking, one wrong touch could send a fast train into the loop.
lesson-routes-locking-buttons = A white dot beside a point shows that it is locked.
lesson-routes-locking-podanur = The white lamp above a point's knob goes out while the point is locked.

lesson-routes-overlap-heading = The overlap is a safety margin
lesson-routes-overlap-1 = The train must stop at the starter, S3. But a loco pilot might brake a little late by mistake, and slide past the signal.
lesson-routes-overlap-2 = So a length of line beyond that signal is also kept clear and locked. This length is the overlap. Here it is 120 metres. That is why the white strips go on past S3, and why point 12 is locked too.

lesson-routes-release-heading = The train frees the route
lesson-routes-release = The Home goes back to red as the train passes it. The route stays locked in front of the train.
lesson-routes-release-buttons = Behind the train, each part of the route frees itself when its track has gone red and then clear. In this trainer, the overlap frees two minutes after the train has entered its line.
lesson-routes-release-podanur = The route frees when the train has cleared the points and you have turned the signal's knob back to N. In this trainer, the overlap frees two minutes after the train has entered its line.

lesson-routes-occupied-heading = No signal onto an occupied line
lesson-routes-occupied-1 = The train now stands on the Down main. Suppose that the SM forgets it, and asks for the Home to the same line again.
lesson-routes-occupied-2 = The interlocking finds that the track is occupied, and the Home stays red. A real panel gives no reason when it refuses. You must read its lamps to find out why.

lesson-routes-overlap-points-heading = The overlap must be set as well
lesson-routes-overlap-points-1 = The Down main is now empty, and point 11 lies for it. But the Home will not come off, because point 12 lies for the loop. A train that slid past S3 would force its way through the blades.
lesson-routes-overlap-points-2 = The SM sets point 12 to normal and asks again. Now the Home comes off. So set the points of the overlap as well as those of the route.

lesson-routes-hump-heading = A sand hump protects the main line
lesson-routes-hump-1 = At the end of the loop is a short dead end, the sand hump. While point 12 lies normal, the loop leads into it.
lesson-routes-hump-2 = A train that overruns the loop starter then stops in the sand, and does not reach the main line. So the sand hump serves in place of an overlap.

lesson-routes-margin-question = What is the overlap?
lesson-routes-margin-right = A length of line beyond the next stop signal, which is kept clear
lesson-routes-margin-wrong-1 = The place where two lines join
lesson-routes-margin-wrong-2 = The time between one train and the next
lesson-routes-margin-why = It is a margin of safety for a train that does not quite stop at its signal.

lesson-routes-move-question = The Home is off. Can you move a point in its route?
lesson-routes-move-right = No. The route has locked the point
lesson-routes-move-wrong-1 = Yes, until the train passes the Home
lesson-routes-move-wrong-2 = Yes, if the point's track is clear
lesson-routes-move-why = The route is locked before the signal comes off, so the path cannot change in front of the train.

lesson-routes-refused-question = The line is clear and the facing point is right, but the Home stays on. What may be the cause?
lesson-routes-refused-right = A point in the overlap lies the wrong way
lesson-routes-refused-wrong-1 = The starter is on
lesson-routes-refused-wrong-2 = The train has not yet reached the Home
lesson-routes-refused-why = The Home checks its overlap as well as its route. The starter does not have to be off.

## Receiving a train

lesson-reception-plan-heading = First choose the line
lesson-reception-plan-1 = To receive a train is to bring it into the station. The order is always the same: choose the line, set the points, and take off the Home.
lesson-reception-plan-2 = Train 12701 is to stop on the Down main. First see that this line is clear: its strips must be dark. Do this early. A train that is stopped at the Home without need loses several minutes.

lesson-reception-points-heading = Then set the points
lesson-reception-points-1 = Follow the path of the train with your eye, from the Home to the end of the overlap. Check each point on the way.
lesson-reception-points-2 = Point 11 lies for the loop, so the SM sets it to normal. He waits until its lamp is steady. Point 12, in the overlap, is already normal.

lesson-reception-home-heading = Take off the Home
lesson-reception-home = On the ground the Home shows yellow, because the starter ahead is on. Check that the white strips lead to the line that you meant.
lesson-reception-home-buttons = The buttons are S1, the signal button, with DM, the route button of the Down main.
lesson-reception-home-podanur = The SM turns knob S1 to R. The panel does not know which line you meant, so a wrong point sends the train to a wrong line.

lesson-reception-complete-heading = See the whole train in
lesson-reception-complete-1 = Near each point is a fouling mark. A vehicle that stands between the point and this mark would be hit by a train on the other line.
lesson-reception-complete-2 = A train has "arrived complete" when all of it has come in, and its last vehicle is inside the fouling mark. The panel shows only that track 11T is clear again. It cannot show whether a vehicle was left behind. For that, see the tail lamp or tail board on the last vehicle, or ask the guard.
lesson-reception-complete-podanur = Now turn knob S1 back to N, to free the route.

lesson-reception-away-heading = Set the points away from the train
lesson-reception-away-1 = Point 11 still leads to the standing train. If the next train failed to stop at the Home, it would run into the back of this one.
lesson-reception-away-2 = So, straight after an arrival, set the points behind the train towards a clear line. The SM sets point 11 for the empty loop.

lesson-reception-loop-heading = Receiving on the loop
lesson-reception-loop-1 = A train must go slowly over a point that turns it into a loop. So the loco pilot must know in good time which line he will take.
lesson-reception-loop-2 = For the loop, the Home shows yellow with a row of white lights above it. This is the route indicator. The SM now takes off the Home for the Down loop.

lesson-reception-order-question = In which order do you receive a train?
lesson-reception-order-right = See the line clear, set the points, take off the Home
lesson-reception-order-wrong-1 = Take off the Home, set the points, see the line clear
lesson-reception-order-wrong-2 = Set the points, take off the Home, see the line clear
lesson-reception-order-why = The signal comes last. It is your promise to the loco pilot that everything else is ready.

lesson-reception-after-question = A train has just arrived complete on the main line. What do you do with the facing point behind it?
lesson-reception-after-right = Set it for a clear line
lesson-reception-after-wrong-1 = Leave it as it is until the next train is due
lesson-reception-after-wrong-2 = Keep it set for the standing train
lesson-reception-after-why = If a following train passes the Home at red, it then runs onto a clear line, and not into the standing train.

lesson-reception-indicator-question = The Home shows yellow with the route indicator. What does this tell the loco pilot?
lesson-reception-indicator-right = He will be received on a loop
lesson-reception-indicator-wrong-1 = He will run through on the main line
lesson-reception-indicator-wrong-2 = He must stop at the Home
lesson-reception-indicator-why = The route indicator tells him that the points will turn him off the main line, so he must slow down.

## Despatch, and running through

lesson-despatch-line-clear-heading = Line Clear comes first
lesson-despatch-line-clear-1 = To despatch a train is to send it on to the next station. Train 12701 waits on the Down loop.
lesson-despatch-line-clear-2 = It may not enter the block section until the next station gives Line Clear. Without Line Clear, the advanced starter stays red, as it does here. In the first drills Line Clear is given for you. Later you will ask for it yourself.

lesson-despatch-advanced-heading = Take off the advanced starter
lesson-despatch-advanced = Line Clear is now given. Work from the far end back towards the train, so that the way is open before the train moves. First take off the advanced starter, S6.
lesson-despatch-advanced-buttons = Press S6 with DB, the route button of the Down block section.
lesson-despatch-advanced-podanur = Turn knob S6 to R.

lesson-despatch-points-heading = Set the points
lesson-despatch-points-1 = The loop leads into the sand hump while point 12 lies normal. The SM sets it to reverse, so that the loop leads out to the main line.
lesson-despatch-points-2 = He waits until the point is detected, and its lamp is steady.

lesson-despatch-starter-heading = Take off the starter last
lesson-despatch-starter = The starter tells the loco pilot to go, so it comes last. Watch the train leave. Each signal goes back to red behind it.
lesson-despatch-starter-buttons = The buttons are S4 with DA. DA is the route button of the line up to the advanced starter.
lesson-despatch-starter-podanur = The SM turns knob S4 to R. When the train has gone, he turns both signal knobs back to N.

lesson-despatch-wrong-heading = If the starter is taken off first
lesson-despatch-wrong-1 = Here the SM has started a goods train with no Line Clear. It draws forward, and must stop at the advanced starter.
lesson-despatch-wrong-2 = When it has stopped, its wagons stand across points 12 and 13. Nothing can leave the loop or use the crossover until this train moves.

lesson-despatch-through-heading = A train that runs through
lesson-despatch-through-1 = A train that does not stop is said to run through. It uses the main line, and it needs all three signals.
lesson-despatch-through-2 = Again work from the far end: the advanced starter, then the starter, and then the Home. With the signals ahead of it off, the Home shows green, and the train can keep its speed.

lesson-despatch-passing-heading = Watch it pass
lesson-despatch-passing = The red strips move across the panel as the train runs through. Each signal was off for this one train only, and it is red again afterwards.
lesson-despatch-passing-podanur = Turn all three knobs back to N, ready for the next train.

lesson-despatch-needs-question = What must you have before the advanced starter can come off?
lesson-despatch-needs-right = Line Clear from the next station
lesson-despatch-needs-wrong-1 = The starter off
lesson-despatch-needs-wrong-2 = A train standing at the signal
lesson-despatch-needs-why = The advanced starter leads into the block section. Only the next station can say that a train may enter it.

lesson-despatch-green-question = A train is to run through, but you have taken off only the Home. What does the Home show?
lesson-despatch-green-right = Yellow, so the train prepares to stop at the starter
lesson-despatch-green-wrong-1 = Green, so the train keeps its speed
lesson-despatch-green-wrong-2 = Red, until the starter is off
lesson-despatch-green-why = The starter is still on, so the Home warns the loco pilot to be ready to stop there.

## Shunting

lesson-shunting-what-heading = A move within the station
lesson-shunting-what-1 = Shunting is moving an engine or vehicles from one line of the station to another. An engine that runs alone is called a light engine.
lesson-shunting-what-2 = This light engine stands on the Down line, and must go back to the Up main. The main signals face the other way, so it needs a shunt signal. It waits at shunt signal SH14.

lesson-shunting-points-heading = Set the crossover
lesson-shunting-points-1 = Set the points first, as for any other move. Crossover 13 joins the Down line to the Up line. One operation moves both its ends.
lesson-shunting-points-2 = While the crossover is reversed, it blocks both main lines. So choose a time when no train is due on either.

lesson-shunting-signal-heading = Take off the shunt signal
lesson-shunting-signal = A shunt signal locks the points in its route, just as a main signal does. It permits only a slow move, in which the loco pilot is ready to stop.
lesson-shunting-signal-buttons = Its button is yellow. Press it with the route button of the line that the engine will go to, which here is UM.
lesson-shunting-signal-podanur = Its knob is yellow. Turn it to R. The points decide which line the engine takes.

lesson-shunting-move-heading = The engine crosses over
lesson-shunting-move-1 = Follow the engine by the red strips. Do not touch any point in its path until it has arrived.
lesson-shunting-move-2 = When it stands on the Up main, put the crossover back to normal. Then set the points away from the engine, as you do after any arrival.

lesson-shunting-occupied-heading = A shunt signal does not prove the line clear
lesson-shunting-occupied-1 = An engine must often go onto a line that holds coaches, to be coupled to them. So a shunt signal does not check the line at the end of its route, and it has no overlap.
lesson-shunting-occupied-2 = Here the Down loop is occupied, but SH14 comes off for it. The panel will not stop you from shunting onto the wrong vehicles. You must know what stands there.

lesson-shunting-proves-question = What does a shunt signal prove when it is off?
lesson-shunting-proves-right = That the points in its route are set and locked
lesson-shunting-proves-wrong-1 = That the line at the end of the route is empty
lesson-shunting-proves-wrong-2 = That the overlap is clear
lesson-shunting-proves-why = A shunt signal locks its points. It checks neither the line that the move ends on nor an overlap.

lesson-shunting-when-question = The engine has passed the shunt signal. When may you set the crossover back to normal?
lesson-shunting-when-right = When the engine has cleared both ends of it
lesson-shunting-when-wrong-1 = As soon as the shunt signal has gone back to on
lesson-shunting-when-wrong-2 = When the engine has cleared the first end
lesson-shunting-when-why = Both ends move together. No point may be worked under a movement, or in the path that it has still to take.

## A single line, and a level crossing gate

lesson-single-line-one-line-heading = One line for both directions
lesson-single-line-one-line-1 = On a single line, trains in both directions use the same track. They can pass each other only at a station that has a loop. This is called a crossing.
lesson-single-line-one-line-2 = This station has a main line, R2, and two loops, R1 and R3. Each line has a starter at both ends, because a train may leave either way.

lesson-single-line-routing-heading = A Home and a Routing Home
lesson-single-line-routing-1 = A train from the left meets two reception signals here. The Home, S1, admits it as far as S3. S3 is the Routing Home: it stands near the points, and leads to one of the three lines.
lesson-single-line-routing-2 = Set the points, take off the Routing Home, and then take off the Home. The SM does so for loop R1.

lesson-single-line-conflict-heading = Two trains cannot have one line
lesson-single-line-conflict-1 = A second train is coming from the right. Suppose that the SM tries to give it loop R1 as well. The two trains would meet head on.
lesson-single-line-conflict-2 = The interlocking refuses. The first route has locked point 21 towards the sand hump, so the point will not move, and no route can be set into R1 from that end.

lesson-single-line-both-heading = Each train takes its own loop
lesson-single-line-both-1 = The SM gives the second train loop R3. Each loop ends in a sand hump, so a train that overruns its starter cannot reach the other train's path. That is why both can come in together.
lesson-single-line-both-2 = When both have arrived complete, each is despatched into the section that the other has left.

lesson-single-line-gate-heading = An open gate holds the signal
lesson-single-line-gate-1 = A road crosses the line here, at level crossing gate LC4. The gate is interlocked: the gateman can open it only when you free its key from the panel.
lesson-single-line-gate-2 = The gate is now open to the road. The SM asks for the Home, but it stays red. Road users trust an open gate, so no train may be allowed over it.

lesson-single-line-closed-heading = Close and lock the gate first
lesson-single-line-closed-1 = The SM asks the gateman to close the gate. When it is closed and locked, the Home comes off.
lesson-single-line-closed-2 = A signal checks its gate for you. A written authority checks nothing. So if you ever send a train without a signal, have the gate closed and locked yourself, and never let it be opened in front of that train.

lesson-single-line-cross-question = Where can two trains pass each other on a single line?
lesson-single-line-cross-right = At a station that has a loop
lesson-single-line-cross-wrong-1 = Anywhere in the block section, at low speed
lesson-single-line-cross-wrong-2 = At a level crossing gate
lesson-single-line-cross-why = The block section has only one track. One train must stand clear on another line of the station.

lesson-single-line-gate-question = When may a train be allowed over an interlocked gate?
lesson-single-line-gate-right = Only when the gate is closed and locked
lesson-single-line-gate-wrong-1 = When the gateman sees no road traffic
lesson-single-line-gate-wrong-2 = At any time, if the train goes slowly
lesson-single-line-gate-why = Road users trust an open gate. This rule holds for a written authority as well as for a signal.

## Cancelling a route

lesson-cancellation-back-heading = First put the signal back
lesson-cancellation-back-1 = Sometimes you set a route and then the plan changes. To free a route without a train is to cancel it.
lesson-cancellation-back-2 = First make sure that no train has passed the signal, or is running towards it. Then put the signal back. The route stays white, and its points stay locked.

lesson-cancellation-wait-heading = Then wait for two minutes
lesson-cancellation-wait-buttons-1 = Press the signal's button with EUUYN, the route cancellation button. The white dot at the signal flashes for 120 seconds.
lesson-cancellation-wait-buttons-2 = During this time the points stay locked. If a train was coming after all, it has time either to stop or to enter the route.
lesson-cancellation-wait-podanur-1 = With the signal's knob at N, press CANCEL, the route cancellation button. A white lamp beside it flashes for 120 seconds.
lesson-cancellation-wait-podanur-2 = During this time the points stay locked. If a train was coming after all, it has time either to stop or to enter the route.

lesson-cancellation-free-heading = The route frees
lesson-cancellation-free-buttons-1 = When the dot is steady, the route is still locked. A second operation frees it.
lesson-cancellation-free-buttons-2 = Press the signal's button with EUUYN again. Keep the signal's button down, let EUUYN go, and press the route button. The white strips go out, and the counter goes up by one.
lesson-cancellation-free-podanur-1 = When the time is up, the route frees by itself. You do not press anything more.
lesson-cancellation-free-podanur-2 = The flashing lamp and the white strips go out, and the counter goes up by one. You can now work the points, and set another route.

lesson-cancellation-register-heading = Write it in the register
lesson-cancellation-register-1 = Every cancellation goes in the route cancellation register. Write the time, the signal, the true reason, and the new reading of the counter.
lesson-cancellation-register-2 = The counter can then be compared with this register. A number with no entry is an operation that nobody has explained.

lesson-cancellation-face-heading = Why the route stays locked
lesson-cancellation-face-1 = Here the SM puts the Home back just in front of a fast train. The loco pilot brakes, but he cannot stop. The train passes the red signal, and runs on over point 11.
lesson-cancellation-face-2 = Only the route locking keeps that point still. So never put a signal back in front of a train, except to prevent an accident. And never cancel a route that a train has entered.

lesson-cancellation-departure-heading = A train that stands at its starter
lesson-cancellation-departure-1 = This goods train has its starter, but it must now wait for another train. Its loco pilot has seen the signal off, and he might start without looking at it again.
lesson-cancellation-departure-2 = You may put the starter back. But do not alter the route until you have told the loco pilot, and he has acknowledged. Only then cancel the route.

lesson-cancellation-locked-question = You put the Home back to red. What happens to its route?
lesson-cancellation-locked-right = It stays locked until you cancel it
lesson-cancellation-locked-wrong-1 = It frees at once
lesson-cancellation-locked-wrong-2 = It frees by itself after ten seconds
lesson-cancellation-locked-why = A train may be too close to stop. The route stays locked, and even a cancellation takes 120 seconds.

lesson-cancellation-entered-question = A train has passed the Home and is still coming in. May you cancel its route?
lesson-cancellation-entered-right = No, because the route is what holds the points in front of it
lesson-cancellation-entered-wrong-1 = Yes, because the Home is red again
lesson-cancellation-entered-wrong-2 = Yes, if you write it in the register
lesson-cancellation-entered-why = Cancel a route only before the train has passed the signal, or if the route has stuck after the train has arrived complete or left.

lesson-cancellation-tell-question = A train stands at a starter that was off. What must you do before you alter its route?
lesson-cancellation-tell-right = Tell the loco pilot, and have him acknowledge
lesson-cancellation-tell-wrong-1 = Only wait for 120 seconds
lesson-cancellation-tell-wrong-2 = Only tell the controller
lesson-cancellation-tell-why = The loco pilot might start on the signal that he saw earlier. He must know that it has been taken away.

## Blocked lines and collars

lesson-blocked-lines-blocked-heading = A line that must not be used
lesson-blocked-lines-blocked-1 = A line is blocked when vehicles are left on it, or when men are working on it. Here a rake, which is a set of coaches, has been left on the Down loop. We say that it is stabled there.
lesson-blocked-lines-blocked-2 = The rake may stay for hours. In that time you will deal with many trains, and it is easy to forget.

lesson-blocked-lines-away-heading = Set the points away
lesson-blocked-lines-away-1 = First set the points so that they lead away from the blocked line. On a double line, these are the points behind the vehicles. On a single line, set the points at both ends.
lesson-blocked-lines-away-2 = A train that passes the Home by mistake then runs onto a clear line.

lesson-blocked-lines-collar-heading = Put on a collar
lesson-blocked-lines-collar = A collar is a cap that you put over a control. It stops your hand, and reminds you that the line is blocked. In this trainer, a right click puts a collar on or takes it off.
lesson-blocked-lines-collar-buttons = Put it on the route button of the blocked line, which here is DL. That button now cannot be pressed.
lesson-blocked-lines-collar-podanur = Put it on the knob of the point that leads to the blocked line, which here is 11. That knob now cannot be turned.

lesson-blocked-lines-men-heading = The panel cannot see men at work
lesson-blocked-lines-men-1 = A track circuit detects wheels. It does not detect men or their tools. Suppose that men are working on this loop. Its strips are dark, and the Home comes off for it as usual.
lesson-blocked-lines-men-2 = The interlocking gives you no protection here. Only your points and your collars protect those men.

lesson-blocked-lines-rust-heading = Rusty rails can hide a vehicle
lesson-blocked-lines-rust-1 = Rails that are not used grow rusty, and the track circuit may then fail to detect wheels. An engine stands at the far end of this loop, but the strips are dark.
lesson-blocked-lines-rust-2 = So collar a line that has not been used for 24 hours, and have it checked on the ground before you use it.

lesson-blocked-lines-forgotten-heading = With no collar
lesson-blocked-lines-forgotten-1 = This SM has used no collar, and he has forgotten the engine. He trusts the dark strips, and takes off the Home for the loop. The interlocking finds nothing wrong.
lesson-blocked-lines-forgotten-2 = The train runs onto an occupied line. Here its loco pilot sees the engine, and stops just in time. At night, or in fog, he might not.

lesson-blocked-lines-protect-question = A rake is stabled on the loop. How do you protect it?
lesson-blocked-lines-protect-right = Set the points away from the loop, and collar its controls
lesson-blocked-lines-protect-wrong-1 = Do nothing, because the track circuit shows red
lesson-blocked-lines-protect-wrong-2 = Only tell the next SM when your duty ends
lesson-blocked-lines-protect-why = The points protect it from a train that overruns the Home. The collar protects it from your own mistake.

lesson-blocked-lines-men-question = Men are working on a line, and its strips are dark. Will the interlocking refuse a signal onto it?
lesson-blocked-lines-men-right = No, because it cannot detect men
lesson-blocked-lines-men-wrong-1 = Yes, because the line is blocked
lesson-blocked-lines-men-wrong-2 = Yes, if the work has been written in a register
lesson-blocked-lines-men-why = The interlocking knows only what its wires tell it. That is why you must put on a collar.

lesson-blocked-lines-rust-question = Why do you collar a line that has not been used for 24 hours?
lesson-blocked-lines-rust-right = Its rails may be rusty, so a vehicle may not be detected
lesson-blocked-lines-rust-wrong-1 = Its signal lamps may have failed
lesson-blocked-lines-rust-wrong-2 = Its route is still locked
lesson-blocked-lines-rust-why = Rust can keep the wheels from making contact with the rails. The line may then show clear when it is occupied.

## Calling-on

lesson-calling-on-what-heading = What a calling-on signal is
lesson-calling-on-what-1 = Sometimes a stop signal cannot be taken off, although a train must pass it. The signal may have failed, as this Home has. Or the train must enter a line that is already occupied.
lesson-calling-on-what-2 = For these cases there is a small signal below the stop signal: the calling-on signal, here C1. It has a white disc with a black C, and it shows no light when it is on.

lesson-calling-on-zone-heading = The train must stop first
lesson-calling-on-zone-1 = Just before the signal is a short track circuit, called the calling-on zone. When a train enters it, a lamp lights on the panel and a buzzer sounds. In this trainer, the acknowledge button, ACK, silences the buzzer.
lesson-calling-on-zone-2 = Wait until the train has stopped in the zone. See that the points are set for the right line. Tell the loco pilot on the walkie-talkie, if you can.

lesson-calling-on-ask-heading = Ask for calling-on, and wait
lesson-calling-on-ask-buttons-1 = Press COGGN, the calling-on signal button, together with the route button of the line.
lesson-calling-on-ask-buttons-2 = The signal comes off only after 60 seconds. At some stations the delay is 120 seconds. On the ground it shows a small yellow light, and the Home above it stays red. On the panel, a white slit lights at the signal.
lesson-calling-on-ask-podanur-1 = Turn the knob of the calling-on signal, C1, to R. At some stations you must then press COGGN, the calling-on button.
lesson-calling-on-ask-podanur-2 = The signal comes off only after 60 seconds. At some stations the delay is 120 seconds. On the ground it shows a small yellow light, and the Home above it stays red. On the panel, a white slit lights at the signal.

lesson-calling-on-slowly-heading = The train draws in slowly
lesson-calling-on-slowly-1 = Calling-on tells the loco pilot: draw ahead with caution, at no more than 15 km/h, and be ready to stop short of any obstruction.
lesson-calling-on-slowly-2 = It takes him only as far as the next stop signal. Where a station has a Home and then a Routing Home, he needs a signal at each. There is never a calling-on signal below the last stop signal.

lesson-calling-on-register-heading = Record it, and report the failure
lesson-calling-on-register-1 = Each use goes in the Calling-on Route Cancellation Register, even if nothing was cancelled. Write the date, the time, the train, the reason, and the readings of the counter before and after.
lesson-calling-on-register-2 = Write the failed signal in the Signal Failure Register too. Report it in writing to S&T, the signal and telecommunication staff. But do not keep trains waiting for the repair. Calling-on is there to keep them moving.

lesson-calling-on-proves-heading = What calling-on does not check
lesson-calling-on-proves-1 = The calling-on signal checks that the points in its route are set and locked. It does not check whether the track is clear, and it has no overlap.
lesson-calling-on-proves-2 = Here coaches stand on the Down main, and yet calling-on comes off for that line. You must know the state of the line yourself. So never use calling-on when the ordinary signal would do.

lesson-calling-on-use-question = When is it right to use calling-on?
lesson-calling-on-use-right = When the stop signal above it has failed, or the line is obstructed
lesson-calling-on-use-wrong-1 = Whenever a train is late
lesson-calling-on-use-wrong-2 = When the last stop signal has failed
lesson-calling-on-use-why = Calling-on gives up the protection of the track circuits, so it is only for these cases. The last stop signal never has one.

lesson-calling-on-checks-question = What does the calling-on signal check before it comes off?
lesson-calling-on-checks-right = That the facing points are set and locked
lesson-calling-on-checks-wrong-1 = That the line is clear
lesson-calling-on-checks-wrong-2 = That the overlap is clear
lesson-calling-on-checks-why = It checks the points, but not the line or the overlap. You must make sure of the line yourself.

lesson-calling-on-delay-question = You have asked for calling-on, and after 20 seconds it is still on. What do you do?
lesson-calling-on-delay-right = Wait, because it takes 60 seconds
lesson-calling-on-delay-wrong-1 = Report that the calling-on signal has failed
lesson-calling-on-delay-wrong-2 = Tell the loco pilot to pass it
lesson-calling-on-delay-why = The delay is part of the circuit. The train must be in the calling-on zone, and the signal comes off 60 seconds after you ask.

## When a track circuit or an axle counter fails

lesson-track-failures-red-heading = Red, with no train
lesson-track-failures-red-1 = A track circuit is built to fail on the safe side. If a wire or a rail breaks, it shows occupied.
lesson-track-failures-red-2 = Watch until both Down lines show red. Then look at the ground: the loop holds a rake, but the main line is empty. On the panel the two look exactly alike. The Home will not come off for either line.

lesson-track-failures-verify-heading = Have the line verified
lesson-track-failures-verify-1 = Never guess that a red track is only a failure. A vehicle may have been left there.
lesson-track-failures-verify-2 = Send a pointsman, one of your yard staff, to look at the train's whole route. This is called physical verification. In this trainer you ask him to look at the red track. Wait for his report. Meanwhile, send a written memo to S&T, the signal staff, and write the failure in the Signal Failure Register.

lesson-track-failures-call-heading = Then use calling-on
lesson-track-failures-call-1 = The pointsman has reported the line clear. The calling-on signal does not check the track, so it can come off although the track shows red.
lesson-track-failures-call-2 = Set the points, let the train stop at the Home, and take off calling-on. The pointsman's report has taken the place of the track circuit.

lesson-track-failures-point-heading = When the track of a point fails
lesson-track-failures-point = Track 11T has failed. The interlocking believes that a train stands on point 11, so the point will not move in the usual way.
lesson-track-failures-point-buttons = EWN is the sealed emergency button for this case. It skips the track check, so it would move a point under a real train. First have the point seen clear, and call S&T. Then break the seal, and press the point's button with EWN.
lesson-track-failures-point-podanur = This panel has no emergency button for it. Have the point seen clear on the ground. If it must be moved, have it worked by hand with the crank handle. The lesson on failed points shows how.

lesson-track-failures-axle-heading = An axle counter
lesson-track-failures-axle-1 = At this other station, line R2 has an axle counter in place of a track circuit. It counts the axles that go in and come out. If the two counts differ, the line shows red.
lesson-track-failures-axle-2 = After a wrong count, you can reset it with its key and button. First have the line verified on the ground. The reset is counted, and you write it in a register. If the line stays red, use calling-on.

lesson-track-failures-reset-heading = A reset without looking
lesson-track-failures-reset-1 = This time the red is true: a rake stands on R2. The SM takes it for a failure, and resets the axle counter without sending anyone to look.
lesson-track-failures-reset-2 = After the reset, the line shows clear. The Home comes off, and a train runs into the rake.

lesson-track-failures-first-question = A line shows red, and you know of no train on it. What comes before calling-on?
lesson-track-failures-first-right = Someone verifies on the ground that the line is clear
lesson-track-failures-first-wrong-1 = You wait five minutes, to see if the red goes out
lesson-track-failures-first-wrong-2 = Nothing, because calling-on checks the line
lesson-track-failures-first-why = Calling-on does not check the track. Only a person on the ground can tell a failure from a vehicle.

lesson-track-failures-wait-question = The line has been verified clear, and a train is waiting. S&T have not yet come. What do you do?
lesson-track-failures-wait-right = Receive the train on calling-on
lesson-track-failures-wait-wrong-1 = Hold the train until S&T have mended the track circuit
lesson-track-failures-wait-wrong-2 = Tell the loco pilot to pass the Home at red
lesson-track-failures-wait-why = The panel's emergency facilities are there to be used. A small failure should not hold up the trains.

lesson-track-failures-reset-question = When may you reset an axle counter?
lesson-track-failures-reset-right = After the line has been verified clear on the ground
lesson-track-failures-reset-wrong-1 = As soon as it shows red
lesson-track-failures-reset-wrong-2 = Whenever a train is waiting at the Home
lesson-track-failures-reset-why = A reset tells the equipment that the line is empty. If you are wrong, a signal can come off onto an occupied line.

## Receiving onto an obstructed line

lesson-obstructed-line-why-heading = An engine must join its coaches
lesson-obstructed-line-why-1 = A rake stands on the Down loop, and a light engine is coming to take it away. The engine must enter a line that is already occupied. Such a line is called obstructed. No ordinary train may use it, and you take its collar away only for this move.
lesson-obstructed-line-why-2 = The Home will not come off for it, because the Home promises a clear line. This is a proper use of the calling-on signal.

lesson-obstructed-line-first-heading = A hand signal at the facing point
lesson-obstructed-line-first-1 = Calling-on looks the same for an empty line as for an occupied one. It does not tell the loco pilot where the obstruction is. So you arrange two stop hand signals.
lesson-obstructed-line-first-2 = Send a pointsman to show the first at the facing point that leads to the obstructed line. Here that is point 11.

lesson-obstructed-line-second-heading = Another, 45 metres before the obstruction
lesson-obstructed-line-second-1 = The second stop hand signal is shown 45 metres before the rake. It marks the place where the engine must finally stop.
lesson-obstructed-line-second-2 = Without it, the loco pilot must find the coaches by eye, perhaps at night or on a curve. The men need time to walk there, so send them early.

lesson-obstructed-line-call-heading = Take off calling-on
lesson-obstructed-line-call-1 = Both hand signals are in place, and point 11 lies for the loop. The engine stops in the calling-on zone. Tell the loco pilot that the line is obstructed, if you can reach him.
lesson-obstructed-line-call-2 = Now ask for calling-on. It comes off after 60 seconds.

lesson-obstructed-line-stop-heading = The engine stops at the point
lesson-obstructed-line-stop-1 = The engine draws ahead, and stops at the first hand signal. By then it has passed the Home, but it has not yet passed over point 11.
lesson-obstructed-line-stop-2 = This is the dangerous time. The point's track still shows clear, so track locking does not hold the point. Do not cancel the route, and do not touch the point.

lesson-obstructed-line-in-heading = The engine goes in
lesson-obstructed-line-in-1 = The pointsman lets the engine go on, and it stops at the second hand signal, short of the rake.
lesson-obstructed-line-in-2 = When it is inside the fouling mark, set the points away from the loop, and collar the line. Write the move in the Calling-on Route Cancellation Register.

lesson-obstructed-line-where-question = Where are stop hand signals shown for a train that enters an obstructed line?
lesson-obstructed-line-where-right = At the facing point, and 45 metres before the obstruction
lesson-obstructed-line-where-wrong-1 = At the Home, and at the starter
lesson-obstructed-line-where-wrong-2 = Only beside the obstruction
lesson-obstructed-line-where-why = The first stops the train before it enters the line. The second stops it safely short of the vehicles.

lesson-obstructed-line-home-question = Why can the Home not be used for this move?
lesson-obstructed-line-home-right = The Home comes off only for a line that is clear
lesson-obstructed-line-home-wrong-1 = The Home is not used for light engines
lesson-obstructed-line-home-wrong-2 = The Home cannot lead to a loop
lesson-obstructed-line-home-why = The Home checks the track circuits of the line. The calling-on signal does not, and it tells the loco pilot to be ready to stop.

## Old and new calling-on circuits

lesson-circuits-old-heading = Old circuits: the route stays locked
lesson-circuits-old-1 = The circuits are the wiring behind the panel. Calling-on has two designs, called old and new. They differ in how the route is freed after the train. You must know which your station has.
lesson-circuits-old-2 = This station has old circuits. A train comes in on calling-on and arrives complete. But the route behind it stays locked.

lesson-circuits-cancel-heading = Calling-on cancellation
lesson-circuits-cancel = On old circuits you free the route yourself. First make sure that the whole train is inside the fouling mark, from the panel or by a check on the ground.
lesson-circuits-cancel-buttons = The button for this is marked CO-CANCEL in this trainer. Press the signal's button with it, keep the signal's button down, and press the route button. The route frees after 240 seconds. Write the new reading of the counter in the Calling-on Route Cancellation Register.
lesson-circuits-cancel-podanur = Then turn knob C1 to N, and press the calling-on cancellation button, which is marked CO-CANCEL in this trainer. The route frees after 240 seconds. Write the new reading of the counter in the Calling-on Route Cancellation Register.

lesson-circuits-early-heading = Cancelling too early
lesson-circuits-early-1 = The timer of the old circuits does not know where the train is. Here the SM cancels as soon as an engine has passed the signal, to save time.
lesson-circuits-early-2 = The engine waits at a hand signal before point 11. The 240 seconds run out, and the point becomes free while the engine has still to cross it.

lesson-circuits-derailed-heading = The derailment at LPI
lesson-circuits-derailed-1 = The SM now works the point without looking for the engine on the panel. The blades move under it. It takes two routes, and derails.
lesson-circuits-derailed-2 = These two mistakes derailed a light engine at LPI on 28 December 2013. The yard and the timing that you see here are our reconstruction.

lesson-circuits-new-heading = New circuits: the train frees the route
lesson-circuits-new = On new circuits, the route stays locked until the move is complete. It then frees behind the train, as an ordinary route does.
lesson-circuits-new-buttons = You do not cancel anything.
lesson-circuits-new-podanur = You only turn knob C1 back to N. You do not cancel anything.

lesson-circuits-sticks-heading = If a new route does not free
lesson-circuits-sticks-1 = Here the train has arrived complete on new circuits, but the route has stayed locked. Use the ordinary route cancellation, which takes 120 seconds. Record it, and report the failure.
lesson-circuits-sticks-2 = On either design, the rule is the same: cancel nothing until the whole train is inside the fouling mark.

lesson-circuits-when-question = On old circuits, when may you apply calling-on cancellation?
lesson-circuits-when-right = When the whole train is inside the fouling mark
lesson-circuits-when-wrong-1 = As soon as the train has passed the signal
lesson-circuits-when-wrong-2 = As soon as the calling-on signal comes off
lesson-circuits-when-why = The route frees after 240 seconds wherever the train is. If the train is slow, the points become free in front of it.

lesson-circuits-new-question = On new circuits, what frees a calling-on route?
lesson-circuits-new-right = The passage of the train, as for an ordinary route
lesson-circuits-new-wrong-1 = Calling-on cancellation, after 240 seconds
lesson-circuits-new-wrong-2 = A timer that starts when the signal comes off
lesson-circuits-new-why = The route stays locked until the move is complete. On a Podanur panel you also turn the knob back to normal.

lesson-circuits-stuck-question = On new circuits, the route stays locked after the train has arrived complete. What do you use?
lesson-circuits-stuck-right = Ordinary route cancellation, which takes 120 seconds
lesson-circuits-stuck-wrong-1 = Calling-on cancellation, which takes 240 seconds
lesson-circuits-stuck-wrong-2 = The crank handle
lesson-circuits-stuck-why = Calling-on cancellation after each train belongs to the old circuits. A new route that sticks is cancelled like any other.

## A route that will not free

lesson-stuck-routes-stuck-heading = The train has gone, but the route is locked
lesson-stuck-routes-stuck-1 = A route frees when its tracks go red and then clear, one after another. Here track 1T fails under the train, and stays red.
lesson-stuck-routes-stuck-2 = The interlocking believes that part of the train is still there. So it keeps point 11 locked, and you cannot set a route to the loop for the next train.

lesson-stuck-routes-ordinary-heading = Try ordinary cancellation first
lesson-stuck-routes-ordinary-1 = When the train has arrived complete, put the signal back and try the ordinary route cancellation. Sometimes that is enough.
lesson-stuck-routes-ordinary-2 = Here it does nothing, because a track in the route still shows red. You need an emergency release, which ignores the track circuits.

lesson-stuck-routes-checks-heading = Two checks come first
lesson-stuck-routes-checks-1 = The red track may be telling the truth. A coach may have parted from the train and been left there.
lesson-stuck-routes-checks-2 = So make two checks. Make sure that the last train has arrived complete: ask its guard, or have its tail lamp or tail board seen. And have someone see on the ground that no vehicle stands on the red track. Your checks now take the place of the interlocking.

lesson-stuck-routes-emergency-heading = Emergency calling-on cancellation
lesson-stuck-routes-emergency-buttons-1 = One release uses the calling-on cancellation button. In this trainer, press the Home's button with CO-CANCEL, keep the Home's button down, and press the route button.
lesson-stuck-routes-emergency-buttons-2 = The route frees after a delay that your Station Working Rules give. Here it is 240 seconds. The track is still red, so the next trains come in on calling-on. Have the route verified on the ground before each one.
lesson-stuck-routes-emergency-podanur-1 = Turn the Home's knob to N. Turn the calling-on knob to R, and press COGGN. Turn the calling-on knob back to N, and press CO-CANCEL.
lesson-stuck-routes-emergency-podanur-2 = The route frees after a delay that your Station Working Rules give. Here it is 240 seconds. The track is still red, so the next trains come in on calling-on. Have the route verified on the ground before each one.

lesson-stuck-routes-red-ink-heading = Write it in red ink
lesson-stuck-routes-red-ink-1 = Movements that are made with emergency calling-on cancellation go in the Train Signal Register in red ink.
lesson-stuck-routes-red-ink-2 = Write the reading of the counter in the Calling-on Route Cancellation Register as well. Enter the failed track in the Signal Failure Register, and send a memo to S&T, the signal staff.

lesson-stuck-routes-euyn-heading = EUYN frees one part of a route
lesson-stuck-routes-euyn-1 = Your panel has a second release. EUYN is the emergency sub-route cancellation button. A sub-route is one part of a route.
lesson-stuck-routes-euyn-2 = EUYN is sealed. Give S&T a written memo, and they unseal it. After the same two checks, press EUYN with the button of the locked point. That part frees at once. Write the reading of its counter and your reason in the register. You and S&T both sign it, and they seal the button again.

lesson-stuck-routes-unchecked-heading = A release without the checks
lesson-stuck-routes-unchecked-1 = Track 1T is red again, but this time an engine has really stopped there. The SM takes it for a failure. He releases the route without any check, and sets point 11 for his next move.
lesson-stuck-routes-unchecked-2 = The engine starts again. It was signalled to the main line, but it runs into the loop. A moment's difference, and the blades would have moved under it.

lesson-stuck-routes-before-question = What must you be sure of before an emergency release?
lesson-stuck-routes-before-right = The last train is in complete, and the red track is seen clear on the ground
lesson-stuck-routes-before-wrong-1 = The next train is waiting at the Home
lesson-stuck-routes-before-wrong-2 = The track has shown red for at least five minutes
lesson-stuck-routes-before-why = An emergency release ignores the track circuits. Your two checks are the only protection that is left.

lesson-stuck-routes-first-question = A route has stayed locked after its train has arrived complete. What do you try before emergency calling-on cancellation?
lesson-stuck-routes-first-right = Ordinary route cancellation
lesson-stuck-routes-first-wrong-1 = Working the point by hand
lesson-stuck-routes-first-wrong-2 = Switching the panel off and on
lesson-stuck-routes-first-why = The emergency release is used only if the route is still locked after the ordinary cancellation.

lesson-stuck-routes-ink-question = How is a movement made with emergency calling-on cancellation recorded?
lesson-stuck-routes-ink-right = In red ink in the Train Signal Register
lesson-stuck-routes-ink-wrong-1 = In pencil, until S&T have come
lesson-stuck-routes-ink-wrong-2 = It needs no entry, because the counter records it
lesson-stuck-routes-ink-why = The counter shows only that the button was used. The red entry shows for which train.

## When a point fails

lesson-point-failures-flashing-heading = The lamp keeps flashing
lesson-point-failures-flashing-1 = A point should be detected a few seconds after you work it. If its lamp still flashes after 10 seconds, something is wrong, and an alarm sounds.
lesson-point-failures-flashing-2 = The blades may be standing open. A train that met them could derail, so no signal will come off over this point.

lesson-point-failures-try-heading = Try again, and have it checked
lesson-point-failures-try-1 = Put the point back, and try it four or five times. If it still flashes, send a pointsman to look at it. Often the cause is only a stone between the blade and the rail.
lesson-point-failures-try-2 = Here he finds an obstruction and removes it. The SM tries again, and the point is detected.

lesson-point-failures-handle-heading = The crank handle
lesson-point-failures-handle-1 = This time nothing is in the blades, and the point still flashes. Declare it failed, and call S&T, the signal staff. Do not wait for them. The point can be moved by hand, with a crank handle.
lesson-point-failures-handle-2 = The handle is kept locked. While it is out, no signal over its points can be taken off.
lesson-point-failures-handle-siemens-podanur = With the signals on, press YK, the crank handle's button, and take out its key. Write the reading of its counter in the crank handle register.
lesson-point-failures-handle-domino = The signals must be on. In this trainer, you press YK, the crank handle's button, together with GBN, which frees a key. Take out the key, and write the reading of its counter in the crank handle register.

lesson-point-failures-clamp-heading = Crank, clamp and padlock
lesson-point-failures-clamp-1 = An assistant station master cranks the point over. It is then clamped and padlocked, so that the blades cannot move under the train.
lesson-point-failures-clamp-2 = He confirms this to you with a private number, and you give him one in return. A private number is a number from a printed sheet. It shows later who gave a message. Before the train moves, you inspect the clamped point yourself.

lesson-point-failures-pilot-heading = Pilot the train in
lesson-point-failures-pilot-1 = Even calling-on needs the point to be detected, so no signal can be given. The loco pilot gets a written authority, form T/369(3b), to pass the Home at red.
lesson-point-failures-pilot-2 = A pointsman then leads the train in at no more than 15 km/h. This is called piloting. The interlocking checks nothing now. Before you sign, every point on the train's way must be set, clamped and padlocked. Every gate must be closed and locked, under a private number. The line must be clear, and no other move may be in the way.

lesson-point-failures-return-heading = Put the crank handle back
lesson-point-failures-return-1 = When the train has arrived, have the crank handle brought back, and lock it in. Write the time in its register.
lesson-point-failures-return-2 = While the handle is out, anyone who holds it can move a point, and the signals over all its points stay dead.

lesson-point-failures-first-question = A point keeps flashing. What do you do first?
lesson-point-failures-first-right = Put it back and try again, and then have it checked for an obstruction
lesson-point-failures-first-wrong-1 = Take out the crank handle at once
lesson-point-failures-first-wrong-2 = Receive the train on calling-on
lesson-point-failures-first-why = The cause is often a stone. A point is declared failed only after it has been tried and checked.

lesson-point-failures-secure-question = A failed point has been cranked over. What must be done before a train is piloted over it?
lesson-point-failures-secure-right = It must be clamped and padlocked
lesson-point-failures-secure-wrong-1 = Its lamp must be seen to flash
lesson-point-failures-secure-wrong-2 = S&T must have arrived
lesson-point-failures-secure-why = The panel cannot prove that the point is locked. The clamp and the padlock hold the blades instead.

## When the power fails

lesson-power-dark-heading = The panel goes dark
lesson-power-dark-1 = The panel, the signals and the point motors all need electricity. It normally comes from the public supply, called the mains.
lesson-power-dark-2 = When the mains fail here, the panel goes dark. One red lamp lights, and a buzzer sounds. You can now work nothing, and you cannot see where the trains are.

lesson-power-silence-heading = Acknowledge the buzzer
lesson-power-silence = Silence the buzzer first. The red lamp stays lit for as long as the mains are off.
lesson-power-silence-buttons = The button is NXYN, which acknowledges a power failure. It works alone.
lesson-power-silence-podanur = The button is the grey one that is marked POWER.

lesson-power-generator-heading = Start a generator, and change over
lesson-power-generator-1 = The station has two generators. Start generator 1, and let it come up to speed. Then turn the changeover switch from the mains to that generator. The panel lights again.
lesson-power-generator-2 = Look over the whole panel before you go on. A signal that was off may have gone back to red.

lesson-power-register-heading = Record the failure
lesson-power-register-1 = Write in the power failure register when the mains failed, and which generator you used. You will add the time when they return.
lesson-power-register-2 = In a long failure, change to the other generator every four hours, so that neither runs for too long.

lesson-power-return-heading = When the mains return
lesson-power-return-1 = The buzzer sounds again when the mains return. Acknowledge it, but do not hurry to change back.
lesson-power-return-2 = Here a train is coming in. The SM lets it arrive first. Only then does he change over to the mains, and stop the generator.

lesson-power-early-heading = Changing over too soon
lesson-power-early-1 = This SM changes back while the Home is off for a train. The switch breaks the supply for a moment, and the Home goes back to red.
lesson-power-early-2 = The loco pilot is too close to stop, and he passes the signal at danger. So always finish the movement in hand before you change over.

lesson-power-order-question = The mains have failed. In which order do you act?
lesson-power-order-right = Acknowledge, start the generator, change over
lesson-power-order-wrong-1 = Change over, acknowledge, start the generator
lesson-power-order-wrong-2 = Call S&T, and wait for them
lesson-power-order-why = The generator must be running before it can supply the panel.

lesson-power-back-question = The mains return while a signal is off for a train. When do you change back?
lesson-power-back-right = After that movement has finished
lesson-power-back-wrong-1 = At once, to save fuel
lesson-power-back-wrong-2 = After four hours
lesson-power-back-why = A break in the supply can put the signal back to red in front of the train.

## When a signal will not come off

lesson-signal-failures-key-heading = Check the SM's key
lesson-signal-failures-key-1 = A signal that stays red has often not failed at all. The interlocking may be refusing it for a good reason, and a real panel does not say which. So go through the causes in order.
lesson-signal-failures-key-2 = First look at the SM's key. Here it is out, so the panel ignores the SM until he puts it in. Then see that you are using the right controls.

lesson-signal-failures-points-heading = Check the points and the tracks
lesson-signal-failures-points-1 = The Home still stays red. Follow its route on the panel, to the end of the overlap. Every track must be clear. Every point must lie the right way, with a steady lamp.
lesson-signal-failures-points-2 = Here point 12, in the overlap, lies the wrong way. It is easy to miss, because the train will not pass over it.

lesson-signal-failures-keys-heading = Check the crank handles and other keys
lesson-signal-failures-keys-1 = Crank handles, siding keys and gate keys must all be in and locked. Here crank handle CH2 has been left free.
lesson-signal-failures-keys-2 = The SM locks it, and sets point 12. Now the Home comes off. Nothing had failed. If he had used calling-on, he would have given up the track checks for no reason.

lesson-signal-failures-button-heading = A button that has stuck
lesson-signal-failures-button-1 = A button that stays down for 10 seconds lights the lamp marked NCR, and a buzzer sounds. Here WWN has stuck.
lesson-signal-failures-button-2 = Find the button, and pull it up. In this trainer, no other pair of buttons works until you do, and you pull a button up by clicking it.

lesson-signal-failures-lamp-heading = A failed lamp
lesson-signal-failures-lamp-1 = Last, look at the alarm for signal lamps. Here the green lamp of the Home fails, and the alarm sounds.
lesson-signal-failures-lamp-2 = The signal does not go dark. It falls back to yellow, which is the safer indication. Trains can still run, but report the lamp to S&T, the signal staff.
lesson-signal-failures-lamp-buttons = GXYN is the button that silences this alarm.
lesson-signal-failures-lamp-podanur = ACK is the button that silences this alarm.

lesson-signal-failures-dark-heading = A red lamp that is out
lesson-signal-failures-dark-1 = Now the red lamp of the starter, S3, has failed. At night, a loco pilot might not see this signal at all, and might run past it.
lesson-signal-failures-dark-2 = So the interlocking will not send a train towards it. The Home stays red, although the Home itself has no fault. Look at the signal ahead as well as the one that you asked for. Report the lamp to S&T at once.

lesson-signal-failures-failed-heading = If the signal has really failed
lesson-signal-failures-failed-1 = If you find no cause, or a fault that you cannot put right, treat the signal as failed. Write it in the Signal Failure Register, and send a written memo to S&T.
lesson-signal-failures-failed-2 = Then keep the trains moving. If a track shows red, first have the route verified on the ground. Use the calling-on signal if there is one. If there is none, the train is piloted over clamped and padlocked points, on a written authority.

lesson-signal-failures-first-question = The Home stays red when you ask for it. What do you do first?
lesson-signal-failures-first-right = Check the key, the controls, the points, the tracks and the other keys
lesson-signal-failures-first-wrong-1 = Use calling-on at once
lesson-signal-failures-first-wrong-2 = Report that the signal has failed
lesson-signal-failures-first-why = The interlocking may be refusing for a good reason. Look for that reason before you treat the signal as failed.

lesson-signal-failures-handle-question = A crank handle is out. What does that do to the signals over its points?
lesson-signal-failures-handle-right = They cannot be taken off
lesson-signal-failures-handle-wrong-1 = They show yellow in place of green
lesson-signal-failures-handle-wrong-2 = Nothing, if the points lie the right way
lesson-signal-failures-handle-why = With the handle out, a point could be moved by hand at any moment. So the interlocking holds those signals on.

## When S&T work on the gear

lesson-disconnection-notice-heading = S&T ask for a point
lesson-disconnection-notice-1 = S&T are the signal and telecommunication staff. To maintain a point or a signal, they must sometimes disconnect it from the interlocking.
lesson-disconnection-notice-2 = While they work, the gear may move without your order, and the panel may not show the truth. So they must ask you first, in writing. Here they ask for point 11.

lesson-disconnection-when-heading = You choose the time
lesson-disconnection-when-1 = Do not give S&T a point or a signal while it is in use for a train. Here a train is due, so the SM receives it first.
lesson-disconnection-when-2 = S&T may say that the job is small and needs no paper. Do not agree. With no memo, nothing warns you or your relief that this point is unsafe for a train.

lesson-disconnection-memo-heading = The disconnection memo
lesson-disconnection-memo-1 = The paper is form T/351, the disconnection memo. When you have signed it, the point is in the hands of S&T.
lesson-disconnection-memo-2 = In this trainer its lamp then flashes, and no signal will come off over it. Do not trust the point until you have taken it back.

lesson-disconnection-test-heading = Test it before you take it back
lesson-disconnection-test-1 = S&T have finished, and they offer the point back. A wire may have been put back wrongly, so do not take their word alone.
lesson-disconnection-test-2 = Work the point to reverse and to normal, and see it detected each way. Only then take it back.

lesson-disconnection-first-heading = The first train does not get green
lesson-disconnection-first-1 = A test may miss a fault. So, after a reconnection, the first main-line train in each direction is not received on green. If something is wrong, a slow train may still stop in time.
lesson-disconnection-first-2 = Take off only the Home, and keep the starter on. On the ground, the Home then shows yellow.
lesson-disconnection-first-buttons = Your panel still shows it green, as it does for every stop signal that is off.

lesson-disconnection-onward-heading = Then let it go on
lesson-disconnection-onward-1 = The train comes in ready to stop. In this trainer, you may take off the advanced starter and the starter once it has passed the Home. Your Station Working Rules might require more. Here the SM waits until the engine has crossed point 11.
lesson-disconnection-onward-2 = The train loses a little time. That is the price of proving the gear at low speed.

lesson-disconnection-paper-question = S&T want a point for two minutes, and say that no memo is needed. What do you do?
lesson-disconnection-paper-right = Refuse until there is a disconnection memo
lesson-disconnection-paper-wrong-1 = Agree, if no train is due for two minutes
lesson-disconnection-paper-wrong-2 = Agree, and put a collar on the point
lesson-disconnection-paper-why = S&T get no gear without a disconnection memo, however short the work is.

lesson-disconnection-back-question = S&T offer a point back. What do you do before you accept it?
lesson-disconnection-back-right = Test it from the panel, both ways
lesson-disconnection-back-wrong-1 = Run a train over it at full speed
lesson-disconnection-back-wrong-2 = Nothing, because S&T have signed
lesson-disconnection-back-why = The gear is tested before it is taken back. It may have been reconnected wrongly.

lesson-disconnection-green-question = How is the first main-line train received after a reconnection?
lesson-disconnection-green-right = On a signal that is not green
lesson-disconnection-green-wrong-1 = On green, to prove the signal
lesson-disconnection-green-wrong-2 = Only on calling-on
lesson-disconnection-green-why = If the gear has been wired wrongly, a train that is running slowly may still be stopped in time.

## Forms and registers

lesson-registers-why-heading = Every counter has a register
lesson-registers-why-1 = A counter shows that an operation was made. It does not show who made it, or why. The register does.
lesson-registers-why-2 = The SM has just used calling-on, and the COGGN counter has gone up by one. He writes the date, the time, the train, the reason, and the readings before and after. Copy each reading from the counter itself, and not from the last entry.

lesson-registers-strike-heading = Never erase a mistake
lesson-registers-strike-1 = The SM wrote 12710, but the train is 12701. He does not rub the entry out. He strikes it through, so that it can still be read, and writes it again.
lesson-registers-strike-2 = After an accident, the registers are the evidence. A page that has been altered is no evidence.

lesson-registers-failure-heading = The Signal Failure Register
lesson-registers-failure-1 = Every failure of a signal, a point or a track goes in the Signal Failure Register. Write what failed, when it failed, and when you told S&T, the signal staff.
lesson-registers-failure-2 = Tell S&T by a written memo. A failure that is not reported is not mended, and the next SM will meet it without warning.

lesson-registers-forms-heading = Forms give authority in writing
lesson-registers-forms-1 = A register stays in your office. A form is handed to someone.
lesson-registers-forms-2 = T/369(3b) lets a loco pilot pass a failed signal. T/509 lets him enter an obstructed line when there is no calling-on. T/409 is a caution order, which tells him where to go slowly. T/351 is the memo for disconnecting gear.
lesson-registers-forms-3 = A form checks nothing. Before you sign one, make every check that the interlocking would have made.

lesson-registers-missing-heading = A number with no entry
lesson-registers-missing-1 = Here a route has been cancelled, and the counter has gone up. But the register is empty.
lesson-registers-missing-2 = Nobody can now say which route was cancelled, or whether a train was near. Nor can anyone say in whose duty it happened, unless the counter was read when the duty changed.

lesson-registers-hand-over-heading = Handing over
lesson-registers-hand-over-1 = So the counters are read whenever the duty changes. Write the reading of each counter in its own register. Your relief, the SM who takes over, checks them against the panel.
lesson-registers-hand-over-2 = Each of you then answers only for the operations of your own duty. Lock the panel if it is left idle.

lesson-registers-readings-question = Which readings of the counter go in the Calling-on Route Cancellation Register?
lesson-registers-readings-right = The readings before and after the use
lesson-registers-readings-wrong-1 = Only the reading at the end of the day
lesson-registers-readings-wrong-2 = None, because the counter keeps them
lesson-registers-readings-why = With both readings, each step of the counter can be matched to one train and one reason.

lesson-registers-wrong-question = You have written a wrong entry. What do you do?
lesson-registers-wrong-right = Strike it through, and write it again
lesson-registers-wrong-wrong-1 = Rub it out, and write over it
lesson-registers-wrong-wrong-2 = Tear out the page
lesson-registers-wrong-why = The wrong entry must stay readable, so that nobody can doubt the record.

lesson-registers-report-question = A signal has failed, and you have told S&T by telephone. What else is needed?
lesson-registers-report-right = A written memo, and an entry in the Signal Failure Register
lesson-registers-report-wrong-1 = Nothing more
lesson-registers-report-wrong-2 = An entry only if a train was delayed
lesson-registers-report-why = Every failure is registered, and is reported to S&T in writing.

## Block working on a double line

lesson-block-working-why-heading = One train in a section
lesson-block-working-why-1 = Neither station can see the block section between them. If a train stopped there, a second train could run into it. So only one train may be in a section at a time. This is the absolute block system.
lesson-block-working-why-2 = A train may leave only when the station ahead has given Line Clear. Until then the last stop signal will not come off, as you see here.

lesson-block-working-bell-heading = The instrument and the bell
lesson-block-working-bell-1 = You have a block instrument and a telephone for the station on each side. The instrument shows the state of the section: Line Closed, Line Clear or Train On Line. Its upper dial is for trains that you send, and its lower dial for trains that you receive.
lesson-block-working-bell-2 = The two SMs send messages by beats on a bell. One beat calls attention, and it goes before every other code. You acknowledge a code by repeating it. Here the SM sends one beat to East, the station at the right, and East repeats it.

lesson-block-working-ask-heading = Asking for Line Clear
lesson-block-working-ask-1 = Name the train on the telephone. The other SM gives you a private number, which is a number from his printed sheet. It is proof of his permission. Read it back to him.
lesson-block-working-ask-2 = Then call attention again, and send two beats: "Is line clear?" He repeats them, and turns his handle. Your needle moves to Line Clear.

lesson-block-working-enter-heading = The train enters the section
lesson-block-working-enter-1 = Line Clear frees your last stop signal for one train. Despatch the train. As it enters the section, call attention and send three beats: "Train entering section."
lesson-block-working-enter-2 = The other SM turns his handle, and your needle moves to Train On Line. No second train can now be signalled.

lesson-block-working-give-heading = Giving Line Clear
lesson-block-working-give-1 = Now West, the station at the left, offers you a train. Give Line Clear only if the last train has arrived complete, and the signals behind it are back on. The line must also be clear beyond your Home, as far as the outermost facing points. That is the margin for a train that overruns the Home.
lesson-block-working-give-2 = Give a private number, repeat his two beats, and turn your handle to Line Clear.

lesson-block-working-receive-heading = Train On Line
lesson-block-working-receive-1 = When West sends three beats, repeat them, and turn your handle to Train On Line. The handle locks there until the train has come in.
lesson-block-working-receive-2 = Receive the train as usual. Look at its last vehicle as it passes. The tail lamp, or the tail board by day, shows that no part of the train has been left in the section.
lesson-block-working-receive-podanur = Then turn the Home's knob back to N. The handle stays locked until you do.

lesson-block-working-close-heading = Closing the section
lesson-block-working-close-1 = The train has arrived complete. Call attention, send four beats, "Train out of section", and turn your handle to Line Closed.
lesson-block-working-close-2 = Write each step in the Train Signal Register when it happens: the train, the private number and the times. If you closed the section behind a train that was not complete, the next train would run into the part that was left.

lesson-block-working-two-question = What do two beats on the block bell mean?
lesson-block-working-two-right = Is line clear?
lesson-block-working-two-wrong-1 = Train entering section
lesson-block-working-two-wrong-2 = Train out of section
lesson-block-working-two-why = Two beats ask for Line Clear. Three say that the train is entering the section, and four that it is out of the section.

lesson-block-working-answer-question = How do you acknowledge a bell code?
lesson-block-working-answer-right = Repeat the same code
lesson-block-working-answer-wrong-1 = Send one beat
lesson-block-working-answer-wrong-2 = Turn the handle, and send nothing
lesson-block-working-answer-why = When you repeat the code, the other SM knows that you heard it correctly.

lesson-block-working-out-question = When do you send "Train out of section"?
lesson-block-working-out-right = When you have seen that the whole train has arrived
lesson-block-working-out-wrong-1 = When the engine has passed the Home
lesson-block-working-out-wrong-2 = When the next train is offered
lesson-block-working-out-why = A vehicle may have been left in the section. Only the tail lamp or tail board shows that the train is complete.

## Block working on a single line

lesson-single-line-block-why-heading = The next train may come towards you
lesson-single-line-block-why-1 = On a single line, trains use the same block section in both directions. A mistake here means a head-on collision.
lesson-single-line-block-why-2 = So the instruments at the two ends are locked with each other. They allow one train, in one direction. Without Line Clear the last stop signal stays red, as you see here.

lesson-single-line-block-instrument-heading = The push-button instrument
lesson-single-line-block-instrument-1 = This is a tokenless instrument. The name means that the loco pilot carries no token: the last stop signal is his authority to enter the section.
lesson-single-line-block-instrument-2 = It has buttons in place of a handle. You press a button together with the bell. Its lamps show Line Closed, Train Going To, Train Coming From and Train On Line. The section is now closed.

lesson-single-line-block-take-heading = Taking Line Clear
lesson-single-line-block-take-1 = In this trainer you begin as on a double line. Call attention, and name the train on the telephone. The other SM gives a private number, and you read it back.
lesson-single-line-block-take-2 = Then press the bell together with the Train Going To button. The Train Going To lamp lights. When it is lit, you have Line Clear, and the other station cannot send a train towards you.

lesson-single-line-block-go-heading = Train On Line shows by itself
lesson-single-line-block-go-1 = Take off the advanced starter, and then the starter. When the train enters the section, Train On Line shows at both stations by itself.
lesson-single-line-block-go-2 = The section stays locked for this train until the other station has received it and closed the line.

lesson-single-line-block-accept-heading = Accepting a train
lesson-single-line-block-accept-1 = Now East offers you a train. Agree only if the last train has arrived complete, and the signals behind it are back on. Your line must also be clear as far as the advanced starter at that end. Give him a private number.
lesson-single-line-block-accept-2 = He takes Line Clear, and your instrument shows Train Coming From. Your own last stop signal towards East will now not come off.

lesson-single-line-block-close-heading = Closing the line
lesson-single-line-block-close-1 = Receive the train, and see that it has arrived complete. With your signals back to normal, press the bell together with the Line Closed button.
lesson-single-line-block-close-2 = Once the line is closed, the section is free for a train from either end. Write the train in the Train Signal Register.

lesson-single-line-block-take-question = How do you take Line Clear on a push-button tokenless instrument?
lesson-single-line-block-take-right = Press the bell together with Train Going To
lesson-single-line-block-take-wrong-1 = Press the bell together with Line Closed
lesson-single-line-block-take-wrong-2 = Take off the last stop signal
lesson-single-line-block-take-why = Train Going To sets the section for your train. Only then can the last stop signal come off.

lesson-single-line-block-close-question = When do you press the bell together with Line Closed?
lesson-single-line-block-close-right = When the train has arrived complete
lesson-single-line-block-close-wrong-1 = When the train has entered the section
lesson-single-line-block-close-wrong-2 = When you have given a private number
lesson-single-line-block-close-why = Closing the line frees the section for a train from either end. So the whole train must be out of it.

## Cancelling Line Clear, and wrong beats

lesson-block-corrections-detained-heading = A train that will not go
lesson-block-corrections-detained-1 = You have Line Clear for train 12701, but the train is now detained. East still expects it, and the section cannot be used for anything else.
lesson-block-corrections-detained-2 = Line Clear that will not be used must be cancelled. The same is true when a train has gone into the section and has come back.

lesson-block-corrections-cancel-heading = Five beats cancel it
lesson-block-corrections-cancel-1 = If your signals are off, put them back and tell the loco pilot. Make sure that the train is not in the section. Call attention, and send five beats: "Cancel last signal."
lesson-block-corrections-cancel-2 = On this single-line instrument you also work the Cancel button with the bell. Cancelling Line Clear is counted, and it takes 90 seconds.

lesson-block-corrections-hold-heading = Say that the train will be held
lesson-block-corrections-hold-1 = On a single line, the other station may now want to send a train towards you. If your train then started after all, the two would meet.
lesson-block-corrections-hold-2 = So no train may leave the other way until the five beats have been acknowledged, with a message that the first train will be held.

lesson-block-corrections-reason-heading = Write the reason
lesson-block-corrections-reason-1 = Write why Line Clear was cancelled in the remarks column of the Train Signal Register, against that train.
lesson-block-corrections-reason-2 = When the train is ready, ask for Line Clear again from the beginning.

lesson-block-corrections-error-heading = Beats that you do not understand
lesson-block-corrections-error-1 = Here West sends beats that are no proper code. Never guess what he meant. If you guess wrongly, the two stations believe different things about one section.
lesson-block-corrections-error-2 = Call attention, and send five beats, which here mean "Signal given in error". He acknowledges them, and sends the right code. Do the same if you have beaten wrongly yourself.

lesson-block-corrections-suspend-heading = If the beats are wrong again
lesson-block-corrections-suspend-1 = This time the code is still wrong after "Signal given in error". The bell or its wires may be faulty, so you cannot trust it.
lesson-block-corrections-suspend-2 = Suspend block working, and tell the other SM. Write it in the Train Signal Register. Trains are then worked on written Line Clear tickets, which this trainer does not simulate.

lesson-block-corrections-detained-question = You have Line Clear, but the train is detained for shunting. What do you do?
lesson-block-corrections-detained-right = Cancel Line Clear with five beats, and write the reason
lesson-block-corrections-detained-wrong-1 = Keep Line Clear, and use it for another train
lesson-block-corrections-detained-wrong-2 = Send four beats
lesson-block-corrections-detained-why = Line Clear was given for that one train. Both stations must know that it no longer stands.

lesson-block-corrections-unclear-question = You do not understand the beats that you hear. What do you send?
lesson-block-corrections-unclear-right = Signal given in error
lesson-block-corrections-unclear-wrong-1 = The code that you think was meant
lesson-block-corrections-unclear-wrong-2 = Obstruction danger
lesson-block-corrections-unclear-why = After "Signal given in error" has been acknowledged, the right code is sent again, distinctly.

lesson-block-corrections-again-question = The code is still wrong when it has been repeated. What happens?
lesson-block-corrections-again-right = Block working is suspended
lesson-block-corrections-again-wrong-1 = You accept the train with caution
lesson-block-corrections-again-wrong-2 = You go on asking until it is right
lesson-block-corrections-again-why = A bell that cannot be trusted cannot keep two trains apart.

## An overdue train, and a train in danger

lesson-block-emergencies-overdue-heading = A train does not arrive
lesson-block-emergencies-overdue-1 = Train 12701 has left for East, but the instrument still shows Train On Line. The train may have broken down. It may also have derailed, with nobody able to call.
lesson-block-emergencies-overdue-2 = A train is overdue when its usual running time has passed. You must act when a passenger train is 10 minutes overdue, or a goods train 20 minutes. No alarm tells you this, so watch the clock.

lesson-block-emergencies-act-heading = Three things to do
lesson-block-emergencies-act-1 = Speak to the SM at the other end at once. Tell the controller, who directs the trains of the whole line, and who gets the relief trains ready. And send a competent person into the section, to find the train and learn what help it needs.
lesson-block-emergencies-act-2 = You may act sooner than the time limit, if you have reason to.

lesson-block-emergencies-watch-heading = Watch every train that passes
lesson-block-emergencies-watch-1 = The crew cannot see most of their own train. You can. Look for fire, falling goods, a broken axle or a broken coupling, and look for the tail lamp or tail board.
lesson-block-emergencies-watch-2 = Watch this goods train in the window at the right. Part of its load is falling off.

lesson-block-emergencies-warn-heading = Stop and examine train
lesson-block-emergencies-warn-1 = Call the attention of the station ahead. Then send six beats, a pause, and one beat. This code is "Stop and examine train". Say on the telephone what you saw.
lesson-block-emergencies-warn-2 = A missing tail lamp or tail board has a code of its own: six beats, a pause, and two beats.

lesson-block-emergencies-rear-heading = Think of the section behind
lesson-block-emergencies-rear-1 = The fallen goods may be lying on the line that the train has just come over. So tell the station in rear as well.
lesson-block-emergencies-rear-2 = Both of you then give a caution order, form T/409, to each train that enters that section, until the line is known to be safe.

lesson-block-emergencies-examine-heading = When the warning comes to you
lesson-block-emergencies-examine-1 = Here West has sent you "Stop and examine train". Repeat the code. Then stop the train at your station, even if it was to run through. Keep its starter on. If the starter is already off, put it back at once. That is allowed, because it prevents an accident.
lesson-block-emergencies-examine-2 = Have the train examined, and the fault put right. Only then send "Train out of section". It tells West that all is right.

lesson-block-emergencies-late-question = A passenger train is overdue. After how long must you act?
lesson-block-emergencies-late-right = 10 minutes
lesson-block-emergencies-late-wrong-1 = 20 minutes
lesson-block-emergencies-late-wrong-2 = 30 minutes
lesson-block-emergencies-late-why = The limit is 10 minutes for a passenger train, and 20 minutes for a goods train. You may act sooner.

lesson-block-emergencies-fire-question = You see a wagon on fire in a passing train. Which code do you send to the station ahead?
lesson-block-emergencies-fire-right = Six beats, a pause, and one beat
lesson-block-emergencies-fire-wrong-1 = Six beats, a pause, and two beats
lesson-block-emergencies-fire-wrong-2 = Five beats
lesson-block-emergencies-fire-why = Six and one is "Stop and examine train". Six and two is only for a missing tail lamp or tail board.

lesson-block-emergencies-through-question = You receive "Stop and examine train" for an express that does not stop here. What do you do?
lesson-block-emergencies-through-right = Stop it here, and have it examined
lesson-block-emergencies-through-wrong-1 = Let it run through, and pass the code on
lesson-block-emergencies-through-wrong-2 = Let it run through, and watch it carefully
lesson-block-emergencies-through-why = The fault may cause an accident before the next station. A run-through train is stopped too.

## Despatch past a failed starter

lesson-failed-starter-what-heading = Calling-on below a starter
lesson-failed-starter-what-1 = Train 12701 is ready to leave the Down loop, but its starter, S4, has failed. Below the starter is a calling-on signal, C4, which can start the train instead.
lesson-failed-starter-what-2 = The order of work is fixed: Line Clear, the advanced starter, the points, and last the calling-on signal.

lesson-failed-starter-line-clear-heading = First, Line Clear
lesson-failed-starter-line-clear-1 = Calling-on takes a train only as far as the next stop signal. It gives no authority to enter the block section.
lesson-failed-starter-line-clear-2 = So obtain Line Clear from the station ahead in the usual way, before you do anything on the panel.

lesson-failed-starter-advanced-heading = Second, the advanced starter
lesson-failed-starter-advanced-1 = Take off the advanced starter, S6. This signal is the train's authority to enter the section.
lesson-failed-starter-advanced-2 = It has no calling-on signal below it. If the advanced starter itself fails, the train needs a written Line Clear ticket.

lesson-failed-starter-points-heading = Third, the points
lesson-failed-starter-points-1 = Set point 12 so that the loop leads out to the main line, and wait until it is detected.
lesson-failed-starter-points-2 = Look at the tracks as far as the advanced starter. Calling-on will not check them for you. If one of them shows red, have the route verified on the ground first.

lesson-failed-starter-call-heading = Last, the calling-on signal
lesson-failed-starter-call-1 = Ask for calling-on. It comes off after 60 seconds, and the train starts.
lesson-failed-starter-call-2 = Write it in the Calling-on Route Cancellation Register and in the Signal Failure Register, and send a memo to S&T. Do not cancel the route until the last vehicle has cleared the points.
lesson-failed-starter-call-buttons = Here the SM presses S4 with COGGN, keeps S4 down, and presses the route button DA.
lesson-failed-starter-call-podanur = Here the SM turns knob C4 to R.

lesson-failed-starter-wrong-heading = Calling-on with no Line Clear
lesson-failed-starter-wrong-1 = The interlocking does not enforce this order. Here the SM gives calling-on first, and it comes off.
lesson-failed-starter-wrong-2 = The train draws out and stops at the advanced starter, which is red. It stands across the points, and blocks the main line as well as the loop. It is one signal away from a section that may hold another train.

lesson-failed-starter-order-question = The starter has failed. In which order do you despatch the train?
lesson-failed-starter-order-right = Line Clear, advanced starter, points, calling-on
lesson-failed-starter-order-wrong-1 = Points, calling-on, Line Clear, advanced starter
lesson-failed-starter-order-wrong-2 = Calling-on, points, advanced starter, Line Clear
lesson-failed-starter-order-why = The signal that starts the train comes last, when the whole way ahead is ready.

lesson-failed-starter-last-question = Can calling-on take a train past a failed last stop signal?
lesson-failed-starter-last-right = No. There is never a calling-on signal below it
lesson-failed-starter-last-wrong-1 = Yes, after 60 seconds
lesson-failed-starter-last-wrong-2 = Yes, if Line Clear has been given
lesson-failed-starter-last-why = The last stop signal is the authority to enter the block section. Calling-on cannot give that authority.

## What the interlocking cannot check

lesson-vigilance-wrong-line-heading = A safe route can be the wrong route
lesson-vigilance-wrong-line-1 = The interlocking checks that a route is clear and locked. It does not know which train is coming, or where that train should go.
lesson-vigilance-wrong-line-2 = Train 12759 is booked for the main line. The SM believes that another train is first, and takes off the Home for the loop. Every lamp on the panel looks correct.

lesson-vigilance-misrouted-heading = The train is misrouted
lesson-vigilance-misrouted-1 = Watch train 12759 run onto the wrong line. No alarm sounds, because nothing has failed.
lesson-vigilance-misrouted-2 = Its passengers are waiting at another platform, and the train that needed this loop must wait outside. At a junction, the same mistake sends a train towards the wrong town.

lesson-vigilance-ask-heading = Find out which train it is
lesson-vigilance-ask-1 = A red strip has no train number. When trains run close together, or out of their order, do not guess.
lesson-vigilance-ask-2 = Ask the controller which train is first, and only then set the route. A short wait at the Home costs much less than a wrong line.

lesson-vigilance-read-heading = Read the route back
lesson-vigilance-read-1 = After you take off a signal, follow the white strips with your eye, from the signal to their end. Say the train and the line to yourself: "12701, Down loop."
lesson-vigilance-read-2 = This is a good habit, and not a rule. It takes two seconds, and it catches a wrong point or a wrong button before the train reaches it.

lesson-vigilance-finish-heading = Finish each job
lesson-vigilance-finish-1 = On a busy shift, the steps after the train are the ones that get forgotten. See the train in complete. Set the points away from it. If it must wait for another train, collar its line.
lesson-vigilance-finish-2 = Write each entry when the thing happens, and not at the end of your duty.

lesson-vigilance-failure-heading = When something fails
lesson-vigilance-failure-1 = A failure comes without warning, as this one does. Do not hurry. Ask yourself three questions.
lesson-vigilance-failure-2 = What does the panel show? What is really on the ground, and who has seen it? Which check will I set aside if I use an emergency facility? Make that check yourself, then move the train, and then record what you did.

lesson-vigilance-proves-question = The Home has come off. What does that not prove?
lesson-vigilance-proves-right = That the route is the right one for this train
lesson-vigilance-proves-wrong-1 = That the points in the route are locked
lesson-vigilance-proves-wrong-2 = That the tracks in the route show clear
lesson-vigilance-proves-why = The interlocking does not know one train from another. Choosing the right line is your work alone.

lesson-vigilance-waiting-question = A train stands on the loop only until another has passed. Does its line need collars?
lesson-vigilance-waiting-right = Yes. Set the points away from it, and collar the line
lesson-vigilance-waiting-wrong-1 = No, because it will leave soon
lesson-vigilance-waiting-wrong-2 = No, because its strips show red
lesson-vigilance-waiting-why = The rule covers a train that waits for another, as well as stabled vehicles. A waiting train is easily forgotten.
