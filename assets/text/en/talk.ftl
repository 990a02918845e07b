# What the station master (SM) asks of the staff and the crews, and what they answer. S&T are the signal staff.
# $gear and $key are noun phrases, such as "point 11" and "crank handle CH1". $lie is "normal" or "reverse".
# $marking is engraved on the panel, such as EUYN. T/351 and the like are the numbers of forms, as is $form.

## Who speaks.

talk-person-station-master = SM
talk-person-pointsman = Pointsman
talk-person-loco-pilot = Loco pilot, { $train }
talk-person-guard = Guard, { $train }
talk-person-signal-staff = S&T
talk-person-gateman = Gateman
talk-person-controller = Controller

## How long a job will take. $minutes may choose a plural form.

talk-will-take-a-minute = Right. It will take a minute or so.
talk-will-take-minutes = Right. It will take about { $minutes } minutes.
talk-will-be-back = { $minutes ->
    [one] I will be back in about a minute.
   *[other] I will be back in about { $minutes } minutes.
}
talk-begins-mending = We are at { $gear } now. Mending it will take about { $minutes } minutes.

## The SM speaks to a crew, the gateman or the controller.

talk-ask-position = { $train }, where are you?
talk-advise-calling-on = { $train }, you will be dealt with on calling-on.
talk-ask-guard = Guard of { $train }, are you in complete?
talk-close-gate = Close and lock gate { $gate }.
talk-open-gate = You may open gate { $gate }.
talk-control-failure = Control, { $gear } has failed.
talk-control-power-failure = Control, the mains have failed.
talk-control-accident = Control, there has been an accident here.
talk-control-next-trains = Control, which trains are coming to me?

## The SM gives a pointsman a job.

talk-job-verify = Go and see whether { $track } is clear.
talk-job-confirm-arrival = See whether { $train } is in complete.
talk-job-show-hand-signal = Show a stop hand signal at point { $point }.
talk-job-wave-on = Wave the train on at point { $point }.
talk-job-protect = Show a stop hand signal { $metres } m short of the vehicles on { $track }.
talk-job-withdraw-protection = Withdraw the hand signal on { $track }.
talk-job-check-point = Check point { $point } for an obstruction.
talk-job-set-siding-point = Set siding point { $point } to { $lie }.
talk-job-crank = Take the ASM to point { $point }. He is to crank it to { $lie }.
talk-job-clamp = Clamp and padlock point { $point }.
talk-job-unclamp = Take the clamp off point { $point }.
talk-job-bring-key = Bring { $key } back.
talk-job-examine = Examine { $train }.
talk-job-pilot = Pilot { $train } past the signal.
talk-job-deliver-for-failed-signal = Take this { $form } to { $train }: pass { $signal } at on, at { $speed } km/h, when piloted.
talk-job-deliver-for-obstructed-line = Take this { $form } to { $train }: pass { $signal } at on for the obstructed { $line }, when piloted.
talk-job-deliver-caution-order = Take this { $form } to { $train }: { $speed } km/h over { $track }.

## The SM writes to S&T.

talk-memo-unseal = Memo: please unseal { $marking }.
talk-memo-reseal = Memo: please seal { $marking } again.
talk-memo-sign = Please sign the register.
talk-memo-repair = Memo: { $gear } has failed. Please attend.
talk-memo-disconnect = T/351 accepted: you may disconnect { $gear }.
talk-memo-waive-paper = Go ahead with { $gear }. I do not need the disconnection memo.
talk-memo-take-back = I take { $gear } back.

## A pointsman reports.

