// §4 of the specification.

import { TextBuffer } from "../document/text-buffer.ts";
import { findAccents } from "../notation/accents.ts";
import type { Engine } from "../syntax/engine.ts";
import type { SpecFinding } from "./element.ts";

const RESERVED = /[\uE001-\uE004]/g;

function composed(text: string): string {
  let result = "";
  let done = 0;
  for (const { index, length, value } of findAccents(text, { literally: true })) {
    result += text.slice(done, index) + value;
    done = index + length;
  }
  return result + text.slice(done);
}

/** The caller disposes of the source. */
export function sanitize(
  engine: Engine,
  original: string,
): { buffer: TextBuffer; findings: SpecFinding[] } {
  const normalized = original.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
  const buffer = new TextBuffer(engine, normalized);
  const findings: SpecFinding[] = [];
  let text = "";
  for (const line of buffer.lines) {
    let done = 0;
    for (const node of line.ofType("accent")) {
      if (line.start(node) < done) continue;
      const before = line.text(node);
      const after = composed(before);
      if (after === before || !before.endsWith("〕")) continue;
      text += line.source.slice(done, line.start(node)) + after;
      done = line.end(node);
      findings.push({
        code: "accent-decomposition-applied",
        severity: "note",
        start: text.length - after.length,
        end: text.length,
      });
    }
    text += line.source.slice(done);
  }
  text = text.replace(RESERVED, (_, start: number) => {
    findings.push({ code: "source-contains-pua", severity: "warning", start, end: start + 1 });
    return "\uFFFD";
  });
  if (text === normalized) return { buffer, findings };
  buffer.dispose();
  return { buffer: new TextBuffer(engine, text), findings };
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
