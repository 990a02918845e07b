# The help of the command line. This file is parsed every time that the program starts, so keep other text out of it.
# The names of commands, flags, built-in files and JSON fields are typed as they are, and are not translated.

usage-about = Trains station masters on Siemens, Domino and Podanur interlocking panels
usage-long-about =
    Trains station masters on Siemens, Domino and Podanur interlocking panels.

    With no command, opens the window on the home screen. With the path of a file in place of a command, opens that file.
usage-exit-status = Exit status: 0 held or passed, 1 a check or the drill failed, 2 bad input or usage.

## The commands. The messages after each command describe its arguments and flags.

usage-practice = Open free practice at a station
usage-practice-station = A built-in station (lpi, crossing, junction, wayside, double-junction), or the path of a station file
usage-practice-panel = The panel type [default: the station's own]
usage-practice-circuits = The calling-on circuits [default: the station's own]

usage-demo = Open a narrated demonstration
usage-demo-name = A built-in demonstration (lpi, line-under-repair, false-green), or the path of a demonstration file
usage-demo-panel = The panel type [default: the station's own]

usage-drills = List the drills of the course
usage-drills-station = List this station's own course, and say why any drill is left out of it
usage-drills-left-out = List only the drills that are left out. With --json, print an array of {"{"}id, title, reason{"}"}
usage-drills-json = Print an array of {"{"}id, title, station, panels{"}"}

usage-drill = Open a drill, or play it with no window and grade it
usage-drill-id = An id that `drills` lists, or the path of a drill file
usage-drill-panel = The panel type [default: one that the drill is set on]
usage-drill-station = Take a drill of this station's own course, or set a drill file at this station
usage-drill-mode = Start at once in this mode
usage-drill-model = Play the model answer
usage-drill-script = Play this script's steps as the trainee
usage-drill-seed = Which variant [default: 0, the drill as written; in the window, a new one each time]
usage-drill-save = Save the attempt as this file
usage-drill-trainee = The name to save the attempt under
usage-drill-json = Print {"{"}passed, score, findings{"}"}

usage-resume = Carry on with the drill that was last left unfinished

usage-grade = Replay a saved attempt and grade it again. One from an earlier release keeps its mark
usage-grade-attempt = The attempt file
usage-grade-json = Print {"{"}passed, score, findings, differs, revision, kept, remarks, given, today{"}"}

usage-class = Grade afresh all the attempts in a folder, and show the class's results
usage-class-csv = Save the results as this CSV file, with a line for each trainee and task
usage-class-reports = Save a page to print for each trainee in this folder
usage-class-assignment = Your own copy of the assignment [default: any that was set on this PC, or else one in the folder]

usage-open = Open an assignment, attempt, drill, demonstration, station, script or roster, or a folder of results
usage-open-path = The file or folder. If there are several, the window offers them one after another

usage-check = Report every problem in any of the program's files, and try a station or drill in use
usage-check-file = A file, or a built-in station or drill
usage-check-exit-status = Exit status: 0 no problem, 1 it loads but has problems, 2 it cannot be loaded. With --prove: 0 proved, 1 a danger or a problem was found, 3 the proof stopped and claims nothing.

usage-table = Print a station's table of control
usage-table-station = A built-in station, or the path of a station file
usage-table-csv = As a spreadsheet

usage-new-station = Write a station file

usage-run = Play a script, with no window or sound
usage-run-script = The script file
usage-run-log = Print a timed line for each event
usage-run-registers = Save the registers in this folder, as spreadsheets and a page to print

usage-host = Hold a live class with no window, and collect its attempts
usage-host-notes = It runs until it is stopped. Run the same command again to carry on the same class. With a loopback address, such as 127.0.0.1, the class is not announced.
usage-host-assignment = The assignment that every trainee is given
usage-host-listen = Where to listen. Without this, the class listens on every network of this PC, on UDP port 47810
usage-host-code = The 8 digits that trainees must give. Without this, a code is made and printed
usage-host-results = The folder that the attempts are saved in. It is made if it is missing
usage-join = Join a live class with no window, play its tasks and hand them in
usage-join-exit-status = The exit status is 0 when the host has every attempt, 1 if the host refused or did not answer, and 2 for bad input.
usage-join-address = The address of the instructor's PC
usage-join-code = The 8 digits of the class's code
usage-join-trainee = The name, roll number or PF number to join under
usage-join-model = Play the model answer of each task at full speed
usage-classes = List the live classes that this PC can find on the network
usage-classes-seconds = How many seconds to search for