talk-report-track-clear = { $track } is clear. Nothing is standing on it.
talk-report-track-occupied = { $track } is not clear. { $train } is on it.
talk-report-arrived-complete = { $train } is in complete, inside the fouling mark.
talk-report-not-in-clear = { $train } is not yet inside the fouling mark.
talk-report-hand-signal-shown = I am at point { $point }, showing stop.
talk-report-waved-on = I am showing proceed at point { $point }.
talk-report-protected = I am short of the vehicles on { $track }, showing stop.
talk-report-protection-withdrawn = The hand signal on { $track } is withdrawn.
talk-report-obstruction-cleared = There was a stone in point { $point }. I have taken it out. Try the point again.
talk-report-no-obstruction = Nothing is in point { $point }. It lies { $lie }.
talk-report-blades-not-home = Nothing is in point { $point }, but the blades have not closed fully.
talk-report-cranked = Point { $point } is set { $lie } by hand.
talk-report-clamped = Point { $point } is clamped and padlocked, { $lie }.
talk-report-unclamped = The clamp is off point { $point }.
talk-report-key-back = { $key } is back in its lock.
talk-report-piloting = I am piloting { $train } past { $signal }.
# $defect is such as "a vehicle on fire".
talk-report-defect-found = { $train } had { $defect }. It has been dealt with, and all is right.
talk-report-no-defect-found = I have examined { $train }, and all is right.

## A loco pilot reports.

talk-report-waiting-at-signal = I am standing at { $signal }, which is on. How will I be received?
talk-report-standing-at-signal = I am standing at { $signal }.
talk-report-standing-at-hand-signal = I am standing at the hand signal short of point { $point }.
talk-report-standing-at-obstruction = I am standing short of the vehicles ahead.
talk-report-standing-at-end-of-line = I am standing at the end of the line.
talk-report-standing-for-orders = I am standing until you tell me to go on.
talk-report-running = I am on the move, at { $speed } km/h.
talk-report-understood = Understood.
talk-report-calling-on-is-off = Calling-on { $signal } is off. Drawing ahead with caution.
talk-report-calling-on-noted = I have noted in my journal that I passed on calling-on { $signal }.
talk-report-caution-order-taken = I have the caution order: { $speed } km/h over { $track }.
talk-report-authority-taken = I have the { $form }. I will move when I am piloted.
talk-report-accident = We have had an accident, and cannot move.

## S&T report.

talk-report-unsealed = The seal is off { $marking }. You may use it.
talk-report-resealed = { $marking } is sealed again.
talk-report-signed = I have signed the register.
talk-report-nothing-wrong = I find nothing wrong with { $gear }.
talk-report-needs-disconnection = I must disconnect { $gear } to mend it. Here is the T/351 for you to accept.
talk-report-disconnected = { $gear } is disconnected. We will be about 10 minutes.
talk-report-repaired = We have put { $gear } right.
talk-report-ready-for-test = { $gear } is reconnected. Test it, and take it back.
talk-report-handed-back = { $gear } has been tested, and is handed back to you.
talk-report-handed-back-untested = { $gear } is handed back to you, but you have not tested it.

## The gateman reports.

talk-report-gate-closed = Gate { $gate } is closed and locked. Private number { $number }.
talk-report-gate-open = Gate { $gate } is open to the road.
talk-report-road-traffic-waits = Road traffic is waiting at gate { $gate }. May I open?

## The controller answers.

talk-report-noted = Noted. Keep me informed.
# One item in the list of the trains that are coming.
talk-expected-train = { $train } at { $signal }
# Joins the list so far to its next item.
talk-expected-in-order = { $earlier }, then { $next }
talk-report-expect-trains = Expect { $trains }.
talk-report-expect-nothing = Nothing has left for you.
talk-report-detained = { $train } has been ten minutes at { $signal }. What is holding it?

## Why a pointsman or the gateman will not do as asked.

