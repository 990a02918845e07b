# Reading a roster, which is the list of the trainees in a class.
# "Save As" and "CSV UTF-8" are the words in Excel's own menus.

## Why a file cannot be opened. Each follows the name of the file.

roster-not-a-spreadsheet = is not a spreadsheet or a text file
roster-not-a-spreadsheet-advice = if it has a table of names, copy the table into Excel, and save it as .xlsx
roster-web-archive = is a web page that was saved as a single file. Open it in Excel, and save it as .xlsx
roster-damaged = is damaged, or was not copied whole
roster-damaged-advice = copy it again, or open it in Excel and save it under a new name
roster-has-password = is locked with a password
roster-has-password-advice = open it in Excel, and save a copy that has no password
roster-workbook-too-large = holds more than { $megabytes } megabytes of data, which is too much for a roster
roster-too-large-advice = copy the list of the class into a new workbook
roster-unclosed-quote = a quotation mark on this line is never closed
roster-unclosed-quote-advice = take it out, or close it

## Why the names cannot be used as they were read.

# The program finds the column by its heading. It knows "Name", and the word for it in the main Indian languages.
roster-no-names = There are no names of trainees in it. Put them in a column headed "Name".
roster-old-hindi-font = It was typed in an old Hindi font such as Kruti Dev, which stores English letters in place of Hindi ones. Type the names in English, or in a Unicode font such as Mangal.
roster-letters-lost = Excel has turned letters of this name into question marks or other signs. Use the .xlsx file, or save it again as "CSV UTF-8".
roster-too-many-names =
    { $limit ->
        [one] It has more than the limit of { $limit } name.
       *[other] It has more than the limit of { $limit } names.
    }
roster-too-many-rows =
    { $limit ->
        [one] It has more than the limit of { $limit } row.
       *[other] It has more than the limit of { $limit } rows.
    } Copy the list of the class into a new workbook.
roster-several-sheets = More than one sheet has names: { $sheets }.
roster-only-hidden-sheet = The only names are on the sheet { $sheet }, which is hidden.
roster-several-columns = The trainees' names could be in any of these columns: { $columns }.
roster-no-such-column = There is no column "{ $column }".
roster-no-such-row = Row { $row } cannot be taken, because it has nothing in the column of names.
roster-no-such-sheet = There is no sheet "{ $sheet }". Its sheets are { $sheets }.
roster-has-no-sheets = It is not a workbook, so it has no sheets to choose from. Leave out --roster-sheet.
# $doubt is one of the sentences below it.
roster-row-in-doubt = It is not clear whether row { $row } ("{ $text }") is a trainee. { $doubt }
roster-doubt-no-serial = It has no serial number, but the trainees above it have.
roster-doubt-above-headings = It looks like a trainee, but it stands above the headings.
roster-doubt-several-names = Its cell seems to hold several names. Give each name a row of its own.
roster-doubt-extra-cell = It has more cells than there are headings, so a comma may have cut the name in two. Put the name in quotation marks.
roster-doubt-other-column = It seems to have a name, but not in the column of names. Move the name into that column.

## The flag that settles a problem on the command line.

roster-problem-with-flag = { $problem } { $flag }
roster-flag-for-column = To choose the column, give its letter or its heading with --roster-column.
roster-flag-for-columns = Choose one with --roster-column { $one }. For a name in two parts, use --roster-column { $one }+{ $other }. For two lists side by side, give --roster-column twice.
roster-flag-for-sheet = Choose the sheet with --roster-sheet. To read several sheets, give it once for each.
roster-flag-for-other-column = To read a second column of names, give --roster-column once for each. To leave the row out, use --roster-leave-out { $row }.
roster-flag-for-row = To take the row as it is, use --roster-take { $row }. To leave it out, use --roster-leave-out { $row }.

## How the roster was read. A column is given by its letter and its heading, as: B ("Name").

roster-read =
    { $count ->
        [one] The roster { $file } has { $count } trainee.
       *[other] The roster { $file } has { $count } trainees.
    }
roster-names-from =
    { $count ->
        [one] The names were taken from column { $columns }.
       *[other] The names were put together from columns { $columns }.
    }
roster-names-by-contents =
    { $count ->
        [one] No heading says where the names are. They were taken from column { $columns }, which looks most like names.
       *[other] No heading says where the names are. They were put together from columns { $columns }, which look most like names.
    }
roster-numbers-from = The roll or PF numbers were taken from column { $column }.
roster-on-sheet = Sheet { $sheet }: { $sentence }
# $reason is one of the sentences of the next group.
roster-row-left-out = Row { $row } ("{ $text }") was left out. { $reason }
roster-more-rows-left-out = These rows were also left out: { $rows }. The reason is the same for each. { $reason }

## Why a row was left out.

