// Chapters and containers after an edit. Few lines can start or end one, so the grammar parses just
// those, with one plain line in the place of each stretch of the others.

import { type Engine, parseSections } from "../syntax/engine.ts";
import type { Section } from "../syntax/nodes.ts";
import type { Frame } from "../work/frame.ts";
import { type Changes, ChosenLines } from "./changes.ts";

/** Rules out lines in which `note_annotation` of src/scan_lines.h can find nothing. */
const MAY_SHAPE = /［＃(?:ここ|改行天付き|字下げ|[^［］]*［)|見出し］/;
const PLAIN_LINE = "。\n";

interface Lines {
  readonly engine: Engine;
  readonly lines: readonly { source: string }[];
  offsetAt(index: number): number;
}

export class Skeleton {
  readonly #buffer: Lines;
  readonly #shaping: ChosenLines;
  /** The lines that were last parsed, and their sections, which count in those lines. */
  #parsed: { bones: string[]; sections: Section[] } = { bones: [], sections: [] };

  constructor(buffer: Lines, changes: Changes) {
    this.#buffer = buffer;
    this.#shaping = new ChosenLines(changes, (index) => MAY_SHAPE.test(buffer.lines[index].source));
  }

  sections({ legendStart, legendEnd, colophonStart }: Frame): Section[] {
    const buffer = this.#buffer;
    const bones: string[] = [];
    /** The index of the first line that each stands for. */
    const starts: number[] = [];
    let next = legendEnd;
    const keep = (index: number): void => {
      if (index > next) {
        bones.push(PLAIN_LINE);
        starts.push(next);
      }
      bones.push(buffer.lines[index]?.source ?? "");
      starts.push(index);
      next = index + 1;
    };
    for (const index of this.#shaping.indices) {
      if (next <= colophonStart && colophonStart < index) keep(colophonStart);
      if (index >= next) keep(index);
    }
    if (next <= colophonStart) keep(colophonStart);

    const at = (bone: number): number => buffer.offsetAt(starts[bone] ?? buffer.lines.length);
    const body = this.#parse(bones).map(({ type, start, end }) => ({
      type,
      start: at(start),
      end: at(end),
    }));
    if (legendEnd === 0) return body;
    const [start, end] = [buffer.offsetAt(legendStart), buffer.offsetAt(legendEnd)];
    return [{ type: "legend", start, end }, ...body];
  }

  #parse(bones: string[]): Section[] {
    const old = this.#parsed.bones;
    if (old.length === bones.length && old.every((bone, index) => bone === bones[index]))
      return this.#parsed.sections;
    const boneAt = new Map([[0, 0]]);
    let offset = 0;
    for (const [index, { length }] of bones.entries()) {
      offset += length;
      boneAt.set(offset, index + 1);
    }
    const sections = parseSections(this.#buffer.engine, bones.join("")).map(
      ({ type, start, end }) => ({
        type,
        start: boneAt.get(start) as number,
        end: boneAt.get(end) as number,
      }),
    );
    this.#parsed = { bones, sections };
    return sections;
  }
}
