import { UsageError } from "../../files/errors.ts";
import type { InputOptions } from "../../files/inputs.ts";
import { json } from "../../files/json.ts";
import { displayName } from "../../files/paths.ts";
import { settingsFolderOf, settingsFor, withSettings } from "../../files/settings.ts";
import type { Checked } from "../../pool/check-job.ts";
import type { Diagnostic } from "../../proof/diagnostic.ts";
import type { ProjectRule } from "../../proof/project-rules.ts";
import {
  asksForLibrary,
  isRuleName,
  noSuchRule,
  RULES,
  wantsTypos,
} from "../../proof/rules/catalog.ts";
import { installedTypos } from "../../proof/typos/installed.ts";
import { filled, message, words } from "../../report/words.ts";
import { batch } from "../batch.ts";
import { excerpt } from "../excerpt.ts";
import { advise, tell } from "../failure.ts";
import { say, systemLocale } from "../locale.ts";
import type { Unread } from "../sarif.ts";
import { findFiles } from "../targets.ts";
import { oneLine, paint, print } from "../terminal.ts";

// biome-ignore format: a table
const SAYS = {
  hint: message("hint:", "ヒント:"),
  more: words("{count} more of {code}; --all prints them", "{code} はほかに {count} 件あります（--all ですべて表示）"),
  noLibrary: message("The rules of the set library were not run, because they need a corpus. Give its folder with --library, or as library in aozora.toml.", "コーパスが指定されていないため、規則セット library の規則では点検していません。コーパスのフォルダーを、--library か aozora.toml の library に指定してください。"),
  total: words("{errors:error} and {warnings:warning} in {checked:file}", "{checked:ファイル}: エラー {errors:件}、警告 {warnings:件}"),
};

export interface CheckFlags extends InputOptions {
  strict?: boolean;
  json?: boolean;
  format?: "text" | "json" | "sarif";
  all?: boolean;
  fix?: boolean;
  diff?: boolean;
}

/** Of one rule in one file. More would bury the others. */
const SHOWN = 20;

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
    ${paint("36", say(SAYS.hint))} ${oneLine(hint)}\n\n`;
}

function reportFile(
  file: string,
  { diagnostics, lines }: Checked,
  most: number,
  measure: Parameters<typeof excerpt>[4],
): string {
  const counts = new Map<string, number>();
  const shown = diagnostics.filter(
    ({ code }) => (counts.set(code, (counts.get(code) ?? 0) + 1).get(code) ?? 0) <= most,
  );
  const rest = [...counts]
    .filter(([, count]) => count > most)
    .map(
      ([code, count]) =>
        `${oneLine(`${file}: ${say(filled(SAYS.more, { count: count - most, code }))}`)}\n\n`,
    );
  return (
    shown.map((each) => report(file, each, lines.get(each.line) ?? "", measure)).join("") +
    rest.join("")
  );
}

const ONCE = new Set(RULES.filter(({ once }) => once).map(({ code }) => code));

/** What a rule reports once in a file is also reported once in the chapters of a manuscript. */
function withoutRepeats(file: string, checked: Checked, told: Set<string>): Checked {
  if (!checked.diagnostics.some(({ code }) => ONCE.has(code))) return checked;
  const manuscript = settingsFolderOf(file);
  const diagnostics = checked.diagnostics.filter(({ code, message }) => {
    const key = `${manuscript}\n${message}`;
    return !ONCE.has(code) || (!told.has(key) && told.add(key));
  });
  return { ...checked, diagnostics };
}

export async function check(paths: string[], flags: CheckFlags): Promise<void> {
  const files = findFiles(paths);
  const unknown = flags.rules?.find(
    (name) =>
      !isRuleName(name) && !files.some((file) => isRuleName(name, settingsFor(file).queries)),
  );
  if (unknown) throw new UsageError(noSuchRule(unknown));
  // An index that is missing is built once here, and not by each worker.
  if (flags.library) (await import("../../corpus/library-index.ts")).openLibrary(flags.library);
  // A damaged installation is reported once, and not for each file.
  if (files.length > 1 && wantsTypos(flags.rules)) installedTypos();
  if (flags.fix || flags.diff) await (await import("../fix.ts")).fixFiles(files, flags);
  if (flags.diff) return;

  const { default: measure } = await import("string-width");
  const format = flags.format ?? (flags.json ? "json" : "text");
  const locale = format === "text" ? systemLocale() : "en";
  const all: (Diagnostic & { file: string })[] = [];
  let [checked, errors, warnings] = [0, 0, 0];
  const tasks = files.map((file) => ({ ...flags, file, locale }));
  const unread: Unread[] = [];
  const queries: ProjectRule[] = [];
  const onFailure = ({ file }: { file: string }, reason: string) =>
    void unread.push({ file: displayName(file), reason });
  const told = new Set<string>();
  let lacksLibrary = false;
  for await (const [task, whole] of batch("check", tasks, { prints: true, onFailure })) {
    const result = withoutRepeats(task.file, whole, told);
    const { rules, library } = withSettings(task.file, flags);
    lacksLibrary ||= !library && asksForLibrary(rules);
    if (format === "sarif") queries.push(...(settingsFor(task.file).queries ?? []));
    const file = displayName(task.file);
    for (const diagnostic of result.diagnostics) {
      if (format !== "text") all.push({ file, ...diagnostic });
      if (diagnostic.severity === "error") errors++;
      else warnings++;
    }
    if (format === "text")
      await print(reportFile(file, result, flags.all ? Number.POSITIVE_INFINITY : SHOWN, measure));
    checked++;
  }

  if (lacksLibrary) advise(SAYS.noLibrary);
  if (format !== "text")
    print(
      json(format === "json" ? all : (await import("../sarif.ts")).sarif(all, queries, unread)),
    );
  else if (checked > 0) tell(filled(SAYS.total, { errors, warnings, checked }));
  if (errors > 0 || (flags.strict && warnings > 0)) process.exitCode = 1;
}
