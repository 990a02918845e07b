# What the safety checker has seen that an interlocking must never allow.
#
# Each is a whole sentence with no capital and no full stop, because it stands inside a longer report.
# The arguments are the names of gear. A signal is "off" when it lets a train pass, and "on" when it is at danger.

danger-locked-point-moved = locked point { $point } moved
danger-point-moved-under-train = point { $point } moved while its track was occupied

danger-signal-ahead-is-on = { $signal } is off though the signal ahead is on
danger-track-shared = { $signal } is off though the train signalled by { $other } would put it back by entering { $track }
danger-rails-shared = { $signal } is off though another signal leads over the same rails
danger-diamond-shared = { $signal } is off though another signal leads across the diamond at { $at }
danger-leads-nowhere = { $signal } is off though it leads nowhere
danger-leads-off-the-end = { $signal } is off though it leads off the end of the line
danger-zone-is-clear = { $signal } is off though its zone is clear
danger-track-occupied = { $signal } is off though { $track } is occupied
danger-key-is-free = { $signal } is off though { $key } is not locked in
danger-point-not-detected = { $signal } is off though point { $point } is not detected
danger-point-set-against = { $signal } is off though point { $point } is set against it
