#!/usr/bin/env bash
# usage: package.sh PROGRAMS DOCUMENTS VERSION OUT
# Makes a portable zip and an installer in OUT, from the two Windows programs in the folder PROGRAMS.
set -euo pipefail
programs=$1 documents=$2 version=$3 out=$(realpath "$4")
here=$(dirname "${BASH_SOURCE[0]}")
# shellcheck source=packaging/windows/toolchain.sh
source "$here/toolchain.sh"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

name=panel-trainer-$version-windows-x86_64
folder=$work/$name
cp -r "$documents" "$folder"
cp "$programs"/{panel-trainer,panel-trainer-window}.exe "$here/START HERE.txt" "$folder"
"$here/check-imports.sh" "$folder"/*.exe
"$here/../notices.py" "$WINDOWS_TARGET" "$WINDOWS_RUSTC" >"$folder/THIRD-PARTY-NOTICES.txt"
# Notepad in the first releases of Windows 10 shows a file with no carriage returns as one line.
sed -i 's/$/\r/' "$folder"/*.txt

rm -f "$out/$name.zip"
(cd "$work" && zip -qr "$out/$name.zip" "$name")
"$here/installer.sh" "$folder" "$version" "$out/$name-setup.exe"
