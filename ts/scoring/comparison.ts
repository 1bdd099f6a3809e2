// The disagreements of many works, by kind, and a page that shows them.

import { AXES, type Axis } from "../conformance/projections.ts";
import { escapeHtml } from "../html/escape.ts";
import { htmlShell } from "../html/shell.ts";
import type { Agreement, compareWork, Disagreement } from "./disagreements.ts";

export interface Kind {
  axis: Axis;
  /** Ours, then theirs. */
  kind: string;
  count: number;
  works: number;
  /** The shortest. */
  example: { file: string; source: string; ours: string; theirs: string };
}

export interface Comparison {
  version: 1;
  works: number;
  agreement: Partial<Record<Axis, Agreement>>;
  kinds: Kind[];
  failures: { file: string; error: string }[];
}

const size = ({ ours, theirs }: Pick<Disagreement, "ours" | "theirs">): number =>
  ours.length + theirs.length;

export class Tally {
  readonly #kinds = new Map<string, Kind>();
  readonly #result: Comparison = { version: 1, works: 0, agreement: {}, kinds: [], failures: [] };

  add(file: string, { agreement, found }: ReturnType<typeof compareWork>): void {
    this.#result.works++;
    for (const axis of AXES) {
      const own = agreement[axis];
      if (!own) continue;
      const { shared, theirs, ours } = this.#result.agreement[axis] ?? {
        shared: 0,
        theirs: 0,
        ours: 0,
      };
      this.#result.agreement[axis] = {
        shared: shared + own.shared,
        theirs: theirs + own.theirs,
        ours: ours + own.ours,
      };
    }
    const seen = new Set<Kind>();
    for (const { axis, kind, ...rest } of found) {
      const example = { file, ...rest };
      const entry = this.#kinds.get(`${axis} ${kind}`) ?? {
        axis,
        kind,
        count: 0,
        works: 0,
        example,
      };
      this.#kinds.set(`${axis} ${kind}`, entry);
      entry.count++;
      if (!seen.has(entry)) entry.works++;
      seen.add(entry);
      // Works finish in any order, so ties go by name.
      const longer = size(entry.example) - size(example);
      if (longer > 0 || (longer === 0 && file < entry.example.file)) entry.example = example;
    }
  }

  fail(file: string, error: string): void {
    this.#result.failures.push({ file, error });
  }

  result(): Comparison {
    const order = (a: Kind, b: Kind): number =>
      AXES.indexOf(a.axis) - AXES.indexOf(b.axis) ||
      b.count - a.count ||
      a.kind.localeCompare(b.kind);
    return { ...this.#result, kinds: [...this.#kinds.values()].sort(order) };
  }
}

export const share = ({ shared, theirs }: Agreement): string =>
  `${(theirs === 0 ? 100 : (100 * shared) / theirs).toFixed(2)} %`;

const sample = (text: string): string => escapeHtml(text).replaceAll("\n", "␊\n");

export function comparisonPage(
  { works, agreement, kinds, failures }: Comparison,
  other: string,
): string {
  const row = ({ kind, count, works, example: { file, source, ours, theirs } }: Kind): string =>
    `<tr><td><b>${escapeHtml(kind)}</b><br>${count} in ${works} works<br><small>${escapeHtml(file)}</small>` +
    `${source ? `<br><code lang="ja">${escapeHtml(source)}</code>` : ""}</td>` +
    `<td class="ours"><code lang="ja">${sample(ours)}</code></td><td class="theirs"><code lang="ja">${sample(theirs)}</code></td></tr>`;
  const sections = Object.entries(agreement).map(([axis, counts]) => {
    const rows = kinds.filter((kind) => kind.axis === axis).map(row);
    const table = `<table><thead><tr><th>kind (ours / theirs)</th><th>ours</th><th>theirs</th></tr></thead><tbody>\n${rows.join("\n")}\n</tbody></table>`;
    return `<h2>${axis} <small>${share(counts)} of theirs are ours too</small></h2>\n${rows.length > 0 ? table : "<p>No disagreement.</p>"}`;
  });
  const failed = failures
    .map(({ file, error }) => `<li>${escapeHtml(`${file}: ${error}`)}</li>`)
    .join("");
  const style = `
html { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { max-width: 76em; margin: 2em auto; padding: 0 1em; }
table { width: 100%; table-layout: fixed; border-collapse: collapse; }
th, td { padding: 0.5em; border-top: 1px solid #8884; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
code { white-space: pre-wrap; }
small { font-weight: normal; opacity: 0.7; }
.ours { background: #2a72; } .theirs { background: #d832; }
`;
  const body = `<body>
<h1>Where two parsers part</h1>
<p>tree-sitter-aozora and <code>${escapeHtml(other)}</code> on ${works} works. Each kind has its shortest example.</p>
${sections.join("\n")}
${failed ? `<h2>Failed</h2><ul>${failed}</ul>` : ""}
`;
  return htmlShell({ lang: "en", title: "Where two parsers part", style }, body);
}
