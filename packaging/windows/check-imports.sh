#!/usr/bin/env bash
# usage: check-imports.sh PROGRAM...
# Fails if a program imports a DLL that is not known to be part of Windows 10.
set -euo pipefail

# Add a name only if every desktop edition of Windows 10 has it, with nothing else installed. That rules out
# vcruntime140, libgcc_s_seh-1, libwinpthread-1, vulkan-1, dxcompiler and the mf* DLLs, which the N editions lack.
PART_OF_WINDOWS_10=(
    advapi32 bcrypt bcryptprimitives combase comctl32 comdlg32 dwmapi dxgi gdi32 imm32 iphlpapi kernel32 mmdevapi
    msvcrt ntdll ole32 oleaut32 opengl32 propsys rpcrt4 setupapi shell32 shlwapi uiautomationcore user32 userenv
    uxtheme version winmm ws2_32
    api-ms-win-core-synch-l1-2-0 api-ms-win-core-winrt-error-l1-1-0
)

status=0
for program in "$@"; do
    imports=$(x86_64-w64-mingw32-objdump -p "$program" | sed -n 's/^\tDLL Name: //p' | tr '[:upper:]' '[:lower:]' | sort -u)
    for dll in ${imports:?no imports could be read from $program}; do
        if [[ " ${PART_OF_WINDOWS_10[*]} " != *" ${dll%.dll} "* ]]; then
            echo "$program needs $dll, which is not in the list of Windows 10's DLLs in $0" >&2
            status=1
        fi
    done
done
exit $status
