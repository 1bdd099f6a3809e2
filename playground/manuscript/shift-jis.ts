// A text as a Shift_JIS file. A character that the encoding lacks is written in the notation.

import { encode } from "../../ts/encoding/encode.ts";
import { jisAddress } from "../../ts/encoding/jis.ts";
import { encodingReport } from "../../ts/encoding/reports.ts";
import { codePoints, gaijiAnnotation } from "../../ts/notation/gaiji.ts";
import type { Report } from "../../ts/report/report.ts";
import { message } from "../../ts/report/words.ts";

/** Windows gives these cells of JIS X 0208 other code points than JIS does. */
// biome-ignore format: a table
const ON_WINDOWS: Record<string, string> = { "〜": "～", "‖": "∥", "−": "－", "¢": "￠", "£": "￡", "¬": "￢", "—": "―" };

const known = new Map<string, boolean>();

function isEncodable(character: string): boolean {
  if (!known.has(character)) {
    try {
      encode(character, "shift_jis");
      known.set(character, true);
    } catch {
      known.set(character, false);
    }
  }
  return known.get(character) as boolean;
}

function spelled(character: string): string {
  if (isEncodable(character)) return character;
  const annotation = ON_WINDOWS[character] ?? gaijiAnnotation(character);
  return annotation && [...annotation].every(isEncodable)
    ? annotation
    : `※［＃「〓」、${codePoints(character)}］`;
}

/** JIS X 0213 has some letters with their marks, such as か゚, as one character. */
const spelledWithMarks = (cluster: string): string =>
  cluster.length > 1 && jisAddress(cluster) ? spelled(cluster) : [...cluster].map(spelled).join("");

/** The lines end in CRLF, as the library's do. Each replaced character is reported once for its line. */
export function asShiftJis(text: string): { bytes: Uint8Array; reports: Report[] } {
  const reports: Report[] = [];
  const lines = text.split("\n").map((source, index) => {
    const replaced = new Map<string, string>();
    const line = source.replace(/.\p{M}*/gsu, (character) => {
      const written = known.get(character) ? character : spelledWithMarks(character);
      if (written !== character) replaced.set(character, written);
      return written;
    });
    for (const [character, written] of replaced) {
      const reason = message(
        "{character} ({code}) is written as {written}",
        "{character}（{code}）を {written} と書きます",
        { character, code: codePoints(character), written },
      );
      reports.push(encodingReport("unencodable", { reason }, { line: index + 1 }));
    }
    return line;
  });
  return { bytes: encode(lines.join("\r\n"), "shift_jis"), reports };
}
