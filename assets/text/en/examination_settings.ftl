# The examination settings, on the screen that sets work.

examination_settings-heading = Examination settings
examination_settings-optional = For ordinary class work, leave these as they are.

## Each of these tick boxes is followed by a box for a number. The next message names that box for a screen reader.

examination_settings-limit-attempts = Limit the attempts at each task
examination_settings-attempts = Number of attempts
examination_settings-limit-time = Limit the minutes for each attempt
examination_settings-minutes = Minutes for each attempt
examination_settings-quiz = Add quiz questions
examination_settings-questions = Number of questions

## The other settings.

examination_settings-counts = The mark is that of:
examination_settings-counts-best = the best attempt
examination_settings-counts-first = the first attempt
examination_settings-counts-last = the last attempt
examination_settings-fresh-variants = Give each attempt fresh trains, lines and questions
examination_settings-real-minutes = These are real minutes. Pause does not stop them, and Skip ahead does not use them up.
examination_settings-opens = Open at a set time
examination_settings-opening-date = Opening date
examination_settings-opening-time = Opening time
examination_settings-closes = Close at a set time
examination_settings-closing-date = Closing date
examination_settings-closing-time = Closing time
examination_settings-clocks = Each trainee's PC goes by its own clock, so check those clocks first.
examination_settings-closes-in-past = The closing time, { $closes }, has already passed. Give a later time.
examination_settings-debrief = Trainees see their marks and mistakes:
examination_settings-debrief-at-once = after each attempt
examination_settings-debrief-after-last = when they have used every attempt
examination_settings-debrief-at-closing = at the closing time
examination_settings-topics = Tick the topics to ask about. With no tick, every topic is used.
examination_settings-any-panel = All panel types
examination_settings-one-panel = { $panel_type } only
examination_settings-pool = { $count ->
    [one] There is one question to draw from.
   *[other] There are { $count } questions to draw from.
}
