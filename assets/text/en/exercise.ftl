# The prose of the built-in drills, which are in assets/drills. Their titles are in title.ftl.
#
# A briefing is read before the drill. Its paragraphs give the situation and the task, then the procedure that is new,
# and then the other duties that are marked. It does not give away a fault that the trainee must find.
# A goal is a task on the trainee's list. A hint is offered in Practise mode. What is "said" is heard on the walkie-talkie.
# A step is one step of the model answer, which Learn mode shows. It says what to do and why, and the coach adds which
# control to use. A step is on the screen from the moment that the one before it is done, so whatever the trainee is
# still waiting for is written with "will" or "wait until". Keep a step to three lines of the screen.
#
# Arguments are names, and are not translated: a train ("12701"), a signal ("S1"), a point ("11"), a track ("DMT"),
# a line as it is spoken of ("Down main"), or a neighbouring station ("West"). $gear is a signal, a point or a track.
# Many drills are also set at the other end of the station, so a sentence must be true for Up and for Down.
# A drill in any-station runs at stations with other timers, so its sentences give no number of seconds.
#
# Do not choose between forms in this file: a stored attempt keeps one plain copy of each English message.

## Goals that several drills share

exercise-goal-unlock-panel = Unlock the panel with the SM's key.
exercise-goal-reverse-point = Set point { $point } to reverse.
exercise-goal-take-off-and-put-back = Take off signal { $signal }, and then put it back on.
exercise-goal-lock-panel-again = Lock the panel again.
exercise-goal-receive-on-line = Receive { $train } on the { $line }.
exercise-goal-leave-route-free = Leave the route free after the train has arrived.
exercise-goal-despatch = Despatch { $train }.
exercise-goal-free-route = Cancel the route, so that it is free.
exercise-goal-bring-engine-onto-line = Bring light engine { $train } onto the { $line }.
exercise-goal-see-train-through = Pass { $train } through the station.
exercise-goal-receive-on-line-and-close-section = Receive { $train } on the { $line }, and close the block section behind it.
exercise-goal-send-on-and-close-section = Send { $train } on to { $neighbour }, and see that this block section is closed too.

## Hints that several drills share

exercise-hint-rest-the-pointer = Hold the mouse pointer over any control or lamp, without clicking. A note then tells you what it is.
exercise-hint-signal-on-before-cancelling = Cancellation will not start while the signal is off. Put the signal back on first.
exercise-hint-calling-on-proves-no-track = The calling-on signal does not check whether the track is clear. Send a pointsman to look, and wait for his answer.
exercise-hint-train-must-stand-in-zone = Ask for calling-on only after the train has stopped in the calling-on zone, which is the track just before the signal.
exercise-hint-train-will-not-free-route = On old circuits the train does not free its calling-on route. You must cancel the route, but only after the whole train is inside the fouling mark.
exercise-hint-points-then-signal = First set the points in the route and in its overlap. Then take off the signal.
exercise-hint-despatch-order = First take off the advanced starter. Then set the points. Take off the starter last.
exercise-hint-two-hand-signals = Two stop hand signals are needed: one at the facing point, and one short of the rake. Send the pointsmen early, because they have a long way to walk.
exercise-hint-set-points-away = When a train is in, set the points behind it for a clear line. A following train then cannot run into it.
exercise-hint-collar-waiting-line = When a train waits on a line for another train, the controls of that line must carry a collar. Right-click a control to put a collar on it.

## Steps that several drills share: points and signals

exercise-step-points-before-signal = Set the points for the { $line }, one at a time. A signal cannot come off until its points are detected, that is, proved to be set and locked.
exercise-step-points-for-starter = Set the points that lead from { $signal } towards the advanced starter, one at a time. A signal cannot come off until its points are set and locked.
exercise-step-home-locks-route = Take off the Home signal { $signal } for the { $line }. Its route and overlap will light white, which shows that they are locked for the train.
exercise-step-take-off-signal = Take off signal { $signal } for the { $line }. Its route will light white, which shows that it is locked for the train.
exercise-step-points-and-home = Set the points for the { $line }, and then take off the Home signal { $signal }, so that the train can come in.
exercise-step-advanced-starter-first = First take off the advanced starter { $signal }. It is the last stop signal of the station, and it lets the train into the block section.
exercise-step-take-off-starter = Take off the starter { $signal }. This tells the loco pilot that he may start.
exercise-step-despatch-order = First take off the advanced starter { $advanced_starter }. Then set the points for the train. Take off the starter { $starter } last, because the loco pilot will start as soon as it is off.
exercise-step-follow-train-on-panel = Wait until { $train } has come in and stopped. Follow it on the panel: a track shows red while any part of the train is on it.
exercise-step-watch-train-out = Wait until { $train } has left the station. Follow it on the panel: a track shows red while any part of the train is on it.
exercise-step-watch-train-through = Wait until { $train } has run through the station. Each signal will go back to red by itself as the train passes it.
exercise-step-knob-to-normal-frees-route = The train has passed { $signal }, so turn the knob of that signal back to normal. On a Podanur panel, a route is not freed until its knob is normal.
exercise-step-knobs-to-normal = Turn the knob of each signal that was used back to normal. On a Podanur panel, a route is not freed until its knob is normal.
exercise-step-set-points-away = The { $line } is now occupied. Set the points that lead to it for a clear line. If another train passes its signal at danger, it then cannot run into this one.
exercise-step-set-far-points-away = A point that is in the overlap stays locked a little longer. Wait until every point that leads to the { $line } is free, and then set it away from that line too.

## Steps that several drills share: collars

exercise-step-collar-route-button = Put a collar on the route button of the { $line }. A button with a collar cannot be pressed, so you cannot signal a train onto that line by mistake.
exercise-step-collar-point-knob = Point { $point } is set away from the { $line }. Put a collar on its knob. A knob with a collar cannot be turned, so you cannot set the point for that line by mistake.
exercise-step-collar-stabled-line = Vehicles are stabled on the { $line }. Put a collar on the controls of that line, so that you do not signal a train onto it by mistake.
exercise-step-collar-waiting-line = A train will wait on the { $line } while another is received. Put a collar on the controls of that line, so that you do not signal a train onto it by mistake.

## Steps that several drills share: cancelling a route

exercise-step-put-back-before-cancelling = No train has passed { $signal }, so its route may be cancelled. First put the signal back on, because cancellation will not start while it is off.
exercise-step-start-timed-cancellation = The signal is on, but its route is still locked. Start the cancellation of the route from { $signal }.
exercise-step-wait-out-cancellation = Wait until the cancellation time is up. The route stays locked for 120 seconds, in case a train is too near to stop at the signal.
exercise-step-wait-for-cancellation-time = Wait until the cancellation time is up. The route and its points stay locked while the time runs.
exercise-step-steady-dot-needs-second-operation = The time is up, and the white dot at { $signal } is steady, but the route is not yet free. On this panel type you must finish the cancellation with a second operation.
exercise-step-register-freed-route = The route is free, and the cancellation counter has gone up by one. Write its reading and your reason in the Route Cancellation Register. Every cancellation must be explained there.

## Steps that several drills share: failures

exercise-step-verify-red-track = Track { $track } shows red. The cause may be a failure, or it may be a vehicle, and the panel cannot tell you which. Send a pointsman to see whether the track is clear.
exercise-step-wait-for-pointsman-report = Wait for the pointsman to report on track { $track }. Until he says that it is clear, you must treat the track as occupied.
exercise-step-memo-without-holding-train = Send the signal staff (S&T) a written memo about the failure of { $gear }, so that they come and repair it. Do not keep the train waiting for them.
exercise-step-register-every-failure = Write the failure of { $gear } in the Signal Failure Register, where every failure is recorded. Give the time at which it failed, and the time at which you told S&T.
exercise-step-confirm-last-train-complete = Ask the guard whether { $train } is in complete, and wait for his answer. If a part of the train were left behind, it would not be safe to free the route.
exercise-step-test-point = Test point { $point } before you trust it. Work it one way and then the other, and see that it is detected each time. Silence the alarm if it sounds.
exercise-step-take-point-back = Point { $point } has worked both ways. Tell S&T that you take it back, and wait for their answer.

## Steps that several drills share: calling-on

exercise-step-wait-for-zone-lamp = Wait until { $train } has stopped in the calling-on zone, which is the track just before the signal. A lamp will light and a buzzer will sound as it enters the zone. Silence the buzzer.
exercise-step-give-calling-on = The train is standing at the signal, and the points are set. Ask for the calling-on signal { $signal }. It will let the train draw ahead slowly, past the main signal at on.
exercise-step-calling-on-after-delay = The route is locked, but a calling-on signal comes off only after a delay, which is 60 seconds here. Wait until the white slit of { $signal } lights on the panel.
exercise-step-calling-on-and-wait = The route is locked, but a calling-on signal comes off only after a delay. Wait until the white slit of { $signal } lights on the panel.
exercise-step-register-calling-on = The calling-on counter (COGGN) has gone up by one. Every use of calling-on must be recorded. Write the date, time, train and reason in the Calling-on Route Cancellation Register, with the readings before and after.
exercise-step-post-hand-signals = Send one pointsman to show a stop hand signal at the facing point { $point }. Send another to show one short of the rake. The calling-on signal does not tell the loco pilot where to stop.
exercise-step-wait-for-hand-signals = Wait until both pointsmen report that they are showing stop. The engine must not go towards the rake without their hand signals.
exercise-step-wait-at-hand-signal = Wait until the engine has stopped at the hand signal short of point { $point }. Do not cancel the route, and do not work any point in it, because the engine still has to run over them.
exercise-step-wave-on = The engine has stopped at the hand signal. Tell the pointsman at point { $point } to wave it on towards the rake.
exercise-step-follow-over-point = Wait until the engine has passed over the points and has stopped short of the rake. Until then, do not cancel the route, and do not work any point in it.
exercise-step-old-circuits-wait = Wait until { $train } has stopped on the { $line }, clear of the points. Do not cancel yet. On old circuits, cancellation frees the points even if the train has still to run over them.
exercise-step-cancel-inside-fouling-mark = The whole train is now inside the fouling mark, so it is safe to free the route. Make sure that { $signal } is put back, and then apply calling-on cancellation.
exercise-step-wait-out-calling-on-cancellation = Wait until the route is free. Calling-on cancellation takes 240 seconds here, and the points stay locked until then.
exercise-step-wait-for-route-to-free = Wait until the route is free. Calling-on cancellation takes some time, and the points stay locked until then.
exercise-step-register-cancellation = Calling-on cancellation has its own counter (CO-CANCEL), which has gone up by one. Write an entry for it in the Calling-on Route Cancellation Register, with your reason and the readings before and after.

## Steps that several drills share: block working

exercise-step-knob-to-normal-frees-instrument = The train has passed the Home signal, so turn the knob of { $signal } back to normal. The block instrument stays locked until that knob is normal.
exercise-step-enter-in-train-signal-register = Enter { $train } in the Train Signal Register, with its line and its time of arrival. This register is the record of every train that you receive or send.
exercise-step-overlap-holds-points = The overlap keeps its points locked for 120 seconds after a train comes in. Wait until point { $point } is free, because you must not try to work a locked point.
exercise-step-ring-four-and-close = The train is in complete, so the section behind it is empty. Call the attention of { $neighbour }, and ring 4 beats (train out of section). Then turn the handle to Line Closed.
exercise-step-repeat-train-entering = Wait for { $neighbour } to ring 3 beats (train entering section). Repeat them, and turn the handle to Train On Line. The handle will stay locked there until the train is in.
exercise-step-repeat-out-of-section = Wait for { $neighbour } to ring 4 beats (train out of section). He will do so when { $train } has reached him complete. Repeat the beats to acknowledge them.
exercise-step-ring-after-advanced-starter = Wait until { $train } has passed the advanced starter. Then, and not before, call the attention of { $neighbour } and ring 3 beats (train entering section).
exercise-step-write-time-it-left = The train has entered the block section. Write the time at which it left in its entry in the Train Signal Register.
exercise-step-enter-departure = Enter { $train } in the Train Signal Register, with its line and the time at which it left. This register is the record of every train that you receive or send.

