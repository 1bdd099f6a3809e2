import type { Encoding } from "../../encoding/codecs.ts";
import type { SourceLine } from "../../reader/source-line.ts";
import type { Locale } from "../../report/words.ts";
import type { Edit } from "../../syntax/edit.ts";
import type { ParsedWork } from "../../work/parts.ts";
import type { Library } from "./library/library.ts";
import type { Prose, Slip } from "./prose.ts";

export const RULE_SETS = ["notation", "transcriber", "novel", "library"] as const;
export type RuleSet = (typeof RULE_SETS)[number];

export const ORTHOGRAPHIES = ["new", "old"] as const;

/** What the user has said of the work, and what is known of its file. */
export interface Circumstances {
  orthography?: (typeof ORTHOGRAPHIES)[number];
  vertical?: boolean;
  encoding?: Encoding;
  library?: Library;
}

/** Something in a line that only the whole work can judge. */
export interface Mark extends Slip {
  group: string;
  variant: string;
}

export interface Survey extends Circumstances {
  work: ParsedWork;
  /** The lines of the body that have a mark of a group, in order, with those marks. */
  marked(group: string): [SourceLine, Mark[]][];
  has(group: string): boolean;
}

export interface WorkSlip extends Omit<Slip, "edits"> {
  /** Of its line. */
  index: number;
  /** At offsets in the whole text. */
  fix?(): Edit[];
}

/** What `explain`, the docs and the tests have of a rule. */
export interface Explained extends Record<Locale, { why: string }> {
  code: string;
  set: RuleSet;
  wrong: string;
  right: string;
  /** Its fix cannot change the meaning, so `check --fix` applies it. */
  safe?: true;
}

/** In a message or a hint, `{}` stands for a slip's subject and `{+}` for what is better. */
export interface Rule extends Explained {
  en: { message: string; hint: string; why: string };
  ja: Rule["en"];
  severity?: "error";
  /** It holds in the header, the legend and the colophon too. */
  everywhere?: true;
  /** It does not hold inside a container. */
  bare?: true;
  /** `prose` is also given each reading that has a character of this kind. */
  inReadings?: RegExp;

  /** For what lies in the notation itself. */
  source?(line: SourceLine, circumstances: Circumstances): Slip[];
  prose?(prose: Prose, circumstances: Circumstances): Slip[];
  marks?(prose: Prose, circumstances: Circumstances): Mark[];
  /** Given how often a group's variants occur, those that are slips, each with what is better. */
  vote?(counts: Map<string, number>): Map<string, string | undefined>;
  /** It runs after each edit, so it reads no more than a few lines. */
  work?(survey: Survey): WorkSlip[];
}
