// A change as a line of the work manual's list of corrections: old　→　new　【what was wrong】.

import type { Correction, Passage } from "../diff/passages.ts";
import { KIND_NAMES } from "../diff/passages.ts";
import { sliceWhole } from "../encoding/slice.ts";
import { codePoints } from "../notation/gaiji.ts";
import { message } from "../report/words.ts";
import { say } from "./locale.ts";
import { paint, printable } from "./terminal.ts";

const LONGEST = 1000;
const LONGEST_POINTER = 20;
/** What the eye would miss, or take for another character. */
const UNSEEN = /[\p{M}\p{Cf}\p{Co}\u00A0\u2000-\u200A\u2F00-\u2FDF\uF900-\uFAFF]/u;

const shown = (text: string): string => printable(text).replaceAll("\n", "↵").replaceAll("\t", "␉");

function shortened(text: string): string {
  if (text.length <= LONGEST) return text;
  const [head, tail] = [sliceWhole(text, 0, 100), sliceWhole(text, text.length - 100, text.length)];
  const count = [...text].length - [...head, ...tail].length;
  return (
    head + say(message("…({count:character} more)…", "…（中略 {count:字}）…", { count })) + tail
  );
}

const words = ({ before, text, after }: Passage, color: string): string =>
  shown(before) + paint(color, shown(shortened(text))) + shown(after);

/** The characters that were wrong, or with ＋ those that were missing. */
function pointer(correction: Correction): string {
  if (Math.max(correction.old.text.length, correction.new.text.length) > 5 * LONGEST_POINTER)
    return "";
  const [was, now] = [[...correction.old.text], [...correction.new.text]];
  if (correction.kind === "annotation" && (was.length === 0 || now.length === 0)) return "";
  if (correction.kind !== "text" && correction.old.text !== correction.new.text) {
    const differ = (at: number): boolean => was.at(at) !== now.at(at);
    while (was.length > 0 && !differ(0)) for (const each of [was, now]) each.shift();
    while (was.length > 0 && !differ(-1)) for (const each of [was, now]) each.pop();
  }
  const own = was.length > 0 ? was : ["＋", ...now];
  if (own.length > LONGEST_POINTER) return "";
  const codes =
    was.length + now.length <= 8 && UNSEEN.test([...was, ...now].join(""))
      ? ` ${codePoints(was.join(""))} → ${codePoints(now.join(""))}`.trimEnd()
      : "";
  return `　【${shown(own.join("")).replaceAll(" ", "␣").replaceAll("　", "□")}${codes}】`;
}

const place = ({ line, column }: Passage): string => (column ? `${line}:${column}` : `${line}`);

const lacks = (own: Passage, other: Passage): boolean =>
  own.text === "" && other.before + other.after === "";

export function correctionLine(correction: Correction): string {
  const { old, new: fresh, kind, moved } = correction;
  const where = place(old) + (fresh.line === old.line ? "" : ` (${place(fresh)})`);
  const label = paint("2", `${where} [${say(KIND_NAMES[moved ? "moved" : kind])}]`);
  // Whole lines that come or go have nothing to set against them.
  const [isAdded, isRemoved] = [lacks(old, fresh), lacks(fresh, old)];
  const nothing = say(message("(nothing)", "（なし）"));
  const was = isAdded ? nothing : words(old, "1;4;31");
  const now = isRemoved ? nothing : words(fresh, "1;4;32");
  return `${label} ${was}　→　${now}${isAdded || isRemoved ? "" : pointer(correction)}\n`;
}
