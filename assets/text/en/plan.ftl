# The station builder: its timers, what is wrong with its answers, and the command `new-station`.

plan-default-name = My station

# The labels of the timers. Each stands beside a number of seconds.
plan-timer-calling-on = Calling-on comes off after
plan-timer-cancellation = Route cancellation
plan-timer-calling-on-cancellation = Calling-on cancellation
plan-timer-emergency-cancellation = Emergency cancellation
plan-timer-overlap-release = Overlap frees after
plan-timer-key-release = Crank handle or gate frees after
plan-timer-running = Running time to the next station

# What is wrong with the answers. Each is a whole sentence with no capital and no full stop, as it stands inside another.
plan-line-length = a line must be from { $least } to { $most } metres long, not { $metres }
plan-too-many-loops = there can be { $most } loops at most on each side
plan-crossover-needs-double-line = only a double line can have a crossover
plan-branch-needs-single-line = only a single line can have a branch
plan-name-length = the station's name must have from 1 to { $most } letters
plan-code-length = the station's code must have from 1 to { $most } letters
plan-called-length = the name of a road can have { $most } letters at most
# $option and $options are spellings in the station file, such as cancellation_s.
plan-bad-timer = { $option } cannot be { $seconds }. A timer takes from { $least } to { $most } seconds, and is one of { $options }
# $gear and $other are messages from role.ftl. The advice follows the problem before it.
plan-bad-number = the number of the { $gear } must be from 1 to { $most } letters and digits
plan-shared-number = the { $other } and the { $gear } are both { $name }
plan-shared-number-advice = change one of them

# The help of `new-station`. Flags and their values, such as --number, above, no-hump and none, are not translated.
plan-help-name = The station's name
plan-help-out = The file to write. One that exists is never overwritten [default: NAME.ron]
plan-help-from = Start from the answers in a file that the builder made
plan-help-code = The station's code [default: the first three letters of its name]
plan-help-line = [default: double]
plan-help-main = The length of the main line [default: 720]
plan-help-loops = Each loop, from the main line outwards, as 720, above:720, below:650:no-hump or above:common; or none. The trains of both lines can use a common loop [default: one of 720 on each side]
plan-help-crossovers = Trailing crossovers, on a double line
plan-help-facing-crossovers = Facing crossovers, on a double line
plan-help-called = Name a road by its route button, as "DL=Road 1"
plan-help-sidings = Sidings, off the outermost line
plan-help-gates = Level crossing gates
plan-help-branch = A second single line leaves at the east end
plan-help-calling-on = The signals that have calling-on, by their numbers after any --number; or homes, or none [default: every Home and starter]
plan-help-number = Renumber gear, as S1=S12. Making the station once lists the usual numbers
plan-help-timer = Change a timer, as cancellation_s=90
plan-help-panel = [default: siemens]
plan-help-circuits = [default: new]
plan-help-route-setting = Asking for a route throws its points

# The errors and the outcome of `new-station`. $text is what the user typed.
plan-not-a-loop = "{ $text }" is not a loop such as 720, above:720, below:650:no-hump or above:common
plan-not-seconds = "{ $text }" is not a number of seconds
plan-needs-equals-sign = "{ $text }" needs an equals sign, as in S1=S12 or cancellation_s=90
plan-no-such-number = nothing is numbered { $name }. There are { $names }
plan-no-such-road = no route button is named { $name }. There are { $names }
plan-not-from-builder = { $path }: the builder did not make this file
plan-file-exists = { $path }: it already exists, and is left as it is. Give another name with --out
plan-saved =
    { $routes ->
        [one] Saved as { $path }, with { $routes } route.
       *[other] Saved as { $path }, with { $routes } routes.
    }
