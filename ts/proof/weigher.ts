// Runs one slow rule in steps that can stop at any time: it counts the work's grams, finds each
// line's suspects, and weighs them against the counts, again whenever one that they read changes.

import type { SourceLine } from "../reader/source-line.ts";
import { GramCounts } from "./gram-counts.ts";
import type { Pace } from "./pace.ts";
import type { Prose, RuleReport } from "./rules/prose.ts";
import { type AnyRule, type Circumstances, MOST_COUNTED, type Recall } from "./rules/rule.ts";

type Memory = Map<string, unknown>;

interface State {
  line: SourceLine;
  /** Only until its suspects are found. */
  read?: () => Prose;
  grams?: Int32Array;
  memory?: Memory;
  weigh?: ReturnType<NonNullable<AnyRule["suspects"]>>;
  asked: number[];
  found: RuleReport<string>[];
}

const proseOf = ({ read }: State): Prose => (read as () => Prose)();

const NO_GRAMS = new Int32Array();

/** Thrown through a rule, to stop within a long line. What it has computed so far is remembered. */
const LATE = Symbol("late");

/** A keystroke replaces a line or joins two. */
const MOST_INHERITED = 4;

export class Weigher {
  readonly rule: AnyRule;
  readonly #circumstances: Circumstances;
  readonly #states = new Map<SourceLine, State>();
  readonly #counts = new GramCounts();
  readonly #askers = new Map<number, Set<State>>();
  readonly #uncounted = new Set<State>();
  readonly #unsearched = new Set<SourceLine>();
  readonly #unweighed = new Set<State>();
  /** The grams of lines that have gone, which still count. */
  readonly #gone: Int32Array[] = [];
  /** The memories of the last of those lines. */
  #inherited: Memory[] = [];

  constructor(rule: AnyRule, circumstances: Circumstances) {
    this.rule = rule;
    this.#circumstances = circumstances;
  }

  get isDone(): boolean {
    return this.#gone.length + this.#unsearched.size + this.#unweighed.size === 0;
  }

  foundOn(line: SourceLine): RuleReport<string>[] {
    return this.#states.get(line)?.found ?? [];
  }

  add(line: SourceLine, read: () => Prose): void {
    const state: State = { line, read, asked: [], found: [] };
    this.#states.set(line, state);
    this.#uncounted.add(state);
    this.#unsearched.add(line);
  }

  remove(line: SourceLine): void {
    const state = this.#states.get(line);
    if (!state) return;
    this.#states.delete(line);
    this.#uncounted.delete(state);
    this.#unsearched.delete(line);
    this.#unweighed.delete(state);
    this.#forgetAsked(state);
    if (state.grams) this.#gone.push(state.grams);
    if (state.memory) this.#inherited = [state.memory, ...this.#inherited].slice(0, MOST_INHERITED);
  }

  /** Takes at least one step. Nothing is weighed until all is counted, so no finding comes and goes. */
  advance(pace: Pace, changed: (line: SourceLine) => void): void {
    for (const state of this.#uncounted) {
      state.grams = this.rule.grams?.(proseOf(state), this.#circumstances) ?? NO_GRAMS;
      this.#exchange(this.#gone.pop() ?? NO_GRAMS, state.grams);
      this.#uncounted.delete(state);
      if (pace.isLate()) return;
    }
    for (let grams = this.#gone.pop(); grams; grams = this.#gone.pop()) {
      this.#exchange(grams, NO_GRAMS);
      if (pace.isLate()) return;
    }
    for (const line of pace.order(this.#unsearched)) {
      const state = this.#states.get(line) as State;
      if (!this.#search(state, pace)) return;
      this.#unsearched.delete(line);
      this.#weigh(state, changed);
      if (pace.isLate()) return;
    }
    this.#inherited = [];
    for (const state of this.#unweighed) {
      this.#unweighed.delete(state);
      this.#weigh(state, changed);
      if (pace.isLate()) return;
    }
  }

  /** An edit leaves most grams of its line as they were, and those are not counted again. */
  #exchange(old: Int32Array, fresh: Int32Array): void {
    const most = Math.min(old.length, fresh.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === fresh[head]) head++;
    while (head + tail < most && old[old.length - 1 - tail] === fresh[fresh.length - 1 - tail])
      tail++;
    for (let at = head; at < fresh.length - tail; at++) this.#count(fresh[at], 1);
    for (let at = head; at < old.length - tail; at++) this.#count(old[at], -1);
  }

  #count(key: number, by: 1 | -1): void {
    const count = this.#counts.add(key, by);
    if (this.#askers.size === 0 || Math.min(count, count - by) >= MOST_COUNTED) return;
    for (const state of this.#askers.get(key) ?? []) this.#unweighed.add(state);
  }

  /** Whether it came to the line's end. */
  #search(state: State, pace: Pace): boolean {
    const [earlier, memory] = [state.memory, new Map<string, unknown>()];
    const sources = [memory, ...(earlier ? [earlier] : []), ...this.#inherited];
    let hasComputed = false;
    const recall: Recall = <Value>(key: string, compute: () => Value): Value => {
      const source = sources.find((each) => each.has(key));
      if (!source && hasComputed && pace.isLate()) throw LATE;
      hasComputed ||= !source;
      const value = source ? (source.get(key) as Value) : compute();
      memory.set(key, value);
      return value;
    };
    try {
      state.weigh = this.rule.suspects?.(proseOf(state), this.#circumstances, recall);
      state.read = undefined;
      return true;
    } catch (error) {
      if (error === LATE) return false;
      throw error;
    } finally {
      state.memory = memory.size > 0 ? memory : undefined;
    }
  }

  #weigh(state: State, changed: (line: SourceLine) => void): void {
    if (!state.weigh) return;
    this.#forgetAsked(state);
    const before = state.found;
    state.found = state.weigh((given) => {
      const key = given | 0;
      state.asked.push(key);
      const askers = this.#askers.get(key);
      if (askers) askers.add(state);
      else this.#askers.set(key, new Set<State>().add(state));
      return Math.min(this.#counts.get(key), MOST_COUNTED);
    });
    if (before.length + state.found.length > 0) changed(state.line);
  }

  #forgetAsked(state: State): void {
    for (const key of state.asked.splice(0)) {
      const askers = this.#askers.get(key);
      if (askers?.delete(state) && askers.size === 0) this.#askers.delete(key);
    }
  }
}
