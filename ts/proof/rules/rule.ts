import type { Encoding } from "../../encoding/codecs.ts";
import type { Illustrated, LineReport } from "../../reader/problems.ts";
import type { SourceLine } from "../../reader/source-line.ts";
import type { Severity } from "../../report/report.ts";
import { words } from "../../report/words.ts";
import type { Range } from "../../syntax/nodes.ts";
import type { ParsedWork } from "../../work/parts.ts";
import type { Library } from "./library/library.ts";
import type { Prose, RuleReport } from "./prose.ts";

export const RULE_SETS = ["notation", "transcriber", "novel", "typos", "library"] as const;
export type RuleSet = (typeof RULE_SETS)[number];

export const ORTHOGRAPHIES = ["new", "old"] as const;

/** The bytes of `data/characters.bin` and `data/readings.bin`. Each starts at a multiple of 8 in its buffer. */
export interface TypoData {
  characters: Uint8Array;
  readings: Uint8Array;
}

/** What the user has said of the work, and what is known of its file. */
export interface Circumstances {
  orthography?: (typeof ORTHOGRAPHIES)[number];
  vertical?: boolean;
  encoding?: Encoding;
  library?: Library;
  /** For the rules of the set `typos`, which have only `grams` and `suspects`. */
  typos?: TypoData;
  /** The text was typed by its author rather than scanned: the set `novel` is on. */
  typing?: boolean;
}

export type WorkReport<Slot extends string> = RuleReport<Slot> & Pick<LineReport, "on">;

/** Something in a line that only the whole work can judge. */
export interface Mark extends Omit<RuleReport, "args"> {
  group: string;
  variant: string;
  subject?: string;
}

/** A gram that the work has more often counts as this many, so that an edit changes few verdicts. */
export const MOST_COUNTED = 32;

/** Remembers a value with its line, and with the line that an edit makes of it. */
export type Recall = <Value>(key: string, compute: () => Value) => Value;

export interface Survey extends Circumstances {
  work: ParsedWork;
  /** The lines of the body that have a mark of a group, in order, with those marks. */
  marked(group: string): [SourceLine, Mark[]][];
  has(group: string): boolean;
}

export interface Rule<Slot extends string = "subject" | "better">
  extends Omit<Illustrated<Slot>, "severity"> {
  set: RuleSet;
  /** A warning, unless it says otherwise. */
  severity?: Severity;
  /** `check --fix` applies its fix, where `certain` does not say otherwise. */
  safe?: boolean;
  /** Tells at which of a line's findings the fix cannot change the meaning. The rest are only offered. */
  certain?(prose: Prose): (finding: Range) => boolean;
  /** It holds in the header, the legend and the colophon too. */
  everywhere?: true;
  /** It does not hold inside a container. */
  bare?: true;
  /** Of the findings that `prose` has for one subject, only the first is shown. */
  once?: true;
  /** `prose` is also given each reading that has a character of this kind. */
  inReadings?: RegExp;

  /** For what lies in the notation itself. */
  source?(line: SourceLine, circumstances: Circumstances): RuleReport<Slot>[];
  prose?(prose: Prose, circumstances: Circumstances): RuleReport<Slot>[];
  marks?(prose: Prose, circumstances: Circumstances): Mark[];
  /** Given how often a group's variants occur, those that are slips, each with what is better. */
  vote?(counts: Map<string, number>): Map<string, string | undefined>;
  /** The keys that the line adds to the work's counts, in the order of the text. */
  grams?(prose: Prose, circumstances: Circumstances): Int32Array;
  /**
   * The slow part of a rule, which an editor runs later and may stop at any `recall`. What it returns
   * is given the work's counts, the line's own included, and is called again when one that it read changes.
   */
  suspects?(
    prose: Prose,
    circumstances: Circumstances,
    recall: Recall,
  ): ((count: (key: number) => number) => RuleReport<Slot>[]) | undefined;
  /** It runs after each edit, so it reads no more than a few lines. */
  work?(survey: Survey): WorkReport<Slot>[];
}

export type AnyRule = Rule<string>;

export const WRITE = words("Write {better}.", "{better} と書いてください。");
export const DID_YOU_MEAN = words("Did you mean {better}?", "{better} の誤りではありませんか。");

export function replacing(
  { start, end }: Range,
  subject: string,
  better: string,
  text = better,
): RuleReport {
  return { start, end, args: { subject, better }, edits: () => [{ start, end, text }] };
}
