# The screen on which an instructor makes a station.

## The page that asks what to begin with.

station_screen-heading = Your own station
station_screen-introduction = Draw your yard here. The program makes its panel, its table of control and a course of drills.
station_screen-new-heading = Make a new station
station_screen-new-help = The quickest way is to answer a few questions. They draw a yard that is like yours, and you then change it with the mouse.
station_screen-start-with-questions = Begin with the questions
station_screen-start-empty = Begin with an empty sheet
station_screen-own-heading = Open a station that you have saved
# The names of two buttons, for a screen reader.
station_screen-open-own = Open { $title }
station_screen-remove-own = Remove { $title }
station_screen-remove = Remove
station_screen-remove-warning = Runs that were kept at this station will no longer open.
station_screen-other-heading = Begin from another station
station_screen-other-help = You work on a copy, and the station that you choose stays as it is.
station_screen-open-file = Open a station file
# The kind of file that the file dialog lists.
station_screen-file-kind = Stations
station_screen-opening = The station is being opened.

## The editor's bars.

station_screen-other-station = Another station
station_screen-save = Save
station_screen-saved = Saved
station_screen-practise = Practise here
station_screen-course = Take its course
station_screen-page-questions = 1. Questions
station_screen-page-draw = 2. Draw
station_screen-page-numbers = 3. Numbers
station_screen-page-options = 4. Options
station_screen-page-table = 5. Table of control
station_screen-page-panel = 6. Panel
station_screen-page-use = 7. Prove and use
# A small window has this menu in place of the row of pages.
station_screen-pages-menu = Page { $page } ▾

## Saving and leaving.

station_screen-saved-notice = “{ $name }” is saved. It is now among the stations for free practice on the home screen. Page 7 leads to its course, and makes a file that you can send.
station_screen-saved-beside = “{ $name }” is saved as a new station. The earlier one is kept too, because one of your drills or demonstrations is set there.
station_screen-not-saved = The station could not be saved. { $error }
station_screen-mend-before-saving = The station cannot be saved until its red problems are mended. If you must stop now, leave the editor and choose to keep your work for later.
station_screen-unsaved-on-closing = Your station is not saved, and no spare copy of it could be kept. Save it, or close the window again to lose your changes.
station_screen-leave-warning = Your changes have not been saved.
station_screen-leave-help = If you keep them for later, “Your own station” will offer them to you the next time that you open it.
station_screen-leave-loses = No spare copy of them could be kept, so they will be lost unless you save the station.
station_screen-leave-save = Save and leave
station_screen-leave-keep = Keep them for later
station_screen-leave-confirm = Throw them away
station_screen-leave-stay = Stay here
station_screen-file-has-mistake = { $error }. The drawing shows the last version that could be read.
station_screen-file-changed-too = Another program has changed this station's file. Your drawing will be saved as a new station, so that neither is lost.

## The panel and the table of control.

# The names of the panel types follow each of these two, as buttons.
station_screen-show-on = Show it on
station_screen-show-below = Show below:
station_screen-table-tab = The table of control
station_screen-nothing-below = Nothing
station_screen-whole-panel = Shrink it to show the whole panel
station_screen-preview-help = If the yard is too large to fit here, drag it to see the rest.
station_screen-working-out = The routes are being worked out.
station_screen-does-not-work = The station does not work yet, so it has no panel and no table of control. Mend the red problems on the Draw page. Your drawing is safe.
station_screen-table-heading = { $routes ->
    [one] Table of control: { $routes } route
   *[other] Table of control: { $routes } routes
}
# The name of a new file, without its extension.
station_screen-table-file-name = Table of control
station_screen-save-table = Save it for Excel
station_screen-save-table-dialog = Save the table of control
station_screen-table-help = Compare each row with your own table. Click a row to change it, and to light its route in orange and its overlap in blue.
# One cell of the chosen row, after the heading of its column.
station_screen-table-cell = { $heading }: { $cell }.
# The name of a row, for a screen reader.
station_screen-table-row = { $signal } to the { $line }

## The builder's questions.

station_screen-questions-help = Choose the yard that is most like yours. You can change anything in it on the next page.
station_screen-questions-outgrown = This drawing is not what the questions made, so they cannot change it. You can put a new yard from the questions in its place. Undo will bring this drawing back.
station_screen-questions-afresh = Begin again with the questions
station_screen-questions-done = Go on to the drawing
# $cause says why the answers do not make a station.
station_screen-cannot-build = The station cannot be built yet: { $cause }.
station_screen-name = Name
station_screen-code = Code
station_screen-station-name = The station's name
station_screen-station-code = The station's code
# The unit that follows a length.
station_screen-metres-unit = m

