#!/usr/bin/env python3
"""usage: notices.py TARGET RUSTC

Prints the licence notices for all that other people wrote and that a package for TARGET holds.
RUSTC is the compiler that built the program. It fails if a licence text cannot be found.
"""

import html
import json
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DEBIAN_DOCS = Path("/usr/share/doc")
COMMON_LICENCES = Path("/usr/share/common-licenses")
LICENCE_FILE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice|ofl|ufl", re.IGNORECASE)

HEAD = """Third-party notices for Panel Trainer

Panel Trainer includes the works listed below, which belong to their authors. Each is followed by
the numbers of its licence texts, which are printed in full after the list.
The source of each Rust crate is at the address given with it."""


def output(*command):
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout


def read(path):
    return path.read_text(encoding="utf-8", errors="replace").strip()


def licence_texts(folder):
    """Fonts and borrowed code keep their licences in subfolders, so the whole folder is searched."""
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file() and path.suffix not in (".rs", ".py"))
    return [read(path) for path in paths if LICENCE_FILE.match(path.name) or path.parent.name == "LICENSES"]


def standard_text(crate):
    """The licence of a crate that was published without a copy of it."""
    choices = re.split(r" OR |\s*/\s*", crate["license"] or "")
    if "Apache-2.0" in choices:
        return read(ROOT / "LICENSE-APACHE")
    if "MIT" in choices:
        holders = ", ".join(crate["authors"]) or f"the authors of {crate['name']}"
        return read(ROOT / "LICENSE-MIT").replace("The Panel Trainer contributors", holders)
    sys.exit(f"{crate['name']} has no licence file, and there is no standard text for {crate['license']}")


def crates(target):
    """Each crate that is linked into the program. Build tools and macros are not shipped."""
    common = ["--locked", "--features", "launcher"]
    metadata = json.loads(output("cargo", "metadata", *common, "--format-version=1", "--filter-platform", target))
    tree = output("cargo", "tree", *common, "--target", target, "--edges=normal,no-proc-macro", "--prefix=none")
    known = {(crate["name"], "v" + crate["version"]): crate for crate in metadata["packages"]}
    for name, version in sorted({tuple(line.split()[:2]) for line in tree.splitlines()[1:]}):
        crate = known[name, version]
        title = f"{name} {version[1:]} ({crate['license']})\n  https://crates.io/crates/{name}/{version[1:]}"
        yield title, licence_texts(Path(crate["manifest_path"]).parent) or [standard_text(crate)]


def standard_library(rustc):
    sysroot = Path(output(rustc, "--print", "sysroot").strip())
    page, source = sysroot / "share/doc/rust/COPYRIGHT-library.html", sysroot / "lib/rustlib/src/rust"
    if page.exists():
        words = html.unescape(re.sub(r"<[^>]*>", "", read(page)))
        texts = [re.sub(r"\n\s*\n", "\n\n", words).strip()]
    else:
        texts = [read(source / "COPYRIGHT"), read(DEBIAN_DOCS / "rust-web-src/copyright")]
    return f"The Rust standard library, {output(rustc, '--version').strip()}", [*texts, read(ROOT / "LICENSE-APACHE")]


def works(target, rustc):
    yield "The Noto fonts (the DejaVu fonts are under the crate dejavu)", [read(ROOT / "assets/fonts/LICENSE.txt")]
    yield standard_library(rustc)
    if "windows" in target:
        yield "The MinGW-w64 runtime", [read(DEBIAN_DOCS / "mingw-w64-common/copyright")]
        gcc = [read(DEBIAN_DOCS / "gcc-mingw-w64-base/copyright"), read(COMMON_LICENCES / "GPL-3")]
        yield "The GCC runtime library, under the GCC Runtime Library Exception", gcc
        yield "NSIS, in the installer only\n  https://nsis.sourceforge.io", [read(DEBIAN_DOCS / "nsis-common/copyright")]
    yield from crates(target)


def main(target, rustc):
    sys.stdout.reconfigure(encoding="utf-8")
    numbers = {}
    print(HEAD)
    for title, texts in works(target, rustc):
        own = sorted({numbers.setdefault(text, len(numbers) + 1) for text in texts})
        print(f"\n{title}\n  Licence texts: {', '.join(map(str, own))}")
    for text, number in numbers.items():
        print(f"\n{'=' * 30} Licence text {number} {'=' * 30}\n\n{text}")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
