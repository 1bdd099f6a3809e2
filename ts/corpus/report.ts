import { escapeHtml } from "../html/escape.ts";
import { htmlShell } from "../html/shell.ts";
import { type Counts, type Extract, tally } from "./extract.ts";

const SHOWN = 25;

const number = (value: number): string => value.toLocaleString("en");

const commonest = (counts: Map<string, number>): Counts =>
  [...counts].sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1)).slice(0, SHOWN);

function plot(title: string, note: string, counts: Counts): string {
  const most = Math.max(1, ...counts.map(([, count]) => count));
  const rows = counts.map(([name, count]) => {
    const bar = `<svg viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true"><rect width="${((100 * count) / most).toFixed(1)}" height="1"/></svg>`;
    return `<tr><th scope="row" lang="ja">${escapeHtml(name)}</th><td>${bar}</td><td>${number(count)}</td></tr>\n`;
  });
  return `<section><h2>${title}</h2><p>${note}</p>${rows.length > 0 ? `<table><tbody>\n${rows.join("")}</tbody></table>` : "<p>None.</p>"}</section>\n`;
}

export class CorpusSummary {
  works = 0;
  readonly failures: { path: string; reason: string }[] = [];
  #characters = 0;
  #rubies = 0;
  readonly #decades = new Map<string, number>();
  readonly #authors = new Map<string, number>();
  readonly #annotations = new Map<string, number>();
  readonly #unknown = new Map<string, number>();

  add({ metadata, annotations, unknown }: Extract): void {
    this.works++;
    this.#characters += metadata.characters;
    this.#rubies += metadata.rubies;
    if (metadata.first_published_on)
      tally(this.#decades, `${metadata.first_published_on.slice(0, 3)}0s`);
    if (metadata.author) tally(this.#authors, metadata.author);
    for (const [name, count] of annotations) tally(this.#annotations, name, count);
    for (const [name, count] of unknown) tally(this.#unknown, `［＃${name}］`, count);
  }

  toHtml(): string {
    const dated = [...this.#decades.values()].reduce((sum, count) => sum + count, 0);
    const failed = this.failures.map(
      ({ path, reason }) => `<li><code>${escapeHtml(path)}</code>: ${escapeHtml(reason)}</li>\n`,
    );
    const plots = [
      plot(
        "Works by decade",
        `By first publication, which ${number(dated)} works give.`,
        [...this.#decades].sort(),
      ),
      plot(
        "Works by author",
        `The first of ${number(this.#authors.size)} names.`,
        commonest(this.#authors),
      ),
      plot("Commonest annotations", "Uses, by type of node.", commonest(this.#annotations)),
      plot(
        "Unknown annotations",
        "Uses of those that stay notes, with quotes and numbers left out.",
        commonest(this.#unknown),
      ),
    ];
    const style = `
html { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { max-width: 74em; margin: 2em auto; padding: 0 1em; }
main { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(28em, 100%), 1fr)); gap: 0 4em; }
h2 { margin-bottom: 0; } h2 + p { margin-top: 0; opacity: 0.7; }
table { width: 100%; table-layout: fixed; border-collapse: collapse; }
th { width: 42%; padding-right: 0.8em; font-weight: normal; text-align: right; overflow-wrap: anywhere; }
td:last-child { width: 4.8em; text-align: right; font-variant-numeric: tabular-nums; }
svg { display: block; width: 100%; height: 0.9em; fill: #4a7fb5; }
`;
    const body = `<body>
<h1>Corpus report</h1>
<p>${number(this.works)} works, ${number(this.#characters)} characters and ${number(this.#rubies)} rubies.</p>
<main>
${plots.join("")}</main>
<h2>Files that failed</h2>
${failed.length > 0 ? `<ul>\n${failed.join("")}</ul>` : "<p>None.</p>"}
`;
    return htmlShell({ lang: "en", title: "Corpus report", style }, body);
  }
}
