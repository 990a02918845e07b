"""Measures the real window from outside: beside an empty one, minimised, and how soon its buzzer is heard."""

import array
import contextlib
import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

RELEASE = Path(sys.argv[1]).resolve()
TRAINER, TITLE = RELEASE / "panel-trainer", "Panel Trainer"
PRACTICE = [TRAINER, "practice", "lpi", "--panel", "siemens"]
RATE, AUDIBLE = 8000, 500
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


def share_of_core(process, seconds):
    used = lambda: sum(map(int, Path(f"/proc/{process.pid}/stat").read_text().split()[13:15])) / os.sysconf("SC_CLK_TCK")
    time.sleep(1.5)
    before = used()
    time.sleep(seconds)
    return (used() - before) / seconds


def open_window(command, title):
    began = time.perf_counter()
    with running(command) as process:
        await_window(process, title)
        shown, idle = time.perf_counter() - began, share_of_core(process, 2)
        resident = int(Path(f"/proc/{process.pid}/status").read_text().split("VmRSS:")[1].split()[0])
        return shown, resident / 1024, idle


def beside_an_empty_window():
    windows = [("Empty window", [RELEASE / "examples/empty-window"], "Empty"), ("Home screen", [TRAINER], TITLE), ("Practice at lpi", PRACTICE, TITLE)]
    rounds = [[open_window(command, title) for _, command, title in windows] for _ in range(9)]
    for index, (label, *_) in enumerate(windows):
        shown, memory, idle = map(statistics.median, zip(*[each[index] for each in rounds]))
        print(f"{label}: first frame {shown:.3f} s, {memory:.0f} MB, {idle:.0%} of a core when left alone")


def minimised(alarm):
    with running(["openbox"], stdout=subprocess.DEVNULL), running(alarm) as process:
        window = await_window(process, TITLE)
        shown = share_of_core(process, 3)
        xdotool("windowminimize", "--sync", window)
        print(f"With a lamp flashing: {shown:.0%} of a core; minimised: {share_of_core(process, 5):.1%}")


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
    """Pausing silences it, so each resuming is a fresh start: from the key to the first sample that the room hears."""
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
            time.sleep(1.3)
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
    beside_an_empty_window()
    with sound_server(folder):
        buzzer(alarm)
    minimised(alarm)
