// §4 of the specification.

import { TextBuffer } from "../document/text-buffer.ts";
import { findAccents } from "../notation/accents.ts";
import type { Engine } from "../syntax/engine.ts";
import type { SpecFinding } from "./element.ts";

const RESERVED = /[\uE001-\uE004]/g;

/** A step made the text `units` shorter, just before the offset `at` of its result. */
type Cut = [at: number, units: number];

export interface Sanitized {
  buffer: TextBuffer;
  findings: SpecFinding[];
  /** For each UTF-16 offset of the sanitized text, that of the original. */
  origins: () => Uint32Array;
}

/** For each offset of a step's result, the offset before the step. The cuts are in order. */
function offsetsBefore(length: number, cuts: Cut[]): Uint32Array {
  let [next, lost] = [0, 0];
  return new Uint32Array(length + 1).map((_, offset) => {
    while (next < cuts.length && cuts[next][0] <= offset) lost += cuts[next++][1];
    return offset + lost;
  });
}

function normalize(original: string): { text: string; cuts: Cut[] } {
  const cuts: Cut[] = [];
  let lost = 0;
  const text = original.replace(/^\uFEFF+|\r\n?/g, (found, start: number) => {
    const kept = found[0] === "\r" ? "\n" : "";
    lost += found.length - kept.length;
    cuts.push([start + found.length - lost, found.length - kept.length]);
    return kept;
  });
  return { text, cuts };
}

function compose(text: string): { text: string; cuts: Cut[] } {
  const cuts: Cut[] = [];
  let result = "";
  let done = 0;
  for (const { index, length, value } of findAccents(text, { literally: true })) {
    result += text.slice(done, index) + value;
    done = index + length;
    cuts.push([result.length, length - value.length]);
  }
  return { text: result + text.slice(done), cuts };
}

/** The caller disposes of the source. */
export function sanitize(engine: Engine, original: string): Sanitized {
  const { text: normalized, cuts: lineCuts } = normalize(original);
  const accentCuts: Cut[] = [];
  const buffer = new TextBuffer(engine, normalized);
  const findings: SpecFinding[] = [];
  let text = "";
  for (const line of buffer.lines) {
    let done = 0;
    for (const node of line.ofType("accent")) {
      if (line.start(node) < done) continue;
      const before = line.text(node);
      const { text: after, cuts } = compose(before);
      if (after === before || !before.endsWith("〕")) continue;
      text += line.source.slice(done, line.start(node)) + after;
      done = line.end(node);
      const start = text.length - after.length;
      for (const [at, units] of cuts) accentCuts.push([start + at, units]);
      findings.push({
        code: "accent-decomposition-applied",
        severity: "note",
        start,
        end: text.length,
      });
    }
    text += line.source.slice(done);
  }
  text = text.replace(RESERVED, (_, start: number) => {
    findings.push({ code: "source-contains-pua", severity: "warning", start, end: start + 1 });
    return "\uFFFD";
  });
  const origins = (): Uint32Array => {
    const inOriginal = offsetsBefore(normalized.length, lineCuts);
    return offsetsBefore(text.length, accentCuts).map((offset) => inOriginal[offset]);
  };
  if (text === normalized) return { buffer, findings, origins };
  buffer.dispose();
  return { buffer: new TextBuffer(engine, text), findings, origins };
}

/** For each UTF-16 offset, the UTF-8 one. */
export function byteOffsets(text: string): Uint32Array {
  const offsets = new Uint32Array(text.length + 1);
  const whole = text.toWellFormed();
  for (let i = 0; i < whole.length; i++) {
    const unit = whole.charCodeAt(i);
    const half = unit >= 0xd800 && unit <= 0xdfff;
    offsets[i + 1] = offsets[i] + (unit < 0x80 ? 1 : unit < 0x800 || half ? 2 : 3);
  }
  return offsets;
}
