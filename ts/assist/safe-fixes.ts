// The fixes that `check --fix` applies.

import { parseLines, type TextBuffer } from "../document/text-buffer.ts";
import { locate } from "../proof/diagnostics.ts";
import type { Proofing } from "../proof/proofreading.ts";
import { Prose } from "../proof/rules/prose.ts";
import type { LineReport } from "../reader/problems.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { applyEdits, type Edit, shiftedEdits } from "../syntax/edit.ts";
import { byLine, withoutOverlaps } from "./line-edits.ts";

/** What a change of letters could change besides: which text a ruby is on, and what an annotation finds. */
function notationOf(line: SourceLine): string {
  const { children, problems } = readMeaning(line);
  const bases = new Prose(line, children).rubies.map(({ base }) => base.normalize("NFKC"));
  return [...bases, ...problems.map(({ code }) => code)].join();
}

/** In order, at offsets in the whole text. */
export function safeFixes(buffer: TextBuffer, proofing: Proofing): Edit[] {
  const found = locate(buffer, proofing, { start: 0, end: buffer.length });
  const editsOf = ({ fix, on }: LineReport): Edit[] =>
    fix?.safe ? shiftedEdits(fix.edits(), buffer.offsetOf(on)) : [];
  // A project's rule may well mean to change the notation.
  const own = new Set(proofing.queries?.map(({ code }) => code));
  const groups = found.filter(({ code }) => !own.has(code)).map(editsOf);
  const isInLine = (group: Edit[]): boolean =>
    group.length > 0 &&
    group.every(
      ({ text, end, start }) =>
        !/[\r\n]/.test(text) && buffer.indexAt(start) === buffer.indexAt(end),
    );
  const asked = found.filter(({ code }) => own.has(code)).flatMap(editsOf);
  const inLines = withoutOverlaps(groups.filter(isInLine));

  const changes = [...byLine(buffer, inLines)];
  const edited = parseLines(
    buffer.engine,
    changes.map(([index, edits]) => `${applyEdits(buffer.lines[index].content, edits)}\n`).join(""),
    buffer.options,
  );
  const harmed = new Set(
    changes.flatMap(([index], at) =>
      notationOf(edited[at]) === notationOf(buffer.lines[index]) ? [] : index,
    ),
  );
  const harmless = inLines.filter(({ start }) => !harmed.has(buffer.indexAt(start)));
  // Each of these stands by itself, so that a legend that is rewritten keeps no other line from its CRLF.
  const others = groups.filter((group) => !isInLine(group)).flat();
  if (others.some(({ text }) => text === "\r\n"))
    for (const edit of others) edit.text = edit.text.replace(/\r\n?|\n/g, "\r\n");
  return withoutOverlaps(
    [...others, ...harmless, ...asked]
      .sort((a, b) => a.start - b.start || a.end - b.end)
      .map((edit) => [edit]),
  );
}
