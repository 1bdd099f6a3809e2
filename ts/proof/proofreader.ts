// Runs rules over a buffer, and after an edit only over the lines that it changed.

import { isAllMasked, touchesMask } from "../document/masks.ts";
import type { Inline } from "../model/nodes.ts";
import type { LineReport } from "../reader/problems.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Locale } from "../report/words.ts";
import type { Edit } from "../syntax/edit.ts";
import type { Range } from "../syntax/nodes.ts";
import type { ParsedWork } from "../work/parts.ts";
import { byPlace, type Diagnostic } from "./diagnostic.ts";
import type { Pace } from "./pace.ts";
import { Prose, type RuleReport } from "./rules/prose.ts";
import type { AnyRule, Circumstances, Mark, Survey } from "./rules/rule.ts";
import { Tally } from "./tally.ts";
import { Weigher } from "./weigher.ts";

export type RuledReport = LineReport & { rule: AnyRule };

export interface ProofedLine {
  line: SourceLine;
  /** In the order of the text. */
  found: RuledReport[];
  /** Those that have found something. */
  rules: AnyRule[];
  /** Kept for whoever puts them into words. It is cleared when they change. */
  worded?: [Locale, Diagnostic[]];
}

interface Entry extends ProofedLine {
  own: RuledReport[];
  /** For each tally. */
  marks: Mark[][];
}

const noEdits = (): never[] => [];

function completed(rule: AnyRule, on: SourceLine, part: RuleReport<string>): RuledReport {
  const { code, severity = "warning", en, ja, hint, safe = false } = rule;
  const { start, end, args, edits: wanted = noEdits } = part;
  const edits = (): Edit[] => {
    const all = wanted();
    return all.some((edit) => touchesMask(on, edit)) ? [] : all;
  };
  return { code, severity, en, ja, hint, args, on, start, end, fix: { edits, safe }, rule };
}

/** The length of the annotation without its quote, which is how far back it reaches. */
const SIC_WORDS = "［＃「」はママ］".length;

/** Whether a transcriber has not already said that the book has it so. */
function unexcusedOn(line: SourceLine): (range: Range) => boolean {
  const sic = line.ofType("sic").map((node) => line.range(node));
  return ({ end }) =>
    !sic.some((note) => end <= note.start && note.start - end < note.end - note.start - SIC_WORDS);
}

/** One reading of the line serves all the slow rules, and none is made before the first needs it. */
function enqueue(weighers: Weigher[], line: SourceLine, known?: Prose | Inline[]): void {
  let prose = known;
  const read = (): Prose => {
    if (!(prose instanceof Prose)) prose = new Prose(line, prose);
    return prose;
  };
  for (const weigher of weighers) weigher.add(line, read);
}

const entryOf = (line: SourceLine): Entry => ({
  line,
  own: [],
  marks: [],
  found: [],
  rules: [],
  worded: undefined,
});

export class Proofreader {
  readonly #work: ParsedWork;
  readonly #rules: AnyRule[];
  readonly #circumstances: Circumstances;
  readonly #tallies: [AnyRule, Tally<Entry>][];
  readonly #weighers: Weigher[] = [];
  readonly #readsProse: boolean;
  readonly #entries = new Map<SourceLine, Entry>();
  /** With the nodes of those that the analysis has just read. */
  readonly #unread = new Map<SourceLine, Inline[] | undefined>();
  /** Of lines that have gone. Their marks still count, until a new line takes one over. */
  readonly #orphans: Entry[] = [];
  readonly #reported = new Set<Entry>();
  /** `#reported` in the order that it last had, and what has joined it since. */
  #sorted: Entry[] = [];
  #added: Entry[] = [];
  /** The lines of the header, the legend and the colophon, as they last were. */
  #outside = new Set<SourceLine>();

  constructor(work: ParsedWork, rules: AnyRule[], circumstances: Circumstances) {
    this.#work = work;
    this.#rules = rules;
    this.#circumstances = circumstances;
    this.#tallies = rules.filter((rule) => rule.marks).map((rule) => [rule, new Tally(rule)]);
    this.#readsProse = rules.some((rule) => rule.prose || rule.marks);
    for (const line of work.lines) this.#unread.set(line, undefined);
  }

