# The glossary. Each term has three messages:
#
# - its name, as the glossary lists it;
# - its forms, with commas between them. Each form becomes a link wherever it stands in a sentence as whole words.
#   List the forms that your own language uses. A small letter also matches its capital, but a capital matches only
#   itself, so the marking CANCEL does not match the word "cancel". No two terms may share a form;
# - its meaning.
#
# Markings that are engraved on the equipment, such as WWN, are not translated. Keep them among the forms.

## The yard

glossary-yard = yard
glossary-yard-forms = yard, yards
glossary-yard-meaning = All the lines, points and signals of one station. The panel carries a diagram of the yard.

glossary-up-and-down = Up and Down
glossary-up-and-down-forms = Up, Down
glossary-up-and-down-meaning = The two directions of traffic. On a double line, Up trains use the Up line and Down trains use the Down line. The diagram on the panel shows which is which.

glossary-double-line = double line
glossary-double-line-forms = double line, double-line
glossary-double-line-meaning = A railway with two lines between stations, one for each direction.

glossary-single-line = single line
glossary-single-line-forms = single line, single-line
glossary-single-line-meaning = A railway with one line between stations. Trains use it in both directions, so they can pass each other only at a station.

glossary-main-line = main line
glossary-main-line-forms = main line, main-line, main lines, Down main, Up main
glossary-main-line-meaning = The line that runs straight through the station. A train that does not stop normally uses it.

glossary-loop = loop
glossary-loop-forms = loop, loops, loop line
glossary-loop-meaning = A line beside the main line, joined to it by points. A train waits there while another train passes. Trains enter a loop at low speed.

glossary-common-loop = common loop
glossary-common-loop-forms = common loop, common loops
glossary-common-loop-meaning = A loop that both Up and Down trains can use. It has a starter at each end. Trains of one direction must cross the other main line to reach it.

glossary-siding = siding
glossary-siding-forms = siding, sidings, SDG
glossary-siding-meaning = A line on which vehicles are kept or loaded. Trains do not run through it. Its point is often worked by hand, and is unlocked by a key which you free from the panel. No signal but a shunt signal leads into it. On a panel it may be marked SDG.

glossary-buffer-stop = buffer stop
glossary-buffer-stop-forms = buffer stop, buffer stops
glossary-buffer-stop-meaning = The barrier at the end of a siding, or of a platform line at which the railway ends. A train that is received on such a line must stop short of it.

glossary-junction = junction
glossary-junction-forms = junction, branch line
glossary-junction-meaning = A station at which a branch line leaves the main line.

glossary-point = point
glossary-point-forms = point, points
glossary-point-meaning = The movable rails that guide a train onto one line or another. Each point has a number, and you work it from the panel. A point must never move under a train.

glossary-blades = blades
glossary-blades-forms = blade, blades
glossary-blades-meaning = The two movable rails of a point. One blade must lie tight against its fixed rail. If the blades stand half way, a train will derail.

glossary-point-machine = point machine
glossary-point-machine-forms = point machine, point machines, point motor
glossary-point-machine-meaning = The electric motor beside a point, which unlocks the blades, moves them, and locks them again.

glossary-toe = toe
glossary-toe-forms = toe
glossary-toe-meaning = The end of a point at which the tips of the blades are. A wheel takes one line or the other there.

glossary-normal = normal and reverse
glossary-normal-forms = normal, reverse, reversed, normalise, normalised, N, R
glossary-normal-meaning = The two positions of a point or of a knob, marked N and R. Normal is the usual position, and for most points it is the straight line. Reverse is the other position. To normalise a knob is to turn it back to N.

glossary-lie = lie of a point
glossary-lie-forms = the lie, its lie, lies for, lies normal, lies reverse, point lies, it lies
glossary-lie-meaning = The position in which a point stands: normal or reverse.

glossary-throw = throw a point
glossary-throw-forms = throw, throws, thrown, throwing
glossary-throw-meaning = To move a point from normal to reverse, or back. It takes a few seconds. To set a point is to throw it, if need be, to the position that the train needs.

glossary-facing-point = facing point
glossary-facing-point-forms = facing point, facing points, outermost facing points
glossary-facing-point-meaning = A point at which a train can be sent one of two ways. The train meets the tips of the blades first, so a facing point that is not closed and locked can derail it. The outermost facing points are the first that an arriving train meets.

glossary-trailing-point = trailing point
glossary-trailing-point-forms = trailing point, trailing points
glossary-trailing-point-meaning = A point at which two lines join into one, as the train sees it. The same point is a facing point for a train that comes the other way.

glossary-crossover = crossover
glossary-crossover-forms = crossover, crossovers
glossary-crossover-meaning = Two points that join two lines which run side by side. Both ends have the same number, and they move together.

glossary-emergency-crossover = emergency crossover
glossary-emergency-crossover-forms = emergency crossover, emergency crossovers
glossary-emergency-crossover-meaning = A crossover between the Up and Down lines that no main signal leads over. It is used for shunting, or when one line is blocked.

glossary-scissors = scissors crossover
glossary-scissors-forms = scissors, scissors crossover
glossary-scissors-meaning = Two crossovers between the same two lines, which cross each other like the blades of scissors. Only one train at a time can cross over.

glossary-turnout = turnout
glossary-turnout-forms = turnout, turnouts
glossary-turnout-meaning = The curved way through a point. A train must take it at low speed.

glossary-diamond = diamond crossing
glossary-diamond-forms = diamond, diamond crossing
glossary-diamond-meaning = A place where two lines cross on the level. A train cannot change lines there, but only one train can use it at a time.

glossary-slip = single slip and double slip
glossary-slip-forms = single slip, double slip
glossary-slip-meaning = A diamond crossing with points, by which a train can change from one line to the other. A single slip has one curve for this, and a double slip has two.

glossary-flyover = bridge or flyover
glossary-flyover-forms = flyover, flyovers
glossary-flyover-meaning = A place where one line passes over another. Trains can use both lines at once. The panel shows a gap in the lower line.

