# The bell-code trainer. A code is written as its beats and its name, such as "2 (is line clear)".

## The top bar, and the table of codes.

bell_screen-title = Bell codes
bell_screen-table-tab = The codes
bell_screen-listen-tab = Listen and name
bell_screen-beat-tab = Beat the code
bell_screen-table-introduction = Each code is acknowledged by repeating it. On a single line, 6-4 means that vehicles are running away into the block section. Click a code to hear it. To test yourself, use the buttons at the top.

## The questions.

bell_screen-listen-question = Which code did you hear?
bell_screen-ring-again = Ring it again
bell_screen-plunger = Plunger
bell_screen-beat-help = Click the plunger, or tap the key W or E, once for each beat. Beat evenly. If the code has a pause, leave a clear gap. Stop when the code is complete.
# $name is the name of the code, without its beats.
bell_screen-beat-question = Beat: { $name }

## The answers.

bell_screen-right = Right: { $code }.
bell_screen-wrong = You gave { $given }. The right code is { $code }.
bell_screen-to-learn = Practise this code again: { $code }
