// What the commands that change a file share: showing the change, and writing it.

import { decodeAs } from "../encoding/codecs.ts";
import { fileError, UsageError } from "../files/errors.ts";
import type { Source } from "../files/inputs.ts";
import { writeAtomically } from "../files/outputs.ts";
import { displayName } from "../files/paths.ts";
import { spliceLines } from "../files/splice-lines.ts";
import { message } from "../report/words.ts";
import type { Edit } from "../syntax/edit.ts";
import { isForEyes, oneLine, print } from "./terminal.ts";
import { diffEdited, showDiff } from "./unified-diff.ts";

const ZIP = message(
  "A zip is not rewritten; unpack it first.",
  "zip ファイルは書き換えられません。先に展開してください。",
);

/** `flag` is the one that asks for the files to be rewritten. */
export function refuseStdin(files: string[], flag: string): void {
  if (files.includes("-"))
    throw new UsageError(
      message(
        "{flag} needs a file, not stdin.",
        "{flag} は標準入力には使えません。ファイルを指定してください。",
        { flag },
      ),
    );
}

export class Rewrite {
  readonly bytes: Buffer;
  readonly #source: Source;
  readonly #lines: [old: Buffer, fresh: Buffer][];

  constructor(source: Source, changes: Map<number, Edit[]>) {
    this.#source = source;
    this.#lines = spliceLines(source.bytes, source.encoding, changes);
    this.bytes = Buffer.concat(this.#lines.map(([, fresh]) => fresh));
  }

  /** Into a pipe it has the file's own bytes, so that `patch` applies it. */
  printDiff(): Promise<unknown> {
    const { file, encoding } = this.#source;
    const diff = (read: (bytes: Buffer) => string): string[] =>
      diffEdited(this.#lines.map(([old, fresh]) => [read(old), read(fresh)]));
    const name = oneLine(displayName(file));
    const header = `--- ${name}\t\n+++ ${name}\t\n`;
    if (isForEyes() || encoding.startsWith("utf-16")) {
      const lines = diff((bytes) => decodeAs(encoding, bytes));
      return print(`${header}${showDiff(lines).join("\n")}\n`);
    }
    const lines = diff((bytes) => bytes.toString("latin1"));
    return print(
      Buffer.concat([Buffer.from(header), Buffer.from(`${lines.join("\n")}\n`, "latin1")]),
    );
  }

  write(): void {
    if (this.#source.archive) throw fileError("unsuitable-zip", ZIP);
    writeAtomically(this.#source.file, this.bytes);
  }
}
