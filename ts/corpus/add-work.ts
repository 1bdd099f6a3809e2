import { createHash } from "node:crypto";
import { readFileSync, rmSync, statSync } from "node:fs";
import { withBuffer } from "../document/with-buffer.ts";
import { guessReport } from "../encoding/decode.ts";
import { readInput } from "../encoding/input.ts";
import { fileReport, messageOf } from "../files/errors.ts";
import { readWork } from "../files/inputs.ts";
import { writeAtomically } from "../files/outputs.ts";
import { packageFile } from "../files/paths.ts";
import type { Settings } from "../files/settings.ts";
import { withSettings } from "../files/settings.ts";
import type { RubyMode } from "../model/plain-text.ts";
import { Failure, type Report } from "../report/report.ts";
import type { Message } from "../report/words.ts";
import { BOM, csv } from "./csv.ts";
import { type Extract, extract } from "./extract.ts";
import { filesOf } from "./folder.ts";
import { type Tokenizer, tokenize } from "./tokens.ts";

/** Whatever a work's files depend on, besides the work. */
export interface CorpusSettings extends Settings {
  generator: string;
  ruby: RubyMode;
  tokenizer?: Tokenizer;
  tokenizer_version?: string;
}

/** It holds no time, so that a resumed run ends with the same bytes as a clean one. */
interface WorkRecord extends Extract {
  hash: string;
  sizes: number[];
}

export type Added = { extract: Extract; reused: boolean } | { unwritable: Message };

let code: string | undefined;

/** Stands for all that this release does to a work, whatever its version says. */
function codeHash(): string {
  code ??= ["dist/cli.cjs", "dist/tables/gaiji-descriptions.json", "engine/engine.wasm"]
    .reduce((hash, file) => hash.update(readFileSync(packageFile(file))), createHash("sha1"))
    .digest("hex");
  return code;
}

function current(path: string, hash: string, outputs: string[]): WorkRecord | undefined {
  try {
    const record = JSON.parse(readFileSync(path, "utf8")) as WorkRecord;
    return record.hash === hash &&
      outputs.every((file, index) => statSync(file).size === record.sizes[index])
      ? record
      : undefined;
  } catch {
    return undefined;
  }
}

export async function addWork(
  {
    file,
    id,
    out,
    settings: flags,
  }: { file: string; id: string; out: string; settings: CorpusSettings },
  reports: Report[],
): Promise<Added> {
  const { bytes } = await readWork(file);
  const { dialect, encoding, header } = withSettings(file, flags);
  const settings = { ...flags, dialect, encoding, header };
  const hash = createHash("sha1")
    .update(codeHash())
    .update(JSON.stringify(settings))
    .update(bytes)
    .digest("hex");
  const files = filesOf(out, id);
  const outputs = settings.tokenizer ? [files.text, files.tokens] : [files.text];
  const existing = statSync(files.record, { throwIfNoEntry: false });
  const known = existing && current(files.record, hash, outputs);
  if (known) return { extract: known, reused: true };

  const { text, guess } = readInput(bytes, settings.encoding);
  if (guess) reports.push(guessReport(guess));
  if (text.trim() === "") throw new Failure(fileReport("empty-file", {}));
  const work = await withBuffer(text, (buffer) => extract(buffer, id, settings.ruby), settings);
  const contents = [
    work.text,
    ...(settings.tokenizer ? [BOM + csv(tokenize(work.text, settings.tokenizer))] : []),
  ].map((each) => Buffer.from(each));
  try {
    // The record comes first, with no files beside it: whichever are there later are then current.
    if (existing) for (const stale of [files.text, files.tokens]) rmSync(stale, { force: true });
    const record: WorkRecord = {
      hash,
      sizes: contents.map(({ length }) => length),
      ...work.extract,
    };
    writeAtomically(files.record, JSON.stringify(record));
    for (const [index, output] of outputs.entries()) writeAtomically(output, contents[index]);
  } catch (error) {
    return { unwritable: messageOf(error) };
  }
  return { extract: work.extract, reused: false };
}