## tour-siemens.ron, tour-domino.ron and tour-podanur.ron

exercise-tour-siemens-briefing =
    You are the station master (SM), and this is a Siemens panel. It shows a diagram of your yard, and it works the points and the signals. Its buttons spring back, and most of them work only in pairs. Click one button to hold it down, and then click the other.

    A point guides a train onto one line or another. Its two positions are called normal and reverse. A signal is "on" when it tells a train to stop, and "off" when it lets the train pass.

    The panel is locked. Unlock it with the SM's key, and set point { $point } to reverse. Take off signal { $signal }, and put it back on. Then lock the panel again.
exercise-tour-domino-briefing =
    You are the station master (SM), and this is a Domino panel. Its square tiles make a diagram of your yard, and it works the points and the signals. Most of its buttons work only in pairs. Click one button to hold it down, and then click the other.

    A point guides a train onto one line or another. Its two positions are called normal and reverse. A signal is "on" when it tells a train to stop, and "off" when it lets the train pass.

    The panel is locked. Unlock it with the SM's key, and set point { $point } to reverse. Take off signal { $signal }, and put it back on. Then lock the panel again.
exercise-tour-podanur-briefing =
    You are the station master (SM), and this is a Podanur panel. It shows a diagram of your yard, with knobs below it. The black knobs work the points, and the red knobs work the signals. Click a knob to turn it. It stays where you turn it.

    A point guides a train onto one line or another. Its two positions are called normal and reverse. A signal is "on" when it tells a train to stop, and "off" when it lets the train pass.

    The panel is locked. Unlock it with the SM's key, and set point { $point } to reverse. Take off signal { $signal }, and put it back on. Then lock the panel again.
exercise-step-put-key-in = Put the SM's key in to unlock the panel. While the key is out, nobody can move a point or take off a signal.
exercise-step-read-point-strips = The black lines are the tracks. At each point, a white strip shows which way the point lies. Set point { $point } to reverse. Its strip will flash while it moves, and will be steady when it is set.
exercise-step-read-point-lamps = Over each point knob, green means normal, yellow means reverse, and white means free to be worked. Set point { $point } to reverse. Its yellow lamp will flash while it moves, and will be steady when it is set.
exercise-step-signal-on-and-off = Signal { $signal } shows red, so it is "on". The next station is ready for a train (it has given Line Clear), so take the signal off. The track beyond it will light white: this is its route, locked for a train.
exercise-step-route-stays-white = Put signal { $signal } back on. Its route will stay white and locked, in case a train is already moving towards it. A route is freed only by the train, or by a cancellation.
exercise-step-take-key-out = Take the SM's key out to lock the panel. Keep the panel locked whenever you are not using it, so that nobody else can work it.

## points.ron

exercise-points-briefing =
    There is no train in the yard, so you can practise with the points. Set points { $first_point } and { $second_point } to reverse, and then set each of them back to normal.

    A point takes about five seconds to move, and its light on the panel flashes during that time. A steady light means that the point is "detected": the equipment has proved that it is fully set and locked.

    Work only one point at a time. You lose marks if you work a point while another is still moving.
exercise-goal-reverse-and-put-back = Set point { $point } to reverse, and then back to normal.
exercise-hint-point-flashes = The light of a point flashes while the point moves. Wait until it is steady before you work another point.
exercise-step-throw-takes-five-seconds = Set point { $point } to reverse. It will take five seconds to move. Wait until its light stops flashing, which shows that it is detected, before you work another point.
exercise-step-point-with-two-ends = Set point { $point } to reverse, and watch both of its ends move together. At reverse it joins the loop to the main line. At normal it leads the loop into the sand hump, which stops a train safely.
exercise-step-point-back-to-normal = Set point { $point } back to normal. Wait until its light is steady again, because only one point may move at a time.
exercise-step-other-point-back-to-normal = Set point { $point } back to normal too, and wait until its light is steady. Both points will then be as you found them.

## reception-main.ron

exercise-reception-main-briefing =
    Passenger train { $train } is coming, and it will stop here. Receive it on the { $line }. The last movement left point { $point } at reverse.

    A train enters the station on the Home signal. First set the points, and then take off the Home. This locks the route, which is the train's path. It also locks the overlap, which is a safety length beyond the signal where the train will stop.

    Do not put the signal back while the train is coming. When the train is in, see that its route is free. Then set the points behind it for a clear line, within 2 minutes, so that no other train can run into it.
exercise-hint-home-needs-points = The Home signal { $signal } needs two points at normal. Point { $route_point } is in its route, and point { $overlap_point } is in its overlap.

## reception-loop.ron

exercise-reception-loop-briefing =
    Goods train { $train } is coming. Receive it on the { $line }, so that the main line stays free for faster trains.

    A loop is a line beside the main line. The facing point, which the train meets first, must be at reverse to turn the train into the loop. The Home signal then shows yellow with its route indicator, which tells the loco pilot that he is going into a loop.

    When the train is in, see that its route is free, and set the points behind it for a clear line.
exercise-hint-point-leads-to-loop = Point { $point } leads to the loop when it is at reverse. Set it before you take off the Home signal.
exercise-step-home-with-route-indicator = Take off the Home signal { $signal } for the { $line }. Its route indicator will light, to tell the loco pilot that he is going into a loop. The sand hump at the far end serves as the overlap.

## run-through.ron

exercise-run-through-briefing =
    Express { $train } does not stop here. Signal it through on the { $line }. The station ahead has given Line Clear, which is its permission to send the train.

    A train that runs through needs three signals: the Home, where it enters; the starter, at the far end of its line; and the advanced starter, where it leaves. The Home shows green only when the signals ahead of it are off.

    Take off all three in good time. The train must pass the Home at green, and it must not have to stop.
exercise-goal-show-green-home = Let { $train } pass the Home signal at green.
exercise-goal-see-it-through = Pass { $train } through the station without a stop.
exercise-hint-three-signals = Three signals are needed. Take off the advanced starter { $advanced_starter }, then the starter { $starter }, and then the Home signal { $home }.
exercise-step-work-from-far-end = First take off the advanced starter { $signal }, where the train leaves the station. Work from the far end, so that the loco pilot never comes to a signal that would stop him.
exercise-step-then-main-starter = Next take off the main line starter { $signal }. It leads from the main line to the advanced starter.
exercise-step-then-green-home = Take off the Home signal { $signal } last. It will show green, because both the signals ahead of it are off.

## despatch.ron

exercise-despatch-briefing =
    Train { $train } is standing on the { $line }, and is ready to leave. The station ahead has given Line Clear, which is its permission to send the train. Despatch the train.

    Two signals are needed. The starter lets the train leave its line. The advanced starter lets it into the block section, which is the line between this station and the next. Take off the advanced starter, set the points, and take off the starter last.

    When the train has left, see that the routes of both signals are free.
exercise-goal-leave-routes-free = Leave both routes free after the train has gone.
exercise-hint-point-reversed-from-loop = Point { $point } must be at reverse for a train that leaves from the loop, and at normal for a train that leaves from the main line.

## shunting.ron

exercise-shunting-briefing =
    Light engine { $train }, which is an engine with no train, is standing at shunt signal { $signal }. Shunt it to the { $line }.

    A shunt signal allows a slow movement inside the station. Its control on the panel is yellow. It locks the points in its route, but it does not check that the line at the end is clear. Look at that line on the panel yourself.

    When the engine has stopped, see that its route is free, and set the points away from its line.
exercise-goal-shunt-to-line = Shunt light engine { $train } to the { $line }.
exercise-hint-crossover-joins-mains = Follow the track from the shunt signal to the line, and set each point on the way. Crossover { $point } is needed at reverse only for a movement from one main line to the other.
exercise-step-take-off-shunt-signal = See that the { $line } is clear, and take off shunt signal { $signal } with its yellow control. A shunt signal locks its points, but it does not check the line that it leads to.

## single-line-crossing.ron

exercise-single-line-crossing-briefing =
    This station is on a single line, so trains in opposite directions can pass each other only at a station. That is called a crossing. Goods train { $goods } is coming from the west, and passenger train { $passenger } from the east.

    Receive the goods train on the first loop, and the passenger train on the second loop. The west end has two reception signals: the Home, and then the Routing Home, which is just before the points.

    When both trains are in, send each one on in its own direction. Do not try to work a point while an overlap still locks it. If a train has to wait, set the points away from its line and put a collar on its controls.
exercise-goal-receive-and-despatch = Receive { $train } on the { $line }, and then despatch it.
exercise-hint-points-to-each-loop = At reverse, point { $west_point } leads from the west to the first loop, and point { $east_point } leads from the east to the second loop.
exercise-step-routing-home-then-home = The goods train will pass two reception signals. Take off the Routing Home { $routing_home } first, and then the Home signal { $home }, so that the train does not have to stop between them.
exercise-step-sand-hump-overlaps = Set the points for the { $line }, and take off the Home signal { $signal } for the passenger train. Both trains may come in together, because each loop has its own sand hump as its overlap.
exercise-step-wait-for-both = Wait until both trains have come in and stopped. Neither can leave until the other is off the single line.
exercise-step-each-overlap-holds-points = Each overlap keeps its points locked for 120 seconds after its train comes in. Wait until points { $first_point } and { $second_point } are free, because you must not try to work a locked point.
exercise-step-send-passenger-west = Send the passenger train to the west. First take off the advanced starter { $advanced_starter }. Then set the points for the train. Take off the starter { $starter } last.
exercise-step-send-goods-east = Send the goods train to the east. First take off the advanced starter { $advanced_starter }. Then set the points for the train. Take off the starter { $starter } last.
exercise-step-watch-both-out = Wait until both trains have left the station. Each signal will go back to red by itself as its train passes it.

## cancel-route.ron

exercise-cancel-route-briefing =
    The Home signal { $signal } is off for the { $line }, but the controller says that the train has been held back and will not come. Cancel the route.

    Putting a signal back does not free its route, because a train might be too near to stop. You must also apply route cancellation, which takes 120 seconds. On Siemens and Domino panels, a second operation is needed when that time is up.

    A counter counts every cancellation. Write its new reading and your reason in the Route Cancellation Register.

## change-route.ron

exercise-change-route-briefing =
    The Home signal { $signal } is off for the { $line }, but the controller now wants goods train { $train } on the { $loop }. The train has not yet left the station in rear, so you may still change its route.

    The old route keeps its points locked, so put the signal back and cancel that route first. Do not try to work a point before it is free. Then set the new route, and receive the train.

    Write the cancellation in the Route Cancellation Register. When the train is in, set the points behind it for a clear line.
exercise-hint-point-locked-until-cancelled = Point { $point } stays locked until the old route is free. Put the signal back, and cancel its route.

## blocked-line.ron

