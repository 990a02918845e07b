# The station master's desk. The forms, the ready-made phrases and the block instruments have files of their own.

## The tabs of the desk.

desk-tab-field-view = Field view
# $unread is the number of lines that have not been read.
desk-tab-walkie-talkie-unread = Walkie-talkie ({ $unread })
desk-tab-walkie-talkie = Walkie-talkie
desk-tab-forms = Forms
desk-tab-registers = Registers
desk-tab-power = Power
desk-tab-block = Block

## The walkie-talkie.

# Stands before the row of people who can be spoken to.
desk-talk-speak-to = Speak to
# $errand is the whole sentence that the SM said.
desk-talk-errand-pending = Waiting for an answer, within { $minutes } min: “{ $errand }”
# $gear is a name such as "point 11".
desk-talk-repair-pending = { $minutes } min to go: S&T are mending { $gear }.
# Someone is calling the SM. $caller is such as "Controller", and $speech is what was said. The answers follow.
desk-call-heading = { $caller }: “{ $speech }” Choose your answer.
desk-call-answer = Answer ▾
desk-talk-no-train = No train is at the station.
desk-talk-empty-transcript = What is said appears here. People report what they see on the ground, which may not be what the panel shows.

## Writing in the registers.

# The heading over the serial numbers of the entries.
desk-register-heading-number = No.
# The heading over the signatures of the station master.
desk-register-heading-signature = SM
# The heading over the signatures of the signal staff.
desk-register-heading-countersignature = S&T
# Stands in place of a signature.
desk-register-signed = signed
desk-register-export = Save for printing and Excel
desk-register-red-ink = Red ink
desk-register-blue-ink = Blue ink
desk-register-write-and-sign = Write and sign
desk-register-sign = Sign
desk-register-strike = Strike through
desk-register-strike-warning = This cannot be undone.
desk-register-strike-confirm = Yes, strike it
# What a screen reader calls a box. $heading is the heading of its column.
desk-register-box-of-entry = { $heading } of entry { $number }
desk-register-box-of-new-entry = { $heading } of the new entry
# A small button that writes the present time in a box.
desk-register-now = now
# What a screen reader calls the button that writes the time in a box. $name is the name of the box.
desk-register-box-now = { $name }: now
# What a screen reader calls the menu of choices for a box. $name is the name of the box.
desk-register-box-choose = { $name }: choose
# $cause is a whole sentence that says what is wrong with the text in a box.
desk-register-box-error = { $heading }: { $cause }
desk-register-new-entry-blank = The new entry, at the foot of the page, is blank.
# While the desk hides the panel, a register repeats its counters. $counter is a marking, such as COGGN.
desk-register-counters = Counters on the panel:
desk-register-counter = { " " }{ $counter } { $reading }{ " " }

## The power room.

desk-power-mains = Mains
desk-power-mains-failed = Failed
desk-power-mains-healthy = Healthy
desk-power-stopped = Stopped
# $generator is a name such as "generator 1".
desk-power-start = Start { $generator }
# How long the generator has been running.
desk-power-running = Running: { $hours } h { $minutes } min
# The generator has been started, but cannot take the load yet.
desk-power-running-up = Running up
desk-power-stop = Stop { $generator }
desk-power-switch = Changeover switch
# A position of the changeover switch. $supply is "the mains" or a name such as "generator 1".
desk-power-switch-position = On { $supply }
desk-power-switch-warning = Changing over breaks the supply for a moment, which puts every signal back.