glossary-wrong-line = wrong line
glossary-wrong-line-forms = wrong-line, zigzag
glossary-wrong-line-meaning = A line is the wrong line for a train if it is signalled only for the other direction. A zigzag route goes out over one crossover and comes back over another. Neither kind of route is given unless the station asks for it.

glossary-fouling-mark = fouling mark
glossary-fouling-mark-forms = fouling mark, fouling marks, foul, fouled, fouls
glossary-fouling-mark-meaning = A mark between two lines, near the point where they join. A vehicle that stands between the mark and the point is foul: a train on the other line could hit it. A train is inside the fouling mark when its last vehicle has passed the mark, and is clear of the other line.

glossary-sand-hump = sand hump
glossary-sand-hump-forms = sand hump, sand humps
glossary-sand-hump-meaning = A short dead end that is covered with sand, at the end of a loop. It stops a train that runs past the starter, and so keeps that train off the main line.

glossary-isolation = isolation
glossary-isolation-forms = isolation, isolation point, isolation points
glossary-isolation-meaning = Protection for a train from the lines beside its route. An isolation point is set so that a vehicle which moves on one of those lines cannot run into the route.

glossary-gate = level crossing gate
glossary-gate-forms = gate, gates, level crossing, gate key, LC, LC4
glossary-gate-meaning = The barrier that closes a road where it crosses the railway. The gateman locks it and gives up its key. No signal over the crossing can be taken off until he has done so. On a panel it is marked LC, with its number.

glossary-gear = gear
glossary-gear-forms = gear
glossary-gear-meaning = Any signalling equipment, such as a point, a signal or a track circuit.

glossary-in-rear = in rear and in advance
glossary-in-rear-forms = in rear, in advance
glossary-in-rear-meaning = Directions, as the loco pilot sees them. A place that the train reaches before a signal is in rear of that signal. A place beyond the signal is in advance of it. The station in rear is the one that the train has come from.

glossary-gear-names = names on the diagram
glossary-gear-names-forms = DM, DL, DA, DB, UM, UL, UA, UB, DMT, DLT, UMT, ULT, CH1, CH2
glossary-gear-names-meaning = Each piece of gear has a short name. At LPI, S1 is a stop signal, S1D is its distant, and C1 is the calling-on signal under it. SH14 is a shunt signal. A point has only a number, such as 11, and CH1 is a crank handle. A route button begins with D for Down or U for Up. Then comes M for the main line, L for the loop, A for the line up to the advanced starter, or B for the block section. A track's name ends in T: 11T is the track at point 11, and DMT is the track of the Down main.

## Signals

glossary-on-and-off = on and off
glossary-on-and-off-forms = on and off, at on, at danger, to on, signal is on, stays on, is off, are off, comes off, come off, came off, take off, takes off, taken off, taking off, took off, signal off, signals off
glossary-on-and-off-meaning = A signal is on when it shows its most restrictive aspect. For a stop signal that is red, which is also called danger. A signal is off when it lets a train pass. To take off a signal is to clear it for a train. These words do not say whether its lamp is lit.

glossary-put-back = put a signal back
glossary-put-back-forms = put back, puts back, putting back, signal back, signals back
glossary-put-back-meaning = To return a signal from off to on. Its route stays locked, because a train may already be too near to stop.

glossary-aspect = aspect
glossary-aspect-forms = aspect, aspects
glossary-aspect-meaning = What a signal shows to the loco pilot. Red means stop. Yellow means go on, and be ready to stop at the next stop signal. Double yellow means go on, and be ready to pass the next signal at low speed. Green means proceed.

glossary-stop-signal = stop signal
glossary-stop-signal-forms = stop signal, stop signals, main signal, main signals
glossary-stop-signal-meaning = A signal that can show red, and that a train must not pass when it is on. The Home, the starter and the advanced starter are stop signals. They are called main signals, to tell them from calling-on and shunt signals.

glossary-distant = distant signal
glossary-distant-forms = distant, distants, distant signal
glossary-distant-meaning = The signal that a train meets before the Home. It warns the loco pilot of what the Home shows. It never shows red, and it works by itself.

glossary-outer = Outer signal
glossary-outer-forms = Outer, Outer signal
glossary-outer-meaning = At some stations, a stop signal that stands before the Home. It is then the first stop signal of the station.

glossary-home = Home signal
glossary-home-forms = Home, Homes, Home signal
glossary-home-meaning = The stop signal that admits a train into the station. It stands before the first points, and protects them.

glossary-routing-home = Routing Home signal
glossary-routing-home-forms = Routing Home, Routing Home signal
glossary-routing-home-meaning = A second reception signal, beyond the Home, at a large station. It sends the train on to one of several lines.

glossary-reception-signal = reception signal
glossary-reception-signal-forms = reception signal, reception signals
glossary-reception-signal-meaning = Any stop signal that admits a train into the station: the Outer, the Home or the Routing Home.

glossary-starter = starter
glossary-starter-forms = starter, starters
glossary-starter-meaning = The stop signal at the leaving end of each line in the station. It protects the points beyond it, and lets a train start from that line.

glossary-advanced-starter = advanced starter
glossary-advanced-starter-forms = advanced starter, advanced starters, last stop signal, LSS
glossary-advanced-starter-meaning = The last stop signal (LSS) of the station, beyond all its points. It admits a train into the block section. It can be taken off only when the next station has given Line Clear.

glossary-shunt-signal = shunt signal
glossary-shunt-signal-forms = shunt signal, shunt signals
glossary-shunt-signal-meaning = A small signal for slow movements inside the station. It locks the points of its route. It does not check that the line ahead is clear, so the loco pilot must be ready to stop.

glossary-route-indicator = route indicator
glossary-route-indicator-forms = route indicator
glossary-route-indicator-meaning = A row of white lights on top of a signal. It is lit when the train will leave the straight line, for example to enter a loop.

