# The rule book. Each rule has a title, its text, its sources, and the reason for it. Where the program had to choose
# something that no source gives, "-assumed" says what. Each line of a message is one paragraph.
# docs/rules.md is written from this file: see "Add a rule" in CONTRIBUTING.md.

## The chapters.

rule-chapter-interlocking = Interlocking
rule-chapter-calling-on = Calling-on
rule-chapter-panels = The panel types
rule-chapter-failures = Failure working
rule-chapter-conduct = The station master's duties
rule-chapter-block = Block working
rule-chapter-drills = The rules of every drill

## What stands for a number in the two rules that have none.

rule-label-task = Task
rule-label-accident = Accident

## Interlocking.

rule-il1-title = When a main signal can come off
rule-il1 =
    A main signal comes off only when its route is safe. The points of the route, of the overlap and for isolation must be set and locked. Gates must be locked, and the siding and crank handle keys must be in. The tracks of the route and of the overlap must be clear, and no conflicting route may be set.
    The signal goes back to on as soon as any of these things is lost, and when the train passes it. Each train needs a fresh operation.
rule-il1-source = Indian Railways Signal Engineering Manual; South Central Railway, General and Subsidiary Rules, Appendix XI
rule-il1-why = A loco pilot who sees a main signal off trusts that his way is clear and locked. He may be running too fast to stop.
rule-il1-assumed = A request that is refused locks nothing, and is not remembered. A signal that has itself failed still locks its route. Calling-on may take over a locked route whose signal is on, if no train has entered it. Such a route may also be signalled again, unless it is being cancelled. A signal over a diamond also needs the track of the other line to be clear. No main or calling-on route runs on the wrong line, or zigzags over two crossovers, unless the station's own table of control asks for it.

rule-il2-title = Setting the points
rule-il2 =
    The station master sets each point before he takes the signal off.
    At a station with route setting, asking for the route throws its points. It does so even when a red track keeps the signal on, if the points are free and their own tracks are clear. That is how the points are set for calling-on at such a station.
rule-il2-source = South Central Railway, General and Subsidiary Rules, Appendix XI; East Coast Railway, Joint Procedure Order 02/2015
rule-il2-why = A signal only checks its points. If one of them lies the wrong way, the signal stays on.
rule-il2-assumed = Asking for calling-on throws no point. Points that are thrown for a signal which stays on are not locked.

rule-il3-title = When a point can move
rule-il3 = A point will not start to move while a route or an overlap holds it, or while its track shows occupied. The two ends of a crossover have one number, and move together.
rule-il3-source = Indian Railways Signal Engineering Manual
rule-il3-why = A point that moves under a train, or just in front of it, derails the train.
rule-il3-assumed = A throw that has begun always runs to its end. It takes 2 seconds to unlock, 1.5 seconds to move the blades, and 1.5 seconds to lock.

rule-il4-title = Putting a signal back does not free the route
rule-il4 = When a signal is put back to on, its route stays locked. Only the train, or a cancellation of 120 seconds, frees the route.
rule-il4-source = Indian Railways Signal Engineering Manual; South Central Railway, General and Subsidiary Rules, Appendix XI
rule-il4-why = A train may be too near to stop at the signal. The delay keeps the points locked until it has either stopped or entered the route.

rule-il5-title = How a train frees its route
rule-il5 =
    On a Siemens or Domino panel, each section of the route frees when the train has occupied its track and then cleared it, in the proper order. On a Podanur panel, the whole route frees when the train is clear of the points and the signal's knob is normal.
    A track that stays red keeps its own section locked, and the sections beyond it.
rule-il5-source = South Central Railway, General and Subsidiary Rules, Appendix XI; for the Podanur panel, unofficial study notes for departmental examinations
rule-il5-why = The points stay locked until the train has really passed over them. A track that only flickers must not free them.
rule-il5-assumed = A section frees only if the next track shows occupied as it clears. For the first section, that must have happened in the proper order, or the train must have left the track in rear.

rule-il6-title = A route that will not cancel
rule-il6 = If a route is stuck and no emergency release applies to it, give S&T a memo. When they have repaired the fault, cancel the route in the ordinary way.
rule-il6-source = South Central Railway, General and Subsidiary Rules, Appendix XI
rule-il6-why = The interlocking cannot tell a failed track from a train. It therefore keeps the route locked.
rule-il6-assumed = Ordinary cancellation frees nothing if a track of the route, short of the berthing track, shows red. This is checked when you ask for it, and again when the time is up. Calling-on routes follow CO6 and CO7 instead.

