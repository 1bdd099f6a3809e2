// What the aozora.toml among the given files says.

import { textOf } from "../../ts/encoding/input.ts";
import {
  filesNamedIn,
  keyOf,
  parseSettings,
  SETTINGS_FILE,
  type Settings,
} from "../../ts/files/parse-settings.ts";
import { isRuleName } from "../../ts/proof/rules/catalog.ts";
import { message } from "../../ts/report/words.ts";
import { PAGE_KEYS } from "../../ts/typeset/choices.ts";
import type { GivenFile } from "./given.ts";
import type { Remark } from "./remark.ts";

const UNUSED = [
  "notes",
  ...PAGE_KEYS,
  "font",
  "colophon",
  "orthography",
  "library",
  "queries",
] as const;

export async function statedIn(
  bytes: Uint8Array,
  files: GivenFile[],
  remarks: Remark[],
): Promise<Settings> {
  const toml = textOf(bytes);
  const named = new Map<string, string>();
  for (const name of filesNamedIn(toml)) {
    const file = files.find(({ path }) => path === name.replace(/^\.\//, ""));
    if (file) named.set(name, textOf(await file.bytes()));
  }
  const stated = parseSettings(toml, SETTINGS_FILE, {
    locate: (path) => path,
    text: (path) => named.get(path) ?? "",
  });
  const keys = UNUSED.filter((key) => key in stated)
    .map(keyOf)
    .join(", ");
  if (keys)
    remarks.push({
      ...message("this page does not use {keys}", "このページでは {keys} を使いません", { keys }),
      file: SETTINGS_FILE,
    });
  return { ...stated, rules: stated.rules?.filter((name) => isRuleName(name)) };
}