glossary-calling-on = calling-on signal
glossary-calling-on-forms = calling-on, calling-on signal, calling-on signals
glossary-calling-on-meaning = A small signal under a stop signal, marked with a black C on a white disc. It shows no light when it is on, and a small yellow light when it is off. It lets a train pass the stop signal slowly, when the line ahead is obstructed or that signal has failed. It does not check whether the track is clear. You must make sure of that yourself.

glossary-calling-on-zone = calling-on zone
glossary-calling-on-zone-forms = calling-on zone, the zone, its zone, that zone
glossary-calling-on-zone-meaning = The short track just before a signal that has a calling-on signal under it. The train must stand there before calling-on can be given.

glossary-hand-signal = hand signal
glossary-hand-signal-forms = hand signal, hand signals, stop hand signal
glossary-hand-signal-meaning = A signal that a person gives with a flag or a hand lamp. A red one means stop.

glossary-passed-at-danger = passing a signal at danger
glossary-passed-at-danger-forms = passed a signal at danger, passes a signal at danger, overrun, overruns
glossary-passed-at-danger-meaning = Running past a stop signal that is on, without authority. The train must stop, and may start again only on a written authority.

glossary-in-the-face = in the face of a train
glossary-in-the-face-forms = in the face
glossary-in-the-face-meaning = A signal is put back in the face of a train when the loco pilot has already seen it off, and is running towards it. He may be unable to stop.

## The interlocking

glossary-interlocking = interlocking
glossary-interlocking-forms = interlocking, interlocked
glossary-interlocking-meaning = The safety equipment between the panel and the yard. It lets a signal come off only when the route is safe, and then it holds the points. It refuses a wrong request, but it knows only what its own circuits tell it.

glossary-route = route
glossary-route-forms = route, routes
glossary-route-meaning = The way that a train will take from one signal to the next, with all its points and tracks. While a route is locked, its points cannot move, and the panel shows it in white.

glossary-sub-route = sub-route
glossary-sub-route-forms = sub-route, sub-routes
glossary-sub-route-meaning = One section of a route. On a Siemens or Domino panel, each section is freed as soon as the train has passed over it.

glossary-locked = locked and free
glossary-locked-forms = locked, not free, is free, frees, freed
glossary-locked-meaning = A point is locked while a route, an overlap or a train holds it. It then cannot be thrown. When nothing holds it, it is free. A route frees, or is released, when it lets go of its points.

glossary-conflicting = conflicting routes
glossary-conflicting-forms = conflicting, conflict, conflicts
glossary-conflicting-meaning = Two routes that could bring two trains together. The interlocking never gives both at once.

glossary-overlap = overlap
glossary-overlap-forms = overlap, overlaps
glossary-overlap-meaning = A length of track beyond the signal at which a train is to stop. It is kept clear, and its points are locked, in case the train runs a little too far. It is normally 120 metres long.

glossary-berthing-track = berthing track
glossary-berthing-track-forms = berthing track, berthing tracks, berth
glossary-berthing-track-meaning = The track on which a train stands when it has arrived. It is the last track of a reception route, and it ends at the starter.

glossary-detected = detected
glossary-detected-forms = detected, undetected, detection
glossary-detected-meaning = A point is detected when its contacts tell the interlocking that the blades are fully closed and locked. A point that is not detected flashes on the panel, and no signal over it can come off.

glossary-proved = proved
glossary-proved-forms = proved, signal proves, signal prove, not prove, panel cannot prove
glossary-proved-meaning = Checked by the interlocking. If a signal proves a track, that signal cannot come off unless the track shows clear.

glossary-track-circuit = track circuit
glossary-track-circuit-forms = track circuit, track circuits, track-circuit
glossary-track-circuit-meaning = An electric circuit through the rails, which finds out whether a vehicle is on one length of track. On the panel, that track shows red when it is occupied. A track circuit that has failed also shows red.

glossary-axle-counter = axle counter
glossary-axle-counter-forms = axle counter, axle counters
glossary-axle-counter-meaning = Equipment that counts the axles which enter and leave a length of track. The track shows clear when the two counts agree. If it fails, the track shows red until it is reset.

glossary-occupied = occupied and clear
glossary-occupied-forms = occupied
glossary-occupied-meaning = A track is occupied when a vehicle is on it, and clear when none is. The panel only shows what the track circuit reports, and a failure can make that report wrong.

glossary-track-locking = track locking
glossary-track-locking-forms = track locking, track lock
glossary-track-locking-meaning = The lock that stops a point from starting to move while its own track shows occupied.

glossary-route-setting = route setting
glossary-route-setting-forms = route setting, RRI, route relay interlocking
glossary-route-setting-meaning = At a station with route relay interlocking (RRI), asking for a route also throws its points. At other stations you set each point first.

glossary-table-of-control = table of control
glossary-table-of-control-forms = table of control
glossary-table-of-control-meaning = The list of a station's routes. For each route it gives the points, the tracks, the overlap and the routes that conflict with it.

glossary-cancellation = route cancellation
glossary-cancellation-forms = route cancellation, ordinary cancellation, cancellation, cancellations
glossary-cancellation-meaning = Freeing a locked route that a train will not use. First you put the signal back. The route then stays locked for a time, normally 120 seconds, so that any train which is near can stop. Each cancellation is counted, and must be entered in a register. Cancelling Line Clear is a different thing, which is done at the block instrument.

glossary-calling-on-cancellation = calling-on cancellation
glossary-calling-on-cancellation-forms = calling-on cancellation, calling-on cancellations
glossary-calling-on-cancellation-meaning = On old circuits, the operation that frees a calling-on route after the train. The route frees after 240 seconds, wherever the train is. So you must not begin until the whole train is inside the fouling mark.

glossary-emergency-cancellation = emergency calling-on cancellation
glossary-emergency-cancellation-forms = emergency calling-on cancellation
glossary-emergency-cancellation-meaning = A way to free a main route that has stuck after a train, when ordinary cancellation has failed. It ignores the track circuits. So the last train must have arrived complete, and the track must first be seen clear on the ground.