rule-il7-title = The overlap
rule-il7 = The overlap is the 120 metres beyond the next stop signal. A sand hump may take its place. The overlap frees when its route is cancelled, or is freed by an emergency release. A starter's route may take it over, if that route needs the points to lie the same way.
rule-il7-source = Indian Railways Signal Engineering Manual
rule-il7-why = By mistake, a train might run a little past the signal at which it should stop. The overlap keeps that length clear, so that the train hits nothing.
rule-il7-assumed = The overlap also frees 120 seconds after the train enters the berthing track. Only reception signals have an overlap. It runs to the first track joint beyond 120 metres. The starter's route takes it over as the train enters that route. A route to a buffer stop has no overlap. No overlap leads over an emergency crossover onto the wrong line.

rule-il8-title = What the signals show
rule-il8 =
    The Home shows yellow when the train is to stop at the starter, yellow with the route indicator for a loop, and green for a run through.
    The distant shows yellow when the Home is red, double yellow when the Home is yellow, and green when the Home is green.
    If a lamp fails, the signal shows a more restrictive aspect. If a red lamp is dark, the signal in rear stays on.
rule-il8-source = Indian Railways Signal Engineering Manual
rule-il8-why = A train needs a long distance to stop. Each signal therefore tells the loco pilot what to expect at the next one.
rule-il8-assumed = These are the aspects of a station with one distant. A main line starter is green when the advanced starter is off. Otherwise a starter that is off shows yellow.

rule-il9-title = Shunt signals and the advanced starter
rule-il9 = A shunt signal locks its points, but it does not check the berthing track or an overlap. It may stand under a starter, and there it shows no light when it is on. When it is off, the loco pilot may pass that starter at on, for shunting only. The advanced starter comes off only with Line Clear.
rule-il9-source = General Rule 3.14; Indian Railways Signal Engineering Manual; South Central Railway, Block Working Manual
rule-il9-why = Shunting must be able to reach vehicles that stand on a line. The advanced starter leads into the block section, which neither station can see.
rule-il9-assumed = When block working is switched off in this program, Line Clear is given without asking. It is not given if a script withholds it, or if a train is coming the other way. A train that has been received on signals stops at the starter before it draws ahead on the shunt signal under it. Only a shunt signal leads into a siding. If the siding's point is worked by hand, the signal needs that point reversed, and its route then locks the point.

rule-il10-title = The station master's key
rule-il10 = When the station master's key is out, the panel stays as it was last worked. A signal can still be put back to on.
rule-il10-source = South Central Railway, General and Subsidiary Rules, Appendix XI; for putting a signal back, unofficial study notes for departmental examinations
rule-il10-why = Nobody else can work the panel while you are away from it, but anyone can stop a train in an emergency.

rule-il11-title = Two movements at the same time
rule-il11 = If the interlocking allows two movements together, neither of them puts the other's signal back. A sand hump that serves as an overlap therefore has a track circuit of its own. In a yard where it has none, the two routes conflict.
rule-il11-source = This follows from rule IL1.
rule-il11-why = Otherwise one train, moving lawfully, would put a signal back in the face of another.
rule-il11-assumed = The conflict ends when the train is on its berthing track. Where two lines cross on a diamond, a route or an overlap on one conflicts with a route or an overlap on the other, until it frees.

rule-il12-title = A track that was already red
rule-il12 = A track may be red before the train reaches it, because a rake is stabled on it or because it has failed. Such a track proves nothing about the train's passage. The route is held until the movement is complete.
rule-il12-source = South Central Railway, Safety Fly Leaf 01/2014
rule-il12-why = The interlocking must not take a stabled rake for the train, and free the points while the train is still on them.
rule-il12-assumed = The section before that track frees only after it has shown clear for 3 seconds without a break.

rule-il13-title = Two distant signals
rule-il13 = Where a station has two distant signals, the outer one shows only double yellow or green.
rule-il13-source = General Rule 3.07(6)
rule-il13-why = The outer distant gives a fast train an earlier warning. The inner distant gives the warning to be ready to stop.
rule-il13-assumed = The outer distant is green when the Home is off for the main line, unless the inner distant has failed to come off. The inner distant shows what a single distant would.

rule-il14-title = Speed over turnouts
rule-il14 = A train must not go faster than 30 km/h over turnouts.
rule-il14-source = General Rule 4.10
rule-il14-why = The curve of a turnout is sharp. A train that takes it too fast may derail.
rule-il14-assumed = A station's file may give a speed limit for its loops. A train then keeps to that speed all along a loop.

## Calling-on.

