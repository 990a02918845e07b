# The manual's pages on how to work each panel type. Words in capitals, such as WWN and CO-CANCEL, and the letters C, N
# and R are engraved on the panel. Do not translate them.
#
# In the steps of a task, each line is one numbered step. $delay is a time with its unit, such as "120 s".

# $panel_type is Siemens, Domino or Podanur.
help-title = How to work the { $panel_type } panel
help-siemens = You work the Siemens panel with push buttons, two at a time. The buttons of the signals, points and lines are on the diagram. The group buttons are in a row of their own.
help-domino = The Domino panel is built of small square tiles. You work it with push buttons, two at a time. The buttons of the signals, points and lines are on the diagram. The group buttons are in a row of their own.
help-podanur = You work the Podanur panel with the row of knobs under its diagram. Each knob has the number of its point or signal, and stays where you turn it. There are no route buttons. The train goes where the points lead.
help-picture = The { $panel_type } panel, with one route set and its signal off.
help-times = The times on this page are those that this program uses at { $station }. At a real station, the Station Working Rules give them.
help-pointer = In the program, rest the pointer on any control or lamp to see what it is.
help-lamps-heading = What the panel shows
help-markings-heading = The buttons and their markings
help-column-part = Part
help-column-meaning = What it means
help-column-marking = Marking
help-column-purpose = What it does

## The headings of the tasks.

help-task-two-buttons = To press two buttons together
help-task-turn-knob = To turn a knob
help-task-set-point = To set a point
help-task-take-off = To take a signal off
help-task-put-back = To put a signal back
help-task-cancel-route = To cancel a route
help-task-calling-on = To give calling-on
help-task-old-circuits = After calling-on, with old circuits
help-task-new-circuits = After calling-on, with new circuits
help-task-ewn = To throw a point whose track has failed
help-task-euyn = To free a stuck sub-route
help-task-emergency-cancellation = To free a stuck route by emergency calling-on cancellation
help-task-crank-handle = To take out a crank handle
help-task-alarm = When an alarm sounds

## The steps on a panel with buttons.

help-buttons-pair =
    Click the first button. It stays down.
    Click the second button. Both buttons then come up.
    If you click a wrong first button, press Esc to let it go.
help-buttons-set-point =
    See that no train is on the point, or is about to pass over it. The white dot beside the point must be dark.
    Press the point's blue button together with WWN.
    Wait until the strip at the point stops flashing. The point is then detected. Only then work another point.
help-buttons-take-off =
    Set each point of the route and of its overlap.
    Press the signal's red button together with the route button on the line where the train is to go.
    See that the route is white and the signal is green. This panel shows green for every off aspect.
help-buttons-take-off-with-route-setting =
    Press the signal's red button together with the route button on the line where the train is to go. This station has route setting, so the points move by themselves.
    See that the route is white and the signal is green. This panel shows green for every off aspect.
# $button is a marking, such as EGGN.
help-buttons-put-back =
    If a train is coming to the signal, put it back only to prevent an accident (SM11).
    Press the signal's button together with { $button }. The signal goes to red, but its route stays locked.
help-buttons-cancel-route =
    Make sure that the train has not passed the signal (SM6). If it stands at a starter, tell the loco pilot, and wait for him to acknowledge (SM11).
    Put the signal back.
    Press the signal's button together with EUUYN. The white dot at the signal flashes.
    Wait for { $delay }, until the dot is steady.
    Press the signal's button together with EUUYN again. The signal's button stays down.
    Press the route button. The route frees, and the counter goes up by one.
    Enter the new reading and the reason in the Route Cancellation Register.
help-buttons-calling-on =
    Wait until the train stands in the calling-on zone.
    If a track has failed, have the route verified on the ground (SM1). If the line is obstructed, have the stop hand signals shown (SM2). At a starter, first get Line Clear and take off the advanced starter (SM5).
    Set the points.
    Press COGGN together with the route button.
    Wait for { $delay }. The white slit then shows that the calling-on signal is off.
    Enter the train, the reason and the counter readings in the Calling-on Route Cancellation Register.
help-buttons-old-circuits =
    Wait until the whole train is inside the fouling mark (SM3).
    Press the signal's button together with CO-CANCEL. The signal's button stays down.
    Press the route button. The route frees after { $delay }.
    Enter the new reading and the reason in the Calling-on Route Cancellation Register.
help-buttons-new-circuits =
    Watch the route free itself behind the train.
    If the route sticks, wait until the whole train is inside the fouling mark. Then cancel the route in the ordinary way.
help-buttons-ewn =
    Have the point's track verified on the ground. It must be clear (SM7).
    Send S&T a memo about the failed track.
    Click EWN, and break its seal.
    Press the point's button together with EWN.
    Enter the failure in the Signal Failure Register, and have S&T seal the button again.
help-buttons-euyn =
    Make sure that the last train has arrived complete, and have the track verified on the ground (SM7).
    Send S&T a memo, and wait for them to unseal EUYN.
    Press EUYN together with the button of the point in the stuck sub-route. The sub-route frees at once.
    Enter the new reading and the reason in the sub-route register. You and S&T both sign it, and S&T seal the button again.
