import type { Diagnostic } from "../../document/diagnostics.ts";
import { checkSize } from "../../encoding/limits.ts";
import type { Block } from "../../model/blocks.ts";
import { describe, type Locale } from "../../reader/problems.ts";
import type { Engine } from "../../syntax/engine.ts";
import type { Root } from "../unist.ts";
import { toUnist } from "../unist.ts";
import type { Found } from "./plugin.ts";
import { type MarkdownOptions, markdownFor } from "./presets.ts";
import { markdownBlocks } from "./to-model.ts";

export interface MarkdownDocument {
  toHtml(): string;
  /** Each top-level block; a container is one. `line` and `endLine` count from 1. */
  blocks(options?: {
    signal?: AbortSignal;
  }): Iterable<{ line: number; endLine: number; html: string }>;
  tree(): Root;
  diagnostics(options?: { locale?: Locale }): Diagnostic[];
}

export function readMarkdown(
  engine: Engine,
  source: string,
  options: MarkdownOptions,
): MarkdownDocument & { model(): Block[] } {
  checkSize(source.length);
  const md = markdownFor(engine, options);
  const env: Parameters<typeof md.parse>[1] & { aozora?: Found } = {};
  const tokens = md.parse(source, env);
  const model = (): Block[] => markdownBlocks(engine, tokens, env.aozora);
  return {
    toHtml: () => md.renderer.render(tokens, md.options, env),

    *blocks({ signal } = {}) {
      for (let [from, to, depth] = [0, 0, 0]; to < tokens.length; ) {
        depth += tokens[to++].nesting;
        if (depth > 0) continue;
        signal?.throwIfAborted();
        const some = tokens.slice(from, to);
        const endLine = some.reduce((last, { map }) => Math.max(last, map?.[1] ?? 0), 0);
        yield {
          line: (some[0].map?.[0] ?? 0) + 1,
          endLine,
          html: md.renderer.render(some, md.options, env),
        };
        from = to;
      }
    },

    model,
    tree: () => ({ type: "root", children: toUnist(model()).children }),

    diagnostics({ locale = "en" } = {}) {
      const rows = [...source.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)];
      const found = (env.aozora?.findings ?? []).map(({ line, problem }): Diagnostic => {
        const row = Math.min(env.aozora?.rows.get(line) ?? 0, rows.length - 1);
        // Tokens have no columns. Markup only adds characters, so the text lies at or after its own.
        const own = line.source.slice(problem.start, problem.end);
        const column = Math.max(0, rows[row][1].indexOf(own, problem.start));
        const start = rows[row].index + column;
        const end = Math.min(start + own.length, rows[row].index + rows[row][1].length);
        return {
          code: problem.code,
          ...describe(problem, locale),
          start,
          end,
          line: row + 1,
          column: column + 1,
        };
      });
      return found.sort((a, b) => a.start - b.start);
    },
  };
}
