# The block table: the block instruments, their telephones and the view of passing trains. $neighbour is the name of the
# next station. Keep the ▾ at the end of a label: it shows that the button opens a menu.

## Shown while block working is off.

block_table-off-heading = Block working is off, so Line Clear is given without asking.
block_table-off-explanation = When it is on, you work the bells and the instruments with the station on each side.
block_table-off-turn-on = Turn block working on

## Short labels that are painted on an instrument.

# Replaces the name of the next station while block working is suspended.
block_table-plate-suspended = SUSPENDED
# Stands under the plunger. $key is the key of the keyboard that beats it.
block_table-plate-bell = BELL (key { $key })

## The controls of an instrument, as a screen reader names them.

block_table-control-plunger = plunger
# $indication is Line Closed, Line Clear or Train On Line.
block_table-control-handle = handle to { $indication }
# $button is Train Going To, Line Closed or Cancel.
block_table-control-button = { $button } button
# What a screen reader calls a control, such as "West plunger".
block_table-control-name = { $neighbour } { $control }

## The dials, lamps and counter of an instrument.

block_table-indicator-going-to-dial = Train Going To dial
block_table-indicator-coming-from-dial = Train Coming From dial
block_table-indicator-line-closed-lamp = Line Closed lamp
block_table-indicator-going-to-lamp = Train Going To lamp
block_table-indicator-coming-from-lamp = Train Coming From lamp
block_table-indicator-on-line-lamp = Train On Line lamp
block_table-indicator-cancelling-lamp = Cancelling lamp
# What a dial, lamp or counter shows, such as "West Train Going To dial: Line Clear".
block_table-indicator-reading = { $neighbour } { $indicator }: { $reading }
block_table-indicator-cancel-counter = Cancel counter

## The block telephone.

block_table-telephone-ask-line-clear = Ask Line Clear ▾
# A PN is a private number.
block_table-telephone-give-number = Give a PN
block_table-telephone-read-back = Read back
block_table-telephone-say = Say ▾
# This menu is shown only in the model room, where the other SM may be a trainee.
block_table-telephone-answer = Answer ▾
# A choice in the menu that asks for Line Clear.
block_table-telephone-for-train = for { $train }
block_table-telephone-no-train = No train is here, or on its way.
block_table-telephone-give-number-tooltip = Accept the train that the other SM has offered, by giving him a private number (PN).
# Stands in the empty box for the private number that the other SM gave.
block_table-telephone-number-hint = His PN
block_table-telephone-number-box = { $neighbour }'s private number
block_table-telephone-read-back-tooltip = Type the private number (PN) that the other SM gave you, and then read it back to him.

## The log of bell codes and messages.

# $said is a bell code, or a whole sentence.
block_table-log-you = You: { $said }
block_table-log-other = { $speaker }: { $said }
block_table-log-button-held = { $button } is held down. Now press the bell.
block_table-log-empty = Bell codes and telephone messages appear here. Answer every code by repeating it.

## The view of passing trains.

block_table-window-passing = { $train } is passing
block_table-window-standing = { $train } stands here
block_table-window-eastbound = Watch eastbound trains here
block_table-window-westbound = Watch westbound trains here
# For a screen reader. $defect is a name such as "a vehicle on fire".
block_table-window-passing-with-defect = { $train } is passing, with { $defect }
block_table-window-standing-with-defect = { $train } stands here, with { $defect }