exercise-blocked-line-briefing =
    A rake of coaches has been stabled, or left standing, on the { $blocked_line } for the night. That line is now blocked. Protect it on the panel, and then receive train { $train } on the { $line }.

    A collar is a cover that stops a button or a knob from being worked. It reminds you, and the next SM, that the line must not be used. On a panel with buttons, it goes on the route button of the line. On a Podanur panel, it goes on the knob of the point that leads to the line, with that point set away.

    Put the collar on before you take off any signal, and leave it on. Never signal a train onto the blocked line.
exercise-hint-right-click-for-collar = Right-click a button or a knob to put a collar on it. Do this before you take off any signal.

## cancel-departure.ron

exercise-cancel-departure-briefing =
    The starter { $starter } is off for goods train { $goods } on the { $loop }, but its guard is not ready. The controller now wants express { $train } to run through first, on the { $main }. Line Clear has been given for the express.

    A loco pilot who has seen his starter off may start at any moment. You may put the starter back while his train is standing. But do not cancel the route until you have told him, and he has acknowledged.

    Write the cancellation in the Route Cancellation Register. Put a collar on the controls of the line where the goods train waits. The express must not have to stop.
exercise-hint-tell-loco-pilot-first = The loco pilot of the goods train has seen his starter off. Tell him of the change, and wait for his answer, before you cancel his route.
exercise-step-put-starter-back = Put the starter { $signal } back on. This is allowed because the goods train is standing still.
exercise-step-tell-loco-pilot-of-change = Tell the loco pilot of { $train } that his route will be altered, and wait until he acknowledges. He has seen the starter off, and he might start without looking at it again.
exercise-step-starter-and-home-for-express = The advanced starter is still off. Take off the main line starter { $starter }, and then the Home signal { $home }, so that the express can run through.

## calling-on-failed-home.ron

exercise-calling-on-failed-home-briefing =
    Receive train { $train } on the { $line }. The Home signal { $signal } has been giving trouble, so it may not come off.

    Calling-on is a small signal below a stop signal. It lets a train draw ahead slowly when the main signal cannot be taken off. It checks the points, but it does not check that the track is clear. Set the points, let the train stop at the signal, and only then ask for calling-on. This station has the new calling-on circuits, on which the train frees its own route.

    Use calling-on only if the Home fails, and write each use in the Calling-on Route Cancellation Register. When the train is in, see that its route is free, and set the points behind it for a clear line.
exercise-step-try-failed-home = Try to take off the Home signal { $signal }, and watch whether it comes off. Always try the main signal first, because it checks the track and calling-on does not.
exercise-step-home-has-failed = The route is locked, but { $signal } has stayed on, so the signal has failed. Silence the alarm. You will receive the train on calling-on instead.
exercise-step-tell-loco-pilot = Tell the loco pilot of { $train } that he will be received on calling-on, so that he knows which signal to watch. Do this whenever you can reach him.

## calling-on-failed-track.ron

# This is also the briefing of any-station/calling-on-failed-track.ron.
exercise-calling-on-failed-track-briefing =
    Receive train { $train } on the { $line }. That line shows red on the panel, although no train should be there, so the main signal will not come off.

    A track circuit detects trains, and it also shows red when it fails. The calling-on signal does not check whether the track is clear. So have the line checked on the ground first. Then let the train stop at the signal, and give calling-on. The circuits are new, so the train frees its own route.

    Write the calling-on in the Calling-on Route Cancellation Register. When the train is in, see that its route is free, and set the points behind it for a clear line.

## calling-on-axle-counter.ron

exercise-calling-on-axle-counter-briefing =
    The axle counter of the main line, { $track }, has failed, and a reset does not clear it. Train { $train } is coming from the east. Receive it on the main line, on calling-on.

    An axle counter counts the axles that enter and leave a line. When it fails, the line shows red, as with a failed track circuit. Have the line checked on the ground before you give calling-on, and before any reset. Let the train stop at the signal before you ask for calling-on.

    Write the calling-on in the Calling-on Route Cancellation Register. When the train is in, set the points behind it for a clear line.
exercise-hint-podanur-needs-coggn = On a Podanur panel at this station, the calling-on knob is not enough. Turn the knob, and then press the calling-on button, COGGN.

## calling-on-obstructed-line.ron

# This is also the briefing of any-station/calling-on-obstructed-line.ron.
exercise-calling-on-obstructed-line-briefing =
    Light engine { $train } is coming towards { $signal }, to join the rake that is stabled on the { $line }. A line with vehicles on it is called an obstructed line. The main signal cannot come off for it, so use calling-on.

    Calling-on does not tell the loco pilot where the vehicles are. So one pointsman must stop the engine with a hand signal at the facing point, and another must stop it short of the rake. Have the engine waved on only after it has stopped at the first. The circuits are new, so the engine frees its own route.

    Write the calling-on in the Calling-on Route Cancellation Register. When the engine is in, see that its route is free. Then set the points away from that line, and put a collar on its controls.

## calling-on-routing-home.ron

exercise-calling-on-routing-home-briefing =
    The Home signal { $home } and the Routing Home { $routing_home } have both failed. Train { $train } is coming from the west. Receive it on the { $line }.

    A calling-on signal takes a train only as far as the next stop signal. So the train must stop at each of the two signals, and you must give calling-on at each one. The circuits are new, so the train frees its own routes.

    Each calling-on needs its own entry in the Calling-on Route Cancellation Register. When the train is in, set the points behind it for a clear line.
exercise-hint-each-calling-on-separately = Give calling-on at the Home signal first. Give it again when the train has stopped at the Routing Home. Write a separate entry for each.
exercise-step-wait-at-next-stop-signal = One calling-on takes the train only as far as the next stop signal. Wait until { $train } has stopped at the Routing Home { $signal }, and silence the buzzer if it sounds.
exercise-step-report-two-failures = Two signals have failed, { $home } and { $routing_home }. Send the signal staff (S&T) a written memo about each, so that both are repaired.

## release-old-circuits.ron

# This is also the briefing of any-station/release-old-circuits.ron.
exercise-release-old-circuits-briefing =
    You take over just as train { $train } passes the calling-on signal { $signal } for the { $line }. The last SM has registered that calling-on. Free the route when it is safe to do so.

    This station has the old calling-on circuits, on which the train does not free its route. You must apply calling-on cancellation. After a delay it frees the points, wherever the train is. So do not apply it until the whole train is inside the fouling mark, which is the place where it is clear of the other lines.

    Write the cancellation in the Calling-on Route Cancellation Register. When the route is free, set the points behind the train for a clear line.

## release-new-circuits.ron

exercise-release-new-circuits-briefing =
    You take over just as train { $train } passes the calling-on signal { $signal } for the { $line }. The last SM has registered that calling-on.

    This station has the new calling-on circuits. The route stays locked until the train has passed over it, and then it frees behind the train. No cancellation is needed. On a Podanur panel you must only turn the knob back to normal.

    Do not work a point in front of the train or under it. As soon as the train is in and the route is free, set point { $point } for the other line, ready for the next train.
exercise-goal-set-point-other-way = Set point { $point } for the other line after the train is in.
exercise-hint-nothing-to-cancel = Do not cancel anything. On new circuits, the route frees behind the train. On a Podanur panel, turn the knob back to normal when the train is in.
exercise-step-new-circuits-free-themselves = Wait until { $train } has come in and stopped. Do not apply any cancellation. On new circuits, the route stays locked in front of the train, and is freed after the train has passed.
exercise-step-point-is-free = The train is in, and point { $point } is free. Set it for the other line, so that the next train cannot run into this one.

## new-route-sticks.ron

exercise-new-route-sticks-briefing =
    You take over just as train { $train } passes the calling-on signal { $signal } for the { $line }. The last SM has registered that calling-on. Leave the panel ready for the next train.

    The circuits are new, so the route should free behind the train. If a route stays locked, it is said to have stuck. On new circuits you free it by ordinary route cancellation, but only after the whole train is inside the fouling mark.

    Write any cancellation in the Route Cancellation Register. A route that sticks is also a failure. When the route is free, set the points behind the train for a clear line.
exercise-hint-ordinary-cancellation-frees-stuck-route = On new circuits, use ordinary route cancellation to free a stuck route. Calling-on cancellation does not free it.
exercise-step-see-route-stick = Wait until { $train } has come in and stopped. Then make sure that { $signal } is put back, and look at the strips behind the train. They will go dark if the route frees.
exercise-step-cancel-stuck-route = The train is in complete, but its route is still locked, so the route has stuck. Start ordinary route cancellation at { $signal }. Calling-on cancellation is not used on new circuits.
exercise-step-report-stuck-route = A route that sticks is a failure. This one stuck on track { $gear }. Send the signal staff (S&T) a written memo about that track, so that they come and repair it.

## lpi-light-engine.ron

exercise-lpi-light-engine-briefing =
    An empty rake is stabled on the { $line }. Receive light engine { $train } onto that line, on calling-on. An express is close behind, and the controller wants the main line set for it as soon as possible.

    The circuits are old, so you must free the route yourself. In 2013 an engine derailed at Lingampalli (LPI) because the SM cancelled too early and then worked a point. This drill is modelled on that accident, but its yard and circuits are assumed.

    Both stop hand signals are needed. Write the calling-on and its cancellation in the Calling-on Route Cancellation Register. Afterwards, set the point for the main line, and put a collar on the controls of the loop.
exercise-said-express-is-waiting = Express { $train } is waiting on you. How soon can you give me the main line?
exercise-said-urge-cancellation = That cancellation takes four minutes. Have you not started it?
exercise-goal-free-route-and-set-main = Free the route, and then set point { $point } for the main line.
exercise-hint-let-express-wait = Do not cancel until the engine is inside the fouling mark, even if the express has to wait. The derailment of 2013 began with an early cancellation.
exercise-step-look-then-set-point = Look at the panel first, and make sure that tracks { $track } and { $point_track } are clear. The SM at LPI did not look. Then set point { $point } to normal, for the express.

## euyn.ron

exercise-euyn-briefing =
    Train { $train } has come in on the { $line }, but track { $track } has stayed red behind it. The route over that track is still locked. Free it with EUYN.

    A sub-route is one section of a route. EUYN is the emergency button that frees a sub-route at once, without checking the track. It is sealed, and only the signal staff (S&T) may open it, on your written memo. Before you use it, make sure that the train is in complete, and have the track checked on the ground.

    Write the reading and the reason in the Sub-route Register. Both you and S&T must sign, and S&T must seal the button again. Set the points away from the train as soon as they are free.
exercise-goal-free-route-with-euyn = Free the stuck route with EUYN.
exercise-hint-euyn-order = First send S&T a memo to unseal EUYN. Make sure that the train is complete and the track is clear. Then press EUYN with the point button. Write and sign the entry, have S&T sign it, and have the button sealed again.
exercise-step-memo-to-unseal = Send the signal staff (S&T) a written memo to unseal EUYN, because only they may open it. Send them a second memo about the failure of track { $gear }.
exercise-step-wait-for-unsealing = Wait until S&T have come and taken the seal off EUYN. You must not break this seal yourself.
exercise-step-press-euyn = The train is complete, the track is clear, and the seal is off. Press EUYN together with the button of point { $point }. This will free the sub-route at once.
exercise-step-register-and-sign = The EUYN counter has gone up by one. Write its reading and your reason in the Sub-route Register, and sign the entry. Every use of EUYN must be explained there.
exercise-step-countersign-and-reseal = Ask S&T to sign your entry too. Then send them a memo to seal EUYN again before they leave, so that nobody can use it without them.
exercise-step-wait-for-seal = Wait until S&T have sealed EUYN again. The work is not finished while the button is open.

## ewn.ron

