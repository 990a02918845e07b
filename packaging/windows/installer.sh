#!/usr/bin/env bash
# usage: installer.sh FOLDER VERSION FILE
# Makes an installer of all that is in FOLDER.
set -euo pipefail
folder=$(realpath "$1") version=$2 installer=$(realpath "$3")

# The uninstaller removes these files by name, so whatever a user has put beside them stays.
removals=$(mktemp)
trap 'rm -f "$removals"' EXIT
# shellcheck disable=SC2016
find "$folder" -mindepth 1 -depth \
    \( -type d -printf 'RMDir "$INSTDIR/%P"\n' -o -printf 'Delete "$INSTDIR/%P"\n' \) | tr / '\134' >"$removals"

LC_ALL=C.UTF-8 makensis -V2 -WX -INPUTCHARSET UTF8 -DFOLDER="$folder" -DREMOVALS="$removals" -DINSTALLER="$installer" \
    -DVERSION="$version" -DVERSION_NUMBERS="${version%%[-+]*}.0" -DKILOBYTES="$(du -sk "$folder" | cut -f1)" \
    "$(dirname "${BASH_SOURCE[0]}")/installer.nsi"
