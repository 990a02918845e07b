# What is wrong with a file, whatever its kind.

# The form is the one that editors and terminals understand.
file-error-at = { $file }:{ $line }:{ $column }: { $cause }
file-error = { $file }: { $cause }

# A problem with its advice. Each argument is a whole message. $accepted says what would have been accepted.
file-problem-with-advice = { $problem }: { $advice }
file-problem-with-accepted = { $problem }; { $accepted }

# Each of these is about a whole file, and follows the file's name. $error comes from the operating system.
file-cannot-be-read = cannot be read: { $error }
file-too-large = is larger than the limit of { $megabytes } MB
file-is-empty = is empty

# The file cannot be parsed. A message whose id ends in -advice says how to mend the problem before it.
# The other errors of the parser are below.
file-nested-too-deep = the brackets here are nested past the limit
file-nested-too-deep-advice = look for ones that were never closed
file-backslash = a backslash cannot stand here
file-backslash-advice = in a path, write / in place of \
# $cause is one of the errors above.
file-curly-quotes-here = { $cause }. This line has curly quotes
file-curly-quotes-earlier = { $cause }. Line { $line } has curly quotes
file-curly-quotes-advice = use straight ones (")
file-unknown-format = this release reads format 1, not format { $version }; a later release may read it
# It stands for $wanted below.
file-expected-name = a name in quotes
file-name-is-empty = a name cannot be empty

## What is wrong with the way that a file is written. Each message follows the file's name, line and column.
## $word, $field, $owner and $found are copied from the file. A message whose id ends in -advice follows its problem.

## A word that is not one of the choices. $kind is the parser's name for the list of choices. Do not translate the keys.

file-syntax-unknown-word = { $kind ->
    [AccidentKind] there is no kind of accident called "{ $word }"
    [Step] there is no step called "{ $word }"
    [Condition] there is no condition called "{ $word }"
    [Operation] there is no operation called "{ $word }"
    [Fault] there is no fault called "{ $word }"
    [Errand] there is no errand called "{ $word }"
    [Message] there is no telephone message called "{ $word }"
    [Form] there is no form called "{ $word }"
    [Gear] there is no kind of gear called "{ $word }"
    [WrittenPerson] there is no person called "{ $word }"
    [Trigger] there is no trigger called "{ $word }"
    [Report] there is no report called "{ $word }"
    [Reply] there is no reply called "{ $word }"
    [Register] there is no register called "{ $word }"
    [Ink] there is no ink called "{ $word }"
    [Alarm] there is no alarm called "{ $word }"
    [Strip] there is no colour of a track strip called "{ $word }"
    [Aspect] there is no aspect called "{ $word }"
    [Lamp] there is no lamp called "{ $word }"
    [Lie] there is no position of a point or a knob called "{ $word }"
    [KeyPosition] there is no position of a key called "{ $word }"
    [TrainKind] there is no kind of train called "{ $word }"
    [WorkKind] there is no kind of repair work called "{ $word }"
    [Defect] there is no defect of a train called "{ $word }"
    [BookedStop] there is no kind of booking called "{ $word }"
    [Supply] there is no power supply called "{ $word }"
    [Switched] there is no position of a switch called "{ $word }"
    [SignalKind] there is no kind of signal called "{ $word }"
    [EndKind] there is no kind of end of a line called "{ $word }"
    [Direction] there is no direction called "{ $word }"
    [Lines] there is no kind of block section called "{ $word }"
    [Lock] there is no kind of lock called "{ $word }"
    [PanelType] there is no panel type called "{ $word }"
    [Circuits] there is no kind of calling-on circuits called "{ $word }"
    [Indication] there is no position of the block instrument called "{ $word }"
    [PushButton] there is no button of the block instrument called "{ $word }"
    [Blunder] there is no mistake of a neighbouring station called "{ $word }"
    [Mishap] there is no mishap called "{ $word }"
    [Milestone] there is no stage of block working called "{ $word }"
    [Skill] there is no skill called "{ $word }"
    [Need] there is no need of a route called "{ $word }"
    [Look] there is no kind of thing to look at called "{ $word }"
    [DrillMode] there is no mode called "{ $word }"
    [Rule] there is no rule called "{ $word }"
    [Seeds] there is no way of choosing seeds called "{ $word }"
    [CountedAttempt] there is no way of counting attempts called "{ $word }"
    [DebriefTime] there is no time for the debrief called "{ $word }"
    [Side] there is no side called "{ $word }"
    [YardDesign] there is no design of yard called "{ $word }"
   *[other] the word "{ $word }" cannot stand here
}
file-syntax-unknown-field = there is no field called "{ $word }" here
file-syntax-choices = choose from { $names }
file-syntax-nearest-choice = did you mean { $nearest }? The choices are { $names }
file-syntax-no-choices = nothing may be written here
# Joins the list so far to its next choice.
file-syntax-choice-list = { $earlier }, { $next }
# One choice as a file spells it, with its meaning where the spelling does not give that.
file-syntax-choice = { $key ->
    [AccidentKind_TwoRoutes] { $choice } (a derailment in which a train takes two routes at a point)
    [AccidentKind_MovingBlades] { $choice } (a derailment on blades that are moving or open)
    [AccidentKind_RunThrough] { $choice } (a train runs through a point that is set against it)
    [AccidentKind_MissingRail] { $choice } (a derailment where a rail has been taken out)
    [AccidentKind_IntoGang] { $choice } (a train runs into men at work)
   *[other] { $choice }
}

## Fields.

file-syntax-missing-field = the field "{ $field }" is missing from the brackets that open on line { $line }
file-syntax-missing-field-advice = if "{ $word }" is meant for it, write { $field }
file-syntax-no-value = the field "{ $field }" has no value after its colon
file-syntax-field-twice = the field "{ $field }" is given twice
file-syntax-field-twice-advice = keep only one of them

## One kind of value is written where another is needed. $owner is the field or the step that needs it.

file-syntax-wanted = this place needs { $wanted }, but it has `{ $found }`
file-syntax-wanted-by = "{ $owner }" needs { $wanted } here, but it has `{ $found }`
file-syntax-wanted-round-brackets = something in round brackets ( )
file-syntax-wanted-list = a list in square brackets [ ]
file-syntax-wanted-curly-brackets = names with their values in curly brackets { "{ }" }
file-syntax-wanted-colon = a colon (:)
file-syntax-wanted-true-or-false = true or false
file-syntax-wanted-whole-number = a whole number
file-syntax-wanted-whole-number-in-range = a whole number from { $least } to { $most }
file-syntax-wanted-number = a number
file-syntax-wanted-plain-number = a plain number (with no unit, and whole if it is a count)
file-syntax-wanted-text = text in straight double quotes (")
file-syntax-wanted-word = one of its usual words (with no quotes)
file-syntax-wanted-field = the name of a field (with no quotes)
file-syntax-wanted-value = another kind of value
file-syntax-number-out-of-range = this number is too large or too small for its place

## Brackets, and how many values they hold. $opening and $closing are brackets.

file-syntax-needs-brackets = "{ $word }" needs its details after it, in round brackets ( )
file-syntax-takes-no-brackets = "{ $word }" stands alone, and takes no brackets
file-syntax-wrong-count = "{ $word }" needs { $wanted } values in its brackets, but it has { $given }
file-syntax-wrong-count-in-brackets = these brackets need { $wanted } values, but they have { $given }
file-syntax-too-few = "{ $word }" needs more values in its brackets
file-syntax-too-few-in-brackets = these brackets need more values
file-syntax-too-many = "{ $word }" on line { $line } has too many values in its brackets
file-syntax-too-many-advice = take this one out, or close the bracket before it
file-syntax-wanted-comma = a comma or a closing { $closing } is missing before `{ $found }`
file-syntax-wanted-closing = the bracket that opens on line { $line } must be closed with { $closing } before `{ $found }`
file-syntax-bracket-not-closed = the file ends too soon, because the { $opening } on line { $line } has no { $closing } to close it
file-syntax-ends-early = the file ends too soon
file-syntax-after-the-end = the last bracket has already been closed, so nothing more may be written here
file-syntax-after-the-end-advice = look above for a closing bracket too many
file-syntax-wrong-heading = the file begins with "{ $word }", but a file that begins with { $expected } is needed here
file-syntax-word-before-bracket = the word "{ $word }" cannot stand before this bracket, so leave it out

## Quotes and comments.

file-syntax-quote-not-closed = this text has no closing quote (")
file-syntax-quote-advice = check the quotes (") of the text that begins on line { $line }
file-syntax-comment-not-closed = a comment that begins with /* has no */ to end it
file-syntax-hash = a line cannot begin with # here
file-syntax-hash-advice = begin a comment with //

## Anything else. $error is another message of this catalogue.

file-syntax-worded = { $error }
file-syntax-not-understood = what is written here cannot be understood
