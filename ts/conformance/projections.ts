// The specification's projections. Offsets count UTF-8 bytes; revisions.ts says of which text.

export interface Span {
  start: number;
  end: number;
}

export interface SpecNode {
  kind: string;
  span: Span;
}

export interface Pair {
  kind: string;
  open: Span;
  close: Span;
}

export interface SpecDiagnostic {
  code: string;
  severity: "error" | "warning" | "note";
  span: Span;
}

export interface Projections {
  html: string;
  serialize: string;
  diagnostics: SpecDiagnostic[];
  nodes: SpecNode[];
  pairs: Pair[];
  container_pairs: Pair[];
}

export const AXES = [
  "html",
  "serialize",
  "diagnostics",
  "nodes",
  "pairs",
  "container_pairs",
] as const;

export type Axis = (typeof AXES)[number];

export interface GaijiEntry {
  span: Span;
  description: string;
  /** The address, and whatever follows it. */
  mencode: string | null;
  codepoint: number | null;
  resolved: string | null;
}
