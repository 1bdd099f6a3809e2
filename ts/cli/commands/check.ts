import type { Diagnostic } from "../../document/diagnostics.ts";
import { expandFolders } from "../../files/folders.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { json } from "../../files/json.ts";
import { displayName } from "../../files/paths.ts";
import { batch } from "../batch.ts";
import { excerpt } from "../excerpt.ts";
import { systemLocale } from "../locale.ts";
import { oneLine, paint, plural, print } from "../terminal.ts";

export interface CheckFlags extends InputOptions {
  strict?: boolean;
  json?: boolean;
}

function report(
  file: string,
  diagnostic: Diagnostic,
  content: string,
  measure: Parameters<typeof excerpt>[4],
): string {
  const { line, column, severity, code, message, hint, start, end } = diagnostic;
  const color = severity === "error" ? "1;31" : "1;33";
  const [text, carets] = excerpt(content, column - 1, column - 1 + end - start, color, measure);
  const place = paint("1", `${oneLine(file)}:${line}:${column}:`);
  return `${place} ${paint(color, `${severity}[${code}]`)}: ${oneLine(message)}
    ${text}
    ${carets}
    ${paint("36", "hint:")} ${oneLine(hint)}\n\n`;
}

export async function check(paths: string[], flags: CheckFlags): Promise<void> {
  const { default: measure } = await import("string-width");
  const locale = systemLocale();
  const all: (Diagnostic & { file: string })[] = [];
  let checked = 0;
  const tasks = expandFolders(paths).map((file) => ({ ...flags, file, locale }));
  for await (const [task, { diagnostics, lines }] of batch("check", tasks, { prints: true })) {
    const file = displayName(task.file);
    for (const diagnostic of diagnostics) all.push({ file, ...diagnostic });
    if (!flags.json)
      print(
        diagnostics.map((each) => report(file, each, lines.get(each.line) ?? "", measure)).join(""),
      );
    checked++;
  }

  const errors = all.filter(({ severity }) => severity === "error").length;
  const warnings = all.length - errors;
  if (flags.json) {
    print(json(all));
  } else if (checked > 0) {
    const summary =
      locale === "ja"
        ? `${checked} ファイル: エラー ${errors} 件、警告 ${warnings} 件`
        : `${plural(errors, "error")} and ${plural(warnings, "warning")} in ${plural(checked, "file")}`;
    process.stderr.write(`${summary}\n`);
  }
  if (errors > 0 || (flags.strict && warnings > 0)) process.exitCode = 1;
}