exercise-ewn-briefing =
    Track { $track }, in which the facing point lies, shows red with no train near it. Receive train { $train } on the { $line }, on calling-on.

    A point will not move in the usual way while its track shows red. EWN is the sealed emergency button that moves it without checking the track. Before you break its seal, send the signal staff (S&T) a memo, and have the track checked on the ground.

    Ask S&T to seal EWN again afterwards. Write the calling-on in the Calling-on Route Cancellation Register. If the route stays locked after the train is in, any cancellation must be registered too.
exercise-hint-before-breaking-seal = Do two things before you break the seal of EWN. Send S&T a memo about the track, and have a pointsman see that the track is clear.
exercise-step-memo-before-ewn = Send the signal staff (S&T) a written memo about track { $gear }, which shows red with no train. They must be called before you use EWN. Do not keep the train waiting for them.
exercise-step-break-ewn-seal = The track is clear, but point { $point } will not move in the usual way while it shows red. Break the seal of EWN, and press EWN with the point button. Wait until the point is detected at reverse.
exercise-step-reseal-ewn = Send S&T a memo to seal EWN again. This button can move a point under a train, so it must not be left open.
exercise-step-cancel-route-held-by-red-track = The train is in complete, but its route is still locked, because track { $track } has stayed red. Start ordinary route cancellation at { $signal }.

## emergency-cancellation.ron

exercise-emergency-cancellation-briefing =
    Train { $train } has come in on the { $line }, but track { $track } has stayed red behind it. The route is still locked. Free it with emergency calling-on cancellation.

    This cancellation frees a stuck route without checking the tracks, so three things come first. Try ordinary route cancellation. Make sure that the train is in complete. Have the red track checked on the ground.

    Write the reading and the reason in the Calling-on Route Cancellation Register. Enter the train in the Train Signal Register, in red ink. Set the points away from the train as soon as they are free.
exercise-goal-free-route-with-emergency-cancellation = Free the stuck route with emergency calling-on cancellation.
exercise-hint-before-emergency-cancellation = First try ordinary route cancellation. Then ask the guard whether the train is in complete, and have a pointsman see that the track is clear. Only then use the emergency cancellation.
exercise-step-try-ordinary-cancellation = Make sure that { $signal } is put back, and try ordinary route cancellation. It will be refused while a track in the route shows red, but you must try it before you use the emergency method.
exercise-step-apply-emergency-cancellation = Ordinary cancellation has failed, the train is complete, and the track is clear. Now apply emergency calling-on cancellation to the route from { $signal }.
exercise-step-wait-out-emergency-cancellation = Wait until the route is free. The Station Working Rules of each station give the delay, which is 240 seconds here.
exercise-step-register-reading-and-reason = The counter of calling-on cancellation (CO-CANCEL) has gone up by one. Write its reading and your reason in the Calling-on Route Cancellation Register. Every use must be explained there.
exercise-step-red-ink-entry = Enter { $train } in the Train Signal Register, in red ink. Red ink is required for every movement that is made with emergency calling-on cancellation.
exercise-step-memo-for-failed-track = Track { $gear } still shows red with nothing on it. Send the signal staff (S&T) a written memo about it, so that they come and repair it.

## flashing-point.ron

exercise-flashing-point-briefing =
    Point { $point } is flashing, which means that it is not detected. No signal over it can come off, not even calling-on. Receive train { $train } on the { $line }, without waiting for the signal staff (S&T).

    Try the point four or five times, have it checked for an obstruction, and try it again. If it still fails, take out the crank handle. The assistant station master (ASM) cranks the point by hand, and exchanges private numbers with you. Have it clamped and padlocked, and inspect it yourself. The train is then piloted in, on the written authority T/369(3b).

    Write the use of the crank handle in its register. When the train is in, have the handle brought back and locked in.
exercise-hint-flashing-point-order = Work the point to and fro, have it checked for an obstruction, and try it again. If it still flashes, it has failed, and it must be set by hand.
exercise-hint-crank-and-pilot = Have the point cranked, clamped and padlocked. Give the ASM your private number, and inspect the point yourself. Then send the loco pilot form T/369(3b), and have the train piloted in.
exercise-step-work-point-over-and-back = Silence the alarm. Set point { $point } to reverse, allow it five seconds, and set it back to normal. A point that is only stiff may come right. At a real station you would try this four or five times.
exercise-step-check-for-obstruction = Point { $point } is still flashing. Send a pointsman to check it for an obstruction, such as a stone between the blades, and wait for his answer.
exercise-step-try-point-once-more = The pointsman has found no obstruction. Try point { $point } once more, before you declare it failed. Set it to reverse, allow it five seconds, and set it back to normal.
exercise-step-declare-point-failed = Point { $point } is still not detected, so it has failed. Send the signal staff (S&T) a written memo about it. Do not keep the train waiting for them.
exercise-step-take-crank-handle = Free crank handle { $handle } on the panel, and take it out. The point can be moved by hand with it. No signal over its points can come off while it is out.
exercise-step-crank-and-clamp = Send the assistant station master (ASM) to crank point { $point } to reverse, for the loop. Then have the point clamped and padlocked, so that it cannot move under the train.
exercise-step-register-crank-handle = Write the use of crank handle { $handle } in the crank handle register, with the reading of its counter and your reason. Every use must be explained there.
exercise-step-wait-for-clamp = Wait until point { $point } has been cranked, clamped and padlocked. The train must not move before that.
exercise-step-exchange-numbers = The ASM has reported that point { $point } is set, and has given you his private number. Give him yours. The two numbers are the proof that this message passed between you.
exercise-step-inspect-clamped-point = Go and see for yourself that point { $point } is set, clamped and padlocked. The panel cannot prove this, so you must.
exercise-step-send-written-authority = No signal can come off over a point that is not detected, not even calling-on. Silence any buzzer, and send the loco pilot form T/369(3b). It is his written authority to pass { $signal } at on.
exercise-step-pilot-train-in = Tell the pointsman to pilot { $train } in. He will guide the train past the signal and over the clamped point, at not more than 15 km/h.
exercise-step-have-handle-brought-back = The train is in. Have crank handle { $handle } brought back, and see that it is locked in again. Until then, no signal over its points can come off.
exercise-step-register-handle-returned = Write the time at which the crank handle came back, in the same entry of the crank handle register.

## mains-failure.ron

exercise-mains-failure-briefing =
    Train { $train } is expected on the { $line }. The mains, which is the public electricity supply, has been flickering all morning. Keep the station working, and receive the train.

    If the mains fail, the panel goes dark and a buzzer sounds. Start a generator, and change over to it. When the mains return, change back and stop the generator. Changing over breaks the supply for a moment, which puts every signal back. So finish any train movement first.

    Write the failure in the Power Failure Register. When the train is in, set the points behind it for a clear line.
exercise-goal-light-panel-from-generator = Supply the panel from a generator when the mains fail.
exercise-goal-return-to-mains = Change back to the mains after they return.
exercise-hint-where-generators-are = Open the Power tab of the desk. The generators and the changeover switch are there.
exercise-step-acknowledge-dark-panel = Wait, and watch the panel. If the mains fail, it will go dark, a red lamp will light, and the power buzzer will sound. Silence the buzzer when it does.
exercise-step-start-generator = The mains have failed, so you cannot work any point or signal. Start generator 1, and wait until it is up to speed. It cannot supply the panel before that.
exercise-step-change-over-to-generator = Generator 1 is up to speed. Put the changeover switch on generator 1, and the panel will light again.
exercise-step-register-power-failure = Write the failure in the Power Failure Register. Give the time at which the mains failed, and the generator that you are using.
exercise-step-acknowledge-mains-return = Wait for the mains to return, and silence the buzzer when it sounds. Do not change over while a train is signalled. The break in the supply would put the signal back in front of the loco pilot.
exercise-step-change-back-to-mains = The train is in, so a break in the supply can do no harm now. Put the changeover switch back on the mains, and then stop the generator.
exercise-step-register-mains-restored = Write the time at which the mains returned, in the same entry of the Power Failure Register.

## signal-will-not-clear.ron

exercise-signal-will-not-clear-briefing =
    The last SM could not get the Home signal { $signal } to come off for the { $line }, and train { $train } is coming. Find the cause, and receive the train on the Home signal.

    A signal that stays on has not always failed. It may be waiting for something that it must check. Look at the SM's key, the buttons or knobs, and the points and tracks in the route and the overlap. Then look at the crank handles, the siding and gate keys, and the lamp alarm.

    Do not use calling-on if the Home signal can be taken off. When the train is in, set the points behind it for a clear line.
exercise-goal-take-off-home = Find the cause, and take off the Home signal.
exercise-hint-nothing-has-failed = Nothing has failed. The last SM has left a key, a point or a crank handle in the wrong position.
exercise-step-find-key-out = When a signal will not come off, check the SM's key first. Here the key is out, so the panel is locked. Put the key in.
exercise-step-find-point-reversed = When a signal will not come off, check the SM's key, the controls, and then the points. Here point { $point }, which is in the overlap, is at reverse. Set it to normal.
exercise-step-find-crank-handle-free = When a signal will not come off, check the SM's key, the controls, the points and tracks, and then the crank handles. Here crank handle { $handle } has been left free. Lock it in again.

## after-reconnection.ron

exercise-after-reconnection-briefing =
    The signal staff (S&T) have worked on point { $point }, and have just reconnected it. Take the point back from them. Then pass express { $train } through on the { $line }. The station ahead has given Line Clear for it.

    Gear that has been reconnected may have been wired wrongly. So test the point both ways before you take it back. For the same reason, the first main-line train after a reconnection must not be received on a green Home signal. A yellow Home makes the train come in slowly.
exercise-goal-take-point-back = Take point { $point } back from S&T.
exercise-hint-no-green-after-reconnection = The Home signal shows yellow while the starter is on. So take off only the Home at first, and take off the starter after the train has passed the Home.
exercise-step-home-at-yellow = The first main-line train after a reconnection must not be received on green. Take off only the Home signal { $signal }. It will show yellow, because the starter is on.
exercise-step-wait-until-home-is-passed = Wait until { $train } has passed the Home signal at yellow. Do not take off the starter before that, because the Home would change to green.
exercise-step-starters-after-home-is-passed = The train has passed the Home signal. Now take off the advanced starter { $advanced_starter }, and then the starter { $starter }, so that the train can go on.

## hand-over.ron

exercise-hand-over-briefing =
    Your duty is over, and the next SM is here to relieve you. Record the counters, and then lock the panel.

    A counter goes up by one at each use of its button. If you write down every reading when you hand over, each later step of a counter is known to belong to the next SM.

    Write each reading in its own register, with "Hand-over" as the reason. You need the counters of calling-on, calling-on cancellation, route cancellation and each crank handle. If the panel has an EUYN counter, you need that too.
exercise-goal-write-up-counters = Write the readings of the counters in their registers.
exercise-goal-lock-panel = Lock the panel.
exercise-hint-where-counters-go = The counters of calling-on (COGGN) and of calling-on cancellation (CO-CANCEL) both go in the Calling-on Route Cancellation Register. Write one entry for each, with its reading in the column "After".
exercise-step-hand-over-calling-on = Read the counters of calling-on (COGGN) and of calling-on cancellation (CO-CANCEL). Write one entry for each in the Calling-on Route Cancellation Register, with "Hand-over" as the reason. The next SM will check them.
exercise-step-hand-over-cancellation = Read the counter of route cancellation. Write its reading in the Route Cancellation Register, with "Hand-over" as the reason.
exercise-step-hand-over-sub-route = Read the counter of EUYN, the emergency button that frees a sub-route. Write its reading in the Sub-route Register, with "Hand-over" as the reason.
exercise-step-hand-over-crank-handles = Each crank handle has its own counter. Write one entry for each handle in the crank handle register, with "Hand-over" as the reason.
exercise-step-lock-idle-panel = Take the SM's key out to lock the panel. Nobody can then work it until the next SM has taken charge.