## The yard. A double line has Down and Up sides, and a single line has upper and lower sides.

station_screen-double-line = Double line
station_screen-single-line = Single line
station_screen-main-line = Main line
station_screen-sand-hump = Sand hump
station_screen-common = Common
station_screen-common-tooltip = A common loop takes both Up and Down trains. The crossovers that it needs are drawn for you.
station_screen-branch-line = Branch line
station_screen-down-loop = Down loop
station_screen-down-siding = Down siding
station_screen-up-loop = Up loop
station_screen-up-siding = Up siding
station_screen-upper-loop = upper loop
station_screen-upper-siding = Upper siding
station_screen-lower-loop = lower loop
station_screen-lower-siding = Lower siding
# $loop_name is one of the four loops above.
station_screen-add-loop = Add { $loop_name }
station_screen-remove-loop = Take out { $loop_name } { $number }
station_screen-is-common = { $loop_name } { $number } is a common loop
station_screen-west-end = west end
station_screen-east-end = east end
station_screen-gate = Gate, { $end_name }
station_screen-crossover = Trailing crossover, { $end_name }
station_screen-facing-crossover = Facing crossover, { $end_name }
station_screen-crossover-needed = The common loop needs it.
station_screen-emergency-crossovers = Tick your emergency crossovers too. Main routes use a crossover only to reach or leave a common loop.
station_screen-remove-loop-tooltip = Take it out
station_screen-road-names = What each road is called
station_screen-name-of = Name of the { $road }

## The numbers. $gear says what a piece of gear is, such as "Down main starter".

station_screen-numbers-help = Type each number as your Station Working Rules give it, and press Enter to go to the next. Begin with the signals and points, because calling-on signals, distants and tracks follow their numbers.
station_screen-nothing-to-number = There is no gear yet. Draw the yard on the Draw page first.
station_screen-signals = Signals
station_screen-points = Points
station_screen-keys = Gates, sidings and handles
station_screen-tracks = Tracks
station_screen-route-buttons = Route buttons
station_screen-platforms = Platforms
station_screen-number-of = Number of the { $gear }

## The options.

station_screen-options-help = Change these only where your Station Working Rules differ from them.
station_screen-panel-and-circuits = Panel and circuits
station_screen-own-panel = The panel that this station really has:
# The name of a button, for a screen reader.
station_screen-own-panel-is = Its own panel is { $panel_type }
station_screen-circuits-help = With new circuits, a train frees its calling-on route. With old circuits, the station master must cancel that route.
station_screen-route-setting = Asking for a route throws its points
station_screen-knob-then-coggn = On Podanur, calling-on needs a press of COGGN after its knob
station_screen-overlap-unlit = On Podanur, the strips of an overlap stay dark
station_screen-times = Times, in seconds
station_screen-distances = Distances, in metres
station_screen-speeds = Speeds, in km/h
station_screen-timer-out-of-range = This timer must be from { $least } to { $most } seconds. It has been left as it was.
station_screen-option-passenger-overdue = A passenger train is overdue after
station_screen-option-goods-overdue = A goods train is overdue after
station_screen-option-block-cancellation = Cancelling Line Clear on a single line
station_screen-option-point-unlock = A point unlocks in
station_screen-option-point-travel = The blades of a point move over in
station_screen-option-point-lock = A point locks again in
station_screen-option-point-alarm = A flashing point sounds the buzzer after
station_screen-option-button-alarm = A button that is held sounds the buzzer after
station_screen-option-overlap = Overlap beyond a stop signal
station_screen-option-fouling = From the toe of a point to its fouling mark
station_screen-option-stop-short = A train stops this far short of an obstruction
station_screen-option-line-speed = On the main line
station_screen-option-turnout-speed = Over a turnout
station_screen-option-caution-speed = On a calling-on or shunt signal
station_screen-option-loop-speed = All along a loop. Leave it empty if only the turnouts limit the speed.

## Proving and checking.