rule-co1-title = What a calling-on signal is
rule-co1 =
    A calling-on signal never stands alone. It stands under an Outer, a Home, a Routing Home or a starter. It never stands under the last stop signal.
    Its marker is a black C on a white disc. It shows no light when it is on, and a miniature yellow light when it is off. The panel then shows a white slit.
rule-co1-source = South Central Railway, Safety Fly Leaf 01/2014
rule-co1-why = It lets a train move on slowly inside the station. It must never let a train into the block section, because that needs Line Clear.

rule-co2-title = When calling-on is used
rule-co2 = Calling-on is for a train that goes onto an obstructed line, or past a stop signal that has failed. It may be used for reception or for despatch.
rule-co2-source = South Central Railway, Safety Fly Leaf 01/2014; East Coast Railway, Joint Procedure Order 02/2015
rule-co2-why = The calling-on signal checks no track. To use it without need is to give up the protection of the track circuits.

rule-co3-title = The calling-on zone
rule-co3 = When a train is in the calling-on zone, a lamp lights on the panel and a buzzer sounds.
rule-co3-source = South Central Railway, Safety Fly Leaf 01/2014
rule-co3-why = They tell you that the train has reached the signal. Calling-on must not be given until the train has stopped there.
rule-co3-assumed = The zone is 65 metres long. The buzzer sounds only for reception signals, and not for a train that is signalled out through the zone. It is silent once a signal on that post has been off for that train, or calling-on has been accepted for it. ACK stops the sound, but the lamp stays lit.

rule-co4-title = The calling-on delay
rule-co4 =
    If you ask for calling-on with a train in the zone, the route locks at once, and the signal comes off 60 seconds later. Some stations use 120 seconds. The counter goes up by one as the signal comes off.
    If the zone is clear when you ask, nothing happens. If the zone clears during the delay, the signal stays on.
rule-co4-source = South Central Railway, Safety Fly Leaf 01/2014; for the counter, unofficial study notes for departmental examinations
rule-co4-why = The delay is a second safeguard, so that the train starts from rest and goes slowly. You must still see that the train has stopped before you ask.
rule-co4-assumed = The signal goes back to on when the zone clears, or when the train reaches the second track of the route. Under a starter, the zone is the berthing track.

rule-co5-title = What calling-on checks
rule-co5 = The calling-on signal checks the points and the gates in its route. It does not check any track of the route, or the berthing track, or the overlap and its points. It is never off together with the signal above it.
rule-co5-source = South Central Railway, Safety Fly Leaf 01/2014; Indian Railways Signal Engineering Manual
rule-co5-why = It is meant for a line that is occupied, or whose track circuit has failed. So you must make sure yourself of what is on the line.
rule-co5-assumed =
    The Fly Leaf says that the points at the trailing end are not proved. We read that as the points of the overlap, as the Signal Engineering Manual does. A calling-on route holds no isolation points.
    The Fly Leaf's answer 7 says that the points need not be ensured. That contradicts its own answer 11, and the Joint Procedure Order, so this program does not follow it.

rule-co6-title = Old circuits
rule-co6 = On old circuits, the train never frees a calling-on route. You apply calling-on cancellation, which frees the route after 240 seconds, wherever the train is. It has its own counter. On a Podanur panel, the calling-on knob must be normal first.
rule-co6-source = South Central Railway, Safety Fly Leaf 01/2014
rule-co6-why = The timer does not know where the train is. If you start it too early, the points become free in front of the train. See rule SM3.
rule-co6-assumed = Ordinary cancellation does nothing to such a route.

rule-co7-title = New circuits
rule-co7 = On new circuits, a calling-on route stays locked until the movement is complete, and frees behind the train. If it sticks, ordinary cancellation frees it in 120 seconds.
rule-co7-source = South Central Railway, Safety Fly Leaf 01/2014
rule-co7-why = The train itself frees the points, so they cannot become free in front of it.
rule-co7-assumed = Calling-on cancellation does nothing to such a route. Ordinary cancellation is refused while the train is still short of the points. That is when the signal has been off, an earlier track shows red, and the track of the last point has not yet shown red.

rule-co8-title = Emergency calling-on cancellation
rule-co8 = A main route may stay locked after a train, and ordinary cancellation may fail to free it. Emergency calling-on cancellation then frees it, after the delay that the Station Working Rules give. While the track stays failed, trains are worked on calling-on.
rule-co8-source = South Central Railway, General and Subsidiary Rules, Appendix XI; South Central Railway, Safety Fly Leaf 01/2014
rule-co8-why = Without it, the points would stay locked until S&T came. It ignores the track circuits, so rule SM7 says what you must check first.
rule-co8-assumed = The delay is 240 seconds. It works for any signal that has a calling-on signal under it, whether or not a train has passed.

