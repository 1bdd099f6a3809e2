// The [[queries]] of an aozora.toml.

import type { ProjectRule } from "../proof/project-rules.ts";
import { isRuleName } from "../proof/rules/catalog.ts";
import { Failure } from "../report/report.ts";
import { filled, message, words } from "../report/words.ts";
import { about } from "./errors.ts";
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

/** The files that an aozora.toml names, by the paths that it gives. */
export interface Neighbours {
  locate(path: string): string;
  text(path: string): string;
}

/** `earlier` are the rules before it. */
export function readQueryRule(
  table: Record<string, unknown>,
  neighbours: Neighbours,
  earlier: ProjectRule[],
): ProjectRule {
  for (const [key, value] of Object.entries(table)) {
    const fault = faultOf(KEYS, key, value);
    if (fault) throw new Failure(fault);
  }
  const given = table as Partial<ProjectRule>;
  if (!given.file || !given.message) throw new Failure(SAYS.incomplete);

  const file = neighbours.locate(given.file);
  const code = given.file.replace(/^.*[\\/]/, "").replace(/(?<=.)(\.aozora)?\.[^.]*$/, "");
  if (isRuleName(code) || earlier.some((each) => each.code === code))
    throw new Failure(filled(SAYS.taken, { code }));
  try {
    return {
      ...given,
      code,
      file,
      message: given.message,
      source: neighbours.text(given.file),
    };
  } catch (error) {
    throw new Failure(about(given.file, error));
  }
}
