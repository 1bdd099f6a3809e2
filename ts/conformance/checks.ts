// The diagnostics of §9.5 that look at the whole stream.

import type { Element, SpecFinding } from "./element.ts";

const FAMILIES = ["一二三四", "上中下", "甲乙丙丁"];

function kaeritenFindings(text: string, elements: Element[]): SpecFinding[] {
  const marks = elements.filter(({ kind, source }) => kind === "kaeriten" && source[2] !== "（");
  const used = new Set(marks.map(({ source }) => source[2]));
  const findings: SpecFinding[] = [];
  for (const { source, start, end } of marks) {
    const family = FAMILIES.find((ranks) => ranks.includes(source[2]));
    if (family && !used.has(family[0]))
      findings.push({ code: "bracketed-kaeriten-no-pair", severity: "error", start, end });
  }
  if (marks.length === 1) {
    const [{ start, end }] = marks;
    const around = text.slice(Math.max(0, start - 8), start) + text.slice(end, end + 8);
    const count = (script: RegExp): number => around.match(script)?.length ?? 0;
    if (count(/[ぁ-ヿ]/g) > count(/\p{sc=Han}/gu))
      findings.push({ code: "kaeriten-outside-kanbun", severity: "warning", start, end });
  }
  return findings;
}

function breakFindings(text: string, elements: Element[]): SpecFinding[] {
  const findings: SpecFinding[] = [];
  let layoutEnd: number | undefined;
  let inWarichu = false;
  for (const { role, start, end } of elements) {
    if (role === "line-layout") layoutEnd = end;
    else if (role?.startsWith("warichu")) inWarichu = role === "warichu-open";
    if (role !== "break") continue;
    if (inWarichu || (layoutEnd !== undefined && !text.slice(layoutEnd, start).includes("\n"))) {
      findings.push({ code: "break-in-single-line-container", severity: "warning", start, end });
    }
    layoutEnd = undefined;
  }
  return findings;
}

export function streamFindings(text: string, elements: Element[]): SpecFinding[] {
  return [...kaeritenFindings(text, elements), ...breakFindings(text, elements)];
}
