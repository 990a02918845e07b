# The instructor's views of the model room.

## Laying out the line

room_screen-introduction = In the model room, each trainee works one station of a line, and passes trains to the next trainee by block working. The program works every station that has no trainee.
room_screen-line = The line
room_screen-how-many = Number of stations:
room_screen-station-count = { $count } stations
room_screen-double-line = Double line
room_screen-single-line = Single line
room_screen-stations = The stations, from west to east
room_screen-name = Name
room_screen-code = Code
room_screen-panel = Panel type
room_screen-worker = Worked by
room_screen-name-of = Name of station { $number }
room_screen-code-of = Code of station { $number }
room_screen-panel-of = Panel type of station { $number }
room_screen-worker-of = Who works station { $number }
room_screen-program = The program
room_screen-not-connected = { $name } (not connected)
room_screen-seat-all = Seat trainees at the empty stations
room_screen-traffic = Trains and times
room_screen-from-west = Trains come from the west end.
room_screen-from-east = Trains come from the east end.
room_screen-interval = Minutes between them:
room_screen-west-interval = Minutes between trains from the west end
room_screen-east-interval = Minutes between trains from the east end
room_screen-running-time = Running time between stations, in minutes:
room_screen-length = Length of the sitting, in minutes:
room_screen-open = Open the model room
room_screen-nobody-joined = No trainee has joined the class yet. If you open the room now, the program will work the empty stations.
room_screen-seated = Trainees work { $seated } of the { $stations } stations.

## Watching a sitting

room_screen-show-both = Line and graph
room_screen-show-line = Line only
room_screen-show-graph = Graph only
room_screen-send-train = Send a train
# $kind is a kind of train, such as "goods train".
room_screen-send-from-west = { $kind } from the west end
room_screen-send-from-east = { $kind } from the east end
room_screen-clock = { $minutes ->
    [one] { $time }, one minute left
   *[other] { $time }, { $minutes } minutes left
}
room_screen-ended = The sitting ended at { $time }.

## A station on the line. $worker is a trainee's name, or one of the short messages here.

room_screen-open-station = Open { $station }: { $worker }
room_screen-open-tooltip = Click to see this station's panel.
room_screen-standing-in = The program, for { $name }
room_screen-accident = Accident
room_screen-accident-of = Accident: { $name }

## A block section. Its states are short, because they stand in a narrow box.

room_screen-west-end = the west end
room_screen-east-end = the east end
room_screen-section = Section from { $west } to { $east }: { $state }
room_screen-closed = Line Closed
room_screen-wrongly-on-line = Train On Line is shown, with no train
room_screen-offered = Asking Line Clear for { $train }
room_screen-line-clear = Line Clear for { $train }
room_screen-occupied = { $count ->
    [one] Train on Line: { $trains }
   *[other] Danger! { $count } trains on line: { $trains }
}
room_screen-arrived = { $train } is in, not yet closed
room_screen-cancelling = Cancelling Line Clear for { $train }
room_screen-suspended = Block working is suspended

## The time-distance graph

room_screen-graph-key = Each line is a train. It is level while the train stands.
room_screen-graph-name = { $trains ->
    [one] Time-distance graph of one train
   *[other] Time-distance graph of { $trains } trains
}
room_screen-earlier = Earlier
room_screen-later = Later
