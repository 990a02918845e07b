// The earlier forms of the drills of a station's own course. Stored attempts are compared with them, so never edit them.
&[
    ("reception-main", include_str!("reception-main.ron")),
    ("reception-loop", include_str!("reception-loop.ron")),
    ("despatch", include_str!("despatch.ron")),
    ("cancel-route", include_str!("cancel-route.ron")),
    ("calling-on-failed-home", include_str!("calling-on-failed-home.ron")),
    ("calling-on-failed-track", include_str!("calling-on-failed-track.ron")),
    ("calling-on-obstructed-line", include_str!("calling-on-obstructed-line.ron")),
    ("calling-on-failed-starter", include_str!("calling-on-failed-starter.ron")),
    ("release-old-circuits", include_str!("release-old-circuits.ron")),
]
