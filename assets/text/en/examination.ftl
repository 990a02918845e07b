# The rules of an examination, and what is said about an assigned attempt.

## Wrong settings. These are shown for a file that was written by hand, and on the screen that sets work.

examination-not-a-time = "{ $text }" is not a date and a time. Write both, as in "24/12/2026 14:00".
examination-bad-time-limit = A time limit of { $minutes } minutes cannot be set. Give from 1 to { $most } minutes, or leave the setting out for no limit.
examination-bad-attempts = The number of attempts cannot be { $attempts }. Give from 1 to { $most }, or leave the setting out for no limit.
examination-closes-before-opening = The closing time, { $closes }, must be later than the opening time, { $opens }.
examination-debrief-needs-closing = The marks are held back until the closing time, but no closing time is set. Set a closing time.
examination-debrief-needs-attempts = The marks are held back until the last attempt, but the number of attempts has no limit. Set the number of attempts.
examination-debrief-needs-assess = Marks can be held back only in Assess mode, because Learn and Practise show each mistake as it is made.
examination-number-without-name = The trainee with the number { $number } has no name.
examination-number-twice = { $first } and { $second } both have the number { $number }. Each trainee needs a different number.
examination-unknown-question = The quiz has no question called "{ $id }". Check the spelling. If a newer release made this assignment, install that release.
examination-no-questions = The quiz must have at least one question.
examination-too-many-questions = The quiz is to have { $wanted } questions, but the chosen topics and panel type have only { $available }. Ask fewer questions, or choose more topics.
examination-no-grade = The attempt has no grade that can be read.
examination-paper-loads = The answers to the quiz can be read. The results of the class mark them.
examination-paper-not-opened = This file holds a trainee's answers to the quiz of an assignment. To see its marks, open the assignment, or the results of the class.

## Why an attempt cannot be started.

examination-not-open = The examination opens at { $opens }.
examination-closed = The examination closed at { $closes }.
examination-no-attempts-left = You have no attempt left.

## Why marks are not shown.

examination-marks-held = The marks of this examination are held back until it is over. Open the assignment to see when that is.
examination-marks-not-final = This file only records that an attempt has begun. The attempt has no marks until it has ended.

## Remarks on an attempt. Both the trainee and the instructor read them.

examination-finding-stopped-early = The attempt was stopped before it was finished, so it cannot pass.
examination-ended-given-up = The attempt was given up.
examination-ended-left = The attempt was left before it was finished.
examination-ended-window-closed = The window was closed before the attempt was finished.
examination-ended-time-limit = The time limit ended the attempt.
examination-ended-closing-time = The closing time ended the attempt.
examination-ended-not-resumed = The attempt was interrupted, and was not resumed before the closing time.
examination-ended-unfinished = The attempt was begun, and has not been finished.
examination-interrupted = { $minutes ->
    [0] The attempt was interrupted at { $stopped }, and was resumed within a minute.
    [one] The attempt was interrupted at { $stopped }, and was resumed one minute later.
   *[other] The attempt was interrupted at { $stopped }, and was resumed { $minutes } minutes later.
}
examination-over-limit = The attempt does not count, because every attempt that was allowed had been used.
examination-outside-hours = The attempt does not count, because it began before the opening time or after the closing time.
