"""Watches the X screen for a new window. Asking X directly is far quicker than starting a program to ask."""

import ctypes
from ctypes import c_char_p, c_int, c_long, c_ulong, c_void_p

X = ctypes.CDLL("libX11.so.6")
X.XOpenDisplay.restype = X.XGetImage.restype = c_void_p
X.XDefaultRootWindow.restype = X.XGetPixel.restype = c_ulong
SUBSTRUCTURE_NOTIFY_MASK, MAP_NOTIFY, Z_PIXMAP, EVERY_PLANE = 1 << 19, 19, 2, c_ulong(0xFFFFFF)


class Screen:
    def __init__(self):
        self.display = c_void_p(X.XOpenDisplay(c_char_p()))
        self.root = c_ulong(X.XDefaultRootWindow(self.display))
        X.XSelectInput(self.display, self.root, c_long(SUBSTRUCTURE_NOTIFY_MASK))

    def forget_events(self):
        X.XSync(self.display, c_int(True))

    def has_new_window(self):
        return bool(X.XCheckTypedEvent(self.display, MAP_NOTIFY, (c_long * 24)()))

    def is_painted(self):
        """Whether the middle of the screen is no longer black."""
        image = c_void_p(X.XGetImage(self.display, self.root, 640, 380, 1, 1, EVERY_PLANE, Z_PIXMAP))
        colour = X.XGetPixel(image, 0, 0)
        X.XDestroyImage(image)
        return colour != 0
