// What the revisions of the specification disagree on. Their prose is the same, so each rule comes
// from a vector that differs, and reaches as far as it does in the reference parser.

export const REVISIONS = ["f02014d", "a547306"] as const;

/** A commit of the specification. */
export type Revision = (typeof REVISIONS)[number];

export const DEFAULT_REVISION: Revision = "f02014d";

export interface RevisionRules {
  /** Offsets count the source as it was given, and not the sanitized source. */
  originalOffsets: boolean;
  /** Every block that is left open gets its end tag, and these tags share one last line. */
  closesEveryBlock: boolean;
  /** A source with any of these diagnostics is serialized as it was given. */
  verbatimAfter: readonly string[];
}

export const RULES: Record<Revision, RevisionRules> = {
  f02014d: { originalOffsets: false, closesEveryBlock: false, verbatimAfter: [] },
  a547306: {
    originalOffsets: true,
    closesEveryBlock: true,
    verbatimAfter: ["nested-ruby", "mismatched-container-close", "unclosed-bracket"],
  },
};
