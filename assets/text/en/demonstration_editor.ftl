# The screen on which an instructor makes or changes a demonstration. A demonstration has acts, and an act has scenes.

## The top bar.

demonstration_editor-title = Title of the demonstration
demonstration_editor-title-of-copy = { $title } (my copy)
demonstration_editor-preview = Preview
demonstration_editor-preview-tooltip = See the demonstration from this scene, as the class will see it.
demonstration_editor-back = ◀ Editor
demonstration_editor-save = Save
demonstration_editor-saved = Saved
demonstration_editor-saved-notice = The demonstration is saved as { $path }. You will find it in Classroom, on the page Demonstrate.
demonstration_editor-needs-title = Type a title for the demonstration in the box at the top. Then press Save again.
demonstration_editor-loss-warning = Your changes are not saved, and this PC could not keep a draft of them. If you leave, they will be lost.
demonstration_editor-leave-confirm = Yes, leave it

## The list of scenes, and the buttons above it.

demonstration_editor-about = About this demonstration
demonstration_editor-act = Act { $number }: { $title }
demonstration_editor-add = Add ▾
demonstration_editor-record = Record more scenes after this one
demonstration_editor-record-tooltip = Work the panel from the end of this scene. What you do becomes new scenes.
demonstration_editor-add-still = A scene in which time stands still
demonstration_editor-add-still-tooltip = Use it to explain something, or to ask the class a question.
demonstration_editor-add-act = A new act
demonstration_editor-add-act-tooltip = An act is a part of the demonstration that starts again from an empty station.
demonstration_editor-move-up = ▲ Move up
demonstration_editor-move-down = ▼ Move down
demonstration_editor-move-tooltip = Everything that happens in it moves too.
demonstration_editor-join = Join with next
demonstration_editor-join-tooltip = Make one scene of this scene and the next. Everything in them still happens.
demonstration_editor-begin-here = Begin here
demonstration_editor-begin-here-tooltip = The act opens at this scene. The scenes before it still happen, but the class does not see them.
demonstration_editor-delete = Delete scene
demonstration_editor-delete-tooltip = What happens in this scene will no longer happen. Undo brings the scene back.
demonstration_editor-copy-act = Copy act
demonstration_editor-copy-act-tooltip = Use the copy to show the same story with another ending, or on the other circuits.
demonstration_editor-delete-act = Delete act
demonstration_editor-delete-act-tooltip = Deletes the act with all its scenes. Undo brings it back.
# In a narrow window, these two take turns.
demonstration_editor-words-tab = Words
demonstration_editor-picture-tab = Picture

## When the demonstration cannot be played. $cause is a statement with no full stop.

demonstration_editor-scene-fails = Scene { $scene } of act { $act }, “{ $heading }”, can no longer happen, so the demonstration cannot be saved yet. Press Undo, or move or delete that scene. The cause is this: { $cause }.
demonstration_editor-fails = The demonstration cannot be played, so it cannot be saved yet. Press Undo. The cause is this: { $cause }.
demonstration_editor-no-picture = There is no picture until every scene can be played.
demonstration_editor-rehearsing = The program is playing the scenes through, to check them.

## Under the picture.

demonstration_editor-slider = Time in this scene
# Two numbers of seconds.
demonstration_editor-time-in-scene = { $at } of { $of } s
demonstration_editor-play-scene = Play this scene
demonstration_editor-split = Split here
demonstration_editor-split-tooltip = First move the slider to the instant at which the second scene is to begin.
demonstration_editor-cannot-split = The scene cannot be split here, because one operation fills the rest of it. Move the slider to an earlier instant.

## The form of a scene.

demonstration_editor-heading = Heading
demonstration_editor-caption = Caption
demonstration_editor-staging = What the class sees
demonstration_editor-staging-both = The panel, under a strip of the field
demonstration_editor-staging-panel = The panel alone
demonstration_editor-staging-field = The field, large
demonstration_editor-staging-wheels = The wheels and the rails, very large
demonstration_editor-close-up = Close-up
demonstration_editor-close-up-none = No close-up
demonstration_editor-close-up-point = Point { $name }
demonstration_editor-close-up-signal = Signal { $name }
demonstration_editor-close-up-track = Track { $name }
demonstration_editor-follow = Train to follow
demonstration_editor-follow-none = No train
demonstration_editor-pace = Pace
demonstration_editor-pace-slow = Slow motion, { $times } times slower
demonstration_editor-pace-real = Real time
demonstration_editor-pace-fast = { $times } times faster
demonstration_editor-question = Question for the class
demonstration_editor-answer = Answer
demonstration_editor-question-note = Play stops at the end of this scene, and shows the question. The answer appears when you ask for it.
demonstration_editor-bookmarks = Bookmarks
demonstration_editor-bookmark-at = Name of the bookmark at { $seconds } s
demonstration_editor-remove-bookmark = Remove bookmark { $number }

## The form of an act.

demonstration_editor-act-title = Title of the act
demonstration_editor-circuits = Calling-on circuits
demonstration_editor-clock = Time of day at which the station is empty
demonstration_editor-clock-advice = Write the time as hours and minutes, such as 18:55.

## The form of the whole demonstration.

demonstration_editor-on-every-panel = This demonstration plays on all three panel types.
demonstration_editor-on-one-panel = This demonstration plays only on the { $panel_type } panel, because the other panel types would not do the same things.
demonstration_editor-basis = What the screen calls it
demonstration_editor-basis-none = Nothing
demonstration_editor-basis-example = A teaching example
demonstration_editor-basis-reconstruction = A reconstruction of a real event
demonstration_editor-notice = A line that stays on the screen
demonstration_editor-known = Facts that have a source
demonstration_editor-fact = Fact { $number }
demonstration_editor-add-fact = Add a fact
demonstration_editor-remove-fact = Remove fact { $number }
demonstration_editor-assumed = What you have had to assume
demonstration_editor-assumption = Assumption { $number }
demonstration_editor-add-assumption = Add an assumption
demonstration_editor-remove-assumption = Remove assumption { $number }
demonstration_editor-what-ifs = Choices in the menu “What if”
demonstration_editor-what-if = Choice { $number }
demonstration_editor-what-if-explanation = What the class is told for choice { $number }
demonstration_editor-remove-what-if = Remove choice { $number }
demonstration_editor-add-comparison = Add old and new circuits side by side
demonstration_editor-comparison-title = With old and new circuits side by side

## Recording scenes.

demonstration_editor-recording = ● Recording
demonstration_editor-recording-hint = Send in trains and work the panel, as you want the class to see it. Then press “Finish recording”.
demonstration_editor-finish-recording = Finish recording
demonstration_editor-abandon-warning = What you have just recorded will be lost. To keep it, press “Finish recording”.
demonstration_editor-abandon-confirm = Yes, throw it away
demonstration_editor-making-scenes = The program is dividing your run into scenes.

## In Classroom, and on the screen that plays a demonstration.

demonstration_editor-new = Make a demonstration
demonstration_editor-new-tooltip = You record it at the station that is chosen on the left, and then you word its scenes.
demonstration_editor-open = Edit
demonstration_editor-open-tooltip = Change this demonstration. If it is not one of your own, you change a copy of it.
demonstration_editor-edit-named = Edit { $title }
demonstration_editor-copy = Copy
demonstration_editor-copy-named = Copy { $title }
demonstration_editor-copy-tooltip = Make your own copy, and change it in the editor.
