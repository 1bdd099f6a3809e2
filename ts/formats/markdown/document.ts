import type { MarkdownIt } from "markdown-it";
import { checkSize } from "../../encoding/limits.ts";
import type { BlockOptions } from "../../html/block-cache.ts";
import { EndNotes } from "../../html/end-notes.ts";
import type { HtmlOptions } from "../../html/options.ts";
import { wrapInPage } from "../../html/page.ts";
import type { Block } from "../../model/blocks.ts";
import { type Diagnostic, numbered, worded } from "../../proof/diagnostic.ts";
import { oneForDialect } from "../../reader/dialect.ts";
import type { SourceLine } from "../../reader/source-line.ts";
import type { Report } from "../../report/report.ts";
import { localeOf } from "../../report/words.ts";
import type { Engine } from "../../syntax/engine.ts";
import { misreadings } from "../reports.ts";
import { type Root, toUnist } from "../unist.ts";
import { frontMatter } from "./front-matter.ts";
import { markdownLosses } from "./keep-words.ts";
import type { NotationRead } from "./plugin.ts";
import { type MarkdownOptions, markdownFor } from "./presets.ts";
import { reportsIn } from "./reports.ts";
import { markdownBlocks } from "./to-model.ts";

export interface MarkdownDocument {
  toHtml(): string;
  /** Each top-level block; a container is one. `line` and `endLine` count from 1. */
  blocks(options?: {
    signal?: BlockOptions["signal"];
  }): Iterable<{ line: number; endLine: number; html: string }>;
  tree(): Root;
  diagnostics(options?: { locale?: string }): Diagnostic[];
}

/** Making one costs more than reading a chapter with it. What it learns of a text is all in `env`. */
const parsers = new WeakMap<Engine, Map<string, MarkdownIt>>();

function parserFor(engine: Engine, { preset, html, dialect }: MarkdownOptions): MarkdownIt {
  const own = parsers.get(engine) ?? new Map<string, MarkdownIt>();
  const key = JSON.stringify([preset, html, dialect]);
  const md = own.get(key) ?? markdownFor(engine, { preset, html, dialect });
  parsers.set(engine, own.set(key, md));
  return md;
}

export function readMarkdown(
  engine: Engine,
  source: string,
  options: MarkdownOptions,
): {
  document: MarkdownDocument;
  model(reports: Report[]): Block[];
  page(options: HtmlOptions, reports: Report[]): string;
} {
  checkSize(source.length);
  const md = parserFor(engine, options);
  const env: Parameters<typeof md.parse>[1] & { aozora?: NotationRead } = {};
  const tokens = md.parse(source, env);
  const model = (reports?: Report[]): Block[] => [
    ...frontMatter(tokens, reports),
    ...markdownBlocks(engine, tokens, env.aozora),
  ];
  const page = (options: HtmlOptions, reports?: Report[]): string => {
    const endNotes = new EndNotes();
    const html = md.renderer.render(tokens, md.options, { ...env, notes: options.notes, endNotes });
    return wrapInPage(html + endNotes.toHtml(), frontMatter(tokens, reports), options);
  };
  const rowOf = (line: SourceLine): number => env.aozora?.rows.get(line) ?? 0;
  const problems = () => oneForDialect(env.aozora?.problems ?? [], rowOf);
  const document: MarkdownDocument = {
    toHtml: () => page({ fragment: true }),

    *blocks({ signal } = {}) {
      for (let [from, to, depth] = [0, 0, 0]; to < tokens.length; ) {
        depth += tokens[to++].nesting;
        if (depth > 0) continue;
        signal?.throwIfAborted();
        const some = tokens.slice(from, to);
        if (some[0].type === "aozora_comment") {
          from = to;
          continue;
        }
        const endLine = some.reduce((last, { map }) => Math.max(last, map?.[1] ?? 0), 0);
        yield {
          line: (some[0].map?.[0] ?? 0) + 1,
          endLine,
          html: wrapInPage(md.renderer.render(some, md.options, env), frontMatter(some), {
            fragment: true,
          }),
        };
        from = to;
      }
    },

    tree: () => ({ type: "root", children: toUnist(model()).children }),

    diagnostics({ locale = "en" } = {}) {
      const rows = [...source.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)];
      const found = problems().map((problem): Diagnostic => {
        const row = Math.min(rowOf(problem.on), rows.length - 1);
        // Tokens have no columns. Markup only adds characters, so the text lies at or after its own.
        const own = problem.on.source.slice(problem.start, problem.end);
        const column = Math.max(0, rows[row][1].indexOf(own, problem.start));
        const start = rows[row].index + column;
        const end = Math.min(start + own.length, rows[row].index + rows[row][1].length);
        return {
          ...worded(problem, localeOf(locale)),
          start,
          end,
          line: row + 1,
          column: column + 1,
        };
      });
      return found.sort((a, b) => a.start - b.start);
    },
  };
  const reporting = (reports: Report[], toHtml: boolean): Report[] => {
    const found = problems()
      .map((problem) => numbered(problem, rowOf(problem.on) + 1))
      .sort((a, b) => Number(a.line) - Number(b.line));
    for (const report of [
      ...reportsIn(env),
      ...markdownLosses(source, tokens, toHtml),
      ...misreadings(found),
    ])
      reports.push(report);
    return reports;
  };
  return {
    document,
    model: (reports) => model(reporting(reports, false)),
    page: (options, reports) => page(options, reporting(reports, true)),
  };
}
