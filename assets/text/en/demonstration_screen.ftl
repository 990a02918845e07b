# The screen that plays a demonstration. A demonstration has acts, and an act has scenes, which are called steps here.

## The top bar.

demonstration_screen-what-if = What if ▾
demonstration_screen-take-controls = Take the controls
demonstration_screen-take-controls-tooltip = Carry on from this instant in free practice.
demonstration_screen-act = { $number }. { $title }

## The buttons that play the demonstration. Their tooltips name keys.

demonstration_screen-next = Next ▶
demonstration_screen-next-tooltip = Play the next step, then wait. Right arrow or Page Down.
demonstration_screen-back = ◀ Back
demonstration_screen-back-tooltip = Go to the beginning of the step before. Left arrow or Page Up.
demonstration_screen-play = Play
demonstration_screen-pause = Pause
demonstration_screen-next-act = Next act
demonstration_screen-again = Again
demonstration_screen-play-tooltip = Space
# $circuits is "old circuits" or "new circuits".
demonstration_screen-progress = Step { $step } of { $steps }, { $circuits }

## Over the field view.

demonstration_screen-slow-motion = SLOW MOTION
# For a screen reader. $timer names a running time delay.
demonstration_screen-timer = { $timer }: { $time_left }

## Beside a large field view. Keep them short.

demonstration_screen-panel-title = ON THE PANEL
demonstration_screen-hands-title = THE SM'S HANDS

## A question for the class.

demonstration_screen-question = Question: { $question }
demonstration_screen-show-answer = Show the answer
# A mistake in a file. It follows the file's name and the place.
demonstration_screen-answer-without-question = this scene has an `answer`, but no question in `ask`

## What a demonstration rests on, and the sources of a reconstruction.

demonstration_screen-teaching-example = This is a teaching example, not a reconstruction.
demonstration_screen-reconstruction = This is a reconstruction.
demonstration_screen-sources = What is known, and what is assumed
demonstration_screen-known = Known
demonstration_screen-assumed = Assumed
