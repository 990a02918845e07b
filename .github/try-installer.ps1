# Installs, uses, upgrades and removes the program on a Windows PC that is thrown away afterwards.
param([Parameter(Mandatory)] [string] $Setup)
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

function Invoke-Silently([string] $Program) {
    $status = (Start-Process $Program -ArgumentList '/S' -Wait -PassThru).ExitCode
    if ($status -ne 0) { throw "$Program exited with $status" }
}

$folder = "$env:LOCALAPPDATA\Programs\Panel Trainer"
$attempt = Join-Path (New-Item -ItemType Directory "$env:RUNNER_TEMP\साझा फ़ोल्डर") 'attempt.ron'

Invoke-Silently $Setup
& "$folder\panel-trainer.exe" drill reception-main --model --save $attempt

# The runner has no graphics driver, so this tries the second renderer.
$window = Start-Process "$folder\panel-trainer-window.exe" -ArgumentList "`"$attempt`"" -PassThru
$deadline = (Get-Date).AddMinutes(2)
$logs = "$env:LOCALAPPDATA\panel-trainer", "$env:APPDATA\panel-trainer"
while (-not (Get-ChildItem ($logs | Where-Object { Test-Path $_ }) -Recurse -Filter *.log | Select-String 'drawing with')) {
    if ($window.HasExited -or (Get-Date) -gt $deadline) { throw 'The window did not open' }
    Start-Sleep 1
}
Stop-Process $window
while (Get-Process panel-trainer-window -ErrorAction Ignore) { Start-Sleep 1 }

Invoke-Silently $Setup
& "$folder\panel-trainer.exe" grade $attempt

Invoke-Silently "$folder\uninstall.exe"
if (Test-Path $folder) { throw "$folder was not removed" }
