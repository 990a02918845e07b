# What was tried when a file was checked for its author, and what trying it showed.

trial-script-loads = This script loads.
trial-demonstration-plays = This demonstration plays through, and loads.
trial-assignment-loads = This assignment loads.
trial-attempt-replays = This attempt replays, and loads.
trial-routes-withheld = { $routes ->
    [one] One more route is left out of the table of control, because it would zigzag or run on the wrong line.
   *[other] { $routes } more routes are left out of the table of control, because they would zigzag or run on the wrong line.
}
trial-not-a-proof = A test like this can miss a problem, so it is not a proof.

## A station is worked at random. These sentences are shown one after another.

trial-station-hours =
    { $hours ->
        [one] Tried up to { $hours } hour of random working, with trains and faults, under the safety checker.
       *[other] Tried up to { $hours } hours of random working, with trains and faults, under the safety checker.
    }
trial-station-tally =
    { $routes ->
        [one] { $routes_set } of { $routes } route was set
       *[other] { $routes_set } of { $routes } routes were set
    }, { $signals_off ->
        [one] signals came off { $signals_off } time
       *[other] signals came off { $signals_off } times
    }, and { $trains ->
        [one] { $trains } train went through.
       *[other] { $trains } trains went through.
    }
# $routes is a list, in which each route is written as trial-route.
trial-routes-never-set = The random working never set these routes: { $routes }.
trial-route = { $signal } to { $line }

## A drill is played with its model answer, and with no action at all. A seed is the number of a variant.

trial-drill-seeds =
    { $seeds ->
        [one] Tried the model answer, and doing nothing, with { $seeds } seed on { $panel_types }.
       *[other] Tried the model answer, and doing nothing, with { $seeds } seeds on { $panel_types }.
    }
trial-answer-fails = the model answer fails on { $panel_type } with seed { $seed }
# $findings is one or more of trial-finding, in which $rule is a code such as SM3 and $finding is a sentence.
trial-answer-fails-advice = mend it for these findings. { $findings }
trial-finding = { $rule }, { $finding }
trial-doing-nothing-passes = doing nothing passes on { $panel_type } with seed { $seed }
trial-doing-nothing-passes-advice = add a goal that needs the trainee
