// Carries out a line's annotations, in order, on the nodes read so far.

import { findAccents } from "../notation/accents.ts";
import { gaijiAt } from "../notation/gaiji.ts";
import { clauseCloses, lacksAmount } from "../notation/lookup.ts";
import type { Effect, Style } from "../notation/style.ts";
import { MAX_DEPTH } from "../syntax/errors.ts";
import { type Range, RECORD } from "../syntax/nodes.ts";
import {
  type Annotation,
  bodyOf,
  readAnnotation,
  readClauses,
  readImage,
  readNote,
} from "./annotation.ts";
import { applyDots, pushAccented } from "./characters.ts";
import type { Line } from "./line.ts";
import { type Inline, isLayout, plainText } from "./model.ts";
import type { DiagnosticCode, Problem } from "./problems.ts";
import { closerFor, type Edge, sameFamily } from "./ranges.ts";
import { type MakeParent, Spans } from "./spans.ts";
import { findTarget, targetText } from "./target.ts";

type Meant = Annotation & { meaning: Style | Effect };

const isBlank = (node: Inline): boolean => node.type === "text" && node.value.trim() === "";

export class Effects {
  readonly #line: Line;
  readonly #problems: Problem[];
  readonly #nested: boolean;
  readonly #readQuote: (node: number) => Inline[];
  readonly #spans = new Spans();
  readonly #open: Edge[] = [];
  readonly #edges: Edge[] = [];
  /** What 字下げ and the like ask of the whole line, by type. */
  readonly #lineStyles = new Map<string, Style>();
  #alignEnd: (Range & { style: Style }) | undefined;
  /** Work that reaches out of a ruby's base, and so waits for that ruby. */
  #deferred: ((nodes: Inline[]) => void)[] = [];
  #structural = false;

  constructor(
    line: Line,
    problems: Problem[],
    nested: boolean,
    readQuote: (node: number) => Inline[],
  ) {
    this.#line = line;
    this.#problems = problems;
    this.#nested = nested;
    this.#readQuote = readQuote;
  }

  /** `outer` is given inside a base: the list that its ruby will join. */
  apply(node: number, nodes: Inline[], outer: Inline[] | undefined): void {
    const line = this.#line;
    switch (line.type(node)) {
      case "image":
        return this.#image(node, nodes);
      case "okurigana": {
        const children = this.#readQuote(line.after(node + RECORD));
        return void nodes.push({ type: "okurigana", children, ...line.range(node) });
      }
      case "accent_dot":
        if (!applyDots(nodes, bodyOf(line, node))) nodes.push(readNote(line, node));
        return;
      case "note":
        return this.#note(node, nodes);
      case "correction":
      case "sic":
        return void nodes.push(readNote(line, node));
    }

    const annotation = readAnnotation(line, node);
    if (!annotation) return this.#refuse("target-not-found", node, nodes, "");
    if (!annotation.meaning) {
      // Its closer is no second mistake.
      if (annotation.shape.form.endsWith("open")) this.#opener(node, nodes, annotation, [], outer);
      return this.#refuse("bad-amount", node, nodes);
    }
    this.#carryOut(node, nodes, annotation as Meant, outer);
  }

  #carryOut(node: number, nodes: Inline[], annotation: Meant, outer: Inline[] | undefined): void {
    const { form } = annotation.shape;
    if (form === "point") return this.#point(node, nodes, annotation.meaning as Effect);
    if (form === "close" || form === "block-close")
      return this.#closer(node, nodes, annotation, outer);

