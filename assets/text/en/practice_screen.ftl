# Free practice, and the replay of an attempt.

## The top bar.

practice_screen-loss-warning = This practice will end. Registers that you have not saved will be lost.
# $circuits is "old circuits" or "new circuits".
practice_screen-title = { $panel_type }, { $circuits }
practice_screen-leave-confirm = Yes, leave it
practice_screen-start-again = Start again
practice_screen-start-again-confirm = Yes, start again

## The Instructor menu.

practice_screen-timeline = Timeline
practice_screen-compare-circuits = Old and new circuits side by side
practice_screen-keep-as-drill = Keep this as a drill
practice_screen-keep-as-demonstration = Keep this as a demonstration

## The buttons beside the timeline.

practice_screen-take-over-tooltip = Work the panel yourself from this instant, to see what would have happened. Using any control also takes over.
practice_screen-restore-tooltip = Undo what you have tried, and go back to what really happened.
practice_screen-take-over = Take over
practice_screen-restore = As it was

## What the status bar says. "Resume" is the button that starts the clock.

practice_screen-taken-over = You now have the panel, and the clock is stopped. Press Resume when you are ready.
practice_screen-station-reloaded = The station's file has been saved, so the station has been loaded again.
practice_screen-in-the-past = Press Resume to watch from this instant. If you use any control, you take over from here.
practice_screen-at-the-end = The recording ends here. Press Resume to work the panel yourself.
practice_screen-started-again = You are back where you began. Press Resume when you are ready.
practice_screen-replay-greeting = { $trainee }: { $drill }. Press Resume to watch the attempt, or drag the timeline. Each flag marks a mistake.
practice_screen-script-greeting = This is a script. Press Resume to watch its steps, or drag the timeline.
# $error says what is wrong with the file of the station.
practice_screen-station-not-reloaded = { $error }. The station stays as it was.

## The first thing to try in free practice, shown under the panel.

practice_screen-first-hint-buttons = Send in a train. Buttons work in pairs: click a red signal button, and then the route button on the line that the train should take.
practice_screen-first-hint-knobs = Send in a train, and then click a red signal knob to turn it. Black knobs work the points. Rest the pointer on anything to see what it is.