rule-co9-title = What the crew do
rule-co9 =
    The crew stop in the calling-on zone, and call the station master. When the calling-on signal comes off, they tell the guard, and whistle short, long, short. They draw ahead at 15 km/h at most, ready to stop, and only as far as the next stop signal.
    For an obstructed line, they stop at the hand signal at the facing point. They stop again 45 metres short of the obstruction.
rule-co9-source = South Central Railway, Safety Fly Leaf 01/2014; for the speed, unofficial study notes for departmental examinations
rule-co9-why = The signal does not promise a clear line. The loco pilot must be able to stop short of whatever he finds.

rule-lpi-title = The derailment at LPI
rule-lpi = On 28 December 2013 at 18:55, at Lingampalli (LPI), a light engine was being received on calling-on, onto a stabled empty rake. The station master began calling-on cancellation as soon as the engine had passed the signal. He then worked a point without looking for the engine on the panel. The point moved under the engine, which took two routes and derailed.
rule-lpi-source = South Central Railway, Safety Fly Leaf 01/2014
rule-lpi-why = Two rules were broken, SM3 and SM4. If either had been kept, the engine would not have derailed.
rule-lpi-assumed =
    The Fly Leaf does not give the yard, the panel type or the circuits. It does not say how the 240 seconds and the point's track lock were both got past. Our demonstration is therefore a reconstruction.
    In it, the circuits are old. The engine waits at a hand signal while the timer runs out, and the throw starts just before its first wheels reach the point's track.

## The panel types.

rule-si-title = The Siemens panel
rule-si =
    The buttons spring back, and act only in pairs. A button that is held for 10 seconds lights NCR and sounds a buzzer.
    WN (blue) with WWN throws a point. WN with EWN, which is sealed, throws a point whose track has failed. EWN skips the test of the track, but never a route lock.
    GN (red, or yellow for a shunt signal) with UN (grey) takes a signal off. GN with EGGN puts it back.
    To cancel a route, put the signal back, and press GN with EUUYN. A white dot flashes for 120 seconds, and then goes steady. Press GN with EUUYN again, keep GN down, and press UN. Only then does the route free, and the counter go up.
    EUYN with WN frees a stuck sub-route at once, and its counter goes up. S&T must first unseal EUYN, on your written memo.
    COGGN with UN gives calling-on. You may instead press GN with COGGN, keep GN down, and press UN. For calling-on cancellation, with the signal on, press GN with CO-CANCEL, keep GN down, and press UN.
    WXYN silences the point alarm, GXYN the signal alarm, NXYN the power buzzer, and ACK the calling-on buzzer. These four work alone.
    A strip is dark when its track is free, white in a route or an overlap, and red when the track is occupied or has failed. The first strip on one leg of a point shows its lie, and flashes while the point is moving or is not detected. A white dot shows that a point or a route is locked. A signal shows only red or green. The slit at its foot is its calling-on signal, and the slit at its head is its route indicator.
rule-si-source = South Central Railway, General and Subsidiary Rules, Appendix XI. For calling-on: South Central Railway, Safety Fly Leaf 01/2014; East Coast Railway, Joint Procedure Order 02/2015; Indian Railways Operating Manual. For calling-on cancellation: unofficial study notes for departmental examinations
rule-si-why = Every operation needs two buttons, so that one touch by accident does nothing.
rule-si-assumed = EUYN also frees the adjoining sections that have no point, and it acts only while the signal is on. The name CO-CANCEL is our own. The same buttons give emergency calling-on cancellation (CO8). Distant signals are not shown on the panel. A white lamp beside COGGN, CO-CANCEL and EUUYN shows that its time is running.

rule-do-title = The Domino panel
rule-do =
    The Domino panel is built of small square tiles, and is worked like the Siemens panel.
    Its route buttons are white, EUYN and EUUYN are grey, and EGGN is marked EGRN. EGRN and EWN have counters too. OYN frees an overlap, and is counted. GBN (green) frees the key of a crank handle, a gate or a siding, and GBRN (black) locks that key again.
rule-do-source = South Central Railway, Safety Fly Leaf 01/2014; Indian Railways Operating Manual
rule-do-why = What you learn on one push-button panel holds for the other. Only some colours and markings differ.
rule-do-assumed = The Operating Manual describes this set of buttons for a push-button panel. That it belongs to the Domino panel is our choice. So is the pairing of OYN with the route button, and of GBN and GBRN with the gear's own button. OYN acts only once the train has entered the berthing track.

