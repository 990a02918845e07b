# The steps of a drill, as the drill editor lists them. Those of the station master also become the captions of a
# recorded answer. $condition and $fault are statements with no capital or full stop. $time is such as "30 s".

## Waiting and checking

script_step-wait = Wait for { $time }.
script_step-until = Wait until { $condition }.
script_step-expect = Go on only if { $condition }.
script_step-throughout = Wait for { $time }, and go on only if { $condition } for all that time.
# $step is a whole sentence.
script_step-if = If { $condition }, do this: { $step }
script_step-block = Work the block instrument until { $condition }.

## What the station master does, on any panel type

# $lie is "normal" or "reverse".
script_step-set-point = Set point { $point } to { $lie }.
script_step-set-points-for = Set the points from { $signal } for the { $line }, one at a time.
script_step-set-points-away = Set the points away from the { $line }, so that they lead to a clear line.
script_step-collar-line = Put a collar on the controls of the { $line }, so that no train can be signalled onto it.
script_step-acknowledge = Acknowledge the alarm.
script_step-take-off = Take off signal { $signal } for the { $line }.
script_step-put-back = Put signal { $signal } back to on.
script_step-cancel = Begin to cancel the route from { $signal }.
script_step-finish-cancel = Finish the cancellation of the route from { $signal }.
script_step-cancel-calling-on = Cancel the route from { $signal } with calling-on cancellation.
# $key is such as "crank handle CH1".
script_step-give-key = Free { $key } from the panel.
script_step-take-back-key = Lock { $key } again from the panel.

## What the station master does with one control, or at the desk

script_step-press = Press { $buttons }.
script_step-hold = Hold { $button } down.
script_step-release = Let { $button } go.
script_step-pull = Pull { $button } up.
script_step-turn = Turn knob { $name } to { $position }.
script_step-sm-key-in = Put the SM's key in.
script_step-sm-key-out = Take the SM's key out.
script_step-reset-key-in = Put in the reset key of { $track }, and turn it.
script_step-reset-key-out = Take out the reset key of { $track }.
script_step-take-key = Take { $key } out of its lock.
script_step-return-key = Put { $key } back in its lock.
script_step-break-seal = Break the seal of { $button }.
script_step-collar = Put a collar on { $control }.
script_step-uncollar = Take the collar off { $control }.
# $speech is one or more whole sentences. $person is such as "Controller".
script_step-ask = Give this message: “{ $speech }”
script_step-reply = Answer the call ({ $person }) with this: “{ $speech }”
script_step-write = Write an entry in the { $register }.
script_step-complete = Fill in the rest of entry { $number } in the { $register }.
script_step-sign = Sign entry { $number } in the { $register }.
script_step-strike = Strike through entry { $number } in the { $register }.
script_step-halt = Tell { $train } to stop.
script_step-proceed = Tell { $train } to go on.
script_step-set-back = Tell { $train } to set back.
script_step-couple = Tell { $train } to draw up and couple.
script_step-start-generator = Start generator { $number }.
script_step-stop-generator = Stop generator { $number }.
script_step-change-over = Turn the changeover switch to { $supply }.

## What the drill makes happen

# $kind is such as "passenger train".
script_step-approach = { $kind } { $train } comes towards signal { $signal }.
script_step-place = { $kind } { $train } stands at signal { $signal }.
script_step-stable-on-line = Vehicles ({ $train }) are stabled on the { $line }.
script_step-stable-on-track = Vehicles ({ $train }) are stabled on track { $track }.
script_step-remove = { $train } is taken away.
script_step-booked-on-line = { $train } is booked for the { $line }.
script_step-booked-to-stop = { $train } is booked to stop.
script_step-booked-through = { $train } is booked to run through.
script_step-booked-to = { $train } is booked to go on to { $neighbour }.
script_step-unbooked = { $train } has no booking.
script_step-says = { $person }: “{ $speech }”
script_step-show-hand-signal = A hand signal is shown at point { $point }.
script_step-withdraw-hand-signal = The hand signal at point { $point } is withdrawn.
script_step-fault = { $fault }.
script_step-intermittent-fault = This fault comes and goes: { $fault }.
script_step-repair = This fault is put right: { $fault }.
# $work is a statement, such as "a rail is out of the Down loop".
script_step-work-begins = The { $line } is under repair: { $work }.
script_step-work-ends = The repair of the { $line } is finished.
script_step-random-faults-on = Faults begin to come by themselves.
script_step-random-faults-off = No more faults come by themselves.
script_step-notice = S&T give notice that they want to disconnect { $gear }.
script_step-defect = { $train } has this defect: { $defect }.
script_step-garbles = { $count ->
    [one] { $neighbour } rings its next bell code wrongly.
   *[other] { $neighbour } rings its next { $count } bell codes wrongly.
}
script_step-misreads-number = { $neighbour } reads a private number back wrongly.
script_step-doubts-section = { $neighbour } says that the block section may be damaged.
script_step-stalls = { $train } stalls for { $minutes } min in its next block section.
script_step-no-vhf = The crew of { $train } cannot be reached by VHF.
script_step-detained = The station in rear cancels Line Clear for { $train }, and holds the train for { $minutes } min.
script_step-seen-in-rear = The station in rear sees this on { $train }: { $defect }.
