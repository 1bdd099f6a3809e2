// Findings as SARIF 2.1.0, which code review shows beside the lines.

import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { encodePath } from "../html/escape.ts";
import type { Diagnostic } from "../proof/diagnostic.ts";
import { EXPLAINED } from "../proof/rules/catalog.ts";

/** A message could hold a link in square brackets. */
const literal = (text: string): string => text.replace(/[[\]\\]/g, "\\$&");

export function sarif(findings: (Diagnostic & { file: string })[]): object {
  const codes = new Set(findings.map(({ code }) => code));
  const rules = EXPLAINED.filter(({ code }) => codes.has(code)).map(({ code, set, why }) => ({
    id: code,
    shortDescription: { text: literal(why.en) },
    properties: { tags: [set] },
  }));
  const results = findings.map(
    ({ file, code, severity, message, hint, line, column, start, end }) => ({
      ruleId: code,
      level: severity,
      message: { text: literal(`${message}. ${hint}`) },
      locations: [
        {
          physicalLocation: {
            artifactLocation: {
              uri: isAbsolute(file)
                ? String(pathToFileURL(file))
                : encodePath(file.replaceAll(sep, "/")),
            },
            region: { startLine: line, startColumn: column, endColumn: column + end - start },
          },
        },
      ],
    }),
  );
  const driver = { name: "aozora-ts", version: manifest.version, rules };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, columnKind: "utf16CodeUnits", results }],
  };
}