  /** Adds rules that have only `suspects`, without running the others again. */
  addSlow(rules: AnyRule[], circumstances: Circumstances): void {
    const added = rules.map(
      (rule) => new Weigher(rule, { ...this.#circumstances, ...circumstances }),
    );
    for (const line of this.#work.lines)
      if (!this.#unread.has(line) && !this.#outside.has(line)) enqueue(added, line);
    this.#weighers.push(...added);
  }

  /** Whether the slow rules have said all. */
  get isDone(): boolean {
    return this.#weighers.every(({ isDone }) => isDone);
  }

  /** The line is new, or means something else. */
  changed(line: SourceLine, nodes?: Inline[]): void {
    this.removed(line);
    this.#unread.set(line, nodes);
  }

  removed(line: SourceLine): void {
    this.#unread.delete(line);
    this.#outside.delete(line);
    for (const weigher of this.#weighers) weigher.remove(line);
    const entry = this.#entries.get(line);
    if (!entry) return;
    this.#entries.delete(line);
    this.#orphans.push(entry);
  }

  #followParts(): void {
    const { lines, parts } = this.#work;
    const outside = new Set([
      ...lines.slice(0, parts.headerEnd),
      ...lines.slice(parts.legendStart, parts.legendEnd),
      ...lines.slice(parts.colophonStart),
    ]);
    for (const line of [...this.#outside]) if (!outside.has(line)) this.changed(line);
    for (const line of outside) if (!this.#outside.has(line)) this.changed(line);
    this.#outside = outside;
  }

  #read(line: SourceLine, nodes: Inline[] | undefined): Pick<Entry, "own" | "marks"> | undefined {
    const circumstances = this.#circumstances;
    const inBody = !this.#outside.has(line);
    const prose = inBody && this.#readsProse ? new Prose(line, nodes) : undefined;
    const readings = prose?.rubies.map(({ reading }) => reading).join("\n");
    const own: RuledReport[] = [];
    const isUnexcused = prose ? unexcusedOn(line) : () => true;
    if (inBody) enqueue(this.#weighers, line, prose ?? nodes);
    for (const rule of this.#rules) {
      const add = (parts: RuleReport<string>[] | undefined): void => {
        for (const part of parts ?? [])
          if ((!rule.prose || isUnexcused(part)) && !isAllMasked(line, part))
            own.push(completed(rule, line, part));
      };
      if (inBody || rule.everywhere) add(rule.source?.(line, circumstances));
      if (!prose || !rule.prose) continue;
      add(rule.prose(prose, circumstances));
      if (!readings || !rule.inReadings?.test(readings)) continue;
      for (const { node, reading } of prose.rubies)
        if (rule.inReadings.test(reading))
          add(rule.prose(new Prose(line, node.reading), circumstances));
    }
    const marks = this.#tallies.map(([rule]) => {
      const all = (prose && rule.marks?.(prose, circumstances)) ?? [];
      return rule.vote && line.holdsAnnotation() ? all.filter(isUnexcused) : all;
    });
    return own.length > 0 || marks.some(({ length }) => length > 0) ? { own, marks } : undefined;
  }

  #judge(entry: Entry): void {
    entry.found = [...entry.own];
    entry.worded = undefined;
    for (const [index, [rule, tally]] of this.#tallies.entries()) {
      for (const mark of rule.vote ? (entry.marks[index] ?? []) : []) {
        const verdict = tally.verdictOn(mark.group);
        if (!verdict?.has(mark.variant)) continue;
        const { start, end, subject = "", edits } = mark;
        const args = { subject, better: verdict.get(mark.variant) ?? "" };
        entry.found.push(completed(rule, entry.line, { start, end, args, edits }));
      }
    }
    const { line } = entry;
    for (const weigher of this.#weighers) {
      const parts = weigher.foundOn(line);
      for (const part of parts.length > 0 ? parts.filter(unexcusedOn(line)) : parts)
        if (!isAllMasked(line, part)) entry.found.push(completed(weigher.rule, line, part));
    }
    entry.found.sort(byPlace);
    entry.rules = [...new Set(entry.found.map(({ rule }) => rule))];
    if (entry.found.length === 0 || this.#reported.has(entry)) return;
    this.#reported.add(entry);
    this.#added.push(entry);
  }

  #catchUp(): void {
    this.#followParts();
    const stale = new Set<Entry>();
    const recount = (entry: Entry, marks: Mark[][]): void => {
      for (const [index, [, tally]] of this.#tallies.entries())
        tally.exchange(entry, entry.marks[index] ?? [], marks[index] ?? []);
      entry.marks = marks;
    };
    for (const [line, nodes] of this.#unread) {
      const read = this.#read(line, nodes);
      if (!read) continue;
      const entry = this.#orphans.pop() ?? entryOf(line);
      recount(entry, read.marks);
      this.#entries.set(line, Object.assign(entry, { line, own: read.own }));
      stale.add(entry);
    }
    this.#unread.clear();
    for (const entry of this.#orphans.splice(0)) {
      recount(entry, []);
      this.#reported.delete(entry);
    }
    for (const [, tally] of this.#tallies) tally.settle((entry) => stale.add(entry));
    for (const entry of stale) this.#judge(entry);
  }

  /** Lets the slow rules go on. Returns whether any finding may have changed. */
  advance(pace: Pace): boolean {
    if (this.#weighers.length === 0) return false;
    this.#catchUp();
    const changed = new Set<SourceLine>();
    for (const weigher of this.#weighers) weigher.advance(pace, (line) => changed.add(line));
    for (const line of changed) {
      const entry = this.#entries.get(line) ?? entryOf(line);
      this.#entries.set(line, entry);
      this.#judge(entry);
    }
    return changed.size > 0;
  }

  #inOrder<Item extends { line: SourceLine }>(items: Item[]): Item[] {
    return items.sort((a, b) => this.#work.indexOf(a.line) - this.#work.indexOf(b.line));
  }

  #survey(rule: AnyRule): Survey {
    const index = this.#tallies.findIndex(([each]) => each === rule);
    const tally = this.#tallies[index]?.[1];
    return {
      ...this.#circumstances,
      work: this.#work,
      has: (group) => tally.has(group),
      marked: (group) =>
        this.#inOrder(tally.holdersOf(group)).map(({ line, marks }) => [
          line,
          marks[index].filter((mark) => mark.group === group),
        ]),
    };
  }

  /** What the lines have, in order; and what the work has as a whole, in no order. */
  report(): { lines: ProofedLine[]; work: RuledReport[] } {
    this.#catchUp();
    this.#sorted = this.#inOrder(
      this.#sorted.concat(this.#added.splice(0)).filter((entry) => this.#reported.has(entry)),
    );
    const work = (this.#work.lines.length > 0 ? this.#rules : []).flatMap(
      (rule) => rule.work?.(this.#survey(rule)).map((part) => completed(rule, part.on, part)) ?? [],
    );
    return { lines: this.#sorted, work };
  }
}
