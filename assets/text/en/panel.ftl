# The panel: its tooltips, and what a screen reader says of its lamps. The markings that are engraved on a real panel
# are not translated, and are not here.

## The panel as a whole.

panel-view-zoom-out = Normal size
# The strip under a large panel, which shows the whole yard in small.
panel-view-overview = Overview of the yard
panel-view-overview-tooltip = This strip shows the whole yard. The blue frame is the part that you see on the panel. Click or drag here to see another part.
panel-view-folded-tooltip = This strip shows the whole yard. Click here to go back to the panel.
panel-view-scroll-bar = Move the yard up or down
# What a screen reader calls a panel on which the instructor picks gear.
panel-view-name-when-picking = Gear to fail or repair
panel-view-name = Panel

## Labels at the end of a line on the diagram. Keep them short.

panel-diagram-sand-hump = sand hump
panel-diagram-siding = siding
panel-diagram-buffer-stop = buffer stop
# $name is the number of a platform.
panel-diagram-platform = platform { $name }

## What a lamp or counter shows. $light is dark, lit or flashing. $marking is engraved beside it, such as COGGN.

panel-reading-marked-lamp = { $marking } lamp: { $light }
panel-reading-point-normal = Point { $point } normal lamp: { $light }
panel-reading-point-free = Point { $point } free lamp: { $light }
panel-reading-point-reverse = Point { $point } reverse lamp: { $light }
# $key is the short name of a crank handle, gate or siding, such as CH1.
panel-reading-key-free = { $key } free lamp: { $light }
panel-reading-key-out = { $key } out lamp: { $light }
panel-reading-counter = { $marking } counter: { $reading }
# $colour is dark, white or red.
panel-reading-track = Track { $track }: { $colour }
panel-reading-zone-lamp = Train at { $signal } lamp: { $light }
panel-reading-lock-dot = Point { $point } locked dot: { $light }

## The tooltips of keys.

# $key is a name such as "crank handle CH1".
panel-tooltip-releasable-key = { $key }. Once its white lamp is steady, click to take it out. Click again to have it put back.
panel-tooltip-reset-key = The reset button works only with this key in.
panel-tooltip-sm-key = With the SM's key out the panel stays as it is, but a signal can still be put back.

## The menu of a sealed button.

panel-seal-send-memo = Send S&T a memo to unseal it
panel-seal-break = Break the seal
panel-seal-memo-sent = S&T are on their way.
