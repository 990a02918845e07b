# The pages that the program saves for printing. Spreadsheets are not translated, because other programs read them.

# The code of this language, which tells a browser how to show and speak the page.
printout-language-code = en
printout-not-railway-records = Written in training. These are not railway records.
printout-page-of = Page { $page } of { $pages }

## The registers

printout-registers-title = Registers: { $station }
printout-register-title = { $register }, { $station }
# The headings over the number of an entry, and over the signatures of the station master and the signal staff.
printout-entry-number = No.
printout-station-master = SM
printout-signal-staff = S&T
printout-signed = signed

## The report on one trainee

printout-report-title = Trainee's report
printout-name-and-number = { $name } (roll or PF number { $number })
printout-attempt-that-counts = Attempt that counts
printout-total = Total: { $marks } out of { $out_of }. Result: { $result }.
printout-nothing-handed-in = No attempt has been handed in.
printout-findings = Findings
printout-no-findings = No mistake was found in any attempt.
# The heading over the findings of one attempt. $began is a date and a time, and $result is "passed" or "failed".
printout-attempt-heading =
    { $score ->
        [one] { $task }, attempt { $number }, { $began }: { $score } mark, { $result }
       *[other] { $task }, attempt { $number }, { $began }: { $score } marks, { $result }
    }
printout-rule = Rule
printout-what-happened = What happened
printout-marks-lost = Marks lost
# $rule is a code such as SM3.
printout-critical-rule = { $rule } (critical)
printout-question-missed = Question that was missed
printout-right-answer = The right answer
printout-revise = What to revise
printout-nothing-to-revise = These attempts show nothing that needs to be revised.
printout-subject = Subject
printout-what-is-asked = What you must do
printout-lesson = Lesson to take again
printout-rule-and-title = { $rule }: { $title }
printout-revise-drill = Some of the work was not done as the briefing asked. Take the drill again in Learn mode.
printout-revise-topic = A question from this lesson was missed. Read the lesson, and then take the quiz on it.