roster-row-is-headings = It is a row of headings.
roster-row-is-above-headings = It stands above the headings.
roster-row-is-title = It is a title or a sub-heading.
roster-row-has-no-name = It has no trainee's name.
roster-row-is-total = It is a total.
roster-row-is-signature = It is part of a signature.
roster-row-is-note = It is a note.
roster-row-is-below-list = It stands below the end of the list.
roster-row-is-in-other-table = It is in a table that is not of trainees.
roster-row-is-hidden = It is hidden in the spreadsheet.
roster-row-is-repeated = An earlier row has the same name and number.
roster-row-left-out-by-choice = You chose to leave it out.

## What the instructor should know about a roster that can be used.

roster-rounded-numbers =
    { $count ->
        [one] In row { $rows }, Excel has shortened the number to a form such as 1.23E+10, and its last digits are lost. That trainee is known by name only.
       *[other] In rows { $rows }, Excel has shortened the numbers to a form such as 1.23E+10, and their last digits are lost. Those trainees are known by name only.
    } To keep the numbers, format their column as Text in Excel, and type them again.
roster-missing-numbers =
    { $count ->
        [one] Row { $rows } has no roll or PF number. That trainee is known by name only.
       *[other] Rows { $rows } have no roll or PF number. Those trainees are known by name only.
    }
roster-shared-number = Rows { $rows } have the same number, { $number }. Those trainees are known by name only, until you correct the roster.
roster-namesake = The trainee in row { $row } has the same name as an earlier one, and is listed as "{ $name }".
roster-shortened =
    { $count ->
        [one] In row { $rows }, what follows the name was dropped, such as a designation or a father's name.
       *[other] In rows { $rows }, what follows the name was dropped, such as a designation or a father's name.
    }
roster-sheet-not-read = The sheet { $sheet } was not used.
roster-hidden-sheet-not-read = The sheet { $sheet } is hidden, and was not used.

## The flags of the command "class".

roster-usage-file = The list of the class (.xlsx, .xls, .ods, CSV or text), to show who has handed in nothing
roster-usage-column = The roster's column of names, by its letter or heading. B+C joins two columns. Repeat it for lists side by side
roster-usage-number = The roster's column of roll or PF numbers, by its letter or heading, or "none"
roster-usage-sheet = The roster's sheet, by its name or number. Repeat it to read several
roster-usage-take = Rows of the roster to take as trainees, such as 4,7-9
roster-usage-leave-out = Rows of the roster to leave out, such as 4,7-9
roster-usage-bad-rows = give the number of a row, such as 4, or the first and the last, such as 7-9

## The page on which a roster is imported.

roster-import-heading = Import a roster
roster-import-explanation = A roster is the list of the trainees in your class. Use the list as your office made it: an Excel workbook, a CSV file or a text file. It may have titles, other columns and totals. You will see what was read before it is used.
roster-import-other-ways = You can also drop the file on this window. To paste, first select the cells in Excel, with their headings, and copy them.
roster-choose-file = Choose a file
roster-file-kind = Spreadsheets and lists
roster-paste = Paste from Excel
roster-nothing-to-paste = There is nothing to paste. Select the cells in Excel and copy them first.
# This stands where the name of a file would.
roster-pasted-cells = Pasted cells
roster-being-read = Reading the roster…
roster-cancel = Cancel
roster-imported =
    { $count ->
        [one] The class has { $count } name, { $first }.
       *[other] The class has { $count } names, from { $first } to { $last }.
    }

## The preview of a roster.

roster-preview-heading = Check the roster
roster-preview-how = Tick a row to take it, or clear the tick to leave it out. To use another column, open the menu above that column.
roster-preview-sheets = Sheets to read
roster-preview-hidden-sheet = { $sheet } (hidden)
roster-preview-choose-sheet = Tick each sheet that has this class.
roster-preview-choose-column = Open the menu above the column of names, and choose "It has the names".
roster-preview-choose-row = Choose "Take it" or "Leave it out" in that row.
roster-preview-undo = Undo my choices
roster-preview-only-left-out = Show only the rows that are not taken
roster-preview-use =
    { $count ->
        [one] Use this trainee
       *[other] Use these { $count } trainees
    }
roster-preview-cannot-use = Use this roster
roster-preview-replaces =
    { $count ->
        [one] This replaces your present roster of { $count } trainee. Assignments that you have saved keep their own lists.
       *[other] This replaces your present roster of { $count } trainees. Assignments that you have saved keep their own lists.
    }
roster-preview-row-column = Row
roster-preview-outcome-column = Trainee, or why not
# For a screen reader.
roster-preview-take-row = Take row { $row }: { $text }
roster-preview-take = Take it
roster-preview-leave-out = Leave it out
roster-preview-column-unused = { $column } ▾
roster-preview-column-of-names = { $column }: names ▾
roster-preview-column-of-numbers = { $column }: numbers ▾
roster-preview-use-as-names = It has the names
roster-preview-use-as-part = It has the rest of each name, such as the surname
roster-preview-use-as-list = It has the names of more trainees
roster-preview-use-as-numbers = It has the roll or PF numbers
roster-preview-use-as-nothing = Do not use it
roster-preview-page = Page { $page } of { $pages }
roster-preview-earlier-rows = ◀ Earlier rows
roster-preview-later-rows = Later rows ▶
