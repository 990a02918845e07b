"""Checks that the Windows program and the Linux program give the same events and the same grade."""

import json
import re
import subprocess
from pathlib import Path

from windows_pc import WindowsPc


def field(attempt: Path, name):
    """The lines of a top-level field of a saved attempt, as they are written."""
    lines = re.search(rf"^    {name}: [(\[]\n(.*?)^    [)\]],", attempt.read_text("utf-8"), re.DOTALL | re.MULTILINE)
    assert lines and lines[1], f"{attempt} has no {name}"
    return lines[1].splitlines()


def as_script(attempt: Path):
    """A script that takes the attempt's actions at the same instants."""
    steps, now = [], 0
    for line in field(attempt, "actions"):
        tick, action = json.loads(f"[{line.strip(' (),')}]")
        steps += [f"Wait({(tick - now) / 10})"] * (tick > now) + [f"AtOnce({action})"]
        now = tick
    return f'Script(format: 1, station: "lpi", panel: Siemens, steps: [{", ".join(steps)}])'


class BothSystems:
    """The two programs, and a folder that both can use."""

    def __init__(self, pc: WindowsPc, windows: Path, linux: Path, folder: Path):
        self.pc, self.windows, self.linux, self.folder = pc, windows, linux, folder
        folder.mkdir(exist_ok=True)

    def on_linux(self, *words):
        environment = {"PANEL_TRAINER_HOME": str(self.folder / "home")}
        return subprocess.run([self.linux, *words], env=environment, check=True, stdout=subprocess.PIPE).stdout.decode()

    def compare_attempt(self, attempt: Path, drill: Path):
        """Plays on Linux what was done in the window on Windows. Returns the number of events compared."""
        grade = json.loads(self.on_linux("grade", attempt, "--json"))
        assert grade == json.loads(self.pc.run(self.windows, "grade", attempt, "--json"))
        assert grade["passed"] and not grade["differs"], grade

        script, replayed = self.folder / "script.ron", self.folder / "replayed.ron"
        script.write_text(as_script(attempt), "utf-8")
        self.on_linux("drill", drill, "--panel", "siemens", "--script", script, "--save", replayed)
        # The trainee may click Finish while the last points are still moving, and a script waits for them.
        ended = int(re.search(r"^    ended: (\d+)", attempt.read_text("utf-8"), re.MULTILINE)[1])
        events = [line for line in field(replayed, "events") if int(re.search(r"at: (\d+)", line)[1]) <= ended]
        assert field(attempt, "events") == events, "\n".join([*field(attempt, "events"), "but on Linux:", *events])
        assert field(attempt, "grade") == field(replayed, "grade")
        return len(events)

    def compare_course(self):
        """Plays the model answer of every drill on both systems. Returns the numbers of drills and of events compared."""
        drills, events = json.loads(self.on_linux("drills", "--json")), 0
        ours, theirs = self.folder / "linux.ron", self.folder / "windows.ron"
        for seed, drill in enumerate(drills):
            words = ["drill", drill["id"], "--model", "--seed", str(seed), "--save"]
            self.on_linux(*words, ours)
            self.pc.run(self.windows, *words, theirs)
            for name in ("actions", "events", "grade"):
                assert field(ours, name) == field(theirs, name), f"the {name} of {drill['id']} differ"
            events += len(field(ours, "events"))
            ours.unlink()
            theirs.unlink()
        return len(drills), events
