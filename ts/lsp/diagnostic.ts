import type * as lsp from "vscode-languageserver";
import { editorHint } from "../assist/setting-fixes.ts";
import type { Diagnostic } from "../proof/diagnostic.ts";
import { type Locale, say } from "../report/words.ts";
import type { OpenDocument } from "./open-document.ts";

export function toDiagnostic(
  document: OpenDocument,
  diagnostic: Diagnostic,
  locale: Locale,
): lsp.Diagnostic {
  const { code, severity, message } = diagnostic;
  const own = editorHint(code);
  const hint = own ? say(own, locale) : diagnostic.hint;
  return {
    range: document.range(diagnostic),
    code,
    severity: severity === "error" ? 1 : 2,
    source: "aozora",
    message: `${message}\n${hint}`,
  };
}