## block-double-line.ron

exercise-block-double-line-briefing =
    The station in rear, { $rear_station }, will offer you train { $train }. Accept it, receive it on the { $line }, and send it on to { $station_ahead }. The block instruments are in the Block tab of the desk.

    Only one train may be in a block section. So an SM sends a train only after the next SM has given Line Clear, with a private number that is read back. They use bell codes: 2 beats to ask, 3 when the train enters, and 4 when it is out. One beat calls attention before each code, and every code is answered by repeating it.

    Close the section only when the train is in complete. Set the points behind it for a clear line, and enter it in the Train Signal Register.
exercise-hint-call-attention-first = Ring one beat to call attention before every code. When the other SM rings, answer by repeating his beats.
exercise-hint-codes-for-a-train = Each train needs three codes. Two beats mean "is line clear". Three beats mean "train entering section". Four beats mean "train out of section".
exercise-step-answer-call-attention = Wait for { $neighbour } to ring one beat, which calls your attention. Answer with one beat. He will then name his train on the telephone.
exercise-step-give-line-clear = Accept the train with a private number, and check that { $neighbour } reads it back correctly. He will then ring 2 beats (is line clear). Repeat them, and turn the handle to Line Clear.
exercise-step-look-for-tail-lamp = Wait until { $train } has come in and stopped. Look for the tail lamp on its last vehicle, which proves that no part of the train was left in the section.
exercise-step-ask-line-clear = Now you are the sender. Call { $neighbour } with one beat, name the train, and read his private number back. Then ring 2 beats. When he turns his handle, your advanced starter is freed for one train.

## block-single-line.ron

exercise-block-single-line-briefing =
    The station in rear, { $rear_station }, will offer you train { $train }. Accept it, receive it on the { $line }, and send it on to { $station_ahead }.

    This single line has tokenless block instruments, with push buttons instead of a handle. Call attention and exchange a private number, as on a double line. The sender then takes Line Clear by pressing Train Going To with the bell. When the train is in complete, the receiver presses Line Closed with the bell.

    When the train is in, set the points behind it for a clear line. Enter it in the Train Signal Register.
exercise-hint-buttons-work-with-bell = Each button of the instrument works only together with the bell. Click the button, and then click the bell.
exercise-hint-tokenless-buttons = Use Train Going To to take Line Clear, after you have read the private number back. Use Line Closed when a train has come in complete.
exercise-step-accept-on-tokenless = Wait for { $neighbour } to ring one beat, and repeat it. Accept his train with a private number. He will then take Line Clear himself, and your Train Coming From lamp will light.
exercise-step-train-on-line-lights = Wait until { $train } has come in and stopped. The Train On Line lamp lights by itself when a train enters the section. Look for the tail lamp, which proves that the train is complete.
exercise-step-bell-with-line-closed = The train is in complete, so the section behind it is empty. Press Line Closed with the bell on the instrument for { $neighbour }. This closes the line at both stations.
exercise-step-take-line-clear-on-tokenless = Call { $neighbour } with one beat, name train { $train }, and read his private number back. Then press Train Going To with the bell. This takes Line Clear, and frees your advanced starter.
exercise-step-wait-for-train-on-line = Wait until { $train } has entered the block section. The Train On Line lamp will light by itself.
exercise-step-neighbour-closes-line = Wait for { $neighbour } to close the line. He will do so when { $train } has reached him complete. Answer his bell if he rings.

## block-cancel-line-clear.ron

exercise-block-cancel-line-clear-briefing-detained =
    You took Line Clear from { $neighbour } for train { $train }, but the controller has detained the train here. Cancel that Line Clear, so that { $neighbour } can offer you his goods train, { $goods }. Send { $train } only when the controller says so.

    To cancel, ring 5 beats (cancel last signal), and then press Cancel with the bell. On a single line, no train may leave the other way until the station that cancelled has said that it will hold its own train. This applies to both stations.

    Write the reason for each cancellation in the remarks of the Train Signal Register.
exercise-block-cancel-line-clear-briefing-came-back =
    You took Line Clear from { $neighbour } for train { $train }. Its engine gave trouble just after it left, and it has come back complete. Cancel that Line Clear, so that { $neighbour } can offer you his goods train, { $goods }. Send { $train } only when the controller says so.

    To cancel, ring 5 beats (cancel last signal), and then press Cancel with the bell. On a single line, no train may leave the other way until the station that cancelled has said that it will hold its own train. This applies to both stations.

    Write the reason for each cancellation in the remarks of the Train Signal Register.
exercise-said-send-train-after-all = { $neighbour } cannot start { $goods } after all. Send { $train } to him now.
exercise-goal-cancel-line-clear-and-hold = Cancel the Line Clear of { $train }, and tell { $neighbour } that you will hold the train.
exercise-goal-accept-goods-and-send-train = Accept { $goods }, and send { $train } when the controller says so.
exercise-hint-how-to-cancel-line-clear = Call attention and ring 5 beats. Then press Cancel with the bell. The cancellation takes 90 seconds, and its reason goes in the Train Signal Register.
exercise-hint-promise-to-hold-train = After a cancellation, no train may go the other way until the station that cancelled has said that it will hold its train. Use the block telephone to say this, or to ask for it.
exercise-step-ring-cancel = Call the attention of { $neighbour }, and ring 5 beats (cancel last signal). Then press Cancel with the bell. A counter records this, and the line will close after 90 seconds.
exercise-step-give-word-to-hold = Tell { $neighbour } on the telephone that you will hold { $train }. He may not send a train towards you until he has your word, because the two trains could meet.
exercise-step-reason-in-remarks = Enter { $train } in the Train Signal Register. In the remarks, write why its Line Clear was cancelled, as the rule requires.
exercise-step-accept-goods = Wait for { $neighbour } to call and offer goods train { $train }. Answer his beat, and accept the train with a private number.
exercise-step-repeat-cancellation = Listen for the bell. If { $neighbour } cannot send his train, he will call you and ring 5 beats to cancel. Repeat them, and wait 90 seconds for the line to close.
exercise-step-ask-him-to-hold = Ask { $neighbour } whether he will hold { $train }. He has cancelled his Line Clear, but you may not send a train towards him until you have his word.
exercise-step-enter-his-cancellation = Enter { $train } in the Train Signal Register too. In the remarks, write why its Line Clear was cancelled.
exercise-step-take-line-clear-afresh = Your first Line Clear was cancelled, so { $train } needs a new one. Call { $neighbour }, name the train, and read his private number back. Then press Train Going To with the bell.

## block-signal-in-error.ron

exercise-block-signal-in-error-briefing =
    The SM at { $neighbour } is ringing his bell badly today. Accept train { $train } from him, and receive it on the { $line }. After that he will offer a goods train, { $goods }.

    Count the beats of every code, and never guess what was meant. If the beats are wrong or unclear, answer with 5 beats (signal given in error). He must then ring the right code. If his second try is also wrong, suspend block working, but not before.

    When the train is in, set the points behind it for a clear line, and close the section. Enter the train, and any suspension, in the Train Signal Register.
exercise-goal-receive-and-close-section = Receive { $train }, and close the block section behind it.
exercise-goal-deal-with-offer = Deal with the offer of { $train } as the rules require.
exercise-hint-count-the-beats = Count the beats. If they do not make a bell code, answer with 5 beats, which mean "signal given in error".
exercise-hint-suspend-after-second-error = If his second try is also wrong, tell him on the block telephone that block working is suspended.
exercise-step-answer-signal-in-error = Wait for { $neighbour } to call, and accept { $train } as usual. Count his beats. If they do not make a code, answer with 5 beats (signal given in error). He will repeat those, and then ring the right code.
exercise-step-suspend-block-working = Wait for { $neighbour } to offer { $train }, and count his beats. If they are wrong, answer with 5 beats. If his second try is also wrong, suspend block working, because the bell can no longer be trusted.
exercise-step-record-suspension = Enter { $train } in the Train Signal Register, and write in the remarks that block working is suspended. The next SM must know of it.

## block-train-delayed.ron

exercise-block-train-delayed-briefing =
    Passenger train { $passenger } has just left you for { $station_ahead }. Goods train { $goods } has just left { $rear_station } for you, and is to be received on the { $line }. Each section takes 5 minutes to run. See that both sections are closed.

    A passenger train is overdue when it is 10 minutes later than its running time. For a goods train the limit is 20 minutes. An overdue train may have had an accident. Speak to the other SM at once, tell the controller, and send someone into the section. You may act sooner.

    When the goods train is in, set the points behind it for a clear line, and enter it in the Train Signal Register.
exercise-goal-do-all-that-is-due = Act if { $train } is overdue, and see that its section is closed.
exercise-hint-when-trains-are-overdue = Watch the clock. A passenger train is overdue 10 minutes after its running time has passed. A goods train is overdue after 20 minutes.
exercise-hint-overdue-telephone-calls = Use the block telephone for all three duties. Speak to the other SM, tell the controller, and send someone into the section.
exercise-step-passenger-overdue = Wait for news of passenger train { $train }. It will be overdue 10 minutes after its running time has passed. You may act sooner than that, but not later.
exercise-step-act-on-overdue-train = Train { $train } is overdue, and it may need help. Use the block telephone to speak to { $neighbour }, to tell the controller, and to send someone into the section.
exercise-step-goods-overdue = Now wait for goods train { $train }. A goods train is allowed longer: it will be overdue 20 minutes after its running time has passed.
exercise-step-home-for-goods = Take off the Home signal { $signal } for the { $line }, so that the goods train can come straight in when it reaches you.
exercise-step-enter-delay = Enter { $train } in the Train Signal Register, with its line and its time of arrival. Write in the remarks that it was overdue in the section.

## block-stop-and-examine.ron

exercise-block-stop-and-examine-briefing =
    Goods train { $goods } is coming from { $rear_station }, and is signalled through to { $station_ahead }. Watch it pass in the Block tab of the desk, and work the bells. The controller will tell you of two more trains.

    If you see something wrong on a passing train, ring 6-1 (stop and examine train) to the station ahead, and say what you saw. If the line behind it may be damaged, tell the station in rear, and give a caution order to each train that you send there. If you receive 6-1, stop the train and have it examined before you ring 4 beats.

    Enter every train in the Train Signal Register. When a train stops here, set the points behind it for a clear line.
