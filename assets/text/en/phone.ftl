# What is said on the block telephone. $number is a private number. $defect is such as "a vehicle on fire".

## What the SM here says. A message whose id ends in "choice" labels a phrase before its number is known.

phone-is-line-clear = Is line clear for { $train }?
phone-read-back = Your private number { $number }.
phone-read-back-choice = Your private number.
phone-give-number = Line is clear. Private number { $number }.
phone-give-number-choice = Line is clear. Private number.
phone-correct-number = That is wrong. I say again, my private number { $number }.
phone-correct-number-choice = That is wrong. I say again, my private number.
phone-refuse = I cannot accept the train now.
phone-holding = Line Clear is cancelled, and I will hold the train.
phone-ask-to-hold = Is your Line Clear cancelled, and will you hold the train?
phone-suspend = The error has not been put right. Block working is suspended.
phone-saw-defect = The train has { $defect }.
phone-section-may-be-damaged = The section may be damaged. Issue caution orders.
phone-overdue-confer = The train is overdue. Have you any news of it?
phone-overdue-tell-control = Control, a train is overdue in the section.
phone-overdue-send-staff = Go into the section, and find the train.

## What the SM here may answer to the next seat of a model room.

phone-answer-section-occupied = No. The section is not yet closed behind the last train.
phone-answer-already-given = You already have Line Clear for that train.
phone-answer-number-first = Wait for my private number, and read it back first.
phone-answer-cannot-cancel = I cannot cancel. The train has entered the section.
phone-answer-detained = The train is detained here. I cancel its Line Clear.
phone-answer-found-defect = I examined the train and found { $defect }. All is right now.
phone-answer-found-nothing = I examined the train and found nothing wrong.
phone-answer-section-is-right = The line has been inspected, and all is right.
phone-answer-not-seen = I have no news of the train. It is still in the section.

## Who replies, when it is not the next station.

phone-speaker-controller = Controller
phone-speaker-guard = Guard of { $train }, by VHF
phone-speaker-porter = Porter

## What the SM at the next station says.

phone-reply-number = Line is clear for { $train }. Private number { $number }.
phone-reply-wrong-number = No. I say again, private number { $number }.
phone-reply-right = That is right.
phone-reply-noted = Noted.
phone-reply-section-occupied = No. The section is not yet closed behind { $train }.
phone-reply-cannot-accept = I cannot accept it now. Ask me again later.
phone-reply-already-given = You already have Line Clear for { $train }.
phone-reply-name-the-train = For which train? Name it on the telephone first.
phone-reply-read-it-back = Read my private number back first.
phone-reply-nothing-asked = I do not understand. We have nothing of that kind in hand.
phone-reply-put-signal-back = Put your last stop signal back before you cancel.
phone-reply-cannot-cancel = I cannot cancel: { $train } has entered the section.
phone-reply-detained = { $train } is detained here for shunting. I cancel its Line Clear.
phone-reply-will-you-hold = Line Clear is cancelled. Will you hold { $train }?
phone-reply-holding = It is cancelled, and I will hold { $train }.
phone-reply-suspended = Block working is suspended until the bell has been tested.
phone-reply-saw-defect = { $train } passed here with { $defect }. Stop and examine it.
phone-reply-found-defect = I stopped { $train } and found { $defect }. All is right now.
phone-reply-found-nothing = I stopped { $train } and found nothing wrong.
phone-reply-section-may-be-damaged = Goods were falling off the last train, so the section may be damaged. Issue caution orders.
phone-reply-will-caution = I will issue caution orders, and have the line inspected.
phone-reply-section-is-right = The line has been inspected, and all is right. No more caution orders.
phone-reply-no-train-in-section = No train is in the section.
phone-reply-not-seen = I have no news of { $train }. It is still in the section.

## What the controller, the guard and the porter say about an overdue train. $minutes may choose a plural form.

phone-reply-relief-ready = Noted. I am warning the accident and medical relief trains to be ready.
phone-reply-crew-rang-control = The guard of { $train } could not reach you by VHF, and rang me by field telephone. The engine has failed, and they need about { $minutes } minutes.
phone-reply-stalled = Our engine has failed in the section. We need about { $minutes } minutes.
phone-reply-setting-out = I am setting out along the line now.
phone-reply-found-train = I have found { $train }. Its engine has failed, and nobody is hurt.