glossary-emergency-release = emergency release
glossary-emergency-release-forms = emergency release, emergency releases, emergency operation, emergency facility, emergency facilities
glossary-emergency-release-meaning = An operation that sets aside one check of the interlocking, so that trains can run during a failure. EUYN and emergency calling-on cancellation are examples. You must make that check yourself first.

glossary-stuck-route = stuck route
glossary-stuck-route-forms = stuck route, sticks, has stuck
glossary-stuck-route-meaning = A route that stays locked after its train has gone, usually because one of its track circuits has failed.

glossary-old-circuits = old circuits
glossary-old-circuits-forms = old circuits, old circuit
glossary-old-circuits-meaning = The older wiring of a calling-on signal. The train does not free the calling-on route. You free it by calling-on cancellation, which takes 240 seconds and does not check where the train is.

glossary-new-circuits = new circuits
glossary-new-circuits-forms = new circuits, new circuit
glossary-new-circuits-meaning = The newer wiring of a calling-on signal. The route stays locked until the movement is complete, and then frees behind the train. No calling-on cancellation is needed.

## The panel

glossary-panel-type = panel type
glossary-panel-type-forms = panel type, panel types
glossary-panel-type-meaning = The make of the panel from which you work the points and signals. This program has three: Siemens, Domino and Podanur.

glossary-siemens = Siemens panel
glossary-siemens-forms = Siemens
glossary-siemens-meaning = A panel with push buttons on its diagram. You press two buttons together for each operation.

glossary-domino = Domino panel
glossary-domino-forms = Domino
glossary-domino-meaning = A push-button panel that is built of small square tiles. It is worked like the Siemens panel.

glossary-podanur = Podanur panel
glossary-podanur-forms = Podanur
glossary-podanur-meaning = A panel with a row of numbered knobs under its diagram. It is named after the railway workshop at Podanur.

glossary-strip = strip
glossary-strip-forms = strip, strips
glossary-strip-meaning = A narrow lamp on a line of the panel's diagram. It is dark when the track is free, white when a route or an overlap is locked over it, and red when the track is occupied or has failed.

glossary-slit = white slit
glossary-slit-forms = slit, white slit
glossary-slit-meaning = A short white light beside a signal on the panel. The slit at the foot of the signal shows that its calling-on signal is off. The slit at its head shows that its route indicator is lit.

glossary-white-dot = white dot
glossary-white-dot-forms = white dot
glossary-white-dot-meaning = A small white lamp on a Siemens or Domino panel. Beside a point, it shows that the point is locked. Beside a signal, it shows that the route is locked, and it flashes while a cancellation is timing.

glossary-knob = knob
glossary-knob-forms = knob, knobs
glossary-knob-meaning = A switch on the Podanur panel, which stays where you turn it. Red knobs work signals, black knobs work points, yellow knobs work shunt signals, and white knobs free sidings.

glossary-group-button = group button
glossary-group-button-forms = group button, group buttons
glossary-group-button-meaning = A button that serves the whole panel, such as WWN or EGGN. It says what is to be done. The button that you press with it says to which point or signal.

glossary-counter = counter
glossary-counter-forms = counter, counters, counter reading
glossary-counter-meaning = A number on the panel that goes up by one each time that an emergency button or a cancellation is used. It cannot be turned back. Each new reading must be explained in a register.

glossary-seal = seal
glossary-seal-forms = seal, seals, sealed, unseal, unsealed, reseal, reseals, resealed
glossary-seal-meaning = A wire and a seal over an emergency button. It must be broken before the button can be pressed, so everyone can see that the button was used. S&T seal the button again afterwards.

glossary-collar = collar
glossary-collar-forms = collar, collars, collared
glossary-collar-meaning = A cap that you put on a button or a knob, so that you cannot work it by mistake. It reminds you that a line is blocked. In this program, click the control with the right mouse button to put a collar on or to take it off.

glossary-buzzer = buzzer
glossary-buzzer-forms = buzzer, buzzers, alarm, alarms
glossary-buzzer-meaning = The sound by which the panel calls your attention. A lamp always shows the cause. Acknowledging an alarm stops the sound, but it does not put the cause right.

## Markings on the panel

glossary-markings = letters of the markings
glossary-markings-forms = marking, markings
glossary-markings-meaning = The markings of the buttons are a letter code, and not short forms of English words. G stands for a signal, W for a point, U for a route, and N for a button. E at the start stands for emergency. So GN is a signal button, and EWN is the emergency point button.

glossary-gn = GN
glossary-gn-forms = GN, signal button, signal buttons
glossary-gn-meaning = A signal button (G for signal, N for button). It is red, or yellow for a shunt signal. Press it with a route button to take the signal off.

glossary-un = UN
glossary-un-forms = UN, route button, route buttons
glossary-un-meaning = A route button (U for route, N for button). There is one on each line. Press it with a signal button to say where the train is to go.

glossary-wn = WN
glossary-wn-forms = WN, point button, point buttons
glossary-wn-meaning = A point button (W for point, N for button). It is blue. Press it with WWN to throw the point.

glossary-wwn = WWN
glossary-wwn-forms = WWN
glossary-wwn-meaning = The point group button. Press it together with a point's own button to throw that point. It does nothing if the point is locked, or if its track shows occupied.

glossary-ewn = EWN
glossary-ewn-forms = EWN
glossary-ewn-meaning = The emergency point button, which is sealed. Press it with a point's button to throw a point whose track circuit has failed. It does not check the track, so the point must first be seen clear on the ground, and S&T must have been called. It cannot move a point that a route holds.

glossary-eggn = EGGN or EGRN
glossary-eggn-forms = EGGN, EGRN
glossary-eggn-meaning = The emergency signal button. Press it with a signal's button to put that signal back to on. The route stays locked. On the Domino panel it is marked EGRN.

glossary-coggn = COGGN
glossary-coggn-forms = COGGN, COGN, COGEN
glossary-coggn-meaning = The calling-on signal button. On a Siemens or Domino panel, press it with the route button to give calling-on. On a Podanur panel it is a step of emergency calling-on cancellation, and some stations also need it for calling-on. Other spellings are COGN and COGEN.

