import type { Engine } from "../syntax/engine.ts";
import type { Range } from "../syntax/nodes.ts";
import { pairBrackets } from "./brackets.ts";
import { streamFindings } from "./checks.ts";
import { Classifier } from "./classify.ts";
import type { GaijiEntry, Projections, Span } from "./projections.ts";
import { byteOffsets, sanitize } from "./sanitize.ts";
import { writeHtml, writeSource } from "./writers.ts";

export interface Projected {
  projections: Projections;
  gaiji: GaijiEntry[];
  /** The text that the offsets refer to. */
  sanitized: string;
}

export function project(engine: Engine, original: string): Projected {
  const { buffer, findings } = sanitize(engine, original);
  const { text } = buffer;
  buffer.dispose();
  const { stream, regions, gaiji } = new Classifier(buffer);
  const { elements } = stream;
  const brackets = pairBrackets(text);
  const bytes = byteOffsets(text);
  const span = ({ start, end }: Range): Span => ({ start: bytes[start], end: bytes[end] });
  const bracket = (start: number): Span => span({ start, end: start + 1 });

  // §9.6 orders diagnostics by phase.
  const diagnostics = [
    ...findings,
    ...brackets.findings,
    ...stream.findings,
    ...streamFindings(text, elements),
  ];
  return {
    sanitized: text,
    projections: {
      html: writeHtml(
        text,
        elements,
        regions.unclosed.map(({ element }) => element),
      ),
      serialize: writeSource(text, elements),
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
