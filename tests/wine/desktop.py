"""A private screen and sound server, and the eyes, ears and hands that work them.

Things are found by their colour or by reading their words, so that a change of layout breaks nothing.
"""

import array
import cmath
import csv
import os
import re
import subprocess
import time
from pathlib import Path
from typing import NamedTuple

WIDTH, HEIGHT = 1366, 768
SAMPLE_RATE = 8000
# Only a bound on waiting, in seconds: nothing here is a test of speed.
PATIENCE = 180
# Tesseract misses light words on a grey button, unless all that is darker than they are is wiped out first.
LIGHT_WORDS_ONLY = "-level 40%,85% -negate"


class Box(NamedTuple):
    """A rectangle on the screen, in pixels."""

    left: int
    top: int
    width: int
    height: int

    def middle(self):
        return self.left + self.width // 2, self.top + self.height // 2


SCREEN = Box(0, 0, WIDTH, HEIGHT)


def wait_until(what, find):
    """Returns the first true value that `find` gives."""
    deadline = time.monotonic() + PATIENCE
    while not (found := find()):
        assert time.monotonic() < deadline, f"gave up waiting until {what}"
        time.sleep(0.5)
    return found


class Desktop:
    def __init__(self, folder: Path, opengl=True):
        folder.mkdir()
        self.folder, self.children = folder, []
        self.environment = {
            "PATH": os.environ["PATH"],
            "LC_ALL": "C.UTF-8",
            "HOME": str(folder),
            "XDG_RUNTIME_DIR": str(folder),
            "PULSE_SERVER": f"unix:{folder}/sound.socket",
            "DBUS_SESSION_BUS_ADDRESS": "disabled:",
            "OMP_THREAD_LIMIT": "1",
        }
        options = f"-displayfd 1 -screen 0 {WIDTH}x{HEIGHT}x24 -nolisten tcp -noreset".split()
        screen = self.spawn("Xvfb", *options, *([] if opengl else ["-extension", "GLX"]), stdout=subprocess.PIPE)
        self.environment["DISPLAY"] = ":" + screen.stdout.readline().decode().strip()
        self.spawn("openbox")
        sink = "module-null-sink sink_name=room norewinds=1"
        socket = f"module-native-protocol-unix auth-anonymous=1 socket={folder}/sound.socket"
        self.spawn("pulseaudio", "-n", "--exit-idle-time=-1", "--use-pid-file=no", "-L", sink, "-L", socket)
        wait_until("the sound server is up", lambda: self.output("pactl", "info"))
        with open(folder / "sound.raw", "wb") as recording:
            options = f"-d room.monitor --format=s16le --channels=1 --rate={SAMPLE_RATE} --latency-msec=50".split()
            self.spawn("parec", *options, stdout=recording)

    def close(self):
        for child in reversed(self.children):
            child.terminate()
            child.wait()

    def spawn(self, *command, stdout=subprocess.DEVNULL):
        self.children.append(subprocess.Popen(command, env=self.environment, stdout=stdout, stderr=subprocess.DEVNULL))
        return self.children[-1]

    def output(self, *command, feed=None):
        return subprocess.run(command, env=self.environment, input=feed, capture_output=True).stdout

    def xdotool(self, words):
        return self.output("xdotool", *words.split()).decode()

    def windows(self, title):
        return self.output("xdotool", "search", "--onlyvisible", "--name", title).decode().split()

    def click(self, box):
        self.xdotool("mousemove {} {} sleep 0.4 mousedown 1 sleep 0.4 mouseup 1 sleep 0.6".format(*box.middle()))

    def screenshot(self, path):
        self.output("import", "-silent", "-window", "root", str(path))

    def shapes(self, colour):
        """The box round each shape of exactly this colour that is as large as a control."""
        pixels = self.output("import", "-silent", "-window", "root", "-depth", "8", "rgb:-")
        starts = (match.start() for match in re.finditer(re.escape(bytes(colour)), pixels))
        unseen = {(start // 3 % WIDTH, start // 3 // WIDTH) for start in starts if start % 3 == 0}
        boxes = []
        while unseen:
            shape = [unseen.pop()]
            for x, y in shape:
                near = unseen & {(x + across, y + down) for across in range(-2, 3) for down in range(-2, 3)}
                unseen -= near
                shape.extend(near)
            xs, ys = zip(*shape)
            boxes.append(Box(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)))
        return sorted(box for box in boxes if min(box.width, box.height) >= 18)

    def find_words(self, phrase, within=SCREEN):
        """Where the screen first shows this phrase, or None."""
        return self.read_words(phrase, within, "") or self.read_words(phrase, within, LIGHT_WORDS_ONLY)

    def read_words(self, phrase, within, retouching):
        crop = f"{within.width}x{within.height}+{within.left}+{within.top}"
        picture = self.output("import", *f"-silent -window root -crop {crop} -depth 8 ppm:-".split())
        options = f"- -colorspace Gray -resize 200% {retouching} -depth 8 pgm:-".split()
        picture = self.output("convert", *options, feed=picture)
        table = self.output("tesseract", "-", "-", "--psm", "11", "tsv", feed=picture).decode()
        rows = csv.DictReader(table.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE)
        words = [row for row in rows if (row["text"] or "").strip()]
        for start, first in enumerate(words):
            if [word["text"] for word in words[start : start + len(phrase.split())]] == phrase.split():
                left, top, width, height = (int(first[side]) // 2 for side in Box._fields)
                return Box(within.left + left, within.top + top, width, height)
        return None

    def await_words(self, phrase):
        return wait_until(f"the screen shows '{phrase}'", lambda: self.find_words(phrase))

    def click_words(self, phrase):
        self.click(self.await_words(phrase))

    def sound_so_far(self):
        """The number of samples recorded."""
        return (self.folder / "sound.raw").stat().st_size // 2

    def tenths_of(self, hertz, since):
        """For how many tenths of a second this pitch has been heard, after that many samples."""
        recorded = (self.folder / "sound.raw").read_bytes()[2 * since :]
        samples, tenth = array.array("h", recorded[: len(recorded) // 2 * 2]), SAMPLE_RATE // 10
        wave = [cmath.exp(2j * cmath.pi * hertz * i / SAMPLE_RATE) for i in range(tenth)]
        parts = (samples[start : start + tenth] for start in range(0, len(samples), tenth))
        return sum(any(part) and 2 * abs(sum(map(complex.__mul__, wave, part))) / tenth / 32768 > 0.04 for part in parts)