glossary-co-cancel = CO-CANCEL
glossary-co-cancel-forms = CO-CANCEL
glossary-co-cancel-meaning = The calling-on cancellation button. It frees a calling-on route on old circuits, and it is also used for emergency calling-on cancellation. This name is the program's own, so the button at your station may have another marking.

glossary-euuyn = EUUYN
glossary-euuyn-forms = EUUYN
glossary-euuyn-meaning = The emergency route cancellation button of a Siemens or Domino panel. Press it with the signal's button to begin cancelling a route. When the time is up, a second operation frees the whole route.

glossary-euyn = EUYN
glossary-euyn-forms = EUYN
glossary-euyn-meaning = The emergency sub-route cancellation button. Press it with a point's button to free a stuck sub-route at once. First make sure that the last train has arrived complete, and have the track seen clear on the ground. The button is sealed, and only S&T may unseal it, after you have given them a written memo.

glossary-oyn = OYN
glossary-oyn-forms = OYN
glossary-oyn-meaning = The overlap release button of the Domino panel. Press it with the route button to free the overlap after the train has arrived. Each use is counted. This pairing is assumed.

glossary-cancel-button = CANCEL
glossary-cancel-button-forms = CANCEL
glossary-cancel-button-meaning = On a Podanur panel, the route cancellation button. Turn the signal's knob to N, and then press it. On a single-line block instrument, the button that cancels a Line Clear.

glossary-ack = ACK
glossary-ack-forms = ACK
glossary-ack-meaning = The acknowledge button. It silences the calling-on buzzer. On a Podanur panel it silences the other alarms too, except the power buzzer.

glossary-wxyn = WXYN
glossary-wxyn-forms = WXYN
glossary-wxyn-meaning = The button that silences the point failure alarm. It works alone.

glossary-gxyn = GXYN
glossary-gxyn-forms = GXYN
glossary-gxyn-meaning = The button that silences the signal failure alarm. It works alone.

glossary-nxyn = NXYN or POWER
glossary-nxyn-forms = NXYN, POWER
glossary-nxyn-meaning = The button that silences the power failure buzzer. It works alone. On the Podanur panel it is marked POWER.

glossary-gbn = GBN
glossary-gbn-forms = GBN
glossary-gbn-meaning = The green button of the Domino panel that gives out a control. Press it with the button of a crank handle, a gate or a siding to free that key. This pairing is assumed.

glossary-gbrn = GBRN
glossary-gbrn-forms = GBRN
glossary-gbrn-meaning = The black button of the Domino panel that takes a control back. Press it with the button of a crank handle, a gate or a siding to lock that key in again. This pairing is assumed.

glossary-yk = YK
glossary-yk-forms = YK
glossary-yk-meaning = The button that frees a crank handle. The name of the handle follows, as in YK CH1. The signals over its points must be on.

glossary-gate-button = GATE and SIDING
glossary-gate-button-forms = GATE, SIDING
glossary-gate-button-meaning = The buttons that free the key of a level crossing gate or of a siding. While the key is out, no signal over that gate or point can be taken off.

glossary-reset = RESET
glossary-reset-forms = RESET, reset key, reset button
glossary-reset-meaning = The button that resets a failed axle counter. It works only while its own key is in. The track then shows clear whatever is standing on it, so it must first be seen clear on the ground.

glossary-ncr = NCR
glossary-ncr-forms = NCR
glossary-ncr-meaning = The lamp that shows that a button has been down for too long. It lights after 10 seconds, and a buzzer sounds. Let go of the button. If a button has stuck, find it and pull it up.

glossary-sm-key = SM's key
glossary-sm-key-forms = SM's key, station master's key, panel is locked
glossary-sm-key-meaning = The key that locks the panel, so that nobody else can work it. With the key out, the points and signals stay as they are. A signal can still be put back.

glossary-train-at = TRAIN AT
glossary-train-at-forms = TRAIN AT
glossary-train-at-meaning = The lamp that shows that a train is in a calling-on zone. The name of the calling-on signal follows, as in TRAIN AT C1.

glossary-point-failure = POINT FAILURE
glossary-point-failure-forms = POINT FAILURE
glossary-point-failure-meaning = The lamp that shows that a point is not detected. The point itself flashes on the panel.

glossary-signal-failure = SIGNAL FAILURE
glossary-signal-failure-forms = SIGNAL FAILURE
glossary-signal-failure-meaning = The lamp that shows that a signal, or one of its lamps, has failed.

glossary-mains = mains, and MAINS FAILURE
glossary-mains-forms = mains, mains failure
glossary-mains-meaning = The mains are the station's usual electric supply. When they fail, the red MAINS FAILURE lamp lights and a buzzer sounds. You must then start a generator, and change over to it.

## Trains and movements

glossary-reception = reception
glossary-reception-forms = reception, receive, receives, received, receiving
glossary-reception-meaning = Bringing a train into the station. You set the points for its line, and then take off the Home signal.

glossary-despatch = despatch
glossary-despatch-forms = despatch, despatched, despatching
glossary-despatch-meaning = Sending a train out of the station, into the block section. It needs Line Clear, the advanced starter and the starter.

glossary-run-through = run through
glossary-run-through-forms = run through, runs through, run-through, ran through, through train
glossary-run-through-meaning = To pass the station without stopping. The advanced starter, the starter and the Home are all taken off before the train comes.

glossary-crossing = crossing and precedence
glossary-crossing-forms = a crossing, precedence
glossary-crossing-meaning = In a crossing, two trains that run in opposite directions pass each other at a single-line station. In a precedence, one train waits while a faster train overtakes it.

glossary-shunting = shunting
glossary-shunting-forms = shunting, shunt, shunted
glossary-shunting-meaning = Moving an engine or vehicles slowly from one line to another, inside the station.

