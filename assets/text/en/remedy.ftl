# The buttons that mend a problem in a station's drawing. $piece is a message from piece.ftl.
remedy-delete = Delete { $piece }
remedy-supply = Add what is missing
remedy-rename = Rename { $piece } as { $name }
remedy-move-onto-track = Put it on the nearest track
remedy-turn = Turn { $name } round
remedy-no-calling-on = Take the calling-on signal away
remedy-block-section = A block section
remedy-buffer-stop = A buffer stop
remedy-sand-hump = A sand hump
remedy-diamond = It is a diamond
remedy-bridge = It is a bridge
remedy-hump-track = Give the sand hump its own track circuit
remedy-insert-row = Put a row between the lines
remedy-lengthen = Make it { $metres } m long
remedy-remove-override = Remove the override
