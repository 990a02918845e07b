# What the drill editor and the demonstration editor share.

editing-undo = Undo
editing-undo-tooltip = Takes back your last change. The keys are Ctrl+Z.
editing-redo = Redo
editing-redo-tooltip = Makes again the change that you took back. The keys are Ctrl+Y.

## Work that was left in an editor without being saved.

editing-untitled = No title yet
editing-not-saved = You have not saved your work on “{ $title }”.
editing-carry-on = Carry on with it
editing-throw-away = Throw it away
editing-throw-away-warning = The changes that you did not save will be taken off this list.
editing-throw-away-confirm = Throw the changes away
# $error names the file and the cause.
editing-draft-not-kept = A spare copy of your work could not be kept, so save your work before you leave. { $error }
