"""Times the engine beside SUMO, as whole processes."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

RELEASE, SUMO = (Path(argument).resolve() for argument in sys.argv[1:])
TRAINER = RELEASE / "panel-trainer"
TRAINS, HEADWAY_S, DAY_S, RUNS = 144, 600, 86_400, 7
# How long it takes to bell one train in and out.
BELLED_S = 545
# The lengths between the signals of lpi, and for each way the signals that a through train needs and its two neighbours.
LENGTHS = [1400, 1100, 470, 200]
WAYS = [("Down", ["S6", "DB", "S3", "DA", "S1", "DM"], "West", "East"), ("Up", ["S25", "UB", "S28", "UA", "S30", "UM"], "East", "West")]


def take_off(names):
    return [f'Do(TakeOff("{signal}", "{line}"))' for signal, line in zip(names[::2], names[1::2])]


def signalled(train, names, _rear, _ahead):
    """The steps for one train with block working off."""
    return [*take_off(names), f'Approach("{train}", Passenger, "{names[4]}")', f"Wait({HEADWAY_S - 3.1})", f'Expect(Gone("{train}"))']


def belled(train, names, rear, ahead):
    """The steps for one train that is also belled in and out."""
    return [
        f'Approach("{train}", Passenger, "{names[4]}")',
        f'Block("{rear}", "{train}", OnLine)',
        f'Block("{ahead}", "{train}", LineClear)',
        *take_off(names),
        f'Block("{ahead}", "{train}", OnLine)',
        f'Block("{rear}", "{train}", Closed)',
        f'Block("{ahead}", "{train}", Closed)',
        f'Expect(Gone("{train}"))',
        f"Wait({HEADWAY_S - BELLED_S})",
    ]


def write_script(path, opening, steps_for):
    steps = opening + [step for train in range(TRAINS) for step in steps_for(f"P{train}", *WAYS[train % 2][1:])]
    path.write_text(f'Script(format: 1, station: "lpi", panel: Siemens, steps: [{", ".join(steps)}])')
    return [TRAINER, "run", path]


def write_sumo(folder):
    nodes, edges, routes = [], [], []
    for row, (way, *_) in enumerate(WAYS):
        for index in range(len(LENGTHS) + 1):
            kind = "rail_signal" if 0 < index < len(LENGTHS) else "dead_end"
            nodes.append(f'<node id="{way}{index}" x="{sum(LENGTHS[:index]) * (1 - 2 * row)}" y="{row * 50}" type="{kind}"/>')
        names = [f"{way}-{index}" for index in range(len(LENGTHS))]
        edges += [f'<edge id="{name}" from="{way}{index}" to="{way}{index + 1}" speed="27.78" allow="rail"/>' for index, name in enumerate(names)]
        routes.append(f'<route id="{way}" edges="{" ".join(names)}"/>')
    routes.append('<vType id="P" vClass="rail" length="415" maxSpeed="30.5" accel="0.35" decel="0.55" sigma="0"/>')
    routes += [f'<vehicle id="P{n}" type="P" route="{WAYS[n % 2][0]}" depart="{n * HEADWAY_S}" departSpeed="max"/>' for n in range(TRAINS)]
    for name, items in [("nodes", nodes), ("edges", edges), ("routes", routes)]:
        (folder / f"{name}.xml").write_text(f"<{name}>{''.join(items)}</{name}>")
    net = folder / "net.xml"
    subprocess.run([SUMO / "bin/netconvert", "-n", folder / "nodes.xml", "-e", folder / "edges.xml", "-o", net], check=True, capture_output=True)
    command = [SUMO / "bin/sumo", "-n", net, "-r", folder / "routes.xml", "--step-length", "0.1", "--end", str(DAY_S), "--no-step-log"]
    subprocess.run([*command, "--tripinfo-output", folder / "trips.xml"], check=True, capture_output=True)
    assert (folder / "trips.xml").read_text().count("<tripinfo ") == TRAINS, "every train must get through"
    return command


def seconds(command):
    began = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - began


with tempfile.TemporaryDirectory() as name:
    os.environ.update(PANEL_TRAINER_HOME=name, SUMO_HOME=str(SUMO))
    folder = Path(name)
    days = {
        "signalled through": write_script(folder / "signalled.ron", [], signalled),
        "belled in and out": write_script(folder / "belled.ron", ["BlockWorking(On)"], belled),
    }
    commands = [write_sumo(folder), *days.values()]
    theirs, *ours = map(statistics.median, zip(*[[seconds(command) for command in commands] for _ in range(RUNS)]))
    for day, took in zip(days, ours):
        print(f"A day of {TRAINS} trains, {day}: {took:.3f} s; SUMO {theirs:.3f} s; {theirs / took:.1f} times as fast")
