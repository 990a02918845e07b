#!/usr/bin/env bash
# Makes a new Windows 10 for Wine in the folder $WINEPREFIX.
set -euo pipefail

# The overrides stop Wine from offering to download Mono and Gecko.
WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' wine wineboot --init
wine winecfg -v win10
stand_in=${WINEPREFIX:?}/drive_c/windows/system32/bcryptprimitives.dll
[[ -e $stand_in ]] || x86_64-w64-mingw32-gcc -shared -o "$stand_in" "$(dirname "${BASH_SOURCE[0]}")/random_numbers.c"
wineserver --wait
