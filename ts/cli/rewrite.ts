// What the commands that change a file share: showing the change, and writing it.

import { decodeAs } from "../encoding/codecs.ts";
import type { Source } from "../files/inputs.ts";
import { writeAtomically } from "../files/outputs.ts";
import { displayName } from "../files/paths.ts";
import { spliceLines } from "../files/splice-lines.ts";
import type { Edit } from "../syntax/edit.ts";
import { diffEdited, showDiff } from "./diff.ts";
import { isForEyes, oneLine, print } from "./terminal.ts";

export class Rewrite {
  readonly bytes: Buffer;
  readonly #source: Source;

  constructor(source: Source, changes: Map<number, Edit[]>) {
    this.#source = source;
    this.bytes = spliceLines(source.bytes, source.encoding, changes);
  }

  /** Into a pipe it has the file's own bytes, so that `patch` applies it. */
  printDiff(): Promise<unknown> {
    const { file, bytes, encoding } = this.#source;
    const name = oneLine(displayName(file));
    const header = `--- ${name}\t\n+++ ${name}\t\n`;
    if (isForEyes() || encoding.startsWith("utf-16")) {
      const lines = diffEdited(decodeAs(encoding, bytes), decodeAs(encoding, this.bytes));
      return print(`${header}${showDiff(lines).join("\n")}\n`);
    }
    const lines = diffEdited(bytes.toString("latin1"), this.bytes.toString("latin1"));
    return print(
      Buffer.concat([Buffer.from(header), Buffer.from(`${lines.join("\n")}\n`, "latin1")]),
    );
  }

  write(): void {
    if (this.#source.archive) throw new Error("A zip is not rewritten; unpack it first.");
    writeAtomically(this.#source.file, this.bytes);
  }
}