station_screen-prove-heading = Make sure that it is safe
station_screen-show-problems = Show the problems
station_screen-prove-help = A proof tries every state that the interlocking can get into, and looks for any danger to a train.
station_screen-prove = Prove the station
station_screen-proving = The station is being proved.
station_screen-cancel-proof = Cancel
station_screen-proof-withdrawn = The station has changed, so the last result no longer holds. Prove it again.
station_screen-watch-danger = Watch it happen on the panel
station_screen-check-help = A check works many trains and failures through the station, chosen at random. It is a test, and not a proof.
station_screen-check = Check the station
station_screen-checking = Trains are being worked through the station.
station_screen-check-clean = No problem was found.
# $danger is a whole sentence without its capital and full stop.
station_screen-check-danger = In random working, { $danger }.
station_screen-check-script = This script replays it: { $path }

## Using the station.

station_screen-use-heading = Use it
station_screen-use-saved = The station is saved. The home screen offers it for free practice, and the Classroom offers it for drills and assignments.
station_screen-use-not-saved = Press Save, at the top, to keep this station. You can also try it before you save it.
station_screen-practise-at-it = Practise at this station
station_screen-open-course = Open its course
station_screen-send-help = To use the station on another PC, save it as a file. On that PC, drop the file on the program's window and press Save.
station_screen-save-copy = Save it as a file
station_screen-save-copy-dialog = Save the station as a file
station_screen-save-as-new = Save as a new station, and keep the old one
station_screen-course-heading = Its course
station_screen-finding-drills = The drills are being fitted to the station.
station_screen-drill-count = { $count ->
    [0] The course has no drills.
    [one] The course has { $count } drill.
   *[other] The course has { $count } drills.
}

## The drawing of a yard: its tools, its side panel, its problems and its overrides.

## The sheet.

# The names of the drawing and of a label on it, for a screen reader.
station_screen-drawing = The drawing of the yard. The arrow keys move a cursor, Enter clicks, and the space bar picks a piece up.
station_screen-on-drawing = On the drawing: { $piece }
station_screen-empty-sheet = Begin with the main line. With the Track tool, drag from the left of this sheet to the right.
station_screen-platform-label = Platform { $name }
station_screen-fit = Fit
station_screen-fit-tooltip = Shows the whole yard.
station_screen-zoom-in = Zoom in
station_screen-zoom-out = Zoom out
station_screen-zoom-tooltip = You can also hold Ctrl and turn the mouse's wheel.
station_screen-legend =
    Click any piece to see its number and its length here.

    Each colour is one track circuit, and a short white bar is the joint between two. A thin grey line has no track circuit.

    A red lamp is a stop signal, and a yellow lamp is a distant signal. A small white lamp is a calling-on signal, and a square is a shunt signal.

    A dot is a point. It is hollow if the point is worked by hand.

## The tools. Each piece of advice must fit in two lines.

station_screen-tool-menu = Tool: { $tool } ▾
station_screen-tool-select = Select
station_screen-tool-track = Track
station_screen-tool-points = Points
station_screen-tool-loop = Loop
station_screen-tool-crossover = Crossover
station_screen-tool-siding = Siding
station_screen-tool-sand-hump = Sand hump
station_screen-tool-end = End
station_screen-tool-signal = Signal
station_screen-tool-joint = Joint
station_screen-tool-gate = Gate
station_screen-tool-platform = Platform
station_screen-tool-room = Make room
station_screen-advice-select = Click a piece to change it, or drag it to move it. Drag the empty sheet to see more of the yard.
station_screen-advice-track = Drag from where the track begins to where it ends. It joins any line that it begins or ends on.
station_screen-advice-points = Press on a line where the point is to be. Drag up or down, and along the way that the turnout leads.
station_screen-advice-loop = Press on a line where the loop leaves it. Drag two rows up or down, and along to where the loop ends.
station_screen-advice-crossover = Press on one line, and drag at a slant to the other line. Both ends get one number.
station_screen-advice-siding = Press on the line that the siding leaves, and drag to where its buffer stop is. Its point is worked by hand.
station_screen-advice-sand-hump = Click the bend at which a loop turns in to the main line. The sand hump goes straight on from there.
station_screen-advice-end = Choose what lies beyond the end, in the side panel. Then click the end of a line.
station_screen-advice-signal = Choose the kind of signal and its direction, in the side panel. Then click the line where it stands.
station_screen-advice-joint = Click a line to divide its track circuit in two. Signals and points get their joints without this tool.
station_screen-advice-gate = Click the line where the road crosses it. The level crossing gate covers the lines beside it too.
station_screen-advice-platform = Drag along the row beside a line, from one end of the platform to the other.
station_screen-advice-room = Press where you need room, and drag right or down to push the yard apart. Drag left or up to close a gap.
station_screen-next-signal = The signal to put up
station_screen-for-trains-going = It is for trains that go to the:
station_screen-going-left = ◀ Left
station_screen-going-right = Right ▶
station_screen-next-end = What lies beyond the end
station_screen-end-block-section = The block section
station_screen-end-buffer-stop = A buffer stop
station_screen-end-sand-hump = A sand hump