exercise-said-train-is-ready = { $train } is ready on your { $line }. Send it to { $neighbour }.
exercise-said-express-is-next = Express { $train } is next from { $neighbour }. It is not booked to stop with you.
exercise-goal-see-through-and-act = Watch { $train } pass, and act on what you see.
exercise-goal-send-to-neighbour = Send { $train } to { $neighbour }.
exercise-goal-accept-and-act = Accept { $train }, and act on what { $neighbour } tells you.
exercise-hint-ring-stop-and-examine = If something is wrong with a passing train, ring 6-1 to the station ahead: six beats, a pause, and one beat. Then say what you saw. A missing tail lamp has a different code, 6-2.
exercise-hint-fallen-goods = Goods that fall off a train may damage the section in rear. Tell the station in rear. Give each train that you send there a caution order (form T/409), for a low speed on the track beyond the advanced starter.
exercise-hint-when-rung-stop-and-examine = When you receive 6-1, stop the train at your station, and have a pointsman examine it. Ring 4 beats only after he has reported.
exercise-step-watch-train-pass = Wait for { $train }, and watch all of it as it passes, from the engine to the tail lamp. The crew cannot see their whole train, so they depend on you.
exercise-step-warn-station-ahead = Goods were falling off { $train } as it passed. Call { $neighbour }, and ring 6 beats, a pause, and 1 beat (stop and examine train). Then tell him on the telephone what you saw.
exercise-step-warn-station-in-rear = Fallen goods may be lying on the line behind the train. Tell { $neighbour } on the telephone that the section may be damaged, so that he cautions his trains.
exercise-step-knobs-free-instrument = The train has passed all three signals, so turn their knobs back to normal. The block instrument stays locked until the knob of the Home signal is normal.
exercise-step-tail-lamp-seen = The train had its tail lamp, so it has left the section in rear complete. Call { $neighbour }, and ring 4 beats (train out of section). Then turn the handle to Line Closed.
exercise-step-enter-what-you-saw = Enter { $train } in the Train Signal Register. Write in the remarks that you saw something wrong on the train.
exercise-step-neighbour-examines-train = Wait for { $neighbour } to stop { $train } and examine it. He will ring 4 beats only when all is right. Repeat them.
exercise-step-take-line-clear-for-train = The next train is { $train }, which is to go to { $neighbour }. Call him, name the train, and read his private number back. Then ring 2 beats to ask for Line Clear.
exercise-step-issue-caution-order = Fallen goods may still be lying in that section. Send the loco pilot of { $train } a caution order (form T/409) for 15 km/h over track { $track }. Wait until he has it.
exercise-step-advanced-starter-then-starter = The loco pilot has his caution order, so the train may go. Take off the advanced starter { $advanced_starter }, and then the starter { $starter }.
exercise-step-accept-express = Wait for { $neighbour } to offer express { $train }, and accept it as usual. When he rings 3 beats, repeat them, and turn the handle to Train On Line.
exercise-step-hear-warning = Keep listening, because { $neighbour } has watched the express pass. If he rings 6-1 (stop and examine train), repeat the code, and hear what he saw.
exercise-step-home-alone = The express must be stopped and examined, although it is not booked to stop. Take off only the Home signal { $signal }, and keep the starter on.
exercise-step-enter-stopped-train = Enter { $train } in the Train Signal Register. Write in the remarks that it was stopped to be examined.
exercise-step-have-train-examined = Send a pointsman to examine { $train }, and wait for his report. Do not ring 4 beats before that, because they would tell the other SM that all is right.
exercise-step-ring-four-after-examining = The train has been examined. Now call { $neighbour }, and ring 4 beats, which tell him that all is right. Then turn the handle to Line Closed.

## calling-on-failed-starter.ron

exercise-calling-on-failed-starter-briefing =
    Train { $train } is ready to leave the { $line }, but its starter { $starter } has failed. Despatch it on the calling-on signal below the starter. You are working the block instrument with { $neighbour }.

    The order is laid down. First take Line Clear. Then take off the advanced starter. Then set the points. Give calling-on last, so that the train does not start until it has somewhere to go. The circuits are new, so the train frees its own route.

    Write the calling-on in the Calling-on Route Cancellation Register. Ring 3 beats when the train enters the section, and enter it in the Train Signal Register.
exercise-hint-calling-on-despatch-order-with-block = First take Line Clear. Then take off the advanced starter. Then set the points. Give calling-on last.
exercise-step-line-clear-comes-first = Line Clear comes first, because the train must not start without it. Call { $neighbour } with one beat, name the train, and read his private number back. Then ring 2 beats.
exercise-step-advanced-starter-with-line-clear = You have Line Clear, so take off the advanced starter { $signal }. It must be off before you set the points or give calling-on.
exercise-step-only-then-points = The advanced starter is off. Now set the points that lead from the train towards it, one at a time.

## hodal-line-under-repair.ron

exercise-hodal-line-under-repair-briefing =
    Men have just begun work on the { $line }. That line shows clear on the panel, and point { $point } is set for it. Express { $train } is to run through on the main line, and Line Clear has been given for it.

    The panel cannot detect men on a line, so it will not stop you from signalling a train towards them. Set the point away from that line, and put a collar on its controls, before you take off any signal. The express must not have to stop.

    This drill is modelled on press reports from Hodal in 2025, where an express was signalled into a loop that was under repair.
exercise-said-train-is-late = Hurry, please. { $train } is late already.
exercise-hint-protect-line-first = Protect the men first. Set the point away from their line, and then right-click its control to put a collar on it.
exercise-step-point-away-from-loop = Set point { $point } to normal, away from the loop. The panel cannot detect the men who are working there, so only you can protect them.
exercise-step-signal-express-through = The loop is protected, and Line Clear has been given. Take off the advanced starter { $advanced_starter }, then the starter { $starter }, and then the Home signal { $home } for the main line.

## delhi-two-trains.ron

exercise-delhi-two-trains-briefing =
    Train { $main_train } is booked for the { $main_line }, and train { $loop_train } for the { $loop_line }. They are running close together, and nobody here is sure which is first. Receive each train on its own line.

    The panel shows that a train is there, but not which train it is. Find out from someone who knows, before the first train passes the Home signal. When that train is in, set the points away from it, and put a collar on the controls of its line.

    This drill is modelled on press reports from Delhi in 2018, where two trains were mixed up and misrouted.
exercise-said-rumour-of-first-train = I hear that { $train } is the first.
exercise-goal-find-out-which-is-first = Find out which train is first, before it passes the Home signal.
exercise-hint-who-knows-which-train = Do not trust what someone has only heard. The controller and the loco pilot can both tell you which train is at the Home signal.
exercise-step-wait-for-first-train = Keep the Home signal on, and wait until the first train reaches it. A buzzer will sound, and you must silence it. Do not set a route on what someone has only heard.
exercise-step-ask-which-is-first = A train is at the Home signal, but the panel cannot tell you which train it is. Ask the controller which train is first, and wait for his answer.
exercise-step-road-for-first-train = The first train is { $train }, which is booked for the { $line }. Set the points for that line, and take off the Home signal { $signal }.
exercise-step-road-for-second-train = The second train is { $train }, which is booked for the { $line }. Silence the buzzer if it sounds. Set the points for that line, and take off the Home signal { $signal }.

## nalpur-paperwork-first.ron

exercise-nalpur-paperwork-first-briefing =
    The signal staff (S&T) want point { $point } for maintenance, and train { $train } is due on the { $line }. Receive the train, and let S&T do their work.

    S&T may work on gear only after you have accepted their disconnection memo, form T/351. Never accept it while a train is signalled over that gear. When they have finished, test the point both ways, and take it back. When the train is in, set the points behind it for a clear line.

    This drill is modelled on press reports from Nalpur in 2024, where a point moved under a train while S&T were working with no memo.
exercise-said-small-job-without-memo = It is only a small job on point { $point }. Must we bother with the T/351?
exercise-goal-give-point-and-take-back = Give point { $point } to S&T, and take it back when they have finished.
exercise-hint-paper-first = Receive the train first. Then accept the disconnection memo, form T/351. Never let S&T work without that memo, or while a train is signalled over the point.
exercise-step-train-before-disconnection = S&T must wait, because the train has to run over point { $point }. Do not let them start without their memo. Take off the Home signal { $signal } for the { $line }.
exercise-step-accept-disconnection = The train is in, and no other train is signalled over point { $point }. Now accept the disconnection memo, form T/351. It is the written record that S&T have the point.
exercise-step-wait-for-reconnection = Wait until S&T have finished, and have offered point { $point } back to you. Do not use the point while they have it. Silence the alarm if it sounds.

## shift.ron

exercise-shift-briefing =
    Work the station for a whole shift. Trains will come from both ends, and none is booked to stop. Send each one on as soon as you safely can, and stay until the shift ends.

    Some gear will fail. Have a red track checked on the ground, and use calling-on instead of keeping trains waiting for the signal staff (S&T). The circuits are new, so a train frees its own calling-on route.

    Send S&T a memo about each failure, and write it in the Signal Failure Register. Register every calling-on and every cancellation. Test repaired gear before you take it back. If a train stops here, set the points behind it for a clear line.
exercise-goal-send-on-ten-trains = Send on at least ten trains.
exercise-hint-clear-signals-for-each-train = For each train, take off the advanced starter, then the starter, and then the Home signal.
exercise-hint-keep-registers-up = Write each entry in its register straight away, while you still know the time and the counter reading.

## any-station/reception-main.ron

# This is also the briefing of any-station/reception-loop.ron.
exercise-any-station-reception-main-briefing =
    Passenger train { $train } is coming towards signal { $signal }, and it will stop here. Receive it on the { $line }.

    First set the points, one at a time, and then take off the signal. This locks the route, which is the train's path. It also locks the overlap, which is a safety length beyond the place where the train will stop.

    When the train is in, set the points that lead to its line for a clear line, as soon as they are free.

## any-station/despatch.ron

exercise-any-station-despatch-briefing =
    Train { $train } is standing at the starter { $starter }, and is ready to leave. The station ahead has given Line Clear, which is its permission to send the train. Despatch the train.

    First take off the advanced starter { $advanced_starter }, which lets the train into the block section. Then set the points, one at a time. Take off the starter last.

## any-station/cancel-route.ron

exercise-any-station-cancel-route-briefing =
    Signal { $signal } is off for the { $line }, but its train has been held back and will not come. Cancel the route.

    Putting a signal back does not free its route, because a train might be too near to stop. You must also apply route cancellation, and wait until its time is up. On Siemens and Domino panels, a second operation is then needed.

    A counter counts every cancellation. Write its new reading and your reason in the Route Cancellation Register.

## any-station/calling-on-failed-home.ron

exercise-any-station-calling-on-failed-home-briefing =
    Signal { $signal } has failed. Receive train { $train } on the { $line }, on calling-on.

    Calling-on is a small signal below a stop signal. It lets a train draw ahead slowly when the main signal cannot be taken off. It checks the points, but it does not check that the track is clear. Set the points, let the train stop at the signal, and only then ask for calling-on. The circuits are new, so the train frees its own route.

    Write the calling-on in the Calling-on Route Cancellation Register. When the train is in, set the points that lead to its line for a clear line.

## any-station/calling-on-failed-starter.ron

exercise-any-station-calling-on-failed-starter-briefing =
    Train { $train } is ready to leave, but its starter { $starter } has failed. Despatch it on the calling-on signal below the starter. The station ahead has given Line Clear.

    The order is laid down. First take off the advanced starter { $advanced_starter }. Then set the points. Give calling-on last, so that the train does not start until it has somewhere to go. The circuits are new, so the train frees its own route.

    Write the calling-on in the Calling-on Route Cancellation Register.
exercise-hint-calling-on-despatch-order = First take off the advanced starter. Then set the points. Give calling-on last.

## any-station/release-old-circuits.ron

exercise-goal-free-route-behind-train = Free the route after { $train } has arrived.

## The drills of a station's own course, whose templates are in own-station. They are set at any yard. So a sentence
## must be true whether or not the route has points, an overlap or another line beside it.

## own-station: Reception and despatch

exercise-own-reception-briefing =
    Passenger train { $train } is coming towards signal { $signal }, and it will stop here. Receive it on the { $line }.

    First set any points that the train needs, one at a time. Then take off the signal, and any other reception signal on the way. This locks the route, which is the train's path. It also locks the overlap, which is a safety length beyond the place where the train will stop.

    When the train is in, no points should be left set for its line. If they can be set for a clear line, do that as soon as they are free.