rule-po-title = The Podanur panel
rule-po =
    The knobs stay where they are turned. They are red for signals, black for points, yellow for shunt signals and white for sidings. There are no route buttons, so the lie of the points decides the route. There is no EWN and no EUYN, so a point whose track has failed must be cranked.
    Over each point knob, green shows normal, yellow shows reverse, and white shows that the point is free. Green or yellow flashes while the point is moving or is not detected.
    Turn a signal's knob to R to take the signal off, and to N to put it back. To cancel a route, turn the knob to N and press CANCEL. A lamp flashes for 120 seconds. The route then frees, and the counter goes up.
    To give calling-on, turn its knob to R. Some stations also need a press of COGGN, and elsewhere that press does no harm. For calling-on cancellation, turn the knob to N and press CO-CANCEL.
    For emergency calling-on cancellation, turn the Home's knob to N, turn the calling-on knob to R, press COGGN, turn the calling-on knob to N, and press CO-CANCEL. No train is needed in the zone.
    Signals show their true aspects. The strips are as on the Siemens panel, without the white dots. After a train, whatever is still lit goes out when the knob is turned to N, but the overlap stays locked for its time (IL7).
rule-po-source = South Central Railway, General and Subsidiary Rules, Appendix XI. For calling-on: South Central Railway, Safety Fly Leaf 01/2014. For the press of COGGN: unofficial study notes for departmental examinations
rule-po-why = A knob shows only what you have asked for. The lamps show what has really happened.
rule-po-assumed =
    A point knob that is turned against a lock makes its lamp flash, and the request is not remembered. You must turn the knob back, and then turn it again. A signal goes by where the points really lie, even if a knob disagrees. The white lamp is also dark while the point's track is occupied.
    A three-position knob is normal in the centre, and takes off one signal each way. CANCEL and CO-CANCEL act on every route that is ready for them. ACK silences every alarm except the power buzzer, which has its own button.

## Failures.

rule-fa1-title = A point that flashes
rule-fa1 = If a point flashes for 10 seconds, put it back and try it four or five times. Have it checked for an obstruction, and try it again. Only then declare it failed, and call S&T. The station staff then crank, clamp and padlock it, without waiting for S&T.
rule-fa1-source = South Central Railway, General and Subsidiary Rules, Appendix XI; East Coast Railway, Joint Procedure Order 02/2015
rule-fa1-why = Often the cause is only a stone between the blades. A point that is cranked against a stone may not close.
rule-fa1-assumed = A point that has stalled must be worked back before it will go over. A slow point takes three times as long as a sound one. A point that is detected wrongly does not move, and shows its new position without flashing. You lose no marks for missing that sign, but you answer for the point once someone has told you how it really lies.

rule-fa2-title = The crank handle
rule-fa2 =
    With the signals over its points at on, press YK and take the crank handle out. Those signals cannot be taken off until the handle is back, so put it back as soon as the work is done.
    If a route is locked over the points, the handle frees only after 120 seconds. The key of a gate follows the same rule. Both are counted, and are entered in the register.
rule-fa2-source = South Central Railway, General and Subsidiary Rules, Appendix XI
rule-fa2-why = While the handle is out, a point can be moved by hand at any time. No signal over that point can be trusted.
rule-fa2-assumed = Putting the key back locks it, except on the Domino panel, which also needs GBRN. A gate's counter goes up only for a timed release. A cranked point stays as it was left.

rule-fa3-title = A signal that will not come off
rule-fa3 = If a signal will not come off, check these things before you declare it failed: the SM's key; the controls; the points and the tracks; the crank handle, siding and gate keys; and the lamp alarm.
rule-fa3-source = South Central Railway, General and Subsidiary Rules, Appendix XI
rule-fa3-why = Most often the signal is sound, and the interlocking has a good reason to keep it on.

rule-fa4-title = Mains failure
rule-fa4 = When the mains fail, acknowledge the buzzer, start generator 1, and change over to it. Change to the other generator every 4 hours. The buzzer sounds again when the mains return. Finish the movement in hand before you change back to the mains, or to the other generator.
rule-fa4-source = South Central Railway, General and Subsidiary Rules, Appendix XI
rule-fa4-why = Changing over breaks the supply for a moment. That puts the signals back in the face of any train that is moving.
rule-fa4-assumed = No lock is lost while the panel is dark. A cancellation that was timing is forgotten, and the other timers start again. A generator needs 20 seconds to run up. Changing over breaks the supply for 1 second.

rule-fa5-title = Axle counter failure
rule-fa5 = When an axle counter has failed, have its line verified on the ground. Only then reset it, with its key and its button. Each reset is counted, and is entered in the register.
rule-fa5-source = South Central Railway, General and Subsidiary Rules, Appendix XI
rule-fa5-why = A reset makes the track show clear, whatever is standing on it.
rule-fa5-assumed = After a reset, the axle counter has forgotten any train that is on its track.

