// All that the corpus takes from one work.

import type { TextBuffer } from "../document/text-buffer.ts";
import type { RubyMode } from "../model/plain-text.ts";
import { codePoints } from "../notation/gaiji.ts";
import { ANNOTATION_TYPES } from "../syntax/nodes.ts";
import { bodyLines } from "../work/body.ts";
import { type Metadata, metadata, readBody } from "../work/metadata.ts";
import { countRows } from "./csv.ts";

export type Counts = [name: string, count: number][];

export interface Extract {
  metadata: Metadata;
  /** This work's rows of rubies.csv and gaiji.csv. */
  rubies: string;
  gaiji: string;
  annotations: Counts;
  unknown: Counts;
}

export const RUBY_COLUMNS = ["base", "reading", "id", "count"];
export const GAIJI_COLUMNS = [
  "character",
  "code_points",
  "description",
  "id",
  "count",
  "resolved_by",
];

export function tally(counts: Map<string, number>, key: string, count = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

export function extract(
  buffer: TextBuffer,
  id: string,
  mode: RubyMode,
): { text: string; extract: Extract } {
  const [rubies, gaiji, annotations, unknown] = [1, 2, 3, 4].map(() => new Map<string, number>());
  const { text, counts } = readBody(buffer, mode, {
    onPiece({ text, reading, node }) {
      if (node.type === "ruby") tally(rubies, `${text}\n${reading}`);
    },
    onGaiji: ({ value = "", description, described }) =>
      tally(
        gaiji,
        [
          value,
          codePoints(value),
          description,
          described ? "description" : value && "address",
        ].join("\n"),
      ),
    lose(node) {
      if (node.type !== "note" || node.kind !== "other") return;
      const shape = node.value.replace(/「[^「」]*」/g, "「…」").replace(/[0-9０-９]+/g, "N");
      tally(unknown, shape.slice(0, 60).toWellFormed());
    },
  });
  for (const line of bodyLines(buffer)) {
    if (line.holdsAnnotation())
      for (const node of line.ofType(...ANNOTATION_TYPES)) tally(annotations, line.type(node));
  }

  return {
    text,
    extract: {
      metadata: metadata(buffer, counts),
      rubies: countRows(rubies, id),
      gaiji: countRows(gaiji, id, 3),
      annotations: [...annotations],
      unknown: [...unknown],
    },
  };
}
