; The Windows installer and uninstaller. installer.sh defines the names in capitals that are not defined here.
; docs/install.md gives the switches and exit statuses. Neither program ever touches the user's records.

Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
; A file that cannot be written must fail the installation, even a silent one.
AllowSkipFiles off

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define NAME "Panel Trainer"
!define WINDOW "panel-trainer-window.exe"
!define CONSOLE "panel-trainer.exe"
!define UNINSTALLER "uninstall.exe"
!define APP_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\PanelTrainer"
!define FILE_TYPE "PanelTrainer.File"

!define EXIT_FAILED 2
!define EXIT_RUNNING 3
!define EXIT_NOT_ALLOWED 4
!define EXIT_OLD_WINDOWS 5

Name "${NAME}"
OutFile "${INSTALLER}"
BrandingText "${NAME} ${VERSION}"
VIProductVersion "${VERSION_NUMBERS}"
VIAddVersionKey ProductName "${NAME}"
VIAddVersionKey ProductVersion "${VERSION}"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey FileDescription "${NAME} Setup"
VIAddVersionKey LegalCopyright "Copyright (c) The Panel Trainer contributors"

!define MUI_ICON "panel-trainer.ico"
!define MUI_UNICON "panel-trainer.ico"
!define MUI_DIRECTORYPAGE_TEXT_TOP "$(WhereToInstall)"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(RecordsStay)"
!define MUI_FINISHPAGE_RUN "$INSTDIR\${WINDOW}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_PAGE_CUSTOMFUNCTION_PRE SkipIfForAllUsers
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

LangString WhereToInstall ${LANG_ENGLISH} "${NAME} will be installed in the folder below. If it is already installed, \
    this version replaces it. Your records and settings are kept.$\n$\nClick Install to start."
LangString RecordsStay ${LANG_ENGLISH} "${NAME} will be removed from the folder below. Your records and settings are kept."
LangString IsRunning ${LANG_ENGLISH} "${NAME} is open on this PC. Close it, and then click Retry."
LangString NeedsAdministrator ${LANG_ENGLISH} "Only an administrator can install or remove ${NAME} for all users. \
    Nothing has been changed."
LangString CannotWrite ${LANG_ENGLISH} "Setup cannot write in the folder $INSTDIR. Nothing has been changed. \
    Run Setup again, and choose another folder."
LangString CannotReplace ${LANG_ENGLISH} "The copy of ${NAME} that is already installed could not be removed. \
    Restart the PC, and run Setup again."
LangString OldWindows ${LANG_ENGLISH} "${NAME} needs 64-bit Windows 10 or later."

; "all" if the copy is for all users, and empty if it is for this user.
Var Scope

!macro Fail status message
    MessageBox MB_OK|MB_ICONSTOP "${message}" /SD IDOK
    SetErrorLevel ${status}
    Quit
!macroend

; Points SHCTX and $SMPROGRAMS at this user or at all users.
!macro UseScope
    ${If} $Scope == "all"
        SetShellVarContext all
        UserInfo::GetAccountType
        Pop $0
        ${If} $0 != "Admin"
            !insertmacro Fail ${EXIT_NOT_ALLOWED} "$(NeedsAdministrator)"
        ${EndIf}
    ${EndIf}
!macroend

; Windows does not let a running program's file be opened for writing. A drill in progress is never cut short.
!macro WaitUntilClosed program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(IsRunning)" /SD IDCANCEL IDCANCEL`
            SetErrorLevel ${EXIT_RUNNING}
            Quit
        ${EndIf}
    ${Loop}
!macroend

!macro WaitUntilBothClosed folder
    !insertmacro WaitUntilClosed "${folder}\${WINDOW}"
    !insertmacro WaitUntilClosed "${folder}\${CONSOLE}"
!macroend

Function .onInit
    ${IfNot} ${AtLeastWin10}
        !insertmacro Fail ${EXIT_OLD_WINDOWS} "$(OldWindows)"
    ${EndIf}
    ${GetParameters} $0
    ClearErrors
    ${GetOptions} $0 "/ALLUSERS" $1
    ${IfNot} ${Errors}
        StrCpy $Scope "all"
    ${EndIf}
    !insertmacro UseScope

    ; The folder is the one given with /D, or else that of the installed copy, or else the usual one.
    ${If} $INSTDIR == ""
        ; NSIS drops a /D that it cannot use, from $CMDLINE too.
        System::Call "kernel32::GetCommandLineW() w .r0"
        ClearErrors
        ${GetOptions} $0 "/D=" $INSTDIR
        ${IfNot} ${Errors}
            !insertmacro Fail ${EXIT_NOT_ALLOWED} "$(CannotWrite)"
        ${EndIf}
        ReadRegStr $INSTDIR SHCTX "${APP_KEY}" InstallLocation
    ${EndIf}
    ${If} $INSTDIR == ""
        ${If} $Scope == ""
            StrCpy $INSTDIR "$LOCALAPPDATA\Programs\${NAME}"
        ${Else}
            StrCpy $INSTDIR "$PROGRAMFILES64\${NAME}"
        ${EndIf}
    ${EndIf}
