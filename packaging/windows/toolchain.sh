# shellcheck shell=bash
# How Rust is compiled for Windows on Linux. The other scripts source this file.
#
# Your own toolchain is used if it has the Windows target. Otherwise Debian's compiler builds the standard library
# from its source. That compiler is called by its full path, so yours still builds everything else.

WINDOWS_TARGET=x86_64-pc-windows-gnu
WINDOWS_TOOLS=(gcc-mingw-w64-x86-64-win32)

if [[ -d $(rustc --print target-libdir --target $WINDOWS_TARGET) ]]; then
    WINDOWS_RUSTC=rustc
    windows_cargo() { cargo "$1" --locked --target $WINDOWS_TARGET "${@:2}"; }
else
    WINDOWS_RUSTC=/usr/bin/rustc
    WINDOWS_TOOLS+=(rustc-web cargo-web rust-web-src)
    windows_cargo() {
        RUSTC=$WINDOWS_RUSTC RUSTC_BOOTSTRAP=1 /usr/bin/cargo "$1" --locked --target $WINDOWS_TARGET \
            -Zbuild-std=std,panic_unwind "${@:2}"
    }
fi
