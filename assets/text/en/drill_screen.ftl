# The screen on which a drill is taken.

## The top bar.

# $mode is Learn, Practise or Assess.
drill_screen-title = { $mode }: { $drill }
drill_screen-finish = Finish
drill_screen-leave-tooltip = You can come back and carry on.
drill_screen-finish-early-warning = The task is not done, so this attempt will not pass.
drill_screen-finish-early-confirm = Finish now
drill_screen-finish-warning = You cannot come back to this attempt. If any of its work is still to be done, it will not pass.
drill_screen-briefing = Briefing
# $lesson is the title of the lesson that teaches what this drill needs.
drill_screen-open-lesson = Open the lesson: { $lesson }
drill_screen-open-lesson-tooltip = The clock stands still while you read the lesson. You come back to this drill afterwards.
# $circuits is "old circuits" or "new circuits".
drill_screen-briefing-equipment = { $panel_type } panel, { $circuits }.

## What the status bar says. "The station clock is stopped" follows each message about going back.

drill_screen-belongs-to = This attempt belongs to { $trainee }.
drill_screen-resumed = This is where you left off.
drill_screen-resumed-from-earlier-release = You began this in an earlier release, so check how things stand. Today's rules will mark it.
drill_screen-back-at-beginning = You are back at the beginning.
drill_screen-back-before-moment = You are back just before that moment. Rewind goes further back.
drill_screen-rewound = Your last action is undone.
drill_screen-clock-stopped = The station clock is stopped. Press Resume to start it.
# $cause is the operating system's own text.
drill_screen-journal-unwritable = { $path } cannot be written: { $cause }. Carry on: it will be tried again.

## The buttons of the strip under the panel.

drill_screen-collars = Collars
drill_screen-rewind = Rewind
drill_screen-rewind-tooltip = Go back to just before the last thing that you did.
drill_screen-show-me = Show me
drill_screen-more-hints = Press Hint again for more help. After the general hints, it gives your next step.
drill_screen-hint = Hint
# Hides the message about a mistake, and leaves the mistake as it is.
drill_screen-carry-on = Carry on

## The guidance in that strip.

# $mistake is one or more whole sentences about something that the trainee has really done.
drill_screen-mistake-costs-marks = { $mistake } Press Rewind to undo it, or Carry on to accept the lost marks.
drill_screen-mistake-needs-rewind = { $mistake } Press Rewind until this message goes away.
drill_screen-needs-rewind = As things now stand, these steps cannot finish the drill correctly. Press Rewind until this message goes away.
drill_screen-time-left = { $minutes ->
    [one] { $minutes } minute left by the station clock. When the work and the registers are done, press Finish.
   *[other] { $minutes } minutes left by the station clock. When the work and the registers are done, press Finish.
}
# $instruction is one or more whole sentences.
drill_screen-numbered-step = Step { $step } of { $steps }. { $instruction }
drill_screen-last-step-taken = That was the last step. Press Finish, at the top, for your marks.
