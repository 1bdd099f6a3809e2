// The fixes that `check --fix` applies.

import { sparesMasks, writtenText } from "../document/masked-buffer.ts";
import { parseLines, type TextBuffer } from "../document/text-buffer.ts";
import { locate } from "../proof/diagnostics.ts";
import type { Proofing } from "../proof/proofreading.ts";
import { RULES } from "../proof/rules/catalog.ts";
import { inLiteral, inUrlOrCode, literalLines } from "../proof/rules/literals.ts";
import { Prose } from "../proof/rules/prose.ts";
import type { LineReport } from "../reader/problems.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { applyEdits, type Edit, shiftedEdits } from "../syntax/edit.ts";
import type { Range } from "../syntax/nodes.ts";
import { composeEdits } from "./compose-edits.ts";
import { byLine, withoutOverlaps } from "./line-edits.ts";

/** What a change of letters could change besides: which text a ruby is on, and what an annotation finds. */
function notationOf(line: SourceLine): string {
  const { children, problems } = readMeaning(line);
  const bases = new Prose(line, children).rubies.map(({ base }) => base.normalize("NFKC"));
  return [...bases, ...problems.map(({ code }) => code)].join();
}

const RULE_OF = new Map(RULES.map((rule) => [rule.code, rule]));

/** Of the findings of our rules, in order, those whose fix needs no asking. */
function certainAmong(buffer: TextBuffer, found: LineReport[]): LineReport[] {
  const literal = literalLines(buffer.lines);
  const judges = new Map<string, (finding: Range) => boolean>();
  let line: SourceLine | undefined;
  return found.filter((report) => {
    const { code, fix, on } = report;
    if (!fix?.safe) return false;
    // Line ends are the file's, and a mixture would be worse than either kind.
    if (code === "file-format") return true;
    if (literal.has(on)) return false;
    const certain = RULE_OF.get(code)?.certain;
    if (!certain) return true;
    if (on !== line) judges.clear();
    line = on;
    if (!judges.has(code)) {
      const [isLiteral, isCertain] = [inLiteral(on), certain(new Prose(on))];
      judges.set(code, (finding) => !isLiteral(finding) && isCertain(finding));
    }
    return judges.get(code)?.(report);
  });
}

/** A project's rule may mean to change a picture's path, but hardly an address or code. */
function sparingCode(buffer: TextBuffer, groups: Edit[][]): Edit[][] {
  if (groups.length === 0) return groups;
  const literal = literalLines(buffer.lines);
  const judges = new Map<SourceLine, (part: Range) => boolean>();
  const touches = ({ start, end }: Edit): boolean => {
    const line = buffer.lines[buffer.indexAt(start)];
    const [judge, offset] = [judges.get(line) ?? inUrlOrCode(line), buffer.offsetOf(line)];
    judges.set(line, judge);
    return literal.has(line) || judge({ start: start - offset, end: end - offset });
  };
  return groups.filter((group) => sparesMasks(buffer, group) && !group.some(touches));
}

function oneRound(buffer: TextBuffer, proofing: Proofing): Edit[] {
  const found = locate(buffer, proofing, { start: 0, end: buffer.length });
  const editsOf = ({ fix, on }: LineReport): Edit[] =>
    fix?.safe ? shiftedEdits(fix.edits(), buffer.offsetOf(on)) : [];
  // A project's rule may well mean to change the notation.
  const own = new Set(proofing.queries?.map(({ code }) => code));
  const groups = certainAmong(
    buffer,
    found.filter(({ code }) => !own.has(code)),
  ).map(editsOf);
  const isInLine = (group: Edit[]): boolean =>
    group.length > 0 &&
    group.every(
      ({ text, end, start }) =>
        !/[\r\n]/.test(text) && buffer.indexAt(start) === buffer.indexAt(end),
    );
  const asked = sparingCode(buffer, found.filter(({ code }) => own.has(code)).map(editsOf)).flat();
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

const ROUNDS = 8;

/** The edits of a first round, with all that follow from them. Nothing if they never end. */
function settled(buffer: TextBuffer, first: Edit[], proofing: Proofing): Edit[] | undefined {
  const original = writtenText(buffer);
  let [all, last, text] = [first, first, original];
  try {
    for (let round = 0; round < ROUNDS; round++) {
      const fixed = applyEdits(text, last);
      if (fixed === text) return all;
      if (round > 0) all = composeEdits(all, text, last);
      // The buffer itself is edited and put back, since only it knows how its format is read.
      buffer.edit(0, buffer.length, fixed);
      text = fixed;
      last = oneRound(buffer, proofing);
    }
    return undefined;
  } finally {
    if (text !== original) buffer.edit(0, buffer.length, original);
  }
}

/** In order, at offsets in the whole text. One fix may bring another to light, which is made too. */
export function safeFixes(buffer: TextBuffer, proofing: Proofing): Edit[] {
  const first = oneRound(buffer, proofing);
  // A project's rule that matches what it writes is applied once.
  return (
    settled(buffer, first, proofing) ??
    settled(buffer, first, { ...proofing, queries: undefined }) ??
    first
  );
}
