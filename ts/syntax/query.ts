// A tree-sitter query, compiled by the engine. A tree of node-tree-sitter could not be freed at will.

import { saidBy } from "../report/report.ts";
import { filled, message, words } from "../report/words.ts";
import { type Engine, Syntax } from "./engine.ts";
import { isKept, type LineNodes, RECORD, symbolNames } from "./nodes.ts";
import { demandOf, type Operand, type Predicate, type Test, testOf } from "./predicates.ts";
import { queryFailure } from "./query-failure.ts";
import { mayMatch, type Pattern, type QueryStep, type Scope, scopeOf } from "./query-scope.ts";

export interface Capture {
  name: string;
  /** The type of the captured node. */
  type: string;
  text: string;
  start: number;
  end: number;
}

export interface RawMatch {
  pattern: number;
  captures: Capture[];
}

/** By tree-sitter's numbers, from 1. */
// biome-ignore format: a table
const FAULTS = [
  message("its syntax is wrong", "構文が正しくありません"),
  message("there is no such type of node", "この種類のノードはありません"),
  message("there is no such field", "このフィールドはありません"),
  message("there is no such capture", "このキャプチャはありません"),
  message("these nodes never occur in this arrangement", "ノードがこの形に並ぶことはありません"),
];
// biome-ignore format: a table
const INVALID_AT = words("The query is not valid at line {line}, column {column}{word}: {reason}.", "クエリの {line} 行 {column} 桁{word}に誤りがあります: {reason}。");
const INVALID = words("The query is not valid: {reason}.", "クエリに誤りがあります: {reason}。");

const STEP_KINDS = ["done", "jump", "pass", "node"] as const;

const decoder = new TextDecoder();

function refusal(bytes: Uint8Array, fault: number, offset: number): SyntaxError {
  const lines = decoder.decode(bytes.subarray(0, offset)).split("\n");
  const [line, column] = [lines.length, lines[lines.length - 1].length + 1];
  const text = /^[^\s)\]:]{1,30}/.exec(decoder.decode(bytes.subarray(offset)))?.[0];
  const word = text ? message(" ({text})", "（{text}）", { text }) : "";
  const reason = FAULTS[fault - 1] ?? FAULTS[0];
  return queryFailure(filled(INVALID_AT, { line, column, word, reason }));
}

export class Query {
  readonly source: string;
  readonly captureNames: string[];
  /** For each pattern. */
  readonly predicates: Predicate[][];
  readonly scope: Scope;
  readonly #tests: Test[][];
  readonly #patterns: Pattern[] = [];
  readonly #steps: QueryStep[];
  readonly #syntax: Syntax;

  constructor(engine: Engine, source: string) {
    const bytes = new TextEncoder().encode(source);
    this.source = source;
    this.#syntax = new Syntax(engine);
    const numbers = this.#syntax.compile(
      Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""),
    );
    if (numbers[0] !== 0) throw refusal(bytes, numbers[0], numbers[1]);

    let at = 2;
    const list = <Item>(item: () => Item): Item[] => Array.from({ length: numbers[at++] }, item);
    const string = (): string => decoder.decode(Uint8Array.from(list(() => numbers[at++])));
    const [names, strings] = [list(string), list(string)];
    const step = (): Operand | undefined => {
      const [kind, id] = [numbers[at++], numbers[at++]];
      return kind === 0 ? undefined : kind === 1 ? { capture: names[id] } : strings[id];
    };
    this.captureNames = names;
    this.predicates = list(() => {
      const [end, firstStep, rooted] = [numbers[at++], numbers[at++], numbers[at++] === 1];
      this.#patterns.push({ end, firstStep, rooted, demands: [] });
      const all: Operand[][] = [[]];
      for (const operand of list(step))
        operand === undefined ? all.push([]) : all[all.length - 1].push(operand);
      return all
        .slice(0, -1)
        .map(([operator, ...operands]) => ({ operator: String(operator), operands }));
    });
    this.#steps = list((): QueryStep => {
      const [kind, other, symbol, named, field, ...captures] = numbers.subarray(at, at + 8);
      at += 8;
      return {
        kind: STEP_KINDS[kind],
        other,
        type: symbol === 0 ? undefined : symbolNames[symbol],
        named: symbol === 0 ? named === 1 : isKept(symbolNames[symbol]),
        hasField: field !== 0,
        captures: captures.flatMap((id) => names[id] ?? []),
      };
    });
    this.scope = scopeOf(this.#steps, this.#patterns);
    try {
      this.#tests = this.predicates.map((own) => own.flatMap((each) => testOf(each) ?? []));
    } catch (cause) {
      throw queryFailure(filled(INVALID, { reason: saidBy(cause) }), { cause });
    }
    for (const [index, own] of this.predicates.entries())
      this.#patterns[index].demands = own.flatMap(demandOf);
  }

  /** Tree-sitter takes a predicate after a pattern's parentheses for a pattern of its own. */
  get hasLoosePredicate(): boolean {
    return this.#patterns.some(({ firstStep }) => this.#steps[firstStep].kind === "done");
  }

  /** The source, with one more capture on each pattern's outermost node. */
  capturingRoots(name: string): string {
    const bytes = new TextEncoder().encode(this.source);
    const ends = this.#patterns.map(({ end }) => end);
    const patterns = ends.map((end, at) => decoder.decode(bytes.subarray(ends[at - 1] ?? 0, end)));
    return patterns.map((pattern) => `${pattern}\n@${name}\n`).join("");
  }

  mayMatch(line: LineNodes): boolean {
    return mayMatch(this.#steps, this.#patterns, line);
  }

  /** `text` is that of the tree. */
  *run(
    tree: Syntax,
    text: { slice(start: number, end: number): string },
    start: number,
    end: number,
  ): Generator<RawMatch> {
    const records = tree.matches(this.#syntax, start, end);
    for (let at = 0; at < records.length; at += RECORD) {
      const pattern = records[at];
      const captures = Array.from({ length: records[at + 3] }, (): Capture => {
        at += RECORD;
        const [type, name] = [symbolNames[records[at]], this.captureNames[records[at + 3]]];
        const [start, end] = [records[at + 1], records[at + 2]];
        return { name, type, text: text.slice(start, end), start, end };
      });
      const textsOf = (wanted: string): string[] =>
        captures.flatMap(({ name, text }) => (name === wanted ? text : []));
      if (this.#tests[pattern].every((test) => test(textsOf))) yield { pattern, captures };
    }
  }
}

const KEPT = 256;
const compiled = new Map<Engine, Map<string, Query>>();

/** Compiling costs more than running, and the same queries mostly come again. */
export function queryFor(engine: Engine, source: string): Query {
  const known = compiled.get(engine) ?? new Map<string, Query>();
  const query = known.get(source) ?? new Query(engine, source);
  if (known.size >= KEPT) known.clear();
  compiled.set(engine, known.set(source, query));
  return query;
}

export const inTextOrder = (a: Capture, b: Capture): number =>
  a.start - b.start || b.end - a.end || Number(a.name > b.name) - Number(a.name < b.name);
