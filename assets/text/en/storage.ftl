# Trouble with the files that the program keeps.

# Each of these follows the name of a file or a folder. $error comes from the operating system.
storage-cannot-be-saved = cannot be saved: { $error }
storage-cannot-be-written = cannot be written: { $error }
storage-cannot-be-removed = cannot be removed: { $error }
storage-cannot-be-reached = cannot be reached
storage-not-an-action = is not an action
storage-damaged-journal = this line of the record is damaged, and cannot be read

# Each of these follows the name of a file that was to be written.
storage-output-is-input = is not overwritten, because this work reads it as { $input }. Save under another name
storage-output-is-attempt = is not overwritten, because it holds a trainee's attempt. Save under another name
storage-output-is-assignment = is not overwritten, because it holds an assignment. Save under another name
storage-output-is-demonstration = is not overwritten, because it holds a demonstration. Save under another name
storage-output-is-drill = is not overwritten, because it holds a drill. Save under another name
storage-output-is-station = is not overwritten, because it holds a station. Save under another name
storage-output-is-script = is not overwritten, because it holds a script. Save under another name

# The kinds of file that a save dialog lists. $pattern is such as *.csv.
storage-kind-csv = Plain spreadsheet ({ $pattern })
storage-kind-workbook = Excel workbook ({ $pattern })
storage-kind-page = Web page, for printing ({ $pattern })
storage-kind-assignment = Assignment ({ $pattern })
storage-kind-drill = Drill ({ $pattern })
storage-kind-station = Station ({ $pattern })

# A saved attempt holds a drill, a station and a list of actions. In an error, these name the part that is at fault.
storage-drill-in-attempt = { $file } (its drill)
storage-station-in-attempt = { $file } (its station)
storage-action-in-attempt = { $file } (its action { $number })

storage-expected-action = a tick and an action

# Notices, for when the data folder will not take a record. $error begins with the name of a file or folder.
storage-home-away = Your data folder, { $home }, cannot be reached, so your earlier records cannot be shown. Today's work is saved on this PC, and will join them when the program is started and that folder can be reached.
storage-attempt-in-temporary-folder = The data folder cannot be written. The only copy of your attempt is { $path }, which may be deleted when this PC restarts. Leave the program open while it tries again, or copy that file to a USB stick.
storage-progress-in-temporary-folder = The data folder cannot be written. The only copy of your progress is { $path }, which may be deleted when this PC restarts. Leave the program open while it tries again.
storage-progress-held = { $error }. Please leave the program open. It is holding your progress, and will save it as soon as it can.
storage-hand-in-held = { $error }. This PC's own disk cannot be written either. Please leave the program open. It will hand in your attempts as soon as the folder can be reached.
storage-hand-in-unsaved-on-closing = Your attempts have not been handed in yet. If you close the program again, you must press Hand in when you next open the assignment.
storage-lesson-unsaved-on-closing = A lesson that you have finished has not been recorded. Make room on the disk to record it. If you close the program again, the lesson will show as not finished.

# The program itself has failed. $error says why its report could not be saved.
storage-crashed = Panel Trainer has failed, through a fault of its own. A report is in { $report }. If a drill was under way, open the course to carry on with it.
storage-crashed-without-report = Panel Trainer has failed, through a fault of its own. { $error }. If a drill was under way, open the course to carry on with it.

# Remarks beside a mark that is kept as it was given. They must accuse nobody.
storage-remark-earlier-rules = This mark was given under an earlier revision of the rules, and is kept.
storage-remark-other-station = It was taken on another version of the station, and keeps the mark that it was given.
storage-remark-other-drill = It was taken on another version of the drill, and keeps the mark that it was given.
storage-remark-unplayable = Its actions cannot be played today.
storage-remark-unconfirmed = The mark could not be confirmed.
storage-passes-today = { $score ->
    [one] Graded again today, it passes with { $score } mark.
   *[other] Graded again today, it passes with { $score } marks.
}
storage-fails-today = { $score ->
    [one] Graded again today, it fails with { $score } mark.
   *[other] Graded again today, it fails with { $score } marks.
}