talk-objection-no-such-train = There is no crew of { $train } at the station.
talk-objection-no-one-free = We cannot leave our hand signals. Withdraw one first.
talk-objection-nothing-to-protect = There is nothing on { $track } to protect.
talk-objection-no-hand-signal = None of us is showing a hand signal there.
talk-objection-key-not-out = I need { $key }, and it is still in its lock.
talk-objection-key-not-free = { $key } will not come out. Free it from the panel.
talk-objection-siding-not-normal = The key will not come out of point { $point } until it is normal.
talk-objection-lever-locked = I cannot move point { $point }, because a shunt route is still locked over it.
talk-objection-still-clamped = Point { $point } is still clamped the other way.
talk-objection-point-obstructed = Point { $point } will not go over. Something is in the blades.
talk-objection-train-coming = I cannot work point { $point }, because { $train } is being shunted towards it.
talk-objection-train-on-point = I cannot work point { $point }, because { $train } is over it.
talk-objection-point-not-set = Point { $point } is not set correctly.
talk-objection-not-clamped = I cannot pilot the train, because point { $point } is not clamped and padlocked.
talk-objection-gate-not-closed = I cannot pilot the train, because gate { $gate } is open.
talk-objection-train-at-gate = I cannot open the gate, because { $train } is at it.
talk-objection-cannot-examine = I cannot examine { $train } until it has stopped.

## Why a loco pilot will not take a written authority, or will not move. $named is the signal or line on the paper.

talk-objection-not-standing = I cannot take a paper while the train is moving.
talk-objection-at-other-signal = This paper is for { $named }, but I am at { $signal }.
talk-objection-not-at-signal = This paper is for { $named }, and I am not there.
talk-objection-signal-is-off = { $signal } is off, so I do not need this paper.
talk-objection-set-for-other-line = This paper says the { $named }, but the pointsman says the points are set for the { $line }.
talk-objection-set-for-no-line = This paper says the { $named }, but the pointsman says the points are set for no line.
talk-objection-line-obstructed = The pointsman says { $train } is in my way. For that I need T/509.
talk-objection-line-not-obstructed = The pointsman says the { $line } is clear. For a failed signal I need T/369(3b).
talk-objection-no-line-clear = You have no Line Clear for me. I will not enter the section.
talk-objection-not-on-my-way = { $track } is not on my way. Is this paper for me?
talk-objection-no-authority = I will not pass a signal at on without a written authority.

## Why S&T will not do as asked.

talk-objection-nothing-to-sign = There is nothing for me to sign. First write your entry, and sign it yourself.
talk-objection-register-incomplete = Each use of EUYN must first be in the register, signed by us both.
talk-objection-no-notice = I have not asked to disconnect { $gear }.
talk-objection-gear-in-use = I cannot touch { $gear } while it is in use for a train.
talk-objection-not-offered-back = I have not offered { $gear } back.

## Points that are worked by hand, and routes that are altered or wrong. ASM is the assistant station master.

talk-person-assistant = ASM
talk-report-cranked-under-number = I have cranked point { $point } to { $lie }. My private number is { $number }. Please give me yours.
talk-give-number = I have noted your private number for point { $point }. Here is mine.
talk-going-to-inspect = Please mind the panel. I am going to inspect point { $point } myself.
talk-report-inspected = I have seen point { $point } for myself. It is set { $lie }, clamped and padlocked.
talk-report-inspected-lie = I have seen point { $point } for myself. It lies { $lie }. It is not yet clamped and padlocked.
talk-report-inspected-not-clamped = I have seen point { $point } for myself. It is not yet clamped and padlocked.
talk-advise-route-change = { $train }, your signal is put back and I will alter your route. Do not start.
talk-report-will-not-start = Understood. I will not start until I get a fresh signal.
talk-objection-booked-for-other-line = We are booked for the { $booked }, but the signal is off for the { $line }.
talk-objection-booked-elsewhere = We are booked to go to { $neighbour }, but the signal is off for another direction.

## Lines under repair, and defects that the panel cannot show.

talk-person-permanent-way = Track supervisor
talk-report-gang-at-work = The { $line } is under repair, and a gang is at work on it. No train may enter it.
talk-report-rail-out = The { $line } is under repair, and a rail has been taken out. No train may enter it.
talk-report-line-fit = The repair is finished, and the men are clear. The { $line } is fit for trains.
talk-report-standing-at-worksite = The { $line } is under repair! I have stopped short of the work.
talk-report-point-lay-wrong = Point { $point } is not set for the route that I was given!
talk-report-clamp-loose = The clamp on point { $point } is loose, and will not hold. The point must be clamped again.
