#!/usr/bin/env bash
# usage: engine.sh [ARGUMENTS]
# Builds the tests that need no window for Windows, and runs them under Wine. The arguments go to `cargo test`.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
source packaging/windows/toolchain.sh

work=$(mktemp -d)
export WINEPREFIX=$work/prefix WINEDEBUG=-all LC_ALL=C.UTF-8 CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine
unset DISPLAY WAYLAND_DISPLAY
trap 'wineserver --kill || true; rm -rf "$work"' EXIT

tests/wine/new-prefix.sh
windows_cargo test --no-default-features --no-fail-fast --lib --test command_line "$@"