exercise-own-platform-briefing =
    Passenger train { $train } is coming towards signal { $signal }, and it ends its journey here. Receive it on the { $line }.

    That line ends at a buffer stop. So it has no signal at its far end, and no overlap. The loco pilot stops short of the buffer stop. First set any points that the train needs, one at a time, and then take off the signal.

    When the train is in, no points should be left set for its line. If they can be set for a clear line, do that as soon as they are free.
exercise-own-hint-points-then-signal = First set any points that the train needs. Then take off the signal, which cannot come off until they are set.
exercise-own-hint-set-points-away = When a train is in, set the points for a clear line if there is one. A following train then cannot run into it.
exercise-own-step-wait-for-far-end = A train could also run onto the { $line } from its far end. Wait until the overlap has freed the points there, so that you can set them for a clear line.
exercise-own-step-set-far-end-away = The { $line } is occupied, and some points that lead to it are already free. Set them for a clear line now. Do not wait for the other points.
exercise-own-step-outer-signals = The train must pass { $entrance } before it reaches { $signal }. Set any points between them, and take off each signal in rear of { $signal }, the nearest first. The train then does not have to stop.
exercise-own-despatch-briefing =
    Train { $train } is standing at the starter { $starter }, and is ready to leave. The station ahead has given Line Clear, which is its permission to send the train. Despatch the train.

    First take off the advanced starter { $advanced_starter }, which lets the train into the block section. Then set any points that the train needs, one at a time. Take off the starter last.
exercise-own-despatch-without-starter-briefing =
    Train { $train } is standing at signal { $advanced_starter }, and is ready to leave. The station ahead has given Line Clear, which is its permission to send the train. Despatch the train.

    This line has no separate starter. Signal { $advanced_starter } is the last stop signal of the station, and it lets the train into the block section.
exercise-own-step-intermediate-starters = The train must pass another starter between { $starter } and { $advanced_starter }. Set its points and take it off now, so that the train does not have to stop there.
exercise-own-step-wait-for-points-ahead = The overlap keeps its points locked for a time after a train comes in. Wait until the points ahead of the train are free, because you must not try to work a locked point.
exercise-own-run-through-briefing =
    Express { $train } does not stop here. Signal it through on the { $line }. The station ahead has given Line Clear, which is its permission to send the train.

    The train needs every stop signal from { $entrance }, where it enters, to { $advanced_starter }, where it leaves. A reception signal shows green only when the signals ahead of it are off.

    Take them all off in good time, and begin at the far end. The train must be received on green, and it must not have to stop.
exercise-own-goal-pass-at-green = Let { $train } pass signal { $signal } at green.
exercise-own-hint-work-from-far-end = Begin with { $advanced_starter }, where the train leaves. Then take off each signal in rear of it in turn, and end with { $entrance }.

## own-station: A terminal platform

exercise-own-turn-round-briefing =
    Passenger train { $train } ends its journey here, and then goes back. Receive it on the { $line }, which ends at a buffer stop. Then despatch it. Line Clear has been given for its return.

    The train leaves by signal { $signal }, at the end of the line where it came in. Take off the advanced starter first, then set the points, and take off { $signal } last. The crew then change ends, and the train starts.

    While the train stands on its line, keep the points set for a clear line if there is one.
exercise-own-hint-crew-change-ends = You need not call the loco pilot. When { $signal } is off, the crew change ends and the train leaves.
exercise-own-step-wait-for-turn-round = Wait until { $train } has left the station. Its crew must first change ends, so the train will not start at once.

## own-station: A common loop and an emergency crossover

exercise-own-common-loop-briefing =
    Passenger train { $train } is coming towards signal { $signal }. Receive it on the { $line }, and then despatch it in the same direction. Line Clear has been given for it.

    That line is a common loop, which takes both Up and Down trains. A train may have to cross the other main line to reach it or to leave it. Follow its whole path on the panel, and set each point, one at a time.

    While the train stands, a train from either direction could run into it. So keep the points set for a clear line until you are ready to despatch it. Do not try to work a point while the overlap locks it.
exercise-own-hint-common-loop = A common loop has a starter at each end. Use the one that is ahead of the train, and set the points that lead back to its own main line.
exercise-own-crossover-reception-briefing =
    An earlier movement has left emergency crossover { $point } at reverse. Train { $train } is coming. Receive it on the { $line }.

    An emergency crossover joins the two main lines. At reverse it would turn the train towards the wrong line, so the signal cannot come off for this train. Set the crossover to normal first, and leave it so.

    When the train is in, set the points for a clear line if there is one. Do not use the emergency crossover for that.
exercise-own-crossover-despatch-briefing =
    An earlier movement has left emergency crossover { $point } at reverse. Train { $train } is ready to leave from signal { $signal }, and Line Clear has been given for it. Despatch the train.

    An emergency crossover joins the two main lines. While it is at reverse, the signal cannot come off for this train. Set the crossover to normal first, and leave it so. Then take off the signals, beginning with the advanced starter.
exercise-own-goal-crossover-normal = Leave emergency crossover { $point } at normal.
exercise-own-hint-crossover-lies-normal = Both ends of crossover { $point } move together. At normal, they keep the two main lines apart.
exercise-own-step-crossover-to-normal = Emergency crossover { $point } is at reverse, so it joins the two main lines. Set it to normal, and wait until it is detected. Both of its ends move together.

## own-station: Shunting and sidings

exercise-own-shunting-briefing =
    Light engine { $train }, which is an engine with no train, is standing at shunt signal { $signal }. Shunt it to the { $line }.

    A shunt signal allows a slow movement inside the station. Its control on the panel is yellow. It locks any points in its route, but it does not check that the line at the end is clear. Look at that line on the panel yourself.

    When the engine has stopped, see that its route is free. If the points would lead an arriving train onto the engine, set them for a clear line if there is one.
exercise-own-shunt-over-crossover-briefing =
    Light engine { $train }, which is an engine with no train, is standing at shunt signal { $signal }. Shunt it to the { $line }, over emergency crossover { $point }.

    An emergency crossover joins the two main lines. The shunt signal locks it for the engine, but does not check that the line at the end is clear. Look at that line on the panel yourself.

    When the engine has stopped, see that its route is free, and set the crossover back to normal. If the points would lead an arriving train onto the engine, set them for a clear line if there is one.
exercise-own-hint-follow-track-from-shunt-signal = Follow the track on the panel from the shunt signal to the line, and set each point on the way. Then take off the shunt signal.
exercise-own-step-follow-engine = Wait until { $train } has reached its line and stopped. Follow it on the panel: a track shows red while any part of the engine is on it.
exercise-own-siding-briefing =
    Light engine { $train }, which is an engine with no train, is standing near siding { $siding }. Put it into that siding.

    Point { $point } leads to the siding, and is worked by hand. It can be moved only with the siding's key, which you free on the panel. While that key is out, no main signal can come off over the point. Have the point set before you let the engine move. Use the shunt signal if one leads into the siding. If none does, tell the loco pilot to set back.

    When the engine has stopped in the siding, have the point set back to normal. Then have the key brought back, and see that it is locked in.
exercise-own-goal-engine-in-siding = Put light engine { $train } into siding { $siding }.
exercise-own-goal-siding-locked = Have point { $point } set back to normal, and lock the key of siding { $siding } in again.
exercise-own-hint-siding-order = Free the siding's key, and take it out. Have the pointsman set the point to reverse. Only then let the engine move.
exercise-own-step-take-siding-key = Free the key of siding { $siding } on the panel, and take it out. The point of the siding is locked, and cannot be moved without this key.
exercise-own-step-set-siding-point = Send the pointsman to set point { $point } to reverse, for the siding. Wait for his answer. The engine must not move before the point is set.
exercise-own-step-set-back-into-siding = Point { $point } is set for the siding. No signal leads there, so tell the loco pilot of { $train } to set back.
exercise-own-step-wait-for-engine-in-siding = Wait until { $train } has stopped in the siding, clear of the line. Do not have the point moved while the engine still has to run over it.
exercise-own-step-siding-point-to-normal = The engine is in the siding. Have point { $point } set back to normal, and wait for the answer. The key cannot be taken from the point until it is normal.
exercise-own-step-lock-siding-key = Have the key of siding { $siding } brought back, and see that it is locked in again. Until then, no main signal can come off over the point of the siding.

## own-station: A level crossing gate

exercise-own-gate-reception-briefing =
    Level crossing gate { $gate } is open to road traffic. Train { $train } is coming, and it must pass over that gate. Receive it on the { $line }.

    The gate is interlocked, so no signal can come off over it until it is closed and its key is locked in. Tell the gateman early, because he must first let the road clear.

    Do not free the gate's key while the train has still to pass over the gate. When the train is clear of it, free the key and have the gate opened again. Do not leave points set for an occupied line if another line is clear.
exercise-own-gate-despatch-briefing =
    Level crossing gate { $gate } is open to road traffic. Train { $train } is ready to leave from signal { $signal }, and it must pass over that gate. Line Clear has been given for it. Despatch the train.

    The gate is interlocked, so no signal can come off over it until it is closed and its key is locked in. Tell the gateman early, because he must first let the road clear.

    Do not free the gate's key while the train has still to pass over the gate. When the train has left, free the key and have the gate opened again.
exercise-own-goal-gate-open-again = Have gate { $gate } opened to the road again after the train.
exercise-own-hint-gate-order = Call the gateman on the walkie-talkie, and tell him to close the gate. When he has done so, see that its key is locked in on the panel.
exercise-own-step-close-gate = Tell the gateman to close gate { $gate }. Road users trust an open gate, so no signal can come off over it until it is closed and locked.
exercise-own-step-wait-for-gate-key = Wait until the gateman has closed gate { $gate }, and has given you his private number. Then see that its key is locked in on the panel.
exercise-own-step-open-gate = The train is clear of gate { $gate }. Free its key on the panel, and tell the gateman to open the gate, so that road traffic is not kept waiting.

## own-station: Calling-on. The briefings for old and for new circuits differ in how the route is freed.

exercise-own-failed-home-new-briefing =
    Signal { $signal } has failed. Receive train { $train } on the { $line }, on calling-on.

    Calling-on is a small signal below a stop signal. It lets a train draw ahead slowly when the main signal cannot be taken off. It checks the points, but not the track. Set any points that the train needs, and ask for calling-on only when the train stands at the signal. The circuits here are new, so the train frees its own route.

    Write the calling-on in the Calling-on Route Cancellation Register. When the train is in, set the points for a clear line if there is one.
exercise-own-failed-home-old-briefing =
    Signal { $signal } has failed. Receive train { $train } on the { $line }, on calling-on.

    Calling-on is a small signal below a stop signal. It lets a train draw ahead slowly when the main signal cannot be taken off. It checks the points, but not the track. Set any points that the train needs, and ask for calling-on only when the train stands at the signal. The circuits here are old, so you must apply calling-on cancellation, but only after the whole train is in.

    Write the calling-on and its cancellation in the Calling-on Route Cancellation Register. When the route is free, set the points for a clear line if there is one.
exercise-own-failed-track-new-briefing =
    Receive train { $train } on the { $line }. That line shows red on the panel, although no train should be there, so the main signal will not come off.

    A track also shows red when its track circuit or axle counter fails. Calling-on does not check whether the track is clear. So have the line checked on the ground first. Give calling-on when the train stands at the signal. The circuits here are new, so the train frees its own route.

    Write the calling-on in the Calling-on Route Cancellation Register. When the train is in, set the points for a clear line if there is one.
