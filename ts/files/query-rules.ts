// The [[queries]] of an aozora.toml.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { textOf } from "../encoding/input.ts";
import type { ProjectRule } from "../proof/project-rules.ts";
import { isRuleName } from "../proof/rules/catalog.ts";
import { Failure } from "../report/report.ts";
import { filled, message, words } from "../report/words.ts";
import { about } from "./errors.ts";
import { stem, toOs } from "./paths.ts";
import { faultOf, oneOf, text, yesOrNo } from "./setting-checks.ts";

// biome-ignore format: a table
const SAYS = {
  incomplete: message("Each of the queries needs a file and a message.", "[[queries]] には file と message が必要です。"),
  taken: words("A rule is named for its file, and there is already one named {code}.", "規則の名前はファイル名から付きますが、{code} という規則はすでにあります。"),
};

const KEYS = {
  file: text,
  message: text,
  hint: text,
  severity: oneOf(["warning", "error"]),
  rewrite: text,
  safe: yesOrNo,
};

/** `earlier` are the rules before it. */
export function readQueryRule(
  table: Record<string, unknown>,
  folder: string,
  earlier: ProjectRule[],
): ProjectRule {
  for (const [key, value] of Object.entries(table)) {
    const fault = faultOf(KEYS, key, value);
    if (fault) throw new Failure(fault);
  }
  const given = table as Partial<ProjectRule>;
  if (!given.file || !given.message) throw new Failure(SAYS.incomplete);

  const file = resolve(folder, given.file);
  const code = stem(file);
  if (isRuleName(code) || earlier.some((each) => each.code === code))
    throw new Failure(filled(SAYS.taken, { code }));
  try {
    return {
      ...given,
      code,
      file,
      message: given.message,
      source: textOf(readFileSync(toOs(file))),
    };
  } catch (error) {
    throw new Failure(about(given.file, error));
  }
}
