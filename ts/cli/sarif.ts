// Findings as SARIF 2.1.0, which code review shows beside the lines.

import { basename, isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { encodePath } from "../html/escape.ts";
import type { Diagnostic } from "../proof/diagnostic.ts";
import type { ProjectRule } from "../proof/project-rules.ts";
import { EXPLAINED } from "../proof/rules/catalog.ts";

export interface Unread {
  file: string;
  reason: string;
}

/** Square brackets could make a link, and braces a placeholder. */
const literal = (text: string): { text: string } => ({
  text: text.replace(/[[\]\\]/g, "\\$&").replace(/[{}]/g, "$&$&"),
});

const artifactOf = (file: string): { uri: string } => ({
  uri: isAbsolute(file) ? String(pathToFileURL(file)) : encodePath(file.replaceAll(sep, "/")),
});

function builtIn({ code, set, why, wrong, right, severity }: (typeof EXPLAINED)[number]): object {
  const example = wrong ? `\n\nWrong:\n${wrong}\n\nRight:\n${right}` : "";
  return {
    id: code,
    shortDescription: literal(why.en),
    fullDescription: literal(why.en),
    help: literal(why.en + example),
    defaultConfiguration: { level: severity },
    properties: { tags: [set] },
  };
}

function own({ code, file, message, hint, source, severity = "warning" }: ProjectRule): object {
  const origin = `This rule is defined in aozora.toml, by the query in ${basename(file)}.`;
  return {
    id: code,
    shortDescription: literal(message),
    fullDescription: literal(origin),
    help: literal([hint, origin, source.trim()].filter(Boolean).join("\n\n")),
    defaultConfiguration: { level: severity },
    properties: { tags: ["project"] },
  };
}

/** `queries` are the files' own rules, each as often as it holds. */
export function sarif(
  findings: (Diagnostic & { file: string })[],
  queries: ProjectRule[],
  unread: Unread[],
): object {
  const codes = new Set(findings.map(({ code }) => code));
  const rules = [
    ...EXPLAINED.filter(({ code }) => codes.has(code)).map(builtIn),
    ...[...new Map(queries.map((rule) => [rule.code, rule])).values()].map(own),
  ];
  const results = findings.map(
    ({ file, code, severity, message, hint, line, column, start, end }) => ({
      ruleId: code,
      level: severity,
      message: literal(`${message}. ${hint}`),
      locations: [
        {
          physicalLocation: {
            artifactLocation: artifactOf(file),
            region: { startLine: line, startColumn: column, endColumn: column + end - start },
          },
        },
      ],
    }),
  );
  const invocation = {
    executionSuccessful: unread.length === 0,
    toolExecutionNotifications: unread.map(({ file, reason }) => ({
      level: "error",
      message: literal(reason),
      locations: [{ physicalLocation: { artifactLocation: artifactOf(file) } }],
    })),
  };
  const driver = { name: "aozora-ts", version: manifest.version, rules };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, invocations: [invocation], columnKind: "utf16CodeUnits", results }],
  };
}
