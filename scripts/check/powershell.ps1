# PowerShell completes the command, and passes the README's examples to it word for word.
param($Script)
$ErrorActionPreference = 'Stop'

function Assert-Same($What, $Actual, $Expected) {
  if ("$Actual" -cne $Expected) { throw "$What gives '$Actual', not '$Expected'." }
  "ok $What"
}

# npm installs the command as a script of this name.
$bin = New-Item -ItemType Directory -Force out/powershell-bin
Set-Content "$bin/aozora-ts.ps1" '$args -join "|"'
$env:PATH = "$bin$([IO.Path]::PathSeparator)$env:PATH"

Get-Content $Script | Out-String | Invoke-Expression
$cases = [ordered]@{
  'bo' = 'book'
  'book --pa' = '--paper'
  'book a.txt --paper b' = 'bunko b6'
  'setup ' = 'neovim helix emacs zed vscode'
  'check --lang ' = 'en ja'
  'check CONTRIB' = Join-Path . CONTRIBUTING.md
  'book --cover CONTRIB' = Join-Path . CONTRIBUTING.md
}
foreach ($typed in $cases.Keys) {
  $line = "aozora-ts $typed"
  Assert-Same $line (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText $cases[$typed]
}

foreach ($line in (Get-Content README.md) -match '^aozora-ts ') {
  $words = [regex]::Matches($line, '"[^"]*"|\S+').Value | Select-Object -Skip 1
  Assert-Same $line (Invoke-Expression $line) ($words.Trim('"') -join '|')
}
