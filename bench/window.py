"""Measures the real window from outside: beside an empty one, minimised, and how soon its buzzer is heard."""

import array
import contextlib
import ctypes
import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import NamedTuple

from x11 import Screen

RELEASE = Path(sys.argv[1]).resolve()
TRAINER, TITLE = RELEASE / "panel-trainer", "Panel Trainer"
PRACTICE = [TRAINER, "practice", "lpi", "--panel", "siemens"]
EMPTY = RELEASE / "examples/empty-window"
RATE, AUDIBLE = 8000, 500
# The seconds of silence after which the trainer pauses its stream of sound.
RESTS_AFTER = 10
# The repaints that each second needs: the clock has one, and a flashing lamp changes every 0.4 s.
CLOCK_RATE, LAMP_RATE = 1, 2.5
# A drill whose alarm sounds from its first instant.
ALARM = """Drill(format: 1, id: "alarm", title: "Alarm", skill: Failures, station: "lpi", minutes: 60, briefing: "Listen.",
    setting: [Place("LE", LightEngine, "S1")], goals: [(say: "Call it on.", when: [Off("C1")])], answer: [])"""


@contextlib.contextmanager
def running(command, **options):
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL, **options)
    try:
        yield process
    finally:
        process.kill()
        process.wait()


def xdotool(*arguments):
    return subprocess.run(["xdotool", *arguments], capture_output=True, text=True).stdout.strip()


def await_window(process, title):
    """eframe shows a window only after its first frame."""
    while not (window := xdotool("search", "--onlyvisible", "--name", title)):
        assert process.poll() is None, f"{title} did not open"
    return window


def wait_until(holds, process):
    while not holds():
        assert process is None or process.poll() is None, "the window did not open"
        time.sleep(0.001)


def processor_seconds(process):
    """The time that all its threads have run. /proc/PID/stat counts only in hundredths, which is too coarse."""
    clock = ctypes.c_int()
    assert ctypes.CDLL(None).clock_getcpuclockid(process.pid, ctypes.byref(clock)) == 0
    return time.clock_gettime(clock.value)


def share_of_core(process, seconds):
    time.sleep(3)
    before = processor_seconds(process)
    time.sleep(seconds)
    return (processor_seconds(process) - before) / seconds


class Start(NamedTuple):
    mapped: float
    painted: float
    processor: float
    resident: float
    private: float
    idle: float


def measure_start(command, screen):
    wait_until(lambda: not screen.is_painted(), None)
    screen.forget_events()
    began = time.perf_counter()
    with running(command) as process:
        wait_until(screen.has_new_window, process)
        mapped = time.perf_counter() - began
        wait_until(screen.is_painted, process)
        painted, processor = time.perf_counter() - began, processor_seconds(process)
        idle = share_of_core(process, 1)
        status = Path(f"/proc/{process.pid}/status").read_text()
        megabytes = lambda name: int(status.split(name)[1].split()[0]) / 1024
        return Start(mapped, painted, processor, megabytes("VmRSS:"), megabytes("RssAnon:"), idle)


def beside(ours, peer, form):
    return f"{form.format(ours)} against {form.format(peer)}: {ours / peer:.2f} times"


def starting():
    screen = Screen()
    rounds = [[measure_start(command, screen) for command in ([EMPTY], [TRAINER], PRACTICE)] for _ in range(9)]
    empty, home, practice = (Start(*map(statistics.median, zip(*runs))) for runs in zip(*rounds))
    for label, ours in [("Home screen", home), ("Practice at lpi", practice)]:
        print(f"{label}, beside an empty window")
        print("  window shown:", beside(ours.mapped, empty.mapped, "{:.3f} s"))
        print("  first frame on the screen:", beside(ours.painted, empty.painted, "{:.3f} s"))
        print("  processor time until then:", beside(ours.processor, empty.processor, "{:.3f} s"))
        print("  resident memory:", beside(ours.resident, empty.resident, "{:.0f} MB"))
        print("  of which private:", beside(ours.private, empty.private, "{:.0f} MB"))
    print(f"The home screen, left alone: {home.idle:.1%} of a core")


