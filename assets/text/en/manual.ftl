# The manual: its window, its lists and headings, and its printed form.

## The window.

manual-button = Help
manual-button-tooltip = Open the manual at the page for this screen (F1)
manual-close = Close the manual
manual-close-tooltip = Go back to where you were (Esc or F1)
manual-back = ◀ Back
manual-back-tooltip = The page that you read before this one (Alt and the left arrow)
manual-search = Search the manual
manual-search-hint = Type a word to search
manual-clock-stopped = The station clock is stopped while the manual is open.
manual-for-this-screen = For this screen
manual-parts = In the manual
manual-previous = Previous: { $title }
manual-next = Next: { $title }
manual-show-answer = Show the answer
# What a screen reader calls an underlined term. $words is the term as the sentence spells it.
manual-link-name = Meaning of “{ $words }”
manual-quick-look-more = Read more in the manual

## Search.

manual-search-found = { $count ->
    [one] One page was found for “{ $words }”.
   *[other] { $count } pages were found for “{ $words }”. The best is first.
}
manual-search-nothing = No page has “{ $words }”. Try fewer words, or another spelling.
# Words that a search passes over, unless there are no others. Put commas between them.
manual-search-ignored-words = a, an, the, of, to, for, in, is, are, was, do, does, i, my, it, what, which, why, how, when, where, can, should, must, mean, means, meaning

# Phrases in which a word of the glossary has its everyday meaning, with commas between them. Nothing in them is a link.
manual-everyday-phrases =
    Page Up, Page Down, Up arrow, Down arrow, Home and End, Home screen, Home button, Home key,
    working is off, clamp is off, collar is off, seal is off, supply is off, mains are off, other is off,
    take off the collar, take off its collar, take off a collar, locked in, locked box, instrument is locked, handle stays locked, section stays locked,
    from finding, you receive 6-1, have received,
    click the strip, the strip under, a strip then, overview strip, not run through it,
    a lamp flashes, white lamp flashes, dot flashes, signal flashes, beside it flashes, flashing dot, flashing white, white flashing

## The contents, and the parts of the manual.

manual-title = Panel Trainer manual
manual-contents = Contents
manual-introduction = This manual explains the work of a station master at a panel, and how to use this program. If you are new to panels, read the lessons in order.
manual-disclaimer = No railway has approved this program. Your Station Working Rules come first.
manual-lessons = Lessons
manual-lessons-note = Each subject in about five minutes, with pictures and questions.
manual-lessons-introduction = These lessons are worded for the { $panel_type } panel. The course plays the same lessons with moving pictures.
manual-panel-note = The steps for each task, and what each lamp and button means.
manual-glossary = Glossary
manual-glossary-note = The meaning of each railway word, and of each marking on the equipment.
manual-rule-book = Rule book
manual-rule-book-note = Each rule that the program teaches, with its source.
manual-bell-codes = Bell codes
manual-bell-codes-note = The beats of the block bell, and their meanings.
manual-guides = Using the program
manual-guides-note = Each screen, the mouse and the keyboard.

## During an assessment.

manual-assessment-title = During an assessment
manual-assessment =
    An assessment shows what you know by yourself. The lessons, the glossary, the rule book and the bell codes are therefore closed until you finish or leave this drill.
    You can still read how to use the program. That costs no marks.

## A lesson.

manual-lesson-title = Lesson: { $title }
manual-lesson-questions = Check what you have learnt
manual-lesson-answer = The answer is: { $answer }
manual-lesson-rules = The rules of this lesson
manual-lesson-picture = The station for the page “{ $heading }”.

## The glossary.

manual-term-rules = Rules that say more
manual-taught-in = The lesson that teaches this

## The rule book.

manual-rule-book-introduction =
    Each rule gives the documents that it comes from. The numbers, such as SM3, are this program's own, and you will not find them in a railway's books.
    Where no document gives a detail, the program had to choose. That part is marked as assumed. Do not learn it as a railway rule.
    The times and distances are the usual ones. The Station Working Rules of a station may give others.
    The General and Subsidiary Rules and the Block Working Manual were read in part from an unofficial transcription.
# $number is such as SM3.
manual-rule-title = { $number }: { $title }
manual-rule-why = Why it matters
manual-rule-source = Source: { $source }
manual-rule-assumed = Assumed by this program. Do not learn this as a railway rule.

## The bell codes.

manual-bell-codes-introduction =
    Give one beat to call attention before every other code. Acknowledge each code by repeating it.
    A dash is a pause. For 6-1, give six beats, pause, and give one more beat.
    On a single line, 6-4 means that vehicles are running away into the block section.
    Source: South Central Railway, Block Working Manual; General Rule 14.05.
manual-bell-column-beats = Beats
manual-bell-column-pattern = How it sounds
manual-bell-column-meaning = Meaning

## The printed manual.

manual-print-choose = Choose your panel type. The lessons and the pictures differ for each.
manual-print-edition = Manual for the { $panel_type } panel
manual-print-whole = The whole manual as one page, for printing
manual-print-advice = To print a page, press Ctrl and P in your browser.
manual-print-answers = Answers
manual-print-not-a-folder = is a file, so the manual cannot be written into it. Give the name of a folder.
manual-print-foreign-file = is not part of a manual, and would be overwritten. Choose an empty or a new folder.
manual-print-written = The manual has been written. Open { $path } in a browser.
manual-print-no-pictures = This copy of the program was built without its window, so the manual has no pictures.
manual-print-usage = Write the whole manual as web pages, to read or to print
manual-print-usage-folder = The folder to write into. It is made if it does not exist
manual-print-usage-panel = Write the manual for this panel type only