glossary-set-back = set back
glossary-set-back-forms = set back, sets back, setting back
glossary-set-back-meaning = To move a train backwards.

glossary-couple = couple
glossary-couple-forms = couple, couples, coupled, coupling
glossary-couple-meaning = To join an engine or a vehicle to another. The coupling is the link between them.

glossary-light-engine = light engine
glossary-light-engine-forms = light engine, light engines
glossary-light-engine-meaning = An engine that runs alone, with no coaches or wagons.

glossary-kinds-of-train = passenger, express and goods trains
glossary-kinds-of-train-forms = express, goods train, goods trains
glossary-kinds-of-train-meaning = A passenger train carries people, and an express is a fast one with few stops. A goods train carries freight. It is longer and slower, and needs more distance to stop.

glossary-rake = rake
glossary-rake-forms = rake, rakes
glossary-rake-meaning = A set of coaches or wagons that are coupled together, without an engine.

glossary-stabled = stabled
glossary-stabled-forms = stabled, stabling, stable a
glossary-stabled-meaning = Left standing on a line, with no movement planned for the present.

glossary-bogie = bogie
glossary-bogie-forms = bogie, bogies
glossary-bogie-meaning = A frame with wheels, under each end of a vehicle. If a point moves between the two bogies of one vehicle, they take different lines and the vehicle derails.

glossary-two-routes = taking two routes
glossary-two-routes-forms = takes two routes, took two routes, take two routes, taken two routes, across two routes
glossary-two-routes-meaning = A vehicle takes two routes when a point moves under it. Its front wheels go onto one line and its rear wheels onto the other, so it derails.

glossary-complete = arrived complete
glossary-complete-forms = arrived complete, in complete, back complete, complete arrival
glossary-complete-meaning = A train has arrived complete when all of it has come in, and no vehicle has been left behind. The tail lamp or tail board on its last vehicle shows this.

glossary-tail-lamp = tail lamp and tail board
glossary-tail-lamp-forms = tail lamp, tail board, tail lamps, LV
glossary-tail-lamp-meaning = The red lamp, or by day the board marked LV (last vehicle), at the end of a train. If it is missing, part of the train may have been left in the block section.

glossary-obstructed-line = obstructed line
glossary-obstructed-line-forms = obstructed line, obstructed, obstruction
glossary-obstructed-line-meaning = A line on which vehicles are already standing, or which is not clear for another reason. The Home signal cannot be taken off for it. At a point, an obstruction is something, such as a stone, that stops the blades from closing.

glossary-blocked-line = blocked line
glossary-blocked-line-forms = blocked line, blocked
glossary-blocked-line-meaning = A line that no ordinary train may be sent onto, because vehicles are stabled on it or men are working on it. The interlocking may know nothing of this, so you put collars on its controls.

glossary-set-away = set the points away
glossary-set-away-forms = set away, points away
glossary-set-away-meaning = To set the points for a clear line, so that they do not lead to a line on which a train or vehicles stand.

glossary-booked = booked
glossary-booked-forms = booked
glossary-booked-meaning = Planned in the timetable, or ordered by the controller. A train is booked to a line, and to stop or to run through.

glossary-detention = detention
glossary-detention-forms = detention, detained, detain
glossary-detention-meaning = The time for which a train is kept waiting. Detention that you could have avoided costs marks.

## Failures

glossary-verify = verify on the ground
glossary-verify-forms = verify, verified, verifies, verifying, verification
glossary-verify-meaning = To have a person go to the place and look. When a track circuit has failed, the panel cannot tell you whether the track is clear. Send a pointsman by walkie-talkie, and wait for his report.

glossary-flashing = flashing point
glossary-flashing-forms = flashing point, flashing, flashes
glossary-flashing-meaning = A point flashes on the panel while it is not detected. That is usual for the few seconds in which it moves. If it still flashes after 10 seconds, something is wrong.

glossary-rusty-rail = rusty rail
glossary-rusty-rail-forms = rusty rail, rusty
glossary-rusty-rail-meaning = Rails that have not been used for a long time. Rust can stop the track circuit from finding a vehicle, so an occupied track may show clear.

glossary-crank-handle = crank handle
glossary-crank-handle-forms = crank handle, crank handles, crank, cranks, cranked, cranking
glossary-crank-handle-meaning = The handle with which a failed point is wound over by hand. It is kept locked in. While it is out, no signal over its points can be taken off.

glossary-clamp = clamp and padlock
glossary-clamp-forms = clamp, clamps, clamped, clamping, unclamp, unclamped, padlock, padlocked
glossary-clamp-meaning = To fix the closed blade of a point to its rail with a clamp, and to lock the clamp. This secures the point when the interlocking cannot.

glossary-piloting = piloting
glossary-piloting-forms = piloting, piloted, pilot the, pilot it, pilots the
glossary-piloting-meaning = Leading a train past a signal that cannot be taken off. The points are clamped and padlocked, the loco pilot is given a written authority, and a pointsman guides the train at 15 km/h at most.

glossary-generator = generator
glossary-generator-forms = generator, generators, change over, changeover, changing over
glossary-generator-meaning = An engine that supplies the signalling when the mains fail. You start it, and then turn the changeover switch to it. Changing over breaks the supply for a moment.

glossary-disconnection = disconnection and reconnection
glossary-disconnection-forms = disconnection, disconnect, disconnected, reconnection, reconnected
glossary-disconnection-meaning = S&T disconnect gear from the interlocking in order to work on it. They need your written consent first. When they have reconnected it, you test it before you take it back.

glossary-relay-room = relay room
glossary-relay-room-forms = relay room
glossary-relay-room-meaning = The locked room that holds the relays of the interlocking.

## People

glossary-sm = station master (SM)
glossary-sm-forms = SM, SMs, station master, station masters
glossary-sm-meaning = The person who is in charge of train working at the station. In this program, that is you.

glossary-asm = assistant station master (ASM)
glossary-asm-forms = ASM, assistant station master
glossary-asm-meaning = The station master's assistant. In this program, he goes out to crank a point.

