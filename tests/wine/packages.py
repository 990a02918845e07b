"""Tests the Windows packages under Wine, in the order in which an institute would meet them.

`./dev test-windows packages` makes them and runs this. It leaves a screenshot of each step in target/wine.
"""

import json
import os
import re
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

import trainee
from desktop import Desktop, wait_until
from same_results import BothSystems
from windows_pc import WindowsPc

ROOT = Path(__file__).resolve().parents[2]
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve()
LINUX_PROGRAM = TARGET / "release/panel-trainer"
VERSION = subprocess.check_output([LINUX_PROGRAM, "--version"], text=True).split()[1]
NAME = f"panel-trainer-{VERSION}-windows-x86_64"
ZIP, SETUP = TARGET / f"package/{NAME}.zip", TARGET / f"package/{NAME}-setup.exe"
DRILL = Path(__file__).resolve().with_name("buzzer.ron")

WINDOW, CONSOLE = "panel-trainer-window.exe", "panel-trainer.exe"
APP_KEY = r"\Software\Microsoft\Windows\CurrentVersion\Uninstall\PanelTrainer"
OPEN_WITH_KEY = r"\Software\Classes\PanelTrainer.File\shell\open\command"
START_MENU = "Microsoft/Windows/Start Menu/Programs"
EXIT_RUNNING, EXIT_NOT_ALLOWED, EXIT_OLD_WINDOWS = 3, 4, 5


def contents(folder: Path):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def passes_among(paths):
    """An assigned attempt also leaves a record when it begins, which is not a pass."""
    return [path for path in paths if "passed: true" in path.read_text("utf-8")]


