# What the user is told when the window cannot be opened. Each is shown in a dialog, and printed in the terminal.

start-no-desktop = The window could not be opened, because no desktop was found. Start Panel Trainer from the desktop. The commands that need no window, such as run and class, still work.
# $failures is one of the next two messages for each way of drawing, each on a line of its own.
start-nothing-draws =
    The window could not be opened. Panel Trainer has tried each way of drawing it, and none works on this PC.

    { $failures }
start-not-offered = { $renderer }: this PC has no driver that supplies it.
start-crashed = { $renderer }: it failed while it was starting.
start-remedy-on-windows = Install the graphics driver from the maker of the PC, and then start Panel Trainer again. Panel Trainer needs Windows 10 or later.
# The names of packages are not translated.
start-remedy-on-linux = Install the packages libgl1 and libgl1-mesa-dri, or the package mesa-vulkan-drivers. Then start Panel Trainer again.
start-window-lost = The window has closed unexpectedly. The graphics driver may have failed. Start Panel Trainer again. If a drill was under way, open the course to carry on with it.
start-details-in-log = The details are in the log, in the folder { $folder }.
start-unknown-renderer = The environment variable { $variable } is set to "{ $name }", which is not a way of drawing that this copy has. Remove the variable, or set it to one of these: { $known }.

## The ways of drawing.

start-opengl = OpenGL 2
start-direct3d = Direct3D 12
start-vulkan = Vulkan
start-software = Drawing without the graphics card

## The program that has no console, panel-trainer-window.

start-command-failed = The command found a problem, but this program has no console to show it in. Type the same command in a command prompt, with panel-trainer in place of panel-trainer-window.

## The bar that is shown when several files are opened at once.

start-files-waiting = { $count ->
    [one] One more file is waiting to be opened: { $name }
   *[other] { $count } more files are waiting to be opened. The next is { $name }
}
start-open-next-file = Open the next file
start-forget-waiting-files = Do not open the rest