glossary-loco-pilot = loco pilot (LP)
glossary-loco-pilot-forms = loco pilot, loco pilots, LP, crew
glossary-loco-pilot-meaning = The driver of a train. The loco pilot and his assistant are the crew of the engine.

glossary-guard = guard
glossary-guard-forms = guard
glossary-guard-meaning = The person in charge of a train, who rides in its last vehicle. He can confirm that the train has arrived complete.

glossary-pointsman = pointsman
glossary-pointsman-forms = pointsman, pointsmen
glossary-pointsman-meaning = A member of the station staff who works in the yard. He looks at tracks and points for you, shows hand signals, clamps points, carries forms and pilots trains.

glossary-gateman = gateman
glossary-gateman-forms = gateman
glossary-gateman-meaning = The person who opens, closes and locks a level crossing gate.

glossary-controller = section controller
glossary-controller-forms = controller, section controller
glossary-controller-meaning = The person in the control office who plans the running of trains over many stations. You report failures and delays to him.

glossary-signal-staff = S&T
glossary-signal-staff-forms = S&T, SI, ESM, signal staff
glossary-signal-staff-meaning = The Signal and Telecommunication department, which maintains the signalling. Its staff at a station are the signal inspector (SI) and the electrical signal maintainer (ESM).

glossary-walkie-talkie = walkie-talkie
glossary-walkie-talkie-forms = walkie-talkie, VHF
glossary-walkie-talkie-meaning = The hand radio, or VHF set, by which you speak to the crews and to the station staff.

## Forms and registers

glossary-written-authority = written authority
glossary-written-authority-forms = written authority
glossary-written-authority-meaning = A signed form that allows a loco pilot to do what the signals do not allow, such as to pass a signal that is on. Spoken words are not enough.

glossary-t369 = T/369(3b)
glossary-t369-forms = T/369(3b), T/369
glossary-t369-meaning = The written authority to pass a signal that has failed. The train is piloted past it, at 15 km/h at most.

glossary-t509 = T/509
glossary-t509-forms = T/509
glossary-t509-meaning = The written authority to enter an obstructed line. It is used when calling-on cannot be given.

glossary-t409 = T/409, the caution order
glossary-t409-forms = T/409, caution order, caution orders
glossary-t409-meaning = A form that tells the loco pilot to keep to a low speed over a named length of line, and why.

glossary-t351 = T/351
glossary-t351-forms = T/351, disconnection memo, disconnection notice
glossary-t351-meaning = The form on which S&T ask to disconnect gear, and on which you agree. They may not begin work until you have signed it.

glossary-memo = memo
glossary-memo-forms = memo, memos
glossary-memo-meaning = A short written message. Every failure is reported to S&T by memo, so that there is a record of when they were told.

glossary-register = register
glossary-register-forms = register, registers, registered
glossary-register-meaning = A book in which you record one kind of event, such as each cancellation or each failure. A wrong entry is struck through and written again. It is never erased.

glossary-calling-on-register = Calling-on Route Cancellation Register
glossary-calling-on-register-forms = Calling-on Route Cancellation Register
glossary-calling-on-register-meaning = The register in which you enter each use of calling-on, and each calling-on cancellation. In the list of registers it is marked “Calling-on”. The Route Cancellation Register is another book, for ordinary cancellations.

glossary-failure-register = Signal Failure Register
glossary-failure-register-forms = Signal Failure Register
glossary-failure-register-meaning = The register in which you enter each failure of a signal, a point or a track circuit.

glossary-tsr = Train Signal Register (TSR)
glossary-tsr-forms = Train Signal Register, TSR
glossary-tsr-meaning = The register in which you enter each train that you send or receive, with its times and its private number.

glossary-red-ink = red ink
glossary-red-ink-forms = red ink
glossary-red-ink-meaning = An entry in red marks something out of the ordinary. A movement that is made with emergency calling-on cancellation goes in the Train Signal Register in red ink.

glossary-private-number = private number (PN)
glossary-private-number-forms = private number, private numbers, PN
glossary-private-number-meaning = A number from a printed sheet, which one person gives to another with an important message. Both write it down. It proves later that the message was really given, and by whom.

glossary-hand-over = hand-over
glossary-hand-over-forms = hand-over
glossary-hand-over-meaning = The change from one station master to the next. The counters are read, and their readings are entered in the registers.

glossary-shift = shift
glossary-shift-forms = a shift, your shift
glossary-shift-meaning = One turn of duty of a station master. It begins and ends with a hand-over.

glossary-swr = Station Working Rules (SWR)
glossary-swr-forms = Station Working Rules, SWR
glossary-swr-meaning = The written rules of one station. They give its own times, distances and procedures. Where they differ from this program, follow them.

glossary-general-rules = General and Subsidiary Rules
glossary-general-rules-forms = General Rules, General Rule, Subsidiary Rules, Subsidiary Rule, General and Subsidiary Rules, GR, SR
glossary-general-rules-meaning = The General Rules (GR) apply on all of Indian Railways. Each zonal railway adds its own Subsidiary Rules (SR). This program follows those of South Central Railway.

glossary-fly-leaf = Safety Fly Leaf
glossary-fly-leaf-forms = Fly Leaf, Safety Fly Leaf
glossary-fly-leaf-meaning = A short safety circular. South Central Railway issued Fly Leaf 01/2014, on the calling-on signal, after the derailment at LPI.

glossary-jpo = Joint Procedure Order
glossary-jpo-forms = Joint Procedure Order, JPO
glossary-jpo-meaning = A working instruction that several departments of a railway issue together. This program uses East Coast Railway's order 02/2015, on keeping trains moving during signal failures.

glossary-lpi = LPI
glossary-lpi-forms = LPI, Lingampalli
glossary-lpi-meaning = The station code of Lingampalli, on South Central Railway. A light engine derailed there in 2013, while it was being received on calling-on. The yard that this program shows is invented.

## Block working