class Institute:
    """One PC and a shared folder. Each step carries on from the one before it."""

    def __init__(self, scratch: Path):
        self.scratch, self.pc = scratch, WindowsPc(scratch / "pc")
        self.installed = self.pc.profile / "AppData/Local/Programs/Panel Trainer"
        self.shortcut = self.pc.profile / "AppData/Roaming" / START_MENU / "Panel Trainer.lnk"
        self.portable = self.pc.drive / "पेन ड्राइव" / NAME
        self.share = self.pc.drive / "साझा फ़ोल्डर/Batch No. 5"
        self.assignment = self.share / "सप्ताह 2.ron"

    def records(self, pattern):
        return sorted(self.pc.profile.glob(f"AppData/*/panel-trainer/*/{pattern}"))

    def saved(self):
        return passes_among(self.records("attempts/*.ron"))

    def handed_in(self):
        return passes_among(self.share.rglob("*.ron"))

    def assert_is_whole(self, folder: Path, extra=()):
        found, expected = contents(folder), contents(self.portable)
        assert found.keys() - expected.keys() == {"uninstall.exe", *extra}, found.keys() - expected.keys()
        assert [name for name in expected if found.get(name) != expected[name]] == []

    def the_zip_holds_the_programs_the_manual_and_the_notices(self):
        zipfile.ZipFile(ZIP).extractall(self.portable.parent)
        assert not list(self.portable.rglob("*.dll"))
        assert self.pc.run(self.portable / CONSOLE, "--version").split() == ["panel-trainer", VERSION]
        assert len(list(self.portable.glob("manual/*/**/*.svg"))) > 300 and (self.portable / "manual/index.html").exists()
        notices = (self.portable / "THIRD-PARTY-NOTICES.txt").read_text("utf-8")
        for words in ("\neframe ", "Rust standard library", "MinGW-w64", "SIL OPEN FONT LICENSE", "Bitstream Vera"):
            assert words in notices, words

    def the_programs_have_an_icon_a_version_and_a_manifest(self):
        for program in (WINDOW, CONSOLE):
            resources = subprocess.check_output(["x86_64-w64-mingw32-windres", self.portable / program], text=True)
            assert "RT_GROUP_ICON" in resources and f'"ProductVersion", "{VERSION}"' in resources
            assert b"PerMonitorV2" in (self.portable / program).read_bytes()
        assert re.findall(rb'requestedExecutionLevel level="(\w+)"', SETUP.read_bytes()) == [b"asInvoker"]

    def setup_refuses_an_old_windows_and_a_folder_that_cannot_be_written(self):
        self.pc.run("winecfg", "-v", "win7")
        self.pc.run(SETUP, "/S", status=EXIT_OLD_WINDOWS)
        self.pc.run("winecfg", "-v", "win10")
        self.pc.run(SETUP, "/S", r"/D=C:\windows\win.ini\Trainer", status=EXIT_NOT_ALLOWED)
        assert self.pc.registry("HKCU" + APP_KEY) is None

    def setup_is_clicked_through_and_replaces_an_earlier_version(self):
        earlier = self.scratch / "earlier"
        (earlier / "manual").mkdir(parents=True)
        for name in (WINDOW, CONSOLE, "manual/withdrawn.html"):
            (earlier / name).write_text("an earlier version")
        subprocess.run([ROOT / "packaging/windows/installer.sh", earlier, "0.0.1", self.scratch / "earlier.exe"], check=True)
        self.pc.run(self.scratch / "earlier.exe", "/S")
        assert self.pc.registry("HKCU" + APP_KEY)["DisplayVersion"] == "0.0.1"

        setup, desktop = self.pc.start(SETUP), self.pc.desktop
        desktop.await_words("Choose Install Location")
        desktop.xdotool("key Return")
        desktop.await_words("Completing")
        desktop.xdotool("key Return")
        desktop.await_words("Classroom")
        self.pc.close_window(setup)
        wait_until("the window has closed", lambda: not desktop.windows("Panel Trainer"))

        self.assert_is_whole(self.installed)
        assert self.pc.registry("HKCU" + APP_KEY)["DisplayVersion"] == VERSION
        assert self.pc.registry("HKLM" + APP_KEY) is None and self.pc.registry("HKLM" + OPEN_WITH_KEY) is None

    def setup_will_not_replace_the_program_while_it_is_open(self):
        program = self.pc.start(self.installed / WINDOW)
        self.pc.desktop.await_words("Classroom")
        self.pc.run(SETUP, "/S", status=EXIT_RUNNING)
        self.assert_is_whole(self.installed)
        self.pc.close_window(program)

    def open_with_opens_an_assignment(self):
        self.share.mkdir(parents=True)
        drill, station = (json.dumps(path.read_text("utf-8"), ensure_ascii=False) for path in (DRILL, ROOT / "panels/lpi.ron"))
        self.assignment.write_text(
            f"""Assignment(
                format: 1, id: "week-2", title: "Week 2", mode: Learn, pass_mark: 80, seeds: Same(0), trainees: ["Kamala कमला"],
                tasks: [(drill: "buzzer", panel: Siemens, texts: Some(({drill}, {station})))],
            )""",
            "utf-8",
        )
        assert "PanelTrainer.File" in self.pc.registry(r"HKCU\Software\Classes\.ron\OpenWithProgids")
        assert self.pc.registry("HKCU" + OPEN_WITH_KEY)["@"] == f'"{self.pc.windows_path(self.installed / WINDOW)}" "%1"'
        self.program = self.pc.start(self.installed / WINDOW, self.assignment)
        trainee.start_assigned_drill(self.pc.desktop, "Kamala")

    def a_drill_is_worked_with_the_mouse_and_its_buzzer_is_heard(self):
        assert self.pc.desktop.tenths_of(trainee.BUZZER_HERTZ, since=0) == 0
        tenths = trainee.follow_the_rings(self.pc.desktop, self.saved)
        assert tenths >= 10, f"the buzzer was heard for {tenths / 10} s"
        return f"the buzzer was heard for {tenths / 10} s"

    def the_attempt_is_handed_in(self):
        wait_until("the attempt is in the shared folder", self.handed_in)
        self.pc.close_window(self.program)
        sheet = self.scratch / "परिणाम पत्र.csv"
        self.pc.run(self.installed / CONSOLE, "class", self.share, "--csv", sheet)
        assert re.search("कमला,buzzer,Siemens,1,passed,", sheet.read_text("utf-8")), sheet.read_text("utf-8")

    def the_mark_sheet_is_saved_through_the_save_dialog(self):
        program, desktop = self.pc.start(self.installed / WINDOW, self.share), self.pc.desktop
        desktop.await_words("Kamala")
        desktop.click_words("Save or")
        desktop.click_words("sheet for")
        wait_until("the dialog opens", lambda: desktop.windows("^Save"))
        desktop.xdotool("sleep 2 key ctrl+a")
        # Windows takes ". 5" for an extension, so the program must still add its own.
        desktop.output("xdotool", "type", "--delay", "100", "C:\\Marks No. 5")
        desktop.xdotool("key Return")
        workbook = self.pc.drive / "Marks No. 5.xlsx"
        wait_until("the mark sheet is saved", workbook.exists)
        assert "कमला" in zipfile.ZipFile(workbook).read("xl/sharedStrings.xml").decode()
        self.pc.close_window(program)

    def linux_gives_the_same_events_and_grades(self):
        both = BothSystems(self.pc, self.installed / CONSOLE, LINUX_PROGRAM, self.scratch / "both")
        [attempt] = self.handed_in()
        events = both.compare_attempt(attempt, DRILL)
        return "{} events of that attempt; {} model answers, with {} events".format(events, *both.compare_course())

    def an_upgrade_and_a_removal_leave_the_users_files(self):
        own_station = "panels/my station.ron"
        (self.installed / own_station).write_text("the user's own")
        [attempt] = self.saved()
        records = contents(attempt.parents[1])

        self.pc.run(SETUP, "/S")
        self.assert_is_whole(self.installed, extra=[own_station])
        assert self.shortcut.exists()

        self.remove(self.installed, "HKCU")
        assert list(contents(self.installed)) == [own_station]
        assert not list(self.shortcut.parent.glob("Panel Trainer*"))
        assert contents(attempt.parents[1]) == records

    def a_silent_setup_for_all_users_is_upgraded_in_place_and_opens_from_the_start_menu(self):
        folder, menu = self.pc.drive / "Lab/Trainer", self.pc.drive / "ProgramData" / START_MENU
        self.pc.run(self.scratch / "earlier.exe", "/S", "/ALLUSERS")
        assert (self.pc.drive / "Program Files/Panel Trainer" / WINDOW).exists()
        self.pc.run(self.scratch / "earlier.exe", "/S", "/ALLUSERS", r"/D=C:\Lab\Trainer")
        assert not (self.pc.drive / "Program Files/Panel Trainer").exists()
        self.pc.run(SETUP, "/S", "/ALLUSERS")
        self.assert_is_whole(folder)
        assert self.pc.registry("HKCU" + APP_KEY) is None
        # The Start menu is tried here, because Wine 8 writes question marks for Hindi in a shortcut's target.
        self.pc.start("start", menu / self.shortcut.name)
        self.pc.desktop.await_words("Classroom")
        self.pc.end_all_programs()
        self.remove(folder, "HKLM")
        assert not folder.exists() and not list(menu.glob("Panel Trainer*"))

    def remove(self, folder: Path, hive):
        # The uninstaller returns at once, and a copy of it does the work.
        self.pc.run(folder / "uninstall.exe", "/S")
        wait_until("it has been removed", lambda: self.pc.registry(hive + APP_KEY) is None)
        assert self.pc.registry(hive + OPEN_WITH_KEY) is None

    def the_portable_copy_opens_with_no_opengl(self):
        self.pc.change_desktop(Desktop(self.scratch / "no-driver", opengl=False))
        program = self.pc.start(self.portable / WINDOW, self.assignment)
        self.pc.desktop.await_words("Week 2")
        self.pc.close_window(program)
        log = "".join(path.read_text("utf-8") for path in self.records("logs/*.log"))
        renderer = re.findall(r"drawing with (\w+)", log)[-1]
        assert renderer != "opengl"
        return renderer


