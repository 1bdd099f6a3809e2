// The server's findings in the editor, each with the buttons that fix it.

import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { type EditorView, hoverTooltip } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";
import { showError, tag } from "../page.ts";
import { actionsAt } from "./actions.ts";
import { ask, positionAt, type Span, served, spanOf, sync } from "./sync.ts";

export interface Finding extends Span, Pick<Diagnostic, "severity" | "message"> {
  code: string;
}

export async function fixButtons(view: EditorView, finding: Finding): Promise<HTMLElement[]> {
  const isThis = ({ code, range }: lsp.Diagnostic): boolean =>
    code === finding.code && spanOf(view.state.doc, range).from === finding.from;
  const fixes = await actionsAt(view, finding, ["quickfix"]);
  return fixes
    .filter(({ diagnostics }) => diagnostics?.some(isThis))
    .map(({ title, changesText, apply }) =>
      tag(
        "button",
        { type: "button", className: changesText ? "fix" : "fix setting", onclick: apply },
        title,
      ),
    );
}

function described(view: EditorView, finding: Finding): HTMLElement {
  const fixes = tag("div", { className: "fixes" });
  fixButtons(view, finding).then((buttons) => fixes.append(...buttons), showError);
  return tag("div", {}, finding.message, fixes);
}

/** Gives the handler for `publishDiagnostics`. */
export function receiveDiagnostics(
  view: EditorView,
  onShown: (findings: Finding[]) => void,
): (published: lsp.PublishDiagnosticsParams) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const show = (published: lsp.PublishDiagnosticsParams): void => {
    const { uri, version, diagnostics } = published;
    if (uri !== view.state.facet(served)?.uri || version !== view.plugin(sync)?.version) return;
    // What an IME has not yet converted is no mistake.
    if (view.composing) {
      timer = setTimeout(show, 200, published);
      return;
    }
    const findings = diagnostics.map(
      ({ range, severity, message, code }): Finding => ({
        ...spanOf(view.state.doc, range),
        severity: severity === 1 ? "error" : "warning",
        message,
        code: String(code),
      }),
    );
    const marked = findings.map((each) => ({
      ...each,
      renderMessage: () => described(view, each),
    }));
    view.dispatch(setDiagnostics(view.state, marked));
    onShown(findings.sort((a, b) => a.from - b.from));
  };
  return (published) => {
    if (published.uri !== view.state.facet(served)?.uri) return;
    clearTimeout(timer);
    timer = setTimeout(show, 200, published);
  };
}

const hover = hoverTooltip(async (view, at) => {
  const found = await ask(view, "textDocument/hover", { position: positionAt(view.state.doc, at) });
  if (!found) return null;
  const { from, to } = spanOf(view.state.doc, found.range);
  const dom = tag("div", { className: "hover" }, found.contents.value);
  return { pos: from, end: to, create: () => ({ dom }) };
});

export const diagnostics = [lintGutter(), hover];
