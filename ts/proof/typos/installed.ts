import { readData } from "#platform";
import type { TypoData } from "../rules/rule.ts";
import { readTypos } from "./files.ts";

let installed: TypoData | undefined;

/** The package's own files, which are read once. */
export function installedTypos(): TypoData {
  installed ??= readTypos(readData);
  return installed;
}