rule-fa6-title = Piloting
rule-fa6 = If a train can be given no signal, not even calling-on, it is piloted at no more than 15 km/h, on a written authority. The points on its way are clamped and padlocked, and no other movement may be in its way. The authority is T/369(3b) past a failed signal, and T/509 onto an obstructed line.
rule-fa6-source = Unofficial study notes for departmental examinations; South Central Railway, Subsidiary Rule 3.68.5
rule-fa6-why = The interlocking knows nothing of such a movement. You must make every check that it would have made.
rule-fa6-assumed = The crew question a form that names the wrong signal or line, or that is not needed. What they question is our choice.

rule-fa7-title = Who secures the points
rule-fa7 = A point is cranked by an assistant station master or someone of higher rank, who exchanges private numbers with the panel. Before a train is piloted past a failed signal, the station master inspects the clamped points himself. He also has each gate closed under a private number.
rule-fa7-source = South Central Railway, Subsidiary Rules 3.38.7.3 and 3.68.5
rule-fa7-why = The panel cannot show that these points are secure. A named person must have seen each one, and must answer for it.
rule-fa7-assumed = You can still work the panel while you are away inspecting. A loose clamp is found by your inspection, or by a pointsman who checks the point. It holds once it has been put on again.

rule-fa8-title = After a reconnection
rule-fa8 = After S&T have reconnected gear, the first main line train in each direction is not received on green.
rule-fa8-source = Railway Board, letter of 16 June 2023
rule-fa8-why = If the gear has been wired wrongly, a train that is running slowly may still be stopped in time.
rule-fa8-assumed = Our source does not say when the starter may be taken off. This program allows it once the train has passed the Home.

## The station master's duties.

rule-sm1-title = Before calling-on
rule-sm1 = Before you give calling-on, the train must be standing in the calling-on zone, and the points must be right. If a track circuit or an axle counter has failed, the route must first be verified on the ground. That check is also needed before a train is piloted, and before a point on a failed track is cranked.
rule-sm1-source = South Central Railway, Safety Fly Leaf 01/2014; East Coast Railway, Joint Procedure Order 02/2015
rule-sm1-why = The calling-on signal does not check whether the track is clear. A red strip may be a failure, or it may be a vehicle. Only a person on the spot can tell.
rule-sm1-assumed = A look at the failed track stands for the whole route. It counts until the next train has passed.

rule-sm2-title = Hand signals for an obstructed line
rule-sm2 = When a train is received onto an obstructed line, a stop hand signal is shown at the facing point. Another is shown 45 metres short of the obstruction.
rule-sm2-source = South Central Railway, Safety Fly Leaf 01/2014
rule-sm2-why = The calling-on signal does not tell the crew where the obstruction is. The hand signals stop the train before it gets there.

rule-sm3-title = No early calling-on cancellation
rule-sm3 = Once a train has passed the calling-on signal, do not cancel its route until the whole train is inside the fouling mark. See that on the panel, or have it seen on the ground. For a despatch, the last vehicle must have cleared the last points of the route.
rule-sm3-source = South Central Railway, Safety Fly Leaf 01/2014
rule-sm3-why = On old circuits the route frees after 240 seconds, wherever the train is. Its points can then be worked in front of the train.

rule-sm4-title = Work one point at a time, and never under a train
rule-sm4 = Never work a point under a train, or in the path of a train that has passed its signal. Do not work two points at once. Do not work a point that is not free.
rule-sm4-source = South Central Railway, Safety Fly Leaf 01/2014; South Central Railway, General and Subsidiary Rules, Appendix XI
rule-sm4-why = Track locking does not stop a point that has already started to move. If the lock has been lost, the train takes two routes and derails.

rule-sm5-title = Calling-on past a failed starter
rule-sm5 = When a starter has failed, first get Line Clear. Then take off the advanced starter. Then set the points. Give calling-on last.
rule-sm5-source = South Central Railway, Safety Fly Leaf 01/2014
rule-sm5-why = If the train starts before the way ahead is ready, it must stop across the points. It then has only one signal between it and a block section that it may not enter.

rule-sm6-title = When a route may be cancelled
rule-sm6 = Cancel a route only if its train has not passed the signal. A route that has stuck may also be cancelled, after its train has arrived complete or has left.
rule-sm6-source = South Central Railway, General and Subsidiary Rules, Appendix XI
rule-sm6-why = Once a train has passed its signal, only the route holds the points in front of it.

