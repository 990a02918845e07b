# What the station master (SM) or the instructor has just done, as the list of events shows it.
# $button and $control are noun phrases from control.ftl, such as "signal button S1".

## At the panel.

# A noun phrase for buttons that are pressed together. It becomes $buttons in the next message.
action-buttons-together = { $first } with { $second }
action-press = The SM presses { $buttons }.
action-hold = The SM holds { $button } down.
action-release = The SM lets { $button } go.
action-pull = The SM pulls { $button } up.
# $position is "normal" or "reverse".
action-turn = The SM turns knob { $name } to { $position }.
action-sm-key-in = The SM's key is in, so the panel is unlocked.
action-sm-key-out = The SM's key is out, so the panel is locked. The points and signals stay as they are.
action-reset-key-in = The reset key of { $track } is in and turned.
action-reset-key-out = The reset key of { $track } is out.
action-collar-on = A collar is on { $control }.
action-collar-off = The collar is off { $control }.

## The same in the debrief, which speaks to the trainee. $speech is one or more whole sentences.

action-you-pressed = You pressed { $buttons }.
action-you-pulled = You pulled { $button } up.
action-you-turned = You turned knob { $name } to { $position }.
action-you-unlocked = You put the SM's key in, which unlocked the panel.
action-you-locked = You took the SM's key out, which locked the panel.
action-you-turned-handle = You turned the { $neighbour } handle to { $position }.
action-you-pressed-with-bell = You pressed { $button } with the bell, to { $neighbour }.
action-you-rang = You rang { $code } to { $neighbour }.
action-you-said = You said: “{ $speech }”
action-you-said-to = You said to { $neighbour }: “{ $speech }”

## The instructor's switches.

action-withhold-line-clear = The station ahead of { $signal } withholds Line Clear.
action-grant-line-clear = The station ahead of { $signal } gives Line Clear.
action-block-working-on = Block working is on, so you must now ask for Line Clear and give it.
action-block-working-off = Block working is off, so Line Clear is given without asking.
action-traffic-on = Trains will now come by themselves.
action-traffic-off = No more trains will come by themselves.

## Orders to trains, and the power supply.

action-halt = { $train } is told to stop.
action-proceed = { $train } is told to go on.
action-couple = { $train } is told to draw up and couple.
action-start-generator = Generator { $number } has been started, and is coming up to speed.
action-stop-generator = Generator { $number } is stopped.
# $supply is "the mains" or a generator.
action-change-over = The changeover switch is on { $supply }.

## The instructor has arranged a fault for later. An intermittent fault comes and goes.
## $fault is a statement from fault.ftl, such as "the mains have failed". $time is such as "30 s".

action-intermittent-fault-after = This fault will come and go, starting in { $time }: { $fault }.
action-fault-after = This fault will come in { $time }: { $fault }.
action-intermittent-fault-on-entering = This fault will come and go, starting when a train enters { $track }: { $fault }.
action-fault-on-entering = This fault will come when a train enters { $track }: { $fault }.
action-intermittent-fault-on-leaving = This fault will come and go, starting when a train leaves { $track }: { $fault }.
action-fault-on-leaving = This fault will come when a train leaves { $track }: { $fault }.
action-intermittent-fault-on-signal-off = This fault will come and go, starting when { $signal } comes off: { $fault }.
action-fault-on-signal-off = This fault will come when { $signal } comes off: { $fault }.
