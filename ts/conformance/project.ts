import type { Engine } from "../syntax/engine.ts";
import type { Range } from "../syntax/nodes.ts";
import { pairBrackets } from "./brackets.ts";
import { streamFindings } from "./checks.ts";
import { Classifier } from "./classify.ts";
import type { GaijiEntry, Projections, Span } from "./projections.ts";
import { DEFAULT_REVISION, type Revision, RULES } from "./revisions.ts";
import { byteOffsets, sanitize } from "./sanitize.ts";
import { writeHtml, writeSource } from "./writers.ts";

export interface Projected {
  projections: Projections;
  gaiji: GaijiEntry[];
  /** The text that the offsets refer to. */
  text: string;
}

export function project(
  engine: Engine,
  original: string,
  revision: Revision = DEFAULT_REVISION,
): Projected {
  const rules = RULES[revision];
  const { buffer, findings, origins } = sanitize(engine, original);
  const { text } = buffer;
  buffer.dispose();
  const { stream, regions, gaiji } = new Classifier(buffer);
  const { elements } = stream;
  const brackets = pairBrackets(text);
  const counted = rules.originalOffsets ? original : text;
  const inCounted = byteOffsets(counted);
  const bytes = rules.originalOffsets ? origins().map((offset) => inCounted[offset]) : inCounted;
  const span = ({ start, end }: Range): Span => ({ start: bytes[start], end: bytes[end] });
  const bracket = (start: number): Span => span({ start, end: start + 1 });

  // §9.6 orders diagnostics by phase.
  const diagnostics = [
    ...findings,
    ...brackets.findings,
    ...stream.findings,
    ...streamFindings(text, elements),
  ];
  const verbatim = diagnostics.some(({ code }) => rules.verbatimAfter.includes(code));
  return {
    text: counted,
    projections: {
      html: writeHtml(
        text,
        elements,
        regions.unclosed.map(({ element }) => element),
        rules,
      ),
      serialize: verbatim ? original : writeSource(text, elements),
      diagnostics: diagnostics.map((each) => ({
        code: each.code,
        severity: each.severity,
        span: span(each),
      })),
      nodes: elements.map((element) => ({ kind: element.kind, span: span(element) })),
      pairs: brackets.pairs.map(({ kind, open, close }) => ({
        kind,
        open: bracket(open),
        close: bracket(close),
      })),
      container_pairs: regions.pairs.map(({ kind, open, close }) => ({
        kind,
        open: span(open),
        close: span(close),
      })),
    },
    gaiji: gaiji.map((each) => ({
      span: span(each),
      description: each.description,
      mencode: each.mencode ?? null,
      codepoint:
        each.value && [...each.value].length === 1 ? (each.value.codePointAt(0) as number) : null,
      resolved: each.value ?? null,
    })),
  };
}