help-buttons-emergency-cancellation =
    Try ordinary cancellation first.
    Make sure that the last train has arrived complete, and have the track verified on the ground (SM7).
    Press the signal's button together with CO-CANCEL. The signal's button stays down.
    Press the route button. The route frees after { $delay }.
    Enter the new reading in the Calling-on Route Cancellation Register. Enter the movement in the Train Signal Register in red ink.

## The steps on a panel with knobs.

help-knobs-turn =
    Click the knob, or drag it sideways. It stays where it is turned: at N for normal, or at R for reverse.
    A knob with three positions works two signals. Click the side of the signal that you want.
help-knobs-set-point =
    See that no train is on the point, or is about to pass over it. The white lamp over its black knob must be lit.
    Turn the knob to N or to R.
    Wait until the lamp stops flashing: green for normal, or yellow for reverse. Only then work another point.
help-knobs-take-off =
    Set each point of the route and of its overlap.
    Turn the signal's red knob to R.
    See that the route is white and the signal is off.
    When the train has passed, turn the knob back to N. The route does not free until you do.
help-knobs-put-back =
    If a train is coming to the signal, put it back only to prevent an accident (SM11).
    Turn the signal's knob to N. The signal goes to red, but its route stays locked.
help-knobs-cancel-route =
    Make sure that the train has not passed the signal (SM6). If it stands at a starter, tell the loco pilot, and wait for him to acknowledge (SM11).
    Turn the signal's knob to N.
    Press CANCEL. A white lamp flashes for { $delay }. The route then frees, and the counter goes up by one.
    Enter the new reading and the reason in the Route Cancellation Register.
help-knobs-calling-on =
    Wait until the train stands in the calling-on zone.
    If a track has failed, have the route verified on the ground (SM1). If the line is obstructed, have the stop hand signals shown (SM2). At a starter, first get Line Clear and take off the advanced starter (SM5).
    Set the points.
    { $needs_coggn ->
        [1] Turn the knob of the calling-on signal to R, and then press COGGN.
       *[0] Turn the knob of the calling-on signal to R.
    }
    Wait for { $delay }. The white slit then shows that the calling-on signal is off.
    Enter the train, the reason and the counter readings in the Calling-on Route Cancellation Register.
help-knobs-old-circuits =
    Wait until the whole train is inside the fouling mark (SM3).
    Turn the knob of the calling-on signal to N.
    Press CO-CANCEL. The route frees after { $delay }.
    Enter the new reading and the reason in the Calling-on Route Cancellation Register.
help-knobs-new-circuits =
    When the train is in, turn the knob of the calling-on signal to N. The route frees.
    If the route sticks, make sure that the whole train is inside the fouling mark. Then press CANCEL.
help-knobs-emergency-cancellation =
    Try ordinary cancellation first.
    Make sure that the last train has arrived complete, and have the track verified on the ground (SM7).
    Turn the Home's knob to N, and the knob of its calling-on signal to R.
    Press COGGN.
    Turn the knob of the calling-on signal to N.
    Press CO-CANCEL. The route frees after { $delay }.
    Enter the new reading in the Calling-on Route Cancellation Register. Enter the movement in the Train Signal Register in red ink.

## The steps on any panel.

help-crank-handle =
    See that every signal over the handle's points is on.
    { $needs_gbn ->
        [1] Press GBN together with the handle's YK button.
       *[0] Press the handle's YK button.
    }
    Wait until its white lamp is steady. If a route is locked over the points, that takes { $delay }.
    Click the handle to take it out. Then have the point cranked, by walkie-talkie (FA7).
    { $needs_gbn ->
        [1] When the work is done, click the handle to have it put back. Then press GBRN together with YK.
       *[0] When the work is done, click the handle to have it put back.
    }
    Enter the counter reading in the crank handle register.
help-alarm =
    Look for the lamp that flashes. It shows the cause.
    Press the button that silences that alarm. The table below gives each of them.
    Deal with the cause. Silencing the alarm does not put it right.

## What the panel shows. Each heading is followed by its explanation.

help-control-buttons-heading = Buttons on the diagram
help-control-buttons = A red button is a signal's, a yellow button is a shunt signal's, and a blue button is a point's. The button on each line is its route button.
help-control-points-heading = Points
help-control-points = A lit strip shows which way the point lies. It flashes while the point is moving, or has failed. A white dot beside the point shows that it is locked.
help-control-knobs-heading = Knobs
help-control-knobs = A red knob works a signal, a yellow knob works a shunt signal, and a black knob works a point. A white knob frees a siding.
help-control-point-lamps-heading = Lamps over a point's knob
help-control-point-lamps = Green shows normal, and yellow shows reverse. White shows that the point is free. Green or yellow flashes while the point is moving, or has failed.
help-control-strips-heading = Strips
help-control-strips = A white strip is a locked route or overlap. A red strip is a train, or a track circuit that has failed.
help-control-signals-heading = Signals
help-control-signals = Each shows whether the signal outside is on or off. A white slit at its foot shows that its calling-on signal is off.
help-control-zone-lamps-heading = TRAIN AT lamps
help-control-zone-lamps = A train is in that calling-on zone.
help-control-sm-key-heading = SM's key
help-control-sm-key = While the key is out, the panel stays as it is. A signal can still be put back.
help-control-button-held-heading = NCR lamp
help-control-button-held = A button has been down for too long. Let it go, or click it to pull it up.
