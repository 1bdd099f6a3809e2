// The `pairs` axis. It pairs every bracket, also those of dialogue over several lines, which are
// plain text in the tree.

import type { SpecFinding } from "./element.ts";

export interface Brackets {
  kind: string;
  open: number;
  close: number;
}

const OPENERS = "［《「〔≪";
const CLOSERS = "］》」〕≫";
const KINDS = ["bracket", "ruby", "quote", "tortoise", "angleQuote"];

export function pairBrackets(text: string): { pairs: Brackets[]; findings: SpecFinding[] } {
  const pairs: Brackets[] = [];
  const findings: SpecFinding[] = [];
  const open: number[] = [];
  const report = (code: string, start: number): void => {
    findings.push({ code, severity: "error", start, end: start + 1 });
  };
  let annotations = 0;
  for (const { 0: bracket, index } of text.matchAll(/[［《「〔≪］》」〕≫]/g)) {
    const which = CLOSERS.indexOf(bracket);
    if (which < 0) {
      open.push(index);
      if (bracket === "［") annotations++;
      continue;
    }
    // An annotation's ］ gives up on whatever was left open inside it.
    while (bracket === "］" && annotations > 0 && text[open[open.length - 1]] !== "［") {
      report("unclosed-bracket", open.pop() as number);
    }
    if (text[open[open.length - 1]] !== OPENERS[which]) {
      report("unmatched-close", index);
      continue;
    }
    if (bracket === "］") annotations--;
    pairs.push({ kind: KINDS[which], open: open.pop() as number, close: index });
  }
  for (const index of open.reverse()) report("unclosed-bracket", index);
  return { pairs, findings };
}
