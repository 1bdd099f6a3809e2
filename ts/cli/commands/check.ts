import { type Diagnostic, diagnose } from "../../document/diagnostics.ts";
import { excerpt } from "../excerpt.ts";
import { displayName, eachFile, type InputOptions, readText, withSource } from "../inputs.ts";
import { systemLocale } from "../locale.ts";
import { json, oneLine, paint, plural, print } from "../terminal.ts";

export interface CheckFlags extends InputOptions {
  strict?: boolean;
  json?: boolean;
}

function report(file: string, diagnostic: Diagnostic, content: string): string {
  const { line, column, severity, code, message, hint, start, end } = diagnostic;
  const color = severity === "error" ? "1;31" : "1;33";
  const [text, carets] = excerpt(content, column - 1, column - 1 + end - start, color);
  const place = paint("1", `${oneLine(file)}:${line}:${column}:`);
  return `${place} ${paint(color, `${severity}[${code}]`)}: ${oneLine(message)}
    ${text}
    ${carets}
    ${paint("36", "hint:")} ${oneLine(hint)}\n\n`;
}

export async function check(files: string[], flags: CheckFlags): Promise<void> {
  const locale = systemLocale();
  const all: (Diagnostic & { file: string })[] = [];
  let checked = 0;
  await eachFile(files, async (path) => {
    const file = displayName(path);
    await withSource(await readText(path, flags), (source) => {
      const diagnostics = diagnose(source, locale);
      for (const diagnostic of diagnostics) all.push({ file, ...diagnostic });
      if (flags.json) return;
      print(
        diagnostics.map((each) => report(file, each, source.lines[each.line - 1].content)).join(""),
      );
    });
    checked++;
  });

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