    const { styles: added, complete } = readClauses(annotation);
    const styles = [annotation.meaning as Style, ...added];
    if (form === "forward") {
      const attempt = (list: Inline[]): boolean => this.#forward(node, list, annotation, styles);
      const settle = (list: Inline[]): void => {
        if (!attempt(list))
          this.#refuse("target-not-found", node, list, this.#line.text(annotation.targets[0]));
        else if (!complete) list.push(readNote(this.#line, node));
      };
      if (!outer) settle(nodes);
      else if (styles[0].type === "heading" || !complete || !attempt(nodes))
        this.#deferred.push(settle);
      return;
    }
    if (form !== "line") this.#opener(node, nodes, annotation, styles, outer);
    else if (!this.#nested) this.#styleLine(node, outer ?? nodes, styles);
    if (!complete || (form === "line" && this.#nested)) nodes.push(readNote(this.#line, node));
  }

  afterRuby(nodes: Inline[]): void {
    if (this.#deferred.length === 0) return;
    for (const work of this.#deferred.splice(0)) work(nodes);
  }

  #report(code: DiagnosticCode, { start, end }: Range, subject: string): void {
    this.#problems.push({ code, subject, start, end });
  }

  #refuse(
    code: DiagnosticCode,
    node: number,
    nodes: Inline[],
    subject = this.#line.text(node),
  ): void {
    this.#report(code, this.#line.range(node), subject);
    nodes.push(readNote(this.#line, node));
  }

  #image(node: number, nodes: Inline[]): void {
    const image = readImage(this.#line, node);
    if (image) nodes.push(image);
    else if (this.#line.child(node, "path") === undefined) nodes.push(readNote(this.#line, node));
    else this.#refuse("bad-image-path", node, nodes);
  }

  #note(node: number, nodes: Inline[]): void {
    const note = readNote(this.#line, node);
    if (lacksAmount(note.value)) this.#report("bad-amount", note, this.#line.text(node));
    // An unknown opener may have a known closer, and the other way round.
    const opens = /^ここから|^ここより/.test(note.value);
    if (!this.#nested && (opens || /^ここで.*(終わり|終り)$/.test(note.value))) {
      const { start, end } = note;
      this.#edges.push({
        shape: undefined,
        opens,
        styles: [],
        alsoCloses: [],
        leading: false,
        start,
        end,
      });
    }
    nodes.push(note);
  }

  #point(node: number, nodes: Inline[], effect: Effect): void {
    const line = this.#line;
    const range = line.range(node);
    if (effect.type === "kaeriten") {
      const value = bodyOf(line, node);
      const text: Inline = { type: "text", value, start: range.start + 2, end: range.end - 1 };
      nodes.push({ type: "kaeriten", children: [text], ...range });
    } else if (effect.type === "gaiji_note") {
      // In older works the ※ may stand some way back; the note then only explains it.
      const gaiji = this.#gaijiFor(node);
      const explains = line.text(node + RECORD).includes("※");
      nodes.push(gaiji && !explains ? gaiji([], range.start, range.end) : readNote(line, node));
    } else if (effect.type === "page_break" || effect.type === "line_break") {
      nodes.push({ ...effect, ...range });
    }
    this.#structural ||= effect.type === "page_break" || effect.type === "body_end";
  }

  #gaijiFor(node: number): MakeParent | undefined {
    const address = this.#line.child(node, "address") as number;
    const value = gaijiAt(this.#line.text(address));
    if (value === undefined)
      this.#report("bad-gaiji-address", this.#line.range(address), this.#line.text(address));
    const description = bodyOf(this.#line, node);
    return value === undefined
      ? undefined
      : (_, start, end) => ({ type: "gaiji", value, description, start, end });
  }

  #find(node: number, nodes: Inline[], targets: number[]): Range | undefined {
    const line = this.#line;
    const before = line.start(node);
    const quoted = targets.map((target) => this.#readQuote(target));
    const found = findTarget(
      nodes,
      before,
      targetText(quoted[0]),
      quoted[1] && targetText(quoted[1]),
    );
    if (found || targets.length > 1) return found;

    // Some targets repeat the source as it stands, ruby and all; some leave out an accent's 〔〕.
    const { start, end } = line.range(targets[0]);
    const value = line.text(targets[0]);
    const from = before - value.length;
    if (from >= (nodes[0]?.start ?? before) && line.source.startsWith(value, from))
      return { start: from, end: before };
    if (findAccents(value).length === 0) return undefined;
    const accented: Inline[] = [];
    pushAccented(accented, { type: "text", value, start, end });
    return findTarget(nodes, before, targetText(accented));
  }

  #forward(node: number, nodes: Inline[], annotation: Meant, styles: Style[]): boolean {
    const range = this.#find(node, nodes, annotation.targets);
    if (!range) return false;
    const { meaning, reading } = annotation;
    const at = this.#line.range(node);
    if (meaning.type === "gaiji_note") {
      // Only plain letters are replaced, so that no reading or note goes with them.
      const plain = nodes.at(-1)?.type === "text" && range.start >= (nodes.at(-1)?.start ?? 0);
      const gaiji = this.#gaijiFor(node);
      if (gaiji && plain) this.#wrap(nodes, range, at, "gaiji", gaiji);
      else nodes.push(readNote(this.#line, node));
    } else if (meaning.type === "kaeriten") {
      this.#wrap(nodes, range, at, "kaeriten", (children, start, end) => ({
        type: "kaeriten",
        children,
        start,
        end,
      }));
    } else if (meaning.type === "side_note" || meaning.type === "left_ruby") {
      if (!this.#gloss(nodes, range, at, meaning, reading as number))
        nodes.push(readNote(this.#line, node));
      this.#style(nodes, range, at, styles.slice(1));
    } else {
      this.#style(nodes, range, at, styles);
    }
    return true;
  }

  #wrap(nodes: Inline[], range: Range, at: Range, type: string, make: MakeParent): boolean {
    const result = this.#spans.wrap(nodes, range, type, make);
    if (result === "too-deep") this.#report("too-deep", at, "");
    return result === "done";
  }

  #style(nodes: Inline[], range: Range, at: Range, styles: Style[]): void {
    for (const style of styles) {
      this.#wrap(nodes, range, at, style.type, (children, start, end) => ({
        ...style,
        children,
        start,
        end,
      }));
    }
  }

  #gloss(
    nodes: Inline[],
    range: Range,
    at: Range,
    effect: Extract<Effect, { side: unknown }>,
    quote: number,
  ): boolean {
    const once = this.#readQuote(quote);
    return this.#wrap(nodes, range, at, effect.type, (children, start, end) => {
      const count = "repeated" in effect ? [...plainText(children)].length : 1;
      const reading =
        count > 1 && plainText(once).length <= 2
          ? Array.from({ length: count }, () => once).flat()
          : once;
      return { type: effect.type, side: effect.side, children, reading, start, end };
    });
  }

  #styleLine(node: number, nodes: Inline[], styles: Style[]): void {
    for (const style of styles) {
      if (style.type !== "align_end") {
        this.#lineStyles.set(style.type, style);
        continue;
      }
      const at = this.#line.range(node);
      this.#endAlignment(nodes, at.start);
      this.#alignEnd = { ...at, style };
    }
  }

  /** 地付き takes the rest of the line, up to the next one. */
  #endAlignment(nodes: Inline[], end: number): void {
    const open = this.#alignEnd;
    if (open) this.#style(nodes, { start: open.start, end }, open, [open.style]);
  }

  #edge(node: number, nodes: Inline[], { shape }: Annotation, outer: Inline[] | undefined): Edge {
    const leading = !outer && nodes.length < 8 && nodes.every(isBlank);
    const opens = shape.form.endsWith("open");
    return { shape, opens, styles: [], alsoCloses: [], leading, ...this.#line.range(node) };
  }

  #opener(
    node: number,
    nodes: Inline[],
    annotation: Annotation,
    styles: Style[],
    outer: Inline[] | undefined,
  ): void {
    const edge = this.#edge(node, nodes, annotation, outer);
    const { type } = annotation.shape.term.meaning;
    if (type !== "side_note" && type !== "left_ruby") edge.styles = styles;
    if (isLayout(type) && edge.leading && !this.#nested) this.#edges.push(edge);
    else if (this.#open.length < MAX_DEPTH) this.#open.push(edge);
    else this.#report("too-deep", edge, "");
  }

  #closer(node: number, nodes: Inline[], annotation: Meant, outer: Inline[] | undefined): void {
    const { shape, meaning, reading } = annotation;
    const closer = this.#edge(node, nodes, annotation, outer);
    let index = this.#open.findLastIndex((edge) => edge.shape?.term === shape.term);
    if (index < 0) index = this.#open.findLastIndex((edge) => sameFamily(edge, shape.term));
    if (index < 0) {
      closer.alsoCloses = annotation.clauses.flatMap((clause) => clauseCloses(clause) ?? []);
      if (this.#nested || reading !== undefined) this.#refuse("unmatched-closer", node, nodes);
      else this.#edges.push(closer);
      return;
    }

    const [opener] = this.#open.splice(index, 1);
    if (opener.shape && opener.shape.term !== shape.term) {
      this.#report("mismatched-closer", closer, closerFor(opener.shape));
    }
    const range = { start: opener.start, end: closer.start };
    const close = (list: Inline[]): void => {
      if (reading === undefined || !("side" in meaning) || meaning.type === "emphasis") {
        this.#style(list, range, closer, opener.styles);
      } else if (!this.#gloss(list, range, closer, meaning, reading)) {
        list.push(readNote(this.#line, node));
      }
    };
    if (outer) this.#deferred.push(close);
    else close(nodes);
  }

  /** Settles what is still open at the end of the line. */
  finish(nodes: Inline[]): { edges: Edge[]; silent: boolean } {
    const line = this.#line;
    const empty = nodes.every((node) => isBlank(node) || node.type === "page_break");
    for (const opener of this.#open.reverse()) {
      const spansLines =
        !this.#nested && opener.styles.length > 0 && (empty || opener.shape?.form === "block-open");
      if (spansLines) this.#edges.push(opener);
      else if (opener.shape) this.#report("unclosed-range", opener, closerFor(opener.shape));
      if (!spansLines || !(opener.leading || empty)) {
        this.#style(nodes, { start: opener.start, end: line.length }, opener, opener.styles);
      }
    }

    // Spaces beside a block annotation are not text.
    const bare = empty && (this.#structural || this.#edges.length > 0);
    if (bare) for (const node of nodes.splice(0)) if (!isBlank(node)) nodes.push(node);

    this.#endAlignment(nodes, line.length);
    const whole = { start: 0, end: line.length };
    const styles = [...this.#lineStyles.values()].sort(
      (a, b) => Number(isLayout(a.type)) - Number(isLayout(b.type)),
    );
    this.#style(nodes, whole, whole, styles);
    const center = styles.find((style) => style.type === "center");
    if (center && nodes.length === 0) nodes.push({ ...center, children: [], ...whole });

    return {
      edges: this.#edges.sort((a, b) => a.start - b.start),
      silent: bare && nodes.length === 0,
    };
  }
}