def left_running(command, title):
    with running(command) as process:
        await_window(process, title)
        return share_of_core(process, 6)


def repainting(alarm, circumstance):
    for label, command, rate in [("Idle practice", PRACTICE, CLOCK_RATE), ("A lamp flashing", alarm, CLOCK_RATE + LAMP_RATE)]:
        rounds = [(left_running(command, TITLE), left_running([EMPTY, str(rate)], "Empty")) for _ in range(3)]
        shares = beside(*map(statistics.median, zip(*rounds)), "{:.2%}")
        print(f"{label}, {circumstance}, beside an empty window that repaints at {rate} Hz: {shares}")


def minimised(alarm):
    with running(["openbox"], stdout=subprocess.DEVNULL), running(alarm) as process:
        xdotool("windowminimize", "--sync", await_window(process, TITLE))
        print(f"Minimised, with a lamp flashing: {share_of_core(process, 5):.1%} of a core")


@contextlib.contextmanager
def sound_server(folder):
    (folder / "asound.conf").write_text("pcm.!default { type pulse }")
    os.environ.update(PULSE_SERVER=f"unix:{folder}/socket", ALSA_CONFIG_PATH=str(folder / "asound.conf"))
    modules = ["module-null-sink sink_name=room norewinds=1", f"module-native-protocol-unix auth-anonymous=1 socket={folder}/socket"]
    with running(["pulseaudio", "-n", "--exit-idle-time=-1", "--use-pid-file=no", "-L", modules[0], "-L", modules[1]]) as server:
        while subprocess.run(["pactl", "info"], capture_output=True).returncode:
            assert server.poll() is None, "the sound server did not start"
        yield


def buzzer(alarm):
    """Pausing silences it, so each resuming is a fresh start: from the key to the first sample that the room hears.

    The pause is long enough for the trainer to rest the sound device, so the time includes waking it.
    """
    heard = []
    listen = ["parec", "-d", "room.monitor", "--format=s16le", "--channels=1", f"--rate={RATE}", "--latency-msec=5"]
    with running(listen, stdout=subprocess.PIPE, bufsize=0) as ear, running(alarm) as process:

        def note_sound():
            while chunk := ear.stdout.read(4096):
                if max(map(abs, array.array("h", chunk[: len(chunk) // 2 * 2])), default=0) > AUDIBLE:
                    heard.append(time.perf_counter())

        threading.Thread(target=note_sound, daemon=True).start()
        xdotool("windowfocus", "--sync", await_window(process, TITLE))
        delays = []
        for _ in range(11):
            time.sleep(0.7)
            xdotool("key", "p")
            time.sleep(RESTS_AFTER + 1.3)
            heard.clear()
            began = time.perf_counter()
            xdotool("key", "--delay", "0", "p")
            time.sleep(0.5)
            delays.append((heard[0] - began) * 1000)
    print(f"From a key to the buzzer: {statistics.median(delays):.0f} ms, and {max(delays):.0f} ms at worst")


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    os.environ.update(PANEL_TRAINER_HOME=name, HOME=name, XDG_RUNTIME_DIR=name, DBUS_SESSION_BUS_ADDRESS="disabled:")
    (folder / "alarm.ron").write_text(ALARM)
    alarm = [TRAINER, "drill", folder / "alarm.ron", "--panel", "siemens", "--mode", "assess"]
    # The pointer would otherwise rest on the panel, and bring up a tooltip.
    xdotool("mousemove", "1365", "767")
    starting()
    repainting(alarm, "with no sound device")
    with sound_server(folder):
        repainting(alarm, "with sound")
        buzzer(alarm)
    minimised(alarm)
