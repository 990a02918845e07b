# What the commands print in the terminal.

terminal-error = error: { $error }
# $error comes from the operating system.
terminal-output-lost = standard output cannot be written, so what this command printed is not complete: { $error }
terminal-built-without-window = this copy was built without the window, so only the commands that need none will work

# Each of these stands before a progress bar.
terminal-progress-checking = Checking
terminal-progress-manual = Writing the manual
terminal-progress-playing = Playing the steps

## The command `run`. $elapsed is a time with its unit, such as "61.5 s".

# $clock is the time of day, and $seconds is counted from the start of the script.
terminal-event = { $clock } { $seconds } s  { $event }
terminal-script-held =
    { $steps ->
        [one] Every check held: { $steps } step, { $elapsed } on the station clock.
       *[other] Every check held: { $steps } steps, { $elapsed } on the station clock.
    }
terminal-step-failed = step { $number } failed at { $elapsed }: { $failure }

## The commands `drill` and `grade`

# This follows the name of the file.
terminal-will-not-overwrite = it is not an attempt, and is left as it is. Give another name with --save
terminal-passed =
    { $score ->
        [one] Passed, { $score } mark.
       *[other] Passed, { $score } marks.
    }
terminal-failed =
    { $score ->
        [one] Failed, { $score } mark.
       *[other] Failed, { $score } marks.
    }
# $rule is a code such as SM3, and $finding is a sentence.
terminal-finding = { $seconds } s  { $rule }: { $finding }
terminal-critical-finding = { $seconds } s  { $rule } (critical): { $finding }
# $stored_grade is terminal-passed or terminal-failed.
terminal-grade-differs = This differs from the grade in the file: { $stored_grade }

## The command `class`

terminal-file-skipped = skipped: { $error }
# $count of the class's $trainees broke the rule.
terminal-rule-broken-by = { $rule } was broken by { $count } of { $trainees }.
terminal-files-left-out = Files skipped: { $skipped }. Duplicates, counted once: { $duplicates }.
