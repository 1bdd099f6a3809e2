// Something to tell the user about a text or a file. It is put into words only where it is shown.

import { type Args, type Locale, type Message, quoted, say, type Words } from "./words.ts";

export type Severity = "error" | "warning";

/** As much as is known of where a report applies. */
export interface Place {
  file?: string;
  /** From 1. */
  line?: number;
  /** Offsets within that line. */
  start?: number;
  end?: number;
}

export interface Fix {
  /** At offsets from the start of the report's line. They may reach beyond it. */
  edits(): { start: number; end: number; text: string }[];
  /** It is certain, so it may be applied without asking. */
  safe: boolean;
}

/** What all reports of one code share, and what `explain` prints. */
export interface Kind<Slot extends string = string> extends Words<Slot> {
  code: string;
  severity: Severity;
  /** What to do about it. It has the same arguments as the message. */
  hint?: Words<Slot>;
  why?: Words<never>;
}

export interface Report extends Kind, Message, Place {
  fix?: Fix;
}

type Entry = Words & Partial<Pick<Kind, "severity" | "hint" | "why">>;
type SlotIn<Some> = Some extends Words<infer Slot> ? Slot : never;
type SlotsOf<Each extends Entry> = SlotIn<Each> | SlotIn<Each["hint"]>;

/** Makes the reports of a table of kinds, whose keys are their codes. */
export interface Reporter<Table extends Record<string, Entry>> {
  <Code extends keyof Table & string>(
    code: Code,
    args: Args<SlotsOf<Table[Code]>>,
    place?: Place,
  ): Report & { code: Code };
  kinds: Kind[];
}

export function reporter<Table extends Record<string, Entry>>(
  severity: Severity,
  table: Table,
): Reporter<Table> {
  const kindOf = (code: string): Kind => ({ code, severity, ...table[code] });
  const make = (code: string, args: Args, place?: Place) => ({ ...kindOf(code), args, ...place });
  return Object.assign(make, { kinds: Object.keys(table).map(kindOf) }) as Reporter<Table>;
}

export const hintOf = ({ hint, args }: Report, locale: Locale): string =>
  hint ? say({ ...hint, args }, locale) : "";

/** An error for the user. Its `message` is the English. */
export class Failure extends Error {
  readonly said: Message | Report;

  constructor(said: Message | Report, options?: ErrorOptions) {
    super(say(said, "en"), options);
    this.said = said;
  }
}

/** Any error may carry `said`. Another's text is quoted as it is. */
export const saidBy = (error: unknown): Message | Report =>
  (error as Partial<Failure> | undefined)?.said ??
  quoted(error instanceof Error ? error.message : String(error));