STEPS = [
    Institute.the_zip_holds_the_programs_the_manual_and_the_notices,
    Institute.the_programs_have_an_icon_a_version_and_a_manifest,
    Institute.setup_refuses_an_old_windows_and_a_folder_that_cannot_be_written,
    Institute.setup_is_clicked_through_and_replaces_an_earlier_version,
    Institute.setup_will_not_replace_the_program_while_it_is_open,
    Institute.open_with_opens_an_assignment,
    Institute.a_drill_is_worked_with_the_mouse_and_its_buzzer_is_heard,
    Institute.the_attempt_is_handed_in,
    Institute.the_mark_sheet_is_saved_through_the_save_dialog,
    Institute.linux_gives_the_same_events_and_grades,
    Institute.an_upgrade_and_a_removal_leave_the_users_files,
    Institute.a_silent_setup_for_all_users_is_upgraded_in_place_and_opens_from_the_start_menu,
    Institute.the_portable_copy_opens_with_no_opengl,
]


def main():
    pictures = TARGET / "wine"
    shutil.rmtree(pictures, ignore_errors=True)
    pictures.mkdir()
    with tempfile.TemporaryDirectory() as scratch:
        institute = Institute(Path(scratch))
        try:
            for number, step in enumerate(STEPS, 1):
                print(f"{number:2}. {step.__name__.replace('_', ' ')} ... ", end="", flush=True)
                try:
                    remark = step(institute)
                finally:
                    institute.pc.desktop.screenshot(pictures / f"{number:02}.png")
                print(f"ok ({remark})" if remark else "ok")
        finally:
            for log in institute.records("logs/*.log"):
                shutil.copy(log, pictures)
            institute.pc.close()


if __name__ == "__main__":
    main()