rule-sm7-title = Before an emergency release
rule-sm7 =
    Before you use EUYN or emergency calling-on cancellation, the last train must have arrived complete, and the track must have been seen clear on the ground. Try ordinary cancellation before emergency calling-on cancellation, and enter the movement in the Train Signal Register in red ink.
    EUYN needs a memo to S&T, both signatures in the register, and a new seal. Before you use EWN, the point's track must have been seen clear, and S&T must have been called.
rule-sm7-source = South Central Railway, General and Subsidiary Rules, Appendix XI
rule-sm7-why = These operations ignore the track circuits. Your own check is the only one that is left.

rule-sm8-title = Registers and memos
rule-sm8 =
    Enter each calling-on in the register, with the date, the time, the train, the reason, and the counter readings before and after. Enter each cancellation and each emergency operation, with its reading and its reason.
    Enter each failure in the Signal Failure Register, and report it to S&T in writing. Read the counters at each hand-over.
rule-sm8-source = South Central Railway, Safety Fly Leaf 01/2014; South Central Railway, General and Subsidiary Rules, Appendix XI
rule-sm8-why = If a counter has moved and there is no entry, nobody answers for that operation. A failure that is not reported is not repaired.
rule-sm8-assumed = The printed columns of the registers are our own. The extra counters of the Domino panel are not marked.

rule-sm9-title = Blocked lines, and work by S&T
rule-sm9 =
    Put collars on the controls of a blocked line, and of a line that has not been used for 24 hours, because its rails may be rusty. Lock the panel when it is not in use.
    Let S&T work on gear only under a disconnection memo. Test the gear before you take it back.
rule-sm9-source = South Central Railway, General and Subsidiary Rules, Appendix XI
rule-sm9-why = The interlocking knows nothing of men who are working on the line, or in the relay room.
rule-sm9-assumed = When a line is taken for repair, the track supervisor tells you, and the track still shows clear. You have 10 seconds to take in the news, and 2 minutes to put the collars on. The work waits for any train that you have already signalled in. A loco pilot sees a gang from 200 m, and a missing rail from 30 m.

rule-sm10-title = Do not detain trains without need
rule-sm10 = Use the emergency facilities of the panel to keep trains moving. Do not hold a train only to wait for S&T. Waiting is no fault if the panel offers no way out.
rule-sm10-source = East Coast Railway, Joint Procedure Order 02/2015
rule-sm10-why = A small failure should cost only minutes. A train that waits delays all the trains behind it.
rule-sm10-assumed = The time that is allowed before detention costs marks is our own choice.

rule-sm11-title = Taking a signal away from a train
rule-sm11 =
    When a Home or any other signal is off for a train, do not put it back before the train has passed, except to prevent an accident. For a train that stands at a starter you may put the signals back. But do not alter its route until the loco pilot has been told, and has acknowledged.
    A train that has passed a signal at danger is restarted only over clamped points, with a memo and a written authority.
rule-sm11-source = General Rule 3.36(2); South Central Railway, Subsidiary Rules 3.69.7 and 3.70.2
rule-sm11-why = A loco pilot who has seen a signal off relies on it. He might be unable to stop, or he might start without seeing that the signal has gone back.
rule-sm11-assumed = In this program it is no mistake to put a signal back if its train has not yet left the station in rear, or will not come.

rule-sm12-title = Level crossing gates
rule-sm12 = Do not authorise a train over a gate that is not closed and locked. Do not let a gate be opened in the path of a train that has its authority.
rule-sm12-source = Indian Railways Signal Engineering Manual; South Central Railway, Subsidiary Rule 3.68.5
rule-sm12-why = A signal checks its gates, but a written authority checks nothing. People on the road trust an open gate.

rule-sm13-title = Protecting a line that is occupied
rule-sm13 =
    Straight after an arrival, and whenever a line holds vehicles, set the points away from that line. On a double line, set the points in rear. On a single line, set them at both ends. The exception is a movement that is needed over those points at once.
    Put collars on the line's controls while vehicles are stabled there, or while a train waits there for another train.
rule-sm13-source = General Rule 3.38(2); South Central Railway, Subsidiary Rule 3.38.5
rule-sm13-why = If the next train passes the Home at danger, it then runs onto a clear line, and not into the standing train.
rule-sm13-assumed = No time is laid down for setting the points away. This program allows 2 minutes.

## Block working.

