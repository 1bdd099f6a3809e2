// The list of findings. It also serves where nothing can hover, as on a phone.

import type { EditorView } from "@codemirror/view";
import { message } from "../../ts/report/words.ts";
import { type Finding, fixButtons } from "../editor/diagnostics.ts";
import { reveal } from "../editor/tools.ts";
import { element, showError, shown, tag } from "../page.ts";

const CONTEXT = 12;
const LONGEST_QUOTE = 40;
const NONE = message("Nothing was found.", "指摘はありません。");

let watching: IntersectionObserver | undefined;

function itemFor(view: EditorView, finding: Finding): HTMLElement {
  const { doc } = view.state;
  const { from } = finding;
  const line = doc.lineAt(from);
  const to = Math.min(finding.to, line.to, from + LONGEST_QUOTE);
  const slice = (start: number, end: number): string =>
    doc.sliceString(Math.max(start, line.from), Math.min(end, line.to)).toWellFormed();
  const place = tag(
    "button",
    { type: "button", className: "place", lang: "ja", onclick: () => reveal(view, finding) },
    tag("small", {}, shown(message("Line {line}", "{line} 行目", { line: line.number }))),
    slice(from - CONTEXT, from),
    tag("mark", {}, slice(from, to)),
    slice(to, to + CONTEXT),
  );
  return tag("li", { className: finding.severity }, place, tag("p", {}, finding.message));
}

export function showFindings(view: EditorView, findings: Finding[]): void {
  const items = new Map<Element, Finding>(findings.map((each) => [itemFor(view, each), each]));
  element("finding-count").textContent = findings.length > 0 ? String(findings.length) : "";
  element("finding-list").replaceChildren(...items.keys());
  element("no-findings").textContent = findings.length > 0 ? "" : shown(NONE);

  // Fixes are asked for only as their findings come into sight.
  watching?.disconnect();
  watching = new IntersectionObserver((entries, observer) => {
    for (const { target } of entries.filter((each) => each.isIntersecting)) {
      observer.unobserve(target);
      fixButtons(view, items.get(target) as Finding).then(
        (buttons) => target.append(tag("div", { className: "fixes" }, ...buttons)),
        showError,
      );
    }
  });
  for (const item of items.keys()) watching.observe(item);
}
