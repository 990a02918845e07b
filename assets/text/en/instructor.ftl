# The instructor's desk, and the menus that free practice shares with it. Keep the ▾ at the end of a label: it shows
# that the button opens a menu.

## The desk itself.

instructor-desk-docked = Desk beside the panel
instructor-desk-own-window = Desk in its own window
instructor-desk-closed = No desk
instructor-desk-window-title = Instructor's desk
instructor-desk-menu = Desk ▾
instructor-desk-project-field = Show the class the field
instructor-desk-back = Back to the menus
instructor-desk-back-tooltip = Go back to leave, to start again, or to keep this run.
instructor-desk-pick-gear = Click a track, a point or a signal on the panel, to fail it or to repair it.
instructor-desk-pick-controls = Pick buttons and knobs too
instructor-desk-pick-controls-tooltip = While this is ticked, a click on a button or a knob picks it, and the panel cannot be worked.
# Puts the picked gear away. Its faults stay as they are.
instructor-desk-done-with-gear = Done
# A tick box that lights the picked gear on the trainee's panel.
instructor-desk-spotlight = Spotlight
# Makes S&T ask to disconnect the picked gear.
instructor-desk-give-notice = S&T ask for it, for maintenance
instructor-desk-remove-train = Take a train away ▾

## Sending in trains.

instructor-arrival-menu = Send in a train ▾
# $kind is light engine, passenger train or goods train.
instructor-arrival-from-left = { $kind } from the left, to { $signal }
instructor-arrival-from-right = { $kind } from the right, to { $signal }
instructor-arrival-stable-rake = Stable a rake on the { $line }
instructor-arrival-traffic = Let traffic run
instructor-arrival-traffic-tooltip = Trains come by themselves, a few minutes apart.
instructor-arrival-block-working = Block working
# "Block" is the name of a tab of the desk.
instructor-arrival-block-working-tooltip = You give and take Line Clear yourself, in the Block tab of the desk.

## The menu of faults. Most kinds of fault open a list of gear.

instructor-fault-menu = Faults ▾
instructor-fault-menu-with-count = Faults ({ $count }) ▾
instructor-fault-mains = The mains fail
# $fault says what is wrong.
instructor-fault-repair = Put right: { $fault }
instructor-fault-track = Track shows occupied
instructor-fault-axle-counter = Axle counter miscounts
instructor-fault-rusty-rail = Rusty rail hides a light engine
instructor-fault-sub-route = Sub-route will not release
instructor-fault-point = Point is not detected
instructor-fault-obstruction = Point is obstructed
instructor-fault-wrong-detection = Point is detected wrongly
instructor-fault-slow-point = Point is slow
instructor-fault-loose-clamp = Clamp is loose
instructor-fault-signal = Signal will not come off
instructor-fault-button = Button sticks down
# $colour is red, yellow or green.
instructor-fault-lamp = { $colour } lamp is out

## Lines under repair. $work is such as "a gang is at work on the Down loop".

instructor-work-menu = Line under repair
instructor-work-gang = Under repair, with a gang on the line
instructor-work-missing-rail = Under repair, with a rail taken out
instructor-work-tooltip = The work begins as soon as no train is on the line or signalled into it. The SM is then told.
instructor-work-finish = Finish the repair: { $work }
# The notice under the panel, for as long as the work lasts. It has two lines. $names are the names of the lines.
instructor-work-notice =
    Under repair:
    { $names }

## When the next fault comes, and whether it lasts.

instructor-trigger-chosen-now = The next fault comes now ▾
# $time is a number of seconds with its unit.
instructor-trigger-chosen-after = The next fault comes in { $time } ▾
instructor-trigger-chosen-enters = The next fault comes when a train enters { $track } ▾
instructor-trigger-chosen-leaves = The next fault comes when a train leaves { $track } ▾
instructor-trigger-chosen-comes-off = The next fault comes when { $signal } comes off ▾
instructor-trigger-now = Now
instructor-trigger-after = In { $minutes } min
instructor-trigger-enters = When a train enters
instructor-trigger-leaves = When a train leaves
instructor-trigger-comes-off = When a signal comes off
instructor-trigger-permanent = Permanent
instructor-trigger-intermittent = Intermittent

## Mistakes that the SM at the next station can be made to make. The first message is the title of their menu.

instructor-neighbour-garbles = Beats his next code wrongly
instructor-neighbour-garbles-twice = Beats it wrongly twice
instructor-neighbour-misreads-number = Reads your next number back wrongly
instructor-neighbour-doubts-section = Fears that the section is damaged
instructor-neighbour-menu = The SM at { $neighbour }

## What can be made to happen to a train. The first message is the title of their menu.

instructor-mishap-menu = Train { $train }
# $defect is a name such as "a broken coupling".
instructor-mishap-defect = Has { $defect }
instructor-mishap-fire-in-rear = Is seen in rear with a vehicle on fire
instructor-mishap-detained = Is detained in rear for 10 minutes
instructor-mishap-stalls = Stalls in its next section for 40 minutes

## Speaking to the trainee as the section controller.

instructor-controller-prompt = Speak as the controller
instructor-controller-say = Say it
instructor-controller-calls = Usual calls ▾
instructor-controller-call-delay = What is the delay? The train behind is waiting.
instructor-controller-call-hurry = Clear that line quickly, please. I have another train for you.
instructor-controller-call-hold = Hold that train until I tell you.

## The lists that show the true state of the station.

instructor-state-findings = Findings so far
instructor-state-no-findings = Findings so far: none
instructor-state-timers = Timers
instructor-state-no-timers = Timers: none
# $route is a name such as "the route from S1 to the Down loop".
instructor-state-overlap = the overlap of { $route }
instructor-state-work-to-come = to come when the line is free: { $work }
# $shown and $lie are each "normal" or "reverse".
instructor-state-false-lie = point { $point } shows { $shown }, but lies { $lie }
# The heading over the routes and overlaps that are locked.
instructor-state-locked = Locked
instructor-state-nothing-locked = Locked: none
# A fault that is set, but is waiting for its trigger.
instructor-state-fault-to-come = to come: { $fault }
instructor-state-faults = Faults
instructor-state-no-faults = Faults: none
