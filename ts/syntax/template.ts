// A text in which @name, or @{name}, stands for a capture, and @@ for the sign itself.

import { filled, words } from "../report/words.ts";
import { queryFailure } from "./query-failure.ts";

type Template = (textOf: (capture: string) => string) => string;

const SLOT = /@(?:@|\{([^{}]*)\}|([\w.-]*\w))|\$\{?(\w+)/g;

// biome-ignore format: a table
const FAULTS = {
  unknown: words("The query has no capture {slot}; it has {known}.", "クエリに {slot} というキャプチャはありません。使えるのは {known} です。"),
  foreign: words("A capture is written @{foreign}, not {slot}.", "キャプチャは {slot} ではなく @{foreign} と書きます。"),
};

export function templateOf(source: string, names: string[]): Template {
  const known = names.map((each) => `@${each}`).join(", ");
  for (const [slot, braced, bare, foreign] of source.matchAll(SLOT)) {
    const name = braced ?? bare;
    if (name !== undefined && !names.includes(name))
      throw queryFailure(filled(FAULTS.unknown, { slot, known }));
    // As other tools write a capture. It would go into the text as it stands.
    if (names.includes(foreign)) throw queryFailure(filled(FAULTS.foreign, { slot, foreign }));
  }
  return (textOf) =>
    source.replace(SLOT, (slot, braced?: string, bare?: string) => {
      const name = braced ?? bare;
      return name !== undefined ? textOf(name) : slot === "@@" ? "@" : slot;
    });
}
