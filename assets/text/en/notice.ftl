# Notices, which are shown in a bar at the top of the window.
#
# $error says what went wrong with a file. It begins with the name of the file, and has no full stop of its own.

## The bar itself.

notice-dismiss = OK
notice-open-to-print = Open it to print
# $cause is the operating system's own text.
notice-cannot-open-page = { $path } cannot be opened from here: { $cause }. Open it in a web browser.

## Settings.

notice-settings-unreadable = { $error }. That file is left as it is, and settings will not be kept.
notice-settings-unwritable = { $error }. Settings will not be kept.

## Saving files.

notice-saved-as = Saved as { $path }.
# PANEL_TRAINER_HOME is the name of an environment variable.
notice-no-folder = There is no folder to save in. Set the environment variable PANEL_TRAINER_HOME to the path of a folder.
# The name of the folder that the registers are saved in.
notice-registers-folder-name = Registers { $date } { $time }
notice-registers-saved = Saved as { $path }. The spreadsheets are in the same folder.
notice-removed = Removed. If you want it back, you will find it at { $path }.
notice-damaged-file = { $error }. That file is left as it is.
notice-attempt-held = { $error }. Please leave the program open. It is holding your attempt, and will save it as soon as there is room on the disk.
notice-attempt-in-spare-folder = The data folder cannot be written. Your attempt is saved on this PC as { $path }, and will be moved to the data folder at a later start.
notice-attempt-unsaved-on-closing = An attempt has not been saved. Make room on the disk to save it. If you close the program again, the attempt will be lost.

## Dropping and choosing files.

notice-leave-panel-before-dropping = Leave this panel first, and then drop the file again.
notice-no-file-dialog = The window for choosing a file could not be opened. Drop the file or folder on this window instead, or install the package zenity.
# This follows the name of a file and a colon.
notice-file-of-unknown-kind = is not an assignment, attempt, drill, demonstration, station, script or roster

## Handing in an assignment. These are shown beside the Hand in button.

notice-handing-in = Handing in…
notice-handed-in = Handed in to { $folder }. Attempts: { $count }.
notice-hand-in-waiting = { $error }. Your attempts are kept on this PC. They will be handed in as soon as the folder can be reached.
