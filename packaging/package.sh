#!/usr/bin/env bash
# usage: package.sh all|linux|windows [PACKAGE...]
# Builds the programs and makes their packages in target/package. The packages named are those loaded at run time on Linux.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
umask 022
systems=$1
shift
target=${CARGO_TARGET_DIR:-target}
out=$target/package
mkdir -p "$out"

# The Windows packages need the Linux program too, because it writes the manual.
cargo build --locked --release
program=$target/release/panel-trainer
version=$("$program" --version | cut -d' ' -f2)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
documents=$work/documents
mkdir -p "$documents/assets/fonts"
cp -r README.md CONTRIBUTING.md LICENSE-MIT LICENSE-APACHE docs panels "$documents"
cp assets/fonts/LICENSE.txt "$documents/assets/fonts"
PANEL_TRAINER_HOME=$work/home "$program" manual "$documents/manual" >/dev/null
chmod -R a+rX "$documents"

if [[ $systems != windows ]]; then
    packaging/linux/package.sh "$program" "$documents" "$version" "$out" "$@"
fi
if [[ $systems != linux ]]; then
    source packaging/windows/toolchain.sh
    windows_cargo build --release --features launcher --bins
    packaging/windows/package.sh "$target/$WINDOWS_TARGET/release" "$documents" "$version" "$out"
fi
ls "$out"/*"$version"*
