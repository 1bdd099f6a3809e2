// The completion script for Windows PowerShell and PowerShell 7.

/** What may be typed, and what it does. */
export type Offer = { word: string; tip: string };

export interface CommandOffers extends Offer {
  operands: Offer[];
  /** A flag that takes any value has no `values` to offer. */
  flags: (Offer & { takesValue: boolean; values: Offer[] })[];
}

/** PowerShell reads a command's output in the console's code page, which only ASCII survives. */
const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^ -&(-~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Where it offers nothing, PowerShell completes a path. */
export const powershellScript = (commands: CommandOffers[]): string =>
  `Register-ArgumentCompleter -Native -CommandName aozora-ts, aozora-ts.cmd, aozora-ts.ps1 -ScriptBlock {
  param($typed, $line, $cursor)
  $commands = ConvertFrom-Json '${asciiJson(commands)}'
  $before = @($line.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
  $offers = @()
  if ($before.Count -le 1) {
    $offers = $commands
  } elseif ($command = $commands | Where-Object { $_.word -ceq $before[1] }) {
    $flag = $command.flags | Where-Object { $_.takesValue -and $_.word -ceq $before[-1] }
    if ($flag) { $offers = $flag.values }
    elseif ($typed.StartsWith('-')) { $offers = $command.flags }
    elseif ($before.Count -eq 2) { $offers = $command.operands }
  }
  $offers | Where-Object { $_.word.StartsWith($typed, [StringComparison]::OrdinalIgnoreCase) } | ForEach-Object {
    [System.Management.Automation.CompletionResult]::new($_.word, $_.word, 'ParameterValue', $_.tip)
  }
}
`;