## The side panel. Some of these stand beside a box.

station_screen-number = Its number
station_screen-delete = Delete it
station_screen-delete-tooltip = You can also press the Delete key. Undo brings it back.
station_screen-rail-length = Length of this piece, in metres
station_screen-has-track-circuit = It has a track circuit
station_screen-track-name = Name of the track circuit
station_screen-track-length = Length of the track circuit, in metres
station_screen-has-axle-counter = It has an axle counter
station_screen-is-line = Routes end on this track
station_screen-route-button = Name of its route button
station_screen-called = What the line is called
station_screen-is-siding-line = Only shunt routes lead here
station_screen-joint-help = One track circuit ends here, and the next begins. If you delete the joint, the two become one.
station_screen-kind-menu = Kind: { $kind } ▾
station_screen-turn-signal = Turn it to face the other way
station_screen-add-shunt = Put a shunt signal below it
station_screen-distant-help = Only the Podanur panel shows distant signals. For a second distant, lengthen the line in rear with the Track tool, and then use the Signal tool.
station_screen-has-calling-on = It has a calling-on signal
station_screen-calling-on-number = Number of the calling-on signal
station_screen-own-knob-menu = On Podanur it has its own knob ▾
station_screen-shared-knob-menu = On Podanur it shares a knob with { $name } ▾
station_screen-own-knob = Give it its own knob
station_screen-share-knob = Share a knob with { $name }
station_screen-is-hand-worked = It is worked by hand, for a siding
station_screen-siding-name = Name of the siding
station_screen-common-handle-menu = It has the common crank handle ▾
station_screen-handle-menu = Its crank handle is { $name } ▾
station_screen-new-handle = A new crank handle
station_screen-split-point = Give each end its own number
station_screen-join-points-menu = Work it together with point ▾
station_screen-diamond = A diamond crossing
station_screen-bridge = A bridge of one line over the other
station_screen-slip-left = A single slip, for trains that turn off going left
station_screen-slip-right = A single slip, for trains that turn off going right
station_screen-double-slip = A double slip
station_screen-not-a-number = “{ $text }” is not a number. Type only figures, such as 720.
station_screen-number-out-of-range = { $text } is too large or too small, so nothing has been changed.
station_screen-name-already-given = You have already given { $taken } to the { $description }. Type another number here, or change that one first.
# $names is a list of the numbers of gear.
station_screen-deleted-with-it = This gear has gone too: { $names }. Press Undo if you did not mean that.
station_screen-names-swapped = The { $description } had the number { $taken }, so it is now { $name }. Give it its own number too.

## Problems.

station_screen-no-problems = ✓ No problems
station_screen-problem-count = { $count ->
    [one] { $count } problem
   *[other] { $count } problems
}
station_screen-problems-below = The station does not work yet. Its panel and its table of control will be here when the red problems are mended.
station_screen-show-me = Show me where
# The name of that button, for a screen reader.
station_screen-show-piece = Show me { $piece }
station_screen-more-problems = { $count ->
    [one] One more problem will be listed when these are mended.
   *[other] { $count } more problems will be listed when these are mended.
}
station_screen-propose = Add what is missing
station_screen-propose-tooltip = Adds the joints, track circuits, route buttons and crank handles that the yard lacks. If the two ends match, drills can then be set from either.
station_screen-nothing-missing = The program has found nothing to add.

## Overrides.

station_screen-override-help = If your own table of control differs for this route, change the row here. A calling-on route has a row of its own, which you must change separately.
station_screen-only-route = This is the signal's only route, so it cannot be forbidden. If your station has no such move, delete the signal on the Draw page.
station_screen-override-add-point = Also lock a point ▾
station_screen-override-add-track = Also need a track clear ▾
station_screen-override-add-key = Also need a key ▾
station_screen-override-add-conflict = Also conflict with a route ▾
station_screen-override-drop = Leave a lock out ▾
station_screen-overrides = Your changes to the table
station_screen-no-overrides = You have made none. Every row follows from the drawing.
station_screen-take-back = Take this change back
# The name of that button, for a screen reader.
station_screen-take-back-override = Take back change { $number }
station_screen-withheld = Moves that are left out
station_screen-withheld-help = These moves go on the wrong line, or out by one crossover and back by another. Allow one only if your own table has it.
