// The files of the set `typos`, which are read when a document first needs them. Nothing waits for them.

import { messageOf } from "../files/errors.ts";
import type { TypoData } from "../proof/rules/rule.ts";
import { openTypos, TYPO_FILES, unreadable } from "../proof/typos/files.ts";
import type { Message } from "../report/words.ts";
import type { Host } from "./host.ts";

/** A page may have been offline, or an installation under way. */
const RETRY_MS = 10_000;

export class TypoStore {
  data: TypoData | undefined;
  fault: Message | undefined;
  readonly #host: Host;
  readonly #onChange: () => void;
  #nextTry = 0;

  constructor(host: Host, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  want(): void {
    if (Date.now() < this.#nextTry) return;
    this.#nextTry = Number.POSITIVE_INFINITY;
    void this.#load().then(this.#onChange);
  }

  async #load(): Promise<void> {
    const read = (name: string): Promise<Uint8Array> =>
      this.#host.data(name).catch((error) => {
        throw unreadable(name, messageOf(error));
      });
    try {
      const [characters, readings] = await Promise.all([
        read(TYPO_FILES.characters),
        read(TYPO_FILES.readings),
      ]);
      this.data = openTypos({ characters, readings });
      this.fault = undefined;
    } catch (error) {
      this.fault = messageOf(error);
      this.#nextTry = Date.now() + RETRY_MS;
    }
  }
}
