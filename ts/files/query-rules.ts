// The [[queries]] of an aozora.toml.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { textOf } from "../encoding/input.ts";
import type { ProjectRule } from "../proof/project-rules.ts";
import { isRuleName } from "../proof/rules/catalog.ts";
import { reasonOf } from "./errors.ts";
import { stem, toOs } from "./paths.ts";

const TYPES: Record<string, string> = {
  file: "string",
  message: "string",
  hint: "string",
  severity: "string",
  rewrite: "string",
  safe: "boolean",
};

/** `earlier` are the rules before it. */
export function readQueryRule(
  table: Record<string, unknown>,
  folder: string,
  earlier: ProjectRule[],
): ProjectRule {
  for (const [key, value] of Object.entries(table)) {
    if (!Object.hasOwn(TYPES, key))
      throw new Error(`"${key}" is no setting; expected one of ${Object.keys(TYPES).join(", ")}.`);
    if (typeof value !== TYPES[key])
      throw new Error(`${key} must be ${key === "safe" ? "true or false" : "a text in quotes"}.`);
  }
  const given = table as Partial<ProjectRule>;
  const { message, severity = "warning" } = given;
  if (!given.file || !message) throw new Error("Each of the queries needs a file and a message.");
  if (severity !== "warning" && severity !== "error")
    throw new Error(`severity must be ${'"warning" or "error"'}.`);

  const file = resolve(folder, given.file);
  const code = stem(file);
  if (isRuleName(code) || earlier.some((each) => each.code === code))
    throw new Error(`A rule is named for its file, and there is already one named ${code}.`);
  try {
    return { ...given, code, file, message, source: textOf(readFileSync(toOs(file))) };
  } catch (error) {
    throw new Error(`${given.file}: ${reasonOf(error)}`);
  }
}
