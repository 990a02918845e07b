# The screen on which a trainee works through an assignment and hands it in.

## Saying who you are. A name follows each message that ends with a colon.

assignment_screen-choose-name = Click your own name.
assignment_screen-search-box = Search by name or number
assignment_screen-no-such-name = Nobody on the list has that name or number.
assignment_screen-not-on-list = My name is not on the list
assignment_screen-back-to-list = Back to the list
assignment_screen-type-name = Type your name, as your instructor knows it.
assignment_screen-name-box = Your name
assignment_screen-number-box = Roll or PF number, if you have one
assignment_screen-go-on = Go on
assignment_screen-known-as = This assignment already knows you as:
assignment_screen-near-names = This is very like a name that the assignment already has. If one of these is you, click it.
assignment_screen-different-person = No, I am a different person
assignment_screen-unlisted-warning = Your work will be shown apart from the list of the class. Tell your instructor that your name is missing.
assignment_screen-interrupted-trainees = An unfinished attempt is waiting on this PC for:
assignment_screen-you-are = You are:
assignment_screen-change-trainee = Change trainee

## The terms. These sentences are shown one after another.

# $mode is Learn, Practise or Assess.
assignment_screen-terms = { $mode } mode. The pass mark is { $pass_mark }.
assignment_screen-attempts-allowed = { $count ->
    [one] You have one attempt at each task.
   *[other] You have { $count } attempts at each task.
}
assignment_screen-best-counts = Your best attempt counts.
assignment_screen-first-counts = Your first attempt counts.
assignment_screen-last-counts = Your last attempt counts, even if an earlier one was better.
assignment_screen-time-limit = { $minutes ->
    [one] Each attempt may take one minute.
   *[other] Each attempt may take { $minutes } minutes of real time. The station in a drill has its own clock, which you can run faster.
}
assignment_screen-closes = The closing time is { $closes }.
assignment_screen-marks-after-last = You will see your marks when you have used every attempt at every task.
assignment_screen-marks-at-closing = You will see your marks at the closing time.

## The card of each task: how it stands, and its buttons.

assignment_screen-reading = Looking for your earlier attempts.
assignment_screen-quiz = { $count ->
    [one] Quiz of one question
   *[other] Quiz of { $count } questions
}
assignment_screen-unfinished = Unfinished.
assignment_screen-not-taken = Not yet taken.
assignment_screen-mark-held = Taken. The mark is not shown yet.
assignment_screen-passed = Passed, with { $score }.
assignment_screen-not-passed = Not passed: { $score }.
assignment_screen-attempts-left = { $count ->
    [one] You have one attempt left.
   *[other] You have { $count } attempts left.
}
# For a screen reader. $button is the whole label of a button on the card.
assignment_screen-button-for-drill = { $button }: { $drill }
assignment_screen-carry-on = Carry on
assignment_screen-start = Start
assignment_screen-take-again = Take again
assignment_screen-attempt = Attempt { $number } began at { $began }.
assignment_screen-attempt-passed = It passed, with { $score }.
assignment_screen-attempt-failed = It did not pass, and got { $score }.
assignment_screen-begun-elsewhere = It has not been finished. To carry on with it, go back to the PC or the window in which you began it.
assignment_screen-debrief = Debrief
# For a screen reader.
assignment_screen-debrief-of = Debrief of attempt { $number }: { $drill }
assignment_screen-quiz-result = You answered { $right } of { $asked } correctly.
assignment_screen-no-answer = You gave no answer.

## The card that asks before an attempt is started, resumed or given up.

assignment_screen-attempt-belongs-to = This attempt belongs to:
assignment_screen-if-not-you = If that is not you, go back and press “Change trainee”.
assignment_screen-attempt-of = This is attempt { $number } of { $count }. It is counted as soon as you start.
assignment_screen-attempt-number = This is attempt { $number }. It is recorded and handed in as soon as you start.
# $time_left is the text that the attempt's own screen shows, such as "Time left 20:00".
assignment_screen-time-runs = { $time_left }. This is real time. It also runs while you read, and you cannot stop it.
assignment_screen-one-sitting = End the attempt with the Finish button. If you leave it or close the window, it cannot pass.
assignment_screen-folder-unchecked = The shared folder cannot be reached, so attempts on other PCs are not counted here. An attempt beyond your limit will not count on the mark sheet.
assignment_screen-resume-explained = You carry on from where the attempt stopped. Your instructor will see when it stopped, and for how long.
assignment_screen-give-up-warning = The attempt will be handed in as it stands. It counts as one of your attempts, and it cannot pass.
assignment_screen-start-confirm = That is me. Start now
assignment_screen-resume-confirm = That is me. Carry on now
assignment_screen-cannot-resume = That attempt is no longer waiting. It may be open in another window.
assignment_screen-not-on-this-pc = The unfinished attempt belongs to an assignment. To carry on with it, open the file of that assignment.

## Handing in.

assignment_screen-hand-in = Hand in
assignment_screen-needs-attempt = Take a task first.
assignment_screen-hand-in-elsewhere = Hand in somewhere else
assignment_screen-choose-folder = Choose the folder or USB stick for your attempts
assignment_screen-hand-in-folder = Each attempt is handed in automatically, to { $folder }.
assignment_screen-not-handed-in = { $count ->
    [one] One attempt on this PC has not been handed in.
   *[other] { $count } attempts on this PC have not been handed in.
}