rule-bl1-title = Sending a train on a double line
rule-bl1 =
    The sending station calls attention with 1 beat, and names the train by telephone. The station ahead gives a private number, and the sender reads it back. The sender rings 2. The station ahead repeats it and turns its handle to Line Clear, which frees the sender's advanced starter for one train.
    As the train enters the section, the sender rings 3. The station ahead repeats it and turns the handle to Train On Line. The handle stays locked until the train is in and the Home is normal. The station ahead sees that the train is complete, rings 4, and turns to Line Closed.
    One beat, to call attention, goes before every code.
    On a Podanur panel, the Home's knob must be reversed for the arrival even if the signal has failed. Otherwise the handle stays locked.
rule-bl1-source = South Central Railway, Block Working Manual
rule-bl1-why = Neither station can see the block section. Only the codes and the instrument keep a second train out of it.
rule-bl1-assumed = An arrival on calling-on, or a piloted arrival, also frees the handle. The Podanur knob may be worked afterwards. A train is in when it has cleared the track beyond the Home. Line Clear is not given until the private number has been read back.

rule-bl2-title = Sending a train on a single line
rule-bl2 = Name the train, and get a private number. Press the bell with Train Going To to take Line Clear. Train On Line then shows by itself when the train enters the section. When the train has arrived complete, the station that received it presses the bell with Line Closed. Cancelling a Line Clear is counted, and takes 90 seconds.
rule-bl2-source = South Central Railway, Block Working Manual
rule-bl2-why = On a single line the next train may come the other way. Both stations must know who holds the section.
rule-bl2-assumed = The talk on the telephone is the same as in rule BL1. After the 90 seconds, the line closes by itself.

rule-bl3-title = Cancelling Line Clear
rule-bl3 = If a train is detained, or has come back, cancel its Line Clear with 5 beats. Enter the reason in the Train Signal Register. On a single line, nothing may leave the other way until there is word that the first train will be held.
rule-bl3-source = South Central Railway, Block Working Manual
rule-bl3-why = Until both stations know that the Line Clear is cancelled, each may believe that it holds the section.
rule-bl3-assumed = A train that has come back complete frees the instrument.

rule-bl4-title = Wrong or unclear beats
rule-bl4 = If beats are wrong or unclear, give 5 beats, which mean "signal given in error". When that has been acknowledged, the right code follows. If that fails too, block working is suspended.
rule-bl4-source = South Central Railway, Block Working Manual
rule-bl4-why = If a code is guessed at, the two stations may believe different things about one block section.
rule-bl4-assumed = Your 5 beats also take back a wrong code from 6-1 to 6-5, or a 3 that was rung too soon. Ringing 16 restores block working. Working by paper Line Clear is not simulated.

rule-bl5-title = An overdue train
rule-bl5 =
    When a passenger train is 10 minutes overdue, or a goods train 20 minutes, the two station masters speak to each other. They tell the controller, and send someone into the section. It is never a fault to act sooner.
    The crew call by VHF, or else by field telephone. The controller gets the relief trains ready.
rule-bl5-source = South Central Railway, Block Working Manual; General Rule 6.04
rule-bl5-why = An overdue train may have had an accident, with nobody able to call for help.
rule-bl5-assumed = The running time is 5 minutes, and the train is out of sight for 3 of them. You have 5 minutes in which to act. A light engine counts as a goods train.

rule-bl6-title = Something wrong on a passing train
rule-bl6 =
    If you see something wrong on a passing train, ring 6-1 to the station ahead, and say what you saw. That station stops the train and examines it, and only then rings 4. For a missing tail lamp, ring 6-2 instead of 6-1.
    If the section in rear may be damaged, tell the station in rear. Both stations then issue caution orders.
rule-bl6-source = South Central Railway, Block Working Manual
rule-bl6-why = The crew cannot see the whole of their own train. The staff of each station must watch it for them.
rule-bl6-assumed = Only falling goods oblige you to tell the station in rear. The T/409 must name a track beyond the last stop signal, and at most half the speed of the line. Examining a train takes 4 minutes, and inspecting the section takes 30.

rule-bl7-title = When Line Clear may be given
rule-bl7 = Give Line Clear only when the last train has arrived complete, the signals behind it are back at on, and the line is clear. On a double line it must be clear as far as the outermost facing points. On a single line it must be clear as far as the advanced starter at that end.
rule-bl7-source = General Rule 8.03
rule-bl7-why = A train might run past the Home by mistake. The clear line beyond that signal is its margin of safety.
rule-bl7-assumed = A failed track there counts as clear once it has been verified on the ground.

## The rules of every drill.

rule-task-title = The task of the drill
rule-task = Do what the briefing asks.
rule-task-source = This drill
rule-task-why = Being safe is not enough. Each train must also get to the right place.

rule-accident-title = No accident
rule-accident = There must be no accident.
rule-accident-source = This drill
rule-accident-why = An earlier finding usually shows what led to the accident.