glossary-block-working = block working
glossary-block-working-forms = block working, absolute block
glossary-block-working-meaning = The system that allows only one train at a time in a block section. The station masters at the two ends agree on each train by bell, by telephone and by block instrument.

glossary-block-section = block section
glossary-block-section-forms = block section, block sections
glossary-block-section-meaning = The line between two stations. A train enters it at the advanced starter.

glossary-block-instrument = block instrument
glossary-block-instrument-forms = block instrument, block instruments, instrument, instruments
glossary-block-instrument-meaning = The instrument that shows the state of one block section. It is joined to its partner at the next station, and it keeps the advanced starter on until Line Clear is given.

glossary-sge = SGE instrument
glossary-sge-forms = SGE
glossary-sge-meaning = The block instrument of a double line. The station that will receive the train turns its handle to Line Clear, to Train On Line, and back to Line Closed.

glossary-tokenless = tokenless instrument
glossary-tokenless-forms = tokenless
glossary-tokenless-meaning = The push-button block instrument of a single line. The loco pilot carries no token. His authority to enter the section is the advanced starter.

glossary-line-clear = Line Clear
glossary-line-clear-forms = Line Clear
glossary-line-clear-meaning = The permission of the station ahead to send one train into the block section. The block instrument shows it.

glossary-line-closed = Line Closed
glossary-line-closed-forms = Line Closed
glossary-line-closed-meaning = The usual state of a block instrument. No train is in the section, and none has permission to enter it.

glossary-train-on-line = Train On Line
glossary-train-on-line-forms = Train On Line
glossary-train-on-line-meaning = The state of a block instrument while a train is in the section.

glossary-train-going-to = Train Going To
glossary-train-going-to-forms = Train Going To
glossary-train-going-to-meaning = The dial or lamp of a block instrument for a train that you send. On a single line, it is also the button that you press with the bell to take Line Clear.

glossary-train-coming-from = Train Coming From
glossary-train-coming-from-forms = Train Coming From
glossary-train-coming-from-meaning = The dial or lamp of a block instrument for a train that comes to you.

glossary-cancelling = CANCELLING
glossary-cancelling-forms = CANCELLING
glossary-cancelling-meaning = The lamp of a single-line block instrument that shows that a Line Clear is being cancelled. That takes 90 seconds.

glossary-bell-code = bell code
glossary-bell-code-forms = bell code, bell codes, beats
glossary-bell-code-meaning = A message to the next station, sent as a number of beats on the block bell. Each code is acknowledged by repeating it.

glossary-plunger = plunger, marked BELL
glossary-plunger-forms = plunger, BELL
glossary-plunger-meaning = The button of a block instrument that rings the bell at the next station. Each press gives one beat.

glossary-call-attention = call attention
glossary-call-attention-forms = call attention
glossary-call-attention-meaning = One beat of the block bell. It goes before every other code, and the other station answers it with one beat.

glossary-suspended = suspended
glossary-suspended-forms = suspended, suspend, suspension
glossary-suspended-meaning = Block working is suspended when the instrument or the bell cannot be trusted. No train is then sent by the instrument.

glossary-paper-line-clear = paper Line Clear
glossary-paper-line-clear-forms = paper Line Clear
glossary-paper-line-clear-meaning = Line Clear that is taken by telephone and written on a ticket for the loco pilot, when the block instrument cannot be used. This program does not simulate it.

glossary-overdue = overdue train
glossary-overdue-forms = overdue
glossary-overdue-meaning = A train that has not come out of the block section in its usual running time.

glossary-divided = train divided
glossary-divided-forms = train divided
glossary-divided-meaning = A train whose coupling has broken, so that it runs in two parts.

glossary-obstruction-danger = obstruction danger
glossary-obstruction-danger-forms = obstruction danger, obstruction removed
glossary-obstruction-danger-meaning = The bell code of 6 beats, which warns that the block section is obstructed. Send no train into that section until 4 beats have been rung, which then mean “obstruction removed”.

glossary-relief-train = relief train
glossary-relief-train-forms = relief train, relief trains
glossary-relief-train-meaning = A special train that carries staff, tools or medical help to an accident.

## This program

glossary-drill = drill
glossary-drill-forms = drill, drills
glossary-drill-meaning = One exercise of the course. It gives you a task at a station, and then marks what you did.

glossary-briefing = briefing
glossary-briefing-forms = briefing
glossary-briefing-meaning = The text at the start of a drill, which gives the situation and your task. You can read it again during the drill.

glossary-modes = Learn, Practise and Assess
glossary-modes-forms = Learn mode, Practise mode, Assess mode, assessment
glossary-modes-meaning = The three ways to take a drill. In Learn mode a coach gives you each step. In Practise mode you work alone, and can ask for a hint. In Assess mode you see only what a real station master sees.

glossary-debrief = debrief
glossary-debrief-forms = debrief
glossary-debrief-meaning = The page after a drill. It gives your result, what you did well, and each mistake with its rule.

glossary-finding = finding
glossary-finding-forms = finding, findings
glossary-finding-meaning = One mistake that the program found in your work. It names the rule that was broken, and the marks that were lost.

glossary-critical = critical mistake
glossary-critical-forms = critical mistake, critical finding, critical findings
glossary-critical-meaning = An unsafe act. It fails the drill, even if no harm came of it.

glossary-model-answer = model answer
glossary-model-answer-forms = model answer
glossary-model-answer-meaning = One correct way to work a drill. You need not copy it. Any safe and lawful order earns the same marks.

glossary-pf-number = PF number
glossary-pf-number-forms = PF number, PF numbers, PF
glossary-pf-number-meaning = The number of an employee's provident fund account. Offices use it to tell one employee from another.

glossary-field-view = field view
glossary-field-view-forms = field view
glossary-field-view-meaning = The picture of the yard as it really is, with its trains. A real station master does not have it, so it is hidden in Assess mode.

glossary-assumed = assumed
glossary-assumed-forms = assumed
glossary-assumed-meaning = A detail that none of our sources gives, so this program had to choose. Do not learn it as a railway rule.
