// A page that shows the new text with the changes marked in it. It has no script.

import { escapeHtml } from "../html/escape.ts";
import { htmlShell } from "../html/shell.ts";
import { type Locale, message, say } from "../report/words.ts";
import type { Comparison } from "./compare.ts";
import { barsIn, KIND_NAMES, spelled, totalOf } from "./passages.ts";
import { KINDS, type Tokens } from "./tokens.ts";

// Struck through, 一 and ー could not be told apart.
const STYLE = `
:root { color-scheme: light dark; --faint: #767676; }
body { max-width: 52em; margin: 2em auto; padding: 0 1em; font-family: serif; line-height: 2; }
header, summary, .number, .next { font-family: sans-serif; }
h1 { font-size: 1.1em; overflow-wrap: anywhere; }
header { border-bottom: 1px solid var(--faint); margin-bottom: 1em; }
main p { margin: 0 0 0 4em; min-height: 2em; white-space: pre-wrap; overflow-wrap: anywhere; }
.number { float: left; width: 4em; margin-left: -5em; text-align: right; line-height: 2.5; }
.number, summary, small { color: var(--faint); font-size: .8em; }
.number, .next { user-select: none; }
summary { margin-left: 5em; cursor: pointer; }
del { background: #f003; text-decoration: none; border-top: 2px solid #d33; }
ins { background: #0b44; text-decoration: none; border-bottom: 2px solid #0a4; }
del small, ins small { color: inherit; }
.ruby { outline: 1px dotted #27d; }
.annotation { outline: 1px dashed #b70; }
.moved del, .moved ins { background: #85f3; }
.next { font-size: .6em; vertical-align: super; text-decoration: none; }
:target { outline: 2px solid #f90; scroll-margin: 30vh; }
`;

interface Row {
  line: number;
  html: string;
  changed: boolean;
}

function rowsOf({ old, new: fresh, changes }: Comparison, locale: Locale): Row[] {
  const rows: Row[] = [];
  const [oldBar, newBar] = [old, fresh].map((tokens) => barsIn(tokens, 0, tokens.length));
  const rowAt = (index: number): Row => {
    const { line } = fresh.placeOf(index);
    if (rows.at(-1)?.line !== line) rows.push({ line, html: "", changed: false });
    return rows[rows.length - 1];
  };
  const shown = (tokens: Tokens, from: number, to: number, lineEnd: string): string => {
    let [html, text] = ["", ""];
    for (let index = from; index < to; index++) {
      text += (tokens === old ? oldBar : newBar)(index);
      if (tokens.isMark(index)) {
        html += `${escapeHtml(text)}<small>${escapeHtml(spelled(tokens, index))}</small>`;
        text = "";
      } else text += tokens.isLineEnd(index) ? lineEnd : spelled(tokens, index);
    }
    return html + escapeHtml(text);
  };
  let done = 0;
  const copyUpTo = (end: number): void => {
    while (done < end) {
      const from = done;
      while (done < end && fresh.lines[done] === fresh.lines[from]) done++;
      rowAt(from).html += shown(fresh, from, done, "");
    }
  };
  for (const [index, each] of changes.entries()) {
    copyUpTo(each.newStart);
    const row = rowAt(each.newStart);
    const [was, now] = [
      shown(old, each.oldStart, each.oldEnd, "↵\n"),
      shown(fresh, each.newStart, each.newEnd, "↵\n"),
    ];
    const kind = each.moved ? "moved" : each.kind;
    const next = ((index + 1) % changes.length) + 1;
    row.changed = true;
    row.html +=
      `<span id="c${index + 1}" class="${kind}" title="${say(KIND_NAMES[kind], locale)}">` +
      `<a class="next" href="#c${next}">${index + 1}</a>` +
      `${was && `<del>${was}</del>`}${now && `<ins>${now}</ins>`}</span>`;
    done = each.newEnd;
  }
  copyUpTo(fresh.length);
  return rows;
}

/** Lines that are not next to a change are folded away. */
function folded(rows: Row[], locale: Locale): string {
  let html = "";
  let quiet: string[] = [];
  const fold = (): void => {
    const count = quiet.length;
    const summary = message("{count:line} without changes", "相違のない {count:行}", { count });
    html +=
      count > 2
        ? `<details><summary>${say(summary, locale)}</summary>\n${quiet.join("")}</details>\n`
        : quiet.join("");
    quiet = [];
  };
  for (const [index, row] of rows.entries()) {
    const paragraph = `<p><span class="number">${row.line}</span>${row.html}</p>\n`;
    if (row.changed || rows[index - 1]?.changed || rows[index + 1]?.changed) {
      fold();
      html += paragraph;
    } else quiet.push(paragraph);
  }
  fold();
  return html;
}

export function diffPage(comparison: Comparison, names: string[], locale: Locale): string {
  const { changes } = comparison;
  const title = names.join(" → ");
  const counts = [...KINDS, "moved" as const].flatMap((kind) => {
    const count = changes.filter((each) => (each.moved ? "moved" : each.kind) === kind).length;
    return count > 0
      ? `<span class="${kind}">${say(KIND_NAMES[kind], locale)}: ${count}</span>`
      : [];
  });
  const key = message(
    '<del>Taken out</del>, <ins>put in</ins>. Go to the <a href="#c1">first change</a>; the number of each leads to the next.',
    '<del>削除</del>、<ins>追加</ins>。<a href="#c1">最初の相違</a>から、番号をクリックすると次の相違に移動します。',
  );
  return htmlShell(
    { lang: locale, title, style: STYLE },
    `<body>
<header>
<h1>${escapeHtml(title)}</h1>
<p>${say(totalOf(changes.length), locale)} ${counts.join("　")}</p>
${changes.length > 0 ? `<p>${say(key, locale)}</p>\n` : ""}</header>
<main lang="ja">
${folded(rowsOf(comparison, locale), locale)}</main>
`,
  );
}
