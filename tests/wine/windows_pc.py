"""A new Windows PC, made of Wine and a private desktop."""

import re
import subprocess
from pathlib import Path

from desktop import PATIENCE, Desktop, wait_until

# The user's name puts a space and Hindi into the path of the program, of the records and of every temporary file.
USER = "कमला देवी"


class WindowsPc:
    def __init__(self, folder: Path):
        self.desktop = Desktop(folder)
        self.prefix = folder / "prefix"
        self.drive = self.prefix / "drive_c"
        self.profile = self.drive / "users" / USER
        self.settings = {
            "WINEPREFIX": str(self.prefix),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "winemenubuilder.exe,winedbg.exe=",
            "USER": USER,
        }
        self.desktop.environment.update(self.settings)
        script = Path(__file__).with_name("new-prefix.sh")
        subprocess.run(script, env=self.desktop.environment, check=True, capture_output=True)

    def close(self):
        self.end_all_programs()
        self.desktop.close()

    def end_all_programs(self):
        """Ends the programs of this prefix only."""
        self.desktop.output("wineserver", "--kill")
        self.desktop.output("wineserver", "--wait")

    def change_desktop(self, desktop: Desktop):
        self.close()
        self.desktop = desktop
        desktop.environment.update(self.settings)

    def windows_path(self, path: Path):
        is_on_drive = path.is_relative_to(self.drive)
        return (f"C:/{path.relative_to(self.drive)}" if is_on_drive else f"Z:{path}").replace("/", "\\")

    def command(self, words):
        return ["wine", *(self.windows_path(word) if isinstance(word, Path) else word for word in words)]

    def run(self, *words, status=0):
        """Runs a program to its end, checks its exit status, and returns what it printed."""
        # A pipe would be held open by the services that Wine starts.
        printed = self.desktop.folder / "printed.txt"
        with open(printed, "wb") as file:
            environment = self.desktop.environment
            ended = subprocess.run(self.command(words), env=environment, stdout=file, stderr=subprocess.DEVNULL, timeout=PATIENCE)
        text = printed.read_text(encoding="utf-8", errors="replace")
        assert ended.returncode == status, f"{words} exited with {ended.returncode}, not {status}: {text}"
        return text

    def start(self, *words):
        return self.desktop.spawn(*self.command(words))

    def close_window(self, program):
        """Closes the window that is in front as a user would, and checks that its program ends well."""
        self.desktop.xdotool("key alt+F4")
        wait_until("the program has ended", lambda: program.poll() is not None)
        assert program.returncode == 0, f"the program exited with {program.returncode}"

    def registry(self, key):
        """The text values of a key by name, or None if there is no such key. The default value has the name "@"."""
        file = self.drive / "exported.reg"
        file.unlink(missing_ok=True)
        command = self.command(["reg", "export", key, file])
        subprocess.run(command, env=self.desktop.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        if not file.exists():
            return None
        values = re.findall(r'^"?([^"\n]+)"?="(.*)"$', file.read_text(encoding="utf-16"), re.MULTILINE)
        return {name: re.sub(r"\\(.)", r"\1", value) for name, value in values}