exercise-own-failed-track-old-briefing =
    Receive train { $train } on the { $line }. That line shows red on the panel, although no train should be there, so the main signal will not come off.

    A track also shows red when its track circuit or axle counter fails. Calling-on does not check whether the track is clear. So have the line checked on the ground first. Give calling-on when the train stands at the signal. The circuits here are old, so you must apply calling-on cancellation, but only after the whole train is in.

    Write the calling-on and its cancellation in the Calling-on Route Cancellation Register. When the route is free, set the points for a clear line if there is one.
exercise-own-obstructed-new-briefing =
    Light engine { $train } is to pass { $signal }, and join the rake that is stabled on the { $line }. A line with vehicles on it is called an obstructed line. The main signal cannot come off for it, so use calling-on.

    Calling-on does not tell the loco pilot where the vehicles are. So one pointsman must stop the engine with a hand signal at the facing point, and another must stop it short of the rake. Have the engine waved on only after it has stopped at the first. The circuits here are new, so the engine frees its own route.

    Write the calling-on in the Calling-on Route Cancellation Register. When the engine is in, set the points for a clear line if there is one. Put a collar on the controls of the obstructed line.
exercise-own-obstructed-old-briefing =
    Light engine { $train } is to pass { $signal }, and join the rake that is stabled on the { $line }. A line with vehicles on it is called an obstructed line. The main signal cannot come off for it, so use calling-on.

    One pointsman must stop the engine with a hand signal at the facing point, and another must stop it short of the rake. Have the engine waved on only after it has stopped at the first. The circuits here are old, so you must apply calling-on cancellation, but only after the engine is on its line.

    Write the calling-on and its cancellation in the Calling-on Route Cancellation Register. Then set the points for a clear line if there is one. Put a collar on the controls of the obstructed line.
exercise-own-failed-starter-old-briefing =
    Train { $train } is ready to leave, but its starter { $starter } has failed. Despatch it on the calling-on signal below the starter. The station ahead has given Line Clear.

    The order is laid down. First take off the advanced starter { $advanced_starter }. Then set the points. Give calling-on last, so that the train does not start until it has somewhere to go. The circuits here are old, so you must apply calling-on cancellation, but only after the whole train has cleared the points.

    Write the calling-on and its cancellation in the Calling-on Route Cancellation Register.
exercise-own-goal-free-route-after-departure = Free the route after { $train } has left.
exercise-own-step-cancel-after-departure = The train has left, but on old circuits it does not free its calling-on route. Apply calling-on cancellation to the route from { $signal }.
exercise-own-release-old-briefing =
    You take over just as train { $train } passes the calling-on signal { $signal } for the { $line }. The last SM has registered that calling-on. Free the route when it is safe to do so.

    This station has the old calling-on circuits, on which the train does not free its route. You must apply calling-on cancellation. After a delay it frees the route, wherever the train is. So do not apply it until the whole train is inside the fouling mark, which is the place where it is clear of any other line.

    Write the cancellation in the Calling-on Route Cancellation Register. When the route is free, set the points for a clear line if there is one.
exercise-own-release-new-briefing =
    You take over just as train { $train } passes the calling-on signal { $signal } for the { $line }. The last SM has registered that calling-on.

    This station has the new calling-on circuits. The route stays locked until the train has passed over it, and then it frees behind the train. No cancellation is needed. On a Podanur panel you must only turn the knob back to normal.

    Do not work a point in front of the train or under it. As soon as the train is in and the route is free, set the points for another line, ready for the next train.
exercise-own-goal-points-for-other-line = Set the points for another line after the train is in.

## own-station: Failed tracks

exercise-own-counter-reception-briefing =
    Track { $track } has an axle counter, and shows red although no train should be there. Reset the axle counter, and then receive train { $train } on the { $line }.

    An axle counter counts the axles that enter and leave a track. A reset makes it show clear, even if a vehicle is standing there. So have the track checked on the ground first. Then reset it with its key and its button, and take the key out again.

    Write the reset in the axle counter register. When the train is in, set the points for a clear line if there is one.
exercise-own-counter-despatch-briefing =
    Track { $track } has an axle counter, and shows red although no train should be there. Reset the axle counter. Then despatch train { $train } from signal { $signal }. Line Clear has been given for it.

    An axle counter counts the axles that enter and leave a track. A reset makes it show clear, even if a vehicle is standing there. So have the track checked on the ground first. Then reset it with its key and its button, and take the key out again.

    Write the reset in the axle counter register.
exercise-own-goal-reset-counter = Reset the axle counter of track { $track }.
exercise-own-hint-verify-before-reset = Do not reset the axle counter until a pointsman has seen that its track is clear. The reset works only while its key is in.
exercise-own-step-reset-counter = Track { $track } has been seen to be clear. Put its reset key in, and press its reset button. Then take the key out, so that nobody can reset it by mistake.
exercise-own-step-register-reset = The counter of resets has gone up by one. Write its reading and your reason in the axle counter register. Every reset must be explained there.
exercise-own-ewn-new-briefing =
    Track { $track }, which locks point { $point }, shows red with no train on it. Receive train { $train } on the { $line }, on calling-on.

    A point will not move in the usual way while its track shows red. EWN is the sealed emergency button that moves it without checking the track. Before you break its seal, send the signal staff (S&T) a memo, and have the track checked on the ground.

    Ask S&T to seal EWN again afterwards. Write the calling-on in the Calling-on Route Cancellation Register. The circuits here are new. If the route stays locked after the train is in, free it by ordinary cancellation, and register that too.
exercise-own-ewn-old-briefing =
    Track { $track }, which locks point { $point }, shows red with no train on it. Receive train { $train } on the { $line }, on calling-on.

    A point will not move in the usual way while its track shows red. EWN is the sealed emergency button that moves it without checking the track. Before you break its seal, send the signal staff (S&T) a memo, and have the track checked on the ground.

    Ask S&T to seal EWN again afterwards. The circuits here are old, so apply calling-on cancellation when the whole train is in. Write the calling-on and its cancellation in the Calling-on Route Cancellation Register.
exercise-own-step-wait-out-emergency-cancellation = Wait until the route is free. Emergency calling-on cancellation has a delay, which the Station Working Rules of each station lay down.

## own-station: Piloting

exercise-own-pilot-failed-track-briefing =
    Receive train { $train } on the { $line }. That line shows red on the panel, although no train should be there. Signal { $signal } will not come off, and it has no calling-on signal for that line. Do not wait for the signal staff (S&T).

    First have the line checked on the ground. Any points on the train's way must be set, clamped and padlocked, and you must inspect them yourself. Any gate must be closed under a private number. The train is then piloted in, on the written authority T/369(3b).

    When the train is in, have any clamps taken off, and set the points for a clear line if there is one.
exercise-own-flashing-point-lies-right-briefing =
    Point { $point } is flashing, which means that it is not detected. No signal over it can come off. Receive train { $train } on the { $line }, without waiting for the signal staff (S&T).

    Try the point four or five times, have it checked for an obstruction, and try it again. Leave it at normal, as the train needs it. Every point on the train's way must then be set, clamped and padlocked, and you must inspect each yourself. The train is then piloted in, on the written authority T/369(3b).

    When the train is in, have the clamps taken off the points that are in order.
exercise-own-hint-flashing-point-order = Work the point to and fro, have it checked for an obstruction, and try it again. If it still flashes, it has failed.
exercise-own-hint-pilot-order = Have every point on the train's way clamped and padlocked, and inspect it yourself. Have any gate closed under a private number. Then send the loco pilot form T/369(3b), and have the train piloted in.
exercise-own-step-work-point-over-and-back = Silence the alarm. Set point { $point } to reverse, give it time to move, and set it back to normal. A point that is only stiff may come right. At a real station you would try this four or five times.
exercise-own-step-try-point-once-more = The pointsman has found no obstruction. Try point { $point } once more, before you declare it failed. Set it to reverse, give it time to move, and set it back to normal.
exercise-own-step-set-sound-points = Set the points that still work for the { $line }, one at a time. No signal will check them for this train, so follow its whole path on the panel yourself.
exercise-own-step-crank-point = Send the assistant station master (ASM) to crank point { $point } to reverse, for the { $line }. The panel can no longer be trusted to set it.
exercise-own-step-clamp-points = Have each point between { $signal } and the line clamped and padlocked. No signal will lock the points for this train, so only the clamps keep them from moving under it.
exercise-own-step-wait-for-clamps = Wait until each point has been set, clamped and padlocked. The train must not move before that.
exercise-own-step-inspect-points = Go and see for yourself that each point is set, clamped and padlocked. The panel cannot prove this, so you must.
exercise-own-step-gates-under-number = Tell the gateman to close each gate on the train's way, even if it is closed already, and wait for his private number. No signal will check the gate for this train.
exercise-own-step-wait-for-train-at-signal = Wait until the loco pilot of { $train } reports that he is standing at { $signal }. He can take a written authority only when his train has stopped.
exercise-own-step-written-authority = No signal can come off for this train. Send the loco pilot form T/369(3b). It is his written authority to pass { $signal } at on.
exercise-own-step-pilot-train-in = Tell the pointsman to pilot { $train } in. He will guide the train past the signal and onto its line, at a low speed.
exercise-own-step-unclamp-points = The train is in. Have the clamps taken off the points that are in order, and wait until that is done. A clamped point cannot be worked from the panel.

## own-station: Block working

exercise-own-block-double-briefing =
    The station in rear, { $rear_station }, will offer you train { $train }. Accept it, receive it on the { $line }, and then send it to { $station_ahead }. The block instruments are in the Block tab of the desk.

    Only one train may be in a block section. So an SM sends a train only after the next SM has given Line Clear, with a private number that is read back. On a double line they ring 2 beats to ask, 3 when the train enters, and 4 when it is out. One beat calls attention before each code, and every code is answered by repeating it.

    Close the section only when the train is in complete. Set the points for a clear line if there is one, and enter the train in the Train Signal Register.
exercise-own-block-double-reception-briefing =
    The station in rear, { $rear_station }, will offer you train { $train }. Accept it, and receive it on the { $line }. The block instruments are in the Block tab of the desk.

    Only one train may be in a block section. So an SM sends a train only after the next SM has given Line Clear, with a private number that is read back. On a double line they ring 2 beats to ask, 3 when the train enters, and 4 when it is out. One beat calls attention before each code, and every code is answered by repeating it.

    Close the section only when the train is in complete. Set the points for a clear line if there is one, and enter the train in the Train Signal Register.
exercise-own-block-single-briefing =
    The station in rear, { $rear_station }, will offer you train { $train }. Accept it, receive it on the { $line }, and then send it to { $station_ahead }. The block instruments are in the Block tab of the desk.

    A single line has tokenless block instruments, with push buttons. First call attention, and exchange a private number. The sender then takes Line Clear by pressing Train Going To with the bell. When the train is in complete, the receiver presses Line Closed with the bell.

    When the train is in, set the points for a clear line if there is one. Enter the train in the Train Signal Register.
exercise-own-block-single-reception-briefing =
    The station in rear, { $rear_station }, will offer you train { $train }. Accept it, and receive it on the { $line }. The block instruments are in the Block tab of the desk.

    A single line has tokenless block instruments, with push buttons. First call attention, and exchange a private number. The sender then takes Line Clear by pressing Train Going To with the bell. When the train is in complete, the receiver presses Line Closed with the bell.

    When the train is in, set the points for a clear line if there is one. Enter the train in the Train Signal Register.
exercise-own-step-knobs-free-instrument = The train is in, so turn the knob of each reception signal back to normal. The block instrument stays locked until the knob of the first stop signal is normal.
