# A file names something that the station does not have. $name is the name as the file spells it.

# One of these may follow any message below. $names is a list of names with commas between them.
unknown-choose-from = choose from { $names }
unknown-nearest-names = the nearest names are { $names }

# Track and gear. In unknown-route, $name is the name of a line.
unknown-track = there is no track "{ $name }"
unknown-line = there is no line "{ $name }"
unknown-lesson = there is no lesson "{ $name }"
unknown-point = there is no point "{ $name }"
unknown-axle-counter = there is no axle-counter section "{ $name }"
unknown-key = there is no crank handle, gate or siding "{ $name }"
unknown-crank-handle-or-siding = there is no crank handle or siding "{ $name }"
unknown-siding = there is no siding "{ $name }"
unknown-gate = there is no gate "{ $name }"
unknown-neighbour = there is no neighbour "{ $name }"
unknown-route = there is no route from { $signal } to "{ $name }"

# Signals.
unknown-signal = there is no signal "{ $name }"
unknown-stop-or-shunt-signal = there is no stop or shunt signal "{ $name }"
unknown-first-stop-signal = there is no first stop signal "{ $name }"
unknown-last-stop-signal = there is no last stop signal "{ $name }"
unknown-worked-signal = there is no signal worked from the panel "{ $name }"
unknown-signal-with-calling-on = there is no signal with calling-on "{ $name }"
unknown-signal-with-knob = there is no signal with a knob called "{ $name }"
unknown-signal-with-red-lamp = there is no signal with a red lamp called "{ $name }"
unknown-signal-with-yellow-lamp = there is no signal with a yellow lamp called "{ $name }"
unknown-signal-with-green-lamp = there is no signal with a green lamp called "{ $name }"

# Controls. $panel_type is Siemens, Domino or Podanur.
unknown-button = there is no { $panel_type } button "{ $name }"
unknown-sealed-button = there is no { $panel_type } sealed button "{ $name }"
unknown-knob = there is no { $panel_type } knob "{ $name }"
unknown-control = there is no { $panel_type } button or knob "{ $name }"
unknown-counter = there is no { $panel_type } counter "{ $name }"

# Trains.
unknown-train = there is no train "{ $name }"
# $sentence is unknown-train, or the list of names after it. Stable, Place and Approach are steps, and are not translated.
unknown-train-with-hint = { $sentence } (Stable, Place or Approach brings one in)

# Stations. $names lists the built-in stations.
unknown-station = there is no station "{ $name }"
unknown-station-advice = give a station file, or one of { $names }
unknown-station-path = there is no such station
