#!/usr/bin/env bash
# usage: package.sh PROGRAM DOCUMENTS VERSION OUT [PACKAGE...]
# Makes a .deb and a portable archive in OUT. The packages are those that the program loads at run time.
set -euo pipefail
program=$1 documents=$2 version=$3 out=$4
shift 4
here=$(dirname "${BASH_SOURCE[0]}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

portable=panel-trainer-$version-linux-$(uname -m)
cp -r "$documents" "$work/$portable"
"$here/../notices.py" "$(rustc --print host-tuple)" rustc >"$work/$portable/THIRD-PARTY-NOTICES.txt"

root=$work/root
install -D "$program" "$root/usr/bin/panel-trainer"
install -Dm644 "$here/panel-trainer.desktop" -t "$root/usr/share/applications"
install -Dm644 "$here/../panel-trainer.png" -t "$root/usr/share/icons/hicolor/128x128/apps"
mkdir -p "$root/usr/share/doc"
cp -r "$work/$portable" "$root/usr/share/doc/panel-trainer"

install "$program" "$work/$portable/panel-trainer"
tar -C "$work" --owner=0 --group=0 -czf "$out/$portable.tar.gz" "$portable"

# dpkg-shlibdeps finds what is linked, and will not run without a debian/control.
mkdir -p "$work/debian" "$root/DEBIAN"
touch "$work/debian/control"
linked=$(cd "$work" && dpkg-shlibdeps -O root/usr/bin/panel-trainer 2>/dev/null | cut -d= -f2-)
cat >"$root/DEBIAN/control" <<CONTROL
Package: panel-trainer
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: Panel Trainer
Section: education
Priority: optional
Installed-Size: $(du -sk "$root" | cut -f1)
Depends: $linked$(printf ', %s' "$@")
Recommends: zenity, xdg-utils, libwayland-client0, libwayland-egl1, libvulkan1, mesa-vulkan-drivers
Description: trains station masters on interlocking panels
 Drills, free practice and a classroom for Siemens, Domino and Podanur panels.
CONTROL
dpkg-deb --root-owner-group --build "$root" "$out" >/dev/null
