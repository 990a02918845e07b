# Why something cannot be done at all, in the field or in a register.

impossible-name-in-use = There is already a train called { $train }. Give the new train another name.
impossible-in-the-way = { $train } cannot be put there, because { $other } is in the way. Choose another place, or move that train first.
impossible-in-front-of-train = { $train } cannot be put there now, because { $other } is coming and might not stop in time. Wait until that train has stopped or passed.
impossible-no-room = There is no room for { $train } there. Choose another place.
impossible-line-under-repair = { $train } cannot be put there, because that line is under repair. Choose another line, or finish the repair first.
impossible-absent = { $train } is not at the station, so it cannot be given an order.
impossible-no-engine = { $train } has no engine, so it cannot move by itself.
impossible-wrecked = { $train } has had an accident, and cannot move.
impossible-moving = { $train } must stop before it can reverse. Tell it to stop first.
impossible-no-such-entry = The { $register } has no entry { $number }.
impossible-entry-struck = Entry { $number } has been struck through, so it cannot be changed. Write a new entry.
impossible-box-filled = That box is already filled, and nothing in a register may be erased. Strike the entry through, and write it again.

# The cause of an error in a script.
impossible-generator-number = the generators are 1 and 2, not { $number }
