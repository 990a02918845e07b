# What is shown while an assigned attempt is being made, at a drill or at the quiz.

## The time left. $time is minutes and seconds, such as 12:05.

invigilation-time-left = Time left { $time }
invigilation-hours-left = { $hours } hours left
invigilation-days-left = { $days } days left
invigilation-time-tooltip = This is real time. Pause and Help do not stop it. Skip ahead and the faster speeds do not use it up.
invigilation-time-up = Your time is up. The attempt has been recorded as it stood.
invigilation-closed = The closing time has come. The attempt has been recorded as it stood.

## Leaving.

invigilation-leave-warning = If you leave, this attempt ends. It is handed in as it stands, it counts as one of your attempts, and it cannot pass. If your work is done, press Finish instead.
invigilation-leave-confirm = Give up the attempt
invigilation-close-title = An attempt is in progress
invigilation-close-warning = If you close the window, this attempt ends. It is handed in as it stands, it counts as one of your attempts, and it cannot pass.
invigilation-close-confirm = Give up the attempt and close
invigilation-close-go-back = Go back to the attempt

## The quiz.

invigilation-previous-question = ◀ Previous
invigilation-next-question = Next ▶
invigilation-unanswered = { $count } not answered
invigilation-unanswered-tooltip = Go to the first question that you have not answered.
invigilation-finish-warning = { $count ->
    [0] After you finish, you cannot change your answers.
    [one] One question has no answer, and will get no marks. After you finish, you cannot change your answers.
   *[other] { $count } questions have no answer, and will get no marks. After you finish, you cannot change your answers.
}
invigilation-finish-confirm = Finish the quiz
invigilation-finish-before-dropping = Finish the quiz before you open a file.
