# The window itself, and the controls that several screens share.

## The button that leaves a screen. It names the screen that it leads to.

window-back-to-home = ◀ Home
window-back-to-course = ◀ Course
window-back-to-classroom = ◀ Classroom
window-back-to-assignment = ◀ Assignment
window-back-to-station = ◀ Station
window-back-to-debrief = ◀ Debrief
window-back-to-demonstration = ◀ Demo
window-back = ◀ Back

## The window as a whole.

window-title = Panel Trainer
# The names of the packages, and of the commands "run" and "class", are not translated.

## Buttons and labels that are on several screens.

window-close = Close
window-replaying = The attempt is being played again from its record.
window-stop-waiting = Cancel
# The name of a trainee who has not given a name.
window-guest = Guest
# The two kinds of calling-on circuits. They stand inside labels, and on buttons with a capital letter.
window-old-circuits = old circuits
window-new-circuits = new circuits
# $rule is a number such as SM3, and $finding is a whole sentence.
window-finding = { $rule }: { $finding }
window-instructor-menu = Instructor ▾
window-drill-on-panel = { $drill } ({ $panel_type })
window-count-of-total = { $count } of { $total }
window-remove-confirm = Yes, remove it
# The last choice in the list of file kinds in a file dialog.
window-any-file = Any file

## The quiz and the bell-code trainer.

window-next-question = Next
window-another-round = Another round
window-round-result = { $right } right, out of { $asked }.

## The settings menu.

window-settings = Settings ▾
# The title of the menu while the sound is off.
window-settings-muted = Muted ▾
# The title of the menu while there is no sound device, and the note that is its tooltip and its first item.
window-settings-no-sound = Settings ⚠
window-no-sound = This PC has no working speaker or headset. Sound will start by itself when one is connected. Every buzzer also flashes a lamp on the panel.
window-text-size = Text size
window-text-size-percent = { $percent }%
window-text-size-tooltip = On any screen, hold Ctrl and press + for larger text, or - for smaller text.
window-volume = Volume
window-mute = Mute
# For users who cannot tell colours apart.
window-shapes = Add shapes to the colours

## Presentation mode.

window-present = Present
window-leave-full-screen = Leave full screen
window-present-tooltip = F5. Full screen with large captions. S puts a spotlight where you point; Page Up and Page Down step.