FunctionEnd

; Setup for all users runs as an administrator, and its last page would start the program as one.
Function SkipIfForAllUsers
    ${If} $Scope == "all"
        Abort
    ${EndIf}
FunctionEnd

Function CheckFolderIsWritable
    ClearErrors
    CreateDirectory "$INSTDIR"
    GetTempFileName $0 "$INSTDIR"
    ${If} ${Errors}
        !insertmacro Fail ${EXIT_NOT_ALLOWED} "$(CannotWrite)"
    ${EndIf}
    Delete $0
FunctionEnd

; Only the installed copy's own uninstaller knows which files that version had.
Function RemoveInstalledCopy
    ReadRegStr $R0 SHCTX "${APP_KEY}" InstallLocation
    ${If} $R0 != ""
    ${AndIf} ${FileExists} "$R0\${UNINSTALLER}"
        !insertmacro WaitUntilBothClosed $R0
        ClearErrors
        ExecWait '"$R0\${UNINSTALLER}" /S /UPGRADE _?=$R0' $0
        ${If} ${Errors}
        ${OrIf} $0 != 0
            !insertmacro Fail ${EXIT_FAILED} "$(CannotReplace)"
        ${EndIf}
        Delete "$R0\${UNINSTALLER}"
        RMDir $R0
    ${EndIf}
FunctionEnd

Function RegisterWithWindows
    WriteRegStr SHCTX "${APP_KEY}" DisplayName "${NAME}"
    WriteRegStr SHCTX "${APP_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr SHCTX "${APP_KEY}" DisplayIcon "$INSTDIR\${WINDOW}"
    WriteRegStr SHCTX "${APP_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr SHCTX "${APP_KEY}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
    WriteRegStr SHCTX "${APP_KEY}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
    WriteRegDWORD SHCTX "${APP_KEY}" EstimatedSize ${KILOBYTES}
    WriteRegDWORD SHCTX "${APP_KEY}" NoModify 1
    WriteRegDWORD SHCTX "${APP_KEY}" NoRepair 1

    ; Other programs use .ron files too, so this offers itself under "Open with" and does not take them over.
    WriteRegStr SHCTX "Software\Classes\${FILE_TYPE}" "" "${NAME} file"
    WriteRegStr SHCTX "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\${WINDOW},0"
    WriteRegStr SHCTX "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\${WINDOW}" "%1"'
    WriteRegStr SHCTX "Software\Classes\.ron\OpenWithProgids" "${FILE_TYPE}" ""
    ${RefreshShellIcons}

    CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "$INSTDIR\${WINDOW}"
    CreateShortcut "$SMPROGRAMS\${NAME} Manual.lnk" "$INSTDIR\manual\index.html"
FunctionEnd

Section
    Call CheckFolderIsWritable
    !insertmacro WaitUntilBothClosed $INSTDIR
    Call RemoveInstalledCopy
    SetOutPath "$INSTDIR"
    File /r "${FOLDER}/*"
    WriteUninstaller "$INSTDIR\${UNINSTALLER}"
    Call RegisterWithWindows
SectionEnd

Function un.onInit
    ReadRegStr $0 HKLM "${APP_KEY}" InstallLocation
    ${If} $0 == $INSTDIR
        StrCpy $Scope "all"
    ${EndIf}
    !insertmacro UseScope
FunctionEnd

Section Uninstall
    !insertmacro WaitUntilBothClosed $INSTDIR
    !include "${REMOVALS}"
    Delete "$INSTDIR\${UNINSTALLER}"
    RMDir "$INSTDIR"

    ; An upgrade keeps the rest, so that Windows forgets neither a pinned shortcut nor the user's choice in "Open with".
    ${GetParameters} $0
    ClearErrors
    ${GetOptions} $0 "/UPGRADE" $1
    ${If} ${Errors}
        Delete "$SMPROGRAMS\${NAME}.lnk"
        Delete "$SMPROGRAMS\${NAME} Manual.lnk"
        DeleteRegValue SHCTX "Software\Classes\.ron\OpenWithProgids" "${FILE_TYPE}"
        DeleteRegKey SHCTX "Software\Classes\${FILE_TYPE}"
        DeleteRegKey SHCTX "${APP_KEY}"
        ${un.RefreshShellIcons}
    ${EndIf}
SectionEnd
